# Regulations 9 to 12, the double bottom, the testing of boundaries and the collision bulkhead.
lists:
  wells:
    title: {en: Wells in the double bottom, ru: Колодцы в двойном дне}
    entry_title: {en: well, ru: колодец}
    key: subdivision.wells
    entry: well
    optional: yes
    trusted: Only a drawing shows them, and 'bottom-extent' asks for the rest.
  tested_spaces:
    title: {en: "Bulkheads and tanks, with their heads", ru: Переборки и цистерны с их напорами}
    entry_title: {en: bulkhead or tank, ru: переборка или цистерна}
    key: subdivision.heads
    entry: boundary
    optional: yes
    trusted: Only the test records show them, and 'bulkhead-tests' asks for the rest.

inputs:
  bulkhead_deck:
    title: {en: Height of the bulkhead deck, ru: Высота палубы переборок}
    key: subdivision.bulkhead_deck
    symbol: D
    unit: m
    above: 0
    otherwise: depth
    bounds:
      - bulkhead_deck > deepest_draught
      - holds: bulkhead_deck <= hull_top + 0.1 m
        text: {en: "the hull ends at a height of {hull_top}", ru: "корпус заканчивается на высоте {hull_top}"}
      # It may lie above or below the deck of her depth, but only where the rooms show that her bulkheads end there.
      - holds: bulkhead_deck <= depth + 0.1 m or bulkhead_deck <= usual_bulkhead_top + 0.1 m
        text:
          en: the moulded depth is {depth}, and most bulkheads in the rooms end by {usual_bulkhead_top}
          ru: высота борта {depth}, а большинство переборок по помещениям не выше {usual_bulkhead_top}
      - holds: bulkhead_deck >= depth - 0.1 m or bulkhead_deck >= lowest_bulkhead_top - 0.1 m
        text:
          en: the moulded depth is {depth}, and every bulkhead in the rooms reaches {lowest_bulkhead_top}
          ru: высота борта {depth}, а все переборки по помещениям доходят до {lowest_bulkhead_top}
    trusted: The depth is no witness, since the bulkhead deck may lie above or below the deck to which it is measured.
    examples:
      - {sample: cargo, given: {bulkhead_deck: 6.1}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {bulkhead_deck: 6}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {hull_top: 9, bulkhead_deck: 9.1}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {hull_top: 9, bulkhead_deck: 9.105}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {usual_bulkhead_top: 8, bulkhead_deck: 9.1}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {usual_bulkhead_top: 8, bulkhead_deck: 9.105}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {usual_bulkhead_top: 12, bulkhead_deck: 12.1}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {usual_bulkhead_top: 12, bulkhead_deck: 12.105}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {lowest_bulkhead_top: 10, bulkhead_deck: 8.9}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {lowest_bulkhead_top: 10, bulkhead_deck: 8.895}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {lowest_bulkhead_top: 7, bulkhead_deck: 6.9}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {lowest_bulkhead_top: 7, bulkhead_deck: 6.895}, outcome: undetermined, source: past it}
  double_bottom:
    title: {en: Least height of the inner bottom, ru: Наименьшая высота второго дна}
    clause: "9.2"
    symbol: {en: h_db, ru: h_дд}
    key: subdivision.double_bottom
    unit: m
    min: 0
    likely: double_bottom <= depth / 2
    witness: {formula: found_bottom, tolerance: 2 cm, safe: lower, title: {en: the rooms, ru: помещения}}
    examples:
      - {sample: cargo, given: {double_bottom: 4.5}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {double_bottom: 4.6}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {found_bottom: 1.2, double_bottom: 1.22}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {found_bottom: 1.2, double_bottom: 1.221}, outcome: undetermined, source: past it}
  raised_bottom:
    title:
      en: The Administration requires a higher double bottom under a large lower hold
      ru: Администрация требует увеличенной высоты двойного дна под большим нижним трюмом
    negated:
      en: No higher double bottom is required under a large lower hold
      ru: Увеличенная высота двойного дна под большим нижним трюмом не требуется
    key: subdivision.large_lower_hold
    type: flag
    default: no
    trusted: It is the Administration's decision.
  collision_bulkhead:
    title: {en: "Position of the collision bulkhead, and of each step", ru: Положение таранной переборки и её уступов}
    clause: "12.1"
    symbol: {en: x_cb, ru: x_тп}
    key: subdivision.collision_bulkhead
    type: numbers
    unit: m
    position: x
    bounds:
      - holds: >-
          max(abs(collision_bulkhead_aft - found_bulkhead_aft),
          abs(max(collision_bulkhead) - found_bulkhead_fore)) <= 0.1 m
        text:
          en: the nearest bulkhead in the rooms lies from x = {found_bulkhead_aft} to {found_bulkhead_fore}
          ru: ближайшая переборка по помещениям лежит от x = {found_bulkhead_aft} до {found_bulkhead_fore}
    examples:
      - {given: {found_bulkhead_aft: 94, found_bulkhead_fore: 94, collision_bulkhead: [94.1]}, outcome: pass,
         source: on the bound}
      - {given: {found_bulkhead_aft: 94, found_bulkhead_fore: 94, collision_bulkhead: [94.105]}, outcome: undetermined,
         source: past it}
  bulb_projection:
    title:
      en: Projection of the underwater hull beyond the forward perpendicular
      ru: Выступ подводной части за носовой перпендикуляр
    symbol: l_b
    key: subdivision.bulb_projection
    unit: m
    min: 0
    witness: {formula: "max(hull_bulb - fore_perpendicular, 0)", tolerance: 0.5 m, title: {en: the hull, ru: корпус}}
    examples:
      - {sample: cargo, given: {hull_bulb: 103, bulb_projection: 3.5}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {hull_bulb: 103, bulb_projection: 3.52}, outcome: undetermined, source: past it}
  peak_pipes:
    title:
      en: Number of pipes through the collision bulkhead below the bulkhead deck
      ru: Число труб, проходящих через таранную переборку ниже палубы переборок
    key: subdivision.collision_bulkhead_pipes
    type: integer
    min: 0
    trusted: Only a drawing shows it.
  divided_peak:
    title: {en: A second pipe is permitted for a divided fore peak, ru: Для разделённого форпика разрешена вторая труба}
    negated:
      en: No second pipe is permitted for a divided fore peak
      ru: Вторая труба для разделённого форпика не разрешена
    key: subdivision.divided_fore_peak
    type: flag
    default: no
    trusted: It is the Administration's decision.
  ramp_height:
    title:
      en: Height above the deck at which a bow ramp passes the forward limit
      ru: Высота над палубой, на которой носовая аппарель выходит за носовой предел
    key: subdivision.bow_ramp_height
    unit: m
    min: 0
    likely: ramp_height <= depth
    examples:
      - {sample: cargo, given: {ramp_height: 9}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {ramp_height: 9.1}, outcome: undetermined, source: past it}
  well.bottom:
    title: {en: Height of the bottom of the well above the keel, ru: Возвышение дна колодца над килем}
    unit: m
    min: 0
    likely: well.bottom <= depth / 2
    examples:
      - {sample: cargo, given: {well.bottom: 4.5}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {well.bottom: 4.6}, outcome: undetermined, source: past it}
  well.tunnel_end:
    title:
      en: The well is at the aft end of the shaft tunnel
      ru: Колодец расположен в кормовом конце туннеля гребного вала
    negated:
      en: The well is not at the aft end of the shaft tunnel
      ru: Колодец расположен вне кормового конца туннеля гребного вала
    type: flag
    default: no
    trusted: Only a drawing shows it.
  boundary.kind:
    title: {en: Kind of boundary, ru: Вид конструкции}
    type: choice
    choices: [bulkhead, peak-or-bottom, tank]
    labels:
      bulkhead: {en: watertight bulkhead, ru: водонепроницаемая переборка}
      peak-or-bottom: {en: peak or double bottom, ru: пик или двойное дно}
      tank: {en: tank, ru: цистерна}
    trusted: Only a drawing shows it.
  boundary.head:
    title:
      en: Height of the design or test head above the baseline
      ru: Высота расчётного или испытательного напора над основной плоскостью
    symbol: z
    unit: m
    above: 0
    likely: boundary.head <= depth + length / 2
    examples:
      - {sample: cargo, given: {boundary.head: 59}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {boundary.head: 60}, outcome: undetermined, source: past it}
  boundary.top:
    title: {en: Height of the top of the tank, ru: Высота крыши цистерны}
    symbol: z_t
    unit: m
    above: 0
    bounds: boundary.top <= boundary.air_pipe
    examples:
      - {given: {boundary.air_pipe: 9, boundary.top: 9}, outcome: pass, source: on the bound}
      - {given: {boundary.air_pipe: 9, boundary.top: 9.1}, outcome: undetermined, source: past it}
  boundary.air_pipe:
    title: {en: Height of the top of the air pipe, ru: Высота верхнего конца воздушной трубы}
    symbol: z_a
    unit: m
    above: 0
    trusted: It is held against the tank's top, and too great a figure fails.

