# What the criteria for lifting are worked from.
include: [hook-load]

inputs:
  sheltered:
    title: {en: The lift takes place in sheltered water, ru: Подъём выполняется на защищённой акватории}
    negated: {en: The lift takes place in exposed water, ru: Подъём выполняется на открытой акватории}
    level: either
    type: flag
    default: no
    trusted: "It says where the lift is permitted, which no other figure shows."
    descriptive: yes
  lift_wave_height:
    title: {en: Wave height of 3 % exceedance for the lift, ru: Высота волны 3 % обеспеченности при подъёме}
    level: either
    symbol: {en: h_w, ru: h_в}
    unit: m
    min: 0
    trusted: It is a limit that she is held to. In a smaller unit it would ask more freeboard.
    descriptive: yes
  lift_wind_lever:
    title: {en: Heeling lever of the limiting wind for the lift, ru: "Кренящее плечо от ветра, предельного для подъёма"}
    level: either
    symbol: l_w
    unit: m
    above: 0
    trusted: It is a limit that she is held to. A pack that knows her windage holds it against that.
  gear_moment:
    title:
      en: Heeling moment from slewing the lifting gear itself
      ru: Кренящий момент от поворота самого грузоподъёмного устройства
    symbol: {en: M_gear, ru: M_устр}
    key: lift.gear_moment
    level: condition
    unit: t m
    min: 0
    trusted: It can only bring a lift under the criteria.
  lift_freeboard:
    title:
      en: Least freeboard during the lift, with heel and trim
      ru: Наименьший надводный борт при подъёме с учётом крена и дифферента
    level: condition
    symbol: f_min
    unit: m
    otherwise: (freeboard - abs(trim) / 2) * cos(lift_heel) - breadth / 2 * abs(sin(lift_heel))
    assumption:
      en: Unless the least freeboard is given, the deck is taken as a rectangle at the moulded depth.
      ru: Если наименьший надводный борт не задан, палуба принята прямоугольной на высоте борта.
    witness:
      formula: freeboard * cos(lift_heel) - breadth / 2 * abs(sin(lift_heel))
      tolerance: 0.3 m
      safe: lower
      title: {en: the freeboard amidships, ru: борт на миделе}
    examples:
      - given: {freeboard: 2, breadth: 10, heel: 0, lift_freeboard: 2.3}
        outcome: pass
        source: 0.3 m over her freeboard amidships
      - given: {freeboard: 2, breadth: 10, heel: 0, lift_freeboard: 2.31}
        outcome: undetermined
        source: 0.3 m over her freeboard amidships

