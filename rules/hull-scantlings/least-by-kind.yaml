# Which least thickness binds which kind of member.
quantities:
  member.in_shell:
    title: {en: The member is shell plating, ru: Связь является листом наружной обшивки}
    formula: member.kind in ['keel', 'bottom', 'bilge', 'side', 'sheer-strake']
  member.in_bulkhead:
    title: {en: The member is bulkhead plating, ru: Связь является листом переборки}
    formula: member.form in ['plate', 'corrugation'] and member.load in ['bulkhead', 'wash']
  member.bottom_stiffener:
    title: {en: The member is a stiffener within the double bottom, ru: Связь является балкой внутри двойного дна}
    formula: >-
      member.kind in ['bottom-longitudinal', 'inner-bottom-longitudinal', 'bottom-frame', 'reverse-frame',
      'tight-web-horizontal', 'tight-web-vertical']
  member.least_thickness:
    title: {en: Minimum thickness, ru: Минимальная толщина}
    symbol: s_min
    unit: mm
    cases:
      - {when: member.in_shell and length < 30 m, clause: 2.2.4.8, formula: shell_minimum}
      - {when: member.in_shell and length >= 30 m, clause: 2.2.4.8, formula: shell_minimum * sqrt(member.eta)}
      - when: member.kind == 'inner-bottom'
        clause: 2.4.4.4
        formula: least_inner_bottom(member.eta) + member.place_addition
      - {when: member.bottom_stiffener, clause: 2.4.4.9, formula: within_bottom_minimum}
      - {when: otherwise, formula: member.further_minimum}
    examples:
      - sample: ship
        given: {member.kind: bottom, member.yield: 315, length: 29}
        value: 6.58
        source: 3.1 + 0.12 x 29
      - sample: ship
        given: {member.kind: bottom, member.yield: 315, length: 30}
        value: 5.91728
        source: (5.5 + 0.04 x 30) x sqrt(0.78)
      - sample: ship
        given: {member.kind: inner-bottom, member.place: grab-hold}
        value: 12.5
        source: 5 + 0.035 x 100 + 4
  member.further_minimum:
    title: {en: Minimum thickness for a member of this kind, ru: Минимальная толщина для связи этого вида}
    symbol: s_min
    unit: mm
    empirical: {upper_deck_minimum: mm, second_deck_minimum: mm, member.deck_minimum: mm, member.bulkhead_minimum: mm,
                member.floor_thickness: mm, within_bottom_minimum: mm, member.heavy_floor_minimum: mm,
                member.floors_thickness: mm, member.keel_thickness: mm, length: m, member.short_side: m,
                member.hopper_foot: mm, member.web_height: mm, bulwark_minimum: mm, member.diameter: mm}
    cases:
      - when: member.kind in ['upper-deck', 'deck-stringer', 'side-coaming']
        clause: 2.6.4.1
        certainty: rebuilt
        formula: upper_deck_minimum * sqrt(member.eta)
      - when: member.kind in ['deck-between-hatches', 'second-deck']
        clause: 2.6.4.1
        certainty: rebuilt
        formula: second_deck_minimum * sqrt(member.eta)
      - {when: member.kind == 'other-deck', clause: 2.6.4.1, formula: member.deck_minimum}
      - {when: member.in_bulkhead, clause: 2.7.4.1, formula: member.bulkhead_minimum}
      - when: member.kind == 'floor'
        clause: 2.4.4.3
        formula: max(member.floor_thickness, within_bottom_minimum, member.heavy_floor_minimum)
      - when: member.kind == 'side-girder'
        clause: 2.4.4.3
        formula: max(member.floors_thickness, within_bottom_minimum)
      - when: member.kind == 'centre-girder'
        clause: 2.4.4.2
        formula: max(member.keel_thickness, within_bottom_minimum + 1.5)
      - {when: "member.kind in ['single-floor', 'side-keelson']", clause: 2.3.4, formula: 5.3 + 0.04 * length}
      - {when: member.kind == 'centre-keelson', clause: 2.3.4, formula: 6.8 + 0.04 * length}
      - when: member.kind in ['diaphragm', 'platform']
        clause: 2.5.4
        formula: max(6.2 + 0.018 * length, 1000 * member.short_side / (100 * sqrt(member.eta)))
      - {when: member.kind == 'hopper' and member.strake == 'lowest', clause: 3.3.4, formula: member.hopper_foot}
      - when: member.kind == 'hopper' and member.strake != 'lowest'
        clause: 3.3.4
        formula: (7 + 0.035 * min(length, 260)) * sqrt(member.eta)
      - when: member.kind == 'topside' and member.strake == 'top'
        clause: 3.3.4
        formula: 10 + 0.025 * min(length, 200)
      - when: member.kind == 'hold-frame' and 'bulk-carrier' in types
        clause: 3.3.4
        formula: 7 + 0.03 * min(length, 200)
      - when: member.kind == 'engine-room-web-frame'
        clause: 2.5.4.7
        certainty: recalled
        formula: 0.01 * member.web_height + 3.5
      - when: member.kind == 'engine-room-stringer'
        clause: 2.5.4.7
        certainty: recalled
        formula: 0.01 * member.web_height + 2.5
      - {when: member.kind == 'bulwark', clause: Guide 6, formula: bulwark_minimum}
      - when: member.kind in ['pillar', 'bulkhead-pillar'] and member.tube
        clause: 2.9.4
        formula: max(6, member.diameter / 50 + 3.5)
      - when: member.kind in ['pillar', 'bulkhead-pillar'] and not member.tube
        clause: 2.9.4
        formula: max(6, member.web_height / 50)
      - {when: otherwise, formula: 0}
    examples:
      - sample: ship
        given: {member.kind: upper-deck, member.yield: 315}
        value: 7.94858
        source: (7 + 0.02 x 100) x sqrt(0.78)
      - {sample: ship, given: {member.kind: second-deck, length: 80}, value: 7.200, source: 4 + 0.04 x 80}
      - sample: ship
        given: {member.kind: other-deck}
        value: undetermined
        source: The last row of the guide's Table 4.1 is lost
      - {sample: ship, given: {member.kind: bulkhead, member.strake: lowest}, value: 7.00, source: 4 + 0.02 x 100 + 1}
      - sample: ship
        given: {member.kind: floor, member.floor_thickness: 7, member.place: forward}
        value: 9.500
        source: 0.035 x 100 + 6
      - sample: ship
        given: {member.kind: side-girder, member.floor_thickness: 7}
        value: 8.00
        source: 5.5 + 0.025 x 100
      - sample: ship
        given: {member.kind: centre-girder, member.keel_thickness: 7}
        value: 9.500
        source: 5.5 + 0.025 x 100 + 1.5
      - {sample: ship, given: {member.kind: single-floor}, value: 9.300, source: 5.3 + 0.04 x 100}
      - {sample: ship, given: {member.kind: centre-keelson}, value: 10.8, source: 6.8 + 0.04 x 100}
      - sample: ship
        given: {member.kind: diaphragm, member.spacing: 0.7, member.span: 2}
        value: 8.00
        source: 6.2 + 0.018 x 100
      - sample: ship
        given: {member.kind: platform, member.spacing: 0.9, member.span: 2}
        value: 9.00
        source: 900 / 100
      - {sample: ship, given: {member.kind: hopper, member.strake: lowest}, value: 8.500, source: 5 + 0.035 x 100}
      - sample: ship
        given: {member.kind: hopper, member.strake: other, length: 300}
        value: 16.1
        source: 7 + 0.035 x 260
      - sample: ship
        given: {member.kind: topside, member.strake: top, length: 250}
        value: 15.00
        source: 10 + 0.025 x 200
      - sample: ship
        given: {member.kind: hold-frame, types: [bulk-carrier], length: 250}
        value: 13.00
        source: 7 + 0.03 x 200
      - sample: ship
        given: {member.kind: engine-room-web-frame, member.web_height: 500}
        value: 8.500
        source: 0.01 x 500 + 3.5
      - sample: ship
        given: {member.kind: engine-room-stringer, member.web_height: 500}
        value: 7.500
        source: 0.01 x 500 + 3.5 - 1
      - {sample: ship, given: {member.kind: bulwark}, value: 6.500, source: 0.025 x 100 + 4}
      - {sample: ship, given: {member.kind: pillar, member.diameter: 219}, value: 7.88, source: 219 / 50 + 3.5}
      - {sample: ship, given: {member.kind: pillar, member.diameter: 100}, value: 6.00, source: Guide 6.1}
      - {sample: ship, given: {member.kind: pillar, member.web_height: 400}, value: 8.00, source: 400 / 50}
      - {sample: ship, given: {member.kind: pillar, member.web_height: 200}, value: 6.00, source: Guide 6.1}
  member.hopper_foot:
    title: {en: Least thickness of a hopper's lowest strake, ru: Наименьшая толщина нижнего пояса скуловой цистерны}
    clause: 3.3.4
    symbol: s_h
    unit: mm
    formula: least_inner_bottom(member.eta) + member.place_addition
