# Chapter 1.5, and the checklist.
remove:
  criteria: [inclining-missing, inclining-surplus, inclining-pendulums, lightship-rebuilt, series-inclining,
            weighing-on-home-voyages]
  inputs: [international_voyages]
  quantities: [lightship_has_risen, raised_vcg, fives_before]
  what_ifs: [raised-lightship]
  attestations: [method-approved, timber-bottom-tanks, container-inclining, dock-moorings]

renumber:
  tables: {student_table: Table 1.5.9.2}
  quantities:
    first_mean: 1.5.9.1
    first_spread: 1.5.9.1
    furthest_reading: 1.5.9.1
    shift.kept: 1.5.9.1
    good_readings: 1.5.9.1
    test_mean: 1.5.9.1
    test_spread: 1.5.9.1
    test_error: 1.5.9.2
    sensitivity: 1.5.9.3
    test_gm: 1.5.10
    test_kg: 1.5.10
  criteria:
    inclining-gm: 1.5.8
    inclining-scatter: 1.5.9.1
    inclining-error: 1.5.9.2
    inclining-error-in-service: 1.5.9.3
    inclining-readings: 1.5.9.4
  reports: {inclining-readings: 1.5.9, inclining-result: 1.5.10}
  attestations:
    test-witnessed: 1.5.11
    area-change: 1.6.4
    tanker-instrument: 3.4.4
    tanker-instructions: 3.4.7
    container-centres: 3.10.5
    towline-release: 3.11.8
  omissions: {tanker-sweep: 3.4.6, plugged-pipes: 3.11.3}

replace:
  quantities:
    quality_needed: {clause: 1.5.9, formula: not control_plot}
    weighing_length: {clause: 1.5.2, formula: length}
  criteria:
    lightship-kg:
      title: {en: Change of the lightship KG, ru: Изменение аппликаты ЦТ судна порожнём}
      clause: Table 1.5.3
      certainty: read
      applies: weighing_reason == 'conversion'
      require: abs(design_vcg - reference_vcg) <= 0.01 * reference_vcg
      examples:
        - given: {weighing_reason: conversion, reference_vcg: 5, lightship_vcg: 5.05}
          required: "<= 0.05"
          outcome: pass
          source: 1 % of 5 m
        - given: {weighing_reason: conversion, reference_vcg: 5, lightship_vcg: 4.94}
          outcome: fail
          source: 1 % of 5 m

add:
  criteria:
    lightship-by-calculation:
      title:
        en: The change of the lightship is small enough to need no lightweight check
        ru: Изменение судна порожнём настолько мало, что взвешивание не требуется
      clause: Table 1.5.3
      section: weighing
      applies: weighing_reason == 'conversion'
      require: >-
        mass_change <= max(0.01 * reference_mass, 1 t) and lcg_change <= 0.005 * length
        and abs(design_vcg - reference_vcg) <= 0.005 * reference_vcg
      unmet: open
      advice:
        en: the lightship data must come from a lightweight check at least, and the booklets must be amended
        ru: данные судна порожнём должны быть получены хотя бы взвешиванием, а документы исправлены
      auxiliary: yes
      examples:
        - given: {weighing_reason: conversion, mass_change: 10, reference_mass: 1000, lcg_change: 0.4, length: 80,
                  reference_vcg: 5, lightship_vcg: 5.025}
          outcome: pass
          source: each change is on its limit in Table 1.5.3
        - given: {weighing_reason: conversion, mass_change: 1, reference_mass: 50, lcg_change: 0, length: 20,
                  reference_vcg: 2, lightship_vcg: 2}
          outcome: pass
          source: 1 t is more than 1 %
        - {given: {weighing_reason: conversion, mass_change: 1.05, reference_mass: 50}, outcome: open, source: over 1 t}
        - given: {weighing_reason: conversion, mass_change: 10.5, reference_mass: 1000}
          outcome: open
          source: over 1 %
        - given: {weighing_reason: conversion, lcg_change: 0.41, length: 80}
          outcome: open
          source: over 0.5 % of 80 m
        - given: {weighing_reason: conversion, reference_vcg: 5, lightship_vcg: 5.026}
          outcome: open
          source: over 0.5 % of 5 m
