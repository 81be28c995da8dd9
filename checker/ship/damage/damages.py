"""The damages of each kind that a pack may ask for, as the sets of rooms that they open."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from checker.naval.damage.breaches import Breach, Rooms, Side, bottom_breaches, by_decks, end_breach, runs
from checker.naval.damage.rooms import TOUCH
from checker.ship.damage.layout import Layout
from checker.ship.damage.records import zones_name


class Damage(NamedTuple):
    name: str
    side: int
    extents: Sequence[Rooms]
    """The whole of it, and then the lesser ones."""
    breach: Breach | None = None


def _between_bulkheads(layout: Layout, boundaries: Sequence[float], given: Mapping[str, Any]) -> set[tuple[int, int]]:
    """A bulkhead is a boundary that no room at the waterline crosses. Of two too close, either may not count."""
    water = given["waterline"]
    spans = [r.mesh.bounds[:, 0] for r in layout.rooms if r.mesh.bounds[0, 2] < water < r.mesh.bounds[1, 2] + TOUCH]
    inner = [at for at, x in enumerate(boundaries) if not any(aft + TOUCH < x < fore - TOUCH for aft, fore in spans)]
    main, found = sorted({0, *inner, len(boundaries) - 1}), set()
    for at in main:
        far = [other for other in main if abs(boundaries[other] - boundaries[at]) >= given["length"] - TOUCH]
        ahead, astern = min((n for n in far if n > at), default=main[-1]), max((n for n in far if n < at), default=0)
        found |= {(first, end - 1) for first, end in ((at, ahead), (astern, at)) if end > first}
    return found


def damages_of(
    layout: Layout,
    sides: Mapping[int, Side],
    barriers: Mapping[int, Mapping[float, Rooms]],
    given: Mapping[str, Any],
) -> Iterator[Damage]:
    """`shape` among the arguments is `zones`, `side`, `between-bulkheads`, `end`, `end-parts` or `bottom`."""
    shape, length, depth = given["shape"], given["length"], given["depth"]
    if shape == "bottom":
        for span in zip(given["starts"], given["ends"], strict=True):
            for start, end, opened in bottom_breaches(layout.rooms, span, length, depth, given["top"]):
                yield Damage(f"x {start:.4g}–{end:.4g}", 1, [opened])
    elif shape in ("end", "end-parts"):
        opened = end_breach(layout.rooms, given["starts"][0])
        parts = [Rooms([room]) for room in sorted(opened)] if shape == "end-parts" and len(opened) > 1 else []
        yield Damage(f"x > {given['starts'][0]:.4g}", 1, [opened, *parts])
    for sign, side in sides.items() if shape in ("zones", "side", "between-bulkheads") else ():
        if shape == "zones":
            for layer in side.breaches(length, depth, given["barrier_ratio"], given["by_ends"], barriers):
                yield from (Damage("", sign, each.extents, each) for each in by_decks(*layer, given["draught"]))
            continue
        zones = runs(side.boundaries, length) if shape == "side" else _between_bulkheads(layout, side.boundaries, given)
        for first, last in sorted(zones):
            name = zones_name(first, last, "starboard" if sign > 0 else "port", len(sides))
            yield Damage(name, sign, side.within(first, last, depth, given["top"]) or [Rooms()])
