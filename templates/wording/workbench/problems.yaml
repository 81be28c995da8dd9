about:
  en: What is wrong, doubtful or missing in the ship's files. A criterion that fails is not listed here.
  ru: Что в файлах судна ошибочно, сомнительно или не задано. Невыполненные критерии здесь не приводятся.
kind.error: {en: Errors, ru: Ошибки}
kind.error.about: {en: The ship cannot be checked until they are fixed., ru: "Пока они не исправлены, проверка невозможна."}
kind.doubt: {en: Doubts, ru: Сомнения}
kind.doubt.about: {en: What rests on them is undetermined., ru: Зависящие от них результаты не определены.}
kind.missing: {en: Missing inputs, ru: Недостающие данные}
kind.missing.about: {en: What is not given is never taken as nil., ru: Незаданное значение не считается нулём.}
kind.warning: {en: Warnings, ru: Предупреждения}
kind.warning.about: {en: They do not change the verdict., ru: На заключение они не влияют.}
fix: {en: "Fix: {text}", ru: "Как исправить: {text}"}
holds-up: {en: "Undetermined: {count}", ru: "Не определено: {count}"}
to-field: {en: Go to the field, ru: Перейти к полю}
no-problems: {en: No problems were found in the ship's files., ru: Замечаний к файлам судна нет.}
open-items: {en: "Items that only a person can confirm: {count}.", ru: "Пунктов, требующих подтверждения специалистом: {count}."}
open-questions: {en: "Questions of the import that are not answered: {count}.", ru: "Вопросов импорта без ответа: {count}."}
