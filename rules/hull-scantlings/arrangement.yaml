# Spacings, bulkheads and the system of framing. Each is an open item until its figure is given.
inputs:
  frame_spacing:
    title: {en: Frame spacing amidships, ru: Шпация в средней части}
    key: scantlings.spacing
    symbol: a_m
    unit: m
    above: 0
    likely:
      holds: 0.1 m <= frame_spacing <= 2 m
      text:
        en: the value is seldom under {0.1 m | m} or over {2 m | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {2 m | m}
    examples:
      - {given: {frame_spacing: 2}, outcome: pass, source: On the margin}
      - {given: {frame_spacing: 2.1}, outcome: undetermined, source: Past the margin}
  peak_spacing:
    title: {en: Frame spacing in the peaks, ru: Шпация в пиках}
    key: scantlings.peak_spacing
    unit: m
    above: 0
    likely:
      holds: 0.1 m <= peak_spacing <= 2 m
      text:
        en: the value is seldom under {0.1 m | m} or over {2 m | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {2 m | m}
    examples:
      - {given: {peak_spacing: 2}, outcome: pass, source: On the margin}
      - {given: {peak_spacing: 2.1}, outcome: undetermined, source: Past the margin}
  bow_spacing:
    title: {en: Frame spacing within 0.2 L of the bow, ru: "Шпация в пределах 0,2 L от носа"}
    key: scantlings.bow_spacing
    unit: m
    above: 0
    likely:
      holds: 0.1 m <= bow_spacing <= 2 m
      text:
        en: the value is seldom under {0.1 m | m} or over {2 m | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {2 m | m}
    examples:
      - {given: {bow_spacing: 2}, outcome: pass, source: On the margin}
      - {given: {bow_spacing: 2.1}, outcome: undetermined, source: Past the margin}
  bulkheads:
    title:
      en: Distances of the watertight bulkheads from the forward perpendicular
      ru: Отстояния водонепроницаемых переборок от носового перпендикуляра
    key: scantlings.bulkheads
    type: numbers
    unit: m
    bounds:
      - holds: all(-0.1 * length <= x <= 1.1 * length for x in bulkheads)
        text: {en: a bulkhead lies outside the length of the ship, ru: переборка лежит за пределами длины судна}
      - holds: count(distinct(bulkheads)) == count(bulkheads)
        text: {en: a bulkhead is given twice, ru: переборка указана дважды}
    examples:
      - {sample: size, given: {bulkheads: [6, 110]}, outcome: pass, source: She is 100 m long}
      - {sample: size, given: {bulkheads: [6, 111]}, outcome: undetermined, source: She is 100 m long}
      - {sample: size, given: {bulkheads: [6, 30, 30]}, outcome: undetermined, source: One bulkhead counts once}
  open_ship:
    title:
      en: The hatches take 0.7 or more of the ship's breadth and of a hold's length
      ru: Люки занимают не менее 0,7 ширины судна и длины трюма
    negated: {en: The ship has no wide deck openings, ru: Судно не имеет широкого раскрытия палубы}
    key: scantlings.open_ship
    type: flag
    otherwise: "'container' in types"
    descriptive: yes
    warn:
      - when: not open_ship and any(x.hatch_width >= 0.7 * breadth for x in hatch_corners)
        text:
          en: >-
            a hatch takes 0.7 of the ship's breadth; if it takes as much of its hold's length, write 'open_ship: yes'
          ru: "люк занимает 0,7 ширины судна; если и 0,7 длины трюма, укажите 'open_ship: yes'"
    examples:
      - sample: size
        given: {open_ship: no, corner.hatch_width: 11.2}
        outcome: pass
        says: open_ship
        source: 0.7 x 16, Guide 4.1
  engine_frame_span:
    title: {en: Span of the frames in the engine room, ru: Пролёт шпангоутов в машинном отделении}
    key: scantlings.engine_frame_span
    unit: m
    above: 0
    likely:
      holds: 0.3 m <= engine_frame_span <= 2 * depth
      text:
        en: the value is seldom under {0.3 m | m} or over {2 * depth | m}
        ru: значение редко бывает меньше {0.3 m | m} или больше {2 * depth | m}
    examples:
      - {sample: size, given: {engine_frame_span: 17}, outcome: pass, source: On the margin}
      - {sample: size, given: {engine_frame_span: 17.85}, outcome: undetermined, source: Past the margin}
  engine_web_spacing:
    title:
      en: Spacing of the web frames in the engine room
      ru: Расстояние между рамными шпангоутами в машинном отделении
    key: scantlings.engine_web_spacing
    unit: m
    above: 0
    likely:
      holds: 0.3 m <= engine_web_spacing <= length
      text:
        en: the value is seldom under {0.3 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.3 m | m} или больше {length | m}
    examples:
      - {sample: size, given: {engine_web_spacing: 100}, outcome: pass, source: On the margin}
      - {sample: size, given: {engine_web_spacing: 105}, outcome: undetermined, source: Past the margin}
  corrugations:
    title: {en: Direction of the corrugations of a longitudinal bulkhead, ru: Направление гофров продольной переборки}
    key: scantlings.corrugations
    type: choice
    choices: [horizontal, vertical]
    labels:
      horizontal: {en: horizontal, ru: горизонтальные}
      vertical: {en: vertical, ru: вертикальные}
    trusted: Only the drawings show it.
  flat_margin:
    title: {en: Width of the flat plating beside the corrugations, ru: Ширина плоского участка рядом с гофрами}
    key: scantlings.flat_margin
    unit: m
    min: 0
    bounds:
      holds: flat_margin <= breadth + depth
      text:
        en: the value cannot exceed {breadth + depth | m}
        ru: значение не может быть больше {breadth + depth | m}
    examples:
      - {sample: size, given: {flat_margin: 24.5}, outcome: pass, source: On the margin}
      - {sample: size, given: {flat_margin: 25.725}, outcome: undetermined, source: Past the margin}
  least_margin:
    title:
      en: Required width of flat plating beside vertical corrugations (missing from the source)
      ru: Требуемая ширина плоского участка у вертикальных гофров (в источнике утрачена)
    key: scantlings.required_flat_margin
    unit: m
    above: 0
    likely:
      holds: 0.05 m <= least_margin <= breadth
      text:
        en: the value is seldom under {0.05 m | m} or over {breadth | m}
        ru: значение редко бывает меньше {0.05 m | m} или больше {breadth | m}
    examples:
      - {sample: size, given: {least_margin: 16}, outcome: pass, source: On the margin}
      - {sample: size, given: {least_margin: 16.8}, outcome: undetermined, source: Past the margin}

tables:
  bulkhead_table:
    title: {en: Least number of bulkheads, ru: Наименьшее число переборок}
    clause: 2.7.1.3
    assumption:
      en: A length on the border of two bands takes the upper one.
      ru: Длина на границе интервалов относится к большему.
    row_unit: m
    between: lower
    outside: refuse
    columns: [amidships, aft]
    rows: {0: [4, 3], 65: [4, 4], 85: [5, 5], 105: [6, 6], 125: [7, 6], 145: [8, 7], 165: [9, 8], 185: [9, 8]}

quantities:
  normal_spacing:
    title: {en: Normal spacing, ru: Нормальная шпация}
    clause: 1.1.3
    symbol: a_0
    unit: m
    formula: 0.002 * length + 0.48 m
  passenger_ship:
    title: {en: The ship is a passenger ship, ru: Судно является пассажирским}
    formula: "'passenger' in types"
  bulkhead_gaps:
    title: {en: Distances between the bulkheads, ru: Расстояния между переборками}
    unit: m
    formula: "[min(y - x for y in bulkheads where y > x) for x in bulkheads where x < max(bulkheads)]"
  greatest_gap:
    title: {en: Greatest distance between bulkheads, ru: Наибольшее расстояние между переборками}
    clause: 2.7.1.3
    symbol: l_max
    working: value
    unit: m
    formula: max(bulkhead_gaps)
    valid:
      - when: max(bulkhead_gaps) > 30 m or length - max(bulkheads) <= 30 m
        text:
          en: the bulkheads end over 30 m from the stern; list them all
          ru: от последней переборки до кормы более 30 м; перечислите все
    examples:
      - {sample: size, given: {bulkheads: [10, 40, 70]}, value: 30.00, source: Guide 1.2}
      - {sample: size, given: {bulkheads: [9, 39, 69]}, value: undetermined, source: Guide 1.2}
      - {sample: size, given: {bulkheads: [9, 40]}, value: 31.00, source: Guide 1.2}
  collision_limit:
    title:
      en: Greatest distance of the collision bulkhead from the forward perpendicular
      ru: Наибольшее отстояние таранной переборки
    clause: 1.1.6
    certainty: recalled
    unit: m
    cases:
      - {when: passenger_ship, formula: 0.05 * length + 3 m}
      - {when: otherwise, formula: 0.08 * length}
    examples:
      - {sample: ship, given: {types: [passenger], length: 60}, value: 6.00, source: 0.05 x 60 + 3}
  framed_lengthwise:
    title: {en: The plating of this kind is framed longitudinally, ru: Листы данного вида набраны по продольной системе}
    takes: {kind: text}
    cases:
      - when: any(m.kind == kind for m in members)
        formula: all(m.framing == 'longitudinal' for m in members where m.kind == kind)
      - {when: otherwise, formula: ship_framing == 'longitudinal'}

criteria:
  spacing:
    title: {en: Frame spacing amidships, ru: Шпация в средней части}
    clause: 1.1.3
    require: 0.75 * normal_spacing <= frame_spacing <= min(1.25 * normal_spacing, 1 m)
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {frame_spacing: 0.85}
        outcome: pass
        source: The normal spacing is 0.002 x 100 + 0.48 = 0.68 m
      - sample: ship
        given: {frame_spacing: 0.86}
        outcome: fail
        source: The normal spacing is 0.002 x 100 + 0.48 = 0.68 m
      - sample: ship
        given: {frame_spacing: 0.51}
        outcome: pass
        source: The normal spacing is 0.002 x 100 + 0.48 = 0.68 m
      - sample: ship
        given: {frame_spacing: 0.5}
        outcome: fail
        source: The normal spacing is 0.002 x 100 + 0.48 = 0.68 m
      - {sample: ship, given: {length: 250, frame_spacing: 1}, outcome: pass, source: It is never over 1 m}
      - {sample: ship, given: {length: 250, frame_spacing: 1.01}, outcome: fail, source: It is never over 1 m}
  end-spacing:
    title: {en: Frame spacing at the ends, ru: Шпация в оконечностях}
    clause: 1.1.3
    require: peak_spacing <= 0.6 m and bow_spacing <= 0.7 m
    if_missing: open
    auxiliary: yes
    examples:
      - {given: {peak_spacing: 0.6, bow_spacing: 0.7}, outcome: pass, source: Guide on 1.1.3}
      - {given: {peak_spacing: 0.61}, outcome: fail, source: Guide on 1.1.3}
      - {given: {bow_spacing: 0.71}, outcome: fail, source: Guide on 1.1.3}
  bulkhead-count:
    title: {en: Number of bulkheads, ru: Число переборок}
    clause: 2.7.1.3
    applies: not passenger_ship
    reason:
      en: the table of bulkheads does not cover passenger ships
      ru: таблица числа переборок не распространяется на пассажирские суда
    require: count(bulkheads) >= bulkhead_table(length, engine_room)
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {bulkheads: [6, 30, 55, 75, 95]}
        required: ">= 5.00"
        outcome: pass
        source: Guide, Table 1.1
      - sample: ship
        given: {bulkheads: [6, 30, 55, 75, 95], length: 105}
        required: 6.00
        outcome: fail
        source: Guide, Table 1.1
      - sample: ship
        given: {bulkheads: [6, 30, 55, 75, 95], length: 190}
        outcome: undetermined
        source: Guide, Table 1.1
  bulkhead-pitch:
    title: {en: Greatest distance between bulkheads, ru: Наибольшее расстояние между переборками}
    clause: 2.7.1.3
    require: greatest_gap <= 30 m
    if_missing: open
    auxiliary: yes
    examples:
      - sample: size
        given: {bulkheads: [6, 36, 55, 80]}
        actual: 30.00
        required: <= 30.00
        outcome: pass
        source: Guide on 2.7.1.3
      - {sample: size, given: {bulkheads: [6, 30, 61]}, outcome: fail, source: Guide on 2.7.1.3}
  collision-bulkhead:
    title:
      en: Distance of the collision bulkhead from the forward perpendicular
      ru: Отстояние таранной переборки от носового перпендикуляра
    clause: 1.1.6
    certainty: recalled
    require: 0.05 * length <= min(bulkheads) <= collision_limit
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ship, given: {bulkheads: [5]}, outcome: pass, source: From 0.05 L to 0.08 L}
      - {sample: ship, given: {bulkheads: [8]}, outcome: pass, source: From 0.05 L to 0.08 L}
      - {sample: ship, given: {bulkheads: [4.9]}, outcome: fail, source: From 0.05 L to 0.08 L}
      - {sample: ship, given: {bulkheads: [8.1]}, outcome: fail, source: From 0.05 L to 0.08 L}
  longitudinal-framing:
    title: {en: The bottom and the deck are framed longitudinally, ru: Днище и палуба набраны по продольной системе}
    clause: Guide 2, 4
    applies: ((tanker or open_ship) and length >= 80 m) or 'bulk-carrier' in types or 'ro-ro' in types
    reason:
      en: the type and length of the ship permit either framing system
      ru: тип и длина судна допускают любую систему набора
    require: framed_lengthwise('bottom') and framed_lengthwise('upper-deck')
    auxiliary: yes
    examples:
      - {sample: bottom, given: {types: [tanker], length: 80}, outcome: pass, source: "Guide 2, 4"}
      - {sample: bottom, given: {types: [tanker], length: 79}, outcome: not-applicable, source: "Guide 2, 4"}
      - {sample: bottom, given: {types: [ro-ro], member.framing: transverse}, outcome: fail, source: "Guide 2, 4"}
      - sample: bottom
        given: {types: [container], ship_framing: transverse, member.kind: floor}
        outcome: fail
        source: Guide 2, 4
  engine-room-framing:
    title: {en: Framing of the engine room, ru: Набор машинного отделения}
    clause: 2.5.2.3
    require: engine_frame_span <= 2.5 m and engine_web_spacing <= max(5 * frame_spacing, 3 m)
    if_missing: open
    auxiliary: yes
    examples:
      - given: {engine_frame_span: 2.5, engine_web_spacing: 3.5, frame_spacing: 0.7}
        outcome: pass
        source: 2.5 m; five spacings, or 3 m if that is more
      - given: {engine_frame_span: 2.5, engine_web_spacing: 3.6, frame_spacing: 0.7}
        outcome: fail
        source: 2.5 m; five spacings, or 3 m if that is more
      - given: {engine_frame_span: 2.5, engine_web_spacing: 3, frame_spacing: 0.5}
        outcome: pass
        source: 2.5 m; five spacings, or 3 m if that is more
      - given: {engine_frame_span: 2.5, engine_web_spacing: 3.1, frame_spacing: 0.5}
        outcome: fail
        source: 2.5 m; five spacings, or 3 m if that is more
      - {given: {engine_frame_span: 2.6}, outcome: fail, source: "2.5 m; five spacings, or 3 m if that is more"}
  corrugations:
    title: {en: Corrugated longitudinal bulkhead, ru: Гофрированная продольная переборка}
    clause: 2.7.2
    applies: given(corrugations) or given(flat_margin)
    reason: {en: no corrugated longitudinal bulkhead is given, ru: гофрированная продольная переборка не задана}
    require: >-
      if corrugations == 'horizontal' then length <= 180 m and flat_margin >= 0.1 * depth
      else flat_margin >= least_margin
    examples:
      - sample: ship
        given: {corrugations: horizontal, flat_margin: 0.85, length: 180}
        outcome: pass
        source: Up to 180 m, with a margin of 0.1 x 8.5 m, Guide 5.1
      - sample: ship
        given: {corrugations: horizontal, flat_margin: 0.85, length: 181}
        outcome: fail
        source: Up to 180 m, with a margin of 0.1 x 8.5 m, Guide 5.1
      - sample: ship
        given: {corrugations: horizontal, flat_margin: 0.84}
        outcome: fail
        source: Up to 180 m, with a margin of 0.1 x 8.5 m, Guide 5.1
      - sample: ship
        given: {corrugations: vertical, flat_margin: 1, least_margin: 1}
        outcome: pass
        source: On the stated limit
      - sample: ship
        given: {corrugations: vertical, flat_margin: 0.9, least_margin: 1}
        outcome: fail
        source: Under the stated limit
      - sample: ship
        given: {corrugations: vertical, flat_margin: 9}
        outcome: undetermined
        source: The guide's figure is lost
