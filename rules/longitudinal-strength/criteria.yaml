# Each condition against the approved limits, over the whole length. The worst place is often neither a row of the
# limits nor the peak of the curve.
quantities:
  moment_place:
    title: {en: Section where the moment is nearest its limit, ru: "Сечение, где момент ближе всего к допускаемому"}
    symbol: x_M
    unit: m
    formula: tightest_place(bending_moment, sagging_limit, hogging_limit, aft_end, fore_end)
    in_words: &searched {en: searched over the whole length, ru: поиск по всей длине судна}
    examples:
      - {sample: barge, given: {bending_moment: {0: 0, 20: -126000, 50: -200000, 100: 0}}, value: 20,
         source: "126 / 140 is more than 200 / 230"}
  governing_moment:
    title: {en: Bending moment there, ru: Изгибающий момент в этом сечении}
    symbol: M_x
    unit: kN m
    formula: bending_moment(moment_place)
  permissible_moment:
    title: {en: Permissible moment there, ru: Допускаемый момент в этом сечении}
    symbol: {en: M_p, ru: M_доп}
    unit: kN m
    formula: if governing_moment > 0 then hogging_limit(moment_place) else sagging_limit(moment_place)
    unpinned: {governing_moment > 0: a moment of nil uses none of either limit}
  moment_use:
    title: {en: Greatest share of the permissible moment, ru: Наибольшая доля допускаемого момента}
    symbol: u_M
    unit: "%"
    formula: governing_moment / permissible_moment
    valid:
      - when: by_port_limits or not in_port or governing_moment / permissible_moment <= 100 %
        text: &no-harbour-table
          en: the limit at sea is exceeded in port, and 'strength.harbour' is not given
          ru: в порту превышено допускаемое значение для моря, а 'strength.harbour' не задано

  shear_place:
    title: {en: Section where the force is nearest its limit, ru: "Сечение, где сила ближе всего к допускаемой"}
    symbol: {en: x_Q, ru: x_N}
    unit: m
    formula: tightest_place(shear_force, least_shear, greatest_shear, aft_end, fore_end)
    in_words: *searched
    examples:
      - {sample: barge, given: {shear_force: {0: 0, 10: 9600, 50: -11000, 100: 0}}, value: 10,
         source: "9600 / 9600 is more than 11 / 12"}
  governing_shear:
    title: {en: Shear force there, ru: Перерезывающая сила в этом сечении}
    symbol: {en: Q_x, ru: N_x}
    unit: kN
    # Under a point load the force has two values.
    formula: tightest_value(shear_force, least_shear, greatest_shear, shear_place, shear_place)
    in_words: &read-off {en: read from the curve, ru: по эпюре}
  permissible_shear:
    title: {en: Permissible shear force there, ru: Допускаемая сила в этом сечении}
    symbol: {en: Q_p, ru: N_доп}
    unit: kN
    formula: if governing_shear > 0 then greatest_shear(shear_place) else least_shear(shear_place)
    unpinned: {governing_shear > 0: a force of nil uses none of either limit}
  shear_use:
    title: {en: Greatest share of the permissible shear force, ru: Наибольшая доля допускаемой перерезывающей силы}
    symbol: {en: u_Q, ru: u_N}
    unit: "%"
    formula: governing_shear / permissible_shear
    valid:
      - {when: by_port_limits or not in_port or governing_shear / permissible_shear <= 100 %, text: *no-harbour-table}

criteria:
  bending-moment:
    title: {en: Bending moment in still water, ru: Изгибающий момент на тихой воде}
    clause: S11.2.1.1; Rec. 48, 4.2
    require: moment_use <= 100 %
    unit: "%"
    advice:
      en: At x = {moment_place} the moment is {governing_moment}, and its limit {permissible_moment}.
      ru: При x = {moment_place} момент равен {governing_moment}, а допускается {permissible_moment}.
    examples:
      - {sample: barge, given: {bending_moment: &on-limit {0: 0, 50: -230000, 100: 0}}, required: "<= 100", actual: 100,
         outcome: pass, source: On the limit of sagging}
      - {sample: barge, given: {bending_moment: &past {0: 0, 50: 252500, 100: 0}}, actual: 101, outcome: fail,
         source: "252,500 / 250,000"}
      - {sample: [barge, harbour], given: {in_port: yes, bending_moment: *past}, actual: 63.125, outcome: pass,
         source: "252,500 / 400,000"}
      - {sample: [barge, harbour], given: {in_port: yes, bending_moment: {0: 0, 50: -330000, 100: 0}}, outcome: fail,
         source: "330,000 / 300,000"}
      - {sample: barge, given: {in_port: yes, bending_moment: *on-limit}, outcome: pass,
         source: Within the limits at sea}
      - {sample: barge, given: {in_port: yes, bending_moment: *past}, outcome: undetermined, source: No limits for port}
      - {given: {bending_moment: *past, aft_end: 0, fore_end: 100}, outcome: undetermined, missing: [strength.sea],
         source: No limits at all}
  shear-force:
    title: {en: Shear force in still water, ru: Перерезывающая сила на тихой воде}
    clause: S11.2.1.1; Rec. 48, 4.2
    require: shear_use <= 100 %
    unit: "%"
    advice:
      en: At x = {shear_place} the force is {governing_shear}, and its limit {permissible_shear}.
      ru: При x = {shear_place} сила равна {governing_shear}, а допускается {permissible_shear}.
    examples:
      - {sample: barge, given: {shear_force: &at-limit {0: 0, 30: -10800, 100: 0}}, required: "<= 100", actual: 100,
         outcome: pass, source: 9000 + 0.6 x 3000}
      - {sample: barge, given: {shear_force: &over {0: 0, 70: 10908, 100: 0}}, actual: 101, outcome: fail,
         source: "10,908 / 10,800"}
      - {sample: [barge, harbour], given: {in_port: yes, shear_force: *over}, actual: 54.54, outcome: pass,
         source: "10,908 / 20,000"}
      - {sample: [barge, harbour], given: {in_port: yes, shear_force: *at-limit}, actual: 72, outcome: pass,
         source: "10,800 / 15,000"}
      - {sample: barge, given: {in_port: yes, shear_force: *at-limit}, outcome: pass, source: Within the limits at sea}
      - {sample: barge, given: {in_port: yes, shear_force: *over}, outcome: undetermined, source: No limits for port}
