# The two curves of a condition. Downward load is positive and is summed forward from the stern, so hogging is positive.
inputs:
  load_summed:
    title: {en: Weight less buoyancy aft of x, ru: Разность масс судна и вытесненной воды в корму от x}
    key: still_water_shear
    clause: S11.2.1.1
    symbol: S_1
    <<: &curve
      level: condition
      type: curve
      along: m
      stated: no
      using: &tolerances {mass_tolerance: mass_tolerance, centre_tolerance: centre_tolerance}
    unit: t
    assumption: &spreading
      en: >-
        The ship is floated anew, upright, on the areas of the sections. A weight is a trapezoid or a triangle over its
        extent that keeps its mass and its centre. A tank or a hold of known shape is spread by its sections.
      ru: >-
        Посадка определяется заново, без крена, по площадям шпангоутов. Груз распределён по своей длине трапецией или
        треугольником с сохранением массы и центра тяжести, а цистерна или трюм известной формы — по своим сечениям.
  load_summed_twice:
    <<: *curve
    title: {en: Moment of weight less buoyancy aft of x, ru: Момент разности масс судна и вытесненной воды в корму от x}
    key: still_water_moment
    clause: S11.2.1.1
    symbol: S_2
    unit: t m
    assumption: *spreading
  weight_curve: {<<: *curve, title: {en: Weight, ru: Масса}, key: still_water_weight, symbol: w, unit: t/m}
  buoyancy_curve: {<<: *curve, title: {en: Buoyancy, ru: Поддержание}, key: still_water_buoyancy, symbol: b, unit: t/m}

  spread_mass:
    <<: &figure {level: condition, stated: no, unit: m, using: *tolerances}
    title: {en: Displacement, ru: Водоизмещение}
    key: still_water_displacement
    symbol: Δ
    unit: t
  lcg:
    <<: *figure
    title: {en: Longitudinal centre of gravity, ru: Абсцисса центра тяжести}
    key: still_water_lcg
    symbol: x_g
  draught_aft: {<<: *figure, title: {en: Draught aft, ru: Осадка кормой}, key: still_water_draught_aft, symbol: d_a}
  draught_fore:
    <<: *figure
    title: {en: Draught forward, ru: Осадка носом}
    key: still_water_draught_fore
    symbol: d_f
  aft_end:
    <<: *figure
    title: {en: Aft end of the ship, ru: Кормовая оконечность}
    key: still_water_aft_end
    symbol: x_a
    working: hidden
  fore_end:
    <<: *figure
    title: {en: Fore end of the ship, ru: Носовая оконечность}
    key: still_water_fore_end
    symbol: x_f
    working: hidden
  overhang:
    <<: *figure
    title: {en: Reach of a weight beyond the hull, ru: Вылет груза за корпус}
    key: still_water_overhang
  overhanging_item:
    title: {en: The weight that reaches furthest, ru: Груз с наибольшим вылетом}
    key: still_water_overhanging_item
    level: condition
    type: text
    stated: no
    using: *tolerances
  load_left:
    <<: *figure
    title: {en: Weight less buoyancy of the whole ship, ru: Разность масс судна и вытесненной воды}
    key: still_water_residual_shear
    symbol: δS_1
    unit: t
    working: hidden
  moment_left:
    <<: *figure
    title: {en: Residual moment about the bow, ru: Невязка момента относительно носа}
    key: still_water_residual_moment
    symbol: δS_2
    unit: t m
    working: hidden

