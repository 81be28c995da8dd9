# What a person must confirm, and what this pack leaves out.
attestations:
  repairs:
    title:
      en: After repairs the ship meets at least the requirements that applied before, and any exemption is recorded
      ru: После ремонта судно отвечает по меньшей мере прежним требованиям; изъятия оформлены
    clause: 1.3 to 1.5
  class-standards:
    title:
      en: The ship is built to the standards of a recognised classification society, or to equivalent standards
      ru: Судно построено по нормам признанного классификационного общества или по равноценным нормам
    clause: 3-1
  coatings:
    title:
      en: Ballast tanks are coated, and a tanker has safe access to the bow
      ru: Балластные танки имеют покрытие; на танкере есть безопасный проход в нос
    clause: 3-2, 3-3
    applies: tanker or 'bulk-carrier' in types
  asbestos:
    title:
      en: No asbestos is newly installed, except where the regulation permits it
      ru: Асбест не устанавливается, кроме разрешённых случаев
    clause: 3-5
  access-manual:
    title:
      en: Where regulation 3-6 applies, the means of access are permanent and the access manual is approved
      ru: Если применяется правило 3-6, средства доступа постоянны, а наставление по доступу одобрено
    clause: 3-6.2, 3-6.4
    applies: "'oil-tanker' in types or 'bulk-carrier' in types"
  drawings:
    title:
      en: As-built drawings are kept aboard and ashore; towing and mooring fittings are rated and marked
      ru: Отчётные чертежи хранятся на судне и на берегу; буксирное и швартовное оборудование маркировано
    clause: 3-7, 3-8
  methods:
    title:
      en: Any alternative method is reported to IMO; watertight decks and longitudinal bulkheads are modelled
      ru: Иные методы сообщены ИМО; непроницаемые палубы и продольные переборки учтены
    clause: 4.2, 4.4
  draught-marks:
    title:
      en: Draught marks or gauges are fitted, and any dispensation from the inclining test is recorded
      ru: Есть марки или указатели осадки; освобождение от кренования оформлено
    clause: 5.3, 5.6
  masters-data:
    title:
      en: The master has the limiting GM, the effect of trim beyond 0.5 % of the length, and cross-flooding instructions
      ru: >-
        Капитан снабжён пределами метацентрической высоты, данными о дифференте свыше 0,5 % длины и инструкцией по
        перетокам
    clause: 5-1
  piping:
    title:
      en: Pipes and ducts cannot spread a flooding, and every opening and control that matters is in the model
      ru: Трубы и каналы не распространяют затопление; все значимые отверстия и посты учтены в модели
    clause: 7.7, 7-2.5.3
  equalizers:
    title:
      en: Cross-flooding devices are self-acting or operable from above the bulkhead deck, and have adequate air pipes
      ru: Перетоки действуют автоматически или управляются с места выше палубы переборок; воздушные трубы достаточны
    clause: 7-2.5.1
    applies: count(ducts) > 0
    examples:
      - {sample: cargo, given: {duct.time: 60}, outcome: open, source: II-1/7-2.5.1}
      - {sample: cargo, outcome: not-applicable, source: II-1/7-2.5.1}
  return-to-port:
    title:
      en: >-
        In a ship of 120 m or more, or with three or more main vertical zones, essential systems remain operational
        with any one compartment flooded
      ru: >-
        На судне длиной 120 м и более или с тремя и более главными вертикальными зонами основные системы работают при
        затоплении любого одного отсека
    clause: 8-1
    certainty: recalled
    applies: passenger_ship and built >= 2010-07-01
    examples:
      - {sample: ferry, given: {keel_date: 2010-07-01}, outcome: open, source: II-1/8-1}
      - {sample: ferry, given: {keel_date: 2010-06-30}, outcome: not-applicable, source: II-1/8-1}
  flooding-computer:
    title:
      en: >-
        A ship of 120 m or more, or with three or more main vertical zones, has a stability computer or shore-based
        support
      ru: >-
        Судно длиной 120 м и более или с тремя и более главными вертикальными зонами имеет компьютер остойчивости или
        береговую поддержку
    clause: 8-1.3
    certainty: recalled
    applies: passenger_ship and built >= 2014-01-01
    examples:
      - {sample: ferry, given: {keel_date: 2014-01-01}, outcome: open, source: II-1/8-1.3}
      - {sample: ferry, given: {keel_date: 2013-12-31}, outcome: not-applicable, source: II-1/8-1.3}
  intact-code:
    title:
      en: The ship meets Part A of the IS Code 2008, which is checked separately
      ru: Судно отвечает части A Кодекса ОСНС 2008 года (проверяется отдельно)
    clause: "5.1"
    certainty: recalled
    applies: length >= 24 m and built >= 2010-07-01
    examples:
      - {given: {length: 24, keel_date: 2010-07-01}, outcome: open, source: II-1/5.1}
      - {given: {length: 24, keel_date: 2010-06-30}, outcome: not-applicable, source: II-1/5.1}
      - {given: {length: 23, keel_date: 2010-07-01}, outcome: not-applicable, source: II-1/5.1}
  bottom-extent:
    title:
      en: >-
        The double bottom extends from peak to peak and out to the bilge, except over the listed lengths; emergency
        services remain available after bottom damage
      ru: >-
        Двойное дно простирается от форпика до ахтерпика и до скулы, кроме указанных участков; аварийные системы
        остаются работоспособными при повреждении днища
    clause: 9.1, 9.4, 9.5, 9.8
    applies: not tanker
  bulkhead-tests:
    title:
      en: Steps are as strong as their bulkheads, and boundaries are tested to their heads
      ru: Уступы равнопрочны переборкам; конструкции испытаны требуемым напором
    clause: 10.2, 11
  collision-bulkhead:
    title:
      en: >-
        The collision bulkhead has no openings, has a valve of ductile material on each pipe, and is extended upwards
        where required
      ru: >-
        В таранной переборке нет отверстий; на трубах установлены клапаны из пластичного материала; переборка
        продолжена вверх, где это требуется
    clause: 12.4 to 12.8
  machinery-bulkheads:
    title:
      en: Machinery and after-peak bulkheads are watertight, and stern tubes enclosed
      ru: Машинные и ахтерпиковая переборки непроницаемы; дейдвудные трубы выгорожены
    clause: 12.9, 12.10
  bulkhead-openings:
    title:
      en: >-
        Openings in watertight bulkheads are kept to a minimum and are watertight, with no heat-sensitive material;
        every door is listed
      ru: >-
        Число отверстий в водонепроницаемых переборках минимально; они непроницаемы и не содержат легкоплавких
        материалов; все двери перечислены
    clause: 13.1 to 13.3
    applies: passenger_ship
  door-controls:
    title:
      en: >-
        Watertight doors have indicators, emergency power and a master switch, tolerate a single failure, and cannot
        be opened remotely
      ru: >-
        Водонепроницаемые двери имеют индикацию, аварийное питание и главный переключатель, работают при единичном
        отказе и не открываются дистанционно
    clause: 13.6 to 13.8
    applies: passenger_ship
  plates-and-tunnels:
    title:
      en: Cargo doors are worked locally, portable plates are only in machinery spaces, and tunnels are watertight
      ru: Грузовые двери управляются на месте; съёмные листы — только в машинных помещениях; туннели непроницаемы
    clause: 13.9 to 13.11
    applies: passenger_ship
  cargo-ship-doors:
    title:
      en: Doors used at sea slide shut remotely; openings below a damaged waterline are watertight and indicated
      ru: >-
        Двери, открываемые в море, закрываются дистанционно; отверстия ниже аварийной ватерлинии непроницаемы и с
        индикацией
    clause: 13-1, 15-1
    applies: not passenger_ship
  shell-openings:
    title:
      en: >-
        Shell openings are kept to a minimum and are all listed, with deadlights, non-return valves and ductile
        fittings
      ru: >-
        Число отверстий в наружной обшивке минимально, и все они перечислены; установлены штормовые крышки,
        невозвратные клапаны и арматура из пластичного материала
    clause: "15"
  door-tests:
    title:
      en: Doors, decks and trunks are as strong as bulkheads, and tested
      ru: Двери, палубы и шахты равнопрочны переборкам и испытаны
    clause: 16, 16-1
  above-the-deck:
    title:
      en: Water cannot spread above the bulkhead deck; ro-ro doors have indicators, cameras and leak detection
      ru: Вода не распространяется над палубой переборок; накатные двери имеют индикацию, камеры и датчики течи
    clause: 17, 17-1
    applies: passenger_ship
  load-lines:
    title:
      en: Subdivision load lines are marked and certified, none above the load line
      ru: Грузовые марки деления на отсеки нанесены, внесены в свидетельство и расположены не выше грузовой марки
    clause: "18"
    applies: passenger_ship
  damage-control:
    title:
      en: >-
        There is a damage control plan; fuel tanks take no ballast; a passenger ship's stability is worked out before
        sailing
      ru: >-
        Есть схема борьбы за живучесть; балласт не принимается в топливные цистерны; остойчивость пассажирского судна
        считается до выхода
    clause: 19, 20
  drills:
    title:
      en: Watertight doors are inspected and drills held weekly; doors used at sea are operated daily; both are logged
      ru: >-
        Осмотры водонепроницаемых дверей и учения проводятся еженедельно; двери, используемые в море, проверяются
        ежедневно; ведутся записи
    clause: "21"
    applies: passenger_ship
  shut-at-sea:
    title:
      en: Doors, ports and ramps are shut at sea and logged; ro-ro decks are watched
      ru: Двери, порты и аппарели закрыты в море с записью; накатные палубы под наблюдением
    clause: 22 to 24
  flooding-detection:
    title: {en: Flooding below the bulkhead deck is detected, ru: Есть система обнаружения воды ниже палубы переборок}
    clause: 22-1
    certainty: recalled
    applies: passenger_ship and built >= 2010-07-01 and (not given(persons) or persons >= 36)
    examples:
      - {sample: ferry, given: {persons: 36, keel_date: 2010-07-01}, outcome: open, source: II-1/22-1}
      - {sample: ferry, given: {keel_date: 2010-06-30}, outcome: not-applicable, source: II-1/22-1}
      - {sample: ferry, given: {persons: 35}, outcome: not-applicable, source: II-1/22-1}
  slowdown-warning:
    title:
      en: The watch is warned before an automatic slowdown, and can override it
      ru: Вахта предупреждается об автоматическом снижении хода и может его отменить
    clause: "31.6"
  bilge-system:
    title:
      en: >-
        Every compartment can be drained, with no flooding through the system; pumps lie apart, and valves are reachable
        and marked
      ru: Осушается каждый отсек, без перетока через систему; насосы разнесены, клапаны доступны и маркированы
    clause: 35-1

