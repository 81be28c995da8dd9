"""A list's sheet as rows of values in our units and frame, before it is known what each row is."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from checker.base.errors import InputError, Place, Problems, nearest, place_words
from checker.base.units import Unit, parse_unit
from checker.base.words import Words
from checker.ship.readers.lists.columns import ROLES
from checker.ship.readers.lists.layout import is_turned, list_header
from checker.ship.readers.lists.list_spec import SKIP, ListSpec
from checker.ship.readers.lists.matching import plain_code
from checker.ship.readers.lists.several_tables import refuse_several_tables
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.cells import is_blank, is_none, is_value
from checker.ship.readers.tables.column_reader import ColumnReader
from checker.ship.readers.tables.frame import Frame
from checker.ship.readers.tables.header import HEAD_EACH_COLUMN, Found, Header
from checker.ship.readers.tables.headings import Column, labels, spelling
from checker.ship.readers.tables.table_spec import column_letters

KEY = re.compile(r"[a-z][a-z0-9_]{1,60}(?:\.[a-z][a-z0-9_]{0,60}){0,3}")
"""What a pack's key may look like."""

Origin = tuple[Place, int, int]
"""A row's sheet, its number and its table's first column, by which two lists know that they read the same row."""

_LARGEST = 1e12
_MISTYPED_LIKENESS = 0.85
"""How like a key a heading must be to count as that key mistyped, by the ratio of `difflib`."""
_SERIAL_NUMBER = re.compile(r"(?i)(?:№|#|no|nr|n)\.? ?(?:п/?п\.?)?")
_UNKNOWN_COLUMN = Words(
    "{place}: the column '{heading}' is not known, and is not read; name it under 'columns' or 'ignore'",
    "{place}: столбец '{heading}' не распознан и не прочитан; укажите его в 'columns' или в 'ignore'",
)
_MISTYPED = Words("unknown column '{heading}'", "неизвестный столбец '{heading}'")
_MAP_OR_IGNORE = Words(
    "if it is '{key}', write 'columns: {{{key}: {letter}}}'; if not, 'ignore: [{letter}]'",
    "если это '{key}', напишите 'columns: {{{key}: {letter}}}'; если нет, 'ignore: [{letter}]'",
)
_NO_USE = Words("this table has no use for a column '{key}'", "столбец '{key}' в этой таблице не используется")
_TOO_MANY_CELLS = Words("the row has more cells than the header", "в строке больше ячеек, чем в заголовке")
_ERROR_CELL = Words("{key}: the cell shows the error {error}", "{key}: в ячейке ошибка {error}")
_MEND_THE_FORMULA = Words("correct its formula, or type the figure", "исправьте формулу или впишите число")
_UNREAD_ROW = Words(
    "{place}: the row '{text}' is taken as a note, and is not read",
    "{place}: строка '{text}' принята за примечание и не прочитана",
)
_NOT_ONE_ROW = Words("{table} has {count} rows for '{code}'", "{table}: строк для '{code}' найдено {count}")
_JOIN_ONE_ROW = Words(
    "a table under 'join' must have one; to leave the row out, write 'values: {{{key}: {{{code}: skip}}}}'",
    "в таблице из 'join' нужна ровно одна; чтобы пропустить строку, напишите 'values: {{{key}: {{{code}: skip}}}}'",
)


class Value(NamedTuple):
    """One cell."""

    text: str
    """As the ship file would have it."""
    place: Place
    number: float | None = None
    """In the base units and our frame."""
    frame: Frame | None = None
    """That of its table."""
    spare: Words | None = None
    """The warning if no pack knows its key, which was only taken from its heading."""


@dataclass
class Row:
    place: Place
    label: str
    """Its first text that is no figure."""
    values: dict[str, Value] = field(default_factory=dict)
    errors: list[InputError] = field(default_factory=list)
    """Of its cells. They count only if the row proves to be an entry."""
    alone: bool = False
    """Whether it holds nothing but words, in one cell or after a serial number."""
    skipped: bool = False
    origin: Origin | None = None

    def text(self, key: str) -> str | None:
        return self.values[key].text if key in self.values else None

    def number(self, key: str) -> float | None:
        return self.values[key].number if key in self.values else None

    def unread(self) -> Words:
        return _UNREAD_ROW.fill(place=place_words(self.place), text=self.label[:40])

    def raise_errors(self) -> None:
        problems = Problems()
        for error in self.errors:
            problems.add(error)
        problems.raise_any()


class Sheet(NamedTuple):
    header: Header
    found: dict[str, Found]
    keys: set[str]
    """Of its own columns, and of those that are joined to it."""
    rows: list[Row]
    notes: list[Words]

    def require(self, *keys: str) -> None:
        """Refuse a sheet that has none of these columns."""
        if not self.keys.intersection(keys):
            raise self.header.lacking(keys[0])


