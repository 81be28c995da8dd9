"""What the items of a pack have in common, and the catalogue in which they find one another.

An item is compiled when something first needs it, since most of an edition plays no part for one ship. Compiling a
formula makes ready every item that it names, so `Catalogue.ready` recurses. It refuses a circle of definitions, and a
chain that is too long to evaluate.

Every item, case and exception has a bit of its own. A value's mask has the bits of all that it used, and an item's
`reach` those of all that it could use.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from checker.base.errors import InputError, Place, nearest
from checker.base.units import parse_unit
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.compiled.template import Notice, Template
from checker.engine.edition_text import EditionText
from checker.engine.facts import Vocabulary
from checker.engine.item_names import item_words
from checker.engine.language.compiler import compile_tree
from checker.engine.language.context import Case, Compiled, Context, Run
from checker.engine.language.scope import CERTAINTY_BITS, FIRST_FREE_BIT, NO_SIGN, SHIP, Symbol
from checker.engine.language.syntax import Expr, parse
from checker.engine.language.types import FLAG, Type, expect
from checker.engine.pack_schema import Bilingual, Guard, Item
from checker.engine.printed import Printed

MAX_CHAIN = 100
"""The most names that may be defined one by another."""

SomeItem = TypeVar("SomeItem", bound="Definition")


class Branch(NamedTuple):
    """One way to a value: a plain formula, a case, or an exception."""

    tree: Expr
    run: Run
    mask: int = 0
    """The bits that a value gains by taking this branch."""
    spec: Item | None = None
    """Of the case or the exception."""
    when: Run | None = None
    when_tree: Expr | None = None
    name: str = ""
    overrides: tuple[str, ...] = ()
    """The exceptions that this one sets aside where it holds."""
    empirical: Mapping[str, str] | None = None
    """Of an empirical formula: the unit in which it takes each name."""
    section: Symbol | None = None


class _Reading:
    """Gives the place of an item's field to an error that has none.

    It is a plain class, since a cold start enters it thousands of times and a generator takes thrice as long.
    """

    __slots__ = ("owner", "path")

    def __init__(self, owner: Definition, path: tuple[str | int, ...]) -> None:
        self.owner = owner
        self.path = path

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if not isinstance(error, InputError):
            return
        if error.place:
            raise error from None
        raise error.at(self.owner.place(*self.path), self.owner.label) from None


class Definition(Symbol):
    """An item of a pack.

    `called` is what messages call its kind, `item` its validated fields, and `raw` its YAML, which knows the lines.
    A `path` leads from the item to one of its fields, as `"cases", 2, "when"` does, and places the errors.
    """

    def __init__(self, program: Catalogue, called: str, name: str, spec: Item, raw: Any) -> None:
        self.program = program
        self.called = called
        self.name = name
        self.item = spec
        self.raw = raw
        self.clause = spec.clause
        self.certainty = spec.certainty
        fields = vars(spec)  # pydantic is slow to say that a model has no such attribute.
        symbol: Bilingual | None = fields.get("symbol")
        self.sign = symbol.words if symbol else NO_SIGN
        self.unit = fields.get("unit") or ""
        self.section: str | None = fields.get("section")
        self.bit = program.new_bit()
        self.mask = self.bit | CERTAINTY_BITS[spec.certainty]
        """What the mask of each of its values begins as."""
        self.is_ready = False

    @cached_property
    def title(self) -> Words:  # type: ignore[override]
        return self.item.title.words if self.item.title else Words(self.name)

    @cached_property
    def context(self) -> Context:
        """For the formulas of the item's own value. It gathers the names and levels that they use."""
        return Context(self.program, compile_tree, repr(self))

    @cached_property
    def replays(self) -> dict[tuple[int, int], tuple[Expr, Run]]:
        """Its formulas as they have been compiled a second time, for the working."""
        return {}

    @cached_property
    def wordings(self) -> dict[tuple[Expr, bool | None], Printed]:
        """The parts of its formulas that the working has put into words, which are the same for every subject."""
        return {}

    @property
    def label(self) -> Words:
        """As a message names it."""
        return item_words(self.called, self.name)

    def __repr__(self) -> str:
        return f"{self.called} '{self.name}'"

    def compile(self) -> None:
        """Compile the formulas, and set `type` and `level`."""

    def place(self, *path: str | int) -> Place:
        return place_of(self.raw, path) or Place(str(self.program.edition))

    def reading(self, *path: str | int) -> _Reading:
        """Places the errors that arise while one of this item's fields is read."""
        return _Reading(self, path)

    def formula(
        self, text: str, *path: str | int, wanted: Type | None = None, context: Context | None = None
    ) -> Compiled:
        with self.reading(*path):
            compiled = (context or self.context)(parse(text))
            if wanted is not None:
                expect(compiled.type, wanted, f"'{path[-1]}'")
            return compiled

    def flag(self, text: str, *path: str | int, context: Context | None = None) -> Run:
        """A formula that must give yes or no. When run, it gives True, False or an `Unknown`."""
        return self.formula(text, *path, wanted=FLAG, context=context).run

    def template(self, text: Bilingual, context: Context, *path: str | int) -> Template:
        with self.reading(*path):
            return Template(text.words, context)

    def notices(self, specs: Sequence[Guard], field: str) -> list[Notice]:
        notices = []
        for index, spec in enumerate(specs):
            when = self.flag(spec.when, field, index, "when")
            text = self.template(spec.text, self.context, field, index, "text")
            notices.append(Notice(when, text))
        return notices

    def shown_symbols(self, names: Iterable[str], field: str) -> list[Symbol]:
        """The values that a report or a booklet item lists by name. None of them may take arguments."""
        symbols: list[Symbol] = []
        for name in names:
            with self.reading(field):
                symbol = self.program.symbol(name)
                if symbol is None or symbol.parameters is not None:
                    raise self.context.unknown_name(name)
            self.context.note(symbol)
            symbols.append(symbol)
        return symbols

    def apart(self) -> Context:
        """A context for formulas that take no part in this item's own value."""
        return Context(self.program, compile_tree, self.context.owner)

    def empirically(self, units: Mapping[str, str] | None, context: Context) -> Context:
        """The context in which each name is a plain number in its given unit. Without `units`, it is unchanged."""
        if units is None:
            return context
        with self.reading("empirical"):
            return replace(context, empirical={name: parse_unit(unit) for name, unit in units.items()})

    def settle_level(self, context: Context, fixed: str | None = None, *path: str | int) -> str:
        """The level at which the context's formulas run: `fixed`, or else the deepest that they use.

        Every level that they use must be that one or lie above it.
        """
        program = self.program
        used = context.usage.levels
        level = fixed or max(used, key=lambda candidate: len(program.chain(candidate)), default=SHIP)
        strays = used - set(program.chain(level))
        if strays:
            cause = Words(
                "{item} is worked out for {level}, but uses a value of {other}",
                "{item} вычисляется на уровне «{level}», но использует значение уровня «{other}»",
            ).fill(item=self.label, level=program.describe(level), other=program.describe(min(strays)))
            mend = Words(
                "run through that list with a loop, or move the item to its level",
                "пройдите по этому списку циклом или перенесите пункт на его уровень",
            )
            raise InputError(cause, self.place(*path), mend)
        return level


