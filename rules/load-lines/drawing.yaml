# Regulations 4 to 6: the deck line, the ring and the lines, as they stand on the starboard side.
lists:
  lines:
    title: {en: Load lines, ru: Грузовые марки}
    entry: line
    entry_title: {en: load line, ru: марка}
    over: joined(ordinary_lines, timber_lines)

quantities:
  ordinary_lines:
    title: {en: Ordinary lines, ru: Обычные марки}
    clause: "6(2)"
    working: hidden
    # By 6(6) and 6(7), a line that would fall on another is not marked.
    formula: >-
      joined(['S', 'F'], [name for name in ['T', 'TF'] where not all_seasons],
      [name for name in ['W'] where winter_mark < summer_draught],
      [name for name in ['WNA'] where atlantic_mark < winter_mark])
    examples:
      - {sample: hundred, value: [S, F, T, TF, W, WNA], source: Figure 6.1}
      - {sample: hundred, given: {length: 101}, value: [S, F, T, TF, W], source: Regulation 6(7)}
      - {sample: hundred, given: {all_seasons: yes, deepest_summer_draught: 7}, value: [S, F], source: Regulation 6(6)}
  timber_lines:
    title: {en: Timber lines, ru: Лесные марки}
    clause: "6(4)"
    working: hidden
    formula: "[name for name in ['LS', 'LF', 'LT', 'LTF', 'LW', 'LWNA'] where given(timber_draught)]"
  draught_of_line:
    title: {en: Draught to a load line, ru: Осадка по грузовую марку}
    clause: "6"
    symbol: d
    takes: {letters: text}
    unit: m
    cases:
      - {when: letters == 'S', formula: summer_draught}
      - {when: letters == 'F', formula: summer_draught + fresh_allowance}
      - {when: letters == 'T', formula: tropical_mark}
      - {when: letters == 'TF', formula: tropical_mark + fresh_allowance}
      - {when: letters == 'W', formula: winter_mark}
      - {when: letters == 'LS', formula: timber_draught}
      - {when: letters == 'LF', formula: timber_draught + timber_fresh_allowance}
      - {when: letters == 'LT', formula: timber_tropical_mark}
      - {when: letters == 'LTF', formula: timber_tropical_mark + timber_fresh_allowance}
      - {when: letters == 'LW', formula: timber_winter_mark}
      - {when: otherwise, formula: atlantic_mark}
    examples:
      - {sample: marked-coaster, arguments: [S], value: 5.6, source: The summer draught}
      - {sample: marked-coaster, arguments: [F], value: 5.7233, source: 5.6 + 0.12327}
      - {sample: marked-coaster, arguments: [T], value: 5.7167, source: 5.6 x 49 / 48}
      - {sample: marked-coaster, arguments: [TF], value: 5.8399, source: 5.71667 + 0.12327}
      - {sample: marked-coaster, arguments: [W], value: 5.4833, source: 5.6 x 47 / 48}
      - {sample: marked-coaster, arguments: [WNA], value: 5.4333, source: 5.4833 - 0.05}
      - {sample: marked-coaster, arguments: [LS], value: 5.85, source: The timber draught}
      - {sample: marked-coaster, arguments: [LF], value: 5.9795, source: 5.85 + 0.12952}
      - {sample: marked-coaster, arguments: [LT], value: 5.9719, source: 5.85 x 49 / 48}
      - {sample: marked-coaster, arguments: [LTF], value: 6.1014, source: 5.97188 + 0.12952}
      - {sample: marked-coaster, arguments: [LW], value: 5.6875, source: 5.85 x 35 / 36}
      - {sample: marked-coaster, arguments: [LWNA], value: 5.4333, source: Regulation 45(3)}
  line.draught:
    title: {en: Moulded draught, ru: Осадка}
    clause: "6"
    symbol: d
    unit: m
    formula: draught_of_line(line.value)
  line.freeboard:
    title: {en: Freeboard, ru: Надводный борт}
    clause: "3(8)"
    symbol: F
    unit: mm
    formula: deck_line - line.draught
  line.stem:
    title: {en: Distance of the vertical line from the centre of the ring, ru: Отстояние вертикальной линии от центра кольца}
    clause: "6(1), (3)"
    unit: mm
    working: hidden
    formula: if line.value in timber_lines then -540 mm else 540 mm
    unpinned: {540 mm: it only places a line on the drawing}
  line.direction:
    title: {en: "1 if it runs forward from its upright, and -1 if aft", ru: Направление от вертикальной линии}
    clause: "6"
    working: hidden
    formula: if line.value in ['S', 'T', 'W', 'WNA', 'LF', 'LTF'] then 1 else -1
  ring_angles:
    title: {en: Points round the ring, ru: Точки кольца}
    unit: deg
    working: hidden
    formula: steps(0 deg, 360 deg, 6 deg)
  drawn_deck_line:
    title: {en: Height at which the deck line is drawn, ru: Высота палубной линии на чертеже}
    unit: m
    working: hidden
    formula: min(deck_line, max(line.draught for line in lines) + 250 mm)
    unpinned: {250 mm: it only places a line on the drawing}

