# A tanker must be stable at any filling of her tanks. That is shown by one design case, or by a sweep of them all.
# The program fills the tanks itself, in one of her conditions. Where it cannot, the designer supplies the case.
include: [tankers, ship-limits, standard-labels, icing]
section: tankers

lists:
  swept_loadings:
    title: {en: Worst fillings by displacement, ru: Наихудшие заполнения по водоизмещению}
    entry_title: {en: filling, ru: заполнение}
    key: worst_refills
    entry: swept
    level: condition
    optional: yes
    names: "{swept.displacement}"
    using:
      stores: swept_stores
      densities: swept_densities
      margin: least_filling
      intervals: swept_intervals
      draught: if sweeps_here then deepest_draught else 0
    trusted: The program makes its entries.

inputs:
  tanker_method:
    title: {en: How stability at any filling is shown, ru: Способ проверки остойчивости при любом заполнении}
    type: choice
    choices: [design-case, sweep]
    labels:
      design-case: {en: a design case, ru: расчётный случай}
      sweep: {en: a search of all fillings, ru: перебор заполнений}
    default: design-case
    trusted: The rule leaves the choice to the designer.
  cargo_densities:
    title: {en: Least and greatest density of the cargoes, ru: Наименьшая и наибольшая плотность грузов}
    type: numbers
    unit: t/m3
    above: 0
    bounds:
      - holds: all(is_swept(t.density) for c in conditions for t in c.tanks where t.kind == 'cargo' and t.fill > 0)
        text:
          en: a condition has a cargo outside that range
          ru: в одном из случаев загрузки плотность груза вне этого диапазона
    examples:
      - given: {cargo_densities: [0.7, 0.9], tank.kind: cargo, tank.fill: 50, tank.density: 0.9}
        outcome: pass
        source: the greatest
      - given: {cargo_densities: [0.7, 0.9], tank.kind: cargo, tank.fill: 50, tank.density: 0.91}
        outcome: undetermined
        source: heavier
  is_refilled:
    title:
      en: The worst fillings of the tanks are calculated from this loading condition
      ru: По этому случаю загрузки рассчитываются наихудшие заполнения танков
    level: condition
    type: flag
    stated: no
    otherwise: "no"
  design_cargo_volume:
    title: {en: Volume of the cargo in the design case, ru: Объём груза в расчётном случае}
    key: worst_cargo_volume
    level: condition
    symbol: V_c
    unit: m3
    stated: no
  design_unladen_mass:
    title: {en: Mass of the ship with full stores and 1 % of ballast, ru: Масса судна с полными запасами и 1 % балласта}
    key: mass_without_cargo
    level: condition
    symbol: Δ_u
    unit: t
    stated: no
    using: {stores: design_stores, ballast: least_filling}
  design_displacement:
    title: {en: Displacement at which KM is least, ru: Водоизмещение при наименьшей аппликате метацентра}
    key: displacement_of_least_km
    level: condition
    symbol: Δ_KM
    unit: t
    stated: no
    using: {above: design_unladen_mass, draught: deepest_draught}
  refill_stores:
    title: {en: Filling of the stores, ru: Заполнение цистерн запасов}
    key: refill.stores
    level: condition
    unit: "%"
    stated: no
  refill_ballast:
    title: {en: Ballast above the least, ru: Балласт сверх наименьшего}
    key: refill.ballast
    level: condition
    unit: "%"
    stated: no
  refill_cargo:
    title: {en: Cargo above the least, ru: Груз сверх наименьшего}
    key: refill.cargo
    level: condition
    unit: "%"
    stated: no
  refill_density:
    title: {en: Density of the cargo, ru: Плотность груза}
    key: refill.density
    level: condition
    unit: t/m3
    stated: no
  refill_margin:
    title: {en: Least filling of a tank, ru: Наименьшее заполнение танка}
    key: refill.margin
    level: condition
    unit: "%"
    stated: no
  swept.stores: {title: {en: Stores, ru: Запасы}, unit: "%", stated: no}
  swept.ballast: {title: {en: Ballast, ru: Балласт}, unit: "%", stated: no}
  swept.cargo: {title: {en: Cargo, ru: Груз}, unit: "%", stated: no}
  swept.density: {title: {en: Density of the cargo, ru: Плотность груза}, symbol: ρ, unit: t/m3, stated: no}

