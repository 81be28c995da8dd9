"""The plane geometry of a chart: axes, SVG paths and hatching."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.engine.exhibits import Point

Shape = Sequence[Point]

_NOISE = 1e-9


class Axis(NamedTuple):
    low: float
    high: float

    @classmethod
    def over(cls, values: Sequence[float], padding: float, from_zero: bool = True) -> Axis:
        """With a share of the range spare at each end, unless the values start `from_zero`."""
        low, high = min(values, default=0.0), max(values, default=1.0)
        if high - low <= _NOISE * max(abs(low), abs(high), 1e-3):
            spare = abs(high) / 2 if abs(high) > _NOISE else 1.0
            return cls(low - spare, high + spare)
        spare = (high - low) * padding
        return cls(low if from_zero and not low else low - spare, high + spare)

    @property
    def span(self) -> float:
        return self.high - self.low

    def ticks(self, most: float) -> tuple[list[float], int]:
        """Round values that part the axis into no more than `most` steps, and the decimals that they need."""
        rough = self.span / max(most, 2)
        power = math.floor(math.log10(rough))
        multiple = next(factor for factor in (1, 2, 5, 10) if factor * 10.0**power >= rough * (1 - _NOISE))
        step = multiple * 10.0**power
        first = math.ceil(self.low / step - _NOISE)
        last = math.floor(self.high / step + _NOISE)
        if multiple == 10:
            power += 1
        return [count * step for count in range(first, last + 1)], max(0, -power)


def path_of(shapes: Iterable[Shape], closed: bool = False) -> str:
    """SVG path data, to a tenth of a point. Neighbours that round to the same point are written once."""
    parts = []
    for shape in shapes:
        points = [text for text, _ in groupby(f"{x:.1f} {y:.1f}" for x, y in shape)]
        parts.append("M" + "L".join(points))
        if closed:
            parts.append("Z")
    return "".join(parts)


def _edges(polygon: Shape) -> list[tuple[Point, Point]]:
    return list(pairwise([*polygon, polygon[0]]))


def area_of(polygon: Shape) -> float:
    return abs(math.fsum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in _edges(polygon))) / 2


def hatching(polygon: Shape, angle: float, gap: float) -> list[tuple[Point, Point]]:
    """Parallel strokes inside a polygon. A pattern fill would put an object on every page of a PDF.

    The polygon is turned until the strokes lie along u. Each row of v cuts its edges, and the cuts pair off as strokes.
    """
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in polygon]
    cuts: dict[int, list[float]] = {}
    for (u0, v0), (u1, v1) in _edges(turned):
        for row in range(math.ceil(min(v0, v1) / gap), math.ceil(max(v0, v1) / gap)):
            cuts.setdefault(row, []).append(u0 + (u1 - u0) * (row * gap - v0) / (v1 - v0))
    strokes: list[tuple[Point, Point]] = []
    for row, found in sorted(cuts.items()):
        ends = [(u * cos - row * gap * sin, u * sin + row * gap * cos) for u in sorted(found)]
        strokes += zip(ends[::2], ends[1::2], strict=False)
    return strokes


def inner_point(polygon: Shape) -> Point:
    """Where a label goes: the middle of the upright stroke that halves the polygon's area."""
    strokes = hatching(polygon, 90, 1.0)
    left = math.fsum(math.dist(*stroke) for stroke in strokes) / 2
    for start, end in strokes:
        left -= math.dist(start, end)
        if left <= 0:
            return start[0], (start[1] + end[1]) / 2
    return polygon[0]


def part_below(polygon: Shape, level: float) -> list[Point]:
    """What is left of a polygon at or below a height. Empty if nothing is."""
    part = []
    for (x0, y0), (x1, y1) in _edges(polygon):
        if y0 <= level:
            part.append((x0, y0))
        if (y0 <= level) != (y1 <= level):
            part.append((x0 + (x1 - x0) * (level - y0) / (y1 - y0), level))
    return part
