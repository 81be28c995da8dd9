# The ship's approved limits, for sea and for port. They are straight between the rows, and level beyond the ends.
lists:
  sea:
    title: {en: Limits at sea, ru: Допускаемые значения в море}
    entry_title: {en: row, ru: строка}
    clause: Rec. 48, 4.2
    key: strength.sea
    entry: at_sea
    evidence: &judged
      judged_by: [bending-moment]
      text: {en: give the loading conditions, ru: задайте случаи загрузки}
    bounds:
      - holds: all(is_along(r.x) for r in sea)
        text: &off-the-ship
          en: a row lies outside a length of {girder_length}; give x in metres from the aft perpendicular, or as a frame
          ru: строка лежит вне длины {girder_length}; задайте x в метрах от кормового перпендикуляра или шпангоутом
      - holds: count(sea) < 2 or min(r.x for r in sea) <= girder_length / 2 <= max(r.x for r in sea)
        text: &one-half
          en: its rows lie all on one side of amidships, and say nothing of the other half
          ru: все строки лежат по одну сторону от миделя и ничего не говорят о другой половине судна
      - holds: all(max(r.hogging, -r.sagging) <= utmost_moment for r in sea)
        text: &too-much-moment
          en: no hull of this size bears a moment of over {utmost_moment}; check the unit
          ru: корпус таких размеров не выдержит момента больше {utmost_moment}; проверьте единицу измерения
      - holds: all(max(r.shear_max, -r.shear_min) <= utmost_shear for r in sea)
        text: &too-much-shear
          en: no hull of this size bears a shear force of over {utmost_shear}; check the unit
          ru: корпус таких размеров не выдержит силы больше {utmost_shear}; проверьте единицу измерения
    warn:
      - when: min(r.x for r in sea) > 0.25 * girder_length or max(r.x for r in sea) < 0.75 * girder_length
        text:
          en: >-
            the limits at sea run only from {min(r.x for r in sea) | m} to {max(r.x for r in sea) | m} and are held
            level beyond, though a hull is weaker towards its ends
          ru: >-
            допускаемые значения в море заданы лишь от {min(r.x for r in sea) | m} до {max(r.x for r in sea) | m} и
            далее приняты постоянными, хотя к оконечностям корпус слабее
      - when: count(conditions) > 0 and all(c.in_port for c in conditions)
        text:
          en: every condition is in port, so the strength at sea is not judged
          ru: все случаи загрузки относятся к порту, поэтому прочность в море не проверена
    examples:
      - {sample: barge, given: {in_port: yes}, outcome: pass, says: every condition is in port, source: None sails}
      - {sample: barge, outcome: pass, does_not_say: held level, source: From end to end}
      - {sample: barge, given: {lpp: 86}, outcome: undetermined, source: 100 m is over 1.15 x 86}
      - {sample: barge, given: {lpp: 201}, outcome: undetermined, source: Amidships is at 100.5 m}
      - {sample: barge, given: {lpp: 140}, outcome: pass, says: held level, source: 100 m is under 0.75 x 140}
      - {sample: barge, given: {utmost_moment: 249000}, outcome: undetermined, source: "250,000 amidships"}
      - {sample: barge, given: {utmost_shear: 11900}, outcome: undetermined, source: "12,000 amidships"}
  harbour:
    title: {en: Limits in port, ru: Допускаемые значения в порту}
    entry_title: {en: row, ru: строка}
    clause: Rec. 48, 4.2
    key: strength.harbour
    entry: in_harbour
    optional: yes
    evidence: *judged
    bounds:
      - {holds: all(is_along(r.x) for r in harbour), text: *off-the-ship}
      - holds: count(harbour) < 2 or min(r.x for r in harbour) <= girder_length / 2 <= max(r.x for r in harbour)
        text: *one-half
      - {holds: "all(max(r.hogging, -r.sagging) <= utmost_moment for r in harbour)", text: *too-much-moment}
      - {holds: "all(max(r.shear_max, -r.shear_min) <= utmost_shear for r in harbour)", text: *too-much-shear}
    warn:
      - when: >-
          count(harbour) > 0
          and (min(r.x for r in harbour) > 0.25 * girder_length or max(r.x for r in harbour) < 0.75 * girder_length)
        text:
          en: >-
            the limits in port run only from {min(r.x for r in harbour) | m} to {max(r.x for r in harbour) | m} and are
            held level beyond, though a hull is weaker towards its ends
          ru: >-
            допускаемые значения в порту заданы лишь от {min(r.x for r in harbour) | m} до
            {max(r.x for r in harbour) | m} и далее приняты постоянными, хотя к оконечностям корпус слабее
    examples:
      - {sample: [barge, harbour], outcome: pass, says: held level, source: One row}
      - {sample: [barge, harbour], given: {utmost_moment: 399000}, outcome: undetermined, source: "400,000 amidships"}

