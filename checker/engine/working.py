"""The working behind a finding, as data for documents to lay out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from checker.base.errors import Place
from checker.base.words import Words
from checker.engine.printed import Printed

Certainty = Literal["read", "rebuilt", "recalled", "assumed"]
CERTAINTIES: tuple[Certainty, ...] = ("read", "rebuilt", "recalled", "assumed")
"""From the strongest to the weakest."""

Origin = Literal["criterion", "formula", "table", "stated", "derived", "default", "supposed", "missing"]

NOTHING = Printed()
NO_WORDS = Words("")


class Note(NamedTuple):
    """Something that a reader must know about a value."""

    kind: Literal["assumption", "default", "warning", "certainty"]
    text: Words
    clause: str = ""


class Breakdown(NamedTuple):
    """A small table beneath a step: the terms of a sum, the weights that a what-if adds, or a curve's ordinates."""

    heads: tuple[Printed, ...]
    rows: tuple[tuple[Printed, ...], ...]
    total: tuple[Printed, ...] = ()


@dataclass(frozen=True, eq=False)
class Step:
    """One line of a hand calculation: `symbol = formula = substituted = value`, of which any may be empty.

    A value that is used twice is the same object in both places.
    """

    name: str
    title: Words
    """Of a flag, the sentence that is true."""
    origin: Origin
    value: Words
    """Printed, with its unit. A flag and a curve have none."""
    symbol: Printed = NOTHING
    clause: str = ""
    formula_number: str = ""
    pack: str = ""
    certainty: Certainty = "read"
    """Of this step alone."""
    condition: str = ""
    subject: str = ""
    """The entry of a list that it belongs to."""
    case: Words = NO_WORDS
    """The what-if under which it was worked out."""
    formula: Printed = NOTHING
    substituted: Printed = NOTHING
    """The formula with figures in place of symbols."""
    how: Words | None = None
    """The method of a derived fact, or why the value is unknown."""
    remarks: tuple[Printed, ...] = ()
    """Why this branch was taken, and at which arguments a table was read."""
    cells: tuple[Words, ...] = ()
    """The cells between which a rule's table was read, each as `argument → value`."""
    breakdowns: tuple[Breakdown, ...] = ()
    places: tuple[Place, ...] = ()
    notes: tuple[Note, ...] = ()
    uses: tuple[Step, ...] = ()

    @cached_property
    def likeness(self) -> int:
        """Equal for steps that read the same down to their inputs, whatever their pack, condition and what-if."""
        heading = (self.name, self.title, self.origin, self.subject, self.clause, self.formula_number)
        line = (self.symbol, self.formula, self.substituted, self.value)
        sources = (self.how, self.remarks, self.cells, self.breakdowns, self.places, self.notes)
        return hash((heading, line, sources, tuple([use.likeness for use in self.uses])))

    def in_order(self, seen: set[Step] | None = None) -> Iterator[Step]:
        """Every step beneath and then this one, each once and after those that it uses. `seen` ones are left out."""
        if seen is None:
            seen = set()
        if self in seen:
            return
        seen.add(self)
        path = [(self, iter(self.uses))]
        while path:  # A running total is a chain as long as its list, so this does not recurse.
            step, uses = path[-1]
            use = next((use for use in uses if use not in seen), None)
            if use is None:
                path.pop()
                yield step
            else:
                seen.add(use)
                path.append((use, iter(use.uses)))
