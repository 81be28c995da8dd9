# Chapter IV: timber freeboards.
sections:
  timber:
    title: {en: Timber freeboards, ru: Лесные надводные борта}
    clause: "41"
    applies: given(timber_draught)
    reason: {en: no timber load line is assigned, ru: лесная грузовая марка не назначена}
section: timber

replace:
  inputs:
    assigned_timber_draught:
      evidence:
        judged_by: [timber]
        text: {en: the timber freeboard must be judged, ru: лесной надводный борт должен быть проверен}

inputs:
  house_on_quarterdeck:
    title:
      en: A deckhouse on the raised quarterdeck makes up the standard height
      ru: Рубка на возвышенном квартердеке дополняет его до стандартной высоты
    negated: {en: No deckhouse makes up the height of a poop, ru: "Рубки, дополняющей квартердек до высоты юта, нет"}
    key: load_line.house_on_quarterdeck
    clause: "43(1)"
    type: flag
    default: no
    bounds:
      holds: not house_on_quarterdeck or any(part.kind == 'quarterdeck' for part in superstructures)
      text: {en: no raised quarterdeck is listed, ru: среди надстроек нет возвышенного квартердека}
    examples:
      - {value: no, source: A ship that does not say so has none}
      - {sample: coaster, given: {house_on_quarterdeck: yes}, outcome: undetermined, source: The ship has a poop}

tables:
  timber_percentages:
    title: {en: Percentage of deduction for timber, ru: Процент вычета для лесного надводного борта}
    clause: "45(1)"
    unit: "%"
    between: linear
    outside: hold
    rows: {0: 20, 0.1: 31, 0.2: 42, 0.3: 53, 0.4: 64, 0.5: 70, 0.6: 76, 0.7: 82, 0.8: 88, 0.9: 94, 1: 100}

quantities:
  timber_percentage:
    title: {en: Percentage of deduction for timber, ru: Процент вычета для лесного надводного борта}
    clause: "45(1)"
    symbol: p_t
    unit: "%"
    formula: timber_percentages(effective_length / length)
    assumption:
      en: Trunks earn nothing towards a timber freeboard.
      ru: Ящики при расчёте лесного надводного борта не учитываются.
    examples:
      - {sample: coaster, value: 51.856, source: 42 + 11 x 0.896}
      - {given: {length: 100, effective_length: 5}, value: 25.50, source: Table 45.1}
      - {given: {length: 100, effective_length: 45}, value: 67.00, source: Table 45.1}
      - {given: {length: 100, effective_length: 65}, value: 79.00, source: Table 45.1}
      - {given: {length: 100, effective_length: 85}, value: 91.00, source: Table 45.1}
      - {given: {length: 100, effective_length: 95}, value: 97.00, source: Table 45.1}
  timber_deduction:
    title: {en: Deduction for superstructures with timber, ru: Вычет на надстройки для лесного надводного борта}
    clause: "45(1)"
    symbol: δF_Et
    unit: mm
    formula: timber_percentage * full_deduction
    examples:
      - {sample: coaster, value: 444.23, source: 51.856 % of 856.66}
  timber_basic_freeboard:
    title: {en: Freeboard of an ordinary type B ship, ru: Надводный борт обычного судна типа «В»}
    clause: "45(6)"
    symbol: F_1t
    unit: mm
    formula: >-
      if freeboard_type in ['B', 'B+'] then basic_freeboard else (type_b_freeboard + short_ship_term) * block_factor
    examples:
      - {given: {length: 200, freeboard_type: B-60, block_factor: 1.1}, value: 3590.4, source: 3264 x 1.1}
  timber_corrected_freeboard:
    title: {en: Timber freeboard with its corrections, ru: Лесной надводный борт с поправками}
    clause: "45(1)"
    symbol: F_2t
    unit: mm
    formula: timber_basic_freeboard + depth_correction - timber_deduction + sheer_correction + recess_correction
  least_timber_freeboard:
    title: {en: Minimum summer timber freeboard, ru: Минимальный летний лесной надводный борт}
    clause: "45(1)"
    symbol: F_tmin
    unit: mm
    formula: >-
      max(if unmanned_barge then barge_factor * timber_corrected_freeboard else timber_corrected_freeboard,
      freeboard_floor) + deck_line_correction
  assigned_timber_freeboard:
    title: {en: Assigned summer timber freeboard, ru: Назначенный летний лесной надводный борт}
    clause: "3(8)"
    symbol: F_t
    unit: mm
    formula: deck_line - timber_draught
  has_timber_forecastle:
    title:
      en: The ship has a forecastle of standard height and 0.07 L
      ru: "Есть бак стандартной высоты длиной от 0,07 L"
    negated:
      en: The ship has no forecastle of standard height and 0.07 L
      ru: "Нет бака стандартной высоты длиной от 0,07 L"
    clause: "43(1)"
    formula: >-
      any(part.height >= standard_height and part.length >= 0.07 * length
      for part in superstructures where part.enclosed and part.kind in ['forecastle', 'full'])
  has_timber_poop:
    title: {en: "The ship has a poop of standard height, or its equal", ru: Есть ют стандартной высоты или его замена}
    negated: {en: The ship has no poop of standard height, ru: Нет юта стандартной высоты}
    clause: "43(1)"
    formula: >-
      house_on_quarterdeck or any(part.height >= standard_height
      for part in superstructures where part.enclosed and part.kind in ['poop', 'quarterdeck', 'full'])

