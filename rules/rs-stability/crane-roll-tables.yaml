# The tables of 4.1.6, for the roll of a floating crane.
tables:
  p_table:
    title: {en: Parameter P by the height of the metacentre, ru: Параметр P по возвышению метацентра}
    clause: Table 4.1.6.2.3-1
    symbol: P
    between: linear
    outside: refuse
    rows: {0.3: 1.89, 0.4: 1.99, 0.5: 2.07, 0.6: 2.15, 0.7: 2.23, 0.8: 2.30, 0.9: 2.37, 1.0: 2.44, 1.2: 2.56, 1.4: 2.67,
           1.6: 2.77, 1.8: 2.87, 2.0: 2.96, 2.5: 3.17, 3.0: 3.36, 3.5: 3.52, 4.0: 3.67, 4.5: 3.82}
  y_table:
    title: {en: Function Y by W and K, ru: Функция Y по W и K}
    clause: Table 4.1.6.2.3-2
    symbol: Y
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [0.24, 0.10, 0.05, 0.04, 0.04, 0.04]
      0.2: [2.83, 1.58, 0.40, 0.27, 0.23, 0.23]
      0.6: [21.60, 22.90, 13.85, 7.71, 3.41, 1.14]
      1.0: [28.15, 37.53, 38.73, 26.07, 12.74, 5.93]
      1.4: [30.18, 42.31, 53.37, 45.02, 28.05, 13.61]
  a1_table:
    title: {en: Factor A1 by W and K, ru: Коэффициент A1 по W и K}
    clause: Table 4.1.6.2.4
    symbol: A_1
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [0.61, 0.18, 0.08, 0.08, 0.09, 0.10]
      0.2: [2.21, 4.14, 1.23, 0.61, 0.58, 0.57]
      0.6: [-17.51, -0.48, 22.15, 20.28, 16.27, 4.90]
      1.0: [-36.34, -42.33, -0.84, 51.49, 27.78, 19.65]
      1.4: [-40.61, -60.76, -55.09, 14.98, 39.93, 29.55]
  a2_table:
    title: {en: Factor A2 by W and K, ru: Коэффициент A2 по W и K}
    clause: Table 4.1.6.2.4
    symbol: A_2
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [0.65, 0.07, 0.12, 0.07, -0.02, 0.08]
      0.2: [-2.82, -4.83, 3.62, 0.94, -0.14, 1.02]
      0.6: [14.25, -37.97, -18.40, 6.86, -16.30, 19.34]
      1.0: [38.54, 45.08, -220.45, -61.11, 14.01, -52.77]
      1.4: [50.44, 103.44, -185.31, -184.15, -132.82, -66.33]
  a3_table:
    title: {en: Factor A3 by W and K, ru: Коэффициент A3 по W и K}
    clause: Table 4.1.6.2.4
    symbol: A_3
    certainty: rebuilt
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [-1.00, -0.33, 0.51, 0.15, -0.47, 0.09]
      0.2: [2.88, -31.90, 8.57, 2.06, -3.57, 3.74]
      0.6: [123.01, 68.09, -16.97, 72.58, -204.08, 52.58]
      1.0: [110.50, 108.83, -58.65, -329.54, 198.88, -231.50]
      1.4: [117.86, 67.17, 170.10, -9.26, -224.91, 32.57]
  a4_table:
    title: {en: Factor A4 by W and K, ru: Коэффициент A4 по W и K}
    clause: Table 4.1.6.2.4
    symbol: A_4
    certainty: rebuilt
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [-2.30, -0.53, 0.65, 0.15, -0.65, 0.12]
      0.2: [4.66, -31.44, 7.76, 2.19, -4.84, 5.60]
      0.6: [-83.49, 112.34, 13.24, 168.08, -264.50, 43.24]
      1.0: [123.15, -220.03, 348.71, -390.73, 371.65, 200.83]
      1.4: [194.79, -230.32, 250.47, 247.05, -37.89, 356.57]
  z_table_21:
    title: {en: "Function Z by W and K, at P = 2.1", ru: "Функция Z по W и K при P = 2,1"}
    clause: Table 4.1.6.2.5
    symbol: {en: Z_2.1, ru: "Z_2,1"}
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [2.17, 1.59, 1.56, 1.95, 2.71, 4.51]
      0.2: [2.23, 1.55, 1.35, 1.58, 2.11, 4.38]
      0.6: [3.44, 1.59, 1.10, 1.08, 1.06, 3.52]
      1.0: [4.34, 1.73, 1.28, 1.33, 1.28, 2.56]
      1.4: [2.30, 1.65, 1.25, 1.28, 1.51, 2.05]
  z_table_25:
    title: {en: "Function Z by W and K, at P = 2.5", ru: "Функция Z по W и K при P = 2,5"}
    clause: Table 4.1.6.2.5
    symbol: {en: Z_2.5, ru: "Z_2,5"}
    certainty: rebuilt
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [1.22, 1.21, 1.47, 1.89, 2.36, 3.15]
      0.2: [1.27, 1.20, 1.28, 1.55, 1.96, 2.81]
      0.6: [1.32, 1.23, 1.03, 0.97, 1.00, 1.77]
      1.0: [1.26, 1.27, 1.19, 1.05, 0.72, 1.09]
      1.4: [1.26, 1.24, 1.16, 1.02, 0.68, 0.51]
  z_table_33:
    title: {en: "Function Z by W and K, at P = 3.3", ru: "Функция Z по W и K при P = 3,3"}
    clause: Table 4.1.6.2.5
    symbol: {en: Z_3.3, ru: "Z_3,3"}
    certainty: rebuilt
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [0.77, 0.85, 0.87, 0.81, 0.68, 0.58]
      0.2: [0.89, 0.88, 0.91, 0.92, 0.84, 0.62]
      0.6: [0.84, 0.88, 0.93, 1.03, 1.06, 0.81]
      1.0: [0.84, 0.81, 0.89, 0.91, 0.94, 0.99]
      1.4: [0.87, 0.84, 0.87, 0.92, 0.91, 1.02]
  z_table_37:
    title: {en: "Function Z by W and K, at P = 3.7", ru: "Функция Z по W и K при P = 3,7"}
    clause: Table 4.1.6.2.5
    symbol: {en: Z_3.7, ru: "Z_3,7"}
    between: linear
    outside: refuse
    column_between: linear
    column_outside: refuse
    columns: [0.00, 0.04, 0.08, 0.10, 0.12, 0.14]
    rows:
      0.1: [0.61, 0.77, 0.84, 0.75, 0.49, 0.37]
      0.2: [0.64, 0.82, 0.94, 0.97, 0.87, 0.49]
      0.6: [0.70, 0.82, 0.98, 1.21, 1.41, 1.04]
      1.0: [0.72, 0.69, 0.78, 1.00, 1.13, 1.44]
      1.4: [0.77, 0.77, 0.84, 1.00, 1.00, 1.46]
  x4_table:
    title: {en: Factor X4, ru: Множитель X4}
    clause: Table 4.1.6.2.6
    symbol: X_4
    certainty: rebuilt
    between: linear
    outside: refuse
    rows: {0: 1.000, 0.2: 0.878, 0.4: 0.775, 0.6: 0.688, 0.8: 0.615, 1.0: 0.552, 1.2: 0.499, 1.4: 0.453, 1.6: 0.413,
           1.8: 0.379, 2.0: 0.349, 2.2: 0.323, 2.4: 0.300, 2.6: 0.280, 2.8: 0.261, 3.0: 0.245}
  x5_table:
    title: {en: Factor X5, ru: Множитель X5}
    clause: Table 4.1.6.2.7
    symbol: X_5
    certainty: rebuilt
    between: linear
    outside: refuse
    rows: {0.60: 0.326, 0.65: 0.424, 0.70: 0.553, 0.75: 0.646, 0.80: 0.756, 0.85: 0.854, 0.90: 0.932, 0.95: 0.983,
           1.00: 1.000, 1.05: 0.983, 1.10: 0.932, 1.15: 0.854, 1.20: 0.756, 1.25: 0.646, 1.30: 0.553, 1.35: 0.424}
  crane_keel_table:
    title: {en: Factor for bilge keels, ru: Множитель для скуловых килей}
    clause: Table 4.1.6.2.8
    symbol: K_bk
    between: linear
    outside: hold
    rows: {0: 1.00, 0.025: 0.882, 0.050: 0.779, 0.075: 0.689, 0.100: 0.607, 0.125: 0.535, 0.135: 0.500}
