"""Measures and paints the rows of a ruled table, as templates/css/document.css would have them set."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from checker.documents.common import house_style as house
from checker.documents.common.ruled_rows import RuledCell, RuledRow, Span
from checker.documents.pdf.direct.canvas import Anchor, Canvas, Link, Run, TextLine, TextStyle, break_into_lines
from checker.documents.pdf.direct.fonts import NotPlain
from checker.documents.pdf.direct.formula_boxes import Box
from checker.documents.pdf.direct.formula_lines import formula_lines, table_lines
from checker.engine.printed import Mark

_COLOURS = {
    "pass": house.PASS,
    "fail": house.FAIL,
    "restricted": house.CAUTION,
    "undetermined": house.CAUTION,
    "waived": house.WAIVED,
    "open": house.OPEN,
    "not-applicable": house.MUTED,
    "name": house.NAME,
    "caution": house.CAUTION,
}
_BOLD = {"fail", "restricted", "undetermined", "waived", "strong", "leading"}
_KNOWN_CLASSES = {*_COLOURS, *_BOLD, "n", "second", "tinted", "tick"}

_GROUP_PADDING = 2.2
_OVERHANG = 2
"""How far a line may run into its cell's padding before it wraps."""
_UNDERLINE_RISE = 1.2
"""From the foot of a line to the top of its underline."""
_UNDERLINE = 0.6
_TALLEST = 300
"""A taller row may have to break across pages."""


class _MeasuredCell(NamedTuple):
    left: float
    right: float
    indent: float
    classes: list[str]
    lines: list[tuple[TextLine | Box, float]]
    """Each with its height. Those of a paragraph that holds a formula are boxes."""
    link: str


@cache
def _with_classes(style: TextStyle, classes: str) -> TextStyle:
    for name in classes.split():
        if name not in _KNOWN_CLASSES:
            raise NotPlain(name)
        if name in _COLOURS:
            style = style._replace(colour=_COLOURS[name])
        if name in _BOLD:
            style = style._replace(weight="bold")
    return style


def _run(span: Span, style: TextStyle) -> Run:
    if span.tag in ("sub", "sup"):
        rise = house.SUBSCRIPT_RISE if span.tag == "sub" else house.SUPERSCRIPT_RISE
        style = style._replace(size=house.INDEX_PERCENT / 100 * style.size, rise=rise)
    elif span.tag == "i":
        style = style._replace(colour=house.MUTED, weight="regular")
    elif span.tag == "b":
        style = style._replace(weight="bold")
    elif span.tag not in ("", "small"):
        raise NotPlain(span.tag)
    return span.text, _with_classes(style, span.classes)


def _row_style(kind: str, look: house.TableLook) -> TextStyle:
    if kind == "group":
        return TextStyle(house.GROUP_SIZE, house.INK, "bold")
    if kind == "total":
        return TextStyle(look.size, weight="bold")
    if kind not in ("", "continued"):
        raise NotPlain(kind)
    return TextStyle(look.size)


def _measure_cell(cell: RuledCell, left: float, right: float, row_style: TextStyle) -> _MeasuredCell:
    classes = cell.classes.split()
    style = _with_classes(row_style, cell.classes)
    note_style = TextStyle(house.NOTE_SIZE, house.MUTED)
    if "tinted" in classes and "fail" in classes:
        style = style._replace(colour=house.WHITE)
        note_style = note_style._replace(colour=house.WHITE)
    indent = house.SECOND_PADDING if "second" in classes else house.SIDE_PADDING
    room = right - left - house.SIDE_PADDING - indent
    lines = []
    for is_break, paragraph in groupby(cell.spans, lambda span: span.tag == "br"):
        if not is_break:
            lines += _lines(list(paragraph), style, room + _OVERHANG)
    if cell.table:
        lines += [(line, line.height) for line in table_lines(cell.table, style, room)]
    for note in cell.notes:
        lines += _lines([note], note_style, room)
    return _MeasuredCell(left, right, indent, classes, lines, cell.link)


def _lines(spans: Sequence[Span], style: TextStyle, room: float) -> list[tuple[TextLine | Box, float]]:
    runs = tuple([_run(span, style) for span in spans])
    if not any(span.marks for span in spans):
        return [(line, house.LEADING * style.size) for line in break_into_lines(runs, room)]
    passages = [(span.marks or (Mark("text", text),), own) for span, (text, own) in zip(spans, runs, strict=True)]
    return [(line, line.height) for line in formula_lines(tuple(passages), room)]


class MeasuredRow:
    """Raises NotPlain for a row that must be left to WeasyPrint. `edges` are those of the table's columns."""

    def __init__(self, row: RuledRow, edges: Sequence[float], look: house.TableLook) -> None:
        self.row = row
        self.look = look
        self.padding = _GROUP_PADDING if row.kind == "group" else look.padding
        self.cells: list[_MeasuredCell] = []
        style = _row_style(row.kind, look)
        column = 0
        for cell in row.cells:
            self.cells.append(_measure_cell(cell, edges[column], edges[column + cell.columns], style))
            column += cell.columns
        text_height = max(math.fsum(height for _, height in cell.lines) for cell in self.cells)
        self.height = max(text_height, house.LEADING * look.size) + 2 * self.padding + house.THIN_RULE
        if self.height > _TALLEST:
            raise NotPlain("a tall row")

    def paint(self, canvas: Canvas) -> None:
        """Beneath what the canvas already has."""
        top = canvas.height
        bottom = top + self.height
        width = self.cells[-1].right
        canvas.height = bottom
        if self.row.anchor:
            canvas.anchors.append(Anchor(self.row.anchor, top))
        if self.row.kind == "group":
            canvas.box(0, top, width, self.height, house.GROUP_BAND)
        for cell in self.cells:
            self._paint_cell(cell, canvas, top)
        if self.row.kind == "total":
            canvas.box(0, top - house.THIN_RULE, width, house.RULE_ABOVE_TOTAL, house.INK)
            canvas.box(0, bottom - house.RULE_BELOW_TOTAL, width, house.RULE_BELOW_TOTAL, house.INK)
        elif not self.row.kind:
            canvas.box(0, bottom - house.THIN_RULE, width, house.THIN_RULE, self.look.rule)

    def _paint_cell(self, cell: _MeasuredCell, canvas: Canvas, top: float) -> None:
        if "tick" in cell.classes:
            left = (cell.left + cell.right - house.TICK_BOX) / 2
            upper = top + self.padding + 1
            corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0), (1, 0)]
            outline = [(left + x * house.TICK_BOX, upper + y * house.TICK_BOX) for x, y in corners]
            canvas.polyline(outline, house.RULE_ABOVE_TOTAL, house.INK)
        if "tinted" in cell.classes:
            fill = house.FAIL if "fail" in cell.classes else house.TINT
            canvas.box(cell.left, top, cell.right - cell.left, self.height, fill)
        if cell.link:
            canvas.links.append(Link(cell.link, cell.left, top, cell.right, top + self.height))
        y = top + self.padding
        for number, (line, height) in enumerate(cell.lines):
            x = cell.left + cell.indent
            if "n" in cell.classes:
                x = cell.right - house.SIDE_PADDING - line.width
            if isinstance(line, Box):
                line.paint(canvas, x, y + line.above)
                y += height
                continue
            canvas.text(line.runs, x, y + height / 2, height / house.LEADING)
            y += height
            if "leading" in cell.classes and number == 0:
                _, style = line.runs[0]
                canvas.box(x, y - _UNDERLINE_RISE, line.width, _UNDERLINE, style.colour)
