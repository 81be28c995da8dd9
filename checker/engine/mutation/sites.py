"""The places in a pack where a slip could hide, each with the slips that are tried there."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from checker.base.errors import Place
from checker.base.scalars import parse_date, split_quantity
from checker.engine.compiled.declared_inputs import InputSymbol
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.provisions import Heading
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.mutation import equivalence, formulas
from checker.engine.mutation.formulas import Path, formulas_in, literals_in, place_in
from checker.engine.pack_schema import About, Guarded, GuardSpec

Kind = Literal["constant", "inequality", "cell", "range", "margin"]
Change = Literal["lowered", "raised", "flipped", "boundary", "direction"]

_AT_BOUNDARY = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_BRACES = re.compile(r"\{([^{}|]+)")

# Why a slip is harmless.
SMOOTH = "its two branches meet at the boundary"
NEVER_EQUAL = "the input's range leaves out the boundary"
SEARCH = "it only bounds the search for a root"
TEXT = "it is in a text"


class Mutant(NamedTuple):
    """One slip: the item with `value` at `path`."""

    change: Change
    written: str
    path: Path
    value: Any
    harmless: str = ""
    """Why it cannot change a result, where the formula shows that."""


@dataclass(frozen=True)
class Site:
    kind: Kind
    item: str
    """Such as `criterion 'gm'`."""
    path: Path
    start: int
    """In the formula."""
    written: str
    place: Place
    mutants: tuple[Mutant, ...]
    formula: str = ""
    """As the pack has it. Empty for a default, a range or a cell."""
    row: int | None = None
    column: int | None = None
    """Of a table's cell. A heading has only one of the two."""

    @property
    def identity(self) -> tuple[Any, ...]:
        """The same in every edition and pack that shares the text."""
        return self.place.file, self.place.line, self.item, self.path, self.start


class _Replacement(NamedTuple):
    """What may stand in place of a literal in a formula. See `Mutant`."""

    change: Change
    written: str
    harmless: str = ""


def _moved(number: float, step: float) -> list[tuple[Change, str]]:
    return [("lowered", f"{number - step:.10g}"), ("raised", f"{number + step:.10g}")]


def _days_either_side(date: datetime.date) -> list[tuple[Change, str]]:
    day = datetime.timedelta(days=1)
    return [("lowered", str(date - day)), ("raised", str(date + day))]


def _moved_quantity(text: str, path: Path, share: float, whole: bool = False) -> tuple[Mutant, ...]:
    """A figure moved down and up by `share` of itself, with its unit. A `whole` one moves by 1 at least."""
    number, unit = split_quantity(text)
    if number == 0:
        return ()
    step = abs(number) * share
    if whole:
        step = max(1, round(step))
    suffix = f" {unit.text}" if unit else ""
    return tuple(Mutant(change, digits + suffix, path, digits + suffix) for change, digits in _moved(number, step))


def _replacements(item: Definition, literal: formulas.Literal, share: float) -> list[_Replacement]:
    """A sign is reversed, and made strict or not. A date moves by a day, and a number by `share` of itself."""
    node = literal.node
    if literal.sign is not None:
        sign = node.value[literal.sign]
        harmless = ""
        if equivalence.joins_smoothly(literal):
            harmless = SMOOTH
        elif equivalence.never_equal(literal, item.program):
            harmless = NEVER_EQUAL
        return [_Replacement("direction", _REVERSED[sign]), _Replacement("boundary", _AT_BOUNDARY[sign], harmless)]
    if node.op == "date":
        return [_Replacement(change, date) for change, date in _days_either_side(node.value)]
    digits, _ = node.value
    number = float(digits)
    if number == 0:
        return []  # Nil has no share to move by, and no digit to mistype.
    step = number * share
    holder = literal.above[-1] if literal.above else node
    if holder.op == "compare" and all(equivalence.is_whole(side, item.program) for side in holder.args):
        step = max(1, round(step))
    unit = literal.written.removeprefix(digits)
    harmless = SEARCH if equivalence.brackets_a_root(literal) else ""
    return [_Replacement(change, moved + unit, harmless) for change, moved in _moved(number, step)]


def _in_formula(item: Definition, path: Path, formula: str, share: float) -> Iterator[Site]:
    text = " ".join(formula.split())
    for literal in literals_in(text):
        mutants = tuple(
            Mutant(change, slip, path, text[: literal.start] + slip + text[literal.end :], harmless)
            for change, slip, harmless in _replacements(item, literal, share)
        )
        kind: Kind = "constant" if literal.sign is None else "inequality"
        if isinstance(item.item, GuardSpec) or (isinstance(item.item, Guarded) and path[0] in Guarded.model_fields):
            kind = "margin"  # Of a guard, which is no part of the regulation.
        place = place_in(item.raw, path, text, literal.start)
        yield Site(kind, repr(item), path, literal.start, literal.written, place, mutants, formula)


def _children(raw: Mapping[str, Any] | Sequence[Any]) -> Iterable[tuple[str | int, Any]]:
    """The values of a mapping or a list, each with its key or its position."""
    return raw.items() if isinstance(raw, Mapping) else enumerate(raw)


