# Regulation 7, the attained index, and how it is held against the required one.
section: damage-stability

inputs:
  earlier_ratio:
    title: {en: A over R before a change to her subdivision, ru: Отношение A/R до переоборудования}
    clause: 1.3.4
    key: subdivision.ratio_before_change
    above: 0
    trusted: Only the earlier calculation shows it, and a figure over 1 counts as 1.
  damage.aft: {title: {en: Aft end of its zones, ru: Кормовая граница зон}, symbol: x_1, unit: m, stated: no}
  damage.first_end: {title: {en: End of its first zone, ru: Конец первой зоны}, unit: m, stated: no}
  damage.last_start: {title: {en: Start of its last zone, ru: Начало последней зоны}, unit: m, stated: no}
  damage.fore: {title: {en: Forward end of its zones, ru: Носовая граница зон}, symbol: x_2, unit: m, stated: no}
  damage.at_aft: {title: {en: It reaches the aft terminal, ru: Доходит до кормового конца}, type: flag, stated: no}
  damage.at_fore: {title: {en: It reaches the forward terminal, ru: Доходит до носового конца}, type: flag, stated: no}
  damage.outer: {title: {en: Barrier that it breaches, ru: Пробитая преграда}, symbol: b_k-1, unit: m, stated: no}
  damage.inner: {title: {en: Barrier that holds, ru: Уцелевшая преграда}, symbol: b_k, unit: m, stated: no}
  damage.deck_below: {title: {en: Deck that it breaches, ru: Пробитая палуба}, symbol: H_m-1, unit: m, stated: no}
  damage.deck: {title: {en: Deck that holds, ru: Уцелевшая палуба}, symbol: H_m, unit: m, stated: no}
  damage.side: {title: {en: Side, ru: Борт}, type: choice, choices: [starboard, port], stated: no}
  damage.sides: {title: {en: Sides that are averaged, ru: Число усредняемых бортов}, clause: "7.4", stated: no}

