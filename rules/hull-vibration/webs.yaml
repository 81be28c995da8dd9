# The web of a girder (L 3.3.4, note 3): supported at its stiffeners, and clamped at the shell. Its top is clamped at an
# inner bottom, and supported at a flange.
inputs:
  panel.web:
    title:
      en: Type of girder whose web, 'span' deep, the plate is
      ru: Тип балки, стенкой которой (высотой 'span') является пластина
    clause: L 3.3.4
    type: choice
    choices: [none, double-bottom, flanged]
    labels:
      none: {en: none, ru: нет}
      double-bottom: {en: in a double bottom, ru: в двойном дне}
      flanged: {en: with a flange, ru: с пояском}
    default: none
    bounds:
      holds: panel.web == 'none' or (panel.kind == 'plate' and not panel.shell and not given(panel.radius))
      text: {en: a web is a flat inner plate, ru: стенка балки — плоская внутренняя пластина}
    examples:
      - {sample: web, given: {}, outcome: pass, source: "L 3.3.4, note 3"}
      - {sample: web, given: {panel.shell: yes}, outcome: undetermined, source: "L 3.3.4, note 3"}
      - {sample: web, given: {panel.radius: 5}, outcome: undetermined, source: "L 3.3.4, note 3"}

quantities:
  panel.web_sides:
    title:
      en: Ratio of the web's depth to the spacing of its stiffeners, times π
      ru: Отношение высоты стенки к шагу рёбер, умноженное на π
    symbol: k_b
    formula: pi * panel.span / panel.spacing
  panel.web_decay:
    title:
      en: Rate at which the mode dies away from a clamped edge
      ru: Показатель затухания формы от защемлённой кромки
    symbol: p
    takes: {x: ""}
    formula: sqrt(x ^ 2 + 2 * panel.web_sides ^ 2)
  panel.web_root:
    title: {en: Root of the frequency equation of the web, ru: Корень частотного уравнения}
    clause: L 3.3.4
    symbol: x
    cases:
      - when: panel.web == 'double-bottom'
        formula: >-
          solve(x * sin(x / 2 * 1 rad) + panel.web_decay(x) * tanh(panel.web_decay(x) / 2) * cos(x / 2 * 1 rad)
          for x in [pi, 2 * pi])
      - when: otherwise
        formula: >-
          solve(x * tanh(panel.web_decay(x)) * cos(x * 1 rad) - panel.web_decay(x) * sin(x * 1 rad)
          for x in [pi, 1.5 * pi])
    unpinned: {2: "in the span of the search, any end between the first two roots serves", 1.5: the same}
    examples:
      - {sample: web, given: {panel.spacing: 10000}, value: 4.7300, source: A long web is a beam with both ends clamped}
      - {sample: web, given: {panel.spacing: 10000, panel.web: flanged}, value: 3.9266,
         source: A long web is a beam with one end clamped}
      - {sample: web, given: {panel.web: flanged}, value: 3.7117,
         source: "sqrt(23.646 - pi^2), from a Ritz solution for the square"}
  panel.web_frequency:
    title: {en: Frequency of the web, ru: Частота стенки балки}
    clause: L 3.3.4
    certainty: rebuilt
    symbol: f*_w
    unit: Hz
    formula: >-
      (panel.web_root ^ 2 + panel.web_sides ^ 2) / (2 * pi * panel.span ^ 2) * sqrt(panel.rigidity / panel.mass)
      * panel.hole_factor * panel.wetting(no, panel.short)
    assumption:
      en: >-
        The source gives a web's edges and no formula. This is Lévy's exact solution, with the added mass of a supported
        plate.
      ru: >-
        Источник задаёт закрепление стенки, но не формулу. Принято точное решение Леви с присоединённой массой опёртой
        пластины.
    examples:
      - {sample: web, given: {panel.web: flanged}, value: 58.341, within: 0.01%,
         source: A Ritz solution of eight terms gives 23.646 for the square}
      - {sample: web, given: {panel.spacing: 0.5}, value: 135.06, within: 0.01%,
         source: A Ritz solution of eight terms gives 54.743 for sides of 1 to 2}

samples:
  web:
    sample: plate
    given: {panel.shell: no, panel.web: double-bottom, panel.spacing: 1, panel.span: 1, panel.thickness: 10}
