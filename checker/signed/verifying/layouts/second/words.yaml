# The words of layout 2 that are not those of layout 1. scripts/layout_words.py writes this file.
# Once the layout is released they never change, whatever becomes of templates/wording.

annex-tables:
  en: 'Annex: tables'
  ru: 'Приложение: таблицы'
annex-working:
  en: 'Annex: the working'
  ru: 'Приложение: расчёт'
booklet.kg-max:
  en: Greatest corrected KG
  ru: Наибольшая исправленная zg
brief-about:
  en: 'This is a brief dossier: the working and the long tables are left to the attachments. The attached result holds every
    finding and table, and the working follows from the attached ship files and rules. “keelmark verify --extract” takes the
    files out, and “keelmark explain” prints the working of any criterion.'
  ru: 'Это краткая форма документа: подробный расчёт и большие таблицы не печатаются. Все результаты и таблицы содержатся
    во вложенном файле результата, а расчёт воспроизводится по вложенным файлам судна и правилам. Файлы извлекает команда
    «keelmark verify --extract», расчёт любого критерия выводит команда «keelmark explain».'
by-subject:
  en: Criteria with several subjects
  ru: Критерии с несколькими объектами проверки
cited.Annex:
  en: Annex
  ru: Прил.
cited.Art:
  en: Art
  ru: ст
cited.GOST:
  en: GOST
  ru: ГОСТ
cited.IACS UR:
  en: IACS UR
  ru: УТ МАКО
cited.LL:
  en: LL
  ru: КГМ
cited.MARPOL:
  en: MARPOL
  ru: МАРПОЛ
cited.No card:
  en: No card
  ru: Без карты
cited.RS:
  en: RS
  ru: РС
cited.Rec:
  en: Rec
  ru: Рек
cited.SOLAS:
  en: SOLAS
  ru: СОЛАС
cited.TS:
  en: TS
  ru: ПТНП
cited.USSR Register:
  en: USSR Register
  ru: Регистр СССР
cited.part:
  en: part
  ru: часть
condition:
  en: Loading condition
  ru: Случай загрузки
conditions:
  en: Loading conditions
  ru: Случаи загрузки
cover.booklet:
  en: Stability booklet
  ru: Информация об остойчивости
cover.class:
  en: Class and register number
  ru: Класс и регистровый номер
cover.flag:
  en: Flag
  ru: Флаг
cover.imo-number:
  en: IMO number
  ru: Номер ИМО
cover.key:
  en: Signing key
  ru: Ключ подписи
cover.no-issuer:
  en: not stated
  ru: не указано
cover.notice:
  en: Each of these packs is a model-read paraphrase of its source and is approved by no register.
  ru: Каждый из этих пакетов правил — пересказ источника, прочитанного моделью; ни один из них не одобрен каким-либо регистром.
cover.number:
  en: Document number
  ru: Номер документа
cover.only-deviations:
  en: No criterion of the rules is found to fail, but the designer's data differ from this calculation by more than the tolerance.
  ru: Невыполненных критериев правил не найдено, но данные проектанта расходятся с настоящим расчётом больше допуска.
cover.register-number:
  en: Register number
  ru: Регистровый номер
cover.revision:
  en: Revision
  ru: Редакция
criterion-plots:
  en: Diagrams of the criteria
  ru: Диаграммы к критериям
dossier:
  en: Compliance dossier
  ru: Расчёт соответствия правилам
dossier-about:
  en: Calculation of compliance with the rules named below
  ru: Проверка судна по указанным ниже правилам
entries:
  en: Results for each entry of the long lists
  ru: Результаты по каждому элементу
fact.flooding_angle:
  en: Angle of down-flooding
  ru: Угол заливания
fact.gm:
  en: GM, corrected
  ru: Исправленная метацентрическая высота
kg-limit-about:
  en: KG and its maximum are corrected for free surfaces. The maximum is how high the centre of gravity of that same load
    may lie with every stability criterion of the condition met. It holds for no other load.
  ru: Аппликата центра тяжести zg и её допустимое значение даны с поправкой на свободные поверхности. Допустимое значение
    — наибольшая аппликата, при которой для этой же загрузки выполнены все критерии остойчивости. К другим загрузкам оно не
    относится.
matrix:
  en: Criteria by condition
  ru: Критерии по случаям загрузки
matrix-key:
  en: Each cell is the actual value, the worst if there are several; one without a mark passes. A required value that varies
    stands beneath it. F fail, R restricted, W waived, ? undetermined, · not judged. The governing criterion of each condition
    is underlined.
  ru: В ячейках приведены фактические значения (из нескольких — худшее); без пометки — критерий выполнен. Норма, зависящая
    от случая, указана под значением. Н — не выполнен, Огр — с ограничением, Отс — отступление, ? — не определено, · — не
    проверялся. Определяющий критерий каждого случая подчёркнут.
means.pass:
  en: The criteria that were judged are met.
  ru: Проверенные критерии выполнены.
means.restricted:
  en: The criteria that were judged are met subject to the restrictions stated in this document.
  ru: Проверенные критерии выполнены при соблюдении ограничений, указанных в этом документе.
open-remain:
  en: 'The verdict does not cover the open items: they await an attestation or missing data.'
  ru: 'На открытые пункты заключение не распространяется: по ним нужны подтверждения или недостающие данные.'
self-signed:
  en: 'self-signed: no authority vouches for this key'
  ru: 'самоподписанный: за этот ключ не ручается удостоверяющий центр'
ship-criteria:
  en: Criteria of the ship as a whole
  ru: Критерии для судна в целом
short-condition:
  en: C{n}
  ru: № {n}
short.displacement:
  en: Δ
  ru: Δ
short.draught:
  en: Draught
  ru: Осадка
short.gm:
  en: GM
  ru: h
short.kg-limit:
  en: KG max.
  ru: zg доп.
short.kg_corrected:
  en: KG corr.
  ru: zg испр.
short.trim:
  en: Trim
  ru: Дифф.
status.by-dates:
  en: applies by the ship's dates
  ru: применяется по датам постройки судна
submitted.caption:
  en: The designer's figures and this calculation
  ru: Данные проектанта и настоящий расчёт
value.trim:
  en: trim
  ru: дифферент
values:
  en: Values by condition
  ru: Значения по случаям загрузки
varies:
  en: varies
  ru: по случаям
verify:
  en: This PDF carries the ship's files, the rules and the result. The command “keelmark verify” checks its signatures and
    repeats the calculation. A paper copy cannot be verified.
  ru: В этот PDF вложены файлы судна, правила и результат. Команда «keelmark verify» проверяет подписи и повторяет расчёт.
    Бумажную копию проверить нельзя.
