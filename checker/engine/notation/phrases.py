"""The functions that are said in words: those of curves, of rounding and dates, and of what is supposed or missing."""

from __future__ import annotations

from collections.abc import Callable

from checker.base.words import Words
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.language.syntax import Expr
from checker.engine.notation.labels import clause_words, own_sign
from checker.engine.notation.setting import CLAUSE, SUM, WORDS, Setting, Term
from checker.engine.printed import Printed, phrase, plain, series, sign, symbol

# By function and by the number of its arguments, which are a, b, c, d and e in their order.
_WORDINGS: dict[tuple[str, int], Words] = {
    ("area", 3): Words("area under {a} from {b} to {c}", "площадь под кривой {a} от {b} до {c}"),
    ("crossing", 1): Words("the point at which {a} first rises above zero", "точка первого подъёма {a} выше нуля"),
    ("crossing", 2): Words("the first intercept of {a} with {b}", "точка первого пересечения {a} с {b}"),
    ("crossing", 3): Words(
        "the first intercept of {a} with {b}, counting from {c}", "точка первого пересечения {a} с {b}, считая от {c}"
    ),
    ("recrossing", 1): Words("the point at which {a} falls back to zero", "точка заката кривой {a}"),
    ("recrossing", 2): Words("the second intercept of {a} with {b}", "точка второго пересечения {a} с {b}"),
    ("recrossing", 3): Words(
        "the second intercept of {a} with {b}, counting from {c}", "точка второго пересечения {a} с {b}, считая от {c}"
    ),
    ("range", 1): Words("the extent over which {a} is positive", "протяжённость положительной части {a}"),
    ("range", 2): Words("the extent over which {a} is above {b}", "протяжённость участка, где {a} выше {b}"),
    ("range", 3): Words(
        "the extent over which {a} is above {b}, counting from {c}",
        "протяжённость участка, где {a} выше {b}, считая от {c}",
    ),
    ("maximum", 1): Words("the greatest ordinate of {a}", "наибольшая ордината {a}"),
    ("maximum", 2): Words("the greatest ordinate of {a} from {b} on", "наибольшая ордината {a} начиная с {b}"),
    ("maximum", 3): Words("the greatest ordinate of {a} from {b} to {c}", "наибольшая ордината {a} от {b} до {c}"),
    ("minimum", 1): Words("the least ordinate of {a}", "наименьшая ордината {a}"),
    ("minimum", 2): Words("the least ordinate of {a} from {b} on", "наименьшая ордината {a} начиная с {b}"),
    ("minimum", 3): Words("the least ordinate of {a} from {b} to {c}", "наименьшая ордината {a} от {b} до {c}"),
    ("peak", 1): Words("the position of the maximum of {a}", "положение максимума {a}"),
    ("peak", 2): Words("the position of the maximum of {a} from {b} on", "положение максимума {a} начиная с {b}"),
    ("peak", 3): Words("the position of the maximum of {a} from {b} to {c}", "положение максимума {a} от {b} до {c}"),
    ("humps", 4): Words(
        "the positions of the maxima of {a} from {b} to {c} that stand out by {d}",
        "положения максимумов {a} от {b} до {c}, выступающих на {d}",
    ),
    ("tangent", 3): Words(
        "the point of contact of the tangent to {a} from the point ({b}, {c})",
        "точка касания к {a} прямой из точки ({b}; {c})",
    ),
    ("ramps", 2): Words("straight lines through {b} at {a}", "ломаная через {b} при {a}"),
    ("tightest_place", 5): Words(
        "the place from {d} to {e} where {a} is nearest its limits {b} and {c}",
        "место от {d} до {e}, где {a} ближе всего к пределам {b} и {c}",
    ),
    ("tightest_value", 5): Words(
        "{a} where it is nearest its limits {b} and {c}, from {d} to {e}",
        "{a} там, где значение ближе всего к пределам {b} и {c}, от {d} до {e}",
    ),
    ("slope", 2): Words("the slope of {a} at {b}", "наклон кривой {a} в точке {b}"),
    ("integral", 1): Words("the integral curve of {a}", "интегральная кривая от {a}"),
    ("integral", 2): Words("the integral curve of {a}, counting from {b}", "интегральная кривая от {a}, считая от {b}"),
    ("cut", 2): Words("{a} cut off at {b}", "{a} с обрывом при {b}"),
    ("mirror", 1): Words("{a} taken to the other side", "{a} на противоположный борт"),
    ("knots", 1): Words("the tabulated abscissas of {a}", "табличные абсциссы {a}"),
    ("round", 1): Words("{a} rounded to a whole number", "{a} с округлением до целого"),
    ("round", 2): Words("{a} rounded to the nearest {b}", "{a} с округлением до {b}"),
    ("floor", 1): Words("{a} rounded down to a whole number", "{a} с округлением вниз до целого"),
    ("floor", 2): Words("{a} rounded down to a multiple of {b}", "{a} с округлением вниз до кратного {b}"),
    ("ceil", 1): Words("{a} rounded up to a whole number", "{a} с округлением вверх до целого"),
    ("ceil", 2): Words("{a} rounded up to a multiple of {b}", "{a} с округлением вверх до кратного {b}"),
    ("clamp", 3): Words("{a}, but not less than {b} nor more than {c}", "{a}, но не менее {b} и не более {c}"),
    ("ramp", 5): Words(
        "{c} at {a} = {b} and {e} at {d}, linear between and constant beyond",
        "{c} при {a} = {b} и {e} при {d}, между ними линейно, за ними постоянно",
    ),
    ("year", 1): Words("the year of {a}", "год даты {a}"),
    ("add_months", 2): Words("{b} months after {a}", "{a} плюс {b} мес."),
    ("steps", 3): Words("{a} to {b} in steps of {c}", "от {a} до {b} с шагом {c}"),
    ("name_of", 1): Words("the name of {a}", "наименование {a}"),
    ("position", 1): Words("the serial number of {a}", "порядковый номер {a}"),
    ("previous", 2): Words(
        "{a} of the preceding entry, or {b} for the first", "{a} предыдущего элемента, а для первого — {b}"
    ),
}
_OPEN_AT_THE_HEAD = ("clamp",)
"""A comma closes their first argument, so a sum there needs no brackets."""
_OF_CRITERION = {
    "actual": Words("the actual value under {criterion}", "фактическое значение по критерию {criterion}"),
    "required": Words("the required value under {criterion}", "требуемое значение по критерию {criterion}"),
    "margin": Words("the margin under {criterion}", "запас по критерию {criterion}"),
}
_FOR_ENTRY = Words("{value} for {entry}", "{value} для {entry}")


