# Regulation 7-3.1: a tank is full or empty, whichever is worse. Only trying every combination is sure of the worst,
# so a damage with too many tanks counts as not survived, and no criterion fails on that alone.
inputs:
  combined_tanks:
    title:
      en: Number of tanks in one flooding up to which every combination is calculated
      ru: Число цистерн одного затопления, до которого всегда перебираются все сочетания
    clause: 7-3.1
    key: subdivision.combined_tanks
    type: integer
    min: 8
    max: 14
    default: 8
    trusted: It only trades time for index. A lesser figure can pass no ship that a greater one would not.
    examples:
      - {value: 8, source: "our own limit: 256 combinations"}
      - {given: {combined_tanks: 8}, value: 8, source: on the bound}
      - {given: {combined_tanks: 7}, value: refused, source: past it}
      - {given: {combined_tanks: 14}, value: 14, source: "our own limit: 16,384 combinations"}
      - {given: {combined_tanks: 15}, value: refused, source: past it}
  damage.tanks: {title: {en: Tanks flooded, ru: Затоплено цистерн}, type: integer, stated: no}
  damage.untried:
    title: {en: Some combinations of the flooded tanks are not calculated, ru: Рассчитаны не все сочетания цистерн}
    negated:
      en: Every combination of the flooded tanks is calculated
      ru: Рассчитаны все сочетания затопленных цистерн
    type: flag
    stated: no
    otherwise: "no"

