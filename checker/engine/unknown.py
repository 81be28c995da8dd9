"""The value of whatever cannot be worked out. It spreads through arithmetic and says what it waits for.

An `Unknown` may stand wherever a number, a flag, a text, a curve or a list could. An unknown number carries the span
in which it must lie, and arithmetic on it is interval arithmetic. A comparison gives True, False or an `Unknown`.

Invariants:

1. The span holds every value that the number could have. It may be too wide, and is never too narrow.
2. An answer is known only if it is the same for every value in the spans. So to supply an input can settle what was
   undetermined, and cannot overturn what these operations had settled.
3. An `Unknown` is never changed once it is made, so one may be shared.
4. It has no truth value: code that forgets to look for one raises, and does not take it for a pass.

The class has no subclasses. Hot code tests `type(value) is Unknown`, which is quicker than `isinstance`.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from typing import Any

from checker.base.words import Words

INF = math.inf

NOISE = 1e-9
"""Two numbers that differ by less than this share of the larger are equal. It covers floating point alone."""
_FLOAT_ALONE = {float}
_NOISE_AT_ZERO = 1e-13


class Unknown:
    """A value that is not known: inputs are `missing`, or `reasons` say what does not reach far enough.

    A number may still be known to lie between `low` and `high`. The lesser of 16 and an unknown angle is at most 16,
    so a heel of 20 fails that limit whatever the angle is, and nobody is asked for it.
    """

    __slots__ = ("high", "low", "missing", "reasons")

    def __init__(
        self, missing: tuple[str, ...] = (), reasons: tuple[Words, ...] = (), low: float = -INF, high: float = INF
    ) -> None:
        self.missing = missing
        self.reasons = reasons
        self.low = low
        self.high = high

    @classmethod
    def because(cls, reason: Words, low: float = -INF, high: float = INF) -> Unknown:
        """An unknown that has a reason, and waits for no input."""
        return cls((), (reason,), low, high)

    def __repr__(self) -> str:
        return f"Unknown({', '.join([*self.missing, *map(str, self.reasons)])})"

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def __neg__(self) -> Unknown:
        return Unknown(self.missing, self.reasons, -self.high, -self.low)

    def __add__(self, other: object) -> Unknown:
        return _interval_result(self, other, operator.add)

    def __sub__(self, other: object) -> Unknown:
        return _interval_result(self, other, operator.sub)

    def __rsub__(self, other: object) -> Unknown:
        return _interval_result(other, self, operator.sub)

    def __mul__(self, other: object) -> Unknown:
        return _interval_result(self, other, operator.mul)

    def __truediv__(self, other: object) -> Unknown:
        return _quotient(self, other)

    def __rtruediv__(self, other: object) -> Unknown:
        return _quotient(other, self)

    __radd__ = __add__
    __rmul__ = __mul__


def merged(values: Iterable[object], low: float = -INF, high: float = INF) -> Unknown:
    """One unknown that waits for everything that the unknowns among `values` wait for, in order and once each.

    Its span is the one given here, not theirs. So `merged([value])` is the way to drop a span that does not carry over.
    """
    unknowns = [value for value in values if type(value) is Unknown]
    if len(unknowns) == 1:
        return Unknown(unknowns[0].missing, unknowns[0].reasons, low, high)
    missing = dict.fromkeys(name for unknown in unknowns for name in unknown.missing)
    reasons = dict.fromkeys(reason for unknown in unknowns for reason in unknown.reasons)
    return Unknown(tuple(missing), tuple(reasons), low, high)


def bounds(value: object) -> tuple[float, float]:
    """The least and the greatest that a value could be. Whatever is not a number is unbounded."""
    if type(value) is Unknown:
        return value.low, value.high
    if isinstance(value, (int, float)):
        return value, value
    return -INF, INF


def _interval_result(left: object, right: object, operation: Callable[[float, float], float]) -> Unknown:
    """The result of an operation that is monotone in each operand, so that its extremes lie at the spans' ends."""
    for operand in (left, right):
        if type(operand) is Unknown and operand.low == -INF and operand.high == INF:
            return merged((left, right))
    corners = [operation(left_end, right_end) for left_end in bounds(left) for right_end in bounds(right)]
    if any(map(math.isnan, corners)):  # Such as infinity less infinity, of which nothing can be said.
        return merged((left, right))
    return merged((left, right), min(corners), max(corners))


def _quotient(dividend: object, divisor: object) -> Unknown:
    low, high = bounds(divisor)
    if low <= 0 <= high:  # Near nil the quotient has no bound.
        return merged((dividend, divisor))
    return _interval_result(dividend, divisor, operator.truediv)


def least(values: list[Any]) -> Any:
    """The least of numbers, some of them unknown. It is known where no unknown can be below a known one.

    Otherwise it waits only for those that could be the least.
    """
    if _are_floats(values):
        return min(values)
    lows, highs = zip(*map(bounds, values), strict=True)
    at_most = min(highs)
    contenders = [value for value, low in zip(values, lows, strict=True) if low < at_most]
    if not contenders:
        return at_most
    return merged(contenders, min(lows), at_most)


def greatest(values: list[Any]) -> Any:
    """The greatest of numbers, some of them unknown. See `least`."""
    if _are_floats(values):
        return max(values)
    return -least([-value for value in values])


def _are_floats(values: list[Any]) -> bool:
    return set(map(type, values)) == _FLOAT_ALONE


def close(left: float, right: float) -> bool:
    """Whether two numbers are equal but for the rounding of floating point."""
    return math.isclose(left, right, rel_tol=NOISE, abs_tol=_NOISE_AT_ZERO)


COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": lambda left, right: left < right and not close(left, right),
    "<=": lambda left, right: left <= right or close(left, right),
    ">": lambda left, right: left > right and not close(left, right),
    ">=": lambda left, right: left >= right or close(left, right),
    "==": close,
    "!=": lambda left, right: not close(left, right),
}
"""Of known numbers, by sign. Numbers that are `close` count as equal, so that 0.1 + 0.2 is not above 0.3."""


def compared(sign: str, left: Any, right: Any) -> bool | Unknown:
    """Compare two numbers. With an unknown the answer stands only if it is the same over its whole span."""
    holds = COMPARISONS[sign]
    if type(left) is not Unknown and type(right) is not Unknown:
        return holds(left, right)
    left_low, left_high = bounds(left)
    right_low, right_high = bounds(right)

    if sign in ("==", "!="):
        spans_are_apart = COMPARISONS["<"](left_high, right_low) or COMPARISONS[">"](left_low, right_high)
        if spans_are_apart:
            return sign == "!="
        return merged((left, right))

    # An inequality is monotone in left - right, so it is enough to try the two extremes of that difference.
    at_least_difference = holds(left_low, right_high)
    at_greatest_difference = holds(left_high, right_low)
    if at_least_difference == at_greatest_difference:
        return at_least_difference
    return merged((left, right))
