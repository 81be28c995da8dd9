# Regulation 7, the attained index, and how it is held against the required one.
section: damage-stability

inputs:
  earlier_ratio:
    title: {en: Ratio A/R before the alteration, ru: Отношение A/R до переоборудования}
    clause: 1.3.4
    symbol: k_0
    key: subdivision.ratio_before_change
    above: 0
    trusted: Only the earlier calculation shows it, and a figure over 1 counts as 1.
  damage.aft:
    title: {en: Aft end of the damaged zones, ru: Кормовая граница повреждённых зон}
    symbol: x_1
    unit: m
    stated: no
  damage.first_end:
    title: {en: Forward end of the aftmost damaged zone, ru: Носовая граница кормовой из повреждённых зон}
    symbol: x′_1
    unit: m
    stated: no
  damage.last_start:
    title: {en: Aft end of the foremost damaged zone, ru: Кормовая граница носовой из повреждённых зон}
    symbol: x′_2
    unit: m
    stated: no
  damage.fore:
    title: {en: Forward end of the damaged zones, ru: Носовая граница повреждённых зон}
    symbol: x_2
    unit: m
    stated: no
  damage.at_aft:
    title:
      en: The damaged zones reach the aft terminal
      ru: Повреждённые зоны доходят до кормового конца длины деления
    negated:
      en: The damaged zones do not reach the aft terminal
      ru: Повреждённые зоны не доходят до кормового конца длины деления
    type: flag
    stated: no
  damage.at_fore:
    title:
      en: The damaged zones reach the forward terminal
      ru: Повреждённые зоны доходят до носового конца длины деления
    negated:
      en: The damaged zones do not reach the forward terminal
      ru: Повреждённые зоны не доходят до носового конца длины деления
    type: flag
    stated: no
  damage.outer:
    title:
      en: Distance from the side to the last barrier breached
      ru: Расстояние от борта до последней пробитой преграды
    symbol: b_k-1
    unit: m
    stated: no
  damage.inner:
    title: {en: Distance from the side to the limit of penetration, ru: Расстояние от борта до границы проникновения}
    symbol: b_k
    unit: m
    stated: no
  damage.deck_below:
    title: {en: Height of the last deck breached, ru: Высота последней пробитой палубы}
    symbol: H_m-1
    unit: m
    stated: no
  damage.deck:
    title: {en: Height of the deck that limits the damage, ru: "Высота палубы, ограничивающей повреждение"}
    symbol: H_m
    unit: m
    stated: no
  damage.side:
    title: {en: Side, ru: Борт}
    type: choice
    choices: [starboard, port]
    labels:
      starboard: {en: starboard, ru: правый борт}
      port: {en: port, ru: левый борт}
    stated: no
  damage.sides:
    title: {en: Number of sides that are averaged, ru: Число усредняемых бортов}
    clause: "7.4"
    symbol: n_s
    stated: no

