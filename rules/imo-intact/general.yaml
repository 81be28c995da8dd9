# Part A 2.2, the curve of righting levers; with the free surfaces of Part B 3.1.
section: general

sections:
  general:
    title: {en: General criteria, ru: Общие критерии}
    clause: A 2
    applies: length >= 24 m

renumber:
  inputs: {free_surface_correction: B 3.1.8, gm: B 3.1.8, gz: B 3.1.9}
  quantities:
    full_tank: B 3.1.1
    tank.counts: B 3.1.2
    tank.at_greatest: B 3.1.3
    tank.free_surface_moment: B 3.1.8
    free_surface_moment: B 3.1.8
    tank.lever_moment: B 3.1.9
    lever_loss: B 3.1.9
    righting_lever: B 3.5

guards:
  stores-in-use:
    title: {en: A tank of each liquid store counts as slack, ru: По каждому виду жидких запасов учтена свободная поверхность}
    clause: B 3.1.4
    of: [free_surface_correction]
    # B 3.1.2 excuses a full tank, so this is a warning and no doubt.
    warn:
      - when: stores_correction_left_out >= 0.02 m
        text:
          en: >-
            B 3.1.4 takes one tank or pair of each liquid as slack, and 'free_surface: actual' leaves out
            {stores_correction_left_out} of correction
          ru: >-
            по B 3.1.4 одна цистерна или пара цистерн каждой жидкости имеет свободную поверхность, а из-за
            'free_surface: actual' не учтена поправка {stores_correction_left_out}
    examples:
      - {sample: full-fuel, outcome: pass, says: 0.09 m, source: 0.9 x 100 / 1000}

samples:
  c1:
    note: A 100 m cargo ship. The expected figures were worked from the clauses apart from this program.
    given:
      types: [dry-cargo]
      length: 100
      lwl: 100
      breadth: 16.5
      depth: 8.5
      draught: 6
      block_coefficient: 0.68
      kg: 6.5
      gm: 0.8
      displacement: 6900
      bilge: round
      bilge_keel_area: 28
      bar_keel_area: 0
      windage_area: 900
      windage_lever: 7.5
      deck_edge_angle: 18
      flooding_angle: 45
      symmetric: yes
      gz: {0: 0, 10: 0.14, 20: 0.30, 30: 0.42, 40: 0.44, 50: 0.33, 60: 0.12}
  weak-curve:
    note: Straight lines whose areas are triangles and trapezia - 1.95 and 2.65 m deg to 30 and to 40.
    sample: c1
    given: {gm: 0.14, gz: {0: 0, 20: 0.10, 30: 0.09, 40: 0.05, 50: -0.02}}

quantities:
  least_gm:
    title: {en: Required metacentric height, ru: Требуемая метацентрическая высота}
    clause: A 2.2.4
    symbol: {en: GM_req, ru: h_треб}
    unit: m
    when_several: greatest
    formula: 0.15 m

criteria:
  area-30:
    title: {en: Area under the righting lever curve to 30°, ru: Площадь под диаграммой до 30°}
    clause: A 2.2.1
    require: area(side_gz, equilibrium, min(30 deg, side_flooding_angle)) >= 0.055 m rad
    unit: m rad
    tags: [general, sided]
    assumption: {en: The curve ends at the angle of down-flooding., ru: Диаграмма обрывается при угле заливания.}
    examples:
      - {sample: c1, actual: 0.1134, outcome: pass, source: A 2.2.1 worked apart from this program}
      - {sample: weak-curve, actual: 0.03403, outcome: fail, source: A 2.2.1; triangles and trapezia}
      - {sample: c1, required: ">= 0.055", outcome: pass, source: "IS Code, A 2.2.1"}
  area-40:
    title: {en: Area under the righting lever curve to 40°, ru: Площадь под диаграммой до 40°}
    clause: A 2.2.1
    require: area(side_gz, equilibrium, min(40 deg, side_flooding_angle)) >= 0.09 m rad
    unit: m rad
    tags: [general, sided]
    examples:
      - {sample: c1, actual: 0.1885, outcome: pass, source: A 2.2.1 worked apart from this program}
      - {sample: c1, given: {flooding_angle: 32}, actual: 0.1282, outcome: pass,
         source: A 2.2.1 worked apart from this program}
      - {sample: weak-curve, actual: 0.04625, outcome: fail, source: A 2.2.1; triangles and trapezia}
      - {sample: c1, required: ">= 0.09", outcome: pass, source: "IS Code, A 2.2.1"}
  area-30-40:
    title: {en: Area under the righting lever curve from 30° to 40°, ru: Площадь под диаграммой от 30° до 40°}
    clause: A 2.2.1
    require: area(side_gz, max(30 deg, equilibrium), min(40 deg, side_flooding_angle)) >= 0.03 m rad
    unit: m rad
    tags: [general, sided]
    examples:
      - {sample: c1, actual: 0.0750, outcome: pass, source: A 2.2.1 worked apart from this program}
      - {sample: c1, given: {flooding_angle: 32}, actual: 0.0147, outcome: fail,
         source: A 2.2.1 worked apart from this program}
      - {sample: c1, required: ">= 0.03", outcome: pass, source: "IS Code, A 2.2.1"}
  gz-max:
    title: {en: Righting lever at 30° or beyond, ru: Плечо остойчивости при угле 30° или более}
    clause: A 2.2.2
    require: maximum(righting_lever, 30 deg) >= 0.20 m
    tags: [general, sided]
    assumption: {en: The curve ends at the angle of down-flooding., ru: Диаграмма обрывается при угле заливания.}
    examples:
      - {sample: c1, actual: 0.44, outcome: pass, source: A 2.2.2 worked apart from this program}
      - {sample: weak-curve, actual: 0.09, outcome: fail, source: A 2.2.2; triangles and trapezia}
      - {sample: c1, required: ">= 0.20", outcome: pass, source: "IS Code, A 2.2.2"}
  gz-max-angle:
    title: {en: Angle of the maximum righting lever, ru: Угол максимума диаграммы}
    clause: A 2.2.3
    require: peak_angle >= 25 deg
    tags: [general, sided]
    assumption: {en: The curve ends at the angle of down-flooding., ru: Диаграмма обрывается при угле заливания.}
    examples:
      - {sample: c1, actual: 40, outcome: pass, source: A 2.2.3 worked apart from this program}
      - {sample: weak-curve, actual: 20, outcome: fail, source: A 2.2.3; triangles and trapezia}
      - {sample: c1, required: ">= 25", outcome: pass, source: "IS Code, A 2.2.3"}
  gm:
    title: {en: Corrected metacentric height, ru: Исправленная метацентрическая высота}
    clause: A 2.2.4
    require: gm >= least_gm
    tags: [general]
    examples:
      - {sample: c1, outcome: pass, source: A 2.2.4 worked apart from this program}
      - {sample: weak-curve, outcome: fail, source: A 2.2.4; triangles and trapezia}
      - {sample: c1, required: ">= 0.15", outcome: pass, source: "IS Code, A 2.2.4"}
