"""The residual curves of one loading. Each flooding is solved once, whichever rule or edition asks for it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.base.progress import report
from checker.base.workers import in_batches
from checker.naval.damage.buoyancy import Flooding
from checker.naval.damage.equilibrium import Flooded, Load
from checker.naval.damage.residual import Residual, residuals
from checker.naval.damage.rooms import Room
from checker.naval.hull import Hull
from checker.naval.kernel import Kernel
from checker.ship.damage.arrangement import Layout, Point

_BATCH = 150
"""So many cases are solved together."""


class Case(NamedTuple):
    """A flooding, and the side to which she is heeled in it."""

    flooding: Flooding
    side: int = 0
    """0 heels her the way she lists. 1 or -1 heels her to starboard or to port, against a slight list."""


def leads_to_dry_room(point: Point, flooding: Flooding) -> bool:
    """Whether water at this point would reach a room that the flooding has left dry.

    A point between rooms does so if just one of them has water. Any other does unless its room is open to the sea.
    """
    open_rooms = {opened.room for opened in flooding.open}
    if len(point.rooms) < 2:
        return not point.rooms & open_rooms
    wet_rooms = open_rooms | {water.room for water in flooding.held}
    return len(point.rooms & wet_rooms) == 1


def _solved(
    hull: Hull, rooms: Sequence[Room], load: Load, points: Sequence[Point], cases: Sequence[Case]
) -> dict[Case, Residual]:
    floodings = [case.flooding for case in cases]
    ending = [_range_ending_points(points, flooding) for flooding in floodings]
    ship = Flooded(hull, rooms, load, floodings)
    sides = [case.side for case in cases]
    positions = np.array([point.at for point in points]).reshape(-1, 3)
    found = residuals(ship, sides, positions, np.array(ending, dtype=bool).reshape(len(cases), -1))
    return dict(zip(cases, found, strict=True))


def _range_ending_points(points: Sequence[Point], flooding: Flooding) -> list[bool]:
    return [point.kind == "unprotected" and leads_to_dry_room(point, flooding) for point in points]


class Curves:
    def __init__(self, layout: Layout, load: Load, points: Sequence[Point]) -> None:
        self.layout = layout
        self.load = load
        self.points = points
        self.positions = np.array([point.at for point in points]).reshape(-1, 3)
        self.solved: dict[Case, Residual] = {}

    def solve(self, cases: Iterable[Case], label: str) -> None:
        """Add to `solved` the cases that it lacks. `label` names the work in the progress shown."""
        # Sorted, so that the batches do not depend on the order of asking, and each opens few different rooms.
        fresh = sorted({case for case in cases if case not in self.solved})
        batch = partial(_solved, self.layout.hull, self.layout.rooms, self.load, self.points)
        for index, found in enumerate(in_batches(batch, fresh, _BATCH)):
            self.solved.update(found)
            report(label, index * _BATCH + len(found), len(fresh))

    def flooded_volume(self, case: Case, room: int) -> float:
        """The moulded volume of a room below the sea's surface, m3, at rest."""
        return self._volume_below_water(self.layout.rooms[room].kernel, case)

    def lost_buoyancy(self, case: Case) -> float:
        """Cubic metres of sea water in her, at rest."""
        return self._volume_below_water(self.layout.hull.kernel, case) - self.load.volume

    def _volume_below_water(self, body: Kernel, case: Case) -> float:
        residual = self.solved[case]
        return float(body.below(residual.axes, np.array([residual.level])).volume[0])