inputs:
  at_sea.x: &place
    title: {en: Position, ru: Абсцисса}
    symbol: x
    unit: m
    position: x
    descriptive: yes
    trusted: &whole The table as a whole is held against the size of the hull.
  at_sea.sagging: &sagging
    title: {en: Permissible sagging moment, ru: Допускаемый момент при прогибе}
    symbol: M_sag
    unit: kN m
    also_in: {t m: 9.81 kN m}
    below: 0
    descriptive: yes
    trusted: *whole
  at_sea.hogging: &hogging
    title: {en: Permissible hogging moment, ru: Допускаемый момент при перегибе}
    symbol: M_hog
    unit: kN m
    also_in: {t m: 9.81 kN m}
    above: 0
    descriptive: yes
    trusted: *whole
  at_sea.shear_min: &shear-min
    title: {en: Permissible negative shear force, ru: Допускаемая отрицательная перерезывающая сила}
    symbol: {en: Q_min, ru: N_min}
    unit: kN
    also_in: {t: 9.81 kN}
    below: 0
    descriptive: yes
    trusted: *whole
  at_sea.shear_max: &shear-max
    title: {en: Permissible positive shear force, ru: Допускаемая положительная перерезывающая сила}
    symbol: {en: Q_max, ru: N_max}
    unit: kN
    also_in: {t: 9.81 kN}
    above: 0
    descriptive: yes
    trusted: *whole
  in_harbour.x: {<<: *place, symbol: {en: x_h, ru: x_п}}
  in_harbour.sagging: *sagging
  in_harbour.hogging: *hogging
  in_harbour.shear_min: *shear-min
  in_harbour.shear_max: *shear-max

guards:
  sea-and-harbour:
    title:
      en: The limits in port are no less than those at sea
      ru: Допускаемые значения в порту не меньше, чем в море
    of: [sea, harbour]
    when: count(harbour) > 0
    bounds:
      holds: >-
        max(r.hogging - r.sagging for r in harbour) >= max(r.hogging - r.sagging for r in sea)
        and max(r.shear_max - r.shear_min for r in harbour) >= max(r.shear_max - r.shear_min for r in sea)
      text:
        en: the limits at sea are the wider, so the two tables may have changed places
        ru: допускаемые значения в море больше, чем в порту; возможно, таблицы перепутаны
    examples:
      - {sample: [barge, harbour], outcome: pass, source: Wider in port}
      - sample: barge
        given: {harbour: [{x: 50, sagging: -200000, hogging: 200000, shear_min: -15000, shear_max: 15000}]}
        outcome: undetermined
        source: Narrower in port
  port-label:
    title: {en: A condition in port is not one for the sea, ru: Случай загрузки в порту не является морским}
    of: [in_port]
    when: in_port and count(harbour) > 0
    bounds:
      holds: all(label in port_labels or label in crane_labels for label in standard_labels)
      text:
        en: it is marked 'in_port', and its 'standard' names a condition in which the ship sails
        ru: он помечен 'in_port', а в 'standard' указан случай, в котором судно выходит в море
    examples:
      - {sample: [barge, harbour], given: {in_port: yes, standard: [port-stages]}, outcome: pass, source: Cargo work}
      - {sample: [barge, harbour], given: {in_port: yes, standard: [full-100]}, outcome: undetermined,
         source: Departure}

