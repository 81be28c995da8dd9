# What the weights show of cargo on deck, which the obstacles must account for.
lists:
  weights:
    title: {en: Weights, ru: Статьи нагрузки}
    entry: weight
    entry_title: {en: weight, ru: статья нагрузки}
    level: condition
    optional: yes
    descriptive: yes
    trusted: &hint It only shows that there is cargo on deck.

inputs:
  weight.mass:
    title: {en: Mass of the weight, ru: Масса статьи нагрузки}
    symbol: P_i
    unit: t
    descriptive: yes
    trusted: *hint
  weight.lcg:
    title: {en: Longitudinal centre of the weight, ru: Абсцисса центра тяжести статьи нагрузки}
    symbol: x_i
    unit: m
    position: x
    descriptive: yes
    trusted: *hint
  weight.vcg:
    title: {en: Height of the centre of the weight, ru: Аппликата центра тяжести статьи нагрузки}
    symbol: z_i
    unit: m
    descriptive: yes
    trusted: *hint

quantities:
  weight.stands_ahead:
    title: {en: It is a large load on deck ahead of the eye, ru: Это крупный палубный груз впереди наблюдателя}
    # A lighter one may be a crane or a mast, which is a blind sector.
    formula: weight.vcg > depth and weight.lcg > eye_x and weight.mass >= 3 % * displacement
    examples:
      - {sample: [bridge, deck-load], given: {weight.mass: 150}, value: yes, source: 3 % of 5000 t}
      - {sample: [bridge, deck-load], given: {weight.mass: 149}, value: no, source: Under 3 %}
      - {sample: [bridge, deck-load], given: {weight.vcg: 8}, value: no, source: Level with the deck}
      - {sample: [bridge, deck-load], given: {weight.lcg: 10}, value: no, source: Under the eye}
  hidden_by_weights:
    title: {en: Sea that the centres of the deck loads hide, ru: "Зона, закрытая центрами тяжести палубных грузов"}
    symbol: l_w
    unit: m
    # A load reaches higher and further forward than its centre, and so hides more than this.
    formula: max(joined([0 m], [hidden_by(weight.lcg, weight.vcg) for weight in weights where weight.stands_ahead]))

guards:
  deck-cargo-view:
    title: {en: The obstacles account for the cargo on deck, ru: Палубный груз учтён в препятствиях обзору}
    clause: SOLAS V/22.1.1
    of: [obstacles]
    when: at_sea and must_see_ahead
    bounds:
      holds: hidden_by_weights <= greatest_blind_distance or blind_distance > greatest_blind_distance
      text:
        en: a load on deck is so high that even its centre hides too much; give its top forward edge in 'obstacles'
        ru: даже центр тяжести палубного груза закрывает обзор; задайте его верхнюю носовую кромку в 'obstacles'
    warn:
      - when: count(obstacles) == 0 and not says_no_obstacles and any(weight.stands_ahead for weight in weights)
        text:
          en: "a large load is on deck ahead of the eye: give its 'obstacles', or say 'obstacles: none'"
          ru: "впереди наблюдателя есть крупный палубный груз: задайте 'obstacles' или напишите 'obstacles: none'"
    examples:
      - sample: [trimmed, bridge, clear-view]
        given: {weights: [{mass: 900, lcg: 50, vcg: 20}]}
        outcome: undetermined
        source: 10 + 40 x 17.65 / 1.4 - 102 is 412 m
      - sample: [trimmed, bridge, clear-view]
        given: {weights: [{mass: 900, lcg: 50, vcg: 12}]}
        outcome: pass
        says: large load
        source: Its centre is below the line of sight, and its top is not known
      - {sample: [trimmed, bridge, clear-view], given: {hidden_by_weights: 210}, outcome: pass, source: 2 x 105}
      - {sample: [trimmed, bridge, clear-view], given: {hidden_by_weights: 300, blind_distance: 210},
         outcome: undetermined, source: The criterion would pass}

samples:
  deck-load:
    given: {depth: 8, displacement: 5000, weight.mass: 900, weight.lcg: 50, weight.vcg: 12}
  clear-view:
    given: {displacement: 5000, says_no_obstacles: no, obstacles: []}
