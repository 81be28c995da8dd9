"""Masses spread along a ship's length: a weight over its extent, or a solid by its sections."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from checker.naval.mesh import Floats, Indices

_GAUSS = (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5)
"""As shares of a span. The mean of a cubic at these two points is its mean over the span."""


class Cells(NamedTuple):
    """A spread between given abscissas, as the straight line in each cell that has its mass and its centre there."""

    start: Floats
    """(n,) per metre, at the aft end of each cell."""
    slope: Floats
    """(n,) its rise per metre."""
    points: Floats
    """(n + 1,) what is concentrated at each abscissa."""


@dataclass(frozen=True, slots=True)
class Spread:
    """An amount per metre of length, as a sum of parabolic strips that may overlap, and of concentrated amounts.

    A trapezoid is such a strip, and so is what a triangle of a mesh adds to the area of its sections. So every sum
    and moment here is exact. The amount is in tonnes for a weight, and in m3 for a solid.
    """

    strips: Floats
    """(s, 5): the aft and the fore end, which differ; and the amount per metre aft, in the middle and forward."""
    points: Floats
    """(p, 2): x, and the amount."""

    @classmethod
    def of_strips(cls, strips: Floats) -> Spread:
        return cls(strips[strips[:, 1] > strips[:, 0]], np.empty((0, 2)))

    @classmethod
    def joined(cls, parts: Sequence[Spread]) -> Spread:
        strips = np.concatenate([np.empty((0, 5)), *(part.strips for part in parts)])
        points = np.concatenate([np.empty((0, 2)), *(part.points for part in parts)])
        return cls(strips, points)

    @property
    def ends(self) -> Floats:
        """Every x at which a strip begins or ends, or an amount is concentrated."""
        return np.concatenate([self.strips[:, 0], self.strips[:, 1], self.points[:, 0]])

    @property
    def total(self) -> float:
        aft, fore, first, middle, last = self.strips.T
        return float((fore - aft) @ (first + 4 * middle + last) / 6 + self.points[:, 1].sum())

    def moment(self, about: float = 0.0, power: int = 1) -> float:
        """The integral of (x - about) ** power. It is exact to the first power, and for trapezoids to the second."""
        aft, fore, first, middle, last = self.strips.T
        aft = aft - about
        fore = fore - about
        simpson = first * aft**power + 4 * middle * ((aft + fore) / 2) ** power + last * fore**power
        return float((fore - aft) @ simpson / 6 + self.points[:, 1] @ (self.points[:, 0] - about) ** power)

    def scaled(self, factor: float, slope: float = 0.0, about: float = 0.0) -> Spread:
        """Multiplied by factor + slope (x - about). With a slope, this is exact only for trapezoids."""
        aft, fore = self.strips[:, :2].T
        strips = self.strips.copy()
        strips[:, 2:] *= factor + slope * (np.column_stack([aft, (aft + fore) / 2, fore]) - about)
        points = self.points.copy()
        points[:, 1] *= factor + slope * (points[:, 0] - about)
        return Spread(strips, points)

    def at(self, xs: Floats) -> Floats:
        """The amount per metre just forward of each of these rising abscissas, without what is concentrated."""
        aft, fore = self.strips[:, :2].T
        strip, index = _pairs(np.searchsorted(xs, aft), np.searchsorted(xs, fore))
        rows = self.strips[strip].T
        return np.bincount(index, _ordinate(rows, xs[index]), len(xs)).astype(float)

    def in_cells(self, xs: Floats) -> Cells:
        """Between rising abscissas that span it. A concentrated amount goes to the nearest of them."""
        count = len(xs) - 1
        inner = xs[1:-1]
        aft, fore = self.strips[:, :2].T
        strip, cell = _pairs(np.searchsorted(inner, aft, "right"), np.searchsorted(inner, fore) + 1)
        rows = self.strips[strip].T
        origin = xs[cell]
        start = np.maximum(rows[0], origin)
        width = np.minimum(rows[1], xs[cell + 1]) - start
        amounts = np.zeros(count)
        moments = np.zeros(count)
        for share in _GAUSS:
            x = start + share * width
            part = _ordinate(rows, x) * width / 2
            amounts += np.bincount(cell, part, count)
            moments += np.bincount(cell, part * (x - origin), count)

        steps = np.diff(xs)
        nearest = np.searchsorted((xs[:-1] + xs[1:]) / 2, self.points[:, 0])
        return Cells(
            start=(4 * amounts - 6 * moments / steps) / steps,
            slope=(12 * moments / steps - 6 * amounts) / steps**2,
            points=np.bincount(nearest, self.points[:, 1], len(xs)).astype(float),
        )


def _pairs(starts: Indices, stops: Indices) -> tuple[Indices, Indices]:
    """Each row with each whole number from its start to before its stop."""
    counts = np.maximum(stops - starts, 0)
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) + np.repeat(starts - (np.cumsum(counts) - counts), counts)


def _ordinate(strips: Floats, x: Floats) -> Floats:
    """Of strips (5, n), each at its own x."""
    aft, fore, first, middle, last = strips
    share = (x - aft) / (fore - aft)
    return np.asarray(first + share * (4 * middle - 3 * first - last + share * 2 * (first + last - 2 * middle)))


def over_extents(weights: ArrayLike) -> Spread:
    """Rows of (aft, fore, mass, lcg), each with its mass and its centre kept, and never of the other sign.

    With the centre in the middle third of its extent a weight is a trapezoid. Otherwise it is a triangle that stands
    on the nearer end. An extent of no length is a concentrated mass. In any other, the centre must lie inside.

    >>> over_extents([(2, 42, 1640, 26), (60, 90, 820, 84)]).strips.round(2).tolist()
    [[2.0, 42.0, 16.4, 41.0, 65.6], [72.0, 90.0, 0.0, 45.56, 91.11]]
    """
    rows = np.asarray(weights, dtype=float).reshape(-1, 4)
    is_point = rows[:, 1] == rows[:, 0]
    aft, fore, mass, lcg = rows[~is_point].T
    start = np.maximum(aft, fore - 3 * (fore - lcg))
    end = np.minimum(fore, aft + 3 * (lcg - aft))
    mean = mass / (end - start)
    share = np.clip((lcg - start) / (end - start), 1 / 3, 2 / 3)  # A triangle's is on a bound, but for rounding.
    strips = np.column_stack([start, end, mean * (4 - 6 * share), mean, mean * (6 * share - 2)])
    return Spread(strips, rows[is_point][:, [0, 2]])


def fitted(rows: Spread, mass: float, lcg: float) -> Spread | None:
    """Trapezoids scaled to a mass, and then multiplied by the straight line that brings their centre to `lcg`.

    With x0 their centre and s2 their variance in x, the line is 1 + (lcg - x0) (x - x0) / s2. None where it would
    not be positive all along them.
    """
    total = rows.total
    centre = rows.moment() / total
    if abs(lcg - centre) < 1e-9:
        return rows.scaled(mass / total)
    variance = rows.moment(centre, power=2) / total
    if variance + ((lcg - centre) * (rows.ends - centre)).min() <= 0:
        return None
    return rows.scaled(mass / total, mass / total * (lcg - centre) / variance, centre)
