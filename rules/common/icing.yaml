# Ice on decks and sides. RS Part IV 2.4 and the IS Code, Part B 6.3, take the same loads.
include: [windage, placing]

inputs:
  icing:
    title: {en: Icing allowance, ru: Норма обледенения}
    level: either
    type: choice
    choices: [none, half, full]
    labels:
      none: {en: none, ru: нет}
      half: {en: half, ru: половинная}
      full: {en: full, ru: полная}
    default: none
    trusted: Where she sails is not in the file. A pack may ask a person to attest that she meets no ice.
  ice_included:
    title: {en: The condition's figures already include the ice, ru: Лёд уже учтён в данных случая загрузки}
    negated: {en: The condition's figures do not include ice, ru: Лёд не включён в данные случая загрузки}
    level: condition
    type: flag
    default: no
    warn:
      - when: ice_included and icing == 'none'
        text:
          en: "'ice_included' changes nothing without 'icing'"
          ru: "'ice_included' без 'icing' ни на что не влияет"
    examples:
      - {value: no, source: ice is added unless the condition says that it has it}
  icing_deck_area:
    title: {en: Plan area of exposed decks and gangways, ru: Площадь открытых палуб и мостиков в плане}
    symbol: A_deck
    unit: m2
    min: 0
    likely:
      - holds: icing_deck_area >= length * breadth / 4
        text:
          en: exposed decks, seen in plan, cover most of the length times the breadth
          ru: открытые палубы в плане занимают большую часть произведения длины на ширину
    examples:
      - {given: {length: 100, breadth: 16, icing_deck_area: 400}, outcome: pass, source: a quarter of L B}
      - {given: {length: 100, breadth: 16, icing_deck_area: 399}, outcome: undetermined, source: less than it}
  icing_deck_height:
    title:
      en: Height of the centre of the exposed decks above the baseline
      ru: Аппликата центра площади открытых палуб
    symbol: z_deck
    unit: m
    above: 0
    bounds:
      - holds: lies_on_deck(icing_deck_height)
        text:
          en: it is below the deck; measure it from the baseline
          ru: это ниже палубы; отсчитывайте от основной плоскости
    examples:
      - {given: {depth: 8, icing_deck_height: 9}, outcome: pass, source: above the deck}
      - {given: {depth: 8, icing_deck_height: 1}, outcome: undetermined, source: measured from the deck}
  framing_ice_mass:
    title:
      en: Mass of ice between the frames of external deck framing
      ru: Масса льда между балками наружного набора палубы
    symbol: P_fr
    unit: t
    min: 0
    default: 0
    trusted: It only adds ice, and the file has no drawing of her frames.
  icing_cargo_area:
    title: {en: Plan area of the top of the deck cargo, ru: Площадь верхней поверхности палубного груза}
    level: condition
    symbol: A_top
    unit: m2
    min: 0
    bounds:
      - holds: icing_cargo_area <= icing_deck_area
        text:
          en: "'icing_deck_area' includes the deck under the cargo, and is only {icing_deck_area}"
          ru: "'icing_deck_area' включает палубу под грузом и равна лишь {icing_deck_area}"
  icing_cargo_height:
    title:
      en: Height of the top of the deck cargo above the baseline
      ru: Аппликата верхней поверхности палубного груза
    level: condition
    symbol: z_top
    unit: m
    above: 0
    bounds:
      - holds: lies_on_deck(icing_cargo_height)
        text:
          en: it is below the deck; measure it from the baseline
          ru: это ниже палубы; отсчитывайте от основной плоскости
    examples:
      - {given: {depth: 8, icing_cargo_height: 9}, outcome: pass, source: above the deck}
      - {given: {depth: 8, icing_cargo_height: 1}, outcome: undetermined, source: measured from the deck}

tables:
  icing_shares:
    title: {en: Share of the full icing allowance, ru: Доля полной нормы обледенения}
    clause: ""
    rows: {none: 0, half: 0.5, full: 1}

quantities:
  iced:
    title: {en: The ship is iced, ru: Судно имеет обледенение}
    negated: {en: The ship is not iced, ru: Обледенения нет}
    formula: ice_included and icing != 'none'
  ice_to_add:
    title: {en: Ice is to be added by calculation, ru: Лёд добавляется расчётом}
    negated: {en: No ice is to be added by calculation, ru: Лёд расчётом не добавляется}
    formula: icing != 'none' and not ice_included
  icing_share:
    title: {en: Share of the full icing allowance, ru: Доля полной нормы обледенения}
    symbol: k_ice
    when_several: greatest
    formula: icing_shares(icing)
  deck_ice:
    title: {en: Mass of ice on the decks, ru: Масса льда на палубах}
    symbol: P_deck
    unit: t
    formula: icing_share * 30 kg/m2 * icing_deck_area + framing_ice_mass
    examples:
      - {given: {types: [dry-cargo], icing: full, icing_deck_area: 1000}, value: 30, source: 30 kg on each of 1000 m2}
      - given: {types: [dry-cargo], icing: half, icing_deck_area: 1000, framing_ice_mass: 2}
        value: 17
        source: 15 t and 2 t
  side_ice_area:
    title: {en: "Windage area at the least draught, without ice", ru: Площадь парусности при наименьшей осадке без льда}
    symbol: A_ice
    unit: m2
    formula: least_windage_area * (if windage_allowance_included then 1 else 1.05)
  side_ice:
    title: {en: Mass of ice on the windage area, ru: Масса льда на площади парусности}
    symbol: P_side
    unit: t
    formula: icing_share * 15 kg/m2 * side_ice_area
    examples:
      - given: {types: [dry-cargo], icing: full, least_windage_area: 1000, windage_allowance_included: no}
        value: 15.75
        source: 15 kg on each of 1050 m2
      - given: {types: [dry-cargo], icing: full, least_windage_area: 1000, windage_allowance_included: yes}
        value: 15
        source: 15 kg on each of 1000 m2
  side_ice_height:
    title: {en: Height of the ice on the windage area, ru: Аппликата льда на площади парусности}
    symbol: z_side
    unit: m
    formula: least_windage_moment * (if windage_allowance_included then 1 else 1.10) / side_ice_area
    examples:
      - given: {least_windage_area: 1000, least_windage_moment: 8400, windage_allowance_included: no}
        value: 8.8
        source: 9240 m3 over 1050 m2
      - given: {least_windage_area: 1000, least_windage_moment: 8400, windage_allowance_included: yes}
        value: 8.4
        source: 8400 m3 over 1000 m2
  cargo_side_ice:
    title: {en: Mass of ice on the side of the deck cargo, ru: Масса льда на боковой поверхности палубного груза}
    symbol: P_cs
    unit: t
    formula: icing_share * 15 kg/m2 * cargo_windage_area
    examples:
      - {given: {types: [supply], icing: full, cargo_windage_area: 600}, value: 9, source: 15 kg on each of 600 m2}
  cargo_top_is_iced:
    title: {en: The top of the deck cargo is given, ru: Верхняя поверхность палубного груза задана}
    negated: {en: The top of the deck cargo is not given, ru: Верхняя поверхность палубного груза не задана}
    formula: given(icing_cargo_area) or given(icing_cargo_height)
  cargo_top_is_wanted:
    title: {en: The top of the deck cargo ices as a deck, ru: Верх палубного груза обледеневает как палуба}
    formula: "'supply' in types and cargo_windage_area > 0"
  cargo_top_ice:
    title: {en: Mass of ice on the top of the deck cargo, ru: Масса льда на верхней поверхности палубного груза}
    symbol: P_top
    unit: t
    formula: if cargo_top_is_iced then icing_share * 30 kg/m2 * icing_cargo_area else 0
    warn:
      - when: cargo_top_is_wanted and not cargo_top_is_iced
        text:
          en: >-
            the ice on top of the deck cargo is taken at the height of the deck;
            give 'icing_cargo_area' and 'icing_cargo_height' in this condition
          ru: >-
            лёд на верху палубного груза принят на высоте палубы;
            задайте в этом случае загрузки 'icing_cargo_area' и 'icing_cargo_height'
    examples:
      - {given: {types: [supply], icing: half, icing_cargo_area: 200}, value: 3, source: half of 30 kg on 200 m2}
      - {given: {types: [supply], cargo_windage_area: 1}, value: 0, says: icing_cargo_area, source: no top is given}
      - {given: {types: [supply], cargo_windage_area: 0}, value: 0, does_not_say: deck cargo, source: no deck cargo}
  deck_ice_height:
    title: {en: Height of the ice on the decks and the cargo, ru: Аппликата льда на палубах и грузе}
    symbol: z_ice
    unit: m
    # The cargo covers as much deck as its top shows, so the ice is raised and not added.
    formula: >-
      if cargo_top_ice > 0 then icing_deck_height + cargo_top_ice * (icing_cargo_height - icing_deck_height) / deck_ice
      else icing_deck_height
    assumption:
      en: Unless the top of the deck cargo is given, the ice on it is taken at the height of the deck.
      ru: Если верхняя поверхность палубного груза не задана, лёд на ней принят на высоте палубы.
    examples:
      - given: {deck_ice: 30, icing_deck_height: 8, cargo_top_ice: 6, icing_cargo_height: 13}
        value: 9
        source: 24 t at 8 m and 6 t at 13 m
      - {given: {icing_deck_height: 8, cargo_top_ice: 0}, value: 8, source: no deck cargo}
  cargo_side_ice_height:
    title: {en: Height of the ice on the side of the deck cargo, ru: Аппликата льда на боковой поверхности груза}
    symbol: z_cs
    unit: m
    formula: if cargo_windage_area > 0 then cargo_windage_moment / cargo_windage_area else 0
    examples:
      - {given: {cargo_windage_area: 600, cargo_windage_moment: 7800}, value: 13, source: 7800 m3 over 600 m2}
      - {given: {cargo_windage_area: 0, cargo_windage_moment: 0}, value: 0, source: no deck cargo}

what_ifs:
  iced:
    title: {en: with ice, ru: при обледенении}
    clause: ""
    when: ice_to_add
    set: {iced: yes}
    add:
      - {name: {en: Ice on the decks, ru: Лёд на палубах}, mass: deck_ice, vcg: deck_ice_height}
      - {name: {en: Ice on the windage area, ru: Лёд на площади парусности}, mass: side_ice, vcg: side_ice_height}
      - name: {en: Ice on the side of the deck cargo, ru: Лёд на боковой поверхности груза}
        mass: cargo_side_ice
        vcg: cargo_side_ice_height
    repeats: [general, all]
    assumption:
      en: >-
        Ice is added only in those loading conditions that have an icing allowance and do not already include the ice.
        It does not move the longitudinal centre of gravity.
      ru: >-
        Лёд добавляется только в тех случаях загрузки, для которых задана норма обледенения и лёд ещё не учтён в
        нагрузке. Абсциссу центра тяжести он не изменяет.
