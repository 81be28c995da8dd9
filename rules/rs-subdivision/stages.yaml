# What is read from the curve of each stage, and the worst of it in each damage.
quantities:
  rated_span:
    title: {en: Rated extent of the curve, ru: Нормируемая протяжённость диаграммы}
    clause: 3.3.3, 4.4.4
    symbol: Δθ
    unit: deg
    formula: 20 deg
    examples:
      - {value: 20.0, source: 3.3.3}
  stage.floats:
    title: {en: The ship floats at rest, ru: Судно остаётся на плаву}
    negated: {en: The ship sinks or capsizes, ru: Судно тонет или опрокидывается}
    formula: stage.fate == 'floats'
    assumption:
      en: >-
        The ship has capsized if its lever is not positive by a heel of 45°, and has sunk if it lacks buoyancy or trims
        past 30°. Either counts as a heel of 90°, with no range, lever or area.
      ru: >-
        Судно считается опрокинувшимся, если плечо не становится положительным до крена 45°, и затонувшим, если не
        хватает плавучести или дифферент превышает 30°. Это учитывается как крен 90° и нулевая диаграмма.
  stage.heel:
    title: {en: Angle of heel, ru: Угол крена}
    symbol: θ
    unit: deg
    formula: if stage.floats then abs(stage.rest) else 90 deg
    examples:
      - {sample: stage, given: {stage.rest: -0.5}, value: 0.500, source: a list against the way of heeling}
      - {sample: stage, given: {stage.fate: sinks}, value: 90.0, source: our own reading}
  stage.end:
    title: {en: End of the positive range, ru: Конец участка с положительными плечами}
    clause: 3.3.3
    symbol: θ_end
    unit: deg
    formula: min(stage.vanishing_angle, stage.flooding_angle)
  stage.range:
    title: {en: Range of positive levers, ru: Протяжённость участка с положительными плечами}
    clause: 3.3.3
    symbol: θ_r
    unit: deg
    cases:
      - {when: not stage.floats, formula: 0}
      - {when: stage.floats and stage.is_final, formula: "max(stage.end - stage.rest, 0)"}
      # An intermediate curve is followed no further.
      - {when: otherwise, formula: "clamp(stage.end - stage.rest, 0, stage_reach)"}
    examples:
      - {sample: stage, value: 50.0, source: 60 - 10}
      - {sample: stage, given: {stage.flooding_angle: 25}, value: 15.0, source: 25 - 10}
      - {sample: stage, given: {stage.is_final: no}, value: 20.0, source: as far as it is followed}
      - {sample: stage, given: {stage.fate: capsizes}, value: 0, source: our own reading}
  stage.latest_start:
    title: {en: Greatest heel at which the rated extent may begin, ru: Наибольший угол начала нормируемого участка}
    clause: 3.4.6.4
    symbol: θ_1,max
    unit: deg
    formula: max(min(if stage.deck_height > 0 then 30 deg else 25 deg, stage.end - rated_span), stage.rest)
    examples:
      - {sample: stage, value: 30.0, source: the deck is dry}
      - {sample: stage, given: {stage.deck_height: 0}, value: 25.0, source: the deck is immersed}
      - {sample: stage, given: {stage.flooding_angle: 35}, value: 15.0, source: 35 - 20}
      - {sample: stage, given: {stage.flooding_angle: 25}, value: 10.0, source: the heel at rest}
  stage.fulfilment:
    title: {en: Lesser share of the required lever and area, ru: Меньшая из долей требуемых плеча и площади}
    clause: 3.4.6.4
    takes: {start: deg}
    working: hidden
    formula: >-
      min(maximum(stage.levers, start, min(start + rated_span, stage.end)) / least_lever,
      area(stage.levers, start, min(start + rated_span, stage.end)) / least_area)
  stage.start:
    title: {en: Start of the rated extent, ru: Начало нормируемого участка}
    symbol: θ_1
    unit: deg
    cases:
      - when: gas_carrier and damage.group != 'section-4' and stage.fulfilment(stage.rest) < 1
        clause: 3.4.6.4
        formula: >-
          where_greatest(stage.fulfilment(a) for a in [stage.rest + k * (stage.latest_start - stage.rest)
          for k in [0, 0.25, 0.5, 0.75, 1]])
        in_words:
          en: the best heel up to {stage.latest_start} from which one extent meets both the lever and the area
          ru: наилучший угол до {stage.latest_start}, от которого один участок даёт и плечо, и площадь
      - {when: otherwise, clause: 3.3.3, formula: stage.rest}
    unpinned:
      "1": the last heel that is tried, and the share of what is required under which the others are
      "0.25": a heel that is tried
      "0.5": a heel that is tried
      "0.75": a heel that is tried
      stage.fulfilment(stage.rest) < 1: it only spares a search where the extent from the heel at rest will do
    examples:
      - {sample: stage, value: 10.0, source: 3.3.3}
      - {sample: stage, given: {types: [gas-carrier], gas_type: 1G}, value: 10.0, source: it is met from rest}
      - {sample: stage, given: {types: [gas-carrier], gas_type: 1G, stage.levers: {0: -0.04, 10: 0, 60: 0.24}},
         value: 30.0, source: a rising curve is best at its latest}
  stage.stop:
    title: {en: End of the rated extent, ru: Конец нормируемого участка}
    clause: 3.3.3
    symbol: θ_2
    unit: deg
    formula: max(min(stage.start + rated_span, stage.end), stage.start)
  stage.lever:
    title: {en: Maximum righting lever, ru: Максимальное плечо диаграммы}
    clause: 3.3.3
    symbol: {en: GZ_max, ru: l_max}
    unit: m
    formula: if stage.floats then max(maximum(stage.levers, stage.start, stage.stop), 0) else 0
    examples:
      - {sample: stage, value: 0.400, source: 0.02 m a degree for 20°}
      - {sample: stage, given: {stage.flooding_angle: 20}, value: 0.200, source: 0.02 m a degree for 10°}
      - {sample: stage, given: {stage.fate: sinks}, value: 0, source: our own reading}
  stage.area:
    title: {en: Area under the curve, ru: Площадь под диаграммой}
    clause: 3.3.3
    symbol: A
    unit: m rad
    formula: if stage.floats then area(stage.levers, stage.start, stage.stop) else 0
    examples:
      - {sample: stage, value: 0.06981, source: 0.4 x 20° / 2}
      - {sample: stage, given: {stage.flooding_angle: 20}, value: 0.01745, source: 0.2 x 10° / 2}
      - {sample: stage, given: {stage.fate: sinks}, value: 0, source: our own reading}
  stage.gm:
    title: {en: Metacentric height, ru: Метацентрическая высота}
    clause: 3.3.1
    symbol: {en: GM, ru: h}
    unit: m
    working: hidden
    formula: if stage.floats then stage.upright_gm else unlimited
  stage.clearance:
    title: {en: Height of openings above the water, ru: Возвышение отверстий над водой}
    clause: 3.3.4
    symbol: z_o
    unit: m
    working: hidden
    formula: if stage.floats then stage.opening_height else unlimited

  damage.gm:
    title: {en: Metacentric height, ru: Метацентрическая высота}
    symbol: {en: GM, ru: h}
    unit: m
    formula: min(s.gm for s in damage.stages where s.is_final)
  damage.range:
    title: {en: Range, ru: Протяжённость}
    symbol: θ_r
    unit: deg
    formula: min(s.range for s in damage.stages where s.is_final)
  damage.lever:
    title: {en: Maximum lever, ru: Максимальное плечо}
    symbol: {en: GZ_max, ru: l_max}
    unit: m
    formula: min(s.lever for s in damage.stages where s.is_final)
  damage.area:
    title: {en: Area, ru: Площадь}
    symbol: A
    unit: m rad
    formula: min(s.area for s in damage.stages where s.is_final)
  damage.clearance:
    title: {en: Openings above water, ru: Возвышение отверстий}
    symbol: z_o
    unit: m
    formula: min(s.clearance for s in damage.stages where s.is_final)
  damage.has_stages:
    title: {en: The intermediate stages are judged, ru: Проверяются промежуточные стадии}
    working: hidden
    formula: damage.group == 'section-3' and any(not s.is_final or not given(s.fate) for s in damage.stages)
  damage.stage_range:
    title: {en: Range at an intermediate stage, ru: Протяжённость в промежуточной стадии}
    symbol: θ_r
    unit: deg
    formula: min(s.range for s in damage.stages where not s.is_final)
  damage.stage_lever:
    title: {en: Maximum lever at an intermediate stage, ru: Максимальное плечо в промежуточной стадии}
    symbol: {en: GZ_max, ru: l_max}
    unit: m
    formula: min(s.lever for s in damage.stages where not s.is_final)
  damage.stage_area:
    title: {en: Area at an intermediate stage, ru: Площадь в промежуточной стадии}
    symbol: A
    unit: m rad
    formula: min(s.area for s in damage.stages where not s.is_final)
  damage.stage_clearance:
    title: {en: Openings above water at an intermediate stage, ru: Возвышение отверстий в промежуточной стадии}
    symbol: z_o
    unit: m
    formula: min(s.clearance for s in damage.stages where not s.is_final)

samples:
  laden:
    note: All that the list of damages asks for.
    sample: level
    given: {displacement: 14000, lcg: 60, tcg: 0, kg: 7, free_surface_correction: 0, tanks: none, room.type: void,
            hull_aft: 0, unassigned_share: 0, opening_count: 2, damage_request: none}
  stage:
    note: At rest at 10°, with 0.02 m of lever a degree up to 40°.
    sample: laden
    given: {marked_compartments: 1, damage.group: section-3, stage.fate: floats, stage.is_final: yes,
            stage.is_last: yes, stage.rest: 10,
            stage.levers: {0: -0.2, 10: 0, 40: 0.6, 60: 0}, stage.vanishing_angle: 60,
            stage.flooding_angle: none, stage.upright_gm: 1, stage.opening_height: 2, stage.deck_height: 1}
  bulker-condition:
    sample: stage
    given: {types: [bulk-carrier], length: 150, lpp: 150, marked_compartments: 0, room.type: dry-cargo,
            damage.group: section-4}
  section-4:
    sample: stage
    given: {marked_compartments: 0, freeboard_type: B-60, assumed_loading: yes, damage.group: section-4}
