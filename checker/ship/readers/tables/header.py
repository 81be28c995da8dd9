"""Finds the header of a table among its titles and notes, and the column that each heading stands over."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from checker.base.errors import InputError, Place, Problems, nearest
from checker.base.units import Unit, parse_unit
from checker.base.words import Words, joined
from checker.ship.readers.tables.cells import Cell, is_blank, is_value
from checker.ship.readers.tables.frame_headings import heads_frames_for, is_frame_word, is_in_frames
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.headings import Column, Label, labels, plain_label, spelling, unit_in
from checker.ship.readers.tables.table import note_at
from checker.ship.readers.tables.table_spec import TableSource, column_index, column_letters

HEAD_EACH_COLUMN = Words(
    "put a heading over each column; with decimal commas, separate the cells by semicolons",
    "озаглавьте каждый столбец; при десятичных запятых разделяйте ячейки точкой с запятой",
)

_TITLE_ROWS = 60
"""How far down the header is looked for."""
_FURTHER_ROWS = 4
"""How many rows of units or further names may stand under the first row of a header."""
_FEWEST_NUMBERED = 4
"""A shorter row of 1, 2, 3 may well be data."""
_BY_FRAMES = (2, 0)
"""The rank of a heading such as `Frame`, which gives way to any that names the column itself."""
_MOST_LISTED = 25
_MOST_CHOICES = 4
_LETTERS = re.compile("[A-Z]{1,2}")
_HARMLESS = re.compile(r"(?i)(?:mou?lded|mld|mean|теор\w*|средн\w*)\.?")
"""Words that may stand where a heading's unit would, and are no mistyped unit."""

_NO_COLUMN = Words("the table has no column '{name}'", "в таблице нет столбца '{name}'")
_IT_HAS = Words("{cause}; it has {headings}", "{cause}; в ней есть {headings}")
_NO_HEADER = Words("{cause}, and no header", "{cause}, и нет заголовков")
_HEAD_OR_NAME_IT = Words(
    "head a column '{key}', or name it in the ship file: {{file: ..., columns: {{{key}: HEADING or LETTER}}}}",
    "озаглавьте столбец '{key}' или назовите его в файле судна: {{file: ..., columns: {{{key}: ЗАГОЛОВОК или БУКВА}}}}",
)
_BOTH = Words(
    "columns {first} and {second} could both be '{key}'", "и столбец {first}, и столбец {second} подходят для '{key}'"
)
_SAY_WHICH = Words("say which in the ship file: {choices}", "укажите в файле судна, какой из них нужен: {choices}")
_CHOICE = Words("'columns: {{{key}: {letter}}}' for '{heading}'", "'columns: {{{key}: {letter}}}' для '{heading}'")
_TWO_MEANINGS = Words("'columns' gives one column two meanings", "в 'columns' одному столбцу дано два значения")
_NAME_EACH = Words("name a column for each", "назовите для каждого свой столбец")
_WRONG_UNIT = Words(
    "the column '{key}' is in {unit}, which cannot be converted to {target}",
    "столбец '{key}' дан в {unit}, а это не переводится в {target}",
)
_GIVE_IT_IN = Words(
    "give its figures in {target}, or correct the heading if that is wrong",
    "дайте его значения в {target} или исправьте заголовок, если ошибка в нём",
)
_A_NUMBER = Words("a number", "число без единицы")
_PLAIN_NUMBERS = Words("plain numbers", "виде чисел без единицы")
_ODD_ENDING = Words(
    "'{heading}' seems to be in {unit}, but is read as '{key}' in {target}; name another column, or confirm it by "
    "'units: {{{key}: {target}}}'",
    "столбец '{heading}', по-видимому, дан в {unit}, но прочитан как '{key}' в {target}; назовите другой столбец или "
    "подтвердите: 'units: {{{key}: {target}}}'",
)
_UNKNOWN_UNIT = Words("unknown unit '{unit}' of the column '{key}'", "неизвестная единица '{unit}' у столбца '{key}'")
_STATE_THE_UNIT = Words(
    "write the unit as {unit}, or state it: 'units: {{{key}: {unit}}}'",
    "запишите единицу как {unit} или укажите её: 'units: {{{key}: {unit}}}'",
)
_EMPTY = Words("the table is empty", "таблица пуста")
_NAME_THE_SHEET = Words("name the file and the sheet that hold it", "назовите файл и лист, где она находится")


class Found(NamedTuple):
    """A column, where it stands."""

    column: Column
    index: int  # type: ignore[assignment]
    unit: Unit
    heading: str
    note: Words | None = None
    """A warning about its heading."""
    in_frames: bool = False
    """Whether its bare cells are the numbers of frames."""


