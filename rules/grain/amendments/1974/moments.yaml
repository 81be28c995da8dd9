# A compartment's heeling moment: stated, from the hold's table, from sections, or from the hold's shape.
replace:
  inputs:
    bulk.state:
      trusted: ~
      warn:
        - when: bulk.filled and witness.from_weights and bulk.hold_fill < 98 % and not bulk.centre_lowered
          text:
            en: >-
              the rules put a filled hold's grain at the centre of the whole hold, and a filling of {bulk.hold_fill | %}
              puts it lower; write 'fill: full' with its mass
            ru: >-
              по правилам центр тяжести зерна заполненного трюма лежит в центре всего трюма, а при заполнении
              {bulk.hold_fill | %} он ниже; задайте 'fill: full' и массу
      bounds:
        holds: not bulk.filled or bulk.hold_fill >= 100 % or bulk.hold_fill >= bulk.least_fill
        text:
          en: >-
            its hold is {bulk.hold_fill | %} full, and a filled one has {bulk.least_fill | %} at least; correct the
            filling, or write 'partly-filled'
          ru: >-
            трюм заполнен на {bulk.hold_fill | %}, а заполненный — не менее чем на {bulk.least_fill | %}; исправьте
            заполнение или укажите 'partly-filled'
      examples:
        - {given: {bulk.state: filled-trimmed, bulk.hold_fill: 85}, outcome: pass, source: "A 2.1.2, less the voids"}
        - {given: {bulk.state: filled-trimmed, bulk.hold_fill: 84.9}, outcome: undetermined,
           source: "A 2.1.2, less the voids"}
        - {given: {bulk.state: filled-untrimmed, bulk.hold_fill: 55}, outcome: undetermined, source: A 2.1.3}
        - {given: {bulk.state: filled-trimmed, bulk.hold_fill: 97, witness.from_weights: yes}, outcome: pass,
           says: whole hold, source: B 1.3}
        - {given: {bulk.state: filled-trimmed, bulk.hold_fill: 98, witness.from_weights: yes}, outcome: pass,
           does_not_say: whole hold, source: B 1.3}
        - {given: {bulk.state: partly-filled, bulk.hold_fill: 55}, outcome: pass, source: A 2.1.4}
    bulk.volumetric_moment:
      witness:
        when: bulk.can_be_worked
        formula: >-
          bulk.worked_moment
          * (if not bulk.by_table and first_given(bulk.factor_included, no) then bulk.due_factor else 1)
        tolerance: bulk.worked_tolerance * bulk.worked_moment
        safe: higher
        title: {en: "the hold's table, sections or shape", ru: "таблица, сечения или форма трюма"}
      examples:
        - {sample: booklet-moment, given: {bulk.hold_volumetric_moment: 1578, bulk.hold_fill: 90}, outcome: pass,
           source: 5 % from the table}
        - {sample: booklet-moment, given: {bulk.hold_volumetric_moment: 1580, bulk.hold_fill: 90},
           outcome: undetermined, source: 5 % from the table}
  quantities:
    bulk.angle:
      clause: VI, part B
      formula: if bulk.state == 'filled-trimmed' then filled_shift else free_shift
      examples:
        - {given: {bulk.state: filled-trimmed}, value: 15.0, source: B 2.1.3}
        - {given: {bulk.state: partly-filled}, value: 25.0, source: B 5.1}
    bulk.moment:
      formula: if bulk.state == 'secured' then 0 else bulk.factor * bulk.volume_moment / bulk.stowage_factor
      examples:
        - {sample: booklet-moment, given: {bulk.state: partly-filled, bulk.factor_included: no}, value: 1344.0,
           source: "B 1.5: 1.12 × 1500 / 1.25"}
        - {sample: booklet-moment, given: {bulk.state: partly-filled, bulk.factor_included: yes}, value: 1200.0,
           source: 1500 / 1.25}
        - {sample: booklet-moment, given: {bulk.centre_lowered: yes, bulk.factor_included: no}, value: 1272.0,
           source: "B 1.3: 1.06 × 1500 / 1.25"}
        - {sample: booklet-moment, given: {bulk.state: partly-filled}, value: undetermined, source: B 1.5 is due once}
        - {given: {bulk.state: secured}, value: 0, source: B 5.1}
        - {sample: booklet-moment, value: 1200.0, source: "B 1.3: 1500 / 1.25"}

