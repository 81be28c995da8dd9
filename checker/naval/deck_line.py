"""A hull's deck at side, seen from abeam, and the areas of its ends."""

from __future__ import annotations

import numpy as np

from checker.naval.clipping import section
from checker.naval.hull_form import HullForm
from checker.naval.mesh import Floats

_STRIPS = 1000
"""Along the hull. A step in the deck is placed to within one strip."""


def _heights(x: Floats, z: Floats, at: Floats) -> Floats:
    """(n, p): the value of `z` on each of n straight pieces at each of p abscissas; NaN where it does not reach.

    `x` and `z` are (2, n), for the two ends of each piece.
    """
    run = (x[1] - x[0])[:, None]
    share = (at - x[0][:, None]) / np.where(run == 0, np.nan, run)
    return np.where((share >= 0) & (share <= 1), z[0][:, None] + share * (z[1] - z[0])[:, None], np.nan)


def _middles(aft: float, fore: float) -> Floats:
    return aft + (fore - aft) * (np.arange(_STRIPS) + 0.5) / _STRIPS


def deck_at_side(hull: HullForm, at: Floats) -> Floats:
    """The height in metres of the uppermost deck at side, at each abscissa; NaN beyond the hull.

    It is that of the outermost knuckle, so camber and a trunk do not count. With no knuckle it is the hull's top.
    """
    outline = hull.silhouette
    top = np.fmax.reduce(_heights(outline.x, outline.z, at))
    if hull.deck_edges is None:
        return np.asarray(top)
    x, y, z = hull.deck_edges.T
    heights = _heights(x, z, at)
    outboard = np.nan_to_num(np.abs(_heights(x, y, at)), nan=-1.0).argmax(axis=0)
    edge = heights[outboard, np.arange(len(at))]
    return np.asarray(np.where(np.isnan(edge), top, edge))


def deck_line(hull: HullForm) -> tuple[Floats, Floats]:
    """The x and the z of the deck at side, from the stern to the stem."""
    aft, fore = hull.mesh.bounds[:, 0]
    x = _middles(aft, fore)
    z = deck_at_side(hull, x)
    found = ~np.isnan(z)
    return np.array([aft, *x[found], fore]), np.pad(z[found], 1, mode="edge")


def side_area(hull: HullForm, draught: float, aft: float, fore: float) -> float:
    """In m2: the side view between a level waterline and the deck at side, from `aft` to `fore`."""
    x = _middles(aft, fore)
    outline = hull.silhouette
    deck = np.fmax(deck_at_side(hull, x), draught)
    within = np.clip(_heights(outline.x, outline.z, x), draught, deck) - draught
    # Upper boundaries add what lies below them, and lower ones take it off.
    return float(np.nansum(outline.sign[:, None] * within)) * (fore - aft) / _STRIPS


def waterplane_forward(hull: HullForm, draught: float, of: float) -> float:
    """In m2: the area of a level waterplane forward of the abscissa `of`."""
    edges = section(hull.mesh, 2, draught)
    (x0, y0), (x1, y1) = edges[:, :, :2].transpose(1, 2, 0)
    # Green's theorem: the area is the integral of y dx round the outline, and the cut at `of` adds nothing to it.
    start, end = np.maximum(x0, of), np.maximum(x1, of)
    slope = (y1 - y0) / np.where(x1 == x0, np.inf, x1 - x0)
    return abs(float(((end - start) * (y0 + slope * ((start + end) / 2 - x0))).sum()))


def stem_at(hull: HullForm, draught: float) -> float | None:
    """The x of the fore end of a level waterline. None above or below the hull."""
    edges = section(hull.mesh, 2, draught)
    return float(edges[:, :, 0].max()) if len(edges) else None
