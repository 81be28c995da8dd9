# The ships that the chapter binds, and the dimensions that every part of it uses.
format: 1
edition: 2009
title:
  en: "SOLAS II-1: subdivision and damage stability"
  ru: "СОЛАС, глава II-1: деление на отсеки и аварийная остойчивость"
source:
  en: SOLAS chapter II-1, as amended by resolutions MSC.194(80) and MSC.216(82)
  ru: СОЛАС, глава II-1, с поправками резолюций MSC.194(80) и MSC.216(82)
status: superseded
notice:
  en: The attained index has not been compared with approved software.
  ru: Достижимый индекс не сверялся с одобренными программами.
in_force: 2009-01-01
dated_by: built
chosen_when: built >= 2009-01-01
warn:
  - when: not given(delivery_date)
    text:
      en: without 'delivery_date', a late delivery that would bring in a later edition is not seen
      ru: без 'delivery_date' поздняя сдача, при которой действует новая редакция, не учитывается
include: [floating]
dated_within: {exactly: "first_given(keel_date, contract_date)", latest: delivery_date}
# The list of I/3 is read from public summaries. That pontoons, docks and berth-connected ships have no propulsion is
# our reading. Its other exceptions, such as cargo ships under 500 gross tons, are not taken: such a ship is judged.
scope:
  - holds: >-
      passenger_ship or not any(kind in types for kind in ['fishing', 'pontoon', 'floating-dock', 'berth-connected'])
    clause: I/3
    text:
      en: the Convention does not cover fishing vessels or craft with no propulsion
      ru: Конвенция не распространяется на рыболовные и несамоходные суда

