# Part B 2.3: criteria by a form factor, which a flag may use for container ships over 100 m.
section: containers

sections:
  containers:
    title: {en: Container ships over 100 m, ru: Контейнеровозы длиной более 100 м}
    clause: B 2.3
    applies: >-
      'container' in types and length > 100 m and (given(coaming_height)
      or any(given(c.stated_form_factor) for c in conditions))
    reason:
      en: the ship is not a container ship over 100 m long, or neither its hatch coamings nor a form factor are given
      ru: судно не является контейнеровозом длиной более 100 м либо не заданы ни комингсы люков, ни коэффициент формы

inputs:
  coaming_height:
    title:
      en: Mean height of the hatch coamings within L/4 of amidships
      ru: Средняя высота комингсов в пределах L/4 от миделя
    key: coamings.height
    symbol: h
    unit: m
    min: 0
    bounds:
      - coaming_height <= depth / 2
    examples:
      - {given: {depth: 8, coaming_height: 4}, outcome: pass, source: half the depth}
      - {given: {depth: 8, coaming_height: 9.5}, outcome: undetermined, source: measured from the baseline}
  coaming_breadth:
    title:
      en: Mean breadth of the hatch coamings within L/4 of amidships
      ru: Средняя ширина комингсов в пределах L/4 от миделя
    key: coamings.breadth
    symbol: b
    unit: m
    above: 0
    bounds:
      - coaming_breadth <= breadth
  coaming_length:
    title:
      en: Total length of the hatch coamings within L/4 of amidships
      ru: Суммарная длина комингсов в пределах L/4 от миделя
    key: coamings.length
    symbol: Σl_H
    unit: m
    min: 0
    bounds:
      - holds: coaming_length <= 0.55 * length
        text:
          en: only the coamings within L/4 of amidships count
          ru: учитываются только комингсы в пределах L/4 от миделя
    examples:
      - {given: {length: 200, coaming_length: 110}, outcome: pass, source: a little over L / 2}
      - {given: {length: 200, coaming_length: 111}, outcome: undetermined, source: longer}
  half_draught_breadth:
    title: {en: Breadth at half the draught, ru: Ширина на половине осадки}
    level: either
    symbol: B_m
    unit: m
    above: 0
    bounds:
      - holds: half_draught_breadth >= 0.7 * breadth
        text:
          en: it is the whole breadth at that waterline
          ru: это полная ширина по указанной ватерлинии
    examples:
      - {given: {breadth: 30, half_draught_breadth: 21}, outcome: pass, source: a very fine section}
      - {given: {breadth: 30, half_draught_breadth: 20.9}, outcome: undetermined, source: narrower}
  stated_form_factor:
    title: {en: "Form factor, as stated", ru: Заданный коэффициент формы}
    key: form_factor
    level: condition
    symbol: C
    above: 0
    bounds:
      - holds: stated_form_factor <= 2 * draught * depth / breadth ^ 2
        text:
          en: no hull of these proportions gives so much
          ru: при таких соотношениях размерений столь большое значение невозможно
    witness: {formula: worked_form_factor, tolerance: 10 % * worked_form_factor, safe: lower}
    examples:
      - {given: {draught: 10, depth: 20, breadth: 40, stated_form_factor: 0.25}, outcome: pass, source: twice d D / B^2}
      - given: {draught: 10, depth: 20, breadth: 40, stated_form_factor: 0.11, worked_form_factor: 0.1}
        outcome: pass
        source: a tenth over the formula
      - {given: {draught: 10, depth: 20, breadth: 40, stated_form_factor: 0.26}, outcome: undetermined, source: more}
      - given: {draught: 10, depth: 20, breadth: 40, stated_form_factor: 0.1101, worked_form_factor: 0.1}
        outcome: undetermined
        source: further over it

quantities:
  worked_form_factor:
    title: {en: Form factor by the formula, ru: Коэффициент формы по формуле}
    clause: B 2.3.2.6
    symbol: C
    certainty: recalled
    formula: >-
      draught * equivalent_depth / half_draught_breadth ^ 2 * sqrt(draught / max(kg_corrected,
      draught)) * (block_coefficient / waterplane_coefficient) ^ 2 * sqrt(100 m / length)
  equivalent_depth:
    title: {en: Depth with the coamings, ru: Высота борта с учётом комингсов}
    clause: B 2.3.2.6
    symbol: D'
    unit: m
    certainty: recalled
    formula: depth + coaming_height * (2 * coaming_breadth - breadth) / breadth * 2 * coaming_length / length
  form_factor:
    title: {en: Form factor, ru: Коэффициент формы}
    clause: B 2.3.2.6
    symbol: C
    cases:
      - {when: given(stated_form_factor), formula: stated_form_factor}
      - {when: otherwise, formula: worked_form_factor}
    examples:
      - given: {length: 200, breadth: 32.2, half_draught_breadth: 31.5, depth: 16.5, draught: 11, kg_corrected: 13.5,
                block_coefficient: 0.65, waterplane_coefficient: 0.82, coaming_height: 1.5, coaming_breadth: 26,
                coaming_length: 80}
        value: 0.07664
        source: 11 * 17.238 / 31.5^2 * 0.9027 * 0.6283 * 0.7071

