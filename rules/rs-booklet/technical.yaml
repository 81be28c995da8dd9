contents:
  general-arrangement:
    title: {en: General arrangement, ru: Чертёж общего расположения}
    clause: "4.1.1"
    under: "3.1"
    supplied: general_arrangement
    as_file: yes
    guidance: {en: Attach the general arrangement drawing., ru: Приложите чертёж общего расположения.}
  capacity-plan:
    title: {en: Capacity plan, ru: План вместимости}
    clause: "4.1.2"
    under: "3.1"
    supplied: capacity_plan
    as_file: yes
  stowage-plans:
    title: {en: "Plans for containers, vehicles and timber", ru: "Планы размещения контейнеров, техники и леса"}
    clause: "4.1.3.10"
    under: "3.1"
    applies: "'container' in types or 'ro-ro' in types or 'timber' in types"
    reason: {en: "the ship carries no containers, vehicles or timber", ru: "судно не перевозит контейнеры, технику и лес"}
    supplied: stowage_plans
    as_file: yes
    guidance:
      en: Drawings from which the mass and centre of each stow can be found.
      ru: Чертежи, по которым можно найти массу и центр тяжести груза.
  solid-ballast-plan:
    title: {en: Plan of the solid ballast, ru: Схема твёрдого балласта}
    clause: "4.1.7"
    under: "3.1"
    supplied: solid_ballast
    as_file: yes
    may_be: [none]
  cargo-spaces:
    title: {en: "Cargo spaces: frames, capacities and permitted loads", ru: "Грузовые помещения: шпангоуты, вместимость и допустимые нагрузки"}
    clause: "4.1.3.1"
    under: "3.2"
    applies: carries_cargo
    reason: {en: the ship carries no cargo, ru: судно не перевозит груз}
    supplied: cargo_spaces
    guidance:
      en: Give each space's frames, capacity and permitted load.
      ru: Укажите шпангоуты, вместимость и допускаемую нагрузку каждого помещения.
  hold-tables:
    title: {en: Holds by level of filling, ru: Трюмы по уровням заполнения}
    clause: "4.1.3.7"
    under: "3.2"
    applies: has_holds
    reason: {en: the ship file lists no hold, ru: в файле судна трюмы не заданы}
    part: holds
  tank-tables:
    title: {en: Tanks by level of filling, ru: Цистерны по уровням заполнения}
    clause: "4.1.4"
    under: "3.2"
    part: tanks
  hydrostatics:
    title: {en: Hydrostatics, ru: Гидростатические параметры}
    clause: "4.1.5"
    under: "3.3"
    part: hydrostatics
  cross-curves:
    title: {en: Cross curves, ru: Плечи остойчивости формы}
    clause: "4.1.6"
    under: "3.3"
    part: cross-curves
  other-trims:
    title: {en: Hydrostatics and cross curves for the trims in service, ru: Гидростатика и плечи формы для эксплуатационных дифферентов}
    clause: "4.1.6.1"
    under: "3.3"
    part: [hydrostatics, cross-curves]
  buoyant-volumes:
    title: {en: Volumes counted as buoyant, ru: "Объёмы, учтённые в плечах остойчивости формы"}
    clause: "Part 1.4.2.5"
    under: "3.3"
    supplied: buoyant_volumes
    guidance:
      en: Name the superstructures, deckhouses and hatches that the cross curves count.
      ru: Назовите надстройки, рубки и люки, учтённые в плечах остойчивости формы.
  permissible-kg:
    title: {en: Permissible KG, ru: Допустимое возвышение центра тяжести}
    clause: "4.1.8"
    under: "3.4"
    part: limits
  least-kg:
    title:
      en: Minimum KG for the acceleration criterion
      ru: Наименьшее возвышение центра тяжести по критерию ускорения
    clause: "4.1.8.1"
    under: "3.4"
    part: limits
  same-ice:
    title: {en: One mass of ice for all loading conditions, ru: Единая масса льда для всех случаев загрузки}
    clause: "Part 2.4.6"
    under: "3.4"
    applies: meets_ice
    reason:
      en: no loading condition has an icing allowance
      ru: норма обледенения не задана ни для одного случая загрузки
    shows: [ice_mass, ice_moment]
  flooding-angles:
    title: {en: Angles of down-flooding, ru: Углы заливания}
    clause: "4.1.9"
    under: "3.5"
    part: flooding
  free-surfaces:
    title: {en: Free surfaces, ru: Свободные поверхности}
    clause: "4.1.10"
    under: "3.5"
    part: free-surfaces
  draught-diagram:
    title: {en: Draughts, ru: Осадки}
    clause: "4.1.11"
    under: "3.5"
    part: draughts
  draught-marks:
    title: {en: Draughts at the marks, ru: Осадки на марках углубления}
    clause: "4.1.12"
    under: "3.5"
    shows: [fore_mark, aft_mark]
    part: marks
  weather-data:
    title: {en: Data for the weather criterion, ru: Данные для критерия погоды}
    clause: "4.1.13"
    under: "3.5"
    findings: [weather]
    part: weather
  free-surface-method:
    title: {en: Method of correction for free surfaces, ru: Способ учёта свободных поверхностей}
    clause: "Part 1.4.7.6"
    under: "3.5"
    part: free-surfaces
  limit-diagram:
    title: {en: Diagram of permissible KG, ru: Диаграмма допустимых возвышений центра тяжести}
    clause: "5.1.1"
    under: "4"
    part: limit-diagram
  weather-reference:
    title: {en: Data for the weather criterion, ru: Данные для критерия погоды}
    clause: "5.1.2"
    under: "4"
    findings: [weather]
    part: weather
  inclining-report:
    title: {en: Report of the inclining test, ru: Протокол кренования}
    clause: "5.1.3"
    under: "4"
    part: reports
    supplied: inclining_report
    as_file: yes
    guidance:
      en: Attach the report or, for a design, the estimate of the lightship.
      ru: Приложите протокол, а для проекта — расчёт нагрузки судна порожнем.
  owners-material:
    title: {en: The owner's material, ru: Материалы судовладельца}
    clause: "5.1.4"
    under: "4"
    supplied: owners_material
    guidance:
      en: Anything that the owner wishes to add.
      ru: Материалы, которые желает включить судовладелец.
    may_be: [absent]
