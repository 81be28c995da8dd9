tab.hull: {en: Hull, ru: Корпус}
tab.frames: {en: Frames, ru: Шпангоуты}
tab.tanks: {en: Tanks, ru: Цистерны}
tab.holds: {en: Holds, ru: Трюмы}
tab.openings: {en: Openings, ru: Отверстия}
tab.windage: {en: Windage, ru: Парусность}
tab.deck-edge: {en: Deck edge, ru: Кромка палубы}
tab.rooms: {en: Rooms, ru: Помещения}
tab.zones: {en: Zones, ru: Зоны}

# The hull's own tab.
drop: {en: "Drop the hull here, or click to choose its file", ru: "Перетащите сюда файл корпуса или нажмите, чтобы выбрать"}
drop.formats:
  en: An STL or OBJ mesh, offsets in CSV or a workbook, a GHS or ShipX file. From IGES or STEP, export STL.
  ru: Сетка STL или OBJ, ординаты в CSV или книге Excel, файл GHS или ShipX. Из IGES и STEP экспортируйте STL.
drop.first:
  en: Give the length between perpendiculars first, and the file's unit and origin are found from it.
  ru: "Сначала задайте длину между перпендикулярами: по ней определятся единицы и начало координат файла."
drop.another: {en: Drop another file, ru: Перетащите другой файл}
drop.added: {en: "Add it to this hull, as a skeg or a deckhouse", ru: "Добавить его к корпусу (скег, рубка)"}
use-a-box: {en: Use a box of these dimensions, ru: Взять понтон этих размерений}
a-box: {en: A box, ru: Понтон}
body: {en: "Body {number}", ru: "Тело {number}"}
remove-body: {en: Remove, ru: Убрать}
tables.title: {en: This ship is given by tables, ru: Это судно задано таблицами}
tables.about:
  en: >-
    Its hydrostatics and cross curves come from the designer's sheets, so it needs no hull surface. Frames, openings,
    windage and tanks can still be placed on the other tabs. If you drop a hull, the calculation will use it instead.
  ru: >-
    Гидростатика и плечи остойчивости формы берутся из таблиц проектанта, поэтому поверхность корпуса не нужна. Шпангоуты,
    отверстия, парусность и цистерны можно задать на других вкладках. Если добавить корпус, расчёт пойдёт по нему.
