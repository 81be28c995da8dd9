"""Finds room on a chart for the names of its shapes. Everything is in points, with y running down."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from checker.documents.charts.plane_geometry import Shape, inner_point
from checker.documents.common.house_style import LETTERING_SIZE, PLAIN_TABLE
from checker.documents.common.text_table import text_width
from checker.engine.exhibits import Point

_LINE = LETTERING_SIZE + 0.6
_INK_HEIGHT = 0.75 * LETTERING_SIZE
"""Of a capital letter, which is all that must fit inside a shape."""
_CLEARANCE = 3.5
_TINY = 8
"""A polygon smaller than this each way is named from outside, like a point."""


class Label(NamedTuple):
    text: str
    style: str
    """A class of templates/css/document.css."""
    x: float
    y: float


class _Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def round(cls, shape: Shape) -> _Box:
        xs = [x for x, _ in shape]
        ys = [y for _, y in shape]
        return cls(min(xs), min(ys), max(xs), max(ys))

    def meets(self, other: _Box) -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def holds(self, other: _Box) -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom


class _Boxes:
    """Kept by the squares of a grid, so that a section of 2,000 members does not try each name against every line."""

    _SQUARE = 12
    """In points."""

    def __init__(self, sheet: _Box) -> None:
        self._sheet = sheet
        self._by_square: dict[tuple[int, int], set[_Box]] = {}

    def _squares(self, box: _Box) -> Iterator[tuple[int, int]]:
        """Those on the sheet alone, since no name is put off it."""

        def spanned(start: float, end: float, limit: float) -> range:
            first, last = (int(max(0.0, min(limit, edge)) // self._SQUARE) for edge in (start, end))
            return range(first, last + 1)

        columns = spanned(box.left, box.right, self._sheet.right)
        return product(columns, spanned(box.top, box.bottom, self._sheet.bottom))

    def add(self, box: _Box) -> None:
        for square in self._squares(box):
            self._by_square.setdefault(square, set()).add(box)

    def meet(self, box: _Box) -> bool:
        return any(any(map(box.meets, self._by_square.get(square, ()))) for square in self._squares(box))


def lettered_width(text: str) -> float:
    return text_width(text) * LETTERING_SIZE / PLAIN_TABLE.size


def is_tiny(polygon: Shape) -> bool:
    left, top, right, bottom = _Box.round(polygon)
    return max(right - left, bottom - top) < _TINY


def by_number(names: Sequence[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """Of a series such as `Longitudinal 1` to `Longitudinal 9`, all but the first go by their numbers alone."""
    stems = set()
    shortened = []
    for texts in names:
        stem, _, number = texts[0].rpartition(" ")
        if not (stem and number.isdigit()):
            shortened.append(texts)
        elif stem in stems:
            shortened.append((number,))
        else:
            stems.add(stem)
            shortened.append((*texts, number))
    return shortened


def _box_of(lines: Sequence[str], centre: Point) -> _Box:
    x, y = centre
    half_width = max(map(lettered_width, lines)) / 2
    half_height = (_INK_HEIGHT + _LINE * (len(lines) - 1)) / 2
    return _Box(x - half_width, y - half_height, x + half_width, y + half_height)


def _settings(texts: Sequence[str]) -> Iterator[list[str]]:
    """Each text on one line, and then on the two that are most alike in length."""
    for text in texts:
        yield [text]
        words = text.split(" ")
        splits = [[" ".join(words[:count]), " ".join(words[count:])] for count in range(1, len(words))]
        if splits:
            yield min(splits, key=lambda lines: max(map(len, lines)))


class Lettering:
    """No name is put over another, or off the chart. One that finds no room is left out."""

    def __init__(self, width: float, height: float) -> None:
        self.labels: list[Label] = []
        self._sheet = _Box(0, 0, width, height)
        self._taken = _Boxes(self._sheet)
        self._lines = _Boxes(self._sheet)

    def keep_clear(self, shape: Shape) -> None:
        """No name that stands beside its shape is to cross this line."""
        for start, end in pairwise([*shape, shape[-1]]):
            left, top, right, bottom = _Box.round([start, end])
            self._lines.add(_Box(left - 2, top - 2, right + 2, bottom + 2))

    def at(self, text: str, centres: Sequence[Point]) -> None:
        """At the first of these places that is free."""
        for centre in centres:
            if self._put([text], centre, self._sheet):
                return

    def inside(self, polygon: Shape, texts: Sequence[str]) -> None:
        """The first of the texts that fits."""
        bounds = _Box.round(polygon)
        width = bounds.right - bounds.left
        height = bounds.bottom - bounds.top
        if is_tiny(polygon):
            self.beside([((bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2)], texts)
            return
        x, y = inner_point(polygon)
        middle = (bounds.left + bounds.right) / 2
        centres = [
            (x, y),
            (middle, y),
            (x, y - height / 4),
            (x, y + height / 4),
            (x - width / 4, y),
            (x + width / 4, y),
        ]
        for lines in _settings(texts):
            if any(self._put(lines, centre, bounds) for centre in centres):
                return

    def beside(self, shape: Shape, texts: Sequence[str]) -> None:
        """Above, below or to one side of a point or a line."""
        (x0, y0), (x1, y1) = shape[(len(shape) - 1) // 2], shape[len(shape) // 2]
        is_upright = math.fabs(y1 - y0) > math.fabs(x1 - x0)
        for text in texts:
            across = lettered_width(text) / 2 + _CLEARANCE + 2
            down = _INK_HEIGHT / 2 + _CLEARANCE + 2
            # The side away from the middle of the chart is tried first: a section has most room outside it.
            across = math.copysign(across, x0 + x1 - self._sheet.right)
            down = math.copysign(down, y0 + y1 - self._sheet.bottom)
            sideways = [(across, 0.0), (-across, 0.0)]
            upwards = [(0.0, down), (0.0, -down)]
            corners = [(across, -down), (-across, -down), (across, down), (-across, down)]
            offsets = [*sideways, *upwards] if is_upright else [*upwards, *sideways]
            for share in (0.5, 0.25, 0.75):
                for dx, dy in [*offsets, *corners]:
                    centre = (x0 + share * (x1 - x0) + dx, y0 + share * (y1 - y0) + dy)
                    box = _box_of([text], centre)
                    if not self._lines.meet(box) and self._put([text], centre, self._sheet):
                        return

    def _put(self, lines: Sequence[str], centre: Point, within: _Box) -> bool:
        box = _box_of(lines, centre)
        if not within.holds(box) or self._taken.meet(box):
            return False
        self._taken.add(_Box(box.left - 1, box.top - 1, box.right + 1, box.bottom + 1))
        x, y = centre
        for number, line in enumerate(lines):
            self.labels.append(Label(line, "lettering", x, y + _LINE * (number - (len(lines) - 1) / 2)))
        return True
