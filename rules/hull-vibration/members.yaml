# What is given of a structure. The margins of the guards are wide, and are no part of the method.
lists:
  panels:
    title: {en: Structures, ru: Конструкции}
    entry_title: {en: structure, ru: конструкция}
    entry: panel
    optional: yes
    judged: yes
    trusted: The designer chooses what to list, and an entry that nothing judges is undetermined.

inputs:
  panel.kind:
    title: {en: Kind of structure, ru: Вид конструкции}
    type: choice
    choices: [plate, stiffener, panel, grillage, appendage]
    labels:
      plate: {en: plate, ru: пластина}
      stiffener: {en: stiffener, ru: ребро}
      panel: {en: stiffened panel, ru: панель с рёбрами}
      grillage: {en: grillage, ru: перекрытие}
      appendage: {en: appendage, ru: выступающая часть}
    trusted: Each kind has its criteria; the keys that only another kind reads are warned of.
  panel.shell:
    title: {en: The structure is part of the shell, ru: Конструкция относится к наружной обшивке}
    negated: {en: The structure is not part of the shell, ru: Конструкция не относится к наружной обшивке}
    type: flag
    trusted: The file has no drawing to show it. An inner member may have liquid on both sides too.
  panel.zone:
    title: {en: Number of the zone, ru: Номер зоны}
    clause: L 3.1.4
    symbol: Z
    type: integer
    min: 1
    max: 4
    bounds:
      holds: panel.kind != 'appendage' or panel.zone != 4
      text: {en: an appendage is not in the engine room, ru: выступающая часть не находится в машинном отделении}
    examples:
      - {given: {panel.kind: appendage, panel.zone: 2}, outcome: pass, source: L Table 3.2.2}
      - {given: {panel.kind: appendage, panel.zone: 4}, outcome: undetermined, source: L Table 3.2.2}
  panel.engine_room:
    title: {en: The structure is also in the engine room, ru: Конструкция находится также в машинном отделении}
    negated:
      en: The structure is not also in the engine room
      ru: Конструкция не отнесена дополнительно к машинному отделению
    type: flag
    default: no
    trusted: An engine's force on a grillage is held against it; the file has no general arrangement.
  panel.material:
    title: {en: Material, ru: Материал}
    type: choice
    choices: [steel, aluminium]
    labels:
      steel: {en: steel, ru: сталь}
      aluminium: {en: aluminium alloy, ru: алюминиевый сплав}
    default: steel
    bounds:
      holds: panel.material != 'aluminium' or panel.elasticity < 100 GPa
      text:
        en: the modulus of elasticity is that of steel, {panel.elasticity}
        ru: модуль упругости как у стали, {panel.elasticity}
    examples:
      - {given: {panel.material: aluminium, panel.elasticity: 70}, outcome: pass,
         source: Aluminium alloys have about 70 GPa}
      - {given: {panel.material: aluminium, panel.elasticity: 206}, outcome: undetermined,
         source: Aluminium alloys have about 70 GPa}
  panel.elasticity:
    title: {en: Modulus of elasticity, ru: Модуль упругости}
    symbol: E
    unit: GPa
    above: 0
    asked: yes
    otherwise: materials.elasticity(panel.material)
    likely:
      holds: panel.elasticity >= 5 GPa
      text: {en: no hull is of so soft a material, ru: таких податливых корпусных материалов не бывает}
    witness:
      when: stated(panel.material) or panel.elasticity > 100 GPa
      tolerance: 20 GPa
      title: {en: the material, ru: материал}
    examples:
      - {given: {panel.elasticity: 210}, outcome: pass, source: Steels have 190 to 215 GPa}
      - {given: {panel.elasticity: 206000}, outcome: undetermined, source: Steels have 190 to 215 GPa}
      - {given: {panel.elasticity: 2.1}, outcome: undetermined, source: Steels have 190 to 215 GPa}
  panel.poisson:
    title: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    symbol: μ
    min: 0
    max: 0.5
    asked: yes
    otherwise: materials.poisson(panel.material)
    bounds:
      holds: panel.poisson <= 0.4
      text: {en: the metals of hulls have about 0.3, ru: у корпусных металлов он около 0.3}
    trusted: Between 0.25 and 0.35 it moves a frequency by 3 % at most.
    examples:
      - {given: {panel.poisson: 0.33}, outcome: pass, source: Steel has 0.3 and aluminium 0.33}
      - {given: {panel.poisson: 0.45}, outcome: undetermined, source: Steel has 0.3 and aluminium 0.33}
  # A greater density may stand for a covering.
  panel.density:
    title: {en: Density of the material, ru: Плотность материала}
    symbol: ρ_m
    unit: t/m3
    above: 0
    max: 25
    asked: yes
    otherwise: materials.density(panel.material)
    likely: {holds: panel.density >= 1 t/m3, text: {en: no metal is so light, ru: таких лёгких металлов не бывает}}
    witness:
      when: panel.elasticity > 100 GPa
      tolerance: 0.3 t/m3
      safe: higher
      title: {en: the material, ru: материал}
    examples:
      - {given: {panel.density: 7.8}, outcome: pass, source: Steel has 7.85 t/m3}
      - {given: {panel.density: 2.7}, outcome: undetermined, source: Steel has 7.85 t/m3}
  panel.spacing:
    title:
      en: Spacing of the stiffeners, or of the main beams
      ru: Расстояние между рёбрами или балками главного направления
    symbol: a
    unit: m
    above: 0
    likely:
      holds: 0.1 m <= panel.spacing <= 10 m
      text: {en: framing is 0.1 to 10 m apart, ru: шпация составляет от 0.1 до 10 м}
    examples:
      - {given: {panel.spacing: 0.6}, outcome: pass, source: 0.6 m in millimetres}
      - {given: {panel.spacing: 600}, outcome: undetermined, source: 0.6 m in millimetres}
      - {given: {panel.spacing: 0.06}, outcome: undetermined, source: 0.6 m in millimetres}
  panel.span:
    title: {en: "Span of the stiffeners, or length of the girders", ru: Пролёт рёбер или длина перекрёстных связей}
    symbol: b
    unit: m
    above: 0
    bounds:
      holds: panel.span <= length
      text: {en: "the length of the ship is only {length}", ru: "длина судна всего {length}"}
    examples:
      - {given: {length: 150, panel.span: 150}, outcome: pass, source: It lies within the ship}
      - {given: {length: 150, panel.span: 2400}, outcome: undetermined, source: It lies within the ship}
  panel.thickness:
    title: {en: Thickness, ru: Толщина}
    symbol: h
    unit: mm
    above: 0
    likely:
      holds: 1 mm <= panel.thickness <= 80 mm
      text: {en: plating is 1 to 80 mm thick, ru: толщина обшивки составляет от 1 до 80 мм}
    examples:
      - {given: {panel.thickness: 12}, outcome: pass, source: "12 mm in metres, and with a nought too many"}
      - {given: {panel.thickness: 0.012}, outcome: undetermined, source: "12 mm in metres, and with a nought too many"}
      - {given: {panel.thickness: 120}, outcome: undetermined, source: "12 mm in metres, and with a nought too many"}
  panel.outside:
    title: {en: "Density of the liquid outside, or 0", ru: Плотность жидкости снаружи или 0}
    symbol: ρ_1
    unit: t/m3
    min: 0
    max: 3
    otherwise: if panel.shell then water_density else 0
    bounds:
      holds: not panel.shell or panel.outside >= 0.9 t/m3 or (panel.outside == 0 and panel.zone != 1)
      text:
        en: the shell meets the sea, and in zone 1 it is under water
        ru: обшивка соприкасается с морем, а в зоне 1 находится под водой
    warn:
      - when: panel.shell and panel.outside == 0
        text:
          en: the shell is checked as dry; that holds only above the deepest waterline
          ru: наружная обшивка проверена как сухая; это верно лишь выше наибольшей осадки
    trusted: Fresh water against salt moves a frequency by 1 %.
    examples:
      - {given: {panel.shell: yes, panel.zone: 1, panel.outside: 1}, outcome: pass, source: L 3.1.2.3}
      - {given: {panel.shell: yes, panel.zone: 1, panel.outside: 0}, outcome: undetermined, source: L 3.1.2.3}
      - {given: {panel.shell: yes, panel.zone: 1, panel.outside: 0.1}, outcome: undetermined, source: L 3.1.2.3}
      - {given: {panel.shell: yes, panel.zone: 2, panel.outside: 0}, outcome: pass, says: checked as dry, source: L 3.1.2.3}
  panel.inside:
    title: {en: "Density of the liquid inside, or 0", ru: Плотность жидкости внутри или 0}
    symbol: ρ_2
    unit: t/m3
    min: 0
    max: 3
    likely:
      holds: panel.inside == 0 or panel.inside >= 0.4 t/m3
      text: {en: few liquids are so light, ru: столь лёгкие жидкости редки}
    examples:
      - {given: {panel.inside: 0.42}, outcome: pass, source: Liquefied methane has 0.42 t/m3}
      - {given: {panel.inside: 0.1}, outcome: undetermined, source: Liquefied methane has 0.42 t/m3}
  panel.ends:
    title: {en: End conditions of the stiffeners or girders, ru: Закрепление концов рёбер или перекрёстных связей}
    type: choice
    choices: [supported, mixed, clamped]
    labels:
      supported: {en: simply supported, ru: свободное опирание}
      mixed: {en: one end clamped, ru: один конец защемлён}
      clamped: {en: clamped, ru: защемление}
    default: supported
    trusted: Only the drawing shows them. The frequency of the shell in zone 1 takes no credit for them.
  panel.inertia:
    title:
      en: Moment of inertia of a stiffener or main beam with its plating
      ru: Момент инерции ребра или балки с пояском
    symbol: J
    unit: cm4
    above: 0
    likely:
      - {holds: panel.inertia >= 1 cm4, text: {en: the value looks like m4, ru: похоже на м4}}
      - holds: panel.inertia <= panel.area * panel.span ^ 2 / 4
        text: {en: the stiffener would be deeper than half its span, ru: высота ребра превышала бы половину пролёта}
      - holds: panel.inertia <= (panel.width / 10) ^ 4
        text: {en: the value is too great for so short a beam, ru: слишком велик для столь короткой балки}
    examples:
      - {given: {panel.area: 20, panel.span: 1.8, panel.inertia: 162000}, outcome: pass, source: 20 x 90^2 = 162000}
      - {given: {panel.area: 20, panel.span: 1.8, panel.inertia: 163000}, outcome: undetermined,
         source: 20 x 90^2 = 162000}
      - {given: {panel.area: 20, panel.span: 1.8, panel.inertia: 0.00002}, outcome: undetermined,
         source: 20 x 90^2 = 162000}
      - {given: {panel.width: 3, panel.inertia: 810000}, outcome: pass, source: 30^4 = 810000}
      - {given: {panel.width: 3, panel.inertia: 820000}, outcome: undetermined, source: 30^4 = 810000}
  # The inertia is at most the area times the square of the furthest fibre's distance.
  panel.modulus:
    title: {en: Least section modulus of the stiffener, ru: Наименьший момент сопротивления ребра}
    symbol: W_min
    unit: cm3
    above: 0
    descriptive: yes
    bounds:
      holds: panel.modulus ^ 2 <= panel.inertia * (panel.area + panel.spacing * panel.thickness)
      text: {en: no section of that area and inertia has it, ru: при такой площади и моменте инерции он невозможен}
    examples:
      - {sample: panel, given: {panel.modulus: 428}, outcome: pass, source: sqrt(2000 x 92) = 429}
      - {sample: panel, given: {panel.modulus: 430}, outcome: undetermined, source: sqrt(2000 x 92) = 429}
  panel.area:
    title: {en: Sectional area of the stiffener without plating, ru: Площадь ребра без пояска}
    symbol: F
    unit: cm2
    above: 0
    likely: {holds: panel.area >= 0.5 cm2, text: {en: the value looks like m2, ru: похоже на м2}}
    examples:
      - {given: {panel.area: 0.5}, outcome: pass, source: 20 cm2 in m2}
      - {given: {panel.area: 0.002}, outcome: undetermined, source: 20 cm2 in m2}
  panel.hole:
    title: {en: The plate has an opening, ru: В пластине есть вырез}
    negated: {en: The plate has no opening, ru: В пластине нет выреза}
    type: flag
    default: no
    bounds:
      holds: not panel.hole or panel.kind == 'plate' or panel.is_parted
      text:
        en: only a plate's frequency allows for a hole; list that plate by itself
        ru: вырез учитывается только в частоте пластины; задайте её отдельной строкой
    examples:
      - {given: {panel.hole: yes, panel.kind: plate, panel.shell: no}, outcome: pass, source: L 4.1.1.2}
      - {given: {panel.hole: yes, panel.kind: panel, panel.shell: no}, outcome: undetermined, source: L 4.1.1.2}
  panel.xi:
    title:
      en: Correction of the frequency for an opening (the table is missing from the source)
      ru: Поправка частоты на вырез (таблица в источнике утрачена)
    symbol: ξ
    above: -1
    bounds:
      holds: panel.xi == 0 or panel.hole
      text: {en: "the value counts only with 'hole: yes'", ru: "учитывается только при 'hole: yes'"}
    likely: {holds: panel.xi <= 1, text: {en: the value looks like per cent, ru: похоже на проценты}}
    examples:
      - {given: {panel.hole: yes, panel.xi: -0.1}, outcome: pass, source: L 4.1.1.2}
      - {given: {panel.hole: no, panel.xi: -0.1}, outcome: undetermined, source: L 4.1.1.2}
      - {given: {panel.hole: yes, panel.xi: 5}, outcome: undetermined, source: L 4.1.1.2}
  panel.chi:
    title:
      en: Share of the added mass that remains with an opening (missing from the source)
      ru: Доля присоединённой массы, остающаяся при вырезе (в источнике утрачена)
    symbol: χ
    min: 0
    max: 1
    bounds:
      holds: panel.chi > 0
      text: {en: a hole leaves some of the liquid, ru: вырез оставляет часть присоединённой массы}
    examples:
      - {given: {panel.chi: 0.6}, outcome: pass, source: L 4.1.1.2}
      - {given: {panel.chi: 0}, outcome: undetermined, source: L 4.1.1.2}
  panel.radius:
    title: {en: Radius of a plate that is curved along its span, ru: "Радиус пластины, изогнутой вдоль пролёта"}
    symbol: R
    unit: m
    above: 0
    bounds:
      holds: 2 * panel.radius >= panel.span
      text: {en: "the radius is under half the chord, {panel.span}", ru: "меньше половины хорды, {panel.span}"}
    examples:
      - {given: {panel.span: 1.2, panel.radius: 0.6}, outcome: pass, source: A chord is at most a diameter}
      - {given: {panel.span: 1.2, panel.radius: 0.59}, outcome: undetermined, source: A chord is at most a diameter}
  # A figure from finite elements or from trials may differ by a tenth. The coefficients that are worked out for want of
  # stated ones err on the heavy side, by up to a third of the frequency. A grillage may pass below its excitation, so
  # it has no safe side.
  panel.frequency:
    title: {en: Natural frequency, ru: Собственная частота}
    symbol: f
    unit: Hz
    above: 0
    otherwise: panel.own_frequency
    likely:
      holds: panel.frequency <= 500 Hz
      text: {en: the value looks like cycles a minute, ru: похоже на колебания в минуту}
    witness:
      - when: panel.kind != 'grillage'
        tolerance: (if panel.has_own_liquid then 0.1 else 0.5) * panel.own_frequency
        safe: lower
        title: {en: the scantlings, ru: размеры конструкции}
      - when: panel.kind == 'grillage'
        tolerance: 0.1 * panel.own_frequency
        title: {en: the scantlings, ru: размеры конструкции}
    examples:
      - {sample: plate, given: {panel.frequency: 75}, outcome: pass, source: 1.1 x 68.82 = 75.7}
      - {sample: plate, given: {panel.frequency: 76}, outcome: undetermined, source: 1.1 x 68.82 = 75.7}
      - {sample: grillage, given: {panel.frequency: 11}, outcome: pass, source: 11.37 within a tenth}
      - {sample: grillage, given: {panel.frequency: 10}, outcome: undetermined, source: 11.37 within a tenth}
      - {sample: grillage, given: {panel.frequency: 13}, outcome: undetermined, source: 11.37 within a tenth}
      - {given: {panel.kind: appendage, panel.frequency: 14.5}, outcome: pass, source: 14.5 Hz is 870 a minute}
      - {given: {panel.kind: appendage, panel.frequency: 870}, outcome: undetermined, source: 14.5 Hz is 870 a minute}

tables:
  materials:
    title: {en: Materials, ru: Материалы}
    labels: {elasticity: E, poisson: μ, density: ρ_m}
    clause: L 1.3
    assumption:
      en: The source gives no constants; steel has the usual ones.
      ru: Источник не задаёт констант; для стали приняты обычные.
    fields: {elasticity: GPa, poisson: "", density: t/m3}
    rows:
      steel: [206, 0.3, 7.85]
      aluminium: [~, ~, ~]

samples:
  plate:
    sample: ship
    given: {panel.kind: plate, panel.shell: yes, panel.zone: 1, panel.spacing: 0.6, panel.span: 1.2,
            panel.thickness: 14, panel.inside: 0, panel.eta: 0.35, panel.eta_clamped: 0.6, panel.yield: 235,
            panel.hull_added_mass: 8000, panel.amplitude: 0.2, panel.pressure: 8}
  panel:
    sample: plate
    given: {panel.kind: panel, panel.span: 1.8, panel.thickness: 12, panel.area: 20, panel.inertia: 2000,
            panel.modulus: 150, panel.eta_clamped: 0.7, panel.eta_panel: 0.5, panel.excitation: 10,
            panel.amplitude: 0.1, panel.pressure: 5, panel.hull_added_mass: 6000}
