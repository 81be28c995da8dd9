# Deep members: their webs and flanges, and the diaphragms and platforms of a double side.
inputs:
  member.cut_out:
    title: {en: Depth cut out of the web, ru: Высота вырезов в стенке}
    symbol: h_o
    unit: mm
    min: 0
    default: 0
    bounds:
      holds: member.cut_out < member.web_height
      text: {en: "the web is {member.web_height} deep", ru: "высота стенки {member.web_height}"}
    likely:
      holds: member.cut_out == 0 or member.cut_out >= 5 mm
      text: {en: "the value is seldom under {5 mm | mm}", ru: "значение редко бывает меньше {5 mm | mm}"}
    examples:
      - {given: {member.cut_out: 5}, outcome: pass, source: On the margin}
      - {given: {member.cut_out: 4.75}, outcome: undetermined, source: Past the margin}
      - given: {member.cut_out: 400, member.web_height: 400}
        outcome: undetermined
        source: Nothing is left of the web
  member.stiffener_spacing:
    title: {en: "Spacing of the web's stiffeners, if fitted", ru: "Расстояние между рёбрами стенки, если они есть"}
    symbol: a_w
    unit: mm
    above: 0
    none_allowed: yes
    descriptive: yes
    likely:
      holds: member.stiffener_spacing >= 50 mm
      text: {en: "the value is seldom under {50 mm | mm}", ru: "значение редко бывает меньше {50 mm | mm}"}
    examples:
      - {given: {member.stiffener_spacing: 50}, outcome: pass, source: On the margin}
      - {given: {member.stiffener_spacing: 47.5}, outcome: undetermined, source: Past the margin}
  member.lengthwise_stiffener:
    title: {en: The web is stiffened along its length, ru: Стенка подкреплена вдоль}
    negated: {en: The web is not stiffened along its length, ru: Стенка не подкреплена вдоль}
    type: flag
    default: no
    descriptive: yes
    trusted: Only the drawings show it.
  member.web_span:
    title: {en: "Span of a diaphragm or a platform, as a web", ru: Пролёт диафрагмы или платформы как рамной связи}
    clause: 2.5.4.8
    symbol: l_w
    unit: m
    above: 0
    likely:
      holds: 0.5 m <= member.web_span <= length
      text:
        en: the value is seldom under {0.5 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.5 m | m} или больше {length | m}
    examples:
      - {sample: size, given: {member.web_span: 100}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.web_span: 105}, outcome: undetermined, source: Past the margin}
  member.web_spacing:
    title: {en: Breadth of side that the member supports, ru: Ширина поддерживаемой полосы борта}
    clause: 2.5.4.8
    symbol: a_d
    unit: m
    above: 0
    likely:
      holds: 0.3 m <= member.web_spacing <= length
      text:
        en: the value is seldom under {0.3 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.3 m | m} или больше {length | m}
    examples:
      - {sample: size, given: {member.web_spacing: 100}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.web_spacing: 105}, outcome: undetermined, source: Past the margin}

