# Appendix 2: the limit from a Proctor-Fagerberg test, and its forms for iron ore fines, coal and bauxite.
replace:
  quantities:
    tested_limit:
      clause: Appendix 2
      cases:
        - {when: not has_compactions, formula: flow_limit}
        - {when: has_compactions and not given(flow_moisture_point), formula: compaction_limit}
        - when: otherwise
          formula: min(flow_limit, compaction_limit)
          assumption:
            en: "Of two tests, the one with the lower limit is taken."
            ru: Из двух испытаний принято давшее меньший предел.
      examples:
        - {sample: proctor, value: 14.894, source: "Appendix 2, 1.3: 350 g of water in 2350"}
        - {sample: proctor, given: {flow_moisture_point: 15}, value: 13.50, source: "Appendix 2: 0.9 × 15"}
        - {sample: proctor, given: {material: iron-ore-fines, optimum_saturation: 90}, value: 16.667,
           source: "Appendix 2, 1.4: 400 g of water in 2400"}
        - {sample: proctor, given: {material: iron-ore-fines, optimum_saturation: 89}, value: undetermined,
           source: "Appendix 2, 1.4"}
    free_draining:
      clause: Appendix 2, 1.5
      formula: has_compactions and material == 'coal' and greatest_saturation < limit_saturation
      valid:
        # Coal that drains cannot be wetter than the wettest point of a finished test.
        - when: >-
            not (has_compactions and material == 'coal' and given(moisture) and greatest_saturation < limit_saturation
            and moisture > wettest_point)
          text:
            en: >-
              the cargo is wetter than the test's wettest point, {wettest_point | %}, so the test does not show that it
              drains
            ru: >-
              груз влажнее самой влажной точки испытания, {wettest_point | %}, поэтому оно не доказывает, что вода
              уходит
        # Our own margin. Too great a mould makes every saturation small, and any coal would seem to drain.
        - when: not (has_compactions and material == 'coal' and greatest_saturation < 25 %)
          text:
            en: the test reaches only {greatest_saturation | %} saturation; check mould_volume and solid_density
            ru: насыщение в испытании лишь {greatest_saturation | %}; проверьте mould_volume и solid_density
      examples:
        - {sample: coal, given: {mould_volume: 3250}, value: yes, source: 500 g of water in 2000 cm3 of voids}
        - {sample: coal, given: {mould_volume: 3300}, value: undetermined, source: 500 g of water in 2050 cm3 of voids}
        - {sample: coal, given: {moisture: 20}, value: yes,
           source: "Appendix 2, 1.5: 500 g of water in 750 cm3 of voids"}
        - {sample: coal, given: {moisture: 20.1}, value: undetermined, source: the wettest point has 20 %}
        - {sample: coal, given: {greatest_saturation: 70, moisture: 25}, value: no, source: "Appendix 2, 1.5"}
        - {sample: coal, given: {mould_volume: 1000}, value: undetermined,
           source: "Appendix 2, 1.5 has a cylinder of 150 mm"}

