# A regular grillage: main beams at 'spacing', crossed by girders that are 'span' long.
inputs:
  panel.width:
    title:
      en: Width of the grillage, along its main beams
      ru: Ширина перекрытия, вдоль балок главного направления
    symbol: B_g
    unit: m
    above: 0
    bounds:
      holds: panel.width <= length
      text: {en: "the length of the ship is only {length}", ru: "длина судна всего {length}"}
    examples:
      - {given: {length: 150, panel.width: 150}, outcome: pass, source: It lies within the ship}
      - {given: {length: 150, panel.width: 8000}, outcome: undetermined, source: It lies within the ship}
  panel.girders:
    title: {en: Number of girders, ru: Число перекрёстных связей}
    symbol: n_g
    type: integer
    min: 1
    trusted: Table 4.2.2 refuses more than four; the drawing shows the rest.
  panel.girder_inertia:
    title: {en: Moment of inertia of a girder with its plating, ru: Момент инерции перекрёстной связи с пояском}
    symbol: I
    unit: cm4
    above: 0
    likely:
      holds: 1 cm4 <= panel.girder_inertia <= (panel.span / 10) ^ 4
      text: {en: the value looks like m4 or mm4, ru: похоже на м4 или мм4}
    examples:
      - {given: {panel.span: 10, panel.girder_inertia: 50000}, outcome: pass, source: 50000 cm4 in other units}
      - {given: {panel.span: 10, panel.girder_inertia: 0.0005}, outcome: undetermined, source: 50000 cm4 in other units}
      - {given: {panel.span: 10, panel.girder_inertia: 500000000}, outcome: undetermined,
         source: 50000 cm4 in other units}
  panel.beam_mass:
    title: {en: "Mass of a main beam, with plating and outfit", ru: Погонная масса балки с настилом и оборудованием}
    symbol: m
    unit: kg/m
    above: 0
    likely: {holds: panel.beam_mass >= 2 kg/m, text: {en: the value looks like t/m, ru: похоже на т/м}}
    examples:
      - {given: {panel.beam_mass: 2}, outcome: pass, source: 60 kg/m in tonnes}
      - {given: {panel.beam_mass: 0.06}, outcome: undetermined, source: 60 kg/m in tonnes}
  panel.girder_mass:
    title: {en: "Mass of a girder, without plating", ru: Погонная масса перекрёстной связи без настила}
    symbol: M
    unit: kg/m
    min: 0
    likely:
      holds: panel.girder_mass == 0 or panel.girder_mass >= 1 kg/m
      text: {en: the value looks like t/m, ru: похоже на т/м}
    examples:
      - {given: {panel.girder_mass: 1}, outcome: pass, source: 60 kg/m in tonnes}
      - {given: {panel.girder_mass: 0.06}, outcome: undetermined, source: 60 kg/m in tonnes}
  panel.beam_ends:
    title: {en: End conditions of the main beams, ru: Закрепление балок главного направления}
    type: choice
    choices: [supported, clamped]
    default: supported
    trusted: Only the drawing shows them.

