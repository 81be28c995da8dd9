draft: {en: DRAFT, ru: ПРОЕКТ}
no-number: {en: No document number, ru: Номер документа не задан}
completeness: {en: Completeness, ru: Полнота документа}
is-draft: {en: "This is a draft, since required items are missing.", ru: "Это проект: обязательные сведения представлены не полностью."}
is-complete:
  en: Every required item is present. What the designer has written is not judged.
  ru: Все обязательные сведения представлены. Содержание текстов проектанта не проверяется.
item.present: {en: present, ru: имеется}
item.by-reference: {en: in another document, ru: в другом документе}
item.not-applicable: {en: not applicable, ru: не применяется}
item.missing: {en: missing, ru: отсутствует}
lacking: {en: "Missing: {keys}", ru: "Не представлено: {keys}"}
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
source: {en: Source, ru: Источник}
criteria-used: {en: Criteria, ru: Критерии}
by-condition: {en: by condition, ru: по случаю загрузки}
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
symbol.volume: {en: Displacement volume, ru: Водоизмещение объёмное}
symbol.displacement: {en: Displacement, ru: Водоизмещение весовое}
symbol.lcg: {en: Longitudinal centre of gravity G, ru: Абсцисса центра тяжести G}
symbol.tcg: {en: Transverse centre of gravity, ru: Ордината центра тяжести}
symbol.kg: {en: Vertical centre of gravity, ru: Аппликата центра тяжести}
symbol.lcb: {en: Longitudinal centre of buoyancy B, ru: Абсцисса центра величины C (B)}
symbol.kb: {en: Vertical centre of buoyancy, ru: Аппликата центра величины}
symbol.lcf: {en: Longitudinal centre of flotation F, ru: Абсцисса центра площади ватерлинии F}
symbol.km: {en: Height of the transverse metacentre M, ru: Возвышение поперечного метацентра M}
symbol.kml: {en: Height of the longitudinal metacentre, ru: Возвышение продольного метацентра}
symbol.gm: {en: Metacentric height, ru: Поперечная метацентрическая высота}
symbol.gml: {en: Longitudinal metacentric height, ru: Продольная метацентрическая высота}
symbol.gz: {en: Righting lever, ru: Плечо статической остойчивости}
symbol.kn: {en: Cross curve lever, ru: Плечо остойчивости формы}
symbol.mct: {en: Moment to change trim, ru: "Момент, дифферентующий на 1 см"}
symbol.heel: {en: Heel, ru: Угол крена}
symbol.flooding: {en: Angle of down-flooding, ru: Угол заливания}
axes:
  en: x runs forward from the aft perpendicular, y to port, and z up from the baseline. Trim is the forward draught less the aft one. Heel is positive to starboard.
  ru: Ось x направлена в нос от кормового перпендикуляра, y — на левый борт, z — вверх от основной плоскости. Дифферент равен разности осадок носом и кормой. Крен на правый борт положителен.
trim-range:
  en: The tables hold for trims from {low} to {high} m. Use the hydrostatics and cross curves whose trim is within {half} m of the ship's, and the limits whose range holds it.
  ru: Таблицы действительны при дифференте от {low} до {high} м. Используйте таблицы гидростатических параметров и плеч остойчивости формы, дифферент которых отличается от фактического не более чем на {half} м, а пределы — из таблицы, в диапазон которой он попадает.
by-geometry:
  en: The figures come from the hull's shape, with free trim. Read the tables linearly between their rows, and never beyond their ends.
  ru: Величины рассчитаны по геометрии корпуса со свободным дифферентом. Между строками таблиц интерполируйте линейно; за их пределы выходить нельзя.
by-tables:
  en: The figures are read linearly from the designer's tables. Read these tables the same way, and never beyond their ends.
  ru: Величины получены линейной интерполяцией таблиц проектанта. Эти таблицы читаются так же; за их пределы выходить нельзя.
