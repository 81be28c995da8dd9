# MSC.552(108), known only from summaries of it. Of its new clause numbers, only these were seen.
amends: 1994
source:
  en: International Grain Code as amended by resolution MSC.552(108), read in public summaries
  ru: Международный кодекс по зерну с поправками резолюции MSC.552(108), по открытым обзорам
status: in-force
in_force: 2026-01-01
# An existing ship may take up the new state, by an addendum to her manual.
chosen_when: keel_laying >= 2026-01-01 or new_state_used

renumber:
  criteria: {slack-division: B 6.2}
  reports: {short-divisions: B 6.3}

replace:
  inputs:
    bulk.state:
      choices: [filled-trimmed, filled-untrimmed, partly-filled, partly-filled-ends-untrimmed, secured]
      labels:
        filled-trimmed: {en: "filled, trimmed", ru: "заполнено, со штивкой"}
        filled-untrimmed: {en: "filled, untrimmed", ru: "заполнено, без штивки"}
        partly-filled: {en: partly filled, ru: заполнено частично}
        partly-filled-ends-untrimmed: {en: "partly filled, ends untrimmed", ru: "заполнено частично, концы без штивки"}
        secured: {en: secured, ru: поверхность закреплена}
  quantities:
    new_state_used:
      formula: any(given(b.state) and b.state == 'partly-filled-ends-untrimmed' for c in conditions for b in c.grain)

add:
  inputs:
    bulk.above_end_beams:
      title:
        en: Height of the grain above the lower edge of the hatch end beams
        ru: Уровень зерна над нижней кромкой концевых бимсов
      unit: m
      bounds:
        holds: "abs(bulk.above_end_beams) <= guard_height"
        text: {en: "it is higher than any space in the ship", ru: "это больше высоты любого помещения судна"}
      witness:
        formula: bulk.surface - bulk.hold_deck_height + bulk.beam_depth
        tolerance: 2 m
        safe: lower
        title: {en: the hold's filling, ru: заполнение трюма}
      examples:
        - {given: {bulk.surface: 11, bulk.hold_deck_height: 12, bulk.beam_depth: 0.8, bulk.above_end_beams: 1.8},
           outcome: pass, source: "2 m, since empty ends lift the grain above its level surface"}
        - {given: {bulk.surface: 11, bulk.hold_deck_height: 12, bulk.beam_depth: 0.8, bulk.above_end_beams: 1.81},
           outcome: undetermined, source: "2 m, since empty ends lift the grain above its level surface"}
  attestations:
    manual-addendum:
      title:
        en: The approved manual gives the moments of partly filled holds with untrimmed ends
        ru: Одобренная Информация содержит моменты частично заполненных трюмов с нештиванными концами
      clause: A 6.3
      applies: new_state_used
      examples:
        - {given: {bulk.state: partly-filled-ends-untrimmed}, outcome: open, source: MSC.552(108) as summarized}
        - {given: {bulk.state: partly-filled}, outcome: not-applicable, source: MSC.552(108) as summarized}
  omissions:
    untrimmed-ends-by-shape:
      clause: B 1.1
      title:
        en: "Voids of a partly filled hold with untrimmed ends, from its shape"
        ru: Пустоты частично заполненного трюма с нештиванными концами по его форме
      reason:
        en: The resolution's text was not available. Give the booklet's moment.
        ru: Текст резолюции не был доступен. Задаётся момент из Информации.
  criteria:
    untrimmed-ends:
      title:
        en: A partly filled hold may have untrimmed ends
        ru: Частично заполненный трюм может иметь нештиванные концы
      clause: A 10.4
      certainty: recalled
      applies: bulk.state == 'partly-filled-ends-untrimmed'
      require: bulk.specially_suitable and bulk.above_end_beams >= 0
      auxiliary: yes
      examples:
        - {given: {bulk.state: partly-filled-ends-untrimmed, bulk.specially_suitable: yes, bulk.above_end_beams: 0},
           outcome: pass, source: "MSC.552(108) as summarized"}
        - {given: {bulk.state: partly-filled-ends-untrimmed, bulk.specially_suitable: yes, bulk.above_end_beams: -0.1},
           outcome: fail, source: "MSC.552(108) as summarized"}
