# The plan of rooms and zones, the zone diagram and the worst residual curves.
section: damage-stability

quantities:
  damage.aft_ends:
    title:
      en: Aft ends of the damages, apportioned by barrier
      ru: Кормовые концы повреждений, распределённые по преградам
    unit: m
    formula: >-
      [damage.aft + (damage.first_end - damage.aft) * sqrt(2 * b / breadth)
      for b in [damage.outer, damage.inner, damage.inner, damage.outer]]
  damage.fore_ends:
    title:
      en: Forward ends of the damages, apportioned by deck
      ru: Носовые концы повреждений, распределённые по палубам
    unit: m
    formula: >-
      [ramp(v((if n <= 2 then damage.deck_below else damage.deck) - state.draught), 0,
      max(nth(damage.aft_ends, n), damage.last_start), 1, damage.fore) for n in [1, 2, 3, 4]]
    examples:
      - {sample: cargo, given: {damage.aft_ends: [0, 0, 0, 0], damage.last_start: 0, damage.fore: 10,
         damage.deck_below: 0, damage.deck: 30}, value: [0, 0, 10, 10], source: a damage with no deck fills its tile}
  damage.tile_x:
    title: {en: Middles of the damages at the corners of the tile, ru: Середины повреждений в углах ячейки}
    unit: m
    formula: "[(nth(damage.aft_ends, n) + nth(damage.fore_ends, n)) / 2 for n in [1, 2, 3, 4]]"
  damage.tile_y:
    title: {en: Lengths of the damages at the corners of the tile, ru: Длины повреждений в углах ячейки}
    unit: m
    formula: "[nth(damage.fore_ends, n) - nth(damage.aft_ends, n) for n in [1, 2, 3, 4]]"
  study.second_loss:
    title:
      en: Loss of the second worst case that has a curve
      ru: Потеря во втором по тяжести случае, имеющем диаграмму
    formula: nth(sorted(-x for x in joined([0.0001, 0.0001], [d.loss for d in study.damages where given(d.levers)])), 2)

diagrams:
  rooms-and-zones:
    title: {en: "Rooms, and the zones by number", ru: Помещения и номера зон}
    each: ship
    on_ship: yes
    x: {title: {en: From the aft perpendicular, ru: От кормового перпендикуляра}, unit: m}
    y: {title: {en: Height, ru: Высота}, unit: m}
    layers:
      - {draw: zones, label: {en: Boundaries of the zones, ru: Границы зон}, x: zones}
      - draw: level
        label: {en: Deepest subdivision draught, ru: Наибольшая осадка деления на отсеки}
        y: deepest_draught
        tone: water
  starboard-zones:
    title: {en: "Damages to starboard, and their factor s", ru: Повреждения правого борта и фактор s}
    each: state.studies
    when: study.value == 'index'
    x: {title: {en: Middle of the damage, ru: Середина повреждения}, unit: m}
    y: {title: {en: Length of the damage, ru: Длина повреждения}, unit: m}
    shade_labels: [s = 0, s = 1]
    layers:
      - draw: triangles
        label: {en: A tile is split by barrier and deck, ru: Ячейка делится по преградам и палубам}
        each: study.damages
        where: damage.side == 'starboard'
        x: damage.tile_x
        y: damage.tile_y
        shade: damage.survival
  port-zones:
    title: {en: "Damages to port, and their factor s", ru: Повреждения левого борта и фактор s}
    each: state.studies
    when: study.value == 'index'
    x: {title: {en: Middle of the damage, ru: Середина повреждения}, unit: m}
    y: {title: {en: Length of the damage, ru: Длина повреждения}, unit: m}
    shade_labels: [s = 0, s = 1]
    layers:
      - draw: triangles
        label: {en: A tile is split by barrier and deck, ru: Ячейка делится по преградам и палубам}
        each: study.damages
        where: damage.side == 'port'
        x: damage.tile_x
        y: damage.tile_y
        shade: damage.survival
  residual-levers:
    title:
      en: Residual righting levers in the worst cases in which the ship floats
      ru: Диаграммы аварийной остойчивости в худших случаях без опрокидывания
    each: study.damages
    when: >-
      study.value == 'index' and damage.loss >= study.second_loss and given(damage.levers) and damage.fate == 'floats'
    x: {title: {en: Heel, ru: Угол крена}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    layers:
      - {draw: line, label: {en: GZ, ru: Плечо}, y: damage.levers, to: last(knots(damage.levers))}
      - {draw: mark, label: {en: Equilibrium, ru: Равновесие}, x: damage.heel}
      - {draw: mark, label: {en: End of the range, ru: Конец участка}, x: damage.heel + damage.range}
  capsizing-levers:
    title:
      en: Residual righting levers in the worst cases in which the ship capsizes
      ru: Диаграммы аварийной остойчивости в худших случаях опрокидывания
    each: study.damages
    when: >-
      study.value == 'index' and damage.loss >= study.second_loss and given(damage.levers) and damage.fate != 'floats'
    x: {title: {en: Heel, ru: Угол крена}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    layers:
      - draw: line
        label: {en: "No equilibrium: the ship is lost, and s = 0", ru: "Равновесия нет: судно гибнет, s = 0"}
        y: damage.levers
        to: last(knots(damage.levers))
        tone: limit