def _in_texts(item: Definition, raw: Any, share: float, path: Path = ()) -> Iterator[Site]:
    """The formulas in the braces of a text. They are counted, and not tried."""
    if isinstance(raw, Mapping | list):
        for key, value in _children(raw):
            if key not in ("examples", "unpinned", "ru"):
                yield from _in_texts(item, value, share, (*path, key))
    elif isinstance(raw, str) and not {"text", "advice", "names"}.isdisjoint(path):
        for gap in _BRACES.finditer(raw):
            for site in _in_formula(item, path, gap[1], share):
                mutants = tuple(mutant._replace(harmless=TEXT) for mutant in site.mutants)
                yield Site(site.kind, site.item, path, gap.start() + site.start, site.written, site.place, mutants)


def _in_input(item: InputSymbol, share: float) -> Iterator[Site]:
    spec = item.item
    whole = spec.type == "integer"

    def site(kind: Kind, path: Path, text: str, mutants: Sequence[Mutant]) -> Site:
        return Site(kind, repr(item), path, 0, text, place_in(item.raw, path), tuple(mutants))

    if spec.type in ("number", "integer", "numbers"):
        for key in ("above", "below", "min", "max"):
            text = getattr(spec, key)
            if text is not None:
                yield site("range", (key,), text, _moved_quantity(text, (key,), share, whole))
    if spec.default is None:
        return
    path: Path = ("default",)
    if spec.type == "flag":
        flipped = "no" if item.default else "yes"
        yield site("constant", path, spec.default, [Mutant("flipped", flipped, path, flipped)])
    elif spec.type == "date":
        dates = _days_either_side(parse_date(spec.default))
        yield site("constant", path, spec.default, [Mutant(change, date, path, date) for change, date in dates])
    elif spec.type in ("number", "integer", "numbers", "curve"):
        for inner_path, text in _scalars(spec.default, path):
            if any(character.isdigit() for character in text):
                yield site("constant", inner_path, text, _moved_quantity(text, inner_path, share, whole))


def _scalars(raw: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(raw, str):
        yield path, raw
    elif raw is not None:
        for key, value in _children(raw):
            yield from _scalars(value, (*path, key))


def _moved_headings(headings: Sequence[str], share: float) -> list[tuple[Mutant, ...]]:
    """A heading moves no further than half way to the next, so that the table stays in order."""
    numbers = [split_quantity(heading)[0] for heading in headings]
    gaps = [float("inf"), *(abs(after - before) for before, after in pairwise(numbers)), float("inf")]
    moved = []
    for index, (heading, number) in enumerate(zip(headings, numbers, strict=True)):
        room = min(gaps[index], gaps[index + 1]) / 2
        moved.append(_moved_quantity(heading, (), min(share, room / abs(number))) if number else ())
    return moved


def _in_cells(table: TableSymbol, share: float) -> Iterator[Site]:
    spec = table.item
    field_units = list(spec.fields.values())
    for row, (heading, cells) in enumerate(spec.rows.items()):
        row_path = ("rows", heading)
        for path, text in _scalars(cells, row_path):
            column = 0 if path == row_path else int(path[len(row_path)])
            unit = field_units[column] if field_units else spec.unit
            if unit != "text":
                mutants = _moved_quantity(text, path, share)
                place = place_in(table.raw, path)
                yield Site("cell", repr(table), path, 0, text, place, mutants, row=row, column=column)


def _in_row_headings(table: TableSymbol, share: float) -> Iterator[Site]:
    """A row's heading is a key, so its mutant replaces all the rows."""
    rows = table.item.rows
    for row, (heading, slips) in enumerate(zip(rows, _moved_headings(list(rows), share), strict=True)):
        mutants = []
        for slip in slips:
            renamed = {(slip.value if key == heading else key): cells for key, cells in rows.items()}
            mutants.append(slip._replace(path=("rows",), value=renamed))
        path = ("rows", heading)
        # A row of one cell has the same path and line as its heading. The start of 1 tells the two sites apart.
        yield Site("cell", repr(table), path, 1, heading, place_in(table.raw, path), tuple(mutants), row=row)


def _in_column_headings(table: TableSymbol, share: float) -> Iterator[Site]:
    headings = table.item.columns
    for column, slips in enumerate(_moved_headings(headings, share)):
        path = ("columns", column)
        mutants = tuple(slip._replace(path=path) for slip in slips)
        yield Site("cell", repr(table), path, 0, headings[column], place_in(table.raw, path), mutants, column=column)


def sites_of(item: Definition, share: float) -> list[Site]:
    """The sites of a compiled item. A figure is moved up and down by `share` of itself."""
    schema = About if isinstance(item, Heading) else type(item.item)
    sites = list(_in_texts(item, item.raw, share))
    for path, formula in dict(formulas_in(item.raw, schema)).items():
        sites += _in_formula(item, path, formula, share)
    if isinstance(item, InputSymbol):
        sites += _in_input(item, share)
    if isinstance(item, TableSymbol):
        sites += _in_cells(item, share)
        if item.item.between:
            sites += _in_row_headings(item, share)
        if item.item.column_between:
            sites += _in_column_headings(item, share)
    return [site for site in sites if site.mutants]
