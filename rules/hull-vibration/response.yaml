# Forced response: under the propeller's pressure in zone 1, and at resonance for an inner member.
tables:
  stress_factors:
    title: {en: Factor of the edge stress, ru: Коэффициент напряжения на кромке}
    labels:
      all: {en: all edges clamped, ru: защемлены все кромки}
      long: {en: long edges clamped, ru: защемлены длинные кромки}
    clause: L Table 4.1.2.1
    symbol: K_1
    between: linear
    outside: [refuse, hold]
    assumption:
      en: The table is read linearly, and its last row serves longer plates.
      ru: Таблица интерполируется линейно; для более длинных пластин берётся последняя строка.
    columns: [all, long]
    rows:
      1.0: [3.75, 3.26]
      1.2: [3.20, 3.17]
      1.4: [3.14, 3.08]
      1.5: [3.12, 3.07]
      2.0: [3.00, 2.96]
      3.0: [2.98, 2.93]

quantities:
  panel.clamped_frequency:
    title: {en: Frequency of the clamped plate, ru: Частота защемлённой пластины}
    clause: L 4.1.2.1
    symbol: f*_c
    unit: Hz
    formula: panel.dry_plate(yes) * panel.wetting(yes, panel.short)
    examples: [{sample: plate, value: 113.22, source: "L 4.1.2.1, worked separately"}]
  # An inner member is shaken at the resonance of the model that gives its stress, whatever frequency is stated.
  panel.excitation:
    title: {en: Frequency of the load, ru: Частота нагрузки}
    symbol: f_e
    unit: Hz
    formula: >-
      if panel.shell then blade_rate
      else if panel.kind == 'plate' then panel.clamped_frequency
      else panel.coupled_frequency
    valid:
      - when: >-
          panel.shell or panel.kind == 'plate' or panel.liquid == 0 or given(panel.spans)
          or (stated(panel.eta_clamped) and stated(panel.eta_panel))
        text:
          en: the greatest added mass is not the worst at resonance; give 'spans', or both coefficients
          ru: наибольшая присоединённая масса при резонансе не является худшей; задайте 'spans' или оба коэффициента
    examples:
      - {sample: inner-stiffener, value: 36.074, source: "L 4.1.1.5, worked separately"}
      - {given: {panel.kind: panel, panel.shell: no, panel.inside: 1, panel.coupled_frequency: 30}, value: undetermined,
         says: spans, source: A lighter panel resonates faster and is stressed more}
  panel.omega2:
    title: {en: Square of the circular frequency of the load, ru: Квадрат круговой частоты нагрузки}
    symbol: Ω
    unit: 1/s2
    formula: (2 * pi * panel.excitation) ^ 2
  panel.pulse:
    title: {en: Acting pressure, ru: Действующее давление}
    symbol: p
    unit: kPa
    formula: if panel.shell then panel.pressure else 0
  panel.sea_load:
    title: {en: Mass of sea water that loads the member, ru: "Масса забортной воды, нагружающая связь"}
    clause: L 5.2.2
    symbol: m_w1
    takes: {added: kg/m2}
    labels: {added: m}
    unit: kg/m2
    formula: if panel.outside == 0 then 0 else sqrt(panel.hull_added_mass * added)
  panel.tank_load:
    title: {en: Mass of internal liquid that loads the member, ru: "Масса жидкости внутри, нагружающая связь"}
    clause: L 5.2.3
    symbol: m_w2
    takes: {added: kg/m2}
    labels: {added: m}
    unit: kg/m2
    formula: if panel.inside == 0 then 0 else sqrt(panel.inside * panel.liquid_depth * added)
  panel.plate_liquid:
    title: {en: Mass of liquid that loads the plate, ru: "Масса жидкости, нагружающая пластину"}
    symbol: m_lp
    unit: kg/m2
    formula: panel.sea_load(panel.plate_added(panel.outside)) + panel.tank_load(panel.plate_added(panel.inside))
  panel.whole_liquid:
    title: {en: Mass of liquid that loads the stiffeners, ru: "Масса жидкости, нагружающая рёбра"}
    symbol: m_lr
    unit: kg/m2
    formula: panel.sea_load(panel.whole_added(panel.outside)) + panel.tank_load(panel.whole_added(panel.inside))
  panel.acceleration:
    title: {en: Acceleration of the contour, ru: Ускорение контура}
    symbol: u
    unit: m/s2
    formula: panel.amplitude * panel.omega2
  panel.dynamic_factor:
    title: {en: Dynamic factor, ru: Коэффициент динамичности}
    clause: L 4.1.2.1
    certainty: rebuilt
    symbol: β
    formula: >-
      if panel.clamped_frequency >= 1.5 * panel.excitation
      then 1 / (1 - (panel.excitation / panel.clamped_frequency) ^ 2) else 2 * pi / panel.damping
    examples:
      - {sample: plate, given: {panel.clamped_frequency: 15, panel.excitation: 10}, value: 1.8000,
         source: 1 / (1 - 1 / 1.5^2)}
      - {sample: plate, given: {panel.clamped_frequency: 14.9, panel.excitation: 10}, value: 31.416, source: 2 pi / 0.2}
  panel.plate_load:
    title: {en: Load on the plate, ru: Нагрузка на пластину}
    clause: L 4.1.2.2
    symbol: P
    unit: m/s2
    cases:
      - when: panel.clamped
        formula: 16 / (9 * panel.m1) * ((panel.mass + 1.5 * panel.plate_liquid) * panel.acceleration + panel.pulse)
      - when: otherwise
        formula: >-
          4 / (3 * panel.m1)
          * ((4 * panel.mass / pi + sqrt(3) * panel.plate_liquid) * panel.acceleration + 4 * panel.pulse / pi)
    examples:
      - {sample: panel, value: 19.090, source: "L 4.1.2.2, worked separately"}
      - {sample: panel, given: {panel.ends: clamped}, value: 20.292, source: "L 4.1.2.2, worked separately"}
  panel.stiffener_load:
    title: {en: Load on the stiffener, ru: Нагрузка на ребро}
    clause: L 4.1.2.2
    symbol: P_1
    unit: m/s2
    cases:
      - when: panel.clamped
        formula: >-
          4 / (3 * panel.m2)
          * ((panel.stiffened_mass + sqrt(1.5) * panel.whole_liquid) * panel.acceleration + panel.pulse)
      - when: otherwise
        formula: >-
          ((4 * panel.stiffened_mass / pi + sqrt(2) * panel.whole_liquid) * panel.acceleration + 4 * panel.pulse / pi)
          / panel.m2
    examples:
      - {sample: panel, value: 7.4221, source: "L 4.1.2.2, worked separately"}
      - {sample: panel, given: {panel.ends: clamped}, value: 7.9078, source: "L 4.1.2.2, worked separately"}
  panel.loss:
    title: {en: Loss factor, ru: Коэффициент потерь}
    clause: L 4.1.2.2
    symbol: e
    formula: panel.damping / (2 * pi)
  panel.elastic_part:
    title: {en: Elastic part of the determinant, ru: Упругая часть определителя}
    clause: L 4.1.2.2
    symbol: B_d
    unit: 1/s4
    formula: panel.a1 * panel.a3 - (panel.a1 + panel.a3) * panel.omega2 + panel.q * panel.omega2 ^ 2
  panel.damped_part:
    title: {en: Damping part of the determinant, ru: Диссипативная часть определителя}
    clause: L 4.1.2.2
    symbol: C_d
    unit: 1/s4
    formula: (2 * panel.a1 * panel.a3 - (panel.a1 + panel.a3) * panel.omega2) * panel.loss
  panel.response:
    title: {en: Amplitude of one of the coupled pair, ru: Амплитуда одного из связанных элементов}
    clause: L 4.1.2.2
    certainty: rebuilt
    symbol: w
    takes: {own: m/s2, other: m/s2, stiffness: 1/s2, coupling: ""}
    labels: {own: P_i, other: P_j, stiffness: A_j, coupling: A_c}
    unit: mm
    formula: >-
      sqrt(((own * stiffness + (other * coupling - own) * panel.omega2) ^ 2 + (own * stiffness * panel.loss) ^ 2)
      / (panel.elastic_part ^ 2 + panel.damped_part ^ 2))
  panel.plate_amplitude:
    title: {en: Amplitude of the plate, ru: Амплитуда пластины}
    symbol: w_p
    unit: mm
    cases:
      - when: panel.kind == 'panel'
        clause: L 4.1.2.2
        formula: panel.response(panel.plate_load, panel.stiffener_load, panel.a3, panel.a0)
      - when: otherwise
        clause: L 4.1.2.1
        certainty: rebuilt
        formula: >-
          panel.short ^ 4 * ((panel.mass + 1.5 * panel.plate_liquid) * panel.acceleration + panel.pulse)
          * panel.dynamic_factor / (3 * pi ^ 4 * panel.rigidity * panel.bending_factor(yes))
    examples: [{sample: panel, value: 0.077856, source: "L 4.1.2.2, worked separately"}]
  panel.plate_stress:
    title: {en: Stress at the plate's edge, ru: Напряжение на кромке пластины}
    clause: L 4.1.2
    symbol: σ_p
    unit: MPa
    formula: >-
      6 * stress_factors(1 / panel.ratio, if panel.kind == 'plate' or panel.clamped then 'all' else 'long')
      * panel.elasticity * panel.thickness / panel.short ^ 2 * panel.plate_amplitude
    examples:
      - {sample: plate, value: 9.5005, source: "L 4.1.2, worked separately"}
      - {sample: panel, value: 9.3984, source: "L 4.1.2, worked separately"}
      - {sample: panel, given: {panel.ends: clamped}, value: 9.4293, source: "L 4.1.2, worked separately"}
  panel.stiffener_stress:
    title: {en: Stress in the stiffener, ru: Напряжение в ребре}
    clause: L 4.1.2.2
    symbol: σ_r
    unit: MPa
    formula: >-
      (if panel.clamped then 32 else 48 / 5) * panel.elasticity * panel.inertia
      / (panel.modulus * panel.span ^ 2) * panel.response(panel.stiffener_load, panel.plate_load, panel.a1, panel.a2)
    examples:
      - {sample: panel, value: 10.733, source: "L 4.1.2.2, worked separately"}
      - {sample: panel, given: {panel.ends: clamped}, value: 6.7596, source: "L 4.1.2.2, worked separately"}
  panel.stress:
    title: {en: Stress at the welds, ru: Напряжение у сварных швов}
    symbol: σ
    unit: MPa
    formula: >-
      if panel.kind == 'plate' then panel.plate_stress
      else if panel.kind == 'stiffener' then panel.stiffener_stress
      else max(panel.plate_stress, panel.stiffener_stress)
  panel.stress_limit:
    title: {en: Permissible stress, ru: Допускаемое напряжение}
    clause: L Table 3.3.3
    symbol: {en: σ_lim, ru: σ_доп}
    unit: MPa
    formula: if panel.material == 'steel' then 40 MPa else 20 MPa
    valid:
      - when: if panel.material == 'steel' then 235 MPa <= panel.yield <= 390 MPa else 150 MPa <= panel.yield <= 220 MPa
        text: {en: the table has no limit for this yield stress, ru: для такого предела текучести в таблице нет нормы}
      - when: panel.material != 'steel' or panel.elasticity > 100 GPa
        text:
          en: the modulus of elasticity is not that of steel; give 'material'
          ru: модуль упругости не соответствует стали; задайте 'material'
    unpinned:
      100 GPa: it only parts steel from aluminium, and is no figure of the method
      panel.elasticity > 100 GPa: no metal of hulls has just that
    examples:
      - {given: {panel.yield: 235}, value: 40.0, source: L Table 3.3.3}
      - {given: {panel.yield: 390}, value: 40.0, source: L Table 3.3.3}
      - {given: {panel.yield: 234}, value: undetermined, source: L Table 3.3.3}
      - {given: {panel.yield: 391}, value: undetermined, source: L Table 3.3.3}
      - {given: {panel.yield: 235, panel.elasticity: 70}, value: undetermined, source: Aluminium has 70 GPa}
      - {given: {panel.material: aluminium, panel.yield: 150}, value: 20.0, source: L Table 3.3.3}
      - {given: {panel.material: aluminium, panel.yield: 220}, value: 20.0, source: L Table 3.3.3}
      - {given: {panel.material: aluminium, panel.yield: 149}, value: undetermined, source: L Table 3.3.3}
      - {given: {panel.material: aluminium, panel.yield: 221}, value: undetermined, source: L Table 3.3.3}

criteria:
  shell-stress:
    title: {en: Stress in the region of the propeller, ru: Напряжение в районе винта}
    clause: L 3.3.3
    applies: panel.zone == 1 and panel.kind in ['plate', 'stiffener', 'panel'] and panel.shell
    require: panel.stress <= panel.stress_limit
    unit: MPa
    examples:
      - {sample: plate, actual: 9.5005, required: <= 40, outcome: pass, source: "L 3.3.3, worked separately"}
      - {sample: panel, actual: 10.733, outcome: pass, source: "L 3.3.3, worked separately"}
      - {sample: plate, given: {panel.pressure: 40}, actual: 41.831, outcome: fail,
         source: "L 3.3.3, worked separately"}
      - {sample: plate, given: {panel.zone: 2}, outcome: not-applicable, source: L Table 3.2.2}
  resonant-stress:
    title: {en: Stress at resonance, ru: Напряжение при резонансе}
    clause: L 3.3.4
    applies: panel.internal
    require: panel.stress <= panel.stress_limit
    unit: MPa
    examples:
      - {sample: plate, given: {panel.shell: no, panel.frequency: 20, panel.amplitude: 0.001}, actual: 7.6524,
         required: <= 40, outcome: pass, source: "L 3.3.4, worked separately"}
      - {sample: plate, given: {panel.shell: no, panel.inside: 1, panel.liquid_depth: 2}, alone: yes, actual: 4503.5,
         outcome: fail, source: "L 3.3.4, worked separately"}
      - {sample: inner-stiffener, given: {panel.frequency: 5}, alone: yes, actual: 421.89, outcome: fail,
         source: "L 3.3.4, worked separately"}
  quiet-hull:
    title:
      en: Amplitude of the hull below which no check is needed
      ru: Амплитуда вибрации корпуса, при которой проверка не требуется
    clause: L 3.2.2
    applies: panel.internal and given(panel.permissible_amplitude)
    require: panel.amplitude <= 0.5 * panel.permissible_amplitude
    unit: mm
    examples:
      - {sample: plate, given: {panel.shell: no, panel.frequency: 20, panel.permissible_amplitude: 0.4},
         required: <= 0.200, outcome: pass, source: Half of 0.4}
      - {sample: plate, given: {panel.shell: no, panel.permissible_amplitude: 0.3}, alone: yes, outcome: fail,
         source: Half of 0.3 is under 0.2}

alternatives:
  inner-members:
    clause: L 3.3.4
    routes:
      - {title: {en: clear of resonance, ru: вне резонанса}, criteria: [inner-frequency]}
      - {title: {en: strong enough at resonance, ru: достаточная прочность при резонансе}, criteria: [resonant-stress]}
      - {title: {en: low vibration of the hull, ru: малая вибрация корпуса}, criteria: [quiet-hull]}

samples:
  inner-stiffener:
    sample: plate
    given: {panel.kind: stiffener, panel.shell: no, panel.inside: 1, panel.liquid_depth: 2, panel.span: 1.8,
            panel.thickness: 12, panel.area: 20, panel.inertia: 2000, panel.modulus: 150, panel.eta_clamped: 0.7,
            panel.eta_panel: 0.5, panel.amplitude: 0.1}
