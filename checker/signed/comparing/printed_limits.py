"""Tries a booklet's tables of limits that are not those which a survey gives today.

A survey chooses its rows, columns and bands of trim by thresholds, and lowers its figures by what it cannot see. So
another build may print other tables, which cannot be compared figure by figure. They are right if they are safe.

A table is read at each of its rows and of today's, and half-way between its own. A reading is safe if it permits no
more than today's survey does throughout the same band. Where it permits more, it is held against the exact limit, at
both ends of the band and at trims inside it.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from checker.base.collector import sweep_young
from checker.base.workers import in_batches
from checker.jobs.booklet.material import Booklet
from checker.jobs.booklet.permissible_moments import Moments
from checker.jobs.booklet.worked_example import between
from checker.jobs.permissible.kg import exact_rows
from checker.jobs.permissible.loads import Loads, Trial
from checker.jobs.permissible.one_input import InputSolver
from checker.jobs.permissible.solver import Solver
from checker.jobs.permissible.trim_bands import Band
from checker.signed.comparing.comparison import differences
from checker.signed.comparing.tolerances import BOOKLET_TABLES

_TRIM_STEP = 0.1
"""In metres: the trims at which a band is tried are no further apart."""
_MOST_INTERVALS = 40
_BATCH = 8
"""Loads that one worker is given at a time."""
_KG_TOLERANCE = BOOKLET_TABLES["limits"].absolute
"""In metres."""

Tables = Mapping[str, Any]
"""The `tables` of a booklet's result, or one of them, as JSON."""


class _Row(NamedTuple):
    """A row of a table of limits, in tonnes and in metres above the base. None is a figure that is not printed."""

    displacement: float
    greatest: float | None
    """The greatest corrected KG."""
    least: float | None
    """The least solid KG."""


class _TableKey(NamedTuple):
    band: Band
    case: str | None


class _Load(NamedTuple):
    displacement: float
    trim: float


_LimitTables = dict[_TableKey, list[_Row]]


class _Reading(NamedTuple):
    """What a carried table permits at one displacement."""

    case: str | None
    greatest: float
    least: float | None
    is_restricted: bool
    """Whether a restriction takes the place of the least KG."""

    def is_within(self, greatest: float | None, least: float | None) -> bool:
        """Whether it permits no more than these limits. Without a greatest KG, they permit nothing."""
        if greatest is None:
            return False
        low_enough = self.greatest <= greatest + _KG_TOLERANCE
        high_enough = self.is_restricted or (self.least or 0.0) >= (least or 0.0) - _KG_TOLERANCE
        return low_enough and high_enough


def with_safe_tables(booklet: Booklet, carried: Tables, ours: Tables) -> dict[str, Any]:
    """`ours`, but with each carried table in place of its own that differs and is safe."""
    tables = dict(ours)
    if "limit_bands" in carried and "limit_bands" in ours:
        their_limits = {key: carried[key] for key in ("limits", "limit_bands")}
        our_limits = {key: ours[key] for key in their_limits}
        if _differ(their_limits, our_limits) and _limits_are_safe(booklet, carried, ours):
            tables |= their_limits
    tables["permissible"] = dict(ours["permissible"])
    for name, our_moments in ours["permissible"].items():
        their_moments = carried["permissible"].get(name)
        if not their_moments or "bands" not in our_moments:
            continue
        if _differ(their_moments, our_moments) and _moments_are_safe(booklet, name, their_moments):
            tables["permissible"][name] = their_moments
    return tables


def _differ(theirs: Tables, ours: Tables) -> bool:
    return any(differences(theirs, ours))


def _trims(band: Band) -> list[float]:
    """Its ends, even steps between them, and the even keel, where a limit often turns a corner."""
    width = band.high - band.low
    intervals = min(max(math.ceil(width / _TRIM_STEP), 2), _MOST_INTERVALS)
    # Adding nil turns -0.0 into 0.0.
    inside = {round(band.low + width * step / intervals, 3) + 0.0 for step in range(1, intervals)}
    if band.low < 0 < band.high:
        inside.add(0.0)
    return sorted({band.low, band.high, *inside})


def _places(theirs: Sequence[float], ours: Iterable[float]) -> list[float]:
    """Where a table is read, along its rows or its columns: at both sets of heads, and half-way between its own."""
    middles = ((lower + upper) / 2 for lower, upper in pairwise(theirs))
    return sorted({*theirs, *middles, *ours})


def _rises(values: Sequence[float]) -> bool:
    return all(lower < upper for lower, upper in pairwise(values))


def _limit_tables(tables: Tables) -> _LimitTables:
    bands = {band["trim"]: Band(band["from"], band["to"]) for band in tables["limit_bands"]}
    limit_tables: _LimitTables = {}
    for displacement, trim, case, greatest, least, *_ in tables["limits"]:
        key = _TableKey(bands[trim], case)
        limit_tables.setdefault(key, []).append(_Row(displacement, greatest, least))
    return limit_tables


def _read(rows: Sequence[_Row], displacement: float) -> _Row:
    """By straight lines between the rows, as a master would. Beyond them, nothing is permitted."""
    _, greatest, least = between(rows, 0, displacement) or (None, None, None)
    return _Row(displacement, greatest, least)


