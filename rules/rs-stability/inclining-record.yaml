# 1.5 What the ship file records of an inclining test.
lists:
  shifts:
    title: {en: Shifts of the test weights, ru: Переносы крен-балласта}
    entry_title: {en: shift, ru: перенос}
    key: inclining.shifts
    entry: shift
    bounds:
      - {holds: "count(shifts) >= 2", text: {en: "a test has several shifts", ru: "в опыте несколько переносов"}}
  test_items:
    title: {en: Surplus and missing weights, ru: Лишние и недостающие грузы}
    entry_title: {en: weight, ru: груз}
    key: inclining.items
    entry: item
    trusted: "What was aboard is the surveyor's record, and the lightship that it gives is held against the file's."

inputs:
  test_draught_fore:
    title: {en: Draught forward in the test, ru: Осадка носом при опыте}
    symbol: d_f
    key: inclining.draught_fore
    unit: m
    bounds:
      - {holds: "test_draught_fore < depth", text: {en: "the ship's depth is {depth}", ru: "высота борта {depth}"}}
    descriptive: yes
    examples:
      - {given: {depth: 6, test_draught_fore: 5.9}, outcome: pass, source: her deck}
      - {given: {depth: 6, test_draught_fore: 6}, outcome: undetermined, source: her deck}
  test_draught_aft:
    title: {en: Draught aft in the test, ru: Осадка кормой при опыте}
    symbol: d_a
    key: inclining.draught_aft
    unit: m
    bounds:
      - {holds: "test_draught_aft < depth", text: {en: "the ship's depth is {depth}", ru: "высота борта {depth}"}}
    descriptive: yes
    examples:
      - {given: {depth: 6, test_draught_aft: 5.9}, outcome: pass, source: her deck}
      - {given: {depth: 6, test_draught_aft: 6}, outcome: undetermined, source: her deck}
  test_density:
    title: {en: Density of the water in the test, ru: Плотность воды при опыте}
    key: inclining.water_density
    symbol: {en: ρ_i, ru: ρ_оп}
    unit: t/m3
    min: 0.9
    max: 1.3
    trusted: Its fixed range leaves no room for another unit.
    descriptive: yes
  upright_displacement:
    title: {en: Displacement at the draughts of the test, ru: Водоизмещение при осадках опыта}
    symbol: Δ_d
    unit: t
    stated: no
    using: &at {draught: test_draught, trim: test_trim}
  upright_km:
    title: {en: Height of the metacentre at the draughts of the test, ru: Аппликата метацентра при осадках опыта}
    symbol: {en: KM, ru: z_m}
    unit: m
    stated: no
    using: *at
  upright_kb:
    title:
      en: Height of the centre of buoyancy at the draughts of the test
      ru: Аппликата центра величины при осадках опыта
    symbol: {en: KB, ru: z_c}
    unit: m
    stated: no
    using: *at
  upright_lcb:
    title:
      en: Longitudinal centre of buoyancy at the draughts of the test
      ru: Абсцисса центра величины при осадках опыта
    symbol: x_c
    unit: m
    stated: no
    using: *at
  test_displacement:
    title: {en: Displacement in the test, ru: Водоизмещение при опыте}
    key: inclining.displacement
    symbol: {en: Δ_i, ru: Δ_оп}
    unit: t
    above: 0
    otherwise: upright_displacement * test_density / water_density
    witness: {tolerance: 3 % * test_displacement}
    examples:
      - given: {upright_displacement: 1025, test_density: 1, water_density: 1.025, test_displacement: 1030}
        outcome: pass
        source: 3 % of itself over 1000 t
      - given: {upright_displacement: 1025, test_density: 1, water_density: 1.025, test_displacement: 1031}
        outcome: undetermined
        source: 3 % of itself over 1000 t
  test_km:
    title: {en: Height of the metacentre in the test, ru: Аппликата метацентра при опыте}
    key: inclining.km
    symbol: {en: KM, ru: z_m}
    unit: m
    otherwise: upright_km
    witness: {tolerance: "max(0.05 m, 1 % * test_km)", safe: higher}
    examples:
      - {given: {upright_km: 4, test_km: 3.95}, outcome: pass, source: 0.05 m under 4 m}
      - {given: {upright_km: 4, test_km: 3.94}, outcome: undetermined, source: 0.05 m under 4 m}
  test_lcg:
    title: {en: Longitudinal centre of gravity in the test, ru: Абсцисса центра тяжести при опыте}
    key: inclining.lcg
    symbol: x_g
    unit: m
    position: x
    otherwise: upright_lcb - (test_kg - upright_kb) * test_trim / lpp
    witness: {tolerance: 0.5 % * length}
    examples:
      - given: {length: 100, upright_lcb: 50, test_trim: 0, test_kg: 4, upright_kb: 1, lpp: 100, test_lcg: 50.5}
        outcome: pass
        source: 0.5 % of 100 m
      - given: {length: 100, upright_lcb: 50, test_trim: 0, test_kg: 4, upright_kb: 1, lpp: 100, test_lcg: 50.6}
        outcome: undetermined
        source: 0.5 % of 100 m
  test_free_surface:
    title: {en: Free-surface moment in the test, ru: Момент свободных поверхностей при опыте}
    key: inclining.free_surface_moment
    symbol: M_fs
    unit: t m
    min: 0
    likely:
      - holds: "test_free_surface <= 0.5 m * test_displacement"
        text:
          en: it would lower KG by over 0.5 m; tanks are empty or pressed up in a test
          ru: "он снизил бы ЦТ более чем на 0,5 м; при опыте цистерны пусты или запрессованы"
    examples:
      - {given: {test_displacement: 1000, test_free_surface: 500}, outcome: pass, source: 0.5 * 1000}
      - {given: {test_displacement: 1000, test_free_surface: 501}, outcome: undetermined, source: 0.5 * 1000}
  pendulums:
    title: {en: Lengths of the pendulums, ru: Длины весков}
    clause: 1.5.10
    key: inclining.pendulums
    type: numbers
    unit: m
    likely:
      - holds: "all(p <= 30 m for p in pendulums)"
        text: {en: "they look like centimetres or millimetres", ru: "похоже на сантиметры или миллиметры"}
    descriptive: yes
    examples:
      - {given: {pendulums: [4, 30]}, outcome: pass, source: the margin of this guard}
      - {given: {pendulums: [4, 31]}, outcome: undetermined, source: the margin of this guard}
  control_plot:
    title: {en: A control plot was kept during the test, ru: При опыте вёлся контрольный график}
    key: inclining.control_plot
    type: flag
    default: no
    bounds:
      - holds: "not control_plot or all(abs(s.gm - first_mean) <= 25 % * first_mean for s in shifts where s.kept)"
        text:
          en: "the readings lie on no straight line; give what each shift alone moved the pendulums"
          ru: "замеры не ложатся на прямую; задайте отклонения весков от каждого переноса в отдельности"
    descriptive: yes
    examples:
      - {given: {control_plot: yes, shifts: [{gm: 0.75}, {gm: 1.25}]}, outcome: pass, source: 25 % of their mean}
      - given: {control_plot: yes, shifts: [{gm: 0.74}, {gm: 1.26}]}
        outcome: undetermined
        source: 25 % of their mean
  shift.mass:
    title: {en: Mass shifted, ru: Масса перенесённого груза}
    symbol: p
    unit: t
    above: 0
    trusted: The GM that it gives is guarded.
  shift.distance:
    title: {en: "Distance of the shift, positive to starboard", ru: "Плечо переноса, положительное на правый борт"}
    symbol: e
    unit: m
    bounds:
      - holds: "abs(shift.distance) <= 2 * breadth"
        text: {en: "the ship's breadth is {breadth}", ru: "ширина судна {breadth}"}
    examples:
      - {given: {breadth: 10, shift.distance: -20}, outcome: pass, source: twice her breadth}
      - {given: {breadth: 10, shift.distance: -21}, outcome: undetermined, source: twice her breadth}
  shift.deflections:
    title:
      en: Deflections of the pendulums from this shift, positive to starboard
      ru: Отклонения весков от этого переноса, положительные на правый борт
    type: numbers
    unit: mm
    trusted: The GM that they give is guarded.
  shift.gm:
    title: {en: GM from this shift, ru: Метацентрическая высота по этому переносу}
    symbol: h_i
    unit: m
    otherwise: shift.moment / (test_displacement * shift.tangent)
    bounds:
      - holds: "0 < shift.gm < test_km"
        text:
          en: it must lie between nil and KM = {test_km}; check the signs, and that deflections are in millimetres
          ru: >-
            она должна лежать между нулём и аппликатой метацентра {test_km}; проверьте знаки и то, что отклонения заданы
            в миллиметрах
    witness: {tolerance: 0.01 m + 2 % * shift.gm, title: {en: the deflections, ru: отклонения весков}}
    examples:
      - given: {test_displacement: 1500, pendulums: [4, 5], shift.mass: 6, shift.distance: -6,
                shift.deflections: [-80, -100]}
        value: 1.2
        source: 36 / (1500 * 0.02)
      - {given: {test_km: 6, shift.gm: 5.9}, outcome: pass, source: her centre of gravity is above the baseline}
      - {given: {test_km: 6, shift.gm: 6}, outcome: undetermined, source: her centre of gravity is above the baseline}
      - {given: {test_km: 6, shift.gm: 0.1}, outcome: pass, source: she heels toward the weight}
      - {given: {test_km: 6, shift.gm: -0.1}, outcome: undetermined, source: she heels toward the weight}
      - given: {test_displacement: 1500, shift.moment: 36, shift.tangent: 0.02, shift.gm: 1.23}
        outcome: pass
        source: 36 / (1500 * 0.02) is 1.2
      - given: {test_displacement: 1500, shift.moment: 36, shift.tangent: 0.02, shift.gm: 1.24}
        outcome: undetermined
        source: 36 / (1500 * 0.02) is 1.2
  item.kind:
    title: {en: Kind of weight, ru: Вид груза}
    type: choice
    choices: [surplus, missing, test]
    labels:
      surplus: {en: surplus, ru: лишний}
      missing: {en: missing, ru: недостающий}
      test: {en: test weight, ru: крен-балласт}
    trusted: "It is the surveyor's record."
  item.mass:
    title: {en: Mass of the weight, ru: Масса груза}
    symbol: P
    unit: t
    above: 0
    bounds:
      - holds: "item.mass < test_displacement"
        text:
          en: the displacement in the test is only {test_displacement}
          ru: "водоизмещение при опыте всего {test_displacement}"
    examples:
      - {given: {test_displacement: 1000, item.mass: 999}, outcome: pass, source: her displacement}
      - {given: {test_displacement: 1000, item.mass: 1000}, outcome: undetermined, source: her displacement}
  item.lcg:
    title: {en: Longitudinal centre of the weight, ru: Абсцисса центра тяжести груза}
    symbol: x
    unit: m
    position: x
    bounds:
      - holds: "abs(item.lcg - test_lcg) <= length"
        text: {en: "it lies outside the ship", ru: "груз лежит вне судна"}
    examples:
      - {given: {test_lcg: 25, length: 50, item.lcg: 75}, outcome: pass, source: a length from her centre}
      - {given: {test_lcg: 25, length: 50, item.lcg: 76}, outcome: undetermined, source: a length from her centre}
  item.vcg:
    title: {en: Height of the centre of the weight, ru: Аппликата центра тяжести груза}
    symbol: z
    unit: m
    likely:
      - {holds: "0 <= item.vcg <= depth + length", text: {en: "it lies outside the ship", ru: "груз лежит вне судна"}}
    examples:
      - {given: {depth: 5, length: 50, item.vcg: 55}, outcome: pass, source: a length above her deck}
      - {given: {depth: 5, length: 50, item.vcg: 56}, outcome: undetermined, source: a length above her deck}
