# 1.5.2 to 1.5.7: when a lightweight check may stand in for an inclining test. `lightship` is the ship as she now is;
# `lightweight_check` gives what she is compared with.
section: weighing

sections:
  weighing:
    title: {en: Lightweight check, ru: Взвешивание}
    clause: "1.5"
    applies: given(weighing_reason) and not inclined
    reason:
      en: the ship file records no lightweight check, or records an inclining test
      ru: в файле судна нет данных взвешивания либо есть данные кренования

inputs:
  weighing_reason:
    title: {en: Reason for the lightweight check, ru: Основание для взвешивания}
    key: lightweight_check.reason
    type: choice
    choices: [sister, conversion, periodic, new]
    labels:
      sister: {en: a sister ship, ru: серийное судно}
      conversion: {en: a conversion, ru: переоборудование}
      periodic: {en: a periodic check, ru: периодическая проверка}
      new: {en: a new ship, ru: новое судно}
    trusted: It is the ship's history, which the attestation 'lightship-established' answers for.
  reference_mass:
    title:
      en: Reference lightship mass (earlier, of the lead ship, or by design)
      ru: Исходная масса судна порожнём (прежняя, головного судна или по проекту)
    key: lightweight_check.mass
    symbol: {en: Δ_ref, ru: Δ_исх}
    unit: t
    above: 0
    trusted: A slip in it shows as a change that needs an inclining test.
  reference_lcg:
    title: {en: Reference lightship LCG, ru: Исходная абсцисса ЦТ судна порожнём}
    symbol: {en: "x_g,ref", ru: "x_g,исх"}
    key: lightweight_check.lcg
    unit: m
    position: x
    trusted: A slip in it shows as a change that needs an inclining test.
  reference_vcg:
    title: {en: Reference lightship KG, ru: Исходная аппликата ЦТ судна порожнём}
    symbol: {en: KG_ref, ru: "z_g,исх"}
    key: lightweight_check.vcg
    unit: m
    # A designer may add a margin of his own to the lightship, so this is no contradiction.
    warn:
      - when: "weighing_reason == 'new' and 1.05 * reference_vcg < lightship_vcg < 1.19 * reference_vcg"
        text:
          en: the lightship KG of {lightship_vcg} is neither this design figure nor 20 % above it
          ru: "аппликата ЦТ порожнём {lightship_vcg} не равна ни этой проектной, ни увеличенной на 20 %"
    descriptive: yes
    examples:
      - {given: {weighing_reason: new, reference_vcg: 5, lightship_vcg: 5.2}, outcome: pass, does_not_say: neither,
         source: 4 % over 5 m}
      - {given: {weighing_reason: new, reference_vcg: 5, lightship_vcg: 5.3}, outcome: pass, says: neither,
         source: 6 % over 5 m}
      - {given: {weighing_reason: new, reference_vcg: 5, lightship_vcg: 5.9}, outcome: pass, says: neither,
         source: 18 % over 5 m}
      - {given: {weighing_reason: new, reference_vcg: 5, lightship_vcg: 6}, outcome: pass, does_not_say: neither,
         source: 20 % over 5 m}
  changed_mass:
    title: {en: Sum of the masses removed and added, ru: Сумма снятых и добавленных масс}
    clause: 1.5.3
    symbol: ΣP
    key: lightweight_check.changed_mass
    unit: t
    min: 0
    bounds:
      - holds: "changed_mass >= mass_change - 1 % * reference_mass"
        text: {en: "the lightship mass has changed by {mass_change}", ru: "масса порожнём изменилась на {mass_change}"}
    descriptive: yes
    examples:
      - given: {reference_mass: 1000, lightship_mass: 1018, changed_mass: 8}
        outcome: pass
        source: 18 t less 1 % of 1000 t
      - given: {reference_mass: 1000, lightship_mass: 1018, changed_mass: 7}
        outcome: undetermined
        source: 18 t less 1 % of 1000 t
  design_vcg:
    title: {en: Calculated lightship KG after the change, ru: Расчётная аппликата ЦТ порожнём после изменений}
    clause: 1.5.3
    symbol: {en: KG_c, ru: "z_g,расч"}
    key: lightweight_check.design_vcg
    unit: m
    otherwise: lightship_vcg
    trusted: "The lightship's own KG may not be lower, and that is a criterion."
  international_voyages:
    title: {en: The ship is engaged on international voyages, ru: Судно совершает международные рейсы}
    negated: {en: The ship is not engaged on international voyages, ru: Судно не совершает международных рейсов}
    clause: 1.5.7
    type: flag
    trusted: It is the trade, which no figure shows.
    descriptive: yes
  series_number:
    title: {en: Number of the ship in the series built at this yard, ru: Номер судна в серии на этой верфи}
    clause: 1.5.2.1
    symbol: N_s
    key: lightweight_check.series_number
    type: integer
    min: 1
    trusted: "It is the yard's record."
    descriptive: yes
  subdivision_length:
    title: {en: Subdivision length, ru: Длина деления на отсеки}
    key: subdivision.length
    symbol: L_s
    unit: m
    above: 0
    bounds:
      - holds: "subdivision_length <= 1.3 * length"
        text: {en: "the ship's length is {length}", ru: "длина судна {length}"}
    descriptive: yes
    examples:
      - {given: {length: 100, subdivision_length: 130}, outcome: pass, source: 1.3 * 100}
      - {given: {length: 100, subdivision_length: 131}, outcome: undetermined, source: 1.3 * 100}

