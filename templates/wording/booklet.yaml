draft: {en: DRAFT, ru: ПРОЕКТ}
no-number: {en: No document number, ru: Номер документа не задан}
completeness: {en: Completeness, ru: Полнота документа}
is-draft: {en: "This is a draft, since required items are missing.", ru: "Это проект: обязательные сведения представлены не полностью."}
is-complete: {en: Every required item is present., ru: Все обязательные сведения представлены.}
item.present: {en: present, ru: имеется}
item.by-reference: {en: in another document, ru: в другом документе}
item.not-applicable: {en: not applicable, ru: не применяется}
item.missing: {en: missing, ru: отсутствует}
lacking: {en: "Missing: {keys}", ru: "Не задано: {keys}"}
see-skeleton:
  en: "'keelmark booklet --skeleton' writes the keys that are lacking, with guidance."
  ru: "Недостающие ключи с пояснениями выводит 'keelmark booklet --skeleton'."
figure-axes: {en: "Across: {across}. Up: {up}.", ru: "По горизонтали: {across}. По вертикали: {up}."}
figure-legend: {en: "Legend, in order: {labels}.", ru: "Обозначения по порядку: {labels}."}
elsewhere: {en: "See {name}.", ru: "См. {name}."}
caption.table: {en: Table, ru: Таблица}
caption.figure: {en: Figure, ru: Рисунок}
caption.annex: {en: Annex, ru: Приложение}
sign-off.name: {en: Name, ru: "Фамилия, имя"}
sign-off.rank: {en: Rank, ru: Должность}
sign-off.date: {en: Date, ru: Дата}
sign-off.signature: {en: Signature, ru: Подпись}
criteria-used: {en: Criteria, ru: Критерии}
by-condition: {en: by condition, ru: по случаю нагрузки}
governs:
  en: "{title}: it limits KG in {n} of the {total} typical conditions."
  ru: "{title}: ограничивает аппликату ЦТ в {n} из {total} типовых случаев."
