# What a ship must have after damage, by section 3. Each criterion is judged on its own worst damage.
section: damage-stability

inputs:
  righted_heel:
    title: {en: Greatest heel that is left after righting the ship, ru: Наибольший крен после спрямления судна}
    clause: 3.3.2
    level: condition
    symbol: θ_eq
    unit: deg
    min: 0
    trusted: It comes from the designer's calculation of counter-flooding, which is an open item, 'righting'.
  small_gm_permitted:
    title: {en: The Register has permitted a GM under 0.05 m, ru: Регистр допустил метацентрическую высоту менее 5 см}
    negated: {en: A GM under 0.05 m is not permitted, ru: Метацентрическая высота менее 5 см не допущена}
    clause: 3.3.1
    key: subdivision.small_gm_permitted
    type: flag
    trusted: It is the Register's decision, and an open item, 'small-gm'.

quantities:
  least_damage_gm:
    title: {en: Least metacentric height, ru: Наименьшая метацентрическая высота}
    clause: 3.3.1
    symbol: {en: GM_min, ru: h_min}
    unit: m
    formula: 0.05 m
  worst_damage_gm:
    title: {en: Metacentric height in the worst damage, ru: Метацентрическая высота при худшем повреждении}
    symbol: {en: GM, ru: h}
    unit: m
    formula: min(d.gm for d in damages where d.group == 'section-3')
  least_lever:
    title: {en: Least maximum righting lever, ru: Наименьшее максимальное плечо}
    clause: 3.3.3, 4.4.4
    symbol: {en: GZ_min, ru: l_min}
    unit: m
    formula: 0.1 m
  least_area:
    title: {en: Least area under the curve, ru: Наименьшая площадь под диаграммой}
    clause: 3.3.3, 4.4.4
    symbol: A_min
    unit: m rad
    formula: 0.0175 m rad
  least_clearance:
    title: {en: Least height of openings above the water, ru: Наименьшее возвышение отверстий над водой}
    clause: 3.3.4
    symbol: z_min
    unit: m
    empirical: {length: m}
    formula: min(0.3, 0.1 + (length - 10) / 150)
    examples:
      - {given: {length: 25}, value: 0.2000, source: 0.1 + 15 / 150}
      - {given: {length: 160}, value: 0.3000, source: 3.3.4}
  least_stage_lever:
    title: {en: Least lever at an intermediate stage, ru: Наименьшее плечо в промежуточной стадии}
    symbol: {en: GZ_min, ru: l_min}
    unit: m
    cases:
      - {when: gas_carrier, clause: 3.4.6.4, formula: least_lever}
      - {when: otherwise, clause: 3.3.3, formula: 0.05 m}
  least_stage_range:
    title: {en: Least range at an intermediate stage, ru: Наименьшая протяжённость в промежуточной стадии}
    symbol: θ_r,min
    unit: deg
    cases:
      - {when: gas_carrier, clause: 3.4.6.4, formula: rated_span}
      - {when: otherwise, clause: 3.3.3, formula: 7 deg}

