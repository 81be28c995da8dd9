# What a condition says that it carries, held against its weights, its labels and the ship's types.
# These margins are no part of any regulation.
include: [timber, deck-pipes, passengers, standard-claims]

inputs:
  witness.loose_mass:
    title: {en: Mass of the weights and of any hold on deck, ru: Масса статей нагрузки и палубных грузовых мест}
    key: loose_mass
    level: condition
    unit: t
    stated: no
    using: {deck: witness.deck_level}
  witness.loose_moment:
    title:
      en: Moment of the weights and of any hold on deck about the baseline
      ru: Момент статей нагрузки и палубных грузовых мест относительно основной плоскости
    key: loose_moment
    level: condition
    unit: t m
    stated: no
    using: {deck: witness.deck_level}
  witness.high_moment:
    title: {en: Moment of the weights above the middle of the holds, ru: Момент статей выше середины трюмов}
    key: loose_moment_above
    level: condition
    unit: t m
    stated: no
    using: {deck: witness.deck_level, level: witness.hold_level}
  witness.mass_on_deck:
    title: {en: Mass of the weights on deck, ru: "Масса статей нагрузки, расположенных на палубе"}
    key: mass_on_deck
    level: condition
    unit: t
    stated: no
    using: {deck: witness.deck_level}
  witness.has_holds:
    title: {en: The file lists the holds, ru: В файле перечислены трюмы}
    key: has_holds
    type: flag
    stated: no
  witness.floor_over_tank:
    title: {en: Lowest floor of a loaded hold over a bottom tank, ru: Наименьшая аппликата дна трюма над цистерной}
    key: hold_floor_over_tank
    level: condition
    unit: m
    stated: no
    using: {bottom: witness.bottom_level}
  witness.hold_centre_drop:
    title: {en: Most that a stated centre lies under that of its stow, ru: Наибольшее понижение центра груза в трюме}
    key: hold_centre_drop
    level: condition
    unit: m
    stated: no
  witness.bulk_centre_drop:
    title:
      en: Most that the stated centre of a homogeneous cargo lies under that of its stow
      ru: Наибольшее понижение центра однородного груза в трюме
    key: uniform_centre_drop
    level: condition
    unit: m
    stated: no

