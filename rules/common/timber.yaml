# Timber on deck. RS Part IV 3.3 and the IS Code, Part A 3.3 and Part B 6.2, agree in every figure here.
include: [waterline, icing, wind-and-rolling, placing]
section: timber

sections:
  timber:
    title: {en: Timber on deck, ru: Палубный лесной груз}
    clause: ""
    applies: carries_timber
    reason: {en: the ship carries no timber on deck, ru: судно не перевозит лес на палубе}

replace:
  inputs:
    # The keys that the weights answer to belong to the two inputs below, so that the stow can be added to them.
    cargo_windage_area:
      key: deck_cargo_windage_area
      working: hidden
      otherwise: weights_windage_area + timber_windage_area
    cargo_windage_moment:
      key: deck_cargo_windage_moment
      working: hidden
      otherwise: weights_windage_moment + timber_windage_area * (timber_top + depth) / 2
      examples:
        - sample: timber-stow-60-by-5
          given: {weights_windage_area: 10, weights_windage_moment: 90}
          value: 3240
          source: 300 m2 at 10.5 m, and 90 m3

inputs:
  timber_on_deck:
    title: {en: Timber is carried on deck, ru: На палубе перевозится лесной груз}
    negated: {en: No timber is carried on deck, ru: Лесного груза на палубе нет}
    level: condition
    type: flag
    otherwise: given(timber_mass) or ('timber' in types and not ballast and not light_condition)
    bounds:
      - holds: timber_on_deck or not given(timber_mass)
        text:
          en: the condition gives 'timber.mass'
          ru: в случае загрузки задано 'timber.mass'
    examples:
      - {given: {timber_mass: 500, timber_on_deck: yes}, outcome: pass, source: they agree}
      - {given: {timber_mass: 500, timber_on_deck: no}, outcome: undetermined, source: they do not}
  timber_mass:
    title: {en: "Mass of the deck timber, which the weights include", ru: "Масса палубного леса, учтённая в нагрузке"}
    key: timber.mass
    level: condition
    symbol: P_t
    unit: t
    above: 0
    bounds:
      - timber_mass < displacement
    likely:
      - holds: timber_mass >= 0.1 t/m3 * timber_side_area * timber_breadth
        text:
          en: no wood stows so lightly in that volume
          ru: лес не бывает таким лёгким в этом объёме
      - holds: timber_mass <= 2 t/m3 * timber_side_area * timber_breadth
        text:
          en: so much wood does not fit in the stow; measure 'timber.top' from the baseline
          ru: столько леса в караване не поместится; отсчитывайте 'timber.top' от основной плоскости
    examples:
      - {given: {timber_side_area: 10, timber_breadth: 10, timber_mass: 200}, outcome: pass, source: 2 t a cubic metre}
      - {given: {timber_side_area: 10, timber_breadth: 10, timber_mass: 201}, outcome: undetermined, source: denser}
      - {given: {timber_side_area: 300, timber_breadth: 10, timber_mass: 300}, outcome: pass, source: 10 m3 a tonne}
      - given: {timber_side_area: 300, timber_breadth: 10, timber_mass: 299}
        outcome: undetermined
        source: lighter still
  timber_lcg:
    title: {en: Longitudinal centre of the deck timber, ru: Абсцисса центра тяжести палубного леса}
    key: timber.lcg
    level: condition
    unit: m
    position: x
    descriptive: yes
    bounds:
      - holds: lies_along_her(timber_lcg - first_given(timber_length, 0) / 2)
        text:
          en: the stow ends outside the ship; measure from the aft perpendicular
          ru: караван выходит за пределы судна; отсчитывайте от кормового перпендикуляра
    examples:
      - given: {length: 80, timber_length: 60, timber_lcg: 22}
        outcome: pass
        source: it ends 8 m abaft the perpendicular
      - {given: {length: 80, timber_length: 60, timber_lcg: 21.9}, outcome: undetermined, source: further aft}
  timber_vcg:
    title: {en: Height of the centre of the deck timber above the baseline, ru: Аппликата центра тяжести палубного леса}
    key: timber.vcg
    level: condition
    unit: m
    descriptive: yes
    above: 0
    bounds:
      - holds: lies_on_deck(timber_vcg)
        text:
          en: it is below the deck; measure it from the baseline
          ru: это ниже палубы; отсчитывайте от основной плоскости
      - timber_vcg <= timber_top
    examples:
      - {given: {depth: 8, timber_vcg: 9}, outcome: pass, source: above the deck}
      - {given: {depth: 8, timber_vcg: 1}, outcome: undetermined, source: measured from the deck}
  timber_length:
    title: {en: Length of the timber stow, ru: Длина каравана}
    symbol: l_t
    key: timber.length
    level: condition
    unit: m
    above: 0
    bounds:
      - lies_along_her(timber_length)
    evidence: &no-mass
      when: not timber_on_deck
      judged_by: [soaked]
      text:
        en: give 'timber.mass'
        ru: задайте 'timber.mass'
    examples:
      - {given: {types: [dry-cargo], timber_length: 50}, outcome: undetermined, source: the stow has no mass}
  timber_breadth:
    title: {en: Breadth of the timber stow, ru: Ширина каравана}
    symbol: b_t
    key: timber.breadth
    level: condition
    unit: m
    above: 0
    bounds:
      - timber_breadth <= 1.2 * breadth
    examples:
      - {given: {breadth: 10, timber_breadth: 12}, outcome: pass, source: a fifth wider than the ship}
      - {given: {breadth: 10, timber_breadth: 12.1}, outcome: undetermined, source: wider still}
  timber_top:
    title: {en: Height of the top of the timber stow above the baseline, ru: Аппликата верха каравана}
    symbol: z_t
    key: timber.top
    level: condition
    unit: m
    above: 0
    bounds:
      - holds: timber_top > depth
        text:
          en: it is not above the deck; measure it from the baseline
          ru: это не выше палубы; отсчитывайте от основной плоскости
    evidence: *no-mass
    examples:
      - {given: {types: [dry-cargo], depth: 8, timber_mass: 500, timber_top: 11}, outcome: pass, source: above the deck}
      - given: {types: [dry-cargo], depth: 8, timber_mass: 500, timber_top: 8}
        outcome: undetermined
        source: at the deck
      - {given: {types: [dry-cargo], depth: 8, timber_top: 11}, outcome: undetermined, source: the stow has no mass}
  timber_soaking:
    title:
      en: Water absorbed by the deck timber, as a share of its mass
      ru: Намокание палубного леса в долях его массы
    symbol: k_w
    key: timber.soaking
    level: condition
    unit: "%"
    min: 0
    default: 10
    likely:
      - holds: timber_soaking >= 1 %
        text:
          en: it is read in per cent, and the rule takes 10
          ru: значение читается в процентах, а правило принимает 10
    examples:
      - {value: 10, source: where there are no data on the wood}
      - {given: {timber_soaking: 1}, outcome: pass, source: one per cent}
      - {given: {timber_soaking: 0.1}, outcome: undetermined, source: a share for a percentage}
      - {given: {timber_soaking: 0.99}, outcome: undetermined, source: under one per cent}
  timber_soaked:
    title:
      en: The figures already include the water absorbed by the timber
      ru: Намокание леса уже учтено в данных случая загрузки
    key: timber.water_included
    level: condition
    type: flag
    default: no
    trusted: The weights do not say what they include.
    examples:
      - {value: no, source: the water is added unless the condition says that it has it}
  timber_stowed_by_rules:
    title: {en: The timber stow meets the load line rules, ru: Укладка леса отвечает Правилам о грузовой марке}
    level: either
    type: flag
    default: yes
    trusted: A person attests the stow, and its breadth is held against the ship.
  bow_flare_length:
    title:
      en: Distance from the stem to the widest point, 0.5 m below the deck
      ru: Расстояние от форштевня до наибольшей ширины на 0,5 м ниже палубы
    symbol: l_bow
    unit: m
    above: 0
    bounds:
      - bow_flare_length <= length
    likely:
      - holds: bow_flare_length >= length / 50
        text:
          en: a bow is seldom so short
          ru: носовое заострение редко бывает таким коротким
    examples:
      - {given: {length: 100, bow_flare_length: 2}, outcome: pass, source: a fiftieth of her length}
      - {given: {length: 100, bow_flare_length: 1.9}, outcome: undetermined, source: shorter}
  weights_windage_area:
    title: {en: Windage area given with the weights, ru: "Площадь парусности, заданная в статьях нагрузки"}
    key: cargo_windage_area
    level: condition
    symbol: A_w
    unit: m2
    stated: no
  weights_windage_moment:
    title: {en: Moment of the windage given with the weights, ru: Статический момент парусности статей нагрузки}
    key: cargo_windage_moment
    level: condition
    symbol: M_w
    unit: m3
    stated: no
  timber_in_windage:
    title: {en: The windage area already includes the timber stow, ru: Караван уже учтён в парусности}
    key: timber.windage_included
    level: condition
    type: flag
    otherwise: >-
      weights_windage_area > 0 and (not given(timber_side_area) or weights_windage_area >= timber_side_area / 2)
    assumption:
      en: Weights whose windage is at least half the side of the stow are taken to include it.
      ru: Если парусность статей нагрузки не меньше половины боковой поверхности каравана, он считается учтённым в ней.
    trusted: The guard 'timber-windage' holds the windage against the stow.
    examples:
      - {given: {weights_windage_area: 0}, value: no, source: no weight has any windage}

