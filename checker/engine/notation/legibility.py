"""How well a formula prints, for a pack's author."""

from __future__ import annotations

from typing import Literal, NamedTuple

from checker.engine.compiled.definition import Catalogue, Definition
from checker.engine.language.syntax import Expr
from checker.engine.notation.printer import Printer
from checker.engine.printed import Marks

LONGEST = 320
"""In characters: about three lines of a document."""
DEEPEST = 3
"""Brackets within brackets."""


class Legibility(NamedTuple):
    grade: Literal["typeset", "titles", "tangled"]
    """`titles`: a number in it has no sign. `tangled`: too long or too deep to follow, so that it should be split."""
    untitled: tuple[str, ...]
    """The names that have neither a sign nor a title, and are printed as they are spelt."""
    unsigned: tuple[str, ...]
    """The numbers and curves that are printed by their titles."""
    undenied: tuple[str, ...]
    """The flags that it negates and that have no `negated`."""
    unlabelled: tuple[str, ...]
    """The choices, and the fields of tables, that have no label."""


def _depth(marks: Marks) -> int:
    depths = [(mark.kind == "brackets") + _depth(part) for mark in marks for part in mark.parts]
    return max(depths, default=0)


def legibility(program: Catalogue, owner: Definition | None, tree: Expr) -> Legibility:
    """Each arm of an outermost `if` is weighed by itself, since it is printed by itself."""
    printer = Printer(program, owner)
    parts = [printer.formula(part) for arm in printer.arms(tree) for part in arm if part is not None]
    remarks = printer.remarks
    grade: Literal["typeset", "titles", "tangled"] = "titles" if remarks.unsigned else "typeset"
    if any(len(part.words.en) > LONGEST or _depth(part.en) > DEEPEST for part in parts):
        grade = "tangled"
    return Legibility(
        grade, tuple(remarks.untitled), tuple(remarks.unsigned), tuple(remarks.undenied), tuple(remarks.unlabelled)
    )
