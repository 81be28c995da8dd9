# Pillars, struts and cross ties.
inputs:
  member.load_area:
    title: {en: Area of deck that the pillar supports, ru: Поддерживаемая площадь палубы}
    symbol: S
    unit: m2
    above: 0
    likely:
      holds: 0.1 m2 <= member.load_area <= length * breadth
      text:
        en: the value is seldom under {0.1 m2 | m2} or over {length * breadth | m2}
        ru: значение редко бывает меньше {0.1 m2 | m2} или больше {length * breadth | m2}
    examples:
      - {sample: size, given: {member.load_area: 1600}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.load_area: 1680}, outcome: undetermined, source: Past the margin}
  member.load_above:
    title: {en: Load from the pillars above, ru: Нагрузка от пиллерсов выше}
    symbol: P_a
    unit: kN
    min: 0
    descriptive: yes
    likely:
      holds: member.load_above <= 50000 kN
      text: {en: "the value is seldom over {50000 kN | kN}", ru: "значение редко бывает больше {50000 kN | kN}"}
    examples:
      - {given: {member.load_above: 50000}, outcome: pass, source: On the margin}
      - {given: {member.load_above: 52500}, outcome: undetermined, source: Past the margin}
  member.pad:
    title: {en: Thickness of a pad in place of brackets, ru: Толщина накладки вместо книц}
    unit: mm
    above: 0
    likely:
      holds: 2 mm <= member.pad <= 200 mm
      text:
        en: the value is seldom under {2 mm | mm} or over {200 mm | mm}
        ru: значение редко бывает меньше {2 mm | mm} или больше {200 mm | mm}
    examples:
      - {given: {member.pad: 200}, outcome: pass, source: On the margin}
      - {given: {member.pad: 210}, outcome: undetermined, source: Past the margin}
  member.pad_diameter:
    title: {en: Diameter of the pad, ru: Диаметр накладки}
    unit: mm
    above: 0
    likely:
      holds: 20 mm <= member.pad_diameter <= 4000 mm
      text:
        en: the value is seldom under {20 mm | mm} or over {4000 mm | mm}
        ru: значение редко бывает меньше {20 mm | mm} или больше {4000 mm | mm}
    examples:
      - {given: {member.pad_diameter: 4000}, outcome: pass, source: On the margin}
      - {given: {member.pad_diameter: 4200}, outcome: undetermined, source: Past the margin}
  member.inertia:
    title: {en: Least moment of inertia of a column, ru: Наименьший момент инерции стойки}
    symbol: i
    unit: cm4
    above: 0
    asked: yes
    otherwise: member.tube_inertia
    descriptive: yes
    likely:
      holds: member.inertia <= 100 * member.area ^ 2
      text: {en: "no section of {member.area} has so much", ru: "у сечения площадью {member.area} такого не бывает"}
    witness: {when: member.tube, tolerance: 0.05 * member.inertia, safe: lower}
    examples:
      - {sample: pillar, given: {member.inertia: 3100}, outcome: pass, source: A tube of 219 by 8 mm has 2955 cm4}
      - sample: pillar
        given: {member.inertia: 3200}
        outcome: undetermined
        source: A tube of 219 by 8 mm has 2955 cm4
      - {given: {member.area: 8, member.inertia: 300000}, outcome: undetermined, source: "30 cm4, written in mm4"}
  member.perimeter:
    title: {en: Perimeter of the section, ru: Периметр сечения}
    symbol: u_p
    unit: mm
    above: 0
    asked: yes
    otherwise: pi * member.diameter
    descriptive: yes
    likely:
      holds: member.perimeter >= 50 mm
      text: {en: "the value is seldom under {50 mm | mm}", ru: "значение редко бывает меньше {50 mm | mm}"}
    witness: {when: member.tube, tolerance: 0.05 * member.perimeter, safe: higher}
    examples:
      - {given: {member.perimeter: 50}, outcome: pass, source: On the margin}
      - {given: {member.perimeter: 47.5}, outcome: undetermined, source: Past the margin}
      - {sample: pillar, given: {member.perimeter: 600}, outcome: undetermined, source: pi x 219 = 688}

