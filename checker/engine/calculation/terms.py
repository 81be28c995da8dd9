"""A formula as it is to be printed: only what ran, without the terms that are nil by default."""

from __future__ import annotations

from typing import Any, NamedTuple

from checker.engine.language.scope import SHIP, Scope
from checker.engine.language.syntax import Expr
from checker.engine.language.types import Type
from checker.engine.printed import Printed
from checker.engine.working import NOTHING, Breakdown, Note, Step

NAMED = "named"
"""A value that has a line of its own, or a table of its terms."""
LITERAL = "literal"
OPAQUE = "opaque"
"""A value whose formula cannot be set as arithmetic. It is given with what it rests on."""

Subjects = frozenset[tuple[str, str]]
"""The level and the name of a condition, and of the entries in hand."""


class Aside(NamedTuple):
    """What a term brings to the line in which it stands."""

    steps: tuple[Step, ...] = ()
    remarks: tuple[Printed, ...] = ()
    notes: tuple[Note, ...] = ()
    breakdowns: tuple[Breakdown, ...] = ()

    def and_also(self, other: Aside) -> Aside:
        if not any(other):
            return self
        return Aside(
            self.steps + other.steps,
            self.remarks + other.remarks,
            self.notes + other.notes,
            self.breakdowns + other.breakdowns,
        )


NO_ASIDE = Aside()


class Term(NamedTuple):
    """`op` is `NAMED`, `LITERAL`, `OPAQUE`, an operator of the language, or `call`."""

    op: str
    value: Any
    type: Type
    args: tuple[Term, ...] = ()
    tree: Expr | None = None
    """Of a literal or a call: as it is written."""
    sign: Printed = NOTHING
    """What stands for a named value in a formula. Without one, its figure does."""
    is_titled: bool = False
    """Whether the sign is a title, for want of a symbol."""
    unit: str = ""
    is_exact: bool = False
    """Whether the figure is typed in a file or a rule, and so is printed whole."""
    subjects: Subjects = frozenset()
    is_nil: bool = False
    """Whether it is nil by default: no stated figure and no clause makes it so."""
    aside: Aside = NO_ASIDE
    step: Step | None = None
    """Of a term that is nothing but the value of one step. That step is in `aside` too."""

    def walk(self) -> list[Term]:
        """It and all its parts, each before its own."""
        found = [self]
        for argument in self.args:
            found += argument.walk() if argument.args else (argument,)
        return found

    def leaves(self) -> list[Term]:
        return [term for term in self.walk() if not term.args]

    def beside(self, aside: Aside) -> Term:
        """With more to bring. A nil that has a reason is no longer nil by default."""
        if not any(aside):
            return self
        return self._replace(aside=aside.and_also(self.aside), is_nil=self.is_nil and not aside.remarks)

    def gathered(self) -> Aside:
        """What it and all its parts bring, each thing once."""
        asides = [term.aside for term in self.walk() if term.aside is not NO_ASIDE]
        if len(asides) <= 1 and not any(len(brought) > 1 for aside in asides for brought in aside):
            return asides[0] if asides else NO_ASIDE
        return Aside(
            tuple(dict.fromkeys(step for aside in asides for step in aside.steps)),
            tuple(dict.fromkeys(remark for aside in asides for remark in aside.remarks)),
            tuple(dict.fromkeys(note for aside in asides for note in aside.notes)),
            tuple(dict.fromkeys(table for aside in asides for table in aside.breakdowns)),
        )


def subjects_of(scope: Scope) -> Subjects:
    return frozenset((level, above.name) for level, above in scope.at.items() if level != SHIP)


def constant(value: Any, value_type: Type, unit: str = "") -> Term:
    """A figure that needs no line."""
    is_nil = type(value) is float and value == 0
    return Term(LITERAL, value, value_type, unit=unit, is_exact=True, is_nil=is_nil)


def _is_idle_factor(term: Term) -> bool:
    """Whether it is a plain 1 that is written, or is so by default."""
    if term.args or type(term.value) is not float or term.value != 1 or term.unit or term.aside.remarks:
        return False
    is_by_default = term.step is not None and term.step.origin == "default"
    return not any(term.type.dimension or ()) and (is_by_default or (term.op == LITERAL and term.is_exact))


def operation(op: str, args: tuple[Term, ...], value: Any, value_type: Type) -> Term:
    """Arithmetic on terms. What is nil by default, and an idle factor of 1, are left out."""
    first = args[0]
    last = args[-1]
    if op == "+" and first.is_nil:
        return last
    if op in ("+", "-") and last.is_nil:
        return first
    if op == "-" and first.is_nil:
        return Term("neg", value, value_type, (last,))
    is_zero = type(value) is float and value == 0
    if is_zero and (first.is_nil or (op == "*" and last.is_nil)):
        return constant(0.0, value_type)
    if value_type.kind == "curve" and op == "*" and (first.is_nil or last.is_nil):
        return constant(0.0, value_type)
    if op == "*" and _is_idle_factor(first):
        return last
    if op in ("*", "/") and _is_idle_factor(last):
        return first
    return Term(op, value, value_type, args)
