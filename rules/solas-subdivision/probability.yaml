# The factors p, r and v: how likely each damage is.
quantities:
  longest_share:
    title: {en: Overall normalized maximum damage length, ru: Общая нормализованная максимальная длина повреждения}
    clause: 7-1.1.1
    symbol: J_max
    formula: 10 / 33
  knuckle_share:
    title: {en: Knuckle point of the distribution, ru: Точка излома распределения}
    clause: 7-1.1.1
    symbol: J_kn
    formula: 5 / 33
  knuckle_probability:
    title: {en: Cumulative probability at the knuckle point, ru: Накопленная вероятность в точке излома}
    clause: 7-1.1.1
    symbol: p_k
    formula: 11 / 12
  density:
    title: {en: Probability density at J = 0, ru: Плотность вероятности при J = 0}
    clause: 7-1.1.1
    symbol: b_0
    formula: 2 * (knuckle_probability / knuckle_share - (1 - knuckle_probability) / (longest_share - knuckle_share))
  scaled_length:
    title: {en: Length over which the distribution is normalized, ru: "Длина, по которой нормализуется распределение"}
    clause: 7-1.1.1
    symbol: L*
    unit: m
    formula: min(subdivision_length, 260 m)
  scaled_longest:
    title: {en: "Maximum damage length, normalized by L*", ru: "Максимальная длина повреждения, нормализованная по L*"}
    clause: 7-1.1.1
    symbol: J_m*
    formula: min(longest_share, 60 m / scaled_length)
  longest:
    title: {en: Normalized maximum damage length of the ship, ru: Нормализованная максимальная длина повреждения судна}
    clause: 7-1.1.1
    symbol: J_m
    formula: scaled_longest * scaled_length / subdivision_length
    examples:
      - {given: {subdivision_length: 230}, value: 0.260870, source: the less of 10 / 33 and 60 m / L_s}
      - {given: {subdivision_length: 300}, value: 0.200000, source: the less of 10 / 33 and 60 m / L_s}
  knuckle:
    title: {en: Knuckle point for the ship, ru: Точка излома для судна}
    clause: 7-1.1.1
    certainty: rebuilt
    symbol: J_k
    formula: >-
      (scaled_longest / 2 + (1 - sqrt(1 + (1 - 2 * knuckle_probability) * density * scaled_longest + density ^ 2
      * scaled_longest ^ 2 / 4)) / density) * scaled_length / subdivision_length
    examples:
      - {given: {subdivision_length: 150}, value: 0.151515, source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 260}, value: 0.142297, source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 300}, value: 0.123324, source: "II-1/7-1.1, worked apart from this program"}
  b11:
    title:
      en: Slope of the probability density below the knuckle point
      ru: Наклон плотности вероятности до точки излома
    clause: 7-1.1.1
    symbol: b_11
    formula: 4 * (1 - knuckle_probability) / ((longest - knuckle) * knuckle) - 2 * knuckle_probability / knuckle ^ 2
    examples:
      - {given: {subdivision_length: 230}, value: -64.829786, source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 300}, value: -85.292672, source: "II-1/7-1.1, worked apart from this program"}
  b12:
    title:
      en: Intercept of the probability density below the knuckle point
      ru: Свободный член плотности вероятности до точки излома
    clause: 7-1.1.1
    symbol: b_12
    cases:
      - {when: subdivision_length <= 260 m, formula: density}
      - when: otherwise
        formula: 2 * (knuckle_probability / knuckle - (1 - knuckle_probability) / (longest - knuckle))
    examples:
      - {given: {subdivision_length: 300}, value: 12.692308, source: 11 x 300 / 260}
      - {given: {subdivision_length: 261}, value: 11.042308, source: 11 x 261 / 260}
      - {given: {subdivision_length: 260, density: 11, knuckle: 0.14}, value: 11.00000,
         source: "II-1/7-1.1.1: b_0 up to L*"}
  b21:
    title:
      en: Slope of the probability density beyond the knuckle point
      ru: Наклон плотности вероятности за точкой излома
    clause: 7-1.1.1
    symbol: b_21
    formula: -2 * (1 - knuckle_probability) / (longest - knuckle) ^ 2
  b22:
    title:
      en: Intercept of the probability density beyond the knuckle point
      ru: Свободный член плотности вероятности за точкой излома
    clause: 7-1.1.1
    symbol: b_22
    formula: -b21 * longest
    examples:
      - {given: {subdivision_length: 260}, value: 4.913766, source: "II-1/7-1.1, worked apart from this program"}
  short_part:
    title: {en: Part of p from damages up to the knuckle point, ru: Часть p от повреждений до точки излома}
    clause: 7-1.1.1
    certainty: rebuilt
    symbol: p_2a
    takes: {j: ""}
    labels: {j: J}
    formula: -b11 * knuckle ^ 3 / 3 + (b11 * j - b12) * knuckle ^ 2 / 2 + b12 * j * knuckle
  long_part:
    title: {en: Part of p from damages beyond the knuckle point, ru: Часть p от повреждений за точкой излома}
    clause: 7-1.1.1
    certainty: rebuilt
    symbol: p_2b
    takes: {j: "", jn: ""}
    labels: {j: J, jn: J_n}
    formula: -b21 * (jn ^ 3 - knuckle ^ 3) / 3 + (b21 * j - b22) * (jn ^ 2 - knuckle ^ 2) / 2 + b22 * j * (jn - knuckle)
  inner_probability:
    title:
      en: Probability of damage within a normalized length J clear of the terminals
      ru: Вероятность повреждения в пределах нормализованной длины J вне концов судна
    clause: 7-1.1.1
    certainty: rebuilt
    symbol: p_1_2
    takes: {j: "", jn: ""}
    labels: {j: J, jn: J_n}
    cases:
      - {when: j <= knuckle, formula: j ^ 2 * (b11 * j + 3 * b12) / 6}
      - {when: otherwise, formula: "short_part(j) + long_part(j, jn)"}
    examples:
      - {given: {subdivision_length: 150, knuckle: 0.1, b11: -60}, arguments: [0.1, 0.05], value: 0.045000,
         source: "0.01 x (33 - 6) / 6, whatever J_n"}
  p:
    title:
      en: Probability of damage within a normalized length J that reaches n terminals
      ru: Вероятность повреждения в пределах нормализованной длины J, включающей n концов судна
    clause: 7-1.1.1
    symbol: p
    takes: {j: "", ends: ""}
    labels: {j: J, ends: n}
    cases:
      - {when: ends == 0, formula: "inner_probability(j, min(j, longest))"}
      - {when: ends == 1, formula: "(inner_probability(j, min(j, longest)) + j) / 2"}
      - {when: ends == 2, formula: 1}
    examples:
      - {given: {subdivision_length: 150}, arguments: [0.1, 0], value: 0.044110,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 150}, arguments: [0.2, 0], value: 0.133983,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 150}, arguments: [0.1, 1], value: 0.072055,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 230}, arguments: [0.3043478261, 0], value: 0.238708,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 300}, arguments: [0.1, 0], value: 0.049246,
         source: "II-1/7-1.1, worked apart from this program"}
  end_share:
    title: {en: Term G for the whole subdivision length, ru: Величина G для всей длины деления}
    clause: 7-1.1.2
    certainty: rebuilt
    symbol: G_1
    takes: {jb: ""}
    labels: {jb: J_b}
    formula: b11 * jb ^ 2 / 2 + b12 * jb
  inner_share:
    title: {en: Term G for a length clear of the terminals, ru: Величина G для участка вне концов судна}
    clause: 7-1.1.2
    certainty: rebuilt
    symbol: G_2
    takes: {j: "", j0: ""}
    labels: {j: J, j0: J_0}
    formula: -b11 * j0 ^ 3 / 3 + (b11 * j - b12) * j0 ^ 2 / 2 + b12 * j * j0
  short_damages:
    title: {en: Term G of the factor r, ru: Величина G в формуле фактора r}
    clause: 7-1.1.2
    certainty: rebuilt
    symbol: G
    takes: {j: "", j0: "", jb: "", ends: ""}
    labels: {j: J, j0: J_0, jb: J_b, ends: n}
    cases:
      - {when: ends == 0, formula: "inner_share(j, j0)"}
      - {when: ends == 1, formula: "(inner_share(j, j0) + end_share(jb) * j) / 2"}
      - {when: ends == 2, formula: end_share(jb)}
  depth_share:
    title: {en: Normalized penetration, ru: Нормализованная глубина проникновения}
    clause: 7-1.1.2
    symbol: J_b
    takes: {b: m}
    formula: b / (15 * breadth)
  shallow_share:
    title: {en: Coefficient C of the factor r, ru: Коэффициент C в формуле фактора r}
    clause: 7-1.1.2
    certainty: rebuilt
    symbol: C
    takes: {jb: ""}
    labels: {jb: J_b}
    formula: 12 * jb * (4 - 45 * jb)
  r:
    title:
      en: Probability that the damage penetrates no further than b
      ru: Вероятность того, что глубина повреждения не превысит b
    clause: 7-1.1.2
    symbol: r
    certainty: rebuilt
    takes: {j: "", ends: "", b: m}
    labels: {j: J, ends: n}
    # The first two cases are what the formula comes to at the shell and at the centreline.
    cases:
      - {when: b == 0, formula: 0}
      - {when: b == breadth / 2, formula: 1}
      - when: otherwise
        formula: >-
          1 - (1 - shallow_share(depth_share(b)))
          * (1 - short_damages(j, min(j, depth_share(b)), depth_share(b), ends) / p(j, ends))
        in_words: {en: 1 − (1 − C)·(1 − G / p), ru: 1 − (1 − C)·(1 − G / p)}
    examples:
      - {given: {subdivision_length: 150, breadth: 24}, arguments: [0.1, 0, 3], value: 0.486364,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 150, breadth: 24}, arguments: [0.2, 0, 3], value: 0.445815,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 150, breadth: 24}, arguments: [0.1, 1, 3], value: 0.439960,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 150, breadth: 24}, arguments: [1, 2, 3], value: 0.419491,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 230, breadth: 32}, arguments: [0.3043478261, 0, 4], value: 0.434190,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 300, breadth: 40}, arguments: [0.1, 0, 5], value: 0.490094,
         source: "II-1/7-1.1, worked apart from this program"}
  layer_share:
    title:
      en: Probability that the damage ends between two barriers
      ru: Вероятность того, что повреждение закончится между двумя преградами
    clause: 7-1.1
    working: hidden
    takes: {j: "", ends: "", outer: m, inner: m}
    labels:
      j: J
      ends: n
      outer: {en: b_out, ru: b_нар}
      inner: {en: b_in, ru: b_вн}
    formula: r(j, ends, inner) - r(j, ends, outer)
  layer_probability:
    title:
      en: Probability of damage within a length l, ending between two barriers
      ru: Вероятность повреждения в пределах длины l с границей между двумя преградами
    clause: 7-1.1
    symbol: P
    takes: {span: m, ends: "", outer: m, inner: m}
    labels:
      span: l
      ends: n
      outer: {en: b_out, ru: b_нар}
      inner: {en: b_in, ru: b_вн}
    cases:
      - {when: span <= 0, formula: 0}
      - when: otherwise
        formula: p(span / subdivision_length, ends) * layer_share(span / subdivision_length, ends, outer, inner)
        in_words: {en: p·(r(b_in) − r(b_out)), ru: p·(r(b_вн) − r(b_нар))}
  reaching_fore:
    title:
      en: Probability of a damage that begins in the first of these zones and ends by a given point
      ru: Вероятность повреждения, начинающегося в первой из зон и кончающегося до данной точки
    clause: 7-1.1
    working: hidden
    takes: {aft: m, first_end: m, end: m, at_aft: "", at_fore: "", outer: m, inner: m}
    formula: >-
      layer_probability(end - aft, at_aft + at_fore, outer, inner)
      - layer_probability(end - first_end, at_fore, outer, inner)
  damage_probability:
    title: {en: Probability of a damage to exactly these zones, ru: Вероятность повреждения именно этих зон}
    clause: 7-1.1
    working: hidden
    symbol: p_i
    takes: {aft: m, first_end: m, last_start: m, fore: m, at_aft: "", at_fore: "", outer: m, inner: m}
    formula: >-
      reaching_fore(aft, first_end, fore, at_aft, at_fore, outer, inner)
      - reaching_fore(aft, first_end, last_start, at_aft, 0, outer, inner)
    examples:
      - {sample: cargo, arguments: [0, 15, 0, 15, 1, 0, 0, 8], value: 0.118498,
         source: "II-1/7-1.1, worked apart from this program"}
      - {sample: cargo, arguments: [15, 40, 40, 65, 0, 0, 0, 2], value: 0.024515,
         source: "II-1/7-1.1, worked apart from this program"}
      - {given: {subdivision_length: 120, breadth: 20}, arguments: [30, 60, 60, 90, 0, 0, 0, 1], value: 0.010366,
         source: "II-1/7-1.1, worked apart from this program"}
  v:
    title:
      en: Probability that the damage stays below a deck at a height f above the waterline
      ru: Вероятность того, что повреждение не достигнет палубы на высоте f над ватерлинией
    clause: 7-2.6.1.1
    symbol: v
    certainty: rebuilt
    takes: {h: m}
    labels: {h: f}
    cases:
      - {when: h <= 0, formula: 0}
      - {when: 0 < h <= 7.8 m, formula: 0.8 * h / 7.8 m}
      - {when: 7.8 m < h, formula: "min(0.8 + 0.2 * (h - 7.8 m) / 4.7 m, 1)"}
    examples:
      - {arguments: [0], value: 0, source: II-1/7-2.6.1.1}
      - {arguments: [3.9], value: 0.400, source: 0.8 x 3.9 / 7.8}
      - {arguments: [7.8], value: 0.800, source: II-1/7-2.6.1.1}
      - {arguments: [8.27], value: 0.820, source: 0.8 + 0.2 x 0.47 / 4.7}
      - {arguments: [10.15], value: 0.900, source: 0.8 + 0.2 x 2.35 / 4.7}
      - {arguments: [20], value: 1.000, source: II-1/7-2.6.1.1}
