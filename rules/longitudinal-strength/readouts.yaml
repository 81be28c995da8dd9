# The figures at the read-outs, as figures, as per cent of the limit and as graphs (TS 12.3.7), and a designer's own.
inputs:
  further_readouts:
    title: {en: Further read-outs, ru: Дополнительные контрольные сечения}
    clause: TS 12.3.7.2
    key: strength.readouts
    type: numbers
    unit: m
    position: x
    default: []
    descriptive: yes
    warn:
      - when: not all(is_along(x) for x in further_readouts)
        text: {en: a read-out lies outside the ship, ru: контрольное сечение лежит вне судна}
    trusted: They only say where to print. The criteria search the whole length.
  submitted.shear_force:
    title: {en: Shear force as submitted, ru: Перерезывающая сила по данным проектанта}
    symbol: {en: Q_s, ru: N_пр}
    <<: &submitted {level: condition, type: curve, along: m, position: x}
    unit: kN
    also_in: {t: 9.81 kN}
    evidence:
      judged_by: [shear-force-deviation]
      text: &compare {en: give the limits, ru: задайте допускаемые значения}
  submitted.bending_moment:
    <<: *submitted
    title: {en: Bending moment as submitted, ru: Изгибающий момент по данным проектанта}
    symbol: {en: M_s, ru: M_пр}
    unit: kN m
    also_in: {t m: 9.81 kN m}
    evidence: {judged_by: [bending-moment-deviation], text: *compare}
  readout.frame:
    title: {en: Frame, ru: Шпангоут}
    key: still_water_frame
    type: text
    stated: no
    using: {x: readout.value}

lists:
  readouts:
    title: {en: Frame, ru: Шпангоут}
    entry_title: {en: read-out, ru: контрольное сечение}
    level: condition
    entry: readout
    over: readout_places
    names: "{readout.frame}"
  cases:
    title: {en: Condition, ru: Случай загрузки}
    entry: case
    over: conditions

