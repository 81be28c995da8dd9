# Resolution MSC.143(77), for ships whose keels are laid from 1 January 2005.
amends: 1966
source:
  en: >-
    International Convention on Load Lines, 1966, with the Protocol of 1988 and resolution MSC.143(77), Annex I;
    read in Russian, and in the Register's guidelines ND 2-030101-046-E (2024)
  ru: >-
    Международная конвенция о грузовой марке 1966 года с Протоколом 1988 года и резолюцией MSC.143(77),
    приложение I; Руководство Регистра НД № 2-030101-046 (2024)
status: in-force
in_force: 2005-01-01
chosen_when: construction_date >= 2005-01-01

remove:
  tables: [type_b_percentages]
  quantities: [first_line, second_line, part.is_detached_bridge, bridge_length, type_b_percentage]

replace:
  inputs:
    freeboard_block:
      # A fuller ship is given more freeboard and a higher bow.
      witness:
        tolerance: if given(form.stem) then 0.005 else 0.01
        safe: higher
        title: {en: the hull, ru: корпус}
  quantities:
    type_a_freeboard: {certainty: read}
    type_b_freeboard: {certainty: read}
    block:
      certainty: read
      working: ~
      formula: min(freeboard_block, 1)
      examples:
        - {given: {freeboard_block: 1.04}, value: 1, source: Regulation 30}
        - {given: {freeboard_block: 0.96}, value: 0.96, source: Regulation 30}
    recess_correction:
      cases: ~
      formula: if recess_volume == 0 then 0 else recess_volume / rule_waterplane
    percentage:
      cases:
        - {when: freeboard_type == 'A' or has_long_forecastle, formula: percentages(covered_share)}
        - {when: otherwise, clause: "37(3)", formula: 0 %}
      examples:
        - {sample: coaster, value: 20.272, source: 14 + 7 x 0.896}
        - {given: {freeboard_type: B, has_long_forecastle: no, covered_share: 0.5}, value: 0, source: Regulation 37(3)}
        - {given: {freeboard_type: A, has_long_forecastle: no, covered_share: 0.5}, value: 41, source: Table 37.1}
    bow_length_term:
      formula: 6075 * (length / 100) - 1875 * (length / 100) ^ 2 + 200 * (length / 100) ^ 3
      unpinned: ~
      examples:
        - {given: {length: 200}, value: 6250.0, source: 12150 - 7500 + 1600}
    bow_form_term:
      formula: 2.08 + 0.609 * block - 1.603 * forward_waterplane - 0.0129 * length / rule_draught
      examples:
        - {sample: coaster, given: {forward_waterplane: 0.84}, value: 1.03018,
           source: 2.08 + 0.47502 - 1.34652 - 0.17832}
    least_bow_height: {certainty: read}

