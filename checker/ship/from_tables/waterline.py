"""Finds the waterline of a condition in the hydrostatic table.

Lengths are in metres, masses in tonnes, and trim is positive by the bow. There are two methods for the trim:

- A table of one trim gives it by moment: the trim changes by displacement (LCG - LCB) / MCT, and she turns about the
  centre of flotation. That holds only near the table's own trim.
- A table of several gives it by balance: the trim at which G lies on the true vertical through B. Beyond its
  outermost trim, the rows of that trim serve as a table of one trim would.

A value typed `Any` is a float or an `Unknown`. Arithmetic on an `Unknown` gives an `Unknown`, so a missing column or a
doubted cell comes out as the result.
"""

from __future__ import annotations

from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from checker.base.errors import place_words
from checker.base.words import Words
from checker.base.yamlfile import read_yaml
from checker.engine.unknown import Unknown, close, merged
from checker.resources import RULES
from checker.ship.from_tables.lookup import Lookup, Shares

_ROUNDING = 0.0005
"""In metres: half the last digit of a tabulated LCB."""
_STEPS = 40
"""The most that any iteration takes."""
_SETTLED_DRAUGHT = 1e-12
_BALANCED = 1e-10
"""In metres, as is the one above."""
_TOO_TRIMMED = Words(
    "the trim is {trim} m, and the table {table}, made for a trim of {made}, holds within {limit} m of that "
    "({per_cent} % of the length); give tables for more trims",
    "дифферент равен {trim} м, а таблица {table}, составленная для дифферента {made}, действительна в пределах "
    "{limit} м от него ({per_cent} % длины); нужны таблицы для других дифферентов",
)
_PAST_THE_LAST = Words(
    "trim {trim} is outside the table {table}, which runs from {low} to {high} and holds within {limit} m of that "
    "({per_cent} % of the length); give tables for more trims",
    "дифферент {trim} вне таблицы {table}, охватывающей от {low} до {high} и действительной ещё на {limit} м "
    "({per_cent} % длины); нужны таблицы для других дифферентов",
)
_NO_TRIM = Words(
    "with the centre of gravity {lcg} m from the aft perpendicular, the trim is outside the table {table}, "
    "which at this load runs from {low} to {high} m",
    "при абсциссе центра тяжести {lcg} м дифферент выходит за пределы таблицы {table}, "
    "охватывающей при этой нагрузке от {low} до {high} м",
)


class Load(NamedTuple):
    """What is given: one of displacement and draught, and one of trim and LCG. The others are None."""

    displacement: float | None
    draught: float | None
    trim: float | None
    lcg: float | None
    kg: Any


class Waterline(NamedTuple):
    draught: float
    """At half the length between perpendiculars."""
    trim: float
    entry: float
    """The draught at which the table is entered. Beyond the table's trims it is that of the same displacement."""


class _Trial(NamedTuple):
    trim: float
    unbalance: Any
    """The LCG that this trim needs, less the load's."""

    @property
    def is_known(self) -> bool:
        return type(self.unbalance) is float


