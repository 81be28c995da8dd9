brief.displacement: {en: displacement, ru: водоизмещение}
brief.draught: {en: draught, ru: осадка}
brief.trim: {en: trim, ru: дифферент}
brief.heel: {en: heel, ru: крен}
brief.kg: {en: KG, ru: zg}
brief.gm: {en: GM, ru: h}
to-attest: {en: "A person answers these under 'attestations' in the ship file.", ru: "Ответы на них записывают в разделе 'attestations' файла судна."}
asked-by: {en: "for {ids}, in {subjects}", ru: "для {ids}; {subjects}"}
folded: {en: "Not applicable: {n} (--all lists them, with the reasons)", ru: "Не применяются: {n} (список с причинами выводит --all)"}
rest: {en: "and {n} more (--all lists them)", ru: "и ещё {n} (все выводит --all)"}
weak: {en: "* rests on a clause that is rebuilt, recalled or assumed; 'keelmark explain' says which", ru: "* опирается на пункт с пониженной достоверностью; подробности даёт 'keelmark explain'"}
given: {en: Given, ru: Исходные данные}
working: {en: Working, ru: Расчёт}
cells: {en: "cells read: {cells}", ru: "из таблицы: {cells}"}
others: {en: Also judged, ru: Проверено также}
choose: {en: Choose one with --condition NAME., ru: Выбрать можно параметром --condition ИМЯ.}
