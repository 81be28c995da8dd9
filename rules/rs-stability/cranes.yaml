# 4.1 Floating cranes and crane ships.
section: cranes

sections:
  cranes:
    title: {en: Floating cranes and crane ships, ru: Плавучие краны и крановые суда}
    clause: "4.1"
    applies: crane_craft or lifts
    reason:
      en: the ship is neither a floating crane nor a crane ship, and lifts no load
      ru: судно не является плавучим краном или крановым судном и не поднимает груз

lists:
  openings:
    title: {en: Openings, ru: Отверстия}
    entry_title: {en: opening, ru: отверстие}
    entry: opening
    trusted: "The ship file's own reader holds each opening against the hull."

inputs:
  opening.at:
    title: {en: Position of the opening, ru: Координаты отверстия}
    type: numbers
    unit: m
    position: first
    trusted: "The ship file's own reader holds each opening against the hull."
  opening.kind:
    title: {en: Kind of closure, ru: Вид закрытия}
    type: choice
    choices: [unprotected, weathertight, watertight]
    labels:
      unprotected: {en: unprotected, ru: без закрытия}
      weathertight: {en: weathertight, ru: непроницаемое при воздействии моря}
      watertight: {en: watertight, ru: водонепроницаемое}
    default: unprotected
    trusted: How an opening is closed is attested with the plans.
  crane_roll_limit:
    title: {en: Roll amplitude permitted by the crane's maker, ru: "Амплитуда качки, допускаемая изготовителем крана"}
    clause: 4.1.8.1.1
    symbol: {en: "θ_r,lim", ru: "θ_r,доп"}
    unit: deg
    min: 0
    trusted: The clause caps it at 5 degrees.
    descriptive: yes
  anti_heel_moment:
    title: {en: Moment of an automatic anti-heeling system, ru: Момент автоматической противокреновой системы}
    clause: 4.1.8.1.5
    symbol: M_ah
    level: condition
    unit: t m
    min: 0
    trusted: It can only add a criterion. In kN m it would ask more.

quantities:
  crane_craft:
    title: {en: The ship is a floating crane or a crane ship, ru: Судно является плавучим краном или крановым судном}
    negated:
      en: The ship is neither a floating crane nor a crane ship
      ru: Судно не является плавучим краном или крановым судном
    clause: 4.1.1.1
    formula: "'floating-crane' in types or 'crane-ship' in types"
  crane_works:
    title: {en: The criteria for the working state apply, ru: Действуют критерии рабочего состояния}
    clause: 4.1.1.1
    certainty: rebuilt
    formula: >-
      crane_state == 'working' and (crane_craft or hook_load > 0.02 * displacement or abs(gz(0 deg)) > 0.05 * gm
      or abs(hook_load * (hook_x - lcb)) > 0.025 * gml * displacement)
    examples:
      - {sample: lifting-ship, given: {hook_load: 20}, value: no, source: 4.1.1.1}
      - {sample: lifting-ship, given: {hook_load: 20.1, gml: 50}, value: yes, source: 4.1.1.1}
      - {sample: lifting-ship, given: {gm: 0.99}, value: yes, source: 4.1.1.1}
      - {sample: lifting-ship, given: {gml: 39.9}, value: yes, source: 4.1.1.1}
  crane_drops:
    title: {en: A load may drop, ru: Возможен обрыв груза}
    clause: 4.1.8.1.6
    formula: crane_works and hook_load > 0
    examples:
      - {given: {crane_works: yes, hook_load: 0}, value: no, source: nothing is on the hook}
  crane_range:
    title: {en: Range of stability from the initial heel, ru: Протяжённость диаграммы от начального крена}
    clause: 4.1.8.1.4
    symbol: Δθ
    unit: deg
    formula: vanishing_angle - crane_list
  crane_static_heel:
    title: {en: Static heel with wind, ru: Статический крен с учётом ветра}
    clause: 4.1.8.1.1
    symbol: θ_st
    unit: deg
    formula: crane_list + crane_wind_heel
  least_clearance:
    title: {en: Required height of an opening above the water, ru: Требуемое возвышение отверстия над водой}
    clause: 4.1.8.1.2
    symbol: {en: "h_f,req", ru: "h_f,треб"}
    unit: m
    formula: "max(0.6 m, 0.025 * breadth)"
    examples:
      - {given: {breadth: 20}, value: 0.6, source: 4.1.8.1.2}
      - {given: {breadth: 40}, value: 1.0, source: 0.025 * 40}
  opening.ahead:
    title: {en: Distance of the opening forward of amidships, ru: Отстояние отверстия в нос от миделя}
    clause: "4.1.8.1.2"
    symbol: x_o
    unit: m
    unpinned: {"1": the place of x in a point}
    formula: >-
      nth(opening.at, 1) - first_given(lpp, length) / 2
  clearance_at:
    title: {en: Height of the lowest opening above the water, ru: Возвышение нижнего отверстия над водой}
    clause: 4.1.8.1.7
    symbol: h_f
    takes: {angle: deg, level: m, slope: ""}
    labels: {angle: θ, level: d_w, slope: ψ}
    unit: m
    formula: >-
      min(joined([unlimited], [(nth(o.at, 3) - level - slope * o.ahead) * cos(min(angle, 90 deg))
      - abs(nth(o.at, 2)) * sin(min(abs(angle), 90 deg)) for o in openings where o.kind == 'unprotected']))
    in_words:
      en: the least height of an unprotected opening above the waterline at a heel of {angle} and a draught of {level}
      ru: наименьшее возвышение открытого отверстия над ватерлинией при крене {angle} и осадке {level}
    assumption:
      en: Every unprotected opening is taken on the low side, and the static heel includes the wind.
      ru: Каждое открытое отверстие принято на погружающемся борту; статический крен включает ветер.
    unpinned:
      "2": the place of y in a point
      "3": the place of z in a point
    examples:
      - given: {lpp: 60, openings: [{at: [50, -8, 7]}]}
        arguments: [30, 3, 0.05]
        value: -1.402
        source: (7 - 3 - 0.05 * 20) cos 30 - 8 sin 30
      - given: {lpp: 60, openings: [{at: [30, 8, 7]}]}
        arguments: [120, 3, 0]
        value: -8.000
        source: on her beam ends

criteria:
  crane-heel:
    title: {en: "Heel in the working state, with wind and rolling", ru: Крен в рабочем состоянии с учётом ветра и качки}
    clause: 4.1.8.1.1
    applies: crane_works
    reason: &idle
      en: the crane is not at work, or the load is too small for 4.1 to apply
      ru: кран не работает либо груз слишком мал для применения главы 4.1
    require: crane_static_heel + crane_roll <= min(deck_edge_angle, bilge_emergence_angle)
    tags: [sided]
    diagram: crane-wind
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 5.16, required: "<= 10.39", outcome: pass, source: 3.903 + 0.557 + 0.7}
      - {sample: crane, given: {bilge_emergence_angle: 5}, alone: yes, outcome: fail, source: 3.903 + 0.557 + 0.7}
  crane-static-heel:
    title: {en: Static heel in the working state, ru: Статический крен в рабочем состоянии}
    clause: 4.1.8.1.1
    applies: crane_works
    reason: *idle
    require: crane_static_heel <= min(0.2 * crane_range + 2 deg, 10 deg, crane_heel_limit)
    tags: [sided]
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 4.46, required: "<= 7.91", outcome: pass, source: 0.2 * 29.53 + 2}
      - sample: crane
        given: {crane_range: 50, crane_heel_limit: 12}
        alone: yes
        required: 10
        outcome: pass
        source: 4.1.8.1.1
      - {sample: crane, given: {crane_heel_limit: 4}, alone: yes, outcome: fail, source: 3.903 + 0.557}
  crane-roll:
    title: {en: Roll amplitude in the working state, ru: Амплитуда качки в рабочем состоянии}
    clause: 4.1.8.1.1
    certainty: recalled
    applies: crane_works
    reason: *idle
    require: >-
      crane_roll <= min(0.15 * crane_range - 1 deg, 5 deg, if crane_roll > 0 then crane_roll_limit else unlimited)
    tags: [sided]
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 0.7, required: "<= 3.43", outcome: pass, source: 0.15 * 29.53 - 1}
      - sample: crane
        given: {crane_roll: 0, crane_range: 50, crane_roll_limit: 3}
        alone: yes
        required: 5
        outcome: pass
        source: "the cap, as recalled"
      - {sample: crane, given: {crane_roll: 3.5}, alone: yes, outcome: fail, source: 0.15 * 29.53 - 1}
      - {sample: crane, given: {crane_roll_limit: 0.5}, alone: yes, required: 0.5, outcome: fail,
         source: the limit of her crane}
  crane-openings:
    title: {en: Height of openings above the heeled waterline, ru: Возвышение отверстий над наклонной ватерлинией}
    clause: 4.1.8.1.2
    applies: crane_works
    reason: *idle
    require: clearance_at(crane_static_heel, draught, trim / length) >= least_clearance
    tags: [sided]
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 2.49, required: ">= 0.6", outcome: pass, source: 3.2 cos 4.46 - 9 sin 4.46}
      - sample: crane
        given: {openings: [{at: [30, 9, 4]}]}
        alone: yes
        outcome: fail
        source: 1.2 cos 4.46 - 9 sin 4.46
  crane-area:
    title:
      en: Area up to the maximum righting lever in the working state
      ru: Площадь до максимума диаграммы в рабочем состоянии
    clause: 4.1.8.1.3
    certainty: rebuilt
    applies: crane_works
    reason: *idle
    require: >-
      area(side_gz, crane_list, peak_angle) >= max(0.115 m rad - 0.00075 m rad * (vanishing_angle - 20 deg) / 1 deg,
      0.100 m rad)
    unit: m rad
    tags: [sided]
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 0.1725, required: ">= 0.1049", within: 0.5 %, outcome: pass,
         source: 0.115 - 0.00075 * 13.44}
      - {sample: crane, given: {vanishing_angle: 50}, alone: yes, required: 0.100, outcome: pass, source: 4.1.8.1.3}
      - {sample: crane, given: {flooding_angle: 11}, alone: yes, outcome: fail, source: about 7.1 * 1.2 / 2 m deg}
  crane-peak-angle:
    title:
      en: Angle from the initial heel to the maximum righting lever
      ru: Угол от начального крена до максимума диаграммы
    clause: 4.1.8.1.4
    applies: crane_works
    reason: *idle
    require: peak_angle - crane_list >= 10 deg
    tags: [sided]
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 11.10, required: ">= 10", outcome: pass, source: 15 - 3.903}
      - {sample: crane, given: {flooding_angle: 13}, alone: yes, outcome: fail, source: 13 - 3.903}
  crane-range:
    title: {en: Range of stability in the working state, ru: Протяжённость диаграммы в рабочем состоянии}
    clause: 4.1.8.1.4
    applies: crane_works
    reason: *idle
    require: crane_range >= 20 deg
    tags: [sided]
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 29.53, required: ">= 20", within: 0.02, outcome: pass,
         source: 33.44 - 3.903}
      - {sample: crane, given: {flooding_angle: 23}, alone: yes, outcome: fail, source: 23 - 3.903}
  crane-anti-heel:
    title:
      en: Maximum righting lever if the anti-heeling system fails
      ru: Максимальное плечо при отказе противокреновой системы
    clause: 4.1.8.1.5
    applies: crane_works and given(anti_heel_moment)
    reason:
      en: the criteria for the working state do not apply, or no moment of an anti-heeling system is given
      ru: критерии рабочего состояния не применяются либо момент противокреновой системы не задан
    require: maximum(cut(load_gz - cosine * (anti_heel_moment / displacement), flooding_angle)) >= 0.25 m
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, given: {anti_heel_moment: 4132.8}, alone: yes, actual: 0.631, required: ">= 0.25",
         outcome: pass, source: 1.597 - 1.0 cos 15}
      - {sample: crane, given: {anti_heel_moment: 6200}, alone: yes, outcome: fail, source: 1.597 - 1.5 cos 15}
  crane-drop:
    title: {en: Capsizing moment after the load drops, ru: Опрокидывающий момент при обрыве груза}
    clause: 4.1.8.1.6
    applies: crane_drops
    reason: &empty
      en: there is no load on the hook, or it is too small for 4.1 to apply
      ru: груза на гаке нет либо он слишком мал для применения главы 4.1
    require: g * displacement_after_drop * drop_capsizing_lever >= 2 * crane_wind_moment
    unit: kN m
    diagram: crane-drop
    spared: {iced: 4.1.3.1}
    examples:
      - sample: crane
        alone: yes
        actual: 53248
        required: ">= 7525"
        within: 0.5 %
        outcome: pass
        source: 9.81 * 3985.2 * 1.362 against 2 * 3763
      - sample: crane
        given: {flooding_angle_after_drop: 5}
        alone: yes
        outcome: fail
        source: she floods just past the mirror of her swing
  crane-moment:
    title:
      en: Maximum righting moment before and after the load drops
      ru: Максимальный восстанавливающий момент до и после обрыва груза
    clause: 4.1.8.1.6
    applies: crane_drops
    reason: *empty
    require: >-
      g * min(displacement * maximum(cut(load_gz, flooding_angle)), displacement_after_drop * dropped_lever) >= 2 *
      crane_wind_moment
    unit: kN m
    spared: {iced: 4.1.3.1}
    examples:
      - sample: crane
        alone: yes
        actual: 64750
        required: ">= 7525"
        within: 0.1 %
        outcome: pass
        source: 9.81 * 4132.8 * 1.597 against 2 * 3763
      - {sample: crane, given: {crane_wind_moment: 33000}, alone: yes, outcome: fail, source: 64750 against 66000}
  crane-drop-openings:
    title: {en: Height of openings above the water after the load drops, ru: Возвышение отверстий после обрыва груза}
    clause: 4.1.8.1.7
    applies: crane_drops
    reason: *empty
    require: clearance_at(drop_heel, draught_after_drop, 0) >= least_clearance
    spared: {iced: 4.1.3.1}
    examples:
      - {sample: crane, alone: yes, actual: 2.41, required: ">= 0.6", outcome: pass, source: 3.3 cos 5.56 - 9 sin 5.56}
      - sample: crane
        given: {openings: [{at: [30, 9, 4]}]}
        alone: yes
        outcome: fail
        source: 1.3 cos 5.56 - 9 sin 5.56

