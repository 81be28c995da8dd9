# 4.1.6 Roll of a floating crane. The source's two columns are interleaved here, and much is rebuilt.
inputs:
  roll_inertia:
    title: {en: Inertia coefficient of the crane's roll period, ru: Инерционный коэффициент периода качки крана}
    clause: 4.1.6.2.9.1
    level: either
    symbol: c_r
    above: 0
    bounds:
      - holds: "0.2 <= roll_inertia <= 1.5"
        text: {en: "it is c in T = 2cB/√h, about 0.4 to 0.8", ru: "это c в формуле T = 2cB/√h, примерно от 0,4 до 0,8"}
    examples:
      - {given: {roll_inertia: 1.5}, outcome: pass, source: the margin of this guard}
      - {given: {roll_inertia: 1.51}, outcome: undetermined, source: the margin of this guard}
      - {given: {roll_inertia: 0.2}, outcome: pass, source: the margin of this guard}
      - {given: {roll_inertia: 0.19}, outcome: undetermined, source: the margin of this guard}
  slew_factor:
    title:
      en: Factor for the slewing of the crane (its formula is lost in the source)
      ru: Коэффициент, учитывающий поворот крана (формула в источнике утрачена)
    clause: 4.1.6.2.4
    level: either
    symbol: n
    above: 0
    otherwise: 1 / (4.6 * roll_inertia)
    bounds:
      - holds: "0.14 <= slew_factor <= 1.1"
        text: {en: "it is 1/(4.6c), about 0.3 to 0.5", ru: "это 1/(4,6c), примерно от 0,3 до 0,5"}
    witness: {tolerance: 25 % * slew_factor}
    examples:
      - {given: {slew_factor: 1.1}, outcome: pass, source: the margin of this guard}
      - {given: {slew_factor: 1.11}, outcome: undetermined, source: the margin of this guard}
      - {given: {roll_inertia: 0.5, slew_factor: 0.57}, outcome: pass, source: 1 / 2.3 is 0.435}
      - {given: {roll_inertia: 0.5, slew_factor: 0.59}, outcome: undetermined, source: 1 / 2.3 is 0.435}
  centreplane_coefficient:
    title: {en: Coefficient of the immersed centreplane, ru: Коэффициент полноты погружённой части ДП}
    clause: 4.1.6.2.7
    level: condition
    symbol: C_CL
    above: 0
    otherwise: underwater_lateral_area / (lwl * draught)
    witness: {tolerance: 0.05}
    examples:
      - given: {underwater_lateral_area: 180, lwl: 60, draught: 3, centreplane_coefficient: 0.95}
        outcome: pass
        source: a rectangle
      - given: {underwater_lateral_area: 180, lwl: 60, draught: 3, centreplane_coefficient: 0.94}
        outcome: undetermined
        source: a rectangle
  peak_frequency:
    title:
      en: "Peak frequency of a known wave spectrum, in radians a second"
      ru: "Частота максимума известного спектра волнения, рад/с"
    clause: 4.1.6.2.9.2
    level: either
    symbol: ω_m
    above: 0
    bounds:
      - holds: "0.25 <= peak_frequency <= 4"
        text:
          en: "waves have periods of 1.5 to 25 s; it may be in hertz, or a period"
          ru: "периоды волн — от 1,5 до 25 с; возможно, заданы герцы или период"
    examples:
      - {given: {peak_frequency: 0.25}, outcome: pass, source: 2 pi / 25}
      - {given: {peak_frequency: 0.24}, outcome: undetermined, source: 2 pi / 25}
  crane_roll:
    title: {en: Roll amplitude, ru: Амплитуда качки}
    clause: 4.1.6.1
    level: condition
    symbol: θ_r
    unit: deg
    min: 0
    otherwise: if wave_height == 0 then 0 else worked_crane_roll
    assumption:
      en: The crane's roll amplitude is rounded once, at the end, with halves rounded up.
      ru: Амплитуда качки крана округляется один раз, в конце; половина — в большую сторону.
    witness: {tolerance: 1 deg, safe: higher}
    examples:
      - {sample: crane, value: 0.7, source: 0.744 to a tenth of a degree}
      - given: {wave_height: 1, hook_load: 100, displacement: 1000, damped_crane_roll: 2.26}
        value: 2.3
        within: 0.001
        source: 4.1.6.1
      - given: {wave_height: 1, hook_load: 101, displacement: 1000, damped_crane_roll: 2.26}
        value: undetermined
        source: 4.1.6.1
      - given: {wave_height: 6, hook_load: 0, displacement: 1000, types: [floating-crane], voyage_crane_roll: 12.6}
        value: 13
        source: 4.1.6.1
      - given: {wave_height: 1, hook_load: 10, displacement: 1000, damped_crane_roll: 3, crane_roll: 2}
        outcome: pass
        source: 1 degree under 3
      - given: {wave_height: 1, hook_load: 10, displacement: 1000, damped_crane_roll: 3, crane_roll: 1.9}
        outcome: undetermined
        source: 1 degree under 3

quantities:
  crane_size:
    title: {en: Characteristic size of the immersed section, ru: Характерный размер погружённого сечения}
    clause: 4.1.6.2.2
    symbol: a
    unit: m
    formula: sqrt(block_coefficient * breadth * draught)
  spectrum_factor:
    title: {en: Factor for a known spectrum, ru: Множитель для известного спектра}
    clause: 4.1.6.2.9.2
    symbol: K_c
    cases:
      - {when: given(peak_frequency), certainty: rebuilt, formula: 0.27 * peak_frequency ^ 2 * wave_height / 1 m}
      - {when: otherwise, formula: 1}
    examples:
      - {given: {peak_frequency: 0.8, wave_height: 5}, value: 0.864, source: 0.27 * 0.64 * 5}
  crane_w:
    title: {en: Parameter W, ru: Параметр W}
    clause: 4.1.6.2.2
    symbol: W
    formula: wave_height / crane_size / spectrum_factor
  crane_p:
    title: {en: Parameter P, ru: Параметр P}
    clause: 4.1.6.2.3
    symbol: P
    formula: "p_table((kg + gm_solid - draught) / crane_size)"
    examples:
      - {sample: crane, value: 2.924, source: the table at (18.543 - 2.8) / 8.198}
  crane_g:
    title: {en: Parameter G, ru: Параметр G}
    clause: 4.1.6.2.3
    symbol: G
    formula_number: 4.1.6.2.3-2
    certainty: rebuilt
    formula: (kg - draught) / crane_size
  crane_k:
    title: {en: Parameter K, ru: Параметр K}
    clause: 4.1.6.2.3
    symbol: K
    formula_number: 4.1.6.2.3-1
    formula: (crane_g - 0.505 * (crane_p - 2.4)) / crane_p ^ 2
  crane_f:
    title: {en: Parameter F, ru: Параметр F}
    clause: 4.1.6.2.4
    symbol: F
    formula_number: 4.1.6.2.4-3
    certainty: rebuilt
    formula: slew_factor * sqrt(gm * crane_size) / breadth
    examples:
      - {sample: crane, value: 0.1602, source: sqrt(9.543 * 8.198) / (4.6 * 0.5 * 24)}
  crane_x:
    title: {en: Parameter X, ru: Параметр X}
    clause: 4.1.6.2.4
    symbol: X
    formula_number: 4.1.6.2.4-2
    formula: 10 * (crane_f + 0.813 * crane_k - 0.195)
  roll_correction:
    title: {en: Correction to the function Y, ru: Поправка к функции Y}
    clause: 4.1.6.2.4
    symbol: δθ_r
    formula_number: 4.1.6.2.4-1
    formula: >-
      a1_table(crane_w, crane_k) * crane_x + a2_table(crane_w, crane_k) * crane_x ^ 2
      + a3_table(crane_w, crane_k) * crane_x ^ 3 + a4_table(crane_w, crane_k) * crane_x ^ 4
  crane_z:
    title: {en: Function Z, ru: Функция Z}
    clause: 4.1.6.2.5
    symbol: Z
    cases:
      - when: crane_p < 2.5
        formula: "ramp(crane_p, 2.1, z_table_21(crane_w, crane_k), 2.5, z_table_25(crane_w, crane_k))"
      - {when: 2.5 <= crane_p < 2.9, formula: "ramp(crane_p, 2.5, z_table_25(crane_w, crane_k), 2.9, 1)"}
      - {when: 2.9 <= crane_p < 3.3, formula: "ramp(crane_p, 2.9, 1, 3.3, z_table_33(crane_w, crane_k))"}
      - when: crane_p >= 3.3
        formula: "ramp(crane_p, 3.3, z_table_33(crane_w, crane_k), 3.7, z_table_37(crane_w, crane_k))"
    valid:
      - when: 2.1 <= crane_p <= 3.7
        text:
          en: "P is outside the table of Z, which runs from 2.1 to 3.7"
          ru: "P вне таблицы Z, охватывающей от 2,1 до 3,7"
    examples:
      - {sample: crane, value: 0.9925, source: "the table at P 2.924, W 0.1525 and K 0.0575"}
      - {given: {crane_p: 2.09, crane_w: 0.6, crane_k: 0.04}, value: undetermined, source: outside the table}
      - {given: {crane_p: 2.1, crane_w: 0.6, crane_k: 0.04}, value: 1.59, source: the table}
      - {given: {crane_p: 2.3, crane_w: 0.6, crane_k: 0.04}, value: 1.41, source: half way from 1.59 to 1.23}
      - {given: {crane_p: 2.5, crane_w: 0.6, crane_k: 0.04}, value: 1.23, source: the table}
      - {given: {crane_p: 2.7, crane_w: 0.6, crane_k: 0.04}, value: 1.115, source: half way from 1.23 to 1}
      - {given: {crane_p: 2.9, crane_w: 0.6, crane_k: 0.04}, value: 1, source: the table}
      - {given: {crane_p: 3.1, crane_w: 0.6, crane_k: 0.04}, value: 0.94, source: half way from 1 to 0.88}
      - {given: {crane_p: 3.3, crane_w: 0.6, crane_k: 0.04}, value: 0.88, source: the table}
      - {given: {crane_p: 3.5, crane_w: 0.6, crane_k: 0.04}, value: 0.85, source: half way from 0.88 to 0.82}
      - {given: {crane_p: 3.7, crane_w: 0.6, crane_k: 0.04}, value: 0.82, source: the table}
      - {given: {crane_p: 3.71, crane_w: 0.6, crane_k: 0.04}, value: undetermined, source: outside the table}
  bare_crane_roll:
    title: {en: Roll amplitude before the correction factors, ru: Амплитуда качки без поправочных множителей}
    clause: 4.1.6.2.2
    symbol: θ_r0
    formula_number: "4.1.6.2.2"
    unit: deg
    formula: if crane_w <= 0.1 then 0 else (y_table(crane_w, crane_k) + roll_correction) * crane_z * 1 deg
    valid:
      - when: "crane_w <= 0.1 or y_table(crane_w, crane_k) + roll_correction >= 0"
        text: {en: the tables give a negative amplitude, ru: таблицы дают отрицательную амплитуду}
    examples:
      - {sample: crane, value: 0.7556, within: 0.5 %, source: (0.5956 + 0.1657) * 0.9925}
      - {given: {crane_w: 0.1}, value: 0, source: 4.1.6.2.2}
      - {given: {crane_w: 0.105, crane_k: 0, roll_correction: 0, crane_z: 1}, value: 0.3695, source: 0.24 + 0.05 * 2.59}
      - given: {crane_w: 0.105, crane_k: 0, roll_correction: -1, crane_z: 1}
        value: undetermined
        source: 0.3695 - 1 is negative
      - {given: {crane_w: 0.2, crane_k: 0, roll_correction: -2.83, crane_z: 1}, value: 0, source: 2.83 - 2.83}
  crane_keel_factor:
    title: {en: Factor for bilge keels, ru: Множитель для скуловых килей}
    clause: 4.1.6.2.8
    symbol: K_bk
    certainty: rebuilt
    formula: >-
      crane_keel_table(0.5 * (keel_area - bar_keel_area) / (block_coefficient * length * breadth * draught) * sqrt((kg +
      draught) ^ 2 + breadth ^ 2))
    examples:
      - given: {keel_area: 18, bar_keel_area: 0, block_coefficient: 1, length: 50, breadth: 24, draught: 3, kg: 15}
        value: 0.689
        source: 0.5 * 18 / 3600 * 30 is 0.075
  damped_crane_roll:
    title: {en: Roll amplitude with the correction factors, ru: Амплитуда качки с поправочными множителями}
    clause: 4.1.6.2.1
    symbol: θ′_r
    unit: deg
    formula: >-
      if bare_crane_roll == 0 then 0 else bare_crane_roll * x4_table(bare_crane_roll / crane_range) *
      x5_table(centreplane_coefficient / waterplane_coefficient) * spectrum_factor * crane_keel_factor
    examples:
      - {sample: crane, value: 0.744, within: 0.5 %, source: 0.7556 * 0.9844}
  voyage_crane_roll:
    title:
      en: Roll amplitude on a voyage, allowing for deck immersion and bilge emergence
      ru: Амплитуда качки в рейсе с учётом входа палубы в воду и выхода скулы из воды
    clause: 4.1.6.3
    symbol: θ″_r
    unit: deg
    formula: >-
      (4 * damped_crane_roll + min(deck_edge_angle, damped_crane_roll) + min(bilge_emergence_angle, damped_crane_roll))
      / 6
    examples:
      - given: {damped_crane_roll: 12, deck_edge_angle: 6, bilge_emergence_angle: 15}
        value: 11
        source: (6 + 5 * 12) / 6
      - given: {damped_crane_roll: 12, deck_edge_angle: 6, bilge_emergence_angle: 9}
        value: 10.5
        source: (6 + 9 + 4 * 12) / 6
  worked_crane_roll:
    title: {en: Calculated roll amplitude, ru: Расчётная амплитуда качки}
    clause: 4.1.6.1
    symbol: θ_r
    unit: deg
    formula: >-
      if crane_state == 'working' then round(damped_crane_roll, 0.1 deg)
      else if 'crane-ship' in types then roll_amplitude else round(voyage_crane_roll, 1 deg)
    valid:
      - when: hook_load <= 0.1 * displacement
        text:
          en: give crane_roll, by an approved method with the load swinging
          ru: задайте crane_roll по одобренной методике с учётом раскачивания груза
