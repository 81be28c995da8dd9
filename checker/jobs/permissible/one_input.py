"""The greatest value of one input, such as a heeling moment, with which every criterion is met."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from checker.base.workers import Lasting, in_parts
from checker.engine.edition import Edition
from checker.engine.evaluation.run import Run
from checker.engine.language.scope import Scope
from checker.jobs.permissible.inverter import Inverter
from checker.jobs.permissible.kg_rows import STEPS_A_METRE
from checker.jobs.permissible.search import Sweep
from checker.ship.facts.condition import Condition
from checker.ship.model import Ship

_LEAST = 1
"""The least value that is tried, in base units."""
_INSIDE = 200
"""How far under its guess a search for KG begins, in steps."""
_STRIDE = 0.03
"""How far a guess at a value may well be out, as a share of it."""
_SLACK = 1 / 10_000
"""A value that is to be lowered for a table may fall short by this share of the displacement."""
_FIRST_GUESS = 1 / 4
"""With nothing to go by, the value that is tried first, as a share of the displacement."""
_WIDEST = 1000
"""No value is tried beyond this many times the displacement."""


def permissible(
    ship: Ship, run: Run, name: str, displacements: Sequence[float], kgs: Sequence[float]
) -> list[list[float | None]]:
    """By displacement and corrected KG, on an even keel, in whole base units. Nil where no value is safe.

    None where a criterion cannot be evaluated, or where none sets a limit. Each figure is exact for its own load.
    """
    solver = InputSolver(ship, run.edition, name)
    return list(in_parts(partial(solver.row, trim=0.0, kgs=kgs), displacements))


def _extrapolated(kgs: Sequence[float], values: Sequence[float | None]) -> float | None:
    """A guess at the value for the next KG, from the last two of those that are solved, or the last one."""
    if not values:
        return None
    if len(values) == 1 or not values[-1] or not values[-2]:
        return values[-1]
    column = len(values)
    return values[-1] + (values[-1] - values[-2]) * (kgs[column] - kgs[column - 1]) / (
        kgs[column - 1] - kgs[column - 2]
    )


class InputSolver(Lasting):
    """Solves one pack for the greatest value of the input `name`, for an upright ship."""

    def __init__(self, ship: Ship, edition: Edition, name: str, smooth: bool = False) -> None:
        self._ship = ship
        self._edition = edition
        self._name = name
        self._inverter = Inverter([Run(edition, ship.facts)], smooth)
        self._smooth = smooth
        self._last_gm = 0
        """Where the last search for KG ended, under the metacentre. It only makes the next one quicker."""

    def __reduce__(self) -> tuple[type[InputSolver], tuple[Ship, Edition, str, bool]]:
        return InputSolver, (self._ship, self._edition, self._name, self._smooth)

    def forget(self) -> None:
        """Drop what earlier loads have taught it, so that what follows does not depend on who solved them."""
        self._last_gm = 0
        self._inverter.forget()

    def _upright(self, displacement: float, trim: float) -> Condition:
        return self._ship.condition_at("", displacement=displacement, trim=trim, tcg=0, kg=0, free_surface_moment=0)

    def row(
        self, displacement: float, trim: float, kgs: Sequence[float], guesses: Sequence[float | None] = ()
    ) -> list[float | None]:
        """For each corrected KG, as `permissible` gives it. `guesses`, one for each, make it quicker."""
        base = self._upright(displacement, trim)
        row: list[float | None] = []
        for column, kg in enumerate(kgs):
            given = guesses[column] if guesses else None
            guess = given or _extrapolated(kgs, row) or _FIRST_GUESS * displacement
            row.append(self._greatest(base.changed({"kg": kg}, ()), displacement, guess))
        return row

    def _greatest(self, condition: Condition, displacement: float, guess: float) -> float | None:
        """As `permissible` gives it. The positions of this search are whole base units of the input."""

        def scope_at(run: Run, position: int) -> Scope:
            return run.supposing(run.condition(condition), **{self._name: float(position)})

        slack = math.ceil(_SLACK * displacement) if self._smooth else 0
        sweep = Sweep(self._inverter.reader(scope_at), [_LEAST], slack)
        outcomes = {sweep.reading(test, _LEAST).detail.outcome for test in sweep.unmet(sweep.seen, _LEAST)}
        if outcomes:
            return 0.0 if "fail" in outcomes else None
        stride = math.ceil(_STRIDE * max(guess, displacement / 20))
        edge = sweep.edge_near(lambda test: True, _LEAST, round(guess), round(_WIDEST * displacement), stride)
        return None if edge is None else float(edge.position)

    def highest_kg(self, displacement: float, trim: float) -> float | None:
        """The greatest corrected KG at which any value is permitted. None if there is none, or it is not known."""
        base = self._upright(displacement, trim)
        km = base.value("km")
        if type(km) is not float:
            return None

        def scope_at(run: Run, position: int) -> Scope:
            scope = run.condition(base.changed({"kg": position / STEPS_A_METRE}, ()))
            return run.supposing(scope, **{self._name: float(_LEAST)})

        metacentre = round(km * STEPS_A_METRE)
        guess = metacentre - self._last_gm
        sweep = Sweep(self._inverter.reader(scope_at), [max(guess - _INSIDE, 0)])
        anchor = sweep.anchor(list(sweep.seen))
        if anchor is None:
            sweep.read_all(metacentre // 2)
            sweep.read_all(0)
            anchor = sweep.anchor(list(sweep.seen))
        if anchor is None:
            return None
        edge = sweep.edge_near(lambda test: True, anchor, guess, 2 * metacentre)
        if edge is None:
            return None
        self._last_gm = metacentre - edge.position
        return edge.position / STEPS_A_METRE
