"""The greatest KG at which a ship meets some demands in every one of many damages.

Few damages govern, so the search keeps to those. The limit of a likely few is found by cutting the span into sections.
All are tried at that height, and the worst few of those that fail set a new one, until none does. Then every damage is
tried there with its intermediate stages, which are the costly part, and the search goes on if one fails.
So every damage has been tried at the height that comes back. It is taken that a lower one is no worse.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from checker.naval.damage.loaded import Stage

STEP = 0.005
"""Metres. The limit is a whole number of these."""
_WORST_FEW = 4
_SECTIONS = 8
_SPAN_POINTS = 81
_LOST = -1e3
"""The reserve of a ship that sinks or capsizes, which is under any other."""


class Demands(NamedTuple):
    """What a stage must have, in degrees, metres and metre-degrees."""

    heel: float
    dry_deck_heel: float
    """The greater heel that is allowed while the deck is above the water."""
    gm: float
    range: float
    """The lever and the area are taken within `span` of her rest."""
    span: float
    lever: float
    area: float
    clearance: float


class Trial(NamedTuple):
    damage: int
    kg: float


class Found(NamedTuple):
    kg: float | None
    """None if she fails even with G on the baseline."""
    damage: int | None
    """The one that fails just above. None if none does up to the top of the search."""


Reserves = Callable[[Sequence[Trial], bool], Sequence[float]]
"""Gives the least `reserve` of each trial; over its intermediate stages too, if the flag is set."""


def reserve(stage: Stage, demands: Demands, clearance: float, deck_height: float) -> float:
    """Positive if every demand is met. It is the least of the margins, each brought roughly to metres of lever."""
    residual = stage.residual
    if residual.fate != "floats" or residual.curve is None:
        return _LOST
    positive_range = min(residual.vanishing_angle, residual.flooding_angle) - residual.heel
    heels = np.linspace(residual.heel, residual.heel + min(max(positive_range, 0), demands.span), _SPAN_POINTS)
    levers = np.nan_to_num(residual.curve.at(heels))
    area = float((levers[1:] + levers[:-1]).sum()) / 2 * float(heels[1] - heels[0])
    greatest_heel = demands.dry_deck_heel if deck_height > 0 else demands.heel
    return min(
        math.radians(greatest_heel - abs(residual.heel)),
        stage.upright_gm - demands.gm,
        math.radians(positive_range - demands.range),
        float(levers.max()) - demands.lever,
        (area - demands.area) / demands.span if demands.area else math.inf,
        clearance - demands.clearance,
    )


def greatest_kg(count: int, likely: Sequence[int], reserves: Reserves, top: float) -> Found:
    """Of `count` damages, up to the height `top`. The search begins with those that are `likely` to govern."""
    highest = math.floor(top / STEP)
    if not count:
        return Found(highest * STEP, None)
    height, governing = _limit_of(likely, reserves, False, highest + 1)
    if height < 0:
        return Found(None, governing)
    for with_stages in (False, True):
        suspects = list(range(count))
        while suspects:
            found = reserves([Trial(damage, height * STEP) for damage in suspects], with_stages)
            failing = [damage for left, damage in sorted(zip(found, suspects, strict=True)) if left <= 0]
            if failing:
                height, governing = _limit_of(failing[:_WORST_FEW], reserves, with_stages, height)
                if height < 0:
                    return Found(None, governing)
            suspects = list(range(count)) if failing and with_stages else failing
    return Found(height * STEP, None if height == highest else governing)


def _limit_of(damages: Sequence[int], reserves: Reserves, with_stages: bool, high: int) -> tuple[int, int]:
    """In steps, the greatest height under `high` that all these pass, or -1; and one that fails a step above it."""
    low = -1
    while high - low > 1:
        heights = np.unique(np.linspace(low, high, _SECTIONS + 1).round().astype(int))[1:-1].tolist()
        trials = [Trial(damage, height * STEP) for height in heights for damage in damages]
        failed = np.reshape(reserves(trials, with_stages), (len(heights), len(damages))) <= 0
        for height, row in zip(heights, failed, strict=True):
            if row.any():
                high = height
                damages = [damage for damage, fails in zip(damages, row, strict=True) if fails]
                break
            low = height
    return low, damages[0]
