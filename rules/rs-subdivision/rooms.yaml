# The rooms and their permeabilities, and the guards on what the ship file says of them and of the hull.
lists:
  rooms:
    title: {en: Rooms, ru: Помещения}
    entry: room
    entry_title: {en: room, ru: помещение}
    worked: governing
    trusted: They may not overlap, and the share of the hull that they leave out is bounded.
  ducts:
    title: {en: Cross-flooding, ru: Перетоки}
    key: subdivision.cross_flooding
    entry: duct
    entry_title: {en: duct, ru: переток}
    optional: yes
    trusted: The rooms that a duct names must exist, and 'equalizers' asks for the rest.

inputs:
  duct.from: {title: {en: From the room, ru: Из помещения}, type: text, descriptive: yes, trusted: The room must exist.}
  duct.to: {title: {en: To the room, ru: В помещение}, type: text, descriptive: yes, trusted: The room must exist.}
  duct.time:
    title: {en: Time to equalize, ru: Время спрямления}
    symbol: t
    unit: s
    min: 0
    descriptive: yes
    trusted: It is only reported. However quick a duct is, the ship is judged without it too.
  ignored_bulkheads:
    title: {en: Bulkheads that are taken not to count, ru: Не учитываемые переборки}
    clause: 3.1.4, 4.3.4
    key: subdivision.ignored_bulkheads
    symbol: x
    type: numbers
    unit: m
    position: x
    trusted: It is the designer's choice, and the bulkheads that are left are still held to their least distance.
  bulkhead_deck:
    title: {en: Height of the bulkhead deck, ru: Высота палубы переборок}
    key: subdivision.bulkhead_deck
    symbol: D_b
    unit: m
    above: 0
    otherwise: depth
    witness: {tolerance: 0.1 m, safe: lower, when: bulkhead_deck > usual_bulkhead_top + 0.1 m}
    examples:
      - {given: {depth: 9, usual_bulkhead_top: 9, bulkhead_deck: 9.2}, outcome: undetermined, source: no bulkhead there}
      - {given: {depth: 9, usual_bulkhead_top: 12, bulkhead_deck: 12}, outcome: pass, source: the bulkheads reach it}
  room.type:
    title: {en: Kind of room, ru: Назначение помещения}
    type: choice
    choices: [void, dry-cargo, ro-ro, machinery, stores, accommodation, liquid, cargo-liquid]
    labels:
      void: {en: void, ru: пустое}
      dry-cargo: {en: dry cargo, ru: сухой груз}
      ro-ro: {en: ro-ro, ru: накатный груз}
      machinery: {en: machinery, ru: механизмы}
      stores: {en: stores, ru: запасы}
      accommodation: {en: accommodation, ru: жилое}
      liquid: {en: tank, ru: цистерна}
      cargo-liquid: {en: cargo tank, ru: грузовой танк}
    descriptive: yes
    bounds:
      - holds: room.type not in ['stores', 'machinery'] or room.share_in_use <= 75 %
        text:
          en: the ship's 'tanks' or 'holds' show this room to be a tank or a hold, which floods more
          ru: по спискам 'tanks' и 'holds' это цистерна или трюм, а их проницаемость больше
      - holds: room.type == 'dry-cargo' or room.share_in_holds <= 75 % or not floods_holds
        text:
          en: the ship's 'holds' show this room to be a hold, whose type is 'dry-cargo'
          ru: по списку 'holds' это помещение — трюм, а его тип — 'dry-cargo'
    examples:
      - {sample: tanker, given: {room.share_in_use: 76, room.type: stores}, outcome: undetermined, source: 1.6.2}
      - {sample: tanker, given: {room.share_in_use: 75, room.type: machinery}, outcome: pass, source: our own margin}
      - {sample: bulker, given: {room.share_in_holds: 76, room.type: void}, outcome: undetermined, source: 3.4.11.1}
  room.permeability:
    title: {en: "Permeability, where a calculation supports it", ru: "Проницаемость, обоснованная расчётом"}
    clause: 1.6.4, 1.6.5
    symbol: μ
    min: 0
    max: 1
    trusted: A figure under the table's is an open item, 'own-permeabilities'.
  room.engine_room:
    title: {en: It is the engine room or a part of it, ru: Это машинное отделение или его часть}
    negated: {en: It is no part of the engine room, ru: Это не машинное отделение}
    type: flag
    default: no
    descriptive: yes
    bounds:
      - holds: not room.engine_room or room.type == 'machinery'
        text:
          en: only a room of the type 'machinery' can be the engine room
          ru: машинным отделением может быть только помещение типа 'machinery'
      - holds: not room.engine_room or engine_room_length <= longest_engine_room
        text:
          en: the rooms so marked span {engine_room_length}, and no bulkhead within that length would count as its end
          ru: отмеченные так помещения занимают по длине {engine_room_length}, что слишком много для одного отсека
    examples:
      - {given: {room.type: void}, value: no, source: A room that does not say so is excused nothing}
      - {sample: tanker, given: {room.engine_room: yes, room.type: void}, outcome: undetermined, source: 1.2.1}
      - {sample: tanker, given: {room.engine_room: yes, room.type: machinery, engine_room_length: 40}, outcome: pass,
         source: a quarter of 160 m}
      - {sample: tanker, given: {room.engine_room: yes, room.type: machinery, engine_room_length: 41},
         outcome: undetermined, source: past it}
  room.volume:
    title: {en: Moulded volume, ru: Теоретический объём}
    key: moulded_volume
    symbol: v
    unit: m3
    stated: no
  room.aft_end: {title: {en: Aft end, ru: Кормовая граница}, symbol: x_a, unit: m, stated: no}
  room.fore_end: {title: {en: Forward end, ru: Носовая граница}, symbol: x_f, unit: m, stated: no}
  room.share_in_tanks: {title: {en: Share in tanks, ru: Доля цистерн}, symbol: k_t, unit: "%", stated: no}
  room.share_in_cargo_tanks:
    title: {en: Share in cargo tanks, ru: Доля грузовых танков}
    symbol: k_c
    unit: "%"
    stated: no
  room.share_in_holds: {title: {en: Share in holds, ru: Доля трюмов}, symbol: k_h, unit: "%", stated: no}
  room.tank_volume_ratio:
    title: {en: Volume of its tank over its own, ru: Отношение объёма цистерны к объёму помещения}
    symbol: k_v
    stated: no
  room.tank_offset:
    title: {en: Distance between its centre and its tank's, ru: Расстояние между центрами помещения и цистерны}
    symbol: δ
    unit: m
    stated: no
  unassigned_share:
    title: {en: Share of the hull that is in no room, ru: Доля корпуса вне помещений}
    symbol: k_0
    unit: "%"
    stated: no
    bounds:
      holds: unassigned_share <= 0.5 %
      text:
        en: no damage would flood that part; make the rooms fill the hull
        ru: эта часть не затапливается ни при каком повреждении; помещения должны заполнять весь корпус
    examples:
      - {given: {unassigned_share: 0.5}, outcome: pass, source: on our own margin}
      - {given: {unassigned_share: 0.51}, outcome: undetermined, source: past it}
  opening_count:
    title: {en: Openings that are not watertight, ru: Число отверстий без водонепроницаемых закрытий}
    clause: 3.3.4
    symbol: n_o
    stated: no
    bounds:
      holds: opening_count > 0
      text:
        en: every ship has air pipes and ventilators; list them under 'openings'
        ru: на любом судне есть воздушные трубы и вентиляторы; перечислите их в 'openings'
    examples:
      - {given: {opening_count: 0}, outcome: undetermined, source: 3.3.4}
      - {given: {opening_count: 1}, outcome: pass, source: 3.3.4}
  port_opening_count:
    title: {en: Openings to port, ru: Число отверстий левого борта}
    symbol: n_p
    stated: no
  starboard_opening_count:
    title: {en: Openings to starboard, ru: Число отверстий правого борта}
    symbol: n_s
    stated: no
    bounds:
      holds: (port_opening_count > 0) == (starboard_opening_count > 0)
      text:
        en: >-
          all the openings lie on one side, so a heel to the other would immerse none; add 'mirrored: yes' to them, or
          list those of the other side
        ru: >-
          все отверстия лежат по одному борту, и при крене на другой ни одно не входит в воду; добавьте им
          'mirrored: yes' или перечислите отверстия другого борта
    examples:
      - {given: {port_opening_count: 1, starboard_opening_count: 0}, outcome: undetermined, source: 3.3.4}
      - {given: {port_opening_count: 0, starboard_opening_count: 1}, outcome: undetermined, source: 3.3.4}
      - {given: {port_opening_count: 1, starboard_opening_count: 1}, outcome: pass, source: 3.3.4}
  unprotected_opening_count:
    title: {en: Openings that count as open, ru: "Число отверстий, считающихся открытыми"}
    symbol: n_u
    stated: no
  usual_bulkhead_top:
    title: {en: Height that half of the bulkheads reach, ru: "Высота, до которой доходит половина переборок"}
    symbol: z_w
    unit: m
    stated: no
    using: {waterline: summer_draught}
  hull_stem:
    title: {en: Stem on the waterline at 85 % of the depth, ru: Форштевень на ватерлинии при 85 % высоты борта}
    clause: 1.2.1
    symbol: x_f
    unit: m
    stated: no
    using: {height: 85 % * depth}
    unpinned: {85 %: no example has a hull to be cut there}
  hull_stern:
    title: {en: Aft end of that waterline, ru: Кормовой конец этой ватерлинии}
    clause: 1.2.1
    symbol: x_a
    unit: m
    stated: no
    using: {height: 85 % * depth}
    unpinned: {85 %: no example has a hull to be cut there}
  hull_aft:
    title: {en: Aft end of the hull, ru: Кормовая оконечность корпуса}
    key: hull_aft_end
    symbol: x_0
    unit: m
    stated: no
    using: {top: hull_top}
  hull_top: {title: {en: Highest point of the hull, ru: Высшая точка корпуса}, symbol: z_h, unit: m, stated: no}
  hull_breadth:
    title: {en: Breadth of the hull up to the summer draught, ru: Ширина корпуса до летней ватерлинии}
    clause: 1.2.1
    symbol: B_h
    unit: m
    stated: no
    using: {top: summer_draught}
  summer_displacement:
    title: {en: Displacement at the summer draught, ru: Водоизмещение по летнюю грузовую марку}
    key: upright_displacement
    symbol: Δ_s
    unit: t
    stated: no
    using: {draught: summer_draught, trim: 0 m}

tables:
  permeabilities:
    title: {en: Permeabilities, ru: Коэффициенты проницаемости}
    clause: 1.6.1, 1.6.2
    symbol: μ
    assumption:
      en: Section 3 gives no permeability for dry cargo spaces, so they take 0.95, as if empty.
      ru: Раздел 3 не задаёт проницаемость сухогрузных помещений; принято 0,95, как для пустых.
    rows: {machinery: 0.85, stores: 0.6, accommodation: 0.95, void: 0.95, liquid: 0.95, cargo-liquid: 0.95,
           dry-cargo: 0.95, ro-ro: 0.95}

quantities:
  room.share_in_use:
    title: {en: Share in tanks and holds, ru: Доля цистерн и трюмов}
    symbol: k
    unit: "%"
    formula: max(room.share_in_tanks, room.share_in_cargo_tanks, room.share_in_holds)
  room.damage_permeability:
    title: {en: Permeability, ru: Проницаемость}
    clause: "1.6"
    symbol: μ
    formula: first_given(room.permeability, permeabilities(room.type))
    examples:
      - {given: {room.type: machinery}, value: 0.850, source: 1.6.1.1}
      - {given: {room.type: accommodation}, value: 0.950, source: 1.6.1.2}
      - {given: {room.type: void}, value: 0.950, source: 1.6.1.2}
      - {given: {room.type: stores}, value: 0.600, source: 1.6.1.3}
      - {given: {room.type: liquid}, value: 0.950, source: 1.6.2}
      - {given: {room.type: cargo-liquid}, value: 0.950, source: 1.6.2}
      - {given: {room.type: dry-cargo}, value: 0.950, source: an empty space by 1.6.1.2}
      - {given: {room.type: ro-ro}, value: 0.950, source: an empty space by 1.6.1.2}
      - {given: {room.type: ro-ro, room.permeability: 0.9}, value: 0.900, source: 1.6.4}
  room.flooded_permeability:
    title: {en: Permeability by section 4, ru: Проницаемость по разделу 4}
    clause: 4.1.6
    symbol: μ
    formula: max(if room.engine_room then 0.85 else 0.95, first_given(room.permeability, 0))
    examples:
      - {given: {room.engine_room: yes}, value: 0.850, source: 4.1.6}
      - {given: {room.type: stores, room.permeability: 0.6}, value: 0.950, source: 4.1.6}
  laden_hold_permeability:
    title: {en: Permeability of a loaded hold of a bulk carrier, ru: Проницаемость загруженного трюма навалочного судна}
    clause: 3.4.11.2, 5.1.2
    symbol: μ_h
    formula: if floods_holds then 0.9 else 0.95
    examples:
      - {sample: bulker, value: 0.900, source: 3.4.11.2}
      - {sample: tanker, value: 0.950, source: 4.1.6}
  engine_room_length:
    title: {en: Length of the engine room, ru: Длина машинного отделения}
    symbol: l_e
    unit: m
    formula: max(r.fore_end for r in rooms where r.engine_room) - min(r.aft_end for r in rooms where r.engine_room)
    examples:
      - {given: {rooms: [{engine_room: yes, aft_end: 8, fore_end: 20}, {engine_room: yes, aft_end: 20, fore_end: 28},
                         {aft_end: 28, fore_end: 50}]}, value: 20.00, source: 28 - 8}
  longest_engine_room:
    title: {en: Greatest likely length of an engine room, ru: Наибольшая правдоподобная длина машинного отделения}
    symbol: l_e,max
    unit: m
    # Our own margin. The engine room of a tug may take half of her length.
    formula: max(0.25 * length, min(0.5 * length, 25 m))
    examples:
      - {given: {length: 160}, value: 40.00, source: a quarter}
      - {given: {length: 80}, value: 25.00, source: our own margin}
      - {given: {length: 30}, value: 15.00, source: a half}
  engine_room_is_aft:
    title: {en: The engine room lies aft, ru: Машинное отделение расположено в корме}
    negated: {en: The engine room does not lie aft, ru: Машинное отделение расположено не в корме}
    clause: 3.4.5.4
    formula: all(r.fore_end <= fore_perpendicular - length / 2 for r in rooms where r.engine_room)
    assumption:
      en: The engine room lies aft if it is wholly abaft amidships.
      ru: Машинное отделение считается кормовым, если оно целиком лежит в корму от миделя.
    examples:
      - {sample: tanker, given: {room.engine_room: yes, room.fore_end: 80}, value: yes, source: amidships}
      - {sample: tanker, given: {room.engine_room: yes, room.fore_end: 80.1}, value: no, source: past it}
  cargo_tank_share:
    title: {en: Share of the rooms that is cargo tanks, ru: Доля грузовых танков в объёме помещений}
    symbol: k_c
    unit: "%"
    formula: >-
      sum(r.volume for r in rooms where r.type == 'cargo-liquid' or r.share_in_cargo_tanks > 50 %)
      / sum(r.volume for r in rooms)
    examples:
      - {given: {rooms: [{type: void, volume: 60, share_in_cargo_tanks: 50}, {type: cargo-liquid, volume: 30},
                         {type: liquid, volume: 10, share_in_cargo_tanks: 51}]}, value: 40.0, source: 40 of 100}

reports:
  room-permeabilities:
    title:
      en: "Rooms and their permeabilities, to be confirmed against the drawings"
      ru: Помещения и их проницаемости (подлежат сверке с чертежами)
    clause: "1.6"
    section: damage-stability
    each: rooms
    show: [room.type, room.aft_end, room.fore_end, room.volume, room.damage_permeability]
  cross-flooding:
    title: {en: Cross-flooding, ru: Перетоки}
    clause: 1.4.6.1.4
    each: ducts
    show: [duct.from, duct.to, duct.time]
