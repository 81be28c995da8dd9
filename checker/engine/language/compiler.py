"""Checks a formula's names, types and units, and turns it into a closure.

Each node of the tree becomes a `Compiled`: its type, and a closure that takes a frame and gives the value. A parent's
closure calls those of its children. All that can be settled without a ship is settled here, once: what each name
stands for, whether the units agree, which function a call means. The closures are the hottest code in the product, so
they look nothing up by name that the compiler could, and a call that is added to one is paid for in every check.

Every closure keeps these invariants:

1. It gives a value of its type, in base units, or an `Unknown`. An entry of a list is given as its `Scope`.
2. It notes in the frame's mask every node that it reads, or what-ifs would keep stale values (see `scope.py`).
3. It keeps nothing between runs, so one closure serves all ships and scopes.

While it compiles, a formula also notes in its context every name that it could read, which settles its level.
"""

from __future__ import annotations

import math
from typing import Any

from checker.base.errors import InputError
from checker.base.units import NONE
from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.language import (
    arithmetic,
    curve_functions,
    envelopes,
    lists,
    numbers,
    operators,
    searches,
    what_if_functions,
)
from checker.engine.language.context import Compiled, Context, Function, Run, arguments
from checker.engine.language.loops import comprehension
from checker.engine.language.scope import CONDITION, Node, Symbol
from checker.engine.language.syntax import Expr
from checker.engine.language.types import DATE, FLAG, PLAIN, ZERO, Type, expect, expect_kind, from_date
from checker.engine.unknown import INF, Unknown, merged

FUNCTIONS: dict[str, Function] = {
    **numbers.FUNCTIONS,
    **lists.FUNCTIONS,
    **curve_functions.FUNCTIONS,
    **envelopes.FUNCTIONS,
    **searches.FUNCTIONS,
    **what_if_functions.FUNCTIONS,
}


def _constant(value: Any, value_type: Type) -> Compiled:
    return Compiled(lambda frame: value, value_type)


CONSTANTS: dict[str, Compiled] = {
    "yes": _constant(True, FLAG),
    "no": _constant(False, FLAG),
    "true": _constant(True, FLAG),
    "false": _constant(False, FLAG),
    "pi": _constant(math.pi, PLAIN),
    "unlimited": _constant(INF, ZERO),
}


def _number(tree: Expr, context: Context) -> Compiled:
    digits, unit = tree.value
    value = unit.to_base(float(digits))
    if not math.isfinite(value):
        cause = Words("a number is too large", "число слишком велико")
        mend = Words("check its digits", "проверьте его цифры")
        raise InputError(cause, mend=mend)
    if value == 0 and not unit.text:
        return _constant(value, ZERO)
    return _constant(value, Type("number", unit.dimension))


def _text(tree: Expr, context: Context) -> Compiled:
    return _constant(tree.value, Type("text", choices=(tree.value,), literal=True))


def _date(tree: Expr, context: Context) -> Compiled:
    return _constant(from_date(tree.value), DATE)


def _read_here(symbol: Symbol) -> Compiled:
    """The value of a symbol in the frame's own scope, or in one above it."""
    _expect_no_parameters(symbol)
    level = symbol.level

    def run(frame: Node) -> Any:
        # This is `frame.use(frame.scope.node(symbol))`, written out since every name of every formula runs it.
        scope = frame.scope.at[level]
        node = scope.nodes.get(symbol) or scope.compute(symbol)
        frame.uses.append(node)
        frame.mask |= node.mask
        return node.value

    return Compiled(run, symbol.type)


def _read_from(run_entry: Run, symbol: Symbol) -> Compiled:
    """The value of a symbol in the entry that another formula gives."""
    _expect_no_parameters(symbol)

    def run(frame: Node) -> Any:
        entry = run_entry(frame)
        if type(entry) is Unknown:
            return merged([entry])
        return frame.use(entry.node(symbol))

    return Compiled(run, symbol.type)


def _expect_no_parameters(symbol: Symbol) -> None:
    if symbol.parameters is not None:
        cause = Words("'{name}' takes arguments", "'{name}' требует аргументов").fill(name=symbol.name)
        mend = Words("write {name}(...)", "напишите {name}(...)").fill(name=symbol.name)
        raise InputError(cause, mend=mend)


