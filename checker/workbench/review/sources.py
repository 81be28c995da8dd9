"""From a step of the working to the field or the cells that it was read from."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from checker.base.errors import Place
from checker.base.folders import is_yaml
from checker.base.words import Words
from checker.documents.common.grouping import grouped
from checker.engine.findings import Finding
from checker.engine.working import Step
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.frame import Datum
from checker.workbench.forms.leads import Lead, Leads
from checker.workbench.open_ship import value_at
from checker.workbench.problem_list import Problem
from checker.workbench.review.listing import Listing
from checker.workbench.screen import Visit
from checker.workbench.shown_sheets import sheet_json, spot_in
from checker.workbench.store.tree import KeyPath
from checker.workbench.watched_files import WatchedFiles

_MOST_LINKS = 8
_HEAD_ROWS = 2
_ROWS_AROUND = 1
_MOST_ROWS = 60
_ON_LOADING_SCREEN = ((), ("name",), ("tanks",), ("holds",))
"""How a path begins within a condition, where the loading screen has the value."""
_WITHOUT_FIELDS = ("hull", "windage")


class Link(NamedTuple):
    label: str
    address: str
    sheet: int | None = None
    """Where its cells can be shown in place: its position among `sheets_of` the step."""


class Excerpt(NamedTuple):
    letters: list[str]
    rows: list[tuple[int, list[str]]]
    """Each with its position in the sheet, from 0."""
    spots: set[tuple[int, int]]
    """The row and the column of each cell that was read."""
    is_whole: bool


def sheets_of(step: Step) -> list[list[Place]]:
    return list(grouped(step.places, lambda place: (place.file, place.sheet)).values())


class Sources:
    def __init__(self, visit: Visit, listing: Listing) -> None:
        self._visit = visit
        self._checked = listing.checked
        self._leads = Leads(visit.ship, listing.checked)

    def of_step(self, step: Step, finding: Finding) -> list[Link]:
        visit = self._visit
        name = step.name.rpartition(".")[2]
        links = []
        for position, places in enumerate(sheets_of(step)):
            first = places[0]
            if first.file == visit.ship.path.name:
                links += [self._to_line(place, name) for place in places[:_MOST_LINKS]]
            else:
                has_cells = bool(first.cell or first.line) and not is_yaml(visit.ship.path.parent / first.file)
                links.append(
                    Link(visit.wording.places(places), visit.place_url(first), position if has_cells else None)
                )
        if not links and step.origin in ("default", "missing"):
            links = self.of_input(step.name, finding)
        return list(dict.fromkeys(links))

    def of_input(self, key: str, finding: Finding) -> list[Link]:
        """To where an input that is not given would be typed."""
        leads = self._leads.of(Problem("missing", Words(key), key=key, findings=(finding,)))
        return [Link(self._title(lead, key), self._address(lead.path)) for lead in leads[:_MOST_LINKS]]

    def of_doubt(self, finding: Finding) -> list[Link]:
        """To the figure whose doubt leaves the finding undetermined."""
        visit = self._visit
        for problem in self._checked.problems:
            place = problem.place
            if problem.kind != "doubt" or place is None or not any(each is finding for each in problem.findings):
                continue
            if place.file == visit.ship.path.name:
                return [self._to_line(place, problem.text.en)]
            return [Link(visit.wording.place(place), visit.place_url(place))]
        return []

    def _title(self, lead: Lead, key: str) -> str:
        title = lead.field.title(self._visit.wording) if lead.field else key
        return f"{title} ({lead.subject})" if lead.subject else title

    def _to_line(self, place: Place, naming: str) -> Link:
        """Of several values on the line, to the one whose key is in `naming`."""
        visit = self._visit
        leads = self._leads.of(Problem("warning", Words(naming), place=place))
        if not leads or not leads[0].path or leads[0].path[0] in _WITHOUT_FIELDS:
            return Link(visit.wording.place(place), visit.place_url(place))
        path = leads[0].path
        return Link(self._holder(path), self._address(path))

    def _holder(self, path: KeyPath) -> str:
        """What a user calls the form that has the value."""
        wording = self._visit.wording
        for length in range(len(path), 1, -1):
            name = value_at(self._leads.typed, (*path[:length], "name"))
            if isinstance(path[length - 1], int) and name is not None:
                return str(name)
        return wording("lightship-form" if path[0] == "lightship" else "screen.particulars")

    def _address(self, path: KeyPath) -> str:
        if path[0] == "conditions" and len(path) > 1 and path[2:3] in _ON_LOADING_SCREEN:
            return self._visit.url("loading", condition=path[1])
        return self._visit.field_url(path)


def excerpt_of(visit: Visit, places: Sequence[Place]) -> Excerpt:
    """The head of a sheet, and the rows about the cells that were read."""
    first = places[0]
    cache = TableCache(WatchedFiles(visit.ship.folder, visit.ship.path.parent), Datum(), lambda warning: None)
    grid = cache.grid({"file": first.file, "sheet": first.sheet} if first.sheet else first.file, None)
    shown = sheet_json(grid, visit.language)
    spots: set[tuple[int, int]] = set()
    for place in places:
        spot = spot_in(grid, place.cell or "", place.line)
        if spot is not None:
            columns = [spot[1]] if place.cell else range(grid.width)
            spots |= {(spot[0], column) for column in columns}
    near = {row + offset for row, _ in spots for offset in range(-_ROWS_AROUND, _ROWS_AROUND + 1)}
    wanted = [row for row in sorted({*range(_HEAD_ROWS), *near}) if 0 <= row < len(shown["rows"])]
    rows = [(row, shown["rows"][row]) for row in wanted[:_MOST_ROWS]]
    return Excerpt([column["title"] for column in shown["columns"]], rows, spots, len(wanted) <= _MOST_ROWS)
