# The factor s: how likely she is to survive one flooding.
lists:
  damage.floodings:
    title: {en: Floodings, ru: Варианты затопления}
    entry_title: {en: flooding, ru: вариант затопления}
    entry: flooding
    worked: governing
    trusted: It is made from the rooms or from the table of cases, and is never written.
  flooding.stages:
    title: {en: Stages of flooding, ru: Стадии затопления}
    entry_title: {en: stage, ru: стадия}
    entry: stage
    worked: governing
    trusted: It is made from the rooms or from the table of cases, and is never written.

inputs:
  flooding.ro_ro:
    title: {en: A ro-ro space is flooded, ru: Затоплено помещение для накатных грузов}
    negated: {en: No ro-ro space is flooded, ru: Помещения для накатных грузов не затоплены}
    type: flag
    stated: no
  stage.final:
    title: {en: The stage is the final one, ru: Стадия является конечной}
    negated: {en: The stage is an intermediate one, ru: Стадия является промежуточной}
    type: flag
    stated: no
  stage.fate:
    title: {en: Outcome of the flooding, ru: Исход затопления}
    type: choice
    choices: [floats, sinks, capsizes]
    labels:
      floats: {en: afloat, ru: на плаву}
      sinks: {en: sinks, ru: тонет}
      capsizes: {en: capsizes, ru: опрокидывается}
    stated: no
  stage.immersed:
    title: {en: Items immersed at equilibrium, ru: "Объекты, вошедшие в воду в положении равновесия"}
    type: choices
    choices: [opening, evacuation-route, escape-hatch, control, piping]
    labels:
      opening: {en: opening, ru: отверстие}
    stated: no
  stage.levers:
    title: {en: Residual righting levers, ru: Плечи аварийной остойчивости}
    type: curve
    symbol: {en: GZ, ru: l}
    unit: m
    stated: no
  stage.heel:
    title: {en: Equilibrium angle of heel, ru: Угол крена в положении равновесия}
    symbol: θ_e
    unit: deg
    stated: no
  stage.flooding_angle:
    title: {en: Angle of down-flooding, ru: Угол заливания}
    symbol: θ_f
    unit: deg
    none_allowed: yes
    stated: no
  stage.range:
    title: {en: Range of positive righting levers, ru: Протяжённость положительной части диаграммы}
    clause: 7-2.1
    symbol: {en: Range, ru: θ_r}
    unit: deg
    stated: no
    otherwise: max(stage.end - stage.heel, 0)
    asked: yes
  stage.gz_max:
    title: {en: Maximum residual righting lever, ru: Максимальное плечо аварийной остойчивости}
    clause: 7-2.1
    symbol: {en: GZ_max, ru: l_max}
    unit: m
    stated: no
    otherwise: max(maximum(stage.levers, stage.heel, stage.heel + stage.range), 0)
    in_words: {en: maximum of GZ within the range, ru: максимум l в пределах положительной части диаграммы}
    asked: yes

