# Floors under a stated moment, for a file that lacks what its full witness needs. They are no part of the rules.
add:
  inputs:
    hold.fill: {title: {en: Filling of the hold, ru: Заполнение трюма}, unit: "%", stated: no}
    hold.density: {title: {en: Density of the cargo in the hold, ru: Плотность груза в трюме}, unit: t/m3, stated: no}
    hold.volumetric_moment:
      title: {en: Volumetric heeling moment in the hold's table, ru: Объёмный кренящий момент по таблице трюма}
      unit: m4
      stated: no
    hold.sloping_moment:
      title:
        en: Volumetric heeling moment of the hold's free surface
        ru: Объёмный момент от смещения свободной поверхности в трюме
      unit: m4
      stated: no
      using: {slope: free_shift}
    portion.least_moment:
      title: {en: Moment of the least voids of the part, ru: Момент от наименьших пустот участка}
      key: void_moment
      unit: m4
      stated: no
      using: {depths: "[least_void for p in portion.patches]", slope: filled_shift}
  quantities:
    hold.may_be_grain:
      title: {en: The cargo of the hold may be unsecured grain, ru: В трюме может быть незакреплённое зерно}
      cases:
        - {when: count(grain) > 0, formula: "any(name_of(b) == name_of(hold) and b.state != 'secured' for b in grain)"}
        - {when: otherwise, formula: hold.density <= 1 t/m3}
      examples:
        - {given: {hold.density: 1}, value: yes, source: no grain is denser than water}
        - {given: {hold.density: 1.05}, value: no, source: no grain is denser than water}
        - {given: {grain: [{name: A, state: secured}], holds: [{name: A}]}, value: no, source: B 5.1}
    slack_holds_moment:
      title:
        en: Moment of the holds that are clearly partly filled
        ru: Момент трюмов, заведомо заполненных частично
      unit: t m
      formula: >-
        sum(h.density * first_given(h.volumetric_moment, h.sloping_moment) for h in holds
        where h.mass > 0 and h.fill <= 80 % and h.may_be_grain)
      examples:
        - {given: {holds: [{mass: 10, fill: 80, density: 0.8, sloping_moment: 5000}]}, value: 4000, source: 0.8 x 5000}
        - {given: {holds: [{mass: 10, fill: 81, density: 0.8, sloping_moment: 5000}]}, value: 0, source: nearly full}
        - {given: {holds: [{mass: 0}]}, value: 0, source: it is empty}
    bulk.has_least_moment:
      title: {en: "The compartment is filled, and its shape is known", ru: "Помещение заполнено, и его форма известна"}
      formula: bulk.filled and bulk.by_shape and not bulk.combined
    bulk.least_parted_moment:
      title: {en: Least moment with any girders and divisions, ru: Наименьший момент при любых карлингсах и переборках}
      unit: m4
      # Girders and a division that part the deck in four still let the void move by a tenth of its breadth.
      formula: least_void * bulk.hold_flat_area ^ 2 / bulk.hold_length / 20
    bulk.least_open_moment:
      title: {en: Least moment with no division, ru: Наименьший момент без переборки}
      unit: m4
      # A girder deep enough to hold a void back also deepens it, so the least void with no girder is near the floor.
      formula: (1 - bulk.worked_tolerance) * sum(p.least_moment for p in bulk.portions)
    bulk.may_be_parted:
      title: {en: The voids of the compartment may be divided, ru: Пустоты помещения могут быть разделены}
      formula: given(bulk.division_depth) or bulk.has_saucer or bulk.centre_girder_depth > 0
      examples:
        - {sample: flat-hold, given: {bulk.centre_girder_depth: 1}, value: yes, source: B 2.1.6}
    bulk.least_moment:
      title: {en: Lower bound of the moment of the voids, ru: Нижняя граница момента от пустот}
      unit: m4
      cases:
        - {when: bulk.may_be_parted or not given(bulk.least_open_moment), formula: bulk.least_parted_moment}
        - {when: otherwise, formula: "max(bulk.least_parted_moment, bulk.least_open_moment)"}
      examples:
        - {sample: flat-hold, value: 48.0, source: 0.1 x 480 x 20 / 20}
        - {sample: flat-hold, given: {portion.least_moment: 418}, value: 209.0,
           source: "B 1.1.1: half the moment of a triangle of 2 m2 along 24 m"}
        - {sample: flat-hold, given: {portion.least_moment: 418, bulk.division_depth: 2}, value: 48.0,
           source: 0.1 x 480 x 20 / 20}
  guards:
    moment-and-slack-holds:
      title:
        en: The grain heeling moment covers the partly filled holds
        ru: Момент от зерна учитывает частично заполненные трюмы
      of: [shift_moment]
      when: stated(shift_moment) and shift_moment > 0
      bounds:
        # A division along the middle leaves about a quarter of the moment.
        holds: shift_moment >= 0.15 * slack_holds_moment
        text:
          en: >-
            loose grain in the partly filled holds would give {slack_holds_moment}; if it is secured, or is not grain,
            list the compartments under 'grain'
          ru: >-
            незакреплённое зерно в частично заполненных трюмах дало бы {slack_holds_moment}; если оно закреплено или это
            не зерно, перечислите помещения в 'grain'
      examples:
        - {given: {slack_holds_moment: 4000, shift_moment: 600}, outcome: pass, source: 0.15 x 4000}
        - {given: {slack_holds_moment: 4000, shift_moment: 599}, outcome: undetermined, source: 0.15 x 4000}
    moment-and-least-void:
      title:
        en: A filled hold's moment covers the least void
        ru: Момент заполненного трюма учитывает наименьшую пустоту
      of: [bulk.volumetric_moment]
      when: bulk.has_least_moment
      bounds:
        holds: bulk.volumetric_moment >= bulk.least_moment
        text:
          en: >-
            a void of only {least_void | mm} under its {bulk.hold_flat_area} of deck gives more; if the hold has a
            division, give 'division_depth'
          ru: >-
            даже пустота высотой {least_void | mm} под палубой площадью {bulk.hold_flat_area} даёт больше; если в трюме
            есть переборка, задайте 'division_depth'
      examples:
        - {sample: flat-hold, given: {bulk.volumetric_moment: 48}, outcome: pass, source: 0.1 x 480 x 20 / 20}
        - {sample: flat-hold, given: {bulk.volumetric_moment: 47}, outcome: undetermined, source: 0.1 x 480 x 20 / 20}
    moment-and-filled-holds:
      title: {en: The grain heeling moment covers the filled holds, ru: Момент от зерна учитывает заполненные трюмы}
      of: [shift_moment]
      when: stated(shift_moment)
      bounds:
        holds: shift_moment >= sum(b.least_moment / b.stowage_factor for b in grain where b.has_least_moment)
        text:
          en: a void of only {least_void | mm} in the filled holds gives more
          ru: даже пустота высотой {least_void | mm} в заполненных трюмах даёт больше
      examples:
        - {sample: flat-hold, given: {bulk.stowage_factor: 1.2, shift_moment: 40}, outcome: pass, source: 48 / 1.2}
        - {sample: flat-hold, given: {bulk.stowage_factor: 1.2, shift_moment: 39}, outcome: undetermined,
           source: 48 / 1.2}
    division-and-hold:
      title: {en: The division fits in its hold, ru: Переборка умещается в трюме}
      of: [bulk.division_depth]
      bounds:
        holds: bulk.division_depth <= 1.25 * (bulk.hold_deck_height - bulk.hold_bottom)
        text: {en: it is deeper than the hold, ru: это больше высоты трюма}
      examples:
        - {given: {bulk.hold_deck_height: 9, bulk.hold_bottom: 1, bulk.division_depth: 10}, outcome: pass,
           source: a quarter for the coaming}
        - {given: {bulk.hold_deck_height: 9, bulk.hold_bottom: 1, bulk.division_depth: 10.1}, outcome: undetermined,
           source: a quarter for the coaming}
  samples:
    flat-hold:
      given: {bulk.state: filled-trimmed, bulk.hold_length: 24, bulk.hold_flat_area: 480}
