"""Which room is which tank or hold, and what each tank would lose. A room and its tank share a name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.engine.unknown import Unknown
from checker.naval.damage.loaded import Liquid
from checker.naval.damage.rooms import Room, boxes_overlap
from checker.ship.damage.arrangement import Layout, plain_name
from checker.ship.from_geometry.solid_space import SolidSpace
from checker.ship.record.compartments import Compartment
from checker.ship.record.loading import Filling

_BY_SHAPES = Words("from the shapes of the room and its tank", "по форме помещения и его цистерны")


class Stray(NamedTuple):
    """A tank that is no room."""

    name: str
    body: Room | None
    """None where it is only a table, and so may lie anywhere."""


class RoomContents:
    def __init__(self, layout: Layout, compartments: Mapping[str, Compartment]) -> None:
        self._layout = layout
        self._compartments = compartments
        places = {plain_name(room.name): index for index, room in enumerate(layout.rooms)}
        self.room_of = {name: places[plain_name(name)] for name in compartments if plain_name(name) in places}
        """By the name of a tank or a hold."""
        self.strays: list[Stray] = []
        for name, compartment in compartments.items():
            if compartment.kind == "hold" or name in self.room_of:
                continue
            if not isinstance(compartment.space, SolidSpace):
                self.strays.append(Stray(name, None))
            elif boxes_overlap(compartment.space.tank.mesh, layout.hull.mesh):
                self.strays.append(Stray(name, Room(name, compartment.space.tank.mesh)))

    def liquids(
        self, fillings: Iterable[Filling], surface_moments: Mapping[str, float], density: float
    ) -> dict[int, Liquid] | Unknown:
        """By room. `surface_moments` are in t m, by tank; a tank of stores may have one though it is empty."""
        found = {}
        for filling in fillings:
            name = filling.compartment.name
            moment = surface_moments.get(name, 0.0)
            if filling.compartment.kind == "hold" or name not in self.room_of or not (filling.mass or moment):
                continue
            centre = (0.0, 0.0, 0.0)
            if filling.contents is not None:
                if filling.contents.lcg is None:
                    return Unknown((f"{name}: lcg",))
                centre = (filling.contents.lcg, filling.contents.tcg, filling.contents.vcg)
            room = self.room_of[name]
            found[room] = Liquid(room, filling.mass / density, centre, filling.share, moment / density)
        return found

    def laden_holds(self, fillings: Iterable[Filling]) -> set[int]:
        holds = (filling for filling in fillings if filling.compartment.kind == "hold" and filling.mass)
        return {self.room_of[hold.compartment.name] for hold in holds if hold.compartment.name in self.room_of}

    def against_its_tank(self, room_name: str, key: str) -> Fact | None:
        """`tank_volume_ratio`, or `tank_offset` between the two centres in metres. None for a room with no tank."""
        for name, index in self.room_of.items():
            room = self._layout.rooms[index]
            compartment = self._compartments[name]
            if room.name != room_name or compartment.kind == "hold":
                continue
            space = compartment.space
            if key == "tank_volume_ratio":
                volume = space.tank.capacity if isinstance(space, SolidSpace) else space.capacity
                return Fact(volume / room.volume, how=_BY_SHAPES)
            full = space.contents(space.capacity)
            centre = (room.centroid[0] if full.lcg is None else full.lcg, full.tcg, full.vcg)
            return Fact(float(np.linalg.norm(room.centroid - centre)), how=_BY_SHAPES)
        return None
