# Regulation 37 as it stood until 2005: a ship of type B has percentages of her own.
tables:
  type_b_percentages:
    title: {en: Percentage of deduction for type B, ru: Процент вычета для судов типа «В»}
    clause: "37(2)"
    certainty: rebuilt
    fields: {first: "%", second: "%"}
    between: linear
    outside: hold
    rows:
      0: [0, 0]
      0.1: [5, 6.3]
      0.2: [10, 12.7]
      0.3: [15, 19]
      0.4: [23.5, 27.5]
      0.5: [32, 36]
      0.6: [46, 46]
      0.7: [63, 63]
      0.8: [75.3, 75.3]
      0.9: [87.7, 87.7]
      1: [100, 100]

quantities:
  first_line:
    title: {en: "Line I, without a detached bridge", ru: "Строка I, без отдельной средней надстройки"}
    clause: "37(2)"
    symbol: p_I
    unit: "%"
    formula: type_b_percentages.first(covered_share)
    examples:
      - {given: {covered_share: 0.15}, value: 7.50, source: "46 CFR 42.20-60: midway from 5 to 10"}
      - {given: {covered_share: 0.35}, value: 19.25, source: Midway from 15 to 23.5}
      - {given: {covered_share: 0.55}, value: 39.00, source: Midway from 32 to 46}
      - {given: {covered_share: 0.75}, value: 69.15, source: Midway from 63 to 75.3}
      - {given: {covered_share: 0.95}, value: 93.85, source: Midway from 87.7 to 100}
  second_line:
    title: {en: "Line II, with a detached bridge", ru: "Строка II, с отдельной средней надстройкой"}
    clause: "37(2)"
    symbol: p_II
    unit: "%"
    formula: type_b_percentages.second(covered_share)
    examples:
      - {sample: published-sheet, value: 16.977, source: "The published sheet, which reads line II outright"}
      - {given: {covered_share: 0.15}, value: 9.50, source: "46 CFR 42.20-60: midway from 6.3 to 12.7"}
      - {given: {covered_share: 0.35}, value: 23.25, source: Midway from 19 to 27.5}
      - {given: {covered_share: 0.55}, value: 41.00, source: Midway from 36 to 46}
      - {given: {covered_share: 0.75}, value: 69.15, source: Midway from 63 to 75.3}
      - {given: {covered_share: 0.95}, value: 93.85, source: Midway from 87.7 to 100}
  part.is_detached_bridge:
    title: {en: It is a detached bridge, ru: Это отдельная средняя надстройка}
    negated: {en: It is no detached bridge, ru: Это не отдельная средняя надстройка}
    working: hidden
    formula: >-
      part.kind == 'bridge' and not any(other.fore >= part.aft and other.aft <= part.fore
      for other in superstructures where other.is_superstructure and other.kind != 'bridge')
  bridge_length:
    title: {en: Effective length of the detached bridge, ru: Расчётная длина отдельной средней надстройки}
    clause: "37(3)"
    symbol: E_b
    unit: m
    formula: sum(part.effective_length for part in superstructures where part.is_detached_bridge)
    examples:
      - {sample: published-sheet, value: 16.245, source: The published sheet}
      - sample: hundred
        given: {superstructures: [{kind: poop, extent: [0, 20], height: 3},
           {kind: bridge, extent: [20, 40], height: 3}]}
        value: 0
        source: It joins the poop
      - sample: hundred
        given:
          {superstructures: [{kind: bridge, extent: [70, 90], height: 3},
             {kind: forecastle, extent: [90, 100], height: 3}]}
        value: 0
        source: It joins the forecastle
  type_b_percentage:
    title: {en: Percentage between the two lines, ru: Процент вычета между двумя строками}
    clause: "37(3)"
    symbol: p_B
    unit: "%"
    certainty: rebuilt
    formula: >-
      if forecastle_length > 0.4 * length then second_line
      else if bridge_length == 0 then first_line
      else first_line + (second_line - first_line) * min(bridge_length / (0.2 * length), 1)
    examples:
      - {sample: published-sheet, value: 15.93, source: 13.395 + (16.977 - 13.395) x 16.245 / 22.925}
      - {given: {length: 100, covered_share: 0.5, forecastle_length: 40, bridge_length: 0}, value: 32, source: Line I}
      - {given: {length: 100, covered_share: 0.5, forecastle_length: 41, bridge_length: 0}, value: 36, source: Line II}
      - {given: {length: 100, covered_share: 0.5, forecastle_length: 9, bridge_length: 30}, value: 36.0,
         source: Line II}
  percentage:
    title: {en: Percentage of deduction, ru: Процент вычета}
    clause: "37(2)"
    symbol: p
    unit: "%"
    cases:
      - {when: freeboard_type == 'A', formula: percentages(covered_share)}
      - {when: freeboard_type != 'A' and has_long_forecastle, formula: type_b_percentage}
      - when: otherwise
        clause: "37(3)"
        formula: max(type_b_percentage - 5 % * (0.07 * length - forecastle_length) / (0.07 * length), 0)
        assumption:
          en: A short forecastle takes the percentage no lower than nil.
          ru: При коротком баке процент вычета принимается не менее нуля.
    examples:
      - {sample: tanker, value: 28.471, source: 21 + 10 x 0.7471}
      - {sample: coaster, value: 14.480, editions: [1966], source: 10 + 5 x 0.896}
      - {sample: hundred, given: {type_b_percentage: 15, forecastle_length: 3.5}, value: 12.50, editions: [1966],
         source: 15 - 5 x 3.5 / 7}
      - {sample: hundred, value: 0, source: A flush deck earns nothing}
  has_long_forecastle:
    title: {en: The forecastle is at least 0.07 L, ru: "Расчётная длина бака не менее 0,07 L"}
    negated: {en: The forecastle is less than 0.07 L, ru: "Расчётная длина бака менее 0,07 L"}
    clause: "37(3)"
    formula: forecastle_length >= 0.07 * length
    examples:
      - {given: {length: 100, forecastle_length: 7}, value: yes, source: Regulation 37(3)}
      - {given: {length: 100, forecastle_length: 6.9}, value: no, source: Regulation 37(3)}
