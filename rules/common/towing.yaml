# Towing and escort, by IMO resolution MSC.415(97) as the Register transposes it.
include: [tugs, waterline, both-sides]
section: towing

sections:
  towing:
    title: {en: Towing, ru: Буксировка}
    clause: ""
    applies: tows
    reason: {en: the ship is not engaged in towing, ru: судно не занято буксировкой}

replace:
  quantities:
    has_towing_point: {formula: given(hook_height) or given(tow_lever) or given(tow_x) or given(tow_distance)}

inputs:
  bollard_pull:
    title: {en: Bollard pull, ru: Тяга на швартовах}
    symbol: BP
    unit: kN
    above: 0
    likely:
      - holds: any(bollard_pull >= least_likely_pull * g * c.displacement for c in conditions)
        text:
          en: it is read in kN and is small for a ship of this size; a pull in tonnes is written as '65 tf'
          ru: значение читается в кН и мало для такого судна; тяга в тоннах пишется как '65 tf'
    evidence:
      when: not tows and 'anchor-handler' not in types
      judged_by: [towing]
      text: {en: add 'tug' to the ship's types, ru: добавьте 'tug' в типы судна}
    examples:
      - {given: {displacement: 1000, types: [tug], bollard_pull: 196.2}, outcome: pass, source: 2 % of her weight}
      - {given: {displacement: 1000, types: [anchor-handler], bollard_pull: 98.1}, outcome: pass, source: 1 % of it}
      - {given: {displacement: 1000, types: [tug], bollard_pull: 196}, outcome: undetermined, source: under 2 %}
      - given: {displacement: 1000, types: [anchor-handler], bollard_pull: 98}
        outcome: undetermined
        source: under 1 %
      - given: {displacement: 1000, types: [supply], bollard_pull: 900}
        outcome: undetermined
        source: nothing judges her towing
  propulsion:
    title: {en: Propulsion and towing arrangement, ru: Схема движителей и буксировки}
    level: either
    type: choice
    choices: [shaft, stern-drive-over-stern, tractor-over-bow, stern-drive-over-bow, tractor-over-stern, other]
    labels:
      shaft: {en: conventional shafts, ru: обычный валопровод}
      stern-drive-over-stern: {en: stern drive towing over the stern, ru: "кормовые колонки, буксировка с кормы"}
      tractor-over-bow: {en: tractor towing over the bow, ru: "тракторный буксир, буксировка с носа"}
      stern-drive-over-bow: {en: stern drive towing over the bow, ru: "кормовые колонки, буксировка с носа"}
      tractor-over-stern: {en: tractor towing over the stern, ru: "тракторный буксир, буксировка с кормы"}
      other: {en: other, ru: иное}
    trusted: The file has no drawing of her drives.
  tow_lever:
    title:
      en: Height of the towing point above the propeller's axis
      ru: Возвышение точки буксировки над осью движителя
    symbol: h
    unit: m
    above: 0
    bounds:
      - holds: tow_lever >= hook_height - 0.8 * summer_draught
        text:
          en: it puts the propeller's axis at the surface of the water or above it
          ru: ось движителя оказывается у поверхности воды или выше неё
    likely:
      - holds: tow_lever >= depth / 2
        text:
          en: it is measured up from the line of thrust, which lies deep under water
          ru: высота отсчитывается от линии упора, лежащей глубоко под водой
    examples:
      - given: {depth: 5, summer_draught: 4, hook_height: 6.7, tow_lever: 3.5}
        outcome: pass
        source: the axis is at 3.2 m
      - {given: {depth: 5, summer_draught: 4, tow_lever: 2.5}, outcome: pass, source: half the depth}
      - given: {depth: 5, summer_draught: 4, hook_height: 6.7, tow_lever: 3.4}
        outcome: undetermined
        source: the axis is higher
      - {given: {depth: 5, summer_draught: 4, tow_lever: 2.4}, outcome: undetermined, source: less than half the depth}
  tow_offset:
    title: {en: Distance of the towing point from the centreline, ru: Отстояние точки буксировки от ДП}
    symbol: r
    unit: m
    min: 0
    default: 0
    bounds:
      - tow_offset <= breadth / 2
    examples:
      - {given: {breadth: 10, tow_offset: 5}, outcome: pass, source: at the side}
      - {given: {breadth: 10, tow_offset: 5.1}, outcome: undetermined, source: outside it}
  tow_distance:
    title:
      en: Longitudinal distance of the towing point from the propulsion unit
      ru: Продольное отстояние точки буксировки от оси движителя
    symbol: l_T
    unit: m
    descriptive: yes
    min: 0
    bounds:
      - tow_distance <= length
      - holds: >-
          all(c.propulsion not in ['stern-drive-over-stern', 'stern-drive-over-bow'] for c in conditions)
          or lies_along_her(tow_x - tow_distance)
        text:
          en: with 'tow_x' it puts the drives abaft the ship
          ru: вместе с 'tow_x' это помещает движители за корму
    examples:
      - given: {length: 30, propulsion: stern-drive-over-stern, tow_distance: 9, tow_x: 11}
        outcome: pass
        source: the drives are 2 m from the perpendicular
      - given: {length: 30, propulsion: stern-drive-over-stern, tow_distance: 9, tow_x: 4}
        outcome: undetermined
        source: they are 5 m abaft it
  tow_x:
    title:
      en: Distance of the towing point from the aft perpendicular
      ru: Отстояние точки буксировки от кормового перпендикуляра
    symbol: L_h
    unit: m
    position: x
    bounds:
      - holds: lies_along_her(tow_x)
        text:
          en: it is outside the ship; measure it from the aft perpendicular
          ru: это вне судна; отсчитывайте от кормового перпендикуляра
    examples:
      - {given: {length: 60, tow_x: 12}, outcome: pass, source: in the after part}
      - {given: {length: 60, tow_x: -18}, outcome: undetermined, source: measured from midships}
  tow_above_water:
    title: {en: Height of the towing point above the water, ru: Возвышение точки буксировки над ватерлинией}
    level: condition
    symbol: h_t
    unit: m
    otherwise: hook_height - draught
    witness: {tolerance: 0.3 m, safe: higher}
    examples:
      - given: {hook_height: 7, draught: 4, tow_above_water: 2.7}
        outcome: pass
        source: "0.3 m under 3 m, as her trim may give"
      - {given: {hook_height: 7, draught: 4, tow_above_water: 2.69}, outcome: undetermined, source: lower still}
  thrust_factor:
    title: {en: Transverse thrust factor, ru: Коэффициент поперечной тяги}
    level: either
    symbol: C_T
    above: 0
    max: 1
    otherwise: if propulsion == 'shaft' then 0.5 else azimuth_thrust_factor
    witness: {tolerance: "0.02", safe: higher}
    likely:
      - holds: propulsion != 'other' or thrust_factor >= 0.5
        text:
          en: the rule takes at least 0.5 for every layout that it names
          ru: для всех названных в правиле схем принимается не менее 0,5
    examples:
      - {given: {propulsion: other, thrust_factor: 0.5}, outcome: pass, source: that of a shaft}
      - {given: {propulsion: other, thrust_factor: 0.49}, outcome: undetermined, source: less}
      - {given: {propulsion: shaft}, value: 0.5, source: no azimuth thrusters}
      - given: {propulsion: stern-drive-over-stern, tow_distance: 9, length: 30}
        value: 0.7
        source: "0.9 / 1.3, but at least 0.7"
      - {given: {propulsion: tractor-over-stern, tow_distance: 9, length: 30}, value: 0.692, source: 0.9 / 1.3}
      - given: {propulsion: stern-drive-over-bow, tow_distance: 27, length: 30}
        value: 0.5
        source: "0.9 / 1.9, but at least 0.5"
      - {given: {propulsion: other}, value: undetermined, source: the clause leaves it to be settled}
      - {given: {propulsion: shaft, thrust_factor: 0.48}, outcome: pass, source: 0.02 under 0.5}
      - {given: {propulsion: shaft, thrust_factor: 0.479}, outcome: undetermined, source: lower still}

quantities:
  azimuth_thrust_factor:
    title:
      en: Transverse thrust factor with azimuth thrusters
      ru: Коэффициент поперечной тяги при винторулевых колонках
    symbol: C_T
    formula: >-
      max(0.9 / (1 + tow_distance / length),
      if propulsion in ['stern-drive-over-stern', 'tractor-over-bow'] then 0.7 else 0.5)
    valid:
      - when: propulsion != 'other'
        text: {en: give thrust_factor for this layout, ru: для такой схемы задайте thrust_factor}
  least_likely_pull:
    title:
      en: Least likely bollard pull, as a share of the ship's weight
      ru: Наименьшая вероятная тяга в долях веса судна
    # A tug pulls 2 to 19 % of her weight, and a supply vessel 1.5 % or more. In tonnes, each looks a tenth of that.
    formula: "if ('tug' in types or 'escort-tug' in types) and 'supply' not in types then 0.02 else 0.01"
  self_tripping_lever:
    title:
      en: Heeling lever of the ship's thrust against the tow line
      ru: Плечо кренящего момента от тяги движителя при буксировке
    symbol: HL
    unit: m
    formula: (cosine * tow_lever - sine * tow_offset) * (bollard_pull * thrust_factor / (g * displacement))
  self_tripping_heel:
    title: {en: Equilibrium angle in towing, ru: Угол равновесия при буксировке}
    symbol: θ_e1
    unit: deg
    formula: "crossing(side_gz, self_tripping_lever)"
  self_tripping_end:
    title: {en: Limiting angle of area A, ru: "Угол, ограничивающий площадь A"}
    symbol: θ_2
    unit: deg
    formula: min(90 deg, recrossing(side_gz, self_tripping_lever), towing_flooding_angle)
    examples:
      - sample: tug
        given: {flooding_angle: none, gz: {0: 0, 90: 1.8}}
        value: 90
        source: the curve has not come down by 90 degrees
  self_tripping_reserve:
    title: {en: Area A, ru: Площадь A}
    symbol: A
    unit: m rad
    formula: >-
      if self_tripping_heel == unlimited then 0 else area(side_gz - self_tripping_lever, self_tripping_heel,
      self_tripping_end)
  self_tripping_work:
    title: {en: Area B, ru: Площадь B}
    symbol: B
    unit: m rad
    formula: >-
      if self_tripping_heel == unlimited then unlimited else area(self_tripping_lever - side_gz, 0, self_tripping_heel)
  tripping_deck_angle:
    title: {en: Angle of deck-edge immersion by the freeboard, ru: Угол входа в воду кромки палубы по надводному борту}
    symbol: θ_D
    unit: deg
    formula: atan(2 * freeboard / breadth)
  tripping_force:
    title: {en: Lateral resistance of the hull, ru: Сила бокового сопротивления корпуса}
    symbol: F
    unit: kN
    formula: clamp(2.8 * (tow_x / lpp - 0.1), 0.1, 1) * water_density * (2.57 m/s) ^ 2 * underwater_lateral_area / 2
    examples:
      - {sample: tug, value: 243.27, source: "2.8 (1 / 3 - 0.1) of 1.025 * 2.57^2 * 110 / 2, which is 372.35 kN"}
      - {sample: tug, given: {tow_x: 3}, value: 37.235, source: C1 is at least 0.1}
      - {sample: tug, given: {tow_x: 15}, value: 372.35, source: C1 is at most 1}
  tripping_lever_at:
    title:
      en: Heeling lever of the tow line jerk at a given heel
      ru: Плечо кренящего момента от рывка при заданном крене
    symbol: HL_j
    takes: {angle: deg, factor: "", height: m}
    labels: {angle: θ, factor: C_2, height: h}
    unit: m
    formula: >-
      factor * tripping_force / (g * displacement)
      * (height * cos(angle) - tow_offset * sin(angle) + clamp(0.26 * angle / tripping_deck_angle
      + 0.30, 0.50, 0.83) * draught)
  tripping_heels:
    title: {en: Heels at which the lever of the tow line jerk is drawn, ru: Углы построения плеча от рывка}
    working: hidden
    unit: deg
    formula: steps(0, 90 deg, 1 deg)
    unpinned:
      90 deg: the end of the drawing; the criterion stops there anyway
      1 deg: the step of the drawing; the lever is smooth enough for any near it
  tripping_lever_rs:
    title:
      en: Heeling lever of the tow line jerk, by the Register's text
      ru: Плечо кренящего момента от рывка по тексту Регистра
    symbol: HL_j
    in_words:
      en: >-
        C_2·F·(h·cos θ − r·sin θ + C_3·d) / (g·Δ), where C_2 = θ / (3·θ_D) + 0.5, but at most 1, and C_3 = 0.26·θ / θ_D
        + 0.30, within 0.50 to 0.83
      ru: >-
        C_2·F·(h·cos θ − r·sin θ + C_3·d) / (g·Δ), где C_2 = θ / (3·θ_D) + 0,5, но не более 1, и C_3 = 0,26·θ / θ_D +
        0,30 в пределах от 0,50 до 0,83
    unit: m
    formula: >-
      polyline(tripping_lever_at(a, min(1, a / (3 * tripping_deck_angle)
      + 0.5), tow_lever) for a in tripping_heels)
    examples:
      - sample: tug
        value: {0: 0.1720, 10: 0.2742, 20: 0.3719, 30: 0.3646, 90: 0.1394}
        source: "0.04000 C2 (6.5 cos θ + 4.2 C3), with the deck edge at 11.31 degrees"
  tripping_lever_imo:
    title: {en: "Heeling lever of tow-tripping, by the IMO text", ru: Плечо кренящего момента от рывка по тексту ИМО}
    symbol: HL_j
    in_words:
      en: >-
        C_2·F·(h_t·cos θ − r·sin θ + C_3·d) / (g·Δ), where C_2 = θ / (3·θ_D) + 0.5, but at least 1, and C_3 = 0.26·θ /
        θ_D + 0.30, within 0.50 to 0.83
      ru: >-
        C_2·F·(h_t·cos θ − r·sin θ + C_3·d) / (g·Δ), где C_2 = θ / (3·θ_D) + 0,5, но не менее 1, и C_3 = 0,26·θ / θ_D +
        0,30 в пределах от 0,50 до 0,83
    unit: m
    certainty: recalled
    formula: >-
      polyline(tripping_lever_at(a, max(1, a / (3 * tripping_deck_angle)
      + 0.5), tow_above_water) for a in tripping_heels)
    examples:
      - sample: tug
        value: {0: 0.2000, 10: 0.2032, 20: 0.2578, 30: 0.3320}
        source: "0.04000 C2 (2.9 cos θ + 4.2 C3), with the deck edge at 11.31 degrees"
  survives_tripping:
    title: {en: Equilibrium is reached before down-flooding, ru: Равновесие наступает до заливания}
    takes: {rest: deg}
    formula: rest <= towing_flooding_angle
    examples:
      - {sample: triangle, given: {flooding_angle: 10}, arguments: [10], value: yes, source: the clause}
      - {sample: triangle, given: {flooding_angle: 9}, arguments: [10], value: no, source: the clause}
  tripping_lever:
    title: {en: Heeling lever of the tow line jerk, ru: Плечо кренящего момента от рывка буксирного троса}
    symbol: HL_j
    unit: m
    formula: tripping_lever_rs
    assumption:
      en: C2 is at most 1 and the height is taken above the propeller's axis, as the Register prints them.
      ru: Коэффициент C2 не более 1, высота отсчитывается от оси движителя, как в тексте Регистра.
    warn:
      - when: >-
          given(tow_above_water) and survives_tripping(crossing(side_gz, tripping_lever_imo))
          != survives_tripping(crossing(side_gz, tripping_lever_rs))
        text:
          en: >-
            with C2 at least 1 and the height above the water, as IMO is recalled to have it,
            the outcome is the opposite
          ru: при C2 не менее 1 и высоте от ватерлинии, как, по-видимому, у ИМО, результат противоположен
  tripping_heel:
    title: {en: Angle of heel from the tow line jerk, ru: Угол крена от рывка буксирного троса}
    symbol: θ_j
    unit: deg
    formula: "crossing(side_gz, tripping_lever)"

criteria:
  self-tripping:
    title: {en: Reserve of stability in towing (self-tripping), ru: Запас остойчивости при действии тяги движителя}
    clause: ""
    applies: not light_condition
    require: self_tripping_reserve > self_tripping_work
    unit: m rad
    tags: [general, sided]
    diagram: self-tripping
    examples:
      - sample: tug
        alone: yes
        actual: 0.0912
        required: "> 0.0566"
        outcome: pass
        source: "the areas between the curve and 0.4114 cos θ, by trapezia"
      - {sample: tug, given: {flooding_angle: 30}, alone: yes, outcome: fail, source: area A ends at 30 degrees}
      - sample: tug
        given: {bollard_pull: 1500}
        alone: yes
        actual: 0
        outcome: fail
        source: 1.12 cos θ is above the whole curve
  tow-tripping:
    title: {en: Heel from the tow line jerk (tow-tripping), ru: Крен от рывка буксирного троса}
    clause: ""
    applies: not light_condition
    require: tripping_heel <= min(towing_flooding_angle, 90 deg)
    tags: [general, sided]
    diagram: tow-tripping
    examples:
      - {sample: tug, alone: yes, required: "<= 45", outcome: pass, source: her angle of down-flooding}
      - {sample: tug, given: {flooding_angle: 7}, alone: yes, outcome: fail, source: GZ is under the lever at 7 degrees}
      - sample: tug
        given: {flooding_angle: none}
        alone: yes
        required: 90
        outcome: pass
        source: the curves must meet
  towing-freeboard:
    title: {en: "Freeboard at the stern, towing", ru: Надводный борт в корме при буксировке}
    clause: ""
    applies: not light_condition
    require: stern_freeboard >= 0.005 * length
    auxiliary: yes
    examples:
      - sample: tug
        given: {stern_freeboard: 0.16}
        alone: yes
        required: ">= 0.15"
        outcome: pass
        source: 0.005 of 30 m
      - {sample: tug, given: {stern_freeboard: 0.14}, alone: yes, outcome: fail, source: 0.005 of 30 m}

diagrams:
  self-tripping:
    title: {en: Thrust against the tow line, ru: Тяга движителя при буксировке}
    x: &heel {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: &lever {title: {en: Lever, ru: Плечо}, unit: m}
    to: 70 deg
    layers:
      - {draw: area, label: B, y: self_tripping_lever, down_to: side_gz, from: 0 deg, to: self_tripping_heel}
      - draw: area
        label: A
        y: side_gz
        down_to: self_tripping_lever
        from: self_tripping_heel
        to: self_tripping_end
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: line, label: HL, y: self_tripping_lever}
      - &flooding {draw: mark, label: {en: Down-flooding, ru: Заливание}, x: towing_flooding_angle,
      where: towing_flooding_angle <= 70 deg}
  tow-tripping:
    title: {en: Tow line jerk, ru: Рывок буксирного троса}
    x: *heel
    y: *lever
    to: 70 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: line, label: HL, y: tripping_lever}
      - *flooding

samples:
  tug:
    note: A 30 m stern-drive tug. The expected figures were worked from the clauses apart from this program.
    given: {types: [tug], length: 30, lpp: 30, breadth: 11, draught: 4.2, freeboard: 1.1, displacement: 620,
            bollard_pull: 550, propulsion: stern-drive-over-stern, tow_distance: 9, tow_x: 10, tow_lever: 6.5,
            tow_above_water: 2.9, underwater_lateral_area: 110, water_density: 1.025, flooding_angle: 45,
            symmetric: yes, gz: {0: 0, 10: 0.26, 20: 0.48, 30: 0.58, 40: 0.56, 50: 0.44, 60: 0.25, 70: 0}}
