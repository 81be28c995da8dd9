"""A ship's rooms, with the openings and ducts that join them and the points that must stay dry."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple, TypeVar

from checker.base.errors import InputError, Place, Problems, each_of, nearest
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.inputs import Input
from checker.naval.booleans import inside
from checker.naval.damage.breaches import Barriers
from checker.naval.damage.rooms import TOUCH, Room, Rooms, mirror_images, overlaps
from checker.naval.geometry_error import GeometryError
from checker.naval.mesh import Mesh
from checker.ship.facts.subject import Subject
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.from_geometry.solid_space import solid_of
from checker.ship.readers.hulls import size_limits
from checker.ship.readers.hulls.outfit import Opening
from checker.ship.readers.mappings import entries_of, named, values_of
from checker.ship.record.ship_record import ShipRecord

T = TypeVar("T")

_NOTICED = 1e-3
"""Of the hull's volume: less that is in no room is the rounding of meshes."""
_UNASSIGNED = Words(
    "{volume} m³ of the hull, centred at x = {x}, y = {y}, z = {z} m, is in no room, so no damage floods it",
    "{volume} м³ корпуса с центром x = {x}, y = {y}, z = {z} м не входят ни в одно помещение и не затапливаются",
)
_OUTSIDE = Words(
    "{share} % of the room '{name}' lies outside the hull, where it gives no buoyancy, and is left out",
    "{share} % помещения '{name}' лежит вне корпуса, плавучести не даёт и не учитывается",
)
_UNCUT = Words(
    "the room '{name}' cannot be cut by the hull, and is left out; remove its 'clip: no'",
    "помещение '{name}' не удаётся обрезать по корпусу, и оно не учитывается; уберите 'clip: no'",
)
_CROSS_FLOODING = Words("cross-flooding", "переток")
_POINT = (Input("kind", "text"), Input("at", "numbers", "m", position="first"), Input("mirrored", "flag"))
_LINK = (Input("from", "text"), Input("to", "text"))


class Point(NamedTuple):
    """An opening, or another point whose immersion a pack asks about."""

    name: str
    kind: str
    """`unprotected` or `weathertight` for an opening; otherwise the pack's own word."""
    at: tuple[float, ...]
    rooms: Rooms = Rooms()
    """The one that it leads into, or the two that it joins."""


class Link(NamedTuple):
    """A cross-flooding duct between two rooms."""

    rooms: Rooms
    instant: bool
    """Whether it is so quick that both rooms flood as one."""


def plain_name(name: str) -> str:
    """A room is the tank or hold whose name differs from its own at most in capitals and spaces."""
    return " ".join(name.casefold().split())


def shaped_entry(record: ShipRecord, name: str, entry: YamlMap) -> YamlMap:
    """The room's own entry if that has a shape; otherwise that of its tank or hold, if it has one."""
    if "box" in entry or "geometry" in entry:
        return entry
    spaces = [*entries_of(record.data, "tanks"), *entries_of(record.data, "holds")]
    return next((space for space in spaces if plain_name(str(space.get("name"))) == plain_name(name)), entry)


def _in_hull(record: ShipRecord, geometry: Geometry, name: str, entry: YamlMap) -> Mesh | None:
    """The part of a room that lies within the hull, if any does. `clip: no` makes no buoyancy of the rest."""
    entry = shaped_entry(record, name, entry)
    whole = solid_of(record, geometry, entry)
    if whole is None:
        cause = Words("the room '{name}' has no shape", "у помещения '{name}' не задана форма").fill(name=name)
        mend = Words(
            "give it a 'box' or a 'geometry', or the name of a tank or hold that has one",
            "задайте для него 'box' или 'geometry' либо название цистерны или трюма с заданной формой",
        )
        raise InputError(cause, place_of(entry), mend)
    if values_of(entry, [Input("clip", "flag")], name).get("clip", True):
        return whole
    try:
        part = inside(whole, geometry.hull.mesh)
    except GeometryError:
        record.warnings.append(_UNCUT.fill(name=name))
        return None
    share = part.volume / whole.volume if len(part.faces) else 0.0
    if share < 1 - _NOTICED:
        record.warnings.append(_OUTSIDE.fill(name=name, share=round(100 * (1 - share), 1)))
    return part if share > 1e-6 else None


