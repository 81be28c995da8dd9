# 2.2 The curve of righting levers, and 2.3 the metacentric height.
quantities:
  area_to_30:
    title: {en: Area under the curve to 30°, ru: Площадь под диаграммой до 30°}
    clause: 2.2.1
    symbol: A_30
    unit: m rad
    formula: area(side_gz, equilibrium, min(30 deg, side_flooding_angle))
  area_to_40:
    title:
      en: Area under the curve to 40° or the angle of down-flooding
      ru: Площадь под диаграммой до 40° или угла заливания
    clause: 2.2.1
    symbol: A_40
    unit: m rad
    formula: area(side_gz, equilibrium, min(40 deg, side_flooding_angle))
  area_from_30:
    title:
      en: Area under the curve from 30° to 40° or the angle of down-flooding
      ru: Площадь под диаграммой от 30° до 40° или угла заливания
    clause: 2.2.1
    symbol: A_30–40
    unit: m rad
    formula: area(side_gz, max(30 deg, equilibrium), min(40 deg, side_flooding_angle))
  least_greatest_lever:
    title: {en: Required maximum righting lever, ru: Требуемое максимальное плечо}
    clause: 2.2.1
    symbol: {en: GZ_req, ru: l_треб}
    unit: m
    when_several: greatest
    formula: ramp(length, 80 m, 0.25 m, 105 m, 0.20 m)
  peak_angle_relief:
    title: {en: Reduction of the angle of the maximum for a wide ship, ru: Уменьшение угла максимума для широкого судна}
    clause: 2.2.2
    symbol: Δθ_max
    formula_number: 2.2.2
    unit: deg
    formula: >-
      if breadth / depth > 2 and weather_applies
      then round(40 deg * (min(breadth / depth, 2.5) - 2) * (clamp(weather_ratio, 1, 1.5) - 1) * 0.5, 1 deg)
      else 0
    unpinned:
      "breadth / depth > 2": at exactly 2 the formula gives nil, as the other branch does
    examples:
      # 40 * 0.3 * 0.4 * 0.5 is 2.4; at both caps it is 5.
      - {given: {breadth: 23, depth: 10, weather_applies: yes, weather_ratio: 1.4}, value: 2,
         source: 2.2.2 worked apart from this program}
      - {given: {breadth: 30, depth: 10, weather_applies: yes, weather_ratio: 3}, value: 5,
         source: 2.2.2 worked apart from this program}
      - {given: {breadth: 30, depth: 10, weather_applies: yes, weather_ratio: 0.8}, value: 0,
         source: 2.2.2 worked apart from this program}
      - {given: {breadth: 20, depth: 10}, value: 0, source: 2.2.2 worked apart from this program}
      - {given: {breadth: 21, depth: 10, weather_applies: yes, weather_ratio: 1.5}, value: 1,
         source: 2.2.2; 40 x 0.1 x 0.5 x 0.5}
      - {given: {breadth: 24.6, depth: 10, weather_applies: yes, weather_ratio: 1.5}, value: 5,
         source: 2.2.2; 40 x 0.46 x 0.5 x 0.5 is 4.6}
      - {given: {breadth: 30, depth: 10, weather_applies: yes, weather_ratio: 1.2}, value: 2,
         source: 2.2.2; 40 x 0.5 x 0.2 x 0.5}
      - {given: {breadth: 22, depth: 10, weather_applies: yes, weather_ratio: 3}, value: 2,
         source: 2.2.2; 40 x 0.2 x 0.5 x 0.5}
      - {given: {breadth: 19, depth: 10, weather_applies: yes}, value: 0, source: 2.2.2 needs B/D over 2}
      - {given: {breadth: 20, depth: 10, weather_applies: yes}, value: 0, source: 2.2.2 needs B/D over 2}
  least_peak_angle:
    title: {en: Required angle of the maximum righting lever, ru: Требуемый угол максимума диаграммы}
    clause: 2.2.1
    symbol: {en: θ_req, ru: θ_треб}
    unit: deg
    when_several: greatest
    formula: 30 deg - peak_angle_relief
  counted_lever:
    title: {en: Maximum righting lever at the required heel or beyond, ru: Максимальное плечо при требуемом или большем угле}
    clause: 2.2.1
    symbol: {en: GZ′_max, ru: l′_max}
    unit: m
    formula: if peak_angle >= least_peak_angle then greatest_lever else maximum(righting_lever, least_peak_angle)
    assumption:
      en: The lever that counts is the greatest at the required angle of the maximum or beyond.
      ru: Учитывается наибольшее плечо при углах не менее требуемого угла максимума.
    examples:
      - {given: {peak_angle: 30, least_peak_angle: 30, greatest_lever: 0.3}, value: 0.3, editions: 2018-print,
         source: 2.2.1}
  curve_humps:
    title: {en: Angles of the maxima of the curve, ru: Углы максимумов диаграммы}
    clause: 2.2.1
    unit: deg
    formula: humps(righting_lever, 0, 90 deg, 1 mm)
    assumption:
      en: A maximum stands more than 1 mm above the minima beside it. Two maxima are taken to be due to superstructures.
      ru: >-
        Максимумом считается возвышение более 1 мм над соседними минимумами. Два максимума объясняются влиянием
        надстроек.
    examples:
      - {given: {flooding_angle: none, gz: {0: 0, 20: 0.3, 30: 0.29895, 85: 0.5, 89: 0.4, 95: 0.6, 98: 0.3}}, value: [20, 85],
         source: A dip of 1.05 mm; nothing past 90°}
      - {given: {flooding_angle: none, gz: {0: 0, 20: 0.3, 30: 0.29905, 40: 0.5, 70: 0}}, value: [40],
         source: A dip of 0.95 mm}
  least_gm:
    title: {en: Required metacentric height, ru: Требуемая метацентрическая высота}
    clause: 2.3.1
    symbol: {en: GM_req, ru: h_треб}
    unit: m
    when_several: greatest
    formula: 0.15 m

