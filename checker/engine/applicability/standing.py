"""Whether a criterion binds a ship of whom only some particulars are known, and by which clause."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import partial
from typing import Any, Literal, NamedTuple

from checker.base.errors import InputError, nearest
from checker.base.words import Words, joined
from checker.engine.applicability.sketch import Key, SketchedShip, keys_of
from checker.engine.compiled.criteria import Criterion
from checker.engine.compiled.declared_inputs import InputSymbol, ListSymbol, key_with_list
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.quantities import holding, live_exceptions
from checker.engine.edition import Edition
from checker.engine.language.context import Run
from checker.engine.language.scope import Node, Scope, Symbol
from checker.engine.language.syntax import Expr, parse
from checker.engine.notation.printer import Printer
from checker.engine.unknown import Unknown, merged

_ONLY_WHERE = Words("only where {rule}", "только если {rule}")


class Standing(NamedTuple):
    """How a criterion or an attestation stands to a ship. She is `outside` the scope of the whole edition."""

    state: Literal["binds", "exempt", "outside", "depends"]
    clause: str = ""
    """The clause that exempts her, or whose condition her data decide. If it binds, one that alters what it asks."""
    reason: Words = Words("")
    keys: tuple[str, ...] = ()
    """The data that decide. If it binds, those that could lift it."""


_BINDS = Standing("binds")
_FROM_BINDING_TO_EXEMPT = ("binds", "depends", "exempt")


class _Answer(NamedTuple):
    standing: Standing
    used: int
    """The bits of the names that it rests on."""


class _Conjunct(NamedTuple):
    """One of the parts that `and` joins in a condition."""

    tree: Expr
    run: Run


_Test = Callable[[Any, Node], Standing]
"""Asks one kind of clause whether it exempts her from an item. Some are for criteria alone."""
_AnswersByValues = dict[tuple[str, ...], _Answer]


class _Memory:
    """Keeps each answer under the particulars that it used, so that most ships need no working out."""

    def __init__(self) -> None:
        self._answers: dict[Hashable, dict[tuple[str, ...], _AnswersByValues]] = {}
        """By the question and the names of all the particulars, and then by the names of those that were used."""

    def recall(self, question: Hashable, ship: SketchedShip, work_out: Callable[[], _Answer]) -> _Answer:
        labels = ship.labels
        by_names = self._answers.setdefault((question, *labels), {})
        for names, by_values in by_names.items():
            known = by_values.get(tuple([labels[name] for name in names]))
            if known is not None:
                return known
        answer = work_out()
        names = tuple(name for name in labels if answer.used & ship.program.symbols[name].bit)
        values = tuple(labels[name] for name in names)
        by_names.setdefault(names, {})[values] = answer
        return answer


def _conjuncts(tree: Expr) -> Iterator[Expr]:
    if tree.op == "and":
        for argument in tree.args:
            yield from _conjuncts(argument)
    else:
        yield tree


class Applicability:
    """Answers from the pack's own sections, conditions, what-ifs, routes and exemptions.

    A criterion is first put to a ship that states nothing but the particulars. Then each other input on the way is
    left unsettled in turn. If that changes the answer, the answer depends on that input.
    """

    def __init__(self, edition: Edition) -> None:
        # A program of its own, since the parts of a condition are compiled once more, each by itself.
        self.program = Edition(edition.pack, edition.edition, edition.heading, edition.items).program
        self.program.compile_all()
        self.items: dict[str, Definition] = {**self.program.criteria, **self.program.attestations}
        listed = [entries for entries in self.program.lists.values() if entries.item.over is None]
        self._stated: list[InputSymbol | ListSymbol] = [*self.program.inputs.values(), *listed]
        self._parts: dict[tuple[Definition, str], list[_Conjunct]] = {}
        self._memory = _Memory()
        self._attestation_tests: tuple[_Test, ...] = (self._in_scope, self._in_section, self._applies)
        self._criterion_tests: tuple[_Test, ...] = (
            self._in_scope,
            self._in_section,
            self._under_a_what_if,
            self._has_entries,
            self._applies,
            self._on_a_route,
            self._excepted,
        )

    def matching(self, pattern: str) -> list[str]:
        """The ids of the criteria and attestations that fit a pattern, which may hold `*`."""
        found = [name for name in self.items if fnmatchcase(name, pattern)]
        if not found:
            cause = Words("{edition} has no criterion '{pattern}'", "в {edition} нет критерия '{pattern}'").fill(
                edition=self.program.edition, pattern=pattern
            )
            raise InputError(cause, mend=nearest(pattern, self.items))
        return found

    def standings(self, particulars: Mapping[str, Any], ids: Collection[str]) -> dict[str, Standing]:
        """By id. `particulars` are by the pack's names, in base units; a number may be `unsettled` within a band."""
        ship = SketchedShip(self.program, particulars)
        standings = {}
        for name in ids:
            item = self.items[name]
            standings[name] = self._memory.recall(item, ship, partial(self._standing, item, ship)).standing
        return standings

    def _standing(self, item: Definition, ship: SketchedShip) -> _Answer:
        """The answer with nothing else stated, and the keys by which stating something could change it."""
        plain, used = self._answer(item, ship, frozenset())
        unstated = [symbol for symbol in self._stated if symbol.name not in ship.particulars]
        consulted = [symbol for symbol in unstated if used & symbol.bit]
        if plain.state == "depends" or not consulted:
            return _Answer(plain, used)
        keys: tuple[str, ...] = ()
        for symbol in consulted:
            alone = self._answer(item, ship, frozenset([symbol]))
            used |= alone.used
            if alone.standing.state != plain.state:
                keys += (key_with_list(symbol),)
        if not keys:
            # No input changes the answer by itself, but several together may.
            together = self._answer(item, ship, frozenset(unstated))
            used |= together.used
            if together.standing.state != plain.state:
                keys = together.standing.keys or tuple(map(key_with_list, consulted))
            elif plain.state != "binds":
                return _Answer(together.standing, used)  # Its clause exempts her whatever else she states.
        if keys and plain.state != "binds":
            return _Answer(plain._replace(state="depends", keys=keys), used)
        return _Answer(plain._replace(keys=keys), used)

    def _answer(self, item: Definition, ship: SketchedShip, opened: frozenset[Symbol]) -> _Answer:
        """Ask each clause that could exempt her, in the order in which a check does.

        The first exemption is the answer; failing that the first doubt; failing that, what the last test says.
        """

        def ask(test: _Test) -> _Answer:
            frame = Node(item, ship.subject(item.level, opened))
            standing = test(item, frame)
            return _Answer(standing, frame.mask)

        tests = self._criterion_tests if isinstance(item, Criterion) else self._attestation_tests
        doubts = []
        used = 0
        for test in tests:
            standing, used_by_test = self._memory.recall((item, test, opened), ship, partial(ask, test))
            used |= used_by_test
            if standing.state in ("exempt", "outside"):
                return _Answer(standing, used)
            if standing.state == "depends":
                doubts.append(standing)
        return _Answer(doubts[0] if doubts else standing, used)

    def _applies(self, item: Definition, frame: Node) -> Standing:
        cases = item.item.only_under if isinstance(item, Criterion) else ()
        if cases:
            # It is judged only under its what-if, whose settings its condition may test.
            scope = frame.use(self.program.case(cases[0]).applied(frame.scope))
            if isinstance(scope, Scope):
                frame.scope = scope
        return self._condition(item, item.raw.get("applies"), frame)

    def _in_scope(self, item: Definition, frame: Node) -> Standing:
        """A scope that her other data decide concerns the whole edition, and is not repeated for each criterion."""
        for limit in self.program.heading.scope:
            if limit.holds(frame) is False:
                return Standing("outside", limit.spec.clause, limit.spec.text.words)
        return _BINDS

    def _in_section(self, item: Definition, frame: Node) -> Standing:
        if item.section is None:
            return _BINDS
        section = self.program.section(item)
        standing = self._condition(section, section.item.applies, frame)
        return standing if standing is _BINDS else standing._replace(clause=section.clause or item.clause)

    def _condition(self, owner: Definition, text: str | None, frame: Node) -> Standing:
        """A condition is taken apart at each `and`, so that the answer can name the part that she does not meet."""
        if text is None:
            return _BINDS
        if (owner, text) not in self._parts:
            trees = _conjuncts(parse(text))
            self._parts[owner, text] = [_Conjunct(tree, owner.apart()(tree).run) for tree in trees]
        doubts = []
        for part in self._parts[owner, text]:
            holds = part.run(frame)
            if holds is False:
                return self._unmet(owner, part.tree)
            if holds is not True:
                doubts.append(holds)
        if doubts:
            return _in_doubt(owner.clause, doubts)
        return _BINDS

    def _unmet(self, owner: Definition, part: Expr) -> Standing:
        """The pack's own reason serves where the part is the whole condition. A flag speaks by its title."""
        named = part.args[0] if part.op == "not" else part
        flag = self.program.symbols.get(named.value) if named.op == "name" else None
        clause = owner.clause
        if flag is not None and flag.clause and owner.called != "section":
            clause = flag.clause
        reason = getattr(owner.item, "reason", None)
        if reason is not None and part == parse(owner.raw["applies"]):
            return Standing("exempt", clause, reason.words)
        printer = Printer(self.program, owner)
        if flag is not None:
            return Standing("exempt", clause, printer.statement(part, holds=False).words)
        return Standing("exempt", owner.clause, _ONLY_WHERE.fill(rule=printer.statement(part).words))

    def _has_entries(self, criterion: Criterion, frame: Node) -> Standing:
        """A criterion on the entries of a list that may be left out binds only her who has such entries."""
        for level in self.program.chain(criterion.level):
            listed = self.program.lists.get(level)
            if listed is not None and listed.item.optional:
                return Standing("depends", criterion.clause, keys=(key_with_list(listed),))
        return _BINDS

    def _under_a_what_if(self, criterion: Criterion, frame: Node) -> Standing:
        """A criterion that is judged only under some what-ifs binds where one of them holds."""
        answers = []
        for case in map(self.program.case, criterion.item.only_under):
            standing = self._in_section(case, frame)
            if standing.state != "exempt":
                trigger = self._condition(case, case.item.when, frame)
                if trigger is not _BINDS:
                    standing = trigger
            answers.append(standing)
        return min(answers, key=lambda standing: _FROM_BINDING_TO_EXEMPT.index(standing.state), default=_BINDS)

    def _on_a_route(self, criterion: Criterion, frame: Node) -> Standing:
        """A route that is closed to her drops its criteria, provided that another is open."""
        for alternative in self.program.alternatives.values():
            routes = alternative.item.routes
            own = [route for route in routes if criterion.name in route.criteria]
            if not own or self._in_section(alternative, frame).state == "exempt":
                continue
            answers = [self._condition(alternative, route.when, frame) for route in own]
            if _BINDS in answers:
                continue
            rivals = (self._condition(alternative, route.when, frame) for route in routes if route not in own)
            if any(rival.state != "exempt" for rival in rivals):
                return min(answers, key=lambda standing: standing.state == "exempt")
        return _BINDS

    def _excepted(self, criterion: Criterion, frame: Node) -> Standing:
        """As in a check, an exemption yields to any exception that requires something."""
        sure, doubtful, doubts = holding(live_exceptions(criterion.exceptions, frame), frame)
        exceptions = self.program.exceptions
        in_force = [exceptions[branch.name] for branch in sure]
        for exception in in_force:
            if not exception.item.exempt:
                return Standing("binds", exception.clause, exception.title)
        # Whatever is in force exempts her. A doubt matters only about an exception that would turn the answer.
        is_exempt = bool(in_force)
        contrary = []
        contrary_doubts = []
        for branch, doubt in zip(doubtful, doubts, strict=True):
            if exceptions[branch.name].item.exempt != is_exempt:
                contrary.append(exceptions[branch.name])
                contrary_doubts.append(doubt)
        if contrary:
            return _in_doubt(contrary[0].clause, contrary_doubts)
        if is_exempt:
            return Standing("exempt", in_force[0].clause, in_force[0].title)
        return _BINDS


def _in_doubt(clause: str, doubts: Sequence[Unknown]) -> Standing:
    doubt = merged(doubts)
    reasons = [reason for reason in doubt.reasons if not isinstance(reason, Key)]
    return Standing("depends", clause, joined(reasons), keys_of(doubt))
