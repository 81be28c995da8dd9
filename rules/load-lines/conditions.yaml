# Article 12: each condition against the load line of its season.
replace:
  inputs:
    heel: {borrowed: yes}

inputs:
  in_port:
    title: {en: The ship is in port, ru: Судно в порту}
    negated: {en: The ship is at sea, ru: Судно в море}
    level: condition
    type: flag
    default: no
    bounds:
      holds: not (in_port and stated(season))
      text: {en: "the condition gives the 'season' of a voyage", ru: "в случае загрузки задан сезон плавания, 'season'"}
    warn:
      - when: in_port and draught_at_mark > deepest_draught
        text:
          en: the load line is under water, so the ship may not leave port in this condition
          ru: грузовая марка погружена, поэтому выход из порта с такой загрузкой не допускается
    examples:
      - {value: no, source: A condition is at sea unless it says otherwise}
      - {given: {in_port: yes, season: winter}, outcome: undetermined, source: It is a voyage}
      - {sample: hundred, given: {in_port: yes, draught: 6.01}, says: may not leave, outcome: pass,
         source: Article 12(1)}
      - {sample: hundred, given: {in_port: yes, draught: 6}, does_not_say: may not leave, outcome: pass,
         source: At the mark}
  # The stability rules presume timber on the deck of a timber carrier, which is safe there and would not be here.
  timber_on_deck:
    title: {en: Timber is on deck, ru: На палубе лесной груз}
    negated: {en: The condition states no timber on deck, ru: Палубный лесной груз не задан}
    level: condition
    type: flag
    otherwise: given(timber_mass)
    bounds:
      holds: not timber_on_deck or not (ballast or light_condition)
      text: {en: the condition is one without cargo, ru: это случай загрузки без груза}
    trusted: "'timber.mass' only implies it."
    examples:
      - {given: {types: [timber]}, value: no, source: The type alone earns no deeper mark}
      - {given: {timber_mass: 500}, value: yes, source: Its mass is given}
      - {given: {timber_on_deck: yes, ballast: yes}, outcome: undetermined, source: A ship in ballast has no cargo}
  timber_mass:
    title: {en: Mass of the deck timber, ru: Масса палубного леса}
    key: timber.mass
    level: condition
    symbol: P_t
    unit: t
    above: 0
    trusted: A small one only takes the timber load lines away.
  timber_top:
    title: {en: Height of its top above the baseline, ru: Аппликата верха каравана}
    key: timber.top
    level: condition
    symbol: z_t
    unit: m
    above: 0
    trusted: A low one takes the timber load lines away, and a high one fails in winter.
  timber_breadth:
    title: {en: Breadth of the stow, ru: Ширина каравана}
    key: timber.breadth
    level: condition
    symbol: b_t
    unit: m
    above: 0
    trusted: A small one only takes the timber load lines away.
  timber_stowed_by_rules:
    title: {en: The stow meets regulation 44, ru: Укладка отвечает правилу 44}
    negated: {en: The stow does not meet regulation 44, ru: Укладка не отвечает правилу 44}
    level: either
    type: flag
    default: yes
    trusted: A person attests the stow, and its size is held against the ship where it is given.
  icing:
    title: {en: Icing, ru: Обледенение}
    level: condition
    type: text
    trusted: The stability rules hold it to their choices. Here it only hints at the season.

