# 2.1 The weather criterion.
renumber:
  quantities:
    wind_heel: 2.1.2
    gust_heel: 2.1.2
    windward_heel: 2.1.2
    weather_end_angle: 2.1.2
    weather_area_a: 2.1.2
    weather_area_b: 2.1.2
    weather_ratio: 2.1.2

tables:
  wind_table:
    title: {en: Wind pressure and gustiness, ru: Давление ветра и добавка на порывистость}
    clause: Table 2.1.4.1
    labels:
      pressure: p_v
      gust: m
    fields: {pressure: Pa, gust: ""}
    rows:
      unrestricted: [504, 0.5]
      R1: [353, 0.5]
      R2: [252, 0.5]
      R2-RSN: [252, 0.5]
      R2-RSN(4,5): [252, 0.5]
      R3-RSN: [252, 0.5]
  area_order:
    title: {en: Areas of navigation from the widest, ru: Районы плавания от наибольшего}
    clause: 2.1.1
    rows: {unrestricted: 1, R1: 2, R2: 3, R2-RSN: 4, "R2-RSN(4,5)": 5, R3-RSN: 6, R3: 7}
  breadth_table:
    title: {en: Factor X1 by B/d, ru: Множитель X1 по B/d}
    clause: Table 2.1.5.1-1
    symbol: X_1
    between: linear
    outside: hold
    rows: {2.4: 1.00, 2.6: 0.96, 2.8: 0.93, 3.0: 0.90, 3.2: 0.86, 3.4: 0.82, 3.5: 0.80, 3.6: 0.79, 4.0: 0.78, 4.5: 0.76, 5.0: 0.72, 5.5: 0.68, 6.0: 0.64, 6.5: 0.62}
  fullness_table:
    title: {en: Factor X2 by block coefficient, ru: Множитель X2 по коэффициенту общей полноты}
    clause: Table 2.1.5.1-2
    symbol: X_2
    between: linear
    outside: hold
    rows: {0.45: 0.75, 0.50: 0.82, 0.55: 0.89, 0.60: 0.95, 0.65: 0.97, 0.70: 1.00}
  steepness_table:
    title: {en: Factor S by roll period, ru: Множитель S по периоду качки}
    clause: Table 2.1.5.1-3
    symbol: S
    labels:
      unrestricted: {en: unrestricted, ru: неограниченный}
      restricted: {en: restricted, ru: ограниченный}
    row_unit: s
    between: linear
    outside: hold
    columns: [unrestricted, restricted]
    rows:
      5: [0.100, 0.100]
      6: [0.100, 0.093]
      7: [0.098, 0.083]
      8: [0.093, 0.073]
      10: [0.079, 0.053]
      12: [0.065, 0.040]
      14: [0.053, 0.035]
      16: [0.044, 0.035]
      18: [0.038, 0.035]
      20: [0.035, 0.035]
  keel_table:
    title: {en: Factor k by keel area, ru: Коэффициент k по площади килей}
    clause: Table 2.1.5.2
    symbol: k
    row_unit: "%"
    between: linear
    outside: hold
    rows: {0: 1.00, 1.0: 0.98, 1.5: 0.95, 2.0: 0.88, 2.5: 0.79, 3.0: 0.74, 3.5: 0.72, 4.0: 0.70}

