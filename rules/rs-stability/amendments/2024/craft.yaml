# Section 4. The whole method for cranes gives way to the criteria for lifting, and section 2 applies to cranes.
remove:
  sections: [cranes]
  lists: [openings, wind_elements]
  inputs: [opening.at, opening.kind, crane_roll_limit, anti_heel_moment, displacement_after_drop, draught_after_drop,
           element.area, element.height, element.top, element.kind, element.diameter, element.count, element.spacing,
           element.angle, mean_wind_speed, wind_force, sea_state, crane_state, passage_area, gust_pressure, wave_height,
           steady_area, steady_height, squall_area, squall_height, roll_inertia, slew_factor, centreplane_coefficient,
           peak_frequency, crane_roll, drop_damping, element.plan_area]
  quantities: [crane_craft, crane_works, crane_drops, crane_sails, crane_range, crane_static_heel, least_clearance,
            clearance_at, spare_work, drop_swing, dropped_lever, drop_capsizing_lever, drop_wind_lever, drop_heel,
            voyage_start, capsizing_lever, crane_area, wind_profile, element.height_factor, element.shape,
            element.exposed, element.drag_area, load_drag, load_height, crane_list, wind_form, critical_g,
            steady_moment, squall_moment, steady_heel, squall_heel, squall_governs, crane_wind_moment, crane_wind_heel,
            crane_size, spectrum_factor, crane_w, crane_p, crane_g, crane_k, crane_f, crane_x, roll_correction, crane_z,
            bare_crane_roll, crane_keel_factor, damped_crane_roll, voyage_crane_roll, labelled_boom_high,
            linear_gust_heel, nearly_all, equal_area_heel, opening.ahead, drop_swing_end, drop_top, voyage_top,
            worked_crane_roll, voyage_spare_work, voyage_capsizing_lever, damping_work, drop_spare_work, swing_work,
            ices_by_height, element.ice_share, element.ice, side_strip_ice, crane_ice, crane_ice_height]
  criteria: [crane-heel, crane-static-heel, crane-roll, crane-openings, crane-area, crane-peak-angle, crane-range,
            crane-anti-heel, crane-drop, crane-moment, crane-drop-openings, crane-voyage-range, crane-voyage-area,
            crane-voyage-moment, crane-idle-moment, pontoon-form]
  attestations: [crane-operations, passage-plan]
  omissions: [crane-icing, crane-derating, crane-damping]
  diagrams: [crane-wind, crane-drop, crane-capsizing]
  exceptions: [crane-side-ice, crane-side-ice-height]
  samples: [crane, iced-crane, one-element, two-winds, lifting-ship]
  tables: [rope_table, shape_table, crane_allowances, load_table, wind_force_table, sea_state_table, voyage_table,
           f1_table, squall_table, p_table, y_table, a1_table, a2_table, a3_table, a4_table, z_table_21, z_table_25,
           z_table_33, z_table_37, x4_table, x5_table, crane_keel_table, damping_table]

renumber:
  sections: {lifting: "4.1"}
  inputs:
    wind_region: 4.3.3.5
    site_wind_pressure: 4.3.3.6
    dock_state: 4.3.2
    crane_trim_moment: 4.3.3.2.3
    fender_angle: 4.4.4
  tables: {region_table: Table 4.3.3.5-1, zone_table: Table 4.3.3.5-2}
  quantities: {heavy_lift: 4.1.1.1, storm_moment: 4.3.3.4}
  exceptions: {sheltered-freeboard: 4.1.3.2.2}
  attestations: {lift-limits: 4.1.4.1.1, lift-cases: 4.1.2.3}
  criteria:
    lift-heel: 4.1.3.2.1
    lift-freeboard: 4.1.3.2.3
    lift-deck-dry: 4.1.4.1.2.1
    lift-wind-area: 4.1.4.1.2.2
    lift-area-20: 4.1.4.1.2.3
    drop-ratio: 4.1.5.1
    lift-residual-area: 4.1.7.1.1
    lift-equilibrium: 4.1.7.1.2
    drop-margin: 4.1.7.2
    berth-heel: 4.4.2.2
    lift-ends-dry: 4.1.4.1.2.1
    lift-trim: 4.1.7.1.2.3

