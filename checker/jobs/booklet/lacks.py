"""For each part that a booklet can work out: the keys of the ship file that it still lacks."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from functools import partial

from checker.base.words import Words, joined
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.material import Booklet

Lack = str | Words
"""A key, or what is wanting in words."""
Lacks = Callable[[Booklet, ContentSpec], Iterable[Lack]]


def _unless(whole: object, key: str) -> list[str]:
    return [] if whole else [key]


def _nothing(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    return ()


def _conditions(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    yield from _unless(booklet.result.conditions, "conditions")
    yield from _unless(all(condition.complete for condition in booklet.ship.conditions.values()), "weights")
    for finding in booklet.result.findings:
        if finding.outcome == "undetermined":
            yield from finding.missing or [joined([finding.title, Words(finding.subject)], ": ")]


def _coverage(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    """`findings` names the criteria whose open items are conditions not supplied."""
    return [f"standard: {finding.subject}" for finding in booklet.findings(item) if finding.outcome == "open"]


def _load_line(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    yield from _unless(booklet.sheets.deepest, "summer_draught")
    yield from _unless(booklet.ship.lightship, "lightship")


def _openings(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    return _unless("openings" in booklet.ship.data, "openings")


def _example(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    return _unless(booklet.example, "weights")


def _soundings(key: str, booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    """`key` is `holds` or `tanks`."""
    yield from _unless(key in booklet.ship.data, key)
    for compartment in booklet.compartments(holds=key == "holds"):
        yield from _unless(booklet.sheets.soundings[compartment.name], f"{compartment.name}: table")


def _free_surfaces(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    return [f"{tank.name}: density" for tank in booklet.compartments(holds=False) if tank.density is None]


def _hydrostatics(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    sheets = booklet.sheets
    return _unless(all(sheets.spans(rows, column=1) for rows in sheets.hydrostatics.values()), "hull.hydrostatics")


def _cross_curves(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    sheets = booklet.sheets
    return _unless(all(sheets.spans(rows, column=0) for rows in sheets.cross_curves.values()), "hull.cross_curves")


def _draughts(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    return _unless(all(booklet.sheets.hydrostatics.values()), "hull.hydrostatics")


def _limits(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    for row in booklet.limits.rows:
        if row.outcome == "undetermined":
            # With no finding to blame, it is the hull that could not be floated.
            yield from row.missing or _unless(row.governing, "hull")


def _flooding(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    angles = [row.flooding_angle for row in booklet.angles]
    yield from _unless(angles and None not in angles, "hull.flooding_angle")
    if any(angle != math.inf for angle in angles):
        yield from _openings(booklet, item)


def _weather(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    areas = [row.windage_area for row in booklet.angles]
    return _unless(areas and None not in areas, "windage")


def _permissible(booklet: Booklet, item: ContentSpec) -> Iterable[Lack]:
    return _unless(booklet.knows_moments(item.varies or ""), "hull.cross_curves")


HULL_PARTS = (
    *("hydrostatics", "cross-curves", "draughts", "flooding", "weather", "load-line", "example"),
    *("limits", "limit-diagram", "permissible", "moment-example"),
)
"""Those whose figures come from the hull, and so are left out while it is in doubt."""
PARTS: dict[str, Lacks] = {
    **dict.fromkeys(("form", "sign-off", "rules", "symbols", "conventions", "method", "blanks"), _nothing),
    **dict.fromkeys(("criteria", "fillings", "summary", "conditions", "results", "working", "reports"), _conditions),
    "coverage": _coverage,
    "load-line": _load_line,
    "openings": _openings,
    "example": _example,
    "holds": partial(_soundings, "holds"),
    "tanks": partial(_soundings, "tanks"),
    "free-surfaces": _free_surfaces,
    "hydrostatics": _hydrostatics,
    "cross-curves": _cross_curves,
    "draughts": _draughts,
    "marks": _nothing,
    "exhibits": _nothing,
    "limits": _limits,
    "limit-diagram": _limits,
    "flooding": _flooding,
    "weather": _weather,
    "permissible": _permissible,
    "moment-example": _permissible,
}
