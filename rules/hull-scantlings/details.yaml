# Stiffeners on webs, hatch corners and butts.
lists:
  web_stiffeners:
    title: {en: Web stiffeners, ru: Рёбра стенок}
    entry_title: {en: web stiffener, ru: ребро стенки}
    entry: rib
    optional: yes
    trusted: Each is judged, and a deep web among the members must give its stiffeners' spacing.
  hatch_corners:
    title: {en: Hatch corners, ru: Углы люков}
    entry_title: {en: hatch corner, ru: угол люка}
    entry: corner
    optional: yes
    trusted: Each is judged. A ship may have no hatch.
  butts:
    title: {en: Butts of unequal plates, ru: Стыки листов разной толщины}
    entry_title: {en: butt, ru: стык}
    entry: butt
    optional: yes
    trusted: Each is judged. A ship may have no butt of unequal plates.

inputs:
  rib.run:
    title: {en: Direction of the stiffener, ru: Направление ребра}
    type: choice
    choices: [across, along]
    labels:
      across: {en: across the web, ru: поперёк стенки}
      along: {en: along the web, ru: вдоль стенки}
    trusted: Only the drawings show it.
  rib.on:
    title: {en: Member that is stiffened, ru: Подкрепляемая связь}
    type: choice
    choices: [web, web-near-support, web-in-ice, holed-floor, tight-floor, solid-floor, lightened-floor]
    labels:
      web: {en: web, ru: стенка рамной связи}
      web-near-support: {en: web near a support, ru: стенка у опоры}
      web-in-ice: {en: web in an ice region, ru: стенка в ледовом районе}
      holed-floor: {en: floor with openings, ru: флор с вырезами}
      tight-floor: {en: watertight floor, ru: непроницаемый флор}
      solid-floor: {en: solid floor, ru: сплошной флор}
      lightened-floor: {en: lightened floor, ru: облегчённый флор}
    trusted: Only the drawings show it.
  rib.spacing:
    title: {en: Spacing of the stiffeners, ru: Расстояние между рёбрами}
    symbol: a
    unit: m
    above: 0
    likely:
      holds: 0.05 m <= rib.spacing <= 10 m
      text:
        en: the value is seldom under {0.05 m | m} or over {10 m | m}
        ru: значение редко бывает меньше {0.05 m | m} или больше {10 m | m}
    examples:
      - {given: {rib.spacing: 10}, outcome: pass, source: On the margin}
      - {given: {rib.spacing: 10.5}, outcome: undetermined, source: Past the margin}
  rib.span:
    title: {en: Span of the stiffener, ru: Пролёт ребра}
    symbol: l
    unit: m
    above: 0
    descriptive: yes
    likely:
      holds: 0.1 m <= rib.span <= 30 m
      text:
        en: the value is seldom under {0.1 m | m} or over {30 m | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {30 m | m}
    examples:
      - {given: {rib.span: 30}, outcome: pass, source: On the margin}
      - {given: {rib.span: 31.5}, outcome: undetermined, source: Past the margin}
  rib.thickness:
    title: {en: Thickness of the stiffener, ru: Толщина ребра}
    unit: mm
    above: 0
    likely:
      holds: 1.5 mm <= rib.thickness <= 100 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {100 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {100 mm | mm}
    examples:
      - {given: {rib.thickness: 100}, outcome: pass, source: On the margin}
      - {given: {rib.thickness: 105}, outcome: undetermined, source: Past the margin}
  rib.web_thickness:
    title: {en: Thickness of the web, ru: Толщина стенки}
    symbol: s
    unit: mm
    above: 0
    likely:
      holds: 1.5 mm <= rib.web_thickness <= 100 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {100 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {100 mm | mm}
    examples:
      - {given: {rib.web_thickness: 100}, outcome: pass, source: On the margin}
      - {given: {rib.web_thickness: 105}, outcome: undetermined, source: Past the margin}
  rib.area:
    title: {en: Sectional area of the stiffener, ru: Площадь ребра}
    symbol: f
    unit: cm2
    above: 0
    descriptive: yes
    likely:
      holds: 0.5 cm2 <= rib.area <= 500 cm2
      text:
        en: the value is seldom under {0.5 cm2 | cm2} or over {500 cm2 | cm2}
        ru: значение редко бывает меньше {0.5 cm2 | cm2} или больше {500 cm2 | cm2}
    examples:
      - {given: {rib.area: 500}, outcome: pass, source: On the margin}
      - {given: {rib.area: 525}, outcome: undetermined, source: Past the margin}
  rib.inertia:
    title: {en: Moment of inertia of the stiffener with the web, ru: Момент инерции ребра с пояском}
    symbol: i
    unit: cm4
    above: 0
    likely:
      holds: rib.inertia <= 200 * rib.area ^ 2
      text: {en: "no stiffener of {rib.area} has so much", ru: "у ребра площадью {rib.area} такого не бывает"}
    examples:
      - {sample: rib, given: {rib.inertia: 20000}, outcome: pass, source: 200 x 10 x 10}
      - {sample: rib, given: {rib.inertia: 21000}, outcome: undetermined, source: 200 x 10 x 10}
  rib.lost_inertia:
    title:
      en: Required moment of inertia of a stiffener across the web (the chart is missing from the source)
      ru: Требуемый момент инерции поперечного ребра; график утрачен
    symbol: {en: i_req, ru: i_тр}
    key: required_inertia
    unit: cm4
    above: 0
    likely:
      holds: rib.lost_inertia >= 0.1 cm4
      text: {en: "the value is seldom under {0.1 cm4 | cm4}", ru: "значение редко бывает меньше {0.1 cm4 | cm4}"}
    examples:
      - {given: {rib.lost_inertia: 0.1}, outcome: pass, source: On the margin}
      - {given: {rib.lost_inertia: 0.095}, outcome: undetermined, source: Past the margin}
  corner.deck:
    title: {en: Deck, ru: Палуба}
    type: choice
    choices: [upper, second, other]
    labels:
      upper: {en: upper deck, ru: верхняя палуба}
      second: {en: second deck, ru: вторая палуба}
      other: {en: other deck, ru: прочая палуба}
    trusted: Only the drawings show it.
  corner.radius:
    title: {en: Radius of the hatch corner, ru: Радиус угла люка}
    symbol: r
    unit: m
    min: 0
    bounds:
      holds: corner.radius <= 0.5 * breadth
      text: {en: "the value cannot exceed {0.5 * breadth | m}", ru: "значение не может быть больше {0.5 * breadth | m}"}
    examples:
      - {sample: size, given: {corner.radius: 8}, outcome: pass, source: On the margin}
      - {sample: size, given: {corner.radius: 8.4}, outcome: undetermined, source: Past the margin}
  corner.hatch_width:
    title: {en: Width of the hatch, ru: Ширина люка}
    symbol: b
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: corner.hatch_width <= 1.25 * breadth
      text:
        en: the value cannot exceed {1.25 * breadth | m}
        ru: значение не может быть больше {1.25 * breadth | m}
    examples:
      - {sample: size, given: {corner.hatch_width: 20}, outcome: pass, source: On the margin}
      - {sample: size, given: {corner.hatch_width: 21}, outcome: undetermined, source: Past the margin}
  corner.insert:
    title: {en: The corner has a thickened insert plate, ru: В углу люка есть утолщённый лист}
    negated: {en: The corner has no thickened insert plate, ru: В углу люка нет утолщённого листа}
    type: flag
    default: no
    descriptive: yes
    trusted: Only the drawings show it. The default is the stricter.
  butt.thin:
    title: {en: Thickness of the thinner plate, ru: Толщина тонкого листа}
    symbol: s
    unit: mm
    above: 0
    likely:
      holds: 1.5 mm <= butt.thin <= 200 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {200 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {200 mm | mm}
    examples:
      - {given: {butt.thin: 200}, outcome: pass, source: On the margin}
      - {given: {butt.thin: 210}, outcome: undetermined, source: Past the margin}
  butt.thick:
    title: {en: Thickness of the thicker plate, ru: Толщина толстого листа}
    symbol: s_1
    unit: mm
    above: 0
    bounds:
      holds: butt.thick >= butt.thin
      text: {en: "the thinner plate is {butt.thin}", ru: "толщина тонкого листа {butt.thin}"}
    examples:
      - {given: {butt.thin: 12, butt.thick: 12}, outcome: pass, source: The thicker is not the thinner}
      - {given: {butt.thin: 12, butt.thick: 11}, outcome: undetermined, source: The thicker is not the thinner}
  butt.welding:
    title: {en: Welding, ru: Сварка}
    type: choice
    choices: [automatic, manual]
    labels:
      automatic: {en: automatic, ru: автоматическая}
      manual: {en: manual, ru: ручная}
    descriptive: yes
    trusted: Only the welding plan shows it.
  butt.taper:
    title: {en: "Length of the taper, or 0", ru: Длина скоса или 0}
    unit: mm
    min: 0
    likely:
      holds: butt.taper <= 2000 mm
      text: {en: "the value is seldom over {2000 mm | mm}", ru: "значение редко бывает больше {2000 mm | mm}"}
    examples:
      - {given: {butt.taper: 2000}, outcome: pass, source: On the margin}
      - {given: {butt.taper: 2100}, outcome: undetermined, source: Past the margin}

tables:
  floor_ribs:
    title: {en: Greatest spacing of stiffeners on a floor, ru: Наибольшее расстояние между рёбрами флора}
    clause: 2.4.2.6
    unit: m
    rows: {tight-floor: 0.9, solid-floor: 1.5, lightened-floor: 2.2}

quantities:
  rib.design_stress:
    title: {en: Design stress, ru: Расчётное напряжение}
    clause: 1.6.5.6
    symbol: σ
    unit: MPa
    cases:
      - {when: rib.on == 'web-in-ice', formula: ship_yield}
      - {when: otherwise, formula: 235 MPa / steel_factor(ship_yield)}
  rib.least_inertia:
    title: {en: Required moment of inertia, ru: Требуемый момент инерции}
    clause: 1.6.5.6
    symbol: {en: i_req, ru: i_тр}
    certainty: recalled
    unit: cm4
    empirical: {rib.lost_inertia: cm4, rib.design_stress: MPa, rib.span: m, rib.area: cm2, rib.spacing: m,
                rib.web_thickness: mm}
    cases:
      - {when: rib.run == 'across' and rib.on != 'web-in-ice', formula: rib.lost_inertia}
      - when: otherwise
        formula: 0.01 * rib.design_stress * rib.span ^ 2 * (rib.area + 10 * rib.spacing * rib.web_thickness)
    examples:
      - sample: rib
        given: {rib.on: web-in-ice, ship_yield: 315}
        value: 882
        source: 0.01 x 315 x 2^2 x (10 x 10 x 0.6 + 10)
  rib.most_spacing:
    title: {en: Greatest spacing, ru: Наибольшее расстояние между рёбрами}
    unit: m
    cases:
      - {when: rib.on in keys(floor_ribs), formula: floor_ribs(rib.on)}
      - {when: rib.on == 'holed-floor', formula: 90 * rib.web_thickness}
      - {when: rib.on == 'web-near-support', formula: 60 * rib.web_thickness * detail_root}
      - {when: otherwise, formula: 90 * rib.web_thickness * detail_root}
    examples:
      - {sample: rib, given: {ship_yield: 315, rib.on: tight-floor}, value: 0.900, source: Guide 2.2.1}
      - {sample: rib, given: {ship_yield: 315, rib.on: holed-floor}, value: 0.900, source: 90 x 0.01}
      - sample: rib
        given: {ship_yield: 315, rib.on: web-near-support}
        value: 0.529906
        source: 60 x 0.01 x sqrt(0.78)
      - {sample: rib, given: {ship_yield: 315}, value: 0.794858, source: 90 x 0.01 x sqrt(0.78)}
  corner.upper_radius:
    title: {en: Least radius in an upper deck, ru: Наименьший радиус на верхней палубе}
    clause: 2.6.5.1
    symbol: r_0
    unit: m
    cases:
      - {when: corner.insert, formula: 0.07 * corner.hatch_width}
      - {when: otherwise, formula: 0.10 * corner.hatch_width}
  corner.least_radius:
    title: {en: Least radius, ru: Наименьший радиус}
    clause: 2.6.5.1
    symbol: r_min
    unit: m
    cases:
      - {when: corner.deck == 'upper' and length >= 40 m, formula: corner.upper_radius}
      - {when: corner.deck == 'second' and length >= 40 m, formula: "max(0.2 m, corner.upper_radius / 2)"}
      - {when: otherwise, formula: 0.15 m}
    examples:
      - {given: {corner.hatch_width: 3, corner.deck: upper, length: 40}, value: 0.300, source: 0.1 x 3}
      - {given: {corner.hatch_width: 3, corner.deck: upper, length: 39}, value: 0.1500, source: Guide on 2.6.5.1}
      - {given: {corner.hatch_width: 3, corner.deck: second, length: 40}, value: 0.200, source: Guide on 2.6.5.1}
      - {given: {corner.hatch_width: 3, corner.deck: second, length: 39}, value: 0.1500, source: Guide on 2.6.5.1}
  butt.step:
    title: {en: Step that needs no taper, ru: "Разность толщин, не требующая скоса"}
    clause: Guide 9
    unit: mm
    cases:
      - {when: butt.welding == 'automatic' and 4 mm <= butt.thin <= 30 mm, formula: 2 mm}
      - {when: butt.welding == 'automatic' and 32 mm <= butt.thin <= 40 mm, formula: 4 mm}
      - {when: butt.welding == 'automatic' and butt.thin > 40 mm, formula: 6 mm}
      - {when: butt.welding == 'manual' and 4 mm <= butt.thin <= 8 mm, formula: 0.6 * butt.thin}
      - {when: butt.welding == 'manual' and 12 mm <= butt.thin <= 24 mm, formula: 5 mm}
      - {when: butt.welding == 'manual' and butt.thin >= 26 mm, formula: 7 mm}
      - when: otherwise
        formula: >-
          undetermined('the source gives no step for this thickness', 'для этой толщины источник не даёт значения')
    examples:
      - {given: {butt.welding: automatic, butt.thin: 3.9}, value: undetermined, source: The guide's table of steps}
      - {given: {butt.welding: automatic, butt.thin: 4}, value: 2.00, source: The guide's table of steps}
      - {given: {butt.welding: automatic, butt.thin: 30}, value: 2.00, source: The guide's table of steps}
      - {given: {butt.welding: automatic, butt.thin: 31}, value: undetermined, source: The guide's table of steps}
      - {given: {butt.welding: automatic, butt.thin: 32}, value: 4.00, source: The guide's table of steps}
      - {given: {butt.welding: automatic, butt.thin: 40}, value: 4.00, source: The guide's table of steps}
      - {given: {butt.welding: automatic, butt.thin: 41}, value: 6.00, source: The guide's table of steps}
      - {given: {butt.welding: manual, butt.thin: 3.9}, value: undetermined, source: The guide's table of steps}
      - {given: {butt.welding: manual, butt.thin: 4}, value: 2.400, source: 0.6 x 4}
      - {given: {butt.welding: manual, butt.thin: 8}, value: 4.800, source: 0.6 x 8}
      - {given: {butt.welding: manual, butt.thin: 8.5}, value: undetermined, source: The guide's table of steps}
      - {given: {butt.welding: manual, butt.thin: 11.5}, value: undetermined, source: The guide's table of steps}
      - {given: {butt.welding: manual, butt.thin: 12}, value: 5.00, source: The guide's table of steps}
      - {given: {butt.welding: manual, butt.thin: 24}, value: 5.00, source: The guide's table of steps}
      - {given: {butt.welding: manual, butt.thin: 25}, value: undetermined, source: The guide's table of steps}
      - {given: {butt.welding: manual, butt.thin: 26}, value: 7.00, source: The guide's table of steps}

criteria:
  rib-inertia:
    title: {en: Inertia of a stiffener on a web, ru: Момент инерции ребра стенки}
    clause: 1.6.5.6
    unit: cm4
    require: rib.inertia >= rib.least_inertia
    examples:
      - {sample: rib, required: ">= 658", outcome: pass, source: 0.01 x 235 x 2^2 x (10 + 10 x 0.6 x 10)}
      - {sample: rib, given: {rib.inertia: 600}, outcome: fail, source: Guide on 1.6.5.6}
      - {sample: rib, given: {rib.run: across}, outcome: undetermined, source: The guide's Figure 1.4 is lost}
  rib-spacing:
    title: {en: Spacing and thickness of web stiffeners, ru: Расстояние между рёбрами и их толщина}
    clause: 1.7.3.2, 2.4.2.6
    require: rib.thickness >= 0.8 * rib.web_thickness and rib.spacing <= rib.most_spacing
    examples:
      - {sample: rib, given: {rib.spacing: 0.9}, outcome: pass, source: 0.8 and 90 thicknesses of a 10 mm web}
      - {sample: rib, given: {rib.spacing: 0.91}, outcome: fail, source: 0.8 and 90 thicknesses of a 10 mm web}
      - {sample: rib, given: {rib.thickness: 7.9}, outcome: fail, source: 0.8 and 90 thicknesses of a 10 mm web}
  hatch-corner:
    title: {en: Radius of a hatch corner, ru: Радиус угла люка}
    clause: 2.6.5.1
    require: corner.radius >= corner.least_radius
    examples:
      - sample: ship
        given: {corner.hatch_width: 10, corner.deck: upper, corner.radius: 0.7, corner.insert: yes}
        required: ">= 0.700"
        outcome: pass
        source: 0.07 x 10
      - sample: ship
        given: {corner.hatch_width: 10, corner.deck: second, corner.radius: 0.4}
        required: 0.500
        outcome: fail
        source: 0.1 x 10 / 2
  butt-taper:
    title: {en: Taper at a butt, ru: Скос кромки в стыке}
    clause: Guide 9
    certainty: recalled
    require: butt.taper >= 5 * (butt.thick - butt.thin) or butt.thick - butt.thin <= butt.step
    examples:
      - given: {butt.welding: automatic, butt.thin: 12, butt.thick: 17, butt.taper: 25}
        outcome: pass
        source: A taper of 5 x (17 - 12) = 25 mm
      - given: {butt.welding: automatic, butt.thin: 12, butt.thick: 17, butt.taper: 24}
        outcome: fail
        source: A taper of 5 x (17 - 12) = 25 mm
      - given: {butt.welding: manual, butt.thin: 12, butt.thick: 17, butt.taper: 0}
        outcome: pass
        source: By hand, a step of 5 mm needs none
      - given: {butt.welding: manual, butt.thin: 10, butt.thick: 17, butt.taper: 0}
        outcome: undetermined
        source: The table's row is illegible

samples:
  rib:
    sample: ship
    given: {rib.run: along, rib.on: web, rib.spacing: 0.6, rib.span: 2, rib.thickness: 8, rib.web_thickness: 10,
            rib.area: 10, rib.inertia: 700}
