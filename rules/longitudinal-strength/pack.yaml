format: 1
edition: 2015
title: {en: "Longitudinal strength: still water", ru: "Общая продольная прочность: тихая вода"}
source:
  en: IACS UR S11 Rev.8, S1, S4, S7 and Recommendation 48; RS Technical Supervision Rules, Part II, 12.3 (TS)
  ru: УТ МАКО S11 (ред. 8), S1, S4, S7 и Рекомендация № 48; Правила технического наблюдения РС, часть II, 12.3 (ПТНП)
notice:
  en: >-
    UR S11 after S11.2.1.1 is from secondary sources. Torsion, buckling, local loads, flooded holds, and ice or absorbed
    water that is not among the weights are not judged.
  ru: >-
    УТ S11 после S11.2.1.1 взято из вторичных источников. Не проверяются кручение, устойчивость связей, местные
    нагрузки, затопление трюмов, а также лёд и намокание, не включённые в нагрузку.
status: in-force
include: [particulars, standard-labels]

inputs:
  in_port:
    title: {en: The condition is in port, ru: Случай загрузки относится к порту}
    negated: {en: The condition is at sea, ru: Случай загрузки относится к морю}
    level: condition
    type: flag
    default: no
    trusted: A label. The guard 'port-label' holds it against the required condition that this one stands for.
    examples:
      - {value: no, source: A condition is at sea unless it says otherwise}

quantities:
  girder_length:
    title: {en: Length between perpendiculars, ru: Длина между перпендикулярами}
    symbol: L_pp
    unit: m
    formula: first_given(lpp, length)
    working: hidden

attestations:
  loading-manual:
    title:
      en: An approved loading manual is aboard, or the ship is excused from carrying one
      ru: На судне есть одобренная Инструкция по загрузке, либо судно от неё освобождено
    clause: S1
    certainty: recalled
    applies: first_given(length, lpp) >= 65 m
    examples:
      - {given: {length: 65}, outcome: open, source: "UR S1: from 65 m"}
      - {given: {length: 64.9}, outcome: not-applicable, source: "UR S1: from 65 m"}
  loading-instrument:
    title:
      en: An approved loading instrument is aboard, if the ship has large deck openings, uneven loads, gas or chemicals
      ru: >-
        При большом раскрытии палубы, неравномерной загрузке, перевозке газа или химикатов есть прибор контроля загрузки
    clause: S1
    certainty: recalled
    applies: first_given(length, lpp) >= 100 m
    examples:
      - {given: {length: 100}, outcome: open, source: "UR S1: from 100 m"}
      - {given: {length: 99.9}, outcome: not-applicable, source: "UR S1: from 100 m"}
  design-conditions:
    title:
      en: >-
        The conditions cover departure, arrival and ballasting at sea, with each slack ballast tank also empty and full
      ru: >-
        Учтены отход, приход и балластировка в море; частично заполненные балластные цистерны — также пустыми и полными
    clause: S11.2.1.2, S11.2.1.3
    certainty: recalled

omissions:
  torsion:
    clause: TS 12.3.8.1
    title: {en: Torsion, ru: Кручение}
    reason: {en: The ship is taken upright., ru: Судно принято без крена.}
  bulkhead-correction:
    clause: S11.4
    title: {en: Correction of the shear force at bulkheads, ru: Поправка к перерезывающей силе на переборках}
    reason: {en: The uncorrected force is judged., ru: Проверяется сила без поправки.}
  flooded-holds:
    clause: S17
    title: {en: Strength with a hold flooded, ru: Прочность при затоплении трюма}
    reason: {en: Only the intact ship is judged., ru: Проверяется только неповреждённое судно.}
  local-loads:
    clause: S1
    title: {en: Mass in each hold and loads on decks, ru: Масса груза в трюме и нагрузки на палубы}
    reason: {en: They are limits of local strength., ru: Это ограничения по местной прочности.}
  buckling:
    clause: S11.5
    title: {en: Buckling, ru: Устойчивость связей}
    reason: {en: It needs the members of the section., ru: Для неё нужны связи сечения.}
  deflection:
    clause: S11.2.1.1
    title: {en: Deflection of the hull, ru: Изгиб корпуса}
    reason: {en: The hull is floated as rigid., ru: Посадка определяется для жёсткого корпуса.}
  added-weights:
    clause: S11.2.1.1
    title: {en: Ice and absorbed water, ru: Обледенение и намокание груза}
    reason:
      en: What the stability rules add has no extent. It counts only if it is entered as a weight.
      ru: Массы, добавляемые правилами остойчивости, не имеют протяжённости и учитываются, только если заданы как груз.

samples:
  barge:
    note: A box of 100 x 16 x 8 m, whose limits fall straight from amidships to its ends.
    given:
      types: [pontoon]
      area: unrestricted
      length: 100
      lpp: 100
      breadth: 16
      depth: 8
      aft_end: 0
      fore_end: 100
      sea:
        - {x: 0, sagging: -80000, hogging: 90000, shear_min: -9000, shear_max: 9000}
        - {x: 50, sagging: -230000, hogging: 250000, shear_min: -12000, shear_max: 12000}
        - {x: 100, sagging: -80000, hogging: 90000, shear_min: -9000, shear_max: 9000}
  harbour:
    note: Limits for port that are the same all along.
    given:
      harbour: [{x: 50, sagging: -300000, hogging: 400000, shear_min: -15000, shear_max: 20000}]
  section:
    sample: barge
    note: The same box with its midship section, whose modulus at the deck is 10.5 / 4.2 = 2.5 m3.
    given: {block_coefficient: 1, yield_stress: 235, inertia: 10.5, neutral_axis: 3.8, shear_area: 0.16}
