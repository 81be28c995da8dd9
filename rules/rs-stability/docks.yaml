# 4.3 Floating docks, and 4.4 berth-connected ships.
include: [hook-load]

sections:
  docks:
    title: {en: Floating docks, ru: Плавучие доки}
    clause: "4.3"
    applies: "'floating-dock' in types"
    reason: &not {en: the ship is not a floating dock, ru: судно не является плавучим доком}
  berth-connected:
    title: {en: Berth-connected ships, ru: Стоечные суда}
    clause: "4.4"
    applies: "'berth-connected' in types"
    reason: {en: the ship is not berth-connected, ru: судно не является стоечным}

lists:
  wind_zones:
    title: {en: Windage area by height zones, ru: Парусность по высотным зонам}
    entry_title: {en: height zone, ru: высотная зона}
    entry: zone
    level: condition
    bounds:
      - holds: "not zones_listed or sum(z.area for z in wind_zones) >= 0.5 * length * freeboard"
        text:
          en: they hold less than half of the ship's side above the water
          ru: "их площадь меньше половины надводного борта"
      - holds: "not zones_listed or exposed_moment >= 0.7 * windage_area * windage_above_water"
        text:
          en: the ship's windage is {windage_area} at {windage_above_water} above the water; a zone may be missing
          ru: "парусность {windage_area} на высоте {windage_above_water} над водой; возможно, пропущена зона"