quantities:
  stow_is_full:
    title: {en: Nothing shows the stow to be too small, ru: Размеры каравана не противоречат правилу 44}
    negated: {en: The stow is too low or narrow or light for the timber marks, ru: Караван слишком мал для лесных марок}
    clause: "44(2)"
    formula: >-
      first_given(timber_top - depth >= standard_height, yes) and first_given(timber_breadth >= 0.92 * breadth, yes)
      and first_given(timber_mass >= lightest_stow, yes)
    examples:
      - {sample: hundred, given: {timber_top: 10.05, timber_breadth: 13.8, timber_mass: 307.5}, value: yes,
         source: "8 + 2.05; gaps of 4 %; 0.1 x 2.05 x 15 x 100"}
      - {sample: hundred, given: {timber_top: 10}, value: no, source: Below the standard height}
      - {sample: hundred, given: {timber_breadth: 13.7}, value: no, source: Gaps of over 4 %}
      - {sample: hundred, given: {timber_mass: 300}, value: no, source: A token}
  lightest_stow:
    title: {en: Least mass that could fill the wells, ru: "Наименьшая масса леса, заполняющего колодцы"}
    symbol: P_min
    unit: t
    # A quarter of the lightest stowed timber, which leaves room for hatches and for fine ends.
    formula: 0.1 t/m3 * standard_height * breadth * (length - enclosed_length)
  timber_marks_serve:
    title: {en: The timber load lines serve, ru: Действуют лесные грузовые марки}
    negated: {en: The ordinary load lines serve, ru: Действуют обычные грузовые марки}
    clause: "42(2)"
    formula: given(timber_draught) and timber_on_deck and timber_stowed_by_rules and stow_is_full
  deepest_draught:
    title: {en: Deepest permitted draught, ru: Наибольшая допустимая осадка}
    clause: Art. 12
    symbol: d_max
    unit: m
    working: hidden
    formula: if timber_marks_serve then permitted_timber_draught else permitted_draught
  draught_at_mark:
    title: {en: Moulded draught at the load line mark, ru: Осадка у знака грузовой марки}
    clause: "5"
    symbol: d_⊗
    unit: m
    formula: if lpp_is_length then draught else draught + trim * (amidships - lpp / 2) / lpp
    assumption:
      en: The mean of the two sides is judged. A list that puts the low side's mark under water gives a warning.
      ru: Проверяется средняя осадка по двум бортам. Если при крене марка одного борта погружена, даётся предупреждение.
    examples:
      - {given: {length: 96, lpp: 100, draught: 5, trim: -1}, value: 4.980, source: The mark is 2 m forward}
  lpp_is_length:
    title: {en: The mark is midway between the perpendiculars, ru: Знак лежит посередине между перпендикулярами}
    working: hidden
    formula: first_given(amidships == lpp / 2, yes)
    examples:
      - {given: {length: 100, lpp: 100}, value: yes, source: The two lengths are one}
  low_side_draught:
    title: {en: Draught at the mark on the low side, ru: Осадка у знака на пониженном борту}
    symbol: d_low
    unit: m
    # An upright load spares the working out of her levers.
    formula: draught_at_mark + (if stated(heel) or tcg != 0 then breadth / 2 * tan(abs(heel)) else 0)
    examples:
      - {sample: hundred, given: {draught: 5, heel: -1}, value: 5.1309, source: 5 + 7.5 x tan 1°}
      - {sample: hundred, given: {draught: 5, tcg: 0}, value: 5, source: Upright}
  seasonal_least_draught:
    title: {en: Winter draught by the minimum freeboard, ru: Зимняя осадка по минимальному надводному борту}
    clause: "40(5)"
    symbol: d_FW
    unit: m
    formula: deepest_summer_draught - deepest_summer_draught / 48

