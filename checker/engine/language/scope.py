"""Where formulas run: a scope for the ship, for each condition and for each entry of a list.

Scopes form a tree, with the ship at its root. Each name of a pack, a `Symbol`, belongs to one level of that tree. Its
value is worked out when it is first asked for, and is kept in the scope of that level as a `Node`, together with the
nodes that it used. Those links are the trace from which the working is printed.

A what-if is a *fork*: a copy of a scope in which some names are set to other values. A fork works out anew only what
the change reaches, and takes the rest from the scope that it was copied from. Bit masks tell the two apart:

| Bits | Set in a node's `mask` if the node, or any beneath it, ... |
|---|---|
| `CERTAINTY_BITS` | rests on a clause of that certainty |
| `WARNED` | carries a warning |
| `FACT_BITS`, `ENTRY_FACTS` | asked the facts of the ship, of a condition, or of a list's entry |
| from `FIRST_FREE_BIT` up | is the name, or took the branch, to which the pack gave that bit |

Invariants:

1. A node's `mask` has the bit of everything that its value depends on. A bit too many costs time. A bit too few lets
   a what-if keep a stale value, which can be a wrong pass. So whatever reads a node must take over its mask.
2. A fork's `dirty` has the bit of everything in which it differs from its `base`. Hence a node of the base is good in
   the fork if `node.mask & fork.dirty` is nil.
3. Forking changes no value of the scope that is forked, nor of those above it.
4. A value that a what-if has set stays set in every further fork, until another what-if sets it again.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.base.words import Words
from checker.engine.facts import AddedWeight, Facts
from checker.engine.language.types import ANY, Type
from checker.engine.working import Certainty

# Two of the levels. Every other level is the name of a list.
SHIP = "ship"
CONDITION = "conditions"

CERTAINTY_BITS = {"read": 0, "rebuilt": 1 << 0, "recalled": 1 << 1, "assumed": 1 << 2}
WARNED = 1 << 3
MARKS = sum(CERTAINTY_BITS.values()) | WARNED
"""The bits that tell a reader how far to trust a value. They mean the same in every pack, and are never dirty."""
FACT_BITS = {SHIP: 1 << 4, CONDITION: 1 << 5}
ENTRY_FACTS = 1 << 6
"""One bit for the facts of the entries of all lists."""
FIRST_FREE_BIT = 1 << 7

MAX_STEPS = 600_000
"""Rounds of loops, calls and what-ifs in one run, besides an allowance for each entry that the ship brings."""
STEPS_FOR_EACH_ENTRY = 2000
_STEPS_FOR_A_FORK = 10
NO_SIGN = Words("")


class Symbol:
    """Something that a pack names. Its type, level and reach are known once the pack has made it ready."""

    name = ""
    title = Words("")
    clause = ""
    certainty: Certainty = "read"
    sign = NO_SIGN
    """As the rule prints it, such as `l_w1`."""
    unit = ""
    key: str | None = None
    """Of an input: what the facts call it."""
    type: Type = ANY
    level = SHIP
    """The level of the scopes that keep its value."""
    bit = 0
    """Its own bit in masks."""
    reach = 0
    """The bits of every name that it could use, by any branch. A node's mask has those that it did use."""
    portable = True
    """Whether a what-if that does not reach it may keep its value. Entries belong to one scope, so theirs may not."""
    parameters: tuple[Type, ...] | None = None
    """Of a table, or a quantity that takes arguments."""

    def evaluate(self, scope: Scope) -> Node:
        """A new node with its value in a scope of its own level. Ask `Scope.node`, which keeps the answer."""
        raise NotImplementedError

    def call(self, scope: Scope, arguments: tuple[Any, ...]) -> Node:
        """The node with its value for these arguments, if it has `parameters`."""
        raise NotImplementedError


class Node:
    """One value of one symbol. While its formula runs, the node is the `frame` that gathers what the formula uses."""

    __slots__ = ("locals", "mask", "scope", "source", "symbol", "uses", "value", "warnings", "winner")

    def __init__(self, symbol: Symbol, scope: Scope, mask: int = 0) -> None:
        self.symbol = symbol
        self.scope = scope
        self.mask = mask
        self.uses: list[Node] = []
        """The nodes that the working shows beneath this one. `mask` may have the bits of others too."""
        self.value: Any = None
        self.source: Any = None
        """The fact, the branch or the table's arguments that gave the value."""
        self.winner: Any = None
        """What won the last min() or max() that ran here: an argument's tree, or a list's entry."""
        self.locals: Any = None
        """The arguments and the loops' variables, by name. None until there is one, which spares most nodes a dict."""
        self.warnings: tuple[Words, ...] = ()

    def use(self, node: Node) -> Any:
        """The value of `node`, on which this one depends from here on."""
        self.uses.append(node)
        self.mask |= node.mask
        return node.value

    def aside(self, formula: Callable[[Node], Any], scope: Scope | None = None, keep: bool = False) -> Any:
        """The value of a formula that is run in a frame of its own, perhaps in another scope.

        This node depends on all that the formula used. Only with `keep` does it also show those steps in its working,
        and take over their warnings and certainty.
        """
        frame = Node(self.symbol, scope or self.scope)
        frame.locals = self.locals
        value = formula(frame)
        if keep:
            self.mask |= frame.mask
            self.uses += frame.uses
        else:
            self.mask |= frame.mask & ~MARKS
        return value