add:
  inputs:
    forward_waterplane:
      title: {en: Waterplane coefficient forward of amidships, ru: Коэффициент площади ватерлинии в нос от миделя}
      key: load_line.forward_waterplane
      clause: "39(1)"
      symbol: C_wf
      above: 0.2
      max: 1.2
      otherwise: form.waterplane_forward / (breadth * length / 2)
      asked: yes
      witness: {tolerance: 0.005, safe: lower, title: &hull {en: the hull, ru: корпус}}
      likely:
        holds: forward_waterplane <= min(freeboard_block + 0.2, 1.02)
        text: {en: it is high beside the block coefficient, ru: он велик для такого коэффициента общей полноты}
      examples:
        - {sample: hundred, given: {form.waterplane_forward: 600}, value: 0.8, source: 600 / (15 x 50)}
        - {sample: hundred, given: {form.waterplane_forward: 600, forward_waterplane: 0.805}, outcome: pass,
           source: 0.005 more}
        - {sample: hundred, given: {form.waterplane_forward: 600, forward_waterplane: 0.8052}, outcome: undetermined,
           source: 0.0052 more}
        - {given: {freeboard_block: 0.6, forward_waterplane: 0.8}, outcome: pass, source: 0.2 more}
        - {given: {freeboard_block: 0.6, forward_waterplane: 0.81}, outcome: undetermined, source: 0.21 more}
        - {given: {freeboard_block: 1, forward_waterplane: 1.02}, outcome: pass, source: A pontoon}
        - {given: {freeboard_block: 1, forward_waterplane: 1.03}, outcome: undetermined, source: Fuller than a box}
    form.waterplane_forward:
      title: {en: Waterplane area forward of amidships, ru: Площадь ватерлинии в нос от миделя}
      symbol: A_wf
      unit: m2
      stated: no
      using: {draught: rule_draught, from: amidships}
    form.side_area:
      title: {en: Side area of the bow by the hull, ru: Площадь проекции носа по корпусу}
      symbol: A_h
      unit: m2
      stated: no
      using: {draught: summer_draught, from: buoyancy_limit, to: fore_end}
    bow_area:
      title: {en: Side area of the bow above the summer waterline, ru: Площадь проекции носа выше летней ватерлинии}
      key: load_line.bow_area
      clause: "39(5)"
      symbol: A_b
      unit: m2
      above: 0
      # A hull's geometry may hold a bulwark or an open forecastle, which gives no buoyancy.
      otherwise: min(form.side_area, outlined_area)
      asked: yes
      witness:
        # The list of superstructures has no upper tiers. So a greater area is in doubt only if the verdict rests on it.
        - {when: outlined_area < least_bow_area, formula: outlined_area, tolerance: 2 % * bow_area, safe: lower,
           title: {en: the sheer and the superstructures, ru: седловатость и надстройки}}
        - {when: count(form.deck_steps) > 0, formula: form.side_area, tolerance: 2 % * bow_area, safe: lower,
           title: *hull}
      warn:
        - when: least_bow_area <= outlined_area < 98 % * bow_area
          text:
            en: the sheer and the superstructures give a bow area of only {outlined_area}, which is still enough
            ru: по седловатости и надстройкам площадь проекции носа лишь {outlined_area}, но и её достаточно
      examples:
        - {given: {form.side_area: 60, outlined_area: 50}, value: 50, source: The lesser}
        - {given: {bow_area: 50, outlined_area: 49, least_bow_area: 50}, outcome: pass, source: 2 % more}
        - {given: {bow_area: 50, outlined_area: 48.95, least_bow_area: 50}, outcome: undetermined, source: 2.1 % more}
        - {given: {bow_area: 50, outlined_area: 48.95, least_bow_area: 48.95}, outcome: pass, says: still enough,
           source: Either figure passes}
        - {given: {bow_area: 50, outlined_area: 49, least_bow_area: 40}, outcome: pass, does_not_say: still enough,
           source: 2 % more}
        - {given: {bow_area: 50, form.side_area: 49, form.deck_steps: [90]}, outcome: pass, source: 2 % more}
        - {given: {bow_area: 50, form.side_area: 48.95, form.deck_steps: [90]}, outcome: undetermined,
           source: 2.1 % more}
        - {given: {bow_area: 50, form.side_area: 30, form.deck_steps: []}, outcome: pass,
           source: The hull is drawn without its forecastle}

  quantities:
    buoyancy_limit:
      title: {en: Section 0.15 L abaft the forward perpendicular, ru: "Сечение в 0,15 L от носового перпендикуляра"}
      clause: "39(5)"
      symbol: x_15
      unit: m
      formula: fore_end - 0.15 * length
    outlined_area:
      title: {en: Side area of the bow by its sheer and height, ru: Площадь проекции носа по седловатости и надстройкам}
      clause: "39(5)"
      symbol: A_o
      unit: m2
      formula: (fore_end - buoyancy_limit) * (freeboard_depth - summer_draught + bow_sheer) + bow_superstructures
      examples:
        - {sample: coaster, value: 49.40, source: 12.69 x (1.612 + 0.8075) + 8.5 x 2.2}
    bow_sheer:
      title: {en: Mean sheer within 0.15 L of the bow, ru: "Средняя седловатость на 0,15 L от носа"}
      symbol: y_b
      unit: m
      # A straight line between the two foremost ordinates, which are L/6 apart, at 0.075 L from the bow.
      formula: 0.45 * ordinate_5 + 0.55 * ordinate_6
    bow_superstructures:
      title: {en: Side area of superstructures at the bow, ru: Площадь проекции надстроек в носу}
      symbol: A_3
      unit: m2
      formula: >-
        sum(part.length_within(buoyancy_limit, fore_end) * (part.height + part.end_height) / 2
        for part in superstructures where part.is_superstructure)
    buoyancy_freeboard:
      title: {en: Freeboard for the reserve buoyancy, ru: Надводный борт для расчёта запаса плавучести}
      clause: "39(5)"
      symbol: F_r
      unit: mm
      formula: tabular_freeboard * block_factor + depth_correction
      examples:
        - {sample: coaster, value: 1319.25, source: 970.8 x 1.07353 + 277.07}
    least_bow_area:
      title: {en: Least side area of the bow, ru: Наименьшая площадь проекции носа}
      clause: "39(5)"
      symbol: A_min
      unit: m2
      empirical: {buoyancy_freeboard: mm, length: m}
      formula: (0.15 * buoyancy_freeboard + 4 * (length / 3 + 10)) * length / 1000

  criteria:
    bow-buoyancy:
      title: {en: Reserve buoyancy of the bow, ru: Запас плавучести в носовой оконечности}
      clause: "39(5)"
      applies: >-
        freeboard_type != 'A' and not unmanned_barge
        and not any(type in ['oil-tanker', 'chemical-tanker', 'gas-carrier'] for type in types)
      reason:
        en: it is not asked of type A, of oil and chemical tankers and gas carriers, or of unmanned barges
        ru: не требуется для типа «А», нефтяных танкеров, химовозов, газовозов и барж без экипажа
      require: bow_area >= least_bow_area
      unit: m2
      examples:
        - {sample: coaster, given: {bow_area: 47}, required: ">= 29.67", outcome: pass,
           source: (0.15 x 1319.25 + 4 x 38.2) x 0.0846}
        - {sample: coaster, given: {bow_area: 29}, outcome: fail, source: Less than 29.67}
        - {sample: tanker, outcome: not-applicable, source: Type A}
        - {given: {types: [oil-tanker], freeboard_type: B}, outcome: not-applicable, source: An oil tanker}
        - {given: {types: [gas-carrier], freeboard_type: B}, outcome: not-applicable, source: A gas carrier}
        - {sample: coaster, given: {types: [tanker], bow_area: 29}, outcome: fail, source: A water tanker}
