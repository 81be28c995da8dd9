"""Curves: functions of one number, made of cubic pieces, with exact areas, crossings and maxima.

Abscissas and ordinates are in base units, so a heel is in degrees and the area under a lever is in metre-degrees.

Invariants:

1. The pieces run from left to right without a gap, and each only rises or only falls. So every maximum lies at the
   end of a piece, and a piece crosses a level once at most. Nothing is found by sampling.
2. A curve is never extrapolated. A question that needs it beyond its ends gets an `Unknown`, with such bounds as the
   known part gives. `crossing` and `peak` assume one thing: a curve that is not rising at its end does not rise again.
3. A curve is never changed once it is made, so curves may share their pieces.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

from checker.base.words import Words
from checker.engine.splines import (
    X0,
    X1,
    Y0,
    Y1,
    Piece,
    area_of,
    hermite_pieces,
    mirrored_pieces,
    monotone_pieces,
    part_of,
    root_of,
    spline_slopes,
    tangent_points,
)
from checker.engine.unknown import INF, Unknown, close

_FAR = 1e6
"""Where the nil part of a cut curve ends."""
_TOUCH = 1e-12
"""An ordinate counts as above another only by more than this, so that rounding makes no crossing and no new peak."""
_RIGHT_ANGLE = 90
"""A curve that reaches so far is taken to be whole, even if it never rises."""
_PARTS_OF_A_CUBIC = 4
"""The integral of a cubic is a quartic, for which so many cubics stand in."""
_OUT_OF_REACH = Words(
    "the curve runs from {start} to {end} and is needed at {x}", "кривая задана от {start} до {end}, а нужна при {x}"
)
_ENDS_TOO_SOON = Words("the curve ends at {end}, too soon to tell", "кривая обрывается при {end}, этого недостаточно")


class Curve:
    """A curve between two ends. `knots` are the abscissas that were tabulated.

    Pieces need not meet: a curve that is cut drops to nil, and at the step it has the value from the left.
    """

    __slots__ = ("_ends", "knots", "pieces")

    def __init__(self, pieces: list[Piece], knots: Sequence[float]) -> None:
        self.pieces = pieces
        self.knots = knots
        self._ends = [piece[X1] for piece in pieces]

    @classmethod
    def linear(cls, xs: Sequence[float], ys: Sequence[float]) -> Curve:
        """Straight lines through two or more points with rising `xs`."""
        spans = zip(xs, xs[1:], ys, ys[1:], strict=False)
        return cls([(x0, x1, y0, y1, (y1 - y0) / (x1 - x0), 0.0, 0.0) for x0, x1, y0, y1 in spans], xs)

    @classmethod
    def hermite(cls, xs: Sequence[float], ys: Sequence[float], slopes: Sequence[float]) -> Curve:
        """Cubics through points with the given slopes, per unit of x."""
        return cls(hermite_pieces(xs, ys, slopes), xs)

    @classmethod
    def smooth(cls, xs: Sequence[float], ys: Sequence[float], slope_at_zero: float | None = None) -> Curve:
        """A not-a-knot cubic spline. With `slope_at_zero` and 0 among `xs`, each side is a spline that starts so."""
        if slope_at_zero is None or 0 not in xs:
            return cls.hermite(xs, ys, spline_slopes(xs, ys, None))
        zero = xs.index(0)
        right = spline_slopes(xs[zero:], ys[zero:], slope_at_zero)
        # The left side is solved as its mirror, which has the same slopes in the opposite order.
        left = spline_slopes([-x for x in xs[zero::-1]], [-y for y in ys[zero::-1]], slope_at_zero)
        return cls.hermite(xs, ys, left[:0:-1] + right)

    @property
    def start(self) -> float:
        return self.pieces[0][X0]

    @property
    def end(self) -> float:
        return self._ends[-1]

    @property
    def points(self) -> list[tuple[float, float]]:
        """The curve at its knots."""
        return [(x, self._value(x)) for x in self.knots]

    def sampled(self, start: float, end: float, step: float) -> list[tuple[float, float]]:
        """Points for drawing, as far as the curve reaches: at most `step` apart, or the two ends of a straight part."""
        points: list[tuple[float, float]] = []
        last_x = last_y = math.nan
        for x0, x1, y0, _, b, c, d in self._between(start, end):
            count = max(1, math.ceil((x1 - x0) / step)) if c or d else 1
            for index in range(count + 1):
                t = (x1 - x0) * index / count
                x = x0 + t
                y = y0 + t * (b + t * (c + t * d))
                if not (close(x, last_x) and close(y, last_y)):
                    points.append((x, y))
                    last_x, last_y = x, y
        return points

    def _value(self, x: float) -> float:
        """The ordinate at an abscissa that the caller knows to be in reach."""
        x0, x1, y0, y1, b, c, d = self.pieces[min(bisect_left(self._ends, x), len(self._ends) - 1)]
        if x == x1:
            return y1
        t = x - x0
        return y0 + t * (b + t * (c + t * d))

    def _out_of_reach(self, x: float) -> Unknown | None:
        """The unknown that says that the curve does not reach `x`. None if it does, but for rounding."""
        start = self.pieces[0][X0]
        end = self._ends[-1]
        if start <= x <= end or close(x, start) or close(x, end):
            return None
        return Unknown.because(_OUT_OF_REACH.fill(start=start, end=self.knots[-1], x=x))

    def _ends_too_soon(self, low: float) -> Unknown:
        return Unknown.because(_ENDS_TOO_SOON.fill(end=self.end), low)

    def _between(self, start: float, end: float) -> list[Piece]:
        """The pieces between two abscissas, as far as the curve reaches, with the outer two trimmed to them."""
        pieces = self.pieces[bisect_right(self._ends, start) : bisect_left(self._ends, end) + 1]
        if not pieces or end <= start or end <= pieces[0][X0]:
            return []
        first = pieces[0]
        if first[X0] < start:
            pieces[0] = part_of(first, start, first[X1])
        last = pieces[-1]
        if last[X1] > end:
            pieces[-1] = part_of(last, last[X0], end)
        return pieces

    def at(self, x: float) -> float | Unknown:
        if self.pieces[0][X0] <= x <= self._ends[-1]:  # The common case, which spares a call.
            return self._value(x)
        if (unknown := self._out_of_reach(x)) is not None:
            return unknown
        return self._value(x)

    def slope(self, x: float) -> float | Unknown:
        """The slope just to the right of `x`, per unit of x; at the curve's end, just to the left."""
        if (unknown := self._out_of_reach(x)) is not None:
            return unknown
        x0, _, _, _, b, c, d = self.pieces[min(bisect_right(self._ends, x), len(self._ends) - 1)]
        t = x - x0
        return b + t * (2 * c + 3 * d * t)

    def area(self, start: float, end: float) -> float | Unknown:
        """The integral from `start` to `end`, negative below the axis; nil where `end` is not beyond `start`."""
        if end <= start:
            return 0.0
        for x in (start, end):
            if (unknown := self._out_of_reach(x)) is not None:
                return unknown
        return sum(map(area_of, self._between(start, end)), 0.0)

    def crossing(self, level: float, start: float) -> float | Unknown:
        """Where the curve first rises above `level`, from `start` on.

        Infinite if it never does: it has passed its top, is cut, or runs to a right angle, and is not rising at its
        end. Otherwise the crossing is unknown, and lies beyond the end.
        """
        if start == INF:
            return INF
        if (unknown := self._out_of_reach(start)) is not None:
            return unknown
        pieces = self._between(start, INF)
        above = level + _TOUCH
        for piece in pieces:
            if piece[Y0] > above:
                return piece[X0]
            if piece[Y1] > above:
                return root_of(piece, level)

        last = self.pieces[-1]
        end = last[X1]
        if last[Y1] > last[Y0]:
            return end if close(last[Y1], level) else self._ends_too_soon(low=end)
        has_passed_its_top = any(piece[Y1] > piece[Y0] for piece in pieces)
        if has_passed_its_top or end >= _RIGHT_ANGLE:  # A cut curve ends at `_FAR`.
            return INF
        return self._ends_too_soon(low=end)

    def recrossing(self, level: float, start: float) -> float | Unknown:
        """Where the curve comes down to `level` after its crossing. Infinite if it never rose above it."""
        crossing = self.crossing(level, start)
        if isinstance(crossing, Unknown) or crossing == INF:
            return crossing
        above = level + _TOUCH
        has_risen = False
        for piece in self._between(crossing, INF):
            if has_risen and piece[Y0] <= level:  # It steps down, as at a cut.
                return piece[X0]
            has_risen = has_risen or piece[Y0] > above or piece[Y1] > above
            if has_risen and piece[Y1] <= level:
                return root_of(piece, level)
        return self._ends_too_soon(low=self.end)

    def peak(self, start: float, end: float) -> tuple[float | Unknown, float | Unknown]:
        """Where the curve is first at its greatest between two abscissas, and its value there.

        Both are known only from below if the curve stops short of `end`, unless `end` is infinite and the curve has
        stopped rising, or it is cut.
        """
        if (unknown := self._out_of_reach(start)) is not None:
            return unknown, unknown
        top_x, top_y = start, self._value(start)
        for x0, x1, y0, y1, _, _, _ in self._between(start, end):
            if y0 > top_y + _TOUCH:
                top_x, top_y = x0, y0
            if y1 > top_y + _TOUCH:
                top_x, top_y = x1, y1

        last = self.pieces[-1]
        if end > last[X1] and not close(end, last[X1]):
            is_rising = last[Y1] > last[Y0]
            is_cut = last[X1] == _FAR
            if is_rising or (end != INF and not is_cut):
                reason = _ENDS_TOO_SOON.fill(end=self.end)
                return Unknown.because(reason, low=top_x, high=end), Unknown.because(reason, low=top_y)
        return top_x, top_y

    def humps(self, start: float, end: float, depth: float) -> list[float]:
        """The abscissas of the local maxima that stand more than `depth` above the troughs on both sides.

        Where the span takes in the curve's end, the last needs a trough only before it.
        """
        humps: list[float] = []
        trough = INF
        top_x, top_y = start, -INF  # The highest point since that trough.
        for x0, x1, y0, y1, _, _, _ in self._between(start, end):
            for x, y in ((x0, y0), (x1, y1)):
                has_risen = top_y > trough + depth
                if has_risen and y < top_y - depth - _TOUCH:
                    humps.append(top_x)
                    trough = top_y = y
                elif not has_risen and y < trough:
                    trough = top_y = y
                elif y > top_y + _TOUCH:
                    top_x, top_y = x, y
        if top_y > trough + depth and end >= self.end:
            humps.append(top_x)
        return humps

    def tangent(self, x: float, y: float) -> float | Unknown:
        """Where the steepest line from the point (x, y) touches the curve, beyond x. Unknown if that is its end."""
        if (unknown := self._out_of_reach(x)) is not None:
            return unknown
        steepest = -INF
        touches_at = x
        for piece in self._between(x, INF):
            candidates = [(touch, self._value(touch)) for touch in tangent_points(piece, x, y) if touch > x]
            candidates.append((piece[X1], piece[Y1]))  # The line may rest on a corner.
            for touch_x, touch_y in candidates:
                slope = (touch_y - y) / (touch_x - x)
                if slope > steepest + _TOUCH:
                    steepest = slope
                    touches_at = touch_x
        if touches_at == self.end:
            return self._ends_too_soon(low=touches_at)
        return touches_at

    def integral(self, start: float) -> Curve | Unknown:
        """The area from `start` as a curve: the dynamic lever.

        Its pieces are Hermite's cubics, with the exact area and slope at both ends. Between the ends they are exact
        only where this curve is straight or a parabola.
        """
        if (unknown := self._out_of_reach(start)) is not None:
            return unknown
        pieces: list[Piece] = []
        area_before = 0.0
        for piece in self.pieces:
            x0, x1, _, _, _, _, d = piece
            count = _PARTS_OF_A_CUBIC if d else 1
            xs = [x0 + (x1 - x0) * index / count for index in range(count)] + [x1]
            for left, right in pairwise(xs):
                if right > left:
                    part = part_of(piece, left, right)
                    area_after = area_before + area_of(part)
                    pieces += hermite_pieces((left, right), (area_before, area_after), slopes=(part[Y0], part[Y1]))
                    area_before = area_after
        from_the_left_end = Curve(pieces, self.knots)
        return from_the_left_end._scaled(1.0, -from_the_left_end._value(start))

    def cut(self, x: float) -> Curve:
        """The curve as far as `x`, and nil beyond. A curve that stops before `x` is unchanged."""
        if x > self.end and not close(x, self.end):
            return self
        x = min(x, self.end)
        knots = [*self.knots[: bisect_left(self.knots, x)], x]
        nil = (x, _FAR, 0.0, 0.0, 0.0, 0.0, 0.0)
        return Curve([*self._between(-INF, x), nil], knots)

    def mirror(self) -> Curve:
        """The curve seen from the other side: -y(-x)."""
        return Curve(mirrored_pieces(self.pieces), [0.0 - x for x in reversed(self.knots)])

    def odd(self) -> Curve:
        """A curve that starts at 0, continued to negative abscissas by its mirror."""
        mirror = self.mirror()
        return Curve(mirror.pieces + self.pieces, [*mirror.knots[:-1], *self.knots])

    def _scaled(self, factor: float, shift: float) -> Curve:
        """y * factor + shift."""
        if factor == 0:
            return Curve([(self.start, self.end, shift, shift, 0.0, 0.0, 0.0)], self.knots)
        pieces = [
            (x0, x1, y0 * factor + shift, y1 * factor + shift, b * factor, c * factor, d * factor)
            for x0, x1, y0, y1, b, c, d in self.pieces
        ]
        return Curve(pieces, self.knots)

    def less(self, other: Curve, start: float, until_above: bool = False) -> Curve | Unknown:
        """The difference of two curves, for a question that reads it only from `start` on.

        With `until_above` it may end once it has risen above nil, since that settles its crossing.
        """
        return self._plus(other, -1.0, start, until_above)

    def _plus(self, other: Curve, sign: float, needed_from: float = -INF, until_above: bool = False) -> Curve | Unknown:
        """This curve plus `sign` times another, over the span that they share. Unknown if they share none."""
        start = max(self.start, other.start)
        end = min(self.end, other.end)
        if end <= start:
            return Unknown.because(_OUT_OF_REACH.fill(start=self.start, end=self.end, x=other.start))
        if (start, end) == (self.start, self.end) and other._is_nil():
            return self
        # Between two breaks each curve is one cubic, so the coefficients add.
        breaks = [start, *sorted({x for x in self._ends + other._ends if start < x <= end})]
        if start <= needed_from < end:
            del breaks[: bisect_right(breaks, needed_from) - 1]
        else:
            until_above = False  # The answer may be that it is out of reach, which names the whole span.
        pieces: list[Piece] = []
        for x0, x1 in pairwise(breaks):
            _, _, y0, y1, b, c, d = self._piece_over(x0, x1)
            _, _, dy0, dy1, db, dc, dd = other._piece_over(x0, x1)
            y1 += sign * dy1
            pieces += monotone_pieces((x0, x1, y0 + sign * dy0, y1, b + sign * db, c + sign * dc, d + sign * dd))
            if until_above and y1 > _TOUCH:
                break
        knots = sorted({x for x in (*self.knots, *other.knots) if start <= x <= end})
        return Curve(pieces, knots)

    def _piece_over(self, start: float, end: float) -> Piece:
        """`start` and `end` must lie within one piece."""
        piece = self.pieces[bisect_left(self._ends, end)]
        return piece if piece[X0] == start and piece[X1] == end else part_of(piece, start, end)

    def _is_nil(self) -> bool:
        return not any(y0 or y1 or b or c or d for _, _, y0, y1, b, c, d in self.pieces)

    def __add__(self, other: Curve | Unknown | float) -> Curve | Unknown:
        if isinstance(other, Curve):
            return self._plus(other, 1.0)
        if isinstance(other, Unknown):
            return Unknown(other.missing, other.reasons)  # A number's bounds say nothing of a curve.
        return self._scaled(1.0, other)

    def __sub__(self, other: Curve | Unknown | float) -> Curve | Unknown:
        if isinstance(other, Curve):
            return self._plus(other, -1.0)
        return self + -other

    def __rsub__(self, other: float) -> Curve:
        return self._scaled(-1.0, other)

    def __mul__(self, other: Unknown | float) -> Curve | Unknown:
        if isinstance(other, Unknown):
            return Unknown(other.missing, other.reasons)
        return self._scaled(other, 0.0)

    def __truediv__(self, other: Unknown | float) -> Curve | Unknown:
        return self * (1.0 / other)

    def __neg__(self) -> Curve:
        return self._scaled(-1.0, 0.0)

    __radd__ = __add__
    __rmul__ = __mul__
