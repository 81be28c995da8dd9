"""Damages that are confined between bulkheads or decks.

A main bulkhead is one at which the innermost room that a damage reaches changes, over most of the ship's side. So the
bulkhead of a wing tank is one only where the tank is wider than the damage is deep, and a step that lies further
inboard does not count.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from checker.naval.damage.boxes import opened_sets
from checker.naval.damage.probes import Probes
from checker.naval.damage.rooms import TOUCH, Rooms
from checker.naval.mesh import Floats, Indices

_MOST = 0.5
"""Of the side: a bulkhead parts more than this share of it."""

Span = tuple[float, float]


def main_bulkheads(side: Probes, step: float) -> list[float]:
    """Their rising x. The parts of one may lie up to `step` from its greatest."""
    return _partitions(side.innermost, side.xs, step)


def _partitions(innermost: Indices, places: Floats, step: float) -> list[float]:
    """The flat boundaries between rows of probes at which most of their columns change room."""
    flat = np.flatnonzero(np.diff(places) < 3 * TOUCH)
    before, after = innermost[flat], innermost[flat + 1]
    inside = (before >= 0) & (after >= 0)
    changes = inside & (before != after)
    planes = (places[flat] + places[flat + 1]) / 2
    found: list[float] = []
    for index in np.argsort(-changes.sum(axis=1), kind="stable").tolist():
        near = np.abs(planes - planes[index]) <= step + TOUCH
        is_whole = changes[index].sum() > _MOST * inside[index].sum()
        is_stepped = changes[index].any() and changes[near].any(axis=0).sum() > _MOST * inside[index].sum()
        is_part_of_another = any(abs(planes[index] - plane) <= step + TOUCH for plane in found)
        if is_whole or (is_stepped and not is_part_of_another):
            found.append(round(float(planes[index]), 4))
    return sorted(found)


def spans(bulkheads: Sequence[float], least: float, count: int = 1) -> list[Span]:
    """The lengths of `count` adjacent compartments. The two ends, which are endless, are compartments at any length.

    Of two bulkheads that are under `least` apart, either may be the one that does not count.

    >>> spans([10, 30, 33, 60], least=8)
    [(-inf, 10), (10, 30), (10, 33), (30, 60), (33, 60), (60, inf)]
    """
    if not bulkheads:
        return [(-math.inf, math.inf)]

    def onward(rising: Sequence[float]) -> set[Span]:
        found = set()
        for start in (-math.inf, *rising):
            end = start
            for _ in range(count):
                far_enough = [x for x in rising if x - end >= least - TOUCH]
                end = math.inf if end >= rising[-1] else min(far_enough, default=rising[-1])
            found.add((start, end))
        return found

    from_forward = {(-end, -start) for start, end in onward([-x for x in reversed(bulkheads)])}
    return sorted(onward(bulkheads) | from_forward)


def confined_sets(
    probes: Probes, span: Span, length: float, width: float, step: float, between_decks: bool = False
) -> set[Rooms]:
    """What a box opens within a span. A neighbour's room that reaches no more than `step` into the span stays dry.

    With `between_decks` it also lies between two flat boundaries that are at least its `width` apart.
    """
    part = probes.part(_between(probes.xs, span))
    if not len(part.xs):
        return set()
    found: set[Rooms] = set()
    for storey in _storeys(part, width) if between_decks else [(-math.inf, math.inf)]:
        found |= opened_sets(part.part(slice(None), _between(part.places, storey)), length, width)

    intruders = _intruders(probes, span, step)
    clear = {rooms for rooms in found if not rooms & intruders}
    # A room of her own that lies wholly behind such a step is opened all the same.
    hidden = Rooms().union(*found) - intruders - Rooms().union(*clear)
    return clear | {rooms - intruders for rooms in found if rooms & hidden}


def _between(places: Floats, span: Span) -> slice:
    start, end = np.searchsorted(places, span).tolist()
    return slice(start, end)


def _storeys(probes: Probes, least: float) -> list[Span]:
    """As `spans`, but across the face, and the first and the last must be as large as any."""
    decks = _partitions(probes.innermost.T, probes.places, 0.0)
    used = probes.places[(probes.rooms[:, :, 0] >= 0).any(axis=0)]
    if not len(used):
        return []
    return spans([float(used[0]) - TOUCH, *decks, float(used[-1]) + TOUCH], least)


def _intruders(probes: Probes, span: Span, step: float) -> Rooms:
    aft, fore = span
    found = []
    for room in np.unique(probes.rooms[_between(probes.xs, span)]).tolist():
        xs = probes.xs[(probes.rooms == room).any(axis=(1, 2))]
        from_aft = xs[0] < aft and xs[-1] < aft + step
        from_forward = xs[-1] > fore and xs[0] > fore - step
        if from_aft or from_forward:
            found.append(room)
    return Rooms(found)
