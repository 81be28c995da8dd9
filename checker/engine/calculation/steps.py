"""Makes a step of each value that a reader needs, and of no other.

| A value that is | Has |
|---|---|
| hidden by its pack, or a bare constant | no step: its formula stands in the one that names it |
| another value under the same symbol, or under none | that value's step |
| one reading of a table, or one call of a quantity | that step, under its own title |
| a list of entries, or a word of the pack's own | no step |
| a flag | a sentence, if a branch names it and it is stated or turns on figures |
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from checker.base.units import parse_unit, print_unit
from checker.base.words import Words, joined
from checker.engine.calculation import calls, given_steps
from checker.engine.calculation.grounds import grounds_of_branch, grounds_of_flag
from checker.engine.calculation.lines import bare_step, in_words, with_indices
from checker.engine.calculation.notes import branch_spec, own_notes, title_of
from checker.engine.calculation.reduction import MOST_GROUNDS, Reduction, named
from checker.engine.calculation.replay import Ran, replay_value
from checker.engine.calculation.setting import set_out
from checker.engine.calculation.terms import LITERAL, NO_ASIDE, OPAQUE, Aside, Term, constant, subjects_of
from checker.engine.calculation.what_if_steps import what_if_step
from checker.engine.compiled.criteria import Criterion
from checker.engine.compiled.declared_inputs import EntryValue, InputSymbol, ListSymbol
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.compiled.quantities import Quantity
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.language.scope import Node
from checker.engine.language.what_if_functions import SUPPOSED
from checker.engine.notation.labels import lowered
from checker.engine.printed import Printed, one_line, phrase, plain, series, symbol
from checker.engine.unknown import Unknown, close
from checker.engine.working import NO_WORDS, NOTHING, Step

MOST_USES = 12
"""Beneath a value that has no formula to show."""

_LEFT_OUT = Words("{n} further values that it rests on are not listed", "ещё {n} исходных значений не показаны")
_FROM = Words("from: {titles}", "по величинам: {titles}")
_IN_UNIT = Words("{name} in {unit}", "{name} в {unit}")


class Calculation:
    """The steps of one run. Each is made once, so findings share those that they have in common."""

    def __init__(self) -> None:
        self._terms: dict[object, Term] = {}
        self._sentences: dict[Node, tuple[Step, ...]] = {}
        self.findings: dict[tuple[Node, ...], Step] = {}
        """The last step of each finding that has been asked for, by its node and those of its what-ifs."""

    @staticmethod
    def of(node: Node) -> Calculation:
        session = node.scope.session
        if session.calculation is None:
            session.calculation = Calculation()
        calculation: Calculation = session.calculation
        return calculation

    def term(self, node: Node, may_inline: bool = True) -> Term:
        key = node if may_inline or not _is_hidden(node) else (node, "whole")
        if key not in self._terms:
            self._terms[key] = self._term(node, {}, may_inline)
        return self._terms[key]

    def called(self, node: Node, arguments: Sequence[Term], may_inline: bool = True) -> Term:
        item = node.symbol
        if isinstance(item, TableSymbol):
            step = given_steps.reading_step(node, arguments, subjects_of(node.scope))
            term = named(node, step)._replace(sign=step.symbol, is_titled=False, subjects=frozenset())
            return constant(node.value, item.type, item.unit) if _is_hidden(node) else term
        assert isinstance(item, Quantity)
        if _is_hidden(node) and may_inline:
            return self._term(node, dict(zip(item.item.takes or (), arguments, strict=True)), may_inline)
        call = calls.Call(item, arguments)
        key = (node, call.key)
        if key not in self._terms:
            self._terms[key] = self._term(node, call.parameters, may_inline=False, at=call.remarks)
        return call.as_written(self._terms[key])

    def _term(self, node: Node, arguments: Mapping[str, Term], may_inline: bool, at: Aside = NO_ASIDE) -> Term:
        item = node.symbol
        assert isinstance(item, Definition)
        is_known = type(node.value) is not Unknown
        if isinstance(item, EntryValue) or (is_known and (item.type.kind == "flag" or item.type.holds_entries)):
            return constant(node.value, item.type)._replace(is_exact=False, is_nil=False)
        lent = node.uses[0] if node.uses and node.uses[0].scope.session is not node.scope.session else None
        if lent is not None:
            return Calculation.of(lent).term(lent, may_inline)
        if _is_scaffolding(node):
            return named(node, None)
        is_worked_out = isinstance(node.source, Branch) or (node.source is None and isinstance(item, Quantity))
        if is_worked_out:
            return self._worked_out(node, arguments, may_inline, at)
        step = None
        if not _is_hidden(node) or not is_known:
            step = given_steps.fact_step(node, self.steps_under(node.uses, node).steps)
        return named(node, step)._replace(is_nil=given_steps.is_nil_by_default(node))

    def _formula(self, node: Node, reduction: Reduction) -> Term:
        """The term of the branch that gave the value."""
        ran = replay_value(node)
        if ran is None or not _gives(ran, node) or node.symbol.type.kind == "flag":
            return Term(OPAQUE, node.value, node.symbol.type, aside=self.steps_under(node.uses, node))
        return reduction.term(ran)

    def _worked_out(self, node: Node, arguments: Mapping[str, Term], may_inline: bool, at: Aside) -> Term:
        """`at` says what the letters of its arguments stand for."""
        item = node.symbol
        assert isinstance(item, Definition)
        reduction = Reduction(self, node, arguments)
        why = why_this_branch(node, reduction)
        term = self._formula(node, reduction).beside(why)
        term = term.beside(at)._replace(is_nil=term.is_nil)
        own = Aside(notes=tuple(own_notes(node)))
        is_empirical = isinstance(node.source, Branch) and node.source.empirical is not None
        words = in_words(node)
        if not is_empirical and not words:
            is_plumbing = _is_hidden(node) and not any(leaf.op == OPAQUE for leaf in term.leaves())
            if is_plumbing and (may_inline or not term.args):
                return term._replace(unit=item.unit or term.unit).beside(own)
            if _only_hands_on(node, term) and not own.notes:
                if term.op == LITERAL and item.type.kind == "text":
                    return term._replace(sign=plain(lowered(title_of(item))))  # It names the row of a table.
                return term._replace(unit=item.unit or term.unit)

        step = bare_step(node, "formula", is_exact=term.is_exact and not term.args)
        aside = term.gathered().and_also(own)
        source = term.step
        if source is not None and not words and _is_anonymous(source, item):
            step = _retitled(source, step, aside)
        else:
            step = _with_formula(step, node, term, reduction, words)
            if words or getattr(item.item, "working", None) == "value":
                step = replace(step, remarks=at.remarks + why.remarks)  # The tests within the formula go with it.
        result = named(node, step)._replace(is_nil=term.is_nil, is_exact=term.is_exact and not term.args)
        if term.op == LITERAL and not item.sign:
            return result._replace(sign=NOTHING, is_titled=False)  # A figure is plainer than its title.
        return result

    def step_of(self, node: Node) -> tuple[Step, ...]:
        if node not in self._sentences:
            self._sentences[node] = self._step_of(node)
        return self._sentences[node]

    def _step_of(self, node: Node) -> tuple[Step, ...]:
        item = node.symbol
        if isinstance(item, WhatIf):
            return (what_if_step(node, Reduction(self, node)),)
        if isinstance(item, Criterion):
            return self.steps_under(node.uses, node).steps
        if item.parameters is not None:
            return ()
        if not isinstance(node.value, bool):
            return self.term(node).gathered().steps
        if not isinstance(node.source, Branch):
            is_stated = given_steps.origin_of(node) == "stated" and not _is_hidden(node)
            return (given_steps.fact_step(node),) if is_stated else ()
        aside = Reduction(self, node).because(grounds_of_flag(node, MOST_GROUNDS), is_special=node.value)
        step = bare_step(node, "formula")
        turns_on_figures = any((use.value and use.origin != "stated") or use.symbol for use in aside.steps)
        if _is_hidden(node) or not (step.notes or (aside.remarks and turns_on_figures)):
            return aside.steps
        step = replace(step, title=given_steps.sentence_of(node), value=NO_WORDS, notes=step.notes + aside.notes)
        return (replace(step, remarks=aside.remarks, uses=aside.steps),)

    def steps_under(self, nodes: Iterable[Node], at: Node) -> Aside:
        """The figures among `nodes`; or if any of those is unknown, what is unknown."""
        found = _figures_among(nodes, at)
        unknown = [node for node in found if type(node.value) is Unknown]
        chosen = _governing(unknown or found, at)
        steps: list[Step] = []
        for node in chosen[:MOST_USES]:
            term = self.term(node)
            if not term.is_nil:
                steps += term.gathered().steps
        if len(chosen) <= MOST_USES:
            return Aside(tuple(dict.fromkeys(steps)))
        return Aside(tuple(dict.fromkeys(steps)), (phrase(_LEFT_OUT, n=str(len(chosen) - MOST_USES)),))


def why_this_branch(node: Node, reduction: Reduction) -> Aside:
    """The title of the case or the exception that holds, and its grounds."""
    spec = branch_spec(node)
    if spec is None:
        return NO_ASIDE
    grounds = grounds_of_branch(node, MOST_GROUNDS)
    is_special = node.source.when_tree is not None
    if spec.title is None:
        return reduction.because(grounds, is_special)
    title = Aside(remarks=(with_indices(lowered(spec.title.words)),))
    return title.and_also(reduction.because(grounds, is_special=False))


def _is_hidden(node: Node) -> bool:
    return getattr(getattr(node.symbol, "item", None), "working", None) == "hidden"


def _is_scaffolding(node: Node) -> bool:
    """Whether it is a hidden list or curve that no input enters, such as the abscissas at which a curve is drawn."""
    if not isinstance(node.symbol, Quantity) or not _is_hidden(node) or node.symbol.parameters is not None:
        return False
    kind = node.symbol.type.kind
    is_figures = kind == "curve" or (kind == "list" and bool(node.symbol.unit))
    return is_figures and not any(own_notes(node)) and all(map(_is_scaffolding, node.uses))


def _gives(ran: Ran, node: Node) -> bool:
    """Whether the formula, run again, comes to the node's value. A doubt or a range of validity may have altered it."""
    value: Any = ran.value
    if type(value) is float and node.source.empirical is not None:
        value *= parse_unit(node.symbol.unit).size
    if type(value) is float and type(node.value) is float:
        return value == node.value or close(value, node.value)
    if type(node.value) is Unknown and type(value) is Unknown:
        return set(node.value.reasons) <= set(value.reasons)
    return type(node.value) is not Unknown and type(value) is not Unknown


