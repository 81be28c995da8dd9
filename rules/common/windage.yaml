# The profile above water. The ship's table or profile is bare; a pack with an allowance for rails replaces the two
# allowances below. A condition's own windage_area and windage_lever are final.
include: [floating]

inputs:
  bare_windage_area:
    title: {en: Windage area of continuous surfaces, ru: Площадь парусности сплошных поверхностей}
    level: condition
    symbol: A_0
    unit: m2
    stated: no
  bare_windage_moment:
    title:
      en: Moment of the windage area of continuous surfaces about the baseline
      ru: Статический момент площади парусности сплошных поверхностей
    level: condition
    symbol: M_0
    unit: m3
    stated: no
  cargo_windage_area: {title: {en: Windage area of the deck cargo, ru: Площадь парусности палубного груза}, level: condition, symbol: A_c, unit: m2, stated: no}
  cargo_windage_moment:
    title: {en: Moment of the windage area of the deck cargo, ru: Статический момент площади парусности палубного груза}
    level: condition
    symbol: M_c
    unit: m3
    stated: no
  least_draught:
    title: {en: Least service draught, ru: Наименьшая эксплуатационная осадка}
    symbol: d_min
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: not stated(least_draught) or least_draught <= first_given(summer_draught, depth)
      text: {en: it is deeper than the load line, ru: это больше осадки по грузовую марку}
    warn:
      - when: stated(least_draught) and any(c.draught < 0.85 * least_draught for c in conditions where not c.light_condition)
        text:
          en: >-
            the draught of a loading condition is well under 'least_draught', at which the allowances for rails and ice
            are calculated
          ru: >-
            в одном из случаев загрузки осадка заметно меньше 'least_draught', по которой рассчитаны надбавки на леера и
            лёд
    examples:
      - {given: {least_draught: 4, summer_draught: 4, draught: 3.39}, outcome: pass, says: well under, source: 0.85 x 4 is 3.4}
      - {given: {least_draught: 4.1, summer_draught: 4}, outcome: undetermined, source: Deeper than the load line}
  least_windage_area:
    title: {en: Windage area of continuous surfaces at the least draught, ru: Площадь парусности при наименьшей осадке}
    symbol: A_min
    unit: m2
    stated: no
  least_windage_moment:
    title:
      en: Moment of the windage area at the least draught
      ru: Статический момент площади парусности при наименьшей осадке
    symbol: M_min
    unit: m3
    stated: no
  windage_allowance_included:
    title: {en: The windage table includes rails and small items, ru: Таблица парусности включает несплошные поверхности}
    negated:
      en: The windage table leaves out rails and small items
      ru: Таблица парусности не включает несплошные поверхности
    type: flag
    stated: no
  underwater_centre_height:
    title: {en: Height of the centre of the underwater profile, ru: Аппликата центра подводной части боковой проекции}
    level: condition
    symbol: z_u
    unit: m
    otherwise: draught / 2
    descriptive: yes
    # The lower it is, the longer the wind's lever.
    witness: {tolerance: 0.2 * draught, safe: lower, title: {en: the hull or the draught, ru: корпус или осадка}}
    examples:
      - {given: {underwater_centre_height: 2.8, draught: 4}, outcome: pass, source: Half of 4 m and a fifth more}
      - {given: {underwater_centre_height: 2.9, draught: 4}, outcome: undetermined, source: Half of 4 m and a fifth more}
  windage_area:
    title: {en: Windage area, ru: Площадь парусности}
    level: condition
    symbol: A_v
    unit: m2
    above: 0
    otherwise: bare_windage_area + cargo_windage_area + windage_area_allowance
    asked: yes
    descriptive: yes
    # A designer may have counted rails and round surfaces item by item, so a tenth is allowed.
    witness:
      when: witness.has_hull
      tolerance: 10 % * windage_area
      safe: higher
      title: &profile {en: the profile and deck cargo, ru: боковая проекция и палубный груз}
    bounds:
      holds: windage_area >= 0.7 * (witness.side_area + first_given(cargo_windage_area, 0))
      text:
        en: >-
          the side above the water is about {witness.side_area}, and the deck cargo {first_given(cargo_windage_area, 0)
          | m2}
        ru: >-
          площадь надводного борта около {witness.side_area}, палубного груза — {first_given(cargo_windage_area, 0) |
          m2}
    examples:
      - {given: {windage_area: 280, lpp: 100, depth: 8, draught: 5, cargo_windage_area: 100}, outcome: pass, source: 0.7 x (300 + 100)}
      - {given: {windage_area: 279, lpp: 100, depth: 8, draught: 5, cargo_windage_area: 100}, outcome: undetermined, source: 0.7 x (300 + 100)}
      - {sample: profile-550, given: {windage_area: 500}, outcome: pass, source: 550 m2}
      - {sample: profile-550, given: {windage_area: 499}, outcome: undetermined, source: 550 m2}
  windage_lever:
    title: {en: Windage area lever, ru: Плечо парусности}
    level: condition
    symbol: z_v
    unit: m
    above: 0
    max: 150
    otherwise: windage_height - underwater_centre_height
    asked: yes
    descriptive: yes
    witness: {when: witness.has_hull, tolerance: 10 % * windage_lever, safe: higher, title: *profile}
    bounds:
      # The centre of a bare side lies at half the freeboard, and whatever stands on deck raises it.
      - holds: windage_above_water > 0.4 * max(first_given(depth - draught, 0), 0)
        text:
          en: it puts the windage's centre {windage_above_water} above the water; the lever runs from the middle of the draught
          ru: центр парусности оказывается в {windage_above_water} над водой; плечо отсчитывается от середины осадки
      # No profile has a lower centre than a rectangle of her length, and a fifth is left for overhangs and rounding.
      # Past three draughts of height, half a draught is lost in that margin.
      - holds: >-
          not stated(windage_lever) or windage_above_water >= 0.4 * min(windage_area / witness.length, 3 * draught)
        text:
          en: >-
            {windage_area} of windage cannot have its centre only {windage_above_water} above the water;
            the lever runs from the middle of the draught
          ru: >-
            центр парусности площадью {windage_area} не может лежать лишь в {windage_above_water} над водой;
            плечо отсчитывается от середины осадки
    examples:
      - {given: {windage_lever: 4, draught: 4, windage_area: 500, lpp: 100}, outcome: pass, source: 2 + 0.4 x 5}
      - {given: {windage_lever: 3.99, draught: 4, windage_area: 500, lpp: 100}, outcome: undetermined,
         source: 2 + 0.4 x 5}
      - {given: {windage_lever: 3.99 m, draught: 4, windage_area: 500, lpp: 100}, outcome: undetermined,
         source: a unit says nothing of the datum}
      - {given: {windage_lever: 3.4, draught: 2, windage_area: 900, lpp: 100}, outcome: pass, source: 1 + 0.4 x 6}
      - {given: {windage_lever: 3.39, draught: 2, windage_area: 900, lpp: 100}, outcome: undetermined,
         source: 1 + 0.4 x 6}
      - {given: {windage_lever: 3.8, draught: 5, depth: 8}, outcome: pass, source: 2.5 + 0.4 x 3 is 3.7}
      - {given: {windage_lever: 3.7, draught: 5, depth: 8}, outcome: undetermined, source: 2.5 + 0.4 x 3 is 3.7}
      - {sample: profile-550, given: {windage_lever: 5, draught: 4, windage_height: 7.6}, outcome: undetermined, source: 7.6 - 2 is 5.6}
  witness.cargo_windage_height:
    title: {en: Lowest centre of a weight's windage, ru: Наименьшая аппликата центра парусности груза}
    key: cargo_windage_least_height
    level: condition
    unit: m
    stated: no
  witness.cargo_windage_drop:
    title:
      en: Greatest drop of a weight's windage centre below its centre of gravity
      ru: Наибольшее понижение центра парусности груза относительно его центра тяжести
    key: cargo_windage_drop
    level: condition
    unit: m
    stated: no
  witness.cargo_windage_vcg:
    title:
      en: Lowest centre of gravity of a weight with windage
      ru: Наименьшая аппликата центра тяжести груза с парусностью
    key: cargo_windage_least_vcg
    level: condition
    unit: m
    stated: no
  witness.unsheltered_mass:
    title: {en: Mass above the profile that has no windage, ru: Масса грузов выше боковой проекции без парусности}
    key: unsheltered_mass
    level: condition
    unit: t
    stated: no

guards:
  bare-deck-cargo:
    title: {en: Deck cargo has its windage, ru: Парусность палубного груза учтена}
    of: [bare_windage_area]
    when: witness.has_hull
    warn:
      # Persons and stores on deck weigh less than this. Cargo that has a windage may stand for the rest of a stow.
      - when: witness.unsheltered_mass > 5 % * displacement and cargo_windage_area == 0 and not stated(windage_area)
        text:
          en: "{witness.unsheltered_mass} of weights stand above the windage profile and add no windage; give them 'windage'"
          ru: грузы массой {witness.unsheltered_mass} расположены выше боковой проекции и не создают парусности; задайте им 'windage'
    examples:
      - {sample: bare-cargo, given: {witness.unsheltered_mass: 51}, outcome: pass, says: 51 t, source: Over 5 % of 1000 t}
  deck-cargo-centre:
    title: {en: A weight with windage does not lie in the bottom, ru: Груз с парусностью не лежит на днище}
    of: [kg]
    when: witness.from_weights
    bounds:
      # One weight may stand for the cargo on deck and in the holds together.
      holds: witness.cargo_windage_vcg >= 0.25 * depth or first_given('floating-dock' in types, no)
      text:
        en: a weight with 'windage' has its 'vcg' at {witness.cargo_windage_vcg}; measure it from the baseline
        ru: аппликата груза с 'windage' равна {witness.cargo_windage_vcg}; она отсчитывается от основной плоскости
    examples:
      - {sample: weighed, given: {witness.cargo_windage_vcg: 2.5}, outcome: pass, source: 0.25 x 10}
      - {sample: weighed, given: {witness.cargo_windage_vcg: 2.4}, outcome: undetermined, source: 0.25 x 10}
  deck-cargo-windage:
    title: {en: The windage of deck cargo stands on deck, ru: Парусность палубного груза расположена над палубой}
    of: [cargo_windage_moment, windage_lever]
    bounds:
      - holds: witness.cargo_windage_height >= 0.9 * depth or first_given('floating-dock' in types, no)
        text:
          en: >-
            a weight's windage has its 'height' at {witness.cargo_windage_height}, under the deck; measure it from the
            baseline
          ru: >-
            аппликата парусности груза {witness.cargo_windage_height} ниже палубы; она отсчитывается от основной
            плоскости
      - holds: witness.cargo_windage_drop <= 0.75 * depth
        text:
          en: a weight's windage lies {witness.cargo_windage_drop} below its own centre; measure its 'height' from the baseline
          ru: центр парусности груза на {witness.cargo_windage_drop} ниже его центра тяжести; аппликата отсчитывается от основной плоскости
    examples:
      - {given: {cargo_windage_moment: 1, depth: 8, witness.cargo_windage_height: 7.2, witness.cargo_windage_drop: 6}, outcome: pass,
         source: 0.9 and 0.75 of 8 m}
      - {given: {cargo_windage_moment: 1, depth: 8, witness.cargo_windage_height: 7.1}, outcome: undetermined, source: 0.9 x 8}
      - {given: {cargo_windage_moment: 1, depth: 8, witness.cargo_windage_drop: 6.1}, outcome: undetermined, source: 0.75 x 8}

quantities:
  witness.side_area:
    title: {en: Area of the side above the water, ru: Площадь надводного борта}
    unit: m2
    formula: witness.length * max(depth - draught, 0)
  windage_area_allowance: {title: {en: Allowance of area for rails and small items, ru: Надбавка площади на несплошные поверхности}, symbol: δA, unit: m2, formula: 0}
  windage_moment_allowance: {title: {en: Allowance of moment for rails and small items, ru: Надбавка момента на несплошные поверхности}, symbol: δM, unit: m3, formula: 0}
  windage_height:
    title: {en: Height of the windage centre above the baseline, ru: Аппликата центра парусности}
    symbol: z_A
    unit: m
    formula: >-
      (bare_windage_moment + cargo_windage_moment + windage_moment_allowance)
      / (bare_windage_area + cargo_windage_area + windage_area_allowance)
  windage_above_water:
    title: {en: Height of the windage centre above the water, ru: Возвышение центра парусности над ватерлинией}
    symbol: Z
    unit: m
    formula: windage_lever + underwater_centre_height - draught

samples:
  profile-550:
    given: {witness.has_hull: yes, bare_windage_area: 450, cargo_windage_area: 100, windage_area_allowance: 0}
  bare-cargo:
    given: {witness.has_hull: yes, bare_windage_area: 450, cargo_windage_area: 0, displacement: 1000}
