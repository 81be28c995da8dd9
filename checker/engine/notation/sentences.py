"""Logic as sentences. A negation is pushed inward until it meets a comparison or a flag, which says its opposite.

Every function here takes `holds`: whether the formula is said to be so, or not to be so.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from checker.base.words import Words
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.language.compiler import FUNCTIONS
from checker.engine.language.syntax import Expr
from checker.engine.notation import labels, loops, names, phrases
from checker.engine.notation.setting import APPLIED, SUM, WORDS, Setting, Term
from checker.engine.printed import Printed, bracketed, phrase, plain, series, sign

_CONSTANTS = {"yes": True, "true": True, "no": False, "false": False}
_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_LITERALS = ("number", "text", "date")
_OF_DATES = {
    "<": Words("{a} is before {b}", "{a} ранее {b}"),
    "<=": Words("{a} is not after {b}", "{a} не позднее {b}"),
    ">": Words("{a} is after {b}", "{a} позднее {b}"),
    ">=": Words("{a} is on or after {b}", "{a} не ранее {b}"),
}
_HAS_ENTRIES = {(">", "0"): True, ("!=", "0"): True, (">=", "1"): True, ("==", "0"): False, ("<=", "0"): False}
"""What a comparison of a list's length with a number says of the list."""
_PRODUCT_SIGN = re.compile(" ?[·×] ?")
_AND = plain(Words(" and ", " и "))
_OR = plain(Words(" or ", " или "))


class Sentence(NamedTuple):
    printed: Printed
    form: Literal["simple", "and", "or", "open", "always", "never"] = "simple"
    """An `open` one ends in a clause, which would take in whatever followed it."""
    parts: tuple[Sentence, ...] = ()


def _constant(is_so: bool) -> Sentence:
    if is_so:
        return Sentence(plain(Words("always", "всегда")), "always")
    return Sentence(plain(Words("never", "никогда")), "never")


def _either(holds: bool, affirmed: Words, denied: Words, **parts: Printed | Words) -> Sentence:
    return Sentence(phrase(affirmed if holds else denied, **parts))


def _closed(part: Sentence) -> Printed:
    return part.printed if part.form == "simple" else bracketed(part.printed)


def _joined(form: Literal["and", "or"], sentences: Sequence[Sentence]) -> Sentence:
    neutral, decisive = ("always", "never") if form == "and" else ("never", "always")
    parts: list[Sentence] = []
    for part in sentences:
        if part.form == decisive:
            return part
        if part.form != neutral:
            parts += part.parts if part.form == form else [part]
    parts = list(dict.fromkeys(parts))
    if len(parts) < 2:
        return parts[0] if parts else _constant(form == "and")
    *leading, last = parts
    printed = [_closed(part) for part in leading]
    between = _AND if form == "and" else _OR
    if form == "or" and any(_is_flat(part) for part in parts):
        between = plain(Words("; or ", "; или "))
        printed = [part.printed if _is_flat(part) else _closed(part) for part in parts]
    elif _is_flat(last):
        alternatives = series([part.printed for part in last.parts], plain(Words(" or ", ", либо ")))
        printed.append(plain(Words("either ", "либо ")) + alternatives)
    else:
        printed.append(_closed(last))
    return Sentence(series(printed, between), form, tuple(parts))


def _is_flat(group: Sentence) -> bool:
    return bool(group.parts) and all(part.form == "simple" for part in group.parts)


def _group(form: Literal["and", "or"], claims: Sequence[tuple[Expr, bool]], setting: Setting) -> Sentence:
    """Of alternatives, those that are known to be so are said alone."""
    if form == "or":
        deciding = [(tree, holds) for tree, holds in claims if setting.truth_of(tree) is holds]
        if deciding:
            return _joined("and", [sentence(tree, holds, setting) for tree, holds in deciding])
        claims = [(tree, holds) for tree, holds in claims if setting.truth_of(tree) is None] or claims
    return _joined(form, [sentence(tree, holds, setting) for tree, holds in claims])


