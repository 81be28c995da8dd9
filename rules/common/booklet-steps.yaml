# What any booklet asks of the ship, and the steps of its tables, as RS Part IV, Appendix 1, 4.1 sets them.
include: [floating]

inputs:
  keel_thickness: {title: {en: Depth of the keel below the baseline, ru: Отстояние нижней кромки киля от основной плоскости}, unit: m, min: 0, max: 3,
                   descriptive: yes, trusted: It is only printed in a booklet.}
  fore_mark: {title: {en: Position of the forward draught mark, ru: Абсцисса носовой марки углубления}, key: draught_marks.fore, unit: m,
              position: x, descriptive: yes, trusted: It only places the draughts that a booklet prints.}
  aft_mark: {title: {en: Position of the aft draught mark, ru: Абсцисса кормовой марки углубления}, key: draught_marks.aft, unit: m,
              position: x, descriptive: yes, trusted: It only places the draughts that a booklet prints.}

quantities:
  booklet_top:
    title:
      en: Greatest tabulated displacement, as a share of that at the load line
      ru: Наибольшее водоизмещение в долях от водоизмещения по марку
    unit: "%"
    formula: 115 %
    examples:
      - {value: 115, source: "RS Part IV, Appendix 1, 4.1"}
  booklet_draught_step:
    title: {en: Step of the hydrostatics, ru: Шаг гидростатической таблицы}
    unit: m
    formula: 0.05 m
    examples:
      - {value: 0.05, source: "RS Part IV, Appendix 1, 4.1"}
  booklet_curve_step:
    title:
      en: Step of the cross curves, as a share of their range
      ru: Шаг плеч остойчивости формы в долях диапазона
    unit: "%"
    formula: 2 %
    examples:
      - {value: 2.0, source: "RS Part IV, Appendix 1, 4.1"}
  booklet_level_step:
    title: {en: Step of the tank tables, ru: Шаг таблиц цистерн}
    unit: m
    formula: 0.10 m
    examples:
      - {value: 0.10, source: "RS Part IV, Appendix 1, 4.1"}
  booklet_trim_step:
    title: {en: "Step of trim, as a share of the length", ru: Шаг по дифференту в долях длины}
    unit: "%"
    formula: 1 %
    examples:
      - {value: 1.0, source: "RS Part IV, Appendix 1, 4.1"}
  booklet_heels:
    title: {en: Heels of the cross curves, ru: Углы крена плеч остойчивости формы}
    unit: deg
    formula: "joined(steps(5 deg, 20 deg, 5 deg), steps(30 deg, 80 deg, 10 deg))"
    examples:
      - {value: [5, 10, 15, 20, 30, 40, 50, 60, 70, 80], source: "RS Part IV, Appendix 1, 4.1"}
