# 2.4 Icing.
include: [icing]

renumber:
  inputs: {icing: 2.4.2, ice_included: 2.4.1, icing_deck_area: 2.4.3, icing_deck_height: 2.4.3, framing_ice_mass: 2.4.3,
           icing_cargo_area: 3.11.6, icing_cargo_height: 3.11.6}
  tables: {icing_shares: 2.4.5}
  quantities:
    iced: 2.4.1
    icing_share: 2.4.5
    deck_ice: 2.4.3
    side_ice_area: 2.4.4
    side_ice: 2.4.4
    side_ice_height: 2.4.4
    cargo_side_ice: 3.11.6
    cargo_top_ice: 3.11.6
  what_ifs: {iced: 2.4.1}

quantities:
  icing_is_stated:
    title: {en: The ship file says whether icing is allowed for, ru: "В файле указано, учитывается ли обледенение"}
    clause: 2.4.1
    formula: stated(icing)
  iced_relief:
    title:
      en: The relaxed requirements for an iced ship of restricted service apply
      ru: Применяются пониженные требования для обледеневшего судна ограниченного района
    clause: 2.4.7
    formula: iced and area != 'unrestricted'
  weighs_alike:
    title: {en: Another condition is of about this displacement, ru: Водоизмещение другого случая близко к данному}
    clause: 2.4.1
    takes: {other: t}
    formula: abs(other - displacement) <= 5 % * displacement
    examples:
      - {given: {displacement: 1000}, arguments: [950], value: yes, source: 5 % less}
      - {given: {displacement: 1000}, arguments: [949], value: no, source: over 5 % less}
  is_iced_at_sea:
    title:
      en: The loading condition is a service condition with icing
      ru: Случай загрузки является эксплуатационным с обледенением
    clause: 2.4.1
    formula: icing != 'none' and not light_condition
  is_bare_at_sea:
    title:
      en: The loading condition is a seagoing condition without icing
      ru: Случай загрузки является ходовым без обледенения
    clause: 2.4.1
    formula: icing == 'none' and not light_condition and not in_port
  judged_without_ice:
    title: {en: The same loading is also checked without ice, ru: Тот же случай загрузки проверен и без льда}
    negated: {en: The same loading is not checked without ice, ru: Тот же случай загрузки без льда не проверен}
    clause: 2.4.1
    formula: >-
      iced and (not ice_included or any(weighs_alike(c.displacement) for c in conditions where not c.ice_included))
    assumption:
      en: A condition within 5 % of the displacement of an iced one is taken as the same loading without the ice.
      ru: Случай с водоизмещением в пределах 5 % от случая с обледенением принят за ту же загрузку без льда.
    examples:
      - {given: {iced: yes, ice_included: no}, value: yes, source: the ice is only added to the condition}
      - {given: {iced: yes, ice_included: yes, displacement: 1000}, value: no, source: she has no other condition}

exceptions:
  iced-lever:
    title: {en: "Restricted service, iced", ru: Ограниченный район при обледенении}
    clause: 2.4.7
    to: least_greatest_lever
    when: iced_relief
    formula: 0.2 m
    assumption:
      en: With ice, this lever and angle replace those of 2.2.1 for a ship of restricted service.
      ru: При обледенении эти плечо и угол заменяют значения 2.2.1 для судна ограниченного района плавания.
  iced-peak-angle:
    title: {en: "Restricted service, iced", ru: Ограниченный район при обледенении}
    clause: 2.4.7
    to: least_peak_angle
    when: iced_relief
    formula: 25 deg

