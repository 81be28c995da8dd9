"""Where a ship's hull, tanks, holds and rooms lie, as outlines for drawings. No verdict rests on them.

Lengths are in metres: x from the aft perpendicular, y to port, z from the baseline.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.engine.exhibits import Point
from checker.ship.model import Ship
from checker.ship.readers.mappings import entries_of
from checker.ship.record.compartments import Compartment

if TYPE_CHECKING:
    from checker.naval.mesh import Mesh

Polygon = Sequence[Point]

_HOLD_BREADTH = 0.8
"""Of the ship's: how wide a space on the centreline is drawn, at most, where its table has no inertia."""
_SKETCHED_BOW = 0.12
_SKETCHED_STERN = 0.06
"""Shares of the length, over which the sketch of a hull narrows."""


class Outline(NamedTuple):
    profile: Sequence[Polygon]
    """As (x, z)."""
    plan: Sequence[Polygon]
    """As (x, y)."""
    is_sketch: bool = False
    """Whether it only stands for a shape that the file does not give."""
    section: Callable[[float], Sequence[Polygon]] | None = None
    """Cuts it at a height. None where it is the same at every height."""

    def plan_at(self, height: float) -> Sequence[Polygon]:
        """Its section there, or its whole plan where that height does not cut it."""
        cut = self.section(height) if self.section else ()
        return cut or self.plan

    @property
    def bottom(self) -> float:
        return min(z for polygon in self.profile for _, z in polygon)

    @property
    def top(self) -> float:
        return max(z for polygon in self.profile for _, z in polygon)


class Arrangement(NamedTuple):
    hull: Outline | None
    """None where not even the main dimensions are given."""
    spaces: dict[str, Outline]
    """By name, the tanks and holds that the file places."""


_arrangements: WeakKeyDictionary[Ship, Arrangement] = WeakKeyDictionary()
_rooms: WeakKeyDictionary[Ship, dict[str, Outline]] = WeakKeyDictionary()


def arrangement_of(ship: Ship) -> Arrangement:
    """It is worked out once for a ship."""
    if ship not in _arrangements:
        outlines = {name: _space_outline(ship, compartment) for name, compartment in ship.compartments.items()}
        spaces = {name: outline for name, outline in outlines.items() if outline and outline.profile}
        _arrangements[ship] = Arrangement(_hull_outline(ship), spaces)
    return _arrangements[ship]


def rooms_of(ship: Ship) -> dict[str, Outline]:
    """By name, the rooms of the subdivision that have a shape."""
    if ship not in _rooms:
        outlines = {name: _of_mesh(mesh) for name, mesh in _room_meshes(ship).items()}
        _rooms[ship] = {name: outline for name, outline in outlines.items() if outline.profile}
    return _rooms[ship]


def _room_meshes(ship: Ship) -> dict[str, Mesh]:
    geometry = ship.forms.geometry
    if geometry is None:
        return {}
    from checker.ship.damage.arrangement import shaped_entry
    from checker.ship.from_geometry.solid_space import solid_of

    meshes = {}
    for entry in entries_of(ship.record.particulars, "rooms"):
        try:
            mesh = solid_of(ship.record, geometry, shaped_entry(ship.record, str(entry.get("name")), entry))
        except InputError:
            continue  # A pack that needs the room has refused it in its own words.
        if mesh is not None:
            meshes[str(entry.get("name"))] = mesh
    return meshes


def _of_mesh(mesh: Mesh) -> Outline:
    # Imported here to spare a ship of tables the loading of numpy.
    from checker.ship.from_geometry.lines_plan import deck_view, plan_view, side_view

    return Outline(side_view(mesh), plan_view(mesh), section=cache(partial(deck_view, mesh)))


def _hull_outline(ship: Ship) -> Outline | None:
    geometry = ship.forms.geometry
    if geometry is not None:
        from checker.ship.from_geometry.lines_plan import hull_views

        return Outline(*hull_views(geometry, ship.record.stated_figure("depth")))
    length = ship.record.stated_figure("lpp", "length")
    breadth = ship.record.stated_figure("breadth")
    depth = ship.record.stated_figure("depth")
    if not (length and breadth and depth):
        return None
    shoulder = length * (1 - _SKETCHED_BOW)
    quarter = length * _SKETCHED_STERN
    port_side = [(0.0, 0.35 * breadth), (quarter, breadth / 2), (shoulder, breadth / 2), (length, 0.0)]
    plan = [*port_side, *((x, -y) for x, y in reversed(port_side)), port_side[0]]
    return Outline([_rectangle(length / 2, depth / 2, length, depth)], [plan], is_sketch=True)


def _space_outline(ship: Ship, compartment: Compartment) -> Outline | None:
    if ship.forms.shapes is not None:
        from checker.ship.from_geometry.solid_space import SolidSpace

        if isinstance(compartment.space, SolidSpace):
            return _of_mesh(compartment.space.tank.mesh)
    try:
        return _equivalent_box(compartment, ship.record.stated_figure("breadth"))
    except InputError:
        return None  # Its table has a slip, of which the ship's warnings tell.


def _equivalent_box(compartment: Compartment, ships_breadth: float | None) -> Outline | None:
    """The box that has a table's volume, centre and height, and its inertia when half full. None without an LCG."""
    space = compartment.space
    full = space.contents(space.capacity)
    half = space.contents(space.capacity / 2)
    # The centre of a box's contents rises by a quarter of its height from half full to full.
    height = 4 * (full.vcg - half.vcg)
    if height <= 0:
        height = full.level or space.capacity ** (1 / 3)
    height = min(height, 2 * full.vcg)
    if full.lcg is None or height <= 0:
        return None
    area = space.capacity / height
    breadth = math.sqrt(12 * half.inertia / area) if half.inertia else math.sqrt(area)
    if ships_breadth:
        widest = ships_breadth if half.inertia else _HOLD_BREADTH * ships_breadth
        breadth = min(breadth, max(widest - 2 * abs(full.tcg), breadth / 4))
    length = area / breadth
    profile = _rectangle(full.lcg, full.vcg, length, height)
    return Outline([profile], [_rectangle(full.lcg, full.tcg, length, breadth)], is_sketch=True)


def _rectangle(x: float, y: float, width: float, height: float) -> Polygon:
    """About its centre, and closed."""
    corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
    return [(x + across * width / 2, y + up * height / 2) for across, up in corners]
