# Further figures of a condition, for the chapters on special ships.
include: [floating]

inputs:
  freeboard:
    title: {en: Freeboard amidships, ru: Надводный борт на миделе}
    level: condition
    symbol: f
    unit: m
    otherwise: depth - draught
    descriptive: yes
    # A booklet's freeboard includes the deck's plating and its sheathing.
    witness: {tolerance: 0.1 m, safe: lower, title: {en: the depth less the draught, ru: высота борта минус осадка}}
    examples:
      - {given: {freeboard: 2.1, depth: 6, draught: 4}, outcome: pass, source: 6 - 4}
      - {given: {freeboard: 2.11, depth: 6, draught: 4}, outcome: undetermined, source: 6 - 4}
  stern_deck_height:
    title: {en: Height of the deck at the stern above the baseline, ru: Аппликата палубы в корме}
    symbol: z_a
    unit: m
    above: 0
    otherwise: depth
    descriptive: yes
    trusted: Sheer and a raised deck make it differ from the depth by any amount, so it has bounds and no witness.
    bounds:
      holds: stern_deck_height <= 2 * depth + 3 m
      text: {en: "the depth is {depth}", ru: "высота борта равна {depth}"}
    examples:
      - {given: {stern_deck_height: 13, depth: 5}, outcome: pass, source: 2 x 5 + 3}
      - {given: {stern_deck_height: 13.1, depth: 5}, outcome: undetermined, source: 2 x 5 + 3}
  stern_freeboard:
    title: {en: Freeboard at the stern, ru: Надводный борт в корме}
    level: condition
    symbol: f_a
    unit: m
    otherwise: stern_deck_height - draught_aft
    assumption:
      en: Unless its height is given, the deck at the stern is taken at the moulded depth.
      ru: Если аппликата палубы в корме не задана, она принята равной высоте борта.
    descriptive: yes
    witness:
      # With no height of the deck at the stern, sheer may honestly add to the freeboard there.
      tolerance: if stated(stern_deck_height) then 0.1 m else 0.25 * depth
      safe: lower
      title: {en: the deck and the draught aft, ru: палуба и осадка кормой}
    examples:
      - {given: {stern_freeboard: 0.61, stern_deck_height: 5, draught_aft: 4.5}, outcome: undetermined, source: 5 - 4.5 + 0.1}
      - {given: {stern_freeboard: 1.75, depth: 5, draught_aft: 4.5}, outcome: pass, source: 5 - 4.5 + 1.25}
  waterplane_area:
    title: {en: Waterplane area, ru: Площадь ватерлинии}
    level: condition
    symbol: A_w
    unit: m2
    above: 0
    descriptive: yes
    witness: {tolerance: 10 % * waterplane_area, title: &hull {en: the hull, ru: корпус}}
  waterplane_coefficient:
    title: {en: Waterplane coefficient, ru: Коэффициент полноты ватерлинии}
    level: condition
    symbol: C_WL
    above: 0
    max: 1.05
    otherwise: waterplane_area / (lwl * breadth)
    descriptive: yes
    witness: {tolerance: 0.1, title: {en: the waterplane area, ru: площадь ватерлинии}}
    examples:
      - {given: {waterplane_coefficient: 0.9, waterplane_area: 800, lwl: 100, breadth: 10}, outcome: pass, source: 800 / 1000}
      - {given: {waterplane_coefficient: 0.91, waterplane_area: 800, lwl: 100, breadth: 10}, outcome: undetermined, source: 800 / 1000}
  underwater_lateral_area:
    title: {en: Underwater lateral area, ru: Площадь подводной части боковой проекции}
    level: condition
    symbol: A_p
    unit: m2
    above: 0
    descriptive: yes
    # A stated area may hold a skeg and rudders that the hull's shape lacks.
    witness: {tolerance: 10 % * underwater_lateral_area, safe: higher, title: *hull}
    bounds:
      holds: 0.4 * witness.length * draught <= underwater_lateral_area <= 2.5 * witness.length * draught
      text:
        en: length times draught is {witness.length * draught | m2}
        ru: произведение длины на осадку равно {witness.length * draught | m2}
    examples:
      - {given: {underwater_lateral_area: 48, lpp: 30, draught: 4}, outcome: pass, source: 0.4 x 120}
      - {given: {underwater_lateral_area: 47, lpp: 30, draught: 4}, outcome: undetermined, source: 0.4 x 120}
      - {given: {underwater_lateral_area: 301, lpp: 30, draught: 4}, outcome: undetermined, source: 2.5 x 120}
  kml:
    title: {en: Height of the longitudinal metacentre, ru: Аппликата продольного метацентра}
    level: condition
    symbol: KM_L
    unit: m
    descriptive: yes
    witness: {tolerance: 10 % * kml, safe: lower, title: *hull}
  gml:
    title: {en: Longitudinal metacentric height, ru: Продольная метацентрическая высота}
    level: condition
    symbol: H
    unit: m
    above: 0
    otherwise: kml - kg_corrected
    asked: yes
    descriptive: yes
    witness:
      tolerance: 10 % * gml
      safe: lower
      title: {en: the height of the metacentre less KG, ru: разность аппликат метацентра и центра тяжести}
    bounds:
      # A box has L² / 12 d. A ship with all her waterplane at her ends would have three times that.
      holds: not stated(gml) or gml <= witness.length ^ 2 / (4 * draught) + draught
      text: {en: no hull of this length and draught is so stiff, ru: при такой длине и осадке это невозможно}
    examples:
      - {given: {gml: 204, lpp: 56.5686, draught: 4}, outcome: pass, source: 3200 / 16 + 4}
      - {given: {gml: 205, lpp: 56.5686, draught: 4}, outcome: undetermined, source: 3200 / 16 + 4}
  bilge_emergence_angle:
    title: {en: Heel at which the middle of the bilge emerges, ru: Угол выхода из воды середины скулы}
    level: condition
    symbol: θ_b
    unit: deg
    min: 0
    max: 90
    otherwise: >-
      if bilge == 'sharp' then atan(2 * draught / breadth)
      else undetermined('give bilge_emergence_angle for a round bilge', 'для круглой скулы задайте bilge_emergence_angle')
    descriptive: yes
    # The middle of a round bilge lies above the corner of a box, and emerges sooner.
    witness:
      formula: atan(2 * draught / breadth)
      tolerance: 10 deg
      safe: lower
      title: {en: a box of the same breadth and draught, ru: понтон той же ширины и осадки}
    examples:
      - {given: {bilge: sharp, draught: 2, breadth: 20}, value: 11.31, source: atan(2 / 10)}
      - {given: {bilge: round}, value: undetermined, source: It depends on the radius}
      - {given: {bilge_emergence_angle: 55, draught: 5, breadth: 10}, outcome: pass, source: 45° and 10° more}
      - {given: {bilge_emergence_angle: 56, draught: 5, breadth: 10}, outcome: undetermined, source: 45° and 10° more}

