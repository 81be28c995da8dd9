"""Numbers, arithmetic, and the functions that a mathematician has signs for."""

from __future__ import annotations

from checker.base.words import Words
from checker.engine.language.printing import unit_suffix
from checker.engine.language.syntax import Expr
from checker.engine.notation.setting import APPLIED, ATOM, PRODUCT, SUM, WORDS, Setting, Term
from checker.engine.printed import Mark, Printed, bracketed, fraction, plain, root, sign, superscript, symbol

NAMED_FUNCTIONS = {
    "sin": Words("sin"),
    "cos": Words("cos"),
    "tan": Words("tan", "tg"),
    "asin": Words("arcsin"),
    "acos": Words("arccos"),
    "atan": Words("arctan", "arctg"),
    "tanh": Words("tanh", "th"),
    "ln": Words("ln"),
    "log10": Words("lg"),
}
FUNCTIONS = (*NAMED_FUNCTIONS, "abs", "sqrt", "exp")
_NO_BREAK_SPACE = "\u00a0"
_SPACED_DOT = Printed((Mark("sign", " · "),), (Mark("sign", " · "),))


def number(tree: Expr) -> Term:
    """With the digits that the pack wrote. `2e5` is 2·10⁵."""
    digits, unit = tree.value
    mantissa, _, exponent = digits.lower().partition("e")
    suffix = Words(unit_suffix(unit.text, "en"), unit_suffix(unit.text, "ru"))
    if not exponent:
        printed = plain(Words(digits + suffix.en, digits.replace(".", ",") + suffix.ru))
        return Term(printed, APPLIED if unit.text else ATOM)
    printed = plain("10") + superscript(plain(str(int(exponent)).replace("-", "−"))) + plain(suffix)
    if mantissa == "1":
        return Term(printed, APPLIED)
    return Term(plain(Words(mantissa, mantissa.replace(".", ","))) + sign("·") + printed, PRODUCT)


def figure_term(figure: Printed) -> Term:
    """A figure that stands in place of a name. It is bracketed where it would be misread: `a − (−1)`, `(2 m)²`."""
    text = figure.words.en
    if text.startswith(("-", "−")) or any(mark.kind == "sign" for mark in figure.en):
        return Term(figure, SUM)
    return Term(figure, ATOM if text.replace(".", "").isdigit() else APPLIED)


def _is_negative(printed: Printed) -> bool:
    return bool(printed) and printed.en[0].text.startswith(("-", "−"))


def _has_words(printed: Printed) -> bool:
    """Whether a title stands in it, which a dot without spaces would run into."""
    return any(mark.kind == "text" and ("«" in mark.text or " " in mark.text) for mark in printed.ru)


def addition(tree: Expr, setting: Setting) -> Term:
    left = setting.term(tree.args[0]).within(SUM)
    right = setting.term(tree.args[1])
    floor = PRODUCT if tree.op == "-" or _is_negative(right.printed) else SUM
    return Term(left + sign("−" if tree.op == "-" else "+") + right.within(floor), SUM)


def _times(left: Term, right: Term, setting: Setting) -> Term:
    # A leading minus needs no brackets, but the product then begins with it and is no longer a factor itself.
    leads_with_minus = _is_negative(left.printed) and not any(mark.text in (" + ", " − ") for mark in left.printed.en)
    first = left.printed if leads_with_minus and left.binding == SUM else left.within(PRODUCT)
    second = right.within(PRODUCT)
    if setting.figure:
        between = sign("×")
    elif _has_words(first) or _has_words(second):
        between = _SPACED_DOT
    else:
        between = sign("·")
    return Term(first + between + second, SUM if _is_negative(first) else PRODUCT)


def multiplication(tree: Expr, setting: Setting) -> Term:
    return _times(setting.term(tree.args[0]), setting.term(tree.args[1]), setting)


def division(tree: Expr, setting: Setting) -> Term:
    """`a / b / c` has one bar."""
    above, below = tree.args
    denominator = setting.term(below)
    while above.op == "/" and setting.figure_of(above) is None:
        above, below = above.args
        denominator = _times(setting.term(below), denominator, setting)
    return Term(fraction(setting.term(above).within(SUM), denominator.within(SUM)), APPLIED)


def negation(tree: Expr, setting: Setting) -> Term:
    return Term(plain("−") + setting.term(tree.args[0]).within(PRODUCT), SUM)


def power(tree: Expr, setting: Setting) -> Term:
    base, exponent = tree.args
    raised = superscript(setting.term(exponent).within(WORDS))
    is_trigonometric = base.op == "call" and base.value in ("sin", "cos", "tan")
    # sin⁻¹ would be read as the inverse function.
    if is_trigonometric and exponent.op == "number" and setting.figure_of(base) is None:
        return _applied(plain(NAMED_FUNCTIONS[base.value]) + raised, setting.term(base.args[0]))
    return Term(setting.term(base).within(ATOM) + raised, APPLIED)


def _applied(function: Printed, argument: Term) -> Term:
    is_bare = argument.binding == ATOM or argument.printed.words.en.removesuffix("°").replace(".", "").isdigit()
    if is_bare:
        return Term(function + plain(_NO_BREAK_SPACE) + argument.printed, APPLIED)
    return Term(function + bracketed(argument.printed), APPLIED)


def function(call: Expr, setting: Setting) -> Term:
    """One of `FUNCTIONS`."""
    argument = setting.term(call.args[0])
    match call.value:
        case "abs":
            return Term(bracketed(argument.printed, "||"))
        case "sqrt":
            return Term(root(argument.printed), APPLIED)
        case "exp":
            return Term(symbol("e") + superscript(argument.printed), APPLIED)
    return _applied(plain(NAMED_FUNCTIONS[call.value]), argument)
