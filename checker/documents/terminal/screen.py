"""Wrapped text and tables for a terminal or a pipe."""

from __future__ import annotations

import os
import shutil
import sys
import textwrap
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

_PIPED_WIDTH = 120
_NARROWEST = 60
_WIDEST = 140
_NARROWEST_COLUMN = 12
_NARROWEST_WORDY = 36
_GAP = "  "
_STYLES = {
    "bold": "1",
    "dim": "2",
    "pass": "32",
    "fail": "1;31",
    "restricted": "1;33",
    "waived": "1;35",
    "undetermined": "1;33",
    "open": "36",
}
"""The parameters of Select Graphic Rendition (ECMA-48, 8.3.117)."""
_CONTROLS = dict.fromkeys((*range(32), *range(127, 160)), " ")
"""A name in a ship file must not be able to move the cursor."""


class Row(NamedTuple):
    """A row without cells is only its notes."""

    cells: Sequence[str]
    style: str = ""
    """Of the last cell."""
    notes: Sequence[str] = ()


class _Column(NamedTuple):
    number: int
    """Among the cells of a row."""
    width: int
    numeric: bool


def _wrapped(text: str, width: int, hanging: int = 0) -> list[str]:
    text = text.translate(_CONTROLS)
    if len(text) <= width:
        return [text]
    indent = " " * hanging
    return textwrap.wrap(text, width, subsequent_indent=indent, break_on_hyphens=False, break_long_words=False) or [""]


def _longest_word(texts: Iterable[str]) -> int:
    return max((len(word) for text in texts for word in text.translate(_CONTROLS).split(" ")), default=0)


def _fitted_columns(
    heads: Sequence[str], body: Sequence[Sequence[str]], numeric: Collection[int], room: int
) -> list[_Column]:
    """Those that are not empty, narrowed until they fit the room or can give no more.

    The headings of numbers wrap first, and then the widest columns of text. A number never wraps, and no word is cut.
    """
    widths = {}
    least = {}
    for column in range(len(body[0])):
        longest = max(len(cells[column]) for cells in body)
        if longest == 0:
            continue
        head = heads[column] if heads else ""
        widths[column] = max(longest, len(head))
        if column in numeric:
            least[column] = max([longest, *map(len, head.split())])
        else:
            longest_word = _longest_word([head, *(cells[column] for cells in body)])
            least[column] = max(longest_word, min(widths[column], _NARROWEST_COLUMN))
    while sum(widths.values()) + len(_GAP) * (len(widths) - 1) > room:
        loose = [column for column in widths if widths[column] > least[column]]
        if not loose:
            break
        narrowed = max(loose, key=lambda column: (column in numeric, widths[column]))
        widths[narrowed] -= 1
    return [_Column(column, width, column in numeric) for column, width in widths.items()]


def _is_cramped(columns: Sequence[_Column], body: Sequence[Sequence[str]], wordy: int, room: int) -> bool:
    """Whether the table overruns the screen, or one column's texts would wrap in a narrow strip."""
    if sum(column.width + len(_GAP) for column in columns) - len(_GAP) > room:
        return True
    width = next((column.width for column in columns if column.number == wordy), room)
    return width < _NARROWEST_WORDY and any(len(cells[wordy]) > width for cells in body)


class Screen:
    """Gathers lines. `str(screen)` is the text, with colours if they were asked for."""

    def __init__(self, width: int = _PIPED_WIDTH, colour: bool = False) -> None:
        self.width = width
        self.colour = colour
        self.lines: list[str] = []

    @classmethod
    def for_output(cls) -> Screen:
        """To suit standard output, COLUMNS and NO_COLOR."""
        width = shutil.get_terminal_size((_PIPED_WIDTH, 0)).columns
        colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        return cls(max(_NARROWEST, min(_WIDEST, width)), colour)

    def __str__(self) -> str:
        return "\n".join(line.rstrip() for line in self.lines).replace("\u00a0", " ")

    def _styled(self, text: str, style: str) -> str:
        if self.colour and style in _STYLES and text:
            return f"\x1b[{_STYLES[style]}m{text}\x1b[0m"
        return text

    def text(self, text: str, indent: int = 0, style: str = "", hanging: int = 2) -> None:
        """`hanging` is the further indent of every line but the first."""
        for line in _wrapped(text, self.width - indent, hanging):
            self.lines.append(" " * indent + self._styled(line, style))

    def heading(self, text: str, style: str = "bold") -> None:
        if self.lines:
            self.lines.append("")
        self.text(text, style=style)

    def table(
        self,
        heads: Sequence[str],
        rows: Sequence[Row],
        numeric: Collection[int] = (),
        indent: int = 2,
        wordy: int | None = None,
    ) -> None:
        """Columns that are empty are left out. Those in `numeric` are set to the right.

        Where the screen leaves the column `wordy` too little room, each of its texts stands above the rest of its row.
        """
        body = [row.cells for row in rows if row.cells]
        room = self.width - indent
        columns = _fitted_columns(heads, body, numeric, room) if body else []
        if wordy is not None and _is_cramped(columns, body, wordy, room):
            self._stacked_table(heads, rows, numeric, indent, wordy)
            return
        if heads and body:
            self._row(heads, columns, indent, {column.number: "dim" for column in columns})
        for row in rows:
            if row.cells:
                self._row(row.cells, columns, indent, {len(row.cells) - 1: row.style})
                for note in row.notes:
                    self.text(note, indent + 4)
            else:
                for note in row.notes:
                    self.text(note, indent, "bold")

    def _stacked_table(
        self, heads: Sequence[str], rows: Sequence[Row], numeric: Collection[int], indent: int, wordy: int
    ) -> None:
        """The cells up to `wordy` make a line of text, and the others stand in columns beneath it."""
        first = wordy + 1
        inner = indent + 4
        body = [row.cells[first:] for row in rows if row.cells]
        columns = _fitted_columns(heads[first:], body, [column - first for column in numeric], self.width - inner)
        if heads and columns:
            self._row(heads[first:], columns, inner, {column.number: "dim" for column in columns})
        for row in rows:
            if not row.cells:
                for note in row.notes:
                    self.text(note, indent, "bold")
                continue
            self.text(_GAP.join(filter(None, row.cells[:first])), indent)
            self._row(row.cells[first:], columns, inner, {len(row.cells) - first - 1: row.style})
            for note in row.notes:
                self.text(note, inner)

    def _row(self, cells: Sequence[str], columns: Sequence[_Column], indent: int, styles: Mapping[int, str]) -> None:
        wrapped = [_wrapped(cells[column.number], column.width) for column in columns]
        for texts in zip_longest(*wrapped, fillvalue=""):
            parts = []
            for column, text in zip(columns, texts, strict=True):
                padding = " " * (column.width - len(text))
                styled = self._styled(text, styles.get(column.number, ""))
                parts.append(padding + styled if column.numeric else styled + padding)
            self.lines.append(" " * indent + _GAP.join(parts))
