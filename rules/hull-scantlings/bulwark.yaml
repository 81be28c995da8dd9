# The bulwark's height and the spacing of its stays. Its plate and its stays are members.
inputs:
  bulwark_height:
    title: {en: Height of the bulwark, ru: Высота фальшборта}
    key: scantlings.bulwark_height
    unit: m
    above: 0
    bounds:
      holds: bulwark_height <= depth + 10 m
      text: {en: "the depth of the ship is only {depth}", ru: "высота борта судна всего {depth}"}
    likely:
      holds: bulwark_height <= 5 m
      text: {en: "the value is seldom over {5 m | m}", ru: "значение редко бывает больше {5 m | m}"}
    examples:
      - {given: {bulwark_height: 5}, outcome: pass, source: On the margin}
      - {given: {bulwark_height: 5.25}, outcome: undetermined, source: Past the margin}
      - {sample: size, given: {bulwark_height: 800 m}, outcome: undetermined, source: "800 mm, written in metres"}
  stay_spacing:
    title: {en: Spacing of the bulwark stays, ru: Расстояние между стойками фальшборта}
    key: scantlings.stay_spacing
    unit: m
    above: 0
    likely:
      holds: 0.2 m <= stay_spacing <= length
      text:
        en: the value is seldom under {0.2 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.2 m | m} или больше {length | m}
    witness:
      when: any(m.kind == 'bulwark-stay' for m in members)
      formula: max(m.spacing for m in members where m.kind == 'bulwark-stay')
      tolerance: 0.05 m
      safe: higher
      title: {en: the stays among the members, ru: стойки в списке связей}
    examples:
      - {sample: size, given: {stay_spacing: 100}, outcome: pass, source: On the margin}
      - {sample: size, given: {stay_spacing: 105}, outcome: undetermined, source: Past the margin}
      - given: {member.kind: bulwark-stay, member.spacing: 2, stay_spacing: 1.8}
        outcome: undetermined
        source: The listed stays are 2 m apart
  moors_at_sea:
    title: {en: The ship moors at sea, ru: Судно швартуется в море}
    negated: {en: The ship does not moor at sea, ru: Судно не швартуется в море}
    key: scantlings.moors_at_sea
    type: flag
    default: no
    descriptive: yes
    trusted: Only the owner knows the ship's service.

quantities:
  has_bulwark:
    title: {en: The ship has a bulwark, ru: Судно имеет фальшборт}
    formula: given(bulwark_height) or given(stay_spacing) or any(m.load == 'bulwark' for m in members)
  most_stay_spacing:
    title: {en: Greatest spacing of the stays, ru: Наибольшее расстояние между стойками}
    clause: Guide 6
    unit: m
    cases:
      - {when: moors_at_sea or 'timber' in types, formula: 1.2 m}
      - {when: otherwise, formula: 1.8 m}
    examples:
      - {given: {moors_at_sea: yes}, value: 1.200, source: Guide 6}

criteria:
  bulwark:
    title: {en: "Height of the bulwark, and spacing of its stays", ru: Высота фальшборта и расстояние между стойками}
    clause: Guide 6
    applies: has_bulwark
    reason: {en: no bulwark is given, ru: фальшборт не задан}
    require: bulwark_height >= 1 m and stay_spacing <= most_stay_spacing
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: ship, given: {bulwark_height: 1, stay_spacing: 1.8}, outcome: pass, source: Guide 6}
      - {sample: ship, given: {bulwark_height: 0.95}, outcome: fail, source: Guide 6}
      - {sample: ship, given: {stay_spacing: 1.85}, outcome: fail, source: Guide 6}
