# The grain loading booklet. Clauses are those of the Grain Code, which follows regulation 11 of 1974.
include: [booklet-steps]

replace:
  quantities:
    booklet_heels:
      formula: joined([5 deg, 10 deg, 12 deg, 15 deg], steps(20 deg, 60 deg, 10 deg))
      examples:
        - {given: {}, value: [5.0, 10.0, 12.0, 15.0, 20.0, 30.0, 40.0, 50.0, 60.0],
           source: A 6.2.7 asks for 12° and 40° among them}

add:
  quantities:
    booklet_slope:
      title: {en: Angle of the shift in a partly filled hold, ru: Угол смещения в частично заполненном трюме}
      unit: deg
      formula: free_shift
  contents:
    front: {heading: "0", title: {en: Grain loading booklet, ru: Информация о загрузке зерном}}
    general: {heading: "1", title: {en: The ship and the rules, ru: Судно и правила}}
    grain: {heading: "2", title: {en: Holds and permissible moments, ru: Трюмы и допустимые моменты}}
    typical: {heading: "3", title: {en: Typical conditions, ru: Типовые случаи загрузки}}
    other: {heading: "4", title: {en: Assessing other conditions, ru: Оценка нетиповых случаев}}
    technical: {heading: "5", title: {en: Stability data, ru: Данные об остойчивости}}
    grain-number:
      title: {en: Document number, ru: Идентификационный номер}
      clause: "A 3"
      under: "0"
      supplied: grain_number
      guidance:
        en: The number under which the designer files this booklet.
        ru: Номер, под которым проектант выпускает этот документ.
    imo-number:
      title: {en: IMO number, ru: Номер ИМО}
      clause: "A 3.1"
      under: "0"
      supplied: imo_number
      guidance:
        en: Seven digits. It is better given once, as 'imo_number' under 'ship'.
        ru: Семь цифр. Лучше задать его один раз, ключом 'imo_number' в разделе 'ship'.
      may_be: [none]
    particulars:
      title: {en: Particulars, ru: Основные сведения}
      clause: "A 6.2.1"
      under: "1"
      shows: [name, lpp, breadth, depth, summer_draught, keel_thickness]
    lightship:
      title: {en: Lightship and load line, ru: Судно порожнём и грузовая марка}
      clause: "A 6.2.2"
      under: "1"
      part: load-line
    rules-used:
      title: {en: Rules applied, ru: Применённые правила}
      clause: "A 7"
      under: "1"
      part: [rules, conventions]
    hold-curves:
      title:
        en: "Volume, centre and heeling moment of each hold"
        ru: "Объём, центр тяжести и кренящий момент каждого трюма"
      clause: "A 6.3.1"
      under: "2"
      text:
        en: >-
          VHM is for a partly filled hold, with the surface shifted by {booklet_slope}. Multiply it by 1.12, unless the
          designer's table includes that factor already. The moments of filled holds are in the typical conditions.
        ru: >-
          VHM дан для частично заполненного трюма при смещении поверхности на {booklet_slope}. Если таблица проектанта
          не включает коэффициент 1,12, умножьте на него. Моменты заполненных трюмов приведены в типовых случаях.
      part: holds
    permissible-moments:
      title:
        en: Maximum permissible heeling moment in t·m, by displacement and corrected KG
        ru: Наибольший допустимый кренящий момент в т·м по водоизмещению и исправленной аппликате ЦТ
      clause: "A 6.3.2"
      under: "2"
      text:
        en: The tables are for an upright ship. A dash means that grain may not be carried with that KG.
        ru: >-
          Таблицы составлены для судна без крена. Прочерк означает, что при такой аппликате ЦТ перевозка зерна
          запрещена.
      part: permissible
      varies: shift_moment
    grain-fittings:
      title: {en: Temporary fittings, ru: Временное оборудование}
      clause: "A 6.3.3"
      under: "2"
      supplied: grain_fittings
      guidance:
        en: Describe any shifting boards, saucers or strapping that the conditions assume.
        ru: Опишите шифтинг-бордсы, блюдца или стропинг, принятые в случаях загрузки.
      may_be: [none]
    grain-instructions:
      title: {en: Instructions for loading, ru: Указания по загрузке}
      clause: "A 6.3.4"
      under: "2"
      text:
        en: >-
          Trim every filled hold and level every free surface. Secure the covers, and sail upright. The criteria must
          hold from departure to arrival.
        ru: >-
          Выполните штивку заполненных трюмов и выровняйте свободные поверхности. Закрепите крышки и выходите в море без
          крена. Критерии должны выполняться от отхода до прихода.
      supplied: grain_instructions
      guidance:
        en: Add what is particular to this ship.
        ru: Дополните особенностями этого судна.
      may_be: [absent]
    summary:
      title: {en: Summary, ru: Сводная таблица}
      clause: "A 6.3.6"
      under: "3"
      part: summary
    forms:
      title: {en: A form for each condition, ru: Бланк для каждого случая}
      clause: "A 6.3.6.1"
      under: "3"
      findings: [grain-heel]
      part: conditions
    example:
      title: {en: "A worked example: displacement and KG", ru: "Пример расчёта: водоизмещение и аппликата ЦТ"}
      clause: "A 6.3.5"
      under: "4"
      part: example
    grain-example:
      title: {en: "A worked example: the grain", ru: "Пример расчёта: зерно"}
      clause: "A 6.3.5.1"
      under: "4"
      text:
        en: >-
          Divide each hold's volumetric moment, times its factor, by the stowage factor, and add them. The sum may not
          exceed the value in the table for the actual trim, from Table ⟦permissible⟧ on, for the displacement and the
          corrected KG. The heel and the area may also be calculated directly, as here.
        ru: >-
          Разделите объёмный момент каждого трюма, умноженный на коэффициент, на удельный погрузочный объём и сложите.
          Сумма не должна превышать значения из таблицы для данного дифферента, начиная с таблицы ⟦permissible⟧, для
          водоизмещения и исправленной аппликаты ЦТ. Крен и площадь можно рассчитать и напрямую, как показано здесь.
      findings: [grain-area]
      part: [moment-example, working]
      varies: shift_moment
    blanks:
      title: {en: Blank forms, ru: Бланки расчёта}
      clause: "A 6.3.5.2"
      under: "4"
      part: blanks
    free-surfaces:
      title: {en: Free surfaces, ru: Свободные поверхности}
      clause: "A 6.2.3"
      under: "5"
      part: free-surfaces
    tank-tables:
      title: {en: Tanks by level, ru: Цистерны по уровням заполнения}
      clause: "A 6.2.4"
      under: "5"
      part: tanks
    flooding-angles:
      title: {en: Angles of down-flooding, ru: Углы заливания}
      clause: "A 6.2.5"
      under: "5"
      part: flooding
    hydrostatics:
      title: {en: Hydrostatics, ru: Гидростатические параметры}
      clause: "A 6.2.6"
      under: "5"
      part: hydrostatics
    cross-curves:
      title: {en: Cross curves, ru: Плечи остойчивости формы}
      clause: "A 6.2.7"
      under: "5"
      part: cross-curves
