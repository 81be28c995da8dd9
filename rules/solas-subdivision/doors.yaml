# Regulations 13 and 14, watertight doors.
lists:
  doors:
    title: {en: Watertight doors, ru: Водонепроницаемые двери}
    entry_title: {en: door, ru: дверь}
    key: subdivision.doors
    entry: door
    optional: yes
    trusted: Only a drawing shows them, and 'bulkhead-openings' asks that all are listed.

inputs:
  machinery_doors:
    title:
      en: Greatest number of doors in one machinery bulkhead, other than to shaft tunnels
      ru: Наибольшее число дверей в машинной переборке, кроме туннелей
    key: subdivision.machinery_doors
    type: integer
    min: 0
    trusted: Only a drawing shows it.
  tunnel_doors:
    title: {en: Doors from the machinery space to the shaft tunnels, ru: Двери из машинного помещения в туннели валов}
    key: subdivision.tunnel_doors
    type: integer
    min: 0
    trusted: Only a drawing shows it.
  shafts:
    title: {en: Number of shafts, ru: Число валов}
    key: subdivision.shafts
    type: integer
    min: 1
    trusted: Only a drawing shows it.
  all_doors_time:
    title: {en: Time to close all doors from the bridge, ru: Время закрытия всех дверей с мостика}
    key: subdivision.door_closing_time
    unit: s
    above: 0
    bounds:
      - holds: all(all_doors_time >= x.power_time for x in doors where given(x.power_time))
        text: {en: one of the doors alone takes longer, ru: одна из дверей закрывается дольше}
    likely: all_doors_time >= 10 s
    examples:
      - {given: {door.power_time: 40, all_doors_time: 40}, outcome: pass, source: on the bound}
      - {given: {door.power_time: 40, all_doors_time: 39}, outcome: undetermined, source: past it}
      - {given: {all_doors_time: 10}, outcome: pass, source: on the bound}
      - {given: {all_doors_time: 9.5}, outcome: undetermined, source: past it}
  vehicle_deck_area:
    title: {en: Vehicle deck with 4 m of clear height, ru: Площадь автомобильной палубы с высотой не менее 4 м}
    key: subdivision.vehicle_deck_area
    symbol: A_d
    unit: m2
    min: 0
    likely: vehicle_deck_area <= length * breadth * depth / 1 m
    examples:
      - {sample: cargo, given: {vehicle_deck_area: 14400}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {vehicle_deck_area: 14401}, outcome: undetermined, source: past it}
  door.kind:
    title: {en: Kind of door, ru: Тип двери}
    type: choice
    choices: [power-sliding, cargo, vehicle]
    labels:
      power-sliding: {en: power-operated sliding door, ru: скользящая дверь с приводом}
      cargo: {en: door between cargo spaces, ru: дверь между грузовыми помещениями}
      vehicle: {en: door between vehicle spaces, ru: дверь между автомобильными помещениями}
    trusted: Only a drawing shows it.
  door.width:
    title: {en: Clear width of the door, ru: Ширина двери в свету}
    unit: m
    above: 0
    bounds: door.width <= breadth
    examples:
      - {sample: cargo, given: {door.width: 16}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {door.width: 17}, outcome: undetermined, source: past it}
  door.wide_permitted:
    title: {en: A greater width is permitted, ru: Разрешена большая ширина}
    negated: {en: No greater width of door is permitted, ru: Большая ширина двери не разрешена}
    type: flag
    default: no
    trusted: It is the Administration's decision.
  door.inboard:
    title:
      en: Distance of the door from the shell at the deepest draught
      ru: Расстояние двери от борта на уровне наибольшей осадки
    unit: m
    min: 0
    bounds: door.inboard <= breadth / 2
    examples:
      - {sample: cargo, given: {door.inboard: 8}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {door.inboard: 8.1}, outcome: undetermined, source: past it}
  door.list:
    title: {en: Adverse list against which the door closes, ru: "Крен, при котором дверь закрывается"}
    unit: deg
    min: 0
    trusted: Only the door's test shows it.
  door.head:
    title:
      en: Head above the sill against which the door closes
      ru: Напор над комингсом, при котором дверь закрывается
    unit: m
    min: 0
    likely: door.head <= depth + breadth
    examples:
      - {sample: cargo, given: {door.head: 25}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {door.head: 26}, outcome: undetermined, source: past it}
  door.hand_time:
    title: {en: Time to close the door by hand, ru: Время закрытия двери вручную}
    unit: s
    above: 0
    likely: door.hand_time >= 10 s
    examples:
      - {given: {door.hand_time: 10}, outcome: pass, source: on the bound}
      - {given: {door.hand_time: 9.5}, outcome: undetermined, source: past it}
  door.power_time:
    title: {en: Time to close the door by power, ru: Время закрытия двери приводом}
    unit: s
    above: 0
    trusted: Its criterion bounds it on both sides.
  door.alarm_time:
    title: {en: Duration of the alarm before the door moves, ru: Длительность сигнала до начала движения двери}
    unit: s
    min: 0
    trusted: Its criterion bounds it on both sides.
  door.movements:
    title: {en: Number of door movements on stored energy, ru: Число перемещений от аккумулятора энергии}
    type: integer
    min: 0
    trusted: Only the door's test shows it.
  door.handle_height:
    title: {en: Height of the control handles, ru: Высота рукояток управления}
    unit: m
    above: 0
    likely: door.handle_height <= 2.5 m
    examples:
      - {given: {door.handle_height: 2.5}, outcome: pass, source: on the bound}
      - {given: {door.handle_height: 2.6}, outcome: undetermined, source: past it}

