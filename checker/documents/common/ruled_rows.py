"""The body of a ruled table as records, which are written as HTML or set straight into a PDF.

A template hands a `TableBody` to `set_rows`. For a browser that is `rows_as_html`; for a PDF it is
`pdf.direct.placeholders.Blocks.set_rows`.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from markupsafe import Markup, escape

from checker.documents.common.formula_html import formula_html
from checker.documents.common.house_style import DENSE_TABLE, PLAIN_TABLE, TableLook
from checker.documents.common.text_table import Cell, Table
from checker.engine.printed import Marks, one_line

_PAIR_WIDTHS = (146, 94, 166, 90)
_FILE_WIDTHS = (186, 310)
_INDEXED = re.compile(r"(?<![\w.'-])(x[cfg]|yg|z[cgm]|Zm|Mz|lk|θf)(?![\w'-]|\.\w)")
"""The Register's symbols that stand in plain phrases. The second letter of each is a subscript."""


class Span(NamedTuple):
    text: str
    tag: str = ""
    """`b`, `i`, `sub` or `sup`; `small` for a note; `br` to begin a new line; empty for plain text."""
    classes: str = ""
    marks: Marks = ()
    """A formula, which is typeset in place of `text`."""


class SmallTable(NamedTuple):
    """Within a cell, for the terms of a sum. The first column names them, and the others hold figures."""

    heads: Sequence[Marks]
    rows: Sequence[Sequence[Marks]]
    total: Sequence[Marks] = ()
    is_main: bool = False
    """Whether it is the cell's matter, as a rule's own table is, and so is set in the cell's own type."""


class RuledCell(NamedTuple):
    spans: Sequence[Span]
    classes: str = ""
    """Those of templates/css/document.css, parted by spaces."""
    notes: Sequence[Span] = ()
    """Smaller paragraphs beneath the text."""
    link: str = ""
    """The id of an element."""
    columns: int = 1
    table: SmallTable | None = None
    """Beneath the text, and above the notes."""


class RuledRow(NamedTuple):
    cells: Sequence[RuledCell]
    kind: str = ""
    """`group` for a heading across the table, `total` for a sum, `continued` for no rule beneath, or else empty."""
    anchor: str = ""


class TableBody(NamedTuple):
    widths: Sequence[float]
    """Of the columns, in points."""
    rows: Sequence[RuledRow]
    look: TableLook = PLAIN_TABLE


RowSetter = Callable[[TableBody], Markup]
"""Gives the HTML that stands inside a table's `tbody`."""


def indexed_spans(text: str) -> list[Span]:
    """With the subscripts of symbols such as `zg` set as such."""
    plain, *rest = _INDEXED.split(text)
    spans = []
    for symbol, following in zip(rest[::2], rest[1::2], strict=True):
        spans += [Span(plain + symbol[0]), Span(symbol[1], "sub")]
        plain = following
    return [*spans, Span(plain)] if plain or not spans else spans


def indexed_html(text: str) -> Markup:
    return Markup("".join(map(_span_as_html, indexed_spans(text))))


@lru_cache(maxsize=4096)
def plain_cell(text: str, classes: str = "") -> RuledCell:
    """A second line, as in two languages, is set as a note."""
    first, *others = text.split(" \n ")
    return RuledCell(indexed_spans(first), classes, tuple(Span(line, "small") for line in others))


def formula_span(marks: Marks, classes: str = "", tag: str = "") -> Span:
    return Span(one_line(marks), tag, classes, marks)


def table_body(table: Table, look: TableLook = PLAIN_TABLE) -> TableBody:
    rows = []
    for number, cells in enumerate(table.cells, 1):
        if len(cells) < len(table.heads):
            heading = RuledCell((Span(cells[0].text),), columns=len(table.heads))
            rows.append(RuledRow([heading], "group"))
            continue
        ruled = [_ruled_cell(cell, column in table.numeric) for column, cell in enumerate(cells)]
        is_total = table.total and number == len(table.cells)
        rows.append(RuledRow(ruled, "total" if is_total else ""))
    return TableBody(table.widths, rows, look)


