"""Finds what decided a test.

The grounds of a test are its smallest parts that, being as they are, settle it: one false part of an `and`, but every
part of a false `or`. So the test could come out otherwise only if one of its grounds did.
"""

from __future__ import annotations

from typing import NamedTuple

from checker.engine.calculation.replay import Ran, replay, replay_value
from checker.engine.compiled.definition import Branch
from checker.engine.compiled.quantities import Quantity
from checker.engine.language.scope import Node
from checker.engine.language.syntax import Expr

_FLAGS = ("yes", "no", "true", "false")
_DECISIVE = {"or": True, "and": False, "any": True, "all": False}
"""The value of one part that settles the whole."""


class Ground(NamedTuple):
    ran: Ran
    """A comparison, a membership, a flag, or a call. Its value is True or False."""
    within: tuple[Node, ...] = ()
    """The flags that were opened to reach it, the outermost first."""

    @property
    def compares_figures(self) -> bool:
        return self.ran.tree.op == "compare" and self.ran.parts[0].type.kind in ("number", "date")

    @property
    def is_plain(self) -> bool:
        """Whether it can be said without a loop."""
        return not any(part.op == "for" for part in self.ran.tree.walk())


def grounds_of(test: Ran, most: int) -> list[Ground]:
    """A flag is opened where it comes to no more than `most` plain grounds, unless the pack has worded it."""
    if not isinstance(test.value, bool):
        return []
    deciding = _deciding_parts(test)
    if deciding is not None:
        return [ground for part in deciding for ground in grounds_of(part, most)]
    flag = test.node
    if flag is None or not isinstance(flag.symbol, Quantity) or not isinstance(flag.source, Branch):
        return [Ground(test)]
    spec = flag.symbol.item
    must_open = spec.working == "hidden" or spec.title is None
    if not must_open and (spec.negated or spec.working == "value" or spec.takes is not None):
        return [Ground(test)]
    inner = grounds_of_flag(flag, most)
    is_brief = len(inner) <= most and all(ground.is_plain for ground in inner)
    if must_open or is_brief:
        return [Ground(ground.ran, (flag, *ground.within)) for ground in inner]
    return [Ground(test)]


def grounds_of_flag(flag: Node, most: int) -> list[Ground]:
    """Those of the case or the exception that gave a flag its value, and those of its formula."""
    formula = replay_value(flag)
    return [*grounds_of_branch(flag, most), *(grounds_of(formula, most) if formula else ())]


def grounds_of_branch(node: Node, most: int) -> list[Ground]:
    """Why a value came from this case or exception. For `otherwise`, why no other case holds."""
    branch = node.source
    if not isinstance(branch, Branch) or branch.spec is None:
        return []
    tests: list[Expr] = []
    if branch.when_tree is not None:
        tests = [branch.when_tree]
    elif isinstance(node.symbol, Quantity):
        tests = [case.when_tree for case in node.symbol.conditional_cases if case.when_tree]
    runs = [replay(node, test) for test in tests]
    return [ground for ran in runs if ran for ground in grounds_of(ran, most)]


def _deciding_parts(test: Ran) -> list[Ran] | None:
    """None for a test that has no smaller parts to say."""
    op = test.function or test.tree.op
    if op == "name" and test.tree.value in _FLAGS:
        return []
    if op in ("not", "if"):
        return test.parts
    if op == "first_given":
        return test.parts[-1:]
    if op in ("and", "or"):
        if test.value is not _DECISIVE[op]:
            return test.parts
        return [next(part for part in test.parts if part.value is test.value)]
    if op in ("any", "all") and test.value is _DECISIVE[op] and test.tree.args[0].op == "for":
        return test.parts[-1:]  # The loop stopped at the entry that decides.
    return None
