"""Sums, products and powers, with the units of their results.

Arithmetic on a ship's figures never raises and never gives NaN, with which every comparison would be quietly false.
Where a formula has no value, it gives the unknown `NO_VALUE`. The test for NaN is `result != result`, which costs no
call and suits a value of any type.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from checker.base.errors import InputError
from checker.base.units import NONE, TIME, raised, times
from checker.base.words import Words
from checker.engine.language.context import Compiled, Context
from checker.engine.language.scope import Node
from checker.engine.language.syntax import Expr
from checker.engine.language.types import ADD, DATE, PLAIN, SUBTRACT, Type, common, expect, expect_kind
from checker.engine.unknown import Unknown, merged

NO_VALUE = Unknown.because(
    Words(
        "a formula has no value here (a division by zero, or a root of a negative number)",
        "формула здесь не имеет значения (деление на нуль или корень из отрицательного числа)",
    )
)
_OPERATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_DURATION = Type("number", TIME)
# The powers to which a unit may be raised.
_MAX_EXPONENT = 12
_MAX_DENOMINATOR = 1000


def strict(function: Callable[..., Any], operands: Sequence[Compiled], result_type: Type) -> Compiled:
    """A call of a function that needs every operand known. Outside the function's domain it gives `NO_VALUE`.

    All the operands are run even after one proves unknown, so that the user is told at once of all that is missing.
    """
    run_operands = [operand.run for operand in operands]

    def run(frame: Node) -> Any:
        values = []
        all_known = True
        for run_operand in run_operands:
            value = run_operand(frame)
            values.append(value)
            if type(value) is Unknown:
                all_known = False
        if not all_known:
            return merged(values)
        try:
            result = function(*values)
        except (ArithmeticError, ValueError):
            return NO_VALUE
        return NO_VALUE if result != result else result

    return Compiled(run, result_type)


def _sum_type(op: str, left: Type, right: Type) -> Type:
    """The type of a sum or a difference of like numbers or curves, a curve and a number, or a date and a duration."""
    verb = ADD if op == "+" else SUBTRACT
    if left.kind == "date":
        if right.kind == "date" and op == "-":
            return _DURATION
        expect(right, _DURATION, Words("what is added to a date", "то, что прибавляется к дате"))
        return DATE
    for curve, shift in ((left, right), (right, left)):
        if curve.kind == "curve" and shift.kind == "number":
            common(Type("number", curve.dimension), shift, verb)
            return curve
    result = common(left, right, verb)
    if result.kind not in ("number", "curve"):
        cause = Words("cannot {verb} {left} and {right}", "нельзя {verb} {left} и {right}").fill(
            verb=verb, left=left.words, right=right.words
        )
        mend = Words("use numbers or curves", "используйте числа или кривые")
        raise InputError(cause, mend=mend)
    return result


def _product_type(op: str, left: Type, right: Type) -> Type:
    """The type of a product or a quotient of two numbers, or of a curve that is scaled by a number."""
    if op == "*" and right.kind == "curve" and left.kind != "curve":
        if left.kind != "number":
            mend = Words("build it with curve(... for ... in ...)", "постройте её через curve(... for ... in ...)")
            cause = Words("a curve can be multiplied only by a number", "кривую можно умножить только на число")
            raise InputError(cause, mend=mend)
        scaled = right
    else:
        if left.kind != "curve":
            expect_kind(left, "number", Words("what stands before '{op}'", "значение перед '{op}'").fill_late(op=op))
        expect_kind(right, "number", Words("what stands after '{op}'", "значение после '{op}'").fill_late(op=op))
        scaled = left if left.kind == "curve" else right
    if left.dimension is None or right.dimension is None:  # A bare 0 fits every unit, and so does its product.
        return Type(scaled.kind, None, scaled.along)
    factor = right.dimension if op == "*" else raised(right.dimension, -1)
    return Type(scaled.kind, times(left.dimension, factor), scaled.along)


def binary_operation(tree: Expr, context: Context) -> Compiled:
    """`a + b`, `a - b`, `a * b` or `a / b`. Unknown numbers need no test here: they do their own arithmetic."""
    left = context(tree.args[0])
    right = context(tree.args[1])
    if tree.op in ("+", "-"):
        result_type = _sum_type(tree.op, left.type, right.type)
    else:
        result_type = _product_type(tree.op, left.type, right.type)
    operation = _OPERATIONS[tree.op]
    if result_type.kind == "curve":
        return strict(_refusing_infinity(operation), [left, right], result_type)
    run_left = left.run
    run_right = right.run
    is_product = tree.op == "*"

    def run(frame: Node) -> Any:
        left_value = run_left(frame)
        right_value = run_right(frame)
        try:
            result = operation(left_value, right_value)
        except ArithmeticError:
            return NO_VALUE
        if type(result) is Unknown:
            # Nil times a missing input is nil, so nobody is asked for it. What has a reason may have no value at all.
            if is_product and not result.reasons and (left_value == 0 or right_value == 0):
                return 0.0
            return result
        return NO_VALUE if result != result else result

    return Compiled(run, result_type)


def _refusing_infinity(operation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """The operation for curves, whose pieces an infinite number would fill with NaN."""

    def operate(left: Any, right: Any) -> Any:
        for operand in (left, right):
            if isinstance(operand, float) and not math.isfinite(operand):
                return NO_VALUE
        return operation(left, right)

    return operate


def negation(tree: Expr, context: Context) -> Compiled:
    run_operand, operand_type = context(tree.args[0])
    if operand_type.kind != "curve":
        expect_kind(operand_type, "number", Words("what follows a minus", "значение после минуса"))

    def run(frame: Node) -> Any:
        value = run_operand(frame)
        if type(value) is float:
            return 0.0 - value  # Unlike -value, this never gives -0.0.
        return -value

    return Compiled(run, operand_type)


def _written_fraction(tree: Expr) -> Fraction | None:
    """The exact value of an exponent such as `2`, `-0.5` or `2 / 3`. None for any other formula."""
    if tree.op == "number":
        digits, unit = tree.value
        return None if unit.text else Fraction(digits)
    if tree.op == "neg":
        magnitude = _written_fraction(tree.args[0])
        return None if magnitude is None else -magnitude
    if tree.op == "/":
        numerator, denominator = map(_written_fraction, tree.args)
        if numerator is not None and denominator:
            return numerator / denominator
    return None


def _real_power(base: float, exponent: float) -> float:
    result = float(base) ** exponent
    if isinstance(result, complex):  # Python's answer to a root of a negative number.
        raise ValueError
    return float(result)


def power(tree: Expr, context: Context) -> Compiled:
    """`a ^ b`. Where `a` has a unit, `b` must be written out, since the result's unit is settled before the run."""
    base = context(tree.args[0])
    exponent = context(tree.args[1])
    expect_kind(base.type, "number", Words("the base of a power", "основание степени"))
    expect(exponent.type, PLAIN, Words("an exponent", "показатель степени"))
    dimension = base.type.dimension
    if dimension is not None and dimension != NONE:
        fraction = _written_fraction(tree.args[1])
        if fraction is None or abs(fraction) > _MAX_EXPONENT or fraction.denominator > _MAX_DENOMINATOR:
            mend = Words(
                "write the exponent as a small number, or declare the formula empirical",
                "запишите показатель небольшим числом или объявите формулу эмпирической",
            )
            cause = Words(
                "cannot raise {type} to this power", "в эту степень нельзя возвести значение типа «{type}»"
            ).fill(type=base.type.words)
            raise InputError(cause, mend=mend)
        dimension = raised(dimension, fraction)
    return strict(_real_power, [base, exponent], Type("number", dimension))
