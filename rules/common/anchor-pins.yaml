# Anchor handling is judged in some condition, at the winch's full pull, and on every pin that the wire may bear on.
include: [anchor-handling]
section: anchor-handling

lists:
  towing_pins:
    title: {en: Further towing pins and guides of the wire, ru: Прочие буксирные тумбы и ограничители троса}
    entry_title: {en: towing pin, ru: буксирная тумба}
    entry: pin
    level: ship
    optional: yes
    evidence:
      when: "'anchor-handler' not in types"
      judged_by: [anchor-handling]
      text: {en: add 'anchor-handler' to the ship's types, ru: добавьте 'anchor-handler' в типы судна}
  pins_in_use:
    title: {en: Further towing pins in use, ru: Прочие используемые буксирные тумбы}
    entry_title: {en: towing pin, ru: буксирная тумба}
    entry: guide
    level: condition
    over: "[p for p in towing_pins where anchor_work]"

inputs:
  pin.offset:
    title: {en: Distance of the pin from the centreline, ru: Отстояние тумбы от ДП}
    symbol: y_0i
    unit: m
    min: 0
    bounds:
      - pin.offset <= breadth / 2
    examples:
      - {given: {breadth: 16, pin.offset: 8}, outcome: pass, source: at the side}
      - {given: {breadth: 16, pin.offset: 8.1}, outcome: undetermined, source: outside it}
  pin.distance:
    title: {en: Distance of the pin from the stern, ru: Отстояние тумбы от кормы}
    symbol: x_i
    unit: m
    min: 0
    bounds:
      - pin.distance <= length
  pin.lever:
    title: {en: Height of the top of the pin above the line of thrust, ru: Возвышение верха тумбы над линией упора}
    symbol: h_i
    unit: m
    above: 0
    otherwise: pin_lever
    likely:
      - holds: pin.lever >= depth / 2
        text:
          en: it is measured up from the line of thrust, which lies deep under water
          ru: высота отсчитывается от линии упора, лежащей глубоко под водой
    trusted: Each pin has a height of its own.
    examples:
      - {given: {depth: 8, pin.lever: 4}, outcome: pass, source: half the depth}
      - {given: {depth: 8, pin.lever: 3.9}, outcome: undetermined, source: less than half the depth}
  pin.tension:
    title: {en: Maximum tension allowed on the pin, ru: Наибольшее допускаемое натяжение троса на тумбе}
    symbol: F_pi
    unit: t
    above: 0
    bounds:
      - pin.tension <= winch_pull

quantities:
  guide.tension:
    title: {en: Tension on the pin, ru: Натяжение троса на тумбе}
    symbol: F_p
    unit: t
    formula: first(first_given(p.tension, wire_tension) for p in [guide.value])
  guide.offset:
    title: {en: Distance of the pin from the centreline, ru: Отстояние тумбы от ДП}
    unit: m
    formula: "first(p.offset for p in [guide.value])"
  guide.distance:
    title: {en: Distance of the pin from the stern, ru: Отстояние тумбы от кормы}
    unit: m
    formula: "first(p.distance for p in [guide.value])"
  guide.lever:
    title: {en: Height of the top of the pin above the line of thrust, ru: Возвышение верха тумбы над линией упора}
    unit: m
    formula: "first(p.lever for p in [guide.value])"

criteria:
  anchor-pins:
    title: {en: The criteria are met with the wire on this pin, ru: Критерии выполняются при тросе на этой тумбе}
    clause: ""
    require: >-
      suppose(wire_is_safe, wire_tension = guide.tension,
      pin_offset = guide.offset, pin_distance = guide.distance, pin_lever = guide.lever)
    advice: {en: lower the pin's 'tension', ru: уменьшите 'tension' для этой тумбы}
    examples:
      - sample: anchor-handler
        given: {towing_pins: [{offset: 4, distance: 0}]}
        outcome: pass
        source: the same pin as in the sample, where the heel is 4.98 degrees
      - sample: anchor-handler
        given: {towing_pins: [{offset: 4, distance: 0, tension: 70}]}
        outcome: fail
        source: 70 t on an arm of 5 m heels her past 15 degrees
  anchor-work:
    title:
      en: Anchor handling is checked in at least one loading condition
      ru: Работа с якорями проверена хотя бы в одном случае загрузки
    clause: ""
    applies: not any(c.anchor_work for c in conditions)
    reason:
      en: a loading condition with anchor handling is given
      ru: задан случай загрузки, в котором ведётся работа с якорями
    require: undetermined('every condition says anchor_work is no', 'во всех случаях загрузки anchor_work равно no')
    examples:
      - {sample: anchor-handler, given: {anchor_work: no}, outcome: undetermined, source: no condition has the wire}
      - {sample: anchor-handler, outcome: not-applicable, source: the condition has the wire}
  anchor-design-pull:
    title: {en: The criteria are met at the full pull of the winch, ru: Критерии выполняются при полном усилии лебёдки}
    clause: ""
    applies: given(standard) and ('anchor-deepest-67' in standard or 'anchor-lightest-10' in standard)
    reason:
      en: this is not a required loading condition for anchor handling
      ru: этот случай загрузки не является обязательным для работы с якорями
    require: suppose(wire_is_safe, wire_tension = winch_pull, wire_angle = least_wire_angle)
    assumption:
      en: The main towing pin is taken to be the one nearest the centreline.
      ru: Основная буксирная тумба принята ближайшей к ДП.
    examples:
      - sample: anchor-handler
        given: {standard: [anchor-deepest-67], winch_pull: 71}
        outcome: pass
        source: at 5 degrees the arm is 4.034 m, and 15 degrees of heel take 77 t
      - sample: anchor-handler
        given: {standard: [anchor-lightest-10], winch_pull: 78}
        outcome: fail
        source: at 5 degrees the arm is 4.034 m, and 15 degrees of heel take 77 t