quantities:
  mass_change:
    title: {en: Change of the lightship mass, ru: Изменение массы порожнём}
    symbol: δΔ
    unit: t
    formula: abs(lightship_mass - reference_mass)
  lcg_change:
    title: {en: Change of the lightship LCG, ru: Изменение абсциссы ЦТ судна порожнём}
    symbol: δx_g
    unit: m
    formula: abs(lightship_lcg - reference_lcg)
  weighing_length:
    title: {en: Length to which the change of LCG is referred, ru: "Длина, к которой относится изменение абсциссы ЦТ"}
    clause: 1.5.2.2
    working: hidden
    unit: m
    formula: subdivision_length
  allowed_mass_change:
    title: {en: Change of mass that needs no inclining test, ru: "Изменение массы, не требующее кренования"}
    symbol: {en: δΔ_lim, ru: δΔ_доп}
    unit: t
    cases:
      - when: weighing_reason == 'sister'
        clause: 1.5.2
        formula: "reference_mass * ramp(length, 50 m, 0.02, 160 m, 0.01)"
      - {when: weighing_reason == 'conversion', clause: 1.5.3, formula: "max(0.02 * reference_mass, 2 t)"}
      - {when: otherwise, clause: 1.5.5, formula: 0.02 * reference_mass}
    examples:
      - {given: {weighing_reason: conversion, reference_mass: 1000}, value: 20, source: 1.5.3}
      - {given: {weighing_reason: periodic, reference_mass: 1000}, value: 20, source: 1.5.5}
  lightship_has_risen:
    title: {en: The lightship KG is above the reference one, ru: Аппликата ЦТ судна порожнём выше исходной}
    clause: 1.5.2.2
    formula: weighing_reason in ['sister', 'conversion'] and lightship_vcg > reference_vcg
    examples:
      - {given: {weighing_reason: sister, reference_vcg: 5, lightship_vcg: 5}, value: no, source: 1.5.2.2.4}
      - {given: {weighing_reason: sister, reference_vcg: 5, lightship_vcg: 5.01}, value: yes, source: 1.5.2.2.4}
  raised_vcg:
    title: {en: Assumed lightship KG, ru: Условная аппликата ЦТ судна порожнём}
    clause: 1.5.2.2
    symbol: {en: KG′_0, ru: z′_g0}
    unit: m
    formula: 1.2 * lightship_vcg - 0.2 * reference_vcg
    examples: [{given: {reference_vcg: 5, lightship_vcg: 5.1}, value: 5.12, source: 1.2 * 5.1 - 0.2 * 5}]
  fives_before:
    title:
      en: Number of groups of five ships built earlier in the series
      ru: Число пятёрок судов серии, построенных ранее
    clause: 1.5.2.1
    symbol: N_5
    formula: (series_number - 1) / 5
    examples: [{given: {series_number: 11}, value: 2.00, source: ten sisters before her}]
  uninclined_vcg:
    title: {en: Lightship KG of a ship that is not inclined, ru: Аппликата ЦТ порожнём для судна без кренования}
    clause: 1.5.7
    symbol: {en: KG′_0, ru: z′_g0}
    unit: m
    formula: 1.2 * reference_vcg
    examples: [{given: {reference_vcg: 5}, value: 6.0, source: 1.2 * 5}]

