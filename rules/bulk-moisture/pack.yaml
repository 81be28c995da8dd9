format: 1
edition: imco
title: {en: "Bulk cargoes: moisture and trimming", ru: "Навалочные грузы: влажность и штивка"}
source:
  en: IMCO Code of Safe Practice for Bulk Cargoes, 1965 to 1979, as a Soviet monograph paraphrases it
  ru: Кодекс ИМКО безопасной перевозки навалочных грузов, 1965–1979, в изложении советской монографии
status: superseded
in_force: 1979-01-01
dated_by: loading_date
chosen_when: loading_date < 2011-01-01
include: [particulars]

lists:
  hold_loads:
    title: {en: Cargo by hold, ru: Груз по трюмам}
    entry_title: {en: hold, ru: трюм}
    key: cargo.holds
    entry: load
    optional: yes
    trusted: Each mass is held against the consignment.

inputs:
  cargo_name:
    title: {en: Cargo, ru: Груз}
    key: cargo.name
    type: text
    descriptive: yes
    trusted: It only names the cargo.
  group:
    title: {en: Cargo group, ru: Группа груза}
    key: cargo.group
    type: choices
    choices: [A, B, C]
    bounds:
      holds: "count(group) > 0 and not ('C' in group and count(distinct(group)) > 1)"
      text: {en: "a cargo is of group A, B, both, or else C", ru: "груз относится к группе A, B, к обеим либо к C"}
    evidence:
      when: may_liquefy
      judged_by: [moisture]
      text: {en: its moisture content must be checked, ru: его влажность должна быть проверена}
    examples:
      - {given: {group: [A, B]}, outcome: pass, source: "IMSBC 1.7"}
      - {given: {group: [A, C]}, outcome: undetermined, source: "IMSBC 1.7: C is neither A nor B"}
  loading_date:
    title: {en: Date of loading, ru: Дата погрузки}
    key: cargo.loading_date
    type: date
    descriptive: yes
    trusted: The ages of the tests are judged from it.
  cargo_mass:
    title: {en: Mass of the consignment, ru: Масса партии}
    symbol: P
    key: cargo.mass
    unit: t
    above: 0
    descriptive: yes
    bounds:
      holds: "cargo_mass <= 1.05 * deadweight"
      text: {en: it is more than the ship's deadweight, ru: это больше дедвейта судна}
    examples:
      - {given: {deadweight: 4000, cargo_mass: 4200}, outcome: pass, source: "5 % for a deeper mark"}
      - {given: {deadweight: 4000, cargo_mass: 4201}, outcome: undetermined, source: "5 % for a deeper mark"}
  wet_mass:
    title: {en: Mass of the wet sample, ru: Масса влажной пробы}
    symbol: m_1
    key: cargo.wet_mass
    unit: g
    above: 0
    trusted: The dry mass is held against it.
  dry_mass:
    title: {en: Mass of the dried sample, ru: Масса высушенной пробы}
    symbol: m_2
    key: cargo.dry_mass
    unit: g
    above: 0
    bounds:
      - holds: "dry_mass <= wet_mass"
        text:
          en: "a dried sample is lighter than the wet one; the two may have changed places"
          ru: "высушенная проба легче влажной; возможно, значения переставлены"
      - holds: "dry_mass != wet_mass or 'A' not in group"
        text: {en: it is the wet mass over again, ru: она совпадает с массой влажной пробы}
    examples:
      - {given: {group: [A], wet_mass: 440, dry_mass: 440}, outcome: undetermined, source: "a wet cargo has water"}
      - {given: {wet_mass: 440, dry_mass: 440}, outcome: pass, source: "drying takes water away"}
      - {given: {wet_mass: 440, dry_mass: 500}, outcome: undetermined, source: "drying takes water away"}
  moisture:
    title: {en: Moisture content by wet mass, ru: Влажность в долях влажной массы}
    key: cargo.moisture
    symbol: MC
    unit: "%"
    min: 0
    max: 100
    otherwise: (wet_mass - dry_mass) / wet_mass
    asked: yes
    descriptive: yes
    witness: {tolerance: 0.1 %, safe: higher, title: {en: the masses of the sample, ru: массы пробы}}
    likely:
      holds: "not may_liquefy or moisture >= 1 %"
      text: {en: "it looks like a fraction, and per cent is meant", ru: "похоже на долю, а нужны проценты"}
    examples:
      - {given: {wet_mass: 500, dry_mass: 455}, value: 9.00, source: 45 g of 500}
      - {given: {wet_mass: 500, dry_mass: 455, moisture: 8.9}, outcome: pass, source: "45 g of 500, and rounding"}
      - {given: {wet_mass: 500, dry_mass: 455, moisture: 8.89}, outcome: undetermined,
         source: "45 g of 500, and rounding"}
      - {given: {group: [A], moisture: 0.99}, outcome: undetermined, source: "a wet cargo has more"}
      - {given: {group: [A], moisture: 1}, outcome: pass, source: "a wet cargo has more"}
  flow_readings:
    title:
      en: Moisture readings just below and just above the flow state
      ru: Замеры влажности чуть ниже и чуть выше состояния разжижения
    symbol: W
    key: cargo.flow_readings
    type: numbers
    unit: "%"
    bounds:
      holds: "all(0 < r < 100 % for r in flow_readings)"
      text: {en: "a moisture lies between 0 and 100 %", ru: "влажность лежит между 0 и 100 %"}
    evidence: &limited
      when: not free_draining
      judged_by: [moisture]
      text:
        en: "only a cargo that may liquefy has a limit; add A to its group"
        ru: "предел есть только у груза, способного к разжижению; добавьте A в его группу"
    examples:
      - {given: {flow_readings: [10.4, 10.8]}, outcome: pass, source: "a share of the wet mass"}
      - {given: {flow_readings: [104, 108]}, outcome: undetermined, source: "a share of the wet mass"}
  flow_moisture_point:
    title: {en: Flow moisture point, ru: Влажность разжижения}
    key: cargo.flow_moisture_point
    symbol: FMP
    unit: "%"
    above: 0
    max: 100
    otherwise: mean_flow_reading
    asked: yes
    witness: {tolerance: 0.1 %, safe: lower, title: {en: the readings, ru: замеры}}
    bounds:
      # Readings that are too few or too far apart to give the flow point still show where it cannot lie.
      holds: flow_moisture_point <= max(flow_readings) + 1 %
      text: {en: it is above all its readings, ru: это выше всех замеров}
    likely:
      holds: flow_moisture_point <= 70 %
      text: &sodden {en: few cargoes hold so much water, ru: столько воды удерживают немногие грузы}
    evidence: *limited
    examples:
      - {given: {flow_readings: [11], flow_moisture_point: 12}, outcome: pass, source: a point above its one reading}
      - {given: {flow_readings: [11], flow_moisture_point: 12.05}, outcome: undetermined, source: past it}
      - {given: {flow_moisture_point: 70}, outcome: pass, source: nickel ore flows at under 50 %}
      - {given: {flow_moisture_point: 71}, outcome: undetermined, source: nickel ore flows at under 50 %}
      - {given: {flow_readings: [10.4, 10.8], flow_moisture_point: 10.7}, outcome: pass,
         source: "the mean, and rounding"}
      - {given: {flow_readings: [10.4, 10.8], flow_moisture_point: 10.71}, outcome: undetermined,
         source: "the mean, and rounding"}
  tml:
    title: {en: Transportable moisture limit, ru: Транспортабельный предел влажности}
    key: cargo.tml
    symbol: TML
    unit: "%"
    above: 0
    max: 100
    otherwise: tested_limit
    asked: yes
    witness: {tolerance: 0.1 %, safe: lower, title: {en: the test, ru: испытание}}
    likely:
      - holds: "tml >= 1 %"
        text: {en: "it looks like a fraction, and per cent is meant", ru: "похоже на долю, а нужны проценты"}
      - {holds: tml <= 65 %, text: *sodden}
    bounds:
      holds: not stated(tml) or tml <= max(flow_readings)
      text: {en: it is above all the flow readings, ru: это выше всех замеров разжижения}
    evidence: *limited
    examples:
      - {given: {flow_readings: [11], tml: 11}, outcome: pass, source: the limit lies below the flow point}
      - {given: {flow_readings: [11], tml: 11.1}, outcome: undetermined, source: the limit lies below the flow point}
      - {given: {tml: 65}, outcome: pass, source: nickel ore flows at under 50 %}
      - {given: {tml: 66}, outcome: undetermined, source: nickel ore flows at under 50 %}
      - {given: {flow_moisture_point: 10.6}, value: 9.540, source: "IMSBC Appendix 2: 0.9 × 10.6"}
      - {given: {flow_readings: [10.4, 10.8]}, value: 9.540, source: "IMSBC Appendix 2: 0.9 × the mean"}
      - {given: {flow_moisture_point: 11, tml: 10}, outcome: pass, source: "0.9 × 11, and rounding"}
      - {given: {flow_moisture_point: 11, tml: 10.01}, outcome: undetermined, source: "0.9 × 11, and rounding"}
      - {given: {tml: 0.99}, outcome: undetermined, source: "no cargo flows so dry"}
      - {given: {tml: 1}, outcome: pass, source: "no cargo flows so dry"}
  tml_date:
    title:
      en: Date of the test for the transportable moisture limit
      ru: Дата определения транспортабельного предела влажности
    key: cargo.tml_date
    type: date
    trusted: "A criterion holds it against the date of loading."
  special_ship:
    title:
      en: The ship is approved as specially constructed or fitted
      ru: Судно одобрено как специально построенное или оборудованное
    negated:
      en: The ship is not approved as specially constructed or fitted
      ru: Судно не одобрено как специально построенное или оборудованное
    key: cargo.special_ship
    type: flag
    default: no
    trusted: "It gives a restriction, never a pass."
  repose_angle:
    title: {en: Angle of repose of a non-cohesive cargo, ru: Угол естественного откоса несвязного груза}
    key: cargo.repose_angle
    symbol: α
    unit: deg
    above: 0
    max: 90
    likely:
      holds: "5 deg <= repose_angle <= 70 deg"
      text: {en: "no loose cargo stands at such an angle", ru: "сыпучий груз не образует такого откоса"}
    examples:
      - {given: {repose_angle: 5}, outcome: pass, source: "bulk cargoes stand at about 20° to 60°"}
      - {given: {repose_angle: 4.9}, outcome: undetermined, source: "bulk cargoes stand at about 20° to 60°"}
      - {given: {repose_angle: 70}, outcome: pass, source: "bulk cargoes stand at about 20° to 60°"}
      - {given: {repose_angle: 71}, outcome: undetermined, source: "bulk cargoes stand at about 20° to 60°"}
  trimmed:
    title: {en: Method of trimming, ru: Вид штивки}
    key: cargo.trimmed
    type: choice
    choices: [none, hatch-square, level, by-approved-equipment]
    labels:
      none: {en: not trimmed, ru: без штивки}
      hatch-square: {en: within the hatch square, ru: в просвете люка}
      level: {en: trimmed level, ru: с выравниванием поверхности}
      by-approved-equipment: {en: by approved equipment, ru: одобренным оборудованием}
    descriptive: yes
    trusted: Only a look at the hold can tell.
  stowage_factor:
    title: {en: Stowage factor, ru: Удельный погрузочный объём}
    key: cargo.stowage_factor
    symbol: SF
    unit: m3/t
    above: 0
    descriptive: yes
    likely:
      holds: "stowage_factor <= 5 m3/t"
      text: {en: "it looks like cubic feet to the ton", ru: "похоже на кубические футы на тонну"}
    examples:
      - {given: {stowage_factor: 5}, outcome: pass, source: "wood chips take 3 m3/t"}
      - {given: {stowage_factor: 5.1}, outcome: undetermined, source: "wood chips take 3 m3/t"}
  cargo_deadweight:
    title: {en: Net cargo deadweight, ru: Чистая грузоподъёмность}
    unit: t
    above: 0
    bounds:
      holds: "cargo_deadweight <= deadweight"
      text: {en: it is more than the ship's deadweight, ru: это больше дедвейта судна}
    likely: {holds: "cargo_deadweight <= 500000 t", text: {en: "it looks like kilograms", ru: "похоже на килограммы"}}
    examples:
      - {given: {cargo_deadweight: 500000}, outcome: pass, source: "the largest ore carriers lift less"}
      - {given: {cargo_deadweight: 500001}, outcome: undetermined, source: "the largest ore carriers lift less"}
  load.mass:
    title: {en: Mass of the cargo in the hold, ru: Масса груза в трюме}
    symbol: P_h
    unit: t
    above: 0
    bounds:
      holds: load.mass <= cargo_mass
      text: {en: it is more than the whole consignment, ru: это больше всей партии}
  load.length:
    title: {en: Length of the hold, ru: Длина трюма}
    symbol: L_h
    unit: m
    above: 0
    bounds: load.length <= length
  load.breadth:
    title: {en: Mean breadth of the hold, ru: Средняя ширина трюма}
    symbol: b
    unit: m
    above: 0
    bounds: load.breadth <= breadth
  load.pile_height:
    title: {en: Height of the pile, ru: Высота штабеля}
    symbol: h
    unit: m
    above: 0
    bounds: load.pile_height <= 2 * depth
    examples:
      - {given: {depth: 8, load.pile_height: 16}, outcome: pass, source: "twice her depth"}
      - {given: {depth: 8, load.pile_height: 17}, outcome: undetermined, source: "twice her depth"}
  load.pile_limit:
    title:
      en: Permitted height of the pile (its formula is lost in the source)
      ru: Допустимая высота штабеля (формула в источнике утрачена)
    symbol: {en: h_lim, ru: h_доп}
    unit: m
    above: 0
    trusted: "Its formula is lost, so nothing can check it."

quantities:
  may_liquefy:
    title: {en: The cargo may liquefy, ru: Груз способен к разжижению}
    negated: {en: The cargo is not liable to liquefy, ru: Груз не способен к разжижению}
    formula: "'A' in group and not free_draining"
  free_draining:
    title: {en: The cargo drains before it can liquefy, ru: Вода уходит из груза раньше разжижения}
    negated: {en: The cargo is not free-draining, ru: Груз не является свободно дренирующим}
    formula: "no"
  flow_spread:
    title: {en: Spread of the flow readings, ru: Расхождение замеров влажности разжижения}
    unit: "%"
    formula: max(flow_readings) - min(flow_readings)
  mean_flow_reading:
    title: {en: Mean of the flow readings, ru: Среднее замеров влажности разжижения}
    symbol: FMP
    unit: "%"
    certainty: recalled
    formula: mean(flow_readings)
    valid:
      - when: count(flow_readings) >= 2 and flow_spread <= 1 %
        text:
          en: the flow point needs a reading just below flow and one just above it, close together
          ru: для влажности разжижения нужны два близких замера, чуть ниже и чуть выше разжижения
    warn:
      - when: flow_spread > 0.5 %
        text:
          en: "the readings should lie within 0.5 % of each other"
          ru: "замеры должны расходиться не более чем на 0,5 %"
    examples:
      - {given: {flow_readings: [10.0, 10.5]}, value: 10.25, does_not_say: within, source: IMSBC Appendix 2}
      - {given: {flow_readings: [10.0, 10.52]}, value: 10.26, says: within, source: IMSBC Appendix 2}
      - {given: {flow_readings: [10, 11]}, value: 10.50, source: twice the spread that Appendix 2 asks for}
      - {given: {flow_readings: [10, 11.05]}, value: undetermined, source: twice the spread that Appendix 2 asks for}
      - {given: {flow_readings: [10]}, value: undetermined, source: IMSBC Appendix 2}
  tested_limit:
    title:
      en: Transportable moisture limit from the test
      ru: Транспортабельный предел влажности по результатам испытания
    symbol: TML
    unit: "%"
    formula: 0.9 * flow_moisture_point
  small_parcel:
    title: {en: The consignment is under a third of the cargo deadweight, ru: Партия меньше трети грузоподъёмности}
    certainty: rebuilt
    formula: given(cargo_deadweight) and cargo_mass < cargo_deadweight / 3
  load.limit:
    title: {en: Greatest mass without loading information, ru: Наибольшая масса при отсутствии информации о загрузке}
    symbol: {en: P_lim, ru: P_доп}
    unit: t
    empirical: {summer_draught: m, load.breadth: m, load.length: m, breadth: m}
    formula: summer_draught * load.breadth * (3 * load.length + breadth) / 4.6

criteria:
  moisture:
    title:
      en: Moisture content against the transportable moisture limit
      ru: Влажность в сравнении с транспортабельным пределом
    clause: Moisture
    applies: may_liquefy
    reason: &dry {en: the cargo is not of group A, ru: груз не относится к группе A}
    require: moisture <= tml
    unit: "%"
    restriction:
      when: special_ship
      text:
        en: only on the terms of the ship's approval for wet cargo
        ru: только на условиях одобрения судна для влажного груза
    examples:
      - {given: {group: [A], flow_moisture_point: 10.6, moisture: 9.3}, required: 9.54, outcome: pass,
         source: "IMSBC 7.3.1.1, and the IMCO Code: 0.9 of the flow point"}
      - {given: {group: [A], flow_moisture_point: 10.6, moisture: 9.8}, outcome: fail,
         source: "IMSBC 7.3.1.1, and the IMCO Code: 0.9 of the flow point"}
      - {given: {group: [A], flow_moisture_point: 10.6, moisture: 9.8, special_ship: yes}, outcome: restricted,
         source: "IMSBC 7.3.1.1, and the IMCO Code: 0.9 of the flow point"}
      - {given: {group: [A], flow_moisture_point: 10.6, moisture: 9.54}, outcome: pass, editions: imco,
         source: "IMSBC 7.3.1.1, and the IMCO Code: 0.9 of the flow point"}
      - {given: {group: [A], flow_moisture_point: 10.6, moisture: 9.54}, outcome: fail, editions: imsbc,
         source: "IMSBC 7.3.1.1, and the IMCO Code: 0.9 of the flow point"}
      - {given: {group: [A], flow_moisture_point: 13, moisture: 11.7}, outcome: fail, editions: imsbc,
         source: "IMSBC 7.3.1.1, and the IMCO Code: 0.9 of the flow point"}
  tml-age:
    title:
      en: The transportable moisture limit was tested within six months before loading
      ru: Транспортабельный предел влажности определён не ранее чем за шесть месяцев до погрузки
    clause: Sampling
    applies: may_liquefy
    reason: *dry
    require: tml_date <= loading_date <= add_months(tml_date, 6)
    auxiliary: yes
    examples:
      - {given: {group: [A], tml_date: 2024-01-15, loading_date: 2024-07-15}, outcome: pass, source: "IMSBC 4.5.1"}
      - {given: {group: [A], tml_date: 2024-01-15, loading_date: 2024-07-16}, outcome: fail, source: "IMSBC 4.5.1"}
      - {given: {group: [A], tml_date: 2024-01-15, loading_date: 2024-01-15}, outcome: pass, source: "IMSBC 4.5.1"}
      - {given: {group: [A], tml_date: 2024-01-16, loading_date: 2024-01-15}, outcome: fail, source: "IMSBC 4.5.1"}
  trimming:
    title: {en: Trimming by the angle of repose, ru: Штивка по углу естественного откоса}
    clause: Trimming
    applies: given(repose_angle) and not small_parcel
    reason:
      en: no angle of repose is given, as for a cohesive cargo, or the consignment is small
      ru: угол естественного откоса не задан (связный груз) либо партия мала
    require: trimmed in ['level', 'by-approved-equipment'] or (repose_angle > 35 deg and trimmed == 'hatch-square')
    examples:
      - {given: {repose_angle: 35.1, trimmed: hatch-square}, outcome: pass,
         source: "IMCO Code, as the monograph gives it"}
      - {given: {repose_angle: 35, trimmed: hatch-square}, outcome: fail,
         source: "IMCO Code, as the monograph gives it"}
      - {given: {repose_angle: 35, cargo_mass: 999, cargo_deadweight: 3000}, outcome: not-applicable,
         source: "IMCO Code, as the monograph gives it"}
      - {given: {repose_angle: 35, cargo_mass: 1000, cargo_deadweight: 3000, trimmed: none}, outcome: fail,
         source: "IMCO Code, as the monograph gives it"}
  hold-load:
    title: {en: Mass of dense cargo in a hold, ru: Масса тяжёлого груза в трюме}
    clause: Loading
    applies: stowage_factor <= 0.56 m3/t and not small_parcel
    require: load.mass <= load.limit
    examples:
      - given: {stowage_factor: 0.56, summer_draught: 9, breadth: 20, load.breadth: 18, load.length: 25,
                load.mass: 3300}
        required: "<= 3345.7"
        outcome: pass
        source: "9 × 18 × 95 / 4.6"
      - given: {stowage_factor: 0.4, summer_draught: 9, breadth: 20, load.breadth: 18, load.length: 25, load.mass: 3400}
        outcome: fail
        source: "IMCO Code, as the monograph gives it"
      - {given: {stowage_factor: 0.57, load.mass: 3400}, outcome: not-applicable,
         source: "IMCO Code, as the monograph gives it"}
  pile-height:
    title: {en: Height of the pile, ru: Высота штабеля}
    clause: Loading
    applies: given(load.pile_height) and not small_parcel
    require: load.pile_height <= load.pile_limit * (if trimmed == 'level' then 1.2 else 1)
    examples:
      - {given: {trimmed: level, load.pile_height: 4.8, load.pile_limit: 4}, required: "<= 4.80", outcome: pass,
         source: "IMCO Code, as the monograph gives it"}
      - {given: {trimmed: none, load.pile_height: 4.8, load.pile_limit: 4}, required: 4.00, outcome: fail,
         source: "IMCO Code, as the monograph gives it"}

attestations:
  certificates:
    clause: Certificates
    applies: may_liquefy
    title:
      en: >-
        Signed certificates of the transportable moisture limit and of the moisture content were provided before loading
      ru: До погрузки переданы подписанные свидетельства о транспортабельном пределе влажности и о влажности груза
  weather:
    clause: Sampling
    applies: may_liquefy
    title:
      en: "Wetted cargo was sampled again, and loading stopped in heavy rain"
      ru: Увлажнённый груз опробован повторно; в сильный дождь погрузка прекращалась
  holds-ready:
    clause: Loading
    title:
      en: Stability is checked for the worst stage; bilges and sounding pipes are clear; no liquid shares the hold
      ru: Остойчивость проверена для худшего этапа; льяла и мерительные трубы чисты; жидкостей в трюме нет
