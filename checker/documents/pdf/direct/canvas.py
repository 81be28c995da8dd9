"""A block of PDF drawing, in points from its upper left corner, and lines of text to put in it.

The operators are those of ISO 32000-1, Annex A.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from checker.documents.common.house_style import TEXT
from checker.documents.pdf.direct.fonts import Face, width_in_ems

Faces = Mapping[str, Face]
"""By weight."""

BASELINE = 0.335
"""Below the middle of a line, in ems."""
_BLANKS = " \t\r\n"
_TOKENS = re.compile(f"[{_BLANKS}]+|[^{_BLANKS}]+")


class TextStyle(NamedTuple):
    size: float
    colour: str = TEXT
    weight: str = "regular"
    rise: float = 0.0
    """Above the baseline."""


Run = tuple[str, TextStyle]


class TextLine(NamedTuple):
    runs: list[Run]
    width: float


class Link(NamedTuple):
    target: str
    """The id of an element."""
    left: float
    top: float
    right: float
    bottom: float


class Anchor(NamedTuple):
    name: str
    top: float


@cache
def rgb(colour: str) -> str:
    """`#rrggbb` as three operands from 0 to 1."""
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour.removeprefix("#")))


def width_of(runs: Iterable[Run]) -> float:
    # Not `sum`, which rounds in another way from Python 3.12 on.
    return math.fsum(width_in_ems(text, style.weight) * style.size for text, style in runs)


def _words(runs: Sequence[Run], room: float) -> Iterator[tuple[bool, list[Run], float]]:
    """For each word or space: whether it is a space, its runs and its width.

    Blanks collapse to one space, as in HTML. A word wider than the room comes letter by letter.
    """
    tokens = [(token, style) for text, style in runs for token in _TOKENS.findall(text)]
    for is_space, neighbours in groupby(tokens, lambda token: token[0][0] in _BLANKS):
        word = list(neighbours)
        if is_space:
            _, style = word[0]
            word = [(" ", style)]
        width = width_of(word)
        if width <= room:
            yield is_space, word, width
            continue
        for text, style in word:
            for letter in text:
                alone = [(letter, style)]
                yield False, alone, width_of(alone)


@lru_cache(maxsize=5_000)
def break_into_lines(runs: tuple[Run, ...], room: float) -> list[TextLine]:
    """The text in lines no wider than `room`, each filled as far as it goes. No line begins or ends with a space."""
    lines: list[TextLine] = []
    line: list[Run] = []
    line_width = 0.0
    space: list[Run] = []
    space_width = 0.0
    for is_space, word, width in _words(runs, room):
        if is_space:
            if line:
                space = word
                space_width = width
            continue
        if line and line_width + space_width + width > room:
            lines.append(TextLine(line, line_width))
            line = word
            line_width = width
        else:
            line = line + space + word
            line_width = line_width + space_width + width
        space = []
        space_width = 0.0
    if line:
        lines.append(TextLine(line, line_width))
    return lines


class Canvas:
    """Its y axis points down the page."""

    def __init__(self, faces: Faces) -> None:
        self.faces = faces
        self.height = 0.0
        self.operations: list[str] = []
        self.links: list[Link] = []
        self.anchors: list[Anchor] = []

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self.operations.append(f"{rgb(colour)} rg {x:.2f} {y:.2f} {width:.2f} {height:.2f} re f")

    def text(self, runs: Sequence[Run], x: float, middle: float, size: float) -> None:
        """One line, whose middle is at a height; `size` is that of its ordinary letters."""
        self.text_on(runs, x, middle + BASELINE * size)

    def polyline(self, points: Sequence[tuple[float, float]], thickness: float, colour: str) -> None:
        (x, y), *rest = points
        path = f"{x:.2f} {y:.2f} m " + " ".join(f"{x:.2f} {y:.2f} l" for x, y in rest)
        self.operations.append(f"q {rgb(colour)} RG {thickness} w 1 j {path} S Q")

    def text_on(self, runs: Sequence[Run], x: float, baseline: float, stretch: float = 1.0) -> None:
        """`stretch` makes the letters taller, and no wider."""
        # The text matrix turns the letters upright again.
        parts = [f"BT 1 0 0 {-stretch:.3g} {x:.2f} {baseline:.2f} Tm"]
        for style, alike in groupby(runs, lambda run: run[1]):
            face = self.faces[style.weight]
            codes = face.encoded("".join(text for text, _ in alike))
            parts.append(f"/{face.name} {style.size:.2f} Tf {rgb(style.colour)} rg {style.rise} Ts <{codes}> Tj")
        self.operations.append(" ".join(parts) + " ET")
