# Regulation 35-1: bilge pumping.
inputs:
  deck_scuppers:
    title:
      en: Drainage of enclosed cargo spaces on the bulkhead deck
      ru: Осушение закрытых грузовых помещений на палубе переборок
    key: bilge_system.deck_drains
    type: choice
    choices: [overboard, inboard]
    labels:
      overboard: {en: overboard, ru: за борт}
      inboard: {en: inboard, ru: внутрь судна}
    trusted: Only a drawing shows it.
  drained_length:
    title: {en: Total length of the cargo spaces that drain inboard, ru: "Общая длина помещений, осушаемых внутрь"}
    key: bilge_system.drained_length
    symbol: l
    unit: m
    min: 0
    trusted: Too great a figure fails, and only a drawing shows it.
  drained_height:
    title: {en: Height of the cargo spaces that drain inboard, ru: "Высота помещений, осушаемых внутрь"}
    key: bilge_system.drained_height
    symbol: h
    unit: m
    min: 0
    trusted: Too great a figure fails, and only a drawing shows it.
  pumps:
    title: {en: Number of power pumps on the bilge main, ru: Число приводных насосов на осушительной магистрали}
    symbol: n
    key: bilge_system.pumps
    type: integer
    min: 0
    trusted: Only a drawing shows it.
  engine_pumps:
    title:
      en: Number of bilge pumps driven by the main engine
      ru: Число осушительных насосов с приводом от главного двигателя
    symbol: n_e
    key: bilge_system.engine_driven_pumps
    type: integer
    min: 0
    bounds: engine_pumps <= pumps
    examples:
      - {given: {pumps: 2, engine_pumps: 2}, outcome: pass, source: on the bound}
      - {given: {pumps: 2, engine_pumps: 3}, outcome: undetermined, source: past it}
  pump_always:
    title:
      en: A bilge pump is available in every flooding that the ship must survive
      ru: Насос работает при любом расчётном затоплении
    key: bilge_system.pump_always_available
    type: flag
    trusted: Only the piping drawings show it.
  pump_capacity:
    title: {en: Capacity of the smallest pump, ru: Подача наименьшего насоса}
    key: bilge_system.pump_capacity
    symbol: Q
    unit: m3/h
    above: 0
    likely:
      - holds: pump_capacity / main_area <= 20 m/s
        text: {en: no bilge main carries so much, ru: такой расход невозможен для осушительной магистрали}
    examples:
      - {given: {main_area: 0.01, pump_capacity: 720}, outcome: pass, source: on the bound}
      - {given: {main_area: 0.01, pump_capacity: 730}, outcome: undetermined, source: past it}
  main_bore:
    title: {en: Bore of the bilge main, ru: Внутренний диаметр магистрали}
    symbol: d_m
    key: bilge_system.main_bore
    unit: mm
    above: 0
    trusted: A figure in metres or centimetres fails.
  direct_bore:
    title: {en: Bore of the direct suctions, ru: Диаметр непосредственных отростков}
    key: bilge_system.direct_suction_bore
    unit: mm
    above: 0
    trusted: A figure in metres or centimetres fails.
  emergency_bore:
    title: {en: Bore of the emergency suction, ru: Диаметр аварийного отростка}
    key: bilge_system.emergency_suction_bore
    unit: mm
    above: 0
    trusted: A figure in metres or centimetres fails.
  inlet_bore:
    title:
      en: Inlet bore of the pump on the emergency suction
      ru: Диаметр приёмного патрубка насоса аварийного осушения
    symbol: d_in
    key: bilge_system.pump_inlet_bore
    unit: mm
    above: 0
    likely: inlet_bore >= 50 mm
    examples:
      - {given: {inlet_bore: 50}, outcome: pass, source: on the bound}
      - {given: {inlet_bore: 48}, outcome: undetermined, source: past it}
  steamship:
    title: {en: The ship is a steamship, ru: Судно является пароходом}
    negated: {en: The ship is not a steamship, ru: Судно не является пароходом}
    key: bilge_system.steam
    type: flag
    default: no
    trusted: Only the ship's records show it.
  unguarded_inboard:
    title:
      en: Least distance from the side of a pump, the main, or a pipe with no non-return valve
      ru: Наименьшее расстояние от борта до насоса, магистрали или трубы без невозвратного клапана
    key: bilge_system.distance_from_side
    unit: m
    min: 0
    bounds: unguarded_inboard <= breadth / 2
    examples:
      - {sample: cargo, given: {unguarded_inboard: 8}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {unguarded_inboard: 8.1}, outcome: undetermined, source: past it}
  ship_volume:
    title: {en: Volume below the bulkhead deck, ru: Объём ниже палубы переборок}
    key: bilge_system.ship_volume
    symbol: V
    unit: m3
    above: 0
    witness: {formula: hull_volume, tolerance: 3 % * hull_volume, safe: lower, title: {en: the hull, ru: корпус}}
    likely: ship_volume <= subdivision_length * breadth * bulkhead_deck
    examples:
      - {sample: cargo, given: {hull_volume: 10000, ship_volume: 10300}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {hull_volume: 10000, ship_volume: 10310}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {ship_volume: 14400}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {ship_volume: 14401}, outcome: undetermined, source: past it}
  machinery_volume:
    title:
      en: Volume of the machinery space and fuel tanks below the bulkhead deck
      ru: Объём машинного помещения и топливных цистерн ниже палубы переборок
    key: bilge_system.machinery_volume
    symbol: M
    unit: m3
    min: 0
    bounds: machinery_volume + lower_volume <= ship_volume
    examples:
      - {sample: pumps, given: {machinery_volume: 34000}, outcome: pass, source: on the bound}
      - {sample: pumps, given: {machinery_volume: 34001}, outcome: undetermined, source: past it}
  lower_volume:
    title:
      en: Volume of passenger and crew spaces below the bulkhead deck
      ru: Объём помещений пассажиров и экипажа ниже палубы переборок
    key: bilge_system.accommodation_below
    symbol: P
    unit: m3
    min: 0
    trusted: It is held with the machinery space against the ship's volume.
  upper_volume:
    title:
      en: Volume of passenger spaces above the bulkhead deck
      ru: Объём пассажирских помещений выше палубы переборок
    key: bilge_system.accommodation_above
    symbol: P_a
    unit: m3
    min: 0
    evidence:
      when: not judged_as_passenger
      text:
        en: add 'passenger' to the ship's types, or give 'passengers'
        ru: добавьте 'passenger' в типы судна или задайте 'passengers'

