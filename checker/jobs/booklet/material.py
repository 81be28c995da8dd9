"""All that a booklet is made of, worked out once and only as far as its contents call for it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from typing import Any, NamedTuple

from checker.base.errors import InputError, Place
from checker.base.words import Words, joined
from checker.base.workers import in_parts
from checker.engine.evaluation.edition_choice import Choice
from checker.engine.evaluation.run import Run
from checker.engine.findings import Finding
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.permissible_moments import Moments, moment_tables
from checker.jobs.booklet.sheets import Row, Sheets, Steps, known
from checker.jobs.booklet.worked_example import Example, worked_example
from checker.jobs.permissible.guarded_runs import GuardedRuns
from checker.jobs.permissible.kg import Limit, Limits, exact_rows
from checker.jobs.permissible.loads import Loads
from checker.jobs.permissible.omissions import Omission, omissions
from checker.jobs.permissible.one_input import InputSolver
from checker.jobs.permissible.safe_tables import LimitSurvey
from checker.jobs.permissible.solver import Solver
from checker.jobs.permissible.trim_bands import Extent
from checker.jobs.result import Result
from checker.jobs.submitted import is_deviation
from checker.ship.from_geometry.booklet_tables import round_step
from checker.ship.model import Ship
from checker.ship.record.compartments import Compartment

WEATHER = {"windage_area": 1, "windage_lever": 3, "wind_lever": 4, "gust_lever": 4, "deck_edge_angle": 1}
"""The names that a pack with a weather criterion gives these, and their decimals."""
_KG_COLUMNS = 10
"""About how many KGs a table of moments begins with."""
_DEEP_ROWS = 20
"""Her metacentre in service is taken from this many of the deepest rows of the hydrostatics."""
_LIGHT_WITH_CARGO = 30.0
"""Lighter than her conditions, a permissible moment is large and changes fast, so it is tabulated this much coarser."""


class Angles(NamedTuple):
    """At one displacement on an even keel. The last five are those of `WEATHER`."""

    displacement: float
    draught: float
    flooding_angle: float | None
    windage_area: float | None
    windage_lever: float | None
    wind_lever: float | None
    gust_lever: float | None
    deck_edge_angle: float | None


class _OwnLoad(NamedTuple):
    condition: str
    displacement: float
    trim: float


def _lowest_limit(ship: Ship, runs: GuardedRuns, own: _OwnLoad) -> Limit | None:
    loads = Loads(ship, runs, own.condition, own.displacement)
    rows = exact_rows(Solver(runs), [partial(loads.trials, own.displacement, own.trim)], detailed=())
    return min(rows, key=lambda row: row.kg_corrected_max or -math.inf, default=None)


class Booklet:
    """`contents` is the edition whose `contents` it follows; `result` is the check of her conditions."""

    def __init__(self, result: Result, contents: Choice, credulous: bool = False) -> None:
        """A `credulous` booklet takes any text for an item, and any hull, as those of layout 1 were issued."""
        self.credulous = credulous
        self.result = result
        self.ship = result.ship
        self.choice = contents
        ship = self.ship
        if not ship.floats or all(type(ship.facts.value(key)) is not float for key in ("lpp", "length")):
            mend = Words(
                "give 'lpp', and 'hull.geometry' or 'hull.hydrostatics'",
                "задайте 'lpp', а также 'hull.geometry' или 'hull.hydrostatics'",
            )
            cause = Words(
                "a booklet needs the ship's length and hull",
                "для Информации об остойчивости нужны длина судна и его корпус",
            )
            raise InputError(cause, Place(ship.file_name), mend)
        self.run = Run(contents.edition, ship.facts)
        self.sheets = Sheets(ship, Steps.of(self.run), self._known_figures("trim"))
        self.choices = [Choice(edition, result.selection[edition.pack]["how"]) for edition in result.editions]
        self._moments: dict[str, Moments] = {}

    def _known_figures(self, name: str) -> list[float]:
        """One of the main figures, from each of her conditions that has it."""
        values = (condition.figures.values[name] for condition in self.result.conditions)
        return [value for value in values if value is not None]

    def compartments(self, holds: bool) -> list[Compartment]:
        """Her holds, or else her tanks."""
        compartments = self.ship.compartments.values()
        return [compartment for compartment in compartments if (compartment.kind == "hold") == holds]

    def findings(self, item: ContentSpec) -> list[Finding]:
        """Of the criteria that the item names, where they apply."""
        named = (finding for finding in self.result.findings if finding.id in item.findings)
        return [finding for finding in named if finding.outcome != "not-applicable"]

    @cached_property
    def hull_doubts(self) -> list[Words]:
        """Why the hull cannot be tabulated: a shape that may be misread, or tables that contradict it."""
        if self.credulous:
            return []
        geometry = self.ship.forms.geometry
        doubts = list(geometry.doubts) if geometry else []
        for finding in self.result.findings:
            if finding.condition is None and finding.outcome == "fail" and is_deviation(finding):
                doubts.append(joined([finding.title, Words(finding.subject)], ": "))
        return doubts

    @cached_property
    def runs(self) -> GuardedRuns:
        return GuardedRuns(self.ship, self.choices)

    @cached_property
    def loads(self) -> Loads:
        """Those for which her tables of limits are solved."""
        return Loads(self.ship, self.runs, None, self.sheets.limit_displacements[-1])

    @cached_property
    def survey(self) -> LimitSurvey:
        return LimitSurvey(Solver(self.runs, smooth=True), self.loads)

    @cached_property
    def limits(self) -> Limits:
        """As printed: by case and band of trim, and safe to read between the rows."""
        sheets = self.sheets
        rows = self.survey.in_bands(sheets.first_rows, sheets.bands, sheets.reckoned_trim)
        return Limits(self.ship, tuple(run.edition for run in self.runs), tuple(rows), (), readable_between=True)

    @cached_property
    def omissions(self) -> list[Omission]:
        return omissions(self.loads)

    @cached_property
    def own_limits(self) -> dict[str, Limit | None]:
        """For each condition, the lowest limit among its cases, with its own trim and deck cargo."""
        doubted = {finding.condition for finding in self.runs.doubted}
        own_loads = []
        for condition in self.result.conditions:
            figures = condition.figures.values
            if figures["displacement"] and condition.name not in doubted:
                own_loads.append(_OwnLoad(condition.name, figures["displacement"], figures["trim"] or 0.0))
        solved = in_parts(partial(_lowest_limit, self.ship, self.runs), own_loads)
        limits = {load.condition: limit for load, limit in zip(own_loads, solved, strict=True)}
        return {condition.name: limits.get(condition.name) for condition in self.result.conditions}

    @cached_property
    def example(self) -> Example | None:
        has_limits = any("limits" in content.item.part for content in self.run.program.contents.values())
        return worked_example(self.result, self.sheets, self.limits if has_limits else None)

    @cached_property
    def angles(self) -> list[Angles]:
        """By the first pack with a weather criterion, or else the first of all, at her lowest KG."""
        editions = self.result.editions
        with_wind = (edition for edition in editions if "wind_lever" in edition.program.symbols)
        run = Run(next(with_wind, editions[0]), self.ship.facts)
        kg = min(filter(None, self._known_figures("kg")), default=0.0)
        columns = {"draught": 3, "flooding_angle": 1, **WEATHER}
        rows = []
        for displacement in self.sheets.limit_displacements:
            scope = run.condition(self.ship.condition_at("", displacement=displacement, trim=0, tcg=0, kg=kg))
            figures = {name: known(run.value(name, scope), decimals) for name, decimals in columns.items()}
            draught = figures.pop("draught")
            if draught is not None:
                rows.append(Angles(displacement, draught, **figures))
        return rows

    @cached_property
    def first_kgs(self) -> list[float]:
        """Round figures, from below her conditions' corrected KGs to her metacentre."""
        kgs = [kg for kg in self._known_figures("kg_corrected") if kg]
        kms = [row.km for row in self.sheets.hydrostatics[0.0][-_DEEP_ROWS:] if row.km]
        top = max(kms or kgs, default=1.0)
        low = 0.9 * min(kgs, default=0.6 * top)
        step = round_step(max(top - low, 0.5) / _KG_COLUMNS)
        return [round(step * count, 6) for count in range(math.floor(low / step), math.ceil(top / step))]

    def moments(self, name: str) -> Moments:
        """The greatest value of an input, as printed."""
        if name not in self._moments:
            sheets = self.sheets
            solver = InputSolver(self.ship, self.run.edition, name, smooth=True)
            extent = Extent.of(self.ship, sheets.first_rows, _LIGHT_WITH_CARGO)
            self._moments[name] = moment_tables(solver, extent, sheets.bands, self.first_kgs, sheets.reckoned_trim)
        return self._moments[name]

    def knows_moments(self, name: str) -> bool:
        return self.moments(name).known

    def figures(self) -> dict[str, Any]:
        """What has been tabulated, as plain data, so that `verify` can hold it against a recomputation."""
        done: dict[str, Any] = {
            "hydrostatics": _by_trim(self.sheets.hydrostatics),
            "cross_curves": _by_trim(self.sheets.cross_curves),
            "permissible": {name: _moments(moments) for name, moments in self._moments.items()},
        }
        if "limits" in self.__dict__:  # Where `cached_property` keeps them, once they have been solved.
            rows = self.limits.rows
            done["limits"] = [
                [row.displacement, row.trim, row.case, row.kg_corrected_max, row.kg_solid_min] for row in rows
            ]
            bands = dict.fromkeys(row.band for row in rows if row.band)
            done["limit_bands"] = [{"trim": band.middle, "from": band.low, "to": band.high} for band in bands]
        return done


def _moments(moments: Moments) -> dict[str, Any]:
    """`values` is the table that serves on an even keel."""
    tables = {band: [list(row) for row in rows] for band, rows in moments.tables.items()}
    return {
        "kg": list(moments.kgs),
        "displacement": list(moments.displacements),
        "values": next((rows for band, rows in tables.items() if band.low <= 0 <= band.high), []),
        "bands": [{"from": band.low, "to": band.high, "values": rows} for band, rows in tables.items()],
    }


def _by_trim(tables: Mapping[float, Sequence[Row]]) -> list[dict[str, Any]]:
    return [{"trim": trim, "rows": [list(row) for row in rows]} for trim, rows in tables.items()]
