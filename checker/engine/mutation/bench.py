"""An edition compiled once, in which one item at a time is swapped for a mutant and the examples are run on it."""

from __future__ import annotations

import itertools
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.engine.compiled.declared_inputs import DEFAULT
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.guards import Watch
from checker.engine.compiled.quantities import RuleException
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.edition import TESTING, Edition
from checker.engine.evaluation.examples import Trial, examples_of, facts_of, mismatches, run_example
from checker.engine.evaluation.given import Given
from checker.engine.language.context import Compiled, Run, Usage
from checker.engine.language.scope import Node, Scope, Symbol
from checker.engine.mutation.formulas import Path
from checker.engine.mutation.sites import Mutant, Site
from checker.engine.pack_schema import Example, Guarded
from checker.engine.unknown import Unknown


class Call(NamedTuple):
    """One run of a formula: where it ran, and what it gave."""

    symbol: Symbol
    scope: Scope
    arguments: Any
    value: Any


@dataclass(eq=False)
class Probe:
    """An example that holds, with all that it ran."""

    item: Definition
    example: Example
    given: Given
    reached: dict[Hashable, list[Call]]
    """By item, (item, formula), (input, DEFAULT) and (table, row, column). Only a formula has calls."""
    signature: Hashable
    """Equal in two editions where the example, its facts and all the items that it ran are the very same."""


def _with_value(raw: Any, path: Path, value: Any) -> Any:
    """A copy of an item's text with `value` at `path`. What is off the path is shared."""
    if not path:
        return value
    changed: Any = dict(raw) if isinstance(raw, Mapping) else list(raw)
    changed[path[0]] = _with_value(raw[path[0]], path[1:], value)
    return changed


def _is_same(mutated: object, original: object) -> bool:
    """Whether two values are surely the same. To say no in doubt, as for two curves, only costs a run of an example."""
    if mutated is original:
        return True
    if type(mutated) is not type(original):
        return False
    if type(mutated) is Unknown:
        return all(getattr(mutated, slot) == getattr(original, slot) for slot in Unknown.__slots__)
    return isinstance(mutated, float | str | list) and mutated == original


def _changes_any(run: Run, calls: list[Call]) -> bool:
    """Whether a mutated formula gives another value in any of the calls. All that it names is worked out already."""
    for call in calls:
        frame = Node(call.symbol, call.scope)
        frame.locals = call.arguments
        try:
            if not _is_same(run(frame), call.value):
                return True
        except InputError:
            return True
    return False


