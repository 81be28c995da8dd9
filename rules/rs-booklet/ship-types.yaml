contents:
  crane-results:
    title: {en: Criteria for each load and outreach, ru: Критерии для каждого груза и вылета}
    clause: "5.2.1"
    under: "2.4"
    applies: "'floating-crane' in types or 'crane-ship' in types"
    reason:
      en: the ship is not a floating crane or a crane ship
      ru: судно не является плавучим краном или крановым судном
    findings: [crane-heel, crane-static-heel, crane-roll, crane-openings, crane-area, crane-drop, crane-drop-openings, lift-heel, lift-freeboard, lift-wind-area, drop-ratio, lift-residual-area, lift-equilibrium, drop-margin]
    part: results
  crane-openings:
    title: {en: Openings during a lift, ru: Отверстия при подъёме}
    clause: "5.2.2"
    under: "2.4"
    applies: "'floating-crane' in types or 'crane-ship' in types"
    reason:
      en: the ship is not a floating crane or a crane ship
      ru: судно не является плавучим краном или крановым судном
    text:
      en: >-
        Before a lift, close every opening that the work does not need: the reserve of stability after the loss of a
        load ends at the angle of down-flooding.
      ru: >-
        Перед подъёмом закройте все отверстия, не нужные для работы: запас остойчивости при обрыве груза ограничен углом
        заливания.
  crane-boom:
    title: {en: Stowing the boom, ru: Укладка стрелы}
    clause: "5.2.4"
    under: "2.4"
    applies: "'floating-crane' in types or 'crane-ship' in types"
    reason:
      en: the ship is not a floating crane or a crane ship
      ru: судно не является плавучим краном или крановым судном
    text:
      en: After work, lower a luffing boom fore and aft to its stowed position.
      ru: По окончании работ опустите стрелу в диаметральной плоскости в походное положение.
  crane-under-way:
    title: {en: Loads under way, ru: Груз на ходу}
    clause: "5.2.5"
    under: "2.4"
    applies: "'floating-crane' in types or 'crane-ship' in types"
    reason:
      en: the ship is not a floating crane or a crane ship
      ru: судно не является плавучим краном или крановым судном
    text:
      en: Avoid handling loads under way. A voyage with a load on the hook needs limits of area and weather, securing against swing, a calculation, and the Register's approval.
      ru: Избегайте грузовых операций на ходу. Переход с грузом на гаке требует ограничений по району и погоде, раскрепления груза, расчёта и одобрения Регистра.
    supplied: crane_under_way
    guidance:
      en: Give the approved terms of any voyage with a load on the hook.
      ru: Приведите одобренные условия перехода с грузом на гаке.
    may_be: [absent]
  towing-current:
    title: {en: Towing in a current, ru: Буксировка на течении}
    clause: "5.3"
    under: "2.4"
    applies: "'tug' in types or 'escort-tug' in types"
    reason: {en: the ship does not tow, ru: судно не занято буксировкой}
    text:
      en: In a current above 1.3 m/s it is dangerous to manoeuvre beside a stationary ship with the towline fast.
      ru: При течении более 1,3 м/с маневрировать у неподвижного судна с закреплённым буксирным тросом опасно.
  timber-stowage:
    title: {en: Stowage and permeability of timber, ru: Укладка и проницаемость леса}
    clause: "Part 3.3.2"
    under: "2.4"
    applies: "'timber' in types"
    reason: {en: the ship is not a timber carrier, ru: судно не является лесовозом}
    supplied: timber_stowage
    guidance:
      en: Give the height and stowage of the deck cargo, and the permeability that is assumed.
      ru: Укажите высоту и укладку палубного груза и принятую проницаемость.
  cargo-operations:
    title: {en: Instructions for cargo operations, ru: Инструкции по грузовым операциям}
    clause: "Part 3.4.4.4"
    under: "2.4"
    applies: is_any_tanker
    reason: {en: the ship is not a tanker, ru: судно не наливное}
    supplied: cargo_operations
    guidance:
      en: Give the order of loading and discharge that keeps the ship stable in port.
      ru: Укажите порядок погрузки и выгрузки, сохраняющий остойчивость в порту.
    may_be: [none]
  liquid-transfer:
    title: {en: Transfer of liquids in a combination carrier, ru: Перекачка жидкостей на комбинированном судне}
    clause: "Part 3.4.5.2"
    under: "2.4"
    applies: is_any_tanker
    reason: {en: the ship is not a tanker, ru: судно не наливное}
    supplied: liquid_transfer
    guidance:
      en: Give the order of transfer and the tanks that may be slack together.
      ru: Укажите порядок перекачки и цистерны, которые могут быть неполными одновременно.
    may_be: [none]
  full-catch:
    title: {en: Full catch, ru: Полный улов}
    clause: "Part 3.5.2"
    under: "2.4"
    applies: "'fishing' in types"
    reason: {en: the ship is not a fishing vessel, ru: судно не рыболовное}
    supplied: full_catch
    guidance:
      en: Give the mass of a full catch and where it is stowed.
      ru: Укажите массу полного улова и его размещение.
  dredger-voyages:
    title: {en: Conditions of voyages, ru: Условия переходов}
    clause: "Part 3.8.4.1"
    under: "2.4"
    applies: "'dredger' in types"
    reason: {en: the ship is not a dredger, ru: судно не относится к дноуглубительному флоту}
    supplied: dredger_voyages
    guidance:
      en: Give the ballast, the stowage of the gear and the limits for a voyage.
      ru: Укажите балласт, положение рабочих устройств и ограничения на переходе.
  small-ship-limits:
    title: {en: Limits of a small ship, ru: Ограничения для малого судна}
    clause: "Part 3.9.2"
    under: "2.4"
    applies: length < 24 m
    reason: {en: the ship is 24 m or longer, ru: длина судна не менее 24 м}
    text:
      en: In following seas as long as the ship or longer, do not exceed {following_sea_speed}.
      ru: На попутной волне длиной не менее длины судна скорость не должна превышать {following_sea_speed}.
    supplied: small_ship_limits
    guidance:
      en: Give the permitted speed and helm in a turn, and the limits of area and sea.
      ru: Укажите допустимые скорость и перекладку руля на циркуляции, ограничения по району и волнению.
  container-speed:
    title: {en: Greatest speed before a turn, ru: Наибольшая скорость перед циркуляцией}
    clause: "Part 3.10.8"
    under: "2.4"
    applies: "'container' in types"
    reason: {en: the ship is not a container ship, ru: судно не является контейнеровозом}
    findings: [turning-heel]
    part: results
  sharp-rolling:
    title: {en: "Acceleration, and any limit of wave height", ru: Ускорения и ограничения по высоте волны}
    clause: "Part 3.12.4"
    under: "2.4"
    findings: [acceleration]
    part: results