quantities:
  weather_applies:
    title: {en: The weather criterion applies, ru: Критерий погоды применяется}
    negated: {en: The weather criterion does not apply, ru: Критерий погоды не применяется}
    clause: 2.1.1
    # Area R3 alone is exempt, unless an edition gives it a wind. Any other area with no row is undetermined.
    formula: length >= 24 m and (area != 'R3' or 'R3' in keys(wind_table))
    examples:
      - {given: {length: 24, area: R2}, value: yes, source: 3.9.1 has the ships under 24 m}
      - {given: {length: 23.9, area: R2}, value: no, source: 3.9.1 has the ships under 24 m}
      - {given: {length: 50, area: R3}, value: no, editions: [2018-print, 2024], source: 2.1.1}
      - {given: {length: 50, area: R3}, value: yes, editions: [2018-1044, 2018-1112], source: Circular 314-26-1044c}
  wind_pressure:
    title: {en: Wind pressure, ru: Давление ветра}
    clause: 2.1.4.1
    symbol: p_v
    unit: Pa
    when_several: greatest
    formula: wind_table.pressure(area)
    examples:
      - {given: {types: [dry-cargo], length: 100, area: "unrestricted"}, value: 504, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R1"}, value: 353, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R2"}, value: 252, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R2-RSN"}, value: 252, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R2-RSN(4,5)"}, value: 166, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R3-RSN"}, value: 119, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - given: {types: [fishing], length: 30, area: unrestricted, windage_above_water: 1.5}
        value: 351
        source: Table 2.1.4.2
      - given: {types: [fishing], length: 30, area: unrestricted, windage_above_water: 3.5}
        value: 444.5
        source: Table 2.1.4.2
      - given: {types: [fishing], length: 30, area: unrestricted, windage_above_water: 5.5}
        value: 494.5
        source: Table 2.1.4.2
      - {given: {types: [fishing], length: 30, area: R1, windage_above_water: 2.5}, value: 353, source: Table 2.1.4.1}
      - given: {types: [fishing], length: 30, area: unrestricted, on_grounds: yes}
        value: 353
        source: "3.5.5, as for R1"
      - given: {types: [fishing], length: 50, area: R2, on_grounds: yes}
        value: 176.4
        source: "3.5.5, 70 % of 252 Pa"
      - given: {types: [dredger], area: R1, dredging_zone: zone-1}
        value: 264.75
        editions: [2018-print, 2018-1044, 2018-1112]
        source: "3.8.4.2, 75 % of 353 Pa"
      - {given: {types: [dredger], area: R1, dredging_zone: zone-1}, value: 270, editions: 2024, source: 3.8.4.2.1}
      - given: {types: [dry-cargo], length: 90, area: "R2-RSN(4,5)"}
        value: 166
        editions: [2018-1044, 2018-1112]
        source: circular 314-26-1044c
      - given: {types: [dry-cargo], length: 90, area: R3}
        value: 22.4
        editions: [2018-1044, 2018-1112]
        source: circular 314-26-1044c
  gustiness:
    title: {en: Addition for gusts, ru: Добавка на порывистость ветра}
    clause: 2.1.4.1
    symbol: m
    formula: wind_table.gust(area)
    examples:
      - {given: {types: [dry-cargo], length: 100, area: "unrestricted"}, value: 0.50, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R1"}, value: 0.50, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R2"}, value: 0.52, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R2-RSN"}, value: 0.52, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R2-RSN(4,5)"}, value: 0.54, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
      - {given: {types: [dry-cargo], length: 100, area: "R3-RSN"}, value: 0.55, editions: [2018-1044, 2018-1112, 2024],
         source: Table 2.1.4.1}
  wind_lever:
    title: {en: Steady wind lever, ru: Плечо кренящего момента от постоянного ветра}
    clause: 2.1.4.1
    symbol: l_w1
    formula_number: 2.1.4.1-1
    unit: m
    formula: wind_pressure * windage_area * windage_lever / (g * displacement)
    examples:
      - {sample: sofia-heavy, value: 0.02982, source: 2.1.4.1 worked apart from this program}
      - {sample: cargo-96, value: 0.03857, source: 2.1.4.1 worked apart from this program}
  gust_lever:
    title: {en: Gust lever, ru: Плечо кренящего момента от порыва ветра}
    clause: 2.1.4.1
    symbol: l_w2
    formula_number: 2.1.4.1-2
    unit: m
    formula: (1 + gustiness) * wind_lever
    examples:
      - {given: {types: [dredger], works_in_zone_1_alone: yes, wind_lever: 0.1}, value: 0.152, editions: 2024,
         source: 3.8.4.2; 1.52 x 0.1}
  inertia_coefficient:
    title: {en: Coefficient of the roll period, ru: Инерционный коэффициент}
    clause: 2.1.5.1
    symbol: c
    empirical: {breadth: m, draught: m, lwl: m}
    formula: 0.373 + 0.023 * breadth / draught - 0.043 * lwl / 100
    examples:
      - {sample: cargo-96, value: 0.42516, source: 2.1.5.1 worked apart from this program}
  roll_period:
    title: {en: Roll period, ru: Период бортовой качки}
    clause: 2.1.5.1
    symbol: T
    unit: s
    empirical: {breadth: m, gm: m}
    formula: 2 * inertia_coefficient * breadth / sqrt(gm)
    examples:
      - {sample: sofia-heavy, value: 8.367, source: 2.1.5.1 worked apart from this program}
  height_factor:
    title: {en: Factor for the height of the centre of gravity, ru: "Параметр, учитывающий положение центра тяжести"}
    clause: 2.1.5.1
    symbol: r
    formula: min(1, 0.73 + 0.6 * (kg - draught) / draught)
    assumption:
      en: KG in the factor r is not corrected for free surfaces.
      ru: Аппликата центра тяжести в параметре r принята без поправки на свободные поверхности.
    examples:
      - {given: {kg: 4.6, draught: 3.2}, value: 0.9925, source: 2.1.5.1 worked apart from this program}
      - {given: {kg: 6, draught: 3}, value: 1, source: 2.1.5.1 worked apart from this program}
  breadth_factor:
    title: {en: Factor for breadth and draught, ru: "Множитель, учитывающий отношение B/d"}
    clause: 2.1.5.1
    symbol: X_1
    formula: breadth_table(breadth / draught)
  fullness_factor:
    title: {en: Factor for fullness, ru: "Множитель, учитывающий полноту обводов"}
    clause: 2.1.5.1
    symbol: X_2
    formula: fullness_table(block_coefficient)
  steepness_factor:
    title: {en: Factor for wave steepness, ru: "Множитель, учитывающий крутизну волны"}
    clause: 2.1.5.1
    symbol: S
    formula: steepness_table(roll_period, if area == 'unrestricted' then 'unrestricted' else 'restricted')
    examples:
      - {sample: cargo-96, value: 0.04226, source: 2.1.5.1 worked apart from this program}
  keel_area:
    title: {en: Keel area that damps the roll, ru: Учитываемая площадь килей}
    clause: 2.1.5.2
    symbol: A_k
    unit: m2
    formula: bar_keel_area + (if ice_class in ['Arc4', 'Arc5', 'Arc6', 'Arc7', 'Arc8', 'Arc9'] then 0 else bilge_keel_area)
    examples:
      - {given: {bar_keel_area: 3, bilge_keel_area: 20, ice_class: Arc4}, value: 3,
         source: 2.1.5.2 worked apart from this program}
      - {given: {bar_keel_area: 3, bilge_keel_area: 20, ice_class: Ice3}, value: 23,
         source: 2.1.5.2 worked apart from this program}
  damping_factor:
    title: {en: Factor for bilges and keels, ru: "Коэффициент, учитывающий скулы и кили"}
    clause: 2.1.5.2
    symbol: k
    cases:
      - {when: bilge == 'round', formula: keel_table(keel_area / (lwl * breadth))}
      - {when: bilge == 'sharp', formula: 0.7, clause: 2.1.5.3}
    examples:
      # 28 / (100 * 16.5) is 1.697 %, between the rows for 1.5 and 2.0.
      - {given: {bilge: round, keel_area: 28, lwl: 100, breadth: 16.5}, value: 0.9224,
         source: 2.1.5.2 worked apart from this program}
      - {given: {bilge: sharp}, value: 0.7, source: 2.1.5.2 worked apart from this program}
  unrounded_roll:
    title: {en: Roll amplitude before rounding, ru: Амплитуда качки до округления}
    clause: 2.1.5.1
    symbol: θ′_1r
    formula_number: 2.1.5.1
    unit: deg
    formula: 109 deg * damping_factor * breadth_factor * fullness_factor * sqrt(height_factor * steepness_factor)
    warn:
      - when: breadth / draught > 6.5 or not 0.7 < kg / draught < 1.5 or roll_period > 20 s
        text:
          en: the roll formula is used outside the ships it was derived for (B/d ≤ 6.5, 0.7 < KG/d < 1.5, T ≤ 20 s); 2.1.5.6 allows a model test instead
          ru: формула амплитуды качки применена вне области, для которой она получена (B/d ≤ 6,5; 0,7 < zg/d < 1,5; T ≤ 20 с); 2.1.5.6 допускает модельные испытания
    examples:
      - {sample: cargo-96, value: 17.357, source: 2.1.5.1 worked apart from this program}
      - {sample: sofia-heavy, value: 23.27, source: 2.1.5.1 worked apart from this program}
      - {sample: plain-roll, given: {breadth: 26, kg: 4, roll_period: 12}, value: 21.8, does_not_say: model test,
         source: 2.1.5.6}
      - {sample: plain-roll, given: {breadth: 26.1, kg: 4, roll_period: 12}, value: 21.8, says: model test,
         source: 2.1.5.6}
      - {sample: plain-roll, given: {breadth: 12, kg: 2.8, roll_period: 12}, value: 21.8, says: model test,
         source: 2.1.5.6}
      - {sample: plain-roll, given: {breadth: 12, kg: 2.9, roll_period: 12}, value: 21.8, does_not_say: model test,
         source: 2.1.5.6}
      - {sample: plain-roll, given: {breadth: 12, kg: 6, roll_period: 12}, value: 21.8, says: model test,
         source: 2.1.5.6}
      - {sample: plain-roll, given: {breadth: 12, kg: 5.9, roll_period: 12}, value: 21.8, does_not_say: model test,
         source: 2.1.5.6}
      - {sample: plain-roll, given: {breadth: 12, kg: 4, roll_period: 20}, value: 21.8, does_not_say: model test,
         source: 2.1.5.6}
      - {sample: plain-roll, given: {breadth: 12, kg: 4, roll_period: 20.1}, value: 21.8, says: model test,
         source: 2.1.5.6}
  roll_amplitude:
    title: {en: Roll amplitude, ru: Амплитуда качки}
    clause: 2.1.5.5
    symbol: θ_1r
    unit: deg
    formula: round(unrounded_roll, 1 deg)
    assumption: {en: Half a degree of roll is rounded up., ru: Половина градуса амплитуды округляется в большую сторону.}
    examples:
      - {sample: sofia-homogeneous, value: 16, source: 2.1.5.5 worked apart from this program}
      - {given: {types: [dry-cargo], unrounded_roll: 16.5}, value: 17, source: 2.1.5.5 worked apart from this program}
  wind_heel_limit:
    title: {en: Permitted heel under steady wind, ru: Допустимый крен от постоянного ветра}
    clause: 2.1.3
    symbol: θ_lim
    unit: deg
    when_several: least
    formula: min(16 deg, 0.8 * deck_edge_angle)
  narrower_areas:
    title: {en: Areas narrower than the declared one, ru: "Районы, более ограниченные, чем заявленный"}
    clause: 2.1.4.3
    formula: "[a for a in keys(wind_table) where area_order(a) > area_order(area) and a != 'R3']"
    examples:
      - {given: {area: R2}, value: [R2-RSN, "R2-RSN(4,5)", R3-RSN], source: The order of 2.1.1}

