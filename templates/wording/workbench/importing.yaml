about:
  en: "The designer's files are kept unchanged in the ship's folder. What they do not settle is asked. Heights are from the baseline and angles in degrees, unless a sheet or you say otherwise."
  ru: "Файлы проектанта хранятся в папке судна без изменений. Обо всём, что из них не следует, задаётся вопрос. Если не указано иное, аппликаты считаются от основной плоскости, а углы в градусах."
drop: {en: "Drop the designer's workbooks here", ru: Перетащите сюда книги проектанта}
drop.about:
  en: "or click to choose them: XLSX, XLS, ODS, CSV and text tables, several at once"
  ru: "или щёлкните и выберите: XLSX, XLS, ODS, CSV и текстовые таблицы, можно несколько сразу"
sheets: {en: Sheets, ru: Листы}
overview: {en: Files and questions, ru: Файлы и вопросы}
no-cells: {en: This file cannot be shown as a table., ru: Этот файл нельзя показать как таблицу.}
no-sheet:
  en: The ship has no such sheet or column. Reload the page.
  ru: У судна нет такого листа или столбца. Обновите страницу.
not-a-table:
  en: "'{name}' is not a designer's table, so nothing was imported. Drop the files again without it."
  ru: "'{name}' — не таблица проектанта, поэтому ничего не загружено. Перетащите файлы без него."
namesakes:
  en: "Two of the files have the same name, so nothing was imported. Rename one."
  ru: "У двух файлов одинаковые имена, поэтому ничего не загружено. Переименуйте один из них."
bad-name: {en: each condition needs a name of its own, ru: у каждого случая загрузки должно быть своё название}
questions: {en: Questions, ru: Вопросы}
confirm: {en: Confirm, ru: Принять}
confirm-all: {en: Confirm all as shown, ru: Принять все ответы}
of-the-ship: {en: The ship, ru: Судно}
of-a-condition: {en: A loading condition, ru: Случай загрузки}
condition: {en: Loading condition, ru: Случай загрузки}
conditions-taken: {en: Loading conditions, ru: Случаи загрузки}
another-condition: {en: a new one, ru: новый}
role: {en: This sheet is, ru: Роль листа}
also: {en: and also, ru: а также}
set-aside: {en: set aside, ru: не используется}
not-used: {en: not used, ru: не используется}
not-used.because: {en: "This sheet is not used: {reason}.", ru: "Лист не используется: {reason}."}
not-used.about: {en: "To use it, choose above what it is.", ru: "Чтобы использовать его, выберите вверху его роль."}
aside.by-you: {en: it was set aside here, ru: он отложен вручную}
aside.recalled: {en: it is set aside by the remembered mapping, ru: он отложен по сохранённому сопоставлению}
aside.unnamed: {en: the ship file does not refer to it, ru: файл судна на него не ссылается}
unused: {en: Sheets that are set aside, ru: Неиспользуемые листы}
unused.count: {en: "{used} of {all} are used", ru: "используется {used} из {all}"}
elsewhere: {en: It is set up under, ru: Настраивается в разделе}
copied: {en: "Figures copied into the ship's particulars", ru: Перенесено в данные судна}
row: {en: Row, ru: Строка}
taken-as: {en: Taken as, ru: Принято как}
as-read: {en: As read, ru: Как прочитано}
as-read.about: {en: "x from the aft perpendicular, y to port", ru: "x от кормового перпендикуляра, y на левый борт"}
faults: {en: Faults and warnings, ru: Ошибки и предупреждения}
proofs: {en: What the figures showed on import, ru: Что следовало из чисел при загрузке}
directions: {en: Range and axes, ru: Диапазон и оси}
shared: {en: "for {count} sheets", ru: "для листов: {count}"}
range: {en: "Cells, with the header", ru: Ячейки с заголовком}
whole-sheet: {en: the whole sheet, ru: весь лист}
at-cursor: {en: "At the cursor:", ru: "По курсору:"}
range.start: {en: Header starts, ru: Начало шапки}
range.end: {en: Table ends, ru: Конец таблицы}
origin-in-metres: {en: "metres forward of the AP…", ru: "метры в нос от КП…"}
by-frames: {en: frames, ru: шпангоуты}
matches: {en: Sheets matched, ru: Сопоставлено}
matches.count: {en: "{matched} of {all}", ru: "{matched} из {all}"}
book: {en: Choose their workbook, ru: Выберите книгу таблиц}
its-sheet: {en: Its sheet, ru: Лист}
no-match: {en: no sheet, ru: нет листа}
beside: {en: "The designer's figures beside ours", ru: Результаты проектанта и расчётные}
done: {en: "No question is open, and the ship is checked.", ru: "Открытых вопросов нет, судно проверено."}
done.problems:
  en: "No question is open. The check still has problems: {count}."
  ru: "Открытых вопросов нет. Осталось замечаний проверки: {count}."
