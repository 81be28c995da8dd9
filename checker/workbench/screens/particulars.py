"""The ship file as forms and grids, made from the inputs of her packs. `at` in an address is a path in that file."""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from starlette.responses import Response

from checker.base.errors import InputError
from checker.base.yamlfile import place_of
from checker.ship.record import identity
from checker.ship.record.questions import MARK
from checker.workbench.forms.asked import asked_of
from checker.workbench.forms.fields import Field, cell_edits, grid_json, sheet_named
from checker.workbench.forms.form import LEADING, Row, grouped, rows_of
from checker.workbench.forms.leads import Leads
from checker.workbench.forms.outline import Spot, holder_of, outline, spot_of
from checker.workbench.open_ship import value_at
from checker.workbench.results import editions_named, library_of
from checker.workbench.screen import Screen, Visit
from checker.workbench.screens.sheet import named_sheet_json
from checker.workbench.store.edits import Edit, Insert, Move, Remove, Set
from checker.workbench.store.tree import KeyPath

screen = Screen()

_RULES = ("rules",)
_CONDITIONS = ("conditions",)
_DATES = ("contract_date", "keel_date", "delivery_date")
_ALWAYS = ("name", *_DATES, "lightship.mass", "lightship.lcg", "lightship.tcg", "lightship.vcg")


class _Part(NamedTuple):
    """A line of the screen's own list of contents."""

    title: str
    path: KeyPath
    size: int | None = None
    is_wanted: bool = True
    depth: int = 0


class _File:
    """The ship file under her packs, and the spot in it that the address names."""

    def __init__(self, visit: Visit) -> None:
        self.visit = visit
        self.typed = visit.ship.typed()
        self.library = library_of(visit.bench.folder)
        # Her dates may choose an edition, and only a check can say which. The last one serves while it is of her packs.
        self.editions = tuple(editions_named(self.typed, self.library))
        self.editions = visit.ship.results.editions_like(self.editions)
        self.outline = outline(self.editions)
        self.at: KeyPath = tuple(json.loads(visit.query.get("at", "[]")))
        self.spot = self._shown(spot_of(self.at, self.outline))

    def _shown(self, spot: Spot) -> Spot:
        """A value of a list's entry is shown in the list's grid, and an entry that is gone gives way to its list."""
        if not spot.path or spot.is_list:
            return spot
        is_cell = spot.path[:-1] != _CONDITIONS and ".".join(map(str, spot.rest)) in spot.level.fields
        entry = value_at(self.typed, spot.path)
        if is_cell or not isinstance(entry, Mapping) or sheet_named(entry):
            return Spot(spot.path[:-1], spot.level, is_list=True, rest=(spot.path[-1], *spot.rest))
        return spot

    @cached_property
    def asked(self) -> tuple[set[str], set[str]]:
        position = self.at[1] if self.at[:1] == _CONDITIONS and len(self.at) > 1 else 0
        return asked_of(self.typed, value_at(self.typed, (*_CONDITIONS, position)), self.editions, self.outline)

    def wanted_keys(self) -> set[str]:
        """Those of the form's fields that are shown though they are empty."""
        of_ship, of_condition = self.asked
        fields = self.spot.level.fields
        if not self.spot.path:
            is_afloat = "displacement" in self.outline.lists["conditions"].fields
            if "types" in of_ship and value_at(self.typed, (*holder_of("types", self.typed), "types")) is None:
                of_ship = of_ship & LEADING  # Until then the rules of every type would ask, a dredger's too.
            return of_ship | set(identity.KEYS) | {key for key in _ALWAYS if is_afloat or "." not in key}
        if self.spot.path[:-1] != _CONDITIONS:
            return set(fields)
        if value_at(self.typed, ("hull",)) is None:
            return of_condition | {"name"}
        # Her hull gives her figures, so what is left to say of a condition is its kind. A check names any other lack.
        return {key for key in of_condition & fields.keys() if fields[key].choices(self.visit.wording)} | {"name"}

    def entries(self, path: KeyPath) -> list[Any]:
        typed = value_at(self.typed, path)
        return typed if isinstance(typed, list) else []

    def parts(self) -> list[_Part]:
        wording = self.visit.wording
        of_ship, of_condition = self.asked
        parts = [_Part(wording("list.ship"), ()), _Part(wording("rules"), _RULES, len(self.editions))]
        for key, level in self.outline.lists.items():
            path = (*holder_of(key, self.typed, is_list=True), *key.split("."))
            is_asked = key in of_ship or (path == _CONDITIONS and bool(of_condition))
            parts.append(self._list_part(wording.say(level.title), path, is_asked, 0))
            for position, entry in enumerate(self.entries(path)):
                inner = (*path, position)
                is_open = self.spot.path[: len(inner)] == inner
                if path == _CONDITIONS or is_open:
                    parts.append(_Part(str(value_at(entry, ("name",)) or position + 1), inner, depth=1))
                for inner_key, inner_level in level.lists.items() if is_open else ():
                    is_asked = inner_key in of_condition or path != _CONDITIONS
                    listed = (*inner, *inner_key.split("."))
                    parts.append(self._list_part(wording.say(inner_level.title), listed, is_asked, 2))
                    if self.spot.path[: len(listed)] == listed and len(self.spot.path) > len(listed):
                        deepest = self.spot.path[: len(listed) + 1]
                        for key, deep in inner_level.lists.items():
                            parts.append(self._list_part(wording.say(deep.title), (*deepest, key), True, 3))
        return parts

    def _list_part(self, title: str, path: KeyPath, is_asked: bool, depth: int) -> _Part:
        is_wanted = is_asked or value_at(self.typed, path) is not None or path == self.spot.path
        return _Part(title[:1].upper() + title[1:], path, len(self.entries(path)) or None, is_wanted, depth)

    def columns(self) -> list[Field]:
        """Those that are filled or lacking, and those that a new list starts with; or all, if the address asks."""
        fields = self.spot.level.fields
        if "all" in self.visit.query:
            return list(fields.values())
        entries = self.entries(self.spot.path)
        checked = self.visit.ship.results.if_ready()
        lacking = [problem.key for problem in checked.problems] if checked else []
        sought = ".".join(map(str, self.spot.rest[1:]))
        columns = []
        for key, field in fields.items():
            is_needed = not entries and field.default is None and not field.is_derived and self.at != _CONDITIONS
            is_lacking = any(each.endswith(f"{self.spot.path[-1]}.{key}") for each in lacking)
            is_filled = field.input.kind != "curve" and any(value_at(each, field.steps) for each in entries)
            if field.source is None or key == sought or is_needed or is_lacking or is_filled:
                columns.append(field)
        return columns


