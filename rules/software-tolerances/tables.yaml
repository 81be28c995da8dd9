# A ship with both geometry and tables: the tables against what the geometry gives. The entries are the rows of each
# column that differ most. Its figures are plain numbers in metres, tonnes and degrees.
lists:
  table_checks:
    title: {en: Tables compared with the geometry, ru: Сверка таблиц с геометрией}
    entry_title: {en: row of a table, ru: строка таблицы}
    entry: check
    optional: yes
    trusted: The entries are worked out from her tables and her geometry.

inputs:
  check.quantity:
    title: {en: Tabulated quantity, ru: Табличная величина}
    labels:
      displacement: {en: displacement, ru: водоизмещение}
      mct: {en: moment to change trim, ru: дифферентующий момент}
      lcb: {en: LCB, ru: абсцисса центра величины}
      lcf: {en: LCF, ru: абсцисса центра тяжести ватерлинии}
      kml: {en: longitudinal KM, ru: аппликата продольного метацентра}
      kb: {en: KB, ru: аппликата центра величины}
      km: {en: KM, ru: аппликата метацентра}
      kn: {en: KN, ru: плечо остойчивости формы}
      flooding_angle: {en: angle of down-flooding, ru: угол заливания}
      volume: {en: volume, ru: объём}
      inertia: {en: moment of inertia, ru: момент инерции}
      level: {en: level, ru: уровень}
      lcg: {en: LCG, ru: абсцисса центра тяжести}
      vcg: {en: VCG, ru: аппликата центра тяжести}
      tcg: {en: TCG, ru: ордината центра тяжести}
    type: choice
    choices: [displacement, mct, lcb, lcf, kml, kb, km, kn, flooding_angle, volume, inertia, level, lcg, vcg, tcg]
    stated: no
  check.tabulated:
    title: {en: Value in the table, ru: Значение по таблице}
    symbol: {en: x_tab, ru: x_табл}
    stated: no
  check.computed:
    title: {en: Value from the geometry, ru: Значение по геометрии}
    symbol: {en: x_geom, ru: x_геом}
    stated: no

tables:
  table_tolerances:
    title: {en: Tolerances on hull and compartment data, ru: Допуски на данные корпуса и отсеков}
    clause: Table 1
    fields: {share: "%", absolute: ""}
    rows:
      displacement: [2, 0]
      mct: [2, 0]
      lcb: [1, 0.5]
      lcf: [1, 0.5]
      kml: [1, 0.5]
      kb: [1, 0.05]
      km: [1, 0.05]
      kn: [0, 0.05]
      flooding_angle: [0, 2]
      volume: [2, 0]
      inertia: [2, 0]
      level: [2, 0]
      lcg: [1, 0.5]
      vcg: [1, 0.05]
      tcg: [0.5, 0.05]

quantities:
  check.base:
    title: {en: Base of the percentage, ru: База процентного допуска}
    symbol: x
    clause: Table 1
    formula: if check.quantity == 'tcg' then breadth / 1 m else abs(check.computed)
  check.share:
    title: {en: Tolerance as a share, ru: Относительный допуск}
    symbol: k
    clause: Table 1
    unit: "%"
    formula: table_tolerances.share(check.quantity)
  check.absolute:
    title: {en: Absolute tolerance, ru: Абсолютный допуск}
    symbol: δ_abs
    clause: Table 1
    formula: table_tolerances.absolute(check.quantity)
  check.tolerance:
    title: {en: Tolerance, ru: Допуск}
    symbol: δ_tab
    clause: Table 1
    formula: >-
      if check.share > 0 and check.absolute > 0
      then length_tolerance(check.base * 1 m, check.share, check.absolute * 1 m) / 1 m
      else check.share * check.base + check.absolute

criteria:
  table:
    title: {en: Deviation of a table from the geometry, ru: Расхождение таблицы с геометрией}
    clause: Table 1
    require: abs(check.tabulated - check.computed) <= check.tolerance
    auxiliary: yes
    assumption:
      en: >-
        Rows under 10 % of a table's greatest draught, displacement or volume are not compared, nor are a tank's rows
        within 10 % of full, but for its capacity.
      ru: >-
        Строки ниже 10 % наибольшей осадки, водоизмещения или объёма таблицы не сверяются, как и строки цистерны
        в пределах 10 % от полного объёма, кроме вместимости.
    advice: {en: "outside the tolerance, and needs a reason", ru: расхождение выше допуска и требует объяснения}
    examples:
      - {given: {check.quantity: lcb, check.computed: 80, check.tabulated: 80.7}, required: 0.8, outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {check.quantity: lcb, check.computed: 80, check.tabulated: 80.7}, required: 0.5, outcome: fail, editions: imo,
         source: "UR L5, table 1"}
      - {given: {check.quantity: kn, check.computed: 3, check.tabulated: 3.06}, required: 0.05, outcome: fail,
         source: "UR L5, table 1"}
      - {given: {check.quantity: tcg, breadth: 10, check.computed: 3, check.tabulated: 3.04}, required: 0.05, outcome: pass,
         source: "UR L5, table 1"}
      - {given: {check.quantity: volume, check.computed: 100, check.tabulated: 102}, required: "<= 2", outcome: pass,
         source: "UR L5, table 1"}
