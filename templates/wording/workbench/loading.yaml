tab.spaces: {en: Tanks and holds, ru: Цистерны и трюмы}
tab.weights: {en: Weights, ru: Грузы}
tab.inputs: {en: Condition, ru: Условия}
tab.lightship: {en: Lightship, ru: Судно порожнём}
tab.criteria: {en: Criteria, ru: Критерии}

figure.displacement: {en: Displacement, ru: Водоизмещение}
figure.draught: {en: Mean draught, ru: Средняя осадка}
figure.draught_aft: {en: Draught aft, ru: Осадка кормой}
figure.draught_fore: {en: Draught fwd, ru: Осадка носом}
figure.trim: {en: Trim, ru: Дифферент}
figure.heel: {en: Heel, ru: Крен}
figure.gm: {en: "GM, corrected", ru: h с поправкой}
figure.kg_corrected: {en: "KG, corrected", ru: Аппликата ЦТ с поправкой}
note.trim.positive: {en: by the head, ru: на нос}
note.trim.negative: {en: by the stern, ru: на корму}
note.heel.positive: {en: to starboard, ru: на правый борт}
note.heel.negative: {en: to port, ru: на левый борт}
note.gm: {en: "after FS {correction}", ru: "δh {correction}"}
so-far: {en: no failure so far…, ru: нарушений пока нет…}
limit.waiting: {en: limit …, ru: предел …}
limit.at-most: {en: "limit {limit}", ru: "предел {limit}"}
limit.none: {en: no KG meets the criteria, ru: допустимой нет}
limit.unknown: {en: limit not found, ru: предел не определён}
limit.why-unknown:
  en: The condition is not fully judged, or no criterion limits its KG.
  ru: Случай загрузки проверен не полностью, или аппликату ЦТ не ограничивает ни один критерий.
limit.set-by: {en: "Limited by: {criterion} ({rule})", ru: "Ограничивающий критерий: {criterion} ({rule})"}
totals: {en: Subtotals, ru: Итоги по группам}
all-figures: {en: Figures of the condition, ru: Параметры посадки и остойчивости}
no-curve: {en: The curve cannot be worked out yet., ru: Диаграмму пока нельзя построить.}
diagram: {en: Diagram, ru: Диаграмма}
enlarge: {en: Enlarge, ru: Увеличить}
close: {en: Close, ru: Закрыть}
sketched: {en: "A sketch, not the true shape", ru: Формы условные}

column.name: {en: Tank or hold, ru: Помещение}
column.percent: {en: Filling, ru: Заполн.}
column.mass: {en: Mass, ru: Масса}
column.volume: {en: Volume, ru: Объём}
column.level: {en: Sounding, ru: Уровень}
column.density: {en: Density, ru: Плотн.}
column.lcg: {en: LCG, ru: x}
column.tcg: {en: TCG, ru: y}
column.vcg: {en: VCG, ru: z}
column.free_surface_moment: {en: FS moment, ru: Момент св. пов.}
column.free_surface: {en: Free surface, ru: Учёт св. поверхности}
column.stowage_factor: {en: Stowage factor, ru: УПО}
column.extent.aft: {en: Aft end, ru: Граница в корму}
column.extent.fore: {en: Fore end, ru: Граница в нос}
column.windage.area: {en: Windage area, ru: Площадь парусн.}
column.windage.height: {en: Windage centre, ru: Центр парусн.}
hint.percent: {en: Per cent of the capacity, ru: "Заполнение, в процентах вместимости"}
hint.mass: {en: Mass of the contents, ru: Масса содержимого}
hint.volume: {en: Volume of the contents, ru: Объём содержимого}
hint.level: {en: "Level of the contents, with the ship upright", ru: Уровень содержимого при прямой посадке}
hint.density: {en: Density of the contents in this condition, ru: Плотность содержимого в этом случае загрузки}
hint.lcg: {en: "Centre of gravity, from the aft perpendicular", ru: Абсцисса ЦТ от кормового перпендикуляра}
hint.tcg: {en: "Centre of gravity, positive to port", ru: "Ордината ЦТ, плюс на левый борт"}
hint.vcg: {en: "Centre of gravity, above the baseline", ru: Аппликата ЦТ от основной плоскости}
hint.free_surface_moment: {en: Free-surface moment, ru: Момент свободной поверхности}
hint.free_surface:
  en: "Left empty, the rules choose the moment that is counted"
  ru: "Если не задано, учитываемый момент выбирается по правилам"
