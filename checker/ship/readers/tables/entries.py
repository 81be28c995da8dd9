"""A list that is kept as a sheet, turned into the mappings that the ship file would have held."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from checker.base.errors import InputError, Place, Problems
from checker.base.frames import names_frame, with_frames
from checker.base.words import Words
from checker.base.yamlfile import Source, YamlList, YamlMap, place_of
from checker.engine.facts import Vocabulary
from checker.engine.inputs import Input
from checker.ship.readers.tables import size_limits
from checker.ship.readers.tables.cells import is_blank, is_none
from checker.ship.readers.tables.column_reader import ColumnReader
from checker.ship.readers.tables.frame import Datum, Frame
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.header import HEAD_EACH_COLUMN, Found, Header
from checker.ship.readers.tables.headings import Column, Role, labels
from checker.ship.readers.tables.table import note_at

_NAME = Column("name", names=("item", "наименование", "название", "имя"), needed=False)
_TOTAL = re.compile(r"(?i)(?:(?:sub-?|grand )?totals?|sum|итого|всего|сумма|Σ|∑) ?:?")
_AXES: tuple[Role, ...] = ("x", "y", "z")
_NUMBERED_AXIS = re.compile(r"([xyz])(?:[0-9]|_min|_max|_from|_to)?")
_COORDINATES: dict[str, Role] = {
    **dict.fromkeys(("lcg", "aft", "fore", "from", "to"), "x"),
    "tcg": "y",
    "vcg": "z",
    "draught": "draught",
}
_LEVELS = ("top", "air_pipe")
"""From the baseline, unless their titles say what else they are above."""
_KINDS_OF_TEXT = ("flag", "choice", "text", "date", "curve")
# A comma parts the values of a cell only before a space: without one it may be a decimal mark.
_VALUE_SEPARATOR = re.compile(r"\s*;\s*|,\s+")
_MISTYPED_LIKENESS = 0.85
"""How like a key a heading must be to count as that key mistyped, by the ratio of `difflib`."""
_LINES_PER_COLUMN = 2 * size_limits.ROWS

_TOO_MANY_CELLS = Words("the row has more cells than the header", "в строке больше ячеек, чем в заголовке")
_NO_ENTRIES = Words("the table has no entries", "в таблице нет ни одной записи")
_ADD_ENTRIES = Words(
    "add them, or write 'none' in place of the table", "добавьте их или напишите 'none' вместо таблицы"
)
_MISTYPED = Words("unknown column '{heading}'", "неизвестный столбец '{heading}'")
_DID_YOU_MEAN = Words("did you mean '{key}'?", "возможно, имелось в виду '{key}'?")
_UNKNOWN_COLUMN = Words(
    "the column '{heading}' is not known, and is not read", "столбец '{heading}' не распознан и не прочитан"
)
_UNHEEDED = Words("{cause}, so the heading is not heeded; {mend}", "{cause}, поэтому заголовок не учтён; {mend}")


@dataclass(frozen=True, slots=True)
class _SheetSource(Source):
    """Stands where a YAML file would, so that an error in an entry points to its cell.

    A YAML value knows only its line. So a cell's "line" is its row's number plus `_LINES_PER_COLUMN` for each column.
    """

    grid: Grid

    def place(self, line: int | None) -> Place:
        column, row_number = divmod(line or 1, _LINES_PER_COLUMN)
        return self.grid.place(row_number - 1 - self.grid.top, column)

    def __hash__(self) -> int:
        return hash(self.name)


def columns_for(fields: Vocabulary) -> list[Column]:
    """The name's column, then one for each stated field, which goes by its key and by its titles."""
    columns = [_NAME]
    for field in fields.inputs.values():
        if field.stated and field.key != "name":
            titles = (field.title.en, field.title.ru)
            others = tuple(unit for unit, _ in field.also_in)
            columns.append(Column(field.key, field.unit, titles, needed=False, role=_role(field), other_units=others))
    return columns


