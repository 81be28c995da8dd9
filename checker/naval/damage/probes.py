"""How deep under the shell each room lies: a hull is probed from one side, or from below, on a grid.

The grid has a line just on either side of every bulkhead, deck and limit, so flat boundaries are found exactly.
Sloping and curved ones are found to within its spacing.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from checker.naval.damage.rays import Rays, entries
from checker.naval.damage.rooms import TOUCH, Room, distinct_places
from checker.naval.mesh import Floats, Indices, Mesh

_STATIONS = 300
_LINES_ACROSS = 64
"""So many spaces lie in the hull's length, and in its depth or its breadth."""
_LEAST_SLOPE = 1e-6
_FEW_VERTICES = 40
"""A room with no more has a line through each of them, so that no tip of it falls between two."""
_OFF_THE_EDGES = (1.1e-7 * math.pi, 1.3e-7 * math.e, 0.7e-7 * math.sqrt(2))
"""Metres along x, y and z. No ray then meets an edge between two faces, where it would be counted twice."""
_OUTSIDE = 0.05
"""Metres outside the shell at which a ray along its normal starts."""

Face = Literal["starboard", "port", "bottom"]


class Zone(NamedTuple):
    """The part of a ship that a kind of damage can reach, in metres."""

    face: Face
    depth: float
    """In from the shell at `waterline`, for a side. Up from the shell on the centreline, for the bottom."""
    waterline: float
    along_normal: bool = False
    """The depth is measured square to the shell at each point instead."""
    aft: float = -math.inf
    top: float = math.inf
    """The shell is breached no higher."""

    @property
    def across(self) -> int:
        """The axis that lies in the face, with x."""
        return 1 if self.face == "bottom" else 2


class Probes(NamedTuple):
    """The rooms that each ray enters within a zone, from the outermost in."""

    xs: Floats
    places: Floats
    """Heights on a side; or values of y on the bottom."""
    rooms: Indices
    """(xs, places, k). -1 after the last."""
    depths: Floats
    """Likewise: where each is entered, as the zone measures it. Infinite after the last."""
    shell: Floats
    """(xs,): added to a depth, it gives the distance from one plane. Nil for depths along the normal."""

    def part(self, rows: slice, columns: slice = slice(None)) -> Probes:
        cells = (rows, columns)
        return Probes(self.xs[rows], self.places[columns], self.rooms[cells], self.depths[cells], self.shell[rows])

    @property
    def innermost(self) -> Indices:
        """(xs, places): the last room that each ray enters, or -1."""
        last = np.maximum((self.rooms >= 0).sum(axis=2) - 1, 0)
        return np.take_along_axis(self.rooms, last[:, :, None], axis=2)[:, :, 0]


