# Damage cases that another program worked out. A row is one stage of one flooding.
lists:
  cases:
    title: {en: Damage cases from another program, ru: Случаи повреждения из другой программы}
    entry_title: {en: damage case, ru: случай повреждения}
    key: subdivision.cases
    entry: case
    optional: yes
    trusted: Each row is held within the ship and apart from the others, and what is left out scores nil.

inputs:
  case.draught:
    title: {en: Draught, ru: Осадка}
    type: choice
    choices: [deepest, partial, light]
    trusted: It names one of the three draughts.
    descriptive: yes
  case.trim:
    title: {en: "Trim, if a further one", ru: "Дифферент, если он дополнительный"}
    unit: m
    bounds:
      - holds: case.draught != 'light' or case.trim == light_trim
        text:
          en: the light draught is calculated only at a trim of {light_trim}
          ru: наименьшая осадка рассчитывается только при дифференте {light_trim}
    descriptive: yes
    examples:
      - {sample: cargo, given: {case.draught: light, case.trim: 0}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {case.draught: light, case.trim: -1}, outcome: undetermined, source: past it}
  case.side:
    title: {en: "Side, if both are calculated", ru: "Борт, если рассчитаны оба"}
    type: choice
    choices: [starboard, port]
    trusted: A side that lacks rows loses their share of the index.
    descriptive: yes
  case.first_zone:
    title: {en: "Aftmost zone, from 1", ru: "Кормовая зона, от 1"}
    type: integer
    min: 1
    trusted: A case that lies outside the ship or overlaps another is refused.
    descriptive: yes
  case.last_zone:
    title: {en: Foremost zone, ru: Носовая зона}
    type: integer
    min: 1
    trusted: A case that lies outside the ship or overlaps another is refused.
    descriptive: yes
  case.b_from:
    title: {en: "Barrier that is breached, if any", ru: "Пробитая преграда, если есть"}
    unit: m
    min: 0
    trusted: A case that lies outside the ship or overlaps another is refused.
    descriptive: yes
  case.b:
    title: {en: "Barrier that holds, if any", ru: "Уцелевшая преграда, если есть"}
    unit: m
    above: 0
    trusted: A case that lies outside the ship or overlaps another is refused.
    descriptive: yes
  case.deck_below:
    title: {en: "Deck above the water that is breached, if any", ru: "Пробитая надводная палуба, если есть"}
    unit: m
    likely: case.deck_below <= depth + length / 2
    descriptive: yes
    examples:
      - {sample: cargo, given: {case.deck_below: 59}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {case.deck_below: 60}, outcome: undetermined, source: past it}
  case.deck:
    title: {en: "Deck that holds, if any", ru: "Уцелевшая палуба, если есть"}
    unit: m
    likely: case.deck <= depth + length / 2
    descriptive: yes
    examples:
      - {sample: cargo, given: {case.deck: 59}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {case.deck: 60}, outcome: undetermined, source: past it}
  case.flooding:
    title:
      en: Name of the flooding, to distinguish lesser extents of damage
      ru: Название варианта затопления для различения меньших повреждений
    type: text
    trusted: It is only a name.
    descriptive: yes
  case.stage:
    title: {en: Stage, ru: Стадия}
    type: choice
    choices: [final, intermediate]
    labels:
      final: {en: final, ru: конечная}
      intermediate: {en: intermediate, ru: промежуточная}
    trusted: A flooding that has no final stage is refused.
    descriptive: yes
  case.fate:
    title: {en: Outcome of the flooding, ru: Исход затопления}
    type: choice
    choices: [floats, sinks, capsizes]
    trusted: Only the other program knows it.
    descriptive: yes
  case.heel:
    title: {en: Equilibrium angle of heel, ru: Угол крена в положении равновесия}
    unit: deg
    min: 0
    max: 90
    bounds: case.heel + case.range <= 180 deg
    descriptive: yes
    examples:
      - {given: {case.range: 150, case.heel: 30}, outcome: pass, source: on the bound}
      - {given: {case.range: 150, case.heel: 31}, outcome: undetermined, source: past it}
  case.gz_max:
    title: {en: Maximum residual righting lever, ru: Максимальное плечо аварийной остойчивости}
    unit: m
    min: 0
    max: 30
    likely: case.gz_max <= breadth / 4
    descriptive: yes
    examples:
      - {sample: cargo, given: {case.gz_max: 4}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {case.gz_max: 4.1}, outcome: undetermined, source: past it}
  case.range:
    title: {en: Range of positive righting levers, ru: Протяжённость положительной части диаграммы}
    unit: deg
    min: 0
    max: 180
    bounds:
      - holds: (case.range > 0) == (case.gz_max > 0) or case.gz_max < 1 cm
        text: {en: a positive lever needs a range, ru: при положительном плече протяжённость не может быть нулевой}
    descriptive: yes
    examples:
      - {given: {case.gz_max: 0.01, case.range: 1}, outcome: pass, source: on the bound}
      - {given: {case.gz_max: 0.01, case.range: 0}, outcome: undetermined, source: past it}
      - {given: {case.gz_max: 0.0095, case.range: 0}, outcome: pass, source: on the bound}
  case.ro_ro:
    title: {en: A ro-ro space is flooded, ru: Затоплено помещение для накатных грузов}
    type: flag
    trusted: Only the other program knows it.
    descriptive: yes
  case.immersed:
    title: {en: Item immersed at equilibrium, ru: "Объект, вошедший в воду в положении равновесия"}
    type: choice
    choices: [none, opening, evacuation-route, escape-hatch, control, piping]
    trusted: Only the other program knows it.
    descriptive: yes
  state.table_index:
    title: {en: Partial index by the table, ru: Частичный индекс по таблице}
    clause: "7.1"
    symbol: A_c
    key: index_by_table
    stated: no
    otherwise: sum(d.gain for s in [first(state.studies)] for d in s.damages)
    # A table may leave cases out, so one that gives less than the rooms stands.
    bounds:
      - holds: state.table_index <= state.rooms_index + table_margin
        text:
          en: the table of cases gives more than the rooms, by which it is {state.rooms_index}
          ru: таблица случаев даёт больше, чем помещения, по которым получается {state.rooms_index}
      - holds: not (0 < state.table_index - state.rooms_index <= table_margin and trial.table_decides)
        text:
          en: the index is sufficient by the table of cases, and insufficient by the rooms
          ru: по таблице случаев индекс достаточен, а по помещениям — нет
    examples:
      - {sample: [cargo, tabulated], given: {state.rooms_index: 0.6, state.table_index: 0.62}, outcome: pass,
         source: on our own margin}
      - {sample: [cargo, tabulated], given: {state.rooms_index: 0.6, state.table_index: 0.621}, outcome: undetermined,
         source: past it}
      - {sample: [cargo, tabulated], given: {state.rooms_index: 0.49, state.table_index: 0.5}, outcome: undetermined,
         says: insufficient by the rooms, source: R is 0.492}
      - {sample: [cargo, tabulated], given: {state.rooms_index: 0.9, state.table_index: 0.5}, outcome: pass,
         source: the safer figure}

