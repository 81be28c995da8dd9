"""Solves a ship's rules for the band of KG at one load.

A load is a list of trials: the plain condition, and one more for each further case, such as icing. With guesses from
loads nearby it gets a `GuidedSearch`. Without them, or where that gives up, it gets a `WholeSearch`. Each case then has
one row, which suits every trial in which the case arose.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import replace

from checker.engine.findings import Finding
from checker.jobs.permissible.guarded_runs import GuardedRuns
from checker.jobs.permissible.guided_search import FIRST_TOOTH, Guesses, GuidedSearch
from checker.jobs.permissible.inverter import Inverter, Test
from checker.jobs.permissible.kg_rows import STEPS_A_METRE, Limit, worst_by_case
from checker.jobs.permissible.loads import Trial
from checker.jobs.permissible.search import UP, Sweep
from checker.jobs.permissible.teeth import Beneath, Rounding, Tooth, ToothFinder
from checker.jobs.permissible.trial_load import TrialLoad
from checker.jobs.permissible.whole_search import WholeSearch

_SLACK = 2
"""A limit that is to be lowered for a table may be this many steps on the safe side of the exact one."""


class Solver:
    """With `smooth`, its limits run beneath the saw-teeth that rounded figures give them, as `inverter` says."""

    def __init__(self, runs: GuardedRuns, smooth: bool = False, doubts: Sequence[Finding] = ()) -> None:
        """`doubts` are those of her conditions that concern the loads to be solved."""
        self.runs = runs
        self._own_doubts = [doubt._replace(evidence=None) for doubt in doubts]
        self._doubts = [*runs.doubts, *doubts]
        self._smooth = smooth
        self._inverter = Inverter(list(runs), smooth)
        self._slack = _SLACK if smooth else 0
        self._whole_search = WholeSearch(self._inverter, self._slack)
        self._roundings: dict[Test, Rounding] = {}

    def __reduce__(self) -> tuple[type[Solver], tuple[GuardedRuns, bool, list[Finding]]]:
        return Solver, (self.runs, self._smooth, self._own_doubts)

    def forget(self) -> None:
        """Drop what earlier loads have taught it, so that what follows does not depend on who solved them."""
        self._roundings = {}
        self._whole_search.forget()
        self._inverter.forget()

    def at(
        self, trials: Sequence[Trial], guesses: Guesses | None = None, teeth: bool = False, each_criterion: bool = True
    ) -> list[Limit]:
        """A row for each case at one load. Guesses make it quicker, and leave out each criterion's limit.

        With `teeth`, a row has those of its least KG, if they can be found. Without `each_criterion`, a whole search
        leaves out each criterion's own limit too.
        """
        loads = [TrialLoad(list(self.runs), trial) for trial in trials]
        guesses = guesses or {}
        rows = None
        if None in guesses and not self._is_in_doubt(loads):
            rows = GuidedSearch(self._inverter, self._slack, loads, guesses).rows()
        if not rows:
            rows = [row for load in loads for row in self._whole_search.rows(load, self._doubts, each_criterion)]
        rows = worst_by_case(rows)
        if teeth:
            height = guesses[None].tooth if None in guesses else FIRST_TOOTH
            rows = self._with_teeth(loads, rows, height)
        for load in loads:
            # The reader refers to its load, and the cycle would keep all that they have worked out.
            load.beneath = None
        return rows

    def permits(self, trials: Sequence[Trial], case: str | None, least: float, greatest: float) -> bool:
        """Whether a case is met without restriction between two corrected KGs, in metres.

        That is quicker to tell than its limits. It is False too where it cannot be told.
        """
        loads = [TrialLoad(list(self.runs), trial) for trial in trials if trial.case in (None, case)]
        low = math.ceil(least * STEPS_A_METRE)
        high = math.floor(greatest * STEPS_A_METRE)
        if low > high or self._is_in_doubt(loads):
            return False
        judged_cases: set[str | None] = set()
        for load in loads:
            sweep = Sweep(load.reader(self._inverter, loads[0]), [low, (low + high) // 2, high])
            for test in load.tests_of(sweep, case):
                if not sweep.reading(test, low).met or sweep.edge(test, low, UP) is not None:
                    return False
                judged_cases.add(test.case)
        return case in judged_cases

    def _is_in_doubt(self, loads: Sequence[TrialLoad]) -> bool:
        return bool(self._doubts) or any(load.doubt is not None for load in loads)

    def _with_teeth(self, loads: Sequence[TrialLoad], rows: list[Limit], height: float) -> list[Limit]:
        """The rows are left as they are unless one criterion sets the least KG, and no other comes among its teeth.

        `height` is a guess at that of a tooth, in metres.
        """
        plain = loads[0]
        plain_row = rows[0]
        if plain_row.governing_low is None or plain_row.kg_solid_min is None:
            return rows
        toothed = Test(plain_row.governing_low.pack, plain_row.governing_low.id, None)
        top = round((plain_row.kg_solid_min + plain.correction) * STEPS_A_METRE)
        rounding = self._roundings.get(toothed) or Rounding.of(self._inverter, plain.scope_at, toothed, top)
        if rounding is None:
            return rows
        self._roundings[toothed] = rounding
        finder = ToothFinder(self._inverter, rounding)
        plain_tooth = finder.find(plain.scope_at, toothed, top, height * STEPS_A_METRE)
        if plain_tooth is None:
            return rows
        foot = round(plain_tooth.top - plain_tooth.height)
        teeth: dict[str | None, dict[Hashable, Tooth]] = {row.case: {} for row in rows}
        for number, load in enumerate(loads):
            tests = self._toothed_tests(load, plain, toothed, foot)
            if tests is None:
                return rows
            for test in tests:
                is_plain = test == toothed and load is plain
                tooth = plain_tooth if is_plain else finder.find(load.scope_at, test, top, plain_tooth.height)
                if tooth is None:
                    return rows
                for case in teeth:
                    if load.further_case in (None, case) and load.binds(test, case):
                        teeth[case][number, test] = tooth.in_metres(STEPS_A_METRE, load.correction)
        return [replace(row, teeth=teeth[row.case]) if row.outcome == "pass" else row for row in rows]

    def _toothed_tests(self, load: TrialLoad, plain: TrialLoad, toothed: Test, foot: int) -> list[Test] | None:
        """The toothed criterion under each case of the load. None unless all others are met down to `foot`."""
        earlier = load.beneath
        if earlier is not None and earlier.cleared is not None and earlier.depth <= foot and earlier.toothed == toothed:
            return earlier.cleared
        beneath = Beneath(load.reader(self._inverter, plain), toothed, foot, foot)
        beneath.clear()
        return beneath.cleared
