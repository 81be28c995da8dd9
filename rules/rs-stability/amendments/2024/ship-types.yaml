# Section 3.
remove:
  criteria: [crowding-turning-heel, all-tanks-slack, harbour-jerk, sea-jerk, vanishing-angle, escort-area-20,
             escort-area, escort-heel, anchor-area, anchor-lever, anchor-heel, anchor-freeboard, anchor-work,
             anchor-pins, anchor-design-pull, all-tanks-slack-curve]
  alternatives: [towing]
  exceptions: [container-turning-moment, dump-roll, harbour-jerk-without-ice]
  omissions: [jerk-roll-loss]
  guards: [pull-and-power]
  what_ifs: [wire-load, all-slack]
  reports: [permissible-tension]
  sections: [escort, anchor-handling]
  diagrams: [crowded-turn, harbour-jerk, sea-jerk, escort, anchor-handling]
  lists: [wire_angles, towing_pins, pins_in_use]
  tables: [jerk_head_table]
  quantities: [crowded_turn_lever, all_slack_gm, jerk_a_recalled, jerk_e, jerk_b, jerk_c, jerk_factor, solid_gz,
               dynamic_lever, harbour_jerk_lever, sea_jerk_lever, capsizing_angle, first_maximum, bucket_relief, dumped,
               escort_heel, escort_end, wire_offset, wire_dip, wire_moment, wire_lever, wire_heel, wire_end,
               wire_is_safe, sector.tension, tabulated_wire_angles, least_wire_angle,
               guide.tension, guide.offset, guide.distance, guide.lever, first_crest, jerk_gz, crest_level, crest_width,
               all_slack_moment, harbour_jerk_angle, sea_jerk_angle]
  inputs: [crowding_moment_in_turn, tug_service, shaft_power, hook_distance, hook_position, jerk_a, jerk_roll_loss,
           spoil_vcg, escort_lever, anchor_work, winch_pull, wire_tension, wire_angle, pin_lever, pin_offset,
           pin_distance, stern_x, tension_table, pin.offset, pin.distance, pin.lever, pin.tension]
  samples: [jerked, anchor-handler, hard-pull, triangle-in-escort]

renumber:
  sections: {fire-fighting: "3.13", towing: 3.7.3, deck-pipes: 3.11.3}
  inputs:
    timber_stowed_by_rules: 3.3.2
    salvage_tug: 3.7.1.3
    dredging_zone: 3.8.2
    chute_moment: 3.8.4.7
    coaming_angle: 3.10.6
    thruster_force: "3.13"
    thruster_height: "3.13"
    icing_cargo_area: 3.11.5
    icing_cargo_height: 3.11.5
    containers_aboard: 3.10.1
    open_door_angle: 3.7.3.1
    spill_coaming_height: 3.4.3
    tanker_method: 3.4.6
    cargo_densities: 3.4.6.2
  attestations: {towing-doors: 3.7.3.1, spill-coamings: 3.4.3, icing-waters: 2.4.3, tanker-fillings: 3.4.6}
  reports: {tanker-sweep: 3.4.6.2}
  tables: {pipe_ice_table: Table 3.11.6}
  quantities:
    monitor_lever: "3.13"
    timber_ice_load: 3.3.7.3
    large_oil_tanker: 3.4.5
    wide_tanks: 3.4.5
    tanker_at_every_stage: 3.4.5
    port_rules: 3.4.5.1
    self_tripping_lever: 3.7.4.1
    tripping_lever: 3.7.4.2
    has_buckets: 3.8.7.4
    bucket_lever: 3.8.7.4
    container_heel_limit: 3.10.6
    container_wind_lever: 3.10.7
    pipe_water: 3.11.3
    pipe_ice: 3.11.6
    cargo_side_ice: 3.11.5
    cargo_top_ice: 3.11.5
    tows: 3.7.1.2
    carries_containers: 3.10.1
    shows_containers: 3.10.1
    container_wind_applies: 3.10.8
    judged_without_ice: 2.4.4
    design_density: 3.4.6.1
    may_use_instructions: 3.4.7
  what_ifs:
    timber-ice: 3.3.7.2
    timber-ice-side: 3.3.7.2
    timber-ice-forward: 3.3.7.2
    slack-ballast: 3.4.6.1
    wet-pipes: 3.11.3
    iced-pipes: 3.11.6
    design-case: 3.4.6.1
    swept: 3.4.6.2
  exceptions:
    tanker-in-port: 3.4.5.1
    salvage-ice: 3.7.1.3
    bucket-lever: 3.8.7.4
    container-wind-heel: 3.10.6
    container-turning-limit: 3.10.6
    crowding-with-ice: 3.1.5
    turning-with-ice: 3.1.5
    design-case-surfaces: 3.4.6.1
  criteria:
    monitor-heel: "3.13"
    self-tripping: 3.7.3.1
    tow-tripping: 3.7.3.2
    towing-freeboard: 3.7.3.3
    chute-heel: 3.8.7.3
    supply-area: 3.11.4.1
    supply-area-30-40: 3.11.4.2
    supply-gz: 3.11.4.3
    supply-gz-max-angle: 3.11.4.4
    supply-freeboard: 3.11.7
    pipes-freeboard: 3.11.10
    container-steady-heel: 3.10.6
    design-case-by-instructions: 3.4.7
    tanker-at-sea: 3.4.5.2
    tanker-sweep: 3.4.6.2
    worst-condition-iced: 2.4.4
  alternatives: {supply-curve: 3.11.4}

