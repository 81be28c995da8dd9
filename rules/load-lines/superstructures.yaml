# Regulations 33 to 37: superstructures and trunks, and the deduction that they earn.
lists:
  superstructures:
    title: {en: Superstructures and trunks, ru: Надстройки и ящики}
    key: load_line.superstructures
    entry: part
    entry_title: {en: superstructure, ru: надстройка}
    evidence:
      judged_by: [summer-freeboard]
      text: {en: the freeboard must be judged, ru: надводный борт должен быть проверен}

inputs:
  part.kind:
    title: {en: Kind, ru: Вид}
    clause: "3(10)"
    type: choice
    choices: [forecastle, bridge, poop, quarterdeck, full, trunk]
    labels:
      forecastle: {en: forecastle, ru: бак}
      bridge: {en: bridge, ru: средняя надстройка}
      poop: {en: poop, ru: ют}
      quarterdeck: {en: raised quarterdeck, ru: возвышенный квартердек}
      full: {en: full superstructure, ru: сплошная надстройка}
      trunk: {en: trunk, ru: ящик}
    bounds:
      - holds: part.kind not in ['forecastle', 'full'] or part.fore >= fore_end - 1 % * length
        text:
          en: it must reach the forward perpendicular, at x = {fore_end}; otherwise it is a bridge or a poop
          ru: она должна доходить до носового перпендикуляра, x = {fore_end}; иначе это средняя надстройка или ют
      - holds: part.kind not in ['poop', 'full'] or part.aft <= aft_end + 5 % * length
        text:
          en: it must reach the after perpendicular, at x = {aft_end}; otherwise it is a bridge or a forecastle
          ru: она должна доходить до кормового перпендикуляра, x = {aft_end}; иначе это средняя надстройка или бак
      - holds: part.kind != 'quarterdeck' or part.aft <= aft_end + poop_length + 5 % * length
        text:
          en: it must run forward from the after perpendicular or from a poop; otherwise it is a bridge
          ru: он должен начинаться от кормового перпендикуляра или от юта; иначе это средняя надстройка
    examples:
      - {sample: lone-part, given: {part.kind: forecastle, part.extent: [90, 99]}, outcome: pass, source: 1 m short}
      - {sample: lone-part, given: {part.kind: full, part.extent: [0, 98.95]}, outcome: undetermined, source: 1.05 m}
      - {sample: lone-part, given: {part.kind: poop, part.extent: [5, 20]}, outcome: pass, source: 5 m short}
      - {sample: lone-part, given: {part.kind: poop, part.extent: [5.1, 20]}, outcome: undetermined, source: 5.1 m}
      - {sample: lone-part, given: {part.kind: quarterdeck, part.extent: [5, 40]}, outcome: pass, source: 5 m short}
      - {sample: lone-part, given: {part.kind: quarterdeck, part.extent: [5.1, 40]}, outcome: undetermined,
         source: 5.1 m short}
  part.extent:
    title: {en: Aft and fore ends, ru: Абсциссы кормового и носового концов}
    clause: "34"
    symbol: x
    type: numbers
    unit: m
    position: x
    bounds:
      - holds: count(part.extent) == 2 and part.aft < part.fore
        text: {en: "write it as [aft, fore]", ru: "запишите его как [корма, нос]"}
      - holds: part.aft >= aft_end - 15 % * length and part.fore <= fore_end + 15 % * length
        text:
          en: it lies outside the ship; measure in metres from the aft perpendicular
          ru: она выходит за пределы судна; отсчитывайте в метрах от кормового перпендикуляра
      - holds: sum(other.length_within(part.aft, part.fore) for other in superstructures) <= 1.001 * part.span
        text:
          en: it overlaps another; list only the tier that stands on the freeboard deck, and each length once
          ru: она перекрывает другую; указывайте только ярус на палубе надводного борта, и каждый участок один раз
    examples:
      - {sample: lone-part, given: {part.extent: [16, -2]}, outcome: undetermined, source: The ends are swapped}
      - {sample: lone-part, given: {part.extent: [16, 16]}, outcome: undetermined, source: It has no length}
      - {sample: lone-part, given: {part.extent: [-15, 115]}, outcome: pass, source: Overhangs of 15 m}
      - {sample: lone-part, given: {part.extent: [-15.1, 20]}, outcome: undetermined, source: 15.1 m aft}
      - {sample: lone-part, given: {part.extent: [90, 115.1]}, outcome: undetermined, source: 15.1 m forward}
      - {sample: hundred, given: {superstructures: [{extent: [0, 20]}, {extent: [19.98, 40]}]}, outcome: pass,
         source: 2 cm of rounding}
      - {sample: hundred, given: {superstructures: [{extent: [0, 20]}, {extent: [19.9, 40]}]}, outcome: undetermined,
         source: 10 cm are counted twice}
  part.height:
    title: {en: Least height at side, ru: Наименьшая высота у борта}
    clause: "3(10)"
    symbol: h
    unit: m
    above: 0
    bounds:
      holds: part.height <= 15 m
      text: &in-metres
        en: it is in metres; write 2.4 or 2400 mm
        ru: высота задаётся в метрах; напишите 2.4 или 2400 мм
    likely:
      holds: part.height <= 3.5 m
      text: &one-tier
        en: it is that of one tier, from the freeboard deck and not from the baseline
        ru: нужна высота одного яруса от палубы надводного борта, а не от основной плоскости
    examples:
      - {given: {part.height: 3.5}, outcome: pass, source: A high tier}
      - {given: {part.height: 3.6}, outcome: undetermined, source: It may be from the baseline}
      - {given: {part.height: 15 m}, outcome: pass, source: A garage}
      - {given: {part.height: 15.1 m}, outcome: undetermined, source: Higher than any tier}
  part.end_height:
    title: {en: Height at the perpendicular, ru: Высота на перпендикуляре}
    clause: "38(12)"
    symbol: h_e
    unit: m
    above: 0
    otherwise: part.height
    witness: {tolerance: 2.5 m, title: {en: its least height, ru: её наименьшая высота}}
    likely:
      holds: part.end_height <= part.height + 1 m
      text: *one-tier
    bounds:
      holds: part.end_height >= part.height
      text: {en: "'height' is the least height", ru: "'height' — наименьшая высота"}
    examples:
      - {given: {part.height: 2, part.end_height: 2}, outcome: pass, source: A parallel deck}
      - {given: {part.height: 2, part.end_height: 1.9}, outcome: undetermined, source: Below the least}
      - {given: {part.height: 2, part.end_height: 3}, outcome: pass, source: 1 m higher}
      - {given: {part.height: 2, part.end_height: 3.05}, outcome: undetermined, source: It may include the bulwark}
      - {given: {part.height: 2, part.end_height: 4.5 m}, outcome: pass, source: 2.5 m higher}
      - {given: {part.height: 2, part.end_height: 4.6 m}, outcome: undetermined, source: A second tier}
  part.breadth_ratio:
    title: {en: Breadth of a superstructure over the ship's, ru: Отношение ширины надстройки к ширине судна}
    clause: "35(2)"
    symbol: k_b
    above: 0
    max: 1
    default: 1
    descriptive: yes   # A ship that earns no deduction does not read it, though a trunk must give it.
    bounds:
      - holds: part.kind != 'trunk' or stated(part.breadth_ratio)
        text:
          en: a trunk needs its mean breadth over the ship's, as 'breadth_ratio'
          ru: для ящика нужно отношение его средней ширины к ширине судна, 'breadth_ratio'
      # Where the ship is narrow, 4 % of her greatest breadth is a greater share of the local one.
      - holds: part.kind == 'trunk' or part.breadth_ratio >= (if part.kind in ['bridge', 'full'] then 0.92 else 0.8)
        text:
          en: set in by over 4 % of the breadth, it is a deckhouse, which earns nothing, or a trunk
          ru: при отстоянии от борта более 4 % ширины это рубка, которая не учитывается, или ящик
    examples:
      - {given: {part.kind: poop}, value: 1, source: From side to side}
      - {given: {part.kind: bridge, part.breadth_ratio: 0.92}, outcome: pass, source: Regulation 3(10)}
      - {given: {part.kind: bridge, part.breadth_ratio: 0.91}, outcome: undetermined, source: Regulation 3(10)}
      - {given: {part.kind: poop, part.breadth_ratio: 0.8}, outcome: pass, source: On a narrow stern}
      - {given: {part.kind: poop, part.breadth_ratio: 0.79}, outcome: undetermined, source: A deckhouse}
  part.enclosed:
    title: {en: The superstructure is enclosed, ru: Надстройка закрытая}
    negated: {en: The superstructure is open, ru: Надстройка открытая}
    clause: "3(10)"
    type: flag
    default: yes
    trusted: A person attests its bulkheads and closures.
    examples:
      - {given: {part.kind: poop}, value: yes, source: An open one need not be listed}
  part.coaming_shortfall:
    title: {en: Shortfall of the coamings on a trunk, ru: Недостаток высоты комингсов на ящике}
    clause: "36(4)"
    symbol: δh
    unit: m
    min: 0
    default: 0
    trusted: It only lowers a trunk, and a person attests the coamings.

tables:
  standard_heights:
    title: {en: Standard height, ru: Стандартная высота}
    clause: "33"
    row_unit: m
    fields: {quarterdeck: m, other: m}
    between: linear
    outside: hold
    rows: {30: [0.9, 1.8], 75: [1.2, 1.8], 125: [1.8, 2.3]}
  full_deductions:
    title: {en: Deduction for a full superstructure, ru: Вычет на сплошную надстройку}
    clause: "37(1)"
    row_unit: m
    unit: mm
    between: linear
    outside: hold
    rows: {24: 350, 85: 860, 122: 1070}
  percentages:
    title: {en: Percentage of deduction, ru: Процент вычета}
    clause: "37(2)"
    unit: "%"
    between: linear
    outside: hold
    rows: {0: 0, 0.1: 7, 0.2: 14, 0.3: 21, 0.4: 31, 0.5: 41, 0.6: 52, 0.7: 63, 0.8: 75.3, 0.9: 87.7, 1: 100}

quantities:
  standard_height:
    title: {en: Standard height of a superstructure, ru: Стандартная высота надстройки}
    clause: "33"
    symbol: h_s
    unit: m
    formula: standard_heights.other(length)
    examples:
      - {given: {length: 84.6}, value: 1.896, source: 1.8 + 0.5 x 9.6 / 50}
      - {given: {length: 30}, value: 1.8, source: Table 33.1}
      - {given: {length: 125}, value: 2.3, source: Table 33.1}
  quarterdeck_height:
    title: {en: Standard height of a raised quarterdeck, ru: Стандартная высота возвышенного квартердека}
    clause: "33"
    symbol: h_q
    unit: m
    formula: standard_heights.quarterdeck(length)
    examples:
      - {given: {length: 45}, value: 1.000, source: 0.9 + 0.3 x 15 / 45}
      - {given: {length: 100}, value: 1.500, source: 1.2 + 0.6 x 25 / 50}
  part.aft:
    title: {en: Aft end, ru: Кормовой конец}
    symbol: x_1
    unit: m
    working: value
    formula: first(part.extent, 0)
  part.fore:
    title: {en: Fore end, ru: Носовой конец}
    symbol: x_2
    unit: m
    working: value
    formula: last(part.extent)
  part.span:
    title: {en: Whole length, ru: Полная длина}
    symbol: l
    unit: m
    working: hidden
    formula: part.fore - part.aft
  part.length_within:
    title: {en: Length between two sections, ru: Длина между двумя сечениями}
    symbol: l
    takes: {aft: m, fore: m}
    unit: m
    working: hidden
    formula: max(min(part.fore, fore) - max(part.aft, aft), 0)
  part.is_superstructure:
    title: {en: It is an enclosed superstructure, ru: Это закрытая надстройка}
    negated: {en: "It is a trunk, or is not enclosed", ru: Это ящик или открытая надстройка}
    working: hidden
    formula: part.enclosed and part.kind != 'trunk'
  part.length:
    title: {en: Length within L, ru: Длина в пределах L}
    clause: "34(1)"
    symbol: S
    unit: m
    formula: part.length_within(aft_end, fore_end)
    examples:
      - {sample: lone-part, given: {part.extent: [-2, 16]}, value: 16, source: The overhang does not count}
      - {sample: lone-part, given: {part.extent: [92, 104]}, value: 8, source: The overhang does not count}
  part.height_ratio:
    title: {en: Height over the standard, ru: Отношение высоты к стандартной}
    symbol: r
    cases:
      - {when: part.kind == 'quarterdeck', clause: "35(4)", formula: "min(part.height / quarterdeck_height, 1)"}
      - when: part.kind == 'trunk'
        clause: "36(4)"
        formula: clamp((part.height - part.coaming_shortfall) / standard_height, 0, 1)
      - {when: otherwise, clause: "35(3)", formula: "min(part.height / standard_height, 1)"}
    examples:
      - {sample: lone-part, given: {part.kind: poop, part.height: 1.64}, value: 0.8, source: 1.64 / 2.05}
      - {sample: lone-part, given: {part.kind: poop, part.height: 2.6}, value: 1, source: No gain above the standard}
      - {sample: lone-part, given: {part.kind: quarterdeck, part.height: 1.2}, value: 0.8, source: 1.2 / 1.5}
      - {sample: lone-part, given: {part.kind: quarterdeck, part.height: 2}, value: 1, source: No gain}
      - {sample: lone-part, given: {part.kind: trunk, part.height: 2.24, part.coaming_shortfall: 0.6}, value: 0.8,
         source: (2.24 - 0.6) / 2.05}
      - {sample: lone-part, given: {part.kind: trunk, part.height: 3}, value: 1, source: No gain}
  part.is_efficient_trunk:
    title: {en: It is a trunk that counts, ru: Это учитываемый ящик}
    negated: {en: It is no trunk that counts, ru: Это не учитываемый ящик}
    clause: "36(1)"
    formula: >-
      part.kind == 'trunk' and part.enclosed and part.breadth_ratio >= 0.6
      and (enclosed_length > 0 or part.length >= 0.6 * length)
    examples:
      - {sample: lone-part, given: {part.kind: trunk, part.extent: [20, 80], part.breadth_ratio: 0.6}, value: yes,
         source: 0.6 B and 0.6 L}
      - {sample: lone-part, given: {part.kind: trunk, part.extent: [20, 80], part.breadth_ratio: 0.59}, value: no,
         source: Too narrow}
      - {sample: lone-part, given: {part.kind: trunk, part.extent: [20, 79], part.breadth_ratio: 0.6}, value: no,
         source: Too short for a ship with no superstructure}
      - {sample: lone-part, given: {part.kind: trunk, part.extent: [20, 50], part.breadth_ratio: 0.6,
         enclosed_length: 9},
         value: yes, source: The ship has a superstructure}
  part.counted_length:
    title: {en: Length that counts, ru: Учитываемая длина}
    symbol: S_c
    unit: m
    working: hidden
    cases:
      - when: part.enclosed and part.kind == 'quarterdeck'
        clause: "35(4)"
        formula: part.length_within(aft_end, aft_end + 0.6 * length)
      - {when: otherwise, formula: if part.is_superstructure or part.is_efficient_trunk then part.length else 0}
  part.effective_length:
    title: {en: Effective length, ru: Расчётная длина}
    clause: "35"
    symbol: E
    unit: m
    formula: part.counted_length * part.height_ratio * part.breadth_ratio
    examples:
      - {sample: lone-part, given: {part.kind: bridge, part.extent: [40, 60], part.height: 1.64,
         part.breadth_ratio: 0.95},
         value: 15.2, source: 20 x 0.8 x 0.95}
      - {sample: lone-part, given: {part.kind: quarterdeck, part.extent: [-3, 70], part.height: 1.2}, value: 48,
         source: 60 x 0.8}
      - {sample: lone-part, given: {part.kind: trunk, part.extent: [10, 90], part.height: 1.64,
         part.breadth_ratio: 0.7},
         value: 44.8, source: 80 x 0.8 x 0.7}
      - {sample: lone-part, given: {part.kind: poop, part.extent: [0, 20], part.height: 2.4, part.enclosed: no},
         value: 0, source: Regulation 35(5)}
  enclosed_length:
    title: {en: Length of enclosed superstructures, ru: Длина закрытых надстроек}
    clause: "38(14)"
    symbol: ΣS
    unit: m
    formula: sum(part.length for part in superstructures where part.is_superstructure)
    examples:
      - {sample: coaster, value: 24.5, source: 16 + 8.5}
      - {sample: tanker, value: 66, source: 36 + 14 + 16}
  effective_length:
    title: {en: Effective length of superstructures, ru: Расчётная длина надстроек}
    clause: "35"
    symbol: E_s
    unit: m
    formula: sum(part.effective_length for part in superstructures where part.is_superstructure)
    examples:
      - {sample: tanker, value: 64.6, source: 36 + 0.9 x 14 + 16}
  trunk_length:
    title: {en: Effective length of trunks, ru: Расчётная длина ящиков}
    clause: "36(2)"
    symbol: E_t
    unit: m
    formula: sum(part.effective_length for part in superstructures where part.kind == 'trunk')
  poop_length:
    title: {en: Length of the poop, ru: Длина юта}
    symbol: S_p
    unit: m
    formula: sum(part.length for part in superstructures where part.kind == 'poop')
  forecastle_length:
    title: {en: Effective length of the forecastle, ru: Расчётная длина бака}
    clause: "37(3)"
    symbol: E_f
    unit: m
    formula: sum(part.effective_length for part in superstructures where part.kind in ['forecastle', 'full'])
  covered_share:
    title: {en: Effective length over L, ru: Относительная расчётная длина надстроек и ящиков}
    clause: "37(2)"
    symbol: e
    formula: if trunk_length == 0 then effective_length / length else (effective_length + trunk_length) / length
    examples:
      - {given: {length: 100, effective_length: 20, trunk_length: 30}, value: 0.5, source: (20 + 30) / 100}
  full_deduction:
    title: {en: Deduction for a full superstructure, ru: Вычет на сплошную надстройку}
    clause: "37(1)"
    symbol: δF_100
    unit: mm
    formula: full_deductions(length)
    examples:
      - {sample: published-sheet, value: 1028.13, source: The published sheet}
      - {given: {length: 54.5}, value: 605.0, source: Midway from 350 to 860}
  superstructure_deduction:
    title: {en: Deduction for superstructures and trunks, ru: Вычет на надстройки и ящики}
    clause: "37"
    symbol: δF_E
    unit: mm
    formula: percentage * full_deduction
    examples:
      - {sample: tanker, value: 304.64, source: 28.471 % of 1070}
  percentage_sum:
    # No criterion reads it. Its example holds the whole table against the printed one.
    title: {en: Sum of the percentages, ru: Сумма процентов}
    unit: "%"
    working: hidden
    formula: sum(percentages(tenths / 10) for tenths in steps(1, 10, 1)) + percentages(0.95)
    examples:
      - {value: 585.85, source: "The row of table 37.1, which is 492, and midway from 87.7 to 100"}