def _role(field: Input) -> Role | None:
    """How a table's frame bears on a field, as its key or its title tells. A length such as a span has no datum."""
    if field.unit != "m" or field.kind != "number":
        return None
    if field.position:
        return "x"
    title = field.title.en.lower()
    if numbered := _NUMBERED_AXIS.fullmatch(field.key):
        return _AXES["xyz".index(numbered[1])]
    if "above the baseline" in title or (field.key in _LEVELS and "above" not in title):
        return "z"
    if "from the aft perpendicular" in title:
        return "x"
    if "from the centreline, to port" in title:
        return "y"
    return _COORDINATES.get(field.key)


def read_entries(header: Header, fields: Vocabulary, lpp: float | None) -> tuple[list[YamlMap], list[Words]]:
    """The entries, and warnings of what was left unread or is in doubt. An empty cell leaves its key out."""
    grid = header.grid
    columns = columns_for(fields)
    found = header.find(columns)
    if not found.keys() - {"name"}:
        first_field = columns[1] if len(columns) > 1 else _NAME
        raise header.lacking(first_field.key)
    problems = Problems()
    notes = _unknown_columns(header, found, columns, problems)
    readers = {key: ColumnReader(header, column, Datum(lpp)) for key, column in found.items()}
    source = _SheetSource(grid.origin.file, (), grid)
    entries = []
    for row in range(header.rows.stop, len(grid.rows)):
        given = {key: reader for key, reader in readers.items() if not is_blank(grid.rows[row][reader.found.index])}
        if not given or header.repeated_in(row):
            continue
        filled = [index for index, cell in enumerate(grid.rows[row]) if cell != ""]
        first_cell = grid.rows[row][filled[0]]
        stands_alone = len(found) > 2 and len(filled) == 1
        if isinstance(first_cell, str) and (stands_alone or _TOTAL.fullmatch(first_cell)):
            notes.append(grid.unread_row_note(row, filled[0]))
            continue
        with problems.noted():
            if grid.delimiter == "," and not header.texts(filled[-1]):
                raise InputError(_TOO_MANY_CELLS, grid.place(row, filled[-1]), HEAD_EACH_COLUMN)
            entries.append(_entry(source, row, given, fields))
    problems.raise_any()
    if not entries:
        raise InputError(_NO_ENTRIES, header.place(), _ADD_ENTRIES)
    if header.source.frame.model_fields_set:
        _points_into_our_frame(entries, fields, header.source.frame, lpp)
        _extents_into_our_frame(entries, fields, header.source.frame, lpp)
    if header.source.frame.y_positive == "starboard":
        _mirror_a_half(entries, fields)
    return entries, notes + _datum_warnings(readers, entries)


def _unknown_columns(
    header: Header, found: Mapping[str, Found], columns: Sequence[Column], problems: Problems
) -> list[Words]:
    """A note for each. A heading that is nearly a key is refused, since the field's default would silently serve."""
    absent = [column.key for column in columns if column.key not in found]
    used = {column.index for column in found.values()}
    notes = []
    for index in range(header.grid.width):
        texts = header.texts(index)
        if index in used or not texts:
            continue
        shown = texts[0][:60]
        name = labels(texts[0])[0].name.lower().replace(" ", "_")
        if close := difflib.get_close_matches(name, absent, n=1, cutoff=_MISTYPED_LIKENESS):
            mend = _DID_YOU_MEAN.fill(key=close[0])
            problems.add(InputError(_MISTYPED.fill(heading=shown), header.place(index), mend))
        notes.append(note_at(header.place(index), _UNKNOWN_COLUMN.fill(heading=shown)))
    return notes