inputs:
  zone.area:
    title: {en: Windage area of the zone, ru: Площадь парусности зоны}
    symbol: A_vi
    unit: m2
    above: 0
    trusted: The zones are held together against the ship's side and windage.
  zone.height:
    title: {en: Height of the zone's centre above the waterline, ru: Возвышение центра зоны над ватерлинией}
    symbol: z_i
    unit: m
    above: 0
    bounds:
      - holds: "zone.height >= zone.area / (3 * length)"
        text: {en: "so large an area cannot lie so low", ru: "такая площадь не может лежать так низко"}
    examples:
      - {given: {length: 100, zone.area: 1500, zone.height: 5}, outcome: pass, source: 1500 / 300}
      - {given: {length: 100, zone.area: 1500, zone.height: 4.9}, outcome: undetermined, source: 1500 / 300}
  wind_region:
    title: {en: Region on the Register's map, ru: Район по карте Регистра}
    clause: 4.3.3.6
    type: numbers
    bounds:
      - {holds: "count(wind_region) > 0", text: {en: "no region is listed", ru: "не указан ни один район"}}
    examples:
      - {given: {wind_region: [4]}, outcome: pass, source: an empty list}
      - {given: {wind_region: []}, outcome: undetermined, source: an empty list}
  site_wind_pressure:
    title:
      en: Wind pressure at the permanent site, up to a height of 10 m
      ru: Давление ветра в месте стоянки до высоты 10 м
    clause: 4.3.3.7
    symbol: p_v
    unit: Pa
    above: 0
    likely:
      - holds: "site_wind_pressure >= 200 Pa"
        text:
          en: "the mildest region has 460 Pa; it looks like kPa or kgf/m²"
          ru: "в самом спокойном районе 460 Па; похоже на кПа или кгс/м²"
    examples:
      - {given: {site_wind_pressure: 200}, outcome: pass, source: the margin of this guard}
      - {given: {site_wind_pressure: 199}, outcome: undetermined, source: the margin of this guard}
  dock_state:
    title: {en: State of the dock, ru: Состояние дока}
    clause: 4.3.1
    level: condition
    type: choice
    choices: [raised, sinking]
    labels:
      raised: {en: raised, ru: всплыл}
      sinking: {en: submerging, ru: погружается}
    otherwise: "if 'dock-sinking' in standard_labels then 'sinking' else 'raised'"
    trusted: "A label that it contradicts does not count, so the required condition stays open."
    examples:
      - {given: {standard: [dock-sinking]}, value: sinking, source: the label}
      - {given: {standard: [dock-raised]}, value: raised, source: the label}
  idle_crane_heel:
    title: {en: Heel permitted for the cranes when not working, ru: "Крен, допустимый для неработающих кранов"}
    clause: 4.3.3.2.1
    symbol: {en: θ_idle, ru: θ_нр}
    unit: deg
    above: 0
    none_allowed: yes
    trusted: The clause caps it at 4 degrees.
    descriptive: yes
  crane_trim_moment:
    title: {en: Trimming moment of the loaded cranes, ru: Дифферентующий момент кранов с грузом}
    clause: 4.3.3.9
    level: either
    symbol: M
    unit: t m
    min: 0
    trusted: "In kN m it would ask more, and a dock may have no cranes."
    descriptive: yes
  crane_trim_limit:
    title: {en: Trim permitted for the cranes when working, ru: "Дифферент, допустимый для работающих кранов"}
    clause: 4.3.3.2.3
    symbol: {en: ψ_cr, ru: ψ_кр}
    unit: deg
    above: 0
    descriptive: yes
    trusted: The input 'working_trim_limit' reads the same key, and guards it.
  deck_trim_angle:
    title: {en: Angle of trim at which the pontoon deck immerses, ru: Угол дифферента при входе стапель-палубы в воду}
    clause: 4.3.3.2.3
    symbol: ψ_d
    level: condition
    unit: deg
    descriptive: yes
    min: 0
    bounds:
      # Where her depth is the pontoon's, a sunk dock has no freeboard to hold it against.
      - holds: "freeboard <= 0 or deck_trim_angle <= atan(4 * freeboard / length)"
        text:
          en: at that trim even the ship's top deck is far under water
          ru: "при таком дифференте даже верхняя палуба глубоко под водой"
    examples:
      - {given: {length: 100, freeboard: 2, deck_trim_angle: 4.5}, outcome: pass, source: atan 0.08 is 4.57}
      - {given: {length: 100, freeboard: 2, deck_trim_angle: 4.6}, outcome: undetermined, source: atan 0.08 is 4.57}
      - {given: {length: 100, freeboard: 0, deck_trim_angle: 1}, outcome: pass, source: Her pontoon is awash}
  fender_angle:
    title: {en: Angle of immersion of the side guards, ru: Угол входа обносов в воду}
    clause: 4.4.3
    symbol: {en: θ_sg, ru: θ_обн}
    level: either
    unit: deg
    min: 0
    none_allowed: yes
    default: none
    trusted: It can only lower the permitted heel.

tables:
  region_table:
    title: {en: Wind pressure by region, ru: Давление ветра по районам}
    clause: Table 4.3.3.6-1
    symbol: p_r
    unit: Pa
    between: exact
    outside: refuse
    rows: {2: 460, 3: 590, 4: 730, 5: 910, 6: 1110, 7: 1300}
  zone_table:
    title: {en: Factor for the height zone, ru: Коэффициент высотной зоны}
    clause: Table 4.3.3.6-2
    symbol: n
    row_unit: m
    between: upper
    outside: [hold, refuse]
    rows: {10: 1.0, 20: 1.25, 30: 1.4, 40: 1.55, 50: 1.69, 60: 1.75, 70: 1.84, 80: 1.94, 90: 2.02, 100: 2.1}

quantities:
  zones_listed:
    title: {en: The windage area is given by height zones, ru: Парусность задана по высотным зонам}
    negated: {en: The windage area is given as a whole, ru: Парусность задана целиком}
    clause: 4.3.3.6
    formula: given(count(wind_zones)) and count(wind_zones) > 0
  exposed_moment:
    title:
      en: Static moment of the windage area about the waterline
      ru: Статический момент парусности относительно ватерлинии
    clause: 4.3.3.3
    symbol: M_A
    unit: m3
    formula: if zones_listed then sum(z.area * z.height for z in wind_zones) else windage_area * windage_above_water
    assumption:
      en: The arm is taken from the waterline, as 4.3.3.3 has it; 4.3.5 would take it from the underwater centre.
      ru: Плечо отсчитывается от ватерлинии по 4.3.3.3; по 4.3.5 оно отсчитывалось бы от центра подводной части.
    examples:
      - {sample: dock, value: 31200, source: 1500 * 5 + 1100 * 15 + 300 * 24}
      - {given: {wind_zones: none, windage_area: 1200, windage_above_water: 7.4}, value: 8880, source: 1200 * 7.4}
      - {given: {wind_zones: [{area: 100, height: 4}]}, value: 400, source: 100 * 4}
  storm_moment:
    title: {en: Heeling moment of storm wind, ru: Кренящий момент от штормового ветра}
    clause: 4.3.3.5
    symbol: M_v
    unit: kN m
    valid:
      - when: not (given(site_wind_pressure) or given(wind_region)) or count(wind_zones) > 0
        text:
          en: a regional or local pressure needs the ship's windage by height, in 'wind_zones'
          ru: "для районного или местного давления нужна парусность по высотным зонам в 'wind_zones'"
    cases:
      - when: "given(site_wind_pressure) or given(wind_region)"
        formula: >-
          first_given(site_wind_pressure, max(region_table(r) for r in wind_region)) * sum(zone_table(z.height) * z.area
          * z.height for z in wind_zones)
      - {when: otherwise, formula: "1700 Pa * exposed_moment"}
    examples:
      - {sample: dock, value: 53040, source: 1.7 * 31200}
      - {sample: dock, given: {wind_region: [3, 4]}, value: 27890, source: 0.73 * (7500 + 1.25 * 16500 + 1.4 * 7200)}
      - {given: {wind_region: [3], wind_zones: none}, value: undetermined, source: no zone is given}
      - {given: {site_wind_pressure: 500, wind_zones: [{area: 100, height: 4}]}, value: 200, source: 0.5 * 100 * 4}
      - {given: {wind_region: [2], wind_zones: [{area: 200, height: 5}]}, value: 460, source: the table of regions}
      - {given: {wind_region: [3], wind_zones: [{area: 200, height: 5}]}, value: 590, source: the table of regions}
      - {given: {wind_region: [5], wind_zones: [{area: 200, height: 5}]}, value: 910, source: the table of regions}
      - {given: {wind_region: [6], wind_zones: [{area: 200, height: 5}]}, value: 1110, source: the table of regions}
      - {given: {wind_region: [7], wind_zones: [{area: 200, height: 5}]}, value: 1300, source: the table of regions}
      - given:
          site_wind_pressure: 1000
          wind_zones:
            - {area: 1, height: 10}
            - {area: 1, height: 20}
            - {area: 1, height: 30}
            - {area: 1, height: 40}
            - {area: 1, height: 50}
            - {area: 1, height: 60}
            - {area: 1, height: 70}
            - {area: 1, height: 80}
            - {area: 1, height: 90}
            - {area: 1, height: 100}
        value: 1004.3
        source: the sum of height times factor over the table of zones
  breeze_moment:
    title: {en: Heeling moment of the working wind, ru: Кренящий момент от рабочего ветра}
    clause: 4.3.4.4
    symbol: M_v
    unit: kN m
    formula: 400 Pa * exposed_moment
  linear_gust_heel:
    title: {en: Heel in a squall by the metacentric formula, ru: Крен от шквала по метацентрической формуле}
    clause: 4.3.3.3
    symbol: θ
    certainty: rebuilt
    takes: {moment: kN m}
    labels: {moment: M_v}
    unit: deg
    formula: 11.7 deg * moment / (displacement * gm * 1 m/s2) + max(first_given(equilibrium, 0), 0)
    examples:
      - given: {displacement: 1000, gm: 2, equilibrium: 1}
        arguments: [400]
        value: 3.34
        source: 0.0117 * 400000 / 2000 + 1
  equal_area_heel:
    title: {en: Heel in a squall by equal areas, ru: Крен от шквала по равенству площадей}
    clause: "4.3.3.4"
    symbol: θ
    takes: {lever: m}
    labels: {lever: l_v}
    unit: deg
    formula: >-
      crossing(integral(side_gz - lever, equilibrium), 0, heel_under(lever))
  gust_heel_of:
    title: {en: Heel in a squall, ru: Крен от шквала}
    clause: 4.3.3.3
    symbol: θ
    certainty: rebuilt
    takes: {moment: kN m}
    labels: {moment: M_v}
    unit: deg
    formula: >-
      if gm <= 0 then unlimited else if linear_gust_heel(moment) <= deck_edge_angle then linear_gust_heel(moment)
      else equal_area_heel(moment / (g * displacement))
    examples:
      - given: {gm: 0}
        arguments: [100]
        value: unlimited
        editions: [2018-print, 2018-1044, 2018-1112]
        source: she has no stability
      - sample: triangle
        given: {gm: 1.17, deck_edge_angle: 9.81}
        arguments: [981]
        value: 9.81
        editions: [2018-print, 2018-1044, 2018-1112]
        source: "0.0117 * 981000 / 1170, with the deck edge just dry"
      - sample: triangle
        given: {gm: 1.17, deck_edge_angle: 9.8}
        arguments: [981]
        value: 10.0
        source: twice the static heel under 0.1 m
  storm_heel:
    title: {en: Heel in a storm, ru: Крен при штормовом ветре}
    clause: 4.3.3.3
    symbol: θ
    unit: deg
    formula: gust_heel_of(storm_moment)
  breeze_heel:
    title: {en: Heel in the working wind, ru: Крен при рабочем ветре}
    clause: 4.3.3.3
    symbol: θ
    unit: deg
    formula: gust_heel_of(breeze_moment)

criteria:
  dock-storm-heel:
    title: {en: Heel of the raised dock in a storm, ru: Крен всплывшего дока при штормовом ветре}
    clause: 4.3.3.2.1
    section: docks
    applies: dock_state == 'raised'
    require: storm_heel <= min(idle_crane_heel, 4 deg)
    tags: [sided]
    diagram: storm
    spared: {iced: 4.3.3.1}
    examples:
      - sample: dock
        actual: 8.08
        required: "<= 4"
        outcome: fail
        editions: &old [2018-print, 2018-1044, 2018-1112]
        source: 0.0117 * 1700 * 31200 / (24000 * 3.2)
      - sample: dock
        given: {wind_region: [4]}
        actual: 4.25
        outcome: fail
        editions: *old
        source: 0.0117 * 730 * 38205 / (24000 * 3.2)
      - sample: dock
        actual: 8.69
        required: "<= 4"
        outcome: fail
        editions: 2024
        source: the curve at a lever of 0.4506 m
      - sample: dock
        given: {wind_region: [4]}
        actual: 4.23
        outcome: fail
        editions: 2024
        source: the curve at a lever of 0.2369 m
      - {sample: dock, given: {wind_region: [2]}, outcome: pass, source: 460 / 730 of that}
  dock-working-heel:
    title: {en: Heel of the raised dock with the cranes at work, ru: Крен всплывшего дока при работе кранов}
    clause: 4.3.3.2.2
    section: docks
    applies: dock_state == 'raised'
    require: breeze_heel <= crane_heel_limit
    tags: [sided]
    diagram: breeze
    spared: {iced: 4.3.3.1}
    examples:
      - sample: dock
        actual: 1.90
        required: "<= 5"
        outcome: pass
        editions: *old
        source: 0.0117 * 400 * 31200 / (24000 * 3.2)
      - sample: dock
        actual: 1.89
        required: "<= 5"
        outcome: pass
        editions: 2024
        source: the curve at a lever of 0.1060 m
      - {sample: dock, given: {crane_heel_limit: 1.5}, outcome: fail, source: a heel of 1.9 degrees}
  dock-trim:
    title: {en: Trim of the dock from the cranes, ru: Дифферент дока от кранов}
    clause: 4.3.3.2.3
    section: docks
    applies: dock_state == 'raised'
    require: 57.3 deg * crane_trim_moment / (displacement * gml) <= min(crane_trim_limit, deck_trim_angle)
    spared: {iced: 4.3.3.1}
    examples:
      - {sample: dock, actual: 0.0512, required: "<= 1", outcome: pass, source: 57.3 * 9000 / (24000 * 420)}
      - {sample: dock, given: {deck_trim_angle: 0.05}, outcome: fail, source: 57.3 * 9000 / (24000 * 420)}
  dock-sinking-heel:
    title: {en: Heel of the dock while submerging or emerging, ru: Крен дока при погружении и всплытии}
    clause: 4.3.4.2
    section: docks
    applies: dock_state == 'sinking'
    require: breeze_heel <= min(idle_crane_heel, 4 deg)
    tags: [sided]
    diagram: breeze
    spared: {iced: 4.3.4.1}
    examples:
      - {sample: dock, given: {dock_state: sinking}, required: "<= 4", outcome: pass, source: 4.3.4.2}
      - {sample: dock, given: {dock_state: sinking, idle_crane_heel: 1.5}, outcome: fail, source: a heel of 1.9 degrees}
  berth-heel:
    title: {en: Heel of a berth-connected ship in a squall, ru: Крен стоечного судна от шквала}
    clause: 4.4.1.2
    section: berth-connected
    applies: not light_condition
    require: storm_heel <= min(deck_edge_angle, fender_angle, bilge_emergence_angle, 10 deg)
    tags: [sided]
    diagram: storm
    examples:
      - sample: dock
        given: {types: [berth-connected], bilge_emergence_angle: 12}
        required: "<= 10"
        outcome: pass
        source: 4.4.3 of 2018
      - sample: dock
        given: {types: [berth-connected], bilge_emergence_angle: 8}
        outcome: fail
        source: a heel of over 8 degrees

diagrams:
  storm:
    title: {en: Heel in a storm, ru: Крен при штормовом ветре}
    x: &heel {title: {en: Heel, ru: Крен}, unit: deg}
    y: &lever {title: {en: Lever, ru: Плечо}, unit: m}
    to: 20 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Wind, ru: Ветер}, y: storm_moment / (g * displacement)}
      - {draw: mark, label: {en: Heel in a squall, ru: Крен от шквала}, x: storm_heel}
  breeze:
    title: {en: Heel in the working wind, ru: Крен при рабочем ветре}
    x: *heel
    y: *lever
    to: 10 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Wind, ru: Ветер}, y: breeze_moment / (g * displacement)}
      - {draw: mark, label: {en: Heel in a squall, ru: Крен от шквала}, x: breeze_heel}

samples:
  dock:
    note: The expected figures were worked from the clauses apart from this program.
    given: {types: [floating-dock], displacement: 24000, gm: 3.2, gml: 420, crane_trim_moment: 9000, idle_crane_heel: 5,
            crane_heel_limit: 5, crane_trim_limit: 5, deck_trim_angle: 1, deck_edge_angle: 12, symmetric: yes,
            wind_zones: [{area: 1500, height: 5}, {area: 1100, height: 15}, {area: 300, height: 24}],
            gz: {0: 0, 2: 0.112, 4: 0.224, 6: 0.338, 8: 0.43, 10: 0.49, 15: 0.56, 20: 0.52}}