def _only_hands_on(node: Node, term: Term) -> bool:
    """Whether a line for the node would tell nothing that the term does not."""
    item = node.symbol
    if term.args or term.aside.remarks or term.aside.notes:
        return False
    if term.op == LITERAL:
        return item.type.kind == "text" or not (item.sign or item.clause)
    if term.step is None or (isinstance(item, Definition) and _is_anonymous(term.step, item)):
        return False
    return not item.sign or symbol(item.sign) == term.sign


def _is_anonymous(step: Step, user: Definition) -> bool:
    """Whether it is one reading of a table or one call of a quantity, which no other formula can name."""
    source = user.program.symbols.get(step.name)
    return source is not None and source.parameters is not None


def _retitled(source: Step, own: Step, aside: Aside) -> Step:
    """A reading or a call, under the title and symbol of the value that is nothing else."""
    return replace(
        own,
        origin=source.origin,
        clause=source.clause or own.clause,
        formula_number=own.formula_number or source.formula_number,
        certainty=source.certainty if own.certainty == "read" else own.certainty,
        formula=source.formula,
        substituted=source.substituted,
        how=source.how,
        remarks=(*aside.remarks, *source.remarks),
        cells=source.cells,
        breakdowns=source.breakdowns,
        notes=tuple(dict.fromkeys((*source.notes, *aside.notes))),
        uses=tuple(dict.fromkeys((*source.uses, *(use for use in aside.steps if use is not source)))),
    )


