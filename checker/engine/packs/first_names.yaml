# The names that the first release gave to inputs, tables, quantities and samples. This file never changes.
common:
  anchor-handling:
    include: [both-sides, waterline]
    names: >-
      anchor-handler anchor_work pin_distance pin_lever pin_offset stern_x tension_table winch_pull wire_angle wire_dip
      wire_end wire_heel wire_is_safe wire_lever wire_moment wire_offset wire_tension
  booklet-steps:
    include: [floating]
    names: >-
      aft_mark booklet_curve_step booklet_draught_step booklet_heels booklet_level_step booklet_top booklet_trim_step
      fore_mark keel_thickness
  both-sides:
    include: [floating]
    names: >-
  cargo-shift:
    include: [both-sides, waterline]
    names: >-
      greatest_gap_angle joining laden residual_area residual_end shift_arm shift_heel upright_arm
  deck-pipes:
    include: [waterline]
    names: >-
      pipe_lcg pipe_vcg pipe_volume pipe_water
  escort:
    include: [both-sides, tugs, waterline]
    names: >-
      escort_end escort_heel escort_lever
  floating:
    include: [free-surfaces, particulars]
    names: >-
      ballast block_coefficient deck_edge_angle displacement draught draught_aft draught_fore equilibrium flooding_angle
      flooding_angle_port flooding_angle_starboard free_surface_correction gm gm_solid greatest_lever gz gz_solid heel
      heel_sine kb kg kg_corrected km lcb lcf lcg light_condition lwl mct peak_angle rest_angle righting_lever side
      side_flooding_angle side_gz symmetric tcg trim
  free-surfaces:
    include: []
    names: >-
      free_surface_moment full_tank lever_loss shifted_tanks weights_free_surface_moment
  hook-load:
    include: [waterline]
    names: >-
      crane_heel_limit dropped_gz dropped_heel flooding_angle_after_drop gz_after_drop hook_centre_y hook_centre_z
      hook_load hook_x hook_y hook_z hooked lifts load_gz
  icing:
    include: [windage]
    names: >-
      deck_ice framing_ice_mass ice_included ice_to_add iced icing icing_deck_area icing_deck_height icing_share
      icing_shares side_ice side_ice_area side_ice_height
  lifting:
    include: [both-sides, hook-load]
    names: >-
      drop_end drop_reserve drop_start drop_work heavy_lift lift lift_freeboard lift_heel lift_wave_height lift_wind_end
      lift_wind_lever sheltered
  particulars:
    include: []
    names: >-
      area bar_keel_area bilge bilge_keel_area breadth build_date contract_date deadweight delivery_date depth g
      ice_class keel_date length lpp name passengers service_speed summer_draught types water_density
  passengers:
    include: [both-sides, waterline]
    names: >-
      counts_passengers crowded_gz crowding_heel crowding_lever crowding_limit crowding_moment crowding_vertical_moment
      passenger_ship turning_heel turning_lever turning_limit turning_moment turning_speed
  pontoons:
    include: [both-sides, waterline, windage]
    names: >-
      pontoon_arm pontoon_heel_limit pontoon_wind_lever
  ship-limits:
    include: [floating]
    names: >-
      deepest_draught has_minimum_gm minimum_gm
  standard-conditions:
    include: [floating]
    names: >-
      standard
  supply:
    include: [both-sides, waterline]
    names: >-
  tankers:
    include: [both-sides, waterline]
    names: >-
      in_port large_oil_tanker port_rules
  timber:
    include: [icing, waterline, wind-and-rolling]
    names: >-
      bow_flare_length timber_breadth timber_ice timber_ice_load timber_lcg timber_length timber_mass timber_on_deck
      timber_rules timber_soaked timber_soaking timber_stowed_by_rules timber_top timber_vcg timber_water
  towing:
    include: [both-sides, tugs, waterline]
    names: >-
      bollard_pull propulsion self_tripping_end self_tripping_heel self_tripping_lever self_tripping_reserve
      self_tripping_work thrust_factor tow_above_water tow_distance tow_lever tow_offset tow_x tripping_deck_angle
      tripping_force tripping_heel tripping_lever tripping_lever_at tripping_lever_imo tripping_lever_rs tug
  tugs:
    include: [floating]
    names: >-
      hook_height open_door_angle towing_flooding_angle tows
  waterline:
    include: [floating]
    names: >-
      angle_leaving bilge_emergence_angle cosine freeboard gml heel_steps heel_under kml positive_range sine
      stern_deck_height stern_freeboard triangle underwater_lateral_area vanishing_angle waterplane_area
      waterplane_coefficient
  wide-ships:
    include: [both-sides]
    names: >-
      needs_wide_ship_route wide wide_ship_angle
  wind-and-rolling:
    include: [both-sides, windage]
    names: >-
      gust_heel weather_area_a weather_area_b weather_end_angle weather_ratio wind_heel windward_heel
  windage:
    include: [floating]
    names: >-
      bare_windage_area bare_windage_moment cargo_windage_area cargo_windage_moment least_draught least_windage_area
      least_windage_moment underwater_centre_height windage_above_water windage_allowance_included windage_area
      windage_area_allowance windage_height windage_lever windage_moment_allowance
