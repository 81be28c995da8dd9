# 3.4 Tankers.
include: [tankers, tanker-loadings]
section: tankers

renumber:
  sections: {tankers: "3.4"}
  inputs: {tanker_method: 3.4.5.1.4, cargo_densities: 3.4.5.1.4}
  quantities: {large_oil_tanker: 3.4.5.1, design_density: 3.4.5.1.3, may_use_instructions: 3.4.5.2}
  exceptions: {design-case-surfaces: 3.4.5.1.3}
  what_ifs: {slack-ballast: 3.4.5.1, design-case: 3.4.5.1.3, swept: 3.4.5.1.4}
  criteria: {design-case-by-instructions: 3.4.5.2, tanker-sweep: 3.4.5.1.4, tanker-at-sea: 3.4.4}
  attestations: {tanker-fillings: 3.4.5.1.3}
  reports: {tanker-sweep: 3.4.5.1.4}

replace:
  quantities:
    tanker_curve_is_met:
      formula: >-
        passes('area-30') and passes('area-40') and passes('area-30-40') and passes('gz-max')
        and passes('gz-max-angle') and passes('first-hump')
    port_rules: {clause: 3.4.4.1, formula: in_port and tanker_at_every_stage}
  inputs:
    has_well: {otherwise: given(well_volume) or (given(spill_coaming_height) and coamings_form_well)}
  what_ifs:
    # These are design conditions, and 2.4 asks for ice in the worst of those.
    slack-ballast:
      then: [iced]
      repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump, port-range]
      spares: {all: 3.4.5.1}
    design-case:
      then: [iced]
      repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump]
      spares: {all: 3.4.5.1}
  exceptions:
    tanker-in-port:
      clause: 3.4.4.1
      to: [weather, wind-heel, area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump]

