"""Holds the hull's tables by draught against their physics. `kn_consistency` does so for the cross curves.

What cannot be so is an error. What is only out of step is a doubt: it warns, and its cell becomes NaN, so that whatever
would be read from it is unknown. The bounds here are of plausibility, and come from no regulation.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from statistics import median
from typing import NamedTuple

from checker.base.errors import InputError, Problems
from checker.base.words import Words
from checker.ship.from_tables.outliers import MEND, Spike, falling, spikes
from checker.ship.readers.tables.table import Fault, Table, note_at

DEEPEST = 100.0
"""In metres: beyond any ship's draught."""
_RISING = 1
_FALLING = -1
_SHOWN_OF_A_TRIM = 3

# How far a cell may be out of step with its neighbours: as listed, or else by a share of the column's middle value.
_ALLOWED_STEP = {"lcb": 0.3, "lcf": 1.0, "angle": 3.0, "gm": 0.1, "lwl": 5.0}
_ALLOWED_SHARE = 0.01
_ALWAYS_ALLOWED = 0.05

# What a waterplane's longitudinal inertia can be, over its area and the square of the length. A box has 1/12.
_LEAST_GYRATION = 0.01
_GREATEST_GYRATION = 0.3

# As shares of Lpp.
_FARTHEST_FROM_MIDSHIPS = 0.3
_CENTRE_NOISE = 0.005

_BETTER_FIT = 5
"""How many times better LCB and LCF must fit when exchanged, for us to say that they were."""

_KML_SHARE = 0.05
"""At a light draught KML is hundreds of metres, and has a true peak where the keel of a trimmed hull goes under."""
_SLIPPED_POINT = 3
"""A limit that is so many times off the line between its neighbours is no corner."""
_DENSITY_SHARE = 0.018
"""Shell plating and appendages add about 1 % to a moulded displacement. Salt adds 2.5 %."""
_GENTLE_LAYER = 0.1
"""The mean of two waterplanes gives the volume between them well only if they differ by less than this share."""

NO_SHIPS = Words("m cannot be a ship's", "м — у судна такого быть не может")
_CHECK_THE_CELL = Words(
    "check the cell, its unit, and whether two columns have changed places",
    "проверьте ячейку, её единицу измерения и не переставлены ли два столбца",
)
_REFUSED = Words("{column} {value} {why}")
_BELOW_ZERO = Words("is below zero", "меньше нуля")
_NOT_ABOVE_ZERO = Words("is not above zero", "не больше нуля")
_NO_ANGLE = Words("is not between 0 and 180 degrees", "не лежит между 0 и 180 градусами")
_ABOVE_WATER = Words("lies above the waterline", "лежит выше ватерлинии")
_NOT_ABOVE_WATER = Words("is not above the waterline", "лежит не выше ватерлинии")
_FROM_BASELINE = Words(
    "give the height of the centre above the baseline, not above the water",
    "задайте аппликату центра от основной плоскости, а не от воды",
)
_BELOW_KB = Words("lies below the KB", "лежит ниже центра величины")
_SPIKE = Words(
    "{column} {value} is out of step with the rows beside it, which suggest {suggested}",
    "{column} {value} не согласуется с соседними строками, по которым выходит {suggested}",
)
_AGAINST_THE_TREND = Words(
    "{column} {value} is out of step with the draught: {why}", "{column} {value} не согласуется с осадкой: {why}"
)
_MUST_RISE = Words("it must rise as the draught does", "величина должна расти вместе с осадкой")
_MUST_FALL = Words("it must fall as the draught rises", "величина должна убывать с ростом осадки")
_FAR_OFF = Words(
    "m forward of the aft perpendicular is far from midships",
    "м в нос от кормового перпендикуляра — это далеко от миделя",
)
_DECLARE_ORIGIN = Words(
    "if it is not from the aft perpendicular, add 'frame: {x_origin: midships}' to the table",
    "если отсчёт не от кормового перпендикуляра, добавьте таблице 'frame: {x_origin: midships}'",
)
_EXCHANGED = Words(
    "lcb and lcf seem to have changed places: the centre of each added layer follows the column 'lcb'",
    "похоже, lcb и lcf переставлены: центр каждого добавочного слоя следует столбцу 'lcb'",
)
_CHECK_HEADINGS = Words("check the two headings", "проверьте оба заголовка")
_MCT_OUT_OF_SCALE = Words(
    "mct is {times} times that of a box with the same waterplane area, which cannot be; "
    "if it is not in t m/cm, add 'units: {{mct: ...}}'",
    "отношение mct к его значению для понтона с той же площадью ватерлинии равно {times}, чего быть не может; "
    "если он не в т·м/см, добавьте 'units: {{mct: ...}}'",
)
_OTHER_DENSITY = Words(
    "the displacement and {witness} give a density of {found} t/m³, and the table is taken as made for {density}; "
    "check whether it is a volume or has had the density twice, "
    "or declare the table's water in 'frame: {{density: ...}}'",
    "водоизмещение и {witness} дают плотность {found} т/м³, а для таблицы принята {density}; проверьте, не объём ли "
    "это и не учтена ли плотность дважды, или укажите плотность воды таблицы в 'frame: {{density: ...}}'",
)
_WATERPLANE = Words("the waterplane area", "площадь ватерлинии")
_VOLUME = Words("the volume", "объём")


