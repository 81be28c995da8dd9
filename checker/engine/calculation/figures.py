"""Values as a hand calculation writes them."""

from __future__ import annotations

import math
from functools import cache, lru_cache
from typing import Any

from checker.base.units import NONE, Dimension, base_unit, parse_unit, print_unit
from checker.base.words import Words, format_number, joined
from checker.engine.compiled.definition import Definition
from checker.engine.language.printing import print_value
from checker.engine.language.types import Type
from checker.engine.notation.labels import label

DIGITS = 4
"""Significant figures of a value that is worked out."""
EXACT_DIGITS = 7
"""Of one that is typed."""

_NOISE = 1e-9
_LISTED = 8
_AREA_OF_LEVERS = parse_unit("m rad")
_AND_MORE = Words("… {n} in all", "… всего {n}")
_UNLIMITED = Words("unlimited", "не ограничено")


def unit_for(value_type: Type, unit: str = "") -> str:
    """The unit in which a value is printed: its own, or else the trade's for its dimension."""
    if unit or value_type.kind != "number":
        return unit
    return _usual_unit(value_type.dimension or NONE)


@cache
def _usual_unit(dimension: Dimension) -> str:
    return _AREA_OF_LEVERS.text if dimension == _AREA_OF_LEVERS.dimension else base_unit(dimension)


@lru_cache(maxsize=8192)
def bare(number: float, digits: int = DIGITS) -> Words:
    """To so many significant figures, but never fewer than its whole part has.

    >>> bare(0.0209624).en, bare(14194.52).en, bare(-5.1237).ru
    ('0.02096', '14195', '−5,124')
    """
    if not math.isfinite(number):
        text = format_number(number)
    elif abs(number) < _NOISE:
        text = "0"
    else:
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
        text = format_number(number, "en", decimals)
        if decimals:
            text = text.rstrip("0").rstrip(".")
    text = text.replace("-", "−")
    return Words(text, text.replace(".", ","))


@lru_cache(maxsize=8192)
def in_unit(value: float, unit: str, digits: int = DIGITS) -> Words:
    """A value in base units, printed in `unit`."""
    number = bare(parse_unit(unit).from_base(value), digits)
    if not unit or math.isinf(value):
        return number
    gap = "" if unit == "deg" else "\u00a0"
    return Words(number.en + gap + print_unit(unit, "en"), number.ru + gap + print_unit(unit, "ru"))


def figure(
    value: Any, value_type: Type, unit: str = "", digits: int = DIGITS, owner: Definition | None = None
) -> Words:
    """A value of any type. `owner` is the item whose labels serve first for a choice."""
    if type(value) is float and value_type.kind != "date":
        return in_unit(value, unit_for(value_type, unit), digits)
    if isinstance(value, str) and owner is not None:
        return label(owner.program, value, owner)
    if isinstance(value, list) and value:
        shown = [figure(entry, value_type.of or value_type, unit, digits, owner) for entry in value[:_LISTED]]
        if len(value) > _LISTED:
            shown.append(_AND_MORE.fill(n=len(value)))
        return joined(shown)
    return print_value(value, value_type, unit)


def result(value: Any, owner: Definition, digits: int = DIGITS) -> Words:
    """An item's value, as its own line ends."""
    if type(value) is float and value == math.inf:
        return _UNLIMITED
    return figure(value, owner.type, owner.unit, digits, owner)


def digits_to_tell_apart(first: Any, second: Any) -> int:
    """Enough that two figures which differ do not print alike."""
    if type(first) is not float or type(second) is not float or not math.isfinite(first - second):
        return DIGITS
    size = max(abs(first), abs(second))
    gap = abs(first - second)
    if gap <= _NOISE * size:
        return DIGITS
    return max(DIGITS, math.ceil(math.log10(size / gap)) + 2)
