# 3.8 Vessels of the dredging fleet.
section: dredgers

remove:
  inputs: [hopper_bulkhead]
  quantities: [dumped_mass, roll_after_dump, bucket_peak_angle, bucket_form_relief]

renumber:
  inputs: {dredging_draught: 3.8.3.2, spoil_density: 3.8.5}
  quantities:
    labelled_as_dredging: 3.8.3
    has_hopper: 3.8.3.2
    dredger_at_work: 3.8.3
    grab_conditions: 3.8.3.2.3
    spoil_expected: 3.8.3.2
  exceptions: {dredger-load-line: 3.8.3.2, spoil-is-cargo: 3.8.3.1}

replace:
  quantities:
    dredger_conditions:
      clause: 3.8.3
      formula: >-
        joined(grab_conditions, [s for s in ['spoil-densities', 'liquid-spoil-10'] where reduced_freeboard and not
        given(hopper_capacity)])
      examples:
        - given: {dredging_gear: [hopper], summer_draught: 4, dredging_draught: 4.01}
          value: [spoil-densities, liquid-spoil-10]
          source: 3.8.3.5
        - {given: {dredging_gear: [hopper], summer_draught: 4, dredging_draught: 4}, value: [], source: 3.8.3.5}
    spoil_flows: {formula: "first_given(hopper_density, spoil_density, water_density) <= 1.3 t/m3"}
    hopper_flows:
      formula: hopper_is_filled
      examples: [{given: {hopper_volume: 900, hopper_density: 1.9}, value: yes, source: 3.8.5.1}]
  what_ifs:
    one-side-dump: {clause: 3.8.4.6, set: {tcg: dumped_tcg}, add: ~, repeats: ~, assumption: ~}