exceptions:
  tropical-floor:
    title: {en: The least freeboard of any ship, ru: Наименьший допустимый надводный борт}
    clause: "40(4)"
    to: tropical_mark
    when: not all_seasons and first_given(freeboard_depth - freeboard_floor < summer_draught * 49 / 48, no)
    formula: freeboard_depth - freeboard_floor
    examples:
      - {given: {summer_draught: 4.8, freeboard_depth: 4.94, freeboard_type: B}, value: 4.890, source: 4.94 - 0.05}
      - {given: {summer_draught: 4.8, freeboard_depth: 4.96, freeboard_type: B}, value: 4.900, source: 4.8 + 0.1}
    unpinned: {freeboard_depth - freeboard_floor < summer_draught * 49 / 48: the two marks are one there}
  timber-tropical-floor:
    title: {en: The least freeboard of any ship, ru: Наименьший допустимый надводный борт}
    clause: "40(4)"
    to: timber_tropical_mark
    when: first_given(freeboard_depth - freeboard_floor < timber_draught * 49 / 48, no)
    formula: freeboard_depth - freeboard_floor
    examples:
      - {given: {timber_draught: 4.8, freeboard_depth: 4.94, freeboard_type: B}, value: 4.890, source: 4.94 - 0.05}
      - {given: {timber_draught: 4.8, freeboard_depth: 4.96, freeboard_type: B}, value: 4.900, source: 4.8 + 0.1}
    unpinned: {freeboard_depth - freeboard_floor < timber_draught * 49 / 48: the two marks are one there}
  all-seasons-winter:
    title: {en: The winter freeboard is still due, ru: Зимний надводный борт должен сохраняться}
    clause: "6(6)"
    to: winter_mark
    when: all_seasons
    formula: min(summer_draught, seasonal_least_draught)
    examples:
      - {given: {all_seasons: yes, summer_draught: 4.75, deepest_summer_draught: 4.8}, value: 4.700, source: 4.8 - 0.1}
      - {given: {all_seasons: yes, summer_draught: 4.5, deepest_summer_draught: 4.8}, value: 4.5, source: The one mark}
  all-seasons-atlantic:
    title: {en: The winter freeboard is still due, ru: Зимний надводный борт должен сохраняться}
    clause: "6(6)"
    to: atlantic_mark
    when: all_seasons
    formula: min(summer_draught, seasonal_least_draught - atlantic_addition)
    examples:
      - {given: {all_seasons: yes, length: 80, summer_draught: 4.7, deepest_summer_draught: 4.8}, value: 4.650,
         source: 4.8 - 0.1 - 0.05}

criteria:
  mark-immersion:
    title: {en: Load line not submerged, ru: Грузовая марка не погружена}
    clause: Art. 12
    applies: not in_port
    reason: {en: the ship is in port, ru: судно находится в порту}
    require: draught_at_mark <= deepest_draught
    examples:
      - {sample: coaster, given: {draught: 5.6}, required: "<= 5.6", outcome: pass, source: At the summer mark}
      - {sample: coaster, given: {draught: 5.5, season: winter}, required: 5.4833, outcome: fail, source: 5.6 x 47 / 48}
      - {sample: coaster, given: {draught: 5.7, season: tropical}, required: 5.7167, outcome: pass,
         source: 5.6 x 49 / 48}
      - sample: coaster
        given: {draught: 5.64, water_density: 1.015, summer_displacement: 4980, tonnes_per_cm: 10.1}
        required: 5.6493
        outcome: pass
        source: 5.6 + 0.4 x 0.1233
      - {sample: coaster, given: {draught: 5.8, timber_draught: 5.85}, required: 5.6, outcome: fail,
         source: A timber carrier that states no timber on deck}
      - {sample: coaster, given: {draught: 5.8, timber_draught: 5.85, timber_on_deck: yes}, required: 5.85,
         outcome: pass, source: Regulation 45(1)}
      - {sample: coaster, given: {draught: 5.8, timber_draught: 5.85, timber_mass: 600, timber_stowed_by_rules: no},
         required: 5.6, outcome: fail, source: Regulation 42(2)}
      - {given: {in_port: yes}, outcome: not-applicable, source: Article 12(1)}
  timber-winter-height:
    title: {en: Height of deck timber in winter, ru: Высота палубного леса зимой}
    clause: "44(3)"
    section: timber
    applies: timber_marks_serve and season in ['winter', 'winter-north-atlantic'] and not in_port
    reason:
      en: it binds only a winter voyage on the timber load lines
      ru: относится только к зимнему рейсу по лесной марке
    require: timber_top - depth <= breadth / 3
    auxiliary: yes
    if_missing: open
    examples:
      - {sample: hundred, given: {timber_draught: 6.2, timber_on_deck: yes, season: winter, timber_top: 13.1},
         required: "<= 5", outcome: fail, source: 15 / 3}
      - {sample: hundred, given: {timber_draught: 6.2, timber_on_deck: yes, season: winter, timber_top: 13},
         outcome: pass, source: 15 / 3}
      - {sample: hundred, given: {timber_draught: 6.2, timber_on_deck: yes, timber_top: 13.1}, outcome: not-applicable,
         source: In summer}

