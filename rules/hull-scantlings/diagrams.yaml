# The drawing of the section. Nothing here bears on a verdict.
quantities:
  member.modulus_use:
    title: {en: Utilisation of the section modulus, ru: Доля использования момента сопротивления}
    formula: if member.form in ['beam', 'web', 'corrugation'] then member.required_modulus / member.modulus else 0
  member.buckling_use:
    title: {en: Utilisation of the buckling strength, ru: Доля использования устойчивости}
    formula: if member.compressed then member.design_compression / member.critical_stress else 0
  member.column_use:
    title: {en: Utilisation of a column's area, ru: Доля использования площади стойки}
    formula: if member.form == 'column' then member.column_area / member.area else 0
  member.ice_use:
    title: {en: Utilisation of the plastic modulus, ru: Доля использования предельного момента сопротивления}
    formula: >-
      if member.ice_region != 'none' and member.form != 'plate' then member.ice_modulus / member.plastic_modulus else 0
  member.use:
    title:
      en: Greatest utilisation of thickness, section modulus or buckling strength
      ru: Наибольшая доля использования толщины, момента сопротивления или устойчивости
    formula: >-
      max(member.required_thickness / member.thickness, member.modulus_use, member.buckling_use, member.column_use,
      member.ice_use)
  member.shade:
    title: {en: Colour of the member, ru: Цвет связи}
    formula: if member.use > 1 then 0 else ramp(member.use, 0.7, 1, 1, 0.5)

diagrams:
  section:
    title: {en: "Half the midship section, by margin", ru: "Мидель-шпангоут: связи по запасу"}
    each: ship
    equal_scales: yes
    x: {title: {en: From the centreline, ru: От ДП}, unit: m}
    y: {title: {en: Height, ru: Высота}, unit: m}
    shade_labels:
      - {en: fails, ru: не выполнено}
      - {en: passes with no margin, ru: выполнено без запаса}
      - {en: margin of 30 % or more, ru: запас 30 % и более}
    layers:
      - draw: segments
        label: {en: Plates and frames, ru: Листы и рамы}
        each: members
        where: >-
          not member.round and member.width > 0 and (member.form != 'plate' or member.y == member.y2
          or member.z == member.z2 or member.continuous)
        x: "[member.y, member.y2]"
        y: "[member.z, member.z2]"
        shade: member.shade
        named: yes
      - draw: segments
        label: {en: Bilge, ru: Скула}
        each: members
        where: member.round
        x: "[max(member.y, member.y2) - member.radius * (1 - sin(a)) for a in steps(0 deg, 90 deg, 15 deg)]"
        y: "[member.lowest + member.radius * (1 - cos(a)) for a in steps(0 deg, 90 deg, 15 deg)]"
        shade: member.shade
        named: yes
      - draw: boxes
        label: {en: Longitudinals, ru: Продольные балки}
        each: members
        where: member.width == 0
        x: "[member.y - breadth / 250, member.y + breadth / 250]"
        y: "[member.z - breadth / 250, member.z + breadth / 250]"
        shade: member.shade
        named: yes
      - {draw: level, label: {en: Neutral axis, ru: Нейтральная ось}, y: neutral_axis, tone: water}
