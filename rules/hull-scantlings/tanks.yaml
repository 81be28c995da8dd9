# The tanks of tankers and bulk carriers. Each is an open item until its figure is given.
lists:
  cargo_tanks:
    title: {en: Cargo tanks, ru: Грузовые танки}
    entry_title: {en: cargo tank, ru: грузовой танк}
    key: scantlings.cargo_tanks
    entry: cargo_tank
    optional: yes
    warn:
      - when: count(cargo_tanks) > 0 and not tanker
        text:
          en: cargo tanks are listed, but the ship's types include no kind of tanker
          ru: заданы грузовые танки, но среди типов судна нет наливного
    examples:
      - given: {types: [dry-cargo], cargo_tank.length: 10}
        outcome: pass
        says: no kind of tanker
        source: Guide (2.3) and Table 3.2 go by her type

inputs:
  double_side:
    title: {en: "Width of the double side, or 0", ru: Ширина двойного борта или 0}
    key: scantlings.double_side
    symbol: w
    unit: m
    min: 0
    descriptive: yes
    bounds:
      holds: double_side <= 0.5 * breadth
      text: {en: "the value cannot exceed {0.5 * breadth | m}", ru: "значение не может быть больше {0.5 * breadth | m}"}
    examples:
      - {sample: size, given: {double_side: 8}, outcome: pass, source: On the margin}
      - {sample: size, given: {double_side: 8.4}, outcome: undetermined, source: Past the margin}
  lengthwise_bulkheads:
    title: {en: Longitudinal bulkheads among the cargo tanks, ru: Число продольных переборок в грузовой части}
    key: scantlings.longitudinal_bulkheads
    type: integer
    min: 0
    descriptive: yes
    likely:
      holds: lengthwise_bulkheads <= 6
      text: {en: the value is seldom over 6, ru: значение редко бывает больше 6}
    examples:
      - {given: {lengthwise_bulkheads: 6}, outcome: pass, source: On the margin}
      - {given: {lengthwise_bulkheads: 7}, outcome: undetermined, source: Past the margin}
  topside_slope:
    title: {en: Slope of the topside tank, ru: Наклон подпалубной цистерны}
    key: scantlings.topside_slope
    unit: deg
    min: 0
    max: 90
    likely:
      holds: topside_slope == 0 or topside_slope >= 2 deg
      text: {en: "the value is seldom under {2 deg | deg}", ru: "значение редко бывает меньше {2 deg | deg}"}
    examples:
      - {given: {topside_slope: 2}, outcome: pass, source: On the margin}
      - {given: {topside_slope: 1.9}, outcome: undetermined, source: Past the margin}
  hopper_slope:
    title: {en: Slope of the hopper, ru: Наклон скуловой цистерны}
    key: scantlings.hopper_slope
    unit: deg
    min: 0
    max: 90
    likely:
      holds: hopper_slope == 0 or hopper_slope >= 2 deg
      text: {en: "the value is seldom under {2 deg | deg}", ru: "значение редко бывает меньше {2 deg | deg}"}
    examples:
      - {given: {hopper_slope: 2}, outcome: pass, source: On the margin}
      - {given: {hopper_slope: 1.9}, outcome: undetermined, source: Past the margin}
  hopper_width:
    title: {en: Width of the hopper tank, ru: Ширина скуловой цистерны}
    key: scantlings.hopper_width
    unit: m
    min: 0
    bounds:
      holds: hopper_width <= 0.5 * breadth
      text: {en: "the value cannot exceed {0.5 * breadth | m}", ru: "значение не может быть больше {0.5 * breadth | m}"}
    examples:
      - {sample: size, given: {hopper_width: 8}, outcome: pass, source: On the margin}
      - {sample: size, given: {hopper_width: 8.4}, outcome: undetermined, source: Past the margin}
  cargo_tank.length:
    title: {en: Length of the cargo tank, ru: Длина грузового танка}
    symbol: l
    unit: m
    above: 0
    likely:
      holds: 0.5 m <= cargo_tank.length <= length
      text:
        en: the value is seldom under {0.5 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.5 m | m} или больше {length | m}
    examples:
      - {sample: size, given: {cargo_tank.length: 100}, outcome: pass, source: On the margin}
      - {sample: size, given: {cargo_tank.length: 105}, outcome: undetermined, source: Past the margin}
  cargo_tank.volume:
    title: {en: Volume of the cargo tank, ru: Объём грузового танка}
    unit: m3
    above: 0
    descriptive: yes
    bounds:
      holds: cargo_tank.volume <= length * breadth * depth
      text:
        en: the value cannot exceed {length * breadth * depth | m3}
        ru: значение не может быть больше {length * breadth * depth | m3}
    examples:
      - {sample: size, given: {cargo_tank.volume: 13600}, outcome: pass, source: On the margin}
      - {sample: size, given: {cargo_tank.volume: 14280}, outcome: undetermined, source: Past the margin}

