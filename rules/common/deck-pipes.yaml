# Water in pipes carried on deck. RS Part IV 3.11 and the IS Code, Part B 3.4.2, agree.
include: [waterline, placing]
section: deck-pipes

sections:
  deck-pipes:
    title: {en: Pipes on deck, ru: Трубы на палубе}
    clause: ""
    applies: any(given(c.pipe_volume) for c in conditions)
    reason: {en: no loading condition has pipes on deck, ru: ни в одном случае загрузки нет труб на палубе}

inputs:
  pipe_volume:
    title: {en: Volume in and between the pipes, ru: Объём внутри труб и между ними}
    key: pipes.volume
    level: condition
    symbol: V_at
    unit: m3
    above: 0
    bounds:
      - pipe_volume <= length * breadth * breadth
  pipe_lcg:
    title: {en: Longitudinal centre of the stack of pipes, ru: Абсцисса центра штабеля труб}
    key: pipes.lcg
    level: condition
    unit: m
    position: x
    bounds:
      - holds: lies_along_her(pipe_lcg)
        text:
          en: it is outside the ship; measure it from the aft perpendicular
          ru: это вне судна; отсчитывайте от кормового перпендикуляра
    examples:
      - {given: {length: 60, pipe_lcg: 12}, outcome: pass, source: in the after part}
      - {given: {length: 60, pipe_lcg: -18}, outcome: undetermined, source: measured from midships}
  pipe_vcg:
    title: {en: Height of the centre of the stack of pipes above the baseline, ru: Аппликата центра штабеля труб}
    key: pipes.vcg
    level: condition
    unit: m
    above: 0
    bounds:
      - holds: lies_on_deck(pipe_vcg)
        text:
          en: it is below the deck; measure it from the baseline
          ru: это ниже палубы; отсчитывайте от основной плоскости
    evidence:
      when: not given(pipe_volume)
      judged_by: [wet-pipes]
      text:
        en: give 'pipes.volume'
        ru: задайте 'pipes.volume'
    examples:
      - {given: {depth: 8, pipe_volume: 100, pipe_vcg: 9}, outcome: pass, source: above the deck}
      - {given: {depth: 8, pipe_volume: 100, pipe_vcg: 1}, outcome: undetermined, source: measured from the deck}
      - {given: {depth: 8, pipe_vcg: 9}, outcome: undetermined, source: the stack has no volume}

quantities:
  pipe_water:
    title: {en: Mass of water trapped in the pipes, ru: Масса воды в трубах}
    symbol: P_a
    unit: t
    formula: water_density * pipe_volume * ramp(freeboard / length, 0.015, 0.3, 0.03, 0.1)
    examples:
      - given: {water_density: 1, pipe_volume: 100, freeboard: 0.7, length: 50}
        value: 30
        source: f / L is under 0.015
      - given: {water_density: 1, pipe_volume: 100, freeboard: 1.2, length: 50}
        value: 18
        source: 0.5 - 40 * 0.024 / 3
      - {given: {water_density: 1, pipe_volume: 100, freeboard: 1.6, length: 50}, value: 10, source: f / L is over 0.03}

what_ifs:
  wet-pipes:
    title: {en: with water in the pipes, ru: с водой в трубах}
    clause: ""
    when: given(pipe_volume)
    add: [{name: {en: Water in the pipes, ru: Вода в трубах}, mass: pipe_water, lcg: pipe_lcg, vcg: pipe_vcg}]
    repeats: [general, all]
