# The amendment editor. It also has the phrases of the rule book, the audit, the examples and the signing form.
close: {en: Close, ru: Закрыть}
drafts.about:
  en: Try a change to the rules on a fleet. A draft holds only the difference, and judges no ship unless it is named.
  ru: Проверьте изменение правил на судах. Проект хранит только отличия и применяется к судну, лишь если указан явно.
drafts.yours: {en: Your drafts, ru: Ваши проекты}
drafts.all: {en: All drafts, ru: Все проекты}
drafts.draft: {en: Draft, ru: Проект}
drafts.amends: {en: Amends the edition, ru: Изменяет редакцию}
drafts.faulty: {en: has an error, ru: есть ошибка}
drafts.delete: {en: Delete, ru: Удалить}
drafts.start: {en: Start a draft, ru: Начать проект поправки}
drafts.edition: {en: Edition, ru: Редакция}
drafts.amend: {en: Amend…, ru: Изменить…}
drafts.new: {en: New draft, ru: Новый проект поправки}
drafts.name: {en: "Short name, in Latin letters, digits and hyphens", ru: "Краткое имя: латинские буквы, цифры и дефисы"}
drafts.source: {en: "Source, if any", ru: "Основание, если есть"}
drafts.source-hint: {en: A circular or a proposal, ru: Циркуляр или предложение}
draft.of: {en: "Draft amendment to edition {edition} · {rules}", ru: "Проект поправки к редакции {edition} · {rules}"}
fault.title: {en: "The draft {name} cannot be opened", ru: "Проект {name} не удаётся открыть"}
fault.about:
  en: "The rules have an error. Revert the change that causes it, or correct the file: {file}"
  ru: "В правилах есть ошибка. Отмените вызвавшее её изменение или исправьте файл: {file}"

welcome.title: {en: Find the rule to change, ru: "Найдите положение, которое нужно изменить"}
welcome.find: {en: "Type a clause, such as 2.1.4, or a word, such as “wind”.", ru: "Введите пункт, например 2.1.4, или слово, например «ветра»."}
welcome.edit: {en: "Change a cell or a formula, or add a criterion.", ru: Измените ячейку или формулу либо добавьте критерий.}
welcome.look: {en: See on the right what it does to the ships of this folder., ru: "Справа видно, как это сказывается на судах этой папки."}
welcome.issue: {en: Issue the signed audit., ru: Выпустите подписанный анализ.}
welcome.safe: {en: The installed rules are not changed., ru: Установленные правила не изменяются.}
find.label: {en: Find a rule, ru: Поиск положения}
find.hint: {en: "Clause, word or symbol", ru: "Пункт, слово или обозначение"}
find.nothing:
  en: "No rule has “{words}”. Try a shorter clause, or the beginning of a word."
  ru: "По запросу «{words}» ничего нет. Попробуйте более короткий номер пункта или начало слова."

rule.edit-table: {en: Change the table, ru: Изменить таблицу}
rule.edit-formulas: {en: Change the formulas, ru: Изменить формулы}
rule.add-row: {en: Add a row, ru: Добавить строку}
rule.remove-row: {en: Delete the row, ru: Удалить строку}
rule.add: {en: Add, ru: Добавить}
rule.was: {en: "Was:", ru: "Было:"}
rule.was-value: {en: "Was: {value}", ru: "Было: {value}"}
rule.exception: {en: "Exception, {clause}: {title}", ru: "Исключение, {clause}: {title}"}
rule.uses: {en: "It uses:", ru: "Использует:"}
rule.remove: {en: Remove from the rules, ru: Исключить из правил}
rule.nothing-to-edit: {en: It has no table and no formula to change here., ru: "Здесь нет таблицы или формулы, которую можно изменить."}

# The keys of a pack that hold formulas.
formula.formula: {en: formula, ru: формула}
formula.require: {en: requirement, ru: требование}
formula.applies: {en: applies if, ru: "применяется, если"}
formula.when: {en: holds if, ru: "действует, если"}
formula.cases: {en: case, ru: вариант}
formula.otherwise: {en: if it is not stated, ru: если не задано}
formula.valid: {en: range of validity, ru: область применимости}
formula.warn: {en: warning, ru: предупреждение}
formula.restriction: {en: restriction, ru: ограничение}
formula.bounds: {en: bound, ru: граница}
formula.likely: {en: likely range, ru: обычный диапазон}
formula.holds: {en: condition, ru: условие}
formula.witness: {en: second source, ru: контрольное значение}
formula.tolerance: {en: tolerance, ru: допуск}
formula.evidence: {en: evidence, ru: признак}
formula.using: {en: worked out with, ru: вычисляется при}
formula.over: {en: entries, ru: элементы}
formula.set: {en: supposes, ru: принимается}
formula.add: {en: added weight, ru: добавляемый груз}
formula.mass: {en: mass, ru: масса}
formula.lcg: {en: LCG, ru: абсцисса ЦТ}
formula.tcg: {en: TCG, ru: ордината ЦТ}
formula.vcg: {en: VCG, ru: аппликата ЦТ}
formula.free_surface_moment: {en: free-surface moment, ru: момент свободной поверхности}
formula.routes: {en: route, ru: способ}
formula.among: {en: values tried, ru: перебираемые значения}
formula.where: {en: rows shown, ru: отбор строк}
formula.greatest_first: {en: sorted by, ru: порядок строк}
formula.always: {en: always, ru: всегда}
formula.in-other-cases: {en: in all other cases, ru: в остальных случаях}
formula.function: {en: function, ru: функция}
formula.completing:
  en: "Begin a name, its symbol or a word of its title, and choose from the list. Write each figure with its unit: 0.15 m."
  ru: "Начните имя, обозначение или слово из названия и выберите из списка. Числа пишите с единицами: 0,15 м; аргументы — через «;»."
