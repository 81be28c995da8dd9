# Draughts at the marks, the least draught forward, and the immersion of the propeller.
replace:
  inputs:
    heel: {borrowed: yes}

lists:
  readings:
    title: {en: Draught mark, ru: Марка углубления}
    entry: reading
    entry_title: {en: mark, ru: марка}
    level: condition
    over: >-
      joined(['aft-moulded', 'middle-moulded', 'fore-moulded'],
      [mark for mark in ['aft-read', 'port-read', 'starboard-read', 'fore-read'] where given(keel_thickness)])

inputs:
  keel_thickness:
    title: {en: Depth of the keel below the baseline, ru: Отстояние нижней кромки киля от основной плоскости}
    symbol: t_k
    unit: m
    min: 0
    max: 3
    descriptive: yes
    trusted: It is only printed.
  aft_mark: &mark
    title: {en: Position of the aft draught mark, ru: Абсцисса кормовой марки углубления}
    key: draught_marks.aft
    symbol: x_a
    unit: m
    position: x
    descriptive: yes
    trusted: It only places a draught that is printed.
  middle_mark:
    <<: *mark
    title: {en: Position of the midship draught mark, ru: Абсцисса средней марки углубления}
    key: draught_marks.middle
    symbol: x_m
    otherwise: base_length / 2
    examples:
      - {given: {lpp: 100}, value: 50, source: Midway between the perpendiculars}
  fore_mark:
    <<: *mark
    title: {en: Position of the forward draught mark, ru: Абсцисса носовой марки углубления}
    key: draught_marks.fore
    symbol: x_f
  least_draught_fore:
    title: {en: Least draught forward, ru: Наименьшая осадка носом}
    key: loading.least_draught_fore
    clause: RS IV, Appendix 1, 3.4.1.6.4
    symbol: d_fmin
    unit: m
    min: 0
    evidence:
      judged_by: [forward-draught]
      when: any(c.at_sea for c in conditions)
      text: &judged {en: add a condition at sea, ru: добавьте случай загрузки в море}
    bounds:
      holds: least_draught_fore < depth
      text: &metres
        en: it is in metres; write 3.2 or 3200 mm
        ru: значение задаётся в метрах; напишите 3.2 или 3200 мм
    examples:
      - {given: {least_draught_fore: 8, depth: 8}, outcome: undetermined, source: No ship floats at her deck}
      - {given: {least_draught_fore: 3, depth: 8}, outcome: pass, source: A ballast draught}
  least_immersion:
    title: {en: Least immersion of the propeller, ru: Наименьшее погружение винта}
    key: loading.least_immersion
    clause: RS IV, Appendix 1, 3.4.1.6.4
    symbol: I_min
    unit: "%"
    min: 0
    max: 300
    default: 100
    likely:
      holds: least_immersion >= 50 %
      text:
        en: it is in per cent of the diameter, from the lower tip; 100 % just covers the propeller
        ru: оно задаётся в процентах диаметра от нижней кромки; при 100 % винт только-только погружён
    examples:
      - {given: {least_immersion: 50}, outcome: pass, source: The shaft is at the surface}
      - {given: {least_immersion: 49}, outcome: undetermined, source: "It may be a ratio, or be from the shaft"}
  propeller_x:
    title: {en: Position of the propeller, ru: Абсцисса винта}
    key: loading.propeller.x
    symbol: x_p
    unit: m
    position: x
    bounds:
      holds: -0.1 * length <= propeller_x <= 1.1 * length
      text: &along
        en: it is outside the ship; measure in metres from the aft perpendicular
        ru: точка лежит вне судна; отсчитывайте в метрах от кормового перпендикуляра
    likely:
      holds: propeller_x <= 0.25 * length
      text: {en: it is far from the stern, ru: это далеко от кормы}
    examples:
      - {given: {propeller_x: -10, length: 100}, outcome: pass, source: Under an overhang}
      - {given: {propeller_x: -10.1, length: 100}, outcome: undetermined, source: It may be from amidships}
      - {given: {propeller_x: 25, length: 100}, outcome: pass, source: A quarter of the length}
      - {given: {propeller_x: 26, length: 100}, outcome: undetermined, source: It may be from amidships}
      - {given: {propeller_x: 110 m, length: 100}, outcome: pass, source: A double-ended ferry}
      - {given: {propeller_x: 111 m, length: 100}, outcome: undetermined, source: Ahead of the ship}
  propeller_z:
    title: {en: Height of the shaft above the baseline, ru: Аппликата оси винта}
    key: loading.propeller.z
    symbol: z_p
    unit: m
    evidence:
      judged_by: [propeller-immersion]
      when: any(c.at_sea for c in conditions)
      text: *judged
    bounds:
      holds: -propeller_diameter <= propeller_z < depth
      text: &from-baseline
        en: measure it in metres from the baseline
        ru: отсчитывайте её в метрах от основной плоскости
    likely:
      holds: propeller_z >= 0.4 * propeller_diameter
      text:
        en: the blades would reach below the baseline; it is the height of the shaft, not of the lower tip
        ru: лопасти выступали бы ниже основной плоскости; нужна аппликата оси, а не нижней кромки
    examples:
      - {given: {propeller_z: 1.6, propeller_diameter: 4, depth: 8}, outcome: pass, source: 0.4 x 4}
      - {given: {propeller_z: 1.55, propeller_diameter: 4, depth: 8}, outcome: undetermined, source: 0.4 x 4}
      - {given: {propeller_z: -4 m, propeller_diameter: 4, depth: 8}, outcome: pass, source: A thruster under the keel}
      - {given: {propeller_z: 8, propeller_diameter: 4, depth: 8}, outcome: undetermined, source: At the deck}
  propeller_diameter:
    title: {en: Diameter of the propeller, ru: Диаметр винта}
    key: loading.propeller.diameter
    symbol: D_p
    unit: m
    above: 0
    bounds:
      holds: propeller_diameter <= depth
      text: *metres
    likely:
      # The lower tip of a single screw clears the baseline by a few per cent of the diameter.
      holds: propeller_diameter >= propeller_z
      text:
        en: it is small for a shaft at {propeller_z}, and may be the radius
        ru: он мал для оси на высоте {propeller_z}; возможно, задан радиус
    examples:
      - {given: {propeller_diameter: 2.1, propeller_z: 2.2, depth: 8}, outcome: undetermined, source: The radius}
      - {given: {propeller_diameter: 2.2, propeller_z: 2.2, depth: 8}, outcome: pass, source: A small screw}
      - {given: {propeller_diameter: 8, depth: 8}, outcome: pass, source: As large as the depth}
      - {given: {propeller_diameter: 4200, depth: 8}, outcome: undetermined, source: Millimetres}

