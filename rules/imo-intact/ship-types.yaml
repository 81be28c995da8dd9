# Part A 3: passenger ships, oil tankers and timber. Part B 2.2, 2.4 and 6: pontoons, supply vessels and ice.
# MSC.1/Circ.1281: wide ships. Most figures were read in transpositions of the Code, not in the Code itself.
include: [passengers, tankers, tanker-loadings, timber, timber-stow, deck-pipes, supply, pontoons, wide-ships,
          standard-conditions,
          load-guards]

renumber:
  sections: {passengers: A 3.1, turning: A 3.1.2, tankers: A 3.2, timber: A 3.3, deck-pipes: B 3.4.2}
  inputs: {crowding_moment: A 3.1.1, icing: B 6, timber_stowed_by_rules: A 3.3.2}
  tables: {icing_shares: B 6.3.2}
  quantities:
    turning_moment: A 3.1.2
    large_oil_tanker: A 3.2
    timber_ice_load: B 6.2
    pipe_water: B 3.4.2
    deck_ice: B 6.3.1
    side_ice: B 6.3.1
    cargo_side_ice: B 6.3.1
    cargo_top_ice: B 6.3.1
    timber_windage_area: A 2.3.2
    pontoon_wind_lever: B 2.2.4.2
  what_ifs:
    slack-ballast: A 3.2
    soaked: A 3.3.2.3
    timber-ice: B 6.2
    timber-ice-side: B 6.2
    timber-ice-forward: B 6.2
    wet-pipes: B 3.4.2
    swept: A 3.2
  attestations: {tanker-fillings: A 3.2}
  reports: {tanker-sweep: A 3.2}
  exceptions:
    tanker-in-port: A 3.2
    timber-area: A 3.3.2.1
    timber-lever: A 3.3.2.2
    timber-gm: A 3.3.2.3
    timber-wind-heel: A 3.3.2.4
    timber-curve: A 3.3.2
    timber-load-line: B 3.4.2
    timber-buoyancy: B 3.5.3
    design-case-surfaces: A 3.2
  alternatives: {wide-ship: MSC.1/Circ.1281, supply-curve: B 2.4.5.2}
  criteria:
    standard-condition: B 3.4.1
    standard-draught: B 3.4.2
    departure-ballast: B 3.4.2
    crowding-heel: A 3.1.1
    turning-heel: A 3.1.2
    somebody-crowds: A 3.1.1
    design-case-by-instructions: A 3.2
    tanker-at-sea: A 3.2
    tanker-sweep: A 3.2
    wide-gz-max-angle: MSC.1/Circ.1281
    wide-area: MSC.1/Circ.1281
    pontoon-area: B 2.2.4.1
    pontoon-wind-heel: B 2.2.4.2
    pontoon-range: B 2.2.4.3
    supply-area: B 2.4.5.2.1
    supply-area-30-40: B 2.4.5.2.2
    supply-gz: B 2.4.5.2.3
    supply-gz-max-angle: B 2.4.5.2.4
    supply-freeboard: B 2.4.4

replace:
  sections:
    wide-ships: {clause: MSC.1/Circ.1281, applies: is_wide and of_code_length, reason: ~}
    supply: {clause: B 2.4, applies: "'supply' in types and of_code_length"}
    pontoons: {clause: B 2.2}
  inputs:
    icing:
      otherwise: if given(icing_factor) then 'full' else 'none'
      examples:
        - {given: {icing_factor: 2}, value: full, source: a factor on the ice says that there is ice}
  what_ifs:
    # The ballast tanks are slack in every condition, so also in one with ice.
    slack-ballast:
      then: [iced]
      repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle, wide-gz-max-angle, wide-area]
      spares: {all: A 3.2}
    design-case:
      then: [iced]
      clause: A 3.2
      certainty: recalled
      repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle, wide-gz-max-angle, wide-area]
      spares: {all: A 3.2}
    wet-pipes: {then: [iced, soaked]}
    iced:
      clause: B 6.3.1
      assumption:
        en: >-
          Ice is added only in those loading conditions that have an icing allowance and do not already include the ice.
          It does not move the longitudinal centre of gravity. The Code's allowances for fishing and supply vessels are
          used for every type of ship.
        ru: >-
          Лёд добавляется только в тех случаях загрузки, для которых задана норма обледенения и лёд ещё не учтён в
          нагрузке. Абсциссу центра тяжести он не изменяет. Нормы Кодекса для рыболовных судов и судов обеспечения
          применены к судну любого типа.
  quantities:
    icing_share: {clause: B 6.3.2, formula: "first_given(icing_factor, icing_shares(icing))"}
    is_wide:
      clause: MSC.1/Circ.1281
      formula: breadth / depth >= 2.5
      examples:
        - {given: {breadth: 25, depth: 10}, value: yes, source: B / D is 2.5 or more}
        - {given: {breadth: 24.9, depth: 10}, value: no, source: B / D is 2.5 or more}
    tanker_curve_is_met:
      formula: >-
        passes('area-30') and passes('area-40') and passes('area-30-40') and passes('gz-max')
        and greatest_lever_lies_well
    crowd_goes_unjudged:
      # The Code has no crowding for these types; their crowd is in the file for the rules that have.
      formula: not counts_passengers and not any(t in ['fishing', 'factory', 'special-purpose'] for t in types)
    pontoon_arm: {clause: B 2.2.4.2, formula: windage_above_water + draught / 2}
    pontoon_heel_limit:
      clause: B 2.2.4.2
      formula: atan(freeboard / breadth)
      examples:
        - {given: {freeboard: 2, breadth: 20}, value: 5.711, source: half of 2 m over half of 20 m}
  alternatives:
    supply-curve:
      routes:
        - title: {en: the general criteria, ru: общие критерии}
          criteria: [area-30, area-40, area-30-40, gz-max, gz-max-angle]
        - title: {en: the criteria for supply vessels up to 100 m, ru: критерии для судов обеспечения длиной до 100 м}
          when: small_supply_vessel and supply_route_serves
          criteria: [supply-area, supply-area-30-40, supply-gz, supply-gz-max-angle]

