# The book of an edition: `keelmark rules book`, and `rules show` for a clause.
book.title: {en: The rules as Keelmark applies them, ru: Правила в изложении Keelmark}
book.edition: {en: Edition, ru: Редакция}
book.source: {en: Source, ru: Источник}
book.how-to-read: {en: How to read this book, ru: Как читать этот документ}
book.guide.order:
  en: >-
    The entries follow the clauses of the source, with all amendments applied. Each has a box, to be ticked when it has
    been compared with the print. An exception stands twice: at its own clause, and under what it alters. Whatever has
    no clause is numbered in the annexes.
  ru: >-
    Записи идут в порядке пунктов источника, с учётом всех изменений. У каждой есть клетка для отметки о сверке с
    печатным текстом. Исключение приведено дважды: в своём пункте и при том, что оно изменяет. Всё, что не относится к
    определённому пункту, пронумеровано в дополнениях.
book.guide.signs:
  en: >-
    A value that has no symbol is called by its title. The symbols are explained under each entry, with the place where
    each is defined in square brackets. A number carries its unit, and a formula holds in any consistent units unless
    it is marked as empirical. In a message, ‹ › stands for a figure of the ship.
  ru: >-
    Величина без обозначения названа в кавычках. Обозначения пояснены под каждой записью; в квадратных скобках указано,
    где величина определена. Числа даны с единицами измерения; формула верна в любых согласованных единицах, если она не
    отмечена как эмпирическая. В сообщениях знаки ‹ › обозначают значение для данного судна.
book.guide.certainty:
  en: >-
    An entry under a clause was read in the source, unless it is marked otherwise. It may part the clause into steps,
    or check the data that the clause needs. Every assumption is marked. The entries of the annexes are the pack's own.
  ru: >-
    Запись при пункте прочитана в источнике, если не отмечено иное. Она может быть отдельным шагом расчёта по этому
    пункту или проверкой нужных для него данных. Все допущения отмечены. Записи дополнений введены самим пакетом правил.
book.guide.left-out:
  en: >-
    Every item of the edition is here, with the clauses that it declares to be left out. Not printed are its test
    examples, the keys of a ship file, the messages for a failed check of the data or for a rule that does not apply,
    the units in which results are shown, and how tables and diagrams are laid out.
  ru: >-
    Приведены все элементы редакции, а также пункты, объявленные в ней не включёнными. Не напечатаны контрольные примеры,
    ключи файла судна, сообщения о не пройденной проверке данных и о неприменимости требования, единицы вывода
    результатов и правила оформления таблиц и диаграмм.
book.checked-by: {en: Compared by, ru: Сверил}
book.checked-against: {en: With the print of, ru: С изданием}
book.checked-on: {en: Date and signature, ru: Дата и подпись}

book.annex: {en: "Annex {letter}", ru: "Дополнение {letter}"}
book.annex.data: {en: Data of the ship, ru: Исходные данные}
book.annex.auxiliary: {en: Auxiliary quantities, ru: Вспомогательные величины}
book.annex.checks: {en: Checks of the data, ru: Проверки исходных данных}
book.annex.other: {en: Other items, ru: Прочее}