what_ifs:
  raised-lightship:
    title:
      en: with the change of lightship KG raised by 20 %, to do without a test
      ru: изменение ЦТ порожнём увеличено на 20 % для освобождения от кренования
    clause: 1.5.2.2
    when: lightship_has_risen
    set: {lightship_vcg: raised_vcg}
    repeats: [general, all]
    then: [all]
  uninclined:
    title:
      en: with the design lightship KG raised by 20 %, to do without a test
      ru: проектная аппликата ЦТ порожнём увеличена на 20 % для освобождения от кренования
    clause: 1.5.7
    when: weighing_reason == 'new'
    set: {lightship_vcg: uninclined_vcg}
    repeats: [general, all]
    then: [all]

criteria:
  lightship-mass:
    title: {en: Change of the lightship mass, ru: Изменение массы судна порожнём}
    clause: "1.5"
    require: mass_change <= allowed_mass_change
    restriction: &explain
      when: weighing_reason == 'new'
      text: {en: the difference is explained in writing (1.5.7), ru: расхождение обосновывается письменно (1.5.7)}
    advice: &incline {en: the ship must be inclined, ru: судно подлежит кренованию}
    auxiliary: yes
    examples:
      - given: {weighing_reason: sister, length: 105, reference_mass: 2000, lightship_mass: 2029}
        required: "<= 30"
        outcome: pass
        source: 1.5 % half way from 50 to 160 m
      - given: {weighing_reason: sister, length: 105, reference_mass: 2000, lightship_mass: 1969}
        outcome: fail
        source: 1.5 % half way from 50 to 160 m
      - given: {weighing_reason: conversion, reference_mass: 50, lightship_mass: 51.5}
        required: 2
        outcome: pass
        source: 2 t is more than 2 %
      - {given: {weighing_reason: new, reference_mass: 2000, lightship_mass: 2041}, outcome: restricted, source: 1.5.7}
  lightship-lcg:
    title: {en: Change of the lightship LCG, ru: Изменение абсциссы ЦТ судна порожнём}
    clause: "1.5"
    require: lcg_change <= (if weighing_reason == 'sister' then 0.005 else 0.01) * weighing_length
    restriction: *explain
    advice: *incline
    auxiliary: yes
    examples:
      - given: {weighing_reason: periodic, weighing_length: 100, reference_lcg: 45, lightship_lcg: 45.6}
        required: "<= 1.0"
        outcome: pass
        source: 1.5.5
      - given: {weighing_reason: sister, weighing_length: 100, reference_lcg: 45, lightship_lcg: 45.6}
        required: 0.5
        outcome: fail
        source: 1.5.2
  lightship-kg:
    title: {en: Rise of the lightship KG, ru: Повышение ЦТ судна порожнём}
    clause: 1.5.2.2
    certainty: rebuilt
    applies: weighing_reason in ['sister', 'conversion']
    require: >-
      lightship_vcg - reference_vcg <= max(if crane_craft then 0.10 m else 0.04 m,
      min(c.displacement / reference_mass * c.sensitivity for c in conditions where not c.light_condition))
    advice: *incline
    auxiliary: yes
    examples:
      - given: {types: [dry-cargo], weighing_reason: sister, reference_mass: 1500, reference_vcg: 5, gm: 0.6,
                greatest_lever: 0.35, lightship_vcg: 5.08, displacement: 4200}
        required: "<= 0.084"
        outcome: pass
        source: 4200 / 1500 * 0.05 * 0.6
      - given: {types: [dry-cargo], weighing_reason: sister, reference_mass: 1500, reference_vcg: 5, gm: 0.6,
                greatest_lever: 0.35, lightship_vcg: 5.05, displacement: 1600}
        required: 0.04
        outcome: fail
        source: 1.5.2.2.3
      - given: {types: [floating-crane], weighing_reason: sister, reference_mass: 1500, reference_vcg: 5, gm: 0.6,
                greatest_lever: 0.35, lightship_vcg: 5.05, displacement: 1600}
        required: 0.10
        outcome: pass
        source: 1.5.2.2.3
  lightship-as-weighed:
    title:
      en: Lightship KG in the ship file against the reference one
      ru: Аппликата ЦТ судна порожнём в файле в сравнении с исходной
    clause: 1.4.11.2
    applies: weighing_reason in ['sister', 'conversion'] or (weighing_reason == 'periodic' and given(reference_vcg))
    reason: {en: there is no earlier KG to compare with, ru: нет прежней аппликаты ЦТ для сравнения}
    require: round(lightship_vcg, 1 cm) >= round(max(reference_vcg, design_vcg), 1 cm)
    advice:
      en: weighing does not find KG, so only an inclining test can lower it
      ru: взвешивание не даёт аппликаты ЦТ, поэтому снизить её может только кренование
    auxiliary: yes
    examples:
      - given: {weighing_reason: sister, reference_vcg: 6.204, lightship_vcg: 6.196}
        actual: 6.2
        required: ">= 6.2"
        within: 0.0001
        outcome: pass
        source: 1.4.11.2
      - given: {weighing_reason: periodic, reference_vcg: 6.21, lightship_vcg: 6.19}
        actual: 6.19
        required: 6.21
        within: 0.0001
        outcome: fail
        source: 1.4.11.2
      - given: {weighing_reason: conversion, reference_vcg: 5, design_vcg: 5.03, lightship_vcg: 5}
        required: 5.03
        outcome: fail
        source: 1.4.11.2
  weighing-on-home-voyages:
    title:
      en: A new ship that is only weighed makes no international voyages
      ru: "Новое судно, которое только взвешено, не совершает международных рейсов"
    clause: 1.5.7
    applies: weighing_reason == 'new'
    require: not international_voyages
    if_missing: open
    advice: *incline
    auxiliary: yes
    examples:
      - {given: {weighing_reason: new, international_voyages: no}, outcome: pass, source: 1.5.7}
      - {given: {weighing_reason: new, international_voyages: yes}, outcome: fail, source: 1.5.7}
  lightship-rebuilt:
    title: {en: Mass removed and added, ru: Сумма снятых и добавленных масс}
    clause: 1.5.3
    applies: weighing_reason == 'conversion'
    require: changed_mass <= 0.06 * reference_mass
    advice: *incline
    auxiliary: yes
    examples:
      - given: {weighing_reason: conversion, reference_mass: 1500, changed_mass: 90}
        required: "<= 90"
        outcome: pass
        source: 6 % of 1500
      - given: {weighing_reason: conversion, reference_mass: 1500, changed_mass: 91}
        outcome: fail
        source: 6 % of 1500
  series-inclining:
    title: {en: The ship is not the first of five in the series, ru: Судно не первое из пяти в серии}
    clause: 1.5.2.1
    applies: weighing_reason == 'sister'
    require: floor(fives_before) != fives_before
    advice: *incline
    auxiliary: yes
    examples:
      - {given: {weighing_reason: sister, series_number: 1}, outcome: fail, source: 1.5.2.1}
      - {given: {weighing_reason: sister, series_number: 5}, outcome: pass, source: 1.5.2.1}
      - {given: {weighing_reason: sister, series_number: 6}, outcome: fail, source: 1.5.2.1}
      - {given: {weighing_reason: sister, series_number: 10}, outcome: pass, source: 1.5.2.1}
      - {given: {weighing_reason: sister, series_number: 11}, outcome: fail, source: 1.5.2.1}
