# The section of the hull girder, summed from the members of its half.
inputs:
  girder_inertia:
    title: {en: Moment of inertia of the hull section, ru: Момент инерции сечения}
    clause: Guide (7.13)
    key: scantlings.inertia
    symbol: I
    unit: m4
    above: 0
    otherwise: summed_inertia
    descriptive: yes
    bounds:
      holds: girder_inertia <= 0.1 m * (breadth + depth) * depth ^ 2
      text:
        en: the value cannot exceed {0.1 m * (breadth + depth) * depth ^ 2 | m4}
        ru: значение не может быть больше {0.1 m * (breadth + depth) * depth ^ 2 | m4}
    witness:
      when: whole_section
      tolerance: 0.1 * summed_inertia
      safe: lower
      title: {en: the members, ru: список связей}
    examples:
      - given: {whole_section: yes, summed_inertia: 10, girder_inertia: 11}
        outcome: pass
        source: A tenth over what the members give
      - given: {whole_section: yes, summed_inertia: 10, girder_inertia: 11.1}
        outcome: undetermined
        source: A tenth over what the members give
  neutral_axis:
    title: {en: Height of the neutral axis, ru: Высота нейтральной оси}
    clause: Guide (7.12)
    key: scantlings.neutral_axis
    symbol: e
    unit: m
    above: 0
    otherwise: summed_axis
    descriptive: yes
    bounds:
      holds: neutral_axis <= depth
      text: {en: "the value cannot exceed {depth | m}", ru: "значение не может быть больше {depth | m}"}
    witness: {when: whole_section, tolerance: 0.05 * depth, title: {en: the members, ru: список связей}}
    examples:
      - {sample: size, given: {neutral_axis: 8.5}, outcome: pass, source: On the margin}
      - {sample: size, given: {neutral_axis: 8.925}, outcome: undetermined, source: Past the margin}
      - given: {whole_section: yes, summed_axis: 4, depth: 10, neutral_axis: 4.5}
        outcome: pass
        source: A twentieth of the depth
      - given: {whole_section: yes, summed_axis: 4, depth: 10, neutral_axis: 4.6}
        outcome: undetermined
        source: A twentieth of the depth
  member.count:
    title:
      en: Number of like members at this height in the half section
      ru: Число одинаковых связей на этой высоте в полусечении
    symbol: n_m
    type: integer
    min: 1
    default: 1
    descriptive: yes
    bounds:
      holds: (member.count - 1) * member.spacing <= max(breadth / 2, depth)
      text: {en: so many do not fit in half the section, ru: столько связей не помещается в полусечении}
    examples:
      - sample: size
        given: {member.spacing: 0.5, member.count: 18}
        outcome: pass
        source: 17 spacings of 0.5 m fill her depth
      - sample: size
        given: {member.spacing: 0.5, member.count: 19}
        outcome: undetermined
        source: 17 spacings of 0.5 m fill her depth
  member.hatches:
    title:
      en: Number of hatches abreast, where the member lies between them with no bulkhead beneath
      ru: Число люков по ширине, если связь лежит между ними без переборки под ней
    symbol: n_h
    type: integer
    min: 1
    max: 3
    default: 1
    descriptive: yes
    trusted: Only the deck plan shows them.
  midship_coefficient:
    title: {en: Midship coefficient, ru: Коэффициент полноты мидель-шпангоута}
    key: scantlings.midship_coefficient
    symbol: β
    above: 0
    max: 1
    trusted: It serves a report, and no verdict.
  flare:
    title: {en: Flare of the side, ru: Развал борта}
    key: scantlings.flare
    unit: deg
    min: 0
    max: 20
    default: 0
    trusted: It serves a report, and no verdict.
  deadrise:
    title: {en: Rise of the floor, ru: Килеватость}
    key: scantlings.deadrise
    unit: deg
    min: 0
    max: 20
    default: 0
    trusted: It serves a report, and no verdict.

