"""How each kind of layer is inked. Dashes, hatching and darkness tell layers apart, so that colour is never needed."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from checker.documents.charts.plane_geometry import Shape, area_of, hatching, path_of
from checker.documents.common.house_style import FAIL, INK, WHITE
from checker.engine.exhibits import Point


class _Hatch(NamedTuple):
    angle: float
    tint: str
    colour: str


class _Marker(NamedTuple):
    """A regular polygon."""

    corners: int
    turn: float
    radius: float


class _Tone(NamedTuple):
    """A fixed look."""

    line: str
    tint: str = "none"
    width: float = 0.5
    dash: str = ""


_BLUE = "#1f6fa8"
_TONES = {
    "limit": _Tone(FAIL, "#f6e3df", 1.0, "5 2"),
    "permitted": _Tone("#2b6e3f", "#e0f0e2", 0.8),
    "water": _Tone(_BLUE, "#d7e9f7", 1.1),
    "flooded": _Tone(_BLUE, "#9cc7ea"),
    "structure": _Tone("#4a5663", "#eef2f6", 0.4),
    "paint": _Tone(INK, INK, 0.1),
    "hull": _Tone(INK, width=0.9),
    "sketch": _Tone("#6b7785", width=0.7, dash="3 2"),
    "cargo": _Tone("#8a5a00", "#f0dcae"),
    "stores": _Tone("#a3231d", "#eaa79e"),
    "ballast": _Tone("#2b7f6e", "#a5d8cb"),
    "weight": _Tone(INK, WHITE),
    "centre": _Tone(INK, FAIL),
}
_BEHIND = "-behind"
"""After a tone: hatching with no tint, through which other layers show."""
_COLOURS = (INK, "#1f6fa8", "#a3231d", "#2b6e3f", "#8a5a00", "#6a3d8f", "#555555")
_DASHES = ("", "5 2", "1.5 1.5", "7 2 1.5 2", "10 3", "7 2 1.5 2 1.5 2", "3 3")
_HATCHES = (
    _Hatch(45, "#f6e3df", "#a3231d"),
    _Hatch(135, "#e0ecf5", "#1f6fa8"),
    _Hatch(90, "#e3efe4", "#2b6e3f"),
    _Hatch(0, "#f5ecd9", "#8a5a00"),
)
_TINTS = ("#eef2f6", "#cfdbe6", "#a9bccd", "#8199b0")
_SHADES = ((110, 16, 14), (205, 150, 45), (205, 236, 210))
"""The worst, the middle and the best. Each is lighter than the last, so that grey paper tells them apart."""
_STRONG_SHADES = ((190, 20, 20), (250, 210, 60), (50, 160, 90))
"""For lines, which are too thin for a pale colour."""
_NEUTRAL = "#b4bcc5"
_SHADE_STEPS = 10
_UNKNOWN_SHADE = 0.01
"""For the order of drawing, a shade that is not known counts as nearly the worst."""
_MARKERS = (_Marker(12, 0, 2.4), _Marker(4, 45, 3.0), _Marker(3, -90, 3.4), _Marker(4, 0, 3.2), _Marker(3, 90, 3.4))
_BUSY = 8
"""A layer of more lines than this is drawn finer."""
_FAMILIES = {"area": "area", "boxes": "polygon", "triangles": "polygon", "points": "points"}


def stroked(shapes: Sequence[Shape], colour: str, width: float, dash: str = "") -> str:
    if not shapes:
        return ""
    dashed = f' stroke-dasharray="{dash}"' if dash else ""
    return f'<path d="{path_of(shapes)}" fill="none" stroke="{colour}" stroke-width="{width}"{dashed}/>'


def filled(shapes: Sequence[Shape], fill: str, edge: str = INK, width: float = 0.5) -> str:
    return f'<path d="{path_of(shapes, True)}" fill="{fill}" stroke="{edge}" stroke-width="{width}"/>'


def shade_colour(shade: float, strong: bool = False) -> str:
    """From 0 for the worst to 1 for the best."""
    worst, middle, best = _STRONG_SHADES if strong else _SHADES
    start, end, share = (worst, middle, 2 * shade) if shade < 0.5 else (middle, best, 2 * shade - 1)
    channels = [round(first + (last - first) * share) for first, last in zip(start, end, strict=True)]
    return "#" + "".join(f"{channel:02x}" for channel in channels)


def sample_box(width: float, height: float) -> Shape:
    """For the legend, from its upper left corner clockwise. It is drawn in, so that its outline is not cut off."""
    return [(0.5, 0.5), (width - 0.5, 0.5), (width - 0.5, height - 0.5), (0.5, height - 0.5)]


def shaded(shapes: Sequence[Shape], shade: float | None, strong: bool = False) -> str:
    """A shade that is not known is cross-hatched."""
    if shade is not None:
        return filled(shapes, shade_colour(shade, strong))
    strokes = [stroke for shape in shapes for angle in (45, 135) for stroke in hatching(shape, angle, 3)]
    return filled(shapes, WHITE) + stroked(strokes, "#555555", 0.35)


def _step(shade: float | None) -> float | None:
    return None if shade is None else round(min(1.0, max(0.0, shade)) * _SHADE_STEPS) / _SHADE_STEPS


def _line_width(draw: str, shapes: int, is_first: bool) -> float:
    if draw == "segments":
        return 1.2
    if draw in ("mark", "level"):
        return 0.8
    if shapes > _BUSY:
        return 0.55
    return 1.4 if is_first else 1.0


class Pen:
    """The style of one layer: that of its tone, or else the next unused one of its family."""

    def __init__(self, draw: str, shapes: int, used: Counter[str], tone: str = "", strong: bool = False) -> None:
        self.draw = draw
        self.family = _FAMILIES.get(draw, "line")
        self.tone = tone
        self.strong = strong
        self.turn = used[self.family]
        if not tone:
            used[self.family] += 1
        self.width = _line_width(draw, shapes, is_first=self.turn == 0)

    def ink(self, shapes: Sequence[Shape], shades: Sequence[float | None] = ()) -> str:
        """`shapes` are in points, and a mark or a level is already a line."""
        if self.family == "points":
            shapes = [self._marker(point) for shape in shapes for point in shape[:1]]
        if shades:
            return self._shaded(shapes, [_step(shade) for shade in shades])
        if self.tone:
            return self._toned(shapes)
        if self.family == "line":
            return stroked(shapes, _COLOURS[self.turn % len(_COLOURS)], self.width, _DASHES[self.turn % len(_DASHES)])
        if self.family == "area":
            angle, tint, colour = _HATCHES[self.turn % len(_HATCHES)]
            strokes = [stroke for shape in shapes for stroke in hatching(shape, angle, 3.2)]
            return filled(shapes, tint, colour, 0.4) + stroked(strokes, colour, 0.35)
        if self.family == "points":
            return filled(shapes, WHITE if self.turn % 2 else FAIL, INK, 0.6)
        outlines = [[*shape, shape[0]] for shape in shapes]
        return filled(shapes, _TINTS[self.turn % len(_TINTS)], width=0) + stroked(outlines, INK, 0.5)

    def _toned(self, shapes: Sequence[Shape]) -> str:
        tone = _TONES[self.tone.removesuffix(_BEHIND)]
        if self.tone.endswith(_BEHIND):
            strokes = [stroke for shape in shapes for stroke in hatching(shape, 45, 4)]
            return stroked(strokes, tone.line, 0.3)
        if self.family == "line":
            return stroked(shapes, tone.line, tone.width, tone.dash)
        if self.family == "points":
            return filled(shapes, tone.tint, tone.line, 0.6)
        # One path for each, since two that overlap and run opposite ways would leave a hole.
        tints = "".join(filled([shape], tone.tint, tone.line, width=0) for shape in shapes)
        if self.family == "area":
            return tints
        return tints + stroked([[*shape, shape[0]] for shape in shapes], tone.line, 0.3)

    def sample(self, width: float, height: float, shades: bool) -> str:
        """For the legend."""
        shape = sample_box(width, height)
        if self.draw == "triangles":
            shape = [(width / 2, 0.5), *shape[2:]]
        elif self.family == "line":
            shape = [(0.0, height / 2), (width, height / 2)]
        elif self.family == "points":
            shape = [(width / 2, height / 2)]
        if not shades:
            return self.ink([shape])
        # Its shapes are of many colours, so the sample has none of them.
        return stroked([shape], _NEUTRAL, 3.0) if self.family == "line" else filled([shape], _NEUTRAL)

    def _marker(self, centre: Point) -> Shape:
        x, y = centre
        corners, turn, radius = _MARKERS[int(self.tone == "weight") if self.tone else self.turn % len(_MARKERS)]
        angles = [math.radians(turn + 360 * corner / corners) for corner in range(corners)]
        return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]

    def _shaded(self, shapes: Sequence[Shape], shades: Sequence[float | None]) -> str:
        """Nothing large hides something small, and nothing good hides something bad."""
        lines = self.family == "line"

        def drawing_order(pair: tuple[Shape, float | None]) -> tuple[int, float]:
            shape, shade = pair
            size = 0 if lines else round(area_of(shape))
            return -size, -(_UNKNOWN_SHADE if shade is None else shade)

        pairs = sorted(zip(shapes, shades, strict=True), key=drawing_order)
        parts = [stroked(shapes, INK, 3.8)] if lines else []
        for shade, run in groupby(pairs, lambda pair: pair[1]):
            alike = [shape for shape, _ in run]
            if not lines:
                parts.append(shaded(alike, shade, self.strong))
            elif shade is None:
                parts.append(stroked(alike, WHITE, 2.0, "2 2"))
            else:
                parts.append(stroked(alike, shade_colour(shade, self.strong), 3.0))
        return "".join(parts)
