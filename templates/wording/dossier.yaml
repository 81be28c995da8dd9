dossier: {en: Compliance dossier, ru: Расчёт соответствия правилам}
dossier-about: {en: Calculation of compliance with the rules named below, ru: Проверка судна по указанным ниже правилам}
check: {en: Check of compliance, ru: Проверка соответствия}
unsigned: {en: "This page is not signed. The command “keelmark dossier” issues a document that can be verified.", ru: "Эта страница не подписана. Документ, который можно проверить, выпускает команда «keelmark dossier»."}
means.pass: {en: The criteria that were judged are met., ru: Проверенные критерии выполнены.}
means.restricted: {en: The criteria that were judged are met subject to the restrictions stated in this document., ru: "Проверенные критерии выполнены при соблюдении ограничений, указанных в этом документе."}
means.waived: {en: "Some criteria are not met, and each of them is covered by a recorded waiver.", ru: "Часть критериев не выполнена; по каждому из них оформлено отступление."}
means.undetermined: {en: "Compliance is not shown: something could not be judged from the data given.", ru: "Соответствие не доказано: по представленным данным проверено не всё."}
means.fail: {en: At least one criterion is not met., ru: Не выполнен по меньшей мере один критерий.}
open-remain: {en: "The verdict does not cover the open items: they await an attestation or missing data.", ru: "На открытые пункты заключение не распространяется: по ним нужны подтверждения или недостающие данные."}
findings: {en: Criteria, ru: Критерии}

