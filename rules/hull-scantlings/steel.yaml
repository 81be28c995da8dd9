# Steel and corrosion.
inputs:
  ship_yield:
    title: {en: Yield stress of the ship's steel, ru: Предел текучести стали судна}
    key: scantlings.yield
    symbol: R_eH
    unit: MPa
    above: 0
    descriptive: yes
    likely:
      holds: 200 MPa <= ship_yield <= 700 MPa
      text:
        en: the value is seldom under {200 MPa | MPa} or over {700 MPa | MPa}
        ru: значение редко бывает меньше {200 MPa | MPa} или больше {700 MPa | MPa}
    examples:
      - {given: {ship_yield: 700}, outcome: pass, source: On the margin}
      - {given: {ship_yield: 735}, outcome: undetermined, source: Past the margin}
  service_life:
    title: {en: Service life, ru: Срок службы}
    key: scantlings.service_life
    symbol: T
    unit: year
    min: 12
    default: 24
    descriptive: yes
    likely:
      holds: service_life <= 100 year
      text: {en: "the value is seldom over {100 year | year}", ru: "значение редко бывает больше {100 year | year}"}
    examples:
      - {given: {service_life: 100}, outcome: pass, source: On the margin}
      - {given: {service_life: 105}, outcome: undetermined, source: Past the margin}
  member.yield:
    title: {en: Yield stress, ru: Предел текучести}
    symbol: R_eH
    unit: MPa
    above: 0
    otherwise: ship_yield
    descriptive: yes
    trusted: A member may be of another steel than the ship.
    likely:
      holds: 200 MPa <= member.yield <= 700 MPa
      text:
        en: the value is seldom under {200 MPa | MPa} or over {700 MPa | MPa}
        ru: значение редко бывает меньше {200 MPa | MPa} или больше {700 MPa | MPa}
    examples:
      - {given: {member.yield: 700}, outcome: pass, source: On the margin}
      - {given: {member.yield: 735}, outcome: undetermined, source: Past the margin}
  member.corrosion:
    title: {en: Row of the table of wear, ru: Строка таблицы износа}
    type: choice
    choices: [upper-deck, tanker-upper-deck, lower-deck, accommodation-deck, side-above-water, side-at-waterline,
              side-below-water, void-side-above-water, void-side-at-waterline, void-side-below-water,
              fuel-side-above-water, fuel-side-at-waterline, fuel-side-below-water, ballast-side-above-water,
              ballast-side-at-waterline, ballast-side-below-water, bottom-ballast, single-bottom-fuel,
              double-bottom-fuel, bottom-cargo-tank, bottom-elsewhere, inner-bottom-fuel, inner-bottom-ballast,
              inner-bottom-engine-room, inner-bottom-boiler-room, inner-bottom-grabs, margin-plate, hopper-lowest,
              hopper, bulkhead-top-liquid, bulkhead-top-bulk, bulkhead-lowest, bulkhead-liquid, bulkhead-bulk,
              ballast-bulkhead-top, ballast-bulkhead, ballast-bulkhead-lowest, topside-tank, deck-framing, deck-webs,
              bulker-deck-framing, bulker-deck-webs, combination-deck-framing, combination-deck-webs, fuel-deck-framing,
              fuel-deck-webs, ballast-deck-framing, ballast-deck-webs, coaming, side-framing, bulker-side-framing,
              combination-side-framing, fuel-side-framing, ballast-side-framing, ballast-bottom-framing,
              fuel-bottom-framing, bottom-framing, superstructure]
    labels:
      upper-deck: {en: upper deck, ru: верхняя палуба}
      tanker-upper-deck: {en: upper deck of a tanker, ru: верхняя палуба наливного судна}
      lower-deck: {en: lower deck, ru: нижняя палуба}
      accommodation-deck: {en: deck in accommodation, ru: палуба в жилых помещениях}
      side-above-water: {en: "side, above water", ru: "борт, надводная часть"}
      side-at-waterline: {en: "side, at the waterline", ru: "борт, переменные ватерлинии"}
      side-below-water: {en: "side, below water", ru: "борт, подводная часть"}
      void-side-above-water: {en: "side at a void space, above water", ru: "борт у пустого отсека, надводная часть"}
      void-side-at-waterline:
        en: side at a void space, at the waterline
        ru: борт у пустого отсека, переменные ватерлинии
      void-side-below-water: {en: "side at a void space, below water", ru: "борт у пустого отсека, подводная часть"}
      fuel-side-above-water: {en: "side at a fuel tank, above water", ru: "борт у топливной цистерны, надводная часть"}
      fuel-side-at-waterline:
        en: side at a fuel tank, at the waterline
        ru: борт у топливной цистерны, переменные ватерлинии
      fuel-side-below-water: {en: "side at a fuel tank, below water", ru: "борт у топливной цистерны, подводная часть"}
      ballast-side-above-water:
        en: side at a ballast tank, above water
        ru: борт у балластной цистерны, надводная часть
      ballast-side-at-waterline:
        en: side at a ballast tank, at the waterline
        ru: борт у балластной цистерны, переменные ватерлинии
      ballast-side-below-water:
        en: side at a ballast tank, below water
        ru: борт у балластной цистерны, подводная часть
      bottom-ballast: {en: bottom at a ballast tank, ru: днище у балластной цистерны}
      single-bottom-fuel: {en: single bottom at a fuel tank, ru: одинарное дно у топливной цистерны}
      double-bottom-fuel: {en: bottom at a double bottom fuel tank, ru: днище у междудонной топливной цистерны}
      bottom-cargo-tank: {en: bottom at a cargo tank, ru: днище у грузового танка}
      bottom-elsewhere: {en: bottom elsewhere, ru: днище в прочих районах}
      inner-bottom-fuel: {en: inner bottom at a fuel tank, ru: второе дно у топливной цистерны}
      inner-bottom-ballast: {en: inner bottom at a ballast tank, ru: второе дно у балластной цистерны}
      inner-bottom-engine-room: {en: inner bottom in the engine room, ru: второе дно в машинном отделении}
      inner-bottom-boiler-room: {en: inner bottom in the boiler room, ru: второе дно в котельном отделении}
      inner-bottom-grabs: {en: inner bottom exposed to grabs, ru: второе дно при работе грейферов}
      margin-plate: {en: margin plate, ru: междудонный лист}
      hopper-lowest: {en: "hopper tank, lowest strake", ru: "скуловая цистерна, нижний пояс"}
      hopper: {en: "hopper tank, other strakes", ru: "скуловая цистерна, прочие поясья"}
      bulkhead-top-liquid:
        en: bulkhead with liquid cargo, top strake
        ru: переборка при жидком грузе, верхний пояс
      bulkhead-top-bulk:
        en: bulkhead with bulk cargo, top strake
        ru: переборка при навалочном грузе, верхний пояс
      bulkhead-lowest: {en: "bulkhead, lowest strake", ru: "переборка, нижний пояс"}
      bulkhead-liquid: {en: bulkhead with liquid cargo, ru: переборка при жидком грузе}
      bulkhead-bulk: {en: bulkhead with bulk cargo, ru: переборка при навалочном грузе}
      ballast-bulkhead-top: {en: "ballast tank bulkhead, top strake", ru: "переборка балластной цистерны, верхний пояс"}
      ballast-bulkhead: {en: ballast tank bulkhead, ru: переборка балластной цистерны}
      ballast-bulkhead-lowest:
        en: ballast tank bulkhead, lowest strake
        ru: переборка балластной цистерны, нижний пояс
      topside-tank: {en: topside tank, ru: подпалубная цистерна}
      deck-framing: {en: deck framing, ru: набор палубы}
      deck-webs: {en: deck webs, ru: рамный набор палубы}
      bulker-deck-framing: {en: deck framing of a bulk carrier, ru: набор палубы навалочного судна}
      bulker-deck-webs: {en: deck webs of a bulk carrier, ru: рамный набор палубы навалочного судна}
      combination-deck-framing: {en: deck framing of a combination carrier, ru: набор палубы комбинированного судна}
      combination-deck-webs: {en: deck webs of a combination carrier, ru: рамный набор палубы комбинированного судна}
      fuel-deck-framing: {en: deck framing in a fuel tank, ru: набор палубы в топливной цистерне}
      fuel-deck-webs: {en: deck webs in a fuel tank, ru: рамный набор палубы в топливной цистерне}
      ballast-deck-framing: {en: deck framing in a ballast tank, ru: набор палубы в балластной цистерне}
      ballast-deck-webs: {en: deck webs in a ballast tank, ru: рамный набор палубы в балластной цистерне}
      coaming: {en: coaming, ru: комингс}
      side-framing: {en: side framing, ru: набор борта}
      bulker-side-framing: {en: side framing of a bulk carrier, ru: набор борта навалочного судна}
      combination-side-framing: {en: side framing of a combination carrier, ru: набор борта комбинированного судна}
      fuel-side-framing: {en: side framing in a fuel tank, ru: набор борта в топливной цистерне}
      ballast-side-framing: {en: side framing in a ballast tank, ru: набор борта в балластной цистерне}
      ballast-bottom-framing: {en: bottom framing in a ballast tank, ru: набор днища в балластной цистерне}
      fuel-bottom-framing: {en: bottom framing in a fuel tank, ru: набор днища в топливной цистерне}
      bottom-framing: {en: bottom framing, ru: набор днища}
      superstructure: {en: superstructure, ru: надстройка}
    descriptive: yes
    trusted: What a member is exposed to is seen only on the drawings.
  member.wear:
    title: {en: Annual wear, ru: Среднегодовой износ}
    clause: 1.1.5
    symbol: u
    unit: mm/year
    min: 0
    otherwise: wear_table(member.corrosion, wear_group)
    descriptive: yes
    witness: {tolerance: 0.005 mm/year, safe: higher, title: {en: the table of wear, ru: таблица износа}}
    warn:
      - when: member.wear < 0.1 mm/year
        text:
          en: a wear of {member.wear} is under every row of the guide's table
          ru: износ {member.wear} меньше любого значения в таблице пособия
      - when: member.kind == 'inner-bottom' and member.place == 'grab-hold' and member.wear < 0.3 mm/year
        text:
          en: under grabs the guide's wear is that of the row 'inner-bottom-grabs'
          ru: при работе грейферами износ по пособию задаёт строка 'inner-bottom-grabs'
    examples:
      - sample: ship
        given: {member.corrosion: bottom-ballast, member.wear: 0.19}
        outcome: undetermined
        source: Guide, Table 1.4
      - sample: ship
        given: {member.corrosion: bottom-ballast, member.wear: 0.25}
        outcome: pass
        source: Guide, Table 1.4
      - {sample: ship, given: {member.wear: 0.09}, outcome: pass, says: every row, source: "Guide, Table 1.4"}
      - sample: ship
        given: {member.kind: inner-bottom, member.place: grab-hold, member.wear: 0.29}
        outcome: pass
        says: grabs
        source: Guide, Table 1.4
  member.exposure:
    title: {en: Exposure of the member, ru: Условия работы связи}
    type: choice
    choices: [air, water, air-and-closed-space, sea-and-hold]
    labels:
      air: {en: air, ru: воздух}
      water: {en: water, ru: вода}
      air-and-closed-space: {en: air and an enclosed space, ru: воздух и закрытое помещение}
      sea-and-hold: {en: sea and a hold, ru: море и трюм}
    trusted: It serves a report, and no verdict.

tables:
  steel_factor:
    title: {en: Steel factor, ru: Коэффициент использования стали}
    clause: Guide, Table 1.2
    certainty: rebuilt
    symbol: η
    row_unit: MPa
    between: exact
    outside: refuse
    rows: {235: 1, 315: 0.78, 355: 0.72, 390: 0.68}
  wear_table:
    title: {en: Annual wear, ru: Среднегодовой износ}
    clause: Guide, Table 1.4
    unit: mm/year
    columns: [I, II]
    rows:
      upper-deck: [0.10, 0.15]
      tanker-upper-deck: [0.10, 0.20]
      lower-deck: [0.11, ~]
      accommodation-deck: [0.14, 0.14]
      side-above-water: [0.10, 0.13]
      side-at-waterline: [0.17, 0.19]
      side-below-water: [0.14, 0.16]
      void-side-above-water: [0.10, 0.10]
      void-side-at-waterline: [0.17, 0.17]
      void-side-below-water: [0.14, 0.14]
      fuel-side-above-water: [0.19, 0.19]
      fuel-side-at-waterline: [0.18, 0.18]
      fuel-side-below-water: [0.17, 0.17]
      ballast-side-above-water: [0.21, 0.21]
      ballast-side-at-waterline: [0.21, 0.21]
      ballast-side-below-water: [0.18, 0.18]
      bottom-ballast: [0.20, 0.20]
      single-bottom-fuel: [0.17, 0.17]
      double-bottom-fuel: [0.15, 0.15]
      bottom-cargo-tank: [~, 0.17]
      bottom-elsewhere: [0.14, 0.14]
      inner-bottom-fuel: [0.12, 0.17]
      inner-bottom-ballast: [0.15, 0.20]
      inner-bottom-engine-room: [0.20, 0.20]
      inner-bottom-boiler-room: [0.30, 0.30]
      inner-bottom-grabs: [0.30, 0.30]
      margin-plate: [0.20, 0.22]
      hopper-lowest: [0.25, 0.30]
      hopper: [0.12, 0.17]
      bulkhead-top-liquid: [0.10, 0.20]
      bulkhead-top-bulk: [0.10, 0.13]
      bulkhead-lowest: [0.13, 0.18]
      bulkhead-liquid: [0.12, 0.13]
      bulkhead-bulk: [0.12, 0.18]
      ballast-bulkhead-top: [0.13, 0.30]
      ballast-bulkhead: [0.15, 0.25]
      ballast-bulkhead-lowest: [0.16, 0.20]
      topside-tank: [0.12, 0.20]
      deck-framing: [0.12, 0.25]
      deck-webs: [0.12, 0.20]
      bulker-deck-framing: [~, 0.15]
      bulker-deck-webs: [~, 0.13]
      combination-deck-framing: [~, 0.18]
      combination-deck-webs: [~, 0.15]
      fuel-deck-framing: [0.15, 0.17]
      fuel-deck-webs: [0.19, 0.19]
      ballast-deck-framing: [0.18, 0.20]
      ballast-deck-webs: [0.21, 0.21]
      coaming: [0.10, 0.12]
      side-framing: [0.10, 0.20]
      bulker-side-framing: [~, 0.13]
      combination-side-framing: [~, 0.15]
      fuel-side-framing: [0.18, 0.18]
      ballast-side-framing: [0.21, 0.21]
      ballast-bottom-framing: [0.20, 0.20]
      fuel-bottom-framing: [0.15, 0.15]
      bottom-framing: [0.14, 0.14]
      superstructure: [0.10, 0.10]
  exposure_share:
    title: {en: Share of the air's temperature, ru: Доля температуры воздуха}
    clause: 1.2.3.2
    rows: {air: 1, water: 0, air-and-closed-space: 0.7, sea-and-hold: 0.4}

quantities:
  wear_group:
    title: {en: Wear group of the ship, ru: Группа судна по износу}
    clause: 1.1.5
    formula: if tanker or 'bulk-carrier' in types then 'II' else 'I'
    examples:
      - {given: {types: [bulk-carrier]}, value: II, source: Guide 1.6}
  member.eta:
    title: {en: Steel factor, ru: Коэффициент использования стали}
    symbol: η
    formula: steel_factor(member.yield)
  member.stress:
    title: {en: Design yield stress, ru: Расчётный нормативный предел текучести}
    clause: Guide, Table 1.2
    symbol: σ_n
    unit: MPa
    formula: 235 MPa / member.eta
    examples:
      - {given: {member.yield: 315}, value: 301, source: Printed in the guide's Table 1.2}
      - {given: {member.yield: 355}, value: 326, source: Printed in the guide's Table 1.2}
      - {given: {member.yield: 300}, value: undetermined, source: The table has no such steel}
  member.allowance:
    title: {en: Corrosion addition, ru: Запас на износ}
    clause: 1.1.5
    symbol: Δs
    unit: mm
    formula: member.wear * (service_life - 12 year)
    examples:
      - {given: {types: [dry-cargo], member.corrosion: bottom-ballast}, value: 2.400, source: 0.2 x (24 - 12)}
  air_temperature:
    title: {en: Design temperature of the air, ru: Расчётная температура воздуха}
    clause: 1.2.3.2
    symbol: T_a
    unit: degC
    cases:
      - {when: ice_number >= 5, formula: -40 degC}
      - {when: ice_number == 4, formula: -30 degC}
      - {when: 2 <= ice_number <= 3, formula: -10 degC}
      - {when: otherwise, formula: 0}
    examples:
      - {given: {ice_class: Arc5}, value: -40.00, source: Guide on 1.2.3.2}
      - {given: {ice_class: Arc4}, value: -30.00, source: Guide on 1.2.3.2}
      - {given: {ice_class: Ice3}, value: -10.00, source: Guide on 1.2.3.2}
      - {given: {ice_class: Ice2}, value: -10.00, source: Guide on 1.2.3.2}
      - {given: {ice_class: Ice1}, value: 0, source: Guide on 1.2.3.2}
  member.temperature:
    title: {en: Design temperature, ru: Расчётная температура}
    clause: 1.2.3.2
    unit: degC
    formula: exposure_share(member.exposure) * air_temperature
    examples:
      - {given: {ice_class: Arc4, member.exposure: air-and-closed-space}, value: -21.00, source: -30 x 0.7}
  member.vital:
    title: {en: The member is a strake at a corner of the section, ru: Связь является поясом в углу сечения}
    formula: member.kind in ['sheer-strake', 'deck-stringer', 'bilge', 'side-coaming']
  member.steel_group:
    title: {en: Group of the member, ru: Группа связи}
    clause: 1.2.3.7
    certainty: recalled
    cases:
      - {when: member.vital and length >= 40 m, formula: "'III'"}
      - {when: member.vital and length < 40 m, formula: "'II'"}
      - {when: not member.vital and member.continuous and length >= 40 m, formula: "'II'"}
      - {when: otherwise, formula: if member.ice_region == 'BI' and 5 <= ice_number <= 7 then 'II' else 'I'}
    examples:
      - {sample: ship, given: {member.kind: bilge, length: 40}, value: III, source: "Guide, Table 1.3"}
      - {sample: ship, given: {member.kind: bilge, length: 39}, value: II, source: "Guide, Table 1.3"}
      - {sample: ship, given: {member.kind: bottom, length: 40}, value: II, source: "Guide, Table 1.3"}
      - {sample: ship, given: {member.kind: bottom, length: 39}, value: I, source: "Guide, Table 1.3"}
      - sample: ship
        given: {member.kind: hold-frame, member.ice_region: BI, ice_class: Arc4}
        value: I
        source: Guide, Table 1.3
      - sample: ship
        given: {member.kind: hold-frame, member.ice_region: BI, ice_class: Arc5}
        value: II
        source: Guide, Table 1.3
      - sample: ship
        given: {member.kind: hold-frame, member.ice_region: BI, ice_class: Arc7}
        value: II
        source: Guide, Table 1.3
      - sample: ship
        given: {member.kind: hold-frame, member.ice_region: BI, ice_class: Arc8}
        value: I
        source: Guide, Table 1.3

reports:
  steel:
    title: {en: Data for the choice of steel grade, ru: Данные для выбора категории стали}
    clause: 1.2.3.1
    each: members
    where: given(member.exposure)
    show: [member.steel_group, member.temperature]
