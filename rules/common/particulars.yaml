# The ship's particulars, shared by every pack that includes this file.
inputs:
  name: {title: {en: Ship's name, ru: Название судна}, type: text, descriptive: yes, trusted: It only names her.}
  types:
    title: {en: Type of ship, ru: Тип судна}
    type: choices
    choices: [dry-cargo, bulk-carrier, passenger, ro-ro, timber, tanker, oil-tanker, fishing, factory, special-purpose,
              tug, escort-tug, anchor-handler, dredger, container, supply, fire-fighting, floating-crane, crane-ship,
              pontoon, floating-dock, berth-connected, chemical-tanker, gas-carrier]
    labels:
      dry-cargo: {en: dry cargo ship, ru: сухогрузное судно}
      bulk-carrier: {en: bulk carrier, ru: навалочное судно}
      passenger: {en: passenger ship, ru: пассажирское судно}
      ro-ro: {en: ro-ro ship, ru: накатное судно}
      timber: {en: timber carrier, ru: лесовоз}
      tanker: {en: tanker, ru: наливное судно}
      oil-tanker: {en: oil tanker, ru: нефтеналивное судно}
      chemical-tanker: {en: chemical tanker, ru: химовоз}
      gas-carrier: {en: gas carrier, ru: газовоз}
      fishing: {en: fishing vessel, ru: рыболовное судно}
      factory: {en: factory ship, ru: плавбаза}
      special-purpose: {en: special purpose ship, ru: судно специального назначения}
      tug: {en: tug, ru: буксир}
      escort-tug: {en: escort tug, ru: эскортный буксир}
      anchor-handler: {en: anchor handling vessel, ru: судно для обслуживания якорей}
      dredger: {en: dredger, ru: судно дноуглубительного флота}
      container: {en: container ship, ru: контейнеровоз}
      supply: {en: supply vessel, ru: судно обеспечения}
      fire-fighting: {en: fire-fighting ship, ru: пожарное судно}
      floating-crane: {en: floating crane, ru: плавучий кран}
      crane-ship: {en: crane ship, ru: крановое судно}
      pontoon: {en: pontoon, ru: понтон}
      floating-dock: {en: floating dock, ru: плавучий док}
      berth-connected: {en: berth-connected ship, ru: стоечное судно}
    descriptive: yes
    bounds:
      holds: count(types) > 0
      text: {en: every ship is of at least one type, ru: у судна должен быть хотя бы один тип}
    examples:
      - {given: {types: []}, outcome: undetermined, source: A ship of no type would escape every chapter on types}
      - {given: {types: [tug]}, outcome: pass, source: One type is enough}
  area:
    title: {en: Area of navigation, ru: Район плавания}
    type: choice
    choices: [unrestricted, R1, R2, R2-RSN, "R2-RSN(4,5)", R3-RSN, R3]
    labels:
      unrestricted: {en: unrestricted, ru: неограниченный}
    descriptive: yes
    trusted: It is the area that approval is asked for, and nothing else in the file can show it.
  contract_date:
    title: {en: Date of the building contract, ru: Дата контракта на постройку}
    type: date
    descriptive: yes
    bounds:
      holds: contract_date <= delivery_date
      text: {en: "the ship was delivered earlier, on {delivery_date}", ru: "судно поставлено раньше, {delivery_date}"}
    examples:
      - {given: {contract_date: 2020-01-02, delivery_date: 2020-01-01}, outcome: undetermined, source: Order of events}
      - {given: {contract_date: 2020-01-01, delivery_date: 2020-01-01}, outcome: pass, source: Order of events}
  keel_date:
    title: {en: Date of keel laying, ru: Дата закладки киля}
    type: date
    descriptive: yes
    bounds:
      holds: keel_date <= delivery_date
      text: {en: "the ship was delivered earlier, on {delivery_date}", ru: "судно поставлено раньше, {delivery_date}"}
    warn:
      - when: add_months(keel_date, 12) < contract_date
        text:
          en: the keel date, {keel_date}, is over a year before the contract; rules that depend on it use it as given
          ru: >-
            дата закладки киля, {keel_date}, более чем на год раньше даты контракта; в правилах, зависящих от неё, она
            принята как задана
    examples:
      - {given: {keel_date: 2020-01-02, delivery_date: 2020-01-01}, outcome: undetermined, source: Order of events}
      - {given: {keel_date: 2020-01-01, delivery_date: 2020-01-01}, outcome: pass, source: Order of events}
      - {given: {keel_date: 2015-03-01, contract_date: 2016-03-02}, outcome: pass, says: over a year, source: Order of events}
  delivery_date:
    title: {en: Date of delivery, ru: Дата поставки}
    type: date
    descriptive: yes
    trusted: The dates of the contract and the keel are held against it.
  length:
    title: {en: Load-line length, ru: Длина по Правилам о грузовой марке}
    symbol: L
    unit: m
    above: 0
    max: 600
    descriptive: yes
    bounds:
      holds: 0.75 * lpp <= length <= 1.25 * lpp
      text: {en: "the length between perpendiculars is {lpp}", ru: "длина между перпендикулярами равна {lpp}"}
    examples:
      - {given: {length: 75, lpp: 100}, outcome: pass, source: Three quarters of 100 m}
      - {given: {length: 74.9, lpp: 100}, outcome: undetermined, source: Three quarters of 100 m}
      - {given: {length: 125, lpp: 100}, outcome: pass, source: Five quarters of 100 m}
      - {given: {length: 125.1, lpp: 100}, outcome: undetermined, source: Five quarters of 100 m}
  lpp:
    title: {en: Length between perpendiculars, ru: Длина между перпендикулярами}
    symbol: L_pp
    unit: m
    above: 0
    max: 600
    descriptive: yes
    trusted: The load-line length, the waterline and the hull's geometry are held against it.
  breadth:
    title: {en: Moulded breadth, ru: Ширина судна}
    symbol: B
    unit: m
    above: 0
    max: 200
    descriptive: yes
    likely:
      holds: breadth <= 1.5 * length
      text: {en: "the length is only {length}", ru: "длина судна всего {length}"}
    examples:
      - {given: {breadth: 30, length: 20}, outcome: pass, source: Half as much again as 20 m}
      - {given: {breadth: 30.1, length: 20}, outcome: undetermined, source: Half as much again as 20 m}
      - {given: {breadth: 31 m, length: 20}, outcome: pass, source: Its unit is written}
  depth:
    title: {en: Moulded depth, ru: Высота борта}
    symbol: D
    unit: m
    above: 0
    max: 100
    descriptive: yes
    likely:
      holds: depth <= 1.5 * breadth
      text: {en: "the breadth is only {breadth}", ru: "ширина судна всего {breadth}"}
    examples:
      - {given: {depth: 12, breadth: 8}, outcome: pass, source: Half as much again as 8 m}
      - {given: {depth: 12.1, breadth: 8}, outcome: undetermined, source: Half as much again as 8 m}
  summer_draught:
    title: {en: Summer load-line draught, ru: Осадка по летнюю грузовую марку}
    symbol: d_s
    unit: m
    above: 0
    max: 50
    descriptive: yes
    bounds:
      # A dock's depth may be that of her pontoon, which she sinks on purpose.
      holds: summer_draught < depth or first_given('floating-dock' in types, no)
      text: {en: "it leaves no freeboard in a depth of {depth}", ru: "при высоте борта {depth} не остаётся надводного борта"}
    examples:
      - {given: {summer_draught: 6, depth: 6}, outcome: undetermined, source: Freeboard is depth less draught}
      - {given: {summer_draught: 7, depth: 6, types: [floating-dock]}, outcome: pass, source: A dock sinks her pontoon}
      - {given: {summer_draught: 5.99, depth: 6}, outcome: pass, source: Freeboard is depth less draught}
  service_speed:
    title: {en: Service speed, ru: Эксплуатационная скорость}
    symbol: v_0
    unit: kn
    min: 0
    max: 80
    descriptive: yes
    trusted: Nothing else in the file gives her speed, and a slow ship is as likely as a fast one.
  passengers:
    title: {en: Number of passengers, ru: Число пассажиров}
    symbol: N_p
    type: integer
    min: 0
    descriptive: yes
    trusted: The packs that judge passenger ships hold it against her types and her decks.
  deadweight:
    title: {en: Deadweight, ru: Дедвейт}
    symbol: DW
    unit: t
    above: 0
    descriptive: yes
    trusted: A greater one only brings more rules. Where she has conditions, a lesser one is held against their loads.
  bilge:
    title: {en: Form of the bilge, ru: Форма скулы}
    type: choice
    choices: [round, sharp]
    labels:
      round: {en: round, ru: круглая}
      sharp: {en: sharp, ru: острая}
    descriptive: yes
    trusted: No rule gives the radius under which a bilge is sharp; the surveyor sees it on the lines.
  bilge_keel_area:
    title: {en: Total area of bilge keels, ru: Суммарная площадь скуловых килей}
    symbol: A_bk
    unit: m2
    min: 0
    descriptive: yes
    likely:
      holds: bilge_keel_area <= 0.1 * length * breadth
      text:
        en: it is over a tenth of the length times the breadth
        ru: это более десятой части произведения длины на ширину
    examples:
      - {given: {bilge_keel_area: 100, length: 100, breadth: 10}, outcome: pass, source: A tenth of 100 x 10}
      - {given: {bilge_keel_area: 101, length: 100, breadth: 10}, outcome: undetermined, source: A tenth of 100 x 10}
  bar_keel_area:
    title: {en: Lateral area of the bar keel, ru: Площадь боковой проекции брускового киля}
    symbol: A_bar
    unit: m2
    min: 0
    descriptive: yes
    likely:
      holds: bar_keel_area <= 0.1 * length * breadth
      text:
        en: it is over a tenth of the length times the breadth
        ru: это более десятой части произведения длины на ширину
    examples:
      - {given: {bar_keel_area: 100, length: 100, breadth: 10}, outcome: pass, source: A tenth of 100 x 10}
      - {given: {bar_keel_area: 101, length: 100, breadth: 10}, outcome: undetermined, source: A tenth of 100 x 10}
  ice_class:
    title: {en: Ice class, ru: Ледовый класс}
    type: choice
    choices: [none, Ice1, Ice2, Ice3, Arc4, Arc5, Arc6, Arc7, Arc8, Arc9]
    labels:
      none: {en: none, ru: нет}
    descriptive: yes
    trusted: It is the class that approval is asked for.
  water_density:
    title: {en: Density of the water, ru: Плотность воды}
    symbol: ρ
    unit: t/m3
    min: 0.9
    max: 1.3
    descriptive: yes
    basis: yes
    likely:
      holds: water_density <= 1.05 t/m3
      text: {en: no open sea is so dense, ru: в открытых морях такой плотности не бывает}
    examples:
      - {given: {water_density: 1.05}, outcome: pass, source: Sea water is under 1.035 t/m3}
      - {given: {water_density: 1.25}, outcome: undetermined, source: 1.025 with a nought left out}

quantities:
  is_any_tanker:
    title: {en: The ship is a tanker, ru: Судно наливное}
    negated: {en: The ship is not a tanker, ru: Судно не наливное}
    formula: "'tanker' in types or 'oil-tanker' in types or 'chemical-tanker' in types or 'gas-carrier' in types"
    examples:
      - {given: {types: [gas-carrier]}, value: yes, source: It carries liquid in bulk}
      - {given: {types: [supply]}, value: no, source: Its tanks do not make it a tanker}
  g:
    title: {en: Acceleration of gravity, ru: Ускорение свободного падения}
    symbol: g
    unit: m/s2
    formula: 9.81 m/s2
    examples:
      - {value: 9.81, source: "RS Part IV, 2.1.4.1; IS Code, A 2.3.2"}
  build_date:
    title: {en: Date that determines the edition of the rules, ru: "Дата, определяющая редакцию правил"}
    formula: first_given(contract_date, keel_date, delivery_date)
