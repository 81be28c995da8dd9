# The contents of the stability booklet. Clauses are those of Appendix 1, unless they begin with "Part".
format: 1
edition: 2018
title: {en: "RS Rules, Part IV: contents of the stability booklet", ru: "Правила РС, часть IV: содержание Информации об остойчивости"}
source:
  en: Russian Maritime Register of Shipping, Rules for Sea-Going Ships, Part IV, Appendix 1, 2018
  ru: Российский морской регистр судоходства, Правила, часть IV, приложение 1, 2018
status: superseded
in_force: 2018-01-01
dated_by: build_date
chosen_when: build_date < 2024-01-01
include: [booklet-steps, icing, hook-load]

lists:
  holds:
    title: {en: Holds, ru: Трюмы}
    entry_title: {en: hold, ru: трюм}
    entry: hold
    optional: yes
    trusted: They are only counted here.

inputs:
  roll_coefficient:
    title:
      en: Measured coefficient C of the roll period, T = C·B / √GM
      ru: Измеренный коэффициент C в формуле периода качки T = C·B / √h
    clause: 2.1.16
    above: 0
    trusted: It is printed as measured, and no criterion reads it.

quantities:
  carries_cargo:
    title: {en: The ship carries cargo, ru: Судно перевозит груз}
    formula: >-
      is_any_tanker
      or any(t in ['dry-cargo', 'bulk-carrier', 'ro-ro', 'timber', 'container', 'supply', 'pontoon'] for t in types)
  has_holds:
    title: {en: The ship has holds, ru: На судне есть трюмы}
    formula: "count(holds) > 0 or 'bulk-carrier' in types"
    examples:
      - {given: {types: [tug], holds: none}, value: no, source: A tug with no holds}
      - {given: {types: [tug], holds: [{name: Store}]}, value: yes, source: One hold is listed}
      - {given: {types: [dry-cargo], holds: none}, value: no, source: A cargo ship may carry all on deck}
      - {given: {types: [bulk-carrier], holds: none}, value: yes, source: A bulk carrier has holds by its type}
  meets_ice: {title: {en: The ship may ice up, ru: Возможно обледенение}, formula: any(c.icing != 'none' for c in conditions)}
  ice_mass:
    title: {en: Mass of the ice, ru: Масса льда}
    unit: t
    formula: max(c.deck_ice + c.side_ice + c.cargo_side_ice for c in conditions where c.icing != 'none')
    examples:
      - given: {icing: full, icing_deck_area: 1000, least_windage_area: 1000, windage_allowance_included: yes,
                cargo_side_ice: 0}
        value: 45
        source: 30 kg on 1000 m2 of deck and 15 kg on 1000 m2 of side
      - {given: {icing: full, deck_ice: 30, side_ice: 15, cargo_side_ice: 4}, value: 49, source: with 4 t on deck cargo}
  ice_moment:
    title: {en: Moment of the ice about the baseline, ru: Момент льда относительно основной плоскости}
    unit: t m
    formula: >-
      max(c.deck_ice * c.deck_ice_height + c.side_ice * side_ice_height + c.cargo_side_ice * c.cargo_side_ice_height
      for c in conditions where c.icing != 'none')
    examples:
      - given: {icing: full, deck_ice: 30, deck_ice_height: 9, side_ice: 15, side_ice_height: 10,
                cargo_side_ice: 4, cargo_side_ice_height: 13}
        value: 472
        source: 30 t at 9 m, 15 t at 10 m and 4 t at 13 m
  deck_cargo_windage:
    title:
      en: Greatest windage area of deck cargo that has been checked
      ru: Наибольшая проверенная парусность палубного груза
    unit: m2
    formula: "max(joined([0 m2], [c.cargo_windage_area for c in conditions]))"
  following_sea_speed:
    title: {en: Highest speed in following seas, ru: Наибольшая скорость на попутной волне}
    unit: kn
    empirical: {length: m}
    formula: 1.4 * sqrt(length)
    examples:
      - {given: {length: 16}, value: 5.6, source: 1.4 x 4}