omissions:
  older-ships:
    clause: "1.2"
    title: {en: Ships built before 2009, ru: Суда постройки до 2009 года}
    reason:
      en: The earlier text of the chapter applies to these ships, and is not checked.
      ru: К таким судам применяется прежняя редакция главы, которая не проверяется.
  equalization-method:
    clause: 7-2.2
    title: {en: Calculation of the cross-flooding time, ru: Расчёт времени перетока}
    reason: {en: The time is stated by the user., ru: Время задаётся пользователем.}
  progressive-flooding:
    clause: 7-2.5.2
    title:
      en: Progressive flooding through an immersed opening
      ru: Прогрессирующее затопление через вошедшее в воду отверстие
    reason:
      en: >-
        Such a case has s = 0. An opening is not cross-flooding: a duct has no height, and always fills the far room.
      ru: >-
        Для такого случая s = 0. Отверстие нельзя задавать как переток: у перетока нет высоты, и он всегда затапливает
        второе помещение.
  other-instruments:
    clause: "4.1"
    title: {en: Damage stability by other instruments, ru: Аварийная остойчивость по иным документам}
    reason:
      en: >-
        The deterministic damages of MARPOL, the IBC and IGC Codes and Load Line regulation 27 are not calculated. A
        ship that names one has an open item.
      ru: >-
        Детерминированные повреждения по МАРПОЛ, кодексам МКХ и МКГ и правилу 27 о грузовой марке не рассчитываются. Для
        судна, заявившего такой документ, пункт остаётся открытым.
