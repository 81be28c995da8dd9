"""A booklet's tables of the tanks and holds, and of their free surfaces."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from checker.base.words import Words
from checker.documents.booklet.blocks import Block, Column, Figure, Listing, Text, number_tables
from checker.documents.booklet.conditions import known_number
from checker.documents.common.text_table import Row, Table
from checker.documents.common.wording import Wording
from checker.engine.curves import Curve
from checker.engine.exhibits import Diagram, Layer
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.material import Booklet
from checker.jobs.booklet.sheets import known
from checker.ship.record.compartments import Compartment

_CURVE_HEIGHT = 160


def _fact(compartment: Compartment, key: str, volume: float, **arguments: float) -> object:
    fact = compartment.space.fact(key, volume, arguments)
    return fact.value if fact else None


def _contents_columns(wording: Wording) -> list[Column]:
    return [Column(wording("volume"), "m3", 2), *(Column(wording(arm), "m", 3) for arm in ("lcg", "tcg", "vcg"))]


def _sounding_columns(compartment: Compartment, wording: Wording) -> list[Column]:
    return [Column(f"{compartment.name}: {wording('level')}", "m", 2), *_contents_columns(wording)]


def _capacities(booklet: Booklet, compartments: Sequence[Compartment], kind: str, wording: Wording) -> Table:
    """The volume and the centre of each when it is full. `kind` is `tank` or `hold`."""
    rows: list[Row] = []
    for compartment in compartments:
        soundings = booklet.sheets.soundings[compartment.name]
        if soundings:
            full = soundings[-1].contents
            centre = [wording.number(known(arm, 3), 3) for arm in (full.lcg, full.tcg, full.vcg)]
            rows.append([compartment.name, wording.number(compartment.space.capacity, 1), *centre])
    heads = [wording(kind), *(wording.heading(column.title, column.unit) for column in _contents_columns(wording))]
    return Table(heads, rows, numeric=range(1, len(heads)), caption=wording(f"{kind}s"))


def tanks(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """Their capacities, and then each one's soundings with the inertia of its free surface."""
    compartments = booklet.compartments(holds=False)
    capacities = _capacities(booklet, compartments, "tank", wording)
    if capacities.rows:
        yield Listing(capacities, "tanks")
    for tank in compartments:
        rows = []
        for level, volume, contents in booklet.sheets.soundings[tank.name]:
            rows.append((level, volume, contents.lcg, contents.tcg, contents.vcg, known(contents.inertia, 1)))
        yield from number_tables(wording, tank.name, [*_sounding_columns(tank, wording), Column("i", "m4", 1)], rows)


def holds(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """With the moments of a shifting cargo, where the pack gives `booklet_slope`."""
    slope = known_number(booklet.run.value("booklet_slope"))
    compartments = booklet.compartments(holds=True)
    capacities = _capacities(booklet, compartments, "hold", wording)
    if capacities.rows:
        yield Listing(capacities)
    for hold in compartments:
        columns = _sounding_columns(hold, wording)
        if slope is not None:
            columns.append(Column(wording("sign.volumetric-moment"), "m4", 0))
        rows = []
        curve = []
        for level, volume, contents in booklet.sheets.soundings[hold.name]:
            row = [level, volume, contents.lcg, contents.tcg, contents.vcg]
            if slope is not None:
                moment = _volumetric_moment(hold, volume, slope)
                row.append(moment)
                if moment is not None:
                    curve.append((level, moment))
            rows.append(row)
        yield from number_tables(wording, hold.name, columns, rows)
        if curve:
            layers = (Layer("line", Words(""), (tuple(curve),)),)
            diagram = Diagram(
                "hold",
                Words(hold.name),
                wording.words("level"),
                "m",
                wording.words("sign.volumetric-moment"),
                "m4",
                layers,
            )
            yield Figure(diagram, height=_CURVE_HEIGHT)


def _volumetric_moment(hold: Compartment, volume: float, slope: float) -> float | None:
    """In m⁴: that of the hold's own table, or else that of a surface at this slope."""
    moment = _fact(hold, "volumetric_moment", volume)
    if moment is None:
        moment = _fact(hold, "sloping_moment", volume, slope=slope)
    return known(moment, 1)


def free_surfaces(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """Each tank's greatest moment, in t·m: for GM, and at every second heel of the cross curves."""
    heels = booklet.sheets.steps.booklet_heels[1::2]
    rows: list[Row] = []
    for tank in booklet.compartments(holds=False):
        cells = []
        for moment in _free_surface_moments(tank, heels):
            if moment is not None and tank.density:
                cells.append(wording.number(moment * tank.density, 1))
            else:
                cells.append(wording.number(None))
        rows.append([tank.name, wording.number(tank.density, 3), *cells])
    if not rows:
        return
    heads = [
        wording("tank"),
        wording.heading("ρ", "t/m3"),
        wording("for-gm"),
        *(wording.quantity(heel, "deg") for heel in heels),
    ]
    yield Text(wording.words("free-surfaces-about"))
    yield Listing(Table(heads, rows, numeric=range(1, len(heads)), caption=wording("free-surfaces")), "free-surfaces")


def _free_surface_moments(tank: Compartment, heels: Sequence[float]) -> list[float | None]:
    """In m⁴: the greatest inertia, and then the moment at each heel, which is `i sin θ` unless its shape gives it."""
    inertia = known(_fact(tank, "greatest_inertia", 0.0), 3)
    curve = _fact(tank, "greatest_shifting_moment", 0.0) if _fact(tank, "shift_by_geometry", 0.0) else None
    moments = [inertia]
    for heel in heels:
        if isinstance(curve, Curve):
            moments.append(known_number(curve.at(heel)))
        elif inertia is None:
            moments.append(None)
        else:
            moments.append(inertia * math.sin(math.radians(heel)))
    return moments
