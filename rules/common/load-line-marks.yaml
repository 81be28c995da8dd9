# The seasonal and fresh-water load lines, as moulded draughts. They follow from the summer draught that is assigned.
include: [particulars, load-line-type]

inputs:
  season:
    title: {en: Zone or season of the voyage, ru: Зона или сезон плавания}
    clause: LL Art. 12
    level: condition
    type: choice
    choices: [summer, tropical, winter, winter-north-atlantic]
    labels:
      summer: {en: summer, ru: лето}
      tropical: {en: tropical, ru: тропики}
      winter: {en: winter, ru: зима}
      winter-north-atlantic: {en: winter in the North Atlantic, ru: зима в Северной Атлантике}
    default: summer
    trusted: Nothing else in the file says where and when the ship sails.
    examples:
      - {value: summer, source: A condition that names no season earns no deeper mark}
  all_seasons:
    title: {en: One load line serves for all seasons, ru: Назначена всесезонная грузовая марка}
    negated: {en: The ship has seasonal load lines, ru: Судну назначены сезонные грузовые марки}
    key: load_line.all_seasons
    clause: LL 6(6)
    type: flag
    default: no
    trusted: It takes the tropical mark away, and the Convention's own pack keeps a winter mark where one is due.
    examples:
      - {value: no, source: "Regulation 6(2): the seasonal lines are the rule"}
  form.summer_displacement:
    title: {en: Displacement by the hull at the summer draught, ru: Водоизмещение по корпусу при летней осадке}
    key: upright_displacement
    symbol: Δ_h
    unit: t
    stated: no
    using: &summer {draught: summer_draught, trim: 0 m}
  form.summer_waterplane:
    title: {en: Waterplane area at the summer draught, ru: Площадь ватерлинии при летней осадке}
    key: upright_waterplane_area
    symbol: A_ws
    unit: m2
    stated: no
    using: *summer
  summer_displacement:
    title: {en: Displacement in salt water at the summer load line, ru: Водоизмещение в солёной воде по летнюю марку}
    key: load_line.displacement
    clause: LL 40(7)
    symbol: Δ_s
    unit: t
    above: 0
    otherwise: form.summer_displacement * salt_water / water_density
    asked: yes
    # A booklet's displacement has the shell and the appendages, which a moulded hull lacks.
    witness: {tolerance: 2 % * summer_displacement, title: &hull {en: the hull, ru: корпус}}
    bounds:
      holds: summer_displacement <= 1.1 * salt_water * length * breadth * summer_draught
      text:
        en: it is more than a box of the ship's size displaces
        ru: это больше водоизмещения понтона тех же размерений
    examples:
      - {given: {form.summer_displacement: 1000, water_density: 1}, value: 1025, source: 1000 x 1.025 / 1}
      - {sample: marked-box, given: {summer_displacement: 5637}, outcome: pass, source: 1.1 x 5125}
      - {sample: marked-box, given: {summer_displacement: 5638}, outcome: undetermined, source: 1.1 x 5125}
      - {given: {summer_displacement: 1000, form.summer_displacement: 1020, water_density: 1.025}, outcome: pass,
         source: 2 % apart}
      - {given: {summer_displacement: 1000, form.summer_displacement: 1021, water_density: 1.025},
         outcome: undetermined, source: 2.1 % apart}
  tonnes_per_cm:
    title: {en: Tonnes per centimetre at the summer load line, ru: Число тонн на 1 см осадки по летнюю марку}
    key: load_line.tpc
    clause: LL 40(7)
    symbol: {en: TPC, ru: q}
    unit: t/cm
    above: 0
    otherwise: salt_water * form.summer_waterplane
    asked: yes
    witness: {tolerance: 3 % * tonnes_per_cm, title: *hull}
    bounds:
      # Too small a figure gives too great an allowance. A hull is no narrower at its waterline than it is on average.
      - holds: summer_displacement <= 1.05 * tonnes_per_cm * summer_draught
        text:
          en: it is too small for a displacement of {summer_displacement} at a draught of {summer_draught}
          ru: это слишком мало для водоизмещения {summer_displacement} при осадке {summer_draught}
      - holds: tonnes_per_cm <= 1.2 * salt_water * length * breadth
        text: {en: it is more than a box of the ship's size has, ru: "это больше, чем у понтона тех же размерений"}
    examples:
      - {given: {form.summer_waterplane: 1000}, value: 10.25, source: 1000 x 1.025 / 100}
      - {sample: marked-box, given: {summer_displacement: 4200, tonnes_per_cm: 8}, outcome: pass, source: 1.05 x 4000}
      - {sample: marked-box, given: {summer_displacement: 4201, tonnes_per_cm: 8}, outcome: undetermined,
         source: 1.05 x 4000}
      - {sample: marked-box, given: {tonnes_per_cm: 12.3}, outcome: pass, source: 1.2 x 10.25}
      - {sample: marked-box, given: {tonnes_per_cm: 12.4}, outcome: undetermined, source: 1.2 x 10.25}
      - {given: {tonnes_per_cm: 10, form.summer_waterplane: 1004}, outcome: pass, source: 10.29 is 2.9 % more}
      - {given: {tonnes_per_cm: 10, form.summer_waterplane: 1006}, outcome: undetermined, source: 10.31 is 3.1 % more}

quantities:
  salt_water:
    title: {en: Density of salt water, ru: Плотность солёной воды}
    clause: LL Art. 12(2)
    symbol: ρ_s
    unit: t/m3
    formula: 1.025 t/m3
  tropical_mark:
    title: {en: Tropical load line, ru: Тропическая грузовая марка}
    clause: LL 40(3)
    symbol: d_T
    unit: m
    formula: if all_seasons then summer_draught else summer_draught + summer_draught / 48
    examples:
      - {sample: marked-box, given: {summer_draught: 5.6}, value: 5.7167, source: 5.6 + 5.6 / 48}
      - {sample: marked-box, given: {all_seasons: yes}, value: 5, source: Regulation 6(6)}
  winter_mark:
    title: {en: Winter load line, ru: Зимняя грузовая марка}
    clause: LL 40(5)
    symbol: d_W
    unit: m
    formula: if all_seasons then summer_draught else summer_draught - summer_draught / 48
    examples:
      - {given: {summer_draught: 5.6}, value: 5.4833, source: 5.6 - 5.6 / 48}
  atlantic_addition:
    title: {en: Addition for winter in the North Atlantic, ru: Надбавка для зимы в Северной Атлантике}
    clause: LL 40(6)
    symbol: δF_WNA
    unit: mm
    formula: if length <= 100 m then 50 mm else 0
    examples:
      - {given: {length: 100}, value: 50, source: Not more than 100 m}
      - {given: {length: 100.1}, value: 0, source: Over 100 m}
  atlantic_mark:
    title: {en: Winter North Atlantic load line, ru: Зимняя грузовая марка для Северной Атлантики}
    clause: LL 40(6)
    symbol: d_WNA
    unit: m
    formula: if all_seasons then summer_draught else winter_mark - atlantic_addition
    examples:
      - {given: {summer_draught: 5.6, length: 84.6}, value: 5.4333, source: 5.6 - 5.6 / 48 - 0.05}
  season_mark:
    title: {en: Load line of the zone and season, ru: Грузовая марка для зоны и сезона}
    clause: LL Art. 12(1)
    symbol: d_m
    unit: m
    cases:
      - {when: season == 'summer', formula: summer_draught}
      - {when: season == 'tropical', formula: tropical_mark}
      - {when: season == 'winter', formula: winter_mark}
      - {when: season == 'winter-north-atlantic', formula: atlantic_mark}
    examples:
      - {sample: marked-box, value: 5, source: The summer draught}
      - {sample: marked-box, given: {season: winter-north-atlantic}, value: 4.8458, source: 5 - 5 / 48 - 0.05}
  fresh_allowance:
    title: {en: Allowance for fresh water, ru: Поправка на пресную воду}
    symbol: δd_F
    unit: mm
    cases:
      - when: given(summer_displacement) and given(tonnes_per_cm)
        clause: LL 40(7)
        formula: summer_displacement / (40 * tonnes_per_cm)
      - {when: otherwise, clause: LL 40(8), formula: summer_draught / 48}
    examples:
      - {given: {summer_displacement: 14121, tonnes_per_cm: 19.906}, value: 177, source: "Sofia's documents: 177 mm"}
      - {given: {summer_displacement: 4980, tonnes_per_cm: 10.1}, value: 123.27, source: 4980 / 40.4}
      - {given: {summer_draught: 4.8}, value: 100, source: 4800 / 48}
  freshness:
    title: {en: Share of the fresh water allowance that applies, ru: Доля поправки на пресную воду}
    clause: LL Art. 12(2)
    symbol: k_ρ
    formula: clamp((salt_water - water_density) / (salt_water - 1 t/m3), 0, 1)
    assumption:
      en: >-
        In water denser than 1.025 t/m³ the load line is not moved, and in water lighter than 1.000 t/m³ the allowance
        is that for fresh water.
      ru: В воде плотнее 1,025 т/м³ марка не смещается, а в воде легче 1,000 т/м³ поправка та же, что в пресной.
    examples:
      - {given: {water_density: 1.015}, value: 0.4, source: 0.010 / 0.025}
      - {given: {water_density: 0.99}, value: 1, source: The whole allowance}
      - {given: {water_density: 1.03}, value: 0, source: No allowance}
  in_fresher_water:
    title: {en: The water is fresher than the sea, ru: Плотность воды меньше морской}
    negated: {en: The ship is in salt water, ru: Судно в солёной воде}
    formula: water_density < salt_water
    examples:
      - {given: {water_density: 1.025}, value: no, source: Article 12(2)}
      - {given: {water_density: 1.024}, value: yes, source: Article 12(2)}
  permitted_draught:
    title: {en: Deepest draught for the season and the water, ru: Наибольшая осадка для сезона и плотности воды}
    clause: LL Art. 12
    symbol: d_max
    unit: m
    formula: if in_fresher_water then season_mark + freshness * fresh_allowance else season_mark
    examples:
      - given: {summer_draught: 5.6, water_density: 1.015, fresh_allowance: 123.27}
        value: 5.6493
        source: 5.6 + 0.4 x 0.12327

samples:
  marked-box:
    given: {length: 100, breadth: 10, depth: 8, summer_draught: 5, water_density: 1.025,
            freeboard_type: B}
