# The midship section against UR S7 and S11. The numbers of the clauses after S11.2.1.1 are recalled.
section: midship-section

sections:
  midship-section:
    title: {en: Strength of the midship section, ru: Прочность миделевого сечения}
    clause: S11.1
    applies: section_is_given and rule_length >= 90 m and area == 'unrestricted' and 'container' not in types
    reason:
      en: it is judged where the section is given, from 90 m, in unrestricted service, and not for container ships
      ru: проверяется, если задано сечение, при длине от 90 м и неограниченном районе, кроме контейнеровозов

inputs:
  rule_length:
    title: {en: Rule length, ru: Расчётная длина}
    clause: S2
    key: scantling_length
    symbol: L
    unit: m
    above: 0
    otherwise: length
    assumption:
      en: Without 'scantling_length', the load-line length serves. Its aft end is at the aft perpendicular.
      ru: Без 'scantling_length' принята длина по Правилам о грузовой марке. Её начало — на кормовом перпендикуляре.
    descriptive: yes
    # Both lengths are 96 to 97 % of a waterline, though not of the same one.
    witness: {tolerance: 5 % * length, safe: higher, title: {en: the load-line length, ru: длина по грузовой марке}}
    examples:
      - {given: {rule_length: 95, length: 100}, outcome: pass, source: A twentieth}
      - {given: {rule_length: 94, length: 100}, outcome: undetermined, source: Over a twentieth}
  block_coefficient:
    title: {en: Block coefficient, ru: Коэффициент общей полноты}
    clause: S2
    key: scantlings.block_coefficient
    symbol: C_b0
    above: 0
    max: 1
    descriptive: yes
    witness:
      when: section_is_given
      formula: summer_volume / (rule_length * breadth * summer_draught)
      tolerance: 0.05
      safe: higher
      title: {en: the hull at the summer draught, ru: корпус при осадке по летнюю марку}
    examples:
      - {sample: section, given: {block_coefficient: 0.75, summer_draught: 5, summer_volume: 6400}, outcome: pass,
         source: 6400 / 8000 - 0.05}
      - {sample: section, given: {block_coefficient: 0.74, summer_draught: 5, summer_volume: 6400},
         outcome: undetermined, source: 6400 / 8000 - 0.05}
  summer_volume:
    title: {en: Volume at the summer draught, ru: Объёмное водоизмещение по летнюю марку}
    key: still_water_level_volume
    unit: m3
    stated: no
    using: {draught: summer_draught}
  yield_stress:
    title: {en: Yield stress, ru: Предел текучести}
    key: scantlings.yield
    symbol: R_eH
    unit: MPa
    above: 0
    descriptive: yes
    likely:
      holds: yield_stress <= 700 MPa
      text: {en: no hull steel is so strong, ru: такой судостроительной стали не бывает}
    examples:
      - {given: {yield_stress: 2400}, outcome: undetermined, source: It is in kgf/cm2}
  inertia:
    title: {en: Inertia of the section, ru: Момент инерции сечения}
    key: scantlings.inertia
    symbol: I
    unit: m4
    above: 0
    descriptive: yes
    bounds:
      holds: inertia <= 0.1 m * (breadth + depth) * depth ^ 2
      text: &too-thick {en: the plating would be far too thick, ru: толщина обшивки была бы неправдоподобно велика}
    examples:
      - {sample: section, given: {inertia: 154}, outcome: undetermined, source: 0.1 x 24 x 64}
  neutral_axis:
    title: {en: Height of the neutral axis, ru: Высота нейтральной оси}
    key: scantlings.neutral_axis
    symbol: e
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: neutral_axis < depth
      text: {en: "the depth is {depth}", ru: "высота борта равна {depth}"}
    examples:
      - {sample: section, given: {neutral_axis: 8}, outcome: undetermined, source: At the deck}
  shear_area:
    title: {en: Shear area of the sides, ru: Приведённая площадь бортов на сдвиг}
    clause: S11.4
    key: scantlings.shear_area
    symbol: A_s
    unit: m2
    above: 0
    bounds: {holds: shear_area <= 2 * depth * utmost_plating, text: *too-thick}
    examples:
      - {sample: section, given: {shear_area: 0.65}, outcome: undetermined, source: 2 x 8 x 0.04}

