# The section of a stiffener, a web or a corrugation: what it has.
inputs:
  member.plating:
    title: {en: Thickness of the attached plating, ru: Толщина присоединённого пояска}
    symbol: s_a
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: 1.5 mm <= member.plating <= 200 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {200 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {200 mm | mm}
    examples:
      - {given: {member.plating: 200}, outcome: pass, source: On the margin}
      - {given: {member.plating: 210}, outcome: undetermined, source: Past the margin}
  member.web_height:
    title: {en: Height of the web, ru: Высота стенки}
    symbol: h
    unit: mm
    above: 0
    asked: yes
    otherwise: if member.rolled then bulbs.height(member.profile) else tees.height(member.profile)
    descriptive: yes
    bounds:
      holds: member.web_height <= breadth + depth
      text:
        en: the value cannot exceed {breadth + depth | mm}
        ru: значение не может быть больше {breadth + depth | mm}
    likely:
      holds: member.web_height >= 20 mm
      text: {en: "the value is seldom under {20 mm | mm}", ru: "значение редко бывает меньше {20 mm | mm}"}
    witness:
      when: given(member.profile)
      tolerance: 0.02 * member.web_height
      title: {en: the catalogue, ru: сортамент}
    examples:
      - {given: {member.web_height: 20}, outcome: pass, source: On the margin}
      - {given: {member.web_height: 19}, outcome: undetermined, source: Past the margin}
      - {sample: size, given: {member.web_height: 24500}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.web_height: 25725}, outcome: undetermined, source: Past the margin}
      - {given: {member.profile: bulb 20a, member.web_height: 204}, outcome: pass, source: The catalogue has 200 mm}
      - given: {member.profile: bulb 20a, member.web_height: 205}
        outcome: undetermined
        source: The catalogue has 200 mm
  member.flange_width:
    title: {en: "Width of the flange, or 0", ru: Ширина пояска или 0}
    symbol: b_f
    unit: mm
    min: 0
    asked: yes
    otherwise: tees.width(member.profile)
    descriptive: yes
    likely:
      holds: member.flange_width == 0 or 10 mm <= member.flange_width <= 2000 mm
      text:
        en: the value is seldom under {10 mm | mm} or over {2000 mm | mm}
        ru: значение редко бывает меньше {10 mm | mm} или больше {2000 mm | mm}
    witness:
      when: given(member.profile) and not member.rolled
      tolerance: 2 mm
      title: {en: the catalogue, ru: сортамент}
    examples:
      - {given: {member.flange_width: 2000}, outcome: pass, source: On the margin}
      - {given: {member.flange_width: 2100}, outcome: undetermined, source: Past the margin}
      - given: {member.profile: tee 25a, member.flange_width: 123}
        outcome: undetermined
        source: The catalogue has 120 mm
  member.flange_thickness:
    title: {en: Thickness of the flange, ru: Толщина пояска}
    symbol: s_f
    unit: mm
    min: 0
    asked: yes
    otherwise: if member.flange_width == 0 then 0 else tees.flange(member.profile)
    descriptive: yes
    likely:
      holds: member.flange_thickness == 0 or 1.5 mm <= member.flange_thickness <= 200 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {200 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {200 mm | mm}
    witness:
      when: given(member.profile) and not member.rolled
      tolerance: 0.5 mm
      title: {en: the catalogue, ru: сортамент}
    examples:
      - {given: {member.flange_thickness: 200}, outcome: pass, source: On the margin}
      - {given: {member.flange_thickness: 210}, outcome: undetermined, source: Past the margin}
      - given: {member.profile: tee 25a, member.flange_thickness: 13}
        outcome: undetermined
        source: The catalogue has 12 mm
  member.sparse:
    title:
      en: The member is one of fewer than three widely spaced deep members
      ru: Связь является одной из менее чем трёх редко стоящих рамных связей
    negated:
      en: The member is not one of a few widely spaced deep members
      ru: Связь не относится к редко стоящим рамным связям
    type: flag
    default: no
    descriptive: yes
    trusted: It widens the attached plating a little, and only the drawings show it.
  member.diameter:
    title: {en: Outer diameter of a tube, ru: Наружный диаметр трубы}
    symbol: d_t
    unit: mm
    above: 0
    bounds:
      holds: member.diameter >= 2 * member.thickness
      text: {en: "the wall of the tube is {member.thickness} thick", ru: "толщина стенки трубы {member.thickness}"}
    likely:
      holds: 20 mm <= member.diameter <= 3000 mm
      text:
        en: the value is seldom under {20 mm | mm} or over {3000 mm | mm}
        ru: значение редко бывает меньше {20 mm | mm} или больше {3000 mm | mm}
    examples:
      - {given: {member.diameter: 3000}, outcome: pass, source: On the margin}
      - {given: {member.diameter: 3150}, outcome: undetermined, source: Past the margin}
      - given: {member.diameter: 50, member.thickness: 26}
        outcome: undetermined
        source: A wall is at most the radius
  member.area:
    title: {en: Area of the profile, ru: Площадь профиля}
    symbol: f
    unit: cm2
    above: 0
    otherwise: member.section_area
    descriptive: yes
    likely:
      holds: 0.5 cm2 <= member.area <= 5000 cm2
      text:
        en: the value is seldom under {0.5 cm2 | cm2} or over {5000 cm2 | cm2}
        ru: значение редко бывает меньше {0.5 cm2 | cm2} или больше {5000 cm2 | cm2}
    witness: {when: member.sized, tolerance: 0.1 * member.area}
    examples:
      - {given: {member.area: 5000}, outcome: pass, source: On the margin}
      - {given: {member.area: 5250}, outcome: undetermined, source: Past the margin}
      - {given: {member.profile: bulb 20a, member.area: 30}, outcome: pass, source: The catalogue has 27.35 cm2}
      - {given: {member.profile: bulb 20a, member.area: 31}, outcome: undetermined, source: The catalogue has 27.35 cm2}
  member.modulus:
    title: {en: "Section modulus with the plating, as built", ru: "Момент сопротивления с пояском, построечный"}
    symbol: W
    unit: cm3
    above: 0
    otherwise: member.section_modulus
    likely:
      - holds: member.modulus <= 2 * member.web_height ^ 2 * max(member.thickness, member.web_height / 10)
        text:
          en: no profile {member.web_height} deep has so much
          ru: у профиля высотой {member.web_height} такого не бывает
      - holds: member.modulus <= member.span ^ 2 * 5 mm + 500 cm3
        text: {en: "no member of {member.span} span has so much", ru: "у балки пролётом {member.span} такого не бывает"}
    witness:
      when: member.sized or member.form == 'corrugation'
      formula: suppose(member.section_modulus, member.allowance = 0 mm)
      tolerance: 0.05 * member.modulus
      safe: lower
      title: {en: the dimensions of the profile, ru: размеры профиля}
    examples:
      - given: {member.kind: hold-frame, member.profile: bulb 20a, member.modulus: 280}
        outcome: pass
        source: The catalogue has 268 cm3
      - given: {member.kind: hold-frame, member.profile: bulb 20a, member.modulus: 290}
        outcome: undetermined
        source: The catalogue has 268 cm3
      - given: {member.kind: hold-frame, member.span: 4, member.modulus: 100000}
        outcome: undetermined
        source: 100 cm3, written in mm3

quantities:
  member.rolled:
    title: {en: The member is a rolled profile, ru: Связь выполнена из катаного профиля}
    negated: {en: The member is not a rolled profile, ru: Связь выполнена не из катаного профиля}
    formula: given(member.profile) and member.profile in keys(bulbs)
  member.tube:
    title: {en: The member is a tube, ru: Связь выполнена из трубы}
    negated: {en: The member is not a tube, ru: Связь выполнена не из трубы}
    formula: given(member.diameter)
  member.sized:
    title: {en: The whole section of the member is given, ru: Сечение задано полностью}
    formula: >-
      given(member.profile) or member.tube or (member.form != 'column' and first_given(member.flange_width > 0, no))
    examples:
      - given: {member.kind: web-frame, member.flange_width: 100}
        value: yes
        source: A web with no flange may stand for a bulb that the catalogue lacks
      - given: {member.kind: web-frame, member.flange_width: 0}
        value: no
        source: A web with no flange may stand for a bulb that the catalogue lacks
  member.web_area:
    title: {en: Area of the web, ru: Площадь стенки}
    symbol: f_w
    unit: cm2
    formula: member.web_height * member.thickness
  member.section_area:
    title: {en: Sectional area of the member, ru: Площадь сечения}
    symbol: f
    unit: cm2
    cases:
      - {when: member.rolled, formula: bulbs.area(member.profile)}
      - {when: member.tube and not member.rolled, formula: pi * (member.diameter - member.thickness) * member.thickness}
      - {when: otherwise, formula: member.web_area + member.flange_width * member.flange_thickness}
    examples:
      - {given: {member.profile: tee 25a}, value: 29.4, source: Printed in the guide's catalogue of tees}
  member.net_web:
    title: {en: "Thickness, less corrosion", ru: Толщина за вычетом износа}
    symbol: s'
    unit: mm
    formula: max(member.thickness - member.allowance, 0)
  member.net_flange:
    title: {en: "Area of the flange, less corrosion", ru: Площадь пояска за вычетом износа}
    symbol: f_f
    unit: cm2
    formula: member.flange_width * max(member.flange_thickness - member.allowance, 0)
  member.net_web_area:
    title: {en: "Area of the web, less corrosion", ru: Площадь стенки за вычетом износа}
    symbol: f'_w
    unit: cm2
    formula: member.web_height * member.net_web
  member.plate_width:
    title: {en: Width of the attached plating, ru: Ширина присоединённого пояска}
    clause: 1.6.3
    symbol: a_p
    unit: m
    cases:
      - {when: member.form == 'beam' or member.sparse, formula: "min(member.spacing, member.span / 6)"}
      - {when: otherwise, formula: "min(member.spacing, member.span / 8)"}
    examples:
      - {sample: web, value: 0.7500, source: 6 / 8}
      - {sample: web, given: {member.sparse: yes}, value: 1.00, source: 6 / 6}
  member.net_plate:
    title: {en: "Area of the attached plating, less corrosion", ru: Площадь присоединённого пояска за вычетом износа}
    clause: 1.6.3
    symbol: f_p
    unit: cm2
    formula: member.plate_width * max(member.plating - member.allowance, 0)
    assumption:
      en: The plating wears as the member does, and its width is never more than the spacing.
      ru: Поясок изнашивается как сама связь, а его ширина не больше шпации.
  welded_modulus:
    title: {en: Modulus of a welded section at one flange, ru: Момент сопротивления сварного сечения у одного пояска}
    clause: Guide (1.22)
    symbol: W_w
    takes: {h: mm, near: cm2, web: cm2, far: cm2}
    labels: {near: f_1, web: f_c, far: f_2}
    unit: cm3
    formula: h * (near + web * (4 * far - 2 * near + web) / (12 * far + 6 * web))
  member.flange_modulus:
    title: {en: Section modulus at the flange, ru: Момент сопротивления у свободного пояска}
    clause: Guide (1.22)
    symbol: W_1
    unit: cm3
    formula: welded_modulus(member.web_height, member.net_flange, member.net_web_area, member.net_plate)
  member.plating_modulus:
    title: {en: Section modulus at the plating, ru: Момент сопротивления у обшивки}
    clause: Guide (1.22)
    symbol: W_2
    unit: cm3
    formula: welded_modulus(member.web_height, member.net_plate, member.net_web_area, member.net_flange)
  member.catalogue_modulus:
    title: {en: Section modulus by the catalogue, ru: Момент сопротивления по сортаменту}
    symbol: W
    unit: cm3
    cases:
      - {when: given(member.plating) and member.plating >= 15 mm, formula: bulbs.modulus_15(member.profile)}
      - {when: otherwise, formula: bulbs.modulus(member.profile)}
    examples:
      - given: {member.profile: bulb 18a, member.plating: 15}
        value: 200
        source: Printed in the guide's catalogue of bulb flats
      - given: {member.profile: bulb 18a, member.plating: 14}
        value: 188
        source: Printed in the guide's catalogue of bulb flats
  member.wave_factor:
    title: {en: Factor of a wavy corrugation, ru: Коэффициент волнистого гофра}
    clause: Guide, Table 5.1
    certainty: rebuilt
    symbol: γ
    formula: >-
      2 * (member.half_wave * (1 + 2 * cos(member.angle) ^ 2) - 1.5 * sin(2 * member.angle)) / (1 - cos(member.angle))
  member.section_modulus:
    title:
      en: "Section modulus: by the catalogue if rolled, and less corrosion if welded"
      ru: "Момент сопротивления: катаного — по сортаменту, сварного — за вычетом износа"
    symbol: W
    unit: cm3
    cases:
      - {when: member.rolled and member.form != 'corrugation', formula: member.catalogue_modulus}
      - when: member.kind == 'box-corrugation'
        clause: Guide, Table 5.1
        formula: member.side * sin(member.angle) * member.net_web * (member.face + member.side / 3)
      - when: member.kind == 'wavy-corrugation'
        clause: Guide, Table 5.1
        certainty: rebuilt
        formula: member.wave_factor * member.net_web * member.radius ^ 2
      - {when: otherwise, clause: Guide (1.21), formula: "min(member.flange_modulus, member.plating_modulus)"}
    examples:
      - sample: web
        value: 1112.15
        source: >-
          By mechanics, for areas of 75, 32 and 19.2 cm2; (32 x 40^2 / 3 + 19.2 x 40^2 - 1408^2 / 126.2)
          / (40 - 1408 / 126.2)
      - sample: web
        given: {member.kind: wavy-corrugation, member.angle: 60, member.radius: 0.2}
        value: 347.851
        source: 2 x (pi / 3 x (1 + 2 x 0.25) - 1.5 x sin(120)) / 0.5 x 0.8 x 20^2
      - sample: web
        given: {member.kind: box-corrugation, member.angle: 60, member.face: 0.4, member.side: 0.3}
        value: 1039.23
        source: 30 x sin(60) x 0.8 x (40 + 30 / 3)
