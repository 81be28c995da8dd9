# Heel from crowding and in a turn. RS Part IV 3.1 and the IS Code, Part A 3.1, agree in every figure here.
include: [waterline, both-sides]

sections:
  passengers:
    title: {en: Ships with passengers, ru: Суда с пассажирами}
    clause: ""
    applies: counts_passengers
    reason: {en: the ship carries no passengers, ru: судно не перевозит пассажиров}
  turning:
    title: {en: Heel in a turn, ru: Крен на циркуляции}
    clause: ""
    applies: counts_passengers
    reason:
      en: the heel in a turn is not limited for this type of ship
      ru: для судна этого типа крен на циркуляции не нормируется

lists:
  crowd_areas:
    title:
      en: Deck areas at one side where people may crowd
      ru: Участки палубы у борта, доступные для скопления людей
    entry_title: {en: deck area, ru: участок палубы}
    entry: crowd
    bounds:
      - holds: count(crowd_areas) == 0 or any(a.offset >= breadth / 8 for a in crowd_areas)
        text:
          en: no area lies near the side; measure 'offset' from the centreline
          ru: у борта нет ни одного участка; отсчитывайте 'offset' от ДП
    evidence:
      when: crowd_goes_unjudged
      judged_by: [passengers]
      text: {en: add 'passenger' to the ship's types, ru: добавьте 'passenger' в типы судна}
    examples:
      - given: {types: [passenger], breadth: 16, crowd_areas: [{area: 30, offset: 2}]}
        outcome: pass
        source: an eighth of the breadth
      - given: {types: [passenger], breadth: 16, crowd_areas: [{area: 30, offset: 1.9}]}
        outcome: undetermined
        source: nearer the centreline

inputs:
  crowd.area:
    title: {en: Free area of the deck, ru: Свободная площадь участка палубы}
    symbol: A
    unit: m2
    above: 0
    bounds:
      - crowd.area <= length * breadth
  crowd.offset:
    title: {en: Distance of the centre of the area from the centreline, ru: Отстояние центра участка от ДП}
    symbol: y
    unit: m
    min: 0
    bounds:
      - crowd.offset <= breadth
  crowding_moment:
    title: {en: Heeling moment of crowding, ru: Кренящий момент от скопления людей}
    level: either
    symbol: M_p
    unit: t m
    min: 0
    otherwise: crowd_moment
    asked: yes
    likely:
      - holds: crowding_moment == 0 or crowding_moment >= crowd_size * 75 kg * breadth / 20
        text:
          en: it puts {crowd_size} persons almost on the centreline
          ru: при таком моменте {crowd_size} чел. стоят почти в ДП
    witness: {tolerance: 5 % * crowd_moment, safe: higher, title: {en: the crowd areas, ru: участки палубы}}
    evidence:
      when: crowd_goes_unjudged
      judged_by: [passengers]
      text: {en: add 'passenger' to the ship's types, ru: добавьте 'passenger' в типы судна}
    examples:
      - given: {types: [passenger], passengers: 200, crowd_areas: [{area: 50, offset: 4}, {area: 30, offset: 6}]}
        value: 78
        source: 120 persons of 75 kg at 6 m, and the other 80 at 4 m
      - given: {breadth: 10, types: [passenger], passengers: 200, crowding_moment: 7.5}
        outcome: pass
        source: 15 t at 0.5 m
      - given: {breadth: 10, types: [passenger], crowd_moment: 100, crowding_moment: 95}
        outcome: pass
        source: 5 % under the areas
      - given: {breadth: 10, types: [passenger], passengers: 200, crowding_moment: 7.4}
        outcome: undetermined
        source: less than 15 t at 0.5 m
      - given: {breadth: 10, types: [passenger], crowd_moment: 100, crowding_moment: 94.9}
        outcome: undetermined
        source: over 5 % under the areas
      - given: {breadth: 10, types: [ro-ro], crowding_moment: 100}
        outcome: undetermined
        source: nothing judges the crowd
  crowding_vertical_moment:
    title:
      en: Increase of the vertical moment as people move to the crowded decks
      ru: Прирост момента по высоте при переходе людей на палубы скопления
    symbol: δM_z
    level: either
    unit: t m
    min: 0
    default: 0
    trusted: It only lowers the levers, and the file does not say on which decks the people stand.

quantities:
  states_no_crowding:
    title: {en: The heeling moment of crowding is stated as zero, ru: Задан нулевой момент от скопления людей}
    formula: stated(crowding_moment) and crowding_moment == 0
  passenger_ship:
    title: {en: The ship is a passenger ship, ru: Судно пассажирское}
    negated: {en: The ship is not a passenger ship, ru: Судно не пассажирское}
    formula: "'passenger' in types or (given(passengers) and passengers > 12)"
    examples:
      - {given: {types: [dry-cargo], passengers: 12}, value: no, source: a passenger ship carries more than 12}
      - {given: {types: [dry-cargo], passengers: 13}, value: yes, source: a passenger ship carries more than 12}
  counts_passengers:
    title: {en: The persons on board count as passengers, ru: Люди на борту считаются пассажирами}
    negated: {en: The persons on board do not count as passengers, ru: Люди на борту не считаются пассажирами}
    formula: passenger_ship
  crowd_goes_unjudged:
    title:
      en: No criterion for crowding applies to this type of ship
      ru: Для судна этого типа скопление людей не нормируется
    formula: not counts_passengers
  crowd.room:
    title: {en: Persons that the area holds, ru: "Вместимость участка, чел."}
    symbol: n_max
    in_words: {en: "4 persons per m² on {crowd.area}", ru: "4 чел. на 1 м² при площади {crowd.area}"}
    formula: 4 * crowd.area / 1 m2
  crowd_size:
    title: {en: Number of persons crowding, ru: Число скапливающихся людей}
    symbol: N_p
    formula: passengers
  crowd.room_outboard:
    title: {en: Capacity of the areas nearer the side, ru: "Вместимость участков ближе к борту, чел."}
    symbol: {en: n_out, ru: n_борт}
    working: hidden
    formula: sum(a.room for a in crowd_areas where a.offset > crowd.offset)
  crowd.room_abreast:
    title: {en: Capacity of the areas equally near the side, ru: "Вместимость участков с тем же отстоянием, чел."}
    symbol: {en: n_eq, ru: n_равн}
    working: hidden
    formula: sum(a.room for a in crowd_areas where a.offset == crowd.offset)
  crowd.so_far:
    title: {en: Persons placed this near the side or nearer, ru: Размещено человек не дальше от борта}
    symbol: n_Σ
    working: hidden
    formula: min(crowd.room_outboard + crowd.room_abreast, crowd_size)
  crowd.persons:
    title: {en: Number of persons on the area, ru: Число людей на участке}
    symbol: n
    in_words:
      en: its share of the {crowd_size} persons, the areas being filled from the side inwards
      ru: часть из {crowd_size} чел. при заполнении участков от борта к ДП
    formula: max(crowd.so_far - crowd.room_outboard, 0) * crowd.room / crowd.room_abreast
  crowd_capacity:
    title: {en: Persons that all the areas hold, ru: "Вместимость всех участков, чел."}
    formula: sum(a.room for a in crowd_areas)
  crowd_moment:
    title: {en: Moment of the crowd on the areas nearest the side, ru: Момент людей на ближайших к борту участках}
    symbol: M_p
    unit: t m
    formula: sum(a.persons * 75 kg * a.offset for a in crowd_areas)
    valid:
      - when: crowd_size > 0
        text:
          en: "nobody is aboard to crowd: give the number of passengers"
          ru: "скапливаться некому: задайте число пассажиров"
      - when: crowd_capacity >= crowd_size
        text:
          en: "'crowd_areas' hold {crowd_capacity} of the {crowd_size} persons: add the areas where the rest stand"
          ru: "участки 'crowd_areas' вмещают {crowd_capacity} чел. из {crowd_size}: добавьте участки для остальных"
    examples:
      - given: {crowd_size: 200, crowd_areas: [{area: 10, offset: 5}, {area: 40, offset: 5}, {area: 9, offset: 1}]}
        value: 75
        source: the two areas at 5 m hold all 200 persons of 75 kg
      - {given: {crowd_size: 200, crowd_areas: [{area: 50, offset: 4}]}, value: 60, source: 50 m2 hold just 200 persons}
      - {given: {crowd_size: 201, crowd_areas: [{area: 50, offset: 4}]}, value: undetermined, source: one has no room}
      - {given: {crowd_size: 0, crowd_areas: [{area: 50, offset: 4}]}, value: undetermined, source: nobody crowds}
  crowded_gz:
    title: {en: Righting levers with the crowd on deck, ru: Плечи остойчивости при скоплении людей}
    symbol: {en: GZ_p, ru: l_скоп}
    unit: m
    formula: if crowding_vertical_moment > 0 then side_gz - sine * crowding_vertical_moment / displacement else side_gz
    examples:
      - {sample: triangle, given: {crowding_vertical_moment: 100}, value: {30: 0.55}, source: 0.6 m less 0.1 m sin 30}
  crowding_lever:
    title: {en: Heeling lever of crowding, ru: Кренящее плечо от скопления людей}
    symbol: l_p
    unit: m
    formula: crowding_moment / displacement
  crowding_heel:
    title: {en: Angle of heel from crowding, ru: Угол крена от скопления людей}
    symbol: θ_p
    unit: deg
    formula: crossing(crowded_gz, crowding_lever, equilibrium)
    assumption: {en: The heeling lever does not change with the heel., ru: Кренящее плечо не зависит от угла крена.}
  crowding_limit:
    title: {en: Permissible angle of heel from crowding, ru: Допустимый угол крена от скопления людей}
    symbol: θ_lim
    unit: deg
    formula: 10 deg
  turn_is_limited:
    title: {en: The heel in a turn is limited, ru: Крен на циркуляции нормируется}
    negated: {en: The heel in a turn is not limited, ru: Крен на циркуляции не нормируется}
    formula: length >= 24 m
    examples:
      - {given: {types: [passenger], length: 24}, value: yes, source: the formula is for ships of 24 m and more}
      - {given: {types: [passenger], length: 23.9}, value: no, source: the formula is for ships of 24 m and more}
  turning_moment:
    title: {en: Heeling moment in a turn, ru: Кренящий момент на циркуляции}
    symbol: M_R
    unit: kN m
    formula: 0.20 * service_speed ^ 2 * displacement / lwl * abs(kg - draught / 2)
  turning_lever:
    title: {en: Heeling lever in a turn, ru: Кренящее плечо на циркуляции}
    symbol: l_R
    unit: m
    formula: turning_moment / (g * displacement)
  turning_heel:
    title: {en: Angle of heel in a turn, ru: Угол крена на циркуляции}
    symbol: θ_R
    unit: deg
    formula: heel_under(turning_lever)
  turning_limit:
    title: {en: Permissible angle of heel in a turn, ru: Допустимый угол крена на циркуляции}
    symbol: θ_lim
    unit: deg
    when_several: least
    formula: 10 deg
  turning_speed:
    title: {en: Highest speed for a turn, ru: Наибольшая скорость входа в циркуляцию}
    symbol: v_max
    unit: kn
    formula: floor(service_speed * sqrt(max(maximum(side_gz, 0, turning_limit), 0) / turning_lever), 0.01 kn)

criteria:
  crowding-heel:
    title: {en: Heel from crowding, ru: Крен от скопления людей}
    clause: ""
    section: passengers
    applies: not light_condition
    require: crowding_heel <= crowding_limit
    tags: [sided]
    diagram: crowding
    examples:
      - sample: triangle-with-passengers
        given: {crowding_moment: 190}
        actual: 9.5
        required: "<= 10"
        outcome: pass
        source: 0.19 m at 0.02 m a degree
      - sample: triangle-with-passengers
        given: {crowding_moment: 210}
        actual: 10.5
        outcome: fail
        source: 0.21 m at 0.02 m a degree
      - {sample: triangle-with-passengers, missing: crowding_moment, outcome: undetermined, source: no moment is given}
  turning-heel:
    title: {en: Heel in a turn, ru: Крен на циркуляции}
    clause: ""
    section: turning
    applies: not light_condition and turn_is_limited
    require: turning_heel <= turning_limit
    advice:
      en: the requirement would be met at {turning_speed | kn}
      ru: требование выполняется при скорости {turning_speed | kn}
    tags: [sided]
    diagram: turning
    examples:
      - sample: triangle-with-passengers
        given: {service_speed: 10 m/s}
        actual: 4.077
        required: "<= 10"
        outcome: pass
        source: 0.2 * 100 / 50 * 2 / 9.81 is a lever of 0.08155 m
      - sample: triangle-with-passengers
        given: {service_speed: 16 m/s}
        actual: 10.44
        says: "30.44"
        outcome: fail
        source: "the lever is 0.20877 m, and 0.2 m at 15.66 m/s"
  somebody-crowds:
    title:
      en: Crowding is checked in at least one loading condition
      ru: Скопление людей проверено хотя бы в одном случае загрузки
    clause: ""
    section: passengers
    applies: all(c.states_no_crowding for c in conditions)
    reason: {en: a loading condition with crowding is given, ru: задан случай загрузки со скоплением людей}
    require: undetermined('crowding_moment is nil in every condition', 'crowding_moment равен нулю во всех случаях')
    examples:
      - {given: {types: [passenger], crowding_moment: 0}, outcome: undetermined, source: the crowd has no moment}
      - {given: {types: [passenger], crowding_moment: 10}, outcome: not-applicable, source: it has one}

guards:
  speed-in-a-turn:
    title: {en: A speed is given for the turn, ru: Задана скорость для циркуляции}
    of: [service_speed]
    when: counts_passengers
    likely:
      - holds: service_speed > 0
        text: {en: a ship with passengers has a speed, ru: у судна с пассажирами есть скорость хода}
      # A slow road ferry has a Froude number of about 0.16, and a cruise ship 0.19.
      - holds: service_speed == 0 or not passenger_ship or service_speed >= 0.15 * sqrt(g * length)
        text:
          en: it is read in knots, and is slow for a passenger ship of this length; it may be in m/s
          ru: значение читается в узлах и мало для пассажирского судна такой длины; возможно, оно в м/с
    examples:
      - {given: {types: [passenger], length: 97.12039869, service_speed: 9}, outcome: pass, source: 4.63 m/s is 0.15}
      - {given: {types: [passenger], length: 98.1, service_speed: 9.04}, outcome: undetermined, source: under 9.045 kn}
      - {given: {types: [passenger], service_speed: 1}, outcome: pass, source: she moves}
      - {given: {types: [passenger], service_speed: 0}, outcome: undetermined, source: no turn would heel her}

diagrams:
  crowding:
    title: {en: Heel from crowding, ru: Крен от скопления людей}
    x: &heel {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: &lever {title: {en: Lever, ru: Плечо}, unit: m}
    to: 30 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: crowded_gz}
      - {draw: level, label: {en: Crowding, ru: Скопление людей}, y: crowding_lever}
      - {draw: mark, label: {en: Limit, ru: Предел}, x: crowding_limit}
  turning:
    title: {en: Heel in a turn, ru: Крен на циркуляции}
    x: *heel
    y: *lever
    to: 30 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Turn, ru: Циркуляция}, y: turning_lever}
      - {draw: mark, label: {en: Limit, ru: Предел}, x: turning_limit}

samples:
  triangle-with-passengers: {sample: triangle, given: {types: [passenger]}}
