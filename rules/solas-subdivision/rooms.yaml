# What the rest of the file shows of each room's use, and the list of rooms that a surveyor holds against the drawings.
inputs:
  room.volume: {title: {en: Moulded volume, ru: Теоретический объём}, key: moulded_volume, unit: m3, stated: no}
  room.share_in_tanks:
    title:
      en: Share of the room in listed tanks, other than cargo tanks
      ru: Доля помещения, занятая цистернами, кроме грузовых
    unit: "%"
    stated: no
  room.share_in_cargo_tanks:
    title: {en: Share of the room in listed cargo tanks, ru: "Доля помещения, занятая грузовыми танками"}
    unit: "%"
    stated: no
  room.share_in_holds:
    title: {en: Share of the room in listed holds, ru: "Доля помещения, занятая трюмами"}
    unit: "%"
    stated: no

quantities:
  room_in_use:
    title: {en: Share of a room that shows its use, ru: "Доля помещения, определяющая его назначение"}
    unit: "%"
    # An engine room with tanks in it is still an engine room.
    formula: 75 %
  room.is_tank:
    title: {en: The room is listed as a tank, ru: Помещение задано как цистерна}
    formula: room.share_in_tanks > room_in_use
    examples:
      - {given: {room.share_in_tanks: 75}, value: no, source: on our own margin}
      - {given: {room.share_in_tanks: 76}, value: yes, source: past it}
  room.is_cargo_tank:
    title: {en: The room is listed as a cargo tank, ru: Помещение задано как грузовой танк}
    formula: room.share_in_cargo_tanks > room_in_use
    examples:
      - {given: {room.share_in_cargo_tanks: 75}, value: no, source: on our own margin}
      - {given: {room.share_in_cargo_tanks: 76}, value: yes, source: past it}
  room.is_hold:
    title: {en: The room is listed as a hold, ru: Помещение задано как трюм}
    formula: room.share_in_holds > room_in_use
    examples:
      - {given: {room.share_in_holds: 75}, value: no, source: on our own margin}
      - {given: {room.share_in_holds: 76}, value: yes, source: past it}
  lacks_vehicle_space:
    title:
      en: The ship is a ro-ro passenger ship with no ro-ro room
      ru: На пассажирском накатном судне не задано накатных помещений
    formula: passenger_ship and 'ro-ro' in types and not any(x.type == 'ro-ro' for x in rooms)
  room.deepest_permeability:
    title: {en: "Permeability, deepest draught", ru: "Проницаемость, наибольшая осадка"}
    clause: 7-3
    formula: first_given(room.permeability, permeability_table(room.type, 'deepest'))
    examples:
      - {given: {room.type: dry-cargo}, value: 0.70, source: II-1/7-3.2}
  room.partial_permeability:
    title: {en: "Permeability, partial draught", ru: "Проницаемость, частичная осадка"}
    clause: 7-3
    formula: first_given(room.permeability, permeability_table(room.type, 'partial'))
    examples:
      - {given: {room.type: dry-cargo}, value: 0.80, source: II-1/7-3.2}
  room.light_permeability:
    title: {en: "Permeability, light draught", ru: "Проницаемость, наименьшая осадка"}
    clause: 7-3
    formula: first_given(room.permeability, permeability_table(room.type, 'light'))
    examples:
      - {given: {room.type: dry-cargo}, value: 0.95, source: II-1/7-3.2}
  room.tried_full:
    title: {en: Zero permeability is also tried, ru: Проверена и нулевая проницаемость}
    clause: 7-3.1
    formula: room.type == 'liquid'

reports:
  room-permeabilities:
    title:
      en: "Rooms and their permeabilities, to be confirmed against the drawings"
      ru: Помещения и их проницаемости (подлежат сверке с чертежами)
    clause: 7-3
    section: damage-stability
    each: rooms
    show: [room.type, room.volume, room.deepest_permeability, room.partial_permeability, room.light_permeability,
           room.tried_full]