tables:
  material_factor:
    title: {en: Material factor, ru: Коэффициент использования механических свойств стали}
    clause: S4
    symbol: k
    row_unit: MPa
    between: lower
    outside: [refuse, hold]
    rows: {235: 1, 315: 0.78, 355: 0.72, 390: 0.68}

quantities:
  section_is_given:
    title: {en: The midship section is given, ru: Задано миделевое сечение}
    negated: {en: The midship section is not given, ru: Миделевое сечение не задано}
    formula: stated(inertia) or stated(neutral_axis) or stated(shear_area)
  k:
    title: {en: Material factor, ru: Коэффициент использования механических свойств стали}
    clause: S4
    symbol: k
    formula: material_factor(yield_stress)
    examples:
      - {given: {yield_stress: 234}, value: undetermined, source: Below the table of UR S4}
      - {given: {yield_stress: 235}, value: 1, source: UR S4}
      - {given: {yield_stress: 314}, value: 1, source: Between two steels the weaker counts}
      - {given: {yield_stress: 315}, value: 0.78, source: UR S4}
      - {given: {yield_stress: 354}, value: 0.78, source: Between two steels the weaker counts}
      - {given: {yield_stress: 355}, value: 0.72, source: UR S4}
      - {given: {yield_stress: 389}, value: 0.72, source: Between two steels the weaker counts}
      - {given: {yield_stress: 390}, value: 0.68, source: UR S4}
  fullness:
    title: {en: Block coefficient as the rule takes it, ru: Расчётный коэффициент общей полноты}
    clause: S11.2.2.1
    symbol: C_b
    formula: max(block_coefficient, 0.6)
    examples:
      - {given: {block_coefficient: 0.55}, value: 0.6, source: Not less than 0.6}
      - {given: {block_coefficient: 0.8}, value: 0.8, source: As it is}
  wave_coefficient:
    title: {en: Wave coefficient, ru: Волновой коэффициент}
    clause: S11.2.2.1
    symbol: C
    assumption:
      en: The formulas of UR S7 and S11 are taken from secondary sources, and not from the requirements themselves.
      ru: Формулы УТ S7 и S11 взяты из вторичных источников, а не из самих требований.
    cases:
      - {when: rule_length <= 300 m, formula: 10.75 - ((300 m - rule_length) / 100 m) ^ 1.5}
      - {when: 300 m < rule_length <= 350 m, formula: "10.75"}
      - {when: rule_length > 350 m, formula: 10.75 - ((rule_length - 350 m) / 150 m) ^ 1.5}
    valid:
      - when: rule_length <= 500 m
        text: {en: the rule gives no wave load over 500 m, ru: при длине более 500 м волновая нагрузка не установлена}
    warn:
      - when: rule_length / breadth <= 5 or breadth / depth >= 2.5 or rule_length >= 500 m or block_coefficient < 0.6
        text:
          en: the proportions are among those to which the society gives special consideration (S11.1)
          ru: соотношения размерений относятся к тем, что являются предметом специального рассмотрения (S11.1)
      - when: ('bulk-carrier' in types) or ('oil-tanker' in types and rule_length >= 150 m)
        text:
          en: the Common Structural Rules may govern this ship in place of UR S11 (recalled)
          ru: вместо УТ S11 к судну могут применяться Общие правила МАКО по конструкции (приведено по памяти)
    examples:
      - {sample: section, value: 7.92157, does_not_say: special, source: 10.75 - 2 ^ 1.5}
      - {given: {rule_length: 300}, value: 10.75, source: The first two formulas meet}
      - {given: {rule_length: 325}, value: 10.75, source: Level}
      - {given: {rule_length: 350}, value: 10.75, source: The last two formulas meet}
      - {given: {rule_length: 365}, value: 10.71838, source: 10.75 - 0.1 ^ 1.5}
      - {given: {rule_length: 425}, value: 10.39645, source: 10.75 - 0.5 ^ 1.5}
      - {sample: section, given: {rule_length: 500}, value: 9.75, says: special, source: 10.75 - 1}
      - {sample: section, given: {rule_length: 499}, value: 9.75998, does_not_say: special,
         source: 10.75 - (149 / 150) ^ 1.5}
      - {given: {rule_length: 501}, value: undetermined, source: The formulas end at 500 m}
      - {sample: section, given: {breadth: 20, depth: 10}, value: 7.92157, says: special, source: L / B = 5}
      - {sample: section, given: {breadth: 19.9}, value: 7.92157, does_not_say: special, source: L / B 5.03; B / D 2.49}
      - {sample: section, given: {depth: 6.4}, value: 7.92157, says: special, source: B / D = 2.5}
      - {sample: section, given: {block_coefficient: 0.6}, value: 7.92157, does_not_say: special, source: On 0.6}
      - {sample: section, given: {block_coefficient: 0.59}, value: 7.92157, says: special, source: Under 0.6}
      - {sample: section, given: {types: [bulk-carrier]}, value: 7.92157, says: Common, source: From 90 m}
      - {given: {types: [oil-tanker], rule_length: 150}, value: 8.91288, says: Common, source: 10.75 - 1.5 ^ 1.5}
      - {given: {types: [oil-tanker], rule_length: 149}, value: 8.89448, does_not_say: Common,
         source: 10.75 - 1.51 ^ 1.5}
  modulus:
    title: {en: Section modulus, ru: Момент сопротивления сечения}
    clause: S11.3.1.1
    symbol: W
    unit: m3
    formula: min(inertia / (depth - neutral_axis), inertia / neutral_axis)
    assumption:
      en: The deck is at the moulded depth; continuous coamings are not allowed for.
      ru: Палуба принята на высоте борта; непрерывные комингсы не учитываются.
    examples:
      - {sample: section, value: 2.5, source: 10.5 / 4.2}
      - {sample: section, given: {neutral_axis: 5}, value: 2.1, source: 10.5 / 5}
  least_modulus:
    title: {en: Least section modulus, ru: Минимальный момент сопротивления}
    clause: S7
    symbol: W_min
    unit: m3
    empirical: {rule_length: m, breadth: m}
    formula: wave_coefficient * rule_length ^ 2 * breadth * (fullness + 0.7) * k / 1000000
    examples:
      - {sample: section, value: 2.1547, source: 7.92157 x 100 ^ 2 x 16 x 1.7 / 10 ^ 6}
      - {sample: section, given: {yield_stress: 315}, value: 1.6806, source: The same x 0.78}
  least_inertia:
    title: {en: Least inertia of the section, ru: Минимальный момент инерции}
    clause: S11.3.1.2
    symbol: I_min
    unit: m4
    empirical: {rule_length: m, breadth: m}
    formula: 3 * wave_coefficient * rule_length ^ 3 * breadth * (fullness + 0.7) / 100000000
    examples:
      - {sample: section, value: 6.4640, source: 3 x 7.92157 x 100 ^ 3 x 16 x 1.7 / 10 ^ 8}

