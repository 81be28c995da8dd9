# Ice strengthening of the midship region: its extent and its load.
inputs:
  ice_displacement:
    title: {en: Displacement at the summer load line, ru: Водоизмещение по летнюю грузовую марку}
    key: scantlings.displacement
    symbol: Δ
    unit: t
    above: 0
    otherwise: weight / g
    descriptive: yes
    witness:
      tolerance: 0.15 * ice_displacement
      title: {en: the block coefficient and dimensions, ru: коэффициент общей полноты и размерения}
    examples:
      - {sample: ship, given: {ice_displacement: 6500}, outcome: pass, source: 1.025 x 0.7 x 100 x 16 x 6.5 = 7462}
      - sample: ship
        given: {ice_displacement: 6400}
        outcome: undetermined
        source: 1.025 x 0.7 x 100 x 16 x 6.5 = 7462
  ballast_draught:
    title: {en: Draught amidships in ballast, ru: Осадка на миделе в балласте}
    clause: 3.10.1.3
    key: scantlings.ballast_draught
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: ballast_draught <= summer_draught
      text: {en: "the summer draught is {summer_draught}", ru: "осадка по летнюю марку {summer_draught}"}
    examples:
      - {sample: ship, given: {ballast_draught: 6.5}, outcome: pass, source: She is no deeper in ballast than laden}
      - sample: ship
        given: {ballast_draught: 6.6}
        outcome: undetermined
        source: She is no deeper in ballast than laden
  member.ice_region:
    title: {en: Region of ice strengthening, ru: Район ледовых усилений}
    clause: 3.10.1.3
    type: choice
    choices: [none, BI, BII, BIII, BIV]
    otherwise: member.unstated_region
    bounds:
      - holds: >-
          member.ice_region in ['none', 'BI'] or not (member.in_side
          and member.lowest < summer_draught < member.highest)
        text:
          en: the member crosses the waterline, which is in BI
          ru: связь пересекает ватерлинию, а это район BI
      - holds: member.ice_region == 'none' or member.ice_region in ice_regions
        text:
          en: the guide gives no load in that region for the ship's ice class
          ru: для ледового класса судна пособие не задаёт нагрузки в этом районе
    examples:
      - {sample: ship, given: {member.ice_region: BI}, outcome: undetermined, source: She has no ice class}
      - sample: ship
        given: {ice_class: Arc4, member.kind: side, member.z: 5, member.ice_region: BII, member.z2: 7}
        outcome: undetermined
        source: Guide, Figure 3.4
      - sample: ship
        given: {ice_class: Arc4, member.kind: side, member.z: 5, member.ice_region: BII, member.z2: 6}
        outcome: pass
        source: Guide, Figure 3.4

tables:
  ice_numbers:
    title: {en: Number of the ice class, ru: Номер ледового класса}
    clause: 3.10.1
    symbol: {en: N_ice, ru: N_л}
    rows: {none: 0, Ice1: 1, Ice2: 2, Ice3: 3, Arc4: 4, Arc5: 5, Arc6: 6, Arc7: 7, Arc8: 8, Arc9: 9}
  ice_loads:
    title:
      en: Factors of the ice load; Ice2 to Arc9 stand for LU2 to LU9
      ru: Коэффициенты ледовой нагрузки; Ice2…Arc9 соответствуют ЛУ2…ЛУ9
    clause: 3.10.3
    between: exact
    outside: refuse
    columns: [a3, BI, BII, BIII, BIV, C3]
    rows:
      2: [0.22, 1, ~, ~, ~, 0.27]
      3: [0.33, 1, ~, ~, ~, 0.3]
      4: [0.50, 1, 0.4, ~, ~, 0.34]
      5: [0.78, 1, 0.5, 0.4, ~, 0.4]
      6: [1.2, 1, 0.5, 0.45, ~, 0.47]
      7: [1.84, 1, 0.5, 0.45, ~, 0.5]
      8: [3.7, 1, 0.55, 0.45, 0.25, 0.5]
      9: [5.6, 1, 0.55, 0.45, 0.3, 0.5]
  ice_extents:
    title: {en: Extent of the belt, ru: Протяжённость ледового пояса}
    clause: 3.10.1.3
    certainty: recalled
    between: lower
    outside: [refuse, hold]
    fields: {above: m, divisor: "", below: "", overlap: ""}
    rows:
      1: [0.5, ~, 1, ~]
      2: [0.5, 36, 1, 0.02]
      3: [0.5, 36, 1.1, 0.04]
      4: [0.6, 30, 1.2, 0.045]
      5: [0.75, 24, 1.35, 0.05]
      7: [0.75, 24, 1.6, 0.06]
  first_classes:
    title:
      en: The least ice category that needs each region
      ru: Наименьшая ледовая категория, требующая усилений района
    clause: 3.10.1.3
    rows: {BI: 2, BII: 4, BIII: 5, BIV: 8}

