amends: 1960
source:
  en: >-
    SOLAS 1974, chapter VI (resolution A.264(VIII)), as a Soviet monograph paraphrases it; lost figures are those of the
    Grain Code
  ru: СОЛАС-74, глава VI (резолюция A.264(VIII)), в изложении советской монографии; утраченные величины взяты из Кодекса
status: superseded
notice: {en: Approvals under these rules stay valid., ru: Одобрения по этим правилам остаются в силе.}
in_force: 1980-05-25
chosen_when: 1980-05-25 <= keel_laying < 1994-01-01 and not new_state_used
warn:
  - when: not authorized
    text:
      en: >-
        The ship has no document of authorization, and is checked against the full criteria; the master must demonstrate
        compliance to the port. For the optional rules of A 9, choose the edition of 1994.
      ru: >-
        Судно не имеет разрешения и проверено по полным критериям, выполнение которых капитан доказывает порту. Для
        упрощённых требований A 9 выберите редакцию 1994 года.

remove:
  criteria: [filled-hold, slack-hold, slack-holds, rest-of-the-chapter]
  quantities: [needs_divisions, stiff_without_divisions, bulk.division_placed, bulk.fed]
  inputs: [specially_suitable, bulk.division_offset, bulk.division_spacing, bulk.feeder_share, feeder_gm_loss]

replace:
  lists:
    grain:
      evidence: &carried
        judged_by: [grain-gm]
        text:
          en: this loading condition must be checked under the grain rules
          ru: этот случай загрузки должен быть проверен по правилам для зерна
  inputs:
    shift_moment: {evidence: *carried}
  criteria:
    grain-heel:
      clause: VI/4(b)(i)
      applies: carries_grain
      reason: &none {en: no grain is on board, ru: на борту нет зерна}
      require: shift_heel <= grain_heel_limit
      examples:
        - {sample: grain, actual: 7.107, required: "<= 12.0", outcome: pass,
           source: "A 7.1.1; the heel is read from the straight pieces of the curve"}
        - {sample: laden, given: {shift_moment: 5574}, outcome: pass,
           source: "A 7.1.1; the heel is read from the straight pieces of the curve"}
        - {sample: laden, given: {shift_moment: 5576}, outcome: fail,
           source: "A 7.1.1; the heel is read from the straight pieces of the curve"}
        - {sample: grain, given: {deck_edge_angle: 7}, outcome: pass, editions: 1974,
           source: "A 7.1.1; the heel is read from the straight pieces of the curve"}
        - {sample: grain, given: {deck_edge_angle: 7}, outcome: fail, editions: [1994, 2026],
           source: "A 7.1.1; the heel is read from the straight pieces of the curve"}

