# What is given of a pipe. The margins of the guards are wide, and are no part of the method.
lists:
  air_pipes:
    title: {en: Air pipes, ru: Воздушные трубы}
    entry_title: {en: air pipe, ru: воздушная труба}
    entry: pipe
    judged: yes
    bounds: {holds: count(air_pipes) > 0, text: {en: the list has no pipe, ru: в списке нет ни одной трубы}}
    examples:
      - {given: {air_pipes: [{wall: 8}]}, outcome: pass, source: An empty list judges nothing}
      - {given: {air_pipes: none}, outcome: undetermined, source: An empty list judges nothing}

inputs:
  pipe.shape:
    title: {en: Shape of the pipe, ru: Форма трубы}
    type: choice
    choices: [round, rectangular]
    labels:
      round: {en: round, ru: круглая}
      rectangular: {en: rectangular, ru: прямоугольная}
    trusted: A lesser side is held against it; the surveyor sees the rest on the drawing.
  pipe.width:
    title: {en: Outer diameter or greater side of the pipe, ru: Наружный диаметр или большая сторона трубы}
    symbol: D
    unit: mm
    above: 0
    likely:
      holds: 20 mm <= pipe.width <= 3000 mm
      text: {en: pipes are 20 to 3000 mm wide, ru: ширина труб составляет от 20 до 3000 мм}
    examples:
      - {given: {pipe.width: 168}, outcome: pass, source: A pipe of 168 mm in inches}
      - {given: {pipe.width: 6.6}, outcome: undetermined, source: A pipe of 168 mm in inches}
  pipe.side:
    title: {en: Lesser side of the pipe, ru: Меньшая сторона трубы}
    symbol: B
    unit: mm
    above: 0
    bounds:
      - holds: pipe.side <= pipe.width
        text:
          en: the load goes by the greater side, and 'width' is only {pipe.width}
          ru: нагрузка определяется большей стороной, а 'width' всего {pipe.width}
      - holds: pipe.shape == 'rectangular' or pipe.side == pipe.width
        text: {en: a round pipe has no lesser side, ru: у круглой трубы нет меньшей стороны}
    examples:
      - {given: {pipe.shape: rectangular, pipe.width: 150, pipe.side: 150}, outcome: pass,
         source: "2: D is the greatest width"}
      - {given: {pipe.shape: rectangular, pipe.width: 150, pipe.side: 151}, outcome: undetermined,
         source: "2: D is the greatest width"}
      - {given: {pipe.shape: round, pipe.width: 150, pipe.side: 100}, outcome: undetermined,
         source: "2: D is the greatest width"}
  pipe.wall:
    title: {en: Wall thickness of the pipe, ru: Толщина стенки трубы}
    symbol: t_p
    unit: mm
    above: 0
    bounds:
      holds: 2 * pipe.wall < pipe.least_width
      text:
        en: the wall leaves no bore in {pipe.least_width}
        ru: при ширине {pipe.least_width} не остаётся прохода
    likely:
      holds: pipe.wall <= 40 mm
      text: {en: such pipes are not over 40 mm thick, ru: стенки таких труб не толще 40 мм}
    examples:
      - {given: {pipe.shape: round, pipe.width: 60, pipe.wall: 29}, outcome: pass, source: Two walls fill the pipe}
      - {given: {pipe.shape: round, pipe.width: 60, pipe.wall: 30}, outcome: undetermined,
         source: Two walls fill the pipe}
      - {given: {pipe.shape: round, pipe.width: 400, pipe.wall: 85}, outcome: undetermined,
         source: Two walls fill the pipe}
  pipe.height:
    title: {en: Height of the pipe above the deck, ru: Высота трубы над палубой}
    symbol: L
    unit: m
    above: 0
    max: 20
    likely:
      holds: pipe.height >= 0.1 m
      text: {en: the pipe hardly stands above the deck, ru: труба почти не возвышается над палубой}
    examples:
      - {given: {pipe.height: 0.1}, outcome: pass, source: 760 mm with the point misplaced}
      - {given: {pipe.height: 0.076}, outcome: undetermined, source: 760 mm with the point misplaced}
  pipe.head_shape:
    title: {en: Shape of the head, ru: Форма головки}
    type: choice
    choices: [round, other]
    labels:
      round: {en: round, ru: круглая}
      other: {en: other, ru: иная}
    trusted: Nothing else in the file shows the head's shape.
  pipe.head_area:
    title: {en: Greatest projected area of the head, ru: Наибольшая площадь проекции головки}
    symbol: S_h
    unit: m2
    min: 0
    likely:
      holds: pipe.head_area == 0 or pipe.head_area >= 0.2 * pipe.least_width ^ 2
      text: {en: the head is far smaller than its pipe, ru: головка намного меньше своей трубы}
    warn: [{when: pipe.head_area == 0, text: {en: the pipe is judged with no head, ru: труба проверена без головки}}]
    examples:
      - {given: {pipe.shape: round, pipe.width: 200, pipe.head_area: 0.008}, outcome: pass,
         source: A fifth of 0.2 x 0.2}
      - {given: {pipe.shape: round, pipe.width: 200, pipe.head_area: 0.0079}, outcome: undetermined,
         source: A fifth of 0.2 x 0.2}
      - {given: {pipe.shape: round, pipe.width: 200, pipe.head_area: 0}, outcome: pass, says: no head,
         source: A fifth of 0.2 x 0.2}
  pipe.head_centre:
    title: {en: Height of the head's centre above the top of the pipe, ru: Возвышение центра головки над верхом трубы}
    symbol: w
    unit: m
    bounds:
      holds: pipe.head_centre > -pipe.height
      text: {en: the head would lie under the deck, ru: головка оказалась бы под палубой}
    likely: {holds: pipe.head_centre <= 3 m, text: {en: no head is so tall, ru: головок такой высоты не бывает}}
    examples:
      - {given: {pipe.height: 0.76, pipe.head_centre: -0.1}, outcome: pass, source: The deck is 0.76 m under the top}
      - {given: {pipe.height: 0.76, pipe.head_centre: -0.76}, outcome: undetermined,
         source: The deck is 0.76 m under the top}
      - {given: {pipe.height: 0.76, pipe.head_centre: 120}, outcome: undetermined,
         source: The deck is 0.76 m under the top}
  pipe.yield:
    title: {en: Yield stress, ru: Предел текучести}
    clause: "3.4"
    symbol: σ_y
    unit: MPa
    above: 0
    default: 200
    likely: {holds: pipe.yield <= 1000 MPa, text: {en: the value looks like kgf/cm2, ru: похоже на кгс/см2}}
    examples:
      - {given: {pipe.yield: 1000}, outcome: pass, source: 235 MPa is 2400 kgf/cm2}
      - {given: {pipe.yield: 2400}, outcome: undetermined, source: 235 MPa is 2400 kgf/cm2}
  pipe.shelter:
    title:
      en: Shelter within half its own height of the pipe
      ru: Защита на расстоянии не более половины её высоты от трубы
    clause: Table 1
    type: choice
    choices: [none, forecastle, breakwater, bulwark]
    labels:
      none: {en: none, ru: нет}
      forecastle: {en: forecastle, ru: бак}
      breakwater: {en: breakwater, ru: волнолом}
      bulwark: {en: bulwark, ru: фальшборт}
    default: none
    trusted: The file has no deck plan. A pass that rests on a bulwark is warned of.
  pipe.offset:
    title: {en: Offset of a cranked pipe, ru: Смещение изогнутой трубы}
    symbol: A
    unit: m
    min: 0
    default: 0
    likely: {holds: pipe.offset <= 10 m, text: {en: the value looks like millimetres, ru: похоже на миллиметры}}
    examples:
      - {given: {pipe.offset: 10}, outcome: pass, source: 0.4 m in millimetres}
      - {given: {pipe.offset: 400}, outcome: undetermined, source: 0.4 m in millimetres}
  pipe.crank_start:
    title: {en: Height at which the sloping part begins, ru: Высота начала наклонного участка}
    symbol: L_1
    unit: m
    min: 0
    bounds:
      - holds: pipe.crank_start <= pipe.height
        text: {en: "the pipe is only {pipe.height} high", ru: "высота трубы всего {pipe.height}"}
      - holds: pipe.crank_start == 0 or stated(pipe.offset)
        text: {en: a cranked pipe needs its 'offset', ru: для изогнутой трубы нужно смещение 'offset'}
    examples:
      - {given: {pipe.height: 0.76, pipe.offset: 0.4, pipe.crank_start: 0.76}, outcome: pass,
         source: The slope lies within the pipe}
      - {given: {pipe.height: 0.76, pipe.offset: 0.4, pipe.crank_start: 0.77}, outcome: undetermined,
         source: The slope lies within the pipe}
      - {given: {pipe.crank_start: 0}, outcome: pass, source: "3.2: the torque goes by the offset"}
      - {given: {pipe.crank_start: 0.25}, outcome: undetermined, source: "3.2: the torque goes by the offset"}
  pipe.crank_rise:
    title: {en: Rise of the sloping part, ru: Подъём наклонного участка}
    symbol: h
    unit: m
    min: 0
    bounds:
      - holds: pipe.crank_start + pipe.crank_rise <= pipe.height
        text:
          en: the slope would end above the pipe's top, at {pipe.height}
          ru: наклонный участок кончался бы выше верха трубы, {pipe.height}
      - holds: pipe.crank_rise == 0 or pipe.offset > 0
        text: {en: a cranked pipe needs its 'offset', ru: для изогнутой трубы нужно смещение 'offset'}
    examples:
      - {sample: cranked, given: {pipe.crank_rise: 0.51}, outcome: pass, source: 0.25 + 0.51 = 0.76}
      - {sample: cranked, given: {pipe.crank_rise: 0.52}, outcome: undetermined, source: 0.25 + 0.51 = 0.76}
      - {sample: cranked, given: {pipe.crank_rise: 0.51, pipe.offset: 0}, outcome: undetermined,
         source: 0.25 + 0.51 = 0.76}
  pipe.sleeve:
    title: {en: Height of the joint to a deck sleeve, ru: Высота стыка с палубным стаканом}
    symbol: z_s
    unit: m
    above: 0
    bounds:
      holds: pipe.sleeve < pipe.height
      text: {en: "the pipe is only {pipe.height} high", ru: "высота трубы всего {pipe.height}"}
    examples:
      - {given: {pipe.height: 0.76, pipe.sleeve: 0.75}, outcome: pass, source: The joint lies within the pipe}
      - {given: {pipe.height: 0.76, pipe.sleeve: 0.76}, outcome: undetermined, source: The joint lies within the pipe}
  pipe.sleeve_wall:
    title:
      en: Wall thickness of the sleeve, or of the pipe at the deck
      ru: Толщина стенки стакана или трубы у палубы
    symbol: t_s
    unit: mm
    above: 0
    otherwise: pipe.wall
    bounds:
      holds: 2 * pipe.sleeve_wall < pipe.least_width
      text:
        en: the wall leaves no bore in {pipe.least_width}
        ru: при ширине {pipe.least_width} не остаётся прохода
    likely:
      holds: pipe.sleeve_wall <= 50 mm
      text: {en: such sleeves are not over 50 mm thick, ru: стенки таких стаканов не толще 50 мм}
    trusted: A sleeve is a part of its own, so the pipe's wall is no witness of it.
    examples:
      - {given: {pipe.shape: round, pipe.width: 60, pipe.sleeve_wall: 29}, outcome: pass,
         source: Two walls fill the sleeve}
      - {given: {pipe.shape: round, pipe.width: 60, pipe.sleeve_wall: 30}, outcome: undetermined,
         source: Two walls fill the sleeve}
      - {given: {pipe.shape: round, pipe.width: 400, pipe.sleeve_wall: 120}, outcome: undetermined,
         source: Two walls fill the sleeve}
  pipe.through_deck:
    title: {en: The pipe passes through the deck, ru: Труба проходит сквозь палубу}
    negated: {en: The pipe does not pass through the deck, ru: Труба не проходит сквозь палубу}
    type: flag
    trusted: Only the drawing of the joint shows it.
  # Clause 4 spares the weld of a pipe that passes through the deck, so its leg may go unread.
  pipe.weld_leg:
    title: {en: Leg of the weld to the deck, ru: Катет шва у палубы}
    symbol: k
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: pipe.weld_leg <= 3 * pipe.sleeve_wall
      text: {en: the leg is over three times the wall, ru: катет больше трёх толщин стенки}
    examples:
      - {given: {pipe.wall: 8, pipe.weld_leg: 24}, outcome: pass, source: 3 x 8}
      - {given: {pipe.wall: 8, pipe.weld_leg: 25}, outcome: undetermined, source: 3 x 8}
  pipe.brackets:
    title: {en: Number of brackets, ru: Число книц}
    symbol: n
    type: integer
    min: 0
    default: 0
    warn:
      - when: 0 < pipe.brackets < 3
        text:
          en: fewer than three brackets do not stiffen the pipe in every direction; 'base_modulus' must be the least
          ru: менее трёх книц не подкрепляют трубу во всех направлениях; 'base_modulus' должен быть наименьшим
    examples:
      - {given: {pipe.brackets: 3}, outcome: pass, source: Two brackets lie in one plane}
      - {given: {pipe.brackets: 2}, outcome: pass, says: fewer than three, source: Two brackets lie in one plane}
  pipe.bracket_height:
    title: {en: Height of the brackets, ru: Высота книц}
    symbol: h_k
    unit: m
    above: 0
    bounds:
      holds: pipe.bracket_height <= pipe.height
      text: {en: "the pipe is only {pipe.height} high", ru: "высота трубы всего {pipe.height}"}
    examples:
      - {given: {pipe.height: 0.76, pipe.bracket_height: 0.76}, outcome: pass, source: A bracket ends on the pipe}
      - {given: {pipe.height: 0.76, pipe.bracket_height: 0.77}, outcome: undetermined,
         source: A bracket ends on the pipe}
  pipe.bracket_length:
    title: {en: Length of the brackets along the deck, ru: Длина книц по палубе}
    symbol: L_k
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: 10 mm <= pipe.bracket_length <= 3000 mm
      text: {en: brackets are 10 to 3000 mm long, ru: длина книц составляет от 10 до 3000 мм}
    examples:
      - {given: {pipe.bracket_length: 135}, outcome: pass, source: 135 mm in metres}
      - {given: {pipe.bracket_length: 0.135}, outcome: undetermined, source: 135 mm in metres}
  pipe.bracket_thickness:
    title: {en: Thickness of the brackets, ru: Толщина книц}
    symbol: t_k
    unit: mm
    above: 0
    descriptive: yes
    likely:
      holds: pipe.bracket_thickness <= 50 mm
      text: {en: brackets are not over 50 mm thick, ru: кницы не бывают толще 50 мм}
    examples:
      - {given: {pipe.bracket_thickness: 50}, outcome: pass, source: 8.5 with its point left out}
      - {given: {pipe.bracket_thickness: 85}, outcome: undetermined, source: 8.5 with its point left out}
  pipe.base_modulus:
    title:
      en: Net section modulus at the deck, with the brackets
      ru: Момент сопротивления у палубы с кницами, за вычетом износа
    symbol: W_k
    unit: cm3
    above: 0
    bounds:
      holds: >-
        pipe.base_modulus <= pipe.modulus(pipe.sleeve_wall) + pipe.brackets * pipe.bracket_thickness
        * pipe.bracket_length * (pipe.width / 2 + pipe.bracket_length) or pipe.brackets == 0
      text:
        en: the pipe and its brackets have too little steel for such a modulus
        ru: в трубе и кницах для этого слишком мало металла
    likely:
      holds: pipe.base_modulus <= 50 * pipe.modulus(pipe.sleeve_wall)
      text: {en: the value looks like mm3, ru: похоже на мм3}
    witness:
      title: {en: Table 2, ru: табл. 2}
      when: pipe.brackets == 4 and pipe.shape == 'round'
      formula: pipe.table_gain * pipe.modulus(net(pipe.sleeve_wall))
      tolerance: 0.1 * pipe.base_modulus
      safe: lower
    examples:
      - {sample: bracketed, given: {pipe.base_modulus: 250}, outcome: pass, source: 1.74 x 133.15 = 231.7}
      - {sample: bracketed, given: {pipe.base_modulus: 265}, outcome: undetermined, source: 1.74 x 133.15 = 231.7}
      - {sample: bracketed, given: {pipe.brackets: 3, pipe.base_modulus: 910}, outcome: pass,
         source: 169.8 + 3 x 0.85 x 13.44 x 21.84 = 918}
      - {sample: bracketed, given: {pipe.brackets: 3, pipe.base_modulus: 925}, outcome: undetermined,
         source: 169.8 + 3 x 0.85 x 13.44 x 21.84 = 918}
      - {sample: pipe, given: {pipe.brackets: 3, pipe.base_modulus: 200}, outcome: pass, source: 200 cm3 in mm3}
      - {sample: pipe, given: {pipe.brackets: 3, pipe.base_modulus: 200000}, outcome: undetermined,
         source: 200 cm3 in mm3}