quantities:
  bottom_height:
    title: {en: Required height of the double bottom, ru: Требуемая высота двойного дна}
    clause: "9.2"
    certainty: rebuilt
    symbol: h
    unit: m
    formula: clamp(breadth / 20, 0.76 m, 2 m)
    examples:
      - {given: {breadth: 50}, value: 2.000, source: II-1/9.2}
  least_well:
    title: {en: Least height of a well's bottom, ru: Наименьшая высота дна колодца}
    clause: "9.3"
    unit: m
    formula: 0.5 m
  collision_origin:
    title: {en: Point from which the collision bulkhead is measured, ru: Точка отсчёта для таранной переборки}
    clause: "12.2"
    symbol: x_0
    certainty: rebuilt
    unit: m
    formula: fore_perpendicular + min(bulb_projection / 2, 0.015 * length, 3 m)
    examples:
      - {sample: cargo, given: {bulb_projection: 2}, value: 101.00, source: half the projection}
      - {sample: cargo, given: {bulb_projection: 8, length: 240}, value: 103.00, source: II-1/12.2}
  collision_bulkhead_aft:
    title: {en: Aftmost point of the collision bulkhead, ru: Крайняя кормовая точка таранной переборки}
    symbol: {en: x_aft, ru: x_к}
    unit: m
    formula: min(collision_bulkhead)
  least_bottom:
    title: {en: Least permitted height of the double bottom, ru: Наименьшая допустимая высота двойного дна}
    symbol: h
    unit: m
    cases:
      - {when: passenger_ship and raised_bottom, clause: "9.9", formula: "max(bottom_height, min(breadth / 10, 3 m))"}
      - {when: otherwise, clause: "9.2", formula: bottom_height}
  nearest_bulkhead:
    title: {en: Least distance of the collision bulkhead, ru: Наименьшее отстояние таранной переборки}
    clause: "12.1"
    symbol: l_min
    certainty: rebuilt
    unit: m
    formula: min(0.05 * length, 10 m)
    examples:
      - {given: {length: 240}, value: 10.00, source: II-1/12.1}
  farthest_bulkhead:
    title: {en: Greatest distance of the collision bulkhead, ru: Наибольшее отстояние таранной переборки}
    clause: "12.1"
    symbol: l_max
    certainty: rebuilt
    unit: m
    formula: max(0.08 * length, 0.05 * length + 3 m)
    examples:
      - {given: {length: 200}, value: 16.00, source: 0.08 x 200}
      - {given: {length: 60}, value: 6.000, source: 0.05 x 60 + 3}
  boundary.least_head:
    title: {en: Least height of the head above the baseline, ru: Наименьшая высота напора над основной плоскостью}
    symbol: z_min
    unit: m
    cases:
      - {when: boundary.kind == 'tank', clause: "11.3", formula: "max(boundary.air_pipe, boundary.top + 2.4 m)"}
      - {when: otherwise, clause: "10.1, 11.2", formula: bulkhead_deck}

criteria:
  double-bottom:
    title: {en: Height of the double bottom, ru: Высота двойного дна}
    clause: "9.2"
    applies: not tanker
    reason: {en: the ship is a tanker, ru: судно является наливным}
    require: double_bottom >= least_bottom
    advice:
      en: give the least height outside the lengths under subdivision.unusual_bottom, which are judged by bottom damage
      ru: задайте наименьшую высоту вне участков subdivision.unusual_bottom, проверяемых на повреждение днища
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: cargo, given: {double_bottom: 0.8}, required: 0.800, outcome: pass, source: II-1/9.2}
      - {sample: cargo, given: {breadth: 12, double_bottom: 0.75}, required: 0.760, outcome: fail, source: II-1/9.2}
      - {sample: ferry, given: {raised_bottom: yes, double_bottom: 2}, required: 2.800, outcome: fail, source: II-1/9.2}
      - {sample: ferry, given: {raised_bottom: yes, double_bottom: 3, breadth: 36}, required: ">= 3.000", outcome: pass,
         source: II-1/9.9}
      - {sample: ferry, given: {double_bottom: 1.4}, required: 1.400, outcome: pass, source: II-1/9.2}
      - {sample: cargo, given: {double_bottom: 0.7, length: 80}, outcome: fail, source: II-1/9.2}
      - {sample: cargo, given: {double_bottom: 0.7, length: 79}, outcome: restricted, editions: [2020, 2024],
         source: II-1/9 of 2020}
  bottom-damage:
    title:
      en: Factor s after damage to an unusual bottom arrangement
      ru: Фактор s при повреждении днища необычной конструкции
    clause: 9.8.1
    applies: study.shape == 'bottom'
    require: study.proved_survival(1) >= 1
    examples:
      - {sample: cargo, given: {gap.from: 0, study.least_survival: 1}, outcome: pass, source: II-1/9.8.1}
      - {sample: cargo, given: {gap.from: 0, study.least_survival: 0.95}, outcome: fail, source: II-1/9.8.1}
      - {sample: cargo, given: {gap.from: 0, study.least_survival: 0, study.tried_survival: 1},
         outcome: undetermined, source: II-1/9.8.1}
      - {sample: cargo, given: {gap.from: 0, study.least_survival: 0, study.tried_survival: 0.99},
         outcome: fail, source: II-1/9.8.1}
  well-height:
    title: {en: Height of a well's bottom, ru: Высота дна колодца}
    clause: "9.3"
    applies: not well.tunnel_end
    require: well.bottom >= least_well
    examples:
      - {sample: cargo, given: {well.bottom: 0.5}, outcome: pass, source: II-1/9.3}
      - {sample: cargo, given: {well.bottom: 0.49}, outcome: fail, source: II-1/9.3}
  head:
    title: {en: Design or test head, ru: Расчётный или испытательный напор}
    clause: 10.1, 11.2, 11.3
    require: boundary.head >= boundary.least_head
    examples:
      - {sample: cargo, given: {boundary.kind: bulkhead, boundary.head: 9}, outcome: pass,
         source: "II-1/10.1, 11.2, 11.3"}
      - {sample: cargo, given: {boundary.kind: tank, boundary.head: 11, boundary.top: 9, boundary.air_pipe: 9.8},
         required: 11.40, outcome: fail, source: "II-1/10.1, 11.2, 11.3"}
  collision-bulkhead-fore:
    title: {en: "Collision bulkhead: forward limit", ru: "Таранная переборка: носовой предел"}
    clause: "12.1"
    certainty: rebuilt
    require: collision_origin - max(collision_bulkhead) >= nearest_bulkhead
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: cargo, given: {collision_bulkhead: [96], bulb_projection: 4}, actual: 5.500, required: ">= 5.000",
         outcome: pass, source: 100 + 1.5 - 96}
      - {sample: cargo, given: {collision_bulkhead: [94, 96], bulb_projection: 0}, outcome: fail, source: II-1/12.1}
  collision-bulkhead-aft:
    title: {en: "Collision bulkhead: aft limit", ru: "Таранная переборка: кормовой предел"}
    clause: "12.1"
    certainty: rebuilt
    require: collision_origin - collision_bulkhead_aft <= farthest_bulkhead
    advice: {en: the Administration may waive this limit, ru: Администрация может отступить от этого предела}
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: cargo, given: {collision_bulkhead: [92], bulb_projection: 0}, outcome: pass, source: II-1/12.1}
      - {sample: cargo, given: {collision_bulkhead: [92], bulb_projection: 2}, actual: 9.000, outcome: fail,
         source: II-1/12.1}
  collision-bulkhead-pipes:
    title: {en: Pipes through the collision bulkhead, ru: Трубы через таранную переборку}
    clause: "12.5"
    require: peak_pipes <= (if divided_peak then 2 else 1)
    if_missing: open
    auxiliary: yes
    examples:
      - {given: {peak_pipes: 2, divided_peak: yes}, required: "<= 2", outcome: pass, source: II-1/12.5}
      - {given: {peak_pipes: 2}, required: 1, outcome: fail, source: II-1/12.5}
  bow-ramp:
    title: {en: Bow ramp beyond the forward limit, ru: Носовая аппарель за носовым пределом}
    clause: "12.7"
    applies: given(ramp_height)
    reason:
      en: no bow ramp is stated to pass the forward limit
      ru: носовая аппарель, выходящая за носовой предел, не заявлена
    require: ramp_height > (if passenger_ship then unlimited else 2.3 m)
    examples:
      - {sample: cargo, given: {ramp_height: 2.4}, outcome: pass, source: II-1/12.7}
      - {sample: cargo, given: {ramp_height: 2.3}, outcome: fail, source: II-1/12.7}
      - {sample: ferry, given: {ramp_height: 3}, outcome: fail, source: II-1/12.7}