add:
  inputs:
    authorized:
      title: {en: The ship has a document of authorization, ru: Судно имеет разрешение на перевозку зерна}
      negated: {en: The ship has no document of authorization, ru: Судно не имеет разрешения на перевозку зерна}
      clause: VI/10
      key: grain_authorization
      type: flag
      default: yes
      trusted: "Either answer leaves an attestation open."
    soviet_freeboard_limit:
      title:
        en: The USSR Register's limit on freeboard is applied
        ru: Применяется ограничение Регистра СССР по надводному борту
      type: flag
      default: no
      trusted: "It only adds a criterion."
  quantities:
    grain_heel_limit:
      title: {en: Permitted heel, ru: Допустимый крен}
      symbol: θ_lim
      unit: deg
      formula: 12 deg
      assumption:
        en: >-
          As in the IMO text, immersion of the deck edge does not limit the heel of a ship built before 1994. The
          Register's text applies that limit to every ship; choose the edition of 1994 for it.
        ru: >-
          Как и в тексте ИМО, угол входа палубы в воду не ограничивает крен судна, построенного до 1994 года. В тексте
          Регистра это ограничение относится к любому судну; для его учёта выберите редакцию 1994 года.
  criteria:
    grain-area:
      title: {en: Residual area after the shift of grain, ru: Остаточная площадь диаграммы после смещения зерна}
      clause: VI/4(b)(ii)
      applies: carries_grain
      reason: *none
      require: residual_area >= 0.075 m rad
      unit: m rad
      tags: [sided]
      diagram: shift
      examples:
        - {sample: grain, actual: 0.2090, required: ">= 0.075", outcome: pass,
           source: "A 7.1.2; the area is by trapezia"}
        - {sample: grain, given: {flooding_angle: 25}, outcome: fail, source: "A 7.1.2; the area is by trapezia"}
        # GZ peaks at 20 degrees, but falls more slowly than the arm, so the area runs to 30: 1.05 + 2.125 m deg.
        - {sample: laden, given: {shift_moment: 4000, gz: {0: 0, 10: 0.19, 20: 0.39, 30: 0.385, 40: 0.2, 50: 0}},
           actual: 0.0554, outcome: fail, source: "A 7.1.2; the area is by trapezia"}
    grain-gm:
      title: {en: Corrected metacentric height with grain, ru: Исправленная метацентрическая высота с зерном}
      clause: VI/4(b)(iii)
      applies: carries_grain
      reason: *none
      require: gm >= 0.30 m
      examples:
        - {sample: grain, required: ">= 0.30", outcome: pass, source: A 7.1.3}
        - {sample: grain, given: {gm: 0.29}, outcome: fail, source: "A 7.1.3"}
    grain-freeboard:
      title: {en: Heel within 60 % of the freeboard, ru: Крен в пределах 60 % надводного борта}
      clause: USSR Register, 1975
      applies: soviet_freeboard_limit and carries_grain
      reason: {en: it is applied only on request, ru: применяется только по запросу}
      require: shift_heel <= atan(2 * 0.60 * freeboard / breadth)
      assumption:
        en: The source gives 60 % in one place and 65 % in another; the sides are taken as vertical.
        ru: Источник даёт в одном месте 60 %, в другом 65 %; борта приняты вертикальными.
      tags: [sided]
      examples:
        - {sample: grain, given: {soviet_freeboard_limit: yes, freeboard: 2.5, breadth: 20}, required: "<= 8.531",
           outcome: pass, source: "the Register's 60 %: atan(1.2 f / B)"}
        - {sample: grain, given: {soviet_freeboard_limit: yes, freeboard: 2, breadth: 20}, outcome: fail,
           source: "the Register's 60 %: atan(1.2 f / B)"}
        - {sample: grain, outcome: not-applicable, source: the Convention has no such limit}
    grain-holds:
      title:
        en: Every loaded hold is listed as a grain compartment
        ru: Каждый загруженный трюм указан среди помещений с зерном
      clause: VI/4(a)
      applies: count(holds) > 0 and (count(grain) > 0 or (not carries_grain and any(h.mass > 0 for h in holds)))
      reason:
        en: >-
          no hold is loaded, or the grain heeling moment is given for the ship as a whole, or the file describes no
          holds
        ru: трюмы не загружены или не описаны либо кренящий момент от зерна задан для судна в целом
      require: all(not h.unlisted for h in holds)
      unmet: open
      advice:
        en: list the hold by its name under 'grain', or confirm that its cargo is not grain
        ru: укажите трюм по названию в 'grain' или подтвердите, что в нём не зерно
      auxiliary: yes
      examples:
        - {given: {grain: [{name: A}], holds: [{name: A, mass: 10}, {name: B, mass: 0}]}, outcome: pass, source: A 7.1}
        - {given: {grain: [{name: A}], holds: [{name: A, mass: 10}, {name: B, mass: 10}]}, outcome: open, source: A 7.1}
        - {given: {holds: [{name: A, mass: 10}]}, outcome: open, source: A 7.1 holds at every stage}
        - {given: {holds: [{name: A, mass: 10}], shift_moment: 100}, outcome: not-applicable,
           source: the stated moment is that of all the holds}
        - {given: {holds: [{name: A, mass: 0}]}, outcome: not-applicable, source: A 1.1}
        - {given: {grain: [{name: A}]}, outcome: not-applicable, source: no hold is known}
  reports:
    grain-moments:
      title: {en: Grain heeling moments, ru: Кренящие моменты от смещения зерна}
      clause: VI, part B
      each: grain
      show: [bulk.state, bulk.volume_moment, bulk.factor, bulk.stowage_factor, bulk.moment]
  attestations:
    authorization:
      clause: VI/10
      applies: authorized
      title:
        en: The document of authorization and the grain loading manual are on board, with a text in English or French
        ru: На борту есть разрешение и информация о загрузке зерном с текстом на английском или французском
    shown-to-the-port:
      title:
        en: Having no document of authorization, the master has demonstrated compliance to the port authority
        ru: При отсутствии разрешения капитан доказал властям порта, что судно отвечает правилам
      clause: VI/10
      applies: not authorized
    voyage-stages:
      clause: VI/4(a)
      title:
        en: Departure, arrival and the worst intermediate stage are checked, and the ship sails upright
        ru: Проверены отход, приход и худший промежуточный этап; судно выходит без крена
    trimming:
      clause: VI/3
      title:
        en: The grain is trimmed, the hatch covers are secured, and the divisions are grain-tight
        ru: Выполнена штивка зерна, крышки люков закреплены, переборки зернонепроницаемы
    equivalents:
      clause: VI/12
      title:
        en: "Any equivalent, departure or exemption is recorded"
        ru: "Эквиваленты, отступления и изъятия, если они есть, записаны"
  omissions:
    combinations:
      clause: "VI, part B"
      title:
        en: Feeder ducts and perforated decks; compartments side by side over one hold
        ru: "Питающие каналы и перфорированные палубы; несколько помещений над одним трюмом"
      reason:
        en: The rules give no pattern of voids for them. Give the booklet's moment.
        ru: Правила не дают для них схемы пустот. Задаётся момент из Информации.
  samples:
    grain:
      sample: laden
      given:
        grain:
          - {state: filled-trimmed, volumetric_moment: 2400, stowage_factor: 1.3}
          - {state: partly-filled, volumetric_moment: 1500, factor_included: no, stowage_factor: 1.3}
