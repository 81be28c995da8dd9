"""The tables of one ship. Each file is read through her `Files` and parsed once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from checker.base.decoding import decode_text
from checker.base.errors import InputError, Place, Problems, nearest
from checker.base.files import Files, plain_name
from checker.base.frames import Frames
from checker.base.typed_yaml import validated
from checker.base.words import Words
from checker.base.yamlfile import YamlMap
from checker.engine.facts import Vocabulary
from checker.ship.readers.tables import size_limits
from checker.ship.readers.tables.body import read_numbers
from checker.ship.readers.tables.delimited import text_grid
from checker.ship.readers.tables.entries import columns_for, read_entries
from checker.ship.readers.tables.frame import Datum
from checker.ship.readers.tables.grid import Grid, inline_grid
from checker.ship.readers.tables.header import Header, find_header
from checker.ship.readers.tables.headings import Column
from checker.ship.readers.tables.table import Fault, Table
from checker.ship.readers.tables.table_spec import TableSource
from checker.ship.readers.tables.workbook import Workbook, is_workbook

_FILE_TOO_LARGE = Words(
    "'{name}' is over the limit of {limit} MB for a table", "'{name}' больше предела в {limit} МБ для таблицы"
)
_NO_SHEETS = Words("'{name}' is a text file and has no sheets", "'{name}' — текстовый файл, листов в нём нет")
_REMOVE_SHEET = Words("remove 'sheet'", "уберите 'sheet'")
_TOO_MANY_CELLS = Words(
    "the ship's tables hold more than the limit of {limit} cells", "число ячеек в таблицах судна больше предела {limit}"
)
_NO_USE = Words("this table has no use for a column '{key}'", "в этой таблице столбец '{key}' не используется")


class TableCache:
    """In each method, `raw` is a table as the ship file names it, and `place` the line that does."""

    def __init__(self, files: Files, datum: Datum, warn: Callable[[Words], None]) -> None:
        self.files = files
        self.datum = datum
        self.frames: Frames | None = None
        self._warn = warn
        self._workbooks: dict[str, Workbook] = {}
        self._texts: dict[tuple[str, str | None, str | None], Grid] = {}
        """By name, encoding and delimiter."""

    def take_parsed(self, earlier: TableCache) -> None:
        """Share what another cache of the same files has parsed."""
        self._workbooks = earlier._workbooks
        self._texts = earlier._texts

    def warn(self, notes: Iterable[Words | Fault | str]) -> None:
        for note in notes:
            if isinstance(note, Fault):
                self._warn(note.words)
            else:
                self._warn(note if isinstance(note, Words) else Words(note))

    def source(self, raw: Any, place: Place | None) -> TableSource:
        return raw if isinstance(raw, TableSource) else validated(TableSource, raw, "the table", place)

    def grid(self, raw: Any, place: Place | None) -> Grid:
        """The cells as they stand."""
        source = self.source(raw, place)
        if source.file is None:
            grid = inline_grid(source.rows or (), place or Place("the ship file"))
        else:
            grid = self._read(plain_name(source.file), source, place)
        if window := source.window():
            grid = grid.cropped(*window)
        if self.frames:
            grid = replace(grid, frames=self.frames)
        return replace(grid, decimal=source.decimal) if source.decimal else grid

    def sheet_names(self, file: str, place: Place | None) -> tuple[str, ...]:
        """Those of a workbook, in their order. A text file has none."""
        name = plain_name(file)
        data = self._bytes(name, place)
        return self._workbook(name, data).names if is_workbook(data) else ()

    def _bytes(self, name: str, place: Place | None) -> bytes:
        data = self.files.read(name, place)
        if len(data) > size_limits.FILE_BYTES:
            cause = _FILE_TOO_LARGE.fill(name=name, limit=size_limits.FILE_BYTES // size_limits.MEGABYTE)
            raise InputError(cause, place, size_limits.TRIM_IT)
        return data

    def _workbook(self, name: str, data: bytes) -> Workbook:
        if name not in self._workbooks:
            self._workbooks[name] = Workbook(data, name)
        return self._workbooks[name]

    def _read(self, name: str, source: TableSource, place: Place | None) -> Grid:
        data = self._bytes(name, place)
        if is_workbook(data):
            grid = self._workbook(name, data).grid(source.sheet)
        elif source.sheet is not None:
            raise InputError(_NO_SHEETS.fill(name=name), place, _REMOVE_SHEET)
        else:
            key = (name, source.encoding, source.delimiter)
            if key not in self._texts:
                self._texts[key] = text_grid(decode_text(data, name, source.encoding), name, source.delimiter)
            grid = self._texts[key]
        if self._cells_read() > size_limits.SHIP_CELLS:
            cause = _TOO_MANY_CELLS.fill(limit=size_limits.grouped(size_limits.SHIP_CELLS))
            raise InputError(cause, place, size_limits.TRIM_IT)
        return grid

    def _cells_read(self) -> int:
        in_workbooks = sum(workbook.cells for workbook in self._workbooks.values())
        in_texts = sum(len(grid.rows) * grid.width for grid in self._texts.values())
        return in_workbooks + in_texts

    def header(self, raw: Any, place: Place | None, columns: Sequence[Column], numeric: bool = True) -> Header:
        source = self.source(raw, place)
        grid = self.grid(source, place)
        if not numeric:  # In a table of numbers, `read_numbers` names only the errors that bear on its columns.
            self.warn(grid.error_notes())
        return find_header(grid, source, columns, numeric)

    def table(self, raw: Any, place: Place | None, columns: Sequence[Column], by: Sequence[str] = ()) -> Table:
        """Columns of numbers, sorted by the columns `by`, in which no two rows may then disagree."""
        header = self.header(raw, place, columns)
        problems = Problems()
        with problems.noted():
            refuse_unknown_columns(header.source, columns, place)
        found = header.find_some(columns, problems)
        table = read_numbers(header, found, by, self.datum, problems=problems)
        self.warn(table.notes)
        return table

    def entries(self, raw: Any, fields: Vocabulary, place: Place | None) -> list[YamlMap]:
        """A list that is kept as a sheet, as the mappings that the ship file would have held."""
        columns = columns_for(fields)
        header = self.header(raw, place, columns, numeric=False)
        refuse_unknown_columns(header.source, columns, place)
        entries, notes = read_entries(header, fields, self.datum.lpp)
        self.warn(notes)
        return entries


def refuse_unknown_columns(source: TableSource, columns: Sequence[Column], place: Place | None) -> None:
    """Refuse a key of the table's `columns` or `units` that is none of these columns."""
    known = [column.key for column in columns]
    problems = Problems()
    for key in (*source.columns, *source.units):
        if key not in known:
            problems.add(InputError(_NO_USE.fill(key=key), place, nearest(key, known)))
    problems.raise_any()
