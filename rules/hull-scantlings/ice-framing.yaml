# Framing in the ice regions, by plastic moduli.
inputs:
  member.clamped_supports:
    title: {en: Clamped supports of two adjacent frames, ru: Число защемлённых опор двух соседних шпангоутов}
    type: integer
    symbol: j
    min: 0
    max: 4
    descriptive: yes
    trusted: Only the drawings show them, and they must be given.
  member.support_factor:
    title:
      en: Factor of the clamped supports (missing from the source)
      ru: Коэффициент при числе защемлённых опор (в источнике утрачен)
    clause: 3.10.4.3
    symbol: x
    above: 0
    max: 0.25
    descriptive: yes
    trusted: It stands for a figure that the source has lost, and its range is fixed.
  member.free_ends:
    title: {en: Free ends of two adjacent frames, ru: Число свободных концов двух соседних шпангоутов}
    type: integer
    symbol: k_1
    min: 0
    max: 2
    descriptive: yes
    trusted: Only the drawings show them, and they must be given.
  member.spreader:
    title: {en: Load-distributing stringer, ru: Разносящий стрингер}
    type: choice
    choices: [none, intercostal, continuous]
    labels:
      intercostal: {en: intercostal, ru: интеркостельный}
      continuous: {en: continuous, ru: непрерывный}
    default: none
    descriptive: yes
    trusted: Only the drawings show it. The default is the strictest.
  member.frames:
    title: {en: Frames between web frames, ru: Число шпангоутов между рамными}
    type: integer
    symbol: n
    min: 1
    descriptive: yes
    likely: {holds: member.frames <= 30, text: {en: the value is seldom over 30, ru: значение редко бывает больше 30}}
    examples:
      - {given: {member.frames: 30}, outcome: pass, source: On the margin}
      - {given: {member.frames: 31}, outcome: undetermined, source: Past the margin}
  member.stringers:
    title: {en: Number of load-carrying stringers, ru: Число несущих стрингеров}
    type: integer
    min: 1
    descriptive: yes
    likely:
      holds: member.stringers <= 10
      text: {en: the value is seldom over 10, ru: значение редко бывает больше 10}
    examples:
      - {given: {member.stringers: 10}, outcome: pass, source: On the margin}
      - {given: {member.stringers: 11}, outcome: undetermined, source: Past the margin}
  member.lost_modulus:
    title:
      en: Plastic modulus of a deep member required for ice (the formula is missing from the source)
      ru: Предельный момент сопротивления рамной связи по льду; формула утрачена
    symbol: {en: W_ice, ru: W_л}
    key: required_ice_modulus
    unit: cm3
    above: 0
    likely:
      holds: member.lost_modulus >= 10 cm3
      text: {en: "the value is seldom under {10 cm3 | cm3}", ru: "значение редко бывает меньше {10 cm3 | cm3}"}
    examples:
      - {given: {member.lost_modulus: 10}, outcome: pass, source: On the margin}
      - {given: {member.lost_modulus: 9.5}, outcome: undetermined, source: Past the margin}
  member.lost_area:
    title:
      en: Web area of a web frame required for ice (the formula is missing from the source)
      ru: Площадь стенки рамного шпангоута по льду; формула утрачена
    symbol: {en: A_ice, ru: A_л}
    key: required_ice_web_area
    unit: cm2
    above: 0
    likely:
      holds: member.lost_area >= 1 cm2
      text: {en: "the value is seldom under {1 cm2 | cm2}", ru: "значение редко бывает меньше {1 cm2 | cm2}"}
    examples:
      - {given: {member.lost_area: 1}, outcome: pass, source: On the margin}
      - {given: {member.lost_area: 0.95}, outcome: undetermined, source: Past the margin}

