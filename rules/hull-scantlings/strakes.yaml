# Strakes beside their neighbours: what a neighbour asks, where it gives relief, and widths.
inputs:
  member.width:
    title: {en: Width of the strake, ru: Ширина пояса}
    symbol: b
    unit: m
    above: 0
    otherwise: member.drawn_width
    descriptive: yes
    bounds:
      holds: member.width <= 2 * breadth + depth
      text:
        en: the value cannot exceed {2 * breadth + depth | m}
        ru: значение не может быть больше {2 * breadth + depth | m}
    witness:
      when: member.drawn and member.continuous and member.form == 'plate' and member.kind != 'bilge'
      tolerance: 0.05 m + 0.1 * member.drawn_width
      title: {en: the edges, ru: координаты кромок}
    examples:
      - {sample: size, given: {member.width: 40.5}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.width: 42.525}, outcome: undetermined, source: Past the margin}
      - given: {member.kind: keel, member.y: 0, member.y2: 1, member.z: 0, member.width: 1.15}
        outcome: pass
        source: Its edges are 1 m apart
      - given: {member.kind: keel, member.y: 0, member.y2: 1, member.z: 0, member.width: 1.16}
        outcome: undetermined
        source: Its edges are 1 m apart
  member.strake:
    title: {en: Position of the strake, ru: Положение пояса}
    type: choice
    choices: [lowest, top, other]
    labels:
      lowest: {en: lowest, ru: нижний}
      top: {en: top, ru: верхний}
      other: {en: intermediate, ru: промежуточный}
    descriptive: yes
    warn:
      - when: >-
          member.strake == 'other' and member.kind in ['bulkhead', 'hopper'] and member.lowest < double_bottom + 0.1 m
        text:
          en: the strake stands on the bottom, yet is not called the lowest strake
          ru: пояс стоит на днище, но не назван нижним
    examples:
      - given: {member.kind: bulkhead, member.strake: other, double_bottom: 1, member.z: 1}
        outcome: pass
        says: lowest
        source: The lowest strake is thicker, 2.7.4.1
      - given: {member.kind: bulkhead, member.strake: other, double_bottom: 1, member.z: 2}
        outcome: pass
        does_not_say: lowest
        source: The lowest strake is thicker, 2.7.4.1

