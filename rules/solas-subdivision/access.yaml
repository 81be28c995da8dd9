# Emergency towing, and access to tanks and holds.
lists:
  accesses:
    title: {en: Cargo spaces and their accesses, ru: Грузовые помещения и доступ в них}
    entry_title: {en: cargo space, ru: грузовое помещение}
    key: subdivision.accesses
    entry: space
    optional: yes
    trusted: Only a drawing shows them, and 'access-manual' asks for the rest.

inputs:
  towing_ends:
    title: {en: Ends with emergency towing gear, ru: Оконечности с устройствами аварийной буксировки}
    key: subdivision.towing_ends
    type: integer
    min: 0
    max: 2
    trusted: Only a drawing shows it.
  towing_rigged:
    title: {en: One towing arrangement is pre-rigged, ru: Одно буксирное устройство заранее оснащено}
    negated: {en: No towing arrangement is pre-rigged, ru: Заранее оснащённого буксирного устройства нет}
    key: subdivision.towing_rigged
    type: flag
    trusted: Only a survey shows it.
  space.kind:
    title: {en: Kind of cargo space, ru: Вид грузового помещения}
    type: choice
    choices: [tank, hold]
    labels:
      tank: {en: tank, ru: цистерна}
      hold: {en: hold, ru: трюм}
    trusted: Only a drawing shows it.
  space.length:
    title: {en: Length of the cargo space, ru: Длина грузового помещения}
    symbol: l
    unit: m
    above: 0
    bounds: space.length <= length
    examples:
      - {sample: cargo, given: {space.length: 100}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {space.length: 101}, outcome: undetermined, source: past it}
  space.obstructed:
    title: {en: A swash bulkhead bars the way, ru: Проходу мешает отбойная переборка}
    type: flag
    trusted: Only a drawing shows it.
  space.hatches:
    title: {en: Number of access hatches with ladders, ru: Число люков с трапами}
    symbol: n
    type: integer
    min: 0
    trusted: Only a drawing shows it.
  space.hatch_size:
    title: {en: Least side of a horizontal opening, ru: Наименьшая сторона горизонтального лаза}
    unit: mm
    above: 0
    trusted: A figure in metres or centimetres fails.
  space.manhole_width:
    title: {en: Width of a vertical opening, ru: Ширина вертикального лаза}
    unit: mm
    above: 0
    trusted: A figure in metres or centimetres fails.
  space.manhole_height:
    title: {en: Height of a vertical opening, ru: Высота вертикального лаза}
    unit: mm
    above: 0
    trusted: A figure in metres or centimetres fails.
  space.sill:
    title:
      en: Height of the sill of a vertical opening, or zero with footholds
      ru: Высота нижней кромки вертикального лаза; нуль при наличии ступеней
    unit: mm
    min: 0
    likely: space.sill == 0 or space.sill >= 100 mm
    examples:
      - {given: {space.sill: 100}, outcome: pass, source: on the bound}
      - {given: {space.sill: 95}, outcome: undetermined, source: past it}
  space.coaming:
    title: {en: Height of a coaming without outside steps, ru: Высота комингса без наружных ступеней}
    unit: mm
    min: 0
    likely: space.coaming == 0 or space.coaming >= 100 mm
    examples:
      - {given: {space.coaming: 100}, outcome: pass, source: on the bound}
      - {given: {space.coaming: 95}, outcome: undetermined, source: past it}

