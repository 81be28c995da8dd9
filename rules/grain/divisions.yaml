# SOLAS 1960 took full holds to have no voids, and relied on divisions and feeders.
inputs:
  specially_suitable:
    title: {en: The ship is specially suitable for grain, ru: Судно специально приспособлено для перевозки зерна}
    negated:
      en: The ship is not specially suitable for grain
      ru: Судно не является специально приспособленным для перевозки зерна
    type: flag
    default: no
    trusted: The document of authorization says so, and the heel is then judged.
  decks:
    title: {en: Number of decks, ru: Число палуб}
    type: integer
    min: 1
    bounds:
      holds: "decks * 1.5 m <= guard_height"
      text: {en: so many decks do not fit in the ship's depth, ru: столько палуб не умещается в высоте борта судна}
    examples:
      - {given: {depth: 6, decks: 8}, outcome: pass, source: "1.5 m for a deck"}
      - {given: {depth: 6, decks: 9}, outcome: undetermined, source: "1.5 m for a deck"}
  bulk.height:
    title: {en: Height of the compartment, ru: Высота помещения}
    symbol: H
    unit: m
    above: 0
    bounds:
      holds: bulk.height <= guard_height
      text: &high {en: it is higher than any space in the ship, ru: это больше высоты любого помещения судна}
  bulk.division_depth:
    title: {en: Depth of the longitudinal division below the deck, ru: Высота продольной переборки от палубы}
    symbol: h_d
    unit: m
    min: 0
    bounds: {holds: bulk.division_depth <= guard_height, text: *high}
  bulk.division_offset:
    title: {en: Distance of one division from the centreline, ru: Отстояние одной переборки от ДП}
    unit: m
    min: 0
    bounds:
      holds: bulk.division_offset <= guard_breadth
      text: &broad {en: it is broader than the ship, ru: это больше ширины судна}
  bulk.division_spacing:
    title: {en: Distance between two divisions, ru: Расстояние между двумя переборками}
    unit: m
    above: 0
    bounds: {holds: bulk.division_spacing <= guard_breadth, text: *broad}
  bulk.feeder_share:
    title: {en: Volume of the feeders as a share of the compartment, ru: Объём питателей в долях объёма помещения}
    unit: "%"
    min: 0
    trusted: "No file gives the feeders' shape."
  bulk.division_above:
    title: {en: Height of the division above the grain, ru: Возвышение переборки над зерном}
    symbol: h_a
    unit: m
    min: 0
    bounds: {holds: bulk.division_above <= guard_height, text: *high}
  bulk.overstow:
    title: {en: Height of the overstow, ru: Высота слоя груза поверх зерна}
    symbol: h_o
    unit: m
    min: 0
    bounds: {holds: bulk.overstow <= guard_height, text: *high}
  feeder_gm_loss:
    title:
      en: Loss of GM by the shift in the feeders (its angle is lost in the source)
      ru: Снижение метацентрической высоты от смещения в питателях (угол в источнике утрачен)
    symbol: {en: δGM_f, ru: δh_f}
    level: condition
    unit: m
    min: 0
    bounds: feeder_gm_loss <= guard_breadth

quantities:
  needs_divisions:
    title: {en: The rules for ordinary ships apply, ru: Действуют правила для обычных судов}
    formula: not specially_suitable
  stiff_without_divisions:
    title: {en: GM is enough to do without divisions, ru: Метацентрическая высота достаточна для отказа от переборок}
    certainty: rebuilt
    formula: gm - feeder_gm_loss >= (if decks <= 2 then 0.31 m else 0.36 m)
    examples:
      - {given: {gm: 0.36, feeder_gm_loss: 0.05, decks: 2}, value: yes, source: "SOLAS 1960 VI/4"}
      - {given: {gm: 0.35, feeder_gm_loss: 0.05, decks: 1}, value: no, source: "SOLAS 1960 VI/4"}
      - {given: {gm: 0.41, feeder_gm_loss: 0.05, decks: 3}, value: yes, source: "SOLAS 1960 VI/4"}
      - {given: {gm: 0.4, feeder_gm_loss: 0.05, decks: 3}, value: no, source: "SOLAS 1960 VI/4"}
      - {given: {gm: 0.36, feeder_gm_loss: 0.05, decks: 1}, value: yes, source: "SOLAS 1960 VI/4"}
  bulk.division_placed:
    title: {en: The divisions stand near enough to the centreline, ru: Переборки стоят достаточно близко к ДП}
    formula: >-
      if given(bulk.division_spacing) then bulk.division_spacing <= 0.6 * breadth else bulk.division_offset <= 0.05 *
      breadth
    examples:
      - {given: {breadth: 20, bulk.division_spacing: 12}, value: yes, source: "SOLAS 1960 VI/4"}
      - {given: {breadth: 20, bulk.division_spacing: 12.1}, value: no, source: "SOLAS 1960 VI/4"}
      - {given: {breadth: 20, bulk.division_offset: 1}, value: yes, source: "SOLAS 1960 VI/4"}
      - {given: {breadth: 20, bulk.division_offset: 1.05}, value: no, source: "SOLAS 1960 VI/4"}
  bulk.fed:
    title: {en: Feeders and GM replace the divisions, ru: Питатели и метацентрическая высота заменяют переборки}
    formula: given(bulk.feeder_share) and bulk.feeder_share >= 5 % and stiff_without_divisions
    examples:
      - {given: {bulk.feeder_share: 4.9, stiff_without_divisions: yes}, value: no, source: SOLAS 1960 VI/4}

criteria:
  filled-hold:
    title:
      en: "A division in a filled hold, or feeders and GM"
      ru: Переборка в заполненном трюме либо питатели и метацентрическая высота
    clause: VI/4
    certainty: rebuilt
    applies: needs_divisions and bulk.state in ['filled-trimmed', 'filled-untrimmed']
    require: (bulk.division_depth >= max(bulk.height / 3, 2.44 m) and bulk.division_placed) or bulk.fed
    examples:
      - given: {bulk.state: filled-trimmed, bulk.height: 9, bulk.division_depth: 3, bulk.division_offset: 0,
                breadth: 20}
        outcome: pass
        source: "SOLAS 1960 VI/4"
      - {given: {bulk.state: filled-trimmed, bulk.height: 9, bulk.division_depth: 2.9, breadth: 20}, outcome: fail,
         source: "SOLAS 1960 VI/4"}
      - given: {bulk.state: filled-trimmed, bulk.height: 9, bulk.division_depth: 0, bulk.feeder_share: 5, gm: 0.4,
                feeder_gm_loss: 0.05, decks: 2}
        outcome: pass
        source: "SOLAS 1960 VI/4"
      - {given: {bulk.state: filled-trimmed, bulk.height: 6, bulk.division_depth: 2.44, bulk.division_placed: yes},
         outcome: pass, source: "SOLAS 1960 VI/4"}
      - {given: {bulk.state: filled-trimmed, bulk.height: 6, bulk.division_depth: 2.43, bulk.division_placed: yes},
         outcome: fail, source: "SOLAS 1960 VI/4"}
  slack-hold:
    title: {en: Securing of a partly filled hold, ru: Крепление зерна в частично заполненном трюме}
    clause: VI/6
    certainty: rebuilt
    applies: needs_divisions and bulk.state in ['partly-filled', 'secured']
    require: >-
      (bulk.division_above >= 0.61 m and bulk.overstow >= 1.22 m) or (bulk.overstow >= 1.52 m and
      stiff_without_divisions)
    examples:
      - {given: {bulk.state: secured, bulk.division_above: 0.61, bulk.overstow: 1.22}, outcome: pass,
         source: "SOLAS 1960 VI/6"}
      - {given: {bulk.state: secured, bulk.division_above: 0, bulk.overstow: 1.3}, outcome: fail,
         source: "SOLAS 1960 VI/6"}
      - {given: {bulk.state: secured, bulk.division_above: 0.6, bulk.overstow: 1.22, stiff_without_divisions: yes},
         outcome: fail, source: "SOLAS 1960 VI/6"}
      - {given: {bulk.state: secured, bulk.division_above: 0.61, bulk.overstow: 1.21, stiff_without_divisions: yes},
         outcome: fail, source: "SOLAS 1960 VI/6"}
      - {given: {bulk.state: secured, bulk.division_above: 0, bulk.overstow: 1.52, stiff_without_divisions: yes},
         outcome: pass, source: "SOLAS 1960 VI/6"}
      - {given: {bulk.state: secured, bulk.division_above: 0, bulk.overstow: 1.51, stiff_without_divisions: yes},
         outcome: fail, source: "SOLAS 1960 VI/6"}
  slack-holds:
    title: {en: Number of partly filled holds, ru: Число частично заполненных трюмов}
    clause: VI/6
    certainty: rebuilt
    applies: needs_divisions and carries_grain
    require: count(b for b in grain where b.state in ['partly-filled', 'secured']) <= 2
    examples:
      - {given: {grain: [{state: secured}, {state: secured}]}, outcome: pass, source: "SOLAS 1960 VI/6"}
      - {given: {grain: [{state: secured}, {state: secured}, {state: partly-filled}]}, outcome: fail,
         source: "SOLAS 1960 VI/6"}
  grain-heel:
    title: {en: Heel from the shift of grain, ru: Крен от смещения зерна}
    clause: VI/12
    applies: specially_suitable and carries_grain
    require: shift_heel <= 5 deg
    tags: [sided]
    diagram: shift
    examples:
      - {sample: laden, given: {specially_suitable: yes, shift_moment: 2000}, actual: 4.651, required: "<= 5.00",
         outcome: pass, source: "SOLAS 1960 VI/12; the heel is read from the straight pieces of the curve"}
      - {sample: laden, given: {specially_suitable: yes, shift_moment: 3138.5}, outcome: fail,
         source: "SOLAS 1960 VI/12; the heel is read from the straight pieces of the curve"}
  rest-of-the-chapter:
    title: {en: The rest of the chapter, ru: Остальные требования главы}
    clause: VI
    require: >-
      undetermined('the source gives only a part of the 1960 rules', 'источник приводит лишь часть правил 1960 года')
    examples:
      - {given: {}, outcome: undetermined, source: "the source lacks it"}
