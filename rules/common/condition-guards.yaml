# What the figures of one loading condition must have in common, if they describe a ship that floats.
# These margins are no part of any regulation. They are wide enough for a booklet's rounding and for unusual hulls.
inputs:
  witness.has_hull:
    title: {en: The ship file gives the hull or its windage, ru: В файле задан корпус или парусность}
    key: has_hull
    type: flag
    stated: no
  witness.has_deck_edge:
    title: {en: The hull or a table gives the deck edge, ru: Кромка палубы задана корпусом или таблицей}
    key: has_deck_edge
    type: flag
    stated: no
  witness.has_openings:
    title: {en: The file lists the openings, ru: В файле перечислены отверстия}
    key: has_openings
    type: flag
    stated: no
  witness.has_covered_openings:
    title: {en: Some of the openings are weathertight, ru: "Есть отверстия, непроницаемые при воздействии моря"}
    key: has_covered_openings
    type: flag
    stated: no
  witness.covered_opening_depth:
    title:
      en: Depth of the lowest weathertight opening under water
      ru: Погружение нижнего из отверстий, непроницаемых при воздействии моря
    key: covered_opening_depth
    level: condition
    unit: m
    stated: no
  witness.partly_listed:
    title: {en: Only a part of the load is listed, ru: Нагрузка перечислена не полностью}
    key: partly_listed
    level: condition
    type: flag
    stated: no
  witness.from_weights:
    title: {en: The weights are listed in full, ru: Нагрузка задана полностью}
    key: from_weights
    level: condition
    type: flag
    stated: no
  witness.surfaces_listed:
    title: {en: The free surfaces are listed, ru: Свободные поверхности заданы}
    key: surfaces_listed
    level: condition
    type: flag
    stated: no
  witness.draught:
    title: {en: Draught by the displacement, ru: Осадка по водоизмещению}
    key: floated_draught
    level: condition
    unit: m
    stated: no
  witness.trim:
    title: {en: Trim by the centre of gravity, ru: Дифферент по положению центра тяжести}
    key: floated_trim
    level: condition
    unit: m
    stated: no
  witness.mass:
    title: {en: Mass of the lightship and of what is listed, ru: Масса судна порожнем и перечисленных грузов}
    key: listed_mass
    level: condition
    unit: t
    stated: no
  witness.vertical_moment:
    title:
      en: Moment of the listed masses about the baseline
      ru: Момент перечисленных масс относительно основной плоскости
    key: listed_vertical_moment
    level: condition
    unit: t m
    stated: no
  witness.transverse_moment:
    title:
      en: Moment of the listed masses about the centreline
      ru: Момент перечисленных масс относительно диаметральной плоскости
    key: listed_transverse_moment
    level: condition
    unit: t m
    stated: no
  witness.cargo:
    title: {en: Mass in the holds and cargo tanks, ru: Масса в трюмах и грузовых танках}
    key: listed_cargo
    level: condition
    unit: t
    stated: no
  witness.lightship:
    title: {en: Mass of the lightship, ru: Масса судна порожнем}
    key: light_displacement
    unit: t
    stated: no
  witness.lightship_vcg:
    title: {en: Height of the lightship's centre, ru: Аппликата центра тяжести судна порожнем}
    key: light_vcg
    unit: m
    stated: no
  witness.lowest_weight:
    title: {en: Height of the lowest weight, ru: Наименьшая аппликата статьи нагрузки}
    key: lowest_weight
    level: condition
    unit: m
    stated: no
  witness.flooding_angle:
    title: {en: Angle of down-flooding by the table, ru: Угол заливания по таблице}
    key: tabulated_flooding_angle
    level: condition
    unit: deg
    stated: no
  witness.deck_edge_angle:
    title: {en: Angle of deck-edge immersion by the table, ru: Угол входа палубы в воду по таблице}
    key: tabulated_deck_edge_angle
    level: condition
    unit: deg
    stated: no
  witness.opening_angle:
    title: {en: Angle from the waterline up to an opening, ru: Угол от ватерлинии до отверстия}
    key: opening_angle
    level: condition
    unit: deg
    stated: no

quantities:
  witness.length:
    title: {en: Length of the ship by any measure, ru: Длина судна по любому из измерений}
    unit: m
    formula: first_given(lpp, length)
  witness.trim_tolerance:
    title: {en: Difference of trim between two calculations, ru: Расхождение дифферента в двух расчётах}
    unit: m
    formula: max(0.1 m, 0.2 % * witness.length)
  witness.unlisted_mass:
    title: {en: Mass that is not listed, ru: Масса неперечисленных грузов}
    unit: t
    formula: displacement - witness.mass
  witness.box_displacement:
    title: {en: Displacement of a box of the same dimensions, ru: Водоизмещение понтона тех же размерений}
    unit: t
    formula: water_density * first_given(lwl, witness.length) * breadth * draught
  witness.first_heel:
    title: {en: First heel of the curve at which its slope is read, ru: Угол для оценки начального наклона диаграммы}
    unit: deg
    # Nearer upright, a lever rounded to a centimetre says little about the slope.
    formula: min(h for h in knots(gz) where h >= 5 deg)
    examples:
      - {given: {gz: {0: 0, 4.9: 0.05, 5: 0.051, 10: 0.1}}, value: 5, source: The first heel of 5° or more}
  witness.slope:
    title: {en: GM that the curve shows, ru: Метацентрическая высота по диаграмме}
    unit: m
    formula: (gz(witness.first_heel) - gz(0) * cos(witness.first_heel)) / sin(witness.first_heel)
  witness.wall_sided_gain:
    title: {en: Most that the hull form adds to the initial slope, ru: Наибольшая добавка от формы корпуса}
    unit: m
    # Twice what a box gains, which is BM tan²θ / 2, so as to allow for flare.
    formula: first_given(breadth ^ 2 / (12 * draught), 10 m) * tan(min(witness.first_heel, 60 deg)) ^ 2
    examples:
      - {given: {witness.first_heel: 70}, value: 30.0, source: 10 m x tan²60°}
  witness.fineness_is_borne_out:
    title:
      en: The hull or the block coefficient confirms so small a displacement
      ru: Малое водоизмещение подтверждено
    formula: >-
      first_given(witness.has_hull, no)
      or (stated(block_coefficient) and displacement >= 0.8 * block_coefficient * witness.box_displacement)
    examples:
      - {given: {displacement: 400, block_coefficient: 0.5, witness.box_displacement: 1000}, value: yes, source: 0.8 x 500}
  witness.wall_sided_limit:
    title: {en: Heel at which a box's deck or bilge meets the water, ru: Угол входа палубы или выхода скулы понтона}
    unit: deg
    formula: atan(2 * min(draught, first_given(depth - draught, draught)) / breadth)
    examples:
      - {given: {depth: 5, draught: 4.5, breadth: 10}, value: 5.711, source: "atan(0.5 / 5), the deck"}
      - {given: {depth: 5, draught: 1, breadth: 10}, value: 11.310, source: "atan(1 / 5), the bilge"}
  witness.box_deck_edge_angle:
    title: {en: Heel at which a box's deck meets the water, ru: Угол входа в воду палубы понтона}
    unit: deg
    # Under half her depth the bilge emerges first, and the immersed section is a triangle.
    formula: atan(if 2 * draught > depth then 2 * (depth - draught) / breadth else depth ^ 2 / (2 * breadth * draught))
    examples:
      - {given: {depth: 5, draught: 2.7, breadth: 10}, value: 24.702, source: atan(2.3 / 5)}
      - {given: {depth: 5, draught: 2.3, breadth: 10}, value: 28.523, source: a triangle of 23 m2 with a side of 5 m}
    unpinned:
      2 * draught > depth: at half her depth both branches give her depth over her breadth

guards:
  displacement-and-dimensions:
    title: {en: The displacement fits the dimensions, ru: Водоизмещение согласуется с размерениями}
    of: [displacement]
    bounds:
      # Appendages and a short rule length give a block coefficient over 1; slender twin hulls give about 0.15.
      # Finer hulls still are believed where the hull itself, or a stated coefficient, says the same.
      holds: >-
        displacement <= 1.2 * witness.box_displacement and (displacement >= 0.11 * witness.box_displacement
        or witness.fineness_is_borne_out)
      text:
        en: a box of this length and breadth displaces {witness.box_displacement} at this draught
        ru: понтон той же длины и ширины при этой осадке вытесняет {witness.box_displacement}
    examples:
      - {given: {displacement: 4800, water_density: 1, lwl: 100, breadth: 10, draught: 4}, outcome: pass, source: 1.2 x 4000}
      - {given: {displacement: 4801, water_density: 1, lwl: 100, breadth: 10, draught: 4}, outcome: undetermined, source: 1.2 x 4000}
      - {given: {displacement: 440, water_density: 1, lpp: 100, breadth: 10, draught: 4}, outcome: pass, source: 0.11 x 4000}
      - {given: {displacement: 439, water_density: 1, length: 100, breadth: 10, draught: 4}, outcome: undetermined, source: 0.11 x 4000}
      - {given: {displacement: 330, block_coefficient: 0.1, water_density: 1, lwl: 100, breadth: 10, draught: 4},
         outcome: pass, source: Over 0.8 x 0.1 x 4000}
      - {given: {displacement: 310, block_coefficient: 0.1, water_density: 1, lwl: 100, breadth: 10, draught: 4},
         outcome: undetermined, source: Under 0.8 x 0.1 x 4000}
  deadweight-and-load:
    title: {en: The deadweight covers the load, ru: Дедвейт не меньше нагрузки судна}
    of: [deadweight]
    bounds:
      holds: all(c.displacement - witness.lightship <= 1.25 * deadweight for c in conditions)
      text:
        en: the ship carries {max(c.displacement for c in conditions) - witness.lightship | t} in one condition
        ru: в одном из случаев загрузки судно несёт {max(c.displacement for c in conditions) - witness.lightship | t}
    examples:
      - {given: {deadweight: 4000, displacement: 7000, witness.lightship: 2000}, outcome: pass, source: 1.25 x 4000}
      - {given: {deadweight: 4000, displacement: 7001, witness.lightship: 2000}, outcome: undetermined, source: 1.25 x 4000}
  deadweight-and-displacement:
    title:
      en: The deadweight fits the displacements of the loading conditions
      ru: Дедвейт согласуется с водоизмещением
    of: [deadweight]
    bounds:
      holds: max(c.displacement for c in conditions) - min(c.displacement for c in conditions) <= 1.25 * deadweight
      text:
        en: the displacements of the loading conditions differ by more than that
        ru: случаи загрузки различаются на большую массу
    likely:
      holds: any(deadweight >= 1 % * c.displacement for c in conditions)
      text: {en: it looks like thousands of tonnes, ru: "похоже, он задан в тысячах тонн"}
    examples:
      - {given: {deadweight: 70, displacement: 7000}, outcome: pass, source: 1 % of 7000 t}
      - {given: {deadweight: 69, displacement: 7000}, outcome: undetermined, source: 1 % of 7000 t}
      - given: {deadweight: 4000, conditions: [{displacement: 8001}, {displacement: 3000}]}
        outcome: undetermined
        source: 1.25 x 4000
  waterline-and-length:
    title: {en: The waterline fits the length, ru: Длина по ватерлинии согласуется с длиной судна}
    of: [draught, lwl, length]
    bounds:
      holds: lwl <= 1.3 * length
      text: {en: "the load-line length is {length}", ru: "длина по Правилам о грузовой марке равна {length}"}
    examples:
      - {given: {draught: 2, lwl: 26, length: 20}, outcome: pass, source: 1.3 x 20}
      - {given: {draught: 2, lwl: 26.1, length: 20}, outcome: undetermined, source: 1.3 x 20}
  end-draughts:
    title: {en: The draughts and trim agree, ru: Осадки и дифферент согласуются}
    of: [draught_fore, draught_aft, draught, trim]
    bounds:
      - holds: not stated(draught_fore) or abs((draught_fore + draught_aft) / 2 - first_given(witness.draught, draught)) <= 0.05 m
        text:
          en: >-
            with {draught_aft} aft, the mean is not the {first_given(witness.draught, draught) | m} that the other
            figures give
          ru: >-
            при осадке кормой {draught_aft} средняя осадка не равна {first_given(witness.draught, draught) | m} по
            остальным данным
      - holds: not stated(draught_fore) or abs(draught_fore - draught_aft - trim) <= witness.trim_tolerance
        text:
          en: with {draught_aft} aft, the trim is not {trim}; trim is the draught forward less the draught aft
          ru: при осадке кормой {draught_aft} дифферент не равен {trim}; дифферент — осадка носом минус осадка кормой
    examples:
      - {given: {draught_fore: 3.9, draught_aft: 4.1, draught: 4.05}, outcome: pass, source: The mean is 4 m}
      - {given: {draught_fore: 3.9, draught_aft: 4.1, witness.draught: 4.06}, outcome: undetermined, source: The mean is 4 m}
      - {given: {draught_fore: 3.9, draught_aft: 4.1, trim: -0.1, length: 20}, outcome: pass, source: 3.9 - 4.1 is -0.2}
      - {given: {draught_fore: 3.9, draught_aft: 4.1, trim: -0.09, length: 20}, outcome: undetermined, source: 3.9 - 4.1 is -0.2}
  listed-weights:
    title:
      en: The stated centre fits the weights that are listed
      ru: Заданный центр тяжести согласуется с перечисленными грузами
    of: [kg, displacement, tcg]
    when: witness.partly_listed
    # What is not listed has a mass, lies above the baseline, and lies within her breadth.
    bounds:
      - holds: witness.unlisted_mass >= -0.5 % * displacement
        text:
          en: the lightship, tanks and holds alone weigh {witness.mass}, more than the displacement of {displacement}
          ru: судно порожнем, цистерны и трюмы весят {witness.mass}, что больше водоизмещения {displacement}
      - holds: kg + 0.01 m >= witness.vertical_moment / max(displacement, witness.mass)
        text:
          en: the lightship, tanks and holds alone put it at {witness.vertical_moment / displacement | m} or higher
          ru: по судну порожнем, цистернам и трюмам она не ниже {witness.vertical_moment / displacement | m}
      - holds: >-
          abs(tcg * displacement - witness.transverse_moment)
          <= max(witness.unlisted_mass, 0) * breadth / 2 + 0.01 m * displacement
        text:
          en: the lightship, tanks and holds put the TCG at {witness.transverse_moment / displacement | m}, not {tcg}
          ru: >-
            по судну порожнем, цистернам и трюмам ордината центра тяжести {witness.transverse_moment / displacement |
            m}, а не {tcg}
    warn:
      - when: not stated(tcg) and abs(witness.transverse_moment) > 0.01 m * displacement
        text:
          en: the lightship, tanks and holds would list the ship, and with no 'tcg' it is taken as upright
          ru: судно порожнем, цистерны и трюмы создают крен, но без 'tcg' судно принято без крена
    examples:
      - {sample: part-listed, outcome: pass, source: 5000 t m over 1000 t}
      - {sample: part-listed, given: {kg: 4.98}, outcome: undetermined, source: 5000 t m over 1000 t}
      - {sample: part-listed, given: {witness.mass: 1006}, outcome: undetermined, source: 0.6 % over}
      - {sample: part-listed, given: {witness.transverse_moment: 11}, outcome: undetermined, source: 11 t m over 1000 t}
      - {sample: part-listed, given: {witness.transverse_moment: 510, witness.mass: 900}, outcome: pass, source: 100 t at 5 m}
  weights-aboard:
    title: {en: The weights lie above the keel, ru: Грузы расположены выше киля}
    of: [kg]
    when: witness.from_weights
    bounds:
      - holds: witness.lightship_vcg >= 0.15 * depth
        text:
          en: the lightship's 'vcg' is {witness.lightship_vcg} in a depth of {depth}; measure it from the baseline
          ru: >-
            аппликата судна порожнем {witness.lightship_vcg} при высоте борта {depth}; она отсчитывается от основной
            плоскости
      # A ballast keel hangs a little below the baseline.
      - holds: witness.lowest_weight >= -0.1 * depth
        text:
          en: a weight has a 'vcg' of {witness.lowest_weight}, under the keel; measure it from the baseline
          ru: >-
            аппликата одной из статей нагрузки {witness.lowest_weight} ниже киля; она отсчитывается от основной
            плоскости
    examples:
      - {sample: weighed, given: {witness.lightship_vcg: 1.5, witness.lowest_weight: -1}, outcome: pass, source: 0.15 and 0.1 of 10 m}
      - {sample: weighed, given: {witness.lightship_vcg: 1.49}, outcome: undetermined, source: 0.15 x 10}
      - {sample: weighed, given: {witness.lowest_weight: -1.01}, outcome: undetermined, source: 0.1 x 10}
  corrected-kg:
    title:
      en: The corrected KG fits the free surfaces
      ru: Исправленная аппликата согласуется со свободными поверхностями
    of: [kg_corrected, gm, gz]
    witness: {tolerance: 0.03 m, title: {en: KG with its correction, ru: аппликата центра тяжести с поправкой}}
    examples:
      - {given: {kg_corrected: 5.13, kg: 5, free_surface_correction: 0.1}, outcome: pass, source: 5 + 0.1}
      - {given: {kg_corrected: 5.14, kg: 5, free_surface_correction: 0.1}, outcome: undetermined, source: 5 + 0.1}
  curve-and-gm:
    title:
      en: The curve rises no faster than the GM allows
      ru: Начальный наклон диаграммы не больше метацентрической высоты
    of: [gz]
    when: stated(gz)
    bounds:
      # The curve may have had a lesser correction than GM. Without the solid GM, its size is unknown.
      holds: witness.slope <= 1.3 * max(gm, first_given(gm_solid, gm + 0.3 m), 0) + 0.2 m + witness.wall_sided_gain
      text:
        en: >-
          to {witness.first_heel} it rises as for a GM of {witness.slope}, and the stated GM is {gm}; it may be KN, or
          in centimetres
        ru: >-
          до {witness.first_heel} наклон отвечает метацентрической высоте {witness.slope}, а задано {gm}; возможно, это
          плечи формы или сантиметры
    warn:
      # No doubt: the liquid of a nearly full tank shifts far less than its inertia says.
      - when: witness.slope > 1.15 * gm + 0.1 m + witness.wall_sided_gain and witness.slope > (gm + gm_solid) / 2 > gm
        text:
          en: "'gz' rises as for a GM of {witness.slope}, not {gm}; it must be the curve corrected for free surfaces"
          ru: >-
            наклон 'gz' отвечает метацентрической высоте {witness.slope}, а не {gm}; нужна диаграмма с поправкой на
            свободные поверхности
    examples:
      - given: {gm: 0.4, gm_solid: 0.9, breadth: 12, draught: 4, gz: {0: 0, 10: 0.16}}
        outcome: pass
        says: corrected for free surfaces
        source: 0.16 / sin 10° is 0.92
      # 1.3 x 1 + 0.2 + 12² / (12 x 4) x tan²30° is 2.5 m, which gives 1.25 m at 30°.
      - {given: {gm: 1, gm_solid: 1, breadth: 12, draught: 4, gz: {0: 0, 30: 1.25}}, outcome: pass, source: Worked above}
      - {given: {gm: 1, gm_solid: 1, breadth: 12, draught: 4, gz: {0: 0, 30: 1.26}}, outcome: undetermined,
         source: Worked above}
      - {given: {gm: 0.7, breadth: 12, draught: 4, gz: {0: 0, 30: 1.25}}, outcome: pass, source: 0.7 + 0.3 is 1 m}
      - {given: {gm: 0.69, breadth: 12, draught: 4, gz: {0: 0, 30: 1.25}}, outcome: undetermined, source: Under 1 m}
  gm-and-curve:
    title: {en: The GM is no more than the curve shows, ru: Метацентрическая высота не больше наклона диаграммы}
    of: [gm]
    when: stated(gz) and gm > 0
    bounds:
      # Once the deck edge or the bilge meets the water, the levers fall away from GM sin θ.
      # A dock's pontoon deck, or a well deck, meets it long before her depth says.
      holds: >-
        witness.slope >= 0.6 * gm - 0.05 m or witness.slope >= 0.6 * gm / witness.first_heel
        * min(witness.wall_sided_limit, first_given(deck_edge_angle, 90 deg)) - 0.05 m
      text:
        en: to {witness.first_heel} the curve rises as for a GM of only {witness.slope}
        ru: до {witness.first_heel} наклон диаграммы отвечает метацентрической высоте всего {witness.slope}
    examples:
      # 0.6 x 1 - 0.05 is 0.55 m, which gives 0.275 m at 30°.
      - {given: {gm: 1, breadth: 8, draught: 4, gz: {0: 0, 30: 0.275}}, outcome: pass, source: Worked above}
      - {given: {gm: 1, breadth: 8, draught: 4, gz: {0: 0, 30: 0.27}}, outcome: undetermined, source: Worked above}
      - {given: {gm: 1, breadth: 8, draught: 4, deck_edge_angle: 15, gz: {0: 0, 30: 0.13}}, outcome: pass,
         source: 0.6 x 15 / 30 - 0.05 is 0.25 m}
      - {given: {gm: 0, breadth: 8, draught: 4, gz: {0: 0, 30: -0.1}}, outcome: pass, source: She fails on her GM already}
  curve-and-tcg:
    title: {en: The righting lever at 0° equals the TCG, ru: Плечо без крена равно ординате центра тяжести}
    of: [gz]
    bounds:
      holds: not stated(gz) or not (stated(tcg) or witness.from_weights) or abs(gz(0) - tcg) <= 0.01 m
      text:
        en: upright it gives {gz(0) | m}, and the TCG is {tcg}
        ru: без крена плечо равно {gz(0) | m}, а ордината центра тяжести {tcg}
    examples:
      - {given: {tcg: 0.01, gz: {0: 0, 30: 0.3}}, outcome: pass, source: 1 cm apart}
      - {given: {tcg: 0.011, gz: {0: 0, 30: 0.3}}, outcome: undetermined, source: 1.1 cm apart}
  heel-and-curve:
    title: {en: The stated heel is the equilibrium angle of the curve, ru: Крен отвечает точке равновесия по диаграмме}
    of: [heel, gz]
    # Both sides are judged, so only the size of the heel matters.
    witness:
      formula: if heel * rest_angle(gz) < 0 then -rest_angle(gz) else rest_angle(gz)
      tolerance: max(1 deg, 10 % * abs(heel))
      title: {en: the righting lever curve, ru: диаграмма}
    examples:
      - {given: {heel: -3, gz: {-10: -0.12, 0: -0.02, 10: 0.08}}, outcome: pass, source: The curve is nil at 2°}
      - {given: {heel: 3.1, gz: {-10: -0.12, 0: -0.02, 10: 0.08}}, outcome: undetermined, source: The curve is nil at 2°}
  flooding-table:
    title: {en: The openings flood no later than the table says, ru: Отверстия заливаются не позже указанного в таблице}
    of: [flooding_angle_starboard, flooding_angle_port, flooding_angle]
    when: witness.has_hull
    bounds:
      holds: not given(witness.flooding_angle) or min(flooding_angle, 90 deg) <= witness.flooding_angle + 2 deg
      text:
        en: the table 'hull.flooding_angle' gives {witness.flooding_angle}; an opening may be missing from the list
        ru: таблица 'hull.flooding_angle' даёт {witness.flooding_angle}; возможно, в списке пропущено отверстие
    examples:
      - {given: {witness.has_hull: yes, flooding_angle: 32, witness.flooding_angle: 30}, outcome: pass, source: "IACS UR L5, table 1: 2°"}
      - {given: {witness.has_hull: yes, flooding_angle: 32.1, witness.flooding_angle: 30}, outcome: undetermined, source: "IACS UR L5, table 1: 2°"}
  flooding-and-openings:
    title: {en: The angle of down-flooding fits the openings, ru: Угол заливания согласуется с отверстиями}
    of: [flooding_angle]
    when: witness.has_openings
    bounds:
      # Without geometry the angle is only estimated. Once her bilge is out of the water, she may flood much later.
      holds: >-
        not given(witness.opening_angle) or flooding_angle <= 1.2 * witness.opening_angle + 3 deg
        or witness.opening_angle > min(atan(2 * draught / breadth), 60 deg)
      text:
        en: one of the openings reaches the water at about {witness.opening_angle}
        ru: одно из отверстий входит в воду примерно при {witness.opening_angle}
    examples:
      - {sample: open-vent, given: {flooding_angle: 27, draught: 4}, outcome: pass, source: 1.2 x 20 + 3}
      - {sample: open-vent, given: {flooding_angle: 28, draught: 4}, outcome: undetermined, source: 1.2 x 20 + 3}
      - {sample: open-vent, given: {flooding_angle: 50, draught: 1}, outcome: pass, source: Her bilge emerges at 9.5°}
  covered-openings-dry:
    title:
      en: The weathertight openings are above the water
      ru: Отверстия, непроницаемые при воздействии моря, расположены выше воды
    of: [flooding_angle_starboard, flooding_angle_port, flooding_angle]
    when: witness.has_covered_openings
    bounds:
      holds: witness.covered_opening_depth <= 0.1 m
      text:
        en: a weathertight opening lies {witness.covered_opening_depth} under still water, where only a watertight one holds
        ru: отверстие 'weathertight' на {witness.covered_opening_depth} ниже ватерлинии, где нужна водонепроницаемость
    examples:
      - {sample: covered-door, given: {witness.covered_opening_depth: 0.1}, outcome: pass, source: It is awash}
      - {sample: covered-door, given: {witness.covered_opening_depth: 0.11}, outcome: undetermined, source: It is under}
  deck-edge-table:
    title:
      en: The deck edge immerses no later than the table says
      ru: Палуба входит в воду не позже указанного в таблице
    of: [deck_edge_angle]
    bounds:
      holds: not witness.has_hull or deck_edge_angle <= witness.deck_edge_angle + 2 deg
      text:
        en: the table 'hull.deck_edge_angle' gives {witness.deck_edge_angle}
        ru: таблица 'hull.deck_edge_angle' даёт {witness.deck_edge_angle}
    examples:
      - {given: {witness.has_hull: yes, deck_edge_angle: 22, witness.deck_edge_angle: 20}, outcome: pass, source: 2° apart}
      - {given: {witness.has_hull: yes, deck_edge_angle: 22.1, witness.deck_edge_angle: 20}, outcome: undetermined, source: 2.1° apart}
  deck-edge-and-freeboard:
    title: {en: The deck edge immerses where the freeboard says, ru: Угол входа палубы отвечает надводному борту}
    of: [deck_edge_angle]
    when: not witness.has_deck_edge
    bounds:
      # Flare and a narrow deck put a real ship up to a fifth past the box. Past 32° the angle eases no limit of heel
      # but a pontoon's.
      holds: min(deck_edge_angle, 32 deg) <= 1.25 * witness.box_deck_edge_angle + 2 deg or draught >= depth
      text:
        en: the depth, draught and breadth put it near {witness.box_deck_edge_angle}
        ru: по высоте борта, осадке и ширине он около {witness.box_deck_edge_angle}
    examples:
      - {sample: low-side, given: {deck_edge_angle: 14.5}, outcome: pass, source: 1.25 x 10 + 2}
      - {sample: low-side, given: {deck_edge_angle: 14.6}, outcome: undetermined, source: 1.25 x 10 + 2}
      - {sample: low-side, given: {deck_edge_angle: 20 deg}, outcome: undetermined, source: No unit explains it}
      - {sample: low-side, given: {deck_edge_angle: 20, draught: 5}, outcome: pass, source: A dock sinks her pontoon}
      - {sample: low-side, given: {deck_edge_angle: 60, witness.box_deck_edge_angle: 24}, outcome: pass,
         source: 1.25 x 24 + 2 is 32}
      - {sample: low-side, given: {deck_edge_angle: 60, witness.box_deck_edge_angle: 23.9}, outcome: undetermined,
         source: 1.25 x 24 + 2 is 32}
  lightship-label:
    title: {en: A lightship condition carries no load, ru: Судно порожнем не несёт груза}
    of: [light_condition]
    bounds:
      - holds: not light_condition or displacement <= 1.02 * witness.lightship
        text:
          en: the ship displaces {displacement}, and the lightship is {witness.lightship}
          ru: водоизмещение равно {displacement}, а масса судна порожнем {witness.lightship}
      - holds: >-
          not light_condition or given(witness.lightship)
          or displacement < min(c.displacement for c in conditions where not c.light_condition)
        text:
          en: at {displacement} the ship is no lighter than in a condition with a load
          ru: при водоизмещении {displacement} судно не легче, чем в случае с грузом
      - holds: >-
          not light_condition or given(witness.lightship) or draught <= 0.9 * summer_draught
          or not all(t in ['dry-cargo', 'bulk-carrier', 'container', 'timber', 'tanker', 'oil-tanker',
          'chemical-tanker', 'gas-carrier'] for t in types)
        text:
          en: a cargo ship that draws {draught} is loaded nearly to the mark
          ru: грузовое судно с осадкой {draught} загружено почти по марку
    examples:
      - {given: {types: [tanker], light_condition: yes, draught: 3.7, summer_draught: 4}, outcome: undetermined, source: 92 %}
      - {given: {types: [tug], light_condition: yes, draught: 3.7, summer_draught: 4}, outcome: pass, source: She has no cargo}
      - {given: {light_condition: yes, displacement: 1020, witness.lightship: 1000}, outcome: pass, source: 2 % over 1000 t}
      - {given: {light_condition: yes, displacement: 1021, witness.lightship: 1000}, outcome: undetermined, source: 2.1 % over 1000 t}
      - {given: {conditions: [{displacement: 900, light_condition: no}, {light_condition: yes, displacement: 900}]},
         outcome: undetermined, source: The same displacement}
      - {given: {conditions: [{displacement: 901, light_condition: no}, {light_condition: yes, displacement: 900}]},
         outcome: pass, source: The least displacement}
  ballast-label:
    title: {en: A ballast condition carries no cargo, ru: В балласте судно не несёт груза}
    of: [ballast]
    bounds:
      - holds: not ballast or witness.cargo <= 5 % * displacement
        text: {en: "the holds and cargo tanks have {witness.cargo}", ru: "в трюмах и грузовых танках {witness.cargo}"}
      - holds: not ballast or draught <= 0.97 * summer_draught
        text: {en: the ship is down to the summer load line, ru: судно сидит по летнюю грузовую марку}
    examples:
      - {given: {ballast: yes, witness.cargo: 50, displacement: 1000, draught: 3.88, summer_draught: 4}, outcome: pass, source: 5 % and 97 %}
      - {given: {ballast: yes, witness.cargo: 51, displacement: 1000}, outcome: undetermined, source: 5.1 % of 1000 t}
      - {given: {ballast: yes, draught: 3.89, summer_draught: 4}, outcome: undetermined, source: Over 97 % of 4 m}

samples:
  low-side:
    given: {witness.has_deck_edge: no, witness.box_deck_edge_angle: 10, depth: 5, draught: 4.9}
  part-listed:
    given: {witness.partly_listed: yes, displacement: 1000, kg: 4.99, tcg: 0, breadth: 10,
            witness.mass: 1000, witness.vertical_moment: 5000, witness.transverse_moment: 10}
  open-vent:
    given: {witness.has_openings: yes, witness.opening_angle: 20, breadth: 12}
  covered-door:
    given: {witness.has_covered_openings: yes, flooding_angle: 50}
  weighed:
    given: {witness.from_weights: yes, kg: 4, depth: 10}
