# The loadings in which she is damaged: three draughts at each trim, and the permeabilities at each.
section: damage-stability

lists:
  trims:
    title: {en: Calculated trims, ru: Расчётные дифференты}
    entry_title: {en: calculated trim, ru: расчётный дифферент}
    entry: trial
    over: distinct(joined([0 m], first_given(further_trims, [0 m]), tabulated_trims))
    names: trim {trial.value}
  trial.states:
    title: {en: Draught, ru: Осадка}
    entry_title: {en: draught, ru: осадка}
    entry: state
    over: draught_names
    worked: governing
  rooms:
    title: {en: Rooms, ru: Помещения}
    entry_title: {en: room, ru: помещение}
    entry: room
    optional: yes
    worked: governing
    warn:
      - when: count(rooms) > 0 and lacks_vehicle_space
        text:
          en: the ship is a ro-ro passenger ship, but no room has the type 'ro-ro'
          ru: судно пассажирское накатное, но нет помещения с типом 'ro-ro'

inputs:
  further_trims:
    title:
      en: Further trims to calculate at the deepest and partial draughts
      ru: Дополнительные дифференты при наибольшей и частичной осадках
    clause: "7.2"
    key: subdivision.trims
    type: numbers
    unit: m
    likely: all(abs(t) <= greatest_trim for t in further_trims)
    examples:
      - {sample: cargo, given: {further_trims: [-5]}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {further_trims: [-5.1]}, outcome: undetermined, source: past it}
  room.type:
    title: {en: Kind of room, ru: Назначение помещения}
    type: choice
    choices: [void, dry-cargo, ro-ro, machinery, stores, accommodation, liquid, cargo-liquid]
    labels:
      void: {en: void space, ru: пустой отсек}
      dry-cargo: {en: dry cargo space, ru: для сухого груза}
      ro-ro: {en: ro-ro space, ru: накатное}
      machinery: {en: machinery space, ru: машинное}
      stores: {en: stores, ru: кладовая}
      accommodation: {en: accommodation, ru: жилое}
      liquid: {en: tank, ru: цистерна}
      cargo-liquid: {en: cargo tank, ru: грузовой танк}
    bounds:
      # A hold that takes ballast is listed as a tank too, and keeps the type of a hold.
      - holds: room.type == 'liquid' or not room.is_tank or room.is_hold
        text:
          en: the 'tanks' show this room to be a tank, whose type is 'liquid'
          ru: по списку 'tanks' это помещение — цистерна, а её тип — 'liquid'
      - holds: room.type in ['cargo-liquid', 'liquid'] or not room.is_cargo_tank or room.is_hold
        text:
          en: the 'tanks' show this room to be a cargo tank, whose type is 'cargo-liquid'
          ru: по списку 'tanks' это помещение — грузовой танк, а его тип — 'cargo-liquid'
      # Each other type floods at least as much as a dry cargo space, at every draught.
      - holds: room.type not in ['stores', 'machinery'] or not room.is_hold
        text:
          en: the 'holds' show this room to be a hold, whose type is 'dry-cargo' or 'ro-ro'
          ru: по списку 'holds' это помещение — трюм, а его тип — 'dry-cargo' или 'ro-ro'
      - holds: not lacks_vehicle_space or room.type == 'accommodation' or room.volume <= 0.5 * hull_volume
        text:
          en: the ship is a ro-ro passenger ship with no 'ro-ro' room, and this one is as large as a vehicle deck
          ru: на пассажирском накатном судне нет помещения 'ro-ro', а это по объёму соответствует автомобильной палубе
    descriptive: yes
    examples:
      - {sample: cargo, given: {room.is_tank: yes, room.is_hold: no, room.type: void}, outcome: undetermined,
         source: II-1/7-3.1}
      - {sample: cargo, given: {room.is_tank: yes, room.is_hold: no, room.type: liquid}, outcome: pass,
         source: II-1/7-3.1}
      - {sample: cargo, given: {room.is_tank: yes, room.is_hold: yes, room.type: dry-cargo}, outcome: pass,
         source: II-1/7-3.2}
      - {sample: cargo, given: {room.is_cargo_tank: yes, room.is_hold: no, room.type: stores}, outcome: undetermined,
         source: II-1/7-3.2}
      - {sample: cargo, given: {room.is_hold: yes, room.type: stores}, outcome: undetermined, source: II-1/7-3.2}
      - {sample: ferry, given: {hull_volume: 1000, room.volume: 500, room.type: stores}, outcome: pass,
         source: on our own margin}
      - {sample: ferry, given: {hull_volume: 1000, room.volume: 501, room.type: stores}, outcome: undetermined,
         source: past it}
  room.permeability:
    title: {en: "Permeability, where a calculation supports it", ru: "Проницаемость, обоснованная расчётом"}
    clause: 7-3.3
    symbol: μ
    min: 0
    max: 1
    trusted: A figure under the table's is an open item, 'own-permeabilities'.

tables:
  permeability_table:
    title: {en: Permeabilities, ru: Коэффициенты проницаемости}
    clause: 7-3
    columns: [deepest, partial, light]
    rows:
      stores: [0.60, 0.60, 0.60]
      accommodation: [0.95, 0.95, 0.95]
      void: [0.95, 0.95, 0.95]
      machinery: [0.85, 0.85, 0.85]
      liquid: [0.95, 0.95, 0.95]
      dry-cargo: [0.70, 0.80, 0.95]
      cargo-liquid: [0.70, 0.80, 0.95]
      ro-ro: [0.90, 0.90, 0.95]

