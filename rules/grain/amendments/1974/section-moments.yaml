# Where the voids of a section go: each bay keeps what its girder can hold, and passes the rest to the high side.
add:
  quantities:
    part.slope:
      title: {en: Slope of the shifted surface, ru: Уклон поверхности после смещения}
      symbol: t
      formula: tan(part.angle)
    held_void:
      title: {en: Void area that a girder can hold, ru: "Площадь пустоты, удерживаемая карлингсом"}
      symbol: A_cap
      takes: {width: m, girder: m, slope: ""}
      labels: {width: b, girder: d, slope: i}
      unit: m2
      formula: if girder <= width * slope then girder ^ 2 / (2 * slope) else width * girder - width ^ 2 * slope / 2
      examples:
        - {arguments: [8, 1, 0.25], value: 2.000, source: a triangle of 4 by 1 m}
        - {arguments: [4, 3, 0.25], value: 10.00, source: "a trapezium 4 m wide, 2 and 3 m deep"}
    void_moment:
      title: {en: Moment of a shifted void, ru: Момент сместившейся пустоты}
      symbol: m_v
      takes: {void: m2, start: m, width: m, slope: ""}
      labels: {void: A, start: y_0, width: b, slope: i}
      unit: m3
      formula: >-
        if void <= width ^ 2 * slope / 2 then void * (start + width - sqrt(2 * void / slope) / 3) else void * (start +
        width / 2) + slope * width ^ 3 / 12
      unpinned: {void <= width ^ 2 * slope / 2: The triangle and the trapezium are one figure there.}
      examples:
        - {arguments: [4.5, 1, 6.01, 0.25], value: 22.545, source: "a triangle of 6 by 1.5 m, its centre at 5.01 m"}
        - {arguments: [4.6, 1, 6, 0.25], value: 22.900,
           source: a triangle of 4.5 m2 at 5 m and a strip of 0.1 m2 at 4 m}
        - {arguments: [4.2, 1, 6, 0.25], value: 21.285, source: a triangle 5.797 m wide}
    void_at_wall:
      title: {en: Depth of a shifted void at its deep end, ru: Высота сместившейся пустоты у стенки}
      symbol: h_v
      takes: {void: m2, width: m, slope: ""}
      labels: {void: A, width: b, slope: i}
      unit: m
      formula: if void <= width ^ 2 * slope / 2 then sqrt(2 * void * slope) else void / width + width * slope / 2
      unpinned: {void <= width ^ 2 * slope / 2: The triangle and the trapezium are one figure there.}
      examples:
        - {arguments: [2, 8, 0.25], value: 1.000, source: a triangle of 4 by 1 m}
        - {arguments: [10, 4, 0.25], value: 3.000, source: "a trapezium 4 m wide, 2 and 3 m deep"}
        - {arguments: [7.5, 8, 0.25], value: 1.9365, source: a triangle 7.746 m wide}
        - {arguments: [8.5, 8, 0.25], value: 2.0625, source: a triangle of 8 m2 and a strip of 0.5}
    part.low_void:
      title: {en: Void area left at the low side, ru: "Площадь пустоты, оставшейся у пониженного борта"}
      symbol: A_1
      unit: m2
      formula: "min(part.wing * part.side_void, held_void(part.wing, part.girder_depth, part.slope))"
    part.passed_on:
      title: {en: Void area transferred from the low side, ru: "Площадь пустоты, перешедшей от пониженного борта"}
      symbol: A_t
      unit: m2
      formula: part.wing * part.side_void - part.low_void
    part.half_void:
      title:
        en: Void area in half the breadth between the girders
        ru: Площадь пустоты на половине ширины между карлингсами
      symbol: A_m
      unit: m2
      formula: part.girder_spacing / 2 * part.middle_void
    part.coaming:
      title: {en: Height of the coaming, ru: Высота комингса}
      symbol: h_c
      unit: m
      formula: "first_given(part.coaming_height, 0)"
    part.shifted_depth:
      title:
        en: Deepest point of the shifted surface by a division
        ru: Наибольшее понижение сместившейся поверхности у переборки
      clause: VI, part B
      symbol: h_s
      unit: m
      cases:
        - when: not part.has_girders
          formula: "void_at_wall(part.breadth / 2 * part.side_void, part.breadth / 2, part.slope)"
        - {when: part.has_girders and part.open_above, formula: part.girder_depth}
        - when: otherwise
          formula: >-
            max(part.girder_depth, void_at_wall(part.half_void + part.passed_on, part.girder_spacing / 2, part.slope) -
            part.coaming)
      examples:
        - {sample: end-section, value: 1.518, source: "Fig. 2.2.1.1.2: a triangle of 4.3 m2 at 15°"}
        - {sample: hatch-section, value: 0.600, source: "Fig. 2.2.1.3: the girder is the deeper"}
        - {sample: hatch-section, given: {part.coaming_height: 0.2}, value: 0.893,
           source: "Fig. 2.2.1.3: a triangle of 0.75 + 1.478 m2, less the coaming"}
        - {sample: hatch-section, given: {bulk.open_above: yes, part.coaming_height: 0.2}, value: 0.600,
           source: "B 2.3.1.2: no void stays in the hatchway"}
        - {sample: end-section, given: {part.breadth: 4}, value: 0.6979, source: "a trapezium 2 m wide: 0.43 + tan 15°"}
        - {sample: hatch-section, given: {part.girder_spacing: 4, part.coaming_height: 0.2}, value: 2.242,
           source: "a trapezium 2 m wide, of 0.3 + 4.048 m2, less the coaming"}
    part.has_saucer:
      title: {en: A saucer replaces the division, ru: Переборку заменяет блюдце}
      formula: part.abreast and bulk.has_saucer
    part.divided:
      title: {en: The division of the part is effective, ru: Переборка участка учитывается}
      negated: {en: The part has no effective division, ru: На участке нет учитываемой переборки}
      clause: VI, part B
      formula: >-
        part.centre_division and (part.has_saucer or bulk.division_depth >= bulk.depth_needed(part.shifted_depth))
    part.bay:
      title: {en: Breadth of the bay next to the high-side girder, ru: Ширина пролёта у карлингса повышенного борта}
      symbol: b_2
      unit: m
      formula: if part.divided then part.girder_spacing / 2 else part.girder_spacing
      examples:
        - {sample: hatch-section, given: {part.divided: yes}, value: 5.00, source: Fig. 2.2.1.3}
    part.low_half:
      title: {en: Void area that reaches the centreline, ru: "Площадь пустоты, подошедшей к ДП"}
      symbol: A_c
      unit: m2
      formula: part.half_void + part.passed_on + (if part.abreast then bulk.gained_low else 0)
    part.offered:
      title:
        en: Void area that reaches the high-side girder
        ru: Площадь пустоты, подошедшей к карлингсу повышенного борта
      symbol: A_g
      unit: m2
      formula: >-
        if part.open_above then 0 else part.half_void + (if part.abreast then bulk.gained_high else 0) + (if
        part.divided then 0 else part.low_half)
    part.bay_void:
      title:
        en: Void area left at the high-side girder
        ru: Площадь пустоты, оставшейся у карлингса повышенного борта
      symbol: A_2
      unit: m2
      formula: min(part.offered, held_void(part.bay, part.girder_depth + part.coaming, part.slope))
    part.high_void:
      title: {en: Void area at the high side, ru: Площадь пустоты у повышенного борта}
      symbol: A_3
      unit: m2
      formula: >-
        part.wing * part.side_void + part.offered - part.bay_void + (if part.abreast then bulk.gained_side else 0)
    part.wing_moment:
      title: {en: Moment of the voids outside the girders, ru: Момент пустот за карлингсами}
      symbol: m_w
      unit: m3
      formula: >-
        void_moment(part.low_void, -part.breadth / 2, part.wing, part.slope) + void_moment(part.high_void,
        part.girder_spacing / 2, part.wing, part.slope)
    part.middle_moment:
      title: {en: Moment of the voids between the girders, ru: Момент пустот между карлингсами}
      symbol: m_m
      unit: m3
      formula: >-
        void_moment(part.bay_void, part.girder_spacing / 2 - part.bay, part.bay, part.slope) + (if part.divided then
        void_moment(part.low_half, -part.bay, part.bay, part.slope) else 0)
    part.section_moment:
      title: {en: Heeling moment of the section, ru: Кренящий момент сечения}
      clause: VI, part B
      symbol: m
      unit: m3
      cases:
        - {when: part.has_girders and part.open_above, formula: part.wing_moment}
        - {when: part.has_girders and not part.open_above, formula: part.wing_moment + part.middle_moment}
        - when: not part.has_girders and part.divided
          formula: "2 * void_moment(part.breadth * part.side_void / 2, -part.breadth / 4, part.breadth / 2, part.slope)"
        - when: otherwise
          formula: "void_moment(part.breadth * part.side_void, -part.breadth / 2, part.breadth, part.slope)"
      warn:
        - when: part.centre_division and not part.divided
          text:
            en: >-
              the division is not taken into account, since it must reach {bulk.depth_needed(part.shifted_depth) | m}
              below the deck
            ru: "переборка не учтена, так как должна доходить до {bulk.depth_needed(part.shifted_depth) | m} от палубы"
      examples:
        - {sample: hatch-section, value: 24.979,
           source: "Fig. 2.2.1.2: 0.672 m2 at -5.746 m, 2.978 at 3.428, 2.150 at 8.665"}
        - sample: hatch-section
          given: {part.centre_division: yes, bulk.division_depth: 1.2}
          value: 14.898
          does_not_say: not taken into account
          source: "Fig. 2.2.1.3: 0.672 m2 at -5.746 m, 2.228 at -1.359, 0.75 at 4.211, 2.150 at 8.665"
        - {sample: hatch-section, given: {part.centre_division: yes, bulk.saucer_depth: 1.8}, value: 14.898,
           source: "Fig. 2.2.1.3, note 2"}
        - {sample: hatch-section, given: {bulk.open_above: yes}, value: 14.769,
           source: "B 2.3.1.1: 0.672 m2 at -5.746 m, 2.150 at 8.665"}
        - {sample: end-section, value: 63.03, source: "Fig. 2.2.1.1.2: 8.6 m2 becomes a triangle 8.012 m wide"}
        - {sample: end-section, given: {part.centre_division: yes, bulk.division_depth: 2.12}, value: 26.76,
           source: "Fig. 2.2.1.1.2: two triangles of 4.3 m2, 5.665 m wide"}
        - {sample: end-section, given: {part.centre_division: yes, bulk.division_depth: 2.11}, value: 63.03,
           says: not taken into account, source: "B 2.2.1.1, note 2: 1.518 + 0.6 m"}
        - {sample: end-section, given: {part.centre_division: yes}, value: undetermined,
           source: "B 2.2.1.1, note 2 needs its depth"}
    bulk.sections_length:
      title: {en: Length that the sections cover, ru: Суммарная длина участков}
      unit: m
      formula: sum(p.length for p in bulk.sections)
    bulk.sections_area:
      title: {en: Deck that the sections cover, ru: Суммарная площадь участков}
      unit: m2
      formula: sum(p.length * p.breadth for p in bulk.sections)
    bulk.least_length:
      title: {en: Least length that could hold the cargo, ru: "Наименьшая длина, вмещающая груз"}
      unit: m
      # A hold is no broader than the ship, and with its coaming not a quarter deeper.
      formula: first_given(bulk.hold_capacity, bulk.mass * bulk.stowage_factor) / (breadth * 1.25 * depth)
    bulk.sections_moment:
      title: {en: Volumetric heeling moment from the sections, ru: Объёмный кренящий момент по сечениям}
      clause: VI, part B
      symbol: VHM
      unit: m4
      formula: sum(p.length * p.section_moment for p in bulk.sections)
      valid:
        # Stools and corrugations make a hold longer than its deck, so a tenth is allowed.
        - when: count(bulk.sections) > 0 and not (given(bulk.length) and bulk.sections_length < 0.9 * bulk.length)
          text: &short
            en: >-
              the sections, {bulk.sections_length | m} long, leave out a part of the hold; give those before, abreast of
              and abaft each hatch
            ru: >-
              участки длиной {bulk.sections_length | m} охватывают не весь трюм; задайте участки в нос от люка, в его
              районе и в корму от него
        - {when: not (given(bulk.least_length) and bulk.sections_length < bulk.least_length), text: *short}
        - when: not (given(bulk.hold_flat_area) and bulk.sections_area < 0.9 * bulk.hold_flat_area)
          text:
            en: >-
              the sections cover {bulk.sections_area | m2} of a deck of {bulk.hold_flat_area | m2}; check their lengths
              and breadths
            ru: >-
              участки охватывают {bulk.sections_area | m2} палубы площадью {bulk.hold_flat_area | m2}; проверьте их
              длину и ширину
      examples:
        - {sample: end-section, given: {part.length: 18, bulk.length: 20, bulk.hold_flat_area: 400}, value: 1134.6,
           source: "B 2.1.1: 18 × 63.03"}
        - {sample: end-section, given: {part.length: 17.9, bulk.length: 20}, value: undetermined, source: B 2.2.1}
        - {sample: end-section, given: {part.length: 17.9, bulk.hold_flat_area: 400}, value: undetermined,
           source: B 2.2.1}
        - {sample: end-section, given: {part.length: 18, bulk.hold_capacity: 4500, breadth: 20, depth: 10},
           value: 1134.6, source: "B 2.1.1: 18 × 63.03"}
        - {sample: end-section, given: {part.length: 18, bulk.hold_capacity: 4510, breadth: 20, depth: 10},
           value: undetermined, source: B 2.2.1}
        - {given: {bulk.state: filled-trimmed, bulk.sections: none}, value: undetermined, source: B 2.2.1}
  samples:
    hatch-section:
      given: {bulk.state: filled-trimmed, part.breadth: 20, part.girder_spacing: 10, part.girder_depth: 0.6,
              part.coaming_height: 1.2}
    end-section:
      given: {bulk.state: filled-trimmed, part.breadth: 20, part.end_distance: 5, part.beam_depth: 0.6}
