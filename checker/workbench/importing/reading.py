"""One sheet as its reader reads it, with the likely answer to each open question."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from checker.base.errors import InputError, Problems
from checker.base.frames import Frames
from checker.base.units import parse_unit
from checker.base.words import Words
from checker.base.yamlfile import YamlMap
from checker.ship.from_tables.bonjean import BonjeanTable, heading_row, read_bonjean
from checker.ship.from_tables.cross_curves import heels_of, read_cross_curves
from checker.ship.from_tables.pages import read_pages
from checker.ship.from_tables.soundings import read_soundings
from checker.ship.readers.frame_table import read_frames
from checker.ship.readers.lists.layout import is_turned, list_header
from checker.ship.readers.lists.levers import read_levers
from checker.ship.readers.lists.list_spec import read_spec
from checker.ship.readers.lists.pairs import pair_header, read_pairs
from checker.ship.readers.lists.rows import Row, Value, read_sheet
from checker.ship.readers.lists.totals import TOTAL
from checker.ship.readers.tables.body import read_numbers
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.header import Header, find_header
from checker.ship.readers.tables.headings import Column
from checker.ship.readers.tables.table import Table
from checker.ship.readers.tables.table_spec import TableSource
from checker.workbench.importing.papers import Papers, Use, as_typed
from checker.workbench.importing.roles import Role

_NOT_OF_THE_SHEET = ("tables", "by", "count", "allowance_included", "sheets", "match")
"""Keys beside a table's directions that are for whoever calls its reader."""


@dataclass
class Reading:
    role: Role
    header: Header | None = None
    indices: dict[str, int] = field(default_factory=dict)
    """Of the columns that were found, in the header's grid."""
    heels: dict[int, float] = field(default_factory=dict)
    """Of cross curves: in degrees, by the index of each column."""
    table: Table | None = None
    bonjean: BonjeanTable | None = None
    frames: list[tuple[float, float]] = field(default_factory=list)
    """The number and the x of each frame that has a number."""
    rows: list[Row] = field(default_factory=list)
    levers: dict[float, Value] = field(default_factory=dict)
    figures: dict[str, Value] = field(default_factory=dict)
    errors: list[InputError] = field(default_factory=list)
    warnings: list[Words] = field(default_factory=list)

    def column(self, key: str) -> Column:
        known = {column.key: column for column in (*self.role.figures, *self.role.columns)}
        return known.get(key, Column(key))

    def in_own_unit(self, key: str, figure: float) -> float:
        """Of a figure in the base units: t m/cm for MCT, and kN for a force."""
        return figure / parse_unit(self.column(key).unit).to_base(1)

    def names_its_unit(self, key: str) -> bool:
        """By its heading. One that is our own key is in our unit, and frames need none."""
        if self.header is None or key not in self.indices:
            return False
        column = self.column(key)
        index = self.indices[key]
        with suppress(InputError):
            if self.header.at(column, index).in_frames:
                return True
        return self.header.label(column, index).unit is not None or self.header.texts(index) == [key]


def read(papers: Papers, use: Use, directions: dict[str, Any] | None = None, header_only: bool = False) -> Reading:
    """`directions` stand in place of the ship file's."""
    reading = Reading(use.role)
    if use.role.reader == "none":
        return reading
    entry = (papers.directions(use.path) if directions is None else directions) | use.sheet.source
    if use.role.reader == "soundings":
        entry.pop("ignore", None)
    if link := entry.get("by"):
        reading.role = replace(use.role, columns=_with(use.role, [link]))
    elif isinstance(entry.get("join"), list):
        reading.role = replace(use.role, columns=_with(use.role, [part.get("by", "") for part in entry["join"]]))
    typed = as_typed({key: value for key, value in entry.items() if key not in _NOT_OF_THE_SHEET})
    cache = TableCache(papers.cache.files, papers.cache.datum, reading.warnings.append)
    cache.take_parsed(papers.cache)
    cache.frames = papers.cache.frames
    try:
        _find_columns(reading, cache, typed)
        if not header_only:
            _read_body(reading, cache, typed)
    except InputError as error:
        reading.errors += error.problems
    return reading


