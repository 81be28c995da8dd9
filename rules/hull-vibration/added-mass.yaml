# Coefficients of added mass. A stated one stands; otherwise it is worked out from the integral that the source's lost
# charts were drawn from.
inputs:
  panel.eta:
    title:
      en: Added mass coefficient of the simply supported plate
      ru: Коэффициент присоединённой массы опёртой пластины
    symbol: η_s
    above: 0
    max: 3
    otherwise: panel.supported_integral
    trusted: It is read from the source's chart, which no calculation here can overrule.
    warn:
      - when: panel.eta < 0.1 and stated(panel.eta)
        text:
          en: "'eta' is far under what the integral gives for a plate of usual sides"
          ru: "'eta' намного меньше, чем даёт интеграл для пластины с обычным отношением сторон"
    asked: yes
    examples:
      - {given: {panel.eta: 0.3}, outcome: pass, source: The integral gives 0.28 and over for a square}
      - {given: {panel.eta: 0.04}, outcome: pass, says: far under,
         source: The integral gives 0.28 and over for a square}
  panel.eta_clamped:
    title: {en: Added mass coefficient of the clamped plate, ru: Коэффициент присоединённой массы защемлённой пластины}
    symbol: η_c
    above: 0
    max: 3
    otherwise: panel.clamped_integral
    descriptive: yes
    trusted: It is read from the source's chart, which no calculation here can overrule.
    warn:
      - when: panel.eta_clamped < 0.1 and stated(panel.eta_clamped)
        text:
          en: "'eta_clamped' is far under what the integral gives for a plate of usual sides"
          ru: "'eta_clamped' намного меньше, чем даёт интеграл для пластины с обычным отношением сторон"
    asked: yes
    examples:
      - {given: {panel.eta_clamped: 0.3}, outcome: pass, source: The integral gives 0.28 and over for a square}
      - {given: {panel.eta_clamped: 0.04}, outcome: pass, says: far under,
         source: The integral gives 0.28 and over for a square}
  panel.eta_panel:
    title:
      en: Added mass coefficient of the whole panel or grillage
      ru: Коэффициент присоединённой массы всей панели или перекрытия
    symbol: η_p
    above: 0
    max: 3
    otherwise: if panel.kind == 'grillage' then panel.grillage_integral else panel.stiffened_integral
    trusted: It is read from the source's chart, which no calculation here can overrule.
    warn:
      - when: panel.eta_panel < 0.1 and stated(panel.eta_panel)
        text:
          en: "'eta_panel' is far under what the integral gives for a plate of usual sides"
          ru: "'eta_panel' намного меньше, чем даёт интеграл для пластины с обычным отношением сторон"
    asked: yes
    examples:
      - {given: {panel.kind: grillage, panel.grillage_integral: 0.41, panel.stiffened_integral: 0.79}, value: 0.41,
         source: L (А1.2)}
      - {given: {panel.kind: panel, panel.grillage_integral: 0.41, panel.stiffened_integral: 0.79}, value: 0.79,
         source: L (А1.2)}
      - {given: {panel.eta_panel: 0.3}, outcome: pass, source: The integral gives 0.28 and over for a square}
      - {given: {panel.eta_panel: 0.04}, outcome: pass, says: far under, source: The same}
  panel.spans:
    title: {en: Number of like plate spans in the panel, ru: Число одинаковых пролётов обшивки в панели}
    clause: L Appendix А
    symbol: n_0
    type: integer
    min: 1
    bounds:
      holds: panel.spans * panel.spacing <= length
      text: {en: together the spans are longer than the ship, ru: вместе пролёты длиннее судна}
    examples:
      - {given: {length: 60, panel.spacing: 0.6, panel.spans: 100}, outcome: pass, source: 100 x 0.6 = 60}
      - {given: {length: 60, panel.spacing: 0.6, panel.spans: 101}, outcome: undetermined, source: 100 x 0.6 = 60}
  panel.overflow:
    title:
      en: Liquid can flow from the grillage to its neighbours
      ru: Жидкость может перетекать от перекрытия к соседним
    negated:
      en: Liquid cannot flow from the grillage to its neighbours
      ru: Жидкость не перетекает от перекрытия к соседним
    clause: L Appendix А
    type: flag
    default: no
    trusted: Only the drawing shows it.
  panel.supported_integral:
    title: {en: "Coefficient of the supported plate, from its integral", ru: Коэффициент опёртой пластины по интегралу}
    clause: L (А1.1-2)
    symbol: η_s
    certainty: rebuilt
    key: added_mass_coefficient
    stated: no
    using:
      width: panel.short
      length: max(panel.spacing, panel.span)
      spans: panel.counted_spans(no)
      alternate: yes
      clamped_across: no
      clamped_along: no
    assumption:
      en: >-
        The chart is missing from the source, so the added mass is calculated from the source's integral. Without
        'spans' a supported plate is taken alone, which gives the greatest added mass.
      ru: >-
        График источника утрачен, и присоединённая масса найдена по интегралу. Без 'spans' опёртая пластина считается
        одиночной, что даёт наибольшую массу.
  panel.clamped_integral:
    title:
      en: Coefficient of the clamped plate, from its integral
      ru: Коэффициент защемлённой пластины по интегралу
    clause: L (А1.1-2)
    symbol: η_c
    certainty: rebuilt
    key: added_mass_coefficient
    stated: no
    using:
      width: panel.short
      length: max(panel.spacing, panel.span)
      spans: panel.counted_spans(yes)
      alternate: no
      clamped_across: yes
      clamped_along: yes
    assumption:
      en: >-
        The chart is missing from the source, so the added mass is calculated from the source's integral. Without
        'spans' four clamped plates move in phase, which gives the greatest added mass; but an inner plate is taken
        alone, which gives the greatest stress at resonance.
      ru: >-
        График источника утрачен, и присоединённая масса найдена по интегралу. Без 'spans' четыре защемлённые пластины
        колеблются в фазе, что даёт наибольшую массу; внутренняя же пластина считается одиночной, что даёт наибольшее
        напряжение при резонансе.
  panel.stiffened_integral:
    title: {en: "Coefficient of the whole panel, from its integral", ru: Коэффициент всей панели по интегралу}
    clause: L (А1.2)
    symbol: η_p
    certainty: rebuilt
    key: added_mass_coefficient
    stated: no
    using:
      width: panel.span
      length: panel.extent
      spans: 1
      alternate: no
      clamped_across: panel.credited_ends == 'clamped'
      clamped_along: no
    unpinned: {1: "a panel is one span of its stiffeners, and no example reaches the integral"}
    assumption:
      en: >-
        The chart is missing from the source, so the added mass is calculated from the source's integral. Without
        'spans' the length of a panel is taken as the breadth of the ship.
      ru: >-
        График источника утрачен, и присоединённая масса найдена по интегралу. Без 'spans' длина панели принята равной
        ширине судна.
  panel.grillage_integral:
    title: {en: "Coefficient of the grillage, from its integral", ru: Коэффициент перекрытия по интегралу}
    clause: L (А1.2)
    symbol: η_p
    certainty: rebuilt
    key: added_mass_coefficient
    stated: no
    using:
      width: panel.width
      length: panel.span
      spans: panel.grillage_spans
      alternate: yes
      clamped_across: panel.beams_clamped
      clamped_along: panel.ends == 'clamped'
    assumption:
      en: The chart is missing from the source, so the added mass is calculated from the source's integral.
      ru: График источника утрачен, и присоединённая масса найдена по интегралу.