criteria:
  timber-freeboard:
    title: {en: Summer timber freeboard, ru: Летний лесной надводный борт}
    clause: "45(1)"
    require: assigned_timber_freeboard >= least_timber_freeboard
    unit: mm
    examples:
      - {sample: coaster, given: {timber_draught: 5.85}, actual: 1362, required: ">= 999.49", outcome: pass,
         source: 1049.67 + 277.07 - 444.23 + 116.98}
      - {sample: coaster, given: {timber_draught: 6.22}, outcome: fail, source: 992 mm}
      - {sample: coaster, given: {timber_draught: 5.85, unmanned_barge: yes}, required: 749.62, outcome: pass,
         source: 0.75 x 999.49}
      - {sample: coaster, outcome: not-applicable, source: Regulation 41}
  timber-superstructures:
    title: {en: Superstructures of a timber carrier, ru: Надстройки лесовоза}
    clause: "43(1)"
    require: has_timber_forecastle and (length >= 100 m or has_timber_poop)
    auxiliary: yes
    examples:
      - {sample: coaster, given: {timber_draught: 5.85}, outcome: pass, source: Both are above 1.896 m}
      - {sample: hundred, given: {timber_draught: 6.2,
         superstructures: [{kind: forecastle, extent: [93, 100], height: 2.05}]},
         outcome: pass, source: From 100 m no poop is asked}
      - {sample: hundred, given: {timber_draught: 6.2,
         superstructures: [{kind: forecastle, extent: [93.1, 100], height: 3}]},
         outcome: fail, source: The forecastle is short}
      - sample: hundred
        given: {timber_draught: 6.2, length: 99, superstructures: [{kind: forecastle, extent: [90, 100], height: 3}]}
        outcome: fail
        source: Below 100 m a poop is asked
      - sample: hundred
        given:
          {timber_draught: 6.2, length: 75, lpp: 75,
           superstructures: [{kind: poop, extent: [0, 15], height: 1.8},
              {kind: forecastle, extent: [65, 75], height: 3}]}
        outcome: pass
        source: The poop is of standard height

attestations:
  timber-construction:
    title:
      en: The double bottom is divided lengthwise amidships, and the ship has strong bulwarks or rails 1 m high
      ru: Двойное дно в средней части разделено продольно; есть прочный фальшборт или леерное ограждение высотой 1 м
    clause: "43(2), (3)"
  timber-stowage:
    title:
      en: >-
        Deck timber fills the wells from side to side to the standard height, is lashed, and in winter is
        at most B/3 high
      ru: Лес уложен по всей длине и ширине колодцев на стандартную высоту, закреплён и зимой не выше B/3
    clause: "44"
