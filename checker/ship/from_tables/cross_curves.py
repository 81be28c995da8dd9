"""Reads cross curves into one long table of KN about the baseline, with heel positive to starboard.

The axis is displacement, volume or draught. Three layouts are read:

- long: columns for the axis, the heel and KN;
- wide: one column for the axis, and one of KN under each heel;
- paired: under each heel, a column for the axis and one of KN.
"""

from __future__ import annotations

import math
import re
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from checker.base.errors import InputError, Place, Problems
from checker.base.scalars import parse_number
from checker.base.words import Words
from checker.ship.from_tables.columns import DISPLACEMENT, DRAUGHT, HEEL, KN, TRIM
from checker.ship.readers.tables.body import read_numbers
from checker.ship.readers.tables.cache import TableCache, refuse_unknown_columns
from checker.ship.readers.tables.cells import is_blank
from checker.ship.readers.tables.frame import Datum, Frame
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.header import Found, Header
from checker.ship.readers.tables.headings import Column, labels, unit_in
from checker.ship.readers.tables.table import Table

_VOLUME = Column("volume", "m3", ("объём", "объёмное водоизмещение"), ("V",), needed=False)
_AXES = (replace(DRAUGHT, needed=False), replace(DISPLACEMENT, needed=False), _VOLUME)
_KN = replace(KN, gaps=True)
_KNOWN = (*_AXES, TRIM, HEEL, _KN)
# Programs that trace a chart head each curve's points so.
_TRACED = (Column("x", needed=False), Column("y", needed=False))
HEADINGS = (*_KNOWN, *_TRACED)
"""What the header of cross curves is found by."""
_HEEL = re.compile(
    r"(?i)(?:(?:kn|l[фkf]?|heel|angle|крен|угол|θ|φ|phi)[ _=@(]*(?:at |при )?)?"  # Perhaps a name: "KN at".
    r"([-+−]?[0-9]{1,3}(?:[.,][0-9]+)?) ?"  # The heel.
    r"(?:°|º|˚|deg\.?|degrees|град\.?|\[deg\]|\(deg\))?\)?"  # Perhaps its unit.
    r"(?: ?kn)?(?:,? ?[(\[]?(?:[cm]?m|[см]?м|ft)[)\]]?)?"  # Perhaps the levers' name and unit.
)
_MISTYPED_HEEL = re.compile(r"[0-9]|.{0,2}[0-9].{0,2}$")

_NOT_A_HEEL = Words("'{text}' is not a heel", "'{text}' не является углом крена")
_WRITE_A_HEEL = Words("write it as 10 or 10°", "запишите его как 10 или 10°")
_HEEL_TWICE = Words("two columns are for a heel of {heel}", "два столбца относятся к крену {heel}")
_CORRECT_ONE = Words("correct one", "исправьте один из них")
_NO_HEEL = Words("this pair of columns has no heel", "у этой пары столбцов не указан угол крена")
_HEEL_ABOVE = Words("write the heel above the pair", "напишите угол крена над парой")
_ONE_HEEL = Words("cross curves need two or more heels", "для плеч формы нужны хотя бы два угла крена")
_ADD_HEELS = Words("add the other columns", "добавьте остальные столбцы")
_UNNAMED_PAIRS = Words(
    "each heel has a pair of columns headed '{first}' and '{second}', which does not say what '{first}' is",
    "у каждого угла крена пара столбцов '{first}' и '{second}', и неизвестно, что такое '{first}'",
)
_NOT_FIRST = Words("'{text}' is not the first column of a pair", "'{text}' не является первым столбцом пары")
_NAME_THE_PAIR = Words(
    "name the first of a pair in the ship file: 'columns: {{displacement: {first}}}' if it is in tonnes, "
    "or else 'volume' or 'draught'",
    "назовите первый столбец пары в файле судна: 'columns: {{displacement: {first}}}', если он в тоннах, "
    "а иначе 'volume' или 'draught'",
)

