"""Where derived facts come from: a hull's geometry, her tables, her rooms.

Every module here is imported for every ship. So one that needs numpy or the readers of tables imports them inside the
function that does, and a ship of stated figures starts without them.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from checker.ship.answers.doubted_hull import DoubtedSource
from checker.ship.facts.subject import Source
from checker.ship.forms import Forms
from checker.ship.record.ship_record import ShipRecord
from checker.ship.sources import (
    geometry,
    holds,
    hopper_hold,
    hull_beam,
    hull_figures,
    hull_girder,
    plate_added_mass,
    refills,
    subdivision,
    supposed_loads,
    tabulated,
    witnesses,
)


class SourceKind(NamedTuple):
    load: Callable[[ShipRecord, Forms], Source | None]
    """Gives None for a ship that has nothing for it."""
    keys: tuple[str, ...] = ()
    """The keys of the ship file that it reads and checks itself, as `hull.geometry`, `windage` or `tanks[].table`."""
    schema: Callable[[], dict[str, Any]] = dict
    """Gives the JSON Schema of each of those keys."""
    needs_hull: bool = False
    """Its figures rest on the hull's geometry, where she has one."""


# The first to answer is believed. So geometry overrules tables, which are then only checked against it.
SOURCES = (
    SourceKind(geometry.load, geometry.KEYS, geometry.schema, needs_hull=True),
    SourceKind(tabulated.load, tabulated.KEYS, tabulated.schema),
    SourceKind(holds.load),
    SourceKind(hopper_hold.load, hopper_hold.KEYS, hopper_hold.schema, needs_hull=True),
    SourceKind(subdivision.load, subdivision.KEYS, subdivision.schema, needs_hull=True),
    SourceKind(plate_added_mass.load),
    SourceKind(hull_beam.load),
    SourceKind(hull_girder.load, hull_girder.KEYS, hull_girder.schema, needs_hull=True),
    SourceKind(hull_figures.load, needs_hull=True),
    SourceKind(witnesses.load),
    SourceKind(refills.load),
    SourceKind(supposed_loads.load, needs_hull=True),
)

# The designer's own matter gives no facts, and its files are read only when a booklet is made.
_BOOKLET = {
    "booklet": {"type": "object", "description": "Texts, drawings and annexes, by the keys that 'booklet' lists"}
}
_KEYS = (*(key for kind in SOURCES for key in kind.keys), *_BOOKLET)


def load_sources(record: ShipRecord, forms: Forms) -> tuple[Source, ...]:
    """Those that have something for this ship, in the order in which they are asked."""
    doubts = forms.geometry.doubts if forms.geometry else []
    sources = []
    for kind in SOURCES:
        source = kind.load(record, forms)
        if source is not None:
            sources.append(DoubtedSource(source, doubts) if doubts and kind.needs_hull else source)
    return tuple(sources)


def keys_under(prefix: str) -> list[str]:
    """The sources' keys at one place: "" for the top of the file, `hull.`, `tanks[].`, `conditions[].`."""
    keys = [key.removeprefix(prefix) for key in _KEYS if key.startswith(prefix)]
    return [key for key in keys if "." not in key]


def key_schemas() -> list[tuple[str, Any]]:
    """Each of the sources' keys with its JSON Schema. One that two sources read, as `windage`, comes twice."""
    pairs = [pair for kind in SOURCES for pair in kind.schema().items()]
    return [*pairs, *_BOOKLET.items()]
