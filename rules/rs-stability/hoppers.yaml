# 3.8.5 Spoil that spills from a hopper, and the sea that enters it. The hold marked `hopper: yes` gives its shape.
section: dredgers

inputs:
  hopper_capacity:
    title: {en: Volume of the hopper up to the overflow, ru: Объём грунтового трюма до уровня перелива}
    clause: 3.8.5
    symbol: V_h
    unit: m3
    stated: no
  hopper_volume:
    title: {en: Volume of the spoil in the hopper, ru: Объём грунта в трюме}
    clause: 3.8.5
    level: condition
    symbol: V
    unit: m3
    stated: no
  hopper_density:
    title: {en: Density of the spoil in the hopper, ru: Плотность грунта в трюме}
    clause: 3.8.5
    level: condition
    symbol: ρ_s
    unit: t/m3
    stated: no
  hopper_gz:
    title: {en: Righting levers with the hopper's flow, ru: Плечи остойчивости с учётом перетоков в трюме}
    clause: 3.8.5
    level: condition
    type: curve
    symbol: {en: GZ_h, ru: l_h}
    unit: m
    stated: no
    using: &load {spoil: loaded_spoil, density: loaded_density, liquid: spoil_flows, water: water_on_spoil}
    assumption:
      en: >-
        The lever is the righting moment divided by the upright displacement. The draught and the windage are those
        before any flow.
      ru: >-
        Плечо равно восстанавливающему моменту, делённому на водоизмещение без крена. Осадка и парусность приняты до
        перетоков.
  hopper_gm:
    title: {en: Metacentric height with the hopper's flow, ru: Метацентрическая высота с учётом перетоков в трюме}
    clause: 3.8.5
    level: condition
    symbol: {en: GM_h, ru: h_h}
    unit: m
    stated: no
    using: *load
  hopper_deck_edge_angle:
    title:
      en: Angle of deck-edge immersion with the hopper's flow
      ru: Угол входа палубы в воду с учётом перетоков в трюме
    clause: 3.8.5
    level: condition
    symbol: θ_dh
    unit: deg
    stated: no
    using: *load
  hopper_flooding_angle:
    title: {en: Angle of down-flooding with the hopper's flow, ru: Угол заливания с учётом перетоков в трюме}
    clause: 3.8.5
    level: condition
    symbol: θ_fh
    unit: deg
    none_allowed: yes
    stated: no
    using: {spoil: loaded_spoil, density: loaded_density, liquid: spoil_flows, water: water_on_spoil, side: side}
  hopper_bulkhead:
    title: {en: A longitudinal bulkhead divides the hopper, ru: В грунтовом трюме есть продольная переборка}
    negated: {en: The hopper has no longitudinal bulkhead, ru: В грунтовом трюме нет продольной переборки}
    clause: 3.8.5.2
    type: flag
    default: no
    trusted: It is a fact of the ship's structure, attested with the plans.
    descriptive: yes
  spoil_flow_included:
    title:
      en: The condition's figures allow for the flow of liquid spoil
      ru: Перетекание жидкого грунта учтено в данных случая загрузки
    clause: 3.8.5.2
    key: spoil.flow_included
    level: condition
    type: flag
    trusted: "The attestation 'dredger-spoil' answers for it."
    descriptive: yes

quantities:
  loaded_spoil:
    title: {en: Volume of the spoil, ru: Объём грунта}
    clause: 3.8.5
    symbol: V
    unit: m3
    formula: hopper_volume
  loaded_density:
    title: {en: Density of the spoil, ru: Плотность грунта}
    clause: 3.8.5
    symbol: ρ_s
    unit: t/m3
    formula: "first_given(hopper_density, water_density)"
  water_on_spoil:
    title: {en: Sea water on top of the spoil, ru: Забортная вода поверх грунта}
    clause: 3.8.5
    symbol: V_w
    unit: m3
    formula: 0
  spoil_flows:
    title: {en: The spoil is liquid, ru: Грунт считается жидким}
    negated: {en: The spoil is solid, ru: Грунт считается твёрдым}
    clause: 3.8.5.2
    formula: first_given(hopper_density, spoil_density, water_density) <= 1.3 t/m3 and not hopper_bulkhead
    examples:
      - {given: {hopper_density: 1.3}, value: yes, source: 3.8.5.2}
      - {given: {hopper_density: 1.31}, value: no, source: 3.8.5.1}
  hopper_is_filled:
    title: {en: The spoil is given as the filling of the hopper, ru: Грунт задан заполнением трюма}
    clause: 3.8.5
    formula: given(hopper_volume) and (hopper_volume > 0 or spoil_mass == 0) and not light_condition
    warn:
      - when: >-
          given(hopper_capacity) and not light_condition and not (given(hopper_volume) and (hopper_volume > 0 or
          spoil_mass == 0))
        text:
          en: the levers leave out the flow in the hopper, since its filling is not given under 'holds'
          ru: "плечи не учитывают перетоки в трюме: его заполнение не задано в 'holds'"
    examples:
      - given: {hopper_capacity: 800, hopper_volume: 0, spoil_mass: 500}
        value: no
        says: leave out
        source: the spoil is among her weights
      - given: {hopper_capacity: 800, hopper_volume: 0.1, spoil_mass: 0.2}
        value: yes
        does_not_say: leave out
        source: the spoil is in the hopper
  hopper_flows:
    title: {en: The righting levers allow for the flow in the hopper, ru: Перетоки в трюме учитываются в плечах}
    clause: 3.8.5
    formula: hopper_is_filled and (loaded_spoil == 0 or spoil_flows) and not dumped
    examples:
      - {given: {hopper_volume: 900, hopper_density: 1.9}, value: no, source: 3.8.5.1}
      - {given: {hopper_volume: 900, hopper_density: 1.2}, value: yes, source: 3.8.5.2}
      - {given: {hopper_volume: 0, spoil_mass: 0, hopper_bulkhead: yes}, value: yes, source: 3.8.5.3}
  hopper_moment:
    title: {en: Free-surface moment of the hopper, ru: Момент свободной поверхности в грунтовом трюме}
    clause: 3.8.5
    symbol: M_h
    unit: t m
    formula: max(gm_solid - hopper_gm, 0) * displacement
    examples:
      - {given: {gm_solid: 2, hopper_gm: 1.5, displacement: 3000}, value: 1500, source: 0.5 * 3000}
      - {given: {gm_solid: 2, hopper_gm: 2.1, displacement: 3000}, value: 0, source: a gain is not counted}
  hopper_heel_limit:
    title: {en: Permitted heel under steady wind, ru: Допустимый крен от постоянного ветра}
    clause: 2.1.3
    symbol: θ_lim
    unit: deg
    formula: min(16 deg, 0.8 * min(deck_edge_angle, hopper_deck_edge_angle))
    examples:
      - {given: {deck_edge_angle: 30, hopper_deck_edge_angle: 25}, value: 16, source: 2.1.3}
      - {given: {deck_edge_angle: 30, hopper_deck_edge_angle: 15}, value: 12, source: 0.8 * 15}
  tank_lever_loss:
    title:
      en: Correction to the righting levers for free surfaces in tanks
      ru: Поправка к плечам на свободные поверхности цистерн
    clause: 1.4.7.5.2
    symbol: {en: δGZ_t, ru: δl_t}
    unit: m
    formula: >-
      sum([t.lever_moment / displacement for t in shifted_tanks], heel_sine * (free_surface_correction - (hopper_moment
      + sum(t.free_surface_moment for t in shifted_tanks)) / displacement))

guards:
  hopper-is-a-dredgers:
    title:
      en: A ship with a hopper belongs to the dredging fleet
      ru: Судно с грунтовым трюмом относится к дноуглубительным
    clause: 3.8.5
    of: [types]
    bounds:
      holds: "'dredger' in types or not given(hopper_capacity)"
      text:
        en: a hold is marked as a hopper; add 'dredger' to the ship's types
        ru: "трюм отмечен как грунтовый; добавьте тип 'dredger'"
    examples:
      - {given: {types: [dredger], hopper_capacity: 800}, outcome: pass, source: 3.8.5}
      - {given: {types: [dry-cargo], hopper_capacity: 800}, outcome: undetermined, source: 3.8.5}

exceptions:
  hopper-surface:
    title: &flow {en: With the flow in the hopper, ru: С учётом перетоков в грунтовом трюме}
    clause: 3.8.5
    to: free_surface_moment
    when: hopper_flows
    formula: weights_free_surface_moment + sum(t.free_surface_moment for t in tanks where t.counts) + hopper_moment
  hopper-levers:
    title: *flow
    clause: 3.8.5
    to: lever_loss
    when: hopper_flows
    formula: gz_solid - hopper_gz + tank_lever_loss
  hopper-flooding:
    title: *flow
    clause: 3.8.5
    to: side_flooding_angle
    when: hopper_flows
    formula: min(hopper_flooding_angle, if side == 'port' then flooding_angle_port else flooding_angle_starboard)
  hopper-wind-heel:
    title: *flow
    clause: 3.8.5
    to: wind_heel_limit
    when: hopper_flows
    formula: hopper_heel_limit

criteria:
  liquid-spoil:
    title: {en: The righting levers allow for liquid spoil, ru: Плечи остойчивости учитывают жидкий грунт}
    clause: 3.8.5.2
    # Levers that are stated, with no hull beside them, are the designer's; the attestation 'dredger-spoil' covers them.
    applies: given(spoil_density) and spoil_flows and not hopper_is_filled and given(gz_solid)
    reason:
      en: no liquid spoil is given, or its flow is calculated, or the file gives corrected levers only
      ru: жидкий грунт не задан, его перетекание рассчитано либо заданы только исправленные плечи
    require: >-
      first_given(spoil_flow_included, no) or undetermined('fill a hold marked hopper: yes, or say
      spoil.flow_included', 'заполните трюм с ключом hopper: yes или задайте spoil.flow_included')
    auxiliary: yes
    examples:
      - given: {types: [dredger], spoil_density: 1.2, gz_solid: &levers {0: 0, 30: 1}}
        outcome: undetermined
        source: 3.8.5.2
      - given: {types: [dredger], spoil_density: 1.2, gz_solid: *levers, spoil_flow_included: yes}
        outcome: pass
        source: 3.8.5.2
      - {given: {types: [dredger], spoil_density: 1.4, gz_solid: *levers}, outcome: not-applicable, source: 3.8.5.1}