_Heels = dict[int, float]
"""In degrees, by the index of the column that each heads."""


class _Pairs(NamedTuple):
    axis: Column
    indices: list[int]
    """Of the first column of each pair."""


def axis_of(table: Table) -> str:
    return "draught" if "draught" in table else "displacement"


def heels_of(header: Header) -> dict[int, float]:
    """The heels that head columns, in degrees, by the index of each."""
    return _headed_heels(_with_the_heels_below(header))


def read_cross_curves(cache: TableCache, header: Header, place: Place | None) -> Table:
    """The columns `heel`, `kn`, `displacement` or `draught`, and perhaps `trim`; sorted by trim, heel and axis."""
    header = _with_the_heels_below(header)
    heels = _mapped_heels(header, place) or _headed_heels(header)
    if not heels:
        parts = [_read_long(header, cache.datum)]
    elif pairs := _pairs(header, heels):
        parts = _read_paired(header, pairs, heels, cache.datum)
    else:
        found = header.find([*_AXES, TRIM])
        taken = {column.index for column in found.values()}
        heels = {index: heel for index, heel in heels.items() if index not in taken}
        parts = _read_wide(header, found, heels, cache.datum)
    cache.warn(dict.fromkeys(note for part in parts for note in part.notes))
    table = _concatenated(parts)
    if "volume" in table:
        displacements = [volume * cache.datum.density for volume in table["volume"]]
        table = table.with_column("displacement", displacements, cells_of="volume").without("volume")
    return _in_our_frame(_sorted(table), header.source.frame)


def _with_the_heels_below(header: Header) -> Header:
    """Under one heading such as "Angle of heel", the heels stand in a row that has no draught or displacement."""
    grid = header.grid
    row = header.rows.stop
    axis_indices = [index for column in _AXES for index in header.candidates(column)]
    if row == len(grid.rows) or not axis_indices or _headed_heels(header):
        return header
    under_axes = [grid.text(row, index) for index in axis_indices]
    if all(is_blank(text) or unit_in(text) for text in under_axes) and len(_heels_in_row(grid, row)) > 2:
        return replace(header, rows=range(header.rows.start, row + 1))
    return header


def _heel_in(text: str) -> float | None:
    match = _HEEL.fullmatch(text[:60].strip())
    return parse_number(match[1].replace(",", ".")) if match else None


def _heels_in_row(grid: Grid, row: int) -> _Heels:
    heels = {index: _heel_in(grid.text(row, index)) for index in range(grid.width)}
    return {index: heel for index, heel in heels.items() if heel is not None}


def _mapped_heels(header: Header, place: Place | None) -> _Heels:
    """Those that the ship file names, as in `columns: {10: C, 20: D}`. Any other unknown key there is refused."""
    keys_by_heel = {}
    for key in header.source.columns:
        heel = _heel_in(key)
        if heel is not None:
            keys_by_heel[heel] = key
    refuse_unknown_columns(header.source, [*_KNOWN, *map(Column, keys_by_heel.values())], place)
    return {header.mapped(key): heel + 0.0 for heel, key in keys_by_heel.items()}  # Never -0.0.


def _headed_heels(header: Header) -> _Heels:
    """From the first row of the header, or else the row above it, that holds two heels or more."""
    rows = list(header.rows)
    if header.rows.start > 0:
        rows.append(header.rows.start - 1)
    for row in rows:
        heels = _heels_in_row(header.grid, row)
        if len(heels) >= 2:
            _refuse_mistyped_heels(header, row, heels)
            return heels
    return {}


