# A load on a crane's hook, and the ship after she has lost it. The condition includes the load and any counter-ballast.
include: [waterline, standard-labels]

lists:
  weights:
    title: {en: Weights, ru: Статьи нагрузки}
    entry_title: {en: weight, ru: статья нагрузки}
    entry: weight
    level: condition
    optional: yes
    trusted: "It is summed into the condition's displacement and centre, which have their own guards."

inputs:
  weight.on_hook:
    title: {en: The weight hangs on a hook, ru: Груз подвешен на гаке}
    type: flag
    trusted: What it marks is guarded as the load on the hook.
  weight.mass:
    title: {en: Mass of the weight, ru: Масса статьи нагрузки}
    symbol: P_i
    unit: t
    trusted: "It is summed into the condition's displacement and centre, which have their own guards."
  weight.lcg:
    title: {en: Longitudinal centre of the weight, ru: Абсцисса центра тяжести статьи нагрузки}
    symbol: x_i
    unit: m
    position: x
    trusted: "It is summed into the condition's displacement and centre, which have their own guards."
  weight.tcg:
    title: {en: Transverse centre of the weight, ru: Ордината центра тяжести статьи нагрузки}
    symbol: y_i
    unit: m
    trusted: "It is summed into the condition's displacement and centre, which have their own guards."
  weight.vcg:
    title: {en: Height of the centre of the weight, ru: Аппликата центра тяжести статьи нагрузки}
    symbol: z_i
    unit: m
    trusted: "It is summed into the condition's displacement and centre, which have their own guards."
  hook_load:
    title: {en: Mass of the load on the hook, ru: Масса груза на гаке}
    key: lift.load
    level: condition
    symbol: P_L
    unit: t
    min: 0
    otherwise: hooked_mass
    bounds:
      - holds: "hook_load < displacement"
        text:
          en: the displacement with the load is only {displacement}
          ru: водоизмещение вместе с ним всего {displacement}
      - holds: "hook_load > 0 or not any(names_a_lift(s) for s in standard_labels)"
        text: {en: "its 'standard' names a lift", ru: "в 'standard' указан подъём"}
    witness:
      when: count(hooked) > 0
      tolerance: 1 % * hook_load
      title: &hooks {en: the weights on the hook, ru: грузы на гаке}
    examples:
      - {given: {displacement: 1000, hook_load: 999}, outcome: pass, source: the load is part of her displacement}
      - given: {displacement: 1000, hook_load: 1000}
        outcome: undetermined
        source: the load is part of her displacement
      - {given: {standard: [hook-full-10], hook_load: 1}, outcome: pass, source: the label}
      - {given: {standard: [hook-full-10], hook_load: 0}, outcome: undetermined, source: the label}
      - {given: {weights: [{mass: 99, on_hook: yes}], hook_load: 100}, outcome: pass, source: 1 % of 100 t}
      - {given: {weights: [{mass: 99, on_hook: yes}], hook_load: 100.1}, outcome: undetermined, source: 1 % of 100 t}
  hook_x:
    title: {en: Longitudinal position of the point of suspension, ru: Абсцисса точки подвеса груза}
    symbol: x
    key: lift.lcg
    level: condition
    unit: m
    position: x
    otherwise: sum(w.mass * w.lcg for w in hooked) / hook_load
    witness: {when: count(hooked) > 0, tolerance: 0.2 m, title: *hooks}
    examples:
      - {given: {weights: [{mass: 9, lcg: 12, on_hook: yes}], hook_x: 12.2}, outcome: pass, source: 0.2 m apart}
      - given: {weights: [{mass: 9, lcg: 12, on_hook: yes}], hook_x: 12.21}
        outcome: undetermined
        source: 0.2 m apart
  hook_y:
    title:
      en: Transverse position of the point of suspension, positive to port
      ru: Ордината точки подвеса груза, положительная на левый борт
    key: lift.tcg
    level: condition
    symbol: y
    unit: m
    otherwise: hook_centre_y
    witness: {when: count(hooked) > 0, tolerance: 0.2 m, title: *hooks}
    examples:
      - {given: {weights: [{mass: 9, tcg: 12, on_hook: yes}], hook_y: 12.2}, outcome: pass, source: 0.2 m apart}
      - given: {weights: [{mass: 9, tcg: 12, on_hook: yes}], hook_y: 12.21}
        outcome: undetermined
        source: 0.2 m apart
  hook_z:
    title: {en: Height of the point of suspension above the baseline, ru: Аппликата точки подвеса груза}
    key: lift.vcg
    level: condition
    symbol: z
    unit: m
    otherwise: hook_centre_z
    witness: {when: count(hooked) > 0, tolerance: 0.2 m, title: *hooks}
    bounds:
      - holds: "hook_z >= draught"
        text:
          en: "it is under water; a hanging load acts at its point of suspension, measured from the baseline"
          ru: "точка под водой; подвешенный груз приложен в точке подвеса, отсчитываемой от основной плоскости"
      - holds: >-
          hook_load * hook_z <= 1.01 * (if witness.from_weights then sum(w.mass * w.vcg for w in weights where w.mass *
          w.vcg > 0) else displacement * kg)
        text:
          en: "the condition's weights cannot include a load so high; list it there, at its point of suspension"
          ru: "нагрузка не может включать груз на такой высоте; внесите его в нагрузку с аппликатой точки подвеса"
    examples:
      - {given: {weights: [{mass: 9, vcg: 12, on_hook: yes}], hook_z: 12.2}, outcome: pass, source: 0.2 m apart}
      - given: {weights: [{mass: 9, vcg: 12, on_hook: yes}], hook_z: 12.21}
        outcome: undetermined
        source: 0.2 m apart
      - {given: {draught: 3, hook_z: 3}, outcome: pass, source: the waterline}
      - {given: {draught: 3, hook_z: 2.9}, outcome: undetermined, source: the waterline}
      - given: {hook_load: 20, witness.from_weights: yes, weights: [{mass: 20, vcg: 10}], hook_z: 10.1}
        outcome: pass
        source: 1 % over 200 t m
      - given: {hook_load: 20, witness.from_weights: yes, weights: [{mass: 20, vcg: 10}], hook_z: 10.2}
        outcome: undetermined
        source: 1 % over 200 t m
  gz_after_drop:
    title: {en: Righting levers after the loss of the load, ru: Плечи остойчивости после обрыва груза}
    level: condition
    type: curve
    symbol: {en: GZ_d, ru: l_обр}
    unit: m
    otherwise: "under('load-dropped', gz)"
    asked: yes
    bounds:
      - holds: >-
          not stated(gz_after_drop) or abs(gz_after_drop(0) - dropped_tcg_by_moments) <= 0.05 m + 25 % * abs(hook_load *
          hook_y) / displacement
        text:
          en: >-
            upright it should give {dropped_tcg_by_moments}; 'gz' must hold the moment of the load, and 'lift.tcg' is to
            port
          ru: >-
            без крена плечо должно быть {dropped_tcg_by_moments}; 'gz' должна включать момент груза, а 'lift.tcg'
            отсчитывается на левый борт
    witness: {tolerance: 0.05 m, safe: lower}
    examples:
      - given: {displacement: 1000, hook_load: 20, gz: {-10: -0.3, 0: -0.1, 10: 0.1}, gz_after_drop: {0: 0, 10: 0.2},
                hook_y: -5}
        outcome: pass
        source: 100 t m to starboard gives the upright lever of -0.1 m
      - given: {displacement: 1000, hook_load: 20, gz: {-10: -0.3, 0: -0.1, 10: 0.1}, gz_after_drop: {0: 0, 10: 0.2},
                hook_y: 5}
        outcome: undetermined
        source: 100 t m to starboard gives the upright lever of -0.1 m
  flooding_angle_after_drop:
    title: {en: Angle of down-flooding after the loss of the load, ru: Угол заливания после обрыва груза}
    level: condition
    symbol: θ_f2
    unit: deg
    min: 0
    none_allowed: yes
    otherwise: under('load-dropped', flooding_angle)
    witness: {tolerance: 2 deg, safe: lower}
  crane_heel_limit:
    title:
      en: Static heel allowed by the crane's manufacturer
      ru: Статический крен, допускаемый изготовителем крана
    symbol: {en: θ_cr, ru: θ_кр}
    unit: deg
    above: 0
    likely:
      - holds: "crane_heel_limit <= 15 deg"
        text: {en: "cranes are made for a few degrees", ru: "краны рассчитываются на несколько градусов"}
    descriptive: yes
    examples:
      - {given: {crane_heel_limit: 15}, outcome: pass, source: the margin of this guard}
      - {given: {crane_heel_limit: 15.1}, outcome: undetermined, source: the margin of this guard}
  working_trim_limit:
    key: crane_trim_limit
    title:
      en: Trim in operation allowed by the crane's manufacturer
      ru: Дифферент, допускаемый изготовителем крана при работе
    symbol: {en: ψ_cr, ru: ψ_кр}
    unit: deg
    above: 0
    likely:
      - holds: "working_trim_limit <= 10 deg"
        text: {en: "cranes are made for a few degrees", ru: "краны рассчитываются на несколько градусов"}
    descriptive: yes
    examples:
      - {given: {working_trim_limit: 10}, outcome: pass, source: the margin of this guard}
      - {given: {working_trim_limit: 10.1}, outcome: undetermined, source: the margin of this guard}

