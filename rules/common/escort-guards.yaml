# The lever of an escort tug, held against her pull. The margin is no part of any regulation.
include: [escort, towing]

replace:
  inputs:
    escort_lever:
      likely:
        # She steers with about her bollard pull or more, on an arm of most of her depth.
        - holds: escort_lever >= 0.2 * bollard_pull * depth / (g * displacement)
          text:
            en: >-
              the bollard pull alone, on an arm equal to the depth, gives {bollard_pull * depth / (g * displacement) |
              m}
            ru: одна тяга на швартовах на плече в высоту борта даёт {bollard_pull * depth / (g * displacement) | m}
      examples:
        - {given: {escort_lever: 0.3, types: [tug]}, outcome: undetermined, source: nothing judges the lever}
        - given: {types: [escort-tug], bollard_pull: 981, depth: 5, displacement: 1000, escort_lever: 0.1}
          outcome: pass
          source: a fifth of 100 t on 5 m over 1000 t
        - given: {types: [escort-tug], bollard_pull: 981, depth: 5, displacement: 1000, escort_lever: 0.099}
          outcome: undetermined
          source: less