quantities:
  member.n:
    title: {en: Shear factor, ru: Коэффициент перерезывающей силы}
    symbol: n
    cases:
      - {when: member.kind in keys(tied_n), formula: "tied_n(member.kind, member.ties)"}
      - {when: otherwise, formula: kinds.n(member.kind)}
  member.shear_yield:
    title: {en: Design yield stress in shear, ru: Расчётный предел текучести при сдвиге}
    clause: 1.6.4.3
    symbol: τ_n
    unit: MPa
    formula: 0.57 * member.stress
  member.shear_area:
    title: {en: "Required web area, without corrosion", ru: Требуемая площадь стенки без износа}
    clause: 1.6.4.3
    symbol: {en: f_req, ru: f_тр}
    unit: cm2
    formula: member.n * member.pressure * member.spacing * member.span / (kinds.k_tau(member.kind) * member.shear_yield)
    examples:
      - sample: web
        given: {member.pressure: 30, member.kind: web-frame, member.ties: 2}
        value: 14.4715
        source: 10 x 0.35 x 30 x 2 x 6 / (0.65 x 0.57 x 235)
  member.shear_web:
    title: {en: "Area of the web, less holes and corrosion", ru: Площадь стенки за вычетом вырезов и износа}
    clause: 1.6.4.3
    symbol: f_c
    unit: cm2
    formula: (member.web_height - member.cut_out) * member.net_web
  member.least_depth:
    title: {en: Least depth of the web, ru: Наименьшая высота стенки}
    symbol: h_min
    unit: mm
    cases:
      - {when: member.kind == 'single-floor', clause: 2.3.4.1, formula: 0.055 * member.span}
      - when: member.kind in ['centre-keelson', 'side-keelson']
        clause: 2.3.4
        formula: max(m.web_height for m in members where m.kind == 'single-floor')
      - when: member.kind == 'engine-room-stringer'
        clause: 2.5.4.7
        formula: max(m.web_height for m in members where m.kind == 'engine-room-web-frame')
      - {when: otherwise, clause: 2.5.4.7, certainty: recalled, formula: 0.1 * member.span}
    examples:
      - given: {members: [{kind: single-floor, web_height: 500}, {kind: side-keelson}]}
        value: 500
        source: As deep as the member that it crosses, Guide 2.1 and 3.4.1
      - given: {members: [{kind: engine-room-web-frame, web_height: 450}, {kind: engine-room-stringer}]}
        value: 450
        source: As deep as the member that it crosses, Guide 2.1 and 3.4.1
  member.flange_thick_enough:
    title: {en: The thickness of the flange suits that of the web, ru: Толщина пояска отвечает толщине стенки}
    clause: 1.7.3.1
    formula: member.thickness + 2 mm <= member.flange_thickness <= 3 * member.thickness
  member.flange_wide_enough:
    title: {en: The width of the flange suits its thickness, ru: Ширина пояска отвечает его толщине}
    clause: 1.7.3.1
    formula: 5 <= member.flange_width / member.flange_thickness <= 400 / sqrt(member.yield / 1 MPa)
  member.in_double_side:
    title:
      en: The member is a diaphragm or a platform of a double side
      ru: Связь является диафрагмой или платформой двойного борта
    formula: member.kind in ['diaphragm', 'platform'] and (stated(member.web_span) or first_given(double_side > 0, yes))
  member.web_kind:
    title: {en: Deep member whose formulas apply, ru: "Рамная связь, по формулам которой ведётся расчёт"}
    clause: 2.5.4.8
    cases:
      - {when: member.kind == 'diaphragm', formula: "'web-frame'"}
      - {when: otherwise, formula: "'stringer'"}
  member.web_pressure:
    title: {en: Pressure at mid-span, ru: Давление в середине пролёта}
    clause: 2.5.4.8
    symbol: p
    unit: kPa
    cases:
      - {when: member.loaded_within, formula: "max(side_pressure_at(member.middle), member.inner_pressure)"}
      - {when: otherwise, formula: side_pressure_at(member.middle)}
  member.web_load:
    title: {en: Transverse load, ru: Поперечная нагрузка}
    clause: 1.6.4.1
    symbol: Q
    unit: kN
    formula: member.web_pressure * member.web_spacing * member.web_span
  member.web_factor:
    title: {en: Permissible stress factor of the deep member, ru: Коэффициент допускаемых напряжений рамной связи}
    clause: Guide, Table 3.3
    symbol: k_σ
    formula: kinds.k_sigma(member.web_kind) + kinds.rise(member.web_kind) * member.inner_share
  member.web_depth:
    title: {en: Depth between the two skins, ru: Высота от борта до борта}
    symbol: h
    unit: mm
    formula: first_given(member.web_height, double_side)
  member.skin_area:
    title:
      en: Area of each attached skin, less corrosion
      ru: Площадь каждого присоединённого пояска за вычетом износа
    clause: 1.6.3
    symbol: f_p
    unit: cm2
    formula: min(member.web_spacing, member.web_span / 8) * max(member.plating - member.allowance, 0)
    assumption:
      en: Both skins are as thick as 'plating', and wear as the member does.
      ru: Оба борта имеют толщину 'plating' и изнашиваются как сама связь.
  member.skin_modulus:
    title:
      en: Section modulus with both skins, less corrosion
      ru: Момент сопротивления с двумя поясками за вычетом износа
    clause: Guide (1.22)
    symbol: W
    unit: cm3
    formula: welded_modulus(member.web_depth, member.skin_area, member.web_depth * member.net_web, member.skin_area)

