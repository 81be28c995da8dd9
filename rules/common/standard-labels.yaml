# The label by which a condition says which required one it is: a loading, then the percentage of stores.
inputs:
  standard:
    title:
      en: Required conditions that this loading condition stands for
      ru: Обязательные случаи, которым отвечает этот случай загрузки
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
    labels:
      full-100: {en: "full cargo, 100 % stores", ru: "полный груз, 100 % запасов"}
      full-50: {en: "full cargo, 50 % stores", ru: "полный груз, 50 % запасов"}
      full-10: {en: "full cargo, 10 % stores", ru: "полный груз, 10 % запасов"}
      empty-100: {en: "no cargo, 100 % stores", ru: "без груза, 100 % запасов"}
      empty-50: {en: "no cargo, 50 % stores", ru: "без груза, 50 % запасов"}
      empty-10: {en: "no cargo, 10 % stores", ru: "без груза, 10 % запасов"}
      deck-cargo-100: {en: "deck cargo, 100 % stores", ru: "палубный груз, 100 % запасов"}
      deck-cargo-10: {en: "deck cargo, 10 % stores", ru: "палубный груз, 10 % запасов"}
      hold-ballast-100: {en: "ballast in holds, 100 % stores", ru: "балласт в трюмах, 100 % запасов"}
      hold-ballast-10: {en: "ballast in holds, 10 % stores", ru: "балласт в трюмах, 10 % запасов"}
      passengers-100: {en: "passengers without cargo, 100 % stores", ru: "пассажиры без груза, 100 % запасов"}
      passengers-10: {en: "passengers without cargo, 10 % stores", ru: "пассажиры без груза, 10 % запасов"}
      timber-100: {en: "timber, 100 % stores", ru: "лесной груз, 100 % запасов"}
      timber-10: {en: "timber, 10 % stores", ru: "лесной груз, 10 % запасов"}
      light-timber-100: {en: "lightest timber, 100 % stores", ru: "самый лёгкий лесной груз, 100 % запасов"}
      light-timber-10: {en: "lightest timber, 10 % stores", ru: "самый лёгкий лесной груз, 10 % запасов"}
      slack-cargo-50: {en: "slack cargo tanks, 50 % stores", ru: "частично заполненные танки, 50 % запасов"}
      catch-full-10: {en: "full catch, 10 % stores", ru: "полный улов, 10 % запасов"}
      catch-fifth-10: {en: "20 % of the catch, 10 % stores", ru: "20 % улова, 10 % запасов"}
      packaging-100: {en: "packaging, 100 % stores", ru: "тара, 100 % запасов"}
      packaging-25: {en: "packaging, 25 % stores", ru: "тара, 25 % запасов"}
      product-full-10: {en: "full product, 10 % stores", ru: "полный груз продукции, 10 % запасов"}
      product-fifth-10: {en: "20 % of the product, 10 % stores", ru: "20 % продукции, 10 % запасов"}
      working-100: {en: "at work, 100 % stores", ru: "в работе, 100 % запасов"}
      working-10: {en: "at work, 10 % stores", ru: "в работе, 10 % запасов"}
      grab-100: {en: "loaded grab, 100 % stores", ru: "грейфер с грунтом, 100 % запасов"}
      grab-10: {en: "loaded grab, 10 % stores", ru: "грейфер с грунтом, 10 % запасов"}
      boxes-equal-100:
        en: equally loaded containers, 100 % stores
        ru: равно загруженные контейнеры, 100 % запасов
      boxes-equal-10: {en: "equally loaded containers, 10 % stores", ru: "равно загруженные контейнеры, 10 % запасов"}
      boxes-part-100: {en: "part-loaded containers, 100 % stores", ru: "частично загруженные контейнеры, 100 % запасов"}
      boxes-part-10: {en: "part-loaded containers, 10 % stores", ru: "частично загруженные контейнеры, 10 % запасов"}
      boxes-full-100: {en: "full containers, 100 % stores", ru: "полностью загруженные контейнеры, 100 % запасов"}
      boxes-full-10: {en: "full containers, 10 % stores", ru: "полностью загруженные контейнеры, 10 % запасов"}
      boxes-empty-100: {en: "empty containers, 100 % stores", ru: "порожние контейнеры, 100 % запасов"}
      boxes-empty-10: {en: "empty containers, 10 % stores", ru: "порожние контейнеры, 10 % запасов"}
      anchor-deepest-67:
        en: anchor handling at the deepest draught, 67 % stores
        ru: работа с якорями при наибольшей осадке, 67 % запасов
      anchor-lightest-10:
        en: anchor handling at the lightest draught, 10 % stores
        ru: работа с якорями при наименьшей осадке, 10 % запасов
      hook-full-100: {en: "hook load with cargo, 100 % stores", ru: "груз на гаке, с грузом, 100 % запасов"}
      hook-full-10: {en: "hook load with cargo, 10 % stores", ru: "груз на гаке, с грузом, 10 % запасов"}
      hook-empty-100: {en: "hook load without cargo, 100 % stores", ru: "груз на гаке, без груза, 100 % запасов"}
      hook-empty-10: {en: "hook load without cargo, 10 % stores", ru: "груз на гаке, без груза, 10 % запасов"}
      grab-empty-100:
        en: loaded grab and empty hopper, 100 % stores
        ru: грейфер с грунтом, трюм пуст, 100 % запасов
      grab-empty-10: {en: "loaded grab and empty hopper, 10 % stores", ru: "грейфер с грунтом, трюм пуст, 10 % запасов"}
      liquid-spoil-10: {en: "liquid spoil, 10 % stores", ru: "жидкий грунт, 10 % запасов"}
      boom-high-full-100: {en: "boom highest with cargo, 100 % stores", ru: "стрела поднята, с грузом, 100 % запасов"}
      boom-high-full-10: {en: "boom highest with cargo, 10 % stores", ru: "стрела поднята, с грузом, 10 % запасов"}
      boom-high-empty-100:
        en: boom highest without cargo, 100 % stores
        ru: стрела поднята, без груза, 100 % запасов
      boom-high-empty-10: {en: "boom highest without cargo, 10 % stores", ru: "стрела поднята, без груза, 10 % запасов"}
      lightship: {en: lightship, ru: судно порожнем}
      heavy-cargo: {en: heavy cargo at the load line, ru: тяжёлый груз по грузовую марку}
      tanker-design: {en: design case of a tanker, ru: расчётный случай наливного судна}
      port-stages: {en: stages of cargo work in port, ru: этапы грузовых операций в порту}
      leaving-grounds:
        en: departure from the fishing grounds with full cargo
        ru: выход из района промысла с полным грузом
      on-grounds: {en: on the fishing grounds, ru: на промысле}
      spoil-densities: {en: spoil of each density, ru: грунт разной плотности}
      boom-high: {en: boom highest, ru: стрела поднята}
      idle: {en: non-working condition, ru: нерабочее состояние}
      dock-raised: {en: dock raised, ru: док всплыл}
      dock-sinking: {en: dock submerging, ru: погружение дока}
      full-iced: {en: full cargo with ice, ru: полный груз с обледенением}
    trusted: "Each label is held against her stores, cargo and draught before it counts as a required condition."
    descriptive: yes

quantities:
  standard_labels:
    title:
      en: Required conditions stated for the loading condition
      ru: Обязательные случаи, указанные для случая загрузки
    formula: "if given(standard) then standard else []"
