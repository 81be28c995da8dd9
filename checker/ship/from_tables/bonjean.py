"""Reads a Bonjean table: x down the first column, draughts along the heading, and whole-section areas in the cells."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import Any, NamedTuple

from checker.base.errors import InputError, Place, Problems, place_words
from checker.base.frames import names_frame
from checker.base.scalars import parse_quantity
from checker.base.words import Words
from checker.ship.readers.tables.body import MISSING, read_numbers
from checker.ship.readers.tables.cache import TableCache, refuse_unknown_columns
from checker.ship.readers.tables.cells import is_blank
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.header import Found, Header
from checker.ship.readers.tables.headings import Column
from checker.ship.readers.tables.table import Table, note_at

STATION = Column("x", "m", ("position", "distance", "абсцисса", "отстояние"), role="x")
_AREA = Column("area", "m2", gaps=True)
_DRAUGHT = Column("draught", "m")
_HEADED_DRAUGHT = re.compile(
    r"(?i)(?:(?:draught|draft|wl|осадка|вл|[tdzт])[ _=]*)?"
    r"([-+]?[0-9]+(?:[.,][0-9]+)?(?:e[-+]?[0-9]{1,2})?)"
    r"(?:[ ,]*[(\[]?([cm]?m|[см]?м|ft)[)\]]?)?"
)
_TITLE_ROWS = 20
_FEWEST_DRAUGHTS = 2

_NO_DRAUGHTS = Words(
    "the Bonjean table has no heading of two or more draughts",
    "в масштабе Бонжана нет заголовка с двумя и более осадками",
)
_LAY_IT_OUT = Words(
    "head the first column 'x', and each further one with its draught",
    "озаглавьте первый столбец 'x', а каждый следующий — его осадкой",
)
_NOT_A_DRAUGHT = Words("'{text}' is not a draught", "'{text}' не является осадкой")
_WRITE_A_DRAUGHT = Words(
    "write it as 2.5 or 2.5 m, or leave the column out with 'range'",
    "запишите её как 2.5 или 2.5 м либо исключите столбец ключом 'range'",
)
_DRAUGHT_TWICE = Words("two columns are for a draught of {draught} m", "два столбца относятся к осадке {draught} м")
_CORRECT_ONE = Words("correct one", "исправьте один из них")
_ONE_STATION = Words("the Bonjean table has only one station", "в масштабе Бонжана только одно сечение")
_ADD_STATIONS = Words("give a row for each station", "задайте по строке на каждое сечение")
_FILL_THE_CELL = Words("fill the cell; write 0 where the section is dry", "заполните ячейку; для сухого сечения — 0")
_NEGATIVE = Words("an area of {area} m2 is negative", "площадь {area} м² отрицательна")
_GIVE_THE_AREA = Words("give the immersed area of the whole section", "задайте погружённую площадь всего шпангоута")
_UNREAD = Words("the column '{heading}' is not read", "столбец '{heading}' не прочитан")
_TAKEN_AS_DRY = Words(
    "the empty cells under a station's first area are taken as nil",
    "пустые ячейки ниже первой заданной площади шпангоута приняты равными нулю",
)


class BonjeanTable(NamedTuple):
    origin: Place
    stations: tuple[float, ...]
    """In metres from the aft perpendicular, rising."""
    draughts: list[float]
    """Moulded, rising."""
    areas: list[list[float]]
    """In m2, a row for each station. NaN above its last figure."""

    @property
    def where(self) -> Words:
        return place_words(self.origin)


def heading_row(grid: Grid) -> tuple[int, int] | None:
    """The first row that has draughts side by side after a word or an empty cell, and the column of the first."""
    for row in range(min(len(grid.rows), _TITLE_ROWS)):
        is_draught = [_HEADED_DRAUGHT.fullmatch(grid.text(row, index).strip()) for index in range(grid.width)]
        first = next((index for index, match in enumerate(is_draught) if match), 0)
        is_station = any(names_frame(grid.text(row, index)) for index in range(first))
        if (
            first
            and not is_station
            and all(is_draught[first : first + _FEWEST_DRAUGHTS])
            and first + _FEWEST_DRAUGHTS <= grid.width
        ):
            return row, first
    return None


def read_bonjean(cache: TableCache, raw: Any, place: Place | None) -> BonjeanTable:
    """`columns` may name `x`, and `units` may give those of `x`, `draught` and `area`."""
    source = cache.source(raw, place)
    refuse_unknown_columns(source, (STATION, _AREA, _DRAUGHT), place)
    grid = cache.grid(source, place)
    heading = heading_row(grid)
    if heading is None:
        raise InputError(_NO_DRAUGHTS, grid.origin, _LAY_IT_OUT)
    row, first = heading
    header = Header(grid, source, range(row, row + 1))
    station = _station_column(header, first)
    draughts = _draughts(header, first, station.index)
    unread = (index for index in range(first) if index != station.index and header.texts(index))
    cache.warn(note_at(header.place(index), _UNREAD.fill(heading=header.texts(index)[0][:40])) for index in unread)

    found = {"x": station}
    for draught, index in draughts.items():
        found[f"{draught:g} m"] = header.without_headings().at(replace(_AREA, needed=True), index)
    table = read_numbers(header, found, ["x"], cache.datum)
    cache.warn(table.notes)
    if len(table) < 2:
        raise InputError(_ONE_STATION, header.place(station.index), _ADD_STATIONS)
    return BonjeanTable(grid.origin, table["x"], list(draughts), _areas(table, list(found)[1:], cache))


def _station_column(header: Header, first_draught: int) -> Found:
    """The one that is named so. Where only one column stands before the draughts, its heading may be anything."""
    is_named = "x" in header.source.columns or header.candidates(STATION)
    if first_draught == 1 and not is_named:
        return header.at(STATION, 0)
    return header.find([STATION])["x"]


def _draughts(header: Header, first: int, station: int) -> dict[float, int]:
    """Rising, each with the index of its column."""
    grid = header.grid
    row = header.rows.start
    columns: dict[float, int] = {}
    problems = Problems()
    for index in range(first, grid.width):
        text = grid.text(row, index).strip()
        if index == station or all(is_blank(cells[index]) for cells in grid.rows[row:]):
            continue
        match = _HEADED_DRAUGHT.fullmatch(text)
        if match is None:
            problems.add(InputError(_NOT_A_DRAUGHT.fill(text=text[:40]), header.place(index), _WRITE_A_DRAUGHT))
            continue
        unit = (match[2] or "").lower() or header.source.units.get("draught", "m")
        draught = header.source.frame.draught(parse_quantity(f"{match[1].replace(',', '.')} {unit}", "m"))
        if columns.setdefault(draught, index) != index:
            problems.add(InputError(_DRAUGHT_TWICE.fill(draught=draught), header.place(index), _CORRECT_ONE))
    problems.raise_any()
    return dict(sorted(columns.items()))


def _areas(table: Table, keys: list[str], cache: TableCache) -> list[list[float]]:
    """A station may begin late, as an overhang does, and end early, at its deck. It may have no gap between."""
    problems = Problems()
    rows = []
    dry: list[Place] = []
    for station in range(len(table)):
        areas = [table[key][station] for key in keys]
        given = [index for index, area in enumerate(areas) if not math.isnan(area)] or [0]
        for index in range(given[0], given[-1] + 1):
            if math.isnan(areas[index]):
                problems.add(InputError(MISSING, table.place(keys[index], station), _FILL_THE_CELL))
            elif areas[index] < 0:
                cause = _NEGATIVE.fill(area=areas[index])
                problems.add(InputError(cause, table.place(keys[index], station), _GIVE_THE_AREA))
        if given[0]:
            dry.append(table.place(keys[0], station))
        rows.append([0.0] * given[0] + areas[given[0] :])
    problems.raise_any()
    cache.warn(note_at(place, _TAKEN_AS_DRY) for place in dry[:1])
    return rows
