# What the hull and the rooms show. The stated figures are held against these.
inputs:
  hull_aft:
    title: {en: Aft end of the buoyant hull, ru: Кормовая оконечность непроницаемого корпуса}
    clause: "2.1"
    key: hull_aft_end
    unit: m
    stated: no
    using: {top: highest_damage}
  hull_fore:
    title: {en: Forward end of the buoyant hull, ru: Носовая оконечность непроницаемого корпуса}
    clause: "2.1"
    key: hull_fore_end
    unit: m
    stated: no
    using: {top: highest_damage}
  hull_bulb:
    title: {en: Forward end of the hull under water, ru: Носовая оконечность подводной части}
    clause: "12.2"
    key: hull_fore_end
    unit: m
    stated: no
    using: {top: deepest_draught}
  hull_stem:
    title:
      en: Stem on the waterline of the load-line length
      ru: Форштевень на ватерлинии длины по Правилам о грузовой марке
    clause: "2.7"
    key: hull_stem
    unit: m
    stated: no
    using: {height: length_waterline}
  hull_stern:
    title:
      en: Aft end of the waterline of the load-line length
      ru: Кормовой конец ватерлинии длины по Правилам о грузовой марке
    clause: "2.5"
    key: hull_stern
    unit: m
    stated: no
    using: {height: length_waterline}
  hull_volume:
    title: {en: Volume of the hull below the bulkhead deck, ru: Объём корпуса ниже палубы переборок}
    key: hull_volume_below
    unit: m3
    stated: no
    using: {top: bulkhead_deck}
  hull_breadth:
    title: {en: Breadth of the hull up to the deepest draught, ru: Ширина корпуса до наибольшей осадки}
    clause: "2.8"
    unit: m
    stated: no
    using: {top: deepest_draught}
  hull_extreme_breadth:
    title: {en: Breadth of the whole hull, ru: Наибольшая ширина корпуса}
    key: hull_breadth
    unit: m
    stated: no
  hull_top: {title: {en: Highest point of the hull, ru: Высшая точка корпуса}, unit: m, stated: no}
  lowest_bulkhead_top:
    title: {en: Height at which the first bulkhead in the rooms ends, ru: Высота самой низкой переборки по помещениям}
    unit: m
    stated: no
    using: {waterline: deepest_draught}
  usual_bulkhead_top:
    title:
      en: Height that half of the bulkheads in the rooms reach
      ru: Высота, до которой доходит половина переборок по помещениям
    unit: m
    stated: no
    using: {waterline: deepest_draught}
  unassigned_share:
    title: {en: Share of the hull that is in no room, ru: Доля корпуса вне помещений}
    unit: "%"
    stated: no
  found_bulkhead_aft:
    title:
      en: Aftmost point of the nearest bulkhead in the rooms
      ru: Крайняя кормовая точка ближайшей переборки по помещениям
    key: bulkhead_aft_limit
    unit: m
    stated: no
    using: {near: collision_bulkhead, deck: bulkhead_deck}
  found_bulkhead_fore:
    title:
      en: Foremost point of the nearest bulkhead in the rooms
      ru: Крайняя носовая точка ближайшей переборки по помещениям
    key: bulkhead_fore_limit
    unit: m
    stated: no
    using: {near: collision_bulkhead, deck: bulkhead_deck}
  found_bottom:
    title: {en: Least height of the inner bottom in the rooms, ru: Наименьшая высота второго дна по помещениям}
    key: inner_bottom_height
    unit: m
    stated: no
    using:
      aft: bottom_start
      fore: bottom_end
      starts: "[gap.from for gap in open_bottoms]"
      ends: "[gap.to for gap in open_bottoms]"
      dry: "[room.type not in ['void', 'liquid', 'cargo-liquid'] for room in rooms]"
  barrier.found:
    title: {en: "Distance of the barrier, from the rooms", ru: Расстояние до преграды по помещениям}
    key: barrier_distance
    unit: m
    stated: no
    using:
      zones: zones
      aft: aft_terminal
      fore: fore_terminal
      waterline: deepest_draught
      barrier_ratio: barrier_ratio
      by_ends: no

