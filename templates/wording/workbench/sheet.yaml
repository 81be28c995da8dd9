read-only:
  en: To change this file, open it in its own program and save it. The ship is then checked again.
  ru: Чтобы изменить этот файл, откройте его в своей программе и сохраните. Судно будет проверено заново.
not-a-sheet: {en: "This file is a mesh, and has no cells to show.", ru: "Этот файл — сетка, ячеек в нём нет."}
