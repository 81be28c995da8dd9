# 1.1 Scope, 1.4.6 windage, 1.4.7 free surfaces, 1.4.9 the end of the curve.
renumber:
  what_ifs: {port-side: 1.4.2.1}
  inputs: {windage_area: 1.4.6.1, windage_lever: 1.4.6.3, free_surface_correction: 1.4.7.5.1, gm: 1.4.7.5.1, gz: 1.4.7.5.2}
  quantities:
    full_tank: 1.4.7.1
    tank.counts: 1.4.7.1
    tank.at_greatest: 1.4.7.2
    tank.free_surface_moment: 1.4.7.5.1
    free_surface_moment: 1.4.7.5.1
    tank.lever_moment: 1.4.7.5.2
    lever_loss: 1.4.7.5.2
    righting_lever: 1.4.9.2

tables:
  windage_allowances:
    title: {en: Allowance for rails and small items, ru: Надбавка на несплошные поверхности}
    clause: 1.4.6.1
    labels:
      area: k_A
      moment: k_M
    fields: {area: "%", moment: "%"}
    rows: {none: [5, 10], half: [7.5, 15], full: [10, 20]}

quantities:
  ice_aboard:
    title: {en: Icing allowed for in the windage area, ru: "Обледенение, учитываемое в парусности"}
    clause: 1.4.6.1
    formula: if iced then icing else 'none'
  allowance_in_table:
    title: {en: Times that the windage table holds the allowance, ru: "Надбавка, уже включённая в таблицу парусности"}
    clause: 1.4.6.1
    working: hidden
    formula: if windage_allowance_included then 1 else 0

replace:
  quantities:
    windage_area_allowance:
      clause: 1.4.6.1
      formula: (windage_allowances.area(ice_aboard) - allowance_in_table * windage_allowances.area('none')) * least_windage_area
      examples:
        - {given: {least_windage_area: 1000, windage_allowance_included: no}, value: 50, source: 1.4.6.1; 5 % of 1000 m2}
        - {given: {least_windage_area: 1000, windage_allowance_included: no, iced: yes, icing: full}, value: 100, source: 1.4.6.1; 10 % of 1000 m2}
        - {given: {least_windage_area: 1000, windage_allowance_included: no, iced: yes, icing: half}, value: 75, source: 1.4.6.1; 7.5 % of 1000 m2}
        - {sample: rails, value: 26, source: 1.4.6.2; 0.2 x 100 + 0.6 x 10}
        - {given: {windage_allowance_included: yes}, value: 0, source: It is not added twice}
    windage_moment_allowance:
      clause: 1.4.6.1
      formula: (windage_allowances.moment(ice_aboard) - allowance_in_table * windage_allowances.moment('none')) * least_windage_moment
      examples:
        - {sample: rails, value: 270, source: 1.4.6.2; 20 x 9 + 6 x 15}
        - {given: {least_windage_moment: 8000, windage_allowance_included: no}, value: 800, source: 1.4.6.1; 10 % of 8000 m3}
        - {given: {least_windage_moment: 8000, windage_allowance_included: no, iced: yes, icing: half}, value: 1200, source: 1.4.6.1; 15 %}
        - {given: {least_windage_moment: 8000, windage_allowance_included: yes, iced: yes, icing: full}, value: 800,
           source: 1.4.6.1; 20 % less the 10 % that the table has}

guards:
  stores-in-use:
    title:
      en: A free surface is allowed for in each kind of liquid stores
      ru: По каждому виду жидких запасов учтена свободная поверхность
    clause: 1.4.7.3
    of: [free_surface_correction]
    bounds:
      # 1.4.7.7 lets a tank go whose moment at 30°, which is half of this, is under 0.01 m.
      holds: stores_correction_left_out < 0.02 m
      text:
        en: >-
          the design combination of slack tanks holds with full stores too, and 'free_surface: actual' leaves out
          {stores_correction_left_out}; take it off one tank of each liquid
        ru: >-
          расчётная комбинация цистерн учитывается и при полных запасах, а из-за 'free_surface: actual' не учтено
          {stores_correction_left_out}; уберите этот ключ у одной цистерны каждой жидкости
    examples:
      - {sample: full-fuel, given: {displacement: 4500}, outcome: undetermined, source: 1.4.7.7; 90 / 4500 is 0.02}
      - {sample: full-fuel, given: {displacement: 4501}, outcome: pass, source: 1.4.7.7; 90 / 4500 is 0.02}

inputs:
  has_covered_openings:
    title: {en: Some openings are taken as weathertight, ru: Часть отверстий принята непроницаемыми при воздействии моря}
    clause: 1.4.5.3
    type: flag
    stated: no

attestations:
  ventilators-open:
    title:
      en: No opening that is taken as weathertight is a ventilator that must stay open in service
      ru: Среди отверстий, принятых непроницаемыми, нет вентиляционных, которые должны быть открыты в эксплуатации
    clause: 1.4.5.3
    applies: first_given(has_covered_openings, no)
    examples:
      - {given: {has_covered_openings: yes}, outcome: open, source: 1.4.5.3}
      - {given: {has_covered_openings: no}, outcome: not-applicable, source: 1.4.5.3}

omissions:
  small-tanks:
    clause: 1.4.7.7
    title: {en: Tanks small enough to leave out, ru: "Цистерны, которые допускается не учитывать"}
    reason:
      en: "This relaxation is not used: no tank is left out for being small."
      ru: "Послабление не используется: малые цистерны из расчёта не исключаются."
