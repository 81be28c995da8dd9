"""Lists, and what is done over them: sums, extremes, searches."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from checker.base.words import Words
from checker.engine.language.syntax import Expr
from checker.engine.language.types import ANY
from checker.engine.notation import names
from checker.engine.notation.setting import (
    APPLIED,
    ATOM,
    CLAUSE,
    COMMA,
    PRODUCT,
    SUM,
    WORDS,
    Setting,
    Term,
    Variable,
)
from checker.engine.printed import Printed, bracketed, phrase, plain, series, sign

_ENTRIES = Words("{list}", "{list}")
_LETTERED = Words("{letter} among {list}", "{letter} из {list}")
_THE_LIST = Words("the {title}", "списка {title}")
_OF_VALUES = Words("{values}", "ряда {values}")
_AND_THEN = plain(Words(" and ", " и "))
_OVER = Words("over {range}", "по всем элементам {range}")
_OVER_LETTERS = Words("over {range}", "по всем {range}")
_SUCH_THAT = Words("{range} for which {test}", "{range}, для которых {test}")

_OVER_A_LIST = {
    "mean": Words("the mean of {body} {over}", "среднее значение {body} {over}"),
    "product": Words("the product of {body} {over}", "произведение значений {body} {over}"),
    "min": Words("the least {body} {over}", "наименьшее значение {body} {over}"),
    "max": Words("the greatest {body} {over}", "наибольшее значение {body} {over}"),
    "first": Words("the first {body} {over}", "первое значение {body} {over}"),
    "last": Words("the last {body} {over}", "последнее значение {body} {over}"),
    "curve": Words("the smooth curve through {body} {over}", "плавная кривая по значениям {body} {over}"),
    "polyline": Words("the broken line through {body} {over}", "ломаная по значениям {body} {over}"),
}
_OF_A_LIST = {
    "mean": Words("the mean of {list}", "среднее из {list}"),
    "product": Words("the product of {list}", "произведение элементов {list}"),
    "min": Words("the least of {list}", "наименьшее из {list}"),
    "max": Words("the greatest of {list}", "наибольшее из {list}"),
    "first": Words("the first of {list}", "первый элемент {list}"),
    "last": Words("the last of {list}", "последний элемент {list}"),
    "count": Words("the number of {list}", "число элементов {list}"),
    "distinct": Words("{list}, without repeats", "элементы {list} без повторений"),
    "sorted": Words("{list}, in rising order", "элементы {list} по возрастанию"),
    "where_greatest": Words("the greatest of {list}", "наибольшее из {list}"),
    "where_least": Words("the least of {list}", "наименьшее из {list}"),
}
_BY_A_KEY = {
    "where_greatest": Words("the one with the greatest {body} {over}", "элемент с наибольшим значением {body} {over}"),
    "where_least": Words("the one with the least {body} {over}", "элемент с наименьшим значением {body} {over}"),
    "sorted": Words("the entries in rising order of {body}, {over}", "элементы по возрастанию {body} {over}"),
}
_SEARCHES = {
    "solve": Words(
        "the {letter} between {low} and {high} at which {body} = 0",
        "значение {letter} от {low} до {high}, при котором {body} = 0",
    ),
    "highest": Words(
        "the greatest {letter} between {low} and {high} for which {body}",
        "наибольшее {letter} от {low} до {high}, при котором {body}",
    ),
    "lowest": Words(
        "the least {letter} between {low} and {high} for which {body}",
        "наименьшее {letter} от {low} до {high}, при котором {body}",
    ),
}


class Range(NamedTuple):
    """What a loop runs through."""

    inner: Setting
    """With the loop's variables."""
    printed: Printed
    """`the tanks`, or `i among the tanks`. The Russian is in the genitive, or begins with the letter."""
    begins_with_letter: bool
    body: Expr
    test: Expr | None

    @property
    def filtered(self) -> Printed:
        if self.test is None:
            return self.printed
        return phrase(_SUCH_THAT, range=self.printed, test=self.inner.statement(self.test))

    @property
    def over(self) -> Printed:
        return phrase(_OVER_LETTERS if self.begins_with_letter else _OVER, range=self.filtered)

    @property
    def binding(self) -> int:
        return WORDS if self.test is None else CLAUSE

    @property
    def gives_entries(self) -> bool:
        """Whether its body is the variable itself, so that it only picks from its list."""
        return self.body.op == "name" and self.body.value == list(self.inner.variables)[-1]


