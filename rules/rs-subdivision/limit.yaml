# The limiting KG. A load that is tried for a table says nothing of its tanks, so it is held to a limit that serves
# for any filling of them, in place of the criteria of each damage.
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
      least_lever: least_lever
      least_area: least_area
      least_stage_range: least_stage_range
      least_stage_lever: least_stage_lever
      least_stage_area: least_stage_area

quantities:
  box.least_gm:
    title: {en: Least metacentric height, ru: Наименьшая метацентрическая высота}
    clause: 3.3.1, 4.4.1
    symbol: {en: GM_min, ru: h_min}
    unit: m
    formula: if box.group == 'section-4' then 0 else least_damage_gm
    examples:
      - {sample: tanker, given: {damage_kinds: [side]}, value: 0.050, source: 3.3.1}
      - {sample: bulker, value: 0, source: 4.4.1}
  box.least_clearance:
    title: {en: Least height of openings above the water, ru: Наименьшее возвышение отверстий над водой}
    clause: 3.3.4, 4.4.3
    symbol: z_min
    unit: m
    formula: if box.group == 'section-4' then 0 else least_clearance
    examples:
      - {sample: tanker, given: {damage_kinds: [side]}, value: 0.300, source: 3.3.4}
      - {sample: bulker, value: 0, source: 4.4.3}
  least_stage_area:
    title: {en: Least area at an intermediate stage, ru: Наименьшая площадь в промежуточной стадии}
    clause: 3.4.6.4
    symbol: A_min
    unit: m rad
    formula: if gas_carrier then least_area else 0
    examples:
      - {given: {types: [gas-carrier]}, value: 0.0175, source: 3.4.6.4}
      - {sample: tanker, value: 0, source: 3.3.3 sets none}

criteria:
  damage-kg:
    title: {en: Damage stability, ru: Аварийная остойчивость}
    clause: 1.4.6.1.3
    applies: is_trial_load and any(is_tried(b.value) for b in boxes)
    reason:
      en: it serves the tables of limits; a loading condition is damaged as it is loaded
      ru: служит для таблиц пределов; случай загрузки проверяется при его фактической нагрузке
    require: kg_corrected <= damage_kg
    assumption:
      en: >-
        The limit holds for any filling of the tanks: each damage is tried with its tanks empty and full of their
        densest liquid. It takes no credit for righting by the crew. A load above it may still pass its own check.
      ru: >-
        Предел действителен при любом заполнении цистерн: каждое повреждение проверено с пустыми цистернами и с
        заполненными самой плотной жидкостью. Спрямление экипажем не учтено. Загрузка выше предела может пройти проверку.
    examples:
      - {sample: tanker, given: {is_trial_load: yes, kg_corrected: 9, damage_kg: 9}, required: "<= 9.00", outcome: pass,
         source: on the limit}
      - {sample: tanker, given: {is_trial_load: yes, kg_corrected: 9.01, damage_kg: 9}, outcome: fail, source: above it}
      - {sample: tanker, outcome: not-applicable, source: a condition of the ship file}
