# Divisions in partly filled spaces, overstowing, saucers and bundles.
add:
  inputs:
    bulk.breadth:
      title:
        en: Greatest breadth of the compartment, or of the secured surface
        ru: Наибольшая ширина помещения или закрепляемой поверхности
      symbol: B_c
      unit: m
      above: 0
      otherwise: bulk.hold_breadth
      asked: yes
      witness:
        tolerance: (if bulk.state == 'secured' then 1 else 0.1) * bulk.breadth
        safe: higher
        title: {en: the hold's shape, ru: форма трюма}
      bounds:
        holds: bulk.breadth <= guard_breadth
        text: &broad {en: it is broader than the ship, ru: это больше ширины судна}
      examples:
        - {given: {bulk.state: partly-filled, bulk.hold_breadth: 22, bulk.breadth: 20}, outcome: pass,
           source: "a tenth for frames"}
        - {given: {bulk.state: partly-filled, bulk.hold_breadth: 22, bulk.breadth: 19.9}, outcome: undetermined,
           source: "a tenth for frames"}
        - {given: {bulk.state: secured, bulk.hold_breadth: 22, bulk.breadth: 11}, outcome: pass,
           source: "a surface may lie in a narrow part"}
    bulk.division_below:
      title: {en: Depth of the division below the grain, ru: Заглубление переборки в зерно}
      symbol: h_b
      unit: m
      min: 0
      bounds:
        holds: bulk.division_below <= guard_height
        text: &high {en: it is higher than any space in the ship, ru: это больше высоты любого помещения судна}
    bulk.securing:
      title: {en: Method of securing the surface, ru: Способ крепления поверхности}
      type: choice
      choices: [bags, cargo, straps, mesh]
      labels:
        bags: {en: bagged grain, ru: зерно в мешках}
        cargo: {en: other cargo, ru: другой груз}
        straps: {en: strapping, ru: стропинг}
        mesh: {en: wire mesh, ru: проволочная сетка}
      warn:
        - when: "bulk.state != 'secured'"
          text:
            en: "the securing is not taken into account without 'state: secured'"
            ru: "крепление учитывается только при 'state: secured'"
    bulk.saucer_depth:
      title: {en: Depth of the saucer or bundle below the deck, ru: Глубина блюдца или бандлинга от палубы}
      unit: m
      above: 0
      bounds: {holds: bulk.saucer_depth <= guard_height, text: *high}
    bulk.liner_strength:
      title: {en: Strength of a 5 cm strip of the bundle's liner, ru: Прочность полосы 5 см ткани бандлинга}
      unit: N
      above: 0
      likely:
        holds: "bulk.liner_strength >= 100 N"
        text: {en: "it looks like kilonewtons", ru: "похоже на килоньютоны"}
      examples:
        - {given: {bulk.liner_strength: 100}, outcome: pass, source: "no cloth is so weak"}
        - {given: {bulk.liner_strength: 99}, outcome: undetermined, source: "no cloth is so weak"}
    bulk.lashing_spacing:
      title: {en: Distance between lashings, ru: Расстояние между найтовами}
      unit: m
      above: 0
      bounds:
        holds: bulk.lashing_spacing <= guard_length
        text: &long {en: it is longer than the ship, ru: это больше длины судна}
  quantities:
    bulk.division_rise:
      title: {en: Least height of the division above the grain, ru: Наименьшее возвышение переборки над зерном}
      symbol: h_a,min
      unit: m
      formula: if bulk.state == 'secured' then 0.6 m else bulk.breadth / 8
    bulk.least_liner:
      title: {en: Least strength of the liner, ru: Наименьшая прочность ткани}
      unit: N
      formula: 2740 N
  criteria:
    slack-division:
      title:
        en: Extent of the division above and below the grain surface
        ru: Запас высоты переборки над поверхностью зерна и под ней
      clause: VI, part B
      applies: given(bulk.division_above) or given(bulk.division_below)
      require: bulk.division_margin >= 0 m
      auxiliary: yes
      examples:
        - {given: {bulk.state: partly-filled, bulk.breadth: 16, bulk.division_above: 2, bulk.division_below: 2.5},
           actual: 0, outcome: pass, source: "B 5.2"}
        - {given: {bulk.state: partly-filled, bulk.breadth: 16, bulk.division_above: 2, bulk.division_below: 1.9},
           outcome: fail, source: "B 5.2"}
        - {given: {bulk.state: secured, bulk.breadth: 16, bulk.division_above: 0.6, bulk.division_below: 2.5},
           actual: 0, outcome: pass, editions: 1974, source: "VI/6: 0.6 m where it lessens an overstow"}
    overstow:
      title: {en: Height of the overstow, ru: Высота слоя груза поверх зерна}
      clause: VI/6
      applies: bulk.state == 'secured' and bulk.securing in ['bags', 'cargo']
      require: bulk.overstow >= max(bulk.breadth / 16, 1.2 m)
      examples:
        - {given: {bulk.state: secured, bulk.securing: bags, bulk.breadth: 24, bulk.overstow: 1.5}, required: ">= 1.50",
           outcome: pass, source: "A 16.2"}
        - {given: {bulk.state: secured, bulk.securing: bags, bulk.breadth: 16, bulk.overstow: 1.1}, required: 1.2,
           outcome: fail, source: "A 16.2"}
    lashings:
      title: {en: Distance between lashings, ru: Расстояние между найтовами}
      clause: VI/6
      applies: bulk.state == 'secured' and bulk.securing in ['straps', 'mesh']
      require: bulk.lashing_spacing <= 2.4 m
      examples:
        - {given: {bulk.state: secured, bulk.securing: straps, bulk.lashing_spacing: 2.4}, outcome: pass,
           source: "A 17.1.6"}
        - {given: {bulk.state: secured, bulk.securing: straps, bulk.lashing_spacing: 2.5}, outcome: fail,
           source: "A 17.1.6"}
    saucer:
      title:
        en: "Depth of the saucer, in a filled and trimmed space"
        ru: Глубина блюдца в заполненном помещении со штивкой
      clause: VI/5
      applies: given(bulk.saucer_depth) or given(bulk.liner_strength)
      require: >-
        (if bulk.state == 'filled-trimmed' then bulk.saucer_depth else 0 m) >= ramp(breadth, 9.1 m, 1.2 m, 18.3 m, 1.8
        m)
      auxiliary: yes
      examples:
        - {given: {bulk.state: filled-trimmed, bulk.saucer_depth: 1.5, breadth: 13.7}, required: 1.5, outcome: pass,
           source: "A 14.2"}
        - {given: {bulk.state: filled-trimmed, bulk.saucer_depth: 1.5, breadth: 20}, outcome: fail, source: "A 14.2"}
        - {given: {bulk.state: filled-trimmed, bulk.liner_strength: 2740, breadth: 20}, outcome: undetermined,
           source: "A 15.1.1 asks a depth of a bundle too"}
        - {given: {bulk.state: partly-filled, bulk.saucer_depth: 2, breadth: 20}, outcome: fail, source: "A 14.1"}
    bundle:
      title: {en: Strength of the bundle's liner, ru: Прочность ткани бандлинга}
      clause: VI/5
      applies: given(bulk.liner_strength)
      require: bulk.liner_strength >= bulk.least_liner
      unit: N
      auxiliary: yes
      examples:
        - {given: {bulk.liner_strength: 2740}, outcome: pass, source: "A 15.1.2, and 2.74 kN in 1974"}
        - {given: {bulk.liner_strength: 2600}, outcome: fail, source: "A 15.1.2, and 2.74 kN in 1974"}
        - {given: {bulk.liner_strength: 1344, bulk.lashing_spacing: 2.4}, required: 1344, editions: [1994, 2026],
           outcome: pass, source: "A 15.1.3"}
        - {given: {bulk.liner_strength: 1344, bulk.lashing_spacing: 2.5}, required: 2687, editions: [1994, 2026],
           outcome: fail, source: "A 15.1.2"}
  attestations:
    securing-materials:
      clause: VI/6
      applies: any(b.state == 'secured' or given(b.saucer_depth) for c in conditions for b in c.grain)
      title:
        en: >-
          Cloths, platforms, lashings and their fittings are as prescribed; no saucer is in linseed; lashings are
          inspected at sea
        ru: >-
          Ткань, настилы, найтовы и их детали отвечают правилам; в льняном семени блюдец нет; найтовы осматриваются в
          море
  omissions:
    scantlings:
      clause: "VI, part C"
      title: {en: Strength of fittings, ru: Прочность оборудования}
      reason:
        en: It is lost in the source; the edition of 1994 has it.
        ru: В источнике утрачено; есть в редакции 1994.
