# Oil tankers of 5000 t deadweight and more: RS Part IV 3.4, and MARPOL Annex I regulation 27 by the IS Code, Part A
# 3.2.
include: [waterline, both-sides]
section: tankers

sections:
  tankers:
    title: {en: Tankers, ru: Наливные суда}
    clause: ""
    applies: is_any_tanker
    reason: {en: the ship is not a tanker, ru: судно не является наливным}

inputs:
  in_port:
    title: {en: This is a stage of cargo operations in port, ru: Это этап грузовых операций в порту}
    negated: {en: This is not a stage of cargo operations in port, ru: Это не этап грузовых операций в порту}
    level: condition
    type: flag
    default: no
    trusted: A label. Where it exempts her, it is held against the required condition that she stands for.
    examples:
      - {value: no, source: a condition is at sea unless it says otherwise}

quantities:
  large_oil_tanker:
    title:
      en: The ship is an oil tanker of 5000 t deadweight or more
      ru: Судно нефтеналивное, дедвейтом 5000 т и более
    negated:
      en: The ship is not an oil tanker of 5000 t deadweight or more
      ru: Судно не является нефтеналивным дедвейтом 5000 т и более
    formula: "'oil-tanker' in types and deadweight >= 5000 t"
    examples:
      - {given: {types: [oil-tanker], deadweight: 5000}, value: yes, source: 5000 t and more}
      - {given: {types: [oil-tanker], deadweight: 4999}, value: no, source: 5000 t and more}
  port_rules:
    title: {en: The criteria for port apply, ru: Действуют критерии для порта}
    negated: {en: The criteria for port do not apply, ru: Критерии для порта не действуют}
    formula: in_port and large_oil_tanker
  tanker_curve_is_met:
    title: {en: The righting lever curve meets the general criteria, ru: Диаграмма отвечает общим критериям}
    formula: >-
      passes('area-30') and passes('area-40') and passes('area-30-40') and passes('gz-max') and passes('gz-max-angle')

what_ifs:
  slack-ballast:
    title: {en: with every ballast tank slack, ru: со свободными поверхностями во всех балластных цистернах}
    clause: ""
    when: any(t.kind == 'ballast' for t in tanks) and large_oil_tanker
    set:
      free_surface_moment: >-
        weights_free_surface_moment
        + sum((if t.kind == 'ballast' then t.density * t.greatest_inertia else t.free_surface_moment) for t in tanks)
    repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle]
    spares: {all: ""}

exceptions:
  tanker-in-port:
    title: {en: In port, ru: В порту}
    clause: ""
    to: [weather, wind-heel, area-30, area-40, area-30-40, gz-max, gz-max-angle]
    when: port_rules
    exempt: yes

criteria:
  tanker-at-sea:
    title:
      en: At least one loading condition is checked for the sea
      ru: Хотя бы один случай загрузки проверен для моря
    clause: ""
    applies: any(c.port_rules for c in conditions) and all(c.port_rules or c.light_condition for c in conditions)
    reason:
      en: a seagoing loading condition is given, or none is in port
      ru: задан морской случай загрузки либо нет случаев загрузки в порту
    require: >-
      undetermined('every condition is in port; add those in which the ship sails',
      'все случаи загрузки относятся к порту; добавьте те, в которых судно выходит в море')
    examples:
      - {given: {types: [tanker], port_rules: yes}, outcome: undetermined, source: no curve of levers is judged}
      - given: {types: [oil-tanker], deadweight: 5000, conditions: [{in_port: yes}, {light_condition: yes}]}
        outcome: undetermined
        source: she does not sail as a lightship
      - given: {types: [oil-tanker], deadweight: 5000, conditions: [{in_port: yes}, {in_port: no}]}
        outcome: not-applicable
        source: the second condition is at sea
