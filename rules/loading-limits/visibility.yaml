# SOLAS V/22: the sea ahead, as it is seen from the conning position.
sections:
  bridge-view:
    title: {en: Visibility from the bridge, ru: Видимость с ходового мостика}
    clause: SOLAS V/22.1
    applies: is_propelled and may_be_long_enough
    reason:
      en: the ship is under 55 m in length overall, or is not self-propelled
      ru: наибольшая длина судна менее 55 м или судно несамоходное
section: bridge-view

lists:
  obstacles:
    title: {en: Deck cargo ahead of the eye, ru: Палубный груз впереди наблюдателя}
    entry: obstacle
    entry_title: {en: obstacle, ru: препятствие}
    level: condition
    optional: yes
    evidence:
      judged_by: [visibility]
      when: must_see_ahead and at_sea
      text: {en: the view from the bridge must be judged, ru: видимость с мостика должна быть проверена}
  fittings:
    title: {en: Fixed structures ahead of the eye, ru: Постоянные конструкции впереди наблюдателя}
    key: loading.obstacles
    entry: fitting
    entry_title: {en: structure, ru: конструкция}
    optional: yes
    trusted: Nothing else in the file tells a wide structure from a mast, which is a blind sector.

inputs:
  length_overall:
    title: {en: Length overall, ru: Наибольшая длина}
    symbol: L_OA
    unit: m
    above: 0
    max: 600
    otherwise: form.fore_end - form.aft_end
    asked: yes
    descriptive: yes
    # A bulwark or a ramp may reach beyond the hull.
    witness: {tolerance: 4 % * length_overall, title: &hull {en: the hull, ru: корпус}}
    bounds:
      holds: length <= length_overall <= 1.4 * length
      text: {en: "the load-line length is {length}", ru: "длина по Правилам о грузовой марке равна {length}"}
    examples:
      - {given: {form.aft_end: -3, form.fore_end: 104}, value: 107, source: 104 + 3}
      - {given: {length_overall: 100, length: 100}, outcome: pass, source: A box}
      - {given: {length_overall: 99, length: 100}, outcome: undetermined, source: Shorter than her waterline}
      - {given: {length_overall: 140, length: 100}, outcome: pass, source: Long overhangs}
      - {given: {length_overall: 141, length: 100}, outcome: undetermined, source: It may be in feet}
      - {given: {length_overall: 100, form.aft_end: 0, form.fore_end: 96}, outcome: pass, source: 4 % apart}
      - {given: {length_overall: 100, form.aft_end: 0, form.fore_end: 95.9}, outcome: undetermined, source: 4.1 %}
  form.aft_end: {title: {en: Aft end of the hull, ru: Кормовая оконечность корпуса}, symbol: x_1, unit: m, stated: no}
  form.fore_end: {title: {en: Fore end of the hull, ru: Носовая оконечность корпуса}, symbol: x_2, unit: m, stated: no}
  form.deck:
    title: {en: Height of the hull's deck at side, ru: Аппликата палубы корпуса у борта}
    symbol: z_h
    type: curve
    along: m
    unit: m
    stated: no
  form.profile_top:
    title: {en: Top of the windage profile at the eye, ru: Верх боковой проекции у наблюдателя}
    symbol: z_top
    unit: m
    stated: no
    using: {x: eye_x}
  eye_x:
    title: {en: Position of the eye, ru: Абсцисса глаза наблюдателя}
    key: loading.eye.x
    symbol: x_e
    unit: m
    position: x
    bounds:
      holds: -0.1 * length <= eye_x < bow_x
      text: &along
        en: it must lie within the ship, abaft the bow; measure in metres from the aft perpendicular
        ru: точка должна лежать в пределах судна, в корму от носа; отсчитывайте в метрах от кормового перпендикуляра
    examples:
      - {given: {eye_x: -10, length: 100, bow_x: 102}, outcome: pass, source: On an overhang}
      - {given: {eye_x: -10.1, length: 100, bow_x: 102}, outcome: undetermined, source: It may be from amidships}
      - {given: {eye_x: 102, length: 100, bow_x: 102}, outcome: undetermined, source: At the bow}
  eye_z:
    title: {en: Height of the eye above the baseline, ru: Аппликата глаза наблюдателя}
    key: loading.eye.z
    symbol: z_e
    unit: m
    above: 0
    evidence:
      judged_by: [visibility]
      when: must_see_ahead and any(c.at_sea for c in conditions)
      text: {en: the view from the bridge must be judged, ru: видимость с мостика должна быть проверена}
    bounds:
      - holds: depth < eye_z <= depth + 60 m
        text: &from-baseline
          en: measure it in metres from the baseline
          ru: отсчитывайте её в метрах от основной плоскости
      # A profile that shows nothing above the deck there has left the wheelhouse out.
      - holds: eye_z <= form.profile_top or form.profile_top < depth + 4 m
        text:
          en: the windage profile reaches only {form.profile_top} there
          ru: боковая проекция в этом месте достигает лишь {form.profile_top}
    examples:
      - {given: {eye_z: 8, depth: 8}, outcome: undetermined, source: It may be from the deck}
      - {given: {eye_z: 68, depth: 8}, outcome: pass, source: 60 m above the deck}
      - {given: {eye_z: 69, depth: 8}, outcome: undetermined, source: It may be in feet}
      - {given: {eye_z: 20, depth: 8, form.profile_top: 20}, outcome: pass, source: Within the wheelhouse}
      - {given: {eye_z: 20, depth: 8, form.profile_top: 12}, outcome: undetermined, source: Above its roof}
      - {given: {eye_z: 20, depth: 8, form.profile_top: 11.9}, outcome: pass, source: No wheelhouse is drawn}
  bow_x:
    title: {en: Position of the top of the stem, ru: Абсцисса верхней точки форштевня}
    key: loading.bow.x
    symbol: x_b
    unit: m
    position: x
    bounds:
      holds: 0.97 * base_length <= bow_x <= 1.25 * base_length
      text:
        en: it is not at the bow; measure in metres from the aft perpendicular
        ru: точка лежит не в носу; отсчитывайте в метрах от кормового перпендикуляра
    examples:
      - {given: {bow_x: 97, lpp: 100}, outcome: pass, source: An inverted bow}
      - {given: {bow_x: 96.9, lpp: 100}, outcome: undetermined, source: It may be from amidships}
      - {given: {bow_x: 125, lpp: 100}, outcome: pass, source: A long overhang}
      - {given: {bow_x: 126, lpp: 100}, outcome: undetermined, source: Ahead of the ship}
  bow_z:
    title: {en: Height of the top of the stem or its bulwark, ru: Аппликата верхней точки форштевня или фальшборта}
    key: loading.bow.z
    symbol: z_b
    unit: m
    above: 0
    bounds:
      - {holds: 0.9 * depth <= bow_z <= depth + 60 m, text: *from-baseline}
      - holds: bow_z >= form.deck(min(bow_x, base_length)) - 0.05 m
        text: {en: the hull's deck is higher there, ru: палуба корпуса в этом месте выше}
    examples:
      - {given: {bow_z: 7.2, depth: 8}, outcome: pass, source: A falling deck}
      - {given: {bow_z: 7.1, depth: 8}, outcome: undetermined, source: It may be from the waterline}
      - {given: {bow_z: 68, depth: 8}, outcome: pass, source: 60 m above the deck}
      - {given: {bow_z: 69, depth: 8}, outcome: undetermined, source: Another unit}
      - {given: {bow_z: 10.95, bow_x: 102, lpp: 100, form.deck: {0: 11, 102: 11}}, outcome: pass, source: 5 cm lower}
      - {given: {bow_z: 10.948, bow_x: 102, lpp: 100, form.deck: {0: 11, 102: 11}}, outcome: undetermined,
         source: Under the forecastle deck}
  obstacle.x: &edge-x
    title: {en: Position of an obstacle's forward edge, ru: Абсцисса носовой кромки препятствия}
    symbol: x_o
    unit: m
    position: x
    bounds: {holds: -0.1 * length <= obstacle.x <= 1.25 * length, text: *along}
    likely:
      holds: obstacle.x > eye_x
      text: &behind
        en: it is abaft the eye, and hides nothing; measure from the aft perpendicular
        ru: точка лежит в корму от наблюдателя и обзор не закрывает; отсчитывайте от кормового перпендикуляра
    examples:
      - {given: {obstacle.x: 10, eye_x: 10, length: 100}, outcome: undetermined, source: It may be from amidships}
      - {given: {obstacle.x: -10 m, eye_x: 10, length: 100}, outcome: pass, source: Cargo on the poop}
      - {given: {obstacle.x: -10.1 m, eye_x: 10, length: 100}, outcome: undetermined, source: Abaft the ship}
      - {given: {obstacle.x: 125, eye_x: 10, length: 100}, outcome: pass, source: Overhanging cargo}
      - {given: {obstacle.x: 126, eye_x: 10, length: 100}, outcome: undetermined, source: Ahead of the ship}
  obstacle.z: &edge-z
    title: {en: Height of an obstacle's top, ru: Аппликата верхней кромки препятствия}
    symbol: z_o
    unit: m
    above: 0
    bounds: {holds: obstacle.z > depth, text: *from-baseline}
    examples:
      - {given: {obstacle.z: 8, depth: 8}, outcome: undetermined, source: It may be from the deck}
      - {given: {obstacle.z: 9, depth: 8}, outcome: pass, source: On deck}
  fitting.x:
    <<: *edge-x
    symbol: x_s
    bounds: {holds: eye_x < fitting.x <= bow_x, text: *along}
    likely: []
    examples:
      - {given: {fitting.x: 10, eye_x: 10, bow_x: 102}, outcome: undetermined, source: It may be from amidships}
      - {given: {fitting.x: 103, eye_x: 10, bow_x: 102}, outcome: undetermined, source: Ahead of the ship}
      - {given: {fitting.x: 102, eye_x: 10, bow_x: 102}, outcome: pass, source: A visor at the stem}
  fitting.z:
    <<: *edge-z
    symbol: z_s
    bounds: {holds: fitting.z > depth, text: *from-baseline}
    examples:
      - {given: {fitting.z: 8, depth: 8}, outcome: undetermined, source: It may be from the deck}
      - {given: {fitting.z: 9, depth: 8}, outcome: pass, source: On deck}
  deck_cargo_side:
    title: {en: Windage area of the deck cargo, ru: Площадь парусности палубного груза}
    key: cargo_windage_area
    level: condition
    symbol: A_c
    unit: m2
    stated: no
  timber_mass:
    title: {en: Mass of the deck timber, ru: Масса палубного леса}
    key: timber.mass
    level: condition
    unit: t
    above: 0
    trusted: It only shows that there is cargo on deck.
  timber_on_deck:
    title: {en: Timber is on deck, ru: На палубе лесной груз}
    level: condition
    type: flag
    otherwise: given(timber_mass)
    trusted: It only shows that there is cargo on deck.
  says_no_obstacles:
    title: {en: The condition says that nothing hides the view, ru: В случае загрузки указано отсутствие препятствий}
    key: says_none
    level: condition
    type: flag
    stated: no
    using: {key: "'obstacles'"}

quantities:
  may_be_long_enough:
    title: {en: The ship may be 55 m long overall, ru: Наибольшая длина судна может достигать 55 м}
    working: hidden
    formula: (if given(length_overall) then length_overall else length / 0.7) >= 55 m
  must_see_ahead:
    title: {en: The regulation binds the ship, ru: Правило распространяется на судно}
    working: hidden
    formula: is_propelled and length_overall >= 55 m and not is_older_ship
    examples:
      - {given: {types: [dry-cargo], length_overall: 55}, value: yes, source: Not less than 55 m}
      - {given: {types: [dry-cargo], length_overall: 54.9}, value: no, source: Less than 55 m}
  is_older_ship:
    title: {en: The ship was constructed before 1 July 1998, ru: Судно построено до 1 июля 1998 года}
    negated: {en: Nothing shows a keel laid before 1 July 1998, ru: Закладка киля до 1 июля 1998 года не указана}
    clause: SOLAS V/22.2
    formula: first_given(keel_date, delivery_date, 1998-07-01) < 1998-07-01
    examples:
      - {given: {keel_date: 1998-06-30}, value: yes, source: SOLAS V/22.2}
      - {given: {keel_date: 1998-07-01}, value: no, source: SOLAS V/22.1}
      - {given: {contract_date: 1997-01-01}, value: no, source: The keel may have been laid later}
    unpinned: {1998-07-01: any later date serves for a ship that gives none}
  eye_height:
    title: {en: Height of the eye above the water, ru: Возвышение глаза над водой}
    symbol: h_e
    unit: m
    formula: eye_z - draught_at(eye_x)
    examples:
      - {sample: [trimmed, bridge], value: 17.65, source: 22 - 4.35}
  height_above_water:
    title: {en: Height of the edge above the water, ru: Возвышение кромки над водой}
    symbol: h_o
    takes: {x: m, z: m}
    unit: m
    formula: z - draught_at(x)
  hidden_by:
    title: {en: Sea that an edge hides ahead of the bow, ru: "Зона перед носом, закрытая кромкой"}
    clause: SOLAS V/22.1.1
    symbol: l_o
    takes: {x: m, z: m}
    unit: m
    formula: >-
      if height_above_water(x, z) >= eye_height then unlimited
      else eye_x + (x - eye_x) * eye_height / (eye_height - height_above_water(x, z)) - bow_x
    examples:
      - {sample: [trimmed, bridge], arguments: [80, 15], value: 115.65, source: 10 + 70 x 17.65 / 5.95 - 102}
  hidden_by_bow:
    title: {en: Sea that the bow hides, ru: "Зона, закрытая носовой оконечностью"}
    clause: SOLAS V/22.1.1
    symbol: l_b
    unit: m
    formula: hidden_by(bow_x, bow_z)
  obstacle.hidden:
    title: {en: Sea that an obstacle hides, ru: "Зона, закрытая препятствием"}
    symbol: l_o
    unit: m
    formula: if obstacle.x > eye_x then hidden_by(obstacle.x, obstacle.z) else 0
    examples:
      - {sample: [trimmed, bridge], given: {obstacle.x: 10, obstacle.z: 30}, value: 0, source: It is not ahead}
  hidden_by_cargo:
    title: {en: Sea that the deck cargo hides, ru: "Зона, закрытая палубным грузом"}
    clause: SOLAS V/22.1.1
    symbol: l_c
    unit: m
    formula: max(joined([0 m], [obstacle.hidden for obstacle in obstacles]))
    valid:
      - when: count(obstacles) > 0 or not has_deck_cargo or says_no_obstacles
        text:
          en: "there is cargo on deck: give its top forward edges as 'obstacles', or say 'obstacles: none'"
          ru: "на палубе есть груз: задайте его верхние носовые кромки в 'obstacles' или напишите 'obstacles: none'"
    examples:
      - {given: {deck_cargo_side: 58, says_no_obstacles: no}, value: undetermined, says: cargo on deck,
         source: Its height is not known}
      - {given: {timber_mass: 500, says_no_obstacles: no}, value: undetermined, source: Its height is not known}
      - {given: {deck_cargo_side: 58, says_no_obstacles: yes}, value: 0, source: It is abaft the bridge}
      - {sample: [trimmed, bridge], given: {deck_cargo_side: 58, says_no_obstacles: no, obstacles: [{x: 80, z: 15}]},
         value: 115.65, source: 10 + 70 x 17.65 / 5.95 - 102}
      - {given: {deck_cargo_side: 0}, value: 0, source: The deck is bare}
  has_deck_cargo:
    title: {en: There is cargo on deck, ru: На палубе есть груз}
    working: hidden
    formula: timber_on_deck or first_given(deck_cargo_side > 0, no)
  hidden_by_fittings:
    title: {en: Sea that fixed structures hide, ru: "Зона, закрытая постоянными конструкциями"}
    clause: SOLAS V/22.1.1
    symbol: l_s
    unit: m
    formula: max(joined([0 m], [hidden_by(fitting.x, fitting.z) for fitting in fittings]))
  blind_distance:
    title: {en: Blind distance ahead of the bow, ru: Протяжённость теневой зоны перед носом}
    clause: SOLAS V/22.1.1
    symbol: l
    unit: m
    formula: max(hidden_by_bow, hidden_by_cargo, hidden_by_fittings)
  greatest_blind_distance:
    title: {en: Greatest blind distance, ru: Наибольшая допустимая теневая зона}
    clause: SOLAS V/22.1.1
    symbol: l_max
    unit: m
    formula: min(2 * length_overall, 500 m)
    examples:
      - {given: {length_overall: 300}, value: 500, source: Whichever is less}

criteria:
  visibility:
    title: {en: View of the sea ahead, ru: Видимость поверхности моря по носу}
    clause: SOLAS V/22.1.1
    applies: at_sea and must_see_ahead
    reason:
      en: the condition is not one of a voyage, or the ship is under 55 m or was built before July 1998
      ru: случай загрузки не относится к рейсу, либо судно короче 55 м или построено до июля 1998 года
    require: blind_distance <= greatest_blind_distance
    examples:
      - {sample: [trimmed, bridge], actual: 76.79, required: "<= 210", outcome: pass,
         source: 10 + 92 x 17.65 / 9.62 - 102}
      - {sample: [trimmed, bridge], given: {obstacles: [{x: 80, z: 15}]}, actual: 115.65, outcome: pass,
         source: 10 + 70 x 17.65 / 5.95 - 102}
      - {sample: [trimmed, bridge], given: {fittings: [{x: 80, z: 15}]}, actual: 115.65, outcome: pass,
         source: 10 + 70 x 17.65 / 5.95 - 102}
      - {sample: [trimmed, bridge], given: {obstacles: [{x: 80, z: 20.95}]}, outcome: fail,
         source: The stack is level with the eye}
      - {sample: [trimmed, bridge], given: {obstacles: [{x: 80, z: 25}]}, outcome: fail, source: It is above the eye}
      - {sample: trimmed, given: {length_overall: 105}, outcome: undetermined, source: No eye is given}
      - {sample: trimmed, given: {length: 50, length_overall: 55}, outcome: undetermined, source: 55 m overall}
      - {sample: trimmed, given: {length: 50, length_overall: 54}, outcome: not-applicable, source: Under 55 m}
      - {sample: trimmed, given: {length: 38.5}, outcome: undetermined, source: It may be 55 m overall}
      - {sample: trimmed, given: {length: 38}, outcome: not-applicable, source: No ship has such overhangs}
      - {sample: [trimmed, bridge], given: {keel_date: 1990-01-01}, outcome: not-applicable, source: SOLAS V/22.2}

guards:
  older-ship-view:
    title: {en: An older ship keeps the view where practicable, ru: Видимость на судне более ранней постройки}
    clause: SOLAS V/22.2
    of: [draught]
    when: is_older_ship and at_sea and length_overall >= 55 m
    warn:
      - when: blind_distance > greatest_blind_distance
        text:
          en: >-
            the sea is hidden for {blind_distance} ahead; an older ship keeps within {greatest_blind_distance}
            if it can
          ru: теневая зона равна {blind_distance}; по возможности она не должна превышать {greatest_blind_distance}
    examples:
      - {given: {draught: 4, keel_date: 1990-01-01, length_overall: 55, blind_distance: 111}, outcome: pass,
         says: older ship, source: Over 2 x 55}
      - {given: {draught: 4, keel_date: 1990-01-01, length_overall: 55, blind_distance: 110}, outcome: pass,
         does_not_say: older ship, source: 2 x 55}

attestations:
  blind-sectors:
    title:
      en: No blind sector exceeds 10°, or 5° right ahead; together they are within 20°, with 5° clear between them
      ru: Каждый теневой сектор не более 10° (по носу 5°), в сумме не более 20°, между ними не менее 5°
    clause: SOLAS V/22.1.2
    applies: must_see_ahead
    examples:
      - {sample: [trimmed, bridge], outcome: open, source: SOLAS V/22.1.2}

samples:
  bridge:
    given: {length_overall: 105, eye_x: 10, eye_z: 22, bow_x: 102, bow_z: 11}
