# 1.4.8 and section 3: the loading conditions that each type of ship must be checked in.
include: [standard-conditions]

renumber:
  criteria: {standard-condition: 1.4.8, standard-draught: 1.4.8, departure-ballast: 1.4.8.2}

inputs:
  carries:
    title: {en: Other cargo that the ship is designed to carry, ru: "Прочие грузы, предусмотренные к перевозке"}
    clause: 1.4.8
    type: choices
    choices: [nothing-else, deck-cargo, hold-ballast, hold-cargo, bunkers]
    labels:
      nothing-else: {en: nothing else, ru: ничего}
      deck-cargo: {en: deck cargo, ru: палубный груз}
      hold-ballast: {en: ballast in holds, ru: балласт в трюмах}
      hold-cargo: {en: cargo in holds, ru: груз в трюмах}
      bunkers: {en: bunkers, ru: бункерное топливо}
    default: nothing-else
    trusted: It says what the ship is designed for, and can only ask for more conditions.

quantities:
  without_ballast:
    title: {en: Conditions that may carry no water ballast, ru: Случаи загрузки без жидкого балласта}
    clause: 1.4.8.2
    formula: >-
      if tows or 'fishing' in types or 'special-purpose' in types then ['slack-cargo-50'] else ['full-100',
      'timber-100', 'light-timber-100', 'slack-cargo-50']
  usual_conditions:
    title: {en: Conditions of a ship of no special type, ru: Случаи загрузки в общем случае}
    clause: 1.4.8.2
    formula: "['full-100', 'full-10', 'empty-100', 'empty-10']"
  tug_conditions:
    title: {en: Conditions of a tug, ru: Случаи загрузки буксира}
    clause: 3.7.1.1
    formula: "['empty-100', 'empty-10']"
  towing_route_conditions:
    title: {en: Further conditions for towing and escort, ru: Дополнительные случаи для буксировки и эскорта}
    clause: 3.7.1.1
    formula: "[]"
  crane_conditions:
    title: {en: Conditions of a floating crane, ru: Случаи загрузки плавучего крана}
    clause: 4.1.3
    formula: >-
      joined(usual_conditions, ['hook-full-100', 'hook-full-10', 'hook-empty-100', 'hook-empty-10'],
      ['boom-high-full-100', 'boom-high-full-10', 'boom-high-empty-100', 'boom-high-empty-10', 'idle'])
  anchor_conditions:
    title: {en: Conditions of an anchor handler, ru: Случаи загрузки судна для работы с якорями}
    clause: 1.4.8.2
    formula: usual_conditions
  conditions_of:
    title: {en: Loading conditions required for the type of ship, ru: "Случаи загрузки, требуемые для типа судна"}
    clause: "3"
    takes: {kind: text}
    cases:
      - when: kind == 'passenger'
        clause: 3.1.1
        formula: "joined(usual_conditions, ['full-50', 'passengers-100', 'passengers-10'])"
      - when: kind == 'timber'
        clause: 3.3.1
        formula: "['timber-100', 'timber-10', 'light-timber-100', 'light-timber-10', 'empty-100', 'empty-10']"
      - when: kind in ['tanker', 'oil-tanker', 'chemical-tanker', 'gas-carrier']
        clause: 3.4.1
        formula: >-
          joined(usual_conditions, [s for s in ['tanker-design', 'port-stages']
          where tanker_at_every_stage and not (needs_design_case and fillings_are_worked)])
      - when: kind == 'fishing'
        clause: 3.5.1
        formula: "['empty-100', 'catch-full-10', 'catch-fifth-10', 'leaving-grounds', 'on-grounds', 'lightship']"
      - when: kind == 'factory'
        clause: 3.6.1
        formula: "['packaging-100', 'product-full-10', 'product-fifth-10', 'packaging-25', 'lightship']"
      - when: kind == 'special-purpose'
        clause: 3.6.2
        formula: >-
          joined(['empty-100', 'empty-50', 'empty-10'], [s for s in ['full-100', 'full-50', 'full-10'] where
          'hold-cargo' in carries])
      - when: "kind in ['tug', 'escort-tug']"
        clause: 3.7.1.1
        formula: >-
          joined(tug_conditions, towing_route_conditions, [s for s in ['full-100', 'full-10'] where 'hold-cargo' in
          carries])
      - when: kind == 'dredger'
        clause: 3.8.2
        formula: joined(['empty-100', 'empty-10', 'working-100', 'working-10'], dredger_conditions)
      - when: kind == 'container'
        clause: 3.10.2
        formula: >-
          ['boxes-equal-100', 'boxes-equal-10', 'boxes-part-100', 'boxes-part-10', 'boxes-full-100', 'boxes-full-10',
          'boxes-empty-100', 'boxes-empty-10', 'empty-100', 'empty-10']
      - when: kind == 'supply'
        clause: 3.11.3
        formula: "joined(usual_conditions, ['deck-cargo-100', 'deck-cargo-10'])"
      - {when: kind == 'anchor-handler', formula: anchor_conditions}
      - {when: "kind in ['floating-crane', 'crane-ship']", clause: 4.1.3, formula: crane_conditions}
      - {when: kind == 'pontoon', clause: 4.2.2, formula: "['full-100', 'empty-100', 'full-iced']"}
      - {when: kind == 'floating-dock', clause: 4.3.1, formula: "['dock-raised', 'dock-sinking']"}
      - {when: kind == 'berth-connected', clause: 4.4.1, formula: "['full-100']"}
      - {when: otherwise, clause: 1.4.8.2, formula: usual_conditions}
  does_work_of:
    title: {en: The ship does the work of this type, ru: Судно выполняет работу этого типа}
    clause: "3"
    takes: {kind: text}
    cases:
      - {when: kind == 'passenger', clause: "3.1", formula: passenger_ship}
      - {when: kind == 'tug', clause: "3.7", formula: has_towing_point}
      - {when: kind == 'container', clause: "3.10", formula: carries_containers}
      - {when: kind == 'timber', clause: 3.3.9, formula: carries_timber}
      - {when: otherwise, clause: "3.11", formula: any(given(c.pipe_volume) for c in conditions)}
  implied_types:
    title:
      en: Further ship types whose chapters apply to the work done
      ru: Типы судов, требования к которым применимы по роду работы
    clause: "3"
    formula: >-
      [t for t in ['passenger', 'tug', 'container', 'timber', 'supply'] where t not in types and does_work_of(t)]
    examples:
      - {given: {types: [dry-cargo]}, value: [], source: she does nothing else}
      - {given: {types: [dry-cargo], passengers: 13, hook_height: 7}, value: [passenger, tug], source: 3.1 and 3.7}
      - given: {types: [dry-cargo], standard: [boxes-full-10], timber_mass: 100, pipe_volume: 100}
        value: [container, timber, supply]
        source: "3.10, 3.3.9 and 3.11"
  cargo_conditions:
    title: {en: Loading conditions for other cargo, ru: Случаи загрузки для прочих грузов}
    clause: 1.4.8
    formula: >-
      joined([s for s in ['deck-cargo-100', 'deck-cargo-10'] where 'deck-cargo' in carries],
      [s for s in ['hold-ballast-100', 'hold-ballast-10'] where 'hold-ballast' in carries], bunker_conditions)
  bunker_conditions:
    title: {en: Conditions with bunkers or heavy cargo, ru: Случаи загрузки с бункером или тяжёлым грузом}
    clause: 1.4.8
    formula: >-
      joined([s for s in ['slack-cargo-50'] where 'bunkers' in carries],
      [s for s in ['heavy-cargo'] where river_sea and (dry_cargo_ship or 'timber' in types)])
  required_conditions:
    title: {en: Required loading conditions, ru: Обязательные случаи загрузки}
    clause: 1.4.8
    formula: >-
      joined([s for kind in joined(types, implied_types) for s in conditions_of(kind)], cargo_conditions)
    examples:
      - given: {types: [dry-cargo], area: R2-RSN}
        value: [full-100, full-10, empty-100, empty-10, heavy-cargo]
        source: 3.2.1 and 3.12.2
      - given: {types: [bulk-carrier], area: R2-RSN}
        value: [full-100, full-10, empty-100, empty-10, heavy-cargo]
        source: 3.2.1 and 3.12.2
      - given: {types: [pontoon, floating-dock], area: R3}
        value: [full-100, empty-100, full-iced, dock-raised, dock-sinking]
        source: 4.2.2.1 and 4.3
      - given: {types: [tug], area: R3, bollard_pull: 400}
        value: [empty-100, empty-10, empty-50]
        editions: 2018-1112
        source: "3.7.1.1 and Appendix 3, 2.4"
      - given: {types: [tug], area: R3, bollard_pull: 400}
        value: [empty-100, empty-50, empty-10]
        editions: 2024
        source: 3.7.2.1
  crane_work_fits:
    title:
      en: The state of the crane matches the standard loading condition
      ru: Состояние крана отвечает типовому случаю загрузки
    clause: 4.1.3
    takes: {label: text}
    cases:
      - {when: label == 'idle', formula: crane_state == 'idle' and hook_load == 0}
      - when: "label in ['boom-high-full-100', 'boom-high-full-10', 'boom-high-empty-100', 'boom-high-empty-10']"
        formula: crane_state == 'working' and hook_load == 0
      - when: otherwise
        formula: "not crane_craft or label not in usual_conditions or crane_state in ['voyage', 'passage']"
    examples:
      - {given: {standard: [idle], crane_state: voyage, hook_load: 0}, arguments: [idle], value: no, source: 4.1.3.3}
      - {given: {standard: [idle], hook_load: 0}, arguments: [idle], value: yes, source: 4.1.3.3}
      - given: {standard: [boom-high-full-10], hook_load: 0}
        arguments: [boom-high-full-10]
        value: yes
        source: 4.1.3.1.2
      - given: {standard: [boom-high-full-10], hook_load: 5}
        arguments: [boom-high-full-10]
        value: no
        source: 4.1.3.1.2
      - {given: {types: [floating-crane], hook_load: 5}, arguments: [full-10], value: no, source: 4.1.3.2}

