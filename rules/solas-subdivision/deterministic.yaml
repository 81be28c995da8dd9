# Damages that she must survive whatever her index, and the limits that the calculation sets on her loading.
section: damage-stability

quantities:
  side_damage_length:
    title: {en: Length of the side damage, ru: Длина бортового повреждения}
    clause: 8.3.2
    certainty: rebuilt
    unit: m
    formula: ramp(persons, 36, max(0.015 * reference_length, 3 m), 400, max(0.03 * reference_length, 3 m))
    examples:
      - {sample: ferry, value: 5.400, source: 0.03 x 180}
      - {sample: ferry, given: {persons: 218}, value: 4.200, source: midway between 3 and 5.4}
      - {given: {persons: 36, reference_length: 240}, value: 3.600, source: 0.015 x 240}
      - {given: {persons: 400, reference_length: 90}, value: 3.000, source: II-1/8.3.2}
  side_damage_depth:
    title: {en: Transverse extent of the side damage, ru: Глубина бортового повреждения}
    clause: 8.3.2
    certainty: rebuilt
    unit: m
    formula: ramp(persons, 36, max(0.05 * breadth, 0.75 m), 400, max(0.1 * breadth, 0.75 m))
    examples:
      - {sample: ferry, given: {persons: 218}, value: 2.100, source: midway between 1.4 and 2.8}
      - {given: {persons: 218, breadth: 7}, value: 0.750, source: II-1/8.3.2}
  bottom_damage_length:
    title: {en: Length of the bottom damage, ru: Длина повреждения днища}
    clause: 9.8.2
    certainty: rebuilt
    unit: m
    empirical: {length: m}
    formula: min(length ^ (2 / 3) / 3, 14.5)
    examples:
      - {given: {length: 125}, value: 8.333, source: 25 / 3}
      - {given: {length: 343}, value: 14.50, source: II-1/9.8.2}
  bottom_damage_height:
    title: {en: Vertical extent of the bottom damage, ru: Высота повреждения днища}
    clause: 9.8.2
    unit: m
    formula: min(breadth / 20, 2 m)
    examples:
      - {given: {breadth: 14}, value: 0.700, source: 14 / 20}
      - {given: {breadth: 50}, value: 2.000, source: II-1/9.8.2}
  subdivision_draught:
    title:
      en: Draught at mid-length, to the nearest centimetre
      ru: Осадка на середине длины с округлением до сантиметра
    clause: "2.9"
    symbol: d_m
    unit: m
    formula: round(draught + draught_shift, 1 cm)
    examples:
      - {sample: cargo, given: {draught: 5.004, trim: -2, reference_middle: 45}, value: 5.100,
         source: "5.004 + 0.02 x 5, to the centimetre"}
  subdivision_gm:
    title:
      en: Least metacentric height for damage stability
      ru: Наименьшая метацентрическая высота по аварийной остойчивости
    clause: 5-1.4
    symbol: {en: GM_min, ru: h_min}
    unit: m
    cases:
      - when: subdivision_draught <= partial_draught
        formula: ramp(subdivision_draught, light_draught, light_gm, partial_draught, partial_gm)
      - when: subdivision_draught > partial_draught
        formula: ramp(subdivision_draught, partial_draught, partial_gm, deepest_draught, deepest_gm)
    valid:
      - when: round(light_draught, 1 cm) <= subdivision_draught <= round(deepest_draught, 1 cm)
        text:
          en: damage stability is calculated only from {light_draught} to {deepest_draught}
          ru: аварийная остойчивость рассчитана только для осадок от {light_draught} до {deepest_draught}
    examples:
      - {sample: cargo, given: {draught: 5}, value: 1.000, source: II-1/5-1.4}
      - {sample: cargo, given: {draught: 3.5, light_draught: 3.504}, value: 2.000, source: II-1/5-1.4}
      - {sample: cargo, given: {draught: 6, deepest_draught: 5.996}, value: 1.000, source: II-1/5-1.4}
  trim_offset:
    title: {en: Difference from the nearest calculated trim, ru: Отклонение дифферента от ближайшего расчётного}
    clause: "7.2"
    symbol: δt
    unit: m
    formula: >-
      min(abs(trim * reference_length / lpp - ramp(subdivision_draught, light_draught, light_trim, partial_draught,
      t.value)) for t in trims)
    assumption:
      en: Between the light and the partial draught, the calculated trim changes linearly.
      ru: Между наименьшей и частичной осадками расчётный дифферент меняется линейно.
  draught_shift:
    title:
      en: Change of draught from midway between the perpendiculars to mid-length
      ru: Изменение осадки от миделя до середины длины
    clause: "2.9"
    symbol: δd
    unit: m
    cases:
      - {when: lpp / 2 == reference_middle, formula: 0}
      - {when: otherwise, formula: trim / lpp * (reference_middle - lpp / 2)}
    examples:
      - {given: {lpp: 100, reference_middle: 50}, value: 0, source: the two places are one}
      - {given: {lpp: 90, reference_middle: 50, trim: -1.8}, value: -0.1000, source: -0.02 x 5}
      - {given: {lpp: 110, reference_middle: 50, trim: -2.2}, value: 0.1000, source: 0.02 x 5}

