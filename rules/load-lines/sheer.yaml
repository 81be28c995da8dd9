# Regulation 38: sheer.
inputs:
  sheer:
    title: {en: Ordinates of sheer from aft to forward, ru: Ординаты седловатости от кормы к носу}
    key: load_line.sheer
    clause: "38(1)"
    symbol: y
    type: numbers
    unit: m
    evidence:
      judged_by: [summer-freeboard]
      text: {en: the freeboard must be judged, ru: надводный борт должен быть проверен}
    bounds:
      - holds: count(sheer) == 6
        text:
          en: give six, at 0, 1/6, 1/3, 2/3, 5/6 and 1 of the length; that amidships is nil, and is left out
          ru: нужно шесть ординат, на 0, 1/6, 1/3, 2/3, 5/6 и 1 длины; ордината на миделе равна нулю и не задаётся
      - holds: all(abs(ordinate) <= 0.15 * length for ordinate in sheer)
        text: {en: they are in metres; write 0.5 or 500 mm, ru: ординаты задаются в метрах; напишите 0.5 или 500 мм}
      - holds: min(sheer) <= 0.4 * depth
        text:
          en: measure them from the level of the deck amidships, not from the baseline
          ru: отсчитывайте их от уровня палубы на миделе, а не от основной плоскости
      - holds: not hull_has_sheer or all(depth + sheer_line(x) <= form.deck(x) + 0.05 m for x in sheer_stations)
        text: {en: the hull's deck at side is lower, ru: палуба корпуса у борта лежит ниже}
    likely:
      holds: max(sheer) <= 100 * sheer_unit
      text:
        en: it is over twice the standard sheer at the bow; a forecastle or a poop is no part of it
        ru: это более двух стандартных носовых ординат; высота бака и юта в седловатость не входит
    examples:
      - {sample: hundred, given: {sheer: [1, 0.4, 0.1, 0, 0.2, 0.9, 2]}, outcome: undetermined, source: Seven of them}
      - {sample: hundred, given: {sheer: [0, 0, 0, 0, 0, 15 m]}, outcome: pass, source: 0.15 L}
      - {sample: hundred, given: {sheer: [0, 0, 0, 0, 0, 15.1 m]}, outcome: undetermined, source: Over 0.15 L}
      - {sample: hundred, given: {sheer: [4, 3.5, 3.2, 3.2, 3.5, 4]}, outcome: pass, source: 0.4 x 8}
      - {sample: hundred, given: {sheer: [4, 3.5, 3.3, 3.3, 3.5, 4]}, outcome: undetermined, source: Over 0.4 x 8}
      - {sample: hundred, given: {length: 90, sheer: [0, 0, 0, 0, 0, 4]}, outcome: pass, source: 100 x 40 mm}
      - {sample: hundred, given: {length: 90, sheer: [0, 0, 0, 0, 0, 4.1]}, outcome: undetermined, source: 100 x 40 mm}
      - {sample: hundred, given: {form.deck: {0: 8, 50: 8, 100: 9}, sheer: [0, 0, 0, 0, 0, 1.05]}, outcome: pass,
         source: 5 cm above the hull}
      - {sample: hundred, given: {form.deck: {0: 8, 50: 8, 100: 9}, sheer: [0, 0, 0, 0, 0, 1.052]},
         outcome: undetermined, source: 5.2 cm above the hull}

quantities:
  sheer_stations:
    title: {en: Stations of the ordinates, ru: Абсциссы ординат}
    unit: m
    working: hidden
    formula: "[aft_end + sixths * length / 6 for sixths in [0, 1, 2, 4, 5, 6]]"
    examples:
      - {given: {length: 60}, value: [0, 10, 20, 40, 50, 60], source: Table 38.1}
  sheer_line:
    title: {en: Sheer along the ship, ru: Линия седловатости}
    symbol: y
    takes: {x: m}
    unit: m
    working: value
    formula: >-
      sum(nth(sheer, n) * max(1 - abs(x - nth(sheer_stations, n)) / (length / 6), 0) for n in steps(1, 6, 1))
    in_words: {en: straight between the ordinates, ru: линейно между ординатами}
    examples:
      - {given: {length: 60, sheer: [0.6, 0.2, 0.1, 0.2, 0.5, 1.1]}, arguments: [57], value: 0.920,
         source: 0.5 + 0.7 x 0.6}
      - {given: {length: 60, sheer: [0.6, 0.2, 0.1, 0.2, 0.5, 1.1]}, arguments: [5], value: 0.400, source: Midway}
    unpinned: {"1": a place in a list is rounded to a whole number}
  hull_has_sheer:
    title: {en: The hull is drawn with its deck, ru: Корпус задан вместе с палубой}
    negated: {en: The hull is cut off level, ru: Корпус обрезан горизонтальной плоскостью}
    # A table of offsets often ends at one height, which says nothing of the deck.
    formula: any(abs(form.deck(x) - form.deck(amidships)) > 0.01 m for x in sheer_stations)
    examples:
      - {given: {length: 100, form.deck: {0: 8, 50: 8, 100: 8.01}}, value: no, source: Level within a centimetre}
      - {given: {length: 100, form.deck: {0: 8, 50: 8, 100: 8.0105}}, value: yes, source: Not level}
  sheer_unit:
    title: {en: Measure of the standard sheer, ru: Модуль стандартной седловатости}
    clause: "38(8)"
    symbol: k
    unit: mm
    empirical: {length: m}
    formula: length / 3 + 10
    examples:
      - {given: {length: 84.6}, value: 38.2, source: 84.6 / 3 + 10}
  standard_aft:
    title: {en: Standard mean sheer aft, ru: Стандартная средняя седловатость в корме}
    clause: "38(8)"
    symbol: s_0a
    unit: mm
    formula: (25 + 3 * 11.1 + 3 * 2.8) / 8 * sheer_unit
    examples:
      - {sample: coaster, value: 318.49, source: 8.3375 x 38.2}
  standard_fore:
    title: {en: Standard mean sheer forward, ru: Стандартная средняя седловатость в носу}
    clause: "38(8)"
    symbol: s_0f
    unit: mm
    formula: (3 * 5.6 + 3 * 22.2 + 50) / 8 * sheer_unit
    examples:
      - {sample: coaster, value: 636.99, source: 16.675 x 38.2}
  ordinate_1: &ordinate
    {title: {en: Sheer at the after perpendicular, ru: Седловатость на кормовом перпендикуляре}, symbol: y_1,
     formula: "nth(sheer, 1)", unit: mm, working: value, clause: "38(1)",
     unpinned: {"1": &rounded a place in a list is rounded to a whole number}}
  ordinate_2:
    {<<: *ordinate, title: {en: Sheer at L/6 from aft, ru: Седловатость на L/6 от кормы}, symbol: y_2,
     formula: "nth(sheer, 2)", unpinned: {"2": *rounded}}
  ordinate_3:
    {<<: *ordinate, title: {en: Sheer at L/3 from aft, ru: Седловатость на L/3 от кормы}, symbol: y_3,
     formula: "nth(sheer, 3)", unpinned: {"3": *rounded}}
  ordinate_4:
    {<<: *ordinate, title: {en: Sheer at L/3 from forward, ru: Седловатость на L/3 от носа}, symbol: y_4,
     formula: "nth(sheer, 4)", unpinned: {"4": *rounded}}
  ordinate_5:
    {<<: *ordinate, title: {en: Sheer at L/6 from forward, ru: Седловатость на L/6 от носа}, symbol: y_5,
     formula: "nth(sheer, 5)", unpinned: {}}
  ordinate_6:
    {<<: *ordinate, title: {en: Sheer at the forward perpendicular, ru: Седловатость на носовом перпендикуляре},
     symbol: y_6, formula: "nth(sheer, 6)", unpinned: {}}
  profile_aft:
    title: {en: Mean sheer of the deck aft, ru: Средняя седловатость палубы в корме}
    clause: "38(9)"
    symbol: s_a
    unit: mm
    formula: (ordinate_1 + 3 * ordinate_2 + 3 * ordinate_3) / 8
    examples:
      - {sample: coaster, value: 148.75, source: (500 + 600 + 90) / 8}
  profile_fore:
    title: {en: Mean sheer of the deck forward, ru: Средняя седловатость палубы в носу}
    clause: "38(9)"
    symbol: s_f
    unit: mm
    formula: (3 * ordinate_4 + 3 * ordinate_5 + ordinate_6) / 8
    examples:
      - {sample: coaster, value: 336.25, source: (240 + 1350 + 1100) / 8}
  part.sheer_credit:
    title: {en: Credit to one half of the sheer, ru: Надбавка к седловатости половины судна}
    symbol: s
    unit: mm
    cases:
      - when: part.kind == 'full'
        clause: "38(5)"
        formula: (1 + 3 * 0.444 + 3 * 0.111) / 8 * max(part.height - standard_height, 0)
      - when: otherwise
        clause: "38(12)"
        # The Convention's y L' / 3 L is for the whole ship, and so is twice as much for one half.
        formula: max(part.end_height - standard_height, 0) * min(part.length, 0.5 * length) / (1.5 * length)
        assumption:
          en: A second tier, and a height below the standard, earn no credit of sheer.
          ru: Второй ярус и высота меньше стандартной надбавки к седловатости не дают.
    examples:
      - {sample: lone-part, given: {part.kind: full, part.height: 2.85}, value: 266.5, source: 800 x 2.665 / 8}
      - {sample: lone-part, given: {part.kind: poop, part.extent: [0, 70], part.height: 2.35}, value: 100.0,
         source: 300 x 50 / 150}
      - {sample: lone-part, given: {part.kind: poop, part.extent: [0, 20], part.height: 2}, value: 0, source: Too low}
  credit_aft:
    title: {en: Credit for a high poop, ru: Надбавка за избыток высоты юта}
    clause: "38(12)"
    symbol: c_a
    unit: mm
    formula: >-
      sum(part.sheer_credit for part in superstructures
      where part.enclosed and part.kind in ['poop', 'quarterdeck', 'full'] and part.aft <= aft_end)
    examples:
      - {sample: coaster, value: 63.55, source: 504 x 16 / (1.5 x 84.6)}
      - {sample: hundred, given: {superstructures: [{kind: poop, extent: [0, 15], height: 2.35}]}, value: 30.0,
         source: 300 x 15 / 150}
      - {sample: hundred, given: {superstructures: [{kind: poop, extent: [1, 15], height: 2.35}]}, value: 0,
         source: Regulation 38(13)}
  credit_fore:
    title: {en: Credit for a high forecastle, ru: Надбавка за избыток высоты бака}
    clause: "38(12)"
    symbol: c_f
    unit: mm
    formula: >-
      sum(part.sheer_credit for part in superstructures
      where part.enclosed and part.kind in ['forecastle', 'full'] and part.fore >= fore_end)
    examples:
      - {sample: coaster, value: 20.36, source: 304 x 8.5 / (1.5 x 84.6)}
      - {sample: hundred, given: {superstructures: [{kind: forecastle, extent: [85, 100], height: 2.35}]}, value: 30.0,
         source: 300 x 15 / 150}
  excess_aft:
    title: {en: Excess of sheer aft, ru: Избыток седловатости в корме}
    clause: "38(9)"
    symbol: e_a
    unit: mm
    formula: profile_aft + credit_aft - standard_aft
  excess_fore:
    title: {en: Excess of sheer forward, ru: Избыток седловатости в носу}
    clause: "38(9)"
    symbol: e_f
    unit: mm
    formula: profile_fore + credit_fore - standard_fore
  forward_share:
    title: {en: Share of the excess forward that counts, ru: Учитываемая доля избытка в носу}
    clause: "38(11)"
    symbol: k_f
    formula: clamp(((profile_aft + credit_aft) / standard_aft - 0.5) / 0.25, 0, 1)
    examples:
      - {sample: tanker, value: 0.720, source: (382.5 / 562.5 - 0.5) / 0.25}
      - {given: {profile_aft: 80, credit_aft: 0, standard_aft: 100}, value: 1, source: Not less than 75 %}
      - {given: {profile_aft: 40, credit_aft: 0, standard_aft: 100}, value: 0, source: Less than 50 %}
  sheer_excess:
    title: {en: Excess of sheer of the ship, ru: Избыток седловатости судна}
    symbol: e_s
    unit: mm
    cases:
      - {when: excess_aft > 0 and excess_fore < 0, clause: "38(10)", formula: excess_fore / 2}
      - when: excess_aft < 0 and excess_fore > 0
        clause: "38(11)"
        formula: (excess_aft + forward_share * excess_fore) / 2
      - {when: otherwise, clause: "38(9)", formula: (excess_aft + excess_fore) / 2}
    examples:
      - {sample: coaster, value: -193.28, source: (-106.19 - 280.37) / 2}
      - {sample: tanker, value: 101.24, source: (-180 + 0.72 x 531.24) / 2}
      - {given: {excess_aft: 100, excess_fore: -60}, value: -30, source: Regulation 38(10)}
      - {given: {excess_aft: 100, excess_fore: 0}, value: 50, source: The forward half is standard}
      - {given: {excess_aft: 0, excess_fore: 60}, value: 30, source: The after half is standard}
    unpinned:
      excess_aft > 0: at nil the first case and the last give the same
      excess_fore > 0: at nil the second case and the last give the same
  sheer_factor:
    title: {en: Factor for the superstructures, ru: Множитель на длину надстроек}
    clause: "38(14)"
    symbol: k_s
    formula: 0.75 - enclosed_length / (2 * length)
    examples:
      - {sample: coaster, value: 0.60520, source: 0.75 - 24.5 / 169.2}
  part.midship_cover:
    title: {en: Cover of the middle fifth of the length, ru: Доля перекрытия средней пятой части длины}
    clause: "38(16)"
    symbol: k_m
    formula: part.height_ratio * part.length_within(amidships - 0.1 * length, amidships + 0.1 * length) / (0.2 * length)
  midship_cover:
    title: {en: Share of the excess that is deducted, ru: Вычитаемая доля избытка седловатости}
    clause: "38(16)"
    symbol: k_m
    formula: >-
      max(joined([0], [part.midship_cover for part in superstructures
      where part.is_superstructure and part.aft <= amidships <= part.fore]))
    in_words:
      en: the cover of 0.1 L each way by a superstructure over amidships, times its height over the standard
      ru: перекрытие по 0,1 L от миделя надстройкой над миделем, умноженное на отношение её высоты к стандартной
    examples:
      - {sample: tanker, value: 0.3654, source: 0.9 x 14 / 34.48}
      - {sample: hundred, given: {superstructures: [{kind: poop, extent: [0, 50], height: 3}]}, value: 0.500,
         source: 10 / 20}
      - {sample: hundred, given: {superstructures: [{kind: forecastle, extent: [50, 100], height: 3}]}, value: 0.500,
         source: 10 / 20}
      - {sample: hundred, given: {superstructures: [{kind: poop, extent: [0, 49], height: 3}]}, value: 0,
         source: It does not cover amidships}
  sheer_correction:
    title: {en: Correction for sheer, ru: Поправка на седловатость}
    symbol: δF_s
    unit: mm
    cases:
      - {when: sheer_excess <= 0, clause: "38(15)", formula: -sheer_excess * sheer_factor}
      - when: otherwise
        clause: "38(16)"
        formula: -min(sheer_excess * sheer_factor * midship_cover, 125 mm * length / 100 m)
    examples:
      - {sample: coaster, value: 116.98, source: 193.28 x 0.6052}
      - {sample: tanker, value: -20.67, source: 101.24 x 0.55858 x 0.3654}
      - {sample: published-sheet, value: 371.42, source: The published sheet}
      - {given: {length: 80, sheer_excess: 500, sheer_factor: 0.5, midship_cover: 1}, value: -100.0,
         source: 125 mm for each 100 m}
    unpinned: {sheer_excess <= 0: both cases give nil there}