at-load-line: {en: Displacement at the load line, ru: Водоизмещение по грузовую марку}
deadweight: {en: Deadweight, ru: Дедвейт}
lightship: {en: Lightship, ru: Судно порожнем}
lightship-kg: {en: Lightship KG, ru: Аппликата ЦТ судна порожнем}
lightship-lcg: {en: Lightship LCG, ru: Абсцисса ЦТ судна порожнем}
openings: {en: Openings, ru: Отверстия}
opening: {en: Opening, ru: Отверстие}
closure: {en: Closure, ru: Закрытие}
closure.unprotected: {en: counts as open, ru: считается открытым}
closure.weathertight: {en: "weathertight: shut at sea", ru: "непроницаемое при воздействии моря: в море закрыто"}
closure.watertight: {en: "watertight: shut at sea", ru: "водонепроницаемое: в море закрыто"}
no-openings: {en: The designer states that no opening can flood the ship., ru: "По заявлению проектанта отверстий, через которые возможно заливание, нет."}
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
at-lcf: {en: Draught at the centre of flotation, ru: Осадка в центре площади ватерлинии}
at-fore-mark: {en: Draught at the forward mark, ru: Осадка на носовой марке}
at-aft-mark: {en: Draught at the aft mark, ru: Осадка на кормовой марке}
levers: {en: Righting levers, ru: Плечи остойчивости}
formula: {en: Formula, ru: Формула}
method.weights:
  en: "1. List every weight in the form, Table ⟦weights-form⟧. Take each tank's mass and centre from its table, after Table ⟦tanks⟧, and its free-surface moment from Table ⟦free-surfaces⟧: always for stores, and for any other tank that is slack. Add the columns, and divide each moment by the displacement."
  ru: "1. Внесите все грузы в бланк (таблица ⟦weights-form⟧). Массу и центр тяжести жидкости возьмите из таблиц цистерн, следующих за таблицей ⟦tanks⟧, момент свободной поверхности — из таблицы ⟦free-surfaces⟧: для запасов всегда, для прочих цистерн — при неполном заполнении. Сложите столбцы и разделите каждый момент на водоизмещение."
method.floating:
  en: 2. Enter the even-keel hydrostatics, Table ⟦hydrostatics⟧, with the displacement. Work out the trim and the draughts as the form shows. If the load line is under water, take weight off; if the trim is outside the tables or the limits of trim, shift weight and begin again.
  ru: 2. По водоизмещению войдите в гидростатическую таблицу для ровного киля (таблица ⟦hydrostatics⟧). Рассчитайте дифферент и осадки по бланку. Если грузовая марка погружена, снимите груз; если дифферент вне таблиц или ограничений, переместите груз и повторите расчёт.
method.limit:
  en: 3. Read the permissible KG in the table whose range of trim holds the ship's, from Table ⟦limits⟧ on. The corrected KG must not be above it, nor KG below any least value. Otherwise lower weights, press up or empty slack tanks, or take ballast, and begin again.
  ru: 3. Найдите допустимую аппликату ЦТ по таблице, в диапазон которой попадает дифферент, начиная с таблицы ⟦limits⟧. Исправленная аппликата не должна быть выше неё, а аппликата ЦТ — ниже наименьшей, если она указана. Иначе опустите груз, запрессуйте или осушите неполные цистерны либо примите балласт и повторите расчёт.
method.curve:
  en: 4. For the righting lever curve, read KN in the cross curves for the nearest trim, from Table ⟦cross-curves⟧ on, and fill in Table ⟦levers-form⟧ with the corrected KG. The curve ends at the angle of down-flooding.
  ru: 4. Для диаграммы остойчивости возьмите плечи остойчивости формы lk для ближайшего дифферента, начиная с таблицы ⟦cross-curves⟧, и заполните таблицу ⟦levers-form⟧ с исправленной аппликатой ЦТ. Диаграмма обрывается при угле заливания.
moment-x: {en: Longitudinal moment, ru: Момент по длине}
moment-z: {en: Vertical moment, ru: Момент по высоте}
how: {en: How, ru: Как найти}
step.displacement: {en: Displacement Δ, ru: Водоизмещение Δ}
step.lcg: {en: LCG, ru: Абсцисса ЦТ xg}
step.kg: {en: KG, ru: Аппликата ЦТ zg}
step.correction: {en: Free-surface correction, ru: Поправка на свободные поверхности}
step.kg_corrected: {en: Corrected KG, ru: Исправленная аппликата ЦТ}
step.draught: {en: Even-keel draught d, ru: Осадка на ровный киль d}
step.lcb: {en: LCB, ru: Абсцисса ЦВ xc}
step.lcf: {en: LCF, ru: Абсцисса центра площади ВЛ xf}
step.mct: {en: MCT, ru: "Момент, дифферентующий на 1 см, m"}
step.km: {en: KM, ru: Возвышение метацентра zm}
step.gm: {en: Corrected GM, ru: Исправленная метацентрическая высота h}
step.trim: {en: Trim t, ru: Дифферент t}
step.draught_aft: {en: Draught aft, ru: Осадка кормой}
step.draught_fore: {en: Draught forward, ru: Осадка носом}
step.permissible_kg: {en: Permissible KG, ru: Допустимая аппликата ЦТ}
how.displacement: {en: sum of the masses, ru: сумма масс}
how.lcg: {en: longitudinal moment / Δ, ru: момент по длине / Δ}
how.kg: {en: vertical moment / Δ, ru: момент по высоте / Δ}
how.correction: {en: free-surface moments / Δ, ru: моменты свободных поверхностей / Δ}
how.kg_corrected: {en: KG + correction, ru: zg + поправка}
how.draught: &table {en: even-keel hydrostatics, ru: гидростатика для ровного киля}
how.lcb: *table
how.lcf: *table
how.mct: *table
how.km: *table
how.gm: {en: KM − corrected KG, ru: zm − исправленная аппликата ЦТ}
how.trim: {en: Δ · (LCG − LCB) / (100 · MCT), ru: Δ · (xg − xc) / (100 · m)}
how.draught_aft: {en: d − t · LCF / Lpp, ru: d − t · xf / Lpp}
how.draught_fore: {en: draught aft + t, ru: осадка кормой + t}
how.permissible_kg: {en: the table whose range holds the trim, ru: таблица для этого диапазона дифферента}
example:
  en: The ship is loaded as in “{name}”, but with {share} % of each cargo and solid weight. Every figure below is read from this booklet's tables.
  ru: Судно загружено как в случае «{name}», но каждый груз и твёрдая статья нагрузки приняты в размере {share} %. Все величины ниже получены по таблицам этого документа.