inputs:
  icing_factor:
    title: {en: Factor on the icing allowance for the sea area, ru: Множитель к норме обледенения для района плавания}
    symbol: {en: k_area, ru: k_р}
    clause: B 6.3.2
    level: either
    min: 0.5
    trusted: Her flag sets it for her sea area.
  carries:
    title: {en: Other cargoes that the ship is designed to carry, ru: "Прочие грузы, предусмотренные к перевозке"}
    labels:
      nothing-else: {en: nothing else, ru: ничего}
      deck-cargo: {en: deck cargo, ru: палубный груз}
      hold-ballast: {en: ballast in holds, ru: балласт в трюмах}
      hold-cargo: {en: cargo in holds, ru: груз в трюмах}
      bunkers: {en: bunkers, ru: бункерное топливо}
    clause: B 3.4.1.3
    type: choices
    choices: [nothing-else, deck-cargo, hold-ballast, hold-cargo, bunkers]
    default: nothing-else
    trusted: It only adds required conditions, and deck cargo in a condition adds them too.

quantities:
  of_code_length:
    title: {en: The ship is 24 m long or more, ru: Длина судна не менее 24 м}
    negated: {en: The ship is under 24 m long, ru: Длина судна менее 24 м}
    clause: Introduction 1.2
    formula: length >= 24 m
    examples:
      - {given: {length: 24}, value: yes, source: Introduction 1.2}
      - {given: {length: 23.9}, value: no, source: Introduction 1.2}
  small_supply_vessel:
    title: {en: The ship is at most 100 m long, ru: Длина судна не более 100 м}
    clause: B 2.4.1
    formula: length <= 100 m
    examples:
      - {given: {length: 100}, value: yes, source: B 2.4.1}
      - {given: {length: 101}, value: no, source: B 2.4.1}
  without_ballast:
    title: {en: Conditions that may carry no water ballast, ru: Случаи загрузки без жидкого балласта}
    clause: B 3.4.2
    formula: "['full-100', 'deck-cargo-100', 'timber-100']"
  carries_deck_cargo:
    title: {en: The ship carries deck cargo other than timber, ru: "Судно перевозит палубный груз, отличный от лесного"}
    clause: B 3.4.1.3
    formula: >-
      'deck-cargo' in carries or 'supply' in types
      or any(given(c.pipe_volume) for c in conditions)
  type_conditions:
    title: {en: Conditions of a type of ship, ru: Случаи загрузки для типа судна}
    clause: B 3.4.1
    takes: {kind: text}
    cases:
      - {when: kind == 'passenger', formula: "['full-100', 'full-10', 'passengers-100', 'passengers-10']"}
      - {when: kind == 'fishing', formula: "['empty-100', 'leaving-grounds', 'catch-full-10', 'catch-fifth-10']"}
      - {when: "kind in ['tug', 'escort-tug']", formula: "['empty-100', 'empty-50', 'empty-10']"}
      - {when: kind == 'timber', formula: "['timber-100', 'timber-10', 'empty-100', 'empty-10']"}
      - {when: otherwise, formula: "['full-100', 'full-10', 'empty-100', 'empty-10']"}
  main_types:
    title:
      en: Types of ship that determine the required loading conditions
      ru: Типы судна, определяющие обязательные случаи загрузки
    clause: B 3.4.1
    # A ro-ro passenger ship or a fire-fighting tug is not a cargo ship as well.
    formula: >-
      joined([t for t in ['passenger'] where passenger_ship],
      [t for t in types where t in ['fishing', 'tug', 'escort-tug', 'timber', 'supply']])
  towing_conditions:
    title: {en: Conditions for towing, ru: Случаи загрузки при буксировке}
    clause: B 3.4.1
    formula: "[s for s in type_conditions('tug') where 'tug' in types]"
  anchor_conditions:
    title: {en: Conditions for anchor handling, ru: Случаи загрузки при работе с якорями}
    clause: B 3.4.1
    formula: "[s for s in type_conditions('anchor-handler') where 'anchor-handler' in types]"
  cargo_conditions:
    title: {en: Conditions with cargo on deck, ru: Случаи загрузки с палубным грузом}
    clause: B 3.4.1.3
    formula: >-
      joined([s for s in ['deck-cargo-100', 'deck-cargo-10'] where carries_deck_cargo],
      [s for s in ['timber-100', 'timber-10'] where carries_timber])
  required_conditions:
    title: {en: Required loading conditions, ru: Обязательные случаи загрузки}
    clause: B 3.4.1
    formula: >-
      distinct(joined(if count(main_types) > 0 then [s for t in main_types for s in type_conditions(t)]
      else type_conditions('dry-cargo'), cargo_conditions, towing_conditions, anchor_conditions))
    examples:
      - given: {types: [dry-cargo], carries: [deck-cargo]}
        value: [full-100, full-10, empty-100, empty-10, deck-cargo-100, deck-cargo-10]
        source: B 3.4.1.2 and B 3.4.1.3
      - given: {types: [dry-cargo], weights_windage_area: 0}
        value: [full-100, full-10, empty-100, empty-10]
        source: B 3.4.1.2
      - {given: {types: [timber]}, value: [timber-100, timber-10, empty-100, empty-10], source: B 3.4.1.4}
      - given: {types: [passenger, ro-ro]}
        value: [full-100, full-10, passengers-100, passengers-10]
        source: B 3.4.1.1
      - given: {types: [fishing, tug]}
        value: [empty-100, leaving-grounds, catch-full-10, catch-fifth-10, empty-50, empty-10]
        source: the conditions of both types
  only_a_pontoon:
    title:
      en: The ship is a pontoon and of no self-propelled or cargo-carrying type
      ru: Судно является понтоном и не относится к самоходным или грузовым типам
    clause: B 2.2.1
    formula: not passenger_ship and not carries_tank_cargo and not any(t in self_propelled_types for t in types)
  carries_tank_cargo:
    title: {en: The ship carries cargo below deck, ru: Груз перевозится под палубой}
    clause: B 2.2.1
    formula: any(t in ['tanker', 'oil-tanker', 'chemical-tanker', 'gas-carrier', 'bulk-carrier'] for t in types)
  self_propelled_types:
    title: {en: Types that are manned or propelled, ru: Типы судов с экипажем или самоходных}
    clause: B 2.2.1
    formula: >-
      ['ro-ro', 'fishing', 'factory', 'special-purpose', 'tug', 'escort-tug', 'anchor-handler', 'supply',
      'fire-fighting', 'crane-ship', 'dredger']

