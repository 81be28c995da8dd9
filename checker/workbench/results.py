"""What the commands would say of a ship as her files are now. Nothing that is out of date is ever given."""

from __future__ import annotations

import secrets
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.files import read_file
from checker.base.progress import watcher
from checker.base.words import Words
from checker.engine.edition import Edition
from checker.engine.findings import Outcome
from checker.engine.library import Library
from checker.jobs.all_problems import naming_all_problems
from checker.jobs.check import check_chosen, check_condition
from checker.jobs.edition_selection import select
from checker.jobs.result import ConditionResult, Result
from checker.ship.model import Ship, read_ship
from checker.workbench.background import Background
from checker.workbench.folder import Folder
from checker.workbench.problem_list import Problem, problems_of
from checker.workbench.turns import letting_by
from checker.workbench.watched_files import WatchedFiles

_NO_CONDITION = Words("there is no condition '{name}'", "случая загрузки '{name}' нет")
_RELOAD = Words("reload the page", "обновите страницу")
_CANCELLED = Words("the check was cancelled", "проверка отменена")

_libraries: dict[Path, tuple[dict[Path, bytes], Library]] = {}
"""By folder: the user's own rule files, and the library that was made of them."""


def library_of(folder: Folder) -> Library:
    """The installed packs and the folder's own. It is the same object until one of those files changes."""
    files = {path: read_file(path) for path in folder.rule_files()}
    if folder.root not in _libraries or _libraries[folder.root][0] != files:
        _libraries[folder.root] = (files, Library(folder.rules_dirs()))
    return _libraries[folder.root][1]


def note_rules_saved(folder: Folder, before: Library, path: Path, text: bytes, after: Library) -> None:
    """`after` is `before` with this text in this file. It spares `library_of` reading and compiling the pack again."""
    files, library = _libraries[folder.root]
    if library is before:
        _libraries[folder.root] = (files | {path: text}, after)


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


class Glance(NamedTuple):
    """One condition: from the whole check, or else judged alone, which may miss a doubt."""

    result: Result
    condition: ConditionResult
    is_whole: bool
    is_judged: bool = True
    """False where only its figures were worked out, since its criteria take long."""

    @property
    def verdict(self) -> Outcome | None:
        """None while it is not known. Only the whole check may say that a condition is acceptable."""
        if self.is_whole or (self.is_judged and self.condition.verdict in ("fail", "undetermined")):
            return self.condition.verdict
        return None


class _IsLong(BaseException):
    """The work has begun to report progress, and so cannot follow typing."""


def _stop_if_long(label: str, done: int, total: int) -> None:
    if done < total:
        raise _IsLong


class Results:
    """Of one ship. Each method is called within a `turn`, as a route is."""

    def __init__(self, folder: Folder, path: Path) -> None:
        self._folder = folder
        self._path = path
        self._checked: Checked | None = None
        self._latest: tuple[Ship, WatchedFiles] | None = None
        self._alone: Glance | None = None
        self._alone_by: Library | None = None
        self._long_rules: list[str] | None = None
        """The packs that she named when one condition took too long to judge alone."""
        self._checking_text = b""
        self.checking: Background[Checked] | None = None
        """The whole check that was last begun."""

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
        """As `keelmark check`. Other requests are served while it waits, and after a change it begins again."""
        while (checked := self.if_ready()) is None:
            checking = self.begin_check()
            if checking.wait() is None and checking.is_cancelled:
                raise InputError(_CANCELLED, mend=_RELOAD)
        return checked

    def checked_within(self, seconds: float) -> Checked | None:
        """None if the check goes on after that, or is cancelled."""
        if self.if_ready() is None and not self.is_cancelled:
            self.begin_check().wait(seconds)
        return self.if_ready()

    @property
    def is_cancelled(self) -> bool:
        """Whether the user has cancelled the check of her file as it is."""
        return self.checking is not None and self.checking.is_cancelled and self._checking_text == self._text()

    def begin_check(self) -> Background[Checked]:
        """Unless it is under way already."""
        text = self._text()
        checking = self.checking
        if checking is None or not checking.is_running or checking.is_cancelled or self._checking_text != text:
            self._checking_text = text
            checking = self.checking = Background(lambda: self._check(text), lambda: self._is_still(text))
        return checking

    def stop(self) -> None:
        if self.checking is not None and self.checking.is_running:
            self.checking.cancel()
            self.checking.wait()

    def _is_still(self, text: bytes) -> bool:
        try:
            return self._text() == text
        except InputError:
            return False

    def _check(self, text: bytes) -> Checked:
        """It has a ship of its own until it ends, since it pauses for requests that may use the latest."""
        checked = Checked(self._path.name, text, WatchedFiles(self._folder, self._path.parent))
        try:
            library = checked.library = library_of(self._folder)
            with naming_all_problems(self._path, None, library.rules_dirs):
                ship = checked.ship = read_ship(checked.file_name, checked.text, checked.files)
                checked.result = check_chosen(ship, select(ship, None, library), library)
        except InputError as error:
            checked.error = error
        if checked.ship is not None:
            self._latest = (checked.ship, checked.files)
        self._checked = checked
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
        return self.ship_from(self._text())

    def ship_from(self, text: bytes) -> Ship:
        """As she would be with this text in her file."""
        if self._latest is not None and self._latest[1].are_current():
            earlier, files = self._latest
            ship = earlier if earlier.text == text else read_ship(self._path.name, text, files, earlier)
        else:
            files = WatchedFiles(self._folder, self._path.parent)
            ship = read_ship(self._path.name, text, files)
        self._latest = (ship, files)
        return ship

    def glance(self, name: str) -> Glance:
        """One condition, fast enough to follow typing. It raises `GaveWay` if she is edited meanwhile."""
        checked = self.if_ready()
        if checked is not None and checked.error is not None:
            raise checked.error
        for condition in checked.result.conditions if checked and checked.result else ():
            if checked and checked.result and condition.name == name:
                return Glance(checked.result, condition, is_whole=True)
        ship = self.ship()
        if name not in ship.conditions:
            raise InputError(_NO_CONDITION.fill(name=name), mend=_RELOAD)
        library = library_of(self._folder)
        kept = self._alone
        if kept is None or kept.result.ship is not ship or kept.condition.name != name or self._alone_by is not library:
            with letting_by(lambda: self._is_still(ship.text)):
                kept = self._judged_alone(ship, name, library)
            self._alone = kept
            self._alone_by = library
        return kept

    def _judged_alone(self, ship: Ship, name: str, library: Library) -> Glance:
        if ship.rules != self._long_rules:
            token = watcher.set(_stop_if_long)
            try:
                result = check_condition(ship, name, library)
                return Glance(result, result.conditions[0], is_whole=False)
            except _IsLong:
                self._long_rules = ship.rules
            finally:
                watcher.reset(token)
        result = check_condition(ship, name, library, judging=False)
        return Glance(result, result.conditions[0], is_whole=False, is_judged=False)