def _units_of_empirical(node: Node) -> list[Printed]:
    """Where an empirical formula takes a value in another unit than that of the value's own line."""
    owner = node.symbol
    assert isinstance(owner, Definition)
    used = {use.symbol.name: use for use in node.uses}
    said = []
    for name, unit in (node.source.empirical or {}).items():
        if name in used and not math.isclose(parse_unit(unit).size, parse_unit(used[name].symbol.unit).size):
            words = Words(print_unit(unit, "en"), print_unit(unit, "ru"))
            said.append(phrase(_IN_UNIT, name=named(used[name]).sign, unit=words))
    return [series(said, plain(", "))] if said else []


def _with_formula(step: Step, node: Node, term: Term, reduction: Reduction, words: Printed) -> Step:
    item = reduction.owner
    aside = term.gathered()
    is_empirical = isinstance(node.source, Branch) and node.source.empirical is not None
    remarks = list(aside.remarks)
    formula = substituted = NOTHING
    if getattr(item.item, "working", None) != "value" and item.type.kind != "text":
        formula, substituted = set_out(term, item, reduction.here, item.unit, is_empirical)
        if is_empirical:
            remarks += _units_of_empirical(node)
        unsaid = [leaf for leaf in term.leaves() if leaf.op == OPAQUE and not leaf.sign]
        titles = dict.fromkeys(lowered(use.title) for leaf in unsaid for use in leaf.aside.steps)
        if titles and not words and type(node.value) is not Unknown:
            remarks.insert(0, phrase(_FROM, titles=joined(list(titles))))
    formula = words or formula
    if not term.args and one_line(formula.en) in (one_line(step.symbol.en), step.value.en):
        formula = NOTHING
    is_first_unknown = type(node.value) is Unknown and not any(type(use.value) is Unknown for use in node.uses)
    return replace(
        step,
        formula=formula,
        substituted=NOTHING if substituted == formula else substituted,
        how=joined(node.value.reasons) if is_first_unknown and node.value.reasons else None,
        remarks=tuple(remarks),
        breakdowns=aside.breakdowns + given_steps.ordinates(node),
        notes=tuple(dict.fromkeys((*step.notes, *aside.notes))),
        uses=aside.steps,
    )


