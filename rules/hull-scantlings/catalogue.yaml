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
    labels:
      bulb 5: {en: bulb 5, ru: полособульб 5}
      bulb 6: {en: bulb 6, ru: полособульб 6}
      bulb 7: {en: bulb 7, ru: полособульб 7}
      bulb 8: {en: bulb 8, ru: полособульб 8}
      bulb 9: {en: bulb 9, ru: полособульб 9}
      bulb 10: {en: bulb 10, ru: полособульб 10}
      bulb 12: {en: bulb 12, ru: полособульб 12}
      bulb 14a: {en: bulb 14a, ru: полособульб 14а}
      bulb 14b: {en: bulb 14b, ru: полособульб 14б}
      bulb 16a: {en: bulb 16a, ru: полособульб 16а}
      bulb 16b: {en: bulb 16b, ru: полособульб 16б}
      bulb 18a: {en: bulb 18a, ru: полособульб 18а}
      bulb 18b: {en: bulb 18b, ru: полособульб 18б}
      bulb 20a: {en: bulb 20a, ru: полособульб 20а}
      bulb 20b: {en: bulb 20b, ru: полособульб 20б}
      bulb 22a: {en: bulb 22a, ru: полособульб 22а}
      bulb 22b: {en: bulb 22b, ru: полособульб 22б}
      bulb 24a: {en: bulb 24a, ru: полособульб 24а}
      bulb 24b: {en: bulb 24b, ru: полособульб 24б}
      symmetric 935: {en: symmetric bulb 935, ru: симметричный полособульб 935}
      symmetric 1035: {en: symmetric bulb 1035, ru: симметричный полособульб 1035}
      symmetric 1235: {en: symmetric bulb 1235, ru: симметричный полособульб 1235}
      symmetric 1446: {en: symmetric bulb 1446, ru: симметричный полособульб 1446}
      symmetric 1447: {en: symmetric bulb 1447, ru: симметричный полособульб 1447}
      symmetric 1646: {en: symmetric bulb 1646, ru: симметричный полособульб 1646}
      symmetric 1658: {en: symmetric bulb 1658, ru: симметричный полособульб 1658}
      symmetric 1857: {en: symmetric bulb 1857, ru: симметричный полособульб 1857}
      symmetric 1858: {en: symmetric bulb 1858, ru: симметричный полособульб 1858}
      symmetric 2068: {en: symmetric bulb 2068, ru: симметричный полособульб 2068}
      symmetric 20610: {en: symmetric bulb 20610, ru: симметричный полособульб 20610}
      symmetric 2268: {en: symmetric bulb 2268, ru: симметричный полособульб 2268}
      symmetric 22610: {en: symmetric bulb 22610, ru: симметричный полособульб 22610}
      symmetric 2478: {en: symmetric bulb 2478, ru: симметричный полособульб 2478}
      symmetric 24710: {en: symmetric bulb 24710, ru: симметричный полособульб 24710}
      symmetric 271010: {en: symmetric bulb 271010, ru: симметричный полособульб 271010}
      symmetric 27812: {en: symmetric bulb 27812, ru: симметричный полособульб 27812}
      symmetric 30810: {en: symmetric bulb 30810, ru: симметричный полособульб 30810}
      symmetric 30812: {en: symmetric bulb 30812, ru: симметричный полособульб 30812}
      tee 8: {en: tee 8, ru: тавр 8}
      tee 10: {en: tee 10, ru: тавр 10}
      tee 12: {en: tee 12, ru: тавр 12}
      tee 14: {en: tee 14, ru: тавр 14}
      tee 16a: {en: tee 16a, ru: тавр 16а}
      tee 16b: {en: tee 16b, ru: тавр 16б}
      tee 18a: {en: tee 18a, ru: тавр 18а}
      tee 18b: {en: tee 18b, ru: тавр 18б}
      tee 20a: {en: tee 20a, ru: тавр 20а}
      tee 20b: {en: tee 20b, ru: тавр 20б}
      tee 22a: {en: tee 22a, ru: тавр 22а}
      tee 22b: {en: tee 22b, ru: тавр 22б}
      tee 25a: {en: tee 25a, ru: тавр 25а}
      tee 25b: {en: tee 25b, ru: тавр 25б}
      tee 28a: {en: tee 28a, ru: тавр 28а}
      tee 28b: {en: tee 28b, ru: тавр 28б}
      tee 32a: {en: tee 32a, ru: тавр 32а}
      tee 32b: {en: tee 32b, ru: тавр 32б}
      tee 32v: {en: tee 32v, ru: тавр 32в}
      tee 36a: {en: tee 36a, ru: тавр 36а}
      tee 36b: {en: tee 36b, ru: тавр 36б}
      tee 40a: {en: tee 40a, ru: тавр 40а}
      tee 40b: {en: tee 40b, ru: тавр 40б}
      tee 45a: {en: tee 45a, ru: тавр 45а}
      tee 45b: {en: tee 45b, ru: тавр 45б}
      tee 50a: {en: tee 50a, ru: тавр 50а}
      tee 50b: {en: tee 50b, ru: тавр 50б}
      tee 56a: {en: tee 56a, ru: тавр 56а}
      tee 56b: {en: tee 56b, ru: тавр 56б}
      tee 63a: {en: tee 63a, ru: тавр 63а}
      tee 63b: {en: tee 63b, ru: тавр 63б}
      tee 71a: {en: tee 71a, ru: тавр 71а}
      tee 71b: {en: tee 71b, ru: тавр 71б}
      tee 80a: {en: tee 80a, ru: тавр 80а}
      tee 80b: {en: tee 80b, ru: тавр 80б}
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