def _worded(call: Expr, setting: Setting) -> Term:
    parts = {gap: setting.gap(argument) for gap, argument in zip("abcde", call.args, strict=False)}
    if call.value in _OPEN_AT_THE_HEAD:
        parts["a"] = setting.term(call.args[0]).within(SUM)
    return Term(phrase(_WORDINGS[call.value, len(call.args)], **parts), WORDS)


def cited(item: Definition, setting: Setting) -> Printed:
    """A criterion or a what-if by its title and its clause."""
    title = setting.title(item)
    name = Words(f"“{title.en}”", f"«{title.say('ru')}»")
    return plain(Words("{name} ({clause})").fill(name=name, clause=clause_words(item.clause)) if item.clause else name)


def table_name(table: TableSymbol, setting: Setting) -> Words:
    """`Table 2.1.4.1`, or by its title if the rule does not number it. The Russian serves after «по» and «в»."""
    title = setting.title(table)
    if "Table" in table.clause:
        return clause_words(table.clause)
    return Words("the table “{title}”", "таблице «{title}»").fill(title=title)


def table_reading(table: TableSymbol, call: Expr, setting: Setting) -> Term:
    at = series([setting.term(argument).within(SUM) for argument in call.args], plain(Words(" and ", " и ")))
    written = own_sign(table, table.field) if table.field else table.sign
    repeats_owner = setting.owner is not None and written == setting.owner.sign
    if written and not repeats_owner:
        what = symbol(written)
    elif table.field and not written:
        label = setting.label(table.field, table)
        what = plain(Words(label.en, f"«{label.say('ru')}»"))
    else:
        what = plain(Words("the value", "значение"))
    wording = Words("{what} from {table} for {at}", "{what} по {table} для {at}")
    return Term(phrase(wording, what=what, table=table_name(table, setting), at=at), WORDS)


def _keys(call: Expr, setting: Setting) -> Term:
    table = setting.item_named(call.args[0])
    name = table_name(table, setting) if isinstance(table, TableSymbol) else setting.gap(call.args[0])
    return Term(phrase(Words("the rows of {table}", "строки в {table}"), table=name), WORDS)


def for_entry(value: Printed, call: Expr, setting: Setting) -> Printed:
    """With the subject that a second argument names."""
    return phrase(_FOR_ENTRY, value=value, entry=setting.gap(call.args[1])) if len(call.args) > 1 else value


def _of_criterion(call: Expr, setting: Setting) -> Term:
    criterion = cited(setting.program.criterion(call.args[0].value), setting)
    return Term(for_entry(phrase(_OF_CRITERION[call.value], criterion=criterion), call, setting), WORDS)


def circumstances(call: Expr, setting: Setting) -> tuple[Expr, Printed]:
    """Of `suppose` and `under`: the formula, and the words that follow it."""
    if call.value == "under":
        what_if = setting.program.of_kind(WhatIf)[call.args[0].value]
        return call.args[1], phrase(
            Words(" in the case {case}", " в расчётном случае {case}"), case=cited(what_if, setting)
        )
    settings = [_supposition(binding, setting) for binding in call.args[1:]]
    wording = Words(", supposing that {settings}", " в предположении, что {settings}")
    return call.args[0], phrase(wording, settings=series(settings, plain(Words(" and ", " и "))))


def _supposition(binding: Expr, setting: Setting) -> Printed:
    name = Expr("name", (), binding.value)
    (value,) = binding.args
    signs = setting.unanswered()
    if setting.type_of(name).kind in ("flag", "text"):
        return signs.statement(Expr("compare", (name, value), ("==",)))
    return signs.gap(name) + sign("=") + setting.term(value).within(SUM)


def _supposed(call: Expr, setting: Setting) -> Term:
    body, words = circumstances(call, setting)
    return Term(setting.unanswered().gap(body) + words, CLAUSE)


def _first_given(call: Expr, setting: Setting) -> Term:
    between = plain(Words(" or, if that is not given, ", ", а если не задано — "))
    return Term(series([setting.term(part).within(SUM) for part in call.args], between), CLAUSE)


def undetermined(call: Expr, setting: Setting) -> Term:
    why = Words(*(argument.value for argument in call.args))
    return Term(phrase(Words("not determined ({why})", "не определено ({why})"), why=why), WORDS)


FUNCTIONS: dict[str, Callable[[Expr, Setting], Term]] = {
    **{name: _worded for name, _ in _WORDINGS},
    **dict.fromkeys(_OF_CRITERION, _of_criterion),
    "keys": _keys,
    "suppose": _supposed,
    "under": _supposed,
    "first_given": _first_given,
    "undetermined": undetermined,
}
