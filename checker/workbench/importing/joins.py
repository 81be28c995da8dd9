"""Finds the sheets that have what a list of weights lacks, by the names or codes that they share with it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from checker.base.errors import InputError
from checker.ship.readers.lists.matching import plain_code
from checker.ship.readers.tables.cells import is_blank, is_none, is_value
from checker.ship.readers.tables.header import Header
from checker.ship.readers.tables.table_spec import column_letters
from checker.workbench.importing.papers import Papers, SheetId, Use, asking
from checker.workbench.importing.reading import read
from checker.workbench.importing.roles import ROLES

_NEEDED = {"mass", "vcg"}


def name_of_column(header: Header, index: int) -> str:
    """Its letter; or its heading where another column is headed with that letter, which the reader tries first."""
    letter = column_letters(header.grid.left + index)
    others = [text for other in range(header.grid.width) if other != index for text in header.texts(other)]
    own = [text for text in header.texts(index) if text not in others]
    return own[0] if own and any(text.split("[")[0].split(",")[0].strip() == letter for text in others) else letter


def cells_under(header: Header, index: int) -> list[str]:
    grid = header.grid
    rows = range(header.rows.stop, len(grid.rows))
    return [grid.text(row, index) for row in rows if not is_blank(grid.rows[row][index])]


def propose_joins(papers: Papers, use: Use) -> None:
    """Each is written as a question."""
    own = read(papers, use, header_only=True)
    if own.header is None:
        return
    has = set(own.indices) | ({"vcg"} if "moment_z" in own.indices else set())
    entry = papers.entry(use.path)
    for index in range(own.header.grid.width):
        cells = cells_under(own.header, index)
        codes = {plain_code(cell) for cell in cells if not is_none(cell)}
        if has >= _NEEDED or all(is_value(cell) and not is_none(cell) for cell in cells):
            continue
        link = "name" if own.indices.get("name") == index else f"link_{index + 1}"
        found = _holding(papers, codes, use.sheet) if codes else _named(papers, own.header.texts(index))
        for sheet, other_index in found:
            other = read(papers, Use(sheet, use.role, ()), {}, header_only=True)
            if other.header is None or not (other.indices.keys() & _NEEDED) - has:
                continue
            has |= other.indices.keys()
            joined: dict[str, Any] = {"by": link, **sheet.source, "file": asking(sheet.file)}
            joined |= {"columns": {link: name_of_column(other.header, other_index)}, "ignore": "others"}
            entry.setdefault("join", []).append(joined)
            entry.setdefault("columns", {})[link] = name_of_column(own.header, index)
            if link != "name":  # A thing whose place is "none" is not aboard.
                absent = {cell: asking("skip") for cell in cells if is_none(cell)}
                entry |= {"values": {link: absent}} if absent else {}
            break


def _named(papers: Papers, headings: list[str]) -> Iterator[tuple[SheetId, int]]:
    """For a column that says "none" throughout: the sheet that it is headed with, and that sheet's column of codes."""
    for sheet in (sheet for sheet in papers.sheets() if sheet.title in headings):
        codes = read(papers, Use(sheet, ROLES["tank_list"], ()), {}, header_only=True).indices
        if "code" in codes:
            yield sheet, codes["code"]


def _holding(papers: Papers, codes: set[str], but: SheetId) -> Iterator[tuple[SheetId, int]]:
    """Each column that has every code just once. The sheets of other loads are not looked in."""
    loads = {use.sheet for use in papers.uses(("conditions",)) if use.role.key != "joined"}
    for sheet in papers.sheets():
        if sheet == but or sheet in loads:
            continue
        try:
            grid = papers.grid(sheet)
        except InputError:
            continue
        for index in range(grid.width):
            cells = (row[index] for row in grid.rows)
            counts = Counter(plain_code(cell) for cell in cells if isinstance(cell, str))
            if all(counts[code] == 1 for code in codes):
                yield sheet, index
