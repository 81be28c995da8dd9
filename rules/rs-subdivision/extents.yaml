# The sizes of the damages.
inputs:
  frame_spacing:
    title: {en: Frame spacing, ru: Шпация}
    clause: 3.1.5
    key: subdivision.frame_spacing
    symbol: a
    unit: m
    above: 0
    max: 2
    trusted: It excuses no step of over 0.8 m.
  ice_draught:
    title: {en: Draught in ice, ru: Осадка во льдах}
    clause: 1.2.1
    key: subdivision.ice_draught
    symbol: d_ice
    unit: m
    above: 0
    otherwise: summer_draught
    trusted: A lesser one than the summer draught is an open item, 'ice-draught'.
    bounds: ice_draught < depth
    examples:
      - {sample: cargo, given: {ice_draught: 9.99}, outcome: pass, source: within the depth}
      - {sample: cargo, given: {ice_draught: 10}, outcome: undetermined, source: no freeboard}
  ice_stem:
    title: {en: Forward end of the ice waterline, ru: Носовой конец ледовой ватерлинии}
    key: hull_stem
    symbol: x_f,ice
    unit: m
    stated: no
    using: {height: ice_draught}
  ice_stern:
    title: {en: Aft end of the ice waterline, ru: Кормовой конец ледовой ватерлинии}
    key: hull_stern
    symbol: x_a,ice
    unit: m
    stated: no
    using: {height: ice_draught}
  collision_bulkhead:
    title: {en: "Position of the collision bulkhead, and of each step", ru: Положение таранной переборки и её уступов}
    clause: 3.2.2
    key: subdivision.collision_bulkhead
    symbol: x_cb
    type: numbers
    unit: m
    position: x
    bounds:
      # A bulb moves the point from which it is measured forward, by at most 0.015 L or 3 m.
      holds: min(collision_bulkhead) <= foremost_collision_bulkhead + min(0.015 * length, 3 m)
      text: {en: it is too near the forward perpendicular, ru: она слишком близко к носовому перпендикуляру}
    examples:
      - {sample: tanker, given: {collision_bulkhead: [154.4]}, outcome: pass, source: 160 - 8 + 2.4}
      - {sample: tanker, given: {collision_bulkhead: [154.5]}, outcome: undetermined, source: past it}