designer: {en: Designer, ru: Проектант}
designer-needed: {en: "Give the designer's name.", ru: Укажите проектанта.}
whose: {en: "Remembered mapping for the files that you drop:", ru: "Сохранённое сопоставление для загружаемых файлов:"}
whose.detect: {en: recognise the designer, ru: определить проектанта}
whose.new: {en: use none, ru: не применять}
remember: {en: Remember this mapping, ru: Запомнить сопоставление}
remember.about:
  en: "This designer's next workbooks will come in mapped, wherever a sheet's headings are the same. Sheets with open questions are left out."
  ru: "Следующие книги этого проектанта будут сопоставлены сразу, если заголовки листа те же. Листы с открытыми вопросами не запоминаются."
remember.action: {en: Remember, ru: Запомнить}
remembered:
  en: "Remembered for {designer}, in {file}. Layouts: {count}."
  ru: "Сохранено для «{designer}» в файле {file}. Макетов: {count}."
recalled:
  en: "Mapped as remembered for {designer}: its headings are the same."
  ru: "Сопоставлен, как сохранено для «{designer}»: заголовки те же."
recalled.count:
  en: "Sheets mapped as remembered for {designer}, since their headings are the same: {count}."
  ru: "Листов, сопоставленных так, как сохранено для «{designer}» (заголовки те же): {count}."
js.looking: {en: Looking through the sheets, ru: Разбор листов}
js.meaning: {en: "Meaning of column {letter}", ru: "Величина в столбце {letter}"}
js.unit: {en: "Unit of column {letter}", ru: "Единица столбца {letter}"}
js.kn-at: {en: "KN at {heel}", ru: "Плечо, {heel}"}
role.hydrostatics: {en: hydrostatics, ru: гидростатика}
role.cross_curves: {en: cross curves, ru: плечи остойчивости формы}
role.flooding_angle: {en: angles of down-flooding, ru: углы заливания}
role.deck_edge_angle: {en: deck edge angles, ru: углы входа палубы в воду}
role.minimum_gm: {en: minimum GM, ru: минимальная h}
role.windage: {en: windage, ru: парусность}
role.particulars: {en: particulars, ru: характеристики судна}
role.copied: {en: "particulars, copied", ru: характеристики (перенесены)}
role.lightship: {en: lightship, ru: судно порожнём}
role.frames: {en: frames, ru: таблица шпангоутов}
role.tank_list: {en: list of tanks, ru: перечень цистерн}
role.hold_list: {en: list of holds, ru: перечень трюмов}
role.tank_book: {en: book of tank tables, ru: книга таблиц цистерн}
role.hold_book: {en: book of hold tables, ru: книга таблиц трюмов}
role.tank_table: {en: "one tank's table", ru: таблица одной цистерны}
role.hold_table: {en: "one hold's table", ru: таблица одного трюма}
role.bonjean: {en: Bonjean table, ru: масштаб Бонжана}
role.distribution: {en: lightship distribution, ru: распределение массы порожнём}
role.sea: {en: strength limits at sea, ru: допускаемые силы и моменты в море}
role.harbour: {en: strength limits in port, ru: допускаемые силы и моменты в порту}
role.conditions: {en: table of conditions, ru: таблица случаев загрузки}
role.weights: {en: weights, ru: статьи нагрузки}
role.tank_fillings: {en: fillings of tanks, ru: заполнение цистерн}
role.hold_fillings: {en: fillings of holds, ru: загрузка трюмов}
role.submitted: {en: "designer's results", ru: результаты проектанта}
role.submitted_gz: {en: "designer's GZ curve", ru: ДСО проектанта}
role.stated: {en: figures in place of a load, ru: посадка вместо нагрузки}
role.stated_gz: {en: GZ curve in place of tables, ru: ДСО вместо таблиц}
role.joined: {en: data joined to weights, ru: данные к статьям нагрузки}
role.geometry: {en: "the hull's geometry", ru: геометрия корпуса}
role.other: {en: another list, ru: другой список}
axis.trim: {en: Trim of this sheet, ru: Дифферент листа}
axis.trim.absent: {en: its column or title, ru: по столбцу или названию}
axis.x_origin: {en: x is measured from, ru: Начало отсчёта x}
axis.x_positive: {en: x is positive, ru: Направление оси x}
axis.y_positive: {en: y is positive to, ru: Направление оси y}
axis.trim_positive: {en: Trim is positive by the, ru: Положительный дифферент}
axis.heel_positive: {en: Heel is positive to, ru: Положительный крен}
axis.draught_from: {en: Draughts are from the, ru: Отсчёт осадок}
axis.heights_from: {en: Heights are from the, ru: Отсчёт аппликат}
axis.keel_thickness: {en: "Keel thickness, m", ru: "Толщина киля, м"}
axis.level: {en: The level is, ru: Уровень задан как}
axis.ullage_height: {en: "Height of zero ullage, m", ru: "Высота нуля пустот, м"}
axis.pole: {en: "Pole above the baseline, m", ru: "Полюс над ОП, м"}
axis.density: {en: "Density of the water, t/m³", ru: "Плотность воды, т/м³"}
axis.liquid_density: {en: "Density in its moments, t/m³", ru: "Плотность в моментах, т/м³"}
axis.allowance: {en: Includes rails and rigging, ru: С надбавкой на леера}
ask.value: {en: "What is '{key}'?", ru: "Чему равно '{key}'?"}
ask.rules:
  en: "By which rules is the ship to be checked? More can be added under Particulars."
  ru: "По каким правилам проверять судно? Другие можно добавить в разделе «Данные судна»."
