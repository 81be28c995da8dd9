# The criteria, and the routes by which a cargo may be carried.
what_ifs:
  liquefied:
    title: {en: with the cargo liquefied, ru: при разжижении груза}
    clause: λ3
    when: given(liquefied_moment)
    add:
      - {name: {en: Free surface of the slurry, ru: Свободная поверхность пульпы}, mass: 0 t, vcg: 0 m,
         free_surface_moment: liquefied_moment}
    repeats: [shift-heel, shift-area]
    spares:
      non-shift: λ3
      surface-non-shift: λ3
      floor-sliding: λ3
      layer-heel: λ3
      card-roll: λ3
      casual-lot-repose: λ3

criteria:
  in-scope:
    title: {en: The ship and the cargo are within the rules' scope, ru: Судно и груз входят в область применения правил}
    clause: Scope
    applies: has_stow
    reason: &none {en: the loading condition has no bulk cargo, ru: в случае загрузки нет навалочного груза}
    require: breadth >= 10 m and length > 40 m and breadth >= 30 * particle_size
    auxiliary: yes
    examples:
      - {sample: pile, outcome: pass, source: "the monograph's limits of the model"}
      - {sample: pile, given: {breadth: 9}, outcome: fail, source: "the monograph's limits of the model"}
      - {sample: pile, given: {breadth: 10, length: 41}, outcome: pass, source: the monograph's limits of the model}
      - {sample: pile, given: {length: 40}, outcome: fail, source: the monograph's limits of the model}
      - {sample: pile, given: {breadth: 12, particle_size: 400}, outcome: pass,
         source: the monograph's limits of the model}
      - {sample: pile, given: {breadth: 12, particle_size: 410}, outcome: fail,
         source: the monograph's limits of the model}
  non-shift:
    title: {en: Non-shift criterion of the cargo, ru: Критерий несмещаемости груза}
    clause: λ1
    applies: has_stow and not given(liquefied_moment)
    reason:
      en: the loading condition has no bulk cargo, or the cargo is taken as liquefied
      ru: в случае загрузки нет навалочного груза либо он принят разжиженным
    require: least_reserve > 1
    diagram: pile
    examples:
      - {sample: pile, given: {cohesion: 20}, alone: yes, required: "> 1.00", outcome: pass, source: "formula 3.11"}
      - {sample: pile, alone: yes, outcome: fail, source: "formula 3.11"}
  floor-sliding:
    title: {en: Reserve against sliding of the pile on its floor, ru: Запас против скольжения штабеля по настилу}
    clause: λ1
    certainty: rebuilt
    applies: has_stow and not given(liquefied_moment)
    reason:
      en: the loading condition has no bulk cargo, or the cargo is taken as liquefied
      ru: в случае загрузки нет навалочного груза либо он принят разжиженным
    require: first(s.normal for s in slip_lines) * tan(floor_friction) / first(s.shear for s in slip_lines) > 1
    examples:
      # The centre is 2.633 m below hers: (0.81915 - 0.05736) / (0.57358 - 0.06472 + 0.08192).
      - {sample: pile, given: {floor_friction: 45}, alone: yes, actual: 1.29, required: "> 1.00", outcome: pass,
         source: "formula 3.11 for the whole pile"}
      - {sample: pile, given: {floor_friction: 30}, alone: yes, outcome: fail,
         source: "formula 3.11 for the whole pile"}
  surface-non-shift:
    title: {en: Non-shift criterion of the surface layer, ru: Критерий несмещаемости поверхностного слоя}
    clause: λ1, 1983
    applies: given(surface_cohesion) and not given(liquefied_moment)
    reason:
      en: no cohesion of the surface layer is given, or the cargo is taken as liquefied
      ru: сцепление поверхностного слоя не задано либо груз принят разжиженным
    require: least_surface_reserve > 1
    examples:
      - {sample: pile, given: {cohesion: 20, surface_cohesion: 20}, alone: yes, required: "> 1.00", outcome: pass,
         source: the addition of 1983}
      - {sample: pile, given: {surface_cohesion: 1}, alone: yes, outcome: fail, source: one of its blocks has 0.70}
  casual-lot-repose:
    title:
      en: Angle of repose of a casual lot with no cargo card
      ru: Угол естественного откоса случайной партии без карты режима
    clause: No card
    applies: casual_lot and not given(liquefied_moment)
    reason:
      en: the cargo is not a casual lot, or is taken as liquefied
      ru: груз не является случайной партией либо принят разжиженным
    require: stow_repose > 35 deg
    examples:
      - {given: {casual_lot: yes, stow_repose: 36}, alone: yes, required: "> 35.0", outcome: pass,
         source: the monograph's section 10.4}
      - {given: {casual_lot: yes, stow_repose: 35}, alone: yes, outcome: fail, source: the monograph's section 10.4}
      - {given: {stow_repose: 40}, alone: yes, outcome: not-applicable, source: "a planned carriage has a card"}
  layer-heel:
    title: {en: Heel if only the surface layer shifts, ru: Крен при смещении только поверхностного слоя}
    clause: λ1, 1983
    applies: has_layer and not given(liquefied_moment)
    reason:
      en: the surface layer is not described, or the cargo is taken as liquefied
      ru: поверхностный слой не описан либо груз принят разжиженным
    require: heel_under(layer_moment / displacement) <= 2 deg
    tags: [sided]
    examples:
      - {sample: laden, given: {layer_moment: 420}, alone: yes, actual: 1, required: "<= 2.00", outcome: pass,
         source: "the addition of 1983; 0.021 m of lever is 1° on this curve"}
      - {sample: laden, given: {layer_moment: 900}, alone: yes, outcome: fail,
         source: "the addition of 1983; 0.021 m of lever is 1° on this curve"}
  shift-heel:
    title: {en: Heel after a shift of the cargo, ru: Крен после смещения груза}
    clause: λ4
    applies: has_stow
    reason: *none
    require: shift_heel <= 12 deg
    tags: [sided]
    diagram: shift
    examples:
      - {sample: [laden, pile], given: {shift_moment: 3138.5}, alone: yes, actual: 7.107, required: "<= 12.0",
         outcome: pass, source: "λ4: 12°; the heel is read from the straight pieces of the curve"}
      - {sample: [laden, pile], given: {shift_moment: 5600}, alone: yes, outcome: fail,
         source: "λ4: 12°; the heel is read from the straight pieces of the curve"}
  shift-area:
    title: {en: Residual area after a shift of the cargo, ru: Остаточная площадь после смещения груза}
    clause: λ4
    applies: has_stow
    reason: *none
    require: residual_area >= 0.12 m rad
    unit: m rad
    assumption:
      en: The heeling lever and the limits of the area are taken from the grain rules.
      ru: Плечо и границы площади приняты по правилам для зерна.
    tags: [sided]
    diagram: shift
    examples:
      - {sample: [laden, pile], given: {shift_moment: 3138.5}, alone: yes, actual: 0.2090, required: ">= 0.120",
         outcome: pass, source: "λ4: 0.12 m rad; the area is by trapezia"}
      - {sample: [laden, pile], given: {shift_moment: 3138.5, flooding_angle: 30}, alone: yes, outcome: fail,
         source: "λ4: 0.12 m rad; the area is by trapezia"}
  card-roll:
    title: {en: Rolling is within the limits of the cargo card, ru: Качка в пределах карты режима}
    clause: Cargo card
    applies: given(cargo_card) and not given(liquefied_moment)
    reason:
      en: no cargo card is named, or the cargo is taken as liquefied
      ru: карта режима не указана либо груз принят разжиженным
    require: roll_period >= card_table.period(breadth) and card_amplitude <= card_table.amplitude(breadth)
    examples:
      - {given: {cargo_card: chiatura-manganese, breadth: 18, roll_period: 8, roll_amplitude: 28}, alone: yes,
         outcome: pass, source: "Table 3.9"}
      - {given: {cargo_card: chiatura-manganese, breadth: 22, roll_period: 8, roll_amplitude: 28}, alone: yes,
         outcome: fail, source: "Table 3.9"}
      - {given: {cargo_card: chiatura-manganese, breadth: 18, roll_period: 8, roll_amplitude: 29}, alone: yes,
         outcome: fail, source: "Table 3.9"}
      - {given: {cargo_card: chiatura-manganese, breadth: 18, roll_period: 8}, alone: yes, outcome: undetermined,
         source: "the note to Table 3.9"}

alternatives:
  subgroup:
    clause: Classification
    routes:
      - title: {en: "the cargo does not shift: subgroup 2 or 3", ru: "груз не смещается: подгруппа 2 или 3"}
        criteria: [non-shift, surface-non-shift, floor-sliding]
        when: not casual_lot
      - title: {en: "only the surface shifts: subgroup 2 or 3", ru: "смещается только поверхность: подгруппа 2 или 3"}
        criteria: [layer-heel, floor-sliding]
        when: has_layer and not given(surface_cohesion) and not casual_lot
      - title:
          en: "the mass holds and the surface shifts: subgroup 2 or 3"
          ru: "массив устойчив, смещается поверхность: подгруппа 2 или 3"
        criteria: [non-shift, layer-heel, floor-sliding]
        when: given(surface_cohesion) and not casual_lot
      - title: {en: "the cargo has no card, and its angle of repose exceeds 35°", ru: "карты нет, а откос круче 35°"}
        criteria: [casual-lot-repose]
        when: casual_lot
      - title: {en: "the cargo is stowed to its card: subgroup 2", ru: "погрузка по карте режима: подгруппа 2"}
        criteria: [card-roll]
      - title: {en: "the cargo may shift: subgroup 0 or 1", ru: "груз может сместиться: подгруппа 0 или 1"}
        criteria: [shift-heel, shift-area]
        when: given(gz(0 deg))

reports:
  cohesion:
    title: {en: Cohesion of the cargo, ru: Связность груза}
    clause: Classification
    each: condition
    when: has_stow
    show: [least_reserve, cohesion_class, equivalent_cohesion]

attestations:
  casual-lot-plan:
    clause: No card
    applies: any(c.casual_lot for c in conditions)
    title:
      en: The casual lot is loaded to a typical plan, and in accordance with the IMCO Code
      ru: Случайная партия погружена по типовому плану и с соблюдением Кодекса ИМКО
  cargo-card:
    clause: Documents
    applies: not all(c.casual_lot for c in conditions)
    title:
      en: A valid cargo card, a typical loading plan and a moisture certificate are on board
      ru: "На борту есть действующая карта режима, типовой план загрузки и сертификат о влажности"
  slurry-bulkheads:
    clause: λ3
    applies: any(given(c.liquefied_moment) for c in conditions)
    title: {en: The bulkheads withstand the pressure of the slurry, ru: Переборки выдерживают давление пульпы}

omissions:
  liquefaction:
    clause: λ2
    title: {en: Non-liquefaction, ru: Неразжижаемость}
    reason:
      en: "It is checked under “Bulk cargoes: moisture and trimming”."
      ru: "Проверяется по правилам «Навалочные грузы: влажность и штивка»."
  other-cards:
    clause: Cargo card
    title: {en: Cards of other cargoes, ru: Карты других грузов}
    reason: {en: The source prints only one., ru: В источнике приведена только одна.}
  method-b5:
    clause: λ4
    title: {en: Appendix B.5 on stability after a shift, ru: Приложение Б.5 об остойчивости после смещения}
    reason:
      en: The source lacks it; the grain rules' method is borrowed.
      ru: В источнике его нет; использован метод правил для зерна.
  temperature:
    clause: λ5
    title: {en: Temperature and the hold's atmosphere, ru: Температура и атмосфера трюма}
    reason:
      en: "They are set for each cargo, and the source gives no figures."
      ru: Задаются для каждого груза; в источнике величин нет.
