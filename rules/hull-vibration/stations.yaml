# The hull's sections, and the water that moves with each.
lists:
  stations:
    title: {en: Stations, ru: Шпангоуты}
    entry_title: {en: station, ru: шпангоут}
    key: vibration.stations
    entry: station
    optional: yes
    worked: governing
    descriptive: yes
    bounds:
      holds: count(stations) == 0 or count(stations) == count(masses) + 1
      text:
        en: there must be one mass between each two stations
        ru: между каждыми двумя шпангоутами должна быть одна масса
    examples:
      - {given: {stations: [{draught: 5}, {draught: 5}], masses: [100]}, outcome: pass, source: G 6}
      - {given: {stations: [{draught: 5}, {draught: 5}], masses: [100, 100]}, outcome: undetermined, source: G 6}

inputs:
  station.half_breadth:
    title: {en: Half breadth, ru: Полуширина}
    symbol: b_x
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: station.half_breadth <= 0.6 * breadth
      text: {en: "the breadth of the ship is only {breadth}", ru: "ширина судна всего {breadth}"}
    examples:
      - {given: {breadth: 32, station.half_breadth: 16.1}, outcome: pass, source: The whole breadth for the half}
      - {given: {breadth: 32, station.half_breadth: 32}, outcome: undetermined, source: The whole breadth for the half}
  station.draught:
    title: {en: Draught, ru: Осадка}
    symbol: d_x
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: station.draught <= 2 * summer_draught
      text: {en: "the summer draught is {summer_draught}", ru: "осадка по летнюю марку равна {summer_draught}"}
    examples:
      - {given: {summer_draught: 13, station.draught: 26}, outcome: pass, source: No trim doubles it}
      - {given: {summer_draught: 13, station.draught: 27}, outcome: undetermined, source: No trim doubles it}
  station.immersed_area:
    title: {en: Immersed area, ru: Погружённая площадь}
    symbol: S_x
    unit: m2
    above: 0
    descriptive: yes
    bounds:
      holds: station.immersed_area <= 1.2 * breadth * station.draught
      text:
        en: the area exceeds the ship's breadth times the draught
        ru: превышает произведение ширины судна на осадку
    examples:
      - {given: {breadth: 32, station.draught: 10, station.immersed_area: 384}, outcome: pass, source: 1.2 x 32 x 10}
      - {given: {breadth: 32, station.draught: 10, station.immersed_area: 385}, outcome: undetermined,
         source: 1.2 x 32 x 10}
  station.vertical_inertia:
    title: {en: Inertia for vertical bending, ru: Момент инерции при вертикальном изгибе}
    symbol: Y_y
    unit: m4
    above: 0
    descriptive: yes
    likely:
      holds: station.vertical_inertia <= 0.01 * breadth ^ 4
      text: {en: the value is too great for the ship's breadth, ru: слишком велик для такой ширины судна}
    examples:
      - {given: {breadth: 32, station.vertical_inertia: 223}, outcome: pass, source: 223 m4 in m2 cm2}
      - {given: {breadth: 32, station.vertical_inertia: 2230000}, outcome: undetermined, source: 223 m4 in m2 cm2}
  station.transverse_inertia:
    title: {en: Inertia for transverse bending, ru: Момент инерции при горизонтальном изгибе}
    symbol: Y_z
    unit: m4
    above: 0
    descriptive: yes
    likely:
      holds: station.transverse_inertia <= 0.01 * breadth ^ 4
      text: {en: the value is too great for the ship's breadth, ru: слишком велик для такой ширины судна}
    examples:
      - {given: {breadth: 32, station.transverse_inertia: 223}, outcome: pass, source: 223 m4 in m2 cm2}
      - {given: {breadth: 32, station.transverse_inertia: 2230000}, outcome: undetermined, source: 223 m4 in m2 cm2}
  station.steel_area:
    title: {en: Area of the steel, ru: Площадь связей}
    symbol: F_x
    unit: m2
    above: 0
    descriptive: yes
    likely: {holds: station.steel_area <= 0.05 * breadth ^ 2, text: {en: the value looks like cm2, ru: похоже на см2}}
    examples:
      - {given: {breadth: 32, station.steel_area: 3.41}, outcome: pass, source: 3.41 m2 in cm2}
      - {given: {breadth: 32, station.steel_area: 34100}, outcome: undetermined, source: 3.41 m2 in cm2}
  station.transverse_shear:
    title: {en: "Shear area, transversely", ru: Площадь сдвига по горизонтали}
    symbol: F_y
    unit: m2
    above: 0
    descriptive: yes
    bounds:
      holds: station.transverse_shear <= station.steel_area
      text:
        en: the whole area of the steel is only {station.steel_area}
        ru: вся площадь связей всего {station.steel_area}
    examples:
      - {given: {station.steel_area: 3, station.transverse_shear: 3}, outcome: pass, source: A part of the steel}
      - {given: {station.steel_area: 3, station.transverse_shear: 3.1}, outcome: undetermined,
         source: A part of the steel}
  station.vertical_shear:
    title: {en: "Shear area, vertically", ru: Площадь сдвига по вертикали}
    symbol: F_z
    unit: m2
    above: 0
    descriptive: yes
    bounds:
      holds: station.vertical_shear <= station.steel_area
      text:
        en: the whole area of the steel is only {station.steel_area}
        ru: вся площадь связей всего {station.steel_area}
    examples:
      - {given: {station.steel_area: 3, station.vertical_shear: 3}, outcome: pass, source: A part of the steel}
      - {given: {station.steel_area: 3, station.vertical_shear: 3.1}, outcome: undetermined,
         source: A part of the steel}
  vertical_flow:
    title:
      en: Correction for three-dimensional flow, vertically (missing from the source)
      ru: Поправка на пространственность обтекания по вертикали (в источнике утрачена)
    clause: G 5.1.2
    key: vibration.vertical_flow
    symbol: K_v
    min: 0
    max: 1
    descriptive: yes
    trusted: The source has lost its values, so nothing can witness it.
  transverse_flow:
    title:
      en: Correction for three-dimensional flow, transversely (missing from the source)
      ru: Поправка на пространственность обтекания по горизонтали (в источнике утрачена)
    clause: G 5.1.2
    key: vibration.transverse_flow
    symbol: K_h
    min: 0
    max: 1
    descriptive: yes
    trusted: The source has lost its values, so nothing can witness it.
  keel_clearance:
    title: {en: Depth of water under the keel, ru: Глубина под килем}
    key: vibration.keel_clearance
    unit: m
    above: 0
    none_allowed: yes
    default: none
    descriptive: yes
    trusted: It is the fairway that approval is asked for.
  shallow_factor:
    title: {en: Factor for shallow water; its chart is lost, ru: Коэффициент мелководья; график утрачен}
    clause: G 5.1.2
    key: vibration.shallow_factor
    symbol: η_s
    above: 0.44
    descriptive: yes
    bounds:
      holds: shallow_factor == 1 or stated(keel_clearance)
      text: {en: the value counts only with 'keel_clearance', ru: учитывается только вместе с 'keel_clearance'}
    examples:
      - {given: {shallow_factor: 1}, outcome: pass, source: G 5.1.2}
      - {given: {shallow_factor: 1.2}, outcome: undetermined, source: G 5.1.2}

quantities:
  station.fullness:
    title: {en: Fullness of the section, ru: Полнота сечения}
    clause: G 5.1.2
    symbol: σ
    formula: min(station.immersed_area / (2 * station.half_breadth * station.draught), 1)
    warn:
      - when: station.immersed_area > 2 * station.half_breadth * station.draught
        text:
          en: a section is fuller than its rectangle, and is taken as that rectangle
          ru: сечение полнее своего прямоугольника и принято равным ему
    examples:
      - {sample: circle, given: {station.immersed_area: 200}, value: 1.000, does_not_say: fuller, source: 2 x 10 x 10}
      - {sample: circle, given: {station.immersed_area: 201}, value: 1.000, says: fuller, source: 2 x 10 x 10}
  station.depth_ratio:
    title: {en: Draught over half breadth, ru: Отношение осадки к полуширине}
    symbol: δ
    formula: station.draught / station.half_breadth
  station.form:
    title: {en: Form parameter of the section, ru: Параметр формы сечения}
    clause: G 5.1.2
    symbol: a_x
    certainty: rebuilt
    formula: >-
      station.depth_ratio - 1.5 * (1 + station.depth_ratio) + 0.5
      * sqrt(1 + 10 * station.depth_ratio + station.depth_ratio ^ 2 - 32 * station.fullness * station.depth_ratio / pi)
  shallow_gain:
    title: {en: Increase of the added mass in shallow water, ru: Рост присоединённой массы на мелководье}
    clause: G 5.1.2
    symbol: k_sh
    formula: if keel_clearance < 0.3 * breadth then 2.3 * shallow_factor - 1 else 1
    examples:
      - {sample: ship, given: {keel_clearance: 9.5, shallow_factor: 1.2}, value: 1.760, source: 2.3 x 1.2 - 1}
      - {sample: ship, given: {keel_clearance: 9.6}, value: 1.000, source: 0.3 x 32}
  station.vertical_added:
    title: {en: "Added mass, vertically", ru: Присоединённая масса по вертикали}
    clause: G 5.1.2
    symbol: m_v
    unit: t/m
    formula: >-
      pi / 2 * water_density * station.half_breadth ^ 2 * (1 + station.form * (station.form + 1)) * vertical_flow
      * shallow_gain
    examples:
      - {sample: circle, value: 161.01, source: A half circle carries its own displacement}
      - {sample: full, value: 198.03, source: "G 5.1.2, worked separately"}
      - {sample: circle, given: {keel_clearance: 3}, value: undetermined, source: The chart for shallow water is lost}
  station.transverse_added:
    title: {en: "Added mass, transversely", ru: Присоединённая масса по горизонтали}
    clause: G 5.1.2
    symbol: m_h
    unit: t/m
    formula: >-
      2 / pi * water_density * station.draught ^ 2 * (1 + 4 * (station.form + 1) ^ 2 / (3 * station.depth_ratio ^ 2))
      * transverse_flow
    examples:
      - {sample: circle, value: 65.254, source: 2 / pi x 1.025 x 10^2}
      - {sample: full, value: 44.996, source: "G 5.1.2, worked separately"}
  station.added:
    title: {en: Added mass in a direction, ru: Присоединённая масса по направлению}
    takes: {direction: text}
    unit: t/m
    formula: >-
      if direction == 'axial' then 0
      else if direction == 'vertical' then station.vertical_added
      else station.transverse_added
  station.rigidity:
    title:
      en: Stiffness in a direction; for stretching, times a square metre
      ru: Жёсткость по направлению; при растяжении — умноженная на квадратный метр
    clause: G 5.1.1
    takes: {direction: text}
    unit: kN m2
    formula: >-
      hull_elasticity * (if direction == 'axial' then station.steel_area * 1 m2
      else bending_share * (if direction == 'vertical' then station.vertical_inertia else station.transverse_inertia))

reports:
  added-masses:
    title: {en: Added masses, ru: Присоединённые массы}
    clause: G 5.1.2
    each: stations
    show: [station.fullness, station.vertical_added, station.transverse_added]

samples:
  circle:
    sample: ship
    given: {vertical_flow: 1, transverse_flow: 1, station.half_breadth: 10, station.draught: 10,
            station.immersed_area: 157.0796}
  full: {sample: circle, given: {station.draught: 8, station.immersed_area: 150}}
