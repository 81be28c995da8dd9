# What a freeboard presumes and no figure shows, and what this pack leaves out.
attestations:
  conditions-of-assignment:
    title:
      en: Doors, hatches, ventilators, air pipes, scuttles, freeing ports and rails meet chapter II
      ru: Двери, люки, вентиляторы, воздушные трубы, иллюминаторы, портики и ограждения отвечают главе II
    clause: "10-26"
  strength-and-stability:
    title:
      en: Strength and stability are adequate for the assigned draught
      ru: Прочность и остойчивость достаточны для назначенной осадки
    clause: "1"
  hatch-covers:
    title:
      en: Hatches in position 1 have weathertight steel covers or pontoon covers; otherwise the type is B+
      ru: Люки в районе 1 имеют стальные непроницаемые или понтонные крышки; иначе тип судна — B+
    clause: "27(5)"
    applies: freeboard_type == 'B'
    examples:
      - {given: {freeboard_type: B}, outcome: open, source: Regulation 27(5)}
      - {given: {freeboard_type: B+}, outcome: not-applicable, source: Regulation 27(6)}
  type-a-conditions:
    title:
      en: The deck is tight, with only small gasketed openings, and casings, gangway and freeing meet regulation 26
      ru: Палуба непроницаема и имеет лишь небольшие герметичные люки; шахты, мостик и сток воды отвечают правилу 26
    clause: "27(2)"
    applies: freeboard_type == 'A'
    examples:
      - {given: {freeboard_type: A}, outcome: open, source: Regulation 27(2)}
  reduced-freeboard-conditions:
    title:
      en: Crew protection, freeing arrangements and hatch covers are those that a reduced freeboard needs
      ru: Защита экипажа, сток воды и люковые крышки отвечают условиям уменьшения надводного борта
    clause: "27(8), (10)"
    applies: has_reduced_freeboard
    examples:
      - {given: {freeboard_type: B-60}, outcome: open, source: Regulation 27(8)}
  reduced-freeboard-survival:
    title:
      en: At the summer load line the ship survives the flooding of regulation 27, as a check to RS Rules, Part V shows
      ru: При летней осадке судно выдерживает затопление по правилу 27, что показывает проверка по части V Правил РС
    clause: "27(11)-(13)"
    applies: >-
      has_reduced_freeboard or (freeboard_type == 'A' and length > 150 m
      and assigned_freeboard < suppose(least_freeboard, freeboard_type = 'B'))
    examples:
      - {given: {freeboard_type: B-100}, outcome: open, source: Regulation 27(10)}
      - {sample: tanker, outcome: open, source: 3218 mm is less than a type B freeboard}
      - {sample: tanker, given: {summer_draught: 10}, outcome: not-applicable, source: 4618 mm is more}
      - {sample: hundred, given: {freeboard_type: A, length: 150, assigned_freeboard: 1, freeboard_block: 0.8},
         outcome: not-applicable, source: Not over 150 m}
      - {sample: hundred, given: {freeboard_type: A, length: 151, assigned_freeboard: 1, freeboard_block: 0.8},
         outcome: open, source: Over 150 m}
      - {given: {freeboard_type: A, length: 151, assigned_freeboard: 3000, least_freeboard: 3000},
         outcome: not-applicable, source: It is a type B freeboard}
  enclosed-superstructures:
    title:
      en: Each superstructure that is counted has efficient bulkheads and weathertight closures
      ru: Каждая учтённая надстройка имеет прочные переборки и непроницаемые при воздействии моря закрытия
    clause: "3(10)"
    applies: enclosed_length > 0
    examples:
      - {sample: coaster, outcome: open, source: Regulation 3(10)}
      - {sample: hundred, outcome: not-applicable, source: A flush deck}
  efficient-trunks:
    title:
      en: Each trunk that is counted has the strength, coamings, gangway and rails that regulation 36 asks
      ru: Прочность, комингсы, переходный мостик и ограждения каждого учтённого ящика отвечают правилу 36
    clause: "36(1)"
    applies: trunk_length > 0
    examples:
      - {given: {trunk_length: 30}, outcome: open, source: Regulation 36(1)}
      - {sample: coaster, outcome: not-applicable, source: It has none}
  barge-openings:
    title:
      en: >-
        The barge has no propulsion or crew, only small gasketed openings, and with deck cargo a plain type
        B freeboard
      ru: Баржа несамоходная, без экипажа, лишь с небольшими герметичными люками; с палубным грузом — обычный тип «В»
    clause: "27(14)"
    applies: unmanned_barge
    examples:
      - {given: {unmanned_barge: yes}, outcome: open, source: Regulation 27(14)}

omissions:
  zones:
    clause: Annex II
    title: {en: "Zones, areas and seasonal periods", ru: "Зоны, районы и сезонные периоды"}
    reason: {en: each condition names its season, ru: сезон задаётся в каждом случае загрузки}
  river-fuel:
    clause: Art. 12(3)
    title: {en: Deeper loading for the passage down a river, ru: Перегрузка на расход запасов до выхода в море}
    reason: {en: give the condition in which the ship reaches the sea, ru: задайте загрузку на момент выхода в море}
  shaped-bulkheads:
    clause: "34(2)-(5)"
    title:
      en: "Curved, recessed and sloping end bulkheads"
      ru: Выпуклые и наклонные концевые переборки и рецессы в них
    reason: {en: the ship file gives the mean extent, ru: в файле судна задаётся средняя протяжённость}
  recess-floor:
    clause: "32-1(3)"
    title: {en: Freeboard by the depth to the floor of a recess, ru: Надводный борт по высоте до дна рецесса}
    reason: {en: it could only lessen the freeboard, ru: он может лишь уменьшить надводный борт}
  sheer-parabola:
    clause: "39(4)"
    title: {en: Bow height by a parabola or a low forecastle, ru: Высота в носу по параболе или при низком баке}
    reason:
      en: "give its result as 'load_line.bow_deck'"
      ru: "результат построения задаётся как 'load_line.bow_deck'"
  special-ships:
    clause: "2"
    title:
      en: Sailing ships, drilling units, open hoppers and the stern height of supply vessels
      ru: Парусные суда, буровые установки, суда с открытым трюмом и высота в корме судов обеспечения
    reason: {en: the Administration sets their further terms, ru: дополнительные условия для них задаёт Администрация}
