"""The setting in which a part of a formula is printed: the pack, the variables in reach, and the caller's figures."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field
from itertools import chain, count
from typing import NamedTuple, Self

from checker.base.units import parse_unit
from checker.base.words import Words
from checker.engine.compiled.definition import Catalogue, Definition
from checker.engine.compiled.quantities import exceptions_to
from checker.engine.language.compiler import FUNCTIONS
from checker.engine.language.scope import CONDITION, SHIP
from checker.engine.language.syntax import Expr
from checker.engine.language.types import Type
from checker.engine.notation import labels, names
from checker.engine.printed import Printed, bracketed, phrase, plain, series, subscript, symbol

Figure = Callable[[Expr], Printed | None]
Truth = Callable[[Expr], bool | None]

# How tightly a printed term holds together. It is bracketed where its place asks for more.
CLAUSE = 1
"""Words that end in a sentence, and would take in all that follows them."""
WORDS = 2
SUM = 3
PRODUCT = 4
APPLIED = 5
"""`sin θ`, `2 m`, a fraction or a title: a factor, but not the base of a power."""
ATOM = 6

COMMA = plain(Words(", ", "; "))
"""Between figures, since Russian has a decimal comma."""
_ANGLE = parse_unit("deg").dimension
_ANGLE_LETTERS = "θφψχ"
_LETTERS = "xyuvwξηζ"
_INDICES = "ijkn"
_FORMULA_KEYS = (
    "formula",
    "cases",
    "when",
    "applies",
    "require",
    "otherwise",
    "over",
    "valid",
    "warn",
    "bounds",
    "likely",
    "witness",
)
_RUNS_ON = re.compile(r"[,;:]| (?:or|and|when) ")
"""In a title, these could be taken for a part of the formula around it."""


class Term(NamedTuple):
    printed: Printed
    binding: int = ATOM

    def within(self, floor: int) -> Printed:
        return bracketed(self.printed) if self.binding < floor else self.printed


class Variable(NamedTuple):
    """A loop's variable, or an argument of the quantity."""

    type: Type
    letter: Printed = Printed()
    """What it is printed as. An entry has one only where two of one list must be told apart: it indexes its values."""
    source: Definition | None = None
    """The item whose choices it runs through."""
    alias: Printed = Printed()
    """The one entry that it stands for, where its list has no other."""
    is_argument: bool = False


@dataclass
class Remarks:
    """What printing has met. Each is a set that keeps its order."""

    used: dict[Definition, None] = field(default_factory=dict)
    untitled: dict[str, None] = field(default_factory=dict)
    unsigned: dict[str, None] = field(default_factory=dict)
    undenied: dict[str, None] = field(default_factory=dict)
    unlabelled: dict[str, None] = field(default_factory=dict)


