# The timber load lines, as moulded draughts.
include: [load-line-marks]

inputs:
  assigned_timber_draught:
    title: {en: Assigned summer timber draught, ru: Назначенная осадка по летнюю лесную марку}
    key: load_line.timber_draught
    unit: m
    above: 0
    working: hidden
    trusted: It is read as 'timber_draught', which is guarded.
  timber_draught:
    title: {en: Summer timber load-line draught, ru: Осадка по летнюю лесную грузовую марку}
    symbol: d_ts
    unit: m
    above: 0
    otherwise: assigned_timber_draught
    asked: yes
    witness: {tolerance: 1 mm, title: {en: "'load_line.timber_draught'", ru: "'load_line.timber_draught'"}}
    bounds:
      - timber_draught < depth
      - holds: timber_draught <= 1.15 * summer_draught
        text:
          en: a timber load line lies only a little above the summer one
          ru: лесная марка лежит лишь немного выше летней
    examples:
      - {given: {summer_draught: 6, depth: 8, timber_draught: 6.9}, outcome: pass, source: 15 % deeper}
      - {given: {summer_draught: 6, depth: 8, timber_draught: 7}, outcome: undetermined, source: deeper still}
      - {given: {timber_draught: 6.2, assigned_timber_draught: 6.202}, outcome: undetermined, source: two figures}
  form.timber_displacement:
    title: {en: Displacement by the hull at the timber draught, ru: Водоизмещение по корпусу при лесной осадке}
    key: upright_displacement
    symbol: Δ_t
    unit: t
    stated: no
    using: &timber {draught: timber_draught, trim: 0 m}
  form.timber_waterplane:
    title: {en: Waterplane area at the timber draught, ru: Площадь ватерлинии при лесной осадке}
    key: upright_waterplane_area
    symbol: A_wt
    unit: m2
    stated: no
    using: *timber

quantities:
  timber_tropical_mark:
    title: {en: Tropical timber load line, ru: Тропическая лесная грузовая марка}
    clause: LL 45(4)
    symbol: d_LT
    unit: m
    formula: timber_draught + timber_draught / 48
    examples:
      - {given: {timber_draught: 5.85}, value: 5.9719, source: 5.85 + 5.85 / 48}
  has_reduced_freeboard:
    title: {en: The ship is of type B with reduced freeboard, ru: Судно типа «В» с уменьшенным надводным бортом}
    negated: {en: The freeboard is not a reduced one of type B, ru: Уменьшенный надводный борт типа «В» не назначен}
    formula: freeboard_type in ['B-60', 'B-100']
  timber_winter_mark:
    title: {en: Winter timber load line, ru: Зимняя лесная грузовая марка}
    symbol: d_LW
    unit: m
    cases:
      - when: first_given(has_reduced_freeboard, no)
        clause: LL 45(7)
        formula: max(timber_draught - timber_draught / 36, winter_mark)
      - when: otherwise
        clause: LL 45(2)
        formula: timber_draught - timber_draught / 36
    examples:
      - {given: {timber_draught: 5.85}, value: 5.6875, source: 5.85 - 5.85 / 36}
      - {given: {timber_draught: 7.2, winter_mark: 7.1, freeboard_type: B}, value: 7, source: 7.2 - 0.2}
      - {given: {timber_draught: 7.2, winter_mark: 7.1, freeboard_type: B-60}, value: 7.1, source: Not below W}
      - {given: {timber_draught: 7.2, winter_mark: 6.9, freeboard_type: B-100}, value: 7.000, source: 7.2 - 0.2}
  timber_season_mark:
    title: {en: Timber load line of the zone and season, ru: Лесная грузовая марка для зоны и сезона}
    clause: LL Art. 12(1)
    symbol: d_Lm
    unit: m
    cases:
      - {when: season == 'summer', formula: timber_draught}
      - {when: season == 'tropical', formula: timber_tropical_mark}
      - {when: season == 'winter', formula: timber_winter_mark}
      - when: season == 'winter-north-atlantic'
        clause: LL 45(3)
        formula: atlantic_mark
    examples:
      - {sample: marked-box, given: {timber_draught: 5.4, season: tropical}, value: 5.5125, source: 5.4 + 5.4 / 48}
      - {sample: marked-box, given: {timber_draught: 5.4, season: winter}, value: 5.25, source: 5.4 - 5.4 / 36}
      - {sample: marked-box, given: {timber_draught: 5.4, season: winter-north-atlantic}, value: 4.8458,
         source: "The ordinary mark: 5 - 5 / 48 - 0.05"}
  timber_fresh_allowance:
    title: {en: Allowance for fresh water at the timber load line, ru: Поправка на пресную воду для лесной марки}
    clause: LL 45(5)
    symbol: δd_LF
    unit: mm
    cases:
      - when: given(form.timber_displacement) and given(form.timber_waterplane)
        formula: form.timber_displacement / (40 * water_density * form.timber_waterplane)
      - when: otherwise
        formula: >-
          if given(summer_displacement) and given(tonnes_per_cm)
          then fresh_allowance + (timber_draught - summer_draught) / 40 else timber_draught / 48
        assumption:
          en: Where the hull is not given, the ship is taken as wall-sided between the summer and the timber load lines.
          ru: Если корпус не задан, борта между летней и лесной марками приняты вертикальными.
    examples:
      - {given: {form.timber_displacement: 5125, form.timber_waterplane: 1000, water_density: 1.025}, value: 125,
         source: 5125 / (4 x 10.25)}
      - given: {summer_displacement: 4980, tonnes_per_cm: 10.1, summer_draught: 5.6, timber_draught: 5.85}
        value: 129.52
        source: (4980 + 25 x 10.1) / 40.4
      - {given: {timber_draught: 4.8}, value: 100, source: 4800 / 48}
  permitted_timber_draught:
    title: {en: Deepest draught with timber on deck, ru: Наибольшая осадка с палубным лесным грузом}
    clause: LL Art. 12
    symbol: d_Lmax
    unit: m
    formula: if in_fresher_water then timber_season_mark + freshness * timber_fresh_allowance else timber_season_mark
    examples:
      - {given: {timber_draught: 4.8, water_density: 1}, value: 4.9, source: 4.8 + 4.8 / 48}
