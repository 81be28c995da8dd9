"""The sets of rooms that each kind of damage opens, where a pack gives the damage as a box."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from checker.naval.damage.boxes import opened_sets
from checker.naval.damage.compartments import confined_sets, main_bulkheads, spans
from checker.naval.damage.probes import Face, Probes, Zone, probe
from checker.naval.damage.rooms import FAR, TOUCH, Room, Rooms, parts_within
from checker.ship.damage.arrangement import Layout

_SAME_BULKHEAD = 0.1
"""Metres between a stated position and the bulkhead that is meant."""


class Box(NamedTuple):
    """A kind of damage, in metres. A pack gives each field as a list under `using`, named `box_` and the field."""

    face: str
    """`side` or `bottom`. Or `end`, for all that is forward of the bulkhead at or next abaft `aft`. Or `holds` or
    `foremost-hold`, for each such hold by itself, if a damage to the side reaches it."""
    length: float
    width: float
    """Its height on the side, or its breadth on the bottom."""
    depth: float
    along_normal: bool
    aft: float
    top: float
    """It lies forward of `aft`, and breaches the shell no higher than `top`."""
    compartments: float
    """It lies within so many adjacent ones. With infinity it lies anywhere."""
    least_compartment: float
    """Bulkheads that are nearer than this do not both count."""
    step: float
    """The greatest step that a bulkhead may have and hold."""
    bulkhead_depth: float
    """Bulkheads count as far in from the side as this."""
    between_decks: bool
    engine_room: str
    """`breached` like any room; `apart`, where its end bulkheads hold; `spared`, where it is not flooded either; or
    `alone`, for just the damages that `spared` leaves out."""

    @classmethod
    def all_of(cls, arguments: Mapping[str, Any]) -> list[Box]:
        return [cls(*values) for values in zip(*(arguments[f"box_{field}"] for field in cls._fields), strict=True)]


class Marks(NamedTuple):
    """What a pack says of the ship, for every kind of damage."""

    waterline: float
    engine_rooms: Rooms
    holds: Rooms
    ignored_bulkheads: tuple[float, ...]


class BoxDamages:
    """Finds each kind's sets once, for all conditions."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._probes: dict[Zone, Probes] = {}
        self._sets: dict[tuple[Box, Marks], list[Rooms]] = {}
        self._reached: dict[tuple[Box, float, Room], bool] = {}

    def sets(self, box: Box, marks: Marks) -> list[Rooms]:
        """To both sides, from aft forward."""
        if (box, marks) not in self._sets:
            found = self._by_engine_room(self._opened(box, marks), box, marks)
            self._sets[box, marks] = sorted(found, key=self._place)
        return self._sets[box, marks]

    def reaches(self, box: Box, waterline: float, body: Room) -> bool:
        """Whether any such damage can enter a solid that is no room."""
        key = (box, waterline, body)
        if key not in self._reached:
            if box.face == "end":
                self._reached[key] = bool(body.mesh.bounds[1, 0] > box.aft)
            else:
                zones = [_zone(box, face, waterline) for face in _faces(box)]
                hull = self._layout.hull.mesh
                self._reached[key] = any((probe(hull, [body], zone).rooms >= 0).any() for zone in zones)
        return self._reached[key]

    def _place(self, rooms: Rooms) -> tuple[float, float, int, list[int]]:
        bounds = [self._layout.rooms[room].mesh.bounds for room in rooms]
        aft = min(float(low[0]) for low, _ in bounds)
        fore = max(float(high[0]) for _, high in bounds)
        return round(aft, 2), round(fore, 2), len(rooms), sorted(rooms)

    def _probed(self, zone: Zone) -> Probes:
        if zone not in self._probes:
            self._probes[zone] = probe(self._layout.hull.mesh, self._layout.rooms, zone)
        return self._probes[zone]

    def _opened(self, box: Box, marks: Marks) -> set[Rooms]:
        images = self._layout.images
        faces = _faces(box)
        if images is None or box.face == "bottom":
            return {rooms for face in faces for rooms in self._from_one_face(box, face, marks)}
        found = self._from_one_face(box, "starboard", marks)
        return found | {Rooms(images[room] for room in rooms) for rooms in found}

    def _from_one_face(self, box: Box, face: Face, marks: Marks) -> set[Rooms]:
        if box.face == "end":
            return self._forward_end(box, face, marks)
        probes = self._probed(_zone(box, face, marks.waterline))
        if box.face in ("holds", "foremost-hold"):
            holds = sorted(marks.holds, key=lambda hold: -self._layout.rooms[hold].mesh.bounds[1, 0])
            holds = holds[:1] if box.face == "foremost-hold" else holds
            return {Rooms([hold]) for hold in holds if (probes.rooms == hold).any()}
        if box.compartments == math.inf:
            return opened_sets(probes, box.length, box.width)
        found: set[Rooms] = set()
        for span in spans(self._bulkheads(box, face, marks), box.least_compartment, int(box.compartments)):
            found |= confined_sets(probes, span, box.length, box.width, box.step, box.between_decks)
        return found

    def _bulkheads(self, box: Box, face: Face, marks: Marks) -> list[float]:
        """A damage to the bottom stops only at those that both sides have."""
        sides: Sequence[Face] = [face]
        if face == "bottom":
            sides = ["starboard"] if self._layout.images else ["starboard", "port"]
        zones = [Zone(side, box.bulkhead_depth, marks.waterline) for side in sides]
        first, *others = (main_bulkheads(self._probed(zone), box.step) for zone in zones)
        counted = [x for x in first if all(_is_among(x, other) for other in others)]
        return [x for x in counted if not _is_among(x, marks.ignored_bulkheads)]

    def _forward_end(self, box: Box, face: Face, marks: Marks) -> set[Rooms]:
        bulkheads = self._bulkheads(box, face, marks._replace(ignored_bulkheads=()))
        start = max((x for x in bulkheads if x <= box.aft + _SAME_BULKHEAD), default=-FAR)
        opened = Rooms(room for room, _ in parts_within(self._layout.rooms, [[start, -FAR, -FAR], [FAR] * 3]))
        return {opened} if opened else set()

    def _by_engine_room(self, found: set[Rooms], box: Box, marks: Marks) -> set[Rooms]:
        engine_rooms = marks.engine_rooms
        if box.engine_room == "breached":
            return found
        ends = [room.mesh.bounds[:, 0].tolist() for room in self._layout.rooms]
        aft = min((ends[room][0] for room in engine_rooms), default=-math.inf)
        fore = max((ends[room][1] for room in engine_rooms), default=math.inf)

        def crosses(rooms: Rooms, x: float) -> bool:
            """A room that lies on both sides of the bulkhead shows that it is stepped, and is opened from either."""
            has_one_abaft = any(ends[room][1] < x + TOUCH for room in rooms)
            return has_one_abaft and any(ends[room][0] > x - TOUCH for room in rooms)

        apart = {rooms for rooms in found if not crosses(rooms, aft) and not crosses(rooms, fore)}
        if box.engine_room == "apart":
            return apart
        return {rooms for rooms in apart if bool(rooms & engine_rooms) == (box.engine_room == "alone")}


def _faces(box: Box) -> list[Face]:
    return ["bottom"] if box.face == "bottom" else ["starboard", "port"]


def _zone(box: Box, face: Face, waterline: float) -> Zone:
    return Zone(face, box.depth, waterline, box.along_normal, box.aft, box.top)


def _is_among(x: float, places: Sequence[float]) -> bool:
    return any(abs(x - place) <= _SAME_BULKHEAD for place in places)
