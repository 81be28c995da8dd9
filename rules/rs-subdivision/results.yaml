# What is reported and drawn of each damage. Nothing here bears on a verdict.
inputs:
  stage.draught_aft:
    title: {en: Draught aft, ru: Осадка кормой}
    key: centreline_draught
    symbol: d_a
    unit: m
    stated: no
    using: {x: 0 m}
  stage.draught_fore:
    title: {en: Draught forward, ru: Осадка носом}
    key: centreline_draught
    symbol: d_f
    unit: m
    stated: no
    using: {x: fore_perpendicular}
  stage.side:
    title: {en: Side of the heel, ru: Борт крена}
    type: choice
    choices: [starboard, port]
    labels:
      starboard: {en: starboard, ru: правый}
      port: {en: port, ru: левый}
    stated: no

quantities:
  stage.clearance_reserve:
    title: {en: Reserve of height of the openings, ru: Запас по возвышению отверстий}
    symbol: k_z
    unit: "%"
    formula: >-
      (stage.clearance - (if damage.group in ['section-4', 'icebreaker'] then 0 else least_clearance))
      / least_clearance
    examples:
      - {sample: stage, given: {stage.opening_height: 0.45}, value: 50.0, source: 0.15 over 0.3}
      - {sample: section-4, given: {stage.opening_height: 0.15}, value: 50.0, source: 0.15 over 0.3}
      - {sample: stage, given: {stage.fate: sinks}, value: unlimited, source: A ship that is lost has no waterline}
  stage.gm_reserve:
    title: {en: Reserve of metacentric height, ru: Запас по метацентрической высоте}
    symbol: k_h
    unit: "%"
    formula: (stage.gm - (if damage.group == 'section-4' then 0 else least_damage_gm)) / least_damage_gm
    examples:
      - {sample: stage, given: {stage.upright_gm: 0.06}, value: 20.0, source: 0.01 over 0.05}
      - {sample: section-4, given: {stage.upright_gm: 0.06}, value: 120.0, source: 0.06 over 0.05}
      - {sample: stage, given: {stage.fate: sinks}, value: unlimited, source: A ship that is lost has no waterline}
  stage.reserve:
    title: {en: Least reserve, ru: Наименьший запас}
    symbol: k
    unit: "%"
    cases:
      - {when: not stage.floats, formula: -100 %}
      - {when: stage.floats and damage.group == 'icebreaker', formula: stage.icebreaker_reserve}
      - when: stage.floats and damage.group != 'icebreaker' and stage.is_final
        formula: >-
          min(1 - stage.heel / stage.heel_limit, stage.range / rated_span - 1, stage.lever / least_lever - 1,
          stage.area / least_area - 1, stage.gm_reserve, stage.clearance_reserve)
      - when: otherwise
        formula: >-
          min(stage.range / least_stage_range - 1, stage.lever / least_stage_lever - 1, stage.clearance_reserve,
          if gas_carrier then stage.area / least_area - 1 else unlimited)
    examples:
      - {sample: stage, given: {stage.fate: sinks}, value: -100.0, source: nothing is left}
      - {sample: stage, value: 16.67, source: 2° of 12°}
      - {sample: icebreaker-stage, value: 60.0, source: 15° of 25°}
      - {sample: stage, given: {stage.range: 21}, value: 5.00, source: 1° over 20°}
      - {sample: stage, given: {stage.lever: 0.105}, value: 5.00, source: 0.005 over 0.1}
      - {sample: stage, given: {stage.area: 0.014}, value: -20.0, source: 0.0035 short of 0.0175}
      - {sample: stage, given: {stage.is_final: no}, value: 185.7, source: 13° over 7°}
      - {sample: stage, given: {stage.is_final: no, stage.lever: 0.06}, value: 20.0, source: 0.01 over 0.05}
      - {sample: gas-stage, given: {stage.is_final: no, stage.area: 0.014}, value: -20.0, source: 0.0035 of 0.0175}
  damage.reserve:
    title: {en: Least reserve, ru: Наименьший запас}
    symbol: k
    unit: "%"
    formula: min(s.reserve for s in damage.stages)
  worst_damage:
    title: {en: The worst damage, ru: Худшее повреждение}
    working: hidden
    formula: where_least(d.reserve for d in damages where d.group != 'reported')
  worst_stage:
    title: {en: Worst final stage, ru: Худшая из конечных стадий}
    working: hidden
    formula: first(d.shown for d in [worst_damage])
  worst_levers:
    title: {en: Residual righting levers in it, ru: Плечи аварийной остойчивости в ней}
    symbol: {en: GZ, ru: l}
    unit: m
    formula: first(s.levers for s in [worst_stage])
  damage.shown:
    title: {en: Worst final stage, ru: Худшая из конечных стадий}
    working: hidden
    formula: where_least(s.reserve for s in damage.stages where s.is_final)
  damage.fate: {title: {en: Outcome, ru: Исход}, formula: "first(s.fate for s in [damage.shown])"}
  damage.side: {title: {en: To, ru: На борт}, formula: "first(s.side for s in [damage.heeled])"}
  damage.draught_aft:
    title: {en: Draught aft, ru: Осадка кормой}
    symbol: d_a
    unit: m
    formula: first(s.draught_aft for s in [damage.shown])
  damage.draught_fore:
    title: {en: Draught forward, ru: Осадка носом}
    symbol: d_f
    unit: m
    formula: first(s.draught_fore for s in [damage.shown])
  damage.last_heel:
    title: {en: Heel after cross-flooding, ru: Крен после действия перетоков}
    symbol: θ_a
    unit: deg
    formula: max(s.heel for s in damage.stages where s.is_last)
  damage.first_heel:
    title: {en: Heel before cross-flooding, ru: Крен до действия перетоков}
    symbol: θ_b
    unit: deg
    formula: max(s.heel for s in damage.stages where s.is_final and not s.is_last)

