# What is reported of each damage. Nothing here bears on a verdict.
section: damage-stability

inputs:
  stage.draught:
    title: {en: Damaged draught, ru: Аварийная осадка}
    key: centreline_draught
    symbol: d
    unit: m
    stated: no
    using: {x: reference_middle}
  stage.slope:
    title: {en: Slope of the damaged waterline, ru: Уклон аварийной ватерлинии}
    key: waterline_slope
    stated: no
  stage.gm:
    title: {en: Damaged metacentric height at equilibrium, ru: Аварийная метацентрическая высота в равновесии}
    symbol: {en: GM, ru: h}
    unit: m
    stated: no
  stage.lost_buoyancy: {title: {en: Lost buoyancy, ru: Потерянная плавучесть}, unit: m3, stated: no}
  stage.critical_opening:
    title: {en: First opening to be immersed, ru: Первое входящее в воду отверстие}
    type: text
    stated: no
  stage.critical_angle:
    title: {en: Angle of immersion of the first opening, ru: Угол входа в воду первого отверстия}
    unit: deg
    stated: no

quantities:
  damage.worst:
    title: {en: Worst flooding of the damage case, ru: Худшее затопление}
    formula: where_least(f.survival for f in damage.floodings)
  flooding.worst:
    title: {en: Worst stage of the flooding, ru: Худшая стадия}
    formula: where_least(s.survival for s in flooding.stages)
  damage.worst_stage:
    title: {en: Worst stage of the worst flooding, ru: Худшая стадия худшего затопления}
    formula: first(f.worst for f in [damage.worst])
  damage.rooms:
    title: {en: "Rooms flooded, at worst", ru: Затопленные помещения в худшем варианте}
    formula: name_of(damage.worst)
  damage.fate: {title: {en: Outcome, ru: Исход}, formula: "first(s.fate for s in [damage.worst_stage])"}
  damage.barred:
    title: {en: Opening immersed, ru: Отверстие в воде}
    formula: first(s.fate == 'floats' and s.barred for s in [damage.worst_stage])
  damage.heel: {title: {en: Heel, ru: Крен}, unit: deg, formula: "first(s.heel for s in [damage.worst_stage])"}
  damage.gz_max:
    title: {en: Maximum righting lever, ru: Максимальное плечо}
    unit: m
    formula: first(s.gz_max for s in [damage.worst_stage])
  damage.range:
    title: {en: Range, ru: Протяжённость}
    unit: deg
    formula: first(s.range for s in [damage.worst_stage])
  damage.levers:
    title: {en: Residual righting levers, ru: Плечи аварийной остойчивости}
    unit: m
    formula: first(s.levers for s in [damage.worst_stage])
  damage.draught: {title: {en: Draught, ru: Осадка}, unit: m, formula: "first(s.draught for s in [damage.worst_stage])"}
  damage.trim:
    title: {en: Trim, ru: Дифферент}
    unit: m
    formula: first(s.slope for s in [damage.worst_stage]) * reference_length
  damage.gm:
    title: {en: GM, ru: Метацентрическая высота}
    unit: m
    formula: "first(s.gm for s in [damage.worst_stage])"
  damage.lost_buoyancy:
    title: {en: Lost buoyancy, ru: Потеря плавучести}
    unit: m3
    formula: first(s.lost_buoyancy for s in [damage.worst_stage])
  damage.critical_opening:
    title: {en: Critical opening, ru: Критическое отверстие}
    formula: first(s.critical_opening for s in [damage.worst_stage])
  damage.critical_angle:
    title: {en: Angle of immersion, ru: Угол входа в воду}
    unit: deg
    formula: first(s.critical_angle for s in [damage.worst_stage])

reports:
  indices:
    title: {en: Partial indices, ru: Частичные индексы}
    clause: "6.1"
    each: trial.states
    show: [state.draught, state.trim, state.gm, state.index, least_partial, state.share, state.omitted]
  worst-damages:
    title: {en: Damage cases with the greatest loss of index, ru: Случаи с наибольшей потерей индекса}
    clause: "7"
    each: study.damages
    when: study.value == 'index'
    where: damage.loss > 0.00005
    greatest_first: damage.loss
    limit: 12
    show: [damage.rooms, damage.fate, damage.barred, damage.survival, damage.loss]
  all-damages:
    title: {en: Every damage case, ru: Все случаи повреждения}
    clause: 7-2.6.2
    each: study.damages
    when: study.value == 'index'
    show: [damage.p, damage.v, damage.heel, damage.gz_max, damage.range, damage.survival, damage.gain]
  damaged-positions:
    title: {en: Floating position and stability after each damage, ru: Посадка и остойчивость после каждого повреждения}
    clause: 7-2.1
    each: study.damages
    when: study.value != 'rooms' and (study.value != 'index' or count(cases) == 0)
    where: damage.fate == 'floats'
    show: [damage.draught, damage.trim, damage.heel, damage.gm, damage.lost_buoyancy, damage.critical_opening,
           damage.critical_angle]
  unsurvived:
    title: {en: Damage cases with s below 1, ru: Случаи повреждения с фактором s менее 1}
    clause: "8"
    each: study.damages
    when: study.value not in ['index', 'rooms']
    where: damage.survival < 1
    greatest_first: -damage.survival
    limit: 10
    show: [damage.rooms, damage.fate, damage.barred, damage.survival]
  least-gm:
    title: {en: Least GM by draught, ru: Наименьшая метацентрическая высота по осадке}
    clause: 5-1.4
    each: ship
    show: [light_draught, light_gm, partial_draught, partial_gm, deepest_draught, deepest_gm]
