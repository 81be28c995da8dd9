"""The outlines and the points from which the page draws the ship, in metres. The page lays them out."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.documents.charts.arrangement import storeys
from checker.jobs.space_outlines import Outline, Polygon, arrangement_of
from checker.ship.forms import Forms
from checker.ship.model import Ship
from checker.workbench.loading.chosen import Chosen

_PLANS = 2

_outlines: WeakKeyDictionary[Forms, dict[str, Any]] = WeakKeyDictionary()
"""Her forms last from one edit of her load to the next, and so do these."""


def _rounded(polygons: Iterable[Polygon]) -> list[list[tuple[float, float]]]:
    return [[(round(float(x), 2), round(float(y), 2)) for x, y in polygon] for polygon in polygons]


def _views(outline: Outline) -> dict[str, Any]:
    return {"profile": _rounded(outline.profile), "plan": _rounded(outline.plan), "isSketch": outline.is_sketch}


def outlines_json(ship: Ship | None) -> dict[str, Any] | None:
    """None where the file gives neither a shape nor her main dimensions."""
    if ship is None:
        return None
    if ship.forms not in _outlines:
        hull, spaces = arrangement_of(ship)
        _outlines[ship.forms] = {
            "hull": _views(hull) if hull else None,
            "above": _rounded(_windage(ship)),
            "spaces": [{"name": name, **_views(outline)} for name, outline in spaces.items()],
            "plans": [{"height": plan.height, "spaces": plan.spaces} for plan in storeys(spaces, _PLANS)],
        }
    outlines = _outlines[ship.forms]
    return outlines if outlines["hull"] or outlines["spaces"] else None


def _windage(ship: Ship) -> Iterable[Polygon]:
    geometry = ship.forms.geometry
    if geometry is None:
        return ()
    # Imported here to spare a ship of tables the loading of numpy.
    from checker.ship.from_geometry.lines_plan import lines_of

    return lines_of(geometry, (), None).windage


def afloat_json(chosen: Chosen, values: Mapping[str, float | None]) -> dict[str, Any]:
    """Her solid weights by their rows, her waterline and her centre of gravity."""
    ship, condition = chosen.ship, chosen.condition
    if ship is None or condition is None:
        return {"weights": []}
    extent = chosen.level.lists["weights"].fields.get("extent")
    weights = []
    for row, weight in enumerate(each for each in condition.loading.weights if each.kind == "weight"):
        if weight.lcg is None:
            continue
        weights.append({"row": row, "name": weight.name.en, "x": weight.lcg, "z": weight.vcg})
        if extent and "extent" in weight.data:
            with suppress(InputError):
                weights[-1]["extent"] = extent.input.parse(weight.data["extent"])
    afloat: dict[str, Any] = {"weights": weights}
    aft, fore = values.get("draught_aft"), values.get("draught_fore")
    if aft is None or fore is None:
        aft = fore = values.get("draught")
    length = ship.record.stated_figure("lpp", "length")
    if length and aft is not None:
        afloat["waterline"] = [(0, aft), (length, fore)]
    if values.get("lcg") is not None and values.get("kg") is not None:
        afloat["centre"] = (values["lcg"], values["kg"])
    return afloat