class Doubt(NamedTuple):
    """A cell that is out of step."""

    column: str
    row: int
    cause: Words


class Refusals(Problems):
    """The cells of one table that cannot be so."""

    def __init__(self, table: Table) -> None:
        super().__init__()
        self._table = table

    def where(
        self, column: str, is_wrong: Callable[[float, int], bool], why: Words, mend: Words = _CHECK_THE_CELL
    ) -> None:
        """Note the first cell for whose value and row `is_wrong` holds. A column that is absent passes."""
        for row, value in enumerate(self._table.columns.get(column, ())):
            if is_wrong(value, row):
                cause = _REFUSED.fill(column=column, value=value, why=why)
                self.add(InputError(cause, self._table.place(column, row), mend))
                return


def spike_doubts(table: Table, axis: str, column: str, runs: Iterable[Sequence[int]]) -> list[Doubt]:
    """The cells that stand out from their neighbours. Each of the `runs` is rows along which `axis` rises."""
    doubts = []
    for rows in runs:
        xs = [table[axis][row] for row in rows]
        values = [table[column][row] for row in rows]
        for spike in spikes(xs, values, _allowed_step(column, values)):
            if column == "gm" and _is_a_corner(values, spike):
                continue
            if column == "kml" and abs(values[spike.row] - spike.suggested) < _KML_SHARE * spike.suggested:
                continue
            cause = _SPIKE.fill(column=column, value=values[spike.row], suggested=spike.suggested)
            doubts.append(Doubt(column, rows[spike.row], cause))
    return doubts


def _is_a_corner(limits: Sequence[float], spike: Spike) -> bool:
    """A limit is the worst of several criteria, and is often given by its corners alone.

    So a row is a slip only if it is a peak or a dip, and either far off or in a run that is steady to both sides.
    """
    before, limit, after = limits[spike.row - 1 : spike.row + 2]
    if min(before, after) <= limit <= max(before, after):
        return True
    is_far_off = not spike.suggested / _SLIPPED_POINT < limit < spike.suggested * _SLIPPED_POINT
    is_next_to_an_end = spike.row in (1, len(limits) - 2)
    return is_next_to_an_end and not is_far_off


