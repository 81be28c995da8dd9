# The titles of the keys that belong to no pack, for scripts/key_reference.py.
# Units and choices come from the code, where it declares them; `takes` gives the rest.
The file / Файл:
  format: {en: Version of the file's format, ru: Версия формата файла, takes: "`1`"}
  rules: {en: Packs to check the ship by, ru: Пакеты правил для проверки, takes: "`[PACK, PACK@EDITION]`"}
  ship: {en: Particulars; each pack adds its keys, ru: Данные судна; каждый пакет добавляет свои ключи}
  ship.name: {en: Name of the ship, ru: Название судна, takes: text / текст}
  ship.imo_number: {en: IMO number, ru: Номер ИМО, takes: "text / текст; `none`"}
  ship.register_number: {en: Register number, ru: Регистровый номер, takes: text / текст}
  ship.flag: {en: Flag, ru: Флаг, takes: text / текст}
  ship.document.number: {en: Number of the document, ru: Номер документа, takes: text / текст}
  ship.document.revision: {en: Revision of the document, ru: Редакция документа, takes: text / текст}
  ship.from: {en: Sheet of particulars, ru: Лист с данными судна, takes: "[sheet / лист](../sheets.md)"}
  note: {en: A remark that no rule reads, ru: Примечание; в расчёте не участвует, takes: text / текст}
  frames: {en: Frame table, ru: Таблица шпангоутов, takes: "[frames / шпангоуты](../frames.md)"}
  interpolation: {en: How the points of a GZ curve are joined, ru: Способ соединения точек ДСО}
  booklet:
    en: What the designer supplies for the booklet
    ru: Сведения проектанта для Информации
    takes: "[rs-booklet](rs-booklet.md), [grain](grain.md)"
Hull / Корпус:
  hull: {en: "The hull, as geometry, tables or both", ru: "Корпус: геометрия, таблицы или то и другое"}
  hull.geometry: {en: Shape of the hull, ru: Форма корпуса, takes: &shape "[shape / форма](../geometry.md)"}
  hull.deck_edge: {en: Points of the deck edge, ru: Точки кромки палубы, takes: "`[[x, y, z]]`, m"}
  hull.shift: {en: "`real` takes the real shift of liquids", ru: "`real`: фактическое переливание жидкостей"}
  hull.hydrostatics: {en: Hydrostatics, ru: Гидростатика, takes: &table "[table / таблица](../tables.md)"}
  hull.cross_curves: {en: Cross curves, ru: Плечи остойчивости формы, takes: *table}
  hull.flooding_angle: {en: Angles of down-flooding, ru: Углы заливания, takes: *table}
  hull.deck_edge_angle: {en: Angles of deck edge immersion, ru: Углы входа кромки палубы в воду, takes: *table}
  hull.minimum_gm: {en: Approved minimum GM, ru: Одобренная минимальная метацентрическая высота, takes: *table}
  hull.bonjean: {en: Bonjean table, ru: Масштаб Бонжана, takes: "[table / таблица](../strength.md)"}
  hull.interpolation: {en: How levers from cross curves are joined, ru: Способ соединения плеч, takes: &joins "`linear`, `smooth`"}
  windage: {en: "Windage, as a table", ru: Таблица парусности, takes: *table}
  windage.profile: {en: "Windage, as a side view", ru: Боковая проекция парусности, takes: *shape}
  windage.allowance_included:
    en: The windage includes the allowance for rails and small items
    ru: Надбавка на леера и мелкие предметы учтена
    takes: &flag "`yes`, `no`"
    default: "`no`"
  openings: {en: Openings, ru: Отверстия, takes: &list "list / список; `none`"}
  openings[].name: &name {en: Name, ru: Наименование, takes: text / текст}
  openings[].at: {en: Position, ru: Координаты, takes: "`[x, y, z]`, m"}
  openings[].kind: {en: Closure, ru: Закрытие, takes: "`unprotected`, `weathertight`, `watertight`", default: "`unprotected`"}
  openings[].mirrored: {en: It is on both sides, ru: На обоих бортах, takes: *flag}
  openings[].connects: {en: Rooms that it leads into, ru: "Помещения, в которые оно ведёт", takes: list / список}
Lightship / Судно порожнем:
  lightship: {en: Lightship, ru: Судно порожнем}
  lightship.mass: &mass {en: Mass, ru: Масса}
  lightship.lcg: &lcg {en: "LCG, from the aft perpendicular", ru: Абсцисса ЦТ от кормового перпендикуляра}
  lightship.tcg: &tcg {en: "TCG, positive to port", ru: "Ордината ЦТ, плюс на левый борт", default: "`0`"}
  lightship.vcg: &vcg {en: "VCG, above the baseline", ru: Аппликата ЦТ от основной плоскости}
  lightship.from: {en: Sheet of these figures, ru: Лист с этими данными, takes: &sheet "[sheet / лист](../sheets.md)"}
Tanks, holds and rooms / Цистерны, трюмы и помещения:
  tanks: {en: Tanks, ru: Цистерны, takes: *list}
  tanks[].name: *name
  tanks[].code: &code {en: Code in the designer's sheets, ru: Код в таблицах проектанта}
  tanks[].kind: {en: Purpose, ru: Назначение}
  tanks[].liquid: {en: Liquid, ru: Жидкость}
  tanks[].density: &density {en: Density, ru: Плотность}
  tanks[].table: &capacities {en: Capacity table, ru: Таблица вместимости, takes: *table}
  tanks[].box: &box {en: "Shape, as one or more boxes", ru: Форма из параллелепипедов, takes: "`{x: [from, to], y, z}`, m"}
  tanks[].geometry: &geometry {en: "Shape, from a file", ru: Форма из файла, takes: *shape}
  tanks[].clip: &clip {en: The shape is cut by the hull, ru: Форма обрезается корпусом, takes: *flag, default: "`yes`"}
  tanks[].permeability: &permeability {en: Share that is not structure, ru: Доля объёма за вычетом набора, takes: number / число}
  tanks[].shift: {en: "`real` takes the real shift of the liquid", ru: "`real`: фактическое переливание жидкости"}
  holds: {en: Holds, ru: Трюмы, takes: *list}
  holds[].name: *name
  holds[].code: *code
  holds[].density: *density
  holds[].stowage_factor: &stowage {en: Stowage factor, ru: Удельный погрузочный объём}
  holds[].table: *capacities
  holds[].box: *box
  holds[].geometry: *geometry
  holds[].clip: *clip
  holds[].permeability: *permeability
  holds[].hopper: {en: It is a dredger's hopper, ru: Грунтовой трюм земснаряда, takes: *flag}
  holds[].overflow: {en: Lip of the hopper's overflow, ru: Кромка перелива грунтового трюма, takes: "`[x, y, z]`, m"}
  rooms[].box: *box
  rooms[].geometry: *geometry
  rooms[].clip: *clip
Loading conditions / Случаи загрузки:
  conditions: {en: Loading conditions; each pack adds its keys, ru: Случаи загрузки; каждый пакет добавляет свои ключи, takes: *list}
  conditions[].name: *name
  conditions[].note: {en: A remark that no rule reads, ru: Примечание; в расчёте не участвует, takes: text / текст}
  conditions[].interpolation: {en: How the points of its GZ curve are joined, ru: Способ соединения точек ДСО, takes: *joins}
  conditions[].from: {en: Sheet of its figures, ru: Лист с данными случая загрузки, takes: *sheet}
  conditions[].submitted: {en: The designer's results, ru: Результаты проектанта, takes: "[software-tolerances](software-tolerances.md)"}
  conditions[].weights: {en: Weights, ru: Статьи нагрузки, takes: *list}
  conditions[].weights[].name: *name
  conditions[].weights[].group: {en: Group for subtotals, ru: Группа для итогов}
  conditions[].weights[].mass: *mass
  conditions[].weights[].lcg: *lcg
  conditions[].weights[].tcg: *tcg
  conditions[].weights[].vcg: *vcg
  conditions[].weights[].free_surface_moment: {en: Free-surface moment, ru: Момент свободной поверхности, default: "`0`"}
  conditions[].weights[].windage.area: {en: Windage area of the cargo, ru: Площадь парусности груза}
  conditions[].weights[].windage.height: {en: Its centre above the baseline, ru: Аппликата её центра}
  conditions[].tanks: {en: "Fillings of tanks, by name", ru: Заполнение цистерн по названиям, default: empty / пусто}
  conditions[].tanks.NAME.fill: {en: Filling, ru: Заполнение, takes: "`95 %`, `40 t`, `46 m3`, `1.2 m`"}
  conditions[].tanks.NAME.density: *density
  conditions[].tanks.NAME.free_surface: {en: Free surface at the actual level or the maximum, ru: Фактическая или наибольшая поправка}
  conditions[].holds: {en: "Loads of holds, by name", ru: Загрузка трюмов по названиям, default: empty / пусто}
  conditions[].holds.NAME.fill: {en: Filling, ru: Заполнение, takes: "`full`, `95 %`, `40 t`, `46 m3`, `1.2 m`"}
  conditions[].holds.NAME.mass: *mass
  conditions[].holds.NAME.density: *density
  conditions[].holds.NAME.stowage_factor: *stowage
  conditions[].holds.NAME.vcg: *vcg
Attestations and waivers / Подтверждения и отступления:
  attestations: {en: "Answers to open items, by pack and id", ru: Ответы по открытым пунктам}
  attestations.PACK.ID.answer: {en: The requirement is met, ru: Требование выполнено}
  attestations.PACK.ID.by: {en: Who answers, ru: Кто подтверждает}
  attestations.PACK.ID.evidence: {en: Evidence, ru: Основание}
  attestations.PACK.ID.date: &date {en: Date, ru: Дата}
  attestations.PACK.ID.conditions: &covers {en: Conditions that it covers, ru: На какие случаи загрузки распространяется, takes: list / список}
  waivers: {en: "Waivers of failures, by pack and id", ru: Отступления от правил}
  waivers.PACK.ID.reason: {en: Reason, ru: Обоснование}
  waivers.PACK.ID.by: {en: Granted by, ru: Кем допущено}
  waivers.PACK.ID.limit: {en: Figure past which it fails again, ru: "Предел, за которым отступление не действует"}
  waivers.PACK.ID.date: *date
  waivers.PACK.ID.conditions: *covers