@dataclass(frozen=True)
class Header:
    grid: Grid
    source: TableSource
    rows: range
    """The row of names, and the rows of units or further names under it. Empty where there is no header."""

    def texts(self, index: int) -> list[str]:
        """The filled cells of the header over one column, from the top down."""
        return [self.grid.text(row, index) for row in self.rows if self.grid.rows[row][index] != ""]

    @property
    def width(self) -> int:
        """The number of columns up to the last that has a heading."""
        return max((index + 1 for index in range(self.grid.width) if self.texts(index)), default=0)

    def place(self, index: int = 0) -> Place:
        return self.grid.place(self.rows.start, index)

    @cached_property
    def _numbering(self) -> Sequence[Cell] | None:
        """The row 1, 2, 3, 4 that a printed table may have under its headings."""
        grid = self.grid
        row = self.rows.stop
        if not self.rows or grid.inline or row == len(grid.rows):
            return None
        texts = [grid.text(row, index) for index in range(grid.width) if grid.rows[row][index] != ""]
        counting = [str(number) for number in range(1, len(texts) + 1)]
        if len(texts) >= _FEWEST_NUMBERED and texts == counting:
            return grid.rows[row]
        return None

    def repeated_in(self, row: int) -> bool:
        """Whether this row is only the headings again, or the numbers of the columns."""
        return bool(self.rows) and self.grid.rows[row] in (self.grid.rows[self.rows.start], self._numbering)

    def candidates(self, column: Column, without: Collection[int] = ()) -> list[int]:
        """The columns whose headings name this one best. Of `Capacity m3` and `Capacity t`, the unit decides."""
        by_rank: dict[tuple[int, int], list[int]] = {}
        for index in range(self.grid.width):
            if index not in without and (rank := self._rank(column, index)):
                by_rank.setdefault(rank, []).append(index)
        return by_rank[min(by_rank)] if by_rank else []

    def _rank(self, column: Column, index: int) -> tuple[int, int] | None:
        """How well the heading names the column, if it does. The lower, the better."""
        texts = self.texts(index)
        # A unit under the name is no name, and no part of one: "t" is not the draught T, and TK over m is not TKM.
        names = texts[:1] + [text for text in texts[1:] if unit_in(text) is None]
        unit_below = next(filter(None, map(unit_in, texts[1:])), None)
        readings = [*names, " ".join(names)]
        matches = [column.match(text, unit_below) for text in readings]
        if unit_below and not column.takes(unit_below):
            matches.append(column.match(" ".join(texts)))  # It is not this column's unit, so it may end the name.
        is_stated = column.key in self.source.units
        if is_stated:
            matches += map(column.match, readings)
        ranks = []
        for match in filter(None, matches):
            misfit = int(match.label.unit is not None and not column.is_own(match.label.unit))
            # A unit that the ship file states overrules the heading's, which then only settles a tie.
            ranks.append((match.rank, misfit) if is_stated else (misfit, match.rank))
        # Without a table of frames such a column is passed over, unless there is nothing else to read.
        if column.role == "x" and (self.grid.frames or column.needed) and heads_frames_for(column.key, texts):
            ranks.append(_BY_FRAMES)
        return min(ranks, default=None)

    def mapped(self, key: str) -> int:
        """The column that the ship file names: by its heading, else by its letter, else by a looser spelling."""
        wanted = self.source.columns[key]
        for same in (_same_text, _same_name):
            index = self._headed(key, same)
            if index is not None:
                return index
        if _LETTERS.fullmatch(wanted):
            index = column_index(wanted) - self.grid.left
            if 0 <= index < self.grid.width:
                return index
        index = self._headed(key, _same_spelling)
        if index is None:
            index = self._headed(key, _same_but_for_unit)
        if index is None:
            known = self._top_headings(self.grid.width)
            raise InputError(_NO_COLUMN.fill(name=wanted), self.place(), nearest(wanted, known))
        return index

    def _headed(self, key: str, same: Callable[[str, str], bool]) -> int | None:
        """The one column with a heading that is the `same` as the ship file gives for `key`."""
        wanted = self.source.columns[key]
        indices = [index for index in range(self.grid.width) if any(same(wanted, text) for text in self.texts(index))]
        if len(indices) > 1:
            raise self._ambiguous(key, indices)
        return indices[0] if indices else None

    def _top_headings(self, width: int) -> list[str]:
        """The first text over each of the first `width` columns that has any."""
        columns = map(self.texts, range(min(width, self.grid.width)))
        return [texts[0] for texts in columns if texts]

    def _ambiguous(self, key: str, indices: Sequence[int]) -> InputError:
        """The advice gives each choice with its heading, and favours none."""
        letters = [column_letters(self.grid.left + index) for index in indices[:_MOST_CHOICES]]
        choices = [
            _CHOICE.fill(key=key, letter=letter, heading=" ".join(self.texts(index))[:40])
            for letter, index in zip(letters, indices, strict=False)
        ]
        cause = _BOTH.fill(first=letters[0], second=letters[1], key=key)
        return InputError(cause, self.place(indices[1]), _SAY_WHICH.fill(choices=joined(choices)))

    def find(self, columns: Sequence[Column]) -> dict[str, Found]:
        """Each of the columns that the table has. Those that are needed and absent are errors, raised together."""
        problems = Problems()
        found = self.find_some(columns, problems)
        problems.raise_any()
        return found

    def find_some(
        self, columns: Sequence[Column], problems: Problems, without: Collection[int] = ()
    ) -> dict[str, Found]:
        """The columns that are found without fault. Those at the indices `without` serve only if they are mapped."""
        taken = self._all_mapped(columns, problems)
        headings_shown = False
        for column in columns:
            if column.key in self.source.columns:
                continue
            indices = [index for index in self.candidates(column, without) if index not in taken.values()]
            if len(indices) > 1:
                problems.add(self._ambiguous(column.key, indices))
            elif indices:
                taken[column.key] = indices[0]
            elif column.needed:
                problems.add(self.lacking(column.key, with_headings=not headings_shown))
                headings_shown = True
        found = {}
        for column in columns:
            if column.key in taken:
                with problems.noted():
                    found[column.key] = self.at(column, taken[column.key])
        return found

    def _all_mapped(self, columns: Sequence[Column], problems: Problems) -> dict[str, int]:
        taken: dict[str, int] = {}
        for column in columns:
            if column.key not in self.source.columns:
                continue
            with problems.noted():
                index = self.mapped(column.key)
                if index in taken.values():
                    raise InputError(_TWO_MEANINGS, self.place(), _NAME_EACH)
                taken[column.key] = index
        return taken

    def lacking(self, key: str, with_headings: bool = True) -> InputError:
        """The error for a column that the table does not have."""
        cause = _NO_COLUMN.fill(name=key)
        if with_headings:
            headings = ", ".join(f"'{heading[:30]}'" for heading in self._top_headings(_MOST_LISTED))
            cause = (_IT_HAS if headings else _NO_HEADER).fill(cause=cause, headings=headings)
        return InputError(cause, self.place(), _HEAD_OR_NAME_IT.fill(key=key))

    def label(self, column: Column, index: int) -> Label:
        """The reading of a heading that names `column`, or else the most literal one. Its unit may stand below."""
        texts = self.texts(index)
        if not texts:
            return Label("")
        match = next(filter(None, map(column.match, texts)), None)
        label = match.label if match else labels(texts[0])[0]
        if label.unit is not None:
            return label
        units_below = (unit_in(text) or labels(text)[0].unit for text in texts[1:])
        if unit_below := next(filter(None, units_below), None):
            return label._replace(unit=unit_below)
        ending = self._ending(column, index)
        return ending if ending.unit and column.takes(ending.unit) else label

    def _ending(self, column: Column, index: int) -> Label:
        """The reading of a heading that ends in a unit without brackets. It has no unit where there is none such."""
        for text in self.texts(index):
            label = plain_label(text)
            match = column.match(text)
            is_whole_name = match is not None and match.label.unit is None
            if label.unit is not None and not is_whole_name:
                return label
        return Label("")

    def at(self, column: Column, index: int) -> Found:
        """A column at a known position, in the unit that the ship file gives it, or its heading, or else its own."""
        label = self.label(column, index)
        stated = self.source.units.get(column.key)
        heading = " ".join(self.texts(index))
        in_frames = is_frame_word(stated) if stated else label.unit is None and is_in_frames(self.texts(index))
        if in_frames and column.role == "x":
            return Found(column, index, parse_unit(column.unit), heading, in_frames=True)
        unit = parse_unit(stated) if stated else label.unit
        if unit is not None:
            if not column.takes(unit):
                cause = _WRONG_UNIT.fill(key=column.key, unit=unit.text, target=column.unit or _A_NUMBER)
                raise InputError(cause, self.place(index), _GIVE_IT_IN.fill(target=column.unit or _PLAIN_NUMBERS))
            return Found(column, index, unit, heading)
        note = None
        if column.unit:
            self._refuse_unknown_unit(column, index, label)
            # The last word of a heading may only look like a unit, so it is no ground for a refusal.
            if odd := self._ending(column, index).unit:
                text = _ODD_ENDING.fill(heading=heading[:60], unit=odd.text, key=column.key, target=column.unit)
                note = note_at(self.place(index), text)
        return Found(column, index, parse_unit(column.unit), heading, note)

    def without_headings(self) -> Header:
        """For placing a column whose heading is not its name, and so must not be searched for a unit."""
        return replace(self, rows=range(0))

    def _refuse_unknown_unit(self, column: Column, index: int, label: Label) -> None:
        """A lone word where a unit would stand is likely one that we do not know, and ours must not be assumed."""
        below = [text.strip("()[] ") for text in self.texts(index)[1:] if not column.match(text)]
        for aside in (label.remark, *below):
            if not aside or " " in aside or _HARMLESS.fullmatch(aside) or is_blank(aside) or is_value(aside):
                continue
            mend = _STATE_THE_UNIT.fill(unit=column.unit, key=column.key)
            raise InputError(_UNKNOWN_UNIT.fill(unit=aside[:40], key=column.key), self.place(index), mend)