quantities:
  member.tube_inertia:
    title: {en: Moment of inertia of the tube, ru: Момент инерции трубы}
    symbol: i
    unit: cm4
    formula: member.area * (member.diameter ^ 2 + (member.diameter - 2 * member.thickness) ^ 2) / 16
    examples:
      - {sample: pillar, value: 2955.43, source: pi / 64 x (21.9^4 - 20.3^4)}
  member.column_load:
    title: {en: Load on the column, ru: Нагрузка на стойку}
    clause: 2.9.3
    symbol: P
    unit: kN
    formula: >-
      member.pressure * member.load_area + (if member.kind in ['pillar', 'bulkhead-pillar'] then member.load_above
      else 0)
  member.column_stress:
    title: {en: Euler stress of the column, ru: Эйлерово напряжение стойки}
    clause: 1.6.5.4
    certainty: rebuilt
    symbol: σ_e
    unit: MPa
    empirical: {member.inertia: cm4, member.area: cm2, member.span: m}
    formula: 206 * member.inertia / (member.area * member.span ^ 2)
    examples:
      - {given: {member.inertia: 3000, member.area: 50, member.span: 4}, value: 772.5, source: 206 x 3000 / (50 x 4^2)}
  member.column_critical:
    title: {en: Critical stress of the column, ru: Критическое напряжение стойки}
    clause: 1.6.5.3
    symbol: σ_cr
    unit: MPa
    formula: critical(member.column_stress, member.yield)
  member.column_depth:
    title: {en: Depth of the column's section, ru: Высота сечения стойки}
    symbol: h_c
    unit: mm
    formula: if member.tube then member.diameter else member.web_height
  member.column_wear:
    title: {en: Corrosion addition to the area, ru: Надбавка к площади на износ}
    symbol: Δf
    unit: cm2
    empirical: {member.column_depth: mm, member.allowance: mm, member.perimeter: mm}
    cases:
      - {when: member.kind == 'strut', formula: 0.01 * member.column_depth * member.allowance}
      - when: member.kind in ['pillar', 'bulkhead-pillar'] and member.tube
        formula: 0.01 * member.perimeter * member.allowance
      - {when: otherwise, formula: 0.005 * member.perimeter * member.allowance}
  member.column_area:
    title: {en: Required area of the column, ru: Требуемая площадь стойки}
    symbol: {en: f_req, ru: f_тр}
    unit: cm2
    empirical: {member.column_load: kN, member.stress: MPa, member.column_wear: cm2, member.column_critical: MPa}
    cases:
      - when: member.kind == 'strut'
        clause: 2.4.4.7
        certainty: recalled
        formula: 5 * member.column_load / (0.6 * member.stress) + member.column_wear
      - when: member.kind == 'cross-tie'
        clause: 3.5.4
        certainty: rebuilt
        formula: 25 * member.column_load / member.column_critical + member.column_wear
      - when: otherwise
        clause: 2.9.4
        certainty: recalled
        formula: 20 * member.column_load / member.column_critical + member.column_wear
    examples:
      - sample: ship
        given: {member.column_critical: 200, member.kind: strut, member.column_load: 400, member.web_height: 80,
                member.wear: 0.1}
        value: 15.1444
        source: 5 x 400 / (0.6 x 235) + 0.1 x 8 x 1.2
      - sample: pillar
        given: {member.column_critical: 200, member.kind: strut}
        value: 16.8124
        source: 5 x 400 / (0.6 x 235) + 0.1 x 21.9 x 1.2
      - sample: pillar
        given: {member.column_critical: 200, member.kind: cross-tie}
        value: 54.1281
        source: 25 x 400 / 200 + 0.05 x pi x 21.9 x 1.2
  member.least_column_stress:
    title: {en: Least Euler stress, ru: Наименьшее эйлерово напряжение}
    unit: MPa
    cases:
      - {when: member.kind == 'strut', formula: 2.06 * member.stress}
      - {when: otherwise, formula: 200 MPa}
  member.least_pad:
    title: {en: Least thickness of the pad, ru: Наименьшая толщина накладки}
    clause: 2.9.2
    certainty: recalled
    symbol: s
    unit: mm
    empirical: {member.column_load: kN}
    formula: member.column_load / 300 + 10
    examples:
      - {given: {member.column_load: 200}, value: 10.6667, source: 200 / 300 + 10}

criteria:
  column-area:
    title: {en: "Area of a pillar, strut or cross tie", ru: Площадь пиллерса или распорки}
    clause: 2.9.4
    unit: cm2
    applies: member.form == 'column'
    require: member.area >= member.column_area
    examples:
      - sample: pillar
        given: {member.column_critical: 200}
        actual: 53.0301
        required: ">= 48.2561"
        outcome: pass
        source: pi x 21.1 x 0.8; 20 x 400 / 200 + 0.01 x pi x 219 x 1.2
      - sample: pillar
        given: {member.column_critical: 200, member.load_above: 100}
        required: 58.2561
        outcome: fail
        source: 20 x 500 / 200 + 0.01 x pi x 219 x 1.2
  column-stiffness:
    title:
      en: Euler stress of a strut, or of a bulkhead's stiffener under a deck web
      ru: Эйлерово напряжение распорки или стойки переборки под рамной связью
    clause: 2.4.4.7, 2.7.4
    unit: MPa
    applies: member.kind in ['strut', 'bulkhead-pillar']
    require: member.column_stress >= member.least_column_stress
    examples:
      - {sample: pillar, given: {member.kind: strut}, required: ">= 484.1", outcome: pass, source: 206 x 0.01 x 235}
      - sample: pillar
        given: {member.kind: bulkhead-pillar, member.span: 8}
        required: 200
        outcome: fail
        source: Guide 5.2
  pillar-pad:
    title: {en: Pad under a pillar, ru: Накладка под пиллерсом}
    clause: 2.9.2
    certainty: recalled
    applies: member.kind == 'pillar' and (given(member.pad) or given(member.pad_diameter))
    require: >-
      member.column_load < 250 kN and member.pad >= member.least_pad and member.pad_diameter >= member.diameter + 6
      * member.pad
    examples:
      - sample: pillar
        given: {member.column_load: 240, member.pad: 10.8, member.pad_diameter: 283.8}
        outcome: pass
        source: 240 / 300 + 10 = 10.8; 219 + 6 x 10.8 = 283.8
      - sample: pillar
        given: {member.column_load: 240, member.pad: 10.8, member.pad_diameter: 283}
        outcome: fail
        source: 240 / 300 + 10 = 10.8; 219 + 6 x 10.8 = 283.8
      - sample: pillar
        given: {member.column_load: 240, member.pad: 10.7, member.pad_diameter: 283.8}
        outcome: fail
        source: 240 / 300 + 10 = 10.8; 219 + 6 x 10.8 = 283.8
      - sample: pillar
        given: {member.column_load: 250, member.pad: 12, member.pad_diameter: 300}
        outcome: fail
        source: From 250 kN a pillar needs brackets, Guide 6.1

samples:
  pillar:
    sample: ship
    given: {member.kind: pillar, member.diameter: 219, member.thickness: 8, member.span: 4, member.pressure: 20,
            member.load_area: 20, member.load_above: 0, member.wear: 0.1}
