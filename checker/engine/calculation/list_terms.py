"""The terms of functions over lists: a sum is a small table, and a least or greatest is the entry that governs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple, Protocol

from checker.base.words import Words
from checker.engine.calculation.figures import figure
from checker.engine.calculation.notes import capitalised, title_of
from checker.engine.calculation.replay import Ran, replay_value
from checker.engine.calculation.setting import in_symbols, set_out
from checker.engine.calculation.terms import NAMED, NO_ASIDE, Aside, Subjects, Term, constant, subjects_of
from checker.engine.compiled.declared_inputs import ListSymbol
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.compiled.quantities import Quantity
from checker.engine.language.scope import CONDITION, Scope
from checker.engine.language.types import PLAIN
from checker.engine.notation.labels import given_label
from checker.engine.printed import Printed, bracketed, phrase, plain, series, sign, symbol
from checker.engine.unknown import Unknown
from checker.engine.working import NOTHING, Breakdown

MOST_ROWS = 12
"""A longer sum shows its greatest terms, and one row for all the rest."""

_TOTAL = Words("Total", "Сумма")
_THE_REST = Words("{n} lesser terms", "меньшие слагаемые ({n})")
_CONDITION = Words("Loading condition", "Случай загрузки")
_TERM = Words("Term", "Слагаемое")
_WORKING = Words("Working", "Расчёт")
_VALUE = Words("Value", "Значение")
_WINNER = {
    "min": Words("the least of {n}", "наименьшее из {n}"),
    "max": Words("the greatest of {n}", "наибольшее из {n}"),
}


class Reducer(Protocol):
    owner: Definition
    here: Subjects

    def term(self, ran: Ran) -> Term: ...


class _Element(NamedTuple):
    """One value of a list, as it was worked out."""

    ran: Ran
    entries: tuple[object, ...] = ()
    """What the loop's variables were."""

    @property
    def scope(self) -> Scope | None:
        return next((entry for entry in reversed(self.entries) if isinstance(entry, Scope)), None)

    @property
    def subjects(self) -> Subjects:
        return frozenset().union(*(subjects_of(entry) for entry in self.entries if isinstance(entry, Scope)))


def _rounds(holder: Ran, position: int) -> list[_Element]:
    loop = holder.tree if holder.tree.op == "for" else holder.tree.args[position]
    bodies = holder.parts_of(loop.args[0])
    return [_Element(body, tuple((body.variables or {})[name] for name in loop.value)) for body in bodies]


def _elements(listed: Ran) -> list[_Element] | None:
    """None for a list whose values were not worked out one by one."""
    if listed.tree.op == "for":
        return _rounds(listed, 0)
    if listed.tree.op == "list":
        return [_Element(part) for part in listed.parts]
    if listed.function == "joined":
        lists = [_elements(part) for part in listed.parts]
        return None if None in lists else [element for elements in lists for element in elements or ()]
    node = listed.node
    if node is not None and isinstance(node.symbol, Quantity) and node.symbol.parameters is None:
        is_plain = isinstance(node.source, Branch) and node.source.spec is None
        formula = replay_value(node) if is_plain else None
        return _elements(formula) if formula else None
    return None


def of_list(call: Ran, reducer: Reducer) -> Term | None:
    """The term of a function whose first argument is a list. None where it cannot be set out."""
    function = call.function
    if function not in ("sum", "mean", "min", "max", "first", "last") or type(call.value) is Unknown:
        return None
    first = call.tree.args[0]
    listed = call.parts_of(first)
    # Some functions run their loop themselves, and others take the list that it makes.
    elements = _elements(listed[0]) if listed else _rounds(call, 0) if first.op == "for" else None
    if elements is None:
        return None
    second = call.parts_of(call.tree.args[1]) if len(call.tree.args) > 1 else []
    if function == "first":
        return reducer.term(elements[0].ran if elements else second[0])
    if function == "last":
        return reducer.term(elements[-1].ran)
    if function in _WINNER:
        return _winner(call, elements, reducer)
    if call.type.kind == "curve":
        return _sum_of_curves(call, elements, reducer, second[0])
    if any(type(element.ran.value) is not float for element in elements):
        return None
    total = _sum(call, elements, reducer)
    if function == "mean":
        return Term("/", call.value, call.type, (total, constant(float(len(elements)), PLAIN)))
    if not second:
        return total
    start = reducer.term(second[0])
    return start if total.is_nil else Term("+", call.value, call.type, (start, total))


def _winner(call: Ran, elements: Sequence[_Element], reducer: Reducer) -> Term:
    winner = next(element for element in elements if element.ran.value == call.value)
    term = reducer.term(winner.ran)
    if len(elements) == 1 or term.is_nil:
        return term
    return term.beside(Aside(remarks=(phrase(_WINNER[call.function], n=str(len(elements))),)))


