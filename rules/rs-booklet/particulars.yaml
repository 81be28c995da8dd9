replace: {what_ifs: {iced: {repeats: ~}}}

contents:
  purpose:
    title: {en: "Name, type and purpose", ru: "Название, тип и назначение"}
    clause: "2.1.1"
    under: "1"
    shows: [name, types]
    supplied: purpose
    guidance:
      en: Say what the ship is for and what cargoes it carries.
      ru: Укажите назначение судна и перевозимые грузы.
  yard:
    title: {en: Yard and yard number, ru: Верфь и строительный номер}
    clause: "2.1.4"
    under: "1"
    supplied: yard
    guidance:
      en: Name the builder and give the hull's number there.
      ru: Назовите верфь и строительный номер.
  dates:
    title: {en: "Dates of keel laying, completion and conversion", ru: "Даты закладки киля, постройки и переоборудования"}
    clause: "2.1.5"
    under: "1"
    supplied: dates
    guidance:
      en: Give the date of each, and of any conversion.
      ru: Укажите каждую из дат, включая даты переоборудований.
  class:
    title: {en: "Class, society and register number", ru: "Класс, общество и регистровый номер"}
    clause: "2.1.6"
    under: "1"
    supplied: class
    guidance:
      en: Give the class notation, the society and the register number.
      ru: Укажите символ класса, классификационное общество и регистровый номер.
  flag:
    title: {en: Flag and port of registry, ru: Флаг и порт приписки}
    clause: "2.1.7"
    under: "1"
    supplied: flag
    guidance:
      en: Name the flag State and the port of registry.
      ru: Назовите государство флага и порт приписки.
  dimensions:
    title: {en: Principal dimensions, ru: Главные размерения}
    clause: "2.1.9"
    under: "1"
    shows: [length, lpp, breadth, depth]
  area-limits:
    title: {en: Area of navigation and its limits, ru: Район плавания и ограничения}
    clause: "2.1.10"
    under: "1"
    shows: [area]
    supplied: area_limits
    guidance:
      en: Give the permitted distance from a place of refuge, the wave height and any season.
      ru: Укажите допустимое удаление от места убежища, высоту волны и сезонные ограничения.
  load-line:
    title: {en: Load line, ru: Грузовая марка}
    clause: "2.1.11"
    under: "1"
    shows: [summer_draught, keel_thickness]
    part: [load-line, exhibits]
    exhibits: [marks, freeboard-terms, load-line-mark]
    supplied: load_line
    guidance:
      en: Give the assigned freeboards and draughts, or a sketch of the mark.
      ru: Укажите назначенные надводные борта и осадки или приложите эскиз марки.
  speed:
    title: {en: Speed, ru: Скорость}
    clause: "2.1.12"
    under: "1"
    shows: [service_speed]
  roll-damping:
    title: {en: Stabilisers and bilge keels, ru: Успокоители качки и скуловые кили}
    clause: "2.1.13"
    under: "1"
    supplied: roll_damping
    guidance:
      en: Give the type of stabiliser and the size of the bilge keels.
      ru: Укажите тип успокоителей и размеры скуловых килей.
    may_be: [none]
  inclining:
    title: {en: "Inclining test: place, date and report", ru: "Опыт кренования: место, дата и протокол"}
    clause: "2.1.14"
    under: "1"
    supplied: inclining
    guidance:
      en: Say where and when the ship or its sister was inclined, and who approved the report.
      ru: Укажите, где и когда креновалось это или однотипное судно и кто одобрил протокол.
  solid-ballast:
    title: {en: Solid ballast, ru: Твёрдый балласт}
    clause: "2.1.15"
    under: "1"
    supplied: solid_ballast
    guidance:
      en: Give the mass and position of the ballast as text, and attach its plan as a file.
      ru: Укажите текстом массу и положение балласта и приложите файлом его схему.
    may_be: [none]
  roll-coefficient:
    title: {en: Coefficient of the roll period, ru: Коэффициент периода качки}
    clause: "2.1.16"
    under: "1"
    applies: given(roll_coefficient)
    reason: {en: the coefficient of the roll period was not measured, ru: коэффициент периода качки не измерялся}
    shows: [roll_coefficient]
  other-particulars:
    title: {en: Other particulars, ru: Прочие сведения}
    clause: "2.1.17"
    under: "1"
    supplied: other_particulars
    guidance:
      en: Anything else that bears on stability.
      ru: Любые другие сведения, относящиеся к остойчивости.
    may_be: [absent]
  lightship-basis:
    title: {en: Source of the lightship data, ru: Источник данных о судне порожнем}
    clause: "Part 1.4.11.2"
    under: "1"
    supplied: lightship_basis
    guidance:
      en: Say whether the lightship is from an inclining test, a light-weight check or an estimate.
      ru: Укажите, получены ли данные кренованием, взвешиванием или расчётом.