quantities:
  # The spans lie across the stiffeners. Where those are further apart than they are long, they are not counted.
  panel.counted_spans:
    title: {en: Number of spans counted in the added mass, ru: "Число пролётов, учитываемых в присоединённой массе"}
    clause: L 4.1.1.2
    symbol: n
    takes: {clamped: flag}
    formula: >-
      if given(panel.spans) and panel.spacing <= panel.span then min(panel.spans, 4)
      else if clamped and (panel.shell or panel.kind != 'plate') then 4
      else 1
    examples:
      - {sample: plate, given: {panel.spans: 9, panel.span: 0.6}, arguments: [no], value: 4,
         source: "L 4.1.1.2, note: four at most"}
      - {sample: plate, given: {panel.spans: 9, panel.span: 0.5}, arguments: [no], value: 1,
         source: The heaviest of a supported plate}
      - {sample: plate, arguments: [yes], value: 4, source: The heaviest of a clamped plate}
      - {sample: plate, given: {panel.shell: no}, arguments: [yes], value: 1,
         source: The lightest has the greatest stress at resonance}
  panel.extent:
    title: {en: "Length of the panel, across its stiffeners", ru: Длина панели поперёк рёбер}
    symbol: l
    unit: m
    formula: if given(panel.spans) then panel.spans * panel.spacing else breadth
    examples:
      - {sample: panel, given: {panel.spans: 5}, value: 3.0, source: 5 x 0.6}
      - {sample: panel, value: 32.0, source: Her breadth}
  panel.grillage_spans:
    title:
      en: Number of spans counted in the added mass of a grillage
      ru: Число пролётов в присоединённой массе перекрытия
    clause: L (А2.3.1-4)
    symbol: n
    formula: if panel.overflow then 3 else 1
    examples:
      - {sample: grillage, value: 1, source: L (А2.3.1-4)}
      - {sample: grillage, given: {panel.overflow: yes}, value: 3, source: L (А2.3.1-4)}
  # It has no value for any other member, so that the advice which names it is not printed.
  panel.assumed_frequency:
    title:
      en: Frequency that rests on the greatest added mass
      ru: Частота, найденная при наибольшей присоединённой массе
    unit: Hz
    formula: >-
      if panel.has_own_liquid or given(panel.spans) or stated(panel.frequency)
      then undetermined('nothing is assumed', 'допущения нет') else panel.frequency
    examples:
      - {given: {panel.liquid: 1, panel.own_frequency: 25}, value: 25.0, source: Nothing about the liquid is stated}
      - {given: {panel.liquid: 1, panel.own_frequency: 25, panel.spans: 4}, value: undetermined,
         source: The spans are stated}