def _datum_warnings(readers: Mapping[str, ColumnReader], entries: Sequence[YamlMap]) -> list[Words]:
    """A table of numbers is refused for such a heading. A list only warns, since stored ship files must still open."""
    warnings = []
    for key, reader in readers.items():
        objection = reader.undeclared_datum()
        if objection and objection.place and any(key in entry for entry in entries):
            words = _UNHEEDED.fill(cause=objection.cause_words, mend=objection.mend_words)
            warnings.append(note_at(objection.place, words))
    return warnings


def _points_into_our_frame(entries: Sequence[YamlMap], fields: Vocabulary, frame: Frame, lpp: float | None) -> None:
    """A cell under `at` holds x, y and z."""
    field = fields.inputs.get("at")
    if field is None or field.kind != "numbers" or field.unit != "m":
        return
    for entry in entries:
        point = entry.get("at")
        if isinstance(point, list) and len(point) == len(_AXES):
            x, y, z = field.parse(point, place_of(entry, ["at"]))
            point[1:] = map(repr, (frame.y(y), frame.z(z)))
            if not names_frame(point[0]):
                point[0] = repr(frame.x(x, lpp))


def _extents_into_our_frame(entries: Sequence[YamlMap], fields: Vocabulary, frame: Frame, lpp: float | None) -> None:
    """A cell such as that under `extent` holds several x."""
    for key, field in fields.inputs.items():
        if field.kind != "numbers" or field.position != "x":
            continue
        for entry in entries:
            typed = entry.get(key)
            if isinstance(typed, list):
                xs = field.parse(typed, place_of(entry, [key]))
                typed[:] = [
                    text if names_frame(text) else repr(frame.x(x, lpp)) for text, x in zip(typed, xs, strict=True)
                ]


def _mirror_a_half(entries: Sequence[YamlMap], fields: Vocabulary) -> None:
    """Where y is a distance that is never negative, as in a half section, the starboard half serves as well."""
    keys = [key for key, field in fields.inputs.items() if _role(field) == "y" and (">=", 0.0) in field.limits]
    cells = [(entry, key) for entry in entries for key in keys if key in entry and not is_none(entry[key])]
    if all(float(entry[key]) <= 0 for entry, key in cells):
        for entry, key in cells:
            entry[key] = repr(abs(float(entry[key])))


def _entry(source: _SheetSource, row: int, readers: Mapping[str, ColumnReader], fields: Vocabulary) -> YamlMap:
    grid = source.grid
    entry = YamlMap(source, grid.top + row + 1)
    problems = Problems()
    for key, reader in readers.items():
        line = entry.line + reader.found.index * _LINES_PER_COLUMN
        entry.lines[key] = line
        try:
            value = _yaml_value(grid, reader, fields.inputs.get(key), row)
        except InputError as error:
            problems.add(error.at(grid.place(row, reader.found.index), key))
            continue
        if isinstance(value, list):
            entry[key] = YamlList(source, line)
            entry[key].extend(value)
        else:
            entry[key] = value
    problems.raise_any()
    return entry


def _yaml_value(grid: Grid, reader: ColumnReader, field: Input | None, row: int) -> str | list[str]:
    """The cell as the ship file would have it. The field parses that later, and holds it to its limits."""
    cell = grid.rows[row][reader.found.index]
    text = grid.text(row, reader.found.index)
    if field is None or is_none(cell) or field.kind in _KINDS_OF_TEXT:
        return text
    if field.kind == "choices":
        return _VALUE_SEPARATOR.split(text)
    if field.kind == "numbers":
        parts = _VALUE_SEPARATOR.split(text)
        return [with_frames(part, grid.frames) if names_frame(part) else reader.with_unit(part) for part in parts]
    if position := reader.frame_text(row):
        return position if field.position else repr(reader.number(row))
    if names_frame(cell):
        return text  # The field refuses it, and says why.
    if not reader.is_as_written(row):
        return repr(reader.number(row))
    if isinstance(cell, str):
        return reader.with_unit(cell)
    return f"{text} {reader.found.unit.text}".strip()
