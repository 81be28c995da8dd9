"""Formulas and values as documents print them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from checker.base.units import NONE, base_unit, parse_unit, print_unit
from checker.base.words import Words, format_number, joined
from checker.engine.curves import Curve
from checker.engine.language.scope import Scope
from checker.engine.language.syntax import BINDING, Expr
from checker.engine.language.types import Type, to_date
from checker.engine.unknown import INF, Unknown
from checker.engine.working import Piece

Pieces = tuple[Piece, ...]
Leaf = Callable[[Expr], Pieces | None]
"""Prints a name or a call in the caller's own way, or gives None to leave it as it is written."""

_WORDS = {
    "if": Words("if ", "если "),
    "then": Words(" then ", ", то "),
    "else": Words(" else ", ", иначе "),
    "and": Words(" and ", " и "),
    "or": Words(" or ", " или "),
    "not": Words("not ", "не "),
    "in": Words(" in ", " из "),
    "for": Words(" for ", " для "),
    "where": Words(" where ", ", где "),
    ",": Words(", ", "; "),
    "yes": Words("yes", "да"),
    "no": Words("no", "нет"),
    "unlimited": Words("∞"),
    "pi": Words("π"),
}
_RUSSIAN_FUNCTION_NAMES = {
    "area": "площадь",
    "crossing": "пересечение",
    "recrossing": "второе_пересечение",
    "maximum": "максимум",
    "minimum": "минимум",
    "peak": "абсцисса_максимума",
    "cut": "обрыв",
    "mirror": "отражение",
    "slope": "наклон",
    "round": "округл",
    "clamp": "в_пределах",
    "ramp": "линейно",
    "sum": "сумма",
    "count": "число",
    "any": "хотя_бы_один",
    "all": "все",
    "first": "первый",
    "first_given": "первое_известное",
    "given": "задано",
    "stated": "указано",
    "keys": "строки",
    "tan": "tg",
    "atan": "arctg",
    "asin": "arcsin",
    "acos": "arccos",
}
FUNCTION_NAMES = {name: Words(name, russian) for name, russian in _RUSSIAN_FUNCTION_NAMES.items()}
FUNCTION_NAMES["sqrt"] = Words("√")
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "·", "-": "−"}
_SHOWN_ENTRIES = 8
_NO_BREAK_SPACE = "\u00a0"

# How tightly the forms bind that `BINDING` does not list.
_LOOSEST = 1
"""`if`, `for` and `name = value`, which take in all that follows them."""
_TIGHTEST = 20
"""Names, literals, calls, lists and fields, which never need brackets."""


def unit_suffix(unit: str, language: str) -> str:
    """A unit as it follows a number. The degree sign stands close up."""
    gap = "" if unit in ("", "deg") else _NO_BREAK_SPACE
    return gap + print_unit(unit, language)


def with_unit(number: float, unit: str) -> Words:
    """A number that is already in `unit`."""
    english = format_number(number, "en") + unit_suffix(unit, "en")
    russian = format_number(number, "ru") + unit_suffix(unit, "ru")
    return Words(english, russian)


def print_value(value: Any, value_type: Type, unit: str = "") -> Words:
    """A value of any type. A number is given in base units, and is printed in `unit` if one is named."""
    if type(value) is Unknown:
        return Words("unknown", "неизвестно")
    if isinstance(value, bool):
        return _WORDS["yes" if value else "no"]
    if isinstance(value, str):
        return Words(value)
    if isinstance(value, Scope):
        return Words(value.name)
    if isinstance(value, Curve):
        axis = Type("number", value_type.along)
        start = print_value(value.knots[0], axis)
        end = print_value(value.knots[-1], axis)
        return Words("curve from {start} to {end}", "кривая от {start} до {end}").fill(start=start, end=end)
    if isinstance(value, list):
        return _print_list(value, value_type.of or value_type, unit)
    if value_type.kind == "date":
        date = to_date(value)
        return Words(date.isoformat(), f"{date.day:02}.{date.month:02}.{date.year}")
    if abs(value) == INF:
        return Words(format_number(value))
    if not unit:
        return with_unit(value, base_unit(value_type.dimension or NONE))
    return with_unit(parse_unit(unit).from_base(value), unit)


def _print_list(entries: list[Any], entry_type: Type, unit: str) -> Words:
    if not entries:
        return Words("none", "нет")
    shown = [print_value(entry, entry_type, unit) for entry in entries[:_SHOWN_ENTRIES]]
    if len(entries) > _SHOWN_ENTRIES:
        shown.append(Words("… {n} in all", "… всего {n}").fill(n=len(entries)))
    return joined(shown)


def print_sign(words: Words) -> Pieces:
    """`l_w1` as a letter with an index."""
    sign = words.en
    if not sign:
        return ()
    letter, _, index = sign.partition("_")
    if not index:
        return (Piece(Words(letter), "symbol"),)
    return (Piece(Words(letter), "symbol"), Piece(Words(index), "sub"))


def _plain(text: str) -> Pieces:
    """A text as one piece, translated if it is a word of the language."""
    return (Piece(_WORDS.get(text) or Words(text)),)