quantities:
  notional_volume:
    title: {en: Notional volume of the passengers, ru: Условный объём для пассажиров}
    clause: 35-1.3.2
    symbol: KN
    unit: m3
    formula: 0.056 m2 * length * passengers
  counted_volume:
    title: {en: Volume counted for the passengers, ru: Учитываемый объём для пассажиров}
    clause: 35-1.3.2
    symbol: P_1
    unit: m3
    cases:
      - {when: notional_volume <= lower_volume + upper_volume, formula: notional_volume}
      - when: notional_volume > lower_volume + upper_volume
        formula: max(lower_volume + upper_volume, 2 * notional_volume / 3)
    examples:
      - {sample: pumps, given: {notional_volume: 11000}, value: 11000, source: II-1/35-1.3.2}
  pump_numeral:
    title: {en: Bilge pump numeral, ru: Показатель осушительных насосов}
    clause: 35-1.3.2
    certainty: rebuilt
    formula: >-
      72 * (machinery_volume + 2 * max(counted_volume, lower_volume))
      / (ship_volume + max(counted_volume - lower_volume, 0))
    examples:
      - {sample: pumps, value: 47.859, source: "KN is 18648, so P1 is 12432: 72 x 30864 / 46432"}
      - {sample: pumps, given: {passengers: 100}, value: 20.000, source: "P1 is 1008, below P: 72 x 10000 / 36000"}
  required_bore:
    title: {en: Required bore of the bilge main, ru: Требуемый диаметр магистрали}
    clause: 35-1.3.9
    certainty: rebuilt
    symbol: d
    unit: mm
    empirical: {length: m, breadth: m, bilge_depth: m}
    formula: 25 + 1.68 * sqrt(length * (breadth + bilge_depth))
    examples:
      - {sample: ferry, value: 162.10, source: 25 + 1.68 x sqrt(180 x 37)}
  bilge_depth:
    title: {en: Depth for the bilge main, ru: Высота борта для расчёта магистрали}
    clause: 35-1.3.9
    symbol: D_b
    unit: m
    cases:
      - when: given(deck_scuppers) and deck_scuppers == 'inboard'
        formula: bulkhead_deck + drained_length * drained_height / length
      - {when: otherwise, formula: bulkhead_deck}
  main_area:
    title: {en: Sectional area of the required bilge main, ru: Сечение требуемой магистрали}
    clause: 35-1.3.6
    symbol: F
    unit: m2
    formula: pi * required_bore ^ 2 / 4
  least_pumps:
    title: {en: Least number of pumps, ru: Наименьшее число насосов}
    symbol: n_min
    cases:
      - {when: not passenger_ship, clause: 35-1.4, formula: 2}
      - {when: passenger_ship and pump_numeral < 30, clause: 35-1.3.2, formula: 3}
      - {when: passenger_ship and pump_numeral >= 30, clause: 35-1.3.2, formula: 4}
  least_emergency_bore:
    title: {en: Least bore of the emergency suction, ru: Наименьший диаметр аварийного отростка}
    clause: 35-1.3.7.1
    unit: mm
    cases:
      - {when: steamship, formula: 2 / 3 * inlet_bore}
      - {when: otherwise, formula: inlet_bore}
    examples:
      - {given: {inlet_bore: 300, steamship: yes}, value: 200.0, source: II-1/35-1.3.7.1}

