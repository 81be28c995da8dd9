# 3.8.4 The wind and the roll of a dredger.
section: dredgers

inputs:
  door_recess_volume:
    title: {en: Volume of the recesses for bottom doors, ru: Объём ниш днищевых дверец}
    clause: 3.8.4.3
    symbol: V_r
    unit: m3
    min: 0
    default: 0
    bounds:
      - holds: "door_recess_volume <= 10 % * length * breadth * depth"
        text: {en: it is over a tenth of the ship's hull, ru: "это более десятой части корпуса"}
    examples:
      - {given: {length: 50, breadth: 10, depth: 4, door_recess_volume: 200}, outcome: pass, source: 10 % of 2000 m3}
      - given: {length: 50, breadth: 10, depth: 4, door_recess_volume: 201}
        outcome: undetermined
        source: 10 % of 2000 m3

tables:
  dredger_roll_table:
    title: {en: Factor X3 by stiffness, ru: Множитель X3}
    clause: Table 3.8.4.3
    symbol: X_3
    between: linear
    outside: hold
    assumption:
      en: The table of the factor X3 is interpolated linearly, and the amplitude is rounded after the factor is applied.
      ru: Таблица множителя X3 интерполируется линейно; амплитуда округляется после умножения.
    rows: {0.04: 1.27, 0.05: 1.23, 0.06: 1.16, 0.07: 1.08, 0.08: 1.05, 0.09: 1.04, 0.10: 1.03, 0.11: 1.02, 0.12: 1.01,
           0.13: 1.00, 0.14: 1.00, 0.15: 1.01, 0.16: 1.03, 0.17: 1.05, 0.18: 1.07, 0.19: 1.10, 0.20: 1.13}

quantities:
  dredger_roll_factor:
    title: {en: Roll factor of a dredger, ru: Множитель амплитуды качки земснаряда}
    clause: 3.8.4.3
    symbol: X_3
    empirical: {gm_solid: m, breadth: m}
    formula: dredger_roll_table(sqrt(gm_solid) / breadth)
    examples:
      - {given: {gm_solid: 0.2025, breadth: 10}, value: 1.250, source: half way from 1.27 to 1.23}
      - {given: {gm_solid: 0.4225, breadth: 10}, value: 1.120, source: half way from 1.16 to 1.08}
      - {given: {gm_solid: 0.7225, breadth: 10}, value: 1.045, source: half way from 1.05 to 1.04}
      - {given: {gm_solid: 1.1025, breadth: 10}, value: 1.025, source: half way from 1.03 to 1.02}
      - {given: {gm_solid: 1.5625, breadth: 10}, value: 1.005, source: half way from 1.01 to 1.00}
      - {given: {gm_solid: 2.1025, breadth: 10}, value: 1.005, source: half way from 1.00 to 1.01}
      - {given: {gm_solid: 2.7225, breadth: 10}, value: 1.040, source: half way from 1.03 to 1.05}
      - {given: {gm_solid: 3.4225, breadth: 10}, value: 1.085, source: half way from 1.07 to 1.10}
      - {given: {gm_solid: 3.8025, breadth: 10}, value: 1.115, source: half way from 1.10 to 1.13}
  dredger_roll:
    title: {en: Roll amplitude of a dredger, ru: Амплитуда качки земснаряда}
    clause: 3.8.4.3
    symbol: θ_1r
    unit: deg
    formula: round(unrounded_roll * dredger_roll_factor, 1 deg)
    examples:
      - {given: {unrounded_roll: 15, dredger_roll_factor: 1.12}, value: 17, source: 15 * 1.12 is 16.8}
  has_door_recesses:
    title: {en: The bottom doors lie in recesses, ru: Днищевые дверцы расположены в нишах}
    clause: 3.8.4.3
    formula: door_recess_volume > 0
    examples:
      - {given: {door_recess_volume: 0}, value: no, source: 3.8.4.3}
      - {given: {door_recess_volume: 1}, value: yes, source: 3.8.4.3}
  recessed_ratio:
    title: {en: "Breadth over draught, with the recesses", ru: Отношение ширины к осадке с учётом ниш}
    clause: 3.8.4.3
    symbol: B/d
    formula: breadth / draught * (1 + door_recess_volume * water_density / displacement)
    examples:
      - given: {breadth: 12, draught: 4, door_recess_volume: 100, water_density: 1.025, displacement: 2050}
        value: 3.15
        source: 3 * 2100 / 2000
  roll_after_dump:
    title: {en: Roll amplitude after discharge from one side, ru: Амплитуда качки после разгрузки с одного борта}
    clause: 3.8.4.5
    symbol: θ_1r
    certainty: rebuilt
    unit: deg
    formula: if spoil_density < 1.3 t/m3 then 10 deg else 10 deg + 0.2 * abs(heel)
    examples:
      - {given: {spoil_density: 1.29, heel: 5}, value: 10, source: 3.8.4.5.1}
      - {given: {spoil_density: 1.3, heel: -5}, value: 11, source: 10 + 0.2 * 5}
  works_in_zone_1_alone:
    title:
      en: The weather criterion applies only for work in zone 1
      ru: Критерий погоды требуется только для работы в зоне 1
    clause: 3.8.4.2
    formula: dredging_zone == 'zone-1' and not weather_applies and length >= 24 m and not light_condition

exceptions:
  zone-1-wind:
    title: &zone {en: Working in zone 1, ru: Работа в зоне 1}
    clause: 3.8.4.2
    to: wind_pressure
    when: dredging_zone == 'zone-1'
    formula: >-
      if area == 'unrestricted' then wind_table.pressure('R1') else if area == 'R1' then 0.75 *
      wind_table.pressure('R1') else wind_table.pressure('R2')
  zone-1-waves:
    title: *zone
    clause: 3.8.4.2
    to: steepness_factor
    when: dredging_zone == 'zone-1'
    formula: "steepness_table(roll_period, 'restricted')"
  zone-1-gusts:
    title: *zone
    clause: 3.8.4.2
    to: gust_lever
    when: works_in_zone_1_alone
    formula: (1 + wind_table.gust('R2')) * wind_lever
    assumption: {en: The addition for gusts is that of area R2., ru: Добавка на порывистость принята по району R2.}
  dredger-roll:
    title: {en: A dredger of area R1 or R2, ru: Земснаряд района R1 или R2}
    clause: 3.8.4.3
    to: roll_amplitude
    when: area in ['R1', 'R2']
    formula: dredger_roll
  door-recesses:
    title: {en: Recesses for bottom doors, ru: Ниши днищевых дверец}
    clause: 3.8.4.3
    to: breadth_factor
    when: has_door_recesses
    formula: breadth_table(recessed_ratio)
  dump-roll:
    title: {en: The spoil of one side has been discharged, ru: Грунт одного борта разгружен}
    clause: 3.8.4.5
    certainty: rebuilt
    to: roll_amplitude
    when: dumped
    formula: roll_after_dump
    overrides: [dredger-roll]

replace:
  quantities:
    windward_heel:
      examples:
        - given: {types: [dredger], area: R2, dumped: yes, spoil_density: 1.9, heel: 5, wind_heel: 7}
          value: -4
          editions: [2018-print, 2018-1044, 2018-1112]
          source: 7 - (10 + 0.2 * 5)
        - given: {types: [dredger], area: R2, unrounded_roll: 20, dredger_roll_factor: 1.12, wind_heel: 7}
          value: -15
          source: "7 - 22, which is 20 * 1.12 rounded"
        - {given: {types: [fishing], on_grounds: yes, wind_heel: 7}, value: -3, source: 3.5.5}

criteria:
  zone-1-weather:
    title: {en: "Weather criterion, at work in zone 1", ru: Критерий погоды при работе в зоне 1}
    clause: 3.8.4.2
    applies: works_in_zone_1_alone
    reason: &covered
      en: the ship is not at work in zone 1, or is under 24 m long, or is checked under 2.1
      ru: судно не работает в зоне 1, имеет длину менее 24 м либо проверяется по главе 2.1
    require: weather_ratio >= 1
    tags: [general, sided]
    diagram: weather
    examples:
      - sample: zone-1
        given: {weather_ratio: 1, works_in_zone_1_alone: yes}
        required: ">= 1"
        outcome: pass
        source: 2.1.2
      - sample: zone-1
        given: {weather_ratio: 0.99, length: 24}
        outcome: fail
        editions: [2018-print, 2024]
        source: 2.1.2
      - {sample: zone-1, given: {weather_ratio: 0.99, works_in_zone_1_alone: yes}, outcome: fail, source: 2.1.2}
      - {sample: zone-1, given: {length: 23.9}, outcome: not-applicable, source: 3.9.2}
      - {sample: zone-1, given: {area: R2}, outcome: not-applicable, source: 2.1.1}
  zone-1-wind-heel:
    title: {en: "Heel under steady wind, at work in zone 1", ru: Крен от постоянного ветра при работе в зоне 1}
    clause: 3.8.4.2
    applies: works_in_zone_1_alone
    reason: *covered
    require: wind_heel <= wind_heel_limit
    tags: [general, sided]
    examples:
      - sample: zone-1
        actual: 3.440
        required: "<= 16"
        outcome: pass
        editions: 2024
        source: "270 * 500 * 5 / 9810000 m, at 0.02 m a degree"
      - sample: zone-1
        actual: 3.211
        outcome: pass
        editions: 2018-print
        source: "252 * 500 * 5 / 9810000 m, at 0.02 m a degree"
      - {sample: zone-1, given: {wind_heel: 16.1, works_in_zone_1_alone: yes}, outcome: fail, source: 2.1.3}
      - {sample: zone-1, given: {wind_heel: 16, works_in_zone_1_alone: yes}, outcome: pass, source: 2.1.3}

samples:
  zone-1:
    sample: triangle
    given: {types: [dredger], dredging_gear: [suction], area: R3, dredging_zone: zone-1, windage_area: 500,
            windage_lever: 5}
