# The design pressure of a member: the greatest of the sea's, that of each space which it names, and the rule's least.
inputs:
  member.space:
    title: {en: Name of the space that loads the member, ru: "Название помещения, нагружающего связь"}
    type: text
    descriptive: yes
    bounds:
      holds: any(name_of(s) == member.space for s in spaces)
      text: {en: there is no such entry in 'spaces', ru: такой записи нет в списке 'spaces'}
    warn:
      - when: member.slope == 0 and all(not s.liquid and s.top < member.lowest for s in member.loaded_by)
        text:
          en: the named cargo ends below the member; 'top' is measured from the baseline
          ru: названный груз лежит ниже связи; 'top' отсчитывается от основной плоскости
    examples:
      - sample: [ship, spaces]
        given: {member.kind: second-deck, member.space: Cole}
        outcome: undetermined
        source: The sample's spaces; its coal reaches 7 m
      - sample: [ship, spaces]
        given: {member.kind: second-deck, member.space: Coal, member.z: 7}
        outcome: pass
        does_not_say: ends below
        source: The sample's spaces; its coal reaches 7 m
      - sample: [ship, spaces]
        given: {member.kind: second-deck, member.space: Coal, member.z: 7.1}
        outcome: pass
        says: ends below
        source: The sample's spaces; its coal reaches 7 m
  member.other_space:
    title:
      en: Name of a second space that loads the member; the worse is taken
      ru: Название второго помещения, нагружающего связь; учитывается худшее
    type: text
    otherwise: member.space
    descriptive: yes
    bounds:
      holds: any(name_of(s) == member.other_space for s in spaces)
      text: {en: there is no such entry in 'spaces', ru: такой записи нет в списке 'spaces'}
    examples:
      - {sample: spaces, given: {member.other_space: Cole}, outcome: undetermined, source: The sample's spaces}
      - {sample: spaces, given: {member.other_space: Coal}, outcome: pass, source: The sample's spaces}
  member.inner_pressure:
    title: {en: Pressure of cargo or liquid, ru: Давление груза или жидкости}
    clause: 1.3.4
    symbol: {en: p_in, ru: p_вн}
    key: pressure
    unit: kPa
    min: 0
    otherwise: member.space_pressure
    likely:
      holds: member.inner_pressure == 0 or 1 kPa <= member.inner_pressure <= 2000 kPa
      text:
        en: the value is seldom under {1 kPa | kPa} or over {2000 kPa | kPa}
        ru: значение редко бывает меньше {1 kPa | kPa} или больше {2000 kPa | kPa}
    witness:
      when: member.names_space
      tolerance: 0.5 kPa + 0.01 * member.inner_pressure
      safe: higher
      title: {en: the named space, ru: названное помещение}
    examples:
      - {given: {member.inner_pressure: 2000}, outcome: pass, source: On the margin}
      - {given: {member.inner_pressure: 2100}, outcome: undetermined, source: Past the margin}
      - sample: [ship, spaces]
        given: {member.kind: second-deck, member.z: 8, member.space: Hold, member.inner_pressure: 19.4}
        outcome: pass
        source: Under cargo it is at least 20 kPa, Guide (1.13)
      - sample: [ship, spaces]
        given: {member.kind: second-deck, member.z: 8, member.space: Hold, member.inner_pressure: 19.2}
        outcome: undetermined
        source: Under cargo it is at least 20 kPa, Guide (1.13)
  member.slope:
    title: {en: Slope of the member to the base plane, ru: Наклон связи к основной плоскости}
    symbol: α
    unit: deg
    min: 0
    max: 90
    otherwise: member.usual_slope
    descriptive: yes
    witness:
      when: member.drawn and member.kind in ['hopper', 'topside']
      tolerance: 5 deg
      safe: lower
      title: {en: the edges, ru: координаты кромок}
    warn:
      - when: member.lies_level and member.slope > 30 deg
        text:
          en: a deck or a bottom is given a slope of {member.slope}, which reduces the load
          ru: для палубы или днища задан наклон {member.slope}, что снижает нагрузку
    examples:
      - given: {member.kind: hopper, member.y: 6, member.y2: 8, member.z: 1, member.z2: 3, member.slope: 50}
        outcome: pass
        source: Its edges lie at 45 degrees
      - given: {member.kind: hopper, member.y: 6, member.y2: 8, member.z: 1, member.z2: 3, member.slope: 51}
        outcome: undetermined
        source: Its edges lie at 45 degrees
      - given: {member.kind: second-deck, member.y: 6, member.y2: 8, member.z: 1, member.z2: 3, member.slope: 31}
        outcome: pass
        says: reduces
        source: Its edges lie at 45 degrees

quantities:
  member.load:
    title: {en: Kind of load, ru: Вид нагрузки}
    formula: kinds.load(member.kind)
    labels:
      sea: {en: sea pressure on the bottom, ru: давление моря на днище}
      side: {en: sea pressure on the side, ru: давление моря на борт}
      frame: {en: sea pressure on a frame, ru: давление моря на шпангоут}
      floor: {en: sea pressure on a floor, ru: давление моря на флор}
      weather: {en: weather deck load, ru: нагрузка на открытую палубу}
      space: {en: cargo or liquid, ru: груз или жидкость}
      bulkhead: {en: pressure on a bulkhead, ru: давление на переборку}
      wash: {en: sloshing, ru: плескание жидкости}
      head: {en: head in a tank, ru: напор в цистерне}
      valve: {en: relief valve pressure, ru: давление предохранительного клапана}
      topside: {en: pressure in a topside tank, ru: давление в подпалубной цистерне}
      bulwark: {en: pressure on a bulwark, ru: давление на фальшборт}
  member.in_deck:
    title: {en: The member is part of a deck or a platform, ru: Связь входит в состав палубы или платформы}
    formula: >-
      member.load == 'weather' and member.kind != 'side-coaming'
      or member.kind in ['second-deck', 'other-deck', 'platform', 'lower-deck-longitudinal', 'lower-deck-beam',
      'lower-deck-web']
  member.lies_level:
    title: {en: Cargo bears on the member with its whole weight, ru: Груз давит на связь всем весом}
    formula: >-
      member.in_deck or member.load in ['sea', 'floor'] or member.kind in ['inner-bottom', 'inner-bottom-longitudinal',
      'reverse-frame', 'pillar', 'bulkhead-pillar']
  member.leans:
    title: {en: The slope of the plate follows from the edges, ru: Наклон листа определяется по кромкам}
    formula: member.kind in ['hopper', 'topside'] or (member.kind == 'longitudinal-bulkhead' and stated(member.y2))
  member.usual_slope:
    title: {en: Slope of a member of this kind, ru: Наклон связи этого вида}
    clause: Guide (1.15)
    symbol: α
    unit: deg
    cases:
      - {when: member.lies_level, formula: 0}
      - {when: member.leans, formula: "asin(min(1, (member.highest - member.lowest) / member.width))"}
      - {when: member.load == 'topside', clause: 3.3.2.4, certainty: assumed, formula: 30 deg}
      - {when: otherwise, formula: 90 deg}
    examples:
      - {given: {member.kind: lower-deck-beam}, value: 0, source: Guide (1.15)}
      - given: {member.kind: hopper, member.y: 6, member.y2: 8, member.z: 1, member.z2: 3}
        value: 45.00
        source: It rises 2 m in 2 m
      - given: {member.kind: hopper, member.width: 1.99, member.z: 1, member.z2: 3}
        value: 90.00
        source: It rises by its whole width
      - {given: {member.kind: topside-web}, value: 30.00, source: The flattest slope that 3.3.2.4 allows}
      - {given: {member.kind: bulkhead}, value: 90.00, source: Guide (1.15)}
  member.names_space:
    title: {en: A space is named for the member, ru: Для связи названо помещение}
    negated: {en: No space is named for the member, ru: Помещение для связи не названо}
    formula: given(member.other_space)
  member.loaded_within:
    title: {en: The member is loaded by cargo or liquid, ru: Связь нагружена грузом или жидкостью}
    formula: member.names_space or stated(member.inner_pressure)
  member.space_names:
    title: {en: Spaces named for the member, ru: Названные помещения}
    formula: >-
      [if member.names_space then first_given(member.space, member.other_space) else member.space, member.other_space]
  member.loaded_by:
    title: {en: Spaces that load the member, ru: "Помещения, нагружающие связь"}
    formula: "[s for s in spaces where name_of(s) in member.space_names]"
    valid:
      - when: all(any(name_of(s) == x for s in spaces) for x in member.space_names)
        text: {en: a named space is not in 'spaces', ru: названного помещения нет в списке 'spaces'}
  member.pressure_from:
    title: {en: Pressure from one space, ru: Давление от одного помещения}
    clause: 1.3.4
    symbol: {en: p_in, ru: p_вн}
    working: hidden
    takes: {s: spaces}
    unit: kPa
    cases:
      - {when: s.liquid, formula: "tank_pressure(s, max(s.top - member.level, 0), member.load)"}
      - {when: otherwise, formula: "cargo_pressure(s, max(s.top - member.level, 0), member.slope, member.load)"}
  member.outside:
    title: {en: The member is loaded by the sea, ru: Связь нагружена морем}
    working: hidden
    formula: member.load in ['sea', 'floor', 'side', 'frame', 'weather', 'bulwark']
  member.space_pressure:
    title: {en: Pressure from the space, ru: Давление со стороны помещения}
    clause: 1.3.4
    symbol: {en: p_in, ru: p_вн}
    unit: kPa
    cases:
      - {when: member.load == 'wash' or (member.outside and not member.names_space), formula: 0}
      - when: member.load == 'bulwark' and member.names_space
        clause: Guide 6
        formula: max(s.thrust for s in member.loaded_by)
      - {when: otherwise, formula: max(member.pressure_from(s) for s in member.loaded_by)}
    examples:
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: inner-bottom, member.z: 0, member.space: Tank}
        value: 42.2321
        source: 1.025 x 9.81 x (1 + 8 x 0.4)
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: outer-frame, member.z: 0, member.other_space: Tank}
        value: 42.2321
        source: 1.025 x 9.81 x (1 + 8 x 0.4)
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: floor, member.z: 0, member.z2: 1, member.space: Tank}
        value: 20.0276
        source: 1.025 x 9.81 x 0.5 + 15
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: floor, member.z: 0, member.z2: 1, member.space: Piped}
        value: 64.1022
        source: 0.75 x 1.025 x 9.81 x (0.5 + 8)
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: tight-web-vertical, member.z: 0, member.z2: 1, member.space: Piped}
        value: 20.0276
        source: 1.025 x 9.81 x 0.5 + 15
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: bulkhead, member.z: 0, member.space: Deep}
        value: 102.564
        source: 1.025 x 9.81 x 8.5 x 1.2
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: inner-bottom, member.z: 1, member.space: Tank, member.other_space: Hold}
        value: 48.5595
        source: 0.55 x 9.81 x 7.5 x 1.2
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: strut, member.z: 1, member.space: Hold}
        value: 48.5595
        source: 0.55 x 9.81 x 7.5 x 1.2
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: lower-deck-beam, member.z: 3, member.space: Coal}
        value: 42.3792
        source: 0.9 x 9.81 x 4 x 1.2
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: bulkhead, member.z: 1, member.space: Coal}
        value: 21.1896
        source: 0.9 x 9.81 x 6 x 1.2 x tan(30)^2
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: hopper, member.z: 1, member.slope: 70, member.space: Coal}
        value: 26.147
        source: 0.9 x 9.81 x 6 x 1.2 x (sin(70)^2 x tan(30)^2 + cos(70)^2)
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: second-deck, member.z: 8, member.space: Hold}
        value: 20.00
        source: Guide on 1.3.4
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: upper-deck, member.z: 8.5, member.space: Logs}
        value: 19.777
        source: 0.7 x 0.8 x 9.81 x 3 x 1.2
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: bulwark-stay, member.z: 9, member.space: Logs, deck_sway: 2}
        value: 13.9685
        source: 0.8 x 3 x (9.81 x sin(0.4 x 180 / pi) + 2)
      - {sample: [ship, spaces], given: {heave: 0.2, member.kind: side, member.z: 1}, value: 0, source: Guide on 1.3.4}
      - sample: [ship, spaces]
        given: {heave: 0.2, member.kind: bulkhead, member.z: 1, member.space: Cole}
        value: undetermined
        source: There is no such space
  side_pressure_at:
    title: {en: Pressure on the side at a height, ru: Давление на борт на высоте}
    clause: 2.2.3
    symbol: {en: p_side, ru: p_б}
    takes: {z: m}
    unit: kPa
    cases:
      - {when: z > summer_draught, formula: "max(sea_pressure(z), least_side_pressure)"}
      - {when: otherwise, formula: sea_pressure(z)}
    examples:
      - {sample: ship, given: {wave: 2}, arguments: [6.5], value: 6.00, source: 3 x 2}
      - {sample: ship, given: {wave: 2}, arguments: [6.6], value: 8.00, source: 0.03 x 100 + 5}
  member.side_pressure:
    title: {en: Pressure on the side, ru: Давление на борт}
    clause: 2.2.3
    symbol: {en: p_side, ru: p_б}
    unit: kPa
    formula: side_pressure_at(member.level)
  member.sloshing_pressure:
    title: {en: Pressure on a wash bulkhead, ru: Давление на отбойную переборку}
    clause: 2.7.3
    symbol: p_sl
    certainty: rebuilt
    unit: kPa
    cases:
      - when: member.kind == 'wash-bulkhead'
        formula: (4 - length / 200 m) * max(s.density * s.length for s in member.loaded_by) * 1 m/s2
      - when: otherwise
        formula: (5 - breadth / 100 m) * max(s.density * s.breadth for s in member.loaded_by) * 1 m/s2
  member.own_pressure:
    title:
      en: Sea pressure, or the minimum for a member of this kind
      ru: Давление моря или наименьшее для связи этого вида
    symbol: {en: p_ex, ru: p_нар}
    working: hidden
    unit: kPa
    cases:
      - {when: member.load == 'sea', clause: 1.3.2, formula: sea_pressure(member.lowest)}
      - {when: member.load == 'side', clause: 2.2.3, formula: member.side_pressure}
      - {when: member.load == 'weather', clause: 2.6.3.1, formula: weather_pressure}
      - {when: otherwise, formula: member.further_pressure}
    examples:
      - {sample: ship, given: {wave: 8, member.kind: upper-deck}, value: 13.9965, source: 0.7 x (24 - 7.5 x 0.267 x 2)}
  member.frame_least:
    title: {en: Least pressure on a hold frame, ru: Наименьшее давление на трюмный шпангоут}
    clause: 2.5.4.1
    symbol: {en: p_fr, ru: p_шп}
    unit: kPa
    formula: frame_pressure + 10 kN/m3 * max(summer_draught - member.level, 0)
    assumption:
      en: Above the waterline, the least pressure on a frame stays as at the waterline.
      ru: Выше ватерлинии наименьшее давление на шпангоут принято таким же, как у ватерлинии.
  member.further_pressure:
    title: {en: Minimum pressure for a member of this kind, ru: Наименьшее давление для связи этого вида}
    working: hidden
    unit: kPa
    cases:
      - {when: member.load == 'frame', clause: 2.5.4.1, formula: "max(member.side_pressure, member.frame_least)"}
      - {when: member.load == 'floor', clause: 2.3.4.1, formula: "max(35 kPa, sea_pressure(member.lowest))"}
      - {when: member.load == 'bulkhead', clause: 2.7.3, formula: 12 kPa}
      - {when: member.load == 'topside', clause: 3.3.4, formula: 25 kPa}
      - {when: member.load == 'bulwark', clause: Guide 6, formula: "max(sea_pressure(member.level), bulwark_pressure)"}
      - when: member.load == 'wash'
        clause: 2.7.3
        certainty: rebuilt
        formula: max(25 kPa, member.sloshing_pressure)
      - {when: otherwise, formula: 0}
    examples:
      - sample: [ship, spaces]
        given: {member.kind: hold-frame, member.z: 1, member.z2: 8}
        value: 45.00
        source: 10 x 2 + 0.15 x 100 + 10
      - sample: [ship, spaces]
        given: {member.kind: single-floor, member.z: 0, summer_draught: 1}
        value: 35.00
        source: Guide 2.1, 3.4.2 and 5.2
      - {sample: [ship, spaces], given: {member.kind: bulkhead}, value: 12.00, source: "Guide 2.1, 3.4.2 and 5.2"}
      - {sample: [ship, spaces], given: {member.kind: topside-web}, value: 25.00, source: "Guide 2.1, 3.4.2 and 5.2"}
      - {sample: [ship, spaces], given: {member.kind: bulwark, member.z: 12}, value: 16.00, source: 0.02 x 100 + 14}
      - sample: [ship, spaces]
        given: {member.kind: wash-bulkhead, member.space: Tank}
        value: 43.05
        source: 1.025 x (4 - 100 / 200) x 12
      - sample: [ship, spaces]
        given: {member.kind: longitudinal-wash-bulkhead, member.space: Tank}
        value: 39.688
        source: 1.025 x (5 - 16 / 100) x 8
      - sample: [ship, spaces]
        given: {member.kind: wash-bulkhead, member.space: Deep}
        value: 25.00
        source: Guide 2.1, 3.4.2 and 5.2
  member.pressure:
    title: {en: Design pressure, ru: Расчётное давление}
    clause: 1.3
    symbol: p
    unit: kPa
    formula: max(member.own_pressure, member.inner_pressure)
