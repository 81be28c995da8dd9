contents: {en: Parts of the ship file, ru: Части файла судна}
other-lists: {en: Other lists, ru: Прочие списки}
find: {en: Find a field or a clause, ru: Найти поле или пункт}
show-all: {en: All fields, ru: Все поля}
all-columns: {en: All columns, ru: Все столбцы}
has-none: {en: The ship has none, ru: На судне отсутствуют}
in-a-sheet: {en: "This list is kept in a sheet. Change it there:", ru: "Этот список хранится в таблице и правится в ней:"}
needed: {en: The rules need this value., ru: Это значение требуется для проверки.}
no-field: {en: The ship's rules have no such field. Reload the page., ru: В правилах судна нет такого поля. Обновите страницу.}
group.general: {en: General, ru: Общие сведения}
group.dimensions: {en: Main dimensions, ru: Главные размерения}
group.identity: {en: For the covers of documents, ru: Для титульных листов}
group.afloat: {en: Floating position and stability, ru: Посадка и остойчивость}
group.lightship: {en: Lightship, ru: Судно порожнём}
group.other: {en: Other keys of the file, ru: Прочие ключи файла}
rules.about:
  en: The ship is checked against each regulation that is ticked, and the forms ask for what those need.
  ru: Судно проверяется по отмеченным правилам, а формы запрашивают нужные для них данные.
regulation: {en: Regulation, ru: Правила}
edition: {en: Edition, ru: Редакция}
by-dates: {en: by the ship's dates, ru: по датам судна}
unknown-pack: {en: There is no pack of this name., ru: Пакета с таким именем нет.}
