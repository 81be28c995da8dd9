# Regulations 27 to 32-1 and 40: the least summer freeboard.
inputs:
  unmanned_barge:
    title:
      en: The ship is an unmanned barge with only small gasketed openings
      ru: Судно — баржа без экипажа с небольшими герметичными люками
    negated: {en: The ship is no unmanned barge, ru: Судно не является баржей без экипажа}
    key: load_line.unmanned_barge
    clause: "27(14)"
    type: flag
    default: no
    bounds:
      - holds: >-
          not unmanned_barge or (first_given(passengers, 0) == 0
          and (is_any_tanker or all(type in ['pontoon', 'dry-cargo', 'timber', 'container'] for type in types)))
        text:
          en: the ship's types or passengers are not those of a barge
          ru: тип судна или пассажиры не отвечают барже
      - holds: not unmanned_barge or freeboard_type != 'B+'
        text:
          en: type B+ has cargo hatchways with portable covers, which are no small gasketed openings
          ru: у типа «В+» грузовые люки со съёмными крышками, а не небольшие герметичные отверстия
      - holds: >-
          not unmanned_barge or not has_reduced_freeboard
          or all(type not in ['pontoon', 'timber', 'container'] for type in types)
        text:
          en: a barge with deck cargo may have only the freeboard of an ordinary type B
          ru: барже с палубным грузом назначается только обычный надводный борт типа «В»
    examples:
      - {value: no, source: A ship that does not say so earns no relief}
      - {given: {unmanned_barge: yes, types: [pontoon]}, outcome: pass, source: Regulation 27(14)}
      - {given: {unmanned_barge: yes, types: [tug]}, outcome: undetermined, source: A tug is propelled}
      - {given: {unmanned_barge: yes, types: [dry-cargo], freeboard_type: B+}, outcome: undetermined,
         source: Regulation 27(14)}
      - {given: {unmanned_barge: yes, types: [pontoon], freeboard_type: B-100}, outcome: undetermined,
         source: Regulation 27(14)}
      - {given: {unmanned_barge: yes, types: [dry-cargo], freeboard_type: B-60}, outcome: pass,
         source: Its cargo is below the deck}
  recess_volume:
    title: {en: Volume of recesses in the freeboard deck, ru: Объём рецессов в палубе надводного борта}
    key: load_line.recess_volume
    clause: "32-1"
    symbol: V_r
    unit: m3
    min: 0
    default: 0
    bounds: recess_volume < length * breadth * depth
    examples:
      - {sample: hundred, given: {recess_volume: 12000}, outcome: undetermined, source: 100 x 15 x 8}
      - {sample: hundred, given: {recess_volume: 100}, outcome: pass, source: A small well}
  rule_waterplane:
    title: {en: Waterplane area at 85 % of the depth, ru: Площадь ватерлинии при осадке 85 % высоты борта}
    key: load_line.waterplane_area
    clause: "32-1"
    symbol: A_w
    unit: m2
    above: 0
    otherwise: form.waterplane
    asked: yes
    witness: {tolerance: 2 % * rule_waterplane, safe: lower, title: {en: the hull, ru: корпус}}
    bounds: rule_waterplane <= 1.1 * length * breadth
    examples:
      - {sample: hundred, given: {rule_waterplane: 1650}, outcome: pass, source: 1.1 x 1500}
      - {sample: hundred, given: {rule_waterplane: 1651}, outcome: undetermined, source: 1.1 x 1500}
      - {given: {rule_waterplane: 1000, form.waterplane: 980}, outcome: pass, source: 2 % more}
      - {given: {rule_waterplane: 1000, form.waterplane: 979}, outcome: undetermined, source: 2.1 % more}