replace:
  inputs:
    widest_tank: {title: {en: Breadth of the widest cargo tank, ru: Ширина наибольшего грузового танка}, clause: 3.4.5}
  quantities:
    needs_design_case: {clause: 3.4.6, formula: tanker_at_every_stage}
    tanker_curve_is_met:
      formula: >-
        passes('area-30') and passes('area-40') and passes('area-30-40') and passes('gz-max')
        and passes('first-hump') and greatest_lever_lies_well
    coamings_form_well:
      clause: 3.4.3
      formula: spill_coaming_height > 0.3 m or (spill_coaming_height > 0 and wide_tanks)
      examples:
        - {given: {spill_coaming_height: 0.3, wide_tanks: no}, value: no, source: 3.4.3}
        - {given: {spill_coaming_height: 0.31, wide_tanks: no}, value: yes, source: 3.4.3}
        - {given: {spill_coaming_height: 0.1, wide_tanks: yes}, value: yes, source: 3.4.3}
        - {given: {spill_coaming_height: 0, wide_tanks: yes}, value: no, source: she has no coamings}
    without_ballast:
      cases:
        - {when: tows or 'fishing' in types or 'special-purpose' in types, formula: "['slack-cargo-50']"}
        - when: otherwise
          formula: >-
            joined(['full-100', 'timber-100', 'light-timber-100', 'slack-cargo-50'],
            [s for s in ['deck-cargo-100'] where 'supply' not in types])
    tug_conditions: {clause: 3.7.2.1, formula: "['empty-100', 'empty-50', 'empty-10']"}
    towing_route_conditions: {clause: 3.7.2.1, formula: "[]"}
    anchor_conditions: {clause: 1.4.8.2, formula: usual_conditions}
    deepest_draught:
      formula: >-
        if is_any_tanker then first_given(tropical_draught, summer_draught)
        else summer_draught
  exceptions:
    crowding-without-ice: {clause: 3.1.5, to: [crowding-heel, turning-heel]}
    fishing-wind: {when: "mid_sized_fishing_vessel and area == 'unrestricted' and not on_grounds"}
    zone-1-wind: {formula: 270 Pa}
    bucket-angle: {clause: 3.8.7.4, formula: 25 deg}
  what_ifs:
    iced: {then: []}
    wet-pipes: {then: [soaked]}
    slack-ballast:
      when: any(t.kind == 'ballast' for t in tanks) and tanker_at_every_stage
      repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump, wide-gz-max-angle, wide-area,
                port-range]
      spares: {all: 3.4.5}
    design-case:
      repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump, wide-gz-max-angle, wide-area]
      spares: {all: 3.4.5}
  criteria:
    port-range: {clause: 3.4.5.1, applies: port_rules}

add:
  inputs:
    tropical_draught:
      title: {en: Tropical load-line draught, ru: Осадка по тропическую грузовую марку}
      clause: 3.4.1
      symbol: d_T
      unit: m
      above: 0
      bounds:
        - holds: tropical_draught <= 1.05 * summer_draught
          text:
            en: the tropical mark lies a forty-eighth of the summer draught above the summer mark
            ru: тропическая марка лежит выше летней на 1/48 летней осадки
      examples:
        - {given: {summer_draught: 10, tropical_draught: 10.5}, outcome: pass, source: a twentieth deeper}
        - {given: {summer_draught: 10, tropical_draught: 10.6}, outcome: undetermined, source: deeper still}
  criteria:
    offshore-work:
      title: {en: Criteria for anchor handling and escort, ru: Критерии для работы с якорями и эскортирования}
      clause: 3.11.9
      applies: "'anchor-handler' in types or 'escort-tug' in types"
      reason:
        en: the ship is neither an anchor handler nor an escort tug
        ru: судно не предназначено для работы с якорями или эскортирования
      require: >-
        undetermined('Part IV has criteria only for lifting an anchor, as a load on a hook (4.1.2.2)',
        'в части IV есть критерии только для подъёма якоря как груза на гаке (4.1.2.2)')
      examples:
        - {given: {types: [escort-tug]}, outcome: undetermined, says: 4.1.2.2, source: 3.11.9}
