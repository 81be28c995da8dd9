# The label by which a condition says which required one it is: a loading, then the percentage of stores.
inputs:
  standard:
    title:
      en: The required conditions that this one stands for
      ru: "Обязательные случаи загрузки, которым отвечает данный"
    level: condition
    type: choices
    choices: [full-100, full-50, full-10, empty-100, empty-50, empty-10, lightship, deck-cargo-100, deck-cargo-10,
              hold-ballast-100, hold-ballast-10, heavy-cargo, passengers-100, passengers-10, timber-100, timber-10,
              light-timber-100, light-timber-10, slack-cargo-50, tanker-design, port-stages, catch-full-10,
              catch-fifth-10, leaving-grounds, on-grounds, packaging-100, packaging-25, product-full-10,
              product-fifth-10, working-100, working-10, grab-100, grab-10, spoil-densities, boxes-equal-100,
              boxes-equal-10, boxes-part-100, boxes-part-10, boxes-full-100, boxes-full-10, boxes-empty-100,
              boxes-empty-10, anchor-deepest-67, anchor-lightest-10, hook-full-100, hook-full-10, hook-empty-100,
              hook-empty-10, boom-high, idle, dock-raised, dock-sinking, full-iced, grab-empty-100, grab-empty-10,
              liquid-spoil-10, boom-high-full-100, boom-high-full-10, boom-high-empty-100, boom-high-empty-10]
    trusted: "Each label is held against her stores, cargo and draught before it counts as a required condition."
    descriptive: yes

quantities:
  standard_labels:
    title: {en: Labels of the condition, ru: Метки случая загрузки}
    formula: "if given(standard) then standard else []"
