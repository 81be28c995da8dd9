# Appendix 3 may be used in place of 3.7 and 4.1; it alone has criteria for anchor handling and escort.
include: [towing, escort, escort-guards, anchor-handling, anchor-pins, lifting]

remove:
  criteria: [offshore-work]

renumber:
  sections:
    anchor-handling: "Appendix 3, 1"
    towing: "Appendix 3, 2"
    escort: "Appendix 3, 2.2"
    lifting: "Appendix 3, 3"
  quantities:
    wire_moment: "Appendix 3, 1.1"
    wire_dip: "Appendix 3, 1.1"
    self_tripping_lever: "Appendix 3, 2.1.1"
    tripping_lever: "Appendix 3, 2.1.2"
    heavy_lift: "Appendix 3, 3.1.1"
  what_ifs: {wire-load: "Appendix 3, 1.1"}
  reports: {permissible-tension: "Appendix 3, 1.2"}
  exceptions: {sheltered-freeboard: "Appendix 3, 3.3.2.2"}
  attestations: {lift-limits: "Appendix 3, 3.4.1.1", lift-cases: "Appendix 3, 3.9"}
  criteria:
    anchor-area: Appendix 3, 1.3.2
    anchor-lever: Appendix 3, 1.3.3
    anchor-heel: Appendix 3, 1.3.4
    anchor-freeboard: Appendix 3, 1.3.5
    anchor-work: Appendix 3, 1.4
    anchor-pins: Appendix 3, 1.5
    anchor-design-pull: Appendix 3, 1.6
    self-tripping: Appendix 3, 2.3.2
    tow-tripping: Appendix 3, 2.3.3
    escort-area-20: Appendix 3, 2.3.4.1
    escort-area: Appendix 3, 2.3.4.2
    escort-heel: Appendix 3, 2.3.4.3
    towing-freeboard: Appendix 3, 2.3.5
    lift-heel: Appendix 3, 3.3.2
    lift-freeboard: Appendix 3, 3.3.2.3
    lift-deck-dry: Appendix 3, 3.4.1.2.1
    lift-ends-dry: Appendix 3, 3.4.1.2.1
    lift-trim: Appendix 3, 3.7.1.2
    lift-wind-area: Appendix 3, 3.4.1.2.2
    lift-area-20: Appendix 3, 3.4.1.2.3
    drop-ratio: Appendix 3, 3.5.1
    lift-residual-area: Appendix 3, 3.7.1.1
    lift-equilibrium: Appendix 3, 3.7.1.2
    drop-margin: Appendix 3, 3.7.2

replace:
  what_ifs:
    iced: {then: [wire-load]}
    wet-pipes: {then: [soaked, wire-load]}
  quantities:
    towing_route_conditions:
      clause: Appendix 3, 2.4
      formula: "[s for s in ['empty-50'] where 'escort-tug' in types or given(bollard_pull)]"
    anchor_conditions:
      clause: "Appendix 3, 1.4"
      formula: "joined(usual_conditions, ['anchor-deepest-67', 'anchor-lightest-10'])"
  alternatives:
    lifting:
      clause: 4.1.1.5
      routes:
        - title: {en: the criteria of 4.1, ru: критерии главы 4.1}
          criteria: [crane-heel, crane-static-heel, crane-roll, crane-openings, crane-area, crane-peak-angle,
                     crane-range, crane-anti-heel, crane-drop, crane-moment, crane-drop-openings]
        - title: {en: "Appendix 3, with section 2", ru: приложение 3 совместно с разделом 2}
          when: not special_craft
          criteria: [lift-heel, lift-freeboard, drop-ratio]
        - title:
            en: "Appendix 3, under stated limits of weather"
            ru: "приложение 3, при заданных ограничениях по погоде"
          when: given(lift_wind_lever)
          criteria: [lift-deck-dry, lift-ends-dry, lift-wind-area, lift-area-20, drop-ratio]
        - title: {en: "Appendix 3, the alternative method", ru: "приложение 3, альтернативный метод"}
          criteria: [lift-residual-area, lift-equilibrium, lift-ends-dry, lift-trim, drop-margin]

add:
  guards:
    pull-and-power:
      title: {en: The bollard pull agrees with the shaft power, ru: Тяга на швартовах согласуется с мощностью на валу}
      clause: Appendix 3, 2
      of: [shaft_power, bollard_pull]
      bounds:
        # Open propellers give about 0.11 kN a kilowatt, and large ducted ones 0.2. The margins are no part of the rule.
        holds: 0.07 kN/kW * shaft_power <= bollard_pull <= 0.25 kN/kW * shaft_power
        text:
          en: no tug pulls {bollard_pull} with that power; give both for all the drives together
          ru: при такой мощности тяга не бывает равна {bollard_pull}; задайте обе величины для всех движителей вместе
      examples:
        - {given: {shaft_power: 1000, bollard_pull: 70}, outcome: pass, source: 0.07 x 1000}
        - {given: {shaft_power: 1000, bollard_pull: 69}, outcome: undetermined, source: 0.07 x 1000}
        - {given: {shaft_power: 1000, bollard_pull: 250}, outcome: pass, source: 0.25 x 1000}
        - {given: {shaft_power: 1000, bollard_pull: 251}, outcome: undetermined, source: 0.25 x 1000}
  alternatives:
    towing:
      clause: 3.7.1.3
      routes:
        - {title: {en: the jerk of the towline, ru: рывок буксирного троса}, criteria: [harbour-jerk, sea-jerk]}
        - title: {en: Appendix 3, ru: приложение 3}
          when: given(bollard_pull)
          criteria: [self-tripping, tow-tripping, towing-freeboard]