def _refuse_mistyped_heels(header: Header, row: int, heels: _Heels) -> None:
    """A heading such as `1O` would otherwise lose its column in silence."""
    grid = header.grid
    problems = Problems()
    for index in range(min(heels), grid.width):
        text = grid.text(row, index)
        if index not in heels and _MISTYPED_HEEL.match(text):
            problems.add(InputError(_NOT_A_HEEL.fill(text=text[:40]), grid.place(row, index), _WRITE_A_HEEL))
    problems.raise_any()
    seen: set[float] = set()
    for index, heel in heels.items():
        # In the paired layout, a heel may stand over both columns of its pair.
        if heel in seen and not _is_axis(header, index - 1):
            raise InputError(_HEEL_TWICE.fill(heel=heel), grid.place(row, index), _CORRECT_ONE)
        seen.add(heel)


def _is_axis(header: Header, index: int) -> bool:
    texts = header.texts(index)
    return bool(texts) and any(column.match(texts[0]) for column in (*_AXES, _TRACED[0]))


def _axis(header: Header, found: dict[str, Found]) -> str:
    """The axis that the ship file names; or else displacement before draught, since it needs no hydrostatics."""
    present = [key for key in ("displacement", "volume", "draught") if key in found]
    if not present:
        raise header.lacking("draught")
    return next((key for key in present if key in header.source.columns), present[0])


def _kn_column(header: Header, index: int) -> Found:
    """Its heading is a heel, so only a unit of length in it is the levers'."""
    column = header.without_headings().at(_KN, index)
    if "kn" in header.source.units:
        return column
    for text in header.texts(index):
        unit = unit_in(text) or unit_in(text.split()[-1]) or labels(text)[0].unit
        if unit and unit.dimension == column.unit.dimension:
            return column._replace(unit=unit)
    return column


def _read_long(header: Header, datum: Datum) -> Table:
    found = header.find(_KNOWN)
    axis = _axis(header, found)
    wanted = {key: found[key] for key in ("trim", axis, "heel", "kn") if key in found}
    return read_numbers(header, wanted, ["trim", "heel", axis], datum)


def _read_wide(header: Header, found: dict[str, Found], heels: _Heels, datum: Datum) -> list[Table]:
    """A long table for each heel."""
    axis = _axis(header, found)
    keys = {key: found[key] for key in ("trim", axis) if key in found}
    # These names are what an error in a cell calls its column.
    names = {index: f"KN at {heel:g} degrees" for index, heel in heels.items()}
    levers = {name: _kn_column(header, index) for index, name in names.items()}
    table = read_numbers(header, keys | levers, ["trim", axis], datum)
    key_columns = {key: table[key] for key in keys if key in table}
    parts = []
    for index, heel in heels.items():
        part = replace(table, columns=key_columns)
        part = part.with_column("kn", table[names[index]], cells_of=names[index])
        parts.append(part.with_column("heel", [heel] * len(table), cells_of="kn"))
    return parts


def _pairs(header: Header, heels: _Heels) -> _Pairs | None:
    """None unless each heel has a column for the axis to itself."""
    if len(heels) < 2:
        return None
    axis = max(_AXES, key=lambda column: len(header.candidates(column)))
    if len(header.candidates(axis)) >= len(heels):
        return _Pairs(axis, header.candidates(axis))
    # Headings that we do not know, such as X and Y, show themselves by repeating in every second column.
    lowest = [texts[-1] if (texts := header.texts(index)) else "" for index in range(header.grid.width)]
    start = next((index for index in (min(heels), min(heels) - 1) if _repeats(lowest, index, len(heels))), None)
    if start is None:
        return None
    named = [column for column in _AXES if column.key in header.source.columns]
    if not named:
        cause = _UNNAMED_PAIRS.fill(first=lowest[start][:30], second=lowest[start + 1][:30])
        raise InputError(cause, header.place(start), _NAME_THE_PAIR.fill(first=lowest[start][:30]))
    indices = [index for index in range(start, len(lowest)) if lowest[index] == lowest[start]]
    wanted = header.source.columns[named[0].key]
    if wanted.casefold() != lowest[start].casefold() and header.mapped(named[0].key) not in indices:
        raise InputError(_NOT_FIRST.fill(text=wanted), header.place(start), _NAME_THE_PAIR.fill(first=lowest[start]))
    return _Pairs(named[0], indices)


