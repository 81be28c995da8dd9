# 1.4.11.2: the lightship of the ship file is the one that the inclining test found.
section: inclining

inputs:
  lightship_mass:
    title: {en: Lightship mass in the ship file, ru: Масса судна порожнём по файлу судна}
    key: lightship.mass
    symbol: Δ_0
    unit: t
    above: 0
    trusted: "It is summed into each condition's displacement, and held against any test."
    descriptive: yes
  lightship_lcg:
    title: {en: Lightship LCG in the ship file, ru: Абсцисса ЦТ судна порожнём по файлу судна}
    symbol: x_g0
    key: lightship.lcg
    unit: m
    position: x
    trusted: It shows in each condition's trim, and is held against any test. The ship's tables may have any origin.
    descriptive: yes
  lightship_vcg:
    title: {en: Lightship KG in the ship file, ru: Аппликата ЦТ судна порожнём по файлу судна}
    symbol: {en: KG_0, ru: z_g0}
    key: lightship.vcg
    unit: m
    likely:
      - holds: "lightship_vcg >= 0.1 * depth"
        text:
          en: it lies in the ship's bottom; it is measured from the baseline
          ru: "центр лежит у днища; аппликата отсчитывается от основной плоскости"
    descriptive: yes
    examples:
      - {given: {depth: 6, lightship_vcg: 0.6}, outcome: pass, source: a tenth of her depth}
      - {given: {depth: 6, lightship_vcg: 0.59}, outcome: undetermined, source: a tenth of her depth}

quantities:
  weighed_since:
    title: {en: A lightweight check has been made since the test, ru: После опыта судно взвешивалось}
    clause: 1.5.5
    formula: "given(weighing_reason) and weighing_reason in ['periodic', 'conversion']"

criteria:
  lightship-as-inclined:
    title:
      en: Lightship KG in the ship file against the inclining test
      ru: Аппликата ЦТ судна порожнём в файле в сравнении с опытом кренования
    clause: 1.4.11.2
    applies: given(lightship_vcg)
    require: lightship_vcg >= round(found_vcg, 1 cm)
    auxiliary: yes
    examples:
      - {sample: inclined, given: {lightship_vcg: 4.70}, required: ">= 4.70", outcome: pass,
         source: 4.7044 to the centimetre}
      - {sample: inclined, given: {lightship_vcg: 4.69}, outcome: fail, source: 4.7044 to the centimetre}
  lightship-mass-as-inclined:
    title:
      en: Deviation of the lightship mass in the ship file from the inclining test
      ru: Отклонение массы судна порожнём в файле от опыта кренования
    clause: 1.4.11.2
    applies: given(lightship_mass)
    require: >-
      abs(lightship_mass - found_mass) <= (if weighed_since then 0.02 * found_mass else max(0.01 * found_mass, 1 t))
    assumption: &drift
      en: >-
        The lightship may differ from the test's by as much as needs no weighing under Table 1.5.3 of 2024; once weighed
        again, by as much as needs no new test.
      ru: >-
        Данные порожнём могут отличаться от опыта настолько, насколько таблица 1.5.3 2024 года не требует взвешивания, а
        после взвешивания — нового кренования.
    advice:
      en: "the test gives {found_mass}; use its figures under 'lightship'"
      ru: "по опыту {found_mass}; внесите его результаты в 'lightship'"
    auxiliary: yes
    examples:
      - {sample: inclined, given: {lightship_mass: 1515}, actual: 15, required: "<= 15", outcome: pass,
         source: 1 % of 1540 - 50 + 10}
      - {sample: inclined, given: {lightship_mass: 1100}, actual: 400, outcome: fail, source: 1500 - 1100}
      - sample: inclined
        given: {found_mass: 50, lightship_mass: 51}
        required: 1
        outcome: pass
        source: Table 1.5.3 of 2024
      - sample: inclined
        given: {lightship_mass: 1520, weighing_reason: periodic}
        required: 30
        outcome: pass
        source: "1.5.5: 2 % of 1500"
  lightship-lcg-as-inclined:
    title:
      en: Deviation of the lightship LCG in the ship file from the inclining test
      ru: Отклонение абсциссы ЦТ судна порожнём в файле от опыта кренования
    clause: 1.4.11.2
    applies: given(lightship_lcg)
    require: abs(lightship_lcg - found_lcg) <= (if weighed_since then 0.01 else 0.005) * length
    if_missing: open
    assumption: *drift
    advice:
      en: "the test gives {found_lcg}; use its figures under 'lightship'"
      ru: "по опыту {found_lcg}; внесите его результаты в 'lightship'"
    auxiliary: yes
    examples:
      - sample: inclined
        given: {length: 50, found_lcg: 25, lightship_lcg: 24.8}
        required: "<= 0.25"
        outcome: pass
        source: 0.5 % of 50
      - sample: inclined
        given: {length: 50, found_lcg: 25, lightship_lcg: 22, weighing_reason: periodic}
        required: 0.5
        outcome: fail
        source: "1.5.5: 1 % of 50"
