# The depth of the voids in a filled compartment, and the angles at which grain lies and shifts.
add:
  inputs:
    bulk.boundary_distance:
      title: {en: Distance from the hatch to the boundary of the hold, ru: Расстояние от люка до границы трюма}
      symbol: s
      unit: m
      above: 0
      bounds:
        holds: bulk.boundary_distance <= guard_length
        text: &long {en: it is longer than the ship, ru: это больше длины судна}
    bulk.girder_depth:
      title: {en: Depth of the hatch side girder, ru: Высота карлингса}
      symbol: d_g
      unit: m
      min: 0
      bounds:
        holds: bulk.girder_depth <= guard_height
        text: &high {en: it is higher than any space in the ship, ru: это больше высоты любого помещения судна}
      likely:
        holds: bulk.girder_depth <= 4 m
        text: {en: a hatch girder is seldom so deep, ru: карлингс редко бывает такой высоты}
      examples:
        - {given: {bulk.girder_depth: 4}, outcome: pass, source: twice a deep girder}
        - {given: {bulk.girder_depth: 4.1}, outcome: undetermined, source: twice a deep girder}
    bulk.beam_depth:
      title: {en: Depth of the hatch end beam, ru: Высота концевого бимса}
      symbol: d_b
      unit: m
      min: 0
      otherwise: bulk.girder_depth
      trusted: The side girders only stand in for it.
      assumption:
        en: Where their depth is not given, the end beams are taken to be as deep as the side girders.
        ru: Если высота концевых бимсов не задана, она принята равной высоте карлингсов.
      bounds: {holds: bulk.beam_depth <= guard_height, text: *high}
    bulk.cover_void:
      title: {en: Mean depth of open void within the cover, ru: Средняя высота открытых пустот в крышке}
      symbol: V_c
      unit: m
      min: 0
      default: 0
      bounds: {holds: bulk.cover_void <= guard_height, text: *high}
    bulk.specially_suitable:
      title: {en: The compartment is specially suitable, ru: Помещение специально приспособлено}
      negated: {en: The compartment is not specially suitable, ru: Помещение не является специально приспособленным}
      type: flag
      trusted: The document of authorization says so, and an attestation asks for it.
  tables:
    void_table:
      title: {en: Standard void depth, ru: Стандартная высота пустоты}
      clause: VI, part B
      symbol: V_d1
      certainty: assumed
      unit: mm
      row_unit: m
      between: linear
      outside: extend
      assumption:
        en: The table of the standard void depth is interpolated linearly, and extended linearly below its first row.
        ru: Таблица стандартной высоты пустоты интерполируется линейно и линейно продолжается ниже первой строки.
      rows: {0.5: 570, 1.0: 530, 1.5: 500, 2.0: 480, 2.5: 450, 3.0: 440, 3.5: 430, 4.0: 430, 4.5: 430, 5.0: 430,
             5.5: 450, 6.0: 470, 6.5: 490, 7.0: 520, 7.5: 550, 8.0: 590}
  quantities:
    least_void: {title: {en: Least depth of a void, ru: Наименьшая высота пустоты}, unit: m, formula: 100 mm}
    void_under_deck:
      title: {en: Average depth of the underdeck void, ru: Средняя высота подпалубной пустоты}
      clause: VI, part B
      symbol: V_d
      takes: {distance: m, girder: m}
      labels: {distance: s_b, girder: d}
      unit: m
      formula: >-
        max(least_void, void_table(min(distance, 8 m)) + 0.08 * max(distance - 8 m, 0) + 0.75 * (girder - 600 mm))
      examples:
        - {arguments: [5.25, 0.8], value: 0.590, source: "Table B 1.1.1: 440 + 0.75 × 200 mm"}
        - {arguments: [10, 0.6], value: 0.750, source: "Table B 1.1.1, note 1: 590 + 2 × 80 mm"}
        - {arguments: [4, 0.1], value: 0.1000, source: "B 1.1.1: 430 - 375 mm is under the least of 100"}
    void_in_corner:
      title: {en: Void depth in a corner of the compartment, ru: Высота пустоты в углу помещения}
      clause: VI, part B
      symbol: V_d
      takes: {side: m, end: m, girder: m, beam: m}
      labels: {side: s_s, end: s_e, girder: d_g, beam: d_b}
      unit: m
      formula: void_under_deck(max(side, end), min(girder, beam))
      examples:
        - {arguments: [10, 4, 0.8, 0.6], value: 0.750,
           source: "Table B 1.1.1, note 2: the greater distance, and the lesser depth"}
    void_in_hatchway:
      title: {en: Void depth in the hatchway, ru: Высота пустоты в просвете люка}
      clause: VI, part B
      symbol: V_dh
      takes: {in_cover: m}
      labels: {in_cover: V_c}
      unit: m
      formula: 150 mm + in_cover
      examples:
        - {arguments: [0.2], value: 0.350, source: B 1.1.2}
    steep_ceiling:
      title: {en: Slope from which a ceiling has no void, ru: "Наклон перекрытия, начиная с которого пустоты нет"}
      clause: VI, part B
      unit: deg
      formula: 30 deg
      examples:
        - {given: {}, value: 30.0, source: B 1.1.1}
    untrimmed_slope:
      title: {en: Slope of untrimmed grain, ru: Угол откоса нештиванного зерна}
      clause: VI, part B
      unit: deg
      formula: 30 deg
      examples:
        - {given: {}, value: 30.0, source: B 1.1.3 and 1.1.4}
    filled_shift:
      title:
        en: Angle of shift of a trimmed surface in a filled compartment
        ru: Угол смещения поверхности в заполненном помещении со штивкой
      symbol: α
      unit: deg
      formula: 15 deg
      examples:
        - {given: {}, value: 15.0, source: B 2.1.3}
    free_shift:
      title:
        en: Angle of shift of a free or untrimmed surface
        ru: Угол смещения свободной или нештиванной поверхности
      symbol: α
      unit: deg
      formula: 25 deg
      examples:
        - {given: {}, value: 25.0, source: "B 3.2.1, 3.3.2 and 5.1"}
    bulk.filled:
      title: {en: The compartment is filled, ru: Помещение заполнено полностью}
      negated: {en: The compartment is partly filled, ru: Помещение заполнено частично}
      formula: "bulk.state in ['filled-trimmed', 'filled-untrimmed']"
    bulk.only_ends_untrimmed:
      title: {en: Only the ends of the compartment are untrimmed, ru: Без штивки оставлены только концы помещения}
      formula: bulk.state == 'filled-untrimmed' and given(bulk.specially_suitable) and bulk.specially_suitable
    bulk.feeding_rise:
      title:
        en: Rise of the grain at the hatch end beam due to feeding holes
        ru: Подъём зерна у концевого бимса за счёт питающих отверстий
      symbol: h_f
      takes: {beam: m}
      labels: {beam: d_b}
      unit: m
      formula: 0 m
  attestations:
    untrimmed-holds:
      title:
        en: >-
          The document of authorization permits each untrimmed compartment, as specially suitable or with its voids
          allowed for
        ru: Разрешение допускает каждое помещение без штивки как специально приспособленное или с учётом его пустот
      clause: VI/9
      applies: any(b.state == 'filled-untrimmed' for c in conditions for b in c.grain)
      examples:
        - {given: {bulk.state: filled-untrimmed}, outcome: open, source: A 10.3}
        - {given: {bulk.state: filled-trimmed}, outcome: not-applicable, source: A 10.3}