quantities:
  spare_combinations:
    title:
      en: Further combinations at each draught, for damages with more tanks
      ru: Дополнительные сочетания при каждой осадке для повреждений с большим числом цистерн
    clause: 7-3.1
    formula: 4096
    examples:
      - {value: 4096, source: "our own limit: eight floodings of nine tanks, or one of twelve"}
  damage.unproved:
    title: {en: An untried combination of tanks may be worse, ru: Нерассчитанное сочетание цистерн может быть хуже}
    clause: 7-3.1
    formula: damage.untried and damage.tried_survival > 0
    assumption:
      en: >-
        Up to eight tanks in one flooding, or the number under 'combined_tanks', are tried full and empty in every
        combination. So are damages with more, those with the fewest combinations first, within 4,096 further
        combinations at each draught. Any other damage counts with s = 0, and a criterion that is unmet for that
        reason alone is undetermined.
      ru: >-
        До восьми цистерн в одном затоплении (или число из 'combined_tanks') перебираются во всех сочетаниях полных и
        пустых. Повреждения с большим числом перебираются, начиная с простейших, в пределах 4096 дополнительных
        сочетаний при каждой осадке. Для остальных принимается s = 0; критерий, не выполненный только по этой причине,
        не определён.
    examples:
      - {sample: cargo, given: {damage.untried: yes, damage.tried_survival: 0}, value: no,
         source: no s is less than nil}
      - {sample: cargo, given: {damage.untried: yes, damage.tried_survival: 0.01}, value: yes, source: II-1/7-3.1}
  damage.withheld:
    title:
      en: Index not credited for uncalculated combinations of tanks
      ru: Индекс, не зачтённый из-за нерассчитанных сочетаний цистерн
    clause: 7-3.1
    symbol: δA_i
    formula: if damage.unproved then abs(damage.weight) * damage.tried_survival else 0
    examples:
      - {sample: cargo, given: {damage.weight: 0.1, damage.untried: yes, damage.tried_survival: 0.8}, value: 0.0800,
         source: 0.1 x 0.8}
      - {sample: cargo, given: {damage.untried: no}, value: 0, source: all were tried}
  state.withheld:
    title: {en: Most that untried tanks could add to the partial index, ru: Наибольшая добавка к частичному индексу}
    clause: 7-3.1
    symbol: δA_c
    formula: first_given(sum(d.withheld for s in [first(state.studies)] for d in s.damages where d.unproved), 0)
    warn:
      - when: any(d.unproved for s in [first(state.studies)] for d in s.damages)
        text:
          en: >-
            some damages with over {combined_tanks} tanks count with s = 0, so the index is a lower bound; a greater
            'subdivision.combined_tanks' tries more of them
          ru: >-
            для части повреждений с числом цистерн более {combined_tanks} принято s = 0, и индекс оценён снизу;
            чтобы рассчитать их, увеличьте 'subdivision.combined_tanks'
    examples:
      - {sample: cargo, given: {study.damages: [{weight: 0.1, untried: yes, tried_survival: 0.8}]}, value: 0.0800,
         says: lower bound, source: 0.1 x 0.8}
      - {sample: cargo, given: {study.damages: [{weight: 0.1, untried: no, tried_survival: 0.8}]}, value: 0,
         does_not_say: lower bound, source: all were tried}
  trial.withheld:
    title: {en: Most that untried tanks could add to the index, ru: Наибольшая добавка к индексу}
    clause: 7-3.1
    symbol: δA
    formula: sum(s.share * s.withheld for s in trial.states)
  trial.withheld_at:
    title: {en: Most that untried tanks could add at a draught, ru: Наибольшая добавка к индексу при осадке}
    clause: 7-3.1
    symbol: δA_c
    takes: {which: text}
    formula: first(s.withheld for s in trial.states where s.value == which)
  study.tried_survival:
    title: {en: Least factor s of all the floodings calculated, ru: Наименьший фактор s во всех рассчитанных вариантах}
    clause: 7-3.1
    symbol: {en: s_all, ru: s_общ}
    formula: first_given(min(joined([1], [d.tried_survival for d in study.damages])), study.least_survival)
    examples:
      - {sample: cargo, given: {study.damages: none}, value: 1.000, source: no damage harms her}
  study.proved_survival:
    title:
      en: Least factor s, where untried tanks cannot change the outcome
      ru: Наименьший фактор s, если нерассчитанные сочетания цистерн не меняют исхода
    clause: 7-3.1
    working: hidden
    symbol: s_min
    takes: {limit: ""}
    formula: proved(study.least_survival, study.withheld, limit)
  study.withheld:
    title: {en: Most that untried tanks could add to the least factor s, ru: Наибольшая добавка к наименьшему фактору s}
    clause: 7-3.1
    symbol: δs
    formula: study.tried_survival - study.least_survival
  proved:
    title:
      en: Attained value, where untried tanks cannot change the outcome
      ru: Достигнутое значение, если нерассчитанные сочетания цистерн не меняют исхода
    clause: 7-3.1
    working: hidden
    takes: {least: "", withheld: "", limit: ""}
    formula: least
    valid:
      - when: withheld == 0 or least >= limit or least + withheld < limit
        text:
          en: >-
            the value lies between {least} and {least + withheld}, and {limit} is required: some damages with over
            {combined_tanks} tanks were not tried in every combination. Raise 'subdivision.combined_tanks'
          ru: >-
            значение лежит между {least} и {least + withheld}, а требуется {limit}: для части повреждений с числом
            цистерн более {combined_tanks} рассчитаны не все сочетания. Увеличьте 'subdivision.combined_tanks'
    examples:
      - {arguments: [0.5, 0.25, 0.5], value: 0.500, source: the lower bound passes}
      - {arguments: [0.25, 0.25, 0.5], value: undetermined, source: only the upper bound passes}
      - {arguments: [0.25, 0.24, 0.5], value: 0.250, source: the upper bound fails}

reports:
  untried-damages:
    title:
      en: Damages with too many tanks to try, which count with s = 0
      ru: Повреждения с неполным перебором цистерн, для которых принято s = 0
    clause: 7-3.1
    section: damage-stability
    each: study.damages
    when: study.value != 'rooms'
    where: damage.unproved
    show: [damage.tanks, damage.tried_survival, damage.survival]