criteria:
  damage-gm:
    title: {en: Metacentric height after damage, ru: Метацентрическая высота повреждённого судна}
    clause: 3.3.1
    applies: is_judged_by('section-3')
    reason: &not_service
      en: no damage of section 3 is set for this loading condition
      ru: для этого случая загрузки повреждения по разделу 3 не задаются
    require: >-
      worst_damage_gm >= (if given(worst_damage_gm) and 0 < worst_damage_gm < least_damage_gm and not passenger_ship
      and small_gm_permitted then 0 else least_damage_gm)
    if_missing: open
    advice:
      en: "flooded: {name_of(where_least(d.gm for d in damages where d.group == 'section-3'))}"
      ru: "затоплены: {name_of(where_least(d.gm for d in damages where d.group == 'section-3'))}"
    examples:
      - {sample: stage, given: {damage.gm: 0.05}, required: ">= 0.050", outcome: pass, source: 3.3.1}
      - {sample: stage, given: {damage.gm: 0.049}, outcome: open, source: 3.3.1}
      - {sample: stage, given: {damage.gm: 0.01, small_gm_permitted: yes}, outcome: pass, source: 3.3.1}
      - {sample: stage, given: {damage.gm: 0, small_gm_permitted: yes}, outcome: fail, source: "3.3.1: positive"}
      - {sample: stage, given: {damage.gm: 0.049, types: [passenger]}, outcome: fail, source: 3.3.1}
  damage-range:
    title: {en: Range of positive levers after damage, ru: Протяжённость аварийной диаграммы}
    clause: 3.3.3
    applies: is_judged_by('section-3')
    reason: *not_service
    require: min(d.range for d in damages where d.group == 'section-3') >= rated_span
    advice:
      en: "flooded: {name_of(where_least(d.range for d in damages where d.group == 'section-3'))}"
      ru: "затоплены: {name_of(where_least(d.range for d in damages where d.group == 'section-3'))}"
    examples:
      - {sample: stage, given: {damage.range: 20}, required: ">= 20.0", outcome: pass,
         source: 3.3.3}
      - {sample: stage, given: {damage.range: 19.9}, outcome: fail, source: 3.3.3}
  damage-lever:
    title: {en: Maximum righting lever after damage, ru: Максимальное плечо аварийной диаграммы}
    clause: 3.3.3
    applies: is_judged_by('section-3')
    reason: *not_service
    require: min(d.lever for d in damages where d.group == 'section-3') >= least_lever
    advice:
      en: "flooded: {name_of(where_least(d.lever for d in damages where d.group == 'section-3'))}"
      ru: "затоплены: {name_of(where_least(d.lever for d in damages where d.group == 'section-3'))}"
    examples:
      - {sample: stage, given: {damage.lever: 0.1}, required: ">= 0.100", outcome: pass,
         source: 3.3.3}
      - {sample: stage, given: {damage.lever: 0.099}, outcome: fail, source: 3.3.3}
  damage-area:
    title: {en: Area under the curve after damage, ru: Площадь под аварийной диаграммой}
    clause: 3.3.3
    applies: is_judged_by('section-3')
    reason: *not_service
    require: min(d.area for d in damages where d.group == 'section-3') >= least_area
    unit: m rad
    advice:
      en: "flooded: {name_of(where_least(d.area for d in damages where d.group == 'section-3'))}"
      ru: "затоплены: {name_of(where_least(d.area for d in damages where d.group == 'section-3'))}"
    examples:
      - {sample: stage, given: {damage.area: 0.0175}, required: ">= 0.0175", outcome: pass,
         source: 3.3.3}
      - {sample: stage, given: {damage.area: 0.0174}, outcome: fail, source: 3.3.3}
  damage-clearance:
    title: {en: Height of openings above the damage waterline, ru: Возвышение отверстий над аварийной ватерлинией}
    clause: 3.3.4
    applies: is_judged_by('section-3')
    reason: *not_service
    require: min(d.clearance for d in damages where d.group == 'section-3') >= least_clearance
    advice:
      en: "flooded: {name_of(where_least(d.clearance for d in damages where d.group == 'section-3'))}"
      ru: "затоплены: {name_of(where_least(d.clearance for d in damages where d.group == 'section-3'))}"
    examples:
      - {sample: stage, given: {damage.clearance: 0.3}, required: ">= 0.300", outcome: pass,
         source: 3.3.4}
      - {sample: stage, given: {damage.clearance: 0.29}, outcome: fail, source: 3.3.4}
  stage-lever:
    title: {en: Maximum righting lever at intermediate stages, ru: Максимальное плечо в промежуточных стадиях}
    clause: 3.3.3
    applies: is_judged_by('section-3')
    reason: *not_service
    require: min(d.stage_lever for d in damages where d.has_stages) >= least_stage_lever
    advice:
      en: "flooded: {name_of(where_least(d.stage_lever for d in damages where d.has_stages))}"
      ru: "затоплены: {name_of(where_least(d.stage_lever for d in damages where d.has_stages))}"
    examples:
      - {sample: stage, given: {damage.has_stages: yes, damage.stage_lever: 0.05}, required: ">= 0.050", outcome: pass,
         source: 3.3.3}
      - {sample: stage, given: {damage.has_stages: yes, damage.stage_lever: 0.049}, outcome: fail, source: 3.3.3}
      - {sample: gas-stage, given: {damage.stage_lever: 0.1}, required: ">= 0.100", outcome: pass,
         source: 3.4.6.4}
      - {sample: gas-stage, given: {damage.stage_lever: 0.099}, outcome: fail, source: 3.4.6.4}
  stage-range:
    title: {en: Range of positive levers at intermediate stages, ru: Протяжённость диаграммы в промежуточных стадиях}
    clause: 3.3.3
    applies: is_judged_by('section-3')
    reason: *not_service
    require: min(d.stage_range for d in damages where d.has_stages) >= least_stage_range
    advice:
      en: "flooded: {name_of(where_least(d.stage_range for d in damages where d.has_stages))}"
      ru: "затоплены: {name_of(where_least(d.stage_range for d in damages where d.has_stages))}"
    examples:
      - {sample: stage, given: {damage.has_stages: yes, damage.stage_range: 7}, required: ">= 7.00", outcome: pass,
         source: 3.3.3}
      - {sample: stage, given: {damage.has_stages: yes, damage.stage_range: 6.9}, outcome: fail, source: 3.3.3}
      - {sample: gas-stage, given: {damage.stage_range: 20}, required: ">= 20.0", outcome: pass,
         source: 3.4.6.4}
      - {sample: gas-stage, given: {damage.stage_range: 19.9}, outcome: fail, source: 3.4.6.4}
  stage-clearance:
    title: {en: Height of openings at intermediate stages, ru: Возвышение отверстий в промежуточных стадиях}
    clause: 3.3.4
    applies: is_judged_by('section-3')
    reason: *not_service
    require: min(d.stage_clearance for d in damages where d.has_stages) >= least_clearance
    advice:
      en: "flooded: {name_of(where_least(d.stage_clearance for d in damages where d.has_stages))}"
      ru: "затоплены: {name_of(where_least(d.stage_clearance for d in damages where d.has_stages))}"
    examples:
      - {sample: stage, given: {damage.has_stages: yes, damage.stage_clearance: 0.3}, required: ">= 0.300",
         outcome: pass, source: 3.3.4}
      - {sample: stage, given: {damage.has_stages: yes, damage.stage_clearance: 0.29}, outcome: fail, source: 3.3.4}
  stage-area:
    title: {en: Area under the curve at intermediate stages, ru: Площадь под диаграммой в промежуточных стадиях}
    clause: 3.4.6.4
    applies: gas_carrier and is_judged_by('section-3')
    require: min(d.stage_area for d in damages where d.has_stages) >= least_area
    unit: m rad
    advice:
      en: "flooded: {name_of(where_least(d.stage_area for d in damages where d.has_stages))}"
      ru: "затоплены: {name_of(where_least(d.stage_area for d in damages where d.has_stages))}"
    examples:
      - {sample: gas-stage, given: {damage.stage_area: 0.0175}, required: ">= 0.0175", outcome: pass,
         source: 3.4.6.4}
      - {sample: gas-stage, given: {damage.stage_area: 0.0174}, outcome: fail, source: 3.4.6.4}
      - {sample: stage, outcome: not-applicable, source: 3.4.6}
  service-condition:
    title: {en: A service condition is given, ru: Задан эксплуатационный случай загрузки}
    clause: 3.1.3
    each: ship
    require: >-
      any(c.is_service_condition for c in conditions)
      or undetermined('give the loading conditions of service', 'задайте эксплуатационные случаи загрузки')
    auxiliary: yes
    examples:
      - {sample: stage, outcome: pass, source: 3.1.3}
      - {sample: stage, given: {light_condition: yes}, outcome: undetermined, source: 3.1.3}
  ice-condition:
    title: {en: A condition within the draught in ice is given, ru: Задан случай загрузки в пределах ледовой осадки}
    clause: 3.4.10.1
    each: ship
    applies: arctic_class >= 4
    reason: {en: the ship has no Arctic ice class, ru: у судна нет арктического ледового класса}
    require: >-
      any(c.may_sail_in_ice for c in conditions)
      or undetermined('give a loading condition at the draught in ice', 'задайте случай загрузки при ледовой осадке')
    auxiliary: yes
    examples:
      - {sample: stage, given: {ice_class: Arc4, ice_draught: 6.98}, outcome: pass, source: 3.4.10.1}
      - {sample: stage, given: {ice_class: Arc4, ice_draught: 6.9}, outcome: undetermined, source: 3.4.10.1}
      - {sample: stage, given: {arctic_class: 3}, outcome: not-applicable, source: 3.4.10.1}

samples:
  gas-stage:
    sample: stage
    given: {types: [gas-carrier], gas_type: 1G, damage.has_stages: yes}
