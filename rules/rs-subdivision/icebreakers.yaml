# The ice damage of Icebreaker6 to Icebreaker9, which is judged by the factor s of 2.5.
inputs:
  ice_widest:
    title: {en: Aftmost place of the greatest breadth of the ice waterline, ru: Начало наибольшей ширины ледовой ВЛ}
    key: hull_widest
    symbol: x_B,ice
    unit: m
    stated: no
    using: {height: ice_draught}

quantities:
  forward_icebreaker_start:
    title: {en: Aftmost reach of the forward ice damage, ru: Кормовая граница носового ледового повреждения}
    clause: 3.4.2.3.1
    symbol: x_ice
    unit: m
    formula: ice_widest - forward_ice_length / 2
    assumption:
      en: Where the ice waterline keeps its greatest breadth for some length, all that length takes the longer damage.
      ru: Если ледовая ватерлиния имеет наибольшую ширину на некотором участке, на нём принято большее повреждение.
    examples:
      - {sample: icebreaker, value: 57.30, source: 60 - 0.045 x 120 / 2}
  icebreaker_heel:
    title: {en: Greatest heel with no loss of s, ru: Наибольший крен без снижения фактора s}
    clause: 2.5.3
    symbol: θ_min
    unit: deg
    formula: 25 deg
  icebreaker_lost_heel:
    title: {en: Heel at which s is nil, ru: "Крен, при котором фактор s равен нулю"}
    clause: 2.5.2, 2.5.3
    symbol: θ_max
    unit: deg
    formula: 30 deg
  icebreaker_lever:
    title: {en: Least lever with no loss of s, ru: Наименьшее плечо без снижения фактора s}
    clause: 2.5.3
    symbol: TGZ_max
    unit: m
    formula: 0.12 m
  icebreaker_range:
    title: {en: Least range with no loss of s, ru: Наименьшая протяжённость без снижения фактора s}
    clause: 2.5.3
    symbol: TRange
    unit: deg
    formula: 16 deg
  stage.lever_share:
    title: {en: Maximum lever over that which s asks for, ru: Отношение максимального плеча к требуемому для s}
    clause: 2.5.2, 2.5.3
    symbol: k_l
    formula: >-
      max(maximum(stage.levers, stage.rest, stage.rest + stage.range), 0)
      / (if stage.is_last then icebreaker_lever else 0.05 m)
  stage.range_share:
    title: {en: Range over that which s asks for, ru: Отношение протяжённости к требуемой для s}
    clause: 2.5.2, 2.5.3
    symbol: k_r
    formula: stage.range / (if stage.is_last then icebreaker_range else 7 deg)
  stage.heel_factor:
    title: {en: Factor for the heel, ru: "Коэффициент, учитывающий крен"}
    symbol: K
    cases:
      - when: stage.is_last
        clause: 2.5.3
        formula: sqrt(clamp((icebreaker_lost_heel - stage.heel) / (icebreaker_lost_heel - icebreaker_heel), 0, 1))
      - {when: otherwise, clause: 2.5.2, formula: if stage.heel > icebreaker_lost_heel then 0 else 1}
  stage.survival_factor:
    title: {en: Factor s, ru: Фактор s}
    symbol: s
    cases:
      - {when: not stage.floats or (stage.is_final and stage.opening_height < 0), clause: 2.5.5.2, formula: 0}
      - when: otherwise
        clause: 2.5.2, 2.5.3
        formula: stage.heel_factor * (min(stage.lever_share, 1) * min(stage.range_share, 1)) ^ (1 / 4)
    assumption:
      en: The intermediate stages count toward s whether or not the ship has cross-flooding.
      ru: Промежуточные стадии учтены в факторе s независимо от наличия перетоков.
    examples:
      - {sample: icebreaker-stage, value: 1.000, source: 2.5.3}
      - {sample: icebreaker-stage, given: {stage.flooding_angle: 14}, value: 0.6389,
         source: the fourth root of 0.08 / 0.12 x 4 / 16}
      - {sample: icebreaker-stage, given: {stage.rest: 28}, value: 0.6325, source: the root of 2 / 5}
      - {sample: icebreaker-stage, given: {stage.rest: 31}, value: 0, source: 2.5.3}
      - {sample: icebreaker-stage, given: {stage.opening_height: 0}, value: 1.000, source: 2.5.5.2}
      - {sample: icebreaker-stage, given: {stage.opening_height: -0.001}, value: 0, source: 2.5.5.2}
      - {sample: icebreaker-stage, given: {stage.fate: sinks}, value: 0, source: 2.5.1}
      - {sample: icebreaker-stage, given: {stage.is_last: no, stage.flooding_angle: 12}, value: 0.6914,
         source: the fourth root of 0.04 / 0.05 x 2 / 7}
      - {sample: icebreaker-stage, given: {stage.is_last: no, stage.rest: 30}, value: 1.000, source: 2.5.2}
      - {sample: icebreaker-stage, given: {stage.is_last: no, stage.rest: 30.1}, value: 0, source: 2.5.2}
  stage.icebreaker_reserve:
    title: {en: Least reserve for a factor s of 1, ru: Наименьший запас для s = 1}
    symbol: k
    unit: "%"
    formula: >-
      min(1 - stage.heel / (if stage.is_last then icebreaker_heel else icebreaker_lost_heel), stage.range_share - 1,
      stage.lever_share - 1, if stage.is_final then stage.clearance_reserve else unlimited)
    examples:
      - {sample: icebreaker-stage, given: {stage.flooding_angle: 30}, value: 25.0, source: 4° over 16°}
      - {sample: icebreaker-stage, given: {stage.lever_share: 1.1}, value: 10.0, source: a tenth over}
      - {sample: icebreaker-stage, given: {stage.is_last: no, stage.is_final: no}, value: 66.67, source: 20° of 30°}
  damage.survival_factor:
    title: {en: Factor s, ru: Фактор s}
    clause: 2.5.1.1
    symbol: s
    formula: min(s.survival_factor for s in damage.stages)

