"""The immersed areas of a body's sections, from its mesh or from a Bonjean table, and the waterline that they give."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from checker.naval.clipping import split
from checker.naval.hull_form import HullForm
from checker.naval.kernel import water_axes
from checker.naval.mesh import Floats, Mesh
from checker.naval.spreading import Spread

_MOST_STEPS = 60
_MOST_HALVINGS = 30
_PRECISION = 1e-14
"""Of a waterline that is solved for: as a share of the volume, and of the volume times the length."""
_NEAR_ENOUGH = 1e-10
"""Serves in its place where rounding allows no better."""
_HAIR = 1e-6
"""In metres."""


class Line(NamedTuple):
    """An upright waterline: its height above the baseline is level + slope x, in metres."""

    level: float
    slope: float = 0.0

    def at(self, x: float) -> float:
        return self.level + self.slope * x


class Displaced(NamedTuple):
    """What lies under a waterline, in the ship's own axes, with moments about x = 0."""

    volume: float
    moment: float
    waterplane: tuple[float, float, float]
    """The area of its plan, and the first and second moments of that. They are the rates of the other two."""


class Sections(Protocol):
    """A hull, as far as her sections tell."""

    @property
    def stations(self) -> Floats:
        """The rising abscissas at which the areas may jump or kink, with her two ends."""

    @property
    def heights(self) -> tuple[float, float]:
        """The least and the greatest for which there are areas."""

    def areas(self, line: Line) -> Spread:
        """In m2, under the line."""

    def displaced(self, line: Line) -> Displaced: ...


def areas_under(mesh: Mesh, line: Line) -> Spread:
    """The area in m2 of each section of a closed mesh, under a line. Exact.

    By Green's theorem a section's area is the integral of y dz round it, to which the waterline adds nothing. So each
    wet triangle adds its chord's height times its chord's mean y. Both are linear in x between two of its corners.
    """
    corners = mesh.corners
    wet = split(corners, corners[:, :, 2] - line.level - line.slope * corners[:, :, 0]).triangles
    along = wet[:, 1] - wet[:, 0]
    across = wet[:, 2] - wet[:, 0]
    side_view = (along[:, 2] * across[:, 0] - along[:, 0] * across[:, 2]) / 2
    is_seen = side_view != 0
    wet = wet[is_seen]
    order = np.argsort(wet[:, :, 0], axis=1)
    x0, x1, x2 = np.take_along_axis(wet[:, :, 0], order, axis=1).T
    y0, y1, y2 = np.take_along_axis(wet[:, :, 1], order, axis=1).T

    # The longest chord passes through the middle corner.
    height = 2 * side_view[is_seen] / (x2 - x0)
    mean_y = (y1 + y0 + (y2 - y0) * (x1 - x0) / (x2 - x0)) / 2
    nil = np.zeros(len(wet))
    aft_parts = np.column_stack([x0, x1, nil, height * (y0 + mean_y) / 4, height * mean_y])
    fore_parts = np.column_stack([x1, x2, height * mean_y, height * (y2 + mean_y) / 4, nil])
    return Spread.of_strips(np.concatenate([aft_parts, fore_parts]))


def bulkheads_of(mesh: Mesh) -> Floats:
    """The rising abscissas of its ends and of its faces that stand square to x, where its sections jump."""
    xs = mesh.vertices[:, 0][mesh.faces]
    is_square = xs.max(axis=1) - xs.min(axis=1) < _HAIR
    return np.unique(np.concatenate([xs[is_square, 0], mesh.bounds[:, 0]]))


class MeshSections:
    def __init__(self, hull: HullForm) -> None:
        self._hull = hull
        self.heights = (float(hull.mesh.bounds[0, 2]), float(hull.mesh.bounds[1, 2]))

    @cached_property
    def stations(self) -> Floats:
        return bulkheads_of(self._hull.mesh)

    def areas(self, line: Line) -> Spread:
        return areas_under(self._hull.mesh, line)

    def displaced(self, line: Line) -> Displaced:
        pitch = math.atan(line.slope)
        cos = math.cos(pitch)
        sin = math.sin(pitch)
        level = line.level * cos
        cut = self._hull.kernel.below(water_axes(0.0, pitch), np.array([level]))
        volume = float(cut.volume[0])
        centre = float(cut.centre[0, 0] * cos - cut.centre[0, 2] * sin)
        plan = float(cut.area[0]) * cos
        flotation = float(cut.flotation[0, 0]) * cos - level * sin
        inertia = float(cut.inertia[0, 0]) * cos**3
        return Displaced(volume, volume * centre, (plan, plan * flotation, inertia + plan * flotation**2))

    def table(self, stations: Floats, draughts: Floats) -> Floats:
        """(stations, draughts): her Bonjean table. An end station is taken just inside her, so a transom counts."""
        inside = np.clip(stations, self.stations[0] + _HAIR, self.stations[-1] - _HAIR)
        return np.column_stack([self.areas(Line(draught)).at(inside) for draught in draughts])


