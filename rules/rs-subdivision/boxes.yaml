# Each damage as a box: its size, and the part of the ship in which it lies.
quantities:
  box.is_ice:
    title: {en: It is ice damage, ru: Это ледовое повреждение}
    working: hidden
    formula: box.value in ['ice-forward', 'ice', 'ice-bottom-forward', 'ice-bottom', 'ice-engine-room']
  box.is_of_icebreaker:
    title: {en: It is the ice damage of an icebreaker, ru: Это ледовое повреждение ледокола}
    working: hidden
    formula: box.group == 'icebreaker'
  box.is_of_tanker:
    title: {en: It is placed by the rules for tankers, ru: Его положение задано требованиями к наливным судам}
    working: hidden
    formula: box.value in ['side', 'bottom-forward', 'bottom']
  box.group:
    title: {en: Requirements that judge it, ru: Применяемые требования}
    working: hidden
    formula: kinds.group(box.value)
  box.length:
    title: {en: Length, ru: Длина}
    symbol: l
    unit: m
    cases:
      - {when: "box.value in ['side', 'bottom-forward', 'engine-room']", formula: side_length}
      # One damage of 3.2.1 cannot span a whole compartment, so it would never open a third.
      - when: box.value == 'compartments'
        clause: 1.5.2
        formula: if compartment_standard > 2 then unlimited else side_length
      - {when: box.value == 'bottom', formula: bottom_length}
      - {when: box.value == 'supply', clause: 3.4.9.5, formula: "max(supply_length, side_length)"}
      - {when: box.value == 'berth', formula: berth_length}
      - {when: "box.value in ['ice-forward', 'ice-bottom-forward', 'icebreaker-forward']", formula: forward_ice_length}
      - {when: "box.value in ['ice', 'ice-bottom', 'ice-engine-room', 'icebreaker']", formula: other_ice_length}
      - {when: otherwise, formula: unlimited}
    examples:
      - {sample: tanker, given: {damage_kinds: [side]}, value: 9.824, source: 3.2.1.1}
      - {sample: tanker, given: {damage_kinds: [bottom]}, value: 5.000, source: 3.4.5.2.1}
      - {sample: supply, given: {damage_kinds: [supply]}, value: 5.333, source: 16 / 3 is over 3 + 1.92}
      - {sample: cargo, given: {damage_kinds: [berth]}, value: 4.167, source: 25 / 6}
      - {sample: arctic, given: {damage_kinds: [ice-forward]}, value: 5.400, source: 0.045 x 120}
      - {sample: arctic, given: {damage_kinds: [ice]}, value: 1.800, source: 0.015 x 120}
      - {sample: cargo, given: {damage_kinds: [compartments], marked_compartments: 2}, value: 8.333, source: 25 / 3}
      - {sample: cargo, given: {damage_kinds: [compartments], marked_compartments: 3}, value: unlimited, source: 1.5.2}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker-forward]}, value: 5.400, source: 0.045 x 120}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 1.800, source: 0.015 x 120}
      - {sample: tanker, given: {damage_kinds: [freeboard]}, value: unlimited, source: 4.3 sets no length}
  box.width:
    title: {en: Height on the side or breadth on the bottom, ru: Высота на борту или ширина на днище}
    symbol: w
    unit: m
    cases:
      - {when: box.value == 'bottom-forward', formula: forward_bottom_width}
      - {when: box.value == 'bottom', formula: bottom_width}
      - {when: box.value == 'raking', formula: raking_width}
      - {when: box.is_ice, formula: ice_height}
      - {when: box.is_of_icebreaker, clause: 3.4.2.3.3, formula: "min(ice_height, box.length)"}
      - {when: otherwise, clause: "3.2.1.3, 4.3.1", formula: unlimited}
    examples:
      - {sample: large-tanker, given: {damage_kinds: [bottom-forward]}, value: 10.00, source: 3.4.5.2.2}
      - {sample: large-tanker, given: {damage_kinds: [bottom]}, value: 5.000, source: 3.4.5.2.2}
      - {sample: large-tanker, given: {damage_kinds: [raking]}, value: 22.00, source: 66 / 3}
      - {sample: arctic, given: {damage_kinds: [ice]}, value: 1.400, source: 0.2 x 7}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 1.400, source: 0.2 x 7}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker], ice_draught: 9.5}, value: 1.800, source: its length}
      - {sample: tanker, given: {damage_kinds: [side]}, value: unlimited, source: 3.2.1.3}
  box.depth:
    title: {en: Penetration, ru: Глубина}
    symbol: b
    unit: m
    cases:
      - {when: "box.value in ['bottom-forward', 'bottom']", formula: bottom_depth}
      # Enough to pass the shell and any gap that the rooms leave above it, and no inner bottom or suction well.
      - {when: box.value == 'raking', clause: 3.4.5.3, formula: 0.4 m}
      - {when: box.value == 'supply', formula: supply_depth}
      - {when: box.value == 'berth', clause: 3.4.12.2.1, formula: 0.76 m}
      - {when: box.value == 'foremost-hold', clause: 5.1.1, formula: 0.76 m}
      - {when: box.is_ice or box.is_of_icebreaker, clause: "3.4.2.3.2, 3.4.10.4.2", formula: 0.76 m}
      - {when: otherwise, formula: side_depth}
    examples:
      - {sample: tanker, given: {damage_kinds: [bottom]}, value: 1.867, source: 28 / 15}
      - {sample: tanker, given: {damage_kinds: [raking]}, value: 0.400, source: our own margin for the shell alone}
      - {sample: supply, given: {damage_kinds: [supply]}, value: 0.760, source: 3.4.9.1.2}
      - {sample: cargo, given: {damage_kinds: [berth]}, value: 0.760, source: 3.4.12.2.1}
      - {sample: bulker, given: {damage_kinds: [foremost-hold]}, value: 0.760, source: 5.1.1}
      - {sample: arctic, given: {damage_kinds: [ice]}, value: 0.760, source: 3.4.10.4.2}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 0.760, source: 3.4.2.3.2}
      - {sample: bulker, given: {damage_kinds: [hold]}, value: 5.000, source: 25 / 5}
  box.aft:
    title: {en: Lies forward of, ru: Лежит в нос от}
    symbol: x_a
    unit: m
    cases:
      - {when: box.value == 'bottom-forward', formula: forward_bottom_start - side_length}
      - {when: box.value == 'raking', formula: fore_perpendicular - raking_length}
      - {when: box.value == 'bow', formula: "first_given(min(collision_bulkhead), foremost_collision_bulkhead)"}
      - {when: "box.value in ['ice-forward', 'ice-bottom-forward']", formula: forward_ice_start}
      - {when: "box.value in ['ice', 'ice-bottom', 'ice-engine-room']", clause: 3.4.10.4.4, formula: ice_stern}
      - {when: box.value == 'icebreaker-forward', formula: forward_icebreaker_start}
      - {when: box.value == 'icebreaker', clause: 3.4.2.3.4, formula: ice_stern}
      - {when: otherwise, formula: "first_given(hull_aft, 0)"}
    examples:
      - {sample: tanker, given: {damage_kinds: [bottom-forward]}, value: 102.18, source: 112 - 9.82}
      - {sample: tanker, given: {damage_kinds: [raking]}, value: 96.00, source: 160 - 64}
      - {sample: tanker, given: {damage_kinds: [bow], collision_bulkhead: [149, 148]}, value: 148.0, source: 3.2.2}
      - {sample: arctic, given: {damage_kinds: [ice-forward]}, value: 74.30, source: 125 - 48 - 2.7}
      - {sample: arctic, given: {damage_kinds: [ice]}, value: 4.000, source: 3.4.10.4.4}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker-forward]}, value: 57.30, source: 60 - 2.7}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 4.000, source: 3.4.2.3.4}
      - {sample: tanker, given: {damage_kinds: [side], hull_aft: -3}, value: -3.000, source: anywhere}
  box.top:
    title: {en: Lies below, ru: Лежит ниже}
    symbol: z
    unit: m
    cases:
      - {when: box.value == 'raking', formula: bottom_depth}
      - {when: box.is_ice or box.is_of_icebreaker, clause: "3.4.2.3.4, 3.4.10.4.4", formula: 1.2 * ice_draught}
      - {when: otherwise, formula: unlimited}
    examples:
      - {sample: arctic, given: {damage_kinds: [ice]}, value: 8.400, source: 1.2 x 7}
      - {sample: icebreaker, given: {damage_kinds: [icebreaker]}, value: 8.400, source: 1.2 x 7}
      - {sample: tanker, given: {damage_kinds: [raking]}, value: 1.867, source: 28 / 15}
      - {sample: tanker, given: {damage_kinds: [side]}, value: unlimited, source: 3.2.1.3}
  box.compartments:
    title: {en: Adjacent compartments that it may open, ru: Число затрагиваемых смежных отсеков}
    symbol: n
    cases:
      - {when: box.is_of_tanker, formula: if between_bulkheads then 1 else unlimited}
      - {when: box.value == 'compartments', formula: compartment_standard}
      - {when: "box.value in ['supply', 'berth']", clause: "3.4.9.5, 3.4.12.1", formula: 1}
      - {when: box.is_ice, formula: if ice_anywhere then unlimited else 1}
      - {when: box.value == 'freeboard', clause: 4.1.3–4.1.5, formula: if freeboard_type == 'B-100' then 2 else 1}
      - {when: otherwise, formula: unlimited}
    assumption:
      en: >-
        Of two bulkheads that are nearer than the damage is long, each in turn is taken not to count, unless
        'subdivision.ignored_bulkheads' says which.
      ru: >-
        Из двух переборок, отстоящих менее чем на длину повреждения, поочерёдно не учитывается каждая, если выбор не
        задан в 'subdivision.ignored_bulkheads'.
    examples:
      - {sample: tanker, given: {damage_kinds: [side]}, value: unlimited, source: 3.4.5.4.1}
      - {sample: tanker, given: {damage_kinds: [bottom], length: 150}, value: 1, source: 3.4.5.4.1}
      - {sample: cargo, given: {damage_kinds: [compartments], marked_compartments: 2}, value: 2, source: 1.5.2}
      - {sample: supply, given: {damage_kinds: [supply]}, value: 1, source: 3.4.9.5}
      - {sample: arctic, given: {damage_kinds: [ice], ice_class: Arc7}, value: unlimited, source: Table 3.4.10.5}
      - {sample: arctic, given: {damage_kinds: [ice]}, value: 1, source: Table 3.4.10.5}
      - {sample: cargo, given: {damage_kinds: [freeboard], freeboard_type: B-100}, value: 2, source: 4.1.5}
      - {sample: cargo, given: {damage_kinds: [freeboard], freeboard_type: B-60}, value: 1, source: 4.1.4}
      - {sample: tanker, given: {damage_kinds: [raking], length: 150}, value: unlimited, source: 3.4.5.3}
  box.least_compartment:
    title: {en: Least distance between bulkheads that count, ru: Наименьшее расстояние между учитываемыми переборками}
    clause: 3.1.4, 4.3.4
    symbol: l_min
    unit: m
    working: hidden
    formula: if box.value in ['freeboard', 'compartments'] then side_length else box.length
    examples:
      - {sample: tanker, given: {damage_kinds: [freeboard]}, value: 9.824, source: 4.3.4}
      - {sample: cargo, given: {damage_kinds: [compartments], marked_compartments: 3}, value: 8.333, source: 3.1.4}
      - {sample: tanker, given: {damage_kinds: [bottom]}, value: 5.000, source: 3.1.4}
  box.step:
    title: {en: Step with which a bulkhead holds, ru: Допускаемый уступ переборки}
    symbol: s
    unit: m
    working: hidden
    cases:
      - {when: box.value == 'freeboard', clause: 4.3.5, formula: 3 m}
      - {when: box.value == 'supply', clause: 3.4.9.3, formula: 3 m}
      - {when: otherwise, formula: tolerated_step}
    examples:
      - {sample: cargo, given: {damage_kinds: [freeboard]}, value: 3.000, source: 4.3.5}
      - {sample: supply, given: {damage_kinds: [supply]}, value: 3.000, source: 3.4.9.3}
      - {sample: cargo, given: {damage_kinds: [compartments], frame_spacing: 0.6}, value: 0.600, source: 3.1.5}
  box.bulkhead_depth:
    title: {en: Distance from the side within which bulkheads count, ru: Глубина учёта переборок от борта}
    clause: 3.4.9.2, 4.3.5
    symbol: b_w
    unit: m
    working: hidden
    formula: if box.is_ice or box.value in ['supply', 'berth'] then box.depth else side_depth
    examples:
      - {sample: supply, given: {damage_kinds: [supply]}, value: 0.760, source: 3.4.9.2}
      - {sample: tanker, given: {damage_kinds: [bottom]}, value: 5.600, source: 28 / 5}
  box.engine_room:
    title: {en: Engine room, ru: Машинное отделение}
    cases:
      - {when: box.is_of_tanker, formula: tanker_engine_room}
      - {when: box.group == 'reported', formula: "'alone'"}
      - {when: box.is_ice and box.group != 'reported', formula: ice_engine_room}
      - {when: box.value == 'freeboard', formula: freeboard_engine_room}
      - {when: otherwise, formula: "'breached'"}
    examples:
      - {sample: tanker, given: {damage_kinds: [side]}, value: apart, source: 3.4.5.4.1}
      - {sample: tanker, given: {damage_kinds: [engine-room]}, value: alone, source: 3.4.5.5}
      - {sample: arctic, given: {damage_kinds: [ice], length: 100}, value: spared, source: Table 3.4.10.5}
      - {sample: cargo, given: {damage_kinds: [freeboard]}, value: spared, source: 4.1.4.1}
      - {sample: tanker, given: {damage_kinds: [compartments]}, value: breached, source: 3.4.5.5}
  box.excuses_any_engine_room:
    title: {en: The engine room is excused wherever it lies, ru: Машинное отделение исключается при любом положении}
    working: hidden
    cases:
      - {when: box.value == 'freeboard', clause: 4.1.4, formula: "yes"}
      - {when: box.is_ice, clause: Table 3.4.10.5, formula: small_tug}
      - when: otherwise
        clause: 3.4.5.4.1
        formula: oil_tanker and length <= 150 m and not chemical_tanker and not gas_carrier
    examples:
      - {sample: cargo, given: {damage_kinds: [freeboard]}, value: yes, source: 4.1.4.1}
      - {sample: arctic, given: {damage_kinds: [ice]}, value: no, source: Table 3.4.10.5}
      - {sample: tanker, given: {damage_kinds: [side], length: 150}, value: yes, source: 3.4.5.4.1}
      - {sample: tanker, given: {damage_kinds: [side], length: 150.1}, value: no, source: 3.4.5.4.1}
  box.engine_rooms:
    title: {en: Rooms that count as the engine room, ru: "Помещения, относимые к машинному отделению"}
    working: hidden
    formula: "[room.engine_room and (box.excuses_any_engine_room or engine_room_is_aft) for room in rooms]"
  box.permeabilities:
    title: {en: Permeabilities of the rooms, ru: Коэффициенты проницаемости помещений}
    symbol: μ
    working: hidden
    formula: "[if box.group == 'section-4' then r.flooded_permeability else r.damage_permeability for r in rooms]"

reports:
  design-damages:
    title: {en: Design damages. Every lesser one is tried too, ru: Расчётные повреждения. Проверены и все меньшие}
    clause: "3.2, 3.4, 4.3"
    each: boxes
    show: [box.length, box.width, box.depth, box.aft, box.top, box.compartments, box.engine_room]
