# 4.1.7 Ice on a floating crane: the allowance of 2.4 up to 10 m above the water, half of it up to 30 m, none above.
section: cranes

inputs:
  element.plan_area:
    title:
      en: Plan area of one element, if it is not part of the decks
      ru: Площадь одного элемента в плане, если она не входит в палубы
    clause: 4.1.7
    symbol: A_h
    unit: m2
    min: 0
    trusted: It can only add ice.
    descriptive: yes

quantities:
  ices_by_height:
    title: {en: Icing is taken by height zones, ru: Обледенение учитывается по высотным зонам}
    clause: 4.1.7
    formula: crane_craft and special_craft and given(count(wind_elements)) and count(wind_elements) > 0
    examples:
      - {given: {types: [floating-crane], wind_elements: none}, value: no, source: no element is listed}
      - {given: {types: [floating-crane], element.area: 100}, value: yes, source: 4.1.7}
  element.ice_share:
    title: {en: Share of the icing allowance at the element's height, ru: Доля нормы обледенения на высоте элемента}
    clause: 4.1.7
    symbol: k_h
    cases:
      - {when: element.height <= 10 m, formula: 1}
      - {when: 10 m < element.height <= 30 m, formula: 0.5}
      - {when: otherwise, formula: 0}
    assumption:
      en: >-
        The icing of an element is that at the height of its centre, so divide the elements at 10 m and 30 m. The decks
        take the whole allowance.
      ru: >-
        Элемент обледеневает по высоте своего центра, поэтому элементы делятся на высотах 10 и 30 м. Для палуб принята
        полная норма.
    examples:
      - {given: {element.height: 10}, value: 1, source: 4.1.7}
      - {given: {element.height: 10.1}, value: 0.5, source: 4.1.7}
      - {given: {element.height: 30}, value: 0.5, source: 4.1.7}
      - {given: {element.height: 30.1}, value: 0, source: 4.1.7}
  element.ice:
    title: {en: Ice on the element under the full allowance, ru: Масса льда на элементе при полной норме}
    clause: 4.1.7
    symbol: P_i
    unit: t
    formula: >-
      element.ice_share * element.count * (15 kg/m2 * element.area + 30 kg/m2 * first_given(element.plan_area, 0))
    examples:
      - given: {element.height: 20, element.count: 2, element.area: 100, element.plan_area: 40}
        value: 2.7
        source: 0.5 * 2 * (1.5 + 1.2)
  side_strip_ice:
    title: {en: Ice on the strip of side above the least draught, ru: Масса льда на полосе борта выше наименьшей осадки}
    clause: 4.1.7
    symbol: P_b
    unit: t
    formula: 15 kg/m2 * length * max(draught - first_given(least_draught, draught), 0)
    examples: [{given: {length: 60, draught: 3, least_draught: 2}, value: 0.9, source: 0.015 * 60 * 1}]
  crane_ice:
    title: {en: Ice on the windage area under the full allowance, ru: Масса льда на площади парусности при полной норме}
    clause: 4.1.7
    symbol: P_v
    unit: t
    formula: (1 + crane_allowances.area('none')) * (sum(e.ice for e in wind_elements) + side_strip_ice)
    examples: [{sample: iced-crane, value: 4.59, source: 1.02 * (0.015 * 200 + 0.0075 * 200)}]
  crane_ice_height:
    title:
      en: Height of the centre of the ice on the windage area
      ru: Аппликата центра тяжести льда на площади парусности
    clause: 4.1.7
    symbol: z_Pv
    unit: m
    formula: draught + (1 + crane_allowances.moment('none')) * sum(e.ice * e.height for e in wind_elements) / crane_ice
    examples: [{sample: iced-crane, value: 12.608, source: 3 + 1.05 * (3 * 4 + 1.5 * 20) / 4.59}]

exceptions:
  crane-side-ice:
    title: &crane {en: A floating crane or a crane ship, ru: Плавучий кран или крановое судно}
    clause: 4.1.7
    to: side_ice
    when: ices_by_height
    formula: icing_share * crane_ice
  crane-side-ice-height:
    title: *crane
    clause: 4.1.7
    to: side_ice_height
    when: ices_by_height
    formula: crane_ice_height

samples:
  iced-crane:
    given: {length: 60, draught: 3,
            wind_elements: [{area: 200, height: 4}, {area: 200, height: 20}, {area: 50, height: 35}]}