quantities:
  displacement:
    title: {en: Displacement, ru: Водоизмещение}
    symbol: Δ
    unit: t
    formula: spread_mass
  draught:
    title: {en: Mean moulded draught, ru: Средняя осадка}
    symbol: d
    unit: m
    formula: (draught_aft + draught_fore) / 2
    examples:
      - {given: {draught_aft: 2.92, draught_fore: 2.08}, value: 2.5, source: (2.92 + 2.08) / 2}
  trim:
    title: {en: Trim, ru: Дифферент}
    symbol: t
    unit: m
    formula: draught_fore - draught_aft
    examples:
      - {given: {draught_aft: 2.92, draught_fore: 2.08}, value: -0.84, source: 2.08 - 2.92}

  residual_shear:
    title: {en: Residual shear force at the bow, ru: Невязка перерезывающей силы в носу}
    symbol: {en: δQ, ru: δN}
    unit: kN
    formula: g * load_left
    working: value
  residual_moment:
    title: {en: Residual bending moment at the bow, ru: Невязка изгибающего момента в носу}
    symbol: δM
    unit: kN m
    formula: g * moment_left
    working: value
  # No rule sets the margins of closing. The first term spares the search for a curve's extremes.
  shear_closes:
    title: {en: The shear force closes at the bow, ru: Эпюра перерезывающих сил замыкается в носу}
    negated: {en: The shear force does not close at the bow, ru: Эпюра перерезывающих сил не замыкается в носу}
    formula: >-
      if abs(residual_shear) <= 1 kN then yes
      else abs(residual_shear)
      <= 0.1 % * g * max(maximum(load_summed, aft_end, fore_end), -minimum(load_summed, aft_end, fore_end))
    examples:
      - {sample: barge, given: {residual_shear: -1, load_summed: &slight {0: 0, 50: 1, 100: 0}}, value: yes,
         source: 1 kN}
      - {sample: barge, given: {residual_shear: 1.05, load_summed: *slight}, value: no, source: Over 1 kN}
      - {sample: barge, given: {residual_shear: 9.81, load_summed: &large {0: 0, 50: -1000, 100: 0}}, value: yes,
         source: A thousandth of 9.81 x 1000}
      - {sample: barge, given: {residual_shear: 9.9, load_summed: *large}, value: no, source: Over a thousandth}
  moment_closes:
    title: {en: The bending moment closes at the bow, ru: Эпюра изгибающих моментов замыкается в носу}
    negated: {en: The bending moment does not close at the bow, ru: Эпюра изгибающих моментов не замыкается в носу}
    formula: >-
      if abs(residual_moment) <= 10 kN m then yes else abs(residual_moment) <= 0.1 % * g
      * max(maximum(load_summed_twice, aft_end, fore_end), -minimum(load_summed_twice, aft_end, fore_end))
    examples:
      - {sample: barge, given: {residual_moment: -10, load_summed_twice: *slight}, value: yes, source: 10 kN m}
      - {sample: barge, given: {residual_moment: 10.5, load_summed_twice: *slight}, value: no, source: Over 10 kN m}
      - {sample: barge, given: {residual_moment: 98.1, load_summed_twice: &larger {0: 0, 50: 10000, 100: 0}},
         value: yes, source: "A thousandth of 9.81 x 10,000"}
      - {sample: barge, given: {residual_moment: 99, load_summed_twice: *larger}, value: no, source: Over a thousandth}

  shear_force:
    title: {en: Shear force in still water, ru: Перерезывающая сила на тихой воде}
    clause: S11.2.1.1
    symbol: {en: Q, ru: N_sw}
    unit: kN
    formula: g * load_summed
    in_words:
      en: >-
        g × ∫(weight − buoyancy) from the stern, for {displacement} at draughts of {draught_aft} aft and {draught_fore}
        forward
      ru: g × ∫(масса − поддержание) от кормы, при {displacement} и осадках {draught_aft} кормой и {draught_fore} носом
    valid: &sound
      - when: shear_closes and moment_closes
        text:
          en: "the curves do not close: {residual_shear} and {residual_moment} are left at the bow"
          ru: "эпюры не замыкаются: в носу остаются {residual_shear} и {residual_moment}"
      - when: volumes_agree
        text:
          en: >-
            at a draught of {draught} the Bonjean table gives {level_volume}, and the hydrostatics {table_volume};
            its areas must be those of whole sections
          ru: >-
            при осадке {draught} масштаб Бонжана даёт {level_volume}, а гидростатические данные — {table_volume};
            в нём нужны площади целых шпангоутов
      - when: centres_agree
        text:
          en: >-
            at a draught of {draught} the Bonjean table puts the centre of buoyancy at {level_lcb}, and the hydrostatics
            at {table_lcb}; its x must be from the aft perpendicular
          ru: >-
            при осадке {draught} абсцисса центра величины по масштабу Бонжана {level_lcb}, а по гидростатическим
            данным — {table_lcb}; x в нём отсчитывается от кормового перпендикуляра
    examples:
      - {sample: closed, given: {load_summed: {0: 0, 30: -984, 100: 0}}, value: {30: -9653.04}, source: 9.81 x 984}
      - {sample: closed, given: {load_summed: *slight, shear_closes: no}, value: undetermined, source: It must close}
      - {sample: closed, given: {load_summed: *slight, volumes_agree: no}, value: undetermined, source: Two hulls}
      - {sample: closed, given: {load_summed: *slight, centres_agree: no}, value: undetermined, source: Two hulls}
  bending_moment:
    title: {en: Bending moment in still water, ru: Изгибающий момент на тихой воде}
    clause: S11.2.1.1
    symbol: {en: M, ru: M_sw}
    unit: kN m
    formula: g * load_summed_twice
    in_words:
      en: >-
        g × ∫∫(weight − buoyancy) from the stern, for {displacement} at draughts of {draught_aft} aft and {draught_fore}
        forward
      ru: g × ∫∫(масса − поддержание) от кормы, при {displacement} и осадках {draught_aft} кормой и {draught_fore} носом
    valid: *sound
    examples:
      - {sample: closed, given: {load_summed_twice: {0: 0, 50: -24600, 100: 0}}, value: {50: -241326},
         source: 9.81 x 3280 x (100 - 40) / 8}
      - {sample: closed, given: {load_summed_twice: *slight, moment_closes: no}, value: undetermined,
         source: It must close}

samples:
  closed:
    note: Both curves close, and the hull is given in one way only.
    given: {shear_closes: yes, moment_closes: yes, by_table: no}
