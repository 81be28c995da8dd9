# Holes in webs, floors and girders. A size that some kind has no use for is descriptive.
lists:
  holes:
    title: {en: Openings, ru: Вырезы}
    entry_title: {en: opening, ru: вырез}
    entry: hole
    optional: yes
    trusted: Each is judged. The holes that are not listed are attested.

inputs:
  hole.in:
    title: {en: Member in which the opening is cut, ru: "Связь, в которой сделан вырез"}
    type: choice
    choices: [web, single-floor, girder, solid-floor, lightened-floor, lightened-girder, bracket, diaphragm]
    labels:
      web: {en: web, ru: стенка рамной связи}
      girder: {en: bottom girder, ru: днищевой стрингер}
      lightened-girder: {en: lightened girder, ru: облегчённый стрингер}
      bracket: {en: bracket, ru: бракета}
    trusted: Only the drawings show it.
  hole.depth:
    title: {en: Depth of the opening, ru: Высота выреза}
    symbol: h_o
    unit: mm
    above: 0
    descriptive: yes
    bounds:
      holds: hole.depth + first_given(hole.to_plating, 0) <= hole.web_height
      text:
        en: the opening does not fit in a web of {hole.web_height}
        ru: вырез не помещается в стенке высотой {hole.web_height}
    likely:
      holds: hole.depth >= 10 mm
      text: {en: "the value is seldom under {10 mm | mm}", ru: "значение редко бывает меньше {10 mm | mm}"}
    examples:
      - {given: {hole.depth: 10}, outcome: pass, source: On the margin}
      - {given: {hole.depth: 9.5}, outcome: undetermined, source: Past the margin}
      - {sample: hole, given: {hole.depth: 701}, outcome: undetermined, source: 300 + 701 is over 1000 mm}
  hole.length:
    title: {en: Length of the opening, ru: Длина выреза}
    symbol: l_o
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: hole.length >= 10 mm
      text: {en: "the value is seldom under {10 mm | mm}", ru: "значение редко бывает меньше {10 mm | mm}"}
    examples:
      - {given: {hole.length: 10}, outcome: pass, source: On the margin}
      - {given: {hole.length: 9.5}, outcome: undetermined, source: Past the margin}
  hole.web_height:
    title: {en: "Depth of the web, or the smaller side of a bracket", ru: Высота стенки или меньшая сторона бракеты}
    symbol: h
    unit: mm
    above: 0
    likely:
      holds: 20 mm <= hole.web_height <= breadth + depth
      text:
        en: the value is seldom under {20 mm | mm} or over {breadth + depth | mm}
        ru: значение редко бывает меньше {20 mm | mm} или больше {breadth + depth | mm}
    examples:
      - {sample: size, given: {hole.web_height: 24500}, outcome: pass, source: On the margin}
      - {sample: size, given: {hole.web_height: 25725}, outcome: undetermined, source: Past the margin}
  hole.to_plating:
    title: {en: Distance from the edge of the opening to the plating, ru: Расстояние от кромки выреза до обшивки}
    unit: mm
    min: 0
    descriptive: yes
    bounds:
      holds: hole.to_plating < hole.web_height
      text: {en: "the web is {hole.web_height} deep", ru: "высота стенки {hole.web_height}"}
    examples:
      - {sample: hole, given: {hole.to_plating: 999}, outcome: pass, source: The web is 1000 mm deep}
      - {sample: hole, given: {hole.to_plating: 1000}, outcome: undetermined, source: The web is 1000 mm deep}
  hole.to_support:
    title:
      en: Distance to the nearest bracket, girder or support
      ru: Расстояние до ближайшей кницы, стрингера или опоры
    unit: mm
    min: 0
    descriptive: yes
    bounds:
      holds: hole.to_support <= length
      text: {en: "the value cannot exceed {length | mm}", ru: "значение не может быть больше {length | mm}"}
    examples:
      - {sample: size, given: {hole.to_support: 100000}, outcome: pass, source: On the margin}
      - {sample: size, given: {hole.to_support: 105000}, outcome: undetermined, source: Past the margin}
  hole.to_next:
    title: {en: "Distance to the next opening or slot, if any", ru: "Расстояние до соседнего выреза, если он есть"}
    unit: mm
    min: 0
    none_allowed: yes
    descriptive: yes
    trusted: Any distance may be right, and one in metres fails.
  hole.stiffener_height:
    title: {en: Depth of the stiffeners that pass through, ru: Высота проходящих балок}
    unit: mm
    min: 0
    descriptive: yes
    likely:
      holds: hole.stiffener_height == 0 or hole.stiffener_height >= 20 mm
      text: {en: "the value is seldom under {20 mm | mm}", ru: "значение редко бывает меньше {20 mm | mm}"}
    examples:
      - {given: {hole.stiffener_height: 20}, outcome: pass, source: On the margin}
      - {given: {hole.stiffener_height: 19}, outcome: undetermined, source: Past the margin}
  hole.panel:
    title: {en: Length of the panel, ru: Длина панели}
    unit: mm
    above: 0
    descriptive: yes
    bounds:
      holds: hole.panel <= length
      text: {en: "the value cannot exceed {length | mm}", ru: "значение не может быть больше {length | mm}"}
    examples:
      - {sample: size, given: {hole.panel: 100000}, outcome: pass, source: On the margin}
      - {sample: size, given: {hole.panel: 105000}, outcome: undetermined, source: Past the margin}
  hole.thickness:
    title: {en: Thickness of the web, ru: Толщина стенки}
    symbol: s
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: 1.5 mm <= hole.thickness <= 100 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {100 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {100 mm | mm}
    examples:
      - {given: {hole.thickness: 100}, outcome: pass, source: On the margin}
      - {given: {hole.thickness: 105}, outcome: undetermined, source: Past the margin}
  hole.edge_stiffened:
    title: {en: The edge of the opening is stiffened, ru: Кромка выреза подкреплена}
    negated: {en: The edge of the opening is not stiffened, ru: Кромка выреза не подкреплена}
    type: flag
    default: no
    descriptive: yes
    trusted: Only the drawings show it. The default is the stricter.
  hole.in_ice:
    title: {en: The opening is in a region of ice strengthening, ru: Вырез находится в районе ледовых усилений}
    negated:
      en: The opening is outside the regions of ice strengthening
      ru: Вырез находится вне районов ледовых усилений
    type: flag
    otherwise: hole.unstated_ice
    descriptive: yes
    trusted: Only the drawings show it. In a web of a ship with ice strengthening, it must be given.

tables:
  hole_edges:
    title:
      en: Least edge to the plating, as a share of the depth
      ru: Наименьшее расстояние до обшивки в долях высоты
    clause: 2.4.2.7
    certainty: recalled
    rows: {girder: 0.25, solid-floor: 0.25, lightened-floor: 0.2, lightened-girder: 0.15}

quantities:
  hole.unstated_ice:
    title:
      en: The opening is taken to be in a region of ice strengthening
      ru: Вырез считается находящимся в районе ледовых усилений
    clause: 3.10.2
    working: hidden
    formula: no
    valid:
      - when: hole.in not in ['web', 'diaphragm'] or first_given(count(ice_regions) == 0, yes)
        text:
          en: the ship has ice strengthening; give the opening's 'in_ice'
          ru: у судна есть ледовые усиления; задайте для выреза 'in_ice'
    examples:
      - {sample: hole, given: {ice_class: Ice2, hole.in: web}, value: undetermined, source: Guide on 3.10.2}
  hole.clear_of_plating:
    title: {en: The opening is far enough from the plating, ru: Вырез достаточно удалён от обшивки}
    clause: 2.4.2.7
    formula: hole.to_plating >= max(hole.length / 8, hole_edges(hole.in) * hole.web_height)
  hole.short_enough:
    title: {en: The opening is short enough for a lightened member, ru: Длина выреза допустима для облегчённой связи}
    clause: 2.4.2.7
    formula: hole.length <= min(1.2 * hole.web_height, 0.7 * hole.panel)
  hole.edge_held:
    title:
      en: The edge of the opening is stiffened, or near the plating
      ru: Кромка подкреплена или близка к обшивке
    clause: 2.4.2.7
    formula: hole.edge_stiffened or hole.to_plating <= 25 * hole.thickness * detail_root
  hole.small_enough:
    title: {en: The size of the opening is permissible, ru: Размер выреза допустим}
    cases:
      - {when: "hole.in in ['web', 'single-floor']", formula: hole.depth <= hole.web_height / 2}
      - {when: hole.in == 'bracket', formula: hole.length <= hole.web_height / 3}
      - {when: hole.in == 'diaphragm', formula: hole.depth <= 0.6 * hole.web_height}
      - {when: "hole.in in ['girder', 'solid-floor']", formula: hole.clear_of_plating}
      - {when: hole.in == 'lightened-floor', formula: hole.clear_of_plating and hole.short_enough}
      - {when: hole.in == 'lightened-girder', formula: hole.clear_of_plating and hole.short_enough and hole.edge_held}
  hole.least_to_next:
    title: {en: Least distance to the next opening, ru: Наименьшее расстояние до соседнего выреза}
    unit: mm
    cases:
      - {when: hole.in == 'web', formula: hole.stiffener_height}
      - {when: hole.in == 'single-floor', formula: hole.web_height}
      - {when: hole.in == 'diaphragm', formula: hole.length}
      - {when: "hole.in in ['girder', 'solid-floor']", formula: hole.length / 2}
      - {when: otherwise, formula: hole.web_height / 2}
    examples:
      - {sample: hole, given: {hole.in: web, hole.stiffener_height: 200}, value: 200, source: "Guide 1.8, 2.1 and 3.2"}
      - {sample: hole, given: {hole.in: single-floor}, value: 1000, source: "Guide 1.8, 2.1 and 3.2"}
      - {sample: hole, given: {hole.in: diaphragm}, value: 600, source: "Guide 1.8, 2.1 and 3.2"}
      - {sample: hole, value: 300, source: 600 / 2}
      - {sample: hole, given: {hole.in: lightened-floor}, value: 500, source: 0.5 x 1000}
  hole.least_to_support:
    title: {en: Least distance to a support, ru: Наименьшее расстояние до опоры}
    unit: mm
    cases:
      - {when: "hole.in in ['web', 'girder', 'solid-floor']", formula: hole.web_height / 2}
      - {when: hole.in == 'diaphragm', formula: "max(3 * frame_spacing, 1.5 * hole.web_height)"}
      - {when: otherwise, formula: hole.web_height / 4}
    examples:
      - {sample: hole, value: 500, source: 0.5 x 1000}
      - {sample: hole, given: {hole.in: diaphragm, frame_spacing: 0.7}, value: 2100, source: 3 x 700}
      - {sample: hole, given: {hole.in: diaphragm, frame_spacing: 0.4}, value: 1500, source: 1.5 x 1000}
      - {sample: hole, given: {hole.in: lightened-floor}, value: 250, source: 0.25 x 1000}

criteria:
  hole-size:
    title: {en: Size of the opening, ru: Размер выреза}
    clause: 1.7.3.3, 2.4.2.7
    require: hole.small_enough
    examples:
      - sample: hole
        given: {hole.to_plating: 250, hole.length: 2000}
        outcome: pass
        source: A quarter of 1000 mm to the plating, and an eighth of the hole's length
      - sample: hole
        given: {hole.to_plating: 250, hole.length: 2050}
        outcome: fail
        source: A quarter of 1000 mm to the plating, and an eighth of the hole's length
      - sample: hole
        given: {hole.to_plating: 240}
        outcome: fail
        source: A quarter of 1000 mm to the plating, and an eighth of the hole's length
      - sample: hole
        given: {hole.in: web, hole.depth: 500}
        outcome: pass
        source: Half the depth of a web, 0.6 of a diaphragm's, a third of a bracket
      - sample: hole
        given: {hole.in: web, hole.depth: 501}
        outcome: fail
        source: Half the depth of a web, 0.6 of a diaphragm's, a third of a bracket
      - sample: hole
        given: {hole.in: diaphragm, hole.depth: 600}
        outcome: pass
        source: Half the depth of a web, 0.6 of a diaphragm's, a third of a bracket
      - sample: hole
        given: {hole.in: diaphragm, hole.depth: 610}
        outcome: fail
        source: Half the depth of a web, 0.6 of a diaphragm's, a third of a bracket
      - sample: hole
        given: {hole.in: bracket, hole.web_height: 1800}
        outcome: pass
        source: Half the depth of a web, 0.6 of a diaphragm's, a third of a bracket
      - sample: hole
        given: {hole.in: bracket, hole.web_height: 1750}
        outcome: fail
        source: Half the depth of a web, 0.6 of a diaphragm's, a third of a bracket
      - sample: hole
        given: {hole.in: lightened-floor, hole.length: 1200, hole.panel: 3000}
        outcome: pass
        source: 1.2 depths; 0.7 of the panel; an edge of 25 thicknesses
      - sample: hole
        given: {hole.in: lightened-floor, hole.length: 1210, hole.panel: 3000}
        outcome: fail
        source: 1.2 depths; 0.7 of the panel; an edge of 25 thicknesses
      - sample: hole
        given: {hole.in: lightened-floor, hole.length: 710, hole.panel: 1000}
        outcome: fail
        source: 1.2 depths; 0.7 of the panel; an edge of 25 thicknesses
      - sample: hole
        given: {hole.in: lightened-girder, hole.length: 700, hole.panel: 1000, hole.thickness: 12}
        outcome: pass
        source: 1.2 depths; 0.7 of the panel; an edge of 25 thicknesses
      - sample: hole
        given: {hole.in: lightened-girder, hole.panel: 1000, hole.thickness: 11.5}
        outcome: fail
        source: 1.2 depths; 0.7 of the panel; an edge of 25 thicknesses
  hole-place:
    title: {en: Position of the opening, ru: Расположение выреза}
    clause: 1.7.3.3, 2.4.2.7
    applies: hole.in != 'bracket'
    require: >-
      hole.to_next >= hole.least_to_next and (hole.in == 'single-floor' or hole.to_support >= hole.least_to_support)
      and (hole.to_plating >= 0.5 m or not hole.in_ice)
    examples:
      - sample: hole
        outcome: pass
        source: Half its length to the next, half the depth to a support; in ice, 0.5 m to the shell
      - sample: hole
        given: {hole.to_next: 290}
        outcome: fail
        source: Half its length to the next, half the depth to a support; in ice, 0.5 m to the shell
      - sample: hole
        given: {hole.to_support: 490}
        outcome: fail
        source: Half its length to the next, half the depth to a support; in ice, 0.5 m to the shell
      - sample: hole
        given: {hole.in_ice: yes, hole.to_plating: 500}
        outcome: pass
        source: Half its length to the next, half the depth to a support; in ice, 0.5 m to the shell
      - sample: hole
        given: {hole.in_ice: yes, hole.to_plating: 490}
        outcome: fail
        source: Half its length to the next, half the depth to a support; in ice, 0.5 m to the shell

samples:
  hole:
    sample: ship
    given: {hole.in: solid-floor, hole.depth: 400, hole.length: 600, hole.web_height: 1000, hole.to_plating: 300,
            hole.to_support: 500, hole.to_next: 300}