def _same_text(wanted: str, text: str) -> bool:
    return wanted.split() == text.split()


def _same_name(wanted: str, text: str) -> bool:
    return wanted == labels(text)[0].name


def _same_spelling(wanted: str, text: str) -> bool:
    return bool(spelling(wanted)) and spelling(wanted) in (spelling(text), spelling(labels(text)[0].name))


def _same_but_for_unit(wanted: str, text: str) -> bool:
    return bool(spelling(wanted)) and spelling(wanted) == spelling(plain_label(text).name)


def find_header(grid: Grid, source: TableSource, columns: Sequence[Column], numeric: bool = True) -> Header:
    """The header is the first row that names the most columns. Unless `numeric`, only units may follow it."""
    if not any(cell != "" for row in grid.rows for cell in row):
        raise InputError(_EMPTY, grid.origin, _NAME_THE_SHEET)
    if grid.inline:
        return Header(grid, source, range(1))
    first_row, named = _row_of_names(grid, source, columns)
    if not named:
        return Header(grid, source, _above_the_numbers(grid, numeric))
    end = first_row + 1
    farthest = min(end + _FURTHER_ROWS, len(grid.rows))
    while end < farthest and _continues_header(grid, end, named, columns, numeric):
        end += 1
    return Header(grid, source, range(first_row, end))


