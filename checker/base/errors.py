"""The one error that users see: a place, a cause and a mend."""

from __future__ import annotations

import difflib
import errno
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

from checker.base.words import Words, joined

Item = TypeVar("Item")
Value = TypeVar("Value")

MOST_PROBLEMS = 100
"""Past so many, a file is likely not what it was taken for, and the search for more stops."""

_EXCERPT_WIDTH = 160
_SHEET = Words("sheet", "лист")
_LINE = Words("line", "строка")
_CELL = Words("cell", "ячейка")
_MEND = Words("Fix", "Как исправить")
_DID_YOU_MEAN = Words("did you mean '{name}'?", "возможно, имелось в виду '{name}'?")
_ONE_OF = Words("use one of: {names}", "укажите одно из: {names}")
_REMOVE = Words("remove it", "уберите это")
_MOST_LISTED = 20
_SYSTEM_ERRORS = {
    errno.ENOENT: "нет такого файла или папки",
    errno.EACCES: "нет доступа",
    errno.EPERM: "действие не разрешено",
    errno.EEXIST: "такой файл уже есть",
    errno.EISDIR: "это папка",
    errno.ENOTDIR: "это не папка",
    errno.ENOSPC: "на диске нет места",
    errno.EROFS: "диск доступен только для чтения",
    errno.EFBIG: "файл слишком велик",
    errno.ENAMETOOLONG: "имя слишком длинное",
    errno.EIO: "ошибка ввода-вывода",
}


@dataclass(slots=True, unsafe_hash=True)  # Never changed, but a frozen one takes four times as long to make.
class Place:
    """A spot in a user's file. Lines count from 1; a workbook has a sheet and a cell instead."""

    file: str
    line: int | None = None
    excerpt: str = ""
    sheet: str | None = None
    cell: str | None = None

    def say(self, language: str) -> str:
        parts = [self.file]
        if self.sheet is not None:
            parts.append(f"{_SHEET.say(language)} '{self.sheet}'")
        if self.line is not None:
            parts.append(f"{_LINE.say(language)} {self.line}")
        if self.cell is not None:
            parts.append(f"{_CELL.say(language)} {self.cell}")
        return ", ".join(parts)

    def __str__(self) -> str:
        return self.say("en")


class InputError(Exception):
    """Input that cannot be used: a ship file, a table, a pack, a key or a command's argument.

    `cause` and `mend` are in English. Where several problems were found at once, they and `place` are those of the
    first, and the error's text gives them all.
    """

    def __init__(self, cause: Words | str, place: Place | None = None, mend: Words | str = "") -> None:
        super().__init__(str(cause), place, str(mend))
        self.cause = str(cause)
        self.place = place
        self.mend = str(mend)
        self.cause_words = _as_words(cause)
        self.mend_words = _as_words(mend)
        self.further: tuple[InputError, ...] = ()
        """The other problems that were found with it. None of them has any of its own."""

    @property
    def problems(self) -> tuple[InputError, ...]:
        """Each problem as an error by itself."""
        return (InputError(self.cause_words, self.place, self.mend_words), *self.further)

    def at(self, place: Place | None, context: Words | str = "") -> InputError:
        """The same error, placed and prefixed by a caller that knows where the text came from."""
        cause = joined([_as_words(context), self.cause_words], ": ") if context else self.cause_words
        placed = InputError(cause, self.place or place, self.mend_words)
        placed.further = tuple(problem.at(place, context) for problem in self.further)
        return placed

    def say(self, language: str) -> str:
        cause = self.cause_words.say(language)
        lines = [f"{self.place.say(language)}: {cause}" if self.place else cause]
        if self.place and self.place.excerpt:
            lines.append(f"    | {self.place.excerpt.strip()[:_EXCERPT_WIDTH]}")
        if self.mend:
            lines.append(f"  {_MEND.say(language)}: {self.mend_words.say(language)}")
        return "\n".join([*lines, *(problem.say(language) for problem in self.further)])

    @property
    def words(self) -> Words:
        """Its whole text, in both languages."""
        return Words(self.say("en"), self.say("ru"))

    def __str__(self) -> str:
        return self.say("en")


class Problems:
    """Gathers the errors of parts that do not depend on each other, so that one run reports them all.

    >>> problems = Problems()
    >>> for name in ("a", "b"):
    ...     with problems.noted():
    ...         raise InputError(f"'{name}' is wrong")
    >>> len(problems.found)
    2
    """

    def __init__(self) -> None:
        self.found: list[InputError] = []

    def add(self, error: InputError) -> None:
        """A problem that is met twice is kept once. At `MOST_PROBLEMS`, those so far are raised."""
        for problem in error.problems:
            if not any(problem.args == known.args for known in self.found):
                self.found.append(problem)
        if len(self.found) >= MOST_PROBLEMS:
            self.raise_any()

    @contextmanager
    def noted(self) -> Iterator[None]:
        """An `InputError` ends the block, and is kept for `raise_any`."""
        try:
            yield
        except InputError as error:
            self.add(error)

    def raise_any(self) -> None:
        if self.found:
            raise self.as_error() from None

    def as_error(self) -> InputError:
        """One error that carries them all. There must be at least one."""
        first, *further = self.found[:MOST_PROBLEMS]
        error = InputError(first.cause_words, first.place, first.mend_words)
        error.further = tuple(further)
        return error


def each_of(items: Iterable[Item], read: Callable[[Item], Value]) -> list[Value]:
    """What `read` gives for each item. If it refuses any, one error carries every refusal."""
    problems = Problems()
    values = []
    for item in items:
        try:
            values.append(read(item))
        except InputError as error:
            problems.add(error)
    problems.raise_any()
    return values


def _as_words(text: Words | str) -> Words:
    return text if isinstance(text, Words) else Words(text)


def place_words(place: Place | None) -> Words:
    return Words(place.say("en"), place.say("ru")) if place else Words("")


def system_words(error: OSError) -> Words:
    """What the system says went wrong, with the Russian of the usual causes."""
    return Words(error.strerror or str(error), _SYSTEM_ERRORS.get(error.errno or 0, ""))


def closest(word: str, known: Iterable[str]) -> str | None:
    """The known name that a mistyped one is most like, if it is like any."""
    by_case = {name.lower(): name for name in sorted(set(known))}
    close = difflib.get_close_matches(word.lower()[:100], list(by_case), n=1)
    return by_case[close[0]] if close else None


def nearest(word: str, known: Iterable[str]) -> Words:
    """A mend for a mistyped name: the closest known one, or else the choices."""
    names = sorted(set(known))
    close = closest(word, names)
    if close is not None:
        return _DID_YOU_MEAN.fill(name=close)
    if not names:
        return _REMOVE
    return _ONE_OF.fill(names=", ".join(names[:_MOST_LISTED]) + (", ..." if len(names) > _MOST_LISTED else ""))
