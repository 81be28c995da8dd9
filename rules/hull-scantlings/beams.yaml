# The modulus that a stiffener, a web or a corrugation needs, and the profile that would give it.
inputs:
  member.ties:
    title: {en: Number of cross ties that support the member, ru: "Число распорок, поддерживающих связь"}
    symbol: n_t
    type: integer
    min: 0
    max: 3
    default: 0
    descriptive: yes
    trusted: Only the drawings show them. The default of none is the stricter.
  member.strutted:
    title: {en: The member is supported by a strut at mid-span, ru: Связь подкреплена распоркой посередине пролёта}
    negated: {en: The member has no strut at mid-span, ru: Связь не имеет распорки посередине пролёта}
    type: flag
    default: no
    warn:
      - when: member.strutted and not member.may_be_strutted
        text:
          en: the guide gives a strut no credit on a member of this kind
          ru: для связи этого вида пособие распорку не учитывает
    examples:
      - given: {member.kind: hold-frame, member.strutted: yes}
        outcome: pass
        says: no credit
        source: Guide 2.2.3 and 3.4.1
  member.ends:
    title: {en: End connections of the member, ru: Закрепление концов}
    type: choice
    choices: [welded, sniped]
    labels:
      welded: {en: welded, ru: приварены}
      sniped: {en: sniped, ru: срезаны на ус}
    descriptive: yes
    trusted: Only the drawings show them. Where they count, they must be given.

