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
    labels:
      no profile: {en: no profile of the catalogue, ru: только профиль вне сортамента}
      a greater section: {en: a greater section, ru: большее сечение}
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
