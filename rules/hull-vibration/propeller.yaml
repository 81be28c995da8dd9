# Forces of the propeller on the hull. They are reported, and not judged.
lists:
  blade_errors:
    title: {en: Blades, ru: Лопасти}
    entry_title: {en: blade, ru: лопасть}
    key: vibration.blade_errors
    entry: blade
    optional: yes
    descriptive: yes
    bounds:
      holds: count(blade_errors) <= blades
      text: {en: "the propeller has only {blades} blades", ru: "число лопастей винта всего {blades}"}
    examples:
      - {given: {blades: 3, blade_errors: [{drag: 1}, {drag: 1}, {drag: 1}]}, outcome: pass, source: One row a blade}
      - {given: {blades: 2, blade_errors: [{drag: 1}, {drag: 1}, {drag: 1}]}, outcome: undetermined,
         source: One row a blade}

inputs:
  propeller_diameter:
    title: {en: Diameter of the propeller, ru: Диаметр винта}
    key: vibration.propeller_diameter
    symbol: D
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: propeller_diameter <= breadth
      text: {en: "the breadth of the ship is only {breadth}", ru: "ширина судна всего {breadth}"}
    examples:
      - {sample: propeller, given: {propeller_diameter: 6.5}, outcome: pass, source: 6.5 m in millimetres}
      - {sample: propeller, given: {propeller_diameter: 6500}, outcome: undetermined, source: 6.5 m in millimetres}
  propellers:
    title: {en: Number of propellers, ru: Число винтов}
    key: vibration.propellers
    type: integer
    min: 1
    max: 2
    default: 1
    descriptive: yes
    trusted: Nothing else in the file shows it.
  nozzle:
    title: {en: The propeller works in a nozzle, ru: Винт работает в насадке}
    negated: {en: The propeller has no nozzle, ru: Винт не имеет насадки}
    key: vibration.nozzle
    type: flag
    default: no
    descriptive: yes
    trusted: Nothing else in the file shows it.
  thrust_curve:
    title: {en: "Thrust coefficient, by advance", ru: Коэффициент упора по поступи}
    key: vibration.thrust_curve
    symbol: K_1
    type: curve
    along: ""
    descriptive: yes
    likely:
      holds: thrust_curve(advance) <= 1.5
      text: {en: no propeller has so great a coefficient, ru: таких коэффициентов у винтов не бывает}
    examples:
      - {sample: propeller, given: {}, outcome: pass, source: Open-water diagrams stay under 1}
      - {sample: propeller, given: {thrust_curve: {0.6: 10, 0.7: 5}}, outcome: undetermined,
         source: Open-water diagrams stay under 1}
  torque_curve:
    title: {en: "Torque coefficient, by advance", ru: Коэффициент момента по поступи}
    key: vibration.torque_curve
    symbol: K_2
    type: curve
    along: ""
    descriptive: yes
    likely:
      holds: torque_curve(advance) <= 0.3 * thrust_curve(advance) + 0.02
      text:
        en: the value looks like ten times the coefficient, as diagrams plot it
        ru: похоже на удесятерённый коэффициент, как на диаграммах
    examples:
      - {sample: propeller, given: {}, outcome: pass, source: Open-water diagrams plot 10 K2}
      - {sample: propeller, given: {torque_curve: {0.4: 0.25, 0.7: 0.10}}, outcome: undetermined,
         source: Open-water diagrams plot 10 K2}
  wake:
    title: {en: "Wake, at equal angles from the top", ru: Попутный поток через равные углы от верха}
    key: vibration.wake
    symbol: w
    type: numbers
    descriptive: yes
    bounds:
      holds: all(w <= 1 for w in wake)
      text: {en: each is a fraction of the ship's speed, ru: каждое значение — доля скорости судна}
    examples:
      - {given: {wake: [0.3, 0.1]}, outcome: pass, source: A wake of 0.3 in per cent}
      - {given: {wake: [30, 10]}, outcome: undetermined, source: A wake of 0.3 in per cent}
  wake_radius:
    title: {en: Radius at which the wake is given, ru: "Радиус, на котором задан попутный поток"}
    key: vibration.wake_radius
    symbol: r
    unit: m
    above: 0
    descriptive: yes
    bounds:
      holds: 2 * wake_radius <= propeller_diameter
      text:
        en: the radius lies outside a propeller of {propeller_diameter}
        ru: радиус лежит вне винта диаметром {propeller_diameter}
    examples:
      - {sample: propeller, given: {wake_radius: 3.25}, outcome: pass, source: Half of 6.5 m}
      - {sample: propeller, given: {wake_radius: 3.3}, outcome: undetermined, source: Half of 6.5 m}
  pressure_force:
    title:
      en: Force of the pressure pulses on the hull; its constants are lost
      ru: Сила от пульсаций давления на корпус; константы утрачены
    clause: G 4.1.2.1
    key: vibration.pressure_force
    symbol: P
    unit: kN
    min: 0
    descriptive: yes
    trusted: The source has lost its values, so nothing can witness it.
  shell_slope:
    title: {en: Slope of the shell above the propeller, ru: Наклон обшивки над винтом}
    key: vibration.shell_slope
    symbol: β
    unit: deg
    min: 0
    max: 90
    descriptive: yes
    trusted: Only the lines show it; it parts one force between two directions.
  blade.thrust:
    title: {en: Error of the blade's thrust, ru: Отклонение упора лопасти}
    unit: kN
    descriptive: yes
    trusted: It is a measured error of either sign, and gives no verdict.
  blade.drag:
    title: {en: Error of the blade's drag, ru: Отклонение сопротивления лопасти}
    unit: kN
    descriptive: yes
    trusted: It is a measured error of either sign, and gives no verdict.
  blade.angle:
    title: {en: Angular error of the blade, ru: Угловая погрешность лопасти}
    unit: deg
    descriptive: yes
    likely:
      holds: abs(blade.angle) <= 10 deg
      text:
        en: the value looks like the blade's place, not its error
        ru: похоже на положение лопасти, а не на погрешность
    examples:
      - {given: {blade.angle: -0.5}, outcome: pass, source: The second of four blades stands at 90 degrees}
      - {given: {blade.angle: 90}, outcome: undetermined, source: The second of four blades stands at 90 degrees}

quantities:
  advance:
    title: {en: Advance ratio, ru: Относительная поступь}
    clause: G Appendix А
    symbol: J_p
    formula: service_speed / (propeller_diameter * top_speed)
  thrust:
    title: {en: Thrust, ru: Упор}
    clause: G Appendix А
    unit: kN
    formula: thrust_curve(advance) * water_density * top_speed ^ 2 * propeller_diameter ^ 4
    examples: [{sample: propeller, value: 670.30, source: "G Appendix А, worked separately"}]
  torque:
    title: {en: Torque, ru: Момент}
    clause: G Appendix А
    unit: kN m
    formula: torque_curve(advance) * water_density * top_speed ^ 2 * propeller_diameter ^ 5
    examples: [{sample: propeller, value: 681.55, source: "G Appendix А, worked separately"}]
  blade_drag:
    title: {en: Drag of a blade at a point of the wake, ru: Сопротивление лопасти в точке потока}
    clause: G Appendix А
    symbol: Q_i
    takes: {n: ""}
    unit: kN
    formula: >-
      torque_curve(advance * (1 - nth(wake, n + 1))) * water_density * top_speed ^ 2 * propeller_diameter ^ 5
      / (blades * wake_radius)
    unpinned: {1: "it counts the points of the wake from one, and a count is rounded"}
  bearing_part:
    title: {en: One phase of a harmonic of the blade's drag, ru: Одна фаза гармоники сопротивления лопасти}
    clause: G Appendix А
    takes: {order: "", turn: deg, phase: deg}
    unit: kN
    formula: >-
      sum(blade_drag(n) * sin(360 deg * n / count(wake) + turn) * cos(360 deg * order * n / count(wake) + phase)
      for n in steps(0, count(wake) - 1, 1))
  bearing_force:
    title:
      en: Force through the bearings, at a multiple of the blade rate
      ru: Сила через подшипники на кратной лопастной частоте
    clause: G Appendix А
    takes: {multiple: "", turn: deg}
    unit: kN
    formula: >-
      2 * blades / count(wake)
      * sqrt(sum(bearing_part(multiple * blades, turn, phase) ^ 2 for phase in [0 deg, 90 deg]))
    valid:
      - when: count(wake) > 2 * (multiple * blades + 1)
        text: {en: the wake has too few points for this harmonic, ru: для этой гармоники слишком мало точек потока}
    unpinned: {1: "it is held against a count of points, which cannot tell a tenth"}
    examples:
      - {sample: propeller,
         given: {blades: 3, wake: [0.3, 0.25, 0.15, 0.1, 0.15, 0.25, 0.3, 0.25, 0.15, 0.1, 0.15, 0.25]},
         arguments: [1, 0], value: 30.62,
         source: "A second harmonic of 0.1 varies the drag by 20.415 kN, and the force by 3 / 2 of that"}
      - {sample: propeller, given: {blades: 2, wake: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2]}, arguments: [1, 0],
         value: undetermined, source: Six points cannot tell a third harmonic}
      - {sample: propeller, given: {blades: 2, wake: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2]}, arguments: [1, 0], value: 0,
         source: An even wake gives no force}
      - {sample: propeller, given: {blades: 5, wake: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2]},
         arguments: [1, 0], value: 0, source: Thirteen points tell a sixth harmonic}
  hull_force:
    title: {en: Force at the blade rate, ru: Сила лопастной частоты}
    clause: G 4.1
    takes: {turn: deg}
    unit: kN
    formula: >-
      (if propellers == 2 then 1.41 else 1)
      * ((if nozzle then 0.5 else 1) * pressure_force * cos(shell_slope - turn) + bearing_force(1, turn))
  vertical_force:
    title: {en: Vertical force at the blade rate, ru: Вертикальная сила лопастной частоты}
    unit: kN
    formula: hull_force(0)
    examples: [{sample: wake, value: 87.669, source: "100 cos 30, and the four blades' drags summed round a turn"}]
  transverse_force:
    title: {en: Transverse force at the blade rate, ru: Поперечная сила лопастной частоты}
    unit: kN
    formula: hull_force(90 deg)
    examples:
      - {sample: wake, given: {propellers: 2, nozzle: yes}, value: 38.643,
         source: 1.41 x (0.5 x 100 sin 30 + the summed drags)}
  vertical_second:
    title:
      en: Vertical bearing force at twice the blade rate
      ru: Вертикальная сила через подшипники на удвоенной частоте
    unit: kN
    formula: bearing_force(2, 0)
    examples: [{sample: wake, value: 0.44506, source: The four blades' drags summed round a turn}]
  transverse_second:
    title:
      en: Transverse bearing force at twice the blade rate
      ru: Поперечная сила через подшипники на удвоенной частоте
    unit: kN
    formula: bearing_force(2, 90 deg)
    examples: [{sample: wake, value: 0.63862, source: The four blades' drags summed round a turn}]
  blade.place:
    title: {en: Angular position of the blade, ru: Угловое положение лопасти}
    unit: deg
    formula: 360 deg * (position(blade) - 1) / blades
    examples: [{sample: errors, value: 270.0, source: The last of four}]
  unbalance:
    title: {en: Sum of the blades' errors, ru: Сумма погрешностей лопастей}
    clause: G Appendix А
    certainty: rebuilt
    takes: {nominal: kN, of_thrust: flag}
    unit: kN
    formula: >-
      sqrt(sum(sum((if of_thrust then b.thrust else b.drag) * sin(b.place + phase)
      + nominal * b.angle / 1 rad * cos(b.place + phase) for b in blade_errors) ^ 2 for phase in [0 deg, 90 deg]))
    examples:
      - {given: {blades: 2, blade_errors: [{drag: 3, angle: 0}, {drag: -1, angle: 0}]}, arguments: [50, no],
         value: 4.000, source: 3 + 1}
  shaft_force:
    title: {en: Force at the shaft rate, ru: Сила частоты вращения вала}
    clause: G 4.1.1
    unit: kN
    formula: unbalance(torque / (blades * 0.65 * propeller_diameter / 2), no)
    examples: [{sample: errors, value: 3.7789, source: "G 4.1.1, worked separately"}]
  shaft_moment:
    title: {en: Moment at the shaft rate, ru: Момент частоты вращения вала}
    clause: G 4.1.1
    unit: kN m
    formula: 0.65 * propeller_diameter / 2 * unbalance(thrust / blades, yes)
    examples: [{sample: errors, value: 16.271, source: "G 4.1.1, worked separately"}]

reports:
  propeller:
    title: {en: Forces of the propeller, ru: Силы от винта}
    clause: G 4.1
    each: ship
    when: given(torque_curve)
    show: [advance, thrust, torque, vertical_force, transverse_force, vertical_second, transverse_second]
  unbalance:
    title: {en: Forces from the blades' errors, ru: Силы от погрешностей лопастей}
    clause: G 4.1.1
    each: ship
    when: count(blade_errors) > 0
    show: [shaft_force, shaft_moment]

samples:
  propeller:
    sample: ship
    given: {service_speed: 16, propeller_diameter: 6.5, wake_radius: 2.5, thrust_curve: {0.6: 0.1, 0.7: 0.05},
            torque_curve: {0.4: 0.025, 0.7: 0.010}}
  wake:
    sample: propeller
    given:
      pressure_force: 100
      shell_slope: 30
      wake: [0.35, 0.3, 0.22, 0.15, 0.12, 0.1, 0.1, 0.12, 0.14, 0.16, 0.18, 0.15, 0.12, 0.1, 0.12, 0.15, 0.2, 0.24,
             0.28, 0.33]
  errors:
    sample: propeller
    given:
      blade_errors:
        - {drag: 3, thrust: 5, angle: 0.5}
        - {drag: -1, thrust: 0, angle: 0}
        - {drag: 0, thrust: -2, angle: -0.3}
        - {drag: 2, thrust: 1, angle: 0.2}
