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
from checker.base.workers import Lasting, in_parts
from checker.engine.edition import Edition
from checker.engine.evaluation.run import Run
from checker.engine.facts import Fact
from checker.engine.findings import Finding
from checker.engine.language.scope import Scope
from checker.jobs.permissible.guarded_runs import limits_kg
from checker.jobs.permissible.inverter import Inverter, Test
from checker.jobs.permissible.kg_rows import STEPS_A_METRE
from checker.jobs.permissible.search import Reading, Sweep
from checker.jobs.permissible.trial_load import ABOVE_KM
from checker.jobs.result import ConditionResult, Result
from checker.ship.facts.condition import Condition
from checker.ship.model import Ship

_LOWER_KGS = (0.95, 0.85, 0.7, 0.5, 0.25)
"""Where a band is sought for a condition that fails, as shares of its KG or of KM, whichever is less."""
_FIRST_REACH = 0.5
"""The first trial lies this share of GM above a KG that passes."""
_CHECK_EVERY = 250
"""In steps. Every criterion is read this often between the condition's KG and its limit."""
_MOST_CHECKS = 4
_WORTH_SHARING = 16
"""Fewer conditions than this are solved before a worker would have read the ship and the rules."""


class KgLimit(NamedTuple):
    """In metres, corrected for free surfaces."""

    greatest: float | None
    """None where no KG at or below the condition's own was found to meet every criterion."""
    governing: Finding | None
    """The criterion that is not met just above the limit, or at any KG that was tried."""


class _Start(NamedTuple):
    """Where the search for one condition begins. The positions are those of `_Search`."""

    condition: str
    correction: float
    own: int
    metacentre: int
    packs: set[str]
    """Those that judge the condition."""
    restricted: set[Test]
    """A restriction under which the condition already sails does not limit it. A new one does."""


class _Limiter(Lasting):
    def __init__(self, ship: Ship, editions: Sequence[Edition]) -> None:
        self._ship = ship
        self._runs = [Run(edition, ship.facts) for edition in editions]

    def __reduce__(self) -> tuple[type[_Limiter], tuple[Ship, list[Edition]]]:
        return _Limiter, (self._ship, [run.edition for run in self._runs])

    @deep_recursion()
    def limit(self, start: _Start) -> KgLimit | None:
        runs = [run for run in self._runs if run.edition.pack in start.packs]
        search = _Search(runs, self._ship.conditions[start.condition], start.correction, start.restricted)
        try:
            return search.limit(start.own, start.metacentre)
        except InputError:
            return None  # At some KG the ship lies outside her tables, or finds no equilibrium.


def kg_limits(result: Result) -> dict[str, KgLimit]:
    """By name, for the conditions that have one."""
    return _limits_of(result, result.conditions)


def kg_limit(result: Result, name: str) -> KgLimit | None:
    """None where the condition is not fully judged, its data are doubted, or no criterion limits its KG."""
    return _limits_of(result, [condition for condition in result.conditions if condition.name == name]).get(name)


def _limits_of(result: Result, conditions: Sequence[ConditionResult]) -> dict[str, KgLimit]:
    editions = [edition for edition in result.editions if limits_kg(edition)]
    packs = {edition.pack for edition in editions}
    starts = [start for condition in conditions if (start := _start(result, condition, packs))]
    limits = in_parts(_Limiter(result.ship, editions).limit, starts, 1 if len(starts) < _WORTH_SHARING else None)
    return {start.condition: limit for start, limit in zip(starts, limits, strict=True) if limit}


def _is_in_doubt(result: Result, condition: ConditionResult, packs: set[str]) -> bool:
    """Whatever keeps the ship or the condition from being judged may hide a criterion that limits KG."""
    for finding in result.findings:
        if finding.pack not in packs or finding.condition not in (None, condition.name):
            continue
        if finding.outcome == "undetermined" or (finding.kind == "guard" and finding.outcome == "fail"):
            return True
    return False


def _start(result: Result, condition: ConditionResult, packs: set[str]) -> _Start | None:
    values = condition.figures.values
    kg, correction, gm = values["kg"], values["free_surface_correction"], values["gm"]
    if kg is None or correction is None or gm is None or _is_in_doubt(result, condition, packs):
        return None
    own = math.floor((kg + correction) * STEPS_A_METRE)
    restricted = [finding for finding in condition.findings if finding.outcome == "restricted"]
    return _Start(
        condition=condition.name,
        correction=correction,
        own=own,
        metacentre=own + round(gm * STEPS_A_METRE),
        packs={finding.pack for finding in condition.findings if finding.outcome != "not-applicable"},
        restricted={Test(finding.pack, finding.id, finding.case) for finding in restricted},
    )


class _Search:
    """A position is a corrected KG, in steps of `STEPS_A_METRE`."""

    def __init__(self, runs: Sequence[Run], condition: Condition, correction: float, restricted: set[Test]) -> None:
        # As a load like itself, its damages give one limit, and are not solved anew at every KG.
        self._condition = condition.copy(like=Fact(condition.name))
        self._correction = correction
        self._moved: dict[int, Condition] = {}
        self._restricted = restricted
        self._reader = Inverter(runs).reader(self._scope_at)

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
        # That search strides, and reads only the criteria that are close. So all are read on the way to the edge, where
        # a band of failure might lie, and at the figure that is given.
        while edge is not None:
            unmet = [trial for trial in _on_the_way(anchor, edge.position) if not sweep.is_met_at(trial)]
            if not unmet:
                break
            edge = sweep.edge_near(lambda test: True, anchor, unmet[0], unmet[0])
        if edge is None:
            return None
        return KgLimit(edge.position / STEPS_A_METRE, _finding(edge.beyond))


def _on_the_way(start: int, end: int) -> list[int]:
    """Evenly spaced positions after `start`, up to `end` itself."""
    count = min(_MOST_CHECKS, math.ceil((end - start) / _CHECK_EVERY)) or 1
    return [start + (end - start) * step // count for step in range(1, count + 1)]


def _finding(reading: Reading) -> Finding:
    """Without its trace, which cannot be sent between processes."""
    finding: Finding = reading.detail
    return finding._replace(evidence=None)
