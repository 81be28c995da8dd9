# The angle of heel, before equalization and after it.
quantities:
  heel_before:
    title: {en: Greatest heel before equalization, ru: Наибольший крен до спрямления}
    symbol: θ_b
    takes: {group: text, dry_deck: flag}
    unit: deg
    when_several: least
    cases:
      - {when: group == 'section-4', clause: 4.4.2, formula: if dry_deck then 17 deg else 15 deg}
      - {when: group != 'section-4' and supply_vessel, clause: 3.4.9.4, formula: if dry_deck then 17 deg else 15 deg}
      - {when: group != 'section-4' and tanker, clause: 3.4.5.6, formula: if dry_deck then 30 deg else 25 deg}
      - {when: group == 'icebreaker', clause: 2.5.3, formula: icebreaker_heel}
      - {when: otherwise, clause: 3.3.2, formula: 20 deg}
    examples:
      - {sample: tanker, arguments: [section-4, yes], value: 17.0, source: 4.4.2}
      - {sample: tanker, arguments: [section-4, no], value: 15.0, source: 4.4.2}
      - {sample: tanker, arguments: [section-3, yes], value: 30.0, source: 3.4.5.6}
      - {sample: tanker, arguments: [section-3, no], value: 25.0, source: 3.4.5.6}
      - {sample: supply, arguments: [section-3, yes], value: 17.0, source: 3.4.9.4}
      - {sample: supply, arguments: [section-3, no], value: 15.0, source: 3.4.9.4}
      - {sample: cargo, arguments: [icebreaker, yes], value: 25.0, source: 2.5.3}
      - {sample: cargo, arguments: [section-3, yes], value: 20.0, source: 3.3.2}
  heel_after:
    title: {en: Greatest heel after equalization, ru: Наибольший крен после спрямления}
    symbol: θ_a
    takes: {group: text}
    unit: deg
    cases:
      - {when: "group in ['section-4', 'icebreaker']", clause: "4.4.2, 2.5.3", formula: unlimited}
      - when: group not in ['section-4', 'icebreaker'] and tanker and not supply_vessel
        clause: 3.4.5.6
        formula: 17 deg
      - {when: otherwise, clause: 3.3.2, formula: 12 deg}
    examples:
      - {sample: tanker, arguments: [section-3], value: 17.0, source: 3.4.5.6}
      - {sample: cargo, arguments: [icebreaker], value: unlimited, source: 2.5.3 sets one limit}
      - {sample: supply, arguments: [section-3], value: 12.0, source: 3.3.2}
      - {sample: tanker, arguments: [section-4], value: unlimited, source: 4.4 sets none}
  stage.heel_before:
    title: {en: Greatest heel before equalization, ru: Наибольший крен до спрямления}
    symbol: θ_b
    unit: deg
    formula: heel_before(damage.group, stage.floats and stage.deck_height > 0)
  stage.heel_limit:
    title: {en: Greatest heel with no righting by the crew, ru: Наибольший крен без спрямления экипажем}
    symbol: θ_lim
    unit: deg
    formula: >-
      if stage.is_last and stage.heel <= stage.heel_before then min(heel_after(damage.group), stage.heel_before)
      else stage.heel_before
    examples:
      - {sample: stage, given: {stage.rest: 20}, value: 12.0, source: 3.3.2}
      - {sample: stage, given: {stage.rest: 20.1}, value: 20.0, source: no righting can make up for it}
      - {sample: stage, given: {stage.is_last: no}, value: 20.0, source: cross-flooding follows}
  stage.heel_reserve:
    title: {en: Reserve of heel, ru: Запас по углу крена}
    symbol: δθ
    unit: deg
    working: value
    # A heel that is too great before equalization is worse than any that righting may yet bring down.
    formula: stage.heel_limit - stage.heel - (if stage.heel > stage.heel_before then 90 deg else 0)
    examples:
      - {sample: stage, given: {stage.rest: 20}, value: -8.00, source: 12 - 20}
      - {sample: stage, given: {stage.rest: 21}, value: -91.0, source: 20 - 21 - 90}
  damage.heel_reserve:
    title: {en: Reserve of heel, ru: Запас по углу крена}
    symbol: δθ
    unit: deg
    formula: min(s.heel_reserve for s in damage.stages where s.is_final)
  damage.heeled:
    title: {en: Stage with the least reserve of heel, ru: Стадия с наименьшим запасом по крену}
    working: hidden
    formula: where_least(s.heel_reserve for s in damage.stages where s.is_final)
  damage.heel: {title: {en: Heel, ru: Крен}, symbol: θ, unit: deg, formula: "first(s.heel for s in [damage.heeled])"}
  damage.heel_limit:
    title: {en: Greatest heel, ru: Допускаемый крен}
    symbol: θ_lim
    unit: deg
    formula: first(s.heel_limit for s in [damage.heeled])
  damage.permitted_heel:
    title: {en: Greatest heel, ru: Допускаемый крен}
    clause: 3.3.2
    symbol: θ_max
    unit: deg
    # Between the two limits the ship must be righted. Until the file says how far, the item is open.
    formula: >-
      if damage.heel > damage.heel_limit and first(s.heel <= s.heel_before for s in [damage.heeled])
      and righted_heel <= damage.heel_limit then first(s.heel_before for s in [damage.heeled]) else damage.heel_limit
  most_heeled:
    title: {en: Damage with the least reserve of heel, ru: Повреждение с наименьшим запасом по крену}
    takes: {group: text}
    working: hidden
    formula: where_least(d.heel_reserve for d in damages where d.group == group)
  worst_heel:
    title: {en: Heel in the worst damage, ru: Крен при худшем повреждении}
    symbol: θ
    takes: {group: text}
    unit: deg
    formula: first(d.heel for d in [most_heeled(group)])
    in_words:
      en: "the heel with these flooded: {worst_heel_rooms(group)}"
      ru: "крен при затоплении: {worst_heel_rooms(group)}"
    warn:
      - when: not given(its_heel_limit(group)) and given(most_heeled(group))
        text:
          en: >-
            the ship heels {first(d.heel for d in [most_heeled(group)]) | deg} with these flooded, and must be righted
            to {heel_after(group) | deg}: {worst_heel_rooms(group)}
          ru: >-
            крен достигает {first(d.heel for d in [most_heeled(group)]) | deg}, и судно нужно спрямить до
            {heel_after(group) | deg}; затоплены: {worst_heel_rooms(group)}
  its_heel_limit:
    title: {en: Greatest heel in that damage, ru: Допускаемый крен при этом повреждении}
    symbol: θ_max
    takes: {group: text}
    unit: deg
    formula: first(d.permitted_heel for d in [most_heeled(group)])
  worst_heel_rooms:
    title: {en: Rooms flooded, ru: Затопленные помещения}
    takes: {group: text}
    working: hidden
    formula: name_of(most_heeled(group))

