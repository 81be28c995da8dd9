"""The numbers under a header: in the base units and our frame, sorted, each row once."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.base.errors import InputError, Problems
from checker.base.frames import names_frame
from checker.base.words import Words, joined
from checker.ship.readers.tables.cells import STATE_THE_MARK, is_blank, is_none, is_value, starts_as_number
from checker.ship.readers.tables.column_reader import ColumnReader
from checker.ship.readers.tables.frame import Datum
from checker.ship.readers.tables.grid import SPACE, Grid
from checker.ship.readers.tables.header import HEAD_EACH_COLUMN, Found, Header
from checker.ship.readers.tables.table import Fault, Table, note_at

_LARGEST = 1e12
_THREE_LETTERS = re.compile(r"[^\W\d]{3}")
_MOST_ALIKE = 10
"""How many bad cells of one column, or bad rows, are listed. More would crowd out the table's other problems."""

_AND_MORE = Words("{cause} (and {count} more like it below)", "{cause} (ниже ещё таких: {count})")
_NO_NUMBERS = Words("the column '{key}' has no numbers", "в столбце '{key}' нет чисел")
_FILL_THE_COLUMN = Words("fill it, or remove its heading", "заполните его или уберите заголовок")
MISSING = Words("a number is missing", "не хватает числа")
_FILL_THE_CELL = Words("fill the cell, or remove the row", "заполните ячейку или удалите строку")
_ERROR_CELL = Words("the cell holds the error {error}", "в ячейке ошибка {error}")
_MEND_THE_FORMULA = Words("correct its formula, or type the number", "исправьте её формулу или впишите число")
_ERROR_ROW = Words(
    "the row holds the error {error} and no numbers, and is not read; the rows beside it serve in its place",
    "в строке ошибка {error} и нет чисел, она не прочитана; вместо неё взяты соседние строки",
)
_ERROR_COLUMN = Words(
    "the column '{key}' holds the error {error} and no numbers, and is not read",
    "в столбце '{key}' ошибка {error} и нет чисел, он не прочитан",
)
_TOO_LONG = Words("the row has more numbers than the header has columns", "в строке больше чисел, чем заголовков")
_TOO_SHORT = Words("the row has fewer cells than the header", "в строке меньше ячеек, чем заголовков")
_MARK_THE_GAPS = Words(
    "write - in an empty cell, and put a heading of several words in quotes",
    "поставьте - в пустой ячейке, а заголовок из нескольких слов возьмите в кавычки",
)
_NO_ROWS = Words("the table has no rows of numbers", "в таблице нет строк с числами")
_CHECK_THE_SHEET = Words("check the sheet and the delimiter", "проверьте лист и разделитель")
_CLASH = Words(
    "two rows for {key} disagree: {name} is {here} here and {there} in cell {cell}",
    "две строки для {key} расходятся: здесь {name} равно {here}, а в ячейке {cell} — {there}",
)
_KEEP_ONE_ROW = Words("correct or remove one of the two rows", "исправьте или удалите одну из двух строк")


class _Cells(NamedTuple):
    """A column as it was read. Each cell that has a fault is NaN."""

    values: tuple[float, ...]
    faults: list[Fault]
    """Of cells that should have held a number."""
    gaps: list[Fault]
    """Of cells that may be empty, and hold a spreadsheet's error."""


