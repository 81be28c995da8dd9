# The roll of the ship, and the forces on each block that could slide from the pile.
quantities:
  has_stow:
    title: {en: A bulk cargo is on board, ru: На борту есть навалочный груз}
    negated: {en: No bulk cargo is on board, ru: На борту нет навалочного груза}
    formula: >-
      given(cargo_density) or given(friction_angle) or given(cohesion) or given(stow_height) or given(stow_slope)
      or stated(shift_moment) or given(liquefied_moment) or casual_lot
    examples:
      - {given: {cohesion: 0}, value: yes, source: any figure of a pile shows that there is one}
      - {given: {stow_slope: 30}, value: yes, source: any figure of a pile shows that there is one}
  shift_slope:
    title: {en: Angle of the shift, ru: Угол смещения}
    clause: λ4
    unit: deg
    formula: 25 deg
    examples:
      - {given: {}, value: 25.0, source: "λ4, as for a partly filled hold of grain"}
  captains_period:
    title: {en: Roll period by the captain's formula, ru: Период качки по капитанской формуле}
    symbol: T
    certainty: rebuilt
    unit: s
    empirical: {breadth: m, gm: m}
    formula: 0.8 * breadth / sqrt(gm)
  sliding_roll:
    title: {en: Roll amplitude for the non-shift calculation, ru: Амплитуда качки для расчёта несмещаемости}
    symbol: θ_r
    unit: deg
    # Beside a card the stated amplitude is that of the stability rules, which is not the design roll.
    formula: if given(cargo_card) then max(roll_amplitude, roll_table(breadth)) else roll_amplitude
    warn:
      - when: not given(cargo_card) and roll_amplitude < roll_table(breadth)
        text:
          en: >-
            the stated roll is less than the design roll of {roll_table(breadth) | deg}, so the result holds only where
            the ship rolls no more
          ru: >-
            заданная амплитуда меньше расчётной, {roll_table(breadth) | deg}, поэтому результат верен лишь там, где
            качка не больше
    examples:
      - {given: {breadth: 20, roll_amplitude: 28, cargo_card: chiatura-manganese}, value: 35.0,
         source: the table of design rolls}
      - {given: {breadth: 20, roll_amplitude: 34}, value: 34.0, says: design roll, source: the table of design rolls}
      - {given: {breadth: 20}, value: 35.0, does_not_say: design roll, source: the table of design rolls}
  design_roll:
    title: {en: Design roll amplitude, ru: Расчётная амплитуда качки}
    symbol: θ_0
    unit: deg
    formula: if length <= 100 m then max(sliding_roll, 25 deg) else sliding_roll
    examples:
      - {given: {length: 100, sliding_roll: 20}, value: 25.0, source: the monograph's model of a ship in following seas}
      - {given: {length: 101, sliding_roll: 20}, value: 20.0, source: the monograph's model of a ship in following seas}
  card_amplitude:
    title: {en: Roll amplitude by the stability rules, ru: Амплитуда качки по правилам остойчивости}
    symbol: θ_r
    unit: deg
    formula: roll_amplitude
    valid:
      - when: stated(roll_amplitude)
        text:
          en: a card is compared with the amplitude of the Register's stability rules; give roll_amplitude
          ru: карта проверяется по амплитуде из правил остойчивости Регистра; задайте roll_amplitude
  roll_acceleration:
    title: {en: "Acceleration due to rolling, in fractions of g per metre", ru: Ускорение от качки в долях g на метр}
    symbol: ε
    formula: design_roll / 1 rad * (2 * pi / roll_period) ^ 2 / g * 1 m
  foot_offset:
    title: {en: Distance of the foot of the slope from the centreline, ru: Отстояние подошвы откоса от ДП}
    symbol: y_0
    unit: m
    formula: stow_top / 2 + stow_height / tan(stow_slope)
  slip_count:
    title: {en: Slip lines tried, ru: Число проверенных линий скольжения}
    formula: count(slip_lines)
    examples:
      - {given: {}, value: 200.0, source: 40 dips from each of 5 points of the slope}
  slip.start:
    title:
      en: Share of the height at which the slip line meets the slope
      ru: Доля высоты, на которой линия скольжения выходит на откос
    symbol: k_h
    formula: floor(slip.value / 40) / 5
    examples:
      - {given: {}, value: 0.800, source: "the last line leaves the slope at four fifths of its height"}
  slip.dip:
    title: {en: Inclination of the slip line, ru: Наклон линии скольжения}
    symbol: δ
    unit: deg
    formula: stow_slope * (slip.value - 200 * slip.start) / 40
    examples:
      - {given: {stow_slope: 40}, value: 39.0, source: "the last line dips by 39 fortieths of the slope"}
  slip.rise:
    title: {en: Height of the sliding block, ru: Высота сползающего блока}
    symbol: h_b
    unit: m
    formula: (1 - slip.start) * stow_height
  slip.crest:
    title: {en: Distance from the foot of the block to the crest, ru: Расстояние от подошвы блока до бровки}
    symbol: a_1
    unit: m
    formula: slip.rise / tan(stow_slope)
  slip.run:
    title: {en: Horizontal length of the slip line, ru: Горизонтальная проекция линии скольжения}
    symbol: a_3
    unit: m
    formula: >-
      min(slip.rise / max(tan(slip.dip), 1e-9), (slip.rise + (slip.crest + stow_top) * tan(stow_slope)) / (tan(slip.dip)
      + tan(stow_slope)))
    in_words:
      en: >-
        horizontal distance from the foot of the block to where the slip line leaves the pile, through its top or its
        far slope
      ru: >-
        расстояние по горизонтали от подошвы блока до выхода линии скольжения на верхнюю площадку или противоположный
        откос
    unpinned: {1e-9: It only keeps a level line from dividing by nil.}
  slip.back:
    title: {en: Distance to the far end of the block's top, ru: Расстояние до дальнего края верха блока}
    symbol: a_2
    unit: m
    formula: "min(slip.run, slip.crest + stow_top)"
  slip.front_area:
    title: {en: Area under the top, ru: Площадь под верхней площадкой}
    symbol: F_1
    unit: m2
    formula: slip.rise * (slip.back - slip.crest) / 2
  slip.area:
    title: {en: Area of the block, ru: Площадь блока}
    symbol: F
    unit: m2
    formula: slip.front_area + slip.run * (slip.rise - slip.back * tan(slip.dip)) / 2
    examples:
      - {sample: pile, given: {slip.start: 0, slip.dip: 0}, value: 47.147,
         source: "the whole pile: 3 × (11.431 + 20) / 2"}
  slip.y:
    title: {en: "Transverse centre of the block, towards the low side", ru: Ордината центра блока в сторону крена}
    symbol: y
    unit: m
    formula: >-
      foot_offset - slip.start * stow_height / tan(stow_slope)
      - (slip.front_area * (slip.crest + slip.back) + (slip.area - slip.front_area) * (slip.back + slip.run))
      / (3 * slip.area)
  slip.z:
    title:
      en: Height of the block's centre above the ship's centre of gravity
      ru: Возвышение центра блока над центром тяжести судна
    symbol: z
    unit: m
    formula: >-
      stow_foot - kg + slip.start * stow_height
      + (slip.front_area * 2 * slip.rise + (slip.area - slip.front_area) * (slip.rise + slip.run * tan(slip.dip)))
      / (3 * slip.area)
  slip.normal:
    title: {en: "Normal force, as a share of the weight", ru: Нормальная сила в долях веса}
    symbol: N
    formula: >-
      cos(design_roll + slip.dip) + roll_acceleration * (slip.y * cos(slip.dip) - slip.z * sin(slip.dip)) / 1 m -
      orbital_acceleration * sin(design_roll + slip.dip)
  slip.shear:
    title: {en: "Shearing force, as a share of the weight", ru: Сдвигающая сила в долях веса}
    symbol: S
    formula: >-
      sin(design_roll + slip.dip) + roll_acceleration * (slip.z * cos(slip.dip) + slip.y * sin(slip.dip)) / 1 m +
      orbital_acceleration * cos(design_roll + slip.dip)
  slip.reserve_at:
    title:
      en: Holding force over shearing force at a cohesion
      ru: Отношение удерживающей силы к сдвигающей при данном сцеплении
    symbol: λ
    takes: {c: kPa}
    formula: >-
      if slip.shear <= 0 then unlimited
      else (slip.normal * tan(friction_angle) + c * slip.run / cos(slip.dip)
      / (g * cargo_density * slip.area)) / slip.shear
    examples:
      - {arguments: [3], given: {slip.shear: 0}, value: unlimited, source: nothing drives the block}
  slip.reserve:
    title: {en: Ratio of the holding force to the shearing force, ru: Отношение удерживающей силы к сдвигающей}
    clause: λ1
    symbol: λ_1
    certainty: rebuilt
    formula: slip.reserve_at(cohesion)
    examples:
      - {sample: pile, given: {slip.start: 0, slip.dip: 20}, value: 0.8706,
         source: "forces on a block of 5.937 m2 on a line of 8.771 m, worked apart"}
      - {sample: pile, given: {slip.start: 0, slip.dip: 20, orbital_acceleration: 1e-9}, value: 1.0149,
         source: "forces on a block of 5.937 m2 on a line of 8.771 m, worked apart"}
  slip.in_surface:
    title: {en: The block lies in the surface layer, ru: Блок лежит в поверхностном слое}
    clause: λ1, 1983
    formula: g * cargo_density * slip.area / slip.run <= 30 kPa
    assumption:
      en: The surface layer reaches as deep as a mean normal stress of 30 kPa, the most that the source gives for it.
      ru: Поверхностный слой принят до среднего нормального напряжения 30 кПа, наибольшего по источнику.
    examples:
      - {given: {cargo_density: 2, slip.area: 15.2, slip.run: 10}, value: yes, source: 29.8 kPa}
      - {given: {cargo_density: 2, slip.area: 15.4, slip.run: 10}, value: no, source: 30.2 kPa}
      - {given: {cargo_density: 2, slip.area: 15, slip.run: 9.81}, value: yes, source: 30 kPa}
  slip.surface_reserve:
    title:
      en: Ratio of the holding force to the shearing force in the surface layer
      ru: Отношение удерживающей силы к сдвигающей в поверхностном слое
    clause: λ1, 1983
    symbol: λ_1s
    certainty: rebuilt
    formula: if slip.in_surface then slip.reserve_at(surface_cohesion) else unlimited
    examples:
      - {sample: pile, given: {slip.start: 0, slip.dip: 20, surface_cohesion: 1}, value: 0.6993,
         source: "(0.64302 tan 40° + 8.7714 / (19.62 × 5.937)) / 0.87928"}
  least_surface_reserve:
    title: {en: Non-shift criterion of the surface layer, ru: Критерий несмещаемости поверхностного слоя}
    clause: "λ1, 1983"
    symbol: λ_1s
    formula: min(s.surface_reserve for s in slip_lines)
  worked_layer_moment:
    title: {en: Moment of the layer that slides, ru: Момент от осыпающегося слоя}
    clause: λ1, 1983
    symbol: M_s
    unit: t m
    certainty: rebuilt
    formula: >-
      cargo_density * stow_length * max(if s.surface_reserve > 1 then 0 else s.area * max(breadth / 2 - s.y, 0) for s in
      slip_lines)
    assumption:
      en: >-
        The layer is the block of greatest moment that fails, and it slides with its volume unchanged as far as the
        ship's side.
      ru: Слоем принят неустойчивый блок с наибольшим моментом; он смещается до борта без изменения объёма.
    examples:
      - {given: {cargo_density: 2, stow_length: 30, breadth: 20, slip.area: 3, slip.y: 6, slip.surface_reserve: 1},
         value: 720.0, source: 2 × 30 × 3 × 4}
      - {given: {cargo_density: 2, stow_length: 30, breadth: 20, slip.area: 3, slip.y: 6, slip.surface_reserve: 1.01},
         value: 0, source: nothing slides}
  least_stow_length:
    title: {en: Least length of the piles, ru: Наименьшая длина штабелей}
    unit: m
    formula: first_given(stow_length, 5 m)
  slip.fails:
    title: {en: The block is known to slide, ru: Блок заведомо оползает}
    # The surface is no stronger than the mass, so what fails with the mass's cohesion fails with either.
    formula: slip.reserve <= 1 or (given(surface_cohesion) and slip.surface_reserve <= 1)
    examples:
      - {given: {slip.reserve: 1}, value: yes, source: formula 3.11 asks for more than 1}
      - {given: {slip.reserve: 1.05}, value: no, source: formula 3.11}
      - {given: {slip.reserve: 2, surface_cohesion: 1, slip.surface_reserve: 1}, value: yes,
         source: the addition of 1983}
      - {given: {slip.reserve: 2, surface_cohesion: 1, slip.surface_reserve: 1.05}, value: no,
         source: the addition of 1983}
  least_layer_moment:
    title: {en: Moment of what is known to slide, ru: Момент от заведомо оползающей части}
    unit: t m
    formula: >-
      cargo_density * least_stow_length * max(if s.fails then s.area * max(breadth / 2 - s.y, 0) else 0 for s in
      slip_lines)
    examples:
      - {given: {cargo_density: 2, breadth: 20, slip.area: 3, slip.y: 6, slip.fails: yes}, value: 120.0,
         source: 2 × 5 × 3 × 4}
  has_layer:
    title: {en: The surface layer is described, ru: Поверхностный слой описан}
    formula: given(surface_cohesion) or given(layer_moment)
  worst_slip:
    title: {en: Number of the worst slip line, ru: Номер худшей линии скольжения}
    formula: first(s.value for s in slip_lines where s.reserve == least_reserve)
  least_reserve:
    title: {en: Non-shift criterion, ru: Критерий несмещаемости}
    clause: λ1
    symbol: λ_1
    formula: min(s.reserve for s in slip_lines)
  cohesion_height:
    title: {en: Cohesion over unit weight, ru: Отношение сцепления к объёмному весу}
    symbol: c/γ
    unit: m
    formula: cohesion / (g * cargo_density)
  cohesion_class:
    title: {en: "Class by cohesion, as the monograph proposes", ru: "Класс по связности, предложенный в монографии"}
    labels:
      weakly cohesive: {en: weakly cohesive, ru: слабосвязный}
      cohesive: {en: cohesive, ru: связный}
      moderately cohesive: {en: moderately cohesive, ru: среднесвязный}
      strongly cohesive: {en: strongly cohesive, ru: сильносвязный}
    cases:
      - {when: cohesion_height < 0.1 m, formula: "'weakly cohesive'"}
      - {when: 0.1 m <= cohesion_height <= 0.5 m, formula: "'cohesive'"}
      - {when: 0.5 m < cohesion_height <= 1 m, formula: "'moderately cohesive'"}
      - {when: otherwise, formula: "'strongly cohesive'"}
    examples:
      - {given: {cohesion: 3, cargo_density: 2}, value: cohesive, source: "the monograph's classes: 3 / 19.62 m"}
      - {given: {cohesion_height: 0.099}, value: weakly cohesive, source: "the monograph's classes"}
      - {given: {cohesion_height: 0.1}, value: cohesive, source: "the monograph's classes"}
      - {given: {cohesion_height: 0.5}, value: cohesive, source: "the monograph's classes"}
      - {given: {cohesion_height: 0.51}, value: moderately cohesive, source: "the monograph's classes"}
      - {given: {cohesion_height: 1}, value: moderately cohesive, source: "the monograph's classes"}
      - {given: {cohesion_height: 1.01}, value: strongly cohesive, source: "the monograph's classes"}
  equivalent_cohesion:
    title: {en: Cohesion equivalent to the friction, ru: "Сцепление, эквивалентное трению"}
    symbol: c'
    certainty: rebuilt
    unit: kPa
    formula: cohesion / (1 + (friction_angle - 90 deg) / 1 rad * tan(friction_angle))
    examples:
      - {given: {cohesion: 1, friction_angle: 45}, value: 4.66, source: "formula 3.12: 1 / (1 - π / 4)"}
