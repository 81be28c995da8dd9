# A loading condition afloat. Each figure may be stated; otherwise it comes from the weights and the hull.
include: [particulars, free-surfaces, condition-guards, curve-guards]

inputs:
  displacement:
    title: {en: Displacement, ru: Водоизмещение}
    level: condition
    symbol: Δ
    unit: t
    above: 0
    max: 1000000
    descriptive: yes
    basis: yes
    witness:
      when: witness.from_weights
      tolerance: 0.1 % * displacement
      title: &weights {en: the table of weights, ru: таблица нагрузки}
  lcg:
    title: {en: Longitudinal centre of gravity, ru: Абсцисса центра тяжести}
    level: condition
    symbol: x_g
    unit: m
    position: x
    descriptive: yes
    basis: yes
    witness: {when: witness.from_weights, tolerance: 0.05 m, title: *weights}
  tcg:
    title: {en: Transverse centre of gravity, ru: Ордината центра тяжести}
    level: condition
    symbol: y_g
    unit: m
    descriptive: yes
    basis: yes
    witness: {when: witness.from_weights, tolerance: 0.01 m, title: *weights}
  kg:
    title: {en: Height of the centre of gravity above the baseline, ru: Аппликата центра тяжести}
    level: condition
    symbol: {en: KG, ru: z_g}
    unit: m
    min: -20
    max: 150
    descriptive: yes
    basis: yes
    witness: {when: witness.from_weights, tolerance: 0.01 m, safe: higher, title: *weights}
    likely:
      # With ore on her tank top, a ship still has her centre at over a quarter of her depth.
      - holds: kg >= 0.2 * depth or (kg >= 0.1 * depth and first_given('floating-dock' in types, no))
        text:
          en: it is very low in a depth of {depth}, and KG is measured from the baseline
          ru: это очень низко при высоте борта {depth}, а аппликата отсчитывается от основной плоскости
    bounds:
      - holds: not (stated(kg) and stated(gm)) or witness.metacentre_is_possible
        text:
          en: >-
            with the stated GM it puts the metacentre too low for the breadth and draught; measure KG from the baseline
          ru: >-
            при заданной метацентрической высоте метацентр слишком низок для такой ширины и осадки; отсчитывайте
            аппликату от основной плоскости
    examples:
      - {given: {kg: 1.6, depth: 8}, outcome: pass, source: A fifth of 8 m}
      - {given: {kg: 1.59, depth: 8}, outcome: undetermined, source: A fifth of 8 m}
      - {given: {kg: 0.8, depth: 8, types: [floating-dock]}, outcome: pass, source: A tenth of 8 m}
      - {given: {kg: 0.79, depth: 8, types: [floating-dock]}, outcome: undetermined, source: A tenth of 8 m}
      - {given: {kg: 2.5, gm: 0.5, gm_solid: 1, draught: 5, breadth: 10}, outcome: pass, source: 2.5 + 0.05 x 100 / 5}
      - {given: {kg: 2.5, gm: 0.7, draught: 5, breadth: 10}, outcome: pass, source: 2.5 + 0.05 x 100 / 5}
      - {given: {kg: 2.49 m, gm: 0.7, draught: 5, breadth: 10}, outcome: undetermined, source: a unit names no datum}
      - {given: {kg: 2.49, gm: 0.7, draught: 5, breadth: 10}, outcome: undetermined, source: 2.5 + 0.05 x 100 / 5}
  draught:
    title: {en: Mean moulded draught, ru: Средняя осадка}
    level: condition
    symbol: d
    unit: m
    above: 0
    max: 50
    descriptive: yes
    basis: yes
    witness:
      when: witness.has_hull
      formula: witness.draught
      tolerance: 0.03 m
      title: &afloat {en: the displacement and hull, ru: водоизмещение и корпус}
    bounds:
      # A dock sinks her pontoon deck on purpose. A hull that floats deeper than its deck has enclosed superstructures.
      holds: not stated(draught) or draught < depth or first_given('floating-dock' in types, no)
      text: {en: "the depth is {depth}", ru: "высота борта равна {depth}"}
    examples:
      - {given: {draught: 6, depth: 6}, outcome: undetermined, source: Freeboard is depth less draught}
      - {given: {draught: 5.99, depth: 6}, outcome: pass, source: Freeboard is depth less draught}
      - {given: {draught: 7, depth: 6, types: [floating-dock]}, outcome: pass, source: A dock sinks her pontoon}
      - {given: {witness.has_hull: yes, draught: 4, witness.draught: 4.03}, outcome: pass, source: 3 cm apart}
      - {given: {witness.has_hull: yes, draught: 4, witness.draught: 4.031}, outcome: undetermined, source: 3.1 cm apart}
  draught_fore:
    title: {en: Draught forward, ru: Осадка носом}
    level: condition
    symbol: d_f
    unit: m
    otherwise: draught + trim / 2
    descriptive: yes
    basis: yes
    witness: {formula: witness.draught + witness.trim / 2, tolerance: witness.trim_tolerance, title: *afloat}
    examples:
      - {given: {draught: 4, trim: -1}, value: 3.5, source: 4 - 1 / 2}
      - {given: {draught_fore: 3.6, witness.draught: 4, witness.trim: -1, length: 50}, outcome: pass,
         source: 4 - 1 / 2 + 0.1}
      - {given: {draught_fore: 3.61, witness.draught: 4, witness.trim: -1, length: 50}, outcome: undetermined,
         source: 4 - 1 / 2 + 0.1}
  draught_aft:
    title: {en: Draught aft, ru: Осадка кормой}
    level: condition
    symbol: d_a
    unit: m
    otherwise: draught - trim / 2
    descriptive: yes
    basis: yes
    witness: {formula: witness.draught - witness.trim / 2, tolerance: witness.trim_tolerance, title: *afloat}
    examples:
      - {given: {draught: 4, trim: -1}, value: 4.5, source: 4 + 1 / 2}
      - {given: {draught_aft: 4.4, witness.draught: 4, witness.trim: -1, length: 50}, outcome: pass,
         source: 4 + 1 / 2 - 0.1}
      - {given: {draught_aft: 4.39, witness.draught: 4, witness.trim: -1, length: 50}, outcome: undetermined,
         source: 4 + 1 / 2 - 0.1}
  trim:
    title: {en: Trim, ru: Дифферент}
    level: condition
    symbol: t
    unit: m
    descriptive: yes
    basis: yes
    witness:
      formula: witness.trim
      tolerance: witness.trim_tolerance
      needed: yes
      title: {en: the centre of gravity and hull, ru: центр тяжести и корпус}
    examples:
      - {given: {trim: 0, witness.trim: -0.2, length: 100}, outcome: pass, source: 0.2 % of 100 m}
      - {given: {trim: 0, witness.trim: -0.21, length: 100}, outcome: undetermined, source: 0.2 % of 100 m}
  km:
    title: {en: Height of the metacentre above the baseline, ru: Аппликата метацентра}
    level: condition
    symbol: {en: KM, ru: z_m}
    unit: m
    descriptive: yes
    witness: {tolerance: 0.02 m, title: &hull {en: the hull, ru: корпус}}
  kb:
    title: {en: Height of the centre of buoyancy, ru: Аппликата центра величины}
    level: condition
    symbol: {en: KB, ru: z_c}
    unit: m
    descriptive: yes
    witness: {tolerance: 0.05 m + 1 % * kb, title: *hull}
  lcb:
    title: {en: Longitudinal centre of buoyancy, ru: Абсцисса центра величины}
    level: condition
    symbol: x_c
    unit: m
    descriptive: yes
    witness: {tolerance: 0.5 m + 1 % * abs(lcb), title: *hull}
  lcf:
    title: {en: Longitudinal centre of flotation, ru: Абсцисса центра тяжести ватерлинии}
    level: condition
    symbol: x_f
    unit: m
    descriptive: yes
    witness: {tolerance: 0.5 m + 1 % * abs(lcf), title: *hull}
  mct:
    title: {en: Moment to change trim by 1 cm, ru: "Момент, дифферентующий на 1 см"}
    level: condition
    symbol: {en: MCT, ru: M_1см}
    unit: t m/cm
    above: 0
    descriptive: yes
    witness: {tolerance: 10 % * mct, title: *hull}
  lwl:
    title: {en: Waterline length, ru: Длина по ватерлинии}
    level: condition
    symbol: L_wl
    unit: m
    above: 0
    max: 600
    descriptive: yes
    # A transom or a bulb that meets the water moves the end of the waterline by metres.
    witness: {when: witness.has_hull, tolerance: 10 % * lwl, title: *hull}
  block_coefficient:
    title: {en: Block coefficient, ru: Коэффициент общей полноты}
    level: condition
    symbol: C_B
    above: 0
    max: 1.05
    otherwise: displacement / (water_density * lwl * breadth * draught)
    descriptive: yes
    # Booklets take it on the length between perpendiculars. A fuller ship is given a greater roll.
    # From 0.7 up the roll no longer grows with it, so a rough figure does little harm there.
    witness:
      tolerance: if block_coefficient >= 0.7 then 0.3 else 0.15
      safe: higher
      title: {en: the displacement and dimensions, ru: водоизмещение и размерения}
    examples:
      - {given: {block_coefficient: 0.61, displacement: 3000, water_density: 1, lwl: 100, breadth: 10, draught: 4},
         outcome: pass, source: 3000 / (100 x 10 x 4) is 0.75}
      - {given: {block_coefficient: 0.59, displacement: 3000, water_density: 1, lwl: 100, breadth: 10, draught: 4},
         outcome: undetermined, source: 3000 / (100 x 10 x 4) is 0.75}
      - {given: {block_coefficient: 0.7, displacement: 3960, water_density: 1, lwl: 100, breadth: 10, draught: 4},
         outcome: pass, source: 3960 / (100 x 10 x 4) is 0.99}
      - {given: {block_coefficient: 0.7, displacement: 4040, water_density: 1, lwl: 100, breadth: 10, draught: 4},
         outcome: undetermined, source: 4040 / (100 x 10 x 4) is 1.01}
  gm_solid:
    title: {en: Metacentric height before correction, ru: Метацентрическая высота без поправки на свободные поверхности}
    level: condition
    symbol: {en: GM_0, ru: h_0}
    unit: m
    otherwise: km - kg
    asked: yes
    descriptive: yes
    # It has no safe side: a lower figure eases the criterion of acceleration.
    witness: {tolerance: 0.02 m, title: {en: KM less KG, ru: разность аппликат метацентра и центра тяжести}}
    examples:
      - {given: {gm_solid: 0.62, km: 5.6, kg: 5}, outcome: pass, source: 5.6 - 5 is 0.6}
      - {given: {gm_solid: 0.57, km: 5.6, kg: 5}, outcome: undetermined, source: 5.6 - 5 is 0.6}
  free_surface_correction:
    title: {en: Free-surface correction, ru: Поправка на свободные поверхности}
    level: condition
    symbol: {en: δGM, ru: δh}
    unit: m
    min: 0
    otherwise: free_surface_moment / displacement
    descriptive: yes
    witness:
      formula: free_surface_moment / displacement
      tolerance: 0.02 m
      safe: higher
      title: {en: the free surfaces, ru: свободные поверхности}
    examples:
      - {given: {free_surface_correction: 0.08, free_surface_moment: 100, displacement: 1000}, outcome: pass, source: 100 / 1000}
      - {given: {free_surface_correction: 0.079, free_surface_moment: 100, displacement: 1000}, outcome: undetermined,
         source: 100 / 1000}
  gm:
    title: {en: Corrected metacentric height, ru: Исправленная метацентрическая высота}
    level: condition
    symbol: {en: GM, ru: h}
    unit: m
    min: -50
    max: 500
    otherwise: gm_solid - free_surface_correction
    asked: yes
    descriptive: yes
    # A lower GM tells of a loss that a curve worked out from the hull would lack. So it is safe only beside a stated curve.
    witness:
      - when: stated(gz)
        tolerance: 0.02 m + 1 % * abs(gm)
        safe: lower
        title: &corrected {en: GM less its correction, ru: метацентрическая высота за вычетом поправки}
      - {when: not stated(gz), tolerance: 0.02 m, title: *corrected}
    examples:
      - {given: {gm: 0.52, gm_solid: 0.6, free_surface_correction: 0.1}, outcome: pass, source: 0.6 - 0.1}
      - {given: {gm: 0.47, gm_solid: 0.6, free_surface_correction: 0.1}, outcome: undetermined, source: 0.6 - 0.1}
      - {given: {gm: 0.3, gm_solid: 0.6, free_surface_correction: 0.1, gz: {0: 0, 10: 0.06}}, outcome: pass, source: 0.6 - 0.1}
      - {given: {gm: 0.53, gm_solid: 0.6, free_surface_correction: 0.1, gz: {0: 0, 10: 0.1}}, outcome: undetermined,
         source: 0.6 - 0.1}
  kg_corrected:
    title: {en: KG corrected for free surfaces, ru: Исправленная аппликата центра тяжести}
    level: condition
    symbol: {en: KG_f, ru: "z_g,испр"}
    unit: m
    otherwise: kg + free_surface_correction
    descriptive: yes
    trusted: The guard 'corrected-kg' holds it, and puts GM and the levers in doubt with it.
  gz_solid:
    title: {en: Righting levers before correction, ru: Плечи остойчивости без поправки}
    level: condition
    type: curve
    symbol: {en: GZ_0, ru: l_0}
    unit: m
    stated: no
  heel_sine:
    title: {en: Sine of the heel, ru: Синус угла крена}
    level: condition
    type: curve
    symbol: sin θ
    working: hidden
    stated: no
  gz:
    title: {en: Corrected righting levers, ru: Исправленные плечи остойчивости}
    level: condition
    type: curve
    symbol: {en: GZ, ru: l}
    unit: m
    otherwise: gz_solid - lever_loss
    asked: yes
    descriptive: yes
    witness:
      when: witness.has_hull
      # Where the correction is known only from the stated GM, the curve may honestly have been given a lesser one.
      formula: if witness.surfaces_listed then gz_solid - lever_loss else gz_solid
      tolerance: 0.02 m
      safe: lower
      title: {en: the weights and hull, ru: нагрузка и корпус}
    examples:
      - {sample: hull-levers, given: {gz: {0: 0, 30: 0.42}}, outcome: pass, source: 2 cm apart}
      - {sample: hull-levers, given: {gz: {0: 0, 30: 0.33}, witness.surfaces_listed: yes, lever_loss: {0: 0, 30: 0.1}},
         outcome: undetermined, source: 0.4 - 0.1}
      - {sample: hull-levers, given: {gz: {0: 0, 30: 0.421}}, outcome: undetermined, source: 2.1 cm apart}
  heel:
    title: {en: Equilibrium angle of heel, ru: Угол крена в положении равновесия}
    level: condition
    symbol: θ_0
    in_words: {en: the heel at which GZ passes through zero, ru: "угол, при котором l проходит через нуль"}
    unit: deg
    otherwise: rest_angle(gz)
    descriptive: yes
    examples:
      - {given: {gz: {-10: -0.12, 0: -0.02, 10: 0.08}}, value: 2, source: -0.02 + 0.01 θ is nil at 2°}
      - {given: {gz: {-10: -0.08, 0: 0.02, 10: 0.12}}, value: -2, source: The same ship seen from her other side}
      - {given: {gz: {0: 0, 5: -0.01, 10: 0.01, 30: 0.3}}, value: 7.5,
         source: She lolls; the angle is given to starboard}
  symmetric:
    title: {en: The ship is symmetrical about the centreline, ru: Судно симметрично относительно ДП}
    negated: {en: The ship is not symmetrical about the centreline, ru: Судно несимметрично относительно ДП}
    level: condition
    type: flag
    stated: no
  flooding_angle:
    title: {en: Angle of down-flooding, ru: Угол заливания}
    level: condition
    symbol: θ_f
    unit: deg
    min: 0
    max: 180
    none_allowed: yes
    descriptive: yes
    # Two degrees is what IACS UR L5 allows between two calculations.
    witness:
      when: witness.has_hull
      tolerance: 2 deg
      safe: lower
      title: {en: the openings or the table of angles, ru: отверстия или таблица}
  deck_edge_angle:
    title: {en: Angle of deck-edge immersion, ru: Угол входа кромки палубы в воду}
    level: condition
    symbol: θ_d
    unit: deg
    min: 0
    max: 90
    descriptive: yes
    witness: {when: witness.has_hull, tolerance: 2 deg, safe: lower, title: *hull}
  flooding_angle_starboard: {title: {en: Angle of down-flooding to starboard, ru: Угол заливания на правый борт}, level: condition, symbol: θ_f, unit: deg, none_allowed: yes, stated: no, otherwise: flooding_angle}
  flooding_angle_port: {title: {en: Angle of down-flooding to port, ru: Угол заливания на левый борт}, level: condition, symbol: θ_f, unit: deg, none_allowed: yes, stated: no, otherwise: flooding_angle}
  ballast:
    title: {en: The ship is in ballast, ru: Судно в балласте}
    negated: {en: The ship is not in ballast, ru: Судно не в балласте}
    level: condition
    type: flag
    default: no
    descriptive: yes
    examples:
      - {value: no, source: A condition that does not say so earns no relief}
  light_condition:
    title: {en: This is the lightship condition, ru: Это случай загрузки «судно порожнем»}
    negated: {en: This is not the lightship condition, ru: Это не случай загрузки «судно порожнем»}
    key: lightship
    level: condition
    type: flag
    default: no
    descriptive: yes
    examples:
      - {value: no, source: A condition that does not say so earns no relief}