tables:
  flange_factors:
    title: {en: Factors of the flange's width in an ice region, ru: Коэффициенты ширины пояска по льду}
    clause: 3.10.4.4, 3.10.4.5
    certainty: recalled
    fields: {a1: "", a2: "", a3: ""}
    rows: {stringer: [0.0165, 2.6, 7.5], plain: [0.0182, 2.6, 10], stiffened: [0.0039, 1.4, 5]}

quantities:
  member.plastic_modulus:
    title: {en: Plastic modulus, ru: Предельный момент сопротивления}
    clause: Guide (3.3)
    symbol: W_p
    unit: cm3
    formula: member.web_height * (member.area - member.web_area / 2)
  member.ice_web:
    title: {en: "Area of the web, less holes", ru: Площадь стенки за вычетом вырезов}
    symbol: A_w
    unit: cm2
    formula: (member.web_height - member.cut_out) * member.thickness
  member.end_factor:
    title: {en: Factor for the frame's ends, ru: Коэффициент закрепления концов шпангоута}
    clause: 3.10.4.3
    symbol: F
    cases:
      - {when: member.free_ends > 0, formula: 0.5}
      - {when: otherwise, formula: 1}
  member.fixity:
    title: {en: Restraint of the frame, ru: Степень защемления шпангоута}
    clause: 3.10.4.3
    symbol: k_f
    formula: member.end_factor + member.clamped_supports * member.support_factor
  member.loaded_share:
    title: {en: Share of the span that the ice loads, ru: Нагруженная льдом доля пролёта}
    clause: 3.10.4.3
    symbol: β
    formula: member.ice_height / member.span
  member.ice_modulus:
    title: {en: Plastic modulus required for ice, ru: Требуемый предельный момент сопротивления}
    symbol: {en: W_ice, ru: W_л}
    unit: cm3
    empirical: {member.lost_modulus: cm3, member.ice_pressure: kPa, member.ice_breadth: m, member.span: m,
                member.yield: MPa, member.ice_height: m, member.spacing: m}
    cases:
      - {when: member.form == 'web', clause: "3.10.4.4, 3.10.4.5", formula: member.lost_modulus}
      - when: member.lengthwise
        clause: 3.10.4.6
        certainty: recalled
        formula: 101 * member.ice_pressure * member.ice_breadth * member.span ^ 2 / member.yield
      - when: otherwise
        clause: 3.10.4.3
        formula: >-
          288 * member.ice_pressure * member.ice_height * member.spacing * member.span * (1 - 0.5 * member.loaded_share)
          / (member.yield * member.fixity)
    examples:
      - sample: patch
        given: {member.kind: side-longitudinal, member.ice_breadth: 0.3}
        value: 601.19
        source: 101 x 1000 x 0.3 x 2.5^2 / 315
      - {sample: patch, given: {member.kind: stringer}, value: undetermined, source: The guide's formula is lost}
  member.spread:
    title: {en: Spread of the load between frames, ru: Распределение нагрузки между шпангоутами}
    clause: 3.10.4.3
    symbol: ζ
    formula: (member.spacing / member.span) ^ 2 / (2 * member.loaded_share)
  member.frame_share:
    title: {en: Share of the load that one frame takes, ru: Доля нагрузки на один шпангоут}
    clause: 3.10.4.3
    certainty: recalled
    symbol: k_3
    formula: max(0.7, 1 / (1 + member.spread + sqrt(2 * member.spread) * member.loaded_share ^ 2.5))
    examples:
      - sample: patch
        given: {member.span: 1}
        value: 0.814277
        source: 1 / (1 + 0.35^2 / 1.2 + sqrt(0.35^2 / 0.6) x 0.6^2.5)
      - {sample: patch, given: {member.span: 1, member.spacing: 0.8}, value: 0.700, source: Guide on 3.10.4.3}
  member.spreader_factor:
    title: {en: Factor for a stringer that spreads the load, ru: Коэффициент разносящего стрингера}
    clause: 3.10.4.3
    symbol: k_4
    cases:
      - {when: member.spreader == 'none', formula: 1}
      - {when: member.spreader == 'intercostal', formula: 0.9}
      - {when: member.spreader == 'continuous', formula: 0.8}
    examples:
      - {given: {member.spreader: intercostal}, value: 0.900, source: Guide on 3.10.4.3}
      - {given: {member.spreader: continuous}, value: 0.800, source: Guide on 3.10.4.3}
  member.stringer_share:
    title: {en: Share of the load that a stringer takes, ru: Доля нагрузки на стрингер}
    clause: 3.10.4.4
    symbol: Q_s
    cases:
      - {when: member.stringers == 1, formula: 0.32 + 0.132 * patch_height / member.span}
      - {when: otherwise, formula: 0.358 + 0.11 * patch_height / member.span}
    examples:
      - {sample: patch, given: {member.stringers: 2}, value: 0.3844, source: 0.358 + 0.11 x 0.6 / 2.5}
  member.longitudinal_share:
    title: {en: Share of the load that a longitudinal takes, ru: Доля нагрузки на продольную балку}
    clause: 3.10.4.6
    certainty: recalled
    symbol: k_l
    formula: max(0.8, 1 / (1 + 0.76 * member.spacing / (member.span + 0.5 * member.spacing)))
    examples:
      - given: {member.spacing: 0.35, member.span: 2.5}
        value: 0.909555
        source: 1 / (1 + 0.76 x 0.35 / (2.5 + 0.5 x 0.35))
  member.ice_shear:
    title: {en: Ratio of the ice pressure to the yield stress, ru: Отношение ледового давления к пределу текучести}
    symbol: ε_p
    empirical: {member.ice_pressure: kPa, member.yield: MPa}
    formula: member.ice_pressure / member.yield
  member.web_wear:
    title: {en: Corrosion addition to the web area, ru: Надбавка на износ стенки}
    symbol: ΔA
    unit: cm2
    formula: member.web_height * member.allowance
  member.ice_web_area:
    title: {en: Web area required for ice, ru: Требуемая площадь стенки по льду}
    symbol: {en: A_ice, ru: A_л}
    unit: cm2
    empirical: {member.frame_spacing: m, patch_height: m, member.web_wear: cm2, member.lost_area: cm2,
                member.ice_breadth: m, member.span: m, member.spacing: m}
    cases:
      - when: member.kind == 'stringer'
        clause: 3.10.4.4
        formula: >-
          8.7 * member.ice_shear * member.frame_spacing * patch_height * member.frames * member.stringer_share
          + member.web_wear
      - {when: member.form == 'web' and member.kind != 'stringer', clause: 3.10.4.5, formula: member.lost_area}
      - when: member.lengthwise
        clause: 3.10.4.6
        certainty: recalled
        formula: 8.7 * member.ice_shear * member.ice_breadth * member.span * member.longitudinal_share + member.web_wear
      - when: otherwise
        clause: 3.10.4.3
        certainty: recalled
        formula: >-
          35 * member.ice_shear * member.spacing * patch_height * member.frame_share * member.spreader_factor
          / (4 - member.free_ends) + member.web_wear
    examples:
      - sample: patch
        given: {member.web_height: 200, member.kind: stringer, member.frame_spacing: 0.35, member.frames: 5,
                member.stringers: 1}
        value: 14.1987
        source: 8.7 x 1000 x 0.35 x 0.6 x 5 x (0.32 + 0.132 x 0.6 / 2.5) / 315 + 0.1 x 20 x 2
      - sample: patch
        given: {member.web_height: 200, member.kind: side-longitudinal, member.ice_breadth: 0.3, member.spacing: 0.7,
                member.span: 1}
        value: 10.6286
        source: 8.7 x 1000 x 0.3 x 1 x 0.8 / 315 + 0.1 x 20 x 2
      - sample: patch
        given: {member.web_height: 200, member.kind: web-frame}
        value: undetermined
        source: The guide's formula is lost
  member.flange_row:
    title: {en: Case for the factors of the face plate's width, ru: Случай для коэффициентов ширины пояска}
    cases:
      - {when: member.kind == 'stringer', formula: "'stringer'"}
      - when: member.kind != 'stringer' and (member.stiffener_spacing == unlimited or member.lengthwise_stiffener)
        formula: "'plain'"
      - {when: otherwise, formula: "'stiffened'"}
    labels:
      plain: {en: web without transverse stiffeners, ru: стенка без поперечных рёбер}
      stiffened: {en: stiffened web, ru: подкреплённая стенка}
  member.web_slenderness:
    title:
      en: Slenderness of the web beyond that which needs no face plate
      ru: Гибкость стенки сверх не требующей пояска
    symbol: λ
    formula: 0.1 * member.web_height / member.thickness - flange_factors.a2(member.flange_row)
  member.steadying_flange:
    title: {en: Width of face plate for the stability of the web, ru: Ширина пояска по устойчивости стенки}
    clause: 3.10.4.4, 3.10.4.5
    symbol: b_st
    unit: mm
    empirical: {member.yield: MPa, member.flange_thickness: mm, member.thickness: mm}
    formula: >-
      flange_factors.a1(member.flange_row) * member.yield * sqrt(member.flange_thickness * member.thickness)
      * member.web_slenderness
  member.ice_flange:
    title: {en: Width of face plate required for ice, ru: Требуемая ширина пояска по льду}
    clause: 3.10.4.4, 3.10.4.5
    symbol: {en: b_ice, ru: b_л}
    certainty: recalled
    unit: mm
    formula: max(member.steadying_flange, flange_factors.a3(member.flange_row) * member.flange_thickness)
    examples:
      - given: {member.kind: web-frame, member.yield: 315, member.web_height: 600, member.thickness: 10,
                member.flange_thickness: 12, member.stiffener_spacing: none}
        value: 213.526
        source: 0.0182 x 315 x sqrt(12 x 10) x (60 / 10 - 2.6)
      - given: {member.kind: web-frame, member.yield: 315, member.web_height: 600, member.thickness: 10,
                member.flange_thickness: 12, member.stiffener_spacing: 500}
        value: 61.9047
        source: 0.0039 x 315 x sqrt(12 x 10) x (60 / 10 - 1.4)

criteria:
  ice-modulus:
    title: {en: Plastic modulus in an ice region, ru: Предельный момент сопротивления по льду}
    clause: 3.10.4.3
    unit: cm3
    applies: member.ice_region != 'none' and member.form in ['beam', 'web']
    require: member.plastic_modulus >= member.ice_modulus
    advice: {en: "{member.offered_profile} would be sufficient", ru: "подойдёт {member.offered_profile}"}
    examples:
      - sample: [ice-frame, patch]
        actual: 584.4
        required: ">= 422.4"
        outcome: pass
        source: 24 x (38.75 - 28.8 / 2); 288 x 1000 x 0.6 x 0.35 x 2.5 x (1 - 0.5 x 0.6 / 2.5) / 315
      - sample: [ice-frame, patch]
        given: {member.free_ends: 1}
        required: 844.8
        outcome: fail
        source: 288 x 1000 x 0.6 x 0.35 x 2.5 x (1 - 0.5 x 0.6 / 2.5) / (315 x 0.5)
      - sample: [ice-frame, patch]
        given: {member.clamped_supports: 4}
        outcome: undetermined
        missing: [members.support_factor]
        source: The guide's factor is lost
  ice-web-area:
    title: {en: Area of the web in an ice region, ru: Площадь стенки по льду}
    clause: 3.10.4.3
    unit: cm2
    applies: member.ice_region != 'none' and member.form in ['beam', 'web']
    require: member.ice_web >= member.ice_web_area
    examples:
      - sample: [ice-frame, patch]
        given: {member.frame_share: 0.9}
        required: ">= 10.05"
        outcome: pass
        source: 35 x 1000 x 0.35 x 0.6 x 0.9 / (315 x 4) + 0.1 x 24 x 2
      - sample: [ice-frame, patch]
        given: {member.frame_share: 0.9, member.profile: bulb 10}
        outcome: fail
        source: Guide on 3.10.4.3
  ice-flange:
    title: {en: Width of the flange in an ice region, ru: Ширина пояска по льду}
    clause: 3.10.4.4
    unit: mm
    applies: member.ice_region != 'none' and member.form == 'web'
    require: member.flange_width >= member.ice_flange
    examples:
      - sample: [web, ice]
        given: {member.kind: stringer}
        required: ">= 100.109"
        outcome: pass
        source: 0.0165 x 315 x sqrt(13.2 x 9.2) x (40 / 9.2 - 2.6)
      - sample: [web, ice]
        given: {member.kind: web-frame, member.flange_width: 130}
        required: 132
        outcome: fail
        source: 10 x 13.2
  ice-web-stiffeners:
    title: {en: Spacing of a web's stiffeners in an ice region, ru: Расстояние между рёбрами стенки в ледовом районе}
    clause: 3.10.2
    unit: mm
    applies: member.ice_region != 'none' and member.form == 'web' and ice_number >= 4
    require: member.stiffener_spacing <= (if ice_number == 4 then 800 mm else 500 mm)
    examples:
      - sample: [web, ice]
        given: {member.stiffener_spacing: 800}
        required: <= 800
        outcome: pass
        source: Guide on 3.10.2
      - sample: [web, ice]
        given: {member.stiffener_spacing: 800, ice_class: Arc5}
        required: 500
        outcome: fail
        source: Guide on 3.10.2
      - {sample: [web, ice], given: {ice_class: Ice3}, outcome: not-applicable, source: Guide on 3.10.2}

samples:
  ice-frame:
    sample: ice
    given: {member.kind: hold-frame, member.profile: bulb 24a, member.free_ends: 0, member.clamped_supports: 0}
