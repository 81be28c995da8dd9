# What shows a Bonjean table to be that of this hull. No rule sets these margins, but for the number of stations.
inputs:
  by_table:
    title: {en: The buoyancy is from a Bonjean table, ru: Силы поддержания определены по масштабу Бонжана}
    negated: {en: The buoyancy is from the hull's geometry, ru: Силы поддержания определены по геометрии корпуса}
    key: still_water_by_table
    type: flag
    stated: no
    basis: yes
  stations: {title: {en: Number of stations, ru: Число сечений}, key: still_water_stations, symbol: n, stated: no}
  first_station:
    <<: &of-table {stated: no, unit: m}
    title: {en: First station, ru: Первое сечение}
    key: still_water_first_station
  last_station: {<<: *of-table, title: {en: Last station, ru: Последнее сечение}, key: still_water_last_station}
  last_draught: {<<: *of-table, title: {en: Last draught, ru: Последняя осадка}, key: still_water_last_draught}
  fall: {<<: *of-table, title: {en: Greatest fall of an area, ru: Убыль площади}, key: still_water_fall, unit: m2}
  fall_station: {<<: *of-table, title: {en: Station of the fall, ru: Сечение убыли}, key: still_water_fall_station}
  fullest_section:
    <<: &at-draught {stated: no, unit: m2, using: {draught: trial_draught}}
    title: {en: Area of the fullest section, ru: Площадь наибольшего шпангоута}
    key: still_water_fullest_section
  notch: {<<: *at-draught, title: {en: Deepest notch in the areas, ru: Провал строевой}, key: still_water_notch}
  notch_station:
    <<: *at-draught
    title: {en: Station of the notch, ru: Сечение провала}
    key: still_water_notch_station
    unit: m
  trial_volume:
    <<: *at-draught
    title: {en: Volume by the sections at that draught, ru: Объёмное водоизмещение по шпангоутам при этой осадке}
    key: still_water_level_volume
    unit: m3
  trial_table_volume:
    <<: *at-draught
    title: {en: The same by the hydrostatics, ru: То же по гидростатическим данным}
    key: still_water_table_volume
    unit: m3

  level_volume:
    <<: &even-keel {level: condition, stated: no, using: {draught: draught}}
    title: {en: Volume on even keel by the sections, ru: Объёмное водоизмещение на ровный киль по шпангоутам}
    key: still_water_level_volume
    symbol: V
    unit: m3
  level_lcb:
    <<: *even-keel
    title:
      en: Centre of buoyancy on even keel by the sections
      ru: Абсцисса центра величины на ровный киль по шпангоутам
    key: still_water_level_lcb
    symbol: x_c
    unit: m
  table_volume:
    <<: *even-keel
    title: {en: Volume by the hydrostatics, ru: Объёмное водоизмещение по гидростатическим данным}
    key: still_water_table_volume
    symbol: V_h
    unit: m3
  table_lcb:
    <<: *even-keel
    title: {en: Centre of buoyancy by the hydrostatics, ru: Абсцисса центра величины по гидростатическим данным}
    key: still_water_table_lcb
    symbol: x_ch
    unit: m

quantities:
  trial_draught:
    title: {en: Draught at which the table is tried, ru: "Осадка, при которой проверяется масштаб Бонжана"}
    unit: m
    formula: min(last_draught, first_given(summer_draught, depth, last_draught))
    examples:
      - {given: {last_draught: 9, depth: 8}, value: 8, source: No section is known to be full above the deck}
  volume_tolerance:
    title: {en: Most by which the two volumes may differ, ru: Допуск на расхождение объёмного водоизмещения}
    symbol: δ_V
    unit: "%"
    formula: 2 %
    working: hidden
  trial_volumes_agree:
    title: {en: The hydrostatics confirm the table, ru: Гидростатические данные подтверждают масштаб Бонжана}
    formula: abs(trial_volume - trial_table_volume) <= volume_tolerance * trial_table_volume
    examples:
      - {given: {trial_volume: 4900, trial_table_volume: 5000}, value: yes, source: 2 % of 5000}
      - {given: {trial_volume: 2500, trial_table_volume: 5000}, value: no, source: Half sections}
  volumes_agree:
    title: {en: The two tables agree in volume, ru: Объёмное водоизмещение по двум таблицам согласуется}
    negated: {en: The two tables differ in volume, ru: Объёмное водоизмещение по двум таблицам расходится}
    formula: >-
      if by_table and given(table_volume) then abs(level_volume - table_volume) <= volume_tolerance * table_volume
      else yes
    examples:
      - {given: {by_table: yes, level_volume: 4900, table_volume: 5000}, value: yes, source: 2 % of 5000}
      - {given: {by_table: yes, level_volume: 5101, table_volume: 5000}, value: no, source: Over 2 % of 5000}
      - {given: {by_table: yes}, value: yes, source: The table alone is enough}
  centres_agree:
    title: {en: The two tables agree in the centre of buoyancy, ru: Центр величины по двум таблицам согласуется}
    negated: {en: The two tables differ in the centre of buoyancy, ru: Центр величины по двум таблицам расходится}
    formula: if by_table and given(table_lcb) then abs(level_lcb - table_lcb) <= 0.5 m else yes
    examples:
      - {given: {by_table: yes, lpp: 100, level_lcb: 49.5, table_lcb: 50}, value: yes, source: Half a metre}
      - {given: {by_table: yes, lpp: 100, level_lcb: 49.49, table_lcb: 50}, value: no, source: Over half a metre}

guards:
  bonjean-table:
    title: {en: The Bonjean table fits the ship, ru: Масштаб Бонжана соответствует судну}
    of: [by_table]
    when: by_table
    bounds:
      - holds: abs(first_station + 0.05 * girder_length) <= 0.1 * girder_length
        text: &misplaced
          en: >-
            the Bonjean table's stations run from {first_station} to {last_station}, in a length of {girder_length};
            give them all, in metres from the aft perpendicular
          ru: >-
            сечения масштаба Бонжана идут от {first_station} до {last_station} при длине {girder_length}; задайте их
            все, в метрах от кормового перпендикуляра
      - holds: >-
          abs(last_station - 1.05 * girder_length) <= 0.1 * girder_length
          or abs(first_station + 0.05 * girder_length) > 0.1 * girder_length
        text: *misplaced
      # Half of a box is 0.5, and few single hulls are finer than 0.55. A keel or a sponson may add a little.
      - holds: 0.55 <= fullest_section / (breadth * trial_draught) <= 1.1 or first_given(trial_volumes_agree, no)
        text:
          en: >-
            at a draught of {trial_draught} the fullest Bonjean section is {fullest_section}, in a breadth of {breadth};
            give the areas of whole sections, in square metres
          ru: >-
            при осадке {trial_draught} наибольшая площадь Бонжана {fullest_section} при ширине {breadth}; задайте
            площади целых шпангоутов в квадратных метрах
      # Rounding leaves falls of a few hundredths of a square metre.
      - holds: fall <= 0.5 % * fullest_section
        text:
          en: at x = {fall_station} a Bonjean area falls by {fall} as the draught rises
          ru: при x = {fall_station} площадь убывает на {fall} с ростом осадки
      # A bulb or a skeg leaves a slight notch in the curve of areas. A mistyped row, or a well, leaves a deep one.
      - holds: notch <= 0.2 * fullest_section
        text:
          en: at x = {notch_station} the Bonjean section is {notch} less than those aft and forward of it
          ru: при x = {notch_station} площадь шпангоута на {notch} меньше, чем в корму и в нос от него
    warn:
      - when: stations < 21
        text:
          en: the Bonjean table has {stations} stations, and IACS Recommendation 48, 2.1.6 expects 21
          ru: число сечений в масштабе Бонжана — {stations}, а по Рекомендации МАКО № 48, 2.1.6 нужно 21
    examples:
      - {sample: table, given: {stations: 21}, outcome: pass, does_not_say: expects, source: A box}
      - {sample: table, given: {stations: 20}, outcome: pass, says: expects 21, source: "Rec. 48, 2.1.6"}
      - {sample: table, given: {first_station: -50, last_station: 50}, outcome: undetermined, source: From amidships}
      - {sample: table, given: {last_station: 20}, outcome: undetermined, source: The numbers of the stations}
      - {sample: table, given: {fullest_section: 40}, outcome: undetermined, source: Half of 16 x 5}
      - {sample: table, given: {fall: 0.5, fall_station: 30}, outcome: undetermined, source: Over 0.4 m2}
      - {sample: table, given: {notch: 17, notch_station: 30}, outcome: undetermined, source: Over 16 m2}
  bonjean-direction:
    title: {en: The Bonjean table runs from the stern, ru: Масштаб Бонжана задан от кормы}
    of: [load_summed_twice, load_summed]
    when: by_table and not given(table_lcb)
    warn:
      # A table that runs from the bow moves the centre of buoyancy by twice its distance from amidships.
      - when: trim > 1 % * girder_length or trim < -3 % * girder_length
        text:
          en: >-
            by the Bonjean table the ship floats at {draught_aft} aft and {draught_fore} forward; if that is not so,
            see that its x is measured from the aft perpendicular, and not from the bow
          ru: >-
            по масштабу Бонжана осадка кормой {draught_aft}, носом {draught_fore}; если это не так, проверьте, что
            абсциссы отсчитаны от кормового перпендикуляра, а не от носа
    examples:
      - {sample: floated, given: {trim: 1.01}, outcome: pass, says: from the bow, source: Over 1 m by the bow}
      - {sample: floated, given: {trim: 1}, outcome: pass, does_not_say: from the bow, source: 1 m by the bow}
      - {sample: floated, given: {trim: -3.01}, outcome: pass, says: from the bow, source: Over 3 m by the stern}
      - {sample: floated, given: {trim: -3}, outcome: pass, does_not_say: from the bow, source: A ship in ballast}
  bonjean-centre:
    title: {en: The two tables have one centre of buoyancy, ru: Центр величины по двум таблицам совпадает}
    of: [table_lcb]
    warn:
      - when: abs(level_lcb - table_lcb) > 0.1 % * girder_length
        text:
          en: the Bonjean table puts the centre of buoyancy at {level_lcb}, and the hydrostatics at {table_lcb}
          ru: абсцисса центра величины по масштабу Бонжана {level_lcb}, а по гидростатическим данным — {table_lcb}
    examples:
      - {given: {lpp: 100, level_lcb: 50.1, table_lcb: 50}, outcome: pass, does_not_say: puts the centre,
         source: A thousandth of 100 m}
      - {given: {lpp: 100, level_lcb: 50.105, table_lcb: 50}, outcome: pass, says: puts the centre,
         source: Over a thousandth of 100 m}

samples:
  floated:
    given: {by_table: yes, lpp: 100, load_summed_twice: {0: 0, 100: 0}, draught_aft: 4, draught_fore: 4}
  table:
    note: The table of a box of 100 x 16 m, at a draught of 5 m.
    given: {by_table: yes, lpp: 100, breadth: 16, trial_draught: 5, first_station: 0, last_station: 100,
            fullest_section: 80, fall: 0, notch: 0}
