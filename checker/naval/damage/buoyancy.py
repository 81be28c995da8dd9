"""The buoyancy that is left to one hull under many floodings, below any planes.

A damaged ship is her hull less each open room times its permeability. The hull is cut once for all the planes in
hand, and each room once for all those that pass through it, so the cost of a call is shared among hundreds of cases.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.naval.damage.rooms import Room
from checker.naval.floating import fill
from checker.naval.hull import Hull
from checker.naval.kernel import FIRST_FACTOR, SECOND_FACTOR, Immersion, Kernel
from checker.naval.mesh import Floats, Indices

_TRIANGLES_AT_ONCE = 120_000
"""So many keep a cut's arrays in the processor's cache."""
_FEWEST_PLANES_AT_ONCE = 8
_HEAP_BYTES = 24 << 20
_HELD_STEPS = 6
_THIN_LAYER = 2e-3
"""Of the water in a room, or of the air above it. The error in its centre is about the square of this share."""


class OpenRoom(NamedTuple):
    """A room, by its index, whose water stands level with the sea."""

    room: int
    permeability: float


class HeldWater(NamedTuple):
    """A room, by its index, that is part filled, with a level surface of its own."""

    room: int
    permeability: float
    volume: float
    """Moulded, m3. The water is this times the permeability."""


class Flooding(NamedTuple):
    open: tuple[OpenRoom, ...]
    held: tuple[HeldWater, ...] = ()


class Integrals:
    """What lies below each of k planes, in the water's axes and about the ship's origin.

    Unlike centres, these add. So they are views of one `array` (k, 10), which can be scaled or subtracted whole.
    """

    WIDTH = 10

    def __init__(self, array: Floats) -> None:
        self.array = array
        self.volume = array[:, 0]
        self.volume_moments = array[:, 1:4]
        """(k, 3): ahead, to port and up."""
        self.area = array[:, 4]
        self.area_moments = array[:, 5:7]
        """(k, 2): ahead and to port."""
        self.second_moments = array[:, 7:]
        """(k, 3): in the order of `Immersion.inertia`."""


class DamagedHull:
    """A hull, its rooms, and many floodings of them."""

    def __init__(self, hull: Hull, rooms: Sequence[Room], floodings: Sequence[Flooding]) -> None:
        # glibc hands freed memory back to the system until it has seen one large block freed (mallopt(3), under
        # M_MMAP_THRESHOLD). Without this block every cut faults its pages in anew, which takes a quarter of the time.
        np.empty(_HEAP_BYTES, dtype=np.uint8)
        self._hull = hull
        self._rooms = rooms

        # By flooding and room; nil where the room is dry.
        self._open_permeability = np.zeros((len(floodings), len(rooms)))
        self._held_permeability = np.zeros((len(floodings), len(rooms)))
        self._held_volume = np.zeros((len(floodings), len(rooms)))
        self._held_surface = np.full((len(floodings), len(rooms), 3), np.nan)
        for row, flooding in enumerate(floodings):
            for room, permeability in flooding.open:
                self._open_permeability[row, room] = permeability
            for room, permeability, volume in flooding.held:
                self._held_permeability[row, room] = permeability
                self._held_volume[row, room] = volume

        bounds = np.array([room.mesh.bounds for room in rooms]).reshape(-1, 2, 3)
        self._box_middles = bounds.mean(axis=1)
        self._box_halves = (bounds[:, 1] - bounds[:, 0]) / 2
        self._whole_rooms = np.array([[room.volume, *(room.volume * room.centroid)] for room in rooms]).reshape(-1, 4)
        """(rooms, 4): the volume, and its moments along x, y and z."""

        open_water = self._open_permeability @ self._whole_rooms[:, 0]
        held_water = (self._held_permeability * self._held_volume).sum(axis=1)
        self.submerged_volume: Floats = hull.volume - (open_water + held_water)
        """(floodings,) m3: the buoyancy that she has when wholly under water."""

    def below(self, rows: Indices, axes: Floats, levels: Floats) -> Integrals:
        """The buoyancy below k planes. `rows` (k,) say which flooding each plane belongs to."""
        buoyancy = Integrals(_cut(self._hull.kernel, len(self._hull.mesh.faces), axes, levels))
        self._take_off_open_rooms(buoyancy, rows, axes, levels)
        self._take_off_held_water(buoyancy, rows, axes)
        return buoyancy

    def _take_off_open_rooms(self, buoyancy: Integrals, rows: Indices, axes: Floats, levels: Floats) -> None:
        """A room is cut only by the planes that meet its bounding box. Below the others it is whole, or dry."""
        permeability = self._open_permeability[rows]
        up = axes[:, 2]
        depth = levels[:, None] - up @ self._box_middles.T
        reach = np.abs(up) @ self._box_halves.T

        drowned = (permeability * (depth > reach)) @ self._whole_rooms
        buoyancy.volume -= drowned[:, 0]
        buoyancy.volume_moments -= np.einsum("kij,kj->ki", axes, drowned[:, 1:])

        crossed = (permeability > 0) & (np.abs(depth) <= reach)
        for index in np.flatnonzero(crossed.any(axis=0)).tolist():
            room = self._rooms[index]
            planes = np.flatnonzero(crossed[:, index])
            wet_part = _cut(room.kernel, len(room.mesh.faces), axes[planes], levels[planes])
            buoyancy.array[planes] -= permeability[planes, index, None] * wet_part

    def _take_off_held_water(self, buoyancy: Integrals, rows: Indices, axes: Floats) -> None:
        """Held water keeps its volume as she sinks, so it takes no area off the waterplane: only its free surface."""
        permeabilities = self._held_permeability[rows]
        for index in np.flatnonzero(permeabilities.any(axis=0)).tolist():
            planes = np.flatnonzero(permeabilities[:, index])
            permeability = permeabilities[planes, index]
            volumes = self._held_volume[rows[planes], index]
            water = _held_water(self._rooms[index], axes[planes], volumes, self._held_surface[rows[planes], index])
            self._held_surface[rows[planes], index] = water.surface
            buoyancy.volume[planes] -= permeability * volumes
            buoyancy.volume_moments[planes] -= permeability[:, None] * water.moments
            buoyancy.second_moments[planes] -= permeability[:, None] * water.inertia


class _Water(NamedTuple):
    """Held in one room, at k attitudes. Each array is (k, 3)."""

    moments: Floats
    inertia: Floats
    surface: Floats
    """The centre of its surface, in the ship's coordinates."""


