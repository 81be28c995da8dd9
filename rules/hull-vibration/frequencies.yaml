# Natural frequencies of plates and stiffeners, against the excitation of their zone.
tables:
  beam_roots:
    title: {en: Root of the frequency equation for the end conditions, ru: Корень по условиям закрепления}
    clause: L 4.1.1.4
    symbol: φ
    rows: {supported: 3.14, mixed: 3.93, clamped: 4.73}
  frequency_margins:
    title: {en: Frequency margin, ru: Запас по частоте}
    labels:
      beam: {en: stiffener, ru: ребро}
    clause: L 3.3.7
    symbol: k
    rows: {plate: 1.5, beam: 1.3}

quantities:
  panel.short:
    title: {en: Short side of the plate, ru: Меньшая сторона пластины}
    symbol: a_s
    unit: m
    formula: min(panel.spacing, panel.span)
  panel.ratio:
    title: {en: Ratio of the sides, ru: Отношение сторон}
    symbol: r
    formula: panel.short / max(panel.spacing, panel.span)
  panel.rigidity:
    title: {en: Flexural rigidity of the plate, ru: Цилиндрическая жёсткость}
    symbol: D
    unit: kN m
    formula: panel.elasticity * panel.thickness ^ 3 / (12 * (1 - panel.poisson ^ 2))
  panel.mass:
    title: {en: Mass of the plating, ru: Масса обшивки}
    symbol: m_0
    unit: kg/m2
    formula: panel.density * panel.thickness
  panel.liquid:
    title: {en: Sum of the densities of the liquids on both sides, ru: Сумма плотностей жидкостей с обеих сторон}
    symbol: ρ_Σ
    unit: t/m3
    formula: panel.outside + panel.inside
  panel.hole_factor:
    title: {en: Frequency factor for an opening, ru: "Множитель частоты, учитывающий вырез"}
    clause: L 4.1.1.2
    symbol: k_o
    working: hidden
    certainty: rebuilt
    formula: if panel.hole then 1 + panel.xi else 1
  panel.plate_factor:
    title: {en: Factor for the plate's edges and sides, ru: Коэффициент по закреплению и отношению сторон пластины}
    clause: L Table 4.1.1.1
    certainty: rebuilt
    symbol: φ²
    takes: {clamped: flag}
    formula: >-
      if panel.ratio < 1 / 2.5 then (if clamped then 22.37 else 9.87)
      else if clamped then 22.37 * sqrt(1 + 0.6 * panel.ratio ^ 2 + panel.ratio ^ 4) else 9.87 * (1 + panel.ratio ^ 2)
  panel.dry_plate:
    title: {en: Frequency of the plate in air, ru: Частота пластины в воздухе}
    clause: L 4.1.1.1
    symbol: f_0
    certainty: rebuilt
    takes: {clamped: flag}
    unit: Hz
    formula: >-
      panel.plate_factor(clamped) / (2 * pi * panel.short ^ 2) * sqrt(panel.rigidity / panel.mass) * panel.hole_factor
    examples:
      - {sample: plate, arguments: [no], value: 118.38, source: "L 4.1.1.1, worked separately"}
      - {sample: plate, arguments: [yes], value: 236.34, source: "L 4.1.1.1, worked separately"}
      - {sample: plate, given: {panel.span: 1.5}, arguments: [no], value: 109.85,
         source: "L 4.1.1.1, worked separately"}
      - {sample: plate, given: {panel.span: 1.501}, arguments: [no], value: 94.700,
         source: "L 4.1.1.1, worked separately"}
      - {sample: plate, given: {panel.span: 1.501}, arguments: [yes], value: 214.63,
         source: "L 4.1.1.1, worked separately"}
  panel.plate_eta:
    title: {en: Added mass coefficient of the plate, ru: Коэффициент присоединённой массы пластины}
    working: hidden
    symbol: η
    takes: {clamped: flag}
    formula: (if clamped then panel.eta_clamped else panel.eta) * (if panel.hole then panel.chi else 1)
  panel.wetting:
    title: {en: Reduction of the plate's frequency by the liquid, ru: Коэффициент снижения частоты пластины жидкостью}
    clause: L 4.1.1.1
    symbol: k_w
    certainty: rebuilt
    takes: {clamped: flag, side: m}
    labels: {side: c}
    formula: if panel.liquid == 0 then 1 else 1 / sqrt(1 + panel.plate_eta(clamped) * side * panel.liquid / panel.mass)
  panel.arc:
    title: {en: "Angle subtended by the span, in radians", ru: "Угол раствора, рад"}
    symbol: β_0
    formula: 2 * asin(panel.span / (2 * panel.radius)) / 1 rad
  panel.straight_waves:
    title: {en: Wave number along the straight edge, ru: Волновое число вдоль прямой кромки}
    clause: L 4.1.1.3
    symbol: δ
    formula: pi * panel.radius / panel.spacing
  panel.waves:
    title: {en: Sum of the squares of the wave numbers, ru: Сумма квадратов волновых чисел}
    clause: L 4.1.1.3
    symbol: s
    takes: {n: ""}
    formula: panel.straight_waves ^ 2 + (n * pi / panel.arc) ^ 2
  panel.curved_rigidity:
    title: {en: Rigidity in bending and in stretching together, ru: Жёсткость на изгиб и растяжение}
    clause: L 4.1.1.3
    symbol: D_c
    takes: {n: ""}
    unit: kN m
    formula: >-
      panel.rigidity * panel.waves(n) ^ 2
      + panel.elasticity * panel.thickness * panel.radius ^ 2 * panel.straight_waves ^ 4 / panel.waves(n) ^ 2
  panel.curved_mode:
    title: {en: Frequency of a curved plate with n half waves, ru: Частота изогнутой пластины при n полуволнах}
    clause: L 4.1.1.3
    symbol: f_n
    certainty: rebuilt
    takes: {n: ""}
    unit: Hz
    formula: >-
      sqrt(panel.curved_rigidity(n) / panel.mass)
      / (2 * pi * panel.radius ^ 2) * panel.hole_factor * panel.wetting(no, min(panel.spacing, panel.span / n))
    valid:
      - when: panel.radius * (1 - cos(panel.arc / 2 * 1 rad)) <= 0.2 * panel.span
        text: {en: the plate rises by over a fifth of its chord, ru: стрелка больше пятой части хорды}
    examples:
      - {sample: plate, given: {panel.radius: 3}, arguments: [3], value: 208.35, source: "L 4.1.1.3, worked separately"}
      - {sample: plate, given: {panel.radius: 0.87}, arguments: [1], value: 456.86,
         source: A rise of 0.24 m is a fifth of the chord}
      - {sample: plate, given: {panel.radius: 0.86}, arguments: [1], value: undetermined, source: A rise of 0.244 m}
  panel.supported_plate:
    title: {en: Frequency of the simply supported plate, ru: Частота свободно опёртой пластины}
    clause: L 4.1.1.1
    symbol: f*_p
    unit: Hz
    formula: >-
      if given(panel.radius) then min(panel.curved_mode(n) for n in steps(1, 12, 1))
      else panel.dry_plate(no) * panel.wetting(no, panel.short)
    assumption:
      en: A plate alone is taken as simply supported; a curved one in its lowest mode of up to 12 half waves.
      ru: Отдельная пластина считается свободно опёртой; для изогнутой берётся низшая из форм до 12 полуволн.
    unpinned: {12: the end of the search; the lowest mode of a ship's plate has far fewer half waves}
    examples:
      - {sample: plate, given: {panel.radius: 3, panel.shell: no}, value: 232.60,
         source: "L 4.1.1.1, worked separately"}
      - {sample: plate, given: {panel.hole: yes, panel.xi: -0.1, panel.chi: 0.7}, value: 69.189,
         source: "L 4.1.1.1, worked separately"}
  panel.credited_ends:
    title: {en: End conditions taken in calculating the frequency, ru: "Закрепление концов, принятое в расчёте частоты"}
    clause: L Table 3.2.2
    formula: if panel.shell and panel.zone == 1 then 'supported' else panel.ends
  panel.stiffener_frequency:
    title: {en: Frequency of the stiffener, ru: Частота ребра}
    clause: L 4.1.1.4
    symbol: f*_r
    unit: Hz
    formula: >-
      beam_roots(panel.credited_ends) ^ 2
      / (2 * pi * panel.span ^ 2) * sqrt(panel.elasticity * panel.inertia / (panel.m2 * panel.spacing))
    examples:
      - {sample: panel, given: {panel.ends: clamped}, value: 39.300, source: "L 3.3.3, note 1: supported in zone 1"}
      - {sample: panel, given: {panel.ends: clamped, panel.zone: 2}, value: 89.178,
         source: "L 4.1.1.4, worked separately"}
      - {sample: panel, given: {panel.ends: mixed, panel.zone: 3}, value: 61.563,
         source: "L 4.1.1.4, worked separately"}
  panel.is_parted:
    title: {en: The plates and the stiffeners are checked separately, ru: Пластины и рёбра проверяются раздельно}
    clause: L Table 3.2.2
    formula: panel.kind == 'panel' and panel.shell
  panel.plate_governs:
    title:
      en: The plate has a smaller frequency margin than the stiffener
      ru: У пластины запас по частоте меньше, чем у ребра
    negated:
      en: The stiffener has a smaller frequency margin than the plate
      ru: У ребра запас по частоте меньше, чем у пластины
    clause: L 3.3.7
    formula: >-
      if panel.shell then panel.supported_plate / frequency_margins('plate')
      <= panel.stiffener_frequency / frequency_margins('beam') else panel.a1 <= panel.a3
    examples:
      - {given: {panel.shell: yes, panel.supported_plate: 30, panel.stiffener_frequency: 26}, value: yes,
         source: 30 / 1.5 = 26 / 1.3}
      - {given: {panel.shell: yes, panel.supported_plate: 31, panel.stiffener_frequency: 26}, value: no,
         source: 31 / 1.5 > 26 / 1.3}
      - {given: {panel.shell: no, panel.a1: 100, panel.a3: 100}, value: yes,
         source: Equal partial frequencies take the greater margin}
      - {given: {panel.shell: no, panel.a1: 101, panel.a3: 100}, value: no, source: "L 3.3.7, note"}
  panel.own_frequency:
    title: {en: Lowest natural frequency, ru: Низшая собственная частота}
    symbol: f
    unit: Hz
    cases:
      - when: panel.kind == 'plate'
        clause: L 4.1.1.1
        formula: if panel.web == 'none' then panel.supported_plate else panel.web_frequency
      - {when: panel.kind == 'stiffener', clause: L 4.1.1.4, formula: panel.stiffener_frequency}
      - when: panel.is_parted
        clause: L Table 3.2.2
        formula: if panel.plate_governs then panel.supported_plate else panel.stiffener_frequency
      - {when: panel.kind == 'panel' and not panel.shell, clause: L 4.1.1.5, formula: panel.coupled_frequency}
      - when: panel.kind == 'grillage'
        clause: L 4.2.2
        certainty: rebuilt
        formula: panel.dry_grillage / sqrt(1 + panel.grillage_added / panel.grillage_mass)
      - when: otherwise
        formula: undetermined('an appendage has no formula; give its frequency', 'формулы нет; задайте frequency')
    examples:
      - {sample: plate, value: 68.820, source: "L 4, worked separately"}
      - {sample: web, value: 71.428, within: 0.01%, source: A Ritz solution of eight terms gives 28.951 for the square}
      - {sample: panel, given: {panel.kind: stiffener}, value: 39.300, source: "L 4, worked separately"}
      - {sample: panel, value: 44.785, source: 44.8 / 1.5 is under 39.3 / 1.3}
      - {sample: panel, given: {panel.inertia: 1000}, value: 27.789, source: "L 4, worked separately"}
      - {sample: panel, given: {panel.shell: no, panel.inside: 1.025}, value: 35.683, source: "L 4, worked separately"}
      - {sample: wet-grillage, value: 1.6560, source: "L 4, worked separately"}
      - {sample: plate, given: {panel.kind: appendage}, value: undetermined, source: The method has no formula}
  panel.has_own_liquid:
    title:
      en: The structure is dry, or its added mass is stated
      ru: Конструкция сухая, или её присоединённая масса задана
    formula: panel.liquid == 0 or stated(panel.eta) or stated(panel.eta_panel)
  panel.margin:
    title: {en: Frequency margin, ru: Запас по частоте}
    clause: L 3.3.7
    symbol: k
    formula: >-
      frequency_margins(if panel.kind == 'plate' or (panel.kind == 'panel' and panel.plate_governs) then 'plate'
      else 'beam')
  panel.by_engine:
    title: {en: The structure is excited by the engine, ru: Конструкция возбуждается двигателем}
    formula: panel.zone == 4 or panel.engine_room
  panel.propeller_excitation:
    title: {en: Highest excitation frequency of the propeller, ru: Высшая частота возмущения от винта}
    clause: L Table 3.2.2
    symbol: {en: f_prop, ru: f_в}
    unit: Hz
    formula: >-
      if panel.zone == 4 then 0
      else if panel.zone == 3 or panel.kind == 'appendage' then blade_rate
      else 2 * blade_rate
    examples:
      - {sample: plate, given: {panel.zone: 4}, value: 0, source: "L Table 3.2.2: only the engine shakes zone 4"}
  panel.required:
    title: {en: Required frequency, ru: Требуемая частота}
    clause: L Table 3.2.2
    symbol: {en: f_req, ru: f_тр}
    certainty: rebuilt
    unit: Hz
    formula: panel.margin * max(panel.propeller_excitation, if panel.by_engine then max(engine_orders) else 0)
  panel.internal:
    title:
      en: The structure is an internal plate, stiffener or panel
      ru: Конструкция является внутренней пластиной, ребром или панелью
    formula: panel.kind in ['plate', 'stiffener', 'panel'] and not panel.shell

criteria:
  frequency:
    title: {en: Natural frequency of the shell or an appendage, ru: Собственная частота обшивки или выступающей части}
    clause: L 3.3.2
    applies: panel.kind != 'grillage' and not panel.internal
    require: panel.frequency >= panel.required
    unit: Hz
    advice:
      en: "{panel.assumed_frequency} rests on the greatest added mass; give 'spans' to refine it"
      ru: "{panel.assumed_frequency} найдено при наибольшей присоединённой массе; задайте 'spans', чтобы уточнить её"
    examples:
      - {sample: plate, required: ">= 24.40", outcome: pass, source: 1.5 x 2 x 8.1333}
      - {sample: plate, given: {panel.kind: appendage, panel.frequency: 10.5}, required: 10.573, outcome: fail,
         source: 1.3 x 8.1333}
      - {sample: plate, given: {panel.inside: 1, panel.hole: yes}, outcome: undetermined,
         source: The table for holes is lost}
      - {sample: panel,
         given: {panel.spacing: 0.8, panel.span: 2.4, panel.thickness: 10, panel.inertia: 12000, panel.eta: 0.37},
         actual: 17.251, required: 24.400, outcome: fail, source: "L 3.3.2, worked separately"}
      - {sample: plate, given: {panel.zone: 2, panel.engine_room: yes, engine_orders: [50]}, required: 75.0,
         outcome: fail, source: 1.5 x 50}
  inner-frequency:
    title: {en: Natural frequency of an internal member, ru: Собственная частота внутренней связи}
    clause: L 3.3.4
    applies: panel.internal
    require: panel.frequency >= panel.required
    unit: Hz
    advice:
      en: "{panel.assumed_frequency} rests on the greatest added mass; give 'spans' to refine it"
      ru: "{panel.assumed_frequency} найдено при наибольшей присоединённой массе; задайте 'spans', чтобы уточнить её"
    examples:
      - {sample: plate, given: {panel.shell: no, panel.zone: 3}, actual: 118.38, required: ">= 12.20", outcome: pass,
         source: "L 3.3.4, worked separately"}
      - {sample: plate, given: {panel.shell: no, panel.zone: 4, engine_speed: 1000, cylinders: 12, strokes: four},
         alone: yes, required: 150.0, outcome: fail, source: 1.5 x 6 x 1000 / 60}

reports:
  frequencies:
    title: {en: Natural frequencies, ru: Собственные частоты}
    clause: L 4.1
    each: panels
    show: [panel.zone, panel.frequency]

diagrams:
  frequencies:
    title: {en: Natural frequencies against the excitation, ru: Собственные частоты и частоты возмущения}
    each: ship
    when: count(panels) > 0
    x: {title: {en: "Structure, in the order of the list", ru: Номер конструкции в списке}}
    y: {title: {en: Frequency, ru: Частота}, unit: Hz}
    layers:
      - {draw: points, label: {en: Natural, ru: Собственная}, each: panels, x: position(panel), y: panel.frequency}
      - {draw: segments, label: {en: Required, ru: Требуемая}, each: panels, where: panel.kind != 'grillage',
         x: "[position(panel) - 0.35, position(panel) + 0.35]", y: "[panel.required, panel.required]"}
      - {draw: level, label: {en: "Blade rate, and twice it", ru: Лопастная и удвоенная лопастная},
         y: "[blade_rate, 2 * blade_rate]"}
      - {draw: level, label: {en: Engine orders, ru: Порядки двигателя}, y: engine_orders}