class Session:
    """What the scopes of one run share."""

    def __init__(self) -> None:
        self.steps = MAX_STEPS
        """How many are left. The budget stops a pack whose loops would run for hours."""
        self.pinned: Callable[[Scope, Symbol], Node | None] | None = None
        """Answers in place of the pack, for the values that an example gives."""
        self.lend: Callable[[Scope, Symbol], Node | None] | None = None
        """Answers for the inputs that a pack borrows from another."""
        self.leaning: Mapping[Symbol, int] = {}
        """Quantities whose rounding gives way to its smooth upper (1) or lower (-1) envelope, for tables of limits."""
        self.held: Mapping[Symbol, float] = {}
        """Quantities whose rounding gives this figure whatever is rounded, for the same tables."""
        self.heed: Callable[[Node], None] | None = None
        """Makes an input or a list unknown where its guards have put it in doubt."""
        self.asked: list[tuple[Facts, str]] | None = None
        """The facts and the key of each input and list that was read. None where nobody wants to know."""
        self.calculation: Any = None
        """The working already put together, so that findings share their common steps."""

    def allow(self, entries: int, scope: Scope) -> None:
        """Add the allowance for entries of the ship as given. A what-if's copies of them earn none."""
        if not scope.changed:
            self.steps += STEPS_FOR_EACH_ENTRY * entries

    def spend(self, steps: int) -> None:
        """Take steps from the budget. Raises `InputError` once it is overdrawn."""
        self.steps -= steps
        if self.steps < 0:
            cause = Words(
                "the rules take over {max_steps} steps", "расчёт по правилам занимает больше {max_steps} шагов"
            ).fill(max_steps=f"{MAX_STEPS:,}")
            mend = Words(
                "shorten the lists that a formula runs through, or nest fewer of them",
                "сократите списки, которые перебирает формула, или уменьшите их вложенность",
            )
            raise InputError(cause, mend=mend)