quantities:
  fore_perpendicular:
    title: {en: Position of the forward perpendicular, ru: Положение носового перпендикуляра}
    clause: 3.4.5.2.1
    symbol: x_FP
    unit: m
    formula: first_given(hull_stem, lpp)
  side_length:
    title: {en: Length of side damage, ru: Протяжённость бортового повреждения по длине}
    clause: 3.2.1.1
    symbol: l
    unit: m
    empirical: {length: m}
    formula: min(length ^ (2 / 3) / 3, 14.5)
    examples:
      - {sample: cargo, value: 8.333, source: 25 / 3}
      - {sample: tanker, value: 9.824, source: the cube root of 25600 is 29.472}
      - {sample: large-tanker, value: 14.50, source: 3.2.1.1}
  side_depth:
    title: {en: Penetration of side damage, ru: Протяжённость бортового повреждения по ширине}
    clause: 3.2.1.2
    symbol: b
    unit: m
    formula: min(breadth / 5, 11.5 m)
    examples:
      - {sample: tanker, value: 5.600, source: 28 / 5}
      - {sample: large-tanker, value: 11.50, source: 3.2.1.2}
  foremost_collision_bulkhead:
    title: {en: Foremost place of a collision bulkhead, ru: Крайнее носовое положение таранной переборки}
    clause: SOLAS II-1/12.1
    symbol: x_cb,max
    unit: m
    formula: fore_perpendicular - min(0.05 * length, 10 m)
    assumption:
      en: >-
        Without 'subdivision.collision_bulkhead', it is the foremost bulkhead that lies at least 0.05 L or 10 m abaft
        the forward perpendicular.
      ru: >-
        Без 'subdivision.collision_bulkhead' таранной считается первая с носа переборка, отстоящая от носового
        перпендикуляра не менее чем на 0,05 L или 10 м.
    examples:
      - {sample: tanker, value: 152.0, source: 160 - 8}
      - {sample: large-tanker, value: 310.0, source: 320 - 10}
  forward_bottom_start:
    title: {en: Aft end of the forward part of the bottom, ru: Кормовая граница носовой части днища}
    clause: 3.4.5.2.1
    symbol: x_0.3L
    unit: m
    formula: fore_perpendicular - 0.3 * length
    assumption:
      en: A bottom damage that lies partly within 0.3 L of the forward perpendicular has the forward size.
      ru: Повреждение днища, частично лежащее в пределах 0,3 L от носового перпендикуляра, имеет носовые размеры.
    examples:
      - {sample: tanker, value: 112.0, source: 160 - 48}
  forward_bottom_width:
    title: {en: Breadth of bottom damage forward, ru: Ширина повреждения днища в носовой части}
    clause: 3.4.5.2.2
    symbol: b_f
    unit: m
    formula: min(breadth / 6, 10 m)
    examples:
      - {sample: tanker, value: 4.667, source: 28 / 6}
      - {sample: large-tanker, value: 10.00, source: 3.4.5.2.2}
  bottom_length:
    title: {en: Length of bottom damage elsewhere, ru: Длина повреждения днища в остальной части}
    symbol: l_b
    unit: m
    cases:
      - {when: gas_carrier, clause: 3.4.6.2, formula: side_length}
      - {when: otherwise, clause: 3.4.5.2.1, formula: "min(side_length, 5 m)"}
    examples:
      - {sample: tanker, value: 5.000, source: 3.4.5.2.1}
      - {sample: tanker, given: {length: 27}, value: 3.000, source: 9 / 3}
      - {sample: tanker, given: {types: [gas-carrier]}, value: 9.824, source: 3.4.6.2}
  bottom_width:
    title: {en: Breadth of bottom damage elsewhere, ru: Ширина повреждения днища в остальной части}
    clause: 3.4.5.2.2
    symbol: b_b
    unit: m
    formula: min(breadth / 6, 5 m)
    examples:
      - {sample: tanker, value: 4.667, source: 28 / 6}
      - {sample: large-tanker, value: 5.000, source: 3.4.5.2.2}
  bottom_depth:
    title: {en: Height of bottom damage, ru: Высота повреждения днища}
    symbol: h_b
    unit: m
    cases:
      - {when: oil_tanker or chemical_tanker, clause: 3.4.5.2.3, formula: "min(breadth / 15, 6 m)"}
      - {when: otherwise, clause: 3.4.6.3, formula: "min(breadth / 15, 2 m)"}
    examples:
      - {sample: tanker, value: 1.867, source: 28 / 15}
      - {sample: large-tanker, given: {breadth: 100}, value: 6.000, source: 3.4.5.2.3}
      - {sample: tanker, given: {types: [gas-carrier]}, value: 1.867, source: 28 / 15}
      - {sample: large-tanker, given: {types: [gas-carrier]}, value: 2.000, source: 3.4.6.3}
  raking_length:
    title: {en: Length of raking damage, ru: Длина повреждения обшивки днища при касании грунта}
    clause: 3.4.5.3.1
    symbol: l_r
    unit: m
    cases:
      - {when: deadweight >= 75000 t, formula: 0.6 * length}
      - {when: deadweight < 75000 t, formula: 0.4 * length}
    examples:
      - {sample: tanker, given: {deadweight: 74999}, value: 64.00, source: 0.4 x 160}
      - {sample: tanker, given: {deadweight: 75000}, value: 96.00, source: 0.6 x 160}
  raking_width:
    title: {en: Breadth of raking damage, ru: Ширина повреждения обшивки днища при касании грунта}
    clause: 3.4.5.3.2
    symbol: b_r
    unit: m
    formula: breadth / 3
    assumption:
      en: Raking opens the rooms on the shell, as far up the bilge as bottom damage reaches.
      ru: При касании грунта затапливаются помещения у обшивки, по скуле — до высоты повреждения днища.
    examples:
      - {sample: tanker, value: 9.333, source: 28 / 3}
  supply_length:
    title: {en: Length of damage to a supply vessel, ru: Длина повреждения судна обеспечения}
    clause: 3.4.9.1.1
    symbol: l_s
    unit: m
    empirical: {length: m}
    cases:
      - {when: length <= 43 m, formula: 0.1 * length}
      - {when: 43 m < length < 80 m, formula: 3 + 0.03 * length}
      - {when: length >= 80 m, formula: length ^ (2 / 3) / 3}
    assumption:
      en: A supply vessel's damage has the greater of the lengths in 3.4.9.1 and 3.2.1, and no limit in height.
      ru: Для судна обеспечения принята большая из длин по 3.4.9.1 и 3.2.1, без ограничения по высоте.
    examples:
      - {given: {length: 43}, value: 4.300, source: 0.1 x 43}
      - {given: {length: 44}, value: 4.320, source: 3 + 1.32}
      - {given: {length: 79}, value: 5.370, source: 3 + 2.37}
      - {given: {length: 80}, value: 6.189, source: the cube root of 6400 is 18.566}
  supply_depth:
    title: {en: Penetration of damage to a supply vessel, ru: Глубина повреждения судна обеспечения}
    clause: 3.4.9.1.2
    symbol: b_s
    unit: m
    cases:
      - {when: length < 80 m, formula: 0.76 m}
      - {when: length >= 80 m, formula: "max(breadth / 20, 0.76 m)"}
    examples:
      - {given: {length: 79, breadth: 20}, value: 0.760, source: 3.4.9.1.2}
      - {given: {length: 80, breadth: 20}, value: 1.000, source: 20 / 20}
      - {given: {length: 80, breadth: 14}, value: 0.760, source: 3.4.9.1.2}
  berth_length:
    title: {en: Length of damage to a berth-connected ship, ru: Длина повреждения стоечного судна}
    clause: 3.4.12.2.2
    symbol: l_m
    unit: m
    empirical: {length: m}
    formula: min(length ^ (2 / 3) / 6, 7.2)
    examples:
      - {sample: cargo, value: 4.167, source: 25 / 6}
      - {sample: large-tanker, value: 7.200, source: 3.4.12.2.2}
  ice_length:
    title: {en: Length of the ice waterline, ru: Длина по ледовой ватерлинии}
    clause: 1.2.1
    symbol: L_ice
    unit: m
    formula: ice_stem - ice_stern
  forward_ice_length:
    title: {en: Length of ice damage forward, ru: Длина ледового повреждения в носовой части}
    clause: 3.4.10.4.1
    symbol: l_f,ice
    unit: m
    formula: 0.045 * ice_length
    examples:
      - {sample: arctic, value: 5.400, source: 0.045 x 120}
  forward_ice_start:
    title: {en: Aftmost reach of that damage, ru: Кормовая граница этого повреждения}
    clause: 3.4.10.4.1
    symbol: x_ice
    unit: m
    formula: fore_perpendicular - 0.4 * ice_length - forward_ice_length / 2
    examples:
      - {sample: arctic, value: 74.30, source: 125 - 48 - 2.7}
  other_ice_length:
    title: {en: Length of ice damage elsewhere, ru: Длина ледового повреждения в остальной части}
    clause: 3.4.10.4.1
    symbol: l_ice
    unit: m
    formula: 0.015 * ice_length
    examples:
      - {sample: arctic, value: 1.800, source: 0.015 x 120}
  ice_height:
    title: {en: Height of ice damage, ru: Высота ледового повреждения}
    clause: 3.4.10.4.3
    symbol: h_ice
    unit: m
    formula: 0.2 * ice_draught
    assumption:
      en: Ice damage may lie on the bottom too, where its height is taken across the ship.
      ru: Ледовое повреждение может лежать и на днище; там его высота откладывается поперёк судна.
    examples:
      - {sample: arctic, value: 1.400, source: 0.2 x 7}
  tolerated_step:
    title: {en: Step with which a bulkhead still holds, ru: "Уступ, при котором переборка считается целой"}
    clause: 3.1.5
    symbol: s
    unit: m
    formula: if passenger_ship or not given(frame_spacing) then 0 else min(frame_spacing, 0.8 m)
    examples:
      - {sample: cargo, given: {frame_spacing: 0.7}, value: 0.700, source: one frame}
      - {sample: cargo, given: {frame_spacing: 0.9}, value: 0.800, source: 3.1.5}
      - {sample: cargo, given: {frame_spacing: 0.7, types: [passenger]}, value: 0, source: 3.1.5}
      - {sample: cargo, value: 0, source: No frame spacing is given}