quantities:
  least_heel:
    title: {en: Angle of heel up to which s is not reduced, ru: "Крен, до которого s не снижается"}
    clause: 7-2.3
    symbol: θ_min
    unit: deg
    cases:
      - {when: judged_as_passenger, formula: 7 deg}
      - {when: otherwise, formula: 25 deg}
    examples:
      - {sample: ferry, value: 7.00, source: II-1/7-2.3}
      - {sample: cargo, value: 25.00, source: II-1/7-2.3}
  greatest_heel:
    title: {en: Angle of heel from which s is zero, ru: "Крен, с которого s равен нулю"}
    clause: 7-2.3
    symbol: θ_max
    unit: deg
    cases:
      - {when: judged_as_passenger, formula: 15 deg}
      - {when: otherwise, formula: 30 deg}
    examples:
      - {sample: ferry, value: 15.00, source: II-1/7-2.3}
      - {sample: cargo, value: 30.00, source: II-1/7-2.3}
  judges_stages:
    title: {en: Intermediate stages count, ru: Учитываются промежуточные стадии}
    clause: 7-2.2
    formula: judged_as_passenger
  flooding.full_lever:
    title: {en: Righting lever at which s is not reduced, ru: "Плечо, при котором s не снижается"}
    clause: 7-2.3
    symbol: {en: TGZ_max, ru: l_T}
    unit: m
    formula: 0.12 m
  flooding.full_range:
    title: {en: Range at which s is not reduced, ru: "Протяжённость, при которой s не снижается"}
    clause: 7-2.3
    symbol: {en: TRange, ru: θ_T}
    unit: deg
    formula: 16 deg
  stage.end:
    title: {en: Angle at which the range ends, ru: "Угол, которым заканчивается положительная часть диаграммы"}
    clause: 7-2.1
    symbol: θ_v
    unit: deg
    formula: min(stage.flooding_angle, stage.vanishing_angle)
  stage.last_angle:
    title: {en: Greatest calculated angle of heel, ru: Наибольший рассчитанный угол крена}
    symbol: θ_n
    working: value
    unit: deg
    formula: last(knots(stage.levers))
  stage.vanishing_angle:
    title: {en: "Angle of vanishing stability, or the end of the curve", ru: Угол заката или конца диаграммы}
    clause: 7-2.1
    symbol: θ_0
    unit: deg
    cases:
      - when: stage.levers(stage.last_angle) > 0
        formula: stage.last_angle
      - {when: otherwise, formula: recrossing(stage.levers)}
    unpinned: {stage.levers(stage.last_angle) > 0: a curve that ends on nil vanishes at its end}
    examples:
      - {sample: [cargo, flooded], given: {stage.levers: {0: 0, 10: 0.1, 20: 0.2}}, value: 20.00,
         source: the end of the curve}
      - {sample: [cargo, flooded], given: {stage.levers: {0: 0, 10: 0.1, 20: 0, 30: -0.1}}, value: 20.00,
         source: its point at nil}
  stage.heel_factor:
    title: {en: Factor for the heel, ru: Множитель угла крена}
    clause: 7-2.3
    certainty: rebuilt
    symbol: K
    formula: sqrt(clamp((greatest_heel - stage.heel) / (greatest_heel - least_heel), 0, 1))
  stage.final_survival:
    title: {en: Factor s at the final stage of flooding, ru: Фактор s в конечной стадии затопления}
    clause: 7-2.3
    certainty: rebuilt
    symbol: {en: s_final, ru: s_кон}
    formula: >-
      stage.heel_factor * (min(stage.gz_max / flooding.full_lever, 1)
      * min(stage.range / flooding.full_range, 1)) ^ 0.25
    examples:
      - {sample: [ferry, flooded], value: 0.770018, source: sqrt(6 / 8) x (0.10 / 0.12 x 12 / 16) ^ 0.25}
      - {sample: [cargo, flooded], given: {stage.gz_max: 0.3, stage.range: 40}, value: 1.000, source: II-1/7-2.3}
  stage.moment_survival:
    title: {en: Factor s for the heeling moments, ru: Фактор s для кренящих моментов}
    clause: 7-2.4
    certainty: rebuilt
    symbol: {en: s_mom, ru: s_мом}
    formula: clamp((stage.gz_max - 0.04 m) * state.displacement / state.heeling_moment, 0, 1)
    assumption:
      en: The factor for heeling moments is zero, not negative, below a lever of 0.04 m.
      ru: При плече менее 0,04 м фактор кренящих моментов равен нулю, а не отрицателен.
    examples:
      - {sample: [ferry, flooded], value: 0.755041, source: 0.06 x 22000 / 1748.25}
      - {sample: [ferry, flooded], given: {draught_names: [deepest], deepest_displacement: 40000}, value: 1.000,
         source: II-1/7-2.4}
      - {sample: [ferry, flooded], given: {draught_names: [partial], partial_displacement: 1, stage.gz_max: 0.03},
         value: 0, source: II-1/7-2.4}
  stage.passing_survival:
    title: {en: Factor s at an intermediate stage of flooding, ru: Фактор s в промежуточной стадии затопления}
    clause: 7-2.2
    certainty: rebuilt
    symbol: {en: s_int, ru: s_пром}
    cases:
      - {when: stage.heel > greatest_heel, formula: 0}
      - {when: otherwise, formula: "(min(stage.gz_max / 0.05 m, 1) * min(stage.range / 7 deg, 1)) ^ 0.25"}
    examples:
      - {sample: [ferry, flooded], given: {stage.gz_max: 0.04, stage.range: 6}, value: 0.909988,
         source: (0.04 / 0.05 x 6 / 7) ^ 0.25}
      - {sample: [ferry, flooded], given: {stage.heel: 15}, value: 1.000, source: II-1/7-2.2}
      - {sample: [ferry, flooded], given: {stage.heel: 15.1}, value: 0, source: II-1/7-2.2}
  stage.openings_count:
    title: {en: Openings must be dry at this stage, ru: На этой стадии отверстия не должны входить в воду}
    clause: 7-2.5.2
    formula: stage.final
  stage.bars:
    title:
      en: An item of this kind must not be immersed at this stage
      ru: Объект этого вида на данной стадии должен оставаться сухим
    clause: 7-2.5
    takes: {kind: text}
    cases:
      - {when: kind == 'opening', clause: 7-2.5.2, formula: stage.openings_count}
      - {when: kind == 'evacuation-route', clause: 7-2.5.2, formula: stage.final and judged_as_passenger}
      - {when: otherwise, clause: 7-2.5.3, formula: "yes"}
    examples:
      - {sample: [cargo, flooded], arguments: [opening], value: yes, source: II-1/7-2.5}
      - {sample: [cargo, flooded], arguments: [evacuation-route], value: no, source: II-1/7-2.5}
      - {sample: [ferry, flooded], given: {stage.final: no}, arguments: [control], value: yes, source: II-1/7-2.5}
  stage.barred:
    title:
      en: An opening, escape, control or pipe that must stay dry is immersed
      ru: В воду входит отверстие, выход, пост управления или трубопровод, затопление которых недопустимо
    negated:
      en: No item that must stay dry is immersed
      ru: Объекты, затопление которых недопустимо, в воду не входят
    clause: 7-2.5
    formula: any(stage.bars(kind) for kind in stage.immersed)
  stage.stands:
    title:
      en: The ship floats, and no item that must stay dry is immersed
      ru: Судно на плаву, и объекты, затопление которых недопустимо, в воду не входят
    clause: 7-2.5
    formula: stage.fate == 'floats' and not stage.barred
  stage.survival:
    title: {en: Factor s of the stage, ru: Фактор s для стадии затопления}
    clause: 7-2.1.1
    symbol: s
    assumption:
      en: >-
        In a calculation from the rooms, the ship is taken to capsize if the righting lever is not positive
        by a heel of 45°, and to sink if buoyancy is lacking or the trim exceeds 30° before then. In both cases s = 0.
      ru: >-
        В расчёте по помещениям судно считается опрокинувшимся, если плечо не становится положительным до крена 45°, и
        затонувшим, если до этого ему не хватает плавучести или дифферент превышает 30°. В обоих случаях s = 0.
    cases:
      - {when: not stage.stands, formula: 0}
      - when: stage.stands and stage.final and judged_as_passenger
        title:
          en: Final stage, by the requirements for passenger ships
          ru: Конечная стадия, по требованиям к пассажирским судам
        formula: stage.final_survival * stage.moment_survival
      - when: stage.stands and stage.final and not judged_as_passenger
        title: {en: "Final stage, cargo ship", ru: "Конечная стадия, грузовое судно"}
        formula: stage.final_survival
      - when: stage.stands and not stage.final and judges_stages
        title: {en: Intermediate stage, ru: Промежуточная стадия}
        formula: stage.passing_survival
      - when: stage.stands and not stage.final and not judges_stages
        title:
          en: Intermediate stages do not count for this ship
          ru: Промежуточные стадии для этого судна не учитываются
        formula: 1
    examples:
      - {sample: [ferry, flooded], value: 0.581395, source: 0.770018 x 0.755041}
      - {sample: [cargo, flooded], value: 0.889140, source: (0.10 / 0.12 x 12 / 16) ^ 0.25}
      - {sample: [cargo, flooded], given: {stage.fate: sinks}, value: 0, source: II-1/7-2.1.1}
      - {sample: [ferry, flooded], given: {stage.final: no, stage.heel: 16}, value: 0, source: II-1/7-2.2}
      - {sample: [cargo, flooded], given: {stage.final: no, stage.heel: 40}, value: 1.000, source: II-1/7-2.2}
  flooding.survival:
    title: {en: Least factor s of the stages of a flooding, ru: Наименьший фактор s по стадиям затопления}
    clause: 7-2.1.1
    working: hidden
    symbol: s_f
    formula: min(s.survival for s in flooding.stages)
  damage.survival:
    title: {en: Factor s, ru: Фактор s}
    clause: "7.6"
    symbol: s_i
    cases:
      - when: not damage.unproved
        title:
          en: No uncalculated combination of tanks can lower it
          ru: Нерассчитанные сочетания цистерн не могут его снизить
        formula: damage.tried_survival
      - {when: damage.unproved, clause: 7-3.1, formula: 0}
    examples:
      - {sample: cargo, given: {damage.untried: no, damage.tried_survival: 0.8}, value: 0.800, source: II-1/7.6}
      - {sample: cargo, given: {damage.untried: yes, damage.tried_survival: 0.8}, value: 0,
         source: no s is less than nil}
  damage.tried_survival:
    title:
      en: Least factor s of the floodings and stages calculated
      ru: Наименьший фактор s по рассчитанным вариантам и стадиям затопления
    clause: "7.6"
    symbol: {en: s_calc, ru: s_расч}
    formula: min(f.survival for f in damage.floodings)
    assumption:
      en: If the equilibrium lies within 1° of upright, the ship is heeled to both sides, and the worse side is taken.
      ru: Если равновесие лежит в пределах 1° от прямого положения, судно наклоняется на оба борта и учитывается худший.

samples:
  flooded:
    given: {damage.side: port, stage.fate: floats, stage.final: yes, stage.immersed: [], stage.heel: 9,
            stage.gz_max: 0.10, stage.range: 12, flooding.ro_ro: no, light_displacement: 22000, state.wind_moment: 600,
            craft_moment: 900}
