# The changes between two editions, and the audit of a fleet.
title: {en: Audit of a revision, ru: Анализ изменения правил}
about: {en: What changed in the rules and which ships it concerns, ru: Что изменилось в правилах и каких судов это касается}

change.added: {en: added, ru: добавлено}
change.removed: {en: removed, ru: исключено}
change.applicability: {en: applicability changed, ru: изменена область применения}
change.formula: {en: formula changed, ru: изменена формула}
change.cell: {en: cell changed, ru: изменена ячейка}
change.renumbered: {en: renumbered, ru: изменён номер}
change.reworded: {en: reworded, ru: изменена формулировка}

kind.sections: {en: section, ru: раздел}
kind.lists: {en: list, ru: список}
kind.inputs: {en: input, ru: исходная величина}
kind.guards: {en: guard, ru: проверка исходных данных}
kind.tables: {en: table, ru: таблица}
kind.quantities: {en: quantity, ru: величина}
kind.exceptions: {en: exception, ru: исключение}
kind.what_ifs: {en: what-if, ru: расчётный случай}
kind.criteria: {en: criterion, ru: критерий}
kind.alternatives: {en: alternative, ru: альтернатива}
kind.attestations: {en: attestation, ru: подтверждаемый пункт}
kind.suggestions: {en: suggestion, ru: рекомендация}
kind.reports: {en: report, ru: справочная таблица}
kind.diagrams: {en: diagram, ru: график}
kind.omissions: {en: omission, ru: неучтённый пункт}

field.formula: {en: formula, ru: формула}
field.require: {en: requirement, ru: требование}
field.applies: {en: applies if, ru: "применяется, если"}
field.when: {en: holds if, ru: "действует, если"}
field.clause: {en: clause, ru: пункт}
field.default: {en: default, ru: по умолчанию}
field.unit: {en: unit, ru: единица}
field.cases: {en: its cases, ru: варианты}
field.other: {en: other particulars, ru: прочее}
field.see-diff: {en: "see 'keelmark rules diff'", ru: "см. 'keelmark rules diff'"}

changes-tally: {en: "Changes: {n} ({parts}).", ru: "Изменений: {n} ({parts})."}
no-changes: {en: The two say the same., ru: Содержание редакций совпадает.}
see-diff: {en: "'keelmark rules diff' lists them.", ru: "Их перечень выводит команда «keelmark rules diff»."}
only-in: {en: "Criteria only in {edition}: {ids}", ru: "Критерии только в {edition}: {ids}"}
by-amendment: {en: "by {names}", ru: "поправка {names}"}
reaches: {en: "reaches: {ids}", ru: "затрагивает: {ids}"}
rule-item: {en: Item, ru: Положение}
change: {en: Change, ru: Изменение}
amendment: {en: By, ru: Поправка}
reached: {en: Clauses affected, ru: Затронутые пункты}
weighty-changes: {en: Changes of substance, ru: Изменения по существу}
light-changes: {en: "Numbering, wording and presentation", ru: "Нумерация, формулировки и оформление"}

part.ships: {en: Ships audited, ru: Проверено судов}
part.verdicts: {en: Verdicts that change, ru: Изменившиеся заключения}
part.flips: {en: Outcomes that flip, ru: Изменившиеся результаты}
part.probes: {en: Where the editions disagree, ru: Области расхождения редакций}
part.margins: {en: Margins that move, ru: Изменившиеся запасы}
part.starts: {en: Newly applying, ru: Начинают применяться}
part.ends: {en: No longer applying, ru: Перестают применяться}
part.missing: {en: Newly lacking an input, ru: Требуют новых данных}
part.unreadable: {en: Unreadable files, ru: Непрочитанные файлы}
part.skipped: {en: Files passed over, ru: Пропущенные файлы}
part.unjudged: {en: Ships not judged in full, ru: "Суда, проверенные не полностью"}
part.warnings: {en: Warnings, ru: Предупреждения}
part.changes: {en: Changes to the rules, ru: Изменения в правилах}
part.method: {en: Method, ru: Методика}

