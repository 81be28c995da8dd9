format: 1
edition: 1983
title: {en: "Shift of dry bulk cargoes, by the USSR rules", ru: Смещение незерновых навалочных грузов по правилам СССР}
source:
  en: RTM 31.0038-78 with its addition of 1983, as a Soviet monograph paraphrases it
  ru: РТМ 31.0038-78 с дополнением 1983 года в изложении советской монографии
status: superseded
notice:
  en: >-
    These rules are historical. The non-shift criterion rests on a rebuilt formula that no printed example confirms, so
    it is an estimate.
  ru: >-
    Правила имеют историческое значение. Критерий несмещаемости основан на восстановленной формуле, не подтверждённой
    печатным примером, и является оценкой.
in_force: 1983-01-01
include: [cargo-shift]

lists:
  holds:
    title: {en: Holds, ru: Трюмы}
    entry_title: {en: hold, ru: трюм}
    key: hold_fillings
    entry: hold
    level: condition
    optional: yes
    trusted: The ship file gives them from the holds and their fillings.
  slip_lines:
    title: {en: Slip lines, ru: Линии скольжения}
    entry_title: {en: slip line, ru: линия скольжения}
    entry: slip
    level: condition
    over: steps(0, 199, 1)
    names: "{slip.value}"

inputs:
  cargo_density:
    title: {en: Bulk density, ru: Насыпная плотность}
    key: stow.density
    level: condition
    symbol: ρ
    unit: t/m3
    above: 0
    bounds:
      holds: "cargo_density <= 12 t/m3"
      text:
        en: no bulk cargo is so dense; it may be in kg/m³
        ru: навалочных грузов такой плотности нет; возможно, это кг/м³
    likely:
      holds: cargo_density >= 0.1 t/m3
      text: {en: no bulk cargo is so light, ru: столь лёгких навалочных грузов нет}
    examples:
      - {given: {cargo_density: 0.1}, outcome: pass, source: wood chips have 0.3}
      - {given: {cargo_density: 0.095}, outcome: undetermined, source: wood chips have 0.3}
      - {given: {cargo_density: 12}, outcome: pass, source: "lead has 11.3"}
      - {given: {cargo_density: 13}, outcome: undetermined, source: "lead has 11.3"}
  friction_angle:
    title: {en: Angle of internal friction, ru: Угол внутреннего трения}
    key: stow.friction_angle
    level: condition
    symbol: φ
    unit: deg
    above: 0
    max: 80
    likely:
      holds: "friction_angle <= 60 deg"
      text: {en: "few cargoes have so much friction", ru: "такое трение встречается редко"}
    examples:
      - {given: {friction_angle: 60}, outcome: pass, source: "the monograph's Table 3.8 reaches 58°"}
      - {given: {friction_angle: 61}, outcome: undetermined, source: "the monograph's Table 3.8 reaches 58°"}
  cohesion:
    title: {en: Cohesion, ru: Сцепление}
    key: stow.cohesion
    level: condition
    symbol: c
    unit: kPa
    min: 0
    likely: {holds: "cohesion <= 100 kPa", text: {en: "it looks like pascals", ru: "похоже на паскали"}}
    examples:
      - {given: {cohesion: 100}, outcome: pass, source: "the monograph's cargoes reach 50 kPa"}
      - {given: {cohesion: 101}, outcome: undetermined, source: "the monograph's cargoes reach 50 kPa"}
  particle_size:
    title: {en: Mean size of the particles, ru: Средний размер частиц}
    key: stow.particle_size
    level: condition
    symbol: a
    unit: mm
    above: 0
    trusted: "The criterion of scope bounds it."
  stow_height:
    title: {en: Height of the pile, ru: Высота штабеля}
    key: stow.height
    level: condition
    symbol: H
    unit: m
    above: 0
    bounds:
      holds: "stow_height <= 2 * depth"
      text: {en: it is more than twice the ship's depth, ru: "это больше двойной высоты борта"}
    examples:
      - {given: {depth: 8, stow_height: 16}, outcome: pass, source: "twice her depth"}
      - {given: {depth: 8, stow_height: 17}, outcome: undetermined, source: "twice her depth"}
  stow_slope:
    title: {en: Slope of the sides of the pile, ru: Угол откосов штабеля}
    key: stow.slope
    level: condition
    symbol: α
    unit: deg
    min: 1
    max: 89
    bounds:
      holds: "stow_slope <= stow_repose + 5 deg"
      text: {en: "it is steeper than the angle of repose", ru: "это круче угла естественного откоса"}
    examples:
      - {given: {stow_repose: 35, stow_slope: 40}, outcome: pass, source: "5° between methods of test"}
      - {given: {stow_repose: 35, stow_slope: 41}, outcome: undetermined, source: "5° between methods of test"}
  stow_top:
    title: {en: Breadth of the flat top of the pile, ru: Ширина верхней площадки штабеля}
    symbol: b_t
    key: stow.top_breadth
    level: condition
    unit: m
    min: 0
    bounds: {holds: "stow_top <= breadth", text: {en: "it is broader than the ship", ru: "это больше ширины судна"}}
  stow_foot:
    title: {en: Height of the foot of the slopes above the baseline, ru: Аппликата подошвы откосов}
    symbol: z_0
    key: stow.foot_height
    level: condition
    unit: m
    bounds:
      holds: "0 <= stow_foot <= 2 * depth"
      text: {en: it lies outside the ship's holds, ru: это вне трюмов судна}
    examples:
      - {given: {depth: 8, stow_foot: 16}, outcome: pass, source: "twice her depth"}
      - {given: {depth: 8, stow_foot: 17}, outcome: undetermined, source: "twice her depth"}
      - {given: {depth: 8, stow_foot: 0}, outcome: pass, source: "the baseline"}
  floor_friction:
    title:
      en: Angle of friction on the floor (its value is lost in the source)
      ru: Угол трения о настил (значение в источнике утрачено)
    symbol: φ_f
    key: stow.floor_friction
    level: condition
    unit: deg
    above: 0
    max: 80
    likely:
      holds: "floor_friction <= 60 deg"
      text: {en: "few cargoes reach such an angle", ru: "такой угол встречается редко"}
    examples:
      - {given: {floor_friction: 60}, outcome: pass, source: "the monograph's Table 3.8 reaches 58°"}
      - {given: {floor_friction: 61}, outcome: undetermined, source: "the monograph's Table 3.8 reaches 58°"}
  cargo_card:
    title: {en: Cargo card, ru: Карта режима перевозки}
    key: stow.card
    level: condition
    type: choice
    choices: [chiatura-manganese]
    labels:
      chiatura-manganese: {en: Chiatura manganese concentrate, ru: чиатурский марганцевый концентрат}
    trusted: "An attestation asks for the card."
  liquefied_moment:
    title:
      en: Free-surface moment of the cargo if it is above its moisture limit
      ru: Момент свободной поверхности груза с влажностью выше предельной
    key: stow.slurry_moment
    level: condition
    unit: t m
    min: 0
    trusted: "The formula for the slurry is lost in the source."
  layer_moment:
    title:
      en: Heeling moment if only the surface layer shifts
      ru: Кренящий момент от смещения только поверхностного слоя
    symbol: M_s
    key: stow.layer_moment
    level: condition
    unit: t m
    min: 0
    otherwise: worked_layer_moment
    asked: yes
    witness: {tolerance: 2 * layer_moment, safe: higher, title: {en: the slip lines, ru: линии скольжения}}
    bounds:
      - holds: not stated(layer_moment) or layer_moment > 0 or least_reserve > 1
        text: {en: "the pile slides, so something shifts", ru: "штабель оползает, значит, смещение есть"}
      # The same margin as the witness has, for a file that lacks the surface's cohesion or the length.
      - holds: not stated(layer_moment) or 3 * layer_moment >= least_layer_moment
        text:
          en: a block of the pile slides, and would give {least_layer_moment}
          ru: "часть штабеля оползает и дала бы {least_layer_moment}"
    examples:
      - {given: {least_reserve: 1, layer_moment: 0}, outcome: undetermined, source: a reserve of 1 does not hold}
      - {given: {least_reserve: 1, layer_moment: 100}, outcome: pass, source: something shifts}
      - {given: {least_reserve: 1.05, layer_moment: 0}, outcome: pass, source: nothing slides}
      - {given: {least_layer_moment: 300, layer_moment: 100}, outcome: pass, source: a third of the way to the side}
      - {given: {least_layer_moment: 300, layer_moment: 99}, outcome: undetermined,
         source: a third of the way to the side}
      - {given: {worked_layer_moment: 300, layer_moment: 100}, outcome: pass,
         source: "the worked figure takes the layer all the way to the side"}
      - {given: {worked_layer_moment: 300, layer_moment: 99}, outcome: undetermined,
         source: "the worked figure takes the layer all the way to the side"}
  surface_cohesion:
    title: {en: Cohesion of the surface layer, ru: Сцепление поверхностного слоя}
    key: stow.surface_cohesion
    level: condition
    symbol: c_s
    unit: kPa
    min: 0
    bounds:
      holds: "surface_cohesion <= cohesion"
      text:
        en: "the surface is weaker than the mass; the two may have changed places"
        ru: "поверхностный слой слабее массива; возможно, значения переставлены"
  stow_length:
    title: {en: Total length of the piles, ru: Суммарная длина штабелей}
    key: stow.length
    level: condition
    symbol: L_p
    unit: m
    above: 0
    bounds: {holds: "stow_length <= length", text: {en: "it is longer than the ship", ru: "это больше длины судна"}}
  casual_lot:
    title:
      en: The cargo is a casual lot from a foreign port, with no cargo card
      ru: Груз является случайной партией из иностранного порта без карты режима
    negated: {en: The cargo is not a casual lot, ru: Груз не является случайной партией}
    key: stow.casual_lot
    level: condition
    type: flag
    default: no
    trusted: "An attestation asks for the typical plan."
  stow_repose:
    title: {en: Angle of repose, ru: Угол естественного откоса}
    symbol: α_r
    key: stow.repose_angle
    level: condition
    unit: deg
    above: 0
    max: 90
    likely:
      holds: "stow_repose <= 60 deg"
      text: {en: "few cargoes reach such an angle", ru: "такой угол встречается редко"}
    examples:
      - {given: {stow_repose: 60}, outcome: pass, source: "the monograph's Table 3.8 reaches 58°"}
      - {given: {stow_repose: 61}, outcome: undetermined, source: "the monograph's Table 3.8 reaches 58°"}
  orbital_acceleration:
    title:
      en: Orbital acceleration in fractions of g (its value is lost in the source)
      ru: Орбитальное ускорение в долях g (значение в источнике утрачено)
    level: either
    symbol: v
    above: 0
    max: 1
    warn:
      - when: "orbital_acceleration < 0.01"
        text:
          en: "an orbital acceleration under 0.01 g is less than any design wave gives"
          ru: "орбитальное ускорение менее 0,01 g ниже, чем даёт любая расчётная волна"
    examples:
      - {given: {orbital_acceleration: 0.0095}, says: design wave, outcome: pass,
         source: "a wave 100 m long and 0.3 m high gives 0.01"}
      - {given: {orbital_acceleration: 0.01}, does_not_say: design wave, outcome: pass,
         source: "a wave 100 m long and 0.3 m high gives 0.01"}
  roll_period:
    title: {en: Roll period, ru: Период качки}
    level: condition
    symbol: T
    unit: s
    above: 0
    otherwise: captains_period
    witness:
      tolerance: 0.4 * captains_period
      safe: lower
      title: {en: the captain's formula, ru: капитанская формула}
    examples:
      - {given: {breadth: 20, gm: 4, roll_period: 11.2}, outcome: pass,
         source: "0.8 × 20 / 2 s, and 40 % for unusual forms"}
      - {given: {breadth: 20, gm: 4, roll_period: 11.3}, outcome: undetermined,
         source: "0.8 × 20 / 2 s, and 40 % for unusual forms"}
  roll_amplitude:
    title: {en: Roll amplitude, ru: Амплитуда качки}
    level: condition
    symbol: θ_r
    unit: deg
    above: 0
    otherwise: roll_table(breadth)
    bounds: 5 deg <= roll_amplitude < 90 deg
    trusted: "A card takes it from the stability rules, so it may lie below the design roll."
    examples:
      - {given: {roll_amplitude: 5}, outcome: pass, source: "every ship rolls, and none so far"}
      - {given: {roll_amplitude: 4.9}, outcome: undetermined, source: "every ship rolls, and none so far"}
      - {given: {roll_amplitude: 89}, outcome: pass, source: "every ship rolls, and none so far"}
      - {given: {roll_amplitude: 90}, outcome: undetermined, source: "every ship rolls, and none so far"}
  hold.mass: {title: {en: Mass of the cargo in the hold, ru: Масса груза в трюме}, symbol: P_h, unit: t, stated: no}
  hold.density:
    title: {en: Density of the cargo in the hold, ru: Плотность груза в трюме}
    symbol: ρ_h
    unit: t/m3
    stated: no
  hold.sloping_moment:
    title: {en: Volumetric moment of a shift by 25°, ru: Объёмный момент при смещении на 25°}
    symbol: VHM
    unit: m4
    stated: no
    using: {slope: shift_slope}
  shift_moment:
    title: {en: Heeling moment of a shift by 25°, ru: Кренящий момент при смещении на 25°}
    key: stow.shift_moment
    level: condition
    symbol: M
    unit: t m
    min: 0
    otherwise: >-
      if any(h.mass > 0 for h in holds) then sum(h.density * h.sloping_moment for h in holds where h.mass > 0) else
      undetermined('give stow.shift_moment', 'задайте stow.shift_moment')
    witness: {tolerance: 0.15 * shift_moment, safe: higher, title: {en: the holds' shapes, ru: форма трюмов}}
    bounds:
      # A floor where no hold has a shape: the pile, or 5 m of it, moves by a hundredth of its breadth.
      holds: >-
        not stated(shift_moment) or shift_moment >= cargo_density * least_stow_length * stow_height
        * (foot_offset + stow_top / 2) * foot_offset / 50
      text: {en: it is far too small for such a pile, ru: это слишком мало для такого штабеля}
    examples:
      - {sample: pile, given: {shift_moment: 95}, outcome: pass, source: 2 x 5 x 47.15 x 0.2 is 94.3}
      - {sample: pile, given: {shift_moment: 94}, outcome: undetermined, source: 2 x 5 x 47.15 x 0.2 is 94.3}
      - {given: {holds: [{mass: 10, density: 2, sloping_moment: 575}], shift_moment: 1000}, outcome: pass,
         source: "15 % for a hold drawn as a box"}
      - {given: {holds: [{mass: 10, density: 2, sloping_moment: 575}], shift_moment: 999}, outcome: undetermined,
         source: "15 % for a hold drawn as a box"}
      - {says: stow.shift_moment, given: {holds: [{mass: 0}]}, value: undetermined, source: "no hold is loaded"}
      - {given: {holds: [{mass: 0}, {mass: 10, density: 2, sloping_moment: 575}]}, value: 1150.0, source: "2 × 575"}

tables:
  roll_table:
    title: {en: Design roll by breadth, ru: Расчётная амплитуда по ширине судна}
    clause: Roll
    symbol: θ_t
    unit: deg
    row_unit: m
    between: linear
    outside: refuse
    rows: {10: 40, 20: 35, 30: 32, 40: 31, 50: 30}
  card_table:
    title: {en: Card for Chiatura manganese concentrate, ru: Карта для чиатурского марганцевого концентрата}
    clause: Cargo card
    row_unit: m
    between: upper
    outside: refuse
    fields: {period: s, amplitude: deg}
    labels: {period: T, amplitude: θ}
    assumption:
      en: A breadth between two bands takes the upper one.
      ru: Ширина между диапазонами относится к верхнему.
    rows: {14: [7, 31], 15: [7, 31], 20: [8, 28], 26: [10, 28]}

samples:
  pile:
    note: >-
      The foot is 10 m from the centreline and 4 m below her centre. The expected figures were worked apart from this
      program.
    given: {length: 120, breadth: 20, kg: 6, roll_period: 10, orbital_acceleration: 0.1, cargo_density: 2,
            friction_angle: 40, cohesion: 3, particle_size: 10, stow_height: 3, stow_slope: 35, stow_top: 11.43111,
            stow_foot: 2}
