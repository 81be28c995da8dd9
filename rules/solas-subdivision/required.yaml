# Regulation 6, the required index.
inputs:
  lifeboat_places:
    title: {en: Number of persons for whom lifeboats are provided, ru: "Число людей, обеспеченных шлюпками"}
    clause: 6.2.3
    key: subdivision.lifeboat_places
    type: integer
    symbol: N_1
    min: 0
    trusted: Places beyond the persons aboard gain nothing, and no other figure shows the boats.
    descriptive: yes
  accepted_number:
    title: {en: Lesser value of N accepted by the Administration, ru: "Меньшее N, принятое Администрацией"}
    clause: 6.2.4
    symbol: N_a
    key: subdivision.accepted_n
    above: 0
    bounds: accepted_number >= persons
    examples:
      - {sample: ferry, given: {accepted_number: 2000}, outcome: pass, source: on the bound}
      - {sample: ferry, given: {accepted_number: 1999}, outcome: undetermined, source: past it}

quantities:
  weighted_persons:
    title: {en: Number of persons for the required index, ru: Расчётное число людей для требуемого индекса}
    clause: 6.2.3
    symbol: N
    cases:
      - {when: given(accepted_number), clause: 6.2.4, formula: "max(accepted_number, persons)"}
      - {when: otherwise, formula: counted_persons}
    examples:
      - {sample: ferry, given: {accepted_number: 2500}, value: 2500, source: II-1/6.2.4}
  counted_persons:
    title:
      en: Number of persons, with those who have no lifeboat place counted twice
      ru: Число людей, в котором не обеспеченные шлюпками учтены дважды
    clause: 6.2.3
    symbol: N
    formula: persons + max(persons - lifeboat_places, 0)
  passenger_index:
    title: {en: Required index of a passenger ship, ru: Требуемый индекс пассажирского судна}
    clause: 6.2.3
    certainty: rebuilt
    symbol: R
    formula: 1 - 5000 / (subdivision_length / 1 m + 2.5 * weighted_persons + 15225)
    examples:
      - {sample: ferry, value: 0.790839, source: 1 - 5000 / (180 + 2.5 x 3400 + 15225)}
      - {given: {subdivision_length: 350, persons: 12000, lifeboat_places: 3600}, value: 0.924897,
         source: 1 - 5000 / (350 + 2.5 x 20400 + 15225)}
  special_index:
    title: {en: Required index of a special purpose ship, ru: Требуемый индекс судна специального назначения}
    clause: RS V 3.4.3.2
    symbol: R
    formula: ramp(persons, 60, 0.8, 240, 1) * (1 - 5000 / (subdivision_length / 1 m + 2.5 * counted_persons + 15225))
    assumption:
      en: A special purpose ship is judged as a passenger ship with a reduced index, as in the RS Rules, Part V, 3.4.3.
      ru: >-
        Судно специального назначения проверяется как пассажирское со сниженным индексом, согласно 3.4.3 части V
        Правил РС.
  long_index:
    title:
      en: Required index by the formula for cargo ships over 100 m
      ru: Требуемый индекс по формуле для грузовых судов длиной более 100 м
    clause: 6.2.1
    certainty: rebuilt
    symbol: R_0
    formula: 1 - 128 m / (subdivision_length + 152 m)
  index_defined:
    title: {en: The index of a short cargo ship is defined, ru: Индекс короткого грузового судна определён}
    clause: 6.2.2
    formula: subdivision_length >= 80 m
    examples:
      - {given: {subdivision_length: 80}, value: yes, source: II-1/6.2.2}
      - {given: {subdivision_length: 79}, value: no, source: II-1/6.2.2}
  required_index:
    title: {en: Required subdivision index, ru: Требуемый индекс деления на отсеки}
    clause: "6.2"
    symbol: R
    cases:
      - {when: passenger_ship, formula: passenger_index}
      - {when: special_purpose, clause: RS V 3.4.3.2, formula: special_index}
      - {when: not judged_as_passenger and subdivision_length > 100 m, clause: 6.2.1, formula: long_index}
      - when: otherwise
        clause: 6.2.2
        certainty: rebuilt
        formula: 1 - 1 / (1 + subdivision_length / 100 m * long_index / (1 - long_index))
    valid:
      - when: judged_as_passenger or index_defined
        text:
          en: R is not defined for a subdivision length under 80 m
          ru: для длины деления менее 80 м индекс R не определён
    unpinned: {subdivision_length > 100 m: the two formulas meet at 100 m}
    examples:
      - {sample: cargo, value: 0.492063, source: 1 - 128 / 252}
      - {sample: cargo, given: {subdivision_length: 104}, value: 0.500000, source: 1 - 128 / 256}
      - {sample: cargo, given: {subdivision_length: 96}, value: 0.473684, source: 1 - 1 / (1 + 0.96 x 120 / 128)}
      - {sample: cargo, given: {subdivision_length: 168}, value: 0.600000, source: 1 - 128 / 320}
      - {sample: cargo, given: {subdivision_length: 80}, value: 0.393939, source: 1 - 1 / (1 + 0.8 x 104 / 128)}
      - {sample: ferry, given: {passenger_index: 0.8}, value: 0.800, source: II-1/6.2}
      - {sample: special, value: 0.615640, source: 0.9 x (1 - 5000 / (100 + 2.5 x 200 + 15225))}
  least_partial:
    title: {en: Least permitted partial index, ru: Наименьший допустимый частичный индекс}
    clause: "6.1"
    symbol: A_min
    certainty: rebuilt
    cases:
      - {when: judged_as_passenger, formula: 0.9 * required_index}
      - {when: otherwise, formula: 0.5 * required_index}
