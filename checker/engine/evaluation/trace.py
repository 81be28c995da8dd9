"""The evidence behind a finding: its nodes, from which its notes, its diagram and its working are made on demand."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from checker.base.recursion import deep_recursion
from checker.engine.calculation.notes import own_notes
from checker.engine.compiled.criteria import Criterion, Judgement
from checker.engine.compiled.definition import Branch
from checker.engine.compiled.reports_and_diagrams import DiagramRecipe
from checker.engine.exhibits import Diagram
from checker.engine.findings import Bound
from checker.engine.language.scope import CONDITION, WARNED, Node, Scope
from checker.engine.language.syntax import Expr
from checker.engine.unknown import Unknown
from checker.engine.working import Note, Step

_ALL_BITS = -1

_Winner = Node | Scope | Expr | None


class Trace:
    """The evidence of a finding: its criterion's node, and those of the what-ifs that it was judged under."""

    __slots__ = ("cases", "node")

    def __init__(self, node: Node, cases: Sequence[Node] = ()) -> None:
        self.node = node
        self.cases = cases

    def warnings(self) -> tuple[Note, ...]:
        if not self.cases and not self.node.mask & WARNED:
            return ()
        notes = []
        for node in _beneath([self.node, *self.cases], WARNED):
            notes += [Note("warning", text, node.symbol.clause) for text in node.warnings]
        return tuple(dict.fromkeys(notes))

    def notes(self) -> tuple[Note, ...]:
        return notes_of([self])

    def deciding_bounds(self) -> tuple[Bound, ...]:
        criterion = self.node.symbol
        judgement = self.node.value
        if not isinstance(criterion, Criterion) or not isinstance(judgement, Judgement):
            return ()
        if not isinstance(judgement.met, bool) or not judgement.sign.startswith(("<", ">")):
            return ()
        # The figure that proved the greater is shown to be so by its least value, and the other by its greatest.
        actual_is_greater = judgement.sign.startswith(">") == judgement.met
        found = []
        for figure, is_greater in (("actual", actual_is_greater), ("required", not actual_is_greater)):
            span = getattr(judgement, figure)
            if type(span) is Unknown:
                value = criterion.scale.from_base(span.low if is_greater else span.high)
                found.append(Bound(figure, is_greater, value))
        return tuple(bound for bound in found if math.isfinite(bound.value))

    def diagram(self) -> Diagram | None:
        criterion = self.node.symbol
        if not isinstance(criterion, Criterion) or criterion.item.diagram is None or self.node.value.met is None:
            return None
        program = criterion.program
        return program.ready(program.of_kind(DiagramRecipe)[criterion.item.diagram]).draw(self.node.scope)

    @deep_recursion()
    def working(self) -> Step:
        """The criterion's step, with those of the what-ifs first among its uses."""
        # A plain check prints no working, and should not pay for importing the printer.
        from checker.engine.calculation.requirement_steps import last_step

        return last_step(self.node, self.cases)


def notes_of(evidence: Iterable[object]) -> tuple[Note, ...]:
    """The notes of many findings, in one walk over what they share."""
    return tuple(conditions_by_note(evidence))


def conditions_by_note(evidence: Iterable[object]) -> dict[Note, set[str]]:
    """The notes of many findings, each with the conditions that it is about. One about the ship has none."""
    roots: list[Node] = []
    for trace in evidence:
        if isinstance(trace, Trace):
            roots += (trace.node, *trace.cases)
    found: dict[Note, set[str]] = {}
    for node in _beneath(roots):
        for note in own_notes(node):
            conditions = found.setdefault(note, set())
            if CONDITION in node.scope.at:
                conditions.add(node.scope.at[CONDITION].name)
    return found


def _beneath(roots: Sequence[Node], bits: int = _ALL_BITS) -> Iterator[Node]:
    """The roots and all that they use, depth first and each once. It enters only nodes that have one of the bits."""
    seen: set[Node] = set()
    waiting = list(reversed(roots))
    while waiting:
        node = waiting.pop()
        if node not in seen and node.mask & bits:
            seen.add(node)
            yield node
            waiting += reversed(node.uses)


def winner_of(node: Node, tree: Expr, winner: _Winner) -> _Winner:
    """What governs the `min` or `max` that a formula comes to: a named value, an entry of a list, or an argument.

    `tree` ran in `node`, and `winner` is what its last `min` or `max` left there. A bare name is followed to the
    formula behind it. None if the formula is no `min` or `max`.
    """
    if tree.op == "name":
        named = _use_named(node, tree.value)
        if named is None or not isinstance(named.source, Branch):
            return None
        return winner_of(named, named.source.tree, named.winner)
    if tree.op != "call" or tree.value not in ("min", "max"):
        return None
    if not isinstance(winner, Expr):
        return winner
    if winner not in tree.args:
        return None  # It was left by another `min` or `max`.
    named = _use_named(node, winner.value) if winner.op == "name" else None
    return winner_of(node, winner, None) or named or winner


def _use_named(node: Node, name: str) -> Node | None:
    for use in node.uses:
        if use.symbol.name == name:
            return use
    return None