class Layout:
    """`rooms` are those that have a part within the hull, and every set of rooms is of places in that list."""

    def __init__(self, record: ShipRecord, geometry: Geometry | None) -> None:
        place = place_of(record.particulars, ["rooms"])
        if geometry is None:
            mend = Words(
                "add 'hull.geometry'; or give another program's results as 'subdivision.cases'",
                "добавьте 'hull.geometry' или задайте результаты другой программы в 'subdivision.cases'",
            )
            cause = Words("'rooms' need the hull's geometry", "для 'rooms' нужна геометрия корпуса")
            raise InputError(cause, place, mend)
        self.hull = geometry.hull
        entries = named(entries_of(record.particulars, "rooms"), Words("a room", "помещение"))
        size_limits.check_count(len(entries), size_limits.OUTLINE_POINTS, Words("rooms", "помещений"), place)
        if not entries:
            cause = Words("'rooms' lists none", "список 'rooms' пуст")
            mend = Words("list them, or remove the key", "перечислите помещения или уберите ключ")
            raise InputError(cause, place, mend)
        self._names = list(entries)
        meshes = each_of(entries, lambda name: _in_hull(record, geometry, name, entries[name]))
        self.rooms = [Room(name, mesh) for name, mesh in zip(entries, meshes, strict=True) if mesh is not None]
        self._index = {room.name: index for index, room in enumerate(self.rooms)}
        problems = Problems()
        for first, second, shared in overlaps(self.rooms, self.hull.mesh):
            cause = Words(
                "the rooms '{name}' and '{other_name}' overlap by {shared} m3",
                "помещения '{name}' и '{other_name}' перекрываются на {shared} м³",
            ).fill(name=first.name, other_name=second.name, shared=f"{shared:.4g}")
            mend = Words("move a boundary of one of them", "сдвиньте границу одного из них")
            problems.add(InputError(cause, place_of(entries[second.name]), mend))
        problems.raise_any()
        self.unassigned = max(0.0, self.hull.volume - sum(room.volume for room in self.rooms))
        """Cubic metres of the hull that are in no room."""
        if self.unassigned > _NOTICED * self.hull.volume:
            record.warnings.append(self._unassigned_warning())
        self.images = mirror_images(self.rooms) if self.hull.symmetric and self.rooms else None
        """The mirror image of each room. None unless the hull and all the rooms are symmetric."""
        self.openings = None if geometry.openings is None else self._openings(geometry.openings)
        """Those that are not watertight. None if the ship file does not say what openings she has."""

    def _unassigned_warning(self) -> Words:
        moment = self.hull.volume * self.hull.mesh.centroid - sum(room.volume * room.centroid for room in self.rooms)
        x, y, z = ((moment / self.unassigned).round(1) + 0.0).tolist()
        return _UNASSIGNED.fill(volume=round(self.unassigned, 1), x=x, y=y, z=z)

    def _openings(self, openings: Sequence[Opening]) -> list[Point]:
        found = []
        connected = each_of(
            openings, lambda opening: self.named(opening.connects, place_of(opening.data, ["connects"]))
        )
        for opening, rooms in zip(openings, connected, strict=True):
            place = place_of(opening.data, ["connects"])
            off_centre = any(abs(self.rooms[room].centroid[1]) > 10 * TOUCH for room in rooms)
            # An entry that is mirrored gives two openings.
            mirrored = sum(twin.data is opening.data for twin in openings) > 1
            if len(rooms) > 2 or (off_centre and mirrored):
                mend = Words(
                    "an opening connects one room or two; for a room off the centreline, write each side's by itself",
                    "отверстие относится к одному или двум помещениям; помещения вне ДП задайте для каждого борта"
                    " отдельно",
                )
                cause = Words(
                    "the opening '{name}' cannot connect those rooms",
                    "отверстие '{name}' не может соединять эти помещения",
                ).fill(name=opening.name)
                raise InputError(cause, place, mend)
            if opening.kind != "watertight":
                found.append(Point(opening.name, opening.kind, opening.at, rooms))
        return found

    def named(self, names: Collection[str], place: Place | None) -> Rooms:
        """A room outside the hull is as the open air, and is left out."""
        for name in names:
            if name not in self._names:
                cause = Words("there is no room '{name}'", "помещения '{name}' нет").fill(name=name)
                raise InputError(cause, place, nearest(name, self._names))
        return Rooms(self._index[name] for name in names if name in self._index)

    def of_rooms(self, values: Sequence[T]) -> list[T]:
        """Of a value for each room of the ship file, those for `rooms`."""
        return [value for name, value in zip(self._names, values, strict=True) if name in self._index]

    def points(self, entries: Sequence[Subject]) -> list[Point]:
        found = []
        for entry in entries:
            what = Words("the point '{name}'", "точка '{name}'").fill(name=entry.name)
            values = values_of(entry.data, _POINT, what, ("kind", "at"))
            if len(values["at"]) != 3:
                cause = Words("the point '{name}' needs x, y and z", "для точки '{name}' нужны x, y и z").fill(
                    name=entry.name
                )
                mend = Words("write [x, y, z]", "напишите [x, y, z]")
                raise InputError(cause, place_of(entry.data), mend)
            x, y, z = values["at"]
            found.append(Point(entry.name, values["kind"], (x, y, z)))
            if values.get("mirrored"):
                found.append(Point(entry.name, values["kind"], (x, -y, z)))
        return found

    def links(self, entries: Sequence[Subject], instant: Sequence[bool]) -> list[Link]:
        ends = [values_of(entry.data, _LINK, _CROSS_FLOODING, ("from", "to")).values() for entry in entries]
        return [
            Link(self.named(names, place_of(entry.data)), is_instant)
            for entry, names, is_instant in zip(entries, ends, instant, strict=True)
        ]

    def barriers(self, entries: Sequence[Subject], zones: int) -> Mapping[int, Barriers]:
        """By zone, counted from 0, and by distance: the rooms that are declared to lie behind."""
        keys = (
            Input("zone", "integer", limits=((">=", 1), ("<=", zones))),
            Input("b", unit="m"),
            Input("protects", "text"),
        )
        found: dict[int, dict[float, Rooms]] = {}
        for entry in entries:
            values = values_of(entry.data, keys, Words("a barrier", "преграда"), ("zone", "b"))
            behind = self.named([values["protects"]] if "protects" in values else [], place_of(entry.data))
            zone = found.setdefault(int(values["zone"]) - 1, {})
            zone[values["b"]] = zone.get(values["b"], Rooms()) | behind
        return found

    def is_symmetric(self, points: Sequence[Point], links: Sequence[Link], traits: Sequence[object]) -> bool:
        """Whether one side may stand for both. `traits` hold, for each room, whatever else its image must share."""
        images = self.images
        if images is None:
            return False

        def mirrored(rooms: Rooms) -> Rooms:
            return Rooms(images[room] for room in rooms)

        unnamed_points = {(point.kind, point.at, point.rooms) for point in points}
        mirrored_points = {(kind, (x, 0.0 - y, z), mirrored(rooms)) for kind, (x, y, z), rooms in unnamed_points}
        mirrored_links = {Link(mirrored(link.rooms), link.instant) for link in links}
        rooms_alike = all(traits[room] == traits[image] for room, image in enumerate(images))
        return mirrored_points == unnamed_points and mirrored_links == set(links) and rooms_alike
