# Profiles and cargoes. Where the source's last digit is illegible, it is written as 0.
inputs:
  member.profile:
    title: {en: Profile from the catalogue, ru: Профиль по сортаменту}
    type: choice
    choices: [bulb 5, bulb 6, bulb 7, bulb 8, bulb 9, bulb 10, bulb 12, bulb 14a, bulb 14b, bulb 16a, bulb 16b,
              bulb 18a, bulb 18b, bulb 20a, bulb 20b, bulb 22a, bulb 22b, bulb 24a, bulb 24b, symmetric 935,
              symmetric 1035, symmetric 1235, symmetric 1446, symmetric 1447, symmetric 1646, symmetric 1658,
              symmetric 1857, symmetric 1858, symmetric 2068, symmetric 20610, symmetric 2268, symmetric 22610,
              symmetric 2478, symmetric 24710, symmetric 271010, symmetric 27812, symmetric 30810, symmetric 30812,
              tee 8, tee 10, tee 12, tee 14, tee 16a, tee 16b, tee 18a, tee 18b, tee 20a, tee 20b, tee 22a, tee 22b,
              tee 25a, tee 25b, tee 28a, tee 28b, tee 32a, tee 32b, tee 32v, tee 36a, tee 36b, tee 40a, tee 40b,
              tee 45a, tee 45b, tee 50a, tee 50b, tee 56a, tee 56b, tee 63a, tee 63b, tee 71a, tee 71b, tee 80a,
              tee 80b]
    trusted: Every size that is stated beside it is held against it.