quantities:
  girder_members:
    title: {en: Members of the girder, ru: Связи эквивалентного бруса}
    formula: "[m for m in members where m.continuous]"
    valid:
      - when: >-
          any(m.kind == 'side' for m in members) and any(m.kind == 'bottom' for m in members)
          and any(m.kind in ['upper-deck', 'deck-stringer'] for m in members)
        text:
          en: the members are not a whole section; list it, or give scantlings.inertia and neutral_axis
          ru: связи не образуют всего сечения; дополните их или задайте scantlings.inertia и neutral_axis
      - when: not overfull
        text:
          en: the listed plates are more than half a section; list each once
          ru: листов больше, чем в половине сечения; укажите каждый один раз
  member.known_width:
    title: {en: "Width of the plate, or zero if it is not given", ru: "Ширина листа или нуль, если она не задана"}
    unit: m
    formula: if member.drawn or member.round or stated(member.width) then member.width else 0
  listed_width:
    title: {en: Width of the listed plates of a kind, ru: Суммарная ширина листов данного вида}
    takes: {kind: text}
    unit: m
    formula: sum(m.count * m.known_width for m in plates_of(kind) where m.continuous)
  bottom_width:
    title: {en: Width of the listed bottom, ru: Ширина днища по списку}
    unit: m
    formula: listed_width('keel') + listed_width('bottom')
  deck_width:
    title: {en: Width of the listed upper deck, ru: Ширина верхней палубы по списку}
    unit: m
    formula: listed_width('upper-deck') + listed_width('deck-stringer')
  side_width:
    title: {en: Width of the listed side, ru: Ширина борта по списку}
    unit: m
    formula: listed_width('side') + listed_width('sheer-strake')
  overfull:
    title: {en: More plating is listed than half a section has, ru: "Листов больше, чем в половине сечения"}
    formula: max(bottom_width, deck_width) > 0.7 * breadth or side_width > 1.5 * depth
    examples:
      - sample: size
        given: {bottom_width: 11.2, deck_width: 4, side_width: 12.75}
        value: no
        source: 0.7 x 16 = 11.2; 1.5 x 8.5 = 12.75
      - sample: size
        given: {bottom_width: 11.3, deck_width: 4, side_width: 12.75}
        value: yes
        source: 0.7 x 16 = 11.2; 1.5 x 8.5 = 12.75
      - sample: size
        given: {bottom_width: 11.2, deck_width: 4, side_width: 12.8}
        value: yes
        source: 0.7 x 16 = 11.2; 1.5 x 8.5 = 12.75
  shell_closed:
    title: {en: The listed shell goes round the half section, ru: Обшивка по списку замыкает полусечение}
    formula: bottom_width + listed_width('bilge') + side_width >= 0.9 * (breadth / 2 + depth)
    examples:
      - sample: size
        given: {bottom_width: 8, member.kind: floor, side_width: 6.85}
        value: yes
        source: 0.9 x (8 + 8.5) = 14.85
      - sample: size
        given: {bottom_width: 8, member.kind: floor, side_width: 6.8}
        value: no
        source: 0.9 x (8 + 8.5) = 14.85
  stiffened_width:
    title: {en: Width that the listed longitudinals stiffen, ru: "Ширина, подкреплённая продольными балками списка"}
    unit: m
    formula: sum(m.count * m.spacing for m in members where m.kind in ['bottom-longitudinal', 'deck-longitudinal'])
  stiffeners_listed:
    title: {en: The longitudinals are listed, ru: Продольные балки перечислены}
    formula: >-
      all(m.framing == 'transverse' for m in members where m.kind in ['bottom', 'upper-deck']) or stiffened_width >= 0.5
      * (bottom_width + deck_width)
    examples:
      - sample: ship
        given: {member.kind: bottom, bottom_width: 8, deck_width: 4, stiffened_width: 6}
        value: yes
        source: Half of 8 + 4 m
      - sample: ship
        given: {member.kind: bottom, bottom_width: 8, deck_width: 4, stiffened_width: 5.9}
        value: no
        source: Half of 8 + 4 m
  whole_section:
    title: {en: The members make the whole section, ru: Связи образуют всё сечение}
    formula: >-
      shell_closed and stiffeners_listed and (any(m.kind == 'inner-bottom' for m in members)
      or first_given(double_bottom == 0, yes))
  member.centre_share:
    title: {en: Share of the member in the half section, ru: Доля связи в полусечении}
    working: hidden
    cases:
      - {when: given(member.y) and member.y == 0 and member.y2 == 0, formula: 0.5}
      - {when: otherwise, formula: 1}
  member.hatch_factor:
    title: {en: Reduction for a strip between hatches, ru: Редукционный коэффициент межлюковой перемычки}
    clause: 1.4.8.2
    symbol: ξ
    cases:
      - {when: member.hatches == 1, formula: 1}
      - {when: member.hatches == 2, formula: -0.10 + (0.65 + block_coefficient) / 3}
      - {when: otherwise, formula: -0.12 + (0.65 + block_coefficient) / 3}
    examples:
      - {sample: ship, given: {member.hatches: 2}, value: 0.3500, source: -0.1 + (0.65 + 0.7) / 3}
      - {sample: ship, given: {member.hatches: 3}, value: 0.3300, source: -0.12 + (0.65 + 0.7) / 3}
  member.girder_area:
    title: {en: Area of the member in the half section, ru: Площадь в полусечении}
    clause: Guide, Table 7.1
    symbol: f_i
    unit: cm2
    cases:
      - when: member.form == 'plate'
        title: {en: Plate, ru: Лист}
        formula: member.count * member.thickness * member.width * member.centre_share * member.hatch_factor
      - {when: otherwise, formula: member.count * member.area * member.centre_share * member.hatch_factor}
    examples:
      - given: {member.kind: centre-girder, member.thickness: 12, member.y: 0, member.z: 0, member.z2: 1}
        value: 60.0
        source: Printed in row 1 of the guide's Table 7.1
      - given: {member.kind: bilge, member.thickness: 10, member.radius: 1.5}
        value: 235.619
        source: pi / 2 x 150 x 1
      - given: {member.kind: inner-bottom-longitudinal, member.profile: bulb 16a, member.count: 2}
        value: 35.88
        source: 2 x 17.94
  member.round:
    title: {en: The member is a round bilge, ru: Связь является скруглённой скулой}
    formula: member.kind == 'bilge' and given(member.radius)
  member.girder_height:
    title: {en: Height of the member's centroid, ru: Высота центра тяжести связи}
    clause: Guide, Table 7.1
    symbol: z_i
    unit: m
    cases:
      - {when: member.round, formula: member.lowest + 0.293 * member.radius}
      - {when: otherwise, formula: member.middle}
    examples:
      - {given: {member.kind: bilge, member.z: 0, member.radius: 1.5}, value: 0.4395, source: 0.293 x 1.5}
  member.own_inertia:
    title: {en: Own moment of inertia of the member, ru: Собственный момент инерции связи}
    clause: Guide, Table 7.1
    symbol: i_0
    unit: m4
    cases:
      - {when: member.round, formula: 0.1488 * member.thickness * member.radius ^ 3}
      - {when: otherwise, formula: member.girder_area * (member.z2 - member.z) ^ 2 / 12}
    examples:
      - given: {member.kind: centre-girder, member.thickness: 12, member.y: 0, member.z: 0, member.z2: 1}
        value: 0.000500
        source: Printed in row 1 of the guide's Table 7.1
      - given: {member.kind: bilge, member.thickness: 10, member.radius: 1.5}
        value: 0.005022
        source: 14.88 x 1 x 1.5^3 / 10000
  half_area:
    title: {en: Area of the half section, ru: Площадь полусечения}
    clause: Guide (7.12)
    symbol: A
    unit: cm2
    formula: sum(m.girder_area for m in girder_members)
  summed_axis:
    title: {en: Height of the members' neutral axis, ru: Высота нейтральной оси по связям}
    clause: Guide (7.12)
    symbol: e
    unit: m
    formula: sum(m.girder_area * m.girder_height for m in girder_members) / half_area
  summed_inertia:
    title: {en: "Moment of inertia of the section, from the members", ru: Момент инерции по связям}
    clause: Guide (7.13)
    symbol: I
    unit: m4
    formula: >-
      2 * (sum(m.girder_area * m.girder_height ^ 2 + m.own_inertia for m in girder_members) - half_area
      * summed_axis ^ 2)
    examples:
      - sample: size
        given:
          members:
            - {kind: bottom, y: 0, y2: 8, z: 0, thickness: 10}
            - {kind: side, y: 8, z: 0, z2: 8, thickness: 10}
            - {kind: upper-deck, y: 0, y2: 8, z: 8, thickness: 10}
        value: 5.97333
        source: A box; 2 x 16 x 0.01 x 4^2 + 2 x 0.01 x 8^3 / 12
  member.coaming_distance:
    title: {en: Design distance from the neutral axis to a coaming, ru: Расчётное отстояние комингса от оси}
    clause: 1.4.8
    symbol: z_c
    unit: m
    formula: (member.highest - neutral_axis) * (0.9 + 0.2 * member.outermost / breadth)
  deck_distance:
    title: {en: Distance from the neutral axis to the deck, ru: Отстояние палубы от нейтральной оси}
    clause: 1.4.8
    symbol: z_x
    unit: m
    formula: >-
      max(joined([depth - neutral_axis], [m.coaming_distance for m in members where m.kind == 'side-coaming'
      and m.continuous]))
    examples:
      - sample: girder
        given: {member.kind: side-coaming, member.y: 4, member.z: 8.5, member.z2: 10}
        value: 5.985
        source: (10 - 3.7) x (0.9 + 0.2 x 4 / 16)
  deck_modulus:
    title: {en: Hull section modulus at the deck, ru: Момент сопротивления палубы}
    clause: Guide (7.14)
    symbol: W_d
    unit: cm3
    formula: girder_inertia / deck_distance
  bottom_modulus:
    title: {en: Hull section modulus at the bottom, ru: Момент сопротивления днища}
    clause: Guide (7.14)
    symbol: W_b
    unit: cm3
    formula: girder_inertia / neutral_axis
  corner_share:
    title:
      en: Share of the midship rectangle that the bilges cut off
      ru: Доля прямоугольника миделя, срезанная скулами
    clause: Guide 7
    formula: >-
      1 - midship_coefficient - summer_draught * tan(flare) / breadth - breadth * tan(deadrise) / (4 * summer_draught)
  bilge_radius:
    title: {en: Bilge radius for the midship coefficient, ru: Радиус скулы по коэффициенту полноты миделя}
    clause: Guide 7
    certainty: rebuilt
    unit: m
    formula: sqrt(summer_draught * breadth * corner_share / (0.43 - tan(flare) - tan(deadrise)))
    valid:
      - when: flare == 0 or deadrise == 0
        text:
          en: the guide has flare or deadrise, not both
          ru: пособие учитывает развал или килеватость, но не оба
    examples:
      - {sample: ship, given: {midship_coefficient: 0.99}, value: 1.55519, source: sqrt(6.5 x 16 x 0.01 / 0.43)}
      - sample: ship
        given: {midship_coefficient: 0.95, deadrise: 2}
        value: 2.73953
        source: sqrt(6.5 x 16 x (0.05 - 16 x tan(2) / 26) / (0.43 - tan(2)))

reports:
  bilge:
    title: {en: The bilge, ru: Скула}
    clause: Guide 7
    each: ship
    when: given(midship_coefficient)
    show: [bilge_radius]
