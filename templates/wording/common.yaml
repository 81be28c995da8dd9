# What every document and the terminal share.
outcome.pass: {en: pass, ru: выполнено}
outcome.fail: {en: fail, ru: не выполнено}
outcome.restricted: {en: restricted, ru: с ограничением}
outcome.waived: {en: waived, ru: отступление}
outcome.not-applicable: {en: not applicable, ru: не применяется}
outcome.undetermined: {en: undetermined, ru: не определено}
outcome.open: {en: open, ru: открыто}
not-judged: {en: not judged, ru: не оценивался}

status.in-force: {en: in force, ru: действует}
status.superseded: {en: superseded, ru: заменена}
status.by-dates: {en: "applies by the ship's dates", ru: применяется по датам постройки судна}
status.withdrawn: {en: withdrawn, ru: отменена}
status.advisory: {en: advisory, ru: рекомендательная}
status.teaching-simplification: {en: teaching simplification, ru: учебное упрощение}
status.draft: {en: draft, ru: проект}

certainty.read: {en: read in the source, ru: прочитано в источнике}
certainty.rebuilt: {en: rebuilt from a damaged source, ru: восстановлено по повреждённому источнику}
certainty.recalled: {en: "recalled, not seen in a source", ru: "по памяти, по источнику не проверено"}
certainty.assumed: {en: assumed where the rule is silent, ru: "принято там, где правило молчит"}

origin.stated: {en: stated, ru: задано}
origin.derived: {en: derived, ru: вычислено}
origin.default: {en: by default, ru: по умолчанию}
origin.supposed: {en: supposed, ru: принято для расчётного случая}
origin.missing: {en: not given, ru: не задано}

note.assumption: {en: Assumption, ru: Допущение}
note.default: {en: Default, ru: По умолчанию}
note.warning: {en: Warning, ru: Предупреждение}
note.certainty: {en: Weak certainty, ru: Пониженная достоверность}