def _figures_among(nodes: Iterable[Node], at: Node) -> list[Node]:
    """The values that a line could show. Lists of entries and calls give way to what they were made from."""
    found = []
    seen: set[Node] = set()
    waiting = list(nodes)[::-1]
    while waiting:
        node = waiting.pop()
        is_trial = SUPPOSED in node.scope.case and node.scope.case != at.scope.case
        if node in seen or is_trial or not isinstance(node.symbol, Definition):
            continue
        seen.add(node)
        item = node.symbol
        is_unknown = type(node.value) is Unknown
        is_given = isinstance(item, InputSymbol | ListSymbol) and not isinstance(node.source, Branch)
        if item.parameters is not None or isinstance(item, Criterion | WhatIf):
            waiting += node.uses[::-1]
        elif item.type.kind in ("flag", "text") or item.type.holds_entries:
            if is_unknown and is_given and not node.uses:
                found.append(node)
            elif is_unknown:
                waiting += node.uses[::-1]
        else:
            found.append(node)
    return found


def _governing(nodes: list[Node], at: Node) -> list[Node]:
    """Of a list that is worked only where it governs, the values of one entry. The subject's own come first."""
    assert isinstance(at.symbol, Definition)
    lists = at.symbol.program.of_kind(ListSymbol)
    own = [node for node in nodes if node.scope.level in at.scope.at]
    others = [node for node in nodes if node.scope.level not in at.scope.at]
    rivals = [node for node in others if node.scope.level in lists and lists[node.scope.level].item.worked != "all"]
    if not rivals:
        return own + others
    greatest = max(rivals, key=lambda node: node.value if type(node.value) is float else 0.0)
    left_out = {node for node in rivals if node.scope is not greatest.scope}
    return own + [node for node in others if node not in left_out]
