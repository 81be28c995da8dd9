"""The parts of a formula as measured boxes: runs of text, stacked fractions, roots and tall brackets.

Lengths are in points. A box's origin is on the baseline at its left edge, and y points down, as on a canvas.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from checker.documents.common import house_style as house
from checker.documents.pdf.direct.canvas import BASELINE, Canvas, Run, TextStyle, width_of
from checker.engine.printed import Mark, Marks, flattened

# In ems.
_ABOVE = house.LEADING / 2 + BASELINE
_BELOW = house.LEADING / 2 - BASELINE
_AXIS = 0.32
"""The height of a minus sign, and so of a fraction's bar."""
_FRACTION_MARGIN = 0.15
_FRACTION_GAP = 0.1
_RADICAL_WIDTH = 0.62
_ROOT_GAP = 0.12
_BRACKET_HEIGHT = 1.05
_BRACKET_MIDDLE = 0.33
_BRACKET_MARGIN = 0.06

_LINE = 0.45
"""The thickness of a bar."""
_LOOK_ALIKES = str.maketrans({"′": "'", "″": '"'})
"""The typeface has no primes."""


class Text(NamedTuple):
    x: float
    y: float
    runs: tuple[Run, ...]
    width: float
    stretch: float = 1.0
    """Of its height."""


class Stroke(NamedTuple):
    x: float
    y: float
    points: tuple[tuple[float, float], ...]
    colour: str


class Box(NamedTuple):
    width: float
    above: float
    below: float
    items: tuple[Text | Stroke, ...]

    @property
    def height(self) -> float:
        return self.above + self.below

    def moved(self, x: float, y: float) -> tuple[Text | Stroke, ...]:
        return tuple([item._replace(x=item.x + x, y=item.y + y) for item in self.items])

    def paint(self, canvas: Canvas, x: float, baseline: float) -> None:
        for item in self.items:
            if isinstance(item, Text):
                canvas.text_on(item.runs, x + item.x, baseline + item.y, item.stretch)
            else:
                points = [(x + item.x + along, baseline + item.y + down) for along, down in item.points]
                canvas.polyline(points, _LINE, item.colour)


def _of_runs(runs: tuple[Run, ...], size: float) -> Box:
    width = width_of(runs)
    return Box(width, _ABOVE * size, _BELOW * size, (Text(0.0, 0.0, runs, width),))


@lru_cache(maxsize=20_000)
def text_box(text: str, style: TextStyle) -> Box:
    return _of_runs(((text.translate(_LOOK_ALIKES), style),), style.size)


def in_a_row(boxes: Iterable[Box]) -> Box:
    """Side by side on one baseline. Texts that touch become one, so that they are painted, and copied, together."""
    width = above = below = 0.0
    items: list[Text | Stroke] = []
    open_text: Text | None = None
    runs: list[Run] = []

    def close() -> None:
        if open_text is not None:
            items.append(Text(open_text.x, 0.0, tuple(runs), width - open_text.x))

    for box in boxes:
        only = box.items[0] if len(box.items) == 1 else None
        if type(only) is Text and only.stretch == 1 and not (only.x or only.y):
            if open_text is None:
                open_text = Text(width, 0.0, (), 0.0)
                runs = []
            runs += only.runs
        else:
            close()
            open_text = None
            items += box.moved(width, 0.0)
        width += box.width
        above = max(above, box.above)
        below = max(below, box.below)
    close()
    return Box(width, above, below, tuple(items))


def _index_runs(mark: Mark, style: TextStyle) -> list[Run]:
    """An index or an exponent lies in the line of its text, in smaller type."""
    rise = house.SUBSCRIPT_RISE if mark.kind == "sub" else house.SUPERSCRIPT_RISE
    if style.rise:
        rise *= house.INDEX_PERCENT / 100
    small = style._replace(size=house.INDEX_PERCENT / 100 * style.size, rise=round(style.rise + rise, 2))
    return _runs(mark.parts[0], small)


def _runs(marks: Marks, style: TextStyle) -> list[Run]:
    runs: list[Run] = []
    for mark in flattened(marks):
        if mark.kind in ("sub", "sup"):
            runs += _index_runs(mark, style)
        elif mark.parts:
            opening, closing = ("√(", ")") if mark.kind == "root" else (mark.text[0], mark.text[1])
            runs += [(opening, style), *_runs(mark.parts[0], style), (closing, style)]
        else:
            runs.append((mark.text.replace(" / ", "/").translate(_LOOK_ALIKES), style))
    return runs


def _fraction(mark: Mark, style: TextStyle) -> Box:
    """A fraction within it is written with a stroke."""
    above, below = (row_box(flattened(part, deeply=True), style) for part in mark.parts)
    margin = _FRACTION_MARGIN * style.size
    gap = _FRACTION_GAP * style.size
    width = max(above.width, below.width) + 4 * margin
    bar = -_AXIS * style.size
    items = (
        *above.moved((width - above.width) / 2, bar - gap - above.below),
        Stroke(0.0, bar, ((margin, 0.0), (width - margin, 0.0)), style.colour),
        *below.moved((width - below.width) / 2, bar + below.above),
    )
    return Box(width, above.height + gap - bar, below.height + gap + bar, items)


def _root(mark: Mark, style: TextStyle) -> Box:
    radicand = row_box(mark.parts[0], style)
    gap = _ROOT_GAP * style.size
    left = _RADICAL_WIDTH * style.size
    width = left + radicand.width + 2 * gap
    top = -radicand.above
    foot = radicand.below - gap
    hook = foot - 0.5 * style.size
    points = ((0.05 * left, hook + gap), (0.25 * left, hook), (0.55 * left, foot), (left, top), (width, top))
    items = (Stroke(0.0, 0.0, points, style.colour), *radicand.moved(left + gap, 0.0))
    return Box(width + gap, radicand.above + 1.5 * gap, radicand.below, items)


def bracket_box(bracket: str, inner: Box, style: TextStyle) -> Box:
    """As tall as what it encloses."""
    plain = text_box(bracket, style)
    if inner.height < 1.5 * plain.height:
        return plain
    stretch = 0.9 * inner.height / (_BRACKET_HEIGHT * style.size)
    middle = (inner.below - inner.above) / 2
    margin = _BRACKET_MARGIN * style.size
    text = Text(margin, middle + stretch * _BRACKET_MIDDLE * style.size, ((bracket, style),), plain.width, stretch)
    return Box(plain.width + 2 * margin, inner.above, inner.below, (text,))


@lru_cache(maxsize=20_000)
def mark_box(mark: Mark, style: TextStyle) -> Box:
    match mark.kind:
        case "sub" | "sup":
            return _of_runs(tuple(_index_runs(mark, style)), style.size)
        case "fraction":
            return _fraction(mark, style)
        case "root":
            return _root(mark, style)
        case "brackets":
            inner = row_box(mark.parts[0], style)
            return in_a_row([bracket_box(mark.text[0], inner, style), inner, bracket_box(mark.text[1], inner, style)])
    return text_box(mark.text, style)


def row_box(marks: Marks, style: TextStyle) -> Box:
    """In one line, however long."""
    boxes: list[Box] = []
    for mark in marks:
        box = mark_box(mark, style)
        boxes.append(exponent_on(boxes[-1], box) if mark.kind == "sup" and boxes else box)
    return in_a_row(boxes)


def exponent_on(base: Box, exponent: Box) -> Box:
    """At the top of its base, where that is taller than a letter."""
    lift = base.above - exponent.above
    if lift < exponent.above / 2:
        return exponent
    return Box(exponent.width, base.above, exponent.below, exponent.moved(0.0, 1 - lift))
