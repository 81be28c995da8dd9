"""An item of a pack by what it means, whatever its layout, spelling of numbers, units and order."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from pydantic import BaseModel

from checker.base.errors import InputError
from checker.base.scalars import parse_flag, parse_quantity
from checker.base.typed_yaml import validated
from checker.base.units import parse_unit
from checker.engine.edition import TESTING
from checker.engine.item_names import item_words
from checker.engine.language.syntax import Expr, parse
from checker.engine.pack_schema import KINDS, Bilingual

# The fields of the schema, at any depth, by how their values are compared.
_FORMULAS = frozenset(
    {"formula", "require", "applies", "when", "otherwise", "over", "among", "where", "greatest_first"}
    | {"holds", "tolerance"}  # Of guards.
    | {"mass", "lcg", "tcg", "vcg", "free_surface_moment"}  # Of added weights.
    | {"x", "y", "down_to", "start", "end", "shade", "rooms"}  # Of diagrams.
)
_NAMED_FORMULAS = frozenset({"set", "using"})
_UNITS = frozenset({"unit", "row_unit", "column_unit", "along", "empirical", "takes", "fields"})
_ORDERED_MAPPINGS = frozenset({"takes", "fields"})
_UNORDERED_LISTS = frozenset(
    {"tags", "only_under", "to", "repeats", "overrides", "choices", "criteria", "then", "judged_by"}
)
_FIGURES_OF_AN_INPUT = frozenset({"above", "below", "min", "max", "default"})

_COMMUTATIVE = ("+", "*", "and", "or")
_FORMULA_IN_TEXT = re.compile(r"\{([^{}|]+)")

PROSE = frozenset(
    {"title", "reason", "assumption", "advice", "text", "name", "symbol", "certainty", "warn", "diagram"}
    | {"descriptive", "trusted"}
    | {"headline", "across"}  # Of where documents put a result.
    | {"labels", "negated", "working", "formula_number", "in_words", "entry_title"}  # Of the printed working.
    | {"guidance"}
)
"""Fields that no outcome and no figure depends on, at any depth. Nor does any on `clause`."""


def spec_of(kind: str, name: str, raw: Mapping[str, Any]) -> Any:
    """An item as an instance of its kind's schema."""
    called, schema = KINDS[kind]
    return validated(schema, raw, item_words(called, name))


def fields_of(spec: BaseModel) -> Iterator[tuple[str, Any]]:
    """The name and the value of each field that is part of the rules, with the defaults filled in."""
    return ((name, value) for name, value in spec if name not in TESTING)


def meaning(field: str, value: object, owner: BaseModel | None = None, prose: bool = True) -> Any:
    """Equal for two values of a field that say the same. Without `prose`, nested titles and clauses do not count.

    `owner` is the item that has the field, which gives an input's figures their unit.
    """
    if isinstance(value, Bilingual):
        return _on_one_line(value.en), _on_one_line(value.ru)
    if isinstance(value, BaseModel):
        ignored = () if prose else (*PROSE, "clause")
        return [(name, meaning(name, inner, value, prose)) for name, inner in fields_of(value) if name not in ignored]
    if isinstance(value, Mapping):
        return _mapping_meaning(field, value)
    if isinstance(value, tuple | list):
        entries = [meaning(field, entry, owner, prose) for entry in value]
        return sorted(entries) if field in _UNORDERED_LISTS else entries
    if isinstance(value, str):
        return _text_meaning(field, value, owner)
    return value


def _mapping_meaning(field: str, mapping: Mapping[str, object]) -> object:
    if field in _NAMED_FORMULAS:
        read_as = "formula"
    elif field in _UNITS:
        read_as = "unit"
    else:
        read_as = ""
    meanings = {key: meaning(read_as, value) for key, value in mapping.items()}
    return list(meanings.items()) if field in _ORDERED_MAPPINGS else meanings


def _text_meaning(field: str, text: str, owner: Any) -> object:
    with suppress(InputError):  # What does not parse is compared as text.
        if field in _FORMULAS:
            return _formula_meaning(parse(text))
        if field in _UNITS:
            unit = parse_unit(text)
            return _without_noise(unit.size), unit.dimension
        if field == "default" and owner.type == "flag":
            return parse_flag(text)
    if field in _FIGURES_OF_AN_INPUT:
        return cell_meaning(text, owner.unit)
    return _on_one_line(text)


def _on_one_line(text: str) -> str:
    return " ".join(text.split())


def _without_noise(number: float) -> float:
    """To 14 digits, so that a figure is the same from whichever unit it was converted."""
    return float(f"{number:.14g}")


def cell_meaning(text: str | None, unit: str) -> float | str | None:
    """A cell or a heading: its number in base units, or else its text."""
    if text is None:
        return None
    try:
        return _without_noise(parse_quantity(text, unit))
    except InputError:
        return text


def _formula_meaning(tree: Expr) -> object:
    """The tree with its numbers in base units, and sorted wherever the order makes no difference."""
    if tree.op == "number":
        digits, unit = tree.value
        return _without_noise(unit.to_base(float(digits))), unit.dimension
    if tree.op == "in" and tree.args[1].op == "list":
        element, written_list = tree.args
        entries = sorted(map(_formula_meaning, written_list.args), key=repr)
        return tree.op, tree.value, [_formula_meaning(element), entries]
    operands = [_formula_meaning(argument) for argument in tree.args]
    if tree.op in _COMMUTATIVE:
        operands.sort(key=repr)
    return tree.op, tree.value, operands


def trees_in(field: str, value: object) -> Iterator[Expr]:
    """Every formula in a field's value that an outcome or a figure may depend on."""
    if isinstance(value, Bilingual):  # A restriction is undetermined where a figure in its text is.
        for formula in _FORMULA_IN_TEXT.findall(value.en):
            yield from trees_in("formula", formula)
    elif isinstance(value, BaseModel):
        for name, inner in fields_of(value):
            if name not in PROSE or field == "restriction":
                yield from trees_in(name, inner)
    elif isinstance(value, Mapping) and field in _NAMED_FORMULAS:
        for formula in value.values():
            yield from trees_in("formula", formula)
    elif isinstance(value, tuple):
        for entry in value:
            yield from trees_in(field, entry)
    elif isinstance(value, str) and field in _FORMULAS and value != "otherwise":
        yield parse(value)
