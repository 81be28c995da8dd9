format: 1
edition: 2004
title:
  en: "RS air pipe method: strength of air pipes under wave load"
  ru: "Методика РС для воздушных труб: прочность при волновой нагрузке"
source:
  en: >-
    Russian Maritime Register of Shipping, Collection of normative and methodical materials, book 14, 2004; after IACS
    UR S27
  ru: Российский морской регистр судоходства, Сборник нормативно-методических материалов, книга 14, 2004; по УТ МАКО S27
status: advisory
notice: {en: "The method is auxiliary, not mandatory.", ru: Методика вспомогательная и необязательная.}

criteria:
  at-deck:
    title: {en: Stress at the deck, ru: Напряжение у палубы}
    clause: "3.4"
    require: >-
      (if pipe.shelter == 'bulwark' then pipe.heeded(pipe.deck_stress, suppose(pipe.deck_stress, pipe.shelter = 'none'))
      else pipe.deck_stress) <= pipe.limit
    unit: MPa
    advice:
      en: >-
        four brackets as thick as the wall, {pipe.offered_length} long and {pipe.offered_height} high, would be
        sufficient
      ru: >-
        подойдут четыре кницы толщиной, равной толщине стенки, длиной {pipe.offered_length} и высотой
        {pipe.offered_height}
    examples:
      - {sample: pipe, actual: 197.60, required: <= 188, outcome: fail, says: 101 mm long and 0.04 m high,
         source: sqrt(196.45^2 + 3 x 12.291^2) against 0.8 x 235}
      - {sample: bracketed, actual: 113.56, outcome: pass, source: 197.60 / 1.74}
      - {sample: pipe, given: {pipe.shelter: bulwark}, actual: 138.40, outcome: pass, says: UR S27,
         source: "Clause 3.4, worked separately"}
      - {sample: bracketed, given: {pipe.brackets: 3}, outcome: undetermined, missing: [air_pipes.base_modulus],
         source: Table 2 is for four brackets}
      - {sample: bracketed, given: {pipe.bracket_length: 90}, outcome: undetermined,
         source: Table 2 begins at 0.6 diameters}
  above-brackets:
    title: {en: "Stress at the top of the brackets, or of the sleeve", ru: Напряжение у верха книц или стакана}
    clause: "3.4"
    applies: pipe.brackets > 0 or pipe.has_sleeve
    require: >-
      (if pipe.shelter == 'bulwark' then pipe.heeded(pipe.upper_stress,
      suppose(pipe.upper_stress, pipe.shelter = 'none')) else pipe.upper_stress) <= pipe.limit
    unit: MPa
    advice: {en: "a height of {pipe.offered_height} would be sufficient", ru: "подойдёт высота {pipe.offered_height}"}
    reason: {en: the pipe has neither brackets nor a sleeve, ru: "у трубы нет ни книц, ни стакана"}
    examples:
      - {sample: bracketed, actual: 114.90, required: <= 188, outcome: pass, source: "Clause 3.4, worked separately"}
      - {sample: bracketed, given: {pipe.bracket_height: 0.02}, actual: 191.56, outcome: fail,
         source: "Clause 3.4, worked separately"}
      - {sample: bracketed, given: {pipe.shelter: bulwark}, actual: 80.410, outcome: pass,
         source: "Clause 3.4, worked separately"}
      - {sample: sleeved, actual: 242.93, outcome: fail, source: "Clause 3.4, worked separately"}
      - {sample: pipe, given: {pipe.sleeve_wall: 12}, outcome: undetermined, missing: [air_pipes.sleeve],
         source: "1: the joint to the sleeve is a section to check"}
      - {sample: pipe, outcome: not-applicable, source: "1: there is no such section"}
  weld:
    title: {en: Stress in the weld to the deck, ru: Напряжение в шве у палубы}
    clause: "4"
    applies: not pipe.through_deck
    require: >-
      (if pipe.shelter == 'bulwark' then pipe.heeded(pipe.weld_stress, suppose(pipe.weld_stress, pipe.shelter = 'none'))
      else pipe.weld_stress) <= pipe.limit
    unit: MPa
    reason: {en: the pipe passes through the deck, ru: труба проходит сквозь палубу}
    examples:
      - {sample: bracketed, given: {pipe.through_deck: no, pipe.weld_leg: 14}, actual: 167.34, required: <= 188,
         outcome: pass, source: "Clause 4: sqrt(166.38^2 + 3 x 10.326^2), for a ring of 7.8 mm"}
      - {sample: bracketed, given: {pipe.through_deck: no, pipe.weld_leg: 12}, actual: 200.4, outcome: fail,
         source: "Clause 4 credits no brackets: sqrt(199.3^2 + 3 x 12.48^2)"}
      - {sample: pipe, given: {pipe.through_deck: no, pipe.weld_leg: 8}, actual: 344.38, outcome: fail,
         source: "Clause 4, worked separately"}
      - {sample: pipe, given: {pipe.through_deck: no, pipe.weld_leg: 12, pipe.shelter: bulwark}, actual: 140.39,
         outcome: pass, source: "Clause 4, worked separately"}
      - {sample: pipe, given: {pipe.through_deck: no, pipe.weld_leg: 2}, outcome: undetermined,
         source: 0.7 x 2 is under the 2 mm of corrosion}

attestations:
  bolts:
    clause: "5"
    title:
      en: The bolts of any flange withstand the loads at the deck, in accordance with a flange standard
      ru: Болты фланцев, если они есть, выдерживают нагрузки у палубы в соответствии со стандартом на фланцы

samples:
  pipe:
    note: The expected figures were worked from the formulas apart from this program.
    given: {pipe.shape: round, pipe.width: 168, pipe.wall: 8.5, pipe.height: 0.76, pipe.head_shape: round,
            pipe.head_area: 0.09, pipe.head_centre: 0.12, pipe.yield: 235, pipe.through_deck: yes}
  cranked: {sample: pipe, given: {pipe.offset: 0.4, pipe.crank_start: 0.25, pipe.crank_rise: 0.3}}
  bracketed:
    sample: pipe
    given: {pipe.brackets: 4, pipe.bracket_length: 134.4, pipe.bracket_thickness: 8.5, pipe.bracket_height: 0.3}
  box: {sample: pipe, given: {pipe.shape: rectangular, pipe.width: 200, pipe.side: 100}}
  sleeved: {given: {pipe.wall: 6, pipe.sleeve_wall: 8.5, pipe.sleeve: 0.15}, sample: pipe}
