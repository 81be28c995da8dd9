# The moment of a filled hold from its shape. The shape gives its portions, abreast of the hatches and clear of them,
# and the patches of ceiling in each. This file gives the void under each patch, and the shape shifts it.
add:
  lists:
    bulk.hatches:
      title: {en: Hatchways, ru: Люки}
      entry_title: {en: hatchway, ru: люк}
      key: hatches
      entry: hatch
      optional: yes
      trusted: "The hold's shape holds each hatch within itself, and apart from the others."
    bulk.portions:
      title: {en: Parts of the hold, ru: Участки трюма}
      entry_title: {en: part of the hold, ru: участок трюма}
      key: hold_portions
      entry: portion
      using:
        steep: steep_ceiling
        hatches: "[[h.aft, h.fore, h.breadth, h.offset, h.coaming_height] for h in bulk.hatches]"
      trusted: "The hold's shape gives them."
    portion.patches:
      title: {en: Patches of the ceiling, ru: Части перекрытия}
      entry_title: {en: patch of the ceiling, ru: часть перекрытия}
      key: patches
      entry: patch
      trusted: "The hold's shape gives them."
  inputs:
    hatch.aft:
      title: {en: Position of the aft end of the hatchway, ru: Абсцисса кормовой кромки люка}
      unit: m
      position: x
      trusted: "The hold's shape holds each hatch within itself, and apart from the others."
    hatch.fore:
      title: {en: Position of the fore end of the hatchway, ru: Абсцисса носовой кромки люка}
      unit: m
      position: x
      trusted: "The hold's shape holds each hatch within itself, and apart from the others."
    hatch.breadth:
      title: {en: Breadth of the hatchway, ru: Ширина люка}
      symbol: b_h
      unit: m
      above: 0
      trusted: "The hold's shape holds each hatch within itself, and apart from the others."
    hatch.offset:
      title:
        en: Distance of the hatchway's middle from the centreline, to port
        ru: Отстояние середины люка от ДП к левому борту
      unit: m
      default: 0
      trusted: "The hold's shape holds each hatch within itself, and apart from the others."
    hatch.coaming_height:
      title:
        en: Height of the coaming, if the hold's shape lacks it
        ru: Высота комингса, если его нет в форме трюма
      unit: m
      min: 0
      default: 0
      bounds:
        holds: hatch.coaming_height <= guard_height
        text: &high {en: it is higher than any space in the ship, ru: это больше высоты любого помещения судна}
    bulk.continuous_girders:
      title:
        en: The side girders are grain-tight from end to end of the hold
        ru: Карлингсы зернонепроницаемы по всей длине трюма
      type: flag
      default: no
      trusted: Only the drawings show it, and the default takes no credit.
    bulk.centre_girder_depth:
      title:
        en: Depth of a grain-tight centreline girder clear of the hatches
        ru: Высота зернонепроницаемого карлингса в ДП вне люков
      unit: m
      min: 0
      default: 0
      bounds: {holds: bulk.centre_girder_depth <= guard_height, text: *high}
    portion.length:
      title: {en: Length of the part of the hold, ru: Длина участка трюма}
      symbol: l_j
      unit: m
      stated: no
    portion.abreast:
      title: {en: The part is abreast of a hatchway, ru: Участок расположен в районе люка}
      negated: {en: The part is clear of the hatchways, ru: Участок расположен вне района люка}
      type: flag
      stated: no
    portion.deck_length:
      title: {en: Length of the flat ceiling of the part, ru: Длина пологого перекрытия участка}
      symbol: l_f
      unit: m
      stated: no
    portion.spans_middle:
      title: {en: The hatchway lies across the middle of the hold, ru: Люк перекрывает середину трюма}
      type: flag
      stated: no
    patch.place:
      title: {en: Place of the patch, ru: Расположение}
      type: choice
      choices: [hatchway, side, end, corner, deck]
      labels:
        hatchway: {en: in the hatchway, ru: в просвете люка}
        side: {en: beside the hatchway, ru: сбоку от люка}
        end: {en: before or abaft the hatchway, ru: в нос или в корму от люка}
        corner: {en: in a corner, ru: в углу}
        deck: {en: under a deck with no hatchway, ru: под палубой без люка}
      stated: no
    patch.side_distance:
      title:
        en: Distance from the hatch side to the boundary of the compartment
        ru: Расстояние от продольной кромки люка до границы помещения
      symbol: s_s
      unit: m
      stated: no
    patch.rise: {title: {en: Height of the raised deck, ru: Возвышение палубы}, symbol: h_r, unit: m, stated: no}
    portion.trimmed_volume:
      title: {en: Volume of the voids after trimming, ru: Объём пустот при штивке}
      key: void_volume
      unit: m3
      stated: no
      using: &trimmed {depths: "[p.void for p in portion.patches]", open_above: bulk.open_above}
    portion.volume:
      title: {en: Volume of the voids, ru: Объём пустот}
      key: void_volume
      unit: m3
      stated: no
      using: &lying {<<: *trimmed, repose: portion.repose, edge_depth: portion.edge_depth, level: bulk.surface}
    portion.spare_void:
      title:
        en: Void volume that the low-side girder cannot hold
        ru: Объём пустоты, не удерживаемый карлингсом пониженного борта
      symbol: V_ej
      key: lost_void
      unit: m3
      stated: no
      using: &shifting {<<: *lying, slope: portion.angle, side_girder: portion.side_girder,
                        centre_girder: portion.centre_girder}
    portion.void_at_division:
      title: {en: Depth of the shifted surface at the division, ru: Понижение сместившейся поверхности у переборки}
      key: void_at_division
      unit: m
      stated: no
      using: {<<: *shifting, divided: yes, division: bulk.division_place}
    portion.open_moment:
      title: {en: Volumetric heeling moment with no division, ru: Объёмный кренящий момент без переборки}
      key: void_moment
      symbol: VHM_j
      unit: m4
      stated: no
      using: &gaining
        <<: *shifting
        gained: "[bulk.gained_low, bulk.gained_high, bulk.gained_side]"
        divided: portion.spans_middle and bulk.has_saucer
        division: 0 m
    portion.divided_moment:
      title: {en: Volumetric heeling moment with the division, ru: Объёмный кренящий момент с переборкой}
      key: void_moment
      symbol: VHM_dj
      unit: m4
      stated: no
      using: {<<: *gaining, divided: yes, division: bulk.division_place}
    bulk.void_moment:
      title:
        en: "Volumetric heeling moment of the voids, from the hold's shape"
        ru: Объёмный момент от смещения пустот по форме трюма
      symbol: VHM_v
      unit: m4
      stated: no
      otherwise: bulk.shape_moment + bulk.offset_moment
  quantities:
    patch.girder:
      title: {en: Design depth of the girder, ru: Расчётная высота балки}
      clause: VI, part B
      symbol: d_p
      unit: m
      cases:
        - {when: patch.rise > 0, formula: bulk.beam_depth + patch.rise}
        - {when: patch.rise == 0 and patch.place == 'end', formula: bulk.beam_depth}
        - {when: patch.rise == 0 and patch.place == 'corner', formula: "min(bulk.girder_depth, bulk.beam_depth)"}
        - {when: patch.rise == 0 and patch.place == 'deck', formula: "max(bulk.girder_depth, bulk.beam_depth)"}
        - {when: otherwise, formula: bulk.girder_depth}
      examples:
        - {sample: beams, given: {patch.place: end, patch.rise: 1}, value: 1.70, source: "Table B 1.1.1, note 3"}
        - {sample: beams, given: {patch.place: end, patch.rise: 0}, value: 0.70, source: B 1.1.1}
        - {sample: beams, given: {patch.place: corner, patch.rise: 0}, value: 0.70, source: "Table B 1.1.1, note 2"}
        - {sample: beams, given: {patch.place: side, patch.rise: 0}, value: 0.90, source: B 1.1.1}
        - {sample: beams, given: {patch.place: deck, patch.rise: 0}, value: 0.90,
           source: "B 1.1.1, with the deeper of the two"}
    patch.distance:
      title:
        en: Distance from the hatch to the boundary of the compartment
        ru: Расстояние от люка до границы помещения
      clause: VI, part B
      symbol: s
      unit: m
      cases:
        - {when: patch.place == 'side', formula: patch.side_distance}
        - {when: patch.place == 'end', formula: portion.length}
        - {when: patch.place == 'corner', formula: "max(patch.side_distance, portion.length)"}
        - when: otherwise
          formula: bulk.boundary_distance
          assumption:
            en: "With no hatchway known, one void lies under every flat ceiling, and no girder holds it back."
            ru: "Если люк не задан, под всеми пологими перекрытиями лежит одна пустота, и карлингсы её не удерживают."
      examples:
        - {sample: beams, given: {patch.place: side}, value: 6.0, source: Table B 1.1.1}
        - {sample: beams, given: {patch.place: end}, value: 4.0, source: Table B 1.1.1}
        - {sample: beams, given: {patch.place: corner}, value: 6.0, source: "Table B 1.1.1, note 2"}
        - {sample: beams, given: {patch.place: deck, bulk.boundary_distance: 7}, value: 7.0, source: Table B 1.1.1}
    bulk.distance_stands:
      title:
        en: The stated distance is used where it gives the deeper void
        ru: "Заданное расстояние учитывается там, где даёт большую пустоту"
      formula: given(bulk.boundary_distance) and count(bulk.hatches) == 0
    patch.deck_void:
      title: {en: Void depth by the distance in the hold's shape, ru: Высота пустоты по расстоянию в форме трюма}
      symbol: V_d
      unit: m
      # Under a stool or a raked bulkhead the boundary may be read at the deck or at the hold's end. The deeper serves.
      cases:
        - when: patch.place == 'end' and given(portion.deck_length)
          formula: >-
            max(void_under_deck(patch.distance, patch.girder), void_under_deck(portion.deck_length, patch.girder))
        - {when: otherwise, formula: "void_under_deck(patch.distance, patch.girder)"}
      examples:
        - {sample: beams, given: {patch.place: end, patch.rise: 0, portion.deck_length: 1.5}, value: 0.575,
           source: "Table B 1.1.1 at 1.5 m: 500 + 0.75 × 100 mm"}
        - {sample: beams, given: {patch.place: end, patch.rise: 0, portion.length: 8, portion.deck_length: 6},
           value: 0.665, source: "Table B 1.1.1 at 8 m: 590 + 0.75 × 100 mm"}
    patch.void:
      title: {en: Void depth, ru: Высота пустоты}
      clause: VI, part B
      symbol: V_d
      unit: m
      cases:
        - {when: patch.place == 'hatchway', formula: void_in_hatchway(bulk.cover_void)}
        - when: patch.place != 'hatchway' and bulk.distance_stands
          formula: "max(patch.deck_void, void_under_deck(bulk.boundary_distance, patch.girder))"
        - {when: otherwise, formula: patch.deck_void}
      examples:
        - {sample: beams, given: {patch.place: hatchway}, value: 0.150, source: B 1.1.2}
        - {sample: beams, given: {patch.place: side, patch.rise: 0}, value: 0.695,
           source: "Table B 1.1.1: 470 + 0.75 × 300 mm"}
        - {sample: beams, given: {patch.place: side, patch.rise: 0, bulk.boundary_distance: 8}, value: 0.815,
           source: "Table B 1.1.1: 590 + 0.75 × 300 mm"}
    portion.untrimmed:
      title: {en: The grain in the part is untrimmed, ru: Зерно на участке лежит без штивки}
      negated: {en: The grain in the part is trimmed, ru: Зерно на участке расштивано}
      formula: bulk.state == 'filled-untrimmed' and not (bulk.only_ends_untrimmed and portion.abreast)
    portion.repose:
      title: {en: Slope of the grain as loaded, ru: Угол откоса зерна после погрузки}
      unit: deg
      formula: if portion.untrimmed then untrimmed_slope else 0
    portion.edge_depth:
      title: {en: Depth of the edge from which the grain falls, ru: "Понижение кромки, от которой идёт откос"}
      unit: m
      cases:
        - {when: not portion.untrimmed, formula: 0 m}
        - {when: portion.untrimmed and portion.abreast, formula: bulk.girder_depth}
        - {when: otherwise, formula: bulk.beam_depth - bulk.feeding_rise(bulk.beam_depth)}
      examples:
        - {sample: beams, given: {bulk.state: filled-trimmed}, value: 0, source: B 1.1.1}
        - {sample: beams, given: {bulk.state: filled-untrimmed, portion.abreast: yes}, value: 0.90, source: B 1.1.3}
        - {sample: beams, given: {bulk.state: filled-untrimmed, portion.abreast: no}, value: 0.70, source: B 1.1.4}
    portion.angle:
      title: {en: Angle of the shifted surface, ru: Угол смещения поверхности}
      clause: VI, part B
      symbol: α
      unit: deg
      cases:
        - {when: bulk.filled and not portion.untrimmed, formula: filled_shift}
        - when: portion.untrimmed and not bulk.only_ends_untrimmed and portion.volume <= portion.trimmed_volume
          formula: filled_shift
        - {when: otherwise, formula: free_shift}
      examples:
        - {given: {bulk.state: filled-untrimmed, bulk.specially_suitable: yes, portion.abreast: yes}, value: 15.0,
           source: B 3.3.1}
        - {given: {bulk.state: filled-untrimmed, bulk.specially_suitable: yes, portion.abreast: no}, value: 25.0,
           source: B 3.3.2}
        - {given: {bulk.state: filled-untrimmed, portion.volume: 50, portion.trimmed_volume: 50}, value: 15.0,
           source: B 3.2.1}
        - {given: {bulk.state: filled-untrimmed, portion.volume: 51, portion.trimmed_volume: 50}, value: 25.0,
           source: B 3.2.1}
    portion.side_girder:
      title: {en: Depth of the side girders, ru: Высота карлингсов}
      unit: m
      formula: if portion.abreast or bulk.continuous_girders then bulk.girder_depth else 0
      examples:
        - {sample: beams, given: {portion.abreast: no}, value: 0, source: "B 2.1.6: only a grain-tight girder counts"}
        - {sample: beams, given: {portion.abreast: yes}, value: 0.90, source: Fig. 2.2.1.2}
    portion.centre_girder:
      title: {en: Depth of the centreline girder, ru: Высота карлингса в ДП}
      unit: m
      formula: if portion.abreast then 0 else bulk.centre_girder_depth
    bulk.undivided_moment:
      title:
        en: Volumetric heeling moment of the voids with no division
        ru: Объёмный момент от смещения пустот без переборки
      symbol: VHM_v0
      unit: m4
      formula: sum(p.open_moment for p in bulk.portions)
    bulk.least_gain:
      title:
        en: Least reduction of the moment for a metre of the division
        ru: Наименьшее снижение момента от метра переборки
      symbol: δm
      unit: m3
      formula: min((p.open_moment - p.divided_moment) / p.length for p in bulk.portions)
      assumption:
        en: A division that stops short is taken to lie where it does least.
        ru: Переборка неполной длины принята расположенной там, где она наименее эффективна.
    bulk.shape_moment:
      title:
        en: Volumetric heeling moment of the compartment's own voids
        ru: Объёмный момент от смещения собственных пустот помещения
      clause: VI, part B
      symbol: VHM_v1
      unit: m4
      cases:
        - {when: not bulk.shape_divided, formula: bulk.undivided_moment}
        - {when: bulk.shape_divided and bulk.division_whole, formula: sum(p.divided_moment for p in bulk.portions)}
        - {when: otherwise, formula: bulk.undivided_moment - bulk.division_length * bulk.least_gain}
      warn:
        - when: bulk.filled and given(bulk.division_depth) and bulk.division_depth > 0 and not bulk.shape_divided
          text:
            en: >-
              the division is not taken into account, since it must reach {bulk.depth_needed(bulk.shape_shifted_depth) |
              m} below the deck
            ru: >-
              переборка не учтена, так как должна доходить до {bulk.depth_needed(bulk.shape_shifted_depth) | m} от
              палубы
      examples:
        - {sample: portions, given: {bulk.division_depth: 2.09}, value: 800.0, says: not taken into account,
           source: "B 2.2.1.1, note 2: 1.5 + 0.6 m"}
        - {sample: portions, given: {bulk.division_depth: 2.1}, value: 400.0, does_not_say: not taken into account,
           source: "B 2.2.1.1, note 2"}
        - {sample: portions, given: {bulk.division_depth: 0}, value: 800.0, does_not_say: not taken into account,
           source: B 2.2.1}
        - {sample: portions, given: {bulk.division_depth: 2.1, bulk.division_length: 10}, value: 700.0,
           source: "B 2.1.7: 10 m at the least gain, 10 m4 a metre"}
  samples:
    beams:
      given: {bulk.girder_depth: 0.9, bulk.beam_depth: 0.7, portion.length: 4, patch.side_distance: 6}
    portions:
      given:
        bulk.state: filled-trimmed
        bulk.length: 20
        bulk.girder_depth: 0.6
        bulk.portions:
          - {length: 10, abreast: yes, open_moment: 250, divided_moment: 150, void_at_division: 0.5}
          - {length: 10, abreast: no, open_moment: 550, divided_moment: 250, void_at_division: 1.5}