inputs:
  persons:
    title: {en: "Number of persons on board, including the crew", ru: "Число людей на борту, включая экипаж"}
    type: integer
    symbol: N_t
    min: 1
    bounds:
      - holds: persons >= passengers
        text:
          en: it must count the {passengers} passengers as well as the crew
          ru: кроме экипажа, в него входят пассажиры ({passengers})
    warn:
      - when: not judged_as_passenger and not given(passengers) and persons > 60
        text:
          en: "{persons} persons are many for a crew: give 'passengers' too"
          ru: "{persons} чел. — много для экипажа: задайте также 'passengers'"
    examples:
      - {sample: cargo, given: {persons: 61}, outcome: pass, says: many for a crew, source: our own margin}
      - {sample: ferry, given: {persons: 1850}, outcome: pass, source: on the bound}
      - {sample: ferry, given: {persons: 1849}, outcome: undetermined, source: past it}
  gross_tonnage:
    title: {en: Gross tonnage, ru: Валовая вместимость}
    above: 0
    warn:
      - when: gross_tonnage < 0.1 * length * breadth * depth / 1 m3
        text:
          en: "'gross_tonnage' is small for the ship's dimensions"
          ru: "'gross_tonnage' мала для размерений судна"
    examples:
      - {sample: cargo, given: {gross_tonnage: 1439}, outcome: pass, says: is small,
         source: a real ship has twice as much}
  fore_perpendicular:
    title: {en: Position of the forward perpendicular, ru: Положение носового перпендикуляра}
    key: subdivision.forward_perpendicular
    symbol: {en: x_FP, ru: x_нп}
    unit: m
    position: x
    otherwise: found_perpendicular
    witness:
      - {formula: hull_stem, tolerance: stem_tolerance, title: {en: the stem of the hull, ru: форштевень корпуса}}
      - {formula: lpp, when: not given(hull_stem), tolerance: 0.03 * length}
    examples:
      - {sample: cargo, given: {hull_stem: 101, fore_perpendicular: 101.5}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {hull_stem: 101, fore_perpendicular: 101.52}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {fore_perpendicular: 97}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {fore_perpendicular: 96.9}, outcome: undetermined, source: past it}
  subdivision_length:
    title: {en: Subdivision length, ru: Длина деления на отсеки}
    clause: "2.1"
    key: subdivision.length
    symbol: L_s
    unit: m
    above: 0
    max: 600
    likely:
      - holds: 0.9 * length <= subdivision_length <= 1.3 * length
        text: {en: "the length of the ship is {length}", ru: "длина судна {length}"}
    witness: {formula: hull_fore - hull_aft, tolerance: 0.01 * length, title: {en: the hull, ru: корпус}}
    examples:
      - {sample: cargo, given: {subdivision_length: 90}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {subdivision_length: 89}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {subdivision_length: 130}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {subdivision_length: 131}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {hull_aft: -2, hull_fore: 100, subdivision_length: 101}, outcome: pass,
         source: on the bound}
      - {sample: cargo, given: {hull_aft: -2, hull_fore: 100, subdivision_length: 100.95}, outcome: undetermined,
         source: past it}
  aft_terminal:
    title: {en: Position of the aft terminal, ru: Положение кормового конца длины деления}
    clause: "2.3"
    symbol: {en: x_AT, ru: x_кк}
    key: subdivision.aft_terminal
    unit: m
    position: x
    witness: {formula: hull_aft, tolerance: 0.01 * length, title: {en: the hull, ru: корпус}}
    examples:
      - {sample: cargo, given: {hull_aft: -2, aft_terminal: -3}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {hull_aft: -2, aft_terminal: -3.05}, outcome: undetermined, source: past it}
  deepest_draught:
    title: {en: Deepest subdivision draught, ru: Наибольшая осадка деления на отсеки}
    clause: "2.10"
    key: subdivision.deepest.draught
    symbol: d_s
    unit: m
    above: 0
    max: 50
    otherwise: summer_draught
    bounds: deepest_draught < bulkhead_deck
    witness:
      formula: summer_draught
      tolerance: 3 cm
      safe: higher
      title: {en: the summer load line, ru: летняя грузовая марка}
    examples:
      - {sample: cargo, given: {deepest_draught: 8.9}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {deepest_draught: 9}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {summer_draught: 6, deepest_draught: 5.97}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {summer_draught: 6, deepest_draught: 5.969}, outcome: undetermined, source: past it}
  light_draught:
    title: {en: Light service draught, ru: Наименьшая эксплуатационная осадка}
    clause: "2.11"
    key: subdivision.light.draught
    symbol: d_l
    unit: m
    above: 0
    max: 50
    bounds:
      - holds: hull_displacement('light') >= 0.98 * lightship_mass
        text:
          en: the displacement would be less than the lightship mass of {lightship_mass}
          ru: водоизмещение было бы меньше массы судна порожнём ({lightship_mass})
    examples:
      - {sample: cargo, given: {state.hull_displacement: 4900, lightship_mass: 5000, light_draught: 3.5}, outcome: pass,
         source: on the bound}
      - {sample: cargo, given: {state.hull_displacement: 4890, lightship_mass: 5000, light_draught: 3.5},
         outcome: undetermined, source: past it}
  light_trim:
    title: {en: Service trim at the light draught, ru: Эксплуатационный дифферент при наименьшей осадке}
    clause: "7.2"
    symbol: t_l
    key: subdivision.light.trim
    unit: m
    likely: abs(light_trim) <= greatest_trim
    examples:
      - {sample: cargo, given: {light_trim: -5}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {light_trim: -5.1}, outcome: undetermined, source: past it}
  deepest_gm:
    title: {en: GM at the deepest draught, ru: Метацентрическая высота при наибольшей осадке}
    key: subdivision.deepest.gm
    symbol: {en: GM_s, ru: h_s}
    unit: m
    above: 0
    likely: deepest_gm <= breadth
    examples:
      - {sample: cargo, given: {deepest_gm: 16}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {deepest_gm: 17}, outcome: undetermined, source: past it}
  partial_gm:
    title: {en: GM at the partial draught, ru: Метацентрическая высота при частичной осадке}
    key: subdivision.partial.gm
    symbol: {en: GM_p, ru: h_p}
    unit: m
    above: 0
    likely: partial_gm <= breadth
    examples:
      - {sample: cargo, given: {partial_gm: 16}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {partial_gm: 17}, outcome: undetermined, source: past it}
  light_gm:
    title: {en: GM at the light draught, ru: Метацентрическая высота при наименьшей осадке}
    key: subdivision.light.gm
    symbol: {en: GM_l, ru: h_l}
    unit: m
    above: 0
    likely: light_gm <= breadth
    examples:
      - {sample: cargo, given: {light_gm: 16}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {light_gm: 17}, outcome: undetermined, source: past it}
  other_instrument:
    title:
      en: Other instrument whose damage stability requirements the ship meets
      ru: Иной документ, требованиям которого отвечает аварийная остойчивость
    clause: "4.1"
    key: subdivision.other_instrument
    type: choice
    choices: [none, marpol-annex-1, ibc, igc, offshore-supply, special-purpose, load-line-27]
    labels:
      none: {en: none, ru: нет}
      marpol-annex-1: {en: "MARPOL, Annex I", ru: "МАРПОЛ, Приложение I"}
      ibc: {en: IBC Code, ru: Кодекс МКХ}
      igc: {en: IGC Code, ru: Кодекс МКГ}
      offshore-supply: {en: guidelines for offshore supply vessels, ru: Руководство для судов обеспечения}
      special-purpose: {en: SPS Code, ru: Кодекс для судов специального назначения}
      load-line-27: {en: "Load Line Convention, regulation 27", ru: "Конвенция о грузовой марке, правило 27"}
    default: none
    bounds:
      - holds: instrument_fits
        text: {en: that instrument is for another type of ship, ru: этот документ относится к судам другого типа}
    examples:
      - {sample: tanker, given: {other_instrument: igc}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {other_instrument: igc}, outcome: undetermined, source: past it}