def _leading_symbol(name: str, context: Context) -> tuple[Symbol | None, str]:
    """The symbol that a dotted name begins with, and the rest of the name.

    The longest is taken, since a symbol's own name may hold dots, as `tank.volume` does.
    """
    head = name
    while head:
        symbol = context.pack.symbol(head)
        if symbol is not None:
            return symbol, name[len(head) + 1 :]
        head, _, _ = head.rpartition(".")
    return None, name


def _member(entry_type: Type, path: str, context: Context) -> tuple[Symbol, str]:
    """The symbol of an entry's list that a dotted path begins with, and the rest of the path."""
    expect_kind(
        entry_type, "entry", Words("what stands before '.{path}'", "значение перед '.{path}'").fill_late(path=path)
    )
    full_name = context.pack.prefix_of(entry_type.level) + path
    symbol, rest = _leading_symbol(full_name, context)
    if symbol is None:
        raise context.unknown_name(full_name)
    # A condition's names have no prefix, so the search can also find those of a list's entries.
    if entry_type.level == CONDITION and context.pack.prefix_of(symbol.level):
        cause = Words("a condition has no '{path}'", "у случая загрузки нет '{path}'").fill(path=path)
        mend = Words("run through that list with a loop", "пройдите по этому списку циклом")
        raise InputError(cause, mend=mend)
    context.note(symbol, here=False)
    return symbol, rest


def _follow(start: Compiled, path: str, context: Context) -> Compiled:
    """`start.path`, where each step of the path but the last gives an entry. An empty path gives `start` itself."""
    reached = start
    while path:
        symbol, path = _member(reached.type, path, context)
        reached = _read_from(reached.run, symbol)
    return reached


def _field(tree: Expr, context: Context) -> Compiled:
    return _follow(context(tree.args[0]), tree.value, context)


def _variable(name: str, context: Context) -> Compiled:
    """A loop's variable, or an argument of the quantity that is being compiled."""
    variable_type = context.variables[name]
    if variable_type is None:
        mend = Words(
            "move the loop inside the what-if, or make the what-if a quantity of that list's entries",
            "перенесите цикл внутрь варианта или сделайте вариант величиной элементов этого списка",
        )
        cause = Words(
            "'{name}' was picked outside this what-if, which would not reach it",
            "'{name}' выбран вне этого варианта, и вариант на него не подействует",
        ).fill(name=name)
        raise InputError(cause, mend=mend)
    return Compiled(lambda frame: frame.locals[name], variable_type)


def _resolve(name: str, context: Context) -> Compiled:
    """What a name stands for: a variable, or else a constant, a symbol of the pack, or the entry in hand."""
    head, _, path = name.partition(".")
    if head in context.variables:
        return _follow(_variable(head, context), path, context)
    if name in CONSTANTS:
        return CONSTANTS[name]
    symbol, path = _leading_symbol(name, context)
    if symbol is not None:
        context.note(symbol)
        return _follow(_read_here(symbol), path, context)
    level = context.pack.level_of_entry(name)
    if level is None:
        raise context.unknown_name(name, CONSTANTS)
    context.usage.levels.add(level)
    return Compiled(lambda frame: frame.scope.at[level], Type("entry", level=level))


def _name(tree: Expr, context: Context) -> Compiled:
    """A name. An empirical formula takes each number as a plain one, counted in the unit that it declares for it."""
    name = tree.value
    named = _resolve(name, context)
    if context.empirical is None or named.type.kind != "number":
        return named
    unit = context.empirical.get(name)
    if unit is None:
        if named.type.dimension in (None, NONE):
            return named
        cause = Words(
            "the empirical formula does not say in which unit it takes '{name}'",
            "эмпирическая формула не указывает, в каких единицах она принимает '{name}'",
        ).fill(name=name)
        mend = Words(
            "add '{name}' with its unit under 'empirical'", "добавьте '{name}' с единицей измерения в 'empirical'"
        ).fill(name=name)
        raise InputError(cause, mend=mend)
    expect(
        Type("number", unit.dimension),
        named.type,
        Words("the unit of '{name}'", "единица измерения '{name}'").fill_late(name=name),
    )
    read = named.run
    size = unit.size
    if size == 1:
        return Compiled(read, PLAIN)
    return Compiled(lambda frame: read(frame) / size, PLAIN)