ship: {en: The ship, ru: Судно}
summary: {en: Summary of results, ru: Сводка результатов}
attention: {en: For the surveyor's attention, ru: Вниманию инспектора}
scope: {en: Scope of the check, ru: Объём проверки}
reading: {en: How to read the working, ru: Как читать расчёт}
conditions: {en: Loading conditions, ru: Случаи загрузки}
short-condition: {en: "C{n}", ru: "№\u00a0{n}"}
short.displacement: {en: Δ, ru: Δ}
short.draught: {en: Draught, ru: Осадка}
short.trim: {en: Trim, ru: Дифф.}
short.gm: {en: GM, ru: h}
short.kg_corrected: {en: KG corr., ru: zg испр.}
short.kg-limit: {en: KG max., ru: zg доп.}
kg-limit: {en: Maximum permissible KG, ru: Допустимая аппликата ЦТ}
kg-set-by: {en: Limited by, ru: Ограничивающий критерий}
kg-none: {en: No lower KG was found that meets every stability criterion., ru: "Меньшая аппликата ЦТ, при которой выполнены все критерии остойчивости, не найдена."}
kg-unjudged: {en: It cannot be judged at a higher KG., ru: При большей аппликате ЦТ критерий не может быть проверен.}
kg-limit-about:
  en: KG and its maximum are corrected for free surfaces. The maximum is how high the centre of gravity of that same load may lie with every stability criterion of the condition met. It holds for no other load.
  ru: "Аппликата центра тяжести zg и её допустимое значение даны с поправкой на свободные поверхности. Допустимое значение — наибольшая аппликата, при которой для этой же загрузки выполнены все критерии остойчивости. К другим загрузкам оно не относится."
ship-criteria: {en: Criteria of the ship as a whole, ru: Критерии для судна в целом}
by-subject: {en: Criteria with several subjects, ru: Критерии с несколькими объектами проверки}
criterion-plots: {en: Diagrams of the criteria, ru: Диаграммы к критериям}
annex-working: {en: "Annex: the working", ru: "Приложение: расчёт"}
annex-tables: {en: "Annex: tables", ru: "Приложение: таблицы"}
values: {en: Values by condition, ru: Значения по случаям загрузки}
values-key: {en: "· not used there; or, in a further case, the same as without it.", ru: "· — величина не используется либо в дополнительном случае та же, что и без него."}
idle-chapters: {en: Chapters that do not apply, ru: Неприменимые разделы}
both-curves: {en: Static and dynamic stability, ru: Статическая и динамическая остойчивость}
dynamic-in-unit: {en: "Dynamic lever, m·rad", ru: "Динамическое плечо, м·рад"}
entries: {en: Results for each entry of the long lists, ru: Результаты по каждому элементу}
edition-of: {en: "{title}, edition {edition}", ru: "{title}, редакция {edition}"}
matrix: {en: Criteria by condition, ru: Критерии по случаям загрузки}
varies: {en: varies, ru: по случаям}
mark.pass: {en: met, ru: да}
mark.fail: {en: F, ru: Н}
mark.restricted: {en: R, ru: Огр}
mark.waived: {en: W, ru: Отс}
mark.undetermined: {en: "?", ru: "?"}
matrix-key:
  en: Each cell is the actual value, the worst if there are several; one without a mark passes. A required value that varies stands beneath it. F fail, R restricted, W waived, ? undetermined, · not judged. The governing criterion of each condition is underlined.
  ru: "В ячейках приведены фактические значения (из нескольких — худшее); без пометки — критерий выполнен. Норма, зависящая от случая, указана под значением. Н — не выполнен, Огр — с ограничением, Отс — отступление, ? — не определено, · — не проверялся. Определяющий критерий каждого случая подчёркнут."
all-clear: {en: "No criterion fails, is undetermined, waived or restricted, and no item is open.", ru: "Невыполненных и неопределённых критериев, отступлений, ограничений и открытых пунктов нет."}
list.fail: {en: Failures, ru: Не выполнено}
list.undetermined: {en: Undetermined, ru: Не определено}
list.waived: {en: Waivers, ru: Отступления}
list.restricted: {en: Restrictions, ru: Ограничения}
list.certainty: {en: Clauses of weak certainty, ru: Пункты с пониженной достоверностью}
list.assumption: {en: Assumptions in reading the rules, ru: Допущения при толковании правил}
list.default: {en: Defaults relied on, ru: "Значения, принятые по умолчанию"}
default-head: {en: Taken wherever the ship file does not say, ru: "Принято там, где в файле судна не указано иное"}
warnings: {en: Warnings, ru: Предупреждения}
worst-listed: {en: "the worst {n} are listed here", ru: "здесь приведены худшие {n}"}
to-attest: {en: To be attested or supplied, ru: Требуется подтвердить или представить}
attestation: {en: Requirement and attestation, ru: Требование и подтверждение}
criterion-and-reason: {en: Criterion and reason, ru: Критерий и причина}
key: {en: Key of the ship file, ru: Ключ файла судна}
needed-for: {en: Needed for, ru: Нужен для}

criteria: {en: Criteria, ru: Критерии}
series: {en: Criteria that judge long lists, ru: Критерии по спискам элементов}
working: {en: Working, ru: Расчёт}
unworked: {en: "The working of {n} further entries that do not pass is not printed; “keelmark explain” gives any of them.", ru: "Расчёт ещё для {n} элементов, не прошедших проверку, не приводится; его выводит команда «keelmark explain»."}
undrawn: {en: "{n} more are not drawn", ru: "ещё {n} не показаны"}
as-pack-sees: {en: "By {rules}: {figures}.", ru: "{rules}: {figures}."}
cells: {en: "cells read: {cells}", ru: "из таблицы: {cells}"}
source: {en: Source, ru: Источник}
omissions: {en: Clauses that are not checked, ru: Непроверяемые пункты правил}
reason: {en: Reason, ru: Причина}

reading-about:
  en: >-
    Each line gives the quantity, its formula, the formula with figures in it, the result, and the clause. A line is
    printed once, where it is first needed. Printed figures are rounded; the calculation rounds only where the rules do.
    A margin is positive on the passing side.
    The axes run forward from the aft perpendicular, to port, and up from the baseline; heel is positive to starboard,
    and trim by the head.
  ru: >-
    В каждой строке приведены величина, формула, формула с подставленными числами, результат и пункт правил. Строка
    печатается один раз, где она впервые нужна. Числа округлены для печати; сам расчёт округляет только по правилам.
    Запас положителен, если
    критерий выполнен. Оси направлены в нос от кормового перпендикуляра, на левый борт и вверх от основной плоскости;
    положительны крен на правый борт и дифферент на нос.
annex-about:
  en: >-
    The first condition below is worked in full as it is loaded, and so is every criterion that does not pass. For the rest, only a
    formula that has not yet been shown is printed, and the intermediate values are tabulated at the end.
  ru: >-
    Полностью приведён расчёт первого из указанных ниже случаев загрузки (без дополнительных случаев) и всех невыполненных критериев. Для остальных
    даны только формулы, не встречавшиеся ранее, а промежуточные значения сведены в таблицу в конце.
brief-about:
  en: >-
    This is a brief dossier: the working and the long tables are left to the attachments. The attached result holds
    every finding and table, and the working follows from the attached ship files and rules. “keelmark verify
    --extract” takes the files out, and “keelmark explain” prints the working of any criterion.
  ru: >-
    Это краткая форма документа: подробный расчёт и большие таблицы не печатаются. Все результаты и таблицы содержатся
    во вложенном файле результата, а расчёт воспроизводится по вложенным файлам судна и правилам. Файлы извлекает
    команда «keelmark verify --extract», расчёт любого критерия выводит команда «keelmark explain».

filter.every-part: {en: Every condition, ru: Все случаи загрузки}
filter.every-pack: {en: All rules, ru: Все правила}
filter.criteria: {en: Criteria only, ru: Только критерии}
filter.unmet: {en: Only what does not pass, ru: Только невыполненные}
