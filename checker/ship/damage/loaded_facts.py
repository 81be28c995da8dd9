"""What a pack is told of one stage of a damage to a loaded condition. Each figure is worked out when asked for."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.engine.inputs import Input
from checker.engine.unknown import Unknown
from checker.naval.damage.loaded import Stage
from checker.ship.damage.damage_facts import Entry
from checker.ship.damage.loaded_curves import LoadedCurves
from checker.ship.damage.stages import LOST_BUOYANCY, UNSOLVED
from checker.ship.from_geometry.solid_space import curve_of

_LOWEST = Words("at the opening '{name}'", "у отверстия «{name}»")
_SIDE_LETTERS = {1: "S", -1: "P"}


def stage_name(stage: Stage, stages_in_phase: int) -> str:
    """Such as `2/6`; or `6/6 + 3/6` while she equalizes. The side is added where she is heeled against her list."""
    name = f"{round(stage.share * stages_in_phase)}/{stages_in_phase}"
    if stage.phase in ("equalizing", "equalized"):
        name = f"{stages_in_phase}/{stages_in_phase} + {name}"
    return f"{name} {_SIDE_LETTERS[stage.case.side]}" if stage.case.side else name


class LoadedStage(Entry):
    """Heels are counted toward the side to which she is heeled. A ship that is lost has a fate, and no position."""

    def __init__(self, name: str, stage: Stage, curves: LoadedCurves, density: float) -> None:
        super().__init__(name, {})
        self._stage = stage
        self._curves = curves
        self._density = density

    def fact(self, wanted: Input, arguments: Mapping[str, Any]) -> Fact | None:
        stage = self._stage
        residual = stage.residual
        key = wanted.key
        if key in ("phase", "is_final", "is_last"):
            return Fact(getattr(stage, key))
        if residual.fate == "unsolved":
            return Fact(Unknown.because(UNSOLVED))
        if key == "fate":
            return Fact(residual.fate)
        if key == "levers" and residual.curve is not None and len(residual.curve.heels) > 1:
            return Fact(curve_of(residual.curve), how=LOST_BUOYANCY)
        if residual.fate != "floats":
            return None
        if key in ("clearance", "lowest_opening"):
            height, opening = self._curves.lowest_opening(stage)
            if key == "lowest_opening":
                return Fact(opening.name if opening else "—")
            return Fact(height, how=_LOWEST.fill(name=opening.name) if opening else None)
        value = self._at_rest(key, arguments)
        return None if value is None else Fact(value)

    def _at_rest(self, key: str, arguments: Mapping[str, Any]) -> float | str | None:
        stage = self._stage
        residual = stage.residual
        if key in ("heel", "flooding_angle", "vanishing_angle"):
            return float(getattr(residual, key))
        if key == "side":
            return "starboard" if math.copysign(1, residual.heel) == residual.side else "port"
        if key == "upright_gm":
            return stage.upright_gm
        if key == "deck_height":
            return self._curves.deck_height(stage)
        if key == "mass":
            return stage.case.load.volume * self._density
        if key == "centreline_draught":
            up = residual.axes[0, 2]
            return float((residual.level - up[0] * arguments["x"]) / up[2])
        return None
