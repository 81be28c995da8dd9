# Regulation 25: water level alarms in a single hold.
inputs:
  cargo_holds:
    title: {en: Number of cargo holds, ru: Число грузовых трюмов}
    key: subdivision.cargo_holds
    type: integer
    min: 0
    bounds:
      - holds: >-
          cargo_holds <= count(x for x in rooms where x.type in ['dry-cargo', 'ro-ro'])
          or not any(x.type == 'dry-cargo' for x in rooms)
        text: {en: the rooms have fewer holds, ru: среди помещений трюмов меньше}
    examples:
      - {given: {room.type: dry-cargo, cargo_holds: 1}, outcome: pass, source: on the bound}
      - {given: {room.type: dry-cargo, cargo_holds: 2}, outcome: undetermined, source: past it}
  detectors_exempt:
    title:
      en: The ship has watertight side compartments up to the deck, or the detectors of regulation XII/12
      ru: Есть бортовые отсеки до палубы или датчики по правилу XII/12
    negated:
      en: The ship has neither watertight side compartments up to the deck nor the detectors of regulation XII/12
      ru: Нет ни бортовых отсеков до палубы, ни датчиков по правилу XII/12
    key: subdivision.detectors_exempt
    type: flag
    default: no
    trusted: Only a drawing shows it.
  low_alarm:
    title: {en: Level of the first alarm above the inner bottom, ru: Уровень первого сигнала над вторым дном}
    key: subdivision.low_alarm
    unit: m
    min: 0
    bounds: low_alarm <= high_alarm
    examples:
      - {given: {high_alarm: 0.9, low_alarm: 0.9}, outcome: pass, source: on the bound}
      - {given: {high_alarm: 0.9, low_alarm: 1}, outcome: undetermined, source: past it}
  high_alarm:
    title: {en: Level of the second alarm, ru: Уровень второго сигнала}
    key: subdivision.high_alarm
    unit: m
    min: 0
    trusted: It is held against the first alarm, and too great a figure fails.
  hold_depth:
    title: {en: Mean depth of the hold, ru: Средняя глубина трюма}
    key: subdivision.hold_depth
    unit: m
    above: 0
    likely: hold_depth <= 2 * depth
    examples:
      - {sample: cargo, given: {hold_depth: 18}, outcome: pass, source: on the bound}
      - {sample: cargo, given: {hold_depth: 19}, outcome: undetermined, source: past it}

quantities:
  short_cargo_ship:
    title:
      en: The ship is short enough to need water level detectors
      ru: Длина судна такова, что требуются датчики уровня воды
    clause: "25"
    cases:
      - {when: built < 1998-01-01, formula: length < 100 m}
      - {when: otherwise, formula: length < 80 m}
    examples:
      - {given: {keel_date: 1997-12-31, length: 99}, value: yes, source: II-1/25}
      - {given: {keel_date: 1997-12-31, length: 100}, value: no, source: II-1/25}
      - {given: {keel_date: 1998-01-01, length: 80}, value: no, source: II-1/25}
      - {given: {keel_date: 1998-01-01, length: 79}, value: yes, source: II-1/25}

criteria:
  level-detectors:
    title: {en: Level alarms in a single hold, ru: Сигнализация уровня в единственном трюме}
    clause: "25"
    applies: >-
      not passenger_ship and not tanker and 'bulk-carrier' not in types and short_cargo_ship and not detectors_exempt
      and cargo_holds == 1
    reason:
      en: the ship is not a short single-hold cargo ship, or is a bulk carrier or tanker, or is exempt
      ru: >-
        судно не является коротким однотрюмным грузовым судном либо является навалочным, наливным или освобождено от
        требования
    require: low_alarm >= 0.3 m and high_alarm <= 15 % * hold_depth
    if_missing: open
    auxiliary: yes
    examples:
      - {sample: one-hold, outcome: pass, source: II-1/25}
      - {sample: one-hold, given: {high_alarm: 0.91}, outcome: fail, source: II-1/25}
      - {sample: one-hold, given: {low_alarm: 0.29}, outcome: fail, source: II-1/25}
