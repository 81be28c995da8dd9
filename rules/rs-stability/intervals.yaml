# 1.5.1 and 1.5.5: how long a passenger ship or a fishing vessel may go without a new test or check.
# Without dates, the attestation 'lightship-established' stands for these clauses.
section: intervals

sections:
  intervals:
    title: {en: Intervals between tests, ru: Сроки кренования и взвешивания}
    clause: 1.5.1
    applies: >-
      ('passenger' in types or 'fishing' in types) and (given(survey_date) or given(inclining_date) or
      given(weighing_date))
    reason:
      en: the ship is neither a passenger ship nor a fishing vessel, or the file gives no date of a test or survey
      ru: судно не пассажирское и не рыболовное либо в файле нет дат опытов и освидетельствования

inputs:
  survey_date:
    title:
      en: Date on which the lightship data must still be valid
      ru: Дата, на которую данные порожнём должны быть действительны
    clause: 1.5.5
    type: date
    trusted: It is the date that the person who checks the ship chooses.
    descriptive: yes
  inclining_date:
    title: {en: Date of the last inclining test, ru: Дата последнего кренования}
    clause: 1.5.1
    key: inclining.date
    type: date
    bounds:
      - {holds: "inclining_date <= survey_date", text: {en: "it is after 'survey_date'", ru: "она позже 'survey_date'"}}
    descriptive: yes
    examples:
      - {given: {survey_date: 2025-03-01, inclining_date: 2025-03-01}, outcome: pass, source: the calendar}
      - {given: {survey_date: 2025-03-01, inclining_date: 2025-03-02}, outcome: undetermined, source: the calendar}
  weighing_date:
    title: {en: Date of the last lightweight check, ru: Дата последнего взвешивания}
    clause: 1.5.5
    key: lightweight_check.date
    type: date
    bounds:
      - {holds: "weighing_date <= survey_date", text: {en: "it is after 'survey_date'", ru: "она позже 'survey_date'"}}
    descriptive: yes
    examples:
      - {given: {survey_date: 2025-03-01, weighing_date: 2025-03-01}, outcome: pass, source: the calendar}
      - {given: {survey_date: 2025-03-01, weighing_date: 2025-03-02}, outcome: undetermined, source: the calendar}

quantities:
  inclined_within:
    title:
      en: The ship was inclined or, failing that, built within the period
      ru: С кренования, а без него с постройки, прошло не более установленного срока
    clause: 1.5.5
    takes: {years: ""}
    formula: survey_date <= add_months(first_given(inclining_date, delivery_date), 12 * years)
  weighed_lately:
    title: {en: A lightweight check was made within five years, ru: Судно взвешено не более пяти лет назад}
    clause: 1.5.5
    formula: "given(weighing_date) and survey_date <= add_months(weighing_date, 60)"

criteria:
  passenger-weighing:
    title:
      en: A passenger ship is weighed or inclined every five years
      ru: Пассажирское судно взвешивается или кренуется раз в пять лет
    clause: 1.5.5
    applies: "'passenger' in types"
    require: weighed_lately or inclined_within(5)
    if_missing: open
    advice: &weigh {en: a lightweight check is overdue, ru: срок взвешивания истёк}
    auxiliary: yes
    examples:
      - {given: {types: [passenger], inclining_date: 2020-03-01, survey_date: 2025-03-01}, outcome: pass, source: 1.5.5}
      - {given: {types: [passenger], inclining_date: 2020-03-01, survey_date: 2025-03-02}, outcome: fail, source: 1.5.5}
      - given: {types: [passenger], inclining_date: 2010-01-01, weighing_date: 2020-03-01, survey_date: 2025-03-01}
        outcome: pass
        source: 1.5.5
      - given: {types: [passenger], inclining_date: 2010-01-01, weighing_date: 2020-03-01, survey_date: 2025-03-02}
        outcome: fail
        source: 1.5.5
  fishing-weighing:
    title:
      en: "After ten years, a fishing vessel over 30 m is weighed every five"
      ru: Рыболовное судно длиннее 30 м после десяти лет взвешивается раз в пять лет
    clause: 1.5.5
    applies: "'fishing' in types and length > 30 m"
    require: weighed_lately or inclined_within(10)
    if_missing: open
    advice: *weigh
    auxiliary: yes
    examples:
      - given: {types: [fishing], length: 30.1, delivery_date: 2015-03-01, survey_date: 2025-03-01}
        outcome: pass
        source: 1.5.5.2
      - given: {types: [fishing], length: 30.1, delivery_date: 2015-03-01, survey_date: 2025-03-02}
        outcome: fail
        source: 1.5.5.2
      - {given: {types: [fishing], length: 30, survey_date: 2025-03-02}, outcome: not-applicable, source: 1.5.5.2}
  fishing-inclining:
    title:
      en: A fishing vessel of up to 30 m is inclined every fifteen years
      ru: Рыболовное судно длиной до 30 м кренуется раз в пятнадцать лет
    clause: 1.5.1.7
    applies: "'fishing' in types and length <= 30 m"
    require: inclined_within(15)
    if_missing: open
    advice: {en: an inclining test is overdue, ru: срок кренования истёк}
    auxiliary: yes
    examples:
      - given: {types: [fishing], length: 30, inclining_date: 2010-03-01, survey_date: 2025-03-01}
        outcome: pass
        source: 1.5.1.7
      - given: {types: [fishing], length: 30, inclining_date: 2010-03-01, weighing_date: 2024-01-01,
                survey_date: 2025-03-02}
        outcome: fail
        source: 1.5.1.7
      - {given: {types: [fishing], length: 30.1, survey_date: 2025-03-02}, outcome: not-applicable, source: 1.5.1.7}
