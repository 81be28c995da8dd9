# What the hull girder needs.
quantities:
  girder_flange:
    title: {en: The plates at the deck or at the bottom, ru: Листы палубы или днища}
    takes: {deck: flag}
    cases:
      - when: deck
        formula: >-
          [m for m in members where m.kind in ['upper-deck', 'deck-stringer', 'sheer-strake', 'side-coaming']
          and m.continuous]
      - {when: otherwise, formula: "[m for m in members where m.kind in ['keel', 'bottom']]"}
  eta_of:
    title:
      en: Steel factor of the weakest steel at the deck or the bottom
      ru: Коэффициент слабейшей стали палубы или днища
    symbol: η
    takes: {deck: flag}
    formula: max(joined([m.eta for m in girder_flange(deck)], [0]))
  girder_eta:
    title: {en: Steel factor at the deck or the bottom, ru: Коэффициент стали палубы или днища}
    symbol: η
    takes: {deck: flag}
    formula: if eta_of(deck) > 0 then eta_of(deck) else steel_factor(ship_yield)
  bending_modulus:
    title:
      en: Section modulus required by the bending moments, in mild steel
      ru: Момент сопротивления по изгибающим моментам, для обычной стали
    clause: 1.4.6.2
    symbol: W_M
    certainty: recalled
    unit: cm3
    formula: max(abs(hogging), abs(sagging)) / 175 MPa
    examples:
      - {given: {hogging: 300000, sagging: -350000}, value: 2000000, source: 1000 x 350000 / 175}
  least_modulus:
    title: {en: "Minimum section modulus, in mild steel", ru: Минимальный момент сопротивления для обычной стали}
    clause: 1.4.6.7
    symbol: W_min
    unit: cm3
    empirical: {breadth: m, length: m}
    formula: girder_wave * breadth * length ^ 2 * (block_coefficient + 0.7)
    examples:
      - {sample: ship, given: {wave: 8}, value: 1792000, source: 8 x 16 x 100^2 x (0.7 + 0.7)}
  deck_for_bending:
    title: {en: Deck modulus required by the bending moments, ru: Момент сопротивления палубы по изгибающим моментам}
    clause: 1.4.6.2
    symbol: W_1
    unit: cm3
    formula: bending_modulus * girder_eta(yes)
  deck_least:
    title: {en: Minimum deck modulus, ru: Минимальный момент сопротивления палубы}
    clause: 1.4.6.7
    symbol: W_2
    unit: cm3
    formula: least_modulus * girder_eta(yes)
  bottom_for_bending:
    title: {en: Bottom modulus required by the bending moments, ru: Момент сопротивления днища по изгибающим моментам}
    clause: 1.4.6.2
    symbol: W_1
    unit: cm3
    formula: bending_modulus * girder_eta(no)
  bottom_least:
    title: {en: Minimum bottom modulus, ru: Минимальный момент сопротивления днища}
    clause: 1.4.6.7
    symbol: W_2
    unit: cm3
    formula: least_modulus * girder_eta(no)
  least_inertia:
    title: {en: Minimum moment of inertia, ru: Минимальный момент инерции}
    clause: 1.4.6.9
    symbol: I_min
    unit: cm4
    empirical: {breadth: m, length: m}
    formula: 3 * girder_wave * breadth * length ^ 3 * (block_coefficient + 0.7)

criteria:
  deck-modulus:
    title: {en: Hull section modulus at the deck, ru: Момент сопротивления палубы}
    clause: 1.4.6
    unit: cm3
    applies: length >= 60 m
    reason: {en: the length of the ship is under 60 m, ru: длина судна менее 60 м}
    require: deck_modulus >= max(deck_for_bending, deck_least)
    examples:
      - sample: girder
        given: {wave: 8}
        actual: 1666667
        required: ">= 1792000"
        outcome: fail
        source: 10^6 x 8 / 4.8; 8 x 16 x 100^2 x 1.4
      - sample: girder
        given: {wave: 8, member.kind: upper-deck, member.yield: 315}
        required: 1397760
        outcome: pass
        source: 0.78 x 8 x 16 x 100^2 x 1.4
      - {sample: girder, given: {wave: 8, length: 60}, outcome: pass, source: Guide on 1.4.6}
      - {sample: girder, given: {wave: 8, length: 59}, outcome: not-applicable, source: Guide on 1.4.6}
  bottom-modulus:
    title: {en: Hull section modulus at the bottom, ru: Момент сопротивления днища}
    clause: 1.4.6
    unit: cm3
    applies: length >= 60 m
    reason: {en: the length of the ship is under 60 m, ru: длина судна менее 60 м}
    require: bottom_modulus >= max(bottom_for_bending, bottom_least)
    examples:
      - sample: girder
        given: {wave: 8}
        actual: 2162162
        required: ">= 1792000"
        outcome: pass
        source: 10^6 x 8 / 3.7; 8 x 16 x 100^2 x 1.4
      - sample: girder
        given: {wave: 8, still_hogging: 220000}
        required: 2229943
        outcome: fail
        source: 1000 x (220000 + 0.19 x 8 x 0.7 x 16 x 100^2) / 175
      - {sample: girder, given: {wave: 8, area: R2}, outcome: undetermined, source: The guide only cites 1.4.4.3}
      - {sample: girder, given: {wave: 8, length: 60}, outcome: pass, source: Guide on 1.4.6}
      - {sample: girder, given: {wave: 8, length: 59}, outcome: not-applicable, source: Guide on 1.4.6}
  girder-inertia:
    title: {en: Moment of inertia of the hull section, ru: Момент инерции корпуса}
    clause: 1.4.6.9
    unit: m4
    applies: length >= 60 m
    reason: {en: the length of the ship is under 60 m, ru: длина судна менее 60 м}
    require: girder_inertia >= least_inertia
    examples:
      - {sample: girder, given: {wave: 8}, required: ">= 5.376", outcome: pass, source: 3 x 8 x 16 x 100^3 x 1.4 / 10^8}
      - {sample: girder, given: {wave: 8, girder_inertia: 5.3}, outcome: fail, source: Guide on 1.4.6.9}
      - {sample: girder, given: {wave: 8, length: 60}, outcome: pass, source: Guide on 1.4.6.9}
      - {sample: girder, given: {wave: 8, length: 59}, outcome: not-applicable, source: Guide on 1.4.6.9}

reports:
  girder:
    title: {en: The hull girder, ru: Эквивалентный брус}
    clause: 1.4
    each: ship
    when: length >= 60 m
    show: [still_hogging, wave_hogging, still_sagging, wave_sagging, half_area, neutral_axis, girder_inertia,
           deck_modulus, bottom_modulus]

samples:
  girder:
    sample: ship
    given: {still_hogging: 121951, still_sagging: -50000, flare_moment: 0, girder_inertia: 8, neutral_axis: 3.7,
            member.kind: floor}
  deck:
    sample: girder
    given: {member.kind: upper-deck, member.z: 8.5, member.thickness: 10, member.wear: 0.1, member.spacing: 0.7,
            member.span: 2.1}
