# 3.9 Ships under 24 m.
include: [waterline]
section: small-ships

sections:
  small-ships:
    title: {en: Ships under 24 m, ru: Суда длиной менее 24 м}
    clause: "3.9"
    applies: length < 24 m and not special_craft
    reason:
      en: the ship is 24 m long or more, or is covered by Section 4
      ru: длина судна не менее 24 м либо к нему применяется раздел 4

inputs:
  derrick_moment:
    title: {en: Moment of the nets and the derrick at full outreach, ru: Момент от сетей и стрелы на наибольшем вылете}
    clause: 3.9.6
    symbol: M_n
    level: either
    unit: t m
    min: 0
    trusted: The file has no gear to work it from, and a vessel with no derrick has nil.
  trial_turning_heel:
    title:
      en: "Heel in a steady turn on trials, with any passengers crowded"
      ru: "Крен на установившейся циркуляции по испытаниям, со скоплением пассажиров"
    clause: 3.9.8
    level: either
    unit: deg
    min: 0
    trusted: It is measured on trials.

quantities:
  widest_small_area:
    title: {en: Widest area of navigation for a small ship, ru: Наибольший район плавания для малого судна}
    clause: 3.9.2
    formula: if passenger_ship or length < 15 m then 'R3' else if length < 20 m then 'R2' else 'R1'
    assumption:
      en: A length of exactly 15 or 20 m belongs to the upper band.
      ru: Длина ровно 15 или 20 м относится к верхнему диапазону.
    examples:
      - {given: {types: [tug], length: 14.9}, value: R3, source: 3.9.2.1}
      - {given: {types: [tug], length: 15}, value: R2, source: 3.9.2.1}
      - {given: {types: [tug], length: 19.9}, value: R2, source: 3.9.2.1}
      - {given: {types: [tug], length: 20}, value: R1, source: 3.9.2.1}
  highest_sea_state:
    title: {en: Highest permitted sea state, ru: "Наибольшее допустимое волнение, баллы"}
    clause: 3.9.2
    formula: >-
      if passenger_ship then (if length < 20 m then 3 else 4) else if length < 15 m then 4 else if length < 20 m
      then 5 else 6
    examples:
      - {given: {types: [passenger], length: 19.9}, value: 3, source: 3.9.2.3}
      - {given: {types: [passenger], length: 20}, value: 4, source: 3.9.2.3}
      - {given: {types: [fishing], length: 14.9}, value: 4, source: 3.9.2.2}
      - {given: {types: [fishing], length: 15}, value: 5, source: 3.9.2.2}
      - {given: {types: [fishing], length: 19.9}, value: 5, source: 3.9.2.2}
      - {given: {types: [fishing], length: 20}, value: 6, source: 3.9.2.2}
  following_sea_speed:
    title:
      en: Highest speed in following seas of the ship's length or longer
      ru: Наибольшая скорость на попутной волне длиной не менее длины судна
    clause: 3.9.10
    symbol: v
    formula_number: "3.9.10"
    unit: kn
    empirical: {length: m}
    formula: 1.4 * sqrt(length)
    examples:
      - {given: {length: 16}, value: 5.6, source: 1.4 * 4}

exceptions:
  small-gm:
    title: &small {en: A ship under 24 m, ru: Судно длиной менее 24 м}
    clause: 3.9.5
    to: least_gm
    formula: if fishing_on_grounds then 0.35 m else 0.5 m
  small-grounds-lever:
    title: {en: On the fishing grounds, ru: На промысле}
    clause: 3.9.4
    to: least_greatest_lever
    when: fishing_on_grounds
    formula: 0.2 m
  small-ice: {title: *small, clause: 3.9.7, to: iced_relief, formula: "no", overrides: [fishing-ice]}
  small-crowding: {title: *small, clause: 3.9.9, to: crowding_limit, formula: "min(12 deg, angle_leaving(0.1 m))"}

criteria:
  small-area:
    title: {en: Area of navigation of a small ship, ru: Район плавания малого судна}
    clause: 3.9.2
    require: area_order(area) >= area_order(widest_small_area)
    advice:
      en: the widest area permitted is {widest_small_area}
      ru: наибольший допустимый район — {widest_small_area}
    auxiliary: yes
    examples:
      - {given: {types: [fishing], length: 18, area: R2}, outcome: pass, source: 3.9.2.1}
      - {given: {types: [fishing], length: 18, area: R1}, says: R2, outcome: fail, source: 3.9.2.1}
  small-flooding-angle:
    title: {en: Angle of down-flooding of a small ship, ru: Угол заливания малого судна}
    clause: 3.9.3
    applies: not light_condition
    require: side_flooding_angle >= 40 deg
    tags: [general, sided]
    examples:
      - {given: {types: [fishing], length: 18, flooding_angle: 40, symmetric: yes}, outcome: pass, source: 3.9.3}
      - {given: {types: [fishing], length: 18, flooding_angle: 39, symmetric: yes}, outcome: fail, source: 3.9.3}
  derrick-heel:
    title: {en: Heel from the nets and the derrick, ru: Крен от сетей и стрелы}
    clause: 3.9.6
    applies: "'fishing' in types and not light_condition"
    require: heel_under(derrick_moment / displacement) <= min(10 deg, deck_edge_angle)
    tags: [sided]
    diagram: derrick
    examples:
      - sample: triangle
        given: {types: [fishing], length: 18, derrick_moment: 180}
        actual: 9
        required: "<= 10"
        outcome: pass
        source: 0.18 m at 0.02 m a degree
      - sample: triangle
        given: {types: [fishing], length: 18, derrick_moment: 180, deck_edge_angle: 8}
        outcome: fail
        source: the deck is under water at 9 degrees
  trial-turning-heel:
    title: {en: "Heel in a turn, from trials", ru: Крен на циркуляции по испытаниям}
    clause: 3.9.8
    applies: not light_condition
    require: trial_turning_heel <= min(deck_edge_angle, if passenger_ship then 15 deg else 12 deg)
    if_missing: open
    auxiliary: yes
    examples:
      - sample: triangle
        given: {types: [passenger], length: 18, trial_turning_heel: 14}
        required: "<= 15"
        outcome: pass
        source: 3.9.8.2
      - sample: triangle
        given: {types: [tug], length: 18, trial_turning_heel: 14}
        required: 12
        outcome: fail
        source: 3.9.8.1

reports:
  small-ship-limits:
    title: {en: Restrictions for the Stability Booklet, ru: Ограничения для Информации об остойчивости}
    clause: 3.9.2
    show: [highest_sea_state, following_sea_speed]

diagrams:
  derrick:
    title: {en: Heel from the derrick, ru: Крен от стрелы}
    x: {title: {en: Heel, ru: Крен}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 30 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Derrick, ru: Стрела}, y: derrick_moment / displacement}
