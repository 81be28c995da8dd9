"""Values as documents print them. Formulas are printed by `engine.notation`."""

from __future__ import annotations

from typing import Any

from checker.base.units import NONE, base_unit, parse_unit, print_unit
from checker.base.words import Words, format_number, joined
from checker.engine.curves import Curve
from checker.engine.language.scope import Scope
from checker.engine.language.types import Type, to_date
from checker.engine.unknown import INF, Unknown

_FLAGS = {True: Words("yes", "да"), False: Words("no", "нет")}
_SHOWN_ENTRIES = 8
_NO_BREAK_SPACE = "\u00a0"


def unit_suffix(unit: str, language: str) -> str:
    """A unit as it follows a number. The degree sign stands close up."""
    gap = "" if unit in ("", "deg") else _NO_BREAK_SPACE
    return gap + print_unit(unit, language)


def with_unit(number: float, unit: str) -> Words:
    """A number that is already in `unit`."""
    english = format_number(number, "en") + unit_suffix(unit, "en")
    russian = format_number(number, "ru") + unit_suffix(unit, "ru")
    return Words(english, russian)


def print_value(value: Any, value_type: Type, unit: str = "") -> Words:
    """A value of any type. A number is given in base units, and is printed in `unit` if one is named."""
    if type(value) is Unknown:
        return Words("unknown", "неизвестно")
    if isinstance(value, bool):
        return _FLAGS[value]
    if isinstance(value, str):
        return Words(value)
    if isinstance(value, Scope):
        return Words(value.name)
    if isinstance(value, Curve):
        axis = Type("number", value_type.along)
        start = print_value(value.knots[0], axis)
        end = print_value(value.knots[-1], axis)
        return Words("curve from {start} to {end}", "кривая от {start} до {end}").fill(start=start, end=end)
    if isinstance(value, list):
        return _print_list(value, value_type.of or value_type, unit)
    if value_type.kind == "date":
        date = to_date(value)
        return Words(date.isoformat(), f"{date.day:02}.{date.month:02}.{date.year}")
    if abs(value) == INF:
        return Words(format_number(value))
    if not unit:
        return with_unit(value, base_unit(value_type.dimension or NONE))
    return with_unit(parse_unit(unit).from_base(value), unit)


def _print_list(entries: list[Any], entry_type: Type, unit: str) -> Words:
    if not entries:
        return Words("none", "нет")
    shown = [print_value(entry, entry_type, unit) for entry in entries[:_SHOWN_ENTRIES]]
    if len(entries) > _SHOWN_ENTRIES:
        shown.append(Words("… {n} in all", "… всего {n}").fill(n=len(entries)))
    return joined(shown)
