# What a ship with a reduced freeboard, or a bulk carrier, must have after flooding, by 4.4.
section: flooded-stability

criteria:
  flooded-heel:
    title: {en: Heel after flooding, ru: Угол крена после затопления}
    clause: 4.4.2
    applies: is_judged_by('section-4')
    reason: &not_assumed
      en: no flooding by 4.4 is set for this loading condition
      ru: для этого случая загрузки затопление по 4.4 не задаётся
    require: worst_heel('section-4') <= its_heel_limit('section-4')
    advice:
      en: "flooded: {worst_heel_rooms('section-4')}"
      ru: "затоплены: {worst_heel_rooms('section-4')}"
    examples:
      - {sample: section-4, given: {stage.rest: 17}, required: "<= 17.0", outcome: pass, source: the deck is dry}
      - {sample: section-4, given: {stage.rest: 17.1}, outcome: fail, source: 4.4.2}
      - {sample: section-4, given: {stage.rest: 15, stage.deck_height: 0}, required: "<= 15.0", outcome: pass,
         source: 4.4.2}
      - {sample: section-4, given: {assumed_loading: no}, outcome: not-applicable, source: 4.2.1}
  flooded-gm:
    title: {en: Metacentric height after flooding, ru: Метацентрическая высота после затопления}
    clause: 4.4.1
    applies: is_judged_by('section-4')
    reason: *not_assumed
    require: min(d.gm for d in damages where d.group == 'section-4') > 0
    advice:
      en: "flooded: {name_of(where_least(d.gm for d in damages where d.group == 'section-4'))}"
      ru: "затоплены: {name_of(where_least(d.gm for d in damages where d.group == 'section-4'))}"
    examples:
      - {sample: section-4, given: {damage.gm: 0.001}, required: "> 0", outcome: pass,
         source: 4.4.1}
      - {sample: section-4, given: {damage.gm: 0}, outcome: fail, source: 4.4.1}
  flooded-clearance:
    title: {en: Height of openings above the final waterline, ru: Возвышение отверстий над конечной ватерлинией}
    clause: 4.4.3
    applies: is_judged_by('section-4')
    reason: *not_assumed
    require: min(d.clearance for d in damages where d.group == 'section-4') >= 0
    advice:
      en: "flooded: {name_of(where_least(d.clearance for d in damages where d.group == 'section-4'))}"
      ru: "затоплены: {name_of(where_least(d.clearance for d in damages where d.group == 'section-4'))}"
    examples:
      - {sample: section-4, given: {damage.clearance: 0}, required: ">= 0", outcome: pass,
         source: 4.4.3}
      - {sample: section-4, given: {damage.clearance: -0.001}, outcome: fail, source: 4.4.3}
  flooded-range:
    title: {en: Range of positive levers after flooding, ru: Протяжённость диаграммы после затопления}
    clause: 4.4.4
    applies: is_judged_by('section-4')
    reason: *not_assumed
    require: min(d.range for d in damages where d.group == 'section-4') >= rated_span
    assumption: &always
      en: The curve is judged after every flooding, and not only where the deck is immersed or the margin is in doubt.
      ru: Диаграмма проверяется при каждом затоплении, а не только при входе палубы в воду или сомнительном запасе.
    advice:
      en: "flooded: {name_of(where_least(d.range for d in damages where d.group == 'section-4'))}"
      ru: "затоплены: {name_of(where_least(d.range for d in damages where d.group == 'section-4'))}"
    examples:
      - {sample: section-4, given: {damage.range: 20}, required: ">= 20.0", outcome: pass,
         source: 4.4.4}
      - {sample: section-4, given: {damage.range: 19.9}, outcome: fail, source: 4.4.4}
  flooded-lever:
    title: {en: Maximum righting lever after flooding, ru: Максимальное плечо диаграммы после затопления}
    clause: 4.4.4
    applies: is_judged_by('section-4')
    reason: *not_assumed
    require: min(d.lever for d in damages where d.group == 'section-4') >= least_lever
    assumption: *always
    advice:
      en: "flooded: {name_of(where_least(d.lever for d in damages where d.group == 'section-4'))}"
      ru: "затоплены: {name_of(where_least(d.lever for d in damages where d.group == 'section-4'))}"
    examples:
      - {sample: section-4, given: {damage.lever: 0.1}, required: ">= 0.100", outcome: pass,
         source: 4.4.4}
      - {sample: section-4, given: {damage.lever: 0.099}, outcome: fail, source: 4.4.4}
  flooded-area:
    title: {en: Area under the curve after flooding, ru: Площадь под диаграммой после затопления}
    clause: 4.4.4
    applies: is_judged_by('section-4')
    reason: *not_assumed
    require: min(d.area for d in damages where d.group == 'section-4') >= least_area
    assumption: *always
    unit: m rad
    advice:
      en: "flooded: {name_of(where_least(d.area for d in damages where d.group == 'section-4'))}"
      ru: "затоплены: {name_of(where_least(d.area for d in damages where d.group == 'section-4'))}"
    examples:
      - {sample: section-4, given: {damage.area: 0.0175}, required: ">= 0.0175", outcome: pass,
         source: 4.4.4}
      - {sample: section-4, given: {damage.area: 0.0174}, outcome: fail, source: 4.4.4}
  double-side:
    title: {en: A wide double side protects the holds, ru: Трюмы защищены широким двойным бортом}
    clause: 3.4.11.1, 5.1.1
    applies: floods_holds and is_service_condition and not is_trial_load and holds_are_protected
    reason: {en: it stands in place of 4.4 where no hold is flooded, ru: "заменяет 4.4, когда трюмы не затапливаются"}
    require: >-
      any(r.type == 'dry-cargo' for r in rooms)
      or undetermined('give each hold the type dry-cargo', 'задайте каждому трюму тип dry-cargo')
    examples:
      - {sample: bulker-condition, given: {damage.group: section-3}, outcome: pass, source: 3.4.11.1}
      - {sample: bulker-condition, given: {damage.group: section-3, room.type: void}, outcome: undetermined,
         source: 3.4.11.1}
      - {sample: bulker-condition, outcome: not-applicable, source: 3.4.11.1}
  assumed-loading:
    title: {en: The assumed loading condition is given, ru: Задан условный случай загрузки}
    clause: 4.2.1
    each: ship
    applies: reduced_freeboard
    require: >-
      any(c.assumed_loading for c in conditions)
      or undetermined('mark one condition with assumed_loading: yes', 'отметьте случай загрузки: assumed_loading: yes')
    assumption:
      en: Liquid cargo is taken to run out of a flooded tank, and also to stay in it (marked *), and the worse counts.
      ru: Жидкий груз принят вытекающим из затопленного танка, а также остающимся в нём (знак *); учтено худшее.
    auxiliary: yes
    examples:
      - {sample: section-4, outcome: pass, source: 4.2.1}
      - {sample: section-4, given: {assumed_loading: no}, outcome: undetermined, source: 4.2.1}
