# Stresses at the sections that clause 1 names, and the brackets that are offered to a pipe which fails.
tables:
  bracket_factors:
    title:
      en: Reduction of stress by four brackets, by their thickness and length
      ru: Коэффициент снижения напряжений четырьмя кницами по их толщине и длине
    clause: Table 2
    symbol: K
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    assumption:
      en: The table is read linearly, with net thicknesses.
      ru: Таблица интерполируется линейно, по толщинам за вычетом износа.
    columns: [0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.0]
    rows:
      0.7: [1.11, 1.21, 1.33, 1.47, 1.62, 1.79, 1.97, 2.16, 2.37, 2.59, 2.82, 3.07, 3.33, 3.60, 3.88]
      0.8: [1.20, 1.32, 1.47, 1.63, 1.80, 2.00, 2.21, 2.43, 2.67, 2.92, 3.19, 3.48, 3.77, 4.08, 4.41]
      0.9: [1.29, 1.44, 1.60, 1.79, 1.99, 2.21, 2.45, 2.70, 2.97, 3.26, 3.56, 3.88, 4.22, 4.57, 4.92]
      1.0: [1.39, 1.55, 1.74, 1.95, 2.17, 2.42, 2.68, 2.97, 3.27, 3.59, 3.93, 4.29, 4.66, 5.05, 5.46]

