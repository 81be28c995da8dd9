# 3.1 Passenger ships; and those whose crews count as passengers, by 3.5.8 and 3.6.3.
include: [passengers]

renumber:
  sections: {passengers: "3.1"}
  inputs: {crowding_moment: 3.1.8}
  quantities: {crowding_heel: 3.1.2, crowding_limit: 3.1.2, turning_moment: 3.1.4, turning_limit: 3.1.3}

replace:
  sections:
    turning: {clause: 3.1.3, applies: counts_passengers or carries_containers}
  quantities:
    counts_passengers:
      clause: "3.1"
      formula: >-
        passenger_ship or 'special-purpose' in types or 'factory' in types
        or ('fishing' in types and processing_crew > 12)
      examples:
        - {given: {types: [fishing], processing_crew: 12}, value: no, source: 3.5.8}
        - {given: {types: [fishing], processing_crew: 13}, value: yes, source: 3.5.8}
    crowd_size:
      clause: 3.1.8
      cases:
        - {when: passenger_ship, formula: passengers + crowding_staff}
        - {when: not passenger_ship and crowding_staff > 0, formula: "first_given(passengers, 0) + crowding_staff"}
        - when: otherwise
          formula: if given(passengers) and passengers > 0 then passengers else special_personnel
      examples:
        - {given: {types: [fishing], passengers: 0, processing_crew: 120}, value: 120, source: 3.5.8}
        - {given: {types: [special-purpose], passengers: 10, special_personnel: 50}, value: 60, source: 3.6.3}
        - {given: {types: [special-purpose], special_personnel: 50}, value: 50, source: 3.6.3}
        - {given: {types: [factory], passengers: 0}, value: undetermined, source: 3.6.3 counts her personnel}
        - {given: {types: [passenger], passengers: 300}, value: 300, source: 3.1.2}
        - {given: {types: [factory], passengers: 5}, value: 5, source: her personnel are given as passengers}
    turn_is_limited:
      clause: 3.9.8
      formula: (counts_passengers and length >= 24 m) or containers_aboard
    crowd.room:
      clause: 3.1.7
      formula: 4 * crowd.area / 1 m2 * (if crowd.narrow then 0.5 else 1)
      examples:
        - {given: {crowd.area: 10, crowd.narrow: yes}, value: 20, source: 3.1.7 and 3.1.8}
        - {given: {crowd.area: 10}, value: 40, source: 3.1.8}
    crowding_limit:
      examples:
        - {sample: triangle-with-passengers, value: 10, source: 3.1.2}
        - {sample: triangle-with-passengers, given: {length: 20}, value: 12, source: 3.9.9}
        - sample: triangle-with-passengers
          given: {length: 20, freeboard: 0.2, deck_edge_angle: 10}
          value: 5.038
          source: "3.9.9, atan(tan 10 / 2)"
  criteria:
    crowding-heel: {clause: 3.1.2}
    somebody-crowds: {clause: 3.1.2}
    turning-heel:
      clause: 3.1.3
      restriction:
        when: may_turn_slower
        text:
          en: "enter a turn at no more than {turning_speed | kn}"
          ru: "скорость входа в циркуляцию не более {turning_speed | kn}"

