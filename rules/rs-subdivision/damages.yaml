# Each loading condition, damaged as it is loaded.
lists:
  damage_request:
    title: {en: Damages and rooms, ru: Повреждения и помещения}
    level: condition
    entry: request
    trusted: It hands the damages to the calculation, and is never written.
    using:
      names: "[b.value for b in boxes]"
      groups: "[b.group for b in boxes]"
      applied: "[is_tried(b.value) for b in boxes]"
      staged: "[b.group in ['section-3', 'icebreaker'] for b in boxes]"
      may_keep_liquids: "[b.value == 'freeboard' for b in boxes]"
      box_face: "[kinds.face(b.value) for b in boxes]"
      box_length: "[b.length for b in boxes]"
      box_width: "[b.width for b in boxes]"
      box_depth: "[b.depth for b in boxes]"
      box_along_normal: "[b.is_ice or b.is_of_icebreaker or b.value == 'raking' for b in boxes]"
      box_aft: "[b.aft for b in boxes]"
      box_top: "[b.top for b in boxes]"
      box_compartments: "[b.compartments for b in boxes]"
      box_least_compartment: "[b.least_compartment for b in boxes]"
      box_step: "[b.step for b in boxes]"
      box_bulkhead_depth: "[b.bulkhead_depth for b in boxes]"
      box_between_decks: "[b.is_ice for b in boxes]"
      box_engine_room: "[b.engine_room for b in boxes]"
      engine_rooms: "[b.engine_rooms for b in boxes]"
      permeabilities: "[b.permeabilities for b in boxes]"
      holds: "[r.type == 'dry-cargo' for r in rooms]"
      laden_hold_permeability: laden_hold_permeability
      ignored_bulkheads: first_given(ignored_bulkheads, [])
      links: ducts
      waterline: summer_draught
      deck: bulkhead_deck
      # The guards of these two are held where they are read.
      arrangement: "if given(rooms) then [unassigned_share, opening_count] else []"
      shares: stage_shares
      stage_reach: stage_reach
      density: water_density
      tcg: tcg
      draught: draught
      trim: trim
  damages:
    title: {en: Damage cases, ru: Случаи повреждения}
    key: loaded_damages
    level: condition
    entry: damage
    entry_title: {en: rooms flooded, ru: затопленные помещения}
    worked: governing
    trusted: It is made from the rooms, and is never written.
    using:
      request: damage_request
      displacement: damaged_displacement
      lcg: lcg
      kg: kg
      free_surface_moment: damage_surface_moment
      tanks: tanks
      tank_moments: "[t.damage_surface_moment for t in tanks]"
  damage.rooms:
    title: {en: Rooms flooded, ru: Затопленные помещения}
    entry: flooded
    entry_title: {en: room, ru: помещение}
    trusted: It is made from the rooms, and is never written.
  damage.stages:
    title: {en: Stages of flooding, ru: Стадии затопления}
    entry: stage
    entry_title: {en: stage, ru: стадия}
    worked: governing
    trusted: It is made from the rooms, and is never written.

