# The ships of the examples. The figures of the first two were worked by hand, apart from this pack.
samples:
  coaster:
    given:
      {types: [dry-cargo, timber], length: 84.6, lpp: 84.6, breadth: 13.6, depth: 7.2, summer_draught: 5.6,
       water_density: 1.025, freeboard_type: B, freeboard_block: 0.78, stringer: 0.012,
       sheer: [0.5, 0.2, 0.03, 0.08, 0.45, 1.1],
       superstructures: [{kind: poop, extent: [-2, 16], height: 2.4},
          {kind: forecastle, extent: [76.1, 87], height: 2.2}]}
  tanker:
    given:
      {types: [oil-tanker], length: 172.4, lpp: 172.4, breadth: 27, depth: 14.6, summer_draught: 11.4,
       freeboard_type: A, freeboard_block: 0.81, stringer: 0.018,
       sheer: [1.2, 0.5, 0.12, 0.55, 2.2, 5.0],
       superstructures: [{kind: poop, extent: [0, 36], height: 2.3}, {kind: bridge, extent: [80, 94], height: 2.07},
                         {kind: forecastle, extent: [156.4, 172.4], height: 2.3}]}
  published-sheet:
    note: >-
      "Freeboard Computation" by C S Maram, under the text of 1966. The volume at d1 is 10,990.52 m3.
      The sheet gives lengths only, so the places of the superstructures are ours.
    given:
      {types: [dry-cargo], length: 114.623, lpp: 114.623, breadth: 16.6, depth: 8.1, stringer: 0, freeboard_type: B,
       freeboard_block: 0.838946, sheer: [0, 0, 0, 0, 0, 0],
       superstructures: [{kind: poop, extent: [0, 0.997], height: 2.19623},
                         {kind: bridge, extent: [5, 21.245], height: 2.19623},
                         {kind: forecastle, extent: [101.158, 114.623], height: 2.19623}]}
  hundred:
    note: A flush-decked ship of 100 m, on which lengths are per cents. Her standard height is 2.05 m.
    given:
      {types: [dry-cargo], length: 100, lpp: 100, breadth: 15, depth: 8, summer_draught: 6, water_density: 1.025,
       freeboard_type: B, stringer: 0, sheer: [0, 0, 0, 0, 0, 0], superstructures: []}
  lone-part:
    note: The same ship, for an example that gives one superstructure by its own names.
    given: {length: 100, lpp: 100, breadth: 15, depth: 8, sheer: [0, 0, 0, 0, 0, 0]}
