# Oil tankers of 5000 t deadweight and more: RS Part IV 3.4, and MARPOL Annex I regulation 27 by the IS Code, Part A
# 3.2.
include: [waterline, both-sides]
section: tankers

sections:
  tankers:
    title: {en: Tankers, ru: Наливные суда}
    clause: ""
    applies: is_any_tanker
    reason: {en: she is not one, ru: судно к ним не относится}

inputs:
  in_port:
    title: {en: A stage of cargo work in port, ru: Этап грузовых операций в порту}
    level: condition
    type: flag
    default: no
    trusted: A label. Where it exempts her, it is held against the required condition that she stands for.
    examples:
      - {value: no, source: a condition is at sea unless it says otherwise}

quantities:
  large_oil_tanker:
    title: {en: An oil tanker of 5000 t deadweight or more, ru: Нефтеналивное судно дедвейтом от 5000 т}
    formula: "'oil-tanker' in types and deadweight >= 5000 t"
    examples:
      - {given: {types: [oil-tanker], deadweight: 5000}, value: yes, source: 5000 t and more}
      - {given: {types: [oil-tanker], deadweight: 4999}, value: no, source: 5000 t and more}
  port_rules:
    title: {en: The criteria for port serve, ru: Действуют критерии для порта}
    formula: in_port and large_oil_tanker
  tanker_curve_is_met:
    title: {en: The curve of levers meets the general criteria, ru: Диаграмма отвечает общим критериям}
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
    title: {en: Some condition is judged for the sea, ru: Хотя бы один случай загрузки проверен для моря}
    clause: ""
    applies: any(c.port_rules for c in conditions) and all(c.port_rules or c.light_condition for c in conditions)
    reason: {en: one is, ru: такой случай есть}
    require: >-
      undetermined('every condition is in port; add those in which she sails',
      'все случаи загрузки относятся к порту; добавьте те, в которых судно выходит в море')
    examples:
      - {given: {types: [tanker], port_rules: yes}, outcome: undetermined, source: no curve of levers is judged}
      - given: {types: [oil-tanker], deadweight: 5000, conditions: [{in_port: yes}, {light_condition: yes}]}
        outcome: undetermined
        source: she does not sail as a lightship
      - given: {types: [oil-tanker], deadweight: 5000, conditions: [{in_port: yes}, {in_port: no}]}
        outcome: not-applicable
        source: the second condition is at sea
