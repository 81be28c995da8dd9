"""The cells of a table as the file has them."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from checker.base.errors import InputError, Place
from checker.base.frames import Frames
from checker.base.scalars import parse_quantity
from checker.base.words import Words
from checker.ship.readers.tables import size_limits
from checker.ship.readers.tables.cells import Cell, Marks, is_error
from checker.ship.readers.tables.table import Spot, note_at
from checker.ship.readers.tables.table_spec import column_letters

SPACE = " "
"""The delimiter of a text table whose cells are parted by one space or more."""

_UNREAD_ROW = Words(
    "the row '{text}' is taken as a note, and is not read", "строка '{text}' принята за примечание и не прочитана"
)
_ERROR_CELL = Words(
    "the cell holds the error {error}, and is taken as empty", "в ячейке ошибка {error}; она считается пустой"
)
_MORE_ERRORS = Words("{note}; so are {count} more cells of errors", "{note}; других ячеек с ошибками: {count}")


@dataclass(frozen=True)
class Grid:
    """A rectangle of cells. Rows and columns count from 0."""

    origin: Place
    rows: Sequence[Sequence[Cell]]
    decimal: str | None = None
    """The decimal mark, where the ship file states it."""
    top: int = 0
    left: int = 0
    """With `top`, where the first cell lies in the file."""
    lines: Sequence[tuple[int, str]] = ()
    """Of a text file: the number and the text of the line on which each row begins."""
    delimiter: str | None = None
    inline: bool = False
    """Whether the rows stand in the ship file. The first row then holds their keys."""
    errors: Mapping[Spot, str] = field(default_factory=dict)
    """Of a workbook: its errors such as #REF!, by their spots in the sheet. Those cells are empty in `rows`."""
    frames: Frames | None = None
    """The ship's, in which a cell that names a frame is looked up."""

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0

    @cached_property
    def marks(self) -> Marks:
        return Marks.of(itertools.chain.from_iterable(self.rows), self.decimal)

    def place(self, row: int, column: int) -> Place:
        if self.inline:
            key = self.rows[0][column]
            return replace(self.origin, cell=f"'{key}' of row {row}" if row else f"'{key}'")
        cell = f"{column_letters(self.left + column)}{self.top + row + 1}"
        if self.lines:
            line, excerpt = self.lines[self.top + row]
            return Place(self.origin.file, line, excerpt, cell=cell)
        return Place(self.origin.file, sheet=self.origin.sheet, cell=cell)

    def text(self, row: int, column: int) -> str:
        cell = self.rows[row][column]
        return cell if isinstance(cell, str) else f"{cell:.15g}"  # Excel keeps 15 significant digits.

    def error(self, row: int, column: int) -> str | None:
        """The spreadsheet's error that the cell shows, such as #REF!."""
        cell = self.rows[row][column]
        if cell == "":
            return self.errors.get((self.top + row, self.left + column))
        return str(cell) if is_error(cell) else None

    def error_notes(self) -> list[Words]:
        """One warning for all the cells of a workbook that are empty for an error, if there are any."""
        in_sheet = [(row - self.top, column - self.left) for row, column in self.errors]
        spots = [(row, column) for row, column in in_sheet if 0 <= row < len(self.rows) and 0 <= column < self.width]
        if not spots:
            return []
        note = note_at(self.place(*spots[0]), _ERROR_CELL.fill(error=self.error(*spots[0]) or ""))
        return [_MORE_ERRORS.fill(note=note, count=len(spots) - 1) if len(spots) > 1 else note]

    def line(self, row: int) -> str:
        """The row as one text, as a title is read."""
        return " ".join(word for column in range(self.width) for word in self.text(row, column).split())

    def filled(self, row: int) -> int:
        """How many cells of the row hold anything."""
        return sum(cell != "" for cell in self.rows[row])

    def unread_row_note(self, row: int, column: int) -> Words:
        """The warning for a row that is passed over for the words in this cell."""
        return note_at(self.place(row, column), _UNREAD_ROW.fill(text=self.text(row, column)[:40]))

    def number(self, row: int, column: int, unit: str = "") -> float:
        """The cell's value in the base units; a bare number is in `unit`."""
        cell = self.rows[row][column]
        try:
            if isinstance(cell, str):
                return parse_quantity(cell, unit, self.marks.mark_for(cell))
            return parse_quantity(repr(cell), unit)
        except InputError as error:
            raise error.at(self.place(row, column)) from None

    def cropped(self, rows: slice, columns: slice) -> Grid:
        return replace(self, rows=[row[columns] for row in self.rows[rows]], top=rows.start, left=columns.start)


def inline_grid(rows: Sequence[Mapping[str, str]], place: Place) -> Grid:
    """Rows written in the ship file as mappings, under a first row of all their keys."""
    keys = list(dict.fromkeys(key for row in rows for key in row))
    size_limits.check_size(len(rows), len(keys), place)
    body = [[row.get(key, "").strip() for key in keys] for row in rows]
    return Grid(place, [keys, *body], inline=True)
