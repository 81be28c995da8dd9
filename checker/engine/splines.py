"""The cubic pieces of which curves are made. Written here since importing scipy takes longer than a whole check."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Final

Piece = tuple[float, float, float, float, float, float, float]
"""x0, x1, y0, y1, b, c, d: from x0 to x1 the value is y0 + b t + c t² + d t³, where t = x - x0.

`y1` follows from the rest, and is kept so that a tabulated ordinate comes back to the last bit. A piece is a plain
tuple since a check makes very many, and a `NamedTuple` takes several times as long to make. For the same reason the
cubic is written out wherever it is needed.
"""

# The places of a piece's ends, for code that needs only one or two of its seven numbers.
X0: Final = 0
X1: Final = 1
Y0: Final = 2
Y1: Final = 3

_MAX_NEWTON_STEPS = 80
_ROOT_PRECISION = 1e-12
"""As a share of the piece's width."""
_SLIVER = 1e-9
"""A turning point within this share of the width from an end does not split a piece."""


def area_of(piece: Piece) -> float:
    """The integral of a piece from end to end; negative below the axis."""
    x0, x1, y0, _, b, c, d = piece
    t = x1 - x0
    return t * (y0 + t * (b / 2 + t * (c / 3 + t * d / 4)))


def part_of(piece: Piece, start: float, end: float) -> Piece:
    """The same cubic between two other abscissas, with its coefficients taken about `start`."""
    x0, x1, y0, y1, b, c, d = piece
    if end != x1:
        t = end - x0
        y1 = y0 + t * (b + t * (c + t * d))
    t = start - x0
    value = y0 + t * (b + t * (c + t * d))
    slope = b + t * (2 * c + 3 * d * t)
    return (start, end, value, y1, slope, c + 3 * d * t, d)


def root_of(piece: Piece, level: float) -> float:
    """Where a monotone piece meets a level; the end that comes nearest, if the level is not between its ends.

    The method is Newton's, from where the chord meets the level. The root always lies between `low` and `high`, and
    a step that would leave that bracket halves it instead.
    """
    x0, x1, y0, y1, b, c, d = piece
    share = (level - y0) / (y1 - y0) if y1 != y0 else 0.0
    if share <= 0:
        return x0
    if share >= 1:
        return x1
    width = x1 - x0
    t = width * share
    if not (c or d):  # A straight piece is its own chord.
        return x0 + t

    rises = y1 > y0
    low, high = 0.0, width
    for _ in range(_MAX_NEWTON_STEPS):
        excess = y0 - level + t * (b + t * (c + t * d))
        if (excess < 0) == rises:
            low = t
        else:
            high = t
        slope = b + t * (2 * c + 3 * d * t)
        next_t = t - excess / slope if slope else -1.0  # Without a slope, any value outside the bracket will do.
        if abs(next_t - t) <= _ROOT_PRECISION * width:
            break
        t = next_t if low < next_t < high else (low + high) / 2
    return x0 + t


def monotone_pieces(piece: Piece) -> list[Piece]:
    """The piece, split where its slope b + 2c t + 3d t² changes sign, so that each part only rises or only falls."""
    x0, x1, _, _, b, c, d = piece
    discriminant = c * c - 3 * d * b
    if discriminant <= 0:
        return [piece]
    # This form of a quadratic's roots loses no digits by cancellation, and still gives the one root where d is nil.
    q = -(c + math.copysign(math.sqrt(discriminant), c))
    first = b / q
    second = q / (3 * d) if d else first
    width = x1 - x0
    low = _SLIVER * width
    high = (1 - _SLIVER) * width
    if not (low < first < high or low < second < high):
        return [piece]
    turns = [x0 + t for t in (first, second) if low < t < high]
    return [part_of(piece, start, end) for start, end in pairwise(sorted({x0, *turns, x1}))]


def mirrored_pieces(pieces: Sequence[Piece]) -> list[Piece]:
    """The pieces of -y(-x), from left to right."""
    mirrored = []
    for x0, x1, y0, y1, b, c, d in reversed(pieces):
        width = x1 - x0
        end_slope = b + width * (2 * c + 3 * d * width)
        # Unlike -x, 0.0 - x never gives -0.0.
        mirrored.append((0.0 - x1, 0.0 - x0, 0.0 - y1, 0.0 - y0, end_slope, -c - 3 * d * width, d))
    return mirrored


