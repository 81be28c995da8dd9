# Modes of the hull as a beam. The source sets no limit, so only a margin that the user states is judged. The inputs of
# general vibration are descriptive, since without it only reports read them.
lists:
  planes:
    title: {en: Direction, ru: Направление}
    entry_title: {en: direction, ru: направление}
    entry: plane
    over: "[x for x in ['vertical', 'transverse', 'axial'] where count(stations) > 0]"
    unpinned: {count(stations) > 0: with no stations the directions would only add empty reports}
  plane.modes:
    title: {en: Mode, ru: Тон}
    entry_title: {en: mode, ru: тон}
    entry: mode
    over: plane.frequencies

inputs:
  beam_length:
    title:
      en: Length over which the stations are evenly spaced
      ru: Длина, по которой равномерно расставлены шпангоуты
    key: vibration.length
    symbol: L_max
    unit: m
    above: 0
    otherwise: length
    descriptive: yes
    witness: {tolerance: 0.25 * length, title: {en: the length of the ship, ru: длина судна}}
    examples:
      - {given: {length: 100, beam_length: 125}, outcome: pass, source: Within a quarter of 100 m}
      - {given: {length: 100, beam_length: 126}, outcome: undetermined, source: Within a quarter of 100 m}
  masses:
    title: {en: Mass per metre between adjacent stations, ru: Погонная масса между соседними шпангоутами}
    key: vibration.masses
    type: numbers
    unit: t/m
    descriptive: yes
    bounds:
      holds: all(m > 0 for m in masses)
      text: {en: each mass must be above zero, ru: каждая масса должна быть больше нуля}
    likely:
      holds: mean(masses) <= 2 * water_density * breadth * summer_draught
      text:
        en: the ship would not float; the value looks like kg/m, or the mass of a whole interval
        ru: судно не удержалось бы на плаву; похоже на кг/м или массу всего участка
    examples:
      - {sample: ship, given: {masses: [300, 400]}, outcome: pass, source: A box of 32 by 13 m floats 426 t/m}
      - {sample: ship, given: {masses: [3600, 4800]}, outcome: undetermined, source: A box of 32 by 13 m floats 426 t/m}
      - {sample: ship, given: {masses: [0, 400]}, outcome: undetermined, source: A box of 32 by 13 m floats 426 t/m}
  mode_count:
    title: {en: Number of modes to calculate, ru: Число тонов}
    key: vibration.modes
    type: integer
    min: 1
    max: 20
    default: 7
    descriptive: yes
    trusted: It is the user's choice of how much to work out.
    examples: [{given: {length: 100}, value: 7, source: The pack's own choice}]
  hull_elasticity:
    title: {en: Modulus of elasticity, ru: Модуль упругости}
    key: vibration.elasticity
    symbol: E
    unit: GPa
    above: 0
    default: 206
    descriptive: yes
    likely:
      holds: 5 GPa <= hull_elasticity <= 250 GPa
      text: {en: hulls have 5 to 250 GPa, ru: у корпусных материалов он от 5 до 250 ГПа}
    examples:
      - {given: {length: 100}, value: 206.0, source: The usual figure for steel}
      - {given: {hull_elasticity: 206}, outcome: pass, source: 206 GPa in MPa}
      - {given: {hull_elasticity: 206000}, outcome: undetermined, source: 206 GPa in MPa}
  bending_share:
    title:
      en: Reduction factor of the moment of inertia (missing from the source)
      ru: Коэффициент редукции момента инерции (в источнике утрачен)
    clause: G 5.1.1
    key: vibration.bending_share
    symbol: K_b
    above: 0
    max: 1
    descriptive: yes
    trusted: The source has lost its values, so nothing can witness it.
  shear_share:
    title:
      en: Reduction factor of the shear area (missing from the source)
      ru: Коэффициент редукции площади сдвига (в источнике утрачен)
    clause: G 5.1.1
    key: vibration.shear_share
    symbol: K_s
    above: 0
    max: 1
    descriptive: yes
    trusted: The source has lost its values, so nothing can witness it.
  wanted_margin:
    title: {en: Required separation from every excitation frequency, ru: Требуемая отстройка от частот возмущения}
    symbol: {en: δ_req, ru: δ_тр}
    key: vibration.margin
    unit: "%"
    above: 0
    max: 100
    bounds:
      holds: count(stations) > 0
      text: {en: the hull's modes need 'vibration.stations', ru: для тонов корпуса нужны 'vibration.stations'}
    likely:
      holds: wanted_margin >= 1 %
      text: {en: the value looks like a fraction and not per cent, ru: "похоже на долю, а не на проценты"}
    examples:
      - {sample: circle, given: {wanted_margin: 10}, outcome: pass, source: 10 % as a fraction}
      - {sample: circle, given: {wanted_margin: 0.1}, outcome: undetermined, source: 10 % as a fraction}
      - {sample: circle, given: {wanted_margin: 10, stations: none}, outcome: undetermined, source: 10 % as a fraction}
  plane.frequencies:
    title: {en: Natural frequencies, ru: Собственные частоты}
    clause: G 6
    key: natural_frequencies
    type: numbers
    unit: Hz
    stated: no
    using:
      length: beam_length
      modes: mode_count
      masses: plane.masses
      stiffnesses: plane.stiffnesses
      shears: plane.shears

quantities:
  intervals:
    title: {en: Intervals, ru: Участки}
    formula: steps(1, count(masses), 1)
    valid:
      - when: count(masses) == count(stations) - 1
        text:
          en: there must be one mass between each two stations
          ru: между каждыми двумя шпангоутами должна быть одна масса
    unpinned: {1: "it counts the intervals, and a count is rounded"}
    examples: [{sample: beam, value: [1, 2], source: Two masses between three stations}]
  plane.added:
    title: {en: Added mass at a station, ru: Присоединённая масса у шпангоута}
    takes: {n: ""}
    unit: t/m
    formula: first(s.added(plane.value) for s in [nth(stations, n)])
  plane.masses:
    title: {en: "Masses, with the water", ru: Массы с присоединённой водой}
    clause: G 6
    unit: t/m
    formula: "[nth(masses, n) + (plane.added(n) + plane.added(n + 1)) / 2 for n in intervals]"
    assumption:
      en: An interval has the mean of its two stations, and the shear modulus is E / 2.6.
      ru: Для участка берётся среднее по двум шпангоутам; модуль сдвига равен E / 2,6.
    unpinned: {1: "it counts to the next station, and a count is rounded"}
  plane.stiffness:
    title:
      en: Half the stiffness at a station; for stretching, times a square metre
      ru: Половина жёсткости у шпангоута; при растяжении — умноженная на квадратный метр
    takes: {n: ""}
    unit: kN m2
    formula: first(s.rigidity(plane.value) for s in [nth(stations, n)]) / 2
  plane.shear:
    title: {en: Half the shear stiffness at a station, ru: Половина жёсткости на сдвиг у шпангоута}
    takes: {n: ""}
    unit: kN
    formula: >-
      hull_elasticity / 2.6 / 2 * shear_share
      * first(if plane.value == 'vertical' then s.vertical_shear else s.transverse_shear for s in [nth(stations, n)])
  plane.stiffnesses:
    title: {en: Stiffness of each interval, ru: Жёсткости участков}
    clause: G 6
    unit: kN m2
    formula: "[plane.stiffness(n) + plane.stiffness(n + 1) for n in intervals]"
    unpinned: {1: "it counts to the next station, and a count is rounded"}
  plane.shears:
    title: {en: Shear stiffness of each interval, ru: Жёсткости участков на сдвиг}
    clause: G 6
    unit: kN
    formula: "[plane.shear(n) + plane.shear(n + 1) for n in intervals where plane.value != 'axial']"
    unpinned: {1: "it counts to the next station, and a count is rounded"}
  hull_excitations:
    title:
      en: "Excitation frequencies of the hull: shaft rate, blade rate, twice the blade rate and engine orders"
      ru: "Частоты возмущения корпуса: частота вала, лопастная, удвоенная лопастная и порядки двигателя"
    clause: G 4
    unit: Hz
    formula: >-
      joined([n * k for n in running_speeds for k in [1, blades, 2 * blades]], if stated(engine_orders)
      or given(engine_speed) then engine_orders else [top_speed])
    assumption:
      en: Engine orders count only where they or the engine's speed are given.
      ru: Порядки двигателя учитываются, только если заданы они или его частота вращения.
    examples:
      - {given: {top_speed: 120, blades: 4, engine_orders: [25]}, value: [2, 8, 16, 25],
         source: "2 Hz times 1, 4 and 8"}
  mode.frequency:
    title: {en: Frequency, ru: Частота}
    symbol: f
    unit: Hz
    formula: mode.value
  mode.nearest:
    title: {en: Nearest excitation, ru: Ближайшая частота возмущения}
    symbol: f_e
    working: value
    unit: Hz
    formula: where_least(abs(mode.value / f - 1) for f in hull_excitations)
    examples:
      - {sample: circle, given: {hull_excitations: [2, 3], plane.frequencies: [2.39]}, value: 2.00,
         source: 19.5 % above 2 and 20.3 % under 3}
      - {sample: circle, given: {hull_excitations: [2, 3], plane.frequencies: [2.41]}, value: 3.00,
         source: 20.5 % above 2 and 19.7 % under 3}
  mode.separation:
    title: {en: Separation, ru: Отстройка}
    symbol: δ
    unit: "%"
    formula: abs(mode.value / mode.nearest - 1)
  modes_reach:
    title: {en: Frequency up to which the modes are known, ru: "Частота, до которой тоны известны"}
    unit: Hz
    formula: min(max(x.frequencies) for x in planes)
  least_separation:
    title: {en: Least separation of a mode, ru: Наименьшая отстройка тона}
    symbol: δ_min
    unit: "%"
    formula: min(m.separation for x in planes for m in x.modes)
    warn:
      - when: modes_reach < max(hull_excitations)
        text:
          en: >-
            the modes end at {modes_reach | Hz}, so none was compared with the excitation of {max(hull_excitations) |
            Hz}; raise vibration.modes
          ru: >-
            тоны кончаются на {modes_reach | Hz}, поэтому отстройка от возмущения {max(hull_excitations) | Hz} не
            проверена; увеличьте vibration.modes
    examples:
      - {sample: circle, given: {hull_excitations: [2, 8], plane.frequencies: [3]}, value: 50.0,
         says: raise vibration.modes, source: 3 / 2 - 1}
      - {sample: circle, given: {hull_excitations: [2, 8], plane.frequencies: [3], modes_reach: 8},
         value: 50.0, does_not_say: raise, source: 3 / 2 - 1}

criteria:
  hull-resonance:
    title:
      en: Separation of the hull's modes from the excitation, against the stated margin
      ru: Отстройка тонов корпуса от частот возмущения в сравнении с заданным запасом
    clause: G 3
    applies: given(wanted_margin)
    reason: {en: "the source sets no limit, and no margin is stated", ru: "источник не задаёт нормы, а запас не указан"}
    require: least_separation >= wanted_margin
    unit: "%"
    examples:
      - {sample: circle, given: {wanted_margin: 10, plane.frequencies: [0.6, 2.4]}, actual: 18.03, required: ">= 10",
         outcome: pass, source: 2.4 / 2.0333 - 1}
      - {sample: circle, given: {wanted_margin: 10, plane.frequencies: [0.6, 8]}, outcome: fail,
         source: 8 Hz against 8.133}
      - {sample: circle, given: {wanted_margin: 10, plane.frequencies: [0.6], engine_speed: 500}, outcome: undetermined,
         missing: [vibration.cylinders, vibration.strokes], source: "G 3.4: the diesel's main orders count"}
      - {sample: ship, outcome: not-applicable, source: The source sets no limit}

reports:
  modes:
    title: {en: Modes of the hull, ru: Тоны корпуса}
    clause: G 6
    each: plane.modes
    show: [mode.frequency, mode.nearest, mode.separation]

diagrams:
  modes:
    title: {en: Modes of the hull against the excitation, ru: Тоны корпуса и частоты возмущения}
    each: planes
    x: {title: {en: Mode, ru: Тон}}
    y: {title: {en: Frequency, ru: Частота}, unit: Hz}
    layers:
      - {draw: points, label: {en: Natural, ru: Собственная}, each: plane.modes, x: position(mode), y: mode.value}
      - {draw: level, label: {en: Excitation, ru: Возмущение}, y: hull_excitations}