def _with(role: Role, links: list[str]) -> tuple[Column, ...]:
    known = [column.key for column in role.columns]
    return (*role.columns, *(Column(link, needed=False) for link in dict.fromkeys(links) if link not in known))


def _find_columns(reading: Reading, cache: TableCache, typed: YamlMap) -> None:
    """As many as can be found, since a table that does not read is the one that needs correcting."""
    role = reading.role
    source = cache.source({key: typed[key] for key in typed if key in TableSource.model_fields}, None)
    grid = cache.grid(source, None)
    is_list = role.reader in ("list", "levers", "pairs")
    header = find_header(grid, source, role.columns, numeric=not is_list)
    if role.reader == "pairs":
        with suppress(InputError):
            reading.header, reading.indices = pair_header(cache, read_spec(cache, typed, None))
            return
    elif is_list:
        header = list_header(cache, read_spec(cache, typed, None), role.columns)
    elif role.reader == "bonjean" and (heading := heading_row(grid)):
        header = Header(grid, source, range(heading[0], heading[0] + 1))
    elif role.reader == "cross_curves":
        with suppress(InputError):
            reading.heels = heels_of(header)
    if is_turned(header):
        return
    reading.header = header
    columns = [column for column in role.columns if not (reading.heels and column.key in ("heel", "kn"))]
    reading.indices = {key: found.index for key, found in header.find_some(columns, Problems()).items()}
    # A column in a unit that is refused is still shown as what it was taken for.
    for column in columns:
        with suppress(InputError):
            named = [header.mapped(column.key)] if column.key in source.columns else header.candidates(column)
            if len(named) == 1 and named[0] not in reading.indices.values():
                reading.indices.setdefault(column.key, named[0])


def _numbered_frames(reading: Reading, frames: Frames | None) -> list[tuple[float, float]]:
    if frames is None or reading.header is None or "frame" not in reading.indices:
        return []
    grid = reading.header.grid
    names = (grid.text(row, reading.indices["frame"]) for row in range(reading.header.rows.stop, len(grid.rows)))
    return [(int(name), frames.x_of(f"fr {name}")) for name in names if name.removeprefix("-").isdecimal()]


def _read_body(reading: Reading, cache: TableCache, typed: YamlMap) -> None:
    role = reading.role

    def by_draught(header: Header) -> Table:
        found = header.find(role.columns)
        return read_numbers(header, found, [key for key in ("trim", "draught") if key in found], cache.datum)

    def by_heel(header: Header) -> Table:
        return read_cross_curves(cache, header, None)

    if role.reader in ("pages", "cross_curves"):
        reading.table = read_pages(
            cache, typed, None, role.columns, by_draught if role.reader == "pages" else by_heel
        ).table
        reading.warnings += reading.table.notes
    elif role.reader == "soundings":
        reading.table = read_soundings(cache, typed, None)
    elif role.reader == "bonjean":
        reading.bonjean = read_bonjean(cache, typed, None)
    elif role.reader == "frames":
        reading.frames = _numbered_frames(reading, read_frames(as_typed({"frames": typed}), cache))
    elif role.reader == "plain":
        reading.table = cache.table(typed, None, role.columns)
    elif role.reader == "levers":
        reading.levers, _ = read_levers(cache, read_spec(cache, typed, None), reading.warnings)
    elif role.reader == "pairs":
        reading.figures = read_pairs(cache, read_spec(cache, typed, None), role.figures, reading.warnings)
    else:
        sheet = read_sheet(cache, read_spec(cache, typed, None), role.columns, open_ended=True)
        reading.rows = [row for row in sheet.rows if not row.skipped]
        reading.errors += [error for row in reading.rows if not TOTAL.search(row.label) for error in row.errors]
        reading.warnings += sheet.notes
    if reading.table:
        reading.errors += [fault.error() for fault in reading.table.faults]