quantities:
  is_along:
    title: {en: The position lies within the ship, ru: Абсцисса лежит в пределах судна}
    takes: {x: m}
    formula: -0.15 * girder_length <= x <= 1.15 * girder_length
    examples:
      - {given: {lpp: 100}, arguments: [-15], value: yes, source: An overhang aft}
      - {given: {lpp: 100}, arguments: [-15.1], value: no, source: Further aft}
      - {given: {lpp: 100}, arguments: [115], value: yes, source: An overhang forward}
      - {given: {lpp: 100}, arguments: [115.1], value: no, source: Further forward}
  # A box girder of about twice the thickest plating that ships of this length have. Limits in a wrong unit exceed it.
  utmost_plating:
    title: {en: Thickness that no hull of this length has, ru: "Толщина, какой не бывает у корпуса такой длины"}
    unit: mm
    formula: 20 mm + girder_length / 5000
    examples:
      - {given: {lpp: 100}, value: 40, source: 20 + 20}
  utmost_moment:
    title: {en: Moment that no hull of this size bears, ru: "Момент, какого не выдержит корпус таких размеров"}
    unit: kN m
    formula: 175 MPa * utmost_plating * (breadth * depth + depth ^ 2 / 3)
    examples:
      - {given: {lpp: 100, breadth: 16, depth: 8}, value: 1045333, source: "175,000 x 0.04 x (128 + 21.33)"}
  utmost_shear:
    title: {en: Shear force that no hull of this size bears, ru: "Сила, какой не выдержит корпус таких размеров"}
    unit: kN
    formula: 110 MPa * utmost_plating * 2 * depth
    examples:
      - {given: {lpp: 100, depth: 8}, value: 70400, source: "110,000 x 0.04 x 16"}
  port_labels:
    title: {en: Conditions that may arise in port, ru: "Случаи загрузки, возможные в порту"}
    formula: "['port-stages', 'lightship', 'idle', 'dock-raised', 'dock-sinking', 'boom-high']"
  crane_labels:
    title: {en: Conditions of a crane at work, ru: Случаи загрузки при работе крана}
    formula: >-
      ['hook-full-100', 'hook-full-10', 'hook-empty-100', 'hook-empty-10',
      'boom-high-full-100', 'boom-high-full-10', 'boom-high-empty-100', 'boom-high-empty-10']
  by_port_limits:
    title: {en: The limits in port apply, ru: Применяются допускаемые значения для порта}
    negated: {en: The limits at sea apply, ru: Применяются допускаемые значения для моря}
    clause: Rec. 48, 4.2
    formula: in_port and count(harbour) > 0
    valid:
      - when: (in_port and count(harbour) > 0) or count(sea) > 0
        text: {en: "'strength.sea' has no rows", ru: "в 'strength.sea' нет строк"}
    examples:
      - {sample: [barge, harbour], given: {in_port: yes}, value: yes, source: "Rec. 48, 4.2"}
      - {sample: [barge, harbour], value: no, source: "Rec. 48, 4.2"}
      - {sample: barge, given: {in_port: yes}, value: no, source: There is no table for port}
      - {sample: harbour, given: {sea: none, in_port: yes}, value: yes, source: In port the one table is enough}
      - {given: {sea: none, in_port: yes}, value: undetermined, source: There is no table at all}
  sagging_limit:
    title: {en: Permissible sagging moment, ru: Допускаемый момент при прогибе}
    clause: Rec. 48, 4.2
    symbol: M_sag
    unit: kN m
    formula: >-
      if by_port_limits then ramps([r.x for r in harbour], [r.sagging for r in harbour])
      else ramps([r.x for r in sea], [r.sagging for r in sea])
    in_words: &rows {en: the approved table, ru: по одобренной таблице}
    assumption: &between
      en: The limits are straight between their rows, and level beyond the first and the last.
      ru: Между строками допускаемые значения меняются линейно, а за крайними строками постоянны.
    examples:
      - {sample: barge, value: {-3: -80000, 25: -155000}, source: Level beyond the first row; half way between two}
      - {sample: [barge, harbour], given: {in_port: yes}, value: {25: -300000}, source: The one row for port}
  hogging_limit:
    title: {en: Permissible hogging moment, ru: Допускаемый момент при перегибе}
    clause: Rec. 48, 4.2
    symbol: M_hog
    unit: kN m
    formula: >-
      if by_port_limits then ramps([r.x for r in harbour], [r.hogging for r in harbour])
      else ramps([r.x for r in sea], [r.hogging for r in sea])
    in_words: *rows
    assumption: *between
    examples:
      - {sample: barge, value: {-3: 90000, 25: 170000}, source: Level beyond the first row; half way between two}
      - {sample: [barge, harbour], given: {in_port: yes}, value: {25: 400000}, source: The one row for port}
  least_shear:
    title: {en: Permissible negative shear force, ru: Допускаемая отрицательная перерезывающая сила}
    clause: Rec. 48, 4.2
    symbol: {en: Q_min, ru: N_min}
    unit: kN
    formula: >-
      if by_port_limits then ramps([r.x for r in harbour], [r.shear_min for r in harbour])
      else ramps([r.x for r in sea], [r.shear_min for r in sea])
    in_words: *rows
    assumption: *between
    examples:
      - {sample: barge, value: {-3: -9000, 25: -10500}, source: Level beyond the first row; half way between two}
      - {sample: [barge, harbour], given: {in_port: yes}, value: {25: -15000}, source: The one row for port}
  greatest_shear:
    title: {en: Permissible positive shear force, ru: Допускаемая положительная перерезывающая сила}
    clause: Rec. 48, 4.2
    symbol: {en: Q_max, ru: N_max}
    unit: kN
    formula: >-
      if by_port_limits then ramps([r.x for r in harbour], [r.shear_max for r in harbour])
      else ramps([r.x for r in sea], [r.shear_max for r in sea])
    in_words: *rows
    assumption: *between
    examples:
      - {sample: barge, value: {-3: 9000, 25: 10500}, source: Level beyond the first row; half way between two}
      - {sample: [barge, harbour], given: {in_port: yes}, value: {25: 20000}, source: The one row for port}
