"""What the commands would say of a ship as her files are now. Nothing that is out of date is ever given."""

from __future__ import annotations

import secrets
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from checker.base.errors import InputError
from checker.base.files import read_file
from checker.base.words import Words
from checker.engine.edition import Edition
from checker.engine.library import Library
from checker.jobs.all_problems import naming_all_problems
from checker.jobs.check import check_chosen, check_condition
from checker.jobs.edition_selection import select
from checker.jobs.result import ConditionResult, Result
from checker.ship.model import Ship, read_ship
from checker.workbench.folder import Folder
from checker.workbench.problem_list import Problem, problems_of
from checker.workbench.watched_files import WatchedFiles

_NO_CONDITION = Words("there is no condition '{name}'", "случая загрузки '{name}' нет")
_RELOAD = Words("reload the page", "обновите страницу")

_libraries: dict[Path, tuple[dict[Path, bytes], Library]] = {}
"""By folder: the user's own rule files, and the library that was made of them."""


def library_of(folder: Folder) -> Library:
    """The installed packs and the folder's own. It is the same object until one of those files changes."""
    files = {path: read_file(path) for path in folder.rule_files()}
    if folder.root not in _libraries or _libraries[folder.root][0] != files:
        _libraries[folder.root] = (files, Library(folder.rules_dirs()))
    return _libraries[folder.root][1]


def editions_named(typed: Mapping[str, Any], library: Library) -> list[Edition]:
    """For a ship that has no result to say which were chosen. One that does not exist is left to her problems."""
    rules = typed.get("rules") or []
    editions = []
    for name in rules if isinstance(rules, list) else [rules]:
        with suppress(InputError):
            editions.append(library.edition(str(name)))
    return editions


def load_within(folder: Folder, path: Path) -> Ship:
    """`load_ship`, reading nothing outside the folder. A job calls it in its own process."""
    return read_ship(path.name, read_file(folder.inside(folder.name_of(path))), WatchedFiles(folder, path.parent))


@dataclass
class Checked:
    """One check, and all that it read. It has a `result` or an `error`; the `ship` if she could be read."""

    file_name: str
    text: bytes
    files: WatchedFiles
    library: Library | None = None
    ship: Ship | None = None
    result: Result | None = None
    error: InputError | None = None
    stamp: str = field(default_factory=lambda: secrets.token_hex(8))
    """Tells a page whether this is the check that it shows."""

    @cached_property
    def problems(self) -> list[Problem]:
        return problems_of(self.file_name, list(self.files.used), self.error, self.result)


class Results:
    """Of one ship. Each method is called within a `turn`, as a route is."""

    def __init__(self, folder: Folder, path: Path) -> None:
        self._folder = folder
        self._path = path
        self._checked: Checked | None = None
        self._latest: tuple[Ship, WatchedFiles] | None = None

    def _text(self) -> bytes:
        return read_file(self._folder.inside(self._folder.name_of(self._path)))

    def _library_if_sound(self) -> Library | None:
        try:
            return library_of(self._folder)
        except InputError:
            return None

    def if_ready(self) -> Checked | None:
        """The last check, if nothing that it read has changed. It computes nothing."""
        checked = self._checked
        if checked is None or checked.text != self._text() or not checked.files.are_current():
            return None
        return checked if checked.library is self._library_if_sound() else None

    def checked(self) -> Checked:
        """As `keelmark check`. If a file changes while she is checked, she is checked again."""
        while (checked := self.if_ready()) is None:
            self._checked = self._check()
        return checked

    def _check(self) -> Checked:
        checked = Checked(self._path.name, self._text(), WatchedFiles(self._folder, self._path.parent))
        try:
            library = checked.library = library_of(self._folder)
            with naming_all_problems(self._path, None, library.rules_dirs):
                ship = checked.ship = read_ship(checked.file_name, checked.text, checked.files)
                self._latest = (ship, checked.files)
                checked.result = check_chosen(ship, select(ship, None, library), library)
        except InputError as error:
            checked.error = error
        return checked

    def editions_like(self, named: tuple[Edition, ...]) -> tuple[Edition, ...]:
        """The editions that the last check chose, while she names the same rules. Otherwise those `named`."""
        checked = self._checked
        if checked is None or checked.result is None or checked.library is not self._library_if_sound():
            return named
        was_named = editions_named(checked.result.ship.data, library_of(self._folder))
        return checked.result.editions if tuple(was_named) == named else named

    def ship(self) -> Ship:
        """The ship, not judged. After an edit of her conditions, her hull and tables are not read again."""
        text = self._text()
        if self._latest is not None and self._latest[1].are_current():
            earlier, files = self._latest
            ship = earlier if earlier.text == text else read_ship(self._path.name, text, files, earlier)
        else:
            files = WatchedFiles(self._folder, self._path.parent)
            ship = read_ship(self._path.name, text, files)
        self._latest = (ship, files)
        return ship

    def condition(self, name: str) -> ConditionResult:
        """One condition's verdict, figures, curve and findings, fast enough to follow typing."""
        checked = self.if_ready()
        for condition in checked.result.conditions if checked and checked.result else ():
            if condition.name == name:
                return condition
        ship = self.ship()
        if name not in ship.conditions:
            raise InputError(_NO_CONDITION.fill(name=name), mend=_RELOAD)
        return check_condition(ship, name, library_of(self._folder))
