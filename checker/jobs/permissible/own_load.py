"""The greatest KG of a loading condition: how high its own load could lie with all its criteria still met.

The condition is judged at other KGs just as `check` judges it, with its own displacement, LCG, TCG, free surfaces
and further cases. The limit is a KG at which that was done and everything was met. It is the top of the band in which
the condition lies or, for a condition that fails, of the nearest band beneath it.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.base.errors import InputError
from checker.base.recursion import deep_recursion
from checker.base.workers import map_in_workers
from checker.engine.evaluation.run import Run
from checker.engine.findings import Finding
from checker.engine.language.scope import Scope
from checker.jobs.edition_selection import TOLERANCES
from checker.jobs.permissible.inverter import Inverter, Test
from checker.jobs.permissible.kg_rows import STEPS_A_METRE
from checker.jobs.permissible.search import Reading, Sweep
from checker.jobs.permissible.trial_load import ABOVE_KM
from checker.jobs.result import ConditionResult, Result
from checker.ship.facts.condition import Condition

_LOWER_KGS = (0.95, 0.85, 0.7, 0.5, 0.25)
"""Where a band is sought for a condition that fails, as shares of its KG or of KM, whichever is less."""
_FIRST_REACH = 0.5
"""The first trial lies this share of GM above a KG that passes."""


class KgLimit(NamedTuple):
    """In metres, corrected for free surfaces."""

    greatest: float | None
    """None where no KG at or below the condition's own was found to meet every criterion."""
    governing: Finding | None
    """The criterion that is not met just above the limit, or at any KG that was tried."""


def kg_limits(result: Result) -> dict[str, KgLimit]:
    """By name, for the conditions that have one. The work is shared among the cores."""
    runs = _runs(result)
    limits = map_in_workers(lambda index: _limit(result, result.conditions[index], runs), len(result.conditions))
    return {condition.name: limit for condition, limit in zip(result.conditions, limits, strict=True) if limit}


def kg_limit(result: Result, name: str) -> KgLimit | None:
    """None where the condition is not fully judged, its data are doubted, or no criterion limits its KG."""
    condition = next(condition for condition in result.conditions if condition.name == name)
    return _limit(result, condition, _runs(result))


def _runs(result: Result) -> list[Run]:
    editions = [edition for edition in result.editions if edition.pack != TOLERANCES]
    return [Run(edition, result.ship.facts) for edition in editions if "kg" in edition.program.inputs]


def _is_in_doubt(result: Result, condition: ConditionResult, packs: set[str]) -> bool:
    """Whatever keeps the ship or the condition from being judged may hide a criterion that limits KG."""
    for finding in result.findings:
        if finding.pack not in packs or finding.condition not in (None, condition.name):
            continue
        if finding.outcome == "undetermined" or (finding.kind == "guard" and finding.outcome == "fail"):
            return True
    return False


@deep_recursion()
def _limit(result: Result, condition: ConditionResult, runs: Sequence[Run]) -> KgLimit | None:
    values = condition.figures.values
    kg, correction, gm = values["kg"], values["free_surface_correction"], values["gm"]
    if kg is None or correction is None or gm is None or _is_in_doubt(result, condition, _packs(runs)):
        return None
    judging = {finding.pack for finding in condition.findings if finding.outcome != "not-applicable"}
    search = _Search(
        [run for run in runs if run.edition.pack in judging], result.ship.conditions[condition.name], correction
    )
    search.allow_restrictions(condition.findings)
    own = math.floor((kg + correction) * STEPS_A_METRE)
    try:
        return search.limit(own, metacentre=own + round(gm * STEPS_A_METRE))
    except InputError:
        return None  # At some KG the ship lies outside her tables, or finds no equilibrium.


def _packs(runs: Sequence[Run]) -> set[str]:
    return {run.edition.pack for run in runs}


class _Search:
    """A position is a corrected KG, in steps of `STEPS_A_METRE`."""

    def __init__(self, runs: Sequence[Run], condition: Condition, correction: float) -> None:
        self._condition = condition
        self._correction = correction
        self._moved: dict[int, Condition] = {}
        self._restricted: set[Test] = set()
        self._reader = Inverter(runs).reader(self._scope_at)

    def allow_restrictions(self, findings: Sequence[Finding]) -> None:
        """A restriction under which the condition already sails does not limit it. A new one does."""
        restricted = [finding for finding in findings if finding.outcome == "restricted"]
        self._restricted = {Test(finding.pack, finding.id, finding.case) for finding in restricted}

    def _scope_at(self, run: Run, position: int) -> Scope:
        if position not in self._moved:
            self._moved[position] = self._condition.changed({"kg": position / STEPS_A_METRE - self._correction}, ())
        return run.condition(self._moved[position])

    def _read(self, position: int, only: Test | None) -> Mapping[Test, Reading]:
        readings = dict(self._reader(position, only))
        for test in self._restricted & readings.keys():
            if readings[test].detail.outcome == "restricted":
                readings[test] = readings[test]._replace(met=True)
        return readings

    def limit(self, own: int, metacentre: int) -> KgLimit | None:
        sweep = Sweep(self._read, [own])
        anchor = sweep.anchor(list(sweep.seen))
        for share in _LOWER_KGS:
            if anchor is None:
                sweep.read_all(round(share * min(own, metacentre)))
                anchor = sweep.anchor(list(sweep.seen))
        if anchor is None:
            never_met = [test for test, seen in sweep.seen.items() if not any(read.met for read in seen.values())]
            return KgLimit(None, _finding(sweep.reading(never_met[0], own)) if never_met else None)
        end = max(round(ABOVE_KM * metacentre), anchor + 1)
        guess = own if anchor < own else anchor + round(_FIRST_REACH * (metacentre - anchor))
        edge = sweep.edge_near(lambda test: True, anchor, guess, end, max(16, (metacentre - anchor) // 10))
        # The search reads only the criteria that are close, so all are read once more at the figure that is given.
        while edge is not None and not sweep.is_met_at(edge.position):
            edge = sweep.edge_near(lambda test: True, anchor, edge.position, edge.position)
        if edge is None:
            return None
        return KgLimit(edge.position / STEPS_A_METRE, _finding(edge.beyond))


def _finding(reading: Reading) -> Finding:
    """Without its trace, which cannot be sent between processes."""
    finding: Finding = reading.detail
    return finding._replace(evidence=None)
