"""Runs a formula again in the scope of a node, and keeps what each part of it came to.

A check keeps only each name's value, since it must be fast. The names are still there, so a replay costs the formula's
own arithmetic and no more. It leaves the run as it was: it adds no branch to the pack, spends none of the budget, and
puts no key of the file to use.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from checker.base.errors import InputError
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.compiled.wording import unmarked_context
from checker.engine.language.compiler import FUNCTIONS, compile_tree
from checker.engine.language.context import Compiled, Context, Run
from checker.engine.language.scope import MAX_STEPS, Node, Scope, Session
from checker.engine.language.syntax import Expr
from checker.engine.language.types import ANY, Type

SEARCHES = ("solve", "highest", "lowest")
"""Their trials are not recorded, since they are no part of a calculation."""

# Keys of `frame.locals`, which no formula can spell. The frames that a formula sets aside share that mapping.
_OPEN_PARTS = "#open"
_KNOWN_VALUE = "#value"


@dataclass(slots=True, eq=False)
class Ran:
    """One part of a formula as it ran. A loop has its list, and then the filter and the body of each round."""

    tree: Expr
    type: Type
    within: Node
    """The node whose formula it is."""
    scope: Scope
    value: Any = None
    """In base units; but within an empirical formula, a plain number."""
    parts: list[Ran] = field(default_factory=list)
    read: list[Node] = field(default_factory=list)
    """The nodes that it and its parts read, in order."""
    variables: Mapping[str, Any] | None = None
    """Of a loop's body or filter: the variables in that round."""

    @property
    def owner(self) -> Definition:
        assert isinstance(self.within.symbol, Definition)
        return self.within.symbol

    @property
    def function(self) -> str:
        """The function of the language that it calls, if it does."""
        return str(self.tree.value) if self.tree.op == "call" and self.tree.value in FUNCTIONS else ""

    @property
    def node(self) -> Node | None:
        """What a name or a field stands for, or the table, quantity or curve that a call reads. None for a variable."""
        if self.tree.op not in ("name", "field", "call") or self.function:
            return None
        if self.tree.op != "call":
            return self.read[-1] if self.read else None
        own_reads = len(self.read) - sum(len(part.read) for part in self.parts)
        if not own_reads:
            return None
        # A curve is read before its argument, and a table or a quantity after its arguments.
        before = self.read[own_reads - 1]
        is_curve = before.symbol.parameters is None and before.symbol.type.kind == "curve"
        is_named = before.symbol.name.rpartition(".")[2] == self.tree.value.rpartition(".")[2]
        return before if is_curve and is_named else self.read[-1]

    def parts_of(self, tree: Expr) -> list[Ran]:
        """Each run of one of its arguments."""
        return [part for part in self.parts if part.tree is tree]

    def walk(self) -> Iterator[Ran]:
        yield self
        for part in self.parts:
            yield from part.walk()


def _outcomes(tree: Expr) -> Iterator[Expr]:
    """The parts whose value is the whole formula's, whichever way its tests go."""
    if tree.op == "if":
        yield from _outcomes(tree.args[1])
        yield from _outcomes(tree.args[2])
    else:
        yield tree


def _recorder(whole: Expr) -> Callable[[Expr, Context], Compiled]:
    """A compiler for one formula, whose closures each add a `Ran` to that of the part which holds them."""
    loops = [part for part in whole.walk() if part.op == "for"]
    in_rounds = {id(part) for loop in loops for part in (loop.args[0], loop.args[-1])}
    outcomes = {id(part) for part in _outcomes(whole)}

    def compile_recorded(tree: Expr, context: Context) -> Compiled:
        is_search = tree.op == "call" and tree.value in SEARCHES
        inner, value_type = compile_tree(tree, replace(context, compile=compile_tree) if is_search else context)
        is_settled = is_search and id(tree) in outcomes and context.empirical is None
        is_in_round = id(tree) in in_rounds

        def run(frame: Node) -> Any:
            open_parts: list[Ran] = frame.locals[_OPEN_PARTS]
            holder = open_parts[-1]
            ran = Ran(tree, value_type, holder.within, frame.scope)
            if is_in_round:
                ran.variables = dict(frame.locals)
            holder.parts.append(ran)
            if is_settled and _KNOWN_VALUE in frame.locals:
                # A search may float the ship dozens of times, and its answer is the node's own value.
                ran.value = frame.locals[_KNOWN_VALUE]
                ran.read = holder.within.uses
                return ran.value
            read_before = len(frame.uses)
            open_parts.append(ran)
            ran.value = inner(frame)
            open_parts.pop()
            ran.read = frame.uses[read_before:]
            return ran.value

        return Compiled(run, value_type)

    return compile_recorded


def _recorded(owner: Definition, tree: Expr, empirical: Mapping[str, str] | None) -> Run:
    key = (id(tree), id(empirical))
    if key not in owner.replays:
        context = owner.empirically(empirical, replace(unmarked_context(owner), compile=_recorder(tree)))
        owner.replays[key] = (tree, context(tree).run)  # The tree is kept, so that its id stays its own.
    return owner.replays[key][1]


@contextmanager
def off_the_record(session: Session) -> Iterator[None]:
    """Within it, formulas spend nothing of the run's budget, and what they read does not count as used."""
    steps = session.steps
    asked = session.asked
    session.steps = MAX_STEPS + max(steps, 0)
    session.asked = None
    try:
        yield
    finally:
        session.steps = steps
        session.asked = asked


def replay(node: Node, tree: Expr, branch: Branch | None = None, scope: Scope | None = None) -> Ran | None:
    """A formula of the node's item, as it runs for the node's subject or in `scope`. None where it cannot be run.

    `branch` is given where the formula is the one that gave the node its value.
    """
    owner = node.symbol
    scope = scope or node.scope
    if not isinstance(owner, Definition) or not scope.at:  # A scope that has been discarded has no levels.
        return None
    whole = Ran(tree, ANY, node, scope)
    frame = Node(owner, scope)
    frame.locals = {**(node.locals or {}), _OPEN_PARTS: [whole]}
    if branch is not None and type(node.value) is float:
        frame.locals[_KNOWN_VALUE] = node.value
    try:
        with off_the_record(scope.session):
            _recorded(owner, tree, branch.empirical if branch else None)(frame)
    except InputError:
        return None
    return whole.parts[0]


def replay_value(node: Node) -> Ran | None:
    """The formula that gave a node its value, if one did."""
    branch = node.source
    return replay(node, branch.tree, branch) if isinstance(branch, Branch) else None
