# 2.3.2 Wells, which a tanker's spill coamings also form (3.4.1); and 1.6.4 fire-fighting ships.
include: [waterline, placing]

sections:
  fire-fighting:
    title: {en: Fire-fighting ships, ru: Пожарные суда}
    clause: 1.6.4
    applies: "'fire-fighting' in types"
    reason: {en: the ship is not a fire-fighting ship, ru: судно не является пожарным}

lists:
  monitors:
    title: {en: Fire monitors, ru: Лафетные стволы}
    entry_title: {en: fire monitor, ru: лафетный ствол}
    entry: monitor
    evidence:
      when: "'fire-fighting' not in types"
      judged_by: [fire-fighting]
      text: {en: add 'fire-fighting' to the ship's types, ru: добавьте 'fire-fighting' в типы судна}
    examples:
      - given: {monitors: [{reaction: 40, height: 20}], types: [fire-fighting]}
        outcome: pass
        source: her type brings the criterion
      - given: {monitors: [{reaction: 40, height: 20}], types: [tug]}
        outcome: undetermined
        source: nothing judges the monitors

inputs:
  has_well:
    title: {en: There is a well on deck, ru: На палубе есть колодец}
    negated: {en: There is no well on deck, ru: Колодца на палубе нет}
    clause: 2.3.2
    type: flag
    otherwise: given(well_volume)
    bounds:
      - holds: has_well or not given(well_volume) or well_volume == 0
        text:
          en: the file gives 'well.volume'
          ru: в файле задано 'well.volume'
    examples:
      - {given: {well_volume: 20, has_well: yes}, outcome: pass, source: they agree}
      - {given: {well_volume: 20, has_well: no}, outcome: undetermined, source: they do not}
  well_volume:
    title:
      en: Volume of water in the largest well, up to the freeing ports
      ru: Объём воды в наибольшем колодце до кромки портиков
    clause: 2.3.2
    symbol: V_w
    key: well.volume
    unit: m3
    min: 0
    bounds:
      - well_volume <= length * breadth * depth
  well_lcg:
    title: {en: Longitudinal centre of the water in the well, ru: Абсцисса центра тяжести воды в колодце}
    symbol: x_w
    key: well.lcg
    unit: m
    position: x
    bounds:
      - holds: lies_along_her(well_lcg)
        text:
          en: it is outside the ship; measure it from the aft perpendicular
          ru: это вне судна; отсчитывайте от кормового перпендикуляра
    examples:
      - {given: {length: 60, well_lcg: 12}, outcome: pass, source: in the after part}
      - {given: {length: 60, well_lcg: -18}, outcome: undetermined, source: measured from midships}
  well_vcg:
    title: {en: Height of the centre of the water in the well, ru: Аппликата центра тяжести воды в колодце}
    symbol: z_w
    key: well.vcg
    unit: m
    above: 0
    bounds:
      - holds: well_vcg > summer_draught
        text:
          en: it is under water; measure it from the baseline
          ru: это ниже ватерлинии; отсчитывайте от основной плоскости
    evidence: &no-volume
      when: not has_well
      judged_by: [flooded-well]
      text:
        en: give 'well.volume'
        ru: задайте 'well.volume'
    examples:
      - {given: {summer_draught: 6, well_volume: 20, well_vcg: 8}, outcome: pass, source: on deck}
      - {given: {summer_draught: 6, well_volume: 20, well_vcg: 6}, outcome: undetermined, source: at the waterline}
      - {given: {summer_draught: 6, well_vcg: 8}, outcome: undetermined, source: the well has no volume}
  well_inertia:
    title:
      en: Moment of inertia of the free surface in the well
      ru: Момент инерции свободной поверхности воды в колодце
    symbol: i_w
    key: well.inertia
    unit: m4
    min: 0
    likely:
      - holds: well_inertia >= 0.1 m * well_volume
        text:
          en: so much water has a wider surface
          ru: у такого объёма воды поверхность шире
    evidence: *no-volume
    examples:
      - {given: {well_volume: 100, well_inertia: 10}, outcome: pass, source: a trough about 1 m wide and deep}
      - {given: {well_volume: 100, well_inertia: 9.9}, outcome: undetermined, source: less}
  monitor.reaction:
    title: {en: Reaction of the monitor at full flow, ru: Реакция ствола при полной подаче}
    symbol: R
    unit: kN
    min: 0
    likely:
      - holds: monitor.reaction >= 7 kN
        text:
          en: it is read in kN; a force in tonnes is written as '4 tf'
          ru: значение читается в кН; сила в тоннах пишется как '4 tf'
    examples:
      - {given: {monitor.reaction: 7}, outcome: pass, source: about 500 m3 an hour}
      - {given: {monitor.reaction: 6.9}, outcome: undetermined, source: less}
  monitor.height:
    title: {en: Height of the monitor's axis above the baseline, ru: Аппликата оси ствола}
    symbol: z
    unit: m
    above: 0
    bounds:
      - holds: lies_on_deck(monitor.height)
        text:
          en: it is below the deck; measure it from the baseline
          ru: это ниже палубы; отсчитывайте от основной плоскости
    examples:
      - {given: {depth: 8, monitor.height: 9}, outcome: pass, source: above the deck}
      - {given: {depth: 8, monitor.height: 1}, outcome: undetermined, source: measured from the deck}
  thruster_force:
    title: {en: Thrust that holds the ship against the monitors, ru: Упор подруливающих устройств}
    clause: 1.6.4
    symbol: T
    unit: kN
    min: 0
    likely:
      - holds: thruster_force == 0 or thruster_force >= sum(m.reaction for m in monitors) / 2
        text:
          en: it is read in kN, and would not hold the ship against the monitors
          ru: значение читается в кН; такой упор не удержит судно против стволов
    examples:
      - {given: {monitor.reaction: 100, thruster_force: 50}, outcome: pass, source: half of their reaction}
      - {given: {monitor.reaction: 100, thruster_force: 49}, outcome: undetermined, source: less}
  thruster_height:
    title: {en: Height of the thrusters' axis, ru: Аппликата оси подруливающих устройств}
    clause: 1.6.4
    symbol: z_T
    unit: m
    bounds:
      - thruster_height < summer_draught

quantities:
  monitor_lever:
    title: {en: Heeling lever of the fire monitors, ru: Кренящее плечо от работы лафетных стволов}
    clause: 1.6.4
    symbol: l_m
    unit: m
    formula: >-
      (sum(m.reaction * (m.height - draught / 2) for m in monitors)
      + thruster_force * abs(draught / 2 - thruster_height))
      / (g * displacement)
    valid:
      - when: count(monitors) > 0
        text: {en: "'monitors' lists none", ru: "в 'monitors' нет ни одного ствола"}
    examples:
      - sample: triangle
        given: {monitors: none, thruster_force: 0}
        value: undetermined
        source: a fire-fighting ship has monitors

what_ifs:
  flooded-well:
    title: {en: with the well flooded, ru: при затопленном колодце}
    clause: 2.3.2
    when: has_well
    add:
      - name: {en: Water in the well, ru: Вода в колодце}
        mass: water_density * well_volume
        lcg: well_lcg
        vcg: well_vcg
        free_surface_moment: water_density * well_inertia
    repeats: [gm]
    spares: {all: 2.3.2}
    then: [iced, soaked, wet-pipes]

criteria:
  monitor-heel:
    title: {en: Heel from the fire monitors, ru: Крен от работы лафетных стволов}
    clause: 1.6.4
    section: fire-fighting
    applies: not light_condition
    require: heel_under(monitor_lever) <= 5 deg
    tags: [sided]
    diagram: monitors
    examples:
      - sample: triangle
        given: {types: [fire-fighting], monitors: [{reaction: 80, height: 11.5}], thruster_force: 100,
                thruster_height: 0.5}
        actual: 4.587
        required: "<= 5"
        outcome: pass
        source: 80 * 10 + 100 * 1 kN m is a lever of 0.09174 m
      - sample: triangle
        given: {types: [fire-fighting], monitors: [{reaction: 100, height: 11.5}], thruster_force: 0}
        actual: 5.097
        outcome: fail
        source: 1000 kN m is a lever of 0.10194 m

diagrams:
  monitors:
    title: {en: Heel from the fire monitors, ru: Крен от работы лафетных стволов}
    x: {title: {en: Heel, ru: Крен}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 20 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Monitors, ru: Стволы}, y: monitor_lever}
