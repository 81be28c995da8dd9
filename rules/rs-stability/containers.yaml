# 3.10 Container ships.
section: containers

sections:
  containers:
    title: {en: Container ships, ru: Контейнеровозы}
    clause: "3.10"
    applies: carries_containers
    reason: {en: the ship carries no containers, ru: судно не перевозит контейнеры}

inputs:
  containers_aboard:
    title: {en: Containers are carried in this loading condition, ru: В этом случае загрузки перевозятся контейнеры}
    negated: {en: No containers are carried in this loading condition, ru: В этом случае загрузки контейнеров нет}
    clause: 3.10.10
    level: condition
    type: flag
    otherwise: "'container' in types or shows_containers"
    bounds:
      - holds: containers_aboard or not shows_containers
        text:
          en: its 'standard' or 'coaming_angle' is that of containers
          ru: метка 'standard' или 'coaming_angle' относится к контейнерам
    examples:
      - {given: {containers_aboard: no, standard: [empty-10]}, outcome: pass, source: no cargo}
      - {given: {containers_aboard: no, standard: [boxes-full-10]}, outcome: undetermined, source: 3.10.2}
  coaming_angle:
    title:
      en: Angle of immersion of the hatch coaming or an overhanging container, with containers on the hatch covers only
      ru: Угол входа в воду комингса или свисающего контейнера, если груз только на люках
    clause: 3.10.4
    level: condition
    symbol: θ_c
    unit: deg
    min: 0
    max: 90
    otherwise: deck_edge_angle
    bounds:
      - holds: not stated(coaming_angle) or coaming_angle <= atan((depth + 4 m - draught) / (breadth / 4))
        text:
          en: a coaming 4 m high and half as wide as the ship would be under water by then
          ru: комингс высотой 4 м и шириной в половину судна к этому крену уже был бы под водой
    trusted: The clause lets it exceed the angle of the deck edge, and the file has no coamings.
    examples:
      - {given: {depth: 8, draught: 7, breadth: 20, coaming_angle: 45}, outcome: pass, source: 5 m up and 5 m out}
      - {given: {depth: 8, draught: 7, breadth: 20, coaming_angle: 46}, outcome: undetermined, source: beyond it}

