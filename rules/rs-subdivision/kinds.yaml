# Which damages bind which ship, and where each may lie.
tables:
  kinds:
    title: {en: Kinds of damage, ru: Виды повреждений}
    clause: "3.4, 4.3"
    working: hidden
    fields: {face: text, group: text}
    rows:
      side: [side, section-3]
      compartments: [side, section-3]
      supply: [side, section-3]
      berth: [side, section-3]
      bottom-forward: [bottom, section-3]
      bottom: [bottom, section-3]
      raking: [bottom, section-3]
      bow: [end, section-3]
      ice-forward: [side, section-3]
      ice: [side, section-3]
      ice-bottom-forward: [bottom, section-3]
      ice-bottom: [bottom, section-3]
      icebreaker-forward: [side, icebreaker]
      icebreaker: [side, icebreaker]
      freeboard: [side, section-4]
      hold: [holds, section-4]
      foremost-hold: [foremost-hold, section-4]
      engine-room: [side, reported]
      ice-engine-room: [side, reported]
    labels:
      side: {en: side, ru: борт}
      compartments: {en: "side, between bulkheads", ru: "борт, между переборками"}
      supply: {en: side of a supply vessel, ru: борт судна обеспечения}
      berth: {en: side of a berth-connected ship, ru: борт стоечного судна}
      bottom-forward: {en: "bottom, forward", ru: "днище, в носу"}
      bottom: {en: bottom, ru: днище}
      raking: {en: raking, ru: касание грунта}
      bow: {en: bow, ru: носовая оконечность}
      ice-forward: {en: "ice, forward", ru: "ледовое, в носу"}
      ice: {en: ice, ru: ледовое}
      ice-bottom-forward: {en: "ice, bottom forward", ru: "ледовое, днище в носу"}
      ice-bottom: {en: "ice, bottom", ru: "ледовое, днище"}
      icebreaker-forward: {en: "ice, icebreaker forward", ru: "ледовое, ледокол в носу"}
      icebreaker: {en: "ice, icebreaker", ru: "ледовое, ледокол"}
      freeboard: {en: "side, by section 4", ru: "борт, по разделу 4"}
      hold: {en: cargo hold, ru: грузовой трюм}
      foremost-hold: {en: foremost hold, ru: носовой трюм}
      engine-room: {en: engine room, ru: машинное отделение}
      ice-engine-room: {en: "ice, engine room", ru: "ледовое, машинное отделение"}
      breached: {en: as any room, ru: как любое помещение}
      apart: {en: flooded by itself, ru: затапливается отдельно}
      spared: {en: not flooded, ru: не затапливается}
      alone: {en: for information, ru: для сведения}

lists:
  boxes:
    title: {en: Design damages, ru: Расчётные повреждения}
    entry: box
    entry_title: {en: damage, ru: повреждение}
    over: damage_kinds