quantities:
  list_rise:
    title: {en: Rise of the water on the starboard side, ru: Подъём воды у правого борта}
    symbol: δd
    unit: m
    # An upright load spares the working out of her levers.
    formula: if stated(heel) or first_given(tcg != 0, no) then breadth / 2 * tan(heel) else 0
    examples:
      - {given: {tcg: 0}, value: 0, source: The load is on the centreline}
  draught_for:
    title: {en: Draught at a mark, ru: Осадка по марке углубления}
    symbol: T
    takes: {mark: text}
    unit: m
    labels:
      aft-moulded: {en: "Aft, moulded", ru: "Корма, теоретическая"}
      middle-moulded: {en: "Amidships, moulded", ru: "Мидель, теоретическая"}
      fore-moulded: {en: "Forward, moulded", ru: "Нос, теоретическая"}
      aft-read: {en: "Aft, as read", ru: "Корма, отсчёт"}
      port-read: {en: "Amidships to port, as read", ru: "Мидель ЛБ, отсчёт"}
      starboard-read: {en: "Amidships to starboard, as read", ru: "Мидель ПрБ, отсчёт"}
      fore-read: {en: "Forward, as read", ru: "Нос, отсчёт"}
    cases:
      - {when: mark == 'aft-moulded', formula: draught_at(aft_mark)}
      - {when: mark == 'middle-moulded', formula: draught_at(middle_mark)}
      - {when: mark == 'fore-moulded', formula: draught_at(fore_mark)}
      - {when: mark == 'aft-read', formula: draught_at(aft_mark) + keel_thickness}
      - {when: mark == 'port-read', formula: draught_at(middle_mark) - list_rise + keel_thickness}
      - {when: mark == 'starboard-read', formula: draught_at(middle_mark) + list_rise + keel_thickness}
      - {when: otherwise, formula: draught_at(fore_mark) + keel_thickness}
    examples:
      - {sample: marked, arguments: [aft-moulded], value: 4.440, source: 4.5 - 1.5 x 4 / 100}
      - {sample: marked, arguments: [middle-moulded], value: 3.750, source: The mean}
      - {sample: marked, arguments: [fore-moulded], value: 3.030, source: 3 + 1.5 x 2 / 100}
      - {sample: marked, arguments: [aft-read], value: 4.455, source: 4.44 + 0.015}
      - {sample: marked, arguments: [port-read], value: 3.6254, source: 3.75 - 8 tan 1° + 0.015}
      - {sample: marked, arguments: [starboard-read], value: 3.9046, source: 3.75 + 8 tan 1° + 0.015}
      - {sample: marked, arguments: [fore-read], value: 3.045, source: 3.03 + 0.015}
  reading.draught:
    title: {en: Draught, ru: Осадка}
    symbol: T
    unit: m
    formula: draught_for(reading.value)
  has_waterline:
    title: {en: The draught and the trim are known, ru: Осадка и дифферент известны}
    working: hidden
    formula: given(draught) and given(trim)
  judged_draught_fore:
    # A limit that the ship lacks is an open item, but a waterline that is missing is not.
    title: {en: Draught forward, ru: Осадка носом}
    symbol: d_f
    unit: m
    working: hidden
    formula: draught_fore
    valid:
      - when: given(draught_fore) or not given(least_draught_fore)
        text: &no-waterline
          en: give the condition's draught and trim, or its weights and the hull
          ru: задайте осадку и дифферент либо нагрузку и корпус
  immersion:
    title: {en: Immersion of the propeller, ru: Погружение винта}
    symbol: I
    unit: "%"
    formula: (draught_at(propeller_x) - propeller_z + propeller_diameter / 2) / propeller_diameter
    valid:
      - when: given(propeller_x) == given(propeller_z) and given(propeller_z) == given(propeller_diameter)
        text:
          en: "'loading.propeller' needs all of x, z and diameter"
          ru: "в 'loading.propeller' нужны x, z и diameter"
      - {when: has_waterline or not given(propeller_z), text: *no-waterline}
    examples:
      - given: {lpp: 130.5, draught: 4.3145, trim: -0.229, propeller_x: 1.8, propeller_z: 2.2, propeller_diameter: 4.2}
        value: 103.0
        source: "Sofia in ballast, 4.429 m aft: (4.4258 - 0.1) / 4.2"
      - {sample: trimmed, given: {propeller_z: 2, propeller_diameter: 3}, value: undetermined, says: needs all,
         source: Its x is left out}
  required_immersion:
    title: {en: Immersion that is required, ru: Требуемое погружение винта}
    symbol: I_min
    unit: "%"
    working: hidden
    formula: least_immersion

