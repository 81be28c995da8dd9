# The wave's load on a pipe, and the moments and the force that it gives.
tables:
  pressures:
    title: {en: Wave pressure, ru: Волновое давление}
    labels:
      sheltered: {en: sheltered, ru: защищённая}
      open: {en: exposed, ru: открытая}
      round-head: {en: round head, ru: круглая головка}
      round-pipe: {en: round pipe, ru: круглая труба}
      other: {en: other shape, ru: иная форма}
    clause: Table 1
    symbol: p
    unit: kPa
    columns: [sheltered, open]
    rows:
      round-pipe: [105, 149]
      round-head: [167, 239]
      other: [271, 388]

quantities:
  pipe.exposure:
    title: {en: Exposure of the pipe, ru: Степень защиты трубы}
    formula: if pipe.shelter == 'none' then 'open' else 'sheltered'
  pipe.head_force:
    title: {en: Force on the head, ru: Сила на головку}
    clause: "2"
    symbol: Q
    unit: kN
    formula: pressures(if pipe.head_shape == 'round' then 'round-head' else 'other', pipe.exposure) * pipe.head_area
    examples:
      - {sample: pipe, value: 21.51, source: 239 x 0.09}
      - {sample: pipe, given: {pipe.shelter: forecastle}, value: 15.03, source: 167 x 0.09}
      - {sample: pipe, given: {pipe.head_shape: other}, value: 34.92, source: 388 x 0.09}
  pipe.line_load:
    title: {en: Load per unit length of the pipe, ru: Погонная нагрузка на трубу}
    clause: "2"
    symbol: q
    unit: kN/m
    formula: pressures(if pipe.shape == 'round' then 'round-pipe' else 'other', pipe.exposure) * pipe.width
    examples:
      - {sample: pipe, value: 25.032, source: 149 x 0.168}
      - {sample: pipe, given: {pipe.shelter: breakwater}, value: 17.640, source: 105 x 0.168}
      - {sample: box, given: {pipe.shelter: breakwater}, value: 54.200, source: 271 x 0.2}
  pipe.slope_length:
    title: {en: Length of the sloping part, ru: Длина наклонного участка}
    symbol: L_3
    unit: m
    formula: sqrt(pipe.offset ^ 2 + pipe.crank_rise ^ 2)
  pipe.crank_force:
    title: {en: Additional force from the crank, ru: Добавочная сила от изгиба трубы}
    symbol: Q_3
    working: hidden
    unit: kN
    formula: if pipe.offset == 0 then 0 else pipe.line_load * (pipe.slope_length - pipe.crank_rise)
  pipe.crank_moment:
    title: {en: Additional moment from the crank, ru: Добавочный момент от изгиба трубы}
    clause: "3.1"
    working: hidden
    certainty: rebuilt
    symbol: M_3
    takes: {z: m}
    unit: kN m
    formula: if pipe.offset == 0 then 0 else pipe.crank_force * (pipe.crank_start - z + pipe.crank_rise / 2)
  pipe.moment:
    title: {en: Bending moment, ru: Изгибающий момент}
    clause: "3.1"
    certainty: rebuilt
    symbol: M
    takes: {z: m}
    unit: kN m
    formula: >-
      pipe.head_force * (pipe.height - z + pipe.head_centre) + pipe.line_load * (pipe.height - z) ^ 2 / 2
      + pipe.crank_moment(z)
    valid:
      - when: z <= (if pipe.offset == 0 then pipe.height else pipe.crank_start)
        text: {en: the section lies above the upright part of the pipe, ru: сечение выше вертикальной части трубы}
    examples:
      - {sample: pipe, arguments: [0], value: 26.158, source: 21.51 x 0.88 + 25.032 x 0.76^2 / 2}
      - {sample: pipe, arguments: [0.3], value: 15.124, source: 21.51 x 0.58 + 25.032 x 0.46^2 / 2}
      - {sample: cranked, arguments: [0], value: 28.161, source: 26.158 + 25.032 x 0.2 x 0.4}
      - {sample: cranked, arguments: [0.25], value: 17.558, source: "Clause 3.1, worked separately"}
      - {sample: cranked, arguments: [0.26], value: undetermined, source: The slope begins at 0.25 m}
  pipe.torque:
    title: {en: Torque, ru: Крутящий момент}
    clause: "3.2"
    certainty: rebuilt
    symbol: M_t
    unit: kN m
    formula: >-
      if pipe.offset == 0 then 0 else pipe.offset
      * (pipe.head_force + pipe.line_load * (pipe.height - pipe.crank_start - pipe.crank_rise + pipe.slope_length / 2))
    examples: [{sample: cranked, value: 13.210, source: 0.4 x (21.51 + 25.032 x (0.21 + 0.25))}]
  pipe.shear:
    title: {en: Shear force, ru: Перерезывающая сила}
    clause: "3.3"
    symbol: N
    takes: {z: m}
    unit: kN
    formula: pipe.head_force + pipe.line_load * (pipe.height - z) + pipe.crank_force
    examples: [{sample: pipe, arguments: [0], value: 40.534, source: 21.51 + 25.032 x 0.76}]
  pipe.deck_moment:
    title: {en: Moment at the deck, ru: Момент у палубы}
    symbol: M
    unit: kN m
    formula: pipe.moment(0)
  pipe.deck_shear:
    title: {en: Shear force at the deck, ru: Перерезывающая сила у палубы}
    symbol: N
    unit: kN
    formula: pipe.shear(0)

reports:
  flange-loads:
    title: {en: "Loads at the deck, for the bolts of a flange", ru: Нагрузки у палубы для расчёта болтов фланца}
    clause: "5"
    each: air_pipes
    show: [pipe.deck_moment, pipe.torque, pipe.deck_shear]