class Setting(ABC):
    """`Printer` completes it. The modules that word each construct know only this much of it."""

    def __init__(
        self,
        program: Catalogue,
        owner: Definition | None = None,
        *,
        figure: Figure | None = None,
        truth: Truth | None = None,
    ) -> None:
        self.program = program
        self.owner = owner
        self.figure = figure
        self.truth = truth
        self.remarks = Remarks()
        self._sign_holders = {symbol(owner.sign): owner} if owner else {}
        self.variables: dict[str, Variable] = {}
        takes = getattr(owner.item, "takes", None) if owner else None
        if owner and takes:
            for name, taken in zip(takes, program.ready(owner).parameters or (), strict=True):
                self.variables[name] = Variable(taken, self.new_letter(name, taken), is_argument=True)

    @abstractmethod
    def term(self, tree: Expr) -> Term:
        """Any part of a formula."""

    @abstractmethod
    def statement(self, tree: Expr, holds: bool = True) -> Printed:
        """A formula that gives yes or no, as a sentence."""

    def gap(self, tree: Expr) -> Printed:
        """A part as it stands among words."""
        return self.term(tree).within(PRODUCT)

    def listed(self, trees: Sequence[Expr]) -> Printed:
        """For between brackets, which are enough for one alone."""
        floor = WORDS if len(trees) > 1 else CLAUSE
        return series([self.term(tree).within(floor) for tree in trees], COMMA)

    def with_variable(self, name: str, variable: Variable) -> Self:
        inner = copy(self)
        inner.variables = self.variables | {name: variable}
        return inner

    def with_signs(self) -> Self:
        signs = copy(self)
        signs.figure = None
        return signs

    def unanswered(self) -> Self:
        """For what is worked out under a what-if, where the caller's figures and truths do not hold."""
        apart = self.with_signs()
        apart.truth = None
        return apart

    @property
    def _types(self) -> dict[str, Type]:
        return {name: variable.type for name, variable in self.variables.items()}

    def resolve(self, name: str) -> names.Reference:
        return names.resolve(self.program, name, self._types)

    def type_of(self, tree: Expr) -> Type:
        return names.type_of(self.program, tree, self._types)

    def item_named(self, tree: Expr) -> Definition | None:
        """The item whose value a name or a call gives, or whose choices a variable runs through."""
        if tree.op not in ("name", "call") or (tree.op == "call" and tree.value in FUNCTIONS):
            return None
        reference = self.resolve(tree.value)
        if reference.steps:
            return reference.steps[-1]
        return self.variables[reference.variable].source if reference.variable else None

    def _varies(self, tree: Expr) -> bool:
        """Whether it has another value in each round of a loop, so that the caller cannot be asked for it."""
        return any(names.mentions(tree, name) for name, variable in self.variables.items() if not variable.is_argument)

    def figure_of(self, tree: Expr) -> Printed | None:
        return None if self.figure is None or self._varies(tree) else self.figure(tree)

    def truth_of(self, tree: Expr) -> bool | None:
        return None if self.truth is None or self._varies(tree) else self.truth(tree)

    def is_in_hand(self, level: str) -> bool:
        """Whether an entry of this list is already spoken of."""
        if any(variable.type.level == level for variable in self.variables.values()):
            return True
        return level in self.program.chain(self.owner.level if self.owner else SHIP)

    def new_letter(self, name: str, value_type: Type) -> Printed:
        """A letter for a variable, which is neither another's nor a sign that the owner's formulas may hold."""
        taken = {variable.letter for variable in self.variables.values()}
        if value_type.kind != "entry":
            taken |= _signs_about(self.program, self.owner)
        wished = (
            labels.own_sign(self.owner, name) if value_type.kind != "entry" and name != "a" else None
        )  # An article.
        letters = chain([symbol(wished)] if wished else [], map(symbol, _letters(value_type)))
        return next(letter for letter in letters if letter not in taken)

    def name(self, item: Definition) -> Printed:
        """Its sign, or else its title."""
        return symbol(item.sign) or plain(labels.title_of(item))

    def title(self, item: Definition) -> Words:
        """As it stands within a sentence."""
        self.remarks.used[item] = None
        if not item.item.title and item.name != CONDITION and not item.name.endswith(".value"):
            self.remarks.untitled[item.name] = None
        return labels.lowered(labels.title_of(item))

    def holds_sign(self, item: Definition) -> bool:
        """Of two items with one sign, the owner or else the first to be met has it, and the other goes by its title."""
        return bool(item.sign) and self._sign_holders.setdefault(symbol(item.sign), item) is item

    def item_term(self, item: Definition) -> Term:
        if self.holds_sign(item):
            self.remarks.used[item] = None
            return Term(symbol(item.sign))
        if not item.sign and item.type.kind in ("number", "curve"):
            self.remarks.unsigned[item.name] = None
        return Term(quoted(self.title(item)), APPLIED)

    def qualified(self, term: Term, reference: names.Reference) -> Term:
        """A value, with the entry that it belongs to where that is not the one in hand."""
        holders = [self.item_term(step).printed for step in reversed(reference.steps[:-1])]
        variable = self.variables.get(reference.variable)
        if variable and variable.alias:
            holders.append(variable.alias)
        elif variable and variable.letter and not holders:
            return _indexed(term, variable.letter)
        elif variable and variable.letter:
            holders[-1] = _indexed(Term(holders[-1], APPLIED), variable.letter).printed
        if not holders:
            return term
        return Term(term.printed + plain(" ") + bracketed(series(holders, plain(", "))), APPLIED)

    def label(self, token: str, owner: Definition | None = None) -> Words:
        owner = owner or self.owner
        if not labels.is_designation(token) and labels.given_label(self.program, token, owner) is None:
            self.remarks.unlabelled[token] = None
        return labels.label(self.program, token, owner)


def _signs_about(program: Catalogue, owner: Definition | None) -> set[Printed]:
    """Of the owner, and of every item whose name occurs in it or in an exception to it. Without an owner, of all."""
    items = [item for item in program.symbols.values() if item.sign]
    if owner is not None:
        specs = [owner.item, *(exception.item for exception in exceptions_to(owner))]
        written = " ".join(str(getattr(spec, key, "")) for spec in specs for key in _FORMULA_KEYS)
        words = set(re.findall(r"\w+", written))
        items = [item for item in items if item is owner or item.name.rpartition(".")[2] in words]
    return {symbol(item.sign) for item in items}


def _letters(value_type: Type) -> Iterator[str]:
    if value_type.kind == "entry":
        pool = _INDICES
    elif value_type.kind == "number" and value_type.dimension == _ANGLE:
        pool = _ANGLE_LETTERS
    else:
        pool = _LETTERS
    yield from pool
    yield from (f"{pool[0]}_{number}" for number in count(1))


def _indexed(term: Term, letter: Printed) -> Term:
    """`s_i`, or `t_min,i` where the sign has an index already."""
    if term.binding < ATOM:
        return Term(term.printed + phrase(Words(" (for {entry})", " (для {entry})"), entry=letter), APPLIED)
    both = []
    for marks, index in ((term.printed.en, letter.en), (term.printed.ru, letter.ru)):
        if marks[-1].kind == "sub":
            index = marks[-1].parts[0] + plain(",").en + index
            marks = marks[:-1]
        both.append(marks + subscript(Printed(index, index)).en)
    return Term(Printed(*both))


def quoted(title: Words) -> Printed:
    """A title in the place of a sign. Russian quotes it, since it stays in the nominative whatever governs it."""
    english = f"[{title.en}]" if _RUNS_ON.search(title.en) else title.en
    return plain(Words(english, f"«{title.say('ru')}»"))
