"""The steps of the working whose values differ between conditions, as tables: a row a step, a column a condition."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.base.words import Words
from checker.documents.common.grouping import FEW, grouped
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.engine.findings import Finding
from checker.engine.working import NO_WORDS, Step

_FIGURE = re.compile(r"([-−]?\d[\d.,]*|∞)\s?(\D*)")
"""A number, and its unit."""
_UNUSED = "·"


class _Column(NamedTuple):
    condition: str
    case: Words


class _Quantity(NamedTuple):
    step: Step
    """The first that gives it."""
    unit: str
    cells: tuple[str, ...]


def value_tables(findings: Sequence[Finding], short_names: Mapping[str, str], wording: Wording) -> list[Table]:
    """Of the findings of all conditions. A row that several packs share is printed once, under all their titles."""
    roots = [finding.evidence.working() for finding in findings if finding.evidence]
    columns = list(dict.fromkeys(_Column(root.condition, root.case) for root in roots if root.condition in short_names))
    seen: set[Step] = set()
    steps = [step for root in roots for step in root.in_order(seen)]
    # What only a requirement uses is its actual or its required value, which the condition's sheet has.
    intermediate = {use for step in steps if step.origin != "criterion" for use in step.uses}
    steps = [step for step in steps if step in intermediate]
    steps = [step for step in steps if step.symbol and _Column(step.condition, step.case) in columns]
    quantities: list[_Quantity] = []
    for of_name in grouped(steps, lambda step: (step.pack, step.name)).values():
        by_entry = grouped(of_name, lambda step: step.subject)
        if len(by_entry) <= FEW:
            quantities += filter(None, (_quantity(of_entry, columns, wording) for of_entry in by_entry.values()))
    if not quantities:
        return []
    rows: list[Row] = []
    alike = grouped(quantities, lambda found: (found.step.name, found.step.subject, found.unit, found.cells)).values()
    for packs, of_packs in grouped(alike, lambda same: tuple(found.step.pack for found in same)).items():
        rows.append([wording.rules_titles(packs)])
        rows += [_row(same[0], wording) for same in of_packs]
    heads = [*wording.phrase_list("quantity", "unit"), *(_head(column, short_names, wording) for column in columns)]
    return Table(heads, rows, numeric=range(2, len(heads))).split(keep=2)


def _quantity(steps: Sequence[Step], columns: Sequence[_Column], wording: Wording) -> _Quantity | None:
    """None unless it is a number that differs between columns. One that is worked for each side has both values."""
    figures: dict[_Column, dict[str, None]] = {column: {} for column in columns}
    units = set()
    for step in steps:
        found = _FIGURE.fullmatch(step.value.say(wording.language))
        if found:
            figures[_Column(step.condition, step.case)][found[1]] = None
            units.add(found[2])
    cells = ["; ".join(figures[column]) for column in columns]
    if len(set(filter(None, cells))) < 2 or len(units - {""}) > 1 or max(map(len, figures.values())) > 2:
        return None
    return _Quantity(steps[0], max(units), tuple(cell or _UNUSED for cell in cells))


def _row(quantity: _Quantity, wording: Wording) -> Row:
    step = quantity.step
    title = wording.say(step.title)
    if step.subject:
        title += f" ({wording.entry(step.subject, step.pack)})"
    return [Cell(title, symbol=step.symbol.say(wording.language)), quantity.unit, *quantity.cells]


def _head(column: _Column, short_names: Mapping[str, str], wording: Wording) -> str:
    name = short_names[column.condition]
    return name if column.case == NO_WORDS else f"{name}, {wording.say(column.case)}"
