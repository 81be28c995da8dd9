# The limiting KG. A load that is tried for a table is held to it in place of the criteria of each damage, which would
# have to be solved anew at every height.
inputs:
  damage_kg:
    title: {en: Greatest KG for damage stability, ru: Наибольшая аппликата центра тяжести по аварийной остойчивости}
    clause: 1.4.6.1.3
    level: condition
    symbol: {en: KG_max, ru: "z_g,max"}
    unit: m
    stated: no
    using:
      request: damage_request
      correction: free_surface_correction
      free_surface_moment: damage_surface_moment
      tanks: tanks
      tank_moments: "[t.damage_surface_moment for t in tanks]"
      span: rated_span
      greatest_heel: "[heel_before(b.group, no) for b in boxes]"
      greatest_dry_heel: "[heel_before(b.group, yes) for b in boxes]"
      greatest_last_heel: "[heel_after(b.group) for b in boxes]"
      least_gm: "[b.least_gm for b in boxes]"
      least_clearance: "[b.least_clearance for b in boxes]"
      least_range: "[b.least_range for b in boxes]"
      least_lever: "[b.least_lever for b in boxes]"
      least_area: "[b.least_area for b in boxes]"
      greatest_stage_heel: "[b.greatest_stage_heel for b in boxes]"
      least_stage_range: least_stage_range
      least_stage_lever: least_stage_lever
      least_stage_area: least_stage_area

quantities:
  box.least_gm:
    title: {en: Least metacentric height, ru: Наименьшая метацентрическая высота}
    clause: 3.3.1, 4.4.1
    symbol: {en: GM_min, ru: h_min}
    unit: m
    formula: if box.group == 'section-3' then least_damage_gm else 0
    examples:
      - {sample: tanker, given: {damage_kinds: [side]}, value: 0.050, source: 3.3.1}
      - {sample: bulker, value: 0, source: 4.4.1}
  box.least_clearance:
    title: {en: Least height of openings above the water, ru: Наименьшее возвышение отверстий над водой}
    clause: 3.3.4, 4.4.3
    symbol: z_min
    unit: m
    formula: if box.group == 'section-3' then least_clearance else 0
    examples:
      - {sample: tanker, given: {damage_kinds: [side]}, value: 0.300, source: 3.3.4}
      - {sample: bulker, value: 0, source: 4.4.3}
  box.least_range:
    title: {en: Least range, ru: Наименьшая протяжённость диаграммы}
    clause: 2.5.3, 3.3.3, 4.4.4
    symbol: θ_r,min
    unit: deg
    formula: if box.is_of_icebreaker then icebreaker_range else rated_span
    examples:
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 16.0, source: 2.5.3}
      - {sample: bulker, value: 20.0, source: 4.4.4}
  box.least_lever:
    title: {en: Least maximum righting lever, ru: Наименьшее максимальное плечо}
    clause: 2.5.3, 3.3.3, 4.4.4
    symbol: {en: GZ_min, ru: l_min}
    unit: m
    formula: if box.is_of_icebreaker then icebreaker_lever else least_lever
    examples:
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 0.120, source: 2.5.3}
      - {sample: bulker, value: 0.100, source: 4.4.4}
  box.least_area:
    title: {en: Least area under the curve, ru: Наименьшая площадь под диаграммой}
    clause: 3.3.3, 4.4.4
    symbol: A_min
    unit: m rad
    formula: if box.is_of_icebreaker then 0 else least_area
    examples:
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 0, source: 2.5.3 sets none}
      - {sample: bulker, value: 0.0175, source: 4.4.4}
  box.greatest_stage_heel:
    title: {en: Greatest heel at an intermediate stage, ru: Наибольший крен в промежуточной стадии}
    clause: 2.5.2
    symbol: θ_max
    unit: deg
    formula: if box.is_of_icebreaker then icebreaker_lost_heel else unlimited
    examples:
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 30.0, source: 2.5.2}
      - {sample: tanker, given: {damage_kinds: [side]}, value: unlimited, source: 3.3.3 sets none}
  least_stage_area:
    title: {en: Least area at an intermediate stage, ru: Наименьшая площадь в промежуточной стадии}
    clause: 3.4.6.4
    symbol: A_min
    unit: m rad
    formula: if gas_carrier then least_area else 0
    examples:
      - {given: {types: [gas-carrier]}, value: 0.0175, source: 3.4.6.4}
      - {sample: tanker, value: 0, source: 3.3.3 sets none}
  holds_for_a_table:
    title: {en: The load is held to the limiting KG, ru: Загрузка проверяется по предельной аппликате}
    working: hidden
    formula: is_trial_load and any(is_tried(b.value) for b in boxes)

criteria:
  damage-kg:
    title:
      en: Damage stability with any filling of the tanks
      ru: Аварийная остойчивость при любом заполнении цистерн
    clause: 1.4.6.1.3
    applies: holds_for_a_table and not lists_its_tanks
    reason: &not_a_trial
      en: it serves the tables of limits; a loading condition is damaged as it is loaded
      ru: служит для таблиц пределов; случай загрузки проверяется при его фактической нагрузке
    require: kg_corrected <= damage_kg
    assumption:
      en: >-
        Each damage is tried with its tanks empty, filled to the waterline, and full, with their densest liquid. No
        credit is taken for righting by the crew. A load above this limit may still pass when checked as it is loaded.
      ru: >-
        Каждое повреждение проверено с пустыми цистернами и с заполненными самой плотной жидкостью до ватерлинии и
        доверху. Спрямление экипажем не учтено. Загрузка выше этого предела может пройти проверку при её фактической
        нагрузке.
    examples:
      - {sample: trial, given: {lists_its_tanks: no}, required: "<= 9.00", outcome: pass, source: on the limit}
      - {sample: trial, given: {lists_its_tanks: no, kg_corrected: 9.01}, outcome: fail, source: above it}
      - {sample: tanker, outcome: not-applicable, source: a condition of the ship file}
  damage-kg-as-loaded:
    title:
      en: Damage stability with the tanks as in the condition
      ru: Аварийная остойчивость при заполнении цистерн как в случае загрузки
    clause: 1.4.6.1.3
    applies: holds_for_a_table and lists_its_tanks
    reason: *not_a_trial
    require: kg_corrected <= damage_kg
    examples:
      - {sample: trial, required: "<= 9.00", outcome: pass, source: on the limit}
      - {sample: trial, given: {kg_corrected: 9.01}, outcome: fail, source: above it}

samples:
  trial:
    sample: tanker
    given: {is_trial_load: yes, kg_corrected: 9, damage_kg: 9}
