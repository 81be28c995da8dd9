# 3.8.3.5: a dredger with a reduced freeboard is loaded anew with spoil of each density, from each working condition.
section: dredgers

add:
  inputs:
    hopper_mass:
      title: {en: Mass of the spoil in the hopper, ru: Масса грунта в трюме}
      clause: 3.8.3.5
      level: condition
      symbol: P
      unit: t
      stated: no
    hopper_lcg:
      title: {en: Longitudinal centre of the spoil in the hopper, ru: Абсцисса центра тяжести грунта в трюме}
      clause: 3.8.3.5
      symbol: x_P
      level: condition
      unit: m
      stated: no
    hopper_tcg:
      title: {en: Transverse centre of the spoil in the hopper, ru: Ордината центра тяжести грунта в трюме}
      clause: 3.8.3.5
      symbol: y_P
      level: condition
      unit: m
      stated: no
    hopper_vcg:
      title: {en: Height of the centre of the spoil in the hopper, ru: Аппликата центра тяжести грунта в трюме}
      clause: 3.8.3.5
      symbol: z_P
      level: condition
      unit: m
      stated: no
    hopper_load_lcg:
      title: {en: Longitudinal centre of the assumed spoil, ru: Абсцисса центра тяжести расчётного грунта}
      clause: 3.8.3.5
      symbol: x_P1
      level: condition
      unit: m
      stated: no
      using: &tried {spoil: tried_spoil, density: tried_density, water: tried_water}
    hopper_load_vcg:
      title: {en: Height of the centre of the assumed spoil, ru: Аппликата центра тяжести расчётного грунта}
      clause: 3.8.3.5
      symbol: z_P1
      level: condition
      unit: m
      stated: no
      using: *tried
    dredging_displacement:
      title: {en: Displacement at the dredging draught, ru: Водоизмещение при дноуглубительной осадке}
      clause: 3.8.3.5
      key: upright_displacement
      symbol: Δ_DR
      unit: t
      stated: no
      using: {draught: dredging_draught, trim: 0 m}
      assumption:
        en: The displacement at a load line is that on even keel.
        ru: Водоизмещение по грузовую марку принято при посадке на ровный киль.
    summer_mark_displacement:
      title: {en: Displacement at the summer load line, ru: Водоизмещение по летнюю грузовую марку}
      clause: 3.8.3.5.5
      key: upright_displacement
      symbol: Δ_s
      unit: t
      stated: no
      using: {draught: summer_draught, trim: 0 m}
  quantities:
    tries_densities:
      title: {en: Each density of spoil is checked, ru: Проверяется каждая плотность грунта}
      clause: 3.8.3.5
      formula: >-
        reduced_freeboard and hopper_is_filled and hopper_volume > 0 and any(s in ['working-100', 'working-10'] for s in
        standard_labels)
      examples:
        - {given: {reduced_freeboard: yes, hopper_volume: 0.1, standard: [working-10]}, value: yes, source: 3.8.3.5}
        - given: {reduced_freeboard: yes, hopper_volume: 0, spoil_mass: 0, standard: [working-10]}
          value: no
          source: 3.8.3.2
    tried_displacement:
      title: {en: Displacement to which the ship is loaded, ru: "Водоизмещение, до которого загружается судно"}
      clause: 3.8.3.5
      symbol: Δ_1
      unit: t
      formula: dredging_displacement
    hopper_payload:
      title: {en: Mass that the hopper may take, ru: "Масса, которую может принять трюм"}
      clause: 3.8.3.5
      symbol: P_1
      unit: t
      formula: tried_displacement - (displacement - hopper_mass)
      valid:
        - when: tried_displacement > displacement - hopper_mass
          text: {en: the ship reaches that draught without any spoil, ru: судно достигает этой осадки без грунта}
      examples:
        - {given: {tried_displacement: 4000, displacement: 3800, hopper_mass: 1800}, value: 2000, source: 4000 - 2000}
        - given: {tried_displacement: 2000, displacement: 3800, hopper_mass: 1800}
          value: undetermined
          source: 2000 - 2000
    tried_density:
      title: {en: Density of the spoil, ru: Плотность грунта}
      clause: 3.8.3.5
      symbol: ρ_s
      unit: t/m3
      formula: max(hopper_payload / hopper_capacity, 1.0 t/m3)
      examples:
        - {given: {hopper_payload: 1500, hopper_capacity: 1000}, value: 1.5, source: 3.8.3.5.1}
        - {given: {hopper_payload: 900, hopper_capacity: 1000}, value: 1.0, source: 3.8.3.5.5}
        - {given: {types: [dredger]}, case: density-1.0, value: 1.0, source: 3.8.3.5}
        - {given: {types: [dredger]}, case: density-1.2, value: 1.2, source: 3.8.3.5}
        - {given: {types: [dredger]}, case: density-1.4, value: 1.4, source: 3.8.3.5}
        - {given: {types: [dredger]}, case: density-1.6, value: 1.6, source: 3.8.3.5}
        - {given: {types: [dredger]}, case: density-1.8, value: 1.8, source: 3.8.3.5}
        - {given: {types: [dredger]}, case: density-1.9, value: 1.9, source: 3.8.3.5}
        - {given: {types: [dredger]}, case: density-2.0, value: 2.0, source: 3.8.3.5}
        - {given: {types: [dredger]}, case: density-2.2, value: 2.2, source: 3.8.3.5}
    has_water_layer:
      title: {en: Sea water lies on top of the spoil, ru: Поверх грунта находится забортная вода}
      clause: 3.8.3.5
      formula: water_density * hopper_capacity < hopper_payload < tried_density * hopper_capacity
      assumption:
        en: Where a hopper full of sea water would immerse the load line, the spoil has no water on top.
        ru: Если трюм с забортной водой погрузил бы судно глубже марки, слой воды поверх грунта не принимается.
      examples:
        - {sample: hopper, given: {tried_density: 1.5}, value: no, source: the spoil fills the hopper}
        - sample: hopper
          given: {tried_density: 2, hopper_payload: 1025}
          value: no
          source: water alone would fill it
    tried_spoil:
      title: {en: Volume of the spoil, ru: Объём грунта}
      clause: 3.8.3.5
      symbol: V
      unit: m3
      cases:
        - when: has_water_layer
          formula: (hopper_payload - water_density * hopper_capacity) / (tried_density - water_density)
        - {when: otherwise, formula: "min(hopper_payload / tried_density, hopper_capacity)"}
      examples:
        - {sample: hopper, given: {tried_density: 2.0}, value: 487.2, source: 2.0 V + 1.025 (1000 - V) = 1500}
        - {sample: hopper, given: {tried_density: 1.2}, value: 1000, source: she cannot reach the mark}
    tried_water:
      title: {en: Volume of sea water on top of the spoil, ru: Объём забортной воды поверх грунта}
      clause: 3.8.3.5
      symbol: V_w
      unit: m3
      formula: if has_water_layer then hopper_capacity - tried_spoil else 0
    tried_mass:
      title: {en: Mass of the spoil and the water, ru: Масса грунта с водой}
      clause: 3.8.3.5
      symbol: P_sw
      unit: t
      formula: tried_density * tried_spoil + water_density * tried_water
      examples:
        - {sample: hopper, given: {tried_density: 2.0}, value: 1500, source: she is at the mark}
        - {sample: hopper, given: {tried_density: 1.2}, value: 1200, source: 1.2 * 1000}
  what_ifs:
    density-1.0: {title: {en: spoil of 1.0 t/m³, ru: "грунт 1,0 т/м³"}, clause: 3.8.3.5, set: {tried_density: 1.0 t/m3}}
    density-1.2: {title: {en: spoil of 1.2 t/m³, ru: "грунт 1,2 т/м³"}, clause: 3.8.3.5, set: {tried_density: 1.2 t/m3}}
    density-1.4: {title: {en: spoil of 1.4 t/m³, ru: "грунт 1,4 т/м³"}, clause: 3.8.3.5, set: {tried_density: 1.4 t/m3}}
    density-1.6: {title: {en: spoil of 1.6 t/m³, ru: "грунт 1,6 т/м³"}, clause: 3.8.3.5, set: {tried_density: 1.6 t/m3}}
    density-1.8: {title: {en: spoil of 1.8 t/m³, ru: "грунт 1,8 т/м³"}, clause: 3.8.3.5, set: {tried_density: 1.8 t/m3}}
    density-1.9: {title: {en: spoil of 1.9 t/m³, ru: "грунт 1,9 т/м³"}, clause: 3.8.3.5, set: {tried_density: 1.9 t/m3}}
    density-2.0: {title: {en: spoil of 2.0 t/m³, ru: "грунт 2,0 т/м³"}, clause: 3.8.3.5, set: {tried_density: 2.0 t/m3}}
    density-2.2: {title: {en: spoil of 2.2 t/m³, ru: "грунт 2,2 т/м³"}, clause: 3.8.3.5, set: {tried_density: 2.2 t/m3}}
    summer-mark:
      title: {en: at the summer load line, ru: по летнюю грузовую марку}
      clause: 3.8.3.5.5
      set: {tried_displacement: summer_mark_displacement, dredging_zone: "'zone-2'"}
    liquid-full:
      title: {en: with the hopper full of liquid spoil, ru: "с трюмом, полным жидкого грунта"}
      clause: 3.8.3.5.1
      when: tries_densities
      set: &liquid
        loaded_spoil: tried_spoil
        loaded_density: tried_density
        water_on_spoil: tried_water
        spoil_flows: "yes"
      add: &reloaded
        - name: {en: Spoil taken out, ru: Выгруженный грунт}
          mass: -hopper_mass
          lcg: hopper_lcg
          tcg: hopper_tcg
          vcg: hopper_vcg
        - name: {en: Spoil and water, ru: Грунт с водой}
          mass: tried_mass
          lcg: hopper_load_lcg
          tcg: hopper_tcg
          vcg: hopper_load_vcg
      repeats: [general, all]
      then: [iced]
    liquid-1.0:
      title: {en: with liquid spoil of 1.0 t/m³, ru: "с жидким грунтом плотностью 1,0 т/м³"}
      clause: 3.8.3.5.2
      when: tries_densities
      after: density-1.0
      set: *liquid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    liquid-1.2:
      title: {en: with liquid spoil of 1.2 t/m³, ru: "с жидким грунтом плотностью 1,2 т/м³"}
      clause: 3.8.3.5.2
      when: tries_densities
      after: density-1.2
      set: *liquid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    liquid-1.4:
      title: {en: with liquid spoil of 1.4 t/m³, ru: "с жидким грунтом плотностью 1,4 т/м³"}
      clause: 3.8.3.5.2
      when: tries_densities
      after: density-1.4
      set: *liquid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    liquid-1.6:
      title: {en: with liquid spoil of 1.6 t/m³, ru: "с жидким грунтом плотностью 1,6 т/м³"}
      clause: 3.8.3.5.2
      when: tries_densities
      after: density-1.6
      set: *liquid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    liquid-1.8:
      title: {en: with liquid spoil of 1.8 t/m³, ru: "с жидким грунтом плотностью 1,8 т/м³"}
      clause: 3.8.3.5.2
      when: tries_densities
      after: density-1.8
      set: *liquid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    liquid-2.0:
      title: {en: with liquid spoil of 2.0 t/m³, ru: "с жидким грунтом плотностью 2,0 т/м³"}
      clause: 3.8.3.5.2
      when: tries_densities
      after: density-2.0
      set: *liquid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    solid-full:
      title: {en: with the hopper full of solid spoil, ru: "с трюмом, полным твёрдого грунта"}
      clause: 3.8.3.5.3
      when: tries_densities
      set: &solid
        loaded_spoil: tried_spoil
        loaded_density: tried_density
        water_on_spoil: tried_water
        spoil_flows: "no"
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    solid-1.4:
      title: {en: with solid spoil of 1.4 t/m³, ru: "с твёрдым грунтом плотностью 1,4 т/м³"}
      clause: 3.8.3.5.4
      when: tries_densities
      after: density-1.4
      set: *solid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    solid-1.6:
      title: {en: with solid spoil of 1.6 t/m³, ru: "с твёрдым грунтом плотностью 1,6 т/м³"}
      clause: 3.8.3.5.4
      when: tries_densities
      after: density-1.6
      set: *solid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    solid-1.8:
      title: {en: with solid spoil of 1.8 t/m³, ru: "с твёрдым грунтом плотностью 1,8 т/м³"}
      clause: 3.8.3.5.4
      when: tries_densities
      after: density-1.8
      set: *solid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    solid-2.0:
      title: {en: with solid spoil of 2.0 t/m³, ru: "с твёрдым грунтом плотностью 2,0 т/м³"}
      clause: 3.8.3.5.4
      when: tries_densities
      after: density-2.0
      set: *solid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    solid-2.2:
      title: {en: with solid spoil of 2.2 t/m³, ru: "с твёрдым грунтом плотностью 2,2 т/м³"}
      clause: 3.8.3.5.4
      when: tries_densities
      after: density-2.2
      set: *solid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    liquid-summer:
      title: {en: with liquid spoil to the summer load line, ru: с жидким грунтом по летнюю грузовую марку}
      clause: 3.8.7.1
      when: tries_densities and 'working-10' in standard_labels
      after: summer-mark
      set: *liquid
      add: *reloaded
      repeats: [general, all]
      then: [iced]
    solid-1.9:
      title: {en: with solid spoil of 1.9 t/m³, ru: "с твёрдым грунтом плотностью 1,9 т/м³"}
      clause: 3.8.3.5.6
      after: density-1.9
      set: *solid
      add: *reloaded
    solid-1.9-dump:
      title:
        en: after discharge of spoil of 1.9 t/m³ from one side
        ru: при разгрузке грунта плотностью 1,9 т/м³ с одного борта
      clause: 3.8.3.5.6
      when: tries_densities and one_side_dump
      after: solid-1.9
      set: {tcg: dumped_tcg}
  samples:
    hopper:
      given: {hopper_capacity: 1000, hopper_payload: 1500, water_density: 1.025}