class Bench:
    """Works on a program of its own, since it alters the items in place.

    A compiled formula holds the items that it names and not their formulas. So an item that is compiled again in
    place is changed for all that use it, and nothing else need be compiled.
    """

    def __init__(self, edition: Edition) -> None:
        self.edition = Edition(edition.pack, edition.edition, edition.heading, edition.items)
        self.program = self.edition.program
        everything = dict.fromkeys([*self.program.definitions(), *self.program.exceptions.values()])
        self._parts: dict[int, list[Definition]] = {}
        """By the item's text: the item, and then what else is made of it, such as the fields of a table."""
        for item in everything:
            if item.raw is not None:
                self._parts.setdefault(id(item.raw), []).append(item)
        self.items = [parts[0] for parts in self._parts.values()]
        self.mismatches: list[str] = []
        """Of the examples that fail as the pack stands, once they are run."""
        self._reached: dict[Hashable, list[Call]] | None = None
        """Of the example that is being run for the first time."""
        self._runs: dict[Hashable, Run] = {}
        """By (item, formula): as last compiled."""
        for parts in self._parts.values():
            for part in parts:
                self._watch(part, parts[0])
        self._uncompiled = {item: dict(vars(item)) for item in everything}
        self.program.compile_all()
        self._watched = set(self._runs)

    def _watch(self, part: Definition, item: Definition) -> None:
        """Have a part of `item` note in `_reached` whenever it, or one of its formulas, is run."""
        compile_formula = part.formula
        evaluate = part.evaluate
        call = part.call

        def watched_formula(text: str, *path: str | int, **options: Any) -> Compiled:
            run, result_type = compile_formula(text, *path, **options)
            key = (item, text)
            self._runs[key] = run

            def watched_run(frame: Node) -> Any:
                arguments = frame.locals
                value = run(frame)
                if self._reached is not None:
                    self._reached.setdefault(key, []).append(Call(frame.symbol, frame.scope, arguments, value))
                return value

            return Compiled(watched_run, result_type)

        def watched_evaluate(scope: Scope, *arguments: Any) -> Node:
            node = evaluate(scope, *arguments)
            if self._reached is not None:
                self._reached[item] = []
                if node.source is DEFAULT:
                    self._reached[item, DEFAULT] = []
            return node

        def watched_call(scope: Scope, arguments: tuple[Any, ...]) -> Node:
            if self._reached is not None:
                self._reached[item] = []
                if isinstance(part, TableSymbol) and Unknown not in map(type, arguments):
                    self._reached.update({(item, *cell): [] for cell in _cells_read(part, arguments)})
            return call(scope, arguments)

        vars(part).update(formula=watched_formula, evaluate=watched_evaluate, call=watched_call)

    @cached_property
    def probes(self) -> list[Probe]:
        """The examples that hold. One that fails as the pack stands can tell nothing of a mutant."""
        probes = []
        for item, index, example in examples_of(self.edition):
            reached: dict[Hashable, list[Call]] = {item: []}
            self._reached = reached
            with item.reading("examples", index):
                given = facts_of(self.edition, example)
                faults = run_example(self.edition, item, example, given, Trial()).faults
            ran = [key[0] if isinstance(key, tuple) else key for key in reached]
            texts = frozenset(id(part.raw) for part in ran if isinstance(part, Definition))
            self.mismatches += mismatches(item, index, faults)
            if not faults:
                probes.append(Probe(item, example, given, reached, (id(item.raw), index, repr(given.values), texts)))
        self._reached = None
        return sorted(probes, key=lambda probe: len(probe.reached))

    def _hosts(self, item: Definition) -> list[Definition]:
        """The items into which an exception's formulas are compiled."""
        if not isinstance(item, RuleException):
            return []
        among: Mapping[str, Definition] = self.program.quantities if item.item.formula else self.program.criteria
        return [among[name] for name in item.item.to]

    def reaching(self, item: Definition, site: Site) -> list[Probe]:
        """The examples that run a site: the item's own first, and then from the shortest on."""
        keys: set[Hashable] = {item, *self._hosts(item)}
        if (item, site.formula) in self._watched:
            keys = {(item, site.formula)}
        elif site.path[0] == "default":
            keys = {(item, DEFAULT)}
        elif isinstance(item, TableSymbol):
            keys = {(item, *cell) for cell in _cells_concerned(item, site)}
        probes = [probe for probe in self.probes if not probe.reached.keys().isdisjoint(keys)]
        if site.kind == "range":
            # An example that happens to give a value near the end of a range says nothing of where the end lies.
            return [probe for probe in probes if probe.item is item]
        return sorted(probes, key=lambda probe: probe.item is not item)

    @contextmanager
    def _mutated(self, item: Definition, mutant: Mutant) -> Iterator[None]:
        """Compile the mutant in the item's place, and put all back afterwards. Raises `InputError` if it is refused.

        Each object that changes is given a new `__dict__`, so that the old one can be put back untouched.
        """
        rules = {key: value for key, value in item.raw.items() if key not in TESTING}
        raw = _with_value(rules, mutant.path, mutant.value)
        spec = type(item.item).model_validate(raw)
        parts = self._parts[id(item.raw)]
        affected = [*parts, *self._hosts(item)]
        saved: list[tuple[Any, dict[str, Any]]] = [(owner, vars(owner)) for owner in (self.program, *affected)]
        watch = self.program.guarding.watches.get(item)
        watches = [(watch, vars(watch))] if watch else []
        try:
            # The program's copy takes the mutant's branches, which would otherwise pile up.
            self.program.__dict__ = {**vars(self.program), "branches": {}}
            for part in affected:
                part.__dict__ = dict(self._uncompiled[part])
                part.context = replace(part.context, usage=Usage())
                if part in parts and type(part.item) is type(spec):
                    part.item = spec
                    part.raw = raw
            for part, state in saved[1:]:
                self.program.ready(part)
                for name in state.keys() - vars(part).keys():
                    getattr(part, name, None)  # What was compiled on demand, such as a what-if's `when`.
            if watch is not None:
                assert isinstance(spec, Guarded)
                watch.__dict__ = vars(Watch(watch.owner, spec, watch.doubted))
                watch.compile_all()
            yield
        finally:
            for owner, state in (*saved, *watches):
                owner.__dict__ = state

    def notices(self, item: Definition, site: Site, mutant: Mutant, probes: list[Probe]) -> bool:
        """Whether the mutant is refused, as a wrong power of a length is, or one of the examples fails on it.

        That example moves to the head of `probes`, since it is likely to notice the next mutant too.
        """
        try:
            with self._mutated(item, mutant):
                run = self._runs.pop((item, mutant.value), None) if site.formula else None
                for index, probe in enumerate(probes):
                    calls = probe.reached.get((item, site.formula))
                    # Where the formula gives what it gave before, so does the whole example.
                    if run and calls and not _changes_any(run, calls):
                        continue
                    faults = run_example(self.edition, probe.item, probe.example, probe.given, Trial()).faults
                    if faults:
                        probes.insert(0, probes.pop(index))
                        return True
        except InputError:
            return True
        return False


def _cells_concerned(table: TableSymbol, site: Site) -> Iterable[tuple[int, int]]:
    """A cell, or the cells whose reading a heading bears on: those of its own row or column and of the next ones."""
    if site.row is not None and site.column is not None:
        return [(site.row, site.column)]
    rows = range(len(table.item.rows))
    columns = range(max(1, len(table.item.columns or table.item.fields)))
    if site.row is not None:
        rows = range(site.row - 1, site.row + 2)
    if site.column is not None:
        columns = range(site.column - 1, site.column + 2)
    return itertools.product(rows, columns)


def _cells_read(table: TableSymbol, arguments: tuple[Any, ...]) -> list[tuple[int, int]]:
    """The row and the column of each cell that has a weight in the table's answer."""
    rows = [row for row, _ in table.axes[0].weights(arguments[0])]
    if table.field is not None:
        columns = [list(table.item.fields).index(table.field)]
    elif len(arguments) > 1:
        columns = [column for column, _ in table.axes[1].weights(arguments[1])]
    else:
        columns = [0]
    return [(row, column) for row in rows for column in columns]