quantities:
  least_filling:
    title: {en: Least filling of a tank, ru: Наименьшее заполнение танка}
    unit: "%"
    formula: 1 %
    examples: [{value: 1, source: the clause}]
  design_stores:
    title: {en: Stores in the design case, ru: Запасы в расчётном случае}
    unit: "%"
    formula: 100 %
    examples: [{value: 100, source: the clause}]
  swept_stores:
    title: {en: Stores in the sweep, ru: Запасы при переборе}
    unit: "%"
    formula: "[97 %, 50 %, 10 %]"
    examples: [{value: [97, 50, 10], source: the clause}]
  swept_intervals:
    title: {en: Intervals of displacement in the sweep, ru: Число интервалов водоизмещения при переборе}
    formula: "20"
    examples: [{value: 20, source: the clause}]
  pressed_up:
    title: {en: Filling from which a swept tank is full, ru: "Заполнение, при котором танк при переборе полон"}
    unit: "%"
    formula: 100 %
    examples: [{value: 100, source: the surfaces are those of the real contents}]
  needs_design_case:
    title:
      en: Stability is required at any filling of the tanks
      ru: Остойчивость требуется при любом заполнении танков
    negated:
      en: Stability at any filling of the tanks is not required
      ru: Остойчивость при любом заполнении танков не требуется
    formula: large_oil_tanker
  may_use_instructions:
    title:
      en: Operating instructions are allowed in place of design measures
      ru: Допускаются эксплуатационные инструкции
    formula: "'bulk-carrier' in types or not large_oil_tanker"
    examples:
      - {given: {types: [oil-tanker, bulk-carrier], large_oil_tanker: yes}, value: yes, source: a combination carrier}
      - {given: {types: [oil-tanker], large_oil_tanker: yes}, value: no, source: she must meet it by design}
  fillings_are_worked:
    title: {en: The program calculates the fillings of the tanks, ru: Заполнения танков рассчитываются программой}
    negated:
      en: The program does not calculate the fillings of the tanks
      ru: Заполнения танков программой не рассчитываются
    formula: any(c.is_refilled for c in conditions)
  designs_here:
    title: {en: The design case is worked from this condition, ru: Расчётный случай строится по этому случаю загрузки}
    formula: tanker_method == 'design-case' and needs_design_case and is_refilled
  sweeps_here:
    title: {en: The sweep is worked from this condition, ru: Перебор строится по этому случаю загрузки}
    formula: tanker_method == 'sweep' and needs_design_case and is_refilled
  in_design_case: {title: {en: This is the design case, ru: Это расчётный случай}, formula: "no"}
  design_density:
    title: {en: Density of the cargo in the design case, ru: Плотность груза в расчётном случае}
    symbol: ρ_c
    unit: t/m3
    formula: (design_displacement - design_unladen_mass) / design_cargo_volume
    examples:
      - given: {design_displacement: 12000, design_unladen_mass: 3000, design_cargo_volume: 10000}
        value: 0.9
        source: 9000 t in 10000 m3
  swept_densities:
    title: {en: Densities of cargo in the sweep, ru: Плотности груза при переборе}
    unit: t/m3
    formula: >-
      if sweeps_here
      then distinct([min(cargo_densities) + k * (max(cargo_densities) - min(cargo_densities)) for k in density_steps])
      else []
    examples:
      - given: {sweeps_here: yes, cargo_densities: [1, 0.6]}
        value: [0.6, 0.7, 0.8, 0.9, 1]
        source: four equal steps
  is_swept:
    title: {en: The density lies within the sweep, ru: Плотность входит в диапазон перебора}
    takes: {density: t/m3}
    formula: min(cargo_densities) <= density <= max(cargo_densities)
    examples:
      - {given: {cargo_densities: [0.7, 0.9]}, arguments: [0.7], value: yes, source: the least}
      - {given: {cargo_densities: [0.7, 0.9]}, arguments: [0.9], value: yes, source: the greatest}
      - {given: {cargo_densities: [0.7, 0.9]}, arguments: [0.6], value: no, source: lighter}
  density_steps:
    title: {en: Steps from the least density to the greatest, ru: Шаги от наименьшей плотности до наибольшей}
    formula: steps(0, 1, 0.25)
  tanker_is_stable:
    title: {en: The criteria at sea and in port are met, ru: Критерии в море и в порту выполнены}
    formula: passes('gm') and tanker_curve_is_met
  tanker_holds_iced:
    title:
      en: The criteria are met, with ice too where it applies
      ru: Критерии выполнены, в том числе при обледенении, если оно задано
    formula: tanker_is_stable and (not ice_to_add or under('iced', tanker_is_stable))
  first_unmet:
    title: {en: First criterion that is not met, ru: Первый из невыполненных критериев}
    labels:
      gm: {en: metacentric height, ru: метацентрическая высота}
      iced: {en: a criterion with ice, ru: критерий при обледенении}
      area-30: {en: area to 30°, ru: площадь до 30°}
      area-40: {en: area to 40°, ru: площадь до 40°}
      area-30-40: {en: area from 30° to 40°, ru: площадь от 30° до 40°}
      gz-max / gz-max-angle: {en: maximum righting lever or its angle, ru: максимальное плечо или его угол}
    cases:
      - {when: not passes('gm'), formula: "'gm'"}
      - {when: passes('gm') and tanker_curve_is_met, formula: "'iced'"}
      - when: otherwise
        formula: >-
          if not passes('area-30') then 'area-30' else if not passes('area-40') then 'area-40'
          else if not passes('area-30-40') then 'area-30-40' else 'gz-max / gz-max-angle'
  swept.displacement:
    title: {en: Displacement, ru: Водоизмещение}
    symbol: Δ
    unit: t
    formula: >-
      suppose(displacement, refill_stores = swept.stores, refill_ballast = swept.ballast, refill_cargo = swept.cargo,
      refill_density = swept.density, refill_margin = least_filling)
  swept.gm:
    title: {en: Corrected metacentric height, ru: Исправленная метацентрическая высота}
    symbol: {en: GM, ru: h}
    unit: m
    formula: >-
      suppose(under('swept', gm), refill_stores = swept.stores, refill_ballast = swept.ballast,
      refill_cargo = swept.cargo, refill_density = swept.density, refill_margin = least_filling)
  swept.is_stable:
    title: {en: The criteria are met at this filling, ru: При этом заполнении критерии выполнены}
    formula: >-
      suppose(under('swept', tanker_holds_iced), refill_stores = swept.stores,
      refill_ballast = swept.ballast, refill_cargo = swept.cargo, refill_density = swept.density,
      refill_margin = least_filling)
  swept.unmet:
    title: {en: The first criterion that is not met, ru: Первый невыполненный критерий}
    formula: >-
      suppose(under('swept', first_unmet), refill_stores = swept.stores, refill_ballast = swept.ballast,
      refill_cargo = swept.cargo, refill_density = swept.density, refill_margin = least_filling)