quantities:
  hooked:
    title: {en: Weights on the hook, ru: Грузы на гаке}
    formula: "[w for w in weights where given(w.on_hook) and w.on_hook]"
  names_a_lift:
    title: {en: The label names a lift, ru: Метка означает подъём}
    takes: {label: text}
    formula: >-
      label in ['hook-full-100', 'hook-full-10', 'hook-empty-100', 'hook-empty-10', 'grab-100', 'grab-10',
      'grab-empty-100', 'grab-empty-10']
  hooked_mass:
    title: {en: Mass of the weights on the hook, ru: Масса грузов на гаке}
    unit: t
    formula: sum(w.mass for w in hooked)
    valid:
      - when: count(hooked) > 0 or not any(names_a_lift(s) for s in standard_labels)
        text:
          en: "its 'standard' names a lift, but nothing is on the hook; mark the load 'on_hook: yes', or give 'lift'"
          ru: "в 'standard' указан подъём, но на гаке ничего нет; отметьте груз 'on_hook: yes' или задайте 'lift'"
    examples:
      - given: {weights: [{mass: 20, on_hook: yes}, {mass: 7}], standard: [hook-full-10]}
        value: 20
        source: the one weight on the hook
      - given: {weights: [{mass: 20}], standard: [hook-full-10]}
        value: undetermined
        source: "RS Part IV of 2024, 4.1.2.6"
      - {given: {weights: [{mass: 20}], standard: [full-10]}, value: 0, source: nothing is on the hook}
  hook_centre_y:
    title: {en: Transverse centre of the weights on the hook, ru: Ордината грузов на гаке}
    unit: m
    formula: sum(w.mass * w.tcg for w in hooked) / sum(w.mass for w in hooked)
    valid: &hooked
      - when: count(hooked) > 0
        text:
          en: "give lift.tcg and lift.vcg, or mark a weight 'on_hook: yes'"
          ru: "задайте lift.tcg и lift.vcg или отметьте груз 'on_hook: yes'"
    examples:
      - {given: {weights: [{mass: 20, tcg: -6, on_hook: yes}]}, value: -6, source: the one weight on the hook}
      - {given: {weights: none}, value: undetermined, says: mark a weight, source: nothing is on the hook}
  hook_centre_z:
    title: {en: Height of the weights on the hook, ru: Аппликата грузов на гаке}
    unit: m
    formula: sum(w.mass * w.vcg for w in hooked) / sum(w.mass for w in hooked)
    valid: *hooked
    examples:
      - given: {weights: [{mass: 10, vcg: 20, on_hook: yes}, {mass: 30, vcg: 24, on_hook: yes}]}
        value: 23
        source: (200 + 720) / 40
      - {given: {weights: none}, value: undetermined, says: mark a weight, source: nothing is on the hook}
  lifts:
    title: {en: A loading condition has a load on a hook, ru: Есть случай загрузки с грузом на гаке}
    negated: {en: No loading condition has a load on a hook, ru: Нет случая загрузки с грузом на гаке}
    formula: any(c.hook_load > 0 for c in conditions)
    examples:
      - {given: {hook_load: 0}, value: no, source: nothing is on the hook}
      - {given: {hook_load: 0.1}, value: yes, source: a load is on the hook}
  load_gz:
    title: {en: Righting levers toward the load, ru: Плечи остойчивости в сторону груза}
    symbol: {en: GZ_1, ru: l_1}
    unit: m
    formula: if hook_y > 0 then mirror(gz) else gz
    examples:
      - given: {hook_y: 0, gz: &listed {-10: -0.1, 0: 0.1, 10: 0.3}}
        value: {0: 0.1}
        source: a lift on the centreline is judged to starboard
      - {given: {hook_y: 1, gz: *listed}, value: {0: -0.1}, source: the mirror image}
  dropped_gz:
    title:
      en: Righting levers after the loss of the load, away from the load
      ru: Плечи остойчивости после обрыва груза, в сторону от груза
    symbol: {en: GZ_2, ru: l_2}
    unit: m
    formula: if hook_y > 0 then gz_after_drop else mirror(gz_after_drop)
    examples:
      - {given: {hook_y: 0, gz_after_drop: *listed}, value: {0: -0.1}, source: the mirror image}
      - {given: {hook_y: 1, gz_after_drop: *listed}, value: {0: 0.1}, source: away from a load to port is to starboard}
  dropped_heel:
    title: {en: Equilibrium angle after the loss of the load, ru: Статический угол крена после обрыва груза}
    symbol: θ_e2
    in_words: {en: the heel at which GZ_2 passes through zero, ru: "угол, при котором l_2 проходит через нуль"}
    unit: deg
    formula: rest_angle(dropped_gz)
  dropped_tcg_by_moments:
    title: {en: Upright lever without the load, ru: Плечо без крена после снятия груза}
    unit: m
    formula: (displacement * gz(0) - hook_load * hook_y) / (displacement - hook_load)

what_ifs:
  load-dropped:
    title: {en: after the loss of the load, ru: после обрыва груза}
    clause: ""
    add: [{name: {en: Dropped load, ru: Оборвавшийся груз}, mass: -hook_load, lcg: hook_x, tcg: hook_y, vcg: hook_z}]