quantities:
  member.drawn_width:
    title: {en: Width between the edges, ru: Ширина между кромками}
    symbol: b
    unit: m
    cases:
      - {when: member.round, formula: pi / 2 * member.radius}
      - {when: member.kind == 'bulkhead' and member.z2 != member.z, formula: member.highest - member.lowest}
      - {when: otherwise, formula: sqrt((member.y2 - member.y) ^ 2 + (member.z2 - member.z) ^ 2)}
    examples:
      - given: {member.kind: bulkhead, member.y: 0, member.y2: 8, member.z: 1, member.z2: 1.5}
        value: 0.500
        source: The strakes of a bulkhead run across the ship; 1.5 - 1
      - given: {member.kind: hopper, member.y: 5, member.y2: 8, member.z: 1, member.z2: 5}
        value: 5.00
        source: sqrt(3^2 + 4^2)
  seam_gap:
    title: {en: Gap within which two plates adjoin, ru: "Зазор, при котором листы считаются смежными"}
    unit: m
    formula: 0.1 m
    examples:
      - {value: 0.100, source: Edges are seldom given to better than a decimetre}
  member.y_from:
    title: {en: Least possible distance from the centreline, ru: Наименьшее возможное отстояние от ДП}
    unit: m
    formula: if member.drawn then first_given(member.innermost, 0) else 0
  member.y_to:
    title: {en: Greatest possible distance from the centreline, ru: Наибольшее возможное отстояние от ДП}
    unit: m
    formula: if member.drawn then first_given(member.outermost, unlimited) else unlimited
  member.z_from:
    title: {en: Least possible height, ru: Наименьшая возможная высота}
    unit: m
    formula: if member.drawn then first_given(member.lowest, 0) else 0
  member.z_to:
    title: {en: Greatest possible height, ru: Наибольшая возможная высота}
    unit: m
    formula: if member.drawn then first_given(member.highest, unlimited) else unlimited
  member.gap_up:
    title: {en: "Gap to another plate, in height", ru: Зазор до другого листа по высоте}
    takes: {m: members}
    unit: m
    formula: first_given(max(m.lowest - member.highest, member.lowest - m.highest), 0)
  plates_near:
    title:
      en: The plates of a kind that touch a part of the section
      ru: Листы данного вида, касающиеся участка сечения
    takes: {kind: text, y1: m, y2: m, z1: m, z2: m, gap: m}
    formula: >-
      [m for m in plates_of(kind) where max(m.y_from - y2, y1 - m.y_to, m.z_from - z2, z1 - m.z_to) <= gap]
    assumption:
      en: A plate whose edges are not both given may adjoin any other.
      ru: Лист, у которого заданы не обе кромки, считается смежным с любым другим.
  thickest:
    title:
      en: Greatest required thickness of the members of this kind
      ru: Наибольшая требуемая толщина связей этого вида
    symbol: s_k
    takes: {kind: text}
    unit: mm
    formula: max(joined([0 mm], [m.own_thickness for m in members where m.kind == kind]))
  plates_of:
    title: {en: The plates of a kind, ru: Листы данного вида}
    takes: {kind: text}
    formula: "[m for m in members where m.kind == kind]"
  member.beside:
    title: {en: Adjoining plates of a kind, ru: Примыкающие листы данного вида}
    takes: {kind: text}
    formula: plates_near(kind, member.y_from, member.y_to, member.z_from, member.z_to, seam_gap)
  member.almost_beside:
    title:
      en: Plates of a kind that stop just short of the member
      ru: Листы данного вида, немного не доходящие до связи
    takes: {kind: text}
    # No strake is narrower than this, so none can be missing in between.
    formula: plates_near(kind, member.y_from, member.y_to, member.z_from, member.z_to, 0.5 m)
  member.adjoins:
    title: {en: A listed plate adjoins the strake, ru: К поясу примыкает лист из списка}
    takes: {kind: text}
    formula: count(member.beside(kind)) > 0
  member.almost_adjoins:
    title: {en: A listed plate stops just short of the strake, ru: Лист из списка немного не доходит до пояса}
    takes: {kind: text}
    formula: count(member.almost_beside(kind)) > 0
  member.thickest_beside:
    title: {en: Thickest adjoining plate of a kind, ru: Наибольшая толщина примыкающих листов данного вида}
    symbol: s_n
    working: hidden
    takes: {kind: text}
    unit: mm
    cases:
      - when: member.adjoins(kind)
        title: {en: The adjoining plate, ru: Примыкающий лист}
        formula: max(m.thickness for m in member.beside(kind))
      - when: not member.adjoins(kind) and member.almost_adjoins(kind)
        title: {en: The plate that stops just short of the strake, ru: "Лист, немного не доходящий до пояса"}
        formula: max(m.thickness for m in member.almost_beside(kind))
      - when: otherwise
        formula: thickest(kind)
        assumption:
          en: >-
            Where no listed plate adjoins a strake, it is compared only with the required thickness of plates of that
            kind.
          ru: Если к поясу не примыкает ни один заданный лист, он сверяется лишь с требуемой толщиной таких листов.
    examples:
      - given:
          members:
            - {kind: side, y: 5.5, z: 3, z2: 4, thickness: 12, own_thickness: 7}
            - {kind: sheer-strake, y: 5.5, z: 4.5, z2: 6}
        arguments: [side]
        value: 12.0
        source: the side stops 0.5 m short, and no strake fits in between
      - given:
          members:
            - {kind: side, y: 5.5, z: 3, z2: 3.96, thickness: 12, own_thickness: 7}
            - {kind: sheer-strake, y: 5.5, z: 4.5, z2: 6}
        arguments: [side]
        value: 7.0
        source: a strake that is not listed may lie in between
  member.bottom_beside:
    title: {en: Thickness of the adjoining bottom plating, ru: Толщина примыкающей обшивки днища}
    clause: 2.2.4.3
    symbol: {en: s_b, ru: s_дн}
    unit: mm
    formula: member.thickest_beside('bottom')
  member.side_beside:
    title: {en: Thickness of the adjoining side plating, ru: Толщина примыкающей обшивки борта}
    symbol: {en: s_s, ru: s_б}
    unit: mm
    cases:
      - {when: member.kind == 'bilge', clause: 2.2.4.3, formula: member.thickest_beside('side')}
      - {when: otherwise, clause: 2.2.4.5, formula: member.thickest_beside('side')}
  member.stringer_beside:
    title: {en: Thickness of the adjoining deck stringer, ru: Толщина примыкающего палубного стрингера}
    clause: 2.2.4.5
    symbol: {en: s_ds, ru: s_пс}
    unit: mm
    formula: member.thickest_beside('deck-stringer')
  side_top:
    title: {en: Height at which the side plating ends, ru: Высота верхней кромки обшивки борта}
    symbol: z_s
    unit: m
    formula: max(m.highest for m in plates_of('side'))
  side_thickness:
    title: {en: Thickness of the top strake of the side, ru: Толщина верхнего пояса обшивки борта}
    clause: 2.6.4.1
    symbol: {en: s_top, ru: s_вб}
    unit: mm
    formula: >-
      if count(plates_of('side')) == 0 then 0 else max(m.thickness for m in plates_of('side')
      where first_given(m.highest == side_top, yes))
  member.adjoining_thickness:
    title: {en: Thickness required by the adjoining plates, ru: Толщина по смежным связям}
    symbol: {en: s_adj, ru: s_см}
    unit: mm
    cases:
      - when: member.kind == 'keel'
        clause: 2.2.4.4
        formula: max(member.own_thickness, member.bottom_beside) + 2 mm
      - {when: member.kind == 'bilge', clause: 2.2.4.3, formula: "max(member.bottom_beside, member.side_beside)"}
      - when: member.kind == 'sheer-strake'
        clause: 2.2.4.5
        formula: max(member.side_beside, member.stringer_beside)
      - {when: member.kind == 'deck-stringer', clause: 2.6.4.1, formula: side_thickness}
      - when: member.kind == 'hopper' and member.strake == 'lowest'
        clause: 3.3.4
        formula: member.thickest_beside('inner-bottom')
      - {when: otherwise, formula: 0}
    assumption:
      en: Where no listed plate adjoins a strake, it is compared with the required thickness of plates of that kind.
      ru: Если в списке нет примыкающего листа, пояс сравнивается с требуемой толщиной листов того же вида.
    examples:
      - given: {members: [{kind: bottom, thickness: 14}, {kind: keel, own_thickness: 10}]}
        value: 16.00
        source: 14 + 2
      - given: {members: [{kind: bottom, thickness: 11}, {kind: side, thickness: 12}, {kind: bilge}]}
        value: 12.00
        source: The adjoining plate, Guide 2.1, 3.4 and 4.2
      - given:
          members:
            - {kind: side, z: 1, z2: 4, thickness: 16}
            - {kind: side, z: 4, z2: 6.9, thickness: 12}
            - {kind: sheer-strake, z: 7, z2: 8.5}
        value: 12.00
        source: The adjoining plate, Guide 2.1, 3.4 and 4.2
      - given:
          members: [{kind: side, z: 1, z2: 4, thickness: 16, own_thickness: 9}, {kind: sheer-strake, z: 7, z2: 8.5}]
        value: 9.00
        source: None adjoins, so what the side needs
      - given: {members: [{kind: side, z: 1, thickness: 16}, {kind: side, z: 4, thickness: 12}, {kind: deck-stringer}]}
        value: 12.00
        source: The adjoining plate, Guide 2.1, 3.4 and 4.2
      - given: {members: [{kind: inner-bottom, thickness: 15}, {kind: hopper, strake: lowest}]}
        value: 15.00
        source: The adjoining plate, Guide 2.1, 3.4 and 4.2
