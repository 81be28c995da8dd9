"""A sheet as a page shows it, and where a cell or a line lies in that."""

from __future__ import annotations

import re
from typing import Any

from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.table_spec import column_letters

_CELL = re.compile(r"([A-Z]+)([0-9]+)")


def sheet_json(grid: Grid, language: str) -> dict[str, Any]:
    """A sheet for grid.js, with its columns lettered."""

    def shown(row: int, column: int) -> str:
        text = grid.error(row, column) or grid.text(row, column)
        is_number = not isinstance(grid.rows[row][column], str)
        return text.replace(".", ",") if is_number and language == "ru" else text

    letters = [column_letters(grid.left + column) for column in range(grid.width)]
    rows = [[shown(row, column) for column in range(grid.width)] for row in range(len(grid.rows))]
    columns = []
    for column, letter in enumerate(letters):
        longest = max(len(row[column]) for row in rows)
        columns.append({"key": letter, "title": letter, "width": min(max(64, 20 + 7 * longest), 280)})
    return {"columns": columns, "rows": rows}


def spot_in(grid: Grid, cell: str, line: int | None) -> list[int] | None:
    letters = [column_letters(column) for column in range(grid.width)]
    found = _CELL.fullmatch(cell)
    if found and found[1] in letters:
        return [int(found[2]) - 1, letters.index(found[1])]
    return next(([row, 0] for row, (number, _) in enumerate(grid.lines) if number == line), None)