hint.stowage_factor: {en: Stowage factor of a hold's cargo, ru: Удельный погрузочный объём груза в трюме}
hint.extent:
  en: "From the aft perpendicular, or a frame such as fr 28. A tank's ends serve every condition"
  ru: "От кормового перпендикуляра или шпангоут, например шп 28. Границы цистерны общие для всех случаев загрузки"
hint.windage:
  en: "The side area of a deck cargo, and the height of its centre above the baseline"
  ru: Площадь парусности палубного груза и аппликата её центра от основной плоскости
surface.actual: {en: actual, ru: фактическая}
surface.max: {en: greatest, ru: наибольшая}
both.extent: {en: give the other end too, ru: задайте и вторую границу}
both.windage: {en: give both the area and the height of its centre, ru: "задайте и площадь, и аппликату её центра"}
unfinished: {en: "Row {row} of the weights is not finished. Fill in: {columns}.", ru: "Строка {row} в грузах не заполнена до конца. Задайте: {columns}."}
mass-first:
  en: "give the cargo's mass, density or stowage factor first"
  ru: "сначала задайте массу груза, плотность или удельный погрузочный объём"
density-first: {en: give the density first, ru: сначала задайте плотность}
read-only: {en: "this figure is worked out, and cannot be typed", ru: это значение вычисляется и не вводится}
gone: {en: This is no longer in the ship file. Reload the page., ru: В файле судна этого больше нет. Обновите страницу.}
needed: {en: The rules need this value., ru: Это значение требуется для проверки.}
find: {en: Find a field, ru: Найти поле}
show-all: {en: All fields, ru: Все поля}

no-spaces: {en: "The ship has no tanks or holds that can be read. They are set up under", ru: "У судна нет цистерн и трюмов, которые удалось бы прочитать. Они задаются в разделе"}
by-figures.spaces:
  en: This condition is given by its figures. Fillings do not change its displacement or its centre of gravity.
  ru: Этот случай загрузки задан параметрами. Заполнения не меняют его водоизмещения и центра тяжести.
by-figures.weights:
  en: This condition is given by its figures. Once it lists a weight, its lightship, weights and fillings must add up to them.
  ru: Этот случай загрузки задан параметрами. Если добавить груз, сумма масс судна порожнем, грузов и заполнений должна им отвечать.
lightship.about: {en: The same in every condition, ru: Общие данные для всех случаев загрузки}
none-yet:
  en: The ship has no loading conditions yet. Add one, and then fill its tanks and holds, list its weights, or state its figures.
  ru: У судна ещё нет случаев загрузки. Добавьте случай, затем заполните цистерны и трюмы, перечислите грузы или задайте его параметры.
unread:
  en: The conditions are kept in a sheet, and cannot be shown while the ship's files have errors.
  ru: Случаи загрузки хранятся в таблице, и их нельзя показать, пока в файлах судна есть ошибки.

in-sheet: {en: This load is read from, ru: Эта нагрузка читается из}
lightship-in-sheet: {en: The lightship is read from, ru: Данные судна порожнем читаются из}
take-in: {en: Take in to edit, ru: Перенести для правки}
take-in.about:
  en: Copies the figures into the ship file. The sheet is not changed, and is no longer read for them.
  ru: Копирует значения в файл судна. Таблица не изменяется, и эти значения из неё больше не читаются.
take-in-first:
  en: This is kept in a sheet. Take it into the ship file to edit it.
  ru: Эти данные хранятся в таблице. Для правки перенесите их в файл судна.
doubted-sheet:
  en: "The load was not taken in, since a doubt about its sheet would be lost. Settle it first:"
  ru: "Нагрузка не перенесена: было бы потеряно сомнение в её таблице. Сначала устраните его:"
not-the-same:
  en: The ship file would not give the same load as the sheet does, so nothing was changed.
  ru: Файл судна дал бы не ту нагрузку, что таблица, поэтому ничего не изменено.

change: {en: Conditions, ru: Случаи}
action.add: {en: New condition…, ru: Новый случай загрузки…}
action.copy: {en: "Copy, and set the stores…", ru: Копировать и задать запасы…}
action.rename: {en: Rename…, ru: Переименовать…}
action.earlier: {en: Move left, ru: Переместить влево}
action.later: {en: Move right, ru: Переместить вправо}
action.remove: {en: Delete…, ru: Удалить…}
title.add: {en: New loading condition, ru: Новый случай загрузки}
title.rename: {en: Rename the condition, ru: Переименование случая загрузки}
title.copy: {en: Copy a condition, ru: Копия случая загрузки}
title.remove: {en: "Delete “{name}”?", ru: "Удалить случай «{name}»?"}
do.add: {en: Add, ru: Добавить}
do.rename: {en: Rename, ru: Переименовать}
do.copy: {en: Make the copy, ru: Создать копию}
do.remove: {en: Delete, ru: Удалить}
remove.about:
  en: Waivers and answers that name only this condition are deleted with it. Undo brings them all back.
  ru: Отступления и подтверждения, относящиеся только к этому случаю, удаляются вместе с ним. Действие можно отменить.
condition-name: {en: Name of the condition, ru: Название случая загрузки}
name-needed: {en: Give the condition a name., ru: Задайте название случая загрузки.}
name-taken: {en: "There is already a condition “{name}”.", ru: "Случай загрузки «{name}» уже есть."}
copy.source: {en: Copy from, ru: Исходный случай}
copy.name: {en: "{name}, copy", ru: "{name}, копия"}
copy.label: {en: The required condition that it stands for, ru: "Обязательный случай, которому он отвечает"}
copy.stores: {en: "Stores, % of each of these tanks", ru: "Запасы, % вместимости каждой из этих цистерн"}
copy.unchanged: {en: unchanged, ru: без изменений}
copy.about:
  en: Solid stores, cargo and ballast are copied as they are.
  ru: Твёрдые запасы, груз и балласт копируются без изменений.
stores-range: {en: Give the stores as a figure from 0 to 100., ru: Задайте запасы числом от 0 до 100.}
stores-no-tanks: {en: Choose the tanks that hold the stores., ru: Выберите цистерны с запасами.}
stores-untick: {en: "leave that tank out, or give its density first", ru: исключите эту цистерну или сначала задайте плотность}
stores-of-figures:
  en: That condition is given by its figures, which its tanks do not change. Copy it with the stores unchanged.
  ru: Этот случай задан параметрами, и цистерны их не меняют. Скопируйте его без изменения запасов.
required-conditions: {en: Required, ru: Обязательные}
required-conditions.title: {en: Required loading conditions, ru: Обязательные случаи загрузки}
required-conditions.about:
  en: A condition counts as a required one if it says so on its tab Condition, and its stores and cargo bear that out.
  ru: Случай засчитывается как обязательный, если это указано на вкладке «Условия» и этому отвечают его запасы и груз.

js.make: {en: Make from a copy…, ru: Создать из копии…}
js.lacking: {en: lacking, ru: отсутствует}
js.supplied: {en: supplied, ru: представлен}
js.supplied-of: {en: "{supplied} of {all}", ru: "{supplied} из {all}"}
js.plan-at: {en: "z = {z} m", ru: "z = {z} м"}
js.centre: {en: Centre of gravity, ru: Центр тяжести}
js.space-about: {en: "{name}: {percent} %, {mass} t", ru: "{name}: {percent} %, {mass} т"}
js.no-such-space:
  en: "Nothing was pasted: the ship has no tank or hold “{name}”."
  ru: "Ничего не вставлено: у судна нет цистерны или трюма «{name}»."
