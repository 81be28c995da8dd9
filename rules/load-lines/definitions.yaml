# Regulation 3: the length, the depth and the fullness that freeboard goes by.
# The margins of the guards are no part of the Convention.
inputs:
  stringer:
    title: {en: Thickness of the deck at side, ru: Толщина палубного стрингера}
    key: load_line.stringer
    clause: "3(6)"
    symbol: t
    unit: m
    min: 0
    evidence: &assigned
      judged_by: [summer-freeboard]
      text: {en: the freeboard must be judged, ru: надводный борт должен быть проверен}
    bounds:
      holds: stringer <= 0.2 m
      text: {en: it is in metres; write 0.012 or 12 mm, ru: значение задаётся в метрах; напишите 0.012 или 12 мм}
    likely:
      holds: stringer <= 10 mm + length / 4000
      text: {en: it is a thick plate for this length, ru: это слишком толстый лист для такой длины}
    examples:
      - {given: {stringer: 0.035, length: 100}, outcome: pass, source: 10 mm + 25 mm}
      - {given: {stringer: 0.0351, length: 100}, outcome: undetermined, source: 10 mm + 25 mm}
      - {given: {stringer: 200 mm, length: 100}, outcome: pass, source: With sheathing}
      - {given: {stringer: 0.201 m, length: 100}, outcome: undetermined, source: Thicker than any deck}
  deck_line:
    title: {en: Height of the deck line above the baseline, ru: Аппликата верхней кромки палубной линии}
    key: load_line.deck_line
    clause: "4"
    symbol: z_dl
    unit: m
    above: 0
    otherwise: freeboard_depth
    # It moves the assigned and the least freeboard alike, so a slip here shows on the drawing and not in the verdict.
    witness: {tolerance: 0.5 * depth, title: {en: the depth for freeboard, ru: расчётная высота борта}}
    examples:
      - {given: {deck_line: 12, depth: 8, stringer: 0}, outcome: pass, source: On the side of a superstructure}
      - {given: {deck_line: 12.1, depth: 8, stringer: 0}, outcome: undetermined, source: Over half the depth higher}
  aft_end:
    title: {en: After end of the length, ru: Абсцисса кормового конца длины}
    key: load_line.aft_end
    clause: "3(2)"
    symbol: x_AP
    unit: m
    position: x
    otherwise: first_given(lpp, length) - length
    assumption:
      en: Without 'load_line.aft_end', the length runs aft from the forward end of 'lpp'.
      ru: Без 'load_line.aft_end' длина отсчитывается в корму от носового конца 'lpp'.
    witness: {tolerance: 5 % * length, title: {en: the two lengths, ru: две длины судна}}
    bounds:
      holds: abs(aft_end + length - form.stem) <= 2 % * length
      text:
        en: the length must end at the stem, which the hull has at x = {form.stem}
        ru: длина должна кончаться у форштевня, а по корпусу он при x = {form.stem}
    examples:
      - {given: {length: 96, lpp: 100}, value: 4, source: 100 - 96}
      - {given: {length: 100, aft_end: 5}, outcome: pass, source: A twentieth of the length}
      - {given: {length: 100, aft_end: 5.1}, outcome: undetermined, source: A twentieth of the length}
      - {given: {length: 100, aft_end: 0, form.stem: 102}, outcome: pass, source: 2 m short}
      - {given: {length: 100, aft_end: 0, form.stem: 102.1}, outcome: undetermined, source: 2.1 m short}
  freeboard_block:
    title: {en: Block coefficient at 85 % of the depth, ru: Коэффициент общей полноты при осадке 85 % высоты борта}
    key: load_line.block_coefficient
    clause: "3(7)"
    symbol: C_b
    above: 0.2
    max: 1.2
    otherwise: form.displacement / (water_density * length * breadth * rule_draught)
    asked: yes
    witness:
      # A table's displacement has the shell in it, and a hull's geometry has not.
      tolerance: if given(form.stem) then 0.005 else 0.01
      title: &hull {en: the hull, ru: корпус}
    bounds:
      holds: not stated(freeboard_block) or given(form.displacement) or freeboard_block >= estimated_block - 0.015
      text:
        en: the displacement gives about {estimated_block}; take it at 85 % of the depth, not at the summer draught
        ru: по водоизмещению выходит около {estimated_block}; нужна осадка 0,85 высоты борта, а не летняя
    examples:
      - {sample: published-sheet, given: {freeboard_block: 0.839}, outcome: pass, source: Nothing contradicts it}
      - {sample: hundred, given: {form.displacement: 8364}, value: 0.8, source: 8364 / (1.025 x 100 x 15 x 6.8)}
      - {sample: hundred, given: {form.displacement: 8364, freeboard_block: 0.79}, outcome: pass, source: 0.01 apart}
      - {sample: hundred, given: {form.displacement: 8364, freeboard_block: 0.7895}, outcome: undetermined,
         source: 0.0105 apart}
      - {sample: hundred, given: {form.displacement: 8364, form.stem: 100, freeboard_block: 0.795}, outcome: pass,
         source: 0.005 apart}
      - {sample: hundred, given: {form.displacement: 8364, form.stem: 100, freeboard_block: 0.7948},
         outcome: undetermined, source: 0.0052 apart}
      - {given: {estimated_block: 0.8, freeboard_block: 0.785}, outcome: pass, source: 0.015 lower}
      - {given: {estimated_block: 0.8, freeboard_block: 0.784}, outcome: undetermined, source: 0.016 lower}
  form.displacement:
    title: {en: Displacement at 85 % of the depth, ru: Водоизмещение при осадке 85 % высоты борта}
    key: upright_displacement
    symbol: Δ_1
    unit: t
    stated: no
    using: &level {draught: rule_draught, trim: 0 m}
  form.waterplane:
    title: {en: Waterplane area of the hull at that draught, ru: Площадь ватерлинии корпуса при этой осадке}
    key: upright_waterplane_area
    symbol: A_w
    unit: m2
    stated: no
    using: *level
  form.waterline:
    title: {en: Length of the waterline at that draught, ru: Длина ватерлинии при этой осадке}
    key: upright_lwl
    symbol: L_wl
    unit: m
    stated: no
    using: *level
  form.stem:
    title: {en: Fore end of that waterline, ru: Абсцисса носового конца этой ватерлинии}
    symbol: x_st
    unit: m
    stated: no
    using: {draught: rule_draught}
  form.deck:
    title: {en: Height of the hull's deck at side, ru: Аппликата палубы корпуса у борта}
    symbol: z_h
    type: curve
    along: m
    unit: m
    stated: no

quantities:
  freeboard_depth:
    title: {en: Depth for freeboard, ru: Расчётная высота борта}
    clause: "3(6)"
    symbol: D_f
    unit: m
    formula: depth + stringer
    examples:
      - {sample: coaster, value: 7.212, source: 7.2 + 0.012}
  least_depth:
    title: {en: Least moulded depth, ru: Наименьшая теоретическая высота борта}
    clause: "3(1)"
    symbol: D_min
    unit: m
    working: hidden
    formula: if first_given(min(sheer) < 0, no) then depth + min(sheer) else depth
    examples:
      - {given: {depth: 8, sheer: [0.5, 0, -0.1, 0, 0.3, 1]}, value: 7.9, source: The deck is lowest abaft amidships}
      - {given: {depth: 8}, value: 8, source: The depth amidships}
    unpinned: {min(sheer) < 0: the branches meet where the least ordinate is nil}
  rule_draught:
    title: {en: Draught at 85 % of the least depth, ru: Осадка при 85 % наименьшей высоты борта}
    clause: "3(7)"
    symbol: d_1
    unit: m
    formula: 0.85 * least_depth
    examples:
      - {sample: coaster, value: 6.12, source: 0.85 x 7.2}
  fore_end:
    title: {en: Forward perpendicular, ru: Абсцисса носового перпендикуляра}
    clause: "3(2)"
    symbol: x_FP
    unit: m
    formula: aft_end + length
  amidships:
    title: {en: Middle of the length, ru: Абсцисса миделя}
    clause: "3(3)"
    symbol: x_m
    unit: m
    formula: aft_end + length / 2
    examples:
      - {given: {length: 96, lpp: 100}, value: 52, source: 4 + 48}
  block:
    title: {en: Block coefficient for freeboard, ru: Расчётный коэффициент общей полноты}
    clause: "30"
    symbol: C_b
    certainty: recalled
    working: hidden
    formula: freeboard_block
  estimated_block:
    title: {en: Block coefficient by the summer displacement, ru: Коэффициент полноты по летнему водоизмещению}
    symbol: C_b′
    working: value
    # Above the summer load line a ship is no narrower than on it.
    formula: >-
      if rule_draught < summer_draught and not given(tonnes_per_cm) then 0
      else (summer_displacement + first_given(tonnes_per_cm, summer_displacement / summer_draught)
      * (rule_draught - summer_draught)) / (salt_water * length * breadth * rule_draught)
    examples:
      - {sample: coaster, given: {summer_displacement: 4980, tonnes_per_cm: 10.1}, value: 0.7628,
         source: (4980 + 52 x 10.1) / (1.025 x 84.6 x 13.6 x 6.12)}
      - {sample: hundred, given: {summer_displacement: 8364, summer_draught: 6.8}, value: 0.8,
         source: 8364 / (1.025 x 100 x 15 x 6.8)}
      - {sample: hundred, given: {summer_displacement: 8364, summer_draught: 7}, value: 0, source: It tells nothing}

guards:
  load-line-length:
    title: {en: The length is that of the Convention, ru: Длина определена по Конвенции}
    clause: "3(1)"
    of: [length]
    bounds:
      - holds: length >= 96 % * form.waterline - 0.5 % * length
        text:
          en: 96 % of the hull's waterline at {rule_draught} is {96 % * form.waterline | m}
          ru: 96 % длины ватерлинии корпуса при осадке {rule_draught} составляют {96 % * form.waterline | m}
      - holds: length <= max(96 % * form.waterline, form.stem) + 1 % * length
        text:
          en: >-
            at a draught of {rule_draught} the hull's stem is at x = {form.stem}, and its waterline
            {form.waterline} long
          ru: при осадке {rule_draught} форштевень лежит при x = {form.stem}, а длина ватерлинии равна {form.waterline}
    warn:
      # No doubt: x = 0 need not be the rudder stock.
      - when: length < form.stem - 0.5 % * length and form.waterline > form.stem + 0.5 % * length
        text:
          en: if the rudder stock is at x = 0, the load-line length is {form.stem}, and not {length}
          ru: если ось баллера лежит при x = 0, длина по Конвенции равна {form.stem}, а не {length}
    examples:
      - {given: {length: 100, form.waterline: 104.68}, outcome: pass, source: 96 % is 100.49 m}
      - {given: {length: 100, form.waterline: 104.7}, outcome: undetermined, source: 96 % is 100.51 m}
      - {given: {length: 100, form.waterline: 101, form.stem: 99}, outcome: pass, source: 1 m too long}
      - {given: {length: 100, form.waterline: 101, form.stem: 98.95}, outcome: undetermined, source: 1.05 m too long}
      - {given: {length: 100, form.waterline: 103.2, form.stem: 98.5}, outcome: pass, source: 96 % is 99.07 m}
      - {given: {length: 100, form.waterline: 101.04, form.stem: 100.52}, says: rudder stock, outcome: pass,
         source: 0.52 m short}
      - {given: {length: 100, form.waterline: 103, form.stem: 100.5}, does_not_say: rudder stock, outcome: pass,
         source: 0.5 m short}
      - {given: {length: 100, form.waterline: 101.5, form.stem: 101}, does_not_say: rudder stock, outcome: pass,
         source: "A barge, whose stern is at x = 0"}
  freeboard-deck:
    title: {en: The depth is that of the hull's deck, ru: Высота борта отвечает палубе корпуса}
    clause: "3(5)"
    of: [depth]
    bounds:
      holds: depth <= form.deck(amidships) + 0.02 m
      text:
        en: the hull's deck at side is only {form.deck(amidships) | m} high amidships
        ru: палуба корпуса у борта на миделе лежит лишь на высоте {form.deck(amidships) | m}
    examples:
      - {given: {length: 100, depth: 8.02, form.deck: {0: 8, 100: 8}}, outcome: pass, source: 2 cm higher}
      - {given: {length: 100, depth: 8.021, form.deck: {0: 8, 100: 8}}, outcome: undetermined, source: 2.1 cm higher}