criteria:
  damage-heel:
    title: {en: Heel after damage, ru: Угол крена повреждённого судна}
    clause: 3.3.2
    section: damage-stability
    applies: is_judged_by('section-3')
    reason:
      en: no damage of section 3 is set for this loading condition
      ru: для этого случая загрузки повреждения по разделу 3 не задаются
    require: worst_heel('section-3') <= its_heel_limit('section-3')
    if_missing: open
    advice:
      en: "flooded: {worst_heel_rooms('section-3')}"
      ru: "затоплены: {worst_heel_rooms('section-3')}"
    examples:
      - {sample: stage, given: {stage.rest: 12}, required: "<= 12.0", outcome: pass, source: 3.3.2}
      - {sample: stage, given: {stage.rest: 12.1}, outcome: open, missing: righted_heel, source: 3.3.2}
      - {sample: stage, given: {stage.rest: 20, righted_heel: 12}, required: "<= 20.0", outcome: pass, source: 3.3.2}
      - {sample: stage, given: {stage.rest: 20, righted_heel: 12.1}, outcome: fail, source: 3.3.2}
      - {sample: stage, given: {stage.rest: 20.1, righted_heel: 5}, outcome: fail, source: 3.3.2}
      - {sample: stage, given: {stage.fate: capsizes}, actual: 90.0, outcome: fail, source: our own reading}
      - {sample: stage, given: {light_condition: yes}, outcome: not-applicable, source: 3.1.1}