quantities:
  member.breadth_carried:
    title: {en: Breadth of plating that the member supports, ru: Ширина поддерживаемой полосы}
    working: hidden
    symbol: a
    unit: m
    cases:
      - {when: member.kind == 'box-corrugation', formula: 2 * (member.face + member.side * cos(member.angle))}
      - {when: member.kind == 'wavy-corrugation', formula: 4 * member.radius * sin(member.angle)}
      - {when: otherwise, formula: member.spacing}
    examples:
      - given: {member.kind: box-corrugation, member.angle: 60, member.face: 0.4, member.side: 0.3}
        value: 1.100
        source: 2 x (0.4 + 0.3 x cos(60))
      - given: {member.kind: wavy-corrugation, member.angle: 60, member.radius: 0.2}
        value: 0.69282
        source: 4 x 0.2 x sin(60)
  member.m:
    title: {en: Bending factor, ru: Коэффициент изгибающего момента}
    symbol: m
    cases:
      - {when: member.kind in keys(tied_m), formula: "tied_m(member.kind, member.ties)"}
      - {when: "member.kind in ['tight-web-vertical', 'diaphragm-bar'] and member.ends == 'sniped'", formula: 8}
      - {when: otherwise, formula: kinds.m(member.kind)}
    examples:
      - {given: {member.kind: stringer}, value: 18.00, source: Guide 2.2.3 and Table 3.3}
      - {given: {member.kind: stringer, member.ties: 1}, value: 27.5, source: Guide 2.2.3 and Table 3.3}
      - {given: {member.kind: diaphragm-bar, member.ends: sniped}, value: 8.00, source: Guide 2.2.3 and Table 3.3}
  member.beam_factor:
    title: {en: Permissible stress factor of the beam, ru: Коэффициент допускаемых напряжений балки}
    clause: 1.6.4.1
    symbol: k_σ
    formula: kinds.k_sigma(member.kind) + kinds.rise(member.kind) * member.inner_share
  member.may_be_strutted:
    title:
      en: The member is a stiffener of a double bottom or a double side
      ru: Связь является балкой двойного дна или двойного борта
    formula: >-
      member.kind in ['bottom-longitudinal', 'inner-bottom-longitudinal', 'outer-frame', 'inner-frame',
      'side-longitudinal', 'inner-side-longitudinal']
  member.strut_factor:
    title: {en: Reduction for a strut, ru: Снижение при наличии распорки}
    clause: 2.4.4.7
    working: hidden
    cases:
      - {when: member.strutted and member.may_be_strutted, formula: 0.65}
      - {when: otherwise, formula: 1}
  member.net_modulus:
    title:
      en: Required section modulus, without the corrosion addition
      ru: Требуемый момент сопротивления без учёта износа
    clause: 1.6.4.1
    certainty: rebuilt
    symbol: W'
    unit: cm3
    formula: >-
      member.pressure * member.breadth_carried * member.span ^ 2 / (member.m * member.beam_factor * member.stress)
      * member.strut_factor
    examples:
      - sample: longitudinal
        given: {member.pressure: 80}
        value: 175.149
        source: 1000 x 80 x 0.7 x 2.1^2 / (12 x 0.5 x 235)
      - sample: longitudinal
        given: {member.pressure: 80, member.strutted: yes}
        value: 113.847
        source: 0.65 x 1000 x 80 x 0.7 x 2.1^2 / (12 x 0.5 x 235)
      - sample: longitudinal
        given: {member.pressure: 80, member.kind: side-longitudinal, member.z: 1.7}
        value: 156.383
        source: 1000 x 80 x 0.7 x 2.1^2 / (12 x (0.5 + 0.3 x 0.2) x 235)
  floor_modulus:
    title: {en: Greatest required section modulus of a floor, ru: Наибольший требуемый момент сопротивления флора}
    clause: 2.3.4.1
    symbol: {en: W_fl, ru: W_фл}
    unit: cm3
    formula: max(m.net_modulus for m in members where m.kind == 'single-floor')
    assumption:
      en: Keelsons are compared with the required section modulus of a floor, not the actual one.
      ru: Кильсоны сравниваются с требуемым, а не с принятым моментом сопротивления флора.
  member.basic_modulus:
    title: {en: Required section modulus after wear, ru: "Момент сопротивления, требуемый после износа"}
    symbol: W'
    unit: cm3
    cases:
      - {when: member.kind == 'centre-keelson', clause: 2.3.4, formula: 1.6 * floor_modulus}
      - {when: member.kind == 'side-keelson', clause: 2.3.4, formula: floor_modulus}
      - {when: otherwise, formula: member.net_modulus}
    examples:
      - {given: {member.kind: centre-keelson, floor_modulus: 500}, value: 800, source: 1.6 x 500}
      - given: {members: [{kind: single-floor, net_modulus: 500}, {kind: side-keelson}]}
        value: 500
        source: As the floor's, 2.3.4
  member.wear_factor:
    title: {en: Corrosion factor, ru: Поправка на износ}
    clause: 1.1.5.3
    symbol: {en: ω_c, ru: ω_к}
    formula: 1 + min(0.25, 0.07 + 6.7 cm3 / member.basic_modulus) * member.allowance / 1 mm
    examples:
      - {given: {member.basic_modulus: 100, member.allowance: 2}, value: 1.274, source: 1 + (0.07 + 6.7 / 100) x 2}
      - {given: {member.basic_modulus: 20, member.allowance: 2}, value: 1.500, source: 1 + 0.25 x 2}
  member.stated_need:
    title: {en: Required section modulus of the new profile, ru: "Момент сопротивления, требуемый для нового профиля"}
    clause: 1.1.5.3
    symbol: {en: W_req, ru: W_тр}
    unit: cm3
    formula: member.basic_modulus * member.wear_factor
    assumption:
      en: A stated section modulus is that of the new profile, so corrosion is added to the required one.
      ru: Заданный момент сопротивления относится к новому профилю, поэтому к требуемому добавлен износ.
  member.required_modulus:
    title: {en: Required section modulus, ru: Требуемый момент сопротивления}
    symbol: {en: W_req, ru: W_тр}
    unit: cm3
    cases:
      - {when: stated(member.modulus), clause: 1.1.5.3, formula: member.stated_need}
      - when: member.rolled and not stated(member.modulus)
        clause: 1.1.5.3
        formula: member.basic_modulus * member.wear_factor
      - {when: otherwise, formula: member.basic_modulus}
  profiles:
    title: {en: "The catalogue, lightest first", ru: Сортамент по возрастанию площади}
    takes: {form: text}
    formula: >-
      joined(sorted(bulbs.area(x) for x in keys(bulbs) where form == 'beam'), sorted(tees.height(x) * tees.web(x)
      + tees.width(x) * tees.flange(x) for x in keys(tees)))
  member.strong_enough:
    title: {en: The section modulus and the thickness are sufficient, ru: Момент сопротивления и толщина достаточны}
    formula: >-
      first_given(member.modulus >= member.required_modulus, no)
      and first_given(member.thickness >= member.required_thickness, yes)
  member.web_suffices:
    title: {en: The web has sufficient shear area, ru: Площадь стенки достаточна}
    formula: member.form != 'web' or first_given(member.shear_web >= member.shear_area, yes)
  member.stable_enough:
    title: {en: The member does not buckle, ru: Устойчивость связи обеспечена}
    formula: not member.compressed or first_given(member.critical_stress >= member.design_compression, yes)
  member.bears_ice:
    title: {en: The member has sufficient ice strength, ru: Ледовая прочность связи обеспечена}
    formula: >-
      first_given(member.ice_region == 'none' or (member.plastic_modulus >= member.ice_modulus
      and member.ice_web >= member.ice_web_area), yes)
  member.suffices:
    title: {en: The profile meets the requirements that can be checked, ru: Профиль отвечает проверяемым требованиям}
    formula: member.strong_enough and member.web_suffices and member.stable_enough and member.bears_ice
    examples:
      - {sample: tight, value: yes, source: A profile that is just enough passes}
      - {sample: tight, given: {member.plastic_modulus: 99}, value: no, source: A profile that is just enough passes}
      - {sample: tight, given: {member.shear_web: 19}, value: no, source: A profile that is just enough passes}
      - {sample: tight, given: {member.critical_stress: 149}, value: no, source: A profile that is just enough passes}
      - {sample: tight, given: {member.ice_web: 19}, value: no, source: A profile that is just enough passes}
  member.candidates:
    title: {en: Profiles that may be strong enough, ru: "Профили, которые могут подойти"}
    formula: >-
      [x for x in profiles(member.form) where x not in keys(bulbs) or bulbs.modulus_15(x) >= member.basic_modulus]
  member.offered_profile:
    title: {en: Lightest profile that passes, ru: Легчайший подходящий профиль}
    cases:
      - when: given(member.profile) and not stated(member.modulus)
        formula: first([x for x in member.candidates where suppose(member.suffices, member.profile = x)], 'no profile')
      - {when: otherwise, formula: "'a greater section'"}
    # These serve the input 'profile' too.
    labels:
      no profile: {en: no profile of the catalogue, ru: только профиль вне сортамента}
      a greater section: {en: a greater section, ru: большее сечение}
      bulb 5: {en: bulb 5, ru: полособульб 5}
      bulb 6: {en: bulb 6, ru: полособульб 6}
      bulb 7: {en: bulb 7, ru: полособульб 7}
      bulb 8: {en: bulb 8, ru: полособульб 8}
      bulb 9: {en: bulb 9, ru: полособульб 9}
      bulb 10: {en: bulb 10, ru: полособульб 10}
      bulb 12: {en: bulb 12, ru: полособульб 12}
      bulb 14a: {en: bulb 14a, ru: полособульб 14а}
      bulb 14b: {en: bulb 14b, ru: полособульб 14б}
      bulb 16a: {en: bulb 16a, ru: полособульб 16а}
      bulb 16b: {en: bulb 16b, ru: полособульб 16б}
      bulb 18a: {en: bulb 18a, ru: полособульб 18а}
      bulb 18b: {en: bulb 18b, ru: полособульб 18б}
      bulb 20a: {en: bulb 20a, ru: полособульб 20а}
      bulb 20b: {en: bulb 20b, ru: полособульб 20б}
      bulb 22a: {en: bulb 22a, ru: полособульб 22а}
      bulb 22b: {en: bulb 22b, ru: полособульб 22б}
      bulb 24a: {en: bulb 24a, ru: полособульб 24а}
      bulb 24b: {en: bulb 24b, ru: полособульб 24б}
      symmetric 935: {en: symmetric bulb 935, ru: симметричный полособульб 935}
      symmetric 1035: {en: symmetric bulb 1035, ru: симметричный полособульб 1035}
      symmetric 1235: {en: symmetric bulb 1235, ru: симметричный полособульб 1235}
      symmetric 1446: {en: symmetric bulb 1446, ru: симметричный полособульб 1446}
      symmetric 1447: {en: symmetric bulb 1447, ru: симметричный полособульб 1447}
      symmetric 1646: {en: symmetric bulb 1646, ru: симметричный полособульб 1646}
      symmetric 1658: {en: symmetric bulb 1658, ru: симметричный полособульб 1658}
      symmetric 1857: {en: symmetric bulb 1857, ru: симметричный полособульб 1857}
      symmetric 1858: {en: symmetric bulb 1858, ru: симметричный полособульб 1858}
      symmetric 2068: {en: symmetric bulb 2068, ru: симметричный полособульб 2068}
      symmetric 20610: {en: symmetric bulb 20610, ru: симметричный полособульб 20610}
      symmetric 2268: {en: symmetric bulb 2268, ru: симметричный полособульб 2268}
      symmetric 22610: {en: symmetric bulb 22610, ru: симметричный полособульб 22610}
      symmetric 2478: {en: symmetric bulb 2478, ru: симметричный полособульб 2478}
      symmetric 24710: {en: symmetric bulb 24710, ru: симметричный полособульб 24710}
      symmetric 271010: {en: symmetric bulb 271010, ru: симметричный полособульб 271010}
      symmetric 27812: {en: symmetric bulb 27812, ru: симметричный полособульб 27812}
      symmetric 30810: {en: symmetric bulb 30810, ru: симметричный полособульб 30810}
      symmetric 30812: {en: symmetric bulb 30812, ru: симметричный полособульб 30812}
      tee 8: {en: tee 8, ru: тавр 8}
      tee 10: {en: tee 10, ru: тавр 10}
      tee 12: {en: tee 12, ru: тавр 12}
      tee 14: {en: tee 14, ru: тавр 14}
      tee 16a: {en: tee 16a, ru: тавр 16а}
      tee 16b: {en: tee 16b, ru: тавр 16б}
      tee 18a: {en: tee 18a, ru: тавр 18а}
      tee 18b: {en: tee 18b, ru: тавр 18б}
      tee 20a: {en: tee 20a, ru: тавр 20а}
      tee 20b: {en: tee 20b, ru: тавр 20б}
      tee 22a: {en: tee 22a, ru: тавр 22а}
      tee 22b: {en: tee 22b, ru: тавр 22б}
      tee 25a: {en: tee 25a, ru: тавр 25а}
      tee 25b: {en: tee 25b, ru: тавр 25б}
      tee 28a: {en: tee 28a, ru: тавр 28а}
      tee 28b: {en: tee 28b, ru: тавр 28б}
      tee 32a: {en: tee 32a, ru: тавр 32а}
      tee 32b: {en: tee 32b, ru: тавр 32б}
      tee 32v: {en: tee 32v, ru: тавр 32в}
      tee 36a: {en: tee 36a, ru: тавр 36а}
      tee 36b: {en: tee 36b, ru: тавр 36б}
      tee 40a: {en: tee 40a, ru: тавр 40а}
      tee 40b: {en: tee 40b, ru: тавр 40б}
      tee 45a: {en: tee 45a, ru: тавр 45а}
      tee 45b: {en: tee 45b, ru: тавр 45б}
      tee 50a: {en: tee 50a, ru: тавр 50а}
      tee 50b: {en: tee 50b, ru: тавр 50б}
      tee 56a: {en: tee 56a, ru: тавр 56а}
      tee 56b: {en: tee 56b, ru: тавр 56б}
      tee 63a: {en: tee 63a, ru: тавр 63а}
      tee 63b: {en: tee 63b, ru: тавр 63б}
      tee 71a: {en: tee 71a, ru: тавр 71а}
      tee 71b: {en: tee 71b, ru: тавр 71б}
      tee 80a: {en: tee 80a, ru: тавр 80а}
      tee 80b: {en: tee 80b, ru: тавр 80б}
    examples:
      - sample: longitudinal
        given: {member.kind: deck-beam, member.profile: bulb 5, member.wear: 0, member.basic_modulus: 100}
        value: bulb 14a
        source: The catalogue has 100 cm3 for a bulb 14a