class Bonjean:
    """Areas by station and draught, linear in both, and nil beyond the end stations.

    A table that starts above the baseline runs down to nil there. `areas` and `displaced` carry a station's last
    slope on above its last figure, so that a search may pass there. `exceeded_at` tells that a line does.
    """

    def __init__(self, stations: Floats, draughts: Floats, areas: Floats) -> None:
        """Both axes rise. `areas` is (stations, draughts) in m2, with NaN above a station's last figure."""
        self.stations = stations
        self._draughts = np.concatenate([[min(0.0, draughts[0] - _HAIR)], draughts])
        self._areas = np.column_stack([np.zeros(len(stations)), areas])
        counts = np.isfinite(self._areas).sum(axis=1)
        self._tops = self._draughts[counts - 1]
        for row, count in zip(self._areas, counts, strict=True):
            last_slope = (row[count - 1] - row[count - 2]) / (self._draughts[count - 1] - self._draughts[count - 2])
            row[count:] = row[count - 1] + max(last_slope, 0.0) * (self._draughts[count:] - self._draughts[count - 1])
        self._breadths = np.diff(self._areas) / np.diff(self._draughts)
        self.heights = (float(self._draughts[0]), float(self._draughts[-1]))

    def exceeded_at(self, line: Line) -> tuple[float, float] | None:
        """The station at which the line is furthest above the table, and the table's last draught there."""
        excess = line.level + line.slope * self.stations - self._tops
        worst = int(excess.argmax())
        return (float(self.stations[worst]), float(self._tops[worst])) if excess[worst] > _HAIR else None

    def greatest_fall(self) -> tuple[float, float]:
        """The most by which an area is less than at a lesser draught, in m2, and its station."""
        falls = (np.maximum.accumulate(self._areas, axis=1) - self._areas).max(axis=1)
        return float(falls.max()), float(self.stations[falls.argmax()])

    def greatest_notch(self, draught: float) -> tuple[float, float]:
        """The most by which a section at this draught is less than some aft and some forward of it, and its station."""
        areas = np.array([np.interp(draught, self._draughts, row) for row in self._areas])
        notches = np.minimum(np.maximum.accumulate(areas), np.maximum.accumulate(areas[::-1])[::-1]) - areas
        return float(notches.max()), float(self.stations[notches.argmax()])

    def areas(self, line: Line) -> Spread:
        xs, areas, _ = self._sampled(line)
        return Spread.of_strips(np.column_stack([xs[0], xs[2], *areas]))

    def displaced(self, line: Line) -> Displaced:
        xs, areas, breadths = self._sampled(line)
        simpson = np.outer([1, 4, 1], xs[2] - xs[0]) / 6
        volumes = simpson * areas
        plan = simpson * breadths
        waterplane = (float(plan.sum()), float((plan * xs).sum()), float((plan * xs**2).sum()))
        return Displaced(float(volumes.sum()), float((volumes * xs).sum()), waterplane)

    def _sampled(self, line: Line) -> tuple[Floats, Floats, Floats]:
        """(3, n) each: x, the area and the breadth at the ends and the middle of each stretch within one cell."""
        breaks = self.stations
        if abs(line.slope) > 1e-15:
            crossings = (self._draughts - line.level) / line.slope
            breaks = np.union1d(breaks, crossings[(crossings > breaks[0]) & (crossings < breaks[-1])])
        xs = np.array([breaks[:-1], (breaks[:-1] + breaks[1:]) / 2, breaks[1:]])
        draughts = line.level + line.slope * xs
        station = np.searchsorted(self.stations[1:-1], xs[1])
        row = np.searchsorted(self._draughts[1:-1], draughts[1])
        share = (xs - self.stations[station]) / (self.stations[station + 1] - self.stations[station])
        breadths = (1 - share) * self._breadths[station, row] + share * self._breadths[station + 1, row]
        areas = (1 - share) * self._areas[station, row] + share * self._areas[station + 1, row]
        areas += breadths * (draughts - self._draughts[row])
        is_wet = draughts[1] > self._draughts[0]
        return xs, areas * is_wet, breadths * is_wet


def balanced(sections: Sections, volume: float, centre: float) -> Line | None:
    """The line under which she has this volume, with its centre at this x in her own axes. None if there is none.

    The method is Newton's. A step is halved until it leaves less of an error, and some waterplane to go on from.
    """
    length = float(sections.stations[-1] - sections.stations[0])

    def errors(displaced: Displaced) -> tuple[float, float]:
        """In the volume, and in its moment about `centre`."""
        return displaced.volume - volume, displaced.moment - displaced.volume * centre

    def size(displaced: Displaced) -> float:
        excess, moment = errors(displaced)
        return math.hypot(excess, moment / length) / volume

    line = Line(sum(sections.heights) / 2)
    displaced = sections.displaced(line)
    for _ in range(_MOST_STEPS):
        if size(displaced) < _PRECISION:
            return line
        area, first, second = displaced.waterplane
        second += centre * (area * centre - 2 * first)
        first -= area * centre
        determinant = area * second - first**2
        if determinant <= 0:
            return None
        excess, moment = errors(displaced)
        sinkage = (first * moment - second * excess) / determinant
        turn = (first * excess - area * moment) / determinant
        for _ in range(_MOST_HALVINGS):
            next_line = Line(line.level + sinkage - turn * centre, line.slope + turn)
            tried = sections.displaced(next_line)
            if tried.waterplane[0] > 1e-9 * area and size(tried) < size(displaced):
                break
            if size(displaced) < _NEAR_ENOUGH:
                return line
            sinkage /= 2
            turn /= 2
        else:
            return None
        line = next_line
        displaced = tried
    return None
