"""What would print poorly in the working of a pack's criteria, and how to mend each. It is advice, not an error."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from checker.base.words import Words
from checker.engine.compiled.criteria import Criterion
from checker.engine.compiled.declared_inputs import EntryValue, InputSymbol
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.compiled.program import Program
from checker.engine.compiled.quantities import Quantity
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.language.syntax import Expr, parse
from checker.engine.notation.labels import own_sign
from checker.engine.notation.legibility import legibility
from checker.engine.notation.printer import Printer

_NO_SYMBOL = Words(
    "has no symbol, and is a term in the formula of {user}: give it 'symbol', or 'working: hidden'",
    "не имеет обозначения, но входит в формулу ({user}): задайте 'symbol' или 'working: hidden'",
)
_TANGLED = Words(
    "has a formula too tangled to print: split it into named steps, or give it 'in_words'",
    "имеет формулу, слишком сложную для печати: разбейте её на именованные шаги или задайте 'in_words'",
)
_NO_LETTERS = Words(
    "takes {names}, which have no symbols: give them under 'labels'",
    "принимает аргументы без обозначений ({names}): задайте их в 'labels'",
)
_SAME_SYMBOL = Words(
    "shares the symbol {sign} with {other} in the working of {criterion}: give one of them another",
    "имеет то же обозначение {sign}, что и {other}, в расчёте ({criterion}): измените одно из них",
)
_NOT_NEGATED = Words(
    "is denied in the reason why {user} does not apply: give it 'negated', or give that a 'reason'",
    "отрицается в причине неприменимости ({user}): задайте здесь 'negated' или там 'reason'",
)
_NO_LABELS = Words(
    "has choices with no Russian words ({names}): give them under 'labels'",
    "имеет варианты без русских названий ({names}): задайте их в 'labels'",
)
_ARITHMETIC = ("+", "-", "*", "/", "^", "call")


class Flaw(NamedTuple):
    item: Definition
    """The one to mend."""
    kind: str
    """An item has one flaw of each kind, however many formulas show it."""
    text: Words


def _branches(item: Definition, with_exceptions: bool = True) -> list[Branch]:
    if isinstance(item, Quantity):
        own = [item.plain] if item.plain else item.cases
    elif isinstance(item, Criterion):
        own = [item.own]
    else:
        return [item.otherwise] if isinstance(item, InputSymbol) and item.otherwise else []
    return [*own, *item.exceptions] if with_exceptions else own


def _shown(item: Definition) -> str:
    return str(getattr(item.item, "working", "full"))


def _is_figure(item: Definition) -> bool:
    return item.type.kind in ("number", "curve") and not isinstance(item, EntryValue)


def _arms(tree: Expr) -> Iterator[Expr]:
    """What a formula may come to, without its tests."""
    if tree.op == "if":
        yield from _arms(tree.args[1])
        yield from _arms(tree.args[2])
    elif tree.op == "call" and tree.value == "first_given":
        for candidate in tree.args:
            yield from _arms(candidate)
    else:
        yield tree


class _Survey:
    """The items that the criteria's working can show."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._named: dict[tuple[Definition, int], list[Definition]] = {}

    def named(self, owner: Definition, tree: Expr) -> list[Definition]:
        key = (owner, id(tree))
        if key not in self._named:
            printer = Printer(self.program, owner)
            printer.formula(tree)
            self._named[key] = [item for item in printer.remarks.used if item.name in self.program.symbols]
        return self._named[key]

    def beneath(self, roots: list[Criterion], with_exceptions: bool) -> list[Definition]:
        """The roots, and the figures that their formulas lead down to."""
        found: dict[Definition, None] = dict.fromkeys(roots)
        waiting: list[Definition] = list(roots)
        while waiting:
            owner = waiting.pop()
            for branch in _branches(owner, with_exceptions):
                for arm in _arms(branch.tree):
                    new = [item for item in self.named(owner, arm) if item not in found and _is_figure(item)]
                    found.update(dict.fromkeys(new))
                    waiting += new
        return list(found)

    def prints_its_formula(self, item: Definition, branch: Branch) -> bool:
        return _shown(item) != "value" and not getattr(branch.spec or item.item, "in_words", None)

    def formulas(self, item: Definition) -> Iterator[Flaw]:
        for branch in _branches(item):
            if not self.prints_its_formula(item, branch):
                continue
            for arm in _arms(branch.tree):
                # Of a requirement that is simply met or not, only the part that decides is printed.
                if isinstance(item, Criterion) and arm.op != "compare":
                    continue
                for part in arm.args if arm.op == "compare" else [arm]:
                    yield from self._formula(item, branch, part)

    def _formula(self, item: Definition, branch: Branch, tree: Expr) -> Iterator[Flaw]:
        if tree.op not in _ARITHMETIC:
            return
        if legibility(self.program, item, tree).grade == "tangled" and not _has_a_choice(tree):
            yield Flaw(self.program.exceptions.get(branch.name, item), "tangled", _TANGLED)
        if tree.op == "call" and isinstance(self.program.symbols.get(tree.value), TableSymbol):
            return  # A table's arguments are said in a remark, where a title serves.
        for term in self.named(item, tree):
            if _is_figure(term) and not term.sign and not _prints_as_its_figure(term):
                yield Flaw(term, "symbol", _NO_SYMBOL.fill(user=item.label))

    def hands_on(self, item: Definition, other: Definition) -> bool:
        """Whether one of its arms is the other's value, itself or through items of the same symbol."""
        named = [
            term
            for branch in _branches(item)
            for arm in _arms(branch.tree)
            if arm.op in ("name", "call", "field")
            for term in self.named(item, arm)
            if term.sign == item.sign
        ]
        return any(term is other or self.hands_on(term, other) for term in named if term is not item)

    def clashes(self, criterion: Criterion) -> Iterator[tuple[Definition, Definition]]:
        """Two figures of one symbol, unless one is the other or they are alternatives for a third."""
        by_sign: dict[str, list[Definition]] = {}
        for item in self.beneath([criterion], with_exceptions=False):
            if item.sign and not isinstance(item, TableSymbol) and _shown(item) != "hidden":
                for sign in {item.sign.en, item.sign.say("ru")}:
                    by_sign.setdefault(sign, []).append(item)
        for _, alike in sorted(by_sign.items()):
            for first, second in combinations(sorted(alike, key=lambda item: item.name), 2):
                are_one = any(
                    all(head is item or self.hands_on(head, item) for item in (first, second)) for head in alike
                )
                if not are_one:
                    yield first, second


