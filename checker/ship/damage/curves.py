"""The residual curves of one loading. Each flooding is solved once, whichever rule or edition asks for it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from checker.engine.facts import Fact
from checker.engine.progress import report
from checker.engine.unknown import Unknown
from checker.engine.words import Words
from checker.engine.workers import in_batches
from checker.naval.damage.equilibrium import Flooded, Flooding, Load
from checker.naval.damage.residual import Residual, residuals
from checker.ship.damage.layout import Layout, Point
from checker.ship.damage.records import plain
from checker.ship.hulls.spaces import curve_of

Case = tuple[Flooding, int]
"""With the side to heel toward, should nothing list her."""

_BATCH = 150
_OPENINGS = ("unprotected", "weathertight")
_LOST_BUOYANCY = Words(
    "by lost buoyancy, with free trim", "методом постоянного водоизмещения, со свободным дифферентом"
)
_UNSOLVED = Words(
    "the solver found no answer for a flooding, which says nothing of the ship",
    "для одного из затоплений решение не найдено; о судне это ничего не говорит",
)


def _counts(point: Point, flooding: Flooding) -> bool:
    """Whether water at this point would reach a room that the flooding has left dry."""
    opened = {room for room, _ in flooding.open}
    if len(point.rooms) < 2:
        return not point.rooms & opened
    return len(point.rooms & (opened | {room for room, _, _ in flooding.held})) == 1


class Curves:
    def __init__(self, layout: Layout, load: Load, points: Sequence[Point]) -> None:
        self.layout, self.load, self.points = layout, load, points
        self._at = np.array([each.at for each in points]).reshape(-1, 3)
        self.solved: dict[Case, Residual] = {}
        self._facts: dict[Case, dict[str, Fact]] = {}

    def solve(self, cases: Iterable[Case], label: str) -> None:
        fresh = sorted({each for each in cases if each not in self.solved})

        def batch(own: Sequence[Case]) -> dict[Case, Residual]:
            floodings, sides = zip(*own, strict=True)
            ending = [[p.kind == "unprotected" and _counts(p, each) for p in self.points] for each in floodings]
            ship = Flooded(self.layout.hull, self.layout.rooms, self.load, floodings)
            found = residuals(ship, sides, self._at, np.array(ending, dtype=bool).reshape(len(floodings), -1))
            return dict(zip(own, found, strict=True))

        for index, found in enumerate(in_batches(batch, fresh, _BATCH)):
            self.solved.update(found)
            report(label, index * _BATCH + len(found), len(fresh))

    def flooded_volume(self, case: Case, room: int) -> float:
        """Moulded, at rest."""
        rest = self.solved[case]
        return float(self.layout.rooms[room].kernel.below(rest.axes, np.array([rest.level])).volume[0])

    def facts(self, case: Case) -> dict[str, Fact]:
        if case not in self._facts:
            rest = self.solved[case]
            found = {"fate": Fact(Unknown.because(_UNSOLVED) if rest.fate == "unsolved" else rest.fate)}
            if rest.curve is not None and len(rest.curve.heels) > 1:
                found["levers"] = Fact(curve_of(rest.curve), how=_LOST_BUOYANCY)
            if rest.fate == "floats":
                under = np.flatnonzero(rest.heights(self._at) <= 0).tolist()
                kinds = {self.points[at].kind for at in under if _counts(self.points[at], case[0])}
                wet = sorted({"opening" if kind in _OPENINGS else kind for kind in kinds})
                found |= plain(heel=rest.heel, flooding_angle=rest.flooding_angle, immersed=wet)
            self._facts[case] = found
        return self._facts[case]