ask.types:
  en: "What is the ship's type? More can be chosen under Particulars."
  ru: "Каков тип судна? Другие типы можно выбрать в разделе «Данные судна»."
ask.side: {en: "To which side is the lightship's centre of gravity?", ru: "На какой борт смещён ЦТ судна порожнём?"}
to-port: {en: "{size} to port", ru: "{size} на левый борт"}
to-starboard: {en: "{size} to starboard", ru: "{size} на правый борт"}
ask.area: {en: "What is the area of navigation?", ru: "Каков район плавания?"}
ask.kind: {en: "Of what kind is the tank '{name}'?", ru: "Каково назначение цистерны '{name}'?"}
ask.density:
  en: "What is the density of the liquid in '{name}', in t/m³?"
  ru: "Какова плотность жидкости в '{name}', т/м³?"
ask.water:
  en: "For water of what density, in t/m³, was the table made?"
  ru: "Для воды какой плотности, т/м³, составлена таблица?"
ask.allowance_included:
  en: "Does the windage already include the allowance for rails, rigging and small items?"
  ru: "Включена ли уже в парусность надбавка на леера, такелаж и мелкие предметы?"
ask.note:
  en: "Is no weight left out of '{name}'? If one of these unused sheets has any, open it and give it its role first:"
  ru: "Учтены ли в '{name}' все грузы? Если они есть на одном из этих неиспользуемых листов, сначала откройте его и назначьте роль:"
ask.column: {en: "Which column is “{title}”?", ru: "В каком столбце величина «{title}»?"}
ask.unit:
  en: "The headings name no unit. What is it for {titles}, and the like columns of this file?"
  ru: "В заголовках нет единицы. Какова она для столбцов «{titles}» и подобных в этом файле?"
ask.x_origin: {en: "Where is x measured from?", ru: "Откуда отсчитывается x?"}
ask.x_positive: {en: "Which way is x positive?", ru: "Куда направлена ось x?"}
ask.y_positive: {en: "To which side is y positive?", ru: "На какой борт направлена ось y?"}
ask.trim_positive: {en: "By which end is trim positive?", ru: "Какой дифферент положителен?"}
ask.heel_positive: {en: "To which side is heel positive?", ru: "На какой борт крен положителен?"}
ask.draught_from: {en: "What are the draughts measured from?", ru: "От чего отсчитаны осадки?"}
ask.heights_from: {en: "What are the heights measured from?", ru: "От чего отсчитаны аппликаты?"}
ask.keel_thickness:
  en: "How far is the keel's underside below the baseline, in m?"
  ru: "На сколько метров нижняя кромка киля ниже основной плоскости?"
ask.pole:
  en: "About what height above the baseline, in m, are the levers taken? It is 0 for KN."
  ru: "На какой высоте над основной плоскостью, м, лежит полюс плеч? Для плеч от киля это 0."
ask.trim:
  en: "For what trim was this sheet made? For example 0, or 0.5 m by the stern."
  ru: "Для какого дифферента составлен лист? Например, 0 или 0,5 м на корму."
ask.range:
  en: "Does the table still fill just these cells? It may have more rows than before."
  ru: "Таблица по-прежнему занимает именно эти ячейки? Строк могло стать больше."
ask.code.kind:
  en: "Of what kind are the tanks marked '{cell}' ({names})?"
  ru: "Каково назначение цистерн с отметкой '{cell}' ({names})?"