reports:
  damage-matrix:
    title:
      en: Least reserve in each damage, as a share of what section 3 requires. Mirror images are given once
      ru: Наименьший запас при каждом повреждении, в долях требований раздела 3. Симметричные даны один раз
    clause: "3.3"
    section: damage-stability
    each: damages
    where: damage.group == 'section-3'
    show: [damage.reserve]
    across: damage.reserve
  flooding-matrix:
    title:
      en: Least reserve in each flooding, as a share of what 4.4 requires
      ru: Наименьший запас при каждом затоплении, в долях требований 4.4
    clause: "4.4"
    section: flooded-stability
    each: damages
    where: damage.group == 'section-4'
    show: [damage.reserve]
    across: damage.reserve
  worst-damages:
    title: {en: The damages with the least reserve, ru: Повреждения с наименьшим запасом}
    clause: 1.4.6.1.4
    each: damages
    where: damage.group != 'reported'
    greatest_first: -damage.reserve
    limit: 4
    show: [damage.kind, damage.fate, damage.heel, damage.side, damage.lever, damage.clearance, damage.reserve]
  damaged-positions:
    title: {en: Trim and stability after each damage, ru: Посадка и остойчивость после каждого повреждения}
    clause: 1.4.6.1.4
    each: damages
    where: damage.group != 'reported'
    show: [damage.draught_aft, damage.draught_fore, damage.heel, damage.gm, damage.range, damage.lever, damage.area,
           damage.clearance]
  equalization:
    title: {en: Heel before and after cross-flooding, ru: Крен до и после действия перетоков}
    clause: 1.4.6.1.4
    each: damages
    where: any(s.is_final and not s.is_last for s in damage.stages)
    show: [damage.first_heel, damage.last_heel]
  engine-room:
    title:
      en: The engine room flooded, for information. The ship need not survive it
      ru: Затопление машинного отделения, для сведения. Требования к нему не предъявляются
    clause: 3.4.5.5, 3.4.10.6
    each: damages
    where: damage.group == 'reported'
    show: [damage.fate, damage.draught_aft, damage.heel, damage.gm, damage.range, damage.lever, damage.clearance]

diagrams:
  worst-damage:
    title: {en: The worst damage, ru: Худшее повреждение}
    each: condition
    when: not is_trial_load and given(worst_damage)
    on_ship: yes
    x: {title: {en: From the aft perpendicular, ru: От кормового перпендикуляра}, unit: m}
    y: {title: {en: Above the baseline, ru: Над основной плоскостью}, unit: m}
    layers:
      - draw: rooms
        label: {en: Flooded, ru: Затоплены}
        tone: flooded
        rooms: first(d.rooms for d in [worst_damage])
      - draw: segments
        label: {en: Damage waterline on the centreline, ru: Аварийная ватерлиния в ДП}
        tone: water
        x: "[0 m, fore_perpendicular]"
        y: "[first(d.draught_aft for d in [worst_damage]), first(d.draught_fore for d in [worst_damage])]"
  residual-levers:
    title: {en: Residual levers in the worst damage, ru: Диаграмма остойчивости при худшем повреждении}
    each: condition
    when: not is_trial_load and given(worst_levers)
    x: {title: {en: Heel, ru: Крен}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    layers:
      - draw: area
        label: {en: Rated extent, ru: Нормируемый участок}
        tone: permitted
        y: worst_levers
        from: first(s.start for s in [worst_stage])
        to: first(s.stop for s in [worst_stage])
      - {draw: line, label: {en: GZ, ru: l}, y: worst_levers, to: last(knots(worst_levers))}
      - {draw: mark, label: {en: At rest, ru: Равновесие}, x: "first(s.rest for s in [worst_stage])"}
      - {draw: mark, label: {en: End of the range, ru: Конец участка}, x: "first(s.end for s in [worst_stage])"}
      - {draw: level, label: {en: Least maximum lever, ru: Наименьшее плечо}, y: least_lever, tone: limit}
