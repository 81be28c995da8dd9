# What every method for tugs asks.
include: [floating, placing]

inputs:
  hook_height:
    title: {en: Height of the towing point above the baseline, ru: Аппликата точки буксировки}
    symbol: z_H
    unit: m
    above: 0
    bounds:
      - holds: lies_on_deck(hook_height)
        text:
          en: it is below the deck; measure it from the baseline
          ru: это ниже палубы; отсчитывайте от основной плоскости
    examples:
      - {given: {depth: 8, hook_height: 9}, outcome: pass, source: above the deck}
      - {given: {depth: 8, hook_height: 1}, outcome: undetermined, source: measured from the deck}
  open_door_angle:
    title:
      en: Angle of down-flooding through doors that stay open while towing
      ru: "Угол заливания через двери, открытые при буксировке"
    symbol: {en: θ_door, ru: θ_дв}
    level: either
    unit: deg
    min: 0
    none_allowed: yes
    default: none
    trusted: It only lowers the angle of down-flooding. Without it a person attests the doors.

quantities:
  has_towing_point: {title: {en: A towing point is given, ru: Задана точка буксировки}, formula: given(hook_height)}
  tows:
    title: {en: The ship is engaged in towing, ru: Судно занято буксировкой}
    negated: {en: The ship is not engaged in towing, ru: Судно не занято буксировкой}
    formula: "'tug' in types or 'escort-tug' in types or has_towing_point"
    examples:
      - {given: {types: [supply], hook_height: 7}, value: yes, source: the chapter binds any ship that is meant to tow}
      - {given: {types: [supply]}, value: no, source: she has no towing point}
  towing_flooding_angle:
    title: {en: Angle of down-flooding while towing, ru: Угол заливания при буксировке}
    symbol: θ_ft
    unit: deg
    formula: "min(side_flooding_angle, open_door_angle)"

attestations:
  towing-doors:
    title:
      en: The angle of down-flooding takes account of doors that stay open while towing
      ru: Угол заливания учитывает двери, открытые при буксировке
    clause: ""
    applies: tows and any(c.open_door_angle == unlimited for c in conditions)
    examples:
      - {given: {types: [tug]}, outcome: open, source: no angle is given for the doors}
      - {given: {types: [tug], open_door_angle: 35}, outcome: not-applicable, source: the doors are judged}