add:
  inputs:
    bulk.factor_included:
      title:
        en: The moment already includes the factor for the vertical shift
        ru: Момент уже включает коэффициент вертикального смещения
      negated:
        en: The moment does not include the factor for the vertical shift
        ru: Момент не включает коэффициент вертикального смещения
      type: flag
      trusted: "Only the booklet can say, and it has no default."
    bulk.centre_lowered:
      title: {en: The cargo's centre is lowered for the voids, ru: Центр тяжести груза понижен с учётом пустот}
      negated:
        en: The cargo's centre is that of the whole compartment
        ru: Центр тяжести груза принят в центре объёма помещения
      type: flag
      default: no
      trusted: "It only raises the moment, and the Register authorizes it."
    bulk.length:
      title: {en: Length of the compartment, ru: Длина помещения}
      symbol: L_c
      unit: m
      above: 0
      otherwise: bulk.hold_length
      asked: yes
      witness: {tolerance: 0.15 * bulk.length, safe: higher, title: {en: the hold's shape, ru: форма трюма}}
      bounds:
        holds: bulk.length <= guard_length
        text: &long {en: it is longer than the ship, ru: это больше длины судна}
      examples:
        - {given: {bulk.hold_length: 23, bulk.length: 20}, outcome: pass, source: "15 % for stools and corrugations"}
        - {given: {bulk.hold_length: 23, bulk.length: 19.9}, outcome: undetermined,
           source: "15 % for stools and corrugations"}
    bulk.mass:
      title: {en: Mass of the grain, ru: Масса зерна}
      symbol: P
      unit: t
      above: 0
      otherwise: bulk.hold_mass
      asked: yes
      witness: {tolerance: 0.02 * bulk.mass, safe: higher, title: {en: the hold's filling, ru: заполнение трюма}}
      bounds:
        holds: "bulk.mass <= displacement"
        text: {en: it is more than the ship's displacement, ru: это больше водоизмещения судна}
      examples:
        - {given: {bulk.hold_mass: 1020, bulk.mass: 1000}, outcome: pass, source: "2 % for rounding"}
        - {given: {bulk.hold_mass: 1020, bulk.mass: 999}, outcome: undetermined, source: "2 % for rounding"}
    bulk.hold_mass:
      title: {en: Mass of the cargo in the hold, ru: Масса груза в трюме}
      symbol: P
      unit: t
      stated: no
    bulk.hold_fill: {title: {en: Filling of the hold, ru: Заполнение трюма}, unit: "%", stated: no}
    bulk.hold_capacity: {title: {en: Capacity of the hold, ru: Вместимость трюма}, symbol: V, unit: m3, stated: no}
    bulk.hold_level: {title: {en: Level of the grain, ru: Уровень зерна}, symbol: h_g, unit: m, stated: no}
    bulk.hold_length: {title: {en: Length of the hold, ru: Длина трюма}, symbol: L_c, unit: m, stated: no}
    bulk.hold_breadth: {title: {en: Breadth of the hold, ru: Ширина трюма}, symbol: B_c, unit: m, stated: no}
    bulk.hold_bottom:
      title: {en: Height of the hold's bottom, ru: Аппликата дна трюма}
      symbol: z_b
      unit: m
      stated: no
    bulk.hold_deck_height:
      title: {en: Height of the deck over the hold, ru: Аппликата палубы над трюмом}
      symbol: z_d
      unit: m
      stated: no
      using: {steep: steep_ceiling}
    bulk.hold_lowest_deck:
      title: {en: Height of the lowest deck over the hold, ru: Аппликата нижней палубы над трюмом}
      symbol: z_d1
      unit: m
      stated: no
      using: {steep: steep_ceiling, share: deck_share}
    bulk.hold_flat_area:
      title: {en: Area of the hold's flat ceilings, ru: Площадь пологих перекрытий трюма}
      unit: m2
      stated: no
      using: {steep: steep_ceiling}
    bulk.hold_greatest_level:
      title: {en: Height of the hold in its table, ru: Высота трюма по его таблице}
      unit: m
      stated: no
    bulk.hold_greatest_volumetric_moment:
      title: {en: Greatest moment in the hold's table, ru: Наибольший момент в таблице трюма}
      unit: m4
      stated: no
    bulk.top_row_moment:
      title: {en: Moment in the top row of the hold's table, ru: Момент в верхней строке таблицы трюма}
      key: hold_volumetric_moment
      unit: m4
      stated: no
      using: {fill: top_row_fill}
  quantities:
    top_row_fill:
      title: {en: Filling in the top row of a hold's table, ru: Заполнение в верхней строке таблицы трюма}
      unit: "%"
      formula: 100 %
      examples:
        - {given: {}, value: 100.0, source: "A 2.1.2: a filled hold"}
    bulk.by_table:
      title: {en: The moment is taken from the hold's table, ru: Момент берётся из таблицы трюма}
      formula: "bulk.state in ['filled-trimmed', 'partly-filled'] and given(bulk.hold_volumetric_moment)"
    bulk.by_sections:
      title: {en: The moment is calculated from the sections, ru: Момент рассчитывается по сечениям}
      formula: not bulk.by_table and bulk.state != 'partly-filled' and given(count(bulk.sections))
    bulk.by_shape:
      title: {en: The moment is calculated from the hold's shape, ru: Момент рассчитывается по форме трюма}
      formula: >-
        not bulk.by_table and not bulk.by_sections and (bulk.filled or bulk.state == 'partly-filled') and
        given(bulk.hold_length)
    bulk.from_booklet:
      title: {en: The moment is stated or tabulated, ru: Момент задан или взят из таблицы}
      negated: {en: The moment is neither stated nor tabulated, ru: Момент не задан и не взят из таблицы}
      formula: given(bulk.volumetric_moment) or bulk.by_table
    bulk.table_moment:
      title: {en: Moment from the hold's table, ru: Момент по таблице трюма}
      symbol: VHM
      unit: m4
      formula: bulk.hold_volumetric_moment
      valid:
        # A table that falls to nil at the top knows no voids. Those of a flat deck give about a fifth of its peak.
        - when: >-
            bulk.hold_fill <= 90 % or bulk.top_row_moment > 0 or bulk.hold_volumetric_moment >=
            bulk.hold_greatest_volumetric_moment / 5
          text:
            en: the hold's table leaves out the voids of a hold that is nearly full; state volumetric_moment
            ru: таблица трюма не учитывает пустоты почти заполненного трюма; задайте volumetric_moment
      examples:
        - {sample: nil-top, given: {bulk.hold_volumetric_moment: 999}, value: undetermined,
           source: "B 1.1.1: a full hold has voids"}
        - {sample: nil-top, given: {bulk.hold_volumetric_moment: 1000}, value: 1000.0, source: the table's own figure}
        - {sample: nil-top, given: {bulk.hold_volumetric_moment: 999, bulk.hold_fill: 90}, value: 999.0,
           source: the table's own figure}
        - {sample: nil-top, given: {bulk.hold_volumetric_moment: 999, bulk.top_row_moment: 700}, value: 999.0,
           source: the table's own figure}
    bulk.surface:
      title: {en: Height of the free surface, ru: Аппликата свободной поверхности}
      symbol: z_s
      unit: m
      formula: if bulk.filled then unlimited else bulk.hold_bottom + bulk.hold_level
    bulk.greatest_void:
      title: {en: Greatest void depth by the hold's shape, ru: Наибольшая высота пустоты по форме трюма}
      symbol: V_d,max
      unit: m
      formula: "max(joined([least_void], [q.void for p in bulk.portions for q in p.patches]))"
    bulk.deepest_void:
      title: {en: Greatest void depth if the hold were filled, ru: Наибольшая высота пустоты при полном заполнении}
      symbol: V_d,max
      unit: m
      formula: if given(bulk.girder_depth) and given(bulk.greatest_void) then bulk.greatest_void else 0.3 m
      assumption:
        en: Where the depth of the girders is not given, grain within 0.3 m of the deck is taken to reach the voids.
        ru: Если высота карлингсов не задана, зерно ближе 0,3 м к палубе считается достигшим пустот.
    deck_share:
      title: {en: Least share of the ceilings that is a deck, ru: "Наименьшая доля перекрытий, считающаяся палубой"}
      unit: "%"
      certainty: assumed
      formula: 10 %
      examples:
        - {given: {}, value: 10.0, source: a recess or a shelf is no deck}
    bulk.clear_of_decks:
      title: {en: The grain lies below the voids of every deck, ru: Зерно лежит ниже пустот всех палуб}
      formula: first_given(bulk.hold_lowest_deck, bulk.hold_deck_height) - bulk.surface >= bulk.deepest_void
      examples:
        - {sample: nearly-full, given: {bulk.hold_level: 8, bulk.hold_lowest_deck: 7}, value: no,
           source: "B 1.1.1: a void lies under every flat boundary"}
    bulk.slack_moment:
      title:
        en: Volumetric heeling moment of the partly filled compartment
        ru: Объёмный кренящий момент частично заполненного помещения
      clause: VI, part B
      symbol: VHM
      unit: m4
      cases:
        # A booklet's moment is still held against the free surface where the voids cannot be worked out.
        - when: bulk.clear_of_decks or (given(bulk.volumetric_moment) and not given(bulk.void_moment))
          formula: bulk.surface_moment
        - when: otherwise
          formula: max(bulk.surface_moment, bulk.void_moment)
          assumption:
            en: "Grain that reaches the deck leaves the voids of a filled hold, and they shift with its surface."
            ru: >-
              Зерно, доходящее до палубы, оставляет пустоты заполненного трюма, и они смещаются вместе с его
              поверхностью.
      examples:
        - {sample: nearly-full, given: {bulk.hold_level: 10.7}, value: 900.0, source: B 5.1}
        - {sample: nearly-full, given: {bulk.hold_level: 10.701}, value: 1500.0,
           source: "B 1.1.1: the voids are the greater"}
    bulk.worked_moment:
      title: {en: Calculated volumetric heeling moment, ru: Расчётный объёмный кренящий момент}
      symbol: VHM
      unit: m4
      cases:
        - {when: bulk.by_table, formula: bulk.table_moment}
        - {when: bulk.by_sections, formula: bulk.sections_moment}
        - {when: bulk.by_shape and bulk.filled, formula: bulk.void_moment}
        - {when: bulk.by_shape and not bulk.filled, formula: bulk.slack_moment}
      examples:
        - {sample: nil-top, given: {bulk.state: partly-filled, bulk.hold_volumetric_moment: 3000}, value: 3000.0,
           source: the table's own figure}
        - {sample: end-section, given: {part.length: 10}, value: 630.3, source: "B 2.1.1: 10 × 63.03"}
        - {sample: portions, given: {bulk.hold_length: 20}, value: 800.0, source: "B 2.2.1: 250 + 550"}
        - {sample: nearly-full, given: {bulk.hold_length: 20, bulk.hold_level: 5}, value: 900.0, source: B 5.1}
    bulk.can_be_worked:
      title: {en: The moment can be calculated, ru: Момент можно рассчитать}
      formula: bulk.state != 'secured' and (bulk.by_table or bulk.by_sections or bulk.by_shape)
    bulk.is_worked:
      title: {en: The moment is calculated, ru: Момент рассчитывается}
      formula: not given(bulk.volumetric_moment) and bulk.can_be_worked
    bulk.worked_tolerance:
      title:
        en: Share by which the booklet's moment may fall short of the calculated one
        ru: Допустимое занижение момента из Информации
      # A designer credits girders and corners that a simple shape lacks, and most of all in a filled hold.
      cases:
        - {when: bulk.by_table or bulk.by_sections, formula: 5 %}
        - {when: bulk.by_shape and bulk.filled, formula: 50 %}
        - {when: otherwise, formula: 15 %}
      examples:
        - {given: {bulk.state: filled-trimmed, bulk.hold_volumetric_moment: 900}, value: 0.050,
           source: the margin above}
        - {given: {bulk.state: filled-trimmed, bulk.hold_length: 20}, value: 0.500, source: the margin above}
        - {given: {bulk.state: partly-filled, bulk.hold_length: 20}, value: 0.150, source: the margin above}
    bulk.found_moment:
      title:
        en: Volumetric heeling moment, stated or calculated
        ru: Заданный или расчётный объёмный кренящий момент
      symbol: VHM
      working: hidden
      unit: m4
      formula: if bulk.is_worked then bulk.worked_moment else bulk.volumetric_moment
    bulk.volume_moment:
      title: {en: Volumetric heeling moment, ru: Объёмный кренящий момент}
      clause: VI, part B
      symbol: VHM
      unit: m4
      formula: if bulk.state == 'secured' then 0 else bulk.found_moment
      valid:
        - when: >-
            bulk.state == 'secured' or bulk.combined or (given(bulk.hold_fill) and bulk.hold_fill == 0) or
            bulk.found_moment > 0
          text:
            en: only secured grain has no moment; state volumetric_moment, or give the hatches and girders
            ru: момента нет только у закреплённого зерна; задайте volumetric_moment либо люки и карлингсы
      examples:
        - {given: {bulk.state: filled-trimmed, bulk.volumetric_moment: 0}, value: undetermined,
           source: "B 1.1.1: a full hold has voids"}
        - {given: {bulk.state: partly-filled, bulk.volumetric_moment: 0, bulk.hold_fill: 0}, value: 0,
           source: an empty hold}
    bulk.void_share:
      title: {en: Share of the hold that the voids take, ru: Доля пустот в объёме трюма}
      unit: "%"
      formula: >-
        if bulk.by_sections then sum(p.length * p.area for p in bulk.sections) / bulk.hold_capacity else sum(p.volume
        for p in bulk.portions) / bulk.hold_capacity
    bulk.hold_height:
      title: {en: Height of the hold, ru: Высота трюма}
      unit: m
      formula: "first_given(bulk.height, bulk.hold_greatest_level)"
    bulk.least_fill:
      title: {en: Least filling of a filled hold, ru: Наименьшее заполнение заполненного трюма}
      unit: "%"
      certainty: assumed
      # The rules set no figure. These leave room for the voids, and for a stowage factor that allows for lost space.
      cases:
        - when: bulk.state == 'filled-trimmed' and given(bulk.void_share)
          formula: "min(90 %, 97 % - bulk.void_share)"
        - when: bulk.state == 'filled-trimmed' and not given(bulk.void_share)
          formula: "min(90 %, first_given(1 - 1 m / bulk.hold_height, 85 %))"
        - when: bulk.state != 'filled-trimmed' and given(bulk.void_share)
          formula: "min(80 %, 97 % - bulk.void_share)"
        - {when: otherwise, formula: 70 %}
      examples:
        - {given: {bulk.state: filled-trimmed, bulk.void_share: 4}, value: 90.0,
           source: "A 2.1.2, with the allowance above"}
        - {given: {bulk.state: filled-trimmed, bulk.void_share: 15}, value: 82.0,
           source: "A 2.1.2, with the allowance above"}
        - {given: {bulk.state: filled-trimmed, bulk.height: 4}, value: 75.0, source: a metre of 4}
        - {given: {bulk.state: filled-trimmed, bulk.height: 15}, value: 90.0,
           source: "A 2.1.2, with the allowance above"}
        - {given: {bulk.state: filled-untrimmed, bulk.void_share: 10}, value: 80.0,
           source: "A 2.1.3, with the allowance above"}
        - {given: {bulk.state: filled-untrimmed, bulk.void_share: 25}, value: 72.0,
           source: "B 1.4, with the allowance above"}
        - {given: {bulk.state: filled-untrimmed}, value: 70.0, source: "A 2.1.3, with the allowance above"}
    part.area:
      title: {en: Area of the voids, ru: Площадь пустот}
      symbol: A_v
      unit: m2
      formula: >-
        if part.has_girders then 2 * (part.wing * part.side_void + part.half_void) else part.breadth * part.side_void
      examples:
        - {sample: hatch-section, value: 5.800, source: 10 × 0.43 + 10 × 0.15}
    bulk.due_factor:
      title: {en: Factor for the vertical shift, ru: Коэффициент вертикального смещения}
      clause: VI, part B
      symbol: k
      cases:
        - {when: bulk.state == 'filled-trimmed' and bulk.centre_lowered, formula: 1.06}
        - {when: not bulk.filled and bulk.state != 'secured', formula: 1.12}
        - {when: otherwise, formula: 1}
    bulk.factor:
      title: {en: Factor applied for the vertical shift, ru: Применяемый коэффициент вертикального смещения}
      clause: VI, part B
      symbol: k
      formula: if bulk.from_booklet and bulk.factor_included then 1 else bulk.due_factor
  samples:
    booklet-moment:
      given: {bulk.state: filled-trimmed, bulk.volumetric_moment: 1500, bulk.stowage_factor: 1.25}
    nil-top:
      given: {bulk.hold_fill: 90.1, bulk.top_row_moment: 0, bulk.hold_greatest_volumetric_moment: 5000}
    nearly-full:
      given: {bulk.state: partly-filled, bulk.hold_bottom: 1, bulk.hold_deck_height: 12, bulk.hold_sloping_moment: 900,
              bulk.void_moment: 1500}