class TableFloater:
    """Floats a ship by her hydrostatic table. `lpp` and `length` are floats, or `Unknown`."""

    def __init__(self, hydrostatics: Lookup, lpp: Any, length: Any) -> None:
        self.hydrostatics = hydrostatics
        self.lpp = lpp
        self.length = length

    def at(self, column: str, entry: float, trim: float) -> Any:
        """The column's value where the table is entered at this draught."""
        return self.hydrostatics.value(column, self.rows(entry, trim))

    def rows(self, entry: float, trim: float) -> Shares | Unknown:
        return self.hydrostatics.rows(entry, self.hydrostatics.nearest_trim(trim))

    def waterline(self, load: Load) -> Waterline | Unknown:
        trim = load.trim
        if trim is None:
            if self.hydrostatics.one_trim:
                found = self._trim_by_moment(load, self.hydrostatics.trims[0])
            else:
                found = self._trim_by_balance(load)
            if isinstance(found, Unknown):
                return found
            trim = round(found, 10) + 0.0  # So that an even keel is exactly 0, and never -0.0.
        doubt = beyond_its_trim(self.hydrostatics, trim, self.length)
        if doubt is not None:
            return doubt
        return self._at_trim(load, trim)

    def lcg(self, line: Waterline, kg: Any) -> Any:
        """Where the centre of gravity must be for her to float so, forward of the aft perpendicular."""
        table_trim = self.hydrostatics.nearest_trim(line.trim)
        lcg = self._balancing_lcg(line.entry, table_trim, kg)
        change = line.trim - table_trim
        # With no trim to account for, the other columns are not asked for: the table may lack them.
        if not change:
            return lcg
        displacement = self.at("displacement", line.entry, table_trim)
        if displacement == 0:
            return lcg
        return lcg + change * self.mct(line.entry, table_trim, kg) / displacement

    def lcb(self, line: Waterline, kg: Any) -> Any:
        """Beyond the table's trims, B has moved as far from the tabulated place as G has."""
        table_trim = self.hydrostatics.nearest_trim(line.trim)
        if self.hydrostatics.one_trim:
            return self.lcg(line, kg)
        shift = self.lcg(line, kg) - self._balancing_lcg(line.entry, table_trim, kg)
        return self.at("lcb", line.entry, table_trim) + shift

    def _balancing_lcg(self, entry: float, table_trim: float, kg: Any) -> Any:
        lcb = self.at("lcb", entry, table_trim)
        if self.hydrostatics.one_trim or not table_trim:
            return lcb
        # Trimmed by the bow, the true vertical through B leans aft in the ship's axes, by trim / Lpp.
        g_above_b = kg - self.at("kb", entry, table_trim)
        return lcb - g_above_b * table_trim / self.lpp

    def mct(self, entry: float, trim: float, kg: Any) -> Any:
        """The moment to change trim, in t m per metre: as tabulated, or else displacement GML / Lpp."""
        table = self.hydrostatics.table
        if "mct" in table or "kml" not in table:
            return self.at("mct", entry, trim)
        gml = self.at("kml", entry, trim) - kg
        return self.at("displacement", entry, trim) * gml / self.lpp

    def _sinkage(self, entry: float, trim: float) -> Any:
        """How far midships sinks as she turns about the centre of flotation from the table's nearest trim."""
        change = trim - self.hydrostatics.nearest_trim(trim)
        if not change or (not self.hydrostatics.one_trim and close(trim, trim - change)):
            return 0.0
        return change * (0.5 - self.at("lcf", entry, trim) / self.lpp)

    def _at_trim(self, load: Load, trim: float) -> Waterline | Unknown:
        if load.displacement is not None:
            return self._at_displacement(load.displacement, trim)
        assert load.draught is not None
        return self._at_draught(load.draught, trim)

    def _at_displacement(self, displacement: float, trim: float) -> Waterline | Unknown:
        entry = self.hydrostatics.where("displacement", displacement, self.hydrostatics.nearest_trim(trim))
        if isinstance(entry, Unknown):
            return entry
        draught = entry + self._sinkage(entry, trim)
        if isinstance(draught, Unknown):
            return draught
        return Waterline(round(draught, 12), trim, entry)

    def _at_draught(self, draught: float, trim: float) -> Waterline | Unknown:
        """The sinkage depends on the LCF at the entry that it leads to, so the entry is found by iteration."""
        entry = draught
        for _ in range(_STEPS):
            previous = entry
            entry = draught - self._sinkage(previous, trim)
            if isinstance(entry, Unknown):
                return entry
            if abs(entry - previous) < _SETTLED_DRAUGHT:
                break
        rows = self.rows(entry, trim)
        if isinstance(rows, Unknown):
            return rows
        return Waterline(draught, trim, entry)

    def _trim_by_moment(self, load: Load, table_trim: float) -> float | Unknown:
        trim = table_trim
        # A given displacement fixes the entry. With a given draught, the entry moves with the trim.
        passes = 1 if load.draught is None else _STEPS
        for _ in range(passes):
            line = self._at_trim(load, trim)
            if isinstance(line, Unknown):
                return line
            arm = load.lcg - self._balancing_lcg(line.entry, table_trim, load.kg)
            mct = self.mct(line.entry, table_trim, load.kg)
            has_mct = type(mct) is float and mct > 0
            if type(arm) is float and not has_mct:
                if abs(arm) <= _ROUNDING:
                    return table_trim
                return mct if isinstance(mct, Unknown) else Unknown(("mct",))
            trim = table_trim + self.at("displacement", line.entry, table_trim) * arm / mct
            if isinstance(trim, Unknown):
                return merged([trim])
        return trim

    def _trial(self, load: Load, trim: float) -> _Trial:
        line = self._at_trim(load, trim)
        if isinstance(line, Unknown):
            return _Trial(trim, line)
        return _Trial(trim, self.lcg(line, load.kg) - load.lcg)

    def _trim_by_balance(self, load: Load) -> float | Unknown:
        """Each tabulated trim is tried, and the root is sought between the first two whose unbalance changes sign."""
        trials = [self._trial(load, trim) for trim in self.hydrostatics.trims]
        known = [trial for trial in trials if trial.is_known]
        if not known:
            nearest_even_keel: Unknown = min(trials, key=lambda trial: abs(trial.trim)).unbalance
            return nearest_even_keel
        for trial in trials:
            if isinstance(trial.unbalance, Unknown) and trial.unbalance.missing:
                return merged([trial.unbalance])
        # The table may reach this load at one trim and not at the next, while the root lies between them.
        for lower, higher in pairwise(trials):
            if lower.is_known and not higher.is_known:
                known.append(self._edge(load, lower, higher.trim))
            elif higher.is_known and not lower.is_known:
                known.append(self._edge(load, higher, lower.trim))
        known.sort()
        for lower, higher in pairwise(known):
            if lower.unbalance * higher.unbalance <= 0 and lower.unbalance != higher.unbalance:
                return self._root(load, lower, higher)
        best = min(known, key=lambda trial: abs(trial.unbalance))
        if abs(best.unbalance) <= _ROUNDING:
            return best.trim
        # She needs more trim than the best trial has, or less.
        outermost = trials[-1] if best.unbalance < 0 else trials[0]
        if outermost.is_known and best.trim == outermost.trim:
            trim = self._trim_by_moment(load, best.trim)
            if isinstance(trim, float) and beyond_its_trim(self.hydrostatics, trim, self.length) is None:
                return trim
        for trial in trials:
            is_beyond_best = (trial.trim - best.trim) * best.unbalance < 0
            if is_beyond_best and not trial.is_known and self.hydrostatics.table.faults:
                in_doubt: Unknown = trial.unbalance
                return in_doubt
        table = place_words(self.hydrostatics.table.origin)
        return Unknown.because(_NO_TRIM.fill(lcg=load.lcg or 0.0, table=table, low=known[0].trim, high=known[-1].trim))

    def _edge(self, load: Load, inside: _Trial, outside_trim: float) -> _Trial:
        """By bisection, the last trial towards `outside_trim` at which the table still reaches this load."""
        for _ in range(_STEPS // 2):
            middle = self._trial(load, (inside.trim + outside_trim) / 2)
            if middle.is_known:
                inside = middle
            else:
                outside_trim = middle.trim
        return inside

    def _root(self, load: Load, lower: _Trial, higher: _Trial) -> float | Unknown:
        """The trim of no unbalance, by false position. It always lies between the two trials."""
        for _ in range(_STEPS):
            trim: float = lower.trim - lower.unbalance * (higher.trim - lower.trim) / (
                higher.unbalance - lower.unbalance
            )
            trial = self._trial(load, trim)
            if isinstance(trial.unbalance, Unknown):
                return trial.unbalance
            if abs(trial.unbalance) < _BALANCED:
                break
            if trial.unbalance * lower.unbalance > 0:
                lower = trial
            else:
                higher = trial
        return trim


@cache
def reach_of_one_trim() -> float:
    """As a share of the length: how far a table that was made for one trim holds."""
    path = RULES / "ship-tables.yaml"
    return float(read_yaml(path.read_bytes(), path.name)["reach_of_one_trim"])


def beyond_its_trim(lookup: Lookup, trim: float, length: Any) -> Unknown | None:
    """Why the table does not hold at this trim, if it does not. It holds a little beyond its outermost."""
    nearest = lookup.nearest_trim(trim)
    change = abs(trim - nearest)
    if not change or (not lookup.one_trim and close(trim, nearest)):
        return None
    if isinstance(length, Unknown):
        return length
    share = reach_of_one_trim()
    limit = share * length
    if change <= limit or close(change, limit):
        return None
    reach: dict[str, Words | float] = {
        "table": place_words(lookup.table.origin),
        "limit": limit,
        "per_cent": 100 * share,
    }
    if lookup.one_trim:
        return Unknown.because(_TOO_TRIMMED.fill(trim=trim, made=nearest, **reach))
    return Unknown.because(_PAST_THE_LAST.fill(trim=trim, low=lookup.trims[0], high=lookup.trims[-1], **reach))