inputs:
  assumed_loading:
    title: {en: It is the assumed loading condition of section 4, ru: Это условный случай загрузки по разделу 4}
    negated: {en: It is not the assumed loading condition, ru: Это не условный случай загрузки}
    clause: "4.2"
    level: condition
    type: flag
    default: no
    evidence:
      text: {en: "give the 'load_line.type' that calls for it", ru: "задайте 'load_line.type', для которого он нужен"}
    bounds:
      - holds: not assumed_loading or draught * water_density >= (summer_draught - 3 cm) * 1.025 t/m3
        text:
          en: the ship draws {draught} in it, and the summer draught in sea water is {summer_draught}
          ru: осадка в нём {draught}, а осадка по летнюю марку в морской воде {summer_draught}
      - holds: not assumed_loading or abs(trim) <= 0.002 * length
        text:
          en: it must be on an even keel, and its trim is {trim}
          ru: он задаётся на ровный киль, а дифферент равен {trim}
    examples:
      - {value: no, source: A condition that does not say so is a service condition}
      - {sample: section-4, given: {draught: 6.97, trim: -0.25}, outcome: pass, source: on the bounds}
      - {sample: section-4, given: {draught: 6.96}, outcome: undetermined, source: 4.2.2}
      - {sample: section-4, given: {trim: -0.26}, outcome: undetermined, source: 4.2.2}
  is_trial_load:
    title: {en: The load is tried for a table of limits, ru: Загрузка задана для таблицы пределов}
    negated: {en: It is a loading condition of the ship file, ru: Это случай загрузки из файла судна}
    level: condition
    type: flag
    stated: no
    working: hidden
    otherwise: "no"
  lists_its_tanks:
    title: {en: The condition says what the tanks hold, ru: В случае загрузки задано заполнение цистерн}
    level: condition
    type: flag
    stated: no
    working: hidden
    otherwise: "yes"
  damage.kind: {title: {en: Damage, ru: Повреждение}, type: text, stated: no}
  damage.group: {title: {en: Requirements, ru: Требования}, type: text, stated: no, working: hidden}
  stage.is_final:
    title: {en: It is a final stage, ru: Стадия конечная}
    negated: {en: It is an intermediate stage, ru: Стадия промежуточная}
    type: flag
    stated: no
  stage.is_last:
    title: {en: No cross-flooding follows it, ru: После неё перетоки не действуют}
    negated: {en: Cross-flooding follows it, ru: После неё действуют перетоки}
    type: flag
    stated: no
  stage.fate:
    title: {en: Outcome, ru: Исход}
    type: choice
    choices: [floats, sinks, capsizes]
    labels:
      floats: {en: floats, ru: на плаву}
      sinks: {en: sinks, ru: тонет}
      capsizes: {en: capsizes, ru: опрокидывается}
    stated: no
  stage.levers:
    title: {en: Residual righting levers, ru: Плечи аварийной остойчивости}
    type: curve
    symbol: {en: GZ, ru: l}
    unit: m
    stated: no
  stage.rest: {title: {en: Heel at rest, ru: Угол крена в равновесии}, key: heel, symbol: θ_e, unit: deg, stated: no}
  stage.flooding_angle:
    title: {en: Angle of down-flooding, ru: Угол заливания}
    symbol: θ_f
    unit: deg
    none_allowed: yes
    stated: no
  stage.vanishing_angle:
    title: {en: Angle at which the curve ends, ru: Угол заката или конца диаграммы}
    symbol: θ_v
    unit: deg
    stated: no
  stage.upright_gm:
    title: {en: Metacentric height upright, ru: Метацентрическая высота без крена}
    symbol: {en: GM, ru: h}
    unit: m
    stated: no
  stage.opening_height:
    title: {en: Height of the lowest opening above the water, ru: Возвышение низшего отверстия над водой}
    key: clearance
    symbol: z_o
    unit: m
    none_allowed: yes
    stated: no
  stage.lowest_opening: {title: {en: Lowest opening, ru: Низшее отверстие}, type: text, stated: no}
  stage.deck_height:
    title: {en: Height of the deck edge above the water, ru: Возвышение кромки палубы над водой}
    symbol: z_d
    unit: m
    stated: no

