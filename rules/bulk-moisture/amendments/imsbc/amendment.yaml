amends: imco
source:
  en: >-
    IMSBC Code, resolution MSC.268(85), read in public excerpts; the latest amendments and the cargo schedules are not
    included
  ru: МКМПНГ, резолюция MSC.268(85), по открытым выдержкам; последние поправки и карты грузов не включены
status: in-force
in_force: 2011-01-01
chosen_when: loading_date >= 2011-01-01

remove:
  criteria: [hold-load, pile-height]
  lists: [hold_loads]
  inputs: [load.mass, load.length, load.breadth, load.pile_height, load.pile_limit, cargo_deadweight]
  quantities: [small_parcel, load.limit]

renumber:
  criteria: {tml-age: 4.5.1}
  attestations: {certificates: 4.3.2, weather: 4.5.2, holds-ready: "2"}

replace:
  criteria:
    moisture:
      clause: 7.3.1.1
      reason: &dry
        en: "the cargo is not of group A, or is coal that drains"
        ru: груз не относится к группе A либо это свободно дренирующий уголь
      require: moisture < tml
      diagram: compaction
    trimming:
      clause: "5.4"
      applies: >-
        given(repose_angle) and repose_angle > 30 deg and not (given(trimmed) and trimmed == 'by-approved-equipment')
      reason:
        en: >-
          no angle of repose is given, as for a cohesive cargo, or the cargo flows like grain, or it is trimmed by
          approved equipment
        ru: >-
          угол естественного откоса не задан (связный груз), груз сыпуч как зерно либо штивается одобренным
          оборудованием
      require: unevenness <= min(breadth / 10, if repose_angle <= 35 deg then 1.5 m else 2.0 m)
      examples:
        - {given: {repose_angle: 35.1, breadth: 18, unevenness: 1.8}, required: "<= 1.80", outcome: pass,
           source: "IMSBC 5.4.5"}
        - {given: {repose_angle: 36, breadth: 30, unevenness: 2.1}, required: 2.00, outcome: fail,
           source: "IMSBC 5.4.5"}
        - {given: {repose_angle: 35, breadth: 18, unevenness: 1.8}, required: 1.50, outcome: fail,
           source: "IMSBC 5.4.4"}
        - {given: {repose_angle: 30.1, breadth: 18, unevenness: 1}, outcome: pass, source: "IMSBC 5.4.4"}
        - {given: {repose_angle: 30}, outcome: not-applicable, source: "IMSBC 5.4.3"}