exceptions:
  design-case-surfaces:
    title: {en: The design case, ru: Расчётный случай}
    clause: ""
    to: tank.free_surface_moment
    when: in_design_case and tank.kind != 'consumable'
    formula: tank.density * (if tank.kind == 'ballast' then tank.greatest_inertia else tank.inertia)

what_ifs:
  design-case:
    title: {en: with the tanks filled for the design case, ru: при расчётном заполнении танков}
    clause: ""
    when: designs_here and not may_use_instructions
    set:
      refill_stores: design_stores
      refill_ballast: "0"
      refill_cargo: unlimited
      refill_density: design_density
      refill_margin: least_filling
      in_design_case: "yes"
      in_port: "no"
      tcg: "0"
    repeats: [gm, area-30, area-40, area-30-40, gz-max, gz-max-angle]
    assumption: &refilled
      en: >-
        The dry weights are those of the loading condition that has least of them. The ship is upright, and trims as if
        each kind of liquid were spread evenly among its tanks.
      ru: >-
        Твёрдые грузы взяты из случая загрузки, где их меньше всего. Судно без крена; дифферент — как при равномерном
        распределении каждого вида жидкости по своим танкам.
    spares: {all: ""}
  swept:
    title: {en: with the actual free surfaces, ru: с фактическими свободными поверхностями}
    clause: ""
    set: {full_tank: pressed_up, in_port: "no", tcg: "0"}
    assumption: *refilled

