# Tanks and cargoes, and the pressure that each gives.
lists:
  spaces:
    title: {en: Tanks and cargo spaces that load the members, ru: "Цистерны и грузовые помещения, нагружающие связи"}
    entry_title: {en: space, ru: помещение}
    entry: space
    optional: yes
    worked: governing
    trusted: A space that no member names is warned of as unread.

inputs:
  space.kind:
    title: {en: Kind of space, ru: Вид помещения}
    type: choice
    choices: [ballast, fuel, cargo-tank, unit-cargo, bulk-cargo]
    labels:
      ballast: {en: ballast tank, ru: балластная цистерна}
      fuel: {en: fuel tank, ru: топливная цистерна}
      cargo-tank: {en: cargo tank, ru: грузовой танк}
      unit-cargo: {en: space for unit cargo, ru: помещение для штучного груза}
      bulk-cargo: {en: space for bulk cargo, ru: помещение для навалочного груза}
    bounds:
      holds: space.liquid == (space.cargo in ['sea-water', 'oil', 'diesel'])
      text: {en: "the space is stated to hold {space.cargo}", ru: "для помещения указан груз {space.cargo}"}
    warn:
      - when: space.kind == 'cargo-tank' and not tanker
        text:
          en: "a tanker's least thicknesses are not applied: 'tanker' is not among the ship's types"
          ru: "минимальные толщины наливного судна не применены: среди типов судна нет 'tanker'"
    examples:
      - {given: {space.kind: cargo-tank, types: [dry-cargo]}, outcome: pass, says: types, source: Guide (2.3)}
      - given: {space.kind: unit-cargo, space.cargo: oil}
        outcome: undetermined
        source: A tank holds liquid, and a hold dry cargo
      - given: {space.kind: fuel, space.cargo: diesel}
        outcome: pass
        source: A tank holds liquid, and a hold dry cargo
  space.cargo:
    title: {en: Contents of the space, ru: Содержимое помещения}
    type: choice
    choices: [sea-water, oil, diesel, iron-ore, rolled-metal, scrap, cement, gravel, general, logs, plywood, coke,
              grain, sugar, coal]
    labels:
      sea-water: {en: sea water, ru: забортная вода}
      oil: {en: oil, ru: нефть}
      diesel: {en: diesel fuel, ru: дизельное топливо}
      iron-ore: {en: iron ore, ru: железная руда}
      rolled-metal: {en: rolled metal, ru: металлопрокат}
      scrap: {en: scrap, ru: металлолом}
      cement: {en: cement, ru: цемент}
      gravel: {en: gravel, ru: гравий}
      general: {en: general cargo, ru: генеральный груз}
      logs: {en: logs, ru: круглый лес}
      plywood: {en: plywood, ru: фанера}
      coke: {en: coke, ru: кокс}
      grain: {en: grain, ru: зерно}
      sugar: {en: sugar, ru: сахар}
      coal: {en: coal, ru: уголь}
    descriptive: yes
    trusted: The kind of space and the density are held against it.
  # The guide's densities are examples, and a real cargo may be half as dense.
  space.density:
    title: {en: Density, ru: Плотность}
    symbol: ρ
    unit: t/m3
    above: 0
    max: 10
    asked: yes
    otherwise: cargoes(space.cargo)
    likely:
      holds: space.density >= (if space.kind == 'ballast' then 0.99 t/m3 else 0.05 t/m3)
      text: {en: the density is too low for such a space, ru: плотность слишком мала для такого помещения}
    witness: {tolerance: 0.5 * cargoes(space.cargo), safe: higher}
    examples:
      - given: {space.kind: bulk-cargo, space.cargo: iron-ore, space.density: 1.15}
        outcome: pass
        source: Half of the guide's 2.3 t/m3 for ore; ballast is water
      - given: {space.kind: bulk-cargo, space.cargo: iron-ore, space.density: 1.1}
        outcome: undetermined
        source: Half of the guide's 2.3 t/m3 for ore; ballast is water
      - given: {space.kind: ballast, space.density: 0.9}
        outcome: undetermined
        source: Half of the guide's 2.3 t/m3 for ore; ballast is water
  space.top:
    title: {en: "Height of the top of the tank, or of the cargo", ru: Высота крыши или поверхности груза}
    symbol: z_t
    unit: m
    above: 0
    bounds:
      holds: space.top <= 3 * depth + 10 m
      text:
        en: the value cannot exceed {3 * depth + 10 m | m}
        ru: значение не может быть больше {3 * depth + 10 m | m}
    examples:
      - {sample: size, given: {space.top: 35.5}, outcome: pass, source: On the margin}
      - {sample: size, given: {space.top: 37.275}, outcome: undetermined, source: Past the margin}
  space.length:
    title: {en: Length of the space, ru: Длина помещения}
    symbol: l_t
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: space.length <= length
      text: {en: "the value cannot exceed {length | m}", ru: "значение не может быть больше {length | m}"}
    examples:
      - {sample: size, given: {space.length: 100}, outcome: pass, source: On the margin}
      - {sample: size, given: {space.length: 105}, outcome: undetermined, source: Past the margin}
  space.breadth:
    title: {en: Breadth of the space, ru: Ширина помещения}
    symbol: b_t
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: space.breadth <= 1.5 * breadth
      text: {en: "the value cannot exceed {1.5 * breadth | m}", ru: "значение не может быть больше {1.5 * breadth | m}"}
    examples:
      - {sample: size, given: {space.breadth: 24}, outcome: pass, source: On the margin}
      - {sample: size, given: {space.breadth: 25.2}, outcome: undetermined, source: Past the margin}
  space.air_pipe:
    title: {en: Height of the air pipe above the top, ru: Высота воздушной трубы над крышей}
    symbol: h_a
    unit: m
    min: 0
    descriptive: yes
    bounds:
      holds: space.air_pipe <= 3 * depth + 10 m
      text:
        en: the value cannot exceed {3 * depth + 10 m | m}
        ru: значение не может быть больше {3 * depth + 10 m | m}
    examples:
      - {sample: size, given: {space.air_pipe: 35.5}, outcome: pass, source: On the margin}
      - {sample: size, given: {space.air_pipe: 37.275}, outcome: undetermined, source: Past the margin}
  space.valve:
    title: {en: Setting of the relief valve, ru: Давление срабатывания клапана}
    symbol: p_k0
    unit: kPa
    min: 0
    default: 0
    descriptive: yes
    likely:
      holds: space.valve == 0 or 1 kPa <= space.valve <= 2000 kPa
      text:
        en: the value is seldom under {1 kPa | kPa} or over {2000 kPa | kPa}
        ru: значение редко бывает меньше {1 kPa | kPa} или больше {2000 kPa | kPa}
    examples:
      - {given: {space.valve: 2000}, outcome: pass, source: On the margin}
      - {given: {space.valve: 2100}, outcome: undetermined, source: Past the margin}
      - {given: {space.kind: fuel}, value: 0, source: "With no valve, only the least pressure of 1.3.4.2 counts"}
  space.friction_angle:
    title: {en: Angle of internal friction, ru: Угол внутреннего трения}
    symbol: φ_f
    unit: deg
    above: 0
    max: 80
    descriptive: yes
    likely:
      holds: 5 deg <= space.friction_angle <= 60 deg
      text:
        en: the value is seldom under {5 deg | deg} or over {60 deg | deg}
        ru: значение редко бывает меньше {5 deg | deg} или больше {60 deg | deg}
    examples:
      - {given: {space.friction_angle: 60}, outcome: pass, source: On the margin}
      - {given: {space.friction_angle: 63}, outcome: undetermined, source: Past the margin}

