"""A rule's table as the print has it: its figures as they were written, and how it is read between and beyond them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from checker.base.words import Words
from checker.documents.rule_book.entry import Grid, Pen, unit_words
from checker.documents.rule_book.values import write_doubts
from checker.engine.compiled.rule_tables import Axis, TableSymbol
from checker.engine.notation import labels
from checker.engine.printed import Printed, plain, symbol

_MOST_COLUMNS = 12
_MOST_ROWS = 16
"""In one grid, which a page must hold whole."""
_FIGURE = re.compile(r"(?P<digits>[-+]?[\d.]+(?:e[-+]?\d+)?) ?(?P<unit>.*)")


def _figure(written: str | None) -> Printed:
    if written is None:
        return plain("—")
    figure = _FIGURE.fullmatch(written)
    if figure is None:
        return plain("∞" if written in ("none", "unlimited") else written)
    digits = figure["digits"].replace("-", "−")
    printed = plain(Words(digits, digits.replace(".", ",")))
    return printed + plain("\u00a0") + plain(unit_words(figure["unit"])) if figure["unit"] else printed


def _with_unit(head: Printed, unit: str) -> Printed:
    if not unit or unit == "text":
        return head
    return head + plain(", ") + plain(unit_words(unit)) if head else plain(unit_words(unit))


def _headings(pen: Pen, table: TableSymbol, axis: Axis, written: Sequence[str]) -> list[Printed]:
    if axis.between is None:
        return [plain(pen.printer.label(token, table)) for token in written]
    return [_figure(heading) for heading in written]


def _field_head(pen: Pen, table: TableSymbol, field: str) -> Printed:
    sign = labels.own_sign(table, field)
    return _with_unit(symbol(sign) if sign else plain(pen.printer.label(field, table)), table.item.fields[field])


def _write_reading(pen: Pen, axis: Axis, which: str) -> None:
    if axis.between is None:
        return
    if axis.below == axis.above:
        beyond = pen.phrase("beyond", rule=pen.phrase(f"outside.{axis.below}"))
    else:
        below, above = (pen.phrase(f"outside.{end}") for end in (axis.below, axis.above))
        beyond = pen.phrase("beyond-ends", below=below, above=above)
    pen.say(f"reading.{which}", between=pen.phrase(f"between.{axis.between}"), beyond=beyond)


def _split(heads: list[Printed], rows: list[list[Printed]]) -> list[Grid]:
    """Into grids of like size, each with the first column and the heads."""

    def spans(count: int, most: int) -> list[slice]:
        size = -(-count // -(-count // most))
        return [slice(start, start + size) for start in range(0, count, size)]

    return [
        Grid([heads[0], *heads[1:][across]], [[row[0], *row[1:][across]] for row in rows[down]])
        for across in spans(len(heads) - 1, _MOST_COLUMNS)
        for down in spans(len(rows), _MOST_ROWS)
    ]


def write_table(pen: Pen, table: TableSymbol, arguments: Sequence[Printed]) -> None:
    """`arguments` are what the edition's formulas enter it with, by rows and by columns; empty where they differ."""
    spec = table.item
    units = list(spec.fields.values()) or [spec.unit] * max(len(spec.columns), 1)
    rows = []
    for heading, row in zip(_headings(pen, table, table.axes[0], list(spec.rows)), spec.rows.values(), strict=True):
        cells = zip(row if isinstance(row, list) else [row], units, strict=True)
        printed = [
            plain(pen.printer.label(cell, table)) if cell and unit == "text" else _figure(cell) for cell, unit in cells
        ]
        rows.append([heading, *printed])
    corner = _with_unit(arguments[0] or pen.phrase("argument"), spec.row_unit)
    if spec.fields:
        heads = [_field_head(pen, table, field) for field in spec.fields]
    elif spec.columns:
        heads = _headings(pen, table, table.axes[1], spec.columns)
        if across := _with_unit(arguments[1], spec.column_unit):
            pen.say("columns", argument=across)
    else:
        heads = [_with_unit(symbol(table.sign) or pen.phrase("value"), spec.unit)]
    heads.insert(0, corner)
    # A rule prints a table of one numerical argument across the page.
    is_across = len(heads) == 2 and table.axes[0].between is not None
    if is_across:
        heads, *rows = (list(column) for column in zip(heads, *rows, strict=True))
    pen.entry.grids += _split(heads, rows)
    _write_reading(pen, table.axes[0], "rows" if spec.columns else "values")
    if spec.columns:
        _write_reading(pen, table.axes[1], "columns")
    write_doubts(pen, spec, with_certainty=False)
