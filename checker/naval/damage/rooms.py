"""The rooms of a hull: where their bulkheads stand, which overlap, and which are each other's mirror images."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from checker.base.workers import Lasting
from checker.naval.booleans import inside
from checker.naval.clipping import within_box
from checker.naval.kernel import Kernel
from checker.naval.mesh import Floats, Mesh

Rooms = frozenset[int]
"""By their places in a list of rooms."""

FAR = 1e6
"""Metres: beyond any ship, for the open side of a box."""
TOUCH = 0.005
"""Metres. Faces nearer than this are one bulkhead or deck, and a room that a damage enters by less stays dry."""
_LEAST_FACE = 0.01
"""Square metres: less is no bulkhead."""
_LEAST_SHARED = 1e-3
"""Of the smaller room: less is the rounding of two meshes that touch."""


class Room(Lasting):
    """A watertight space within the hull. It floods as a whole."""

    def __init__(self, name: str, mesh: Mesh) -> None:
        self.name = name
        self.mesh = mesh
        self.volume = mesh.volume
        self.centroid = mesh.centroid

    @cached_property
    def kernel(self) -> Kernel:
        return Kernel(self.mesh)

    @cached_property
    def flats(self) -> list[float]:
        """The heights of its level faces."""
        return self.walls(2)

    def walls(self, axis: int) -> list[float]:
        """Where it has a flat face square to an axis: its transverse bulkheads and steps, for axis 0."""
        along = self.mesh.corners[:, :, axis]
        flat = np.ptp(along, axis=1) < 1e-6
        places = along[flat, 0]
        _, first, group = np.unique(places.round(4), return_index=True, return_inverse=True)
        # The areas are signed, so faces that lie back to back are no wall.
        areas = np.bincount(group, self.mesh.vector_areas[flat, axis])
        return [float(place) for place in places[first][np.abs(areas) > _LEAST_FACE]]


def distinct_places(values: Sequence[float]) -> list[float]:
    """Rising values, with the least of each run that lie within `TOUCH`."""
    kept: list[float] = []
    for value in sorted(values):
        if not kept or value - kept[-1] > TOUCH:
            kept.append(value)
    return kept


def parts_within(rooms: Sequence[Room], bounds: ArrayLike) -> Iterator[tuple[int, Mesh]]:
    """Each room that a box enters by more than `TOUCH`, with its part in the box. `bounds` are as in `within_box`."""
    low, high = np.asarray(bounds, dtype=float)
    for index, room in enumerate(rooms):
        room_low, room_high = room.mesh.bounds
        if not (np.minimum(room_high, high) - np.maximum(room_low, low) > TOUCH).all():
            continue
        wholly_inside = (room_low >= low).all() and (room_high <= high).all()
        part = room.mesh if wholly_inside else within_box(room.mesh, bounds)
        if len(part.faces) and part.volume > 1e-6 and (np.ptp(part.bounds, axis=0) > TOUCH).all():
            yield index, part


def boxes_overlap(first: Mesh, second: Mesh) -> bool:
    """Whether two bounding boxes share more than `TOUCH` along every axis."""
    low = np.maximum(first.bounds[0], second.bounds[0])
    high = np.minimum(first.bounds[1], second.bounds[1])
    return not (high - low <= TOUCH).any()


def zone_boundaries(rooms: Sequence[Room], aft: float, fore: float) -> list[float]:
    """The two ends, and every transverse bulkhead and step between them."""
    walls = [x for room in rooms for x in room.walls(0) if aft + TOUCH < x < fore - TOUCH]
    return [aft, *distinct_places(walls), fore]


def overlaps(rooms: Sequence[Room], hull: Mesh) -> Iterator[tuple[Room, Room, float]]:
    """Each pair of rooms that share space, and how many cubic metres."""
    boxed: dict[Room, bool] = {}

    def is_boxed(room: Room) -> bool:
        """Whether it is all of the hull that lies in its bounding box, so that the box can stand for it."""
        if room not in boxed:
            boxed[room] = abs(within_box(hull, room.mesh.bounds).volume - room.volume) <= 1e-7 * room.volume
        return boxed[room]

    for first, second in itertools.combinations(rooms, 2):
        if not boxes_overlap(first.mesh, second.mesh):
            continue
        if is_boxed(first):
            shared = within_box(second.mesh, first.mesh.bounds).volume
        elif is_boxed(second):
            shared = within_box(first.mesh, second.mesh.bounds).volume
        else:
            shared = inside(first.mesh, second.mesh).volume
        if shared > _LEAST_SHARED * min(first.volume, second.volume):
            yield first, second, shared


def mirror_images(rooms: Sequence[Room]) -> list[int] | None:
    """For each room, the one that is its image in the centre plane, perhaps itself. None if any room has none."""
    measures = np.array([_measures(room.mesh) for room in rooms])
    gaps = np.array([np.abs(measures - _measures(room.mesh.mirrored())).max(axis=1) for room in rooms])
    if not (gaps.min(axis=1) < TOUCH / 5).all():
        return None
    return [int(index) for index in gaps.argmin(axis=1)]


def _measures(mesh: Mesh) -> Floats:
    """Ten lengths by which a room is known: its bounds, its centroid and the cube root of its volume."""
    return np.concatenate([mesh.bounds.ravel(), mesh.centroid, [np.cbrt(mesh.volume)]])
