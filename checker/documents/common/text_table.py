"""A table of text with its columns already measured, since laying one out from its contents is slow.

Columns are measured in whole hundredths of a point. Sums of floats round differently from one Python to the next, and
a document's pages must come out the same on all of them.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from checker.documents.common.house_style import NOTE_SIZE, PAGE_WIDTH, PLAIN_TABLE, SIDE_PADDING
from checker.engine.printed import Marks

# Letters fall into four classes of width, so that measuring a table needs no font.
_NARROW_LETTERS = frozenset(" \u00a0.,:;'|!()[]ijlftr-·°/")
_WIDE_LETTERS = frozenset("mwMWжмшщюфыЖМШЩЮФЫ%—№")
_NARROW = 290
_WIDE = 660
_CAPITAL = 510
_ORDINARY = 465

_POINT = 100
_PADDING = round(2 * SIDE_PADDING * _POINT)
_MOST_AIR = 14 * _POINT
"""The most that every column gets of the room that is left over."""
_LEAST_TEXT = 70 * _POINT
"""A text shorter than this does not wrap."""
_LONGEST_WORD = 110 * _POINT
"""A word longer than this may be broken."""
_LONG_TABLE = 30
_UNWRAPPED_PERCENT = 85
_DENSE_PERCENT = 110
_NOTE_PERCENT = round(100 * NOTE_SIZE / PLAIN_TABLE.size)


class Cell(NamedTuple):
    text: str
    style: str = ""
    """An outcome, or `strong`."""
    link: str = ""
    """The id of an element."""
    note: str = ""
    """A smaller line beneath the text."""
    symbol: Marks = ()
    """Typeset after the text."""


Row = Sequence[Cell | str]


class _Need(NamedTuple):
    least: int
    """The least width that a column can do with."""
    unwrapped: int
    """The width at which none of its cells wraps."""


def _measured(text: str) -> int:
    """In hundredths of a point, at the size of a table's type; a little on the generous side."""
    width = 0
    for letter in text:
        if letter in _NARROW_LETTERS:
            width += _NARROW
        elif letter in _WIDE_LETTERS:
            width += _WIDE
        elif letter.isupper():
            width += _CAPITAL
        else:
            width += _ORDINARY
    return width


def text_width(text: str) -> float:
    """In points, at the size of a table's type."""
    return _measured(text) / _POINT


def _widest(texts: Collection[str]) -> int:
    return max(map(_measured, texts), default=0)


@dataclass(frozen=True)
class Table:
    """A row of one cell, in a table of several columns, is a heading across it."""

    heads: Sequence[str]
    rows: Sequence[Row]
    numeric: Collection[int] = ()
    """The columns that are set to the right and never wrap."""
    caption: str = ""
    total: bool = False
    """Whether the last row is a sum."""
    width: float = PAGE_WIDTH

    @cached_property
    def cells(self) -> list[list[Cell]]:
        return [[Cell(cell) if isinstance(cell, str) else cell for cell in row] for row in self.rows]

    @cached_property
    def _room(self) -> int:
        return round(self.width * _POINT)

    @cached_property
    def _full_rows(self) -> list[list[Cell]]:
        """Those that are not headings."""
        return [row for row in self.cells if len(row) == len(self.heads)]

    @cached_property
    def _needs(self) -> list[_Need]:
        return [self._need(column) for column in range(len(self.heads))]

    def _need(self, column: int) -> _Need:
        cells = [row[column] for row in self._full_rows]
        texts = {cell.text for cell in cells}
        words = {word for text in (self.heads[column], *texts) for word in text.split(" ")}
        widest_word = min(_LONGEST_WORD, _widest(words))
        widest_text = _widest(texts)
        widest_note = _widest({cell.note for cell in cells}) * _NOTE_PERCENT // 100
        unwrapped = max(widest_text, widest_note)
        if column == 0 and len(cells) > _LONG_TABLE and column not in self.numeric:
            # A few long clauses may wrap, to leave room for the titles of all the other rows.
            widths = sorted(_measured(cell.text) for cell in cells)
            unwrapped = max(widest_note, widths[len(widths) * _UNWRAPPED_PERCENT // 100])
        if column in self.numeric:
            least = max(widest_word, widest_text)
        else:
            least = max(widest_word, min(unwrapped, _LEAST_TEXT))
        return _Need(least + _PADDING, max(least, unwrapped) + _PADDING)

    @cached_property
    def widths(self) -> list[float]:
        """In points. They add up to the table's width.

        Room goes first to cells that would wrap, the shortest first; then to headings; then to the widest text.
        """
        widths = [need.least for need in self._needs]
        self._widen(widths, [need.unwrapped for need in self._needs])
        self._widen(widths, [_measured(head) + _PADDING for head in self.heads])
        self._share_spare_room(widths)
        # The edges are scaled and not the widths, so that rounding loses nothing of the whole.
        total = sum(widths)
        edges = [0, *(edge * self._room // total for edge in accumulate(widths))]
        return [(right - left) / _POINT for left, right in pairwise(edges)]

    def _widen(self, widths: list[int], wishes: Sequence[int]) -> None:
        """Bring each column towards its wish. None takes more than an equal share of the room that is left."""
        lacks = sorted((wish - widths[column], column) for column, wish in enumerate(wishes) if wish > widths[column])
        for served, (lack, column) in enumerate(lacks):
            share = (self._room - sum(widths)) // (len(lacks) - served)
            widths[column] += max(0, min(lack, share))

    def _share_spare_room(self, widths: list[int]) -> None:
        """A little air for every column, and the rest for the widest column of text, if there is one."""
        wordy = [column for column, width in enumerate(widths) if column not in self.numeric and width > _LEAST_TEXT]
        spare = self._room - sum(widths)
        if not wordy or spare <= 0:
            return
        air = min(_MOST_AIR, spare // len(widths))
        for column in range(len(widths)):
            widths[column] += air
        widest = max(wordy, key=lambda column: widths[column])
        widths[widest] += spare - air * len(widths)

    def split(self, keep: int = 1, dense: bool = False) -> list[Table]:
        """As several tables if it is too wide for the page, each beginning with the first `keep` columns.

        A table that is to be set `dense` has smaller type, so more of its columns fit.
        """
        room = self._room * _DENSE_PERCENT // 100 if dense else self._room
        others = range(keep, len(self.heads))
        for count in range(1, len(others) + 1):
            abreast = math.ceil(len(others) / count)
            parts = [[*range(keep), *others[start : start + abreast]] for start in range(0, len(others), abreast)]
            if abreast == 1 or all(self._least_width(columns) <= room for columns in parts):
                return [self.only(columns) for columns in parts]
        return [self]

    def _least_width(self, columns: Sequence[int]) -> int:
        return sum(self._needs[column].least for column in columns)

    def only(self, columns: Sequence[int]) -> Table:
        rows: list[Row] = []
        for row in self.rows:
            if len(row) == len(self.heads):
                rows.append([row[column] for column in columns])
            else:
                rows.append(row)
        heads = [self.heads[column] for column in columns]
        numeric = [position for position, column in enumerate(columns) if column in self.numeric]
        return replace(self, heads=heads, rows=rows, numeric=numeric)

    def without_empty_columns(self) -> Table:
        return self.only([column for column in range(len(self.heads)) if self._holds_text(column)])

    def _holds_text(self, column: int) -> bool:
        return any(row[column].text or row[column].note for row in self._full_rows)
