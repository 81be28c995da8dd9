# The height and the framing of the bottom. Each is an open item until its figure is given.
inputs:
  double_bottom:
    title: {en: "Height of the double bottom, or 0", ru: Высота двойного дна или 0}
    key: scantlings.double_bottom
    symbol: {en: h_db, ru: h_дд}
    unit: m
    min: 0
    bounds:
      holds: double_bottom <= depth
      text: {en: "the value cannot exceed {depth | m}", ru: "значение не может быть больше {depth | m}"}
    witness:
      when: any(m.kind == 'inner-bottom' for m in members)
      formula: min(m.lowest for m in members where m.kind == 'inner-bottom')
      tolerance: 0.1 m + 0.1 * double_bottom
      title: {en: the inner bottom among the members, ru: второе дно в списке связей}
    examples:
      - {sample: size, given: {double_bottom: 8.5}, outcome: pass, source: On the margin}
      - {sample: size, given: {double_bottom: 8.925}, outcome: undetermined, source: Past the margin}
      - given: {member.kind: inner-bottom, member.z: 0.8, double_bottom: 1}
        outcome: pass
        source: The inner bottom lies at 0.8 m
      - given: {member.kind: inner-bottom, member.z: 0.8, double_bottom: 1.05}
        outcome: undetermined
        source: The inner bottom lies at 0.8 m
      - given: {member.kind: inner-bottom, member.z: 0.8, double_bottom: 0}
        outcome: undetermined
        source: The inner bottom lies at 0.8 m
  side_girders:
    title: {en: Number of side girders on each side, ru: Число днищевых стрингеров на борт}
    symbol: n_g
    key: scantlings.side_girders
    type: integer
    min: 0
    descriptive: yes
    bounds:
      holds: side_girders * 0.3 m <= breadth / 2
      text: {en: so many do not fit in half the breadth, ru: столько стрингеров не помещается на полуширине}
    examples:
      - {sample: size, given: {side_girders: 26}, outcome: pass, source: 8 m / 0.3 m = 26.7}
      - {sample: size, given: {side_girders: 27}, outcome: undetermined, source: 8 m / 0.3 m = 26.7}
  floor_pitch:
    title: {en: Number of frame spacings between solid floors, ru: Число шпаций между сплошными флорами}
    symbol: n_f
    key: scantlings.floor_pitch
    type: integer
    min: 1
    descriptive: yes
    likely: {holds: floor_pitch <= 20, text: {en: the value is seldom over 20, ru: значение редко бывает больше 20}}
    examples:
      - {given: {floor_pitch: 20}, outcome: pass, source: On the margin}
      - {given: {floor_pitch: 21}, outcome: undetermined, source: Past the margin}
  girder_spacing:
    title:
      en: Greatest spacing of the bottom's girders or keelsons
      ru: Наибольшее расстояние между днищевыми стрингерами или кильсонами
    key: scantlings.girder_spacing
    unit: m
    above: 0
    bounds:
      - holds: girder_spacing <= breadth
        text: {en: "the value cannot exceed {breadth | m}", ru: "значение не может быть больше {breadth | m}"}
      - holds: double_bottom == 0 or (side_girders + 1) * girder_spacing >= 0.2 * breadth
        text:
          en: "{side_girders} side girders so close do not span the bottom"
          ru: "{side_girders} стрингера с таким шагом не перекрывают днище"
    examples:
      - {sample: size, given: {girder_spacing: 16}, outcome: pass, source: On the margin}
      - {sample: size, given: {girder_spacing: 16.8}, outcome: undetermined, source: Past the margin}
      - sample: size
        given: {double_bottom: 1, side_girders: 0, girder_spacing: 3}
        outcome: undetermined
        source: 0.2 x 16 = 3.2
  heavy_pitch:
    title:
      en: Number of frame spacings between solid floors forward, and under engines and heavy cargo
      ru: Число шпаций между сплошными флорами в носу, под машинами и тяжёлым грузом
    key: scantlings.heavy_floor_pitch
    type: integer
    min: 1
    descriptive: yes
    likely: {holds: heavy_pitch <= 20, text: {en: the value is seldom over 20, ru: значение редко бывает больше 20}}
    examples:
      - {given: {heavy_pitch: 20}, outcome: pass, source: On the margin}
      - {given: {heavy_pitch: 21}, outcome: undetermined, source: Past the margin}
  lightened_girders:
    title:
      en: Lightened girders are fitted in place of longitudinals
      ru: Вместо продольных балок установлены облегчённые стрингеры
    negated:
      en: No lightened girders are fitted in place of longitudinals
      ru: Облегчённые стрингеры вместо продольных балок не установлены
    key: scantlings.lightened_girders
    type: flag
    default: no
    descriptive: yes
    trusted: Only the drawings show them. The default is the stricter.
  docking_brackets:
    title: {en: Spacing of the docking brackets, ru: Расстояние между доковыми бракетами}
    key: scantlings.docking_brackets
    unit: m
    above: 0
    descriptive: yes
    likely:
      holds: 0.1 m <= docking_brackets <= length
      text:
        en: the value is seldom under {0.1 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {length | m}
    examples:
      - {sample: size, given: {docking_brackets: 100}, outcome: pass, source: On the margin}
      - {sample: size, given: {docking_brackets: 105}, outcome: undetermined, source: Past the margin}
  duct_keel:
    title: {en: Width of a duct keel, ru: Ширина туннельного киля}
    key: scantlings.duct_keel
    unit: m
    above: 0
    likely:
      holds: 0.3 m <= duct_keel <= breadth
      text:
        en: the value is seldom under {0.3 m | m} or over {breadth | m}
        ru: значение редко бывает меньше {0.3 m | m} или больше {breadth | m}
    examples:
      - {sample: size, given: {duct_keel: 16}, outcome: pass, source: On the margin}
      - {sample: size, given: {duct_keel: 16.8}, outcome: undetermined, source: Past the margin}

quantities:
  bottom_height:
    title: {en: Required height of the double bottom, ru: Требуемая высота двойного дна}
    clause: Guide (2.1)
    certainty: recalled
    symbol: h_0
    unit: m
    empirical: {length: m, breadth: m, summer_draught: m}
    formula: max(0.65, (length - 40) / 570 + 0.04 * breadth + 3.5 * summer_draught / length)
    examples:
      - {sample: ship, value: 0.972763, source: (100 - 40) / 570 + 0.04 x 16 + 3.5 x 6.5 / 100}
      - {sample: ship, given: {length: 40, breadth: 7, summer_draught: 3}, value: 0.6500, source: Guide (2.1)}
  ice_bottom:
    title: {en: Height of the double bottom required by the ice class, ru: Высота двойного дна по ледовой категории}
    clause: 2.4.4.1
    symbol: {en: h_ice, ru: h_л}
    working: hidden
    unit: m
    cases:
      - {when: ice_number == 8, formula: 0.8 * (0.009 * length + 0.8 m)}
      - {when: ice_number == 9, formula: 0.9 * (0.009 * length + 0.8 m)}
      - {when: otherwise, formula: 0}
    examples:
      - {sample: ship, given: {ice_class: Arc8}, value: 1.36, source: 0.8 x (0.009 x 100 + 0.8)}
      - {sample: ship, given: {ice_class: Arc9}, value: 1.53, source: 0.9 x (0.009 x 100 + 0.8)}
  oil_bottom:
    title: {en: Height of the double bottom required of an oil tanker, ru: Высота двойного дна нефтеналивного судна}
    clause: MARPOL I/19
    symbol: {en: h_oil, ru: h_н}
    working: hidden
    unit: m
    cases:
      - {when: "'oil-tanker' in types and deadweight >= 5000 t", formula: "max(1 m, min(breadth / 15, 2 m))"}
      - {when: "'oil-tanker' in types and deadweight < 5000 t", formula: "max(0.76 m, min(breadth / 15, 2 m))"}
      - {when: otherwise, formula: 0}
    examples:
      - {given: {types: [oil-tanker], deadweight: 5000, breadth: 10}, value: 1.00, source: Guide 2}
      - {given: {types: [oil-tanker], deadweight: 4900, breadth: 10}, value: 0.7600, source: Guide 2}
      - {given: {types: [oil-tanker], deadweight: 4900, breadth: 14}, value: 0.933333, source: 14 / 15}
      - {given: {types: [oil-tanker], deadweight: 4900, breadth: 33}, value: 2.00, source: Guide 2}
      - {given: {types: [oil-tanker], deadweight: 50000, breadth: 33}, value: 2.00, source: Guide 2}
  least_bottom:
    title: {en: Least height of the double bottom, ru: Наименьшая высота двойного дна}
    clause: 2.4.4.1
    symbol: h_min
    unit: m
    formula: max(bottom_height, ice_bottom, oil_bottom)
  needs_double_bottom:
    title: {en: A double bottom is required, ru: Требуется двойное дно}
    clause: Guide 2
    formula: >-
      (not tanker and length > 50 m) or ice_number >= 5 or any(x in types
      for x in ['oil-tanker', 'bulk-carrier', 'ro-ro'])
    examples:
      - {sample: ship, given: {length: 50}, value: no, source: Guide 2}
      - {sample: ship, given: {length: 51}, value: yes, source: Guide 2}
      - {sample: ship, given: {length: 50, ice_class: Arc4}, value: no, source: Guide 2}
      - {sample: ship, given: {length: 50, ice_class: Arc5}, value: yes, source: Guide 2}
  most_girder_spacing:
    title: {en: Greatest spacing of the girders or keelsons, ru: Наибольшее расстояние между стрингерами или кильсонами}
    unit: m
    cases:
      - {when: double_bottom == 0, clause: 2.3.2, formula: 2.2 m}
      - {when: double_bottom > 0 and ship_framing == 'longitudinal', clause: 2.4.2.4, formula: 5 m}
      - {when: double_bottom > 0 and ship_framing == 'transverse' and ice_number >= 8, clause: 3.10.2.7, formula: 3 m}
      - {when: otherwise, clause: 2.4.2.4, formula: 4.2 m}
    examples:
      - sample: ship
        given: {double_bottom: 1, ship_framing: transverse, ice_class: Arc8}
        value: 3.00
        source: Guide 2.1 and 2.2.1
      - sample: ship
        given: {double_bottom: 1, ship_framing: transverse, ice_class: Arc7}
        value: 4.200
        source: Guide 2.1 and 2.2.1
      - sample: ship
        given: {double_bottom: 0, ship_framing: transverse, ice_class: Arc8}
        value: 2.200
        source: Guide 2.1 and 2.2.1
  most_floor_spacing:
    title: {en: Greatest spacing of the solid floors, ru: Наибольшее расстояние между сплошными флорами}
    clause: 2.4.2.5
    unit: m
    cases:
      - {when: ice_number >= 8, formula: 2 * frame_spacing}
      - when: ice_number < 8 and ship_framing == 'longitudinal' and lightened_girders
        formula: 2 * min(5 * frame_spacing, 3.6 m)
      - {when: otherwise, formula: "min(5 * frame_spacing, 3.6 m)"}
    examples:
      - sample: ship
        given: {frame_spacing: 0.7, lightened_girders: yes, ice_class: Arc8}
        value: 1.400
        source: 2 x 0.7
      - sample: ship
        given: {frame_spacing: 0.7, lightened_girders: yes, ice_class: Arc7}
        value: 7.00
        source: 2 x 5 x 0.7
      - {sample: ship, given: {frame_spacing: 0.8, lightened_girders: yes}, value: 7.200, source: 2 x 3.6}
  has_duct_keel:
    title: {en: The ship has a duct keel, ru: Судно имеет туннельный киль}
    negated: {en: The ship has no duct keel, ru: Судно не имеет туннельного киля}
    formula: given(duct_keel) or any(m.duct_keel for m in members)

criteria:
  double-bottom:
    title: {en: Height of the double bottom, ru: Высота двойного дна}
    clause: 2.4.4.1
    applies: needs_double_bottom or (given(double_bottom) and double_bottom > 0)
    reason: {en: "the ship has no double bottom, and none is required", ru: "двойного дна нет, и оно не требуется"}
    require: double_bottom >= least_bottom
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {double_bottom: 1}
        required: ">= 0.972763"
        outcome: pass
        source: 60 / 570 + 0.04 x 16 + 3.5 x 6.5 / 100
      - sample: ship
        given: {double_bottom: 1, types: [oil-tanker], deadweight: 6000}
        required: 1.06667
        outcome: fail
        source: 16 / 15
      - {sample: ship, given: {double_bottom: 0.5, length: 50}, outcome: fail, source: Guide on 2.4.4.1}
      - {sample: ship, given: {double_bottom: 0, length: 50}, outcome: not-applicable, source: Guide on 2.4.4.1}
  girder-spacing:
    title: {en: Spacing of the girders or keelsons, ru: Расстояние между стрингерами или кильсонами}
    clause: 2.3.2, 2.4.2
    require: girder_spacing <= most_girder_spacing
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {double_bottom: 1, girder_spacing: 5}
        required: <= 5.00
        outcome: pass
        source: Guide on 2.3.2, 2.4.2
      - sample: ship
        given: {double_bottom: 0, girder_spacing: 2.3}
        required: 2.200
        outcome: fail
        source: Guide on 2.3.2, 2.4.2
  floor-spacing:
    title: {en: Spacing of the solid floors, ru: Расстояние между сплошными флорами}
    clause: 2.4.2.5
    applies: double_bottom > 0
    reason: {en: the ship has a single bottom, ru: судно имеет одинарное дно}
    require: floor_pitch * frame_spacing <= most_floor_spacing
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {double_bottom: 1, floor_pitch: 5, frame_spacing: 0.7}
        required: <= 3.500
        outcome: pass
        source: 5 x 0.7
      - sample: ship
        given: {double_bottom: 1, floor_pitch: 5, frame_spacing: 0.75}
        required: 3.600
        outcome: fail
        source: Guide on 2.4.2.5
      - {sample: ship, given: {double_bottom: 0, floor_pitch: 5}, outcome: not-applicable, source: Guide on 2.4.2.5}
  heavy-floors:
    title:
      en: Number of frame spacings between solid floors in heavily loaded regions
      ru: Число шпаций между сплошными флорами в нагруженных районах
    clause: 2.4.2.5
    applies: double_bottom > 0
    reason: {en: the ship has a single bottom, ru: судно имеет одинарное дно}
    require: heavy_pitch <= (if ship_framing == 'longitudinal' then 2 else 1)
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {double_bottom: 1, heavy_pitch: 2}
        required: <= 2.00
        outcome: pass
        source: Guide on 2.4.2.5
      - sample: ship
        given: {double_bottom: 1, heavy_pitch: 2, ship_framing: transverse}
        required: 1.00
        outcome: fail
        source: Guide on 2.4.2.5
      - {sample: ship, given: {double_bottom: 0, heavy_pitch: 2}, outcome: not-applicable, source: Guide on 2.4.2.5}
  keel-details:
    title: {en: "Docking brackets, and the width of a duct keel", ru: Доковые бракеты и ширина туннельного киля}
    clause: 2.4.2
    applies: double_bottom > 0
    reason: {en: the ship has a single bottom, ru: судно имеет одинарное дно}
    require: (ship_framing == 'transverse' or docking_brackets <= 1.2 m) and (not has_duct_keel or duct_keel <= 1.9 m)
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {double_bottom: 1, docking_brackets: 1.2, member.kind: centre-girder, duct_keel: 1.9}
        outcome: pass
        source: Guide on 2.4.2
      - sample: ship
        given: {double_bottom: 1, docking_brackets: 1.2, member.kind: centre-girder, duct_keel: 2}
        outcome: fail
        source: Guide on 2.4.2
      - sample: ship
        given: {double_bottom: 1, docking_brackets: 1.25, member.kind: centre-girder}
        outcome: fail
        source: Guide on 2.4.2
      - sample: ship
        given: {double_bottom: 1, docking_brackets: 1.2, member.kind: centre-girder, member.duct_keel: yes}
        outcome: open
        source: Guide on 2.4.2
      - sample: ship
        given: {double_bottom: 0, docking_brackets: 1.2, member.kind: centre-girder}
        outcome: not-applicable
        source: Guide on 2.4.2