def read_sheet(cache: TableCache, spec: ListSpec, columns: Sequence[Column], open_ended: bool = False) -> Sheet:
    """An `open_ended` list may have packs' keys for columns too."""
    own_keys = {column.key for column in columns}
    links = [Column(by, needed=False) for by in dict.fromkeys(by for by, _ in spec.joins) if by not in own_keys]
    columns = [*columns, *links]
    packs_keys = _packs_keys(spec, columns, open_ended)
    header = list_header(cache, spec, columns)
    if not is_turned(header):
        refuse_several_tables(header, columns)
    found = _find(header, columns, [key for key in packs_keys if key in spec.source.columns])
    spare, notes = _other_columns(header, spec, found, columns, open_ended)
    for key in spec.values:
        if key not in found and key not in spare:
            raise header.lacking(key)
    known = {column.key for column in columns}
    reader = _RowReader(cache, spec, header, found, spare, known)
    body = [row for row in range(header.rows.stop, len(header.grid.rows)) if not header.repeated_in(row)]
    rows = [row for row in map(reader.read, body) if row is not None]
    reader.refuse_undeclared_datums(rows)

    sheet = Sheet(header, found, {*found, *spec.each}, rows, notes)
    for by, other in spec.joins:
        _join(sheet, by, read_sheet(cache, other, columns))
    for row in rows:
        for link in links:
            row.values.pop(link.key, None)
    return sheet


def _find(header: Header, columns: Sequence[Column], packs_keys: Sequence[str]) -> dict[str, Found]:
    """A pack's column is in whatever unit it is headed with, since only the pack knows which are right."""
    loose = {key: _loose_column(header, key, header.mapped(key)) for key in packs_keys}
    as_headed = [replace(found.column, unit=found.unit.text) for found in loose.values()]
    return header.find([*columns, *as_headed]) | loose


def _packs_keys(spec: ListSpec, columns: Sequence[Column], open_ended: bool) -> list[str]:
    """The keys that the ship file names for this table, and that are none of its `columns`."""
    known = [column.key for column in columns]
    named = dict.fromkeys((*spec.source.columns, *spec.source.units, *spec.values))
    keys = [key for key in named if key not in known]
    if keys and not open_ended:
        raise InputError(_NO_USE.fill(key=keys[0]), spec.place, nearest(keys[0], known))
    return keys


def _other_columns(
    header: Header, spec: ListSpec, found: dict[str, Found], columns: Sequence[Column], open_ended: bool
) -> tuple[dict[str, int], list[Words]]:
    """The indices of those that may be packs' keys, and a warning for each of the rest."""
    used = {column.index for column in found.values()}
    absent = [column.key for column in columns if column.key not in found]
    ignored = {spelling(name) for name in spec.ignored}
    spare: dict[str, int] = {}
    notes = []
    problems = Problems()
    for index in range(header.grid.width):
        texts = header.texts(index)
        if index in used or not texts or "others" in ignored or _SERIAL_NUMBER.fullmatch(texts[0]):
            continue
        name = labels(texts[0])[0].name
        letter = column_letters(header.grid.left + index)
        if letter in spec.ignored or ignored & {spelling(name), *map(spelling, texts)}:
            continue
        key = name.lower().replace(" ", "_")
        if close := difflib.get_close_matches(key, absent, n=1, cutoff=_MISTYPED_LIKENESS):
            mend = _MAP_OR_IGNORE.fill(key=close[0], letter=letter)
            problems.add(InputError(_MISTYPED.fill(heading=texts[0][:60]), header.place(index), mend))
        elif open_ended and KEY.fullmatch(key) and key not in found and key not in spare:
            spare[key] = index
        else:
            notes.append(_unknown_column(header, index))
    problems.raise_any()
    return spare, notes


def _unknown_column(header: Header, index: int) -> Words:
    return _UNKNOWN_COLUMN.fill(place=place_words(header.place(index)), heading=" ".join(header.texts(index))[:60])


