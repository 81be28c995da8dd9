# Forced levels of general vibration. The source leaves the damping to trials and sets no limit, so they are reported,
# and not judged.
lists:
  forces:
    title: {en: Exciting forces, ru: Возмущающие силы}
    entry_title: {en: exciting force, ru: возмущающая сила}
    key: vibration.forces
    entry: force
    optional: yes
    descriptive: yes
    bounds:
      holds: count(forces) == 0 or count(stations) > 0
      text:
        en: the hull's response needs 'vibration.stations'
        ru: для расчёта вибрации корпуса нужны 'vibration.stations'
    examples:
      - {sample: beam, given: {}, outcome: pass, source: G 6}
      - {sample: beam, given: {stations: none}, outcome: undetermined, source: G 6}
  force.levels:
    title: {en: Stations, ru: Шпангоуты}
    entry_title: {en: station, ru: шпангоут}
    entry: level
    over: force.amplitudes

inputs:
  normal_damping:
    title:
      en: Time of internal friction in bending and stretching, from trials
      ru: Коэффициент внутреннего сопротивления при изгибе и растяжении, по испытаниям
    clause: G 5.1.3
    key: vibration.damping
    symbol: ϑ
    unit: s
    above: 0
    descriptive: yes
    likely:
      holds: normal_damping <= 0.01 s
      text:
        en: the value looks like a ratio or a decrement and not a time
        ru: похоже на долю или декремент, а не на время
    examples:
      - {given: {normal_damping: 0.001}, outcome: pass, source: 0.01 s is a quarter of critical damping at 8 Hz}
      - {given: {normal_damping: 0.02}, outcome: undetermined, source: 0.01 s is a quarter of critical damping at 8 Hz}
  shear_damping:
    title: {en: Time of internal friction in shear, ru: Коэффициент внутреннего сопротивления при сдвиге}
    clause: G 5.1.3
    key: vibration.shear_damping
    symbol: χ
    unit: s
    above: 0
    otherwise: normal_damping
    assumption:
      en: Unless it is stated, shear is damped as bending is.
      ru: Если не задано иное, сопротивление при сдвиге такое же, как при изгибе.
    descriptive: yes
    likely:
      holds: shear_damping <= 0.01 s
      text:
        en: the value looks like a ratio or a decrement and not a time
        ru: похоже на долю или декремент, а не на время
    trusted: Trials give it apart from that in bending, which is no witness of it.
    examples:
      - {given: {shear_damping: 0.001}, outcome: pass, source: 0.01 s is a quarter of critical damping at 8 Hz}
      - {given: {shear_damping: 0.02}, outcome: undetermined, source: 0.01 s is a quarter of critical damping at 8 Hz}
  force.direction:
    title: {en: Direction of the force, ru: Направление силы}
    type: choice
    choices: [vertical, transverse, axial]
    labels:
      vertical: {en: vertical, ru: вертикальное}
      transverse: {en: transverse, ru: поперечное}
      axial: {en: axial, ru: продольное}
    descriptive: yes
    trusted: The user names what is to be worked out.
  force.order:
    title: {en: Order of a propeller force, ru: Порядок силы от винта}
    clause: G 3.4
    type: choice
    choices: [shaft, blade, twice-blade]
    labels:
      shaft: {en: shaft rate, ru: частота вращения вала}
      blade: {en: blade rate, ru: лопастная частота}
      twice-blade: {en: twice the blade rate, ru: удвоенная лопастная частота}
    descriptive: yes
    trusted: A stated frequency is held against it.
  force.frequency:
    title: {en: Frequency, ru: Частота}
    symbol: f
    unit: Hz
    above: 0
    asked: yes
    otherwise: top_speed * (if force.order == 'shaft' then 1 else if force.order == 'blade' then blades else 2 * blades)
    descriptive: yes
    witness: {tolerance: 0.02 * force.frequency, title: {en: the order of the force, ru: порядок силы}}
    likely:
      holds: force.frequency <= 100 Hz
      text: {en: the value looks like cycles a minute, ru: похоже на колебания в минуту}
    examples:
      - {sample: ship, given: {force.order: shaft}, value: 2.0333, source: 122 / 60}
      - {sample: ship, given: {force.order: blade}, value: 8.1333, source: 4 x 122 / 60}
      - {sample: ship, given: {force.order: twice-blade}, value: 16.267, source: 8 x 122 / 60}
      - {sample: ship, given: {force.order: blade, force.frequency: 8.1}, outcome: pass, source: 4 x 122 / 60}
      - {sample: ship, given: {force.order: blade, force.frequency: 7}, outcome: undetermined, source: 4 x 122 / 60}
      - {given: {force.frequency: 8.1}, outcome: pass, source: 8.1 Hz in cycles a minute}
      - {given: {force.frequency: 488}, outcome: undetermined, source: 8.1 Hz in cycles a minute}
  force.force:
    title: {en: Amplitude of the force, ru: Амплитуда силы}
    symbol: P
    unit: kN
    min: 0
    asked: yes
    otherwise: force.of_propeller
    descriptive: yes
    witness: {tolerance: 0.1 * force.force, safe: higher, title: {en: the propeller's data, ru: данные винта}}
    examples:
      - {sample: wake, given: {force.direction: vertical, force.order: blade, force.force: 150}, outcome: pass,
         source: Less than the pulses alone give}
      - {sample: wake, given: {force.direction: vertical, force.order: blade, force.force: 50}, outcome: undetermined,
         source: Less than the pulses alone give}
  force.moment:
    title: {en: Amplitude of the bending moment, ru: Амплитуда изгибающего момента}
    symbol: M
    unit: kN m
    min: 0
    default: 0
    descriptive: yes
    bounds:
      holds: force.moment == 0 or force.direction != 'axial'
      text:
        en: a moment bends the hull; give it as vertical or transverse
        ru: момент изгибает корпус; задайте его как vertical или transverse
    examples:
      - {given: {force.direction: vertical, force.moment: 500}, outcome: pass, source: G 6}
      - {given: {force.direction: axial, force.moment: 500}, outcome: undetermined, source: G 6}
  force.place:
    title: {en: "Point of application, from the first station", ru: "Точка приложения, от первого шпангоута"}
    symbol: x
    unit: m
    min: 0
    descriptive: yes
    bounds:
      holds: force.place <= beam_length
      text: {en: "the stations span only {beam_length}", ru: "шпангоуты расставлены на длине всего {beam_length}"}
    examples:
      - {given: {length: 100, force.place: 100}, outcome: pass, source: It acts on the hull}
      - {given: {length: 100, force.place: 101}, outcome: undetermined, source: It acts on the hull}
  force.amplitudes:
    title: {en: Amplitudes at the stations, ru: Амплитуды на шпангоутах}
    clause: G 6
    key: forced_amplitudes
    type: numbers
    unit: mm
    stated: no
    using:
      length: beam_length
      masses: force.masses
      stiffnesses: force.stiffnesses
      shears: force.shears
      frequency: force.frequency
      place: force.place
      force: force.force
      moment: force.moment
      normal_damping: normal_damping
      shear_damping: shear_damping
    assumption:
      en: The amplitudes from a force and from its moment are added, since their phases are not known.
      ru: Амплитуды от силы и от её момента складываются, так как их фазы неизвестны.

quantities:
  force.of_propeller:
    title: {en: Propeller force of the given order, ru: Сила от винта данного порядка}
    clause: G 4.1
    unit: kN
    cases:
      - when: force.direction == 'axial'
        formula: undetermined('the method has no axial force; give it', 'продольной силы в методике нет; задайте force')
      - when: force.direction != 'axial' and force.order == 'blade'
        formula: if force.direction == 'vertical' then vertical_force else transverse_force
      - {when: force.direction != 'axial' and force.order == 'shaft' and count(blade_errors) > 0, formula: shaft_force}
      - when: otherwise
        formula: >-
          undetermined('the formula for this force is lost; give it', 'формула этой силы утрачена; задайте force')
    examples:
      - {sample: wake, given: {force.direction: vertical, force.order: blade}, value: 87.669,
         source: "G 4.1, worked separately"}
      - {sample: wake, given: {force.direction: transverse, force.order: blade}, value: 52.406,
         source: "G 4.1, worked separately"}
      - {sample: errors, given: {force.direction: vertical, force.order: shaft}, value: 3.7789,
         source: "G 4.1, worked separately"}
      - {sample: propeller, given: {force.direction: vertical, force.order: shaft, blade_errors: none},
         value: undetermined, source: The constants of G 4.1.1 are lost}
      - {sample: wake, given: {force.direction: axial, force.order: blade}, value: undetermined, source: G 4.1 has none}
  force.masses:
    title:
      en: Masses in the direction of the force, with the added water
      ru: Массы по направлению силы, с присоединённой водой
    unit: t/m
    formula: first(x.masses for x in planes where x.value == force.direction)
    examples:
      - {sample: beam, given: {vertical_flow: 0}, value: [100, 200], source: The stated masses with no water}
      - {sample: beam, given: {force.direction: axial}, value: [100, 200], source: No water moves along her}
      - {sample: beam, given: {force.direction: transverse, station.transverse_added: 50}, value: [150, 250],
         source: The stated masses and 50 t/m}
  force.stiffnesses:
    title: {en: Stiffnesses in the direction of the force, ru: Жёсткости по направлению силы}
    unit: kN m2
    formula: first(x.stiffnesses for x in planes where x.value == force.direction)
    examples:
      - {sample: beam, value: [1500000000, 2500000000], source: 200 GPa x 0.5 x the means of 10 and 20 and of 20 and 30}
      - {sample: beam, given: {force.direction: transverse}, value: [4000000000, 4000000000],
         source: 200 GPa x 0.5 x 40}
      - {sample: beam, given: {force.direction: axial}, value: [600000000, 600000000], source: 200 GPa x 3}
  force.shears:
    title: {en: Shear stiffnesses in the direction of the force, ru: Жёсткости на сдвиг по направлению силы}
    unit: kN
    formula: first(x.shears for x in planes where x.value == force.direction)
    examples:
      - {sample: beam, given: {hull_elasticity: 260}, value: [75000000, 125000000],
         source: 100 GPa x 0.5 x the means of 1 and 2 and of 2 and 3}
      - {sample: beam, given: {hull_elasticity: 260, force.direction: transverse}, value: [50000000, 50000000],
         source: 100 GPa x 0.5 x 1}
  force.band:
    title: {en: Centre of the third-octave band, ru: Центр третьоктавной полосы}
    clause: G 3.2
    unit: Hz
    formula: exp(ln(10) * round(log10(force.frequency / 1 Hz), 0.1)) * 1 Hz
    examples:
      - {given: {force.frequency: 8.1333}, value: 7.9433, source: "The band called 8 Hz, 10^0.9"}
      - {given: {force.frequency: 17}, value: 15.849, source: "The band called 16 Hz, 10^1.2"}
      - {given: {force.frequency: 9}, value: 10.000, source: The band of 10 Hz begins at 8.91}
  force.greatest:
    title: {en: Greatest amplitude, ru: Наибольшая амплитуда}
    clause: G 6
    unit: mm
    formula: max(force.amplitudes)
  level.place:
    title: {en: From the first station, ru: От первого шпангоута}
    unit: m
    formula: beam_length * (position(level) - 1) / count(masses)
    examples: [{sample: beam, given: {force.amplitudes: [0.3, 0.1, 0.2]}, value: 240.0, source: The last station}]
  level.amplitude: {title: {en: Amplitude, ru: Амплитуда}, unit: mm, formula: level.value}
  level.velocity:
    title: {en: "Velocity, peak", ru: "Скорость, амплитуда"}
    unit: mm/s
    formula: 2 * pi * force.frequency * level.value
    examples: [{sample: beam, given: {force.amplitudes: [0.3, 0.1, 0.2]}, value: 12.566, source: 2 pi x 10 x 0.2}]
  level.acceleration:
    title: {en: "Acceleration, peak", ru: "Ускорение, амплитуда"}
    unit: m/s2
    formula: 2 * pi * force.frequency * level.velocity
    examples:
      - {sample: beam, given: {force.amplitudes: [0.3, 0.1, 0.2]}, value: 0.78957, source: (2 pi x 10)^2 x 0.0002}

reports:
  forces:
    title: {en: Forced vibration of the hull, ru: Вынужденная вибрация корпуса}
    clause: G 6
    each: forces
    show: [force.frequency, force.band, force.force, force.moment, force.greatest]
  levels:
    title: {en: Levels along the hull, ru: Уровни вибрации по длине корпуса}
    clause: G 6
    each: force.levels
    show: [level.place, level.amplitude, level.velocity, level.acceleration]

diagrams:
  levels:
    title: {en: Amplitude along the hull, ru: Амплитуда по длине корпуса}
    each: forces
    x: {title: {en: From the first station, ru: От первого шпангоута}, unit: m}
    y: {title: {en: Amplitude, ru: Амплитуда}, unit: mm}
    layers:
      - {draw: line, label: {en: At the stations, ru: На шпангоутах}, x: "[s.place for s in force.levels]",
         y: force.amplitudes}

samples:
  beam:
    sample: circle
    given:
      masses: [100, 200]
      hull_elasticity: 200
      bending_share: 0.5
      shear_share: 0.5
      force.direction: vertical
      force.frequency: 10
      station.transverse_inertia: 40
      station.transverse_shear: 1
      station.steel_area: 3
      stations:
        - {vertical_inertia: 10, vertical_shear: 1}
        - {vertical_inertia: 20, vertical_shear: 2}
        - {vertical_inertia: 30, vertical_shear: 3}
