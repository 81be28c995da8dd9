# Part A 2.3, severe wind and rolling.
section: general

renumber:
  inputs: {windage_area: A 2.3.2, windage_lever: A 2.3.2}
  quantities:
    wind_heel: A 2.3.1
    gust_heel: A 2.3.1
    windward_heel: A 2.3.1
    weather_end_angle: A 2.3.1
    weather_area_a: A 2.3.1
    weather_area_b: A 2.3.1
    weather_ratio: A 2.3.1

tables:
  breadth_table:
    title: {en: Factor X1 by B/d, ru: Множитель X1 по B/d}
    clause: Table A 2.3.4-1
    symbol: X_1
    between: linear
    outside: hold
    rows: {2.4: 1.00, 2.5: 0.98, 2.6: 0.96, 2.7: 0.95, 2.8: 0.93, 2.9: 0.91, 3.0: 0.90, 3.1: 0.88, 3.2: 0.86, 3.3: 0.84, 3.4: 0.82, 3.5: 0.80}
  fullness_table:
    title: {en: Factor X2 by block coefficient, ru: Множитель X2 по коэффициенту общей полноты}
    clause: Table A 2.3.4-2
    symbol: X_2
    between: linear
    outside: hold
    rows: {0.45: 0.75, 0.50: 0.82, 0.55: 0.89, 0.60: 0.95, 0.65: 0.97, 0.70: 1.00}
  keel_table:
    title: {en: Factor k by keel area, ru: Коэффициент k по площади килей}
    clause: Table A 2.3.4-3
    symbol: k
    row_unit: "%"
    between: linear
    outside: hold
    rows: {0: 1.00, 1.0: 0.98, 1.5: 0.95, 2.0: 0.88, 2.5: 0.79, 3.0: 0.74, 3.5: 0.72, 4.0: 0.70}
  steepness_table:
    title: {en: Factor s by roll period, ru: Множитель s по периоду качки}
    clause: Table A 2.3.4-4
    symbol: s
    row_unit: s
    between: linear
    outside: hold
    rows: {6: 0.100, 7: 0.098, 8: 0.093, 12: 0.065, 14: 0.053, 16: 0.044, 18: 0.038, 20: 0.035}

quantities:
  wind_pressure:
    title: {en: Wind pressure, ru: Давление ветра}
    clause: A 2.3.2
    symbol: P
    unit: Pa
    formula: 504 Pa
  wind_lever:
    title: {en: Heeling lever of steady wind, ru: Плечо кренящего момента от постоянного ветра}
    clause: A 2.3.2
    symbol: l_w1
    unit: m
    formula: wind_pressure * windage_area * windage_lever / (g * displacement)
    examples:
      - {sample: c1, value: 0.05026, source: A 2.3.2 worked apart from this program}
  gust_lever:
    title: {en: Heeling lever of a gust, ru: Плечо кренящего момента от порыва ветра}
    clause: A 2.3.2
    symbol: l_w2
    unit: m
    formula: 1.5 * wind_lever
  inertia_coefficient:
    title: {en: Coefficient of the roll period, ru: Инерционный коэффициент}
    clause: A 2.3.4
    symbol: C
    empirical: {breadth: m, draught: m, lwl: m}
    formula: 0.373 + 0.023 * breadth / draught - 0.043 * lwl / 100
  roll_period:
    title: {en: Roll period, ru: Период бортовой качки}
    clause: A 2.3.4
    symbol: T
    unit: s
    empirical: {breadth: m, gm: m}
    formula: 2 * inertia_coefficient * breadth / sqrt(gm)
    examples:
      - {sample: c1, value: 14.509, source: A 2.3.4 worked apart from this program}
  height_factor:
    title: {en: Factor for the height of the centre of gravity, ru: "Параметр, учитывающий положение центра тяжести"}
    clause: A 2.3.4
    symbol: r
    formula: 0.73 + 0.6 * (kg - draught) / draught
    assumption:
      en: KG in the factor r is not corrected for free surfaces.
      ru: Аппликата центра тяжести в параметре r принята без поправки на свободные поверхности.
  damping_factor:
    title: {en: Factor for bilges and keels, ru: "Коэффициент, учитывающий скулы и кили"}
    clause: A 2.3.4
    symbol: k
    cases:
      - {when: bilge == 'round', formula: keel_table((bilge_keel_area + bar_keel_area) / (lwl * breadth))}
      - {when: bilge == 'sharp', formula: 0.7}
    examples:
      - {sample: c1, value: 0.9224, source: A 2.3.4 worked apart from this program}
      - {given: {bilge: sharp}, value: 0.7, source: A 2.3.4 worked apart from this program}
  roll_amplitude:
    title: {en: Roll amplitude, ru: Амплитуда качки}
    clause: A 2.3.4
    symbol: φ_1
    unit: deg
    formula: >-
      109 deg * damping_factor * breadth_table(breadth / draught) * fullness_table(block_coefficient)
      * sqrt(height_factor * steepness_table(roll_period))
    warn:
      - when: breadth / draught >= 3.5 or not -0.3 <= kg / draught - 1 <= 0.5 or roll_period >= 20 s
        text:
          en: >-
            the roll formula is used outside the ships it was derived for (B/d < 3.5, 0.7 ≤ KG/d ≤ 1.5, T < 20 s); 2.3.5
            allows a model test instead
          ru: >-
            формула амплитуды качки применена вне области, для которой она получена (B/d < 3,5; 0,7 ≤ zg/d ≤ 1,5; T < 20
            с); 2.3.5 допускает модельные испытания
    examples:
      - {sample: c1, value: 18.571, source: A 2.3.4 worked apart from this program}
      - {sample: hard-chine, given: {breadth: 21, kg: 6, roll_period: 12}, value: 13.296, says: model test,
         source: A 2.3.4 and A 2.3.5}
      - {sample: hard-chine, given: {breadth: 20.4, kg: 6, roll_period: 12}, value: 13.629, does_not_say: model test,
         source: A 2.3.4 and A 2.3.5}
      - {sample: hard-chine, given: {breadth: 18, kg: 4.2, roll_period: 12}, value: 12.984, does_not_say: model test,
         source: A 2.3.4 and A 2.3.5}
      - {sample: hard-chine, given: {breadth: 18, kg: 4.1, roll_period: 12}, value: 12.865, says: model test,
         source: A 2.3.4 and A 2.3.5}
      - {sample: hard-chine, given: {breadth: 18, kg: 9, roll_period: 12}, value: 17.768, does_not_say: model test,
         source: A 2.3.4 and A 2.3.5}
      - {sample: hard-chine, given: {breadth: 18, kg: 9.1, roll_period: 12}, value: 17.854, says: model test,
         source: A 2.3.4 and A 2.3.5}
      - {sample: hard-chine, given: {breadth: 18, kg: 6, roll_period: 20}, value: 10.976, says: model test,
         source: A 2.3.4 and A 2.3.5}
      - {sample: hard-chine, given: {breadth: 18, kg: 6, roll_period: 19}, value: 11.209, does_not_say: model test,
         source: A 2.3.4 and A 2.3.5}
  wind_heel_limit:
    title: {en: Permissible angle of heel under steady wind, ru: Допустимый угол крена от постоянного ветра}
    clause: A 2.3.1.2
    symbol: φ_lim
    unit: deg
    formula: min(16 deg, 0.8 * deck_edge_angle)
    examples:
      - {given: {types: [dry-cargo], deck_edge_angle: 30}, value: 16, source: A 2.3.1.2}

