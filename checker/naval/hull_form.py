"""The shape of a hull, with its perpendiculars and its outlines."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from checker.naval import outlines
from checker.naval.kernel import Kernel, water_axes
from checker.naval.mesh import Floats, Indices, Mesh
from checker.naval.silhouette import Silhouette

_ASYMMETRY = 1e-7
"""A moment of less than this share of the body's volume times its size is no asymmetry."""


class HullForm:
    """A closed, outward-looking mesh.

    The perpendiculars are at x = 0 and x = `lpp`. Without `lpp` they are the ends of the mesh.
    """

    def __init__(self, mesh: Mesh, lpp: float | None = None) -> None:
        self.mesh = mesh
        self.kernel = Kernel(mesh)
        self.volume = self.kernel.volume
        self.lpp = float(mesh.bounds[1, 0] - mesh.bounds[0, 0]) if lpp is None else lpp
        self.midships = float(mesh.middle[0]) if lpp is None else lpp / 2

    @cached_property
    def symmetric(self) -> bool:
        """Whether the hull floats alike to port and starboard of y = 0, however its triangles are laid."""
        return is_symmetric(self.kernel)

    @cached_property
    def edges(self) -> Indices:
        """(2, e): the ends of each edge. A closed surface runs along each once in either direction."""
        start = self.mesh.faces.ravel()
        end = self.mesh.faces[:, [1, 2, 0]].ravel()
        return np.array([start[start < end], end[start < end]])

    @cached_property
    def silhouette(self) -> Silhouette:
        return Silhouette.of_mesh(self.mesh)

    def deck_edge(self, x: float | None = None) -> Floats | None:
        """(p, 3): points of the deck edge on both sides, all along or at one station. None if it has no one edge."""
        edges = self.deck_edges
        if edges is None:
            return None
        if x is None:
            return np.unique(edges.reshape(-1, 3), axis=0)
        points = outlines.crossings(edges, x)
        return outlines.outermost(points) if len(points) else None

    def section(self, x: float) -> list[Floats]:
        """Closed polylines of (y, z) at a station."""
        return outlines.section_outline(self.mesh, 0, x)

    def waterline(self, z: float) -> list[Floats]:
        """Closed polylines of (x, y) at a height."""
        return outlines.section_outline(self.mesh, 2, z)

    def profile(self) -> list[Floats]:
        """Closed polylines of (x, z) round the side view."""
        return self.silhouette.outline()

    @cached_property
    def deck_edges(self) -> Floats | None:
        """(e, 2, 3): the edges along which the side turns into a deck. None if it has no one edge."""
        return outlines.deck_edge(self.mesh)


def is_symmetric(kernel: Kernel, about: float = 0.0) -> bool:
    """Whether planes and their mirror images in y = `about` cut off the same volumes and moments.

    Sixteen planes are tried: at each of four heels, three through the body and one above it.
    """
    heel = np.radians(np.repeat([0.0, 23.0, 52.0, 81.0], 4))
    pitch = np.tile([0.0, 0.01, -0.01, 0.0], 4)
    axes = water_axes(heel, pitch)
    low, high = kernel.reach(axes)
    levels = low + (high - low) * np.tile([0.21, 0.47, 0.73, 1.1], 4)
    # Mirroring in y = about is mirroring in y = 0, and then this shift.
    shift = 2 * about * axes[:, :, 1]
    cut = kernel.below(axes, levels)
    image = kernel.below(water_axes(-heel, pitch), levels - shift[:, 2])
    by_centre = np.abs(cut.centre - shift - image.centre * (1, -1, 1)).max(axis=1) * cut.volume
    by_volume = np.abs(cut.volume - image.volume) * (high - low)
    return bool((by_centre + by_volume < _ASYMMETRY * kernel.size * kernel.volume).all())
