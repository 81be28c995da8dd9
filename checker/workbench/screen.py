"""What a screen is made of: its routes, and the `Visit` that each of them is given."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeVar
from urllib.parse import urlencode

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.responses import HTMLResponse

from checker.base.errors import InputError, Place
from checker.base.folders import is_yaml
from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.resources import TEMPLATES, VERSION
from checker.workbench import navigation
from checker.workbench.folder import Folder
from checker.workbench.long_jobs import Jobs
from checker.workbench.open_ship import OpenShip
from checker.workbench.store.edits import Edit
from checker.workbench.store.saves import History
from checker.workbench.store.tree import KeyPath
from checker.workbench.uploads import Uploads

STATIC = TEMPLATES / "workbench" / "static"

Handler = TypeVar("Handler", bound=Callable[["Visit"], Any])

_FOR_SCRIPTS = "js."
_NO_SHIP = Words("there is no ship '{name}' in this folder", "в этой папке нет судна '{name}'")
_CHOOSE = Words("choose one under Ships", "выберите судно в разделе «Суда»")


class Bench:
    """All that one launch keeps."""

    def __init__(self, folder: Folder, language: str) -> None:
        self.folder = folder
        self.language = language
        self.jobs = Jobs()
        self.uploads = Uploads()
        self.history = History(folder, folder.root)
        """Of the files that are no ship's, such as the user's rules."""
        self._ships: dict[str, OpenShip] = {}

    def ship(self, name: str) -> OpenShip:
        path = self.folder.inside(name)
        if not (is_yaml(path) and path.is_file()):
            raise InputError(_NO_SHIP.fill(name=name), mend=_CHOOSE)
        return self._ships.setdefault(self.folder.name_of(path), OpenShip(self.folder, path))

    def stop(self) -> None:
        """End the jobs, and the checks that are under way."""
        self.jobs.cancel_all()
        for ship in list(self._ships.values()):
            if "results" in vars(ship):  # Otherwise the engine has not even been imported.
                ship.results.stop()


class Route(NamedTuple):
    handler: Callable[[Visit], Any]
    uses_engine: bool


class Screen:
    """A handler gives a `Response`, or a dict to be sent as JSON. An `InputError` is shown to the user.

    It runs in a thread, and has the engine to itself. One that touches no pack, ship or result says `engine=False`,
    and then does not wait for a check. Only a `post` may change anything.
    """

    def __init__(self, *wordings: str) -> None:
        self.wordings = wordings
        """Further files of `templates/wording` whose phrases it uses."""
        self.routes: dict[tuple[str, str], Route] = {}

    def get(self, action: str = "", engine: bool = True) -> Callable[[Handler], Handler]:
        return self._route("GET", action, engine)

    def post(self, action: str, engine: bool = True) -> Callable[[Handler], Handler]:
        return self._route("POST", action, engine)

    def _route(self, method: str, action: str, engine: bool) -> Callable[[Handler], Handler]:
        def register(handler: Handler) -> Handler:
            self.routes[method, action] = Route(handler, engine)
            return handler

        return register


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(TEMPLATES / "workbench"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


class Visit:
    """One request to the screen `name`. `body` is the JSON of a post, and `seen` the version that its page shows."""

    def __init__(self, bench: Bench, name: str, wording: Wording, query: Mapping[str, str], seen: str = "") -> None:
        self.bench = bench
        self.name = name
        self.wording = wording
        self.query = query
        self.seen = seen
        self.body: Mapping[str, Any] = {}

    @property
    def language(self) -> str:
        return self.wording.language

    @cached_property
    def ship(self) -> OpenShip:
        """The one that the address names."""
        return self.bench.ship(self.query.get("ship", ""))

    @cached_property
    def chosen(self) -> OpenShip | None:
        """The same, for a screen that can do without."""
        try:
            return self.ship
        except InputError:
            return None

    def save(
        self,
        edits: Sequence[Edit] = (),
        files: Mapping[str, bytes | None] | None = None,
        versions: Mapping[str, str] | None = None,
    ) -> None:
        """As `OpenShip.save`, at the version that the page shows."""
        self.seen = self.ship.save(self.seen, edits, files, versions)

    def url(self, route: str, **query: object) -> str:
        """Of `screen` or `screen/action`, for the same ship unless another is named. None leaves a key out."""
        values = {"ship": self.query.get("ship"), **query}
        given = {key: value for key, value in values.items() if value is not None}
        return f"/{route}?{urlencode(given)}" if given else f"/{route}"

    def field_url(self, path: KeyPath) -> str:
        """Of the form or the grid that has a value of the ship file, with the cursor in it."""
        return self.url("particulars", at=json.dumps(path, ensure_ascii=False))

    def place_url(self, place: Place) -> str:
        """Of a view of the sheet or the text, with the cell or the line highlighted."""
        return self.url("sheet", file=place.file, sheet=place.sheet, cell=place.cell, line=place.line)

    def fragment(self, template: str, **context: object) -> str:
        """A template of `templates/workbench`. It has `visit`, and the wording as `w`. Everything is escaped."""
        return _environment().get_template(template).render(visit=self, w=self.wording, **context)

    def page(self, template: str, data: object = None, **context: object) -> HTMLResponse:
        """A template that extends `shell.html`. `data` reaches the screen's script as `page.data`."""
        script_keys = [key for key in self.wording.phrases if key.startswith(_FOR_SCRIPTS)]
        for_scripts = {
            "screen": self.name,
            "language": self.language,
            "ship": self.chosen.id if self.chosen else None,
            "version": self.seen,
            "phrases": {key.removeprefix(_FOR_SCRIPTS): self.wording(key) for key in script_keys},
            "data": data,
        }
        own_files = [suffix for suffix in ("js", "css") if (STATIC / f"{self.name}.{suffix}").is_file()]
        shell = {"for_scripts": for_scripts, "own_files": own_files, "navigation": navigation, "release": VERSION}
        return HTMLResponse(self.fragment(template, **shell, **context))