criteria:
  deck-drains:
    title:
      en: Angle of deck edge immersion, where scuppers lead overboard
      ru: Угол входа палубы в воду при шпигатах за борт
    clause: 35-1.2.6
    applies: given(deck_scuppers) and deck_scuppers == 'overboard'
    reason:
      en: no enclosed cargo space on the deck is said to drain overboard
      ru: осушение закрытых грузовых помещений на палубе за борт не заявлено
    require: atan(2 * (bulkhead_deck - deepest_draught) / breadth) > 5 deg
    examples:
      - {sample: ferry, given: {deck_scuppers: overboard}, actual: 10.12, required: "> 5.00", outcome: pass,
         source: atan(2.5 / 14)}
      - {sample: ferry, given: {deck_scuppers: overboard, depth: 7.7}, outcome: fail, source: II-1/35-1.2.6}
  bilge-pumps:
    title: {en: Number of bilge pumps, ru: Число осушительных насосов}
    clause: 35-1.3.2, 35-1.4
    require: pumps - max(engine_pumps - 1, 0) >= least_pumps
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: cargo, given: {pumps: 3, engine_pumps: 2}, actual: 2, required: ">= 2", outcome: pass,
         source: "II-1/35-1.3.2, 35-1.4"}
      - {sample: ferry, given: {pumps: 3, engine_pumps: 0, pump_numeral: 29}, required: 3, outcome: pass,
         source: "II-1/35-1.3.2, 35-1.4"}
      - {sample: ferry, given: {pumps: 3, engine_pumps: 0, pump_numeral: 30}, required: 4, outcome: fail,
         source: "II-1/35-1.3.2, 35-1.4"}
  pump-available:
    title: {en: A bilge pump is available in every flooding, ru: Осушительный насос работает при любом затоплении}
    clause: 35-1.3.4
    applies: passenger_ship and (length >= 91.5 m or pump_numeral >= 30)
    reason:
      en: the ship is not a passenger ship, or is under 91.5 m with a bilge pump numeral under 30
      ru: судно не является пассажирским либо его длина менее 91,5 м, а показатель осушительных насосов менее 30
    require: pump_always
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {pump_always: yes, length: 91.5, pump_numeral: 29}, outcome: pass, source: II-1/35-1.3.4}
      - {sample: ferry, given: {pump_always: no, length: 91, pump_numeral: 30}, outcome: fail, source: II-1/35-1.3.4}
      - {sample: ferry, given: {length: 91, pump_numeral: 29}, outcome: not-applicable, source: II-1/35-1.3.4}
  bilge-speed:
    title: {en: Speed of the water in the required main, ru: Скорость воды в требуемой магистрали}
    clause: 35-1.3.6
    applies: passenger_ship
    reason: {en: the ship is not a passenger ship, ru: судно не является пассажирским}
    require: pump_capacity / main_area >= 2 m/s
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {pump_capacity: 150}, actual: 2.019, required: ">= 2.000", outcome: pass,
         source: 150 / 3600 through a bore of 162.1 mm}
      - {sample: ferry, given: {pump_capacity: 148}, outcome: fail, source: II-1/35-1.3.6}
  bilge-suctions:
    title: {en: Direct and emergency suctions, ru: Непосредственные и аварийный отростки}
    clause: 35-1.3.6, 35-1.3.7.1
    applies: passenger_ship
    reason: {en: the ship is not a passenger ship, ru: судно не является пассажирским}
    require: direct_bore >= required_bore and emergency_bore >= least_emergency_bore
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {direct_bore: 175, required_bore: 175, emergency_bore: 300, inlet_bore: 300},
         outcome: pass, source: "II-1/35-1.3.6, 35-1.3.7.1"}
      - {sample: ferry, given: {direct_bore: 175, emergency_bore: 290, inlet_bore: 300}, outcome: fail,
         source: "II-1/35-1.3.6, 35-1.3.7.1"}
      - {sample: ferry, given: {direct_bore: 160, emergency_bore: 300, inlet_bore: 300}, outcome: fail,
         source: "II-1/35-1.3.6, 35-1.3.7.1"}
  bilge-main:
    title: {en: Bore of the bilge main, ru: Диаметр осушительной магистрали}
    clause: 35-1.3.9
    applies: passenger_ship
    reason: {en: the ship is not a passenger ship, ru: судно не является пассажирским}
    require: main_bore >= required_bore
    unit: mm
    advice:
      en: the Administration may accept the nearest standard size
      ru: Администрация может принять ближайший стандартный размер
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {main_bore: 175}, required: ">= 162.10", outcome: pass,
         source: 25 + 1.68 x sqrt(180 x 37)}
      - {sample: ferry, given: {main_bore: 175, deck_scuppers: inboard, drained_length: 180, drained_height: 10},
         required: 179.52, outcome: fail, source: 25 + 1.68 x sqrt(180 x 47)}
  bilge-protection:
    title: {en: Distance of the bilge system from the side, ru: Расстояние осушительной системы от борта}
    clause: 35-1.3.10, 35-1.3.11
    applies: passenger_ship
    reason: {en: the ship is not a passenger ship, ru: судно не является пассажирским}
    require: unguarded_inboard >= breadth / 5
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {unguarded_inboard: 5.6}, required: ">= 5.600", outcome: pass,
         source: "II-1/35-1.3.10, 35-1.3.11"}
      - {sample: ferry, given: {unguarded_inboard: 5}, outcome: fail, source: "II-1/35-1.3.10, 35-1.3.11"}

samples:
  pumps: {sample: ferry, given: {ship_volume: 36000, machinery_volume: 6000, lower_volume: 2000, upper_volume: 9000}}
  one-hold: {sample: cargo, given: {length: 70, cargo_holds: 1, low_alarm: 0.3, high_alarm: 0.9, hold_depth: 6}}
