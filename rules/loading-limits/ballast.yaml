# MARPOL Annex I, regulation 18: the draught and trim of an oil tanker in segregated ballast.
sections:
  segregated-ballast:
    title: {en: Segregated ballast of an oil tanker, ru: Изолированный балласт нефтяного танкера}
    clause: MARPOL I/18.1
    applies: "'oil-tanker' in types and is_large_tanker and not is_older_tanker"
    reason:
      en: the ship is no oil tanker of 20,000 t deadweight or more delivered after 1 June 1982
      ru: судно не является нефтяным танкером дедвейтом от 20 000 т, поставленным после 1 июня 1982 года
section: segregated-ballast

inputs:
  cargo_mass:
    title: {en: Mass of the cargo that is listed, ru: Масса груза по таблице нагрузки}
    key: listed_cargo
    level: condition
    symbol: P_c
    unit: t
    stated: no

quantities:
  is_large_tanker:
    title: {en: "The deadweight is 20,000 t or more", ru: Дедвейт не менее 20 000 т}
    negated: {en: "The deadweight is under 20,000 t", ru: Дедвейт менее 20 000 т}
    clause: MARPOL I/18.1
    formula: greatest_load >= 20000 t or deadweight >= 20000 t
    assumption:
      en: Every oil tanker is taken as a crude carrier. A product carrier is bound only from 30,000 t.
      ru: Любой нефтяной танкер считается перевозящим сырую нефть. Для продуктовоза порог составляет 30 000 т.
    examples:
      - {given: {deadweight: 20000}, value: yes, source: "20,000 t and above"}
      - {given: {deadweight: 19999}, value: no, source: "Under 20,000 t"}
      - {given: {deadweight: 19000, witness.lightship: 5000, displacement: 25000}, value: yes,
         source: A condition carries more than is stated}
      - {given: {deadweight: 19000, witness.lightship: 5000, displacement: 24000}, value: no, source: They agree}
  greatest_load:
    title: {en: Greatest load among the conditions, ru: Наибольший дедвейт по случаям загрузки}
    symbol: DW_c
    unit: t
    working: value
    formula: max(joined([0 t], [first_given(c.displacement - witness.lightship, 0) for c in conditions]))
  is_older_tanker:
    title: {en: The ship was delivered by 1 June 1982, ru: Судно поставлено не позднее 1 июня 1982 года}
    negated: {en: Nothing shows a delivery by 1 June 1982, ru: Поставка до 1 июня 1982 года не указана}
    clause: MARPOL I/18.1
    formula: given(delivery_date) and delivery_date <= 1982-06-01
    examples:
      - {given: {delivery_date: 1982-06-01}, value: yes, source: Not after that day}
      - {given: {delivery_date: 1982-06-02}, value: no, source: After that day}
  has_cargo_tanks:
    title: {en: The cargo tanks are listed, ru: Грузовые танки заданы}
    working: hidden
    formula: any(tank.kind == 'cargo' for tank in tanks)
  in_ballast:
    title: {en: The ship is at sea in ballast, ru: Судно в море в балласте}
    negated: {en: The condition is no voyage in ballast, ru: Случай загрузки не является балластным переходом}
    # A condition with no cargo is one in ballast, whether it says so or not.
    formula: at_sea and (ballast or first_given(witness.from_weights and cargo_mass == 0 and has_cargo_tanks, no))
    examples:
      - {given: {witness.from_weights: yes, cargo_mass: 0, has_cargo_tanks: yes}, value: yes, source: It lists no cargo}
      - {given: {witness.from_weights: yes, cargo_mass: 900}, value: no, source: It lists cargo}
      - {given: {witness.from_weights: no, cargo_mass: 0}, value: no, source: Its load is not listed}
  least_ballast_draught:
    title: {en: Least draught in ballast, ru: Наименьшая осадка в балласте}
    clause: MARPOL I/18.2.1
    symbol: d_m
    unit: m
    certainty: rebuilt
    formula: 2.0 m + 0.02 * length
  greatest_ballast_trim:
    title: {en: Greatest trim by the stern in ballast, ru: Наибольший дифферент на корму в балласте}
    clause: MARPOL I/18.2.2
    symbol: t_max
    unit: m
    certainty: rebuilt
    formula: 0.015 * length
  stern_trim:
    title: {en: Trim by the stern, ru: Дифферент на корму}
    symbol: t_s
    unit: m
    formula: -trim

exceptions:
  ballast-immersion:
    title: {en: A tanker's propeller is fully immersed in ballast, ru: Винт танкера в балласте погружён полностью}
    clause: MARPOL I/18.2.3
    to: required_immersion
    when: "'oil-tanker' in types and is_large_tanker and not is_older_tanker and in_ballast"
    formula: max(least_immersion, 100 %)
    examples:
      - {sample: in-ballast, given: {least_immersion: 80}, value: 100, source: Full immersion}

criteria:
  ballast-draught:
    title: {en: Draught amidships in ballast, ru: Осадка на миделе в балласте}
    clause: MARPOL I/18.2.1
    applies: in_ballast
    reason: &laden {en: the condition is no voyage in ballast, ru: случай загрузки не является балластным переходом}
    require: draught >= least_ballast_draught
    examples:
      - {sample: in-ballast, required: ">= 6.00", outcome: pass, source: 2 + 0.02 x 200}
      - {sample: in-ballast, given: {draught: 5.99}, outcome: fail, source: 1 cm short}
      - {sample: in-ballast, given: {ballast: no}, outcome: not-applicable, source: The ship is laden}
      - {sample: in-ballast, given: {types: [tanker]}, outcome: not-applicable, source: It carries no oil}
  ballast-trim:
    title: {en: Trim by the stern in ballast, ru: Дифферент на корму в балласте}
    clause: MARPOL I/18.2.2
    applies: in_ballast
    reason: *laden
    require: stern_trim <= greatest_ballast_trim
    examples:
      - {sample: in-ballast, actual: 3, required: "<= 3.00", outcome: pass, source: 0.015 x 200}
      - {sample: in-ballast, given: {trim: -3.01}, outcome: fail, source: 1 cm more}
  ballast-condition:
    title: {en: A voyage in ballast is among the conditions, ru: Среди случаев загрузки есть балластный переход}
    clause: MARPOL I/18.2
    require: any(c.in_ballast for c in conditions)
    unmet: open
    auxiliary: yes
    advice: {en: "Add one, with 'ballast: yes'.", ru: "Добавьте его с ключом 'ballast: yes'."}
    examples:
      - {sample: in-ballast, outcome: pass, source: It is there}
      - {sample: in-ballast, given: {ballast: no}, outcome: open, source: Nothing shows the ballast draught}

attestations:
  segregated-only:
    title:
      en: The ballast draught and trim are met with the lightship and segregated ballast alone
      ru: Осадка и дифферент в балласте обеспечиваются и при одном изолированном балласте без запасов
    clause: MARPOL I/18.2
    examples:
      - {sample: in-ballast, outcome: open, source: The conditions carry stores}

samples:
  in-ballast:
    given: {types: [oil-tanker], deadweight: 50000, length: 200, ballast: yes, draught: 6, trim: -3}
