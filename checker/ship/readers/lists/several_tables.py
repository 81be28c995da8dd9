"""Refuses a sheet that holds several tables of masses, side by side or one under another, and gives their ranges."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from checker.base.errors import InputError
from checker.base.words import Words
from checker.ship.readers.lists.columns import FILLINGS, WEIGHTS
from checker.ship.readers.tables.cells import is_value
from checker.ship.readers.tables.header import Header
from checker.ship.readers.tables.headings import Column
from checker.ship.readers.tables.table_spec import column_letters

_NAMES = [column for column in (*WEIGHTS, *FILLINGS) if column.key == "name"]
_SIDE_BY_SIDE = Words("the sheet has {count} tables side by side", "на листе рядом стоят несколько таблиц ({count})")
_ANOTHER_HEADER = Words(
    "another table begins here, with other headings", "здесь начинается другая таблица, с другими заголовками"
)
_RANGE_FOR_EACH = Words(
    "list each table that belongs to the condition, with its own range: [{tables}]",
    "перечислите все таблицы этого случая загрузки, каждую со своим диапазоном: [{tables}]",
)


def refuse_several_tables(header: Header, columns: Sequence[Column]) -> None:
    """To name the columns of one would lose the other, or read it under the wrong headings."""
    grid = header.grid
    mass = next((column for column in columns if column.key == "mass"), None)
    if mass is None or not header.rows or grid.inline:
        return
    height = len(grid.rows)
    if lefts := _further_lefts(header, mass):
        ranges = [_range(header, range(height), range(*ends)) for ends in pairwise([0, *lefts, grid.width])]
        raise InputError(_SIDE_BY_SIDE.fill(count=len(ranges)), header.place(lefts[0]), _advice(ranges))
    figures = [column for column in columns if column.unit]
    if tops := [row for row in range(header.rows.stop, height) if _is_other_header(header, row, mass, figures)]:
        ranges = [_range(header, range(*ends), range(grid.width)) for ends in pairwise([0, *tops, height])]
        raise InputError(_ANOTHER_HEADER, grid.place(tops[0], 0), _advice(ranges))


def _further_lefts(header: Header, mass: Column) -> list[int]:
    """A table has its own names and masses. Several masses beside one column of names are several conditions."""
    lefts = []
    names_at = None
    for index in range(header.grid.width):
        texts = header.texts(index)
        if names_at is None and any(column.match(text) for column in _NAMES for text in texts):
            names_at = index
        elif names_at is not None and any(map(mass.match, texts)):
            lefts.append(names_at)
            names_at = None
    return lefts[1:]


def _is_other_header(header: Header, row: int, mass: Column, figures: Sequence[Column]) -> bool:
    grid = header.grid
    if grid.filled(row) < 3 or any(map(is_value, grid.rows[row])):
        return False
    texts = {index: grid.text(row, index) for index in range(grid.width)}
    headings = {index: text for index, text in texts.items() if text and any(column.match(text) for column in figures)}
    if len(headings) < 2 or not any(map(mass.match, headings.values())):
        return False
    return any(text not in header.texts(index) for index, text in headings.items())


def _range(header: Header, rows: range, columns: range) -> str:
    grid = header.grid
    first = f"{column_letters(grid.left + columns[0])}{grid.top + rows[0] + 1}"
    return f"{first}:{column_letters(grid.left + columns[-1])}{grid.top + rows[-1] + 1}"


def _advice(ranges: Sequence[str]) -> Words:
    return _RANGE_FOR_EACH.fill(tables=", ".join(f'{{file: ..., range: "{cells}"}}' for cells in ranges))
