# The kinds of damage that she must stand, their extents, and all that the geometry is told of them.
lists:
  ducts:
    title: {en: Cross-flooding devices, ru: Перетоки}
    entry_title: {en: cross-flooding device, ru: переток}
    key: subdivision.cross_flooding
    entry: duct
    optional: yes
    trusted: The rooms that a duct names must exist, and 'equalizers' asks for the rest.
  points:
    title:
      en: Escapes, controls and piping that must stay dry
      ru: Выходы, посты управления и трубопроводы, не допускающие затопления
    entry_title: {en: "escape, control or pipe", ru: "выход, пост управления или трубопровод"}
    key: subdivision.points
    entry: point
    optional: yes
    trusted: A passenger ship that lists none has an open item, 'escapes-given'.
  barriers:
    title: {en: Stated longitudinal barriers, ru: Заданные продольные преграды}
    entry_title: {en: barrier, ru: преграда}
    key: subdivision.barriers
    entry: barrier
    optional: yes
    trusted: Each is held against the rooms.
  open_bottoms:
    title:
      en: Lengths with no double bottom, or an unusual one
      ru: Участки без двойного дна или с необычным двойным дном
    entry_title: {en: length of the bottom, ru: участок днища}
    key: subdivision.unusual_bottom
    entry: gap
    optional: yes
    trusted: The rest of the length is held against the rooms, under 'double_bottom'.
  state.studies:
    title: {en: Kinds of damage, ru: Виды повреждений}
    entry_title: {en: kind of damage, ru: вид повреждения}
    entry: study
    over: state.kinds
  study.damages:
    title: {en: "Zones, barrier and deck", ru: "Зоны, преграда и палуба"}
    entry_title: {en: damage case, ru: случай повреждения}
    entry: damage
    worked: governing
    using:
      shape: study.shape
      length: study.length
      depth: study.depth
      top: study.top
      starts: study.starts
      ends: study.ends
      state: state.value
      draught: state.draught
      trim: state.trim
      usual_trim: if state.value == 'light' then light_trim else 0
      midship_draught: state.midship_draught
      slope: state.slope
      gm: state.gm
      waterline: deepest_draught
      aft: aft_terminal
      fore: fore_terminal
      zones: zones
      barrier_ratio: barrier_ratio
      by_ends: barrier_reading == 'ends'
      permeabilities: state.permeabilities
      least_permeabilities: state.least_permeabilities
      ro_ro: "[x.type == 'ro-ro' for x in rooms]"
      shares: stage_shares
      gradual: gradual_flooding
      instant: "[x.instant for x in ducts]"
      links: ducts
      points: points
      barriers: barriers
      cases: cases
      combined_tanks: combined_tanks
      spare_combinations: spare_combinations
      nil_heel: greatest_heel
      as_witness: study.value == 'rooms'
      barrier_distances: "[x.b for x in barriers]"
    trusted: They are made from the rooms or from the table of cases, and are never written.