contents:
  front: {heading: "0", title: {en: Stability booklet, ru: Информация об остойчивости}}
  general: {heading: "1", title: {en: General particulars, ru: Общие сведения о судне}}
  instructions: {heading: "2", title: {en: Instructions to the master, ru: Указания капитану}}
  instructions-general: {heading: "2.1", title: {en: General, ru: Общие положения}}
  instructions-symbols: {heading: "2.2", title: {en: Symbols and conventions, ru: Обозначения и пояснения}}
  instructions-operation: {heading: "2.3", title: {en: Operation of the ship, ru: Эксплуатация судна}}
  instructions-type:
    heading: "2.4"
    title: {en: Instructions for this type of ship, ru: Указания для судна данного типа}
  instructions-typical: {heading: "2.5", title: {en: Typical loading conditions, ru: Типовые случаи загрузки}}
  instructions-other:
    heading: "2.6"
    title: {en: Assessment of other loading conditions, ru: Оценка остойчивости для нетиповых случаев загрузки}
  technical: {heading: "3", title: {en: Technical information, ru: Техническая информация}}
  technical-plans: {heading: "3.1", title: {en: Plans, ru: Чертежи}}
  technical-spaces: {heading: "3.2", title: {en: Holds and tanks, ru: Грузовые помещения и цистерны}}
  technical-hull: {heading: "3.3", title: {en: Hydrostatics and cross curves, ru: Гидростатические параметры и плечи остойчивости формы}}
  technical-limits: {heading: "3.4", title: {en: Permissible KG, ru: Допустимое возвышение центра тяжести}}
  technical-other:
    heading: "3.5"
    title:
      en: Down-flooding, free surfaces, draughts and wind
      ru: Заливание, свободные поверхности, осадки и ветер
  reference: {heading: "4", title: {en: Reference information, ru: Справочная информация}}
  sections:
    title: {en: "Four sections, in their order", ru: Четыре раздела в установленном порядке}
    clause: "1.3"
    under: "0"
    part: form
  number:
    title: {en: Document number, ru: Идентификационный номер}
    clause: "1.4"
    under: "0"
    supplied: number
    guidance:
      en: The number under which the designer files this booklet.
      ru: Номер, под которым проектант выпускает этот документ.
  pagination:
    title: {en: "The number, the page and the total on every page", ru: "Номер документа, номер и число страниц на каждой странице"}
    clause: "1.5"
    under: "0"
    part: form
  captions:
    title: {en: Numbered tables and figures, ru: Нумерация таблиц и рисунков}
    clause: "1.5"
    under: "0"
    part: form
  imo-number:
    title: {en: IMO number, ru: Номер ИМО}
    clause: "1.6"
    under: "0"
    supplied: imo_number
    guidance:
      en: Seven digits. It is better given once, among the ship's particulars.
      ru: Семь цифр. Лучше задать его один раз, в данных судна.
    may_be: [none]
  table-of-contents:
    title: {en: Contents, ru: Оглавление}
    clause: "1.7"
    under: "0"
    part: form
  languages:
    title: {en: "Languages of the booklet, with English for international voyages", ru: Языки документа; для международных рейсов — и английский}
    clause: "1.8"
    under: "0"
    supplied: languages
    guidance:
      en: Name the languages in which the booklet is issued.
      ru: Назовите языки, на которых выпускается документ.
  basis:
    title: {en: Source documents, ru: Исходные документы}
    clause: "1.9"
    under: "0"
    supplied: basis
    guidance:
      en: List the drawings and calculations that were used, with their numbers.
      ru: Перечислите использованные чертежи и расчёты с их номерами.
  sign-off:
    title: {en: Familiarisation sheet, ru: Лист ознакомления}
    clause: "1.10"
    under: "0"
    part: sign-off
