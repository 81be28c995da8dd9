# A plate that is clamped on its stiffeners, and vibrates together with them.
quantities:
  panel.stiffened_mass:
    title: {en: Mass of the plating with its stiffeners, ru: Масса обшивки с рёбрами}
    symbol: m_n
    unit: kg/m2
    formula: panel.mass + panel.density * panel.area / panel.spacing
  panel.plate_added:
    title: {en: Added mass of the plate, ru: Присоединённая масса пластины}
    clause: L Appendix А
    symbol: m_a
    takes: {liquid: t/m3}
    labels: {liquid: ρ_l}
    unit: kg/m2
    formula: if liquid == 0 then 0 else panel.eta_clamped * panel.short * liquid
  panel.whole_added:
    title: {en: Added mass of the panel, ru: Присоединённая масса панели}
    clause: L Appendix А
    symbol: m_p
    takes: {liquid: t/m3}
    labels: {liquid: ρ_l}
    unit: kg/m2
    formula: if liquid == 0 then 0 else panel.eta_panel * panel.span * liquid
  panel.m1:
    title: {en: Mass that moves with the plate, ru: "Масса, движущаяся с пластиной"}
    symbol: m_1
    unit: kg/m2
    formula: panel.mass + panel.plate_added(panel.liquid)
  panel.m2:
    title: {en: Mass that moves with the stiffeners, ru: "Масса, движущаяся с рёбрами"}
    symbol: m_2
    unit: kg/m2
    formula: panel.stiffened_mass + panel.whole_added(panel.liquid)
  panel.shared_mass:
    title: {en: Coupling mass of the plate and the stiffeners, ru: Масса связи пластины и рёбер}
    symbol: X
    unit: kg/m2
    formula: panel.mass + sqrt(1.5 * panel.plate_added(panel.liquid) * panel.whole_added(panel.liquid))
  panel.clamped:
    title: {en: The stiffeners are clamped, ru: Рёбра защемлены}
    negated: {en: The stiffeners are simply supported, ru: Рёбра свободно опёрты}
    formula: panel.ends == 'clamped'
    valid:
      - when: panel.ends != 'mixed'
        text:
          en: the method has no such model with mixed ends
          ru: для смешанного закрепления такой модели в методике нет
  panel.a0:
    title: {en: Coupling coefficient of the plate, ru: Коэффициент связи пластины}
    clause: L 4.1.1.5
    symbol: A_0
    formula: 4 * panel.shared_mass / (3 * panel.m1)
    examples: [{sample: panel, value: 2.2007, source: "L 4.1.1.5, worked separately"}]
  panel.a2:
    title: {en: Coupling coefficient of the stiffener, ru: Коэффициент связи ребра}
    clause: L 4.1.1.5
    symbol: A_2
    formula: panel.shared_mass / (2 * panel.m2)
    examples: [{sample: panel, value: 0.41521, source: "L 4.1.1.5, worked separately"}]
  panel.bending_factor:
    title:
      en: Factor for the plate's sides in the coupled model
      ru: Коэффициент по отношению сторон в связанной модели
    clause: L 4.1.1.5
    symbol: k_r
    takes: {clamped: flag}
    formula: >-
      if clamped then 1 + 2 * panel.ratio ^ 2 / 3 + panel.ratio ^ 4
      else 1 + panel.ratio ^ 2 / 2 + 3 * panel.ratio ^ 4 / 16
  panel.a1:
    title:
      en: Square of the partial circular frequency of the plate
      ru: Квадрат парциальной круговой частоты пластины
    clause: L 4.1.1.5
    symbol: A_1
    unit: 1/s2
    formula: 16 * pi ^ 4 * panel.rigidity / (3 * panel.spacing ^ 4 * panel.m1) * panel.bending_factor(panel.clamped)
    valid:
      - when: panel.spacing <= panel.span
        text:
          en: the stiffeners must run along the plate's long side
          ru: рёбра должны идти вдоль длинной стороны пластины
    examples:
      - {sample: panel, value: 263453, source: "L 4.1.1.5, worked separately"}
      - {sample: panel, given: {panel.ends: clamped, panel.span: 0.6}, value: 664109,
         source: "L 4.1.1.5, worked separately"}
      - {sample: panel, given: {panel.span: 0.59}, value: undetermined,
         source: The stiffeners would run along the short side}
  panel.a3:
    title:
      en: Square of the partial circular frequency of the stiffener
      ru: Квадрат парциальной круговой частоты ребра
    clause: L 4.1.1.5
    symbol: A_3
    unit: 1/s2
    formula: >-
      (if panel.clamped then 16 / 3 else 1) * (pi / panel.span) ^ 4 * panel.elasticity * panel.inertia
      / (panel.m2 * panel.spacing)
    examples:
      - {sample: panel, value: 61098, source: "L 4.1.1.5, worked separately"}
      - {sample: panel, given: {panel.ends: clamped}, value: 325856, source: "L 4.1.1.5, worked separately"}
  panel.q:
    title: {en: Coupling determinant, ru: Определитель связи}
    symbol: q
    formula: 1 - panel.a0 * panel.a2
  panel.coupled_frequency:
    title:
      en: Lower coupled frequency of the plate and the stiffener
      ru: Низшая частота совместных колебаний пластины и ребра
    clause: L 4.1.1.5
    certainty: rebuilt
    symbol: f*
    unit: Hz
    formula: >-
      sqrt(panel.a1 * panel.a3
      / (2 * pi ^ 2 * (panel.a1 + panel.a3 + sqrt((panel.a1 + panel.a3) ^ 2 - 4 * panel.a1 * panel.a3 * panel.q))))