def _operands(tree: Expr, op: str) -> list[Expr]:
    return [leaf for part in tree.args for leaf in _operands(part, op)] if tree.op == op else [tree]


def sentence(tree: Expr, holds: bool, setting: Setting) -> Sentence:
    match tree.op:
        case "printed":
            return Sentence(tree.value)
        case "not":
            return sentence(tree.args[0], not holds, setting)
        case "and" | "or":
            form: Literal["and", "or"] = "and" if (tree.op == "and") == holds else "or"
            return _group(form, [(operand, holds) for operand in _operands(tree, tree.op)], setting)
        case "compare":
            return _chain(tree, holds, setting)
        case "in":
            return _membership(tree.args[0], tree.args[1], holds, setting)
        case "if":
            return _choice(tree, holds, setting)
        case "name" if tree.value in _CONSTANTS and tree.value not in setting.variables:
            return _constant(_CONSTANTS[tree.value] == holds)
        case "call" if tree.value in FUNCTIONS:
            return _function(tree, holds, setting)
    return _flag(tree, holds, setting)


def _flag(tree: Expr, holds: bool, setting: Setting) -> Sentence:
    """A flag of the pack, which its title says."""
    if tree.op == "field":
        steps = names.members(setting.program, setting.type_of(tree.args[0]), tree.value)
        reference = names.Reference("", steps, steps[-1].type)
        asides = [setting.gap(tree.args[0])]
    else:
        reference = setting.resolve(tree.value)
        asides = [setting.term(argument).within(WORDS) for argument in tree.args]
    if not reference.steps:
        wordings = Words("{flag} holds", "{flag} выполняется"), Words("{flag} does not hold", "{flag} не выполняется")
        return _either(holds, *wordings, flag=setting.variables[reference.variable].letter)
    flag = reference.steps[-1]
    said = setting.title(flag)
    negated = getattr(flag.item, "negated", None)
    if not holds and negated is not None:
        said = labels.lowered(negated.words)
    elif not holds:
        setting.remarks.undenied[flag.name] = None
        said = labels.denial(said)
    variable = setting.variables.get(reference.variable)
    asides += [setting.item_term(step).printed for step in reference.steps[:-1]]
    if variable and (variable.alias or variable.letter):
        asides.append(variable.alias or variable.letter)
    printed = plain(said)
    if asides:
        printed += phrase(Words(" (for {these})", " (для {these})"), these=series(asides, plain(Words(", ", "; "))))
    is_compound = not said.en.startswith("“") and any(joint in said.en for joint in (" or ", " and ", ", "))
    return Sentence(printed, "open" if is_compound else "simple")


def _choice(tree: Expr, holds: bool, setting: Setting) -> Sentence:
    test, then_arm, else_arm = tree.args
    taken = setting.truth_of(test)
    if taken is not None:
        arm = sentence(then_arm if taken else else_arm, holds, setting)
        return sentence(test, taken, setting) if arm.form == "always" else arm
    when_so = sentence(then_arm, holds, setting)
    when_not = sentence(else_arm, holds, setting)
    for arm, other, side in ((when_so, when_not, True), (when_not, when_so, False)):
        if arm.form == "always":
            return _joined("or", [sentence(test, side, setting), other])
        if arm.form == "never":
            return _joined("and", [sentence(test, not side, setting), other])
    wording = Words("when {test}, {so}; otherwise {other}", "если {test}, то {so}; иначе {other}")
    test_said = sentence(test, True, setting).printed
    return Sentence(phrase(wording, test=test_said, so=_closed(when_so), other=when_not.printed), "open")


