# Regulation 7-2.4, the heeling moments that a damaged passenger ship must stand.
inputs:
  craft_moment:
    title:
      en: Heeling moment of the survival craft, swung out
      ru: Кренящий момент от вываленных спасательных средств
    clause: 7-2.4.1.3
    key: subdivision.survival_craft_moment
    symbol: {en: M_craft, ru: M_сп}
    unit: t m
    min: 0
    warn:
      - when: craft_moment == 0 and lifeboat_places > 0
        text:
          en: "'survival_craft_moment' is zero, though the ship has lifeboats"
          ru: "'survival_craft_moment' равен нулю, хотя на судне есть шлюпки"
    examples:
      - {sample: ferry, given: {craft_moment: 0}, outcome: pass, says: lifeboats, source: II-1/7-2.4.1.3}
      - {given: {craft_moment: 0, lifeboat_places: 0}, outcome: pass, does_not_say: lifeboats, source: II-1/7-2.4.1.3}
  passenger_moment:
    title: {en: Heeling moment of the passengers, ru: Кренящий момент от пассажиров}
    clause: 7-2.4.1.1
    key: subdivision.passenger_moment
    symbol: {en: M_pass, ru: M_пасс}
    unit: t m
    min: 0
    otherwise: rule_passenger_moment
    witness:
      tolerance: rule_passenger_moment / 2
      safe: higher
      title: {en: the formula of 7-2.4.1.1, ru: формула 7-2.4.1.1}
    evidence:
      when: not judged_as_passenger
      text:
        en: add 'passenger' to the ship's types, or give 'passengers'
        ru: добавьте 'passenger' в типы судна или задайте 'passengers'
    examples:
      - {sample: ferry, value: 1748.25, source: 0.075 x 1850 x 0.45 x 28}
      - {sample: ferry, given: {passenger_moment: 875}, outcome: pass, source: on the bound}
      - {sample: ferry, given: {passenger_moment: 874}, outcome: undetermined, source: past it}
  deepest_displacement:
    title: {en: Displacement at the deepest draught, ru: Водоизмещение при наибольшей осадке}
    symbol: Δ
    key: subdivision.deepest.displacement
    unit: t
    above: 0
    bounds: deepest_displacement <= box_displacement(deepest_draught)
    witness:
      formula: hull_displacement('deepest')
      tolerance: displacement_tolerance * deepest_displacement
      safe: lower
      title: {en: the hull, ru: корпус}
    examples:
      - {sample: cargo, given: {deepest_displacement: 10560}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {deepest_displacement: 10561}, outcome: undetermined, source: past it}
  deepest_wind_area:
    title: {en: Lateral area above the deepest draught, ru: Площадь парусности при наибольшей осадке}
    symbol: {en: A_w, ru: A_v}
    key: subdivision.deepest.windage_area
    unit: m2
    above: 0
    witness:
      formula: profile_area('deepest')
      tolerance: windage_tolerance * deepest_wind_area
      safe: higher
      title: {en: the profile, ru: боковой вид}
  deepest_wind_lever:
    title: {en: Windage lever above half the deepest draught, ru: Плечо парусности от половины наибольшей осадки}
    symbol: Z
    key: subdivision.deepest.windage_lever
    unit: m
    above: 0
    bounds: deepest_wind_lever > deepest_draught / 2
    witness:
      formula: profile_lever('deepest')
      tolerance: windage_tolerance * deepest_wind_lever
      safe: higher
      title: {en: the profile, ru: боковой вид}
    examples:
      - {sample: cargo, given: {deepest_wind_lever: 3.1}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {deepest_wind_lever: 3}, outcome: undetermined, source: past it}
  partial_displacement:
    title: {en: Displacement at the partial draught, ru: Водоизмещение при частичной осадке}
    symbol: Δ
    key: subdivision.partial.displacement
    unit: t
    above: 0
    bounds: partial_displacement <= box_displacement(partial_draught)
    witness:
      formula: hull_displacement('partial')
      tolerance: displacement_tolerance * partial_displacement
      safe: lower
      title: {en: the hull, ru: корпус}
    examples:
      - {sample: cargo, given: {partial_displacement: 8800}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {partial_displacement: 8801}, outcome: undetermined, source: past it}
  partial_wind_area:
    title: {en: Lateral area above the partial draught, ru: Площадь парусности при частичной осадке}
    symbol: {en: A_w, ru: A_v}
    key: subdivision.partial.windage_area
    unit: m2
    above: 0
    witness:
      formula: profile_area('partial')
      tolerance: windage_tolerance * partial_wind_area
      safe: higher
      title: {en: the profile, ru: боковой вид}
  partial_wind_lever:
    title: {en: Windage lever above half the partial draught, ru: Плечо парусности от половины частичной осадки}
    symbol: Z
    key: subdivision.partial.windage_lever
    unit: m
    above: 0
    bounds: partial_wind_lever > partial_draught / 2
    witness:
      formula: profile_lever('partial')
      tolerance: windage_tolerance * partial_wind_lever
      safe: higher
      title: {en: the profile, ru: боковой вид}
    examples:
      - {sample: cargo, given: {partial_wind_lever: 2.6}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {partial_wind_lever: 2.5}, outcome: undetermined, source: past it}
  light_displacement:
    title: {en: Displacement at the light draught, ru: Водоизмещение при наименьшей осадке}
    symbol: Δ
    key: subdivision.light.displacement
    unit: t
    above: 0
    bounds: light_displacement <= box_displacement(light_draught)
    witness:
      formula: hull_displacement('light')
      tolerance: displacement_tolerance * light_displacement
      safe: lower
      title: {en: the hull, ru: корпус}
    examples:
      - {sample: cargo, given: {light_displacement: 6160}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {light_displacement: 6161}, outcome: undetermined, source: past it}
  light_wind_area:
    title: {en: Lateral area above the light draught, ru: Площадь парусности при наименьшей осадке}
    symbol: {en: A_w, ru: A_v}
    key: subdivision.light.windage_area
    unit: m2
    above: 0
    witness:
      formula: profile_area('light')
      tolerance: windage_tolerance * light_wind_area
      safe: higher
      title: {en: the profile, ru: боковой вид}
  light_wind_lever:
    title: {en: Windage lever above half the light draught, ru: Плечо парусности от половины наименьшей осадки}
    symbol: Z
    key: subdivision.light.windage_lever
    unit: m
    above: 0
    bounds: light_wind_lever > light_draught / 2
    witness:
      formula: profile_lever('light')
      tolerance: windage_tolerance * light_wind_lever
      safe: higher
      title: {en: the profile, ru: боковой вид}
    examples:
      - {sample: cargo, given: {light_wind_lever: 1.8}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {light_wind_lever: 1.75}, outcome: undetermined, source: past it}
  state.hull_displacement:
    title: {en: "Displacement, from the hull", ru: Водоизмещение по корпусу}
    symbol: Δ
    key: upright_displacement
    unit: t
    stated: no
    using: {draught: state.midship_draught, trim: state.slope * lpp}
  state.profile_area:
    title: {en: "Lateral area, from the profile", ru: Площадь парусности по боковому виду}
    symbol: {en: A_w, ru: A_v}
    key: upright_bare_windage_area
    unit: m2
    stated: no
    using: {draught: state.midship_draught, trim: state.slope * lpp}
  state.profile_moment:
    title:
      en: Moment of the lateral area about the baseline
      ru: Статический момент площади парусности относительно основной плоскости
    symbol: {en: S_w, ru: S_v}
    key: upright_bare_windage_moment
    unit: m3
    stated: no
    using: {draught: state.midship_draught, trim: state.slope * lpp}

