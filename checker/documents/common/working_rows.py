"""A working as the rows of a ruled table: each step's title, its equation, and its clause at the right."""

from __future__ import annotations

from collections.abc import Iterable

from checker.documents.common.house_style import WORKING_TABLE
from checker.documents.common.ruled_rows import RuledCell, RuledRow, Span, TableBody, formula_span, plain_cell
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Line
from checker.engine.printed import Mark, Marks, flattened

WIDTHS = (174, 270, 52)
"""In points."""


def working_body(rows: Iterable[RuledRow]) -> TableBody:
    return TableBody(WIDTHS, list(rows), WORKING_TABLE)


def left_of_value(line: Line) -> Marks:
    """`symbol = formula = figures = `, in one run, so that it breaks before its signs of equality."""
    equals = Mark("sign", " = ")
    marks: list[Mark] = []
    for term in line.terms:
        marks += (equals, *term) if marks else term
    if marks and (line.value or line.by_entry):
        marks.append(Mark("text", ": ") if line.is_requirement or line.by_entry else equals)
    return tuple(marks)


def step_row(line: Line, wording: Wording) -> RuledRow:
    left = left_of_value(line)
    spans = [formula_span(left)] if left else []
    if line.value or line.by_entry:
        spans.append(Span(line.value, "b") if line.value else Span(line.by_entry))
    if line.how:
        spans += [Span(" "), Span(f"— {line.how}", "i")] if spans else [Span(line.how, "i")]
    notes = [formula_span(flattened(line.remarks), tag="small")] if line.remarks else []
    for note in line.notes:
        kind = wording(f"note.{note.kind}")
        notes.append(Span(f"{kind}: {wording.say(note.text)}", "small", "caution"))
    equation = RuledCell(spans or [Span("")], notes=notes, table=line.table)
    return RuledRow([plain_cell(line.title), equation, plain_cell(line.reference)])
