# What a person attests, and what is left out.
attestations:
  steel-grades:
    title:
      en: Grades of steel suit each member's group, thickness and temperature, with no grade A at stress raisers
      ru: Категории стали отвечают группе, толщине и температуре связей; в местах концентрации нет категории A
    clause: 1.2.3.1
  whole-list:
    title:
      en: Every member is listed, and large deck openings are left out of the girder
      ru: Перечислены все связи; большие вырезы палубы исключены из эквивалентного бруса
    clause: 1.4.8
  pitches:
    title: {en: Bulkheads and hatch ends are in line with floors, ru: Переборки и концы люков совпадают с флорами}
    clause: Guide 1
  cofferdams:
    title:
      en: Cofferdams separate the cargo from the engine room and the fore peak
      ru: Груз отделён коффердамами от машинного отделения и форпика
    clause: Guide 1
    applies: tanker
  bracket-joints:
    title:
      en: >-
        Brackets leave little plating unsupported where there is vibration or impact; those of webs
        and bilges have a flange or a face plate
      ru: >-
        При вибрации и ударах кницы оставляют минимум неподкреплённой обшивки; рамные и скуловые кницы имеют фланец или
        поясок
    clause: 1.7.2.2
  single-bottom:
    title:
      en: A single bottom's members have welded flanges, sniped stiffeners, limber holes and scallops
      ru: Связи одинарного дна имеют приварные пояски, срезанные рёбра, голубницы и вырезы для швов
    clause: 2.3.2
    applies: given(double_bottom) and double_bottom == 0
  double-bottom-details:
    title:
      en: >-
        The centre girder is tight; floors or brackets stand under pillars
        and seatings, with no hole there; bilge brackets reach the longitudinals; bracket floors are only where allowed
      ru: >-
        Вертикальный киль непроницаем; под пиллерсами и фундаментами есть флоры или бракеты без вырезов; скуловые
        бракеты доходят до балок; бракетные флоры — только где разрешено
    clause: 2.4.2
    applies: not given(double_bottom) or double_bottom > 0
    examples:
      - {given: {double_bottom: 1}, outcome: open, source: Guide on 2.4.2}
      - {given: {double_bottom: 0}, outcome: not-applicable, source: Guide on 2.4.2}
  web-rings:
    title:
      en: Web frames and web beams lie with solid floors and at the engine's ends; holes near supports are stiffened
      ru: Рамные шпангоуты и бимсы стоят в плоскости сплошных флоров и у концов двигателя; вырезы у опор подкреплены
    clause: 2.5.2
  bulk-carrier:
    title:
      en: >-
        Topside tanks are framed longitudinally; hopper tanks have a diaphragm at every second floor, no thinner than
        the floor; frames are symmetrical and bracketed
      ru: >-
        Подпалубные цистерны набраны по продольной системе; в скуловых цистернах на каждом втором флоре установлены
        диафрагмы не тоньше флора; шпангоуты симметричны и закреплены кницами
    clause: 3.3.2
    applies: "'bulk-carrier' in types"
  ice-form:
    title:
      en: >-
        The ship has an ice knife, and no bulb, transom or vertical side forward within the ice belt; from Arc7, the
        engine room has a double side
      ru: >-
        Судно имеет ледовый зуб; в пределах ледового пояса нет бульба, транца и вертикального борта в носу; начиная с
        Arc7 машинное отделение имеет двойной борт
    clause: 3.10.1.2
    applies: ice_number >= 4
    examples:
      - {given: {ice_class: Arc4}, outcome: open, source: Guide on 3.10.1.2}
      - {given: {ice_class: Ice3}, outcome: not-applicable, source: Guide on 3.10.1.2}
  ice-framing:
    title:
      en: >-
        Ice frames end, cross and are bracketed as the ice class requires; extra frames and spreading stringers are
        fitted, of 0.8 the depth
      ru: >-
        Ледовый набор закреплён, пересекается и имеет кницы по категории; установлены дополнительные шпангоуты и
        разносящие стрингеры высотой 0,8
    clause: 3.10.2
    applies: ice_number >= 1
    examples:
      - {given: {ice_class: Ice1}, outcome: open, source: Guide on 3.10.2}
      - {given: {ice_class: none}, outcome: not-applicable, source: Guide on 3.10.2}
  deck-details:
    title:
      en: Deck webs have diamond plates and brackets where they cross and at pillars
      ru: В пересечениях рамных связей палубы и у пиллерсов есть крестовины и кницы
    clause: 2.6.2
  grillages:
    title:
      en: >-
        Deep members on flexible supports are analysed as grillages; in a ship over 65 m the buckling of the deck is
        checked too
      ru: Связи на упругих опорах рассчитаны как перекрытия; при длине более 65 м проверена и устойчивость палубы
    clause: 2.6.4
  bulkhead-details:
    title:
      en: Corrugations and stiffeners are fixed at their ends with no hard spot; longitudinal bulkheads are continuous
      ru: Гофры и стойки закреплены по концам без жёстких точек; продольные переборки непрерывны
    clause: 2.7.2
  pillars:
    title:
      en: Pillars stand in line, are open sections in tanks, and above 250 kN land where a floor crosses a girder
      ru: >-
        Пиллерсы стоят по одной вертикали, в цистернах — открытого профиля, при нагрузке свыше 250 кН опираются на
        пересечение флора и стрингера
    clause: 2.9.2
  bulwark-details:
    title:
      en: >-
        In a ship over 65 m the bulwark takes no part in hull bending; it is inclined inboard for mooring at sea, and
        withstands any deck cargo
      ru: >-
        При длине судна более 65 м фальшборт не участвует в общем изгибе; он наклонён внутрь для швартовки в море и
        выдерживает давление палубного груза
    clause: Guide 6
    applies: has_bulwark

