"""Functions of curves. `curves.py` does the mathematics; here are their arguments, defaults and units."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Literal

from checker.base.units import NONE, raised, times
from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.language.arithmetic import NO_VALUE, strict
from checker.engine.language.context import Compiled, Context, Function, arguments, count_arguments
from checker.engine.language.loops import Loop
from checker.engine.language.scope import Node
from checker.engine.language.syntax import Expr
from checker.engine.language.types import Type, expect, expect_kind, list_of
from checker.engine.unknown import INF, Unknown, bounds, merged

_CALLS_SHOWN = 3
"""Of the calls by which a curve is built point by point, so many show their working."""
_STEPS_FOR_A_POINT = 3
"""What the building of a curve costs of the run's budget."""

Role = Literal["x", "y", "xs", "level", "area", "slope", "curve", "integral"]
"""What an argument or a result is to a curve. A `level` is an ordinate or another curve; `xs` is a list."""


def _type_for(role: Role, curve: Type) -> Type:
    """The type of what plays a role for a curve of this type. A `level` is taken as an ordinate."""
    x = curve.along or NONE
    y = curve.dimension or NONE
    match role:
        case "x":
            return Type("number", x)
        case "y" | "level":
            return Type("number", y)
        case "xs":
            return list_of(Type("number", x))
        case "area":
            return Type("number", times(x, y))
        case "slope":
            return Type("number", times(y, raised(x, -1)))
        case "curve":
            return curve
        case "integral":
            return Type("curve", times(x, y), x)


def _curve_arguments(call: Expr, context: Context, takes: Sequence[Role], optional: int = 0) -> list[Compiled]:
    """A call's arguments: a curve, and then one for each role in `takes`, of which the last few are `optional`."""
    most = 1 + len(takes)
    given = arguments(call, context, most - optional, most)
    curve_type = given[0].type
    expect_kind(
        curve_type,
        "curve",
        Words("the first argument of {value}()", "первый аргумент функции {value}()").fill_late(value=call.value),
    )
    for position, (argument, role) in enumerate(zip(given[1:], takes, strict=False), 2):
        is_second_curve = role == "level" and argument.type.kind == "curve"
        wanted = curve_type if is_second_curve else _type_for(role, curve_type)
        expect(
            argument.type,
            wanted,
            Words("argument {position} of {value}()", "аргумент {position} функции {value}()").fill_late(
                position=position, value=call.value
            ),
        )
    return given


def _of_curve(function: Callable[..., Any], takes: Sequence[Role], gives: Role, optional: int = 0) -> Function:
    def compile_call(call: Expr, context: Context) -> Compiled:
        given = _curve_arguments(call, context, takes, optional)
        return strict(function, given, _type_for(gives, given[0].type))

    return compile_call


def _area(call: Expr, context: Context) -> Compiled:
    """area(curve, from, to). Unlike the other functions, it can say something where `to` is unknown."""
    curve_argument, start_argument, end_argument = _curve_arguments(call, context, ("x", "x"))

    def run(frame: Node) -> Any:
        curve = curve_argument.run(frame)
        start = start_argument.run(frame)
        end = end_argument.run(frame)
        if type(curve) is Unknown or type(start) is Unknown:
            return merged([curve, start, end])
        if type(end) is Unknown:
            return _area_to_unknown_end(curve, start, end)
        return curve.area(start, end)

    return Compiled(run, _type_for("area", curve_argument.type))


def _area_to_unknown_end(curve: Curve, start: float, end: Unknown) -> float | Unknown:
    """An area whose end is unknown, but no further than some abscissa, is at most the greatest on the way there.

    So an area up to the lesser of 40° and a missing flooding angle can be known to fail.
    """
    furthest = end.high
    if furthest <= start:
        return 0.0
    at_most = INF
    if furthest <= curve.end:
        running_area = curve.integral(start)
        if isinstance(running_area, Curve):
            _, greatest_area = running_area.peak(start, furthest)
            _, at_most = bounds(greatest_area)
    return merged([end], high=at_most)


def _against_level(method: Callable[[Curve, float, float], float | Unknown]) -> Callable[..., float | Unknown]:
    """Let a method that takes a level take a second curve too, by holding the difference of the two against nil."""

    def apply(curve: Curve, level: Curve | float = 0.0, start: float = 0.0) -> float | Unknown:
        if not isinstance(level, Curve):
            return method(curve, level, start)
        difference = curve.less(level, start, until_above=method is Curve.crossing)
        if isinstance(difference, Unknown):
            return difference
        return method(difference, 0.0, start)

    return apply