attestations:
  crane-operations:
    title:
      en: One-off lifts, unequal hooks, submerged loads, moorings and overload tests are assessed, where they occur
      ru: >-
        Разовые подъёмы, неравная нагрузка гаков, подводные грузы, швартовы и испытания перегрузкой оценены, если они
        есть
    clause: 4.1.8

omissions:
  crane-icing:
    clause: 4.1.7
    title:
      en: Less ice above 10 m for a windage given as a whole
      ru: "Уменьшение норм льда выше 10 м, если парусность задана целиком"
    reason:
      en: "A relief that needs 'wind_elements'; without them the allowance of 2.4 holds at every height."
      ru: "Послабление требует 'wind_elements'; без них нормы 2.4 действуют на любой высоте."
  crane-derating:
    clause: 4.1.8.3
    title: {en: Reduction of the safe working load, ru: Снижение грузоподъёмности}
    reason: {en: Check the lower load as a condition., ru: Меньший груз проверяется как случай загрузки.}
  crane-damping:
    clause: "Appendix 2, 1.4"
    title: {en: Damping factor after the load drops, ru: Коэффициент демпфирования при обрыве груза}
    reason:
      en: >-
        Formula 1.4-2 and Figure 1.4 are lost in the source. Give the factor as 'drop_damping'; without it damping is
        left out, on the safe side.
      ru: >-
        Формула 1.4-2 и рис. 1.4 в источнике утрачены. Задайте коэффициент ключом 'drop_damping'; без него демпфирование
        не учитывается, что идёт в запас.

