"""A ship's frames, kept as a table of each frame's number and its x."""

from __future__ import annotations

from typing import Any

from checker.base.errors import InputError, Place, Problems
from checker.base.words import Words
from checker.ship.readers.tables.body import MISSING
from checker.ship.readers.tables.cache import TableCache, refuse_unknown_columns
from checker.ship.readers.tables.cells import is_blank
from checker.ship.readers.tables.column_reader import ColumnReader
from checker.ship.readers.tables.headings import Column

_FRAME = Column("frame", names=("fr", "frame no", "frame number", "шп", "шпангоут", "номер шпангоута", "№ шп"))
_X = Column("x", "m", names=("position", "distance", "from AP", "x from AP", "абсцисса", "отстояние"), role="x")
_NO_NAME = Words("the row has no frame number", "в строке нет номера шпангоута")
_FILL_THE_CELL = Words("fill the cell, or remove the row", "заполните ячейку или удалите строку")


def read_frame_list(cache: TableCache, raw: Any, place: Place | None) -> list[tuple[str, float, Place]]:
    """Each frame's number as it is written, its x in metres from the aft perpendicular, and the cell of that."""
    columns = (_FRAME, _X)
    header = cache.header(raw, place, columns, numeric=False)
    refuse_unknown_columns(header.source, columns, place)
    found = header.find(columns)
    grid = header.grid
    name_index = found["frame"].index
    x_index = found["x"].index
    reader = ColumnReader(header, found["x"], cache.datum)
    if objection := reader.undeclared_datum():
        raise objection

    listed = []
    problems = Problems()
    for row in range(header.rows.stop, len(grid.rows)):
        has_name = not is_blank(grid.rows[row][name_index])
        has_x = not is_blank(grid.rows[row][x_index])
        cell = grid.place(row, x_index)
        if header.repeated_in(row) or not (has_name or has_x):
            continue
        if not has_name:
            problems.add(InputError(_NO_NAME, grid.place(row, name_index), _FILL_THE_CELL))
        elif not has_x:
            problems.add(InputError(MISSING, cell, _FILL_THE_CELL))
        else:
            try:
                listed.append((grid.text(row, name_index), reader.number(row), cell))
            except InputError as error:
                problems.add(error.at(cell, "x"))
    problems.raise_any()
    return listed
