# The widths of strakes, and the deck stringer.
quantities:
  strake_width:
    title:
      en: Width of a keel, sheer strake or stringer
      ru: Ширина горизонтального киля, ширстрека, палубного стрингера
    symbol: b_0
    unit: m
    formula: 0.8 m + 0.005 * length
  member.required_width:
    title: {en: Required width, ru: Требуемая ширина}
    symbol: {en: b_req, ru: b_тр}
    unit: m
    cases:
      - {when: member.kind == 'keel', clause: 2.2.4.4, certainty: rebuilt, formula: strake_width / 2}
      - {when: member.kind == 'sheer-strake', clause: 2.2.4.5, formula: "min(strake_width, 2 m)"}
      - when: member.kind in ['deck-stringer', 'upper-deck']
        clause: 2.6.4.1
        certainty: recalled
        formula: min(strake_width, 1.8 m)
      - {when: member.kind == 'bulkhead', clause: 2.7.4.1, formula: if member.strake == 'lowest' then 0.9 m else 0}
      - when: otherwise
        clause: 2.7.4.1
        formula: max(if member.strake == 'lowest' then 0.9 m else 0, min(0.1 * depth, 1.8 m))
    examples:
      - {sample: ship, given: {member.kind: sheer-strake, length: 300}, value: 2.00, source: "Guide 3.4.1, 4.2 and 5.2"}
      - sample: ship
        given: {member.kind: deck-stringer, length: 300}
        value: 1.800
        source: Guide 3.4.1, 4.2 and 5.2
      - sample: ship
        given: {member.kind: bulkhead, member.strake: lowest}
        value: 0.900
        source: Guide 3.4.1, 4.2 and 5.2
      - sample: ship
        given: {member.kind: longitudinal-bulkhead, member.strake: lowest}
        value: 0.900
        source: Guide 3.4.1, 4.2 and 5.2
      - sample: ship
        given: {member.kind: longitudinal-bulkhead, member.strake: top}
        value: 0.8500
        source: 0.1 x 8.5
      - sample: ship
        given: {member.kind: longitudinal-bulkhead, member.strake: top, depth: 20}
        value: 1.800
        source: Guide 3.4.1, 4.2 and 5.2
  outer_decks:
    title: {en: Deck plates that reach the side, ru: "Листы палубы, доходящие до борта"}
    formula: "[m for m in plates_of('upper-deck') where not m.drawn or m.outermost >= 0.45 * breadth]"
  stringer_fitted:
    title: {en: A deck stringer is fitted, ru: Палубный стрингер установлен}
    clause: 2.6.4.1
    cases:
      - {when: any(m.kind == 'deck-stringer' for m in members), formula: yes}
      - {when: otherwise, formula: outer_deck_serves}
  outer_deck_serves:
    title: {en: The outer strake of the deck serves as a stringer, ru: Крайний пояс палубы служит стрингером}
    clause: 2.6.4.1
    formula: all(m.thickness >= side_thickness and m.width >= m.required_width for m in outer_decks)
    valid:
      - when: count(outer_decks) > 0
        text:
          en: no listed plate of the deck reaches the side; list its stringer
          ru: ни один лист палубы в списке не доходит до борта; добавьте палубный стрингер

criteria:
  strake-width:
    title:
      en: Width of the strake, or half the width of the keel
      ru: Ширина пояса или половина ширины горизонтального киля
    clause: 2.2.4.4
    applies: >-
      member.kind in ['keel', 'sheer-strake', 'deck-stringer']
      or (member.kind in ['bulkhead', 'longitudinal-bulkhead'] and member.strake != 'other')
    require: member.width >= member.required_width
    examples:
      - sample: ship
        given: {member.kind: sheer-strake, member.width: 1.3}
        required: ">= 1.300"
        outcome: pass
        source: 0.8 + 0.005 x 100
      - sample: ship
        given: {member.kind: keel, member.y: 0, member.y2: 0.6, member.z: 0}
        required: 0.6500
        outcome: fail
        source: (0.8 + 0.005 x 100) / 2
  deck-stringer:
    title: {en: A deck thinner than the side has a stringer, ru: У палубы тоньше борта есть палубный стрингер}
    clause: 2.6.4.1
    applies: any(m.thickness < side_thickness for m in plates_of('upper-deck'))
    reason:
      en: no listed plate of the upper deck is thinner than the side
      ru: в списке нет листов верхней палубы тоньше борта
    require: stringer_fitted
    auxiliary: yes
    advice: {en: "fit a stringer {side_thickness} thick", ru: "нужен палубный стрингер толщиной {side_thickness}"}
    examples:
      - sample: ship
        given: {side_thickness: 12, member.kind: upper-deck, member.thickness: 12}
        outcome: not-applicable
        source: Guide on 2.6.4.1
      - sample: ship
        given: {side_thickness: 12, member.kind: upper-deck, member.thickness: 11, member.y: 4, member.y2: 7.2}
        outcome: fail
        source: Guide on 2.6.4.1
      - sample: ship
        given: {side_thickness: 12, member.kind: upper-deck, member.thickness: 11, member.y: 4, member.y2: 7}
        outcome: undetermined
        source: Guide on 2.6.4.1
      - sample: ship
        given: {side_thickness: 12, members: [{kind: upper-deck, thickness: 11}, {kind: deck-stringer}]}
        outcome: pass
        source: Guide on 2.6.4.1
      - sample: ship
        given:
          side_thickness: 12
          members:
            - {kind: upper-deck, thickness: 11, y: 0, y2: 6.7}
            - {kind: upper-deck, thickness: 12, y: 6.7, y2: 8, z: 8.5}
        outcome: pass
        source: Guide on 2.6.4.1
      - sample: ship
        given:
          side_thickness: 12
          members:
            - {kind: upper-deck, thickness: 11, y: 0, y2: 6.8}
            - {kind: upper-deck, thickness: 12, y: 6.8, y2: 8, z: 8.5}
        outcome: fail
        source: It is under 0.8 + 0.005 x 100 m wide
