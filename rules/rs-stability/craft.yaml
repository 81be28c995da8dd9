# 1.6.2: craft that answer to section 4 in place of sections 2 and 3. 4.2 Pontoons.
include: [pontoons]

renumber:
  sections: {pontoons: "4.2"}
  quantities: {pontoon_wind_lever: 4.2.5.2, pontoon_heel_limit: 4.2.5.1.2}
  criteria: {pontoon-area: 4.2.5.1.1, pontoon-wind-heel: 4.2.5.1.2, pontoon-range: 4.2.5.1.3}

sections:
  special-craft:
    title: {en: Craft covered by Section 4, ru: Плавучие сооружения и суда раздела 4}
    clause: 1.6.2
    applies: special_craft
    reason: {en: Sections 2 and 3 apply to the ship, ru: к судну применяются разделы 2 и 3}

quantities:
  is_pontoons_cargo:
    title: {en: The type only names a pontoon's deck cargo, ru: Тип лишь называет палубный груз понтона}
    clause: 4.2.2
    takes: {kind: text}
    formula: "'pontoon' in types and (kind == 'timber' or (kind in ['dry-cargo', 'container'] and breadth / depth > 3))"
  craft_types:
    title: {en: Ship types covered by Section 4, ru: Типы судов раздела 4}
    clause: "1.6.2"
    formula: >-
      ['floating-crane', 'crane-ship', 'pontoon', 'floating-dock', 'berth-connected']
  ship_besides:
    title: {en: The ship is also of a type covered by Section 3, ru: Судно относится также к типу из раздела 3}
    negated: {en: The ship is of no type covered by Section 3, ru: Судно не относится к типам раздела 3}
    clause: 1.6.1
    formula: >-
      any(type not in craft_types and not is_pontoons_cargo(type) for type in types)
      and not ('berth-connected' in types and first_given(service_speed == 0, yes))
    assumption:
      en: >-
        A type of section 4 does not lift sections 2 and 3 from a ship of another type, unless that names a pontoon's
        deck cargo, or the use of a berth-connected ship that has no speed.
      ru: >-
        Тип из раздела 4 не освобождает судно другого типа от разделов 2 и 3, если только тот не называет палубный груз
        понтона или назначение стоечного судна, не имеющего хода.
    examples:
      - {given: {types: [pontoon, passenger]}, value: yes, source: 1.6.1}
      - {given: {types: [pontoon, timber]}, value: no, source: 4.2.2.2}
      - {given: {types: [crane-ship, timber]}, value: yes, source: 1.6.1}
      - given: {types: [pontoon, dry-cargo], breadth: 15.1, depth: 5}
        value: no
        source: &flat "the form of 4.2.1 of 2018"
      - {given: {types: [pontoon, dry-cargo], breadth: 15, depth: 5}, value: yes, source: *flat}
      - {given: {types: [berth-connected, passenger]}, value: no, source: 4.4 provides for her passengers}
      - {given: {types: [berth-connected, passenger], service_speed: 12}, value: yes, source: she goes to sea}
  special_craft:
    title: {en: Section 4 replaces sections 2 and 3, ru: Раздел 4 заменяет разделы 2 и 3}
    clause: 1.6.2
    formula: any(type in craft_types for type in types) and not ship_besides

exceptions:
  section-4:
    title: &four {en: Section 4 applies in its place, ru: Вместо него действует раздел 4}
    clause: 1.6.2
    section: special-craft
    to: [weather, wind-heel, area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump, flooding-angle,
         acceleration]
    exempt: yes
    overrides: [timber-area, timber-lever, container-wind-heel]
  section-4-gm:
    title: *four
    clause: 1.6.2
    section: special-craft
    to: gm
    when: "'berth-connected' not in types"
    exempt: yes

criteria:
  pontoon-form:
    title: {en: The hull has the form of a transport pontoon, ru: Форма корпуса отвечает транспортному понтону}
    clause: 4.2.1
    section: pontoons
    require: breadth / depth > 3 and block_coefficient >= 0.9
    advice: {en: "check it as a ship, without the type 'pontoon'", ru: "проверьте его как судно, без типа 'pontoon'"}
    auxiliary: yes
    examples:
      - {given: {types: [pontoon], breadth: 15.1, depth: 5, block_coefficient: 0.9}, outcome: pass, source: 4.2.1}
      - {given: {types: [pontoon], breadth: 15, depth: 5, block_coefficient: 0.95}, outcome: fail, source: 4.2.1}
      - {given: {types: [pontoon], breadth: 20, depth: 5, block_coefficient: 0.89}, outcome: fail, source: 4.2.1}
