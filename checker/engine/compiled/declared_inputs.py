"""Inputs and lists: where a pack's names meet a ship's facts.

An input takes the first of these that there is: what another pack lends, what the facts state or derive, its
`otherwise` formula, and its default. With none of them it is an `Unknown` that names the key to give.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from checker.base.errors import InputError
from checker.base.scalars import parse_quantity
from checker.base.words import Words
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.compiled.template import Template
from checker.engine.facts import AddedWeight, Fact, Facts, Vocabulary, Written
from checker.engine.inputs import Input
from checker.engine.language.context import Run
from checker.engine.language.scope import CONDITION, ENTRY_FACTS, FACT_BITS, SHIP, WARNED, Node, Scope
from checker.engine.language.syntax import parse
from checker.engine.language.types import ANY, Type, expect_kind, from_date, list_of, type_of
from checker.engine.pack_schema import Bilingual, InputSpec, ListSpec
from checker.engine.unknown import Unknown, merged

DEFAULT = "default"
"""The `source` of a permitted default."""

_STALE = Words(
    "'{key}' is stated for the subject as given, and this case would change it",
    "'{key}' задано для исходного состояния, а этот расчётный случай его меняет",
)

_NO_LENGTH = Words("{item} has a 'position', but is no length", "{item}: задано 'position', но это не длина")
_GIVE_LENGTH = Words("write 'unit: m', or for a curve 'along: m'", "укажите 'unit: m', а для кривой 'along: m'")

_parse_limit = lru_cache(maxsize=1024)(parse_quantity)


def _arguments(using: Mapping[str, Run], frame: Node) -> dict[str, Any] | Unknown:
    """The values under `using` as the facts take them, or one `Unknown` if any of them is."""
    values = {name: run(frame) for name, run in using.items()}
    unknowns = _unknowns_in(list(values.values()))
    if unknowns:
        return merged(unknowns)
    return {name: _for_facts(value) for name, value in values.items()}


def _unknowns_in(values: list[Any]) -> list[Unknown]:
    """Those within lists too, since no calculation outside the pack is to meet one."""
    found = []
    for value in values:
        if type(value) is Unknown:
            found.append(value)
        elif type(value) is list:
            found += _unknowns_in(value)
    return found


def _for_facts(value: Any) -> Any:
    """The value with each entry of a list replaced by its facts."""
    if isinstance(value, list):
        return [_for_facts(entry) for entry in value]
    return value.facts if isinstance(value, Scope) else value


def _home(symbol: InputSymbol | ListSymbol) -> str:
    """The level at which it is written: that of the entry which its name begins with, or else the declared one."""
    within_entry = symbol.program.level_by_prefix(symbol.name)
    if within_entry:
        return within_entry
    return SHIP if symbol.item.level == "ship" else CONDITION


class InputSymbol(Definition):
    """A value that the pack asks of the facts. `home` and `input` are known without compiling it."""

    item: InputSpec

    @cached_property
    def home(self) -> str:
        return _home(self)

    @cached_property
    def input(self) -> Input:
        spec = self.item
        with self.reading("unit"):
            written = ((">", spec.above), ("<", spec.below), (">=", spec.min), ("<=", spec.max))
            limits = tuple((sign, _parse_limit(text, spec.unit)) for sign, text in written if text is not None)
            also_in = tuple((unit, _parse_limit(worth, spec.unit)) for unit, worth in spec.also_in.items())
            if (spec.type in ("choice", "choices")) != bool(spec.choices):
                cause = Words(
                    "'choices' go with the types choice and choices",
                    "'choices' задаются при типах choice и choices",
                )
                mend = Words("give both, or neither", "задайте и то и другое или ничего")
                raise InputError(cause, mend=mend)
        if spec.position and (spec.along if spec.type == "curve" else spec.unit) not in ("m", "cm", "mm"):
            raise InputError(_NO_LENGTH.fill(item=self.label), self.place("position"), _GIVE_LENGTH)
        return Input(
            key=spec.key or self.name.removeprefix(self.program.prefix_of(self.home)),
            kind=spec.type,
            unit=spec.unit,
            title=self.title,
            choices=spec.choices,
            limits=limits,
            none_allowed=spec.none_allowed,
            along=spec.along,
            stated=spec.stated,
            position=spec.position,
            also_in=also_in,
        )

    def compile(self) -> None:
        spec = self.item
        self.level = self.home
        with self.reading("unit"):
            self.key = self.input.key
            self.type = type_of(self.input)
        # These bits make a what-if that changes the facts of a level read its inputs anew.
        self.mask |= FACT_BITS.get(self.level, ENTRY_FACTS)
        if spec.level == "either":
            self.mask |= FACT_BITS[SHIP]
        self.using = {name: self.formula(text, "using", name).run for name, text in spec.using.items()}
        self.otherwise: Branch | None = None
        if spec.otherwise is not None:
            run = self.formula(spec.otherwise, "otherwise", wanted=self.type).run
            self.otherwise = Branch(parse(spec.otherwise), run)
        with self.reading("default"):
            self.default = None if spec.default is None else self.read(spec.default)
        if self.otherwise and spec.default is not None:
            cause = Words(
                "{item} has both 'default' and 'otherwise'", "{item}: заданы и 'default', и 'otherwise'"
            ).fill(item=self.label)
            mend = Words("keep one", "оставьте одно")
            raise InputError(cause, self.place("default"), mend)
        self.settle_level(self.context, self.level)
        self.absent = Unknown((key_with_list(self),))

    def read(self, raw: Any) -> Any:
        """A written value as formulas use it: in base units, and a date as a number."""
        value = self.input.parse(raw)
        return from_date(value) if self.item.type == "date" else value

    def evaluate(self, scope: Scope) -> Node:
        node = Node(self, scope, self.mask)
        session = scope.session
        if self.item.borrowed and session.lend:
            lent = session.lend(scope, self)
            if lent is not None:
                return lent
        arguments = _arguments(self.using, node) if self.using else {}
        if isinstance(arguments, Unknown):
            fact: Fact | None = self._stated_or(arguments, scope)
        else:
            fact = self._ask(scope, arguments)

        if fact is not None:
            node.value = fact.value
            node.source = fact
            if self.item.type == "date" and type(fact.value) is not Unknown:
                node.value = from_date(fact.value)
            if fact.warnings:
                node.warnings = fact.warnings
                node.mask |= WARNED
            if fact.stated and self.otherwise:
                # The stated figure stands in for the formula, so a what-if that would change that makes it stale.
                node.mask |= self.reach
                if scope.changed & self.reach:
                    node.value = Unknown.because(_STALE.fill(key=self.input.key))
        elif self.otherwise:
            node.value = self.otherwise.run(node)
            node.source = self.otherwise
            if self.item.asked and type(node.value) is Unknown and node.value.missing:
                # The user is asked for this key, and not for those that the formula lacks.
                node.value = Unknown(self.absent.missing, node.value.reasons)
        elif self.default is not None:
            node.value = self.default
            node.source = DEFAULT
        else:
            node.value = self.absent
        if session.heed is not None:
            session.heed(node)
        return node

    def _stated_or(self, unknown: Unknown, scope: Scope) -> Fact:
        """Where an argument is unknown nothing can be derived, but a stated figure still serves."""
        fact = self._ask(scope, {}) if self.item.stated else None
        if fact is not None and fact.stated:
            return fact
        return Fact(unknown)

    def _ask(self, scope: Scope, arguments: Mapping[str, Any]) -> Fact | None:
        """The subject's own fact, or for a level of `either` the ship's."""
        facts = scope.facts
        fact = facts.fact(self.input, arguments)
        if fact is None and self.item.level == "either":
            facts = scope.at[SHIP].facts
            fact = facts.fact(self.input, arguments)
        if fact is not None and scope.session.asked is not None and self.item.stated:
            scope.session.asked.append((facts, self.input.key))
        return fact

    def unstated(self, frame: Node) -> Fact:
        """What the input would be if the file did not state it: derived by the facts, or else by `otherwise`."""
        scope = frame.scope
        arguments = _arguments(self.using, frame) if self.using else {}
        if isinstance(arguments, Unknown):
            return Fact(arguments)
        fact = scope.facts.witness(self.input, arguments) if isinstance(scope.facts, Written) else None
        if fact is not None:
            return fact
        return Fact(self.otherwise.run(frame) if self.otherwise else self.absent)


class NoFacts:
    """A subject that states nothing, and of which nothing can be derived."""

    def __init__(self, name: str) -> None:
        self.name = name

    def fact(self, wanted: Input, arguments: Mapping[str, Any]) -> Fact | None:
        return None

    def items(self, key: str, fields: Vocabulary, arguments: Mapping[str, Any]) -> Sequence[Facts] | Unknown | None:
        return None

    def changed(self, values: Mapping[str, Any], weights: Sequence[AddedWeight]) -> Facts:
        return self


class MadeFacts(NoFacts):
    """An entry that a formula made states nothing. What is derived for it is asked of the subject that it lies in."""

    def __init__(self, name: str, above: Facts) -> None:
        self.name = name
        self.above = above

    def fact(self, wanted: Input, arguments: Mapping[str, Any]) -> Fact | None:
        return None if wanted.stated else self.above.fact(wanted, arguments)

    def items(self, key: str, fields: Vocabulary, arguments: Mapping[str, Any]) -> Sequence[Facts] | Unknown | None:
        return self.above.items(key, fields, arguments)


class EntryValue(Definition):
    """`entry.value` in a list that runs over a formula."""

    def compile(self) -> None:
        self.level = self.program.level_by_prefix(self.name) or SHIP
        listed = self.program.ready(self.program.of_kind(ListSymbol)[self.level])
        self.type = listed.element
        self.portable = not listed.element.holds_entries
        self.context.note(listed)


class ListSymbol(Definition):
    """Its value is a list of scopes, one for each entry. They come from the facts, or from its formula `over`."""

    item: ListSpec
    portable = False

    @cached_property
    def home(self) -> str:
        return _home(self)

    @property
    def list_key(self) -> str:
        return self.item.key or self.name.removeprefix(self.program.prefix_of(self.home))

    def compile(self) -> None:
        spec = self.item
        self.level = self.home
        self.type = list_of(Type("entry", level=self.name))
        self.element = ANY
        """The type of `entry.value`."""
        self.using = {name: self.formula(text, "using", name).run for name, text in spec.using.items()}
        self.over: Run | None = None
        if spec.over is None:
            self.mask |= FACT_BITS.get(self.level, ENTRY_FACTS)
        else:
            over = self.formula(spec.over, "over")
            with self.reading("over"):
                expect_kind(over.type, "list", "'over'")
            self.over = over.run
            self.element = over.type.of or ANY
        self.settle_level(self.context, self.level, "level")

    @cached_property
    def naming(self) -> Template | None:
        """Gives each entry its name. It is compiled apart from the list, since it reads the entries."""
        if self.item.names is None:
            return None
        context = self.apart()
        template = self.template(Bilingual.model_construct(en=self.item.names), context, "names")
        self.settle_level(context, self.name, "names")
        return template

    def evaluate(self, scope: Scope) -> Node:
        node = Node(self, scope, self.mask)
        sources = self.over(node) if self.over else self._facts_of_entries(node)
        if isinstance(sources, Unknown):
            node.value = merged([sources])
            return node
        if self.over:
            entries = [self._made_entry(node, value, index) for index, value in enumerate(sources)]
        else:
            entries = [Scope(scope.session, self.name, facts, scope) for facts in sources]
        node.value = entries
        for index, entry in enumerate(entries):
            entry.index = index
            entry.siblings = entries
        if scope.base is not None:
            _link_to_originals(entries, scope.base.nodes.get(self), scope.dirty)
        if self.naming:
            for entry in entries:
                entry.name = self.naming.say(Node(self, entry)).en
        if scope.session.heed is not None:
            scope.session.heed(node)
        return node

    def _facts_of_entries(self, node: Node) -> Sequence[Facts] | Unknown:
        scope = node.scope
        arguments = _arguments(self.using, node)
        if isinstance(arguments, Unknown):
            return arguments
        entries = scope.facts.items(self.list_key, self.program.vocabulary_of(self.name), arguments)
        if entries is None:
            if not self.item.optional:
                return Unknown((self.list_key,))
            node.source = DEFAULT
            return ()
        if scope.session.asked is not None:
            scope.session.asked.append((scope.facts, self.list_key))
        if not isinstance(entries, Unknown):
            scope.session.allow(len(entries), scope)
        return entries

    def _made_entry(self, node: Node, value: Any, index: int) -> Scope:
        """The entry for one element of `over`. One that is an entry of another list keeps its facts and name."""
        parent = node.scope
        if isinstance(value, Scope):
            entry = Scope(parent.session, self.name, value.facts, parent)
            entry.name = value.name
        else:
            label = value if isinstance(value, str) else str(index + 1)
            entry = Scope(parent.session, self.name, MadeFacts(label, parent.facts), parent)
        symbol = self.program.ready(self.program.symbols[f"{self.item.entry}.value"])
        value_node = Node(symbol, entry, symbol.bit | node.mask)
        value_node.value = value
        entry.nodes[symbol] = entry.fixed[symbol] = value_node
        return entry


def _link_to_originals(entries: Sequence[Scope], original: Node | None, dirty: int) -> None:
    """Where a what-if has left a list as it was, let each entry keep the values that the what-if does not reach.

    `original` is the list before the what-if, and `dirty` the bits that the what-if changed.
    """
    if original is None or original.mask & dirty:
        return
    if isinstance(original.value, list) and len(original.value) == len(entries):
        for entry, before in zip(entries, original.value, strict=True):
            entry.base = before
            entry.dirty = dirty


def key_with_list(symbol: InputSymbol | ListSymbol) -> str:
    """The key as a message asks for it: that of an entry comes after its list's, as in `tanks.volume`."""
    key = symbol.input.key if isinstance(symbol, InputSymbol) else symbol.list_key
    if symbol.home in (SHIP, CONDITION):
        return key
    return f"{symbol.program.of_kind(ListSymbol)[symbol.home].list_key}.{key}"
