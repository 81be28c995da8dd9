"""Turns a formula as it ran into the term that is printed.

| What ran | Becomes |
|---|---|
| `if`, `first_given`, `first` | the arm that was taken, with the reason where a figure or a statement decided |
| a name | its symbol, with the step that gives it |
| `sum` or `mean` over a list | one sign, with a small table of its terms |
| `min` or `max` over a list | the entry that governs |
| arithmetic, and a function of numbers or curves | itself |
| anything else | its value, with what it rests on |
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Protocol

from checker.base.words import Words
from checker.engine.calculation import list_terms
from checker.engine.calculation.grounds import Ground, grounds_of
from checker.engine.calculation.notes import own_notes, title_of
from checker.engine.calculation.replay import Ran, replay_value
from checker.engine.calculation.sentences import Link, as_it_is, in_the_printers_words, link_as_it_is
from checker.engine.calculation.setting import in_symbols, term_figure
from checker.engine.calculation.terms import (
    LITERAL,
    NAMED,
    NO_ASIDE,
    OPAQUE,
    Aside,
    Term,
    constant,
    operation,
    subjects_of,
)
from checker.engine.compiled.criteria import Judgement
from checker.engine.compiled.declared_inputs import DEFAULT, EntryValue
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.facts import Fact
from checker.engine.language import curve_functions, numbers
from checker.engine.language.scope import Node
from checker.engine.language.syntax import Expr
from checker.engine.language.types import PLAIN
from checker.engine.notation.labels import lowered
from checker.engine.notation.printer import Printer
from checker.engine.notation.setting import quoted
from checker.engine.printed import Printed, bracketed, phrase, plain, series, sign, symbol
from checker.engine.unknown import Unknown
from checker.engine.working import NOTHING, Step

MOST_GROUNDS = 2
"""A flag that comes to more is named by its title, and has a line of its own."""
_GROUNDS_SAID = 4

_ARITHMETIC = ("+", "-", "*", "/")
_SET_AS_THEY_ARE = {*numbers.FUNCTIONS, *curve_functions.FUNCTIONS} - {"curve", "polyline", "knots"}
_SINCE = Words("since {grounds}", "так как {grounds}")
_AND = Words(" and ", " и ")
_GOVERNS = Words("{winner} governs", "определяет {winner}")
_WITH = Words("with {settings}", "при {settings}")


class Values(Protocol):
    """Gives the terms of the pack's names."""

    def term(self, node: Node, may_inline: bool = True) -> Term: ...

    def called(self, node: Node, arguments: Sequence[Term], may_inline: bool = True) -> Term:
        """A reading of a table, or a quantity that takes arguments."""

    def steps_under(self, nodes: Iterable[Node], at: Node) -> Aside:
        """What a value rests on, where it has no formula to show for it."""

    def step_of(self, node: Node) -> tuple[Step, ...]:
        """The lines of a flag, a choice or a what-if, if it has any."""


class Signs:
    """Names as symbols and figures, without the steps that give them."""

    def term(self, node: Node, may_inline: bool = True) -> Term:
        return named(node)

    def called(self, node: Node, arguments: Sequence[Term], may_inline: bool = True) -> Term:
        return named(node)

    def steps_under(self, nodes: Iterable[Node], at: Node) -> Aside:
        return NO_ASIDE

    def step_of(self, node: Node) -> tuple[Step, ...]:
        return ()


@lru_cache(maxsize=4096)
def _in_place_of_a_symbol(title: Words) -> Printed:
    return quoted(lowered(title))


def named(node: Node, step: Step | None = None) -> Term:
    """A name's value under its symbol, or else under its title."""
    item = node.symbol
    assert isinstance(item, Definition)
    source = node.source
    return Term(
        NAMED,
        node.value,
        item.type,
        sign=symbol(item.sign) if item.sign else _in_place_of_a_symbol(title_of(item)),
        is_titled=not item.sign,
        unit=item.unit,
        is_exact=source == DEFAULT or (isinstance(source, Fact) and (source.stated or source.copied)),
        subjects=subjects_of(node.scope) if item.level in node.scope.at and item.level != "ship" else frozenset(),
        aside=Aside((step,)) if step else NO_ASIDE,
        step=step,
    )


