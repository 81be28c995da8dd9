# Brackets. One table serves every kind, so a size that some kind has no use for is descriptive.
lists:
  brackets:
    title: {en: Brackets, ru: Кницы}
    entry_title: {en: bracket, ru: кница}
    entry: bracket
    optional: yes
    trusted: Each is judged. The joints that are not listed are attested.

inputs:
  bracket.kind:
    title: {en: Kind of bracket, ru: Вид кницы}
    type: choice
    choices: [beam, web, tripping, bilge, bulk-frame]
    labels:
      beam: {en: beam bracket, ru: кница балки}
      web: {en: bracket of a deep member, ru: кница рамной связи}
      tripping: {en: tripping bracket, ru: кница устойчивости}
      bilge: {en: bilge bracket, ru: скуловая кница}
      bulk-frame: {en: frame bracket of a bulk carrier, ru: кница шпангоута навалочного судна}
    trusted: Only the drawings show it.
  bracket.leg:
    title: {en: "Leg, width or radius of the bracket", ru: "Катет, ширина или радиус кницы"}
    symbol: c
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: 20 mm <= bracket.leg <= 10000 mm
      text:
        en: the value is seldom under {20 mm | mm} or over {10000 mm | mm}
        ru: значение редко бывает меньше {20 mm | mm} или больше {10000 mm | mm}
    examples:
      - {given: {bracket.leg: 10000}, outcome: pass, source: On the margin}
      - {given: {bracket.leg: 10500}, outcome: undetermined, source: Past the margin}
  bracket.height:
    title: {en: Height of the bracket, ru: Высота кницы}
    symbol: h_b
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: 20 mm <= bracket.height <= 10000 mm
      text:
        en: the value is seldom under {20 mm | mm} or over {10000 mm | mm}
        ru: значение редко бывает меньше {20 mm | mm} или больше {10000 mm | mm}
    examples:
      - {given: {bracket.height: 10000}, outcome: pass, source: On the margin}
      - {given: {bracket.height: 10500}, outcome: undetermined, source: Past the margin}
  bracket.thickness:
    title: {en: Thickness of the bracket, ru: Толщина кницы}
    symbol: s
    unit: mm
    above: 0
    likely:
      holds: 1.5 mm <= bracket.thickness <= 100 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {100 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {100 mm | mm}
    warn:
      - when: "'bulk-carrier' in types and bracket.thickness < 10 mm and not stated(bracket.in_wing_tank)"
        text:
          en: in a wing tank the bracket would need 10 mm; give 'in_wing_tank'
          ru: в цистерне потребовалось бы 10 мм; задайте 'in_wing_tank'
    examples:
      - {given: {bracket.thickness: 100}, outcome: pass, source: On the margin}
      - {given: {bracket.thickness: 105}, outcome: undetermined, source: Past the margin}
      - {given: {types: [bulk-carrier], bracket.thickness: 9.5}, outcome: pass, says: wing tank, source: Guide 3.4.2}
  bracket.free_edge:
    title: {en: Length of the free edge of the bracket, ru: Длина свободной кромки кницы}
    symbol: l
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: bracket.free_edge >= 20 mm
      text: {en: "the value is seldom under {20 mm | mm}", ru: "значение редко бывает меньше {20 mm | mm}"}
    examples:
      - {given: {bracket.free_edge: 20}, outcome: pass, source: On the margin}
      - {given: {bracket.free_edge: 19}, outcome: undetermined, source: Past the margin}
  bracket.edge:
    title: {en: Stiffening of the free edge, ru: Подкрепление свободной кромки}
    type: choice
    choices: [none, flange, face-plate]
    labels:
      none: {en: none, ru: нет}
      flange: {en: flange, ru: фланец}
      face-plate: {en: face plate, ru: поясок}
    descriptive: yes
    trusted: Only the drawings show it.
  bracket.edge_width:
    title: {en: Width of the flange or face plate, ru: Ширина фланца или пояска}
    symbol: b_e
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: 10 mm <= bracket.edge_width <= 2000 mm
      text:
        en: the value is seldom under {10 mm | mm} or over {2000 mm | mm}
        ru: значение редко бывает меньше {10 mm | mm} или больше {2000 mm | mm}
    examples:
      - {given: {bracket.edge_width: 2000}, outcome: pass, source: On the margin}
      - {given: {bracket.edge_width: 2100}, outcome: undetermined, source: Past the margin}
  bracket.edge_thickness:
    title: {en: Thickness of the flange or face plate, ru: Толщина фланца или пояска}
    symbol: s_e
    unit: mm
    above: 0
    otherwise: bracket.thickness
    descriptive: yes
    trusted: A face plate may be thicker than its bracket.
    likely:
      holds: 1.5 mm <= bracket.edge_thickness <= 100 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {100 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {100 mm | mm}
    examples:
      - {given: {bracket.edge_thickness: 100}, outcome: pass, source: On the margin}
      - {given: {bracket.edge_thickness: 105}, outcome: undetermined, source: Past the margin}
  bracket.gap:
    title: {en: Gap at the beam's end, ru: Зазор у конца балки}
    unit: mm
    min: 0
    descriptive: yes
    likely:
      holds: bracket.gap == 0 or bracket.gap >= 1 mm
      text: {en: "the value is seldom under {1 mm | mm}", ru: "значение редко бывает меньше {1 mm | mm}"}
    examples:
      - {given: {bracket.gap: 1}, outcome: pass, source: On the margin}
      - {given: {bracket.gap: 0.95}, outcome: undetermined, source: Past the margin}
  bracket.joined:
    title: {en: "The beams are welded together, or to the plating", ru: Балки сварены между собой или с обшивкой}
    negated: {en: The beams are not welded together or to the plating, ru: Балки не сварены между собой или с обшивкой}
    type: flag
    default: no
    descriptive: yes
    trusted: Only the drawings show it. The default is the stricter.
  bracket.modulus:
    title: {en: Modulus of the smaller beam, ru: Момент сопротивления меньшей балки}
    symbol: W
    unit: cm3
    above: 0
    descriptive: yes
    likely:
      holds: bracket.modulus >= 1 cm3
      text: {en: "the value is seldom under {1 cm3 | cm3}", ru: "значение редко бывает меньше {1 cm3 | cm3}"}
    examples:
      - {given: {bracket.modulus: 1}, outcome: pass, source: On the margin}
      - {given: {bracket.modulus: 0.95}, outcome: undetermined, source: Past the margin}
  bracket.supported_modulus:
    title: {en: Modulus of the frame with the bracket, ru: Момент сопротивления шпангоута с кницей}
    unit: cm3
    above: 0
    descriptive: yes
    likely:
      holds: bracket.supported_modulus <= 200 * bracket.modulus
      text: {en: "the frame alone has {bracket.modulus}", ru: "у самого шпангоута {bracket.modulus}"}
    examples:
      - {given: {bracket.modulus: 100, bracket.supported_modulus: 20000}, outcome: pass, source: 200 x 100}
      - {given: {bracket.modulus: 100, bracket.supported_modulus: 21000}, outcome: undetermined, source: 200 x 100}
  bracket.web_thickness:
    title: {en: Thickness of the beam's or floor's web, ru: Толщина стенки балки или флора}
    symbol: s_w
    unit: mm
    above: 0
    likely:
      holds: 1.5 mm <= bracket.web_thickness <= 100 mm
      text:
        en: the value is seldom under {1.5 mm | mm} or over {100 mm | mm}
        ru: значение редко бывает меньше {1.5 mm | mm} или больше {100 mm | mm}
    examples:
      - {given: {bracket.web_thickness: 100}, outcome: pass, source: On the margin}
      - {given: {bracket.web_thickness: 105}, outcome: undetermined, source: Past the margin}
  bracket.web_height:
    title: {en: Depth of the beam's or floor's web, ru: Высота стенки балки или флора}
    symbol: h
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: bracket.web_height >= 20 mm
      text: {en: "the value is seldom under {20 mm | mm}", ru: "значение редко бывает меньше {20 mm | mm}"}
    examples:
      - {given: {bracket.web_height: 20}, outcome: pass, source: On the margin}
      - {given: {bracket.web_height: 19}, outcome: undetermined, source: Past the margin}
  bracket.flange_width:
    title: {en: Width of the beam's face plate, ru: Ширина пояска балки}
    symbol: b_f
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: 10 mm <= bracket.flange_width <= 2000 mm
      text:
        en: the value is seldom under {10 mm | mm} or over {2000 mm | mm}
        ru: значение редко бывает меньше {10 mm | mm} или больше {2000 mm | mm}
    examples:
      - {given: {bracket.flange_width: 2000}, outcome: pass, source: On the margin}
      - {given: {bracket.flange_width: 2100}, outcome: undetermined, source: Past the margin}
  bracket.spacing:
    title: {en: Spacing of the tripping brackets, ru: Расстояние между кницами устойчивости}
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: bracket.spacing >= 100 mm
      text: {en: "the value is seldom under {100 mm | mm}", ru: "значение редко бывает меньше {100 mm | mm}"}
    examples:
      - {given: {bracket.spacing: 100}, outcome: pass, source: On the margin}
      - {given: {bracket.spacing: 95}, outcome: undetermined, source: Past the margin}
  bracket.welded_to_flange:
    title: {en: The bracket is welded to the face plate, ru: Кница приварена к пояску}
    negated: {en: The bracket is not welded to the face plate, ru: Кница не приварена к пояску}
    type: flag
    descriptive: yes
    trusted: Only the drawings show it. Where it counts, it must be given.
  bracket.stiffener_offset:
    title:
      en: Distance of a stiffener from the line of the bracket's toes, if fitted
      ru: Расстояние от линии концов кницы до ребра, если оно есть
    unit: mm
    min: 0
    none_allowed: yes
    descriptive: yes
    likely:
      holds: bracket.stiffener_offset == 0 or bracket.stiffener_offset >= 2 mm
      text: {en: "the value is seldom under {2 mm | mm}", ru: "значение редко бывает меньше {2 mm | mm}"}
    examples:
      - {given: {bracket.stiffener_offset: 2}, outcome: pass, source: On the margin}
      - {given: {bracket.stiffener_offset: 1.9}, outcome: undetermined, source: Past the margin}
  bracket.in_wing_tank:
    title:
      en: The bracket is in a wing tank of a bulk carrier
      ru: Кница находится в бортовой цистерне навалочного судна
    negated:
      en: The bracket is not in a wing tank of a bulk carrier
      ru: Кница находится вне бортовых цистерн навалочного судна
    type: flag
    default: no
    descriptive: yes
    trusted: A thin bracket of a bulk carrier that does not say is warned of.