def headed_body(table: Table, look: TableLook) -> TableBody:
    """With the heads as its first row, for a table that stays on one page. They are then far quicker to set."""
    body = table_body(table, look)
    heads = [plain_cell(head, "n" if column in table.numeric else "") for column, head in enumerate(table.heads)]
    return body._replace(rows=[RuledRow(heads, "total"), *body.rows])


def _ruled_cell(cell: Cell, numeric: bool) -> RuledCell:
    classes = f"n {cell.style}" if numeric else cell.style
    notes = tuple(Span(note, "small") for note in cell.note.splitlines())
    if cell.symbol:
        spans = [Span(f"{cell.text}, "), formula_span(cell.symbol)]
    else:
        spans = [Span(cell.text)] if numeric else indexed_spans(cell.text)
    return RuledCell(spans, classes, notes, cell.link)


def pairs_body(pairs: Sequence[tuple[str, object]]) -> TableBody:
    """Names and values, in two columns that read downwards."""
    half = (len(pairs) + 1) // 2
    blank = ("", "")
    rows = []
    for left, right in zip_longest(pairs[:half], pairs[half:], fillvalue=blank):
        left_name, left_value = left
        right_name, right_value = right
        cells = [
            plain_cell(left_name, "name"),
            plain_cell(str(left_value), "n"),
            plain_cell(right_name, "name second"),
            plain_cell(str(right_value), "n"),
        ]
        rows.append(RuledRow(cells))
    return TableBody(_PAIR_WIDTHS, rows)


def files_body(hashes: Iterable[tuple[str, str]]) -> TableBody:
    rows = [RuledRow([plain_cell(name), plain_cell(digest, "name")]) for name, digest in hashes]
    return TableBody(_FILE_WIDTHS, rows, DENSE_TABLE)


def rows_as_html(body: TableBody) -> Markup:
    return Markup("".join(f"{row_as_html(row)}\n" for row in body.rows))


def row_as_html(row: RuledRow) -> str:
    cells = "".join([_cell_as_html(cell) for cell in row.cells])
    return f"<tr{_attribute('class', row.kind)}{_attribute('id', row.anchor)}>{cells}</tr>"


def _cell_as_html(cell: RuledCell) -> str:
    attributes = _attribute("class", cell.classes)
    if cell.columns > 1:
        attributes += f' colspan="{cell.columns}"'
    content = "".join([_span_as_html(span) for span in cell.spans])
    if cell.link:
        content = f'<a href="#{escape(cell.link)}">{content}</a>'
    if cell.table:
        content += _small_table_as_html(cell.table)
    for note in cell.notes:
        content += _span_as_html(note)
    return f"<td{attributes}>{content}</td>"


@lru_cache(maxsize=4096)
def _span_as_html(span: Span) -> str:
    """A page repeats a step in the working of every finding that uses it."""
    if span.tag == "br":
        return "<br>"
    content = formula_html(span.marks) if span.marks else escape(span.text)
    if not (span.tag or span.classes):
        return str(content)
    tag = span.tag or "span"
    return f"<{tag}{_attribute('class', span.classes)}>{content}</{tag}>"


def _small_table_as_html(table: SmallTable) -> str:
    def row(cells: Sequence[Marks], tag: str, kind: str = "") -> str:
        html = ""
        for column, cell in enumerate(cells):
            html += f"<{tag}{_attribute('class', 'n' if column else '')}>{formula_html(cell)}</{tag}>"
        return f"<tr{_attribute('class', kind)}>{html}</tr>" if cells else ""

    rows = [row(table.heads, "th"), *(row(cells, "td") for cells in table.rows), row(table.total, "td", "sum")]
    return f'<table class="{"small main" if table.is_main else "small"}">{"".join(rows)}</table>'


@lru_cache(maxsize=256)
def _attribute(name: str, value: str) -> str:
    return f' {name}="{escape(value)}"' if value else ""
