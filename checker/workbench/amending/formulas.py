"""The formulas of a rule that can be edited, each tried and typeset before it is saved, and the names they may use."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from markupsafe import Markup

from checker.base.errors import InputError
from checker.base.words import Words, joined
from checker.documents.common.formula_html import formula_html
from checker.documents.common.wording import Wording
from checker.documents.rule_book.provisions import altered_by
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.guards import Guard
from checker.engine.compiled.quantities import OTHERWISE, RuleException
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.edition import Edition
from checker.engine.language.compiler import FUNCTIONS
from checker.engine.language.syntax import parse
from checker.engine.mutation.formulas import formulas_in
from checker.engine.notation import labels
from checker.engine.notation.printer import Printer
from checker.engine.pack_schema import KINDS
from checker.engine.printed import one_line, symbol
from checker.workbench.amending.difference import changed_at
from checker.workbench.amending.drafts import Draft, Rule
from checker.workbench.amending.typing_formulas import as_stored, as_typed
from checker.workbench.store.tree import KeyPath

_MAY_BE_EMPTY = {"criteria": "applies", "exceptions": "when", "attestations": "applies"}
"""Without this formula, the item holds always."""
_NOT_EDITED = ("diagrams", "samples", "omissions")
_EMPTY = Words("the formula is empty", "формула не задана")
_WRITE_ONE = Words("write one, or press Esc to bring the saved one back", "введите её или верните прежнюю клавишей Esc")
_NO_FORMULA = Words("this rule has no such formula", "в этом положении нет такой формулы")


class Slot(NamedTuple):
    """One formula on the screen."""

    rule: Rule
    path: KeyPath
    label: str
    text: str
    typeset: Markup
    was: Markup | None
    """As the edition beneath has it, if that differs."""


def formulas_of(kind: str, item: Mapping[str, Any] | None) -> dict[KeyPath, str]:
    """By their paths in the item. One that it may have and lacks is empty."""
    if item is None or kind in _NOT_EDITED:
        return {}
    formulas = dict(formulas_in(item, KINDS[kind].schema))
    if kind in _MAY_BE_EMPTY:
        formulas.setdefault((_MAY_BE_EMPTY[kind],), "")
    return formulas


def label_of(path: KeyPath, wording: Wording) -> str:
    """Such as "Case 2: holds if"."""
    parts: list[str] = []
    for step in path:
        if isinstance(step, int):
            parts[-1] += f" {step + 1}"
        else:
            parts.append(wording.say(wording.phrases.get(f"formula.{step}", step)))
    label = ": ".join(parts)
    return label[0].upper() + label[1:]


def printer_for(edition: Edition, rule: Rule) -> Printer:
    program = edition.program
    owner: Definition = getattr(program, rule.kind)[rule.name]
    if isinstance(owner, RuleException):
        owner = altered_by(owner)[0]
    elif isinstance(owner, Guard):
        owner = program.symbols[owner.item.of[0]]
    return Printer(program, program.ready(owner))


def typeset(edition: Edition, rule: Rule, text: str, wording: Wording) -> Markup:
    """A formula of the rule as the book prints it."""
    if text in ("", OTHERWISE):
        return Markup.escape(wording("formula.in-other-cases" if text else "formula.always"))
    return formula_html(printer_for(edition, rule).formula(parse(text)).say(wording.language))


def slots_of(draft: Draft, rule: Rule, wording: Wording) -> list[Slot]:
    inherited = formulas_of(rule.kind, draft.inherited(rule))
    slots = []
    for path, text in formulas_of(rule.kind, draft.item(rule)).items():
        old = inherited.get(path, text)
        was = None if old.split() == text.split() else typeset(draft.parent, rule, old, wording)
        now = typeset(draft.edition, rule, text, wording)
        slots.append(Slot(rule, path, label_of(path, wording), as_typed(text, wording.language), now, was))
    return slots


def stored_formula(draft: Draft, rule: Rule, path: KeyPath, typed: str, language: str) -> str | None:
    """What the file is to have; None for nothing."""
    if path not in formulas_of(rule.kind, draft.item(rule)):
        raise InputError(_NO_FORMULA)
    text = as_stored(typed, language)
    if not text and path != (_MAY_BE_EMPTY.get(rule.kind),):
        raise InputError(_EMPTY, mend=_WRITE_ONE)
    return text or None


def with_item(edition: Edition, rule: Rule, item: Mapping[str, Any]) -> Edition:
    """The edition as it would be with this item, compiled whole: a formula may be sound and still break its users."""
    own = {field: value for field, value in item.items() if value is not None}
    items = {**edition.items, rule.kind: {**edition.items[rule.kind], rule.name: own}}
    tried = Edition(edition.pack, edition.edition, edition.heading, items)
    tried.program.compile_all()
    return tried


def tried_formula(draft: Draft, rule: Rule, path: KeyPath, text: str | None, wording: Wording) -> Markup:
    """The formula typeset, or else an `InputError`."""
    if (text or "") == formulas_of(rule.kind, draft.item(rule))[path]:
        return typeset(draft.edition, rule, text or "", wording)
    if text and text != OTHERWISE:
        parse(text)  # What is half typed is refused before anything is compiled.
    tried = with_item(draft.edition, rule, changed_at(draft.item(rule), path, text))
    return typeset(tried, rule, text or "", wording)


def refusal(error: InputError, wording: Wording, name: str = "") -> str:
    """The message as it stands beside a field of the item `name`, which needs no file, line or name."""
    cause = wording.say(error.cause_words)
    owner, colon, rest = cause.partition(f" '{name}': ")
    if colon and "'" not in owner:
        cause = rest
    return wording.say(joined([part for part in (Words(cause), error.mend_words) if part]))


def completions(edition: Edition, wording: Wording) -> dict[str, list[dict[str, Any]]]:
    """All that a formula may name, and the choices that it may quote."""
    program = edition.program
    names = []
    choices: dict[str, str] = {}
    for name, item in program.symbols.items():
        title = wording.say(labels.title_of(item))
        sign = item.sign
        if isinstance(item, TableSymbol) and item.item.fields:
            if item.field is None:
                continue
            sign = labels.own_sign(item, item.field) or sign
        is_called = item.parameters is not None
        shown = one_line(symbol(sign).say(wording.language))
        names.append({"name": name, "title": title, "sign": shown, "unit": wording.unit(item.unit), "call": is_called})
        for token in getattr(item.item, "choices", ()):
            choices.setdefault(token, wording.say(labels.label(program, token, item)))
    names += [{"name": name, "title": wording("formula.function"), "call": True} for name in sorted(FUNCTIONS)]
    return {"names": names, "choices": [{"name": token, "title": title} for token, title in choices.items()]}
