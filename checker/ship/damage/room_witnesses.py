"""The figures that the hull and the rooms give for what a ship file also states."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from statistics import median_high
from typing import Any

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.naval.clipping import section, within_box
from checker.naval.damage.rooms import FAR, TOUCH
from checker.naval.damage.structure import bulkhead_limits, bulkhead_tops, inner_bottom
from checker.naval.mesh import Mesh
from checker.ship.damage.arrangement import Layout

_BY_HULL = Words("from the hull, below a height of {top} m", "по корпусу ниже высоты {top} м")
_WHOLE_HULL = Words("from the whole hull", "по всему корпусу")
_BY_ROOMS = Words("from the shapes of the rooms", "по форме помещений")
_BY_MESHES = Words("the hull's volume less those of the rooms", "объём корпуса за вычетом объёмов помещений")
_AT_WATERLINE = Words("from the hull, at a height of {height} m", "по корпусу на высоте {height} м")
HULL_KEYS = (
    "hull_aft_end",
    "hull_fore_end",
    "hull_volume_below",
    "hull_stem",
    "hull_stern",
    "hull_widest",
    "hull_breadth",
    "hull_top",
)
_TOP_KEYS = ("lowest_bulkhead_top", "usual_bulkhead_top")
ROOM_KEYS = (*_TOP_KEYS, "unassigned_share", "bulkhead_aft_limit", "bulkhead_fore_limit", "inner_bottom_height")


def of_hull(hull: Mesh, key: str, arguments: Mapping[str, Any]) -> Fact | None:
    """Her ends, breadth or volume below the height `top`; her ends or widest place at `height`; or her top."""
    if key == "hull_top":
        return Fact(float(hull.bounds[1, 2]), how=_WHOLE_HULL)
    if key == "hull_breadth" and "top" not in arguments:
        return Fact(float(hull.bounds[1, 1] - hull.bounds[0, 1]), how=_WHOLE_HULL)
    if key in ("hull_stem", "hull_stern"):
        along = section(hull, 2, arguments["height"])[:, :, 0]
        if not len(along):
            return None
        end = along.max() if key == "hull_stem" else along.min()
        return Fact(float(end), how=_AT_WATERLINE.fill(height=round(arguments["height"], 2)))
    if key == "hull_widest":
        return _widest(hull, arguments["height"])
    part = within_box(hull, [[-FAR] * 3, [FAR, FAR, arguments["top"]]])
    if not len(part.faces):
        return None
    (aft, starboard, _), (fore, port, _) = part.bounds.tolist()
    figures = {
        "hull_aft_end": aft,
        "hull_fore_end": fore,
        "hull_volume_below": part.volume,
        "hull_breadth": port - starboard,
    }
    return Fact(figures[key], how=_BY_HULL.fill(top=round(arguments["top"], 2)))


def _widest(hull: Mesh, height: float) -> Fact | None:
    """The aftmost x at which that waterline has its greatest breadth."""
    points = section(hull, 2, height).reshape(-1, 3)
    if not len(points):
        return None
    offsets = abs(points[:, 1])
    widest = points[offsets > offsets.max() - TOUCH]
    return Fact(float(widest[:, 0].min()), how=_AT_WATERLINE.fill(height=round(height, 2)))


def _outside(aft: float, fore: float, gaps: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    """What is left of a length when the gaps are taken out."""
    found = []
    for start, end in [*sorted(gaps), (fore, fore)]:
        if min(start, fore) - aft > TOUCH:
            found.append((aft, min(start, fore)))
        aft = max(aft, end)
    return found


def of_rooms(layout: Layout, key: str, arguments: Mapping[str, Any]) -> Fact | None:
    """The figure for one of `ROOM_KEYS`. None for any other key, and where the rooms do not show it."""
    if key == "unassigned_share":
        return Fact(layout.unassigned / layout.hull.volume, how=_BY_MESHES)
    if key in ("bulkhead_aft_limit", "bulkhead_fore_limit"):
        limits = bulkhead_limits(layout.rooms, min(arguments["near"]), max(arguments["near"]), arguments["deck"])
        if limits is None:
            # Rooms that no bulkhead parts have none nearer than her stern.
            return Fact(float(layout.hull.mesh.bounds[0, 0]), how=_BY_ROOMS)
        aft, fore = limits
        return Fact(aft if key == "bulkhead_aft_limit" else fore, how=_BY_ROOMS)
    if key in _TOP_KEYS:
        tops = bulkhead_tops(layout.rooms, arguments["waterline"])
        if not tops:
            return None
        return Fact(tops[0] if key == "lowest_bulkhead_top" else median_high(tops), how=_BY_ROOMS)
    if key == "inner_bottom_height":
        gaps = list(zip(arguments["starts"], arguments["ends"], strict=True))
        lengths = _outside(arguments["aft"], arguments["fore"], gaps)
        if lengths:
            return Fact(inner_bottom(layout.rooms, layout.of_rooms(arguments["dry"]), lengths), how=_BY_ROOMS)
    return None