replace:
  quantities:
    claimed_conditions:
      clause: 4.2.2.1
      formula: >-
        joined(standard_labels, [s for s in ['full-iced'] where 'full-100' in standard_labels and icing != 'none'])
      examples: [{given: {standard: [full-100], icing: half}, value: [full-100, full-iced], source: 4.2.2.1.3}]
    work_fits:
      clause: 1.4.8
      cases:
        - {when: label == 'full-iced', formula: icing != 'none'}
        - {when: label == 'dock-raised', formula: dock_state == 'raised'}
        - {when: label == 'dock-sinking', formula: dock_state == 'sinking'}
        - {when: "label in ['working-100', 'working-10']", formula: dredger_at_work}
        - {when: otherwise, formula: crane_work_fits(label) and (hook_load > 0 or not names_a_lift(label))}
      examples:
        - {given: {hook_load: 0, types: [tug]}, arguments: [hook-full-10], value: no, source: nothing is on the hook}
        - {given: {hook_load: 0.01, types: [tug]}, arguments: [hook-full-10], value: yes, source: a load is on the hook}
        - {given: {icing: none}, arguments: [full-iced], value: no, source: 4.2.2.1.3}
        - {given: {dock_state: sinking}, arguments: [dock-raised], value: no, source: "4.3.3"}
        - {given: {dock_state: raised}, arguments: [dock-sinking], value: no, source: "4.3.4"}