def _sum_of_curves(call: Ran, elements: Sequence[_Element], reducer: Reducer, start: Ran) -> Term:
    total = reducer.term(start)
    for element in elements:
        term = reducer.term(element.ran)
        total = term if total.is_nil else Term("+", call.value, call.type, (total, term))
    return total


def _sum(call: Ran, elements: Sequence[_Element], reducer: Reducer) -> Term:
    """Terms of nil are left out."""
    counted = [element for element in elements if element.ran.value != 0]
    if not counted:
        return constant(0.0, call.type)
    if len(counted) == 1:
        return reducer.term(counted[0].ran)
    by_size = sorted(range(len(counted)), key=lambda index: -abs(counted[index].ran.value))
    shown = sorted(by_size if len(counted) <= MOST_ROWS else by_size[: MOST_ROWS - 1])
    listed = _list_of(counted[0], reducer.owner)
    follows_all = listed is None or listed.item.worked == "all"
    terms = [reducer.term(counted[index].ran) for index in shown]
    unit = terms[0].unit if not terms[0].args else ""
    if not unit and reducer.owner.type.dimension == call.type.dimension:
        unit = reducer.owner.unit

    def amount(value: float) -> Printed:
        return plain(figure(value, call.type, unit))

    rows = []
    aside = NO_ASIDE
    general = []
    reasons = []
    for index, term in zip(shown, terms, strict=True):
        element = counted[index]
        here = reducer.here | element.subjects
        working, brought = _row(term, reducer.owner, here, unit)
        reasons.append(brought.remarks)
        rows.append((_name_of(element, index, counted, reducer.owner), working, amount(term.value)))
        if follows_all or index == by_size[0]:
            aside = aside.and_also(brought._replace(remarks=()))
        general.append(in_symbols(term, reducer.owner, here))
    if len(set(reasons)) == 1:
        aside = aside._replace(remarks=reasons[0])
    else:
        rows = [
            (name, series([working, *remarks], plain("; ")), value)
            for (name, working, value), remarks in zip(rows, reasons, strict=True)
        ]
    value = math.fsum(element.ran.value for element in counted)
    if len(shown) < len(counted):
        rest = value - math.fsum(term.value for term in terms)
        rows.append((phrase(_THE_REST, n=str(len(counted) - len(shown))), NOTHING, amount(rest)))

    body = general[0] if len(set(general)) == 1 and any(leaf.sign for leaf in terms[0].leaves()) else NOTHING
    heads = (plain(_heading(counted[0], listed)), plain(_WORKING), body or plain(_VALUE))
    table = _without_empty_column(Breakdown(heads, tuple(rows), (plain(_TOTAL), NOTHING, amount(value))))
    is_loose = terms[0].op in ("+", "-") or any(leaf.is_titled for leaf in terms[0].leaves())
    whole = symbol("Σ") + (bracketed(body) if is_loose and body else body)
    return Term(NAMED, value, call.type, sign=whole, unit=unit, aside=aside.and_also(Aside(breakdowns=(table,))))


def _row(term: Term, owner: Definition, here: Subjects, unit: str) -> tuple[Printed, Aside]:
    """The working of one term, and what it leaves for lines of their own. An entry's own step becomes its row."""
    step = term.step
    if step is not None and step.origin == "formula" and step.subject and not step.breakdowns:
        return series([step.formula, step.substituted], sign("=")), Aside(step.uses, step.remarks, step.notes)
    return set_out(term, owner, here, unit).substituted, term.gathered()


def _list_of(element: _Element, owner: Definition) -> ListSymbol | None:
    scope = element.scope
    return owner.program.of_kind(ListSymbol).get(scope.level) if scope else None


def _heading(element: _Element, listed: ListSymbol | None) -> Words:
    if listed is not None:
        return capitalised(listed.item.entry_title.words) if listed.item.entry_title else title_of(listed)
    return _CONDITION if element.scope and element.scope.level == CONDITION else _TERM


def _name_of(element: _Element, index: int, elements: Sequence[_Element], owner: Definition) -> Printed:
    """An outer entry that all the terms share is not repeated. One that a formula made goes by its label."""
    lists = owner.program.of_kind(ListSymbol)
    names = []
    for entry in element.entries:
        if not isinstance(entry, Scope):
            continue
        if entry is not element.scope and all(entry in other.entries for other in elements):
            continue
        is_made = entry.level in lists and lists[entry.level].item.over is not None
        names.append(plain((given_label(owner.program, entry.name) if is_made else None) or entry.name))
    return series(names, plain(", ")) or plain(str(index + 1))


def _without_empty_column(table: Breakdown) -> Breakdown:
    if any(working for _, working, _ in table.rows):
        return table
    return Breakdown(table.heads[::2], tuple(row[::2] for row in table.rows), table.total[::2])
