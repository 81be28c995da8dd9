# What only a person can confirm, and the clauses that are left out.
attestations:
  method-approved: {clause: 1.4.1, title: {en: The method and the program are approved by the Register; this program is not, ru: Методика и программа одобрены Регистром; данная программа не одобрена}}
  buoyant-volumes:
    clause: 1.4.2
    title:
      en: The cross curves include only enclosed volumes; these, the openings and the pole are shown on the drawing
      ru: В плечах остойчивости формы учтены только закрытые объёмы; они, отверстия и полюс показаны на чертеже
  plans:
    clause: 1.4.3
    title:
      en: Plans of tanks, decks and closures are submitted, and show every opening considered to be open
      ru: Представлены планы цистерн, палуб и закрытий с указанием всех отверстий, считающихся открытыми
  worst-conditions:
    clause: 1.4.8.3
    title:
      en: No loading condition in service is worse than those checked
      ru: В эксплуатации нет случаев загрузки хуже проверенных
  calculations: {clause: 1.4.10, title: {en: The calculations and their summary tables are submitted, ru: Представлены расчёты и сводные таблицы}}
  booklet:
    clause: 1.4.11.1
    title: {en: An approved Stability Booklet is on board, ru: На судне есть одобренная Информация об остойчивости}
  bulk-booklet:
    clause: 1.4.11.3
    applies: "'bulk-carrier' in types"
    title:
      en: A booklet for bulk cargoes other than grain is on board
      ru: На судне есть Информация для перевозки незерновых навалочных грузов
  onboard-software:
    clause: 1.4.12
    title:
      en: Any software on board is approved and has its manual
      ru: "Бортовое программное обеспечение, если оно есть, одобрено и имеет руководство"
  ballast-exchange:
    clause: 1.4.13
    title:
      en: Guidance on ballast exchange at sea is on board, where required
      ru: На судне есть руководство по замене балласта в море, если оно требуется
  lightship-established:
    clause: 1.5.1
    title:
      en: The lightship data, with any solid ballast, come from a valid inclining test or lightweight check
      ru: Данные судна порожнём основаны на действующем креновании или взвешивании, с учётом твёрдого балласта
  test-witnessed: {clause: 1.5.13, applies: inclined or given(weighing_reason), title: {en: "A surveyor witnessed the test, and any excess of KG is explained", ru: Опыт проведён в присутствии инспектора; превышение аппликаты ЦТ объяснено}}
  damage-stability:
    clause: 1.6.3
    title:
      en: Intact stability is sufficient to meet Part V, where it applies
      ru: Остойчивость неповреждённого судна достаточна для выполнения части V, если она применима
  area-change:
    clause: 1.6.5
    title:
      en: Any extension of the area of navigation, or passage beyond it, has been assessed
      ru: Расширение района или перегон вне его обоснованы, если они есть
  grain-rules: {clause: 3.2.6, applies: "'bulk-carrier' in types", title: {en: Cargo with an angle of repose up to 30° is carried by the grain rules, ru: Груз с углом откоса до 30° перевозится по правилам для зерна}}
  bulk-instrument:
    clause: 3.2.7
    applies: "'bulk-carrier' in types and length < 150 m"
    title: {en: A stability instrument is fitted, ru: Установлен прибор контроля остойчивости}
    examples:
      - {given: {types: [bulk-carrier], length: 149}, outcome: open, source: 3.2.7}
      - {given: {types: [bulk-carrier], length: 150}, outcome: not-applicable, source: 3.2.7}
  timber-stowage: {clause: 3.3.2, section: timber, title: {en: "The timber is stowed by the load line rules, and the booklet covers its permeability", ru: Лес уложен по правилам о грузовой марке; Информация учитывает его проницаемость}}
  timber-bottom-tanks: {clause: 3.3.10, section: timber, title: {en: The midship double-bottom tanks are divided lengthwise, ru: Цистерны двойного дна в средней части разделены продольно}}
  tanker-instructions: {clause: 3.4.4.5, section: tankers, applies: tanker_at_every_stage, title: {en: "Instructions for cargo work are posted, and are in any software", ru: Инструкции по грузовым операциям вывешены и внесены в программу}}
  tanker-instrument: {clause: 3.4.6, applies: "'oil-tanker' in types", title: {en: An approved instrument checks intact and damage stability, ru: "Одобренный прибор проверяет остойчивость, в том числе аварийную"}}
  catch: {clause: 3.5.2, section: fishing, title: {en: The booklet states the full catch and the deck catch; the catch is secured by approved divisions, ru: В Информации указаны полный улов и улов на палубе; улов закреплён одобренными переборками}}
  small-fishing-rules:
    clause: 3.5.11
    section: fishing
    applies: "'fishing' in types and length < 24 m"
    title:
      en: The ship meets the Register's rules for small fishing vessels, which this program does not check
      ru: Выполнены правила Регистра для малых рыболовных судов; программа их не проверяет
    examples:
      - {given: {types: [fishing], length: 23.9}, outcome: open, source: 3.5.11}
      - {given: {types: [fishing], length: 24}, outcome: not-applicable, source: 3.5.11}
  dredger-voyages: {clause: 3.8.4.1, section: dredgers, title: {en: "The conditions of voyages are stated, and the closures and the bucket chain meet them", ru: Условия переходов указаны; закрытия и черпаковая цепь им отвечают}}
  dredger-spoil: {clause: 3.8.5, section: dredgers, applies: not all(c.hopper_is_filled or c.light_condition for c in conditions), title: {en: "The curves allow for liquid spoil that spills, and for an empty hopper open to the sea", ru: Диаграммы учитывают выливание жидкого грунта и сообщение пустого трюма с морем}}
  small-ship-booklet: {clause: 3.9.2, section: small-ships, title: {en: "The booklet states the area, the sea state, and the speeds in a turn and in following seas", ru: "В Информации указаны район, волнение, скорости на циркуляции и на попутной волне"}}
  container-centres: {clause: 3.10.1, section: containers, title: {en: Each container's centre is taken at half its height, ru: Центр тяжести каждого контейнера принят на половине высоты}}
  container-inclining:
    clause: 3.10.9
    section: containers
    title: {en: Means for inclining in service are fitted, ru: Есть средства для эксплуатационного кренования}
  towline-release: {clause: 3.11.9, section: supply, applies: tows, title: {en: The towline has a quick release, ru: Есть устройство быстрой отдачи буксирного троса}}
  dock-moorings: {clause: 4.3.6, section: docks, title: {en: The dock has reliable moorings, ru: Док надёжно раскреплён}}

criteria:
  offshore-work:
    title: {en: Criteria for anchor handling and escort, ru: Критерии для работы с якорями и эскортирования}
    clause: 3.11.10
    applies: "'anchor-handler' in types or 'escort-tug' in types"
    reason:
      en: the ship is neither an anchor handler nor an escort tug
      ru: судно не предназначено для работы с якорями или эскортирования
    require: >-
      undetermined('Part IV has criteria only for lifting an anchor, as a load on a hook (4.1)',
      'в части IV есть критерии только для подъёма якоря как груза на гаке (4.1)')
    examples:
      - {given: {types: [anchor-handler]}, outcome: undetermined, source: the edition has no such clause}
  small-fishing-vessel:
    title: {en: Rules for small fishing vessels, ru: Правила для малых рыболовных судов}
    clause: 3.5.11
    section: fishing
    applies: "'fishing' in types and length < 24 m"
    reason: {en: the ship is not a fishing vessel under 24 m, ru: это не рыболовное судно длиной менее 24 м}
    require: >-
      undetermined('stability falls under the Rules for Small Sea Fishing Vessels, which this program does not check',
      'остойчивость судна проверяется по Правилам для малых морских рыболовных судов, которых нет в программе')
    examples:
      - {given: {types: [fishing], length: 23.9}, outcome: undetermined, source: 3.5.11}
      - {given: {types: [fishing], length: 24}, outcome: not-applicable, source: 3.5.11}

omissions:
  definitions:
    clause: "1.2"
    title: {en: Definitions, ru: Определения}
    reason: {en: The chapter sets no requirement., ru: Глава не содержит требований.}
  relief: {clause: 1.1.4, title: {en: Limits lowered by the Register, ru: Снижение требований Регистром}, reason: {en: Recorded as a waiver in the ship file., ru: Оформляется как отступление в файле судна.}}
  stepped-curve:
    clause: 1.4.9.3
    title: {en: A step where one superstructure floods, ru: Уступ диаграммы при затоплении надстройки}
    reason: &unused {en: This relaxation is not used., ru: Послабление не используется.}
  model-tests: {clause: 2.1.5.6, title: {en: Model tests, ru: Модельные испытания}, reason: {en: Recorded as a waiver in the ship file., ru: Оформляется как отступление в файле судна.}}
  timber-buoyancy:
    clause: 3.3.3
    title: {en: Buoyancy of the timber on a ship given by tables, ru: Плавучесть леса у судна с табличными данными}
    reason:
      en: It is worked out from a hull's geometry. With tables, it counts only if the levers that are stated hold it.
      ru: Рассчитывается по геометрии корпуса. С таблицами учитывается, только если входит в заданные плечи.
  tanker-sweep:
    clause: 3.4.5.1.3
    title: {en: List and trim in the sweep of fillings, ru: Крен и дифферент при переборе заполнений}
    reason:
      en: >-
        The sweep finds the worst height of the centre of gravity and the worst free surfaces, with the ship upright and
        evenly loaded.
      ru: Перебор находит худшие аппликату ЦТ и свободные поверхности; судно без крена и загружено равномерно.
  plugged-pipes: {clause: 3.11.4, title: {en: Less water in plugged pipes, ru: Уменьшение воды в заглушённых трубах}, reason: *unused}