def _chain(tree: Expr, holds: bool, setting: Setting) -> Sentence:
    if len(tree.value) == 1:
        relation = tree.value[0]
        return _comparison(tree.args[0], relation if holds else _OPPOSITE[relation], tree.args[1], setting)
    if holds and setting.type_of(tree.args[0]).kind not in ("flag", "text"):
        printed = _measured(tree.args[0], setting)
        for relation, operand in zip(tree.value, tree.args[1:], strict=True):
            printed += sign(_SIGNS[relation]) + _measured(operand, setting)
        return Sentence(printed)
    links = [Expr("compare", tree.args[place : place + 2], (relation,)) for place, relation in enumerate(tree.value)]
    return _group("and" if holds else "or", [(link, holds) for link in links], setting)


def _measured(tree: Expr, setting: Setting, floor: int = WORDS) -> Printed:
    """With its signs, and then with the caller's figures: `L = 19 m`."""
    signs = setting.with_signs().term(tree).within(floor)
    if setting.figure is None:
        return signs
    figures = setting.term(tree).within(floor)
    if _PRODUCT_SIGN.sub("", figures.words.en) == _PRODUCT_SIGN.sub("", signs.words.en):
        return signs
    return signs + sign("=") + figures


def _comparison(left: Expr, relation: str, right: Expr, setting: Setting) -> Sentence:
    if left.op in _LITERALS and right.op not in _LITERALS:
        return _comparison(right, _REVERSED[relation], left, setting)
    kind = setting.type_of(left).kind
    if kind == "flag" and right.op == "name" and right.value in _CONSTANTS:
        return sentence(left, _CONSTANTS[right.value] == (relation == "=="), setting)
    if kind == "flag":
        return _choice(Expr("if", (right, left, Expr("not", (left,)))), relation == "==", setting)
    if kind in ("text", "entry") and relation in ("==", "!="):
        return _is_one_of(left, [right], relation == "==", setting)
    if left.op == "call" and left.value == "count" and right.op == "number":
        has_entries = _HAS_ENTRIES.get((relation, right.value[0]))
        if has_entries is not None:
            return _some(left.args[0], None, has_entries, setting)
    if kind == "date" and relation in _OF_DATES:
        return Sentence(phrase(_OF_DATES[relation], a=_dated(left, setting), b=_dated(right, setting)))
    if relation == "==" and right.op in _LITERALS:
        setting = setting.with_signs()  # Or it would read n = 0 = 0.
    # A phrase is clear without brackets unless another follows it.
    floor = SUM if right.op == "call" and setting.with_signs().term(right).binding <= WORDS else WORDS
    return Sentence(_measured(left, setting, floor) + sign(_SIGNS[relation]) + _measured(right, setting))


def _dated(tree: Expr, setting: Setting) -> Printed:
    signs = setting.with_signs().term(tree).within(WORDS)
    figure = None if tree.op in _LITERALS else setting.figure_of(tree)
    return signs + plain(" ") + bracketed(figure) if figure else signs


def _is_one_of(subject: Expr, choices: Sequence[Expr], holds: bool, setting: Setting) -> Sentence:
    if not choices:
        return _constant(not holds)
    owner = setting.item_named(subject)
    signs = setting.with_signs()
    said = [plain(setting.label(one.value, owner)) if one.op == "text" else signs.gap(one) for one in choices]
    name = signs.gap(subject)
    if subject.op == "name" and owner and not owner.sign and owner.name == subject.value:
        name = plain(setting.title(owner))  # It is the subject of the sentence, and so needs no quotes.
    if len(said) == 1 and choices[0].op not in _LITERALS:
        affirmed = Words("{name} is the same as {last}", "{name} совпадает с {last}")
        denied = Words("{name} differs from {last}", "{name} отличается от {last}")
    elif len(said) == 1:
        affirmed = Words("{name} is {last}", "{name} — {last}")
        denied = Words("{name} is not {last}", "{name} — не {last}")
    else:
        affirmed = Words("{name} is {others} or {last}", "{name} — {others} или {last}")
        denied = Words("{name} is neither {others} nor {last}", "{name} — не {others} и не {last}")
    has_commas = any(", " in one.words.en + one.words.ru for one in said)
    comma = "; " if has_commas else ", "
    others = series(said[:-1], plain(Words(comma, comma if holds else f"{comma}не ")))
    printed = phrase(affirmed if holds else denied, name=name, others=others, last=said[-1])
    figure = None if holds else setting.figure_of(subject)
    if figure:
        printed += phrase(Words(" (it is {figure})", " (здесь: {figure})"), figure=figure)
    return Sentence(printed)


