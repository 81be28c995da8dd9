"""The ship's lines as plain numbers, for documents to draw."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from checker.base.words import Words
from checker.naval.mesh import Floats, Mesh
from checker.naval.outlines import section_outline, thinned
from checker.naval.silhouette import Silhouette
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.from_geometry.solid_space import SolidSpace
from checker.ship.record.compartments import Compartment

Polyline = list[tuple[float, float]]
_STATIONS = 21
_GRAIN = 5e-5
"""As a share of the hull's size: a point that lies closer than this to a straight line is not drawn."""
_SPACE_GRAIN = 5e-4
"""The same for a tank, a hold or a room, as a share of its own size."""
_BENEATH_DECK = 0.98


@dataclass(frozen=True)
class Lines:
    """In metres. Every polyline is closed."""

    lpp: float
    sections: list[tuple[float, list[Polyline]]]
    """From aft to fore: x, and the whole section as (y, z)."""
    profile: list[Polyline]
    """The buoyant hull, as (x, z)."""
    windage: list[Polyline]
    plan: list[Polyline]
    """The waterline at the summer draught, or at half the hull's height, as (x, y)."""
    openings: list[tuple[str, str, tuple[float, ...]]]
    """Name, kind and (x, y, z)."""
    spaces: list[tuple[str, str, list[Polyline]]]
    """Name, kind and side view of each tank and hold that has a shape."""
    notes: list[Words]


def lines_of(geometry: Geometry, compartments: Iterable[Compartment], summer_draught: float | None) -> Lines:
    hull = geometry.hull
    grain = hull.mesh.size * _GRAIN
    stations = [hull.midships + hull.lpp * (index / (_STATIONS - 1) - 0.5) for index in range(_STATIONS)]
    waterline = summer_draught or float(hull.mesh.middle[2])
    spaces = []
    for compartment in compartments:
        if isinstance(compartment.space, SolidSpace):
            spaces.append((compartment.name, str(compartment.kind), side_view(compartment.space.tank.mesh)))
    return Lines(
        lpp=hull.lpp,
        sections=[(x, _plain(hull.section(x), grain)) for x in stations],
        profile=_plain(hull.profile(), grain),
        windage=_plain(geometry.profile.outline(), grain) if geometry.profile else [],
        plan=_plain(hull.waterline(waterline), grain),
        openings=[(opening.name, opening.kind, opening.at) for opening in geometry.openings or ()],
        spaces=spaces,
        notes=list(geometry.notes),
    )


def side_view(solid: Mesh) -> list[Polyline]:
    """Its shadow on the centre plane, as (x, z)."""
    return _plain(Silhouette.of_mesh(solid).outline(), solid.size * _SPACE_GRAIN)


def plan_view(solid: Mesh) -> list[Polyline]:
    """Its shadow on the base plane, as (x, y)."""
    # Exchanging two axes turns a mesh inside out, so its faces are reversed too.
    return side_view(Mesh(solid.vertices[:, [0, 2, 1]], solid.faces).reversed())


def deck_view(solid: Mesh, z: float) -> list[Polyline]:
    """Its section at a height, as (x, y)."""
    return _plain(section_outline(solid, 2, z), solid.size * _SPACE_GRAIN)


def hull_views(geometry: Geometry, depth: float | None) -> tuple[list[Polyline], list[Polyline]]:
    """The profile as (x, z), and the waterline just beneath the deck as (x, y)."""
    hull = geometry.hull
    grain = hull.mesh.size * _GRAIN
    top = float(hull.mesh.bounds[1, 2])
    beneath_deck = _BENEATH_DECK * min(depth or top, top)
    return _plain(hull.profile(), grain), _plain(hull.waterline(beneath_deck), grain)


def _plain(polylines: Iterable[Floats], grain: float) -> list[Polyline]:
    """Thinned, and rounded so that a drawing is the same on every machine. Adding 0.0 turns -0.0 into 0.0."""
    plain = []
    for polyline in polylines:
        points = thinned(polyline, grain).tolist()
        plain.append([(round(across, 4) + 0.0, round(up, 4) + 0.0) for across, up in points])
    return plain
