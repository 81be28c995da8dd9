# The kinds of member, each with its load and its factors. A ~ is a factor that it lacks, or that comes from elsewhere.
inputs:
  member.kind:
    title: {en: Kind of member, ru: Вид связи}
    type: choice
    choices: [keel, bottom, bilge, side, sheer-strake, inner-bottom, upper-deck, deck-stringer, deck-between-hatches,
              second-deck, other-deck, bulkhead, longitudinal-bulkhead, wash-bulkhead, longitudinal-wash-bulkhead,
              hopper, topside, centre-girder, side-girder, floor, diaphragm, platform, side-coaming, bulwark,
              box-corrugation, wavy-corrugation, bottom-longitudinal, inner-bottom-longitudinal, bottom-frame,
              reverse-frame, tight-web-horizontal, tight-web-vertical, hold-frame, hold-frame-at-support,
              tween-deck-frame, outer-frame, inner-frame, side-longitudinal, inner-side-longitudinal,
              topside-longitudinal, diaphragm-stiffener, diaphragm-bar, deck-longitudinal, lower-deck-longitudinal,
              deck-beam, lower-deck-beam, bulkhead-stiffener, tanker-bulkhead-longitudinal, bulwark-stay, single-floor,
              centre-keelson, side-keelson, stringer, engine-room-stringer, web-frame, engine-room-web-frame,
              tween-deck-web-frame, topside-web, deck-web-beam, deck-girder, interrupted-deck-girder, lower-deck-web,
              tanker-vertical-web, tanker-horizontal-girder, bulkhead-web, tween-deck-bulkhead-web, bulkhead-girder,
              wing-tank-girder, pillar, bulkhead-pillar, strut, cross-tie]
    labels:
      keel: {en: plate keel, ru: горизонтальный киль}
      bottom: {en: bottom plating, ru: обшивка днища}
      bilge: {en: bilge strake, ru: скуловой пояс}
      side: {en: side plating, ru: обшивка борта}
      sheer-strake: {en: sheer strake, ru: ширстрек}
      inner-bottom: {en: inner bottom, ru: настил второго дна}
      upper-deck: {en: upper deck, ru: верхняя палуба}
      deck-stringer: {en: deck stringer, ru: палубный стрингер}
      deck-between-hatches: {en: deck between hatches, ru: палуба между люками}
      second-deck: {en: second deck, ru: вторая палуба}
      other-deck: {en: other deck, ru: прочая палуба}
      bulkhead: {en: transverse bulkhead, ru: поперечная переборка}
      longitudinal-bulkhead: {en: longitudinal bulkhead, ru: продольная переборка}
      wash-bulkhead: {en: transverse wash bulkhead, ru: поперечная отбойная переборка}
      longitudinal-wash-bulkhead: {en: longitudinal wash bulkhead, ru: продольная отбойная переборка}
      hopper: {en: hopper tank plating, ru: обшивка скуловой цистерны}
      topside: {en: topside tank plating, ru: обшивка подпалубной цистерны}
      centre-girder: {en: centre girder, ru: вертикальный киль}
      side-girder: {en: side girder, ru: днищевой стрингер}
      floor: {en: floor, ru: флор}
      diaphragm: {en: diaphragm, ru: диафрагма}
      platform: {en: platform, ru: платформа}
      side-coaming: {en: side coaming, ru: продольный комингс}
      bulwark: {en: bulwark, ru: фальшборт}
      box-corrugation: {en: box corrugation, ru: коробчатый гофр}
      wavy-corrugation: {en: wavy corrugation, ru: волнистый гофр}
      bottom-longitudinal: {en: bottom longitudinal, ru: продольная балка днища}
      inner-bottom-longitudinal: {en: inner bottom longitudinal, ru: продольная балка второго дна}
      bottom-frame: {en: bottom frame, ru: нижняя балка бракетного флора}
      reverse-frame: {en: reverse frame, ru: верхняя балка бракетного флора}
      tight-web-horizontal:
        en: horizontal stiffener of a watertight web
        ru: горизонтальное ребро непроницаемой стенки
      tight-web-vertical: {en: vertical stiffener of a watertight web, ru: вертикальное ребро непроницаемой стенки}
      hold-frame: {en: hold frame, ru: трюмный шпангоут}
      hold-frame-at-support: {en: hold frame at its support, ru: трюмный шпангоут в опорном сечении}
      tween-deck-frame: {en: tween deck frame, ru: твиндечный шпангоут}
      outer-frame: {en: frame of the outer side, ru: шпангоут наружного борта}
      inner-frame: {en: frame of the inner side, ru: шпангоут внутреннего борта}
      side-longitudinal: {en: side longitudinal, ru: продольная балка борта}
      inner-side-longitudinal: {en: inner side longitudinal, ru: продольная балка внутреннего борта}
      topside-longitudinal: {en: topside tank longitudinal, ru: продольная балка подпалубной цистерны}
      diaphragm-stiffener: {en: diaphragm stiffener, ru: балка диафрагмы}
      diaphragm-bar: {en: diaphragm bar, ru: ребро диафрагмы}
      deck-longitudinal: {en: deck longitudinal, ru: продольная подпалубная балка}
      lower-deck-longitudinal: {en: lower deck longitudinal, ru: продольная балка нижней палубы}
      deck-beam: {en: deck beam, ru: бимс}
      lower-deck-beam: {en: lower deck beam, ru: бимс нижней палубы}
      bulkhead-stiffener: {en: bulkhead stiffener, ru: стойка переборки}
      tanker-bulkhead-longitudinal: {en: tanker bulkhead longitudinal, ru: продольная балка переборки наливного судна}
      bulwark-stay: {en: bulwark stay, ru: стойка фальшборта}
      single-floor: {en: floor of a single bottom, ru: флор одинарного дна}
      centre-keelson: {en: centre keelson, ru: средний кильсон}
      side-keelson: {en: side keelson, ru: боковой кильсон}
      stringer: {en: side stringer, ru: бортовой стрингер}
      engine-room-stringer: {en: engine room stringer, ru: бортовой стрингер машинного отделения}
      web-frame: {en: web frame, ru: рамный шпангоут}
      engine-room-web-frame: {en: engine room web frame, ru: рамный шпангоут машинного отделения}
      tween-deck-web-frame: {en: tween deck web frame, ru: рамный шпангоут твиндека}
      topside-web: {en: topside tank web, ru: рамная связь подпалубной цистерны}
      deck-web-beam: {en: deck transverse, ru: рамный бимс}
      deck-girder: {en: deck girder, ru: карлингс}
      interrupted-deck-girder: {en: interrupted deck girder, ru: разрезной карлингс}
      lower-deck-web: {en: lower deck web, ru: рамная связь нижней палубы}
      tanker-vertical-web: {en: tanker vertical web, ru: рамная стойка переборки наливного судна}
      tanker-horizontal-girder: {en: tanker horizontal girder, ru: горизонтальная рама переборки наливного судна}
      bulkhead-web: {en: bulkhead web, ru: рамная стойка переборки}
      tween-deck-bulkhead-web: {en: tween deck bulkhead web, ru: рамная стойка переборки твиндека}
      bulkhead-girder: {en: bulkhead girder, ru: горизонтальная рама переборки}
      wing-tank-girder: {en: wing tank girder, ru: горизонтальная рама бортового танка}
      pillar: {en: pillar, ru: пиллерс}
      bulkhead-pillar: {en: bulkhead stiffener under a deck web, ru: стойка переборки под рамной связью палубы}
      strut: {en: strut, ru: распорка двойного дна или борта}
      cross-tie: {en: cross tie, ru: распорка рамных связей}
    trusted: Its place and its continuity are held against it.

