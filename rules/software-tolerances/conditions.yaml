# A condition's `submitted` figures against ours. The base of every percentage is our own figure.
replace:
  inputs:
    # Ours are as the ship's first pack works them out, with its rules for free surfaces.
    free_surface_correction: {borrowed: yes}
    gm: {borrowed: yes}
    kg_corrected: {borrowed: yes}
    gz: {borrowed: yes}
    heel: {borrowed: yes}

inputs:
  wind_heel: {title: {en: Heel under steady wind, ru: Крен от постоянного ветра}, level: condition, symbol: θ_w1, unit: deg, stated: no, borrowed: yes}
  weather_ratio: {title: {en: Weather criterion, ru: Критерий погоды}, level: condition, symbol: K, stated: no, borrowed: yes}
  submitted.displacement:
    title: {en: "Displacement, as submitted", ru: Водоизмещение по данным проектанта}
    symbol: Δ'
    level: condition
    unit: t
    trusted: &claim It is the designer's claim; it is compared with our figure and no verdict on the ship rests on it.
  submitted.draught:
    title: {en: "Mean draught, as submitted", ru: Средняя осадка по данным проектанта}
    symbol: d'
    level: condition
    unit: m
    trusted: *claim
  submitted.draught_fore:
    title: {en: "Draught forward, as submitted", ru: Осадка носом по данным проектанта}
    symbol: d'_f
    level: condition
    unit: m
    trusted: *claim
  submitted.draught_aft:
    title: {en: "Draught aft, as submitted", ru: Осадка кормой по данным проектанта}
    symbol: d'_a
    level: condition
    unit: m
    trusted: *claim
  submitted.lcg:
    title: {en: "Longitudinal centre of gravity, as submitted", ru: Абсцисса центра тяжести по данным проектанта}
    symbol: x'_g
    level: condition
    unit: m
    trusted: *claim
  submitted.tcg:
    title: {en: "Transverse centre of gravity, as submitted", ru: Ордината центра тяжести по данным проектанта}
    symbol: y'_g
    level: condition
    unit: m
    trusted: *claim
  submitted.kg:
    title: {en: "Height of the centre of gravity, as submitted", ru: Аппликата центра тяжести по данным проектанта}
    symbol: {en: KG', ru: z'_g}
    level: condition
    unit: m
    trusted: *claim
  submitted.kg_corrected:
    title: {en: "Corrected KG, as submitted", ru: Исправленная аппликата центра тяжести по данным проектанта}
    symbol: {en: KG'_f, ru: "z'_g,испр"}
    level: condition
    unit: m
    trusted: *claim
  submitted.lcb:
    title: {en: "Longitudinal centre of buoyancy, as submitted", ru: Абсцисса центра величины по данным проектанта}
    symbol: x'_c
    level: condition
    unit: m
    trusted: *claim
  submitted.lcf:
    title: {en: "Centre of flotation, as submitted", ru: Абсцисса центра тяжести ватерлинии по данным проектанта}
    symbol: x'_f
    level: condition
    unit: m
    trusted: *claim
  submitted.kb:
    title: {en: "Height of the centre of buoyancy, as submitted", ru: Аппликата центра величины по данным проектанта}
    symbol: {en: KB', ru: z'_c}
    level: condition
    unit: m
    trusted: *claim
  submitted.km:
    title: {en: "Height of the metacentre, as submitted", ru: Аппликата метацентра по данным проектанта}
    symbol: {en: KM', ru: z'_m}
    level: condition
    unit: m
    trusted: *claim
  submitted.mct:
    title: {en: "Moment to change trim, as submitted", ru: "Момент, дифферентующий на 1 см, по данным проектанта"}
    symbol: {en: MCT', ru: M'_1см}
    level: condition
    unit: t m/cm
    trusted: *claim
  submitted.free_surface_moment:
    title: {en: "Free-surface moment, as submitted", ru: Момент свободных поверхностей по данным проектанта}
    symbol: ΣM'_fs
    level: condition
    unit: t m
    trusted: *claim
  submitted.gm_solid:
    title: {en: "GM before correction, as submitted", ru: Метацентрическая высота без поправки по данным проектанта}
    symbol: {en: GM'_0, ru: h'_0}
    level: condition
    unit: m
    trusted: *claim
  submitted.gm:
    title: {en: "Corrected GM, as submitted", ru: Исправленная метацентрическая высота по данным проектанта}
    symbol: {en: GM', ru: h'}
    level: condition
    unit: m
    trusted: *claim
  submitted.heel:
    title: {en: "Equilibrium angle of heel,, as submitted", ru: Угол крена в положении равновесия по данным проектанта}
    symbol: θ'_0
    level: condition
    unit: deg
    trusted: *claim
  submitted.flooding_angle:
    title: {en: "Angle of down-flooding, as submitted", ru: Угол заливания по данным проектанта}
    symbol: θ'_f
    level: condition
    unit: deg
    trusted: *claim
  submitted.area_30:
    title: {en: "Area under the curve to 30°, as submitted", ru: Площадь под диаграммой до 30° по данным проектанта}
    symbol: A'_30
    level: condition
    unit: m rad
    trusted: *claim
  submitted.area_40:
    title: {en: "Area under the curve to 40°, as submitted", ru: Площадь под диаграммой до 40° по данным проектанта}
    symbol: A'_40
    level: condition
    unit: m rad
    trusted: *claim
  submitted.area_30_40:
    title:
      en: Area under the curve from 30° to 40°, as submitted
      ru: Площадь под диаграммой от 30° до 40° по данным проектанта
    symbol: A'_30–40
    level: condition
    unit: m rad
    trusted: *claim
  submitted.wind_heel:
    title: {en: "Heel under steady wind, as submitted", ru: Крен от постоянного ветра по данным проектанта}
    symbol: θ'_w1
    level: condition
    unit: deg
    trusted: *claim
  submitted.trim:
    title: {en: "Trim, as submitted", ru: Дифферент по данным проектанта}
    symbol: t'
    level: condition
    unit: m
    trusted: *claim
  submitted.gz_max_angle:
    title: {en: "Angle of the maximum righting lever, as submitted", ru: Угол максимума диаграммы по данным проектанта}
    symbol: θ'_max
    level: condition
    unit: deg
    trusted: *claim
  submitted.weather:
    title: {en: "Weather criterion, as submitted", ru: Критерий погоды по данным проектанта}
    symbol: K'
    level: condition
    trusted: *claim
  submitted.gz:
    title: {en: "Righting levers, as submitted", ru: Плечи остойчивости по данным проектанта}
    symbol: {en: GZ', ru: l'}
    level: condition
    type: curve
    unit: m
    trusted: *claim

quantities:
  area_30:
    title: {en: Area under the curve to 30° or down-flooding, ru: Площадь под диаграммой до 30° или угла заливания}
    symbol: A_30
    unit: m rad
    formula: area(low_side_gz, abs(heel), min(30 deg, flooding_angle))
    examples:
      - {given: {gz: {0: 0, 60: 0.6}, flooding_angle: none}, value: 0.07854, source: 30 x 0.3 / 2 m deg}
  area_40:
    title: {en: Area under the curve to 40° or down-flooding, ru: Площадь под диаграммой до 40° или угла заливания}
    symbol: A_40
    unit: m rad
    formula: area(low_side_gz, abs(heel), min(40 deg, flooding_angle))
    examples:
      - {given: {gz: {0: 0, 60: 0.6}, flooding_angle: none}, value: 0.13963, source: 40 x 0.4 / 2 m deg}
  area_30_40:
    title:
      en: Area under the curve from 30° to 40° or down-flooding
      ru: Площадь под диаграммой от 30° до 40° или угла заливания
    symbol: A_30–40
    unit: m rad
    formula: area(low_side_gz, max(30 deg, abs(heel)), min(40 deg, flooding_angle))
    examples:
      - {given: {gz: {0: 0, 60: 0.6}, flooding_angle: none}, value: 0.06109, source: 10 x 0.35 m deg}
  low_side_gz:
    title: {en: Righting levers to the side of the list, ru: Плечи остойчивости на борт крена}
    symbol: {en: GZ_s, ru: l_s}
    unit: m
    formula: if heel < 0 then mirror(gz) else gz
    examples:
      - {given: {gz: {-10: -0.08, 0: 0.02, 10: 0.12}}, value: {10: 0.08}, source: The lever towards the list}
      - {given: {gz: {-10: -0.12, 0: -0.02, 10: 0.08}}, value: {10: 0.08}, source: The lever towards the list}
      - {given: {gz: {-10: -0.12, 0: 0, 10: 0.08}}, value: {10: 0.08}, source: An upright ship is taken to starboard}
  worst_heel:
    title:
      en: Angle of heel at which the difference of the levers is worst against its tolerance
      ru: Угол наибольшего расхождения плеч относительно допуска
    symbol: θ
    in_words:
      en: the tabulated heel at which the difference of the levers, less its tolerance, is greatest
      ru: табличный угол, при котором расхождение плеч за вычетом допуска наибольшее
    unit: deg
    formula: >-
      where_greatest(abs(submitted.gz(h) - gz(h)) - length_tolerance(gz(h), 5 %, 0.05 m)
      for h in knots(submitted.gz) where h > 0 or (h < 0 and submitted.gz(h) != -submitted.gz(-h)))
    examples:
      - {given: {gz: {0: 0, 20: 0.4, 40: 2}, submitted.gz: {0: 0, 20: 0.45, 40: 2.101}}, value: 40, editions: iacs,
         source: 1 mm past 5 % of 2 m}
      - {given: {gz: {0: 0, 20: 0.4, 40: 2}, submitted.gz: {0: 0, 20: 0.451, 40: 2.1}}, value: 20, editions: iacs,
         source: 1 mm past 0.05 m}
      - {given: {gz: {0: 0, 20: 0.4}, submitted.gz: {-20: -0.5, 0: 0.2, 20: 0.41}}, value: -20, editions: iacs,
         source: Upright is no heel}

criteria:
  submitted-displacement:
    title: {en: "Deviation in displacement", ru: "Расхождение: водоизмещение"}
    clause: Table 1
    applies: given(submitted.displacement)
    reason: &not-submitted {en: this figure was not submitted, ru: эта величина проектантом не представлена}
    require: abs(submitted.displacement - displacement) <= 2 % * displacement
    unit: t
    advice: &needs-a-reason
      en: outside the tolerance, and needs a reason; a documented difference of method may be accepted by a waiver
      ru: расхождение выше допуска и требует объяснения; обоснованное различие методов может быть принято как отступление
    examples:
      - {given: {displacement: 3000, submitted.displacement: 3059}, outcome: pass, source: "UR L5, table 1"}
      - {given: {displacement: 3000, submitted.displacement: 3061}, outcome: fail, source: "UR L5, table 1"}
      - {given: {displacement: 100, submitted.displacement: 102}, required: "<= 2", outcome: pass,
         source: "UR L5, table 1"}
  submitted-draught:
    title: {en: "Deviation in mean draught", ru: "Расхождение: средняя осадка"}
    clause: Table 1
    applies: given(submitted.draught)
    reason: *not-submitted
    require: abs(submitted.draught - draught) <= length_tolerance(draught, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {draught: 4, submitted.draught: 4.03}, outcome: pass, source: "UR L5, table 1"}
      - {given: {draught: 4, submitted.draught: 4.06}, outcome: fail, source: "UR L5, table 1"}
      - {given: {draught: 2, submitted.draught: 2}, required: "<= 0.05", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {draught: 10, submitted.draught: 10}, required: "<= 0.1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-draught-fore:
    title: {en: "Deviation in draught forward", ru: "Расхождение: осадка носом"}
    clause: Table 1
    applies: given(submitted.draught_fore)
    reason: *not-submitted
    require: abs(submitted.draught_fore - draught_fore) <= length_tolerance(draught_fore, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {draught_fore: 4, submitted.draught_fore: 3.97}, outcome: pass, source: "UR L5, table 1"}
      - {given: {draught_fore: 4, submitted.draught_fore: 3.94}, outcome: fail, source: "UR L5, table 1"}
      - {given: {draught_fore: 2, submitted.draught_fore: 2}, required: "<= 0.05", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {draught_fore: 10, submitted.draught_fore: 10}, required: "<= 0.1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-draught-aft:
    title: {en: "Deviation in draught aft", ru: "Расхождение: осадка кормой"}
    clause: Table 1
    applies: given(submitted.draught_aft)
    reason: *not-submitted
    require: abs(submitted.draught_aft - draught_aft) <= length_tolerance(draught_aft, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {draught_aft: 8, submitted.draught_aft: 8.04}, outcome: pass, source: "UR L5, table 1"}
      - {given: {draught_aft: 8, submitted.draught_aft: 8.09}, outcome: fail, source: "UR L5, table 1"}
      - {given: {draught_aft: 2, submitted.draught_aft: 2}, required: "<= 0.05", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {draught_aft: 10, submitted.draught_aft: 10}, required: "<= 0.1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-lcg:
    title: {en: "Deviation in longitudinal centre of gravity", ru: "Расхождение: абсцисса центра тяжести"}
    clause: Table 1
    applies: given(submitted.lcg)
    reason: *not-submitted
    require: abs(submitted.lcg - lcg) <= length_tolerance(lcg, 1 %, 0.5 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {lcg: 80, submitted.lcg: 80.4}, outcome: pass, source: "UR L5, table 1"}
      - {given: {lcg: 80, submitted.lcg: 80.9}, outcome: fail, source: "UR L5, table 1"}
      - {given: {lcg: 20, submitted.lcg: 20}, required: "<= 0.5", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {lcg: 100, submitted.lcg: 100}, required: "<= 1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-tcg:
    title: {en: "Deviation in transverse centre of gravity", ru: "Расхождение: ордината центра тяжести"}
    clause: Table 1
    applies: given(submitted.tcg)
    reason: *not-submitted
    require: abs(submitted.tcg - tcg) <= length_tolerance(breadth, 0.5 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {tcg: 0, submitted.tcg: 0.04, breadth: 20}, outcome: pass, source: "UR L5, table 1"}
      - {given: {tcg: 0, submitted.tcg: 0.11, breadth: 20}, outcome: fail, source: "UR L5, table 1"}
      - {given: {breadth: 8, tcg: 0, submitted.tcg: 0}, required: "<= 0.05", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {breadth: 20, tcg: 0, submitted.tcg: 0}, required: "<= 0.1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-kg:
    title: {en: "Deviation in height of the centre of gravity", ru: "Расхождение: аппликата центра тяжести"}
    clause: Table 1
    applies: given(submitted.kg)
    reason: *not-submitted
    require: abs(submitted.kg - kg) <= length_tolerance(kg, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {kg: 6, submitted.kg: 6.04}, outcome: pass, source: "UR L5, table 1"}
      - {given: {kg: 6, submitted.kg: 6.07}, outcome: fail, source: "UR L5, table 1"}
      - {given: {kg: 2, submitted.kg: 2}, required: "<= 0.05", outcome: pass, editions: iacs, source: "UR L5, table 1"}
      - {given: {kg: 10, submitted.kg: 10}, required: "<= 0.1", outcome: pass, editions: iacs, source: "UR L5, table 1"}
  submitted-kg-corrected:
    title: {en: "Deviation in corrected KG", ru: "Расхождение: исправленная аппликата центра тяжести"}
    clause: Table 1
    applies: given(submitted.kg_corrected)
    reason: *not-submitted
    require: abs(submitted.kg_corrected - kg_corrected) <= length_tolerance(kg_corrected, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {kg_corrected: 6, submitted.kg_corrected: 6.04}, outcome: pass, source: "UR L5, table 1"}
      - {given: {kg_corrected: 6, submitted.kg_corrected: 6.07}, outcome: fail, source: "UR L5, table 1"}
      - {given: {kg_corrected: 2, submitted.kg_corrected: 2}, required: "<= 0.05", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {kg_corrected: 10, submitted.kg_corrected: 10}, required: "<= 0.1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-lcb:
    title: {en: "Deviation in longitudinal centre of buoyancy", ru: "Расхождение: абсцисса центра величины"}
    clause: Table 1
    applies: given(submitted.lcb)
    reason: *not-submitted
    require: abs(submitted.lcb - lcb) <= length_tolerance(lcb, 1 %, 0.5 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {lcb: 80, submitted.lcb: 80.4}, outcome: pass, source: "UR L5, table 1"}
      - {given: {lcb: 80, submitted.lcb: 80.9}, outcome: fail, source: "UR L5, table 1"}
      - {given: {lcb: 20, submitted.lcb: 20}, required: "<= 0.5", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {lcb: 100, submitted.lcb: 100}, required: "<= 1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-lcf:
    title: {en: "Deviation in centre of flotation", ru: "Расхождение: абсцисса центра тяжести ватерлинии"}
    clause: Table 1
    applies: given(submitted.lcf)
    reason: *not-submitted
    require: abs(submitted.lcf - lcf) <= length_tolerance(lcf, 1 %, 0.5 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {lcf: 40, submitted.lcf: 40.3}, outcome: pass, source: "UR L5, table 1"}
      - {given: {lcf: 40, submitted.lcf: 40.6}, outcome: fail, source: "UR L5, table 1"}
      - {given: {lcf: 20, submitted.lcf: 20}, required: "<= 0.5", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {lcf: 100, submitted.lcf: 100}, required: "<= 1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-kb:
    title: {en: "Deviation in height of the centre of buoyancy", ru: "Расхождение: аппликата центра величины"}
    clause: Table 1
    applies: given(submitted.kb)
    reason: *not-submitted
    require: abs(submitted.kb - kb) <= length_tolerance(kb, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {kb: 2, submitted.kb: 2.01}, outcome: pass, source: "UR L5, table 1"}
      - {given: {kb: 2, submitted.kb: 2.06}, outcome: fail, source: "UR L5, table 1"}
      - {given: {kb: 2, submitted.kb: 2}, required: "<= 0.05", outcome: pass, editions: iacs, source: "UR L5, table 1"}
      - {given: {kb: 10, submitted.kb: 10}, required: "<= 0.1", outcome: pass, editions: iacs, source: "UR L5, table 1"}
  submitted-km:
    title: {en: "Deviation in height of the metacentre", ru: "Расхождение: аппликата метацентра"}
    clause: Table 1
    applies: given(submitted.km)
    reason: *not-submitted
    require: abs(submitted.km - km) <= length_tolerance(km, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {km: 7, submitted.km: 7.04}, outcome: pass, source: "UR L5, table 1"}
      - {given: {km: 7, submitted.km: 7.08}, outcome: fail, source: "UR L5, table 1"}
      - {given: {km: 2, submitted.km: 2}, required: "<= 0.05", outcome: pass, editions: iacs, source: "UR L5, table 1"}
      - {given: {km: 10, submitted.km: 10}, required: "<= 0.1", outcome: pass, editions: iacs, source: "UR L5, table 1"}
  submitted-mct:
    title: {en: "Deviation in moment to change trim", ru: "Расхождение: момент, дифферентующий на 1 см"}
    clause: Table 1
    applies: given(submitted.mct)
    reason: *not-submitted
    require: abs(submitted.mct - mct) <= 2 % * mct
    unit: t m/cm
    advice: *needs-a-reason
    examples:
      - {given: {mct: 100, submitted.mct: 101}, outcome: pass, source: "UR L5, table 1"}
      - {given: {mct: 100, submitted.mct: 103}, outcome: fail, source: "UR L5, table 1"}
      - {given: {mct: 100, submitted.mct: 102}, required: "<= 2", outcome: pass, source: "UR L5, table 1"}
  submitted-free-surface-moment:
    title: {en: "Deviation in free-surface moment", ru: "Расхождение: момент свободных поверхностей"}
    clause: Table 1
    applies: given(submitted.free_surface_moment)
    reason: *not-submitted
    require: abs(submitted.free_surface_moment - free_surface_moment) <= 2 % * free_surface_moment
    unit: t m
    advice: *needs-a-reason
    examples:
      - {given: {free_surface_moment: 500, submitted.free_surface_moment: 509}, outcome: pass, source: "UR L5, table 1"}
      - {given: {free_surface_moment: 500, submitted.free_surface_moment: 511}, outcome: fail, source: "UR L5, table 1"}
      - {given: {free_surface_moment: 100, submitted.free_surface_moment: 102}, required: "<= 2", outcome: pass,
         source: "UR L5, table 1"}
  submitted-gm-solid:
    title: {en: "Deviation in GM before correction", ru: "Расхождение: метацентрическая высота без поправки"}
    clause: Table 1
    applies: given(submitted.gm_solid)
    reason: *not-submitted
    require: abs(submitted.gm_solid - gm_solid) <= length_tolerance(gm_solid, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {gm_solid: 1, submitted.gm_solid: 1.005}, outcome: pass, source: "UR L5, table 1"}
      - {given: {gm_solid: 1, submitted.gm_solid: 1.06}, outcome: fail, source: "UR L5, table 1"}
      - {given: {gm_solid: 2, submitted.gm_solid: 2}, required: "<= 0.05", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {gm_solid: 10, submitted.gm_solid: 10}, required: "<= 0.1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
  submitted-gm:
    title: {en: "Deviation in corrected GM", ru: "Расхождение: исправленная метацентрическая высота"}
    clause: Table 1
    applies: given(submitted.gm)
    reason: *not-submitted
    require: abs(submitted.gm - gm) <= length_tolerance(gm, 1 %, 0.05 m)
    unit: m
    advice: *needs-a-reason
    examples:
      - {given: {gm: 0.5, submitted.gm: 0.504}, outcome: pass, source: "UR L5, table 1"}
      - {given: {gm: 0.5, submitted.gm: 0.56}, outcome: fail, source: "UR L5, table 1"}
      - {given: {gm: 0.5, submitted.gm: 0.54}, required: 0.05, outcome: pass, editions: iacs, source: "UR L5, table 1"}
      - {given: {gm: 0.5, submitted.gm: 0.54}, required: 0.005, outcome: fail, editions: imo, source: "UR L5, table 1"}
      - {given: {gm: 2, submitted.gm: 2}, required: "<= 0.05", outcome: pass, editions: iacs, source: "UR L5, table 1"}
      - {given: {gm: 10, submitted.gm: 10}, required: "<= 0.1", outcome: pass, editions: iacs, source: "UR L5, table 1"}
  submitted-heel:
    title: {en: Deviation in equilibrium angle of heel, ru: "Расхождение: угол крена в положении равновесия"}
    clause: Table 1
    applies: given(submitted.heel)
    reason: *not-submitted
    require: abs(submitted.heel - heel) <= 1 deg
    unit: deg
    advice: *needs-a-reason
    examples:
      - {given: {heel: 2, submitted.heel: 2.9}, outcome: pass, source: "UR L5, table 1"}
      - {given: {heel: 2, submitted.heel: 3.1}, outcome: fail, source: "UR L5, table 1"}
      - {given: {heel: 2, submitted.heel: 3}, required: "<= 1", outcome: pass, source: "UR L5, table 1"}
  submitted-flooding-angle:
    title: {en: "Deviation in angle of down-flooding", ru: "Расхождение: угол заливания"}
    clause: Table 1
    applies: given(submitted.flooding_angle)
    reason: *not-submitted
    require: abs(submitted.flooding_angle - flooding_angle) <= 2 deg
    unit: deg
    advice: *needs-a-reason
    examples:
      - {given: {flooding_angle: 45, submitted.flooding_angle: 47}, outcome: pass, source: "UR L5, table 1"}
      - {given: {flooding_angle: 45, submitted.flooding_angle: 42.9}, outcome: fail, source: "UR L5, table 1"}
  submitted-area-30:
    title: {en: "Deviation in area under the curve to 30°", ru: "Расхождение: площадь под диаграммой до 30°"}
    clause: Table 1
    applies: given(submitted.area_30)
    reason: *not-submitted
    require: abs(submitted.area_30 - area_30) <= area_tolerance(area_30)
    unit: m rad
    advice: *needs-a-reason
    examples:
      - {given: {area_30: 0.1, submitted.area_30: 0.104}, outcome: pass, source: "UR L5, table 1"}
      - {given: {area_30: 0.1, submitted.area_30: 0.106}, outcome: fail, source: "UR L5, table 1"}
      - {given: {area_30: 0.1, submitted.area_30: 0.1}, required: "<= 0.005", outcome: pass, source: "UR L5, table 1"}
  submitted-area-40:
    title: {en: "Deviation in area under the curve to 40°", ru: "Расхождение: площадь под диаграммой до 40°"}
    clause: Table 1
    applies: given(submitted.area_40)
    reason: *not-submitted
    require: abs(submitted.area_40 - area_40) <= area_tolerance(area_40)
    unit: m rad
    advice: *needs-a-reason
    examples:
      - {given: {area_40: 0.02, submitted.area_40: 0.0211}, outcome: pass, source: "UR L5, table 1"}
      - {given: {area_40: 0.02, submitted.area_40: 0.0213}, outcome: fail, source: "UR L5, table 1"}
      - {given: {area_40: 0.1, submitted.area_40: 0.1}, required: "<= 0.005", outcome: pass, source: "UR L5, table 1"}
  submitted-area-30-40:
    title: {en: "Deviation in area under the curve from 30° to 40°", ru: "Расхождение: площадь под диаграммой от 30° до 40°"}
    clause: Table 1
    applies: given(submitted.area_30_40)
    reason: *not-submitted
    require: abs(submitted.area_30_40 - area_30_40) <= area_tolerance(area_30_40)
    unit: m rad
    advice: *needs-a-reason
    examples:
      - {given: {area_30_40: 0.06, submitted.area_30_40: 0.058}, outcome: pass, source: "UR L5, table 1"}
      - {given: {area_30_40: 0.06, submitted.area_30_40: 0.056}, outcome: fail, source: "UR L5, table 1"}
      - {given: {area_30_40: 0.1, submitted.area_30_40: 0.1}, required: "<= 0.005", outcome: pass,
         source: "UR L5, table 1"}
  submitted-wind-heel:
    title: {en: "Deviation in heel under steady wind", ru: "Расхождение: крен от постоянного ветра"}
    clause: Table 1
    applies: given(submitted.wind_heel)
    reason: *not-submitted
    require: abs(submitted.wind_heel - wind_heel) <= 1 deg
    unit: deg
    advice: *needs-a-reason
    examples:
      - {given: {wind_heel: 5, submitted.wind_heel: 5.5}, outcome: pass, source: "UR L5, table 1"}
      - {given: {wind_heel: 5, submitted.wind_heel: 6.5}, outcome: fail, source: "UR L5, table 1"}
      - {given: {wind_heel: 2, submitted.wind_heel: 3}, required: "<= 1", outcome: pass,
         source: "UR L5, table 1"}
  submitted-gz:
    title: {en: Deviation in righting levers, ru: "Расхождение: плечи остойчивости"}
    clause: Table 1
    applies: given(submitted.gz)
    reason: *not-submitted
    require: abs(submitted.gz(worst_heel) - gz(worst_heel)) <= length_tolerance(gz(worst_heel), 5 %, 0.05 m)
    advice: *needs-a-reason
    examples:
      - {given: {gz: {0: 0, 20: 0.4, 40: 1.2}, submitted.gz: {0: 0, 20: 0.41, 40: 1.24}}, outcome: pass,
         source: "UR L5, table 1"}
      - {given: {gz: {0: 0, 20: 0.4, 40: 1.2}, submitted.gz: {0: 0, 20: 0.46, 40: 1.24}}, actual: 0.06, outcome: fail,
         source: "UR L5, table 1"}
      - {given: {gz: {0: 0, 30: 0.4}, submitted.gz: {0: 0, 30: 0.4}}, required: "<= 0.05", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}
      - {given: {gz: {0: 0, 30: 2}, submitted.gz: {0: 0, 30: 2}}, required: "<= 0.1", outcome: pass, editions: iacs,
         source: "UR L5, table 1"}

reports:
  unjudged-figures:
    title: {en: Submitted figures that have no tolerance, ru: "Представленные величины, для которых допуск не установлен"}
    clause: Table 1
    each: condition
    when: given(submitted.trim) or given(submitted.gz_max_angle) or given(submitted.weather)
    show: [submitted.trim, trim, submitted.gz_max_angle, peak_angle, submitted.weather, weather_ratio]