def _has_a_choice(tree: Expr) -> bool:
    """Only one arm of each will be printed, so its whole length says nothing."""
    return any(part.op == "if" for part in tree.walk())


def _prints_as_its_figure(item: Definition) -> bool:
    """A table's reading and a constant do. What is hidden gives way to its formula."""
    branches = _branches(item)
    is_constant = bool(branches) and all(arm.op == "number" for branch in branches for arm in _arms(branch.tree))
    return isinstance(item, TableSymbol) or is_constant or (_shown(item) == "hidden" and bool(branches))


def _arguments(item: Definition) -> Iterator[Flaw]:
    if isinstance(item, Quantity) and item.parameters and _shown(item) != "hidden":
        taken = zip(item.item.takes or (), item.parameters, strict=True)
        names = [name for name, kind in taken if kind.kind == "number" and own_sign(item, name) is None]
        if names:
            yield Flaw(item, "arguments", _NO_LETTERS.fill(names=", ".join(names)))


def _reasons(program: Program) -> Iterator[Flaw]:
    """A flag of the ship file, in the sentence that says where a criterion would apply."""
    for item in (*program.sections.values(), *program.criteria.values()):
        applies = getattr(item.item, "applies", None)
        if applies is None or getattr(item.item, "reason", None):
            continue
        printer = Printer(program, item)
        printer.statement(parse(applies))
        for name in printer.remarks.undenied:
            if isinstance(program.symbols[name], InputSymbol):
                yield Flaw(program.symbols[name], "negated", _NOT_NEGATED.fill(user=item.label))


def _labels(program: Program) -> Iterator[Flaw]:
    for item in program.inputs.values():
        printer = Printer(program, item)
        for choice in item.item.choices:
            printer.label(choice)
        if printer.remarks.unlabelled:
            yield Flaw(item, "labels", _NO_LABELS.fill(names=", ".join(printer.remarks.unlabelled)))


def _all_flaws(program: Program) -> Iterator[Flaw]:
    survey = _Survey(program)
    criteria = list(program.criteria.values())
    for item in survey.beneath(criteria, with_exceptions=True):
        yield from survey.formulas(item)
        yield from _arguments(item)
    for criterion in criteria:
        for first, second in survey.clashes(criterion):
            sign = first.sign.en if first.sign.en == second.sign.en else first.sign.say("ru")
            text = _SAME_SYMBOL.fill(sign=sign, other=second.label, criterion=criterion.label)
            yield Flaw(first, f"clash with {second.name}", text)
    yield from _reasons(program)
    if program.edition.about.title.ru:
        yield from _labels(program)


def flaws(program: Program) -> list[Flaw]:
    """In the order of the files. An edition that has an error raises it instead."""
    program.compile_all()
    found: dict[tuple[Definition, str], Flaw] = {}
    for flaw in _all_flaws(program):
        found.setdefault((flaw.item, flaw.kind), flaw)
    return sorted(found.values(), key=lambda flaw: (flaw.item.place().file, flaw.item.place().line or 0))
