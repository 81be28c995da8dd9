# 4.1.8.4 to 4.1.8.6 The moment of the wind on a floating crane.
include: [hook-load]

inputs:
  wind_force:
    title: {en: Limiting wind force for crane work, ru: Ограничение работы крана по силе ветра в баллах}
    clause: 4.1.8.6
    level: either
    type: integer
    min: 1
    max: 8
    trusted: It is an operating limit.
    descriptive: yes
  sea_state:
    title: {en: Limiting sea state for crane work, ru: Ограничение работы крана по волнению в баллах}
    clause: 4.1.8.6
    level: either
    type: integer
    min: 0
    max: 6
    trusted: It is an operating limit.
    descriptive: yes
  crane_state:
    title: {en: State of the crane, ru: Состояние крана}
    clause: 4.1.2
    level: condition
    type: choice
    choices: [working, voyage, passage, idle]
    labels:
      working: {en: working, ru: рабочее}
      voyage: {en: on a voyage, ru: в рейсе}
      passage: {en: on a passage, ru: на перегоне}
      idle: {en: non-working, ru: нерабочее}
    otherwise: >-
      if hook_load > 0 or labelled_boom_high then 'working' else if 'idle' in standard_labels then 'idle' else 'voyage'
    bounds:
      - holds: "crane_state == 'working' or hook_load == 0"
        text: {en: "{hook_load} is on the hook", ru: "на гаке {hook_load}"}
    examples:
      - {given: {hook_load: 100, crane_state: working}, outcome: pass, source: 4.1.2}
      - {given: {hook_load: 100, crane_state: voyage}, outcome: undetermined, source: 4.1.2}
  passage_area:
    title: {en: Area of navigation of the passage, ru: Район перегона}
    clause: 4.1.10.2
    level: either
    type: choice
    choices: [unrestricted, R1, R2, R3]
    trusted: The plan of the passage is attested.
  gust_pressure:
    title: {en: Velocity pressure of a gust, ru: Скоростной напор ветра в порыве}
    clause: 4.1.8.6
    level: condition
    symbol: q
    unit: kPa
    above: 0
    otherwise: >-
      if crane_state == 'working' then wind_force_table(wind_force) else if crane_state == 'idle' then 1.4 kPa else
      voyage_table.pressure(crane_area)
    witness:
      when: &fixed "crane_state != 'voyage' or 'floating-crane' not in types"
      tolerance: 0.005 kPa
      safe: higher
    examples:
      - {given: {crane_state: idle}, value: 1.4, source: 4.1.11.2}
      - {given: {crane_state: working, wind_force: 1}, value: 0.02, source: Table 4.1.8.6-1}
      - {given: {crane_state: working, wind_force: 2}, value: 0.03, source: Table 4.1.8.6-1}
      - {given: {crane_state: working, wind_force: 3}, value: 0.05, source: Table 4.1.8.6-1}
      - {given: {crane_state: working, wind_force: 4}, value: 0.09, source: Table 4.1.8.6-1}
      - {given: {crane_state: working, wind_force: 5}, value: 0.15, source: Table 4.1.8.6-1}
      - {given: {crane_state: working, wind_force: 6}, value: 0.23, source: Table 4.1.8.6-1}
      - {given: {crane_state: working, wind_force: 7}, value: 0.35, source: Table 4.1.8.6-1}
      - {given: {crane_state: working, wind_force: 8}, value: 0.5, source: Table 4.1.8.6-1}
      - {given: {crane_state: voyage, area: unrestricted}, value: 1.4, source: Table 4.1.10.2}
      - {given: {crane_state: voyage, area: R1}, value: 1.0, source: Table 4.1.10.2}
      - {given: {crane_state: voyage, area: R2}, value: 0.8, source: Table 4.1.10.2}
      - {given: {crane_state: voyage, area: R3}, value: 0.6, source: Table 4.1.10.2}
      - given: {crane_state: working, wind_force: 6, gust_pressure: 0.225}
        outcome: pass
        source: "Table 4.1.8.6-1; only on a voyage does 4.1.9.4 allow local figures"
      - given: {crane_state: working, wind_force: 6, gust_pressure: 0.224}
        outcome: undetermined
        source: "Table 4.1.8.6-1; only on a voyage does 4.1.9.4 allow local figures"
  wave_height:
    title: {en: Wave height of 3 % exceedance, ru: Высота волны 3 % обеспеченности}
    clause: 4.1.8.6
    level: condition
    symbol: h_3%
    unit: m
    min: 0
    otherwise: >-
      if crane_state == 'working' then sea_state_table(sea_state) else if crane_state == 'idle' then 0 else
      voyage_table.wave(crane_area)
    witness: {when: *fixed, tolerance: 0.05 m, safe: higher}
    examples:
      - {given: {crane_state: working, sea_state: 1}, value: 0.25, source: Table 4.1.8.6-2}
      - {given: {crane_state: working, sea_state: 2}, value: 0.75, source: Table 4.1.8.6-2}
      - {given: {crane_state: working, sea_state: 3}, value: 1.25, source: Table 4.1.8.6-2}
      - {given: {crane_state: working, sea_state: 4}, value: 2, source: Table 4.1.8.6-2}
      - {given: {crane_state: working, sea_state: 5}, value: 3.5, source: Table 4.1.8.6-2}
      - {given: {crane_state: working, sea_state: 6}, value: 6, source: Table 4.1.8.6-2}
      - {given: {crane_state: voyage, area: unrestricted}, value: 11, source: Table 4.1.10.2}
      - {given: {crane_state: voyage, area: R1}, value: 6, source: Table 4.1.10.2}
      - {given: {crane_state: voyage, area: R2}, value: 6, source: Table 4.1.10.2}
      - {given: {crane_state: working, sea_state: 3, wave_height: 1.2}, outcome: pass, source: Table 4.1.8.6-2}
      - {given: {crane_state: working, sea_state: 3, wave_height: 1.19}, outcome: undetermined, source: Table 4.1.8.6-2}

