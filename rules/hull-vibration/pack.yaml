# "L" marks the clauses of the method for local vibration, and "G" those of the method for general vibration.
format: 1
edition: 2004
title:
  en: "RS vibration methods: vibration of the hull and its structures"
  ru: "Методики РС по вибрации: вибрация корпуса и его конструкций"
source:
  en: Russian Maritime Register of Shipping, Collection of normative and methodical materials, book 14, 2004
  ru: Российский морской регистр судоходства, Сборник нормативно-методических материалов, книга 14, 2004
status: withdrawn
notice:
  en: The Register has withdrawn both methods as outdated. Most formulas are rebuilt from a damaged copy.
  ru: Регистр отменил обе методики как устаревшие. Большинство формул восстановлено по повреждённой копии.
include: [particulars]
scope:
  - holds: length > 30 m
    clause: L 1.3
    text: {en: the methods are for ships over 30 m, ru: методики относятся к судам длиннее 30 м}

inputs:
  top_speed:
    title: {en: Greatest speed of the propeller, ru: Наибольшая частота вращения винта}
    key: vibration.propeller_speed
    symbol: n_max
    unit: rpm
    above: 0
    descriptive: yes
    likely:
      holds: top_speed >= 30 rpm
      text: {en: the value looks like revolutions a second, ru: похоже на обороты в секунду}
    examples:
      - {given: {top_speed: 30}, outcome: pass, source: 122 rpm is 2.03 a second}
      - {given: {top_speed: 2.03}, outcome: undetermined, source: 122 rpm is 2.03 a second}
  running_speeds:
    title: {en: Speeds of the propeller in service, ru: Эксплуатационные частоты вращения винта}
    key: vibration.service_speeds
    symbol: n_s
    type: numbers
    unit: rpm
    otherwise: "[top_speed]"
    descriptive: yes
    bounds:
      - holds: count(running_speeds) > 0 and all(n > 0 for n in running_speeds)
        text:
          en: at least one speed is needed, and each must be above zero
          ru: нужно хотя бы одно значение, и каждое больше нуля
      - holds: all(n <= 1.01 * top_speed for n in running_speeds)
        text:
          en: the propeller's greatest speed is {top_speed}
          ru: наибольшая частота вращения винта равна {top_speed}
    likely:
      holds: max(running_speeds) >= 0.2 * top_speed
      text:
        en: all are under a fifth of the greatest, {top_speed}
        ru: все значения меньше пятой части наибольшей, {top_speed}
    trusted: The greatest speed bounds the others, and is no witness of them.
    examples:
      - {given: {top_speed: 120, running_speeds: [100, 121]}, outcome: pass,
         source: None exceeds the greatest but by rounding}
      - {given: {top_speed: 120, running_speeds: [100, 122]}, outcome: undetermined,
         source: None exceeds the greatest but by rounding}
      - {given: {running_speeds: [120]}, outcome: pass, source: She must have a speed}
      - {given: {running_speeds: [0, 120]}, outcome: undetermined, source: She must have a speed}
      - {given: {running_speeds: []}, outcome: undetermined, source: She must have a speed}
      - {given: {top_speed: 120, running_speeds: [24]}, outcome: pass, source: 100 rpm is 1.7 a second}
      - {given: {top_speed: 120, running_speeds: [1.7, 2]}, outcome: undetermined, source: 100 rpm is 1.7 a second}
  blades:
    title: {en: Number of blades, ru: Число лопастей}
    key: vibration.blades
    symbol: z
    type: integer
    min: 1
    max: 12
    descriptive: yes
    bounds: {holds: blades >= 2, text: {en: a propeller has at least two, ru: у винта не менее двух лопастей}}
    examples:
      - {given: {blades: 2}, outcome: pass, source: One blade is no propeller}
      - {given: {blades: 1}, outcome: undetermined, source: One blade is no propeller}
  engine_speed:
    title: {en: Speed of the main engine, ru: Частота вращения главного двигателя}
    symbol: n_e
    key: vibration.engine_speed
    unit: rpm
    above: 0
    descriptive: yes
    likely:
      holds: engine_speed >= 40 rpm
      text: {en: the value looks like revolutions a second, ru: похоже на обороты в секунду}
    examples:
      - {given: {engine_speed: 40}, outcome: pass, source: 500 rpm is 8.33 a second}
      - {given: {engine_speed: 8.33}, outcome: undetermined, source: 500 rpm is 8.33 a second}
  cylinders:
    title: {en: Number of cylinders of the main engine, ru: Число цилиндров главного двигателя}
    symbol: z_c
    key: vibration.cylinders
    type: integer
    min: 1
    descriptive: yes
    trusted: Only the engine's papers give it.
  strokes:
    title: {en: Working cycle of the main engine, ru: Тактность главного двигателя}
    key: vibration.strokes
    type: choice
    choices: [two, four]
    labels:
      two: {en: two-stroke, ru: двухтактный}
      four: {en: four-stroke, ru: четырёхтактный}
    descriptive: yes
    trusted: Only the engine's papers give it.
  # The maker's papers may name fewer orders than the method does (L 3.1.3), so a shorter list is only warned of.
  engine_orders:
    title: {en: "Frequencies of the unbalanced orders, in hertz", ru: "Частоты неуравновешенных порядков, в герцах"}
    clause: L 2.1
    key: vibration.engine_orders
    symbol: f_p
    type: numbers
    unit: Hz
    otherwise: main_orders
    descriptive: yes
    bounds:
      holds: count(engine_orders) > 0 and all(f > 0 for f in engine_orders)
      text:
        en: at least one frequency is needed, and each must be above zero
        ru: нужна хотя бы одна частота, и каждая больше нуля
    likely:
      - holds: max(engine_orders) >= 0.95 * engine_speed
        text:
          en: the values are frequencies in Hz, and the engine's first order is {engine_speed | Hz}
          ru: здесь задаются частоты в Гц, а первый порядок двигателя равен {engine_speed | Hz}
      - holds: not looks_like_orders or max(engine_orders) >= 0.95 * first_given(max(main_orders), unlimited)
        text:
          en: the values look like the numbers of the orders; give their frequencies, each with its unit, as in '25 Hz'
          ru: похоже на номера порядков; задайте их частоты с единицей, например '25 Hz'
      - holds: min(engine_orders) <= 150 Hz
        text: {en: the value looks like revolutions a minute, ru: похоже на обороты в минуту}
    warn:
      - when: max(engine_orders) < 0.95 * max(main_orders)
        text:
          en: "'engine_orders' stops short of the engine's highest main order, {max(main_orders) | Hz}"
          ru: "'engine_orders' не доходит до высшего основного порядка двигателя, {max(main_orders) | Hz}"
    trusted: A list has no witness; the engine's own orders are held against it above.
    examples:
      - {given: {engine_speed: 500, cylinders: 6, strokes: four, engine_orders: [8.33, 16.7, 25]}, outcome: pass,
         source: The orders of 500 rpm are 8.33 Hz and its multiples}
      - {given: {engine_speed: 500, cylinders: 6, strokes: four, engine_orders: [1, 2, 3]}, outcome: undetermined,
         source: The orders of 500 rpm are 8.33 Hz and its multiples}
      - {given: {engine_speed: 500, cylinders: 6, strokes: four, engine_orders: [0.5, 7.5]}, outcome: undetermined,
         source: The orders of 500 rpm are 8.33 Hz and its multiples}
      - {given: {engine_speed: 500, cylinders: 6, strokes: four, engine_orders: [500, 1000]}, outcome: undetermined,
         source: The orders of 500 rpm are 8.33 Hz and its multiples}
      - {given: {engine_speed: 500, cylinders: 6, strokes: four, engine_orders: []}, outcome: undetermined,
         source: The orders of 500 rpm are 8.33 Hz and its multiples}
      - {given: {engine_speed: 500, cylinders: 6, strokes: four, engine_orders: [8.33, 16.7]}, outcome: pass,
         says: stops short, source: The orders of 500 rpm are 8.33 Hz and its multiples}
      - {given: {engine_speed: 120, cylinders: 6, strokes: two, engine_orders: [2, 4, 12]}, outcome: pass,
         source: Six two-stroke cylinders at 120 rpm fire at 12 Hz}
      - {given: {engine_speed: 120, cylinders: 6, strokes: two, engine_orders: [1, 2, 6]}, outcome: undetermined,
         source: Six two-stroke cylinders at 120 rpm fire at 12 Hz}
      - {given: {engine_orders: [1 Hz, 2 Hz, 3 Hz]}, outcome: pass,
         source: With no engine to compare the unit settles it}
      - {given: {engine_orders: [1, 2, 3]}, outcome: undetermined,
         source: With no engine to compare the unit settles it}

