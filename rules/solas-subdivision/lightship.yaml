# Regulation 5, the inclining test and the lightweight check.
inputs:
  inclined:
    title:
      en: The ship is inclined, or will be on completion
      ru: Судно креновано или будет креновано по окончании постройки
    negated: {en: The ship is not inclined, ru: Судно не креновано}
    key: subdivision.inclined
    type: flag
    trusted: Only the ship's records show it.
  check_reason:
    title: {en: Reason for the lightweight survey, ru: Причина взвешивания}
    key: lightweight_check.reason
    type: choice
    choices: [sister, conversion, periodic, new]
    labels:
      sister: {en: sister ship, ru: серийное судно}
      conversion: {en: alteration, ru: переоборудование}
      periodic: {en: periodical survey, ru: периодическое взвешивание}
      new: {en: new ship, ru: новое судно}
    trusted: Only the ship's records show it.
  compared_mass:
    title: {en: Lightship mass for comparison, ru: Масса судна порожнём для сравнения}
    symbol: {en: Δ_ref, ru: Δ_ср}
    key: lightweight_check.mass
    unit: t
    above: 0
    trusted: It is itself the second witness of the lightship, in 'lightship-mass'.
  compared_lcg:
    title: {en: Lightship LCG for comparison, ru: Абсцисса центра тяжести судна порожнём для сравнения}
    symbol: {en: LCG_ref, ru: x_g_ср}
    key: lightweight_check.lcg
    unit: m
    position: x
    trusted: It is itself the second witness of the lightship, in 'lightship-lcg'.
  lightship_mass:
    title: {en: Lightship mass, ru: Масса судна порожнём}
    symbol: Δ_0
    key: lightship.mass
    unit: t
    above: 0
    bounds: lightship_mass <= box_displacement(depth)
    examples:
      - {sample: cargo, given: {lightship_mass: 15840}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {lightship_mass: 15841}, outcome: undetermined, source: past it}
  lightship_lcg:
    title: {en: Lightship LCG, ru: Абсцисса центра тяжести судна порожнём}
    symbol: {en: LCG_0, ru: x_g0}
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
    trusted: Only the ship's records show it, and a figure in months or days fails.

quantities:
  mass_deviation:
    title: {en: Deviation of the lightship mass, ru: Отклонение массы судна порожнём}
    symbol: δ
    unit: "%"
    formula: abs(lightship_mass / compared_mass - 1)
  weighed_sister:
    title:
      en: The ship is a sister cargo ship with a lightweight survey only
      ru: Судно является серийным грузовым и прошло только взвешивание
    formula: not passenger_ship and given(check_reason) and check_reason == 'sister'
  weighed_again:
    title:
      en: A lightweight survey was made after an alteration, or periodically
      ru: Судно взвешено после переоборудования или периодически
    formula: given(check_reason) and check_reason in ['conversion', 'periodic']
  tolerance_length:
    title:
      en: Length on which the tolerances of the lightship are based
      ru: Длина, по которой определяются допуски для судна порожнём
    symbol: {en: L_ref, ru: L_р}
    certainty: recalled
    unit: m
    formula: reference_length
  mass_tolerance:
    title: {en: Permitted deviation of the lightship mass, ru: Допустимое отклонение массы судна порожнём}
    symbol: δ_max
    unit: "%"
    cases:
      - {when: weighed_sister, clause: "5.2", formula: "ramp(tolerance_length, 50 m, 2 %, 160 m, 1 %)"}
      - {when: otherwise, clause: "5.5", formula: 2 %}
  lcg_tolerance:
    title:
      en: Permitted deviation of the lightship LCG
      ru: Допустимое отклонение абсциссы центра тяжести судна порожнём
    unit: m
    cases:
      - {when: weighed_sister, clause: "5.2", formula: 0.5 % * tolerance_length}
      - {when: otherwise, clause: "5.5", formula: 1 % * tolerance_length}

criteria:
  inclining-test:
    title: {en: The ship is inclined, ru: Судно креновано}
    clause: "5.1"
    applies: (passenger_ship or length >= 24 m) and not weighed_sister
    reason:
      en: the ship is a cargo ship under 24 m, or a sister cargo ship with a lightweight survey
      ru: судно является грузовым длиной менее 24 м или серийным грузовым, прошедшим взвешивание
    require: inclined
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: cargo, given: {inclined: yes}, outcome: pass, source: II-1/5.1}
      - {sample: ferry, given: {inclined: no}, outcome: fail, source: II-1/5.1}
      - {sample: cargo, given: {inclined: no, length: 24}, outcome: fail, source: II-1/5.1}
      - {sample: cargo, given: {length: 23.9}, outcome: not-applicable, source: II-1/5.1}
  lightship-mass:
    title:
      en: Deviation of the lightship mass that needs no inclining test
      ru: Отклонение массы судна порожнём, не требующее кренования
    clause: 5.2, 5.5
    applies: weighed_sister or weighed_again
    reason:
      en: no lightweight survey of a sister cargo ship, after an alteration or at a periodical survey is stated
      ru: >-
        взвешивание серийного грузового судна, взвешивание после переоборудования или периодическое взвешивание не
        заявлено
    require: mass_deviation <= mass_tolerance
    unit: "%"
    examples:
      - {sample: cargo, given: {check_reason: sister, tolerance_length: 105, lightship_mass: 2028, compared_mass: 2000},
         required: "<= 1.500", outcome: pass, source: midway between 2 % and 1 %}
      - {sample: ferry, given: {check_reason: periodic, lightship_mass: 2041, compared_mass: 2000}, required: 2.000,
         outcome: fail, source: "II-1/5.2, 5.5"}
  lightship-lcg:
    title:
      en: Deviation of the lightship LCG that needs no inclining test
      ru: Отклонение абсциссы центра тяжести судна порожнём, не требующее кренования
    clause: 5.2, 5.5
    applies: weighed_sister or weighed_again
    reason:
      en: no lightweight survey of a sister cargo ship, after an alteration or at a periodical survey is stated
      ru: >-
        взвешивание серийного грузового судна, взвешивание после переоборудования или периодическое взвешивание не
        заявлено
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
    reason: {en: the ship is not a passenger ship, ru: судно не является пассажирским}
    require: survey_interval <= 5 year
    unit: year
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {survey_interval: 5}, required: "<= 5.00", outcome: pass, source: II-1/5.5}
      - {sample: ferry, given: {survey_interval: 6}, outcome: fail, source: II-1/5.5}
