# What a curve of levers must be like, if it was typed rightly and belongs with her hydrostatics.
# These margins are no part of any regulation.
include: [condition-guards]

inputs:
  witness.has_cross_curves:
    title: {en: The file gives cross curves, ru: В файле заданы плечи остойчивости формы}
    key: has_cross_curves
    type: flag
    stated: no
  witness.kn_excess:
    title: {en: Share by which KN exceeds what KM gives, ru: Превышение плеч формы над расчётом по метацентру}
    key: kn_excess
    unit: "%"
    stated: no
  witness.shares_curves:
    title: {en: Two conditions state one curve, ru: В двух случаях загрузки задана одна диаграмма}
    key: shares_curves
    type: flag
    stated: no
  witness.twin_gm:
    title: {en: Greatest GM that is stated with this curve, ru: Наибольшая метацентрическая высота при той же диаграмме}
    key: twin_gm
    level: condition
    unit: m
    stated: no

quantities:
  witness.tables_margin:
    title: {en: Difference of GM between two of the tables, ru: Расхождение метацентрической высоты по двум таблицам}
    unit: m
    # The two may be made for different trims, and a flared stern then moves the metacentre.
    formula: 0.3 m + 2 % * km
    examples: [{given: {km: 10}, value: 0.5, source: 0.3 m and 0.2 m}]
  witness.peak_heel:
    title: {en: Heel at which the whole curve is highest, ru: Угол максимума всей диаграммы}
    unit: deg
    formula: peak(gz)
  witness.is_rounded:
    title: {en: The curve rises smoothly to its maximum, ru: Диаграмма плавно подходит к максимуму}
    formula: witness.peak_heel > 15 deg and gz(witness.peak_heel) <= 3 * gz(witness.peak_heel - 15 deg)
    examples:
      - {given: {gz: {0: 0, 15: 0.1, 30: 0.3, 40: 0.2}}, value: yes, source: Three times 0.1 m}
      - {given: {gz: {0: 0, 15: 0.1, 30: 0.31, 40: 0.2}}, value: no, source: Over three times 0.1 m}
      - {given: {gz: {-10: 0.1, 0: 0.2, 15: 0.3, 40: 0.2}}, value: no, source: Its top is at 15°}
      - {given: {gz: {-10: 0.1, 0: 0.2, 16: 0.3, 40: 0.2}}, value: yes, source: Its top is at 16°}
  witness.top_heel:
    title: {en: Heel of the greatest stated lever, ru: Угол наибольшего заданного плеча}
    unit: deg
    formula: where_greatest(gz(h) for h in knots(gz) where h >= 0)
    examples: [{given: {gz: {0: 0, 10: -0.1, 20: -0.3}}, value: 0, source: She capsizes from upright}]
  witness.levers_beside_top:
    title: {en: Stated levers within 15° of the greatest, ru: Заданные плечи в пределах 15° от наибольшего}
    unit: m
    formula: "[gz(h) for h in knots(gz) where h != witness.top_heel and abs(h - witness.top_heel) <= 15 deg]"
    examples:
      - {given: {gz: {0: 0, 15: 0.2, 30: 0.5, 46: 0.3}}, value: [0.2], source: 15° and 16° from the top}