quantities:
  built:
    title: {en: Date of build, ru: Дата постройки}
    clause: "1.1"
    formula: first_given(keel_date, contract_date, delivery_date)
  passenger_ship:
    title: {en: The ship is a passenger ship, ru: Судно является пассажирским}
    negated: {en: The ship is the ship is not a passenger ship, ru: Судно не является пассажирским}
    clause: I/2
    formula: "'passenger' in types or (given(passengers) and passengers > 12)"
    examples:
      - {sample: cargo, given: {passengers: 12}, value: no, source: "I/2: more than twelve"}
      - {sample: cargo, given: {passengers: 13}, value: yes, source: "I/2: more than twelve"}
  tanker:
    title: {en: The ship is a tanker, ru: Судно является наливным}
    negated: {en: The ship is not a tanker, ru: Судно не является наливным}
    formula: is_any_tanker
  fore_terminal:
    title: {en: Position of the forward terminal, ru: Положение носового конца длины деления}
    clause: "2.4"
    unit: m
    formula: aft_terminal + subdivision_length
  reference_length:
    title:
      en: Length on which tolerances and extents of damage are based
      ru: Длина, по которой определяются допуски и размеры повреждений
    working: hidden
    symbol: {en: L_ref, ru: L_р}
    unit: m
    formula: subdivision_length
  reference_middle:
    title:
      en: Position of mid-length, where the draught is measured
      ru: Положение середины длины, где измеряется осадка
    clause: "2.9"
    symbol: x_m
    unit: m
    formula: aft_terminal + subdivision_length / 2
    examples:
      - {sample: cargo, given: {aft_terminal: -4, subdivision_length: 106}, value: 49.00, editions: [2009],
         source: -4 + 106 / 2}
  partial_draught:
    title: {en: Partial subdivision draught, ru: Частичная осадка деления на отсеки}
    clause: "2.12"
    symbol: d_p
    unit: m
    formula: light_draught + 0.6 * (deepest_draught - light_draught)
    valid:
      - when: light_draught < deepest_draught
        text: {en: the light draught must be less than the deepest, ru: наименьшая осадка должна быть меньше наибольшей}
    examples:
      - {given: {deepest_draught: 6, light_draught: 3.5}, value: 5.000, source: 3.5 + 0.6 x 2.5}
      - {given: {deepest_draught: 6, light_draught: 6}, value: undetermined, source: "II-1/2.11, 2.12"}
  special_purpose:
    title: {en: The ship is a special purpose ship, ru: Судно является судном специального назначения}
    clause: RS V 3.4.3.1
    formula: "'special-purpose' in types and not passenger_ship"
  judged_as_passenger:
    title: {en: The requirements for passenger ships apply, ru: Применяются требования к пассажирским судам}
    negated: {en: The requirements for cargo ships apply, ru: Применяются требования к грузовым судам}
    formula: passenger_ship or special_purpose
  instrument_fits:
    title: {en: The other instrument covers this type of ship, ru: Иной документ распространяется на суда этого типа}
    clause: "4.1"
    cases:
      - {when: "other_instrument in ['marpol-annex-1', 'ibc', 'igc']", formula: tanker}
      - {when: other_instrument == 'offshore-supply', formula: "'supply' in types or 'anchor-handler' in types"}
      - {when: other_instrument == 'special-purpose', formula: "'special-purpose' in types"}
      - {when: otherwise, formula: "yes"}
    examples:
      - {sample: tanker, given: {other_instrument: marpol-annex-1}, value: yes, source: II-1/4.1}
      - {sample: cargo, given: {other_instrument: offshore-supply}, value: no, source: II-1/4.1}
      - {sample: cargo, given: {other_instrument: special-purpose}, value: no, source: II-1/4.1}
      - {sample: cargo, given: {other_instrument: load-line-27}, value: yes, source: II-1/4.1}
  greatest_trim:
    title: {en: Greatest trim that is likely in service, ru: Наибольший правдоподобный дифферент}
    unit: m
    formula: 0.05 * length
    examples:
      - {sample: cargo, value: 5.000, source: a twentieth of 100 m}

