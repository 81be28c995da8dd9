# Buckling of the members that the hull girder compresses.
inputs:
  member.stiffeners:
    title: {en: Type of transverse framing, ru: Тип поперечного набора}
    type: choice
    choices: [flat, bulb, tee, web]
    labels:
      flat: {en: flat bars, ru: полосы}
      bulb: {en: bulb flats, ru: полособульбы}
      tee: {en: tees, ru: тавры}
      web: {en: floors or deep members, ru: флоры или рамные связи}
    default: flat
    descriptive: yes
    trusted: Only the drawings show them. The default is the strictest.
  member.shear_stress:
    title: {en: Shear stress (the source has no formula), ru: Касательное напряжение (формулы в источнике нет)}
    symbol: τ
    unit: MPa
    min: 0
    likely:
      holds: member.shear_stress == 0 or 1 MPa <= member.shear_stress <= 1000 MPa
      text:
        en: the value is seldom under {1 MPa | MPa} or over {1000 MPa | MPa}
        ru: значение редко бывает меньше {1 MPa | MPa} или больше {1000 MPa | MPa}
    examples:
      - {given: {member.shear_stress: 1000}, outcome: pass, source: On the margin}
      - {given: {member.shear_stress: 1050}, outcome: undetermined, source: Past the margin}
  member.euler_shear:
    title:
      en: Euler shear stress (the source has no formula)
      ru: Эйлерово касательное напряжение (формулы в источнике нет)
    symbol: τ_e
    unit: MPa
    above: 0
    likely:
      holds: member.euler_shear <= 20000 MPa
      text: {en: "the value is seldom over {20000 MPa | MPa}", ru: "значение редко бывает больше {20000 MPa | MPa}"}
    examples:
      - {given: {member.euler_shear: 20000}, outcome: pass, source: On the margin}
      - {given: {member.euler_shear: 21000}, outcome: undetermined, source: Past the margin}

