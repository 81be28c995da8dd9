"""Every set of rooms that a box of at most a given size can open, wherever it lies in a zone.

A box covers a rectangle of the zone's probes, and opens the rooms that they enter down to its depth. Its inner face
may follow the shell, or be a plane. A set of rooms is held as an integer with one bit for each room, so the sets of
all rectangles are unions of neighbours, first along the ship and then across.

A box may reach one line of the grid further than its size at each end. So at a sloping boundary it opens too much
and never too little, and at a flat one, which has a line on either side, it is exact.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.naval.damage.probes import Probes
from checker.naval.damage.rooms import TOUCH, Rooms
from checker.naval.mesh import Flags, Floats

_DEPTH_STEP = 0.2
"""Metres between the lesser depths that are tried, besides that at which each room is first met."""
_ROUNDING = 1e-4

_Bits = NDArray[Any]
"""Sets of rooms: unsigned integers, or Python's own where there are over 64 rooms."""


class _Unions(NamedTuple):
    """The unions of each run of so many neighbouring rows. The three arrays have one shape."""

    bits: _Bits
    needs_first: Flags
    needs_last: Flags
    """Whether the union would be less without the run's last row."""


def opened_sets(probes: Probes, length: float, width: float) -> set[Rooms]:
    """`length` is along the ship, and `width` is the box's other size in the face. Either may be infinite."""
    met = np.unique(probes.rooms[probes.rooms >= 0]).tolist()
    if not met:
        return set()
    kind = np.uint64 if len(met) <= 64 else object
    bit_of_room = np.zeros(max(met) + 2, dtype=kind)  # The last serves for -1.
    bit_of_room[met] = np.array([1 << place for place in range(len(met))], dtype=kind)
    bits = bit_of_room[probes.rooms]

    strips: set[tuple[int, ...]] = set()
    for reached in _depths_to_try(probes):
        opened = np.bitwise_or.reduce(bits * reached, axis=2)
        for unions in _unions(opened, probes.xs, length):
            fresh = unions.needs_first.any(axis=1) & unions.needs_last.any(axis=1)
            strips.update(map(tuple, unions.bits[fresh].tolist()))

    found: set[int] = set()
    for unions in _unions(np.array(list(strips), dtype=kind).T, probes.places, width):
        found.update(np.unique(unions.bits[unions.needs_first & unions.needs_last]).tolist())
    return {Rooms(room for place, room in enumerate(met) if opened >> place & 1) for opened in found}


def _depths_to_try(probes: Probes) -> Iterator[Flags]:
    """For each depth of a box, which of the probes' entries it reaches."""
    entered = probes.rooms >= 0
    measures = [probes.depths]
    if np.ptp(probes.shell) > TOUCH:
        measures.append(probes.depths + probes.shell[:, None, None])
    for measure in measures:
        depths = measure[entered]
        first_met = np.full(probes.rooms.max() + 1, np.inf)
        np.minimum.at(first_met, probes.rooms[entered], depths)
        steps = np.unique(np.ceil(depths / _DEPTH_STEP - _ROUNDING)) * _DEPTH_STEP
        tried = np.concatenate([steps, first_met[np.isfinite(first_met)]]) + _ROUNDING
        # Depths that reach the same number of entries reach the same entries.
        _, distinct = np.unique(np.searchsorted(np.sort(depths), tried), return_index=True)
        for depth in tried[distinct]:
            yield measure < depth


def _unions(bits: _Bits, places: Floats, size: float) -> Iterator[_Unions]:
    """Of the runs of rows that a box of this size can touch, from the shortest up. Like neighbours are one row."""
    first = np.flatnonzero(np.append(True, (bits[1:] != bits[:-1]).any(axis=1)))
    last = np.append(first[1:], len(bits)) - 1
    rows = unions = bits[first]
    yield _Unions(rows, rows != 0, rows != 0)
    for more in range(1, len(rows)):
        # The lines between the two end rows must lie within the box. They begin `TOUCH` inside a flat boundary, so
        # two bulkheads that are a box's length apart are not both breached.
        between = places[first[more:] - 1] - places[last[:-more] + 1]
        fits = between < size - 3 * TOUCH
        if not fits.any():
            return
        wider = unions[:-1] | rows[more:]
        yield _Unions(wider[fits], (wider != unions[1:])[fits], (wider != unions[:-1])[fits])
        unions = wider