quantities:
  needs_access:
    title: {en: Regulation 3-6 applies, ru: Применяется правило 3-6}
    clause: 3-6.1
    formula: >-
      built >= 2006-01-01 and (('oil-tanker' in types and gross_tonnage >= 500)
      or ('bulk-carrier' in types and gross_tonnage >= 20000))
    examples:
      - {sample: tanker, given: {gross_tonnage: 500, keel_date: 2006-01-01}, value: yes, source: II-1/3-6.1}
      - {sample: tanker, given: {gross_tonnage: 499}, value: no, source: II-1/3-6.1}
      - {sample: tanker, given: {keel_date: 2005-12-31}, value: no, source: II-1/3-6.1}
      - {sample: cargo, given: {types: [bulk-carrier], gross_tonnage: 20000}, value: yes, source: II-1/3-6.1}
      - {sample: cargo, given: {types: [bulk-carrier], gross_tonnage: 19999}, value: no, source: II-1/3-6.1}
  space.least_hatches:
    title: {en: Least number of accesses, ru: Наименьшее число доступов}
    clause: 3-6.3
    symbol: n_min
    cases:
      - {when: space.kind == 'hold' or space.length >= 35 m or space.obstructed, formula: 2}
      - {when: otherwise, formula: 1}
  space.hatch_fits:
    title: {en: The horizontal opening is large enough, ru: Горизонтальный лаз достаточен}
    clause: 3-6.5
    formula: space.hatch_size >= 600 mm and space.coaming <= 900 mm
  space.manhole_fits:
    title: {en: The vertical opening is large and low enough, ru: Вертикальный лаз достаточен и расположен невысоко}
    clause: 3-6.5
    formula: space.manhole_width >= 600 mm and space.manhole_height >= 800 mm and space.sill <= 600 mm

criteria:
  emergency-towing:
    title: {en: Emergency towing gear, ru: Устройства аварийной буксировки}
    clause: 3-4
    applies: tanker and deadweight >= 20000 t
    reason:
      en: the ship is not a tanker of 20,000 t deadweight or more
      ru: судно не является танкером дедвейтом 20 000 т и более
    require: towing_ends == 2 and (towing_rigged or built < 2002-07-01)
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: tanker, given: {towing_ends: 2, towing_rigged: yes}, outcome: pass, source: II-1/3-4}
      - {sample: tanker, given: {towing_ends: 2, towing_rigged: no}, outcome: fail, source: II-1/3-4}
      - {sample: tanker, given: {deadweight: 19999}, outcome: not-applicable, source: II-1/3-4}
      - {sample: tanker, given: {towing_ends: 2, towing_rigged: no, keel_date: 2002-06-30}, outcome: pass,
         source: II-1/3-4}
      - {sample: tanker, given: {towing_ends: 2, towing_rigged: no, keel_date: 2002-07-01}, outcome: fail,
         source: II-1/3-4}
  access-hatches:
    title: {en: Number of accesses, ru: Число доступов}
    clause: 3-6.3
    applies: needs_access
    require: space.hatches >= space.least_hatches
    examples:
      - {sample: tanker, given: {space.kind: tank, space.length: 34, space.obstructed: no, space.hatches: 1},
         required: ">= 1", outcome: pass, source: II-1/3-6.3}
      - {sample: tanker, given: {space.kind: tank, space.length: 35, space.hatches: 1}, required: 2, outcome: fail,
         source: II-1/3-6.3}
  access-openings:
    title: {en: Size of the access openings, ru: Размеры лазов}
    clause: 3-6.5
    applies: needs_access
    require: space.hatch_fits and space.manhole_fits
    advice:
      en: the Administration may accept less in a tanker under 5,000 t deadweight
      ru: для танкера дедвейтом менее 5000 т Администрация может допустить меньшие размеры
    examples:
      - {sample: access, outcome: pass, source: II-1/3-6.5}
      - {sample: access, given: {space.hatch_size: 590}, outcome: fail, source: II-1/3-6.5}
      - {sample: access, given: {space.manhole_width: 590}, outcome: fail, source: II-1/3-6.5}
      - {sample: access, given: {space.manhole_height: 790}, outcome: fail, source: II-1/3-6.5}
      - {sample: access, given: {space.sill: 610}, outcome: fail, source: II-1/3-6.5}
      - {sample: access, given: {space.coaming: 910}, outcome: fail, source: II-1/3-6.5}

samples:
  tanker: {sample: cargo, given: {types: [oil-tanker], deadweight: 20000, gross_tonnage: 13000}}
  access:
    sample: tanker
    given: {space.hatch_size: 600, space.manhole_width: 600, space.manhole_height: 800, space.sill: 600,
            space.coaming: 900}
