# Part B 2.1, fishing vessels.
section: fishing

sections:
  fishing:
    title: {en: Fishing vessels, ru: Рыболовные суда}
    clause: B 2.1
    applies: "'fishing' in types"
    reason: {en: the ship is not a fishing vessel, ru: судно не является рыболовным}

inputs:
  single_deck:
    title: {en: The ship has a single deck, ru: Судно однопалубное}
    negated: {en: The ship has more than one deck, ru: Судно имеет более одной палубы}
    clause: B 2.1.3.1
    type: flag
    default: yes
    trusted: The file has no plan of her decks, and the default is the stricter.
  full_superstructure:
    title: {en: The ship has a complete superstructure, ru: Судно имеет сплошную надстройку}
    negated: {en: The ship has no complete superstructure, ru: Судно не имеет сплошной надстройки}
    clause: B 2.1.3.1
    type: flag
    default: no
    bounds:
      - holds: not full_superstructure or superstructure_length >= 0.9 * length
        text:
          en: "'superstructure_length' is only {superstructure_length}"
          ru: "'superstructure_length' равна лишь {superstructure_length}"
    examples:
      - given: {full_superstructure: yes, length: 30, superstructure_length: 27}
        outcome: pass
        source: nearly her length
      - given: {full_superstructure: yes, length: 30, superstructure_length: 26}
        outcome: undetermined
        source: shorter
  superstructure_length:
    title: {en: Length of enclosed full-width superstructure, ru: Длина закрытой надстройки от борта до борта}
    clause: B 2.1.5
    symbol: l_s
    unit: m
    min: 0
    bounds:
      - lies_along_her(superstructure_length)

tables:
  fishing_wind_table:
    title: {en: Wind pressure on a fishing vessel of 24 to 45 m, ru: Давление ветра для рыболовных судов длиной 24–45 м}
    clause: B 2.1.4.2
    unit: Pa
    row_unit: m
    between: linear
    outside: hold
    assumption:
      en: Where the windage centre is less than 1 m above the water, the pressure for 1 m is taken.
      ru: Если центр парусности ниже 1 м над ватерлинией, принимается давление для 1 м.
    rows: {1: 316, 2: 386, 3: 429, 4: 460, 5: 485, 6: 504}

exceptions:
  single-deck-gm:
    title: {en: A single-deck vessel, ru: Однопалубное судно}
    clause: B 2.1.3.1
    to: least_gm
    when: single_deck and not full_superstructure and length < 70 m
    formula: 0.35 m
  fishing-wind:
    title: {en: A fishing vessel of 24 to 45 m, ru: Рыболовное судно длиной 24–45 м}
    clause: B 2.1.4.2
    to: wind_pressure
    when: only_fishes and length < 45 m
    formula: fishing_wind_table(windage_above_water)
  small-fishing-wind:
    title: {en: A fishing vessel under 24 m, ru: Рыболовное судно длиной менее 24 м}
    clause: B 2.1.4
    to: [weather, wind-heel]
    when: small_fishing_vessel
    exempt: yes

criteria:
  approximate-gm:
    title:
      en: Metacentric height of a small vessel without a curve
      ru: Метацентрическая высота малого судна без диаграммы
    clause: B 2.1.5
    certainty: recalled
    applies: length < 30 m and not given(gz(0 deg))
    reason:
      en: the righting lever curve is given, or the ship is 30 m or longer
      ru: задана диаграмма остойчивости либо длина судна не менее 30 м
    require: gm >= approximate_gm
    examples:
      - sample: small-trawler
        given: {gm: 0.72}
        alone: yes
        required: ">= 0.714"
        outcome: pass
        source: 0.53 + 12.8 * 0.01437
      - {sample: small-trawler, given: {gm: 0.7}, alone: yes, outcome: fail, source: 0.53 + 12.8 * 0.01437}
      - {sample: small-trawler, given: {gm: 1, length: 29.9}, alone: yes, outcome: pass, source: "B 2.1.5, under 30 m"}
      - sample: small-trawler
        given: {gm: 1, length: 30}
        alone: yes
        outcome: not-applicable
        source: "B 2.1.5, under 30 m"