def probe(hull: Mesh, rooms: Sequence[Room], zone: Zone) -> Probes:
    across = zone.across
    xs = _grid_lines(hull, rooms, 0, zone.aft, math.inf, _STATIONS)
    places = _grid_lines(hull, rooms, across, -math.inf, zone.top if across == 2 else math.inf, _LINES_ACROSS)
    start = float(np.abs(hull.bounds).max() + 1) * (1 if zone.face == "port" else -1)
    rays = Rays.parallel(xs, places, across, start)
    if zone.along_normal:
        rays = _along_normals(hull, rays, zone)
        shell = np.zeros(len(xs))
        datum = shell + _OUTSIDE
    else:
        shell = datum = _shell_line(hull, xs, zone, start)

    depths = np.full((len(rays.origins), 1), np.inf)
    entered = np.full(depths.shape, -1)
    counts = np.zeros(len(depths), dtype=np.intp)
    for index, room in enumerate(rooms):
        found = entries(room.mesh, rays)
        depth = found.distances - datum[found.rays // len(places)]
        reached = depth < zone.depth - TOUCH
        ray = found.rays[reached]
        if len(ray) and counts[ray].max() == depths.shape[1]:
            depths = np.pad(depths, ((0, 0), (0, 1)), constant_values=np.inf)
            entered = np.pad(entered, ((0, 0), (0, 1)), constant_values=-1)
        depths[ray, counts[ray]] = depth[reached]
        entered[ray, counts[ray]] = index
        counts[ray] += 1

    order = np.argsort(depths, axis=1)
    shape = (len(xs), len(places), depths.shape[1])
    entered = np.take_along_axis(entered, order, axis=1).reshape(shape)
    depths = np.take_along_axis(depths, order, axis=1).reshape(shape)
    return Probes(xs, places, entered, depths, np.nan_to_num(shell))


def _boundaries(rooms: Sequence[Room], axis: int) -> Iterable[float]:
    for room in rooms:
        yield from room.walls(axis)
        yield from room.mesh.bounds[:, axis].tolist()
        if len(room.mesh.vertices) <= _FEW_VERTICES:
            yield from room.mesh.vertices[:, axis].tolist()


def _grid_lines(hull: Mesh, rooms: Sequence[Room], axis: int, low: float, high: float, spaces: int) -> Floats:
    """Rising values of one coordinate, within the hull and between two limits."""
    first, last = hull.bounds[:, axis].tolist()
    spacing = (last - first) / spaces
    low = max(low, first)
    high = min(high, last)
    inner = [place for place in _boundaries(rooms, axis) if low < place < high]
    sloping = np.concatenate([_sloping_spans(mesh, axis) for mesh in (hull, *(room.mesh for room in rooms))])
    lines: list[float] = []
    for start, end in pairwise(distinct_places([low, *inner, high]) if low < high else []):
        inset = min(TOUCH, (end - start) / 3)
        own = np.linspace(start + inset, end - inset, math.ceil((end - start) / spacing) + 1)
        # Where nothing slopes along this axis, lines between the first and the last would all show the same.
        needed = ((own[:, None] > sloping[:, 0] - spacing) & (own[:, None] < sloping[:, 1] + spacing)).any(axis=1)
        needed[[0, -1]] = True
        lines += own[needed].tolist()
    return np.asarray(np.array(lines) + _OFF_THE_EDGES[axis])


def _sloping_spans(mesh: Mesh, axis: int) -> Floats:
    """(n, 2): the least and greatest coordinate of each face that is neither square to an axis nor parallel to it."""
    along = mesh.corners[:, :, axis]
    slopes = (np.abs(mesh.vector_areas[:, axis]) > _LEAST_SLOPE * mesh.areas) & (np.ptp(along, axis=1) > TOUCH)
    return np.column_stack([along[slopes].min(axis=1), along[slopes].max(axis=1)])


def _shell_line(hull: Mesh, xs: Floats, zone: Zone, start: float) -> Floats:
    """(xs,): how far from `start` the shell lies on the waterline, or on the centreline for the bottom.

    Beyond the ends of the waterline its last figure is held. Where the bottom is above the water it is NaN.
    """
    if zone.face == "bottom":
        place = _OFF_THE_EDGES[1]
    else:
        place = min(zone.waterline, float(hull.bounds[1, 2]) - TOUCH) + _OFF_THE_EDGES[2]
    found = entries(hull, Rays.parallel(xs, np.array([place]), zone.across, start))
    if not len(found.rays):
        return np.full(len(xs), np.abs(hull.bounds[:, 3 - zone.across] - start).min())
    distances = np.interp(xs, xs[found.rays], found.distances)
    if zone.face == "bottom":
        # Two hulls have no shell under water on the centreline, and are measured from their keels.
        under_water = start + distances < zone.waterline
        if not under_water.any():
            return np.full(len(xs), hull.bounds[0, 2] - start)
        distances[~under_water] = np.nan
    return distances


def _along_normals(hull: Mesh, parallel: Rays, zone: Zone) -> Rays:
    """From each point at which one of `parallel` meets the shell, square to the shell and inward."""
    found = entries(hull, parallel)
    points = parallel.origins[found.rays] + found.distances[:, None] * parallel.directions[found.rays]
    inward = -hull.vector_areas[found.faces] / hull.areas[found.faces, None]
    low_enough = points[:, 2] <= zone.top
    origins = np.full(parallel.origins.shape, np.nan)
    directions = origins.copy()
    origins[found.rays[low_enough]] = (points - _OUTSIDE * inward)[low_enough]
    directions[found.rays[low_enough]] = inward[low_enough]
    length = zone.depth + _OUTSIDE
    return parallel._replace(origins=origins, directions=directions, length=length, stray=length)
