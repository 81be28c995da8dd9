# 1.5 The inclining test.
section: inclining

sections:
  inclining:
    title: {en: Inclining test, ru: Опыт кренования}
    clause: "1.5"
    applies: inclined
    reason: {en: the ship file records no inclining test, ru: в файле судна нет данных опыта кренования}

tables:
  student_table:
    title: {en: Factor by the number of readings, ru: Коэффициент по числу замеров}
    clause: Table 1.5.11
    symbol: t_αn
    between: exact
    outside: [refuse, hold]
    assumption:
      en: Above 16 readings the last factor is taken.
      ru: При числе замеров более 16 берётся последнее значение.
    rows: {8: 5.4, 9: 5.0, 10: 4.8, 11: 4.6, 12: 4.5, 13: 4.3, 14: 4.2, 15: 4.1, 16: 4.0}

quantities:
  inclined:
    title: {en: The ship has been inclined, ru: Судно накреновано}
    negated: {en: The ship file records no inclining test, ru: В файле судна нет данных опыта кренования}
    clause: "1.5"
    formula: given(count(shifts))
  test_draught:
    title: {en: Mean draught in the test, ru: Средняя осадка при опыте}
    symbol: {en: d_i, ru: d_оп}
    unit: m
    formula: (test_draught_fore + test_draught_aft) / 2
    examples:
      - {given: {test_draught_fore: 2.4, test_draught_aft: 2.8}, value: 2.6, source: their mean}
  test_trim:
    title: {en: Trim in the test, ru: Дифферент при опыте}
    symbol: {en: t_i, ru: t_оп}
    unit: m
    formula: test_draught_fore - test_draught_aft
  shift.moment:
    title: {en: Heeling moment of the shift, ru: Кренящий момент переноса}
    symbol: M
    unit: t m
    formula: shift.mass * shift.distance
  shift.tangent:
    title: {en: "Tangent of the heel, as the mean of the pendulums", ru: "Тангенс угла крена, средний по вескам"}
    symbol: {en: tan θ, ru: tg θ}
    formula: mean(nth(shift.deflections, n) / nth(pendulums, n) for n in steps(1, count(pendulums), 1))
    valid:
      - when: count(shift.deflections) == count(pendulums)
        text: {en: give one deflection for each pendulum, ru: задайте по одному отклонению на каждый весок}
    unpinned:
      "1": it counts the pendulums
    examples:
      - given: {pendulums: [4, 5, 4], shift.deflections: [80, 50, 120]}
        value: 0.0200
        source: "the mean of 0.02, 0.01 and 0.03"
  shift.total_moment:
    title: {en: Cumulative heeling moment, ru: Суммарный кренящий момент}
    unit: t m
    formula: "previous(shift.total_moment, 0) + shift.moment"
  shift.total_tangent:
    title: {en: Cumulative tangent of the heel, ru: Суммарный тангенс угла крена}
    formula: "previous(shift.total_tangent, 0) + shift.tangent"
  first_mean:
    title: {en: Mean metacentric height of all the readings, ru: Средняя метацентрическая высота по всем замерам}
    clause: 1.5.11
    symbol: h′_k
    unit: m
    formula: mean(s.gm for s in shifts)
  first_spread:
    title: {en: Standard deviation of all the readings, ru: Среднее квадратическое отклонение всех замеров}
    clause: 1.5.11
    symbol: s′
    unit: m
    formula: sqrt(sum((s.gm - first_mean) ^ 2 for s in shifts) / (count(shifts) - 1))
    examples:
      - {given: {shifts: [{gm: 1.0}, {gm: 1.2}]}, value: 0.1414, source: sqrt(0.02 / 1)}
  furthest_reading:
    title: {en: Number of the reading furthest from the mean, ru: "Номер замера, наиболее далёкого от среднего"}
    clause: 1.5.11
    formula: position(where_greatest(abs(s.gm - first_mean) for s in shifts))
  shift.kept:
    title: {en: The reading is kept, ru: Замер учтён}
    negated: {en: The reading is rejected, ru: Замер исключён}
    clause: 1.5.11
    formula: abs(shift.gm - first_mean) <= 2 * first_spread or position(shift) != furthest_reading
    examples:
      - given: {shift.gm: 1.2, first_mean: 1, first_spread: 0.1, furthest_reading: 1}
        value: yes
        source: two deviations from the mean
      - given: {shift.gm: 1.21, first_mean: 1, first_spread: 0.1, furthest_reading: 1}
        value: no
        source: over two deviations from the mean
  good_readings:
    title: {en: Readings kept, ru: Учтённые замеры}
    clause: 1.5.11
    unit: m
    formula: "[s.gm for s in shifts where s.kept]"
  test_mean:
    title: {en: Metacentric height from the test, ru: Метацентрическая высота по опыту}
    clause: 1.5.11
    symbol: h_k
    unit: m
    formula: mean(good_readings)
    examples:
      - {sample: inclined, value: 1.200, source: "9.6 / 8, without the last reading"}
  test_spread:
    title: {en: Standard deviation of the readings kept, ru: Среднее квадратическое отклонение учтённых замеров}
    clause: 1.5.11
    symbol: s
    unit: m
    formula: sqrt(sum((h - test_mean) ^ 2 for h in good_readings) / (count(good_readings) - 1))
  test_error:
    title: {en: Probable error, ru: Доверительная погрешность}
    clause: 1.5.11
    symbol: ε
    unit: m
    formula: student_table(count(good_readings)) * test_spread / sqrt(count(good_readings))
    examples:
      - {sample: inclined, value: 0.0250, source: 5.4 * 0.01309 / sqrt(8)}
      - {given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1]}, value: 1.667, source: 5.0 / sqrt(9)}
      - {given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}, value: 1.518, source: 4.8 / sqrt(10)}
      - given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        value: 1.387
        source: 4.6 / sqrt(11)
      - given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        value: 1.299
        source: 4.5 / sqrt(12)
      - given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        value: 1.193
        source: 4.3 / sqrt(13)
      - given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        value: 1.122
        source: 4.2 / sqrt(14)
      - given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        value: 1.059
        source: 4.1 / sqrt(15)
      - given: {test_spread: 1, good_readings: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        value: 1.000
        source: 4.0 / sqrt(16)
  quality_needed:
    title: {en: The quality of the test is to be assessed, ru: Качество опыта подлежит оценке}
    negated: {en: The quality of the test need not be assessed, ru: Оценка качества опыта не требуется}
    clause: 1.5.11
    formula: "yes"
  test_gm:
    title: {en: Metacentric height taken for the calculations, ru: "Метацентрическая высота, принимаемая в расчёт"}
    clause: 1.5.12
    symbol: {en: h_c, ru: h_расч}
    unit: m
    formula: >-
      if passes('inclining-scatter') and passes('inclining-error') and passes('inclining-error-in-service') and
      passes('inclining-readings') then test_mean else test_mean - test_error
    examples:
      - {sample: inclined, value: 1.200, source: the test is of good quality}
      - {sample: inclined, given: {displacement: 500}, value: 1.175, source: 1.200 - 0.025}
  test_kg:
    title: {en: Height of the centre of gravity in the test, ru: Аппликата центра тяжести при опыте}
    clause: 1.5.12
    symbol: {en: KG_i, ru: "z_g,оп"}
    unit: m
    formula: test_km - test_gm - test_free_surface / test_displacement
  item.change:
    title: {en: Correction to the mass, ru: Поправка к массе}
    symbol: δP
    unit: t
    formula: if item.kind == 'missing' then item.mass else -item.mass
  found_mass:
    title: {en: Lightship mass from the test, ru: Масса судна порожнём по опыту}
    clause: 1.4.11.2
    symbol: {en: Δ_0i, ru: "Δ_0,оп"}
    unit: t
    formula: test_displacement + sum(i.change for i in test_items)
  found_lcg:
    title: {en: Lightship LCG from the test, ru: Абсцисса ЦТ судна порожнём по опыту}
    clause: 1.4.11.2
    symbol: {en: x_g0i, ru: "x_g0,оп"}
    unit: m
    formula: (test_displacement * test_lcg + sum(i.change * i.lcg for i in test_items)) / found_mass
  found_vcg:
    title: {en: Lightship KG from the test, ru: Аппликата ЦТ судна порожнём по опыту}
    clause: 1.4.11.2
    symbol: {en: KG_0i, ru: "z_g0,оп"}
    unit: m
    formula: (test_displacement * test_kg + sum(i.change * i.vcg for i in test_items)) / found_mass
    examples:
      - {sample: inclined, value: 4.7044, source: (1540 * (6 - 1.2 - 0.01) - 50 * 7 + 10 * 3) / 1500}
  sensitivity:
    title: {en: Rise of KG permissible for the loading condition, ru: "Повышение ЦТ, допустимое для случая загрузки"}
    clause: 1.5.11
    symbol: {en: δKG, ru: δz_g}
    unit: m
    formula: min(0.05 * gm, 0.10 * greatest_lever)
    examples:
      - {given: {gm: 2, greatest_lever: 0.35}, value: 0.035, source: 0.10 * 0.35}
      - {given: {gm: 0.6, greatest_lever: 0.35}, value: 0.030, source: 0.05 * 0.6}

criteria:
  inclining-missing:
    title: {en: Weights missing in the test, ru: Недостающие грузы при опыте}
    clause: 1.5.8
    require: sum(i.mass for i in test_items where i.kind == 'missing') <= 0.02 * found_mass
    examples:
      - {sample: inclined, actual: 10, required: "<= 30", outcome: pass, source: 2 % of 1500}
      - {sample: inclined, given: {test_items: [{kind: missing, mass: 40}]}, outcome: fail, source: 2 % of 1580}
  inclining-surplus:
    title: {en: Surplus weights in the test, ru: Лишние грузы при опыте}
    clause: 1.5.8
    require: sum(i.mass for i in test_items where i.kind == 'surplus') <= 0.04 * found_mass
    examples:
      - {sample: inclined, actual: 0, outcome: pass, source: test weights do not count}
      - sample: inclined
        given: {test_items: [{kind: surplus, mass: 60}]}
        required: "<= 59.2"
        outcome: fail
        source: 4 % of 1480
  inclining-gm:
    title: {en: Metacentric height in the test, ru: Метацентрическая высота при опыте}
    clause: 1.5.9
    require: test_mean >= 0.20 m
    diagram: inclining
    examples:
      - {sample: inclined, required: ">= 0.20", outcome: pass, source: 1.5.9 of 2018}
      - {sample: inclined, given: {test_mean: 0.19}, outcome: fail, source: 1.5.9 of 2018}
  inclining-pendulums:
    title: {en: Number of pendulums of sufficient length, ru: Число весков достаточной длины}
    clause: 1.5.10
    require: >-
      count(p for p in pendulums where p >= (if length < 30 m then 2 m else 3 m)) >= (if length < 30 m then 2 else 3)
    advice:
      en: approved instruments may replace them; record that as a waiver
      ru: их могут заменить одобренные приборы; оформите это как отступление
    examples:
      - sample: inclined
        given: {length: 29, pendulums: [2, 2.5, 1.9]}
        actual: 2
        required: ">= 2"
        outcome: pass
        source: 1.5.10
      - sample: inclined
        given: {length: 30, pendulums: [3, 3, 2.9]}
        actual: 2
        required: 3
        outcome: fail
        source: 1.5.10
  inclining-scatter:
    title: {en: Scatter of the readings, ru: Разброс замеров}
    clause: 1.5.11.1
    applies: quality_needed
    require: max(abs(h - test_mean) for h in good_readings) <= 2 * test_spread
    restriction: &less
      text:
        en: "GM is taken less its probable error, as {test_gm}"
        ru: "Метацентрическая высота принимается за вычетом погрешности: {test_gm}"
    examples:
      - {sample: inclined, actual: 0.02, required: "<= 0.0262", outcome: pass, source: 2 * sqrt(0.0012 / 7)}
      - sample: inclined
        given: {good_readings: [1, 1, 1, 1, 1, 1, 1, 1.08]}
        actual: 0.07
        required: 0.05657
        outcome: restricted
        source: 2 * sqrt(0.0056 / 7)
  inclining-error:
    title: {en: Probable error of the test, ru: Доверительная погрешность опыта}
    clause: 1.5.11.2
    applies: quality_needed
    require: test_error <= (if test_mean <= 2 m then 0.02 * (1 m + test_mean) else 0.01 * (4 m + test_mean))
    restriction: *less
    examples:
      - {sample: inclined, required: "<= 0.044", outcome: pass, source: 0.02 * 2.2}
      - sample: inclined
        given: {test_mean: 1.9, test_error: 0.01}
        required: 0.058
        outcome: pass
        source: 0.02 * 2.9
      - sample: inclined
        given: {test_mean: 2.1, test_error: 0.08}
        required: 0.061
        outcome: restricted
        source: 0.01 * 6.1
  inclining-error-in-service:
    title:
      en: Error of the test as a moment, for the worst loading condition
      ru: Погрешность опыта, выраженная моментом, для худшего случая загрузки
    clause: 1.5.11.3
    applies: quality_needed
    require: >-
      test_error * found_mass <= min(c.displacement * max(0.04 m, c.sensitivity) for c in conditions where not
      c.light_condition)
    unit: t m
    restriction: *less
    examples:
      - {sample: inclined, actual: 37.5, required: "<= 168", outcome: pass, source: 0.025 * 1500 against 4200 * 0.04}
      - {sample: inclined, given: {displacement: 500}, outcome: restricted, source: 0.025 * 1500 against 500 * 0.04}
  inclining-readings:
    title: {en: Number of satisfactory readings, ru: Число доброкачественных замеров}
    clause: 1.5.11.4
    applies: quality_needed
    require: count(good_readings) >= 8
    examples:
      - {sample: inclined, actual: 8, required: ">= 8", outcome: pass, source: one of nine is dropped}
      - sample: inclined
        given: {shifts: [{gm: 1.2}, {gm: 1.21}, {gm: 1.19}]}
        actual: 3
        outcome: fail
        source: three readings

reports:
  inclining-readings:
    title: {en: Readings of the inclining test, ru: Замеры опыта кренования}
    clause: 1.5.11
    each: shifts
    show: [shift.moment, shift.tangent, shift.gm, shift.kept]
  inclining-result:
    title: {en: Result of the inclining test, ru: Результаты опыта кренования}
    clause: 1.5.12
    show: [test_displacement, test_km, test_mean, test_error, test_gm, test_kg, found_mass, found_lcg, found_vcg]

diagrams:
  inclining:
    title: {en: Inclining test, ru: Опыт кренования}
    x: {title: {en: Heeling moment, ru: Кренящий момент}, unit: t m}
    y: {title: {en: Tangent of the heel, ru: Тангенс угла крена}, unit: "%"}
    layers:
      - draw: line
        label: {en: By the mean GM, ru: По средней метацентрической высоте}
        x: "[min(s.total_moment for s in shifts), max(s.total_moment for s in shifts)]"
        y: >-
          [m / (test_displacement * test_mean) for m in [min(s.total_moment for s in shifts), max(s.total_moment for s
          in shifts)]]
      - draw: points
        label: {en: Readings, ru: Замеры}
        x: "[s.total_moment for s in shifts]"
        y: "[s.total_tangent for s in shifts]"

samples:
  inclined:
    note: The last reading is dropped. The expected figures were worked from the clauses apart from this program.
    given:
      shifts:
        - {gm: 1.21}
        - {gm: 1.19}
        - {gm: 1.22}
        - {gm: 1.20}
        - {gm: 1.18}
        - {gm: 1.21}
        - {gm: 1.20}
        - {gm: 1.19}
        - {gm: 1.32}
      test_items: [{kind: test, mass: 50, vcg: 7}, {kind: missing, mass: 10, vcg: 3}]
      test_displacement: 1540
      test_km: 6
      test_free_surface: 15.4
      displacement: 4200
      gm: 0.6
      greatest_lever: 0.35