tables.tanks: {en: See the tanks, ru: Показать цистерны}
undrawn: {en: There is nothing to draw yet. Give the hull or its main dimensions., ru: Чертить пока нечего. Задайте корпус или главные размерения.}
group.stated: {en: Main dimensions, ru: Главные размерения}
group.others: {en: More settings, ru: Другие настройки}
place.lpp: {en: Between perpendiculars, ru: Между перпендикулярами}
place.breadth: {en: Breadth, ru: Ширина}
place.depth: {en: Depth, ru: Высота борта}
place.summer_draught: {en: Summer draught, ru: Осадка по летнюю ГВЛ}
place.unit: {en: Unit of the file, ru: Единицы файла}
place.forward: {en: Its axis that points forward, ru: "Ось, направленная в нос"}
place.port: {en: Its axis that points to port, ru: Ось на левый борт}
place.up: {en: Its axis that points up, ru: "Ось, направленная вверх"}
place.shift-x: {en: Shift forward, ru: Сдвиг в нос}
place.shift-y: {en: Shift to port, ru: Сдвиг на левый борт}
place.shift-z: {en: Shift up, ru: Сдвиг вверх}
place.half: {en: The file has one side only, ru: В файле один борт}
place.close_at: {en: Lay a flat deck at, ru: Плоская палуба на высоте}
place.box.length: {en: Length of the box, ru: Длина понтона}
place.box.breadth: {en: Its breadth, ru: Его ширина}
place.box.depth: {en: Its depth, ru: Его высота}
place.scale: {en: "Scale of a model, as 1:50", ru: "Масштаб модели, как 1:50"}
place.upright: {en: It is the right way up, ru: Корпус не перевёрнут}
place.skin: {en: Of two skins take the, ru: Из двух оболочек взять}
place.deduct: {en: Deduct this body, ru: Вычесть это тело}
place.sheet: {en: Sheet of the workbook, ru: Лист книги}
place.stations: {en: Stations are in, ru: Шпангоуты записаны в}
place.station_spacing: {en: Station spacing, ru: Теоретическая шпация}
place.waterline_spacing: {en: Waterline spacing, ru: Шаг ватерлиний}
place.waterline_heights: {en: Heights of the waterlines, ru: Аппликаты ватерлиний}
place.decimal: {en: Decimal mark, ru: Десятичный знак}
place.part: {en: Part of a GHS file, ru: Часть (part) файла GHS}
value.outer: {en: outer, ru: наружную}
value.rows: {en: rows, ru: строках}
value.columns: {en: columns, ru: столбцах}
value.comma: {en: comma, ru: запятая}
value.point: {en: point, ru: точка}
unit.m: {en: metres, ru: метры}
unit.mm: {en: millimetres, ru: миллиметры}
unit.cm: {en: centimetres, ru: сантиметры}
unit.dm: {en: decimetres, ru: дециметры}
unit.ft: {en: feet, ru: футы}
unit.in: {en: inches, ru: дюймы}
moves.turn: {en: Turn, ru: Повернуть}
moves.origin: {en: File's x = 0 at, ru: x = 0 файла}
moves.bring: {en: Bring, ru: Совместить}
move.end-for-end: {en: end for end, ru: нос ↔ корма}
move.over: {en: upside down, ru: верх ↔ низ}
move.ap: {en: AP, ru: КП}
move.midships: {en: midships, ru: мидель}
move.fp: {en: FP, ru: НП}
move.keel: {en: keel to z = 0, ru: киль с ОП}
move.centre: {en: middle to y = 0, ru: середину с ДП}
nothing-to-move: {en: "The hull's file cannot be read, so there is nothing to move.", ru: "Файл корпуса не читается, поэтому сдвигать нечего."}
lpp-first: {en: Give the length between perpendiculars first., ru: Сначала задайте длину между перпендикулярами.}
dimensions-first: {en: "Give the length, the breadth and the depth first.", ru: "Сначала задайте длину, ширину и высоту борта."}
guessed:
  en: >-
    The file does not prove how the hull lies, so this is a guess. See that the bow is to the right, the keel on the
    baseline and the ends at the perpendiculars. The ship is not checked until you agree.
  ru: >-
    Положение корпуса из файла не следует и выбрано предположительно. Убедитесь, что нос справа, киль на основной, а
    оконечности у перпендикуляров. До подтверждения судно не проверяется.
accept: {en: The hull lies as it should, ru: Корпус расположен верно}
taken: {en: The hull is a closed solid and will be used as it is drawn., ru: "Корпус замкнут и будет принят в расчёт таким, как начерчен."}
taken.no-lpp:
  en: The hull is a closed solid. Give the main dimensions, so that it can be held against them.
  ru: Корпус замкнут. Задайте главные размерения, чтобы сверить его с ними.
remark.error: {en: "Refused:", ru: "Не принят:"}
remark.doubt: {en: "In doubt:", ru: "Под сомнением:"}
remark.warning: {en: "Note:", ru: "Замечание:"}
fix.unit: {en: "Read it in {value}", ru: "Единицы: {value}"}
fix.half: {en: Add the other side, ru: Достроить второй борт}
fix.close_at: {en: "Lay a flat deck at {value} m", ru: "Плоская палуба на высоте {value} м"}
fix.rim: {en: Lay the deck along the open edge, ru: Палуба по открытой кромке}
fix.axes: {en: "Take the axes {value}", ru: "Принять оси {value}"}
fix.over: {en: Turn it over, ru: Перевернуть}
fix.upright: {en: It is the right way up, ru: Корпус не перевёрнут}
fix.skin: {en: Take the outer skin, ru: Взять наружную оболочку}
fix.offset: {en: The origin is right, ru: Начало координат верно}
measure.found: {en: The hull, ru: Корпус}
measure.stated: {en: Stated, ru: Задано}
measure.difference: {en: Difference, ru: Разница}
measure.length: {en: "Length overall; Lpp", ru: "Длина наиб.; Lpp"}
measure.aft: {en: "Stern; AP", ru: "Корма; КП"}
measure.fore: {en: "Stem; FP", ru: "Нос; НП"}
measure.breadth: {en: Breadth, ru: Ширина}
measure.middle: {en: "Middle; centreline", ru: "Середина; ДП"}
measure.keel: {en: "Keel; baseline", ru: "Киль; ОП"}
measure.top: {en: "Top; depth", ru: "Верх; высота борта"}

# The lists.
about.frames:
  en: List the spacings from aft to forward. Any position along the ship may then be typed as a frame, such as fr 28 or fr 28 + 300 mm.
  ru: Перечислите шпации от кормы к носу. После этого положение по длине можно задавать шпангоутом, например шп. 28 или шп. 28 + 300 мм.
about.tanks:
  en: "A tank is a box, cut by the hull. Type x in metres or as a frame (fr 28); y is positive to port. An empty range runs to the shell. For several boxes, type 9; 12."
  ru: "Цистерна — параллелепипед, обрезанный корпусом. x — в метрах или шпангоутом (шп. 28), y — плюс на левый борт. Пустой диапазон — до обшивки. Несколько частей: 9; 12."
about.holds:
  en: "A hold is a box, cut by the hull. Type x in metres or as a frame (fr 28); z is from the baseline. An empty range runs to the shell. For several boxes, type 9; 12."
  ru: "Трюм — параллелепипед, обрезанный корпусом. x — в метрах или шпангоутом (шп. 28), z — от основной. Пустой диапазон — до обшивки. Несколько частей: 9; 12."
about.openings:
  en: Give the point at which water would first enter. The first unprotected opening to meet the water sets the angle of down-flooding.
  ru: Задайте точку, через которую вода войдёт раньше всего. Угол заливания определяется первым открытым отверстием, вошедшим в воду.
about.windage:
  en: "Draw what stands above the hull, as rectangles or by corners (13 5.4; 24 5.4; 21 7.8). Heights are from the baseline. Nothing counts twice."
  ru: "Задайте то, что стоит над корпусом: прямоугольниками или вершинами (13 5,4; 24 5,4; 21 7,8). Аппликаты — от основной. Наложения учитываются один раз."
about.deck-edge:
  en: Points of the deck edge, which are mirrored. With none, it is the hull's own knuckle, and amidships no higher than the depth.
  ru: Точки кромки палубы; они отражаются на другой борт. Без них берётся слом корпуса, а на миделе — не выше высоты борта.
about.rooms:
  en: Rooms must fill the hull, and may not overlap. One with the name of a tank or a hold, and no box, takes that shape.
  ru: Помещения должны заполнять корпус без наложений. Помещение без границ, названное как цистерна или трюм, берёт их форму.
about.zones:
  en: The boundaries, from the aft terminal to the forward one. With none, the check puts one at each transverse bulkhead and step, and they are drawn when it ends.
  ru: Границы зон, от кормовой крайней точки до носовой. Без них проверка ставит границу на каждой поперечной переборке и уступе; они появятся по её окончании.
unread.rooms: {en: "Rooms serve the rules of subdivision, and this ship names none.", ru: "Помещения нужны правилам деления на отсеки, а для этого судна они не выбраны."}
unread.zones: {en: "Zones serve the probabilistic rules of subdivision, and this ship names none.", ru: "Зоны нужны вероятностным правилам деления на отсеки, а для этого судна они не выбраны."}
unread.deck-edge: {en: A deck edge needs the hull's surface., ru: Для кромки палубы нужна поверхность корпуса.}
choose-rules: {en: Choose the rules, ru: Выбрать правила}
column.name: {en: Name, ru: Наименование}
column.x: {en: x, ru: x}
column.y: {en: y, ru: y}
column.z: {en: z, ru: z}
column.x0: {en: x from, ru: x от}
column.x1: {en: x to, ru: x до}
column.y0: {en: y from, ru: y от}
column.y1: {en: y to, ru: y до}
column.z0: {en: z from, ru: z от}
column.z1: {en: z to, ru: z до}
column.capacity: {en: Volume, ru: Объём}
column.lcg: {en: LCG, ru: xg}
column.tcg: {en: TCG, ru: yg}
column.vcg: {en: VCG, ru: zg}
column.permeability: {en: Permeability, ru: Проницаемость}
column.clip: {en: Cut by the hull, ru: Обрезать корпусом}
column.shape: {en: Shape from the file, ru: Форма из файла}
column.connects: {en: Leads into the rooms, ru: Ведёт в помещения}
column.points: {en: "Or its corners, x z; x z", ru: "Или вершины: x z; x z"}
column.area: {en: Area, ru: Площадь}
column.height: {en: Centre z, ru: Центр z}
column.from: {en: From frame, ru: От шпангоута}
column.to: {en: To frame, ru: До шпангоута}
column.spacing: {en: Spacing, ru: Шпация}
column.from-x: {en: Begins at x, ru: Начало x}
column.to-x: {en: Ends at x, ru: Конец x}
column.between: {en: Lettered frames between the two, ru: Литерные шпангоуты между ними}
column.frame: {en: Frame, ru: Шпангоут}
column.origin.frame: {en: Frame, ru: Шпангоут}
column.origin.x: {en: lies forward of the AP by, ru: лежит в нос от КП на}
column.boundary: {en: Boundary, ru: Граница}
column.at: {en: Its x, ru: Её абсцисса}
column.zone: {en: Begins zone, ru: Начало зоны №}
column.zone-length: {en: Length of the zone, ru: Длина зоны}
hint.capacity: {en: "Within the hull; of a tank or a hold, less its structure", ru: "В пределах корпуса; у цистерн и трюмов — за вычетом набора"}
hint.clip: {en: Say no for a tank on deck, ru: Для цистерны на палубе укажите «нет»}
hint.connects: {en: "One room, or two parted by a semicolon", ru: "Одно помещение или два через точку с запятой"}
new.windage: {en: "Part {number}", ru: "Часть {number}"}
new.frames: {en: "new {number}", ru: "новый {number}"}
fill-in: {en: "Still to be filled in: {title}", ru: "Осталось заполнить: {title}"}
cell-locked: {en: the shape of this row is given in another way, ru: форма в этой строке задана иначе}
name-taken: {en: there is already one of this name, ru: такое наименование уже есть}
name-in-use: {en: "'{name}' is filled in a loading condition, and so needs a name", ru: "'{name}' заполняется в случае загрузки, поэтому наименование нужно"}
not-a-corner: {en: "'{text}' is not x and z with a space between them", ru: "'{text}' — не x и z через пробел"}
sunken:
  en: This part lies within the hull's side, and adds nothing. Heights are from the baseline, not from the deck.
  ru: Эта часть лежит в пределах борта и ничего не добавляет. Аппликаты отсчитываются от основной, а не от палубы.
mirror: {en: Mirror to the other side, ru: Отразить на другой борт}
mirror.needs-a-box: {en: Choose a row whose box is complete., ru: Выберите строку с полностью заданными границами.}
mirror.on-the-centreline: {en: "It crosses the centreline, so its twin would overlap it.", ru: "Отсек пересекает диаметральную плоскость, и отражение наложилось бы на него."}
mirror.exists: {en: "There is already a '{name}'.", ru: "'{name}' уже есть."}
side.port: {en: P, ru: ЛБ}
side.starboard: {en: S, ru: ПрБ}
fillings-removed: {en: It was taken out of the loading conditions too. Undo brings both back., ru: Отсек убран и из случаев загрузки. «Отменить» вернёт и то и другое.}
hull-alone: {en: Nothing stands above the hull, ru: Над корпусом ничего нет}
allowance: {en: Rails and rigging are included, ru: Леера и такелаж учтены}
profile-first: {en: Give the profile first., ru: Сначала задайте боковую проекцию.}
hull-refused: {en: "The hull is refused as it lies, so nothing is cut by it.", ru: "Корпус не принят, поэтому отсеки им не обрезаны."}
spaces-total: {en: "In all {volume} m³", ru: "Всего {volume} м³"}
rooms-total: {en: "{volume} m³ of the hull's {whole} m³", ru: "{volume} м³ из {whole} м³ корпуса"}
windage-total:
  en: "Above the summer draught {area} m², centred at z = {height} m"
  ru: "Выше летней ГВЛ {area} м², центр на z = {height} м"

js.profile: {en: Profile, ru: Бок}
js.profile-sketched: {en: "Profile, sketched from the main dimensions and the tables", ru: "Бок: эскиз по главным размерениям и таблицам"}
js.plan: {en: Plan, ru: План}
js.sections: {en: Body plan, ru: Проекция «корпус»}
js.section-at: {en: "Section at x = {x} m", ru: "Сечение при x = {x} м"}
js.stated-key: {en: "- - -  the stated dimensions", ru: "- - -  заданные размерения"}
js.ap: {en: AP, ru: КП}
js.fp: {en: FP, ru: НП}
js.frame: {en: fr, ru: шп.}
js.metres: {en: m, ru: м}
js.port: {en: port, ru: ЛБ}
js.starboard: {en: starboard, ru: ПрБ}
js.after-body: {en: after body, ru: корма}
js.fore-body: {en: fore body, ru: нос}
