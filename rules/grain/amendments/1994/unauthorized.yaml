# A 9: a ship without a document of authorization. And B 1.1.4, B 5.3 and A 10.9, on beams and divisions.
replace:
  quantities:
    bulk.feeding_rise:
      clause: B 1.1.4
      # The grain falls from each hole, so its mean line lies a quarter of the spacing down the slope.
      formula: >-
        if bulk.only_ends_untrimmed and given(bulk.hole_depth) and passes('feeding-holes') then max(beam -
        bulk.hole_depth - bulk.hole_spacing / 4 * tan(untrimmed_slope), 0) else 0
      examples:
        - {sample: feeding-holes, arguments: [0.9], value: 0.5134, source: "Fig. 1.1.4: 0.9 - 0.3 - 0.15 tan 30°"}
        - {sample: feeding-holes, arguments: [0.9], given: {bulk.hole_spacing: 0.61}, value: 0, source: Table B 1.1.4}

add:
  inputs:
    bulk.hole_diameter:
      title: {en: Diameter of the feeding holes in the end beam, ru: Диаметр питающих отверстий в концевом бимсе}
      unit: mm
      above: 0
      bounds:
        holds: "bulk.hole_diameter < bulk.hole_spacing"
        text: {en: "the holes would run into one another", ru: "отверстия сливались бы друг с другом"}
    bulk.hole_depth:
      title:
        en: Depth of the lower edges of the feeding holes below the deck
        ru: Понижение нижних кромок питающих отверстий от палубы
      symbol: d_h
      unit: m
      above: 0
      bounds:
        holds: bulk.hole_depth <= guard_height
        text: &high {en: it is higher than any space in the ship, ru: это больше высоты любого помещения судна}
    bulk.saucer_length:
      title:
        en: Length of hatchway that has a saucer in place of the division
        ru: "Длина люка, где переборку заменяет блюдце"
      symbol: L_s
      unit: m
      above: 0
      bounds:
        holds: bulk.saucer_length <= guard_length
        text: &long {en: it is longer than the ship, ru: это больше длины судна}
    bulk.hole_spacing:
      title: {en: Distance between the feeding holes, ru: Расстояние между питающими отверстиями}
      symbol: s_h
      unit: m
      above: 0
      bounds:
        holds: bulk.hole_spacing <= guard_breadth
        text: &broad {en: it is broader than the ship, ru: это больше ширины судна}
    bulk.shifted_depth:
      title:
        en: Deepest point of the shifted surface below the deck
        ru: Наибольшее понижение сместившейся поверхности от палубы
      symbol: h_s
      unit: m
      min: 0
      bounds: {holds: bulk.shifted_depth <= guard_height, text: *high}
      witness:
        when: bulk.by_sections
        formula: max(p.shifted_depth for p in bulk.sections where p.centre_division)
        tolerance: 0.1 m
        safe: higher
        title: {en: the sections, ru: сечения}
      examples:
        - {sample: end-section, given: {part.centre_division: yes, bulk.shifted_depth: 1.42}, outcome: pass,
           source: "Fig. 2.2.1.1.2 gives 1.518 m"}
        - {sample: end-section, given: {part.centre_division: yes, bulk.shifted_depth: 1.41}, outcome: undetermined,
           source: "Fig. 2.2.1.1.2 gives 1.518 m"}
  tables:
    hole_table:
      title: {en: Greatest spacing of feeding holes, ru: Наибольший шаг питающих отверстий}
      clause: Table B 1.1.4
      unit: m
      row_unit: mm
      between: lower
      outside: [refuse, hold]
      rows: {90: 0.60, 100: 0.75, 110: 0.90, 120: 1.07, 130: 1.25, 140: 1.45, 150: 1.67, 160: 1.90, 170: 2.00}
  quantities:
    bulk.void_depth:
      title: {en: Average void depth, ru: Средняя высота пустоты}
      clause: A 9.1.5
      symbol: V_d
      unit: m
      formula: "void_under_deck(bulk.boundary_distance, bulk.girder_depth)"
    listed_mass:
      title: {en: Total mass of the grain, ru: Общая масса зерна}
      symbol: ΣP
      unit: t
      formula: sum(b.mass for b in grain)
      valid: &listed
        - when: count(grain) > 0
          text:
            en: a ship without a document is judged by its compartments; list them under 'grain'
            ru: судно без разрешения проверяется по помещениям; перечислите их в 'grain'
    bulk.void_moment_by_rule:
      title: {en: Heeling moment of the void of the compartment, ru: Кренящий момент от смещения пустоты помещения}
      clause: A 9.1.5
      symbol: M_v
      unit: t m
      formula: >-
        bulk.length * breadth * bulk.void_depth * (0.25 * breadth - 0.645 * sqrt(bulk.void_depth * breadth)) /
        bulk.stowage_factor
    required_gm:
      title:
        en: Metacentric height required without a document of authorization
        ru: Метацентрическая высота, требуемая для судна без разрешения
      clause: A 9.1.5
      symbol: {en: GM_R, ru: h_R}
      unit: m
      formula: sum(b.void_moment_by_rule for b in grain where b.state == 'filled-trimmed') / (displacement * 0.0875)
      valid: *listed
  criteria:
    unauthorized-mass:
      title: {en: Grain within a third of the deadweight, ru: Масса зерна не более трети дедвейта}
      clause: A 9.1.1
      applies: not authorized and carries_grain and not (given(keel_date) and keel_date < 1980-05-25)
      require: listed_mass <= deadweight / 3
      examples:
        - {given: {authorized: no, bulk.mass: 2000, deadweight: 6000}, outcome: pass, source: "A 9.1.1"}
        - {given: {authorized: no, bulk.mass: 2001, deadweight: 6000}, outcome: fail, source: "A 9.1.1"}
        - {given: {authorized: no, shift_moment: 9000, deadweight: 6000}, outcome: undetermined,
           source: "A 9.1.1 needs the mass"}
        - {given: {authorized: no, bulk.mass: 3000, deadweight: 6000, keel_date: 1980-05-24}, outcome: not-applicable,
           source: "A 8.1 and 8.3"}
        - {given: {authorized: no, bulk.mass: 3000, deadweight: 6000, keel_date: 1980-05-25}, outcome: fail,
           source: "A 8.1 and 8.3"}
    unauthorized-division:
      title: {en: "Centreline division, without authorization", ru: Переборка в ДП на судне без разрешения}
      clause: A 9.1.2
      applies: not authorized and bulk.state == 'filled-trimmed'
      require: bulk.division_depth >= max(bulk.breadth / 8, 2.4 m)
      examples:
        - {given: {authorized: no, bulk.state: filled-trimmed, bulk.breadth: 24, bulk.division_depth: 3},
           required: ">= 3.00", outcome: pass, source: "A 9.1.2"}
        - {given: {authorized: no, bulk.state: filled-trimmed, bulk.breadth: 16, bulk.division_depth: 2.3},
           required: 2.40, outcome: fail, source: "A 9.1.2"}
    unauthorized-division-length:
      title:
        en: "Length of the centreline division, without authorization"
        ru: Длина переборки в ДП на судне без разрешения
      clause: A 9.1.2
      applies: not authorized and bulk.state == 'filled-trimmed' and given(bulk.division_length)
      require: bulk.division_length + (if bulk.has_saucer then bulk.saucer_length else 0) >= bulk.length
      examples:
        - {sample: unauthorized, given: {bulk.division_length: 30}, required: ">= 30.0", outcome: pass, source: A 9.1.2}
        - {sample: unauthorized, given: {bulk.division_length: 18}, outcome: fail, source: A 9.1.2}
        - {sample: unauthorized, given: {bulk.division_length: 18, bulk.saucer_depth: 1.8, bulk.saucer_length: 12},
           actual: 30.0, outcome: pass, source: A 9.1.2}
    unauthorized-surface:
      title:
        en: "Trimmed full or secured, without authorization"
        ru: Полное заполнение со штивкой или крепление на судне без разрешения
      clause: A 9.1.4
      applies: not authorized
      require: bulk.state in ['filled-trimmed', 'secured']
      examples:
        - {given: {authorized: no, bulk.state: secured}, outcome: pass, source: "A 9.1.4"}
        - {given: {authorized: no, bulk.state: partly-filled}, outcome: fail, source: "A 9.1.4"}
    unauthorized-gm:
      title: {en: "Metacentric height, without authorization", ru: Метацентрическая высота судна без разрешения}
      clause: A 9.1.5
      applies: not authorized and carries_grain
      require: gm >= max(0.30 m, required_gm)
      examples:
        # 30 * 20 * 0.43 * (5 - 0.645 * 2.93258) / (1.25 * 10000 * 0.0875).
        - {sample: unauthorized, given: {gm: 0.74}, required: 0.7332, outcome: pass, source: "A 9.1.5"}
        - {sample: unauthorized, given: {gm: 0.73}, outcome: fail, source: "A 9.1.5"}
        - {sample: unauthorized, given: {gm: 0.3, bulk.state: secured}, required: ">= 0.30", outcome: pass,
           source: A 9.1.5}
        - {given: {authorized: no, shift_moment: 9000, gm: 1.2, displacement: 20000}, outcome: undetermined,
           source: "A 9.1.5 needs the compartments"}
    feeding-holes:
      title: {en: Spacing of the feeding holes, ru: Шаг питающих отверстий}
      clause: B 1.1.4
      applies: given(bulk.hole_diameter) or given(bulk.hole_spacing) or given(bulk.hole_depth)
      require: bulk.hole_spacing <= hole_table(bulk.hole_diameter)
      auxiliary: yes
      examples:
        - {given: {bulk.hole_diameter: 125, bulk.hole_spacing: 1.07}, outcome: pass, source: "Table B 1.1.4"}
        - {given: {bulk.hole_diameter: 125, bulk.hole_spacing: 1.1}, outcome: fail, source: "Table B 1.1.4"}
    filled-division:
      title: {en: Depth of a division in a filled space, ru: Высота переборки в заполненном помещении}
      clause: B 2.2
      applies: given(bulk.shifted_depth)
      require: bulk.division_depth >= bulk.shifted_depth + division_reach
      auxiliary: yes
      examples:
        - {given: {bulk.shifted_depth: 1.8, bulk.division_depth: 2.4}, outcome: pass, source: "B 2.2.1.1, note 2"}
        - {given: {bulk.shifted_depth: 1.9, bulk.division_depth: 2.4}, outcome: fail, source: "B 2.2.1.1, note 2"}
  attestations:
    unauthorized-stowage:
      title:
        en: >-
          Centreline divisions run the full length of the filled compartments, but for saucers, and their covers are
          secured
        ru: Переборки в ДП идут по всей длине заполненных помещений, кроме мест с блюдцами, и крышки люков закреплены
      clause: A 9.1.2
      applies: not authorized
  reports:
    short-divisions:
      title: {en: Divisions that stop short, ru: Переборки неполной длины}
      clause: B 5.3
      each: grain
      where: given(bulk.division_length)
      show: [bulk.effective_length]
  samples:
    unauthorized:
      given: {authorized: no, breadth: 20, displacement: 10000, bulk.state: filled-trimmed, bulk.length: 30,
              bulk.boundary_distance: 5, bulk.girder_depth: 0.6, bulk.stowage_factor: 1.25}
    feeding-holes:
      given: {bulk.state: filled-untrimmed, bulk.specially_suitable: yes, bulk.hole_diameter: 90,
              bulk.hole_spacing: 0.6, bulk.hole_depth: 0.3}
