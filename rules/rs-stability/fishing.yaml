# 3.5 Fishing vessels, and the factory ships of 3.6.
include: [waterline]
section: fishing

sections:
  fishing:
    title: {en: Fishing vessels and factory ships, ru: Рыболовные суда и плавбазы}
    clause: "3.5"
    applies: "'fishing' in types or 'factory' in types"
    reason:
      en: the ship is neither a fishing vessel nor a factory ship
      ru: судно не является рыболовным судном или плавбазой

inputs:
  on_grounds:
    title: {en: The ship is fishing with the hatches open, ru: Судно на промысле с открытыми люками}
    negated: {en: The ship is not on the fishing grounds, ru: Судно не на промысле}
    clause: 3.5.4
    level: condition
    type: flag
    otherwise: given(standard) and 'on-grounds' in standard
    bounds:
      - holds: not on_grounds or all(s == 'on-grounds' for s in standard_labels)
        text:
          en: its 'standard' is a condition of the voyage, which has the full wind and roll
          ru: метка 'standard' называет случай рейса, для которого ветер и качка не снижаются
    evidence:
      when: "'fishing' not in types and 'factory' not in types"
      judged_by: [fishing]
      text: {en: add 'fishing' to the ship's types, ru: добавьте 'fishing' в типы судна}
    examples:
      - {given: {types: [fishing], on_grounds: yes, standard: [on-grounds]}, outcome: pass, source: 3.5.4}
      - {given: {types: [fishing], on_grounds: yes, standard: [catch-full-10]}, outcome: undetermined, source: 3.5.1}
  hatch_flooding_angle:
    title: {en: Angle of immersion of the hatch coaming, ru: Угол входа в воду комингса люка}
    clause: 3.5.5
    level: either
    symbol: θ_h
    unit: deg
    min: 0
    max: 180
    evidence:
      when: "'fishing' not in types and 'factory' not in types"
      judged_by: [fishing]
      text: {en: add 'fishing' to the ship's types, ru: добавьте 'fishing' в типы судна}
    examples:
      - {given: {hatch_flooding_angle: 25, types: [fishing]}, outcome: pass, source: 3.5.6}
      - given: {hatch_flooding_angle: 25, types: [dry-cargo]}
        outcome: undetermined
        source: nothing judges the hatches
  single_deck:
    title: {en: The ship has a single deck, ru: Судно однопалубное}
    negated: {en: The ship has more than one deck, ru: Судно имеет более одной палубы}
    clause: 3.5.7
    type: flag
    default: yes
    trusted: The file has no plan of the ship's decks, and the default is the stricter.
  full_superstructure:
    title: {en: The ship has a complete superstructure, ru: Судно имеет сплошную надстройку}
    negated: {en: The ship has no complete superstructure, ru: Судно не имеет сплошной надстройки}
    clause: 3.5.7
    type: flag
    default: no
    trusted: The file has no plan of the ship's decks, and the default is the stricter.
  lightship_km:
    title: {en: Height of the lightship's metacentre, ru: Аппликата метацентра судна порожнём}
    clause: 3.5.7
    key: km_with_load
    symbol: {en: KM_0, ru: z_m0}
    unit: m
    stated: no
    using: {displacement: lightship_mass, lcg: lightship_lcg, kg: lightship_vcg}

tables:
  fishing_wind_table:
    title: {en: Wind pressure on a fishing vessel of 24 to 45 m, ru: Давление ветра для рыболовных судов длиной 24–45 м}
    clause: Table 2.1.4.2
    unit: Pa
    row_unit: m
    between: linear
    outside: hold
    assumption:
      en: The table of wind pressure on fishing vessels is interpolated linearly, and its first row is taken below 1 m.
      ru: Таблица давления ветра для рыболовных судов интерполируется линейно; ниже 1 м берётся первая строка.
    rows: {1: 316, 2: 386, 3: 429, 4: 460, 5: 485, 6: 504}

quantities:
  only_fishes:
    title: {en: The ship is a fishing vessel and of no other type, ru: Судно является только рыболовным}
    clause: 2.1.4.2
    # A passenger ship or a tug that also fishes must still stand the wind of her other work.
    formula: "'fishing' in types and not passenger_ship and all(t in ['fishing', 'factory'] for t in types)"
    examples:
      - {given: {types: [fishing, factory]}, value: yes, source: she catches and processes}
      - {given: {types: [fishing, passenger]}, value: no, source: the relief is for fishing vessels}
  mid_sized_fishing_vessel:
    title: {en: The ship is a fishing vessel of 24 to 45 m, ru: Судно является рыболовным длиной 24–45 м}
    clause: 2.1.4.2
    formula: only_fishes and 24 m <= length <= 45 m
    examples:
      - {given: {types: [fishing], length: 23.9}, value: no, source: 2.1.4.2}
      - {given: {types: [fishing], length: 24}, value: yes, source: 2.1.4.2}
      - {given: {types: [fishing], length: 45}, value: yes, source: 2.1.4.2}
      - {given: {types: [fishing], length: 45.1}, value: no, source: 2.1.4.2}
  fishing_on_grounds:
    title: {en: The fishing vessel is on the fishing grounds, ru: Рыболовное судно находится на промысле}
    clause: 3.5.4
    formula: "'fishing' in types and on_grounds"
    examples:
      - {given: {types: [fishing], on_grounds: yes}, value: yes, source: 3.5.4}
      - {given: {types: [factory], on_grounds: yes}, value: no, source: 3.6 gives a factory ship no such relief}

exceptions:
  fishing-wind:
    title: {en: A fishing vessel of 24 to 45 m, ru: Рыболовное судно длиной 24–45 м}
    clause: 2.1.4.2
    to: wind_pressure
    when: mid_sized_fishing_vessel and not on_grounds
    formula: min(wind_table.pressure(area), fishing_wind_table(windage_above_water))
  grounds-wind:
    title: &grounds {en: On the fishing grounds, ru: На промысле}
    clause: 3.5.5
    to: wind_pressure
    when: fishing_on_grounds and area in ['unrestricted', 'R1', 'R2']
    formula: >-
      if area == 'unrestricted' then wind_table.pressure('R1') else if area == 'R1' then wind_table.pressure('R2')
      else 0.7 * wind_table.pressure('R2')
    assumption:
      en: The addition for gusts stays that of the ship's own area of navigation.
      ru: Добавка на порывистость принята по району плавания судна.
  grounds-roll: {title: *grounds, clause: 3.5.5, to: roll_amplitude, when: fishing_on_grounds, formula: 10 deg}
  grounds-flooding:
    title: *grounds
    clause: 3.5.5
    to: weather_end_angle
    when: on_grounds
    formula: min(50 deg, side_flooding_angle, hatch_flooding_angle, recrossing(side_gz, gust_lever, equilibrium))
  single-deck-gm:
    title: {en: A single-deck vessel, ru: Однопалубное судно}
    clause: 3.5.7
    to: least_gm
    when: single_deck and not full_superstructure and length <= 70 m
    formula: 0.35 m
  fishing-ice:
    title:
      en: A fishing vessel with icing, to which 2.2 applies in full
      ru: "Рыболовное судно при обледенении: глава 2.2 действует полностью"
    clause: 3.5.9
    to: iced_relief
    formula: "no"

criteria:
  hatch-flooding-angle:
    title: {en: Angle of down-flooding through open hatches, ru: Угол заливания через открытые люки}
    clause: 3.5.6
    applies: on_grounds
    reason: {en: the ship is not on the fishing grounds, ru: судно не на промысле}
    require: hatch_flooding_angle >= 20 deg
    assumption:
      en: On the fishing grounds, the curve for 2.2 is not cut short at the open hatches.
      ru: На промысле 2.2 проверяется по диаграмме, не обрываемой люками.
    examples:
      - {given: {types: [fishing], standard: [on-grounds], hatch_flooding_angle: 20}, outcome: pass, source: 3.5.6}
      - {given: {types: [fishing], on_grounds: yes, hatch_flooding_angle: 19}, outcome: fail, source: 3.5.6}
  fishing-voyage:
    title:
      en: At least one loading condition is checked for the voyage
      ru: Хотя бы один случай загрузки проверен для рейса
    clause: 3.5.1
    applies: >-
      any(c.fishing_on_grounds for c in conditions)
      and all(c.fishing_on_grounds or c.light_condition for c in conditions)
    reason:
      en: a loading condition of the voyage is given, or none is of a fishing vessel on the grounds
      ru: задан случай загрузки для рейса либо нет случаев рыболовного судна на промысле
    require: >-
      undetermined('every condition has the lesser wind and roll of the grounds; add those of the voyage',
      'во всех случаях ветер и качка снижены для промысла; добавьте случаи рейса')
    examples:
      - {given: {types: [fishing], on_grounds: yes}, outcome: undetermined, source: 3.5.1}
      - given: {types: [fishing], conditions: [{on_grounds: yes}, {light_condition: yes}]}
        outcome: undetermined
        source: 3.5.1
      - given: {types: [fishing], conditions: [{on_grounds: yes}, {on_grounds: no}]}
        outcome: not-applicable
        source: 3.5.1
  lightship-gm:
    title: {en: Metacentric height of the lightship, ru: Метацентрическая высота судна порожнём}
    clause: 3.5.7
    applies: light_condition
    reason: {en: this is not the lightship condition, ru: случай загрузки не является состоянием порожнём}
    require: gm >= max(0.05 m, 0.003 * breadth)
    spared: {iced: 2.4.1}
    examples:
      - given: {types: [fishing], light_condition: yes, gm: 0.055, breadth: 10}
        required: ">= 0.05"
        outcome: pass
        source: 3.5.7
      - given: {types: [factory], light_condition: yes, gm: 0.055, breadth: 20}
        required: 0.06
        outcome: fail
        source: 0.003 of 20 m
  own-lightship-gm:
    title: {en: Metacentric height from the lightship data, ru: Метацентрическая высота по данным судна порожнём}
    clause: 3.5.7
    applies: not any(c.light_condition for c in conditions) and given(lightship_km)
    reason:
      en: the lightship is given as a loading condition, or the file lacks the data to calculate it
      ru: судно порожнём задано случаем загрузки либо в файле нет данных для его расчёта
    require: lightship_km - lightship_vcg >= max(0.05 m, 0.003 * breadth)
    auxiliary: yes
    examples:
      - given: {types: [fishing], lightship_km: 4, lightship_vcg: 3.95, breadth: 10}
        required: 0.05
        outcome: pass
        source: 3.5.7
      - given: {types: [factory], lightship_km: 4, lightship_vcg: 3.945, breadth: 20}
        required: 0.06
        outcome: fail
        source: 0.003 of 20 m

replace:
  quantities:
    least_gm:
      examples:
        - {given: {types: [fishing], length: 70}, value: 0.35, source: 3.5.7}
        - {given: {types: [fishing], length: 71}, value: 0.15, source: 3.5.7}
        - {given: {types: [tug], length: 23.9}, value: 0.5, source: 3.9.5}
        - {given: {types: [tug], length: 24}, value: 0.15, source: 2.3.1}
        - {given: {types: [tug], length: 20, on_grounds: yes}, value: 0.5, source: "3.9.5, she is no fishing vessel"}
        - {given: {types: [fishing], length: 20, on_grounds: yes, single_deck: no}, value: 0.35, source: 3.9.5}
        - {given: {types: [timber], length: 90, timber_mass: 500}, value: 0.10, source: 3.3.5}
        - {given: {types: [timber], length: 90, ballast: yes}, value: 0.15, source: 3.3.5}
        - {given: {types: [timber, ro-ro], length: 90, timber_mass: 500}, value: 0.2, source: 3.2.4}
    weather_end_angle:
      examples:
        - sample: triangle
          given: {types: [fishing], on_grounds: yes, hatch_flooding_angle: 25, gust_lever: 0.1}
          value: 25
          source: 3.5.5
        - sample: triangle
          given: {types: [fishing], on_grounds: yes, hatch_flooding_angle: 60, gust_lever: 0.05}
          value: 50
          source: 2.1.2
        - {given: {types: [dry-cargo], gust_lever: 0.05, flooding_angle: 52, gz: {0: 0, 30: 0.6, 80: 0}}, value: 50.0,
           source: 2.1.2}