criteria:
  weather:
    title: {en: Weather criterion, ru: Критерий погоды}
    clause: 2.1.2
    applies: weather_applies and not light_condition
    require: weather_ratio >= 1
    tags: [general, sided]
    diagram: weather
    examples:
      - {sample: sofia-homogeneous, actual: 7.700, outcome: pass, says: model test,
         source: 2.1.2 worked apart from this program}
      - {sample: sofia-heavy, actual: 4.365, outcome: pass, source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, actual: 2.700, outcome: pass, editions: 2018-print,
         source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, actual: 2.673, outcome: pass, editions: [2018-1044, 2018-1112, 2024],
         source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, given: {area: R3-RSN}, actual: 3.460, outcome: pass, editions: [2018-1044, 2018-1112, 2024],
         source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, given: {wind_lever: 0.07713, gustiness: 0.5, roll_amplitude: 22.559}, actual: 0.977, outcome: fail,
         source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, given: {gm: -0.1}, actual: 0, outcome: fail, source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, given: {wind_lever: 0.3}, actual: 0, outcome: fail,
         source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, given: {gz: {0: 0, 10: 0.16, 20: 0.26, 30: 0.28}}, outcome: undetermined,
         source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, given: {light_condition: yes}, outcome: not-applicable,
         source: 2.1.2 worked apart from this program}
      - {sample: cargo-96, required: ">= 1", outcome: pass, source: 2.1.2}
  wind-heel:
    title: {en: Heel under steady wind, ru: Крен от постоянного ветра}
    clause: 2.1.3
    applies: weather_applies and not light_condition
    require: wind_heel <= wind_heel_limit
    tags: [general, sided]
    examples:
      - {sample: sofia-homogeneous, actual: 5.094, required: 16, outcome: pass,
         source: 2.1.3 worked apart from this program}
      - {sample: cargo-96, given: {wind_lever: 0.04}, actual: 2.5, required: 15.2, outcome: pass,
         source: 2.1.3 worked apart from this program}
      - {sample: cargo-96, given: {wind_lever: 0.216}, actual: 15.6, outcome: fail,
         source: 2.1.3 worked apart from this program}
      # Listed 2 degrees to port, where the lever is 0.01 m a degree: 2 + 4.
      - {sample: cargo-96, given: {wind_lever: 0.04, symmetric: no, gz: {-20: -0.18, 0: 0.02, 20: 0.22}}, actual: 6, outcome: pass, says: port,
         source: 2.1.3 worked apart from this program}
      - {sample: cargo-96, required: "<= 15.2", outcome: pass, source: 2.1.3; 0.8 of 19°}

