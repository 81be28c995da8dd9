"""The particulars by which ships are told apart: each choice of an input, or the bands between a pack's thresholds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from checker.base.errors import InputError, nearest
from checker.base.words import Words
from checker.engine.applicability.sketch import unsettled
from checker.engine.compiled.criteria import Criterion, Section
from checker.engine.compiled.declared_inputs import InputSymbol, NoFacts
from checker.engine.compiled.definition import Catalogue, Definition
from checker.engine.compiled.program import Program
from checker.engine.compiled.provisions import Alternative, Attestation, Heading
from checker.engine.compiled.quantities import Quantity, RuleException
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.language.scope import CONDITION, SHIP, Node, Scope, Session
from checker.engine.language.syntax import Expr, parse
from checker.engine.mutation.formulas import formulas_in
from checker.engine.unknown import INF

_INSIDE = 1e-6
"""A band stops short of a threshold by this share, which is well over the noise that comparisons forgive."""


class Band(NamedTuple):
    """A span of a number, in base units. An end that the pack does not set is infinite."""

    low: float
    high: float
    has_low: bool
    has_high: bool
    """Whether each end is itself within the band."""


class Step(NamedTuple):
    """One value of a particular."""

    label: str | Band
    value: Any


class Axis(NamedTuple):
    symbol: InputSymbol
    steps: list[Step]
    is_whole: bool = True
    """Whether the steps are all that the input can be, and not some that were asked for."""


def input_named(program: Program, key: str) -> InputSymbol:
    """An input of the ship or of a condition, by the key that a user writes or by its name in the pack."""
    inputs = [symbol for symbol in program.inputs.values() if symbol.home in (SHIP, CONDITION)]
    known = {symbol.input.key: symbol for symbol in inputs} | {symbol.name: symbol for symbol in inputs}
    if key not in known:
        cause = Words("{edition} has no input '{key}'", "в {edition} нет исходной величины '{key}'").fill(
            edition=program.edition, key=key
        )
        raise InputError(cause, mend=nearest(key, known))
    return known[key]


def value_of(symbol: InputSymbol, text: str) -> Any:
    """Several choices at once are written `tug+supply`."""
    return symbol.read(text.split("+") if symbol.item.type == "choices" else text)


def values_given(program: Program, settings: Iterable[str]) -> dict[str, Any]:
    """By the pack's names, from texts such as `passengers=20`."""
    values = {}
    for setting in settings:
        key, equals, text = setting.partition("=")
        if not equals:
            cause = Words("'{setting}' gives no value", "в '{setting}' не задано значение").fill(setting=setting)
            mend = Words("write {setting}=VALUE", "напишите {setting}=ЗНАЧЕНИЕ").fill(setting=setting)
            raise InputError(cause, mend=mend)
        symbol = input_named(program, key.strip())
        values[symbol.name] = value_of(symbol, text.strip())
    return values


def _conditions(program: Catalogue) -> Iterator[tuple[Definition, str]]:
    """The formulas that decide what applies, each with its item."""
    kinds: tuple[type[Definition], ...] = (Section, Criterion, Attestation, WhatIf, RuleException)
    for kind in kinds:
        for item in program.of_kind(kind).values():
            text = item.raw.get("applies") or item.raw.get("when")
            if text is not None:
                yield item, text
    for heading in program.of_kind(Heading).values():
        for limit in program.edition.about.scope:
            yield heading, limit.holds
    for alternative in program.of_kind(Alternative).values():
        for route in alternative.item.routes:
            yield alternative, route.when


def _deciding_formulas(program: Catalogue) -> Iterator[tuple[Definition, str]]:
    """The conditions, and then the formulas of the values that they use."""
    reach = 0
    for item, text in _conditions(program):
        reach |= _reach(item, text)
        yield item, text
    for symbol in (*program.of_kind(Quantity).values(), *program.of_kind(InputSymbol).values()):
        if symbol.bit & reach:
            for _, text in formulas_in(symbol.raw, type(symbol.item)):
                yield symbol, text


