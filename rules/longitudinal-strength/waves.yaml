# What the midship section leaves for still water, once the wave of UR S11 has taken its part. These limits say nothing
# of the ends or of buckling, so they never replace the approved ones. No allowance for port is derived.
section: midship-section

quantities:
  wave_hogging:
    title: {en: Wave hogging moment amidships, ru: Волновой момент при перегибе на миделе}
    clause: S11.2.2.1
    symbol: M_wh
    unit: kN m
    empirical: &metres {rule_length: m, breadth: m}
    formula: 0.19 * wave_coefficient * rule_length ^ 2 * breadth * fullness
    examples:
      - {sample: section, value: 240816, source: 0.19 x 7.92157 x 100 ^ 2 x 16}
  wave_sagging:
    title: {en: Wave sagging moment amidships, ru: Волновой момент при прогибе на миделе}
    clause: S11.2.2.1
    symbol: M_ws
    unit: kN m
    empirical: *metres
    formula: -0.11 * wave_coefficient * rule_length ^ 2 * breadth * (fullness + 0.7)
    examples:
      - {sample: section, value: -237013, source: 0.11 x 7.92157 x 100 ^ 2 x 16 x 1.7}
  moment_factor:
    title: {en: Distribution of the wave moment, ru: Распределение волнового момента по длине}
    clause: S11.2.2.1
    symbol: m
    formula: ramps([0 * rule_length, 0.4 * rule_length, 0.65 * rule_length, rule_length], [0, 1, 1, 0])
    in_words:
      en: nil at the ends of L, 1 from 0.40 L to 0.65 L, and straight between
      ru: нуль на концах L, 1 от 0,40 L до 0,65 L, между ними линейно
    examples:
      - {sample: section, value: {0: 0, 30: 0.75, 40: 1, 65: 1, 86: 0.4, 100: 0}, source: 30 / 40; 14 / 35}
  moment_capacity:
    title: {en: Moment that the section bears, ru: "Момент, воспринимаемый сечением"}
    clause: S11.3.1.1
    symbol: M_σ
    unit: kN m
    formula: 175 MPa / k * modulus
    examples:
      - {sample: section, value: 437500, source: "175,000 x 2.5"}
      - {sample: section, given: {yield_stress: 315}, value: 560897, source: The same / 0.78}
  rule_hogging:
    title: {en: Hogging moment left for still water, ru: Допускаемый по сечению момент при перегибе}
    clause: S11.3.1.1
    symbol: M_hog,r
    unit: kN m
    formula: moment_capacity - moment_factor * wave_hogging
    examples:
      - {sample: section, value: {50: 196684}, source: "437,500 - 240,816"}
  rule_sagging:
    title: {en: Sagging moment left for still water, ru: Допускаемый по сечению момент при прогибе}
    clause: S11.3.1.1
    symbol: M_sag,r
    unit: kN m
    formula: -moment_capacity - moment_factor * wave_sagging
    examples:
      - {sample: section, value: {50: -200487}, source: "-437,500 + 237,013"}
  rule_moment_place:
    title: {en: Section where the bending stress governs, ru: "Сечение, определяющее по нормальным напряжениям"}
    clause: S11.3.1.1
    symbol: x_σ
    unit: m
    formula: tightest_place(bending_moment, rule_sagging, rule_hogging, 0.3 * rule_length, 0.7 * rule_length)
    in_words: {en: searched from 0.3 L to 0.7 L, ru: "поиск от 0,3 L до 0,7 L"}
    examples:
      - {sample: section, given: {bending_moment: {0: 100000, 35: 0, 100: 0}}, value: 30, source: The aft end of 0.4 L}
      - {sample: section, given: {bending_moment: {0: 0, 65: 0, 100: 100000}}, value: 70, source: Its fore end}
  rule_moment:
    title: {en: Bending moment there, ru: Изгибающий момент в этом сечении}
    symbol: M_x
    unit: kN m
    formula: bending_moment(rule_moment_place)
  rule_moment_limit:
    title: {en: Moment left for still water there, ru: Допускаемый по сечению момент в этом сечении}
    symbol: {en: M_p, ru: M_доп}
    unit: kN m
    formula: if rule_moment > 0 then rule_hogging(rule_moment_place) else rule_sagging(rule_moment_place)
    unpinned: {rule_moment > 0: a moment of nil uses none of either limit}
  bears_wave_moment:
    title: {en: The section bears the wave moment, ru: Сечение выдерживает волновой момент}
    negated:
      en: The wave moment alone is too much for the section
      ru: Сечение не выдерживает и одного волнового момента
    clause: S11.3.1.1
    formula: moment_capacity > max(wave_hogging, -wave_sagging)
    examples:
      - {given: {moment_capacity: 200, wave_hogging: 199, wave_sagging: -100}, value: yes, source: Something is left}
      - {given: {moment_capacity: 200, wave_hogging: 100, wave_sagging: -200}, value: no, source: Nothing is left}
  rule_moment_use:
    title: {en: Greatest share of the moment left for still water, ru: Наибольшая доля допускаемого по сечению момента}
    symbol: u_σ
    unit: "%"
    formula: if bears_wave_moment then rule_moment / rule_moment_limit else unlimited

  wave_shear:
    title: {en: Wave shear force before its distribution, ru: Волновая перерезывающая сила без распределения}
    clause: S11.2.2.2
    symbol: F_w
    unit: kN
    empirical: *metres
    formula: 0.3 * wave_coefficient * rule_length * breadth * (fullness + 0.7)
    examples:
      - {sample: section, value: 6464.0, source: 0.3 x 7.92157 x 100 x 16 x 1.7}
  wave_ratio:
    title: {en: Ratio of the two wave moments, ru: Отношение волновых моментов}
    clause: S11.2.2.2
    symbol: f
    formula: 190 * fullness / (110 * (fullness + 0.7))
    examples:
      - {sample: section, value: 1.01604, source: 190 / 187}
  shear_corners:
    title: {en: Corners of the wave force's distribution, ru: Точки излома распределения волновой силы}
    clause: S11.2.2.2
    unit: m
    formula: "[u * rule_length for u in [0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1]]"
    in_words: {en: shares of L from its aft end, ru: доли L от её кормового конца}
    working: hidden
    examples:
      - {sample: section, value: [0, 20, 30, 40, 60, 70, 85, 100], source: S11.2.2.2}
  positive_factor:
    title: {en: Distribution of the positive wave force, ru: Распределение положительной волновой силы}
    clause: S11.2.2.2
    symbol: F_1
    formula: ramps(shear_corners, [0, 0.92 * wave_ratio, 0.92 * wave_ratio, 0.7, 0.7, 1, 1, 0])
    in_words:
      en: 0.92 × {wave_ratio} from 0.2 L to 0.3 L, 0.7 from 0.4 L to 0.6 L, 1 from 0.7 L to 0.85 L, nil at the ends
      ru: 0,92 × {wave_ratio} от 0,2 L до 0,3 L; 0,7 от 0,4 L до 0,6 L; 1 от 0,7 L до 0,85 L; нуль на концах
    examples:
      - {sample: section, value: {20: 0.93476, 30: 0.93476, 40: 0.7, 60: 0.7, 70: 1, 85: 1}, source: 0.92 x 1.01604}
  negative_factor:
    title: {en: Distribution of the negative wave force, ru: Распределение отрицательной волновой силы}
    clause: S11.2.2.2
    symbol: F_2
    formula: ramps(shear_corners, [0, 0.92, 0.92, 0.7, 0.7, wave_ratio, wave_ratio, 0])
    in_words:
      en: 0.92 from 0.2 L to 0.3 L, 0.7 from 0.4 L to 0.6 L, {wave_ratio} from 0.7 L to 0.85 L, nil at the ends
      ru: 0,92 от 0,2 L до 0,3 L; 0,7 от 0,4 L до 0,6 L; {wave_ratio} от 0,7 L до 0,85 L; нуль на концах
    examples:
      - {sample: section, value: {20: 0.92, 30: 0.92, 40: 0.7, 60: 0.7, 70: 1.01604, 85: 1.01604}, source: S11.2.2.2}
  shear_capacity:
    title: {en: Shear force that the sides bear, ru: "Сила, воспринимаемая бортами"}
    clause: S11.4
    certainty: recalled
    symbol: {en: Q_τ, ru: N_τ}
    unit: kN
    formula: 110 MPa / k * shear_area
    assumption:
      en: The midship shear area holds all along, and the ship has no longitudinal bulkhead.
      ru: Площадь бортов на сдвиг принята по всей длине такой же, как на миделе; продольных переборок нет.
    examples:
      - {sample: section, value: 17600, source: "110,000 x 0.16"}
      - {sample: section, given: {yield_stress: 315}, value: 22564, source: The same / 0.78}
  rule_greatest_shear:
    title: {en: Positive force left for still water, ru: Допускаемая по сечению положительная сила}
    clause: S11.4
    symbol: {en: "Q_max,r", ru: "N_max,r"}
    unit: kN
    formula: shear_capacity - positive_factor * wave_shear
    examples:
      - {sample: section, value: {70: 11136}, source: "17,600 - 6464"}
  rule_least_shear:
    title: {en: Negative force left for still water, ru: Допускаемая по сечению отрицательная сила}
    clause: S11.4
    symbol: {en: "Q_min,r", ru: "N_min,r"}
    unit: kN
    formula: negative_factor * wave_shear - shear_capacity
    examples:
      - {sample: section, value: {30: -11653}, source: "0.92 x 6464 - 17,600"}
  rule_shear_place:
    title: {en: Section where the shear stress governs, ru: "Сечение, определяющее по касательным напряжениям"}
    clause: S11.4
    symbol: x_τ
    unit: m
    formula: tightest_place(shear_force, rule_least_shear, rule_greatest_shear, 0, min(rule_length, fore_end))
    in_words: {en: searched over the rule length, ru: поиск по всей расчётной длине}
  rule_shear:
    title: {en: Shear force there, ru: Перерезывающая сила в этом сечении}
    symbol: {en: Q_x, ru: N_x}
    unit: kN
    formula: tightest_value(shear_force, rule_least_shear, rule_greatest_shear, rule_shear_place, rule_shear_place)
    in_words: {en: read from the curve, ru: по эпюре}
  rule_shear_limit:
    title: {en: Force left for still water there, ru: Допускаемая по сечению сила в этом сечении}
    symbol: {en: Q_p, ru: N_доп}
    unit: kN
    formula: if rule_shear > 0 then rule_greatest_shear(rule_shear_place) else rule_least_shear(rule_shear_place)
    unpinned: {rule_shear > 0: a force of nil uses none of either limit}
  bears_wave_shear:
    title: {en: The sides bear the wave force, ru: Борта выдерживают волновую силу}
    negated: {en: The wave force alone is too much for the sides, ru: Борта не выдерживают и одной волновой силы}
    clause: S11.4
    formula: shear_capacity > max(1, wave_ratio) * wave_shear
    examples:
      - {given: {shear_capacity: 200, wave_ratio: 0.8, wave_shear: 199}, value: yes, source: Something is left}
      - {given: {shear_capacity: 200, wave_ratio: 0.8, wave_shear: 200}, value: no, source: Nothing is left}
      - {given: {shear_capacity: 200, wave_ratio: 1.01, wave_shear: 199}, value: no, source: Nothing is left forward}
  rule_shear_use:
    title: {en: Greatest share of the force left for still water, ru: Наибольшая доля допускаемой по сечению силы}
    symbol: u_τ
    unit: "%"
    formula: if bears_wave_shear then rule_shear / rule_shear_limit else unlimited

criteria:
  rule-bending:
    title: {en: Bending stress with the wave, ru: Нормальные напряжения с учётом волнения}
    clause: S11.3.1.1
    applies: not in_port
    reason: {en: the condition is in port, ru: случай загрузки относится к порту}
    require: rule_moment_use <= 100 %
    unit: "%"
    examples:
      - {sample: section, given: {bending_moment: &sagging {0: 0, 50: -241326, 100: 0}}, actual: 120.37, outcome: fail,
         source: "241,326 / 200,487"}
      - {sample: section, given: {bending_moment: &hogging {0: 0, 50: 98342, 100: 0}}, required: "<= 100", actual: 50,
         outcome: pass, source: "98,342 / 196,684"}
      - {sample: section, given: {inertia: 5, bending_moment: *hogging}, outcome: fail,
         source: "175,000 x 5 / 4.2 is under 240,816"}
      - {sample: section, given: {in_port: yes, bending_moment: *sagging}, outcome: not-applicable, source: No wave}
  rule-shear:
    title: {en: Shear stress with the wave, ru: Касательные напряжения с учётом волнения}
    clause: S11.4
    certainty: recalled
    applies: not in_port and stated(shear_area)
    reason:
      en: it is judged at sea, where 'scantlings.shear_area' is given
      ru: проверяется в море, если задано 'scantlings.shear_area'
    require: rule_shear_use <= 100 %
    unit: "%"
    examples:
      - {sample: section, given: {shear_force: &ore {0: 0, 30: -9653.04, 70: 9653.04, 100: 0}}, required: "<= 100",
         actual: 86.68, outcome: pass, source: "9653 / 11,136"}
      - {sample: section, given: {shear_force: {0: 0, 30: -11770, 100: 0}}, actual: 101, outcome: fail,
         source: "11,770 / 11,653"}
      - {sample: section, given: {shear_area: 0.05, shear_force: *ore}, outcome: fail, source: 5500 is under 6464}
      - {sample: section, given: {in_port: yes, shear_force: *ore}, outcome: not-applicable, source: No wave}