def read_numbers(
    header: Header,
    found: Mapping[str, Found],
    by: Sequence[str],
    datum: Datum,
    lenient: bool = False,
    problems: Problems | None = None,
) -> Table:
    """The table of the `found` columns, sorted by the columns `by`, which tell one row from another.

    An optional column that is wholly empty is left out. If `lenient`, an unreadable cell is NaN and a fault.
    Every bad cell and clash is raised at once, after any `problems` that the caller has found in the header.
    """
    grid = header.grid
    problems = problems or Problems()
    has_all_keys = not problems.found  # Or else the column that tells two rows apart may be the one that is missing.
    if not found:
        problems.raise_any()
    by = [key for key in by if key in found]
    rows, notes = _data_rows(header, found, by, problems)
    columns: dict[str, tuple[float, ...]] = {}
    faults: list[Fault] = []
    for key, column in found.items():
        if not column.column.needed and all(_is_empty(grid, row, column.index) for row in rows):
            notes += _errors_in_column(grid, rows, key, column.index)
            continue
        if column.note:
            notes.append(column.note)
        cells = _read_column(header, key, column, rows, datum, problems)
        columns[key] = cells.values
        if lenient:
            faults += [*cells.faults, *cells.gaps]
        else:
            _add_alike(problems, [fault.error() for fault in cells.faults])
            notes += [fault.words for fault in cells.gaps[:_MOST_ALIKE]]
    if by and not problems.found and all(map(math.isnan, columns.get(by[-1], ()))):
        raise InputError(_NO_NUMBERS.fill(key=by[-1]), header.place(found[by[-1]].index), _FILL_THE_COLUMN)
    spots = {key: tuple([(row, found[key].index) for row in rows]) for key in columns}
    table = Table(grid.origin, columns, spots, grid.place, tuple(notes), tuple(faults))
    if by and by[-1] in table and has_all_keys:
        table = _sorted_without_repeats(table, [key for key in by if key in table], problems)
    problems.raise_any()
    return table


def _add_alike(problems: Problems, errors: Sequence[InputError]) -> None:
    """The first few, and with the last of them the count of the rest."""
    shown = list(errors[:_MOST_ALIKE])
    if len(errors) > len(shown):
        last = shown.pop()
        cause = _AND_MORE.fill(cause=last.cause_words, count=len(errors) - _MOST_ALIKE)
        shown.append(InputError(cause, last.place, last.mend_words))
    for error in shown:
        problems.add(error)


def _is_empty(grid: Grid, row: int, index: int) -> bool:
    return is_blank(grid.rows[row][index]) or grid.error(row, index) is not None


def _errors_in_column(grid: Grid, rows: Sequence[int], key: str, index: int) -> list[Words]:
    """The warning for a column without numbers, if that is for errors in its cells."""
    for row in rows:
        if error := grid.error(row, index):
            return [note_at(grid.place(row, index), _ERROR_COLUMN.fill(key=key, error=error))]
    return []


def _read_column(
    header: Header, key: str, column: Found, rows: Sequence[int], datum: Datum, problems: Problems
) -> _Cells:
    """What is wrong with the column as a whole goes to `problems`."""
    grid = header.grid
    # A workbook keeps its numbers as numbers, so only in a text file does the lack of points tell anything.
    has_points = not grid.lines or any("." in grid.text(row, column.index) for row in rows)
    reader = ColumnReader(header, column, datum, has_points)
    if objection := reader.undeclared_datum():
        problems.add(objection)
    values = []
    faults: list[Fault] = []
    gaps: list[Fault] = []
    for row in rows:
        try:
            values.append(_number(reader, grid, row))
        except InputError as error:
            values.append(math.nan)
            cause = joined([Words(key), error.cause_words], ": ")
            fault = Fault(cause, grid.place(row, column.index), error.mend_words, (key,))
            if error.mend_words == STATE_THE_MARK:
                # A decimal mark in doubt is no slip of one cell: the user must settle it, once, for the table.
                if not any(known.mend_words == STATE_THE_MARK for known in problems.found):
                    problems.add(fault.error())
            elif column.column.gaps and grid.error(row, column.index):
                gaps.append(fault)
            else:
                faults.append(fault)
    return _Cells(tuple(values), faults, gaps)


def _number(reader: ColumnReader, grid: Grid, row: int) -> float:
    """The cell's value: NaN for a gap and infinite for `none`, where the column allows them."""
    cell = grid.rows[row][reader.found.index]
    if isinstance(cell, str):
        column = reader.found.column
        error = grid.error(row, reader.found.index)
        # #N/A is how a spreadsheet says on purpose that there is no value.
        if column.gaps and is_blank(error or cell):
            return math.nan
        if error:
            raise InputError(_ERROR_CELL.fill(error=error), mend=_MEND_THE_FORMULA)
        if is_blank(cell):
            raise InputError(MISSING, mend=_FILL_THE_CELL)
        if column.none_allowed and is_none(cell):
            return math.inf
    return reader.number(row, _LARGEST)