def _membership(member: Expr, listed: Expr, holds: bool, setting: Setting) -> Sentence:
    if listed.op == "list":
        return _is_one_of(member, listed.args, holds, setting)
    owner = setting.item_named(listed)
    if member.op == "text" and _is_several_choices(listed, setting):
        return _is_one_of(listed, [member], holds, setting)
    what = plain(setting.label(member.value, owner)) if member.op == "text" else _measured(member, setting)
    table = setting.item_named(listed.args[0]) if listed.op == "call" and listed.value == "keys" else None
    if isinstance(table, TableSymbol):
        affirmed = Words("{table} has a row for {what}", "в {table} есть строка для {what}")
        denied = Words("{table} has no row for {what}", "в {table} нет строки для {what}")
        return _either(holds, affirmed, denied, table=phrases.table_name(table, setting), what=what)
    affirmed = Words("{what} is among {list}", "{what} есть среди элементов {list}")
    denied = Words("{what} is not among {list}", "{what} нет среди элементов {list}")
    return _either(holds, affirmed, denied, what=what, list=loops.whole_list(listed, setting.with_signs()))


def _is_several_choices(tree: Expr, setting: Setting) -> bool:
    """Whether it is an input such as the ship's type, which may be several of its choices at once."""
    owner = setting.item_named(tree)
    return tree.op == "name" and owner is not None and getattr(owner.item, "type", "") == "choices"


def _some(listed: Expr, body_holds: bool | None, exists: bool, setting: Setting) -> Sentence:
    """That a list has an entry, or has none, for which its body is `body_holds`. With None, any entry will do."""
    if listed.op == "list" and body_holds is not None:
        return _group("or" if exists else "and", [(entry, body_holds == exists) for entry in listed.args], setting)
    signs = setting.with_signs()
    if listed.op != "for":
        whole = loops.whole_list(listed, signs)
        if body_holds is None:
            affirmed = Words("there is at least one entry in {list}", "есть хотя бы один элемент {list}")
            return _either(
                exists, affirmed, Words("there is no entry in {list}", "нет ни одного элемента {list}"), list=whole
            )
        listed = Expr("for", (Expr("name", (), "p"), listed), ("p",))
    body, sources, test = names.loop_parts(listed)
    name, source = sources[0]
    picks_choices = body.op == "in" and body.args[0] == Expr("name", (), name) and body.args[1].op == "list"
    if body_holds and picks_choices and test is None and len(sources) == 1 and _is_several_choices(source, setting):
        return _is_one_of(source, body.args[1].args, exists, setting)
    span = loops.range_of(listed, setting)
    filters = [] if test is None else [sentence(test, True, span.inner)]
    if body_holds is False and not exists:
        every = "для всех {range}" if span.begins_with_letter else "для всех элементов {range}"
        wording = Words("for all {range}, {test}", every + ": {test}")
        return Sentence(phrase(wording, range=span.filtered, test=span.inner.statement(body)), "open")
    if body_holds is not None:
        filters.append(sentence(body, body_holds, span.inner))
    if span.begins_with_letter:
        affirmed = Words("there is some {range}", "есть {range}")
        denied = Words("there is no {range}", "нет {range}")
    else:
        affirmed = Words("there is one of {range}", "есть элемент {range}")
        denied = Words("there is none of {range}", "нет элемента {range}")
    found = _either(exists, affirmed, denied, range=span.printed)
    wanted = _joined("and", filters)
    if wanted.form == "always":
        return found
    wording = Words("{found} for which {test}", "{found}, для которого {test}")
    return Sentence(phrase(wording, found=found.printed, test=wanted.printed), "open")