quantities:
  draught_names:
    title: {en: The three draughts, ru: Три осадки}
    clause: "7.1"
    formula: "['deepest', 'partial', 'light']"
    labels:
      deepest: {en: deepest draught, ru: наибольшая осадка}
      partial: {en: partial draught, ru: частичная осадка}
      light: {en: light draught, ru: наименьшая осадка}
  tabulated_trims:
    title: {en: Trims that the table of cases has, ru: Дифференты в таблице случаев}
    clause: "7.2"
    unit: m
    formula: "[c.trim for c in cases where given(c.trim) and c.draught != 'light']"
  state.draught:
    title: {en: Draught, ru: Осадка}
    symbol: d
    unit: m
    cases:
      - {when: state.value == 'deepest', formula: deepest_draught}
      - {when: state.value == 'partial', formula: partial_draught}
      - {when: state.value == 'light', formula: light_draught}
  state.trim:
    title: {en: Trim, ru: Дифферент}
    clause: "7.2"
    symbol: t
    unit: m
    formula: if state.value == 'light' then light_trim else trial.value
    examples:
      - {sample: cargo, given: {further_trims: [-1], draught_names: [deepest]}, value: -1.000, source: II-1/7.2}
  state.gm:
    title: {en: Metacentric height, ru: Метацентрическая высота}
    symbol: {en: GM, ru: h}
    unit: m
    cases:
      - {when: state.value == 'deepest', formula: deepest_gm}
      - {when: state.value == 'partial', formula: partial_gm}
      - {when: state.value == 'light', formula: light_gm}
    examples:
      - {sample: cargo, given: {draught_names: [deepest], deepest_gm: 0.8}, value: 0.800, source: II-1/5-1.4}
      - {sample: cargo, given: {draught_names: [partial]}, value: 1.000, source: II-1/5-1.4}
      - {sample: cargo, value: 2.000, source: II-1/5-1.4}
  state.slope:
    title: {en: Slope of the waterline, ru: Уклон ватерлинии}
    clause: "2.13"
    working: hidden
    formula: state.trim / reference_length
  state.midship_draught:
    title: {en: Draught midway between the perpendiculars, ru: Осадка посередине между перпендикулярами}
    symbol: d_m
    unit: m
    cases:
      - {when: state.slope == 0, formula: state.draught}
      - {when: otherwise, formula: "state.draught + state.slope * (first_given(lpp, length) / 2 - reference_middle)"}
    examples:
      - {sample: cargo, given: {light_trim: -2, reference_middle: 45}, value: 3.400, source: 3.5 - 0.02 x 5}
      - {sample: cargo, given: {draught_names: [deepest]}, value: 6.000, source: level trim}
      - {sample: cargo, given: {draught_names: [partial]}, value: 5.000, source: level trim}
  state.permeabilities:
    title: {en: Permeabilities of the rooms, ru: Проницаемости помещений}
    clause: 7-3
    symbol: μ
    formula: "[first_given(x.permeability, permeability_table(x.type, state.value)) for x in rooms]"
    examples:
      - given: {draught_names: [deepest], rooms: [{type: stores}, {type: accommodation}, {type: void},
                {type: machinery}, {type: liquid}, {type: dry-cargo}, {type: cargo-liquid}, {type: ro-ro}]}
        value: [0.60, 0.95, 0.95, 0.85, 0.95, 0.70, 0.70, 0.90]
        source: II-1/7-3
      - given: {draught_names: [partial], rooms: [{type: stores}, {type: accommodation}, {type: void},
                {type: machinery}, {type: liquid}, {type: dry-cargo}, {type: cargo-liquid}, {type: ro-ro}]}
        value: [0.60, 0.95, 0.95, 0.85, 0.95, 0.80, 0.80, 0.90]
        source: II-1/7-3
      - given: {draught_names: [light], rooms: [{type: stores}, {type: accommodation}, {type: void}, {type: machinery},
                {type: liquid}, {type: dry-cargo}, {type: cargo-liquid}, {type: ro-ro}]}
        value: [0.60, 0.95, 0.95, 0.85, 0.95, 0.95, 0.95, 0.95]
        source: II-1/7-3
  state.least_permeabilities:
    title:
      en: Permeabilities of the rooms, with the tanks full
      ru: Проницаемости помещений при заполненных цистернах
    clause: 7-3.1
    formula: >-
      [if x.type == 'liquid' then 0 else first_given(x.permeability, permeability_table(x.type, state.value))
      for x in rooms]
    examples:
      - {given: {rooms: [{type: liquid}, {type: stores, permeability: 0.5}]}, value: [0, 0.5], source: II-1/7-3.1}

attestations:
  own-permeabilities:
    title:
      en: A calculation that the Administration accepts supports each permeability that is under the table's
      ru: Каждый коэффициент проницаемости ниже табличного обоснован расчётом, принятым Администрацией
    clause: 7-3.3
    applies: any(given(x.permeability) and x.permeability < permeability_table(x.type, 'light') for x in rooms)
    examples:
      - {sample: cargo, given: {room.type: stores, room.permeability: 0.59}, outcome: open, source: II-1/7-3.3}
      - {sample: cargo, given: {room.type: stores, room.permeability: 0.60}, outcome: not-applicable,
         source: II-1/7-3.3}
