# The amplitude of a grillage that is not clear of resonance, by the energy of its first mode.
inputs:
  panel.engine_force:
    title: {en: Unbalanced force of an engine on the grillage, ru: Неуравновешенная сила двигателя на перекрытии}
    symbol: H_e
    unit: kN
    min: 0
    bounds:
      holds: panel.engine_force == 0 or panel.by_engine
      text:
        en: "an engine counts only in zone 4, or with 'engine_room: yes'"
        ru: "двигатель учитывается только в зоне 4 или при 'engine_room: yes'"
    examples:
      - {given: {panel.zone: 4, panel.engine_force: 2}, outcome: pass, source: L Table 3.2.2}
      - {given: {panel.zone: 3, panel.engine_force: 2}, outcome: undetermined, source: L Table 3.2.2}
  panel.engine_roll:
    title:
      en: Unbalanced moment of the engine about the girders' axis
      ru: Неуравновешенный момент двигателя вокруг оси перекрёстных связей
    symbol: M_x
    unit: kN m
    min: 0
    bounds:
      holds: panel.engine_roll == 0 or panel.by_engine
      text:
        en: "an engine counts only in zone 4, or with 'engine_room: yes'"
        ru: "двигатель учитывается только в зоне 4 или при 'engine_room: yes'"
    examples:
      - {given: {panel.zone: 4, panel.engine_roll: 2}, outcome: pass, source: L Table 3.2.2}
      - {given: {panel.zone: 3, panel.engine_roll: 2}, outcome: undetermined, source: L Table 3.2.2}
  panel.engine_pitch:
    title:
      en: Unbalanced moment of the engine about the beams' axis
      ru: Неуравновешенный момент двигателя вокруг оси балок
    symbol: M_y
    unit: kN m
    min: 0
    bounds:
      holds: panel.engine_pitch == 0 or panel.by_engine
      text:
        en: "an engine counts only in zone 4, or with 'engine_room: yes'"
        ru: "двигатель учитывается только в зоне 4 или при 'engine_room: yes'"
    examples:
      - {given: {panel.zone: 4, panel.engine_pitch: 2}, outcome: pass, source: L Table 3.2.2}
      - {given: {panel.zone: 3, panel.engine_pitch: 2}, outcome: undetermined, source: L Table 3.2.2}
  panel.engine_x:
    title: {en: Position of the engine along the girders, ru: Положение двигателя вдоль перекрёстных связей}
    symbol: x_e
    unit: m
    min: 0
    bounds:
      holds: panel.engine_x <= panel.span
      text: {en: "the girders are only {panel.span} long", ru: "длина перекрёстных связей всего {panel.span}"}
    examples:
      - {given: {panel.span: 10, panel.engine_x: 10}, outcome: pass, source: It stands on the grillage}
      - {given: {panel.span: 10, panel.engine_x: 10.1}, outcome: undetermined, source: It stands on the grillage}
  panel.engine_y:
    title: {en: Position of the engine along the beams, ru: Положение двигателя вдоль балок}
    symbol: y_e
    unit: m
    min: 0
    bounds:
      holds: panel.engine_y <= panel.width
      text: {en: "the grillage is only {panel.width} wide", ru: "ширина перекрытия всего {panel.width}"}
    examples:
      - {given: {panel.width: 8, panel.engine_y: 8}, outcome: pass, source: It stands on the grillage}
      - {given: {panel.width: 8, panel.engine_y: 8.1}, outcome: undetermined, source: It stands on the grillage}

