# The type of ship for her freeboard, which the rules of subdivision go by too.
include: [particulars]

inputs:
  freeboard_type:
    title: {en: Type of ship for freeboard, ru: Тип судна для назначения надводного борта}
    key: load_line.type
    clause: LL 27
    type: choice
    choices: [A, B, B+, B-60, B-100]
    labels:
      A: {en: type A, ru: тип «А»}
      B: {en: type B, ru: тип «В»}
      B+: {en: type B with increased freeboard, ru: тип «В» с увеличенным надводным бортом}
      B-60: {en: type B-60, ru: тип «В-60»}
      B-100: {en: type B-100, ru: тип «В-100»}
    bounds:
      holds: freeboard_type != 'A' or is_any_tanker
      text:
        en: type A is for a ship that carries only liquid cargo in bulk, and 'tanker' is not among the ship's types
        ru: тип «А» — для судов, перевозящих только жидкие грузы наливом, а среди типов судна нет 'tanker'
    examples:
      - {given: {freeboard_type: A, types: [dry-cargo]}, outcome: undetermined, source: Regulation 27(2)}
      - {given: {freeboard_type: A, types: [tanker]}, outcome: pass, source: Regulation 27(2)}
      - {given: {freeboard_type: A, types: [oil-tanker]}, outcome: pass, source: Regulation 27(2)}
      - {given: {freeboard_type: B, types: [tanker]}, outcome: pass, source: Regulation 27(5)}
