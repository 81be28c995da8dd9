# The loading conditions that a pack requires. A condition says which it is by `standard`.
# The including pack defines required_conditions and without_ballast.
include: [standard-claims]

lists:
  standard_conditions:
    title: {en: Required loading conditions, ru: Обязательные случаи загрузки}
    entry_title: {en: required loading condition, ru: обязательный случай загрузки}
    entry: required
    over: distinct(required_conditions)
    names: "{required.value}"

criteria:
  standard-condition:
    title: {en: A required loading condition is supplied, ru: Обязательный случай загрузки представлен}
    clause: ""
    require: any(required.value in c.supplied_conditions for c in conditions)
    unmet: open
    auxiliary: yes
    advice:
      en: "add it, or mark the condition that it is with 'standard: {required.value}'"
      ru: "добавьте его или отметьте нужный случай ключом 'standard: {required.value}'"
    examples:
      - {given: {required_conditions: [full-100], standard: [full-100]}, outcome: pass, source: the label}
      - {given: {required_conditions: [full-100], standard: [full-10]}, outcome: open, source: the label}
      - given: {required_conditions: [full-100], standard: [full-100], stores_are_listed: yes, stores_aboard: 10}
        outcome: open
        source: the label
  standard-draught:
    title:
      en: The draught is that of the required loading condition
      ru: Осадка отвечает обязательному случаю загрузки
    clause: ""
    applies: any(least_share_of_draught(s) > 0 for s in standard_labels)
    reason:
      en: this loading condition stands for no required condition with a set draught
      ru: этот случай загрузки не заявлен как обязательный случай с установленной осадкой
    # Not a comparison: a label's margin must not rank as the one that governs her stability.
    require: not draught < labelled_draught
    unmet: open
    if_missing: open
    auxiliary: yes
    assumption:
      en: >-
        The ship is taken to be at the load line if within 2 % of the summer draught, and on arrival with the same cargo
        if within 20 %.
      ru: >-
        Судно считается загруженным по грузовую марку, если осадка меньше летней не более чем на 2 %, а на приходе с тем
        же грузом — не более чем на 20 %.
    advice:
      en: >-
        the draught is {draught}, and the load line is at {summer_draught}; load the ship deeper, or take the label off
      ru: осадка {draught}, а по грузовую марку — {summer_draught}; догрузите судно или снимите метку
    examples:
      - given: {types: [dry-cargo], standard: [full-100], summer_draught: 5, draught: 4.9}
        outcome: pass
        source: 0.98 * 5
      - given: {types: [dry-cargo], standard: [full-10, full-100], summer_draught: 5, draught: 4.89}
        outcome: open
        source: 0.98 * 5
      - {given: {types: [dry-cargo], standard: [empty-10]}, outcome: not-applicable, source: she has no cargo}
  departure-ballast:
    title: {en: No water ballast on a loaded departure, ru: Отход в грузу без жидкого балласта}
    clause: ""
    applies: given(standard) and any(s in without_ballast for s in standard)
    reason: {en: water ballast is allowed in this loading condition, ru: в этом случае загрузки балласт допускается}
    require: not any(t.kind == 'ballast' and t.fill > 0 for t in tanks)
    unmet: open
    auxiliary: yes
    examples:
      - given: {types: [dry-cargo], standard: [full-100], tank.kind: ballast, tank.fill: 0}
        outcome: pass
        source: &empty "RS Part IV, 1.4.8.2.1"
      - given: {types: [dry-cargo], standard: [full-100], tank.kind: ballast, tank.fill: 0.1}
        outcome: open
        source: *empty
