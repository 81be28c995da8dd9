# What would otherwise excuse a ship from a damage, or make one smaller. The margins are our own.
guards:
  room-and-tank:
    title: {en: A room and its tank are one space, ru: Помещение и его цистерна совпадают}
    clause: 1.4.5
    of: [room.type]
    bounds:
      # A table gives the volume net of structure.
      - holds: 0.94 <= room.tank_volume_ratio <= 1.02
        text:
          en: the tank of this name has {room.tank_volume_ratio} of the room's volume; give the shape once, on the tank
          ru: объём одноимённой цистерны равен {room.tank_volume_ratio} объёма помещения; задайте форму один раз
      - holds: room.tank_offset <= 0.1 m + 0.002 * length
        text:
          en: the centre of the tank of this name lies {room.tank_offset} from the room's
          ru: центр одноимённой цистерны отстоит от центра помещения на {room.tank_offset}
    examples:
      - {sample: tanker, given: {room.type: liquid, room.tank_volume_ratio: 0.94}, outcome: pass, source: on the bound}
      - {sample: tanker, given: {room.type: liquid, room.tank_volume_ratio: 0.93}, outcome: undetermined,
         source: past it}
      - {sample: tanker, given: {room.type: liquid, room.tank_offset: 0.42}, outcome: pass, source: 0.1 + 0.32}
      - {sample: tanker, given: {room.type: liquid, room.tank_offset: 0.43}, outcome: undetermined, source: past it}
  tanker-type:
    title: {en: The types fit the cargo tanks, ru: Типы судна согласуются с грузовыми танками}
    clause: 3.4.5
    of: [types]
    bounds:
      - holds: tanker or supply_vessel or cargo_tank_share <= 25 %
        text:
          en: >-
            cargo tanks take {cargo_tank_share} of the hull; add 'oil-tanker', 'chemical-tanker' or 'gas-carrier' to
            the types, unless the ship carries none of those cargoes
          ru: >-
            грузовые танки занимают {cargo_tank_share} корпуса; добавьте тип 'oil-tanker', 'chemical-tanker' или
            'gas-carrier', если судно перевозит такие грузы
      - holds: not floods_holds or any(r.type == 'dry-cargo' for r in rooms)
        text:
          en: no room has the type 'dry-cargo', so no hold would be flooded
          ru: нет помещений типа 'dry-cargo', поэтому ни один трюм не затапливается
    examples:
      - {given: {types: [tanker], cargo_tank_share: 26}, outcome: undetermined, source: past our margin}
      - {given: {types: [dry-cargo], cargo_tank_share: 25}, outcome: pass, source: on it}
      - {given: {types: [oil-tanker], cargo_tank_share: 60}, outcome: pass, source: 3.4.5}
      - {sample: bulker, given: {room.type: void}, outcome: undetermined, source: 3.4.11.1}
  tanker-deadweight:
    title: {en: The deadweight fits the hull, ru: Дедвейт согласуется с корпусом}
    clause: 3.4.5.3
    of: [deadweight]
    when: oil_tanker
    bounds:
      holds: deadweight >= least_deadweight or same_raking(deadweight, least_deadweight)
      text:
        en: at the summer draught the ship carries at least {least_deadweight}, which calls for more raking damage
        ru: по летнюю марку судно несёт не менее {least_deadweight}, а это требует большего повреждения днища
    examples:
      - {sample: tanker, given: {deadweight: 19900, least_deadweight: 20000}, outcome: undetermined, source: 3.4.5.3}
      - {sample: tanker, given: {deadweight: 29000, least_deadweight: 30000}, outcome: pass, source: 3.4.5.3}
  length-and-hull:
    title: {en: The length fits the hull, ru: Длина судна согласуется с корпусом}
    clause: 1.2.1
    of: [length]
    bounds:
      # It is at least 96 % of that waterline. The rest is for a mesh that has a rudder or a fender.
      holds: length >= 0.94 * (hull_stem - hull_stern)
      text:
        en: at 85 % of the depth the hull runs from x = {hull_stern} to {hull_stem}
        ru: на 85 % высоты борта корпус простирается от x = {hull_stern} до {hull_stem}
    examples:
      - {given: {length: 94, hull_stern: 0, hull_stem: 100}, outcome: pass, source: on the bound}
      - {given: {length: 93.9, hull_stern: 0, hull_stem: 100}, outcome: undetermined, source: past it}
  breadth-and-hull:
    title: {en: The breadth fits the hull, ru: Ширина судна согласуется с корпусом}
    clause: 1.2.1
    of: [breadth]
    bounds:
      holds: breadth >= 0.98 * hull_breadth
      text:
        en: up to the summer draught the hull is {hull_breadth} broad
        ru: ширина корпуса до летней ватерлинии {hull_breadth}
    examples:
      - {given: {breadth: 19.6, hull_breadth: 20}, outcome: pass, source: on the bound}
      - {given: {breadth: 19.5, hull_breadth: 20}, outcome: undetermined, source: past it}
  liquid-cargo:
    title: {en: A tanker's load is in the tanks, ru: Груз наливного судна задан в танках}
    clause: 1.4.5
    of: [displacement]
    when: tanker and 'bulk-carrier' not in types and lists_its_tanks and (count(tanks) > 0 or not stated(displacement))
    bounds:
      holds: sum(t.liquid_mass for t in tanks) >= (displacement - likely_lightship) / 2 - 2 % * displacement
      text:
        en: >-
          most of the deadweight is given as weights or only within the displacement, so it cannot run out of a damaged
          tank; give it under 'tanks'
        ru: >-
          большая часть дедвейта задана статьями нагрузки или только водоизмещением и не может вытечь из танка; задайте
          её в 'tanks'

inputs:
  tank.liquid_mass: {title: {en: Mass of the liquid, ru: Масса жидкости}, key: mass, symbol: m, unit: t, stated: no}

quantities:
  likely_lightship:
    title: {en: Mass of the lightship, ru: Масса судна порожнем}
    symbol: Δ_0
    unit: t
    formula: first_given(witness.lightship, summer_displacement - deadweight)
    examples:
      - {given: {summer_displacement: 30000, deadweight: 22000, witness.lightship: 7000}, value: 7000, source: as given}
      - {given: {summer_displacement: 30000, deadweight: 22000}, value: 8000, source: 30000 - 22000}
  least_deadweight:
    title: {en: Least deadweight at the summer draught, ru: Наименьший дедвейт по летнюю грузовую марку}
    symbol: DW_min
    unit: t
    # A moulded displacement is a little under the true one. No tanker of this size has a lightship of over a third.
    formula: summer_displacement - first_given(witness.lightship, summer_displacement / 3)
    examples:
      - {given: {summer_displacement: 30000, witness.lightship: 7000}, value: 23000, source: 30000 - 7000}
      - {given: {summer_displacement: 30000}, value: 20000, source: two thirds}
  same_raking:
    title: {en: Two deadweights call for the same raking damage, ru: При обоих дедвейтах повреждение днища одинаково}
    clause: 3.4.5.3
    takes: {lesser: t, greater: t}
    formula: not any(lesser < threshold <= greater for threshold in [20000 t, 75000 t])
    examples:
      - {arguments: [19999, 20000], value: no, source: 3.4.5.3}
      - {arguments: [20000, 74999], value: yes, source: 3.4.5.3}
      - {arguments: [74999, 75000], value: no, source: 3.4.5.3.1}