def _limits_are_safe(booklet: Booklet, carried: Tables, ours: Tables) -> bool:
    their_tables = _limit_tables(carried)
    our_tables = _limit_tables(ours)
    if {key.case for key in their_tables} != {key.case for key in our_tables}:
        return False
    doubted: defaultdict[_Load, list[_Reading]] = defaultdict(list)
    for key, rows in their_tables.items():
        if not _rises([row.displacement for row in rows]):
            return False
        for displacement, reading in _doubted_readings(booklet, key, rows, our_tables):
            for trim in _trims(key.band):
                doubted[_Load(displacement, trim)].append(reading)

    are_safe = partial(_are_safe, Solver(booklet.runs), booklet.loads)
    batches_safe = list(in_batches(are_safe, list(doubted.items()), _BATCH))
    return all(batches_safe)


def _are_safe(solver: Solver, loads: Loads, batch: Sequence[tuple[_Load, Sequence[_Reading]]]) -> bool:
    return all(_are_safe_at(solver, loads.trials(*load), readings) for load, readings in batch)


def _are_safe_at(solver: Solver, trials: Sequence[Trial], readings: Sequence[_Reading]) -> bool:
    """Most readings are simply judged to pass. The limits are solved only for the rest, such as restricted ones."""

    def passes(reading: _Reading) -> bool:
        least = (reading.least or 0.0) + _KG_TOLERANCE
        greatest = reading.greatest - _KG_TOLERANCE
        return solver.permits(trials, reading.case, least, greatest)

    rest = [reading for reading in readings if not passes(reading)]
    limits = {}
    if rest:
        limits = {limit.case: limit for limit in exact_rows(solver, [lambda: trials], None, ())}
    sweep_young()
    for reading in rest:
        limit = limits.get(reading.case)
        if limit is None or not reading.is_within(limit.kg_corrected_max, limit.kg_solid_min):
            return False
    return True


def _doubted_readings(
    booklet: Booklet, key: _TableKey, rows: Sequence[_Row], our_tables: _LimitTables
) -> Iterator[tuple[float, _Reading]]:
    """The readings of one carried table that permit more than today's survey, each with its displacement."""
    surveyed = booklet.survey.band_rows(key.case, key.band)
    safe_rows = [_Row(row.displacement, row.kg_corrected_max, row.kg_solid_min) for row in surveyed]
    for displacement in _places([row.displacement for row in rows], [row.displacement for row in safe_rows]):
        printed = _read(rows, displacement)
        if printed.greatest is None:
            continue
        is_restricted = printed.least is None and _has_no_least(our_tables, key.case, displacement, rows)
        reading = _Reading(key.case, printed.greatest, printed.least, is_restricted)
        safe = _read(safe_rows, displacement)
        if not reading.is_within(safe.greatest, safe.least):
            yield displacement, reading


def _has_no_least(our_tables: _LimitTables, case: str | None, displacement: float, their_rows: Sequence[_Row]) -> bool:
    """Whether today's tables, too, have a row with no least KG, between the carried rows on either side."""
    heads = [row.displacement for row in their_rows]
    below = max((head for head in heads if head < displacement), default=displacement)
    above = min((head for head in heads if head > displacement), default=displacement)
    for key, rows in our_tables.items():
        if key.case != case:
            continue
        for row in rows:
            if below <= row.displacement <= above and row.greatest is not None and row.least is None:
                return True
    return False


def _moments_are_safe(booklet: Booklet, name: str, carried: Tables) -> bool:
    """Of the tables of one permissible moment, by displacement and corrected KG."""
    # `values` repeats the table of a band that holds the even keel, and is empty if there is none.
    at_even_keel = [band["values"] for band in carried["bands"] if band["from"] <= 0 <= band["to"]]
    if carried["values"] not in (at_even_keel or [[]]):
        return False
    if not (_rises(carried["displacement"]) and _rises(carried["kg"])):
        return False
    solver = InputSolver(booklet.ship, booklet.run.edition, name)
    for table in carried["bands"]:
        band = Band(table["from"], table["to"])
        printed = Moments(carried["displacement"], carried["kg"], {band: table["values"]}, known=True)
        if not _band_is_safe(solver, band, printed, booklet.moments(name).in_band(band)):
            return False
    return True


def _band_is_safe(solver: InputSolver, band: Band, printed: Moments, surveyed: Moments) -> bool:
    kgs = _places(printed.kgs, surveyed.kgs)
    for displacement in _places(printed.displacements, surveyed.displacements):
        moments = printed.along(displacement, band.middle, kgs)
        limits = surveyed.along(displacement, band.middle, kgs)
        doubted: dict[float, float] = {}
        for kg, moment, limit in zip(kgs, moments, limits, strict=True):
            if moment and not _moment_is_within(moment, limit):
                doubted[kg] = moment
        if not doubted:
            continue
        for trim in _trims(band):
            exact_limits = solver.row(displacement, trim, list(doubted), list(doubted.values()))
            if not all(map(_moment_is_within, doubted.values(), exact_limits)):
                return False
    return True


def _moment_is_within(moment: float, limit: float | None) -> bool:
    return limit is not None and moment <= limit + BOOKLET_TABLES["permissible"].at(limit)