quantities:
  length_waterline:
    title: {en: Waterline on which the length is taken, ru: "Ватерлиния, по которой измеряется длина"}
    clause: "2.5"
    unit: m
    formula: 85 % * depth
    examples:
      - {sample: cargo, value: 7.650, source: 0.85 x 9}
  found_perpendicular:
    title: {en: "Forward perpendicular, where none is stated", ru: "Носовой перпендикуляр, если он не задан"}
    clause: "2.7"
    symbol: {en: x_FP, ru: x_нп}
    unit: m
    cases:
      - when: given(hull_stem) and abs(hull_stem - first_given(lpp, 0)) > stem_tolerance
        formula: hull_stem
        assumption:
          en: The forward perpendicular is taken at the stem of the hull, which does not lie at x = Lpp.
          ru: Носовой перпендикуляр принят по форштевню корпуса, который не лежит на x = Lpp.
      - {when: otherwise, formula: lpp}
    examples:
      - {sample: cargo, given: {hull_stem: 99.5}, value: 100.00, source: within 0.005 x 100}
      - {sample: cargo, given: {hull_stem: 99.48}, value: 99.48, source: II-1/2.7}
      - {sample: cargo, given: {hull_stem: 104}, value: 104.00, source: II-1/2.7}
  stem_tolerance:
    title: {en: Tolerance of the forward perpendicular, ru: Допуск положения носового перпендикуляра}
    unit: m
    formula: 0.005 * length
  longest_peak:
    title: {en: Length that a peak is allowed, ru: Допускаемая длина пика}
    clause: "9.1"
    unit: m
    # A peak needs no double bottom, and only a stated collision bulkhead says where one ends.
    formula: max(0.1 * length, farthest_bulkhead)
    examples:
      - {sample: cargo, value: 10.00, source: "our own margin: a tenth of 100 m"}
  bottom_start:
    title: {en: Where the after peak is taken to end, ru: Принятая граница ахтерпика}
    clause: "9.1"
    unit: m
    formula: aft_terminal + longest_peak
  bottom_end:
    title: {en: Where the fore peak is taken to begin, ru: Принятая граница форпика}
    clause: "9.1"
    unit: m
    formula: first_given(collision_bulkhead_aft, fore_perpendicular - longest_peak)
  hull_displacement:
    title: {en: "Displacement at a draught, from the hull", ru: Водоизмещение при осадке по корпусу}
    takes: {which: text}
    unit: t
    formula: first(s.hull_displacement for t in trims for s in t.states where s.value == which)
  profile_area:
    title: {en: "Lateral area at a draught, from the profile", ru: Площадь парусности при осадке по боковому виду}
    takes: {which: text}
    unit: m2
    formula: first(s.profile_area for t in trims for s in t.states where s.value == which)
  profile_lever:
    title: {en: "Windage lever at a draught, from the profile", ru: Плечо парусности при осадке по боковому виду}
    takes: {which: text}
    unit: m
    formula: first(s.profile_lever for t in trims for s in t.states where s.value == which)

guards:
  length-and-hull:
    title: {en: The length agrees with the hull, ru: Длина судна согласуется с корпусом}
    clause: "2.5"
    of: [length]
    bounds:
      # It is at least 96 % of that waterline, so one of 86 m leaves no doubt that she needs the index.
      holds: length >= 0.85 * (hull_stem - hull_stern) and (length >= 80 m or hull_stem - hull_stern < 86 m)
      text:
        en: at 85 % of the depth the hull runs from x = {hull_stern} to {hull_stem}
        ru: на 85 % высоты борта корпус простирается от x = {hull_stern} до {hull_stem}
    examples:
      - {given: {hull_stern: 0, hull_stem: 80, length: 68}, outcome: pass, source: 0.85 x 80}
      - {given: {hull_stern: 0, hull_stem: 86, length: 79}, outcome: undetermined, source: 0.96 x 86 is 82.6}
      - {given: {hull_stern: 0, hull_stem: 94, length: 80}, outcome: pass, source: 0.85 x 94 is 79.9}
      - {given: {hull_stern: -2, hull_stem: 98, length: 84}, outcome: undetermined, source: 0.85 x 100}
  breadth-and-hull:
    title: {en: The breadth agrees with the hull, ru: Ширина судна согласуется с корпусом}
    clause: "2.8"
    of: [breadth]
    bounds:
      # A flared ship may state her breadth at the deck. The margin is for plating and fenders in a mesh.
      - holds: breadth >= 0.98 * hull_breadth
        text:
          en: up to the deepest draught the hull is {hull_breadth} broad
          ru: ширина корпуса до наибольшей осадки {hull_breadth}
      - holds: breadth <= 1.02 * hull_extreme_breadth
        text:
          en: the hull is nowhere broader than {hull_extreme_breadth}
          ru: наибольшая ширина корпуса {hull_extreme_breadth}
    examples:
      - {given: {hull_breadth: 20, hull_extreme_breadth: 25, breadth: 19.6}, outcome: pass, source: 0.98 x 20}
      - {given: {hull_breadth: 20, hull_extreme_breadth: 25, breadth: 19.5}, outcome: undetermined, source: past it}
      - {given: {hull_breadth: 20, hull_extreme_breadth: 25, breadth: 25.5}, outcome: pass, source: 1.02 x 25}
      - {given: {hull_breadth: 20, hull_extreme_breadth: 25, breadth: 25.6}, outcome: undetermined, source: past it}
  depth-and-hull:
    title: {en: The depth agrees with the hull, ru: Высота борта согласуется с корпусом}
    clause: "2.5"
    of: [depth]
    bounds:
      # A hull may rise above her depth, by a buoyant superstructure. Or it may end below it, at the bulkhead deck.
      holds: depth <= 1.02 * hull_top or (stated(bulkhead_deck) and bulkhead_deck <= 1.02 * hull_top)
      text: {en: "the hull ends at a height of {hull_top}", ru: "корпус заканчивается на высоте {hull_top}"}
    examples:
      - {given: {hull_top: 10, depth: 10.2}, outcome: pass, source: on our own margin}
      - {given: {hull_top: 10, depth: 10.21}, outcome: undetermined, source: past it}
      - {given: {hull_top: 10, depth: 15, bulkhead_deck: 10.2}, outcome: pass, source: her depth is to an upper deck}
      - {given: {hull_top: 10, depth: 15, bulkhead_deck: 10.21}, outcome: undetermined, source: past the margin}