criteria:
  web-area:
    title: {en: Area of the web, ru: Площадь стенки}
    clause: 1.6.4.3
    unit: cm2
    applies: member.form == 'web' and member.kind not in ['centre-keelson', 'side-keelson']
    require: member.shear_web >= member.shear_area
    examples:
      - sample: web
        actual: 32.00
        required: ">= 19.1969"
        outcome: pass
        source: 40 x 0.8; 10 x 0.5 x 30 x 2 x 6 / (0.7 x 0.57 x 235)
      - {sample: web, given: {member.cut_out: 180}, actual: 17.6, outcome: fail, source: (40 - 18) x 0.8}
  web-cut-out:
    title: {en: Depth cut out of the web, ru: Высота вырезов в стенке}
    clause: 1.7.3.3
    unit: mm
    applies: member.form == 'web' and member.cut_out > 0
    require: member.cut_out <= member.web_height / 2
    examples:
      - {sample: web, given: {member.cut_out: 200}, required: <= 200, outcome: pass, source: 400 / 2}
      - {sample: web, given: {member.cut_out: 201}, outcome: fail, source: Guide on 1.7.3.3}
      - {sample: web, outcome: not-applicable, source: Guide on 1.7.3.3}
  web-depth:
    title: {en: Depth of the web, ru: Высота стенки}
    clause: 2.3.4.1
    unit: mm
    applies: >-
      member.kind in ['single-floor', 'centre-keelson', 'side-keelson', 'engine-room-web-frame', 'engine-room-stringer']
    require: member.web_height >= member.least_depth
    examples:
      - {sample: web, given: {member.kind: single-floor}, required: ">= 330", outcome: pass, source: 0.055 x 6000}
      - {sample: web, given: {member.kind: engine-room-web-frame}, required: 600, outcome: fail, source: 0.1 x 6000}
  flange:
    title: {en: Proportions of the flange, ru: Соотношения размеров пояска}
    clause: 1.7.3.1
    applies: member.form == 'web' and not given(member.profile)
    require: member.flange_thick_enough and member.flange_wide_enough
    examples:
      - sample: web
        given: {member.thickness: 10, member.yield: 400, member.flange_thickness: 12, member.flange_width: 240}
        outcome: pass
        source: Guide 1.7, step 7; 400 / sqrt(400) = 20
      - sample: web
        given: {member.thickness: 10, member.yield: 400, member.flange_thickness: 30, member.flange_width: 150}
        outcome: pass
        source: Guide 1.7, step 7; 400 / sqrt(400) = 20
      - sample: web
        given: {member.thickness: 10, member.yield: 400, member.flange_thickness: 11.9}
        outcome: fail
        source: Guide 1.7, step 7; 400 / sqrt(400) = 20
      - sample: web
        given: {member.thickness: 10, member.yield: 400, member.flange_thickness: 30.5}
        outcome: fail
        source: Guide 1.7, step 7; 400 / sqrt(400) = 20
      - sample: web
        given: {member.thickness: 10, member.yield: 400, member.flange_thickness: 12, member.flange_width: 59}
        outcome: fail
        source: Guide 1.7, step 7; 400 / sqrt(400) = 20
      - sample: web
        given: {member.thickness: 10, member.yield: 400, member.flange_thickness: 12, member.flange_width: 242}
        outcome: fail
        source: Guide 1.7, step 7; 400 / sqrt(400) = 20
  web-stiffening:
    title: {en: Stiffening of the web, ru: Подкрепление стенки}
    clause: 1.7.3.2
    applies: member.form == 'web' and member.web_height > 60 * member.thickness
    require: >-
      member.stiffener_spacing <= 90 * member.thickness * sqrt(member.eta)
      and (member.lengthwise_stiffener or member.web_height < 160 * member.thickness * sqrt(member.eta))
    examples:
      - sample: web
        given: {member.thickness: 10, member.web_height: 600}
        outcome: not-applicable
        source: 60, 90 and 160 thicknesses, Guide 1.8
      - sample: web
        given: {member.thickness: 10, member.web_height: 610, member.stiffener_spacing: 900}
        outcome: pass
        source: 60, 90 and 160 thicknesses, Guide 1.8
      - sample: web
        given: {member.thickness: 10, member.web_height: 610, member.stiffener_spacing: 910}
        outcome: fail
        source: 60, 90 and 160 thicknesses, Guide 1.8
      - sample: web
        given: {member.thickness: 10, member.web_height: 1590, member.stiffener_spacing: 900}
        outcome: pass
        source: 60, 90 and 160 thicknesses, Guide 1.8
      - sample: web
        given: {member.thickness: 10, member.web_height: 1600, member.stiffener_spacing: 900}
        outcome: fail
        source: 60, 90 and 160 thicknesses, Guide 1.8
  diaphragm-modulus:
    title: {en: Modulus of a diaphragm or a platform, ru: Момент сопротивления диафрагмы или платформы}
    clause: 2.5.4.8
    unit: cm3
    applies: member.in_double_side
    require: >-
      member.skin_modulus >= member.web_load * member.web_span
      / (tied_m(member.web_kind, member.ties) * member.web_factor * member.stress)
    if_missing: open
    examples:
      - sample: diaphragm
        actual: 8833.33
        required: ">= 1901.91"
        outcome: pass
        source: 100 x (75 + 80 / 6); 1000 x (24 - 1.5 x 8 x 2.5 / 6.5 + 25) x 2 x 6^2 / (11 x 0.65 x 235)
      - sample: diaphragm
        given: {member.kind: platform, member.z: 4, member.z2: 4, member.inner_pressure: 500}
        required: 13273.5
        outcome: fail
        source: 1000 x 500 x 2 x 6^2 / (18 x (0.5 + 0.3 x 4 / 8.5) x 235)
      - sample: ship
        given: {member.kind: diaphragm, double_side: 0}
        outcome: not-applicable
        source: Guide on 2.5.4.8
      - {sample: ship, given: {member.kind: diaphragm, double_side: 1}, outcome: open, source: Guide on 2.5.4.8}
  diaphragm-area:
    title: {en: Web area of a diaphragm or a platform, ru: Площадь стенки диафрагмы или платформы}
    clause: 2.5.4.8
    unit: cm2
    applies: member.in_double_side
    require: >-
      (member.web_depth - member.cut_out) * member.net_web >= tied_n(member.web_kind, member.ties) * member.web_load
      / (kinds.k_tau(member.web_kind) * member.shear_yield)
    if_missing: open
    examples:
      - sample: diaphragm
        given: {member.web_pressure: 50}
        actual: 80.00
        required: ">= 34.456"
        outcome: pass
        source: 100 x 0.8; 10 x 0.5 x 50 x 2 x 6 / (0.65 x 0.57 x 235)
      - sample: diaphragm
        given: {member.web_pressure: 50, member.cut_out: 600}
        actual: 32.00
        outcome: fail
        source: (100 - 60) x 0.8

samples:
  diaphragm:
    sample: ship
    given: {wave: 8, double_side: 1, member.kind: diaphragm, member.z: 1, member.z2: 7, member.thickness: 9.2,
            member.plating: 11.2, member.wear: 0.1, member.web_span: 6, member.web_spacing: 2}
