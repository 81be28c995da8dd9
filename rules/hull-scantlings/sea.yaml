# The pressure of the sea, and the ship's motions.
inputs:
  design_gm:
    title: {en: Metacentric height, ru: Метацентрическая высота}
    clause: 1.3.3
    key: scantlings.gm
    symbol: {en: GM, ru: h_м}
    unit: m
    above: 0
    otherwise: 0.07 * breadth
    descriptive: yes
    trusted: The guide's 0.07 B is a first guess, and no witness of the true GM.
    likely:
      holds: design_gm <= breadth
      text: {en: "the value is seldom over {breadth | m}", ru: "значение редко бывает больше {breadth | m}"}
    examples:
      - {sample: size, given: {design_gm: 16}, outcome: pass, source: On the margin}
      - {sample: size, given: {design_gm: 16.8}, outcome: undetermined, source: Past the margin}
  roll_factor:
    title: {en: Factor of the roll period, ru: Коэффициент периода бортовой качки}
    clause: 1.3.3
    key: scantlings.roll_factor
    symbol: c_r
    above: 0
    default: 0.8
    descriptive: yes
    likely:
      holds: 0.4 <= roll_factor <= 1.5
      text: {en: the value is seldom under 0.4 or over 1.5, ru: "значение редко бывает меньше 0,4 или больше 1,5"}
    examples:
      - {given: {roll_factor: 1.5}, outcome: pass, source: On the margin}
      - {given: {roll_factor: 1.575}, outcome: undetermined, source: Past the margin}

tables:
  area_factors:
    title:
      en: "Factors for the area of navigation: each is a - b L, and at most 1"
      ru: "Коэффициенты района плавания: a − b L, но не более 1"
    labels: {wave_a: a_φ, wave_b: b_φ, pitch_a: a_ψ, pitch_b: b_ψ}
    clause: Guide (1.7), (1.11)
    certainty: recalled
    assumption:
      en: The areas R1, R2, R2-RSN, R3-RSN and R3 stand for the guide's I, II, II SP, III SP and III.
      ru: Районы R1, R2, R2-RSN, R3-RSN и R3 соответствуют районам I, II, II СП, III СП и III пособия.
    fields: {wave_a: "", wave_b: "", pitch_a: "", pitch_b: ""}
    rows:
      R1: [1, 0, 1.1, 0.0023]
      R2: [1.25, 0.0025, 1, 0.0025]
      R2-RSN: [1, 0.002, 0.94, 0.0026]
      R2-RSN(4,5): [~, ~, ~, ~]
      R3-RSN: [0.86, 0.0018, 0.71, 0.0022]
      R3: [0.75, 0.0018, 0.60, 0.002]

