"""What a ship's lists of tanks and holds show of the use of a room."""

from __future__ import annotations

from collections.abc import Iterable

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.naval.booleans import inside
from checker.naval.damage.rooms import Room, boxes_overlap
from checker.naval.geometry_error import GeometryError
from checker.ship.damage.arrangement import Layout, plain_name
from checker.ship.from_geometry.solid_space import SolidSpace
from checker.ship.record.compartments import Compartment

_BY_LISTS = Words("by the names and shapes of her tanks and holds", "по названиям и форме цистерн и трюмов")
_SHARES = {"hold": "share_in_holds", "cargo": "share_in_cargo_tanks"}
"""By the kind of a compartment."""
_OTHER_TANKS = "share_in_tanks"
_ENDS = ("aft_end", "fore_end")


def of_room(compartments: Iterable[Compartment], layout: Layout, name: str, key: str) -> Fact | None:
    """Its ends or its volume, or the share of that which the holds, the cargo tanks or the other tanks take."""
    if key not in ("moulded_volume", *_ENDS, _OTHER_TANKS, *_SHARES.values()):
        return None
    room = next((room for room in layout.rooms if room.name == name), None)
    if room is None:
        return Fact(0.0)
    if key == "moulded_volume":
        return Fact(room.volume)
    if key in _ENDS:
        return Fact(float(room.mesh.bounds[_ENDS.index(key), 0]))
    listed = [compartment for compartment in compartments if _SHARES.get(compartment.kind, _OTHER_TANKS) == key]
    share = sum((_share(room, compartment) for compartment in listed), 0.0)
    return Fact(min(share, 1.0), how=_BY_LISTS)


def _share(room: Room, compartment: Compartment) -> float:
    """A compartment that is only a table has no place, so its name alone can tell that it is this room."""
    if plain_name(room.name) == plain_name(compartment.name):
        return 1.0
    if not isinstance(compartment.space, SolidSpace):
        return 0.0
    mesh = compartment.space.tank.mesh
    if not boxes_overlap(mesh, room.mesh):
        return 0.0
    try:
        shared = inside(mesh, room.mesh)
    except GeometryError:
        return 0.0  # Meshes that cannot be cut bear no witness, and the file is not refused for it.
    return shared.volume / room.volume if len(shared.faces) else 0.0
