"""The ships of the folder, a new ship, and the examples."""

from __future__ import annotations

import datetime
from typing import Any, NamedTuple

from starlette.responses import Response

from checker.base.errors import InputError
from checker.base.folders import files_under
from checker.base.output import write_folder
from checker.resources import EXAMPLES
from checker.workbench import navigation
from checker.workbench.open_ship import OpenShip, value_at
from checker.workbench.screen import Screen, Visit
from checker.workbench.store.edits import Edit, Insert, Set, edited

screen = Screen()

EXAMPLE_NAMES = ("coaster", "tug", "trawler", "ferry", "bulker", "freighter", "midship", "stated")
"""pyproject.toml puts each into the wheel."""

_SHIP_FILE = "ship.yaml"
_FIRST_SCREENS = {"workbooks": "importing", "hull": "hull", "figures": "particulars"}
_BLANK = "# {axes}\nformat: 1\nrules: [rs-stability]\n\nship:\n  name: none\n"


class _Listed(NamedTuple):
    ship: OpenShip
    rules: list[str]
    changed: datetime.datetime


def _listed(ship: OpenShip) -> _Listed:
    try:
        rules = value_at(ship.typed(), ("rules",)) or []
    except InputError:  # Her own page says what is wrong.
        rules = []
    names = [str(name) for name in rules] if isinstance(rules, list) else [str(rules)]
    return _Listed(ship, names, datetime.datetime.fromtimestamp(ship.path.stat().st_mtime))


@screen.get(engine=False)
def page(visit: Visit) -> Response:
    bench = visit.bench
    ships = [_listed(bench.ship(name)) for name in bench.folder.ships()]
    return visit.page("start.html", ships=ships, examples=EXAMPLE_NAMES, sources=list(_FIRST_SCREENS))


@screen.post("new", engine=False)
def new(visit: Visit) -> dict[str, Any]:
    wording = visit.wording
    name = " ".join(str(visit.body.get("name", "")).split())
    if not name:
        raise InputError(wording.words("name-needed"))
    source = visit.body.get("source", "figures")
    edits: list[Edit] = [Set(("ship", "name"), name)]
    if source == "figures":
        edits.append(Insert(("conditions",), {"name": wording("new-condition", number=1)}))
    text = edited(_BLANK.format(axes=wording("axes")).encode(), _SHIP_FILE, edits)
    return _make(visit, name, {_SHIP_FILE: text}, _FIRST_SCREENS.get(source, "particulars"))


@screen.post("example", engine=False)
def example(visit: Visit) -> dict[str, Any]:
    name = visit.body.get("name")
    if name not in EXAMPLE_NAMES:
        raise InputError(visit.wording.words("no-page"))
    source = EXAMPLES / name
    files = {path.relative_to(source).as_posix(): path.read_bytes() for path in files_under(source)}
    return _make(visit, name, files, "particulars")


def _make(visit: Visit, title: str, files: dict[str, bytes], first_screen: str) -> dict[str, Any]:
    folder = visit.bench.folder
    name = folder.free_name(title)
    write_folder(folder.inside(name), files)
    route = first_screen if navigation.is_screen(first_screen) else "particulars"
    return {"url": visit.url(route, ship=f"{name}/{_SHIP_FILE}")}
