# The heeling arm of a shifted bulk cargo, and the area that it leaves. The including pack defines shift_moment.
include: [waterline, both-sides]

inputs:
  joining:
    title: {en: Interpolation of the righting lever curve, ru: Способ интерполяции диаграммы}
    level: condition
    type: text
    stated: no
    otherwise: "'linear'"

quantities:
  upright_arm:
    title: {en: Heeling arm at 0°, ru: Кренящее плечо при крене 0°}
    symbol: λ_0
    unit: m
    formula: shift_moment / displacement
  shift_arm:
    title: {en: Heeling arm of the shifted cargo, ru: Кренящее плечо от смещения груза}
    symbol: λ
    unit: m
    formula: polyline(upright_arm * (1 - 0.2 * a / 40 deg) for a in [0 deg, 90 deg])
    unpinned: {90 deg: It only ends a straight line.}
  shift_heel:
    title: {en: Angle of heel from the shift of cargo, ru: Угол крена от смещения груза}
    symbol: θ_h
    unit: deg
    formula: crossing(side_gz, shift_arm)
    warn:
      - when: >-
          joining != 'geometry' and not (any(k == 12 deg for k in knots(gz)) and any(k == 40 deg for k in knots(gz)))
        text:
          en: the curve has no ordinate at 12° or at 40°, so the result rests on how its points are joined
          ru: на диаграмме нет ординаты при 12° или 40°; результат зависит от способа интерполяции
    examples:
      - {sample: laden, given: {shift_moment: 3138.5}, value: 7.107, does_not_say: no ordinate,
         source: "the straight pieces of the curve"}
      - {sample: laden, given: {shift_moment: 0, gz: {0: 0, 10: 0.2, 40: 0.7, 50: 0.6}}, value: 0, says: no ordinate,
         source: "Grain Code, A 7.1, note 2"}
  greatest_gap_angle:
    title: {en: Angle of the maximum difference between the curves, ru: Угол наибольшей разности ординат}
    symbol: θ_m
    unit: deg
    formula: peak(side_gz - shift_arm)
    warn:
      - when: count(humps(side_gz - shift_arm, 0, 90 deg, 1 mm)) > 1 and peak(side_gz - shift_arm) < 40 deg
        text:
          en: "the difference of the curves has two humps, and the higher is taken"
          ru: разность ординат имеет два максимума; принят больший
    unpinned: {90 deg: It only ends the search for humps., 1 mm: It only keeps rounding from making a hump.}
    examples:
      - {sample: laden, given: {shift_moment: 0, gz: {0: 0, 10: 0.3, 20: 0.2, 39: 0.5, 60: 0}}, value: 39.0,
         says: two humps, source: "the higher ordinate"}
      - {sample: laden, given: {shift_moment: 0, gz: {0: 0, 10: 0.3, 20: 0.2, 40: 0.5, 60: 0}}, value: 40.0,
         does_not_say: two humps, source: "the higher ordinate"}
      - {sample: laden, given: {shift_moment: 0, gz: {0: 0, 30: 0.5, 60: 0}}, value: 30.0, does_not_say: two humps,
         source: "the highest ordinate"}
  residual_end:
    title: {en: Limiting angle of the residual area, ru: "Угол, ограничивающий остаточную площадь"}
    symbol: θ_u
    unit: deg
    formula: "min(greatest_gap_angle, 40 deg, side_flooding_angle)"
    examples:
      - {sample: laden, given: {shift_moment: 0, flooding_angle: 60, gz: {0: 0, 50: 0.5, 60: 0}}, value: 40.0,
         source: "Grain Code, A 7.1.2"}
  residual_area:
    title: {en: Residual area, ru: Остаточная площадь}
    symbol: A_res
    unit: m rad
    formula: if shift_heel >= 40 deg then 0 else area(side_gz - shift_arm, shift_heel, residual_end)
    assumption:
      en: The residual area is taken as zero where the curves do not meet before its limiting angle.
      ru: Остаточная площадь принята равной нулю, если кривые не пересекаются до ограничивающего её угла.
    unpinned:
      shift_heel >= 40 deg: &ended The area has ended by 40°, so it is nil on both branches.
      40 deg: *ended
    examples:
      - {sample: laden, given: {shift_moment: 0, shift_heel: 38, gz: {0: 0, 50: 0.5, 60: 0}}, value: 0.01361,
         source: "0.39 m over 2°"}
      - {sample: laden, given: {shift_moment: 0, shift_heel: 40, gz: {0: 0, 10: 0.1}}, value: 0,
         source: "Grain Code, A 7.1.2: nothing is left before 40°, wherever the curve ends"}

diagrams:
  shift:
    title: {en: Heeling arm of the cargo, ru: Кренящее плечо от смещения груза}
    x: {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 60 deg
    layers:
      - {draw: area, label: A, y: side_gz, down_to: shift_arm, from: shift_heel, to: residual_end}
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: line, label: {en: Heeling arm, ru: Кренящее плечо}, y: shift_arm}
      - {draw: mark, label: {en: Angle of heel, ru: Угол крена}, x: shift_heel}
      - {draw: mark, label: {en: Down-flooding, ru: Заливание}, x: side_flooding_angle,
         where: side_flooding_angle <= 60 deg}

samples:
  laden:
    note: The expected figures were worked from the clauses apart from this program.
    given:
      displacement: 20000
      gm: 1.2
      flooding_angle: 45
      deck_edge_angle: 15
      symmetric: yes
      gz: {0: 0, 5: 0.105, 10: 0.215, 12: 0.262, 15: 0.335, 20: 0.460, 25: 0.575, 30: 0.660, 35: 0.705, 40: 0.715,
           50: 0.640}
