# 4.1.5 Windage of a floating crane.
lists:
  wind_elements:
    title: {en: Windage elements, ru: Элементы парусности}
    entry_title: {en: windage element, ru: элемент парусности}
    entry: element
    level: condition
    trusted: An empty list is undetermined, and the elements are held together against the ship's side and windage.

inputs:
  element.area:
    title: {en: "Area of one element, less its openings", ru: Площадь одного элемента без просветов}
    clause: 4.1.5.1
    symbol: A
    unit: m2
    above: 0
    trusted: The elements are held together against the ship's side and windage.
  element.height:
    title: {en: Height of the element's centre above the waterline, ru: Возвышение центра элемента над ватерлинией}
    symbol: z_vi
    unit: m
    min: 0
    trusted: The elements are held together against the ship's side and windage.
  element.top:
    title:
      en: Top of the element's height zone above the waterline
      ru: Возвышение верха высотной зоны элемента над ватерлинией
    clause: 4.1.5.4
    symbol: H_i
    unit: m
    above: 0
    bounds:
      - holds: "element.top >= element.height"
        text: {en: "its centre is higher, at {element.height}", ru: "центр элемента выше: {element.height}"}
    examples:
      - {given: {element.height: 12, element.top: 12}, outcome: pass, source: its centre}
      - {given: {element.height: 12, element.top: 11.9}, outcome: undetermined, source: its centre}
  element.kind:
    title: {en: Kind of element, ru: Вид элемента}
    clause: 4.1.5.3
    type: choice
    choices: [beam, box, beam-truss, tube-truss, tube, rope, fittings, load, other]
    labels:
      beam: {en: beam, ru: балка}
      box: {en: "hull, deckhouse or box structure", ru: "корпус, рубка или коробчатая конструкция"}
      beam-truss: {en: truss of beams, ru: ферма из балок}
      tube-truss: {en: truss of tubes, ru: ферма из труб}
      tube: {en: tube, ru: труба}
      rope: {en: rope, ru: канат}
      fittings: {en: small fittings, ru: мелкие детали}
      load: {en: load on the hook, ru: груз на гаке}
      other: {en: other, ru: прочее}
    trusted: "It is a description, which no figure shows."
  element.diameter:
    title: {en: "Diameter of a tube or a rope, or depth of a beam", ru: "Диаметр трубы или каната, высота балки"}
    symbol: d_i
    unit: m
    above: 0
    descriptive: yes
    likely:
      - holds: "element.diameter <= (if element.kind == 'rope' then 0.3 m else 15 m)"
        text: {en: "it looks like millimetres", ru: "похоже на миллиметры"}
    examples:
      - {given: {element.kind: rope, element.diameter: 0.3}, outcome: pass, source: the margin of this guard}
      - {given: {element.kind: rope, element.diameter: 0.31}, outcome: undetermined, source: the margin of this guard}
  element.count:
    title: {en: Number of like elements one behind another, ru: "Число одинаковых элементов, стоящих друг за другом"}
    clause: 4.1.5.1
    symbol: N
    type: integer
    min: 1
    default: 1
    trusted: The elements are held together against the ship's side and windage.
  element.spacing:
    title: {en: Distance between the elements, ru: Расстояние между элементами}
    clause: 4.1.5.1
    symbol: a_i
    unit: m
    above: 0
    trusted: "A rope's is held by its table. A beam's in a smaller unit would shield less."
    descriptive: yes
  element.angle:
    title: {en: Angle of a rope to the wind, ru: Угол каната к ветру}
    clause: 4.1.5.1
    symbol: α
    unit: deg
    min: 0
    max: 90
    default: 90
    trusted: Its default is the worst.
  mean_wind_speed:
    title: {en: Ten-minute mean wind at 10 m, ru: Средняя за 10 минут скорость ветра на высоте 10 м}
    clause: 4.1.5.4
    level: either
    symbol: V
    unit: m/s
    above: 0
    likely:
      - holds: "0.6 kg/m3 * (3 * mean_wind_speed) ^ 2 >= gust_pressure"
        text:
          en: "no gust of so light a wind gives {gust_pressure}; it may be a wind force"
          ru: "порыв такого ветра не даёт напора {gust_pressure}; возможно, заданы баллы"
    examples:
      - {given: {gust_pressure: 0.23, mean_wind_speed: 6.6}, outcome: pass, source: 5.4 V^2 is 230 Pa at 6.53 m/s}
      - given: {gust_pressure: 0.23, mean_wind_speed: 6.5}
        outcome: undetermined
        source: 5.4 V^2 is 230 Pa at 6.53 m/s
  steady_area:
    title: {en: Reduced windage area for steady wind, ru: Приведённая площадь парусности для постоянного ветра}
    clause: 4.1.5.2
    level: condition
    symbol: S_w
    unit: m2
    above: 0
    otherwise: >-
      (1 + crane_allowances.area(ice_aboard)) * sum(e.height_factor * e.drag_area for e in wind_elements) + load_drag *
      wind_profile(load_height)
    witness: {tolerance: 10 % * steady_area, safe: higher}
    bounds:
      - holds: "steady_area >= 0.95 * squall_area"
        text:
          en: "the factor for height makes it no less than the {squall_area} for a squall"
          ru: "с коэффициентом высоты она не меньше, чем {squall_area} для шквала"
    examples:
      - {sample: one-element, value: 146.88, source: 1.02 * 1.2 * 120}
      - given: {hook_load: 0, element.kind: box, element.area: 100, element.height: 15, element.height_factor: 1.2,
                steady_area: 134}
        outcome: pass
        source: 146.88 / 1.1
      - given: {hook_load: 0, element.kind: box, element.area: 100, element.height: 15, element.height_factor: 1.2,
                steady_area: 133}
        outcome: undetermined
        source: 146.88 / 1.1
      - {given: {squall_area: 100, steady_area: 95}, outcome: pass, source: 0.95 * 100}
      - {given: {squall_area: 100, steady_area: 94}, outcome: undetermined, source: 0.95 * 100}
  steady_height:
    title:
      en: Windage lever above the waterline for steady wind
      ru: Плечо парусности над ватерлинией для постоянного ветра
    clause: 4.1.5.2
    level: condition
    symbol: z_w
    unit: m
    above: 0
    otherwise: >-
      ((1 + crane_allowances.moment(ice_aboard)) * sum(e.height_factor * e.drag_area * e.height for e in wind_elements)
      + load_drag * wind_profile(load_height) * load_height) / steady_area
    witness: {tolerance: 10 % * steady_height}
    bounds:
      - holds: "steady_height >= 0.4 * freeboard"
        text: {en: the centre of the ship's side alone is higher, ru: "центр одного только борта лежит выше"}
    examples:
      - {sample: one-element, value: 15.441, source: 15 * 1.05 / 1.02}
      - {given: {freeboard: 5, steady_height: 2}, outcome: pass, source: 0.4 * 5}
      - {given: {freeboard: 5, steady_height: 1.9}, outcome: undetermined, source: 0.4 * 5}
  squall_area:
    title: {en: Reduced windage area for a squall, ru: Приведённая площадь парусности для шквала}
    clause: 4.1.5.2
    level: condition
    symbol: S′_w
    unit: m2
    above: 0
    otherwise: (1 + crane_allowances.area(ice_aboard)) * sum(e.drag_area for e in wind_elements) + load_drag
    witness: {tolerance: 10 % * squall_area, safe: higher}
    bounds:
      - holds: "squall_area >= 0.7 * max(length * freeboard, first_given(bare_windage_area, 0))"
        text:
          en: the hull or the profile alone has a greater area; list the hull and the houses too
          ru: "у одного только корпуса или силуэта площадь больше; включите корпус и рубки"
    examples:
      - {sample: one-element, value: 122.4, source: 1.02 * 120}
      - {sample: one-element, given: {ice_aboard: half}, value: 123.6, source: 1.03 * 120}
      - {sample: one-element, given: {ice_aboard: full}, value: 124.8, source: 1.04 * 120}
      - given: {hook_load: 0, element.kind: box, element.area: 100, element.height: 15, element.height_factor: 1.2,
                squall_area: 112}
        outcome: pass
        source: 122.4 / 1.1
      - given: {hook_load: 0, element.kind: box, element.area: 100, element.height: 15, element.height_factor: 1.2,
                squall_area: 111}
        outcome: undetermined
        source: 122.4 / 1.1
      - {given: {length: 60, freeboard: 3, squall_area: 126}, outcome: pass, source: 0.7 * 60 * 3}
      - {given: {length: 60, freeboard: 3, squall_area: 125}, outcome: undetermined, source: 0.7 * 60 * 3}
  squall_height:
    title: {en: Windage lever above the waterline for a squall, ru: Плечо парусности над ватерлинией для шквала}
    clause: 4.1.5.2
    level: condition
    symbol: z′_w
    unit: m
    above: 0
    otherwise: >-
      ((1 + crane_allowances.moment(ice_aboard)) * sum(e.drag_area * e.height for e in wind_elements) + load_drag *
      load_height) / squall_area
    witness: {tolerance: 10 % * squall_height}
    bounds:
      - holds: "squall_height >= 0.4 * freeboard"
        text: {en: the centre of the ship's side alone is higher, ru: "центр одного только борта лежит выше"}
    examples:
      - {sample: one-element, value: 15.441, source: 15 * 1.05 / 1.02}
      - {sample: one-element, given: {ice_aboard: half}, value: 15.655, source: 15 * 1.075 / 1.03}
      - {sample: one-element, given: {ice_aboard: full}, value: 15.865, source: 15 * 1.10 / 1.04}
      - {given: {freeboard: 5, squall_height: 2}, outcome: pass, source: 0.4 * 5}
      - {given: {freeboard: 5, squall_height: 1.9}, outcome: undetermined, source: 0.4 * 5}

tables:
  rope_table:
    title: {en: Shielding of ropes by spacing over diameter, ru: Затенение канатов по отношению шага к диаметру}
    clause: Table 4.1.5.1.4
    symbol: K_a
    between: linear
    outside: refuse
    rows: {3: 0.444, 4: 0.492, 5: 0.531, 6: 0.564, 7: 0.592, 8: 0.616, 9: 0.638, 10: 0.657, 20: 0.780, 30: 0.844,
           40: 0.883, 50: 0.909}
  shape_table:
    title: {en: Shape factor, ru: Аэродинамический коэффициент}
    clause: Table 4.1.5.3
    symbol: k_i
    rows: {beam: 1.4, box: 1.2, beam-truss: 1.5, tube-truss: 1.3, fittings: 1.4, load: 1.2, other: 1.5}
  crane_allowances:
    title: {en: Allowance for rails and small items, ru: Надбавка на леера и мелкие детали}
    clause: 4.1.5.5
    fields: {area: "%", moment: "%"}
    labels: {area: k_A, moment: k_M}
    assumption:
      en: The allowance is taken on the condition's own windage, with moments about the waterline.
      ru: Надбавка берётся от парусности данного случая, моменты — относительно ватерлинии.
    rows: {none: [2, 5], half: [3, 7.5], full: [4, 10]}
  load_table:
    title:
      en: "Windage of a load by its mass, with its shape factor"
      ru: Парусность груза по его массе с аэродинамическим коэффициентом
    clause: Table 4.1.5.6
    unit: m2
    row_unit: t
    between: linear
    outside: refuse
    rows: {10: 12, 20: 18, 30: 22, 40: 26, 50: 29, 60: 33, 80: 38, 100: 44, 120: 48, 140: 53, 160: 57, 180: 61, 200: 64,
           225: 69, 250: 73, 275: 77, 300: 81, 350: 88, 400: 96, 500: 108, 600: 120, 700: 130, 800: 140, 900: 150,
           1000: 159, 1500: 200, 2000: 235, 2500: 265, 3000: 295, 3500: 322, 4000: 348, 5000: 380}

quantities:
  wind_profile:
    title: {en: Height factor, ru: Коэффициент высоты}
    clause: 4.1.5.4
    symbol: n_i
    certainty: rebuilt
    takes: {top: m}
    labels: {top: H}
    formula: >-
      if top <= 10 m then 1 else (1 + 2.5 * ln(top / 10 m) * sqrt((0.71 + 0.071 * mean_wind_speed / 1 m/s) / 1000)) ^ 2
    unpinned:
      "top <= 10 m": at 10 m the formula gives 1 too
    examples:
      - {given: {mean_wind_speed: 25.8}, arguments: [20], value: 1.182, within: 0.0021, source: Table 4.1.5.4}
      - {given: {mean_wind_speed: 51.5}, arguments: [250], value: 2.346, within: 0.0021, source: Table 4.1.5.4}
      - {given: {mean_wind_speed: 25.8}, arguments: [10.5], value: 1.0123, source: the formula}
      - {arguments: [10], value: 1, source: "Table 4.1.5.4, at any speed"}
      - {given: {mean_wind_speed: 25.8}, arguments: [9.5], value: 1.000, source: Table 4.1.5.4}
  element.height_factor:
    title: {en: Height factor of the element, ru: Коэффициент высоты элемента}
    clause: 4.1.5.4
    symbol: n_i
    formula: wind_profile(element.top)
  element.shape:
    title: {en: Aerodynamic coefficient of the element, ru: Аэродинамический коэффициент элемента}
    clause: 4.1.5.3
    symbol: k_i
    cases:
      - {when: element.kind == 'tube', formula: "ramp(gust_pressure * element.diameter ^ 2, 10 N, 1.2, 15 N, 0.7)"}
      - {when: element.kind == 'rope', formula: if element.diameter <= 20 mm then 1.2 else 1.0}
      - {when: otherwise, formula: shape_table(element.kind)}
    examples:
      - given: {element.kind: tube, gust_pressure: 0.05, element.diameter: 0.5}
        value: 0.95
        source: 12.5 N is half way from 1.2 to 0.7
      - {given: {element.kind: rope, element.diameter: 0.021}, value: 1.0, source: Table 4.1.5.3}
      - {given: {element.kind: rope, element.diameter: 0.02}, value: 1.2, source: Table 4.1.5.3}
      - {given: {element.kind: beam}, value: 1.4, source: Table 4.1.5.3}
      - {given: {element.kind: beam-truss}, value: 1.5, source: Table 4.1.5.3}
      - {given: {element.kind: tube-truss}, value: 1.3, source: Table 4.1.5.3}
      - {given: {element.kind: fittings}, value: 1.4, source: Table 4.1.5.3}
      - {given: {element.kind: load}, value: 1.2, source: Table 4.1.5.3}
      - {given: {element.kind: other}, value: 1.5, source: Table 4.1.5.3}
  element.exposed:
    title: {en: "Effective number of elements, allowing for shielding", ru: Число элементов с учётом затенения}
    clause: 4.1.5.1
    symbol: N_e
    cases:
      - {when: element.kind != 'rope' and element.count == 1, formula: 1}
      - when: element.kind == 'rope'
        certainty: recalled
        formula: >-
          sin(element.angle) ^ 2 * (if element.count == 1 then 1
          else (1 - rope_table(element.spacing / element.diameter) ^ element.count)
          / (1 - rope_table(element.spacing / element.diameter)))
      - when: otherwise
        formula: >-
          1 + (element.count - 1) * (if element.spacing < element.diameter then 0 else if element.spacing < 2 *
          element.diameter then 0.5 else 1)
    unpinned:
      "1": the first case only shortens the working, for the last gives one element the same
    examples:
      - given: {element.kind: rope, element.count: 2, element.spacing: 0.3, element.diameter: 0.03}
        value: 1.657
        source: 1 + 0.657
      - {given: {element.kind: rope, element.angle: 30}, value: 0.25, source: sin 30 squared}
      - {given: {element.kind: box}, value: 1, source: it stands alone}
      - given: {element.kind: beam, element.count: 3, element.spacing: 0.99, element.diameter: 1}
        value: 1
        source: 4.1.5.1
      - given: {element.kind: beam, element.count: 3, element.spacing: 1, element.diameter: 1}
        value: 2
        source: 4.1.5.1
      - given: {element.kind: beam, element.count: 3, element.spacing: 1.9, element.diameter: 1}
        value: 2
        source: 4.1.5.1
      - given: {element.kind: beam, element.count: 3, element.spacing: 2, element.diameter: 1}
        value: 3
        source: 4.1.5.1
      - given: {element.kind: rope, element.count: 1, element.angle: 90}
        value: 1
        source: a single rope needs no spacing
      - given: {element.kind: beam, element.count: 2, element.spacing: 3, element.diameter: 1}
        value: 2
        source: 4.1.5.1
  element.drag_area:
    title:
      en: Area of the element times its aerodynamic coefficient
      ru: Площадь элемента с учётом аэродинамического коэффициента
    clause: 4.1.5.2
    symbol: A_ki
    unit: m2
    formula: element.shape * element.exposed * element.area
  load_drag:
    title:
      en: Windage of the load, if it is not listed as an element
      ru: Парусность груза, если он не задан элементом
    clause: 4.1.5.6
    symbol: A_L
    unit: m2
    formula: if hook_load > 0 and not any(e.kind == 'load' for e in wind_elements) then load_table(hook_load) else 0
    valid:
      - when: count(wind_elements) > 0
        text:
          en: "'wind_elements' is empty; list the hull, houses and crane"
          ru: "список 'wind_elements' пуст; перечислите корпус, рубки и кран"
    examples:
      - {given: {hook_load: 0, element.kind: box}, value: 0, source: nothing is on the hook}
      - {given: {hook_load: 100, element.kind: box}, value: 44, source: Table 4.1.5.6}
      - {given: {hook_load: 0, wind_elements: none}, value: undetermined, source: no element is listed}
  load_height:
    title: {en: Height of the point of suspension above the waterline, ru: Возвышение точки подвеса над ватерлинией}
    clause: 4.1.5.6
    symbol: z_L
    unit: m
    formula: if hook_load > 0 then hook_z - draught else 0
    examples:
      - {given: {hook_load: 0}, value: 0, source: nothing is on the hook}
      - {given: {hook_load: 1, hook_z: 40, draught: 3}, value: 37, source: 40 - 3}

samples:
  one-element:
    given: {hook_load: 0, element.kind: box, element.area: 100, element.height: 15, element.height_factor: 1.2}