inputs:
  widest_tank:
    title: {en: Breadth of the widest cargo or ballast tank, ru: Ширина наибольшего грузового или балластного танка}
    clause: 3.4.4
    symbol: b_max
    unit: m
    descriptive: yes
    above: 0
    witness: 
      formula: >-
        max(t.shape_breadth for c in conditions for t in c.tanks where t.kind == 'cargo' and given(t.shape_breadth))
      when: not wide_tanks and not large_oil_tanker
      tolerance: 0.6 * breadth - widest_tank
      safe: higher
      title: {en: the shapes of the tanks, ru: форма танков}
    evidence:
      when: not is_any_tanker
      judged_by: [tankers]
      text: {en: add 'tanker' to the ship's types, ru: добавьте 'tanker' в типы судна}
    examples:
      - given: {breadth: 10, widest_tank: 4, types: [tanker], tank.kind: cargo, tank.shape_breadth: 6}
        outcome: pass
        source: neither figure is over 60 %
      - given: {breadth: 10, widest_tank: 4, types: [tanker], tank.kind: cargo, tank.shape_breadth: 6.1}
        outcome: undetermined
        source: the shape is over 60 %
      - given: {breadth: 10, widest_tank: 4, types: [dry-cargo]}
        outcome: undetermined
        source: nothing judges her tanks
  tank.shape_breadth:
    title: {en: Breadth of the tank's shape, ru: Ширина танка по его форме}
    symbol: b
    unit: m
    stated: no
  spill_coaming_height:
    title: {en: Height of the spill coamings on deck, ru: Высота комингсов против разлива груза}
    clause: 3.4.1
    symbol: h_c
    unit: m
    min: 0
    bounds:
      - spill_coaming_height <= depth

quantities:
  wide_tanks:
    title: {en: A tank is wider than 60 % of the ship's breadth, ru: Есть танк шире 60 % ширины судна}
    clause: 3.4.4
    formula: widest_tank > 0.6 * breadth
    examples:
      - {given: {widest_tank: 6, breadth: 10}, value: no, source: more than 60 %}
      - {given: {widest_tank: 6.1, breadth: 10}, value: yes, source: more than 60 %}
  tanker_at_every_stage:
    title: {en: Every stage of cargo operations is checked, ru: Проверяется каждый этап грузовых операций}
    clause: 3.4.4
    formula: large_oil_tanker or wide_tanks
  coamings_form_well:
    title: {en: The spill coamings form a well, ru: Комингсы против разлива образуют колодец}
    clause: 3.4.1
    formula: spill_coaming_height > 0
    examples:
      - {given: {spill_coaming_height: 0.1}, value: yes, source: 3.4.1 names no height}
      - {given: {spill_coaming_height: 0}, value: no, source: she has no coamings}
  all_slack_moment:
    title: {en: Greatest free-surface moment of every tank, ru: Наибольший момент свободных поверхностей всех танков}
    clause: 3.4.4.3
    symbol: ΣM_fs,max
    unit: t m
    formula: weights_free_surface_moment + sum(t.density * t.greatest_inertia for t in tanks)
  all_slack_gm:
    title:
      en: Metacentric height with the greatest free surface in every tank
      ru: Метацентрическая высота при наибольших свободных поверхностях во всех танках
    clause: 3.4.4.3
    symbol: {en: GM_s, ru: h_s}
    unit: m
    formula: gm_solid - all_slack_moment / displacement

what_ifs:
  all-slack:
    title: {en: with every tank slack, ru: со свободными поверхностями во всех танках}
    clause: 3.4.4.3
    set: {free_surface_moment: all_slack_moment}

attestations:
  spill-coamings:
    title:
      en: "No spill coamings on deck form a well; otherwise give 'spill_coaming_height' and 'well'"
      ru: "Комингсы против разлива груза не образуют колодца; иначе задайте 'spill_coaming_height' и 'well'"
    clause: 3.4.1
    applies: not has_well and not given(spill_coaming_height)
    examples:
      - {given: {types: [tanker]}, outcome: open, source: nothing is said of the coamings}
      - {given: {types: [tanker], well_volume: 20}, outcome: not-applicable, source: the well is judged}

criteria:
  port-range:
    title: {en: Range of stability in port, ru: Протяжённость диаграммы в порту}
    clause: 3.4.4.1
    applies: in_port and wide_tanks and not large_oil_tanker
    require: positive_range >= 20 deg
    tags: [sided]
    examples:
      - sample: wide-tanks
        given: {in_port: yes, flooding_angle: 21}
        actual: 21
        required: ">= 20"
        outcome: pass
        source: the curve ends where she floods
      - sample: wide-tanks
        given: {in_port: yes, gz: {0: 0, 10: 0.1, 20: -0.025}}
        actual: 18
        outcome: fail
        source: the curve is nil at 18 degrees
  all-tanks-slack:
    title:
      en: Metacentric height with every tank slack
      ru: Метацентрическая высота при свободных поверхностях во всех танках
    clause: 3.4.4.3
    applies: wide_tanks and not large_oil_tanker and not light_condition and count(tanks) > 0
    require: all_slack_gm >= 0.15 m
    restriction:
      text:
        en: only under instructions that limit the slack tanks (3.4.4.4), since all slack leave a GM of {all_slack_gm}
        ru: >-
          только по инструкции, ограничивающей число неполных танков (3.4.4.4): при всех неполных метацентрическая высота равна
          {all_slack_gm}
    examples:
      - sample: wide-tanks
        given: {weights_free_surface_moment: 0, tank.kind: cargo, tank.density: 0.8, tank.greatest_inertia: 1000}
        actual: 0.35
        required: ">= 0.15"
        outcome: pass
        source: 1.15 - 0.8 m
      - sample: wide-tanks
        given: {weights_free_surface_moment: 300, tank.kind: cargo, tank.density: 0.8, tank.greatest_inertia: 1000}
        actual: 0.05
        outcome: restricted
        source: 1.15 - 1.1 m
      - {sample: wide-tanks, given: {tanks: none}, outcome: not-applicable, source: her free surfaces are stated}
  all-tanks-slack-curve:
    title: {en: Righting lever curve with every tank slack, ru: Диаграмма при свободных поверхностях во всех танках}
    clause: 3.4.4.3
    applies: wide_tanks and not large_oil_tanker and not light_condition and count(tanks) > 0
    require: >-
      under('all-slack', passes('port-range') and passes('weather') and passes('wind-heel') and tanker_curve_is_met)
    tags: [sided]
    restriction:
      text:
        en: only under instructions that limit the slack tanks (3.4.4.4)
        ru: только по инструкции, ограничивающей число неполных танков (3.4.4.4)
    examples:
      - sample: wide-tanks
        given: {in_port: yes, tank.kind: cargo, all_slack_moment: 0}
        outcome: pass
        source: the range is 55 degrees
      - sample: wide-tanks
        given: {in_port: yes, tank.kind: cargo, all_slack_moment: 0, flooding_angle: 19}
        outcome: restricted
        source: the range is 19 degrees
      - {sample: wide-tanks, given: {tanks: none}, outcome: not-applicable, source: her free surfaces are stated}

samples:
  wide-tanks: {sample: triangle, given: {types: [tanker], widest_tank: 7}}
