# When a longitudinal division lessens the moment, and by how much.
replace:
  inputs:
    bulk.height:
      otherwise: bulk.hold_deck_height - bulk.hold_bottom
      asked: yes
      witness: {tolerance: 0.15 * bulk.height, safe: higher, title: {en: the hold's shape, ru: форма трюма}}
      examples:
        - {given: {bulk.hold_deck_height: 12.6, bulk.hold_bottom: 8, bulk.height: 4}, outcome: pass,
           source: "15 % for beams and camber"}
        - {given: {bulk.hold_deck_height: 12.6, bulk.hold_bottom: 8, bulk.height: 3.9}, outcome: undetermined,
           source: "15 % for beams and camber"}

add:
  guards:
    divided-sections:
      title:
        en: The division is as long as the sections that it divides
        ru: "Переборка не короче участков, которые она разделяет"
      of: [bulk.division_length]
      bounds:
        holds: bulk.division_length >= sum(p.length for p in bulk.sections where p.centre_division and not p.has_saucer)
        text: {en: the sections with 'centre_division' are longer, ru: участки с 'centre_division' длиннее}
  inputs:
    bulk.division_length:
      title:
        en: Length of a division that stops short of the ends
        ru: "Длина переборки, не доходящей до концов помещения"
      symbol: L_d
      unit: m
      above: 0
      bounds:
        holds: bulk.division_length <= guard_length
        text: &long {en: it is longer than the ship, ru: это больше длины судна}
    bulk.division_gap:
      title:
        en: Greater distance from the division to the next one or to the side
        ru: Наибольшее расстояние от переборки до соседней переборки или борта
      symbol: b_t
      unit: m
      above: 0
      bounds:
        holds: bulk.division_gap <= guard_breadth
        text: &broad {en: it is broader than the ship, ru: это больше ширины судна}
    bulk.tween_deck:
      title: {en: The compartment is a tween deck, ru: Помещение является твиндеком}
      negated: {en: The compartment is not a tween deck, ru: Помещение не является твиндеком}
      type: flag
      otherwise: bulk.has_lower
      bounds:
        holds: "bulk.tween_deck or not bulk.has_lower"
        text:
          en: "another compartment of its combination lies under it"
          ru: "под ним есть другое помещение той же группы"
    bulk.hold_divided_moment:
      title:
        en: "Volumetric heeling moment with the division, from the hold's shape"
        ru: Объёмный кренящий момент с переборкой по форме трюма
      symbol: VHM_d
      unit: m4
      stated: no
      using: {slope: bulk.angle, division: bulk.division_place}
  quantities:
    bulk.gap:
      title: {en: Greater distance from the division to a side, ru: Наибольшее расстояние от переборки до борта}
      symbol: b_t
      unit: m
      formula: first_given(bulk.division_gap, first_given(bulk.hold_breadth, bulk.breadth) / 2)
      assumption:
        en: Where its position is not given, the division is taken to stand in the middle of the hold.
        ru: Если положение переборки не задано, она принята посередине трюма.
    bulk.division_place:
      title: {en: Distance of the division from the middle, ru: Отстояние переборки от середины трюма}
      symbol: y_d
      unit: m
      formula: max(bulk.gap - first_given(bulk.hold_breadth, bulk.breadth) / 2, 0)
      examples:
        - {given: {bulk.breadth: 20, bulk.division_gap: 13}, value: 3.00, source: 13 m from one side of 20}
        - {given: {bulk.breadth: 20}, value: 0, source: the middle}
    bulk.division_whole:
      title: {en: The division runs from end to end, ru: Переборка идёт по всей длине помещения}
      formula: not given(bulk.division_length) or bulk.division_length >= bulk.length
      assumption:
        en: Where its length is not given, a division is taken to run from end to end.
        ru: Если длина переборки не задана, она принята идущей по всей длине.
    bulk.has_saucer:
      title: {en: The compartment has a saucer or a bundle, ru: В помещении есть блюдце или бандлинг}
      negated: {en: The compartment has no saucer or bundle, ru: В помещении нет блюдца или бандлинга}
      formula: bulk.state == 'filled-trimmed' and given(bulk.saucer_depth)
    division_reach:
      title:
        en: Required extent of a division below the shifted surface
        ru: Требуемое заглубление переборки под сместившуюся поверхность
      unit: m
      formula: 0.6 m
    bulk.depth_needed:
      title: {en: Depth at which a division is effective, ru: "Высота, при которой переборка учитывается"}
      clause: VI, part B
      symbol: {en: "h_d,req", ru: "h_d,треб"}
      takes: {surface: m}
      labels: {surface: h_s}
      unit: m
      formula: if bulk.tween_deck then bulk.height else surface + division_reach
      examples:
        - {arguments: [1.5], given: {bulk.state: filled-trimmed}, value: 2.10, source: "B 2.2.1.1, note 2"}
        - {arguments: [1.5], given: {bulk.tween_deck: yes, bulk.height: 3.5}, value: 3.50,
           source: "A 10.9.3: from deck to deck"}
    bulk.shape_shifted_depth:
      title:
        en: Deepest point of the shifted surface by the division
        ru: Наибольшее понижение сместившейся поверхности у переборки
      symbol: h_s
      unit: m
      formula: max(max(p.void_at_division, p.side_girder) for p in bulk.portions)
    bulk.shape_divided:
      title: {en: The division is effective, ru: Переборка учитывается}
      negated: {en: There is no effective division, ru: Учитываемой переборки нет}
      formula: >-
        bulk.filled and given(bulk.division_depth) and bulk.division_depth >=
        bulk.depth_needed(bulk.shape_shifted_depth)
    bulk.effective_length:
      title: {en: Effective length of the division, ru: Эффективная длина переборки}
      clause: VI, part B
      symbol: L_e
      unit: m
      cases:
        - {when: bulk.open_above, formula: bulk.division_length}
        - {when: otherwise, formula: "max(bulk.division_length - 2 / 7 * bulk.gap, 0)"}
      examples:
        - {given: {bulk.division_length: 10, bulk.division_gap: 7}, value: 8.00, source: B 5.3}
        - {given: {bulk.division_length: 10, bulk.division_gap: 7, bulk.open_above: yes}, value: 10.00,
           source: "B 5.3, last sentence"}
    bulk.divided_share:
      title:
        en: Share of the length over which the division is effective
        ru: Доля длины, на которой переборка учитывается
      symbol: k_d
      formula: if bulk.division_whole then 1 else bulk.effective_length / bulk.length
      assumption:
        en: A division that stops short lessens the moment in proportion to its length.
        ru: Переборка неполной длины снижает момент пропорционально своей длине.
    bulk.division_margin:
      title:
        en: Least excess of the division above and below the grain
        ru: Наименьший запас высоты переборки над зерном и под ним
      symbol: δh_d
      unit: m
      formula: min(bulk.division_above - bulk.division_rise, bulk.division_below - bulk.breadth / 8)
    bulk.slack_divided:
      title:
        en: The division in the partly filled compartment is effective
        ru: Переборка в частично заполненном трюме учитывается
      negated:
        en: The partly filled compartment has no effective division
        ru: В частично заполненном помещении нет учитываемой переборки
      formula: (given(bulk.division_above) or given(bulk.division_below)) and bulk.division_margin >= 0 m
    bulk.surface_moment:
      title: {en: Volumetric heeling moment of the free surface, ru: Объёмный момент от смещения свободной поверхности}
      clause: VI, part B
      symbol: VHM_s
      unit: m4
      cases:
        - when: bulk.slack_divided
          formula: bulk.hold_sloping_moment - bulk.divided_share * (bulk.hold_sloping_moment - bulk.hold_divided_moment)
        - {when: otherwise, formula: bulk.hold_sloping_moment}
      examples:
        - {sample: slack-division, value: 2487.0, source: "B 5.2: 2 × 32 × 10³ tan 25° / 12"}
        - {sample: slack-division, given: {bulk.division_length: 32}, value: 2487.0, source: "B 5.2: it is continuous"}
        - {sample: slack-division, given: {bulk.division_length: 30}, value: 3619.5,
           source: "B 5.3: 27.143 m of 32 are divided"}
        - {sample: slack-division, given: {bulk.division_below: 2.49}, value: 9948.0,
           source: "B 5.2: 32 × 20³ tan 25° / 12"}
  samples:
    slack-division:
      given: {bulk.state: partly-filled, bulk.length: 32, bulk.breadth: 20, bulk.division_above: 2.5,
              bulk.division_below: 2.5, bulk.hold_sloping_moment: 9948, bulk.hold_divided_moment: 2487}
