# Chapters 2.1 to 2.4, 3.2 and 3.12.
include: [wide-ships]

remove:
  criteria: [flooding-angle]
  rows: {wind_table: [R3]}

renumber:
  inputs: {icing: 2.4.1, ice_included: 2.4.5, icing_deck_area: 2.4.6.1, icing_deck_height: 2.4.6.1, framing_ice_mass: 2.4.6.1}
  quantities: {iced: 2.4.5, icing_share: 2.4.7, deck_ice: 2.4.6.1, side_ice: 2.4.6.2, side_ice_area: 2.4.6.2, side_ice_height: 2.4.6.2,
               iced_relief: 2.4.9, wide_ship_angle: 2.2.3.2}
  exceptions: {iced-lever: 2.4.9, iced-peak-angle: 2.4.9}
  criteria: {area-30: 2.2.1.1, area-40: 2.2.1.1, area-30-40: 2.2.1.1, gz-max: 2.2.1.2, gz-max-angle: 2.2.1.3, first-hump: 2.2.1.3,
             wide-gz-max-angle: 2.2.3.1, wide-area: 2.2.3.2}
  sections: {wide-ships: 2.2.3}
  alternatives: {wide-ship: 2.2.3}
  what_ifs: {iced: 2.4.4}
  tables: {icing_shares: 2.4.7}

replace:
  tables:
    wind_table:
      rows:
        unrestricted: [504, 0.5]
        R1: [353, 0.5]
        R2: [252, 0.52]
        R2-RSN: [252, 0.52]
        R2-RSN(4,5): [166, 0.54]
        R3-RSN: [119, 0.55]
  quantities:
    wind_pressure: {warn: ~}
    counted_lever:
      title: {en: Maximum righting lever at 30° or beyond, ru: Максимальное плечо при угле 30° или более}
      clause: 2.2.1.2
      formula: maximum(righting_lever, if iced_relief then least_peak_angle else 30 deg)
      assumption: ~
      examples:
        - {sample: weak-curve, value: 0.09, source: 2.2.1.2; triangles and trapezia}
        - {sample: weak-curve, given: {icing: full, ice_included: yes}, value: 0.095,
           source: 2.2.1.2; triangles and trapezia}
    river_sea:
      formula: area in ['R2-RSN', 'R2-RSN(4,5)']
