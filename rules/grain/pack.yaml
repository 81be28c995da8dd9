format: 1
edition: 1960
title: {en: Carriage of grain in bulk, ru: Перевозка зерна насыпью}
source:
  en: SOLAS 1960, chapter VI, as a Soviet monograph of about 1985 paraphrases it
  ru: СОЛАС-60, глава VI, в изложении советской монографии около 1985 года
status: superseded
notice:
  en: Only a part of these rules is known, so this edition can fail a ship but never pass one.
  ru: "Правила известны лишь частично: эта редакция может выявить несоответствие, но не подтверждает соответствия."
in_force: 1965-05-26
dated_by: keel_laying
dated_within: {exactly: keel_date, earliest: contract_date, latest: delivery_date}
chosen_when: keel_laying < 1980-05-25 and not new_state_used
include: [cargo-shift]

lists:
  grain:
    title: {en: Compartments with grain, ru: Помещения с зерном}
    entry_title: {en: compartment, ru: помещение}
    entry: bulk
    level: condition
    optional: yes
    evidence:
      judged_by: [grain-heel, slack-holds]
      text: &carried
        en: this loading condition must be checked under the grain rules
        ru: этот случай загрузки должен быть проверен по правилам для зерна
  holds:
    title: {en: Holds, ru: Трюмы}
    entry_title: {en: hold, ru: трюм}
    key: hold_fillings
    entry: hold
    level: condition
    optional: yes
    trusted: The ship file gives them from the holds and their fillings.

inputs:
  bulk.state:
    title: {en: State of filling, ru: Вид заполнения}
    type: choice
    choices: [filled-trimmed, filled-untrimmed, partly-filled, secured]
    labels:
      filled-trimmed: {en: "filled, trimmed", ru: "заполнено, со штивкой"}
      filled-untrimmed: {en: "filled, untrimmed", ru: "заполнено, без штивки"}
      partly-filled: {en: partly filled, ru: заполнено частично}
      secured: {en: secured, ru: поверхность закреплена}
    trusted: In 1960 a filled hold has no stated voids to hold its filling against.
  bulk.stowage_factor:
    title: {en: Stowage factor without allowance for lost space, ru: Удельный погрузочный объём без учёта пустот}
    symbol: SF
    unit: m3/t
    min: 0.5
    max: 5
    otherwise: 1 / bulk.hold_density
    asked: yes
    witness: {tolerance: 0.03 * bulk.stowage_factor, safe: lower, title: {en: the hold's filling, ru: заполнение трюма}}
    examples:
      - {given: {bulk.hold_density: 0.8, bulk.stowage_factor: 1.288}, outcome: pass, source: "3 % from 1.25"}
      - {given: {bulk.hold_density: 0.8, bulk.stowage_factor: 1.29}, outcome: undetermined, source: "3 % from 1.25"}
  bulk.volumetric_moment:
    title: {en: Stated volumetric heeling moment, ru: Заданный объёмный кренящий момент}
    symbol: VHM
    unit: m4
    min: 0
    bounds:
      holds: "bulk.volumetric_moment <= guard_length * guard_breadth ^ 3"
      text: {en: no hold of this ship can have so great a moment, ru: такого момента не даст ни один трюм этого судна}
  bulk.hold_density:
    title: {en: Density of the cargo in the hold, ru: Плотность груза в трюме}
    symbol: ρ_c
    unit: t/m3
    stated: no
  bulk.hold_volumetric_moment:
    title: {en: "Volumetric heeling moment, from the hold's table", ru: Объёмный кренящий момент по таблице трюма}
    symbol: VHM
    unit: m4
    stated: no
  bulk.hold_sloping_moment:
    title: {en: "Volumetric heeling moment, from the hold's shape", ru: Объёмный кренящий момент по форме трюма}
    symbol: VHM_0
    unit: m4
    stated: no
    using: {slope: bulk.angle}
  hold.mass: {title: {en: Mass of the cargo in the hold, ru: Масса груза в трюме}, symbol: P_h, unit: t, stated: no}
  shift_moment:
    title: {en: Grain heeling moment, ru: Кренящий момент от смещения зерна}
    key: grain_moment
    level: condition
    symbol: M
    unit: t m
    min: 0
    otherwise: sum(b.moment for b in grain)
    witness:
      when: count(grain) > 0
      tolerance: listed_tolerance * shift_moment
      safe: higher
      title: {en: the list of grain compartments, ru: список помещений с зерном}
    evidence: {judged_by: [grain-heel, slack-holds], text: *carried}
    examples:
      - {given: {grain: [{volumetric_moment: 1000, moment: 1000}], shift_moment: 981}, outcome: pass,
         source: "2 % from the sum of the list"}
      - {given: {grain: [{volumetric_moment: 1000, moment: 1000}], shift_moment: 980}, outcome: undetermined,
         source: "2 % from the sum of the list"}

quantities:
  keel_laying:
    title: {en: Date of construction, ru: Дата постройки}
    formula: "first_given(keel_date, contract_date, delivery_date)"
  # The choice of an edition asks this of every edition, and only that of 2026 has such a state.
  new_state_used:
    title: {en: A partly filled hold has untrimmed ends, ru: Есть частично заполненный трюм с нештиванными концами}
    formula: "no"
  carries_grain:
    title: {en: Grain is on board, ru: На борту есть зерно}
    negated: {en: No grain is on board, ru: На борту нет зерна}
    formula: count(grain) > 0 or shift_moment > 0
  listed_tolerance:
    title:
      en: Share by which a stated moment may fall short of the list's
      ru: Допустимое занижение заданного момента против списка
    # A moment from a shape rests on a simpler hold than the booklet's does.
    formula: if all(given(b.volumetric_moment) for b in grain) then 2 % else 10 %
    examples:
      - {given: {bulk.volumetric_moment: 1000}, value: 0.020, source: a booklet's rounding}
      - {given: {bulk.state: partly-filled}, value: 0.100, source: a hold drawn as a box}
  bulk.angle:
    title: {en: Angle of the shifted surface, ru: Угол смещения поверхности}
    symbol: α
    unit: deg
    formula: 12 deg
    examples:
      - {given: {bulk.state: partly-filled}, value: 12.0, source: SOLAS 1960 VI/12}
  bulk.moment:
    title: {en: Heeling moment of the compartment, ru: Кренящий момент помещения}
    symbol: M_i
    unit: t m
    formula: first_given(bulk.volumetric_moment, bulk.hold_sloping_moment) / bulk.stowage_factor
