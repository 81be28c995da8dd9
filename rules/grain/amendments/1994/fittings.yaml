# A 11 to A 13: the strength of temporary divisions. Each entry of `grain_divisions` is one division with its members.
add:
  lists:
    grain_divisions:
      title: {en: Temporary divisions, ru: Временные переборки}
      entry_title: {en: division, ru: переборка}
      entry: wall
      optional: yes
      evidence:
        text:
          en: the divisions must be checked under the grain rules
          ru: переборки должны быть проверены по правилам для зерна
        judged_by: [board-thickness]
  inputs:
    wall.loaded:
      title: {en: Loading of the division, ru: Вид нагрузки на переборку}
      type: choice
      choices: [both-sides, longitudinal, transverse]
      labels:
        both-sides: {en: grain on both sides, ru: зерно с обеих сторон}
        longitudinal: {en: "longitudinal, with grain on one side", ru: "продольная, зерно с одной стороны"}
        transverse: {en: "transverse, with grain on one side", ru: "поперечная, зерно с одной стороны"}
      trusted: "Only the drawing of the division shows it."
    wall.height:
      title: {en: Height of the grain above the bottom of the division, ru: Высота зерна над нижней кромкой переборки}
      symbol: h
      unit: m
      above: 0
      bounds:
        holds: wall.height <= guard_height
        text: &high {en: it is higher than any space in the ship, ru: это больше высоты любого помещения судна}
    wall.extent:
      title: {en: Extent of the grain behind the division, ru: Протяжённость зерна за переборкой}
      symbol: B
      unit: m
      above: 0
      bounds:
        holds: wall.extent <= guard_length
        text: &long {en: it is longer than the ship, ru: это больше длины судна}
    wall.thickness:
      title: {en: Thickness of the boards, ru: Толщина досок}
      symbol: t
      unit: mm
      above: 0
      bounds:
        holds: "wall.thickness < wall.span"
        text: {en: "the boards are thicker than they are long", ru: "толщина досок больше их длины"}
    wall.span:
      title: {en: Distance between uprights, ru: Расстояние между стойками}
      symbol: a
      unit: m
      above: 0
      bounds: {holds: wall.span <= guard_length, text: *long}
    wall.bearing:
      title:
        en: "Bearing of the boards' ends, and housing of the uprights"
        ru: Опорная длина концов досок и заделка стоек
      unit: mm
      above: 0
      bounds:
        holds: "wall.bearing < wall.span"
        text: {en: "it is longer than the boards", ru: "это больше длины досок"}
    wall.uniform_load:
      title: {en: The load is taken as uniform, ru: Нагрузка принята равномерной}
      negated: {en: The load is not taken as uniform, ru: Нагрузка принята неравномерной}
      type: flag
      default: no
      trusted: "A 13.3.4 leaves the choice to the designer."
    wall.upright:
      title: {en: Material of the uprights, ru: Материал стоек}
      type: choice
      choices: [steel, wood]
      labels:
        steel: {en: steel, ru: сталь}
        wood: {en: wood, ru: дерево}
      trusted: "Only the drawing of the division shows it."
    wall.upright_span:
      title: {en: Greatest unsupported span of an upright, ru: Наибольший пролёт стойки}
      symbol: h_1
      unit: m
      above: 0
      bounds: {holds: wall.upright_span <= guard_height, text: *high}
    wall.upright_modulus:
      title: {en: Section modulus of an upright, ru: Момент сопротивления стойки}
      symbol: W
      unit: cm3
      above: 0
      likely:
        holds: "wall.upright_modulus <= 30000 cm3"
        text: {en: "it looks like cubic millimetres", ru: "похоже на кубические миллиметры"}
      examples:
        - {given: {wall.upright_modulus: 30000}, outcome: pass, source: "a baulk of 550 by 550 mm has less"}
        - {given: {wall.upright_modulus: 30001}, outcome: undetermined, source: "a baulk of 550 by 550 mm has less"}
  quantities:
    wall.load:
      title: {en: Load per metre of the division, ru: Нагрузка на погонный метр переборки}
      clause: A 13.1
      symbol: P
      unit: kN/m
      cases:
        - when: wall.loaded == 'longitudinal' and wall.height <= 6 m
          formula: "side_load_table(wall.height, wall.extent)"
        - when: wall.loaded == 'longitudinal' and wall.height > 6 m
          formula: side_factor_table(wall.extent / wall.height) * wall.height ^ 2
        - when: wall.loaded != 'longitudinal' and wall.height <= 6 m
          formula: "end_load_table(wall.height, wall.extent)"
        - when: wall.loaded != 'longitudinal' and wall.height > 6 m
          formula: end_factor_table(wall.extent / wall.height) * wall.height ^ 2
      examples:
        - {given: {wall.loaded: longitudinal, wall.height: 3, wall.extent: 4.5}, value: 32.607,
           source: "Tables 13.1.1 to 13.2.3"}
        - {given: {wall.loaded: longitudinal, wall.height: 8, wall.extent: 8}, value: 150.912,
           source: "Tables 13.1.1 to 13.2.3"}
        - {given: {wall.loaded: transverse, wall.height: 3, wall.extent: 10}, value: 27.900,
           source: "Tables 13.1.1 to 13.2.3"}
        - {given: {wall.loaded: transverse, wall.height: 8, wall.extent: 16}, value: 118.144,
           source: "Tables 13.1.1 to 13.2.3"}
        - {given: {wall.loaded: longitudinal, wall.height: 6, wall.extent: 6}, value: 84.877, source: "Table 13.1.1"}
        - {given: {wall.loaded: transverse, wall.height: 6, wall.extent: 6}, value: 60.164, source: "Table 13.2.1"}
        - {given: {wall.loaded: longitudinal, wall.height: 6.5, wall.extent: 6.5}, value: 99.63,
           source: "Table 13.1.2: 2.358 × 6.5²"}
        - {given: {wall.loaded: transverse, wall.height: 6.5, wall.extent: 6.5}, value: 70.60,
           source: "Table 13.2.3: 1.671 × 6.5²"}
    wall.reaction:
      title: {en: Share of the load at the upper end, ru: Доля нагрузки на верхней опоре}
      clause: A 13.3
      symbol: R
      unit: "%"
      formula: >-
        if wall.loaded == 'longitudinal' then side_reaction_table(wall.height, wall.extent) else
        end_reaction_table(wall.height, wall.extent)
    wall.top_load:
      title: {en: Load on an upright's upper connection, ru: Нагрузка на верхнее крепление стойки}
      clause: A 13.3.3
      unit: kN
      formula: (if wall.loaded == 'longitudinal' then 0.50 else 0.45) * wall.load * wall.span
      examples:
        - {given: {wall.loaded: longitudinal, wall.load: 100, wall.span: 2}, value: 100.0, source: "A 13.3.3"}
        - {given: {wall.loaded: transverse, wall.load: 100, wall.span: 2}, value: 90.0, source: "A 13.3.3"}
    wall.bottom_load:
      title: {en: Load on an upright's lower connection, ru: Нагрузка на нижнее крепление стойки}
      clause: A 13.3.3
      unit: kN
      formula: (if wall.loaded == 'longitudinal' then 0.55 else 0.60) * wall.load * wall.span
      examples:
        - {given: {wall.loaded: longitudinal, wall.load: 100, wall.span: 2}, value: 110.0, source: "A 13.3.3"}
        - {given: {wall.loaded: transverse, wall.load: 100, wall.span: 2}, value: 120.0, source: "A 13.3.3"}
    wall.least_thickness:
      title: {en: Least thickness of the boards, ru: Наименьшая толщина досок}
      symbol: t_min
      unit: mm
      cases:
        - {when: wall.loaded == 'both-sides', clause: A 12.1, formula: "max(50 mm, wall.span / 50)"}
        - when: otherwise
          clause: A 13.3.4
          empirical: {wall.span: m, wall.load: N/m, wall.height: m, wall.reaction: "%"}
          formula: >-
            10 * wall.span * sqrt(wall.load * (if wall.uniform_load then 1 else 1 + 0.06 * (50 - wall.reaction)) /
            (wall.height * 2091.8))
      examples:
        - {given: {wall.loaded: both-sides, wall.span: 2}, value: 50.0, source: "A 12.1.1"}
        - {sample: one-side, given: {wall.uniform_load: yes}, value: 44.37, source: "A 13.3.4: 20 √(30891 / 6275.4)"}
    wall.least_modulus:
      title: {en: Least modulus of an upright, ru: Наименьший момент сопротивления стойки}
      symbol: W_min
      unit: cm3
      cases:
        - when: wall.loaded == 'both-sides'
          clause: A 12.3
          empirical: {wall.span: m, wall.upright_span: m}
          formula: wall.span * 14.8 * (max(wall.upright_span, 2.4) - 1.2) * (if wall.upright == 'wood' then 12.5 else 1)
        - when: otherwise
          clause: A 11.3
          certainty: assumed
          assumption:
            en: The upright is a simply supported beam under an even load.
            ru: Стойка принята свободно опёртой балкой под равномерной нагрузкой.
          formula: >-
            wall.load / wall.height * wall.span * wall.upright_span ^ 2 / 8 / (if wall.upright == 'wood' then 1.57
            kN/cm2 else 19.6 kN/cm2)
      examples:
        - {sample: one-side, given: {wall.upright: steel}, value: 118.2, source: "A 11.2: 2317 kN cm / 19.6"}
        - {sample: one-side, given: {wall.upright: wood}, value: 1476, source: "A 11.2: 2317 kN cm / 1.57"}
  criteria:
    board-thickness:
      title: {en: Thickness of the boards, ru: Толщина досок}
      clause: A 12.1
      require: wall.thickness >= wall.least_thickness
      unit: mm
      examples:
        - {given: {wall.loaded: both-sides, wall.thickness: 60, wall.span: 3}, required: 60, outcome: pass,
           source: "A 12.1.2 and 13.3.4"}
        # 20 * sqrt(30891 * 1.048 / 6275.4).
        - {given: {wall.loaded: longitudinal, wall.thickness: 45, wall.span: 2, wall.height: 3, wall.extent: 4},
           required: 45.43, outcome: fail, source: "A 12.1.2 and 13.3.4"}
    board-bearing:
      title: {en: Bearing and housing of the ends, ru: Опорная длина и заделка концов}
      clause: A 11.4
      require: wall.bearing >= 75 mm
      unit: mm
      examples:
        - {given: {wall.bearing: 75}, outcome: pass, source: "A 12.1.3"}
        - {given: {wall.bearing: 70}, outcome: fail, source: "A 12.1.3"}
    upright-modulus:
      title: {en: Section modulus of the uprights, ru: Момент сопротивления стоек}
      clause: A 12.3
      require: wall.upright_modulus >= wall.least_modulus
      unit: cm3
      examples:
        - given: {wall.loaded: both-sides, wall.upright: steel, wall.span: 2.5, wall.upright_span: 4.2,
                  wall.upright_modulus: 111}
          required: 111
          outcome: pass
          source: "A 12.3"
        - given: {wall.loaded: both-sides, wall.upright: wood, wall.span: 2.5, wall.upright_span: 2,
                  wall.upright_modulus: 500}
          required: 555
          outcome: fail
          source: "A 12.3"
  reports:
    division-loads:
      title: {en: Loads on divisions with grain on one side, ru: Нагрузки на переборки с зерном с одной стороны}
      clause: A 13
      each: grain_divisions
      where: wall.loaded != 'both-sides'
      show: [wall.load, wall.reaction, wall.top_load, wall.bottom_load]
  samples:
    one-side:
      given: {wall.loaded: longitudinal, wall.height: 3, wall.extent: 4, wall.span: 2, wall.upright_span: 3,
              wall.shore_angle: 60}
