# Thickness in the ice regions. These formulas use the yield stress itself.
inputs:
  member.frame_spacing:
    title: {en: Spacing of the ordinary framing, ru: Шпация основного набора}
    symbol: a_f
    unit: m
    above: 0
    descriptive: yes
    likely:
      holds: 0.1 m <= member.frame_spacing <= 2 m
      text:
        en: the value is seldom under {0.1 m | m} or over {2 m | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {2 m | m}
    examples:
      - {given: {member.frame_spacing: 2}, outcome: pass, source: On the margin}
      - {given: {member.frame_spacing: 2.1}, outcome: undetermined, source: Past the margin}

quantities:
  member.lengthwise:
    title: {en: The member is a side or bottom longitudinal, ru: Связь является продольной балкой борта или днища}
    formula: member.kind in ['side-longitudinal', 'bottom-longitudinal']
  member.ice_strip:
    title:
      en: Height of ice load that a longitudinal takes
      ru: Высота ледовой нагрузки, приходящейся на продольную балку
    clause: 3.10.4.6
    certainty: recalled
    symbol: b_2
    unit: m
    cases:
      - {when: patch_height > 2 * member.spacing, formula: member.spacing}
      - {when: otherwise, formula: (1 - 0.25 * patch_height / member.spacing) * patch_height}
    unpinned: {patch_height > 2 * member.spacing: both cases give the spacing there}
  member.ice_breadth:
    title: {en: Breadth of ice load on a longitudinal, ru: Ширина ледовой нагрузки на продольную балку}
    clause: 3.10.4.6
    certainty: recalled
    symbol: b_1
    unit: m
    formula: (1 - 0.3 * member.spacing / patch_height) * member.ice_strip
    valid:
      - when: member.spacing < patch_height / 0.3
        text: {en: the spacing is beyond the formula's range, ru: шпация вне области применения формулы}
    examples:
      - {given: {patch_height: 0.6, member.spacing: 0.29}, value: 0.24795, source: (1 - 0.3 x 0.29 / 0.6) x 0.29}
      - given: {patch_height: 0.6, member.spacing: 0.31}
        value: 0.261677
        source: (1 - 0.3 x 0.31 / 0.6) x (1 - 0.25 x 0.6 / 0.31) x 0.6
      - given: {patch_height: 0.6, member.spacing: 1.9}
        value: 0.0276316
        source: (1 - 0.3 x 1.9 / 0.6) x (1 - 0.25 x 0.6 / 1.9) x 0.6
      - {given: {patch_height: 0.6, member.spacing: 2}, value: undetermined, source: The breadth would be nil}
  member.ice_height:
    title: {en: Height of ice load on a frame, ru: Высота ледовой нагрузки на шпангоут}
    symbol: b'
    unit: m
    formula: min(patch_height, member.span)
  member.ice_panel:
    title: {en: Loaded length of the panel, ru: Нагруженная длина пластины}
    clause: 3.10.4.1
    symbol: c_p
    unit: m
    formula: if member.framing == 'transverse' then member.ice_height else member.span
  member.ice_spacing:
    title: {en: Reduced spacing, ru: Приведённая шпация}
    clause: 3.10.4.1
    symbol: a_0
    unit: m
    formula: member.spacing / (1 + 0.5 * member.spacing / member.ice_panel)
  member.web_panel:
    title: {en: Short side of a panel of the web, ru: Меньшая сторона панели стенки}
    symbol: c_1
    unit: m
    formula: min(member.web_height, member.stiffener_spacing)
  member.web_panel_ratio:
    title: {en: Ratio of the sides of the web panel, ru: Отношение сторон панели стенки}
    symbol: c_1/c_2
    formula: member.web_panel / max(member.web_height, member.stiffener_spacing)
  member.web_stability:
    title: {en: Thickness that keeps the web stable, ru: Толщина по устойчивости стенки}
    clause: 3.10.4.4
    symbol: s_st
    unit: mm
    empirical: {member.web_panel: m, member.yield: MPa}
    formula: 2.63 * member.web_panel * sqrt(member.yield / (5.34 + 4 * member.web_panel_ratio ^ 2))
  member.ice_thickness:
    title: {en: Thickness required for ice, ru: Толщина по ледовой нагрузке}
    clause: 3.10.4
    symbol: {en: s_ice, ru: s_л}
    working: hidden
    unit: mm
    cases:
      - {when: member.ice_region == 'none', formula: 0}
      - {when: otherwise, formula: member.thickness_in_ice}
    examples:
      - sample: patch
        given: {member.kind: side}
        value: 12.3082
        source: 15.8 x 0.35 / (1 + 0.5 x 0.35 / 0.6) x sqrt(1000 / 315) + 0.75 x 24 x 0.26
  member.thickness_in_ice:
    title: {en: Thickness required in the ice region, ru: Толщина в районе ледовых усилений}
    symbol: {en: s_ice, ru: s_л}
    unit: mm
    empirical: {member.ice_spacing: m, member.ice_pressure: kPa, member.yield: MPa, service_life: year,
                member.ice_wear: mm/year, member.ice_breadth: m, member.web_height: mm, member.allowance: mm,
                member.spacing: m, member.web_stability: mm, member.frame_spacing: m}
    cases:
      - when: member.form == 'plate'
        clause: 3.10.4.1
        formula: >-
          15.8 * member.ice_spacing * sqrt(member.ice_pressure / member.yield) + 0.75 * service_life * member.ice_wear
      - when: member.lengthwise
        clause: 3.10.4.6
        certainty: recalled
        formula: >-
          max(1.4 * member.ice_pressure * member.ice_breadth / member.yield, 0.0013 * member.web_height
          * sqrt(member.yield)) + member.allowance
      - when: member.form == 'beam' and not member.lengthwise
        clause: 3.10.4.3
        certainty: recalled
        formula: >-
          max(1.4 * member.ice_pressure * member.spacing / member.yield, 0.00114 * member.web_height
          * sqrt(member.yield)) + member.allowance
      - {when: member.kind == 'stringer', clause: 3.10.4.4, formula: member.web_stability + member.allowance}
      - when: otherwise
        clause: 3.10.4.5
        formula: >-
          max(member.web_stability, 2 * member.ice_pressure * member.frame_spacing / member.yield) + member.allowance
    examples:
      - sample: patch
        given: {member.kind: side}
        value: 12.3082
        source: 15.8 x 0.35 / (1 + 0.5 x 0.35 / 0.6) x sqrt(1000 / 315) + 0.75 x 24 x 0.26
      - sample: patch
        given: {member.kind: side, member.framing: longitudinal}
        value: 13.8884
        source: 15.8 x 0.35 / (1 + 0.5 x 0.35 / 2.5) x sqrt(1000 / 315) + 0.75 x 24 x 0.26
      - sample: patch
        given: {member.kind: hold-frame, member.web_height: 240}
        value: 6.85592
        source: 0.0114 x 24 x sqrt(315) + 2
      - sample: patch
        given: {member.kind: hold-frame, member.web_height: 60}
        value: 3.55556
        source: 1.4 x 1000 x 0.35 / 315 + 2
      - sample: patch
        given: {member.kind: side-longitudinal, member.web_height: 240}
        value: 7.53745
        source: 0.013 x 24 x sqrt(315) + 2
      - sample: patch
        given: {member.kind: side-longitudinal, member.web_height: 50, member.ice_breadth: 0.3}
        value: 3.33333
        source: 1.4 x 1000 x 0.3 / 315 + 2
      - sample: patch
        given: {member.kind: stringer, member.web_height: 400, member.stiffener_spacing: 500}
        value: 8.6429
        source: 2.63 x 0.4 x sqrt(315 / (5.34 + 4 x 0.8^2)) + 2
      - sample: patch
        given: {member.kind: web-frame, member.web_height: 400, member.stiffener_spacing: 200,
                member.frame_spacing: 0.7}
        value: 6.44444
        source: 2 x 1000 x 0.7 / 315 + 2

samples:
  patch:
    sample: ice
    given: {belt_pressure: 1000, patch_height: 0.6, member.allowance: 2}
