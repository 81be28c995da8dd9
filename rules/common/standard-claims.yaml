# A label is a claim. A condition supplies a required one only if her stores and cargo bear the label out.
# The margins are not the rules' own: they are wide enough for a booklet's rounding, and for a tank of waste among the
# stores.
include: [floating, standard-labels]

lists:
  cargo_holds:
    title: {en: Holds, ru: Трюмы}
    entry_title: {en: hold, ru: трюм}
    key: holds
    entry: cargo_hold
    level: condition
    trusted: "The ship file's own reader holds each filling against the hold's capacity."

inputs:
  cargo_hold.load: {title: {en: Mass in the hold, ru: Масса груза в трюме}, key: mass, unit: t, stated: no}
  tank.room: {title: {en: Capacity of the tank, ru: Вместимость цистерны}, key: capacity, unit: m3, stated: no}
  tank.is_listed:
    title: {en: The loading condition gives the filling of the tank, ru: Заполнение цистерны задано в случае загрузки}
    key: listed
    type: flag
    stated: no

quantities:
  stores_of:
    title: {en: Stores that a label names, ru: "Запасы, указанные в метке"}
    takes: {label: text}
    unit: "%"
    cases:
      - when: >-
          label in ['full-100', 'empty-100', 'deck-cargo-100', 'hold-ballast-100', 'passengers-100', 'timber-100',
          'light-timber-100', 'packaging-100']
        formula: "100 %"
      - when: "label in ['boxes-equal-100', 'boxes-part-100', 'boxes-full-100', 'boxes-empty-100']"
        formula: "100 %"
      - when: >-
          label in ['working-100', 'grab-100', 'grab-empty-100', 'hook-full-100', 'hook-empty-100',
          'boom-high-full-100', 'boom-high-empty-100']
        formula: "100 %"
      - {when: "label == 'anchor-deepest-67'", formula: "67 %"}
      - {when: "label in ['full-50', 'empty-50', 'slack-cargo-50']", formula: "50 %"}
      - {when: "label in ['packaging-25', 'on-grounds']", formula: "25 %"}
      - {when: otherwise, formula: "10 %"}
    examples:
      - {arguments: [full-100], value: 100, source: the label}
      - {arguments: [anchor-deepest-67], value: 67, source: the label}
      - {arguments: [empty-50], value: 50, source: the label}
      - {arguments: [on-grounds], value: 25, source: "RS Part IV, 3.5.4"}
      - {arguments: [catch-full-10], value: 10, source: the label}
      - {arguments: [boxes-part-100], value: 100, source: the label}
      - {arguments: [grab-100], value: 100, source: the label}
  names_stores:
    title: {en: The label names the stores, ru: Метка задаёт запасы}
    takes: {label: text}
    formula: >-
      label not in ['lightship', 'heavy-cargo', 'tanker-design', 'port-stages', 'leaving-grounds', 'spoil-densities',
      'boom-high', 'idle', 'dock-raised', 'dock-sinking', 'full-iced']
  stores_aboard:
    title: {en: Stores in the consumable tanks, ru: Запасы в расходных цистернах}
    unit: "%"
    formula: >-
      sum(t.fill * t.room for t in tanks where t.kind == 'consumable') / sum(t.room for t in tanks where t.kind ==
      'consumable')
  stores_are_listed:
    title:
      en: The loading condition gives the fillings of the consumable tanks
      ru: Заданы заполнения расходных цистерн
    formula: "first_given(any(t.kind == 'consumable' and t.is_listed for t in tanks), no)"
  stores_fit:
    title: {en: The stores are those of the label, ru: Запасы отвечают метке}
    takes: {label: text}
    cases:
      - {when: not names_stores(label), formula: "yes"}
      - {when: names_stores(label) and stores_are_listed, formula: abs(stores_aboard - stores_of(label)) <= 30 %}
      - when: otherwise
        # A barge has no stores, so one condition is both her departure and her arrival.
        formula: >-
          first_given(service_speed == 0, no) or all(stores_of(s) == stores_of(label) for s in standard_labels where
          names_stores(s))
    examples:
      - given: {stores_are_listed: yes, stores_aboard: 70}
        arguments: [full-100]
        value: yes
        source: &margin the margin of this file
      - {given: {stores_are_listed: yes, stores_aboard: 69}, arguments: [full-100], value: no, source: *margin}
      - given: {tank.kind: consumable, tank.is_listed: yes, tank.fill: 41, tank.room: 20}
        arguments: [full-10]
        value: no
        source: *margin
      - given: {standard: [full-100, full-10], stores_are_listed: no}
        arguments: [full-10]
        value: no
        source: the two labels differ
      - given: {standard: [full-100, full-10], stores_are_listed: no, service_speed: 0}
        arguments: [full-10]
        value: yes
        source: a barge has no stores
      - {given: {standard: [idle]}, arguments: [idle], value: yes, source: the label names no stores}
  carries_to_the_mark:
    title: {en: The ship's full load is at the load line, ru: Полная загрузка судна отвечает грузовой марке}
    formula: >-
      (is_any_tanker or any(type in ['dry-cargo', 'bulk-carrier', 'ro-ro'] for type in types))
      and 'passenger' not in types
  least_share_of_draught:
    title:
      en: Least share of the summer draught for a required condition
      ru: Наименьшая доля летней осадки для обязательного случая загрузки
    takes: {label: text}
    unit: "%"
    cases:
      - {when: "label in ['heavy-cargo', 'timber-100', 'leaving-grounds', 'liquid-spoil-10']", formula: 98 %}
      - {when: "label in ['full-100', 'deck-cargo-100'] and carries_to_the_mark", formula: 98 %}
      - {when: "label in ['boxes-equal-100', 'boxes-full-100'] and 'container' in types", formula: 98 %}
      - {when: label == 'full-10' and carries_to_the_mark, formula: 80 %}
      - {when: otherwise, formula: 0}
    examples:
      - {given: {types: [timber]}, arguments: [timber-100], value: 98, source: "RS Part IV, 3.3.1.1, less the margin"}
      - {given: {types: [dry-cargo]}, arguments: [full-100], value: 98, source: "RS Part IV, 3.2.1.1, less the margin"}
      - given: {types: [container]}
        arguments: [boxes-full-100]
        value: 98
        source: "RS Part IV, 3.10.2.5, less the margin"
      - {given: {types: [dry-cargo]}, arguments: [boxes-full-100], value: 0, source: "RS Part IV, 3.10.4"}
      - {given: {types: [tanker]}, arguments: [full-10], value: 80, source: *margin}
      - given: {types: [passenger, ro-ro]}
        arguments: [full-100]
        value: 0
        source: "RS Part IV, 3.1.1.1 names no draught"
  labelled_draught:
    title: {en: Least draught for the required condition, ru: Наименьшая осадка для обязательного случая загрузки}
    symbol: {en: d_req, ru: d_треб}
    unit: m
    formula: max(least_share_of_draught(s) for s in standard_labels) * summer_draught
  lists_cargo:
    title: {en: "A hold or a cargo tank is loaded", ru: "Трюм или грузовой танк загружен"}
    formula: >-
      any(h.load > 0 for h in cargo_holds) or any(t.kind == 'cargo' and t.fill > 5 % for t in tanks)
  shows_cargo:
    title: {en: The condition shows cargo, ru: В случае загрузки есть груз}
    formula: >-
      (not ballast and first_given(lists_cargo, no))
      or (carries_to_the_mark and any(s in ['full-100', 'full-50', 'full-10', 'heavy-cargo'] for s in standard_labels))
    examples:
      - {given: {types: [tanker], cargo_holds: none, tank.kind: cargo, tank.fill: 5}, value: no, source: *margin}
      - {given: {types: [tanker], cargo_holds: none, tank.kind: cargo, tank.fill: 5.1}, value: yes, source: *margin}
      - {given: {types: [dry-cargo], tanks: none, cargo_hold.load: 0}, value: no, source: the hold is empty}
      - {given: {types: [dry-cargo], tanks: none, cargo_hold.load: 0.01}, value: yes, source: the hold is not empty}
      - {given: {types: [dry-cargo], standard: [empty-10, full-10]}, value: yes, source: her other label}
  load_fits:
    title: {en: The load is that of the label, ru: Загрузка отвечает метке}
    takes: {label: text}
    cases:
      - {when: label == 'lightship', formula: light_condition}
      - {when: "label in ['empty-100', 'empty-50', 'empty-10']", formula: not light_condition and not shows_cargo}
      - {when: otherwise, formula: not light_condition and work_fits(label)}
    examples:
      - {given: {light_condition: no}, arguments: [lightship], value: no, source: the label}
      - {given: {shows_cargo: yes}, arguments: [empty-10], value: no, source: the label}
      - {given: {light_condition: yes}, arguments: [full-10], value: no, source: the label}
  work_fits:
    title: {en: The ship is in the operation that the label names, ru: Режим работы отвечает метке}
    takes: {label: text}
    formula: "yes"
  labels_against_stores:
    title: {en: Labels that the stores contradict, ru: "Метки, которым не отвечают запасы"}
    formula: "[s for s in standard_labels where not stores_fit(s)]"
  labels_against_load:
    title: {en: Labels that the load contradicts, ru: "Метки, которым не отвечает загрузка"}
    formula: "[s for s in standard_labels where not load_fits(s)]"
  claimed_conditions:
    title:
      en: Required conditions that the loading condition is stated to be
      ru: Обязательные случаи, которыми заявлен случай загрузки
    formula: standard_labels
  supplied_conditions:
    title:
      en: Required conditions that the loading condition satisfies
      ru: Обязательные случаи, которым отвечает случай загрузки
    formula: "[s for s in claimed_conditions where stores_fit(s) and load_fits(s)]"

guards:
  standard-label:
    title:
      en: The figures of the loading condition agree with its labels
      ru: Данные случая загрузки отвечают его меткам
    of: [standard]
    warn:
      - when: stores_are_listed and count(labels_against_stores) > 0
        text:
          en: "it does not count as {labels_against_stores}: the consumable tanks hold {stores_aboard}"
          ru: "не засчитан как {labels_against_stores}: в расходных цистернах {stores_aboard}"
      - when: not stores_are_listed and count(labels_against_stores) > 0
        text:
          en: "it does not count as {labels_against_stores}: its labels name different stores"
          ru: "не засчитан как {labels_against_stores}: в его метках указаны разные запасы"
      - when: count(labels_against_load) > 0
        text:
          en: "it does not count as {labels_against_load}: its cargo, ice or state is not that of the label"
          ru: "не засчитан как {labels_against_load}: груз, лёд или состояние не отвечают метке"
    examples:
      - given: {standard: [full-100], stores_are_listed: yes, stores_aboard: 10}
        outcome: pass
        says: consumable tanks
        source: the label
      - given: {standard: [full-100], stores_are_listed: yes, stores_aboard: 95, types: [tug]}
        outcome: pass
        does_not_say: does not count
        source: the label
      - given: {standard: [full-100, full-10], stores_are_listed: no}
        outcome: pass
        says: different stores
        source: the labels
      - given: {standard: [full-100], stores_are_listed: no, types: [tug]}
        outcome: pass
        does_not_say: does not count
        source: the label
      - {given: {standard: [lightship]}, outcome: pass, says: its cargo, source: the label}