quantities:
  witness.metacentre_is_unforeseen:
    title:
      en: The dimensions do not determine the height of the metacentre
      ru: Размерения не определяют положения метацентра
    # A sunk dock has only her walls, and a trimaran only a part of her breadth.
    # A tanker's free surfaces may take metres off her GM, where another ship's take tenths.
    formula: >-
      first_given('floating-dock' in types, no) or first_given(block_coefficient < 0.3, no)
      or (not given(gm_solid) and first_given('tanker' in types, no))
  witness.metacentre_is_possible:
    title:
      en: KG and GM give a plausible height of the metacentre
      ru: Заданные величины дают правдоподобную аппликату метацентра
    # KB is at least half her draught, and BM is 0.07 to 0.095 of B² / d.
    formula: >-
      witness.metacentre_is_unforeseen
      or kg + first_given(gm_solid, gm + 0.3 m) >= draught / 2 + 0.05 * breadth ^ 2 / draught
    examples:
      - {sample: low-metacentre, value: yes, source: 2.5 + 0.05 x 100 / 5 is 2.5 + 0.7 + 0.3}
      - {sample: low-metacentre, given: {kg: 2.49}, value: no, source: 1 cm lower}
      - {sample: low-metacentre, given: {kg: 2, types: [floating-dock]}, value: yes, source: not a monohull}
      - {sample: low-metacentre, given: {kg: 2, block_coefficient: 0.29}, value: yes, source: not a monohull}
      - {sample: low-metacentre, given: {kg: 2, block_coefficient: 0.3}, value: no, source: a fine monohull}
      - {sample: low-metacentre, given: {kg: 2, types: [tanker]}, value: yes, source: her correction is not known}
      - {sample: low-metacentre, given: {kg: 2, gm_solid: 1, types: [tanker]}, value: no, source: 2 + 1 is under 3.5}
  rest_angle:
    title: {en: Equilibrium angle of a righting lever curve, ru: Угол равновесия по диаграмме}
    symbol: θ_rest
    working: hidden
    takes: {levers: curve m}
    unit: deg
    formula: if levers(0) <= 0 then crossing(levers) else -crossing(mirror(levers))
  side:
    title: {en: Side to which the ship heels, ru: Борт наклонения}
    labels:
      starboard: {en: starboard, ru: правый борт}
      port: {en: port, ru: левый борт}
    formula: "'starboard'"
  side_gz:
    title: {en: Righting levers to the side considered, ru: Плечи остойчивости на рассматриваемый борт}
    symbol: {en: GZ, ru: l}
    unit: m
    formula: if side == 'port' then mirror(gz) else gz
    examples:
      - {given: {side: port, gz: {-10: -0.08, 0: 0.02, 10: 0.12}}, value: {0: -0.02, 10: 0.08}, source: -GZ(-θ)}
      - {given: {gz: {0: 0, 10: 0.12}}, value: {-10: -0.12}, source: An upright ship's curve is odd}
  side_flooding_angle:
    title: {en: Angle of down-flooding to the side considered, ru: Угол заливания на рассматриваемый борт}
    symbol: θ_f
    unit: deg
    formula: if side == 'port' then flooding_angle_port else flooding_angle_starboard
    examples:
      - {given: {side: port, flooding_angle_port: 33, flooding_angle_starboard: 47}, value: 33, source: The angle to port}
      - {given: {flooding_angle: 47}, value: 47, source: One angle serves both sides}
  equilibrium:
    title: {en: Equilibrium angle to the side considered, ru: Угол равновесия на рассматриваемый борт}
    symbol: θ_e
    in_words: {en: the heel at which GZ passes through zero, ru: "угол, при котором l проходит через нуль"}
    unit: deg
    formula: rest_angle(side_gz)
  righting_lever:
    title: {en: Righting levers up to the angle of down-flooding, ru: Плечи остойчивости до угла заливания}
    symbol: {en: GZ_f, ru: l_f}
    unit: m
    formula: cut(side_gz, side_flooding_angle)
  peak_angle:
    title: {en: Angle of the maximum righting lever, ru: Угол максимума диаграммы}
    symbol: θ_max
    unit: deg
    formula: peak(righting_lever)
  greatest_lever:
    title: {en: Maximum righting lever, ru: Максимальное плечо диаграммы}
    symbol: {en: GZ_max, ru: l_max}
    unit: m
    formula: maximum(righting_lever)

samples:
  low-metacentre:
    given: {kg: 2.5, gm: 0.7, draught: 5, breadth: 10}
  hull-levers:
    given: {witness.has_hull: yes, witness.surfaces_listed: no, gz_solid: {0: 0, 30: 0.4}}
