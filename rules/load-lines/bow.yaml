# Regulation 39: the height of the bow.
inputs:
  design_trim:
    title: {en: Design trim by the bow, ru: Расчётный дифферент на нос}
    key: load_line.design_trim
    clause: "39(1)"
    symbol: t_d
    unit: m
    default: 0
    bounds:
      holds: abs(design_trim) <= 0.05 * length
      text: {en: it is in metres; write 0.3 or 300 mm, ru: дифферент задаётся в метрах; напишите 0.3 или 300 мм}
    likely:
      holds: design_trim >= 0
      text:
        en: it is by the stern, which raises the bow; the greatest trim by the bow is asked
        ru: это дифферент на корму, который поднимает нос; нужен наибольший дифферент на нос
    examples:
      - {given: {design_trim: 0, length: 100}, outcome: pass, source: Even keel}
      - {given: {design_trim: -0.5, length: 100}, outcome: undetermined, source: The sign may be a slip}
      - {given: {design_trim: -5 m, length: 100}, outcome: pass, source: A raked keel}
      - {given: {design_trim: 5.1, length: 100}, outcome: undetermined, source: Over a twentieth of the length}
  bow_deck:
    title: {en: Height of the exposed deck at the bow, ru: Аппликата открытой палубы у борта в носу}
    key: load_line.bow_deck
    clause: "39(1)"
    symbol: z_b
    unit: m
    above: 0
    otherwise: freeboard_depth + bow_rise
    # The constructions of 39(4) lie between the deck that counts unasked and the highest that is there.
    witness:
      formula: freeboard_depth + max(ordinate_6, 0) + forecastle_height
      tolerance: 0.03 m
      safe: lower
      title: {en: the sheer and a forecastle of 0.07 L, ru: "седловатость и бак длиной от 0,07 L"}
    bounds:
      holds: bow_deck > summer_draught
      text: {en: measure it from the baseline, ru: отсчитывайте её от основной плоскости}
    examples:
      - {sample: coaster, value: 10.512, source: 7.212 + 1.1 + 2.2}
      - {sample: coaster, given: {bow_deck: 10.542}, outcome: pass, source: 3 cm higher}
      - {sample: coaster, given: {bow_deck: 10.544}, outcome: undetermined, source: It may be the top of the bulwark}
      - {sample: coaster, given: {bow_deck: 5.6}, outcome: undetermined, source: It is on the waterline}

