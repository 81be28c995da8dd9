"""A curve between a lower and an upper limit: limits from the rows of a table, and where the curve uses most of them.

The share that is used is the curve over the upper limit where it is positive, and over the lower one elsewhere. It is
endless wherever the limits do not lie on both sides of nil.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter
from typing import Any, NamedTuple

from checker.base.units import NONE
from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.language.arithmetic import NO_VALUE, strict
from checker.engine.language.context import Compiled, Context, Function, arguments
from checker.engine.language.syntax import Expr
from checker.engine.language.types import ANY, Type, expect, expect_kind
from checker.engine.splines import X0, X1, Y0, Y1, Piece, monotone_pieces, part_of, root_of
from checker.engine.unknown import INF, Unknown, merged

_END = itemgetter(X1)
_FAR = 1e5
"""How far beyond its points a curve of `ramps` stays level."""
_ALIKE = 1e-9
"""Of two shares that differ by less, the first stands, so that rounding does not choose between them."""
_ARGUMENT = Words("argument {position} of {name}()", "аргумент {position} функции {name}()")
_ONE_ABSCISSA = Words(
    "two points have the same abscissa, {x}; for a step, set them slightly apart",
    "у двух точек одна и та же абсцисса, {x}; чтобы задать скачок, немного разнесите их",
)
_CURVED_LIMIT = Words("a limit must be made of straight lines", "предел должен состоять из отрезков прямых")


class Tightest(NamedTuple):
    share: float
    x: float
    value: float
    """The curve's ordinate there. At a step, that of the side which uses more."""


def ramps(xs: list[Any], ys: list[Any]) -> Curve | Unknown:
    """Straight lines through one or more points in any order, and level beyond them."""
    if any(type(coordinate) is Unknown for coordinate in (*xs, *ys)):
        return merged([*xs, *ys])
    if not xs or len(xs) != len(ys) or INF in map(abs, (*xs, *ys)):
        return NO_VALUE
    points = sorted(set(zip(xs, ys, strict=True)))
    for (x, _), (next_x, _) in pairwise(points):
        if x == next_x:
            return Unknown.because(_ONE_ABSCISSA.fill(x=x))
    knots = [x for x, _ in points]
    heights = [y for _, y in points]
    whole = Curve.linear([knots[0] - _FAR, *knots, knots[-1] + _FAR], [heights[0], *heights, heights[-1]])
    return Curve(whole.pieces, knots)


def tightest(curve: Curve, lower: Curve, upper: Curve, start: float, end: float) -> Tightest | Unknown:
    """Where the share is first at its greatest, from `start` to `end` and with both. Nothing is found by sampling."""
    reach = [line.at(x) for line in (curve, lower, upper) for x in (start, end)]
    if any(type(ordinate) is Unknown for ordinate in reach):
        return merged(reach)
    if end < start:
        return NO_VALUE
    if any(c or d for limit in (lower, upper) for *_, c, d in limit.pieces):
        return Unknown.because(_CURVED_LIMIT)
    start, end = (min(max(x, curve.start), curve.end) for x in (start, end))  # They may be outside by rounding.

    best = Tightest(-INF, start, 0.0)
    corners = {piece[X1] for piece in (*lower.pieces, *upper.pieces) if start < piece[X1] < end}
    pieces = curve.pieces
    for left, right in pairwise([start, *sorted(corners), end]):
        low = _straight_part(lower, left, right)
        high = _straight_part(upper, left, right)
        if max(low[Y0], low[Y1]) >= 0 or min(high[Y0], high[Y1]) <= 0:
            x = left if low[Y0] >= 0 or high[Y0] <= 0 else right
            return Tightest(INF, x, part_of(pieces[bisect_left(pieces, x, key=_END)], x, x)[Y0])
        narrowest_low = max(low[Y0], low[Y1])
        narrowest_high = min(high[Y0], high[Y1])
        for piece in pieces[bisect_left(pieces, left, key=_END) : bisect_right(pieces, right, key=_END) + 1]:
            least = best.share * narrowest_low
            most = best.share * narrowest_high
            if least <= piece[Y0] <= most and least <= piece[Y1] <= most:
                continue  # It is monotone, so none of it can use more.
            if piece[X0] < left or piece[X1] > right:
                piece = part_of(piece, max(piece[X0], left), min(piece[X1], right))
            for x, value in _candidates(piece, low, high, best.share):
                limit = high if value > 0 else low
                share = value / _on_line(limit, x)
                if share > best.share + _ALIKE:
                    best = Tightest(share, x, value)
    return best


def _straight_part(limit: Curve, left: float, right: float) -> Piece:
    piece = next((piece for piece in limit.pieces if piece[X1] >= right), limit.pieces[-1])
    return part_of(piece, left, right)


def _on_line(line: Piece, x: float) -> float:
    x0, _, y0, _, slope, _, _ = line
    return y0 + slope * (x - x0)


def _candidates(piece: Piece, low: Piece, high: Piece, to_beat: float) -> Iterator[tuple[float, float]]:
    """The points of a monotone piece at which its share may be greatest: its ends, and where that share is level."""
    x0, x1, y0, y1, b, c, d = piece
    yield x0, y0
    for limit, furthest in ((low, min(y0, y1)), (high, max(y0, y1))):
        _, _, _, _, slope, _, _ = limit
        first = _on_line(limit, x0)
        if not slope or max(furthest / first, furthest / _on_line(limit, x1)) <= max(to_beat, 0.0):
            continue
        # The share y / l is level where y' l - y l' is nil, which is a cubic again.
        cubic = (x0, x0, b * first - y0 * slope, b * first - y0 * slope, 2 * c * first, 3 * d * first + c * slope)
        for part in monotone_pieces(part_of((*cubic, 2 * d * slope), x0, x1)):
            if part[Y0] * part[Y1] < 0:
                x = root_of(part, 0.0)
                yield x, part_of(piece, x, x1)[Y0]
    yield x1, y1


def _ramps(call: Expr, context: Context) -> Compiled:
    given = arguments(call, context, 2, 2)
    dimensions = []
    for position, argument in enumerate(given, 1):
        what = _ARGUMENT.fill_late(position=position, name=call.value)
        expect_kind(argument.type, "list", what)
        entry = argument.type.of or ANY
        expect_kind(entry, "number", what)
        dimensions.append(entry.dimension or NONE)
    along, dimension = dimensions
    return strict(ramps, given, Type("curve", dimension, along))


def _of_tightest(gives_place: bool) -> Function:
    """name(curve, lower, upper, from, to)."""

    def find(*values: Any) -> float | Unknown:
        found = tightest(*values)
        if isinstance(found, Unknown):
            return found
        return found.x if gives_place else found.value

    def compile_call(call: Expr, context: Context) -> Compiled:
        given = arguments(call, context, 5, 5)
        curve = given[0].type
        expect_kind(curve, "curve", _ARGUMENT.fill_late(position=1, name=call.value))
        abscissa = Type("number", curve.along or NONE)
        for position, wanted in enumerate((curve, curve, abscissa, abscissa), 2):
            expect(given[position - 1].type, wanted, _ARGUMENT.fill_late(position=position, name=call.value))
        return strict(find, given, abscissa if gives_place else Type("number", curve.dimension or NONE))

    return compile_call


FUNCTIONS: dict[str, Function] = {
    "ramps": _ramps,
    "tightest_place": _of_tightest(gives_place=True),
    "tightest_value": _of_tightest(gives_place=False),
}