ask.code.free_surface:
  en: "Which free surface does '{cell}' stand for?"
  ru: "Какую свободную поверхность означает '{cell}'?"
ask.heel:
  en: "Is '{label}' positive to starboard? If to port, skip it, and it is not compared."
  ru: "'{label}' положителен на правый борт? Если на левый, пропустите его, и сравнения не будет."
ask.row: {en: "Which figure is '{label}'?", ru: "Какая величина стоит в строке '{label}'?"}
ask.absent:
  en: "Are the rows marked '{cell}' not aboard?"
  ru: "Строки с отметкой '{cell}' — грузы, которых нет на борту?"
ask.role:
  en: "Is this sheet: {role}? Its headings do not say. If not, open it and change its role."
  ru: "Верна ли роль листа: {role}? Из заголовков это не следует. Если нет, откройте лист и измените её."
ask.belongs:
  en: Does this sheet belong to the condition '{name}'? If not, open it and choose its condition.
  ru: Относится ли лист к случаю загрузки '{name}'? Если нет, откройте его и выберите другой случай.
ask.condition:
  en: "Are just these sheets one condition, and what is its name? To move a sheet, open it and choose its condition:"
  ru: "Составляют ли именно эти листы один случай загрузки, и как он называется? Чтобы перенести лист, откройте его:"
ask.joined:
  en: "The weights lack masses or centres, and this sheet has them under the same names or codes. Take them from it?"
  ru: "У статей нагрузки нет масс или координат, а на этом листе они даны под теми же названиями или кодами. Взять их отсюда?"
ask.ignore:
  en: "The column '{heading}' has figures, and is not known. May it be left unread?"
  ru: "В столбце '{heading}' есть числа, но он не распознан. Можно его не читать?"
ask.ignore-which:
  en: "An unknown column may hold free-surface moments. Give it its meaning on the sheet, or choose it here to leave it unread."
  ru: "В нераспознанном столбце могут быть моменты свободных поверхностей. Назначьте ему величину на листе или выберите его здесь, чтобы не читать."
