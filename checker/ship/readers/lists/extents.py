"""The aft and fore ends of a load sheet's weights, or of a list's tanks, joined into each one's `extent`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.base.frames import names_frame, with_frames
from checker.engine.facts import look_up
from checker.engine.inputs import Input
from checker.ship.readers.lists.list_spec import ListSpec
from checker.ship.readers.lists.rows import Row, Sheet, Value, read_sheet
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.headings import Column, labels, spelling
from checker.ship.readers.tables.table_spec import column_letters

_AFT_NAMES = ("from", "aft", "aft end", "aft limit", "x aft", "x1", "x min", "start", "от", "начало", "x корм", "x нач")
_FORE_NAMES = ("to", "fore", "fore end", "fwd", "fwd end", "fwd limit", "x fore", "x fwd", "x2", "x max", "end")
ENDS = (
    Column("x_from", "m", (*_AFT_NAMES, "кормовая граница"), needed=False, role="x"),
    Column("x_to", "m", (*_FORE_NAMES, "до", "конец", "x нос", "x кон", "носовая граница"), needed=False, role="x"),
)
_END = Input("extent", unit="m", position="x")


def wants_extents(top: Mapping[str, Any]) -> bool:
    """Whether the ship file has data for strength. Without them, a column headed `From` may mean anything."""
    holders = [top, top["ship"]] if isinstance(top.get("ship"), Mapping) else [top]
    keys = ("strength.sea", "strength.harbour", "lightship.distribution")
    return any(look_up(holder, key) is not None for holder in holders for key in keys)


def read_with_extents(cache: TableCache, spec: ListSpec, columns: Sequence[Column], by_headings: bool) -> Sheet:
    """An open-ended list. Its ends are read where `columns` in the ship file names them, or else `by_headings`."""
    ends = [end for end in ENDS if by_headings or end.key in spec.source.columns]
    sheet = read_sheet(cache, spec, [*columns, *ends], open_ended=True)
    heeded = [end for end in ends if end.key in sheet.found and not _is_ignored(sheet, end, spec)]
    if len(heeded) < sum(end.key in sheet.found for end in ends):
        sheet = read_sheet(cache, spec, [*columns, *heeded], open_ended=True)
    for row in sheet.rows if ends else ():
        try:
            _join_ends(row, spec, cache)
        except InputError as error:
            row.errors.append(error.at(row.values["extent"].place))
    return sheet


def _is_ignored(sheet: Sheet, end: Column, spec: ListSpec) -> bool:
    header = sheet.header
    index = sheet.found[end.key].index
    if end.key in spec.source.columns:
        return False
    headings = {spelling(name) for text in header.texts(index) for name in (text, labels(text)[0].name)}
    letter = column_letters(header.grid.left + index)
    return letter in spec.ignored or bool(headings & set(map(spelling, spec.ignored)))


def _join_ends(row: Row, spec: ListSpec, cache: TableCache) -> None:
    """Into our axes, and the lesser first, since a sheet's x may run aft. A row with one end has no extent."""
    cells = [row.values.pop(end.key) for end in ENDS if end.key in row.values]
    xs = [cell.number for cell in cells if cell.number is not None]
    if "extent" in row.values:
        cells = [row.values["extent"]]
        xs = [_placed(text.strip(), spec, cache) for text in cells[0].text.split(";")]
    elif len(xs) < len(ENDS):
        return
    row.values["extent"] = Value("; ".join(f"{x:.15g}" for x in sorted(xs)), cells[0].place)


def _placed(text: str, spec: ListSpec, cache: TableCache) -> float:
    """One end of a cell that holds both. The table of frames is in our axes already."""
    x: float = _END.parse(with_frames(text, cache.frames))
    return x if names_frame(text) else spec.source.frame.x(x, cache.datum.lpp)