def _range(curve: Curve, level: float, start: float) -> Any:
    """The length of the first stretch in which the curve is above the level; nil if there is none."""
    crossing = curve.crossing(level, start)
    if crossing == INF:
        return 0.0
    return curve.recrossing(level, start) - crossing


def _maximum(curve: Curve, start: float = 0.0, end: float = INF) -> float | Unknown:
    _, ordinate = curve.peak(start, end)
    return ordinate


def _minimum(curve: Curve, start: float = 0.0, end: float = INF) -> float | Unknown:
    return -_maximum(-curve, start, end)


def _peak(curve: Curve, start: float = 0.0, end: float = INF) -> float | Unknown:
    abscissa, _ = curve.peak(start, end)
    return abscissa


def _integral(curve: Curve, start: float = 0.0) -> Curve | Unknown:
    return curve.integral(start)


def _knots(curve: Curve) -> list[float]:
    return [float(x) for x in curve.knots]


def _building(join: Callable[[Sequence[float], Sequence[float]], Curve]) -> Function:
    """curve(y for x in abscissas), with the points joined by `join`. They may come in any order, and may repeat."""

    def compile_call(call: Expr, context: Context) -> Compiled:
        count_arguments(call, 1)
        loop = Loop(call.args[0], context, call.value)
        expect_kind(loop.entry_type, "number", Words("each coordinate of a curve", "каждая координата кривой"))
        expect_kind(loop.body_type, "number", Words("each coordinate of a curve", "каждая координата кривой"))

        def run(frame: Node) -> Any:
            uses_before = len(frame.uses)
            results = loop.results(frame)
            _thin_out_working(frame, uses_before)
            if isinstance(results, Unknown):
                return results
            points = list(zip(*results, strict=True))
            coordinates = [coordinate for point in points for coordinate in point]
            if any(type(coordinate) is Unknown for coordinate in coordinates):
                return merged(coordinates)
            ordinate_at = dict(points)
            if len(ordinate_at) < 2 or INF in coordinates or -INF in coordinates:
                return NO_VALUE
            frame.scope.session.spend(_STEPS_FOR_A_POINT * len(ordinate_at))
            xs = sorted(ordinate_at)
            return join(xs, [ordinate_at[x] for x in xs])

        return Compiled(run, Type("curve", loop.body_type.dimension or NONE, loop.entry_type.dimension or NONE))

    return compile_call


def _thin_out_working(frame: Node, uses_before: int) -> None:
    """Of many calls that a loop has added to the working, keep a few, evenly spaced. The frame's mask keeps all."""
    added = frame.uses[uses_before:]
    calls = [node for node in added if node.symbol.parameters is not None]
    if len(calls) > 2 * _CALLS_SHOWN:
        names = [node for node in added if node.symbol.parameters is None]
        stride = len(calls) // _CALLS_SHOWN
        frame.uses[uses_before:] = names + calls[::stride][:_CALLS_SHOWN]


FUNCTIONS: dict[str, Function] = {
    "area": _area,
    "crossing": _of_curve(_against_level(Curve.crossing), takes=("level", "x"), gives="x", optional=2),
    "recrossing": _of_curve(_against_level(Curve.recrossing), takes=("level", "x"), gives="x", optional=2),
    "range": _of_curve(_against_level(_range), takes=("level", "x"), gives="x", optional=2),
    "maximum": _of_curve(_maximum, takes=("x", "x"), gives="y", optional=2),
    "minimum": _of_curve(_minimum, takes=("x", "x"), gives="y", optional=2),
    "peak": _of_curve(_peak, takes=("x", "x"), gives="x", optional=2),
    "humps": _of_curve(Curve.humps, takes=("x", "x", "y"), gives="xs"),
    "tangent": _of_curve(Curve.tangent, takes=("x", "y"), gives="x"),
    "slope": _of_curve(Curve.slope, takes=("x",), gives="slope"),
    "integral": _of_curve(_integral, takes=("x",), gives="integral", optional=1),
    "cut": _of_curve(Curve.cut, takes=("x",), gives="curve"),
    "mirror": _of_curve(Curve.mirror, takes=(), gives="curve"),
    "knots": _of_curve(_knots, takes=(), gives="xs"),
    "curve": _building(Curve.smooth),
    "polyline": _building(Curve.linear),
}