quantities:
  door.powered:
    title:
      en: The door is a power-operated sliding door of a passenger ship
      ru: Дверь является скользящей дверью с приводом на пассажирском судне
    formula: passenger_ship and door.kind == 'power-sliding'

criteria:
  machinery-doors:
    title: {en: Doors in the machinery bulkheads, ru: Двери в машинных переборках}
    clause: "13.4"
    applies: passenger_ship
    reason: {en: the ship is not a passenger ship, ru: судно не является пассажирским}
    require: machinery_doors <= 1 and (tunnel_doors <= 1 or (tunnel_doors == 2 and shafts > 2))
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {machinery_doors: 1, tunnel_doors: 2, shafts: 3}, outcome: pass, source: II-1/13.4}
      - {sample: ferry, given: {machinery_doors: 1, tunnel_doors: 2, shafts: 2}, outcome: fail, source: II-1/13.4}
      - {sample: ferry, given: {machinery_doors: 2, tunnel_doors: 1}, outcome: fail, source: II-1/13.4}
      - {sample: ferry, given: {machinery_doors: 1, tunnel_doors: 1, shafts: 2}, outcome: pass, source: II-1/13.4}
  all-doors:
    title: {en: Time to close all doors, ru: Время закрытия всех дверей}
    clause: 13.5.1
    applies: passenger_ship
    reason: {en: the ship is not a passenger ship, ru: судно не является пассажирским}
    require: all_doors_time <= 60 s
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ferry, given: {all_doors_time: 60}, outcome: pass, source: II-1/13.5.1}
      - {sample: ferry, given: {all_doors_time: 61}, outcome: fail, source: II-1/13.5.1}
  door-width:
    title: {en: Width of a sliding door, ru: Ширина скользящей двери}
    clause: 13.7.1.2
    applies: door.powered
    require: door.width <= 1.2 m or (door.wide_permitted and door.inboard >= breadth / 5)
    examples:
      - {sample: door, outcome: pass, source: II-1/13.7.1.2}
      - {sample: door, given: {door.width: 1.25, door.inboard: 6}, outcome: fail, source: II-1/13.7.1.2}
      - {sample: door, given: {door.width: 1.4, door.wide_permitted: yes, door.inboard: 5.6}, outcome: pass,
         source: II-1/13.7.1.2}
      - {sample: door, given: {door.width: 1.4, door.wide_permitted: yes, door.inboard: 5.5}, outcome: fail,
         source: II-1/13.7.1.2}
  door-power:
    title:
      en: The door closes against list and head, and makes three movements on stored energy
      ru: Дверь закрывается при крене и напоре и совершает три перемещения от аккумулятора энергии
    clause: 13.5.2, 13.7.3
    applies: door.powered
    require: door.list >= 15 deg and door.head >= 1 m and door.movements >= 3
    examples:
      - {sample: door, outcome: pass, source: "II-1/13.5.2, 13.7.3"}
      - {sample: door, given: {door.movements: 2}, outcome: fail, source: "II-1/13.5.2, 13.7.3"}
      - {sample: door, given: {door.list: 14}, outcome: fail, source: "II-1/13.5.2, 13.7.3"}
      - {sample: door, given: {door.head: 0.95}, outcome: fail, source: "II-1/13.5.2, 13.7.3"}
  door-by-hand:
    title: {en: Time to close the door by hand, ru: Время закрытия двери вручную}
    clause: 13.7.1.4
    applies: door.powered
    require: door.hand_time <= 90 s
    examples:
      - {sample: door, outcome: pass, source: II-1/13.7.1.4}
      - {sample: door, given: {door.hand_time: 91}, outcome: fail, source: II-1/13.7.1.4}
  door-alarm:
    title: {en: Duration of the alarm before the door moves, ru: Длительность сигнала до начала движения двери}
    clause: 13.7.1.6
    applies: door.powered
    require: 5 s <= door.alarm_time <= 10 s
    examples:
      - {sample: door, outcome: pass, source: II-1/13.7.1.6}
      - {sample: door, given: {door.alarm_time: 10}, outcome: pass, source: II-1/13.7.1.6}
      - {sample: door, given: {door.alarm_time: 4.9}, outcome: fail, source: II-1/13.7.1.6}
      - {sample: door, given: {door.alarm_time: 10.1}, outcome: fail, source: II-1/13.7.1.6}
  door-by-power:
    title: {en: Time to close the door by power, ru: Время закрытия двери приводом}
    clause: 13.7.1.7
    applies: door.powered
    require: 20 s <= door.power_time <= 40 s
    examples:
      - {sample: door, outcome: pass, source: II-1/13.7.1.7}
      - {sample: door, given: {door.power_time: 19}, outcome: fail, source: II-1/13.7.1.7}
      - {sample: door, given: {door.power_time: 20}, outcome: pass, source: II-1/13.7.1.7}
      - {sample: door, given: {door.power_time: 41}, outcome: fail, source: II-1/13.7.1.7}
  door-handles:
    title: {en: Height of the door's control handles, ru: Высота рукояток управления дверью}
    clause: 13.7.4
    applies: door.powered
    require: door.handle_height >= 1.6 m
    examples:
      - {sample: door, outcome: pass, source: II-1/13.7.4}
      - {sample: door, given: {door.handle_height: 1.5}, outcome: fail, source: II-1/13.7.4}
  cargo-door:
    title: {en: Distance of a cargo door from the shell, ru: Расстояние грузовой двери от борта}
    clause: 13.9.1
    applies: passenger_ship and door.kind in ['cargo', 'vehicle']
    require: door.inboard >= breadth / 5
    examples:
      - {sample: ferry, given: {door.kind: cargo, door.inboard: 5.6}, outcome: pass, source: II-1/13.9.1}
      - {sample: ferry, given: {door.kind: cargo, door.inboard: 5.5}, outcome: fail, source: II-1/13.9.1}
  vehicle-door:
    title:
      en: Passengers of a ship with doors between vehicle spaces
      ru: Число пассажиров при дверях между автомобильными помещениями
    clause: "14.2"
    applies: passenger_ship and door.kind == 'vehicle'
    require: passengers <= 12 + vehicle_deck_area / 25 m2
    examples:
      - {sample: ferry, given: {door.kind: vehicle, passengers: 92, vehicle_deck_area: 2000}, required: "<= 92",
         outcome: pass, source: 12 + 2000 / 25}
      - {sample: ferry, given: {door.kind: vehicle, passengers: 93, vehicle_deck_area: 2000}, outcome: fail,
         source: II-1/14.2}

samples:
  door:
    sample: ferry
    given: {door.kind: power-sliding, door.width: 1.2, door.list: 15, door.head: 1, door.movements: 3,
            door.hand_time: 90, door.alarm_time: 5, door.power_time: 40, door.handle_height: 1.6}
