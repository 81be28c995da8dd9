# Appendix 2: the capsizing moment of a floating crane, after a load drops and on a voyage.
section: cranes

inputs:
  displacement_after_drop:
    title: {en: Displacement after the drop, ru: Водоизмещение после обрыва груза}
    level: condition
    symbol: Δ_2
    unit: t
    above: 0
    otherwise: displacement - hook_load
    witness: {tolerance: 1 % * displacement}
    examples:
      - given: {displacement: 1000, hook_load: 100, displacement_after_drop: 910}
        outcome: pass
        source: 10 t from 900 t
      - given: {displacement: 1000, hook_load: 100, displacement_after_drop: 911}
        outcome: undetermined
        source: 10 t from 900 t
  draught_after_drop:
    title: {en: Draught after the drop, ru: Осадка после обрыва груза}
    level: condition
    symbol: d_2
    unit: m
    above: 0
    otherwise: "under('load-dropped', draught)"
    asked: yes
    witness: {tolerance: 0.05 m, safe: higher}
    bounds:
      - holds: "draught_after_drop >= draught * (1 - hook_load / displacement) - 0.1 m"
        text:
          en: "even a box would not rise so far without the load"
          ru: "даже понтон не всплыл бы настолько без груза"
    examples:
      - given: {draught: 3, displacement: 1000, hook_load: 100, draught_after_drop: 2.6}
        outcome: pass
        source: 3 * 0.9 - 0.1
      - given: {draught: 3, displacement: 1000, hook_load: 100, draught_after_drop: 2.59}
        outcome: undetermined
        source: 3 * 0.9 - 0.1
  drop_damping:
    title: {en: Damping factor of formula (1.4-2), ru: Коэффициент демпфирования по формуле (1.4-2)}
    clause: "Appendix 2, 1.4"
    level: condition
    symbol: l_λ
    min: 0
    bounds:
      - holds: "drop_damping <= 1"
        text:
          en: "Figure 1.4 and Table 1.4-1 give well under 1"
          ru: "по рис. 1.4 и табл. 1.4-1 он значительно меньше 1"
    examples:
      - {given: {drop_damping: 1}, outcome: pass, source: the margin of this guard}
      - {given: {drop_damping: 1.01}, outcome: undetermined, source: the margin of this guard}

tables:
  damping_table:
    title:
      en: Factor F5 by the share of the swing with the deck dry
      ru: Множитель F5 по доле размаха до входа палубы в воду
    clause: Appendix 2, Table 1.4-2
    symbol: F_5
    between: linear
    outside: hold
    assumption:
      en: Beyond the table of the factor F5, its end values are taken.
      ru: За пределами таблицы множителя F5 принимаются её крайние значения.
    rows: {0.2: 1.862, 0.3: 1.747, 0.4: 1.626, 0.5: 1.500, 0.6: 1.374, 0.7: 1.253, 0.8: 1.138, 0.9: 1.053, 1.0: 1.000}