def _reach(item: Definition, text: str) -> int:
    """The bits of the names that a formula could use."""
    context = item.apart()
    try:
        context(parse(text))
    except InputError:
        return 0  # An exception's condition may name the arguments of the quantity that it alters.
    return context.usage.reach


def _fixed_value(item: Definition, tree: Expr, symbol: InputSymbol) -> float | None:
    """The value of a formula that needs no data and is of the input's kind."""
    context = item.apart()
    try:
        compiled = context(tree)
    except InputError:
        return None
    if context.usage.levels != {SHIP} or compiled.type.dimension != symbol.type.dimension:
        return None
    value = compiled.run(Node(item, Scope(Session(), SHIP, NoFacts(""))))
    return value if type(value) is float and abs(value) < INF else None


def thresholds(symbol: InputSymbol) -> list[float]:
    """The fixed values against which the pack holds a number where it decides what applies."""
    subject = Expr("name", (), symbol.name)
    found = set()
    for item, text in _deciding_formulas(symbol.program):
        for part in parse(text).walk():
            if part.op == "compare" and subject in part.args:
                found |= {_fixed_value(item, side, symbol) for side in part.args if side != subject}
    return sorted(value for value in found if value is not None)


def _exactly(value: float) -> Step:
    return Step(Band(value, value, has_low=True, has_high=True), value)


def _bands(symbol: InputSymbol) -> list[Step]:
    """Each threshold by itself, and each span between two.

    A span is put to the pack as a span. So a threshold that was not found shows as `depends`, and never as a wrong
    answer.
    """
    limits = symbol.input.limits
    least = max((limit for sign, limit in limits if sign.startswith(">")), default=-INF)
    most = min((limit for sign, limit in limits if sign.startswith("<")), default=INF)
    cuts = [cut for cut in thresholds(symbol) if least <= cut <= most and (">", cut) not in limits]
    least_allowed = _inside(least, 1, symbol) if (">", least) in limits else least
    steps = []
    for low, high in pairwise([-INF, *cuts, INF]):
        if low > -INF:
            steps.append(_exactly(low))
        start = max(_inside(low, 1, symbol), least_allowed)
        end = min(_inside(high, -1, symbol), most)
        if start <= end:
            band = Band(low, high, has_low=False, has_high=False)
            steps.append(Step(band, unsettled(symbol.input.key, start, end)))
    return steps


def _inside(end: float, direction: int, symbol: InputSymbol) -> float:
    """The nearest value that is clearly above (1) or below (-1) the end of a band."""
    if abs(end) == INF:
        return end
    if symbol.item.type == "integer" and end.is_integer():
        return end + direction
    return end + direction * _INSIDE * max(1, abs(end))


def axis_of(symbol: InputSymbol, asked: Sequence[str] = ()) -> Axis:
    """The values that were asked for, or else all that the pack tells apart."""
    kind = symbol.item.type
    if asked and kind in ("number", "integer"):
        numbers = sorted({value_of(symbol, text) for text in asked})
        return Axis(symbol, [_exactly(number) for number in numbers], is_whole=False)
    if asked:
        return Axis(symbol, [Step(text, value_of(symbol, text)) for text in dict.fromkeys(asked)], is_whole=False)
    if kind in ("number", "integer"):
        return Axis(symbol, _bands(symbol))
    if kind not in ("choice", "choices", "flag"):
        cause = Words("ships cannot be sorted by '{key}'", "суда нельзя разделить по '{key}'").fill(
            key=symbol.input.key
        )
        mend = Words("name a choice, a flag or a number", "укажите выбор из списка, признак или число")
        raise InputError(cause, mend=mend)
    return Axis(symbol, [Step(text, value_of(symbol, text)) for text in symbol.item.choices or ("yes", "no")])