def _allowed_step(column: str, values: Sequence[float]) -> float:
    if column in _ALLOWED_STEP:
        return _ALLOWED_STEP[column]
    sizes = sorted(abs(value) for value in values if math.isfinite(value))
    middle = sizes[len(sizes) // 2] if sizes else 0.0
    return max(_ALWAYS_ALLOWED, _ALLOWED_SHARE * middle)


def with_doubts(table: Table, doubts: Iterable[Doubt]) -> Table:
    """The table with each doubted cell made NaN, and one fault for it."""
    columns = {name: list(values) for name, values in table.columns.items()}
    faults = list(table.faults)
    for column, row, cause in doubts:
        if not math.isnan(columns[column][row]):
            columns[column][row] = math.nan
            faults.append(Fault(cause, table.place(column, row), MEND, (column,)))
    return replace(table, columns={name: tuple(values) for name, values in columns.items()}, faults=tuple(faults))


def trims_of(table: Table) -> Sequence[float]:
    """The trim of each row. A table that has no such column is for an even keel."""
    return table.columns.get("trim", [0.0] * len(table))


def checked_by_draught(table: Table) -> Table:
    """What holds for every table whose rows are draughts."""
    refusals = Refusals(table)
    refusals.where("draught", lambda draught, _: not -DEEPEST < draught < DEEPEST, NO_SHIPS)
    # An infinite angle is the word `none`.
    refusals.where("angle", lambda angle, _: angle < 0 or 180 < angle < math.inf, _NO_ANGLE)
    refusals.where("gm", lambda gm, _: gm < 0, _BELOW_ZERO)
    refusals.raise_any()
    runs = table.groups("trim").values()
    doubts = []
    for column in table.columns:
        if column not in ("draught", "trim"):
            doubts += spike_doubts(table, "draught", column, runs)
    return with_doubts(table, doubts)


def checked_hydrostatics(table: Table, lpp: float | None) -> Table:
    refusals = Refusals(table)
    refusals.where("draught", lambda draught, _: draught > DEEPEST, NO_SHIPS)
    refusals.where("displacement", lambda displacement, _: displacement < 0, _BELOW_ZERO)
    if not refusals.found:
        _note_trend(refusals, table, "displacement", _RISING, _MUST_RISE, strictly=True)
    # A row of no displacement may have anything in its other cells.
    afloat = [displacement > 0 for displacement in table["displacement"]]
    for column in ("mct", "lwl", "km"):
        refusals.where(column, lambda value, row: afloat[row] and value <= 0, _NOT_ABOVE_ZERO)
    deeper_end = [draught + abs(trim) / 2 for draught, trim in zip(table["draught"], trims_of(table), strict=True)]
    refusals.where("kb", lambda kb, row: afloat[row] and kb > deeper_end[row], _ABOVE_WATER)
    if "kb" in table:
        refusals.where("km", lambda km, row: afloat[row] and 0 < km < table["kb"][row], _BELOW_KB)
    if lpp is not None:
        _note_centres_far_from_midships(refusals, table, lpp)
    refusals.raise_any()
    if lpp is not None:
        _require_centres_in_step(table, lpp)
        table = with_doubts(table, _mct_out_of_scale(table, lpp))
    return checked_by_draught(table)


def checked_windage(table: Table) -> Table:
    def is_under_water(height: float, row: int) -> bool:
        return table["area"][row] > 0 and height <= table["draught"][row]

    refusals = Refusals(table)
    refusals.where("area", lambda area, _: area < 0, _BELOW_ZERO)
    if not refusals.found:
        _note_trend(refusals, table, "area", _FALLING, _MUST_FALL, strictly=False)
    refusals.where("height", is_under_water, _NOT_ABOVE_WATER, _FROM_BASELINE)
    refusals.where("height", lambda height, _: height > 2 * DEEPEST, NO_SHIPS)
    refusals.raise_any()
    return checked_by_draught(table)


def density_warnings(table: Table, density: float, made_for: float) -> list[Words]:
    """One, if the displacement is not the table's own volume, or that under its waterplanes, times `density`.

    `density` is that of the ship's water, to which the displacement has been brought from the `made_for`.
    """
    mass = table["displacement"]
    pairs: list[tuple[Words, list[tuple[float, float]]]] = []
    if "waterplane_area" in table:
        pairs.append((_WATERPLANE, _layer_masses_and_volumes(table)))
    if "volume" in table:
        pairs.append((_VOLUME, list(zip(mass, table["volume"], strict=True))))
    for witness, masses_and_volumes in pairs:
        known = [pair for pair in masses_and_volumes if math.isfinite(sum(pair))]
        volume = sum(volume for _, volume in known)
        if volume <= 0:
            continue
        ratio = sum(tonnes for tonnes, _ in known) / volume / density
        if abs(ratio - 1) > _DENSITY_SHARE:
            cause = _OTHER_DENSITY.fill(witness=witness, found=round(ratio * made_for, 3), density=made_for)
            return [note_at(table.place("displacement", 0), cause)]
    return []


def _layer_masses_and_volumes(table: Table) -> list[tuple[float, float]]:
    mass = table["displacement"]
    area = table["waterplane_area"]
    draught = table["draught"]
    return [
        (mass[row] - mass[row - 1], (draught[row] - draught[row - 1]) * (area[row] + area[row - 1]) / 2)
        for row in _layer_tops(table)
        if abs(area[row] - area[row - 1]) < _GENTLE_LAYER * area[row]
    ]


def _note_trend(problems: Problems, table: Table, column: str, direction: int, why: Words, strictly: bool) -> None:
    """At each trim, the column must be `_RISING` or `_FALLING` with the draught."""
    for rows in table.groups("trim").values():
        draughts = [table["draught"][row] for row in rows]
        rising = [direction * table[column][row] for row in rows]
        wrong = falling(draughts, rising)
        if strictly and not wrong:
            wrong = [position for position in range(1, len(rising)) if rising[position] == rising[position - 1]]
        for position in wrong[:_SHOWN_OF_A_TRIM]:
            row = rows[position]
            cause = _AGAINST_THE_TREND.fill(column=column, value=table[column][row], why=why)
            problems.add(InputError(cause, table.place(column, row), MEND))


def _layer_tops(table: Table) -> list[int]:
    """The rows that have another of the same trim before them. Each bounds a layer of displacement with that one."""
    return [row for rows in table.groups("trim").values() for row in rows[1:]]


def _note_centres_far_from_midships(refusals: Refusals, table: Table, lpp: float) -> None:
    """This catches an undeclared origin. Only the deepest row nearest an even keel is tried: others may be far off."""
    trims = trims_of(table)
    usual_row = max(range(len(table)), key=lambda row: (-abs(trims[row]), table["draught"][row]))

    def is_far(x: float, row: int) -> bool:
        return row == usual_row and abs(x / lpp - 0.5) > _FARTHEST_FROM_MIDSHIPS

    for column in ("lcb", "lcf"):
        refusals.where(column, is_far, _FAR_OFF, _DECLARE_ORIGIN)


def _require_centres_in_step(table: Table, lpp: float) -> None:
    """Each layer of displacement is added at the LCF, which tells the two centres apart."""
    tops = _layer_tops(table)
    if "lcb" not in table or "lcf" not in table or len(tops) < 3:
        return
    mass = table["displacement"]

    def misfit(lcb: Sequence[float], lcf: Sequence[float]) -> float:
        """The upper quartile of the gaps, in metres, between a layer's centre by `lcb` and its mean `lcf`."""
        gaps = []
        for row in tops:
            below = row - 1
            layer_centre = (mass[row] * lcb[row] - mass[below] * lcb[below]) / (mass[row] - mass[below])
            gaps.append(abs(layer_centre - (lcf[row] + lcf[below]) / 2))
        return sorted(gaps)[len(gaps) * 3 // 4]

    as_headed = misfit(table["lcb"], table["lcf"])
    exchanged = misfit(table["lcf"], table["lcb"])
    if as_headed > _CENTRE_NOISE * lpp + _BETTER_FIT * exchanged:
        raise InputError(_EXCHANGED, table.place("lcb", 0), _CHECK_HEADINGS)


def _mct_out_of_scale(table: Table, lpp: float) -> list[Doubt]:
    """The whole column, if it is in a wrong unit.

    MCT is about density I / Lpp, and displacement rises with draught by density times the waterplane's area. So the
    two give I / (area Lpp²), which varies little between ships.
    """
    if "mct" not in table:
        return []
    mass = table["displacement"]
    draught = table["draught"]
    mct = table["mct"]
    gyrations = [
        mct[row] * (draught[row] - draught[row - 1]) / (mass[row] - mass[row - 1]) / lpp
        for row in _layer_tops(table)
        if mct[row] > 0
    ]
    if not gyrations or _LEAST_GYRATION < median(gyrations) < _GREATEST_GYRATION:
        return []
    cause = _MCT_OUT_OF_SCALE.fill(times=median(gyrations) * 12)
    return [Doubt("mct", row, cause) for row in range(len(table))]
