# Regulation 5, the inclining test and the lightweight check.
inputs:
  inclined:
    title:
      en: She has been inclined, or will be on completion
      ru: Судно креновано или будет креновано по окончании постройки
    key: subdivision.inclined
    type: flag
    trusted: Only her records show it.
  check_reason:
    title: {en: Why she was weighed, ru: Причина взвешивания}
    key: lightweight_check.reason
    type: choice
    choices: [sister, conversion, periodic, new]
    trusted: Only her records show it.
  compared_mass:
    title: {en: Lightship that she is compared with, ru: Масса судна порожнём для сравнения}
    key: lightweight_check.mass
    unit: t
    above: 0
    trusted: It is itself the second witness of her lightship, in 'lightship-mass'.
  compared_lcg:
    title: {en: Its LCG, ru: Абсцисса его ЦТ}
    key: lightweight_check.lcg
    unit: m
    position: x
    trusted: It is itself the second witness of her lightship, in 'lightship-lcg'.
  lightship_mass:
    title: {en: Lightship mass, ru: Масса судна порожнём}
    key: lightship.mass
    unit: t
    above: 0
    bounds: lightship_mass <= box_displacement(depth)
    examples:
      - {sample: cargo, given: {lightship_mass: 15840}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {lightship_mass: 15841}, outcome: undetermined, source: past it}
  lightship_lcg:
    title: {en: Lightship LCG, ru: Абсцисса ЦТ судна порожнём}
    key: lightship.lcg
    unit: m
    position: x
    likely: abs(lightship_lcg) <= length
    examples:
      - {sample: cargo, given: {lightship_lcg: 100}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {lightship_lcg: 101}, outcome: undetermined, source: past it}
  survey_interval:
    title: {en: Time between lightweight surveys, ru: Срок между взвешиваниями}
    key: subdivision.survey_interval
    unit: year
    above: 0
    trusted: Only her records show it, and a figure in months or days fails.

quantities:
  mass_deviation:
    title: {en: Deviation of the lightship, ru: Отклонение массы судна порожнём}
    unit: "%"
    formula: abs(lightship_mass / compared_mass - 1)
  weighed_sister:
    title: {en: A sister cargo ship that was only weighed, ru: "Серийное грузовое судно, только взвешенное"}
    formula: not passenger_ship and given(check_reason) and check_reason == 'sister'
  weighed_again:
    title: {en: "Weighed after a change, or periodically", ru: Взвешено после переоборудования или периодически}
    formula: given(check_reason) and check_reason in ['conversion', 'periodic']
  tolerance_length:
    title: {en: Length on which the LCG's tolerance is taken, ru: "Длина, от которой берётся допуск абсциссы ЦТ"}
    certainty: recalled
    unit: m
    formula: reference_length
  mass_tolerance:
    title: {en: Permitted deviation of the lightship, ru: Допустимое отклонение массы судна порожнём}
    unit: "%"
    cases:
      - {when: weighed_sister, clause: "5.2", formula: "ramp(tolerance_length, 50 m, 2 %, 160 m, 1 %)"}
      - {when: otherwise, clause: "5.5", formula: 2 %}
  lcg_tolerance:
    title: {en: Permitted deviation of its LCG, ru: Допустимое отклонение абсциссы его ЦТ}
    unit: m
    cases:
      - {when: weighed_sister, clause: "5.2", formula: 0.5 % * tolerance_length}
      - {when: otherwise, clause: "5.5", formula: 1 % * tolerance_length}

criteria:
  inclining-test:
    title: {en: She is inclined, ru: Кренование}
    clause: "5.1"
    applies: (passenger_ship or length >= 24 m) and not weighed_sister
    reason:
      en: a cargo ship under 24 m, or a sister that was weighed
      ru: грузовое судно короче 24 м или взвешенное серийное
    require: inclined
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: cargo, given: {inclined: yes}, outcome: pass, source: II-1/5.1}
      - {sample: ferry, given: {inclined: no}, outcome: fail, source: II-1/5.1}
      - {sample: cargo, given: {inclined: no, length: 24}, outcome: fail, source: II-1/5.1}
      - {sample: cargo, given: {length: 23.9}, outcome: not-applicable, source: II-1/5.1}
  lightship-mass:
    title: {en: Lightship near enough to need no inclining, ru: "Отклонение массы, не требующее кренования"}
    clause: 5.2, 5.5
    applies: weighed_sister or weighed_again
    reason:
      en: she is not compared with another lightship
      ru: сравнение с другим водоизмещением порожнём не выполняется
    require: mass_deviation <= mass_tolerance
    unit: "%"
    examples:
      - {sample: cargo, given: {check_reason: sister, tolerance_length: 105, lightship_mass: 2028, compared_mass: 2000},
         required: "<= 1.500", outcome: pass, source: midway between 2 % and 1 %}
      - {sample: ferry, given: {check_reason: periodic, lightship_mass: 2041, compared_mass: 2000}, required: 2.000,
         outcome: fail, source: "II-1/5.2, 5.5"}
  lightship-lcg:
    title: {en: LCG near enough to need no inclining, ru: "Отклонение абсциссы ЦТ, не требующее кренования"}
    clause: 5.2, 5.5
    applies: weighed_sister or weighed_again
    reason:
      en: she is not compared with another lightship
      ru: сравнение с другим водоизмещением порожнём не выполняется
    require: abs(lightship_lcg - compared_lcg) <= lcg_tolerance
    examples:
      - {sample: ferry, given: {check_reason: periodic, lightship_lcg: 81.8, compared_lcg: 80}, required: "<= 1.800",
         outcome: pass, source: "II-1/5.2, 5.5"}
      - {sample: cargo, given: {check_reason: sister, lightship_lcg: 45.6, compared_lcg: 45}, required: 0.500,
         outcome: fail, source: "II-1/5.2, 5.5"}
  lightweight-surveys:
    title: {en: Time between lightweight surveys, ru: Срок между взвешиваниями}
    clause: "5.5"
    applies: passenger_ship
    reason: {en: not a passenger ship, ru: не пассажирское судно}
    require: survey_interval <= 5 year
    unit: year
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {survey_interval: 5}, required: "<= 5.00", outcome: pass, source: II-1/5.5}
      - {sample: ferry, given: {survey_interval: 6}, outcome: fail, source: II-1/5.5}
