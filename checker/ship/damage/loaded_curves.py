"""The residual curves of damages to loaded conditions, and what stands above the water in each."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from checker.base.progress import report
from checker.base.workers import in_batches
from checker.naval.damage.buoyancy import Flooding
from checker.naval.damage.equilibrium import Flooded
from checker.naval.damage.loaded import Case, Stage
from checker.naval.damage.residual import Residual, residuals
from checker.naval.damage.rooms import Room
from checker.naval.hull import Hull
from checker.naval.mesh import Floats
from checker.ship.damage.arrangement import Layout, Point

_BATCH = 250
"""So many cases are solved together."""


class LoadedCurves:
    """Each case is solved once. `label` names the work in the progress shown; with None, none is."""

    def __init__(self, layout: Layout, deck_edge: Floats, label: str | None) -> None:
        self.layout = layout
        self._deck_edge = deck_edge
        self._label = label
        self._openings = layout.openings or []
        self._positions = np.array([opening.at for opening in self._openings]).reshape(-1, 3)
        self._solved: dict[Case, Residual] = {}

    def solve(self, cases: Iterable[Case]) -> list[Residual]:
        wanted = list(cases)
        # Sorted by their rooms, so that each batch opens few different ones.
        fresh = sorted({case for case in wanted if case not in self._solved}, key=_rooms_first)
        batch = partial(_solved, self.layout.hull, self.layout.rooms, self._openings)
        for index, found in enumerate(in_batches(batch, fresh, _BATCH)):
            self._solved.update(zip(fresh[index * _BATCH :], found, strict=False))
            if self._label is not None:
                report(self._label, index * _BATCH + len(found), len(fresh))
        return [self._solved[case] for case in wanted]

    def lowest_opening(self, stage: Stage) -> tuple[float, Point | None]:
        """Its height above the water at rest, of those that would spread the flooding. Infinite if none would."""
        spreading = _spreading(self._openings, stage.case.flooding)
        heights = np.where(spreading, stage.residual.heights(self._positions), np.inf)
        if not np.isfinite(heights).any():
            return math.inf, None
        return float(heights.min()), self._openings[int(heights.argmin())]

    def deck_height(self, stage: Stage) -> float:
        """Of the deck edge's lowest point above the water, at rest."""
        return float(stage.residual.heights(self._deck_edge).min())


def _solved(hull: Hull, rooms: Sequence[Room], openings: Sequence[Point], cases: Sequence[Case]) -> list[Residual]:
    floodings = [case.flooding for case in cases]
    positions = np.array([opening.at for opening in openings]).reshape(-1, 3)
    unprotected = np.array([opening.kind == "unprotected" for opening in openings], dtype=bool)
    spreading = np.array([_spreading(openings, flooding) for flooding in floodings], dtype=bool).reshape(len(cases), -1)
    ship = Flooded(hull, rooms, [case.load for case in cases], floodings)
    reach = np.array([case.reach for case in cases])
    return residuals(ship, [case.side for case in cases], positions, spreading & unprotected, reach)


def _spreading(openings: Sequence[Point], flooding: Flooding) -> list[bool]:
    """For each opening, whether water through it would reach a room that has none."""
    wet = _wet_rooms(flooding)
    return [len(opening.rooms & wet) == (1 if len(opening.rooms) == 2 else 0) for opening in openings]


def _wet_rooms(flooding: Flooding) -> set[int]:
    return {opened.room for opened in flooding.open} | {water.room for water in flooding.held}


def _rooms_first(case: Case) -> tuple[list[int], Case]:
    return sorted(_wet_rooms(case.flooding)), case
