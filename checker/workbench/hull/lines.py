"""The lines from which the page draws the hull, in metres. The page lays them out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from checker.jobs.space_outlines import arrangement_of
from checker.naval.clipping import trimmed
from checker.naval.mesh import Floats, Mesh
from checker.naval.outlines import section_outline, thinned
from checker.ship.from_geometry.lines_plan import plan_view, side_view
from checker.workbench.hull.sketch import HullSketch, Sketch

Polylines = list[list[list[float]]]

_STATIONS = 20
_WATERLINES = 7
_BUTTOCKS = 8
_GRAIN = 2e-4
"""As a share of the body's size: a point that lies closer than this to a straight line is not drawn."""
_MOST_STROKES = 30_000
_INSET = 1e-4
"""As a share of the body's extent. A plane at the very end would cut nothing."""


def rounded(polylines: Iterable[Sequence[Sequence[float]] | Floats]) -> Polylines:
    return [np.round(np.asarray(polyline, dtype=float), 4).tolist() for polyline in polylines]


def cut(mesh: Mesh, axis: int, at: float) -> Polylines:
    """Closed polylines in the other two coordinates."""
    return rounded(thinned(line, mesh.size * _GRAIN) for line in section_outline(mesh, axis, at))


def _planes(bounds: Floats, axis: int, spaces: int) -> list[float]:
    low, high = bounds[:, axis]
    planes: list[float] = (low + (high - low) * np.linspace(_INSET, 1 - _INSET, spaces + 1)).tolist()
    return planes


def _of_solid(mesh: Mesh) -> dict[str, Any]:
    stations = _planes(mesh.bounds, 0, _STATIONS)
    middle = len(stations) // 2
    return {
        "profile": rounded(side_view(mesh)),
        "plan": rounded(plan_view(mesh)),
        "buttocks": [line for y in _planes(mesh.bounds, 1, _BUTTOCKS)[1:-1] for line in cut(mesh, 1, y)],
        "waterlines": [line for z in _planes(mesh.bounds, 2, _WATERLINES)[1:-1] for line in cut(mesh, 2, z)],
        "aftSections": [line for x in stations[: middle + 1] for line in cut(mesh, 0, x)],
        "foreSections": [line for x in stations[middle:] for line in cut(mesh, 0, x)],
    }


def _of_surface(triangles: Floats, bounds: Floats) -> dict[str, Any]:
    """One that encloses nothing has no outline, so each view shows the cuts of all three directions."""
    cuts = []
    for axis, spaces in enumerate((_STATIONS, _BUTTOCKS, _WATERLINES)):
        low, high = triangles[:, :, axis].min(axis=1), triangles[:, :, axis].max(axis=1)
        cuts += [trimmed(triangles[(low <= at) & (at <= high)], axis, at).edges for at in _planes(bounds, axis, spaces)]
    strokes = np.concatenate(cuts)
    strokes = strokes[:: 1 + len(strokes) // _MOST_STROKES]
    views = {"buttocks": [0, 2], "waterlines": [0, 1], "sections": [1, 2]}
    return {view: np.round(strokes[:, :, axes], 4).tolist() for view, axes in views.items()}


def _lines(hull: HullSketch) -> dict[str, Any] | None:
    bounds = hull.bounds
    if hull.drawn is None and bounds is not None:
        if hull.mesh is not None:
            hull.drawn = _of_solid(hull.mesh)
        elif hull.triangles is not None:
            hull.drawn = _of_surface(hull.triangles, bounds)
    if hull.drawn is None or bounds is None:
        return None
    return hull.drawn | {"bounds": bounds.tolist(), "isRefused": hull.geometry is None}


def hull_json(sketch: Sketch) -> dict[str, Any] | None:
    """A ship without geometry has the sketch that her dossier has. None if there is nothing to draw."""
    if sketch.hull is not None:
        return _lines(sketch.hull)
    outline = arrangement_of(sketch.whole_ship).hull if sketch.whole_ship else None
    if outline is None:
        return None
    return {"profile": rounded(outline.profile), "plan": rounded(outline.plan), "isSketch": True}