quantities:
  only_fishes:
    title: {en: The ship is a fishing vessel and of no other type, ru: Судно является только рыболовным}
    clause: B 2.1.1
    # A passenger ship or a tug that also fishes must still stand the wind of her other work.
    formula: "'fishing' in types and not passenger_ship and all(t in ['fishing', 'factory'] for t in types)"
    examples:
      - {given: {types: [fishing, factory]}, value: yes, source: she catches and processes}
      - {given: {types: [fishing, passenger]}, value: no, source: the relief is for fishing vessels}
  small_fishing_vessel:
    title: {en: The ship is a fishing vessel under 24 m long, ru: Судно рыболовное и имеет длину менее 24 м}
    clause: B 2.1.4
    formula: "'fishing' in types and length < 24 m"
    examples:
      - {given: {types: [fishing], length: 23.9}, value: yes, source: B 2.1.4.2 begins at 24 m}
      - {given: {types: [fishing], length: 24}, value: no, source: B 2.1.4.2 begins at 24 m}
  approximate_formula_fits:
    title:
      en: The ship is within the range of the approximate formula
      ru: Судно входит в область применения приближённой формулы
    clause: B 2.1.5
    formula: >-
      0.02 <= freeboard / breadth <= 0.2 and superstructure_length / length < 0.6 and 1.75 <= breadth / depth <= 2.15
    examples:
      - {sample: small-trawler, given: {freeboard: 0.128}, value: yes, source: f / B = 0.02}
      - {sample: small-trawler, given: {freeboard: 0.127}, value: no, source: under it}
      - {sample: small-trawler, given: {freeboard: 1.28}, value: yes, source: f / B = 0.2}
      - {sample: small-trawler, given: {freeboard: 1.29}, value: no, source: over it}
      - {sample: small-trawler, given: {superstructure_length: 13.2}, value: no, source: 0.6 L}
      - {sample: small-trawler, given: {superstructure_length: 13}, value: yes, source: under it}
      - {sample: small-trawler, given: {breadth: 5.6}, value: yes, source: B / D = 1.75}
      - {sample: small-trawler, given: {breadth: 5.5}, value: no, source: under it}
      - {sample: small-trawler, given: {breadth: 6.88}, value: yes, source: B / D = 2.15}
      - {sample: small-trawler, given: {breadth: 6.9}, value: no, source: over it}
  approximate_gm:
    title: {en: Least GM by the approximate formula, ru: Наименьшая метацентрическая высота по приближённой формуле}
    clause: B 2.1.5
    symbol: {en: GM_min, ru: h_min}
    certainty: recalled
    unit: m
    formula: >-
      0.53 m + 2 * breadth * (0.075 - 0.37 * freeboard / breadth + 0.82 * (freeboard / breadth) ^ 2
      - 0.014 * breadth / depth - 0.032 * superstructure_length / length)
    warn:
      - when: not approximate_formula_fits
        text:
          en: the approximate formula is used outside its range of validity
          ru: формула применена вне области, для которой она получена

alternatives:
  without-curve:
    clause: B 2.1.5
    routes:
      - title: {en: the righting lever curve, ru: диаграмма остойчивости}
        criteria: [area-30, area-40, area-30-40, gz-max, gz-max-angle]
      - title:
          en: the approximate formula, as no curve is available
          ru: приближённая формула, так как диаграммы нет
        when: only_fishes and given(superstructure_length)
        criteria: [approximate-gm]

replace:
  sections:
    general: {applies: of_code_length or 'fishing' in types}
  quantities:
    wind_pressure:
      examples:
        - {given: {types: [fishing], length: 30, windage_above_water: 1.5}, value: 351, source: B 2.1.4.2}
        - {given: {types: [fishing], length: 30, windage_above_water: 3.5}, value: 444.5, source: B 2.1.4.2}
        - {given: {types: [fishing], length: 30, windage_above_water: 5.5}, value: 494.5, source: B 2.1.4.2}
        - {given: {types: [fishing], length: 44.9, windage_above_water: 2.5}, value: 407.5, source: B 2.1.4.2}
        - {given: {types: [fishing], length: 45, windage_above_water: 2.5}, value: 504, source: B 2.1.4.1}
    least_gm:
      examples:
        - {given: {types: [fishing], length: 69}, value: 0.35, source: B 2.1.3.1}
        - {given: {types: [fishing], length: 70}, value: 0.15, source: B 2.1.3.1}
        - {given: {types: [timber], timber_mass: 500}, value: 0.10, source: A 3.3.2.3}

samples:
  small-trawler:
    given: {types: [fishing], length: 22, breadth: 6.4, depth: 3.2, freeboard: 0.5, superstructure_length: 6}