criteria:
  icebreaker-damage:
    title: {en: Survival of ice damage by an icebreaker, ru: Выживание ледокола при ледовом повреждении}
    clause: 3.4.2.2
    applies: is_judged_by('icebreaker')
    reason:
      en: no ice damage of an icebreaker is set for this loading condition
      ru: для этого случая загрузки ледовое повреждение ледокола не задаётся
    require: min(d.survival_factor for d in damages where d.group == 'icebreaker') >= 1
    advice:
      en: "flooded: {name_of(where_least(d.survival_factor for d in damages where d.group == 'icebreaker'))}"
      ru: "затоплены: {name_of(where_least(d.survival_factor for d in damages where d.group == 'icebreaker'))}"
    examples:
      - {sample: icebreaker-stage, given: {stage.rest: 25}, required: ">= 1", outcome: pass, source: 2.5.3}
      - {sample: icebreaker-stage, given: {stage.rest: 25.1}, outcome: fail, source: 2.5.3}
      - {sample: stage, outcome: not-applicable, source: 3.4.2.2}
  icebreaker-equalization:
    title: {en: Time to equalize an icebreaker, ru: Время спрямления ледокола}
    clause: 2.5.2
    applies: icebreaker_class and count(ducts) > 0
    reason: {en: the ship is no icebreaker with cross-flooding, ru: судно не является ледоколом с перетоками}
    require: max(d.time for d in ducts) <= 600 s
    examples:
      - {sample: icebreaker, given: {duct.time: 600}, required: "<= 600", outcome: pass, source: 10 minutes}
      - {sample: icebreaker, given: {duct.time: 601}, outcome: fail, source: 2.5.2}
      - {sample: icebreaker, outcome: not-applicable, source: 2.5.2}
  icebreaker-passengers:
    title: {en: Factor s of an icebreaker that is a passenger ship, ru: Фактор s пассажирского ледокола}
    clause: 3.4.2.2
    applies: icebreaker_class and passenger_ship
    reason: {en: the ship is no passenger icebreaker, ru: судно не является пассажирским ледоколом}
    require: >-
      undetermined('the factor s of a passenger ship is not calculated for ice damage',
      'фактор s пассажирского судна при ледовом повреждении не рассчитывается')
    examples:
      - {sample: icebreaker, given: {types: [passenger]}, outcome: undetermined, source: 2.5.4}
      - {sample: icebreaker, outcome: not-applicable, source: 2.5.4}

attestations:
  icebreaker-escapes:
    title:
      en: No escape hatch, control of a closure or damaged pipe goes under water at any stage of ice damage
      ru: Выходные люки, посты управления закрытиями и повреждённые трубы не входят в воду при ледовом повреждении
    clause: 2.5.5.3
    applies: icebreaker_class
    examples:
      - {sample: icebreaker, outcome: open, source: 2.5.5.3}
      - {sample: cargo, outcome: not-applicable, source: 3.4.2.2}

reports:
  icebreaker-matrix:
    title: {en: Factor s after each ice damage, ru: Фактор s при каждом ледовом повреждении}
    clause: 3.4.2.2
    each: damages
    where: damage.group == 'icebreaker'
    show: [damage.survival_factor]
    across: damage.survival_factor

samples:
  icebreaker:
    sample: cargo
    given: {stated_services: [occasional-icebreaker], ice_stem: 124, ice_stern: 4, ice_widest: 60}
  icebreaker-stage:
    sample: stage
    given: {marked_compartments: 0, stated_services: [occasional-icebreaker], ice_stem: 124, ice_stern: 4,
            ice_widest: 60, damage.group: icebreaker}