guards:
  lightship-draught:
    title:
      en: The draught of the lightship condition does not exceed the partial subdivision draught
      ru: Осадка судна порожнём не превышает частичной осадки деления на отсеки
    clause: "2.11"
    of: [light_condition]
    bounds:
      # The label excuses a condition from the GM and the trim of the calculation.
      holds: not light_condition or draught <= partial_draught
      text:
        en: the draught in this condition is {draught}, and the light service draught is {light_draught}
        ru: осадка в этом случае загрузки {draught}, а наименьшая эксплуатационная осадка {light_draught}
    examples:
      - {sample: cargo, given: {draught: 5, light_condition: yes}, outcome: pass, source: 3.5 + 0.6 x 2.5}
      - {sample: cargo, given: {draught: 5.1, light_condition: yes}, outcome: undetermined, source: past it}

criteria:
  bow-damage:
    title: {en: Factor s with the bow flooded, ru: Фактор s при затоплении носовой части}
    clause: "8.1"
    applies: judged_as_passenger and study.value == 'bow' and persons >= 400
    require: study.proved_survival(1) >= 1
    examples:
      - {sample: ferry, given: {state.kinds: [bow], persons: 399}, outcome: not-applicable, source: II-1/8.1}
      - {sample: ferry, given: {study.least_survival: 1, persons: 400}, required: ">= 1.000", outcome: pass,
         source: II-1/8.1}
      - {sample: ferry, given: {study.least_survival: 0.99}, outcome: fail, source: II-1/8.1}
      - {sample: ferry, given: {study.least_survival: 0, study.tried_survival: 1},
         outcome: undetermined, source: II-1/8.1}
      - {sample: ferry, given: {study.least_survival: 0, study.tried_survival: 0.99},
         outcome: fail, source: II-1/8.1}
  side-damage:
    title: {en: Factor s after minor side damage, ru: Фактор s при небольшом повреждении борта}
    clause: "8.2"
    applies: judged_as_passenger and study.value == 'side'
    require: study.proved_survival(0.9) >= 0.9
    examples:
      - {sample: ferry, given: {study.least_survival: 0.9}, outcome: pass, source: II-1/8.2}
      - {sample: ferry, given: {study.least_survival: 0.89}, outcome: fail, source: II-1/8.2}
      - {sample: ferry, given: {study.least_survival: 0, study.tried_survival: 0.9},
         outcome: undetermined, source: II-1/8.2}
      - {sample: ferry, given: {study.least_survival: 0, study.tried_survival: 0.89},
         outcome: fail, source: II-1/8.2}
  subdivision-gm:
    title:
      en: Metacentric height required by the damage calculation
      ru: Метацентрическая высота, требуемая по расчёту аварийной остойчивости
    clause: 5-1.4
    applies: not light_condition
    reason: {en: the lightship condition is not a service condition, ru: судно порожнём не эксплуатируется}
    require: gm >= subdivision_gm
    examples:
      - {sample: cargo, given: {draught: 4.25, gm: 1.5}, required: ">= 1.500", outcome: pass,
         source: midway between 2 and 1}
      - {sample: cargo, given: {draught: 5.5, gm: 0.99}, outcome: fail, source: II-1/5-1.4}
      - {sample: cargo, given: {draught: 3.4, gm: 5}, outcome: undetermined, source: II-1/5-1.4}
  subdivision-trim:
    title: {en: Difference from the nearest calculated trim, ru: Отклонение дифферента от ближайшего расчётного}
    clause: "7.2"
    applies: not light_condition
    reason: {en: the lightship condition is not a service condition, ru: судно порожнём не эксплуатируется}
    require: trim_offset < 0.005 * reference_length
    advice: {en: add this trim to subdivision.trims, ru: добавьте этот дифферент в subdivision.trims}
    examples:
      - {sample: cargo, given: {draught: 6, trim: -1.2, further_trims: [-1]}, actual: 0.200, required: "< 0.500",
         outcome: pass, source: II-1/7.2}
      - {sample: cargo, given: {draught: 6, trim: -0.5}, outcome: fail, source: II-1/7.2}