add:
  lists:
    compactions:
      title: {en: Points of the Proctor-Fagerberg test, ru: Точки испытания по Проктору — Фагербергу}
      entry_title: {en: test point, ru: точка испытания}
      key: cargo.proctor
      entry: point
      evidence:
        when: not free_draining
        judged_by: [moisture]
        text:
          en: "only a cargo that may liquefy has a limit; add A to its group"
          ru: "предел есть только у груза, способного к разжижению; добавьте A в его группу"
  inputs:
    material:
      title: {en: "Kind of cargo, for the modified tests", ru: Вид груза для модифицированных испытаний}
      key: cargo.material
      type: choice
      choices: [concentrate, iron-ore-fines, coal, bauxite]
      labels:
        concentrate: {en: concentrate, ru: концентрат}
        iron-ore-fines: {en: iron ore fines, ru: железорудная мелочь}
        coal: {en: coal, ru: уголь}
        bauxite: {en: bauxite, ru: бокситы}
      default: concentrate
      descriptive: yes
      bounds:
        - holds: "material != 'coal' or solid_density <= 2.2 t/m3"
          text: {en: "coal is lighter than {solid_density | t/m3}", ru: "уголь легче {solid_density | t/m3}"}
        - holds: "material != 'iron-ore-fines' or solid_density >= 2.5 t/m3"
          text:
            en: "iron ore is heavier than {solid_density | t/m3}"
            ru: "железная руда тяжелее {solid_density | t/m3}"
      examples:
        - {given: {material: coal, solid_density: 2.2}, outcome: pass, source: "coal with much ash"}
        - {given: {material: coal, solid_density: 2.3}, outcome: undetermined, source: "coal with much ash"}
        - {given: {material: iron-ore-fines, solid_density: 2.5}, outcome: pass, source: "quartz has 2.65"}
        - {given: {material: iron-ore-fines, solid_density: 2.4}, outcome: undetermined, source: "quartz has 2.65"}
    solid_density:
      title: {en: Density of the solids, ru: Плотность твёрдых частиц}
      key: cargo.solid_density
      symbol: d
      unit: t/m3
      above: 0
      bounds:
        holds: "solid_density <= 25 t/m3"
        text: {en: nothing is so dense; it may be in kg/m³, ru: "такой плотности не бывает; возможно, это кг/м³"}
      examples:
        - {given: {solid_density: 25}, outcome: pass, source: "osmium has 22.6"}
        - {given: {solid_density: 26}, outcome: undetermined, source: "osmium has 22.6"}
    mould_volume:
      title: {en: Volume of the mould, ru: Объём формы}
      symbol: V
      key: cargo.mould_volume
      unit: cm3
      above: 0
      default: 1000
      likely:
        holds: "500 cm3 <= mould_volume <= 5000 cm3"
        text: {en: "the moulds of the tests hold 1 to 3 litres", ru: "формы для испытаний вмещают от 1 до 3 литров"}
      examples:
        - {given: {mould_volume: 500}, outcome: pass, source: "IMSBC Appendix 2, with a wide margin"}
        - {given: {mould_volume: 499}, outcome: undetermined, source: "IMSBC Appendix 2, with a wide margin"}
        - {given: {mould_volume: 5000}, outcome: pass, source: "IMSBC Appendix 2, with a wide margin"}
        - {given: {mould_volume: 5001}, outcome: undetermined, source: "IMSBC Appendix 2, with a wide margin"}
    optimum_saturation:
      title: {en: Saturation at the optimum moisture, ru: Насыщение при оптимальной влажности}
      symbol: S_opt
      key: cargo.optimum_saturation
      unit: "%"
      otherwise: first(p.saturation for p in compactions where p.dry == max(q.dry for q in compactions))
      # The optimum is read from a faired curve, and may lie between two points.
      witness:
        formula: max(p.saturation for p in compactions where p.dry == max(q.dry for q in compactions))
        tolerance: 10 %
        safe: lower
        title: {en: the densest point, ru: самая плотная точка}
      examples:
        - {sample: proctor, given: {optimum_saturation: 100}, outcome: pass,
           source: the wettest of its equal points has 90 %}
        - {sample: proctor, given: {optimum_saturation: 101}, outcome: undetermined,
           source: the wettest of its equal points has 90 %}
    point.wet:
      title: {en: Wet mass in the mould, ru: Масса влажной пробы в форме}
      symbol: C
      unit: g
      above: 0
      trusted: The saturation that it gives must be possible.
    point.dry:
      title: {en: Dry mass of the sample, ru: Масса сухой пробы}
      symbol: D
      unit: g
      above: 0
      bounds:
        holds: "point.dry <= point.wet"
        text:
          en: "a dried sample is lighter than the wet one; the two may have changed places"
          ru: "высушенная проба легче влажной; возможно, значения переставлены"
  quantities:
    point.moisture:
      title: {en: Moisture content of the sample, ru: Влажность пробы}
      symbol: W_i
      unit: "%"
      formula: (point.wet - point.dry) / point.wet
    point.water:
      title: {en: Volume of water in the sample, ru: Объём воды в пробе}
      symbol: V_w
      unit: cm3
      formula: (point.wet - point.dry) / 1 t/m3
    point.voids:
      title: {en: Volume of voids in the sample, ru: Объём пор в пробе}
      symbol: V_v
      unit: cm3
      formula: mould_volume - point.dry / solid_density
    point.saturation:
      title: {en: Degree of saturation, ru: Степень насыщения}
      symbol: S
      unit: "%"
      certainty: recalled
      formula: point.water / point.voids
      valid:
        # Weighing errors may carry a saturated point a little past full.
        - when: point.voids > 0 and 0 <= point.water <= 1.1 * point.voids
          text:
            en: >-
              its solids and water do not fit in a mould of {mould_volume | cm3}; check mould_volume and solid_density
            ru: >-
              твёрдые частицы и вода не умещаются в форме объёмом {mould_volume | cm3}; проверьте mould_volume и
              solid_density
        - when: stated(mould_volume) or material in ['concentrate', 'iron-ore-fines']
          text:
            en: coal and bauxite are tested in a larger mould than the standard one; give mould_volume
            ru: уголь и бокситы испытывают в форме крупнее стандартной; задайте mould_volume
      examples:
        - {given: {solid_density: 4, point.dry: 2000, point.wet: 2550}, value: 110.0,
           source: 550 g of water in 500 cm3 of voids}
        - {given: {solid_density: 4, point.dry: 2000, point.wet: 2551}, value: undetermined,
           source: 551 g of water in 500 cm3 of voids}
        - {given: {solid_density: 4, point.dry: 2000, point.wet: 2000}, value: 0, source: a dry sample}
        - {given: {solid_density: 4, point.dry: 4000, point.wet: 4000}, value: undetermined, says: do not fit,
           source: the solids fill the mould}
        - {given: {solid_density: 4, point.dry: 2000, point.wet: 2300, material: bauxite}, value: undetermined,
           source: Appendix 2}
    has_compactions:
      title: {en: A compaction test is given, ru: Задано испытание на уплотнение}
      formula: given(count(compactions))
    wettest_point:
      title: {en: Moisture of the wettest point, ru: Влажность самой влажной точки}
      symbol: W_max
      unit: "%"
      formula: max(p.moisture for p in compactions)
    greatest_saturation:
      title: {en: Greatest saturation of the test, ru: Наибольшее насыщение в испытании}
      symbol: S_max
      unit: "%"
      formula: max(p.saturation for p in compactions)
      valid:
        - when: 5 <= count(compactions) <= 10
          text: {en: a compaction curve needs 5 to 10 points, ru: кривая уплотнения строится по 5–10 точкам}
      examples:
        - {given: {point.saturation: 50, compactions: [{}, {}, {}, {}]}, value: undetermined, source: "Appendix 2, 1.3"}
        - {given: {point.saturation: 50, compactions: [{}, {}, {}, {}, {}]}, value: 50.0, source: "Appendix 2, 1.3"}
        - {given: {point.saturation: 50, compactions: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}]}, value: 50.0,
           source: "Appendix 2, 1.3"}
        - {given: {point.saturation: 50, compactions: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]},
           value: undetermined, source: "Appendix 2, 1.3"}
    flow_limit:
      title: {en: Moisture limit from the flow moisture point, ru: Предел влажности по влажности разжижения}
      symbol: TML_f
      unit: "%"
      formula: 0.9 * flow_moisture_point
    compaction_limit:
      title: {en: Moisture limit from the compaction curve, ru: Предел влажности по кривой уплотнения}
      symbol: TML_c
      unit: "%"
      formula: compaction_curve(limit_saturation)
      valid:
        - when: greatest_saturation >= limit_saturation
          text:
            en: "the curve ends short of {limit_saturation | %} saturation"
            ru: "кривая не доходит до насыщения {limit_saturation | %}"
        - when: material != 'iron-ore-fines' or optimum_saturation >= 90 %
          text:
            en: the test for iron ore fines needs 90 % saturation at the optimum moisture
            ru: испытание железорудной мелочи требует насыщения от 90 % при оптимальной влажности
      examples:
        - {sample: proctor, given: {limit_saturation: 90}, value: 18.367, source: 450 g of water in 2450}
        - {sample: proctor, given: {limit_saturation: 91}, value: undetermined, says: ends short,
           source: its last point has 90 %}
    compaction_curve:
      title: {en: Moisture content against saturation, ru: Влажность по степени насыщения}
      symbol: W_c
      unit: "%"
      formula: >-
        polyline(mean(p.moisture for p in compactions where p.saturation == s) for s in [q.saturation for q in
        compactions])
      assumption:
        en: The curve is interpolated linearly in saturation.
        ru: Кривая интерполируется линейно по степени насыщения.
    limit_saturation:
      title: {en: Saturation that defines the limit, ru: "Насыщение, отвечающее пределу"}
      clause: Appendix 2
      symbol: S_lim
      unit: "%"
      cases:
        - {when: material == 'iron-ore-fines', formula: 80 %}
        - {when: material == 'bauxite', certainty: recalled, formula: if optimum_saturation >= 90 % then 80 % else 70 %}
        - {when: otherwise, formula: 70 %}
      examples:
        - {given: {material: bauxite, optimum_saturation: 90}, value: 80.0, source: Appendix 2}
        - {given: {material: bauxite, optimum_saturation: 89}, value: 70.0, source: Appendix 2}
  guards:
    limit-and-compaction:
      title: {en: The stated limit fits the compaction test, ru: Заданный предел согласуется с испытанием}
      clause: Appendix 2
      of: [tml]
      when: stated(tml) and has_compactions
      bounds:
        # A test that is too short or too bare to give the limit still shows where it cannot lie.
        - holds: tml <= wettest_point + 0.1 %
          text:
            en: the test's wettest point has only {wettest_point | %}
            ru: самая влажная точка испытания имеет лишь {wettest_point | %}
        - holds: not free_draining or moisture < tml
          text:
            en: coal that drains has no limit, and the cargo is wetter than this one
            ru: у дренирующего угля предела нет, а груз влажнее заданного
      examples:
        - {sample: coal, given: {tml: 20.1}, outcome: pass, source: the wettest point has 20 %}
        - {sample: coal, given: {tml: 20.11}, outcome: undetermined, source: the wettest point has 20 %}
        - {sample: coal, given: {moisture: 15, tml: 15}, outcome: undetermined, source: IMSBC 7.3.1.1}
  criteria:
    draining-coal:
      title: {en: Coal that drains is no wetter than its test, ru: Дренирующий уголь не влажнее испытанного}
      clause: Appendix 2, 1.5
      applies: free_draining
      reason: {en: the cargo is not coal that drains, ru: груз не является дренирующим углём}
      require: moisture <= wettest_point
      unit: "%"
      if_missing: open
      examples:
        - {sample: coal, given: {moisture: 20}, required: "<= 20.0", outcome: pass, source: 500 g of water in 2500}
        - {sample: coal, given: {free_draining: yes, moisture: 21}, outcome: fail, source: 500 g of water in 2500}
        - {sample: coal, outcome: open, source: no moisture is given}
  attestations:
    coal-drains:
      title:
        en: "The laboratory saw water drain from the coal, so that the curve could go no further"
        ru: "Лаборатория наблюдала выход воды из угля, из-за которого кривую нельзя продолжить"
      clause: Appendix 2, 1.5
      applies: free_draining
  diagrams:
    compaction:
      title: {en: Proctor-Fagerberg test, ru: Испытание по Проктору — Фагербергу}
      when: given(count(compactions))
      x: {title: {en: Saturation, ru: Насыщение}, unit: "%"}
      y: {title: {en: Moisture, ru: Влажность}, unit: "%"}
      layers:
        - {draw: line, y: compaction_curve, from: min(p.saturation for p in compactions),
           to: max(p.saturation for p in compactions)}
        - {draw: points, label: {en: Readings, ru: Замеры}, x: "[p.saturation for p in compactions]",
           y: "[p.moisture for p in compactions]"}
        - {draw: mark, label: {en: Limit, ru: Предел}, x: limit_saturation}
        - {draw: level, label: {en: Cargo, ru: Груз}, y: moisture}
  samples:
    proctor:
      note: With 2000 g of solids at 4 g/cm3 the voids are 500 cm3; 350 g of water is 70 % of them, and 400 g is 80 %.
      given:
        solid_density: 4
        compactions:
          - {wet: 2200, dry: 2000}
          - {wet: 2300, dry: 2000}
          - {wet: 2350, dry: 2000}
          - {wet: 2400, dry: 2000}
          - {wet: 2450, dry: 2000}
    coal:
      note: With 2000 g of solids at 1.6 g/cm3 the voids are 750 cm3.
      given:
        material: coal
        solid_density: 1.6
        mould_volume: 2000
        compactions:
          - {wet: 2100, dry: 2000}
          - {wet: 2200, dry: 2000}
          - {wet: 2300, dry: 2000}
          - {wet: 2400, dry: 2000}
          - {wet: 2500, dry: 2000}