replace:
  criteria:
    lift-heel: {spared: &no-ice {iced: 4.1.2.6}}
    lift-freeboard: {spared: *no-ice}
    lift-deck-dry: {spared: *no-ice}
    lift-ends-dry: {spared: *no-ice}
    lift-wind-area: {spared: *no-ice}
    lift-area-20: {spared: *no-ice}
    drop-ratio: {spared: *no-ice}
    lift-residual-area: {spared: *no-ice}
    lift-equilibrium: {spared: *no-ice}
    lift-trim: {spared: *no-ice}
    drop-margin: {spared: *no-ice}
  quantities:
    special_craft:
      formula: >-
        any(type in ['pontoon', 'floating-dock', 'berth-connected'] for type in types)
        and not any(type in ['floating-crane', 'crane-ship'] for type in types) and not ship_besides
      examples:
        - {given: {types: [pontoon]}, value: yes, source: 1.6.1}
        - {given: {types: [pontoon, floating-crane]}, value: no, source: 4.1.3.2}
    crane_work_fits:
      clause: 4.1.2.6
      formula: label not in usual_conditions or hook_load == 0
      examples:
        - {given: {hook_load: 5}, arguments: [full-10], value: no, source: a lift is no voyage}
        - {given: {hook_load: 0}, arguments: [full-10], value: yes, source: 1.4.8.2}
    crane_conditions:
      clause: 4.1.2.6
      formula: "joined(usual_conditions, ['hook-full-100', 'hook-full-10', 'hook-empty-100', 'hook-empty-10'])"
    heavy_lift:
      assumption:
        en: Section 2 applies to a crane on a voyage and during a lift, though 1.6.1 would exempt it.
        ru: Раздел 2 применяется к крану в рейсе и при подъёме, хотя 1.6.1 его освобождает.
    exposed_moment: {assumption: ~}
    gust_heel_of:
      certainty: read
      formula: heel_under(2 * moment / (g * displacement))
      assumption:
        en: Twice the moment is compared with the static curve, not by equal areas.
        ru: Удвоенный момент сопоставляется со статической диаграммой, а не по равенству площадей.
  exceptions:
    section-4-gm: {when: "'berth-connected' not in types and not heavy_lift"}
    section-4:
      when: not heavy_lift
      to: [weather, wind-heel, area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump, acceleration]
  alternatives:
    lifting:
      clause: "4.1"
      routes:
        - title: {en: the general criteria for lifting, ru: общие критерии подъёмных операций}
          criteria: [lift-heel, lift-freeboard, drop-ratio]
        - title: {en: a lift under stated limits of weather, ru: подъём при заданных ограничениях по погоде}
          when: given(lift_wind_lever)
          criteria: [lift-deck-dry, lift-ends-dry, lift-wind-area, lift-area-20, drop-ratio]
        - title: {en: the alternative method, ru: альтернативный метод}
          criteria: [lift-residual-area, lift-equilibrium, lift-ends-dry, lift-trim, drop-margin]

add:
  attestations:
    pontoon-by-class:
      title:
        en: The ship is a pontoon as Part I defines one, though its breadth is no more than three times its depth
        ru: Судно является понтоном по определению части I, хотя его ширина не более трёх высот борта
      clause: 4.2.1
      section: pontoons
      applies: breadth / depth <= 3
      examples:
        - {given: {types: [pontoon], breadth: 15, depth: 5}, outcome: open, source: &flat "the form of 4.2.1 of 2018"}
        - {given: {types: [pontoon], breadth: 15.1, depth: 5}, outcome: not-applicable, source: *flat}
