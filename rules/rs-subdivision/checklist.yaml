# What sections 3 to 5 ask that is not calculated.
criteria:
  freeboard-type:
    title: {en: The type of freeboard is known, ru: Тип судна для назначения надводного борта известен}
    clause: 4.1.1
    applies: length > 100 m
    reason: {en: section 4 binds no ship of 100 m or less, ru: раздел 4 не распространяется на суда длиной до 100 м}
    require: freeboard_type in ['A', 'B', 'B+', 'B-60', 'B-100']
    if_missing: open
    auxiliary: yes
    examples:
      - {given: {length: 100}, outcome: not-applicable, source: 4.1.4}
      - {given: {length: 100.1}, outcome: open, source: 4.1.4}
      - {given: {length: 120, freeboard_type: B}, outcome: pass, source: 4.1.1}
  openings-listed:
    title: {en: Openings are listed, ru: Отверстия перечислены}
    clause: 3.3.4, 4.4.3
    # The count to starboard is read for its guard, which so leaves the findings of each damage standing.
    require: >-
      max(starboard_opening_count, opening_count) > 0
      or undetermined('list the air pipes and ventilators', 'перечислите воздушные трубы и вентиляторы')
    auxiliary: yes
    examples:
      - {given: {opening_count: 1, port_opening_count: 0, starboard_opening_count: 0}, outcome: pass, source: 3.3.4}
      - {given: {opening_count: 0, port_opening_count: 0, starboard_opening_count: 0}, outcome: undetermined,
         source: 3.3.4}
  drilling-wind:
    title: {en: Openings of a damaged drilling ship in wind, ru: Отверстия повреждённого бурового судна при ветре}
    clause: 3.4.7
    applies: "'drilling' in services"
    reason: {en: the ship is not a drilling ship, ru: судно не буровое}
    require: >-
      undetermined('the waterline in a wind of 25.8 m/s is not calculated',
      'ватерлиния при ветре 25,8 м/с не рассчитывается')
    examples:
      - {given: {stated_services: [drilling]}, outcome: undetermined, source: 3.4.7}
  dredger-index:
    title: {en: Subdivision of a vessel of the dredging fleet, ru: Деление на отсеки судна технического флота}
    clause: 3.4.13
    applies: "'dredger' in types"
    reason: {en: the ship is not a dredger, ru: судно не относится к техническому флоту}
    require: >-
      undetermined('the index of a dredger is not calculated', 'индекс дноуглубительного судна не рассчитывается')
    examples:
      - {given: {types: [dredger]}, outcome: undetermined, source: 3.4.13}