def whole_list(tree: Expr, setting: Setting) -> Printed:
    """A list as the object of a phrase. The Russian is in the genitive."""
    term = setting.term(tree)
    item = setting.item_named(tree)
    if tree.op == "name" and item and not item.sign and setting.figure_of(tree) is None:
        if term.printed.words.en.startswith(("the ", "its ", "her ", "those ", "these ")):
            return phrase(Words("{title}", _THE_LIST.ru), title=term.printed)
        return phrase(_THE_LIST, title=term.printed)
    return phrase(_OF_VALUES, values=term.within(PRODUCT))


def _needs_letter(name: str, loop: Expr, level: str, setting: Setting) -> bool:
    """An entry goes without one unless another of its list is spoken of, or it is itself named."""
    if setting.is_in_hand(level):
        return True
    parts = loop.args[1:] if loop.args[0].op == "name" else loop.args
    return any(node.op == "name" and node.value == name for part in parts for node in part.walk())


def range_of(loop: Expr, setting: Setting) -> Range:
    body, sources, test = names.loop_parts(loop)
    ranges = []
    lettered = []
    for name, source in sources:
        element = setting.type_of(source).of or ANY
        listed = whole_list(source, setting)
        letter = Printed()
        if element.kind != "entry" or _needs_letter(name, loop, element.level, setting):
            letter = setting.new_letter(name, element)
        ranges.append(phrase(_LETTERED if letter else _ENTRIES, letter=letter, list=listed))
        lettered.append(bool(letter))
        setting = setting.with_variable(name, Variable(element, letter, setting.item_named(source)))
    return Range(setting, series(ranges, _AND_THEN), lettered[0], body, test)


def comprehension(loop: Expr, setting: Setting) -> Term:
    """A loop that stands by itself."""
    _, sources, test = names.loop_parts(loop)
    name, source = sources[0]
    picks = len(sources) == 1 and loop.args[0] == Expr("name", (), name)
    if picks and test is not None and not names.mentions(test, name):
        wording = Words("{list}, provided that {test}", "{list} при условии, что {test}")
        return Term(phrase(wording, list=setting.gap(source), test=setting.statement(test)), CLAUSE)
    span = range_of(loop, setting)
    if picks:
        wording = Words("all {range}", "все {range}" if span.begins_with_letter else "элементы {range}")
        return Term(phrase(wording, range=span.filtered), span.binding)
    wording = Words("the values of {body} {over}", "значения {body} {over}")
    return Term(phrase(wording, body=span.inner.gap(span.body), over=span.over), span.binding)


def literal(tree: Expr, setting: Setting) -> Term:
    if not tree.args:
        return Term(plain(Words("none", "пусто")))
    return Term(bracketed(setting.listed(tree.args), "{}"))


def _sum(call: Expr, setting: Setting) -> Term:
    listed = call.args[0]
    if listed.op == "for":
        span = range_of(listed, setting)
        body = span.inner.term(span.body).within(PRODUCT)
        total = Term(plain("Σ\u00a0") + body + plain(" ") + span.over, span.binding)
    else:
        total = Term(plain("Σ\u00a0") + setting.term(listed).within(APPLIED), PRODUCT)
    if len(call.args) == 1:
        return total
    return Term(setting.term(call.args[1]).within(SUM) + sign("+") + total.within(SUM), SUM)


def _over_list(name: str, listed: Expr, setting: Setting) -> Term:
    if listed.op != "for":
        return Term(phrase(_OF_A_LIST[name], list=whole_list(listed, setting)), WORDS)
    span = range_of(listed, setting)
    if name in _BY_A_KEY:
        return Term(phrase(_BY_A_KEY[name], body=span.inner.gap(span.body), over=span.over), span.binding)
    if name == "count" or (span.gives_entries and not span.begins_with_letter):
        wording = _OF_A_LIST[name]
        if span.begins_with_letter:
            wording = Words("the number of {list}", "число всех {list}")
        return Term(phrase(wording, list=span.filtered), span.binding)
    return Term(phrase(_OVER_A_LIST[name], body=span.inner.gap(span.body), over=span.over), span.binding)