inputs:
  zones:
    title: {en: Boundaries of the zones, ru: Границы зон}
    clause: 7-1.1
    key: subdivision.zones
    type: numbers
    unit: m
    position: x
    using: {aft: aft_terminal, fore: fore_terminal}
    trusted: Any zones that run from terminal to terminal hold all the probability, and others are refused.
  barrier_reading:
    title:
      en: Distance to a barrier that is limited to twice the least distance
      ru: Расстояние до преграды, ограничиваемое удвоенным наименьшим
    clause: 7-1.1
    key: subdivision.barrier_reading
    type: choice
    choices: [ends, mean]
    labels:
      ends: {en: the distance at the far end, ru: расстояние на другом конце}
      mean: {en: the mean distance, ru: среднее расстояние}
    default: ends
    trusted: Both readings are permitted, and the one taken is printed.
  gradual_flooding:
    title: {en: Breached rooms take over a minute to fill, ru: Повреждённые помещения заполняются дольше минуты}
    negated: {en: Breached rooms fill within a minute, ru: Повреждённые помещения заполняются не дольше минуты}
    clause: 7-2.2
    key: subdivision.gradual_flooding
    type: flag
    default: no
    trusted: Saying yes only adds stages, and no figure of the file shows the size of a breach.
    examples:
      - {value: no, source: explanatory notes to II-1/7-2.2}
  duct.from:
    title: {en: First connected room, ru: Первое из соединяемых помещений}
    type: text
    trusted: It must name a room.
    descriptive: yes
  duct.to:
    title: {en: Second connected room, ru: Второе из соединяемых помещений}
    type: text
    trusted: It must name a room.
    descriptive: yes
  duct.time:
    title: {en: Equalization time, ru: Время выравнивания}
    symbol: t
    unit: s
    min: 0
    likely:
      - holds: duct.time == 0 or duct.time > 10 s
        text: {en: "it is read in seconds, not minutes", ru: "время задаётся в секундах, а не в минутах"}
    warn:
      - when: not judges_stages and duct.time > 10 min
        text:
          en: >-
            a cargo ship is credited with cross-flooding of any duration: the 10 minutes of 7-2.2 are read as for
            passenger ships alone
          ru: >-
            грузовому судну зачтены перетоки любой длительности: 10 минут из 7-2.2 отнесены только к пассажирским судам
    examples:
      - {sample: cargo, given: {duct.time: 601}, outcome: pass, says: any duration, editions: [2009],
         source: II-1/7-2.2}
      - {sample: cargo, given: {duct.time: 600}, outcome: pass, does_not_say: any duration, source: II-1/7-2.2}
      - {given: {duct.time: 10.5}, outcome: pass, source: on the bound}
      - {given: {duct.time: 10}, outcome: undetermined, source: past it}
  point.kind:
    title: {en: Kind of point, ru: Вид объекта}
    type: choice
    choices: [evacuation-route, escape-hatch, control, piping]
    labels:
      evacuation-route: {en: evacuation route, ru: путь эвакуации}
      escape-hatch: {en: escape hatch, ru: выходной люк}
      control: {en: control station, ru: пост управления}
      piping: {en: piping or ventilation duct, ru: трубопровод или вентиляционный канал}
    trusted: A drawing shows what it is, and no other figure does.
    descriptive: yes
  point.at:
    title: {en: "Coordinates x, y, z", ru: "Координаты x, y, z"}
    type: numbers
    unit: m
    position: first
    likely:
      - holds: aft_terminal <= first(point.at) <= fore_terminal and last(point.at) <= depth + length / 2
        text: {en: it lies outside the ship, ru: точка лежит вне судна}
    descriptive: yes
    examples:
      - {sample: cargo, given: {point.at: [0, 0, 59]}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {point.at: [0, 0, 60]}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {point.at: [100, 0, 9]}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {point.at: [101, 0, 9]}, outcome: undetermined, source: past it}
  point.mirrored:
    title: {en: A like point lies on the other side, ru: Такой же объект есть на другом борту}
    type: flag
    trusted: A drawing shows it, and no other figure does.
    descriptive: yes
  barrier.zone:
    title: {en: "Zone, counted from 1 aft", ru: "Зона, считая с кормы от 1"}
    type: integer
    min: 1
    trusted: It must be one of the zones.
    descriptive: yes
  barrier.b:
    title: {en: Distance of the barrier from the side, ru: Расстояние от борта до преграды}
    clause: 7-1.1
    unit: m
    above: 0
    witness: {formula: barrier.found, tolerance: 5 cm, safe: lower, title: {en: the rooms, ru: помещения}}
    descriptive: yes
    examples:
      - {given: {barrier.found: 2, barrier.b: 2.05}, outcome: pass, source: on the bound}
      - {given: {barrier.found: 2, barrier.b: 2.052}, outcome: undetermined, source: past it}
  barrier.protects:
    title: {en: Room behind the barrier, ru: Помещение за преградой}
    type: text
    trusted: The distance of the room that it names is the witness of 'b'.
    descriptive: yes
  gap.from:
    title: {en: Aft end of the length, ru: Кормовая граница участка}
    unit: m
    position: x
    bounds: gap.from < min(gap.to, fore_terminal)
    examples:
      - {sample: cargo, given: {gap.to: 20, gap.from: 19}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {gap.to: 20, gap.from: 20}, outcome: undetermined, source: past it}
  gap.to:
    title: {en: Forward end of the length, ru: Носовая граница участка}
    unit: m
    position: x
    bounds: gap.to > aft_terminal
    examples:
      - {sample: cargo, given: {gap.to: 1}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {gap.to: 0}, outcome: undetermined, source: past it}