formula.keys: {en: "Enter saves, and Esc brings the saved formula back.", ru: "Enter сохраняет, Esc возвращает сохранённую формулу."}

new.title: {en: New criterion, ru: Новый критерий}
new.title-en: {en: Title in English, ru: Название по-английски}
new.title-ru: {en: Title in Russian, ru: Название по-русски}
new.require-hint: {en: "gm >= 0.04 * breadth", ru: "gm >= 0,04 * breadth"}
new.cases: {en: Judge it also in these design cases, ru: Проверять также в расчётных случаях}
new.examples: {en: Examples, ru: Примеры}
new.examples-hint:
  en: Once the requirement is written, give its values here for one case that passes and one that fails.
  ru: "Когда требование записано, задайте здесь два набора значений: при которых оно выполняется и не выполняется."
new.passing: {en: Must pass, ru: Должен выполняться}
new.failing: {en: Must fail, ru: Не должен выполняться}
new.result: {en: Result, ru: Результат}
new.give-values: {en: give the values, ru: задайте значения}
new.no-finding: {en: nothing is judged with these values, ru: при этих значениях проверка не выполняется}
new.source: {en: Where the examples are from, ru: Источник примеров}
new.source-hint: {en: The clause itself, ru: Сам пункт правил}
new.add: {en: Add to the draft, ru: Добавить в проект}
new.needs-title: {en: Give the clause and a title., ru: Укажите пункт и название.}
new.needs-requirement: {en: Write the requirement., ru: Запишите требование.}
new.must-pass: {en: The first example must pass. Correct its values or the requirement., ru: В первом примере критерий должен выполняться. Исправьте значения или требование.}
new.must-fail: {en: The second example must fail. Correct its values or the requirement., ru: Во втором примере критерий не должен выполняться. Исправьте значения или требование.}

changes.title: {en: Changes, ru: Изменения}
changes.none: {en: The draft changes nothing yet., ru: Проект пока ничего не меняет.}
changes.revert: {en: Revert, ru: Отменить}
effects.title: {en: Effect on the fleet, ru: Влияние на суда}
effects.again: {en: Run again, ru: Пересчитать}
effects.no-ships: {en: There are no ships to try the draft on., ru: "Нет судов, на которых можно проверить проект."}
effects.waiting:
  en: "Ships in the folder: {n}. They are audited after each change."
  ru: "Судов в папке: {n}. Анализ выполняется после каждого изменения."
effects.add-ships: {en: Add ships…, ru: Добавить суда…}
effects.verdicts: {en: Verdicts, ru: Заключения}
effects.unjudged: {en: "Criteria undetermined under both editions: {n}", ru: "Критериев не определено по обеим редакциям: {n}"}
effects.broken: {en: Examples that no longer hold, ru: "Примеры, которые перестали сходиться"}
effects.expected: {en: "Expected {expected}; the draft gives {found}", ru: "Ожидалось: {expected}; по проекту: {found}"}
group.easier: {en: Gets easier, ru: Становится мягче}
group.ends: {en: Stops applying, ru: Перестаёт применяться}
group.wider: {en: "Easier, with the same outcome", ru: "Мягче, результат прежний"}
group.unsettled: {en: Undetermined under one edition, ru: Не определено по одной из редакций}
group.stricter: {en: Gets stricter, ru: Становится строже}
group.other: {en: Changes otherwise, ru: Прочие изменения}
group.starts: {en: Begins to apply, ru: Начинает применяться}
group.tighter: {en: "Stricter, with the same outcome", ru: "Строже, результат прежний"}

fleet.open: {en: Ships…, ru: Суда…}
fleet.title: {en: The fleet, ru: Суда для анализа}
fleet.about: {en: The ships of this folder. Those that are ticked are audited., ru: Суда этой папки. В анализ входят отмеченные.}
fleet.dossier: {en: Dossier, ru: Досье}
fleet.examples: {en: Add an example, ru: Добавить пример}
fleet.drop: {en: Add ship files or dossiers, ru: Добавить файлы судов или досье}
fleet.drop-hint:
  en: Drop them here, or click to choose. Drop a ship file together with its tables.
  ru: Перетащите их сюда или нажмите, чтобы выбрать. Файл судна перетаскивайте вместе с его таблицами.
example.fleet: {en: Fleet of seven ships, ru: Флот из семи судов}
example.fleet.about: {en: "Stated figures, in several areas of navigation", ru: Готовые результаты для разных районов плавания}

audit.issue: {en: Issue the audit…, ru: Выпустить анализ…}
audit.title: {en: Signed audit, ru: Подписанный анализ}
audit.about:
  en: The PDF carries both editions and every ship, so that anyone can verify it.
  ru: PDF содержит обе редакции и все суда, поэтому его может проверить любой.
audit.sign: {en: Sign and save, ru: Подписать и сохранить}
audit.file: {en: "Audit {draft}", ru: "Анализ {draft}"}
audit.not-current:
  en: The rules or the ships have changed. Close this window, look at the new result, and try again.
  ru: Правила или суда изменились. Закройте это окно, ознакомьтесь с новым результатом и повторите.

js.sound: {en: ✓ The names and units agree., ru: ✓ Имена и единицы согласованы.}
js.enter-saves: {en: Enter saves., ru: Enter сохраняет.}
js.auditing: {en: Auditing…, ru: Идёт анализ…}
js.audit-cancelled: {en: The audit was cancelled., ru: Анализ отменён.}
js.changed-elsewhere:
  en: The files were changed elsewhere. Reload to see them; until then nothing is saved from this page.
  ru: Файлы изменены в другом месте. Обновите страницу; до этого изменения с неё не сохраняются.
