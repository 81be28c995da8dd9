"""A sheet or a text of the ship's, to be read, with one cell or line highlighted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from starlette.responses import Response

from checker.base.decoding import decode_text
from checker.base.files import plain_name
from checker.base.folders import is_yaml
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.frame import Datum
from checker.workbench.screen import Screen, Visit
from checker.workbench.shown_sheets import sheet_json, spot_in
from checker.workbench.watched_files import WatchedFiles

screen = Screen()

_MESHES = (".stl", ".obj", ".gz")


@screen.get()
def page(visit: Visit) -> Response:
    ship = visit.ship
    name = plain_name(visit.query.get("file", ship.path.name))
    files = WatchedFiles(ship.folder, ship.path.parent)
    data = files.read(name)
    line = int(visit.query["line"]) if visit.query.get("line", "").isdecimal() else None
    if name.lower().endswith(_MESHES):
        return visit.page("sheet.html", None, file=name, sheets=(), sheet=None)
    if is_yaml(ship.path.parent / name):
        shown: dict[str, Any] = {
            "columns": [{"key": "text", "title": name, "width": 1400, "kind": "code"}],
            "rows": [[text] for text in decode_text(data, name).split("\n")],
            "spot": [line - 1, 0] if line else None,
        }
        return visit.page("sheet.html", shown, file=name, sheets=(), sheet=None)
    cache = TableCache(files, Datum(), lambda warning: None)
    sheets = cache.sheet_names(name, None)
    sheet = visit.query.get("sheet", sheets[0]) if sheets else None
    grid = cache.grid({"file": name, "sheet": sheet} if sheet else name, None)
    shown = sheet_json(grid, visit.language) | {"spot": spot_in(grid, visit.query.get("cell", ""), line)}
    return visit.page("sheet.html", shown, file=name, sheets=sheets, sheet=sheet)


def named_sheet_json(visit: Visit, typed: Any) -> dict[str, Any]:
    """The whole sheet that a value of the ship file names, for grid.js."""
    cache = TableCache(WatchedFiles(visit.ship.folder, visit.ship.path.parent), Datum(), lambda warning: None)
    if isinstance(typed, Mapping):
        typed = {key: typed[key] for key in ("file", "sheet", "encoding", "delimiter") if key in typed}
    return sheet_json(cache.grid(typed, None), visit.language)
