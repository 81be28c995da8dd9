contents:
  space-plan:
    title: {en: Plan of tanks and spaces, ru: Схема цистерн и помещений}
    clause: "3.5.1.1"
    under: "2.5"
    supplied: capacity_plan
    as_file: yes
    guidance:
      en: A drawing of the tanks and cargo spaces, with their names and capacities.
      ru: Чертёж цистерн и грузовых помещений с названиями и вместимостями.
  fillings:
    title: {en: Stores and ballast, ru: Запасы и балласт}
    clause: "3.5.1.2"
    under: "2.5"
    part: fillings
  assumed-masses:
    title: {en: Masses assumed for people and cargo units, ru: Принятые массы людей и грузовых единиц}
    clause: "3.5.1.3"
    under: "2.5"
    supplied: assumed_masses
    guidance:
      en: Give the mass and centre taken for a person, a container, a vehicle and so on.
      ru: Укажите принятые массы и центры тяжести человека, контейнера, единицы техники.
  required-conditions:
    title: {en: Loading conditions required by the rules, ru: "Случаи загрузки, требуемые правилами"}
    clause: "3.5.1.4"
    under: "2.5"
    findings: [standard-condition]
    part: [coverage, summary]
  further-conditions:
    title: {en: "Lightship, docking, extremes and the start of ballasting", ru: "Судно порожнем, докование, крайние случаи и начало балластировки"}
    clause: "3.5.1.4.1"
    under: "2.5"
    supplied: further_conditions
    guidance:
      en: Say which of the typical conditions serve for these, or why one is not needed.
      ru: Укажите, какие типовые случаи им отвечают или почему случай не требуется.
  summary:
    title: {en: Summary table, ru: Сводная таблица}
    clause: "3.5.1.5"
    under: "2.5"
    part: summary
  half-stores:
    title: {en: Conditions with half stores, ru: Случаи загрузки с половиной запасов}
    clause: "3.5.2"
    under: "2.5"
    supplied: half_stores
    guidance:
      en: Name the typical conditions with half stores.
      ru: Назовите типовые случаи с половиной запасов.
    may_be: [none]
  grain-conditions:
    title: {en: "Conditions with grain, before it shifts", ru: Случаи загрузки с зерном без учёта смещения}
    clause: "3.5.2.1"
    under: "2.5"
    applies: has_holds
    reason: {en: the ship file lists no hold, ru: в файле судна трюмы не заданы}
    supplied: grain_conditions
    guidance:
      en: Name the typical conditions with grain.
      ru: Назовите типовые случаи с зерном.
    may_be: [none]
  forms:
    title: {en: A form for each loading condition, ru: Бланк для каждого случая загрузки}
    clause: "3.5.3"
    under: "2.5"
    part: conditions
  form-name:
    title: {en: "Condition form: name", ru: "Бланк случая загрузки: наименование"}
    clause: "3.5.5.1"
    under: "2.5"
    part: conditions
  form-sketch:
    title: {en: "Condition form: sketch", ru: "Бланк случая загрузки: схема судна"}
    clause: "3.5.5.2"
    under: "2.5"
    part: conditions
  form-weights:
    title: {en: "Condition form: weights", ru: "Бланк случая загрузки: нагрузка"}
    clause: "3.5.5.3"
    under: "2.5"
    part: conditions
  form-displacement:
    title: {en: "Condition form: displacement", ru: "Бланк случая загрузки: водоизмещение"}
    clause: "3.5.5.4"
    under: "2.5"
    part: conditions
  form-draughts:
    title: {en: "Condition form: draughts", ru: "Бланк случая загрузки: осадки"}
    clause: "3.5.5.5"
    under: "2.5"
    part: conditions
  form-trim:
    title:
      en: "Condition form: MCT, centres and trim"
      ru: "Бланк случая загрузки: дифферентующий момент, центры и дифферент"
    clause: "3.5.5.6"
    under: "2.5"
    part: conditions
  form-correction:
    title:
      en: "Condition form: free-surface correction"
      ru: "Бланк случая загрузки: поправка на свободные поверхности"
    clause: "3.5.5.11"
    under: "2.5"
    part: conditions
  form-km:
    title: {en: "Condition form: KM", ru: "Бланк случая загрузки: аппликата метацентра"}
    clause: "3.5.5.12"
    under: "2.5"
    part: conditions
  form-gm:
    title:
      en: "Condition form: KG and GM"
      ru: "Бланк случая загрузки: аппликата центра тяжести и метацентрическая высота"
    clause: "3.5.5.13"
    under: "2.5"
    part: conditions
  form-limit:
    title: {en: "Condition form: permissible KG", ru: "Бланк случая загрузки: допустимая аппликата центра тяжести"}
    clause: "3.5.5.15"
    under: "2.5"
    part: conditions
  form-criteria:
    title: {en: "Condition form: criteria", ru: "Бланк случая загрузки: критерии"}
    clause: "3.5.5.16"
    under: "2.5"
    part: conditions
  form-levers:
    title: {en: "Condition form: levers", ru: "Бланк случая загрузки: плечи остойчивости"}
    clause: "3.5.5.17"
    under: "2.5"
    part: conditions
  form-curve:
    title: {en: "Condition form: curve, on one scale for all", ru: "Бланк случая загрузки: диаграмма в едином масштабе"}
    clause: "3.5.5.18"
    under: "2.5"
    part: conditions
  form-verdict:
    title: {en: "Condition form: verdict", ru: "Бланк случая загрузки: заключение"}
    clause: "3.5.5.19"
    under: "2.5"
    part: conditions
  condition-notes:
    title: {en: Notes on the conditions, ru: Примечания к случаям загрузки}
    clause: "3.5.5.20"
    under: "2.5"
    supplied: condition_notes
    guidance:
      en: Any limit or advice that belongs to one condition.
      ru: Ограничения и указания, относящиеся к отдельным случаям.
    may_be: [absent]
  software:
    title: {en: Approved onboard stability software, ru: Одобренная бортовая программа}
    clause: "3.6.1"
    under: "2.6"
    supplied: software
    guidance:
      en: Name the program, its version and its approval.
      ru: Назовите программу, её версию и документ об одобрении.
    may_be: [none]
  method:
    title: {en: Calculation by hand, ru: Расчёт вручную}
    clause: "3.6.2"
    under: "2.6"
    part: method
  method-weights:
    title: {en: "Displacement, centre and permissible KG", ru: "Водоизмещение, центр тяжести и допустимая аппликата"}
    clause: "3.6.2.1"
    under: "2.6"
    part: method
  unit-weight-forms:
    title: {en: Forms for containers or vehicles, ru: Бланки для контейнеров или техники}
    clause: "3.6.2.1.1"
    under: "2.6"
    applies: "'container' in types or 'ro-ro' in types"
    reason: {en: the ship carries no containers or vehicles, ru: судно не перевозит контейнеры и технику}
    supplied: unit_weight_forms
    guidance:
      en: Give forms for adding up the mass and moments of containers or vehicles.
      ru: Приведите бланки для подсчёта массы и моментов контейнеров или техники.
  method-icing:
    title: {en: Allowance for icing, ru: Учёт обледенения}
    clause: "3.6.2.1.2"
    under: "2.6"
    applies: meets_ice
    reason:
      en: no loading condition has an icing allowance
      ru: норма обледенения не задана ни для одного случая загрузки
    text:
      en: "Where the ship may ice up, use the tables of permissible KG for ice. They allow for the same ice in every condition, but not for ice on deck cargo. The ice below is the most in any typical condition, with its deck cargo: add it only to work out the draughts and levers."
      ru: Там, где возможно обледенение, используйте таблицы допустимой аппликаты для обледенения. В них для всех случаев учтён один и тот же лёд, кроме льда на палубном грузе. Ниже указан наибольший лёд по типовым случаям загрузки, с учётом палубного груза; добавляйте его только при расчёте осадок и плеч.
    shows: [ice_mass, ice_moment]
  method-trim:
    title: {en: Trim and draughts, ru: Дифферент и осадки}
    clause: "3.6.2.2"
    under: "2.6"
    part: method
  method-levers:
    title: {en: The righting lever curve, ru: Диаграмма остойчивости}
    clause: "3.6.2.3"
    under: "2.6"
    part: method
  method-weather:
    title: {en: The weather criterion, ru: Критерий погоды}
    clause: "3.6.2.4"
    under: "2.6"
    text:
      en: >-
        The permissible KG already satisfies the weather criterion. To calculate it directly, take the wind levers from
        Table ⟦weather⟧ and follow this pattern: area b must be no less than area a.
      ru: >-
        Допустимая аппликата центра тяжести уже учитывает критерий погоды. Для прямого расчёта возьмите плечи ветра из
        таблицы ⟦weather⟧ и следуйте образцу: площадь b должна быть не меньше площади a.
    findings: [weather]
    part: working
  method-heels:
    title: {en: Heel from wind and in a turn, ru: Крен от ветра и на циркуляции}
    clause: "3.6.2.5"
    under: "2.6"
    findings: [turning-heel, crowding-heel]
    part: working
  example:
    title: {en: A worked example, ru: Пример расчёта}
    clause: "3.6.2.6"
    under: "2.6"
    part: example
  service-inclining:
    title: {en: Inclining in service, ru: Эксплуатационное кренование}
    clause: "3.6.2.7"
    under: "2.6"
    supplied: service_inclining
    guidance:
      en: Say how the crew measures the metacentric height by inclining or by the roll period.
      ru: Опишите определение метацентрической высоты кренованием или по периоду качки.
    may_be: [none]
  blanks:
    title: {en: Blank forms, ru: Бланки расчёта}
    clause: "3.6.2.8"
    under: "2.6"
    part: blanks
