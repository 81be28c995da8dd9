"""Formulas that are compiled only to be shown: those of a text `in_words`, and those that the working runs again."""

from __future__ import annotations

from collections.abc import Iterable

from checker.engine.compiled.definition import Catalogue, Definition
from checker.engine.language.compiler import compile_tree
from checker.engine.language.context import Case, Context
from checker.engine.language.scope import Symbol
from checker.engine.pack_schema import Worded


class _Unmarked:
    """A pack's names, for a second compilation. Its `if`s get no bits, which the examples would have to reach."""

    def __init__(self, program: Catalogue) -> None:
        self.program = program

    def symbol(self, name: str, unfinished: bool = False) -> Symbol | None:
        return self.program.symbol(name, unfinished)

    def names(self) -> Iterable[str]:
        return self.program.names()

    def prefix_of(self, level: str) -> str:
        return self.program.prefix_of(level)

    def level_of_entry(self, word: str) -> str | None:
        return self.program.level_of_entry(word)

    def criterion(self, name: str) -> Symbol:
        return self.program.criterion(name)

    def case(self, name: str) -> Case:
        return self.program.case(name)

    def branch_bit(self, label: str) -> int:
        return 0


def unmarked_context(owner: Definition) -> Context:
    """For a formula of an item that is compiled only to be shown. It knows the item's arguments."""
    return Context(_Unmarked(owner.program), compile_tree, repr(owner), variables=owner.context.variables)


def check_words(owner: Definition, spec: object) -> None:
    """Raise `InputError` if the text `in_words` of an item, or of one of its branches, names what the item cannot."""
    if isinstance(spec, Worded) and spec.in_words is not None:
        context = unmarked_context(owner)
        owner.template(spec.in_words, context, "in_words")
        owner.settle_level(context, owner.level, "in_words")