quantities:
  readout_places:
    title: {en: Positions of the read-outs, ru: Абсциссы контрольных сечений}
    clause: TS 12.3.7.2
    unit: m
    formula: >-
      sorted(x for x in distinct(joined(if given(sea) then [r.x for r in sea] else [], [r.x for r in harbour],
      further_readouts)))
    examples:
      - {sample: barge, given: {further_readouts: [70, 30, 50]}, value: [0, 30, 50, 70, 100], source: Each once}
      - {given: {further_readouts: [70]}, value: [70], source: There are no limits}
  moment_at:
    title: {en: Bending moment at a section, ru: Изгибающий момент в сечении}
    symbol: {en: M, ru: M_sw}
    takes: {x: m}
    unit: kN m
    formula: if aft_end <= x <= fore_end then round(bending_moment(x), 0.001 kN m) else 0
    working: value
    unpinned: {0.001 kN m: &noise it only keeps rounding from choosing the sign of nil}
    examples:
      - {sample: barge, given: {bending_moment: &sloping {0: 10, 100: 20}}, arguments: [0], value: 10,
         source: The stern}
      - {sample: barge, given: {bending_moment: *sloping}, arguments: [100], value: 20, source: The bow}
      - {sample: barge, given: {bending_moment: *sloping}, arguments: [101], value: 0, source: Beyond the bow}
  shear_at:
    title: {en: Shear force at a section, ru: Перерезывающая сила в сечении}
    symbol: {en: Q, ru: N_sw}
    takes: {x: m}
    unit: kN
    # Under a point load the force has two values. That which uses more of its limit is shown.
    formula: >-
      if not aft_end <= x <= fore_end then 0
      else round(first_given(tightest_value(shear_force, least_shear, greatest_shear, x, x), shear_force(x)), 0.001 kN)
    working: value
    unpinned: {0.001 kN: *noise}
    examples:
      - {sample: barge, given: {shear_force: *sloping}, arguments: [0], value: 10, source: The stern}
      - {sample: barge, given: {shear_force: *sloping}, arguments: [100], value: 20, source: The bow}
      - {sample: barge, given: {shear_force: *sloping}, arguments: [-1], value: 0, source: Beyond the stern}
  moment_limit_at:
    title: {en: Permissible moment at a section, ru: Допускаемый момент в сечении}
    symbol: {en: M_p, ru: M_доп}
    takes: {x: m}
    unit: kN m
    formula: if moment_at(x) >= 0 then hogging_limit(x) else sagging_limit(x)
    working: value
    assumption: &our-sign
      en: A deviation is taken as a share of the limit that has the sign of the computed figure.
      ru: Расхождение отнесено к допускаемому значению того же знака, что и вычисленная величина.
    examples:
      - {sample: barge, given: {bending_moment: &nil {0: 0, 100: 0}}, arguments: [50], value: 250000, source: Nil}
      - {sample: barge, given: {bending_moment: &negative {0: -1, 100: -1}}, arguments: [50], value: -230000,
         source: Sagging}
  shear_limit_at:
    title: {en: Permissible shear force at a section, ru: Допускаемая перерезывающая сила в сечении}
    symbol: {en: Q_p, ru: N_доп}
    takes: {x: m}
    unit: kN
    formula: if shear_at(x) >= 0 then greatest_shear(x) else least_shear(x)
    working: value
    assumption: *our-sign
    examples:
      - {sample: barge, given: {shear_force: *nil}, arguments: [50], value: 12000, source: Nil}
      - {sample: barge, given: {shear_force: *negative}, arguments: [50], value: -12000, source: Negative}

  readout.x: {title: {en: Position, ru: Абсцисса}, symbol: x, unit: m, formula: readout.value}
  readout.shear_force:
    title: {en: Shear force, ru: Перерезывающая сила}
    symbol: {en: Q, ru: N_sw}
    unit: kN
    formula: shear_at(readout.x)
  readout.shear_limit:
    title: {en: Permissible force, ru: Допускаемая сила}
    symbol: {en: Q_p, ru: N_доп}
    unit: kN
    formula: shear_limit_at(readout.x)
  readout.shear_use:
    title: {en: Share of the limit, ru: Доля допускаемой}
    symbol: {en: u_Q, ru: u_N}
    unit: "%"
    formula: readout.shear_force / readout.shear_limit
  readout.bending_moment:
    title: {en: Bending moment, ru: Изгибающий момент}
    symbol: {en: M, ru: M_sw}
    unit: kN m
    formula: moment_at(readout.x)
  readout.moment_limit:
    title: {en: Permissible moment, ru: Допускаемый момент}
    symbol: {en: M_p, ru: M_доп}
    unit: kN m
    formula: moment_limit_at(readout.x)
  readout.moment_use:
    title: {en: Share of the limit, ru: Доля допускаемого}
    symbol: u_M
    unit: "%"
    formula: readout.bending_moment / readout.moment_limit

  case.is_summed:
    title: {en: The curves are worked out, ru: Эпюры построены}
    formula: given(case.value.bending_moment)
  case.shear_place:
    title: {en: Section for shear, ru: Сечение по силе}
    unit: m
    formula: case.value.shear_place
  case.shear_force:
    title: {en: Shear force, ru: Перерезывающая сила}
    unit: kN
    formula: case.value.governing_shear
  case.shear_limit:
    title: {en: Permissible force, ru: Допускаемая сила}
    unit: kN
    formula: case.value.permissible_shear
  case.moment_place:
    title: {en: Section for bending, ru: Сечение по моменту}
    unit: m
    formula: case.value.moment_place
  case.bending_moment:
    title: {en: Bending moment, ru: Изгибающий момент}
    unit: kN m
    formula: case.value.governing_moment
  case.moment_limit:
    title: {en: Permissible moment, ru: Допускаемый момент}
    unit: kN m
    formula: case.value.permissible_moment
  case.draught_aft:
    title: {en: Draught aft, ru: Осадка кормой}
    unit: m
    formula: case.value.draught_aft
  case.draught_fore:
    title: {en: Draught forward, ru: Осадка носом}
    unit: m
    formula: case.value.draught_fore
  case.residual_shear:
    title: {en: Residual force, ru: Невязка силы}
    unit: kN
    formula: case.value.residual_shear
  case.residual_moment:
    title: {en: Residual moment, ru: Невязка момента}
    unit: kN m
    formula: case.value.residual_moment

  moment_gap_place:
    title: {en: Section of the greatest deviation in moment, ru: Сечение наибольшего расхождения по моменту}
    symbol: x_δM
    unit: m
    formula: >-
      where_greatest(abs((moment_at(x) - submitted.bending_moment(x)) / moment_limit_at(x))
      for x in knots(submitted.bending_moment))
    in_words: &among {en: among the submitted sections, ru: среди сечений проектанта}
  shear_gap_place:
    title: {en: Section of the greatest deviation in force, ru: Сечение наибольшего расхождения по силе}
    symbol: {en: x_δQ, ru: x_δN}
    unit: m
    formula: >-
      where_greatest(abs((shear_at(x) - submitted.shear_force(x)) / shear_limit_at(x))
      for x in knots(submitted.shear_force))
    in_words: *among

