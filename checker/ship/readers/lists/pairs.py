"""A sheet with a row for each figure: its name, its value, and perhaps its unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.base.errors import InputError, Problems, place_words
from checker.base.units import Unit, parse_unit
from checker.base.words import Words
from checker.ship.readers.lists.columns import PAIRS, ROLES
from checker.ship.readers.lists.list_spec import SKIP, ListSpec
from checker.ship.readers.lists.matching import plain_code
from checker.ship.readers.lists.rows import KEY, Value, loose_text, unit_named_in
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.cells import is_blank, is_value
from checker.ship.readers.tables.column_reader import ColumnReader
from checker.ship.readers.tables.header import Found, Header, find_header
from checker.ship.readers.tables.headings import Column, labels, unit_in

_LETTER = re.compile("[A-Z]")
_MOST_NAMED = 20
_UNREAD = Words(
    "{place}: these rows are not known, and are not read: {names}; "
    "give each its key, or 'skip', under 'values: {{name: ...}}', where \"*\" stands for all the rest",
    "{place}: эти строки не распознаны и не прочитаны: {names}; "
    "укажите для каждой ключ или 'skip' в 'values: {{name: ...}}', где \"*\" означает все остальные",
)
_NO_ROW = Words(
    "{place}: no row is named '{name}', so '{key}' is not taken from it",
    "{place}: строки '{name}' нет, поэтому '{key}' из таблицы не взято",
)
_TWICE = Words("'{key}' is given another value at {place}", "для '{key}' задано другое значение: {place}")
_SKIP_ONE = Words(
    "leave one row out, by the table's 'range' or by 'skip' under 'values'",
    "исключите одну из строк через 'range' или через 'skip' в 'values'",
)
_UNKNOWN_UNIT = Words("unknown unit '{unit}'", "неизвестная единица '{unit}'")
_STATE_THE_UNIT = Words("state it, as in 'units: {{{key}: m}}'", "укажите её, например 'units: {{{key}: m}}'")
_DOUBT = Words("{place}: {cause}; {mend}")


def read_pairs(cache: TableCache, spec: ListSpec, figures: Sequence[Column], notes: list[Words]) -> dict[str, Value]:
    """By key. A row is known by `values`, by a name of one of the `figures`, or by having a key for its name."""
    reader = _PairReader(cache, spec, figures, notes)
    grid = reader.header.grid
    problems = Problems()
    for row in range(reader.header.rows.stop, len(grid.rows)):
        with problems.noted():
            reader.read(row)
    problems.raise_any()

    notes += grid.error_notes()
    where = place_words(grid.origin)
    if reader.unread:
        names = ", ".join(f"'{name[:40]}'" for name in reader.unread[:_MOST_NAMED])
        notes.append(_UNREAD.fill(place=where, names=names + (", ..." if len(reader.unread) > _MOST_NAMED else "")))
    for code, keys in spec.values.get("name", {}).items():
        if code != "*" and code not in reader.met and keys != [SKIP]:
            notes.append(_NO_ROW.fill(place=where, name=code, key=keys[0]))
    return reader.values


def pair_header(cache: TableCache, spec: ListSpec) -> tuple[Header, dict[str, int]]:
    """With the index of each column. A sheet of two columns needs no header, nor one whose columns go by letter."""
    grid = cache.grid(spec.source, spec.place)
    header = find_header(grid, spec.source, PAIRS, numeric=False)
    headed = any(header.candidates(column) for column in PAIRS)
    mapped = spec.source.columns
    if not headed and all(map(_LETTER.fullmatch, mapped.values())):
        header = header.without_headings()
        if not mapped and grid.width == 2:
            return header, {"name": 0, "value": 1}
    found = header.find([replace(column, needed=column.key != "unit") for column in PAIRS])
    return header, {key: column.index for key, column in found.items()}


class _PairReader:
    def __init__(self, cache: TableCache, spec: ListSpec, figures: Sequence[Column], notes: list[Words]) -> None:
        self._datum = cache.datum
        self._spec = spec
        self._figures = figures
        self._notes = notes
        self.header, self._indices = pair_header(cache, spec)
        self.values: dict[str, Value] = {}
        self.unread: list[str] = []
        self.met: set[str] = set()

    def read(self, row: int) -> None:
        grid = self.header.grid
        name = grid.text(row, self._indices["name"])
        text = grid.text(row, self._indices["value"])
        self.met.add(plain_code(name))
        if is_blank(text) or self.header.repeated_in(row):
            return
        keys = self._spec.meaning("name", name) or self._known_as(name)
        spare = None
        if not keys and KEY.fullmatch(key := labels(name)[0].name.lower().replace(" ", "_")):
            keys = [key]
            spare = _UNREAD.fill(place=place_words(grid.origin), names=f"'{name[:40]}'")
        meaning = self._spec.meaning("value", text)
        if [SKIP] in (keys, meaning):
            return
        if not keys:
            self.unread.append(name or text)
        place = grid.place(row, self._indices["value"])
        for key in keys:
            try:
                value = Value("; ".join(meaning) if meaning else self._text(row, key), place, spare=spare)
            except InputError as error:
                raise error.at(place, key) from None
            first = self.values.setdefault(key, value)
            if first.text != value.text and spare is None:
                raise InputError(_TWICE.fill(key=key, place=place_words(first.place)), place, _SKIP_ONE)

    def _known_as(self, name: str) -> list[str]:
        ranked = [(match.rank, figure.key) for figure in self._figures if (match := figure.match(name))]
        return [min(ranked)[1]] if ranked else []

    def _text(self, row: int, key: str) -> str:
        grid = self.header.grid
        index = self._indices["value"]
        if key == "name" or not is_value(grid.rows[row][index]):
            return grid.text(row, index)
        column = Column(key, role=ROLES.get(key.rpartition(".")[2]))
        unit = self._unit(row, key) or parse_unit("m" if column.role else "")
        words = " ".join(cell for cell in grid.rows[row][:index] if isinstance(cell, str) and not is_value(cell))
        reader = ColumnReader(self.header, Found(column, index, unit, words), self._datum)
        if doubt := reader.undeclared_datum():
            place = place_words(grid.place(row, index))
            self._notes.append(_DOUBT.fill(place=place, cause=doubt.cause_words, mend=doubt.mend_words))
        return loose_text(reader, self.header, row)

    def _unit(self, row: int, key: str) -> Unit | None:
        """As the ship file states it, or the row's own cell, or the row's name."""
        grid = self.header.grid
        if key in self._spec.source.units:
            return parse_unit(self._spec.source.units[key])
        if "unit" not in self._indices or is_blank(text := grid.text(row, self._indices["unit"])):
            return unit_named_in(grid.text(row, self._indices["name"]))
        unit = unit_in(text)
        if unit is None:
            place = grid.place(row, self._indices["unit"])
            raise InputError(_UNKNOWN_UNIT.fill(unit=text[:40]), place, _STATE_THE_UNIT.fill(key=key))
        return unit
