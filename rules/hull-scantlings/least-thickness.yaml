# The least thickness of each kind of member, whatever its load.
inputs:
  member.duct_keel:
    title: {en: The member is a wall of a duct keel, ru: Связь является стенкой туннельного киля}
    negated: {en: The member is not a wall of a duct keel, ru: Связь не является стенкой туннельного киля}
    type: flag
    default: no
    descriptive: yes
    trusted: The width of the duct keel is asked for where a member says this.

tables:
  pitch_factors:
    title: {en: Factor for the pitch of floors, ru: Коэффициент расстояния между флорами}
    clause: 2.4.4.3
    symbol: k_f1
    between: exact
    outside: refuse
    columns: [transverse, longitudinal]
    rows: {1: [1, ~], 2: [1.15, 1.25], 3: [1.20, 1.45], 4: [1.25, 1.65], 5: [1.30, 1.85]}
  girder_factors:
    title: {en: Factor for the side girders, ru: Коэффициент числа стрингеров}
    clause: 2.4.4.3
    symbol: k_f2
    between: exact
    outside: [refuse, hold]
    columns: [transverse, longitudinal]
    rows: {0: [1, 1], 1: [0.97, 0.93], 2: [0.93, 0.86], 3: [0.88, 0.80]}

quantities:
  shell_minimum:
    title: {en: Minimum thickness of the shell in mild steel, ru: Наименьшая толщина обшивки из обычной стали}
    clause: 2.2.4.8
    symbol: s_0
    unit: mm
    empirical: {length: m}
    cases:
      - {when: length < 30 m, formula: 3.1 + 0.12 * length}
      - {when: otherwise, formula: "5.5 + 0.04 * min(length, 300)"}
    unpinned: {length < 30 m: both cases give 6.7 mm at 30 m}
    examples:
      - {given: {length: 29}, value: 6.58, source: 3.1 + 0.12 x 29}
      - {given: {length: 31}, value: 6.74, source: 5.5 + 0.04 x 31}
      - {given: {length: 320}, value: 17.5, source: 5.5 + 0.04 x 300}
  inner_bottom_minimum:
    title:
      en: Minimum thickness of the inner bottom in mild steel
      ru: Наименьшая толщина второго дна из обычной стали
    clause: 2.4.4.4
    symbol: s_01
    certainty: rebuilt
    unit: mm
    empirical: {length: m}
    cases:
      - {when: length < 80 m, formula: 3.8 + 0.05 * length}
      - {when: otherwise, formula: "5 + 0.035 * min(length, 260)"}
    unpinned: {length < 80 m: both cases give 7.8 mm at 80 m}
    examples:
      - {given: {length: 78}, value: 7.700, source: 3.8 + 0.05 x 78}
      - {given: {length: 82}, value: 7.87, source: 5 + 0.035 x 82}
      - {given: {length: 300}, value: 14.1, source: 5 + 0.035 x 260}
  within_bottom_minimum:
    title: {en: Minimum thickness within the double bottom, ru: Наименьшая толщина внутри двойного дна}
    clause: 2.4.4.9
    symbol: s_02
    unit: mm
    empirical: {length: m}
    cases:
      - {when: length < 80 m, formula: 3.9 + 0.045 * length}
      - {when: otherwise, formula: "5.5 + 0.025 * min(length, 250)"}
    unpinned: {length < 80 m: both cases give 7.5 mm at 80 m}
    examples:
      - {given: {length: 78}, value: 7.41, source: 3.9 + 0.045 x 78}
      - {given: {length: 82}, value: 7.55, source: 5.5 + 0.025 x 82}
      - {given: {length: 300}, value: 11.75, source: 5.5 + 0.025 x 250}
  member.wear_row:
    title: {en: "Row of the table of wear, if one is given", ru: "Строка таблицы износа, если она задана"}
    formula: if given(member.corrosion) then [member.corrosion] else []
  member.under_grabs:
    title: {en: The member is exposed to grabs, ru: Над связью работают грейферы}
    formula: member.place == 'grab-hold' or 'inner-bottom-grabs' in member.wear_row
  member.under_engines:
    title:
      en: The member is in the engine room or the boiler room
      ru: Связь находится в машинном или котельном отделении
    formula: >-
      member.place == 'engine-room' or any(x in ['inner-bottom-engine-room', 'inner-bottom-boiler-room']
      for x in member.wear_row)
  member.place_addition:
    title: {en: Addition for the location, ru: Надбавка по району}
    clause: 2.4.4.4
    symbol: δs_p
    unit: mm
    cases:
      - {when: member.under_grabs, formula: 4 mm}
      - {when: not member.under_grabs and (member.under_engines or member.place == 'unceiled-hold'), formula: 2 mm}
      - {when: otherwise, formula: 0}
    assumption:
      en: A hold has a wooden ceiling unless the inner bottom's place is 'unceiled-hold'.
      ru: Трюм имеет деревянный настил, если для второго дна не указано 'unceiled-hold'.
    examples:
      - {given: {member.corrosion: inner-bottom-grabs}, value: 4.00, source: Guide on 2.4.4.4}
      - given: {member.place: engine-room, member.corrosion: inner-bottom-grabs}
        value: 4.00
        source: Guide on 2.4.4.4
      - {given: {member.corrosion: inner-bottom-boiler-room}, value: 2.00, source: Guide on 2.4.4.4}
      - {given: {member.place: unceiled-hold}, value: 2.00, source: Guide on 2.4.4.4}
  least_inner_bottom:
    title:
      en: Minimum thickness of the inner bottom in the given steel
      ru: Наименьшая толщина второго дна из данной стали
    clause: 2.4.4.4
    symbol: {en: s_ib, ru: s_вд}
    takes: {eta: ""}
    unit: mm
    formula: max(5.5 mm, inner_bottom_minimum * sqrt(eta))
    examples:
      - {given: {length: 30}, arguments: [1], value: 5.500, source: Guide on 2.4.4.4}
  member.floor_factor:
    title: {en: Factor of a floor's thickness, ru: Коэффициент толщины флора}
    clause: 2.4.4.3
    certainty: recalled
    symbol: α_f
    empirical: {length: m}
    cases:
      - {when: member.framing == 'transverse', formula: "min(6.5, 0.12 * length - 1.1)"}
      - {when: otherwise, formula: 0.023 * length + 5.8}
    examples:
      - {given: {length: 50, member.framing: transverse}, value: 4.900, source: 0.12 x 50 - 1.1}
      - {given: {length: 100, member.framing: transverse}, value: 6.500, source: Guide on 2.4.4.3}
  member.floor_thickness:
    title: {en: Required thickness of a solid floor, ru: Требуемая толщина сплошного флора}
    clause: 2.4.4.3
    symbol: {en: s_fl, ru: s_фл}
    certainty: recalled
    unit: mm
    empirical: {member.spacing: m, double_bottom: m, member.allowance: mm}
    formula: >-
      member.floor_factor * min(member.spacing, double_bottom) * pitch_factors(floor_pitch, member.framing)
      * girder_factors(side_girders, member.framing) * sqrt(member.eta) + member.allowance
    examples:
      - sample: bottom
        given: {member.kind: floor, double_bottom: 1, floor_pitch: 3, side_girders: 1}
        value: 10.046
        source: (0.023 x 100 + 5.8) x 0.7 x 1.45 x 0.93 + 2.4
  floors_need:
    title: {en: Greatest required thickness of the listed floors, ru: Наибольшая требуемая толщина флоров списка}
    clause: 2.4.4.3
    symbol: {en: s_fl_max, ru: s_фл_max}
    unit: mm
    formula: if count(plates_of('floor')) == 0 then 0 else max(m.floor_thickness for m in plates_of('floor'))
  member.floors_thickness:
    title: {en: Thickness of the floors that a girder crosses, ru: "Толщина флоров, пересекаемых килем или стрингером"}
    clause: 2.4.4.3
    symbol: {en: s_fl_0, ru: s_фл_0}
    unit: mm
    formula: max(member.floor_thickness, floors_need)
    assumption:
      en: Girders are compared with the required thickness of a floor, not the actual one.
      ru: Киль и стрингеры сравниваются с требуемой, а не с принятой толщиной флора.
    examples:
      - given: {members: [{kind: floor, floor_thickness: 10}, {kind: side-girder, floor_thickness: 8}]}
        value: 10.00
        source: No thinner than the floors, Guide 2.2.3
  member.girder_thickness:
    title: {en: Thickness of the centre girder, ru: Толщина вертикального киля}
    clause: 2.4.4.2
    symbol: {en: s_cg, ru: s_вк}
    certainty: recalled
    unit: mm
    empirical: {length: m, bottom_height: m, double_bottom: m, member.allowance: mm}
    formula: min(11.2, 0.03 * length + 8.3) * bottom_height ^ 2 / double_bottom * sqrt(member.eta) + member.allowance
    examples:
      - sample: bottom
        given: {bottom_height: 0.9, double_bottom: 1}
        value: 11.472
        source: 11.2 x 0.9 x 0.9 / 1 + 2.4
      - sample: bottom
        given: {bottom_height: 0.9, double_bottom: 1, length: 60}
        value: 10.581
        source: (0.03 x 60 + 8.3) x 0.9 x 0.9 / 1 + 2.4
  worked_by_grabs:
    title: {en: The inner bottom is exposed to grabs, ru: Над вторым дном работают грейферы}
    formula: any(m.under_grabs for m in plates_of('inner-bottom'))
  member.heavy_floor:
    title:
      en: The floor lies forward, under engines or under grabs
      ru: Флор расположен в носу, в машинном отделении или в трюме с грейферной разгрузкой
    formula: member.place in ['forward', 'engine-room', 'grab-hold'] or (not stated(member.place) and worked_by_grabs)
  member.heavy_floor_minimum:
    title:
      en: Minimum thickness of a floor forward, under engines or under grabs
      ru: Наименьшая толщина флора в носу, в машинном отделении или под грейферами
    clause: 2.4.4.3
    symbol: s_05
    unit: mm
    empirical: {length: m}
    cases:
      - {when: member.heavy_floor and member.framing == 'transverse', formula: 0.035 * length + 5}
      - {when: member.heavy_floor and member.framing == 'longitudinal', formula: 0.035 * length + 6}
      - {when: otherwise, formula: 0}
    examples:
      - sample: ship
        given: {member.place: forward, member.framing: transverse}
        value: 8.500
        source: 0.035 x 100 + 5
      - sample: ship
        given: {members: [{kind: inner-bottom, place: grab-hold}, {kind: floor}]}
        value: 9.500
        source: 0.035 x 100 + 6
  member.keel_thickness:
    title: {en: Least thickness of the centre girder, ru: Наименьшая толщина вертикального киля}
    clause: 2.4.4.2
    symbol: {en: s_cg_min, ru: s_вк_min}
    unit: mm
    cases:
      - {when: member.duct_keel, formula: "0.9 * max(member.girder_thickness, member.floors_thickness + 1 mm)"}
      - {when: otherwise, formula: "max(member.girder_thickness, member.floors_thickness + 1 mm)"}
    examples:
      - {given: {member.girder_thickness: 10, member.floors_thickness: 12}, value: 13.00, source: 12 + 1}
      - given: {member.girder_thickness: 10, member.floors_thickness: 12, member.duct_keel: yes}
        value: 11.7
        source: 0.9 x (12 + 1)
  upper_deck_minimum:
    title:
      en: Minimum thickness of the upper deck in mild steel
      ru: Наименьшая толщина верхней палубы из обычной стали
    clause: 2.6.4.1
    symbol: s_03
    certainty: rebuilt
    unit: mm
    empirical: {length: m}
    cases:
      - {when: length < 100 m, formula: 4 + 0.05 * length}
      - {when: otherwise, formula: 7 + 0.02 * length}
    unpinned: {length < 100 m: both cases give 9 mm at 100 m}
    examples:
      - {given: {length: 98}, value: 8.900, source: 4 + 0.05 x 98}
      - {given: {length: 102}, value: 9.04, source: 7 + 0.02 x 102}
  second_deck_minimum:
    title:
      en: Minimum thickness of the second deck in mild steel
      ru: Наименьшая толщина второй палубы из обычной стали
    clause: 2.6.4.1
    symbol: s_04
    certainty: rebuilt
    unit: mm
    empirical: {length: m}
    cases:
      - {when: length < 100 m, formula: 4 + 0.04 * length}
      - {when: otherwise, formula: 7 + 0.01 * length}
    unpinned: {length < 100 m: both cases give 8 mm at 100 m}
    examples:
      - {given: {length: 98}, value: 7.92, source: 4 + 0.04 x 98}
      - {given: {length: 102}, value: 8.02, source: 7 + 0.01 x 102}
  member.bulkhead_minimum:
    title: {en: Least thickness of a bulkhead, ru: Наименьшая толщина переборки}
    clause: 2.7.4.1
    unit: mm
    empirical: {length: m}
    cases:
      - {when: member.strake == 'lowest', formula: "max(min(4 + 0.02 * length, 7) + 1, 6)"}
      - {when: otherwise, formula: "min(4 + 0.02 * length, 7)"}
    examples:
      - {given: {length: 100, member.strake: lowest}, value: 7.00, source: 4 + 0.02 x 100 + 1}
      - {given: {length: 200, member.strake: lowest}, value: 8.00, source: 7 + 1}
      - {given: {length: 40, member.strake: lowest}, value: 6.00, source: Guide on 2.7.4.1}
      - {given: {length: 100, member.strake: top}, value: 6.00, source: 4 + 0.02 x 100}
      - {given: {length: 200, member.strake: other}, value: 7.00, source: Guide on 2.7.4.1}
  bulwark_minimum:
    title: {en: Least thickness of a bulwark, ru: Наименьшая толщина фальшборта}
    clause: Guide 6
    unit: mm
    empirical: {length: m}
    cases:
      - {when: length <= 60 m, formula: "max(3, 0.065 * length + 1.75)"}
      - {when: otherwise, formula: "min(8.5, 0.025 * length + 4)"}
    examples:
      - {given: {length: 15}, value: 3.00, source: Guide 6}
      - {given: {length: 60}, value: 5.65, source: 0.065 x 60 + 1.75}
      - {given: {length: 62}, value: 5.55, source: 0.025 x 62 + 4}
      - {given: {length: 200}, value: 8.500, source: Guide 6}