@screen.get()
def page(visit: Visit) -> Response:
    file = _File(visit)
    spot = file.spot
    shared = {"parts": file.parts(), "here": _RULES if file.at[:1] == _RULES else spot.path}
    if file.at[:1] == _RULES:
        return visit.page("particulars-rules.html", {"view": "rules"}, packs=_packs(file), **shared)
    if spot.is_list:
        typed = value_at(file.typed, spot.path)
        data: dict[str, Any] = {"view": "grid", "path": spot.path, "rest": spot.rest}
        data |= grid_json(file.columns(), file.entries(spot.path), visit.wording)
        if sheet_named(typed):
            data = {"view": "sheet", "columns": [], "rows": []}
            with suppress(InputError):  # The list of problems says why it cannot be read.
                data |= named_sheet_json(visit, typed)
        listed = {"sheet": sheet_named(typed), "is_none": isinstance(typed, str), "is_empty": not data["rows"]}
        return visit.page("particulars-grid.html", data, title=spot.level.title, **listed, **shared)
    rows = rows_of(spot, file.typed)
    sought = ".".join(map(str, spot.rest))
    return visit.page(
        "particulars-form.html",
        {"view": "form", "sought": sought},
        title=value_at(file.typed, (*spot.path, "name")) if spot.path else None,
        groups=grouped(spot, rows, visit.wording),
        wanted=file.wanted_keys() | {sought},
        **shared,
    )


def _packs(file: _File) -> list[dict[str, Any]]:
    typed = file.typed.get("rules") or []
    named = dict(str(name).partition("@")[::2] for name in (typed if isinstance(typed, list) else [typed]))
    packs = []
    for pack in dict.fromkeys([*named, *file.library.packs()]):
        editions = file.library.editions(pack) if pack in file.library.packs() else []
        packs.append({"name": pack, "editions": editions, "is_named": pack in named, "edition": named.get(pack)})
    return packs


