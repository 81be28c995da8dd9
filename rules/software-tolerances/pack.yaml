format: 1
edition: iacs
default: yes
title: {en: Tolerances between two stability calculations, ru: Допуски между двумя расчётами остойчивости}
source:
  en: IACS UR L5 Rev.4, section 5, table 1; the same figures stand in RS Technical Supervision Rules, Part II, 12.2.11
  ru: УТ МАКО L5, ред. 4, раздел 5, таблица 1; те же значения — в Правилах технического наблюдения РС, часть II, 12.2.11
notice:
  en: The tolerances were written for onboard software; holding a designer's figures to them is this program's convention. A tolerance is no margin on a criterion.
  ru: Допуски установлены для бортовых программ; их применение к расчётам проектанта — условность этой программы. Допуск не является запасом по критерию.
status: in-force
in_force: 2021-07-01
include: [floating]

quantities:
  length_tolerance:
    title: {en: Tolerance on a length, ru: Допуск на линейную величину}
    clause: Table 1
    symbol: δ
    takes: {base: m, share: "%", absolute: m}
    labels: {base: x, share: k, absolute: δ_abs}
    unit: m
    formula: max(share * abs(base), absolute)
    examples:
      - {arguments: [0.5, 1, 0.05], value: 0.05, source: "UR L5, table 1"}
      - {arguments: [80, 1, 0.5], value: 0.8, source: "UR L5, table 1"}
  area_tolerance:
    title: {en: Tolerance on an area under the curve, ru: Допуск на площадь под диаграммой}
    clause: Table 1
    symbol: δ
    takes: {base: m rad}
    labels: {base: x}
    unit: m rad
    formula: max(5 % * abs(base), 0.0012 m rad)
