# Limits that the ship's own documents set, whatever rules she is built to.
include: [floating, load-line-marks]

inputs:
  has_minimum_gm: {title: {en: The ship has an approved minimum GM,
     ru: Для судна одобрена минимальная метацентрическая высота}, type: flag, stated: no}
  minimum_gm:
    title: {en: Approved minimum GM, ru: Одобренная минимальная метацентрическая высота}
    level: condition
    symbol: {en: GM_min, ru: h_min}
    unit: m
    min: 0
    witness: {tolerance: 0.01 m, safe: higher, title: {en: the approved curve, ru: одобренная кривая}}

criteria:
  load-line:
    title: {en: Draught within the load line, ru: Осадка не выше грузовой марки}
    clause: Load line
    require: draught <= deepest_draught + load_line_reading
    if_missing: open
    auxiliary: yes
    examples:
      - {given: {draught: 4.104, summer_draught: 4.1}, actual: 4.104, required: "<= 4.105", outcome: pass,
         source: 4.1 m and 5 mm}
      - {given: {draught: 4.106, summer_draught: 4.1}, actual: 4.106, outcome: fail, source: 4.1 m and 5 mm}
      - {given: {types: [dry-cargo], draught: 4.1}, missing: summer_draught, outcome: open,
         source: No load line is given}
  minimum-gm:
    title: {en: GM not below the approved minimum, ru: Метацентрическая высота не ниже одобренного минимума}
    clause: Approved limit
    applies: has_minimum_gm
    reason: {en: the ship file gives no approved minimum GM, ru: одобренный минимум в файле судна не задан}
    require: gm >= minimum_gm
    auxiliary: yes
    tags: [general]
    examples:
      - {given: {has_minimum_gm: yes, gm: 0.61, minimum_gm: 0.6}, required: ">= 0.6", outcome: pass,
         source: The given limit}
      - {given: {has_minimum_gm: yes, gm: 0.59, minimum_gm: 0.6}, outcome: fail, source: The given limit}

guards:
  winter-load-line:
    title: {en: A winter voyage is judged by its load line, ru: Зимний рейс проверен по своей грузовой марке}
    clause: LL Art. 12
    of: [season]
    when: not given(freeboard_type)
    bounds:
      holds: season in ['summer', 'tropical'] or draught <= permitted_draught + load_line_reading
      text:
        en: a winter mark allows only {permitted_draught}; give 'load_line.type', or no 'season' if none is assigned
        ru: зимняя марка допускает лишь {permitted_draught}; задайте 'load_line.type' или, если её нет, уберите 'season'
    examples:
      - {given: {draught: 4.705, summer_draught: 4.8, season: winter, water_density: 1.025}, outcome: pass,
         source: 4.8 - 4.8 / 48 and 5 mm}
      - {given: {draught: 4.706, summer_draught: 4.8, season: winter, water_density: 1.025}, outcome: undetermined,
         source: 4.8 - 4.8 / 48 and 5 mm}

exceptions:
  seasonal-load-line:
    title: {en: The load line of the season and the water, ru: Грузовая марка для сезона и плотности воды}
    clause: LL Art. 12
    to: load-line
    when: goes_by_the_marks
    require: draught <= permitted_draught + load_line_reading
    examples:
      - {given: {draught: 4.9, summer_draught: 4.8, freeboard_type: B, season: tropical, water_density: 1.025},
         required: "<= 4.905", outcome: pass, source: 4.8 + 4.8 / 48 and 5 mm}
      - {given: {draught: 4.8, summer_draught: 4.8, freeboard_type: B, season: winter, water_density: 1.025},
         required: "<= 4.705", outcome: fail, source: 4.8 - 4.8 / 48 and 5 mm}
      - {given: {draught: 4.9, summer_draught: 4.8, season: tropical, water_density: 1.025}, required: "<= 4.805",
         outcome: fail, source: Nothing shows that the ship has a tropical mark}
      - {given: {draught: 4.9, summer_draught: 4.8, freeboard_type: B, water_density: 1}, required: "<= 4.905",
         outcome: pass, source: 4.8 + 4.8 / 48 and 5 mm}
      - {given: {draught: 4.9, summer_draught: 4.8, water_density: 1}, required: "<= 4.805", outcome: fail,
         source: Nothing shows that the ship has a fresh-water mark}

quantities:
  goes_by_the_marks:
    title: {en: The ship has seasonal or fresh-water marks, ru: Заданы сезонные марки или марка для пресной воды}
    working: hidden
    # A ship outside the Convention may have one load line for all seasons and waters.
    formula: if given(freeboard_type) then stated(season) or in_fresher_water else no
  deepest_draught:
    title: {en: Maximum permissible draught, ru: Наибольшая допустимая осадка}
    symbol: d_s
    unit: m
    formula: summer_draught
  load_line_reading:
    title: {en: Allowance for reading a load line, ru: Допуск на отсчёт по грузовой марке}
    symbol: δd
    unit: m
    formula: 5 mm
    assumption:
      en: A load line is read to the centimetre, so a draught may be 5 mm deeper.
      ru: Грузовая марка отсчитывается с точностью до сантиметра, поэтому осадка может быть больше на 5 мм.
    examples:
      - {value: 0.005, source: Half a centimetre}