example-weights: {en: "Example, the weights", ru: "Пример: нагрузка"}
example-steps: {en: "Example, the floating position and stability", ru: "Пример: посадка и остойчивость"}
example-trim: {en: "The nearest cross curves are those for a trim of {trim} m.", ru: "Плечи остойчивости формы взяты для ближайшего дифферента, {trim} м."}
example-band:
  en: The permissible KG is read in the table for trims from {low} to {high} m.
  ru: Допустимая аппликата ЦТ взята из таблицы для дифферента от {low} до {high} м.
example-passes:
  en: The corrected KG of {kg} m is within the permissible {limit} m, so the limit is met.
  ru: "Исправленная аппликата ЦТ {kg} м не превышает допустимой {limit} м: ограничение соблюдено."
example-fails:
  en: The corrected KG of {kg} m is above the permissible {limit} m, so the ship must be loaded otherwise.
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
cross-curves: {en: Cross curves KN in metres, ru: Плечи остойчивости формы lk в метрах}
kn-about-tables:
  en: KN is measured from the baseline on the centreline. It is read from the designer's cross curves.
  ru: Плечи lk отсчитываются от пересечения основной и диаметральной плоскостей. Они получены по таблицам проектанта.
kn-about:
  en: KN is measured from the baseline on the centreline, with the ship free to trim.
  ru: Плечи lk отсчитываются от пересечения основной и диаметральной плоскостей при свободном дифференте.
sign.lcg: {en: LCG, ru: xg}
sign.lcb: {en: LCB, ru: xc}
sign.kb: {en: KB, ru: zc}
sign.lcf: {en: LCF, ru: xf}
sign.km: {en: KM, ru: zm}
sign.mct: {en: MCT, ru: m}
sign.displacement: {en: Δ, ru: Δ}
sign.kn: {en: KN, ru: lk}
sign.kg-sine: {en: KG · sin θ, ru: zg · sin θ}
sign.gz: {en: GZ, ru: l}
sign.volumetric-moment: {en: VHM, ru: Объёмный кренящий момент}
volume: {en: Volume, ru: Объём}
level: {en: Level, ru: Уровень}
for-gm: {en: For GM, ru: Для h}
free-surfaces: {en: "Greatest free-surface moments, t·m", ru: "Наибольшие моменты свободных поверхностей, т·м"}
free-surfaces-about:
  en: "Divide the sum of the moments by the displacement: upright it comes off GM, and at a heel off GZ. For a tank at a fixed level, its density times the inertia i in its own table may be taken."
  ru: Сумма моментов, делённая на водоизмещение, вычитается из метацентрической высоты, а при крене — из плеча остойчивости. Для цистерны с постоянным уровнем можно взять произведение плотности на момент инерции i из её таблицы.
weather-data: {en: "Wind, without deck cargo or ice", ru: Ветровая нагрузка без палубного груза и льда}
weather.windage_area: {en: Windage area, ru: Площадь парусности}
weather.windage_lever: {en: Windage lever, ru: Плечо парусности}
weather.wind_lever: {en: Steady wind lever, ru: Плечо постоянного ветра}
weather.gust_lever: {en: Gust lever, ru: Плечо порыва}
weather.deck_edge_angle: {en: Angle of deck immersion, ru: Угол входа палубы в воду}
trim-of: {en: "trim {trim} m", ru: "дифферент {trim} м"}
draught-diagram: {en: Trim by displacement and LCG, ru: Дифферент по водоизмещению и абсциссе ЦТ}
draught-table: {en: Draughts by displacement and longitudinal moment, ru: Осадки по водоизмещению и моменту по длине}
marks:
  en: At the forward mark, add {fore} times the trim to the forward draught. At the aft mark, add {aft} times the trim to the aft draught.
  ru: На носовой марке к осадке носом прибавляется дифферент, умноженный на {fore}; на кормовой к осадке кормой — умноженный на {aft}.
