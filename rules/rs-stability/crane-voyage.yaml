# 4.1.9 to 4.1.11 A floating crane on a voyage, on a passage, and idle in port.
section: cranes

quantities:
  crane_sails:
    title: {en: The criteria for a voyage apply, ru: Действуют критерии рейса}
    clause: 4.1.9
    formula: "crane_craft and crane_state in ['voyage', 'passage'] and not light_condition"

criteria:
  crane-voyage-range:
    title: {en: Range of stability on a voyage, ru: Протяжённость диаграммы в рейсе}
    clause: 4.1.9.1.1
    applies: crane_sails
    reason: &home
      en: the loading condition is not a voyage or a passage of a floating crane or crane ship
      ru: случай загрузки не относится к рейсу или перегону плавучего крана или кранового судна
    require: crane_range >= 40 deg
    tags: [general, sided]
    examples:
      - sample: triangle
        given: {types: [floating-crane], hook_load: 0}
        actual: 55
        required: ">= 40"
        outcome: pass
        source: her angle of down-flooding
      - sample: triangle
        given: {types: [floating-crane], hook_load: 0, flooding_angle: 39}
        outcome: fail
        source: her angle of down-flooding
  crane-voyage-area:
    title: {en: Area under the curve on a voyage, ru: Площадь диаграммы в рейсе}
    clause: 4.1.9.1.2
    applies: crane_sails
    reason: *home
    require: area(righting_lever, crane_list, 15 deg + 0.5 * (vanishing_angle - 40 deg)) >= 0.160 m rad
    unit: m rad
    assumption:
      en: The area ends at the least angle that the clause allows.
      ru: "Площадь ограничена наименьшим углом, допускаемым пунктом."
    tags: [general, sided]
    examples:
      - sample: triangle
        given: {types: [floating-crane], hook_load: 0, gz: {0: 0, 30: 1.2, 60: 0}}
        actual: 0.1767
        required: ">= 0.160"
        outcome: pass
        source: to 22.5 degrees at 0.04 m a degree
      - sample: triangle
        given: {types: [floating-crane], hook_load: 0}
        actual: 0.0884
        outcome: fail
        source: to 22.5 degrees at 0.02 m a degree
  crane-voyage-moment:
    title: {en: Capsizing moment on a voyage, ru: Опрокидывающий момент в рейсе}
    clause: 4.1.9.1.3
    applies: crane_sails
    reason: *home
    require: g * displacement * capsizing_lever >= crane_wind_moment
    unit: kN m
    tags: [general, sided]
    diagram: crane-capsizing
    examples:
      - sample: triangle
        given: {types: [floating-crane], hook_load: 0, squall_governs: no, crane_roll: 10, crane_wind_moment: 4400}
        actual: 4499
        required: ">= 4400"
        outcome: pass
        source: 9810 * 0.45858
      - sample: triangle
        given: {types: [floating-crane], hook_load: 0, squall_governs: no, crane_roll: 10, crane_wind_moment: 4600}
        outcome: fail
        source: 9810 * 0.45858
  crane-idle-moment:
    title: {en: Capsizing moment in the non-working state, ru: Опрокидывающий момент в нерабочем состоянии}
    clause: 4.1.11
    applies: crane_state == 'idle'
    reason: {en: the crane is not in the non-working state, ru: кран не находится в нерабочем состоянии}
    require: g * displacement * capsizing_lever >= 1.5 * crane_wind_moment
    unit: kN m
    tags: [general, sided]
    diagram: crane-capsizing
    examples:
      - sample: triangle
        given: {types: [floating-crane], crane_state: idle, squall_governs: no, crane_wind_moment: 3900}
        actual: 5886
        required: ">= 5850"
        outcome: pass
        source: 9810 * 0.6 against 1.5 * 3900
      - sample: triangle
        given: {types: [floating-crane], crane_state: idle, squall_governs: no, crane_wind_moment: 4000}
        outcome: fail
        source: 9810 * 0.6 against 1.5 * 4000

attestations:
  passage-plan:
    title: {en: A plan of the passage has been drawn up, ru: Разработан проект перегона}
    clause: 4.1.10.1
    applies: any(c.crane_state == 'passage' for c in conditions)
