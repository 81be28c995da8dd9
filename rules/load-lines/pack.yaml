# A bare clause is a regulation of Annex I. The text of 2005 is in amendments/2005.yaml.
format: 1
edition: 1966
title:
  en: "Load Line Convention: freeboards and load lines"
  ru: "Конвенция о грузовой марке: надводный борт и грузовые марки"
source:
  en: >-
    International Convention on Load Lines, 1966, Annex I. What the amendments of 2003 left unchanged was read in
    the amended text; the rest is from 46 CFR 42.20, which keeps the older one
  ru: >-
    Международная конвенция о грузовой марке 1966 года, приложение I. Положения, не изменённые поправками 2003 года,
    взяты из действующего текста, остальные — из 46 CFR 42.20, где сохранён прежний
status: superseded
in_force: 1968-07-21
dated_by: construction_date
dated_within: {exactly: keel_date, earliest: contract_date, latest: delivery_date}
chosen_when: 1968-07-21 <= construction_date < 2005-01-01
sets_limits: no
scope:
  - holds: length >= 24 m
    clause: Art. 5(1)
    text:
      en: the Convention does not apply to ships of less than 24 m in length; national rules assign their freeboard
      ru: Конвенция не применяется к судам длиной менее 24 м; надводный борт им назначают по национальным правилам
  - holds: any(type != 'fishing' for type in types)
    clause: Art. 5(1)
    text:
      en: the Convention does not apply to fishing vessels; national rules assign their freeboard
      ru: Конвенция не применяется к рыболовным судам; надводный борт им назначают по национальным правилам
include: [floating, load-line-marks, timber-marks]

quantities:
  construction_date:
    title: {en: Date of construction, ru: Дата постройки}
    clause: Art. 2(6)
    formula: first_given(keel_date, contract_date, delivery_date)