quantities:
  forecastle_height:
    title: {en: Height of a forecastle that counts, ru: Высота учитываемого бака}
    clause: "39(2)"
    symbol: h_f
    unit: m
    formula: >-
      sum(if part.kind == 'full' then part.height else part.end_height for part in superstructures
      where part.enclosed and part.kind in ['forecastle', 'full'] and part.aft <= fore_end - 0.07 * length)
    in_words:
      en: at the forward perpendicular, if it is enclosed and reaches 0.07 L abaft it
      ru: на носовом перпендикуляре, если он закрытый и простирается на 0,07 L в корму
    examples:
      - {sample: hundred, given: {superstructures: [{kind: forecastle, extent: [93, 103], height: 2, end_height: 2.4}]},
         value: 2.4, source: It reaches 0.07 L}
      - {sample: hundred, given: {superstructures: [{kind: forecastle, extent: [93.1, 103], height: 2}]}, value: 0,
         source: Its overhang does not count}
      - {sample: hundred, given: {superstructures: [{kind: full, extent: [0, 100], height: 2, end_height: 2.4}]},
         value: 2, source: The sheer is measured on its deck}
  has_high_forecastle:
    title:
      en: A forecastle of half the standard height counts
      ru: Учитывается бак не ниже половины стандартной высоты
    negated:
      en: No forecastle of half the standard height counts
      ru: Нет учитываемого бака в половину стандартной высоты
    clause: "39(4)"
    formula: >-
      forecastle_height > 0 and all(part.height >= standard_height / 2 for part in superstructures
      where part.kind in ['forecastle', 'full'])
    working: value
  bow_rise:
    title: {en: Rise of the deck at the bow that counts, ru: Учитываемый подъём палубы в носу}
    clause: "39(2)"
    symbol: δz_b
    unit: m
    formula: >-
      if has_high_forecastle then ordinate_6 + forecastle_height
      else if ordinate_5 > 0 then ordinate_6 else min(ordinate_6, 0)
    assumption:
      en: Sheer is taken to run for 0.15 L if its ordinate at L/6 from the bow is above nil.
      ru: Считается, что седловатость простирается на 0,15 L, если её ордината на L/6 от носа больше нуля.
    examples:
      - {sample: hundred, given: {sheer: [0, 0, 0, 0, 0.2, 1]}, value: 1, source: The sheer runs for 0.15 L}
      - {sample: hundred, given: {sheer: [0, 0, 0, 0, 0, 1]}, value: 0, source: It is too short}
      - {sample: hundred, given: {sheer: [0, 0, 0, 0, 0, -0.3]}, value: -0.3, source: A falling deck always counts}
      - {sample: hundred, given: {superstructures: [{kind: forecastle, extent: [90, 100], height: 1.025}]},
         value: 1.025, source: Half of 2.05 m}
      - {sample: hundred, given: {superstructures: [{kind: forecastle, extent: [90, 100], height: 1}]}, value: 0,
         source: Less than half of 2.05 m}
  bow_height:
    title: {en: Bow height, ru: Высота в носу}
    clause: "39(1)"
    symbol: H_b
    unit: mm
    formula: bow_deck - summer_draught - design_trim / 2
    examples:
      - {sample: coaster, given: {design_trim: 0.4}, value: 4712, source: 10.512 - 5.6 - 0.2}
  bow_length_term:
    title: {en: Bow height for the length, ru: Высота в носу по длине судна}
    clause: "39(1)"
    symbol: H_L
    unit: mm
    empirical: {length: m}
    formula: if length < 250 then 56 * length * (1 - length / 500) else 7000
    examples:
      - {given: {length: 240}, value: 6988.8, editions: [1966], source: 56 x 240 x 0.52}
      - {given: {length: 260}, value: 7000.0, editions: [1966], source: Regulation 39(1)}
    unpinned: {length < 250: both branches give 7000 there}
  bow_form_term:
    title: {en: Factor for the form, ru: Множитель на форму корпуса}
    clause: "39(1)"
    symbol: k_H
    formula: 1.36 / (max(block, 0.68) + 0.68)
    examples:
      - {given: {freeboard_block: 0.6}, value: 1.000, editions: [1966], source: Cb is not taken below 0.68}
  least_bow_height:
    title: {en: Minimum bow height, ru: Минимальная высота в носу}
    clause: "39(1)"
    symbol: F_b
    unit: mm
    certainty: rebuilt
    formula: bow_length_term * bow_form_term
  greatest_draught_fore:
    title: {en: Greatest draught forward for the bow height, ru: Наибольшая осадка носом по высоте в носу}
    clause: "39(1)"
    symbol: d_fmax
    unit: m
    formula: bow_deck - least_bow_height
    examples:
      - {given: {bow_deck: 10, least_bow_height: 4000}, value: 6, source: 10 - 4}

criteria:
  bow-height:
    title: {en: Bow height, ru: Высота в носу}
    clause: "39(1)"
    applies: not unmanned_barge
    reason: &barge
      en: regulation 27(14) frees an unmanned barge from it
      ru: по правилу 27(14) не относится к баржам без экипажа
    require: bow_height >= least_bow_height
    unit: mm
    advice:
      en: It would be met at a summer draught of {greatest_draught_fore - design_trim / 2 | m}.
      ru: Требование выполняется при летней осадке {greatest_draught_fore - design_trim / 2 | m}.
    examples:
      - {sample: coaster, actual: 4912, required: ">= 3666.4", outcome: pass, editions: [1966],
         source: 56 x 84.6 x 0.8308 x 1.36 / 1.46}
      - {sample: tanker, actual: 10518, required: ">= 5773.7", outcome: pass, editions: [1966],
         source: 56 x 172.4 x 0.6552 x 1.36 / 1.49}
      - {sample: coaster, given: {forward_waterplane: 0.84}, actual: 4912, required: ">= 4036.8", outcome: pass,
         editions: [2005], source: 3918.58 x 1.03018}
      - {sample: tanker, given: {forward_waterplane: 0.87}, actual: 10518, required: ">= 5922.2", outcome: pass,
         editions: [2005], source: 5925.29 x 0.99947}
      - {sample: coaster, given: {bow_deck: 9, least_bow_height: 4000}, outcome: fail, says: "draught of 5 m",
         source: 9 - 4}
      - {given: {unmanned_barge: yes}, outcome: not-applicable, source: Regulation 27(14)}