book.kind.sections: {en: section, ru: раздел}
book.kind.criteria: {en: criterion, ru: критерий}
book.kind.alternatives: {en: alternative, ru: альтернатива}
book.kind.attestations: {en: to be attested, ru: требует подтверждения}
book.kind.what_ifs: {en: design case, ru: расчётный случай}
book.kind.exceptions: {en: exception, ru: исключение}
book.kind.quantities: {en: definition, ru: определение}
book.kind.tables: {en: table, ru: таблица}
book.kind.lists: {en: list, ru: список}
book.kind.inputs: {en: input, ru: исходные данные}
book.kind.guards: {en: check of the data, ru: проверка данных}
book.kind.suggestions: {en: suggestion, ru: рекомендация}
book.kind.reports: {en: table of results, ru: таблица результатов}
book.kind.diagrams: {en: diagram, ru: диаграмма}
book.kind.contents: {en: content of the booklet, ru: содержание Информации}
book.kind.omissions: {en: NOT CHECKED, ru: НЕ ПРОВЕРЯЕТСЯ}
book.kinds.sections: {en: Sections, ru: Разделы}
book.kinds.criteria: {en: Criteria, ru: Критерии}
book.kinds.alternatives: {en: Alternatives, ru: Альтернативы}
book.kinds.attestations: {en: Items to be attested, ru: Требуют подтверждения}
book.kinds.what_ifs: {en: Design cases, ru: Расчётные случаи}
book.kinds.exceptions: {en: Exceptions, ru: Исключения}
book.kinds.quantities: {en: Definitions, ru: Определения}
book.kinds.tables: {en: Tables, ru: Таблицы}
book.kinds.lists: {en: Lists, ru: Списки}
book.kinds.inputs: {en: Inputs, ru: Исходные данные}
book.kinds.guards: {en: Checks of the data, ru: Проверки данных}
book.kinds.suggestions: {en: Suggestions, ru: Рекомендации}
book.kinds.reports: {en: Tables of results, ru: Таблицы результатов}
book.kinds.diagrams: {en: Diagrams, ru: Диаграммы}
book.kinds.contents: {en: Contents of the booklet, ru: Содержание Информации}
book.kinds.omissions: {en: Clauses not checked, ru: Непроверяемые пункты}

book.application: {en: Application of the edition, ru: Применение редакции}
book.in-force: {en: "In force from {date}", ru: "Действует с {date}"}
book.chosen-when: {en: "Used when {test}", ru: "Применяется, если {test}"}
book.dated-by: {en: "The ship is dated by: {date}", ru: "Определяющая дата судна: {date}"}
book.dated.exactly: {en: "The date that the rule goes by: {date}", ru: "Дата, предусмотренная правилом: {date}"}
book.dated.earliest: {en: "If not given, it is no earlier than: {date}", ru: "Если она не задана, то не ранее: {date}"}
book.dated.latest: {en: "If not given, it is no later than: {date}", ru: "Если она не задана, то не позднее: {date}"}
book.scope:
  en: "Within the scope when {test}. Otherwise no verdict is given: {text}"
  ru: "Область применения: {test}. Иначе заключение не выдаётся: {text}"

book.where: {en: "where {items}", ru: "где {items}"}
book.see: {en: "See: {items}", ru: "См.: {items}"}
book.provided: {en: ", provided that {test}", ru: ", при условии, что {test}"}
book.certainty: {en: "Certainty: {certainty}", ru: "Достоверность: {certainty}"}
book.assumption: {en: "Assumption: {text}", ru: "Допущение: {text}"}
book.exactly: {en: "As computed: {formula}", ru: "В расчёте: {formula}"}
book.holds-when: {en: "This is so when {test}", ru: "Это так, если {test}"}
book.flag.yes: {en: This is so, ru: Это так}
book.flag.no: {en: This is not so, ru: Это не так}
book.arm: {en: "{value}, when {test};", ru: "{value}, если {test};"}
book.arm-else: {en: "failing that, {value}, when {test};", ru: "иначе {value}, если {test};"}
book.arm-last: {en: "otherwise {value}", ru: "иначе {value}"}
book.when: {en: "When {test}:", ru: "Если {test}:"}
book.otherwise: {en: "In all other cases:", ru: "В остальных случаях:"}
book.exception: {en: "Exception ({title}):", ru: "Исключение ({title}):"}
book.exception-when: {en: "Exception ({title}), when {test}:", ru: "Исключение ({title}), если {test}:"}
book.section-applies: {en: "{section} applies", ru: "применяется раздел {section}"}
book.several.greatest:
  en: Where several cases or exceptions hold, the greatest value is taken
  ru: Если действует несколько случаев или исключений, принимается наибольшее значение
book.several.least:
  en: Where several cases or exceptions hold, the least value is taken
  ru: Если действует несколько случаев или исключений, принимается наименьшее значение
book.arguments: {en: "Arguments: {arguments}", ru: "Аргументы: {arguments}"}
book.number-in: {en: "a number, {unit}", ru: "число, {unit}"}
book.in-unit: {en: "{value} in {unit}", ru: "{value} в {unit}"}
book.empirical: {en: "Empirical formula, with {units}", ru: "Эмпирическая формула: {units}"}
book.valid:
  en: "Valid only when {test}. Otherwise undetermined: {text}"
  ru: "Действительно, только если {test}. Иначе не определено: {text}"