ship: {en: Ship, ru: Судно}
old: {en: Old, ru: Было}
new: {en: New, ru: Стало}
old-margin: {en: Old margin, ru: Прежний запас}
new-margin: {en: New margin, ru: Новый запас}
range: {en: Range, ru: Диапазон}
example: {en: Example, ru: Пример}
reason: {en: Reason, ru: Причина}
undetermined: {en: Undetermined under both editions, ru: Не определено по обеим редакциям}
nothing-applies: {en: no criterion applies to the ship, ru: к судну не применяется ни один критерий}
cause: {en: "Cause: {causes}.", ru: "Причина: {causes}."}
causes: {en: "Any one of these causes it: {causes}.", ru: "Достаточно любого из изменений: {causes}."}
together: {en: "No single change causes it, only the combination of: {causes}.", ru: "Ни одно изменение не действует в отдельности, только их сочетание: {causes}."}
unexplained: {en: No cause was isolated., ru: Причину выделить не удалось.}
left-out: {en: "{n} more are not shown; the JSON and the CSV hold them all.", ru: "Не показано строк: {n}; полный перечень дан в JSON и CSV."}
more-files: {en: "and {n} more, which issue.json lists.", ru: "и ещё {n}; они перечислены в issue.json."}

no-ships: {en: No ship was audited., ru: Ни одно судно не проверено.}
flipped: {en: "Ships on which an outcome flips: {n} of {all}.", ru: "Судов с изменившимися результатами: {n} из {all}."}
none-flipped: {en: No outcome flips., ru: Ни один результат не изменился.}
incomplete: {en: "Files that could not be read: {n}.", ru: "Не удалось прочитать файлов: {n}."}
for-fleet: {en: For these ships, ru: Для этих судов}
where-probed: {en: Where probed, ru: В исследованной области}
tendency.stricter: {en: "{scope}, the revision is stricter.", ru: "{scope} новая редакция строже."}
tendency.easier: {en: "{scope}, the revision is easier.", ru: "{scope} новая редакция мягче."}
tendency.mixed: {en: "{scope}, the revision is mixed: stricter in part and easier in part.", ru: "{scope} новая редакция отчасти строже, отчасти мягче."}
tendency.none: {en: "{scope}, the revision is neither stricter nor easier.", ru: "{scope} новая редакция не строже и не мягче."}
varied: {en: "Inputs varied: {names}.", ru: "Варьировались величины: {names}."}
probe-note: {en: An end marked ≤ or ≥ is where the search stopped., ru: Знаками ≤ и ≥ отмечены границы поиска.}

plot: {en: Old against new margins, ru: Запасы до и после изменения}
plot.axis: {en: "Margin under {edition}", ru: "Запас по {edition}"}
plot.same: {en: No change, ru: Без изменения}
plot.flip: {en: The outcome flips, ru: Результат меняется}
plot.move: {en: The margin moves, ru: Меняется только запас}
plot-note:
  en: Each margin is a share of its required value, and is drawn no further than 300 %. Below the diagonal the revision is stricter. The table begins with the tightest new margin.
  ru: Запас дан в долях нормы и показан не далее 300 %. Ниже диагонали новая редакция строже. Таблица начинается с наименьшего нового запаса.
method:
  en: Each ship is judged under both editions, whatever its dates, with its waivers and attestations. A criterion that only one edition has counts as a flip only where it is not met. The cause of a flip is found by judging the ship again under the old edition with one change applied at a time; where none does it alone, a combination is named from which none can be left out.
  ru: Каждое судно проверено по обеим редакциям независимо от его дат, с учётом отступлений и подтверждений. Критерий, имеющийся только в одной редакции, считается изменившим результат, лишь если он не выполнен. Причина изменения найдена повторной проверкой по прежней редакции, в которую изменения вносились по одному; если ни одно не действует в отдельности, указано сочетание, из которого нельзя исключить ни одного.
