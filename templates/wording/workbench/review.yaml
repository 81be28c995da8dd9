tab.findings: {en: Findings, ru: Результаты}
tab.figures: {en: The designer's figures, ru: Данные проектанта}
tab.answers: {en: Open items and waivers, ru: Подтверждения и отступления}
tab.reports: {en: Reports and diagrams, ru: Таблицы и диаграммы}
cannot-review:
  en: The ship cannot be checked, so there is no result to review. See what to fix under
  ru: Судно не удаётся проверить, поэтому результата нет. Что исправить, указано в разделе
earlier: {en: Previous, ru: Назад}
later: {en: Next, ru: Далее}
range-of: {en: "{first}–{last} of {total}", ru: "{first}–{last} из {total}"}

search: {en: Search, ru: Поиск}
finding: {en: The chosen finding, ru: Выбранный результат}
every-outcome: {en: All, ru: Все}
one-criterion: {en: One criterion, ru: Один критерий}
worst-of: {en: "The worst of {n}: list them", ru: "Худший из {n}: показать все"}
no-findings: {en: There are no such findings., ru: Таких результатов нет.}
not-given: {en: "Not given:", ru: "Не задано:"}
to-correct: {en: "The doubted figure:", ru: "Величина под сомнением:"}
the-working: {en: The working, ru: Ход расчёта}
from-the-result: {en: From the result down, ru: От результата}
in-order: {en: In the dossier's order, ru: По порядку}
its-table: {en: Table, ru: Таблица}
lightship-form: {en: Lightship, ru: Судно порожнем}
whole-sheet: {en: Open the whole sheet, ru: Открыть весь лист}
more-cells: {en: More cells were read than are shown., ru: Показаны не все прочитанные ячейки.}
to-answer: {en: See the answer, ru: Показать ответ}
to-settle: {en: Settle this doubt…, ru: Снять сомнение…}
to-open-item: {en: Answer this item…, ru: Ответить…}

within-tolerance: {en: "{n} of {total} within tolerance", ru: "в допуске: {n} из {total}"}
no-figures:
  en: The ship's files have none of the designer's results to compare with. Bring them in under
  ru: В файлах судна нет результатов проектанта для сравнения. Добавьте их в разделе

answered-by: {en: Your name, ru: Кто подтверждает}
dated: {en: Date, ru: Дата}
usual-evidence: {en: "Evidence, where an item has none of its own", ru: "Основание, если у пункта нет своего"}
usual-evidence.hint: {en: "A letter, a drawing or a report", ru: "Письмо, чертёж или акт"}
evidence: {en: Evidence, ru: Основание}
js.evidence: {en: Evidence, ru: Основание}
items.doubt: {en: Doubts, ru: Сомнения}
items.doubt.about:
  en: Correct the figure, or, if it is right, say why. The doubt stays in the dossier beside your name.
  ru: Исправьте величину, а если она верна, укажите почему. Сомнение останется в документе рядом с вашим именем.
items.open: {en: Open items, ru: Открытые пункты}
items.open.about:
  en: Only a person can confirm these. Enter confirms one, and goes on to the next.
  ru: Их может подтвердить только специалист. Enter подтверждает пункт и переходит к следующему.
items.none: {en: There are none., ru: Их нет.}
items.waiver: {en: Waivers, ru: Отступления}
items.waiver.about:
  en: To record one, open the failed criterion under Findings.
  ru: Чтобы записать отступление, откройте невыполненный критерий на вкладке «Результаты».
confirm: {en: Confirm, ru: Подтвердить}
deny: {en: Not met, ru: Не выполнено}
settle: {en: The file is right, ru: Данные верны}
answered-yes: {en: confirmed, ru: подтверждено}
answered-no: {en: not met, ru: не выполнено}
settled: {en: settled, ru: снято}
change: {en: Change, ru: Изменить}
withdraw: {en: Withdraw, ru: Отозвать}
covers: {en: What it covers, ru: На что распространяется}
all-of: {en: "All {n}", ru: "Все ({n})"}
not-covered: {en: "Not covered: {n}", ru: "Не охвачено: {n}"}
not-used: {en: this record changes no finding, ru: эта запись ни на что не влияет}
waits-for: {en: "It is closed by giving:", ru: "Чтобы закрыть пункт, задайте:"}
as-far-as: {en: "as far as {limit}", ru: "в пределах до {limit}"}
needs-name: {en: Give the name of the person who answers for this., ru: "Укажите, кто за это отвечает."}
needs-date: {en: Give the date., ru: Укажите дату.}
needs-evidence: {en: Give the evidence., ru: Укажите основание.}
needs-reason: {en: Give the reason., ru: Укажите обоснование.}
needs-answer: {en: Choose an answer., ru: Выберите ответ.}
needs-subjects: {en: Tick those that it covers., ru: "Отметьте, на что это распространяется."}
no-figure-to-limit: {en: This criterion has no figure to limit., ru: "У этого критерия нет величины, для которой можно задать предел."}

waiver.title: {en: Waiver, ru: Отступление от правил}
waiver.new: {en: Record a waiver…, ru: Записать отступление…}
waiver.change: {en: Change the waiver…, ru: Изменить отступление…}
waiver.withdraw: {en: Withdraw the waiver, ru: Отозвать отступление}
waiver.record: {en: Record, ru: Записать}
waiver.recorded: {en: recorded, ru: записано}
waiver.reason: {en: Reason and evidence, ru: Обоснование}
waiver.by: {en: Granted by, ru: Кем допущено}
waiver.limit: {en: Only as far as, ru: Только в пределах до}
waiver.limit.hint: {en: "Past this figure it fails again. If empty, any figure is waived", ru: "За этим пределом критерий снова не выполнен. Пусто — без предела"}
waiver.about:
  en: A waived failure is not a pass. The dossier prints it, with the reason and the name.
  ru: Отступление не означает, что критерий выполнен. Оно печатается в документе с обоснованием и именем.

lever-curves: {en: Righting levers, ru: Диаграммы статической остойчивости}
no-reports: {en: The rules give no reports or diagrams for this ship., ru: Для этого судна правила не дают таблиц и диаграмм.}
