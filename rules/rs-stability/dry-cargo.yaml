# 3.2 Dry cargo ships, with the acceleration criterion of 3.12.
section: dry-cargo

sections:
  dry-cargo:
    title: {en: Dry cargo ships, ru: Сухогрузные суда}
    clause: "3.2"
    applies: dry_cargo_ship or 'timber' in types
    reason: {en: the ship is not a dry cargo ship, ru: судно не сухогрузное}

tables:
  roll_factor_table:
    title: {en: Factor for the roll of river-sea ships, ru: "Коэффициент, учитывающий особенности качки"}
    clause: Table 3.12.3
    symbol: k_θ
    between: linear
    outside: hold
    assumption:
      en: The table of the roll factor in the acceleration criterion is interpolated linearly.
      ru: Таблица коэффициента качки для критерия ускорения интерполируется линейно.
    rows: {2.5: 1.00, 3.0: 1.08, 3.5: 1.11, 4.0: 1.11, 4.5: 1.20, 5.0: 1.30, 5.5: 1.45, 6.0: 1.56, 6.5: 1.61}

quantities:
  dry_cargo_ship:
    title: {en: The ship is a dry cargo ship, ru: Судно является сухогрузным}
    negated: {en: The ship is not a dry cargo ship, ru: Судно не является сухогрузным}
    clause: "3.2"
    formula: any(type in ['dry-cargo', 'bulk-carrier', 'ro-ro', 'container'] for type in types)
  dry_cargo_rules:
    title: {en: The requirements for dry cargo ships apply, ru: Применяются требования к сухогрузным судам}
    negated: {en: The requirements for dry cargo ships do not apply, ru: Требования к сухогрузным судам не применяются}
    clause: 3.3.8
    formula: dry_cargo_ship or not timber_on_deck
    examples:
      - {given: {types: [timber], timber_on_deck: no}, value: yes, source: 3.3.8}
      - {given: {types: [timber], timber_on_deck: yes}, value: no, source: 3.3.8}
      - {given: {types: [container]}, value: yes, source: containers are dry cargo}
  river_sea:
    title: {en: The ship is of river-sea navigation, ru: Судно относится к судам смешанного плавания}
    negated: {en: The ship is not of river-sea navigation, ru: Судно не относится к судам смешанного плавания}
    clause: 3.12.1
    formula: area == 'R2-RSN'
  rolls_sharply:
    title:
      en: The ship is stiff or wide enough for the acceleration criterion to apply
      ru: Требуется проверка по критерию ускорения
    clause: 3.2.5
    formula: breadth / draught > 2.5 or stiffness > 0.08
    examples:
      - given: {breadth: 10, draught: 4, gm: 0.64}
        value: no
        source: "B / d is 2.5, and the root of GM over B is 0.08"
      - {given: {breadth: 10, draught: 3.9, gm: 0.64}, value: yes, source: B / d is over 2.5}
      - {given: {breadth: 10, draught: 4, gm: 0.65}, value: yes, source: the root of GM over B is over 0.08}
  stiffness:
    title: {en: Stiffness parameter, ru: Параметр жёсткости}
    clause: 3.2.5
    symbol: {en: √GM/B, ru: √h/B}
    empirical: {gm: m, breadth: m}
    formula: sqrt(max(gm, 0)) / breadth
    examples:
      - {sample: sofia-heavy, value: 0.0864, source: "the root of 1.879, over 15.87"}
  roll_acceleration:
    title: {en: Design acceleration in fractions of g, ru: Расчётное ускорение в долях g}
    clause: 3.12.3
    symbol: {en: a_cal, ru: a_расч}
    empirical: {gm_solid: m, breadth: m, draught: m, roll_amplitude: deg}
    formula: >-
      0.0105 * gm_solid / (inertia_coefficient ^ 2 * breadth) * roll_factor_table(breadth / draught) * roll_amplitude
    examples:
      - {sample: unit-roll, given: {draught: 3.63636}, value: 0.1092, source: k is 1.04 at B / d = 2.75}
      - {sample: unit-roll, given: {draught: 3.07692}, value: 0.114975, source: k is 1.095 at B / d = 3.25}
      - {sample: unit-roll, given: {draught: 2.66667}, value: 0.11655, source: k is 1.11 at B / d = 3.75}
      - {sample: unit-roll, given: {draught: 2.35294}, value: 0.121275, source: k is 1.155 at B / d = 4.25}
      - {sample: unit-roll, given: {draught: 2.10526}, value: 0.13125, source: k is 1.25 at B / d = 4.75}
      - {sample: unit-roll, given: {draught: 1.90476}, value: 0.144375, source: k is 1.375 at B / d = 5.25}
      - {sample: unit-roll, given: {draught: 1.73913}, value: 0.158025, source: k is 1.505 at B / d = 5.75}
      - {sample: unit-roll, given: {draught: 1.6}, value: 0.166425, source: k is 1.585 at B / d = 6.25}
  acceleration_ratio:
    title: {en: Acceleration criterion, ru: Критерий ускорения}
    clause: 3.12.3
    symbol: K*
    formula_number: "3.12.3"
    formula: 0.3 / roll_acceleration
  permitted_wave:
    title: {en: Permitted wave height of 3 % exceedance, ru: Допустимая высота волны 3 %-ной обеспеченности}
    clause: 3.12.4
    symbol: h_3%
    unit: m
    cases:
      - {when: acceleration_ratio > 0.75, formula: 5.0 m}
      - {when: acceleration_ratio <= 0.75, formula: 4.0 m}
    examples:
      - {given: {acceleration_ratio: 0.76}, value: 5, source: Table 3.12.4}
      - {given: {acceleration_ratio: 0.75}, value: 4, source: Table 3.12.4}

