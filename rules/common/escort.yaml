# Escort tugs, by IMO resolution MSC.415(97) as the Register transposes it.
include: [tugs, waterline, both-sides]
section: escort

sections:
  escort:
    title: {en: Escort, ru: Эскортирование}
    clause: ""
    applies: "'escort-tug' in types"
    reason: {en: the ship is not an escort tug, ru: судно не является эскортным буксиром}

inputs:
  escort_lever:
    title: {en: Maximum heeling lever in escort, ru: Наибольшее кренящее плечо при эскортировании}
    level: either
    symbol: HL
    unit: m
    above: 0
    evidence:
      when: "'escort-tug' not in types"
      judged_by: [escort]
      text: {en: add 'escort-tug' to the ship's types, ru: добавьте 'escort-tug' в типы судна}
    examples:
      - {given: {escort_lever: 0.3, types: [escort-tug]}, outcome: pass, source: her type brings the criteria}
      - {given: {escort_lever: 0.3, types: [tug]}, outcome: undetermined, source: nothing judges the lever}

quantities:
  escort_heel:
    title: {en: Angle of heel in escort, ru: Угол крена при эскортировании}
    symbol: {en: θ_esc, ru: θ_эск}
    unit: deg
    formula: heel_under(escort_lever)
  escort_end:
    title: {en: Limiting angle of the areas, ru: "Угол, ограничивающий площади"}
    symbol: θ_2
    unit: deg
    formula: "min(90 deg, recrossing(side_gz, escort_lever), towing_flooding_angle)"
    examples:
      - sample: triangle-in-escort
        given: {escort_lever: 0.2, flooding_angle: none, gz: {0: 0, 60: 1.2, 120: 0}}
        value: 90
        editions: [2018-1112]
        source: the curve comes down at 110 degrees

criteria:
  escort-area-20:
    title: {en: "Ratio of the areas to 20°, escort", ru: Отношение площадей до 20° при эскортировании}
    clause: ""
    applies: not light_condition
    require: >-
      (if escort_heel < 20 deg
      then area(righting_lever, escort_heel, 20 deg) / (escort_lever * (20 deg - escort_heel)) else 0) >= 1.25
    tags: [general, sided]
    examples:
      - sample: triangle-in-escort
        given: {escort_lever: 0.2}
        actual: 1.5
        required: ">= 1.25"
        outcome: pass
        source: the mean of 0.2 and 0.4 m over 0.2 m
      - sample: triangle-in-escort
        given: {escort_lever: 0.28}
        actual: 1.214
        outcome: fail
        source: the mean of 0.28 and 0.4 m over 0.28 m
      - sample: triangle-in-escort
        given: {escort_lever: 0.38}
        actual: 1.026
        outcome: fail
        source: from 19 degrees, the mean of 0.38 and 0.4 m over 0.38 m
      - sample: triangle-in-escort
        given: {escort_heel: 20, escort_lever: 0.4}
        actual: 0
        outcome: fail
        source: no area is left
  escort-area:
    title: {en: "Ratio of the whole areas, escort", ru: Отношение полных площадей при эскортировании}
    clause: ""
    applies: not light_condition
    require: >-
      (if escort_heel >= escort_end then 0 else area(side_gz, 0, escort_end) / (escort_lever * escort_end)) >= 1.40
    tags: [general, sided]
    examples:
      - sample: triangle-in-escort
        given: {escort_lever: 0.2, flooding_angle: 40}
        actual: 1.75
        required: ">= 1.40"
        outcome: pass
        source: 14 m deg over 40 degrees of 0.2 m
      - sample: triangle-in-escort
        given: {escort_lever: 0.2, flooding_angle: 20}
        actual: 1
        outcome: fail
        source: 4 m deg over 20 degrees of 0.2 m
      - sample: triangle-in-escort
        given: {escort_lever: 0.2, flooding_angle: 10}
        actual: 0
        outcome: fail
        source: she floods at her heel
  escort-heel:
    title: {en: Heel in escort, ru: Крен при эскортировании}
    clause: ""
    applies: not light_condition
    require: escort_heel <= 15 deg
    tags: [general, sided]
    diagram: escort
    examples:
      - sample: triangle-in-escort
        given: {escort_lever: 0.2}
        actual: 10
        required: "<= 15"
        outcome: pass
        source: 0.2 m at 0.02 m a degree
      - sample: triangle-in-escort
        given: {escort_lever: 0.32}
        actual: 16
        outcome: fail
        source: 0.32 m at 0.02 m a degree

diagrams:
  escort:
    title: {en: Escort, ru: Эскортирование}
    x: {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 70 deg
    layers:
      - {draw: area, label: A, y: side_gz, down_to: escort_lever, from: escort_heel, to: escort_end}
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: HL, y: escort_lever}

samples:
  triangle-in-escort: {sample: triangle, given: {types: [escort-tug]}}
