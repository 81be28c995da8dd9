# A 12.4, A 12.5 and A 13.3.5: the shores and stays of a temporary division.
add:
  inputs:
    wall.shore_length:
      title: {en: Length of the shores, ru: Длина распоров}
      unit: m
      above: 0
      bounds:
        holds: wall.shore_length <= guard_length
        text: {en: it is longer than the ship, ru: это больше длины судна}
    wall.shore_angle:
      title: {en: Angle of the shores to the horizontal, ru: Угол распоров к горизонту}
      symbol: β
      unit: deg
      min: 0
      bounds: wall.shore_angle < 90 deg
      examples:
        - {given: {wall.shore_angle: 89}, outcome: pass, source: "an upright shore holds nothing"}
        - {given: {wall.shore_angle: 90}, outcome: undetermined, source: "an upright shore holds nothing"}
    wall.shore_diameter:
      title: {en: Diameter of round shores, ru: Диаметр круглых распоров}
      unit: mm
      above: 0
      bounds:
        holds: "wall.shore_diameter < wall.shore_length"
        text: {en: "the shore is thicker than it is long", ru: "толщина распора больше его длины"}
    wall.shore_sides:
      title: {en: Sides of the section of rectangular shores, ru: Стороны сечения прямоугольных распоров}
      type: numbers
      unit: mm
      bounds:
        holds: "count(wall.shore_sides) == 2"
        text: {en: "a section has two sides", ru: "у сечения две стороны"}
      examples:
        - {given: {wall.shore_sides: [150, 100]}, outcome: pass, source: "a rectangle"}
        - {given: {wall.shore_sides: [150]}, outcome: undetermined, source: "a rectangle"}
    wall.shore_bridged:
      title: {en: The shores are bridged at mid-length, ru: Распоры подкреплены посередине}
      negated: {en: The shores are not bridged, ru: Распоры не подкреплены}
      type: flag
      trusted: "Only the drawing of the division shows it."
    wall.shore_strength:
      title:
        en: "Breaking load of a shore, with buckling"
        ru: Разрушающая нагрузка распора с учётом потери устойчивости
      unit: kN
      above: 0
      likely:
        holds: "wall.shore_strength <= 5000 kN"
        text: {en: "it looks like newtons or kilograms", ru: "похоже на ньютоны или килограммы"}
      examples:
        - {given: {wall.shore_strength: 5000}, outcome: pass, source: "a wire rope of 80 mm breaks at less"}
        - {given: {wall.shore_strength: 5001}, outcome: undetermined, source: "a wire rope of 80 mm breaks at less"}
    wall.shore_area:
      title: {en: Area that a shore holds, ru: "Площадь, приходящаяся на распор"}
      symbol: A_sh
      unit: m2
      above: 0
      otherwise: wall.span * wall.upright_span
      assumption:
        en: Where its area is not given, a shore is taken to hold one span of boards and one of its upright.
        ru: Если площадь не задана, на распор отнесены один пролёт досок и один пролёт стойки.
      witness: {tolerance: wall.shore_area, safe: higher, title: {en: its spans, ru: пролёты}}
      examples:
        - {given: {wall.span: 2, wall.upright_span: 3, wall.shore_area: 3}, outcome: pass,
           source: "the last shore holds half a span"}
        - {given: {wall.span: 2, wall.upright_span: 3, wall.shore_area: 2.9}, outcome: undetermined,
           source: "the last shore holds half a span"}
    wall.stay_strength:
      title: {en: Breaking load of a stay, ru: Разрывное усилие штага}
      unit: kN
      above: 0
      likely:
        holds: "wall.stay_strength <= 5000 kN"
        text: {en: "it looks like newtons or kilograms", ru: "похоже на ньютоны или килограммы"}
      examples:
        - {given: {wall.stay_strength: 5000}, outcome: pass, source: "a wire rope of 80 mm breaks at less"}
        - {given: {wall.stay_strength: 5001}, outcome: undetermined, source: "a wire rope of 80 mm breaks at less"}
    wall.stay_area:
      title: {en: Area that a stay holds, ru: "Площадь, приходящаяся на штаг"}
      symbol: A_st
      unit: m2
      above: 0
      likely:
        holds: "wall.stay_area >= wall.span * wall.upright_span / 4"
        text:
          en: "a stay holds more than that, with uprights {wall.span | m} apart"
          ru: "при шаге стоек {wall.span | m} на штаг приходится больше"
      examples:
        - {given: {wall.span: 2, wall.upright_span: 3, wall.stay_area: 1.5}, outcome: pass,
           source: "a quarter of one span of boards by one of the upright"}
        - {given: {wall.span: 2, wall.upright_span: 3, wall.stay_area: 1.4}, outcome: undetermined,
           source: "a quarter of one span of boards by one of the upright"}
  quantities:
    wall.has_shores:
      title: {en: The division has shores, ru: У переборки есть распоры}
      negated: {en: The division has no shores, ru: У переборки нет распоров}
      formula: >-
        given(wall.shore_length) or given(wall.shore_angle) or given(wall.shore_diameter) or given(wall.shore_sides) or
        given(wall.shore_strength)
    wall.shore_steep:
      title: {en: The next larger size of shore is required, ru: Нужен распор следующего размера}
      clause: A 12.4.4
      formula: wall.shore_angle > 10 deg
    wall.level_row:
      title: {en: Row for a level shore, ru: Строка для горизонтального распора}
      clause: A 12.4
      formula: shore_row_table(wall.shore_length)
    wall.shore_row:
      title: {en: Row of the table of shores, ru: Строка таблицы распоров}
      clause: A 12.4
      formula: if wall.shore_steep then min(wall.level_row + 1, max(keys(shore_table))) else wall.level_row
    wall.sawn_row:
      title: {en: Row for a rectangular shore, ru: Строка для прямоугольного распора}
      clause: A 12.4.4
      # Rows repeat their sections, so the next larger one may lie more than a row on.
      formula: >-
        if wall.shore_steep then first([r for r in keys(shore_table) where shore_section(r) >
        shore_section(wall.level_row)], wall.level_row) else wall.level_row
    shore_section:
      title: {en: Section of a rectangular shore, ru: Сечение прямоугольного распора}
      takes: {row: ""}
      unit: cm2
      formula: shore_table.long(row) * shore_table.short(row)
    wall.round_shore_fits:
      title: {en: The round shore is large enough, ru: Диаметр распора достаточен}
      formula: >-
        wall.shore_diameter >= shore_table.diameter(wall.shore_row) and (not wall.shore_steep or wall.shore_diameter >
        shore_table.diameter(wall.level_row))
      assumption: &beyond
        en: Where the table has no larger shore, any shore larger than its largest is accepted.
        ru: Если в таблице нет следующего размера, принимается любой распор крупнее наибольшего.
    wall.sawn_shore_fits:
      title: {en: The rectangular shore is large enough, ru: Сечение распора достаточно}
      formula: >-
        max(wall.shore_sides) >= shore_table.long(wall.sawn_row)
        and min(wall.shore_sides) >= shore_table.short(wall.sawn_row)
    wall.sawn_shore_larger:
      title: {en: The shore is larger than a horizontal one would be, ru: Распор крупнее горизонтального}
      formula: not wall.shore_steep or max(wall.shore_sides) * min(wall.shore_sides) > shore_section(wall.level_row)
      assumption: *beyond
  criteria:
    shore-size:
      title: {en: Size of the shores, ru: Размер распоров}
      clause: A 12.4
      applies: wall.has_shores and wall.loaded == 'both-sides'
      require: >-
        if given(wall.shore_diameter) then wall.round_shore_fits else wall.sawn_shore_fits and wall.sawn_shore_larger
      advice:
        en: "use a diameter of {shore_table.diameter(wall.shore_row) | mm}"
        ru: "нужен диаметр {shore_table.diameter(wall.shore_row) | mm}"
      examples:
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 0, wall.shore_sides: [150, 150]},
           outcome: pass, source: "Table 12.4.2"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 15, wall.shore_diameter: 165},
           says: "180", outcome: fail, source: "Table 12.4.2"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 10, wall.shore_diameter: 165},
           outcome: pass, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 10.5, wall.shore_diameter: 179},
           outcome: fail, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 15, wall.shore_diameter: 180},
           outcome: pass, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 9, wall.shore_angle: 15, wall.shore_diameter: 215},
           outcome: fail, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 9, wall.shore_angle: 15, wall.shore_diameter: 230},
           outcome: pass, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 15, wall.shore_sides: [180, 150]},
           outcome: fail, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 15, wall.shore_sides: [200, 150]},
           outcome: pass, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 5, wall.shore_angle: 0, wall.shore_sides: [200, 140]},
           outcome: fail, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 7, wall.shore_angle: 15, wall.shore_sides: [200, 150]},
           outcome: fail, source: "Table 12.4.2 and A 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 7, wall.shore_angle: 15, wall.shore_sides: [200, 200]},
           outcome: pass, source: "Table 12.4.2 and A 12.4.4"}
    shore-setting:
      title: {en: Angle and bridging of the shores, ru: Наклон и подкрепление распоров}
      clause: A 12.4
      applies: wall.has_shores and wall.loaded == 'both-sides'
      require: wall.shore_angle <= 45 deg and (wall.shore_length < 7 m or wall.shore_bridged)
      examples:
        - {given: {wall.loaded: both-sides, wall.shore_length: 6, wall.shore_angle: 45}, outcome: pass,
           source: "A 12.4.2 and 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 7, wall.shore_angle: 10, wall.shore_bridged: no},
           outcome: fail, source: "A 12.4.2 and 12.4.4"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 6.9, wall.shore_angle: 10}, outcome: pass,
           source: "A 12.4.2"}
        - {given: {wall.loaded: both-sides, wall.shore_length: 6, wall.shore_angle: 46}, outcome: fail,
           source: "A 12.4.4"}
    shore-strength:
      title: {en: Breaking load of the shores, ru: Разрушающая нагрузка распоров}
      clause: A 13.3.5
      applies: wall.has_shores and wall.loaded != 'both-sides'
      require: wall.shore_strength >= 3 * wall.shore_area * wall.load / wall.height / cos(wall.shore_angle)
      unit: kN
      examples:
        - {sample: one-side, given: {wall.shore_strength: 371}, required: ">= 370.69", outcome: pass,
           source: "A 13.3.5 and Table 13.1.1: 3 × 2 × 3 × 30.891 / 3 / cos 60°"}
        - {sample: one-side, given: {wall.shore_strength: 370}, outcome: fail, source: A 13.3.5}
        - {sample: one-side, given: {wall.shore_diameter: 215}, outcome: undetermined,
           source: Table 12.4.2 is for divisions loaded on both sides}
    stay-strength:
      title: {en: Breaking load of the stays, ru: Разрывное усилие штагов}
      clause: A 12.5
      applies: given(wall.stay_strength) or given(wall.stay_area)
      require: >-
        wall.stay_strength >= 3 * wall.stay_area * (if wall.loaded == 'both-sides' then 4.9 kPa else wall.load /
        wall.height)
      unit: kN
      examples:
        - {given: {wall.loaded: both-sides, wall.stay_area: 10, wall.stay_strength: 147}, outcome: pass,
           source: "A 12.5"}
        - {given: {wall.loaded: both-sides, wall.stay_area: 10, wall.stay_strength: 146}, outcome: fail,
           source: "A 12.5"}
        - {sample: one-side, given: {wall.stay_area: 6, wall.stay_strength: 186}, required: 185.35, outcome: pass,
           source: "A 13.3.5: 3 × 6 × 30.891 / 3"}
  omissions:
    lighter-shores:
      clause: A 12.4
      title: {en: Lighter shores for closer uprights, ru: Облегчение распоров при частых стойках}
      reason: {en: This relaxation is not used., ru: Послабление не используется.}