reports:
  marks:
    title: {en: Load lines and their freeboards, ru: Грузовые марки и надводный борт}
    clause: "40"
    each: lines
    show: [line.draught, line.freeboard]

diagrams:
  load-line-mark:
    title: {en: "Load line mark, starboard side", ru: "Грузовая марка, правый борт"}
    clause: "6"
    each: ship
    x: {title: {en: Forward of amidships, ru: В нос от миделя}, unit: m}
    y: {title: {en: Above the baseline, ru: От основной плоскости}, unit: m}
    equal_scales: yes
    bare: yes
    layers:
      - &waterline
        draw: segments
        tone: water
        label: {en: Summer waterline, ru: Летняя ватерлиния}
        x: "[-1.6 m, -1.05 m]"
        y: "[summer_draught, summer_draught]"
      - {<<: *waterline, x: "[1.05 m, 1.6 m]"}
      - {draw: boxes, tone: paint, x: "[-150 mm, 150 mm]", y: "[drawn_deck_line - 25 mm, drawn_deck_line]"}
      - {draw: text, label: {en: Deck line, ru: Палубная линия}, where: drawn_deck_line == deck_line, x: 0 mm,
         y: drawn_deck_line + 50 mm}
      - {draw: text, where: drawn_deck_line < deck_line, x: 0 mm, y: drawn_deck_line + 50 mm,
         label: {en: Deck line (its height is not to scale), ru: Палубная линия (высота не в масштабе)}}
      - draw: area
        tone: paint
        x: "joined([150 mm * cos(a) for a in ring_angles], [125 mm * cos(a) for a in ring_angles])"
        y: >-
          joined([summer_draught + 150 mm * sin(a) for a in ring_angles],
          [summer_draught - 125 mm * sin(a) for a in ring_angles])
      - {draw: boxes, tone: paint, x: "[-225 mm, 225 mm]", y: "[summer_draught - 25 mm, summer_draught]"}
      - draw: boxes
        tone: paint
        each: lines
        x: "[line.stem - 12.5 mm, line.stem + 12.5 mm]"
        y: >-
          [min(other.draught for other in lines where other.stem == line.stem) - 25 mm,
          max(other.draught for other in lines where other.stem == line.stem)]
        where: line.value in ['S', 'LS']
      - draw: boxes
        tone: paint
        each: lines
        x: "[line.stem + line.direction * 12.5 mm, line.stem + line.direction * 242.5 mm]"
        y: "[line.draught - 25 mm, line.draught]"
      - {draw: text, each: lines, named: yes, x: line.stem + line.direction * 330 mm, y: line.draught - 12 mm}

samples:
  marked-coaster:
    sample: coaster
    given: {timber_draught: 5.85, summer_displacement: 4980, tonnes_per_cm: 10.1}
