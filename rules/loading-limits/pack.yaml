# What a loading condition must keep to besides stability, strength and its load line.
# The margins of the guards are no part of any regulation.
format: 1
edition: 2024
title:
  en: "Loading limits: draughts, propeller immersion and the view from the bridge"
  ru: "Ограничения загрузки: осадки, погружение винта и видимость с мостика"
source:
  en: >-
    RS Rules, Part IV (2024), Appendix 1, 3.4.1.6; SOLAS regulation V/22, from a national copy; MARPOL Annex I,
    regulation 18, from secondary sources
  ru: >-
    Правила РС, часть IV (2024), приложение 1, 3.4.1.6; правило V/22 СОЛАС по национальной публикации;
    правило 18 приложения I к МАРПОЛ по вторичным источникам
status: in-force
sets_limits: no
include: [floating]

inputs:
  in_port:
    title: {en: The ship is in port, ru: Судно в порту}
    negated: {en: The ship is at sea, ru: Судно в море}
    level: condition
    type: flag
    default: no
    trusted: A label. Nothing else in the file says where the ship is.
    examples:
      - {value: no, source: A condition is at sea unless it says otherwise}

quantities:
  at_sea:
    title: {en: The ship is at sea, ru: Судно в море}
    negated: {en: The ship is in port or is the bare lightship, ru: Судно в порту или порожнём}
    working: hidden
    formula: not in_port and not light_condition
    examples:
      - {given: {light_condition: yes}, value: no, source: The lightship is no condition of a voyage}
  is_propelled:
    title: {en: The ship is self-propelled, ru: Судно самоходное}
    negated: {en: The ship is not self-propelled, ru: Судно несамоходное}
    formula: given(propeller_z) or any(type not in ['pontoon', 'floating-dock', 'berth-connected'] for type in types)
  base_length:
    title: {en: Length between the draughts, ru: Длина между перпендикулярами}
    symbol: L_pp
    unit: m
    working: hidden
    formula: first_given(lpp, length)
  draught_at:
    title: {en: Moulded draught at a section, ru: Осадка в сечении}
    symbol: d_x
    takes: {x: m}
    unit: m
    formula: draught + trim * (x / base_length - 0.5)
    examples:
      - {given: {lpp: 130.5, draught: 7.996, trim: -1.414}, arguments: [4.8], value: 8.651,
         source: "Sofia's documents, condition 1, at the aft mark"}
      - {given: {lpp: 130.5, draught: 7.996, trim: -1.414}, arguments: [129.5], value: 7.300,
         source: "Sofia's documents, condition 1, at the forward mark"}

omissions:
  heavy-ballast:
    clause: IACS UR S25
    title: {en: Heavy ballast of bulk carriers, ru: Штормовой балласт навалочных судов}
    reason:
      en: give its figures as the ship's own least draught and immersion
      ru: его требования задаются как собственные наименьшие осадка и погружение винта
  bridge-design:
    clause: SOLAS V/22.1.3-1.9
    title: {en: Fields of vision and the bridge's windows, ru: Секторы обзора и окна мостика}
    reason: {en: they do not depend on the loading, ru: от загрузки они не зависят}
  deflection:
    clause: RS IV, Appendix 1, 3.4.1.6
    title: {en: Hull deflection and squat, ru: Прогиб корпуса и проседание на ходу}
    reason: {en: draughts are those of a rigid hull at rest, ru: осадки даны для жёсткого корпуса без хода}
