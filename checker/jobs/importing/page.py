"""A table while it is looked at: its cells, its header, and the columns that are known so far."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

from checker.base.errors import InputError
from checker.base.units import Unit, parse_unit
from checker.base.words import Words
from checker.jobs.importing.records import Entry, Sheet, Value
from checker.ship.readers.tables.cells import is_blank, is_value
from checker.ship.readers.tables.column_reader import ColumnReader
from checker.ship.readers.tables.frame import Datum
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.header import Found, Header, find_header
from checker.ship.readers.tables.headings import Column, labels, spelling, unit_in
from checker.ship.readers.tables.table_spec import TableSource, column_letters

_WHICH_COLUMN = Words(
    "Which column of {sheet} is '{key}'? Give its letter: {choices}.",
    "В каком столбце ({sheet}) находится '{key}'? Укажите его букву: {choices}.",
)
_MOST_WORDS = 12
_AS_WRITTEN = TableSource.model_validate({"file": "-", "frame": {"x_origin": "ap"}})
"""Its frame changes no figure, and lets a cell that is marked F or A be read."""


@dataclass(eq=False)
class Page:
    sheet: Sheet
    grid: Grid
    header: Header
    wanted: dict[str, Column] = field(default_factory=dict)
    found: dict[str, int] = field(default_factory=dict)
    """The index of each column, by our name for it."""
    mapped: Entry = field(default_factory=dict)
    """The columns that the ship file must name, since the reader would not find them."""
    is_guessed: bool = False
    """Whether it might as well be a table of another kind."""
    twin: Page | None = None
    """Of flooding angles: the same sheet as deck edge angles, where it has a column of each."""

    @classmethod
    def of(cls, sheet: Sheet, grid: Grid, columns: Sequence[Column], numeric: bool = True) -> Page:
        """The table as a reader of these columns would see it. Where two could be one, the first is taken."""
        header = find_header(grid, _AS_WRITTEN, columns, numeric)
        page = cls(sheet, grid, header, {column.key: column for column in columns})
        for column in columns:
            indices = [index for index in header.candidates(column) if index not in page.found.values()]
            if indices:
                page.found[column.key] = next((index for index in indices if page.fits(column, index)), indices[0])
        return page

    def has(self, *keys: str) -> bool:
        return all(key in self.found for key in keys)

    def has_any(self, *keys: str) -> bool:
        return any(key in self.found for key in keys)

    @property
    def body(self) -> range:
        return range(self.header.rows.stop, len(self.grid.rows))

    @property
    def spare(self) -> list[int]:
        """The headed columns that have no meaning yet."""
        taken = set(self.found.values())
        return [index for index in range(self.grid.width) if index not in taken and self.header.texts(index)]

    @property
    def is_ours(self) -> bool:
        """Whether every heading is our own key, letter for letter."""
        return all(self.heading(index) == key for key, index in self.found.items())

    @property
    def own_name(self) -> str:
        return self.sheet.name or PurePosixPath(self.sheet.file).stem

    @property
    def titles(self) -> list[str]:
        """The sheet's name or else the file's, and the lines above the header."""
        above = [" ".join(str(cell) for cell in row if cell != "") for row in self.grid.rows[: self.header.rows.start]]
        return [self.own_name, *filter(None, above)]

    def heading(self, index: int) -> str:
        return " ".join(" ".join(self.header.texts(index)).split())

    def heading_of(self, key: str) -> str:
        return self.heading(self.found[key]) if key in self.found else ""

    def letter(self, index: int) -> str:
        return column_letters(self.grid.left + index)

    def unit(self, index: int) -> Unit | None:
        """That which the column's heading names, in it or under it."""
        texts = self.header.texts(index)
        units = [label.unit for text in texts[:1] for label in labels(text)]
        units += [unit_in(text) or labels(text)[0].unit for text in texts[1:]]
        return next((unit for unit in units if unit and unit.text != "min"), None)  # `X_min` is no time.

    def fits(self, column: Column, index: int) -> bool:
        """Whether the heading names no unit, or one that the column may be in."""
        unit = self.unit(index)
        return unit is None or unit.dimension == parse_unit(column.unit).dimension

    def texts(self, index: int) -> dict[int, str]:
        """The filled cells under the header, by row."""
        rows = (row for row in self.body if not self.header.repeated_in(row))
        return {row: self.grid.text(row, index) for row in rows if not is_blank(self.grid.rows[row][index])}

    def figures(self, key: str) -> dict[int, float]:
        """By row, in base units but in the table's own frame. None are given for a column that it lacks."""
        return self.figures_at(self.found[key], self.wanted[key]) if key in self.found else {}

    def figures_at(self, index: int, column: Column | None = None, in_metres: bool = False) -> dict[int, float]:
        """With `in_metres`, the heading's unit is not heeded: over a column of KN it is the heel's."""
        unit = parse_unit("m") if in_metres else self.unit(index) or parse_unit(column.unit if column else "")
        reader = ColumnReader(self.header, Found(column or Column(""), index, unit, ""), Datum())
        figures = {}
        for row in self.body:
            if is_value(self.grid.rows[row][index]) and not self.header.repeated_in(row):
                try:
                    figures[row] = reader.number(row)
                except InputError:
                    continue  # The check reports the cell. A proof does without it.
        return figures

    def names(self) -> list[int]:
        """The columns that hold words in most of their rows, and not the same few."""
        rows = sum(self.grid.filled(row) > 1 for row in self.body)
        words = (
            {text for text in self.texts(index).values() if not is_value(text)} for index in range(self.grid.width)
        )
        return [index for index, texts in enumerate(words) if 2 * len(texts) > rows]

    def resembling(self, key: str) -> list[int]:
        """The spare columns with a name of this one among the words of their headings."""
        column = self.wanted[key]
        return [index for index in self.spare if self.fits(column, index) and mentions(self.heading(index), column)]

    def name_column(self, key: str, index: int, value: Value | None = None) -> None:
        """Take a column that the reader would not find. `value` is its letter with a proof, or a question."""
        self.found[key] = index
        self.mapped[key] = value or self.letter(index)

    def prove_column(self, key: str, index: int, proof: Words) -> None:
        self.name_column(key, index, self.sheet.prove(self.letter(index), proof))

    def ask_column(self, key: str, indices: Sequence[int]) -> None:
        """The first is the likely one."""
        choices = ", ".join(f"{self.letter(index)} '{self.heading(index)}'" for index in indices)
        text = _WHICH_COLUMN.fill(sheet=self.sheet.where, key=key, choices=choices)
        self.name_column(key, indices[0], self.sheet.ask("column", text, self.letter(indices[0])))

    def ask_by_unit(self, key: str) -> None:
        """For a column that no heading names, offer those that are in its unit."""
        if key in self.wanted and not self.has(key):
            indices = [index for index in self.spare if self.unit(index) and self.fits(self.wanted[key], index)]
            if indices:
                self.ask_column(key, indices)

    def ask_of_rivals(self) -> None:
        """Ask wherever the reader would refuse to choose between two headings."""
        for key, index in list(self.found.items()):
            column = self.wanted[key]
            rivals = [other for other in self.header.candidates(column) if other in self.spare]
            if key in self.mapped or not rivals:
                continue
            try:
                self.header.find([replace(column, needed=False)])
            except InputError:
                self.ask_column(key, [index, *rivals])

    def source(self) -> Entry:
        """The table as the ship file names it."""
        self.sheet.columns = {key: self.heading(index) for key, index in self.found.items()}
        entry: Entry = {"file": self.sheet.file}
        if self.sheet.name is not None:
            entry["sheet"] = self.sheet.name
        if self.mapped:
            entry["columns"] = self.mapped
        return entry


def mentions(text: str, column: Column) -> bool:
    """Whether a run of the text's words names the column, as `Av` does in `Av CS [m2]`."""
    words = re.findall(r"[^\W_]+", labels(text)[0].name)[:_MOST_WORDS]
    names = {spelling(name) for name in (column.key, *column.names)}
    for start in range(len(words)):
        for stop in range(start + 1, len(words) + 1):
            run = " ".join(words[start:stop])
            if spelling(run) in names or column.match(run):
                return True
    return False