@screen.get("marks")
def marks(visit: Visit) -> dict[str, Any]:
    """What a check adds to the page: the problems of its values, the fields now asked for, and what sheets give."""
    checked = visit.ship.results.checked()
    file = _File(visit)
    leads = Leads(visit.ship, checked)
    wording = visit.wording
    found = []
    for problem in checked.problems:
        text = wording("needed") if problem.key else wording.say(problem.text)
        if problem.fix:
            text += f"; {wording.say(problem.fix)}"
        found += [{"path": lead.path, "kind": problem.kind, "text": text} for lead in leads.of(problem)]
    from_sheets = {}
    for row in rows_of(file.spot, file.typed) if checked.ship and not file.spot.is_list else ():
        data = checked.ship.data if checked.ship else None
        value, place = value_at(data, row.path), place_of(data, row.path)
        if row.typed is None and value is not None and place is not None and place.cell:
            label = row.field.label(value, wording)
            from_sheets[row.field.key] = {"text": label, "place": wording.place(place), "url": visit.place_url(place)}
    return {"problems": found, "wanted": sorted(file.wanted_keys()), "sheets": from_sheets}


@screen.post("field")
def set_field(visit: Visit) -> dict[str, Any]:
    file = _File(visit)
    row = next((row for row in rows_of(file.spot, file.typed) if row.field.key == visit.body["key"]), None)
    if row is None:
        raise InputError(visit.wording.words("no-field"))
    try:
        edit = row.field.edit(row.holder, visit.body["text"], visit.wording)
    except InputError as error:
        return {"error": row.field.refusal(error, visit.wording)}
    visit.save([_widened(edit, row, file.typed)])
    return {"text": row.field.label(value_at(visit.ship.typed(), row.path), visit.wording)}


def _widened(edit: Edit, row: Row, typed: Mapping[str, Any]) -> Edit:
    """An importer's question is answered wherever it is repeated, and a mapping goes with its last key."""
    if isinstance(edit, Set):
        return Set(edit.path, edit.value, shared=str(row.typed).startswith(MARK))
    path = row.path
    while len(path) > len(row.holder) + 1 and list(value_at(typed, path[:-1]) or ()) == [path[-1]]:
        path = path[:-1]
    return Remove(path)


@screen.post("cells")
def set_cells(visit: Visit) -> dict[str, Any]:
    file = _File(visit)
    path = file.spot.path
    fields = list(file.spot.level.fields.values())
    edits, answers = cell_edits(path, len(file.entries(path)), fields, visit.body["cells"], visit.wording)
    visit.save(edits)
    return {"cells": answers, "count": len(value_at(visit.ship.typed(), path) or ()) if edits else None}


@screen.post("rows")
def change_rows(visit: Visit) -> dict[str, Any]:
    file = _File(visit)
    path = file.spot.path
    body = visit.body
    edits: list[Edit]
    if "insert" in body:
        edits = [Insert(path, {}, int(body["insert"]))]
    elif "move" in body:
        edits = [Move((*path, int(body["move"])), int(body["to"]))]
    elif "none" in body:
        edits = [Set(path, "none") if body["none"] else Remove(path)]
    elif len(set(body["remove"])) == len(file.entries(path)):
        edits = [Remove(path)]  # An empty list would say that she has none, which is for the user to say.
    else:
        edits = [Remove((*path, int(row))) for row in sorted(set(body["remove"]), reverse=True)]
    visit.save(edits)
    return {}


@screen.post("rules")
def set_rules(visit: Visit) -> dict[str, Any]:
    """The packs that she had keep their order, since the first gives her figures."""
    chosen = {str(name).partition("@")[0]: str(name) for name in visit.body["rules"]}
    typed = visit.ship.typed().get("rules") or []
    had = [str(name).partition("@")[0] for name in (typed if isinstance(typed, list) else [typed])]
    visit.save([Set(_RULES, [chosen[pack] for pack in dict.fromkeys([*had, *chosen]) if pack in chosen])])
    return {}