quantities:
  mode_shape:
    title: {en: Ordinate of the mode shape, ru: Ордината формы колебаний}
    clause: L Appendix А
    symbol: Ψ
    takes: {share: "", clamped: flag}
    labels: {share: u}
    formula: if clamped then sin(share * 180 deg) ^ 2 else sin(share * 180 deg)
  mode_slope:
    title: {en: Slope of the mode shape, ru: Наклон формы колебаний}
    clause: L Appendix А
    symbol: Ψ′
    takes: {share: "", clamped: flag}
    labels: {share: u}
    formula: pi * abs(if clamped then sin(share * 360 deg) else cos(share * 180 deg))
  mode_mean:
    title: {en: Mean of the shape along one side, ru: Среднее значение формы вдоль одной стороны}
    clause: L Appendix А
    symbol: c_1
    takes: {clamped: flag}
    formula: if clamped then 1 / 2 else 2 / pi
  mode_square:
    title: {en: Mean square of the shape along one side, ru: Средний квадрат формы вдоль одной стороны}
    clause: L Appendix А
    symbol: c_2
    takes: {clamped: flag}
    formula: if clamped then 3 / 8 else 1 / 2
  mode_bending:
    title:
      en: Mean square of the curvature of the shape, divided by π⁴
      ru: Средний квадрат кривизны формы, делённый на π⁴
    clause: L Appendix А
    symbol: c_3
    takes: {clamped: flag}
    formula: if clamped then 2 else 1 / 2
  panel.mean_square:
    title: {en: Mean square of the shape, ru: Средний квадрат формы}
    symbol: c_4
    formula: mode_square(panel.clamped) * mode_square(panel.beams_clamped)
  panel.girders_share:
    title: {en: Sum of the squares of the shape at the girders, ru: Сумма квадратов формы у перекрёстных связей}
    clause: L Appendix А
    symbol: c_5
    formula: sum(mode_shape(n / (panel.girders + 1), panel.beams_clamped) ^ 2 for n in steps(1, panel.girders, 1))
  panel.girders_stiffness:
    title: {en: Generalised stiffness of the girders, ru: Обобщённая жёсткость перекрёстных связей}
    clause: L Appendix А
    symbol: K_g
    unit: kN/m
    formula: >-
      pi ^ 4 * panel.elasticity * panel.girder_inertia * mode_bending(panel.clamped)
      / panel.span ^ 3 * panel.girders_share
  panel.beams_stiffness:
    title: {en: Generalised stiffness of the main beams, ru: Обобщённая жёсткость балок главного направления}
    clause: L Appendix А
    symbol: K_m
    unit: kN/m
    formula: >-
      pi ^ 4 * panel.elasticity * panel.inertia * mode_bending(panel.beams_clamped)
      / panel.width ^ 3 * mode_square(panel.clamped) * panel.span / panel.spacing
  panel.stiffness:
    title: {en: Generalised stiffness, ru: Обобщённая жёсткость}
    clause: L Appendix А
    certainty: rebuilt
    symbol: K
    unit: kN/m
    formula: panel.girders_stiffness + panel.beams_stiffness
    examples:
      - {sample: grillage, value: 13299, source: "The energy of bending, integrated numerically"}
      - {sample: [grillage, all-clamped], value: 39897, source: The same}
  panel.moved_structure:
    title: {en: Mass of structure moved by the supporting contour, ru: "Масса конструкции, увлекаемая контуром"}
    clause: L 4.2.3.2
    symbol: m_s
    unit: kg/m2
    formula: panel.grillage_mass * mode_mean(panel.clamped) * mode_mean(panel.beams_clamped)
  panel.moved_sea:
    title: {en: Mass of sea water moved by the supporting contour, ru: "Масса забортной воды, увлекаемая контуром"}
    clause: L 4.2.3.2
    symbol: m_w
    unit: kg/m2
    formula: >-
      if panel.outside == 0 then 0
      else sqrt(panel.section_added_mass * panel.outside * panel.eta_panel * panel.mean_square)
  panel.moved_liquid:
    title:
      en: Mass of internal liquid moved by the supporting contour
      ru: Масса жидкости внутри, увлекаемая контуром
    clause: L 4.2.3.2
    symbol: m_l
    unit: kg/m2
    formula: >-
      if panel.inside == 0 then 0
      else panel.inside * sqrt(panel.liquid_depth * panel.width * panel.eta_panel * panel.mean_square)
  panel.contour_force:
    title: {en: Force from the contour's motion, ru: Сила от движения контура}
    clause: L 4.2.3.2
    certainty: rebuilt
    symbol: Φ
    unit: kN
    assumption:
      en: The whole mass moves with the contour, not the reduced mass that the source prints.
      ru: С контуром движется вся масса, а не приведённая, как напечатано в источнике.
    formula: >-
      panel.span * panel.width * panel.amplitude * (2 * pi * panel.frequency) ^ 2
      * (panel.moved_structure + panel.moved_sea + panel.moved_liquid)
    examples:
      - {sample: wet-grillage, value: 0.28129, source: "L 4.2.3.2, worked separately"}
      - {sample: [wet-grillage, all-clamped], value: 1.0814, source: "L 4.2.3.2, worked separately"}
  panel.shape_x:
    title: {en: "Shape at the engine, along the girders", ru: Форма у двигателя вдоль перекрёстных связей}
    symbol: X_e
    formula: mode_shape(panel.engine_x / panel.span, panel.clamped)
  panel.shape_y:
    title: {en: "Shape at the engine, along the beams", ru: Форма у двигателя вдоль балок}
    symbol: Y_e
    formula: mode_shape(panel.engine_y / panel.width, panel.beams_clamped)
  panel.slope_x:
    title:
      en: Slope of the shape at the engine, along the girders
      ru: Наклон формы у двигателя вдоль перекрёстных связей
    symbol: X′
    unit: 1/m
    formula: mode_slope(panel.engine_x / panel.span, panel.clamped) / panel.span
  panel.slope_y:
    title: {en: "Slope of the shape at the engine, along the beams", ru: Наклон формы у двигателя вдоль балок}
    symbol: Y′
    unit: 1/m
    formula: mode_slope(panel.engine_y / panel.width, panel.beams_clamped) / panel.width
  panel.speed_factor:
    title:
      en: Square of the resonant speed over the rated one
      ru: Квадрат отношения резонансной частоты вращения к номинальной
    clause: L 4.2.3.1
    symbol: k_n
    working: value
    formula: >-
      max(joined([0],
      [(panel.frequency / f) ^ 2 for f in engine_orders where max(panel.frequency / f, f / panel.frequency) < 1.3]))
    examples:
      - {given: {panel.frequency: 12.9, engine_orders: [10]}, value: 1.6641, source: 1.29^2}
      - {given: {panel.frequency: 13, engine_orders: [10]}, value: 0, source: It is clear of resonance at 1.3}
  panel.engine_load:
    title: {en: Force from the engine, ru: Сила от двигателя}
    clause: L 4.2.3.1
    symbol: Φ_e
    certainty: rebuilt
    unit: kN
    formula: >-
      (panel.engine_force * panel.shape_x * panel.shape_y + panel.engine_roll * panel.shape_x * panel.slope_y
      + panel.engine_pitch * panel.slope_x * panel.shape_y) * panel.speed_factor
    examples:
      - {sample: engine-grillage, value: 2.5420, source: "L 4.2.3.1, worked separately"}
      - {sample: [engine-grillage, all-clamped], value: 2.6827, source: "L 4.2.3.1, worked separately"}
  panel.resonant_amplitude:
    title: {en: Amplitude at resonance, ru: Амплитуда при резонансе}
    clause: L 4.2.3
    symbol: w_r
    unit: mm
    formula: >-
      panel.amplitude + 2 * pi
      / panel.damping * (panel.contour_force + (if panel.by_engine then panel.engine_load else 0)) / panel.stiffness
    examples: [{sample: engine-grillage, value: 4.3303, source: "L 4.2.3, worked separately"}]

criteria:
  grillage-amplitude:
    title: {en: Amplitude of a grillage at resonance, ru: Амплитуда перекрытия при резонансе}
    clause: L 3.4.2
    applies: panel.kind == 'grillage'
    require: panel.resonant_amplitude <= panel.permissible_amplitude
    unit: mm
    examples:
      - {sample: grillage, given: {top_speed: 160, panel.amplitude: 0.01, panel.permissible_amplitude: 0.4},
         actual: 0.34887, required: <= 0.40000, outcome: pass, source: "L 3.4.2, worked separately"}
      - {sample: grillage, given: {top_speed: 160, panel.amplitude: 0.02, panel.permissible_amplitude: 0.4}, alone: yes,
         outcome: fail, source: Twice the amplitude above}

alternatives:
  grillages:
    clause: L 3.3.6
    routes:
      - {title: {en: clear of resonance, ru: вне резонанса}, criteria: [grillage-separation]}
      - {title: {en: within the norm at resonance, ru: в норме при резонансе}, criteria: [grillage-amplitude]}

samples:
  engine-grillage:
    sample: grillage
    given: {panel.zone: 4, panel.frequency: 11, engine_orders: [11], panel.amplitude: 0.01, panel.engine_force: 2,
            panel.engine_roll: 3, panel.engine_pitch: 4, panel.engine_x: 3, panel.engine_y: 3}