inputs:
  processing_crew:
    title:
      en: Number of persons engaged only in catching and processing
      ru: Численность персонала, занятого только ловом и обработкой
    clause: 3.5.8
    symbol: N_pr
    type: integer
    min: 0
    default: 0
    evidence:
      when: processing_crew > 12 and not counts_passengers
      judged_by: [passengers]
      text: {en: add 'fishing' or 'factory' to the ship's types, ru: добавьте 'fishing' или 'factory' в типы судна}
    examples:
      - {given: {types: [dry-cargo], processing_crew: 12}, outcome: pass, source: 3.5.8}
      - {given: {types: [dry-cargo], processing_crew: 13}, outcome: undetermined, source: 3.5.8}
  special_personnel:
    title: {en: Number of special personnel, ru: Численность специального персонала}
    clause: 3.6.3
    symbol: N_sp
    type: integer
    min: 0
    evidence:
      when: special_personnel > 12 and not counts_passengers
      judged_by: [passengers]
      text: {en: add 'special-purpose' to the ship's types, ru: добавьте 'special-purpose' в типы судна}
    examples:
      - {given: {types: [supply], special_personnel: 12}, outcome: pass, source: a cargo ship may carry 12}
      - {given: {types: [supply], special_personnel: 13}, outcome: undetermined, source: 3.6.3}
  crowd.narrow:
    title:
      en: The area is an aisle between benches, or a passage up to 0.7 m wide
      ru: Участок является проходом между скамьями или проходом шириной до 0,7 м
    clause: 3.1.7
    type: flag
    default: no
    trusted: It only halves the room, and the file has no plan of the decks.
  crowding_moment_in_turn:
    title:
      en: Heeling moment of passengers crowding on their own promenade decks
      ru: Кренящий момент от скопления пассажиров на своих прогулочных палубах
    clause: 3.1.3
    level: either
    symbol: M_pR
    unit: t m
    min: 0
    otherwise: crowding_moment
    likely:
      - holds: crowding_moment_in_turn >= crowding_moment / 10
        text:
          en: it is under a tenth of the moment of crowding
          ru: это меньше десятой части момента от скопления людей
    trusted: On their own decks the people may well give less than on the uppermost.
    examples:
      - {given: {crowding_moment: 100, crowding_moment_in_turn: 10}, outcome: pass, source: a tenth}
      - {given: {crowding_moment: 100, crowding_moment_in_turn: 9.9}, outcome: undetermined, source: under it}

quantities:
  is_over:
    title: {en: The heel exceeds the limit, ru: Крен больше допустимого}
    clause: 3.1.2
    takes: {angle: deg, limit: deg}
    formula: angle > limit
    examples:
      - {arguments: [10, 10], value: no, source: 3.1.2}
      - {arguments: [10.1, 10], value: yes, source: 3.1.2}
  may_turn_slower:
    title: {en: The speed of entering a turn may be restricted, ru: Допускается ограничить скорость входа в циркуляцию}
    clause: 3.10.8
    formula: not counts_passengers and turning_speed > 0
    examples:
      - {given: {types: [container], turning_speed: 1}, value: yes, source: the clause}
      - {given: {types: [container], turning_speed: 0}, value: no, source: no speed is low enough}
  crowding_staff:
    title: {en: Number of personnel counted as passengers, ru: "Численность персонала, приравненного к пассажирам"}
    clause: 3.6.3
    symbol: N_st
    formula: first_given(special_personnel, 0) + processing_crew
  crowded_turn_lever:
    title: {en: Heeling lever of crowding and turning, ru: Кренящее плечо от скопления пассажиров и циркуляции}
    clause: 3.1.3
    symbol: l_pR
    unit: m
    formula: turning_lever + crowding_moment_in_turn / displacement

exceptions:
  crowding-without-ice:
    title: &no-ice {en: Checked without icing, ru: Проверяется без учёта обледенения}
    clause: 3.1.9
    to: [crowding-heel, turning-heel, crowding-turning-heel]
    when: judged_without_ice
    exempt: yes
  # What is met with the ice is met without it. What is not met with it says nothing.
  crowding-with-ice:
    title: *no-ice
    clause: 3.1.9
    to: crowding-heel
    when: iced and not judged_without_ice and is_over(crowding_heel, crowding_limit)
    require: &add-it undetermined('add this condition without its ice', 'добавьте этот случай загрузки без льда')
  turning-with-ice:
    title: *no-ice
    clause: 3.1.9
    to: turning-heel
    when: iced and not judged_without_ice and is_over(turning_heel, turning_limit)
    require: *add-it

criteria:
  crowding-turning-heel:
    title: {en: Heel from crowding of passengers in a turn, ru: Крен от скопления пассажиров на циркуляции}
    clause: 3.1.3
    section: passengers
    applies: not light_condition and length >= 24 m
    require: crossing(crowded_gz, crowded_turn_lever, equilibrium) <= 12 deg
    tags: [sided]
    diagram: crowded-turn
    examples:
      - sample: triangle-with-passengers
        given: {service_speed: 10 m/s, crowding_moment: 150}
        actual: 11.58
        required: "<= 12"
        outcome: pass
        source: 0.08155 + 0.15 m
      - sample: triangle-with-passengers
        given: {service_speed: 10 m/s, crowding_moment: 190}
        actual: 13.58
        outcome: fail
        source: 0.08155 + 0.19 m
      - {sample: triangle-with-passengers, given: {crowded_turn_lever: 0.1, length: 24}, outcome: pass, source: 3.9.8}
      - sample: triangle-with-passengers
        given: {crowded_turn_lever: 0.1, length: 23.9}
        outcome: not-applicable
        source: 3.9.8

diagrams:
  crowded-turn:
    title: {en: Crowding in a turn, ru: Скопление людей на циркуляции}
    x: {title: {en: Heel, ru: Крен}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 30 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: crowded_gz}
      - {draw: level, label: {en: Crowding and turn, ru: Скопление и циркуляция}, y: crowded_turn_lever}
