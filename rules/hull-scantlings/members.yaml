# The members of half the midship section, and where each lies. One table serves every kind, so a column that some kind
# has no use for is descriptive.
replace:
  inputs:
    length:
      title: {en: Scantling length, ru: Расчётная длина}
      key: scantling_length
      otherwise: load_line_length
      witness: {tolerance: 0.15 * load_line_length}
      assumption:
        en: Where 'scantling_length' is not given, the load-line length is taken.
        ru: Без 'scantling_length' принята длина по Правилам о грузовой марке.
      examples:
        - {given: {length: 115, load_line_length: 100}, outcome: pass, source: Within 15 % of the load-line length}
        - given: {length: 116, load_line_length: 100}
          outcome: undetermined
          source: Within 15 % of the load-line length

lists:
  members:
    title: {en: Members, ru: Связи}
    entry_title: {en: member, ru: связь}
    entry: member
    judged: yes
    worked: governing
    trusted: Each is judged or is undetermined, and a person attests that none is left out.

inputs:
  member.y:
    title: {en: Distance of the member from the centreline, ru: Расстояние связи от ДП}
    symbol: y
    unit: m
    min: 0
    descriptive: yes
    bounds:
      holds: member.y <= 0.75 * breadth
      text:
        en: the value cannot exceed {0.75 * breadth | m}
        ru: значение не может быть больше {0.75 * breadth | m}
    examples:
      - {sample: size, given: {member.y: 12}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.y: 12.6}, outcome: undetermined, source: Past the margin}
  member.z:
    title: {en: Height of the member above the baseline, ru: Высота связи над основной плоскостью}
    symbol: z
    unit: m
    min: 0
    descriptive: yes
    bounds:
      holds: member.z <= 2 * depth + 10 m
      text:
        en: the value cannot exceed {2 * depth + 10 m | m}
        ru: значение не может быть больше {2 * depth + 10 m | m}
    examples:
      - {sample: size, given: {member.z: 27}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.z: 28.35}, outcome: undetermined, source: Past the margin}
  member.y2:
    title: {en: Distance of the other edge from the centreline, ru: Расстояние другой кромки от ДП}
    symbol: y_2
    unit: m
    min: 0
    otherwise: member.y
    descriptive: yes
    trusted: If it is not stated, the member has no extent that way.
    bounds:
      holds: member.y2 <= 0.75 * breadth
      text:
        en: the value cannot exceed {0.75 * breadth | m}
        ru: значение не может быть больше {0.75 * breadth | m}
    examples:
      - {sample: size, given: {member.y2: 12}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.y2: 12.6}, outcome: undetermined, source: Past the margin}
  member.z2:
    title: {en: Height of the other edge or end, ru: Высота другой кромки или конца}
    symbol: z_2
    unit: m
    min: 0
    otherwise: member.z
    descriptive: yes
    trusted: If it is not stated, the member has no extent that way.
    bounds:
      holds: member.z2 <= 2 * depth + 10 m
      text:
        en: the value cannot exceed {2 * depth + 10 m | m}
        ru: значение не может быть больше {2 * depth + 10 m | m}
    examples:
      - {sample: size, given: {member.z2: 27}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.z2: 28.35}, outcome: undetermined, source: Past the margin}
  member.spacing:
    title: {en: Spacing, ru: Шпация}
    symbol: a
    unit: m
    above: 0
    max: 30
    descriptive: yes
    likely:
      holds: 0.1 m <= member.spacing <= length
      text:
        en: the value is seldom under {0.1 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {length | m}
    examples:
      - {sample: size, given: {member.spacing: 0.1}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.spacing: 0.095}, outcome: undetermined, source: Past the margin}
  member.span:
    title: {en: Span, ru: Пролёт}
    symbol: l
    unit: m
    above: 0
    max: 60
    descriptive: yes
    likely:
      holds: 0.1 m <= member.span <= length
      text:
        en: the value is seldom under {0.1 m | m} or over {length | m}
        ru: значение редко бывает меньше {0.1 m | m} или больше {length | m}
    examples:
      - {sample: size, given: {member.span: 0.1}, outcome: pass, source: On the margin}
      - {sample: size, given: {member.span: 0.095}, outcome: undetermined, source: Past the margin}
  member.framing:
    title: {en: Framing system, ru: Система набора}
    type: choice
    choices: [longitudinal, transverse]
    labels:
      longitudinal: {en: longitudinal, ru: продольная}
      transverse: {en: transverse, ru: поперечная}
    otherwise: ship_framing
    descriptive: yes
    trusted: A panel may be framed otherwise than the ship.
  member.continuous:
    title: {en: The member is continuous along the ship, ru: Связь непрерывна по длине судна}
    negated: {en: The member is not continuous along the ship, ru: Связь не является непрерывной по длине судна}
    type: flag
    otherwise: kinds.continuous(member.kind) == 1
    descriptive: yes
    bounds:
      - holds: not member.continuous or not member.athwartships
        text: {en: a member of this kind lies across the ship, ru: связь этого вида расположена поперёк судна}
      - holds: >-
          member.continuous or member.kind not in ['keel', 'bottom', 'bilge', 'side', 'sheer-strake', 'deck-stringer']
        text:
          en: the shell and the deck stringer are never interrupted
          ru: обшивка и палубный стрингер не прерываются
    examples:
      - given: {member.kind: floor, member.continuous: yes}
        outcome: undetermined
        source: The girder takes the longitudinal members, Guide 7.4
      - given: {member.kind: bottom, member.continuous: no}
        outcome: undetermined
        source: The girder takes the longitudinal members, Guide 7.4
      - given: {member.kind: side-coaming, member.continuous: no}
        outcome: pass
        source: The girder takes the longitudinal members, Guide 7.4
  member.place:
    title: {en: Location with additional requirements, ru: Район с повышенными требованиями}
    type: choice
    choices: [none, engine-room, unceiled-hold, grab-hold, forward]
    labels:
      engine-room: {en: engine room, ru: машинное отделение}
      unceiled-hold: {en: hold without ceiling, ru: трюм без деревянного настила}
      grab-hold: {en: hold worked by grabs, ru: трюм с грейферной разгрузкой}
      forward: {en: forward region, ru: носовой район}
    default: none
    descriptive: yes
    trusted: Only the general arrangement shows it. The row of wear may name a place too, and the stricter counts.