def _of_list(call: Expr, setting: Setting) -> Term:
    return _over_list(call.value, call.args[0], setting)


def _distinct(call: Expr, setting: Setting) -> Term:
    return Term(
        phrase(Words("{list}, without repeats", "{list} без повторений"), list=setting.gap(call.args[0])), WORDS
    )


def _extreme(call: Expr, setting: Setting) -> Term:
    """min and max. Of `joined` lists, each list's own extreme is one argument."""
    parts = call.args
    if len(parts) > 1:
        return Term(plain(call.value) + bracketed(setting.listed(parts)), ATOM)
    is_joined = parts[0].op == "call" and parts[0].value == "joined"
    if not is_joined and parts[0].op != "list":
        return _over_list(call.value, parts[0], setting)
    printed = []
    for part in parts[0].args if is_joined else parts:
        if part.op != "list":
            printed.append(_over_list(call.value, part, setting).printed)
        else:
            printed += [setting.term(entry).within(WORDS) for entry in part.args]
    return Term(plain(call.value) + bracketed(series(printed, COMMA)), ATOM)


def _first(call: Expr, setting: Setting) -> Term:
    listed = call.args[0]
    if listed.op == "for":
        body, sources, test = names.loop_parts(listed)
        name, source = sources[0]
        entry = setting.type_of(source).of or ANY
        # A loop over one entry is how a formula reads a value of an entry that it has just worked out.
        if len(sources) == 1 and test is None and source.op == "list" and len(source.args) == 1:
            value = setting.term(source.args[0])
            variable = (
                Variable(entry, alias=value.printed) if entry.kind == "entry" else Variable(entry, value.within(ATOM))
            )
            return setting.with_variable(name, variable).term(body)
    found = _over_list("first", listed, setting)
    if len(call.args) == 1:
        return found
    wording = Words("{found}; failing that, {otherwise}", "{found}; при отсутствии — {otherwise}")
    return Term(phrase(wording, found=found.printed, otherwise=setting.term(call.args[1]).within(WORDS)), CLAUSE)


def _nth(call: Expr, setting: Setting) -> Term:
    wording = Words("entry no. {position} of {list}", "элемент №\u00a0{position} {list}")
    return Term(phrase(wording, position=setting.gap(call.args[1]), list=whole_list(call.args[0], setting)), WORDS)


def _joined(call: Expr, setting: Setting) -> Term:
    between = plain(Words(", then ", ", затем "))
    return Term(series([setting.term(part).within(SUM) for part in call.args], between), WORDS)


def _search(call: Expr, setting: Setting) -> Term:
    body, ((name, ends), *_), _ = names.loop_parts(call.args[0])
    element = setting.type_of(ends).of or ANY
    letter = setting.new_letter(name, element)
    inner = setting.with_variable(name, Variable(element, letter))
    if ends.op == "list" and len(ends.args) == 2:
        low, high = (setting.gap(end) for end in ends.args)
    else:
        low, high = (_over_list(end, ends, setting).within(PRODUCT) for end in ("first", "last"))
    sought = inner.term(body).within(WORDS) if call.value == "solve" else inner.statement(body)
    return Term(phrase(_SEARCHES[call.value], letter=letter, low=low, high=high, body=sought), CLAUSE)


FUNCTIONS: dict[str, Callable[[Expr, Setting], Term]] = {
    **dict.fromkeys(("mean", "product", "last", "count", "curve", "polyline", *_BY_A_KEY), _of_list),
    **dict.fromkeys(_SEARCHES, _search),
    "sum": _sum,
    "min": _extreme,
    "max": _extreme,
    "first": _first,
    "distinct": _distinct,
    "nth": _nth,
    "joined": _joined,
}