quantities:
  stage_shares:
    title:
      en: Shares of a slow room's final water at which stages are taken
      ru: Доли конечного объёма воды, для которых считаются стадии
    clause: 7-2.2
    formula: "[0.25, 0.5, 0.75]"
    examples:
      - {value: [0.25, 0.5, 0.75], source: the quarters; II-1/7-2.2 names no stages}
  every_trim:
    title: {en: Regulation 8 holds at every calculated trim, ru: Правило 8 действует при каждом расчётном дифференте}
    clause: "8"
    formula: "no"
  floods_peak:
    title:
      en: Flooding forward of the collision bulkhead is judged
      ru: Проверяется затопление в нос от таранной переборки
    clause: "12"
    formula: "no"
  barrier_ratio:
    title:
      en: Greatest ratio of a barrier's distance to its least
      ru: Наибольшее отношение расстояния до преграды к наименьшему
    clause: 7-1.1
    formula: 2
    examples:
      - {value: 2.000, source: II-1/7-1.1}
  duct.instant:
    title:
      en: Equalization is instantaneous, with no intermediate stages
      ru: Выравнивание мгновенное, без промежуточных стадий
    negated: {en: Equalization is not instantaneous, ru: Выравнивание не мгновенное}
    clause: 7-2.2
    formula: duct.time <= 60 s
    examples:
      - {given: {duct.time: 60}, value: yes, source: explanatory notes to II-1/7-2.2}
      - {given: {duct.time: 61}, value: no, source: explanatory notes to II-1/7-2.2}
  highest_damage:
    title: {en: Greatest height of a damage, ru: Наибольшая высота повреждения}
    clause: 7-2.6.1, 8.3.1
    unit: m
    formula: deepest_draught + 12.5 m
    examples:
      - {sample: cargo, value: 18.50, source: 6 + 12.5}
  floods_bow:
    title: {en: Flooding of the bow is judged, ru: Проверяется затопление носовой части}
    clause: "8.1"
    formula: judged_as_passenger and (not given(persons) or persons >= 400)
    examples:
      - {sample: ferry, given: {persons: 400}, value: yes, source: II-1/8.1}
      - {sample: ferry, given: {persons: 399}, value: no, source: II-1/8.1}
  floods_side:
    title: {en: Minor damage to the side is judged, ru: Проверяется небольшое повреждение борта}
    clause: "8.2"
    cases:
      - {when: passenger_ship, formula: not given(persons) or persons >= 36}
      - {when: special_purpose, clause: RS V 3.4.3.1, formula: not given(persons) or persons >= 240}
      - {when: otherwise, formula: "no"}
    examples:
      - {sample: ferry, given: {persons: 36}, value: yes, source: II-1/8.2}
      - {sample: ferry, given: {persons: 35}, value: no, source: II-1/8.2}
      - {sample: special, given: {persons: 240}, value: yes, source: RS V 3.4.3.1}
      - {sample: special, given: {persons: 239}, value: no, source: RS V 3.4.3.1}
      - {sample: cargo, value: no, source: II-1/8.2}
  state.calls_for:
    title: {en: Damages of this kind are called for, ru: Повреждения этого вида требуются}
    takes: {kind: text}
    cases:
      - {when: kind == 'index', formula: "yes"}
      - {when: kind == 'rooms', formula: table_and_rooms}
      - {when: kind == 'bow', formula: floods_bow and (every_trim or trial.value == 0)}
      - {when: kind == 'side', formula: floods_side and (every_trim or trial.value == 0)}
      - {when: "kind in ['fore-bottom', 'aft-bottom']", formula: count(open_bottoms) > 0}
      - {when: kind == 'peak', formula: floods_peak and state.value == 'deepest' and trial.value >= 0}
    examples:
      - {sample: cargo, arguments: [aft-bottom], value: no, source: II-1/9.6}
      - {sample: cargo, given: {gap.from: 0, further_trims: [-1]}, arguments: [aft-bottom], value: yes,
         source: "II-1/9.8.1: all loading conditions"}
      - {sample: cargo, given: {floods_peak: yes, draught_names: [deepest]}, arguments: [peak], value: yes,
         source: "II-1/12.2 of 2020: level trim"}
      - {sample: cargo, given: {floods_peak: yes, draught_names: [deepest], further_trims: [-1]}, arguments: [peak],
         value: no, source: "II-1/12.2 of 2020: not by the stern"}
  state.kinds:
    title: {en: Kinds of damage that are called for, ru: Требуемые виды повреждений}
    formula: >-
      [kind for kind in ['index', 'bow', 'side', 'fore-bottom', 'aft-bottom', 'peak', 'rooms']
      where state.calls_for(kind)]
    labels:
      index: {en: damages of the index, ru: повреждения для индекса}
      bow: {en: bow flooded, ru: затопление носа}
      side: {en: side damage, ru: повреждение борта}
      fore-bottom: {en: bottom damage forward, ru: повреждение днища в носу}
      aft-bottom: {en: bottom damage aft, ru: повреждение днища в корме}
      peak: {en: forepeak flooded, ru: затопление форпика}
      rooms: {en: rooms flooded, ru: затопление помещений}
  study.shape:
    title: {en: Shape of the damage, ru: Форма повреждения}
    cases:
      - {when: "study.value in ['index', 'rooms']", formula: "'zones'"}
      - {when: study.value == 'bow', formula: "'end'"}
      - {when: study.value == 'peak', formula: "'end-parts'"}
      - {when: study.value == 'side' and persons >= 400, clause: 8.3.2, formula: "'side'"}
      - {when: study.value == 'side' and persons < 400, clause: 8.3.3, formula: "'between-bulkheads'"}
      - {when: "study.value in ['fore-bottom', 'aft-bottom']", formula: "'bottom'"}
    examples:
      - {sample: ferry, given: {persons: 400}, value: side, source: II-1/8.3.2}
      - {sample: ferry, given: {persons: 399}, value: between-bulkheads, source: II-1/8.3.3}
      - {sample: ferry, given: {state.kinds: [bow]}, value: end, source: II-1/8.1}
      - {sample: ferry, given: {state.kinds: [peak]}, value: end-parts, source: II-1/12.2 of 2020}
      - {sample: cargo, value: zones, source: II-1/7-1.1}
  study.length:
    title: {en: Length of the damage, ru: Длина повреждения}
    unit: m
    cases:
      - {when: "study.value in ['index', 'rooms']", formula: longest * subdivision_length}
      - {when: study.value == 'side', formula: side_damage_length}
      - {when: "study.value in ['fore-bottom', 'aft-bottom']", formula: bottom_damage_length}
      - {when: otherwise, formula: 0}
    examples:
      - {sample: cargo, value: 30.303, source: 100 x 10 / 33}
      - {sample: ferry, value: 5.400, source: 0.03 x 180}
      - {sample: cargo, given: {state.kinds: [aft-bottom], length: 125}, value: 8.333, source: 25 / 3}
      - {sample: ferry, given: {state.kinds: [bow]}, value: 0, source: II-1/8.1 gives its aft end alone}
  study.depth:
    title: {en: Transverse extent of the damage, ru: Поперечная протяжённость повреждения}
    unit: m
    cases:
      - {when: study.value == 'side', formula: side_damage_depth}
      - {when: study.value == 'fore-bottom', clause: 9.8.2, formula: "min(breadth / 6, 10 m)"}
      - {when: study.value == 'aft-bottom', clause: 9.8.2, formula: "min(breadth / 6, 5 m)"}
      - {when: otherwise, clause: "7.5", formula: breadth / 2}
    examples:
      - {sample: cargo, value: 8.000, source: II-1/7.5}
      - {sample: ferry, value: 2.800, source: 0.1 x 28}
      - {sample: cargo, given: {state.kinds: [fore-bottom], breadth: 36}, value: 6.000, source: II-1/9.8.2}
      - {sample: cargo, given: {state.kinds: [fore-bottom], breadth: 66}, value: 10.00, source: II-1/9.8.2}
      - {sample: cargo, given: {state.kinds: [aft-bottom], breadth: 24}, value: 4.000, source: II-1/9.8.2}
      - {sample: cargo, given: {state.kinds: [aft-bottom], breadth: 36}, value: 5.000, source: II-1/9.8.2}
  study.top:
    title: {en: Height that the damage reaches, ru: "Высота, до которой доходит повреждение"}
    unit: m
    cases:
      - {when: study.shape == 'bottom', formula: bottom_damage_height}
      - {when: otherwise, formula: highest_damage}
    examples:
      - {sample: cargo, given: {state.kinds: [aft-bottom]}, value: 0.800, source: 16 / 20}
  study.starts:
    title: {en: Aft limits of the damages, ru: Кормовые границы повреждений}
    unit: m
    cases:
      - {when: study.value == 'bow', clause: "8.1", formula: "[fore_perpendicular - 0.08 * length]"}
      - {when: study.value == 'peak', formula: "[collision_bulkhead_aft]"}
      - when: study.value == 'fore-bottom'
        clause: 9.8.2
        formula: "[max(x.from, fore_perpendicular - 0.3 * length) for x in open_bottoms]"
      - {when: otherwise, formula: "[x.from for x in open_bottoms]"}
    examples:
      - {sample: cargo, given: {state.kinds: [bow]}, value: [92], source: 100 - 0.08 x 100}
      - {sample: cargo, given: {state.kinds: [peak], collision_bulkhead: [94, 93]}, value: [93],
         source: its aftmost step}
      - {sample: cargo, given: {state.kinds: [fore-bottom], gap.from: 10}, value: [70], source: 100 - 0.3 x 100}
      - {sample: cargo, given: {gap.from: 10}, value: [10], source: II-1/9.8.2}
  study.ends:
    title: {en: Forward limits of the damages, ru: Носовые границы повреждений}
    unit: m
    formula: "[x.to for x in open_bottoms]"
  study.least_survival:
    title: {en: Least factor s of the damages of this kind, ru: Наименьший фактор s при повреждениях этого вида}
    symbol: s_min
    formula: min(joined([1], [d.survival for d in study.damages]))
    examples:
      - {sample: cargo, given: {study.damages: none}, value: 1.000, source: no damage harms her}
      - {sample: cargo, given: {study.damages: [{survival: 0.9}, {survival: 0.7}]}, value: 0.700,
         source: the less of the two}
