# What the forced response of a structure needs: its loads, its damping and the liquid that moves with the hull.
inputs:
  panel.yield:
    title: {en: Yield stress, ru: Предел текучести}
    unit: MPa
    above: 0
    descriptive: yes
    trusted: It only chooses a row of Table 3.3.3, which refuses any other figure.
  panel.pressure:
    title:
      en: Amplitude of the propeller's pressure pulses (the constants are missing from the source)
      ru: Амплитуда пульсаций давления от винта; константы источника утрачены
    clause: L 3.1.2
    symbol: p
    unit: kPa
    min: 0
    bounds:
      holds: panel.pressure > 0 or not panel.shell or panel.zone != 1
      text:
        en: the propeller's pulses reach all the shell of zone 1
        ru: пульсации от винта действуют на всю обшивку зоны 1
    likely:
      holds: panel.pressure == 0 or panel.pressure >= 0.05 kPa
      text: {en: the value looks like MPa, ru: похоже на МПа}
    examples:
      - {sample: plate, given: {panel.pressure: 0.05}, outcome: pass, source: L 3.1.2.3}
      - {sample: plate, given: {panel.pressure: 0}, outcome: undetermined, source: L 3.1.2.3}
      - {sample: plate, given: {panel.pressure: 0.008}, outcome: undetermined, source: L 3.1.2.3}
  panel.amplitude:
    title: {en: Amplitude of the supporting contour, ru: Амплитуда опорного контура}
    clause: L 3.1.3
    symbol: w_0
    unit: mm
    min: 0
    bounds:
      holds: panel.amplitude > 0 or panel.is_loaded
      text:
        en: the hull does move in these zones; without a calculation or trials, give the Rules' norm
        ru: в этих зонах корпус вибрирует; без расчёта или испытаний задайте норму Правил
    likely:
      holds: panel.amplitude == 0 or panel.amplitude >= 0.0005 mm
      text: {en: the value looks like metres, ru: похоже на метры}
    examples:
      - {sample: plate, given: {panel.shell: no, panel.amplitude: 0.0005}, outcome: pass, source: L 3.1.4}
      - {sample: plate, given: {panel.shell: no, panel.amplitude: 0}, outcome: undetermined, source: L 3.1.4}
      - {sample: plate, given: {panel.shell: no, panel.amplitude: 0.0002}, outcome: undetermined, source: L 3.1.4}
      - {sample: engine-grillage, given: {panel.amplitude: 0}, outcome: pass,
         source: An engine's force loads it by itself}
      - {sample: engine-grillage,
         given: {panel.amplitude: 0, panel.engine_force: 0, panel.engine_roll: 0, panel.engine_pitch: 0},
         outcome: undetermined, source: An engine's force loads it by itself}
  panel.permissible_amplitude:
    title:
      en: Amplitude permitted by the Rules (not given in the source)
      ru: Допустимая по Правилам амплитуда; в источнике её нет
    symbol: {en: w_lim, ru: w_доп}
    unit: mm
    above: 0
    likely:
      holds: panel.permissible_amplitude <= 10 mm
      text: {en: the value looks like micrometres, ru: похоже на микрометры}
    examples:
      - {given: {panel.permissible_amplitude: 10}, outcome: pass, source: 0.4 mm in micrometres}
      - {given: {panel.permissible_amplitude: 400}, outcome: undetermined, source: 0.4 mm in micrometres}
  panel.deck:
    title: {en: Kind of grillage, ru: Тип перекрытия}
    type: choice
    choices: [deck, tween-deck, bottom, engine-room-bottom]
    labels:
      deck: {en: deck, ru: палуба}
      tween-deck: {en: tween deck, ru: твиндек}
      bottom: {en: bottom, ru: днище}
      engine-room-bottom: {en: engine room bottom, ru: днище машинного отделения}
    descriptive: yes
    bounds:
      holds: panel.deck != 'engine-room-bottom' or panel.by_engine
      text: {en: "then give zone 4, or 'engine_room: yes'", ru: "тогда задайте зону 4 или 'engine_room: yes'"}
    examples:
      - {given: {panel.deck: engine-room-bottom, panel.zone: 4}, outcome: pass, source: L Table 3.2.2}
      - {given: {panel.deck: engine-room-bottom, panel.zone: 3}, outcome: undetermined, source: L Table 3.2.2}
  panel.damping:
    title: {en: Damping, ru: Коэффициент поглощения}
    clause: L Table В-1
    symbol: ψ
    above: 0
    max: 1
    otherwise: if panel.kind == 'grillage' then dampings(panel.deck) else dampings('plate')
    witness:
      title: {en: the top of its range in Table В-1, ru: верхняя граница по табл. В-1}
      formula: >-
        if panel.kind != 'grillage' then greatest_dampings('plate')
        else greatest_dampings(first_given(panel.deck, 'engine-room-bottom'))
      tolerance: 0
      safe: lower
    examples:
      - {sample: plate, given: {panel.damping: 0.3}, outcome: pass, source: L Table В-1}
      - {sample: plate, given: {panel.damping: 0.31}, outcome: undetermined, source: L Table В-1}
      - {sample: grillage, given: {panel.damping: 0.5}, outcome: pass, source: L Table В-1}
      - {sample: grillage, given: {panel.damping: 0.51}, outcome: undetermined, source: L Table В-1}
  panel.hull_added_mass:
    title: {en: Sea water that moves with the hull, ru: "Забортная вода, движущаяся с корпусом"}
    clause: L 5.2.2
    symbol: m_k
    unit: kg/m2
    min: 0
    asked: yes
    otherwise: >-
      1.5 * panel.section_added_mass
      / (if panel.motion == 'vertical' then breadth else summer_draught) * sin(panel.slope)
    assumption:
      en: Where the mass of sea water is calculated, the factor is taken as 1.5, the top of its range.
      ru: При расчёте взят коэффициент 1,5 — верхняя граница диапазона.
    likely:
      holds: panel.hull_added_mass == 0 or panel.hull_added_mass >= 50 kg/m2
      text: {en: the value looks like t/m2, ru: похоже на т/м2}
    witness:
      tolerance: 0.16 * panel.hull_added_mass
      safe: higher
      title: {en: the section's added mass, ru: присоединённая масса сечения}
    examples:
      - {sample: section, value: 4687.5, source: 1.5 x 200000 / 32 x sin 30}
      - {sample: section, given: {panel.motion: transverse}, value: 11538, source: 1.5 x 200000 / 13 x sin 30}
      - {sample: section, given: {panel.hull_added_mass: 4062.5}, outcome: pass,
         source: The range begins at 1.3 x 200000 / 32 x sin 30 = 4062.5}
      - {sample: section, given: {panel.hull_added_mass: 4000}, outcome: undetermined,
         source: The range begins at 1.3 x 200000 / 32 x sin 30 = 4062.5}
      - {given: {panel.hull_added_mass: 50}, outcome: pass, source: 8000 kg/m2 in tonnes}
      - {given: {panel.hull_added_mass: 8}, outcome: undetermined, source: 8000 kg/m2 in tonnes}
  panel.section_added_mass:
    title: {en: Added mass of the hull section, ru: Присоединённая масса шпангоутного сечения}
    symbol: m_sec
    unit: t/m
    min: 0
    bounds:
      holds: panel.section_added_mass > 0 or panel.outside == 0
      text: {en: a wet section has some, ru: у смоченного сечения она больше нуля}
    examples:
      - {sample: plate, given: {panel.section_added_mass: 50}, outcome: pass, source: G 5.1.2}
      - {sample: plate, given: {panel.section_added_mass: 0}, outcome: undetermined, source: G 5.1.2}
  panel.motion:
    title: {en: Direction of the hull's motion, ru: Направление колебаний корпуса}
    type: choice
    choices: [vertical, transverse]
    labels:
      vertical: {en: vertical, ru: вертикальное}
      transverse: {en: transverse, ru: поперечное}
    trusted: The designer names the motion that the amplitude belongs to.
  panel.slope:
    title:
      en: Angle between the plate and the direction of the hull's motion
      ru: Угол между пластиной и направлением колебаний корпуса
    symbol: θ
    unit: deg
    min: 0
    max: 90
    likely:
      holds: panel.slope == 0 or panel.slope > 1.6 deg
      text: {en: the value looks like radians, ru: похоже на радианы}
    examples:
      - {given: {panel.slope: 2}, outcome: pass, source: A right angle is 1.57 rad}
      - {given: {panel.slope: 1.57}, outcome: undetermined, source: A right angle is 1.57 rad}
  panel.liquid_depth:
    title:
      en: Extent of the tank's liquid along the motion; 0.8 of it across a slack tank
      ru: Протяжённость жидкости вдоль колебаний; поперёк неполной цистерны — 0,8 её
    clause: L 5.2.3
    symbol: H
    unit: m
    min: 0
    bounds:
      holds: panel.liquid_depth == 0 or panel.liquid > 0
      text: {en: give that liquid's density as 'inside', ru: задайте плотность этой жидкости в 'inside'}
    examples:
      - {given: {panel.shell: no, panel.inside: 1, panel.liquid_depth: 1.5}, outcome: pass, source: L 5.2.3}
      - {given: {panel.shell: no, panel.inside: 0, panel.liquid_depth: 1.5}, outcome: undetermined, source: L 5.2.3}

tables:
  dampings:
    title: {en: Damping, ru: Коэффициент поглощения}
    clause: L Table В-1
    assumption: {en: Damping is the low end of its range., ru: Принята нижняя граница диапазона поглощения.}
    rows: {plate: 0.2, deck: 0.3, tween-deck: 0.5, bottom: 0.5, engine-room-bottom: 0.7}
  greatest_dampings:
    title: {en: "Damping, at the top of its range", ru: Верхняя граница коэффициента поглощения}
    clause: L Table В-1
    rows: {plate: 0.3, deck: 0.5, tween-deck: 0.6, bottom: 0.6, engine-room-bottom: 0.9}

quantities:
  panel.is_loaded:
    title:
      en: The structure is loaded directly by the propeller or an engine
      ru: Конструкция непосредственно нагружена винтом или двигателем
    formula: >-
      if panel.kind == 'grillage' then first_given(panel.engine_force + panel.engine_roll / panel.width
      + panel.engine_pitch / panel.span, 0) != 0 else panel.shell
    examples:
      - {sample: plate, value: yes, source: L 3.3.3}
      - {sample: engine-grillage, value: yes, source: L 3.3.5}

samples:
  section: {sample: ship, given: {panel.section_added_mass: 200, panel.motion: vertical, panel.slope: 30}}