quantities:
  ice_number:
    title: {en: Number of the ice class, ru: Номер ледового класса}
    symbol: {en: N_ice, ru: N_л}
    formula: ice_numbers(ice_class)
  belt_above:
    title: {en: Height of the belt above the waterline, ru: Высота пояса над ватерлинией}
    clause: 3.10.1.3
    symbol: h_1
    unit: m
    cases:
      - {when: breadth <= 20 m or ice_number == 1, formula: ice_extents.above(ice_number)}
      - {when: otherwise, formula: (0.5 * breadth + 8 m) / ice_extents.divisor(ice_number)}
    unpinned: {breadth <= 20 m: both cases give the same height at 20 m}
    examples:
      - {given: {ice_class: Arc4, breadth: 19}, value: 0.600, source: Guide on 3.10.1.3}
      - {given: {ice_class: Arc4, breadth: 21}, value: 0.616667, source: (0.5 x 21 + 8) / 30}
      - {given: {ice_class: Ice1, breadth: 21}, value: 0.500, source: Guide on 3.10.1.3}
  belt_below:
    title: {en: Depth of the belt below the ballast waterline, ru: Глубина пояса под балластной ватерлинией}
    clause: 3.10.1.3
    symbol: h_3
    unit: m
    formula: belt_above * ice_extents.below(ice_number)
  belt_overlap:
    title: {en: Overlap of the regions, ru: Перекрытие районов}
    clause: 3.10.1.3
    symbol: L_3
    unit: m
    formula: length * ice_extents.overlap(ice_number)
  strengthened_top:
    title: {en: Height at which the strengthening ends, ru: Верхняя граница ледовых усилений}
    clause: 3.10.1.3
    unit: m
    formula: summer_draught + belt_above
  strengthened_foot:
    title: {en: Height at which the strengthening of the side begins, ru: Нижняя граница ледовых усилений борта}
    clause: 3.10.1.3
    unit: m
    cases:
      - {when: "'BII' in ice_regions", formula: 0}
      - {when: otherwise, formula: "first_given(ballast_draught, summer_draught) - belt_below"}
  member.in_side:
    title: {en: The member is side plating or side framing, ru: Связь относится к обшивке или набору борта}
    formula: member.load in ['side', 'frame'] and member.form != 'column'
  member.reach:
    title: {en: Possible extent of the member beyond the given heights, ru: Возможная протяжённость за заданные высоты}
    unit: m
    cases:
      - when: member.z2 != member.z or member.kind in ['side-longitudinal', 'stringer', 'engine-room-stringer']
        formula: 0
      - {when: otherwise, formula: member.span / 2}
    examples:
      - given: {member.kind: hold-frame, member.z: 4, member.span: 3}
        value: 1.500
        source: A frame is given by the middle of its span; 3 / 2
  member.meets_ice:
    title:
      en: The member lies in a region that needs ice strengthening
      ru: Связь лежит в районе, требующем усилений
    clause: 3.10.1.3
    cases:
      - when: member.in_side
        formula: >-
          'BI' in ice_regions and member.lowest - member.reach < strengthened_top and member.highest
          + member.reach > strengthened_foot
      - {when: member.kind == 'bilge', formula: "'BIII' in ice_regions"}
      - when: member.kind in ['keel', 'bottom', 'bottom-longitudinal', 'bottom-frame']
        formula: "'BIV' in ice_regions"
      - {when: otherwise, formula: no}
    examples:
      - sample: ship
        given: {ice_class: Ice2, member.kind: side, member.z: 6.9, member.z2: 8}
        value: yes
        source: "Guide, Table 3.4: the belt of Ice2 reaches 0.5 m beyond her waterlines"
      - sample: ship
        given: {ice_class: Ice2, member.kind: side, member.z: 7, member.z2: 8}
        value: no
        source: "Guide, Table 3.4: the belt of Ice2 reaches 0.5 m beyond her waterlines"
      - sample: ship
        given: {ice_class: Ice2, member.kind: side, member.z: 1, member.z2: 6}
        value: no
        source: "Guide, Table 3.4: the belt of Ice2 reaches 0.5 m beyond her waterlines"
      - sample: ship
        given: {ice_class: Ice2, member.kind: side, member.z: 1, member.z2: 3.6, ballast_draught: 4}
        value: yes
        source: "Guide, Table 3.4: the belt of Ice2 reaches 0.5 m beyond her waterlines"
      - sample: ship
        given: {ice_class: Arc4, member.kind: side, member.z: 1, member.z2: 2}
        value: yes
        source: Region BII, Guide 3.5
      - {sample: ship, given: {ice_class: Arc5, member.kind: bilge}, value: yes, source: "Region BIII, Guide 3.5"}
      - {sample: ship, given: {ice_class: Arc7, member.kind: bottom}, value: no, source: "Region BIV, Guide 3.5"}
  member.unstated_region:
    title: {en: Ice region of a member that states none, ru: "Район связи, если он не задан"}
    clause: 3.10.1.3
    working: hidden
    formula: "'none'"
    valid:
      - when: first_given(count(ice_regions) == 0, yes) or not member.meets_ice
        text:
          en: the member lies in a region that needs ice strengthening; give 'ice_region', or 'none'
          ru: связь лежит в районе ледовых усилений; задайте 'ice_region' или 'none'
    examples:
      - sample: ship
        given: {ice_class: Ice3, member.kind: side, member.z: 5, member.z2: 7}
        value: undetermined
        source: It crosses the waterline
  ice_regions:
    title: {en: Required regions of ice strengthening, ru: Требуемые районы усилений}
    clause: 3.10.1.3
    formula: "[x for x in keys(first_classes) where ice_number >= first_classes(x)]"
  belt_pressure:
    title: {en: Ice pressure on the belt, ru: Ледовое давление в поясе}
    clause: 3.10.3.2.3
    certainty: recalled
    symbol: p_BI
    unit: kPa
    formula: 1500 kPa * ice_loads(ice_number, 'a3') * (ice_displacement / 1000 t) ^ (1 / 6)
    examples:
      - {sample: ice, value: 1049.31, source: 1500 x 0.5 x 7.5^(1 / 6)}
  patch_factor:
    title: {en: Displacement factor, ru: Коэффициент водоизмещения}
    clause: 3.10.3
    symbol: k_Δ
    formula: min(3.5, (ice_displacement / 1000 t) ^ (1 / 3))
    examples:
      - {given: {ice_displacement: 50000}, value: 3.500, source: Guide on 3.10.3}
  patch_height:
    title: {en: Height of the ice load patch, ru: Высота зоны нагрузки}
    clause: 3.10.3
    symbol: {en: b_i, ru: b_н}
    unit: m
    formula: ice_loads(ice_number, 'C3') * patch_factor * 1 m
    examples:
      - {sample: ice, value: 0.665527, source: 0.34 x 7.5^(1 / 3)}
  patch_length:
    title: {en: Length of the ice load patch, ru: Длина зоны нагрузки}
    clause: 3.10.3
    certainty: recalled
    symbol: l_p
    unit: m
    formula: max(6 * patch_height, 3 m * sqrt(patch_factor))
    examples:
      - {given: {patch_height: 1, patch_factor: 2}, value: 6.00, source: 6 x 1}
      - {given: {patch_height: 0.5, patch_factor: 2}, value: 4.24264, source: 3 x sqrt(2)}
  member.ice_pressure:
    title: {en: Ice pressure, ru: Ледовое давление}
    clause: 3.10.3.2
    symbol: {en: p_ice, ru: p_л}
    unit: kPa
    formula: belt_pressure * ice_loads(ice_number, member.ice_region)
  member.ice_wear:
    title: {en: Wear in ice, ru: Износ во льдах}
    clause: 3.10.4.1
    symbol: u
    unit: mm/year
    cases:
      - {when: ice_number >= 6, formula: 0.30 mm/year}
      - {when: ice_number == 5, formula: 0.28 mm/year}
      - {when: ice_number == 4, formula: 0.26 mm/year}
      - {when: otherwise, formula: member.wear}
    examples:
      - {given: {member.wear: 0.17, ice_class: Arc6}, value: 0.300, source: Guide on 3.10.4.1}
      - {given: {member.wear: 0.17, ice_class: Arc5}, value: 0.2800, source: Guide on 3.10.4.1}
      - {given: {member.wear: 0.17, ice_class: Arc4}, value: 0.2600, source: Guide on 3.10.4.1}
      - {given: {member.wear: 0.17, ice_class: Ice3}, value: 0.1700, source: Guide on 3.10.4.1}
  regions_listed:
    title: {en: Each region has a member, ru: В каждом районе есть связь}
    formula: all(any(first_given(m.ice_region == x, no) for m in members) for x in ice_regions)

criteria:
  ice-regions:
    title:
      en: Members are given for each region of ice strengthening
      ru: Для каждого района ледовых усилений заданы связи
    clause: 3.10.1.3
    applies: ice_number >= 2
    reason: {en: the guide gives no ice load for this ship, ru: для этого судна пособие не задаёт ледовой нагрузки}
    require: >-
      if regions_listed then yes else undetermined('a region of ice strengthening has no member with its ice_region',
      'для одного из районов ледовых усилений нет связи с таким ice_region')
    auxiliary: yes
    examples:
      - {sample: ice, given: {ice_class: Ice2}, outcome: pass, source: Guide on 3.10.1.3}
      - {sample: ice, given: {ice_class: Ice1}, outcome: not-applicable, source: Guide on 3.10.1.3}
      - {sample: ice, outcome: undetermined, source: "Arc4 needs BII too, Guide 3.5"}

reports:
  ice:
    title: {en: Ice load and belt, ru: Ледовая нагрузка и пояс}
    clause: 3.10.3
    each: ship
    when: ice_number >= 1
    show: [belt_pressure, patch_height, patch_length, belt_above, belt_below, belt_overlap]
