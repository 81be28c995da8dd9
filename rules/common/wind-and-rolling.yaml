# The construction of the weather criterion, which RS Part IV 2.1.2 and the IS Code, Part A 2.3.1, share.
# The including pack defines wind_lever, gust_lever and roll_amplitude, and gives these items its clause numbers.
include: [windage, both-sides]

quantities:
  wind_heel:
    title: {en: Angle of heel under steady wind, ru: Угол крена от постоянного ветра}
    symbol: θ_w1
    in_words: {en: the first intercept of GZ with l_w1, ru: первое пересечение l с l_w1}
    unit: deg
    formula: crossing(side_gz, wind_lever, equilibrium)
  gust_heel:
    title: {en: First intercept with the gust lever, ru: Угол первого пересечения с плечом от порыва ветра}
    symbol: θ_g
    in_words: {en: the first intercept of GZ with l_w2, ru: первое пересечение l с l_w2}
    unit: deg
    formula: crossing(side_gz, gust_lever, equilibrium)
  windward_heel:
    title: {en: Angle of heel after the roll to windward, ru: Угол крена в конце размаха на наветренный борт}
    symbol: θ_r
    unit: deg
    formula: wind_heel - roll_amplitude
  weather_end_angle:
    title: {en: Limiting angle of area b, ru: "Угол, ограничивающий площадь b"}
    symbol: θ_w2
    unit: deg
    formula: min(50 deg, side_flooding_angle, recrossing(side_gz, gust_lever, equilibrium))
    examples:
      - {given: {gust_lever: 0.05, flooding_angle: none, gz: {0: 0, 30: 0.6, 80: 0}}, value: 50,
         source: The least of 50° and 75.8°}
      - {given: {gust_lever: 0.05, flooding_angle: 52, gz: {0: 0, 30: 0.6, 80: 0}}, value: 50.0,
         source: The least of 50° and 52°}
  weather_area_a:
    title: {en: Area a, ru: Площадь a}
    symbol: a
    unit: m rad
    formula: area(gust_lever - side_gz, windward_heel, gust_heel)
  weather_area_b:
    title: {en: Area b, ru: Площадь b}
    symbol: b
    unit: m rad
    formula: area(side_gz - gust_lever, gust_heel, weather_end_angle)
  weather_ratio:
    title: {en: Ratio of area b to area a, ru: Критерий погоды}
    symbol: K
    formula: if gm <= 0 or gust_heel >= weather_end_angle then 0 else weather_area_b / weather_area_a
    assumption:
      en: >-
        The ratio is taken as zero where GM is not positive, or where the curve does not rise above the gust lever
        before the limiting angle of area b.
      ru: >-
        Критерий принят равным нулю, если метацентрическая высота не положительна или диаграмма не поднимается выше
        плеча от порыва ветра до угла, ограничивающего площадь b.
    examples:
      - {given: {gm: 1, gust_heel: 20, weather_end_angle: 20}, value: 0, source: Area b has no width}
      - {given: {gm: 0, gust_heel: 5, weather_end_angle: 50, weather_area_a: 1, weather_area_b: 1}, value: 0,
         source: GM is not positive}

diagrams:
  weather:
    title: {en: Weather criterion, ru: Критерий погоды}
    x: {title: {en: Angle of heel, ru: Угол крена}, unit: deg}
    y: {title: {en: Lever, ru: Плечо}, unit: m}
    from: first_given(if gm > 0 and wind_heel < 90 deg then windward_heel else 0, 0) - 5 deg
    to: 60 deg
    layers:
      - {draw: area, label: a, y: gust_lever, down_to: side_gz, from: windward_heel, to: gust_heel}
      - {draw: area, label: b, y: side_gz, down_to: gust_lever, from: gust_heel, to: weather_end_angle}
      - {draw: line, label: {en: GZ, ru: l}, y: side_gz}
      - {draw: level, label: {en: Steady wind, ru: Постоянный ветер}, y: wind_lever}
      - {draw: level, label: {en: Gust, ru: Порыв}, y: gust_lever}
      - {draw: mark, label: {en: Roll to windward, ru: Размах на ветер}, x: windward_heel, where: wind_heel < 90 deg}
      - {draw: mark, label: {en: Steady heel, ru: Крен от ветра}, x: wind_heel, where: wind_heel <= 60 deg}
      - draw: mark
        label: {en: End of area b, ru: Граница площади b}
        x: weather_end_angle
        where: weather_end_angle < side_flooding_angle
      - {draw: mark, label: {en: Down-flooding, ru: Заливание}, x: side_flooding_angle,
         where: side_flooding_angle <= 60 deg}