quantities:
  damage.p:
    title: {en: Probability p r, ru: Вероятность p r}
    clause: 7-1.1
    symbol: p_i
    formula: >-
      damage_probability(damage.aft, damage.first_end, damage.last_start, damage.fore, damage.aft_terminals,
      damage.fore_terminals, damage.outer, damage.inner)
    examples:
      - sample: cargo
        given: {damage.aft: 0, damage.first_end: 15, damage.last_start: 0, damage.fore: 15, damage.at_aft: yes,
                damage.at_fore: no, damage.outer: 0, damage.inner: 8}
        value: 0.118498
        source: II-1/7-1.1, worked apart from this program
      - sample: cargo
        given: {damage.aft: 90, damage.first_end: 100, damage.last_start: 90, damage.fore: 100, damage.at_aft: no,
                damage.at_fore: yes, damage.outer: 0, damage.inner: 8}
        value: 0.072055
        source: II-1/7-1.1, worked apart from this program
  damage.v:
    title: {en: Probability v, ru: Вероятность v}
    clause: 7-2.6.2
    symbol: v_m
    formula: v(damage.deck - state.draught) - v(damage.deck_below - state.draught)
  damage.weight: {title: {en: Its probability, ru: Вероятность случая}, formula: damage.p * damage.v / damage.sides}
  damage.gain:
    title: {en: Index gained, ru: Вклад в индекс}
    clause: 7-2.6.2
    symbol: dA
    cases:
      - {when: not damage.unproved, formula: damage.weight * damage.survival}
      # The formulas of 7-1 can give a case a p under nil, and then its greatest s is the worst for the index.
      - {when: damage.unproved, formula: "min(damage.weight * damage.tried_survival, 0)"}
    examples:
      - {sample: cargo, given: {damage.weight: 0.1, damage.untried: no, damage.tried_survival: 0.8}, value: 0.0800,
         source: 0.1 x 0.8}
      - {sample: cargo, given: {damage.weight: 0.1, damage.untried: yes, damage.tried_survival: 0.8}, value: 0,
         source: 0.1 x 0}
      - {sample: cargo, given: {damage.weight: -0.01, damage.untried: yes, damage.tried_survival: 0.8}, value: -0.00800,
         source: -0.01 x 0.8}
  damage.loss: {title: {en: Index lost, ru: Потеря индекса}, formula: damage.weight - damage.gain}
  state.index:
    title: {en: Partial index, ru: Частичный индекс}
    clause: "7.1"
    symbol: A_d
    cases:
      - {when: not table_and_rooms, formula: "sum(d.gain for s in [first(state.studies)] for d in s.damages)"}
      - {when: table_and_rooms, formula: state.table_index}
    valid:
      # This is unknown where the rooms could not be calculated, and then the table is not taken on trust.
      - when: not table_and_rooms or state.rooms_index >= 0
        text: {en: the rooms give no index to hold the table against, ru: по помещениям нет индекса для сверки таблицы}
    examples:
      - {sample: [cargo, tabulated], given: {state.table_index: 0.01, state.rooms_index: 0}, value: 0.0100,
         source: the table's}
      - {sample: [cargo, tabulated], given: {state.table_index: 0.5, state.rooms_index: 0.9}, value: 0.500,
         source: the table's}
      - {sample: cargo, given: {study.damages: [{gain: 0.5}, {gain: 0.2}]}, value: 0.700, source: 0.5 + 0.2}
  state.omitted:
    title: {en: Probability of the cases left out, ru: Вероятность неучтённых случаев}
    formula: round(1 - sum(d.weight for s in [first(state.studies)] for d in s.damages), 0.000001)
    unpinned: {0.000001: it only hides the rounding of the sum}
    examples:
      - {sample: cargo, given: {study.damages: [{weight: 0.5}, {weight: 0.2}]}, value: 0.300, source: 1 - 0.5 - 0.2}
  state.share:
    title: {en: Its weight in A, ru: Его вес в A}
    clause: "7.1"
    cases:
      - {when: "state.value in ['deepest', 'partial']", formula: 0.4}
      - {when: state.value == 'light', formula: 0.2}
  trial.index:
    title: {en: Attained index, ru: Достижимый индекс}
    clause: "7.1"
    certainty: rebuilt
    symbol: A
    formula: sum(s.share * s.index for s in trial.states)
  damage.aft_terminals:
    title: {en: Terminals that it reaches aft, ru: "Число концов судна, достигаемых в корме"}
    formula: if damage.at_aft then 1 else 0
  damage.fore_terminals:
    title: {en: Terminals that it reaches forward, ru: "Число концов судна, достигаемых в носу"}
    formula: if damage.at_fore then 1 else 0
  trial.partial_index:
    title: {en: Partial index at a draught, ru: Частичный индекс при осадке}
    clause: "7.1"
    symbol: A_d
    takes: {which: text}
    formula: first(s.index for s in trial.states where s.value == which)

criteria:
  index:
    title: {en: Attained subdivision index, ru: Достижимый индекс деления на отсеки}
    clause: "6.1"
    headline: yes
    require: proved(trial.index, trial.withheld, required_index) >= required_index
    examples:
      - {sample: cargo, given: {state.index: 0.5}, actual: 0.500, required: ">= 0.492063", outcome: pass,
         source: 1 - 128 / 252}
      - {sample: cargo, given: {state.index: 0.49}, outcome: fail, source: II-1/6.1}
      - {sample: cargo, given: {state.index: 0.49, state.withheld: 0.003}, outcome: undetermined, source: 0.493 passes}
      - {sample: cargo, given: {state.index: 0.49, state.withheld: 0.002}, outcome: fail, source: 0.492 fails too}
      - {sample: cargo, given: {state.index: 0.5, length: 80}, outcome: pass, source: II-1/4.1}
      - {sample: cargo, given: {length: 79}, outcome: not-applicable, source: II-1/4.1}
      - {sample: special, given: {state.index: 0.5, length: 60}, outcome: fail, source: RS V 3.4.3}
  index-deepest:
    title: {en: Partial index at the deepest draught, ru: Частичный индекс при наибольшей осадке}
    clause: "6.1"
    require: proved(trial.partial_index('deepest'), trial.withheld_at('deepest'), least_partial) >= least_partial
    examples:
      - {sample: cargo, given: {state.index: 0.25}, required: ">= 0.246032", outcome: pass, source: 0.5 x 0.492063}
      - {sample: ferry, given: {state.index: 0.71, required_index: 0.8}, required: 0.720, outcome: fail,
         source: 0.9 x 0.8}
  index-partial:
    title: {en: Partial index at the partial draught, ru: Частичный индекс при частичной осадке}
    clause: "6.1"
    require: proved(trial.partial_index('partial'), trial.withheld_at('partial'), least_partial) >= least_partial
    examples:
      - {sample: cargo, given: {state.index: 0.25}, required: ">= 0.246032", outcome: pass, source: 0.5 x 0.492063}
      - {sample: ferry, given: {state.index: 0.71, required_index: 0.8}, required: 0.720, outcome: fail,
         source: 0.9 x 0.8}
  index-light:
    title: {en: Partial index at the light draught, ru: Частичный индекс при наименьшей осадке}
    clause: "6.1"
    require: proved(trial.partial_index('light'), trial.withheld_at('light'), least_partial) >= least_partial
    examples:
      - {sample: cargo, given: {state.index: 0.25}, required: ">= 0.246032", outcome: pass, source: 0.5 x 0.492063}
      - {sample: ferry, given: {state.index: 0.71, required_index: 0.8}, required: 0.720, outcome: fail,
         source: 0.9 x 0.8}
  index-after-change:
    title: {en: A change does not worsen her subdivision, ru: Переоборудование не ухудшает деление на отсеки}
    clause: 1.3.4
    applies: not passenger_ship and given(earlier_ratio)
    reason: {en: no change to a cargo ship is stated, ru: переоборудование грузового судна не заявлено}
    require: >-
      proved(trial.index, trial.withheld, min(earlier_ratio, 1) * required_index) / required_index
      >= min(earlier_ratio, 1)
    examples:
      - {sample: cargo, given: {state.index: 0.5, earlier_ratio: 1.3}, required: ">= 1.000", outcome: pass,
         source: II-1/1.3.4}
      - {sample: cargo, given: {state.index: 0.4, earlier_ratio: 0.9}, outcome: fail, source: II-1/1.3.4}
      - {sample: cargo, given: {state.index: 0.49, state.withheld: 0.003, earlier_ratio: 1.3}, outcome: undetermined,
         source: 0.493 is over R}
      - {sample: cargo, given: {state.index: 0.48, state.withheld: 0.003, earlier_ratio: 1.3}, outcome: fail,
         source: 0.483 is under R}
  equalization:
    title: {en: Time to equalize, ru: Время выравнивания}
    clause: 7-2.2
    applies: judges_stages
    require: duct.time <= 10 min
    unit: min
    examples:
      - {sample: ferry, given: {duct.time: 600}, required: "<= 10.00", outcome: pass, source: II-1/7-2.2}
      - {sample: ferry, given: {duct.time: 601}, outcome: fail, source: II-1/7-2.2}
  rooms-fill-hull:
    title: {en: The rooms fill the hull, ru: Помещения заполняют корпус}
    clause: "7.4"
    applies: count(rooms) > 0
    reason: {en: she has no rooms, ru: помещения не заданы}
    require: >-
      if unassigned_share <= 0.5 % then yes else undetermined('over 0.5 % of the hull is in no room and never floods',
      'более 0,5 % корпуса не входит в помещения и не затапливается')
    auxiliary: yes
    examples:
      - {sample: cargo, given: {room.type: void, unassigned_share: 0.5}, outcome: pass,
         source: our own allowance for the rounding of meshes}
      - {sample: cargo, given: {room.type: void, unassigned_share: 0.51}, outcome: undetermined,
         source: our own allowance for the rounding of meshes}
      - {sample: cargo, outcome: not-applicable, source: she has no rooms}
  escapes-given:
    title:
      en: Evacuation routes, escape hatches and controls are given
      ru: Заданы пути эвакуации, выходные люки и посты управления
    clause: 7-2.5
    applies: judged_as_passenger and count(cases) == 0
    reason: {en: not a passenger ship that is calculated here, ru: "не пассажирское судно, рассчитываемое здесь"}
    require: count(points) > 0
    unmet: open
    advice: {en: list them under subdivision.points, ru: перечислите их в subdivision.points}
    auxiliary: yes
    examples:
      - {sample: ferry, given: {point.kind: control}, outcome: pass, source: II-1/7-2.5}
      - {sample: ferry, outcome: open, source: II-1/7-2.5}