book.warn: {en: "Warning when {test}: {text}", ru: "Предупреждение, если {test}: {text}"}

book.for.ship: {en: for the ship, ru: для судна}
book.for.conditions: {en: for each loading condition, ru: для каждого случая загрузки}
book.for.either: {en: for the ship or for a loading condition, ru: для судна или для случая загрузки}
book.for.entry: {en: "for each entry of the list “{list}”", ru: "для каждого элемента списка «{list}»"}
book.type.number: {en: a number, ru: число}
book.type.integer: {en: a whole number, ru: целое число}
book.type.numbers: {en: a series of numbers, ru: ряд чисел}
book.type.flag: {en: true or false, ru: верно или неверно}
book.type.choice: {en: one of the choices, ru: один из вариантов}
book.type.choices: {en: one or more of the choices, ru: один или несколько вариантов}
book.type.text: {en: a designation, ru: обозначение}
book.type.date: {en: a date, ru: дата}
book.type.curve: {en: a curve, ru: кривая}
book.stated: {en: "One value {subject}: {type}", ru: "Одно значение {subject}: {type}"}
book.derived: {en: "Worked out by the program {subject}: {type}", ru: "Вычисляется программой {subject}: {type}"}
book.choices: {en: "Choices: {choices}", ru: "Варианты: {choices}"}
book.range: {en: "Accepted values: {limits}", ru: "Допустимые значения: {limits}"}
book.none-allowed: {en: "May be stated as absent, which counts as ∞", ru: "Может быть указано «нет», что принимается за ∞"}
book.default: {en: "If not given: {value}", ru: "Если не задано: {value}"}
book.otherwise-stated: {en: "If not given:", ru: "Если не задано:"}
book.otherwise-derived: {en: "Where it cannot be:", ru: "Если это невозможно:"}
book.using: {en: "The program works it out from: {values}", ru: "Программа вычисляет это по значениям: {values}"}
book.borrowed:
  en: Taken from the ship's main rules, where they define it
  ru: Берётся из основных правил судна, если они определяют эту величину
book.list: {en: "Listed {subject}", ru: "Перечисляются {subject}"}
book.list-optional: {en: "Listed {subject}; empty if not given", ru: "Перечисляются {subject}; если список не задан, он пуст"}
book.list-over: {en: "One entry for each of: {values}", ru: "По одному элементу на каждое из значений: {values}"}
book.list-judged:
  en: An entry to which no criterion applies is undetermined
  ru: Для элемента, к которому не применим ни один критерий, результат не определён
book.guard-of: {en: "Casts doubt on: {inputs}", ru: "Ставит под сомнение: {inputs}"}
book.guard-when: {en: "Made when {test}", ru: "Выполняется, если {test}"}
book.bound: {en: "In doubt unless {test}", ru: "Принимается, только если {test}"}
book.likely:
  en: "A figure stated without its unit is in doubt unless {test}"
  ru: "Число без единицы измерения принимается, только если {test}"
book.witness:
  en: "A stated value must agree with {second} within {tolerance}"
  ru: "Заданное значение сверяется с величиной: {second}; допуск {tolerance}"
book.witness-derived: {en: the value that the program works out, ru: "значение, вычисленное программой"}
book.safe.higher: {en: ; a higher value is accepted, ru: ; большее значение допускается}
book.safe.lower: {en: ; a lower value is accepted, ru: ; меньшее значение допускается}
book.evidence: {en: "If it is stated, it must be judged by: {criteria}", ru: "Если задано, должно быть проверено по: {criteria}"}
book.any-reader: {en: a criterion that uses it, ru: "критерию, в котором оно используется"}