quantities:
  is_service_condition:
    title: {en: It is a service condition, ru: Это эксплуатационный случай загрузки}
    negated: {en: It is not a service condition, ru: Это не эксплуатационный случай загрузки}
    clause: 3.1.1
    # The assumed loading is judged as one too, where it says enough.
    formula: not light_condition and (not assumed_loading or lists_its_tanks or not tanker)
    examples:
      - {sample: tanker, given: {light_condition: yes}, value: no, source: 3.1.1}
      - {sample: tanker, given: {assumed_loading: yes}, value: yes, source: a label exempts from nothing}
      - {sample: tanker, given: {assumed_loading: yes, lists_its_tanks: no}, value: no, source: 4.2.1}
  may_sail_in_ice:
    title: {en: It is a service condition within the draught in ice, ru: Это случай загрузки в пределах ледовой осадки}
    negated: {en: It is no condition for sailing in ice, ru: Это не случай загрузки для плавания во льдах}
    clause: 3.4.10.1
    formula: is_service_condition and (ice_draught >= summer_draught or draught <= ice_draught + 3 cm)
  is_tried:
    title: {en: This damage is tried in this condition, ru: Это повреждение проверяется в данном случае загрузки}
    takes: {kind: text}
    working: hidden
    cases:
      - {when: kind == 'freeboard', clause: 4.2.1, formula: assumed_loading}
      - {when: "kind in ['engine-room', 'ice-engine-room']", formula: is_service_condition and not is_trial_load}
      - when: kind in ['ice-forward', 'ice', 'ice-bottom-forward', 'ice-bottom']
        clause: 3.4.10.1
        formula: may_sail_in_ice
      - {when: otherwise, formula: is_service_condition}
    examples:
      - {sample: level, arguments: [freeboard], value: no, source: 4.2.1}
      - {sample: level, arguments: [side], value: yes, source: 3.1.1}
      - {sample: level, arguments: [engine-room], value: yes, source: 3.4.5.4.2}
      - {sample: level, given: {draught: 7.1}, arguments: [ice], value: yes, source: no lesser ice draught is given}
      - {sample: level, given: {ice_draught: 6, draught: 6.03}, arguments: [ice], value: yes, source: within a reading}
      - {sample: level, given: {ice_draught: 6, draught: 6.032}, arguments: [ice], value: no, source: 3.4.10.1}
  is_judged_by:
    title: {en: These requirements judge this condition, ru: Этот случай загрузки проверяется по этим требованиям}
    takes: {group: text}
    working: hidden
    formula: >-
      not is_trial_load and any(is_tried(b.value) for b in boxes where b.group == group)
      and not (group == 'section-4' and holds_are_protected)
  holds_are_protected:
    title: {en: Side damage reaches no hold, ru: Бортовое повреждение не достигает ни одного трюма}
    negated: {en: Side damage reaches a hold, ru: Бортовое повреждение достигает трюма}
    clause: 3.4.11.1, 5.1.1
    formula: floods_holds and not any(d.group == 'section-4' for d in damages)
    examples:
      - {sample: bulker-condition, given: {damage.group: section-3}, value: yes, source: 3.4.11.1}
      - {sample: bulker-condition, value: no, source: 3.4.11.1}
      - {sample: stage, value: no, source: it is no bulk carrier}
  damaged_displacement:
    title: {en: Displacement before damage, ru: Водоизмещение до повреждения}
    clause: 1.4.5
    symbol: Δ
    unit: t
    formula: displacement
    valid:
      - when: lists_its_tanks or is_trial_load or not tanker
        text:
          en: the condition does not say what the tanks hold, so nothing can run out of them; give its 'tanks'
          ru: в случае загрузки не задано заполнение танков, и вытекание груза не учесть; задайте его 'tanks'
    examples:
      - {sample: tanker, given: {displacement: 40000, lists_its_tanks: no}, value: undetermined, source: 1.4.5}
      - {sample: cargo, given: {displacement: 9000, lists_its_tanks: no}, value: 9000, source: 1.4.5}
  tank.is_pressed_full:
    title: {en: It is a cargo tank that is filled to its top, ru: Грузовой танк заполнен доверху}
    working: hidden
    formula: tank.kind == 'cargo' and tank.fill >= 100 % and not tank.at_greatest
    examples:
      - {given: {tank.kind: cargo, tank.fill: 100, tank.free_surface: by-rule}, value: yes, source: no room to shift}
      - {given: {tank.kind: cargo, tank.fill: 99, tank.free_surface: by-rule}, value: no, source: "Part IV, 1.4.7"}
      - {given: {tank.kind: cargo, tank.fill: 100, tank.free_surface: max}, value: no, source: it is asked for}
  tank.damage_surface_moment:
    title: {en: Free-surface moment of the tank, ru: Момент свободной поверхности цистерны}
    clause: 1.4.4
    symbol: M_fs
    unit: t m
    working: hidden
    formula: if tank.is_pressed_full then 0 else tank.free_surface_moment
    examples:
      - {given: {tank.is_pressed_full: yes, tank.free_surface_moment: 200}, value: 0, source: no room to shift}
      - {given: {tank.is_pressed_full: no, tank.free_surface_moment: 200}, value: 200.0, source: 1.4.4}
  damage_surface_moment:
    title: {en: Free-surface moment before damage, ru: Момент свободных поверхностей до повреждения}
    clause: 1.4.4
    symbol: M
    unit: t m
    formula: >-
      max(free_surface_correction * displacement - sum(t.free_surface_moment for t in tanks where t.is_pressed_full), 0)
    assumption:
      en: >-
        The free surfaces of intact tanks raise the centre of gravity virtually, by their moments of inertia. A tank
        that is flooded loses its liquid and its free surface.
      ru: >-
        Свободные поверхности неповреждённых цистерн учтены условным повышением центра тяжести по моментам инерции.
        Затопленная цистерна теряет жидкость и её свободную поверхность.
    examples:
      - {given: {free_surface_correction: 0.5, displacement: 1000, tank.is_pressed_full: yes,
                 tank.free_surface_moment: 200}, value: 300.0, source: 500 - 200}
  stage_shares:
    title: {en: Intermediate stages of flooding, ru: Промежуточные стадии затопления}
    clause: 3.3.3
    symbol: k
    working: value
    formula: "[n / 6 for n in steps(1, 5, 1)]"
    assumption:
      en: >-
        Five intermediate stages are taken, in which liquid runs out and the sea comes in by equal steps, and five more
        while cross-flooding acts. A ship that rests within 1° of upright is heeled both ways.
      ru: >-
        Приняты пять промежуточных стадий, в которых жидкость вытекает, а забортная вода поступает равными долями, и
        ещё пять при действии перетоков. Судно с креном до 1° наклоняется на оба борта.
    examples:
      - {value: [0.16666666666666666, 0.3333333333333333, 0.5, 0.6666666666666666, 0.8333333333333334],
         source: "MSC.1/Circ.1461, part 1, 9.3"}
  stage_reach:
    title: {en: Span to which an intermediate curve is followed, ru: Протяжённость расчёта промежуточных диаграмм}
    symbol: θ_s
    unit: deg
    working: hidden
    formula: if gas_carrier then rated_span + 30 deg else rated_span
    examples:
      - {sample: tanker, value: 20.0, source: 3.3.3}
      - {given: {types: [gas-carrier]}, value: 50.0, source: "3.4.6.4: 20° from 30°"}

samples:
  level:
    sample: cargo
    given: {draught: 7, trim: 0, water_density: 1.025}
