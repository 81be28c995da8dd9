# Pontoons. RS Part IV 4.2 and the IS Code, Part B 2.2, differ only in the arm and the limit of the wind heel.
include: [waterline, windage, both-sides]
section: pontoons

sections:
  pontoons:
    title: {en: Pontoons, ru: Понтоны}
    clause: ""
    applies: "'pontoon' in types"
    reason: {en: the ship is not a pontoon, ru: судно не является понтоном}

quantities:
  pontoon_arm:
    title: {en: Windage area lever of the pontoon, ru: Плечо парусности понтона}
    symbol: z_p
    unit: m
    formula: windage_lever
  pontoon_wind_lever:
    title: {en: Heeling lever of the wind, ru: Плечо кренящего момента от ветра}
    symbol: l_w
    unit: m
    formula: 540 Pa * windage_area * pontoon_arm / (g * displacement)
  pontoon_heel_limit:
    title: {en: Permissible angle of heel under wind, ru: Допустимый угол крена от ветра}
    symbol: θ_lim
    unit: deg
    formula: 0.5 * deck_edge_angle
    examples:
      - {given: {deck_edge_angle: 9}, value: 4.5, source: "RS Part IV, 4.2.5.1.2"}

criteria:
  pontoon-area:
    title: {en: "Area to the maximum righting lever, pontoon", ru: "Площадь до максимума диаграммы, понтон"}
    clause: ""
    require: area(side_gz, equilibrium, peak_angle) >= 0.08 m rad
    unit: m rad
    tags: [general, sided]
    examples:
      - sample: triangle
        given: {types: [pontoon], gz: {0: 0, 10: 1, 60: 0}}
        actual: 0.0873
        required: ">= 0.08"
        outcome: pass
        source: 5 m deg
      - sample: triangle
        given: {types: [pontoon], gz: {0: 0, 10: 0.9, 60: 0}}
        actual: 0.0785
        outcome: fail
        source: 4.5 m deg
  pontoon-wind-heel:
    title: {en: "Heel under wind, pontoon", ru: "Крен от ветра, понтон"}
    clause: ""
    require: heel_under(pontoon_wind_lever) <= pontoon_heel_limit
    tags: [general, sided]
    diagram: pontoon-wind
    examples:
      - sample: triangle
        given: {types: [pontoon], windage_area: 500, windage_lever: 5, pontoon_heel_limit: 10}
        actual: 6.881
        required: "<= 10"
        outcome: pass
        source: 540 * 500 * 5 / 9810000 is 0.1376 m
      - sample: triangle
        given: {types: [pontoon], windage_area: 1000, windage_lever: 5}
        actual: 13.76
        outcome: fail
        source: 540 * 1000 * 5 / 9810000 is 0.2752 m
  pontoon-range:
    title: {en: "Range of stability, pontoon", ru: "Протяжённость диаграммы, понтон"}
    clause: ""
    require: positive_range >= ramp(length, 100 m, 20 deg, 150 m, 15 deg)
    tags: [general, sided]
    examples:
      - sample: triangle
        given: {types: [pontoon], length: 120, flooding_angle: 19}
        actual: 19
        required: ">= 18"
        outcome: pass
        source: 20 - 5 * 20 / 50
      - sample: triangle
        given: {types: [pontoon], flooding_angle: 19}
        required: 20
        outcome: fail
        source: "RS Part IV, 4.2.5.1.3"

diagrams:
  pontoon-wind:
    title: {en: Heel under wind, ru: Крен от ветра}
    x: {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 30 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Wind, ru: Ветер}, y: pontoon_wind_lever}
      - {draw: mark, label: {en: Limit, ru: Предел}, x: pontoon_heel_limit}