def _bracketed(pieces: Pieces) -> Pieces:
    return _plain("(") + pieces + _plain(")")


def print_formula(tree: Expr, leaf: Leaf, floor: int = 0) -> Pieces:
    """The formula with only the brackets that it needs: around whatever binds less tightly than `floor`."""
    if tree.op in ("name", "call"):
        substitute = leaf(tree)
        if substitute is not None:
            return _bracketed(substitute) if _value_needs_brackets(substitute, floor) else substitute
    pieces = _print_bare(tree, leaf)
    return _bracketed(pieces) if _binding_of(tree) < floor else pieces


def _value_needs_brackets(value: Pieces, floor: int) -> bool:
    """Whether a figure that is put in place of a name would be misread, as in `a − -1` or `2 m²` for `(2 m)²`."""
    text = value[0].text.en
    if floor > BINDING["+"] and text.startswith("-"):
        return True
    return floor > BINDING["^"] and _NO_BREAK_SPACE in text


def _binding_of(tree: Expr) -> int:
    if tree.op in ("if", "for", "bind"):
        return _LOOSEST
    if tree.op == "number":
        _, unit = tree.value
        return BINDING["^"] if unit.text else _TIGHTEST  # So the base of a power is bracketed with its unit.
    return BINDING.get(tree.op, _TIGHTEST)


def _print_bare(tree: Expr, leaf: Leaf) -> Pieces:
    """A node without brackets around it."""
    match tree.op:
        case "number":
            digits, unit = tree.value
            english = digits + unit_suffix(unit.text, "en")
            russian = digits.replace(".", ",") + unit_suffix(unit.text, "ru")
            return (Piece(Words(english, russian)),)
        case "name":
            return _plain(tree.value)
        case "date" | "text":
            return (Piece(Words(str(tree.value))),)
        case "call":
            # A name that ends in a bracket asks the leaf how to print what is called.
            name = leaf(Expr("name", (), tree.value + "("))
            if not name:
                name = (Piece(FUNCTION_NAMES.get(tree.value) or Words(tree.value)),)
            return name + _bracketed(_print_arguments(tree.args, leaf))
        case "list":
            return _plain("[") + _print_arguments(tree.args, leaf) + _plain("]")
        case "field":
            return print_formula(tree.args[0], leaf, _TIGHTEST) + _plain(f".{tree.value}")
        case "bind":
            return _plain(f"{tree.value} = ") + print_formula(tree.args[0], leaf)
        case "if":
            return _print_choice(tree, leaf)
        case "for":
            return _print_loop(tree, leaf)
        case "not":
            # The grammar reads `not a < b` as `not (a < b)`. A reader may not, so that is bracketed too.
            return _plain("not") + print_formula(tree.args[0], leaf, BINDING["compare"] + 1)
        case "neg":
            return _plain("−") + print_formula(tree.args[0], leaf, BINDING["neg"])
        case "^":
            base = print_formula(tree.args[0], leaf, BINDING["^"] + 1)
            exponent = print_formula(tree.args[1], leaf)
            return base + tuple(Piece(piece.text, "sup") for piece in exponent)
        case _:
            return _print_infix(tree, leaf)


def _print_arguments(arguments: Iterable[Expr], leaf: Leaf) -> Pieces:
    pieces: Pieces = ()
    for argument in arguments:
        if pieces:
            pieces += _plain(",")
        pieces += print_formula(argument, leaf)
    return pieces


def _print_choice(tree: Expr, leaf: Leaf) -> Pieces:
    test, then_arm, else_arm = tree.args
    pieces = _plain("if") + print_formula(test, leaf)
    pieces += _plain("then") + print_formula(then_arm, leaf, _LOOSEST + 1)
    return pieces + _plain("else") + print_formula(else_arm, leaf)


def _print_loop(tree: Expr, leaf: Leaf) -> Pieces:
    variables = tree.value
    pieces = print_formula(tree.args[0], leaf, _LOOSEST + 1)
    for variable, source in zip(variables, tree.args[1:], strict=False):
        pieces += _plain("for") + _plain(variable) + _plain("in") + print_formula(source, leaf, _LOOSEST + 1)
    if len(tree.args) > len(variables) + 1:
        pieces += _plain("where") + print_formula(tree.args[-1], leaf)
    return pieces


def _print_infix(tree: Expr, leaf: Leaf) -> Pieces:
    """Operators group to the left, so a right operand that binds alike is bracketed. Comparisons do not group."""
    binding = BINDING[tree.op]
    if tree.op == "compare":
        signs = tree.value
        pieces = print_formula(tree.args[0], leaf, binding + 1)
    else:
        signs = (tree.op,)
        pieces = print_formula(tree.args[0], leaf, binding)
    for sign, operand in zip(signs, tree.args[1:], strict=True):
        printed_sign = sign if sign in _WORDS else f" {_SIGNS.get(sign, sign)} "
        pieces += _plain(printed_sign) + print_formula(operand, leaf, binding + 1)
    return pieces