class Reduction:
    """Of the formulas of one node. `arguments` has the terms with which its quantity was called."""

    def __init__(self, values: Values, node: Node, arguments: Mapping[str, Term] | None = None) -> None:
        assert isinstance(node.symbol, Definition)
        self.values = values
        self.node = node
        self.owner = node.symbol
        self.arguments = arguments or {}
        given = [leaf.subjects for argument in self.arguments.values() for leaf in argument.leaves()]
        self.here = subjects_of(node.scope).union(*given)

    def term(self, ran: Ran) -> Term:
        tree = ran.tree
        op = tree.op
        if op == "number":
            return constant(ran.value, ran.type, tree.value[1].text)
        if op in ("text", "date"):
            return constant(ran.value, ran.type)
        if op in ("name", "field"):
            return self._name(ran)
        if op == "if":
            return self._arm(ran)
        if op in _ARITHMETIC and len(ran.parts) == len(tree.args):
            parts = self._parts(ran)
            if op == "*" and _comes_to(1, parts[1], ran.parts[1]) and not any(parts[1].type.dimension or ()):
                return parts[0].beside(Aside(notes=parts[1].aside.notes))
            return operation(op, parts, ran.value, ran.type)
        if op in ("neg", "^"):
            parts = self._parts(ran)
            return parts[0] if op == "neg" and parts[0].is_nil else Term(op, ran.value, ran.type, parts)
        if op == "call":
            return self._function(ran) if ran.function else self._call(ran)
        return self.opaque(ran)

    def _parts(self, ran: Ran) -> tuple[Term, ...]:
        return tuple([self.term(part) for part in ran.parts])

    def _is_empirical(self, ran: Ran) -> bool:
        source = ran.within.source
        return isinstance(source, Branch) and source.empirical is not None

    def _name(self, ran: Ran) -> Term:
        node = ran.node
        name = ran.tree.value
        if node is not None:
            term = self.values.term(node, may_inline=not self._is_empirical(ran))
        elif ran.within is self.node and name in self.arguments:
            term = self.arguments[name]
        elif name == "pi":
            return Term(NAMED, ran.value, ran.type, sign=symbol("π"))
        elif type(ran.value) is Unknown:
            return self.opaque(ran)
        else:
            return constant(ran.value, ran.type)._replace(is_exact=False, is_nil=False)
        if not self._is_empirical(ran) or term.type.kind != "number" or not any(term.type.dimension or ()):
            return term
        # An empirical formula takes the plain number, in a unit of its own.
        if term.args:
            term = Term(NAMED, term.value, term.type, aside=term.gathered())
        return term._replace(value=ran.value, type=ran.type, unit="", step=None)

    def _arm(self, ran: Ran) -> Term:
        test = ran.parts[0]
        if not isinstance(test.value, bool):
            return self.opaque(ran)
        return self.term(ran.parts[1]).beside(self.because(grounds_of(test, MOST_GROUNDS), is_special=test.value))

    def because(self, grounds: Sequence[Ground], is_special: bool) -> Aside:
        """Why a branch was taken. Figures that decided are always given; other grounds only for a special case.

        What is so by default goes without saying, since the defaults are listed by themselves.
        """
        aside = NO_ASIDE
        said = []
        for ground in grounds:
            notes = tuple(note for flag in ground.within for note in own_notes(flag))
            if ground.compares_figures:
                sides = self._parts(ground.ran)
                if all(side.is_nil or not (side.sign or side.args or side.aside.steps) for side in sides):
                    continue
                beneath = Term("compare", None, ground.ran.type, sides).gathered()
            elif is_special and not all(map(_goes_without_saying, ground.ran.read)):
                read = ground.ran.read if ground.is_plain else ()
                beneath = Aside(tuple(step for node in read for step in self.values.step_of(node)))
            else:
                continue
            aside = aside.and_also(beneath).and_also(Aside(notes=notes))
            if not _says_only_finite(ground):
                said.append(as_it_is(ground, self.term, self.here))
        said = [sentence for sentence in dict.fromkeys(said) if sentence]
        if not said:
            return aside
        clauses = series(said[:_GROUNDS_SAID], plain(_AND)) + plain("…" if len(said) > _GROUNDS_SAID else "")
        return Aside(remarks=(phrase(_SINCE, grounds=clauses),)).and_also(aside)

    def _call(self, ran: Ran) -> Term:
        """A table, a quantity that takes arguments, or one ordinate of a curve."""
        node = ran.node
        if node is not None and node.symbol.parameters is not None:
            return self.values.called(node, self._parts(ran), may_inline=not self._is_empirical(ran))
        curve = self.values.term(node) if node else self.arguments.get(ran.tree.value)
        if curve is None or not ran.parts:
            return self.opaque(ran)
        abscissa = self.term(ran.parts[0])
        name = self.symbols(curve)
        at = self.symbols(abscissa)
        if not name or not at:
            return self.opaque(ran)
        ordinate = (bracketed(name) if curve.args else name) + bracketed(at)
        aside = curve.gathered().and_also(abscissa.gathered())
        return Term(NAMED, ran.value, ran.type, sign=ordinate, unit=curve.unit, aside=aside)

    def symbols(self, term: Term) -> Printed:
        return in_symbols(term, self.owner, self.here)

    def _function(self, ran: Ran) -> Term:
        function = ran.function
        if function == "first_given":
            return self.term(ran.parts[-1])
        if function in ("min", "max") and len(ran.tree.args) > 1:
            return self._extreme(ran)
        if function in _SET_AS_THEY_ARE and len(ran.parts) == len(ran.tree.args):
            parts = self._parts(ran)
            if function == "cut" and parts[1].value == math.inf:
                return parts[0]
            if function == "ramp" and all(type(part.value) is float for part in parts):
                return self._ramp(ran, parts)
            return Term("call", ran.value, ran.type, parts, ran.tree)
        if function in ("suppose", "under") and ran.parts_of(ran.tree.args[function == "under"]):
            return self._supposed(ran)
        if function == "previous":
            return self.term(ran.parts[0]) if ran.parts else self.values.term(ran.read[-1])
        if function in ("actual", "required"):
            return self._side_of_criterion(ran)
        return list_terms.of_list(ran, self) or self.opaque(ran)

    def _extreme(self, ran: Ran) -> Term:
        parts = tuple(part for part in self._parts(ran) if not (part.op == LITERAL and part.value == math.inf))
        if ran.function == "max" and len(parts) < len(ran.parts):
            return constant(math.inf, ran.type)
        if ran.function == "max" and type(ran.value) is float and ran.value > 0:
            # A requirement that does not arise for this subject is left out.
            parts = tuple(part for part, run in zip(parts, ran.parts, strict=True) if not _comes_to(0, part, run))
        if len(parts) <= 1:
            return parts[0] if parts else constant(ran.value, ran.type)
        if all(part.is_nil for part in parts):
            return constant(0.0, ran.type)
        term = Term("call", ran.value, ran.type, parts, ran.tree)
        winner = next((part for part in parts if type(part.value) is float and part.value == ran.value), None)
        if winner is None or winner.step is None or not winner.sign or len(parts) == 2:
            return term
        return term.beside(Aside(remarks=(phrase(_GOVERNS, winner=winner.sign),)))

    def _ramp(self, ran: Ran, parts: tuple[Term, ...]) -> Term:
        """The end value that holds, or the straight line between the two."""
        at, start, low, end, high = parts
        if start.value > end.value:
            start, low, end, high = end, high, start, low
        if not start.value < at.value < end.value:
            is_below = at.value <= start.value
            link = Link(at, "<=", start) if is_below else Link(at, ">=", end)
            why = phrase(_SINCE, grounds=link_as_it_is(link, self.owner, self.here))
            beneath = link.left.gathered().and_also(link.right.gathered())
            return (low if is_below else high).beside(Aside(remarks=(why,)).and_also(beneath))

        def difference(first: Term, second: Term) -> Term:
            return operation("-", (first, second), first.value - second.value, first.type)

        rise = difference(high, low)
        along = difference(at, start)
        span = difference(end, start)
        share = Term("/", along.value / span.value, PLAIN, (along, span))
        gained = operation("*", (rise, share), ran.value - low.value, ran.type)
        return operation("+", (low, gained), ran.value, ran.type)

    def _supposed(self, ran: Ran) -> Term:
        """The value under a what-if, marked as such."""
        body = self.term(ran.parts[-1])
        if ran.function == "under":
            case = ran.read[0]
            assert isinstance(case.symbol, Definition)
            mark = plain(title_of(case.symbol))
            aside = Aside(self.values.step_of(case))
        else:
            settings = []
            aside = NO_ASIDE
            for binding, part in zip(ran.tree.args[1:], ran.parts, strict=False):
                value = self.term(part)
                settings.append(self._setting(binding, value))
                aside = aside.and_also(value.gathered())
            mark = phrase(_WITH, settings=series(settings, plain(", ")))
        if body.args or not body.sign:
            return body.beside(aside.and_also(Aside(remarks=(mark,))))
        return body._replace(sign=body.sign + plain(" ") + bracketed(mark), step=None).beside(aside)

    def _setting(self, binding: Expr, value: Term) -> Printed:
        item = self.owner.program.symbols[binding.value]
        printer = Printer(item.program, item)
        if isinstance(value.value, bool):
            return printer.statement(Expr("name", (), item.name), value.value)
        shown = plain(term_figure(value._replace(unit=item.unit), item))
        symbols = self.symbols(value) if value.sign or value.args else NOTHING
        return series([printer.name(item), symbols, shown], sign("="))

    def _side_of_criterion(self, ran: Ran) -> Term:
        criterion = ran.read[-1] if ran.read else None
        if criterion is not None and isinstance(criterion.value, Judgement) and criterion.value.sign:
            requirement = replay_value(criterion)
            for side in requirement.parts if requirement else ():
                if type(side.value) is float and side.value == ran.value:
                    sides = requirement.parts if requirement else []
                    wanted = sides[-2] if ran.function == "actual" else sides[-1]
                    return self.term(wanted if wanted.value == ran.value else side)
        return self.opaque(ran)

    def opaque(self, ran: Ran) -> Term:
        """In the printer's words if it has any for it, and otherwise as a bare value."""
        words = NOTHING if type(ran.value) is Unknown else in_the_printers_words(ran.tree, ran.owner)
        aside = self.values.steps_under(ran.read, ran.within)
        is_nil = ran.function == "count" and ran.value == 0 and not aside.steps
        return Term(OPAQUE, ran.value, ran.type, sign=words, is_titled=bool(words), is_nil=is_nil, aside=aside)


def _says_only_finite(ground: Ground) -> bool:
    """Whether it is a finite figure against `unlimited`, which the figure's own line has shown."""
    parts = ground.ran.parts
    names_unlimited = ground.compares_figures and any(part.tree.value == "unlimited" for part in parts)
    return names_unlimited and len(parts) == 2 and parts[0].value != parts[1].value


def _comes_to(value: float, term: Term, ran: Ran) -> bool:
    """Whether plumbing or an `if` has come to this bare figure, which the formula does not itself write."""
    return term.op == LITERAL and term.value == value and ran.tree.op != "number" and not term.sign


def _goes_without_saying(node: Node) -> bool:
    """Whether a value is a default, a constant of the pack or an entry's own name, or follows from nothing else."""
    source = node.source
    if isinstance(node.symbol, EntryValue):
        return True
    if isinstance(source, Fact):
        return bool(source.defaults) and not (source.stated or source.copied or source.how)
    if isinstance(source, Branch):
        is_asked = any(part.op == "call" for part in source.tree.walk())  # As by `given()`, which leaves no trace.
        return not is_asked and all(map(_goes_without_saying, node.uses))
    return bool(source == DEFAULT)