quantities:
  blade_rate:
    title: {en: Blade rate, ru: Лопастная частота}
    clause: L 3.1.2
    symbol: f_b
    unit: Hz
    formula: top_speed * blades
    valid:
      - when: length > 30 m
        text: {en: the methods are for ships over 30 m, ru: методики относятся к судам длиннее 30 м}
    examples:
      - {sample: ship, given: {length: 30.1}, value: 8.1333, source: 122 x 4 / 60}
      - {sample: ship, given: {length: 30}, value: undetermined, source: L 1.3}
  second_zone:
    title: {en: Extent of zone 2 from the stern, ru: Протяжённость зоны 2 от кормы}
    clause: L 3.1.4
    unit: m
    formula: length / 16
    examples: [{sample: ship, value: 15.00, source: 240 / 16}]
  third_zone:
    title: {en: Extent of zone 3 from the stern, ru: Протяжённость зоны 3 от кормы}
    clause: L 3.1.4
    unit: m
    formula: length / 8
    examples: [{sample: ship, value: 30.00, source: 240 / 8}]
  main_orders:
    title:
      en: "The diesel's main orders: first, second and firing"
      ru: "Основные порядки дизеля: первый, второй и порядок вспышек"
    clause: L 2.1
    unit: Hz
    formula: "[engine_speed, 2 * engine_speed, engine_speed * cylinders / (if strokes == 'two' then 1 else 2)]"
    examples:
      - {given: {engine_speed: 600, cylinders: 6, strokes: four}, value: [10, 20, 30],
         source: "10 Hz times 1, 2 and 6 / 2"}
      - {given: {engine_speed: 600, cylinders: 6, strokes: two}, value: [10, 20, 60], source: "10 Hz times 1, 2 and 6"}
  looks_like_orders:
    title:
      en: The stated frequencies are small whole or half numbers
      ru: Заданные частоты — малые целые или полуцелые числа
    formula: min(engine_orders) <= 4 Hz and all(f == round(f, 0.5 Hz) for f in engine_orders)
    unpinned: {4 Hz: "the margin of a guard, and no part of the method"}
    examples:
      - {given: {engine_orders: [4, 4.5]}, value: yes, source: The fourth order and the firing of nine cylinders}
      - {given: {engine_orders: [4.2, 6]}, value: no, source: There is no order 4.2}
      - {given: {engine_orders: [3.9, 6]}, value: no, source: There is no order 3.9}

