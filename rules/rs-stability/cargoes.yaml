# 3.3 Timber on deck, and 3.11 supply vessels with their pipes.
include: [timber, timber-stow, deck-pipes, supply, load-guards]

renumber:
  sections: {timber: "3.3", deck-pipes: 3.11.4, supply: "3.11"}
  inputs: {timber_soaking: 3.3.6, timber_stowed_by_rules: 3.3.9, timber_buoyant: 3.3.3, timber_permeability: 3.3.3,
           timber_draught: 3.3.1.1, timber_in_windage: 1.4.6.1}
  quantities: {timber_water: 3.3.6, timber_ice_load: 3.3.7.2, pipe_water: 3.11.4, timber_windage_area: 1.4.6.1}
  what_ifs:
    soaked: 3.3.6
    timber-ice: 3.3.7.3
    timber-ice-side: 3.3.7.3
    timber-ice-forward: 3.3.7.3
    wet-pipes: 3.11.4
  exceptions: {timber-gm: 3.3.5, timber-wind-heel: 3.3.5, timber-area: 3.3.5, timber-lever: 3.3.5,
               timber-load-line: 3.3.1.1, timber-buoyancy: 3.3.3}
  criteria:
    supply-area: 3.11.5
    supply-area-30-40: 3.11.5
    supply-gz: 3.11.5
    supply-gz-max-angle: 3.11.5
    supply-freeboard: 3.11.8

replace:
  what_ifs:
    wet-pipes: {then: [soaked]}
  exceptions:
    timber-curve:
      clause: 3.3.5
      to: [area-30, area-30-40, gz-max-angle, first-hump]
      assumption:
        en: The area and the lever for timber replace all of 2.2.1.
        ru: Площадь и плечо для лесовозов заменяют 2.2.1 целиком.
  alternatives:
    supply-curve:
      clause: 3.11.5
      routes:
        - title: {en: the general criteria, ru: общие критерии}
          criteria: [area-30, area-40, area-30-40, gz-max, gz-max-angle, first-hump]
        - title: {en: the criteria for supply vessels, ru: критерии для судов обеспечения}
          when: supply_route_serves
          criteria: [supply-area, supply-area-30-40, supply-gz, supply-gz-max-angle]

lists:
  pipe_sizes:
    title: {en: Pipes by diameter, ru: Трубы по диаметрам}
    entry_title: {en: pipe size, ru: типоразмер труб}
    key: pipes.sizes
    entry: pipe
    level: condition
    trusted: The ice is undetermined if it is empty.

inputs:
  pipe.diameter:
    title: {en: Diameter of the pipes, ru: Диаметр труб}
    symbol: D_p
    unit: m
    above: 0
    trusted: Its table refuses a diameter in another unit.
  pipe.count:
    title: {en: Number of pipes, ru: Число труб}
    symbol: n_i
    type: integer
    min: 1
    trusted: The file gives no length of the pipes to hold it against their volume.

tables:
  pipe_ice_table:
    title: {en: Mass of ice inside one pipe, ru: Масса льда в одной трубе}
    clause: Table 3.11.7
    symbol: m_ice
    unit: kg
    row_unit: m
    between: linear
    outside: refuse
    assumption:
      en: The table of ice inside pipes is interpolated linearly.
      ru: Таблица массы льда в трубах интерполируется линейно.
    rows: {0.05: 0.2, 0.1: 2.1, 0.2: 26.7, 0.3: 125, 0.4: 376, 0.5: 899, 0.6: 1831}

quantities:
  pipe_ice:
    title: {en: Mass of ice inside the pipes, ru: Масса льда внутри труб}
    clause: 3.11.7
    symbol: M_ice
    unit: t
    formula: sum(p.count * pipe_ice_table(p.diameter) for p in pipe_sizes)
    valid:
      - when: count(pipe_sizes) > 0
        text: {en: "'pipes.sizes' lists no pipe", ru: "в 'pipes.sizes' нет ни одной трубы"}
    examples:
      - given: {pipe_sizes: [{diameter: 0.3, count: 40}, {diameter: 0.45, count: 10}]}
        value: 11.375
        source: "40 of 125 kg, and 10 of 637.5 kg"
      - {given: {pipe_sizes: [{diameter: 0.075, count: 1000}]}, value: 1.15, source: between 0.2 and 2.1 kg}
      - {given: {pipe_sizes: [{diameter: 0.25, count: 100}]}, value: 7.585, source: between 26.7 and 125 kg}
      - {given: {pipe_sizes: [{diameter: 0.55, count: 10}]}, value: 13.65, source: between 899 and 1831 kg}
      - {given: {pipe_sizes: none}, value: undetermined, source: a stack has pipes}

what_ifs:
  iced-pipes:
    title: {en: "with ice, and water and ice in the pipes", ru: "обледенение, вода и лёд в трубах"}
    clause: 3.11.7
    section: deck-pipes
    when: given(pipe_volume) and ice_to_add
    after: iced
    add:
      - name: {en: Water and ice in the pipes, ru: Вода и лёд в трубах}
        mass: pipe_water + pipe_ice
        lcg: pipe_lcg
        vcg: pipe_vcg
    repeats: [general, all]

criteria:
  pipes-freeboard:
    title: {en: "Freeboard at the stern, with pipes on deck", ru: Надводный борт в корме с трубами на палубе}
    clause: 3.11.11
    section: deck-pipes
    applies: "'supply' not in types and given(pipe_volume)"
    reason:
      en: no pipes are carried on deck, or the freeboard is checked as for a supply vessel
      ru: труб на палубе нет либо надводный борт проверяется как для судна обеспечения
    require: stern_freeboard >= 0.005 * length
    auxiliary: yes
    tags: [general]
    examples:
      - given: {types: [dry-cargo], pipe_volume: 100, length: 50, stern_freeboard: 0.25}
        required: 0.25
        outcome: pass
        source: 0.005 of 50 m
      - given: {types: [dry-cargo], pipe_volume: 100, length: 50, stern_freeboard: 0.24}
        outcome: fail
        source: 0.005 of 50 m