quantities:
  table_margin:
    title: {en: Index by which a table may pass the rooms, ru: Допускаемое превышение индекса по таблице}
    # Programs differ in how they take barriers and lesser extents. No verdict may turn on this margin.
    formula: 0.02
    examples:
      - {value: 0.0200, source: our own margin}
  table_and_rooms:
    title: {en: Both a table of damage cases and rooms are given, ru: "Заданы и таблица случаев, и помещения"}
    negated:
      en: The damage cases come from one source, the rooms or a table
      ru: "Случаи повреждения взяты из одного источника: помещений или таблицы"
    formula: count(cases) > 0 and count(rooms) > 0
    examples:
      - {sample: tabulated, value: yes, source: she has both}
      - {given: {case.stage: final}, value: no, source: she has no rooms}
      - {given: {room.type: void}, value: no, source: she has no table}
  state.rooms_index:
    title: {en: Partial index by the rooms, ru: Частичный индекс по помещениям}
    clause: "7.1"
    # With what untried tanks could add: only the most that the rooms allow can show that a table is wrong.
    formula: sum(d.gain + d.withheld for s in state.studies for d in s.damages where s.value == 'rooms')
  trial.passes_by_table:
    title: {en: The index is sufficient by the table, ru: По таблице индекс достаточен}
    clause: "6.1"
    formula: >-
      sum(s.share * s.table_index for s in trial.states) >= required_index
      and all(s.table_index >= least_partial for s in trial.states)
    examples:
      - {sample: cargo, given: {state.table_index: 0.5, required_index: 0.5, least_partial: 0.5}, value: yes,
         source: II-1/6.1}
  trial.passes_by_rooms:
    title: {en: The index is sufficient by the rooms, ru: По помещениям индекс достаточен}
    clause: "6.1"
    formula: >-
      sum(s.share * s.rooms_index for s in trial.states) >= required_index
      and all(s.rooms_index >= least_partial for s in trial.states)
    examples:
      - {sample: cargo, given: {state.rooms_index: 0.5, required_index: 0.5, least_partial: 0.5}, value: yes,
         source: II-1/6.1}
  trial.table_decides:
    title: {en: The index is sufficient by the table alone, ru: Индекс достаточен только по таблице}
    clause: "6.1"
    formula: trial.passes_by_table and not trial.passes_by_rooms
  tabulates_stages:
    title: {en: The table has intermediate stages, ru: В таблице есть промежуточные стадии}
    clause: 7-2.2
    formula: any(given(c.stage) and c.stage == 'intermediate' for c in cases)