exceptions:
  pontoon-criteria:
    title: {en: The criteria for pontoons apply instead, ru: Вместо этого критерия действуют критерии для понтонов}
    clause: B 2.2
    section: pontoons
    to: [weather, wind-heel, area-30, area-40, area-30-40, gz-max, gz-max-angle, gm]
    when: only_a_pontoon
    exempt: yes
    overrides: [timber-area, timber-lever]
    examples:
      - {given: {types: [pontoon], length: 60}, outcome: not-applicable, source: B 2.2}

criteria:
  pontoon-form:
    title: {en: The hull has the form of a pontoon, ru: Форма корпуса отвечает понтону}
    clause: B 2.2.1
    section: pontoons
    certainty: recalled
    applies: only_a_pontoon
    reason: {en: the ship is also checked against the general criteria, ru: судно проверяется и по общим критериям}
    assumption:
      en: >-
        A pontoon "normally" has B/D over 3 and a block coefficient of 0.9. A form from B/D = 2.5 and a block
        coefficient of 0.75, such as that of a light raked barge, is left to the person who attests the type of ship.
      ru: >-
        У понтона «как правило» B/D больше 3, а коэффициент общей полноты равен 0,9. Форму с B/D от 2,5 и коэффициентом
        от 0,75, как у баржи с подзорами порожнем, оценивает тот, кто подтверждает тип судна.
    require: >-
      (breadth / depth >= 2.5 and block_coefficient >= 0.75)
      or undetermined('check it as a ship, without the type pontoon', 'проверьте его как судно, без типа «понтон»')
    auxiliary: yes
    examples:
      - {given: {types: [pontoon], breadth: 12.5, depth: 5, block_coefficient: 0.75}, outcome: pass, source: B 2.2.1}
      - {given: {types: [pontoon], breadth: 12, depth: 5, block_coefficient: 1}, outcome: undetermined, source: B 2.2.1}
      - given: {types: [pontoon], breadth: 20, depth: 5, block_coefficient: 0.74}
        outcome: undetermined
        source: B 2.2.1
      - {given: {types: [pontoon, passenger]}, outcome: not-applicable, source: B 2.2.1}
      - {given: {types: [pontoon, dredger]}, outcome: not-applicable, source: "B 2.2.1: a pontoon is unmanned"}
  other-types:
    title: {en: Criteria for the type of ship, ru: Критерии для судна этого типа}
    clause: B 2
    applies: any(type in ['special-purpose', 'floating-dock', 'berth-connected'] for type in types)
    reason:
      en: the ship is not a special purpose ship, a floating dock or a berth-connected ship
      ru: судно не является судном специального назначения, плавучим доком или стоечным судном
    require: undetermined('these rules lack the criteria for this type', 'критерии для этого типа в пакет не включены')
    examples:
      - {given: {types: [special-purpose]}, outcome: undetermined, source: B 2.5 is not encoded}

