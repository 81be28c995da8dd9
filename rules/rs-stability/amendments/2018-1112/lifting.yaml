# Appendix 3, 3 Lifting. A crane at work is checked without ice on every route.
replace:
  criteria:
    lift-heel: {spared: &no-ice {iced: 4.1.3.1}}
    lift-freeboard: {spared: *no-ice}
    lift-deck-dry: {spared: *no-ice}
    lift-ends-dry: {spared: *no-ice}
    lift-wind-area: {spared: *no-ice}
    lift-area-20: {spared: *no-ice}
    drop-ratio: {spared: *no-ice}
    lift-residual-area: {spared: *no-ice}
    lift-equilibrium: {spared: *no-ice}
    lift-trim: {spared: *no-ice}
    drop-margin: {spared: *no-ice}

add:
  guards:
    lift-wind-and-windage:
      title:
        en: The wind heeling lever of a lift agrees with the windage area
        ru: Плечо ветра при подъёме согласуется с парусностью
      of: [lift_wind_lever]
      likely:
        # 10 Pa is a gentle breeze of 4 m/s.
        holds: lift_wind_lever * g * displacement >= 10 Pa * windage_area * windage_lever
        text:
          en: it is that of less than a gentle breeze on the ship's windage area
          ru: оно отвечает ветру слабее трёх баллов при парусности судна
      examples:
        - given: {lift_wind_lever: 0.001, displacement: 1000, windage_area: 196, windage_lever: 5}
          outcome: pass
          source: 9810 N m against 9800
        - given: {lift_wind_lever: 0.001, displacement: 1000, windage_area: 197, windage_lever: 5}
          outcome: undetermined
          source: 9810 N m against 9850
