# The ships that sections 3 to 5 bind.
format: 1
edition: 2024
title:
  en: "RS Rules, Part V: Subdivision"
  ru: "Правила РС, часть V «Деление на отсеки»"
source:
  en: >-
    Russian Maritime Register of Shipping, Rules for the Classification and Construction of Sea-Going Ships, Part V,
    version of 1 July 2024, sections 3 to 5
  ru: >-
    Российский морской регистр судоходства, Правила классификации и постройки морских судов, часть V, версия от
    1 июля 2024 года, разделы 3–5
status: in-force
default: yes
notice:
  en: The damage calculations have not been compared with approved software.
  ru: Расчёты аварийной остойчивости не сверялись с одобренными программами.
in_force: 2024-07-01
include: [floating, load-line-type]
scope:
  - holds: count(damage_kinds) > 0
    clause: 3.3.6, 4.1.1
    text:
      en: >-
        sections 3 to 5 set no damage for a ship of these types, length and freeboard; the attained index is in
        'solas-subdivision', and a subdivision mark is asked for with 'subdivision.compartments'
      ru: >-
        разделы 3–5 не задают повреждений для судна таких типов, длины и надводного борта; достижимый индекс считается
        в 'solas-subdivision', а знак деления на отсеки запрашивается ключом 'subdivision.compartments'

