format: 1
edition: 2008
title:
  en: "IMO IS Code 2008: International Code on Intact Stability"
  ru: "Кодекс ОСНС 2008 года: Международный кодекс остойчивости судов в неповреждённом состоянии"
source:
  en: IMO resolution MSC.267(85), read from public excerpts and national transpositions
  ru: Резолюция ИМО MSC.267(85), по опубликованным выдержкам и национальным актам
status: superseded
in_force: 2010-07-01
dated_by: construction_date
dated_within: {exactly: keel_date, earliest: contract_date, latest: delivery_date}
scope:
  # B 2.1 reaches smaller fishing vessels, and judges them by all of A 2.2.
  - holds: length >= 24 m or only_fishes
    clause: Introduction 1.2
    text:
      en: the Code applies to ships of 24 m in length and above; apply rules for small ships
      ru: Кодекс распространяется на суда длиной 24 м и более; примените правила для малых судов
chosen_when: 2010-07-01 <= construction_date < 2020-01-01
include: [wind-and-rolling, ship-limits]

quantities:
  construction_date:
    title: {en: Date of construction, ru: Дата постройки}
    clause: A 1.1
    formula: first_given(keel_date, contract_date, delivery_date)