quantities:
  area_factor:
    title: {en: Factor for the area of navigation, ru: Коэффициент района плавания}
    clause: 1.3.1.5
    symbol: φ_r
    empirical: {length: m}
    cases:
      - {when: area == 'unrestricted', formula: 1}
      - {when: otherwise, formula: "min(1, area_factors.wave_a(area) - area_factors.wave_b(area) * length)"}
    examples:
      - {sample: ship, value: 1.00, source: Guide (1.7)}
      - {sample: ship, given: {area: R2, length: 50}, value: 1.00, source: "min(1, 1.25 - 0.0025 x 50)"}
      - {sample: ship, given: {area: R2, length: 150}, value: 0.875, source: 1.25 - 0.0025 x 150}
      - {sample: ship, given: {area: R2-RSN}, value: 0.800, source: 1 - 0.002 x 100}
      - {sample: ship, given: {area: R3-RSN}, value: 0.6800, source: 0.86 - 0.0018 x 100}
  pitch_factor:
    title: {en: "Factor for the area of navigation, for pitch", ru: Коэффициент района плавания для килевой качки}
    clause: Guide (1.11)
    symbol: φ
    empirical: {length: m}
    cases:
      - {when: area == 'unrestricted', formula: 1}
      - {when: otherwise, formula: "min(1, area_factors.pitch_a(area) - area_factors.pitch_b(area) * length)"}
    examples:
      - {sample: ship, value: 1.00, source: Guide (1.11)}
      - {sample: ship, given: {area: R1, length: 30}, value: 1.00, source: "min(1, 1.1 - 0.0023 x 30)"}
      - {sample: ship, given: {area: R3}, value: 0.400, source: 0.6 - 0.002 x 100}
  wave:
    title: {en: Wave coefficient, ru: Волновой коэффициент}
    clause: Guide (1.6)
    certainty: rebuilt
    symbol: c_w
    empirical: {length: m}
    cases:
      - {when: length <= 90 m, formula: 0.0856 * length * area_factor}
      - {when: 90 m < length < 300 m, formula: (10.75 - (3 - 0.01 * length) ^ 1.5) * area_factor}
      - {when: length >= 300 m, formula: 10.75}
    valid:
      - when: length <= 350 m
        text:
          en: the wave coefficient is not defined above 350 m
          ru: при длине более 350 м волновой коэффициент не определён
    examples:
      - {sample: ship, given: {length: 90, area: R3}, value: 4.52995, source: 0.0856 x 90 x (0.75 - 0.0018 x 90)}
      - {sample: ship, given: {length: 95}, value: 7.81485, source: 10.75 - (3 - 0.95)^1.5}
      - {sample: ship, given: {length: 290}, value: 10.7184, source: 10.75 - (3 - 2.9)^1.5}
      - {sample: ship, given: {length: 300, area: R2}, value: 10.75, source: Guide (1.6)}
      - {sample: ship, given: {length: 350}, value: 10.75, source: Guide (1.6)}
      - {sample: ship, given: {length: 351}, value: undetermined, source: Guide (1.6)}
  speed_factor:
    title: {en: Speed factor, ru: Коэффициент скорости}
    clause: 1.3.2
    certainty: recalled
    symbol: a_v
    empirical: {service_speed: kn, length: m}
    formula: 0.8 * service_speed * (0.001 * length + 0.4) / sqrt(length) + 1.5
    examples:
      - {sample: ship, value: 2.06, source: 0.8 x 14 x (0.1 + 0.4) / sqrt(100) + 1.5}
  wave_pressure:
    title: {en: Wave pressure at the waterline, ru: Волновое давление на уровне ватерлинии}
    clause: 1.3.2
    symbol: p_w0
    unit: kPa
    formula: max(5 * wave * speed_factor * 0.267, 3 * wave) * 1 kPa
    examples:
      - {sample: ship, value: 23.7647, source: 3 x (10.75 - 2^1.5)}
      - {sample: ship, given: {wave: 8, speed_factor: 2.5}, value: 26.7, source: 5 x 8 x 2.5 x 0.267}
  sea_pressure:
    title: {en: Sea pressure, ru: Давление моря}
    clause: 1.3.2
    symbol: {en: p_sea, ru: p_м}
    takes: {z: m}
    unit: kPa
    empirical: {wave_pressure: kPa, z: m, summer_draught: m}
    cases:
      - {when: z > summer_draught, formula: wave_pressure - 7.5 * 0.267 * (z - summer_draught)}
      - when: otherwise
        formula: wave_pressure - 1.5 * wave * (summer_draught - z) / summer_draught + 10 * (summer_draught - z)
    unpinned: {z > summer_draught: both cases give the wave pressure at the waterline}
    examples:
      - {sample: ship, given: {wave: 8}, arguments: [0], value: 77.00, source: 24 - 1.5 x 8 + 10 x 6.5}
      - {sample: ship, given: {wave: 8}, arguments: [8.5], value: 19.995, source: 24 - 7.5 x 0.267 x 2}
  least_side_pressure:
    title: {en: Least pressure above the waterline, ru: Наименьшее давление выше ватерлинии}
    clause: 2.2.3
    symbol: p_min
    unit: kPa
    empirical: {length: m}
    formula: 0.03 * min(length, 250) + 5
    examples:
      - {given: {length: 100}, value: 8.00, source: 0.03 x 100 + 5}
      - {given: {length: 300}, value: 12.5, source: 0.03 x 250 + 5}
  weather_pressure:
    title: {en: Pressure on the upper deck, ru: Давление на верхнюю палубу}
    clause: 2.6.3.1
    symbol: {en: p_d, ru: p_п}
    unit: kPa
    formula: max(0.7 * sea_pressure(depth), 0.015 kPa/m * length + 7 kPa)
    examples:
      - {sample: ship, given: {wave: 8}, value: 13.9965, source: 0.7 x (24 - 7.5 x 0.267 x 2)}
      - {sample: ship, given: {wave: 8, depth: 16}, value: 8.500, source: 0.015 x 100 + 7}
  frame_pressure:
    title:
      en: Least pressure on a hold frame, at the waterline
      ru: Наименьшее давление на трюмный шпангоут у ватерлинии
    clause: 2.5.4.1
    symbol: {en: p_fr0, ru: p_шп0}
    unit: kPa
    empirical: {length: m}
    cases:
      - {when: length < 60 m, formula: 0.3 * length + 1}
      - {when: otherwise, formula: 0.15 * length + 10}
    unpinned: {length < 60 m: both cases give 19 kPa at 60 m}
    examples:
      - {given: {length: 58}, value: 18.4, source: 0.3 x 58 + 1}
      - {given: {length: 62}, value: 19.3, source: 0.15 x 62 + 10}
  bulwark_pressure:
    title: {en: Least pressure on a bulwark, ru: Наименьшее давление на фальшборт}
    clause: Guide 6
    symbol: {en: p_bw, ru: p_фб}
    unit: kPa
    empirical: {length: m}
    formula: max(15, (0.02 * min(length, 300) + 14) * area_factor)
    examples:
      - {sample: ship, value: 16.00, source: 0.02 x 100 + 14}
      - {sample: ship, given: {length: 320}, value: 20.00, source: 0.02 x 300 + 14}
      - {sample: ship, given: {area: R3}, value: 15.00, source: Guide 6}
  pitch_period:
    title: {en: Period of pitch, ru: Период килевой качки}
    clause: 1.3.3
    symbol: T_k
    unit: s
    empirical: {length: m, service_speed: kn}
    formula: 0.8 * sqrt(length) / (1 + (0.0004 * length + 0.16) * service_speed / sqrt(length))
    examples:
      - {sample: ship, value: 6.25, source: 0.8 x 10 / (1 + (0.04 + 0.16) x 14 / 10)}
  roll_period:
    title: {en: Period of roll, ru: Период бортовой качки}
    clause: 1.3.3
    symbol: T_b
    unit: s
    empirical: {breadth: m, design_gm: m}
    formula: roll_factor * breadth / sqrt(design_gm)
    examples:
      - {sample: ship, value: 12.0949, source: 0.8 x 16 / sqrt(0.07 x 16)}
  pitch:
    title: {en: "Pitch, in radians", ru: "Угол дифферента, рад"}
    clause: 1.3.3
    certainty: recalled
    symbol: ψ
    empirical: {length: m}
    formula: 0.23 * pitch_factor / (1 + 0.01 * max(length, 40))
    examples:
      - {sample: ship, value: 0.115, source: 0.23 / (1 + 0.01 x 100)}
      - {sample: ship, given: {length: 30}, value: 0.164286, source: 0.23 / (1 + 0.01 x 40)}
  roll:
    title: {en: "Roll, in radians", ru: "Угол крена, рад"}
    clause: 1.3.3
    certainty: recalled
    symbol: θ
    empirical: {length: m}
    formula: 0.6 * area_factor / (1 + 0.005 * max(length, 40))
    examples:
      - {sample: ship, value: 0.400, source: 0.6 / (1 + 0.005 x 100)}
      - {sample: ship, given: {length: 30}, value: 0.500, source: 0.6 / (1 + 0.005 x 40)}
  surge:
    title: {en: "Acceleration of the ship's centre of gravity, as a share of g", ru: Ускорение центра тяжести в долях g}
    clause: 1.3.3
    certainty: recalled
    symbol: a_c/g
    formula: 0.1 * (100 m / length) ^ (1 / 3) * area_factor
    examples:
      - {sample: ship, given: {length: 50}, value: 0.125992, source: 0.1 x (100 / 50)^(1 / 3)}
  rolling:
    title: {en: Angular acceleration of roll, ru: Угловое ускорение бортовой качки}
    clause: 1.3.3
    symbol: ε_r
    unit: 1/s2
    formula: (2 * pi / roll_period) ^ 2 * roll
    examples:
      - {given: {roll_period: 10, roll: 0.4}, value: 0.157914, source: (2 x pi / 10)^2 x 0.4}
  deck_arm:
    title: {en: Height of the deck above the centre of gravity, ru: Возвышение палубы над центром тяжести}
    clause: 1.3.3
    symbol: z_0
    unit: m
    formula: depth / 1.91
    examples:
      - {given: {depth: 8.5}, value: 4.45026, source: 8.5 / 1.91}
  deck_surge:
    title: {en: Longitudinal acceleration at the deck, ru: Продольное ускорение на палубе}
    clause: 1.3.3
    unit: m/s2
    formula: sqrt((surge * g) ^ 2 + ((2 * pi / pitch_period) ^ 2 * pitch * deck_arm) ^ 2)
    examples:
      - given: {surge: 0.1, pitch_period: 6, pitch: 0.1, deck_arm: 4}
        value: 1.0746
        source: sqrt(0.981^2 + ((2 x pi / 6)^2 x 0.1 x 4)^2)
  deck_sway:
    title: {en: Transverse acceleration at the deck, ru: Поперечное ускорение на палубе}
    clause: 1.3.3
    symbol: a_y
    unit: m/s2
    formula: sqrt((2 * surge * g) ^ 2 + 0.4 * (rolling * deck_arm) ^ 2)
    examples:
      - given: {surge: 0.1, rolling: 0.2, deck_arm: 4}
        value: 2.02619
        source: sqrt((2 x 0.981)^2 + 0.4 x (0.2 x 4)^2)
  side_heave:
    title: {en: Vertical acceleration at the side, ru: Вертикальное ускорение у борта}
    clause: 1.3.3
    unit: m/s2
    formula: sqrt((2 * surge * g) ^ 2 + 0.4 * (rolling * breadth / 2) ^ 2)
    examples:
      - given: {surge: 0.1, rolling: 0.2, breadth: 16}
        value: 2.20759
        source: sqrt((2 x 0.981)^2 + 0.4 x (0.2 x 8)^2)
  heave:
    title:
      en: Vertical acceleration amidships, as a share of g
      ru: Вертикальное ускорение в средней части, в долях g
    clause: Guide (1.12)
    certainty: rebuilt
    symbol: a_z/g
    empirical: {length: m}
    formula: 0.9 / max(length, 80) ^ (1 / 3)
    examples:
      - {given: {length: 100}, value: 0.193899, source: 0.9 / 100^(1 / 3)}
      - {given: {length: 50}, value: 0.208871, source: 0.9 / 80^(1 / 3)}

reports:
  loads:
    title: {en: Loads and motions, ru: Нагрузки и качка}
    clause: 1.3
    each: ship
    show: [wave, wave_pressure, weather_pressure, heave, pitch_period, roll_period, pitch, roll, deck_surge, deck_sway,
           side_heave]
