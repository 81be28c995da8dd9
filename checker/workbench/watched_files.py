"""The files of a ship, read only from within the folder, and remembered so that a change to any of them shows."""

from __future__ import annotations

from pathlib import Path

from checker.base import progress
from checker.base.errors import InputError, Place
from checker.base.files import Files, as_on_disk, plain_name
from checker.workbench.folder import Folder

_LARGE = 10_000_000
"""In bytes. Above it a file, which can only be a mesh or a drawing, is compared only if the system says it changed."""


class WatchedFiles(Files):
    def __init__(self, folder: Folder, base: Path) -> None:
        super().__init__(base)
        self._folder = folder
        self._base = base
        self._marks: dict[str, tuple[int, ...] | None] = {}
        """Of each file that was asked for, even in vain."""

    def _path(self, name: str, place: Place | None = None) -> Path:
        on_disk = as_on_disk(self._folder.inside(name, self._base, place))
        # The system follows a link before the `..` that comes after it, so the path is tried as it will be opened.
        if not self._folder.holds(as_on_disk(self._base / name)):
            raise self._folder.outside(name, place)
        return on_disk

    def _mark(self, name: str) -> tuple[int, ...] | None:
        try:
            status = self._path(name).stat()
        except (InputError, OSError):
            return None
        return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino

    def read(self, name: str, place: Place | None = None) -> bytes:
        name = plain_name(name)
        progress.report(name, 1, 1)  # Lets a check in the background give way between two tables.
        if name not in self.used:
            self._marks[name] = self._mark(name)
            self._path(name, place)
        return super().read(name, place)

    def are_current(self) -> bool:
        """Whether every file is as it was read, and every one that could not be read is as it was then."""
        for name, mark in list(self._marks.items()):
            data = self.used.get(name)
            is_marked_alike = self._mark(name) == mark
            if data is None or (len(data) > _LARGE and is_marked_alike):
                if not is_marked_alike:
                    return False
                continue
            try:
                if self._path(name).read_bytes() != data:
                    return False
            except (InputError, OSError):
                return False
        return True
