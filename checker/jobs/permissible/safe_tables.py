"""Tables of permissible KG that are safe between their rows, and throughout their bands of trim.

A master reads a table by straight lines, so a row that is exact for its own load may permit too much beside it.

1. A `Survey` solves the limits on a grid of displacements (its rows) and trims (its columns), and refines it.
2. Each limit of each case is one function of that survey, and is lowered until its chords are safe.
3. For a booklet, `Banding` takes the least of each over a band of trim, and `with_steps` follows the saw-teeth.

Every figure moves only to the safe side. Where the two limits then cross, the row permits nothing.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from checker.base.collector import sweep_young
from checker.base.progress import report
from checker.base.words import Words
from checker.base.workers import in_batches
from checker.jobs.permissible.chords import Values, extremes, part_way, span
from checker.jobs.permissible.guessing import Cases, corrected, guesses_at
from checker.jobs.permissible.kg_rows import STEPS_A_METRE, Limit, rounded_down, rounded_up
from checker.jobs.permissible.loads import Loads
from checker.jobs.permissible.solver import Solver
from checker.jobs.permissible.steps import Stair, with_steps
from checker.jobs.permissible.survey import Point, Survey
from checker.jobs.permissible.trial_load import restriction_remarks
from checker.jobs.permissible.trim_bands import Band, Banding, Extent, ReckoningByKG, first_trims

PROGRESS_LABEL = "Permissible KG"
_BATCH = 8
_LIGHTER_THAN_SERVICE = 8.0
"""Lighter than any of her conditions, a booklet's tables are this much coarser."""
_SPARE = 2 / STEPS_A_METRE
"""For the sag that limits in whole millimetres are too coarse to show, and for a reading that is rounded."""
_LEVELS = range(-3, 4)
"""About a tooth's own level, those at which its least KG is given too, since the loads around it may have them."""
_NO_ROOM = Words(
    "no KG is safe throughout the loads that this row serves",
    "нет KG, безопасного во всём диапазоне нагрузок этой строки",
)


class _Key(NamedTuple):
    """One of a case's limits, signed so that more permits more: the greatest KG, or the least GM or KG negated."""

    case: str | None
    limit: str
    """`kg`, `gm` or `low`; or, of a tooth of the least KG, its `reach` or its `level`, both negated."""
    tooth: Hashable = None
    level: int = 0


def _functions(cases: Cases) -> dict[Hashable, float | None]:
    """What the survey follows, by `_Key`."""
    values: dict[Hashable, float | None] = {}
    for case, row in cases.items():
        if row.kg_corrected_max is not None and row.km is not None:
            values[_Key(case, "kg")] = row.kg_corrected_max
            values[_Key(case, "gm")] = row.kg_corrected_max - row.km
            # A restricted row has no least KG that a line from an unrestricted one could run to.
            values[_Key(case, "low")] = -(row.kg_solid_min or 0.0) if row.outcome == "pass" else None
            for name, tooth in row.teeth.items():
                values[_Key(case, "reach", name)] = -tooth.reach
                for level in (tooth.level + offset for offset in _LEVELS):
                    values[_Key(case, "level", name, level)] = -tooth.least_kg(level)
    return values


def _weight(cases: Cases, key: _Key) -> float:
    """Each limit counts where it is the one that is printed."""
    teeth = cases[key.case].teeth
    if key.limit == "level":
        tooth = teeth[key.tooth]
        highest = max(rival.least_kg(rival.level) for rival in teeth.values())
        return float(key.level == tooth.level and tooth.least_kg(key.level) == highest)
    if key.limit == "low":
        return float(not teeth)
    return float(key.limit != "reach")


def _governed_alike(first: Limit, second: Limit) -> bool:
    def governing_ids(row: Limit) -> list[str | None]:
        return [finding.id if finding else None for finding in (row.governing, row.governing_low)]

    return first.outcome == second.outcome and governing_ids(first) == governing_ids(second)


def _between(first: Limit, second: Limit, point: Point, share: float) -> Limit:
    """The row at a point on the straight line between two others."""
    displacement, trim = point
    teeth = {}
    if first.teeth.keys() == second.teeth.keys():
        teeth = {name: tooth.toward(second.teeth[name], share) for name, tooth in first.teeth.items()}
    return replace(
        first,
        displacement=displacement,
        trim=trim,
        draught=part_way(first.draught, second.draught, share),
        lcg=part_way(first.lcg, second.lcg, share),
        km=part_way(first.km, second.km, share),
        kg_corrected_max=part_way(first.kg_corrected_max, second.kg_corrected_max, share),
        kg_solid_min=part_way(first.kg_solid_min, second.kg_solid_min, share),
        criteria={},
        teeth=teeth,
    )


def _are_in_line(first: Point, second: Point) -> bool:
    """Whether they have the same displacement, or the same trim."""
    return any(own == theirs for own, theirs in zip(first, second, strict=True))