quantities:
  box_displacement:
    title:
      en: Greatest displacement possible for the ship's dimensions
      ru: Наибольшее водоизмещение, возможное при размерениях судна
    takes: {d: m}
    unit: t
    formula: 1.1 t/m3 * subdivision_length * breadth * d
    examples:
      - {sample: cargo, arguments: [5], value: 8800, source: "a box, in dense water and with its plating"}
  displacement_tolerance:
    title: {en: Tolerance of a stated displacement, ru: Допуск заданного водоизмещения}
    unit: "%"
    formula: 2 %
    examples:
      - {value: 2.00, source: our own allowance for plating and appendages}
  windage_tolerance:
    title: {en: Tolerance of a stated windage, ru: Допуск заданной парусности}
    unit: "%"
    formula: 5 %
    examples:
      - {value: 5.00, source: our own allowance for a simplified profile}
  crowding_persons:
    title: {en: Persons who crowd to one side, ru: "Число людей, скапливающихся у борта"}
    clause: 7-2.4.1.1
    symbol: N_p
    cases:
      - when: special_purpose
        clause: RS V 3.4.3.1
        formula: persons
        assumption:
          en: All persons on board a special purpose ship are taken to crowd to one side, as passengers do.
          ru: На судне специального назначения у борта скапливаются все люди.
      - {when: otherwise, formula: passengers}
    examples:
      - {sample: special, value: 150, source: RS V 3.4.3.1}
  rule_passenger_moment:
    title: {en: "Heeling moment of the passengers, by the formula", ru: Кренящий момент от пассажиров по формуле}
    clause: 7-2.4.1.1
    symbol: {en: M_pass, ru: M_пасс}
    unit: t m
    formula: 0.075 t * crowding_persons * 0.45 * breadth
  state.displacement:
    title: {en: Displacement, ru: Водоизмещение}
    symbol: Δ
    unit: t
    cases:
      - {when: state.value == 'deepest', formula: "first_given(deepest_displacement, state.hull_displacement)"}
      - {when: state.value == 'partial', formula: "first_given(partial_displacement, state.hull_displacement)"}
      - {when: state.value == 'light', formula: "first_given(light_displacement, state.hull_displacement)"}
  state.wind_area:
    title: {en: Lateral area above the water, ru: Площадь парусности}
    symbol: {en: A_w, ru: A_v}
    unit: m2
    cases:
      - {when: state.value == 'deepest', formula: "first_given(deepest_wind_area, state.profile_area)"}
      - {when: state.value == 'partial', formula: "first_given(partial_wind_area, state.profile_area)"}
      - {when: state.value == 'light', formula: "first_given(light_wind_area, state.profile_area)"}
  state.profile_lever:
    title:
      en: Windage lever above half the draught, from the profile
      ru: Плечо парусности от половины осадки по боковому виду
    clause: 7-2.4.1.2
    symbol: Z
    unit: m
    formula: state.profile_moment / state.profile_area - state.draught / 2
    examples:
      - {sample: cargo, given: {state.profile_moment: 5000, state.profile_area: 500}, value: 8.250,
         source: 10 - 3.5 / 2}
  state.wind_lever:
    title: {en: Windage lever above half the draught, ru: Плечо парусности от половины осадки}
    symbol: Z
    unit: m
    cases:
      - {when: state.value == 'deepest', formula: "first_given(deepest_wind_lever, state.profile_lever)"}
      - {when: state.value == 'partial', formula: "first_given(partial_wind_lever, state.profile_lever)"}
      - {when: state.value == 'light', formula: "first_given(light_wind_lever, state.profile_lever)"}
  state.wind_moment:
    title: {en: Heeling moment of the wind, ru: Кренящий момент от ветра}
    clause: 7-2.4.1.2
    symbol: {en: M_wind, ru: M_ветр}
    unit: t m
    empirical: {state.wind_area: m2, state.wind_lever: m}
    formula: 120 * state.wind_area * state.wind_lever / 9806
    examples:
      - {given: {light_wind_area: 3600, light_wind_lever: 14}, value: 616.765, source: 120 x 3600 x 14 / 9806}
      - {given: {draught_names: [deepest], deepest_wind_area: 3600, deepest_wind_lever: 14}, value: 616.765,
         source: 120 x 3600 x 14 / 9806}
      - {given: {draught_names: [partial], partial_wind_area: 3600, partial_wind_lever: 14}, value: 616.765,
         source: 120 x 3600 x 14 / 9806}
  state.heeling_moment:
    title: {en: Greatest heeling moment, ru: Наибольший кренящий момент}
    clause: 7-2.4.1
    symbol: {en: M_heel, ru: M_кр}
    unit: t m
    formula: max(passenger_moment, state.wind_moment, craft_moment)
