# The thickness of plates, and of the webs of beams.
inputs:
  member.thickness:
    title: {en: "Thickness of the plate, or of the web", ru: Толщина листа или стенки}
    symbol: s
    unit: mm
    above: 0
    max: 200
    asked: yes
    otherwise: if member.rolled then bulbs.web(member.profile) else tees.web(member.profile)
    descriptive: yes
    likely:
      holds: member.thickness >= 1.5 mm
      text: {en: "the value is seldom under {1.5 mm | mm}", ru: "значение редко бывает меньше {1.5 mm | mm}"}
    witness: {when: given(member.profile), tolerance: 0.5 mm, title: {en: the catalogue, ru: сортамент}}
    examples:
      - {given: {member.thickness: 1.5}, outcome: pass, source: On the margin}
      - {given: {member.thickness: 1.425}, outcome: undetermined, source: Past the margin}
      - {given: {member.profile: bulb 20a, member.thickness: 10.5}, outcome: pass, source: The catalogue has 10 mm}
      - given: {member.profile: bulb 20a, member.thickness: 10.6}
        outcome: undetermined
        source: The catalogue has 10 mm
  member.radius:
    title: {en: Radius of a bilge or of a corrugation, ru: Радиус скулы или гофра}
    symbol: R
    unit: m
    above: 0
    bounds:
      holds: member.radius <= breadth
      text: {en: "the value cannot exceed {breadth | m}", ru: "значение не может быть больше {breadth | m}"}
    examples:
      - {sample: size, given: {member.radius: 16}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.radius: 16.8}, outcome: undetermined, source: Past the margin}
  member.tight:
    title: {en: The member is watertight, ru: Связь непроницаема}
    negated: {en: The member is not watertight, ru: Связь проницаема}
    type: flag
    descriptive: yes
    trusted: Only the drawings show it. A web that does not say is undetermined.
  member.deck_factor:
    title:
      en: Stress factor of deck plating (missing from the source)
      ru: Коэффициент допускаемых напряжений настила, утраченный в источнике
    clause: 2.6.4.1
    symbol: k_σ
    above: 0
    max: 1
    descriptive: yes
    likely:
      holds: member.deck_factor <= 0.9
      text: {en: the value is seldom over 0.9, ru: "значение редко бывает больше 0,9"}
    examples:
      - {given: {member.deck_factor: 0.9}, outcome: pass, source: On the margin}
      - {given: {member.deck_factor: 0.945}, outcome: undetermined, source: Past the margin}
  member.deck_minimum:
    title:
      en: Least thickness of a further deck (missing from the source)
      ru: Наименьшая толщина прочих палуб, утраченная в источнике
    clause: 2.6.4.1
    unit: mm
    above: 0
    likely:
      holds: 2 mm <= member.deck_minimum <= 50 mm
      text:
        en: the value is seldom under {2 mm | mm} or over {50 mm | mm}
        ru: значение редко бывает меньше {2 mm | mm} или больше {50 mm | mm}
    examples:
      - {given: {member.deck_minimum: 50}, outcome: pass, source: On the margin}
      - {given: {member.deck_minimum: 52.5}, outcome: undetermined, source: Past the margin}
  member.face:
    title: {en: Width of a corrugation's face, ru: Ширина грани гофра}
    symbol: b_g
    unit: m
    above: 0
    likely:
      holds: 0.05 m <= member.face <= 3 m
      text:
        en: the value is seldom under {0.05 m | m} or over {3 m | m}
        ru: значение редко бывает меньше {0.05 m | m} или больше {3 m | m}
    examples:
      - {given: {member.face: 3}, outcome: pass, source: On the margin}
      - {given: {member.face: 3.15}, outcome: undetermined, source: Past the margin}
  member.side:
    title: {en: Width of a corrugation's sloping side, ru: Ширина наклонной грани гофра}
    symbol: c_g
    unit: m
    above: 0
    likely:
      holds: 0.05 m <= member.side <= 3 m
      text:
        en: the value is seldom under {0.05 m | m} or over {3 m | m}
        ru: значение редко бывает меньше {0.05 m | m} или больше {3 m | m}
    examples:
      - {given: {member.side: 3}, outcome: pass, source: On the margin}
      - {given: {member.side: 3.15}, outcome: undetermined, source: Past the margin}
  member.angle:
    title:
      en: Slope of a corrugation's side, or half the angle of a wave
      ru: Наклон грани гофра или половина угла волны
    symbol: φ_g
    unit: deg
    above: 0
    max: 90
    likely:
      holds: member.angle >= 10 deg
      text: {en: "the value is seldom under {10 deg | deg}", ru: "значение редко бывает меньше {10 deg | deg}"}
    examples:
      - {given: {member.angle: 10}, outcome: pass, source: On the margin}
      - {given: {member.angle: 9.5}, outcome: undetermined, source: Past the margin}

quantities:
  transverse_shell_factor:
    title:
      en: Stress factor of a bottom framed transversely
      ru: Коэффициент допускаемых напряжений днища при поперечной системе
    clause: 2.2.4.1
    symbol: k_b
    empirical: {length: m}
    formula: 0.634 - 0.00283 * length
    valid:
      - when: length < 224 m
        text:
          en: transverse framing has no stress factor at this length
          ru: при такой длине коэффициент для поперечной системы не определён
    warn:
      - when: length > 120 m
        text:
          en: transverse framing is discouraged above 120 m
          ru: поперечная система при длине более 120 м не рекомендуется
    examples:
      - {given: {length: 120}, value: 0.2944, does_not_say: discouraged, source: 0.634 - 0.00283 x 120}
      - {given: {length: 121}, value: 0.29157, says: discouraged, source: 0.634 - 0.00283 x 121}
      - {given: {length: 223}, value: 0.00291, source: 0.634 - 0.00283 x 223}
      - {given: {length: 224}, value: undetermined, source: The factor is all but nil}
  member.shell_factor:
    title: {en: Permissible stress factor at the bottom, ru: Коэффициент допускаемых напряжений у днища}
    clause: 2.2.4.1
    symbol: k_b
    working: hidden
    cases:
      - {when: member.framing == 'longitudinal', formula: 0.6}
      - {when: otherwise, formula: transverse_shell_factor}
  member.plate_factor:
    title: {en: Permissible stress factor of the plate, ru: Коэффициент допускаемых напряжений листа}
    symbol: k_σ
    cases:
      - {when: member.load == 'sea', formula: member.shell_factor}
      - when: member.load == 'side'
        formula: member.shell_factor * (1 - 2 * member.inner_share) + 1.2 * member.inner_share
      - {when: "member.load == 'weather' or member.kind in ['second-deck', 'other-deck']", formula: member.deck_factor}
      - {when: member.form == 'corrugation', formula: 0.9}
      - {when: member.kind == 'bulwark', formula: 0.65}
      - {when: otherwise, formula: kinds.k_sigma(member.kind)}
    examples:
      - {sample: ship, given: {member.kind: bottom}, value: 0.600, source: "Guide 2.2.3, 5.2 and 6.2"}
      - sample: ship
        given: {member.kind: side, member.z: 1.7, member.framing: transverse}
        value: 0.4506
        source: (0.634 - 0.283) x (1 - 2 x 0.2) + 1.2 x 0.2
      - {sample: ship, given: {member.kind: box-corrugation}, value: 0.900, source: "Guide 2.2.3, 5.2 and 6.2"}
      - {sample: ship, given: {member.kind: bulwark}, value: 0.6500, source: "Guide 2.2.3, 5.2 and 6.2"}
      - {sample: ship, given: {member.kind: inner-bottom}, value: 0.800, source: "Guide 2.2.3, 5.2 and 6.2"}
  member.short_side:
    title: {en: Short side of the panel, ru: Меньшая сторона пластины}
    symbol: a_s
    unit: m
    formula: >-
      if member.kind == 'box-corrugation' then max(member.face, member.side) else min(member.spacing, member.span)
  member.long_side:
    title: {en: Long side of the panel, ru: Большая сторона пластины}
    symbol: b_s
    unit: m
    formula: if member.kind == 'box-corrugation' then member.span else max(member.spacing, member.span)
  member.panel_factor:
    title: {en: Factor for the panel's proportions, ru: Коэффициент соотношения сторон пластины}
    clause: 1.6.4.4
    symbol: k
    formula: min(1, 1.2 - 0.5 * member.short_side / member.long_side)
  member.half_wave:
    title: {en: "Half the angle of a wave, in radians", ru: "Половина угла волны, рад"}
    symbol: β_0
    formula: member.angle / 1 rad
  member.open_web:
    title: {en: The member is a non-watertight web, ru: Связь является проницаемой стенкой}
    formula: member.kind in ['centre-girder', 'side-girder', 'floor', 'diaphragm', 'platform'] and not member.tight
  member.unpressed:
    title: {en: The thickness of the plate is not governed by pressure, ru: Толщина листа не определяется давлением}
    formula: member.open_web or (member.kind == 'bulwark' and not member.loaded_within)
  member.plate_load:
    title:
      en: Square root of the ratio of pressure to permissible stress
      ru: Корень из отношения давления к допускаемому напряжению
    clause: 1.6.4.4
    symbol: λ_p
    empirical: {member.pressure: kPa, member.stress: MPa}
    formula: sqrt(member.pressure / (member.plate_factor * member.stress))
  member.pressure_thickness:
    title: {en: Thickness required for the pressure, ru: Толщина по давлению}
    clause: 1.6.4.4
    symbol: s_p
    unit: mm
    empirical: {member.radius: m, member.allowance: mm, member.short_side: m}
    cases:
      - {when: member.unpressed, formula: 0}
      - when: member.kind == 'wavy-corrugation'
        clause: 2.7.4.1
        formula: 22 * member.half_wave * member.radius * member.plate_load + member.allowance
      - when: otherwise
        formula: 15.8 * member.short_side * member.panel_factor * member.plate_load + member.allowance
    examples:
      - sample: bottom
        given: {member.pressure: 80}
        value: 10.7309
        source: 15.8 x 0.7 x sqrt(80 / (0.6 x 235)) + 2.4
      - sample: bottom
        given: {member.pressure: 80, member.span: 1}
        value: 9.48124
        source: 15.8 x 0.7 x (1.2 - 0.5 x 0.7) x sqrt(80 / (0.6 x 235)) + 2.4
      - sample: bottom
        given: {member.pressure: 80, member.kind: wavy-corrugation, member.angle: 90, member.radius: 0.2}
        value: 6.65072
        source: 22 x pi / 2 x 0.2 x sqrt(80 / (0.9 x 235)) + 2.4
      - sample: bottom
        given: {member.pressure: 80, member.kind: box-corrugation, member.face: 0.4, member.side: 0.5}
        value: 7.25866
        source: 15.8 x 0.5 x sqrt(80 / (0.9 x 235)) + 2.4
      - sample: bottom
        given: {member.pressure: 80, member.kind: bulwark, member.inner_pressure: 80}
        value: 10.404
        source: 15.8 x 0.7 x sqrt(80 / (0.65 x 235)) + 2.4
      - sample: bottom
        given: {member.pressure: 80, member.kind: floor, member.tight: no}
        value: 0
        source: Guide on 1.6.4.4
  tanker_minimum:
    title: {en: Least thickness in a tanker's tanks, ru: Наименьшая толщина в танках наливного судна}
    clause: 3.5.4
    symbol: s_06
    unit: mm
    empirical: {length: m}
    cases:
      - {when: length < 80 m, formula: 5.5 + 0.035 * length}
      - {when: otherwise, formula: "6.7 + 0.02 * min(length, 290)"}
    unpinned: {length < 80 m: both cases give 8.3 mm at 80 m}
    examples:
      - {given: {length: 78}, value: 8.23, source: 5.5 + 0.035 x 78}
      - {given: {length: 82}, value: 8.34, source: 6.7 + 0.02 x 82}
      - {given: {length: 300}, value: 12.5, source: 6.7 + 0.02 x 290}
  member.tank_thickness:
    title:
      en: Minimum thickness in contact with cargo or ballast
      ru: Минимальная толщина при контакте с грузом или балластом
    clause: 3.5.4
    symbol: s_t
    working: hidden
    unit: mm
    cases:
      - {when: not tanker or member.load == 'bulwark', formula: 0}
      - {when: tanker and member.load != 'bulwark' and member.form == 'beam', formula: "min(tanker_minimum, 11.5 mm)"}
      - {when: otherwise, formula: tanker_minimum}
    examples:
      - sample: ship
        given: {types: [tanker], length: 280, member.kind: bottom}
        value: 12.3
        source: 6.7 + 0.02 x 280
      - sample: ship
        given: {types: [tanker], length: 280, member.kind: bottom-longitudinal}
        value: 11.5
        source: Guide on 3.5.4
  member.corrugation_thickness:
    title: {en: Thickness that keeps a corrugation stable, ru: Толщина по устойчивости гофра}
    clause: 2.7.4.1
    symbol: s_g
    certainty: recalled
    unit: mm
    empirical: {member.face: m, member.radius: m, member.yield: MPa}
    cases:
      - {when: member.kind == 'box-corrugation', formula: member.face / (0.06 * sqrt(member.eta))}
      - {when: otherwise, formula: member.radius * member.yield / 17}
    examples:
      - given: {member.kind: box-corrugation, member.face: 0.5, member.yield: 315}
        value: 9.43564
        source: 0.5 / (0.06 x sqrt(0.78))
      - given: {member.kind: wavy-corrugation, member.radius: 0.4, member.yield: 315}
        value: 7.41176
        source: 0.4 x 315 / 17
  member.own_thickness:
    title: {en: Thickness required by pressure and by the minimum, ru: "Толщина, требуемая по давлению и по минимуму"}
    symbol: s_1
    unit: mm
    formula: max(member.pressure_thickness, member.least_thickness)
  member.required_thickness:
    title: {en: Required thickness, ru: Требуемая толщина}
    symbol: {en: s_req, ru: s_тр}
    unit: mm
    cases:
      - when: member.kind in ['keel', 'bilge', 'sheer-strake', 'deck-stringer']
        formula: >-
          max(member.pressure_thickness, member.least_thickness, member.tank_thickness, member.ice_thickness,
          member.adjoining_thickness)
      - when: member.kind == 'hopper'
        formula: >-
          max(member.relieved_thickness, member.least_thickness, member.tank_thickness, member.ice_thickness,
          member.adjoining_thickness)
      - when: member.kind in ['centre-girder', 'side-girder']
        formula: max(member.relieved_thickness, member.least_thickness, member.tank_thickness, member.ice_thickness)
      - when: member.edge_strake or member.kind == 'centre-keelson'
        formula: max(member.relieved_thickness, member.tank_thickness, member.ice_thickness)
      - when: member.form == 'corrugation'
        formula: >-
          max(member.pressure_thickness, member.least_thickness, member.tank_thickness, member.corrugation_thickness)
      - when: member.form in ['beam', 'web', 'column'] and member.kind != 'centre-keelson'
        formula: max(member.least_thickness, member.tank_thickness, member.ice_thickness)
      - when: otherwise
        formula: max(member.pressure_thickness, member.least_thickness, member.tank_thickness, member.ice_thickness)
    examples:
      - sample: ship
        given: {member.tank_thickness: 0, member.relieved_thickness: 9, member.least_thickness: 10,
                member.kind: side-girder}
        value: 10.00
        source: The relief of a girder or a hopper leaves its least thickness, Guide 2.2.3 and 3.4.2
      - sample: ship
        given: {member.tank_thickness: 0, member.relieved_thickness: 9, member.least_thickness: 10, member.kind: hopper,
                member.strake: other}
        value: 10.00
        source: The relief of a girder or a hopper leaves its least thickness, Guide 2.2.3 and 3.4.2
      - sample: ship
        given: {member.tank_thickness: 0, member.relieved_thickness: 9, member.least_thickness: 10,
                member.kind: bulkhead, member.strake: top}
        value: 9.00
        source: That of a bulkhead's edge does not, Guide 5.2
  member.offered_thickness:
    title: {en: "Least thickness that passes, in half millimetres", ru: "Наименьшая подходящая толщина, с шагом 0,5 мм"}
    unit: mm
    formula: >-
      ceil(max(member.required_thickness, if member.compressed then first_given(member.stable_thickness, 0)
      else 0), 0.5 mm)
    examples:
      - {given: {member.required_thickness: 10.1, member.compressed: no}, value: 10.5, source: The next half millimetre}
      - given: {member.required_thickness: 5, member.compressed: yes, member.stable_thickness: 5.6}
        value: 6.00
        source: The next half millimetre

criteria:
  thickness:
    title: {en: Thickness, ru: Толщина}
    clause: 1.6.4.4
    unit: mm
    applies: member.form in ['plate', 'corrugation']
    require: member.thickness >= member.required_thickness
    advice:
      en: a thickness of {member.offered_thickness} would be sufficient
      ru: достаточна толщина {member.offered_thickness}
    examples:
      - sample: bottom
        given: {wave: 8, member.thickness: 11}
        required: ">= 10.5732"
        outcome: pass
        source: 15.8 x 0.7 x sqrt(77 / (0.6 x 235)) + 2.4
      - {sample: bottom, given: {member.thickness: 10.5}, outcome: fail, says: 11 mm, source: Guide (1.16)}
      - sample: bottom
        given: {member.kind: keel, wave: 8, member.thickness: 12.5}
        required: 12.5732
        outcome: fail
        source: 15.8 x 0.7 x sqrt(77 / (0.6 x 235)) + 2.4 + 2
      - sample: bottom
        given: {member.kind: upper-deck, member.z: 8.5, member.thickness: 30}
        outcome: undetermined
        missing: [members.deck_factor]
        source: The guide's Figure 4.7 is lost
      - sample: bottom
        given: {member.kind: box-corrugation, member.face: 0.6, member.side: 0.5, member.strake: other,
                member.pressure: 12, member.thickness: 9.5}
        required: 10.00
        outcome: fail
        source: 0.6 / 0.06
  web-thickness:
    title: {en: Thickness of the web, ru: Толщина стенки}
    clause: 1.6.4
    unit: mm
    applies: member.form in ['beam', 'web', 'column'] and member.required_thickness > 0
    require: member.thickness >= member.required_thickness
    advice: {en: "{member.offered_profile} would be sufficient", ru: "подойдёт {member.offered_profile}"}
    examples:
      - sample: longitudinal
        given: {member.profile: bulb 16a}
        required: ">= 8.00"
        outcome: pass
        source: 5.5 + 0.025 x 100
      - {sample: longitudinal, given: {member.profile: bulb 14a}, outcome: fail, source: Guide (2.2)}
      - sample: longitudinal
        given: {member.kind: deck-beam, member.profile: bulb 14a}
        outcome: not-applicable
        source: The guide has no least thickness for a beam
