# Where a plate need not be thicker than its neighbour.
quantities:
  member.edge_strake:
    title:
      en: The plate is the top or the lowest strake of a bulkhead
      ru: Лист является верхним или нижним поясом переборки
    formula: member.kind in ['bulkhead', 'longitudinal-bulkhead'] and given(member.strake) and member.strake != 'other'
  member.edge_kinds:
    title: {en: The plating that such a strake may meet, ru: "Листы, к которым может примыкать такой пояс"}
    cases:
      - when: member.strake == 'top'
        formula: "['upper-deck', 'deck-stringer', 'deck-between-hatches', 'second-deck', 'other-deck']"
      - when: otherwise
        formula: if count(plates_of('inner-bottom')) > 0 then ['inner-bottom'] else ['keel', 'bottom']
  member.relieving:
    title: {en: Plates whose thickness need not be exceeded, ru: "Листы, толщину которых можно не превышать"}
    cases:
      - {when: member.kind == 'centre-keelson', clause: 2.3.4.3, formula: plates_of('keel')}
      - when: member.kind in ['centre-girder', 'side-girder']
        clause: 2.4.4.2
        formula: joined(member.beside('keel'), member.beside('bottom'))
      - when: member.kind == 'hopper'
        clause: 3.3.4
        formula: "[m for m in plates_of('hopper') where m.strake == 'lowest' and member.strake != 'lowest']"
      - when: otherwise
        clause: 2.7.4.1
        formula: "[m for kind in member.edge_kinds for m in member.beside(kind) where member.gap_up(m) <= seam_gap]"
  member.like_its_plating:
    title:
      en: The spacing and the steel are those of the adjoining plates
      ru: Шпация и сталь те же, что у смежных листов
    formula: all(m.spacing == member.spacing and m.yield == member.yield for m in member.relieving)
  member.relieved:
    title:
      en: The thickness need not exceed that of an adjoining plate
      ru: Толщину можно ограничить толщиной смежного листа
    formula: first_given(count(member.relieving) > 0 and (not member.edge_strake or member.like_its_plating), no)
  member.relief:
    title: {en: Thickness that need not be exceeded, ru: "Толщина, которую можно не превышать"}
    symbol: s_lim
    unit: mm
    cases:
      - {when: member.relieved, formula: max(m.thickness for m in member.relieving)}
      - {when: otherwise, formula: unlimited}
  member.relieved_thickness:
    title: {en: "Required thickness, limited by an adjoining plate", ru: Толщина с учётом ограничения по смежному листу}
    symbol: s_2
    unit: mm
    cases:
      - {when: member.kind == 'centre-keelson', clause: 2.3.4.3, formula: "min(member.least_thickness, member.relief)"}
      - {when: member.edge_strake, clause: 2.7.4.1, formula: "min(member.own_thickness, member.relief)"}
      - {when: member.kind == 'hopper', clause: 3.3.4, formula: "min(member.pressure_thickness, member.relief)"}
      - {when: otherwise, formula: "min(member.pressure_thickness, member.relief)"}
    examples:
      - sample: ship
        given: {members: [{kind: keel, thickness: 10}, {kind: centre-keelson}]}
        value: 10.00
        source: min(6.8 + 0.04 x 100, 10)
      - sample: ship
        given: {members: [{kind: bottom, thickness: 11}, {kind: side-girder, pressure_thickness: 13}]}
        value: 11.00
        source: It need not exceed its neighbour, Guide 2.1, 2.2.3, 3.4.2 and 5.2
      - sample: ship
        given: {members: [{kind: side-girder, pressure_thickness: 13}]}
        value: 13.00
        source: No shell plate is listed
      - sample: ship
        given:
          members:
            - {kind: hopper, strake: lowest, thickness: 12}
            - {kind: hopper, strake: other, pressure_thickness: 13}
        value: 12.00
        source: It need not exceed its neighbour, Guide 2.1, 2.2.3, 3.4.2 and 5.2
      - sample: ship
        given:
          members:
            - {kind: bottom, thickness: 10, spacing: 0.7}
            - {kind: bulkhead, strake: lowest, spacing: 0.7, own_thickness: 11}
        value: 10.00
        source: It need not exceed its neighbour, Guide 2.1, 2.2.3, 3.4.2 and 5.2
      - sample: ship
        given:
          members:
            - {kind: inner-bottom, z: 1, thickness: 10, spacing: 0.7}
            - {kind: bulkhead, z: 1.1, strake: lowest, spacing: 0.7, own_thickness: 11}
        value: 10.00
        source: It need not exceed its neighbour, Guide 2.1, 2.2.3, 3.4.2 and 5.2
      - sample: ship
        given:
          members:
            - {kind: upper-deck, z: 8.5, thickness: 10, spacing: 0.7}
            - {kind: bulkhead, z: 5, strake: top, spacing: 0.7, own_thickness: 11}
        value: 11.00
        source: It is not shown to reach the deck
      - sample: ship
        given:
          members:
            - {kind: upper-deck, thickness: 10, spacing: 0.6}
            - {kind: bulkhead, strake: top, spacing: 0.7, own_thickness: 11}
        value: 11.00
        source: The spacings differ
