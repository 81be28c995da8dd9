amends: 2009
source:
  en: SOLAS chapter II-1, as amended by resolution MSC.421(98), read from public transpositions
  ru: СОЛАС, глава II-1, с поправками резолюции MSC.421(98), по открытым изложениям
status: superseded
in_force: 2020-01-01
chosen_when: >-
  (if given(contract_date) then contract_date >= 2020-01-01 else built >= 2020-07-01)
  or (given(delivery_date) and delivery_date >= 2024-01-01)

remove:
  criteria: [index-after-change]
  quantities: [weighted_persons]
  inputs: [earlier_ratio, accepted_number]

replace:
  quantities:
    reference_length: {formula: length}
    reference_middle:
      formula: fore_perpendicular - length / 2
      examples:
        - {sample: cargo, given: {length: 96}, value: 52.00, source: 100 - 96 / 2}
    index_defined:
      formula: length >= 80 m
      examples:
        - {given: {length: 80}, value: yes, source: II-1/6.2.2}
        - {given: {length: 79}, value: no, source: II-1/6.2.2}
    passenger_index:
      certainty: read
      cases:
        - {when: persons < 400, formula: 0.722}
        - {when: 400 <= persons <= 1350, formula: persons / 7580 + 0.66923}
        - {when: 1350 < persons <= 6000, formula: 0.0369 * ln(persons + 89.048) + 0.579}
        - {when: 6000 < persons, formula: 1 - (852.5 + 0.03875 * persons) / (persons + 5000)}
      examples:
        - {given: {persons: 399}, value: 0.722000, source: II-1/6.2.3}
        - {given: {persons: 400}, value: 0.7220004, source: 400 / 7580 + 0.66923}
        - {given: {persons: 1350}, value: 0.847330, source: 1350 / 7580 + 0.66923}
        - {given: {persons: 1400}, value: 0.848587, source: 0.0369 x ln 1489.048 + 0.579}
        - {given: {persons: 6100}, value: 0.901903, source: 1 - 1088.875 / 11100}
        - {sample: ferry, value: 0.861081, source: 0.0369 x ln 2089.048 + 0.579}
        - {given: {persons: 6000}, value: 0.900556, source: 0.0369 x ln 6089.048 + 0.579}
        - {given: {persons: 12000}, value: 0.922500, source: 1 - 1317.5 / 17000}
    flooding.full_lever:
      cases:
        - {when: judged_as_passenger and flooding.ro_ro, formula: 0.20 m}
        - {when: otherwise, formula: 0.12 m}
      examples:
        - {sample: [ferry, flooded], given: {flooding.ro_ro: yes}, value: 0.200, source: II-1/7-2.3}
        - {sample: [cargo, flooded], given: {flooding.ro_ro: yes}, value: 0.120, source: II-1/7-2.3}
    flooding.full_range:
      cases:
        - {when: judged_as_passenger and flooding.ro_ro, formula: 20 deg}
        - {when: otherwise, formula: 16 deg}
      examples:
        - {sample: [ferry, flooded], given: {flooding.ro_ro: yes}, value: 20.00, source: II-1/7-2.3}
        - {sample: [cargo, flooded], given: {flooding.ro_ro: yes}, value: 16.00, source: II-1/7-2.3}
    judges_stages:
      formula: judged_as_passenger or count(ducts) > 0 or tabulates_stages
      examples:
        - {sample: cargo, given: {duct.time: 120}, value: yes, source: II-1/7-2.2}
        - {sample: cargo, value: no, source: II-1/7-2.2}
    every_trim: {formula: "yes"}
    floods_peak:
      formula: given(collision_bulkhead) and count(rooms) > 0
      examples:
        - {given: {collision_bulkhead: [94], room.type: void}, value: yes, source: II-1/12.2}
        - {given: {collision_bulkhead: [94]}, value: no, source: II-1/12.2}
    least_well:
      certainty: recalled
      formula: max(bottom_height / 2, 0.5 m)
      examples:
        - {given: {breadth: 30}, value: 0.750, source: half of 30 / 20}
        - {given: {breadth: 16}, value: 0.500, source: II-1/9.3}
    bottom_damage_height:
      formula: clamp(breadth / 20, 0.76 m, 2 m)
      examples:
        - {given: {breadth: 14}, value: 0.760, source: II-1/9.8.2}
        - {given: {breadth: 30}, value: 1.500, source: II-1/9.8.2}
        - {given: {breadth: 50}, value: 2.000, source: II-1/9.8.2}
  criteria:
    bottom-damage:
      applies: study.shape == 'bottom' and (judged_as_passenger or length >= 80 m)
      examples:
        - {sample: cargo, given: {gap.from: 0, study.least_survival: 1, length: 80}, required: ">= 1.000",
           outcome: pass, source: II-1/9.8.1}
        - {sample: cargo, given: {gap.from: 0, study.least_survival: 1, length: 79}, outcome: not-applicable,
           source: II-1/9.8.1}
        - {sample: special, given: {gap.from: 0, study.least_survival: 1, length: 79}, outcome: pass,
           source: RS V 3.4.3.1}
        - {sample: cargo, given: {gap.from: 0, study.least_survival: 0.95}, outcome: fail, source: II-1/9.8.1}
    subdivision-trim:
      require: trim_offset <= 0.005 * reference_length
      examples:
        - {sample: cargo, given: {draught: 6, trim: -0.5}, required: "<= 0.500", outcome: pass, source: II-1/7.2}
        - {sample: cargo, given: {draught: 6, trim: -0.51}, outcome: fail, source: II-1/7.2}
    double-bottom:
      restriction:
        when: not passenger_ship and length < 80 m
        text:
          en: only with an arrangement that the Administration finds as safe
          ru: только при равноценном решении, признанном Администрацией
  attestations:
    collision-bulkhead:
      title:
        en: >-
          The collision bulkhead has no openings, has a valve of ductile material on each pipe (in a cargo ship it may
          be a butterfly valve), and is extended upwards where required
        ru: >-
          В таранной переборке нет отверстий; на трубах установлены клапаны из пластичного материала (на грузовом
          судне допускаются дисковые затворы); переборка продолжена вверх, где это требуется
    shut-at-sea:
      title:
        en: >-
          Doors, ports and ramps are shut at sea and logged, with none left open by permission; ro-ro decks are watched
        ru: >-
          Двери, порты и аппарели закрыты в море с записью, без разрешённых исключений; накатные палубы под наблюдением