quantities:
  lift_moment:
    title: {en: Heeling moment of the lift, ru: Кренящий момент от подъёма}
    symbol: M
    unit: t m
    formula: max(hook_load * abs(hook_y) + first_given(gear_moment, 0), -displacement * load_gz(0 deg))
    assumption:
      en: Unless the moment of the lifting gear is given, it is counted only through the ship's list toward the load.
      ru: Если момент грузоподъёмного устройства не задан, он учитывается только по крену судна в сторону груза.
    examples:
      - {sample: triangle, given: {hook_load: 10, hook_y: 8, gear_moment: 30}, value: 110, source: 10 * 8 + 30}
      - {sample: lift, given: {hook_load: 5}, value: 100, source: 1000 t with an upright lever of 0.1 m}
      - sample: triangle
        given: {hook_load: 1, hook_y: 1, gz: {-30: -0.61, 0: -0.01, 30: 0.59}}
        value: 1
        source: her list is away from the load
  heavy_lift:
    title:
      en: The lift is heavy enough for the lifting criteria to apply
      ru: На подъём распространяются критерии для подъёмных операций
    negated:
      en: The lifting criteria do not apply to this lift
      ru: Критерии для подъёмных операций на этот подъём не распространяются
    formula: >-
      hook_load > 0 and (lift_moment > 0.67 * displacement * gm * (freeboard - abs(first_given(trim, 0)) / 2) / breadth
      or hook_load * (hook_z - kg) > 0.01 * (displacement * kg - hook_load * hook_z))
    examples:
      - sample: triangle
        given: {hook_load: 10, hook_y: 15.42, hook_z: 4}
        value: yes
        source: &moment 0.67 * 1000 * 1.15 * 2 / 10 is 154.1 t m
      - {sample: triangle, given: {hook_load: 10, hook_y: 15.41, hook_z: 4}, value: no, source: *moment}
      - sample: triangle
        given: {hook_load: 10, hook_y: 11.57, hook_z: 4, trim: 1}
        value: yes
        source: &trimmed 0.67 * 1000 * 1.15 * 1.5 / 10 is 115.6 t m
      - {sample: triangle, given: {hook_load: 10, hook_y: 11.55, hook_z: 4, trim: 1}, value: no, source: *trimmed}
      - given: {hook_load: 10, lift_moment: 0, displacement: 1010, gm: 1, freeboard: 2, breadth: 10, kg: 5.05,
                hook_z: 10.05}
        value: no
        source: &rise 10 t at 10.05 m raises 1000 t at 5 m by just 1 %
      - given: {hook_load: 10, lift_moment: 0, displacement: 1010, gm: 1, freeboard: 2, breadth: 10, kg: 5.05,
                hook_z: 10.06}
        value: yes
        source: *rise
      - given: {hook_load: 10, lift_moment: 134.01, displacement: 1000, gm: 1, freeboard: 2, breadth: 10, kg: 5,
                hook_z: 5}
        value: yes
        source: &even "without a trim, 0.67 * 1000 * 1 * 2 / 10 is 134 t m"
      - given: {hook_load: 10, lift_moment: 134, displacement: 1000, gm: 1, freeboard: 2, breadth: 10, kg: 5, hook_z: 5}
        value: no
        source: *even
      - {sample: lift, given: {hook_load: 0, lift_moment: 500}, value: no, source: nothing is on the hook}
      - {sample: lift, given: {hook_load: 0.001, lift_moment: 500}, value: yes, source: *moment}
  lift_trim:
    title: {en: Angle of trim with the load, ru: Угол дифферента с грузом}
    symbol: ψ
    unit: deg
    formula: atan(abs(trim) / first_given(lpp, length))
    examples: [{given: {trim: -2, lpp: 50}, value: 2.2906, source: atan 0.04}]
  lift_trim_limit:
    title: {en: Permissible angle of trim, ru: Допустимый угол дифферента}
    symbol: ψ_lim
    unit: deg
    cases:
      - {when: given(working_trim_limit) or lift_trim > 1 deg, formula: working_trim_limit}
      - {when: otherwise, certainty: assumed, formula: "min(1 deg, crane_heel_limit)"}
    assumption:
      en: Unless a limit is given, the crane's manufacturer is taken to allow a trim of up to 1°.
      ru: Если предел не задан, дифферент до 1° считается допускаемым изготовителем крана.
  lift_heel:
    title: {en: Angle of heel with the load, ru: Угол крена с грузом на гаке}
    symbol: θ_L
    unit: deg
    formula: "min(abs(heel), 90 deg)"
    warn:
      - when: given(working_trim_limit) and lift_trim > working_trim_limit
        text:
          en: the trim of {lift_trim} is beyond the crane's limit of {working_trim_limit}
          ru: дифферент {lift_trim} превышает допустимый для крана {working_trim_limit}
    examples:
      - given: {heel: -4, lift_trim: 2.1, working_trim_limit: 2}
        value: 4
        says: beyond
        source: the heel to either side
      - given: {heel: 95, lift_trim: 2, working_trim_limit: 2}
        value: 90
        does_not_say: beyond
        source: she lies on her side
  lift_end_freeboard:
    title: {en: Least freeboard of the deck, ru: Наименьший надводный борт палубы}
    symbol: f_min
    unit: m
    formula: if deck_edge_angle > 0 then lift_freeboard else min(lift_freeboard, 0)
  lift_wind_end:
    title: {en: Limiting angle of the areas under wind, ru: "Угол, ограничивающий площади при ветре"}
    symbol: θ_2
    unit: deg
    formula: "min(recrossing(side_gz, lift_wind_lever, equilibrium), vanishing_angle)"
  drop_start:
    title:
      en: Angle of heel before the loss of the load, positive away from the load
      ru: Угол крена до обрыва груза, положительный в сторону от груза
    symbol: θ_1
    in_words:
      en: the heel at which GZ_1 passes through zero, with its sign reversed
      ru: угол, при котором l_1 проходит через нуль, с обратным знаком
    unit: deg
    formula: -rest_angle(load_gz)
  drop_end:
    title: {en: Limiting angle of area 2, ru: "Угол, ограничивающий площадь 2"}
    symbol: θ_2
    unit: deg
    formula: "min(90 deg, recrossing(dropped_gz, 0, dropped_heel), flooding_angle_after_drop)"
    examples:
      - given: {dropped_gz: {0: 0, 60: 1, 120: 0, 130: -1}, dropped_heel: 0, flooding_angle_after_drop: none}
        value: 90
        source: no area counts past her beam ends
  drop_work:
    title: {en: Area 1, ru: Площадь 1}
    symbol: A_1
    unit: m rad
    formula: if dropped_heel >= 90 deg then unlimited else area(0 - dropped_gz, drop_start, dropped_heel)
    examples:
      - {given: {dropped_heel: 90}, value: unlimited, source: she capsizes}
      - given: {dropped_heel: 89, drop_start: 88, dropped_gz: {0: -1, 100: -1}}
        value: 0.017453
        source: 1 m over 1 degree
  drop_reserve:
    title: {en: Area 2, ru: Площадь 2}
    symbol: A_2
    unit: m rad
    formula: if dropped_heel >= 90 deg then 0 else area(dropped_gz, dropped_heel, drop_end)
    assumption:
      en: Area 2 is bounded by the curve without the load, as the rule's figure shows.
      ru: Площадь 2 ограничена диаграммой без груза, как на рисунке в правилах.
    examples:
      - {given: {dropped_heel: 90, drop_end: 91, dropped_gz: &level {0: 1, 100: 1}}, value: 0, source: she capsizes}
      - {given: {dropped_heel: 89, drop_end: 90, dropped_gz: *level}, value: 0.017453, source: 1 m over 1 degree}

guards:
  hook-is-judged:
    title: {en: A load on the hook is judged as a lift, ru: Груз на гаке проверяется как подъём}
    of: [weight.on_hook]
    evidence: &lift
      when: heavy_lift
      text: {en: name rules that have criteria for lifting, ru: укажите правила с критериями для подъёмных операций}
  lift-is-judged:
    title: {en: A stated lift is judged, ru: Заданный подъём проверяется}
    of: [hook_load]
    evidence: *lift