tables:
  girder_roots:
    title: {en: Factor for the girders' ends, ru: Коэффициент закрепления перекрёстных связей}
    clause: L Table 4.2.2
    symbol: c
    rows: {supported: 97.2, mixed: 238, clamped: 500}
  beam_factors:
    title: {en: Factors for the main beams, ru: Коэффициенты балок главного направления}
    labels:
      mass: {en: mass, ru: масса}
    clause: L Table 4.2.2
    symbol: k_B
    between: exact
    outside: refuse
    columns: [supported, clamped, mass]
    rows:
      1: [6, 24, 0.77]
      2: [1.2, 6, 0.98]
      3: [0.38, 1.95, 1]
      4: [0.16, 0.80, 1]

quantities:
  panel.bay:
    title: {en: Spacing of the girders, ru: Расстояние между перекрёстными связями}
    symbol: b_g
    unit: m
    formula: panel.width / (panel.girders + 1)
  panel.beams_clamped:
    title: {en: The main beams are clamped, ru: Балки главного направления защемлены}
    negated: {en: The main beams are simply supported, ru: Балки главного направления свободно опёрты}
    formula: panel.beam_ends == 'clamped'
  panel.stiffness_ratio:
    title: {en: Stiffness of the girders over that of the beams, ru: Относительная жёсткость перекрёстных связей}
    clause: L 4.2.2
    symbol: k_g
    formula: panel.girder_inertia * panel.spacing * panel.bay ^ 3 / (panel.inertia * panel.span ^ 4)
  panel.stiffness_factor:
    title: {en: Stiffness factor, ru: Коэффициент жёсткости}
    clause: L 4.2.2
    symbol: k_K
    formula: beam_factors(panel.girders, panel.beam_ends) + girder_roots(panel.ends) * panel.stiffness_ratio
  panel.mass_factor:
    title: {en: Mass factor, ru: Коэффициент массы}
    clause: L 4.2.2
    symbol: k_M
    formula: >-
      (if panel.beams_clamped then beam_factors(panel.girders, 'mass') else 1)
      + panel.girder_mass * panel.spacing / (panel.beam_mass * panel.bay)
  panel.dry_grillage:
    title: {en: Frequency of the grillage in air, ru: Частота перекрытия в воздухе}
    clause: L 4.2.2
    symbol: f_0g
    unit: Hz
    formula: >-
      sqrt(panel.elasticity * panel.inertia / panel.beam_mass * panel.stiffness_factor / panel.mass_factor)
      / (2 * pi * panel.bay ^ 2)
    examples:
      - {sample: grillage, value: 11.38, within: 0.1%,
         source: "As an orthotropic plate: pi / 2 x sqrt((6.867e6 / 8^4 + 5.15e7 / 10^4) / 130)"}
      - {sample: grillage, given: {panel.girders: 1, panel.ends: clamped, panel.beam_ends: clamped}, value: 23.059,
         source: "L 4.2.2, worked separately"}
      - {sample: grillage, given: {panel.girders: 2, panel.ends: mixed}, value: 14.959,
         source: "L 4.2.2, worked separately"}
      - {sample: grillage, given: {panel.girders: 5}, value: undetermined, source: L Table 4.2.2 ends at four}
  panel.grillage_mass:
    title: {en: Mass of the grillage, ru: Масса перекрытия}
    symbol: m_eq
    unit: kg/m2
    formula: panel.beam_mass / panel.spacing + panel.girder_mass / panel.bay
  panel.grillage_added:
    title: {en: Added mass of the grillage, ru: Присоединённая масса перекрытия}
    clause: L Appendix А
    symbol: m_ag
    unit: kg/m2
    formula: if panel.liquid == 0 then 0 else panel.eta_panel * panel.width * panel.liquid
    valid:
      - when: panel.outside == 0 or not panel.shell or keel_clearance >= 0.5 * panel.width
        text:
          en: the chart for shallow water is lost; state the frequency
          ru: график для мелководья утрачен; задайте frequency
    examples:
      - {sample: wet-grillage, given: {keel_clearance: 4}, value: 6000.0, source: 0.4 x 8 x 1875}
      - {sample: wet-grillage, given: {keel_clearance: 3.9}, value: undetermined, source: L (А2.3.1-5)}
  panel.excitations:
    title: {en: Excitation frequencies, ru: Частоты возмущения}
    clause: L Table 3.2.2
    unit: Hz
    formula: >-
      if panel.zone == 4 then engine_orders
      else if panel.engine_room then joined([n * blades for n in running_speeds], engine_orders)
      else [n * blades for n in running_speeds]
    examples:
      - {sample: grillage, given: {panel.engine_room: yes, top_speed: 120, engine_orders: [25]}, value: [8, 25],
         source: "120 x 4 / 60, and the engine's"}
      - {sample: grillage, given: {panel.zone: 4, engine_orders: [25]}, value: [25], source: L Table 3.2.2}
  panel.separation:
    title:
      en: Least ratio between the natural frequency and an excitation frequency, the greater to the lesser
      ru: Наименьшее отношение собственной частоты и частоты возмущения (большей к меньшей)
    symbol: k_s
    formula: min(max(panel.frequency / f, f / panel.frequency) for f in panel.excitations)

criteria:
  grillage-separation:
    title:
      en: Separation of a grillage's frequency from the excitation
      ru: Отстройка частоты перекрытия от частот возмущения
    clause: L 3.3.6
    applies: panel.kind == 'grillage'
    require: panel.separation >= 1.3
    examples:
      - {sample: grillage, actual: 1.3982, required: ">= 1.3000", outcome: pass, source: "L 3.3.6, worked separately"}
      - {sample: grillage, given: {top_speed: 240}, actual: 1.4070, outcome: pass, source: "L 3.3.6, worked separately"}
      - {sample: grillage, given: {top_speed: 160}, alone: yes, outcome: fail, source: 11.38 Hz against 10.67}

samples:
  grillage:
    sample: ship
    given: {panel.kind: grillage, panel.shell: no, panel.zone: 3, panel.deck: deck, panel.inside: 0, panel.span: 10,
            panel.width: 8, panel.spacing: 0.6, panel.girders: 3, panel.inertia: 2000, panel.girder_inertia: 50000,
            panel.beam_mass: 60, panel.girder_mass: 60}
  all-clamped: {given: {panel.ends: clamped, panel.beam_ends: clamped}}
  wet-grillage:
    sample: grillage
    given: {panel.shell: yes, panel.inside: 0.85, panel.eta_panel: 0.4, panel.liquid_depth: 1.5,
            panel.section_added_mass: 50, panel.amplitude: 0.01}