quantities:
  space.liquid:
    title: {en: The space is a tank, ru: Помещение является цистерной}
    negated: {en: The space is a dry cargo space, ru: Помещение является сухогрузным}
    formula: space.kind in ['ballast', 'fuel', 'cargo-tank']
  space.mild:
    title:
      en: The space is a ballast tank of a dry cargo ship
      ru: Помещение является балластной цистерной сухогрузного судна
    formula: space.kind == 'ballast' and not tanker
  space.weight:
    title: {en: Specific weight, ru: Удельный вес}
    symbol: ρg
    unit: kN/m3
    formula: space.density * g
  space.pipe_head:
    title: {en: Head in the air pipe, ru: Напор в воздушной трубе}
    clause: 1.3.4.2
    symbol: Δz
    unit: m
    formula: max(space.air_pipe, if space.mild then 1.5 m else 2.5 m)
    examples:
      - {sample: ship, given: {space.kind: ballast, space.air_pipe: 1}, value: 1.500, source: Guide on 1.3.4.2}
      - {sample: ship, given: {space.kind: fuel, space.air_pipe: 1}, value: 2.500, source: Guide on 1.3.4.2}
  space.valve_pressure:
    title: {en: Pressure of the valve, ru: Давление клапана}
    clause: 1.3.4.2
    symbol: p_k
    unit: kPa
    formula: max(space.valve, if space.mild then 15 kPa else 25 kPa)
    assumption:
      en: The least valve pressure counts even where there is no valve.
      ru: Наименьшее давление клапана учитывается и при отсутствии клапана.
    examples:
      - {sample: ship, given: {space.kind: ballast}, value: 15.00, source: Guide on 1.3.4.2}
      - {sample: ship, given: {space.kind: fuel}, value: 25.00, source: Guide on 1.3.4.2}
  space.sloshing:
    title: {en: Additional head from roll or pitch, ru: Добавочный напор от качки}
    clause: 1.3.4.2
    symbol: δh
    unit: m
    formula: max(space.breadth * roll, space.length * pitch)
  full_tank_pressure:
    title: {en: Pressure of a full tank in a seaway, ru: Давление в полной цистерне при качке}
    clause: Guide (1.14)
    symbol: p_1
    takes: {s: spaces, z: m}
    labels: {z: h_i}
    unit: kPa
    formula: max(s.weight * z * (1 + heave), s.weight * (z + s.sloshing))
  pipe_pressure:
    title: {en: Pressure with the air pipe full, ru: Давление при заполненной воздушной трубе}
    clause: Guide (1.14)
    symbol: p_2
    takes: {s: spaces, z: m}
    labels: {z: h_i}
    unit: kPa
    formula: 0.75 * s.weight * (z + s.pipe_head)
  relief_pressure:
    title: {en: Pressure at which the valve opens, ru: Давление при срабатывании клапана}
    clause: Guide (1.14)
    symbol: p_3
    takes: {s: spaces, z: m}
    labels: {z: h_i}
    unit: kPa
    formula: s.weight * z + s.valve_pressure
  tank_pressure:
    title: {en: Pressure in a full tank, ru: Давление в полной цистерне}
    clause: 1.3.4.2
    symbol: {en: p_t, ru: p_ц}
    takes: {s: spaces, z: m, load: text}
    labels: {z: h_i}
    unit: kPa
    cases:
      - {when: load == 'valve', clause: 2.4.4.6, formula: "relief_pressure(s, z)"}
      - {when: load == 'head', clause: 2.4.4.2, formula: "max(pipe_pressure(s, z), relief_pressure(s, z))"}
      - {when: otherwise, formula: "max(full_tank_pressure(s, z), pipe_pressure(s, z), relief_pressure(s, z))"}
  slope_factor:
    title: {en: Factor for the slope under bulk cargo, ru: Коэффициент наклона стенки при навалочном грузе}
    clause: Guide (1.15)
    symbol: k_c
    takes: {s: spaces, slope: deg}
    labels: {slope: α}
    cases:
      - {when: s.kind == 'unit-cargo' or slope == 0, formula: 1}
      - when: otherwise
        formula: max(sin(slope) ^ 2 * tan(45 deg - s.friction_angle / 2) ^ 2 + cos(slope) ^ 2, cos(slope))
  stow_factor:
    title: {en: Reduction for logs or coke on the upper deck, ru: Снижение давления леса или кокса на верхней палубе}
    clause: 2.6.3.1
    working: hidden
    takes: {s: spaces, load: text}
    cases:
      - {when: "load == 'weather' and given(s.cargo) and s.cargo in ['logs', 'coke']", formula: 0.7}
      - {when: otherwise, formula: 1}
  cargo_pressure:
    title: {en: Pressure of cargo, ru: Давление груза}
    clause: 1.3.4.1, 1.3.4.3
    symbol: {en: p_c, ru: p_г}
    takes: {s: spaces, z: m, slope: deg, load: text}
    labels: {z: h_i, slope: α}
    unit: kPa
    formula: max(20 kPa, s.weight * z * (1 + heave) * slope_factor(s, slope)) * stow_factor(s, load)
  space.thrust:
    title: {en: Thrust of deck cargo on a bulwark, ru: Давление палубного груза на фальшборт}
    clause: Guide 6
    symbol: p_th
    certainty: assumed
    unit: kPa
    formula: space.density * space.breadth * (g * sin(roll * 1 rad) + deck_sway)
    assumption:
      en: >-
        The whole breadth of the deck cargo bears on the bulwark as the ship rolls, with no friction. Cargo above the
        rail is held by its own lashings.
      ru: >-
        При качке на фальшборт давит вся ширина палубного груза, без трения. Груз выше планширя удерживают собственные
        найтовы.
    examples:
      - given: {space.density: 0.8, space.breadth: 3, roll: 0.4, deck_sway: 2}
        value: 13.9685
        source: 0.8 x 3 x (9.81 x sin(0.4 x 180 / pi) + 2)

samples:
  spaces:
    given:
      spaces:
        - {name: Tank, kind: ballast, cargo: sea-water, top: 1, length: 12, breadth: 8, air_pipe: 1}
        - {name: Piped, kind: ballast, cargo: sea-water, top: 1, air_pipe: 8}
        - {name: Deep, kind: ballast, cargo: sea-water, top: 8.5, length: 3, breadth: 2, air_pipe: 1}
        - {name: Hold, kind: unit-cargo, cargo: general, top: 8.5}
        - {name: Coal, kind: bulk-cargo, cargo: coal, top: 7, friction_angle: 30}
        - {name: Logs, kind: unit-cargo, cargo: logs, top: 11.5, breadth: 3}
