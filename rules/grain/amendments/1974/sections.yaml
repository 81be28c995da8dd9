# The moment of a filled hold from its cross sections, under a flat deck. Moments are about the centreline.
add:
  lists:
    bulk.sections:
      title: {en: Parts of constant cross section, ru: Участки постоянного сечения}
      entry_title: {en: part, ru: участок}
      key: sections
      entry: part
      trusted: "Their moment is undetermined unless they cover the hold."
  inputs:
    part.length:
      title: {en: Length of the part, ru: Длина участка}
      symbol: l_i
      unit: m
      above: 0
      bounds:
        holds: part.length <= guard_length
        text: &long {en: it is longer than the ship, ru: это больше длины судна}
    part.breadth:
      title: {en: Breadth under the deck, ru: Ширина под палубой}
      symbol: b
      unit: m
      above: 0
      bounds:
        holds: part.breadth <= guard_breadth
        text: &broad {en: it is broader than the ship, ru: это больше ширины судна}
    part.girder_spacing:
      title: {en: Distance between the side girders, ru: Расстояние между карлингсами}
      symbol: b_h
      unit: m
      above: 0
      bounds:
        holds: "part.girder_spacing <= part.breadth"
        text:
          en: "the girders lie outside a deck {part.breadth | m} broad"
          ru: "карлингсы лежат вне палубы шириной {part.breadth | m}"
      examples:
        - {given: {bulk.state: filled-trimmed, part.breadth: 20, part.girder_spacing: 20}, outcome: pass,
           source: "the girders stand under the deck"}
        - {given: {bulk.state: filled-trimmed, part.breadth: 20, part.girder_spacing: 21}, outcome: undetermined,
           source: "the girders stand under the deck"}
    part.girder_depth:
      title: {en: Depth of the side girders, ru: Высота карлингсов}
      symbol: d_g
      unit: m
      min: 0
      bounds:
        holds: part.girder_depth <= guard_height
        text: &high {en: it is higher than any space in the ship, ru: это больше высоты любого помещения судна}
    part.coaming_height:
      title: {en: "Height of the coaming, abreast of a hatch", ru: Высота комингса на участке люка}
      symbol: h_c
      unit: m
      min: 0
      bounds: {holds: part.coaming_height <= guard_height, text: *high}
    part.cover_void:
      title: {en: Mean depth of open void within the cover, ru: Средняя высота открытых пустот в крышке}
      symbol: V_c
      unit: m
      min: 0
      otherwise: bulk.cover_void
      bounds: {holds: part.cover_void <= guard_height, text: *high}
      witness: {tolerance: 0, safe: higher}
    part.end_distance:
      title:
        en: Distance from the hatch end to the boundary of the compartment
        ru: Расстояние от конца люка до границы помещения
      symbol: s_e
      unit: m
      above: 0
      bounds: {holds: part.end_distance <= guard_length, text: *long}
    part.beam_depth:
      title: {en: Depth of the hatch end beam, ru: Высота концевого бимса}
      symbol: d_b
      unit: m
      min: 0
      bounds: {holds: part.beam_depth <= guard_height, text: *high}
    part.raised_deck:
      title: {en: Height of a raised deck clear of the hatch, ru: Возвышение палубы вне люка}
      symbol: h_r
      unit: m
      min: 0
      default: 0
      bounds: {holds: part.raised_deck <= guard_height, text: *high}
    part.centre_division:
      title:
        en: The part has a centreline division, a saucer or a bundle
        ru: На участке есть переборка в ДП, блюдце или бандлинг
      negated:
        en: The part has no centreline division, saucer or bundle
        ru: На участке нет переборки в ДП, блюдца или бандлинга
      type: flag
      default: no
      trusted: "It counts only by its stated depth."
    part.angle:
      title: {en: Angle of the shifted surface, ru: Угол смещения поверхности}
      symbol: α
      unit: deg
      min: 15
      max: 25
      otherwise: part.due_angle
      witness: {tolerance: 0.1 deg, safe: higher, title: {en: the rule, ru: правило}}
      examples:
        - {sample: end-section, given: {bulk.state: filled-untrimmed, part.side_void: 1.2, part.angle: 15},
           outcome: undetermined, source: B 3.2.1}
        - {sample: end-section, given: {part.angle: 15}, outcome: pass, source: B 2.1.3}
    part.side_void:
      title: {en: Void depth at the sides, ru: Высота пустоты у бортов}
      symbol: V_ds
      unit: m
      min: 0
      otherwise: part.due_side_void
      witness: {when: not part.untrimmed, tolerance: 10 mm, safe: higher, title: {en: the rule, ru: правило}}
      bounds:
        holds: "part.side_void >= least_void"
        text: {en: "no void is under {least_void | mm}", ru: "пустота не бывает меньше {least_void | mm}"}
      warn:
        - when: part.untrimmed and part.side_void < 0.9 * part.due_side_void
          text:
            en: >-
              grain that falls from the hatch leaves a void of {part.due_side_void | m}; a smaller one needs feeder
              ducts or holes
            ru: >-
              при откосе от люка пустота составляет {part.due_side_void | m}; меньшая возможна лишь с питающими каналами
              или отверстиями
      examples:
        - {sample: end-section, given: {part.side_void: 0.42}, outcome: pass, source: Table B 1.1.1 gives 430 mm}
        - {sample: end-section, given: {part.side_void: 0.419}, outcome: undetermined,
           source: Table B 1.1.1 gives 430 mm}
        - {given: {bulk.state: filled-trimmed, part.side_void: 0.09}, outcome: undetermined, source: B 1.1.1}
        - {sample: end-section, given: {bulk.state: filled-untrimmed, part.side_void: 1.2}, outcome: pass,
           says: feeder ducts, source: B 1.1.3 gives 2.04 m}
    part.middle_void:
      title: {en: Void depth between the girders, ru: Высота пустоты между карлингсами}
      symbol: V_dm
      unit: m
      min: 0
      otherwise: part.due_middle_void
      witness:
        when: part.abreast or not part.untrimmed
        tolerance: 10 mm
        safe: higher
        title: {en: the rule, ru: правило}
      bounds:
        holds: "part.open_above or part.middle_void >= least_void"
        text: {en: "no void is under {least_void | mm}", ru: "пустота не бывает меньше {least_void | mm}"}
      examples:
        - {sample: hatch-section, given: {part.middle_void: 0.14}, outcome: pass, source: B 1.1.2 gives 150 mm}
        - {sample: hatch-section, given: {part.middle_void: 0.139}, outcome: undetermined, source: B 1.1.2 gives 150 mm}
  quantities:
    part.has_girders:
      title: {en: The part has side girders, ru: На участке есть карлингсы}
      negated: {en: The part has no side girders, ru: На участке нет карлингсов}
      formula: given(part.girder_spacing)
    part.abreast:
      title: {en: The part is abreast of a hatchway, ru: Участок расположен в районе люка}
      negated: {en: The part is clear of the hatchways, ru: Участок расположен вне района люка}
      formula: given(part.coaming_height)
    part.open_above:
      title: {en: The hatchway of the part is filled from above, ru: Люк участка заполнен сверху}
      negated: {en: The hatchway of the part is not filled from above, ru: Люк участка не заполнен сверху}
      formula: part.abreast and bulk.open_above
    part.untrimmed:
      title: {en: The grain in the part is untrimmed, ru: Зерно на участке лежит без штивки}
      negated: {en: The grain in the part is trimmed, ru: Зерно на участке расштивано}
      formula: bulk.state != 'filled-trimmed' and not (bulk.only_ends_untrimmed and part.abreast)
    bulk.hatch_known:
      title: {en: A section gives the breadth of the hatch, ru: Ширина люка задана одним из участков}
      formula: any(p.has_girders for p in bulk.sections)
    part.hatch_breadth:
      title: {en: Breadth of the hatch, ru: Ширина люка}
      symbol: b_h
      unit: m
      cases:
        - {when: part.has_girders, formula: part.girder_spacing}
        - when: not part.has_girders and bulk.hatch_known
          formula: "min(part.breadth, min(p.girder_spacing for p in bulk.sections where p.has_girders))"
        - when: otherwise
          formula: part.breadth
          assumption:
            en: "No section gives the breadth of the hatch, so the corners have the void of the ends."
            ru: "Ширина люка не задана, поэтому пустота в углах принята такой же, как в концах."
    part.wing:
      title: {en: Breadth outside a girder, ru: Ширина от карлингса до борта}
      symbol: w
      unit: m
      formula: (part.breadth - part.hatch_breadth) / 2
    part.hatch_girder:
      title: {en: Depth of the hatch side girder, ru: Высота карлингса у люка}
      symbol: d_g
      unit: m
      formula: >-
        if part.has_girders then part.girder_depth else max(p.girder_depth for p in bulk.sections where p.has_girders)
    part.end_void:
      title: {en: Void depth in line with the hatch, ru: Высота пустоты по оси люка}
      symbol: V_de
      unit: m
      formula: "void_under_deck(part.end_distance, part.beam_depth + part.raised_deck)"
    part.wing_void:
      title: {en: Void depth outside the line of the girders, ru: Высота пустоты за линией карлингсов}
      clause: VI, part B
      symbol: V_dw
      unit: m
      cases:
        - {when: part.abreast, formula: "void_under_deck(part.wing, part.girder_depth + part.raised_deck)"}
        - when: not part.abreast and part.raised_deck > 0
          formula: "void_under_deck(max(part.wing, part.end_distance), part.beam_depth + part.raised_deck)"
        - {when: otherwise, formula: "void_in_corner(part.wing, part.end_distance, part.hatch_girder, part.beam_depth)"}
      examples:
        - {sample: hatch-section, value: 0.430, source: Table B 1.1.1}
        - {sample: end-section, given: {part.girder_spacing: 4, part.girder_depth: 0.4}, value: 0.440,
           source: "Table B 1.1.1, note 2: 590 - 150 mm"}
        - {sample: end-section, given: {part.girder_spacing: 4, part.girder_depth: 0.4, part.raised_deck: 1},
           value: 1.340, source: "Table B 1.1.1, note 3: 590 + 750 mm"}
    part.trimmed_void:
      title: {en: Void depth at the sides after trimming, ru: Высота пустоты у бортов при штивке}
      symbol: V_ds
      unit: m
      cases:
        - {when: part.has_girders, formula: part.wing_void}
        - {when: not part.has_girders and part.wing == 0, formula: part.end_void}
        - when: otherwise
          formula: (2 * part.wing * part.wing_void + part.hatch_breadth * part.end_void) / part.breadth
      examples:
        - given:
            bulk.sections: [{girder_spacing: 10, girder_depth: 0.6}, {breadth: 30, end_distance: 4, beam_depth: 0.6}]
          value: 0.6433
          source: "Table B 1.1.1, note 2: (20 × 750 + 10 × 430) / 30 mm"
    mean_reach:
      title:
        en: Mean distance of a rectangle's points from its corner
        ru: Среднее расстояние точек прямоугольника от его угла
      symbol: r_m
      takes: {a: m, b: m, diagonal: m}
      labels: {diagonal: c}
      unit: m
      formula: >-
        if a == 0 then b / 2 else (diagonal + a ^ 2 / (2 * b) * ln((b + diagonal) / a) + b ^ 2 / (2 * a) * ln((a +
        diagonal) / b)) / 3
      examples:
        - {arguments: [3, 4, 5], value: 2.6948, source: the mean over a grid of 3000 by 4000 points}
        - {arguments: [0, 4, 4], value: 2.000, source: the middle of a line}
    part.corner_reach:
      title: {en: Mean distance from the hatch in a corner, ru: Среднее расстояние от люка в углу}
      symbol: s_c
      unit: m
      formula: "mean_reach(part.wing, part.end_distance, sqrt(part.wing ^ 2 + part.end_distance ^ 2))"
    part.reach:
      title: {en: Mean distance from the hatch, ru: Среднее расстояние от люка}
      symbol: s_m
      unit: m
      formula: >-
        if part.abreast then part.wing / 2 else (2 * part.wing * part.corner_reach + part.hatch_breadth *
        part.end_distance / 2) / part.breadth
    part.edge_depth:
      title: {en: Depth of the edge from which the grain falls, ru: "Понижение кромки, от которой идёт откос"}
      symbol: d_e
      unit: m
      formula: if part.abreast then part.girder_depth else part.beam_depth - bulk.feeding_rise(part.beam_depth)
    part.due_side_void:
      title: {en: Void depth at the sides by the rules, ru: Высота пустоты у бортов по правилам}
      clause: VI, part B
      symbol: V_ds
      unit: m
      cases:
        - {when: not part.untrimmed, formula: part.trimmed_void}
        - when: part.untrimmed and bulk.filled
          formula: part.edge_depth + part.raised_deck + part.reach * tan(untrimmed_slope)
        - when: otherwise
          formula: >-
            undetermined('give the mean voids of an untrimmed part', 'для участка без штивки задайте средние высоты
            пустот')
      examples:
        - {sample: hatch-section, given: {bulk.state: filled-untrimmed}, value: 2.043,
           source: "B 1.1.3: 0.6 + 2.5 tan 30°"}
        - {sample: hatch-section, given: {bulk.state: filled-untrimmed, bulk.specially_suitable: yes}, value: 0.430,
           source: B 1.1.4}
        - {sample: end-section, given: {bulk.state: filled-untrimmed, part.end_distance: 4, part.girder_spacing: 14},
           value: 1.875, source: "B 1.1.4: 0.6 + (6 × 2.6948 + 14 × 2) / 20 × tan 30°"}
        - {sample: end-section, given: {bulk.state: partly-filled}, value: undetermined, source: B 1.1 gives no void}
    part.due_middle_void:
      title: {en: Void depth between the girders by the rules, ru: Высота пустоты между карлингсами по правилам}
      clause: VI, part B
      symbol: V_dm
      unit: m
      cases:
        - {when: part.abreast, formula: void_in_hatchway(part.cover_void)}
        - {when: not part.abreast and part.untrimmed, formula: part.side_void}
        - {when: otherwise, formula: part.end_void}
      examples:
        - {sample: hatch-section, value: 0.150, source: B 1.1.2}
        - {sample: end-section, value: 0.430, source: Table B 1.1.1}
        - {sample: end-section, given: {bulk.state: filled-untrimmed, part.side_void: 2}, value: 2.0, source: B 3.2.1}
    part.small_void:
      title:
        en: The void of the part is no greater than after trimming
        ru: Пустота участка не больше, чем при штивке
      formula: given(part.trimmed_void) and part.side_void <= ceil(part.trimmed_void, 1 mm)
      examples:
        - {given: {bulk.state: filled-untrimmed, part.trimmed_void: 0.6433, part.side_void: 0.644}, value: yes,
           source: "B 3.2.1, to the millimetre"}
        - {given: {bulk.state: filled-untrimmed, part.trimmed_void: 0.6433, part.side_void: 0.6443}, value: no,
           source: "B 3.2.1, to the millimetre"}
    part.due_angle:
      title: {en: Angle of the shifted surface by the rule, ru: Угол смещения поверхности по правилам}
      clause: VI, part B
      symbol: α
      unit: deg
      cases:
        - {when: not part.untrimmed, formula: filled_shift}
        - when: part.untrimmed and bulk.filled and not bulk.only_ends_untrimmed and part.small_void
          formula: filled_shift
        - {when: otherwise, formula: free_shift}
      examples:
        - {sample: end-section, given: {bulk.state: filled-untrimmed, part.side_void: 0.43}, value: 15.0,
           source: B 3.2.1}
        - {sample: end-section, given: {bulk.state: filled-untrimmed, part.side_void: 0.44}, value: 25.0,
           source: B 3.2.1}
        - sample: end-section
          given: {bulk.state: filled-untrimmed, part.side_void: 0.43, bulk.specially_suitable: yes}
          value: 25.0
          source: B 3.3.2