criteria:
  design-case-by-instructions:
    title: {en: Stability with the tanks filled for the design case, ru: Остойчивость при расчётном заполнении танков}
    clause: ""
    applies: designs_here and may_use_instructions
    reason: &elsewhere
      en: the design case is checked in another loading condition or in another way, or is not required
      ru: расчётный случай проверяется в другом случае загрузки или другим способом либо не требуется
    require: under('design-case', tanker_holds_iced)
    tags: [sided]
    restriction: &instructions
      when: may_use_instructions
      text:
        en: only under operating instructions that name the tanks which may be slack together
        ru: только по инструкции с перечнем танков, в которых одновременно допускаются свободные поверхности
    auxiliary: yes
    examples:
      - {sample: refilled, given: {tanker_is_stable: yes}, outcome: pass, source: the clause}
      - {sample: refilled, given: {tanker_is_stable: no}, outcome: restricted, source: the clause}
  tanker-sweep:
    title: {en: Stability at the worst filling for this displacement, ru: Остойчивость при наихудшем заполнении}
    clause: ""
    require: swept.is_stable
    tags: [sided]
    advice:
      en: "not met: {swept.unmet}; GM is {swept.gm}, with {swept.stores} of stores and a cargo of {swept.density}"
      ru: >-
        не выполнено: {swept.unmet}; метацентрическая высота равна {swept.gm} при запасах {swept.stores} и плотности
        груза {swept.density}
    restriction: *instructions
    auxiliary: yes
    examples:
      - {sample: refilled, given: {swept.displacement: 9000, swept.is_stable: yes}, outcome: pass, source: the clause}
      - sample: refilled
        given: {may_use_instructions: no, swept.displacement: 9000, swept.is_stable: no}
        outcome: fail
        source: the clause

attestations:
  tanker-fillings:
    title:
      en: >-
        The loading conditions include the worst filling of the tanks, which the program cannot calculate from the ship
        file
      ru: Случаи загрузки включают наихудшее заполнение танков; по файлу судна программа рассчитать его не может
    clause: ""
    applies: needs_design_case and not fillings_are_worked
    examples:
      - {given: {types: [oil-tanker], needs_design_case: yes}, outcome: open, source: she has no tanks}
      - {sample: refilled, outcome: not-applicable, source: the program fills them}

reports:
  tanker-sweep:
    title: {en: Worst fillings by displacement, ru: Наихудшие заполнения по водоизмещению}
    clause: ""
    each: swept_loadings
    show: [swept.stores, swept.density, swept.cargo, swept.ballast, swept.gm]

guards:
  in-port-label:
    title:
      en: A stage in port is not a seagoing condition
      ru: Этап операций в порту не является морским случаем загрузки
    of: [in_port]
    bounds:
      - holds: not port_rules or all(s == 'port-stages' for s in standard_labels)
        text:
          en: "its 'standard' is a condition at sea, which must meet the criteria for the sea"
          ru: "метка 'standard' называет морской случай загрузки, который должен отвечать критериям для моря"
    examples:
      - {given: {in_port: yes, port_rules: yes, standard: [port-stages]}, outcome: pass, source: a stage in port}
      - {given: {in_port: yes, port_rules: yes, standard: [full-100]}, outcome: undetermined, source: a departure}

samples:
  refilled:
    given:
      types: [oil-tanker, bulk-carrier]
      needs_design_case: yes
      is_refilled: yes
      design_density: 0.9
      symmetric: yes