def _names_a_column(text: str, columns: Sequence[Column]) -> bool:
    return any(column.match(text) for column in columns)


def _row_of_names(grid: Grid, source: TableSource, columns: Sequence[Column]) -> tuple[int, list[int]]:
    """The first row that names the most columns, and the indices of its cells that do."""
    mapped = {spelling(text) for text in source.columns.values() if not _LETTERS.fullmatch(text)}
    best_row = 0
    best_named: list[int] = []
    for row, cells in enumerate(grid.rows[:_TITLE_ROWS]):
        named = []
        for index, cell in enumerate(cells):
            if not isinstance(cell, str) or not cell or is_value(cell):
                continue
            if spelling(cell) in mapped or _names_a_column(cell, columns):
                named.append(index)
        # A title alone in its row may happen to be a column's name. It gives way to a fuller row.
        beats_a_title = len(named) == len(best_named) == 1 and grid.filled(best_row) == 1 and grid.filled(row) > 1
        if len(named) > len(best_named) or beats_a_title:
            best_row = row
            best_named = named
    return best_row, best_named


def _continues_header(grid: Grid, row: int, named: list[int], columns: Sequence[Column], numeric: bool) -> bool:
    """Whether the row holds units or further names. `named` are the columns that the header is known to name."""
    cells = grid.rows[row]
    if any(is_value(cells[index]) for index in named):
        return False
    only_units = all(is_blank(cell) or (isinstance(cell, str) and unit_in(cell)) for cell in cells)
    if not numeric and not only_units:
        return False
    if sum(map(is_value, cells)) > 1 and any(re.search("[0-9]", grid.text(row, index)) for index in named):
        return False  # A row of numbers with a slip in it.
    return only_units or grid.filled(row) > 1 or any(_names_a_column(str(cell), columns) for cell in cells)


def _above_the_numbers(grid: Grid, numeric: bool) -> range:
    """The header of a table none of whose headings is known: at most two rows, above the first row of numbers."""
    rows = range(min(len(grid.rows), _TITLE_ROWS))
    below_title = next((row for row in rows if grid.filled(row) > 1), 0)
    if not numeric:
        return range(below_title, below_title + 1)
    body = next((row for row in rows if _is_mostly_numbers(grid, row)), below_title + 1)
    if body > below_title:
        return range(max(below_title, body - 2), body)
    # Headings may be figures themselves, as heels are. Any word among them shows the row to be the header.
    if body == below_title and not all(is_value(cell) or cell == "" for cell in grid.rows[body]):
        return range(body, body + 1)
    return range(body, body)


def _is_mostly_numbers(grid: Grid, row: int) -> bool:
    numbers = sum(map(is_value, grid.rows[row]))
    return numbers > 1 and 2 * numbers > grid.filled(row)
