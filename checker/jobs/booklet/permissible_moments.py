"""Tables of a permissible heeling moment that are safe between rows, between columns, and across a band of trim.

They are surveyed over displacement and trim as the tables of KG are. The moment at each column of KG is one function
of the survey, and the highest KG at which any moment is permitted is another. Until they are printed, moments are
divided by the most that a metre of KG takes off them, so that the survey's tolerances in metres serve for them too.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from checker.base.collector import sweep_young
from checker.base.progress import report
from checker.base.workers import in_batches
from checker.jobs.booklet.worked_example import between
from checker.jobs.permissible.chords import Estimate, Values, allowances, estimate, sags
from checker.jobs.permissible.one_input import InputSolver
from checker.jobs.permissible.survey import Point, Survey, neighbours
from checker.jobs.permissible.trim_bands import LOSS, Band, Banding, Extent, ReckoningByKG, first_trims

_PROGRESS_LABEL = "Permissible moments"
_BATCH = 6
_MOST_COLUMNS = 40
_FIRST_INTERVALS = 4
"""The heights at which a load is first solved cut its columns into this many parts."""
_MOST_HEIGHTS = 28
"""At one load. Where the moment is still unsure between two of them, it takes the lesser of theirs."""
_BEND = 0.008
"""In metres of KG: how much may be given away between the heights at which the moment is solved."""
_BETWEEN_CELLS = 0.022
"""In metres of KG: what is kept in hand for a reading that cuts a corner between rows and between columns."""
_CORNER = 0.01
"""In metres of KG: a moment that strays further from its chord between two columns turns a corner there."""
_LEAST_FALL = 0.1
"""A moment that KG hardly changes is weighed as if it fell with KG at this share of its steepest."""
_HIGHEST = "highest KG"
"""The key of that function in the survey. Each other function has the KG of its column for a key."""
_SPARE = 0.002
"""In metres of KG: for the sag that the samples are too coarse to show."""


@dataclass(frozen=True)
class Moments:
    """The tables of one booklet. A cell is None where nothing is permitted, and nothing may be read toward it."""

    displacements: Sequence[float]
    kgs: Sequence[float]
    tables: Mapping[Band, Sequence[Values]]
    """By displacement and corrected KG."""
    known: bool
    """Whether every criterion could be evaluated throughout."""
    table_for: Callable[[Band], Sequence[Values] | None] = field(default=lambda band: None, compare=False)
    """The table that the survey gives for any band of trim. None if it does not reach so far."""

    def in_band(self, band: Band) -> Moments:
        """As it would be printed with that band alone."""
        table = self.table_for(band)
        return replace(self, tables={} if table is None else {band: table})

    def read(self, displacement: float, trim: float, kg: float) -> float | None:
        """As a master would."""
        return self.along(displacement, trim, [kg])[0]

    def along(self, displacement: float, trim: float, kgs: Sequence[float]) -> list[float | None]:
        """The readings at one load, for each corrected KG."""
        band = next((band for band in self.tables if band.low <= trim <= band.high), None)
        if band is None:
            return [None] * len(kgs)
        rows = [(mass, *row) for mass, row in zip(self.displacements, self.tables[band], strict=True)]
        across = between(rows, 0, displacement)
        if across is None:
            return [None] * len(kgs)
        cells = list(zip(self.kgs, across[1:], strict=True))
        readings: list[float | None] = []
        for kg in kgs:
            _, moment = between(cells, 0, kg) or (kg, None)
            readings.append(None if moment is None else float(math.floor(moment)))
        return readings


class _Load(NamedTuple):
    displacement: float
    highest_kg: float | None
    moments: Values
    """For each column up to that KG. The unit is the most that a metre of KG takes off the moment."""
    known: bool


class _LoadSolver:
    """What a `Survey` of moments solves, reads and weighs with."""

    def __init__(self, solver: InputSolver, extent: Extent, columns: Sequence[float], scale: float) -> None:
        self._solver = solver
        self._extent = extent
        self._columns = columns
        self._scale = scale
        self._index_of: dict[Hashable, int] = {kg: index for index, kg in enumerate(columns)}

    def solve(self, points: Sequence[Point], known: Mapping[Point, _Load]) -> Iterator[_Load]:
        done = 0
        for loads in in_batches(partial(self._solve_batch, known=known), points, _BATCH):
            yield from loads
            done += len(loads)
            report(_PROGRESS_LABEL, done, len(points))

    def _solve_batch(self, points: Sequence[Point], known: Mapping[Point, _Load]) -> list[_Load]:
        self._solver.forget()
        loads: list[_Load] = []
        for point in points:
            displacement, trim = point
            expected = _expected(point, known)
            if not expected and loads:
                expected = loads[-1].moments
            bend = _BEND
            if not self._extent.borders_service(displacement):
                bend *= self._extent.out_of_service
            top = self._solver.highest_kg(displacement, trim)
            loads.append(_solved(self._solver, point, top, self._columns, self._scale, expected, bend))
        sweep_young()
        return loads

    def functions(self, load: _Load) -> dict[Hashable, float | None]:
        return {_HIGHEST: load.highest_kg, **dict(zip(self._columns, load.moments, strict=False))}

    def weigh(self, load: _Load, key: Hashable) -> float:
        if key == _HIGHEST or not self._extent.borders_service(load.displacement):
            return 1.0
        return _rise_for_a_unit(self._columns, load.moments, self._index_of[key])


def moment_tables(
    solver: InputSolver,
    extent: Extent,
    bands: Sequence[Band],
    kgs: Sequence[float],
    reckoned: ReckoningByKG,
) -> Moments:
    """`kgs` are the first columns."""

    @cache
    def by_method(displacement: float, trim: float) -> float | None:
        return reckoned(displacement, trim, median(kgs))

    trims = first_trims(bands, extent.displacements, by_method)
    deepest = extent.displacements[-1]
    lightest = min(max(extent.lightest, extent.displacements[0]), deepest)
    scale = _per_metre(kgs, solver.row(deepest, 0.0, kgs))
    # The corners of her service range show between which heights the moment bends sharply, and ends.
    corners = [(mass, trim) for mass in (lightest, deepest) for trim in (trims[0], trims[-1])]
    columns = _even_columns(kgs)
    pilots = [_solved(solver, point, solver.highest_kg(*point), columns, scale) for point in corners]
    columns = _finer_columns(columns, pilots)

    loads = _LoadSolver(solver, extent, columns, scale)
    survey = Survey(loads.solve, loads.functions, weigh=loads.weigh)
    survey.add(extent.displacements, trims)
    extent.refine(survey, [_HIGHEST], bands[0].high - bands[0].low)
    banding = Banding(survey, extent, by_method, [_HIGHEST])
    tables = {band: _table(banding, band, columns, scale) for band in banding.printed(bands, _BETWEEN_CELLS)}

    def table_for(band: Band) -> list[Values] | None:
        return _table(banding, band, columns, scale) if banding.reaches(band) else None

    live = survey.live_columns([_HIGHEST]) or survey.columns
    known = all(survey.results[row, trim].known for row in survey.rows for trim in live)
    return Moments(survey.rows, columns, tables, known, table_for)


def _rise_for_a_unit(kgs: Sequence[float], moments: Values, column: int) -> float:
    """The rise of KG above a column that takes a unit off the moment. At the last column, the rise up to it."""
    column = min(column, len(moments) - 2)
    if column < 0:
        return 1.0
    moment, next_moment = moments[column], moments[column + 1]
    if moment is None or next_moment is None:
        return 1.0
    return 1 / max((moment - next_moment) / (kgs[column + 1] - kgs[column]), _LEAST_FALL)


def _expected(point: Point, known: Mapping[Point, _Load]) -> Values:
    """The moments midway between those of the nearest loads on either side, at the same trim or displacement."""
    in_line = neighbours(point, known)
    if not in_line.below or not in_line.above:
        return []
    pairs = zip(known[in_line.below[0]].moments, known[in_line.above[0]].moments, strict=False)
    return [(below + above) / 2 if below and above else None for below, above in pairs]


def _solved(
    solver: InputSolver,
    point: Point,
    top: float | None,
    columns: Sequence[float],
    scale: float,
    expected: Values = (),
    bend: float = _BEND,
) -> _Load:
    """The moment is smooth in KG but for a corner or two, so it is solved at a few heights, and at more near those.

    `top` is the load's highest KG, and `expected` has a guess for each column.
    """
    displacement, trim = point
    permitted = [kg for kg in columns if top is not None and kg <= top]
    if not permitted:
        # One column still tells a failure from a criterion that cannot be evaluated.
        return _Load(displacement, top, [], known=solver.row(displacement, trim, columns[:1]) != [None])
    last = len(permitted) - 1
    wanted = sorted({permitted[round(count * last / _FIRST_INTERVALS)] for count in range(_FIRST_INTERVALS + 1)})
    solved: dict[float, float | None] = {}
    estimates: dict[float, Estimate] = {}
    guesses = dict(zip(columns, expected, strict=False))
    while wanted:
        scaled_starts = [guesses.get(kg) for kg in wanted]
        starts = [start * scale if start else None for start in scaled_starts]
        solved |= zip(wanted, solver.row(displacement, trim, wanted, starts), strict=True)
        heights = sorted(solved)
        moments = [solved[kg] for kg in heights]
        scaled = [moment / scale if moment else None for moment in moments]
        for kg in permitted:
            rise = _rise_for_a_unit(heights, scaled, bisect_right(heights, kg) - 1)
            estimates[kg] = estimate(heights, scaled, kg, bend / rise)
        guesses = {kg: estimates[kg].likely for kg in permitted}
        wanted = _unsure_middles(heights, estimates)[: _MOST_HEIGHTS - len(solved)]
    return _Load(displacement, top, [estimates[kg].safe for kg in permitted], known=None not in solved.values())


def _unsure_middles(heights: Sequence[float], estimates: Mapping[float, Estimate]) -> list[float]:
    """The middle column between each two solved heights where any column's estimate is not close."""
    middles = []
    for low, high in pairwise(heights):
        inside = [kg for kg in estimates if low < kg < high]
        if not all(estimates[kg].is_close for kg in inside):
            middles.append(inside[len(inside) // 2])
    return middles


def _even_columns(kgs: Sequence[float]) -> list[float]:
    """Round figures over the range of `kgs`."""
    reach = kgs[-1] - kgs[0]
    step = LOSS * max(round(reach / (LOSS * _MOST_COLUMNS)), 1)
    return [round(kgs[0] + step * count, 2) for count in range(round(reach / step) + 1)]


def _finer_columns(kgs: Sequence[float], loads: Sequence[_Load]) -> list[float]:
    """With more between the heights at which the moments of these loads turn a corner, and at which they end."""
    # Where the least GM governs, a moment that is still large ends at once.
    ends = [load.highest_kg for load in loads if load.highest_kg is not None]
    corners: list[float] = []
    for load in loads:
        for column, sag in enumerate(sags(kgs[: len(load.moments)], load.moments)):
            if (sag.below + sag.above) * _rise_for_a_unit(kgs, load.moments, column) > _CORNER:
                corners += kgs[column : column + 2]
    # Higher than she may be loaded in service, a column serves only the light rows, which are coarse.
    above = [kg for kg in kgs if ends and kg > max(ends)]
    columns = set(kgs).difference(above[1:-1:2])
    for heights in (ends, corners):
        if heights:
            first = math.floor(min(heights) / LOSS)
            last = min(math.floor(max(heights) / LOSS), first + _MOST_COLUMNS)
            columns |= {round(LOSS * count, 2) for count in range(first, last + 1)}
    return sorted(columns)


def _per_metre(kgs: Sequence[float], moments: Values) -> float:
    """The most that a metre of KG takes off the moment, so that a loss of moment can be weighed as one of KG."""
    falls = []
    for (kg, moment), (next_kg, next_moment) in pairwise(zip(kgs, moments, strict=True)):
        if moment and next_moment and moment > next_moment:
            falls.append((moment - next_moment) / (next_kg - kg))
    if falls:
        return max(falls)
    return max(filter(None, moments), default=1.0)


def _table(banding: Banding, band: Band, kgs: Sequence[float], scale: float) -> list[Values]:
    """As printed: in whole units, and lowered once more so that it is safe between the columns."""
    columns = [banding.least(kg, band) for kg in kgs]
    rows: list[Values] = []
    for index, top in enumerate(banding.least(_HIGHEST, band)):
        row: list[float | None] = []
        values = [column[index] for column in columns]
        for kg, value, allowance in zip(kgs, values, allowances(kgs, values), strict=True):
            moment = 0
            if value and top is not None and kg <= top - _SPARE:
                moment = math.floor((value - allowance - _SPARE) * scale)
            if any(row):
                # A moment that rises again with KG, or follows a dash, would only puzzle the master.
                moment = min(moment, int(row[-1] or 0))
            row.append(float(moment) if moment > 0 else None)
        rows.append(row)
    return rows
