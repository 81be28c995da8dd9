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
      least_gm: "[if b.group == 'section-4' then 0 else least_damage_gm for b in boxes]"
      least_clearance: "[if b.group == 'section-4' then 0 else least_clearance for b in boxes]"
      least_lever: least_lever
      least_area: least_area
      least_stage_range: least_stage_range
      least_stage_lever: least_stage_lever
      least_stage_area: if gas_carrier then least_area else 0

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
      - {sample: tanker, outcome: not-applicable, source: a condition of the ship file}