criteria:
  area-30:
    title: {en: Area under the curve to 30°, ru: Площадь под диаграммой до 30°}
    clause: 2.2.1
    applies: not light_condition
    require: area_to_30 >= 0.055 m rad
    unit: m rad
    tags: [general, sided]
    examples:
      - {sample: sofia-homogeneous, actual: 0.0623, outcome: pass, source: 2.2.1 worked apart from this program}
      - {sample: cargo-96, actual: 0.0977, outcome: pass, source: 2.2.1 worked apart from this program}
      - {sample: weak-curve, actual: 0.03403, outcome: fail, source: 2.2.1; triangles and trapezia}
      - {sample: cargo-96, required: ">= 0.055", outcome: pass, source: 2.2.1}
  area-40:
    title: {en: Area under the curve to 40°, ru: Площадь под диаграммой до 40°}
    clause: 2.2.1
    applies: not light_condition
    require: area_to_40 >= 0.09 m rad
    unit: m rad
    tags: [general, sided]
    examples:
      - {sample: sofia-heavy, actual: 0.4976, outcome: pass, source: 2.2.1 worked apart from this program}
      - {sample: weak-curve, actual: 0.04625, outcome: fail, source: 2.2.1; triangles and trapezia}
      - {sample: cargo-96, required: ">= 0.09", outcome: pass, source: 2.2.1}
  area-30-40:
    title: {en: Area under the curve from 30° to 40°, ru: Площадь под диаграммой от 30° до 40°}
    clause: 2.2.1
    applies: not light_condition
    require: area_from_30 >= 0.03 m rad
    unit: m rad
    tags: [general, sided]
    examples:
      - {sample: cargo-96, actual: 0.0471, outcome: pass, source: 2.2.1 worked apart from this program}
      - {sample: weak-curve, actual: 0.01222, outcome: fail, source: 2.2.1; triangles and trapezia}
      - {sample: cargo-96, given: {flooding_angle: 28}, actual: 0, outcome: fail,
         source: 2.2.1 worked apart from this program}
      - {sample: cargo-96, required: ">= 0.03", outcome: pass, source: 2.2.1}
  gz-max:
    title: {en: Maximum righting lever, ru: Максимальное плечо диаграммы}
    clause: 2.2.1
    applies: not light_condition
    require: counted_lever >= least_greatest_lever
    tags: [general, sided]
    examples:
      - {sample: cargo-96, actual: 0.28, required: 0.218, outcome: pass, source: 2.2.1 worked apart from this program}
      - {sample: sofia-homogeneous, actual: 0.479, required: 0.2, outcome: pass,
         source: 2.2.1 worked apart from this program}
      - {sample: weak-curve, actual: 0.09, outcome: fail, source: 2.2.1; triangles and trapezia}
      - {sample: cargo-96, required: ">= 0.218", outcome: pass, source: 2.2.1}
  gz-max-angle:
    title: {en: Angle of the maximum righting lever, ru: Угол максимума диаграммы}
    clause: 2.2.1
    applies: not light_condition
    require: peak_angle >= least_peak_angle
    tags: [general, sided]
    examples:
      - {sample: cargo-96, actual: 30, required: 30, outcome: pass, source: 2.2.1 worked apart from this program}
      - {sample: weak-curve, actual: 20, outcome: fail, source: 2.2.1; triangles and trapezia}
  first-hump:
    title: {en: Angle of the first of two maxima, ru: Угол первого из двух максимумов}
    clause: 2.2.1
    applies: not light_condition and count(curve_humps) > 1
    reason:
      en: the curve has no second maximum, or the ship is in the lightship condition
      ru: второго максимума у диаграммы нет либо судно порожнём
    require: first(curve_humps) >= 25 deg
    tags: [general, sided]
    examples:
      - {sample: cargo-96, given: {gz: {0: 0, 26: 0.3, 33: 0.28, 42: 0.35, 60: 0}}, actual: 26, outcome: pass,
         source: 2.2.1 worked apart from this program}
      - {sample: cargo-96, given: {gz: {0: 0, 22: 0.3, 33: 0.28, 42: 0.35, 60: 0}}, actual: 22, outcome: fail,
         source: 2.2.1 worked apart from this program}
      - {sample: cargo-96, outcome: not-applicable, source: 2.2.1 worked apart from this program}
      - {sample: cargo-96, given: {gz: {0: 0, 25: 0.3, 33: 0.28, 42: 0.35, 60: 0}}, required: ">= 25", outcome: pass,
         source: 2.2.1}
  flooding-angle:
    title: {en: Angle of down-flooding for unrestricted service, ru: Угол заливания для неограниченного района}
    clause: 2.2.4
    applies: area == 'unrestricted' and not light_condition
    require: side_flooding_angle >= 50 deg
    tags: [general, sided]
    examples:
      - {sample: sofia-heavy, actual: 49.128, outcome: fail, says: R1, source: 2.2.4 worked apart from this program}
      - {sample: sofia-heavy, given: {flooding_angle: 50}, outcome: pass, source: 2.2.4 worked apart from this program}
      - {sample: cargo-96, outcome: not-applicable, source: 2.2.4 worked apart from this program}
  gm:
    title: {en: Corrected metacentric height, ru: Исправленная метацентрическая высота}
    clause: 2.3.1
    applies: not light_condition
    require: gm >= least_gm
    tags: [general]
    examples:
      - {sample: cargo-96, given: {gm: 0.15}, outcome: pass, source: 2.3.1 worked apart from this program}
      - {sample: weak-curve, actual: 0.14, required: 0.15, outcome: fail, source: 2.3.1; triangles and trapezia}
      - {sample: cargo-96, given: {gm: 0.19, types: [dry-cargo, ro-ro]}, required: 0.2, outcome: fail,
         source: 2.3.1 worked apart from this program}
      - {sample: cargo-96, given: {gm: 0.19, types: [dry-cargo, ro-ro], ballast: yes}, required: 0.15, outcome: pass,
         source: 2.3.1 worked apart from this program}
