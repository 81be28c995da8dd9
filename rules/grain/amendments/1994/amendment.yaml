amends: 1974
source:
  en: >-
    International Grain Code, resolution MSC.23(59), as the Russian Register's Rules for the Carriage of Grain (2006)
    contain it
  ru: Международный кодекс по зерну, резолюция MSC.23(59), по Правилам перевозки зерна Регистра (2006)
status: superseded
notice:
  en: Clauses of part B are numbered as the Register numbers them.
  ru: Пункты части B пронумерованы по Правилам Регистра.
in_force: 1994-01-01
chosen_when: 1994-01-01 <= keel_laying < 2026-01-01 and not new_state_used

remove:
  criteria: [grain-freeboard]
  inputs: [soviet_freeboard_limit]
  omissions: [scantlings]

renumber:
  inputs: {authorized: A 3}
  criteria: {grain-heel: A 7.1.1, grain-area: A 7.1.2, grain-gm: A 7.1.3, grain-holds: A 7.1, slack-division: B 5.2,
             overstow: A 16, lashings: A 17, saucer: A 14, bundle: A 15}
  quantities: {shift_arm: A 7, residual_area: A 7.1.2, bulk.volume_moment: B 1, void_under_deck: B 1.1.1,
               steep_ceiling: B 1.1.1, void_in_corner: Table B 1.1.1, patch.girder: Table B 1.1.1,
               patch.distance: Table B 1.1.1, patch.void: B 1.1, part.wing_void: B 1.1.1, part.due_side_void: B 1.1,
               part.due_middle_void: B 1.1, void_in_hatchway: B 1.1.2, untrimmed_slope: B 1.1.3, bulk.due_factor: B 1.3,
               bulk.factor: B 1.5, part.section_moment: B 2, bulk.angle: B 2.1.3, bulk.sections_moment: B 2.2.1,
               bulk.shape_moment: B 2.2.1, part.shifted_depth: B 2.2.1, part.divided: A 10.9, bulk.depth_needed: A 10.9,
               bulk.spare_void: B 2.3, bulk.reach: B 2.3, bulk.low_share: B 2.3, bulk.high_share: B 2.3,
               part.due_angle: B 3, portion.angle: B 3, bulk.own_share: B 4.1, bulk.slack_moment: B 5.1,
               bulk.surface_moment: B 5.2, bulk.effective_length: B 5.3}
  reports: {grain-moments: B 1}
  attestations:
    authorization: A 3
    shown-to-the-port: A 3.5
    voyage-stages: A 7.2
    trimming: A 10
    untrimmed-holds: A 10.3
    equivalents: A 4
    securing-materials: A 17
  omissions: {combinations: A 10.3.1}

replace:
  tables:
    void_table: {clause: Table B 1.1.1, certainty: read}
  quantities:
    grain_heel_limit:
      clause: A 7.1.1
      formula: min(12 deg, deck_edge_angle)
      assumption:
        en: >-
          As in the Register's text, immersion of the deck edge limits the heel of every ship. The IMO text, which was
          not available, is understood to limit only ships built from 1994.
        ru: >-
          Как и в тексте Регистра, угол входа палубы в воду ограничивает крен любого судна. В тексте ИМО, который не был
          доступен, ограничение, по-видимому, относится только к судам постройки с 1994 года.
    bulk.division_rise: {formula: bulk.breadth / 8}
    bulk.least_liner:
      formula: if given(bulk.lashing_spacing) and bulk.lashing_spacing <= 2.4 m then 1344 N else 2687 N
  criteria:
    grain-heel:
      applies: carries_grain and authorized
      reason:
        en: no grain is on board, or the ship has no document of authorization and is checked under A 9
        ru: на борту нет зерна либо судно не имеет разрешения и проверяется по A 9
    grain-area:
      applies: carries_grain and authorized
      reason:
        en: no grain is on board, or the ship has no document of authorization and is checked under A 9
        ru: на борту нет зерна либо судно не имеет разрешения и проверяется по A 9

add:
  attestations:
    other-rules:
      title:
        en: The ship also meets the Register's rules for stability (Part IV) and for strength (Part II)
        ru: Судно отвечает также требованиям Регистра к остойчивости (часть IV) и прочности (часть II)
      clause: A 1.4