add:
  inputs:
    moisture_date:
      title: {en: Date of sampling for moisture, ru: Дата отбора проб на влажность}
      key: cargo.moisture_date
      type: date
      trusted: "Criteria hold it against the date of loading."
    rain_date:
      title: {en: Date of the last significant rain or snow, ru: Дата последних значительных осадков}
      key: cargo.rain_date
      type: date
      trusted: "A criterion holds it against the date of sampling."
    subsamples:
      title: {en: Subsamples taken from the stockpile, ru: Число точечных проб из штабеля}
      key: cargo.subsamples
      type: integer
      min: 0
      trusted: "Only the sampler's record shows it."
    unevenness:
      title: {en: Difference of height over the cargo surface, ru: Перепад высот поверхности груза}
      key: cargo.unevenness
      symbol: Δh
      unit: m
      min: 0
      descriptive: yes
      bounds:
        holds: "unevenness <= breadth"
        text: {en: it is more than the ship's breadth, ru: это больше ширины судна}
  quantities:
    mass_for_a_subsample:
      title: {en: Mass of cargo for each subsample, ru: Масса груза на одну точечную пробу}
      clause: 4.6.4
      symbol: P_s
      unit: t
      cases:
        - {when: cargo_mass <= 15000 t, formula: 125 t}
        - {when: 15000 t < cargo_mass <= 60000 t, formula: 250 t}
        - {when: otherwise, formula: 500 t}
    sample_age:
      title: {en: Age of the moisture sample, ru: Давность пробы на влажность}
      unit: day
      formula: loading_date - moisture_date
  criteria:
    moisture-age:
      title: {en: Age of the moisture sample, ru: Давность пробы на влажность}
      clause: 4.5.2
      applies: may_liquefy
      reason: *dry
      require: sample_age <= 7 day
      unit: day
      auxiliary: yes
      examples:
        - {given: {group: [A], moisture_date: 2024-07-08, loading_date: 2024-07-15}, actual: 7, required: "<= 7.0",
           outcome: pass, source: "IMSBC 4.5.2"}
        - {given: {group: [A], moisture_date: 2024-07-07, loading_date: 2024-07-15}, outcome: fail,
           source: "IMSBC 4.5.2"}
    moisture-before-loading:
      title: {en: Moisture was sampled before loading, ru: Проба на влажность взята до погрузки}
      clause: 4.5.2
      applies: may_liquefy
      reason: *dry
      require: moisture_date <= loading_date
      auxiliary: yes
      examples:
        - {given: {group: [A], moisture_date: 2024-07-15, loading_date: 2024-07-15}, outcome: pass, source: IMSBC 4.5.2}
        - {given: {group: [A], moisture_date: 2024-07-16, loading_date: 2024-07-15}, outcome: fail, source: IMSBC 4.5.2}
    moisture-after-rain:
      title: {en: Moisture was sampled after the last rain, ru: Проба на влажность взята после последних осадков}
      clause: 4.5.2
      applies: may_liquefy and given(rain_date)
      reason:
        en: the cargo is not liable to liquefy, or no date of rain or snow is given
        ru: груз не способен к разжижению либо дата осадков не задана
      require: moisture_date > rain_date
      auxiliary: yes
      examples:
        - {given: {group: [A], moisture_date: 2024-07-10, rain_date: 2024-07-09}, outcome: pass, source: "IMSBC 4.5.2"}
        - {given: {group: [A], moisture_date: 2024-07-10, rain_date: 2024-07-10}, outcome: fail, source: "IMSBC 4.5.2"}
    subsamples:
      title: {en: Number of subsamples, ru: Число точечных проб}
      clause: 4.6.4
      applies: may_liquefy
      reason: *dry
      require: subsamples >= ceil(cargo_mass / mass_for_a_subsample)
      if_missing: open
      auxiliary: yes
      examples:
        - {given: {group: [A], cargo_mass: 15001, subsamples: 61}, required: ">= 61", outcome: pass,
           source: IMSBC 4.6.4}
        - {given: {group: [A], cargo_mass: 15000, subsamples: 61}, required: 120, outcome: fail, source: IMSBC 4.6.4}
        - {given: {group: [A], cargo_mass: 60000, subsamples: 121}, required: 240, outcome: fail, source: IMSBC 4.6.4}
        - {given: {group: [A], cargo_mass: 60001, subsamples: 121}, required: 121, outcome: pass, source: IMSBC 4.6.4}
    flows-like-grain:
      title:
        en: Angle of repose above that of a cargo that flows like grain
        ru: Угол естественного откоса больше, чем у груза, сыпучего как зерно
      clause: 5.4.3
      applies: given(repose_angle)
      reason:
        en: no angle of repose is given, as for a cohesive cargo
        ru: угол естественного откоса не задан (связный груз)
      require: repose_angle > 30 deg
      restriction:
        text:
          en: the cargo is carried under the grain rules, with its own density, and must be checked under them
          ru: груз перевозится по правилам для зерна с учётом своей плотности и подлежит проверке по ним
      examples:
        - {given: {repose_angle: 31}, required: "> 30.0", outcome: pass, source: "IMSBC 5.4.3"}
        - {given: {repose_angle: 30}, outcome: restricted, source: "IMSBC 5.4.3"}
  attestations:
    shipper-procedures:
      clause: 4.3.3
      applies: may_liquefy
      title:
        en: >-
          The port approves the shipper's control of moisture; stockpiles were open to inspection; frozen samples were
          thawed
        ru: Порт одобрил контроль влажности у отправителя; штабели доступны; мёрзлые пробы оттаяны
    test-method:
      clause: Appendix 2
      applies: may_liquefy
      title:
        en: The test method suits the cargo and its particle size, and the cargo has not changed since the test
        ru: Метод испытания отвечает грузу и его крупности; груз с тех пор не изменился
  omissions:
    schedules:
      clause: Appendix 1
      title: {en: Individual schedules of cargoes, ru: Карты отдельных грузов}
      reason:
        en: Their text was not available; the user gives the group.
        ru: Текст не был доступен; группу задаёт пользователь.