tables:
  kinds:
    title: {en: Factor by kind of member, ru: Коэффициент по виду связи}
    labels:
      form: {en: form, ru: тип связи}
      load: {en: load, ru: вид нагрузки}
      m: m
      k_sigma: k_0
      rise: k_z
      n: n
      k_tau: k_τ
      continuous: {en: continuity, ru: непрерывность}
    clause: 2.2.4 to 2.7.4
    fields: {form: text, load: text, m: "", k_sigma: "", rise: "", n: "", k_tau: "", continuous: ""}
    rows:
      keel: [plate, sea, ~, ~, 0, ~, ~, 1]
      bottom: [plate, sea, ~, ~, 0, ~, ~, 1]
      bilge: [plate, sea, ~, ~, 0, ~, ~, 1]
      side: [plate, side, ~, ~, 0, ~, ~, 1]
      sheer-strake: [plate, side, ~, ~, 0, ~, ~, 1]
      inner-bottom: [plate, space, ~, 0.8, 0, ~, ~, 1]
      upper-deck: [plate, weather, ~, ~, 0, ~, ~, 1]
      deck-stringer: [plate, weather, ~, ~, 0, ~, ~, 1]
      deck-between-hatches: [plate, weather, ~, ~, 0, ~, ~, 0]
      second-deck: [plate, space, ~, ~, 0, ~, ~, 1]
      other-deck: [plate, space, ~, ~, 0, ~, ~, 1]
      bulkhead: [plate, bulkhead, ~, 0.9, 0, ~, ~, 0]
      longitudinal-bulkhead: [plate, bulkhead, ~, 0.9, 0, ~, ~, 1]
      wash-bulkhead: [plate, wash, ~, 0.9, 0, ~, ~, 0]
      longitudinal-wash-bulkhead: [plate, wash, ~, 0.9, 0, ~, ~, 1]
      hopper: [plate, space, ~, 0.9, 0, ~, ~, 1]
      topside: [plate, space, ~, 0.9, 0, ~, ~, 1]
      centre-girder: [plate, head, ~, 0.75, 0, ~, ~, 1]
      side-girder: [plate, head, ~, 0.75, 0, ~, ~, 1]
      floor: [plate, head, ~, 0.85, 0, ~, ~, 0]
      diaphragm: [plate, space, ~, 0.9, 0, ~, ~, 0]
      platform: [plate, space, ~, 0.9, 0, ~, ~, 1]
      side-coaming: [plate, weather, ~, ~, 0, ~, ~, 1]
      bulwark: [plate, bulwark, ~, ~, 0, ~, ~, 0]
      box-corrugation: [corrugation, bulkhead, 10, 0.75, 0, ~, ~, 0]
      wavy-corrugation: [corrugation, bulkhead, 10, 0.75, 0, ~, ~, 0]
      bottom-longitudinal: [beam, sea, 12, 0.5, 0, ~, ~, 1]
      inner-bottom-longitudinal: [beam, space, 12, 0.65, 0, ~, ~, 1]
      bottom-frame: [beam, sea, 12, 0.65, 0, ~, ~, 0]
      reverse-frame: [beam, space, 12, 0.75, 0, ~, ~, 0]
      tight-web-horizontal: [beam, valve, 12, 0.55, 0, ~, ~, 0]
      tight-web-vertical: [beam, valve, 10, 0.75, 0, ~, ~, 0]
      hold-frame: [beam, frame, 18, 0.65, 0, ~, ~, 0]
      hold-frame-at-support: [beam, frame, 12, 0.65, 0, ~, ~, 0]
      tween-deck-frame: [beam, side, 10, 0.65, 0, ~, ~, 0]
      outer-frame: [beam, side, 12, 0.65, 0, ~, ~, 0]
      inner-frame: [beam, space, 12, 0.75, 0, ~, ~, 0]
      side-longitudinal: [beam, side, 12, 0.5, 0.3, ~, ~, 1]
      inner-side-longitudinal: [beam, space, 12, 0.65, 0.2, ~, ~, 1]
      topside-longitudinal: [beam, topside, 12, 0.65, 0.2, ~, ~, 1]
      diaphragm-stiffener: [beam, space, 12, 0.75, 0, ~, ~, 0]
      diaphragm-bar: [beam, space, 10, 0.75, 0, ~, ~, 0]
      deck-longitudinal: [beam, weather, 12, 0.45, 0, ~, ~, 1]
      lower-deck-longitudinal: [beam, space, 12, 0.75, 0, ~, ~, 1]
      deck-beam: [beam, weather, 10, 0.65, 0, ~, ~, 0]
      lower-deck-beam: [beam, space, 10, 0.65, 0, ~, ~, 0]
      bulkhead-stiffener: [beam, bulkhead, 12, 0.75, 0, ~, ~, 0]
      tanker-bulkhead-longitudinal: [beam, bulkhead, 12, 0.55, 0, ~, ~, 1]
      bulwark-stay: [beam, bulwark, 2, 0.65, 0, ~, ~, 0]
      single-floor: [web, floor, 13, 0.6, 0, 0.4, 0.6, 0]
      centre-keelson: [web, sea, ~, ~, 0, ~, ~, 1]
      side-keelson: [web, sea, ~, ~, 0, ~, ~, 1]
      stringer: [web, side, ~, 0.5, 0.3, ~, 0.65, 0]
      engine-room-stringer: [web, side, 10, 0.65, 0, 0.5, 0.65, 0]
      web-frame: [web, frame, ~, 0.65, 0, ~, 0.65, 0]
      engine-room-web-frame: [web, frame, ~, 0.65, 0, ~, 0.65, 0]
      tween-deck-web-frame: [web, side, 10, 0.65, 0, 0.5, 0.65, 0]
      topside-web: [web, topside, 10, 0.75, 0, 0.5, 0.7, 0]
      deck-web-beam: [web, weather, 10, 0.65, 0, 0.5, 0.65, 0]
      deck-girder: [web, weather, 12, 0.35, 0, 0.5, 0.65, 1]
      interrupted-deck-girder: [web, weather, 10, 0.35, 0, 0.5, 0.65, 0]
      lower-deck-web: [web, space, 10, 0.7, 0, 0.5, 0.7, 0]
      tanker-vertical-web: [web, bulkhead, ~, 0.75, 0, ~, 0.75, 0]
      tanker-horizontal-girder: [web, bulkhead, ~, 0.55, 0, ~, 0.75, 0]
      bulkhead-web: [web, bulkhead, 11, 0.75, 0, 0.5, 0.75, 0]
      tween-deck-bulkhead-web: [web, bulkhead, 10, 0.75, 0, 0.5, 0.75, 0]
      bulkhead-girder: [web, bulkhead, 10, 0.75, 0, 0.5, 0.75, 0]
      wing-tank-girder: [web, bulkhead, 18, 0.75, 0, 0.5, 0.75, 0]
      pillar: [column, space, ~, ~, 0, ~, ~, 0]
      bulkhead-pillar: [column, space, ~, ~, 0, ~, ~, 0]
      strut: [column, sea, ~, ~, 0, ~, ~, 0]
      cross-tie: [column, side, ~, ~, 0, ~, ~, 0]
  tied_m:
    title: {en: "Bending factor, by the number of cross ties", ru: Коэффициент изгибающего момента по числу распорок}
    clause: 2.5.4, 2.7.4.3
    columns: [0, 1, 2, 3]
    column_between: exact
    column_outside: refuse
    rows:
      stringer: [18, 27.5, 27.5, 27.5]
      web-frame: [11, 18, 18, 27.5]
      engine-room-web-frame: [11, 18, 18, 27.5]
      tanker-vertical-web: [11, 24, 24, 24]
      tanker-horizontal-girder: [18, 36, 36, 36]
  tied_n:
    title: {en: "Shear factor, by the number of cross ties", ru: Коэффициент перерезывающей силы по числу распорок}
    clause: 2.5.4, 2.7.4.3
    columns: [0, 1, 2, 3]
    column_between: exact
    column_outside: refuse
    rows:
      stringer: [0.5, 0.4, 0.375, 0.35]
      web-frame: [0.5, 0.375, 0.35, 0.35]
      engine-room-web-frame: [0.5, 0.375, 0.35, 0.35]
      tanker-vertical-web: [0.5, 0.325, 0.3, 0.275]
      tanker-horizontal-girder: [0.5, 0.35, 0.3, 0.3]