attestations:
  r3-restrictions:
    title:
      en: The weather criterion is met for area R2, or additional restrictions are set on the area and the service
      ru: >-
        Критерий погоды для района R2 выполнен либо установлены дополнительные ограничения по району и характеру
        эксплуатации
    clause: 2.1.4.3
    applies: area == 'R3' and length >= 24 m
    examples:
      - {given: {area: R3, length: 24}, outcome: open, source: 2.1.4.3}
      - {given: {area: R3, length: 23.9}, outcome: not-applicable, source: 3.9.1 has the ships under 24 m}
      - {given: {area: R2, length: 50}, outcome: not-applicable, source: 2.1.4.3}

suggestions:
  widest-area:
    title:
      en: Widest area of navigation for which the requirements are met
      ru: Наибольший район, для которого требования выполняются
    clause: 2.1.4.3
    vary: area
    among: narrower_areas
    text:
      en: the widest area of navigation in which no criterion fails is {area}
      ru: наибольший район плавания, в котором нет невыполненных критериев, — {area}

samples:
  plain-roll:
    note: Every factor is 1 but S, so her roll is 109 x sqrt(0.04).
    given: {types: [dry-cargo], draught: 4, damping_factor: 1, breadth_factor: 1, fullness_factor: 1, height_factor: 1,
            steepness_factor: 0.04}