limits-about:
  en: The corrected KG may not be above the permissible value, nor KG below the least. The least GM is for KM at the ship's actual trim. The tables are for an upright ship.
  ru: Исправленная аппликата ЦТ не должна превышать допустимую, а аппликата ЦТ — быть ниже наименьшей. Наименьшая метацентрическая высота отвечает аппликате метацентра при фактическом дифференте. Таблицы составлены для судна без крена.
limits-reading:
  en: Each table is safe throughout its range of trim, and on a straight line between two rows. A restriction in either row applies between them. Between a row and one with no permissible KG, there is none. Two rows close together mark a step in the least KG, where the rules round a figure.
  ru: Каждая таблица безопасна во всём своём диапазоне дифферента и при линейной интерполяции между соседними строками. Ограничение, указанное в любой из двух строк, действует и между ними. Между строкой и соседней, где допустимой аппликаты нет, загрузка не разрешается. Две близкие строки отмечают скачок наименьшей аппликаты, вызванный округлением по правилам.
limits-cases:
  en: Enter a table for ice, or for any other further case, with the displacement and KG before its weights are added. Where the typical conditions differ in their allowance, the table is for the worst.
  ru: В таблицы для обледенения и других расчётных случаев входят с водоизмещением и аппликатой без их грузов. Если нормы в типовых случаях различны, таблица составлена для наихудшей.
moments-reading:
  en: Take the table whose range of trim holds the ship's, and read it linearly between rows and between columns. If any of the four figures around the load is a dash, or the load is outside the table, the table permits no moment.
  ru: Возьмите таблицу, в диапазон которой попадает дифферент, и интерполируйте линейно между строками и столбцами. Если хотя бы одно из четырёх соседних значений — прочерк или загрузка вне таблицы, таблица не допускает никакого момента.
from-table: {en: Permissible, ru: Допустимый}
against-table: {en: Heeling moments against the table, ru: Сравнение кренящих моментов с таблицей}
limits-leave-out:
  en: "These tables leave out what “{name}” has: {what}. For that condition, use the limit on its own form; any other such load needs its own calculation."
  ru: "Таблицы не учитывают того, что есть в случае «{name}»: {what}. Для него пользуйтесь пределом из его бланка; иная подобная загрузка требует отдельного расчёта."
limits-lightship:
  en: "These tables leave out what the lightship has: {what}. They hold once the ship is brought upright."
  ru: "Таблицы не учитывают того, что есть у судна порожнем: {what}. Они действительны после спрямления."
limit-diagram-about:
  en: The shaded area is permitted throughout this range of trim. The thin lines are the limits of single criteria on an even keel. For any other trim, use the tables.
  ru: Закрашенная область допустима во всём указанном диапазоне дифферента. Тонкие линии — пределы по отдельным критериям на ровном киле. При ином дифференте пользуйтесь таблицами.

# The skeleton of the keys that a ship file lacks.
skeleton.about:
  en: The keys of the booklet that {ship} lacks. Copy them under 'booklet' in the ship file, and replace each TBD.
  ru: Ключи, которых не хватает для Информации ({ship}). Перенесите их в раздел 'booklet' файла судна и замените каждое TBD.
skeleton.forms:
  en: "A text may be given by language, as {en: ..., ru: ...}, or as a file, as {file: note.pdf}."
  ru: "Текст можно задать на двух языках, {en: ..., ru: ...}, или файлом, {file: note.pdf}."
skeleton.nothing: {en: No key of the booklet is lacking., ru: Все обязательные ключи заданы.}
skeleton.replace: {en: "The file has this key, but {fault}. Replace it.", ru: "Этот ключ в файле есть, но {fault}. Замените его."}
skeleton.file: {en: "Give it as {file: NAME}: SVG, PNG, JPEG or PDF.", ru: "Задайте как {file: ИМЯ}: SVG, PNG, JPEG или PDF."}
skeleton.none: {en: Write 'none' if there is none., ru: "Если этого нет, напишите 'none'."}
skeleton.elsewhere:
  en: "Write {elsewhere: TITLE} if another approved document has it."
  ru: "Если это есть в другом одобренном документе, напишите {elsewhere: НАЗВАНИЕ}."
skeleton.optional: {en: These may be left out., ru: Эти ключи необязательны.}
skeleton.others: {en: "Lacking outside 'booklet': {keys}", ru: "Не хватает вне раздела 'booklet': {keys}"}