value.ap: {en: aft perpendicular, ru: кормовой перпендикуляр}
value.midships: {en: midships, ru: мидель}
value.fp: {en: forward perpendicular, ru: носовой перпендикуляр}
value.forward: {en: forward, ru: в нос}
value.aft: {en: aft, ru: в корму}
value.port: {en: port, ru: левый борт}
value.starboard: {en: starboard, ru: правый борт}
value.bow: {en: bow, ru: на нос}
value.stern: {en: stern, ru: на корму}
value.baseline: {en: baseline, ru: основная плоскость}
value.keel: {en: "keel's underside", ru: нижняя кромка киля}
value.sounding: {en: a sounding, ru: замер от днища}
value.ullage: {en: an ullage, ru: пустота}
value.skip: {en: skip, ru: пропустить}
value.actual: {en: actual, ru: фактическая}
value.max: {en: greatest, ru: наибольшая}
value.yes: {en: "yes", ru: да}
value.no: {en: "no", ru: нет}
value.rs-stability: {en: "RS Rules, Part IV", ru: "Правила РС, часть IV"}
value.imo-intact: {en: IS Code 2008, ru: Кодекс ОСНС 2008 года}
value.longitudinal-strength: {en: longitudinal strength, ru: общая прочность}
value.dry-cargo: {en: dry cargo, ru: сухогрузное}
value.tanker: {en: tanker, ru: наливное}
value.passenger: {en: passenger, ru: пассажирское}
value.container: {en: container, ru: контейнеровоз}
value.tug: {en: tug, ru: буксир}
value.fishing: {en: fishing, ru: рыболовное}
value.timber: {en: timber, ru: лесовоз}
value.unrestricted: {en: unrestricted, ru: неограниченный}
column.draught: {en: Draught, ru: Осадка}
column.trim: {en: Trim, ru: Дифферент}
column.displacement: {en: Displacement, ru: Водоизмещение}
column.lcb: {en: LCB, ru: Абсцисса ЦВ}
column.kb: {en: KB, ru: Аппликата ЦВ}
column.lcf: {en: LCF, ru: Абсцисса ЦТ ВЛ}
column.km: {en: KM, ru: Аппликата метацентра}
column.kml: {en: KML, ru: Аппликата продольного метацентра}
column.mct: {en: MCT, ru: Момент на 1 см}
column.lwl: {en: Waterline length, ru: Длина по ВЛ}
column.volume: {en: Volume, ru: Объём}
column.waterplane_area: {en: Waterplane area, ru: Площадь ВЛ}
column.waterplane_breadth: {en: Waterline breadth, ru: Ширина по ВЛ}
column.heel: {en: Heel, ru: Крен}
column.kn: {en: KN, ru: Плечо формы}
column.angle: {en: Angle, ru: Угол}
column.gm: {en: "GM, corrected", ru: h исправленная}
column.gm_solid: {en: "GM, solid", ru: h без поправки}
column.area: {en: Area, ru: Площадь}
column.height: {en: Height of centre, ru: Аппликата центра}
column.underwater_centre_height: {en: Underwater centre, ru: Центр подводной части}
column.underwater_lateral_area: {en: Underwater area, ru: Площадь подводной части}
column.level: {en: Level, ru: Уровень}
column.ullage: {en: Ullage, ru: Пустота}
column.lcg: {en: LCG, ru: Абсцисса ЦТ}
column.tcg: {en: TCG, ru: Ордината ЦТ}
column.vcg: {en: VCG, ru: Аппликата ЦТ}
column.inertia: {en: Free surface, ru: Свободная поверхность}
column.longitudinal_inertia: {en: Longitudinal inertia, ru: Продольный момент инерции}
column.volumetric_moment: {en: Grain moment, ru: Объёмный кренящий момент}
column.name: {en: Name, ru: Название}
column.code: {en: Code, ru: Код}
column.group: {en: Group, ru: Группа}
column.mass: {en: Mass, ru: Масса}
column.moment_x: {en: "Moment, x", ru: Момент по x}
column.moment_y: {en: "Moment, y", ru: Момент по y}
column.moment_z: {en: "Moment, z", ru: Момент по z}
column.free_surface_moment: {en: Free-surface moment, ru: Момент свободной поверхности}
column.x_from: {en: Aft end, ru: Кормовая граница}
column.x_to: {en: Fore end, ru: Носовая граница}
column.from: {en: Aft end, ru: Кормовая граница}
column.to: {en: Fore end, ru: Носовая граница}
column.kind: {en: Kind, ru: Назначение}
column.liquid: {en: Liquid, ru: Жидкость}
column.density: {en: Density, ru: Плотность}
column.stowage_factor: {en: Stowage factor, ru: УПО}
column.fill: {en: Filling, ru: Заполнение}
column.free_surface: {en: Free surface, ru: Учёт свободной поверхности}
column.gz: {en: GZ, ru: Плечо l}
column.value: {en: Value, ru: Значение}
column.unit: {en: Unit, ru: Единица}
column.link: {en: Shared code, ru: Общий код}
column.frame: {en: Frame, ru: Шпангоут}
column.x: {en: x, ru: Абсцисса}
column.section: {en: Area of section, ru: Площадь шпангоута}
column.sagging: {en: Sagging, ru: Прогиб}
column.hogging: {en: Hogging, ru: Перегиб}
column.shear_min: {en: Least shear force, ru: Наименьшая сила}
column.shear_max: {en: Greatest shear force, ru: Наибольшая сила}
column.draught_fore: {en: Draught forward, ru: Осадка носом}
column.draught_aft: {en: Draught aft, ru: Осадка кормой}
column.kg: {en: KG, ru: Аппликата ЦТ}
column.kg_corrected: {en: "KG, corrected", ru: Аппликата ЦТ исправленная}
column.flooding_angle: {en: Angle of down-flooding, ru: Угол заливания}
column.gz_max_angle: {en: Angle of maximum lever, ru: Угол максимума ДСО}
column.area_30: {en: Area to 30°, ru: Площадь до 30°}
column.area_40: {en: Area to 40°, ru: Площадь до 40°}
column.area_30_40: {en: Area from 30° to 40°, ru: Площадь от 30° до 40°}
column.weather: {en: Weather criterion, ru: Критерий погоды}
column.lpp: {en: Lpp, ru: Длина между перпендикулярами}
column.length: {en: Load-line length, ru: Длина по Правилам о грузовой марке}
column.length_overall: {en: Length overall, ru: Длина наибольшая}
column.breadth: {en: Breadth, ru: Ширина}
column.depth: {en: Depth, ru: Высота борта}
column.summer_draught: {en: Summer draught, ru: Летняя осадка}
column.least_draught: {en: Least draught, ru: Наименьшая осадка}
column.service_speed: {en: Service speed, ru: Скорость}
column.water_density: {en: Density of the water, ru: Плотность воды}
column.types: {en: Type, ru: Тип судна}
column.ice_class: {en: Ice class, ru: Ледовый класс}
column.bilge_keel_area: {en: Area of bilge keels, ru: Площадь скуловых килей}