criteria:
  form-area-30:
    title: {en: "Area to 30°, by the form factor", ru: "Площадь до 30°, по коэффициенту формы"}
    clause: B 2.3.2.1
    require: area(side_gz, equilibrium, min(30 deg, side_flooding_angle)) >= 0.009 m rad / form_factor
    unit: m rad
    tags: [general, sided]
    examples:
      - sample: boxes
        given: {stated_form_factor: 0.1}
        alone: yes
        actual: 0.1571
        required: ">= 0.09"
        outcome: pass
        source: 9 m deg; 0.009 / 0.1
      - {sample: boxes, given: {stated_form_factor: 0.05}, alone: yes, outcome: fail, source: twice that limit}
  form-area-40:
    title: {en: "Area to 40°, by the form factor", ru: "Площадь до 40°, по коэффициенту формы"}
    clause: B 2.3.2.1
    require: area(side_gz, equilibrium, min(40 deg, side_flooding_angle)) >= 0.016 m rad / form_factor
    unit: m rad
    tags: [general, sided]
    examples:
      - sample: boxes
        given: {stated_form_factor: 0.1}
        alone: yes
        actual: 0.2443
        required: ">= 0.16"
        outcome: pass
        source: 14 m deg; 0.016 / 0.1
      - {sample: boxes, given: {stated_form_factor: 0.05}, alone: yes, outcome: fail, source: twice that limit}
  form-area-30-40:
    title: {en: "Area from 30° to 40°, by the form factor", ru: "Площадь от 30° до 40°, по коэффициенту формы"}
    clause: B 2.3.2.2
    require: area(side_gz, max(30 deg, equilibrium), min(40 deg, side_flooding_angle)) >= 0.006 m rad / form_factor
    unit: m rad
    tags: [general, sided]
    examples:
      - sample: boxes
        given: {stated_form_factor: 0.1}
        alone: yes
        actual: 0.0873
        required: ">= 0.06"
        outcome: pass
        source: 5 m deg; 0.006 / 0.1
      - {sample: boxes, given: {stated_form_factor: 0.05}, alone: yes, outcome: fail, source: twice that limit}
  form-gz-30:
    title:
      en: Righting lever at 30° or beyond, by the form factor
      ru: Плечо при крене от 30°, по коэффициенту формы
    clause: B 2.3.2.3
    require: maximum(righting_lever, 30 deg) >= 0.033 m / form_factor
    unit: m
    tags: [general, sided]
    examples:
      - sample: boxes
        given: {stated_form_factor: 0.1}
        alone: yes
        actual: 0.6
        required: ">= 0.33"
        outcome: pass
        source: the top of the curve; 0.033 / 0.1
      - {sample: boxes, given: {stated_form_factor: 0.05}, alone: yes, outcome: fail, source: twice that limit}
      - sample: boxes
        given: {stated_form_factor: 0.1, gz: {0: 0, 20: 0.6, 60: 0}}
        alone: yes
        actual: 0.45
        outcome: pass
        source: three quarters of 0.6 m
  form-gz-max:
    title: {en: "Maximum righting lever, by the form factor", ru: "Максимальное плечо, по коэффициенту формы"}
    clause: B 2.3.2.4
    require: greatest_lever >= 0.042 m / form_factor
    unit: m
    tags: [general, sided]
    examples:
      - sample: boxes
        given: {stated_form_factor: 0.1}
        alone: yes
        actual: 0.6
        required: ">= 0.42"
        outcome: pass
        source: the top of the curve; 0.042 / 0.1
      - {sample: boxes, given: {stated_form_factor: 0.05}, alone: yes, outcome: fail, source: twice that limit}
  form-area:
    title:
      en: Area to the angle of down-flooding, by the form factor
      ru: Площадь до угла заливания, по коэффициенту формы
    clause: B 2.3.2.5
    require: area(side_gz, equilibrium, vanishing_angle) >= 0.029 m rad / form_factor
    unit: m rad
    tags: [general, sided]
    examples:
      - sample: boxes
        given: {stated_form_factor: 0.1}
        alone: yes
        actual: 0.3098
        required: ">= 0.29"
        outcome: pass
        source: 17.75 m deg; 0.029 / 0.1
      - {sample: boxes, given: {stated_form_factor: 0.05}, alone: yes, outcome: fail, source: twice that limit}

alternatives:
  form-factor:
    clause: B 2.3.1
    routes:
      - title: {en: the general criteria, ru: общие критерии}
        criteria: [area-30, area-40, area-30-40, gz-max, gz-max-angle]
      - title:
          en: the form factor, if the Administration applies it
          ru: по коэффициенту формы, если его применяет администрация флага
        criteria: [form-area-30, form-area-40, form-area-30-40, form-gz-30, form-gz-max, form-area]

attestations:
  form-factor-consent:
    title:
      en: The Administration applies the criteria by the form factor in place of A 2.2
      ru: Администрация флага применяет критерии по коэффициенту формы вместо A 2.2
    clause: B 2.3.1
    examples:
      - {sample: boxes, given: {stated_form_factor: 0.1}, outcome: open, source: B 2.3.1}
      - {sample: boxes, outcome: not-applicable, source: no form factor is given}
      - sample: boxes
        given: {stated_form_factor: 0.1, length: 100}
        outcome: not-applicable
        source: "B 2.3.1, over 100 m"
      - {sample: boxes, given: {stated_form_factor: 0.1, length: 101}, outcome: open, source: "B 2.3.1, over 100 m"}

samples:
  boxes: {sample: triangle, given: {types: [container], length: 150}}