quantities:
  nearly_all:
    title:
      en: Share of the maximum righting lever up to which a capsizing lever is sought
      ru: "Доля наибольшего плеча, до которой ищется опрокидывающее плечо"
    clause: Appendix 2
    working: hidden
    # At the maximum righting lever itself the curve has no second crossing.
    formula: 0.999
  spare_work:
    title:
      en: Excess of the righting work over the work of a constant heeling lever
      ru: Избыток работы восстанавливающего момента над работой постоянного кренящего плеча
    clause: Appendix 2
    symbol: E
    certainty: rebuilt
    takes: {levers: curve m, lever: m, start: deg, flooding: deg}
    working: hidden
    labels: {levers: l, lever: l_h, start: θ_a, flooding: θ_f}
    unit: m rad
    formula: area(levers - lever, start, min(90 deg, recrossing(levers, lever, rest_angle(levers)), flooding))
  drop_swing:
    title:
      en: Heel at the moment of the drop, positive away from the load
      ru: Крен в момент обрыва, положительный в сторону от груза
    clause: 4.1.8.7
    symbol: θ_1
    unit: deg
    formula: 57.3 deg * load_gz(0 deg) / gm - crane_roll
  dropped_lever:
    title: {en: Maximum righting lever after the drop, ru: Максимальное плечо после обрыва}
    clause: 4.1.8.1.6
    symbol: {en: GZ_max2, ru: l_max2}
    unit: m
    formula: "maximum(cut(dropped_gz, flooding_angle_after_drop))"
  damping_work:
    title: {en: Work of damping up to a heel, ru: Работа демпфирующих сил до угла крена}
    clause: Appendix 2, 1.4
    symbol: δl_λ
    takes: {angle: deg}
    labels: {angle: θ}
    unit: m rad
    formula: >-
      if angle <= max(drop_swing, 0) then 0 else drop_damping * crane_size * ((angle - drop_swing) / 57.3 deg) ^ 2 *
      damping_table((deck_edge_angle - drop_swing) / (angle - drop_swing)) * 1 rad
    examples:
      - given: &damped {drop_damping: 0.1, crane_size: 8, drop_swing: -5, deck_edge_angle: 10}
        arguments: [25]
        value: 0.32894
        source: 0.1 * 8 * (30 / 57.3)^2 * 1.5
      - {given: *damped, arguments: [0], value: 0, source: "Appendix 2, 1.1 adds it to the right of the origin"}
  drop_swing_end:
    title: {en: Limiting angle of heel after the load drops, ru: Предельный угол крена после обрыва груза}
    clause: "Appendix 2, 1.1"
    symbol: θ_end
    takes: {lever: m}
    labels: {lever: l_h}
    unit: deg
    formula: >-
      min(90 deg, recrossing(dropped_gz, lever, dropped_heel), flooding_angle_after_drop)
  drop_spare_work:
    title:
      en: Excess of the righting work after the load drops
      ru: Избыток работы восстанавливающего момента после обрыва груза
    clause: Appendix 2, 1.1
    symbol: E_2
    takes: {lever: m}
    labels: {lever: l_h}
    unit: m rad
    formula: >-
      spare_work(dropped_gz, lever, drop_swing, flooding_angle_after_drop)
      + (if given(drop_damping) then damping_work(drop_swing_end(lever)) else 0)
    in_words:
      en: >-
        area between GZ_2 and the lever {lever}, from θ_1 to the least of 90°, their second intercept and θ_f2, plus the
        work of any stated damping
      ru: >-
        площадь между l_2 и плечом {lever} от θ_1 до наименьшего из углов: 90°, их второго пересечения и θ_f2, с
        добавлением работы демпфирования, если оно задано
    examples:
      - given: {dropped_gz: {0: 0, 100: 1, 120: -1}, drop_swing: 0, flooding_angle_after_drop: none, drop_damping: 0.1,
                crane_size: 1, deck_edge_angle: 90}
        arguments: [0]
        value: 0.9536
        source: 0.7069 + 0.1 * (90 / 57.3)^2
  drop_top:
    title: {en: Upper bound of the search for the capsizing lever, ru: Верхняя граница поиска опрокидывающего плеча}
    clause: "Appendix 2"
    symbol: l_top
    unit: m
    formula: >-
      nearly_all * dropped_lever
  swing_work:
    title:
      en: Work that opposes the swing after the load drops
      ru: Работа, препятствующая наклонению после обрыва груза
    clause: Appendix 2, 1.1
    symbol: E_w
    unit: m rad
    cases:
      - when: given(drop_damping)
        formula: >-
          integral(dropped_gz - drop_wind_lever, drop_swing) + polyline(damping_work(a) for a in steps(-90 deg, 90 deg,
          0.5 deg))
      - {when: otherwise, formula: "integral(dropped_gz - drop_wind_lever, drop_swing)"}
    unpinned:
      "90 deg": the table of damping may run on past her beam ends, where nothing reads it
      "0.5 deg": the step of that table, which is no part of the rule
    examples:
      - given: {dropped_gz: {0: 0, 100: 1}, drop_wind_lever: 0, drop_swing: 0, drop_damping: 0.1, crane_size: 1,
                deck_edge_angle: 90}
        value: {-90: 0.7069, 90: 0.9536}
        source: 40.5 m deg each way, and 0.1 * (90 / 57.3)^2 to the right of the origin
  drop_capsizing_lever:
    title: {en: Capsizing lever after the load drops, ru: Опрокидывающее плечо при обрыве груза}
    clause: Appendix 2, 1.1
    symbol: l_c
    unit: m
    formula: >-
      if dropped_lever <= 0 or drop_spare_work(0) <= 0 then 0
      else if drop_spare_work(drop_top) >= 0 then drop_top else solve(drop_spare_work(x) for x in [0, drop_top])
    in_words:
      en: the constant heeling lever at which E_2 is nil, sought between 0 and l_top
      ru: постоянное кренящее плечо в пределах от 0 до l_top, при котором E_2 обращается в нуль
    unpinned:
      "drop_spare_work(0) <= 0": at nil the search gives nil too
      "drop_spare_work(drop_top) >= 0": at nil the search gives the same lever
    examples:
      - {sample: crane, value: 1.362, source: "equal areas up to 20 degrees, on straight lines between the levers"}
      - sample: crane
        given: {flooding_angle_after_drop: none}
        value: 1.636
        source: equal areas up to the second crossing
      - sample: crane
        given: {drop_damping: 0.1}
        value: 1.8416
        source: "the same with formula 1.4-1, summed in small steps"
      - {given: {dropped_lever: 0}, value: 0, source: she has no positive lever}
  drop_wind_lever:
    title: {en: Wind heeling lever after the load drops, ru: Плечо кренящего момента от ветра после обрыва груза}
    clause: Appendix 2
    symbol: l_v
    unit: m
    formula: crane_wind_moment / (g * displacement_after_drop)
  drop_heel:
    title: {en: Dynamic heel after the load drops, ru: Динамический угол крена после обрыва груза}
    clause: Appendix 2, 1.1
    symbol: θ_d3
    certainty: rebuilt
    unit: deg
    formula: >-
      if drop_wind_lever >= dropped_lever then unlimited
      else crossing(swing_work, 0, crossing(dropped_gz, drop_wind_lever, dropped_heel))
    examples:
      - {sample: crane, value: 5.56, source: "equal areas about the wind lever, on straight lines between the levers"}
      - sample: crane
        given: {drop_damping: 0.1}
        value: 4.293
        within: 0.005
        source: "the same with formula 1.4-1, summed in small steps"
      - {given: {drop_wind_lever: 1, dropped_lever: 1}, value: unlimited, source: the wind capsizes her}
  voyage_start:
    title: {en: Angle from which the ship heels dynamically, ru: Начальный угол динамического наклонения}
    clause: Appendix 2, 1.2
    symbol: θ_1
    takes: {lever: m}
    labels: {lever: l_h}
    unit: deg
    formula: (if squall_governs then equilibrium else crossing(side_gz, lever, equilibrium)) - crane_roll
  voyage_spare_work:
    title: {en: Excess of the righting work on a voyage, ru: Избыток работы восстанавливающего момента в рейсе}
    clause: Appendix 2, 1.2
    symbol: E
    takes: {lever: m}
    labels: {lever: l_h}
    unit: m rad
    formula: spare_work(side_gz, lever, voyage_start(lever), side_flooding_angle)
    in_words:
      en: area between GZ and the lever {lever}, from θ_1 to the least of 90°, their second intercept and θ_f
      ru: "площадь между l и плечом {lever} от θ_1 до наименьшего из углов: 90°, их второго пересечения и θ_f"
  voyage_top:
    title: {en: Upper bound of the search for the capsizing lever, ru: Верхняя граница поиска опрокидывающего плеча}
    clause: "Appendix 2"
    symbol: l_top
    unit: m
    formula: >-
      nearly_all * greatest_lever
  voyage_capsizing_lever:
    title: {en: Capsizing lever by equal areas, ru: Опрокидывающее плечо по равенству площадей}
    clause: Appendix 2, 1.2
    symbol: l_c
    unit: m
    formula: >-
      if greatest_lever <= 0 or voyage_spare_work(0) <= 0 then 0 else if voyage_spare_work(voyage_top) >= 0 then
      voyage_top else solve(voyage_spare_work(x) for x in [0, voyage_top])
    in_words:
      en: the constant heeling lever at which E is nil, sought between 0 and l_top
      ru: постоянное кренящее плечо в пределах от 0 до l_top, при котором E обращается в нуль
    unpinned:
      "voyage_spare_work(0) <= 0": at nil the search gives nil too
      "voyage_spare_work(voyage_top) >= 0": at nil the search gives the same lever
  capsizing_lever:
    title: {en: Capsizing lever, ru: Опрокидывающее плечо}
    clause: Appendix 2, 1.2
    symbol: l_c
    unit: m
    formula: >-
      if crane_state == 'idle' and not squall_governs then greatest_lever else voyage_capsizing_lever
    examples:
      - sample: triangle
        given: {crane_state: voyage, squall_governs: no, crane_roll: 10}
        value: 0.45858
        source: the areas match where (0.6 - l)^2 / 0.02 = 0.01 * 10^2
      - sample: triangle
        given: {crane_state: voyage, squall_governs: no, crane_roll: 0}
        value: 0.5994
        source: without roll she bears her maximum righting lever
      - {given: {crane_state: voyage, greatest_lever: 0}, value: 0, source: she has no positive lever}

