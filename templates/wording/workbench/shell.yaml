# Every screen has these phrases. Those that begin with `js.` also reach its script.
screen.start: {en: Ships, ru: Суда}
screen.particulars: {en: Particulars, ru: Данные судна}
screen.problems: {en: Problems, ru: Замечания}
screen.importing: {en: Import, ru: Импорт}
screen.review: {en: Review, ru: Рассмотрение}
screen.issue: {en: Issue and verify, ru: Выпуск и подпись}
screen.hull: {en: Hull and spaces, ru: Корпус и отсеки}
screen.loading: {en: Loading, ru: Загрузка}
screen.booklet: {en: Booklet, ru: Информация}
screen.amend: {en: Amendments, ru: Поправки}
screen.sheet: {en: Sheet, ru: Таблица}
screen.shell: {en: Error, ru: Ошибка}
screens: {en: Screens, ru: Разделы}
job.ship: {en: Ship, ru: Судно}
job.survey: {en: Survey, ru: Экспертиза}
job.design: {en: Design, ru: Проектирование}
job.rules: {en: Rules, ru: Правила}
release: {en: "Version {number}", ru: "Версия {number}"}
no-ship: {en: No ship is open, ru: Судно не выбрано}
undo: {en: Undo, ru: Отменить}
redo: {en: Redo, ru: Вернуть}
language: {en: Language, ru: Язык}
reload: {en: Reload, ru: Обновить}
rules: {en: Rules, ru: Правила}
not-checked: {en: cannot be checked, ru: проверка невозможна}
check-again: {en: Check, ru: Проверить}
cannot-show: {en: This page cannot be shown, ru: Страницу не удаётся показать}
mend-elsewhere:
  en: Correct that line in a text editor such as Notepad, save the file, and reload this page.
  ru: Исправьте эту строку в текстовом редакторе, например в Блокноте, сохраните файл и обновите страницу.
no-page: {en: There is no such page., ru: Такой страницы нет.}
no-job: {en: This calculation is no longer held. Start it again., ru: Этот расчёт больше не хранится. Запустите его снова.}
our-fault:
  en: Keelmark met an error of its own. The details are in the window in which it was started.
  ru: В Keelmark произошла внутренняя ошибка. Подробности — в окне, где он запущен.
drop-hint: {en: "Drop files here, or click to choose", ru: "Перетащите файлы сюда или нажмите, чтобы выбрать"}
curve-hint: {en: "A point on each line: 10  0.17", ru: "По точке в строке: 10  0,17"}
date-hint: {en: yyyy-mm-dd, ru: дд.мм.гггг}
choose: {en: Choose…, ru: Выбрать…}
worked-out: {en: calculated, ru: вычисляется}
flag.yes: {en: "yes", ru: да}
flag.no: {en: "no", ru: нет}
new-condition: {en: "Condition {number}", ru: "Случай загрузки {number}"}

js.checking: {en: checking…, ru: идёт проверка…}
js.check-cancelled: {en: not checked, ru: не проверено}
js.out-of-date: {en: out of date, ru: результат устарел}
js.saved: {en: Saved, ru: Сохранено}
js.not-saved: {en: "Not saved: {reason}", ru: "Не сохранено: {reason}"}
js.cancel: {en: Cancel, ru: Отмена}
js.changed-elsewhere:
  en: The ship's files were changed elsewhere. Reload to see them; until then nothing is saved from this page.
  ru: Файлы судна изменены в другом месте. Обновите страницу; до этого изменения с неё не сохраняются.
js.no-server:
  en: Keelmark does not answer. Start it again, and open the address that it prints.
  ru: Keelmark не отвечает. Запустите его снова и откройте выведенный адрес.
js.insert-row: {en: Insert row, ru: Вставить строку}
js.remove-rows: {en: Delete rows, ru: Удалить строки}
js.row-up: {en: Move up, ru: Выше}
js.row-down: {en: Move down, ru: Ниже}
js.open-row: {en: Open as a form, ru: Открыть как форму}
js.grid-keys:
  en: Type over a cell, or press Enter to edit it. Ctrl+V pastes from Excel, and Ctrl+D fills down.
  ru: Введите значение или нажмите Enter для правки. Ctrl+V вставляет из Excel, Ctrl+D заполняет вниз.
js.does-not-fit:
  en: "Nothing was pasted: the copied cells do not fit the grid from this cell."
  ru: "Ничего не вставлено: скопированные ячейки не помещаются в таблицу, начиная с этой ячейки."

# The lists and keys that every ship has, whatever its packs.
list.ship: {en: Ship, ru: Судно}
list.conditions: {en: Loading conditions, ru: Случаи загрузки}
list.tanks: {en: Tanks, ru: Цистерны}
list.holds: {en: Holds, ru: Трюмы}
list.openings: {en: Openings, ru: Отверстия}
list.weights: {en: Weights, ru: Статьи нагрузки}
key.name: {en: Name, ru: Наименование}
key.ship.name: {en: Name, ru: Название}
key.imo_number: {en: IMO number, ru: Номер ИМО}
key.register_number: {en: Register number, ru: Регистровый номер}
key.flag: {en: Flag, ru: Флаг}
key.document.number: {en: Document number, ru: Номер документа}
key.document.revision: {en: Revision, ru: Редакция документа}
key.lightship.mass: {en: Mass, ru: Масса}
key.lightship.lcg: {en: "LCG, from the aft perpendicular", ru: Абсцисса ЦТ от кормового перпендикуляра}
key.lightship.tcg: {en: "TCG, positive to port", ru: "Ордината ЦТ, плюс на левый борт"}
key.lightship.vcg: {en: "VCG, above the baseline", ru: Аппликата ЦТ от основной плоскости}
key.mass: {en: Mass, ru: Масса}
key.lcg: {en: LCG, ru: Абсцисса ЦТ}
key.tcg: {en: TCG, ru: Ордината ЦТ}
key.vcg: {en: VCG, ru: Аппликата ЦТ}
key.free_surface_moment: {en: Free-surface moment, ru: Момент свободной поверхности}
key.group: {en: Group, ru: Группа}
key.kind: {en: Kind, ru: Тип}
key.liquid: {en: Liquid, ru: Жидкость}
key.density: {en: Density, ru: Плотность}
key.code: {en: Code, ru: Код}
key.stowage_factor: {en: Stowage factor, ru: Удельный погрузочный объём}
key.at: {en: Position x; y; z, ru: Координаты x; y; z}
key.mirrored: {en: On both sides, ru: На обоих бортах}
value.consumable: {en: consumable, ru: расходная}
value.ballast: {en: ballast, ru: балластная}
value.cargo: {en: cargo, ru: грузовая}
value.unprotected: {en: unprotected, ru: открытое}
value.weathertight: {en: weathertight, ru: непроницаемое при воздействии моря}
value.watertight: {en: watertight, ru: водонепроницаемое}
