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
  line.draught:
    title: {en: Draught to its upper edge, ru: Осадка по верхнюю кромку}
    clause: "6"
    symbol: d
    unit: m
    cases:
      - {when: line.value == 'S', formula: summer_draught}
      - {when: line.value == 'F', formula: summer_draught + fresh_allowance}
      - {when: line.value == 'T', formula: tropical_mark}
      - {when: line.value == 'TF', formula: tropical_mark + fresh_allowance}
      - {when: line.value == 'W', formula: winter_mark}
      - {when: line.value == 'LS', formula: timber_draught}
      - {when: line.value == 'LF', formula: timber_draught + timber_fresh_allowance}
      - {when: line.value == 'LT', formula: timber_tropical_mark}
      - {when: line.value == 'LTF', formula: timber_tropical_mark + timber_fresh_allowance}
      - {when: line.value == 'LW', formula: timber_winter_mark}
      - {when: otherwise, formula: atlantic_mark}
  line.freeboard:
    title: {en: Freeboard, ru: Надводный борт}
    clause: "3(8)"
    symbol: F
    unit: mm
    formula: deck_line - line.draught
  line.stem:
    title: {en: Its upright from the centre of the ring, ru: Отстояние её вертикальной линии от центра кольца}
    clause: "6(1), (3)"
    unit: mm
    working: hidden
    formula: if line.value in timber_lines then -540 mm else 540 mm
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
  shows_deck_line:
    title: {en: The deck line fits on the drawing, ru: Палубная линия помещается на чертеже}
    working: hidden
    formula: assigned_freeboard <= 2 m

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
    layers:
      - {draw: boxes, tone: structure, where: shows_deck_line, x: "[-150 mm, 150 mm]", y: "[deck_line - 25 mm, deck_line]"}
      - {draw: text, label: {en: Deck line, ru: Палубная линия}, where: shows_deck_line, x: 0 mm, y: deck_line - 90 mm}
      - draw: area
        tone: structure
        x: "joined([150 mm * cos(a) for a in ring_angles], [125 mm * cos(a) for a in ring_angles])"
        y: >-
          joined([summer_draught + 150 mm * sin(a) for a in ring_angles],
          [summer_draught - 125 mm * sin(a) for a in ring_angles])
      - {draw: boxes, tone: structure, x: "[-225 mm, 225 mm]", y: "[summer_draught - 25 mm, summer_draught]"}
      - draw: boxes
        tone: structure
        each: lines
        x: "[line.stem - 12.5 mm, line.stem + 12.5 mm]"
        y: >-
          [min(other.draught for other in lines where other.stem == line.stem) - 25 mm,
          max(other.draught for other in lines where other.stem == line.stem)]
        where: line.value in ['S', 'LS']
      - draw: boxes
        tone: structure
        each: lines
        x: "[line.stem + line.direction * 12.5 mm, line.stem + line.direction * 242.5 mm]"
        y: "[line.draught - 25 mm, line.draught]"
      - {draw: text, each: lines, named: yes, x: line.stem + line.direction * 330 mm, y: line.draught - 12 mm}
