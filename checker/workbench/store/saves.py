"""Saves that are whole or absent, that overwrite nobody's work, and that can be undone.

One file is replaced in one step. Several are first written to a journal, which the next launch completes if this one
is killed. New files go in before the YAML that names them and removals come last, so a ship opens at every moment.
"""

from __future__ import annotations

import hashlib
import json
import shutil
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from checker.base.errors import InputError, Place
from checker.base.files import read_file
from checker.base.folders import is_yaml
from checker.base.output import write_whole
from checker.base.words import Words
from checker.workbench.folder import Folder

ABSENT = "absent"
"""The version of a file that is not there."""

_JOURNAL = ".keelmark-save"
_PLAN = "plan.json"
_MOST_STEPS = 200
_MOST_BYTES = 500_000_000
_CHANGED = Words(
    "the file was changed elsewhere, so this change was not saved",
    "файл изменён в другом месте, поэтому это изменение не сохранено",
)
_RELOAD = Words("reload the page, and make the change again", "обновите страницу и повторите изменение")

_saving = threading.RLock()


class Conflict(InputError):
    """A file is not as the one who would change it last saw it."""

    @classmethod
    def of(cls, name: str) -> Conflict:
        return cls(_CHANGED, Place(name), _RELOAD)


class _Change(NamedTuple):
    """None stands for no file."""

    path: Path
    before: bytes | None
    after: bytes | None


def content_of(path: Path) -> bytes | None:
    return read_file(path) if path.exists() else None


def version_of(data: bytes | None) -> str:
    return ABSENT if data is None else hashlib.sha256(data).hexdigest()[:24]


class History:
    """The saves of one ship, or of the user's rules. It lasts as long as the server."""

    def __init__(self, folder: Folder, base: Path) -> None:
        self._folder = folder
        self._base = base
        self.steps = 0
        """How many saves, undos and redos there have been."""
        self._done: list[list[_Change]] = []
        self._undone: list[list[_Change]] = []

    @property
    def can_undo(self) -> bool:
        return self._can_reverse(self._done)

    @property
    def can_redo(self) -> bool:
        return self._can_reverse(self._undone)

    def _can_reverse(self, steps: list[list[_Change]]) -> bool:
        """Not once another program has changed a file of the last step."""
        with _saving:
            return bool(steps) and self._changed_since(steps[-1]) is None

    def _changed_since(self, step: list[_Change]) -> str | None:
        """The name of a file that is no longer as the step left it."""
        for change in step:
            name = self._folder.name_of(change.path)
            if content_of(self._folder.inside(name)) != change.after:
                return name
        return None

    def save(self, files: Mapping[str, bytes | None], versions: Mapping[str, str]) -> None:
        """Write files as one step; None removes one. A file that is there is replaced only at its given version."""
        with _saving:
            changes = []
            for name, after in files.items():
                path = self._folder.inside(name, self._base)
                before = content_of(path)
                if before == after:
                    continue
                if version_of(before) != versions.get(name, ABSENT):
                    raise Conflict.of(name)
                changes.append(_Change(path, before, after))
            if changes:
                _write(self._folder, changes)
                self.steps += 1
                self._done.append(changes)
                self._undone.clear()
                self._forget_oldest()

    def undo(self) -> None:
        self._reverse(self._done, self._undone)

    def redo(self) -> None:
        self._reverse(self._undone, self._done)

    def _reverse(self, source: list[list[_Change]], target: list[list[_Change]]) -> None:
        with _saving:
            if not source:
                return
            if name := self._changed_since(source[-1]):
                raise Conflict.of(name)
            changes = [_Change(change.path, change.after, change.before) for change in source[-1]]
            _write(self._folder, changes)
            self.steps += 1
            source.pop()
            target.append(changes)

    def _forget_oldest(self) -> None:
        def size() -> int:
            return sum(len(change.before or b"") + len(change.after or b"") for step in self._done for change in step)

        while len(self._done) > 1 and (len(self._done) > _MOST_STEPS or size() > _MOST_BYTES):
            del self._done[0]


def _put(path: Path, data: bytes | None) -> None:
    if data is None:
        path.unlink(missing_ok=True)
    else:
        write_whole(path, data)


def _write(folder: Folder, changes: Sequence[_Change]) -> None:
    if len(changes) == 1:
        _put(changes[0].path, changes[0].after)
        return
    ordered = sorted(
        changes, key=lambda change: (change.after is None, change.before is not None, is_yaml(change.path))
    )
    journal = folder.inside(_JOURNAL)
    made: list[_Change] = []
    try:
        plan = []
        for number, change in enumerate(ordered):
            _put(folder.inside(str(number), journal), change.after)
            plan.append([folder.name_of(change.path), version_of(change.before), version_of(change.after)])
        write_whole(folder.inside(_PLAN, journal), json.dumps(plan).encode())
        for change in ordered:
            _put(change.path, change.after)
            made.append(change)
    except (InputError, OSError):  # As when Excel holds one of the files open.
        for change in reversed(made):
            _put(change.path, change.before)
        shutil.rmtree(journal, ignore_errors=True)
        raise
    shutil.rmtree(journal, ignore_errors=True)


def finish_interrupted_save(folder: Folder) -> None:
    """Complete the journal's save, unless it was never whole or one of its files has changed since."""
    journal = folder.inside(_JOURNAL)
    if not journal.is_dir():
        return
    changes = []
    try:
        plan = json.loads(content_of(folder.inside(_PLAN, journal)) or b"[]")
        for number, (name, before, after) in enumerate(plan):
            path = folder.inside(str(name))
            change = _Change(path, content_of(path), content_of(folder.inside(str(number), journal)))
            if version_of(change.before) not in (before, after) or version_of(change.after) != after:
                raise Conflict.of(name)
            changes.append(change)
    except (InputError, ValueError, TypeError):
        changes = []
    for change in changes:
        _put(change.path, change.after)
    shutil.rmtree(journal, ignore_errors=True)
