"""Advice to a pack's author on what is allowed but probably not meant. The errors are `Program.compile_all`'s."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from checker.base.errors import Place
from checker.base.words import Words
from checker.engine.compiled.program import Program
from checker.engine.evaluation.oversights import oversights, remark_on
from checker.engine.evaluation.unreadable import flaws

_NEED_NO_TITLE = ("edition", "entry", "alternative", "suggestion")


def advice(program: Program) -> list[Words]:
    """Each remark once, beginning with its place. An edition that has an error raises it instead."""
    program.compile_all()
    return list(dict.fromkeys([*_missing_titles(program), *oversights(program)]))


def advice_on_printing(program: Program, picks: Callable[[str, Place], bool] = lambda name, place: True) -> list[Words]:
    """The steps that would print poorly in the working. `picks` chooses among the items, by name and place."""
    return [remark_on(flaw.item, flaw.text) for flaw in flaws(program) if picks(flaw.item.name, flaw.item.place())]


def _missing_titles(program: Program) -> Iterator[Words]:
    is_bilingual = bool(program.edition.about.title.ru)
    for definition in (*program.definitions(), *program.exceptions.values()):
        if definition.raw is None or definition.called in _NEED_NO_TITLE:
            continue
        title = definition.item.title
        if title is None:
            yield remark_on(definition, Words("has no title", "не имеет названия"))
        elif is_bilingual and not title.ru:
            yield remark_on(definition, Words("has no Russian title", "не имеет русского названия"))