packs:
  air-pipes:
    include: []
    names: >-
      bracket_factors bracketed cranked net pipe pressures
  ammonia-plant:
    include: [particulars]
    names: >-
      consequence hazard shares_engine_room
  bulk-moisture:
    include: [particulars]
    names: >-
      cargo_deadweight cargo_mass cargo_name compaction_curve dry_mass flow_moisture_point flow_readings group
      limit_saturation loading_date material may_liquefy mean_flow_reading moisture moisture_date mould_volume
      optimum_saturation proctor rain_date repose_angle small_parcel solid_density special_ship stowage_factor
      subsamples tested_limit tml tml_date trimmed unevenness wet_mass
  bulk-shift:
    include: [cargo-shift]
    names: >-
      captains_period card_table cargo_card cargo_density cohesion cohesion_class design_roll equivalent_cohesion
      floor_friction foot_offset friction_angle has_stow layer_moment least_reserve liquefied_moment
      orbital_acceleration particle_size pile roll_acceleration roll_amplitude roll_period roll_table shift_moment
      stow_foot stow_height stow_slope stow_top worst_slip
  grain:
    include: [booklet-steps, cargo-shift]
    names: >-
      authorized booklet_slope canadian_factor carries_grain deck_girder_depth decks end_factor_table end_load_table
      end_reaction_table feeder_gm_loss grain grain_heel_limit held_void hold_depth hole_table keel_laying loose_volume
      needs_divisions planning_factor required_gm shift_moment shore_row_table shore_table side_factor_table
      side_load_table side_reaction_table soviet_freeboard_limit specially_suitable stiff_without_divisions unauthorized
      void_by_depth void_by_girders void_by_length void_moment void_table void_under_deck
  hull-scantlings:
    include: [particulars]
    names: >-
      air_temperature area_factor area_factors area_reduction belt_above belt_below belt_overlap belt_pressure
      bending_modulus bilge_radius block_coefficient bottom bottom_for_bending bottom_height bottom_least bottom_modulus
      bow_spacing bracket bulbs bulkhead_table bulkheads bulwark_height bulwark_pressure cargo_pressure cargoes
      compression corrugations critical deadrise deck deck_arm deck_distance deck_for_bending deck_least deck_modulus
      deck_surge deck_sway design_gm detail_root docking_brackets double_bottom double_side duct_keel edge_factor
      engine_frame_span engine_room engine_web_spacing estimate_moments estimated_aft estimated_hogging
      estimated_sagging eta_of exposure_share flare flare_moment flat_margin floor_modulus floor_pitch floor_ribs
      frame_pressure frame_spacing girder girder_eta girder_factors girder_inertia girder_members girder_spacing
      girder_wave half_area heave heavy_pitch hogging hole hole_edges hopper_slope hopper_width ice ice-frame
      ice_displacement ice_extents ice_loads ice_number ice_numbers ice_regions inner_bottom_minimum kinds least_bottom
      least_inertia least_margin least_modulus least_side_pressure lengthwise_bulkheads lightened_girders
      load_line_length longitudinal midship_coefficient moors_at_sea needs_double_bottom neutral_axis normal_spacing
      open_ship passenger_ship patch_factor patch_height patch_length peak_spacing pillar pitch pitch_factor
      pitch_factors pitch_period profiles rib roll roll_factor roll_period rolling sagging sea_pressure service_life
      shell_minimum ship ship_framing ship_yield side_girders side_heave spaces speed_factor stay_spacing steel_factor
      still_hogging still_sagging strake_width surge tank_pressure tanker tanker_minimum tees thickest tied_m tied_n
      topside_slope transverse_shell_factor wave wave_hogging wave_pressure wave_sagging wear_group wear_table
      weather_pressure web weight within_bottom_minimum
  hull-vibration:
    include: [particulars]
    names: >-
      advance beam_factors beam_length beam_roots bearing_force bending_share blade_drag blade_rate blades circle
      cylinders dampings engine_orders engine_speed girder_roots grillage hull_elasticity hull_excitations hull_force
      intervals keel_clearance masses materials mode_count mode_shape mode_slope nozzle panel plate pressure_force
      propeller propeller_diameter propellers running_speeds second_zone shaft_force shaft_moment shallow_factor
      shear_share shell_slope ship stress_factors strokes third_zone thrust thrust_curve top_speed torque torque_curve
      transverse_flow transverse_force transverse_second unbalance vertical_flow vertical_force vertical_second wake
      wake_radius wanted_margin
  imo-intact:
    include: [anchor-handling, deck-pipes, escort, lifting, passengers, pontoons, ship-limits, standard-conditions,
              supply, tankers, timber, towing, wide-ships, wind-and-rolling]
    names: >-
      approximate_gm boxes breadth_table c1 coaming_breadth coaming_height coaming_length construction_date
      damping_factor fishing_wind_table form_factor full_superstructure fullness_table gust_lever half_draught_breadth
      height_factor icing_factor inertia_coefficient keel_table least_gm required_conditions roll_amplitude roll_period
      single_deck stated_form_factor steepness_table superstructure_length weak-curve wind_heel_limit wind_lever
      wind_pressure without_ballast
  rs-booklet:
    include: [booklet-steps, hook-load, icing]
    names: >-
      carries_cargo deck_cargo_windage following_sea_speed has_holds ice_mass ice_moment meets_ice roll_coefficient
  rs-stability:
    include: [anchor-handling, deck-pipes, escort, hook-load, icing, lifting, passengers, pontoons, ship-limits,
              standard-conditions, supply, tankers, timber, towing, tugs, waterline, wide-ships, wind-and-rolling]
    names: >-
      a1_table a2_table a3_table a4_table acceleration_ratio all_slack_gm allowance_in_table allowed_mass_change
      anchor_conditions anti_heel_moment area_from_30 area_order area_to_30 area_to_40 bare_crane_roll breadth_factor
      breadth_table breeze_heel breeze_moment bucket_lever bucket_relief capsizing_angle capsizing_lever cargo-96
      carries centreplane_coefficient changed_mass chute_moment clearance_at coaming_angle conditions_of container-140
      container_heel_limit container_wind_lever control_plot counted_lever crane crane_allowances crane_area
      crane_conditions crane_craft crane_drops crane_f crane_g crane_k crane_keel_factor crane_keel_table crane_list
      crane_p crane_range crane_roll crane_roll_limit crane_sails crane_size crane_state crane_static_heel
      crane_trim_limit crane_trim_moment crane_w crane_wind_heel crane_wind_moment crane_works crane_x crane_z
      critical_g crowded_turn_lever crowding_moment_in_turn curve_humps damped_crane_roll damping_factor deck_trim_angle
      derrick_moment displacement_after_drop dock dock_state door_recess_volume draught_after_drop dredger_conditions
      dredger_roll_factor dredger_roll_table dredging_gear dredging_zone drop_capsizing_lever drop_heel drop_swing
      drop_wind_lever dropped_lever dumped dynamic_lever exposed_moment f1_table fender_angle first_maximum first_mean
      first_spread fishing_wind_table following_sea_speed found_lcg found_mass found_vcg full_superstructure
      fullness_factor fullness_table furthest_reading good_readings gust_heel_of gust_lever gust_pressure gustiness
      harbour_jerk_lever has_buckets has_well hatch_flooding_angle height_factor highest_sea_state hook_distance
      hook_position ice_aboard iced_relief idle_crane_heel inclined inertia_coefficient jerk_a jerk_a_recalled jerk_b
      jerk_c jerk_e jerk_factor jerk_head_table jerk_roll_loss jerked keel_area keel_table lcg_change least_clearance
      least_gm least_greatest_lever least_peak_angle lightship_lcg lightship_mass lightship_vcg load_drag load_height
      load_table mass_change may_dump mean_wind_speed monitor_lever narrower_areas on_grounds one_side_dump p_table
      passage_area peak_angle_relief peak_frequency pendulums permitted_wave pipe_ice pipe_ice_table processing_crew
      quality_needed reduced_freeboard reference_lcg reference_mass reference_vcg region_table required_conditions
      river_sea roll_acceleration roll_amplitude roll_correction roll_factor_table roll_inertia roll_period
      rolls_sharply rope_table salvage_tug sea_jerk_lever sea_state sea_state_table sensitivity series_number
      shaft_power shape_table single_deck site_wind_pressure slew_factor sofia-heavy sofia-homogeneous solid_gz
      spare_work special_craft spectrum_factor spoil_density spoil_mass spoil_offset spoil_vcg squall_area
      squall_governs squall_heel squall_height squall_moment squall_table steady_area steady_heel steady_height
      steady_moment steepness_factor steepness_table stiffness storm_heel storm_moment student_table subdivision_length
      tanker_at_every_stage test_density test_displacement test_draught test_draught_aft test_draught_fore test_error
      test_free_surface test_gm test_kg test_km test_lcg test_mean test_spread test_trim thruster_force thruster_height
      trial_turning_heel tropical_draught tug_conditions tug_service unrounded_roll upright_displacement upright_kb
      upright_km upright_lcb usual_conditions voyage_crane_roll voyage_start voyage_table wave_height weak-curve
      weather_applies weighing_length weighing_reason well_inertia well_lcg well_vcg well_volume wide_tanks
      widest_small_area widest_tank wind_force wind_force_table wind_form wind_heel_limit wind_lever wind_pressure
      wind_profile wind_region wind_table windage_allowances without_ballast x4_table x5_table y_table z_table_21
      z_table_25 z_table_33 z_table_37 zone_table
  software-tolerances:
    include: [floating]
    names: >-
      area_30 area_30_40 area_40 area_tolerance length_tolerance low_side_gz table_tolerances weather_ratio wind_heel
      worst_heel
  solas-subdivision:
    include: [floating]
    names: >-
      accepted_number aft_terminal all_doors_time b11 b12 b21 b22 barrier_reading bilge_depth bottom_damage_height
      bottom_damage_length bottom_height built bulb_projection bulkhead_deck cargo cargo_holds check_reason
      collision_bulkhead collision_bulkhead_aft collision_origin compared_lcg compared_mass counted_volume craft_moment
      damage_probability deck_scuppers deepest_displacement deepest_draught deepest_gm deepest_wind_area
      deepest_wind_lever density depth_share detectors_exempt direct_bore divided_peak door double_bottom drained_height
      drained_length earlier_ratio emergency_bore engine_pumps every_trim ferry floods_peak fore_perpendicular
      fore_terminal further_trims gradual_flooding greatest_heel gross_tonnage high_alarm hold_depth inclined
      index_defined inlet_bore inner_probability judges_stages knuckle knuckle_probability knuckle_share
      layer_probability least_heel least_partial least_well lifeboat_places light_displacement light_draught light_gm
      light_trim light_wind_area light_wind_lever lightship_lcg lightship_mass long_index longest longest_share
      low_alarm lower_volume machinery_doors machinery_volume main_bore mass_deviation needs_access notional_volume
      other_instrument p partial_displacement partial_draught partial_gm partial_wind_area partial_wind_lever
      passenger_index passenger_moment passenger_ship peak_pipes permeability_table persons pump_always pump_capacity
      pump_numeral pumps r raised_bottom ramp_height reference_length reference_middle required_bore required_index
      scaled_length scaled_longest shafts ship_volume short_damages side_damage_depth side_damage_length stage_shares
      steamship subdivision_draught subdivision_gm subdivision_length survey_interval tanker tolerance_length
      towing_ends towing_rigged trim_offset tunnel_doors unassigned_share unguarded_inboard upper_volume v
      vehicle_deck_area weighed_again weighed_sister weighted_persons zones