attestations:
  attained-index:
    title:
      en: >-
        The attained index of section 2 is met too, unless a reduced freeboard with no deck cargo excuses the ship;
        with deck cargo it is taken at the KG of section 4
      ru: >-
        Выполнены и требования раздела 2 к достижимому индексу, если судно не освобождено как имеющее уменьшенный
        надводный борт без палубного груза; с палубным грузом индекс считается при аппликате по разделу 4
    clause: 2.1.1, 4.1.7
    applies: >-
      passenger_ship or (length >= 80 m and not (tanker or supply_vessel or 'radioactive-cargo' in services
      or 'fishing' in types or 'berth-connected' in types))
    examples:
      - {sample: cargo, given: {length: 80}, outcome: open, source: 2.1.1}
      - {sample: cargo, given: {length: 79.9}, outcome: not-applicable, source: 2.1.1}
      - {sample: tanker, outcome: not-applicable, source: 2.1.1}
  worst-conditions:
    title:
      en: The loading conditions include the worst for damage that will be met in service, at every draught
      ru: Случаи загрузки включают худшие по аварийной посадке и остойчивости из встречающихся в эксплуатации
    clause: 3.1.3, 3.4.11.1
    applies: any(kind != 'freeboard' for kind in damage_kinds)
    examples:
      - {sample: tanker, outcome: open, source: 3.1.3}
      - {sample: cargo, given: {freeboard_type: B-60}, outcome: not-applicable, source: 4.2.1}
  pipes-in-damage:
    title:
      en: Pipes, ducts and tunnels within the damage cannot lead water to rooms that are taken as dry
      ru: Трубы, каналы и туннели в зоне повреждения не пропускают воду в помещения, считающиеся незатопленными
    clause: 3.1.7, 4.3.7
  closures:
    title:
      en: Every opening that can spread the flooding is listed, and the closures of the others meet Part III, section 7
      ru: Перечислены все отверстия, через которые возможно затопление, а закрытия прочих отвечают разделу 7 части III
    clause: 3.3.4, 4.4.3
  open-ventilators:
    title:
      en: >-
        No opening is listed as 'unprotected', so no angle of down-flooding ends the curves. The ventilators of the
        machinery spaces, which count as open even if they have covers, stay dry within the range
      ru: >-
        Нет отверстий вида 'unprotected', поэтому диаграммы не обрываются на угле заливания. Вентиляторы машинных
        помещений, считающиеся открытыми даже при наличии крышек, не входят в воду в пределах диаграммы
    clause: 3.3.3
    applies: given(unprotected_opening_count) and unprotected_opening_count == 0
    examples:
      - {given: {unprotected_opening_count: 0}, outcome: open, source: "Part IV, 1.4.5.3"}
      - {given: {unprotected_opening_count: 1}, outcome: not-applicable, source: "Part IV, 1.4.5.3"}
  one-engine-room:
    title:
      en: The rooms that are marked 'engine_room' are one engine room, with no pump room or steering gear room in it
      ru: Помещения с отметкой 'engine_room' составляют одно машинное отделение, без насосного и румпельного
    clause: 3.4.5.4, 4.1.4
    applies: given(rooms) and count(r for r in rooms where r.engine_room) > 1
    examples:
      - {given: {rooms: [{engine_room: yes}, {engine_room: yes}]}, outcome: open, source: 3.4.5.4}
      - {given: {rooms: [{engine_room: yes}, {engine_room: no}]}, outcome: not-applicable, source: 3.4.5.4}
  damage-documents:
    title:
      en: The ship has an approved damage stability booklet and damage control plan
      ru: На судне есть одобренные Информация об аварийной посадке и остойчивости и Схема по борьбе за живучесть
    clause: 1.4.6
  equalizers:
    title:
      en: The cross-flooding is approved, is self-acting where practicable, and is worked from above the bulkhead deck
      ru: Перетоки одобрены, по возможности действуют автоматически и управляются с мест выше палубы переборок
    clause: 3.1.8
    applies: count(ducts) > 0
    examples:
      - {given: {duct.time: 60}, outcome: open, source: 3.1.8}
      - {sample: cargo, outcome: not-applicable, source: 3.1.8}
  righting:
    title:
      en: An approved calculation shows how the ship is righted, and that it meets 3.3 during and after the righting
      ru: Одобренный расчёт показывает, как судно спрямляется и что требования 3.3 выполнены при этом и после этого
    clause: 3.1.8, 3.3.2
    applies: any(given(c.righted_heel) for c in conditions)
    examples:
      - {given: {righted_heel: 10}, outcome: open, source: 3.1.8}
      - {sample: cargo, outcome: not-applicable, source: 3.1.8}
  small-gm:
    title:
      en: The Register has permitted a positive metacentric height under 0.05 m
      ru: Регистр допустил положительную метацентрическую высоту менее 0,05 м
    clause: 3.3.1
    applies: first_given(small_gm_permitted, no)
    examples:
      - {given: {small_gm_permitted: yes}, outcome: open, source: 3.3.1}
      - {sample: cargo, outcome: not-applicable, source: 3.3.1}
  pressed-cargo-tanks:
    title:
      en: >-
        The cargo tanks that are given as 100 % full are pressed up, since no free surface is counted for them; a
        nominally full tank is to be given as 98 %
      ru: >-
        Грузовые танки, заданные заполненными на 100 %, запрессованы: их свободная поверхность не учтена; номинально
        полный танк следует задавать заполненным на 98 %
    clause: 1.4.4
    applies: any(t.is_pressed_full for c in conditions for t in c.tanks)
    examples:
      - {given: {tank.is_pressed_full: yes}, outcome: open, source: "Part IV, 1.4.7"}
      - {given: {tank.is_pressed_full: no}, outcome: not-applicable, source: "Part IV, 1.4.7"}
  own-permeabilities:
    title:
      en: A calculation that the Register has approved supports each permeability that is under the Rules'
      ru: Каждый коэффициент проницаемости ниже нормативного обоснован расчётом, одобренным Регистром
    clause: 1.6.4
    section: damage-stability
    applies: any(given(r.permeability) and r.permeability < permeabilities(r.type) for r in rooms)
    examples:
      - {sample: tanker, given: {room.type: stores, room.permeability: 0.59}, outcome: open, source: 1.6.4}
      - {sample: tanker, given: {room.type: stores, room.permeability: 0.6}, outcome: not-applicable, source: 1.6.4}
  ice-draught:
    title:
      en: The ship's documents limit its draught in ice to the one that is given
      ru: Осадка во льдах ограничена в судовых документах заданным значением
    clause: 3.4.10.1
    applies: (arctic_class > 0 or icebreaker_class) and ice_draught < summer_draught
    examples:
      - {sample: arctic, given: {ice_draught: 6.9}, outcome: open, source: 1.2.1}
      - {sample: arctic, outcome: not-applicable, source: 1.2.1}
      - {sample: cargo, given: {ice_draught: 6.9}, outcome: not-applicable, source: 3.4.10.1}
  assumed-kg:
    title:
      en: The KG and the free surfaces of the assumed loading condition are made up as 4.2.3 and 4.2.4 say
      ru: Аппликата центра тяжести и свободные поверхности условного случая загрузки определены по 4.2.3 и 4.2.4
    clause: 4.2.3, 4.2.4
    applies: reduced_freeboard
    examples:
      - {sample: section-4, outcome: open, source: 4.2.3}
  side-tank-openings:
    title:
      en: A side tank that has openings into a hold is given as one room with it, whatever their closures
      ru: Бортовая цистерна с отверстиями в трюм задана одним помещением с ним, независимо от закрытий
    clause: 4.3.6
    applies: reduced_freeboard
    examples:
      - {sample: section-4, outcome: open, source: 4.3.6}
  bulk-carrier-booklet:
    title:
      en: The loading booklet says that the holds may be flooded, and a ship built before July 2004 has water alarms
      ru: В буклете указано соответствие при затоплении трюмов; на судне постройки до июля 2004 года есть датчики воды
    clause: 3.4.11.2, 5.1.5, 5.1.6
    applies: floods_holds
    examples:
      - {sample: bulker, outcome: open, source: 3.4.11.2}

omissions:
  flooding-information:
    clause: 1.4.9
    title: {en: Information on the effect of flooding, ru: Информация о последствиях затопления}
    reason: {en: It sets no criterion., ru: Критерии не устанавливаются.}
  passenger-rules:
    clause: 3.4.1, 3.4.3
    title: {en: Ro-ro and special purpose ships, ru: Накатные суда и суда специального назначения}
    reason: {en: They are judged by the attained index., ru: Они проверяются по достижимому индексу.}
  reliefs:
    clause: 3.1.4, 3.4.8, 3.4.12, 5.1.3
    title:
      en: Reliefs by the index, by shallow water, or by surveys and alarms
      ru: Послабления по индексу, по мелководью, по освидетельствованиям и сигнализации
    reason: {en: None is taken., ru: Не применяются.}
  existing-ships:
    clause: 5.1.1.1–5.1.1.3
    title: {en: Dates by which older bulk carriers had to comply, ru: Сроки выполнения для старых навалочных судов}
    reason: {en: They have all passed., ru: Все они истекли.}