def _call(tree: Expr, context: Context) -> Compiled:
    """`name(...)`: a function of the language, a table or a quantity that takes arguments, or a curve's ordinate."""
    name = tree.value
    if name in FUNCTIONS:
        return FUNCTIONS[name](tree, context)
    head, _, path = name.partition(".")
    if head not in context.variables:
        symbol, rest = _leading_symbol(name, context)
        if symbol is None:
            raise context.unknown_name(name, FUNCTIONS)
        if symbol.parameters is not None and not rest:
            context.note(symbol)
            return _call_symbol(symbol, lambda frame: frame.scope, tree, context)
    elif path:
        entry = _variable(head, context)
        symbol, rest = _member(entry.type, path, context)
        if symbol.parameters is not None and not rest:
            return _call_symbol(symbol, entry.run, tree, context)
    return _read_curve(tree, context)


def _call_symbol(symbol: Symbol, run_scope: Run, call: Expr, context: Context) -> Compiled:
    """A call of a table or a quantity in the scope that `run_scope` gives. Unknown arguments are handed on to it."""
    parameters = symbol.parameters or ()
    given = arguments(call, context, len(parameters))
    for position, (argument, wanted) in enumerate(zip(given, parameters, strict=True), 1):
        expect(
            argument.type,
            wanted,
            Words("argument {position} of {value}()", "аргумент {position} функции {value}()").fill_late(
                position=position, value=call.value
            ),
        )
    run_arguments = [argument.run for argument in given]

    def run(frame: Node) -> Any:
        scope = run_scope(frame)
        if type(scope) is Unknown:
            return merged([scope])
        values = [run_argument(frame) for run_argument in run_arguments]
        return frame.use(symbol.call(scope, tuple(values)))

    return Compiled(run, symbol.type)


def _read_curve(call: Expr, context: Context) -> Compiled:
    """A curve's ordinate, as in `gz(30 deg)`."""
    name = call.value
    curve = _resolve(name, context)
    if curve.type.kind != "curve":
        cause = Words("'{name}' is {type} and takes no arguments", "'{name}' — это {type}, аргументов у него нет").fill(
            name=name, type=curve.type.words
        )
        mend = Words("to multiply by it, write *", "для умножения напишите *")
        raise InputError(cause, mend=mend)
    (abscissa,) = arguments(call, context, 1)
    expect(
        abscissa.type,
        Type("number", curve.type.along),
        Words("the argument of {name}()", "аргумент функции {name}()").fill_late(name=name),
    )
    return arithmetic.strict(Curve.at, [curve, abscissa], Type("number", curve.type.dimension))


def _misplaced_binding(tree: Expr, context: Context) -> Compiled:
    cause = Words("'{value} = ...' belongs only in suppose()", "'{value} = ...' допустимо только в suppose()").fill(
        value=tree.value
    )
    mend = Words("write == to compare", "для сравнения пишите ==")
    raise InputError(cause, mend=mend)


_COMPILER_BY_OP: dict[str, Function] = {
    "number": _number,
    "text": _text,
    "date": _date,
    "name": _name,
    "call": _call,
    "field": _field,
    "bind": _misplaced_binding,
    "for": comprehension,
    "list": operators.list_literal,
    "if": operators.choice,
    "in": operators.membership,
    "compare": operators.comparison,
    "and": operators.and_or,
    "or": operators.and_or,
    "not": operators.logical_not,
    "neg": arithmetic.negation,
    "^": arithmetic.power,
    "+": arithmetic.binary_operation,
    "-": arithmetic.binary_operation,
    "*": arithmetic.binary_operation,
    "/": arithmetic.binary_operation,
}


def compile_tree(tree: Expr, context: Context) -> Compiled:
    """The closure and the type of a formula. Raises `InputError` for an unknown name, or types or units that clash."""
    return _COMPILER_BY_OP[tree.op](tree, context)