class _Round(NamedTuple):
    """What a worker needs to solve further loads of a survey."""

    solver: Solver
    loads: Loads
    known: Mapping[Point, Cases]
    detailed: bool
    """Whether each criterion's own limit is wanted."""
    banded: Extent | None
    """Where that borders her service range, the least KG must be close too, with its teeth."""

    def solve_batch(self, points: Sequence[Point]) -> list[Cases]:
        self.solver.forget()
        results: list[Cases] = []
        previous: Point | None = None
        for point in points:
            displacement, trim = point
            guesses = {} if self.detailed else guesses_at(point, self.known)
            if guesses and previous is not None and _are_in_line(previous, point):
                guesses = corrected(guesses, guesses_at(previous, self.known), results[-1])
            teeth = self.banded is not None and self.banded.borders_service(displacement)
            rows = self.solver.at(self.loads.trials(displacement, trim), guesses, teeth, self.detailed)
            results.append({row.case: row for row in rows})
            previous = point
            sweep_young()
        return results


class LimitSurvey:
    """Makes one table, or one booklet's tables. The solver must be smooth."""

    def __init__(self, solver: Solver, loads: Loads) -> None:
        self._solver = solver
        self._loads = loads
        self._survey: Survey[Cases] = Survey(self._solve, _functions, self._blend, self._weigh)
        self._detailed = True
        """Whether each criterion's own limit is wanted, which takes a whole search."""
        self._expected = 1
        """A guess at how many loads will be solved."""
        self._banding: Banding | None = None
        self._banded: Extent | None = None
        """For a booklet's tables. They follow the least KG, and its saw-teeth, in her service range."""

    def _solve(self, points: Sequence[Point], known: Mapping[Point, Cases]) -> Iterator[Cases]:
        solve_batch = _Round(self._solver, self._loads, known, self._detailed, self._banded).solve_batch
        done = self._survey.solved
        for batch_results in in_batches(solve_batch, points, _BATCH):
            yield from batch_results
            done += len(batch_results)
            # The total is only a guess, so the bar stays short of its end until the survey is done.
            report(PROGRESS_LABEL, min(done, self._expected - 1), self._expected)

    def _blend(self, first: Cases, second: Cases, point: Point, share: float) -> Cases | None:
        """Only where the same criteria govern at both loads, so that no corner is likely to lie between them."""
        if self._detailed or first.keys() != second.keys():
            return None
        for case, row in first.items():
            if row.kg_corrected_max is None or not _governed_alike(row, second[case]):
                return None
        return {case: _between(row, second[case], point, share) for case, row in first.items()}

    def _weigh(self, cases: Cases, key: _Key) -> float:
        if self._banded is None:
            return float(key.limit in ("kg", "gm"))
        if self._banded.borders_service(cases[None].displacement):
            return _weight(cases, key)
        # Lighter than her service range, only the greatest KG is worth further rows.
        return float(key.limit == "kg")

    def _cases(self) -> list[str | None]:
        arisen = {case for cases in self._survey.results.values() for case in cases}
        return sorted(arisen, key=lambda case: case or "")

    def _keys(self, limit: str) -> list[_Key]:
        return [_Key(case, limit) for case in self._cases()]

    def at_trim(self, displacements: Sequence[float], trim: float) -> list[Limit]:
        """Rows at one trim, which begin with these displacements. KM less each row's KG is its GM."""
        survey = self._survey
        self._expected = 2 * len(displacements)
        survey.add(displacements, [trim])
        extent = Extent.of(self._loads.ship, displacements)
        extent.refine(survey, self._keys("kg"), 0.0)
        report(PROGRESS_LABEL, self._expected, self._expected)
        rows = []
        for case in self._cases():
            floors = [survey.floor(_Key(case, limit)) for limit in ("kg", "gm", "low")]
            table = []
            # The survey has one column, so each row of a floor is one figure.
            for displacement, (kg,), (gm,), (low,) in zip(survey.rows, *floors, strict=True):
                row = self._solved_row(case, displacement, trim)
                if kg is not None and gm is not None and row.km is not None:
                    row = _lowered(row, min(kg, row.km + gm), low)
                table.append(row)
            rows += _with_least_throughout(table)
        return rows

    def in_bands(self, displacements: Sequence[float], bands: Sequence[Band], reckoned: ReckoningByKG) -> list[Limit]:
        """Rows for bands of trim, which are divided as need be."""
        survey = self._survey
        self._expected = 2 * len(displacements) * (len(bands) + 2)
        extent = Extent.of(self._loads.ship, displacements, _LIGHTER_THAN_SERVICE)
        self._banded = extent
        survey.add(displacements, [0.0])
        self._detailed = False

        @cache
        def at_the_limit(displacement: float, trim: float) -> float | None:
            row = survey.results[displacement, 0.0][None]
            return reckoned(displacement, trim, row.kg_corrected_max or row.km or 0.0)

        # Outward from the even keel, so that each trim starts from those before it.
        for trim in sorted(first_trims(bands, displacements, at_the_limit), key=abs):
            survey.add(columns=[trim])
        tops = self._keys("kg")
        extent.refine(survey, tops, bands[0].high - bands[0].low)
        report(PROGRESS_LABEL, self._expected, self._expected)
        self._banding = Banding(survey, extent, at_the_limit, tops)
        printed = self._banding.printed(bands)
        return [row for case in self._cases() for band in printed for row in self.band_rows(case, band)]

    def even_keel(self) -> list[Limit]:
        """The rows at which each criterion's own limit was solved."""
        return [row for cases in self._survey.results.values() for row in cases.values() if row.criteria]

    def _solved_row(self, case: str | None, displacement: float, trim: float) -> Limit:
        cases = self._survey.results[displacement, trim]
        if case in cases:
            return cases[case]
        # She could not be floated there, or the case did not arise: either way the table has no figure for it.
        title = next(others[case].case_title for others in self._survey.results.values() if case in others)
        plain = cases[None]
        outcome = "fail" if plain.outcome == "fail" else "undetermined"
        return replace(plain, case=case, case_title=title, outcome=outcome, kg_corrected_max=None, kg_solid_min=None)

    def band_rows(self, case: str | None, band: Band) -> list[Limit]:
        """After `in_bands`: the table for any band of trim. It is empty if the survey does not reach so far."""
        survey = self._survey
        banding = self._banding
        if banding is None or not banding.reaches(band):
            return []
        least = [banding.least(_Key(case, limit), band) for limit in ("kg", "gm", "low")]
        table = []
        for displacement, kg, gm, low in zip(survey.rows, *least, strict=True):
            solved = [self._solved_row(case, displacement, trim) for trim in survey.columns]
            used = [solved[index] for index in span(survey.columns, *banding.true_trims(band, displacement))]
            draughts = extremes(survey.columns, [row.draught for row in solved], band.middle, band.middle)
            worst = min(used, key=lambda row: row.standing)
            draught = draughts.least if draughts else None
            printed = replace(worst, trim=band.middle, band=band, draught=draught, criteria={}, teeth={})
            if kg is not None and gm is not None:
                printed = _lowered(_for_all_trims(printed, used, gm), kg, low)
            table.append(printed)
        return with_steps(_with_least_throughout(table), self._stairs(banding, case, band), banding.extent.decimals)

    def _stairs(self, banding: Banding, case: str | None, band: Band) -> list[Stair]:
        def greatest(key: _Key, spare: float) -> Values:
            return [None if value is None else spare - value for value in banding.least(key, band)]

        def least_kg(tooth: Hashable, level: int) -> Values:
            return greatest(_Key(case, "level", tooth, level), _SPARE)

        rows = (cases[case] for cases in self._survey.results.values() if case in cases)
        teeth = dict.fromkeys(name for row in rows for name in row.teeth)
        return [Stair(greatest(_Key(case, "reach", name), 0.0), cache(partial(least_kg, name))) for name in teeth]


