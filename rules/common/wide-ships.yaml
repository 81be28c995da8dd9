# The easier angle of the maximum for wide, shallow ships: MSC.1/Circ.1281, and RS Part IV 2.2.3 of 2024.
include: [both-sides]
section: wide-ships

sections:
  wide-ships:
    title: {en: Wide ships, ru: Широкие суда}
    clause: ""
    applies: is_wide
    reason:
      en: the ratio of breadth to depth is below that of a wide ship
      ru: отношение ширины к высоте борта меньше, чем у широкого судна

quantities:
  wide_ship_angle:
    title: {en: Limiting angle of the area for a wide ship, ru: "Угол, ограничивающий площадь для широкого судна"}
    symbol: θ_m
    unit: deg
    formula: "min(peak_angle, 30 deg)"
    examples:
      - {given: {peak_angle: 35}, value: 30, source: the area ends at 30 degrees at most}
  needs_wide_ship_route:
    title:
      en: The general requirement for the angle of the maximum righting lever is not met
      ru: Общее требование к углу максимума не выполнено
    formula: not passes('gz-max-angle')
  is_wide:
    title: {en: The ship is wide for its depth, ru: Судно относится к широким}
    negated: {en: The ship is not wide for its depth, ru: Судно не относится к широким}
    formula: breadth / depth > 2.5
    examples:
      - {given: {breadth: 25.1, depth: 10}, value: yes, source: B / D is over 2.5}
      - {given: {breadth: 25, depth: 10}, value: no, source: B / D is over 2.5}
  greatest_lever_lies_well:
    title:
      en: The angle of the maximum righting lever meets one of the alternatives
      ru: Угол максимума отвечает одному из вариантов
    formula: passes('gz-max-angle') or (is_wide and passes('wide-gz-max-angle') and passes('wide-area'))
    examples:
      - {sample: wide, given: {gz: {0: 0, 20: 0.4, 60: 0}}, value: yes, source: both criteria for wide ships are met}
      - {sample: wide, given: {gz: {0: 0, 20: 0.36, 60: 0}}, value: no, source: 0.0628 m rad is short of 0.065}

criteria:
  wide-gz-max-angle:
    title: {en: "Angle of the maximum righting lever, wide ship", ru: "Угол максимума диаграммы, широкое судно"}
    clause: ""
    applies: needs_wide_ship_route
    reason: &met
      en: the general requirement for the angle of the maximum righting lever is met, or does not apply
      ru: общее требование к углу максимума выполнено или не применяется
    require: peak_angle >= 15 deg
    tags: [general, sided]
    examples:
      - sample: wide
        given: {gz: {0: 0, 20: 0.4, 60: 0}}
        actual: 20
        required: ">= 15"
        outcome: pass
        source: the top of the curve
      - sample: wide
        given: {gz: {0: 0, 14: 0.6, 60: 0}}
        alone: yes
        actual: 14
        outcome: fail
        source: the top of the curve
  wide-area:
    title: {en: "Area to the maximum righting lever, wide ship", ru: "Площадь до максимума диаграммы, широкое судно"}
    clause: ""
    applies: needs_wide_ship_route
    reason: *met
    require: >-
      area(side_gz, equilibrium, wide_ship_angle) >= 0.055 m rad + 0.001 m rad * (30 deg - wide_ship_angle) / 1 deg
    unit: m rad
    tags: [general, sided]
    examples:
      - sample: wide
        given: {gz: {0: 0, 20: 0.4, 60: 0}}
        actual: 0.0698
        required: ">= 0.065"
        outcome: pass
        source: a triangle of 4 m deg; 0.055 + 0.010
      - sample: wide
        given: {gz: {0: 0, 20: 0.36, 60: 0}}
        alone: yes
        actual: 0.0628
        outcome: fail
        source: a triangle of 3.6 m deg

alternatives:
  wide-ship:
    clause: ""
    routes:
      - {title: {en: the general requirement for the angle of the maximum, ru: общее требование к углу максимума},
         criteria: [gz-max-angle]}
      - title:
          en: the criteria for a wide ship, which under the IS Code need the consent of the Administration
          ru: критерии для широкого судна; по Кодексу ОСНС нужно согласие администрации флага
        criteria: [wide-gz-max-angle, wide-area]

samples:
  wide:
    given: {types: [dry-cargo], area: R2, length: 96, breadth: 13, depth: 5, weather_ratio: 2, flooding_angle: 45,
            symmetric: yes}
