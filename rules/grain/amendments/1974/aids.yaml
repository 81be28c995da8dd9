# Proposals for voids, and stowage factors for planning. They were never rules, and give no verdict.
add:
  inputs:
    hold_depth:
      title: {en: Depth of the hold, ru: Глубина трюма}
      key: grain_planning.hold_depth
      symbol: H
      unit: m
      above: 0
      descriptive: yes
      trusted: It serves an aid that gives no verdict.
    deck_girder_depth:
      title: {en: Depth of the deck girders, ru: Высота подпалубных балок}
      key: grain_planning.girder_depth
      symbol: h_d
      unit: m
      min: 0
      descriptive: yes
      trusted: It serves an aid that gives no verdict.
    loose_volume:
      title: {en: Volume of a tonne of loose grain, ru: Удельный объём пробы зерна}
      key: grain_planning.loose_volume
      symbol: μ
      unit: m3/t
      above: 0
      descriptive: yes
      trusted: It serves an aid that gives no verdict.
  quantities:
    void_by_girders:
      title:
        en: Void depth by the Soviet proposal, from the girders
        ru: Высота пустоты по советскому предложению, по высоте балок
      unit: m
      formula: deck_girder_depth + 0.02 * hold_depth + 0.005 * breadth
      examples:
        - {given: {deck_girder_depth: 0.3, hold_depth: 10, breadth: 20}, value: 0.6, source: "formula 2.1"}
    void_by_depth:
      title:
        en: Void depth by the Soviet proposal, from the depth of the hold
        ru: Высота пустоты по советскому предложению, по глубине трюма
      unit: m
      formula: (if length < 120 m then 0.035 else 0.040) * hold_depth + 0.005 * breadth
      examples:
        - {given: {length: 120, hold_depth: 10, breadth: 20}, value: 0.5, source: "formula 2.2"}
        - {given: {length: 119, hold_depth: 10, breadth: 20}, value: 0.450, source: "formula 2.2"}
    void_by_length:
      title: {en: Void depth by the ship's length, ru: Высота пустоты по длине судна}
      unit: m
      cases:
        - {when: length <= 90 m, formula: 0.30 m}
        - {when: 90 m < length <= 120 m, formula: 0.35 m}
        - {when: 120 m < length <= 150 m, formula: 0.40 m}
        - {when: otherwise, formula: 0.45 m}
      valid: [{when: length >= 60 m, text: {en: the table begins at 60 m, ru: таблица начинается с 60 м}}]
      examples:
        - {given: {length: 59}, value: undetermined, source: "Table 2.6"}
        - {given: {length: 60}, value: 0.30, source: "Table 2.6"}
        - {given: {length: 90}, value: 0.30, source: "Table 2.6"}
        - {given: {length: 91}, value: 0.35, source: "Table 2.6"}
        - {given: {length: 120}, value: 0.35, source: "Table 2.6"}
        - {given: {length: 121}, value: 0.40, source: "Table 2.6"}
        - {given: {length: 150}, value: 0.40, source: "Table 2.6"}
        - {given: {length: 151}, value: 0.45, source: "Table 2.6"}
    planning_factor:
      title:
        en: "Stowage factor for planning, with voids; not for moments"
        ru: "Погрузочный объём для планирования, с пустотами; не для моментов"
      unit: m3/t
      certainty: rebuilt
      formula: loose_volume * (if 'bulk-carrier' in types then 1 else if decks == 1 then 1.02 else 1.04)
      examples:
        - {given: {types: [dry-cargo], decks: 2, loose_volume: 1.25}, value: 1.3, source: "formulas 2.18 to 2.20"}
        - {given: {types: [dry-cargo], decks: 1, loose_volume: 1.25}, value: 1.275, source: "formula 2.18"}
        - {given: {types: [bulk-carrier], loose_volume: 1.25}, value: 1.250, source: "formula 2.20"}
    canadian_factor:
      title:
        en: Stowage factor for planning, by Canadian practice
        ru: Погрузочный объём для планирования по канадской практике
      unit: m3/t
      formula: loose_volume + decks * 0.02787 m3/t
      examples:
        - {given: {decks: 2, loose_volume: 1.25}, value: 1.30574,
           source: "formula 2.21: a cubic foot to the ton for each deck"}
  reports:
    grain-planning:
      title: {en: "Aids to planning, which are not rules", ru: "Вспомогательные оценки, не являющиеся правилами"}
      clause: Aids
      when: given(hold_depth) or given(loose_volume)
      show: [void_by_girders, void_by_depth, void_by_length, planning_factor, canadian_factor]