class _RowReader:
    def __init__(
        self,
        cache: TableCache,
        spec: ListSpec,
        header: Header,
        found: dict[str, Found],
        spare: dict[str, int],
        known: Collection[str],
    ) -> None:
        self._spec = spec
        self._header = header
        self._known = known
        self._spare = {key: _unknown_column(header, index) for key, index in spare.items()}
        loose = {key: _loose_column(header, key, index) for key, index in spare.items()}
        self._readers = {key: ColumnReader(header, column, cache.datum) for key, column in (found | loose).items()}

    def read(self, index: int) -> Row | None:
        grid = self._header.grid
        cells = grid.rows[index]
        filled = [column for column, cell in enumerate(cells) if not is_blank(cell)]
        if not filled:
            return None
        worded = [column for column in filled if not is_value(cells[column])]
        first = (worded or filled)[0]
        row = Row(grid.place(index, first), grid.text(index, first), origin=(grid.origin, grid.top + index, grid.left))
        figures = {reader.found.index for reader in self._readers.values() if reader.found.column.unit}
        row.alone = worded == filled[-1:] and len(filled) <= 2 and not figures.intersection(filled[:-1])
        if grid.delimiter == "," and self._header.rows and filled[-1] >= self._header.width:
            row.errors.append(InputError(_TOO_MANY_CELLS, grid.place(index, filled[-1]), HEAD_EACH_COLUMN))
        for key, reader in self._readers.items():
            column = reader.found.index
            place = grid.place(index, column)
            if (error_text := grid.error(index, column)) and key not in self._spare:
                row.errors.append(InputError(_ERROR_CELL.fill(key=key, error=error_text), place, _MEND_THE_FORMULA))
            if column not in filled:
                continue
            meaning = self._spec.meaning(key, grid.text(index, column))
            if meaning == [SKIP]:
                row.skipped = True
            elif meaning:
                row.values[key] = Value("; ".join(meaning), place)
            else:
                try:
                    row.values[key] = self._value(key, reader, index, place)
                except InputError as error:
                    row.errors.append(error.at(place, key))
        return row

    def _value(self, key: str, reader: ColumnReader, index: int, place: Place) -> Value:
        grid = self._header.grid
        column = reader.found.column
        text = grid.text(index, reader.found.index)
        if key not in self._known:
            return Value(loose_text(reader, self._header, index), place, spare=self._spare.get(key))
        if not column.unit or is_none(text) or (key == "fill" and not _is_bare_or_share(text)):
            return Value(text, place)
        number = reader.number(index, _LARGEST)
        typed = reader.frame_text(index) or f"{parse_unit(column.unit).from_base(number):.15g} {column.unit}"
        return Value(typed, place, number, self._spec.source.frame)

    def refuse_undeclared_datums(self, rows: Sequence[Row]) -> None:
        problems = Problems()
        for key, reader in self._readers.items():
            objection = reader.undeclared_datum()
            if objection and any(row.number(key) for row in rows):
                problems.add(objection)
        problems.raise_any()


def _is_bare_or_share(text: str) -> bool:
    """A filling may also be a word, or a mass, a volume or a level with its unit."""
    return not any(character.isalpha() for character in text)


def _loose_column(header: Header, key: str, index: int) -> Found:
    column = Column(key, needed=False, role=ROLES.get(key.rpartition(".")[2]))
    heading = " ".join(header.texts(index))
    stated = header.source.units.get(key)
    unit = parse_unit(stated) if stated else header.label(column, index).unit or unit_named_in(heading)
    return Found(column, index, unit or parse_unit("m" if column.role else ""), heading)


def unit_named_in(name: str) -> Unit | None:
    """As in "Draft, mm" or "Draft mm". A capital at its end, as in "Draught T", is a symbol."""
    readings = labels(name)
    if KEY.fullmatch(name) or name[-1:].isupper():
        return readings[0].unit
    return next((reading.unit for reading in readings if reading.unit), None)


def loose_text(reader: ColumnReader, header: Header, row: int) -> str:
    """A cell whose key only a pack knows, as the ship file would have it: a figure with its unit, or else its text."""
    found = reader.found
    cell = header.grid.rows[row][found.index]
    text = header.grid.text(row, found.index)
    if not is_value(cell) or is_none(cell):
        return text
    if not reader.is_as_written(row) and found.unit.dimension == parse_unit("m").dimension:
        return f"{reader.number(row, _LARGEST):.15g} m"
    if found.column.key == "heel" and header.source.frame.heel_positive == "port":
        return f"{0.0 - header.grid.number(row, found.index, found.unit.text or 'deg'):.15g} deg"
    if not found.unit.text and "," not in text:
        return text  # It may be a code such as 010869, or a class such as 1A.
    return reader.with_unit(text) if isinstance(cell, str) else f"{text} {found.unit.text}"


def _join(sheet: Sheet, by: str, other: Sheet) -> None:
    """Each row gains the values that it lacks from the other sheet's row with the same `by`."""
    sheet.require(by)
    other.require(by)
    sheet.keys.update(other.keys)
    by_code: dict[str, list[Row]] = {}
    for row in other.rows:
        if (code := row.text(by)) and not row.skipped:
            by_code.setdefault(plain_code(code), []).append(row)
    for row in sheet.rows:
        code = row.text(by)
        if code is None or row.skipped:
            continue
        matches = by_code.get(plain_code(code), [])
        if len(matches) == 1:
            row.values = matches[0].values | row.values
            row.errors += matches[0].errors
            row.alone = False
        else:
            cause = _NOT_ONE_ROW.fill(table=place_words(other.header.grid.origin), count=len(matches), code=code)
            row.errors.append(InputError(cause, row.values[by].place, _JOIN_ONE_ROW.fill(key=by, code=code)))