symbols: {en: Symbols and units, ru: Обозначения и единицы}
symbols-sketch: {en: The main points and levers, ru: Основные точки и плечи}
symbol.rs: {en: Register's symbol, ru: Обозначение РС}
symbol.imo: {en: International, ru: Международное}
symbol.length: {en: Length, ru: Длина судна}
symbol.breadth: {en: Breadth, ru: Ширина судна}
symbol.depth: {en: Depth, ru: Высота борта}
symbol.draught: {en: Draught, ru: Осадка}
symbol.freeboard: {en: Freeboard, ru: Надводный борт}
symbol.volume: {en: Displaced volume, ru: Водоизмещение объёмное}
symbol.displacement: {en: Displacement, ru: Водоизмещение весовое}
symbol.lcg: {en: "Centre of gravity G, forward", ru: Абсцисса центра тяжести G}
symbol.tcg: {en: "Centre of gravity, to port", ru: Ордината центра тяжести}
symbol.kg: {en: "Centre of gravity, up", ru: Аппликата центра тяжести}
symbol.lcb: {en: "Centre of buoyancy B, forward", ru: Абсцисса центра величины B}
symbol.kb: {en: "Centre of buoyancy, up", ru: Аппликата центра величины}
symbol.lcf: {en: Centre of flotation F, ru: Абсцисса центра площади ватерлинии F}
symbol.km: {en: Transverse metacentre M, ru: Возвышение поперечного метацентра M}
symbol.kml: {en: Longitudinal metacentre, ru: Возвышение продольного метацентра}
symbol.gm: {en: Metacentric height, ru: Поперечная метацентрическая высота}
symbol.gml: {en: Longitudinal metacentric height, ru: Продольная метацентрическая высота}
symbol.gz: {en: Righting lever, ru: Плечо статической остойчивости}
symbol.kn: {en: Form lever, ru: Плечо остойчивости формы}
symbol.mct: {en: Moment to change trim, ru: "Момент, дифферентующий на 1 см"}
symbol.heel: {en: Heel, ru: Угол крена}
symbol.flooding: {en: Flooding angle, ru: Угол заливания}
axes:
  en: x runs forward from the aft perpendicular, y to port, and z up from the baseline. Trim is the forward draught less the aft one. Heel is positive to starboard.
  ru: Ось x направлена в нос от кормового перпендикуляра, y — на левый борт, z — вверх от основной плоскости. Дифферент равен разности осадок носом и кормой. Крен на правый борт положителен.
trim-range:
  en: The tables hold for trims from {low} to {high} m. Use the hydrostatics and cross curves whose trim is within {half} m of the ship's, and the limits whose range holds it.
  ru: Таблицы действительны при дифференте от {low} до {high} м. Используйте гидростатику и пантокарены, дифферент которых отличается от фактического не более чем на {half} м, а пределы — из таблицы, в диапазон которой он попадает.
by-geometry:
  en: The figures come from the hull's shape, with free trim. Read the tables linearly between their rows, and never beyond their ends.
  ru: Величины рассчитаны по геометрии корпуса со свободным дифферентом. Между строками таблиц интерполируйте линейно; за их пределы выходить нельзя.
by-tables:
  en: The figures are read linearly from the designer's tables. Read these tables the same way, and never beyond their ends.
  ru: Величины получены линейной интерполяцией таблиц проектанта. Эти таблицы читаются так же; за их пределы выходить нельзя.
at-load-line: {en: Displacement at the load line, ru: Водоизмещение по грузовую марку}
deadweight: {en: Deadweight, ru: Дедвейт}
lightship: {en: Lightship, ru: Судно порожнём}
lightship-kg: {en: Its KG, ru: Его аппликата ЦТ}
lightship-lcg: {en: Its LCG, ru: Его абсцисса ЦТ}
openings: {en: Openings, ru: Отверстия}
opening: {en: Opening, ru: Отверстие}
closure: {en: Closure, ru: Закрытие}
closure.unprotected: {en: counts as open, ru: считается открытым}
closure.weathertight: {en: "weathertight: shut at sea", ru: "брызгонепроницаемое: в море закрыто"}
closure.watertight: {en: "watertight: shut at sea", ru: "водонепроницаемое: в море закрыто"}
no-openings: {en: The designer states that no opening can flood her., ru: "По заявлению проектанта отверстий, через которые возможно заливание, нет."}
moulded: {en: "Draughts are moulded, from the baseline.", ru: "Осадки теоретические, от основной плоскости."}
from-keel:
  en: Draughts are from the underside of the keel, {keel} m below the baseline.
  ru: Осадки даны от нижней кромки киля, на {keel} м ниже основной плоскости.
typical: {en: Typical conditions, ru: Типовые случаи загрузки}
summary: {en: Summary of the conditions, ru: Сводная таблица}
tank: {en: Tank, ru: Цистерна}
tanks: {en: "Tanks, full", ru: Цистерны при полном заполнении}
hold: {en: Hold, ru: Трюм}
holds: {en: "Holds, full", ru: Трюмы при полном заполнении}
fillings: {en: Stores and ballast by condition, ru: Запасы и балласт по случаям загрузки}
fillings-note:
  en: "* It carries a free-surface correction. Centres and moments are in each condition's form."
  ru: "* Учитывается поправка на свободную поверхность. Центры тяжести и моменты даны в бланках случаев."
main-weights: {en: Main weights, ru: Основные грузы}
centre: {en: Centre of gravity, ru: Центр тяжести судна}
at-lcf: {en: Draught at the centre of flotation, ru: Осадка в центре площади ватерлинии}
at-fore-mark: {en: Draught at the forward mark, ru: Осадка на носовой марке}
at-aft-mark: {en: Draught at the aft mark, ru: Осадка на кормовой марке}
levers: {en: Righting levers, ru: Плечи остойчивости}
formula: {en: Formula, ru: Формула}
method.weights:
  en: "1. List every weight in the form, Table ⟦weights-form⟧. Take each tank's mass and centre from its table, after Table ⟦tanks⟧, and its free-surface moment from Table ⟦free-surfaces⟧: always for stores, and for any other tank that is slack. Add the columns, and divide each moment by the displacement."
  ru: "1. Внесите все грузы в бланк (таблица ⟦weights-form⟧). Массу и центр тяжести жидкости возьмите из таблиц цистерн, следующих за таблицей ⟦tanks⟧, момент свободной поверхности — из таблицы ⟦free-surfaces⟧: для запасов всегда, для прочих цистерн — при неполном заполнении. Сложите столбцы и разделите каждый момент на водоизмещение."
method.floating:
  en: 2. Enter the even-keel hydrostatics, Table ⟦hydrostatics⟧, with the displacement. Work out the trim and the draughts as the form shows. If the load line is under water, take weight off; if the trim is outside the tables or her limits, shift weight and begin again.
  ru: 2. По водоизмещению войдите в гидростатическую таблицу для ровного киля (таблица ⟦hydrostatics⟧). Рассчитайте дифферент и осадки по бланку. Если грузовая марка погружена, снимите груз; если дифферент вне таблиц или ограничений, переместите груз и повторите расчёт.
method.limit:
  en: 3. Read the permissible KG in the table whose range of trim holds hers, from Table ⟦limits⟧ on. The corrected KG must not be above it, nor KG below any least value. Otherwise lower weights, press up or empty slack tanks, or take ballast, and begin again.
  ru: 3. Найдите допустимую аппликату ЦТ по таблице, в диапазон которой попадает дифферент, начиная с таблицы ⟦limits⟧. Исправленная аппликата не должна быть выше неё, а аппликата ЦТ — ниже наименьшей, если она указана. Иначе опустите груз, запрессуйте или осушите неполные цистерны либо примите балласт и повторите расчёт.
method.curve:
  en: 4. For the curve of levers, read KN in the cross curves for the nearest trim, from Table ⟦cross-curves⟧ on, and fill in Table ⟦levers-form⟧ with the corrected KG. The curve ends at the flooding angle.
  ru: 4. Для диаграммы остойчивости возьмите KN из пантокарен для ближайшего дифферента, начиная с таблицы ⟦cross-curves⟧, и заполните таблицу ⟦levers-form⟧ с исправленной аппликатой ЦТ. Диаграмма обрывается при угле заливания.
moment-x: {en: Longitudinal moment, ru: Момент по длине}
moment-z: {en: Vertical moment, ru: Момент по высоте}
how: {en: How, ru: Как найти}
step.displacement: {en: Displacement Δ, ru: Водоизмещение Δ}
step.lcg: {en: LCG, ru: "Абсцисса ЦТ, LCG"}
step.kg: {en: KG, ru: "Аппликата ЦТ, KG"}
step.correction: {en: Free-surface correction, ru: Поправка на свободные поверхности}
step.kg_corrected: {en: Corrected KG, ru: Исправленная аппликата ЦТ}
step.draught: {en: Even-keel draught d, ru: Осадка на ровный киль d}
step.lcb: {en: LCB, ru: "Абсцисса ЦВ, LCB"}
step.lcf: {en: LCF, ru: "Абсцисса центра площади ВЛ, LCF"}
step.mct: {en: MCT, ru: "Дифферентующий момент, MCT"}
step.km: {en: KM, ru: "Аппликата метацентра, KM"}
step.gm: {en: Corrected GM, ru: Исправленная МЦВ}
step.trim: {en: Trim t, ru: Дифферент t}
step.draught_aft: {en: Draught aft, ru: Осадка кормой}
step.draught_fore: {en: Draught forward, ru: Осадка носом}
step.permissible_kg: {en: Permissible KG, ru: Допустимая аппликата ЦТ}
how.displacement: {en: sum of the masses, ru: сумма масс}
how.lcg: {en: longitudinal moment / Δ, ru: момент по длине / Δ}
how.kg: {en: vertical moment / Δ, ru: момент по высоте / Δ}
how.correction: {en: free-surface moments / Δ, ru: моменты свободных поверхностей / Δ}
how.kg_corrected: {en: KG + correction, ru: KG + поправка}
how.draught: &table {en: even-keel hydrostatics, ru: гидростатика для ровного киля}
how.lcb: *table
how.lcf: *table
how.mct: *table
how.km: *table
how.gm: {en: KM − corrected KG, ru: KM − исправленная аппликата ЦТ}
how.trim: {en: Δ · (LCG − LCB) / (100 · MCT), ru: Δ · (LCG − LCB) / (100 · MCT)}
how.draught_aft: {en: d − t · LCF / Lpp, ru: d − t · LCF / Lpp}
how.draught_fore: {en: draught aft + t, ru: осадка кормой + t}
how.permissible_kg: {en: the table whose range holds the trim, ru: таблица для этого диапазона дифферента}
example:
  en: The ship is loaded as in “{name}”, but with {share} % of each cargo and solid weight. Every figure below is read from this booklet's tables.
  ru: Судно загружено как в случае «{name}», но каждый груз и твёрдая статья нагрузки приняты в размере {share} %. Все величины ниже получены по таблицам этого документа.
example-weights: {en: "Example, the weights", ru: "Пример: нагрузка"}
example-steps: {en: "Example, the floating position and stability", ru: "Пример: посадка и остойчивость"}
example-trim: {en: "The nearest cross curves are those for a trim of {trim} m.", ru: "Ближайшими являются пантокарены для дифферента {trim} м."}
example-band:
  en: The permissible KG is read in the table for trims from {low} to {high} m.
  ru: Допустимая аппликата ЦТ взята из таблицы для дифферента от {low} до {high} м.
example-passes:
  en: The corrected KG of {kg} m is within the permissible {limit} m, so her stability is sufficient.
  ru: "Исправленная аппликата ЦТ {kg} м не превышает допустимой {limit} м: остойчивость достаточна."
example-fails:
  en: The corrected KG of {kg} m is above the permissible {limit} m, so she must be loaded otherwise.
  ru: "Исправленная аппликата ЦТ {kg} м выше допустимой {limit} м: загрузку необходимо изменить."
example-levers: {en: "Example, the levers", ru: "Пример: плечи остойчивости"}
example-curve: {en: "Example, the curve of levers", ru: "Пример: диаграмма остойчивости"}
blanks: {en: Blank forms, ru: Бланки расчёта}
blank-weights: {en: Form for the weights, ru: Бланк нагрузки}
blank-steps: {en: Form for the floating position and stability, ru: Бланк расчёта посадки и остойчивости}
blank-levers: {en: Form for the levers, ru: Бланк расчёта плеч}
blank-curve: {en: Form for the curve, ru: Бланк диаграммы}
for-trim: {en: "{title}, trim {trim} m (from {low} to {high} m)", ru: "{title}, дифферент {trim} м (от {low} до {high} м)"}
hydrostatics: {en: Hydrostatics, ru: Гидростатические параметры}
cross-curves: {en: Cross curves KN in metres, ru: Пантокарены KN в метрах}
kn-about:
  en: KN is measured from the baseline on the centreline, with the ship free to trim.
  ru: Плечи KN отсчитываются от пересечения основной и диаметральной плоскостей при свободном дифференте.
volume: {en: Volume, ru: Объём}
level: {en: Level, ru: Уровень}
for-gm: {en: For GM, ru: Для МЦВ}
free-surfaces: {en: "Greatest free-surface moments, t·m", ru: "Наибольшие моменты свободных поверхностей, т·м"}
free-surfaces-about:
  en: "Divide the sum of the moments by the displacement: upright it comes off GM, and at a heel off GZ. For a tank at a fixed level, its density times the inertia i in its own table may be taken."
  ru: Сумма моментов, делённая на водоизмещение, вычитается из МЦВ, а при крене — из плеча остойчивости. Для цистерны с постоянным уровнем можно взять произведение плотности на момент инерции i из её таблицы.
weather-data: {en: "Wind, without deck cargo or ice", ru: Ветровая нагрузка без палубного груза и льда}
weather.windage_area: {en: Windage area, ru: Площадь парусности}
weather.windage_lever: {en: Its arm, ru: Плечо парусности}
weather.wind_lever: {en: Steady lever, ru: Плечо постоянного ветра}
weather.gust_lever: {en: Gust lever, ru: Плечо порыва}
weather.deck_edge_angle: {en: Deck-edge angle, ru: Угол входа палубы}
trim-of: {en: "trim {trim} m", ru: "дифферент {trim} м"}
draught-diagram: {en: Trim by displacement and LCG, ru: Дифферент по водоизмещению и абсциссе ЦТ}
draught-table: {en: Draughts by displacement and longitudinal moment, ru: Осадки по водоизмещению и моменту по длине}
marks:
  en: At the forward mark, add {fore} times the trim to the forward draught. At the aft mark, add {aft} times the trim to the aft draught.
  ru: На носовой марке к осадке носом прибавляется дифферент, умноженный на {fore}; на кормовой к осадке кормой — умноженный на {aft}.
limits-about:
  en: The corrected KG may not be above the permissible value, nor KG below the least. The least GM is for KM at her own trim. The tables are for an upright ship.
  ru: Исправленная аппликата ЦТ не должна превышать допустимую, а аппликата ЦТ — быть ниже наименьшей. Наименьшая МЦВ отвечает аппликате метацентра при фактическом дифференте. Таблицы составлены для судна без крена.
limits-reading:
  en: Each table is safe throughout its range of trim, and on a straight line between two rows. A restriction in either row applies between them. Between a row and one with no permissible KG, there is none. Two rows close together mark a step in the least KG, where the rules round a figure.
  ru: Каждая таблица безопасна во всём своём диапазоне дифферента и при линейной интерполяции между соседними строками. Ограничение, указанное в любой из двух строк, действует и между ними. Между строкой и соседней, где допустимой аппликаты нет, загрузка не разрешается. Две близкие строки отмечают скачок наименьшей аппликаты, вызванный округлением по правилам.
limits-cases:
  en: Enter a table for ice, or for any other further case, with the displacement and KG before its weights are added. Where her conditions differ in their allowance, the table is for the worst.
  ru: В таблицы для обледенения и других расчётных случаев входят с водоизмещением и аппликатой без их грузов. Если нормы в типовых случаях различны, таблица составлена для наихудшей.
moments-reading:
  en: Take the table whose range of trim holds hers, and read it linearly between rows and between columns. If any of the four figures around her load is a dash, or her load is outside the table, the table permits no moment.
  ru: Возьмите таблицу, в диапазон которой попадает дифферент, и интерполируйте линейно между строками и столбцами. Если хотя бы одно из четырёх соседних значений — прочерк или загрузка вне таблицы, таблица не допускает никакого момента.
from-table: {en: Permissible, ru: Допустимый}
against-table: {en: Heeling moments against the table, ru: Сравнение кренящих моментов с таблицей}
limits-leave-out:
  en: "These tables leave out what “{name}” has: {what}. For that condition, use the limit on its own form; any other such load needs its own calculation."
  ru: "Таблицы не учитывают того, что есть в случае «{name}»: {what}. Для него пользуйтесь пределом из его бланка; иная подобная загрузка требует отдельного расчёта."
limits-lightship:
  en: "These tables leave out what the lightship has: {what}. They hold once she is brought upright."
  ru: "Таблицы не учитывают того, что есть у судна порожнём: {what}. Они действительны после спрямления."