def _held_water(room: Room, axes: Floats, volumes: Floats, last_surface: Floats) -> _Water:
    """A plane through the centre of a nearby surface holds nearly the same volume, so one cut is often enough.

    What it lacks is added as a thin layer. Where Newton's steps do not make that thin, the level is found by brackets.
    `last_surface` is NaN where there has been none.
    """
    low, high = room.kernel.reach(axes)
    levels = np.einsum("kj,kj->k", axes[:, 2], last_surface)
    levels = np.where(np.isnan(levels), low + (high - low) * volumes / room.volume, levels)
    water = _Water(*np.empty((3, len(volumes), 3)))
    active = np.arange(len(volumes))
    for attempt in range(_HELD_STEPS + 1):
        if attempt < _HELD_STEPS:
            cut = room.kernel.below(axes[active], levels)
        else:
            levels, cut = fill(room.kernel, axes[active], volumes[active], np.nan_to_num(levels))
        missing = volumes[active] - cut.volume
        rise = missing / np.where(cut.area > 0, cut.area, np.inf)
        surface = np.column_stack([cut.flotation, levels + rise])
        layer_centre = np.column_stack([cut.flotation, levels + rise / 2])
        water.moments[active] = cut.centre * cut.volume[:, None] + layer_centre * missing[:, None]
        water.inertia[active] = cut.inertia
        water.surface[active] = np.einsum("kij,ki->kj", axes[active], surface)
        lesser_part = np.minimum(volumes[active], room.volume - volumes[active])
        going = (np.abs(missing) > _THIN_LAYER * lesser_part) | (cut.area <= 0)
        # A step goes at most half way to the room's bottom or top.
        levels = np.clip(levels + rise, (low[active] + levels) / 2, (high[active] + levels) / 2)[going]
        active = active[going]
        if not len(active):
            break
    return water


def _cut(kernel: Kernel, triangles: int, axes: Floats, levels: Floats) -> Floats:
    """`Integrals.array` of one body, which has so many triangles."""
    batch = max(_FEWEST_PLANES_AT_ONCE, _TRIANGLES_AT_ONCE // triangles)
    parts = []
    for start in range(0, len(levels), batch):
        cut = kernel.below(axes[start : start + batch], levels[start : start + batch])
        parts.append(_about_origin(cut))
    return np.concatenate(parts)


def _about_origin(cut: Immersion) -> Floats:
    """`Integrals.array` of a cut. The second moments are moved by the parallel axis theorem."""
    area = cut.area[:, None]
    volume_moments = cut.centre * cut.volume[:, None]
    second_moments = cut.inertia + area * cut.flotation[:, FIRST_FACTOR] * cut.flotation[:, SECOND_FACTOR]
    return np.column_stack([cut.volume, volume_moments, area, area * cut.flotation, second_moments])