book.argument: {en: Argument, ru: Аргумент}
book.value: {en: Value, ru: Значение}
book.columns: {en: "Columns: {argument}", ru: "Столбцы: {argument}"}
book.reading.values: {en: "Intermediate values: {between}. {beyond}", ru: "Промежуточные значения: {between}. {beyond}"}
book.reading.rows: {en: "Between rows: {between}. {beyond}", ru: "Между строками: {between}. {beyond}"}
book.reading.columns: {en: "Between columns: {between}. {beyond}", ru: "Между столбцами: {between}. {beyond}"}
book.between.linear: {en: linear interpolation, ru: линейная интерполяция}
book.between.lower: {en: as for the next lower argument, ru: по ближайшему меньшему аргументу}
book.between.upper: {en: as for the next higher argument, ru: по ближайшему большему аргументу}
book.between.exact: {en: undetermined, ru: не определены}
book.beyond: {en: "Beyond the table: {rule}.", ru: "За пределами таблицы: {rule}."}
book.beyond-ends: {en: "Below the table: {below}; above it: {above}.", ru: "Ниже начала: {below}; выше конца: {above}."}
book.outside.hold: {en: the end value, ru: крайнее значение}
book.outside.refuse: {en: undetermined, ru: не определено}
book.outside.extend: {en: linear extrapolation, ru: линейная экстраполяция}

book.require: {en: "Required: {test}", ru: "Требование: {test}"}
book.applies: {en: "Applies when {test}", ru: "Применяется, если {test}"}
book.applies-always: {en: Applies to every ship, ru: Применяется ко всем судам}
book.in-section: {en: "Only under the section {section}", ru: "Только в рамках раздела {section}"}
book.judged: {en: "Judged {subject}", ru: "Проверяется {subject}"}
book.only-under: {en: "Only in the design cases: {cases}", ru: "Только в расчётных случаях: {cases}"}
book.restriction:
  en: "If it is not met, a restriction takes the place of a failure: {text}"
  ru: "При невыполнении вместо отказа вводится ограничение: {text}"
book.spared: {en: "Not repeated in the design case {case}, by {clause}", ru: "Не повторяется в расчётном случае {case} согласно {clause}"}
book.unmet-open: {en: "If it is not met, it is an open item and not a failure", ru: "При невыполнении вопрос остаётся открытым; отказом это не является"}
book.missing-open: {en: "If data are missing, it is an open item", ru: При нехватке данных вопрос остаётся открытым}
book.auxiliary:
  en: "Auxiliary: meeting it alone does not show compliance"
  ru: "Вспомогательный критерий: его выполнение само по себе не подтверждает соответствия"
book.advice: {en: "If it is not met: {text}", ru: "При невыполнении: {text}"}
book.exempt: {en: The requirement does not apply, ru: Требование не применяется}
book.alters: {en: "Alters {items}", ru: "Изменяет: {items}"}
book.overrides: {en: "Takes precedence over {items}", ru: "Имеет приоритет перед исключениями: {items}"}
book.all-changed: {en: all criteria that it affects, ru: "все критерии, на которые он влияет"}
book.criteria-of: {en: "criteria of {clauses}", ru: "критерии пунктов {clauses}"}
book.on-demand: {en: Used only where a formula calls for it, ru: "Используется только там, где на него ссылается формула"}
book.after: {en: "Builds on the design case {case}", ru: "Строится на расчётном случае {case}"}
book.sets: {en: "It is supposed that {settings}", ru: "Принимается, что {settings}"}
book.adds: {en: "Added weight “{name}”: {figures}", ru: "Добавляется груз «{name}»: {figures}"}
book.weight.mass: {en: "mass {value}", ru: "масса {value}"}
book.weight.lcg: {en: "LCG {value}", ru: "абсцисса {value}"}
book.weight.tcg: {en: "TCG {value}", ru: "ордината {value}"}
book.weight.vcg: {en: "VCG {value}", ru: "аппликата {value}"}
book.weight.free_surface_moment: {en: "free surface moment {value}", ru: "момент свободной поверхности {value}"}
book.repeats: {en: "Judged again: {criteria}", ru: "Проверяются повторно: {criteria}"}
book.spares: {en: "Not judged again, by {clause}: {criteria}", ru: "Согласно {clause} не проверяются повторно: {criteria}"}
book.then: {en: "Combined with the design cases: {cases}", ru: "Сочетается с расчётными случаями: {cases}"}
book.then-all: {en: Combined with every other design case, ru: Сочетается со всеми прочими расчётными случаями}
book.worse:
  en: Its results replace those that it makes worse
  ru: "Его результаты заменяют те, которые он ухудшает"
book.routes: {en: "It is enough to meet one of these:", ru: "Достаточно выполнить один из вариантов:"}
book.attested:
  en: Not computed. It stays open until a person attests it
  ru: Не рассчитывается. Вопрос открыт до подтверждения ответственным лицом