quantities:
  small_tanks:
    title: {en: No cargo tank exceeds 700 m³, ru: Объём каждого грузового танка не превышает 700 м³}
    clause: MARPOL I/19
    formula: count(cargo_tanks) > 0 and all(x.volume <= 700 m3 for x in cargo_tanks)
  least_double_side:
    title: {en: Least width of the double side, ru: Наименьшая ширина двойного борта}
    clause: MARPOL I/19
    symbol: w_min
    unit: m
    empirical: {deadweight: t}
    cases:
      - {when: deadweight >= 5000 t, formula: "clamp(0.5 + deadweight / 20000, 1, 2)"}
      - {when: otherwise, formula: "max(0.76, 0.4 + 2.4 * deadweight / 20000)"}
    unpinned: {deadweight >= 5000 t: both cases give 1 m at 5000 t}
    examples:
      - {given: {deadweight: 2000}, value: 0.7600, source: "Guide, Table 3.2"}
      - {given: {deadweight: 4900}, value: 0.988, source: 0.4 + 2.4 x 4900 / 20000}
      - {given: {deadweight: 5100}, value: 1.00, source: "Guide, Table 3.2"}
      - {given: {deadweight: 40000}, value: 2.00, source: "Guide, Table 3.2"}
  tank_share:
    title:
      en: Greatest length of a tank, as a share of the ship's length
      ru: Наибольшая длина танка в долях длины судна
    clause: MARPOL I/26
    symbol: k_l
    cases:
      - {when: lengthwise_bulkheads == 0, formula: "min(0.5 * double_side / breadth + 0.1, 0.2)"}
      - {when: lengthwise_bulkheads == 1, formula: 0.25 * double_side / breadth + 0.15}
      - {when: otherwise, formula: 0.2}
    examples:
      - {sample: size, given: {double_side: 4, lengthwise_bulkheads: 0}, value: 0.200, source: Guide 1.2}
      - {sample: size, given: {double_side: 4, lengthwise_bulkheads: 2}, value: 0.200, source: Guide 1.2}

criteria:
  double-side:
    title: {en: Width of the double side, ru: Ширина двойного борта}
    clause: MARPOL I/19
    applies: "'oil-tanker' in types and not (deadweight < 5000 t and small_tanks)"
    reason:
      en: the ship is not an oil tanker, or is under 5,000 t deadweight with no cargo tank over 700 m³
      ru: судно не является нефтеналивным либо его дедвейт менее 5000 т, а объём каждого танка не более 700 м³
    require: double_side >= least_double_side
    if_missing: open
    auxiliary: yes
    examples:
      - given: {types: [oil-tanker], deadweight: 20000, double_side: 1.5}
        required: ">= 1.500"
        outcome: pass
        source: 0.5 + 20000 / 20000
      - given: {types: [oil-tanker], deadweight: 4000, double_side: 0.8}
        required: 0.8800
        outcome: fail
        source: 0.4 + 2.4 x 4000 / 20000
      - given: {types: [oil-tanker], deadweight: 4900, cargo_tank.volume: 700}
        outcome: not-applicable
        source: Guide, Table 3.2
      - given: {types: [oil-tanker], deadweight: 4900, cargo_tank.volume: 710, double_side: 0}
        outcome: fail
        source: Guide, Table 3.2
      - given: {types: [oil-tanker], deadweight: 5000, cargo_tank.volume: 700, double_side: 0}
        outcome: fail
        source: Guide, Table 3.2
  cargo-tanks:
    title:
      en: The cargo tanks are listed, so that their lengths are judged
      ru: Грузовые танки перечислены для проверки их длины
    clause: MARPOL I/26
    applies: "'oil-tanker' in types"
    reason: {en: the ship is not an oil tanker, ru: судно не является нефтеналивным}
    require: count(cargo_tanks) > 0
    unmet: open
    auxiliary: yes
    examples:
      - {given: {types: [oil-tanker], cargo_tank.length: 10}, outcome: pass, source: Guide 1.2}
      - {given: {types: [oil-tanker]}, outcome: open, source: Guide 1.2}
  tank-length:
    title: {en: Length of a cargo tank, ru: Длина грузового танка}
    clause: MARPOL I/26
    require: cargo_tank.length <= max(10 m, tank_share * length)
    examples:
      - sample: ship
        given: {cargo_tank.length: 17, double_side: 1.6, lengthwise_bulkheads: 1}
        required: <= 17.5
        outcome: pass
        source: (0.25 x 1.6 / 16 + 0.15) x 100
      - sample: ship
        given: {cargo_tank.length: 17, double_side: 1.6, lengthwise_bulkheads: 0}
        required: 15.00
        outcome: fail
        source: (0.5 x 1.6 / 16 + 0.1) x 100
      - sample: ship
        given: {cargo_tank.length: 17, double_side: 1.6, lengthwise_bulkheads: 0, length: 50}
        required: 10.00
        outcome: fail
        source: Guide 1.2
  wing-tanks:
    title: {en: Slopes and width of a bulk carrier's tanks, ru: Наклоны и ширина цистерн навалочного судна}
    clause: 3.3.2.4, 3.3.2.5
    applies: "'bulk-carrier' in types"
    reason: {en: the ship is not a bulk carrier, ru: судно не является навалочным}
    require: topside_slope >= 30 deg and hopper_slope >= 45 deg and hopper_width >= 0.125 * breadth
    if_missing: open
    auxiliary: yes
    examples:
      - sample: ship
        given: {types: [bulk-carrier], topside_slope: 30, hopper_slope: 45, hopper_width: 2}
        outcome: pass
        source: 30 and 45 degrees; 0.125 x 16 = 2 m
      - sample: ship
        given: {types: [bulk-carrier], hopper_width: 1.95}
        outcome: fail
        source: 30 and 45 degrees; 0.125 x 16 = 2 m
      - sample: ship
        given: {types: [bulk-carrier], topside_slope: 29}
        outcome: fail
        source: 30 and 45 degrees; 0.125 x 16 = 2 m
      - sample: ship
        given: {types: [bulk-carrier], hopper_slope: 44}
        outcome: fail
        source: 30 and 45 degrees; 0.125 x 16 = 2 m
