"""Finds the header of a list, which may be two rows deep, or run down the side of the sheet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.base.errors import Place
from checker.ship.readers.lists.list_spec import ListSpec
from checker.ship.readers.tables import size_limits
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.cells import is_value
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.header import Header, find_header
from checker.ship.readers.tables.headings import Column, labels, spelling
from checker.ship.readers.tables.table_spec import column_letters


@dataclass(frozen=True)
class _TurnedGrid(Grid):
    """A sheet's columns as rows."""

    upright: Grid | None = None

    def place(self, row: int, column: int) -> Place:
        assert self.upright is not None
        return self.upright.place(column, row)

    def error(self, row: int, column: int) -> str | None:
        assert self.upright is not None
        return self.upright.error(column, row)


def list_header(cache: TableCache, spec: ListSpec, columns: Sequence[Column]) -> Header:
    """Unless the ship file says which way the list runs, it is turned only if its top names one column at most."""
    grid = cache.grid(spec.source, spec.place)
    if spec.across:
        return _header(_turned(grid), spec, columns)
    header = _header(grid, spec, columns)
    may_turn = spec.across is None and not grid.inline and not spec.source.columns
    if may_turn and _named(header, columns) < 2 and len(grid.rows) <= size_limits.COLUMNS:
        turned = _header(_turned(grid), spec, columns)
        if _named(turned, columns) >= 2:
            return turned
    return header


def is_turned(header: Header) -> bool:
    return isinstance(header.grid, _TurnedGrid)


def _turned(grid: Grid) -> Grid:
    size_limits.check_size(grid.width, len(grid.rows), grid.origin)
    columns = [list(column) for column in zip(*grid.rows, strict=True)]
    return _TurnedGrid(grid.origin, columns, grid.decimal, frames=grid.frames, upright=grid)


def _named(header: Header, columns: Sequence[Column]) -> int:
    """How many columns the header names, in our words or in those that the ship file gives."""
    headings = {spelling(labels(text)[0].name) for index in range(header.grid.width) for text in header.texts(index)}
    mapped = {key for key, text in header.source.columns.items() if spelling(labels(text)[0].name) in headings}
    return sum(column.key in mapped or bool(header.candidates(column)) for column in columns)


def _header(grid: Grid, spec: ListSpec, columns: Sequence[Column]) -> Header:
    """A heading such as "Arms" may span X, Y and Z in the row below it, while "Mass" stands only in the upper row."""
    header = find_header(grid, spec.source, columns, numeric=False)
    if grid.inline or not header.rows:
        return header
    first = header.rows.start
    end = header.rows.stop
    if not _named(header, columns) and any(map(is_value, grid.rows[first])):
        return _without_header(header, columns)
    for row, rows in ((first - 1, range(first - 1, end)), (end, range(first, end + 1))):
        if not 0 <= row < len(grid.rows) or grid.filled(row) < 2 or any(map(is_value, grid.rows[row])):
            continue
        deeper = replace(header, rows=rows)
        if _named(deeper, columns) > _named(header, columns):
            return _spanned(deeper, columns)
    return header


def _without_header(header: Header, columns: Sequence[Column]) -> Header:
    """Its first row is an entry already. Its columns go by their letters, or in order if the list has only two."""
    source = header.source
    if not source.columns and header.grid.width == len(columns) == 2:
        letters = {column.key: column_letters(header.grid.left + index) for index, column in enumerate(columns)}
        source = source.model_copy(update={"columns": letters})
    return replace(header, source=source, rows=range(0))


def _spanned(header: Header, columns: Sequence[Column]) -> Header:
    """A merged cell holds its text only at its left, but its unit is that of every column under it."""
    rows = list(header.grid.rows)
    upper = list(rows[header.rows.start])
    lower = rows[header.rows.start + 1]
    for index in range(1, len(upper)):
        before = upper[index - 1]
        spans = upper[index] == "" and lower[index] != "" and lower[index - 1] != ""
        if spans and not any(column.match(str(before)) for column in columns):
            upper[index] = before
    rows[header.rows.start] = upper
    return replace(header, grid=replace(header.grid, rows=rows))
