"""Permissible KG by displacement and trim, solved from the same rules that `check` applies."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path

from checker.base.collector import sweep_young
from checker.base.errors import InputError, nearest
from checker.base.progress import report
from checker.base.words import Words, format_number
from checker.base.workers import in_parts, sharing_work
from checker.engine.evaluation.edition_choice import Choice
from checker.engine.evaluation.run import Run
from checker.engine.library import Library
from checker.jobs.check import validate
from checker.jobs.edition_selection import Rules, remarks_on, select
from checker.jobs.permissible.guarded_runs import GuardedRuns
from checker.jobs.permissible.kg_rows import STEPS_A_METRE, Limit, Limits
from checker.jobs.permissible.loads import (
    Load,
    Loads,
    default_displacements,
    stated_conditions,
    stated_trials,
    timber_draught,
)
from checker.jobs.permissible.omissions import omissions
from checker.jobs.permissible.safe_tables import PROGRESS_LABEL, LimitSurvey
from checker.jobs.permissible.solver import Solver
from checker.ship.model import Ship

__all__ = ["STEPS_A_METRE", "Limit", "Limits", "limits", "limits_chosen"]

_BATCH = 4
"""Loads that are solved in turn, each from the last. It is fixed, so that no result depends on the number of cores."""


@sharing_work()
def limits_chosen(
    ship: Ship,
    choices: Sequence[Choice],
    displacements: Sequence[float] = (),
    trims: Sequence[float] = (),
    like: str | None = None,
    detailed: Collection[float] | None = None,
) -> Limits:
    """`like` names a condition whose further inputs (deck cargo, passengers, icing) the limits are for.

    Each of `displacements` gets its exact limit. Without them, the rows are chosen and lowered so that straight lines
    between them are safe. `detailed` are the only trims at which each criterion's own limit is wanted.
    """
    _refuse_bad_request(ship, displacements, like)
    surveyed = ship.floats and not displacements
    if surveyed:
        runs = [Run(choice.edition, ship.facts) for choice in choices]
        deepest = timber_draught(ship.conditions[like], runs) if like else None
        displacements = default_displacements(ship, deepest)
        surveyed = len(displacements) > 1
    guarded = GuardedRuns(ship, choices)
    warnings = list(ship.warnings)
    for choice in choices:
        warnings += remarks_on(choice, ship).warnings
    names = [like] if like else []
    if not ship.floats:
        names = stated_conditions(ship, displacements, like)
    solver = Solver(guarded, surveyed, [finding for finding in guarded.doubted if finding.condition in names])
    if ship.floats:
        trims = trims or (0.0,)
        loads = Loads(ship, guarded, like, displacements[-1])
        if like:
            warnings += loads.carried(displacements)
        else:
            warnings += [omission.warning for omission in omissions(loads)]
        if surveyed:
            rows = [row for trim in trims for row in LimitSurvey(solver, loads).at_trim(displacements, trim)]
        else:
            grid = [partial(loads.trials, displacement, trim) for trim in trims for displacement in displacements]
            rows = exact_rows(solver, grid, PROGRESS_LABEL, detailed)
    else:
        stated = [partial(stated_trials, ship, name) for name in names]
        rows = exact_rows(solver, stated, PROGRESS_LABEL, detailed)
    if ship.floats:
        rows.sort(key=lambda row: (row.case or "", row.trim or 0.0, row.displacement))
    else:
        # Each row has the trim of its own condition, so they make one table.
        rows.sort(key=lambda row: (row.case or "", row.displacement))
    editions = tuple(run.edition for run in solver.runs)
    return Limits(ship, editions, tuple(rows), tuple(dict.fromkeys(warnings)), surveyed)


def _refuse_bad_request(ship: Ship, displacements: Sequence[float], like: str | None) -> None:
    if like is not None and like not in ship.conditions:
        cause = Words("the ship has no condition '{like}'", "у судна нет случая загрузки '{like}'").fill(like=like)
        raise InputError(cause, mend=nearest(like, ship.conditions))
    for displacement in displacements:
        if not 0 < displacement < math.inf:
            cause = Words(
                "a displacement of {displacement} t cannot be", "водоизмещение {displacement} т невозможно"
            ).fill(displacement=format_number(displacement))
            mend = Words("give it in tonnes", "задайте его в тоннах")
            raise InputError(cause, mend=mend)


def exact_rows(
    solver: Solver,
    loads: Sequence[Load],
    label: str | None = None,
    detailed: Collection[float] | None = None,
) -> list[Limit]:
    """A row for each case of each load, by a whole search. Progress is reported under `label`, if there is one.

    `detailed` are the only trims at which each criterion's own limit is wanted. None stands for all.
    """

    rows: list[Limit] = []
    starts = range(0, len(loads), _BATCH)
    for done, batch_rows in enumerate(in_parts(partial(_solve_batch, solver, loads, detailed), starts), 1):
        rows += batch_rows
        if label is not None:
            report(label, done, len(starts))
    return rows


def _solve_batch(solver: Solver, loads: Sequence[Load], detailed: Collection[float] | None, start: int) -> list[Limit]:
    solver.forget()
    rows = []
    for load in loads[start : start + _BATCH]:
        trials = load()
        rows += solver.at(trials, each_criterion=detailed is None or trials[0].condition.value("trim") in detailed)
    sweep_young()
    return rows


def limits(
    ship: Ship,
    rules: Rules = None,
    *,
    rules_dirs: Sequence[str | Path] = (),
    displacements: Sequence[float] = (),
    trims: Sequence[float] = (),
    like: str | None = None,
) -> Limits:
    """As `limits_chosen`, under the editions that `check` would choose. A file that it would refuse is refused."""
    library = Library(rules_dirs)
    choices = select(ship, rules, library)
    validate(ship, [choice.edition for choice in choices], library)
    return limits_chosen(ship, choices, displacements, trims, like)
