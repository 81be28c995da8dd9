# A loaded hold that 'grain' does not list may hold something else, which is an open item. It is a doubt where the rest
# of the file shows that the cargo is grain.
add:
  inputs:
    said_to_carry_no_grain:
      title: {en: The loading condition states that there is no grain, ru: "В случае загрузки указано, что зерна нет"}
      key: says_none
      level: condition
      type: flag
      stated: no
      using: {key: "'grain'"}
  quantities:
    hold.unlisted:
      title:
        en: The hold is loaded and is not listed as a grain compartment
        ru: Трюм загружен и не указан среди помещений с зерном
      negated:
        en: The hold is empty or is listed as a grain compartment
        ru: Трюм пуст или указан среди помещений с зерном
      formula: hold.mass > 0 and not any(name_of(b) == name_of(hold) for b in grain)
    bulk.stray:
      title: {en: No loaded hold has the name of the compartment, ru: Загруженного трюма с таким названием нет}
      formula: not any(name_of(h) == name_of(bulk) and h.mass > 0 for h in holds)
    hold.stows_as:
      title: {en: The cargo of the hold has this stowage factor, ru: Груз трюма имеет такой удельный погрузочный объём}
      takes: {factor: m3/t}
      formula: given(factor * hold.density) and abs(factor * hold.density - 1) < 0.1 %
      examples:
        - {arguments: [1.2512], given: {hold.density: 0.8}, value: yes, source: one figure but for rounding}
        - {arguments: [1.25125], given: {hold.density: 0.8}, value: no, source: one figure but for rounding}
    hold.grain_elsewhere:
      title:
        en: A loading condition lists such a cargo in this hold as grain
        ru: В одном из случаев загрузки такой груз в этом трюме указан как зерно
      formula: >-
        any(name_of(b) == name_of(hold) and hold.stows_as(b.stowage_factor) for c in conditions for b in c.grain)
    hold.like_her_grain:
      title:
        en: The cargo of the hold has the stowage factor of the grain
        ru: Груз трюма совпадает с зерном по удельному погрузочному объёму
      # With no grain in this condition, only the same hold at another stage of the voyage is a witness.
      # 'grain: none' settles it: a booklet's homogeneous cargo is often given the stowage factor of her grain.
      formula: >-
        any(hold.stows_as(b.stowage_factor) for b in grain)
        or (not (carries_grain or said_to_carry_no_grain) and hold.grain_elsewhere)
      examples:
        - {given: {grain: [], hold.grain_elsewhere: yes, said_to_carry_no_grain: no}, value: yes,
           source: it may be the same voyage}
        - {given: {grain: [], hold.grain_elsewhere: yes, said_to_carry_no_grain: yes}, value: no,
           source: the file says otherwise}
  guards:
    grain-names:
      title:
        en: The grain compartments are named as the holds are
        ru: Названия помещений с зерном совпадают с названиями трюмов
      of: [bulk.state]
      bounds:
        holds: not bulk.stray or not any(h.unlisted for h in holds)
        text:
          en: no loaded hold has this name, and a loaded hold is not listed; spell the name as under 'holds'
          ru: >-
            загруженного трюма с таким названием нет, а один из загруженных не указан; напишите название, как в 'holds'
      examples:
        - {given: {grain: [{name: A1, state: secured}], holds: [{name: A, mass: 10}]}, outcome: undetermined,
           source: A 7.1 takes in all the grain}
        - {given: {grain: [{name: A, state: secured}], holds: [{name: A, mass: 10}, {name: B, mass: 10}]},
           outcome: pass, source: B may hold another cargo}
        - {given: {grain: [{name: A, state: secured}], holds: [{name: A, mass: 0}, {name: B, mass: 10}]},
           outcome: undetermined, source: A is empty}
        - {given: {grain: [{name: A, state: secured}], holds: [{name: B, mass: 0}]}, outcome: pass,
           source: a compartment need not be among her holds}
    grain-left-out:
      title: {en: No hold with grain is left out, ru: Ни один трюм с зерном не пропущен}
      of: [hold.mass]
      bounds:
        holds: not (hold.unlisted and hold.like_her_grain)
        text:
          en: >-
            this cargo has the stowage factor of the grain, but the hold is not listed under 'grain'; list it, or say
            'grain: none' in a condition that carries none
          ru: >-
            у этого груза погрузочный объём зерна, но трюм не указан в 'grain'; укажите его или напишите 'grain: none'
            для случая загрузки без зерна
      examples:
        - {given: {grain: [{name: A, stowage_factor: 1.25}], holds: [{name: B, mass: 10, density: 0.8}]},
           outcome: undetermined, source: A 7.1 takes in all the grain}
        - {given: {grain: [{name: A, stowage_factor: 1.25}], holds: [{name: B, mass: 10, density: 0.9}]},
           outcome: pass, source: another cargo}
