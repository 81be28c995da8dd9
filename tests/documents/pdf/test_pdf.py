import builtins
import re
import subprocess

import pytest

from checker.base.errors import InputError
from checker.documents.common.templates import _environment
from checker.documents.common.text_table import Cell, Table
from checker.documents.common.wording import Wording
from checker.documents.pdf.direct.placeholders import Blocks
from checker.documents.pdf.html_to_pdf import render_pdf
from checker.documents.pdf.remarks import gathered_remarks
from tests.helpers.showing import ISSUE, pages_of


def document(*tables, **context):
    source = '{% extends "base.html" %}{% import "parts.html" as parts with context %}'
    source += "{% block cover %}{{ parts.tables(tables) }}{% endblock %}"
    return (
        _environment()
        .from_string(source)
        .render(wording=Wording("en"), title="T", subject="S", issue=ISSUE, tables=tables, **context)
    )


def set_directly(*tables):
    blocks = Blocks()
    return render_pdf(document(*tables, set_rows=blocks.set_rows), ISSUE.date, blocks)


def word_boxes(pdf):
    found = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    pattern = r'xMin="([\d.]+)" yMin="[\d.]+" xMax="([\d.]+)" yMax="([\d.]+)">([^<]+)'
    return {word: tuple(map(float, box)) for *box, word in re.findall(pattern, found)}


def test_rows_are_set_where_weasyprint_would_set_them():
    rows = [["Alpha", "1.250", Cell("fail", "fail")], [Cell("Бета", note="noted"), "10.500", "last"]]
    table = Table(["Name", "Figure", "Outcome"], rows, (1,))
    ours = word_boxes(set_directly(table))
    theirs = word_boxes(render_pdf(document(table), ISSUE.date))
    assert ours.keys() == theirs.keys()
    for word in ("Alpha", "1.250", "fail", "Бета", "noted", "10.500", "last"):
        assert ours[word] == pytest.approx(theirs[word], abs=1.5), word


def test_a_long_table_repeats_its_heading_and_loses_nothing():
    rows = [[f"row{n}", "∇" if n == 70 else "w" * 150 if n == 90 else "x & <y>"] for n in range(150)]
    pdf = set_directly(Table(["Name", "Sign"], rows))
    pages = pages_of(pdf)
    assert len(pages) > 2
    assert all("Name Sign" in page for page in pages)
    text = " ".join(pages)
    assert re.findall(r"row(\d+)", text) == [str(n) for n in range(150)]
    assert "row70 ∇ row71 x & <y>" in text
    assert max(right for _, right, _ in word_boxes(pdf).values()) < 555


def test_a_character_that_the_fonts_lack_is_numbered_in_a_row_and_warned_of():
    with gathered_remarks() as remarks:
        pdf = set_directly(Table(["Name", "Sign"], [["海", Cell("x", note="洋")]]))
    assert "[U+6D77] x [U+6D0B]" in pages_of(pdf)[0]
    (warning,) = remarks.warnings
    assert "海 (U+6D77), 洋 (U+6D0B)" in warning.en


def test_a_wide_table_is_split_and_keeps_its_first_column():
    heads = ["Draught", *map(str, range(30))]
    parts = Table(heads, [["1.0", *["-10.000"] * 30]], range(31)).split()
    assert [head for part in parts for head in part.heads[1:]] == heads[1:]
    assert len(parts) > 1
    assert all(part.heads[0] == "Draught" and sum(part.widths) == pytest.approx(496, abs=1) for part in parts)


def test_nothing_but_the_fonts_is_loaded(tmp_path):
    (tmp_path / "style.css").write_text("p::after { content: 'loaded' }")
    with pytest.raises(InputError, match="may not load"):
        render_pdf(f'<link rel="stylesheet" href="{(tmp_path / "style.css").as_uri()}"><p>text', ISSUE.date)


def test_without_pango_it_says_how_to_get_it(monkeypatch, keelmark, fixtures, tmp_path):
    real = builtins.__import__

    def without_pango(name, *others, **more):
        if "weasyprint" in name:
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *others, **more)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    with pytest.raises(InputError, match="Pango") as refusal:
        render_pdf("<p>text", ISSUE.date)
    assert "install" in refusal.value.mend
    assert keelmark("check", fixtures / "stated", "--html", tmp_path / "page.html").status == 0
