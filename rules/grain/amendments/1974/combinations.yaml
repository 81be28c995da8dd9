# Holds and tween decks loaded as one, and trunks. Abreast of the hatches, the void that a lower deck's low girder
# cannot hold rises through the open hatchways, and is shared out. Clear of the hatches each deck shifts by itself.
add:
  inputs:
    bulk.combination:
      title:
        en: Name of the group of compartments loaded in combination
        ru: Общее название совместно загружаемых помещений
      type: text
      trusted: "A name that stands alone makes the moment undetermined."
    bulk.deck:
      title:
        en: Number of the deck over the compartment, the upper deck being 1
        ru: Номер палубы над помещением, считая верхнюю первой
      symbol: n_d
      type: integer
      min: 1
      otherwise: 1 + count(b for b in grain where b.stack == bulk.stack and b.hold_deck_height > bulk.hold_deck_height)
      asked: yes
      witness: {tolerance: 0, title: {en: the hold's shape, ru: форма трюма}}
    bulk.trunk:
      title:
        en: The compartment is a trunk that feeds the one below
        ru: Помещение является шахтой, питающей нижнее помещение
      type: flag
      default: no
      trusted: Only the drawings show it.
    bulk.hold_middle:
      title: {en: Transverse position of the middle of the hold, ru: Ордината середины трюма}
      symbol: y_h
      unit: m
      stated: no
  quantities:
    bulk.combined:
      title: {en: The compartment is loaded in combination with others, ru: Помещение загружено совместно с другими}
      negated: {en: The compartment is loaded separately, ru: Помещение загружено отдельно}
      formula: given(bulk.combination)
    bulk.stack:
      title: {en: Group loaded in combination, ru: Группа совместной загрузки}
      formula: "first_given(bulk.combination, '')"
    bulk.decks:
      title: {en: Number of compartments in the group, ru: Число помещений в группе}
      symbol: N_c
      formula: count(b for b in grain where b.stack == bulk.stack)
    bulk.tier:
      title: {en: Tier of the compartment from the top, ru: "Ярус помещения, считая сверху"}
      symbol: n_t
      formula: if bulk.combined then bulk.deck else 1
      valid:
        - when: >-
            not bulk.combined or (bulk.decks > 1 and bulk.deck <= bulk.decks and count(b for b in grain where b.stack ==
            bulk.stack and b.deck == bulk.deck) == 1)
          text:
            en: "a combination needs two compartments or more, one under each deck; check 'combination' and 'deck'"
            ru: >-
              в совместной загрузке нужно не менее двух помещений, по одному под каждой палубой; проверьте 'combination'
              и 'deck'
      examples:
        - {given: {grain: [{combination: A, hold_deck_height: 12}, {combination: A, hold_deck_height: 8}]}, value: 2,
           source: the lower of two}
        - {given: {grain: [{combination: A, deck: 2}, {combination: A, deck: 2}]}, value: undetermined,
           source: B 2.3.1 has one under each deck}
        - {given: {grain: [{combination: A, deck: 1}, {combination: A, deck: 3}]}, value: undetermined,
           source: B 2.3.1 has one under each deck}
        - {given: {grain: [{combination: A, deck: 1}, {combination: B, deck: 1}]}, value: undetermined, source: A 10.8}
        - {given: {bulk.state: filled-trimmed}, value: 1, source: B 2.2}
    bulk.open_above:
      title: {en: The hatchway is filled from the compartment above, ru: Люк заполнен из вышележащего помещения}
      negated: {en: The hatchway is not filled from above, ru: Люк не заполнен сверху}
      formula: bulk.tier > 1
    bulk.has_lower:
      title: {en: A compartment of the same group lies below, ru: Ниже расположено помещение той же группы}
      formula: bulk.combined and bulk.tier < bulk.decks
      examples:
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 1}]}, value: yes, source: the upper of two}
        - {sample: three-decks, given: {grain: [{deck: 1}, {deck: 2}]}, value: no, source: the lower of two}
    bulk.hatch_length:
      title: {en: Length abreast of the hatches, ru: Длина в районе люков}
      symbol: L_h
      unit: m
      formula: >-
        if bulk.by_sections then sum(p.length for p in bulk.sections where p.abreast and p.has_girders) else
        sum(p.length for p in bulk.portions where p.abreast)
    bulk.spare_void:
      title:
        en: Void volume that the low-side girder cannot hold
        ru: Объём пустоты, не удерживаемый карлингсом пониженного борта
      clause: VI, part B
      symbol: V_e
      unit: m3
      formula: >-
        if bulk.by_sections then sum(p.length * p.passed_on for p in bulk.sections where p.abreast and p.has_girders)
        else sum(p.spare_void for p in bulk.portions)
    bulk.hatch_divided:
      title: {en: A division is effective abreast of the hatches, ru: Переборка в районе люков учитывается}
      formula: >-
        if bulk.by_sections then all(p.divided for p in bulk.sections where p.abreast) else bulk.shape_divided and
        bulk.division_whole
    bulk.under_trunk:
      title: {en: The compartment is fed by a trunk, ru: Помещение питается из шахты}
      formula: any(b.trunk for b in grain where b.stack == bulk.stack and b.tier < bulk.tier)
      examples:
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 1, trunk: yes}]}, value: no,
           source: "Fig. 4.1: it is the trunk itself"}
    bulk.top_divided:
      title: {en: A division is effective in the upper deck's hatchway, ru: Переборка в люке верхней палубы учитывается}
      formula: any(b.hatch_divided for b in grain where b.stack == bulk.stack and b.tier == 1)
    bulk.under_division:
      title:
        en: A division ends at the deck over the compartment
        ru: Переборка заканчивается на палубе над помещением
      formula: any(b.hatch_divided for b in grain where b.stack == bulk.stack and b.tier == bulk.tier - 1)
    bulk.pattern:
      title: {en: Pattern of transfer of the voids, ru: Схема перераспределения пустот}
      labels:
        trunk: {en: through a trunk, ru: через шахту}
        slack above: {en: under a partly filled compartment, ru: под частично заполненным помещением}
        divided hatchway: {en: hatchway with a division, ru: люк с переборкой}
        open hatchway: {en: hatchway without a division, ru: люк без переборки}
      formula: >-
        if bulk.under_trunk then 'trunk'
        else if not all(b.filled for b in grain where b.stack == bulk.stack) then 'slack above'
        else if bulk.top_divided then 'divided hatchway' else 'open hatchway'
    bulk.reach:
      title:
        en: Number of decks whose high sides take a share of the void
        ru: Число палуб, у повышенного борта которых собирается пустота
      clause: VI, part B
      symbol: n_r
      cases:
        - {when: bulk.pattern == 'open hatchway' and bulk.hatch_divided, formula: bulk.tier - 1}
        - {when: bulk.pattern == 'open hatchway' and not bulk.hatch_divided and bulk.tier == 2, formula: bulk.tier}
        - {when: "bulk.pattern in ['trunk', 'slack above']", formula: 0}
        - {when: otherwise, formula: bulk.decks}
    bulk.low_share:
      title: {en: Share for the low half of the upper hatchway, ru: Доля для пониженной половины верхнего люка}
      clause: VI, part B
      symbol: k_l
      cases:
        - {when: bulk.pattern != 'divided hatchway', formula: 0}
        - {when: bulk.pattern == 'divided hatchway' and bulk.hatch_divided, formula: 1}
        - {when: bulk.pattern == 'divided hatchway' and not bulk.hatch_divided and bulk.under_division, formula: 1 / 2}
        - {when: otherwise, formula: 1 / (bulk.reach + 2)}
    bulk.high_share:
      title:
        en: "Share for the upper hatchway, or its high half"
        ru: Доля для верхнего люка или его повышенной половины
      clause: VI, part B
      symbol: k_h
      cases:
        - {when: bulk.pattern == 'open hatchway' and bulk.tier == 2, formula: 1 / 2}
        - {when: bulk.pattern == 'open hatchway' and bulk.tier != 2, formula: 1 / (bulk.reach + 1)}
        - when: bulk.pattern == 'divided hatchway' and not bulk.hatch_divided and not bulk.under_division
          formula: bulk.low_share
        - {when: otherwise, formula: 0}
    bulk.side_share:
      title: {en: Share for each high side, ru: Доля для повышенного борта каждой палубы}
      symbol: k_s
      formula: (1 - bulk.low_share - bulk.high_share) / bulk.reach
    bulk.own_share:
      title:
        en: Share that goes straight to the compartment's own high side
        ru: Доля, переходящая прямо к повышенному борту помещения
      clause: VI, part B
      symbol: k_o
      cases:
        - {when: bulk.pattern == 'trunk', formula: 1 / 3}
        - when: bulk.pattern == 'slack above'
          formula: 1
          assumption:
            en: "Under a partly filled tween deck, all the spare void goes to the high side."
            ru: Под частично заполненным твиндеком вся избыточная пустота отнесена к повышенному борту.
        - {when: otherwise, formula: 0}
    bulk.gives:
      title: {en: The compartment gives up a void, ru: Пустота уходит из помещения}
      formula: bulk.open_above and bulk.filled
    bulk.offset_moment:
      title:
        en: Moment of the void transferred to a compartment offset to one side
        ru: Момент от перехода избыточной пустоты в помещение, смещённое к борту
      symbol: δVHM
      unit: m4
      # Each compartment's moment is taken about its own middle, so the step between two middles is in neither.
      formula: >-
        if bulk.gives then bulk.spare_void * max(abs(first_given(b.hold_middle - bulk.hold_middle, 0 m)) for b in grain
        where b.stack == bulk.stack) else 0
      examples:
        - {sample: three-decks, given: {grain: [{deck: 1, hold_middle: -1}, {deck: 2, hold_middle: 0.5}]}, value: 180.0,
           source: "B 2.1.2: 120 × 1.5"}
    bulk.gains:
      title: {en: The compartment gains a share of the voids, ru: Помещение получает долю пустот}
      formula: bulk.combined and bulk.filled
    bulk.gained_low:
      title: {en: Void gained by the low half of the hatchway, ru: "Пустота, поступившая в пониженную половину люка"}
      symbol: δA_l
      unit: m2
      formula: >-
        if bulk.gains and bulk.tier == 1 then sum(b.spare_void * b.low_share for b in grain where b.stack == bulk.stack
        and b.gives) / bulk.hatch_length else 0
      examples:
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 3}, {deck: 1}]}, value: 0, source: B 2.3.1.1}
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 3}, {deck: 1, hatch_divided: yes}]}, value: 8.400,
           source: "B 2.3.1.2.2 and .3: 12 / 2 + 12 / 5"}
        - sample: three-decks
          given: {grain: [{deck: 2, hatch_divided: yes}, {deck: 3}, {deck: 1, hatch_divided: yes}]}
          value: 18.00
          source: "B 2.3.1.2.1 and .2: 12 + 12 / 2"
    bulk.gained_high:
      title:
        en: "Void gained by the hatchway, or its high half"
        ru: Пустота, поступившая в люк или его повышенную половину
      symbol: δA_h
      unit: m2
      formula: >-
        if bulk.gains and bulk.tier == 1 then sum(b.spare_void * b.high_share for b in grain where b.stack == bulk.stack
        and b.gives) / bulk.hatch_length else 0
      examples:
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 3}, {deck: 1}]}, value: 9.000,
           source: "B 2.3.1.1.2 and .3: 12 / 2 + 12 / 4"}
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 3}, {deck: 1, hatch_divided: yes}]}, value: 2.400,
           source: "B 2.3.1.2.3: 12 / 5"}
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 3, hatch_divided: yes}, {deck: 1}]}, value: 10.00,
           source: "B 2.3.1.3: 12 / 2 + 12 / 3"}
    bulk.shared_to_side:
      title: {en: Void volume transferred to the high side, ru: "Объём пустоты, перешедший к повышенному борту"}
      symbol: V_s
      unit: m3
      formula: >-
        sum(b.spare_void * b.side_share for b in grain where b.stack == bulk.stack and b.gives and b.reach >= bulk.tier)
    bulk.gained_side:
      title: {en: Void gained at the high side, ru: "Пустота, поступившая к повышенному борту"}
      symbol: δA_s
      unit: m2
      formula: >-
        if bulk.gains then (bulk.shared_to_side + (if bulk.gives then bulk.spare_void * bulk.own_share else 0)) /
        bulk.hatch_length else 0
      valid:
        - when: not bulk.gains or bulk.hatch_length > 0
          text:
            en: >-
              a compartment loaded in combination needs its hatchway; give 'hatches', or a section with 'coaming_height'
            ru: "для совместно загружаемого помещения нужен люк; задайте 'hatches' или участок с 'coaming_height'"
        - when: not bulk.gains or not any(b.from_booklet for b in grain where b.stack == bulk.stack and b.filled)
          text:
            en: give the booklet's moments for all the filled compartments of a combination, or for none
            ru: задайте моменты из Информации для всех заполненных помещений группы либо ни для одного
      examples:
        - {sample: three-decks, given: {grain: [{deck: 2}, {deck: 3}, {deck: 1}]}, value: 6.000,
           source: "B 2.3.1.1.2 and .3: 12 / 4 + 12 / 4"}
        - {sample: three-decks, given: {grain: [{deck: 1}, {deck: 3}, {deck: 2}]}, value: 6.000,
           source: "B 2.3.1.1.2 and .3: 12 / 4 + 12 / 4"}
        - {sample: three-decks, given: {grain: [{deck: 1}, {deck: 2}, {deck: 3}]}, value: 3.000,
           source: "B 2.3.1.1.3: 12 / 4"}
        - {sample: three-decks, given: {grain: [{deck: 1, hatch_divided: yes}, {deck: 2}, {deck: 3}]}, value: 4.400,
           source: "B 2.3.1.2.2 and .3: 12 / 6 + 12 / 5"}
        - {sample: three-decks, given: {grain: [{deck: 2, hatch_divided: yes}, {deck: 1}]}, value: 6.000,
           source: "B 2.3.1.3: 12 / 2, above the division"}
        - {sample: three-decks, given: {grain: [{deck: 1, trunk: yes, state: partly-filled}, {deck: 2}]}, value: 4.000,
           source: "Fig. 4.1: 12 / 3"}
        - {sample: three-decks, given: {grain: [{deck: 1, state: partly-filled}, {deck: 2}]}, value: 12.00,
           source: "the safe side, where B 2.3 is silent"}
        - {sample: three-decks, given: {grain: [{deck: 1}, {deck: 2, hatch_length: 0}]}, value: undetermined,
           says: needs its hatchway, source: B 2.3.1}
        - {sample: three-decks, given: {grain: [{deck: 1, volumetric_moment: 500}, {deck: 2}]}, value: undetermined,
           source: A 10.8}
  samples:
    three-decks:
      note: >-
        Each lower deck has 120 m3 to spare along 10 m of hatch, or 12 m2. The last entry is the one that is looked at.
      given: {bulk.state: filled-trimmed, bulk.combination: A, bulk.spare_void: 120, bulk.hatch_length: 10,
              bulk.hatch_divided: no}