criteria:
  weather:
    title: {en: Severe wind and rolling, ru: Критерий сильного ветра и бортовой качки}
    clause: A 2.3.1
    require: weather_ratio >= 1
    tags: [general, sided]
    diagram: weather
    examples:
      # b / a is 0.1688 / 0.0511.
      - {sample: c1, actual: 3.30, within: 0.006, outcome: pass, source: A 2.3.1 worked apart from this program}
      - sample: c1
        given: {lwl: 96, breadth: 13, draught: 3.2, kg: 4.6, gm: 0.9, block_coefficient: 0.82, bilge_keel_area: 0, displacement: 3357, windage_lever: 5.6,
                gz: {0: 0, 10: 0.16, 20: 0.26, 30: 0.28, 40: 0.26, 50: 0.17, 60: 0.05, 70: -0.09}}
        source: A 2.3.1 worked apart from this program
        actual: 0.977
        outcome: fail
      - {sample: c1, given: {gm: 0}, actual: 0, outcome: fail, source: A 2.3.1 worked apart from this program}
      - {sample: c1, required: ">= 1", outcome: pass, source: A 2.3.1.4}
  wind-heel:
    title: {en: Heel under steady wind, ru: Крен от постоянного ветра}
    clause: A 2.3.1.2
    require: wind_heel <= wind_heel_limit
    tags: [general, sided]
    examples:
      - {sample: c1, actual: 3.590, required: 14.4, outcome: pass, source: A 2.3.1.2 worked apart from this program}
      - {sample: c1, given: {wind_lever: 0.22}, actual: 15, outcome: fail,
         source: A 2.3.1.2 worked apart from this program}
      # Listed 2 degrees to port, where the lever is 0.01 m a degree: 2 + 4.
      - {sample: c1, given: {wind_lever: 0.04, symmetric: no, gz: {-20: -0.18, 0: 0.02, 20: 0.22}}, actual: 6, outcome: pass,
         source: A 2.3.1.2 worked apart from this program}
      - {sample: c1, required: "<= 14.4", outcome: pass, source: A 2.3.1.2; 80 % of 18°}

samples:
  hard-chine:
    note: She has k = 0.7 and X2 = 1, so her roll is 76.3 X1 sqrt(r s).
    given: {types: [dry-cargo], length: 100, bilge: sharp, block_coefficient: 0.7, draught: 6}
