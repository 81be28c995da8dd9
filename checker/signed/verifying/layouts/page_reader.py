"""Goes through the rows that a reader sees, and holds each against what should stand there.

A layout reads on through the pages with `take` and `row`, and says each time what it expects, as a pattern (see
`patterns`). Whatever is read must be seen, and be in the right size of type. At the end, `finish` refuses any ink among
those rows that is neither their text nor a rule. The first disagreement raises `Mismatch`.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import NamedTuple, NoReturn

import numpy as np

from checker.base.words import Words
from checker.signed.verifying.seeing.page_pictures import SCALE, Box, Mask
from checker.signed.verifying.seeing.seen_page import Page, Viewer
from checker.signed.verifying.seeing.seen_rows import Row, marks_on, rows_of

_QUOTED = 70
"""Characters of a line that a message shows."""
_LOOK_AHEAD = 4
"""Rows that one phrase may run over."""


class TypeSize(NamedTuple):
    """The sizes of type in which something may be set, in points."""

    least: float
    greatest: float

    def allows(self, size: float) -> bool:
        return self.least <= size <= self.greatest


SMALL_TYPE = TypeSize(6.0, 9.5)


class _Margins(NamedTuple):
    page: Page
    rows: list[Row]
    """Those of its head and its foot."""


class Mismatch(Exception):
    """The pages do not show what the attachments give."""

    def __init__(self, english: str, russian: str = "") -> None:
        super().__init__(english)
        page = re.match(r"page (\d+)", english)
        russian = russian or (f"стр. {page[1]} не отвечает вложениям" if page else "страницы не отвечают вложениям")
        self.words = Words(english, russian)


class PageReader(ABC):
    """The pages from `first` on, as one run of rows."""

    def __init__(self, viewer: Viewer, first: int = 1) -> None:
        self._viewer = viewer
        self._numbers: Iterator[int] = iter(range(first, len(viewer) + 1))
        self._marks: dict[int, Mask] = {}
        self._margins: dict[int, _Margins] = {}
        """Both by the numbers of the pages that have been opened."""
        self._unread: list[Row] = []
        self._taken = 0
        """How many characters of the first of `_unread` have been read."""
        self._read: list[Row] = []

    @abstractmethod
    def body(self, page: Page, rows: list[Row]) -> list[Row]:
        """The rows of a page between its head and its foot."""

    @abstractmethod
    def check_margins(self, page: Page, rows: list[Row]) -> None:
        """`rows` are those of the page's head and foot."""

    def _turn_page(self) -> bool:
        """Add the rows of the next page to the unread ones. False if there is none."""
        number = next(self._numbers, None)
        if number is None:
            return False
        page = self._viewer.page(number)
        self._marks[number] = marks_on(page)
        rows = rows_of(page)
        body = self.body(page, rows)
        self._margins[number] = _Margins(page, [row for row in rows if row not in body])
        self._unread += body
        return True

    def peek(self) -> Row:
        """The next row, which is to_read unread."""
        while not self._unread:
            if not self._turn_page():
                raise Mismatch("the document ends before its summary does")
        return self._unread[0]

    def skip(self) -> None:
        """Pass over a row, of which nothing is asked."""
        self.peek()
        self._unread.pop(0)

    def row(self, what: str, sizes: TypeSize = SMALL_TYPE) -> Row:
        """Read the next row whole. `what` is what a message says should stand there."""
        row = self.peek()
        if self._taken:
            self.refuse(what)
        refuse_unseen(row)
        if not all(sizes.allows(line.size) for line in row.lines):
            self.refuse(what)
        self._read.append(self._unread.pop(0))
        return row

    def comes(self, pattern: str) -> re.Match[str] | None:
        """The match, if the text goes on with this. Nothing is read."""
        self.peek()
        while True:
            ahead = "".join(row.text for row in self._unread[:_LOOK_AHEAD])
            found = re.match(pattern, ahead[self._taken :])
            # A paragraph may run on to the next page.
            if found or len(self._unread) > 1 or not self._turn_page():
                return found

    def take(self, what: str, pattern: str, sizes: TypeSize = SMALL_TYPE) -> re.Match[str]:
        """Read on through a text, which must be seen and in type between the two sizes."""
        found = self.comes(pattern)
        if found is None:
            self.refuse(what)
        to_read = len(found[0])
        while to_read:
            row = self.peek()
            refuse_unseen(row)
            count = min(to_read, len(row.text) - self._taken)
            letter_sizes = [line.size for line in row.lines for _ in line.text]
            if not all(map(sizes.allows, letter_sizes[self._taken : self._taken + count])):
                raise Mismatch(f"page {row.page}: {what} is not in the size of type that Keelmark gives it")
            to_read -= count
            self._taken += count
            if self._taken == len(row.text):
                self._read.append(self._unread.pop(0))
                self._taken = 0
        return found

    def refuse(self, what: str, row: Row | None = None) -> NoReturn:
        """`row` is the one that is wrong, if it has been read already."""
        if row is None:
            row = self.peek()
            text = row.text[self._taken :]
        else:
            text = row.text
        refuse_unseen(row)
        shown = _quoted(row, text)
        raise Mismatch(
            f"page {row.page} should show {what}, and shows '{shown}'",
            f"на стр. {row.page} напечатано '{shown}', а из вложений следует иное",
        )

    def allow(self, page: int, box: Box) -> None:
        """The layout draws something here that is neither text nor a rule."""
        self._marks[page][box.pixels] = False

    def finish(self, whole_page: bool = False) -> set[int]:
        """Check the margins, and refuse any other ink among the rows that were read. Returns their pages."""
        first, last = self._read[0], self._read[-1]
        for number in range(first.page, last.page + 1):
            margins = self._margins[number]
            self.check_margins(margins.page, margins.rows)
            # Other matter may stand above the first row, but not on the cover; and below the last.
            top = 0
            if number == first.page and number != 1:
                top = round(SCALE * first.lines[0].box.top)
            bottom = len(self._marks[number])
            if number == last.page and not whole_page:
                bottom = round(SCALE * last.baseline)
            self._refuse_marks(number, top, bottom)
        return set(range(first.page, last.page + 1))

    def _refuse_marks(self, number: int, top: int, bottom: int) -> None:
        """Between two rows of pixels."""
        marked_rows = np.flatnonzero(self._marks[number][top:bottom].any(axis=1))
        if len(marked_rows):
            points = (top + int(marked_rows[0])) / SCALE
            millimetres = points * 25.4 / 72
            raise Mismatch(
                f"page {number} has a mark that Keelmark does not draw, {millimetres:.0f} mm from its top",
                f"на стр. {number}, в {millimetres:.0f} мм от верха, есть посторонний знак",
            )


def refuse_unseen(row: Row) -> None:
    for line in row.lines:
        if not line.seen:
            words = line.words[:_QUOTED]
            raise Mismatch(
                f"page {row.page}: the text '{words}' is hidden, or is not drawn as it reads",
                f"стр. {row.page}: текст '{words}' скрыт или выглядит не так, как читается",
            )


def _quoted(row: Row, text: str) -> str:
    """The row's lines from the one in which `text`, its unread end, begins."""
    lines = row.lines
    while len(lines) > 1 and sum(len(line.text) for line in lines[1:]) >= len(text):
        lines = lines[1:]
    return " ".join(line.words for line in lines)[: 2 * _QUOTED]
