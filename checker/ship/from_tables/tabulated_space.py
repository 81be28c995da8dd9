"""A tank or a hold that is known by its table.

Every column is read linearly in the volume, with the ship upright. A cell that is empty or in doubt is NaN in the
table. It refuses only a filling that would be read from it, so that a slip at the bottom does not stop a full tank.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any

from checker.base.errors import InputError, place_words
from checker.base.words import Words, joined
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.facts import Fact
from checker.engine.unknown import Unknown
from checker.ship.from_tables.lookup import Reading, Shares, shares
from checker.ship.from_tables.soundings import read_soundings
from checker.ship.readers.mappings import values_of
from checker.ship.readers.tables.body import MISSING
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.table import Fault, Table, note_at
from checker.ship.record import core_keys
from checker.ship.record.compartments import Contents, density_of

_FAULTS_SHOWN = 5
_MOST_REMEMBERED = 64
_CENTRES = ("lcg", "tcg", "vcg")
_GREATEST = Words("the greatest in its table", "наибольшее значение в таблице")
_AT_VOLUME = Words("from its table, upright, at {volume} m³", "по таблице, без крена, при объёме {volume} м³")
_FILL_THE_CELL = Words("fill the cell", "заполните ячейку")
_OUTSIDE = Words(
    "{axis} {value} is outside the table {table}, which runs from {first} to {last}",
    "{axis} {value} выходит за пределы таблицы {table}: от {first} до {last}",
)
_CHECK_THE_FILLING = Words("check the filling, or extend the table", "проверьте заполнение или дополните таблицу")
_NO_LEVELS = Words("the table {table} has no levels", "в таблице {table} нет уровней")
_GIVE_AN_AMOUNT = Words("give the filling in %, t or m3", "задайте заполнение в %, t или m3")
_NO_TCG = Words(
    "{table} has no column 'tcg': the centre is taken on the centreline",
    "{table}: нет столбца 'tcg', центр тяжести принят в диаметральной плоскости",
)
_MORE_FAULTS = Words("{table} has {count} more cells in doubt", "{table}: других сомнительных ячеек: {count}")
_LEVEL_UPRIGHT = Words(
    "a filling is given as a level, and {method}; if it was sounded with trim or heel, give its corrected volume",
    "заполнение задано уровнем, а {method}; если замер сделан при дифференте или крене, задайте исправленный объём",
)


class TabulatedSpace:
    def __init__(self, table: Table, warn: Callable[[Words], None]) -> None:
        self.table = table
        self._warn = warn
        volumes = table["volume"]
        self._sound_rows = [row for row, volume in enumerate(volumes) if not math.isnan(volume)]
        self._sound_volumes = [volumes[row] for row in self._sound_rows]
        self.capacity = max(self._sound_volumes, default=0.0) or 1.0
        """In m3. Where the top row has a slip this is not the capacity, and every filling is refused."""
        self._contents: dict[float, Contents] = {}
        """By volume. Most tanks are filled alike from one condition, and one edit, to the next."""

    def _faults(self, column: str) -> list[Fault]:
        return [fault for fault in self.table.faults if column in fault.columns]

    def _slip(self, column: str, row: int) -> InputError:
        """Why this cell is NaN: its own fault, or one that spoils its whole column, or else that it is empty."""
        place = self.table.place(column, row)
        faults = self._faults(column)
        if not faults:
            return InputError(joined([Words(column), MISSING], ": "), place, _FILL_THE_CELL)
        return next((fault for fault in faults if fault.place == place), faults[0]).error()

    def _rows_around(self, axis: str, value: float) -> Shares:
        """The one or two rows that give this volume or level. No row of doubted volume is ever bridged."""
        top_row = len(self.table) - 1
        if not self._sound_rows or self._sound_rows[-1] != top_row:
            raise self._slip("volume", top_row)
        xs = self._sound_volumes if axis == "volume" else [self.table[axis][row] for row in self._sound_rows]
        within = shares(xs, value)
        if within is None:
            if value < xs[0] and self._sound_rows[0] > 0:
                raise self._slip("volume", 0)
            origin = place_words(self.table.origin)
            cause = _OUTSIDE.fill(axis=axis, value=value, table=origin, first=xs[0], last=xs[-1])
            raise InputError(cause, mend=_CHECK_THE_FILLING)
        rows = [(self._sound_rows[position], share) for position, share in within]
        lower_row, upper_row = rows[0][0], rows[-1][0]
        if upper_row - lower_row > 1:
            raise self._slip("volume", lower_row + 1)
        return rows

    def _telling_rows(self, column: str, rows: Shares) -> Shares:
        """The zeros that tables print for an empty or a pressed-up tank say nothing of the filling next to it."""
        if len(rows) == 1 or column not in (*_CENTRES, "inertia"):
            return rows
        (lower, _), (upper, _) = rows
        table = self.table
        related = _CENTRES if column in _CENTRES else ("inertia",)
        if table["volume"][lower] == 0 and not any(abs(table[key][lower]) > 0 for key in related if key in table):
            return [(upper, 1.0)]
        if column == "inertia" and table["volume"][upper] == self.capacity and not table[column][upper] > 0:
            return [(lower, 1.0)]
        return rows

    def _read(self, column: str, rows: Shares) -> Reading:
        """Always a float: a cell that is NaN raises."""
        values = self.table[column]
        rows = self._telling_rows(column, rows)
        for row, _ in rows:
            if math.isnan(values[row]):
                raise self._slip(column, row)
        value = sum(values[row] * share for row, share in rows)
        return Reading(round(value, 12) + 0.0, tuple(self.table.place(column, row) for row, _ in rows))

    def volume_at(self, level: float) -> float:
        """In m3, at a sounding in metres."""
        if "level" not in self.table:
            raise InputError(_NO_LEVELS.fill(table=place_words(self.table.origin)), mend=_GIVE_AN_AMOUNT)
        if "volume" in self.table.methods:
            self._warn(_LEVEL_UPRIGHT.fill(method=self.table.methods["volume"]))
        volume: float = self._read("volume", self._rows_around("level", level)).value
        return volume

    def contents(self, volume: float) -> Contents:
        """What the table says of this volume in m3. Without a column for TCG, the centre is on the centreline."""
        if volume not in self._contents:
            if len(self._contents) >= _MOST_REMEMBERED:
                self._contents.clear()
            self._contents[volume] = self._read_contents(volume)
        return self._contents[volume]

    def _read_contents(self, volume: float) -> Contents:
        rows = self._rows_around("volume", volume)
        columns = [column for column in ("level", *_CENTRES) if column in self.table]
        if self._gives_inertia(volume):
            columns.append("inertia")
        readings = {column: self._read(column, rows) for column in columns}
        values = {column: reading.value for column, reading in readings.items()}
        places = self._read("volume", rows).places
        for reading in readings.values():
            places += reading.places
        methods = list(self.table.methods.values())
        return Contents(
            level=values.get("level"),
            lcg=values.get("lcg"),
            tcg=values.get("tcg", 0.0),
            vcg=values["vcg"],
            inertia=values.get("inertia"),
            places=places,
            method=joined(methods) if methods else None,
        )

    def _gives_inertia(self, volume: float) -> bool:
        """A pressed-up tank has no free surface, so its table may leave that cell empty."""
        if "inertia" not in self.table:
            return False
        left_empty = volume == self.capacity and math.isnan(self.table["inertia"][-1]) and not self._faults("inertia")
        return not left_empty

    def fact(self, key: str, volume: float, arguments: Mapping[str, Any]) -> Fact | None:
        """A column at this volume, or at the share `fill` of the capacity; or, as `greatest_COLUMN`, its maximum."""
        column = "inertia" if key == "inertia_at" else key.removeprefix("greatest_")
        if column not in self.table:
            return None
        if key.startswith("greatest_"):
            return self._greatest(column)
        if type(arguments.get("fill")) is float:
            volume = arguments["fill"] * self.capacity
        try:
            reading = self._read(column, self._rows_around("volume", volume))
        except InputError as error:
            return Fact(Unknown.because(note_at(error.place, error.cause_words) if error.place else error.cause_words))
        return Fact(reading.value, False, self._how(_AT_VOLUME.fill(volume=volume), column), reading.places)

    def _how(self, reading: Words, column: str) -> Words:
        method = self.table.methods.get(column)
        return joined([reading, method]) if method else reading

    def _greatest(self, column: str) -> Fact:
        """Unknown if any cell of the column is in doubt, since that one may be the greatest."""
        if faults := self._faults(column):
            return Fact(Unknown((), (faults[0].words,)))
        values = self.table[column]
        rows = [row for row, value in enumerate(values) if not math.isnan(value)]
        if not rows:
            return Fact(Unknown((column,), ()))
        row = max(rows, key=values.__getitem__)
        return Fact(values[row], False, self._how(_GREATEST, column), (self.table.place(column, row),))


def read_space(cache: TableCache, entry: YamlMap) -> TabulatedSpace:
    """From the `table` of a tank or a hold. What is assumed or out of step in it becomes a warning."""

    def warn(note: Words) -> None:
        cache.warn([joined([Words(entry["name"]), note], ": ")])

    table = soundings_of(cache, entry)
    origin = place_words(table.origin)
    notes = [*table.notes, *(fault.words for fault in table.faults[:_FAULTS_SHOWN])]
    if len(table.faults) > _FAULTS_SHOWN:
        notes.append(_MORE_FAULTS.fill(table=origin, count=len(table.faults) - _FAULTS_SHOWN))
    if "tcg" not in table:
        notes.append(_NO_TCG.fill(table=origin))
    for note in notes:
        warn(note)
    return TabulatedSpace(table, warn)


def soundings_of(cache: TableCache, entry: YamlMap) -> Table:
    """The `table` of a tank or a hold, as `read_soundings` gives it."""
    inputs = [wanted for wanted in core_keys.TANK if wanted.key == "density"]
    density = density_of(values_of(entry, inputs, f"'{entry['name']}'"))
    return read_soundings(cache, entry["table"], place_of(entry, ["table"]), density)