def _data_rows(
    header: Header, found: Mapping[str, Found], by: Sequence[str], problems: Problems
) -> tuple[list[int], list[Words]]:
    """The rows of the grid that hold numbers, and a note for each that is passed over for a remark or for errors."""
    grid = header.grid
    indices = [column.index for column in found.values()]
    key_index = found[by[-1]].index if by else indices[0]
    is_by_position = any(column.index == key_index and column.column.role == "x" for column in found.values())
    heading_count = grid.filled(header.rows.start)
    headed_width = header.width
    rows = []
    notes = []
    error_rows: list[Words] = []
    misshapen = []
    for row in range(header.rows.stop, len(grid.rows)):
        cells = grid.rows[row]
        if header.repeated_in(row):
            continue
        if not any(is_value(cells[index]) for index in indices):
            error_rows += _errors_in_row(grid, row, indices)
            if sum(starts_as_number(cells[index]) for index in indices) > 1:  # Numbers that all went wrong, as dates.
                notes.append(grid.unread_row_note(row, key_index))
        elif _is_remark(grid.text(row, key_index)) and not (is_by_position and names_frame(cells[key_index])):
            notes.append(grid.unread_row_note(row, key_index))
        # In a text file, a decimal comma or an empty cell shifts the rest of its row under the wrong headings.
        elif grid.lines and 0 < headed_width < grid.width and is_value(cells[headed_width]):
            misshapen.append(InputError(_TOO_LONG, grid.place(row, headed_width), HEAD_EACH_COLUMN))
        elif grid.delimiter == SPACE and header.rows and cells[heading_count - 1] == "":
            misshapen.append(InputError(_TOO_SHORT, grid.place(row, 0), _MARK_THE_GAPS))
        else:
            rows.append(row)
    _add_alike(problems, misshapen)
    if not rows:
        if not problems.found:
            cause = joined([_NO_ROWS, *error_rows[:1]])
            raise InputError(cause, header.place(), _MEND_THE_FORMULA if error_rows else _CHECK_THE_SHEET)
        problems.raise_any()
    notes += error_rows[:_MOST_ALIKE]
    if len(error_rows) > _MOST_ALIKE:
        notes[-1] = _AND_MORE.fill(cause=notes[-1], count=len(error_rows) - _MOST_ALIKE)
    return rows, notes


def _errors_in_row(grid: Grid, row: int, indices: Sequence[int]) -> list[Words]:
    """The warning for a row without numbers, if that is for errors in its cells."""
    for index in sorted(indices):
        if error := grid.error(row, index):
            return [note_at(grid.place(row, index), _ERROR_ROW.fill(error=error))]
    return []


def _is_remark(text: str) -> bool:
    """Whether the text is words. With fewer than three letters together, it is rather a mistyped number."""
    if is_value(text) or is_blank(text):
        return False
    return text.startswith("#") or _THREE_LETTERS.search(text) is not None


def _sorted_without_repeats(table: Table, by: Sequence[str], problems: Problems) -> Table:
    """A row whose key is NaN is dropped. Rows with the same key must agree in every column."""
    keys = list(zip(*(table[name] for name in by), strict=True))
    readable = [row for row, key in enumerate(keys) if not any(map(math.isnan, key))]
    reported = {problem.place for problem in problems.found}
    kept: list[int] = []
    for row in sorted(readable, key=keys.__getitem__):
        if not kept or keys[kept[-1]] != keys[row]:
            kept.append(row)
            continue
        for name in _differences(table, kept[-1], row):
            if reported.isdisjoint((table.place(name, kept[-1]), table.place(name, row))):
                problems.add(_clash(table, by, name, kept[-1], row))
                break
    return table.take(kept)


def _differences(table: Table, first_row: int, row: int) -> Iterator[str]:
    for name, values in table.columns.items():
        first = values[first_row]
        repeat = values[row]
        if first != repeat and not (math.isnan(first) and math.isnan(repeat)):
            yield name


def _clash(table: Table, by: Sequence[str], name: str, first_row: int, row: int) -> InputError:
    cause = _CLASH.fill(
        key=", ".join(f"{column} {table[column][row]:g}" for column in by),
        name=name,
        here=f"{table[name][row]:.10g}",
        there=f"{table[name][first_row]:.10g}",
        cell=table.place(name, first_row).cell or "",
    )
    return InputError(cause, table.place(name, row), _KEEP_ONE_ROW)