guards:
  marks-in-service:
    title: {en: The condition keeps what the freeboard presumes, ru: Загрузка отвечает условиям назначения борта}
    of: [draught]
    when: not in_port
    warn:
      - when: draught_at_mark <= deepest_draught < low_side_draught
        text:
          en: >-
            with a list of {heel}, the load line on the low side is {low_side_draught - deepest_draught | mm}
            under water
          ru: при крене {heel} марка на пониженном борту погружена на {low_side_draught - deepest_draught | mm}
      - when: not unmanned_barge and trim > design_trim and draught_fore > max(greatest_draught_fore, deepest_draught)
        text:
          en: >-
            the trim leaves less than the minimum bow height, which needs a draught forward within
            {greatest_draught_fore}
          ru: >-
            из-за дифферента высота в носу меньше минимальной; осадка носом должна быть не более
            {greatest_draught_fore}
      - when: icing != 'none' and not stated(season) and winter_mark < draught_at_mark
        text:
          en: the condition has icing but no 'season', and is deeper than the winter load line at {winter_mark}
          ru: в случае загрузки задано обледенение, но не задан 'season', а осадка больше зимней, {winter_mark}
      - when: season == 'tropical' and not stated(all_seasons) and summer_draught < seasonal_least_draught
        text:
          en: the freeboard is greater than the minimum; if no tropical line is marked, say 'load_line.all_seasons'
          ru: надводный борт избыточный; если тропическая марка не нанесена, задайте 'load_line.all_seasons'
    examples:
      - {sample: hundred, given: {draught: 6, heel: 0.1}, says: 13.09 mm, outcome: pass, source: 7500 x tan 0.1°}
      - {sample: hundred, given: {draught: 5.99, heel: 1}, says: low side, outcome: pass, source: 7500 x tan 1°}
      - {sample: hundred, given: {draught: 6, heel: 0}, does_not_say: low side, outcome: pass, source: Upright}
      - {sample: hundred, given: {draught: 6, trim: 0.4, greatest_draught_fore: 6.1}, says: bow height, outcome: pass,
         source: 6.2 m forward}
      - {sample: hundred, given: {draught: 6, trim: 0.2, greatest_draught_fore: 6.1}, does_not_say: bow height,
         outcome: pass, source: 6.1 m forward}
      - {sample: hundred, given: {draught: 6, trim: 0.4, design_trim: 0.4, greatest_draught_fore: 6.1},
         does_not_say: bow height, outcome: pass, source: The criterion judges that trim}
      - {sample: hundred, given: {draught: 5.88, icing: full}, says: winter load line, outcome: pass,
         source: 6 - 6 / 48 is 5.875}
      - {sample: hundred, given: {draught: 5.875, icing: full}, does_not_say: winter load line, outcome: pass,
         source: At the winter mark}
      - {sample: hundred, given: {draught: 6, season: tropical, seasonal_least_draught: 6.1}, says: all_seasons,
         outcome: pass, source: "The Register's guidelines, 2.2.5"}
      - {sample: hundred, given: {draught: 6, season: tropical, seasonal_least_draught: 6}, does_not_say: all_seasons,
         outcome: pass, source: The freeboard is near the minimum}