quantities:
  type_a_freeboard:
    title: {en: Tabular freeboard of type A, ru: Табличный надводный борт типа «А»}
    clause: "28(1)"
    symbol: F_A
    unit: mm
    # That the tables of 1966 are those of 2005 is borne out by published calculations at two lengths only.
    certainty: recalled
    cases:
      - {when: length <= 365 m, formula: table_a(length)}
      - when: 365 m < length < 400 m
        empirical: {length: m}
        formula: 221 + 16.10 * length - 0.02 * length ^ 2
        assumption: &long-ships
          en: Above 365 m the Administration decides. The formula is that of the Register's guidelines, 4.1.
          ru: При длине более 365 м решает Администрация. Формула взята из Руководства Регистра, 4.1.
      - {when: length >= 400 m, formula: 3460 mm, assumption: *long-ships}
    examples:
      - {sample: tanker, value: 2299.2, source: 2294 + 0.4 x 13}
      - {given: {length: 364}, value: 3432.0, source: Table 28.1}
      - {given: {length: 380}, value: 3451.0, source: 221 + 6118 - 2888}
      - {given: {length: 410}, value: 3460.0, source: "The Register's guidelines, table 4.1.2.3"}
      - {given: {length: 400}, value: 3460.0, source: "The Register's guidelines, table 4.1.2.3"}
      - {given: {length: 365}, value: 3433.0, source: Table 28.1}
  type_b_freeboard:
    title: {en: Tabular freeboard of type B, ru: Табличный надводный борт типа «В»}
    clause: "28(2)"
    symbol: F_B
    unit: mm
    certainty: recalled
    cases:
      - {when: length <= 365 m, formula: table_b(length)}
      - when: 365 m < length < 400 m
        empirical: {length: m}
        formula: 23 * length - 0.0188 * length ^ 2 - 587
        assumption: *long-ships
      - {when: length >= 400 m, formula: 5605 mm, assumption: *long-ships}
    examples:
      - {sample: published-sheet, value: 1578.71, source: The published sheet}
      - {given: {length: 31.119}, value: 259.07, source: A published student's calculation}
      - {given: {length: 365}, value: 5303.0, source: Table 28.2}
      - {given: {length: 380}, value: 5438.28, source: 8740 - 2714.72 - 587}
      - {given: {length: 400}, value: 5605.0, source: "The Register's guidelines, table 4.1.3.2"}
      - {given: {length: 410}, value: 5605.0, source: "The Register's guidelines, table 4.1.3.2"}
  tabular_freeboard:
    title: {en: Tabular freeboard, ru: Табличный надводный борт}
    symbol: F_0
    unit: mm
    cases:
      - {when: freeboard_type == 'A', clause: "27(4)", formula: type_a_freeboard}
      - {when: "freeboard_type in ['B', 'B+']", clause: "27(5)", formula: type_b_freeboard}
      - when: freeboard_type == 'B-60'
        clause: "27(9)"
        formula: type_b_freeboard - 0.6 * (type_b_freeboard - type_a_freeboard)
      - {when: freeboard_type == 'B-100', clause: "27(10)", formula: type_a_freeboard}
    examples:
      - {sample: coaster, value: 970.8, source: 960 + 0.6 x 18}
      - {given: {length: 200, freeboard_type: B-60}, value: 2872.8, source: 3264 - 0.6 x (3264 - 2612)}
      - {given: {length: 200, freeboard_type: B-100}, value: 2612, source: Table 28.1}
  hatch_increase:
    title: {en: Increase for portable hatch covers, ru: Надбавка за съёмные люковые крышки}
    clause: "27(6)"
    symbol: δF_h
    unit: mm
    formula: if freeboard_type == 'B+' then table_increase(length) else 0
    valid:
      - when: freeboard_type != 'B+' or length <= 200 m
        text:
          en: above 200 m the Administration decides the increase for portable hatch covers
          ru: при длине более 200 м надбавку за съёмные люковые крышки устанавливает Администрация
    examples:
      - {given: {length: 60, freeboard_type: B+}, value: 50, source: Table 27.1}
      - {given: {length: 108.5, freeboard_type: B+}, value: 51.0, source: Midway from 50 to 52}
      - {given: {length: 200, freeboard_type: B+}, value: 358, source: Table 27.1}
      - {given: {length: 201, freeboard_type: B+}, value: undetermined, says: Administration, source: Table 27.1}
      - {given: {length: 201, freeboard_type: B}, value: 0, source: Steel covers}
  short_ship_term:
    title: {en: Increase for a short ship of type B, ru: Надбавка для судна типа «В» длиной менее 100 м}
    clause: "29"
    symbol: δF_L
    unit: mm
    cases:
      - when: length < 100 m and effective_length < 0.35 * length
        empirical: {length: m, effective_length: m}
        formula: 7.5 * (100 - length) * (0.35 - effective_length / length)
      - {when: otherwise, formula: 0 mm}
    examples:
      - {sample: coaster, value: 6.98, source: 7.5 x 15.4 x (0.35 - 24.5 / 84.6)}
      - {given: {length: 31.119, effective_length: 9.7}, value: 19.79, within: 0.01,
         source: A published student's calculation}
      - {given: {length: 96, effective_length: 0}, value: 10.50, source: 7.5 x 4 x 0.35}
      - {given: {length: 104, effective_length: 0}, value: 0, source: Over 100 m}
      - {given: {length: 60, effective_length: 20.4}, value: 3.00, source: 7.5 x 40 x 0.01}
      - {given: {length: 60, effective_length: 21.6}, value: 0, source: Over 35 %}
    unpinned:
      length < 100 m: the formula gives nil there
      effective_length < 0.35 * length: the formula gives nil there
  short_ship_increase:
    title: {en: Increase for a ship under 100 m, ru: Надбавка для судна длиной менее 100 м}
    clause: "29"
    symbol: δF_L
    unit: mm
    working: hidden
    formula: if freeboard_type == 'A' then 0 else short_ship_term
    examples:
      - {given: {length: 60, effective_length: 0, freeboard_type: A}, value: 0, source: Only type B has it}
  block_factor:
    title: {en: Factor for the block coefficient, ru: Множитель на коэффициент общей полноты}
    clause: "30"
    symbol: f_1
    formula: if block > 0.68 then (block + 0.68) / 1.36 else 1
    examples:
      - {sample: coaster, value: 1.07353, source: 1.46 / 1.36}
      - {given: {freeboard_block: 0.66}, value: 1, source: No correction}
      - {given: {freeboard_block: 0.70}, value: 1.01471, source: 1.38 / 1.36}
      - {given: {freeboard_block: 1.04}, value: 1.26471, editions: [1966], source: 1.72 / 1.36}
    unpinned: {block > 0.68: the formula gives 1 there}
  basic_freeboard:
    title: {en: Freeboard corrected for fullness, ru: Надводный борт с поправкой на полноту}
    clause: "30"
    symbol: F_1
    unit: mm
    cases:
      - when: freeboard_type == 'B+'
        formula: (tabular_freeboard + hatch_increase + short_ship_increase) * block_factor
        assumption:
          en: The increase for hatch covers is multiplied too, as in the Register's guidelines, 4.4.3.
          ru: Надбавка за люковые крышки также умножается, как в Руководстве Регистра, 4.4.3.
      - {when: otherwise, formula: (tabular_freeboard + short_ship_increase) * block_factor}
    examples:
      - {sample: coaster, value: 1049.67, source: (970.8 + 6.98) x 1.07353}
      - {sample: coaster, given: {freeboard_type: B+}, value: 1103.35, source: (970.8 + 50 + 6.98) x 1.07353}
      - {sample: published-sheet, value: 1763.28, within: 0.08, source: "The published sheet, which rounds Cb to 0.839"}
  depth_rate:
    title: {en: Correction for each metre of depth, ru: Поправка на каждый метр высоты борта}
    clause: "31(1)"
    symbol: R
    unit: mm/m
    empirical: {length: m}
    formula: if length < 120 then length / 0.48 else 250
    examples:
      - {given: {length: 114}, value: 237.5, source: 114 / 0.48}
      - {given: {length: 126}, value: 250, source: Regulation 31(1)}
    unpinned: {length < 120: both branches give 250 there}
  part.covering_length:
    title: {en: Length that it covers, ru: Перекрываемая длина}
    symbol: S
    unit: m
    working: hidden
    formula: if part.is_superstructure or part.is_efficient_trunk then part.length else 0
  covering_length:
    title: {en: Length of superstructures and trunks, ru: Длина надстроек и ящиков}
    clause: "31(2)"
    symbol: ΣS_c
    unit: m
    formula: sum(part.covering_length for part in superstructures)
    examples:
      - sample: hundred
        given: {superstructures: [{kind: poop, extent: [0, 20]}, {kind: bridge, extent: [40, 60], enclosed: no}]}
        value: 20
        source: An open superstructure covers nothing
  covered_amidships:
    title: {en: Length of superstructures within 0.6 L amidships, ru: "Длина надстроек на 0,6 L в средней части"}
    clause: "31(2)"
    symbol: S_m
    unit: m
    formula: >-
      sum(part.length_within(amidships - 0.3 * length, amidships + 0.3 * length)
      for part in superstructures where part.is_superstructure)
    examples:
      - {sample: tanker, value: 15.52, source: 36 - 34.48 + 14}
      - {sample: hundred, given: {superstructures: [{kind: full, extent: [0, 100]}]}, value: 60.0, source: 0.6 L}
  earns_depth_reduction:
    title:
      en: Superstructures or trunks earn a reduction for depth
      ru: Надстройки или ящики дают вычет на высоту борта
    negated: {en: No reduction for depth is earned, ru: Вычет на высоту борта не допускается}
    clause: "31(2)"
    formula: covered_amidships >= 0.6 * length or covering_length >= length
    examples:
      - {given: {length: 100, covered_amidships: 60, covering_length: 60}, value: yes, source: Regulation 31(2)}
      - {given: {length: 100, covered_amidships: 59, covering_length: 99}, value: no, source: Regulation 31(2)}
      - {given: {length: 100, covered_amidships: 0, covering_length: 100}, value: yes, source: A complete trunk}
  mean_height_ratio:
    title: {en: Mean height of superstructures over the standard, ru: Средняя относительная высота надстроек}
    clause: "31(3)"
    symbol: r_m
    formula: sum(part.covering_length * part.height_ratio for part in superstructures) / covering_length
    assumption:
      en: Heights are averaged by length, as in the Register's guidelines, 4.4.4.2.
      ru: Высоты осредняются по длине, как в Руководстве Регистра, 4.4.4.2.
  depth_correction:
    title: {en: Correction for depth, ru: Поправка на высоту борта}
    symbol: f_2
    unit: mm
    cases:
      - {when: freeboard_depth >= length / 15, clause: "31(1)", formula: (freeboard_depth - length / 15) * depth_rate}
      - when: otherwise
        clause: "31(2)"
        formula: if earns_depth_reduction then (freeboard_depth - length / 15) * depth_rate * mean_height_ratio else 0
    examples:
      - {sample: published-sheet, value: 109.48, source: The published sheet}
      - {given: {length: 31.119, freeboard_depth: 3.698}, value: 105.25, source: A published student's calculation}
      - {sample: hundred, given: {depth: 6.5}, value: 0, source: A flush deck earns no reduction}
      - sample: hundred
        given:
          {depth: 6, superstructures: [{kind: poop, extent: [0, 20], height: 2.4},
                                       {kind: trunk, extent: [20, 100], height: 1.025, breadth_ratio: 0.7}]}
        value: -83.33
        source: (6 - 6.6667) x 208.33 x (20 + 0.5 x 80) / 100
    unpinned: {freeboard_depth >= length / 15: both cases give nil there}
  recess_correction:
    title: {en: Correction for recesses, ru: Поправка на рецессы}
    clause: "32-1"
    symbol: δF_r
    unit: mm
    cases:
      - {when: recess_volume == 0, formula: 0 mm}
      - when: otherwise
        formula: recess_volume / rule_waterplane
        certainty: recalled
        assumption:
          en: The text of 1966 has no correction for a recess. That of 2005 is applied, as it only adds.
          ru: >-
            В тексте 1966 года поправки на рецесс нет. Применена поправка 2005 года, так как она лишь
            увеличивает борт.
    examples:
      - {given: {recess_volume: 30, rule_waterplane: 1200}, value: 25, source: 30 / 1200}
      - {value: 0, source: No recess}
  corrected_freeboard:
    title: {en: Freeboard with its corrections, ru: Надводный борт с поправками}
    clause: "40(1)"
    symbol: F_2
    unit: mm
    formula: basic_freeboard + depth_correction - superstructure_deduction + sheer_correction + recess_correction
    examples:
      - {sample: tanker, given: {recess_volume: 40, rule_waterplane: 4000}, value: 2984.84, source: 2974.84 + 10}
  barge_factor:
    title: {en: Factor for an unmanned barge, ru: Множитель для баржи без экипажа}
    clause: "27(14)"
    symbol: k_u
    formula: 1 - 25 %
    assumption:
      en: The reduction is taken off the corrected freeboard, before the least of regulation 40(2).
      ru: Уменьшение применяется к исправленному надводному борту до ограничения по правилу 40(2).
  freeboard_floor:
    title: {en: Least freeboard of any ship, ru: Наименьший допустимый надводный борт}
    clause: "40(2)"
    symbol: F_low
    unit: mm
    formula: if freeboard_type == 'B+' then 150 mm else 50 mm
  geometric_freeboard:
    title: {en: Least freeboard from the deck, ru: Минимальный надводный борт от палубы}
    clause: "40(2)"
    symbol: F_3
    unit: mm
    formula: max(if unmanned_barge then barge_factor * corrected_freeboard else corrected_freeboard, freeboard_floor)
    examples:
      - {given: {corrected_freeboard: 20, freeboard_type: B}, value: 50, source: Regulation 40(2)}
      - {given: {corrected_freeboard: 20, freeboard_type: B+}, value: 150, source: Regulation 40(2)}
      - {given: {corrected_freeboard: 1000, freeboard_type: B, unmanned_barge: yes}, value: 750, source: 25 % less}
  deck_line_correction:
    title: {en: Correction for the position of the deck line, ru: Поправка на положение палубной линии}
    clause: "32"
    symbol: δF_dl
    unit: mm
    formula: if stated(deck_line) then deck_line - freeboard_depth else 0
  least_freeboard:
    title: {en: Minimum summer freeboard, ru: Минимальный летний надводный борт}
    clause: "40(1)"
    symbol: F_min
    unit: mm
    formula: geometric_freeboard + deck_line_correction
  assigned_freeboard:
    title: {en: Assigned summer freeboard, ru: Назначенный летний надводный борт}
    clause: "3(8)"
    symbol: F
    unit: mm
    formula: deck_line - summer_draught
  deepest_summer_draught:
    title: {en: Deepest summer draught by the minimum freeboard, ru: Наибольшая летняя осадка по минимальному борту}
    clause: "40(1)"
    symbol: d_F
    unit: m
    formula: freeboard_depth - geometric_freeboard
    examples:
      - {sample: tanker, value: 11.643, source: 14.618 - 2.97484}

criteria:
  summer-freeboard:
    title: {en: Summer freeboard, ru: Летний надводный борт}
    clause: "40(1)"
    require: assigned_freeboard >= least_freeboard
    unit: mm
    headline: yes
    advice:
      en: The summer draught may be at most {deepest_summer_draught}.
      ru: Летняя осадка может быть не более {deepest_summer_draught}.
    examples:
      - {sample: coaster, actual: 1612, required: ">= 1319.67", outcome: pass, editions: [1966],
         source: 1049.67 + 277.07 - 124.04 + 116.98}
      - {sample: coaster, actual: 1612, required: ">= 1270.05", outcome: pass, editions: [2005],
         source: 1049.67 + 277.07 - 173.66 + 116.98}
      - {sample: tanker, actual: 3218, required: ">= 2974.84", outcome: pass, source: 2518.98 + 781.17 - 304.64 - 20.67}
      - {sample: tanker, given: {summer_draught: 11.65}, outcome: fail, says: "11.643", source: 2968 mm}
      - {sample: tanker, given: {deck_line: 14.418}, actual: 3018, required: 2774.84, outcome: pass,
         source: Regulation 32}
      - {sample: published-sheet, given: {summer_draught: 6, percentage: 16.977}, required: 2070, within: 0.5,
         outcome: pass, source: "The published sheet, with the percentage that it reads"}
  reduced-freeboard:
    title: {en: Length of a ship with reduced freeboard, ru: Длина судна с уменьшенным надводным бортом}
    clause: "27(8)"
    applies: has_reduced_freeboard
    reason: {en: the ship is not of type B-60 or B-100, ru: судно не относится к типам «В-60» и «В-100»}
    require: length > 100 m
    auxiliary: yes
    examples:
      - {given: {freeboard_type: B-60, length: 100}, required: "> 100", outcome: fail, source: Over 100 m}
      - {given: {freeboard_type: B-100, length: 101}, outcome: pass, source: Over 100 m}
      - {given: {freeboard_type: B, length: 80}, outcome: not-applicable, source: No reduction is taken}

reports:
  freeboard-terms:
    title: {en: "Minimum summer freeboard, term by term", ru: Расчёт минимального летнего надводного борта}
    clause: "40(1)"
    show: [tabular_freeboard, hatch_increase, short_ship_increase, block_factor, basic_freeboard, depth_correction,
           superstructure_deduction, sheer_correction, recess_correction, deck_line_correction, least_freeboard,
           assigned_freeboard, deepest_summer_draught]
