which: {en: Which booklet, ru: Какая Информация}
kind.stability: {en: Stability booklet, ru: Информация об остойчивости}
kind.grain: {en: Grain loading booklet, ru: Информация о загрузке зерном}
file.stability: {en: "{ship} - stability booklet", ru: "{ship} - Информация об остойчивости"}
file.grain: {en: "{ship} - grain booklet", ru: "{ship} - Информация о загрузке зерном"}
not-yet:
  en: The checklist opens once the ship has its length and a hull, and can be checked. This stands in the way.
  ru: Перечень откроется, когда у судна будут заданы длина и корпус и его можно будет проверить. Сейчас мешает следующее.
waiting:
  en: The ship is being checked, since its rules decide what the booklet must hold. The checklist opens when that ends.
  ru: "Идёт проверка судна: от неё зависит состав Информации. Перечень откроется по её окончании."
only-lacking: {en: Only what is missing, ru: Только недостающее}
next: {en: Next missing, ru: К следующему}
left: {en: "{left} of {needed} left", ru: "Осталось {left} из {needed}"}
nothing-left: {en: Every item is filled in, ru: Все пункты заполнены}
other-lacks: {en: "The ship's own data also lack: {keys}.", ru: "В данных судна также не хватает: {keys}."}
conditions-lacking:
  en: "Loading conditions that the rules require are missing: {n}. Until they are added, the booklet is a draft."
  ru: "Не хватает случаев загрузки, требуемых правилами: {n}. Пока они не добавлены, Информация остаётся проектом."
stray: {en: "No booklet has an item '{key}', and none can be issued while the ship has it.", ru: "Пункта '{key}' нет ни в одной Информации; пока он задан, выпуск невозможен."}
remove: {en: Remove it, ru: Убрать}
particulars: {en: Figures that the booklet prints, ru: "Величины, приводимые в Информации"}
optional: {en: optional, ru: необязательно}
none: {en: There is none, ru: Отсутствует}
from-particulars: {en: "From the particulars: {value}", ru: "Из данных судна: {value}"}
attach-plan: {en: "Drop the drawing or PDF here, or choose it", ru: "Перетащите сюда чертёж или PDF"}
add.file: {en: + file, ru: + файл}
add.text: {en: + paragraph, ru: + абзац}
add.table: {en: + table, ru: + таблица}
add.elsewhere: {en: + in another document, ru: + в другом документе}
must-be-given: {en: the rules want this item in the booklet itself, ru: по правилам этот пункт должен быть в самой Информации}
none-and-more: {en: "an item that says 'none' can have nothing else", ru: "в пункте со словом «нет» не может быть ничего другого"}
pane.section: {en: This section, ru: Этот раздел}
pane.whole: {en: Whole booklet, ru: Целиком}
pane.issue: {en: Issue, ru: Выпуск}
to-be-given: {en: Still to be given, ru: Ещё не задано}
not-printed: {en: "Not printed: {reason}", ru: "Не печатается: {reason}"}
calculated: {en: Keelmark writes this part; see the whole booklet., ru: Эту часть составляет Keelmark; см. Информацию целиком.}
whole.about:
  en: The whole booklet has the hydrostatics, the cross curves and the limits of KG, which take a while to calculate.
  ru: В полную Информацию входят гидростатика, плечи остойчивости формы и допустимые аппликаты ЦТ; их расчёт занимает время.
whole.make: {en: Preview the whole booklet, ru: Показать Информацию целиком}
whole.lacks: {en: "It is a draft, since these items lack data of the ship", ru: "Это проект: в этих пунктах не хватает данных судна"}
whole.only-texts: {en: It is a draft only for the items that are left in the checklist., ru: Это проект только из-за незаполненных пунктов перечня.}
whole.complete: {en: The booklet has every item that its rules require., ru: "В Информации есть все пункты, требуемые правилами."}
will-be-draft: {en: "Items are still missing, so every page will say DRAFT.", ru: "Не все пункты заполнены, поэтому каждая страница будет помечена как проект."}
may-be-draft:
  en: The checklist is done. The preview of the whole booklet shows whether its calculated parts lack anything; if they do, it is issued as a draft.
  ru: Перечень заполнен. Хватает ли данных для расчётных разделов, видно при просмотре Информации целиком; если нет, она выйдет как проект.
sign-and-issue: {en: Sign and issue, ru: Подписать и выпустить}

js.text.en: {en: In English, ru: По-английски}
js.text.ru: {en: In Russian, ru: По-русски}
js.title.en: {en: Title in English, ru: Название по-английски}
js.title.ru: {en: Title in Russian, ru: Название по-русски}
js.rows.en: {en: "Paste from Excel, or type:\nDeck | Load, t/m²\nTank top | 10", ru: "Таблица по-английски,\nесли она нужна"}
js.rows.ru: {en: "The same in Russian,\nif it is needed", ru: "Вставьте из Excel или введите:\nПалуба | Нагрузка, т/м²\nВторое дно | 10"}
js.piece.table: {en: Table, ru: Таблица}
js.piece.elsewhere: {en: The document that holds it, ru: "Документ, в котором это приведено"}
js.remove-piece: {en: Remove, ru: Убрать}
js.status.done: {en: filled in, ru: заполнено}
js.status.lacking: {en: missing, ru: не заполнено}
js.status.optional: {en: optional, ru: необязательно}
js.calculating: {en: Calculating the booklet, ru: Расчёт Информации}
js.preview-stale: {en: The ship has changed since the preview was begun., ru: Данные судна изменились после начала просмотра.}
js.other-language: {en: The preview was in another language., ru: Просмотр был на другом языке.}
