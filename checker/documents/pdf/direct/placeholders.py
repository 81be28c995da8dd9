"""Paints a document's rows and charts on canvases, and gives its HTML a blank block of the same height for each."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import accumulate
from xml.etree.ElementTree import ParseError, fromstring

from markupsafe import Markup

from checker.documents.common.ruled_rows import RuledRow, Span, TableBody, row_as_html
from checker.documents.pdf.direct.canvas import Canvas
from checker.documents.pdf.direct.fonts import FONT_FILES, Face, NotPlain
from checker.documents.pdf.direct.plots import set_chart
from checker.documents.pdf.direct.repertoire import lacking, printable
from checker.documents.pdf.direct.table_rows import MeasuredRow
from checker.engine.printed import one_line

_CHART = re.compile(r'<div class="chart">.*?(?=</figure>)', re.DOTALL)
_BLOCK_HEIGHT = 52
"""Rows are gathered until they are so many points high. A page breaks only between blocks."""
_KEPT_TOGETHER = 180
"""A row that is continued stays with the next, unless the block is higher than this."""


class Blocks:
    """Those of one document. Its templates are given `set_rows`, and `render_pdf` is then given the blocks."""

    def __init__(self) -> None:
        self.faces = {weight: Face(weight) for weight in FONT_FILES}
        self.canvases: dict[str, Canvas] = {}
        """By the id of the blank block."""

    def set_rows(self, body: TableBody) -> Markup:
        """The HTML for a table's `tbody`: blank blocks, and between them the rows that are not plain."""
        html = []
        rows = body.rows
        characters = lacking(_text_of(rows))
        if characters:
            rows = [_printable_row(row) for row in rows]
            # `render_pdf` warns of the characters that it finds in the HTML.
            html.append(f"<!--{''.join(characters)}-->")
        edges = [0.0, *accumulate(body.widths)]
        canvas = Canvas(self.faces)
        for number, row in enumerate(rows, 1):
            try:
                measured = MeasuredRow(row, edges, body.look)
            except NotPlain:
                html += [self._blank_row(canvas, body), row_as_html(row)]
                canvas = Canvas(self.faces)
                continue
            measured.paint(canvas)
            # No page is to end with a heading, or to begin with a table's last row alone.
            may_break = row.kind != "group" and len(rows) - number > 1
            if may_break and canvas.height >= (_KEPT_TOGETHER if row.kind == "continued" else _BLOCK_HEIGHT):
                html.append(self._blank_row(canvas, body))
                canvas = Canvas(self.faces)
        html.append(self._blank_row(canvas, body))
        return Markup("".join(html))

    def take_out_charts(self, html: str) -> str:
        return _CHART.sub(self._blank_chart, html)

    def _blank_row(self, canvas: Canvas, body: TableBody) -> str:
        if not canvas.height:
            return ""
        return f'<tr><td colspan="{len(body.widths)}" {self._keep(canvas)}></td></tr>'

    def _blank_chart(self, chart: re.Match[str]) -> str:
        try:
            canvas = set_chart(fromstring(chart[0]), self.faces)
        except (NotPlain, ParseError):
            return chart[0]
        return f"<div {self._keep(canvas)}></div>"

    def _keep(self, canvas: Canvas) -> str:
        """Keep a canvas for painting. Gives the attributes of its blank block."""
        name = f"block:{len(self.canvases)}"
        self.canvases[name] = canvas
        return f'id="{name}" class="block" style="height:{canvas.height:.2f}pt"'


def _text_of(rows: Iterable[RuledRow]) -> str:
    texts = []
    for row in rows:
        for cell in row.cells:
            for span in (*cell.spans, *cell.notes):
                texts.append(span.text)
            if cell.table:
                small_rows = (cell.table.heads, *cell.table.rows, cell.table.total)
                texts += [one_line(marks) for small_row in small_rows for marks in small_row]
    return "".join(texts)


def _printable_row(row: RuledRow) -> RuledRow:
    """Formulas are left as they are: one that the fonts lack is set as HTML, which `render_pdf` makes printable."""
    cells = [cell._replace(spans=_printable(cell.spans), notes=_printable(cell.notes)) for cell in row.cells]
    return row._replace(cells=cells)


def _printable(spans: Sequence[Span]) -> list[Span]:
    return [span._replace(text=printable(span.text)) for span in spans]
