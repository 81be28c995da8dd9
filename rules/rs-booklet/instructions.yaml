contents:
  aim:
    title: {en: Purpose of this booklet, ru: Назначение документа}
    clause: "3.1.1.1"
    under: "2.1"
    text:
      en: >-
        This booklet gives the master the information needed to keep the ship stable in service and in compliance with
        the rules. Following it does not relieve the master of responsibility for the safety of the ship.
      ru: >-
        Документ даёт капитану сведения, необходимые для обеспечения остойчивости судна в эксплуатации и выполнения
        правил. Его соблюдение не снимает с капитана ответственности за безопасность судна.
  rules-used:
    title: {en: Rules applied, ru: Применённые правила}
    clause: "3.1.1.2"
    under: "2.1"
    part: rules
  criteria:
    title: {en: "Criteria, and those that govern", ru: "Критерии, в том числе лимитирующие"}
    clause: "3.1.1.3"
    under: "2.1"
    part: criteria
  seamanship:
    title: {en: Seamanship, ru: Хорошая морская практика}
    clause: "3.1.1.4"
    under: "2.1"
    text:
      en: Meeting the criteria does not make the ship safe in every sea. Choose course and speed for the season, the area and the forecast, and follow the guidance on avoiding dangerous situations in adverse weather.
      ru: Выполнение критериев не гарантирует безопасности при любом волнении. Выбирайте курс и скорость с учётом сезона, района и прогноза и следуйте руководству по избежанию опасных ситуаций в неблагоприятную погоду.
  cargo-shift:
    title: {en: Shift of cargo, ru: Смещение груза}
    clause: "3.1.1.5"
    under: "2.1"
    text:
      en: The criteria take no account of cargo that shifts, except those for grain and other bulk. Stow and secure cargo as the approved documents prescribe.
      ru: Критерии не учитывают смещение груза, кроме критериев для зерна и других навалочных грузов. Размещайте и крепите груз по одобренным документам.
  owners-advice:
    title:
      en: Use of the owner's recommendations, for which the owner is responsible
      ru: Применение рекомендаций судовладельца, за которые он отвечает
    clause: "3.1.1.6"
    under: "2.1"
    supplied: owners_advice
    guidance:
      en: Say how any advice of the owner's in this booklet is to be used.
      ru: Укажите, как применять включённые в документ рекомендации судовладельца.
    may_be: [absent]
  symbols:
    title: {en: Symbols, ru: Обозначения}
    clause: "3.2.1.1"
    under: "2.2"
    part: symbols
  symbols-sketch:
    title: {en: Sketch of the symbols, ru: Схема обозначений}
    clause: "3.2.1.2"
    under: "2.2"
    part: symbols
  axes:
    title: {en: Coordinates and conventions, ru: Система координат и правила знаков}
    clause: "3.3.1.1"
    under: "2.2"
    part: conventions
  signs:
    title: {en: Signs of heel and trim, ru: Знаки крена и дифферента}
    clause: "3.3.1.2"
    under: "2.2"
    part: conventions
  trim-range:
    title: {en: Trims for which the tables hold, ru: "Дифференты, при которых действительны таблицы"}
    clause: "3.3.1.3"
    under: "2.2"
    part: conventions
  trim-limits:
    title: {en: Limits of trim, ru: Ограничения по дифференту}
    clause: "3.3.1.4"
    under: "2.2"
    supplied: trim_limits
    guidance:
      en: Give the greatest trim by the head and by the stern, within the range of the tables.
      ru: Укажите наибольший дифферент на нос и на корму в пределах действия таблиц.
  deck-cargo-windage:
    title: {en: Permitted windage of deck cargo, ru: Допустимая парусность палубного груза}
    clause: "3.3.1.5"
    under: "2.2"
    applies: carries_cargo
    reason: {en: the ship carries no cargo, ru: судно не перевозит груз}
    shows: [deck_cargo_windage]
  accuracy:
    title: {en: Accuracy and interpolation, ru: Точность и интерполяция}
    clause: "3.3.1.6"
    under: "2.2"
    part: conventions
  lightship-advice:
    title: {en: The lightship, ru: Судно порожнем}
    clause: "3.4.1.1"
    under: "2.3"
    text: {en: Never correct a list with bulk cargo., ru: Не устраняйте крен навалочным грузом.}
    supplied: lightship_advice
    guidance:
      en: Describe the trim, list and stability of the light ship, and whether it may go to sea so.
      ru: Опишите посадку и остойчивость судна порожнем и укажите, допустим ли выход в море.
  stores-order:
    title: {en: Order of using the stores, ru: Порядок расходования запасов}
    clause: "3.4.1.2"
    under: "2.3"
    supplied: stores_order
    guidance:
      en: Say from which tanks fuel and water are drawn first, and how many may be slack.
      ru: Укажите очерёдность расходования цистерн и допустимое число неполных.
  ballasting:
    title: {en: Ballasting at sea, ru: Балластировка в море}
    clause: "3.4.1.3"
    under: "2.3"
    supplied: ballasting
    guidance:
      en: Say when, into which tanks and in what weather ballast is taken on a voyage.
      ru: Укажите, когда, в какие цистерны и при какой погоде принимается балласт в рейсе.
    may_be: [none]
  ballast-schemes:
    title: {en: Ballast for heavy deck cargo or light hold cargo, ru: Балласт при тяжёлом палубном или лёгком трюмном грузе}
    clause: "3.4.1.4"
    under: "2.3"
    applies: carries_cargo
    reason: {en: the ship carries no cargo, ru: судно не перевозит груз}
    supplied: ballast_schemes
    guidance:
      en: Say what ballast such cargoes need.
      ru: Укажите, какой балласт нужен при таких грузах.
    may_be: [none]
  high-weights:
    title: {en: "Booms, pools and other high weights", ru: "Стрелы, бассейны и другие высокие грузы"}
    clause: "3.4.1.5"
    under: "2.3"
    supplied: high_weights
    guidance:
      en: Say how raised booms, filled pools and the like are allowed for.
      ru: Укажите, как учитываются поднятые стрелы, заполненные бассейны и подобные грузы.
    may_be: [none]
  draught-limit:
    title: {en: Maximum draught, ru: Наибольшая осадка}
    clause: "3.4.1.6.1"
    under: "2.3"
    text:
      en: The moulded draught may not exceed {summer_draught} at the summer load line, nor what the load line certificate allows for the zone and the season.
      ru: Теоретическая осадка не должна превышать {summer_draught} по летнюю марку и значения, установленного свидетельством для зоны и сезона.
  kg-limit:
    title: {en: Height of the centre of gravity, ru: Возвышение центра тяжести}
    clause: "3.4.1.6.2"
    under: "2.3"
    text:
      en: At every stage of a voyage, the corrected KG must be within the permissible value of the tables from Table ⟦limits⟧ on.
      ru: На всех этапах рейса исправленная аппликата центра тяжести не должна превышать допустимую по таблицам, начиная с таблицы ⟦limits⟧.
  strength-limits:
    title: {en: Shear forces and bending moments, ru: Перерезывающие силы и изгибающие моменты}
    clause: "3.4.1.6.3"
    under: "2.3"
    part: exhibits
    exhibits: [governing-sections, closing]
    supplied: strength_limits
    guidance:
      en: Give the permissible values, or name the loading manual that has them.
      ru: Приведите допускаемые значения или назовите Инструкцию по загрузке, где они даны.
    may_be: [none]
  least-draughts:
    title: {en: Least draughts, ru: Наименьшие осадки}
    clause: "3.4.1.6.4"
    under: "2.3"
    supplied: least_draughts
    guidance:
      en: Give the least draughts forward and aft at sea.
      ru: Укажите наименьшие осадки носом и кормой в море.
    may_be: [none]
  bridge-view:
    title: {en: Deck cargo and the view from the bridge, ru: Палубный груз и видимость с мостика}
    clause: "3.4.1.6.5"
    under: "2.3"
    applies: carries_cargo
    reason: {en: the ship carries no cargo, ru: судно не перевозит груз}
    supplied: bridge_view
    guidance:
      en: Give the greatest height of deck cargo that keeps the view.
      ru: Укажите наибольшую высоту палубного груза, сохраняющую видимость.
    may_be: [none]
  bow-draught:
    title: {en: Greatest draught forward, ru: Наибольшая осадка носом}
    clause: "3.4.1.6.6"
    under: "2.3"
    supplied: bow_draught
    guidance:
      en: Give the draught forward that keeps the least bow height.
      ru: Укажите осадку носом, при которой сохраняется минимальная высота в носу.
    may_be: [none]
  deck-loads:
    title: {en: "Loads on the tank top, decks and covers", ru: "Нагрузки на второе дно, палубы и крышки"}
    clause: "3.4.1.6.7"
    under: "2.3"
    applies: carries_cargo
    reason: {en: the ship carries no cargo, ru: судно не перевозит груз}
    supplied: deck_loads
    guidance:
      en: Give the permitted load on each, in t/m² or per stack.
      ru: Укажите допускаемые нагрузки в т/м² или на штабель.
  turning-speed:
    title: {en: Heel and speed in a turn, ru: Крен и скорость на циркуляции}
    clause: "3.4.1.6.10"
    under: "2.3"
    findings: [turning-heel, crowding-turning-heel, trial-turning-heel]
    part: results
  deck-catch:
    title: {en: Catch allowed on deck, ru: Допустимый улов на палубе}
    clause: "3.4.1.6.11"
    under: "2.3"
    applies: "'fishing' in types"
    reason: {en: the ship is not a fishing vessel, ru: судно не рыболовное}
    supplied: deck_catch
    guidance:
      en: Give the greatest mass of catch on deck, and where it may lie.
      ru: Укажите наибольшую массу улова на палубе и его размещение.
  closed-decks:
    title: {en: Decks closed to passengers, ru: "Палубы, закрытые для пассажиров"}
    clause: "3.4.1.6.12"
    under: "2.3"
    applies: "'passenger' in types"
    reason: {en: the ship is not a passenger ship, ru: судно не пассажирское}
    supplied: closed_decks
    guidance:
      en: Name the decks that passengers may not enter.
      ru: Назовите палубы, на которые пассажиры не допускаются.
    may_be: [none]
  other-limits:
    title: {en: "Stabilisers, heeling tanks and other limits", ru: "Успокоители, креновые цистерны и прочие ограничения"}
    clause: "3.4.1.6.13"
    under: "2.3"
    supplied: other_limits
    guidance:
      en: Give any limit on their use, and any other limit that the design sets.
      ru: Укажите ограничения по их использованию и прочие проектные ограничения.
    may_be: [none]
  closures:
    title: {en: Openings to be kept closed at sea, ru: "Отверстия, закрываемые в море"}
    clause: "3.4.1.7"
    under: "2.3"
    part: openings
  damaged-keels:
    title: {en: If the bilge keels are damaged, ru: При повреждении скуловых килей}
    clause: "3.4.1.8"
    under: "2.3"
    applies: bilge_keel_area > 0
    reason: {en: the ship has no bilge keels, ru: скуловых килей нет}
    supplied: damaged_keels
    guidance:
      en: Say how stability is to be kept if a bilge keel is lost.
      ru: Укажите, как обеспечить остойчивость при потере скулового киля.
  slack-tanks:
    title: {en: Slack tanks, ru: Неполные цистерны}
    clause: "3.4.1.9"
    under: "2.3"
    text:
      en: Keep every tank that is not in use empty or pressed full, and keep the number of slack tanks to a minimum.
      ru: >-
        Цистерны, которые не расходуются, держите пустыми или запрессованными; число неполных цистерн должно быть
        наименьшим.
  upright:
    title: {en: List, ru: Угол крена}
    clause: "3.4.1.10"
    under: "2.3"
    text:
      en: Any list reduces stability. Keep the ship upright, and find the cause of a list before correcting it.
      ru: Любой крен снижает остойчивость. Держите судно без крена и выясните причину крена, прежде чем устранять его.
  securing:
    title: {en: Securing of cargo, ru: Крепление груза}
    clause: "3.4.1.11"
    under: "2.3"
    text:
      en: Secure cargo, catch and stores as the approved manual or the advice on stowage prescribes.
      ru: Крепите груз, улов и снабжение согласно одобренному наставлению или рекомендациям по размещению.
  bulk-trimming:
    title: {en: Bulk cargo, ru: Навалочный груз}
    clause: "3.4.1.12"
    under: "2.3"
    applies: has_holds
    reason: {en: the ship file lists no hold, ru: в файле судна трюмы не заданы}
    text: {en: Trim bulk cargo as the IMSBC Code prescribes., ru: Штивка навалочного груза выполняется согласно МКМПНГ.}
  passages:
    title: {en: Passages through an area of more severe conditions, ru: Переходы через район с более тяжёлыми условиями}
    clause: "3.4.1.13"
    under: "2.3"
    supplied: passages
    guidance:
      en: Give the loading and the limits of weather for such a passage.
      ru: Укажите загрузку и ограничения по погоде для такого перехода.
    may_be: [none]
  fire-water:
    title: {en: Fighting fire with water, ru: Тушение пожара водой}
    clause: "3.4.1.14"
    under: "2.3"
    text:
      en: Water that gathers while a fire is fought raises the centre of gravity and adds free surface. Drain or pump it overboard at once, from the highest spaces first.
      ru: Вода, скапливающаяся при тушении пожара, повышает центр тяжести и создаёт свободную поверхность. Немедленно спускайте или откачивайте её за борт, начиная с верхних помещений.
    supplied: fire_water
    guidance:
      en: Add what is particular to this ship, such as its drains and pumps.
      ru: Дополните особенностями судна, например средствами осушения.
    may_be: [absent]
  damage-limits:
    title: {en: Limits that secure damage stability, ru: "Ограничения, обеспечивающие аварийную остойчивость"}
    clause: "3.4.1.15"
    under: "2.3"
    supplied: damage_limits
    guidance:
      en: Give the limits of KG, draught or loading that damage stability sets.
      ru: Укажите ограничения по возвышению центра тяжести, осадке и загрузке из условий аварийной остойчивости.
    may_be: [none]
  handling-advice:
    title: {en: Advice on handling the ship, ru: Рекомендации по управлению судном}
    clause: "3.4.1.16"
    under: "2.3"
    supplied: handling_advice
    guidance:
      en: Advise on course and speed in heavy weather, on icing, and on a list of unknown cause.
      ru: Дайте рекомендации по курсу и скорости в шторм, при обледенении и при крене по неизвестной причине.
  cross-flooding:
    title: {en: Cross-flooding, ru: Устройства перетока}
    clause: "Part 1.4.11.1.6"
    under: "2.3"
    supplied: cross_flooding
    guidance:
      en: Describe the arrangements and how they are operated.
      ru: Опишите устройства и порядок их использования.
    may_be: [none]