quantities:
  shows_containers:
    title: {en: The condition's data are those of containers, ru: Данные случая загрузки относятся к контейнерам}
    clause: 3.10.10
    formula: stated(coaming_angle) or (given(standard) and any(s in container_conditions for s in standard))
    examples:
      - {given: {standard: [boxes-part-10]}, value: yes, source: 3.10.2}
      - {given: {coaming_angle: 12}, value: yes, source: 3.10.4}
      - {given: {standard: [full-10]}, value: no, source: 3.2.1}
  container_conditions:
    title: {en: Conditions with containers, ru: Случаи загрузки с контейнерами}
    clause: 3.10.2
    formula: >-
      ['boxes-equal-100', 'boxes-equal-10', 'boxes-part-100', 'boxes-part-10',
      'boxes-full-100', 'boxes-full-10', 'boxes-empty-100', 'boxes-empty-10']
  carries_containers:
    title: {en: The ship carries containers, ru: Судно перевозит контейнеры}
    clause: 3.10.10
    formula: "'container' in types or any(c.containers_aboard for c in conditions)"
  container_wind_applies:
    title: {en: The wind heel with containers is limited, ru: Крен от ветра с контейнерами нормируется}
    clause: 3.10.7
    formula: containers_aboard and not judged_without_ice
  container_heel_limit:
    title: {en: Permitted heel of a container ship, ru: Допустимый крен контейнеровоза}
    clause: 3.10.4
    symbol: θ_lim
    unit: deg
    formula: "min(16 deg, 0.5 * coaming_angle)"
    examples:
      - {given: {coaming_angle: 40}, value: 16, source: at most 16 degrees}
      - {given: {coaming_angle: 20}, value: 10, source: half of 20 degrees}
  container_wind_lever:
    title: {en: Steady wind lever of unrestricted service, ru: Плечо постоянного ветра для неограниченного района}
    clause: 3.10.6
    symbol: l_w1
    unit: m
    formula: wind_table.pressure('unrestricted') * windage_area * windage_lever / (g * displacement)

exceptions:
  container-wind-heel:
    title: &ship {en: A container ship, ru: Контейнеровоз}
    clause: 3.10.4
    to: wind-heel
    when: container_wind_applies
    require: heel_under(container_wind_lever) <= container_heel_limit
    examples:
      - sample: triangle
        given: {types: [container], area: R2, container_wind_lever: 0.1, wind_lever: 0.05}
        actual: 5
        required: "<= 10"
        outcome: pass
        source: 0.1 m at 0.02 m a degree; half of 20 degrees
  # Section 3 adds to section 2. A high coaming can make its limit the easier of the two.
  container-general-wind-heel:
    title: {en: The general requirement, ru: Общее требование}
    clause: 2.1.3
    to: wind-heel
    when: container_wind_applies and is_over(wind_heel, wind_heel_limit)
    require: wind_heel <= wind_heel_limit
    examples:
      - sample: triangle
        given: {types: [container], area: R2, container_wind_lever: 0.1, wind_lever: 0.1, deck_edge_angle: 5,
                coaming_angle: 20}
        actual: 5
        required: "<= 4"
        outcome: fail
        source: 0.8 of 5 degrees
  container-turning-limit:
    title: *ship
    clause: 3.10.4
    to: turning_limit
    when: containers_aboard
    formula: min(container_heel_limit, if counts_passengers then 10 deg else unlimited)
  container-turning-moment:
    title: *ship
    clause: 3.10.5
    formula_number: "3.10.5"
    certainty: rebuilt
    to: turning_moment
    when: not counts_passengers
    empirical: {displacement: t, service_speed: kn, length: m, kg: m, draught: m}
    formula: 0.037 * displacement * service_speed ^ 2 / length * abs(kg - draught / 2)

criteria:
  container-steady-heel:
    title: {en: "Heel under steady wind, with containers", ru: Крен от постоянного ветра с контейнерами}
    clause: 3.10.4
    applies: not weather_applies and not light_condition and container_wind_applies
    reason:
      en: >-
        it is checked under 2.1.3, or the loading condition has no containers, is the lightship, or is also checked
        without its ice
      ru: крен проверяется по 2.1.3 либо случай загрузки — без контейнеров, порожнём или проверен также без льда
    require: heel_under(container_wind_lever) <= container_heel_limit
    tags: [general, sided]
    examples:
      - sample: triangle
        given: {types: [container], weather_applies: no, windage_area: 500, windage_lever: 7}
        actual: 8.991
        required: "<= 10"
        outcome: pass
        source: 504 Pa on 500 m2 at 7 m is a lever of 0.17982 m; half of 20 degrees
      - sample: triangle
        given: {types: [dry-cargo], standard: [boxes-full-100], weather_applies: no, container_wind_lever: 0.21}
        actual: 10.5
        outcome: fail
        source: 0.21 m at 0.02 m a degree

guards:
  container-speed:
    title: {en: The service speed is plausible for a container ship, ru: Скорость правдоподобна для контейнеровоза}
    of: [service_speed]
    when: "'container' in types"
    likely:
      # The slowest have a Froude number of about 0.14, and a barge has no speed. The margin is no part of the rule.
      holds: service_speed == 0 or service_speed >= 0.125 * sqrt(g * length)
      text:
        en: it is read in knots, and is slow for a container ship of this length; it may be in m/s
        ru: значение читается в узлах и мало для контейнеровоза такой длины; возможно, оно в м/с
    examples:
      - {given: {types: [container], length: 139.85337411, service_speed: 9}, outcome: pass, source: 4.63 m/s is 0.125}
      - {given: {types: [container], length: 98.1, service_speed: 7.53}, outcome: undetermined, source: under 7.538 kn}
      - {given: {types: [container], length: 98.1, service_speed: 0}, outcome: pass, source: a barge}

samples:
  container-140:
    note: The expected figures were worked from the clauses apart from this program.
    given: {types: [container], area: R2, length: 140, lwl: 143, draught: 8.4, kg: 9.2, displacement: 18000,
            service_speed: 19, deck_edge_angle: 18, symmetric: yes, gz: {0: 0, 10: 0.07, 20: 0.17}}

replace:
  quantities:
    turning_heel:
      examples:
        - sample: container-140
          value: 6.95
          editions: [2018-print, 2018-1044, 2018-1112]
          source: "0.037 * 361 / 140 * 5 / 9.81 is 0.04863 m, at 0.007 m a degree"
        - {sample: container-140, value: 9.73, editions: 2024, source: 0.2 * 9.774^2 / 143 * 5 / 9.81 is 0.06810 m}
    turning_speed:
      examples:
        - {sample: container-140, value: 18.27, editions: 2024, source: 19 kn by the root of 0.063 / 0.0681}
    turning_limit:
      examples:
        - {given: {types: [container, passenger], coaming_angle: 40}, value: 10, source: 3.1.3 is the stricter}
        - {given: {types: [container], coaming_angle: 40}, value: 16, source: the limit for containers}
