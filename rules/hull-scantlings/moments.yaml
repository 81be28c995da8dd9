# The bending moments of the hull girder. Hogging is positive.
inputs:
  estimate_moments:
    title:
      en: The still-water moments are taken from the guide's estimate
      ru: Изгибающие моменты на тихой воде принимаются по оценке пособия
    negated:
      en: The guide's estimate of the still-water moments is not used
      ru: Оценка изгибающих моментов на тихой воде по пособию не используется
    key: scantlings.estimate_moments
    type: flag
    default: no
    trusted: Taking the estimate gives a warning.
  still_hogging:
    title: {en: "Greatest still-water moment, hogging", ru: Наибольший момент на тихой воде при перегибе}
    clause: 1.4.3
    key: scantlings.hogging_moment
    symbol: M_sw_h
    unit: kN m
    asked: yes
    otherwise: estimated_hogging
    descriptive: yes
    trusted: The guide's estimate is no witness of the loading conditions.
  still_sagging:
    title: {en: Least still-water moment; sagging is negative, ru: Наименьший момент на тихой воде; прогиб отрицателен}
    clause: 1.4.3
    key: scantlings.sagging_moment
    symbol: M_sw_s
    unit: kN m
    asked: yes
    otherwise: estimated_sagging
    descriptive: yes
    trusted: The guide's estimate is no witness of the loading conditions.
  flare_moment:
    title:
      en: Sagging moment from impact on a large flare, or 0; the source only cites it
      ru: Момент от удара волн в развал бортов или 0; источник лишь ссылается на него
    clause: 1.4.5
    key: scantlings.flare_moment
    symbol: M_F
    unit: kN m
    min: 0
    descriptive: yes
    bounds:
      holds: flare_moment <= weight * length / 4
      text:
        en: even the whole weight of the ship could not cause such a moment
        ru: такого момента не даст и весь вес судна
    examples:
      - {sample: ship, given: {flare_moment: 1800000}, outcome: pass, source: A quarter of 73202 kN x 100 m}
      - {sample: ship, given: {flare_moment: 1900000}, outcome: undetermined, source: A quarter of 73202 kN x 100 m}
  area_reduction:
    title:
      en: Further factor for a restricted area; the source only cites it
      ru: Дополнительный коэффициент ограниченного района; источник лишь ссылается на него
    clause: 1.4.4.3
    symbol: φ_a
    key: scantlings.area_reduction
    above: 0
    max: 1
    descriptive: yes
    likely:
      holds: area_reduction >= 0.4
      text: {en: the value is seldom under 0.4, ru: "значение редко бывает меньше 0,4"}
    examples:
      - {given: {area_reduction: 0.4}, outcome: pass, source: On the margin}
      - {given: {area_reduction: 0.38}, outcome: undetermined, source: Past the margin}
  engine_offset:
    title:
      en: How far an engine room amidships lies aft of the midship section
      ru: Смещение среднего МО в корму от миделя
    clause: Guide 7.1
    key: scantlings.engine_offset
    unit: m
    min: 0
    default: 0
    bounds:
      holds: engine_offset <= 0.5 * length
      text: {en: "the value cannot exceed {0.5 * length | m}", ru: "значение не может быть больше {0.5 * length | m}"}
    examples:
      - {sample: size, given: {engine_offset: 50}, outcome: pass, source: On the margin}
      - {sample: size, given: {engine_offset: 52.5}, outcome: undetermined, source: Past the margin}

guards:
  still-water-moments:
    title: {en: The still-water moments are possible, ru: Моменты на тихой воде возможны}
    clause: 1.4.3
    of: [still_sagging, still_hogging]
    bounds:
      - holds: still_sagging <= still_hogging
        text:
          en: the least moment is over the greatest, {still_hogging}; sagging is negative
          ru: наименьший момент больше наибольшего, {still_hogging}; прогиб отрицателен
      - holds: still_share <= 0.25
        text:
          en: even the whole weight of the ship could not cause such a moment
          ru: такого момента не даст и весь вес судна
    likely:
      holds: still_share == 0 or still_share >= 0.0001
      text: {en: the moments look like meganewton metres, ru: моменты похожи на заданные в МН·м}
    warn:
      - when: 0 < still_share < 0.002
        text:
          en: the still-water moments are small for a ship of this size; they are read in kN m, not in t m
          ru: моменты на тихой воде малы для такого судна; они читаются в кН·м, а не в т·м
      - when: still_sagging >= 0.5 * still_hogging > 0
        text:
          en: both still-water moments are read as hogging; a sagging moment is negative
          ru: оба момента на тихой воде прочитаны как перегиб; момент при прогибе отрицателен
    examples:
      - sample: ship
        given: {still_hogging: 122000, still_sagging: 150000}
        outcome: undetermined
        source: Her weight times her length is 7320200 kN m
      - sample: ship
        given: {still_hogging: 122000, still_sagging: 20000}
        outcome: pass
        does_not_say: moments
        source: Her weight times her length is 7320200 kN m
      - sample: ship
        given: {still_hogging: 122000, still_sagging: 100000}
        outcome: pass
        says: as hogging
        source: Her weight times her length is 7320200 kN m
      - sample: ship
        given: {still_hogging: 122, still_sagging: -50}
        outcome: undetermined
        source: Her weight times her length is 7320200 kN m
      - sample: ship
        given: {still_hogging: 12200, still_sagging: -5000}
        outcome: pass
        says: small
        source: Her weight times her length is 7320200 kN m
      - sample: ship
        given: {still_hogging: 122000000, still_sagging: -50000}
        outcome: undetermined
        source: Her weight times her length is 7320200 kN m

