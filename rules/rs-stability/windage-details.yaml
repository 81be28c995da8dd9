# 1.4.6.2 Rails, rigging and small objects item by item, in place of the allowances of 1.4.6.1.
lists:
  windage_details:
    title: {en: Discontinued surfaces and small objects, ru: Несплошные поверхности и мелкие предметы}
    entry_title: {en: item, ru: элемент}
    clause: 1.4.6.2
    entry: detail
    optional: yes
    assumption:
      en: The items that are listed overlap neither each other nor the profile, and none is left out.
      ru: Перечисленные элементы не перекрывают друг друга и сплошные поверхности, и перечень полон.
    bounds:
      holds: count(windage_details) == 0 or not windage_allowance_included
      text:
        en: the windage data say 'allowance_included', so the rails are in it already
        ru: в парусности указано 'allowance_included', то есть несплошные поверхности уже учтены
    examples:
      - {sample: rails, given: {windage_allowance_included: yes}, outcome: undetermined, source: They would count twice}
      - {sample: rails, given: {windage_allowance_included: no}, outcome: pass, source: They count once}

inputs:
  detail.kind:
    title: {en: Kind of item, ru: Вид элемента}
    clause: 1.4.6.2
    type: choice
    choices: [meshed-rails, open-rails, lattice, rigging, round, solid]
    labels:
      meshed-rails: {en: meshed rails, ru: леера с сеткой}
      open-rails: {en: open rails, ru: леера без сетки}
      lattice: {en: lattice, ru: решётчатая ферма}
      rigging: {en: spars and rigging, ru: рангоут и такелаж}
      round: {en: round, ru: круглого сечения}
      solid: {en: solid, ru: сплошной}
    trusted: It is seen on the general arrangement, and nothing else in the file shows it.
  detail.area:
    title: {en: Overall area of the item, ru: Габаритная площадь элемента}
    clause: 1.4.6.2
    symbol: A
    unit: m2
    above: 0
    trusted: A greater area is the safe side, and a small item is as likely as a large one.
  detail.height:
    title: {en: Height of the item's centre above the baseline, ru: Аппликата центра площади элемента}
    clause: 1.4.6.2
    symbol: z
    unit: m
    bounds:
      holds: detail.height >= 0.9 * depth
      text:
        en: it is below the deck; measure it from the baseline
        ru: это ниже палубы; аппликата отсчитывается от основной плоскости
    examples:
      - {given: {detail.height: 7.2, depth: 8}, outcome: pass, source: 0.9 x 8}
      - {given: {detail.height: 7.1, depth: 8}, outcome: undetermined, source: 0.9 x 8}
  detail.shroud_ratio:
    title: {en: Height of the shrouds over their spread, ru: Отношение высоты крепления вант к их разносу}
    clause: 1.4.6.2
    symbol: z_0/b_0
    above: 0
    trusted: The table refuses a ratio outside its columns.

tables:
  filling_factors:
    title: {en: Filling factors of rails and trusses, ru: Коэффициенты заполнения лееров и ферм}
    clause: Table 1.4.6.2-1
    fields: {clear: "", iced: ""}
    labels:
      clear: {en: without ice, ru: без обледенения}
      iced: {en: with ice, ru: при обледенении}
    rows: {meshed-rails: [0.6, 1.2], open-rails: [0.2, 0.8], lattice: [0.5, 1.0]}
  rigging_factors:
    title: {en: Filling factors of spars and rigging, ru: Коэффициенты заполнения рангоута и такелажа}
    clause: Table 1.4.6.2-2
    between: linear
    outside: refuse
    fields: {clear: "", iced: ""}
    rows:
      3: [0.14, 0.27]
      4: [0.18, 0.34]
      5: [0.23, 0.44]
      6: [0.27, 0.51]
      7: [0.31, 0.59]
      8: [0.35, 0.66]
      9: [0.40, 0.76]
      10: [0.44, 0.84]
      11: [0.48, 0.91]
      12: [0.52, 1.0]
      13: [0.57, 1.0]
      14: [0.61, 1.0]

quantities:
  detail.clear_area:
    title: {en: Windage area of the item without ice, ru: Площадь парусности элемента без льда}
    clause: 1.4.6.2
    symbol: A_i
    unit: m2
    cases:
      - {when: detail.kind == 'solid', formula: detail.area}
      - {when: detail.kind == 'round', formula: 0.6 * detail.area}
      - {when: detail.kind == 'rigging', formula: rigging_factors.clear(detail.shroud_ratio) * detail.area}
      - {when: otherwise, formula: filling_factors.clear(detail.kind) * detail.area}
    examples:
      - {given: {detail.kind: solid, detail.area: 100}, value: 100, source: 1.4.6.2; a flow coefficient of 1.0}
      - {given: {detail.kind: round, detail.area: 100}, value: 60, source: 1.4.6.2; a flow coefficient of 0.6}
      - {given: {detail.kind: meshed-rails, detail.area: 100}, value: 60, source: Table 1.4.6.2-1}
      - {given: {detail.kind: open-rails, detail.area: 100}, value: 20, source: Table 1.4.6.2-1}
      - {given: {detail.kind: lattice, detail.area: 100}, value: 50, source: Table 1.4.6.2-1}
      - {given: {detail.kind: rigging, detail.area: 100, detail.shroud_ratio: 4.5}, value: 20.5, source: Table 1.4.6.2-2}
      - {given: {detail.kind: rigging, detail.area: 100, detail.shroud_ratio: 15}, value: undetermined, source: Table 1.4.6.2-2 ends at 14}
  detail.iced_area:
    title: {en: Windage area of the item with ice, ru: Площадь парусности элемента при обледенении}
    clause: 1.4.6.2
    symbol: A′_i
    unit: m2
    cases:
      - {when: "detail.kind in ['solid', 'round']", formula: detail.clear_area}
      - {when: detail.kind == 'rigging', formula: rigging_factors.iced(detail.shroud_ratio) * detail.area}
      - {when: otherwise, formula: filling_factors.iced(detail.kind) * detail.area}
    examples:
      - {given: {detail.kind: round, detail.area: 100}, value: 60, source: 1.4.6.2}
      - {given: {detail.kind: meshed-rails, detail.area: 100}, value: 120, source: Table 1.4.6.2-1}
      - {given: {detail.kind: open-rails, detail.area: 100}, value: 80, source: Table 1.4.6.2-1}
      - {given: {detail.kind: lattice, detail.area: 100}, value: 100, source: Table 1.4.6.2-1}
      - {given: {detail.kind: rigging, detail.area: 100, detail.shroud_ratio: 10.5}, value: 87.5, source: Table 1.4.6.2-2}
  has_windage_details:
    title: {en: Rails and rigging are listed item by item, ru: Несплошные поверхности заданы поэлементно}
    clause: 1.4.6.2
    formula: count(windage_details) > 0
  details_area:
    title: {en: Windage of the listed items, ru: Площадь парусности перечисленных элементов}
    clause: 1.4.6.2
    symbol: δA
    unit: m2
    formula: sum((if iced then d.iced_area else d.clear_area) for d in windage_details)
    examples:
      - {sample: rails, value: 26, source: 0.2 x 100 + 0.6 x 10}
      - {sample: rails, given: {iced: yes}, value: 86, source: 0.8 x 100 + 0.6 x 10}
  details_moment:
    title:
      en: Moment of the listed items' windage area about the baseline
      ru: Момент площади парусности перечисленных элементов относительно основной плоскости
    clause: 1.4.6.2
    symbol: δM
    unit: m3
    formula: sum((if iced then d.iced_area else d.clear_area) * d.height for d in windage_details)
    examples:
      - {sample: rails, value: 270, source: 20 x 9 + 6 x 15}
      - {sample: rails, given: {iced: yes}, value: 810, source: 80 x 9 + 6 x 15}

exceptions:
  detailed-windage-area:
    title: &detailed {en: Item by item, ru: Поэлементный учёт}
    clause: 1.4.6.2
    to: windage_area_allowance
    when: has_windage_details
    formula: details_area
  detailed-windage-moment:
    title: *detailed
    clause: 1.4.6.2
    to: windage_moment_allowance
    when: has_windage_details
    formula: details_moment
  detailed-ice-area:
    title: *detailed
    clause: 1.4.6.2
    to: side_ice_area
    when: has_windage_details
    formula: least_windage_area + sum(d.clear_area for d in windage_details)
  detailed-ice-height:
    title: *detailed
    clause: 1.4.6.2
    to: side_ice_height
    when: has_windage_details
    formula: (least_windage_moment + sum(d.clear_area * d.height for d in windage_details)) / side_ice_area

samples:
  rails:
    given:
      types: [dry-cargo]
      windage_details: [{kind: open-rails, area: 100, height: 9}, {kind: round, area: 10, height: 15}]

omissions:
  detailed-windage:
    clause: 1.4.6.2
    title: {en: Items of windage that overlap, ru: Перекрывающиеся элементы парусности}
    reason:
      en: An item has no outline in the file. List the overlap once, under the kind that catches more wind.
      ru: Контур элемента в файле не задаётся. Перекрытие указывается один раз, с большим коэффициентом.
