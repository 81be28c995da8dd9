"""The files that a ship file names. Each one read is kept, so that a document can carry exactly what was used."""

from __future__ import annotations

import posixpath
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from checker.base.errors import InputError, Place, closest, nearest, system_words
from checker.base.words import Words

MAX_BYTES = 400_000_000
"""Of any one file."""


def plain_name(name: str) -> str:
    """A path as one spelling, whichever system it was typed on."""
    # macOS may hand over a letter such as й as two code points, which NFC joins.
    return posixpath.normpath(unicodedata.normalize("NFC", name.strip()).replace("\\", "/"))


def read_file(path: Path, place: Place | None = None) -> bytes:
    """The bytes of an ordinary file. `place` is the line that names it."""
    place = place or Place(str(path))
    path = as_on_disk(path)
    try:
        if not path.exists():
            cause = Words("there is no file '{name}'", "нет файла '{name}'")
            raise InputError(cause.fill(name=path.name), place, _mend_for_missing(path))
        if not path.is_file():  # A pipe or a device might never end.
            cause = Words("'{name}' is not an ordinary file", "'{name}' — не обычный файл")
            raise InputError(cause.fill(name=path.name), place, Words("name a file", "укажите файл"))
        if path.stat().st_size > MAX_BYTES:
            cause = Words("'{name}' is over {size} MB", "'{name}' больше {size} МБ")
            mend = Words("use a smaller file", "возьмите файл поменьше")
            raise InputError(cause.fill(name=path.name, size=MAX_BYTES // 10**6), place, mend)
        return path.read_bytes()
    except (OSError, ValueError) as error:
        reason = system_words(error) if isinstance(error, OSError) else str(error)
        cause = Words("'{name}' cannot be read: {reason}", "'{name}' не удаётся прочитать: {reason}")
        mend = Words("check the path and its permissions", "проверьте путь и права доступа")
        raise InputError(cause.fill(name=path.name[:80], reason=reason), place, mend) from None


def as_on_disk(path: Path) -> Path:
    """The path as its folders spell it. An archive made on macOS unpacks with й as two code points."""
    if str(path).isascii():
        return path
    try:
        if path.exists() or path.parent == path:
            return path
        folder = as_on_disk(path.parent)
        wanted = unicodedata.normalize("NFC", path.name)
        alike = [entry for entry in folder.iterdir() if unicodedata.normalize("NFC", entry.name) == wanted]
    except (OSError, ValueError, RecursionError):  # Reading it says what is wrong.
        return path
    return min(alike, default=folder / path.name)


def _mend_for_missing(path: Path) -> Words:
    """The nearest name in its folder, if one is near."""
    beside = [neighbour.name for neighbour in path.parent.iterdir()] if path.parent.is_dir() else []
    if closest(path.name, beside) is None:
        return Words("check the path", "проверьте путь")
    return nearest(path.name, beside)


class Files:
    """A folder, or the attachments of a document; from those, nothing else can be read."""

    def __init__(self, origin: Path | Mapping[str, bytes]) -> None:
        self._origin = origin
        self.used: dict[str, bytes] = {}
        """By the path as the ship file writes it."""

    @property
    def paths(self) -> list[Path]:
        """Where on disk the files read so far lie."""
        return [as_on_disk(self._origin / name) for name in self.used] if isinstance(self._origin, Path) else []

    def read(self, name: str, place: Place | None = None) -> bytes:
        name = plain_name(name)
        if name not in self.used:
            if isinstance(self._origin, Path):
                self.used[name] = read_file(self._origin / name, place)
            elif name in self._origin:
                self.used[name] = self._origin[name]
            else:
                cause = Words("the document does not carry '{name}'", "в документ не вложен файл '{name}'")
                mend = Words("ask for the document again", "запросите документ заново")
                raise InputError(cause.fill(name=name), place, mend)
        return self.used[name]