tables:
  wind_force_table:
    title: {en: Velocity pressure by wind force, ru: Скоростной напор по силе ветра}
    clause: Table 4.1.8.6-1
    unit: kPa
    between: exact
    outside: refuse
    rows: {1: 0.02, 2: 0.03, 3: 0.05, 4: 0.09, 5: 0.15, 6: 0.23, 7: 0.35, 8: 0.50}
  sea_state_table:
    title: {en: Wave height by sea state, ru: Высота волны по баллам}
    clause: Table 4.1.8.6-2
    unit: m
    between: exact
    outside: refuse
    rows: {0: 0, 1: 0.25, 2: 0.75, 3: 1.25, 4: 2.00, 5: 3.50, 6: 6.00}
  voyage_table:
    title: {en: Wind and waves on a voyage or a passage, ru: Ветер и волнение при рейсе и перегоне}
    clause: Table 4.1.10.2
    fields: {pressure: kPa, wave: m}
    labels:
      pressure: q
      wave: {en: wave height, ru: высота волны}
    rows: {unrestricted: [1.40, 11.0], R1: [1.00, 6.0], R2: [0.80, 6.0], R3: [0.60, ~]}
  f1_table:
    title: {en: Factor f1 by P and the initial heel, ru: Множитель f1 по P и начальному крену}
    clause: Table 4.1.8.4-1
    symbol: f_1
    between: linear
    outside: refuse
    column_unit: deg
    column_between: linear
    column_outside: refuse
    columns: [0, 2, 4, 6, 8, 10]
    rows:
      2.0: [0.43, 0.44, 0.42, 0.36, 0.27, 0.18]
      2.2: [0.64, 0.67, 0.62, 0.47, 0.33, 0.22]
      2.4: [0.88, 0.96, 0.92, 0.58, 0.39, 0.26]
      2.6: [1.18, 1.28, 1.02, 0.69, 0.46, 0.31]
      2.8: [1.53, 1.68, 1.22, 0.80, 0.52, 0.35]
      3.0: [1.95, 2.06, 1.43, 0.91, 0.58, 0.39]
      3.2: [2.43, 2.48, 1.64, 1.02, 0.64, 0.43]
      3.4: [2.99, 2.89, 1.87, 1.13, 0.71, 0.48]
      3.6: [3.62, 3.30, 2.09, 1.24, 0.77, 0.52]
      3.8: [4.32, 3.71, 2.33, 1.35, 0.83, 0.56]
  squall_table:
    title: {en: Factors f2 and f3 by the square of P, ru: Множители f2 и f3 по квадрату P}
    clause: Table 4.1.8.4-2
    certainty: rebuilt
    between: linear
    outside: refuse
    fields: {f2: "", f3: ""}
    labels: {f2: f_2, f3: f_3}
    rows: {4.0: [0.600, 0.027], 4.5: [0.625, 0.051], 5.0: [0.646, 0.073], 5.5: [0.663, 0.095], 6.0: [0.682, 0.115],
           6.5: [0.693, 0.133], 7.0: [0.708, 0.152], 7.5: [0.720, 0.167], 8.0: [0.731, 0.185], 8.5: [0.741, 0.198],
           9.0: [0.750, 0.214], 9.5: [0.759, 0.229], 10.0: [0.767, 0.243], 10.5: [0.774, 0.256], 11.0: [0.781, 0.269],
           11.5: [0.787, 0.282], 12.0: [0.792, 0.295], 13.0: [0.803, 0.320], 14.0: [0.813, 0.344]}

