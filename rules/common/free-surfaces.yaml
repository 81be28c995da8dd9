# Free surfaces of liquids. RS Part IV 1.4.7 and the IS Code, Part B 3.1, agree in every figure used here;
# a pack that includes this file gives the items its own clause numbers.
lists:
  tanks:
    title: {en: Tanks, ru: Цистерны}
    entry_title: {en: tank, ru: цистерна}
    entry: tank
    level: condition
    trusted: Their fillings are held against their capacities as they are read.

inputs:
  weights_free_surface_moment:
    title: {en: Free-surface moments given with the weights, ru: "Моменты свободных поверхностей, заданные в статьях нагрузки"}
    key: free_surface_moment
    level: condition
    symbol: M_fs_w
    unit: t m
    min: 0
    descriptive: yes
    trusted: It is added to the moments of her tanks, and a stated GM or correction is held against the sum.
  tank.kind:
    title: {en: Kind of tank, ru: Назначение цистерны}
    type: choice
    choices: [consumable, ballast, cargo]
    labels:
      consumable: {en: consumable, ru: судовые запасы}
      ballast: {en: ballast, ru: балласт}
      cargo: {en: cargo, ru: груз}
    stated: no
  tank.whole_volume: {title: {en: Capacity of the tank, ru: Вместимость цистерны}, key: capacity, unit: m3, stated: no}
  tank.stored_liquid: {title: {en: Liquid in the tank, ru: Жидкость в цистерне}, key: liquid, type: text, stated: no}
  tank.density:
    title: {en: Density of the liquid, ru: Плотность жидкости}
    symbol: ρ_t
    unit: t/m3
    stated: no
  tank.fill:
    title: {en: Filling of the tank by volume, ru: Заполнение цистерны по объёму}
    symbol: f_t
    unit: "%"
    stated: no
  tank.free_surface:
    title: {en: Stated treatment of the free surface, ru: Заданный способ учёта свободной поверхности}
    working: hidden
    type: choice
    choices: [actual, max, by-rule]
    labels:
      actual: {en: at the actual level, ru: по фактическому уровню}
      max: {en: the greatest, ru: по наибольшему значению}
      by-rule: {en: as the rules prescribe, ru: по правилам}
    stated: no
  tank.inertia:
    title:
      en: Moment of inertia of the free surface at the actual level
      ru: Момент инерции свободной поверхности при фактическом уровне
    symbol: i
    unit: m4
    stated: no
  tank.greatest_inertia:
    title: {en: Maximum moment of inertia of the free surface, ru: Наибольший момент инерции свободной поверхности}
    symbol: i_max
    unit: m4
    stated: no
  tank.full_inertia:
    title:
      en: Moment of inertia of the free surface in a nominally full cargo tank
      ru: Момент инерции свободной поверхности в номинально полном грузовом танке
    key: inertia_at
    symbol: i_98
    unit: m4
    stated: no
    using: {fill: full_tank, heel: full_tank_heel}
  tank.shift_by_geometry:
    title:
      en: The tank is corrected by the actual shift of the liquid
      ru: Цистерна учитывается по фактическому переливанию
    negated:
      en: The tank is corrected by the moment of inertia of the free surface
      ru: Цистерна учитывается по моменту инерции свободной поверхности
    type: flag
    stated: no
  tank.shifting_moment:
    title: {en: Shifting moment of the liquid's volume, ru: Момент переливания объёма жидкости}
    symbol: m_θ
    type: curve
    unit: m4
    stated: no
    using: {fill: "min(tank.fill, full_tank)"}
  tank.greatest_shifting_moment:
    title: {en: Maximum shifting moment at any level, ru: Наибольший момент переливания при любом уровне}
    symbol: m_θ_max
    type: curve
    unit: m4
    stated: no

quantities:
  full_tank:
    title: {en: Filling from which a tank counts as full, ru: "Заполнение, при котором цистерна считается полной"}
    unit: "%"
    formula: 98 %
  full_tank_heel:
    title: {en: Heel at which a nominally full tank's surface is taken, ru: Крен для свободной поверхности номинально полного танка}
    unit: deg
    formula: 5 deg
    examples:
      - {value: 5.0, source: "RS Part IV, 1.4.7.1.2; IS Code, B 3.1.2"}
  tank.at_greatest:
    title: {en: The tank is taken with its maximum correction, ru: Цистерна учитывается с наибольшей поправкой}
    negated: {en: The tank is taken at its actual level, ru: Цистерна учитывается по фактическому уровню}
    formula: tank.free_surface == 'max' or (tank.kind == 'consumable' and tank.free_surface != 'actual')
    assumption:
      en: >-
        Every consumable tank is taken with its maximum correction, even empty or full, unless the loading condition
        asks for its actual level.
      ru: >-
        Каждая цистерна судовых запасов учитывается с наибольшей поправкой, даже пустая или полная, если в случае
        загрузки не задан учёт по фактическому уровню.
  tank.counts:
    title: {en: The tank has a free surface to be counted, ru: Свободная поверхность учитывается}
    negated: {en: The tank has no free surface to be counted, ru: Свободная поверхность не учитывается}
    formula: tank.at_greatest or (tank.fill > 0 and (tank.fill < full_tank or tank.kind == 'cargo'))
    examples:
      - {given: {tank.kind: ballast, tank.free_surface: by-rule, tank.fill: 0}, value: no,
         source: An empty tank has no surface}
  tank.free_surface_moment:
    title: {en: Free-surface moment of the tank, ru: Момент свободной поверхности цистерны}
    symbol: M_fs
    unit: t m
    cases:
      - {when: not tank.counts, formula: 0}
      - {when: tank.at_greatest, formula: tank.density * tank.greatest_inertia}
      - {when: tank.counts and not tank.at_greatest and tank.fill >= full_tank, formula: tank.density * tank.full_inertia}
      - {when: otherwise, formula: tank.density * tank.inertia}
    examples:
      - {given: {tank.kind: ballast, tank.free_surface: by-rule, tank.fill: 98}, value: 0, source: Density times inertia}
      - {given: {tank.kind: ballast, tank.free_surface: by-rule, tank.fill: 97.9, tank.density: 1.025, tank.inertia: 200}, value: 205, source: Density times inertia}
      - {given: {tank.kind: consumable, tank.free_surface: by-rule, tank.fill: 0, tank.density: 0.86, tank.greatest_inertia: 50}, value: 43, source: Density times inertia}
      - {given: {tank.kind: consumable, tank.free_surface: actual, tank.fill: 10, tank.density: 0.86, tank.inertia: 20}, value: 17.2, source: Density times inertia}
      - {given: {tank.kind: cargo, tank.free_surface: by-rule, tank.fill: 100, tank.density: 0.8, tank.full_inertia: 400}, value: 320, source: Density times inertia}
      - {given: {tank.kind: cargo, tank.free_surface: by-rule, tank.fill: 98, tank.density: 0.8, tank.full_inertia: 400}, value: 320,
         source: Nominally full from 98 %}
  tank.moment_of_its_liquid:
    title:
      en: Free-surface moment counted for all consumable tanks of the same liquid
      ru: Учтённый момент по всем цистернам той же жидкости
    unit: t m
    formula: sum(t.free_surface_moment for t in tanks where t.kind == 'consumable' and t.stored_liquid == tank.stored_liquid)
  tank.moment_left_out:
    title: {en: Moment that drawing on the tank would add, ru: Момент при расходовании из этой цистерны}
    unit: t m
    # Another tank of the same liquid that is counted in earnest stands for it.
    formula: >-
      if tank.moment_of_its_liquid < tank.density * tank.greatest_inertia / 2
      then tank.density * tank.greatest_inertia - tank.moment_of_its_liquid else 0
    examples:
      - {given: {tank.moment_of_its_liquid: 44, tank.density: 0.9, tank.greatest_inertia: 100}, value: 46, source: 90 - 44}
      - {given: {tank.moment_of_its_liquid: 45, tank.density: 0.9, tank.greatest_inertia: 100}, value: 0, source: Half of 90}
  tank.is_store_as_it_is:
    title:
      en: The tank holds stores and is taken at its actual level
      ru: Цистерна содержит запасы и учтена по фактическому уровню
    formula: tank.free_surface == 'actual' and tank.kind == 'consumable' and tank.fill > 0
  stores_correction_left_out:
    title:
      en: Correction left out by taking a consumable tank at its actual level
      ru: Поправка, не учтённая при расчёте цистерны запасов по фактическому уровню
    unit: m
    formula: >-
      max(joined([0], [t.moment_left_out for t in tanks where t.is_store_as_it_is])) / displacement
    examples:
      - {sample: full-fuel, value: 0.09, source: 0.9 x 100 / 1000}
      - {sample: full-fuel, given: {tank.fill: 0}, value: 0, source: There is nothing to draw on}
  tank.lever_moment:
    title: {en: Heeling moment of the shifting liquid, ru: Кренящий момент от переливания жидкости}
    symbol: M_θ
    unit: t m
    formula: tank.density * (if tank.at_greatest then tank.greatest_shifting_moment else tank.shifting_moment)
    examples:
      - {given: {tank.at_greatest: no, tank.density: 0.8, tank.shifting_moment: {0: 0, 30: 100}}, value: {30: 80}, source: Density times the volume's moment}
      - {given: {tank.at_greatest: yes, tank.density: 0.8, tank.greatest_shifting_moment: {0: 0, 30: 150}}, value: {30: 120}, source: Density times the volume's moment}
  free_surface_moment:
    title: {en: Sum of the free-surface moments, ru: Сумма моментов свободных поверхностей}
    symbol: ΣM_fs
    unit: t m
    formula: weights_free_surface_moment + sum(t.free_surface_moment for t in tanks where t.counts)
  shifted_tanks:
    title:
      en: Tanks corrected by the actual shift of the liquid
      ru: Цистерны, учитываемые по фактическому переливанию
    formula: "[t for t in tanks where t.shift_by_geometry and t.counts]"
  lever_loss:
    title: {en: Free-surface correction to the righting levers, ru: Поправка к плечам на свободные поверхности}
    symbol: {en: δGZ, ru: δl}
    unit: m
    formula: >-
      sum([t.lever_moment / displacement for t in shifted_tanks],
      heel_sine * (free_surface_correction - sum(t.free_surface_moment for t in shifted_tanks) / displacement))

guards:
  slack-tank-inertia:
    title: {en: A slack tank has a surface, ru: В частично заполненной цистерне есть свободная поверхность}
    of: [tank.inertia]
    bounds:
      # Near its bottom and its top, a tank's surface may shrink to what a table rounds to nil.
      holds: tank.inertia > 0 or not 20 % <= tank.fill <= 80 % or tank.whole_volume < 50 m3
      text: &nil-inertia
        en: a tank of this size has a surface, so its table's column of inertia is wrong
        ru: в цистерне такого объёма есть свободная поверхность, значит, столбец моментов инерции в её таблице неверен
    examples:
      - {given: {tank.inertia: 0, tank.fill: 20, tank.whole_volume: 50}, outcome: undetermined, source: It is slack}
      - {given: {tank.inertia: 0, tank.fill: 81, tank.whole_volume: 50}, outcome: pass, source: It may narrow to a trunk}
  tank-has-a-surface:
    title: {en: A tank has a surface at some level, ru: У цистерны есть свободная поверхность хотя бы при одном уровне}
    of: [tank.greatest_inertia]
    bounds:
      holds: tank.greatest_inertia > 0 or tank.whole_volume < 50 m3
      text: *nil-inertia
    examples:
      - {given: {tank.greatest_inertia: 0, tank.whole_volume: 50}, outcome: undetermined, source: It holds 50 m3}
      - {given: {tank.greatest_inertia: 0, tank.whole_volume: 49}, outcome: pass, source: A small tank's inertia rounds to nil}

samples:
  full-fuel:
    given: {displacement: 1000, free_surface_correction: 0, tank.kind: consumable, tank.stored_liquid: fuel, tank.free_surface: actual,
            tank.fill: 100, tank.density: 0.9, tank.greatest_inertia: 100}
