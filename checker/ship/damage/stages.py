"""What a pack is told of one stage of a flooding. Each figure is worked out when it is asked for."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.engine.inputs import Input
from checker.engine.unknown import Unknown
from checker.ship.damage.damage_facts import Entry
from checker.ship.damage.solved_curves import Case, Curves, leads_to_dry_room
from checker.ship.from_geometry.solid_space import curve_of

OPENINGS = ("unprotected", "weathertight")
LOST_BUOYANCY = Words("by lost buoyancy, with free trim", "методом постоянного водоизмещения, со свободным дифферентом")
UNSOLVED = Words(
    "the solver found no answer for a flooding, which says nothing of the ship",
    "для одного из затоплений решение не найдено; о судне это ничего не говорит",
)


class _CriticalOpening(NamedTuple):
    angle: float
    name: str


class Stage(Entry):
    """Heels are counted toward the side to which she is heeled. A ship that is lost has a fate, and no position."""

    def __init__(self, name: str, curves: Curves, case: Case, final: bool) -> None:
        super().__init__(name, {"final": Fact(final)})
        self._curves = curves
        self._case = case
        self._residual = curves.solved[case]

    def fact(self, wanted: Input, arguments: Mapping[str, Any]) -> Fact | None:
        residual = self._residual
        if wanted.key == "fate":
            return Fact(Unknown.because(UNSOLVED) if residual.fate == "unsolved" else residual.fate)
        if wanted.key == "levers" and residual.curve is not None and len(residual.curve.heels) > 1:
            return Fact(curve_of(residual.curve), how=LOST_BUOYANCY)
        if residual.fate == "floats":
            value = self._at_rest(wanted.key, arguments)
            if value is not None:
                return Fact(value)
        return super().fact(wanted, arguments)

    def _at_rest(self, key: str, arguments: Mapping[str, Any]) -> float | str | list[str] | None:
        residual = self._residual
        if key in ("heel", "flooding_angle", "gm"):
            return float(getattr(residual, key))
        if key == "immersed":
            return self._immersed()
        if key == "centreline_draught":
            up = residual.axes[0, 2]
            return float((residual.level - up[0] * arguments["x"]) / up[2])
        if key == "waterline_slope":
            return math.tan(math.radians(residual.pitch)) / math.cos(math.radians(residual.heel))
        if key == "lost_buoyancy":
            return self._curves.lost_buoyancy(self._case)
        if key == "critical_opening":
            return self._critical.name
        if key == "critical_angle" and math.isfinite(self._critical.angle):
            return self._critical.angle
        return None

    def _immersed(self) -> list[str]:
        """The kinds of point that are under water at rest, of those that lead to a dry room."""
        if not self._curves.points:
            return []
        under = np.flatnonzero(self._residual.heights(self._curves.positions) <= 0).tolist()
        points = [self._curves.points[index] for index in under]
        kinds = {point.kind for point in points if leads_to_dry_room(point, self._case.flooding)}
        return sorted({"opening" if kind in OPENINGS else kind for kind in kinds})

    @cached_property
    def _critical(self) -> _CriticalOpening:
        """The first opening to a dry room that goes under within her curve, and the heel at which it does."""
        angles = self._residual.immersion_angles(self._curves.positions).tolist()
        reached = [
            _CriticalOpening(angle, point.name)
            for angle, point in zip(angles, self._curves.points, strict=True)
            if point.kind in OPENINGS and math.isfinite(angle) and leads_to_dry_room(point, self._case.flooding)
        ]
        return min(reached, default=_CriticalOpening(math.inf, "—"))