criteria:
  worst-condition-iced:
    title:
      en: Icing is applied to the loading condition with the least GM
      ru: Обледенение задано для случая загрузки с наименьшей метацентрической высотой
    clause: 2.4.1
    applies: any(c.is_iced_at_sea for c in conditions) and any(c.is_bare_at_sea for c in conditions)
    reason:
      en: every seagoing loading condition has icing, or none has
      ru: обледенение задано во всех ходовых случаях загрузки или ни в одном
    require: >-
      min(c.gm for c in conditions where c.is_iced_at_sea) <= min(c.gm for c in conditions where c.is_bare_at_sea)
    unmet: open
    if_missing: open
    auxiliary: yes
    advice:
      en: >-
        icing is checked in the worst loading condition: give 'icing' there too, unless that loading never occurs in
        waters where ice forms
      ru: >-
        обледенение проверяется для наихудшего случая: задайте 'icing' и в нём, если он возможен в районах обледенения
    assumption: {en: The worst condition is the one with the least GM., ru: Наихудшим принят случай с наименьшей метацентрической высотой.}
    examples:
      - given: {is_iced_at_sea: yes, is_bare_at_sea: yes, gm: 0.5}
        required: "<= 0.5"
        outcome: pass
        source: the two are as stiff
      - given: {conditions: [{icing: full, gm: 0.6}, {icing: none, gm: 0.5}]}
        outcome: open
        source: the tenderer condition has no ice

attestations:
  icing-waters:
    title:
      en: The ship does not operate in areas and seasons where icing is possible; otherwise give 'icing'
      ru: Судно не плавает в районах и в сезоны возможного обледенения; иначе задайте 'icing'
    clause: 2.4.1
    # Asked where the file points to such waters: by an ice class, or by unrestricted service with no word on icing.
    # Many a ship that never sails in winter has Ice1, so that class alone does not point to them.
    applies: >-
      all(c.icing == 'none' for c in conditions)
      and (first_given(ice_class not in ['none', 'Ice1'], no)
      or (first_given(area == 'unrestricted', no) and not all(c.icing_is_stated for c in conditions)))
    examples:
      - {given: {icing: none, ice_class: Ice2, area: R2}, outcome: open, source: 2.4.1}
      - {given: {icing: none, ice_class: Ice1, area: R2}, outcome: not-applicable, source: Nothing points to ice}
      - {given: {icing: half, ice_class: Ice2, area: R2}, outcome: not-applicable, source: 2.4.1}
      - {given: {displacement: 100, ice_class: none, area: unrestricted}, outcome: open, source: 2.4.1}
      - {given: {icing: none, ice_class: none, area: unrestricted}, outcome: not-applicable, source: The file says so}
      - {given: {displacement: 100, ice_class: none, area: R2}, outcome: not-applicable, source: Nothing points to ice}

replace:
  quantities:
    least_greatest_lever:
      examples:
        - {given: {types: [dry-cargo], length: 70}, value: 0.25, source: 2.2.1}
        - {given: {types: [fishing], length: 20, on_grounds: yes}, value: 0.2, source: 3.9.4}
        - {given: {types: [fishing], length: 70, area: R1, icing: full, ice_included: yes}, value: 0.25, source: 3.5.9}
        - {given: {types: [tug], length: 20, area: R1, icing: full, ice_included: yes}, value: 0.25, source: 3.9.7}
        - {given: {types: [dredger], length: 70, dredging_gear: [buckets]}, value: 0.4, source: "3.8, a bucket dredger"}
        - given: {types: [dry-cargo], length: 70, area: R1, icing: full, ice_included: yes}
          value: 0.2
          source: "2.4, restricted service"
        - given: {types: [dry-cargo], length: 70, area: unrestricted, icing: full, ice_included: yes}
          value: 0.25
          source: 2.2.1
    least_peak_angle:
      examples:
        - given: {types: [dry-cargo], length: 70, area: R1, icing: half, ice_included: yes}
          value: 25
          source: "2.4, restricted service"
        - {given: {types: [dredger], length: 70, dredging_gear: [buckets]}, value: 25, editions: 2024, source: 3.8.7.4}
    icing_share:
      examples:
        - {given: {types: [tug], icing: half, salvage_tug: yes}, value: 1, source: twice the allowance}
        - {given: {types: [tug], icing: half}, value: 0.5, source: any other tug}