class Catalogue(ABC):
    """An edition's items as they see one another, without knowing each other's kinds. `Program` fills it."""

    def __init__(self, edition: EditionText) -> None:
        self.edition = edition
        self.symbols: dict[str, Definition] = {}
        """What formulas can name: lists, inputs, tables and quantities."""
        self.branches: dict[str, int] = {}
        """The bit of each case, exception and arm of an `if` compiled so far, by its label."""
        self._last_bit = FIRST_FREE_BIT
        self._compiling: list[str] = []
        """The labels of what is being compiled, the outermost first."""
        self._chain_length: dict[Definition, int] = {}
        """Of the longest chain of definitions that each ready item heads."""
        self._longest_beneath: list[int] = [0]
        """For each item being compiled: the longest chain among the items that it has named so far."""

    def find(self, among: Mapping[str, SomeItem], name: str, called: Words) -> SomeItem:
        if name not in among:
            cause = Words("there is no {called} '{name}'", "не найдено: {called} '{name}'").fill(
                called=called, name=name
            )
            raise InputError(cause, mend=nearest(name, among))
        return among[name]

    def new_bit(self) -> int:
        self._last_bit <<= 1
        return self._last_bit

    def branch_bit(self, label: str, shared: bool = False) -> int:
        """A new bit under a label, which is numbered if it is taken. A `shared` label has one bit for all who ask."""
        name = label
        count = 1
        while name in self.branches and not shared:
            count += 1
            name = f"{label} (no. {count})"
        if name not in self.branches:
            self.branches[name] = self.new_bit()
        return self.branches[name]

    @contextmanager
    def compiling(self, label: str, definition: Definition) -> Iterator[None]:
        """Marks an item, or a part of one, as being compiled, and refuses it if it already is."""
        if label in self._compiling:
            start = self._compiling.index(label)
            circle = " → ".join([*self._compiling[start:], label])
            cause = Words(
                "these are defined by one another: {circle}", "эти определения ссылаются друг на друга: {circle}"
            ).fill(circle=circle)
            mend = Words("break the circle", "разорвите круг")
            raise InputError(cause, definition.place(), mend)
        self._compiling.append(label)
        try:
            _refuse_long_chain(len(self._compiling), definition)
            yield
        finally:
            self._compiling.pop()

    def ready(self, definition: SomeItem) -> SomeItem:
        """The item, compiled."""
        if not definition.is_ready:
            self._longest_beneath.append(0)
            try:
                with self.compiling(repr(definition), definition):
                    definition.compile()
            finally:
                self._chain_length[definition] = self._longest_beneath.pop() + 1
            # A chain that is compiled from its foot up never nests deeply, so its length is counted as well.
            _refuse_long_chain(self._chain_length[definition], definition)
            definition.reach = definition.context.usage.reach
            definition.is_ready = True
        self._longest_beneath[-1] = max(self._longest_beneath[-1], self._chain_length[definition])
        return definition

    def symbol(self, name: str, unfinished: bool = False) -> Definition | None:
        """What a formula's name stands for, made ready. With `unfinished` it may be one that is being compiled."""
        symbol = self.symbols.get(name)
        if symbol is None:
            return None
        if symbol.is_ready and not self._compiling:
            return symbol
        if unfinished and repr(symbol) in self._compiling:
            return symbol
        return self.ready(symbol)

    def names(self) -> Iterable[str]:
        return self.symbols

    @abstractmethod
    def of_kind(self, kind: type[SomeItem]) -> Mapping[str, SomeItem]:
        """The items of one class, by name. They may not be ready."""

    @abstractmethod
    def criterion(self, name: str) -> Definition:
        """A criterion by its id, made ready."""

    @abstractmethod
    def case(self, name: str) -> Case:
        """A what-if by its name, made ready."""

    @abstractmethod
    def section(self, member: Definition) -> Definition:
        """The section that an item belongs to, made ready."""

    @abstractmethod
    def exceptions_to(self, name: str, quantity: bool) -> Sequence[str]:
        """The names of the exceptions to a quantity, or else to a criterion, in the order of their clauses."""

    @abstractmethod
    def prefix_of(self, level: str) -> str:
        """What the names at a list's level begin with, such as `tank.`. It is empty for the ship and a condition."""

    @abstractmethod
    def level_of_entry(self, word: str) -> str | None:
        """The list whose entries are called by a word, such as `tank`."""

    @abstractmethod
    def level_by_prefix(self, name: str) -> str | None:
        """The list to whose entries a name such as `tank.volume` belongs."""

    @abstractmethod
    def level_named(self, word: str) -> str:
        """The level that `each` names: the ship, a condition, or a list by its name or its entry's."""

    @abstractmethod
    def chain(self, level: str) -> list[str]:
        """The levels from the ship down to this one."""

    @abstractmethod
    def describe(self, level: str) -> Words:
        """A subject of the level, as a message names it."""

    @abstractmethod
    def vocabulary_of(self, level: str) -> Vocabulary:
        """What a user may write at a level, and in the lists beneath it."""


def _refuse_long_chain(length: int, definition: Definition) -> None:
    if length > MAX_CHAIN:
        cause = Words(
            "{definition} is in a chain of over {max_chain} definitions",
            "{definition} входит в цепочку длиннее {max_chain} определений",
        ).fill(definition=definition.label, max_chain=MAX_CHAIN)
        mend = Words("join some of them into one formula", "объедините часть из них в одну формулу")
        raise InputError(cause, definition.place(), mend)