def _for_all_trims(printed: Limit, solved: Sequence[Limit], negated_gm: float) -> Limit:
    """A band's row, with its least GM, and any restriction and the highest floor among the rows it is read from."""
    restricted = next((row for row in solved if row.outcome == "restricted"), None)
    if restricted is not None:
        printed = replace(printed, outcome="restricted", remarks=restricted.remarks)
    highest_floor = max(solved, key=lambda row: row.kg_solid_min or 0.0)
    return replace(printed, least_gm=rounded_up(_SPARE - negated_gm), governing_low=highest_floor.governing_low)


def _lowered(row: Limit, top: float, negated_low: float | None) -> Limit:
    """The row with the limits that are safe to interpolate. The arguments are the floors of its `kg` and `low`."""
    top = rounded_down(top - _SPARE)
    low = row.kg_solid_min
    if negated_low is not None:
        low = rounded_up(_SPARE - negated_low) if negated_low < 0 else None
    if top > (low or 0.0):
        return replace(row, kg_corrected_max=top, kg_solid_min=low)
    # The limits have crossed. If the least KG only keeps her free of a restriction, she may sail under that.
    if top > 0 and row.governing_low and row.governing_low.outcome == "restricted":
        return replace(
            row,
            kg_corrected_max=top,
            kg_solid_min=None,
            outcome="restricted",
            remarks=restriction_remarks(row.governing_low),
        )
    return replace(row, outcome="fail", kg_corrected_max=None, kg_solid_min=None, remarks=(_NO_ROOM,))


def _with_least_throughout(table: Sequence[Limit]) -> list[Limit]:
    """Beside a row that has a least KG, a row that has none gets nil, so that a line can be drawn between them."""
    rows = list(table)
    for index, row in enumerate(table):
        beside = table[max(index - 1, 0) : index + 2]
        if row.outcome == "pass" and row.kg_solid_min is None and any(neighbour.kg_solid_min for neighbour in beside):
            rows[index] = replace(row, kg_solid_min=0.0)
    return rows
