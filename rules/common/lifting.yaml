# Lifting, by IMO resolution MSC.415(97) as the Register transposes it. The condition's own curve holds the moments of
# the load and the counter-ballast, so it is the rule's righting lever less its heeling lever.
include: [lift-figures, both-sides]
section: lifting

sections:
  lifting:
    title: {en: Lifting, ru: Подъёмные операции}
    clause: ""
    applies: lifts
    reason: {en: no loading condition has a load on a hook, ru: нет случая загрузки с грузом на гаке}

criteria:
  lift-heel:
    title: {en: Heel within the crane's limit, ru: "Крен в пределах, допустимых для крана"}
    clause: ""
    applies: heavy_lift
    reason: &light
      en: no heavy load is lifted in this loading condition
      ru: в этом случае загрузки нет подъёма тяжёлого груза
    require: lift_heel <= crane_heel_limit
    examples:
      - {sample: lift, alone: yes, actual: 5, required: "<= 6", outcome: pass, source: 0.1 m at 0.02 m a degree}
      - {sample: lift, given: {crane_heel_limit: 4}, alone: yes, outcome: fail, source: 0.1 m at 0.02 m a degree}
  lift-freeboard:
    title: {en: Freeboard during the lift, ru: Надводный борт при подъёме}
    clause: ""
    applies: heavy_lift
    reason: *light
    require: lift_freeboard >= max(1.0 m, 0.75 * lift_wave_height)
    examples:
      - {sample: lift, given: {lift_wave_height: 2}, alone: yes, actual: 1.557, required: ">= 1.5", outcome: pass,
         source: 2 cos 5 - 5 sin 5}
      - sample: lift
        given: {lift_wave_height: 1}
        alone: yes
        required: 1.0
        outcome: pass
        source: "RS Part IV of 2024, 4.1.3.2.3"
      - sample: lift
        given: {sheltered: yes, lift_freeboard: 0.5}
        alone: yes
        required: "> 0.5"
        outcome: fail
        source: "RS Part IV of 2024, 4.1.3.2.2 in Russian"
  lift-deck-dry:
    title: {en: The deck edge is not immersed, ru: Кромка палубы не входит в воду}
    clause: ""
    applies: heavy_lift and given(lift_wind_lever)
    reason: &unlimited
      en: no heavy load is lifted under a stated limit of wind
      ru: нет подъёма тяжёлого груза с заданным ограничением по ветру
    require: lift_heel <= deck_edge_angle
    examples:
      - sample: lift
        given: {lift_wind_lever: 0.2}
        alone: yes
        required: "<= 20"
        outcome: pass
        source: "RS Part IV of 2024, 4.1.4.1.2.1"
      - sample: lift
        given: {lift_wind_lever: 0.2, deck_edge_angle: 4}
        alone: yes
        outcome: fail
        source: a heel of 5 degrees
  lift-ends-dry:
    title: {en: The deck is not immersed at the ends, ru: Палуба в оконечностях не входит в воду}
    clause: ""
    applies: heavy_lift
    reason: *light
    # A deck that is under water upright has an angle of immersion of nil, which a heel of nil would meet.
    require: lift_end_freeboard > 0
    advice:
      en: if the deck has sheer or narrows, give 'lift_freeboard'
      ru: если палуба имеет седловатость или сужается, задайте 'lift_freeboard'
    examples:
      - {sample: lift, given: {trim: 2}, alone: yes, actual: 0.5604, required: "> 0", outcome: pass,
         source: (2 - 1) cos 5 - 5 sin 5}
      - {sample: lift, given: {trim: 4.2, heel: 0}, alone: yes, actual: -0.1, outcome: fail, source: 2 - 4.2 / 2}
      - sample: lift
        given: {heel: 0, deck_edge_angle: 0}
        alone: yes
        actual: 0
        outcome: fail
        source: the deck edge is under water upright
      - sample: lift
        given: {heel: 0, deck_edge_angle: 0.01}
        alone: yes
        actual: 2
        outcome: pass
        source: the freeboard upright
  lift-wind-area:
    title: {en: Ratio of the areas under wind, ru: Отношение площадей при ветре}
    clause: ""
    applies: heavy_lift and given(lift_wind_lever)
    reason: *unlimited
    require: >-
      (if heel_under(lift_wind_lever) >= lift_wind_end then 0
      else area(side_gz, equilibrium, lift_wind_end) / (lift_wind_lever * (lift_wind_end - equilibrium))) >= 1.40
    tags: [sided]
    diagram: lift-wind
    examples:
      - sample: lift
        given: {lift_wind_lever: 0.2}
        alone: yes
        actual: 1.4375
        required: ">= 1.40"
        outcome: pass
        source: "from 5 to 45 degrees, 11.5 m deg over 8"
      - sample: lift
        given: {lift_wind_lever: 0.3}
        alone: yes
        actual: 0.976
        outcome: fail
        source: "from 5 to 40 degrees, 10.25 m deg over 10.5"
      - sample: lift
        given: {lift_wind_lever: 0.2, flooding_angle: 15}
        alone: yes
        actual: 0
        outcome: fail
        source: the wind heels her to the angle of down-flooding
  lift-area-20:
    title: {en: Net area to 20°, ru: Остаточная площадь до 20°}
    clause: ""
    applies: heavy_lift and given(lift_wind_lever)
    reason: *unlimited
    require: area(side_gz, equilibrium, min(side_flooding_angle, 20 deg)) >= 0.03 m rad
    unit: m rad
    tags: [sided]
    examples:
      - {sample: lift, given: {lift_wind_lever: 0.2}, alone: yes, actual: 0.0393, required: ">= 0.03", outcome: pass,
         source: 15 * 0.3 / 2 m deg}
      - sample: lift
        given: {lift_wind_lever: 0.2, flooding_angle: 15}
        alone: yes
        actual: 0.01745
        outcome: fail
        source: 10 * 0.2 / 2 m deg
  drop-ratio:
    title: {en: Reserve of stability after the loss of the load, ru: Запас остойчивости при обрыве груза}
    clause: ""
    applies: heavy_lift
    reason: *light
    require: drop_reserve >= (if sheltered then 1.00 else 1.40) * drop_work
    unit: m rad
    diagram: load-drop
    examples:
      - {sample: lift, alone: yes, actual: 0.2967, required: ">= 0.00611", outcome: pass,
         source: 17 m deg against 1.4 * 0.25}
      - sample: lift
        given: {flooding_angle_after_drop: 5.5}
        alone: yes
        actual: 0.00528
        outcome: fail
        source: 0.3025 m deg against 1.4 * 0.25
      - {sample: lift, given: {sheltered: yes}, alone: yes, required: 0.004363, outcome: pass, source: 0.25 m deg}
  lift-residual-area:
    title: {en: Residual area with the load, ru: Остаточная площадь с грузом}
    clause: ""
    applies: heavy_lift
    reason: *light
    require: area(side_gz, equilibrium, min(40 deg, peak_angle)) >= (if sheltered then 0.053 m rad else 0.080 m rad)
    unit: m rad
    assumption:
      en: The area ends at the lesser of 40° and the heel of the greatest residual lever.
      ru: "Площадь ограничена меньшим из углов: 40° или угол наибольшего остаточного плеча."
    tags: [sided]
    examples:
      - {sample: lift, alone: yes, actual: 0.1091, required: ">= 0.080", outcome: pass, source: 25 * 0.5 / 2 m deg}
      - {sample: lift, given: {flooding_angle: 25}, alone: yes, actual: 0.0698, outcome: fail,
         source: 20 * 0.4 / 2 m deg}
      - sample: lift
        given: {sheltered: yes, gz: {-30: -0.7, 0: -0.1, 50: 0.9, 70: 0}}
        alone: yes
        actual: 0.2138
        required: 0.053
        outcome: pass
        source: "to 40 degrees, 35 * 0.7 / 2 m deg"
  lift-equilibrium:
    title: {en: Heel with the load, ru: Крен с грузом}
    clause: ""
    applies: heavy_lift
    reason: *light
    require: lift_heel <= min(10 deg, deck_edge_angle, crane_heel_limit)
    examples:
      - {sample: lift, alone: yes, required: "<= 6", outcome: pass, source: "the crane's limit"}
      - sample: lift
        given: {crane_heel_limit: 15}
        alone: yes
        required: 10
        outcome: pass
        source: "RS Part IV of 2024, 4.1.7.1.2.1"
      - {sample: lift, given: {deck_edge_angle: 4}, alone: yes, outcome: fail, source: a heel of 5 degrees}
  lift-trim:
    title: {en: Trim within the crane's limit, ru: "Дифферент в пределах, допустимых для крана"}
    clause: ""
    applies: heavy_lift
    reason: *light
    require: lift_trim <= lift_trim_limit
    examples:
      - sample: lift
        given: {trim: 1.7, working_trim_limit: 2}
        alone: yes
        actual: 1.947
        required: "<= 2"
        outcome: pass
        source: atan(1.7 / 50)
      - sample: lift
        given: {trim: 1.8, working_trim_limit: 2}
        alone: yes
        actual: 2.062
        outcome: fail
        source: atan(1.8 / 50)
      - {sample: lift, given: {lift_trim: 1}, alone: yes, required: 1, outcome: pass, source: the assumption}
      - {sample: lift, given: {lift_trim: 1.01}, alone: yes, missing: crane_trim_limit, outcome: undetermined,
         source: the assumption}
  drop-margin:
    title: {en: Excess of area after the loss of the load, ru: Избыток площади при обрыве груза}
    clause: ""
    applies: heavy_lift
    reason: *light
    require: drop_reserve - drop_work > (if sheltered then 0 else 0.037 m rad)
    unit: m rad
    diagram: load-drop
    examples:
      - {sample: lift, alone: yes, actual: 0.2923, required: "> 0.037", outcome: pass, source: 17 - 0.25 m deg}
      - sample: lift
        given: {flooding_angle_after_drop: 15}
        alone: yes
        actual: 0.0349
        outcome: fail
        source: 2.25 - 0.25 m deg
      - sample: lift
        given: {flooding_angle_after_drop: 15, sheltered: yes}
        alone: yes
        required: 0
        outcome: pass
        source: "RS Part IV of 2024, 4.1.7.2"

exceptions:
  sheltered-freeboard:
    title: {en: In sheltered water, ru: На защищённой акватории}
    clause: ""
    to: lift-freeboard
    when: sheltered
    require: lift_freeboard > 0.5 m

alternatives:
  lifting:
    clause: ""
    routes:
      - title: {en: the general criteria for lifting, ru: общие критерии подъёмных операций}
        criteria: [lift-heel, lift-freeboard, drop-ratio]
      - title: {en: a lift under stated limits of weather, ru: подъём при заданных ограничениях по погоде}
        when: given(lift_wind_lever)
        criteria: [lift-deck-dry, lift-ends-dry, lift-wind-area, lift-area-20, drop-ratio]
      - title: {en: the alternative method, ru: альтернативный метод}
        criteria: [lift-residual-area, lift-equilibrium, lift-ends-dry, lift-trim, drop-margin]

attestations:
  lift-limits:
    title:
      en: The limits of waves, wind, duration, speed and traffic for the lift are stated
      ru: Заданы ограничения подъёма по волнению, ветру, времени, скорости и судоходству
    clause: ""
    applies: any(given(c.lift_wind_lever) for c in conditions)
  lift-cases:
    title:
      en: Every permitted lift is checked at the worst position of the gear, with its wire and counter-ballast
      ru: Каждый разрешённый подъём проверен при худшем положении устройства, с тросами и контрбалластом
    clause: ""

diagrams:
  lift-wind:
    title: {en: Lift under wind, ru: Подъём при ветре}
    x: &heel {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: &lever {title: {en: Lever, ru: Плечо}, unit: m}
    to: 60 deg
    layers:
      - {draw: area, label: A_RL, y: side_gz, from: equilibrium, to: lift_wind_end}
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Wind, ru: Ветер}, y: lift_wind_lever}
  load-drop:
    title: {en: Loss of the load, ru: Обрыв груза}
    x: *heel
    y: *lever
    from: min(drop_start, 0) - 5 deg
    to: 60 deg
    layers:
      - {draw: area, label: "1", y: dropped_gz, from: drop_start, to: dropped_heel}
      - {draw: area, label: "2", y: dropped_gz, from: dropped_heel, to: drop_end}
      - {draw: line, label: {en: GZ after the loss of the load, ru: l после обрыва груза}, y: dropped_gz}

samples:
  lift:
    note: The triangle lowered by 0.1 m, so that she lies at 5 degrees toward a load to starboard.
    sample: triangle
    given: {types: [dry-cargo], hook_load: 20, hook_y: -5, hook_z: 20, crane_heel_limit: 6,
            flooding_angle_after_drop: 50, gz: {-30: -0.7, 0: -0.1, 30: 0.5, 60: -0.1},
            gz_after_drop: {0: 0, 30: 0.6, 60: 0}}