quantities:
  crane_area:
    title: {en: Area of the voyage or the passage, ru: Район рейса или перегона}
    clause: 4.1.10.2
    formula: if crane_state == 'passage' then passage_area else area
  labelled_boom_high:
    title:
      en: The loading condition is one with the boom in its highest position
      ru: Случай загрузки относится к наивысшему положению стрелы
    clause: 4.1.3.1
    formula: >-
      any(s in ['boom-high', 'boom-high-full-100', 'boom-high-full-10', 'boom-high-empty-100', 'boom-high-empty-10'] for
      s in standard_labels)
  crane_list:
    title: {en: Initial angle of heel, ru: Начальный угол крена}
    clause: 4.1.8.5
    symbol: θ_0
    unit: deg
    formula: -57.3 deg * side_gz(0 deg) / gm
  wind_form:
    title: {en: Factor f1 for the state of the crane, ru: Множитель f1 с учётом состояния крана}
    clause: 4.1.8.5
    symbol: f′_1
    formula: "(if crane_state == 'working' then 1.0 else 0.5) * f1_table(crane_p, abs(crane_list))"
    examples:
      - {given: {crane_state: voyage, crane_p: 3, crane_list: 0}, value: 0.975, source: 0.5 * 1.95}
  critical_g:
    title: {en: Critical value of G, ru: Критическое значение G}
    clause: 4.1.8.4
    symbol: G_cr
    formula_number: "4.1.8.4"
    formula: >-
      ((squall_height - 0.34 * steady_height) / crane_size - 0.34 * wind_form - squall_table.f3(crane_p ^ 2)) /
      squall_table.f2(crane_p ^ 2)
    examples:
      - sample: crane
        value: 0.8325
        within: 0.5 %
        source: ((17 - 0.34 * 19) / 8.198 - 0.34 * 1.378 - 0.1996) / 0.7419
  steady_moment:
    title: {en: Heeling moment of steady wind, ru: Кренящий момент от постоянного ветра}
    clause: 4.1.8.5.1
    symbol: M_v
    formula_number: "4.1.8.5.1"
    unit: kN m
    formula: 0.6 * gust_pressure * (steady_height + wind_form * crane_size) * steady_area
    examples:
      - {sample: crane, value: 3763, within: 0.5 %, source: 0.6 * 0.23 * (19 + 1.378 * 8.198) * 900}
  squall_moment:
    title: {en: Heeling moment of a squall, ru: Кренящий момент от шквала}
    clause: 4.1.8.5.2
    symbol: M′_v
    formula_number: "4.1.8.5.2"
    unit: kN m
    formula: >-
      gust_pressure * (squall_height - squall_table.f2(crane_p ^ 2) * (kg - draught) - squall_table.f3(crane_p ^ 2) *
      crane_size) * squall_area
    examples:
      - {sample: crane, value: 1931, within: 0.5 %, source: 0.23 * (17 - 0.7419 * 6.2 - 0.1996 * 8.198) * 780}
  steady_heel:
    title: {en: Heel from steady wind, ru: Крен от постоянного ветра}
    clause: 4.1.8.4
    symbol: θ_s
    formula_number: 4.1.8.4.1-4
    unit: deg
    formula: 57.3 deg * steady_moment / (g * displacement * gm)
  squall_heel:
    title: {en: Heel from a squall, ru: Крен от шквала}
    clause: 4.1.8.4
    symbol: θ′_s
    formula_number: 4.1.8.4.2-3
    unit: deg
    formula: 100 deg * squall_moment / (g * displacement * gm)
    examples:
      - {sample: crane, given: {squall_moment: 1931}, value: 0.4991, source: 100 * 1931 / (9.81 * 4132.8 * 9.543)}
  squall_governs:
    title: {en: The squall is the design wind, ru: Расчётным принят шквал}
    negated: {en: Steady wind is the design wind, ru: Расчётным принят постоянный ветер}
    clause: 4.1.8.4
    certainty: rebuilt
    formula: >-
      squall_moment > 0 and crane_g > 0.9 * critical_g and (crane_g >= 1.1 * critical_g or squall_heel > steady_heel)
    assumption:
      en: Where the formula for a squall gives no heeling moment, steady wind is taken.
      ru: Если формула для шквала не даёт кренящего момента, принимается постоянный ветер.
    examples:
      - given: {squall_moment: 9, critical_g: 1, crane_g: 0.9, squall_heel: 2, steady_heel: 1}
        value: no
        source: 4.1.8.4
      - given: {squall_moment: 9, critical_g: 1, crane_g: 0.91, squall_heel: 2, steady_heel: 1}
        value: yes
        source: 4.1.8.4
      - given: {squall_moment: 9, critical_g: 1, crane_g: 1.09, squall_heel: 1, steady_heel: 1}
        value: no
        source: 4.1.8.4
      - given: {squall_moment: 9, critical_g: 1, crane_g: 1.1, squall_heel: 1, steady_heel: 2}
        value: yes
        source: 4.1.8.4
      - given: {squall_moment: 0, critical_g: 1, crane_g: 2, squall_heel: 0, steady_heel: 2}
        value: no
        source: the assumption
  crane_wind_moment:
    title: {en: Wind heeling moment, ru: Кренящий момент от ветра}
    clause: 4.1.8.5
    symbol: M_v
    unit: kN m
    formula: if squall_governs then squall_moment else steady_moment
    warn:
      - when: gm > 0 and (if squall_governs then steady_heel > squall_heel else squall_heel > steady_heel)
        text:
          en: >-
            the clause, as it reads, selects the wind that gives the smaller heel; steady wind gives {steady_heel}, a
            squall {squall_heel}
          ru: "по тексту пункта выбран ветер с меньшим креном: постоянный даёт {steady_heel}, шквал — {squall_heel}"
    examples:
      - sample: two-winds
        given: {gm: 1, squall_governs: yes, squall_heel: 1, steady_heel: 2}
        value: 20
        says: smaller heel
        source: 4.1.8.5
      - sample: two-winds
        given: {gm: 1, squall_governs: yes, squall_heel: 2, steady_heel: 2}
        value: 20
        does_not_say: smaller heel
        source: 4.1.8.5
      - sample: two-winds
        given: {gm: 1, squall_governs: no, squall_heel: 2, steady_heel: 1}
        value: 30
        says: smaller heel
        source: 4.1.8.5
      - sample: two-winds
        given: {gm: 1, squall_governs: no, squall_heel: 2, steady_heel: 2}
        value: 30
        does_not_say: smaller heel
        source: 4.1.8.5
      - sample: two-winds
        given: {gm: 0, squall_governs: yes, squall_heel: 1, steady_heel: 2}
        value: 20
        does_not_say: smaller heel
        source: 4.1.8.5
  crane_wind_heel:
    title: {en: Heel from the wind, ru: Крен от ветра}
    clause: 4.1.8.4
    symbol: θ_s
    unit: deg
    formula: if gm <= 0 then unlimited else if squall_governs then squall_heel else steady_heel
    examples:
      - {sample: crane, value: 0.557, source: 57.3 * 3763 / (9.81 * 4132.8 * 9.543)}
      - {given: {gm: 0, squall_governs: no, steady_heel: 1}, value: unlimited, source: she has no stability}

samples:
  two-winds:
    given: {squall_moment: 20, steady_moment: 30}
