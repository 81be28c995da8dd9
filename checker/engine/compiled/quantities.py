"""Quantities: a formula or cases, with the exceptions that other clauses make to them.

An exception that holds takes the place of the quantity's own formula. Where it is not known whether a case or an
exception holds, every branch that may be taken is worked out, and the value is known only if they agree.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.units import NONE, base_unit, parse_unit
from checker.base.words import Words
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.language.context import Compiled, Context, Run
from checker.engine.language.operators import both, either
from checker.engine.language.scope import CERTAINTY_BITS, CONDITION, MARKS, SHIP, WARNED, Node, Scope
from checker.engine.language.syntax import parse
from checker.engine.language.types import ANY, CHOOSE, DATE, FLAG, PLAIN, TEXT, ZERO, Type, common, expect, number
from checker.engine.pack_schema import ExceptionSpec, QuantitySpec
from checker.engine.unknown import Unknown, greatest, least, merged

OTHERWISE = "otherwise"

_PARAMETER_TYPES = {"text": TEXT, "flag": FLAG, "date": DATE}


class RuleException(Definition):
    """A clause that sets aside another's formula or requirement. It is compiled into each item that it alters."""

    item: ExceptionSpec

    def condition(self, context: Context) -> Run:
        """Whether it holds: its section applies, and so does its own `when`."""
        when = self.flag(self.item.when, "when", context=context)
        if self.section is None:
            return when
        section = self.program.section(self)
        context.note(section)

        def holds(frame: Node) -> Any:
            applies = frame.scope.node(section)
            if applies.value is False:
                # The value rests on the same names, but takes no certainty or warning from a closed section.
                frame.mask |= applies.mask & ~MARKS
                return False
            frame.mask |= applies.mask & ~WARNED
            return both([applies.value, when(frame)])

        return holds

    def branch(self, text: str, run: Run, context: Context) -> Branch:
        """The exception as a branch of the item whose context is given. `run` is `text`, compiled."""
        mask = self.mask | self.program.branch_bit(repr(self), shared=True)
        when = self.condition(context)
        return Branch(
            tree=parse(text),
            run=run,
            mask=mask,
            spec=self.item,
            when=when,
            when_tree=parse(self.item.when),
            name=self.name,
            overrides=self.item.overrides,
            empirical=self.item.empirical,
            section=self.program.section(self) if self.section else None,
        )


def exceptions_to(item: Definition) -> list[RuleException]:
    """Of a quantity or a criterion, in the order of their clauses."""
    exceptions = item.program.of_kind(RuleException)
    return [exceptions[name] for name in item.program.exceptions_to(item.name, quantity=isinstance(item, Quantity))]


def live_exceptions(exceptions: Sequence[Branch], frame: Node) -> list[Branch]:
    """The exceptions of one item whose section may apply. The others are set aside once for the whole ship."""
    ship = frame.scope.at[SHIP]
    # The answer is kept as a node of the ship, since its mask must tell a what-if which names closed the sections.
    sifted = ship.nodes.get(id(exceptions))
    if sifted is None:
        sifted = Node(frame.symbol, ship)
        sifted.value = []
        for exception in exceptions:
            section = ship.node(exception.section) if exception.section else None
            if section is not None and section.value is False:
                sifted.mask |= section.mask & ~MARKS
            else:
                sifted.value.append(exception)
        ship.nodes[id(exceptions)] = sifted
    frame.mask |= sifted.mask
    live: list[Branch] = sifted.value
    return live


class Holding(NamedTuple):
    """The cases or exceptions that hold for a subject, and those that may."""

    sure: Sequence[Branch]
    doubtful: Sequence[Branch]
    doubts: Sequence[Unknown]
    """For each doubtful branch, why it is not known to hold."""


_NONE_HOLDS = Holding((), (), ())


def holding(branches: Sequence[Branch], frame: Node) -> Holding:
    """Test each branch's condition. Those that a sure one overrides are left out."""
    sure = []
    doubtful = []
    doubts = []
    overridden: tuple[str, ...] = ()
    for branch in branches:
        uses_before = len(frame.uses)
        holds = branch.when(frame) if branch.when else True
        if holds is True:
            sure.append(branch)
            overridden += branch.overrides
        elif holds is False:
            del frame.uses[uses_before:]  # A branch that does not hold is no part of the working.
        else:
            doubtful.append(branch)
            doubts.append(holds)
    if not (sure or doubtful):
        return _NONE_HOLDS
    if overridden:
        sure = [branch for branch in sure if branch.name not in overridden]
        doubts = [doubt for branch, doubt in zip(doubtful, doubts, strict=True) if branch.name not in overridden]
        doubtful = [branch for branch in doubtful if branch.name not in overridden]
    return Holding(sure, doubtful, doubts)