diagrams:
  crane-wind:
    title: {en: Heel at work, ru: Крен при работе}
    x: &heel {title: {en: Heel, ru: Крен}, unit: deg}
    y: &lever {title: {en: Lever, ru: Плечо}, unit: m}
    to: 50 deg
    layers:
      - {draw: area, y: side_gz, from: crane_list, to: peak_angle}
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Wind, ru: Ветер}, y: crane_wind_moment / (g * displacement)}
      - {draw: mark, label: {en: With wind and roll, ru: С ветром и качкой}, x: crane_static_heel + crane_roll}
  crane-drop:
    title: {en: Loss of the load, ru: Обрыв груза}
    x: *heel
    y: *lever
    from: drop_swing - 5 deg
    to: 50 deg
    layers:
      - draw: area
        y: dropped_gz
        down_to: drop_capsizing_lever
        from: drop_swing
        to: "min(90 deg, recrossing(dropped_gz, drop_capsizing_lever, dropped_heel), flooding_angle_after_drop)"
      - {draw: line, label: {en: GZ after the drop, ru: l после обрыва}, y: dropped_gz}
      - {draw: level, label: {en: Capsizing, ru: Опрокидывание}, y: drop_capsizing_lever}
      - {draw: level, label: {en: Wind, ru: Ветер}, y: drop_wind_lever}
  crane-capsizing:
    title: {en: Capsizing moment, ru: Опрокидывающий момент}
    x: *heel
    y: *lever
    from: -crane_roll - 5 deg
    to: 60 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Capsizing, ru: Опрокидывание}, y: capsizing_lever}
      - {draw: level, label: {en: Wind, ru: Ветер}, y: crane_wind_moment / (g * displacement)}
