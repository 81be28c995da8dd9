# Anchor handling, by IMO resolution MSC.415(97) as the Register transposes it.
include: [waterline, both-sides, placing]
section: anchor-handling

sections:
  anchor-handling:
    title: {en: Anchor handling, ru: Работа с якорями}
    clause: ""
    applies: "'anchor-handler' in types"
    reason: {en: the ship is not an anchor handling vessel, ru: судно не предназначено для обслуживания якорей}

lists:
  wire_angles:
    title: {en: Angles of the wire, ru: Углы отклонения троса}
    entry_title: {en: angle of the wire, ru: угол отклонения троса}
    entry: sector
    level: condition
    over: tabulated_wire_angles
    names: "{sector.value}"

inputs:
  anchor_work:
    title: {en: Anchors are handled in this loading condition, ru: В этом случае загрузки ведётся работа с якорями}
    negated:
      en: No anchors are handled in this loading condition
      ru: В этом случае загрузки работа с якорями не ведётся
    level: condition
    type: flag
    otherwise: not light_condition
    evidence:
      when: "'anchor-handler' not in types"
      judged_by: [anchor-handling]
      text: {en: add 'anchor-handler' to the ship's types, ru: добавьте 'anchor-handler' в типы судна}
  winch_pull:
    title:
      en: Maximum pull or brake holding force of the winch, whichever is greater
      ru: Наибольшее из тягового и тормозного усилий лебёдки
    symbol: F_d
    unit: t
    above: 0
    likely:
      # A winch holds one to three times what she pulls.
      - holds: winch_pull * g >= bollard_pull / 2
        text:
          en: it is read in tonnes, and would not hold half the bollard pull of {bollard_pull}
          ru: значение читается в тоннах и меньше половины тяги на швартовах, {bollard_pull}
    evidence:
      when: "'anchor-handler' not in types"
      judged_by: [anchor-handling]
      text: {en: add 'anchor-handler' to the ship's types, ru: добавьте 'anchor-handler' в типы судна}
    examples:
      - {given: {winch_pull: 300, types: [anchor-handler]}, outcome: pass, source: her type brings the criteria}
      - {given: {winch_pull: 300, types: [supply]}, outcome: undetermined, source: nothing judges the wire}
      - {given: {winch_pull: 50, bollard_pull: 981, types: [anchor-handler]}, outcome: pass, source: half of 100 tf}
      - {given: {winch_pull: 49, bollard_pull: 981, types: [anchor-handler]}, outcome: undetermined, source: less}
  wire_tension:
    title: {en: Tension of the anchor wire, ru: Натяжение якорного троса}
    level: either
    symbol: F_p
    unit: t
    min: 0
    otherwise: winch_pull
    bounds:
      - holds: wire_tension <= winch_pull
        text:
          en: it is more than the winch can hold, {winch_pull}
          ru: это больше усилия лебёдки, {winch_pull}
    likely:
      # A tension of twice her pull falls under this if it is divided by g.
      - holds: wire_tension * g >= bollard_pull / 4
        text:
          en: it is read in tonnes, and is small beside the bollard pull of {bollard_pull}
          ru: значение читается в тоннах и мало рядом с тягой на швартовах, {bollard_pull}
    evidence:
      when: "'anchor-handler' not in types"
      judged_by: [anchor-handling]
      text: {en: add 'anchor-handler' to the ship's types, ru: добавьте 'anchor-handler' в типы судна}
    trusted: A tension below the winch's is a limit of operation. The required conditions are tried at the full pull.
    examples:
      - {given: {types: [anchor-handler], winch_pull: 300, wire_tension: 300}, outcome: pass, source: the full pull}
      - given: {types: [anchor-handler], winch_pull: 300, wire_tension: 301}
        outcome: undetermined
        source: more than it
      - {given: {types: [anchor-handler], bollard_pull: 981, wire_tension: 25}, outcome: pass, source: 100 tf / 4}
      - {given: {types: [anchor-handler], bollard_pull: 981, wire_tension: 24.9}, outcome: undetermined, source: less}
  wire_angle:
    title: {en: Angle of the anchor wire from the centreline, ru: Угол отклонения якорного троса от ДП}
    level: either
    symbol: α
    unit: deg
    above: 0
    max: 90
    default: 5
    likely:
      - holds: wire_angle >= least_wire_angle
        text:
          en: less than 5° is only for breaking out an anchor
          ru: угол менее 5° допускается только при отрыве якоря
    examples:
      - {value: 5, source: the least angle that the clause allows}
      - {given: {wire_angle: 5}, outcome: pass, source: the least angle}
      - {given: {wire_angle: 0.52}, outcome: undetermined, source: 30 degrees in radians}
  pin_lever:
    title:
      en: Height of the top of the towing pin above the line of thrust
      ru: Возвышение верха буксирной тумбы над линией упора
    symbol: h
    unit: m
    above: 0
    likely:
      - holds: pin_lever >= depth / 2
        text:
          en: it is measured up from the line of thrust, which lies deep under water
          ru: высота отсчитывается от линии упора, лежащей глубоко под водой
    examples:
      - {given: {depth: 8, pin_lever: 4}, outcome: pass, source: half the depth}
      - {given: {depth: 8, pin_lever: 3.9}, outcome: undetermined, source: less than half the depth}
  pin_offset:
    title: {en: Distance of the towing pin from the centreline, ru: Отстояние буксирной тумбы от ДП}
    level: either
    symbol: y_0
    unit: m
    min: 0
    bounds:
      - pin_offset <= breadth / 2
    examples:
      - {given: {breadth: 16, pin_offset: 8}, outcome: pass, source: at the side}
      - {given: {breadth: 16, pin_offset: 8.1}, outcome: undetermined, source: outside it}
  pin_distance:
    title: {en: Distance of the towing pin from the stern, ru: Отстояние буксирной тумбы от кормы}
    level: either
    symbol: x
    unit: m
    min: 0
    bounds:
      - pin_distance <= length
  stern_x:
    title: {en: Longitudinal position of the stern roller, ru: Абсцисса кормового роллера}
    symbol: x_r
    unit: m
    position: x
    bounds:
      - holds: lies_along_her(stern_x) and stern_x <= length / 4
        text:
          en: the roller is at the stern; measure from the aft perpendicular
          ru: роллер находится в корме; отсчитывайте от кормового перпендикуляра
    examples:
      - {given: {length: 60, stern_x: 15}, outcome: pass, source: a quarter of her length}
      - {given: {length: 60, stern_x: 15.1}, outcome: undetermined, source: further forward}
  tension_table:
    title: {en: The permissible tension of the wire is tabulated, ru: Рассчитывается таблица допустимых натяжений троса}
    level: either
    type: flag
    default: no
    trusted: It only asks for a table.
    examples:
      - {value: no, source: the table is made only when asked for}

quantities:
  least_wire_angle:
    title: {en: Least angle of the wire, ru: Наименьший угол отклонения троса}
    unit: deg
    formula: 5 deg
    examples: [{value: 5, source: the clause}]
  tabulated_wire_angles:
    title: {en: Angles of the wire in the table, ru: Углы отклонения троса в таблице}
    unit: deg
    formula: steps(5 deg, 90 deg, 5 deg)
    examples:
      - value: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]
        source: from 5 degrees, in steps of at most 5
  wire_offset:
    title: {en: Offset of the wire at the stern, ru: Отстояние троса от ДП в корме}
    symbol: y
    unit: m
    formula: "min(pin_offset + pin_distance * tan(min(wire_angle, 89.9 deg)), breadth / 2)"
    examples:
      - {given: {pin_offset: 1, pin_distance: 0.1, wire_angle: 85, breadth: 10}, value: 2.143, source: 1 + 0.1 tan 85}
      - given: {pin_offset: 1, pin_distance: 0.001, wire_angle: 90, breadth: 10}
        value: 1.573
        source: 1 + 0.001 tan 89.9
      - given: {pin_offset: 4, pin_distance: 3, wire_angle: 45, breadth: 10}
        value: 5
        source: at most half the breadth
  wire_dip:
    title: {en: Angle of the wire below the horizontal, ru: Угол троса к горизонту}
    symbol: β
    unit: deg
    formula: >-
      max(atan(wire_offset / (pin_lever * sin(wire_angle))),
      if wire_tension * g * cos(wire_angle) > 1.5 * bollard_pull
      then acos(1.5 * bollard_pull / (wire_tension * g * cos(wire_angle))) else 0)
    assumption:
      en: >-
        The lower limit that the bollard pull sets on the angle of the wire is left out where its cosine would be 1 or
        more.
      ru: Нижний предел угла троса по тяге на швартовах не учитывается, если его косинус получается равным 1 или более.
    examples:
      - {sample: anchor-handler, value: 53.13, source: atan(4 / 3)}
      - {sample: hard-pull, given: {bollard_pull: 163.5}, value: 60.0, source: acos(245.25 / 490.5)}
      - {sample: hard-pull, given: {bollard_pull: 310}, value: 18.56, source: acos(465 / 490.5)}
      - {sample: hard-pull, given: {bollard_pull: 350}, value: 0, source: 525 kN is more than 490.5}
    unpinned:
      wire_tension * g * cos(wire_angle) > 1.5 * bollard_pull: where the two are equal the angle is nil either way
  wire_moment:
    title: {en: Heeling moment of the wire, ru: Кренящий момент от троса}
    symbol: M_AH
    unit: t m
    formula: wire_tension * (pin_lever * sin(wire_angle) * cos(wire_dip) + wire_offset * sin(wire_dip))
    examples:
      - {sample: anchor-handler, value: 100, source: 20 t at the root of 3^2 + 4^2 metres}
  wire_lever:
    title: {en: Heeling lever of the wire, ru: Плечо кренящего момента от троса}
    symbol: HL
    unit: m
    formula: cosine * (wire_moment / displacement)
  wire_heel:
    title: {en: Angle of heel under the pull of the wire, ru: Угол крена от натяжения троса}
    symbol: θ_AH
    unit: deg
    formula: "crossing(side_gz, wire_lever)"
  wire_end:
    title: {en: Limiting angle of the residual area, ru: "Угол, ограничивающий остаточную площадь"}
    symbol: θ_2
    unit: deg
    formula: "min(90 deg, recrossing(side_gz, wire_lever), side_flooding_angle)"
    examples:
      - sample: anchor-handler
        given: {flooding_angle: none, gz: {0: 0, 90: 0.9}}
        value: 90
        source: the curve has not come down by 90 degrees
  wire_is_safe:
    title: {en: The criteria of anchor handling are met, ru: Критерии работы с якорями выполнены}
    negated: {en: The criteria of anchor handling are not met, ru: Критерии работы с якорями не выполнены}
    formula: >-
      under('wire-load', passes('anchor-area') and passes('anchor-lever') and passes('anchor-heel')
      and passes('anchor-freeboard'))
  sector.tension:
    title: {en: Permissible tension, ru: Допустимое натяжение}
    symbol: {en: F_perm, ru: F_доп}
    in_words:
      en: the greatest tension, in steps of 1 % of the winch's pull, at which the criteria are met
      ru: наибольшее натяжение с шагом 1 % усилия лебёдки, при котором критерии выполняются
    unit: t
    formula: >-
      winch_pull * floor(highest(suppose(wire_is_safe, wire_tension = share * winch_pull, wire_angle = sector.value)
      for share in [0, 1]), 0.01)
    examples:
      - {sample: anchor-handler, given: {winch_pull: 20, tabulated_wire_angles: [30]}, value: 20.0, source: 20 t is safe}
      - sample: anchor-handler
        given: {winch_pull: 200, tabulated_wire_angles: [5]}
        value: 76.0
        source: at 5 degrees 15 degrees of heel take 77 t, which is 38 whole per cent of 200 t

what_ifs:
  wire-load:
    title: {en: with the wire's downward load, ru: с вертикальной нагрузкой от троса}
    clause: ""
    when: anchor_work
    add:
      - name: {en: Load of the wire, ru: Нагрузка от троса}
        mass: wire_tension * sin(wire_dip)
        lcg: stern_x
        vcg: stern_deck_height

criteria:
  anchor-area:
    title: {en: "Residual area, anchor handling", ru: Остаточная площадь при работе с якорями}
    clause: ""
    require: (if wire_heel == unlimited then 0 else area(side_gz - wire_lever, wire_heel, wire_end)) >= 0.070 m rad
    unit: m rad
    only_under: [wire-load]
    tags: [sided]
    diagram: anchor-handling
    examples:
      - sample: anchor-handler
        case: wire-load
        actual: 0.2322
        required: ">= 0.070"
        outcome: pass
        source: "17.75 m deg to 55, less 0.248 to 4.98, less 0.1 (sin 55 - sin 4.98) m rad"
      - sample: anchor-handler
        given: {flooding_angle: 20}
        case: wire-load
        outcome: fail
        source: under 4 m deg to 20 degrees
      - sample: anchor-handler
        given: {wire_tension: 200}
        case: wire-load
        actual: 0
        outcome: fail
        source: a lever of 1 m is above the whole curve
  anchor-lever:
    title: {en: "Maximum residual lever, anchor handling", ru: Наибольшее остаточное плечо при работе с якорями}
    clause: ""
    require: maximum(cut(side_gz - wire_lever, side_flooding_angle)) >= 0.2 m
    only_under: [wire-load]
    tags: [sided]
    examples:
      - sample: anchor-handler
        case: wire-load
        actual: 0.5134
        required: ">= 0.2"
        outcome: pass
        source: 0.6 - 0.1 cos 30
      - sample: anchor-handler
        given: {wire_tension: 100}
        case: wire-load
        actual: 0.167
        outcome: fail
        source: 0.6 - 0.5 cos 30
  anchor-heel:
    title: {en: "Heel, anchor handling", ru: Крен при работе с якорями}
    clause: ""
    require: wire_heel <= min(crossing(side_gz, 0.5 * greatest_lever), deck_edge_angle, 15 deg)
    only_under: [wire-load]
    tags: [sided]
    examples:
      - sample: anchor-handler
        case: wire-load
        actual: 4.98
        required: "<= 15"
        outcome: pass
        source: 0.02 θ = 0.1 cos θ
      - sample: anchor-handler
        given: {wire_tension: 70}
        case: wire-load
        outcome: fail
        source: 0.35 cos 15 is above 0.3 m
      - sample: anchor-handler
        given: {gz: {0: 0, 40: 0.8, 70: 0}}
        case: wire-load
        required: 15
        outcome: pass
        source: half the maximum lies at 20 degrees
      - sample: anchor-handler
        given: {gz: {0: 0, 20: 0.8, 70: 0}}
        case: wire-load
        required: 10
        outcome: pass
        source: half the maximum lies at 10 degrees
  anchor-freeboard:
    title: {en: "Freeboard at the stern, anchor handling", ru: Надводный борт в корме при работе с якорями}
    clause: ""
    require: stern_freeboard >= 0.005 * length
    only_under: [wire-load]
    examples:
      - {sample: anchor-handler, case: wire-load, actual: 2, required: ">= 0.25", outcome: pass, source: 0.005 of 50 m}
      - {sample: anchor-handler, given: {stern_freeboard: 0.2}, case: wire-load, outcome: fail, source: 0.005 of 50 m}

reports:
  permissible-tension:
    title: {en: Permissible tension by the wire's angle, ru: Допустимое натяжение по углу троса}
    clause: ""
    each: wire_angles
    where: tension_table and anchor_work
    show: [sector.tension]

diagrams:
  anchor-handling:
    title: {en: Anchor handling, ru: Работа с якорями}
    x: {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 70 deg
    layers:
      - {draw: area, y: side_gz, down_to: wire_lever, from: wire_heel, to: wire_end}
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: line, label: HL, y: wire_lever}

samples:
  anchor-handler:
    sample: triangle
    given: {types: [anchor-handler], wire_tension: 20, wire_angle: 30, pin_lever: 6, pin_offset: 4, pin_distance: 0,
            bollard_pull: 1000, stern_x: 0}
  hard-pull:
    note: A wire at 60 degrees on the centreline, whose tension has 490.5 kN along the ship.
    given: {wire_tension: 100, wire_angle: 60, wire_offset: 0, pin_lever: 6}