quantities:
  net:
    title: {en: "Thickness, less corrosion", ru: Толщина за вычетом износа}
    clause: "3.1"
    symbol: t
    takes: {gross: mm}
    labels: {gross: t_0}
    unit: mm
    formula: gross - 2 mm
    valid:
      - when: gross > 2 mm
        text:
          en: corrosion leaves nothing of the wall or the weld
          ru: после вычета износа от стенки или шва ничего не остаётся
    examples:
      - {arguments: [2.1], value: 0.100, source: 2.1 - 2}
      - {arguments: [2], value: undetermined, source: 2 - 2 leaves nothing}
  pipe.least_width:
    title: {en: Least outer dimension of the pipe, ru: Наименьший наружный размер трубы}
    unit: mm
    formula: if pipe.shape == 'round' then pipe.width else pipe.side
    examples:
      - {sample: pipe, value: 168, source: Its diameter}
      - {sample: box, value: 100, source: Its lesser side}
  pipe.box_modulus:
    title:
      en: Section modulus of a rectangular pipe about one axis
      ru: Момент сопротивления прямоугольной трубы относительно одной оси
    clause: "3.1"
    symbol: W_i
    takes: {across: mm, along: mm, wall: mm}
    labels: {across: b_1, along: b_2, wall: t}
    unit: cm3
    formula: (across * along ^ 3 - (across - 2 * wall) * (along - 2 * wall) ^ 3) / (6 * along)
  pipe.modulus:
    title: {en: Section modulus, ru: Момент сопротивления}
    clause: "3.1"
    certainty: rebuilt
    symbol: W
    takes: {wall: mm}
    labels: {wall: t}
    unit: cm3
    formula: >-
      if pipe.shape == 'round' then pi * (pipe.width - wall) ^ 2 * wall / 4
      else min(pipe.box_modulus(pipe.side, pipe.width, wall), pipe.box_modulus(pipe.width, pipe.side, wall))
    examples:
      - {sample: pipe, arguments: [6.5], value: 133.15, source: pi x 161.5^2 x 6.5 / 4}
      - {sample: box, arguments: [10], value: 179.73, source: (100^3 x 200 - 80^3 x 180) / 600}
  pipe.torsion_modulus:
    title: {en: Section modulus in torsion, ru: Момент сопротивления кручению}
    clause: "3.2"
    certainty: rebuilt
    symbol: W_t
    takes: {wall: mm}
    labels: {wall: t}
    unit: cm3
    formula: >-
      if pipe.shape == 'round' then pi * (pipe.width - wall) ^ 2 * wall / 2
      else 2 * wall * (pipe.side - wall) * (pipe.width - wall)
  pipe.steel_area:
    title: {en: Area of the section, ru: Площадь сечения}
    clause: "3.3"
    certainty: rebuilt
    symbol: F
    takes: {wall: mm}
    labels: {wall: t}
    unit: cm2
    formula: >-
      if pipe.shape == 'round' then pi * (pipe.width - wall) * wall
      else 2 * wall * (pipe.side + pipe.width - 2 * wall)
  pipe.shear_stress:
    title: {en: Shear stress, ru: Касательное напряжение}
    clause: 3.2, 3.3
    certainty: rebuilt
    symbol: τ
    takes: {z: m, wall: mm}
    labels: {wall: t}
    unit: MPa
    formula: pipe.torque / pipe.torsion_modulus(wall) + pipe.shear(z) / pipe.steel_area(wall)
    examples:
      - {sample: pipe, arguments: [0, 6.5], value: 12.291, source: 40534 / 3297.9}
      - {sample: cranked, arguments: [0, 6.5], value: 63.414, source: "Clause 3.2, 3.3, worked separately"}
      - {sample: [cranked, box], arguments: [0, 10], value: 84.052, source: "Clause 3.2, 3.3, worked separately"}
  pipe.stress:
    title: {en: Equivalent stress in the pipe without brackets, ru: Эквивалентное напряжение в трубе без книц}
    clause: "3.4"
    symbol: σ_e
    takes: {z: m, wall: mm}
    labels: {wall: t}
    unit: MPa
    formula: sqrt((pipe.moment(z) / pipe.modulus(wall)) ^ 2 + 3 * pipe.shear_stress(z, wall) ^ 2)
  pipe.limit:
    title: {en: Permissible stress, ru: Допускаемое напряжение}
    clause: "3.4"
    symbol: {en: σ_lim, ru: σ_доп}
    unit: MPa
    formula: 0.8 * pipe.yield
    examples: [{given: {pipe.wall: 8}, value: 160.0, source: 0.8 x 200}]
  pipe.table_gain:
    title: {en: Reduction of stress by four brackets, ru: Коэффициент снижения напряжений четырьмя кницами}
    clause: Table 2
    symbol: K
    formula: bracket_factors(net(pipe.bracket_thickness) / net(pipe.sleeve_wall), pipe.bracket_length / pipe.width)
  pipe.goes_by_table:
    title: {en: Table 2 applies to the brackets, ru: К кницам применима табл. 2}
    negated: {en: Table 2 is not used for the brackets, ru: Табл. 2 для книц не используется}
    clause: "3.4"
    formula: pipe.brackets == 4 and pipe.shape == 'round' and not given(pipe.base_modulus)
  pipe.bracketed_stress:
    title: {en: "Stress at the deck, by the stated modulus", ru: Напряжение у палубы по заданному моменту сопротивления}
    clause: "3.4"
    symbol: σ_d
    takes: {wall: mm}
    labels: {wall: t}
    unit: MPa
    formula: >-
      sqrt((pipe.deck_moment / (pipe.base_modulus * min(wall / net(pipe.sleeve_wall), 1))) ^ 2
      + 3 * pipe.shear_stress(0, wall) ^ 2)
    examples:
      - {sample: pipe, given: {pipe.base_modulus: 200}, arguments: [7], value: 132.28,
         source: "Clause 3.4, worked separately"}
      - {sample: pipe, given: {pipe.base_modulus: 200}, arguments: [5.2], value: 165.61,
         source: "Clause 3.4, worked separately"}
  pipe.at_deck:
    title: {en: Stress at the deck, ru: Напряжение у палубы}
    clause: "3.4"
    symbol: σ_d
    working: hidden
    takes: {wall: mm}
    labels: {wall: t}
    unit: MPa
    formula: >-
      if pipe.brackets == 0 then pipe.stress(0, wall)
      else if pipe.goes_by_table then pipe.stress(0, wall) / pipe.table_gain
      else pipe.bracketed_stress(wall)
    examples:
      - {sample: bracketed, given: {pipe.base_modulus: 200}, arguments: [6.5], value: 132.51,
         source: "Clause 3.4, worked separately"}
  pipe.bare_stress:
    title: {en: Stress at the deck without brackets, ru: Напряжение у палубы без книц}
    clause: "3.4"
    symbol: σ_0
    unit: MPa
    formula: pipe.stress(0, net(pipe.sleeve_wall))
  pipe.deck_stress:
    title: {en: Stress at the deck, ru: Напряжение у палубы}
    symbol: σ_d
    unit: MPa
    formula: pipe.at_deck(net(pipe.sleeve_wall))
  pipe.has_sleeve:
    title: {en: The pipe stands on a deck sleeve, ru: Труба стоит на палубном стакане}
    negated: {en: The pipe has no deck sleeve, ru: Труба не имеет палубного стакана}
    clause: "1"
    formula: given(pipe.sleeve) or (stated(pipe.sleeve_wall) and pipe.sleeve_wall != pipe.wall)
  pipe.thinner_wall:
    title:
      en: The thinner of the pipe and the sleeve, less corrosion
      ru: Меньшая из толщин трубы и стакана за вычетом износа
    symbol: t
    unit: mm
    formula: net(min(pipe.wall, pipe.sleeve_wall))
  pipe.joint_gain:
    title: {en: Reduction of stress by the brackets at the joint, ru: Коэффициент снижения напряжений кницами у стыка}
    clause: "1"
    symbol: K_j
    # Table 2 gains faster than the length grows: at half of 1.2 diameters it keeps a ninth to a quarter of its gain.
    formula: 1 + (pipe.bare_stress / pipe.deck_stress - 1) * max(1 - pipe.sleeve / pipe.bracket_height, 0) ^ 3
    assumption:
      en: The brackets are triangles, and their gain falls as the cube of their length at the joint.
      ru: Кницы приняты треугольными; их эффект убывает как куб их длины на уровне стыка.
  pipe.joint_stress:
    title: {en: Stress at the joint to the sleeve, ru: Напряжение у стыка со стаканом}
    clause: "1"
    symbol: σ_j
    unit: MPa
    formula: pipe.stress(pipe.sleeve, pipe.thinner_wall) / (if pipe.brackets == 0 then 1 else pipe.joint_gain)
    examples:
      - {sample: sleeved, given: {pipe.bracket_height: 0.3}, value: 242.93,
         source: With no brackets their height gains nothing}
      - {sample: [bracketed, sleeved], value: 222.36, source: "The bare joint's stress, over 1 + 0.74 x 0.5^3"}
  pipe.top_stress:
    title: {en: Stress at the top of the brackets, ru: Напряжение у верха книц}
    clause: "1"
    symbol: σ_k
    unit: MPa
    formula: >-
      pipe.stress(pipe.bracket_height,
      net(if pipe.has_sleeve and pipe.sleeve > pipe.bracket_height then pipe.sleeve_wall else pipe.wall))
    examples:
      - {sample: [bracketed, sleeved], given: {pipe.sleeve: 0.3}, value: 181.13, source: "Clause 1, worked separately"}
      - {sample: [bracketed, sleeved], given: {pipe.sleeve: 0.31}, value: 114.90, source: "Clause 1, worked separately"}
  pipe.upper_stress:
    title: {en: Stress above the brackets or the sleeve, ru: Напряжение над кницами или стаканом}
    symbol: σ_u
    unit: MPa
    formula: >-
      if pipe.brackets == 0 then pipe.joint_stress
      else if pipe.has_sleeve then max(pipe.top_stress, pipe.joint_stress)
      else pipe.top_stress
    examples:
      - {sample: [bracketed, sleeved], given: {pipe.sleeve: 0.05}, value: 201.55,
         source: "The joint governs: 287.86 over 1 + 0.74 x (0.25 / 0.3)^3"}
      - {sample: [bracketed, sleeved], given: {pipe.joint_stress: 150}, value: 181.13,
         source: "Clause 1, worked separately: the top of the brackets governs"}
  pipe.weld_stress:
    title: {en: Stress in the weld, ru: Напряжение в шве}
    clause: "4"
    symbol: σ_w
    unit: MPa
    # The clause names the formulas of the bare ring, and the brackets' own welds are not known.
    formula: pipe.stress(0, net(0.7 * pipe.weld_leg))
  pipe.heeded:
    title: {en: Stress in the pipe sheltered by a bulwark, ru: "Напряжение в трубе, защищённой фальшбортом"}
    clause: Table 1
    working: hidden
    takes: {sheltered: MPa, open: MPa}
    unit: MPa
    formula: sheltered
    warn:
      - when: sheltered <= pipe.limit < open
        text:
          en: >-
            the requirement is met only because the bulwark is credited, which IACS UR S27 does not allow; without it
            the stress is {open | MPa}
          ru: >-
            требование выполняется лишь с учётом фальшборта, что УТ МАКО S27 не допускает; без него напряжение {open |
            MPa}
    examples:
      - {sample: pipe, arguments: [188, 189], value: 188, says: UR S27, source: The limit is 0.8 x 235 = 188}
      - {sample: pipe, arguments: [150, 188], value: 150, does_not_say: UR S27, source: It passes in the open too}
  pipe.least_bracket_ratio:
    title: {en: "Least length of four brackets, in diameters", ru: "Наименьшая длина четырёх книц, в диаметрах"}
    clause: Table 2
    formula: first(x for x in steps(0.6, 2, 0.1) where pipe.bare_stress / bracket_factors(1, x) <= pipe.limit)
    unpinned: {2: "the last column of the table, beyond which it refuses"}
    examples: [{given: {pipe.bare_stress: 546, pipe.limit: 100}, value: 2.0, source: "The last cell of Table 2, 5.46"}]
  pipe.offered_length:
    title: {en: Least length of four brackets, ru: Наименьшая длина четырёх книц}
    unit: mm
    formula: ceil(pipe.width * pipe.least_bracket_ratio, 1 mm)
    valid:
      - {when: pipe.shape == 'round', text: {en: the table is for round pipes, ru: таблица относится к круглым трубам}}
    examples:
      - {sample: pipe, given: {pipe.yield: 120}, value: 168.0,
         source: "197.6 / 96 = 2.06 asks K = 2.17, at one diameter"}
  pipe.offered_height:
    title: {en: Least height of the brackets, ru: Наименьшая высота книц}
    unit: m
    formula: >-
      ceil(lowest(pipe.stress(z, net(pipe.wall)) <= pipe.limit
      for z in [0 m, if pipe.offset == 0 then pipe.height else pipe.crank_start]), 1 cm)
    unpinned: {"pipe.stress(z, net(pipe.wall)) <= pipe.limit": a search by halving cannot tell the strictness}
    examples:
      - {sample: pipe, value: 0.040000, source: "Clause 3.4, worked separately"}
      - {sample: cranked, given: {pipe.yield: 250}, value: 0.14000, source: "Clause 3.4, worked separately"}
