# The superstructures that are listed, against the hull's geometry. The margins are no part of the Convention.
inputs:
  form.deck_steps:
    title: {en: Where the hull's deck has a step, ru: Абсциссы уступов палубы корпуса}
    symbol: x_s
    type: numbers
    unit: m
    stated: no
    using: {height: 0.5 m}
    unpinned: {0.5 m: it is handed to the hull; the lowest quarterdeck is higher and any sheer is less abrupt}

guards:
  superstructure-in-hull:
    title: {en: The superstructure is as the hull has it, ru: Надстройка соответствует корпусу}
    of: [part.height, part.extent]
    # A hull may be drawn without its superstructures. One that is drawn shows by a step in the deck.
    when: >-
      part.is_superstructure and part.kind != 'full' and part.length > 0.03 * length
      and any(part.aft - 0.02 * length <= x <= part.fore + 0.02 * length for x in form.deck_steps)
    bounds:
      - holds: >-
          all(form.deck(x) >= depth + sheer_line(x) + part.height - 0.15 m
          for x in [max(part.aft, aft_end) + 0.005 * length, min(part.fore, fore_end) - 0.005 * length])
        text: &lower
          en: the hull has it shorter or lower, or has less sheer under it
          ru: по корпусу она короче или ниже, либо седловатость под ней меньше
      - holds: part.kind != 'forecastle' or form.deck(fore_end) >= depth + last(sheer) + part.end_height - 0.1 m
        text: *lower
    examples:
      - {sample: drawn-forecastle, given: {part.extent: [89.5, 102], part.height: 2.3}, outcome: pass, source: As drawn}
      - {sample: drawn-forecastle, given: {part.extent: [89.4, 102], part.height: 2.3}, outcome: undetermined,
         source: 0.6 m too long}
      - {sample: drawn-forecastle, given: {part.extent: [91.9, 102], part.height: 2.41}, outcome: undetermined,
         source: 0.11 m too high at the stem}
      - {sample: drawn-forecastle, given: {part.extent: [90, 102], part.height: 2.4}, outcome: pass, source: 0.1 m high}
      - {sample: drawn-forecastle, given: {part.kind: bridge, part.extent: [90, 98], part.height: 2.45}, outcome: pass,
         source: 0.15 m too high}
      - {sample: drawn-forecastle, given: {part.kind: bridge, part.extent: [90, 98], part.height: 2.46},
         outcome: undetermined, source: 0.16 m too high}
      - {sample: drawn-forecastle, given: {part.kind: poop, part.extent: [0, 20], part.height: 2.3}, outcome: pass,
         source: The hull is drawn without it}

samples:
  drawn-forecastle:
    sample: lone-part
    given: {part.kind: forecastle, form.deck: {-2: 8, 89.99: 8, 90: 10.3, 103: 10.3}, form.deck_steps: [90]}