add:
  inputs:
    reduced_freeboard:
      title: {en: A dredger's reduced freeboard is assigned, ru: Назначен уменьшенный надводный борт земснаряда}
      negated: {en: No reduced freeboard is assigned, ru: Уменьшенный надводный борт не назначен}
      clause: 3.8.3.5
      type: flag
      otherwise: given(dredging_draught) and dredging_draught > summer_draught
      bounds:
        - holds: "reduced_freeboard or not given(dredging_draught) or dredging_draught <= summer_draught"
          text:
            en: the dredging draught is deeper than the summer draught
            ru: "дноуглубительная осадка больше летней"
      examples:
        - {given: {summer_draught: 4, dredging_draught: 5, reduced_freeboard: yes}, outcome: pass, source: 3.8.3.5}
        - given: {summer_draught: 4, dredging_draught: 5, reduced_freeboard: no}
          outcome: undetermined
          source: 3.8.3.5
  quantities:
    dumped_tcg:
      title:
        en: Transverse centre of gravity after discharge from one side
        ru: Ордината центра тяжести после разгрузки с одного борта
      clause: 3.8.4.6
      symbol: y′_g
      formula_number: "3.8.4.6"
      unit: m
      formula: tcg + list_side * 0.2 * spoil_offset
      examples:
        - {given: {tcg: 0, spoil_offset: 2}, value: 0.4, source: 0.2 * 2}
        - {given: {tcg: -0.05, spoil_offset: 2}, value: -0.45, source: her own list adds to it}
    bucket_counted_lever:
      title: {en: Maximum righting lever at 25° or beyond, ru: Максимальное плечо при угле 25° или более}
      clause: 3.8.7.4
      symbol: {en: GZ′_max, ru: l′_max}
      unit: m
      formula: maximum(righting_lever, 25 deg)
      examples:
        - {sample: triangle, given: {gz: {0: 0, 20: 0.5, 70: 0}}, value: 0.45, source: 0.5 - 5 * 0.01}
  exceptions:
    bucket-counted-lever:
      title: {en: A bucket dredger, ru: Многочерпаковый земснаряд}
      clause: 3.8.7.4
      to: gz-max
      when: has_buckets
      require: bucket_counted_lever >= bucket_lever
      examples:
        - sample: triangle
          given: {types: [dredger], dredging_gear: [buckets]}
          actual: 0.6
          required: ">= 0.4"
          outcome: pass
          source: 3.8.7.4
  criteria:
    dump-heel:
      title: {en: Heel after discharge of spoil from one side, ru: Крен при разгрузке грунта с одного борта}
      clause: 3.8.7.2.1
      require: abs(heel) <= 25 deg
      only_under: [one-side-dump, solid-1.9-dump]
      examples:
        - {sample: dumped, case: one-side-dump, actual: 20, required: "<= 25", outcome: pass,
           source: 0.4 m at 0.02 m a degree}
        - sample: dumped
          given: {gz: {-10: -0.72, 0: -0.52, 30: 0.08, 60: -0.5}}
          case: one-side-dump
          actual: 26
          outcome: fail
          source: 0.52 m at 0.02 m a degree
    dump-lever:
      title:
        en: Maximum righting lever within 30° beyond the heel after one-sided discharge
        ru: Максимальное плечо в пределах 30° за углом крена при разгрузке с одного борта
      clause: 3.8.7.2.2
      require: maximum(righting_lever, min(equilibrium, 60 deg), min(equilibrium + 30 deg, 90 deg)) >= 0.1 m
      only_under: [one-side-dump, solid-1.9-dump]
      tags: [sided]
      examples:
        - {sample: dumped, case: one-side-dump, actual: 0.4, required: ">= 0.1", outcome: pass,
           source: the top of the curve}
        - {sample: dumped, given: {flooding_angle: 24}, case: one-side-dump, actual: 0.08, outcome: fail,
           source: 4 degrees past her heel}
        - sample: dumped
          given: {flooding_angle: none, gz: {-10: -0.6, 0: -0.4, 100: 1.6}}
          case: one-side-dump
          actual: 0.6
          outcome: pass
          source: 30 degrees past her heel
        - sample: dumped
          given: {flooding_angle: none, gz: {-10: -0.8, 0: -0.7, 100: 0.3}}
          case: one-side-dump
          actual: 0.2
          outcome: pass
          source: no lever counts past 90 degrees
        - sample: dumped
          given: {flooding_angle: none, equilibrium: 70, gz: {0: 1, 100: 0}}
          case: one-side-dump
          actual: 0.4
          outcome: pass
          source: the span starts no later than 60 degrees
    dump-range:
      title:
        en: Range of stability beyond the heel after one-sided discharge
        ru: Протяжённость диаграммы за углом крена при разгрузке с одного борта
      clause: 3.8.7.2.3
      require: positive_range >= 30 deg
      only_under: [one-side-dump, solid-1.9-dump]
      tags: [sided]
      examples:
        - {sample: dumped, case: one-side-dump, actual: 35, required: ">= 30", outcome: pass, source: 55 - 20}
        - {sample: dumped, given: {flooding_angle: 49}, case: one-side-dump, outcome: fail, source: 49 - 20}
  attestations:
    bucket-angle-agreed:
      title:
        en: The Register agrees that a bucket dredger's maximum righting lever may lie between 25° and 30°
        ru: Регистр согласен, что максимум диаграммы многочерпакового земснаряда может лежать между 25° и 30°
      clause: 3.8.7.4
      # The clause does not say that it replaces 2.2.1.3, as 3.8.7.1 and 3.8.7.2 of 2018 did.
      applies: has_buckets and any(25 deg <= c.peak_angle < 30 deg for c in conditions where not c.light_condition)
      examples:
        - {given: {types: [dredger], dredging_gear: [buckets], peak_angle: 25}, outcome: open, source: 3.8.7.4}
        - given: {types: [dredger], dredging_gear: [buckets], peak_angle: 24.9}
          outcome: not-applicable
          source: she fails anyway
        - {given: {types: [dredger], dredging_gear: [buckets], peak_angle: 29.9}, outcome: open, source: 2.2.1.3}
        - given: {types: [dredger], dredging_gear: [buckets], peak_angle: 30}
          outcome: not-applicable
          source: 2.2.1.3
  samples:
    dumped:
      sample: triangle
      given: {types: [dredger], dredging_gear: [hopper], spoil_mass: 500, spoil_offset: 2, tcg: 0,
              gz: {-10: -0.6, 0: -0.4, 40: 0.4, 60: 0, 70: -0.2}}