guards:
  curve-without-slip:
    title: {en: No lever of the curve is out by a factor of ten, ru: В плечах диаграммы нет ошибки на порядок}
    of: [gz]
    when: stated(gz)
    bounds:
      # The first test is the quick one, and settles it for nearly every curve.
      holds: >-
        witness.is_rounded or count(witness.levers_beside_top) < 2 or min(witness.levers_beside_top) < 0.05 m
        or gz(witness.top_heel) <= 4 * max(witness.levers_beside_top)
      text:
        en: at {witness.top_heel} it gives {gz(witness.top_heel) | m}, several times the levers beside it
        ru: при {witness.top_heel} плечо {gz(witness.top_heel) | m} в несколько раз больше соседних
    examples:
      - {given: {gz: {0: 0, 20: 0.19, 30: 0.75, 40: 0.12}}, outcome: pass, source: 4 x 0.19 is 0.76}
      - {given: {gz: {0: 0, 20: 0.19, 30: 0.77, 40: 0.12}}, outcome: undetermined, source: 4 x 0.19 is 0.76}
      - {given: {gz: {0: 0, 30: 0.77, 60: 0.1}}, outcome: pass, source: The levers are too far apart to tell}
  cross-curves-and-km:
    title: {en: The cross curves fit the hydrostatics, ru: Плечи остойчивости формы согласуются с гидростатикой}
    of: [gz, gm]
    when: witness.has_cross_curves and not stated(gz)
    bounds:
      - holds: witness.slope <= gm_solid + witness.tables_margin + witness.wall_sided_gain
        text: &apart
          en: they give a GM of {witness.slope} and KM gives {gm}; check the 'pole' and the datum of both tables
          ru: >-
            по ним метацентрическая высота равна {witness.slope}, а по метацентру {gm}; проверьте 'pole' и начало
            отсчёта обеих таблиц
      # Near her deck edge or her bilge, the levers rightly fall away from GM sin θ.
      - holds: witness.slope >= gm - witness.tables_margin or witness.wall_sided_limit < 2 * witness.first_heel
        text: *apart
    examples:
      - {sample: two-tables, given: {witness.slope: 1.39}, outcome: pass, source: 0.3 m and 2 % of 5 m}
      - {sample: two-tables, given: {witness.slope: 1.41}, outcome: undetermined, source: 0.3 m and 2 % of 5 m}
      - {sample: two-tables, given: {witness.slope: 0.61}, outcome: pass, source: 0.3 m and 2 % of 5 m}
      - {sample: two-tables, given: {witness.slope: 0.59}, outcome: undetermined, source: 0.3 m and 2 % of 5 m}
  cross-curves-scale:
    title: {en: The cross curves agree with KM, ru: Плечи остойчивости формы в целом отвечают метацентру}
    of: [gz, gm]
    when: witness.has_cross_curves
    bounds:
      # Rounding moves single rows by more, but not the middle one of a whole table.
      # A chine or a fine end that leaves the water puts KN truly under the wall-sided figure, by up to 6 % at 10°.
      holds: -8 % <= witness.kn_excess <= 2 %
      text:
        en: at its least heel the table of KN differs by {witness.kn_excess} from KM; check both tables
        ru: >-
          при наименьшем крене плечи остойчивости формы расходятся с метацентром на {witness.kn_excess}; проверьте обе
          таблицы
    examples:
      - {sample: two-tables, given: {witness.kn_excess: 2}, outcome: pass, source: On the margin}
      - {sample: two-tables, given: {witness.kn_excess: 2.1}, outcome: undetermined, source: KN is high}
      - {sample: two-tables, given: {witness.kn_excess: -8}, outcome: pass, source: On the margin}
      - {sample: two-tables, given: {witness.kn_excess: -8.1}, outcome: undetermined, source: KM is high}
  shared-curve:
    title: {en: The curve belongs to this loading condition, ru: Диаграмма относится к этому случаю загрузки}
    of: [gz]
    when: witness.shares_curves
    bounds:
      # The curve of the tenderer condition may stand for both. Its slope tells whose it is.
      holds: witness.twin_gm - gm <= 0.05 m or witness.slope - witness.wall_sided_gain / 2 <= (gm + witness.twin_gm) / 2
      text:
        en: it is also the curve of a condition with a GM of {witness.twin_gm}, and here GM is {gm}
        ru: >-
          та же диаграмма задана для случая загрузки с метацентрической высотой {witness.twin_gm}, а здесь она равна
          {gm}
    examples:
      - {sample: one-curve, given: {gm: 0.95, witness.slope: 1.2}, outcome: pass, source: 5 cm apart}
      - {sample: one-curve, given: {gm: 0.949, witness.slope: 1.2}, outcome: undetermined, source: Over 5 cm apart}
      - {sample: one-curve, given: {gm: 0.6, witness.slope: 0.9}, outcome: pass, source: 0.9 - 0.1 is half way}
      - {sample: one-curve, given: {gm: 0.6, witness.slope: 0.905}, outcome: undetermined, source: Past half way}

samples:
  one-curve:
    given: {witness.shares_curves: yes, witness.twin_gm: 1, witness.wall_sided_gain: 0.2, gz: {0: 0, 30: 0.5}}
  two-tables:
    given: {witness.has_cross_curves: yes, km: 5, gm: 1, gm_solid: 1, witness.wall_sided_gain: 0,
            witness.wall_sided_limit: 20, witness.first_heel: 5,
            gz_solid: {0: 0, 30: 0.5}, lever_loss: {0: 0, 30: 0}}