reports:
  zones:
    title: {en: Excitation and zones, ru: Возмущение и зоны}
    clause: L 3.1
    each: ship
    show: [blade_rate, second_zone, third_zone]

attestations:
  sanitary:
    clause: L 3.4.3
    title: {en: The sanitary norms of vibration are met, ru: Санитарные нормы вибрации выполнены}
  loads:
    clause: L 3.1.2
    title:
      en: Pressures and amplitudes allow for cavitation, a nozzle and shallow water
      ru: Давления и амплитуды учитывают кавитацию, насадку и мелководье
  welds:
    clause: L 3.5
    title:
      en: Framing is welded on both sides throughout, and stiff members form closed contours
      ru: Набор приварен сплошными двусторонними швами; жёсткие связи образуют замкнутые контуры
  details:
    clause: L Appendix Д
    title:
      en: There is no hard spot; stiffeners line up and are tied and bracketed; machinery bears on stiff members
      ru: Нет жёстких точек; рёбра совмещены, перевязаны и имеют кницы; механизмы опираются на жёсткие связи

omissions:
  other-edges:
    clause: L 4.2.2
    title:
      en: Irregular grillages, and grillages in shallow water
      ru: Нерегулярные перекрытия и перекрытия на мелководье
    reason:
      en: The first need finite elements, and the chart for the second is lost; state the frequency.
      ru: Для первых нужен метод конечных элементов, график для вторых утрачен; задайте частоту.
  forced-levels:
    clause: G 5.1.3, 6
    title: {en: A verdict on the forced levels of general vibration, ru: Оценка допустимости уровней общей вибрации}
    reason:
      en: The source gives no limit, so the levels are only reported.
      ru: Источник не даёт норм, поэтому уровни только приводятся.
  other-models:
    clause: G 5.2, 5.3, 7
    title: {en: "Plane and solid models, and first estimates", ru: "Плоские и объёмные модели, первые оценки"}
    reason:
      en: The beam model is used; the formulas of the estimates are missing from the source.
      ru: Используется балка; формулы оценок утрачены.
  unequal-spans:
    clause: L 3.3.4
    title:
      en: The further check of inner plates whose neighbours differ much in span
      ru: Дополнительная проверка внутренних пластин с существенно разными пролётами
    reason:
      en: The source does not say how much; list such a plate by itself.
      ru: Источник не указывает меры различия; задайте такую пластину отдельной строкой.

samples:
  ship:
    note: The expected figures were worked from the printed formulas apart from this program.
    given: {length: 240, breadth: 32, summer_draught: 13, water_density: 1.025, top_speed: 122, blades: 4}