attestations:
  anti-rolling:
    clause: A 2.1.4
    title:
      en: The criteria hold with any anti-rolling device working or failed
      ru: Критерии выполняются при работе и отказе успокоителей качки
  adverse-effects:
    clause: A 2.1.5
    title:
      en: Icing, trapped and absorbed water and the consumption of stores are allowed for
      ru: Учтены обледенение, вода на палубе, намокание и расход запасов
  booklet:
    clause: A 2.1.6
    title:
      en: The Stability Booklet and any stability instrument are approved, and the limits cover the trims in service
      ru: >-
        Информация об остойчивости и прибор контроля остойчивости одобрены; ограничения охватывают эксплуатационные
        дифференты
  wide-ship-consent:
    clause: MSC.1/Circ.1281
    section: wide-ships
    applies: any(c.needs_wide_ship_route for c in conditions)
    title:
      en: The Administration accepts the criteria for wide ships
      ru: Администрация флага согласна с применением критериев для широких судов
  timber-stowage:
    clause: A 3.3.2
    section: timber
    title:
      en: "The timber spans the deck between superstructures, and stays fixed at large heel"
      ru: Лес занимает палубу между надстройками и не смещается при большом крене
  pontoon-scope:
    clause: B 2.2.1
    section: pontoons
    certainty: recalled
    title:
      en: The pontoon is unmanned and box-shaped, has no propulsion or hatches, and carries deck cargo only
      ru: Понтон несамоходный, не имеет экипажа и люков и перевозит груз только на палубе

omissions:
  reduced-wind:
    clause: A 2.3.2
    title: {en: Reduced wind pressure for restricted service, ru: Снижение давления ветра для ограниченного района}
    reason: &waiver
      en: It needs the approval of the Administration, and is recorded as a waiver.
      ru: "Требует одобрения администрации: оформляется как отступление."
  model-tests: {clause: A 2.3.3, title: {en: Model tests, ru: Модельные испытания}, reason: *waiver}
  grain:
    clause: A 3.4
    title: {en: Grain, ru: Зерно}
    reason:
      en: It is checked separately, under the Grain Code.
      ru: Проверяется отдельно, по Кодексу перевозки зерна.
  high-speed:
    clause: A 3.5
    title: {en: High-speed craft, ru: Высокоскоростные суда}
    reason: &unread {en: Its text was not available., ru: Текст не был доступен.}
  special-purpose:
    clause: B 2.5
    title: {en: Special purpose ships and drilling units, ru: Суда специального назначения и буровые установки}
    reason: *unread
  small-tanks:
    clause: B 3.1.12
    title: {en: Tanks small enough to leave out, ru: "Малые цистерны, которые допускается не учитывать"}
    reason:
      en: "This relaxation is not used: every tank is counted."
      ru: "Послабление не используется: учитываются все цистерны."
  timber-stiffness:
    clause: B 3.7.5
    title: {en: "A GM of at most 3 % of the breadth, with timber", ru: Метацентрическая высота лесовоза не более 3 % ширины}
    reason: {en: "It is a recommendation, not a criterion.", ru: "Это рекомендация, а не критерий."}
