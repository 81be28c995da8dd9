"""From a pack's boxes to the damages of one loading: each set of rooms once, with its ducts and its liquids."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from checker.naval.damage.buoyancy import OpenRoom
from checker.naval.damage.equilibrium import Load
from checker.naval.damage.loaded import Damage, Liquid
from checker.naval.damage.rooms import TOUCH, Rooms
from checker.ship.damage.arrangement import Layout
from checker.ship.damage.box_damages import Box, BoxDamages, Marks
from checker.ship.damage.floodings import spread

_ALIKE = 1e-6
"""A share of a mass, or metres: what is left between mirror images by rounding."""


class Breach(NamedTuple):
    """A set of rooms with their permeabilities, and the first kind of damage that opens it."""

    kind: int
    breached: tuple[OpenRoom, ...]
    cross_flooded: tuple[OpenRoom, ...]

    @property
    def rooms(self) -> list[int]:
        return [room for room, _ in self.breached + self.cross_flooded]


class Survey:
    """The damages that one request asks for. `arguments` are those under a pack's `using`."""

    def __init__(
        self, layout: Layout, finder: BoxDamages, arguments: Mapping[str, Any], laden: Collection[int]
    ) -> None:
        """`laden` are the rooms that are holds with cargo."""
        self.layout = layout
        self.boxes = Box.all_of(arguments)
        self.kinds = [kind for kind, applied in enumerate(arguments["applied"]) if applied]
        self._arguments = arguments
        self._finder = finder
        self._links = layout.links(arguments["links"], [False] * len(arguments["links"]))
        self._permeabilities = {kind: self._permeabilities_in(kind, laden) for kind in self.kinds}

    def _permeabilities_in(self, kind: int, laden: Collection[int]) -> list[float]:
        found = self.layout.of_rooms(self._arguments["permeabilities"][kind])
        if self.boxes[kind].face in ("holds", "foremost-hold"):
            for room in laden:
                found[room] = min(found[room], self._arguments["laden_hold_permeability"])
        return found

    def _marked(self, flags: Sequence[bool]) -> Rooms:
        return Rooms(room for room, is_marked in enumerate(self.layout.of_rooms(flags)) if is_marked)

    def _marks(self, kind: int) -> Marks:
        arguments = self._arguments
        engine_rooms = self._marked(arguments["engine_rooms"][kind])
        ignored = tuple(arguments["ignored_bulkheads"])
        return Marks(arguments["waterline"], engine_rooms, self._marked(arguments["holds"]), ignored)

    def is_symmetric(self, liquids: Mapping[int, Liquid], tcg: float) -> bool:
        """Whether one side may stand for both, with these liquids aboard."""
        images = self.layout.images
        if images is None or abs(tcg) > _ALIKE:
            return False
        marks = [self._marks(kind) for kind in self.kinds]
        traits = [
            ([own[room] for own in self._permeabilities.values()], [room in own.engine_rooms for own in marks])
            for room in range(len(images))
        ]
        liquids_alike = all(_are_images(liquid, liquids.get(images[room])) for room, liquid in liquids.items())
        return liquids_alike and self.layout.is_symmetric(self.layout.openings or (), self._links, traits)

    def breaches(self, symmetric: bool) -> list[Breach]:
        """Once for each group of kinds. Of two mirror images, a `symmetric` ship has the one more to starboard."""
        found: dict[tuple[str, tuple[OpenRoom, ...]], Breach] = {}
        for kind in self.kinds:
            permeabilities = self._permeabilities[kind]
            for rooms in self._finder.sets(self.boxes[kind], self._marks(kind)):
                if symmetric and self._to_port(rooms) > self._to_port(self._image(rooms)):
                    continue
                breached = tuple(OpenRoom(room, permeabilities[room]) for room in sorted(rooms))
                further = sorted(spread(rooms, self._links) - rooms)
                cross_flooded = tuple(OpenRoom(room, permeabilities[room]) for room in further)
                found.setdefault((self._arguments["groups"][kind], breached), Breach(kind, breached, cross_flooded))
        return list(found.values())

    def damage(self, breach: Breach, load: Load, liquids: Mapping[int, Liquid], symmetric: bool) -> Damage:
        lost = tuple(liquids[room] for room in breach.rooms if room in liquids)
        rooms = Rooms(room for room, _ in breach.breached)
        return Damage(load, breach.breached, breach.cross_flooded, lost, symmetric and self._image(rooms) == rooms)

    def name(self, breach: Breach) -> str:
        return ", ".join(self.layout.rooms[room].name for room, _ in breach.breached)

    def _image(self, rooms: Rooms) -> Rooms:
        assert self.layout.images is not None
        return Rooms(self.layout.images[room] for room in rooms)

    def _to_port(self, rooms: Rooms) -> tuple[float, list[int]]:
        """Orders a set and its image."""
        moment = sum(self.layout.rooms[room].volume * float(self.layout.rooms[room].centroid[1]) for room in rooms)
        return round(moment), sorted(rooms)


def _are_images(liquid: Liquid, other: Liquid | None) -> bool:
    if other is None:
        return False
    x, y, z = other.centre
    in_place = all(abs(own - image) < TOUCH for own, image in zip(liquid.centre, (x, -y, z), strict=True))
    same_mass = abs(liquid.mass - other.mass) <= _ALIKE * liquid.mass
    return in_place and same_mass and abs(liquid.surface_moment - other.surface_moment) <= 1e-3 * liquid.surface_moment