guards:
  passengers-aboard:
    title: {en: A passenger ship has passengers, ru: На пассажирском судне есть пассажиры}
    clause: I/2
    of: [passengers]
    bounds:
      holds: passengers > 0 or 'passenger' not in types
      text:
        en: >-
          the ship is a passenger ship, and the heeling moment is taken for the greatest number of passengers
          permitted
        ru: судно пассажирское, и кренящий момент берётся для наибольшего допустимого числа пассажиров
    examples:
      - {sample: ferry, given: {passengers: 0}, outcome: undetermined, source: II-1/7-2.4.1.1}
      - {sample: ferry, given: {passengers: 1}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {passengers: 0}, outcome: pass, source: I/2}

sections:
  damage-stability:
    title: {en: Damage stability, ru: Аварийная остойчивость}
    clause: "4.1"
    applies: passenger_ship or ((special_purpose or length >= 80 m) and other_instrument == 'none')
    reason:
      en: the ship is a cargo ship under 80 m, or is stated to meet another instrument
      ru: судно является грузовым длиной менее 80 м либо заявлено его соответствие иному документу

attestations:
  other-instrument:
    title:
      en: >-
        The ship is shown to meet the damage stability rules of the other instrument, which are not checked here; an
        ore/oil carrier with a type B freeboard is not excused. For tankers, gas carriers, supply vessels and reduced
        freeboards, add 'rs-subdivision' to 'rules' to check the like requirements of the RS Rules, Part V
      ru: >-
        Подтверждено соответствие аварийной остойчивости иному документу (здесь не проверяется); нефтерудовоз с
        надводным бортом типа B не освобождается. Для наливных судов, газовозов, судов обеспечения и судов с уменьшенным
        надводным бортом добавьте 'rs-subdivision' в 'rules', чтобы проверить сходные требования части V Правил РС
    clause: "4.1"
    applies: not passenger_ship and other_instrument != 'none'
    examples:
      - {sample: tanker, given: {other_instrument: marpol-annex-1}, outcome: open, source: II-1/4.1}
      - {sample: tanker, outcome: not-applicable, source: II-1/4.1}

samples:
  cargo:
    given: {types: [dry-cargo], length: 100, lpp: 100, breadth: 16, depth: 9, subdivision_length: 100, aft_terminal: 0,
            keel_date: 2015-03-01, zones: [0, 100], deepest_draught: 6, light_draught: 3.5, light_trim: 0,
            deepest_gm: 1, partial_gm: 1, light_gm: 2, unassigned_share: 0}
  ferry:
    note: The expected figures were worked from the clauses apart from this program.
    given: {types: [passenger, ro-ro], length: 180, lpp: 180, breadth: 28, depth: 9, subdivision_length: 180,
            aft_terminal: 0, keel_date: 2015-03-01, zones: [0, 180], persons: 2000, passengers: 1850,
            lifeboat_places: 600, deepest_draught: 6.5, light_draught: 5, light_trim: 0, deepest_gm: 2, partial_gm: 2,
            light_gm: 2, unassigned_share: 0}
  special: {sample: cargo, given: {types: [special-purpose], persons: 150, lifeboat_places: 100}}