criteria:
  stages-given:
    title: {en: The table has the stages of a slow flooding, ru: В таблице есть стадии медленного затопления}
    clause: 7-2.2
    section: damage-stability
    applies: count(cases) > 0 and judges_stages and (gradual_flooding or any(not x.instant for x in ducts))
    reason: {en: no table of cases has a slow flooding, ru: нет таблицы случаев с медленным затоплением}
    require: tabulates_stages
    unmet: open
    advice: {en: "add their rows, with 'stage: intermediate'", ru: "добавьте их строки с 'stage: intermediate'"}
    auxiliary: yes
    examples:
      - {sample: ferry, given: {duct.time: 61, case.stage: final}, outcome: open, source: II-1/7-2.2}
      - {sample: ferry, given: {duct.time: 61, case.stage: intermediate}, outcome: pass, source: II-1/7-2.2}
      - {sample: ferry, given: {duct.time: 60, case.stage: final}, outcome: not-applicable, source: II-1/7-2.2}
      - {sample: ferry, given: {duct.time: 61}, outcome: not-applicable, source: the stages are calculated here}

attestations:
  cases-match-rooms:
    title:
      en: The table of cases was calculated for these rooms and openings; only its partial indices are held against them
      ru: Таблица случаев рассчитана для этих помещений и отверстий; с ними сверены только её частичные индексы
    clause: "7.1"
    section: damage-stability
    applies: table_and_rooms
    examples:
      - {sample: cargo, given: {case.stage: final, room.type: void}, outcome: open, source: II-1/7.1}
      - {sample: cargo, given: {case.stage: final}, outcome: not-applicable, source: she has no rooms}
      - {sample: cargo, given: {room.type: void}, outcome: not-applicable, source: she has no table}

reports:
  table-and-rooms:
    title: {en: Partial indices by the table and by the rooms, ru: Частичные индексы по таблице и по помещениям}
    clause: "7.1"
    section: damage-stability
    each: trial.states
    when: table_and_rooms
    show: [state.draught, state.table_index, state.rooms_index]

samples:
  tabulated: {given: {case.stage: final, room.type: void}}