tables:
  bulbs:
    title: {en: Bulb flats and symmetric bulbs, ru: Полособульбы несимметричные и симметричные}
    labels: {height: h, web: s, area: f, centroid: y_0, inertia: i_p, modulus: W, modulus_15: W}
    clause: GOST 21937-76, 9235-76
    assumption:
      en: >-
        The catalogue's section modulus is used as printed: for 15 mm plating where the plating is at least that
        thick, and otherwise for 10 mm.
      ru: "Момент сопротивления берётся по сортаменту: для пояска 15 мм, если обшивка не тоньше, иначе для 10 мм."
    fields: {height: mm, web: mm, area: cm2, centroid: cm, inertia: cm4, modulus: cm3, modulus_15: cm3}
    rows:
      bulb 5: [50, 4, 2.86, 3.13, 6.85, 9, 9]
      bulb 6: [60, 5, 4.28, 3.74, 14.60, 15, 15]
      bulb 7: [70, 5, 5.07, 4.40, 23.80, 20, 20]
      bulb 8: [80, 5, 5.84, 5.07, 35.98, 25, 25]
      bulb 9: [90, 5.5, 7.03, 5.60, 55.60, 33, 33]
      bulb 10: [100, 6, 8.63, 6.20, 83.40, 45, 45]
      bulb 12: [120, 6.5, 11.13, 7.55, 157.36, 68, 68]
      bulb 14a: [140, 7, 14.05, 8.82, 271.51, 100, 100]
      bulb 14b: [140, 9, 16.85, 8.53, 324.11, 112, 112]
      bulb 16a: [160, 8, 17.94, 9.99, 452.07, 140, 147]
      bulb 16b: [160, 10, 21.11, 9.75, 531.10, 159, 165]
      bulb 18a: [180, 9, 22.18, 11.13, 712.53, 188, 200]
      bulb 18b: [180, 11, 25.78, 10.83, 823.78, 206, 218]
      bulb 20a: [200, 10, 27.35, 12.35, 1083.4, 268, 268]
      bulb 20b: [200, 12, 31.34, 12.06, 1236.1, 293, 293]
      bulb 22a: [220, 11, 32.80, 13.53, 1574.9, 345, 345]
      bulb 22b: [220, 13, 37.20, 13.20, 1777.3, 372, 372]
      bulb 24a: [240, 12, 38.75, 14.71, 2217.0, 434, 434]
      bulb 24b: [240, 14, 43.54, 14.41, 2478.8, 466, 466]
      symmetric 935: [90, 5, 6.82, 5.86, 55.19, 31.21, 31.21]
      symmetric 1035: [100, 5.5, 8.53, 6.58, 84.81, 44.06, 44.06]
      symmetric 1235: [120, 5.5, 10.15, 7.89, 146.77, 61.89, 61.89]
      symmetric 1446: [140, 6, 13.1, 9.25, 257.02, 94.41, 94.41]
      symmetric 1447: [140, 7.5, 15.2, 8.94, 300.51, 104.64, 104.64]
      symmetric 1646: [160, 6.5, 16.47, 10.66, 422.4, 137.51, 137.51]
      symmetric 1658: [160, 8, 18.87, 10.32, 488.39, 150.6, 150.6]
      symmetric 1857: [180, 7, 20.2, 12.06, 656.07, 191.14, 191.14]
      symmetric 1858: [180, 8.5, 22.9, 11.7, 751.29, 207.8, 207.8]
      symmetric 2068: [200, 8.4, 26.06, 13.21, 1049.58, 268.19, 268.19]
      symmetric 20610: [200, 10, 29.26, 12.86, 1185.44, 290.30, 290.30]
      symmetric 2268: [220, 8, 28.24, 14.75, 1371.9, 326.21, 326.21]
      symmetric 22610: [220, 10, 33.14, 14.34, 1624.00, 368.71, 368.71]
      symmetric 2478: [240, 8.5, 33.17, 16.19, 1915.56, 422.20, 422.20]
      symmetric 24710: [240, 10.5, 38.65, 15.78, 2252.44, 475.31, 475.31]
      symmetric 271010: [270, 10, 41.75, 17.96, 3163.03, 589.24, 589.24]
      symmetric 27812: [270, 12, 48.33, 17.54, 3582.17, 656.04, 656.04]
      symmetric 30810: [300, 10, 51, 20.62, 4557.5, 834, 834]
      symmetric 30812: [300, 12, 57, 20, 5165, 893, 893]
  tees:
    title: {en: Welded tees, ru: Сварные тавры}
    labels: {height: h, web: s, width: b_f, flange: s_f}
    clause: OST 5.9373-80
    fields: {height: mm, web: mm, width: mm, flange: mm}
    rows:
      tee 8: [80, 4, 40, 6]
      tee 10: [100, 4, 50, 6]
      tee 12: [120, 4, 60, 6]
      tee 14: [140, 4, 80, 6]
      tee 16a: [160, 4, 80, 6]
      tee 16b: [160, 5, 100, 8]
      tee 18a: [180, 4, 100, 8]
      tee 18b: [180, 5, 100, 10]
      tee 20a: [200, 5, 100, 8]
      tee 20b: [200, 6, 100, 10]
      tee 22a: [220, 5, 100, 10]
      tee 22b: [220, 6, 120, 12]
      tee 25a: [250, 6, 120, 12]
      tee 25b: [250, 8, 140, 14]
      tee 28a: [280, 7, 120, 12]
      tee 28b: [280, 8, 140, 14]
      tee 32a: [320, 8, 140, 14]
      tee 32b: [320, 10, 180, 14]
      tee 32v: [320, 8, 160, 16]
      tee 36a: [360, 8, 160, 16]
      tee 36b: [360, 10, 200, 14]
      tee 40a: [400, 10, 180, 14]
      tee 40b: [400, 12, 220, 16]
      tee 45a: [450, 10, 200, 14]
      tee 45b: [450, 14, 250, 18]
      tee 50a: [500, 12, 220, 16]
      tee 50b: [500, 14, 250, 18]
      tee 56a: [560, 14, 250, 18]
      tee 56b: [560, 16, 300, 20]
      tee 63a: [630, 14, 300, 20]
      tee 63b: [630, 18, 360, 22]
      tee 71a: [710, 16, 360, 22]
      tee 71b: [710, 20, 400, 24]
      tee 80a: [800, 18, 360, 22]
      tee 80b: [800, 22, 450, 26]
  cargoes:
    title: {en: Densities of cargoes, ru: Плотность грузов}
    clause: Guide, appendix
    unit: t/m3
    rows:
      sea-water: 1.025
      oil: 0.95
      diesel: 0.87
      iron-ore: 2.3
      rolled-metal: 1.4
      scrap: 0.7
      cement: 1.4
      gravel: 1.9
      general: 0.55
      logs: 0.8
      plywood: 0.6
      coke: 0.6
      grain: 0.75
      sugar: 0.8
      coal: 0.9