def _function(call: Expr, holds: bool, setting: Setting) -> Sentence:
    match call.value:
        case "any":
            return _some(call.args[0], True, holds, setting)
        case "all":
            return _some(call.args[0], False, not holds, setting)
        case "given" | "stated":
            return _is_known(call, holds, setting.with_signs())
        case "first_given":
            return _first_given(call.args, holds, setting)
        case "passes":
            criterion = phrases.cited(setting.program.criterion(call.args[0].value), setting)
            affirmed = Words("the criterion {name} is met", "критерий {name} выполнен")
            denied = Words("the criterion {name} is not met", "критерий {name} не выполнен")
            return Sentence(phrases.for_entry(_either(holds, affirmed, denied, name=criterion).printed, call, setting))
        case "suppose" | "under":
            body, words = phrases.circumstances(call, setting)
            return Sentence(_closed(sentence(body, holds, setting.unanswered())) + words, "open")
        case "undetermined":
            why = Words(*(argument.value for argument in call.args))
            return Sentence(phrase(Words("it is left undetermined ({why})", "результат не определён ({why})"), why=why))
    # What is left picks a flag from a list, or from another entry.
    worded = loops.FUNCTIONS.get(call.value) or phrases.FUNCTIONS[call.value]
    affirmed = Words("{flag} holds", "выполняется {flag}")
    denied = Words("{flag} does not hold", "не выполняется {flag}")
    return _either(holds, affirmed, denied, flag=worded(call, setting).within(APPLIED))


def _is_known(call: Expr, holds: bool, setting: Setting) -> Sentence:
    (subject,) = call.args
    is_stated = call.value == "stated"
    if setting.type_of(subject).kind == "flag":
        verb = Words("stated", "указано") if is_stated else Words("known", "известно")
        affirmed = Words("it is {verb} whether {flag}", "{verb}, верно ли, что {flag}")
        denied = Words("it is not {verb} whether {flag}", "не {verb}, верно ли, что {flag}")
        return _either(holds, affirmed, denied, verb=verb, flag=_closed(sentence(subject, True, setting)))
    verb = Words("stated", "указано") if is_stated else Words("given", "задано")
    affirmed = Words("{value} is {verb}", "{verb} значение {value}")
    denied = Words("{value} is not {verb}", "не {verb} значение {value}")
    return _either(holds, affirmed, denied, verb=verb, value=setting.gap(subject))


def _first_given(flags: Sequence[Expr], holds: bool, setting: Setting) -> Sentence:
    said = sentence(flags[0], holds, setting)
    is_given = setting.truth_of(Expr("call", (flags[0],), "given"))
    if len(flags) == 1 or is_given:
        return said
    fallback = _first_given(flags[1:], holds, setting)
    if is_given is False:
        return _joined("and", [_is_known(Expr("call", (flags[0],), "given"), False, setting.with_signs()), fallback])
    if fallback.form == "never":
        return Sentence(phrase(Words("it is known that {said}", "известно, что {said}"), said=_closed(said)))
    if fallback.form == "always":
        wording = Words("{said} (so taken if not known)", "{said} (так принимается и при отсутствии данных)")
        return Sentence(phrase(wording, said=_closed(said)))
    wording = Words("{said} or, if that is not known, {fallback}", "{said}, а при отсутствии данных — {fallback}")
    return Sentence(phrase(wording, said=_closed(said), fallback=_closed(fallback)), "open")


def as_term(tree: Expr, setting: Setting) -> Term:
    """A flag where a value is expected, as an argument is."""
    said = sentence(tree, True, setting)
    if said.form in ("always", "never"):
        return Term(plain(Words("true", "верно") if said.form == "always" else Words("false", "неверно")))
    return Term(bracketed(said.printed))