inputs:
  chemical_type:
    title: {en: Type of chemical tanker, ru: Тип химовоза}
    clause: 3.4.5.4.2
    type: integer
    min: 1
    max: 3
    trusted: It is the type that approval is asked for, and sets which cargoes may be carried.
    evidence:
      when: "'chemical-tanker' not in types"
      text: {en: add 'chemical-tanker' to the ship's types, ru: добавьте 'chemical-tanker' в типы судна}
  gas_type:
    title: {en: Type of gas carrier, ru: Тип газовоза}
    clause: 3.4.6.1
    type: choice
    choices: [1G, 2G, 2PG, 3G]
    trusted: It is the type that approval is asked for, and sets which cargoes may be carried.
    evidence:
      when: "'gas-carrier' not in types"
      text: {en: add 'gas-carrier' to the ship's types, ru: добавьте 'gas-carrier' в типы судна}
  marked_compartments:
    title: {en: Compartments in the subdivision mark, ru: Число отсеков в знаке деления на отсеки}
    clause: 1.5.2
    key: subdivision.compartments
    symbol: n
    type: integer
    min: 0
    max: 5
    default: 0
    evidence:
      text: {en: a subdivision mark is judged by Part V, ru: знак деления на отсеки проверяется по части V}
    examples:
      - {value: 0, source: "3.3.6: the mark is given only at the owner's request"}
  stated_services:
    title: {en: Special services, ru: Особое назначение}
    clause: "3.4"
    key: subdivision.services
    type: choices
    choices: [icebreaker, ice-icebreaker, occasional-icebreaker, light-vessel, drilling, radioactive-cargo, salvage,
              hotel]
    labels:
      icebreaker: {en: icebreaker, ru: ледокол}
      ice-icebreaker: {en: ice class Icebreaker6 to Icebreaker9, ru: ледовый класс Icebreaker6–Icebreaker9}
      occasional-icebreaker:
        en: Icebreaker6 or Icebreaker7 that breaks ice only at times
        ru: Icebreaker6 или Icebreaker7, выполняющий ледокольные операции периодически
      light-vessel: {en: light vessel, ru: плавучий маяк}
      drilling: {en: drilling ship, ru: буровое судно}
      radioactive-cargo: {en: carrier of radioactive cargo, ru: судно для перевозки радиоактивных веществ}
      salvage: {en: salvage ship, ru: спасательное судно}
      hotel: {en: floating hotel, ru: плавучая гостиница}
    evidence:
      text: {en: these services are judged by Part V, ru: суда такого назначения проверяются по части V}
  persons:
    title: {en: "Persons aboard, crew included", ru: "Число людей на борту, включая экипаж"}
    symbol: N
    type: integer
    min: 1
    descriptive: yes
    bounds:
      holds: persons >= passengers
      text:
        en: it must count the {passengers} passengers as well as the crew
        ru: кроме экипажа, в него входят пассажиры ({passengers})
    examples:
      - {given: {persons: 50, passengers: 50}, outcome: pass, source: on the bound}
      - {given: {persons: 49, passengers: 50}, outcome: undetermined, source: past it}
  densest_bulk_cargo:
    title: {en: Density of the densest solid bulk cargo, ru: Наибольшая плотность навалочного груза}
    clause: 3.4.11.1
    key: subdivision.densest_cargo
    symbol: ρ_c
    unit: t/m3
    above: 0
    max: 10
    bounds:
      holds: densest_bulk_cargo >= 0.99 * densest_in_holds
      text:
        en: a loading condition has a cargo of {densest_in_holds}
        ru: в одном из случаев загрузки плотность груза равна {densest_in_holds}
    examples:
      - {given: {densest_bulk_cargo: 0.99, densest_in_holds: 1}, outcome: pass, source: on our own margin}
      - {given: {densest_bulk_cargo: 0.98, densest_in_holds: 1}, outcome: undetermined, source: past it}
  densest_in_holds:
    title: {en: Density of the densest cargo in the holds, ru: Наибольшая плотность груза в трюмах}
    symbol: ρ_h
    unit: t/m3
    stated: no

quantities:
  services:
    title: {en: Special services, ru: Особое назначение}
    working: hidden
    formula: first_given(stated_services, [])
  passenger_ship:
    title: {en: The ship is a passenger ship, ru: Судно пассажирское}
    negated: {en: The ship is not a passenger ship, ru: Судно не пассажирское}
    formula: "'passenger' in types or 'special-purpose' in types or first_given(passengers > 12, no)"
    clause: 3.4.1, 3.4.3
    examples:
      - {given: {types: [ro-ro], passengers: 12}, value: no, source: "3.4.1.1: more than 12"}
      - {given: {types: [ro-ro], passengers: 13}, value: yes, source: "3.4.1.1: more than 12"}
  oil_tanker:
    title: {en: The ship is an oil tanker, ru: Судно нефтеналивное}
    negated: {en: The ship is not an oil tanker, ru: Судно не нефтеналивное}
    formula: "'oil-tanker' in types"
  chemical_tanker:
    title: {en: The ship is a chemical tanker, ru: Судно является химовозом}
    negated: {en: The ship is not a chemical tanker, ru: Судно не является химовозом}
    formula: "'chemical-tanker' in types"
  gas_carrier:
    title: {en: The ship is a gas carrier, ru: Судно является газовозом}
    negated: {en: The ship is not a gas carrier, ru: Судно не является газовозом}
    formula: "'gas-carrier' in types"
  tanker:
    title: {en: The ship carries oil or chemicals or gas, ru: "Судно перевозит наливом нефть, химикаты или газ"}
    negated: {en: The ship carries no oil or chemicals or gas, ru: "Судно не перевозит нефть, химикаты или газ"}
    clause: 3.4.5, 3.4.6
    formula: oil_tanker or chemical_tanker or gas_carrier
  supply_vessel:
    title: {en: The ship is a supply vessel, ru: Судно является судном обеспечения}
    negated: {en: The ship is not a supply vessel, ru: Судно не является судном обеспечения}
    clause: 3.4.9
    formula: "'supply' in types"
  arctic_class:
    title: {en: Arctic ice class, ru: Арктический ледовый класс}
    clause: 3.4.10.1
    symbol: Arc
    working: value
    formula: arctic_classes(first_given(ice_class, 'none'))
    examples:
      - {value: 0, source: A ship with no ice class}
      - {given: {ice_class: Ice3}, value: 0, source: "3.4.10.1: Arc4 to Arc9"}
      - {given: {ice_class: Arc4}, value: 4, source: "3.4.10.1"}
      - {given: {ice_class: Arc7}, value: 7, source: "3.4.10.1"}
      - {given: {ice_class: Arc8}, value: 8, source: "3.4.10.1"}
      - {given: {ice_class: Arc9}, value: 9, source: "3.4.10.1"}
  icebreaker_class:
    title: {en: The ship has an icebreaker's ice class, ru: Судно имеет ледокольный класс}
    negated: {en: The ship has no icebreaker's ice class, ru: У судна нет ледокольного класса}
    clause: 3.4.2.2
    formula: "'ice-icebreaker' in services or 'occasional-icebreaker' in services"
    examples:
      - {given: {stated_services: [ice-icebreaker]}, value: yes, source: 3.4.2.2}
      - {given: {stated_services: [occasional-icebreaker]}, value: yes, source: 3.4.2.1}
      - {given: {stated_services: [icebreaker]}, value: no, source: 3.4.2.2}
  icebreaker:
    title: {en: The ship is an icebreaker, ru: Судно является ледоколом}
    negated: {en: The ship is not an icebreaker, ru: Судно не является ледоколом}
    clause: 3.4.2.1
    formula: "'icebreaker' in services or (icebreaker_class and 'occasional-icebreaker' not in services)"
    examples:
      - {given: {stated_services: [ice-icebreaker]}, value: yes, source: 3.4.2.1}
      - {given: {stated_services: [ice-icebreaker, occasional-icebreaker]}, value: no, source: 3.4.2.1}
  compartment_standard:
    title: {en: Adjacent compartments that are flooded, ru: Число затапливаемых смежных отсеков}
    symbol: n
    when_several: greatest
    cases:
      - {when: marked_compartments != 0, clause: 3.3.6, formula: marked_compartments}
      - {when: icebreaker and length >= 50 m, clause: Table 3.4.2.1, formula: 1}
      - {when: "'fishing' in types and length >= 100 m and persons > 100", clause: Table 3.4.2.1, formula: 1}
      - {when: "'light-vessel' in services", clause: 3.4.4.1, formula: 1}
      - {when: "'drilling' in services", clause: 3.4.7, formula: 1}
      - {when: arctic_class >= 7 or (arctic_class >= 5 and length >= 120 m), clause: 3.4.10.2, formula: 1}
      - {when: otherwise, formula: 0}
    examples:
      - {sample: cargo, given: {marked_compartments: 2, ice_class: Arc7}, value: 2, source: 1.5.2}
      - {sample: cargo, given: {marked_compartments: 1}, value: 1, source: 1.5.2}
      - {sample: cargo, given: {stated_services: [icebreaker], length: 50}, value: 1, source: Table 3.4.2.1}
      - {sample: cargo, given: {stated_services: [icebreaker], length: 49.9}, value: 0, source: Table 3.4.2.1}
      - {given: {types: [fishing], length: 100, persons: 101}, value: 1, source: Table 3.4.2.1}
      - {given: {types: [fishing], length: 100, persons: 100}, value: 0, source: Table 3.4.2.1}
      - {given: {types: [fishing], length: 99.9, persons: 101}, value: 0, source: Table 3.4.2.1}
      - {sample: cargo, given: {stated_services: [light-vessel]}, value: 1, source: 3.4.4.1}
      - {sample: cargo, given: {stated_services: [drilling]}, value: 1, source: 3.4.7}
      - {sample: cargo, given: {ice_class: Arc7, length: 60}, value: 1, source: 3.4.10.2}
      - {sample: cargo, given: {ice_class: Arc6, length: 119.9}, value: 0, source: 3.4.10.2}
      - {sample: cargo, given: {ice_class: Arc5, length: 120}, value: 1, source: 3.4.10.2}
      - {sample: cargo, given: {ice_class: Arc4, length: 120}, value: 0, source: 3.4.10.2}
  reduced_freeboard:
    title: {en: Section 4 binds the ship by its freeboard, ru: На судно распространяется раздел 4}
    negated: {en: Section 4 does not bind the ship, ru: Раздел 4 на судно не распространяется}
    clause: 4.1.3–4.1.5
    formula: >-
      given(freeboard_type) and ((freeboard_type == 'A' and length > 150 m)
      or (freeboard_type in ['B-60', 'B-100'] and length > 100 m))
    examples:
      - {given: {freeboard_type: A, length: 150}, value: no, source: 4.1.3}
      - {given: {freeboard_type: A, length: 150.1}, value: yes, source: 4.1.3}
      - {given: {freeboard_type: B-60, length: 100}, value: no, source: 4.1.4}
      - {given: {freeboard_type: B-100, length: 100.1}, value: yes, source: 4.1.5}
      - {given: {freeboard_type: B, length: 200}, value: no, source: 4.1.1}
  older_bulk_carrier:
    title: {en: The ship was built before 1 July 1999, ru: Судно построено до 1 июля 1999 года}
    negated: {en: The ship is not shown to be older than July 1999, ru: Постройка до 1 июля 1999 года не указана}
    clause: 5.1.1
    formula: first_given(first_given(keel_date, delivery_date) < 1999-07-01, no)
    examples:
      - {given: {keel_date: 1999-06-30}, value: yes, source: 5.1.1}
      - {given: {keel_date: 1999-07-01}, value: no, source: 5.1.1}
      - {value: no, source: A ship with no date earns no relief}
  floods_holds:
    title: {en: The ship must survive a flooded hold, ru: Судно должно выдерживать затопление трюма}
    negated: {en: No hold need be flooded by itself, ru: Затопление отдельного трюма не проверяется}
    clause: 3.4.11, 5.1
    formula: >-
      'bulk-carrier' in types and length >= 150 m and not reduced_freeboard
      and first_given(densest_bulk_cargo, unlimited) >= (if older_bulk_carrier then 1.78 t/m3 else 1 t/m3)
    examples:
      - {sample: bulker, value: yes, source: 3.4.11.1}
      - {sample: bulker, given: {length: 149.9}, value: no, source: 3.4.11.1}
      - {sample: bulker, given: {densest_bulk_cargo: 1}, value: yes, source: 3.4.11.1}
      - {sample: bulker, given: {densest_bulk_cargo: 0.99}, value: no, source: 3.4.11.1}
      - {sample: bulker, given: {freeboard_type: B-60}, value: no, source: 3.4.11.2}
      - {sample: bulker, given: {keel_date: 1995-01-01, densest_bulk_cargo: 1.78}, value: yes, source: 5.1.1}
      - {sample: bulker, given: {keel_date: 1995-01-01, densest_bulk_cargo: 1.77}, value: no, source: 5.1.1}

tables:
  arctic_classes:
    title: {en: Number of the Arctic ice class, ru: Номер арктического ледового класса}
    clause: 3.4.10.1
    working: hidden
    rows: {none: 0, Ice1: 0, Ice2: 0, Ice3: 0, Arc4: 4, Arc5: 5, Arc6: 6, Arc7: 7, Arc8: 8, Arc9: 9}

sections:
  damage-stability:
    title: {en: Damage trim and stability, ru: Аварийная посадка и остойчивость}
    clause: 3.3.6
    applies: any(kinds.group(kind) == 'section-3' for kind in damage_kinds)
    reason:
      en: the ship is of no type in 3.4, and has no subdivision mark
      ru: судно не относится к типам из 3.4 и не имеет знака деления на отсеки
  flooded-stability:
    title:
      en: Flooding of ships with reduced freeboard, and of bulk carriers
      ru: Затопление судов с уменьшенным надводным бортом и навалочных судов
    clause: 4.1.1, 3.4.11
    applies: reduced_freeboard or floods_holds
    reason:
      en: neither the freeboard nor the carriage of dense bulk cargo calls for it
      ru: этого не требуют ни надводный борт, ни перевозка тяжёлых навалочных грузов

samples:
  cargo:
    given: {types: [dry-cargo], length: 125, lpp: 125, breadth: 20, depth: 10, summer_draught: 7}
  bulker:
    given: {types: [bulk-carrier], length: 150, lpp: 150, breadth: 25, depth: 13, summer_draught: 9}
  tanker:
    given: {types: [oil-tanker], length: 160, lpp: 160, breadth: 28, depth: 14, summer_draught: 9, deadweight: 30000}
  large-tanker:
    given: {types: [oil-tanker], length: 320, lpp: 320, breadth: 66, depth: 30, summer_draught: 22, deadweight: 300000}
  supply:
    given: {types: [supply], length: 64, lpp: 64, breadth: 16, depth: 7, summer_draught: 5.5}
  arctic:
    sample: cargo
    given: {ice_class: Arc4, ice_stem: 124, ice_stern: 4}