samples:
  crane:
    note: >-
      A box of 24 by 5 m with her centre 0.65 m to starboard. The expected figures were worked apart from this program.
    given:
      types: [floating-crane]
      length: 60
      lpp: 60
      breadth: 24
      depth: 5
      draught: 2.8
      trim: 0
      displacement: 4132.8
      block_coefficient: 1
      kg: 9
      gm: 9.543
      gm_solid: 9.543
      centreplane_coefficient: 1
      waterplane_coefficient: 1
      roll_inertia: 0.5
      keel_area: 0
      bar_keel_area: 0
      deck_edge_angle: 10.39
      bilge_emergence_angle: 13.13
      flooding_angle: none
      symmetric: yes
      wind_force: 6
      sea_state: 3
      steady_area: 900
      steady_height: 19
      squall_area: 780
      squall_height: 17
      crane_heel_limit: 10
      crane_roll_limit: 5
      hook_load: 147.6
      hook_y: -18.2
      draught_after_drop: 2.7
      flooding_angle_after_drop: 20
      openings: [{at: [30, 9, 6]}]
      gz: {-5: -1.4845, 0: -0.65, 5: 0.1895, 10: 1.0629, 15: 1.5971, 20: 1.4322, 25: 0.9859, 30: 0.4241, 35: -0.1924,
           40: -0.8339}
      gz_after_drop: {0: 0, 5: 1.002, 10: 2.032, 15: 2.749, 20: 2.687, 25: 2.325, 30: 1.832, 35: 1.273, 40: 0.675,
                45: 0.056, 50: -0.575}
  lifting-ship:
    note: She is just on each of the three limits of 4.1.1.1.
    given: {types: [dry-cargo], displacement: 1000, hook_load: 20, gm: 1, gz: {-10: -0.25, 0: -0.05, 10: 0.15},
            hook_x: 75, lcb: 25, gml: 40}
