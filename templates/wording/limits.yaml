title: {en: Permissible KG, ru: Допустимое возвышение центра тяжести}
as-loaded: {en: As loaded, ru: Исходная загрузка}
under-case: {en: "Also {case}; displacement and KG are those before it", ru: "Также {case}; водоизмещение и zg даны до его учёта"}
at-trim: {en: "{heading}, at a trim of {trim}", ru: "{heading}, дифферент {trim}"}
displacement: {en: Displacement, ru: Водоизмещение}
draught: {en: Draught, ru: Осадка}
kg-max: {en: Greatest corrected KG, ru: Наибольшая исправленная zg}
gm-min: {en: Least corrected GM, ru: Наименьшая исправленная h}
kg-min: {en: Least solid KG, ru: Наименьшая zg без поправки}
governing: {en: Governed by, ru: Определяющий критерий}
by-criterion: {en: "Greatest corrected KG by criterion, m", ru: "Наибольшая исправленная zg по критериям, м"}
never-met: {en: never met, ru: не выполняется}
not-determined: {en: undetermined, ru: не определена}
dash:
  en: Under a criterion, a dash means that it sets no greatest KG at that load.
  ru: Прочерк в столбце критерия означает, что при данной нагрузке он не ограничивает zg сверху.
needs: {en: "not given: {keys}", ru: "не задано: {keys}"}
kg-axis: {en: KG, ru: zg}
permitted: {en: Permitted, ru: Допустимая область}
method:
  en: Limits are whole millimetres on the safe side, for an upright ship. Every criterion is met at each KG between the least and the greatest.
  ru: Пределы округлены до миллиметра в безопасную сторону и даны для судна без крена. Все критерии выполняются при любой zg между наименьшей и наибольшей.
between-rows:
  en: The overall limits are lowered so that a straight line between two rows is safe, at that trim. Each criterion's own limit holds at its row only.
  ru: Общие пределы снижены так, что линейная интерполяция между соседними строками безопасна при данном дифференте. Пределы по отдельным критериям верны только в своих строках.
at-rows:
  en: Each row holds for its own displacement and trim. A straight line between two rows may be unsafe.
  ru: Каждая строка верна для своего водоизмещения и дифферента. Линейная интерполяция между строками может быть небезопасной.
