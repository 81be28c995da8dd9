# 3.8 Vessels of the dredging fleet.
include: [waterline, standard-labels]
section: dredgers

sections:
  dredgers:
    title: {en: Vessels of the dredging fleet, ru: Суда дноуглубительного флота}
    clause: "3.8"
    applies: "'dredger' in types"
    reason: {en: the ship is not a vessel of the dredging fleet, ru: судно не относится к дноуглубительному флоту}

inputs:
  dredging_gear:
    title: {en: Dredging equipment, ru: Дноуглубительное оборудование}
    clause: 3.8.2
    type: choices
    choices: [hopper, buckets, grab, suction]
    labels:
      hopper: {en: hopper, ru: грунтовой трюм}
      buckets: {en: buckets, ru: черпаки}
      grab: {en: grab, ru: грейфер}
      suction: {en: suction, ru: землесос}
    evidence: &dredges
      when: "'dredger' not in types"
      judged_by: [dredgers]
      text: {en: add 'dredger' to the ship's types, ru: добавьте тип 'dredger'}
    descriptive: yes
  dredging_zone:
    title: {en: Mode of operation, ru: Режим работы}
    clause: 3.8.1
    level: condition
    type: choice
    choices: [voyage, zone-1, zone-2]
    labels:
      voyage: {en: on a voyage, ru: в рейсе}
      zone-1: {en: in zone 1, ru: в зоне 1}
      zone-2: {en: in zone 2, ru: в зоне 2}
    otherwise: if labelled_as_dredging then 'zone-2' else 'voyage'
    assumption:
      en: Without 'dredging_zone', a condition labelled as work is in zone 2, and any other is a voyage.
      ru: Без 'dredging_zone' случай с меткой работы отнесён к зоне 2, а любой другой — к переходу.
    trusted: It is an operating limit. A label of work does not count on a voyage.
    examples:
      - {given: {standard: [working-10]}, value: zone-2, source: the label}
      - {given: {standard: [empty-10]}, value: voyage, source: the label}
  one_side_dump:
    title: {en: Spoil can be discharged from one side only, ru: Возможна разгрузка грунта с одного борта}
    negated: {en: Spoil cannot be discharged from one side only, ru: Разгрузка грунта с одного борта невозможна}
    clause: 3.8.4.5
    type: flag
    otherwise: has_hopper
    descriptive: yes
    trusted: It is a fact of the ship's doors and their drive, which no figure shows. Unless stated, every hopper can.
  spoil_mass:
    title: {en: "Mass of spoil in the hopper, included in the weights", ru: "Масса грунта в трюме, учтённая в нагрузке"}
    clause: 3.8.4.6
    key: spoil.mass
    level: condition
    symbol: P
    unit: t
    min: 0
    evidence: *dredges
    bounds:
      - holds: "spoil_mass <= displacement - first_given(lightship_mass, 0) + 1 % * displacement"
        text:
          en: the ship's displacement of {displacement} cannot include it
          ru: "водоизмещение {displacement} не может его включать"
    witness:
      when: hopper_volume > 0
      title: &filling {en: the filling of the hopper, ru: заполнение трюма}
      tolerance: 1 % * spoil_mass
    examples:
      - {given: {displacement: 3000, lightship_mass: 1000, spoil_mass: 2030}, outcome: pass, source: 3000 - 1000 + 30}
      - given: {displacement: 3000, lightship_mass: 1000, spoil_mass: 2031}
        outcome: undetermined
        source: 3000 - 1000 + 30
  spoil_offset:
    title: {en: Distance of one side's spoil from the centreline, ru: Отстояние грунта одного борта от ДП}
    clause: 3.8.4.6
    key: spoil.offset
    level: condition
    symbol: y
    unit: m
    min: 0
    descriptive: yes
    witness: {when: hopper_volume > 0, title: *filling, tolerance: 10 % * spoil_offset, safe: higher}
    bounds:
      - holds: "0.02 * breadth <= spoil_offset <= breadth / 2"
        text:
          en: it is the centre of one side's half of the spoil, within the ship's side
          ru: "это центр половины грунта одного борта, в пределах корпуса"
    examples:
      - {given: {breadth: 10, spoil_offset: 0.2}, outcome: pass, source: 0.02 * 10}
      - {given: {breadth: 10, spoil_offset: 0.19}, outcome: undetermined, source: 0.02 * 10}
      - {given: {breadth: 10, spoil_offset: 5}, outcome: pass, source: her side}
      - {given: {breadth: 10, spoil_offset: 5.1}, outcome: undetermined, source: her side}
  spoil_vcg:
    title: {en: Height of the spoil's centre, ru: Аппликата центра тяжести грунта}
    symbol: z_P
    key: spoil.vcg
    level: condition
    unit: m
    descriptive: yes
    witness: {when: hopper_volume > 0, title: *filling, tolerance: 0.1 m}
    bounds:
      - {holds: "0 < spoil_vcg <= 2 * depth", text: {en: it lies outside the hopper, ru: "центр лежит вне трюма"}}
    examples:
      - {given: {depth: 6, spoil_vcg: 12}, outcome: pass, source: 2 * 6}
      - {given: {depth: 6, spoil_vcg: 12.1}, outcome: undetermined, source: 2 * 6}
  spoil_density:
    title: {en: Density of the spoil, ru: Плотность грунта}
    clause: 3.8.4.5
    symbol: ρ_s
    key: spoil.density
    level: condition
    unit: t/m3
    above: 0
    witness: {when: hopper_volume > 0, title: *filling, tolerance: 0.05 t/m3}
    bounds:
      - holds: "0.95 t/m3 <= spoil_density <= 3.5 t/m3"
        text: {en: "spoil lies between water and rock", ru: "плотность грунта лежит между плотностями воды и камня"}
    examples:
      - {given: {spoil_density: 0.95}, outcome: pass, source: the margin of this guard}
      - {given: {spoil_density: 0.94}, outcome: undetermined, source: the margin of this guard}
      - {given: {spoil_density: 3.5}, outcome: pass, source: kilograms a cubic metre}
      - {given: {spoil_density: 1900}, outcome: undetermined, source: kilograms a cubic metre}
  chute_moment:
    title: {en: Moment of a loaded chute or conveyor, ru: Момент от лонгкулуара или конвейера с грунтом}
    clause: 3.8.4.8
    symbol: M_ch
    level: either
    unit: t m
    min: 0
    evidence: *dredges
  dredging_draught:
    title: {en: Draught at the dredger's load line, ru: Дноуглубительная осадка}
    clause: 3.8.2.2
    symbol: d_DR
    unit: m
    above: 0
    bounds:
      - holds: "summer_draught <= dredging_draught < depth"
        text: {en: it lies between the summer draught and the deck, ru: "она лежит между летней осадкой и палубой"}
    descriptive: yes
    examples:
      - {given: {summer_draught: 4, depth: 6, dredging_draught: 5.9}, outcome: pass, source: her deck}
      - {given: {summer_draught: 4, depth: 6, dredging_draught: 6}, outcome: undetermined, source: her deck}

quantities:
  labelled_as_dredging:
    title: {en: The loading condition is marked as a working one, ru: Случай загрузки отмечен как рабочий}
    clause: 3.8.2
    formula: >-
      any(s in ['working-100', 'working-10', 'grab-100', 'grab-10', 'grab-empty-100', 'grab-empty-10',
      'spoil-densities'] for s in standard_labels)
  has_hopper:
    title: {en: The ship has a hopper, ru: Судно имеет грунтовой трюм}
    negated: {en: The ship has no hopper, ru: Судно не имеет грунтового трюма}
    clause: 3.8.2.2
    formula: given(hopper_capacity) or 'hopper' in dredging_gear
  dredger_at_work:
    title: {en: "The ship is at work, with spoil in any hopper", ru: "Судно работает; трюм, если он есть, с грунтом"}
    clause: 3.8.2
    formula: dredging_zone != 'voyage' and first_given(not has_hopper or spoil_mass > 0, yes)
    examples:
      - {given: {dredging_zone: zone-1, dredging_gear: [hopper], spoil_mass: 0}, value: no, source: 3.8.2.2 of 2018}
      - {given: {dredging_zone: zone-1, dredging_gear: [hopper], spoil_mass: 0.1}, value: yes, source: 3.8.2.2 of 2018}
  grab_conditions:
    title: {en: Conditions with a grab at work, ru: Случаи загрузки при работе грейфера}
    clause: 3.8.2.2
    formula: >-
      joined([s for s in ['grab-100', 'grab-10'] where 'grab' in dredging_gear],
      [s for s in ['grab-empty-100', 'grab-empty-10'] where 'grab' in dredging_gear and has_hopper])
    valid:
      - when: count(dredging_gear) > 0
        text:
          en: "'dredging_gear' is empty; list the ship's equipment"
          ru: "список 'dredging_gear' пуст; укажите оборудование судна"
    examples:
      - given: {dredging_gear: [grab, hopper]}
        value: [grab-100, grab-10, grab-empty-100, grab-empty-10]
        source: with spoil in the hopper and without
      - {given: {dredging_gear: [grab]}, value: [grab-100, grab-10], source: she has no hopper}
      - {given: {dredging_gear: []}, value: undetermined, source: no gear is given}
  dredger_conditions:
    title: {en: Further conditions of a dredger, ru: Дополнительные случаи загрузки земснаряда}
    clause: 3.8.2
    formula: grab_conditions
  has_buckets:
    title: {en: The ship is a bucket dredger, ru: Судно является многочерпаковым земснарядом}
    negated: {en: The ship is not a bucket dredger, ru: Судно не является многочерпаковым земснарядом}
    clause: 3.8.7.2
    formula: "'buckets' in dredging_gear"
  bucket_lever:
    title:
      en: Maximum righting lever required of a bucket dredger
      ru: Максимальное плечо, требуемое для многочерпакового земснаряда
    clause: 3.8.7.2
    symbol: {en: GZ_req, ru: l_треб}
    unit: m
    formula: if dredging_zone == 'zone-1' then 0.25 m else 0.4 m
    examples:
      - {given: {dredging_zone: zone-1}, value: 0.25, source: 3.8.7.2 of 2018}
      - {given: {dredging_zone: zone-2}, value: 0.4, source: 3.8.7.2 of 2018}
  bucket_form_relief:
    title:
      en: Reduction of the angles by breadth and the weather criterion
      ru: Уменьшение углов по ширине судна и критерию погоды
    clause: "3.8.7.3"
    symbol: Δθ′_v
    unit: deg
    formula: >-
      round(25 deg * (min(breadth / depth, 3.0) - 2.5) * (min(weather_ratio, 1.5) - 1), 1 deg)
  bucket_relief:
    title: {en: Reduction of the angles for a wide bucket dredger, ru: Уменьшение углов для широкого земснаряда}
    clause: 3.8.7.3
    symbol: Δθ_v
    unit: deg
    formula: >-
      if area != 'unrestricted' and breadth / depth > 2.5 and weather_applies
      then max(0, min(bucket_form_relief, floor((greatest_lever - bucket_lever) / 0.01 m) * 1 deg)) else 0
    unpinned:
      "breadth / depth > 2.5": at 2.5 the relief is nil
    examples:
      - given: {area: R2, length: 50, breadth: 14.5, depth: 5, weather_ratio: 2, greatest_lever: 0.6}
        value: 5
        source: 25 * 0.4 * 0.5
      - given: {area: R2, length: 50, breadth: 14.5, depth: 5, weather_ratio: 2, greatest_lever: 0.435}
        value: 3
        source: 0.035 m of spare lever pays for 3 degrees
      - given: {area: R2, length: 50, breadth: 14.5, depth: 5, weather_ratio: 2, greatest_lever: 0.4305}
        value: 3
        source: 0.0305 m pays for 3 degrees
      - given: {area: R2, length: 50, breadth: 14.5, depth: 5, weather_ratio: 2, greatest_lever: 0.439}
        value: 3
        source: 0.039 m pays for 3 degrees
      - given: {area: R2, length: 50, breadth: 20, depth: 5, weather_ratio: 2, greatest_lever: 0.6}
        value: 6
        source: "25 * 0.5 * 0.5, at both caps"
      - given: {area: R2, length: 50, breadth: 13.5, depth: 5, weather_ratio: 2, greatest_lever: 0.6}
        value: 3
        source: 25 * 0.2 * 0.5 is 2.5
      - {given: {area: R2, length: 50, breadth: 12.5, depth: 5, greatest_lever: 0.6}, value: 0, source: she is not wide}
      - given: {area: R2, length: 50, breadth: 14.65, depth: 5, weather_ratio: 2, greatest_lever: 0.6}
        value: 5
        source: 25 * 0.43 * 0.5 is 5.4
      - given: {area: R2, length: 50, breadth: 12, depth: 5, weather_ratio: 0.5, greatest_lever: 0.6}
        value: 0
        source: she is not wide
  may_dump:
    title: {en: Spoil may be discharged from one side, ru: Возможна разгрузка грунта с одного борта}
    clause: 3.8.4.5
    formula: one_side_dump and (given(spoil_mass) or spoil_expected) and spoil_mass > 0
    examples:
      - {given: {dredging_gear: [hopper], standard: [working-100]}, value: undetermined, source: 3.8.4.5}
      - {given: {dredging_gear: [hopper], standard: [empty-100]}, value: no, source: 3.8.4.5}
      - {given: {dredging_gear: [hopper], spoil_mass: 0}, value: no, source: 3.8.4.5}
      - {given: {dredging_gear: [hopper], spoil_mass: 0.1}, value: yes, source: 3.8.4.5}
  spoil_expected:
    title: {en: The hopper should hold spoil, ru: В трюме должен быть грунт}
    clause: 3.8.2.2
    formula: >-
      labelled_as_dredging and not any(s in ['grab-empty-100', 'grab-empty-10'] for s in standard_labels)
      or (not labelled_as_dredging and dredging_zone != 'voyage')
  list_side:
    title:
      en: Side of the initial list (1 for port, −1 for starboard)
      ru: Борт начального крена (1 — левый, −1 — правый)
    clause: 3.8.4.5
    symbol: s
    formula: if tcg < 0 then -1 else 1
    assumption:
      en: The spoil is discharged from the side that increases the list.
      ru: Грунт уходит с того борта, при котором крен увеличивается.
    examples:
      - {given: {tcg: -0.01}, value: -1, source: y is to port}
      - {given: {tcg: 0}, value: 1, source: either side serves}
  dumped_mass:
    title: {en: Mass of the spoil on one side, ru: Масса грунта одного борта}
    clause: 3.8.4.6
    symbol: P_d
    unit: t
    formula: spoil_mass / 2
    examples: [{given: {spoil_mass: 500}, value: 250, source: 3.8.4.6}]
  has_spoil:
    title: {en: There is spoil in the hopper, ru: В трюме есть грунт}
    clause: 3.8.2
    formula: given(spoil_mass) and spoil_mass > 0
    examples:
      - {given: {spoil_mass: 0}, value: no, source: the hopper is empty}
      - {given: {spoil_mass: 0.1}, value: yes, source: the hopper is not empty}
  bucket_peak_angle:
    title:
      en: Angle of the maximum righting lever required of a bucket dredger
      ru: "Угол максимума, требуемый для многочерпакового земснаряда"
    clause: 3.8.7.3
    symbol: {en: θ_req, ru: θ_треб}
    unit: deg
    formula: 25 deg - bucket_relief / 2
    examples: [{given: {bucket_relief: 6}, value: 22.0, source: 25 - 6 / 2}]
  dumped:
    title: {en: The spoil of one side has been discharged, ru: Грунт одного борта разгружен}
    clause: 3.8.4.5
    formula: "no"

what_ifs:
  one-side-dump:
    title: {en: after discharge of spoil from one side, ru: при разгрузке грунта с одного борта}
    clause: 3.8.4.5
    when: may_dump
    set: {dumped: yes}
    add:
      - name: {en: Dumped spoil, ru: Разгруженный грунт}
        mass: -dumped_mass
        tcg: -list_side * spoil_offset
        vcg: spoil_vcg
    repeats: [weather, zone-1-weather]
    assumption:
      en: The curve is that of the ship without the dumped half.
      ru: Диаграмма строится для судна без разгруженной половины грунта.
    spares: {all: 3.8.4.5}

exceptions:
  dredger-load-line:
    title: {en: With spoil in the hopper, ru: С грунтом в трюме}
    clause: 3.8.2.2
    to: load-line
    when: given(dredging_draught) and has_spoil
    overrides: [seasonal-load-line]
    require: draught <= dredging_draught + load_line_reading
    examples:
      - given: {types: [dredger], spoil_mass: 500, summer_draught: 4, dredging_draught: 5, draught: 5}
        required: "<= 5.005"
        outcome: pass
        source: "she is at her dredger's mark"
      - given: {types: [dredger], spoil_mass: 0, summer_draught: 4, dredging_draught: 5, draught: 5}
        outcome: fail
        source: without spoil the summer mark binds
  spoil-is-cargo:
    title: {en: With spoil in the hopper, ru: С грунтом в трюме}
    clause: 3.8.2.1
    to: shows_cargo
    when: has_spoil
    formula: "yes"
  bucket-lever:
    title: &buckets {en: A bucket dredger, ru: Многочерпаковый земснаряд}
    clause: 3.8.7.2
    to: least_greatest_lever
    when: has_buckets
    formula: bucket_lever
  bucket-angle:
    title: *buckets
    clause: 3.8.7.2
    to: least_peak_angle
    when: has_buckets
    formula: bucket_peak_angle
    overrides: [iced-peak-angle]

criteria:
  vanishing-angle:
    title: {en: Angle of vanishing stability of a bucket dredger, ru: Угол заката диаграммы многочерпакового земснаряда}
    clause: 3.8.7.2
    applies: has_buckets and not light_condition
    require: vanishing_angle >= 50 deg - bucket_relief
    tags: [general, sided]
    examples:
      - sample: triangle
        given: {types: [dredger], dredging_gear: [buckets], area: R2}
        actual: 55
        required: ">= 50"
        outcome: pass
        source: 3.8.7.2.1
      - sample: triangle
        given: {types: [dredger], dredging_gear: [buckets], area: R2, flooding_angle: 49}
        outcome: fail
        source: her angle of down-flooding
  chute-heel:
    title: {en: Heel from a loaded chute or conveyor, ru: Крен от лонгкулуара или конвейера}
    clause: 3.8.4.8
    applies: given(chute_moment)
    reason: {en: no moment of a chute or conveyor is given, ru: момент от лонгкулуара или конвейера не задан}
    require: heel_under(chute_moment / displacement) <= min(side_flooding_angle, angle_leaving(0.3 m))
    tags: [sided]
    diagram: chute
    examples:
      - sample: triangle
        given: {types: [dredger], chute_moment: 300}
        actual: 15
        required: "<= 17.19"
        outcome: pass
        source: atan(tan 20 * 1.7 / 2)
      - sample: triangle
        given: {types: [dredger], chute_moment: 350}
        outcome: fail
        source: 0.35 m at 0.02 m a degree

diagrams:
  chute:
    title: {en: Heel from the chute, ru: Крен от лонгкулуара}
    x: {title: {en: Heel, ru: Крен}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    to: 30 deg
    layers:
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Chute, ru: Лонгкулуар}, y: chute_moment / displacement}