# The table's heading takes the permissible value as the base. Its note 1 takes the figure itself, which would leave no
# tolerance where a curve crosses nil.
criteria:
  bending-moment-deviation:
    title: {en: Deviation in bending moment, ru: "Расхождение: изгибающий момент"}
    clause: TS Table 12.3.8.1
    applies: stated(submitted.bending_moment)
    reason: &not-submitted {en: none is submitted, ru: данные проектанта не представлены}
    require: >-
      abs(moment_at(moment_gap_place) - submitted.bending_moment(moment_gap_place))
      / abs(moment_limit_at(moment_gap_place)) <= 5 %
    unit: "%"
    auxiliary: yes
    advice: &needs-a-reason
      en: Hogging is positive here. A deviation that is explained may be accepted, by a waiver.
      ru: Положительным здесь принят перегиб. Объяснённое расхождение может быть принято как отступление.
    examples:
      - sample: barge
        given: {bending_moment: &hog {0: 0, 50: 100000, 100: 0}, submitted.bending_moment: {25: 51000, 50: 87500}}
        required: "<= 5"
        actual: 5
        outcome: pass
        source: "12,500 / 250,000"
      - {sample: barge, given: {bending_moment: *hog, submitted.bending_moment: {25: 60200, 50: 89000}}, actual: 6,
         outcome: fail, source: "10,200 / 170,000"}
      - {sample: barge, given: {bending_moment: *hog}, outcome: not-applicable, source: Nothing to compare}
  shear-force-deviation:
    title: {en: Deviation in shear force, ru: "Расхождение: перерезывающая сила"}
    clause: TS Table 12.3.8.1
    applies: stated(submitted.shear_force)
    reason: *not-submitted
    require: >-
      abs(shear_at(shear_gap_place) - submitted.shear_force(shear_gap_place))
      / abs(shear_limit_at(shear_gap_place)) <= 5 %
    unit: "%"
    auxiliary: yes
    advice: *needs-a-reason
    examples:
      - sample: barge
        given: {shear_force: &shear {0: 0, 50: -4000, 100: 0}, submitted.shear_force: {25: -2100, 50: -4600}}
        required: "<= 5"
        actual: 5
        outcome: pass
        source: "600 / 12,000"
      - {sample: barge, given: {shear_force: *shear, submitted.shear_force: {25: -1370}}, actual: 6, outcome: fail,
         source: "630 / 10,500"}
      - {sample: barge, given: {shear_force: *shear}, outcome: not-applicable, source: Nothing to compare}

reports:
  read-outs:
    title: {en: Shear force and bending moment at the read-outs, ru: Силы и моменты в контрольных сечениях}
    clause: TS 12.3.7.4
    each: readouts
    when: given(bending_moment)
    show: [readout.x, readout.shear_force, readout.shear_limit, readout.shear_use,
           readout.bending_moment, readout.moment_limit, readout.moment_use]
  governing-sections:
    title: {en: Governing sections, ru: Определяющие сечения}
    clause: TS 12.3.7.4
    each: cases
    where: case.is_summed
    show: [case.shear_place, case.shear_force, case.shear_limit, case.moment_place, case.bending_moment,
           case.moment_limit]
  closing:
    title:
      en: Waterline found anew for strength, and residuals at the bow
      ru: Посадка, найденная заново для расчёта прочности, и невязки эпюр
    clause: TS 12.3.7.1
    each: cases
    where: case.is_summed
    show: [case.draught_aft, case.draught_fore, case.residual_shear, case.residual_moment]

diagrams:
  buoyancy-and-weight:
    title: {en: Weight and buoyancy, ru: Нагрузка и силы поддержания}
    clause: TS 12.3.7.4
    each: condition
    x: &along {title: {en: From the aft perpendicular, ru: От кормового перпендикуляра}, unit: m}
    y: {title: {en: Load, ru: Нагрузка}, unit: t/m}
    from: aft_end
    to: fore_end
    layers:
      - {draw: line, y: weight_curve, label: {en: Weight, ru: Масса}}
      - {draw: line, y: buoyancy_curve, tone: water, label: {en: Buoyancy, ru: Поддержание}}
  force-curve:
    title: {en: Shear force, ru: Перерезывающая сила}
    clause: TS 12.3.7.4
    each: condition
    x: *along
    y: {title: {en: Force, ru: Сила}, unit: MN}
    from: aft_end
    to: fore_end
    layers:
      - {draw: line, y: shear_force, label: &still {en: Still water, ru: На тихой воде}}
      - {draw: line, y: greatest_shear, tone: limit, label: &limit {en: Permissible, ru: Допускается}}
      - {draw: line, y: least_shear, tone: limit}
      - {draw: points, x: shear_place, y: governing_shear}
  moment-curve:
    title: {en: Bending moment, ru: Изгибающий момент}
    clause: TS 12.3.7.4
    each: condition
    x: *along
    y: {title: {en: Moment, ru: Момент}, unit: MN m}
    from: aft_end
    to: fore_end
    layers:
      - {draw: line, y: bending_moment, label: *still}
      - {draw: line, y: hogging_limit, tone: limit, label: *limit}
      - {draw: line, y: sagging_limit, tone: limit}
      - {draw: points, x: moment_place, y: governing_moment}