quantities:
  damage_kinds:
    title: {en: Damages that the ship must survive, ru: "Повреждения, которые судно должно выдерживать"}
    clause: "3.4, 4.1"
    working: value
    formula: "[kind for kind in keys(kinds) where binds(kind)]"
    examples:
      - {sample: tanker, given: {deadweight: 20000}, value: [side, bottom-forward, bottom, raking, bow], source: 3.4.5}
      - {sample: tanker, given: {deadweight: 19999}, value: [side, bottom-forward, bottom, bow], source: 3.4.5.3}
      - {sample: cargo, given: {types: [gas-carrier], gas_type: 3G, length: 79},
         value: [side, bottom-forward, bottom, bow, engine-room], source: 3.4.6.1}
      - {sample: supply, value: [supply, bow], source: 3.4.9}
      - {sample: cargo, given: {stated_services: [radioactive-cargo]}, value: [side, bow], source: 3.4.8}
      - {sample: cargo, given: {marked_compartments: 1}, value: [compartments, bow], source: 3.3.6}
      - {sample: cargo, given: {types: [berth-connected], persons: 101}, value: [berth], source: 1.1.1.17}
      - {sample: cargo, given: {types: [berth-connected], persons: 100}, value: [], source: 1.1.1.17}
      - {sample: arctic, value: [ice-forward, ice, ice-bottom-forward, ice-bottom], source: 3.4.10.3}
      - {sample: arctic, given: {length: 124},
         value: [ice-forward, ice, ice-bottom-forward, ice-bottom, ice-engine-room], source: 3.4.10.6}
      - {sample: arctic, given: {arctic_class: 3, ice_engine_room: spared}, value: [], source: 3.4.10.1}
      - {sample: arctic, given: {ice_class: Arc5, length: 99},
         value: [ice-forward, ice, ice-bottom-forward, ice-bottom, ice-engine-room], source: 3.4.10.6}
      - {sample: cargo, given: {freeboard_type: B-60}, value: [freeboard], source: 4.1.4}
      - {sample: icebreaker, value: [icebreaker-forward, icebreaker], source: 3.4.2.1}
      - {sample: bulker, value: [hold], source: 3.4.11.1}
      - {sample: bulker, given: {keel_date: 1995-01-01}, value: [foremost-hold], source: 5.1.1}
  binds:
    title: {en: This damage binds the ship, ru: Это повреждение относится к судну}
    takes: {kind: text}
    working: hidden
    cases:
      - {when: kind == 'side', clause: "3.4.5.1, 3.4.8", formula: tanker or 'radioactive-cargo' in services}
      - {when: "kind in ['bottom-forward', 'bottom']", clause: 3.4.5.1, formula: tanker}
      - {when: kind == 'raking', clause: 3.4.5.3, formula: oil_tanker and deadweight >= 20000 t}
      - {when: kind == 'compartments', formula: compartment_standard > 0}
      - {when: kind == 'supply', clause: 3.4.9, formula: supply_vessel}
      - when: kind == 'bow'
        clause: 3.2.2
        formula: tanker or 'radioactive-cargo' in services or compartment_standard > 0 or supply_vessel
      - when: kind == 'berth'
        clause: 3.4.12
        formula: "'berth-connected' in types and ('hotel' in services or persons > 100)"
      - when: kind in ['ice-forward', 'ice', 'ice-bottom-forward', 'ice-bottom']
        clause: 3.4.10.3
        formula: arctic_class >= 4
      - {when: kinds.group(kind) == 'icebreaker', clause: 3.4.2.2, formula: icebreaker_class}
      - {when: kind == 'freeboard', formula: reduced_freeboard}
      - {when: kind == 'hold', formula: floods_holds and not older_bulk_carrier}
      - {when: kind == 'foremost-hold', formula: floods_holds and older_bulk_carrier}
      - {when: kind == 'engine-room', clause: 3.4.5.5, formula: tanker and tanker_engine_room == 'spared'}
      - {when: otherwise, clause: 3.4.10.6, formula: arctic_class >= 4 and ice_engine_room == 'spared'}

  oil_engine_room:
    title: {en: Engine room of an oil tanker, ru: Машинное отделение нефтеналивного судна}
    clause: 3.4.5.4.1
    cases:
      - {when: length > 225 m, formula: "'breached'"}
      - {when: 150 m < length <= 225 m, formula: "'apart'"}
      - {when: length <= 150 m, formula: "'spared'"}
    examples:
      - {given: {length: 225.1}, value: breached, source: 3.4.5.4.1}
      - {given: {length: 225}, value: apart, source: 3.4.5.4.1}
      - {given: {length: 150.1}, value: apart, source: 3.4.5.4.1}
      - {given: {length: 150}, value: spared, source: 3.4.5.4.1}
  chemical_engine_room:
    title: {en: Engine room of a chemical tanker, ru: Машинное отделение химовоза}
    clause: 3.4.5.4.2
    cases:
      - {when: chemical_type == 2 and length <= 150 m, formula: "'apart'"}
      - {when: chemical_type == 3 and 125 m <= length <= 225 m, formula: "'apart'"}
      - {when: chemical_type == 3 and length < 125 m, formula: "'spared'"}
      - {when: otherwise, formula: "'breached'"}
    examples:
      - {given: {chemical_type: 1, length: 100}, value: breached, source: 3.4.5.4.2}
      - {given: {chemical_type: 2, length: 150.1}, value: breached, source: 3.4.5.4.2}
      - {given: {chemical_type: 2, length: 150}, value: apart, source: 3.4.5.4.2}
      - {given: {chemical_type: 3, length: 225.1}, value: breached, source: 3.4.5.4.2}
      - {given: {chemical_type: 3, length: 225}, value: apart, source: 3.4.5.4.2}
      - {given: {chemical_type: 3, length: 125}, value: apart, source: 3.4.5.4.2}
      - {given: {chemical_type: 3, length: 124.9}, value: spared, source: 3.4.5.4.2}
  gas_engine_room:
    title: {en: Engine room of a gas carrier, ru: Машинное отделение газовоза}
    clause: 3.4.6.1
    cases:
      - {when: gas_type == '2G' and length <= 150 m, formula: "'apart'"}
      - {when: gas_type == '3G' and length < 80 m, formula: "'spared'"}
      - {when: otherwise, formula: "'breached'"}
    examples:
      - {given: {gas_type: 1G, length: 70}, value: breached, source: 3.4.6.1}
      - {given: {gas_type: 2G, length: 150.1}, value: breached, source: 3.4.6.1}
      - {given: {gas_type: 2G, length: 150}, value: apart, source: 3.4.6.1}
      - {given: {gas_type: 3G, length: 80}, value: breached, source: 3.4.6.1}
      - {given: {gas_type: 3G, length: 79.9}, value: spared, source: 3.4.6.1}
  engine_room_rules:
    title: {en: What each of the ship's types asks, ru: Требования по каждому из типов судна}
    working: hidden
    formula: >-
      [if oil_tanker then oil_engine_room else 'spared', if chemical_tanker then chemical_engine_room else 'spared',
      if gas_carrier then gas_engine_room else 'spared']
  tanker_engine_room:
    title: {en: "The engine room, in side and bottom damage", ru: Машинное отделение при повреждениях борта и днища}
    clause: 3.4.5.4
    working: value
    formula: >-
      if 'radioactive-cargo' in services or 'breached' in engine_room_rules then 'breached'
      else if 'apart' in engine_room_rules then 'apart' else 'spared'
    examples:
      - {given: {types: [oil-tanker, chemical-tanker], chemical_type: 2, length: 140}, value: apart,
         source: A ship of two types meets both}
      - {given: {types: [oil-tanker, chemical-tanker], chemical_type: 2, length: 160}, value: breached,
         source: A ship of two types meets both}
  between_bulkheads:
    title: {en: Damage lies between transverse bulkheads, ru: Повреждение лежит между поперечными переборками}
    negated: {en: Damage may lie anywhere in the length, ru: Повреждение может лежать в любом месте по длине}
    clause: 3.4.5.4, 3.4.6.1
    formula: >-
      not ('radioactive-cargo' in services or chemical_tanker or (oil_tanker and length > 150 m)
      or (gas_carrier and gas_type in ['1G', '2G']))
    examples:
      - {given: {types: [oil-tanker], length: 150}, value: yes, source: 3.4.5.4.1}
      - {given: {types: [oil-tanker], length: 150.1}, value: no, source: 3.4.5.4.1}
      - {given: {types: [chemical-tanker], length: 100}, value: no, source: 3.4.5.4.2}
      - {given: {types: [gas-carrier], gas_type: 2PG, length: 140}, value: yes, source: 3.4.6.1}
      - {given: {types: [gas-carrier], gas_type: 2G, length: 140}, value: no, source: 3.4.6.1}
  ice_anywhere:
    title: {en: Ice damage may lie anywhere in its area, ru: Ледовое повреждение может лежать в любом месте района}
    negated: {en: Ice damage lies between watertight structures, ru: Ледовое повреждение лежит между преградами}
    clause: Table 3.4.10.5
    formula: >-
      (arctic_class >= 7 and 'fishing' not in types) or (passenger_ship and persons > 400) or tanker
      or ice_service
    examples:
      - {sample: arctic, given: {ice_class: Arc7}, value: yes, source: item 1}
      - {sample: arctic, given: {ice_class: Arc6}, value: no, source: item 11}
      - {sample: arctic, given: {ice_class: Arc7, types: [fishing]}, value: no, source: item 10}
      - {sample: arctic, given: {types: [passenger], persons: 401}, value: yes, source: item 2}
      - {sample: arctic, given: {types: [special-purpose], persons: 400}, value: no, source: item 3}
      - {sample: arctic, given: {types: [oil-tanker]}, value: yes, source: item 6}
  ice_service:
    title: {en: The ship's service calls for ice damage anywhere, ru: По назначению судна повреждение лежит где угодно}
    clause: Table 3.4.10.5
    working: hidden
    formula: >-
      'radioactive-cargo' in services or 'drilling' in services or ('salvage' in services and arctic_class >= 5)
    examples:
      - {sample: arctic, given: {stated_services: [salvage]}, value: no, source: item 12}
      - {sample: arctic, given: {stated_services: [salvage], ice_class: Arc5}, value: yes, source: item 9}
  small_tug:
    title: {en: The ship is a tug under 40 m, ru: Судно — буксир длиной менее 40 м}
    negated: {en: The ship is not a tug under 40 m, ru: Судно не является буксиром длиной менее 40 м}
    clause: Table 3.4.10.5
    formula: ('tug' in types or 'escort-tug' in types) and length < 40 m
    examples:
      - {given: {types: [tug], length: 39.9}, value: yes, source: item 11}
      - {given: {types: [tug], length: 40}, value: no, source: item 11}
  ice_engine_room:
    title: {en: "The engine room, in ice damage", ru: Машинное отделение при ледовом повреждении}
    clause: Table 3.4.10.5
    cases:
      - {when: not ice_anywhere and arctic_class == 4 and length < 125 m, formula: "'spared'"}
      - {when: "not ice_anywhere and arctic_class in [5, 6] and length < 100 m", formula: "'spared'"}
      - {when: otherwise, formula: "'breached'"}
    examples:
      - {sample: arctic, value: breached, source: item 12}
      - {sample: arctic, given: {length: 124.9}, value: spared, source: item 12}
      - {sample: arctic, given: {ice_class: Arc5, length: 100}, value: breached, source: item 11}
      - {sample: arctic, given: {ice_class: Arc5, length: 99.9}, value: spared, source: item 11}
      - {sample: arctic, given: {ice_class: Arc6, length: 99.9}, value: spared, source: item 11}
      - {sample: arctic, given: {ice_class: Arc7, types: [fishing], length: 60}, value: breached, source: item 10}
  freeboard_engine_room:
    title: {en: "The engine room, in section 4", ru: Машинное отделение по разделу 4}
    cases:
      - {when: length <= 150 m, clause: "4.1.4.1, 4.1.5.1", formula: "'spared'"}
      - {when: length > 150 m and freeboard_type == 'B-100', clause: 4.1.5.2, formula: "'apart'"}
      - {when: otherwise, clause: "4.1.3, 4.1.4.2", formula: "'breached'"}
    examples:
      - {given: {freeboard_type: B-100, length: 150}, value: spared, source: 4.1.5.1}
      - {given: {freeboard_type: B-100, length: 150.1}, value: apart, source: 4.1.5.2}
      - {given: {freeboard_type: B-60, length: 150.1}, value: breached, source: 4.1.4.2}
      - {given: {freeboard_type: A, length: 150.1}, value: breached, source: 4.1.3}