interpolation.linear: {en: points joined by straight lines, ru: точки соединены прямыми}
interpolation.smooth: {en: points joined by a cubic spline, ru: точки соединены кубическим сплайном}
interpolation.geometry: {en: computed from the hull's geometry, ru: рассчитана по геометрии корпуса}

place.sheet: {en: "sheet '{name}'", ru: "лист «{name}»"}
place.line: {en: "line {name}", ru: "строка {name}"}
place.lines: {en: "lines {name}", ru: "строки {name}"}
place.cell: {en: "cell {name}", ru: "ячейка {name}"}
place.cells: {en: "cells {name}", ru: "ячейки {name}"}

"yes": {en: "yes", ru: да}
"no": {en: "no", ru: нет}
none: {en: none, ru: нет}
unknown: {en: unknown, ru: неизвестно}
more: {en: "and {n} more", ru: "и ещё {n}"}
verdict: {en: Verdict, ru: Заключение}
open-count: {en: "open items: {n}", ru: "открытых пунктов: {n}"}
strict: {en: "strict: an open item leaves the verdict undetermined", ru: "строгий режим: при открытых пунктах заключение не определено"}
governing: {en: Governing, ru: Определяющий критерий}
clause: {en: Clause, ru: Пункт}
criterion: {en: Criterion, ru: Критерий}
subject: {en: Subject, ru: Объект}
actual: {en: Actual, ru: Факт}
required: {en: Required, ru: Норма}
margin: {en: Margin, ru: Запас}
unit: {en: Unit, ru: Ед.}
outcome: {en: Outcome, ru: Результат}
submitted: {en: Submitted, ru: Проектант}
submitted.computed: {en: Computed, ru: Расчёт}
submitted.difference: {en: Difference, ru: Разность}
submitted.tolerance: {en: Tolerance, ru: Допуск}
submitted.caption: {en: The designer's figures and this calculation, ru: Данные проектанта и настоящий расчёт}
certainty: {en: Certainty, ru: Достоверность}
pack: {en: Pack, ru: Пакет}
edition: {en: Edition, ru: Редакция}
status: {en: Status, ru: Статус}
rules: {en: Rules, ru: Правила}
condition: {en: Loading condition, ru: Случай загрузки}
the-ship: {en: The ship as a whole, ru: Судно в целом}
open-items: {en: Open items, ru: Открытые пункты}
attested: {en: Attested, ru: Подтверждено}
missing-inputs: {en: Missing inputs, ru: Недостающие данные}
not-applicable: {en: Not applicable, ru: Не применяются}
needs: {en: "not given: {keys}", ru: "не задано: {keys}"}
limit-from: {en: "the required value is that of {clause}", ru: "норма определяется по {clause}"}
required-at-least:
  en: the required value is not known, but is at least {value}
  ru: норма неизвестна, но она не меньше {value}
required-at-most:
  en: the required value is not known, but is at most {value}
  ru: норма неизвестна, но она не больше {value}
actual-at-least:
  en: the actual value is not known, but is at least {value}
  ru: фактическое значение неизвестно, но оно не меньше {value}
actual-at-most:
  en: the actual value is not known, but is at most {value}
  ru: фактическое значение неизвестно, но оно не больше {value}
tally: {en: "{n} judged: {outcomes}", ru: "проверено {n}: {outcomes}"}
standing: {en: "{actual}, required {required}, margin {margin}", ru: "{actual} при норме {required}, запас {margin}"}

fact.displacement: {en: Displacement, ru: Водоизмещение}
fact.draught: {en: Mean draught, ru: Средняя осадка}
fact.draught_fore: {en: Draught forward, ru: Осадка носом}
fact.draught_aft: {en: Draught aft, ru: Осадка кормой}
fact.trim: {en: Trim (+ by the head), ru: Дифферент (+ на нос)}
fact.heel: {en: Heel (+ to starboard), ru: Крен (+ на правый борт)}
fact.lcg: {en: LCG, ru: Абсцисса ЦТ}
fact.tcg: {en: TCG (+ to port), ru: Ордината ЦТ (+ на левый борт)}
fact.kg: {en: "KG, solid", ru: Аппликата ЦТ}
fact.kg_corrected: {en: "KG, corrected", ru: Аппликата ЦТ с поправкой}
fact.km: {en: KM, ru: Аппликата метацентра}
fact.gm_solid: {en: "GM, solid", ru: Метацентрическая высота без поправки}
fact.free_surface_correction: {en: Free-surface correction, ru: Поправка на св. поверхности}
fact.gm: {en: "GM, corrected", ru: Исправленная метацентрическая высота}
fact.flooding_angle: {en: Angle of down-flooding, ru: Угол заливания}
fact.deck_edge_angle: {en: Angle of deck immersion, ru: Угол входа палубы в воду}
fact.windage_area: {en: Windage area, ru: Площадь парусности}
fact.windage_lever: {en: Windage lever, ru: Плечо парусности}

# Pages
page: {en: page, ru: стр.}
page-of: {en: of, ru: из}
contents: {en: Contents, ru: Содержание}
issued: {en: Issued, ru: Дата выпуска}
issued-by: {en: Issued by, ru: Выпустил}
cover.imo-number: {en: IMO number, ru: Номер ИМО}
cover.register-number: {en: Register number, ru: Регистровый номер}
cover.flag: {en: Flag, ru: Флаг}
cover.number: {en: Document number, ru: Номер документа}
cover.revision: {en: Revision, ru: Редакция}
cover.short-revision: {en: "rev. {revision}", ru: "ред. {revision}"}
cover.class: {en: Class and register number, ru: Класс и регистровый номер}
cover.booklet: {en: Stability booklet, ru: Информация об остойчивости}
cover.no-issuer: {en: not stated, ru: не указано}
cover.key: {en: Signing key, ru: Ключ подписи}
cover.notice:
  en: Each of these packs is a model-read paraphrase of its source and is approved by no register.
  ru: Каждый из этих пакетов правил — пересказ источника, прочитанного моделью; ни один из них не одобрен каким-либо регистром.
cover.only-deviations:
  en: No criterion of the rules is found to fail, but the designer's data differ from this calculation by more than the tolerance.
  ru: Невыполненных критериев правил не найдено, но данные проектанта расходятся с настоящим расчётом больше допуска.
program: {en: Program, ru: Программа}
self-signed: {en: "self-signed: no authority vouches for this key", ru: "самоподписанный: за этот ключ не ручается удостоверяющий центр"}
signature.Author: {en: Signature of the author, ru: Подпись составителя}
signature.Register: {en: Countersignature of the register, ru: Подпись регистра}
attached: {en: Attached files, ru: Вложенные файлы}
file: {en: File, ru: Файл}
verify:
  en: This PDF carries the ship's files, the rules and the result. The command “keelmark verify” checks its signatures and repeats the calculation. A paper copy cannot be verified.
  ru: В этот PDF вложены файлы судна, правила и результат. Команда «keelmark verify» проверяет подписи и повторяет расчёт. Бумажную копию проверить нельзя.

# Tables and drawings
item: {en: Item, ru: Статья нагрузки}
filling: {en: Filling, ru: Заполнение}
mass: {en: Mass, ru: Масса}
lcg: {en: LCG, ru: x}
tcg: {en: TCG, ru: y}
vcg: {en: VCG, ru: z}
vertical-moment: {en: Vertical moment, ru: Момент Mz}
free-surface-moment: {en: Free-surface moment, ru: Момент св. поверхности}
line-number: {en: "No.", ru: "№"}
group.lightship: {en: Lightship, ru: Судно порожнём}
group.cargo: {en: Cargo, ru: Груз}
group.stores: {en: Liquid stores, ru: Жидкие запасы}
group.ballast: {en: Ballast, ru: Балласт}
group.other: {en: Solid weights, ru: Твёрдые грузы}
deadweight: {en: Deadweight, ru: Дедвейт}
solid-weights: {en: Solid weights, ru: Твёрдые грузы}
centre-of-gravity: {en: Centre of gravity, ru: Центр тяжести}
loading-drawing: {en: Distribution of the load, ru: Схема размещения грузов}
loading-sketch:
  en: "Distribution of the load (a space given by a table is drawn as a box of its volume and centre)"
  ru: "Схема размещения грузов (помещения, заданные таблицами, показаны условно: по объёму и центру)"
not-drawn: {en: "{title}. Not placed by the ship file: No. {numbers}", ru: "{title}. Положение не задано: №\u00a0{numbers}"}
hull-sketch: {en: "Hull, sketched from its main dimensions", ru: "Корпус, условно по главным размерениям"}
plan-at: {en: "Plan at {z} m", ru: "План на высоте {z} м"}
dynamic-curve: {en: Dynamic stability, ru: Диаграмма динамической остойчивости}
dynamic-lever: {en: Dynamic lever, ru: Дин. плечо}
weights: {en: Weights, ru: Таблица нагрузки}
total: {en: Total, ru: Итого}
heel: {en: Heel, ru: Угол крена}
gz: {en: GZ, ru: Плечо l}
gz-curve: {en: Righting levers, ru: Диаграмма статической остойчивости}
gm-tangent: {en: Initial slope (GM), ru: Касательная (h)}
body-plan: {en: "Body plan: aft body to the left, fore body to the right", ru: "Корпус: слева корма, справа нос"}
profile: {en: Profile, ru: Вид сбоку}
sections: {en: Sections, ru: Шпангоуты}
hull: {en: Hull, ru: Корпус}
waterline: {en: Waterline, ru: Ватерлиния}
summer-waterline: {en: Summer load waterline, ru: Летняя грузовая ватерлиния}
deepest-waterline: {en: Deepest waterline of the conditions, ru: Наибольшая осадка по случаям загрузки}
openings.unprotected: {en: Unprotected openings, ru: Открытые отверстия}
openings.weathertight: {en: Weathertight openings, ru: "Отверстия, непроницаемые при воздействии моря"}
openings.watertight: {en: Watertight openings, ru: Водонепроницаемые отверстия}
axis.x: {en: From the aft perpendicular, ru: От кормового перпендикуляра}
axis.y: {en: From the centreline, ru: От ДП}
axis.z: {en: Height, ru: Высота}

particular.types: {en: Type, ru: Тип судна}
particular.area: {en: Area of navigation, ru: Район плавания}
particular.length: {en: Load-line length, ru: Длина по Правилам о грузовой марке}
particular.scantling_length: {en: Scantling length, ru: Расчётная длина}
particular.lpp: {en: Length between perpendiculars, ru: Длина между перпендикулярами}
particular.breadth: {en: Moulded breadth, ru: Ширина}
particular.depth: {en: Moulded depth, ru: Высота борта}
particular.summer_draught: {en: Summer draught, ru: Осадка по летнюю марку}
particular.ice_class: {en: Ice class, ru: Ледовый класс}
particular.passengers: {en: Passengers, ru: Пассажиров}
particular.contract_date: {en: Contract date, ru: Дата контракта}
particular.keel_date: {en: Keel laid, ru: Дата закладки киля}
particular.delivery_date: {en: Delivery date, ru: Дата сдачи}
value.none: {en: none, ru: нет}
value.unrestricted: {en: unrestricted, ru: неограниченный}
value.dry-cargo: {en: dry-cargo, ru: сухогрузное}
value.passenger: {en: passenger, ru: пассажирское}
value.ro-ro: {en: ro-ro, ru: накатное}
value.timber: {en: timber, ru: лесовоз}
value.tanker: {en: tanker, ru: наливное}
value.fishing: {en: fishing, ru: рыболовное}
value.tug: {en: tug, ru: буксир}
value.container: {en: container, ru: контейнеровоз}
value.bulk-carrier: {en: bulk-carrier, ru: навалочное}
value.supply: {en: supply, ru: судно обеспечения}
value.pontoon: {en: pontoon, ru: понтон}
value.icebreaker: {en: icebreaker, ru: ледокол}
value.dredger: {en: dredger, ru: судно дноуглубительного флота}
value.floating-crane: {en: floating-crane, ru: плавучий кран}
value.floating-dock: {en: floating-dock, ru: плавучий док}
value.special-purpose: {en: special-purpose, ru: специального назначения}
shade.worst: {en: worst, ru: хуже всего}
shade.between: {en: between, ru: промежуточное значение}
shade.best: {en: best, ru: лучше всего}
rooms: {en: Rooms, ru: Помещения}
spaces: {en: Tanks and holds, ru: Цистерны и трюмы}
windage: {en: Windage, ru: Парусность}
quantity: {en: Quantity, ru: Величина}
value: {en: Value, ru: Значение}
issue: {en: Issue, ru: Выпуск}
requirement: {en: Requirement, ru: Условие}
entries-unmet: {en: Findings on entries that do not pass, ru: "Результаты по элементам, не прошедшим проверку"}
entries-met: {en: "Entries that pass, each by its governing criterion", ru: "Элементы, прошедшие проверку, по определяющему критерию"}
value.oil-tanker: {en: oil-tanker, ru: нефтеналивное}
value.chemical-tanker: {en: chemical tanker, ru: химовоз}
value.gas-carrier: {en: gas carrier, ru: газовоз}
value.factory: {en: factory, ru: плавбаза}
value.escort-tug: {en: escort-tug, ru: эскортный буксир}
value.anchor-handler: {en: anchor-handler, ru: для работы с якорями}
value.fire-fighting: {en: fire-fighting, ru: пожарное}
value.crane-ship: {en: crane-ship, ru: крановое судно}
value.berth-connected: {en: berth-connected, ru: стоечное}
value.floats: {en: floats, ru: "на плаву"}
value.sinks: {en: sinks, ru: "тонет"}
value.capsizes: {en: capsizes, ru: "опрокидывается"}
value.trim: {en: trim, ru: дифферент}
value.deepest: {en: deepest, ru: "наибольшая"}
value.partial: {en: partial, ru: "частичная"}
value.light: {en: light, ru: "наименьшая"}
value.filled-trimmed: {en: filled-trimmed, ru: "заполнено, со штивкой"}
value.filled-untrimmed: {en: filled-untrimmed, ru: "заполнено, без штивки"}
value.partly-filled: {en: partly-filled, ru: "заполнено частично"}
value.secured: {en: secured, ru: "закреплено"}
cited.Table: {en: Table, ru: Табл.}
cited.Guide: {en: Guide, ru: Пособие}
cited.Art: {en: Art, ru: ст}
cited.Survey: {en: Survey, ru: Осмотр}
cited.Criterion: {en: Criterion, ru: Критерий}
cited.Part: {en: Part, ru: Часть}
cited.part: {en: part, ru: часть}
cited.USSR Register: {en: USSR Register, ru: Регистр СССР}
cited.No card: {en: No card, ru: Без карты}
cited.Appendix: {en: Appendix, ru: Прил.}
cited.Load line: {en: Load line, ru: Гр. марка}
cited.Loading: {en: Loading, ru: Погрузка}
cited.Sampling: {en: Sampling, ru: Отбор проб}
cited.Classification: {en: Classification, ru: Классификация}
cited.Cargo card: {en: Cargo card, ru: Карта груза}
cited.Trimming: {en: Trimming, ru: Штивка}
cited.Scope: {en: Scope, ru: Область}
cited.Roll: {en: Roll, ru: Качка}
cited.Moisture: {en: Moisture, ru: Влажность}
cited.Documents: {en: Documents, ru: Документы}
cited.Certificates: {en: Certificates, ru: Свидетельства}
cited.Approved limit: {en: Approved limit, ru: Одобренный предел}
cited.Annex: {en: Annex, ru: Прил.}
cited.Rec: {en: Rec, ru: Рек}
cited.TS: {en: TS, ru: ПТНП}
cited.LL: {en: LL, ru: КГМ}
cited.RS: {en: RS, ru: РС}
cited.IACS UR: {en: IACS UR, ru: УТ МАКО}
cited.SOLAS: {en: SOLAS, ru: СОЛАС}
cited.MARPOL: {en: MARPOL, ru: МАРПОЛ}
cited.Aids: {en: Aids, ru: Справочно}
cited.App: {en: App, ru: прил}
cited.GOST: {en: GOST, ru: ГОСТ}