guards:
  spacing-and-span:
    title: {en: A stiffener's spacing fits its span, ru: Шпация балки согласуется с её пролётом}
    of: [member.spacing]
    when: member.form == 'beam'
    likely:
      # The modulus goes by the square of the span, so the two in each other's place ask far too little.
      holds: member.spacing <= 2.5 * member.span
      text:
        en: the span is only {member.span | m}; the two may have changed places
        ru: пролёт всего {member.span | m}; возможно, значения переставлены
    examples:
      - {given: {member.kind: deck-beam, member.span: 0.6, member.spacing: 1.5}, outcome: pass, source: our own margin}
      - {given: {member.kind: deck-beam, member.span: 0.6, member.spacing: 1.55}, outcome: undetermined,
         source: our own margin}
  member-height:
    title: {en: The member lies where its kind does, ru: "Связь расположена там, где бывают связи её вида"}
    clause: 1.3.1
    of: [member.z]
    bounds:
      - holds: >-
          member.kind not in ['keel', 'bottom', 'bottom-longitudinal', 'bottom-frame'] or member.lowest <= 0.6 * depth
        text:
          en: heights are from the baseline, and this is the bottom
          ru: высоты отсчитываются от основной плоскости, а это днище
      - holds: member.kind not in ['upper-deck', 'deck-stringer', 'deck-longitudinal'] or member.highest >= 0.6 * depth
        text:
          en: heights are from the baseline, and this is the upper deck
          ru: высоты отсчитываются от основной плоскости, а это верхняя палуба
    examples:
      - {sample: size, given: {member.kind: bottom, member.z: 5.1}, outcome: pass, source: 0.6 x 8.5 = 5.1}
      - {sample: size, given: {member.kind: bottom, member.z: 5.2}, outcome: undetermined, source: 0.6 x 8.5 = 5.1}
      - {sample: size, given: {member.kind: upper-deck, member.z: 5.1}, outcome: pass, source: 0.6 x 8.5 = 5.1}
      - {sample: size, given: {member.kind: upper-deck, member.z: 5}, outcome: undetermined, source: 0.6 x 8.5 = 5.1}

quantities:
  member.form:
    title: {en: Form of the member, ru: Тип связи}
    formula: kinds.form(member.kind)
    labels:
      plate: {en: plate, ru: лист}
      beam: {en: stiffener, ru: балка основного набора}
      web: {en: deep member, ru: рамная связь}
      corrugation: {en: corrugation, ru: гофр}
      column: {en: column, ru: стойка}
  member.athwartships:
    title: {en: The member lies across the ship, ru: Связь расположена поперёк судна}
    formula: >-
      member.kind in ['bulkhead', 'wash-bulkhead', 'floor', 'single-floor', 'diaphragm', 'hold-frame',
      'tween-deck-frame', 'web-frame', 'deck-beam', 'lower-deck-beam', 'deck-web-beam', 'pillar', 'strut']
  member.lowest:
    title: {en: Height of the lower edge, ru: Высота нижней кромки}
    symbol: {en: z_l, ru: z_н}
    unit: m
    formula: min(member.z, member.z2)
  member.highest:
    title: {en: Height of the upper edge, ru: Высота верхней кромки}
    symbol: {en: z_u, ru: z_в}
    unit: m
    formula: max(member.z, member.z2)
  member.innermost:
    title: {en: Distance from the centreline to the inner edge, ru: Расстояние от ДП до внутренней кромки}
    symbol: {en: y_in, ru: y_вн}
    unit: m
    formula: min(member.y, member.y2)
  member.outermost:
    title: {en: Distance from the centreline to the outer edge, ru: Расстояние от ДП до наружной кромки}
    symbol: {en: y_out, ru: y_нар}
    unit: m
    formula: max(member.y, member.y2)
  member.drawn:
    title: {en: Both edges of the member are given, ru: Заданы обе кромки}
    formula: stated(member.y2) or stated(member.z2)
  member.middle:
    title: {en: Height of the middle of the member, ru: Высота середины связи}
    symbol: z_m
    working: hidden
    unit: m
    formula: (member.z + member.z2) / 2
    examples:
      - {given: {member.z: 1, member.z2: 4}, value: 2.500, source: (1 + 4) / 2}
  member.level:
    title: {en: Height of the load point, ru: Высота расчётной точки}
    clause: 1.3.1
    symbol: z_p
    unit: m
    cases:
      - {when: member.form == 'plate' and member.load != 'head', formula: member.lowest}
      - {when: otherwise, formula: member.middle}
  member.inner_share:
    title:
      en: Distance from the bottom or the deck, as a share of the depth
      ru: Расстояние от днища или палубы в долях высоты борта
    symbol: z/D
    formula: max(min(member.level, depth - member.level), 0) / depth
    examples:
      - {sample: ship, given: {member.kind: side, member.z: 6}, value: 0.294118, source: (8.5 - 6) / 8.5}
