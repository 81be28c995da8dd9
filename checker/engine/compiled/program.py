"""An edition as items that can be evaluated. Each is validated here, and compiled when it is first needed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from checker.base.errors import InputError, each_of, nearest
from checker.base.scalars import parse_date
from checker.base.typed_yaml import validated
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.compiled.case_coverage import check_cases
from checker.engine.compiled.criteria import Criterion, Section
from checker.engine.compiled.cross_checks import check_exceptions, check_guards, check_references
from checker.engine.compiled.declared_inputs import EntryValue, InputSymbol, ListSymbol
from checker.engine.compiled.definition import Catalogue, Definition, SomeItem
from checker.engine.compiled.guards import Guard, Guarding
from checker.engine.compiled.provisions import Alternative, Attestation, Content, Heading, Suggestion
from checker.engine.compiled.quantities import Quantity, RuleException
from checker.engine.compiled.reports_and_diagrams import DiagramRecipe, ReportRecipe
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.compiled.wording import check_words
from checker.engine.edition_text import EditionText
from checker.engine.facts import Vocabulary
from checker.engine.item_names import item_words, kind_words
from checker.engine.language.compiler import CONSTANTS, FUNCTIONS
from checker.engine.language.scope import CONDITION, SHIP
from checker.engine.language.syntax import KEYWORDS
from checker.engine.pack_schema import KINDS, Item, ListSpec, OmissionSpec

MAX_ITEMS = 20_000

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*(\.[A-Za-z_][A-Za-z0-9_]*)*")
_CLAUSE_PART = re.compile(r"[0-9]{1,8}|[^\W\d]+")
_AFTER_ALL_NUMBERS = 10**9
_ORDERED_BY_NAME = ("inputs", "lists", "quantities", "tables")
"""The other kinds are kept in the order of their clauses, which is the order of the findings."""


@lru_cache(maxsize=4096)
def clause_order(clause: str) -> list[tuple[int, str]]:
    """A sort key by which 2.2 comes before 2.10, and a number before a word."""
    parts = _CLAUSE_PART.findall(clause)
    return [(int(part), "") if part.isdigit() else (_AFTER_ALL_NUMBERS, part) for part in parts]


class Program(Catalogue):
    """The items of an edition, kind by kind and each kind by name."""

    def __init__(self, edition: EditionText) -> None:
        super().__init__(edition)
        if sum(map(len, edition.items.values())) > MAX_ITEMS:
            cause = Words("{edition} has over {max_items} items", "в {edition} больше {max_items} пунктов").fill(
                edition=edition, max_items=f"{MAX_ITEMS:,}"
            )
            mend = Words("split the pack", "разделите пакет")
            raise InputError(cause, mend=mend)
        self._vocabularies: dict[str, Vocabulary] = {}
        self._by_kind: dict[type[Definition], Mapping[str, Any]] = {}
        self._is_checked = False
        self.sections = self._define("sections", Section)
        self.lists = self._define("lists", ListSymbol)
        self.inputs = self._define("inputs", InputSymbol)
        self.guards = self._define("guards", Guard)
        self.tables = self._define("tables", TableSymbol)
        self.quantities = self._define("quantities", Quantity)
        self.exceptions = self._define("exceptions", RuleException)
        self.what_ifs = self._define("what_ifs", WhatIf)
        self.criteria = self._define("criteria", Criterion)
        self.alternatives = self._define("alternatives", Alternative)
        self.attestations = self._define("attestations", Attestation)
        self.suggestions = self._define("suggestions", Suggestion)
        self.reports = self._define("reports", ReportRecipe)
        self.contents = self._define("contents", Content)
        self.heading = Heading(self, "edition", str(edition), Item.model_construct(), edition.heading)
        self._by_kind[Heading] = {self.heading.name: self.heading}
        self._list_by_entry = {listed.item.entry: name for name, listed in self.lists.items()}
        self.conditions = ListSymbol(self, "list", CONDITION, ListSpec.model_construct(entry="", optional=True), None)
        """The list of loading conditions, which every pack has without declaring it."""
        self.symbols[CONDITION] = self.conditions
        for definition in self._named_values():
            self._declare(definition)

    def _define(self, kind: str, item_class: type[SomeItem]) -> dict[str, SomeItem]:
        called, schema = KINDS[kind]
        raws = self.edition.items[kind]

        def defined(name: str) -> SomeItem:
            spec: Any = validated(schema, raws[name], item_words(called, name), place_of(raws[name]))
            return item_class(self, called, name, spec, raws[name])

        items = each_of(sorted(raws), defined)
        if kind not in _ORDERED_BY_NAME:
            items.sort(key=lambda item: (clause_order(item.clause), item.name))
        by_name = {item.name: item for item in items}
        self._by_kind[item_class] = by_name
        return by_name

    def _named_values(self) -> Iterator[Definition]:
        """All that formulas can name, with the names that lists and tables bring: `entry.value` and `table.field`."""
        yield from self.lists.values()
        yield from self.inputs.values()
        yield from self.tables.values()
        yield from self.quantities.values()
        for listed in self.lists.values():
            if listed.item.over is not None:
                yield EntryValue(self, "entry", f"{listed.item.entry}.value", Item.model_construct(), listed.raw)
        for table in self.tables.values():
            for field in table.item.fields:
                column = TableSymbol(self, "table", f"{table.name}.{field}", table.item, table.raw)
                column.field = field
                column.sign = Words("")
                yield column

    def _declare(self, definition: Definition) -> None:
        name = definition.name
        takes_arguments = isinstance(definition, TableSymbol) or vars(definition.item).get("takes") is not None
        is_reserved = name in KEYWORDS or name in CONSTANTS or (takes_arguments and name in FUNCTIONS)
        if is_reserved or not _NAME.fullmatch(name):
            mend = Words(
                "use letters, digits and underscores, and no word of the language",
                "используйте буквы, цифры и подчёркивания, но не слова языка правил",
            )
            cause = Words("'{name}' cannot be a name in formulas", "'{name}' не может быть именем в формулах").fill(
                name=name
            )
            raise InputError(cause, definition.place(), mend)
        if name in self.symbols:
            namesake = self.symbols[name].label
        elif name in self._list_by_entry:
            namesake = Words("an entry of {level}", "элемент списка {level}").fill(level=self._list_by_entry[name])
        else:
            self.symbols[name] = definition
            return
        cause = Words("{definition} has the name of {namesake}", "{definition} имеет то же имя, что и {namesake}").fill(
            definition=definition.label, namesake=namesake
        )
        mend = Words("rename one of them", "переименуйте одно из них")
        raise InputError(cause, definition.place(), mend)

    @cached_property
    def diagrams(self) -> dict[str, DiagramRecipe]:
        """They are validated only when asked for: only documents draw, so a check does without their schema."""
        return self._define("diagrams", DiagramRecipe)

    @cached_property
    def omissions(self) -> list[OmissionSpec]:
        items = sorted(self.edition.items["omissions"].items())
        return [
            validated(OmissionSpec, raw, Words("omission '{name}'", "пропуск '{name}'").fill(name=name), place_of(raw))
            for name, raw in items
        ]

    @cached_property
    def guarding(self) -> Guarding:
        return Guarding(self)

    def definitions(self) -> Iterator[Definition]:
        """Every item that is compiled by itself. An exception is not: it is compiled into the items that it alters."""
        yield self.heading
        yield from self.symbols.values()
        yield from self.sections.values()
        yield from self.what_ifs.values()
        yield from self.criteria.values()
        yield from self.alternatives.values()
        yield from self.attestations.values()
        yield from self.suggestions.values()
        yield from self.reports.values()
        yield from self.diagrams.values()
        yield from self.contents.values()
        yield from self.guards.values()

    def of_kind(self, kind: type[SomeItem]) -> Mapping[str, SomeItem]:
        if kind is DiagramRecipe:
            _ = self.diagrams  # They are defined on demand.
        return self._by_kind[kind]

    def criterion(self, name: str) -> Criterion:
        return self.ready(self.find(self.criteria, name, kind_words("criterion")))

    def case(self, name: str) -> WhatIf:
        return self.ready(self.find(self.what_ifs, name, kind_words("what-if")))

    def section(self, member: Definition) -> Section:
        with member.reading("section"):
            return self.ready(self.find(self.sections, member.section or "", kind_words("section")))

    @cached_property
    def _exceptions_by_target(self) -> dict[tuple[str, bool], list[str]]:
        """A quantity and a criterion may share a name, so the key also says whether the target is a quantity."""
        by_target: dict[tuple[str, bool], list[str]] = {}
        for exception in self.exceptions.values():
            is_to_quantity = exception.item.formula is not None
            for target in exception.item.to:
                by_target.setdefault((target, is_to_quantity), []).append(exception.name)
        return by_target

    def exceptions_to(self, name: str, quantity: bool) -> Sequence[str]:
        return self._exceptions_by_target.get((name, quantity), ())

    def on_routes_with(self, name: str) -> set[str]:
        """A criterion and those of the alternatives that it lies on, which must be judged together with it."""
        together = {name}
        for alternative in self.alternatives.values():
            members = [member for route in alternative.item.routes for member in route.criteria]
            if name in members:
                together.update(members)
        return together

    def prefix_of(self, level: str) -> str:
        return "" if level in (SHIP, CONDITION) else f"{self.lists[level].item.entry}."

    def level_of_entry(self, word: str) -> str | None:
        return self._list_by_entry.get(word)

    def level_by_prefix(self, name: str) -> str | None:
        prefix, dot, _ = name.partition(".")
        return self._list_by_entry.get(prefix) if dot else None

    def level_named(self, word: str) -> str:
        levels = {SHIP: SHIP, "condition": CONDITION, **self._list_by_entry, **{name: name for name in self.lists}}
        if word not in levels:
            cause = Words("there is no list '{word}'", "списка '{word}' нет").fill(word=word)
            raise InputError(cause, mend=nearest(word, levels))
        return levels[word]

    def chain(self, level: str) -> list[str]:
        chain = [level]
        while chain[0] != SHIP:
            above = SHIP if chain[0] == CONDITION else self.lists[chain[0]].home
            if above in chain:
                cause = Words("list '{level}' lies within itself", "список '{level}' вложен сам в себя").fill(
                    level=level
                )
                mend = Words("rename it or its entry", "переименуйте его или его элемент")
                raise InputError(cause, self.lists[level].place(), mend)
            chain.insert(0, above)
        return chain

    def describe(self, level: str) -> Words:
        return {SHIP: Words("the ship", "судно"), CONDITION: Words("a condition", "случай загрузки")}.get(
            level, Words("an entry of {level}", "элемент списка {level}").fill(level=level)
        )

    def vocabulary_of(self, level: str) -> Vocabulary:
        if level in self._vocabularies:
            return self._vocabularies[level]
        vocabulary = self._vocabularies[level] = Vocabulary()
        for symbol in self.inputs.values():
            if symbol.home == level or (level == SHIP and symbol.item.level == "either"):
                vocabulary.inputs[symbol.input.key] = symbol.input
        for listed in self.lists.values():
            if listed.home == level and listed.item.over is None:
                self.chain(listed.name)  # Refuses a list that lies within itself.
                vocabulary.lists[listed.list_key] = self.vocabulary_of(listed.name)
        if level == SHIP:
            vocabulary.lists[CONDITION] = self.vocabulary_of(CONDITION)
        return vocabulary

    @property
    def vocabulary(self) -> Vocabulary:
        return self.vocabulary_of(SHIP)

    def compile_all(self) -> None:
        """Raise the first error anywhere in the edition: in a formula, in a reference, or among a quantity's cases."""
        if self._is_checked:
            return
        check_exceptions(self)
        for definition in self.definitions():
            self.ready(definition)
            if definition.section is not None:
                self.section(definition)
            check_words(definition, definition.item)
        for quantity in self.quantities.values():
            for branch in (*quantity.cases, *quantity.exceptions):
                check_words(quantity, branch.spec)
        # These are made on demand, so to ask for them is to check them.
        _ = self.vocabulary
        _ = self.omissions
        for listed in self.lists.values():
            _ = listed.naming
        if self.edition.about.in_force:
            with self.heading.reading("in_force"):
                parse_date(self.edition.about.in_force)
        check_references(self)
        check_guards(self.guarding)
        for quantity in self.quantities.values():
            check_cases(quantity)
        self._is_checked = True