def tangent_points(piece: Piece, x: float, y: float) -> list[float]:
    """Where on a piece the slope of the line from the point (x, y) has a local maximum, so that the line touches it.

    That slope grows while y'(u) (u - x) - (y(u) - y) is positive. This is a cubic in u too, so the answer is its
    roots on the way down.
    """
    x0, x1, y0, _, b, c, d = piece
    run = x0 - x
    width = x1 - x0
    at_start = b * run - y0 + y
    linear = 2 * c * run
    square = c + 3 * d * run
    cube = 2 * d
    at_end = at_start + width * (linear + width * (square + width * cube))
    parts = monotone_pieces((x0, x1, at_start, at_end, linear, square, cube))
    return [root_of(part, 0.0) for part in parts if part[Y0] > 0 > part[Y1]]


def hermite_pieces(xs: Sequence[float], ys: Sequence[float], slopes: Sequence[float]) -> list[Piece]:
    """Monotone pieces that pass through the points with the given slopes. `xs` must rise."""
    pieces: list[Piece] = []
    for x0, x1, y0, y1, slope0, slope1 in zip(xs, xs[1:], ys, ys[1:], slopes, slopes[1:], strict=False):
        width = x1 - x0
        chord = (y1 - y0) / width
        c = (3 * chord - 2 * slope0 - slope1) / width
        d = (slope0 + slope1 - 2 * chord) / (width * width)
        pieces += monotone_pieces((x0, x1, y0, y1, slope0, c, d))
    return pieces


def spline_slopes(xs: Sequence[float], ys: Sequence[float], first: float | None) -> list[float]:
    """The slopes at the knots of the cubic spline through the points, which starts at slope `first` if that is given.

    A free end is not-a-knot: its two outer spans are one cubic. With too few points for that, the spline is the
    straight line or the parabola that meets the conditions.
    """
    count = len(xs)
    if count == 1:
        return [first or 0.0]
    widths = [xs[i + 1] - xs[i] for i in range(count - 1)]
    chords = [(ys[i + 1] - ys[i]) / widths[i] for i in range(count - 1)]
    if count == 2:
        if first is None:
            return [chords[0], chords[0]]
        return [first, 2 * chords[0] - first]
    if count == 3 and first is None:
        middle = (widths[1] * chords[0] + widths[0] * chords[1]) / (widths[0] + widths[1])
        return [2 * chords[0] - middle, middle, 2 * chords[1] - middle]

    # One equation for each knot. At an inner knot it says that the second derivative is the same on both sides.
    if first is None:
        equations = [(0.0, widths[1], widths[0] + widths[1], _not_a_knot(widths, chords, outer=0, inner=1))]
    else:
        equations = [(0.0, 1.0, 0.0, first)]
    for i in range(1, count - 1):
        before = widths[i - 1]
        after = widths[i]
        equations.append((after, 2 * (before + after), before, 3 * (after * chords[i - 1] + before * chords[i])))
    equations.append((widths[-1] + widths[-2], widths[-2], 0.0, _not_a_knot(widths, chords, outer=-1, inner=-2)))
    return _solve_tridiagonal(equations)


def _not_a_knot(widths: list[float], chords: list[float], outer: int, inner: int) -> float:
    """The right side of the equation which says that the spans `outer` and `inner` have the same third derivative."""
    both = widths[outer] + widths[inner]
    return ((widths[outer] + 2 * both) * widths[inner] * chords[outer] + widths[outer] ** 2 * chords[inner]) / both


def _solve_tridiagonal(equations: list[tuple[float, float, float, float]]) -> list[float]:
    """The unknowns, by Thomas's algorithm. An equation is: below, on and above the diagonal, and the right side."""
    # Each list begins with a nil that stands for the row before the first.
    factors = [0.0]
    solution = [0.0]
    for below, diagonal, above, right_side in equations:
        pivot = diagonal - below * factors[-1]
        factors.append(above / pivot)
        solution.append((right_side - below * solution[-1]) / pivot)
    for i in range(len(equations) - 1, 0, -1):
        solution[i] -= factors[i] * solution[i + 1]
    return solution[1:]