def _repeats(headings: list[str], start: int, least: int) -> bool:
    """Whether two different headings alternate from the column `start` on, at least so many times."""
    pair = headings[start : start + 2]
    if start < 0 or len(set(pair) - {""}) < 2:
        return False
    times = max(least // 2, 2)  # A heel may stand over both columns of its pair.
    return headings[start : start + 2 * times] == pair * times


def _read_paired(header: Header, pairs: _Pairs, heels: _Heels, datum: Datum) -> list[Table]:
    """A long table for each heel. Each pair is read as a wide table of one heel."""
    trim = header.find([TRIM])
    problems = Problems()
    parts = []
    for axis_index in pairs.indices:
        kn_index = axis_index + 1
        heel = heels.get(axis_index, heels.get(kn_index))
        with problems.noted():
            if heel is None or kn_index >= header.grid.width:
                raise InputError(_NO_HEEL, header.place(axis_index), _HEEL_ABOVE)
            found = {**trim, pairs.axis.key: _paired_axis(header, pairs.axis, axis_index)}
            parts += _read_wide(_rows_of_pair(header, axis_index), found, {kn_index: heel}, datum)
    problems.raise_any()
    return parts


def _paired_axis(header: Header, axis: Column, index: int) -> Found:
    """A heel may stand among its headings, so only a unit of its own dimension is taken from them."""
    column = header.without_headings().at(axis, index)
    unit = header.label(axis, index).unit
    if unit and unit.dimension == column.unit.dimension and axis.key not in header.source.units:
        return column._replace(unit=unit)
    return column


def _rows_of_pair(header: Header, axis_index: int) -> Header:
    """The table with every row blanked in which this pair is empty, since pairs may differ in length."""
    grid = header.grid
    rows = list(grid.rows)
    for row in range(header.rows.stop, len(rows)):
        if rows[row][axis_index] == "" and rows[row][axis_index + 1] == "":
            rows[row] = [""] * grid.width
    return replace(header, grid=replace(grid, rows=rows))


def _concatenated(parts: list[Table]) -> Table:
    """The rows of all the parts, in the columns that all of them have."""
    names = [name for name in parts[0].columns if all(name in part for part in parts)]
    columns = {name: tuple(value for part in parts for value in part[name]) for name in names}
    spots = {name: tuple(spot for part in parts for spot in part.spots[name]) for name in names}
    return replace(parts[0], columns=columns, spots=spots)


def _sorted(table: Table) -> Table:
    """By trim, heel and axis, in which no two rows may be alike."""
    key_columns = [table[name] for name in ("trim", "heel", axis_of(table)) if name in table]
    keys = list(zip(*key_columns, strict=True))
    order = sorted(range(len(table)), key=keys.__getitem__)
    for previous, row in pairwise(order):
        if keys[previous] == keys[row]:
            raise InputError(_HEEL_TWICE.fill(heel=table["heel"][row]), table.place("kn", row), _CORRECT_ONE)
    return table.take(order)


def _in_our_frame(table: Table, frame: Frame) -> Table:
    """With KN about the baseline, and heel positive to starboard."""
    heels = table["heel"]
    if len({heel for heel in heels if heel != 0}) < 2:
        raise InputError(_ONE_HEEL, table.place("kn", 0), _ADD_HEELS)
    pole = frame.z(frame.pole or 0.0)
    levers = [kn + pole * math.sin(math.radians(heel)) for kn, heel in zip(table["kn"], heels, strict=True)]
    # A table of one side is of a symmetrical hull, and is kept as its starboard side whichever it was made for.
    only_negative = max(heels) <= 0
    both_sides_from_port = frame.heel_positive == "port" and min(heels) < 0
    if not only_negative and not both_sides_from_port:
        return table.with_column("kn", levers)
    mirrored = table.with_column("kn", [0.0 - kn for kn in levers])
    return _sorted(mirrored.with_column("heel", [0.0 - heel for heel in heels]))