guards:
  ends-under-water:
    title: {en: The deck is above the water at both ends, ru: Палуба в оконечностях выше воды}
    of: [draught]
    warn:
      # No doubt: sheer, a forecastle or a poop may keep it dry.
      - when: draught + abs(trim) / 2 > depth > draught and not first_given('floating-dock' in types, no)
        text:
          en: >-
            with a trim of {trim} the draught at one end is {draught + abs(trim) / 2 | m}, more than the depth of
            {depth}
          ru: при дифференте {trim} осадка в оконечности {draught + abs(trim) / 2 | m} больше высоты борта {depth}
    examples:
      - {given: {trim: -4.2, draught: 4, depth: 6}, outcome: pass, says: more than the depth, source: 6.1 m aft}
      - {given: {trim: -4, draught: 4, depth: 6}, outcome: pass, does_not_say: more than the depth, source: 6 m aft}

quantities:
  heel_steps:
    title: {en: Heels at which a heeling lever is drawn, ru: Углы построения кренящего плеча}
    working: hidden
    unit: deg
    formula: steps(-90 deg, 90 deg, 5 deg)
    examples:
      - value: [-90, -85, -80, -75, -70, -65, -60, -55, -50, -45, -40, -35, -30, -25, -20, -15, -10, -5,
                0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]
        source: Every 5° to her beam ends on both sides
  sine:
    title: {en: Sine of the heel, ru: Синус угла крена}
    symbol: sin θ
    working: hidden
    formula: curve(sin(a) for a in heel_steps)
  cosine:
    title: {en: Cosine of the heel, ru: Косинус угла крена}
    symbol: cos θ
    working: hidden
    formula: curve(cos(a) for a in heel_steps)
  vanishing_angle:
    title:
      en: Angle of vanishing stability, or of down-flooding if less
      ru: Угол заката диаграммы с учётом заливания
    symbol: θ_v
    unit: deg
    formula: if equilibrium >= 90 deg then 0 else min(90 deg, recrossing(side_gz, 0, equilibrium), side_flooding_angle)
    examples:
      - {given: {equilibrium: 90}, value: 0, source: She has capsized}
      - {given: {equilibrium: 85, flooding_angle: none, gz: {0: 0, 80: -0.1, 85: 0, 100: 0.1, 120: -0.1}}, value: 90,
         source: The range is counted to 90°}
  positive_range:
    title: {en: Range of positive righting levers, ru: Протяжённость положительной части диаграммы}
    symbol: θ_range
    unit: deg
    formula: max(vanishing_angle - equilibrium, 0)
  heel_under:
    title:
      en: Static angle of heel under a constant heeling lever
      ru: Статический угол крена от постоянного кренящего плеча
    symbol: θ_s
    takes: {lever: m}
    labels: {lever: l_h}
    unit: deg
    formula: crossing(side_gz, lever, equilibrium)
    assumption: {en: The heeling lever does not change with the heel., ru: Кренящее плечо не зависит от угла крена.}
  angle_leaving:
    title: {en: Angle of heel that leaves a given freeboard, ru: Угол крена при заданном остаточном надводном борте}
    symbol: θ_fb
    takes: {left: m}
    labels: {left: f_r}
    unit: deg
    formula: atan(tan(min(deck_edge_angle, 89 deg)) * max(freeboard - left, 0) / max(freeboard, 1 mm))
    assumption: {en: Freeboard is lost in proportion to the tangent of the heel., ru: Надводный борт убывает пропорционально тангенсу угла крена.}
    examples:
      - {arguments: [1], given: {deck_edge_angle: 90, freeboard: 2}, value: 88.0006, source: atan(tan 89° / 2)}
      - {arguments: [0], given: {deck_edge_angle: 45, freeboard: 0.0005}, value: 26.565, source: atan(0.5 mm / 1 mm)}

samples:
  triangle:
    note: 1000 t with 0.02 m of lever a degree up to 30 degrees, so that 100 t m heels her by 5 degrees.
    given: {length: 50, lpp: 50, lwl: 50, breadth: 10, depth: 5, draught: 3, trim: 0, displacement: 1000, kg: 3.5, gm: 1.15, gm_solid: 1.15,
            free_surface_correction: 0, water_density: 1.025, flooding_angle: 55, deck_edge_angle: 20, symmetric: yes, gz: {0: 0, 30: 0.6, 60: 0, 70: -0.2}}
