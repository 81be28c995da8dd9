"""Formulas in a ruled cell."""

import re

from checker.documents.common.formula_html import formula_html
from checker.documents.common.ruled_rows import RuledCell, RuledRow, SmallTable, TableBody, formula_span
from checker.documents.pdf.direct.canvas import TextStyle
from checker.documents.pdf.direct.formula_boxes import Stroke, Text
from checker.documents.pdf.direct.formula_lines import formula_lines
from checker.documents.pdf.direct.placeholders import Blocks
from checker.engine.printed import fraction, plain, root, series, sign, symbol

STYLE = TextStyle(8)
TERMS = series([plain("1234.5") + sign("×") + plain("6.789")] * 6, sign("+"))


def lines(printed, room):
    return formula_lines(((printed.en, STYLE),), room)


def text_of(line):
    return "".join(text for item in line.items if isinstance(item, Text) for text, _ in item.runs)


def test_a_fraction_is_stacked_and_centred_on_its_bar():
    (line,) = lines(fraction(plain("1000"), plain("3")), 100)
    above, bar, below = line.items
    assert isinstance(bar, Stroke)
    assert -line.above < above.y < bar.y < below.y < line.below
    assert abs(above.x + above.width / 2 - below.x - below.width / 2) < 1e-9


def test_an_equation_breaks_before_its_equals_and_then_before_a_plus():
    first, second, third = lines(symbol("M") + sign("=") + plain("a") + sign("=") + TERMS, 220)
    assert [text_of(line)[:3] for line in (first, second, third)] == ["M =", "= 1", "+ 1"]
    assert 0 < second.items[0].x == third.items[0].x
    assert max(second.width, third.width) <= 220


def test_what_is_too_wide_to_stack_keeps_its_brackets():
    set_lines = lines(root(fraction(TERMS, plain("2") + sign("·") + symbol("g"))), 120)
    assert all(line.width <= 120 for line in set_lines)
    assert re.fullmatch(r"√\(\([^()]+\)/\(2·g\)\)", "".join(map(text_of, set_lines)).replace(" ", ""))


def test_the_html_is_escaped_and_copies_as_one_line():
    html = formula_html(fraction(plain("<a>") + sign("+") + plain("1"), root(symbol("g"))).en)
    assert re.sub("<.*?>", "", html).replace("\u00a0", " ") == "(&lt;a&gt; + 1) / √(g)"


def test_formulas_and_small_tables_are_painted_without_weasyprint():
    table = SmallTable([plain("Tank").en, symbol("M_fs").en], [[plain("Fuel " * 30).en, plain("1.5").en]])
    cell = RuledCell([formula_span(root(fraction(symbol("θ_1"), plain("2"))).en)], table=table)
    blocks = Blocks()
    assert "Fuel" not in blocks.set_rows(TableBody([200], [RuledRow([cell])]))
    assert {"θ", "F", "5"} <= set(blocks.faces["regular"].codes)
