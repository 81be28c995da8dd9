# What a proper stow of timber earns: a deeper load line, and buoyancy at large heel.
include: [timber, ship-limits, timber-marks]
section: timber

inputs:
  timber_buoyant:
    title: {en: The buoyancy of the timber stow is counted, ru: Плавучесть каравана учитывается}
    key: timber.buoyant
    level: condition
    type: flag
    default: no
    trusted: The rule permits it, and the box of the stow is guarded.
    examples:
      - {value: no, source: it is a permission}
  timber_permeability:
    title: {en: Permeability of the timber stow, ru: Проницаемость каравана}
    key: timber.permeability
    level: condition
    symbol: μ
    min: 0.25
    max: 1
    default: 0.25
    trusted: Its range is the rule's own; the file does not say what wood it is.
    examples:
      - {value: 0.25, source: stowed lumber}
      - {given: {timber_permeability: 0.24}, value: refused, source: the clause allows no less than 0.25}
  timber_gz_solid:
    title: {en: "Righting levers with the stow, before correction", ru: "Плечи остойчивости с караваном, без поправки"}
    key: gz_solid_with_box
    level: condition
    type: curve
    symbol: {en: GZ_0t, ru: l_0t}
    unit: m
    stated: no
    using:
      lcg: timber_lcg
      length: timber_length
      breadth: min(timber_breadth, breadth)
      bottom: depth
      top: timber_top
      permeability: timber_permeability
    assumption:
      en: The stow is a box on the centreline from the moulded depth up, less what the hull fills of it.
      ru: Караван принят параллелепипедом в ДП от высоты борта, за вычетом объёма корпуса в нём.

quantities:
  deepest_timber_draught:
    title: {en: Maximum permissible draught with timber, ru: Наибольшая допустимая осадка с лесом}
    symbol: d_ts
    unit: m
    working: hidden
    formula: if goes_by_the_marks then permitted_timber_draught else timber_draught

exceptions:
  timber-load-line:
    title: {en: The timber load line, ru: Лесная грузовая марка}
    clause: ""
    to: load-line
    when: timber_rules and given(timber_draught)
    overrides: [seasonal-load-line]
    require: draught <= deepest_timber_draught + load_line_reading
    examples:
      - sample: triangle-with-timber
        given: {summer_draught: 2.9, timber_draught: 3}
        required: "<= 3.005"
        outcome: pass
        source: she is at her timber mark
      - sample: triangle-with-timber
        given: {summer_draught: 2.9, timber_draught: 3, freeboard_type: B, season: winter}
        required: "<= 2.9217"
        outcome: fail
        source: 3 - 3 / 36 and 5 mm
  timber-buoyancy:
    title: {en: With the buoyancy of the stow, ru: С учётом плавучести каравана}
    clause: ""
    to: side_gz
    when: timber_buoyant and timber_rules
    formula: if side == 'port' then mirror(timber_gz_solid - lever_loss) else timber_gz_solid - lever_loss
    examples:
      - sample: triangle-with-timber
        given: {timber_buoyant: yes, timber_gz_solid: {0: 0, 40: 0.9}, lever_loss: {0: 0, 40: 0.1}}
        value: {40: 0.8}
        source: 0.9 m less 0.1 m

guards:
  timber-size:
    title: {en: The size of the stow is given, ru: Размеры каравана заданы}
    of: [windage_area, windage_lever]
    when: carries_timber
    bounds:
      # A weight's own windage serves, if it is as large as the densest timber could be when stowed from side to side.
      - holds: >-
          not timber_on_deck or given(timber_side_area) or (stated(timber_in_windage) and timber_in_windage)
          or first_given(cargo_windage_area * breadth * 1 t/m3 >= timber_mass, no)
        text:
          en: >-
            nothing shows that it has the timber; give 'timber.length' and 'timber.top',
            or say 'timber.windage_included: yes'
          ru: >-
            неизвестно, учтён ли в ней лес; задайте 'timber.length' и 'timber.top'
            или укажите 'timber.windage_included: yes'
    examples:
      - {sample: timber-stow-60-by-5, given: {windage_area: 500}, outcome: pass, source: its side is 300 m2}
      - {given: {types: [timber], windage_area: 500}, outcome: undetermined, source: the stow has no size}
      - {given: {types: [timber], windage_area: 500, timber_in_windage: yes}, outcome: pass, source: the file says so}
      - {given: {types: [timber], windage_area: 500, breadth: 10, timber_mass: 500, cargo_windage_area: 50},
         outcome: pass, source: 50 x 10 m3 of it}
      - {given: {types: [timber], windage_area: 500, breadth: 10, timber_mass: 500, cargo_windage_area: 49.9},
         outcome: undetermined, source: it would sink}
      - {given: {types: [timber], windage_area: 500, ballast: yes}, outcome: pass, source: her deck is bare}
  timber-windage:
    title: {en: The windage includes the timber, ru: Парусность включает палубный лес}
    of: [windage_area, windage_lever]
    bounds:
      # Her own side is taken at 70 % of length by freeboard, for rough figures and the overlap with bulwarks.
      - holds: not timber_on_deck or windage_area >= timber_side_area + 0.7 * length * (depth - draught)
        text:
          en: it is too small to include the ship's side and the {timber_side_area} of the stow
          ru: она не вмещает надводный борт и {timber_side_area} каравана
    examples:
      - sample: timber-stow-60-by-5
        given: {length: 80, draught: 5, windage_area: 468}
        outcome: pass
        source: 300 and 168 m2
      - sample: timber-stow-60-by-5
        given: {length: 80, draught: 5, windage_area: 467}
        outcome: undetermined
        source: less