book.suggests:
  en: "For a ship that fails, {input} is tried at each of: {values}. The first that serves is reported: {text}"
  ru: "Если требования не выполнены, для {input} перебираются: {values}. Сообщается первое подходящее значение: {text}"
book.reports: {en: "Tabulated {subject}", ru: "Приводятся {subject}"}
book.greatest-first: {en: "In falling order of {value}", ru: "По убыванию {value}"}
book.most-rows: {en: "Rows shown: at most {count}", ru: "Число строк: не более {count}"}
book.axes: {en: "Abscissa: {x}. Ordinate: {y}", ru: "Абсцисса: {x}. Ордината: {y}"}
book.layers: {en: "Shown: {labels}", ru: "Показаны: {labels}"}
book.booklet-chapter: {en: "Chapter {number} of the booklet", ru: "Глава {number} Информации"}
book.booklet-under: {en: "In chapter {number} of the booklet", ru: "В главе {number} Информации"}
book.booklet-text: {en: "Text: {text}", ru: "Текст: {text}"}
book.booklet-shows: {en: "Figures: {values}", ru: "Данные: {values}"}
book.booklet-findings: {en: "Results: {criteria}", ru: "Результаты: {criteria}"}
book.of-other-rules: {en: criteria of the ship's main rules, ru: критерии основных правил судна}
book.booklet-varies: {en: "The greatest permissible {value} is tabulated", ru: "Приводится наибольшее допустимое значение {value}"}
book.booklet-part: {en: Worked out by the program, ru: Рассчитывается программой}
book.booklet-supplied: {en: Supplied by the designer, ru: Представляется проектантом}
book.may-be.absent: {en: May be left out, ru: Может отсутствовать}
book.may-be.none: {en: May be declared not to exist on the ship, ru: "Может быть указано, что на судне этого нет"}
book.may-be.elsewhere: {en: May be in a separate document, ru: Может быть в отдельном документе}

listing.clause: {en: Clause, ru: Пункт}
listing.what: {en: What, ru: Наименование}
listing.kind: {en: Kind, ru: Вид}
listing.id: {en: Id, ru: Id}
listing.narrow:
  en: "{count} items. Give a longer clause number or more words to see them in full, or an id to see its YAML."
  ru: "Найдено: {count}. Уточните номер пункта или добавьте слова, чтобы увидеть их целиком; по id выводится YAML."
listing.key: {en: Key, ru: Ключ}
listing.takes: {en: Unit or choices, ru: Единица или варианты}
listing.if-absent: {en: If absent, ru: Если не задано}
listing.default: {en: "default {value}", ru: "принимается {value}"}
listing.worked-out: {en: worked out, ru: вычисляется}
listing.under.ship: {en: Under ship, ru: В разделе ship}
listing.under.conditions: {en: In a condition, ru: В случае загрузки}
listing.under.list: {en: "In each entry of {key}, a list of {home}", ru: "В каждом элементе списка {key} ({home})"}
listing.keys-shown: {en: "Keys shown: {shown} of {count}.", ru: "Показано ключей: {shown} из {count}."}
listing.narrow-keys:
  en: >-
    To narrow the list, add a word, a clause or the id of a criterion; --type for one type of ship; or --needed for the
    keys that have no default. `keelmark check` names those that one ship still lacks.
  ru: >-
    Чтобы сузить список, добавьте слово, номер пункта или id критерия; --type для одного типа судна; --needed для ключей
    без значения по умолчанию. Недостающие для конкретного судна ключи называет `keelmark check`.
listing.pack: {en: Pack, ru: Пакет}
listing.title: {en: Title, ru: Название}
listing.editions: {en: Editions, ru: Редакции}
listing.examples: {en: Examples, ru: Примеры}
listing.how: {en: How, ru: Как}
listing.computed: {en: computed, ru: рассчитывается}
listing.attested: {en: attested, ru: подтверждается}
listing.left-out: {en: left out, ru: не проверяется}
listing.certainty.read: {en: read, ru: прочитано}
listing.certainty.rebuilt: {en: rebuilt, ru: восстановлено}
listing.certainty.recalled: {en: recalled, ru: по памяти}
listing.certainty.assumed: {en: assumed, ru: принято}