exceptions:
  ro-ro-gm:
    title: {en: "A loaded ro-ro ship, without ice", ru: Накатное судно в грузу без обледенения}
    clause: 3.2.4
    to: least_gm
    when: "'ro-ro' in types and not ballast and not iced"
    formula: 0.2 m
  container-is-dry-cargo:
    title: {en: A container ship, ru: Контейнеровоз}
    clause: "3.2"
    to: dry_cargo_rules
    when: "'container' in types and 'dry-cargo' not in types"
    formula: "yes"
    assumption:
      en: >-
        A container ship is taken to be a dry cargo ship. Part I, which defines the two, is not included in this
        program.
      ru: Контейнеровоз отнесён к сухогрузным судам. Часть I с их определениями в программу не включена.

criteria:
  acceleration:
    title: {en: Acceleration criterion, ru: Критерий ускорения}
    clause: 3.12.3
    applies: not light_condition and gm > 0 and (river_sea or (dry_cargo_rules and not ballast and rolls_sharply))
    require: acceleration_ratio >= 1
    restriction:
      text:
        en: waves of 3 % exceedance no higher than {permitted_wave} (3.12.4)
        ru: высота волны 3 %-ной обеспеченности не более {permitted_wave} (3.12.4)
    examples:
      - sample: sofia-heavy
        actual: 1.336
        required: ">= 1"
        outcome: pass
        source: formula 3.12.3 with a roll of 23 degrees
      - {sample: sofia-homogeneous, outcome: not-applicable, source: "3.2.5, she is neither stiff nor wide"}
      - {sample: sofia-heavy, given: {ballast: yes}, outcome: not-applicable, source: 3.2.5}
      - sample: sofia-heavy
        given: {gm_solid: 3}
        actual: 0.858
        outcome: restricted
        says: 5 m
        source: 1.336 * 1.926 / 3
      - {sample: sofia-heavy, given: {gm: 0, area: R2-RSN}, outcome: not-applicable, source: she has no period of roll}

samples:
  unit-roll:
    note: The acceleration is 0.0105 * 2.5 / (0.25 * 10) * 10, or 0.105, times the factor k.
    given: {gm_solid: 2.5, inertia_coefficient: 0.5, breadth: 10, roll_amplitude: 10}