tables:
  edge_factor:
    title: {en: Factor for the framing's restraint, ru: Коэффициент заделки кромок}
    clause: 1.6.5.5
    symbol: ε
    rows: {flat: 1.05, bulb: 1.1, tee: 1.21, web: 1.3}

quantities:
  compression:
    title: {en: Greatest compressive stress from hull bending, ru: Наибольшее сжимающее напряжение от общего изгиба}
    clause: Guide (7.15)
    symbol: σ_c
    takes: {z: m}
    unit: MPa
    formula: max(hogging * (neutral_axis - z), sagging * (neutral_axis - z), 0) / girder_inertia
    examples:
      - given: {hogging: 300000, sagging: -240000, neutral_axis: 3.7, girder_inertia: 8}
        arguments: [8.5]
        value: 144
        source: 240 x 4.8 / 8
  critical:
    title: {en: Critical stress, ru: Критическое напряжение}
    clause: 1.6.5.3
    symbol: σ_cr
    takes: {euler: MPa, yield: MPa}
    labels: {euler: σ_e, yield: R_eH}
    unit: MPa
    cases:
      - {when: euler <= yield / 2, formula: euler}
      - {when: otherwise, formula: yield * (1 - yield / (4 * euler))}
    unpinned: {euler <= yield / 2: both cases give half the yield stress there}
    examples:
      - {arguments: [110, 235], value: 110, source: Guide on 1.6.5.3}
      - {arguments: [125, 235], value: 124.55, source: 235 x (1 - 235 / (4 x 125))}
  member.compressed:
    title: {en: The member may buckle under hull bending, ru: Связь может потерять устойчивость при общем изгибе}
    formula: length >= 60 m and member.continuous and not member.round
    examples:
      - {given: {member.kind: bottom, length: 60}, value: yes, source: "Guide 7.3: from 60 m"}
      - {given: {member.kind: bottom, length: 59}, value: no, source: "Guide 7.3: from 60 m"}
  member.compression_margin:
    title: {en: Safety factor against buckling, ru: Коэффициент запаса устойчивости}
    clause: 1.6.5.2
    symbol: k
    cases:
      - {when: member.form == 'beam', formula: 1.1}
      - {when: otherwise, formula: 1}
  member.design_compression:
    title: {en: "Compressive stress, with the safety factor", ru: Сжимающее напряжение с запасом}
    clause: 1.6.5.2
    symbol: kσ_c
    unit: MPa
    formula: member.compression_margin * max(compression(member.z), compression(member.z2))
  member.plate_n:
    title: {en: Buckling factor of the plate, ru: Коэффициент устойчивости пластины}
    clause: 1.6.5.5
    symbol: n
    cases:
      - {when: member.framing == 'longitudinal', formula: 4}
      - when: otherwise
        formula: edge_factor(member.stiffeners) * (member.span / member.spacing + member.spacing / member.span) ^ 2
  member.loaded_edge:
    title: {en: Side of the panel across the compression, ru: Сторона пластины поперёк сжатия}
    clause: 1.6.5.5
    symbol: b_c
    unit: m
    formula: if member.framing == 'longitudinal' then member.spacing else member.long_side
  member.plate_buckling:
    title: {en: Euler stress of a plate 1 mm thick, ru: Эйлерово напряжение пластины толщиной 1 мм}
    clause: 1.6.5.5
    symbol: σ_1
    unit: MPa
    empirical: {member.loaded_edge: m}
    formula: 0.185 * member.plate_n / member.loaded_edge ^ 2
    examples:
      - sample: deck
        given: {member.framing: transverse}
        value: 0.489418
        source: 0.185 x 1.05 x (3 + 1 / 3)^2 / 2.1^2
      - sample: deck
        given: {member.framing: transverse, member.spacing: 2.1, member.span: 0.7}
        value: 0.489418
        source: The same panel, with its sides exchanged; 0.185 x 1.05 x (3 + 1 / 3)^2 / 2.1^2
  member.net_share:
    title: {en: Share of a profile that corrosion leaves, ru: "Доля профиля, остающаяся после износа"}
    symbol: ν
    formula: member.net_web / member.thickness
  member.net_area:
    title: {en: "Area of the profile, less corrosion", ru: Площадь профиля за вычетом износа}
    symbol: f'
    unit: cm2
    formula: member.area * member.net_share
  member.centroid:
    title: {en: Height of the profile's centroid, ru: Высота центра тяжести профиля}
    symbol: y_0
    unit: cm
    cases:
      - {when: member.rolled, formula: bulbs.centroid(member.profile)}
      - {when: otherwise, formula: member.web_height * (1 - member.web_area / (2 * member.area))}
    examples:
      - {given: {member.profile: tee 25a}, value: 18.6224, source: (15 x 12.5 + 14.4 x 25) / 29.4}
  member.profile_inertia:
    title: {en: Moment of inertia of the profile alone, ru: Момент инерции профиля без пояска}
    symbol: i_p
    unit: cm4
    cases:
      - {when: member.rolled, formula: bulbs.inertia(member.profile)}
      - when: otherwise
        formula: member.web_height ^ 2 * (member.area - 2 * member.web_area / 3) - member.area * member.centroid ^ 2
    examples:
      - {given: {member.profile: tee 25a}, value: 1929.21, source: 15 x 25^2 / 12 + 15 x 14.4 / 29.4 x 12.5^2}
  member.buckling_plate:
    title: {en: "Area of the attached plating, less corrosion", ru: Площадь присоединённого пояска за вычетом износа}
    symbol: f'_p
    unit: cm2
    formula: member.spacing * max(member.plating - member.allowance, 0)
  member.net_inertia:
    title: {en: "Moment of inertia with the plating, less corrosion", ru: Момент инерции с пояском за вычетом износа}
    clause: 1.6.5.4
    symbol: i
    unit: cm4
    formula: >-
      member.profile_inertia * member.net_share + member.centroid ^ 2 * member.net_area * member.buckling_plate
      / (member.net_area + member.buckling_plate)
    assumption:
      en: Corrosion takes the same share of a whole profile as of its web.
      ru: Износ уменьшает весь профиль в той же доле, что и его стенку.
  member.bar_stress:
    title: {en: Euler stress of the member as a bar, ru: Эйлерово напряжение балки как стержня}
    clause: 1.6.5.4
    certainty: rebuilt
    symbol: σ_e
    unit: MPa
    empirical: {member.net_inertia: cm4, member.net_area: cm2, member.buckling_plate: cm2, member.span: m}
    formula: 206 * member.net_inertia / ((member.net_area + member.buckling_plate) * member.span ^ 2)
  member.web_buckling:
    title: {en: Euler stress of the web, ru: Эйлерово напряжение стенки}
    clause: 1.6.5.4
    certainty: rebuilt
    symbol: σ_ew
    unit: MPa
    formula: 783000 MPa * (member.net_web / member.web_height) ^ 2
  member.euler_stress:
    title: {en: Euler stress, ru: Эйлерово напряжение}
    symbol: σ_e
    unit: MPa
    cases:
      - {when: member.form == 'plate', clause: 1.6.5.5, formula: member.plate_buckling * (member.net_web / 1 mm) ^ 2}
      - when: member.form == 'web'
        clause: 1.6.5.4
        certainty: rebuilt
        formula: min(member.bar_stress, member.web_buckling)
      - {when: otherwise, clause: 1.6.5.4, certainty: rebuilt, formula: member.bar_stress}
    examples:
      - sample: longitudinal
        given: {member.profile: bulb 20a}
        value: 1834.2
        source: 206 x (0.76 x 1083.4 + 12.35^2 x 20.786 x 60.2 / 80.986) / (80.986 x 2.1^2)
      - {sample: web, value: 313.2, source: 783000 x (8 / 400)^2}
  member.critical_stress:
    title: {en: Critical stress, ru: Критическое напряжение}
    clause: 1.6.5.3
    symbol: σ_cr
    unit: MPa
    formula: critical(member.euler_stress, member.yield)
  member.needed_euler:
    title:
      en: Euler stress at which the member does not buckle
      ru: Эйлерово напряжение, при котором устойчивость обеспечена
    clause: 1.6.5.3
    unit: MPa
    cases:
      - {when: member.design_compression <= member.yield / 2, formula: member.design_compression}
      - {when: otherwise, formula: member.yield ^ 2 / (4 * (member.yield - member.design_compression))}
    unpinned: {member.design_compression <= member.yield / 2: both cases give half the yield stress there}
    examples:
      - {given: {member.yield: 235, member.design_compression: 108}, value: 108, source: Guide on 1.6.5.3}
      - {given: {member.yield: 235, member.design_compression: 125}, value: 125.511, source: 235^2 / (4 x (235 - 125))}
  member.stable_thickness:
    title: {en: Thickness at which the plate does not buckle, ru: "Толщина, при которой устойчивость обеспечена"}
    unit: mm
    formula: member.allowance + 1 mm * sqrt(member.needed_euler / member.plate_buckling)
    examples:
      - sample: deck
        given: {member.design_compression: 100}
        value: 9.33733
        source: 1.2 + 0.7 x sqrt(100 / (0.185 x 4))
  member.unbuckled_thickness:
    title:
      en: Least thickness that does not buckle, in half millimetres
      ru: Наименьшая устойчивая толщина, с шагом 0,5 мм
    unit: mm
    formula: ceil(max(member.stable_thickness, first_given(member.required_thickness, 0)), 0.5 mm)
  member.critical_shear:
    title: {en: Critical shear stress, ru: Критическое касательное напряжение}
    clause: 1.6.5.3
    certainty: recalled
    symbol: τ_cr
    unit: MPa
    cases:
      - {when: member.euler_shear <= 0.29 * member.yield, formula: member.euler_shear}
      - {when: otherwise, formula: member.yield * (0.58 - 0.08 * member.yield / member.euler_shear)}
    examples:
      - {given: {member.yield: 235, member.euler_shear: 68.15}, value: 68.15, source: Guide on 1.6.5.3}
      - {given: {member.yield: 235, member.euler_shear: 70}, value: 73.1857, source: 235 x (0.58 - 0.08 x 235 / 70)}

criteria:
  buckling:
    title: {en: Buckling of a plate, ru: Устойчивость пластины}
    clause: 1.6.5.2
    unit: MPa
    applies: member.form == 'plate' and member.compressed
    require: member.design_compression <= member.critical_stress
    advice:
      en: a thickness of {member.unbuckled_thickness} would be sufficient
      ru: достаточна толщина {member.unbuckled_thickness}
    examples:
      - sample: deck
        given: {sagging: -240000}
        actual: 144
        required: <= 116.95
        outcome: fail
        says: 11.5 mm
        source: 240 x 4.8 / 8; 0.185 x 4 x (8.8 / 0.7)^2
      - {sample: deck, given: {sagging: -240000, member.thickness: 11.5}, outcome: pass, source: Guide on 1.6.5.2}
  stiffener-buckling:
    title: {en: Buckling of a longitudinal, ru: Устойчивость продольной балки}
    clause: 1.6.5.4
    unit: MPa
    applies: member.form != 'plate' and member.compressed
    require: member.design_compression <= member.critical_stress
    advice: {en: "{member.offered_profile} would be sufficient", ru: "подойдёт {member.offered_profile}"}
    examples:
      - sample: deck
        given: {sagging: -240000, member.kind: deck-longitudinal, member.plating: 10, member.profile: bulb 20a,
                member.critical_stress: 200}
        actual: 158.4
        required: <= 200
        outcome: pass
        source: 1.1 x 240 x 4.8 / 8
      - sample: deck
        given: {sagging: -240000, member.kind: deck-longitudinal, member.plating: 10, member.profile: bulb 5}
        outcome: fail
        source: Guide on 1.6.5.4
  shear-buckling:
    title: {en: Buckling in shear, ru: Устойчивость при сдвиге}
    clause: 1.6.5.2
    unit: MPa
    applies: (member.kind in ['side', 'longitudinal-bulkhead'] and member.compressed) or given(member.shear_stress)
    require: member.shear_stress <= member.critical_shear
    examples:
      - sample: deck
        given: {member.kind: side, member.shear_stress: 60, member.euler_shear: 100}
        required: <= 92.12
        outcome: pass
        source: 235 x (0.58 - 0.08 x 235 / 100)
      - sample: deck
        given: {member.kind: side, member.shear_stress: 61, member.euler_shear: 60}
        outcome: fail
        source: Guide on 1.6.5.2
      - sample: deck
        given: {member.kind: side}
        outcome: undetermined
        source: The guide has no formula for the stresses