add:
  criteria:
    peak-damage:
      title: {en: Factor s with the fore peak flooded, ru: Фактор s при затоплении форпика}
      clause: "12.2"
      certainty: recalled
      applies: study.value == 'peak'
      require: study.proved_survival(1) >= 1
      examples:
        - {sample: cargo, given: {floods_peak: yes, study.least_survival: 1}, outcome: pass, source: II-1/12.2}
        - {sample: cargo, given: {floods_peak: yes, study.least_survival: 0.9}, outcome: fail, source: II-1/12.2}
        - {sample: cargo, given: {floods_peak: yes, study.least_survival: 0, study.tried_survival: 1},
           outcome: undetermined, source: II-1/12.2}
        - {sample: cargo, given: {floods_peak: yes, study.least_survival: 0, study.tried_survival: 0.99},
           outcome: fail, source: II-1/12.2}
  attestations:
    damage-drills:
      title:
        en: A damage control drill is held every three months
        ru: Учения по борьбе за живучесть проводятся раз в три месяца
      clause: 19-1
      applies: passenger_ship
    small-ship-bottom:
      title:
        en: The Administration is satisfied with the safety of the lengths that have no double bottom, or an unusual one
        ru: Администрация признала достаточно безопасными участки без двойного дна или с необычным двойным дном
      clause: 9.6, 9.7
      applies: count(open_bottoms) > 0 and not judged_as_passenger and length < 80 m
      examples:
        - {sample: cargo, given: {gap.from: 0, length: 79}, outcome: open, source: II-1/9.6 of 2020}
        - {sample: cargo, given: {gap.from: 0, length: 80}, outcome: not-applicable, source: II-1/9.6 of 2020}
        - {sample: cargo, given: {length: 79}, outcome: not-applicable, source: she lists no such length}