criteria:
  forward-draught:
    title: {en: Draught forward, ru: Осадка носом}
    clause: RS IV, Appendix 1, 3.4.1.6.4
    applies: at_sea
    reason: {en: the condition is not one of a voyage, ru: случай загрузки не относится к рейсу}
    require: judged_draught_fore >= least_draught_fore
    if_missing: open
    examples:
      - {sample: trimmed, given: {least_draught_fore: 3}, actual: 3, required: ">= 3", outcome: pass, source: On it}
      - {sample: trimmed, given: {least_draught_fore: 3.01}, outcome: fail, source: 1 cm short}
      - {given: {draught: 4, least_draught_fore: 3}, outcome: undetermined, source: The trim is not known}
      - {sample: trimmed, outcome: open, missing: loading.least_draught_fore, source: The limit is the ship's own}
      - {sample: trimmed, given: {least_draught_fore: 4, in_port: yes}, outcome: not-applicable, source: In port}
  propeller-immersion:
    title: {en: Immersion of the propeller, ru: Погружение винта}
    clause: RS IV, Appendix 1, 3.4.1.6.4
    applies: at_sea and is_propelled
    reason:
      en: the condition is not one of a voyage, or the ship has no propeller
      ru: случай загрузки не относится к рейсу или судно несамоходное
    require: immersion >= required_immersion
    unit: "%"
    if_missing: open
    examples:
      - {sample: [trimmed, screw], actual: 109.25, required: ">= 100", outcome: pass, source: (4.47 - 0.1) / 4}
      - {sample: [trimmed, screw], given: {least_immersion: 110}, outcome: fail, source: The ship's own limit}
      - {sample: screw, given: {draught: 4, lpp: 100}, outcome: undetermined, source: The trim is not known}
      - {sample: trimmed, outcome: open, source: No propeller is given}
      - {sample: trimmed, given: {types: [pontoon]}, outcome: not-applicable, source: A pontoon has none}

reports:
  draught-marks:
    title: {en: Draughts at the marks, ru: Осадки по маркам углубления}
    clause: RS IV, Appendix 1, 3.4.1.6
    each: readings
    when: given(aft_mark) and given(fore_mark)
    show: [reading.draught]
    across: reading.draught

samples:
  trimmed:
    note: 4.5 m aft and 3.0 m forward.
    given: {types: [dry-cargo], length: 100, lpp: 100, breadth: 16, depth: 8, draught: 3.75, trim: -1.5}
  screw:
    given: {propeller_x: 2, propeller_z: 2.1, propeller_diameter: 4}
  marked:
    sample: trimmed
    given: {aft_mark: 4, fore_mark: 98, keel_thickness: 0.015, heel: 1}
