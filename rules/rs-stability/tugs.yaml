# 3.7 Tugs: the jerk of the towline.
include: [tugs, waterline]
section: tugs

renumber:
  quantities: {tows: 3.11.9}
  inputs: {open_door_angle: 3.7.2.3}
  attestations: {towing-doors: 3.7.2.3}

sections:
  tugs:
    title: {en: Tugs, ru: Буксиры}
    clause: "3.7"
    applies: tows
    reason: {en: the ship is not engaged in towing, ru: судно не занято буксировкой}

inputs:
  tug_service:
    title: {en: Service of the tug, ru: Назначение буксира}
    clause: "3.7"
    type: choices
    choices: [harbour, sea]
    labels:
      harbour: {en: harbour towing, ru: портовая буксировка}
      sea: {en: sea towing, ru: морская буксировка}
    bounds:
      - holds: not tows or count(tug_service) > 0
        text:
          en: write 'harbour', 'sea' or both
          ru: укажите 'harbour', 'sea' или оба
    evidence:
      when: not tows
      judged_by: [tugs]
      text: {en: add 'tug' to the ship's types, ru: добавьте 'tug' в типы судна}
    descriptive: yes
    examples:
      - {given: {types: [tug], tug_service: [sea]}, outcome: pass, source: she has a service}
      - {given: {types: [tug], tug_service: []}, outcome: undetermined, source: she has none}
  salvage_tug:
    title: {en: The ship is a salvage tug, ru: Судно является буксиром-спасателем}
    negated: {en: The ship is not a salvage tug, ru: Судно не является буксиром-спасателем}
    clause: 3.7.3.3
    type: flag
    default: no
    trusted: What the ship is built for is not in the file.
  shaft_power:
    title: {en: Shaft power, ru: Мощность на валу}
    clause: 3.7.2.2
    symbol: N_e
    unit: kW
    above: 0
    likely:
      - holds: any(shaft_power >= 0.2 kW/t * c.displacement for c in conditions)
        text:
          en: it is read in kW, and is small for a tug of this size
          ru: значение читается в кВт и мало для такого буксира
    descriptive: yes
    examples:
      - {given: {displacement: 600, shaft_power: 120}, outcome: pass, source: 0.2 kW a tonne}
      - {given: {displacement: 600, shaft_power: 119}, outcome: undetermined, source: less}
  hook_distance:
    title:
      en: Longitudinal distance of the towing hook from the centre of gravity
      ru: Отстояние буксирного гака от центра тяжести по длине
    clause: 3.7.2.2
    level: either
    symbol: x_H
    unit: m
    min: 0
    otherwise: abs(lcg - hook_position)
    asked: yes
    bounds:
      - hook_distance <= length
    witness: {tolerance: 5 % * length, safe: lower}
    descriptive: yes
    examples:
      - {given: {length: 30, lcg: 15, hook_position: 11, hook_distance: 5.5}, outcome: pass, source: 1.5 m over 4 m}
      - given: {length: 30, lcg: 15, hook_position: 11, hook_distance: 5.6}
        outcome: undetermined
        source: further still
  hook_position:
    title:
      en: Distance of the towing hook from the aft perpendicular
      ru: Отстояние буксирного гака от кормового перпендикуляра
    clause: 3.7.2.2
    symbol: x_t
    key: tow_x
    unit: m
    position: x
    bounds:
      - holds: lies_along_her(hook_position)
        text:
          en: it is outside the ship; measure it from the aft perpendicular
          ru: это вне судна; отсчитывайте от кормового перпендикуляра
    examples:
      - {given: {length: 60, hook_position: 12}, outcome: pass, source: in the after part}
      - {given: {length: 60, hook_position: -18}, outcome: undetermined, source: measured from midships}
  jerk_a:
    title: {en: Parameter a of the towline jerk, ru: Параметр a рывка буксирного троса}
    clause: 3.7.2.2
    level: either
    symbol: a
    otherwise: jerk_a_recalled
    witness: {tolerance: "0.1", safe: lower}
    examples:
      - given: {jerk_a_recalled: 0.4, jerk_a: 0.5}
        outcome: pass
        source: "a wide margin, since the formula is recalled"
      - {given: {jerk_a_recalled: 0.4, jerk_a: 0.51}, outcome: undetermined, source: beyond it}
  jerk_roll_loss:
    title:
      en: Reduction of K2 for rolling (its formula is lost in the source)
      ru: Снижение K2 от качки (формула в источнике утрачена)
    clause: 3.7.3.1
    level: either
    symbol: ΔK
    min: 0
    warn:
      - when: jerk_roll_loss == 0
        text:
          en: a 'jerk_roll_loss' of nil says that the ship does not roll
          ru: нулевое 'jerk_roll_loss' означает отсутствие качки

tables:
  jerk_head_table:
    title: {en: Velocity head by shaft power, ru: Скоростной напор по мощности}
    clause: Table 3.7.2.2
    symbol: l_v
    unit: m
    row_unit: kW
    between: linear
    outside: hold
    assumption:
      en: The table of the velocity head is interpolated linearly.
      ru: Таблица скоростного напора интерполируется линейно.
    rows: {150: 0.0862, 300: 0.0903, 450: 0.096, 600: 0.104, 750: 0.122, 900: 0.147, 1050: 0.18, 1200: 0.22,
           1350: 0.268, 1500: 0.319}

quantities:
  jerk_a_recalled:
    title:
      en: Parameter a of the towline jerk (only its denominator is legible in the source)
      ru: Параметр a рывка буксирного троса (в источнике читается лишь знаменатель)
    clause: 3.7.2.2
    symbol: a
    formula_number: 3.7.2.2-4
    certainty: recalled
    formula: (0.2 + 0.3 * (2 * draught / breadth) ^ 2 + kg / breadth) / (1 + 2 * draught / breadth)
  jerk_e:
    title: {en: Parameter e of the towline jerk, ru: Параметр e рывка буксирного троса}
    clause: 3.7.2.2
    symbol: e
    formula_number: 3.7.2.2-5
    certainty: rebuilt
    formula: 0.145 + 0.2 * kg / breadth + 0.06 * breadth / (2 * draught)
  jerk_b:
    title: {en: Parameter b of the towline jerk, ru: Параметр b рывка буксирного троса}
    clause: 3.7.2.2
    symbol: b
    formula_number: 3.7.2.2-3
    certainty: rebuilt
    formula: (hook_height / breadth - jerk_a) / jerk_e
  jerk_c:
    title: {en: Parameter c of the towline jerk, ru: Параметр c рывка буксирного троса}
    clause: 3.7.2.2
    symbol: c
    formula_number: 3.7.2.2-2
    formula: 4.55 * hook_distance / length
  jerk_factor:
    title: {en: Share of the velocity head that heels the tug, ru: "Доля скоростного напора, вызывающая крен"}
    clause: 3.7.2.2
    symbol: k_j
    formula_number: 3.7.2.2-1
    certainty: rebuilt
    formula: (1 + 2 * draught / breadth) * jerk_b ^ 2 / ((1 + jerk_c ^ 2) * (1 + jerk_c ^ 2 + jerk_b ^ 2))
    examples:
      - sample: triangle
        given: {hook_height: 6, hook_distance: 5}
        value: 0.30391
        source: "a = 0.658 / 1.6, e = 0.315, b = 0.59921, c = 0.455"
  solid_gz:
    title:
      en: Righting levers without the free-surface correction
      ru: Плечи остойчивости без поправки на свободные поверхности
    clause: 3.7.2.4
    symbol: {en: GZ_s, ru: l_s}
    unit: m
    formula: if free_surface_correction > 0 then side_gz + sine * free_surface_correction else side_gz
    examples:
      - {sample: triangle, given: {free_surface_correction: 0.2}, value: {30: 0.7}, source: 0.6 m and 0.2 m sin 30}
  dynamic_lever:
    title: {en: Dynamic stability levers, ru: Плечи динамической остойчивости}
    clause: 3.7.2.1
    symbol: l_d
    unit: m
    formula: "integral(solid_gz, equilibrium) / 1 rad"
  harbour_jerk_lever:
    title:
      en: Dynamic heeling lever of the towline jerk in harbour
      ru: Динамическое кренящее плечо от рывка троса в порту
    clause: 3.7.2.2
    symbol: {en: l_dh, ru: "l_d,кр"}
    unit: m
    formula: jerk_head_table(shaft_power) * jerk_factor
    examples:
      - {given: {jerk_factor: 1, shaft_power: 225}, value: 0.08825, source: Table 3.7.2.2}
      - {given: {jerk_factor: 1, shaft_power: 525}, value: 0.1, source: Table 3.7.2.2}
      - {given: {jerk_factor: 1, shaft_power: 825}, value: 0.1345, source: Table 3.7.2.2}
      - {given: {jerk_factor: 1, shaft_power: 1125}, value: 0.2, source: Table 3.7.2.2}
      - {given: {jerk_factor: 1, shaft_power: 1425}, value: 0.2935, source: Table 3.7.2.2}
  sea_jerk_lever:
    title: {en: Dynamic heeling lever of the towline jerk at sea, ru: Динамическое кренящее плечо от рывка троса в море}
    clause: 3.7.3.1
    symbol: {en: l_dh, ru: "l_d,кр"}
    unit: m
    formula: 0.20 m * jerk_factor
  capsizing_angle:
    title: {en: Angle of capsizing, ru: Угол опрокидывания}
    clause: 3.7.2.1
    symbol: {en: θ_cap, ru: θ_опр}
    unit: deg
    formula: "tangent(dynamic_lever, equilibrium, 0)"
  first_crest:
    title: {en: Angle of the first peak of the curve, ru: Угол первой вершины диаграммы}
    clause: 3.7.3.2.2
    symbol: θ_p1
    unit: deg
    formula: first(humps(jerk_gz, 0, 90 deg, 1 mm), peak_angle)
    in_words:
      en: >-
        the first maximum of {jerk_gz} that stands more than 1 mm above the minima beside it; failing that, the angle of
        the maximum righting lever
      ru: >-
        первый максимум {jerk_gz}, возвышающийся над соседними минимумами более чем на 1 мм; если его нет, угол
        максимума диаграммы
    examples:
      - given: {peak_angle: 40, jerk_gz: {0: 0, 20: 0.3, 25: 0.29895, 40: 0.4, 60: 0}}
        value: 20.0
        source: a trough of over 1 mm parts two humps
      - given: {peak_angle: 40, jerk_gz: {0: 0, 20: 0.3, 25: 0.29905, 40: 0.4, 60: 0}}
        value: 40.0
        source: one of under 1 mm does not
      - given: {peak_angle: 110, jerk_gz: {0: 0, 85: 0.3, 88: 0.2, 110: 0.4, 130: 0}}
        value: 85.0
        source: the first of two
      - given: {peak_angle: 110, jerk_gz: {0: 0, 93: 0.3, 96: 0.2, 110: 0.4, 130: 0}}
        value: 110.0
        source: no hump is sought once she is on her side
  jerk_gz:
    title:
      en: Uncorrected righting levers up to the angle of down-flooding
      ru: Неисправленные плечи остойчивости до угла заливания
    clause: 3.7.3.1
    symbol: {en: GZ_sf, ru: l_sf}
    unit: m
    formula: cut(solid_gz, side_flooding_angle)
  crest_level:
    title: {en: Lever above which the peak is taken as flat, ru: "Плечо, выше которого вершина считается площадкой"}
    clause: 3.7.3.2.2
    symbol: {en: GZ_p1, ru: l_p1}
    unit: m
    formula: solid_gz(first_crest) - 1 mm
    examples:
      - {sample: triangle, value: 0.59900, source: 1 mm under 0.6 m}
  crest_width:
    title: {en: Width of the peak of the curve, ru: Протяжённость вершины диаграммы}
    clause: 3.7.3.2.2
    symbol: Δθ_p
    unit: deg
    formula: if crest_level > 0 then range(jerk_gz, crest_level) else 0
    examples:
      - {sample: triangle, given: {crest_level: 0}, value: 0, source: the curve has no top}
  first_maximum:
    title: {en: Angle of the first maximum, ru: Угол первого максимума}
    clause: 3.7.3.2.2
    symbol: θ_max1
    unit: deg
    formula: if crest_width >= 5 deg then crossing(jerk_gz, crest_level) + crest_width / 2 else first_crest
    assumption:
      en: A top that stays within 1 mm of its height for 5° or more is flat, and its middle is the maximum.
      ru: Вершина, остающаяся в пределах 1 мм на протяжении 5° и более, считается площадкой; максимум — её середина.
    examples:
      - {sample: triangle, given: {gz: {0: 0, 20: 0.4, 40: 0.4, 60: 0}}, value: 30.00, source: the middle of 20 to 40}
      - sample: triangle
        given: {gz: {0: 0, 20: 0.4, 24.9: 0.4, 44.9: 0, 60: -0.3}}
        value: 22.45
        source: the flat is 4.9 degrees, and 0.05 more at each end within 1 mm
      - sample: triangle
        given: {gz: {0: 0, 20: 0.4, 24.8: 0.3999, 44.8: 0, 60: -0.3}}
        value: 20.00
        source: a top of 4.9 degrees is not flat
      - {sample: triangle, given: {gz: {0: 0, 22: 0.3, 33: 0.28, 42: 0.35, 60: 0}}, value: 22, source: the first of two}
  harbour_jerk_angle:
    title: {en: Limiting angle for the towline jerk in harbour, ru: Предельный угол крена при рывке троса в порту}
    clause: 3.7.2.1
    symbol: θ_j
    unit: deg
    formula: max(min(towing_flooding_angle, capsizing_angle), equilibrium)
  sea_jerk_angle:
    title: {en: Limiting angle for the towline jerk at sea, ru: Предельный угол крена при рывке троса в море}
    clause: 3.7.3.1
    symbol: θ_j
    unit: deg
    formula: max(min(first_maximum, side_flooding_angle), equilibrium)

exceptions:
  salvage-ice:
    title: {en: A salvage tug, ru: Буксир-спасатель}
    clause: 3.7.3.3
    to: icing_share
    when: salvage_tug
    formula: 2 * icing_shares(icing)
  harbour-jerk-without-ice:
    title: {en: Checked without icing, ru: Проверяется без учёта обледенения}
    clause: 3.7.2.4
    to: harbour-jerk
    when: judged_without_ice
    exempt: yes

criteria:
  harbour-jerk:
    title: {en: Jerk of the towline in harbour, ru: Рывок буксирного троса в порту}
    clause: 3.7.2.1
    formula_number: "3.7.2.1"
    certainty: rebuilt
    applies: "'harbour' in tug_service and not light_condition"
    require: sqrt(max(dynamic_lever(harbour_jerk_angle), 0) / harbour_jerk_lever) >= 1.00
    tags: [sided]
    diagram: harbour-jerk
    examples:
      - sample: jerked
        given: {flooding_angle: 30}
        alone: yes
        actual: 1.273
        required: ">= 1.00"
        outcome: pass
        source: the root of 0.15708 m over 0.319 * 0.30391
      - sample: jerked
        given: {open_door_angle: 20}
        alone: yes
        actual: 0.8486
        outcome: fail
        source: the root of 0.06981 m over 0.319 * 0.30391
      - {sample: jerked, given: {iced: yes}, alone: yes, outcome: not-applicable, source: 3.7.2.4}
  sea-jerk:
    title: {en: Jerk of the towline at sea, ru: Рывок буксирного троса в море}
    clause: 3.7.3.1
    formula_number: 3.7.3.1-1
    certainty: rebuilt
    applies: "'sea' in tug_service and not light_condition"
    require: sqrt(max(dynamic_lever(sea_jerk_angle), 0) / sea_jerk_lever) - jerk_roll_loss >= 1.0
    tags: [general, sided]
    diagram: sea-jerk
    examples:
      - sample: jerked
        given: {jerk_roll_loss: 0.5}
        alone: yes
        actual: 1.1076
        required: ">= 1.0"
        outcome: pass
        source: "the root of 0.15708 m over 0.2 * 0.30391, less 0.5"
      - {sample: jerked, given: {jerk_roll_loss: 0.7}, alone: yes, outcome: fail, source: 1.6076 - 0.7}
      - {sample: jerked, alone: yes, missing: jerk_roll_loss, outcome: undetermined, source: the loss is not given}

omissions:
  jerk-roll-loss:
    clause: 3.7.3.1
    title: {en: Reduction ΔK for rolling, ru: Снижение ΔK от качки}
    reason:
      en: Its formula is not legible in the source. The designer gives it as 'jerk_roll_loss'.
      ru: Формула в источнике не читается. Проектант задаёт величину ключом 'jerk_roll_loss'.

diagrams:
  harbour-jerk:
    title: {en: Jerk in harbour, ru: Рывок в порту}
    x: &heel {title: {en: Heel, ru: Крен}, unit: deg}
    y: &lever {title: {en: Dynamic lever, ru: Динамическое плечо}, unit: m}
    to: 60 deg
    layers:
      - {draw: line, label: l_d, y: dynamic_lever}
      - {draw: level, label: {en: Jerk, ru: Рывок}, y: harbour_jerk_lever}
      - {draw: mark, label: {en: Limiting angle, ru: Предельный угол}, x: "min(towing_flooding_angle, capsizing_angle)"}
  sea-jerk:
    title: {en: Jerk at sea, ru: Рывок в море}
    x: *heel
    y: *lever
    to: 60 deg
    layers:
      - {draw: line, label: l_d, y: dynamic_lever}
      - {draw: level, label: {en: Jerk, ru: Рывок}, y: sea_jerk_lever}
      - {draw: mark, label: {en: Limiting angle, ru: Предельный угол}, x: "min(first_maximum, side_flooding_angle)"}

samples:
  jerked:
    sample: triangle
    given: {types: [tug], tug_service: [harbour, sea], shaft_power: 2000, hook_height: 6, hook_distance: 5}
