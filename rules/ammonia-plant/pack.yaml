format: 1
edition: 2004
title:
  en: "RS ammonia plant method: safety assessment of an ammonia refrigerating plant"
  ru: "Методика РС для аммиачных установок: оценка безопасности холодильной установки"
source:
  en: >-
    Russian Maritime Register of Shipping, Collection of normative and methodical materials, book 14, 2004: formal
    safety assessment
  ru: >-
    Российский морской регистр судоходства, Сборник нормативно-методических материалов, книга 14, 2004: формализованная
    оценка безопасности
status: superseded
notice:
  en: >-
    The method applies to ships built to the Rules of 2023 and earlier. The two indices come from the Register's own
    program.
  ru: Методика применяется к судам, построенным по Правилам 2023 года и ранее. Оба индекса даёт программа Регистра.
include: [particulars]

inputs:
  hazard:
    title: {en: Hazard index, ru: Индекс опасности}
    key: ammonia.hazard_index
    symbol: A
    above: 0
    max: 1
    evidence:
      judged_by: [risk]
      text: {en: add 'ammonia-plant' to the ship's rules, ru: добавьте 'ammonia-plant' в список правил}
    trusted: The Register's program gives it, and the source lacks the scores that would give it again.
  consequence:
    title: {en: Consequence index, ru: Индекс последствий}
    key: ammonia.consequence_index
    symbol: B
    above: 0
    max: 1
    trusted: The Register's program gives it, and the source lacks the scores that would give it again.
  shares_engine_room:
    title: {en: The plant is in the main machinery space, ru: Установка находится в главном машинном помещении}
    negated:
      en: The plant is not in the main machinery space
      ru: Установка находится вне главного машинного помещения
    key: ammonia.in_engine_room
    type: flag
    trusted: Only the general arrangement shows it, and the indices are judged either way.

criteria:
  risk:
    title: {en: Sum of the hazard and consequence indices, ru: Сумма индексов опасности и последствий}
    clause: Criterion
    require: hazard + consequence < 1
    assumption: {en: A sum of exactly 1 does not pass., ru: "Сумма, равная 1, не считается приемлемой."}
    advice:
      en: take measures, amend the answers and repeat the assessment
      ru: примите меры, исправьте ответы и повторите оценку
    examples:
      - {given: {hazard: 0.58, consequence: 0.23}, actual: 0.81, required: < 1.00, outcome: pass,
         source: "Appendix 2, the ship Oyang"}
      - {given: {hazard: 0.7, consequence: 0.3}, outcome: fail, source: Class is given under 1}
  shared-space:
    title:
      en: Length of a ship whose plant shares the machinery space
      ru: Длина судна с установкой в машинном помещении
    clause: Part XII, 3.1.1
    applies: shares_engine_room
    reason: {en: the plant is not in the main machinery space, ru: установка находится вне главного машинного помещения}
    require: length < 55 m
    if_missing: open
    auxiliary: yes
    examples:
      - {given: {shares_engine_room: yes, length: 54.9, hazard: 0.58, consequence: 0.23}, required: < 55, outcome: pass,
         source: "Part XII, 3.1.1"}
      - {given: {shares_engine_room: yes, length: 55, hazard: 0.7, consequence: 0.3}, outcome: fail,
         source: The ban stands where the assessment is not passed}
      - {given: {shares_engine_room: no, length: 80}, outcome: not-applicable, source: "Part XII, 3.1.1"}

exceptions:
  assessed-instead:
    title:
      en: From 55 m an acceptable risk takes the place of the ban
      ru: При длине от 55 м запрет заменяется приемлемым риском
    clause: Introduction
    to: [shared-space]
    when: length >= 55 m and passes('risk')
    exempt: yes
    examples:
      - {given: {shares_engine_room: yes, length: 55, hazard: 0.58, consequence: 0.23}, outcome: not-applicable,
         source: The instruction is written for such ships}

attestations:
  liquid-hammer:
    clause: Survey
    title: {en: The compressors are protected against liquid hammer, ru: Компрессоры защищены от гидравлического удара}
  vessels:
    clause: Survey
    title:
      en: Pressure vessels and nozzles are surveyed, and if corroded gauged and checked for strength
      ru: Сосуды и патрубки освидетельствованы; при коррозии замерены толщины и проверена прочность
  piping:
    clause: Survey
    title:
      en: Repaired ammonia piping meets class I of the RS Rules, Part VIII
      ru: Отремонтированные аммиачные трубопроводы отвечают классу I части VIII Правил РС
  answers:
    clause: Survey
    title:
      en: >-
        The company, the master and the engineers answered the questionnaire together; after a change of crew, with
        the lowest ratings
      ru: Ответы на анкету даны совместно компанией, капитаном и механиками; после смены экипажа — по низшим оценкам
  report:
    clause: Survey
    title:
      en: The assessment and its further requirements are reported on form 6.3.10
      ru: Оценка и дополнительные требования оформлены актом по форме 6.3.10

omissions:
  questionnaire:
    clause: Survey
    title: {en: The 189 questions of the questionnaire, ru: 189 вопросов анкеты}
    reason: {en: The source does not give their scores and weights., ru: В источнике не приведены их баллы и веса.}