quantities:
  damage.p:
    title: {en: "Factor p, with r", ru: Фактор p с учётом r}
    clause: 7-1.1
    symbol: p_i
    formula: >-
      damage_probability(damage.aft, damage.first_end, damage.last_start, damage.fore, damage.aft_terminals,
      damage.fore_terminals, damage.outer, damage.inner)
    in_words:
      en: >-
        P(x_2 − x_1) − P(x_2 − x′_1) − (P(x′_2 − x_1) − P(x′_2 − x′_1)) = P({damage.fore - damage.aft}) −
        P({damage.fore - damage.first_end}) − (P({damage.last_start - damage.aft}) − P({damage.last_start -
        damage.first_end}))
      ru: >-
        P(x_2 − x_1) − P(x_2 − x′_1) − (P(x′_2 − x_1) − P(x′_2 − x′_1)) = P({damage.fore - damage.aft}) −
        P({damage.fore - damage.first_end}) − (P({damage.last_start - damage.aft}) − P({damage.last_start -
        damage.first_end}))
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
    title: {en: Factor v, ru: Фактор v}
    clause: 7-2.6.2
    symbol: v_m
    formula: v(damage.deck - state.draught) - v(damage.deck_below - state.draught)
  damage.weight:
    title: {en: Probability of the damage case, ru: Вероятность случая повреждения}
    working: hidden
    formula: damage.p * damage.v / damage.sides
  damage.gain:
    title: {en: Contribution to the index, ru: Вклад в индекс}
    clause: 7-2.6.2
    symbol: dA
    cases:
      - when: not damage.unproved
        title:
          en: Each damage case contributes in proportion to its factor s
          ru: Вклад каждого случая повреждения пропорционален его фактору s
        formula: damage.weight * damage.survival
      # The formulas of 7-1 can give a case a p under nil, and then its greatest s is the worst for the index.
      - {when: damage.unproved, formula: "min(damage.weight * damage.tried_survival, 0)"}
    examples:
      - {sample: cargo, given: {damage.weight: 0.1, damage.untried: no, damage.tried_survival: 0.8}, value: 0.0800,
         source: 0.1 x 0.8}
      - {sample: cargo, given: {damage.weight: 0.1, damage.untried: yes, damage.tried_survival: 0.8}, value: 0,
         source: 0.1 x 0}
      - {sample: cargo, given: {damage.weight: -0.01, damage.untried: yes, damage.tried_survival: 0.8}, value: -0.00800,
         source: -0.01 x 0.8}
  damage.loss:
    title: {en: Loss of index, ru: Потеря индекса}
    formula: damage.weight - damage.gain
  state.index:
    title: {en: Partial index, ru: Частичный индекс}
    clause: "7.1"
    symbol: A_c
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
    title: {en: Weight of the draught in A, ru: Вес осадки в индексе A}
    clause: "7.1"
    symbol: w
    cases:
      - {when: "state.value in ['deepest', 'partial']", formula: 0.4}
      - {when: state.value == 'light', formula: 0.2}
  trial.index:
    title: {en: Attained subdivision index, ru: Достижимый индекс деления на отсеки}
    clause: "7.1"
    certainty: rebuilt
    symbol: A
    formula: sum(s.share * s.index for s in trial.states)
  damage.aft_terminals:
    title: {en: Number of terminals reached aft, ru: "Число концов длины деления, достигаемых в корме"}
    working: hidden
    formula: if damage.at_aft then 1 else 0
  damage.fore_terminals:
    title: {en: Number of terminals reached forward, ru: "Число концов длины деления, достигаемых в носу"}
    working: hidden
    formula: if damage.at_fore then 1 else 0
  trial.partial_index:
    title: {en: Partial index at a draught, ru: Частичный индекс при осадке}
    clause: "7.1"
    working: hidden
    symbol: A_c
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
    title: {en: Partial index at the deepest subdivision draught, ru: Частичный индекс при наибольшей осадке}
    clause: "6.1"
    require: proved(trial.partial_index('deepest'), trial.withheld_at('deepest'), least_partial) >= least_partial
    examples:
      - {sample: cargo, given: {state.index: 0.25}, required: ">= 0.246032", outcome: pass, source: 0.5 x 0.492063}
      - {sample: ferry, given: {state.index: 0.71, required_index: 0.8}, required: 0.720, outcome: fail,
         source: 0.9 x 0.8}
  index-partial:
    title: {en: Partial index at the partial subdivision draught, ru: Частичный индекс при частичной осадке}
    clause: "6.1"
    require: proved(trial.partial_index('partial'), trial.withheld_at('partial'), least_partial) >= least_partial
    examples:
      - {sample: cargo, given: {state.index: 0.25}, required: ">= 0.246032", outcome: pass, source: 0.5 x 0.492063}
      - {sample: ferry, given: {state.index: 0.71, required_index: 0.8}, required: 0.720, outcome: fail,
         source: 0.9 x 0.8}
  index-light:
    title: {en: Partial index at the light service draught, ru: Частичный индекс при наименьшей осадке}
    clause: "6.1"
    require: proved(trial.partial_index('light'), trial.withheld_at('light'), least_partial) >= least_partial
    examples:
      - {sample: cargo, given: {state.index: 0.25}, required: ">= 0.246032", outcome: pass, source: 0.5 x 0.492063}
      - {sample: ferry, given: {state.index: 0.71, required_index: 0.8}, required: 0.720, outcome: fail,
         source: 0.9 x 0.8}
  index-after-change:
    title: {en: Ratio A/R after an alteration, ru: Отношение A/R после переоборудования}
    clause: 1.3.4
    applies: not passenger_ship and given(earlier_ratio)
    reason: {en: no alteration of a cargo ship is stated, ru: переоборудование грузового судна не заявлено}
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
    title: {en: Equalization time, ru: Время выравнивания}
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
    reason: {en: no rooms are given, ru: помещения не заданы}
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
    reason:
      en: the ship is not judged as a passenger ship, or its damage cases come from another program
      ru: судно не проверяется как пассажирское либо случаи повреждения рассчитаны другой программой
    require: count(points) > 0
    unmet: open
    advice: {en: list them under subdivision.points, ru: перечислите их в subdivision.points}
    auxiliary: yes
    examples:
      - {sample: ferry, given: {point.kind: control}, outcome: pass, source: II-1/7-2.5}
      - {sample: ferry, outcome: open, source: II-1/7-2.5}