omissions:
  ends:
    title: {en: "The ship's ends, superstructures and welds", ru: "Оконечности, надстройки и сварные швы"}
    clause: 2.8, 2.10
    reason: {en: The guide gives no scantlings for these., ru: В пособии они не рассматриваются.}
  grade-chart:
    title: {en: The chart of steel grades, ru: График выбора категории стали}
    clause: 1.2.3.1
    reason:
      en: The chart is missing from the source, so the grade is attested.
      ru: График в источнике утрачен; категория стали подтверждается отдельно.
  icebreakers:
    title: {en: Ice loads on icebreakers and on Ice1, ru: Ледовые нагрузки ледоколов и категории Ice1}
    clause: 3.10
    reason: {en: The guide gives no such loads., ru: В пособии эти нагрузки не приведены.}
  shear-force:
    title:
      en: Shear force in the girder, and tripping of longitudinals
      ru: Перерезывающая сила и крутильная устойчивость балок
    clause: 1.4.7
    reason: {en: The guide has no check of them., ru: В пособии такой проверки нет.}
  reliefs:
    title:
      en: >-
        Relief by which the edge of a corrugated bulkhead, or a strake at the side, need not be thicker than the
        adjoining plating
      ru: Допущение не превышать толщину смежного листа для кромок гофрированных переборок и листов у борта
    clause: 2.7.4.1
    reason:
      en: Only the top and the lowest strakes of a plane bulkhead are given this relief.
      ru: Оно применяется только к верхнему и нижнему поясам плоской переборки.
  tanker-in-ballast:
    title:
      en: The roll period of a tanker in ballast, and plating on corrugations
      ru: Период качки танкера в балласте; поясок на гофрах
    clause: 1.3.3
    reason:
      en: State the metacentric height, or the section modulus of the deep member.
      ru: Задайте метацентрическую высоту или момент сопротивления рамы.
  special-ships:
    title: {en: Further requirements for special ships, ru: Дополнительные требования к специализированным судам}
    clause: 3
    reason:
      en: The guide has only some of those for tankers, bulk carriers and ice.
      ru: В пособии есть лишь часть требований к наливным и навалочным судам и ледовым усилениям.
  cargo-above-rail:
    title:
      en: Deck cargo above the bulwark's rail, and its lashings
      ru: Палубный груз выше планширя и его крепление
    clause: Guide 6
    reason:
      en: The guide gives no such load; the strength of the bulwark is attested.
      ru: Пособие не задаёт этой нагрузки; прочность фальшборта подтверждается отдельно.
