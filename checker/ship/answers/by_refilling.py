"""Answers a pack that fills a tanker anew: her design case, and the worst loadings from light to deep."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.base.words import Words
from checker.engine.facts import Fact, Facts
from checker.engine.unknown import INF, Unknown
from checker.ship.answers.refill import KmTable, Refill, Tanks, worst_refills
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ShipFacts
from checker.ship.facts.subject import NO_ARGUMENTS, Subject

_DRAUGHTS = 50
"""The steps into which a range of draughts is cut."""
_OUT_OF_REACH = Words(
    "the hydrostatics do not reach the deepest draught", "гидростатика не доходит до наибольшей осадки"
)
_WORST_LEVELS = Words(
    "each cargo tank at the level where the moment of its volume and the inertia of its surface sum to the most",
    "каждый грузовой танк заполнен до уровня с наибольшей суммой момента объёма и момента инерции поверхности",
)
_ON_EVEN_KEEL = Words("on an even keel, at a draught of {draught} m", "на ровном киле, при осадке {draught} м")


class EvenKeel(NamedTuple):
    """In metres and tonnes."""

    draught: float
    displacement: float
    km: float


class FoundRefill(Subject):
    """An entry of `worst_refills`."""

    def derived(self, key: str, arguments: Mapping[str, Any] = NO_ARGUMENTS) -> Fact | None:
        return Fact(self.data[key]) if key in self.data else None


class Refilling:
    def __init__(self, ship: ShipFacts) -> None:
        self._ship = ship
        self.tanks = Tanks(ship)
        self._up_to: dict[float, list[EvenKeel] | Unknown] = {}

    def fact(self, condition: Condition, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        base = self.tanks.base
        if key == "is_refilled":
            # A what-if's copy shares its data with the condition of the file.
            return Fact(base is not None and base.data is condition.data)
        if base is None:
            return None
        if key == "worst_cargo_volume":
            return Fact(sum(self.tanks.worst_volumes), how=_WORST_LEVELS)
        if key == "mass_without_cargo":
            refill = Refill(arguments["stores"], ballast=0.0, cargo=INF, density=0.0, margin=arguments["ballast"])
            return Fact(self.tanks.loading(base, refill).mass)
        return self._displacement_of_least_km(arguments["draught"], arguments["above"])

    def worst(self, condition: Condition, arguments: Mapping[str, Any]) -> Sequence[Facts] | Unknown:
        if self.tanks.base is None or not arguments["densities"]:
            return []
        rows = self._even_keel(arguments["draught"])
        if isinstance(rows, Unknown):
            return rows
        refills = worst_refills(
            self.tanks,
            self.tanks.base,
            stores=arguments["stores"],
            densities=arguments["densities"],
            margin=arguments["margin"],
            intervals=round(arguments["intervals"]),
            upright=KmTable(np.array([row.displacement for row in rows]), np.array([row.km for row in rows])),
        )
        return [
            FoundRefill(condition.basis, "worst_refills", str(number), refill._asdict(), condition)
            for number, refill in enumerate(refills, 1)
        ]

    def _displacement_of_least_km(self, deepest: float, above: float) -> Fact:
        rows = self._even_keel(deepest)
        if isinstance(rows, Unknown):
            return Fact(rows)
        laden = [row for row in rows if row.displacement > above] or rows[-1:]

        # KM is flat about its least while the cargo is not, so the rows beside the best one are searched again.
        best = min(range(len(laden)), key=lambda index: laden[index].km)
        low = laden[max(best - 1, 0)].draught
        high = laden[min(best + 1, len(laden) - 1)].draught
        between = self._rows([low + (high - low) * step / _DRAUGHTS for step in range(1, _DRAUGHTS)])
        least = min([laden[best], *between], key=lambda row: row.km)
        return Fact(least.displacement, how=_ON_EVEN_KEEL.fill(draught=round(least.draught, 3)))

    def _even_keel(self, deepest: float) -> list[EvenKeel] | Unknown:
        """Wherever her hydrostatics reach, from a tenth of the deepest draught up to it."""
        if deepest not in self._up_to:
            rows = self._rows([deepest * step / _DRAUGHTS for step in range(_DRAUGHTS // 10, _DRAUGHTS)])
            last = self._rows([deepest])
            self._up_to[deepest] = rows + last if last else Unknown.because(_OUT_OF_REACH)
        return self._up_to[deepest]

    def _rows(self, draughts: Sequence[float]) -> list[EvenKeel]:
        rows = []
        for draught in draughts:
            afloat = self._ship.condition_at("", draught=draught, trim=0.0)
            row = EvenKeel(draught, afloat.value("displacement"), afloat.value("km"))
            if not any(isinstance(figure, Unknown) for figure in row):
                rows.append(row)
        return rows
