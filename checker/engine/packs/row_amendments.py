"""Amends single rows of a table, and notices the rows that are lost when a table is restated."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from checker.base.errors import InputError, Place, nearest
from checker.base.scalars import parse_quantity
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.item_names import refuse_cut_heading

ROWS = "rows"

_LOST = Words(
    "{file}, line {line}: table '{table}' is restated without its rows {rows}, which deletes them. To change some "
    "rows and keep the rest, write them under 'replace: rows: {table}'. To delete rows, list them under "
    "'remove: rows: {table}'",
    "{file}, строка {line}: таблица '{table}' задана заново без строк {rows}, и они удалены. Чтобы изменить часть "
    "строк и сохранить остальные, запишите их в 'replace: rows: {table}'. Чтобы удалить строки, перечислите их в "
    "'remove: rows: {table}'",
)


def _rows_of(table: Mapping[str, Any]) -> Mapping[str, Any]:
    rows = table.get(ROWS)
    return rows if isinstance(rows, Mapping) else {}


def _meaning(heading: str, table: Mapping[str, Any]) -> float | str:
    """0.5 and 0.50 head the same row of a table of numbers."""
    if not table.get("between"):
        return heading
    try:
        return float(f"{parse_quantity(heading, str(table.get('row_unit') or '')):.12g}")
    except InputError:
        return heading  # The table is refused for it when it is compiled.


def lost_rows(name: str, old: Mapping[str, Any], new: YamlMap) -> list[Words]:
    """A warning, if the restated table lacks rows that the old one has."""
    kept = {_meaning(heading, new) for heading in _rows_of(new)}
    lost = [heading for heading in _rows_of(old) if _meaning(heading, old) not in kept]
    place = place_of(new, [ROWS])
    if not lost or ROWS not in new.lines or place is None:
        return []
    return [_LOST.fill(file=PurePath(place.file).name, line=str(place.line), table=name, rows=", ".join(lost))]


def changed_rows(name: str, table: YamlMap, change: str, rows: object, place: Place | None) -> YamlMap:
    """All the rows of a table once some are removed, added or replaced. A table of numbers stays in rising order."""
    written = _written_rows(name, change, rows, place)
    old = _rows_of(table)
    old_headings = {_meaning(heading, table): heading for heading in old}
    cells = dict(old)
    for heading, row in written.items():
        known = old_headings.get(_meaning(heading, table))
        row_place = place_of(written, [heading]) or place
        refuse_cut_heading(heading, row_place)
        if change == "add":
            if known is not None:
                cause = Words(
                    "table '{name}' already has a row '{known}'", "в таблице '{name}' уже есть строка '{known}'"
                ).fill(name=name, known=known)
                mend = Words("write it under 'replace'", "запишите её в 'replace'")
                raise InputError(cause, row_place, mend)
            cells[heading] = row
        elif known is None or known not in cells:
            mend = nearest(heading, cells)
            if change == "replace":
                mend = Words("write it under 'add', or {mend}", "запишите её в 'add' или {mend}").fill(mend=mend)
            cause = Words("table '{name}' has no row '{heading}'", "в таблице '{name}' нет строки '{heading}'").fill(
                name=name, heading=heading
            )
            raise InputError(cause, row_place, mend)
        elif change == "remove":
            del cells[known]
        else:
            cells[known] = row
    headings = list(cells)
    if all(isinstance(_meaning(heading, table), float) for heading in headings):
        headings.sort(key=lambda heading: _meaning(heading, table))
    # Faults are placed in the file that last wrote rows, since the others were sound before it.
    origin = next(mapping for mapping in (written, old, table) if isinstance(mapping, YamlMap))
    result = YamlMap(origin.source, origin.line)
    result.update({heading: cells[heading] for heading in headings})
    result.lines.update({heading: origin.lines.get(heading, origin.line) for heading in headings})
    return result


def _written_rows(name: str, change: str, rows: object, place: Place | None) -> Mapping[str, Any]:
    """The rows that an amendment names, by heading. Those to remove have no cells."""
    if change != "remove":
        if not isinstance(rows, YamlMap):
            cause = Words(
                "the rows of '{name}' must be keys and values", "строки '{name}' должны быть ключами со значениями"
            ).fill(name=name)
            mend = Words("write one 'heading: cells' a line", "пишите по одному 'заголовок: ячейки' в строке")
            raise InputError(cause, place, mend)
        return rows
    if isinstance(rows, Mapping) or rows is None:
        cause = Words(
            "the rows to remove from '{name}' must be a list", "строки, удаляемые из '{name}', задаются списком"
        ).fill(name=name)
        mend = Words("write their headings in [ ]", "запишите их заголовки в [ ]")
        raise InputError(cause, place, mend)
    headings = rows if isinstance(rows, list) else [rows]
    return dict.fromkeys(map(str, headings))
