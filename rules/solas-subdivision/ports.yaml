# Regulations 15, 17 and 22, openings in the shell and the deck.
lists:
  ports:
    title: {en: Openings in the shell and the deck, ru: Отверстия в обшивке и палубе}
    entry_title: {en: opening, ru: отверстие}
    key: subdivision.ports
    entry: port
    optional: yes
    trusted: Only a drawing shows them, and 'shell-openings' asks that all are listed.

inputs:
  port.kind:
    title: {en: Kind of opening, ru: Тип отверстия}
    type: choice
    choices: [sidescuttle, portable-deadlight, shell-door, air-pipe, ro-ro-access]
    labels:
      sidescuttle: {en: sidescuttle, ru: бортовой иллюминатор}
      portable-deadlight: {en: sidescuttle with a portable deadlight, ru: иллюминатор со съёмной штормовой крышкой}
      shell-door: {en: "gangway, cargo or fuelling port", ru: лацпорт}
      air-pipe: {en: air pipe, ru: воздушная труба}
      ro-ro-access: {en: access from a ro-ro deck, ru: доступ с накатной палубы}
    trusted: Only a drawing shows it.
  port.x:
    title: {en: Position along the ship, ru: Положение по длине}
    symbol: x
    unit: m
    position: x
    likely: aft_terminal <= port.x <= fore_terminal
    examples:
      - {sample: cargo, given: {port.x: 0}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {port.x: -1}, outcome: undetermined, source: past it}
      - {sample: cargo, given: {port.x: 100}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {port.x: 101}, outcome: undetermined, source: past it}
  port.y:
    title: {en: Distance from the centreline, ru: Расстояние от ДП}
    symbol: y
    unit: m
    likely: abs(port.y) <= breadth
    examples:
      - {sample: cargo, given: {port.y: 16}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {port.y: 17}, outcome: undetermined, source: past it}
  port.z:
    title: {en: Height of the sill, ru: Высота нижней кромки}
    symbol: z
    unit: m
    likely: port.z <= depth + length / 2
    examples:
      - {sample: cargo, given: {port.z: 59}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {port.z: 60}, outcome: undetermined, source: past it}
  port.sheer:
    title: {en: Sheer of the bulkhead deck at the opening, ru: Седловатость палубы переборок у отверстия}
    symbol: δz
    unit: m
    min: 0
    trusted: Too great a figure fails, and only the lines show the sheer.
  port.stage_heel:
    title: {en: Greatest heel at an intermediate stage, ru: Наибольший крен в промежуточной стадии}
    symbol: θ_int
    unit: deg
    min: 0
    max: 60
    trusted: A heel under 15 degrees is not used, and a greater one makes the rule stricter.

quantities:
  port.level_sill:
    title: {en: "Height of the sill, less the sheer", ru: Высота кромки за вычетом седловатости}
    symbol: z_0
    unit: m
    formula: port.z - port.sheer
  port.locking_draught:
    title:
      en: Draught beyond which the sidescuttle is locked before sailing; 0.3 m more in the tropics
      ru: Осадка, при превышении которой иллюминатор запирают до выхода; в тропиках на 0,3 м больше
    clause: "22.14"
    unit: m
    formula: port.level_sill - 1.4 m - 0.025 * breadth
    examples:
      - {sample: ferry, given: {port.z: 8.5, port.sheer: 0}, value: 6.400, source: 8.5 - 1.4 - 0.025 x 28}
  port.heel:
    title: {en: Heel at which an air pipe is judged, ru: "Крен, при котором проверяется воздушная труба"}
    clause: "17.3"
    symbol: θ
    unit: deg
    formula: max(15 deg, port.stage_heel)

criteria:
  sidescuttle:
    title: {en: Sill of a sidescuttle, ru: Нижняя кромка иллюминатора}
    clause: 15.3.1
    applies: port.kind in ['sidescuttle', 'portable-deadlight']
    require: port.level_sill >= deepest_draught + max(0.025 * breadth, 0.5 m)
    examples:
      - {sample: ferry, given: {port.kind: sidescuttle, port.z: 7.5, port.sheer: 0.3}, required: 7.200, outcome: pass,
         source: II-1/15.3.1}
      - {sample: cargo, given: {port.kind: sidescuttle, port.z: 6.45, port.sheer: 0}, required: 6.500, outcome: fail,
         source: II-1/15.3.1}
  portable-deadlight:
    title: {en: Place of a portable deadlight, ru: Место съёмной штормовой крышки}
    clause: "15.4"
    certainty: recalled
    applies: port.kind == 'portable-deadlight'
    require: >-
      passenger_ship and port.x <= fore_perpendicular - length / 8 and port.level_sill >= deepest_draught + 3.7 m
      + 0.025 * breadth
    examples:
      - {sample: ferry, given: {port.kind: portable-deadlight, port.x: 157.5, port.z: 10.9, port.sheer: 0},
         outcome: pass, source: "180 - 180 / 8, and 6.5 + 3.7 + 0.7"}
      - {sample: ferry, given: {port.kind: portable-deadlight, port.x: 158, port.z: 10.9, port.sheer: 0}, outcome: fail,
         source: II-1/15.4}
      - {sample: ferry, given: {port.kind: portable-deadlight, port.x: 157, port.z: 10.89, port.sheer: 0},
         outcome: fail, source: II-1/15.4}
  shell-door:
    title: {en: "Sill of a gangway, cargo or fuelling port", ru: Нижняя кромка лацпорта}
    clause: "15.9"
    applies: port.kind == 'shell-door'
    require: port.z >= deepest_draught
    examples:
      - {sample: cargo, given: {port.kind: shell-door, port.z: 6}, outcome: pass, source: II-1/15.9}
      - {sample: cargo, given: {port.kind: shell-door, port.z: 5.9}, outcome: fail, source: II-1/15.9}
  air-pipe:
    title:
      en: Air pipe within a superstructure, above the heeled waterline
      ru: Воздушная труба в надстройке над наклонной ватерлинией
    clause: "17.3"
    applies: passenger_ship and port.kind == 'air-pipe'
    require: (port.z - deepest_draught) * cos(port.heel) - abs(port.y) * sin(port.heel) >= 1 m
    assumption:
      en: The heeled waterline passes through the centreline at the deepest draught.
      ru: Наклонная ватерлиния проходит через ДП на уровне наибольшей осадки.
    examples:
      - {sample: ferry, given: {port.kind: air-pipe, port.y: 10, port.z: 10.5, port.stage_heel: 10}, actual: 1.276,
         required: ">= 1.000", outcome: pass, source: 4 cos 15° - 10 sin 15°}
      - {sample: ferry, given: {port.kind: air-pipe, port.y: 10, port.z: 10.5, port.stage_heel: 18}, outcome: fail,
         source: II-1/17.3}
  ro-ro-access:
    title: {en: Access below from a ro-ro deck, ru: Доступ вниз с накатной палубы}
    clause: 17-1.1.1
    applies: passenger_ship and port.kind == 'ro-ro-access'
    require: port.z - bulkhead_deck >= 2.5 m
    examples:
      - {sample: ferry, given: {port.kind: ro-ro-access, port.z: 11.5}, outcome: pass, source: II-1/17-1.1.1}
      - {sample: ferry, given: {port.kind: ro-ro-access, port.z: 11.4}, outcome: fail, source: II-1/17-1.1.1}

reports:
  locked-sidescuttles:
    title: {en: Sidescuttles to lock, ru: Запираемые иллюминаторы}
    clause: "22.14"
    each: ports
    where: port.kind == 'sidescuttle'
    show: [port.z, port.locking_draught]