criteria:
  least-modulus:
    title: {en: Section modulus amidships, ru: Момент сопротивления миделевого сечения}
    clause: S7
    require: modulus >= least_modulus
    unit: m3
    examples:
      - {sample: section, required: ">= 2.1547", actual: 2.5, outcome: pass, source: 10.5 / 4.2}
      - {sample: section, given: {inertia: 9}, outcome: fail, source: 9 / 4.2 = 2.14}
      - {sample: section, given: {length: 90}, outcome: pass, source: From 90 m}
      - {sample: section, given: {length: 89.9}, outcome: not-applicable, source: From 90 m}
      - {sample: section, given: {area: R1}, outcome: not-applicable, source: Unrestricted service}
      - {sample: section, given: {types: [container]}, outcome: not-applicable, source: UR S11A governs}
      - {sample: barge, outcome: not-applicable, source: No section}
  least-inertia:
    title: {en: Inertia of the section amidships, ru: Момент инерции миделевого сечения}
    clause: S11.3.1.2
    require: inertia >= least_inertia
    unit: m4
    examples:
      - {sample: section, required: ">= 6.464", outcome: pass, source: 3 x 7.92157 x 100 ^ 3 x 16 x 1.7 / 10 ^ 8}
      - {sample: section, given: {inertia: 6.4}, outcome: fail, source: Under 6.464}