quantities:
  weight:
    title: {en: Weight of the ship, ru: Вес судна}
    symbol: P_s
    unit: kN
    formula: 1.025 t/m3 * g * block_coefficient * length * breadth * summer_draught
    examples:
      - {sample: ship, value: 73202.2, source: 1.025 x 9.81 x 0.7 x 100 x 16 x 6.5}
  still_share:
    title:
      en: Greater still-water moment, as a share of the ship's weight times its length
      ru: Больший момент на тихой воде в долях произведения веса на длину
    formula: max(abs(still_hogging), abs(still_sagging)) / (weight * length)
  engine_factor:
    title: {en: Reduction for an engine room a little aft, ru: Снижение момента при смещении МО в корму}
    clause: Guide 7.1
    cases:
      - {when: engine_offset < 0.1 * length, formula: 1}
      - {when: 0.1 * length <= engine_offset < 0.2 * length, formula: 0.75}
      - {when: otherwise, formula: 0.6}
    valid:
      - when: engine_offset <= 0.3 * length
        text: {en: beyond 0.3 L the engine room is aft, ru: "при смещении более 0,3 L МО считается кормовым"}
    assumption:
      en: Between the places that the guide names, the lesser reduction is taken.
      ru: Между положениями, названными в пособии, принято меньшее снижение.
    examples:
      - {sample: ship, given: {engine_offset: 9.5}, value: 1.00, source: Guide 7.1}
      - {sample: ship, given: {engine_offset: 10}, value: 0.7500, source: 1 - 0.25}
      - {sample: ship, given: {engine_offset: 19}, value: 0.7500, source: 1 - 0.25}
      - {sample: ship, given: {engine_offset: 20}, value: 0.600, source: 1 - 0.4}
      - {sample: ship, given: {engine_offset: 30}, value: 0.600, source: 1 - 0.4}
      - {sample: ship, given: {engine_offset: 31}, value: undetermined, source: Guide 7.1}
  estimated_hogging:
    title: {en: Estimated hogging moment, ru: Оценка момента при перегибе}
    clause: Guide (7.1), (7.6)
    symbol: M_sw_h
    unit: kN m
    cases:
      - when: engine_room == 'amidships'
        formula: 0.0715 * weight * length * (0.933 - block_coefficient) * engine_factor
      - {when: otherwise, formula: -0.67 * estimated_aft}
    valid:
      - when: estimate_moments
        text:
          en: give scantlings.hogging_moment and sagging_moment, from the loading conditions
          ru: задайте scantlings.hogging_moment и sagging_moment по случаям загрузки
    warn:
      - when: estimate_moments
        text:
          en: the still-water moments are a course-work estimate
          ru: моменты на тихой воде приняты по учебной оценке
    examples:
      - sample: ship
        given: {estimate_moments: yes, weight: 70000}
        value: 116617
        source: 0.0715 x 70000 x 100 x (0.933 - 0.7)
      - sample: ship
        given: {estimate_moments: yes, weight: 70000, engine_room: aft, length: 200}
        value: 78166.7
        source: 0.67 x 70000 x 200 / 120
      - sample: ship
        given: {weight: 70000}
        value: undetermined
        source: The estimate is taken only when it is asked for
  aft_divisor:
    title: {en: "Divisor of the moment, with the engine aft", ru: Делитель момента при кормовом МО}
    clause: Guide (7.5)
    certainty: rebuilt
    symbol: k_M
    empirical: {length: m}
    cases:
      - {when: tanker, formula: "0.55 * min(length, 200) + 50"}
      - {when: otherwise, formula: "0.55 * min(length, 200) + 10"}
    examples:
      - {sample: ship, given: {length: 250}, value: 120, source: Printed under the guide's (7.6)}
      - {sample: ship, given: {length: 250, types: [tanker]}, value: 160, source: Printed under the guide's (7.6)}
  estimated_aft:
    title:
      en: Estimated sagging moment, with the engine room aft
      ru: Оценка момента при прогибе для судна с кормовым машинным отделением
    clause: Guide (7.5)
    symbol: {en: M_aft, ru: M_к}
    certainty: rebuilt
    unit: kN m
    formula: -weight * length / aft_divisor
    valid:
      - when: length > 140 m
        text:
          en: up to 140 m the estimate is lost; give the moments
          ru: до 140 м формула оценки утрачена; задайте моменты
    examples:
      - {sample: ship, given: {weight: 70000, length: 141}, value: -112736, source: -70000 x 141 / (0.55 x 141 + 10)}
      - {sample: ship, given: {weight: 70000, length: 140}, value: undetermined, source: The guide's (7.3) is lost}
  estimated_sagging:
    title: {en: Estimated sagging moment, ru: Оценка момента при прогибе}
    clause: Guide (7.2)
    symbol: M_sw_s
    certainty: rebuilt
    unit: kN m
    cases:
      - {when: engine_room == 'amidships', formula: -0.1 * estimated_hogging}
      - {when: otherwise, formula: estimated_aft}
    valid:
      - when: estimate_moments
        text:
          en: give scantlings.hogging_moment and sagging_moment, from the loading conditions
          ru: задайте scantlings.hogging_moment и sagging_moment по случаям загрузки
    examples:
      - {sample: ship, given: {estimate_moments: yes, estimated_hogging: 120000}, value: -12000, source: -0.1 x 120000}
      - sample: ship
        given: {estimate_moments: yes, engine_room: aft, length: 200, weight: 70000}
        value: -116667
        source: -70000 x 200 / 120
  girder_wave:
    title: {en: Wave coefficient for hull bending, ru: Волновой коэффициент для общей прочности}
    working: hidden
    symbol: c_wg
    formula: wave * (if area == 'unrestricted' then 1 else area_reduction)
  wave_hogging:
    title: {en: "Wave moment, hogging", ru: Волновой момент при перегибе}
    clause: 1.4.4.1
    certainty: rebuilt
    symbol: M_w_h
    unit: kN m
    empirical: {breadth: m, length: m}
    formula: 0.19 * girder_wave * block_coefficient * breadth * length ^ 2
    examples:
      - {sample: ship, given: {wave: 8}, value: 170240, source: 0.19 x 8 x 0.7 x 16 x 100^2}
  wave_sagging:
    title: {en: "Wave moment, sagging", ru: Волновой момент при прогибе}
    clause: 1.4.4.1
    certainty: rebuilt
    symbol: M_w_s
    unit: kN m
    empirical: {breadth: m, length: m}
    formula: -0.11 * girder_wave * (block_coefficient + 0.7) * breadth * length ^ 2
    examples:
      - {sample: ship, given: {wave: 8}, value: -197120, source: -0.11 x 8 x (0.7 + 0.7) x 16 x 100^2}
  hogging:
    title: {en: "Total bending moment, hogging", ru: Суммарный момент при перегибе}
    clause: 1.4.6
    symbol: M_T_h
    unit: kN m
    formula: still_hogging + wave_hogging
  sagging:
    title: {en: "Total bending moment, sagging", ru: Суммарный момент при прогибе}
    clause: 1.4.6
    symbol: M_T_s
    unit: kN m
    cases:
      - {when: 100 m <= length <= 200 m or given(flare_moment), formula: still_sagging + wave_sagging - flare_moment}
      - {when: otherwise, formula: still_sagging + wave_sagging}
    examples:
      - given: {still_sagging: -100, wave_sagging: -200, length: 99}
        value: -300
        source: From 100 to 200 m the moment from flare must be given, Guide 7.2
      - given: {still_sagging: -100, wave_sagging: -200, length: 100}
        value: undetermined
        source: From 100 to 200 m the moment from flare must be given, Guide 7.2
      - given: {still_sagging: -100, wave_sagging: -200, length: 200}
        value: undetermined
        source: From 100 to 200 m the moment from flare must be given, Guide 7.2
      - given: {still_sagging: -100, wave_sagging: -200, length: 201}
        value: -300
        source: From 100 to 200 m the moment from flare must be given, Guide 7.2
      - given: {still_sagging: -100, wave_sagging: -200, length: 99, flare_moment: 50}
        value: -350
        source: -100 - 200 - 50
