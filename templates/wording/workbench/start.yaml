ship: {en: Ship, ru: Судно}
file: {en: File, ru: Файл}
changed: {en: Changed, ru: Изменён}
time-format: {en: "%Y-%m-%d %H:%M", ru: "%d.%m.%Y %H:%M"}
no-ships:
  en: This folder has no ships yet. Make one, or begin with an example.
  ru: В этой папке пока нет судов. Создайте судно или начните с примера.
new-ship: {en: New ship, ru: Новое судно}
ship-name: {en: Name of the ship, ru: Название судна}
name-needed: {en: Give the ship a name., ru: Укажите название судна.}
create: {en: Create, ru: Создать}
axes:
  en: Metres and tonnes; x forward from the aft perpendicular, y to port, z up from the baseline.
  ru: Метры и тонны; x — в нос от кормового перпендикуляра, y — на левый борт, z — вверх от основной плоскости.
source.workbooks: {en: From workbooks, ru: По таблицам проектанта}
source.workbooks.about:
  en: The designer's hydrostatics, cross curves, tank tables and loads, in Excel or CSV.
  ru: Гидростатика, плечи остойчивости формы, таблицы цистерн и нагрузка в Excel или CSV.
source.hull: {en: From a hull, ru: По модели корпуса}
source.hull.about:
  en: A mesh or a table of offsets, in which the tanks and openings are then placed.
  ru: Сетка или таблица ординат; затем задаются цистерны и отверстия.
source.figures: {en: From stated figures, ru: По готовым результатам}
source.figures.about:
  en: Draught, GM and the curve of righting levers, from another program.
  ru: Осадка, метацентрическая высота и диаграмма остойчивости из другой программы.
examples: {en: Examples, ru: Примеры}
examples.about: {en: Each opens as a copy in this folder., ru: Пример открывается как копия в этой папке.}
example.coaster: {en: Coaster, ru: Сухогруз}
example.coaster.about: {en: "A hull, tanks, five conditions and a booklet", ru: "Корпус, цистерны, пять случаев загрузки, Информация"}
example.tug: {en: Tug, ru: Буксир}
example.tug.about: {en: "A table of offsets, and the towing criteria", ru: Таблица ординат и критерии буксировки}
example.trawler: {en: Trawler, ru: Траулер}
example.trawler.about: {en: The stability of a fishing vessel, ru: Остойчивость рыболовного судна}
example.ferry: {en: Ferry, ru: Паром}
example.ferry.about: {en: Crowding of passengers and turning, ru: Скопление пассажиров и циркуляция}
example.bulker: {en: Bulk carrier, ru: Навалочное судно}
example.bulker.about: {en: Grain in bulk, ru: Перевозка зерна насыпью}
example.freighter: {en: Freighter, ru: Грузовое судно}
example.freighter.about: {en: The subdivision index of SOLAS, ru: Индекс деления на отсеки по СОЛАС}
example.midship: {en: Midship section, ru: Мидель-шпангоут}
example.midship.about: {en: The scantlings of plates and framing, ru: Размеры листов и набора}
example.stated: {en: Stated figures, ru: Готовые результаты}
example.stated.about: {en: "Results from another program, with no hull", ru: "Расчёт из другой программы, без корпуса"}