class Quantity(Definition):
    """A named value of the pack, in base units. With `takes` it is a function of its arguments."""

    item: QuantitySpec

    def compile(self) -> None:
        spec = self.item
        home = self.program.level_by_prefix(self.name)
        self.level = home or SHIP
        with self.reading("unit"):
            self.type = number(spec.unit)
        if spec.takes is not None:
            variables = {name: self._parameter_type(name, text) for name, text in spec.takes.items()}
            self.context = self.context.with_variables(variables)
            self.parameters = tuple(variables.values())
        self._compile_branches()
        self.valid = self.notices(spec.valid, "valid")
        self.warn = self.notices(spec.warn, "warn")
        self._sole_formula = None if self.exceptions or self.valid or self.warn else self.plain
        """Most quantities are one formula and nothing else, and take a short way."""
        if self._common_type not in (ANY, ZERO):
            self.type = self._common_type
        self.portable = not self.type.holds_entries
        self.level = self.settle_level(self.context, home)
        if home is None and self.level not in (SHIP, CONDITION):
            prefix = self.program.prefix_of(self.level)
            cause = Words("{item} uses an entry of {level}", "{item} использует элемент списка {level}").fill(
                item=self.label, level=self.level
            )
            mend = Words("name it '{prefix}{name}'", "назовите её '{prefix}{name}'").fill(prefix=prefix, name=self.name)
            raise InputError(cause, self.place(), mend)

    def _compile_branches(self) -> None:
        spec = self.item
        if (spec.formula is not None) == bool(spec.cases):
            cause = Words(
                "{item} needs either 'formula' or 'cases'", "{item}: нужно либо 'formula', либо 'cases'"
            ).fill(item=self.label)
            mend = Words("give one of them", "задайте одно из них")
            raise InputError(cause, self.place(), mend)
        self._common_type = ANY
        """Of all the formulas compiled so far."""
        self.cases = [self._case(index) for index in range(len(spec.cases))]
        self.conditional_cases = [case for case in self.cases if case.when]
        self.otherwise_cases = [case for case in self.cases if case.when is None]
        self.plain: Branch | None = None
        if spec.formula is not None:
            run = self._compile_value(self, spec.formula, spec.empirical, "formula")
            self.plain = Branch(parse(spec.formula), run, empirical=spec.empirical)
        self.exceptions = [self._exception(exception) for exception in exceptions_to(self)]

    def _parameter_type(self, name: str, declared: str) -> Type:
        """`declared` is a list's name, `curve` with a unit, `text`, `flag`, `date`, or a number's unit."""
        with self.reading("takes", name):
            if declared == CONDITION or declared in self.program.edition.items["lists"]:
                return Type("entry", level=declared)
            if declared.startswith("curve"):
                return Type("curve", parse_unit(declared.removeprefix("curve")).dimension, parse_unit("deg").dimension)
            return _PARAMETER_TYPES.get(declared) or number(declared)

    def _case(self, index: int) -> Branch:
        case = self.item.cases[index]
        name = f"case {index + 1}"
        empirical = self.item.empirical if case.empirical is None else case.empirical
        run = self._compile_value(self, case.formula, empirical, "cases", index, "formula")
        when = None
        when_tree = None
        if case.when != OTHERWISE:
            when = self.flag(case.when, "cases", index, "when")
            when_tree = parse(case.when)
        mask = CERTAINTY_BITS[case.certainty] | self.program.branch_bit(f"{self!r}: {name}")
        return Branch(parse(case.formula), run, mask, case, when, when_tree, name, empirical=empirical)

    def _exception(self, exception: RuleException) -> Branch:
        formula = exception.item.formula or ""
        self.context.usage.reach |= exception.bit
        run = self._compile_value(exception, formula, exception.item.empirical, "formula")
        return exception.branch(formula, run, self.context)

    def _compile_value(self, owner: Definition, text: str, empirical: dict[str, str] | None, *path: str | int) -> Run:
        """One of the formulas, held against the declared unit and against the others. `owner` is where it stands."""
        context = self.context if owner is self else replace(self.context, owner=repr(owner))
        compiled = owner.formula(text, *path, context=owner.empirically(empirical, context))
        with owner.reading(*path):
            if empirical is not None:
                compiled = self._in_base_units(compiled)
            self._check_unit(compiled.type)
            self._common_type = common(self._common_type, compiled.type, CHOOSE)
        return compiled.run

    def _in_base_units(self, empirical: Compiled) -> Compiled:
        """An empirical formula gives a plain number, which stands for so many of the quantity's declared unit."""
        expect(
            empirical.type,
            PLAIN,
            Words(
                "an empirical formula, which takes plain numbers,",
                "эмпирическая формула, принимающая безразмерные числа",
            ),
        )
        size = parse_unit(self.unit).size
        run = empirical.run
        if size == 1:
            return Compiled(run, number(self.unit))
        return Compiled(lambda frame: run(frame) * size, number(self.unit))

    def _check_unit(self, given: Type) -> None:
        element = given
        while element.of is not None:
            element = element.of
        if element.dimension in (None, parse_unit(self.unit).dimension):
            return
        unit = base_unit(element.dimension or NONE)
        mend = (
            Words("write 'unit: {unit}', or correct the formula", "напишите 'unit: {unit}' или исправьте формулу").fill(
                unit=unit
            )
            if unit
            else Words("correct the formula, or declare it empirical", "исправьте формулу или объявите её эмпирической")
        )
        cause = Words(
            "its formula gives {given}, but its unit is {unit}",
            "формула даёт {given}, а единица измерения — {unit}",
        ).fill(given=given, unit=self.unit or Words("not given", "не задана"))
        raise InputError(cause, mend=mend)

    def call(self, scope: Scope, arguments: tuple[Any, ...]) -> Node:
        scope = scope.at[self.level]
        node = scope.nodes.get((self, arguments))
        if node is None:
            scope.session.spend(1)
            node = scope.nodes[self, arguments] = self.evaluate(scope, arguments)
        return node

    def evaluate(self, scope: Scope, arguments: tuple[Any, ...] = ()) -> Node:
        node = Node(self, scope, self.mask)
        if arguments:
            node.locals = dict(zip(self.item.takes or (), arguments, strict=True))
        formula = self._sole_formula
        if formula is not None:
            node.value = formula.run(node)
            node.source = formula
            return node
        exceptions = live_exceptions(self.exceptions, node) if self.exceptions else ()
        node.value = self._with_exceptions(exceptions, node) if exceptions else self._own_value(node)
        for warning in self.warn:
            if node.aside(warning.when) is True:
                node.warnings += (warning.text.say(node),)
                node.mask |= WARNED
        return node

    def _with_exceptions(self, exceptions: Sequence[Branch], node: Node) -> Any:
        sure, doubtful, doubts = holding(exceptions, node)
        value = self._one_of(sure, node) if sure else self._own_value(node)
        if not doubts:
            return value
        return either(doubts, [value, *(exception.run(node) for exception in doubtful)])

    def _own_value(self, node: Node) -> Any:
        """By the quantity's formula or cases. It is unknown unless the subject is within the range of validity."""
        doubts = []
        for validity in self.valid:
            is_valid = node.aside(validity.when)
            if is_valid is False:
                node.source = self.plain
                return Unknown.because(validity.text.say(node))
            if is_valid is not True:
                doubts.append(is_valid)
        if self.plain is not None:
            node.source = self.plain
            value = self.plain.run(node)
        else:
            value = self._by_cases(node)
        return merged([*doubts, value]) if doubts else value

    def _by_cases(self, node: Node) -> Any:
        sure, doubtful, doubts = holding(self.conditional_cases, node)
        # Cases exclude each other, so a sure one settles it; but under `when_several` a doubtful one may hold too.
        if sure and not (doubts and self.item.when_several):
            return self._one_of(sure, node, are_cases=True)
        if doubts:
            possible = [*sure, *doubtful, *self.otherwise_cases]
            return either(doubts, [case.run(node) for case in possible])
        if not self.otherwise_cases:
            cause = Words(
                "{item}: none of its cases holds for '{name}'",
                "{item}: ни один из случаев не выполняется для '{name}'",
            ).fill(item=self.label, name=node.scope.name)
            mend = Words(
                "close the gap, or add a case 'when: {otherwise}'",
                "закройте пробел или добавьте случай 'when: {otherwise}'",
            ).fill(otherwise=OTHERWISE)
            raise InputError(cause, self.place("cases"), mend)
        return self._one_of(self.otherwise_cases, node, are_cases=True)

    def _one_of(self, branches: Sequence[Branch], node: Node, are_cases: bool = False) -> Any:
        """The value of the branches that hold. The one that gives it becomes the node's source."""
        values = []
        for branch in branches:
            node.mask |= branch.mask
            values.append(branch.run(node))
        if len(values) == 1:
            node.source = branches[0]
            return values[0]
        if self.item.when_several == "greatest":
            value = greatest(values)
        elif self.item.when_several == "least":
            value = least(values)
        else:
            # Two exceptions may hold at once if they agree. An unknown that has no cause means that they do not.
            value = either([], values)
            disagree = type(value) is Unknown and not (value.missing or value.reasons)
            if are_cases or disagree:
                names = Words(
                    " and ".join(branch.name for branch in branches), " и ".join(branch.name for branch in branches)
                )
                mend = (
                    Words("make the cases exclude each other", "сделайте случаи взаимоисключающими")
                    if are_cases
                    else Words("say which 'overrides' the other", "укажите в 'overrides', какое из них отменяет другое")
                )
                cause = Words(
                    "{item}: {names} overlap for '{name}'", "{item}: {names} перекрываются для '{name}'"
                ).fill(item=self.label, names=names, name=node.scope.name)
                raise InputError(cause, self.place("cases"), mend)
        node.source = branches[values.index(value)] if value in values else branches[0]
        return value
