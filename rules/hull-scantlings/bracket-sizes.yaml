# What a bracket needs.
quantities:
  detail_root:
    title: {en: Square root of the steel factor of the ship, ru: Корень из коэффициента стали судна}
    working: hidden
    formula: sqrt(steel_factor(ship_yield))
  bracket.thinning:
    title:
      en: Permitted reduction of the bracket's thickness below that of the web
      ru: Допустимое уменьшение толщины кницы относительно стенки
    clause: 1.7.2.2
    symbol: δs
    unit: mm
    cases:
      - {when: bracket.kind == 'beam' and bracket.web_thickness > 12 mm, formula: 2 mm}
      - {when: bracket.kind == 'beam' and 7 mm < bracket.web_thickness <= 12 mm, formula: 1 mm}
      - {when: otherwise, formula: 0}
    examples:
      - {given: {bracket.kind: beam, bracket.web_thickness: 7}, value: 0, source: Guide on 1.7.2.2}
      - {given: {bracket.kind: beam, bracket.web_thickness: 7.5}, value: 1.00, source: Guide on 1.7.2.2}
      - {given: {bracket.kind: beam, bracket.web_thickness: 12}, value: 1.00, source: Guide on 1.7.2.2}
      - {given: {bracket.kind: beam, bracket.web_thickness: 12.5}, value: 2.00, source: Guide on 1.7.2.2}
  bracket.least_thickness:
    title: {en: Least thickness of the bracket, ru: Наименьшая толщина кницы}
    clause: 1.7.2.2
    symbol: s_min
    unit: mm
    cases:
      - {when: bracket.in_wing_tank, formula: "max(bracket.web_thickness - bracket.thinning, 10 mm)"}
      - {when: otherwise, formula: bracket.web_thickness - bracket.thinning}
    examples:
      - {sample: bracket, given: {bracket.in_wing_tank: yes}, value: 10.00, source: Guide 3.4.2}
  bracket.leg_factor:
    title: {en: Reduction of the leg, ru: Уменьшение катета}
    clause: 1.7.2.2
    cases:
      - {when: bracket.edge == 'face-plate' and bracket.joined, formula: 0.75}
      - {when: bracket.edge == 'flange' or (bracket.edge == 'face-plate' and not bracket.joined), formula: 0.85}
      - {when: bracket.edge == 'none' and bracket.joined, formula: 0.9}
      - {when: otherwise, formula: 1}
    examples:
      - {given: {bracket.edge: face-plate, bracket.joined: yes}, value: 0.7500, source: 1 - 0.25}
      - {given: {bracket.edge: face-plate}, value: 0.8500, source: 1 - 0.15}
      - {given: {bracket.edge: none, bracket.joined: yes}, value: 0.900, source: 1 - 0.1}
  bracket.least_leg:
    title: {en: Least leg of the bracket, ru: Наименьший катет кницы}
    symbol: c_min
    unit: mm
    empirical: {bracket.modulus: cm3, bracket.least_thickness: mm, bracket.web_height: mm, bracket.height: mm,
                bracket.flange_width: mm, bracket.thickness: mm}
    cases:
      - when: bracket.kind == 'beam'
        clause: 1.7.2.2
        certainty: recalled
        formula: 50 * sqrt(bracket.modulus / bracket.least_thickness) * bracket.leg_factor
      - {when: bracket.kind == 'web', clause: 1.7.2.3, formula: bracket.web_height}
      - {when: bracket.kind == 'tripping', clause: 1.7.3.2, formula: bracket.height / 2}
      - when: bracket.kind == 'bulk-frame'
        clause: 3.3.2.5
        formula: 0.4 * bracket.flange_width ^ 2 / bracket.thickness
      - {when: otherwise, formula: 0}
    examples:
      - {sample: bracket, given: {bracket.kind: tripping}, value: 125, source: 250 / 2}
      - sample: bracket
        given: {bracket.kind: bulk-frame, bracket.flange_width: 100}
        value: 500
        source: 0.4 x 100^2 / 8
  bracket.edge_stiffened:
    title: {en: The free edge is not stated to be unstiffened, ru: Кромка не указана как неподкреплённая}
    formula: not given(bracket.edge) or bracket.edge != 'none'
  bracket.stiff_enough:
    title:
      en: The bracket is short, or has a stiffener near the free edge
      ru: Кница короткая или подкреплена ребром у кромки
    clause: 1.7.2.3
    formula: >-
      bracket.free_edge <= 160 * bracket.thickness * detail_root
      or bracket.stiffener_offset <= min(bracket.web_height / 4, 35 * bracket.thickness)
    examples:
      - sample: bracket
        given: {bracket.free_edge: 1280, bracket.stiffener_offset: none}
        value: yes
        source: 160 x 8 = 1280; 400 / 4 = 100; 35 x 8 = 280
      - sample: bracket
        given: {bracket.free_edge: 1290, bracket.stiffener_offset: 100}
        value: yes
        source: 160 x 8 = 1280; 400 / 4 = 100; 35 x 8 = 280
      - sample: bracket
        given: {bracket.free_edge: 1290, bracket.stiffener_offset: 101}
        value: no
        source: 160 x 8 = 1280; 400 / 4 = 100; 35 x 8 = 280
      - sample: bracket
        given: {bracket.free_edge: 1290, bracket.stiffener_offset: 280, bracket.web_height: 2000}
        value: yes
        source: 160 x 8 = 1280; 400 / 4 = 100; 35 x 8 = 280
      - sample: bracket
        given: {bracket.free_edge: 1290, bracket.stiffener_offset: 285, bracket.web_height: 2000}
        value: no
        source: 160 x 8 = 1280; 400 / 4 = 100; 35 x 8 = 280
  bracket.well_shaped:
    title:
      en: The height of the bracket and the gap meet the requirements
      ru: Высота кницы и зазор отвечают требованиям
    cases:
      - when: bracket.kind == 'beam'
        formula: bracket.height >= 0.7 * bracket.leg and bracket.gap <= min(40 mm, 0.25 * bracket.leg)
      - when: bracket.kind == 'bilge'
        formula: >-
          bracket.height >= bracket.leg and bracket.supported_modulus >= 2 * bracket.modulus and bracket.edge_stiffened
      - {when: otherwise, formula: bracket.gap == 0 and bracket.stiff_enough and bracket.edge_stiffened}
  bracket.least_edge:
    title: {en: Least width of the flange or face plate, ru: Наименьшая ширина фланца или пояска}
    clause: 1.7.2.2
    unit: mm
    cases:
      - {when: bracket.edge == 'flange', formula: 50 mm}
      - {when: otherwise, formula: 75 mm}
    examples:
      - {given: {bracket.edge: flange}, value: 50.00, source: Guide on 1.7.2.2}
      - {given: {bracket.edge: face-plate}, value: 75.00, source: Guide on 1.7.2.2}
  bracket.outstand:
    title: {en: Outstand of the flange or face plate, ru: Свес фланца или пояска}
    clause: 1.7.2.2
    symbol: b_o
    unit: mm
    cases:
      - {when: bracket.edge == 'flange', formula: bracket.edge_width}
      - {when: otherwise, formula: bracket.edge_width / 2}
    examples:
      - {given: {bracket.edge: face-plate, bracket.edge_width: 100}, value: 50.00, source: 100 / 2}
  bracket.most_outstand:
    title: {en: Greatest outstand of the flange or face plate, ru: Наибольший свес фланца или пояска}
    clause: 1.7.2.2
    symbol: b_max
    unit: mm
    empirical: {bracket.edge_thickness: mm, ship_yield: MPa}
    formula: 200 * bracket.edge_thickness / sqrt(ship_yield)
    examples:
      - {sample: bracket, value: 104.372, source: 200 x 8 / sqrt(235)}
  bracket.holds_flange:
    title: {en: The brackets hold the web's flange, ru: Кницы удерживают поясок рамной связи}
    clause: 1.7.3.2
    formula: >-
      bracket.spacing <= min(3 m, 15 * bracket.flange_width)
      and (bracket.flange_width <= 300 mm or bracket.welded_to_flange)

criteria:
  bracket-leg:
    title: {en: Leg of the bracket, ru: Катет кницы}
    clause: 1.7.2.2
    unit: mm
    applies: bracket.kind != 'bilge'
    require: bracket.leg >= bracket.least_leg
    examples:
      - {sample: bracket, required: ">= 250", outcome: pass, source: 10 x 5 x sqrt(200 / 8)}
      - sample: bracket
        given: {bracket.kind: web}
        required: 400
        outcome: fail
        source: The depth of the web, 1.7.2.3
  bracket-thickness:
    title: {en: Thickness of the bracket, ru: Толщина кницы}
    clause: 1.7.2.2
    unit: mm
    require: bracket.thickness >= bracket.least_thickness
    examples:
      - {sample: bracket, required: ">= 8.00", outcome: pass, source: 9 - 1}
      - {sample: bracket, given: {bracket.kind: tripping}, required: 9.00, outcome: fail, source: Guide on 1.7.2.2}
  bracket-shape:
    title: {en: "Height of the bracket, and its gap", ru: Высота кницы и зазор}
    clause: 1.7.2.2
    applies: bracket.kind in ['beam', 'bilge', 'web']
    require: bracket.well_shaped
    examples:
      - sample: bracket
        given: {bracket.height: 175, bracket.gap: 40}
        outcome: pass
        source: 0.7 x 250 = 175; a gap of 40 mm, or a quarter of the leg
      - sample: bracket
        given: {bracket.height: 170}
        outcome: fail
        source: 0.7 x 250 = 175; a gap of 40 mm, or a quarter of the leg
      - sample: bracket
        given: {bracket.gap: 41}
        outcome: fail
        source: 0.7 x 250 = 175; a gap of 40 mm, or a quarter of the leg
      - sample: bracket
        given: {bracket.leg: 120}
        outcome: pass
        source: 0.7 x 250 = 175; a gap of 40 mm, or a quarter of the leg
      - sample: bracket
        given: {bracket.leg: 118}
        outcome: fail
        source: 0.7 x 250 = 175; a gap of 40 mm, or a quarter of the leg
      - sample: bracket
        given: {bracket.kind: bilge, bracket.edge: flange, bracket.supported_modulus: 400}
        outcome: pass
        source: Twice the frame's 200 cm3, Guide 3.4.1
      - sample: bracket
        given: {bracket.kind: bilge, bracket.edge: flange, bracket.supported_modulus: 390}
        outcome: fail
        source: Twice the frame's 200 cm3, Guide 3.4.1
      - sample: bracket
        given: {bracket.kind: bilge, bracket.edge: flange, bracket.supported_modulus: 400, bracket.height: 240}
        outcome: fail
        source: It is as high as it is wide, Guide 3.4.1
      - sample: bracket
        given: {bracket.kind: web, bracket.gap: 0}
        outcome: fail
        source: A web's bracket has a face plate, Guide 1.9
  bracket-edge:
    title: {en: Free edge of the bracket, ru: Свободная кромка кницы}
    clause: 1.7.2.2
    applies: bracket.kind == 'beam' and bracket.free_edge > 45 * bracket.thickness
    require: >-
      bracket.edge != 'none' and bracket.edge_width >= bracket.least_edge
      and bracket.edge_thickness >= bracket.thickness and bracket.outstand <= bracket.most_outstand
    examples:
      - sample: bracket
        given: {bracket.free_edge: 360}
        outcome: not-applicable
        source: 45 x 8 = 360; a flange of 50 mm
      - {sample: bracket, given: {bracket.free_edge: 370}, outcome: fail, source: 45 x 8 = 360; a flange of 50 mm}
      - sample: bracket
        given: {bracket.free_edge: 370, bracket.edge: flange, bracket.edge_width: 50, bracket.most_outstand: 50}
        outcome: pass
        source: 45 x 8 = 360; a flange of 50 mm
      - sample: bracket
        given: {bracket.free_edge: 370, bracket.edge: face-plate, bracket.edge_width: 100, bracket.edge_thickness: 10}
        outcome: pass
        source: 45 x 8 = 360; a flange of 50 mm
  tripping:
    title: {en: Tripping brackets, ru: Кницы устойчивости}
    clause: 1.7.3.2
    applies: bracket.kind == 'tripping'
    require: >-
      bracket.holds_flange and (bracket.edge == 'none' or bracket.edge_width >= 1 mm * bracket.free_edge
      / bracket.thickness)
    examples:
      - sample: bracket
        given: {bracket.kind: tripping, bracket.welded_to_flange: no, bracket.flange_width: 160, bracket.spacing: 2400}
        outcome: pass
        source: 15 flanges or 3 m apart; welded to a flange over 300 mm
      - sample: bracket
        given: {bracket.kind: tripping, bracket.welded_to_flange: no, bracket.flange_width: 160, bracket.spacing: 2450}
        outcome: fail
        source: 15 flanges or 3 m apart; welded to a flange over 300 mm
      - sample: bracket
        given: {bracket.kind: tripping, bracket.welded_to_flange: no, bracket.flange_width: 300, bracket.spacing: 3000}
        outcome: pass
        source: 15 flanges or 3 m apart; welded to a flange over 300 mm
      - sample: bracket
        given: {bracket.kind: tripping, bracket.welded_to_flange: no, bracket.flange_width: 300, bracket.spacing: 3050}
        outcome: fail
        source: 15 flanges or 3 m apart; welded to a flange over 300 mm
      - sample: bracket
        given: {bracket.kind: tripping, bracket.welded_to_flange: no, bracket.flange_width: 310, bracket.spacing: 3000}
        outcome: fail
        source: 15 flanges or 3 m apart; welded to a flange over 300 mm
      - sample: bracket
        given: {bracket.kind: tripping, bracket.welded_to_flange: no, bracket.flange_width: 160, bracket.spacing: 2400,
                bracket.edge: flange, bracket.edge_width: 43.75}
        outcome: pass
        source: 350 / 8 = 43.75
      - sample: bracket
        given: {bracket.kind: tripping, bracket.welded_to_flange: no, bracket.flange_width: 160, bracket.spacing: 2400,
                bracket.edge: flange, bracket.edge_width: 43}
        outcome: fail
        source: 350 / 8 = 43.75

samples:
  bracket:
    sample: ship
    given: {bracket.kind: beam, bracket.leg: 250, bracket.height: 250, bracket.thickness: 8, bracket.free_edge: 350,
            bracket.edge: none, bracket.gap: 30, bracket.modulus: 200, bracket.web_thickness: 9,
            bracket.web_height: 400}