quantities:
  carries_timber:
    title: {en: The ship carries timber on deck, ru: Судно перевозит лес на палубе}
    negated: {en: The ship carries no timber on deck, ru: Судно не перевозит лес на палубе}
    formula: "'timber' in types or any(given(c.timber_mass) or c.timber_on_deck for c in conditions)"
  timber_spans_deck:
    title: {en: The stow reaches the ship's sides, ru: Караван доходит до бортов}
    # The load line rules allow a gap of 4 % of the breadth at each side.
    formula: not given(timber_breadth) or timber_breadth >= (1 - 2 * 4 %) * breadth
    examples:
      - {given: {timber_breadth: 9.2, breadth: 10}, value: yes, source: gaps of 0.4 m}
      - {given: {timber_breadth: 9.19, breadth: 10}, value: no, source: gaps of over 0.4 m}
  timber_is_a_token:
    title: {en: There is too little timber to fill the deck, ru: Леса слишком мало для заполнения палубы}
    # The stow must run between the superstructures, which the file does not give. These shares are well under that.
    formula: >-
      (given(timber_length / length) and timber_length < length / 5)
      or (given(timber_mass / displacement) and timber_mass < displacement / 100)
    examples:
      - given: {timber_length: 20, length: 100, timber_mass: 50, displacement: 5000}
        value: no
        source: on the margins
      - {given: {timber_length: 19.9, length: 100}, value: yes, source: under a fifth of her length}
      - {given: {timber_mass: 49, displacement: 5000}, value: yes, source: under a hundredth of her weight}
  timber_rules:
    title: {en: The criteria for timber carriers apply, ru: Действуют критерии для лесовозов}
    negated: {en: The criteria for timber carriers do not apply, ru: Критерии для лесовозов не действуют}
    formula: timber_on_deck and timber_stowed_by_rules and timber_spans_deck and not timber_is_a_token
  timber_eases:
    title:
      en: The criteria for timber carriers replace the general criteria
      ru: Критерии для лесовозов заменяют общие критерии
    negated:
      en: The general criteria are not replaced by those for timber carriers
      ru: Общие критерии не заменяются критериями для лесовозов
    # The relief is for cargo ships. A ferry or a trawler with timber on deck still meets the criteria of her own kind.
    formula: >-
      timber_rules and first_given(passengers, 0) <= 12
      and all(t in ['timber', 'dry-cargo', 'bulk-carrier', 'container', 'ro-ro', 'pontoon'] for t in types)
    examples:
      - {given: {types: [dry-cargo], timber_rules: yes}, value: yes, source: a cargo ship}
      - {given: {types: [timber], timber_rules: yes, passengers: 12}, value: yes, source: still a cargo ship}
      - {given: {types: [timber], timber_rules: yes, passengers: 13}, value: no, source: a passenger ship}
      - {given: {types: [timber, fishing], timber_rules: yes}, value: no, source: no cargo ship}
  timber_least_lever:
    title: {en: Required maximum righting lever with timber, ru: Требуемое максимальное плечо с лесным грузом}
    symbol: {en: GZ_req, ru: l_треб}
    unit: m
    formula: 0.25 m
  timber_lever_is_met:
    title:
      en: The maximum righting lever required with timber is reached
      ru: Максимальное плечо, требуемое с лесным грузом, обеспечено
    formula: greatest_lever >= timber_least_lever
    examples:
      - {given: {greatest_lever: 0.25}, value: yes, source: not less than 0.25 m}
      - {given: {greatest_lever: 0.24}, value: no, source: not less than 0.25 m}
  timber_side_area:
    title: {en: Side of the stow above the deck, ru: Боковая поверхность каравана над палубой}
    symbol: A_t
    unit: m2
    formula: timber_length * (timber_top - depth)
  timber_windage_area:
    title: {en: Windage that the stow adds, ru: "Парусность, добавляемая караваном"}
    symbol: A_t
    unit: m2
    formula: if timber_on_deck and not timber_in_windage then timber_side_area else 0
    examples:
      - {sample: timber-stow-60-by-5, given: {weights_windage_area: 0}, value: 300, source: 60 m by 5 m}
      - sample: timber-stow-60-by-5
        given: {weights_windage_area: 149}
        value: 300
        source: so small a weight is not the stow
      - sample: timber-stow-60-by-5
        given: {weights_windage_area: 150}
        value: 0
        source: a weight has the stow's windage
      - {sample: timber-stow-60-by-5, given: {timber_in_windage: yes}, value: 0, source: the ship's table has it}
  timber_water:
    title: {en: Mass of water absorbed by the timber, ru: "Масса воды, впитанной лесом"}
    symbol: P_w
    unit: t
    formula: if timber_soaked then 0 else timber_soaking * timber_mass
  timber_ice_load:
    title: {en: Icing allowance for the top of the timber, ru: Норма льда на верхней поверхности леса}
    symbol: w
    unit: kg/m2
    empirical: {length: m, freeboard: mm, bow_flare_length: m}
    formula: 30 * 2.3 * (15.2 * length - 351.8) / freeboard * 1.2 * bow_flare_length / (0.16 * length)
    valid:
      - when: length > 23.2 m
        text: {en: the formula gives no load for so short a ship, ru: для столь короткого судна формула неприменима}
    examples:
      - given: {length: 110, freeboard: 2, bow_flare_length: 22}
        value: 68.32
        source: 30 * 2.3 * 1320.2 / 2000 * 1.2 * 22 / 17.6
      - given: {length: 23.2, freeboard: 1, bow_flare_length: 5}
        value: undetermined
        source: 15.2 L - 351.8 is nil at 23.14 m
      - {given: {length: 24, freeboard: 1, bow_flare_length: 3.84}, value: 1.0764, source: 30 * 2.3 * 13 / 1000 * 1.2}
  timber_ice:
    title: {en: Mass of ice on the whole top of the timber, ru: Масса льда на всей верхней поверхности каравана}
    symbol: P_ice
    unit: t
    formula: timber_ice_load * timber_length * timber_breadth
  timber_side_ice:
    title:
      en: Mass of ice on one side of the top of the timber
      ru: Масса льда на одной стороне верхней поверхности каравана
    unit: t
    formula: timber_ice / 2
    examples: [{given: {timber_ice: 60}, value: 30, source: half of the top}]
  timber_side_ice_tcg:
    title:
      en: Transverse centre of the ice on the low side of the timber
      ru: Ордината центра льда на караване со стороны крена
    unit: m
    formula: if tcg > 0 then timber_breadth / 4 else -timber_breadth / 4
    examples:
      - {given: {tcg: 0.01, timber_breadth: 12}, value: 3, source: the middle of the port half}
      - {given: {tcg: 0, timber_breadth: 12}, value: -3, source: the middle of the starboard half}
  timber_forward_ice:
    title: {en: Mass of ice on the forward third of the timber, ru: Масса льда на носовой трети каравана}
    unit: t
    formula: timber_ice / 3
    examples: [{given: {timber_ice: 60}, value: 20, source: a third of the top}]
  timber_forward_ice_lcg:
    title:
      en: Longitudinal centre of the ice on the forward third of the timber
      ru: Абсцисса центра льда на носовой трети каравана
    unit: m
    formula: timber_lcg + timber_length / 3
    examples: [{given: {timber_lcg: 40, timber_length: 60}, value: 60, source: the middle of 50 to 70 m}]

what_ifs:
  soaked:
    title: {en: with the timber soaked, ru: при намокании леса}
    clause: ""
    when: timber_on_deck and not timber_soaked
    add: [&water {name: {en: Absorbed water, ru: Впитанная вода}, mass: timber_water, lcg: timber_lcg, vcg: timber_vcg}]
    repeats: [general, all]
  timber-ice:
    title: {en: "soaked, with ice on all the timber", ru: намокание и лёд на всём караване}
    clause: ""
    when: timber_on_deck and ice_to_add
    after: iced
    add: [*water,
          {name: &ice {en: Ice on the timber, ru: Лёд на караване}, mass: timber_ice, lcg: timber_lcg, vcg: timber_top}]
    repeats: [general, all]
  timber-ice-side:
    title: {en: "soaked, with ice on one side of the timber", ru: намокание и лёд на одном борту каравана}
    clause: ""
    when: timber_on_deck and ice_to_add
    after: iced
    add: [*water, {name: *ice, mass: timber_side_ice, lcg: timber_lcg, tcg: timber_side_ice_tcg, vcg: timber_top}]
    repeats: [general, all]
  timber-ice-forward:
    title: {en: "soaked, with ice on the forward third of the timber", ru: намокание и лёд на носовой трети каравана}
    clause: ""
    when: timber_on_deck and ice_to_add
    after: iced
    add: [*water, {name: *ice, mass: timber_forward_ice, lcg: timber_forward_ice_lcg, vcg: timber_top}]
    repeats: [general, all]

exceptions:
  timber-gm:
    title: &timber {en: Timber on deck, ru: Палубный лесной груз}
    clause: ""
    to: least_gm
    when: timber_eases
    formula: 0.10 m
  timber-wind-heel:
    title: *timber
    clause: ""
    to: wind_heel_limit
    when: timber_eases
    formula: 16 deg
    examples:
      - {sample: triangle-with-timber, given: {deck_edge_angle: 10}, value: 16, source: the deck edge does not count}
  timber-area:
    title: *timber
    clause: ""
    to: area-40
    when: timber_eases
    require: "area(side_gz, equilibrium, min(40 deg, side_flooding_angle)) >= 0.08 m rad"
    examples:
      - sample: triangle-with-timber
        actual: 0.2443
        required: ">= 0.08"
        outcome: pass
        source: 14 m deg to 40 degrees
  timber-lever:
    title: *timber
    clause: ""
    to: gz-max
    # It can be the stricter of the two, so it binds a ship that has no relief as well.
    when: timber_eases or (timber_rules and not timber_lever_is_met)
    require: greatest_lever >= timber_least_lever
    examples:
      - sample: triangle-with-timber
        given: {types: [timber, fishing], greatest_lever: 0.24}
        outcome: fail
        source: under 0.25 m
      - {sample: triangle-with-timber, actual: 0.6, required: ">= 0.25", outcome: pass, source: the top of the curve}
  timber-curve:
    title:
      en: The area and lever for timber carriers apply instead
      ru: Вместо этого критерия действуют площадь и плечо для лесовозов
    clause: ""
    to: [area-30, area-30-40, gz-max-angle]
    when: timber_eases
    exempt: yes
    examples:
      - {sample: triangle-with-timber, outcome: not-applicable, source: the area to 40 degrees stands in its place}

samples:
  timber-stow-60-by-5:
    note: A stow 60 m long and 5 m high.
    given: {types: [timber], breadth: 14, depth: 8, timber_mass: 1500, timber_length: 60, timber_top: 13}
  triangle-with-timber:
    sample: triangle
    given: {types: [timber], area: R2, timber_mass: 200, timber_soaked: yes}
