"""What the names of a formula stand for, and as much of a formula's type as its wording depends on.

The compiler knows all this, but to ask it would add branches to the edition, which `rules test` would then count.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from checker.engine.compiled.definition import Catalogue, Definition
from checker.engine.language.compiler import CONSTANTS, FUNCTIONS
from checker.engine.language.syntax import Expr
from checker.engine.language.types import ANY, DATE, FLAG, PLAIN, TEXT, Type, list_of

_FLAG_FORMS = ("compare", "in", "not", "and", "or")
_FLAG_FUNCTIONS = ("any", "all", "given", "stated", "passes")
_LIKE_AN_ARGUMENT = ("first_given", "suppose", "previous", "joined", "distinct", "cut", "mirror", "abs")
_AN_ELEMENT = ("first", "last", "nth")


class Reference(NamedTuple):
    """A name such as `damage.worst_stage.draught`, taken apart."""

    variable: str
    """The loop's variable or the argument that it begins with, if any."""
    steps: tuple[Definition, ...]
    """The items that it passes through. All but the last give an entry."""
    type: Type


def _leading_symbol(program: Catalogue, name: str) -> tuple[Definition | None, str]:
    head = name
    while head:
        symbol = program.symbol(head)
        if symbol is not None:
            return symbol, name[len(head) + 1 :]
        head, _, _ = head.rpartition(".")
    return None, ""


def members(program: Catalogue, entry: Type, path: str) -> tuple[Definition, ...]:
    """The items that a dotted path passes through, from an entry."""
    steps = []
    while path and entry.kind == "entry":
        symbol, path = _leading_symbol(program, program.prefix_of(entry.level) + path)
        if symbol is None:
            break
        steps.append(symbol)
        entry = symbol.type
    return tuple(steps)


def resolve(program: Catalogue, name: str, variables: Mapping[str, Type]) -> Reference:
    """With neither a variable nor steps, it is a constant or the entry in hand."""
    head, _, path = name.partition(".")
    if head in variables:
        steps = members(program, variables[head], path)
        return Reference(head, steps, steps[-1].type if steps else variables[head])
    if name in CONSTANTS:
        return Reference("", (), CONSTANTS[name].type)
    symbol, path = _leading_symbol(program, name)
    if symbol is not None:
        steps = (symbol, *members(program, symbol.type, path))
        return Reference("", steps, steps[-1].type)
    level = program.level_of_entry(name)
    return Reference("", (), Type("entry", level=level) if level else ANY)


class LoopParts(NamedTuple):
    body: Expr
    sources: tuple[tuple[str, Expr], ...]
    """Each variable with the list that it runs through."""
    test: Expr | None


def loop_parts(loop: Expr) -> LoopParts:
    count = len(loop.value)
    sources = tuple(zip(loop.value, loop.args[1:], strict=False))
    return LoopParts(loop.args[0], sources, loop.args[-1] if len(loop.args) > count + 1 else None)


def mentions(tree: Expr, variable: str) -> bool:
    return any(part.op in ("name", "call") and part.value.partition(".")[0] == variable for part in tree.walk())


def type_of(program: Catalogue, tree: Expr, variables: Mapping[str, Type]) -> Type:
    """Right in its kind, and in the list of an entry. A number that is worked out is given as a plain one."""
    if tree.op in _FLAG_FORMS:
        return FLAG
    match tree.op:
        case "name":
            return resolve(program, tree.value, variables).type
        case "number":
            return Type("number", tree.value[1].dimension)
        case "text":
            return TEXT
        case "date":
            return DATE
        case "field":
            steps = members(program, type_of(program, tree.args[0], variables), tree.value)
            return steps[-1].type if steps else ANY
        case "if":
            return _first_known(program, tree.args[1:], variables)
        case "list":
            return list_of(_first_known(program, tree.args, variables))
        case "for":
            return list_of(type_of(program, tree.args[0], _within(program, tree, variables)))
        case "call":
            return _type_of_call(program, tree, variables)
    return PLAIN


def _first_known(program: Catalogue, trees: tuple[Expr, ...], variables: Mapping[str, Type]) -> Type:
    types = (type_of(program, tree, variables) for tree in trees)
    return next((found for found in types if ANY not in (found, found.of)), ANY)


def _within(program: Catalogue, loop: Expr, variables: Mapping[str, Type]) -> dict[str, Type]:
    inner = dict(variables)
    for variable, source in loop_parts(loop).sources:
        inner[variable] = type_of(program, source, inner).of or ANY
    return inner


def _type_of_call(program: Catalogue, call: Expr, variables: Mapping[str, Type]) -> Type:
    name = call.value
    if name not in FUNCTIONS:
        called = resolve(program, name, variables)
        is_ordinate = called.type.kind == "curve" and not (called.steps and called.steps[-1].parameters)
        return PLAIN if is_ordinate else called.type
    if name in _FLAG_FUNCTIONS:
        return FLAG
    if name in _LIKE_AN_ARGUMENT:
        return _first_known(program, call.args, variables)
    if name in _AN_ELEMENT:
        return type_of(program, call.args[0], variables).of or ANY
    match name:
        case "under":
            return type_of(program, call.args[1], variables)
        case "where_greatest" | "where_least" | "sorted":
            loop = call.args[0]
            if loop.op == "for":
                entry = _within(program, loop, variables)[loop.value[-1]]
            else:
                entry = type_of(program, loop, variables).of or ANY
            return list_of(entry) if name == "sorted" else entry
        case "steps":
            return list_of(type_of(program, call.args[-1], variables))
        case "knots" | "humps":
            return list_of(Type("number", type_of(program, call.args[0], variables).along))
        case "keys":
            table = program.symbol(call.args[0].value)
            return list_of(table.parameters[0] if table and table.parameters else TEXT)
        case "name_of":
            return TEXT
        case "undetermined":
            return ANY
    return PLAIN
