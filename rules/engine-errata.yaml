# Corrections to the program that can change a result, from the oldest on. docs/signing.md explains the keys.
# An entry is never removed or renumbered: each document records the ids that its build had.
- id: C1
  date: 2026-12-24
  kinds: [booklet]
  text: >-
    The tables of permissible KG and of permissible grain moments were solved only at their rows, for one trim and for
    the last condition's ice. Read between the rows or across a band of trim, they could permit a load that fails, by
    some 0.1 m of KG. Issue the booklet again.
- id: C2
  date: 2026-12-24
  text: >-
    A value that was worked out, such as a moisture content from two weighings, was not held to the limits of its
    input. An impossible one leaves what rests on it undetermined.
  raises: ["input-*"]
- id: C3
  date: 2026-12-24
  text: >-
    A stated curve of levers that began at the angle of rest was mirrored about upright, which lost her list; it is
    undetermined. A listed ship's curve that was given to one side is completed to the other.
  reaches: ["conditions[*].facts*.gz", "conditions[*].facts*.heel", "findings[* / weather /", "findings[* / wind-heel /",
            "findings[* / area-", "findings[* / gz-max", "findings[* / first-hump /"]
- id: C4
  date: 2026-12-24
  text: >-
    'flooding_angle_after_drop' was ignored beside a stated 'flooding_angle'. A stated freeboard did not follow the
    weights that a what-if added.
  reaches: ["findings[* / drop-", "findings[* / lift-", "findings[* / *freeboard /"]
- id: C5
  date: 2026-12-24
  text: >-
    Without the hull's geometry, a windage profile that stood on the deck left out her side. Her windage is
    undetermined until the side is drawn.
  reaches: ["conditions[*].facts*.windage_", "findings[* / weather /", "findings[* / wind-heel /"]
- id: C6
  date: 2026-12-24
  text: >-
    One attestation closed every open entry of a list, such as all the required loading conditions. It must name those
    that it answers for.
  reaches: ["findings[* / standard-condition /"]
- id: C7
  date: 2026-12-24
  text: >-
    Damage met a room's bounding box and not its shape, rooms counted outside the hull, a ship within a degree of
    upright was heeled to one side only, and of over two tanks only three combinations were tried. The attained index
    can fall or rise, and side and bottom damage can fail.
  reaches: ["findings[solas-subdivision /", "reports[solas-subdivision /", "reports[*].rows"]
  working: ["reports[solas-subdivision / worst-damages /", "reports[solas-subdivision / all-damages /"]
- id: C8
  date: 2026-12-24
  text: >-
    A pack's files were passed over if their suffix was in capitals or their folder was a link, and a damaged cache of
    a pack could be used under the released hash. An audit missed ships behind a link, or in a folder that held
    'amendments' or 'pack.yaml'. Check that the document has all the rules and ships that were meant.
- id: C9
  date: 2026-12-24
  kinds: [booklet]
  text: >-
    The stamps, notes and filled fields of a PDF annex were left out, and layers that were switched off were shown.
    Issue again a booklet that has such an annex.
- id: C10
  date: 2026-12-24
  text: >-
    A grain moment from a hold's shape could be too small, by up to a fifth: voids came back under a girder, a girder
    hidden in a wing tank was credited, and a tapering hold or a cambered end beam was read at its mean or its crown.
    A division off the middle was tried to port only, which could halve the moment.
  reaches: ["findings[grain /", "reports[grain /"]
- id: C11
  date: 2026-12-24
  text: >-
    Of over eight tanks in one flooding, the worst combination of full and empty was searched for, and could be missed.
    All are tried, or the damage earns no survival. The attained index can fall or be undetermined, and so can side,
    bow and bottom damage.
  reaches: ["findings[solas-subdivision /", "reports[solas-subdivision /", "reports[*].rows"]
  working: ["reports[solas-subdivision / worst-damages /", "reports[solas-subdivision / all-damages /",
            "reports[solas-subdivision / damaged-positions /"]
- id: C12
  date: 2026-12-24
  kinds: [booklet]
  text: >-
    The tables of limits were safe, but gave away up to 0.2 m of the least KG, 0.1 m of KG in a grain moment, and a
    little over 5 cm of the least GM. Their rows, bands of trim and figures differ. A booklet need not be issued again.
- id: C13
  date: 2026-12-24
  text: >-
    Where a what-if that reports the worse side could not be applied, the entries of a list kept their passes as given.
    A criterion that applied to an entry on that side alone was dropped, though it failed.
- id: C14
  date: 2026-12-24
  text: >-
    Hulls could be misread. In a GHS file a centreline component was not always mirrored, a shift was mirrored, a void
    was cut from every part, and effectiveness and permeability were dropped. A warped quadrilateral gave a list. What
    rests on a hull is undetermined where her waterlines or stations may be numbers, or she lies off her perpendiculars.
- id: C15
  date: 2026-12-24
  text: >-
    Tables could be misread: a free-surface moment in t m as an inertia, a keel draught TK as KM, and a tank's volumes
    from a column for a trim. A list's frame left out positions such as y2 and z2. What rests on a reversed sign of trim,
    or on rows copied from another trim, is undetermined. Tables hold 0.5 % of the length past their outermost trim, and
    a corner of a minimum GM is no slip.
- id: C16
  date: 2026-12-24
  text: >-
    A stated curve that begins at the angle of rest, runs to port only, or has unmatched heels is completed where the
    file gives enough. A first lever that is negative or nearly nil is not taken as upright. A corrected KG with its
    correction gives the solid KG.
- id: C17
  date: 2026-12-25
  text: >-
    A placeholder such as "TBD" counted as an item of a booklet, and a hull whose data were doubted was tabulated.
    The item is now missing, and the tables are left out. An earlier booklet is recomputed as it was issued.
  kinds: [booklet]
- id: C18
  date: 2026-12-25
  text: >-
    A deviation from the designer's figure could be named as governing while a rule failed. A tank's stated density was
    shown as derived. No outcome or figure changes.
  kinds: [dossier, booklet]
