# Clauses are those of Part II that the guide cites. "Guide" marks its own formulas and tables. The margins under
# 'bounds', 'likely' and 'witness' are no part of it: they are wide, and catch a figure in another unit.
format: 1
edition: guide
title:
  en: "Hull scantlings guide: the midship region, in a teaching simplification of the RS Rules, Part II"
  ru: "Пособие по конструкции корпуса: размеры связей в средней части судна, учебное упрощение части II Правил РС"
source:
  en: A university guide that simplifies the Russian Register's Rules, Part II, of about 1999 to 2007
  ru: Учебное пособие, упрощающее часть II Правил РС примерно 1999–2007 годов
status: teaching-simplification
notice:
  en: This is a teaching simplification, not the Rules, and has no legal force. It covers only the midship region.
  ru: Это учебное упрощение, а не Правила; юридической силы не имеет. Охватывает только среднюю часть судна.
include: [particulars]
scope:
  - holds: length <= 350 m
    clause: Guide (1.6)
    text:
      en: the guide gives no wave load for a ship over 350 m
      ru: для судов длиной более 350 м пособие не задаёт волновой нагрузки

inputs:
  load_line_length:
    title: {en: Load-line length, ru: Длина по Правилам о грузовой марке}
    symbol: L_LL
    key: length
    unit: m
    above: 0
    max: 600
    descriptive: yes
    trusted: The scantling length is held against it.
  block_coefficient:
    title: {en: Block coefficient, ru: Коэффициент общей полноты}
    key: scantlings.block_coefficient
    symbol: C_b
    above: 0
    max: 1
    descriptive: yes
    likely:
      holds: block_coefficient >= 0.3
      text: {en: the value is seldom under 0.3, ru: "значение редко бывает меньше 0,3"}
    examples:
      - {given: {block_coefficient: 0.3}, outcome: pass, source: On the margin}
      - {given: {block_coefficient: 0.285}, outcome: undetermined, source: Past the margin}
  ship_framing:
    title: {en: Framing system of the ship, ru: Система набора судна}
    key: scantlings.framing
    type: choice
    choices: [longitudinal, transverse]
    descriptive: yes
    trusted: It is the designer's choice, and the criteria judge it.
  engine_room:
    title: {en: Position of the engine room, ru: Положение машинного отделения}
    key: scantlings.engine_room
    type: choice
    choices: [amidships, aft]
    labels:
      amidships: {en: amidships, ru: в средней части}
      aft: {en: aft, ru: в корме}
    descriptive: yes
    trusted: Nothing else in the file shows where the engine is.

quantities:
  tanker:
    title: {en: The ship is a tanker, ru: Судно является наливным}
    negated: {en: The ship is not a tanker, ru: Судно не является наливным}
    formula: is_any_tanker

samples:
  size:
    given: {length: 100, breadth: 16, depth: 8.5}
  ship:
    note: The expected figures were worked from the formulas apart from this program.
    given: {types: [dry-cargo], length: 100, breadth: 16, depth: 8.5, summer_draught: 6.5, block_coefficient: 0.7,
            service_speed: 14, area: unrestricted, ice_class: none, water_density: 1.025, ship_yield: 235,
            ship_framing: longitudinal, engine_room: amidships}
  bottom:
    sample: ship
    given: {member.kind: bottom, member.z: 0, member.spacing: 0.7, member.span: 2.1, member.corrosion: bottom-ballast}
  longitudinal:
    sample: bottom
    given: {member.kind: bottom-longitudinal, member.plating: 11}
  web:
    sample: ship
    given: {member.kind: lower-deck-web, member.z: 5, member.spacing: 2, member.span: 6, member.pressure: 30,
            member.wear: 0.1, member.plating: 11.2, member.web_height: 400, member.thickness: 9.2,
            member.flange_width: 160, member.flange_thickness: 13.2, member.stiffener_spacing: none}
  ice:
    sample: ship
    given: {ice_class: Arc4, ice_displacement: 7500, member.ice_region: BI, member.yield: 315, member.z: 6,
            member.spacing: 0.35, member.span: 2.5, member.framing: transverse, member.corrosion: side-at-waterline}
