"""Where a grid of rays enters solids.

Crossings are counted with their signs, so faces that lie back to back, as the fans of `within_box` may, are no surface.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from checker.naval.mesh import Floats, Indices, Mesh

_PAIRS_AT_ONCE = 200_000
_THINNEST = 1e-6
"""Metres: a ray that leaves a solid again within this has not entered it."""
_NO_AREA = 1e-12


class Rays(NamedTuple):
    """One ray for each pair of `xs` and `places`, in that order. Each starts outside every solid that it may meet."""

    xs: Floats
    places: Floats
    """Rising values of the coordinate `across`."""
    across: int
    origins: Floats
    """(n, 3). NaN where there is no ray."""
    directions: Floats
    """(n, 3), of unit length."""
    length: float = np.inf
    stray: float = 0.0
    """How far a ray may stray from its own x and place, within its length."""

    @classmethod
    def parallel(cls, xs: Floats, places: Floats, across: int, start: float) -> Rays:
        """Along the third axis, from the coordinate `start` toward nil and beyond."""
        along = 3 - across
        origins = np.empty((len(xs), len(places), 3))
        origins[:, :, 0] = xs[:, None]
        origins[:, :, across] = places
        origins[:, :, along] = start
        directions = np.zeros((len(xs) * len(places), 3))
        directions[:, along] = -np.sign(start)
        return cls(xs, places, across, origins.reshape(-1, 3), directions)


class Entries(NamedTuple):
    """Where rays first enter a solid. Each array has one value for each ray that does."""

    rays: Indices
    distances: Floats
    faces: Indices


def entries(solid: Mesh, rays: Rays) -> Entries:
    crossed, distances, faces = _crossings(solid, rays)
    order = np.lexsort((distances, crossed))
    crossed, distances, faces = crossed[order], distances[order], faces[order]
    inward = -np.sign(np.einsum("ij,ij->i", solid.vector_areas[faces], rays.directions[crossed]))

    # The winding number after each crossing, counted from the start of its own ray.
    running = np.cumsum(inward)
    winding = running - (running - inward)[np.searchsorted(crossed, crossed)]
    stays = np.ones(len(crossed), dtype=bool)
    stays[:-1] = (crossed[1:] != crossed[:-1]) | (np.diff(distances) > _THINNEST)
    inside = np.flatnonzero((winding > 0) & stays)
    _, first = np.unique(crossed[inside], return_index=True)
    chosen = inside[first]
    return Entries(crossed[chosen], distances[chosen], faces[chosen])


def _crossings(solid: Mesh, rays: Rays) -> tuple[Indices, Floats, Indices]:
    """The ray, the distance along it and the face of every crossing. A face is tried only with the rays near it."""
    corners = solid.corners
    low = corners.min(axis=1) - rays.stray
    high = corners.max(axis=1) + rays.stray
    first_row = np.searchsorted(rays.xs, low[:, 0])
    rows = np.searchsorted(rays.xs, high[:, 0]) - first_row
    first_column = np.searchsorted(rays.places, low[:, rays.across])
    columns = np.searchsorted(rays.places, high[:, rays.across]) - first_column
    counts = np.where(solid.areas > _NO_AREA, rows * columns, 0)

    found = []
    batch_of_face = np.cumsum(counts) // _PAIRS_AT_ONCE
    for batch in np.split(np.arange(len(counts)), np.flatnonzero(np.diff(batch_of_face)) + 1):
        faces = np.repeat(batch, counts[batch])
        within_face = np.arange(len(faces)) - np.searchsorted(faces, faces)
        row, column = np.divmod(within_face, columns[faces])
        tried = (first_row[faces] + row) * len(rays.places) + first_column[faces] + column
        distances = _distances(corners, faces, rays.origins[tried], rays.directions[tried])
        met = (distances >= 0) & (distances <= rays.length)
        found.append((tried[met], distances[met], faces[met]))
    crossed, distances, faces = (np.concatenate(part) for part in zip(*found, strict=True))
    return crossed, distances, faces


def _distances(corners: Floats, faces: Indices, origins: Floats, directions: Floats) -> Floats:
    """How far each line runs to its triangle. NaN where it passes by."""
    first_side = corners[:, 1] - corners[:, 0]
    second_side = corners[:, 2] - corners[:, 0]
    normals = np.cross(first_side, second_side)
    with np.errstate(divide="ignore", invalid="ignore"):
        # A point of the plane times these gives its two barycentric coordinates.
        squares = np.einsum("ij,ij->i", normals, normals)[:, None]
        first_dual = np.cross(second_side, normals) / squares
        second_dual = np.cross(normals, first_side) / squares
        offsets = origins - corners[faces, 0]
        normal = normals[faces]
        distances = -np.einsum("ij,ij->i", normal, offsets) / np.einsum("ij,ij->i", normal, directions)
        points = offsets + distances[:, None] * directions
        first = np.einsum("ij,ij->i", points, first_dual[faces])
        second = np.einsum("ij,ij->i", points, second_dual[faces])
        return np.where((first >= 0) & (second >= 0) & (first + second <= 1), distances, np.nan)
