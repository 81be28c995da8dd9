# The other set of criteria for supply vessels. RS Part IV 3.11 and the IS Code, Part B 2.4, agree in every figure.
include: [waterline, both-sides]
section: supply

sections:
  supply:
    title: {en: Supply vessels, ru: Суда обеспечения}
    clause: ""
    applies: "'supply' in types"
    reason: {en: the ship is not a supply vessel, ru: судно не является судном обеспечения}

criteria:
  supply-area:
    title: {en: "Area to the maximum righting lever, supply vessel", ru: "Площадь до максимума диаграммы, судно обеспечения"}
    clause: ""
    applies: not light_condition
    require: >-
      area(side_gz, equilibrium, min(peak_angle, 30 deg)) >= 0.055 m rad
      + 0.001 m rad * max(30 deg - peak_angle, 0) / 1 deg
    unit: m rad
    assumption:
      en: "Where the maximum lies beyond 30°, the area is taken to 30°."
      ru: "Если максимум лежит за 30°, площадь берётся до 30°."
    tags: [general, sided]
    examples:
      - sample: triangle-as-supply
        given: {gz: {0: 0, 22: 0.4, 60: 0}}
        alone: yes
        actual: 0.0768
        required: ">= 0.063"
        outcome: pass
        source: a triangle of 4.4 m deg; 0.055 + 0.008
      - sample: triangle-as-supply
        given: {gz: {0: 0, 22: 0.3, 60: 0}}
        alone: yes
        actual: 0.0576
        outcome: fail
        source: a triangle of 3.3 m deg
      - sample: triangle-as-supply
        given: {gz: {0: 0, 40: 0.8, 70: 0}}
        alone: yes
        actual: 0.1571
        required: 0.055
        outcome: pass
        source: 9 m deg to 30 degrees
  supply-area-30-40:
    title: {en: "Area from 30° to 40°, supply vessel", ru: "Площадь от 30° до 40°, судно обеспечения"}
    clause: ""
    applies: not light_condition
    require: area(side_gz, max(30 deg, equilibrium), min(40 deg, side_flooding_angle)) >= 0.03 m rad
    unit: m rad
    tags: [general, sided]
    examples:
      - sample: triangle-as-supply
        alone: yes
        actual: 0.0873
        required: ">= 0.03"
        outcome: pass
        source: a trapezium of 5 m deg
      - sample: triangle-as-supply
        given: {flooding_angle: 32}
        alone: yes
        actual: 0.0202
        outcome: fail
        source: a trapezium of 1.16 m deg
  supply-gz:
    title: {en: "Righting lever at 30° or beyond, supply vessel", ru: "Плечо при крене от 30°, судно обеспечения"}
    clause: ""
    applies: not light_condition
    require: maximum(righting_lever, 30 deg) >= 0.20 m
    tags: [general, sided]
    examples:
      - sample: triangle-as-supply
        alone: yes
        actual: 0.6
        required: ">= 0.20"
        outcome: pass
        source: the top of the sample's curve
      - sample: triangle-as-supply
        given: {gz: {0: 0, 20: 0.25, 60: 0}}
        alone: yes
        actual: 0.1875
        outcome: fail
        source: three quarters of 0.25 m
  supply-gz-max-angle:
    title: {en: "Angle of the maximum righting lever, supply vessel", ru: "Угол максимума диаграммы, судно обеспечения"}
    clause: ""
    applies: not light_condition
    require: peak_angle >= 15 deg
    tags: [general, sided]
    examples:
      - sample: triangle-as-supply
        given: {gz: {0: 0, 16: 0.6, 60: 0}}
        alone: yes
        actual: 16
        required: ">= 15"
        outcome: pass
        source: the top of the curve
      - sample: triangle-as-supply
        given: {gz: {0: 0, 14: 0.6, 60: 0}}
        alone: yes
        outcome: fail
        source: the top of the curve
  supply-freeboard:
    title: {en: "Freeboard at the stern, supply vessel", ru: "Надводный борт в корме, судно обеспечения"}
    clause: ""
    applies: "'supply' in types"
    require: stern_freeboard >= 0.005 * length
    auxiliary: yes
    tags: [general]
    examples:
      - sample: triangle-as-supply
        given: {draught: 4.5, trim: -0.4}
        actual: 0.3
        required: ">= 0.25"
        outcome: pass
        source: 5 - 4.7 m; 0.005 of 50 m
      - {sample: triangle-as-supply, given: {draught: 4.5, trim: -0.6}, actual: 0.2, outcome: fail, source: 5 - 4.8 m}

quantities:
  supply_route_serves:
    title: {en: The ship is neither a passenger ship nor a fishing vessel, ru: Судно не пассажирское и не рыболовное}
    # Those have no relief from the general criteria, whatever else they do.
    formula: first_given(passengers, 0) <= 12 and 'passenger' not in types and 'fishing' not in types
    examples:
      - {given: {types: [supply, tug], passengers: 12}, value: yes, source: a cargo ship}
      - {given: {types: [supply], passengers: 13}, value: no, source: a passenger ship}
      - {given: {types: [supply, fishing]}, value: no, source: a fishing vessel}

alternatives:
  supply-curve:
    clause: ""
    routes:
      - title: {en: the general criteria, ru: общие критерии}
        criteria: [area-30, area-40, area-30-40, gz-max, gz-max-angle]
      - title: {en: the criteria for supply vessels, ru: критерии для судов обеспечения}
        when: supply_route_serves
        criteria: [supply-area, supply-area-30-40, supply-gz, supply-gz-max-angle]

samples:
  triangle-as-supply: {sample: triangle, given: {types: [supply]}}
