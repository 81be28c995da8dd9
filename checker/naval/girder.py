"""The hull as a girder in still water: shear force and bending moment from her weight and her buoyancy.

Downward load is positive and is summed forward from the stern, so a hogging moment is positive. Both are left in tonnes
and tonne-metres. Nothing is tilted or spread to make them close at the bow: what is left there is the residual.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from checker.naval.mesh import Floats
from checker.naval.spreading import Cells, Spread

_CELLS = 200
"""At least so many along her length, besides those that the given abscissas make."""
_DECIMALS = 6
"""Abscissas that agree to so many decimals of a metre are one."""


class Girder(NamedTuple):
    """Each curve has a row (x0, x1, y0, y1, b, c, d) for each cell: y = y0 + b t + c t² + d t³, where t = x - x0.

    Force and moment are exact at the ends of the cells. Within one, the load is the straight line that has its mass and
    its centre. So the slope of the moment is the force everywhere. The force steps at a concentrated mass.
    """

    weight: Floats
    """In t/m. A concentrated mass is not in it."""
    buoyancy: Floats
    shear: Floats
    moment: Floats
    residual_shear: float
    residual_moment: float


def girder(weight: Spread, buoyancy: Spread, breaks: Floats) -> Girder:
    """`breaks` are the abscissas at which either may jump or kink. They must span both.

    >>> from checker.naval.spreading import over_extents
    >>> ore = girder(over_extents([(30, 70, 80, 50)]), over_extents([(0, 100, 80, 50)]), np.array([0, 30, 70, 100]))
    >>> round(float(ore.moment[:, 2].min()), 6)  # W (L - l) / 8, sagging
    -600.0
    """
    xs = _abscissas(breaks, weight.points[:, 0])
    steps = np.diff(xs)
    down = weight.in_cells(xs)
    up = buoyancy.in_cells(xs)
    load = down.start - up.start
    slope = down.slope - up.slope

    gains = steps * (load + steps * slope / 2)
    shear = np.cumsum(down.points[:-1] + np.concatenate([[0.0], gains[:-1]]))
    moments = np.concatenate([[0.0], np.cumsum(steps * (shear + steps * (load / 2 + steps * slope / 6)))])
    return Girder(
        weight=_straight(xs, down),
        buoyancy=_straight(xs, up),
        shear=np.column_stack([xs[:-1], xs[1:], shear, shear + gains, load, slope / 2, np.zeros(len(steps))]),
        moment=np.column_stack([xs[:-1], xs[1:], moments[:-1], moments[1:], shear, load / 2, slope / 6]),
        residual_shear=float(shear[-1] + gains[-1] + down.points[-1]),
        residual_moment=float(moments[-1]),
    )


def _abscissas(breaks: Floats, points: Floats) -> Floats:
    """The ends of the cells. An even step that falls close to a break gives way to it."""
    given = np.unique(np.concatenate([breaks, points]).round(_DECIMALS))
    even = np.linspace(given[0], given[-1], _CELLS + 1)[1:-1]
    after = np.searchsorted(given, even)
    clearance = np.minimum(given[after] - even, even - given[after - 1])
    return np.union1d(given, even[clearance > (given[-1] - given[0]) / _CELLS / 4])


def _straight(xs: Floats, cells: Cells) -> Floats:
    nil = np.zeros(len(cells.start))
    ends = cells.start + cells.slope * np.diff(xs)
    return np.column_stack([xs[:-1], xs[1:], cells.start, ends, cells.slope, nil, nil])