class Scope:
    """One subject, as given or under a what-if, with the values that have been worked out for it."""

    __slots__ = (
        "at",
        "base",
        "case",
        "changed",
        "dirty",
        "facts",
        "fixed",
        "index",
        "level",
        "name",
        "nodes",
        "parent",
        "session",
        "siblings",
    )

    def __init__(self, session: Session, level: str, facts: Facts, parent: Scope | None = None) -> None:
        self.session = session
        self.level = level
        self.facts = facts
        self.parent = parent
        self.name = facts.name
        self.at: dict[str, Scope] = {**parent.at, level: self} if parent else {level: self}
        """This scope and those above it, by level, from the ship down."""
        self.nodes: dict[Any, Node] = {}
        """The values known here: by symbol, or by symbol and arguments. Evaluation keeps notes under other keys."""
        self.fixed: dict[Symbol, Node] = {}
        """The nodes that no formula gives: those that what-ifs have set, and an entry's own value. Forks keep them."""
        self.changed: int = parent.changed if parent else 0
        """The bits of the names that any what-if has set, here or above, since the subject as given."""
        self.case: str = parent.case if parent else ""
        """The names of the what-ifs that it is under, parted by commas."""
        self.base: Scope | None = None
        """Of a fork: the same subject before the last what-if."""
        self.dirty = 0
        """The bits in which it differs from `base`. Unlike `changed`, it covers only the last what-if."""
        self.siblings: Sequence[Scope] = ()
        """Of an entry: its list, which is the very object that the list's node holds."""
        self.index = 0
        """Of an entry: its place in `siblings`."""

    def node(self, symbol: Symbol) -> Node:
        """The node of a symbol of this level or of one above, worked out if need be."""
        scope = self.at[symbol.level]
        return scope.nodes.get(symbol) or scope.compute(symbol)

    def compute(self, symbol: Symbol) -> Node:
        """Find and keep the node of a symbol of this level that is not yet in `nodes`.

        It is the base's node if that is still good, or else the value that an example gives, or else the pack's.
        """
        node = None
        if self.base is not None and symbol.portable:
            node = self.base.nodes.get(symbol)
            if node is not None and node.mask & self.dirty:
                node = None
        if node is None and self.session.pinned is not None:
            node = self.session.pinned(self, symbol)
        if node is None:
            node = symbol.evaluate(self)
        self.nodes[symbol] = node
        return node

    def fork(self, values: Mapping[Symbol, Node], weights: Sequence[AddedWeight] = (), case: str = "") -> Scope:
        """This subject under a what-if called `case`, which sets names to `values` and adds weights to its condition.

        A name is set in the scope of its own level. So the scopes above are forked too, as far up as the highest
        level that the what-if touches, and those above that are shared.
        """
        self.session.spend(_STEPS_FOR_A_FORK)
        levels = {symbol.level for symbol in values}
        if weights:
            levels.add(CONDITION)

        parent = self.parent
        if parent is not None and not levels.isdisjoint(parent.at):
            values_above = {symbol: node for symbol, node in values.items() if symbol.level in parent.at}
            weights_above = weights if CONDITION in parent.at else ()
            parent = parent.fork(values_above, weights_above, case)
            # An entry's facts come from its list, which the change above may have altered. A condition's do not.
            if self.level != CONDITION:
                counterpart = self._counterpart_under(parent)
                if counterpart is not None:
                    return self._carry_over_to(counterpart, values)

        fork = self._copy(self._facts_after(values, weights), parent)
        for symbol, node in values.items():
            fork.dirty |= symbol.bit
            fork.changed |= symbol.bit
            if symbol.level == self.level:
                fork.fixed[symbol] = node
                fork.nodes[symbol] = node
        if case:
            fork.case = f"{self.case}, {case}" if self.case else case
        return fork

    def _counterpart_under(self, forked_parent: Scope) -> Scope | None:
        """This entry in its list as a what-if above has left that list: the entry with the same place and name.

        None if the list has become unknown or has no such entry. The entry is then forked with the facts that it had.
        """
        if self.parent is None:
            return None
        for symbol, node in self.parent.nodes.items():
            # A quantity may hold the same entries, but only the list itself is named as their level.
            if node.value is self.siblings and isinstance(symbol, Symbol) and symbol.name == self.level:
                entries = forked_parent.node(symbol).value
                if not isinstance(entries, list) or self.index >= len(entries):
                    return None
                counterpart: Scope = entries[self.index]
                return counterpart if counterpart.name == self.name else None
        return None

    def _carry_over_to(self, counterpart: Scope, values: Mapping[Symbol, Node]) -> Scope:
        """The counterpart, with what earlier what-ifs have set in this entry and what `values` sets at its level."""
        # What the counterpart has fixed already is its own value, which is newer than this entry's.
        settings = {symbol: node for symbol, node in self.fixed.items() if symbol not in counterpart.fixed}
        for symbol, node in values.items():
            if symbol.level == self.level:
                settings[symbol] = node
        return counterpart.fork(settings) if settings else counterpart

    def _facts_after(self, values: Mapping[Symbol, Node], weights: Sequence[AddedWeight]) -> Facts:
        """This scope's facts under a what-if. They are the same object where it does not concern them."""
        levels: tuple[str, ...]
        if self.level == CONDITION:
            # A condition derives its facts from the ship's inputs as well as from its own.
            levels = (SHIP, CONDITION)
        else:
            levels = (self.level,)
            weights = ()
        inputs = {}
        for symbol, node in values.items():
            if symbol.key is not None and symbol.level in levels:
                inputs[symbol.key] = node.value
        if inputs or weights:
            return self.facts.changed(inputs, weights)
        return self.facts

    def with_facts(self, facts: Facts, differing: Sequence[Symbol]) -> Scope:
        """This scope on other facts. The caller vouches that they differ only in the given inputs."""
        fork = self._copy(facts, self.parent)
        fork.dirty = 0
        for symbol in differing:
            fork.dirty |= symbol.bit
        return fork

    def discard(self) -> None:
        """Break the cycles of a fork that has served, so that it is freed without waiting for the garbage collector."""
        self.nodes.clear()
        self.at.clear()

    def _copy(self, facts: Facts, parent: Scope | None) -> Scope:
        """A fork in which nothing new is set yet. It is dirty in whatever its parent and its facts differ from ours."""
        fork = Scope(self.session, self.level, facts, parent)
        fork.base = self
        fork.name = self.name
        fork.siblings = self.siblings
        fork.index = self.index
        fork.case = self.case
        fork.fixed = dict(self.fixed)
        fork.nodes = dict(self.fixed)
        fork.changed |= self.changed
        if parent is not None and parent is not self.parent:
            fork.dirty = parent.dirty
        if facts is not self.facts:
            # Facts do not say which of their answers have changed, so all count as changed, here and below.
            fork.dirty |= ENTRY_FACTS
            if self.level in (SHIP, CONDITION):
                fork.dirty |= FACT_BITS[CONDITION]
            if self.level == SHIP:
                fork.dirty |= FACT_BITS[SHIP]
        return fork
