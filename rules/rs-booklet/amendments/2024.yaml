amends: 2018
source:
  en: Russian Maritime Register of Shipping, Rules for Sea-Going Ships, Part IV, Appendix 1, 2024
  ru: Российский морской регистр судоходства, Правила, часть IV, приложение 1, 2024
status: in-force
in_force: 2024-01-01
chosen_when: build_date >= 2024-01-01

remove:
  contents: [liquid-transfer]

renumber:
  contents: {same-ice: Part 2.4.8, cargo-operations: Part 3.4.7, container-speed: Part 3.10.10}

replace:
  contents:
    languages:
      title:
        en: The crew's working language, with English for international voyages
        ru: Рабочий язык экипажа; для международных рейсов — и английский

add:
  contents:
    anchor-pulls:
      title: {en: "Bollard pull, winch pull and brake force", ru: "Тяга на швартовах, тяговое и тормозное усилия лебёдки"}
      clause: "3.4.2.1"
      under: "2.4"
      applies: "'anchor-handler' in types"
      reason: {en: the ship is not an anchor handling vessel, ru: судно не предназначено для обслуживания якорей}
      supplied: anchor_pulls
      guidance:
        en: Give the greatest value of each, in kN.
        ru: Укажите наибольшее значение каждого усилия в кН.
    anchor-gear:
      title:
        en: Anchor handling gear, and the points where the wire loads the ship
        ru: Устройства для работы с якорями и точки приложения нагрузки
      clause: "3.4.2.2"
      under: "2.4"
      applies: "'anchor-handler' in types"
      reason: {en: the ship is not an anchor handling vessel, ru: судно не предназначено для обслуживания якорей}
      supplied: anchor_gear
      guidance:
        en: Describe the winches, pins and stern roller, with their positions.
        ru: Опишите лебёдки, буксирные тумбы и кормовой роллер с их координатами.
    anchor-flooding:
      title: {en: Down-flooding points in anchor handling, ru: Точки заливания при работе с якорями}
      clause: "3.4.2.3"
      under: "2.4"
      applies: "'anchor-handler' in types"
      reason: {en: the ship is not an anchor handling vessel, ru: судно не предназначено для обслуживания якорей}
      part: openings
    anchor-tensions:
      title: {en: Permissible tension at each towing pin, ru: Допустимое натяжение троса для каждой буксирной тумбы}
      clause: "3.4.2.4"
      under: "2.4"
      applies: "'anchor-handler' in types"
      reason: {en: the ship is not an anchor handling vessel, ru: судно не предназначено для обслуживания якорей}
      supplied: anchor_tensions
      guidance:
        en: Give tables or curves of the tension by the wire's angle, for the draughts and trims in service.
        ru: Приведите таблицы или кривые натяжения по углу троса для эксплуатационных осадок и дифферентов.
    anchor-roll:
      title: {en: Roll reduction in anchor handling, ru: Успокоители качки при работе с якорями}
      clause: "3.4.2.5"
      under: "2.4"
      applies: "'anchor-handler' in types"
      reason: {en: the ship is not an anchor handling vessel, ru: судно не предназначено для обслуживания якорей}
      supplied: anchor_roll
      guidance:
        en: Say whether and how stabilisers may be used in this work.
        ru: Укажите, можно ли и как пользоваться успокоителями при этих работах.
      may_be: [none]
    towing-pull:
      title: {en: Bollard pull, ru: Тяга на швартовах}
      clause: "3.4.3.1"
      under: "2.4"
      applies: "'tug' in types or 'escort-tug' in types"
      reason: {en: the ship does not tow, ru: судно не занято буксировкой}
      supplied: towing_pull
      guidance:
        en: Give the greatest bollard pull, in kN.
        ru: Укажите наибольшую тягу на швартовах в кН.
    towing-gear:
      title: {en: Towing gear and towing points, ru: Буксирное устройство и точки буксировки}
      clause: "3.4.3.2"
      under: "2.4"
      applies: "'tug' in types or 'escort-tug' in types"
      reason: {en: the ship does not tow, ru: судно не занято буксировкой}
      supplied: towing_gear
      guidance:
        en: Describe the hook, winch and fairleads, with their positions.
        ru: Опишите гак, лебёдку и направляющие устройства с их координатами.
    towing-roll:
      title:
        en: Down-flooding points and roll reduction in towing
        ru: Точки заливания и успокоители качки при буксировке
      clause: "3.4.3.3"
      under: "2.4"
      applies: "'tug' in types or 'escort-tug' in types"
      reason: {en: the ship does not tow, ru: судно не занято буксировкой}
      supplied: towing_roll
      guidance:
        en: Name the openings that flood first, and say how stabilisers may be used.
        ru: Назовите отверстия, заливаемые первыми, и укажите, как пользоваться успокоителями.
    towing-wire:
      title: {en: Wire counted in the lightship, ru: "Тросы, включённые в массу порожнем"}
      clause: "3.4.3.5"
      under: "2.4"
      applies: "'tug' in types or 'escort-tug' in types"
      reason: {en: the ship does not tow, ru: судно не занято буксировкой}
      supplied: towing_wire
      guidance:
        en: Give the mass and length of any wire that the lightship includes.
        ru: Укажите массу и длину тросов, включённых в массу судна порожнем.
      may_be: [none]
    towing-draughts:
      title: {en: Greatest and least draught for towing, ru: Наибольшая и наименьшая осадки при буксировке}
      clause: "3.4.3.6"
      under: "2.4"
      applies: "'tug' in types or 'escort-tug' in types"
      reason: {en: the ship does not tow, ru: судно не занято буксировкой}
      supplied: towing_draughts
      guidance:
        en: Give both draughts.
        ru: Укажите обе осадки.
    towline-release:
      title: {en: Quick release of the towline, ru: Быстрая отдача буксирного троса}
      clause: "3.4.3.7"
      under: "2.4"
      applies: "'tug' in types or 'escort-tug' in types"
      reason: {en: the ship does not tow, ru: судно не занято буксировкой}
      supplied: towline_release
      guidance:
        en: Say how, and from where, the towline is released.
        ru: Укажите, как и откуда отдаётся буксирный трос.
    escort-heels:
      title: {en: Permissible heel in escort, ru: Допустимый крен при эскортировании}
      clause: "3.4.4.8"
      under: "2.4"
      applies: "'escort-tug' in types"
      reason: {en: the ship is not an escort tug, ru: судно не является эскортным буксиром}
      supplied: escort_heels
      guidance:
        en: Give the permissible heel by loading condition and speed.
        ru: Укажите допустимый крен по случаям загрузки и скоростям.
    lift-moments:
      title: {en: Greatest heeling moment of a lift, ru: Наибольший кренящий момент при подъёме}
      clause: "3.4.5.1"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: lift_moments
      guidance:
        en: Give the moment for each direction of the lift, by draught and KG.
        ru: Укажите момент для каждого направления подъёма в зависимости от осадки и возвышения центра тяжести.
    counterweight:
      title: {en: Fixed counterweight, ru: Стационарный противовес}
      clause: "3.4.5.2"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: counterweight
      guidance: {en: Give the mass and centre of the counterweight., ru: Укажите массу и центр тяжести противовеса.}
      may_be: [none, elsewhere]
    lift-conditions:
      title: {en: Conditions in which a load may be lifted, ru: "Случаи загрузки, допускающие подъём"}
      clause: "3.4.5.3"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      findings: [drop-ratio, drop-margin]
      part: results
    lift-limits:
      title: {en: Limits on lifting, ru: Ограничения при подъёме}
      clause: "3.4.5.4"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: lift_limits
      guidance:
        en: Give the limits of heel, trim and weather for the crane.
        ru: Укажите ограничения по крену, дифференту и погоде для крана.
      may_be: [elsewhere]
    lift-ratings:
      title: {en: "Working load, radius, moment and weather", ru: "Грузоподъёмность, вылет, момент и погода"}
      clause: "3.4.5.5"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: lift_ratings
      guidance:
        en: Give the safe working load and moment at each radius, and the design weather.
        ru: Укажите допускаемые нагрузку и момент для каждого вылета и расчётные погодные условия.
      may_be: [elsewhere]
    lift-operation:
      title: {en: "Operation of the crane, with counter-ballasting", ru: Работа краном и контрбалластировка}
      clause: "3.4.5.6"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: lift_operation
      guidance:
        en: Give the order of a lift and of the ballasting that goes with it.
        ru: Укажите порядок подъёма и сопутствующей балластировки.
      may_be: [elsewhere]
    drop-ballasting:
      title: {en: Righting the ship after a dropped load, ru: Спрямление после обрыва груза}
      clause: "3.4.5.7"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: drop_ballasting
      guidance:
        en: Say how the ship is brought upright after the load is lost.
        ru: Укажите, как спрямить судно после обрыва груза.
      may_be: [elsewhere]
    lift-roll:
      title:
        en: Down-flooding points and roll reduction in lifting
        ru: Точки заливания и успокоители качки при подъёме
      clause: "3.4.5.8"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: lift_roll
      guidance:
        en: Name the openings that flood first, and say how stabilisers may be used.
        ru: Назовите отверстия, заливаемые первыми, и укажите, как пользоваться успокоителями.
      may_be: [elsewhere]
    crane-drawing:
      title: {en: Manufacturer's drawing of the crane, ru: Чертёж крана от изготовителя}
      clause: "3.4.5.10"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: crane_drawing
      as_file: yes
      guidance:
        en: The drawing itself, with the crane's mass and centre.
        ru: Сам чертёж с массой и центром тяжести крана.
      may_be: [elsewhere]
    load-chart:
      title: {en: Load chart and limiting factors, ru: Диаграмма грузоподъёмности и ограничения}
      clause: "3.4.5.11"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: load_chart
      guidance:
        en: Give the chart, with its reductions for wave height and heel.
        ru: Приведите диаграмму с учётом снижения по высоте волны и крену.
      may_be: [elsewhere]
    stability-pontoons:
      title: {en: Stability pontoons, ru: Понтоны остойчивости}
      clause: "3.4.5.13"
      under: "2.4"
      applies: "lifts or 'floating-crane' in types or 'crane-ship' in types"
      reason: {en: the ship does not lift, ru: судно не занято подъёмными операциями}
      supplied: stability_pontoons
      guidance:
        en: Say when they are used and how they are secured.
        ru: Укажите, когда они применяются и как крепятся.
      may_be: [none, elsewhere]
    lightship-change:
      title: {en: Calculation of a small change of the lightship, ru: Расчёт малого изменения судна порожнем}
      clause: "Part 1.4.11.2"
      under: "4"
      supplied: lightship_change
      guidance:
        en: The calculation of a change that is too small to need a new inclining test.
        ru: Расчёт изменения, не требующего повторного кренования.
      may_be: [absent]