quantities:
  witness.bottom_level:
    title: {en: Height under which a tank's centre is in the bottom, ru: Наибольшая аппликата центра днищевой цистерны}
    unit: m
    formula: 0.15 * depth
    examples: [{given: {depth: 10}, value: 1.5, source: the middle of a double bottom of 3 m}]
  witness.deck_level:
    title: {en: Height from which a weight lies on deck, ru: "Аппликата, начиная с которой груз лежит на палубе"}
    unit: m
    formula: 0.9 * depth
    examples: [{given: {depth: 10}, value: 9, source: a tenth lower for a well or a rough depth}]
  witness.hold_level:
    title: {en: Least height of the cargo under a stow of timber, ru: Наименьшая аппликата груза под караваном}
    unit: m
    # Timber goes on deck once the holds are full, and a full hold has its centre above half her depth.
    formula: 0.4 * depth
    examples: [{given: {depth: 10}, value: 4, source: a tenth of her depth under the middle}]
  witness.is_labelled:
    title: {en: The condition has one of these labels, ru: У случая загрузки есть одна из этих меток}
    takes: {first: text, second: text}
    formula: first in standard_labels or second in standard_labels

guards:
  timber-in-weights:
    title: {en: The weights include the timber, ru: Палубный лес входит в статьи нагрузки}
    of: [timber_mass]
    when: witness.from_weights and witness.mass_on_deck < timber_mass / 2
    bounds:
      # One weight may stand for all her cargo. The rest of it then lies no lower than the baseline.
      - holds: witness.loose_mass >= 0.9 * timber_mass and witness.loose_moment >= timber_mass * witness.deck_level
        text:
          en: the weights do not include it, and 'timber' adds no mass; list it under 'weights' too
          ru: в статьях нагрузки его нет, а 'timber' массу не добавляет; внесите его и в 'weights'
      - holds: >-
          witness.loose_mass < 0.9 * timber_mass
          or witness.high_moment >= timber_mass * (first_given(timber_vcg, depth) - witness.hold_level)
        text:
          en: the weights lie too low to hold it; list the timber on deck as a weight of its own
          ru: статьи нагрузки лежат слишком низко, чтобы включать его; внесите палубный лес отдельной статьёй
    warn:
      - when: witness.loose_mass >= 0.9 * timber_mass
        text:
          en: "'timber' adds no mass, and only {witness.mass_on_deck} of the weights lie on deck; see that they hold it"
          ru: "'timber' массу не добавляет, а на палубе лишь {witness.mass_on_deck}; проверьте, учтён ли лес"
    examples:
      - {sample: lumped-cargo, outcome: pass, says: adds no mass, source: 500 t at 9 m}
      - {sample: lumped-cargo, given: {witness.loose_mass: 450}, outcome: pass, says: adds no mass, source: 0.9 x 500}
      - {sample: lumped-cargo, given: {witness.loose_moment: 4499}, outcome: undetermined, source: lower still}
      - {sample: lumped-cargo, given: {timber_vcg: 12, witness.high_moment: 4000}, outcome: pass, source: 500 x 8}
      - sample: lumped-cargo
        given: {timber_vcg: 12, witness.high_moment: 3999}
        outcome: undetermined
        source: 500 x (12 - 4)
      - sample: lumped-cargo
        given: {witness.loose_mass: 450, witness.high_moment: 2999}
        outcome: undetermined
        says: too low
        source: 500 x (10 - 4)
      - {sample: lumped-cargo, given: {witness.loose_mass: 449, witness.high_moment: 0}, outcome: undetermined,
         does_not_say: too low, source: under 0.9 x 500}
  hold-heights:
    title: {en: Heights in the holds are from the baseline, ru: Аппликаты в трюмах отсчитаны от основной плоскости}
    of: [kg]
    when: witness.has_holds
    bounds:
      # No double bottom is so shallow.
      - holds: witness.floor_over_tank >= 0.3 m
        text:
          en: a hold begins at the keel, where there is a tank; measure its heights from the baseline, not the tank top
          ru: трюм начинается от киля, где есть цистерна; отсчитывайте от основной плоскости, а не от второго дна
      # A level stow has the lowest centre that its volume can have. A tank top lies at about a tenth of her depth.
      - holds: witness.bulk_centre_drop <= 5 % * depth
        text:
          en: >-
            a hold's 'vcg' lies {witness.bulk_centre_drop} under the centre of the volume that its cargo fills;
            measure it from the baseline, or give the true 'fill'
          ru: >-
            'vcg' груза в трюме на {witness.bulk_centre_drop} ниже центра занятого им объёма;
            отсчитывайте от основной плоскости или задайте действительное 'fill'
    warn:
      # General cargo is stowed with the heavy goods below, so its centre may truly lie that low.
      - when: witness.hold_centre_drop > 5 % * depth
        text:
          en: >-
            a hold's 'vcg' lies {witness.hold_centre_drop} under the centre of the volume that its cargo fills;
            check that it is measured from the baseline
          ru: >-
            'vcg' груза в трюме на {witness.hold_centre_drop} ниже центра занятого им объёма;
            проверьте, что она отсчитана от основной плоскости
    examples:
      - {sample: in-holds, given: {witness.floor_over_tank: 0.3, witness.bulk_centre_drop: 0.5}, outcome: pass,
         source: on both margins}
      - {sample: in-holds, given: {witness.hold_centre_drop: 0.5}, outcome: pass, does_not_say: baseline,
         source: 5 % of 10 m}
      - {sample: in-holds, given: {witness.hold_centre_drop: 0.51}, outcome: pass, says: baseline, source: over that}
      - {sample: in-holds, given: {witness.floor_over_tank: 0.29}, outcome: undetermined, source: under 0.3 m}
      - {sample: in-holds, given: {witness.bulk_centre_drop: 0.51}, outcome: undetermined, source: over 5 % of 10 m}
  ice-in-weights:
    title: {en: The weights include the ice, ru: Лёд входит в статьи нагрузки}
    of: [ice_included]
    when: witness.from_weights and iced
    bounds:
      - holds: witness.loose_mass >= deck_ice / 2
        text:
          en: the decks take {deck_ice} of ice, and all the weights are {witness.loose_mass}; remove the key
          ru: льда на палубах {deck_ice}, а всех статей нагрузки {witness.loose_mass}; уберите этот ключ
    warn:
      - when: witness.mass_on_deck < deck_ice / 2 <= witness.loose_mass
        text:
          en: "'ice_included' adds no ice: the decks take {deck_ice}, and only {witness.mass_on_deck} lie on them"
          ru: "при 'ice_included' лёд не добавляется: его масса {deck_ice}, а на палубе лишь {witness.mass_on_deck}"
    examples:
      - {sample: said-to-be-iced, given: {witness.loose_mass: 15}, outcome: pass, says: adds no ice, source: 30 t / 2}
      - {sample: said-to-be-iced, given: {witness.loose_mass: 14}, outcome: undetermined, source: under half of 30 t}
  pipes-in-weights:
    title: {en: The weights include the pipes, ru: Трубы входят в статьи нагрузки}
    of: [pipe_volume]
    when: witness.from_weights
    warn:
      - when: witness.mass_on_deck == 0
        text:
          en: "'pipes' adds only the water in them, and none of the weights lies on deck"
          ru: "'pipes' добавляет только воду в трубах, а на палубе нет ни одной статьи нагрузки"
    examples:
      - given: {witness.from_weights: yes, pipe_volume: 100, witness.mass_on_deck: 0}
        outcome: pass
        says: only the water
        source: her deck is bare
  passengers-in-weights:
    title: {en: The weights include the passengers, ru: Пассажиры входят в статьи нагрузки}
    of: [passengers]
    warn:
      - when: >-
          passenger_ship
          and all(c.witness.from_weights and c.witness.loose_mass < passengers * 40 kg for c in conditions)
        text:
          en: "'passengers' adds no mass, and the weights of no condition are enough to hold them"
          ru: "'passengers' массу не добавляет, и ни в одном случае загрузки статей не хватает на пассажиров"
    examples:
      - given: {types: [passenger], passengers: 100, witness.from_weights: yes, witness.loose_mass: 3.9}
        outcome: pass
        says: adds no mass
        source: 39 kg each
  crowd-and-label:
    title: {en: Passengers who are aboard can crowd, ru: Пассажиры на борту создают кренящий момент}
    of: [crowding_moment]
    when: passenger_ship
    bounds:
      - holds: >-
          crowding_moment > 0
          or not (witness.is_labelled('full-100', 'full-10') or witness.is_labelled('passengers-100', 'passengers-10'))
        text:
          en: its 'standard' is a condition with passengers
          ru: метка 'standard' называет случай загрузки с пассажирами
    examples:
      - {given: {types: [passenger], crowding_moment: 0, standard: [empty-10]}, outcome: pass, source: nobody is aboard}
      - {given: {types: [passenger], crowding_moment: 0, standard: [full-10]}, outcome: undetermined, source: they are}
  ballast-and-label:
    title: {en: A ballast condition is no loaded one, ru: Случай в балласте не является грузовым}
    of: [ballast]
    when: ballast and (carries_to_the_mark or 'timber' in types or 'container' in types)
    bounds:
      - holds: >-
          not (witness.is_labelled('full-100', 'full-10') or witness.is_labelled('timber-100', 'timber-10')
          or witness.is_labelled('deck-cargo-100', 'deck-cargo-10'))
        text:
          en: its 'standard' has cargo; 'ballast' means that there is no cargo, not that there is water ballast
          ru: метка 'standard' называет случай с грузом; 'ballast' означает отсутствие груза, а не наличие балласта
    examples:
      - {given: {types: [ro-ro], ballast: yes, standard: [empty-10]}, outcome: pass, source: no cargo}
      - {given: {types: [ro-ro], ballast: yes, standard: [full-10]}, outcome: undetermined, source: a full cargo}
  label-and-type:
    title: {en: The work that its label names is judged, ru: "Работа, названная в метке, проверяется"}
    of: [standard]
    bounds:
      - holds: >-
          not witness.is_labelled('passengers-100', 'passengers-10') or not crowd_goes_unjudged or given(passengers)
        text:
          en: it has passengers; give their number, or add 'passenger' to the ship's types
          ru: это случай с пассажирами; задайте их число или добавьте тип 'passenger'
      - holds: >-
          not (witness.is_labelled('timber-100', 'timber-10')
          or witness.is_labelled('light-timber-100', 'light-timber-10'))
          or timber_on_deck or stated(timber_on_deck) or light_condition
        text:
          en: "it has timber; give 'timber', or say 'timber_on_deck: no'"
          ru: "это случай с лесом; задайте 'timber' или укажите 'timber_on_deck: no'"
      - holds: not witness.is_labelled('anchor-deepest-67', 'anchor-lightest-10') or 'anchor-handler' in types
        text: {en: add 'anchor-handler' to the ship's types, ru: добавьте тип 'anchor-handler'}
      - holds: not witness.is_labelled('working-100', 'working-10') or 'dredger' in types
        text: {en: add 'dredger' to the ship's types, ru: добавьте тип 'dredger'}
      - holds: >-
          not (witness.is_labelled('catch-full-10', 'catch-fifth-10')
          or witness.is_labelled('leaving-grounds', 'on-grounds'))
          or 'fishing' in types or 'factory' in types
        text: {en: add 'fishing' to the ship's types, ru: добавьте тип 'fishing'}
    examples:
      - {given: {types: [passenger], standard: [passengers-10]}, outcome: pass, source: she is of that type}
      - {given: {types: [ro-ro], standard: [passengers-10]}, outcome: undetermined, source: nobody would crowd}
      - {given: {types: [dry-cargo], standard: [timber-10], timber_on_deck: no}, outcome: pass, source: in her holds}
      - {given: {types: [dry-cargo], standard: [timber-10]}, outcome: undetermined, source: nothing would soak}
      - {given: {types: [supply], standard: [anchor-lightest-10]}, outcome: undetermined, source: no wire would pull}
      - {given: {types: [dry-cargo], standard: [working-10]}, outcome: undetermined, source: no spoil would be dumped}
      - {given: {types: [dry-cargo], standard: [catch-full-10]}, outcome: undetermined, source: her GM would be too low}

samples:
  in-holds:
    given: {witness.has_holds: yes, kg: 5, depth: 10}
  lumped-cargo:
    given: {witness.from_weights: yes, depth: 10, timber_mass: 500, witness.mass_on_deck: 0,
            witness.loose_mass: 2000, witness.loose_moment: 4500}
  said-to-be-iced:
    given: {witness.from_weights: yes, icing: full, ice_included: yes, icing_deck_area: 1000, witness.mass_on_deck: 0}
