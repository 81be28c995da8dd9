"""The figures of booklets issued before their tables were made safe to read between, so that those still verify."""

from __future__ import annotations

from functools import cached_property, partial
from typing import Any

from checker.jobs.booklet.material import Booklet
from checker.jobs.booklet.worked_example import Example, worked_example
from checker.jobs.permissible.kg import exact_rows
from checker.jobs.permissible.kg_rows import Limits
from checker.jobs.permissible.loads import FurtherCase, Loads
from checker.jobs.permissible.one_input import permissible
from checker.jobs.permissible.solver import Solver


class _EarlierLoads(Loads):
    def _further_cases(self, displacement: float) -> list[FurtherCase]:
        """Such a booklet took its ice from the last condition that had any to be added."""
        cases = super()._further_cases(displacement)
        return list({further.case: further for further in cases if not further.included}.values())


class PointBooklet(Booklet):
    """Each limit is exact at its own row and at the middle of its band of trim. It is recomputed, and never printed."""

    @cached_property
    def limits(self) -> Limits:
        sheets = self.sheets
        loads = _EarlierLoads(self.ship, self.runs, None, sheets.limit_displacements[-1])
        grid = [partial(loads.trials, mass, trim) for trim in sheets.trims for mass in sheets.limit_displacements]
        rows = exact_rows(Solver(self.runs), grid, detailed=[0.0])
        rows.sort(key=lambda row: (row.case or "", row.trim or 0.0, row.displacement))
        return Limits(self.ship, tuple(run.edition for run in self.runs), tuple(rows), ())

    @cached_property
    def example(self) -> Example | None:
        return worked_example(self.result, self.sheets, None)

    @cached_property
    def _exact_moments(self) -> dict[str, list[list[float | None]]]:
        return {}

    def knows_moments(self, name: str) -> bool:
        if name not in self._exact_moments:
            displacements = self.sheets.limit_displacements
            self._exact_moments[name] = permissible(self.ship, self.run, name, displacements, self.first_kgs)
        return all(value is not None for row in self._exact_moments[name] for value in row)

    def figures(self) -> dict[str, Any]:
        moments = {name: {"kg": self.first_kgs, "values": table} for name, table in self._exact_moments.items()}
        figures = super().figures() | {"permissible": moments}
        figures.pop("limit_bands", None)
        return figures