criteria:
  modulus:
    title: {en: Section modulus, ru: Момент сопротивления}
    clause: 1.6.4.1
    unit: cm3
    applies: member.form in ['beam', 'web', 'corrugation']
    require: member.modulus >= member.required_modulus
    advice: {en: "{member.offered_profile} would be sufficient", ru: "подойдёт {member.offered_profile}"}
    examples:
      - sample: longitudinal
        given: {member.net_modulus: 170, member.profile: bulb 20a}
        required: ">= 214.64"
        outcome: pass
        source: 170 x (1 + (0.07 + 6.7 / 170) x 2.4)
      - sample: longitudinal
        given: {member.net_modulus: 170, member.profile: bulb 18b}
        actual: 206
        outcome: fail
        says: symmetric 2068
        source: The catalogue, with 10 mm of plating
      - sample: longitudinal
        given: {member.net_modulus: 170, member.modulus: 200}
        required: 214.64
        outcome: fail
        source: 170 x (1 + (0.07 + 6.7 / 170) x 2.4)
      - {sample: web, required: 1313.07, outcome: fail, source: 1000 x 30 x 2 x 6^2 / (10 x 0.7 x 235)}

samples:
  tight:
    given: {member.kind: stringer, member.modulus: 100, member.required_modulus: 100, member.thickness: 8,
            member.required_thickness: 8, member.shear_web: 20, member.shear_area: 20, member.compressed: yes,
            member.critical_stress: 150, member.design_compression: 150, member.ice_region: BI,
            member.plastic_modulus: 100, member.ice_modulus: 100, member.ice_web: 20, member.ice_web_area: 20}
