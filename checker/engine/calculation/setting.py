"""Sets a term in the rule's symbols, and again in figures.

The figures must multiply out to the result. They go without units where that is so, with the power of ten that the
units call for, as a rule prints `1000·g·Δ`. Where a sum mixes units, every figure carries its own.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from checker.base.units import parse_unit
from checker.base.words import Words
from checker.engine.calculation.figures import DIGITS, EXACT_DIGITS, bare, figure, unit_for
from checker.engine.calculation.terms import LITERAL, OPAQUE, Subjects, Term
from checker.engine.compiled.definition import Definition
from checker.engine.language.syntax import Expr
from checker.engine.language.types import PLAIN
from checker.engine.notation.printer import Printer
from checker.engine.printed import Printed, bracketed, plain
from checker.engine.working import NOTHING

MOST_TITLES = 3
"""A formula with more titles in place of symbols is printed in figures alone."""

_KEEP_THEIR_UNIT = ("deg", "%")
_ROUNDINGS = ("round", "floor", "ceil")
_OF_ONE_UNIT = ("+", "-", "neg", "min", "max", "abs", "clamp", *_ROUNDINGS)
_OF_PLAIN_NUMBERS = ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln", "log10", "tanh")
_NOISE = 1e-7
_DIGITS_AT_A_TIE = 2
_CANCELLED = 0.1
"""A difference that is a smaller share of its terms needs more of their digits."""
_NEAR_A_TIE = 0.02
_WRITTEN_OUT = 3
"""The greatest power of ten that is printed with its noughts."""


class Setting(NamedTuple):
    formula: Printed
    substituted: Printed


def _operator(term: Term) -> str:
    return str(term.tree.value) if term.op == "call" and term.tree else term.op


def _is_one_figure(term: Term) -> bool:
    """A leaf is; and so is what is read off a curve, which has no figures to put in."""
    return not term.args or any(argument.type.kind == "curve" for argument in term.args)


def _figures_in(term: Term) -> list[Term]:
    if _is_one_figure(term):
        return [term]
    return [found for argument in term.args for found in _figures_in(argument)]


def _size_of(unit: str) -> float:
    """Of one of a unit, as it is printed without its name. A share keeps its sign of per cent."""
    return 1.0 if unit == "%" else parse_unit(unit).size


def _common_scale(terms: Sequence[Term]) -> float | None:
    # Nil and infinity are the same in every unit.
    scales = [_scale(term) for term in terms if term.args or term.value not in (0, math.inf)]
    first = scales[0] if scales else 1.0
    if first is None or any(scale is None or not math.isclose(scale, first) for scale in scales):
        return None
    return first


def _scale(term: Term) -> float | None:
    """What turns the term, worked in bare figures, into base units. None where it mixes units."""
    if _is_one_figure(term):
        return _size_of(unit_for(term.type, term.unit)) if term.type.kind == "number" else None
    operator = _operator(term)
    if operator in _OF_ONE_UNIT:
        return _common_scale(term.args)
    first = _scale(term.args[0])
    last = _scale(term.args[-1]) if len(term.args) > 1 else first
    if first is None or last is None:
        return None
    if operator == "*":
        return first * last
    if operator == "/":
        return first / last
    if operator == "sqrt":
        return math.sqrt(first)
    if operator == "^" and math.isclose(last, 1):
        return float(first ** term.args[1].value)
    return 1.0 if operator in _OF_PLAIN_NUMBERS and math.isclose(first, 1) else None


def _power_of_ten(exponent: int) -> Term:
    if exponent <= _WRITTEN_OUT:
        return Term(LITERAL, 10.0**exponent, PLAIN, is_exact=True)
    parts = (Term(LITERAL, 10.0, PLAIN, is_exact=True), Term(LITERAL, float(exponent), PLAIN, is_exact=True))
    return Term("^", 10.0**exponent, PLAIN, parts)


def _in_bare_figures(term: Term, unit: str) -> Term | None:
    """The term, with the power of ten by which its bare figures give the result in `unit`. None if there is none."""
    scale = _scale(term)
    if scale is None:
        return None
    exponent = math.log10(scale / _size_of(unit))
    if abs(exponent - round(exponent)) > 1e-9:
        return None
    if round(exponent) == 0:
        return term
    if term.op not in ("*", "/"):
        return None
    factor = _power_of_ten(abs(round(exponent)))

    def times(other: Term) -> Term:
        if other.op == "*":
            return other._replace(args=(times(other.args[0]), other.args[1]))
        return Term("*", other.value, other.type, (factor, other))

    if term.op == "*":
        return times(term) if exponent > 0 else Term("/", term.value, term.type, (term, factor))
    above, below = term.args
    return term._replace(args=(times(above), below) if exponent > 0 else (above, times(below)))


def _further_digits(term: Term) -> int:
    """How many more its parts need, to give its value: for a small difference, or a rounding that is nearly a tie."""
    if not term.args or any(type(part.value) is not float for part in (term, *term.args)):
        return 0
    if term.op in ("+", "-"):
        size = max(abs(argument.value) for argument in term.args)
        is_cancelled = _NOISE * size < abs(term.value) < _CANCELLED * size < math.inf
        return math.ceil(math.log10(size / abs(term.value))) if is_cancelled else 0
    if _operator(term) not in _ROUNDINGS:
        return 0
    step = term.args[1].value if len(term.args) > 1 else 1.0
    halves = 2 * term.args[0].value / step if step else math.inf
    return _DIGITS_AT_A_TIE if math.isfinite(halves) and abs(halves - round(halves)) < _NEAR_A_TIE else 0


def term_figure(term: Term, owner: Definition, digits: int = DIGITS) -> Words:
    """With its unit."""
    return figure(term.value, term.type, term.unit, max(digits, EXACT_DIGITS) if term.is_exact else digits, owner)


def _bare_figure(term: Term, owner: Definition, digits: int) -> Words:
    unit = unit_for(term.type, term.unit)
    if unit in _KEEP_THEIR_UNIT or type(term.value) is not float:
        return term_figure(term, owner, digits)
    return bare(parse_unit(unit).from_base(term.value), max(digits, EXACT_DIGITS) if term.is_exact else digits)


def _tree(term: Term, leaf: Callable[[Term], Printed | None], holder: Term | None = None) -> Expr:
    """The term for the printer. `leaf` prints a part whole, or gives None to have it printed by its own parts."""
    printed = leaf(term)
    if printed is None:
        arguments = tuple([_tree(argument, leaf, term) for argument in term.args])
        return Expr(term.op, arguments, term.tree.value if term.tree else None)
    if holder is not None and _would_be_misread(printed, term, holder):
        printed = bracketed(printed)
    return Expr("printed", (), printed)


def _would_be_misread(printed: Printed, term: Term, holder: Term) -> bool:
    """As in `a − −1`, or `2 m²` for `(2 m)²`."""
    text = printed.en[0].text if printed else ""
    is_first = holder.args[0] is term
    if holder.op == "^":
        return is_first and any(part in printed.words.en for part in ("−", "Σ", " ", "\u00a0", "°"))
    is_signed = holder.op == "neg" or (holder.op in ("+", "-", "*") and not is_first)
    return is_signed and text.startswith("−")


def _sign_of(term: Term, owner: Definition, here: Subjects) -> Printed | None:
    if term.args:
        return None
    if not term.sign:
        return plain(term_figure(term, owner))
    others = sorted(name for _, name in term.subjects - here)
    return term.sign + plain(f" ({', '.join(others)})") if others else term.sign


def in_symbols(term: Term, owner: Definition, here: Subjects) -> Printed:
    """Empty where it cannot be read so. `here` has the subjects that go without saying."""
    leaves = term.leaves()
    if any(leaf.op == OPAQUE and not leaf.sign for leaf in leaves):
        return NOTHING
    if len({leaf.sign for leaf in leaves if leaf.is_titled}) > MOST_TITLES:
        return NOTHING
    return Printer(owner.program).formula(_tree(term, lambda part: _sign_of(part, owner, here)))


def _in_figures(term: Term, owner: Definition, with_units: bool) -> Printed:
    further: dict[int, int] = {}
    for part in term.walk():
        more = _further_digits(part)
        if more:
            further |= {id(inner): max(more, further.get(id(inner), 0)) for inner in part.walk()}
    shown = term_figure if with_units else _bare_figure

    def leaf(part: Term) -> Printed | None:
        digits = DIGITS + further.get(id(part), 0)
        return plain(shown(part, owner, digits)) if _is_one_figure(part) else None

    return Printer(owner.program, figure=lambda part: None).formula(_tree(term, leaf))


def set_out(term: Term, owner: Definition, here: Subjects, unit: str, is_empirical: bool = False) -> Setting:
    """The term in symbols and in figures, for a result in `unit`. A form that would say nothing is empty."""
    figures = _figures_in(term)
    if any(type(part.value) is not float for part in figures) or type(term.value) is not float:
        return Setting(in_symbols(term, owner, here), NOTHING)
    if _is_one_figure(term):
        return Setting(in_symbols(term, owner, here) if term.sign or term.args else NOTHING, NOTHING)
    scaled = term if is_empirical else _in_bare_figures(term, unit_for(term.type, unit))
    if not any(part.sign or part.args for part in figures):
        return Setting(NOTHING, _in_figures(term, owner, with_units=True))
    substituted = _in_figures(scaled or term, owner, with_units=scaled is None)
    # A formula that prints a unit of its own is true as it stands, and would not be with a power of ten.
    prints_a_unit = any(not part.sign and unit_for(part.type, part.unit) for part in term.leaves())
    return Setting(in_symbols(term if prints_a_unit else scaled or term, owner, here), substituted)
