# How the weights lie along the ship.
inputs:
  weight.extent: &extent
    title: {en: Aft and fore ends, ru: Кормовая и носовая границы}
    type: numbers
    unit: m
    position: x
    descriptive: yes
    trusted: When it is spread, it is held against its own centre of gravity and the ends of the hull.
  tank.extent: *extent
  hold.extent: *extent
  part.aft: &end
    title: {en: Aft end, ru: Кормовая граница}
    key: from
    unit: m
    position: x
    descriptive: yes
    trusted: &summed The rows together are held against the lightship's mass and centre.
  part.fore: {<<: *end, title: {en: Fore end, ru: Носовая граница}, key: to}
  part.lcg: {<<: *end, title: {en: Centre of gravity, ru: Абсцисса центра тяжести}, key: lcg}
  part.mass: {title: {en: Mass, ru: Масса}, unit: t, min: 0, descriptive: yes, trusted: *summed}

  lightship_mass:
    title: {en: Mass of the lightship, ru: Масса судна порожнём}
    key: lightship.mass
    symbol: Δ_0
    unit: t
    descriptive: yes
    trusted: *summed
  lightship_lcg:
    title: {en: Centre of the lightship, ru: Абсцисса центра тяжести судна порожнём}
    key: lightship.lcg
    symbol: x_g0
    unit: m
    position: x
    descriptive: yes
    trusted: *summed
  has_distribution:
    title: {en: The lightship's distribution is given, ru: Задано распределение массы судна порожнём}
    key: still_water_has_distribution
    type: flag
    stated: no
  rows_mass:
    title: {en: Sum of the rows of its distribution, ru: Сумма строк её распределения}
    key: still_water_rows_mass
    symbol: Δ_r
    unit: t
    stated: no
  rows_lcg:
    title: {en: Centre of those rows, ru: Абсцисса центра тяжести этих строк}
    key: still_water_rows_lcg
    symbol: x_r
    unit: m
    stated: no
  rows_aft: {title: {en: Aft end of the rows, ru: Начало строк}, key: still_water_rows_aft, unit: m, stated: no}
  rows_fore: {title: {en: Fore end of the rows, ru: Конец строк}, key: still_water_rows_fore, unit: m, stated: no}

  stated_displacement:
    title: {en: Displacement as stated, ru: Заданное водоизмещение}
    key: displacement
    level: condition
    unit: t
    above: 0
    descriptive: yes
    trusted: &whole The guard 'whole-load' holds it against the weights.
  stated_lcg:
    title: {en: Centre of gravity as stated, ru: Заданная абсцисса центра тяжести}
    key: lcg
    level: condition
    unit: m
    position: x
    descriptive: yes
    trusted: *whole

lists:
  weights:
    title: {en: Weight, ru: Статья нагрузки}
    entry: weight
    level: condition
    optional: yes
    descriptive: yes
    trusted: &spread Each that has a mass is spread, or leaves the condition undetermined.
  tanks: {title: {en: Tank, ru: Цистерна}, entry: tank, optional: yes, descriptive: yes, trusted: *spread}
  holds: {title: {en: Hold, ru: Трюм}, entry: hold, optional: yes, descriptive: yes, trusted: *spread}
  parts:
    title: {en: Distribution of the lightship, ru: Распределение массы судна порожнём}
    key: lightship.distribution
    entry: part
    descriptive: yes
    trusted: *summed

quantities:
  # No rule sets these two. A distribution is drawn up before the inclining test, and so differs a little from it.
  mass_tolerance:
    title: {en: Most by which the rows may miss the lightship's mass, ru: Допуск на сумму строк распределения}
    symbol: δ_Δ
    unit: "%"
    formula: 1 %
    working: hidden
    examples:
      - {value: 1, source: This program's own margin}
  centre_tolerance:
    title: {en: Most by which the rows may miss the lightship's centre, ru: Допуск на абсциссу строк распределения}
    symbol: δ_x
    unit: m
    formula: 0.5 % * girder_length
    working: hidden
    examples:
      - {given: {lpp: 120}, value: 0.6, source: 0.005 x 120}
  lightship_scale:
    title: {en: Factor by which the rows are scaled, ru: "Множитель, введённый к строкам"}
    symbol: k_0
    formula: lightship_mass / rows_mass
    examples:
      - {given: {lightship_mass: 1640, rows_mass: 1630}, value: 1.00613, source: 1640 / 1630}
  lightship_shift:
    title: {en: Shift given to their centre, ru: "Смещение, приданное их центру тяжести"}
    symbol: δx_0
    unit: m
    formula: lightship_lcg - rows_lcg
    examples:
      - {given: {lightship_lcg: 50, rows_lcg: 50.2}, value: -0.2, source: 50 - 50.2}

guards:
  whole-load:
    title: {en: The weights are the whole load, ru: Статьи нагрузки составляют всю нагрузку судна}
    of: [load_summed_twice, load_summed]
    bounds:
      # The margins are those by which the stability rules hold a stated figure against the weights.
      - holds: not stated(stated_displacement) or abs(stated_displacement - displacement) <= 0.1 % * stated_displacement
        text:
          en: the condition states a displacement of {stated_displacement}, and its weights give {displacement}
          ru: задано водоизмещение {stated_displacement}, а сумма статей нагрузки равна {displacement}
      - holds: not stated(stated_lcg) or abs(stated_lcg - lcg) <= 0.05 m
        text:
          en: the condition states an LCG of {stated_lcg}, and its weights give {lcg}
          ru: задана абсцисса центра тяжести {stated_lcg}, а по статьям нагрузки она равна {lcg}
    examples:
      - {given: {load_summed_twice: &any {0: 0, 100: 0}, stated_displacement: 1000, displacement: 999}, outcome: pass,
         source: A thousandth}
      - {given: {load_summed_twice: *any, stated_displacement: 1000, displacement: 998}, outcome: undetermined,
         source: Two thousandths}
      - {given: {load_summed_twice: *any, stated_lcg: 50, lcg: 50.06}, outcome: undetermined, source: 6 cm apart}
  weights-aboard:
    title: {en: Every weight lies within the ship's length, ru: Все статьи нагрузки лежат в пределах длины судна}
    of: [load_summed_twice, load_summed]
    bounds:
      # A ramp or a boom may stand out a little, and a Bonjean table may end at the perpendiculars.
      holds: overhang <= 5 % * girder_length
      text:
        en: "'{overhanging_item}' reaches {overhang} beyond the hull; measure its extent from the aft perpendicular"
        ru: "'{overhanging_item}' выходит за корпус на {overhang}; отсчитывайте границы от кормового перпендикуляра"
    examples:
      - {given: {load_summed_twice: *any, lpp: 100, overhang: 5}, outcome: pass, source: A twentieth of 100 m}
      - {given: {load_summed_twice: *any, lpp: 100, overhang: 5.1, overhanging_item: Ore}, outcome: undetermined,
         says: Ore, source: A twentieth of 100 m}
  lightship-spread:
    title: {en: The lightship is spread over the ship's length, ru: Масса судна порожнём распределена по всей длине}
    of: [load_summed_twice, load_summed]
    when: has_distribution
    bounds:
      holds: rows_aft <= 0.1 * girder_length and rows_fore >= 0.9 * girder_length
      text:
        en: the lightship's rows run only from {rows_aft} to {rows_fore}, in a length of {girder_length}
        ru: строки распределения массы судна порожнём идут лишь от {rows_aft} до {rows_fore} при длине {girder_length}
    examples:
      - {given: {load_summed_twice: *any, has_distribution: yes, lpp: 100, rows_aft: 10, rows_fore: 90}, outcome: pass,
         source: A tenth from each end}
      - {given: {load_summed_twice: *any, has_distribution: yes, lpp: 100, rows_aft: 11, rows_fore: 90},
         outcome: undetermined, source: A tenth from each end}

reports:
  lightship-adjustment:
    title: {en: Adjustment of the lightship's distribution, ru: Согласование распределения массы судна порожнём}
    clause: S11.2.1.1
    when: has_distribution and (lightship_scale != 1 or abs(lightship_shift) > 0.5 mm)
    show: [lightship_mass, rows_mass, lightship_scale, lightship_lcg, rows_lcg, lightship_shift]
