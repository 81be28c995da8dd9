"""From a problem to the value of the ship file that it is about."""

from __future__ import annotations

import bisect
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from checker.base.decoding import decode_text
from checker.base.errors import InputError
from checker.engine.findings import Finding
from checker.workbench.forms.fields import Field
from checker.workbench.forms.outline import Level, holder_of, outline
from checker.workbench.open_ship import OpenShip, value_at
from checker.workbench.problem_list import Problem
from checker.workbench.results import Checked, editions_named
from checker.workbench.store.tree import KeyPath, parse, starts


class Lead(NamedTuple):
    path: KeyPath
    subject: str = ""
    """The condition or the entry, where a problem has a value in each of several."""
    field: Field | None = None


class Leads:
    def __init__(self, ship: OpenShip, checked: Checked) -> None:
        self._checked = checked
        try:
            self.typed: Mapping[str, Any] = ship.typed()
        except InputError:
            self.typed = {}
        editions = editions_named(self.typed, checked.library) if checked.library else []
        self.editions = checked.result.editions if checked.result else tuple(editions)
        self.outline = outline(self.editions)

    def of(self, problem: Problem) -> list[Lead]:
        """Empty for a problem that lies in another file, or in no one spot."""
        if problem.key:
            leads = (self._to_missing(problem.key, finding) for finding in problem.findings)
            return list({lead.path: lead for found in leads for lead in found}.values())
        place = problem.place
        if place is not None:
            is_here = place.file == self._checked.file_name
            paths = self._by_line.get(place.line or 0, []) if is_here else []
            return [Lead(self._likeliest(paths, problem.text.en))] if paths else []
        names = [finding.condition for finding in problem.findings] or re.split(r"[:;] ", problem.text.en)
        entries = self._named(("conditions",))
        return [Lead(entries[name], name) for name in dict.fromkeys(names) if name in entries]

    @cached_property
    def _by_line(self) -> dict[int, list[KeyPath]]:
        if not self.typed:
            return {}
        text = decode_text(self._checked.text, self._checked.file_name)
        line_ends = [found.start() for found in re.finditer("\n", text)]
        by_line: dict[int, list[KeyPath]] = {}
        for path, offset in starts(parse(text)):
            by_line.setdefault(bisect.bisect_left(line_ends, offset) + 1, []).append(path)
        return by_line

    def _likeliest(self, paths: list[KeyPath], message: str) -> KeyPath:
        """Of the values on one line, that whose key the message names first."""
        for word in re.findall(r"\w+", message):
            for path in paths:
                if path[-1] == word:
                    return path
        return paths[0]

    def _named(self, path: KeyPath) -> dict[str, KeyPath]:
        entries = value_at(self.typed, path)
        if not isinstance(entries, list):
            return {}
        return {str(value_at(entry, ("name",))): (*path, position) for position, entry in enumerate(entries)}

    def _to_missing(self, key: str, finding: Finding) -> list[Lead]:
        ship = self.outline
        conditions = self._named(("conditions",))
        if finding.condition in conditions:
            conditions = {finding.condition: conditions[finding.condition]}
        in_ship = self._within(ship, None, key, finding)
        if in_ship:
            return in_ship
        leads = []
        for name, path in conditions.items():
            found = self._within(ship.lists["conditions"], path, key, finding)
            leads += [lead._replace(subject=lead.subject or name) for lead in found]
        return leads

    def _within(self, level: Level, path: KeyPath | None, key: str, finding: Finding) -> list[Lead]:
        """`path` is None for the ship herself."""
        if key in level.fields or key in level.lists:
            holder = holder_of(key, self.typed, key in level.lists) if path is None else path
            return [Lead((*holder, *key.split(".")), field=level.fields.get(key))]
        for list_key, inner in level.lists.items():
            field = inner.fields.get(key.removeprefix(f"{list_key}."))
            if field is None or not key.startswith(f"{list_key}."):
                continue
            holder = holder_of(list_key, self.typed, is_list=True) if path is None else path
            listed = (*holder, *list_key.split("."))
            entries = self._named(listed)
            name = finding.subject.rpartition(" / ")[2]
            if name in entries:
                return [Lead((*entries[name], *field.steps), name, field)]
            for name, entry in entries.items():
                if value_at(self.typed, (*entry, *field.steps)) is None:
                    return [Lead((*entry, *field.steps), name, field)]
            return [Lead(listed, field=field)]
        return []
