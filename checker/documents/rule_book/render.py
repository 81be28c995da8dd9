"""The book as a page for a browser, and as a PDF."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from checker.documents.common.ruled_rows import (
    RowSetter,
    RuledCell,
    RuledRow,
    SmallTable,
    Span,
    TableBody,
    formula_span,
    plain_cell,
    rows_as_html,
)
from checker.documents.common.templates import render
from checker.documents.common.wording import Wording
from checker.documents.rule_book.book import Book, Chapter
from checker.documents.rule_book.entry import Entry, Statement
from checker.engine.edition import Edition
from checker.engine.notation.labels import clause_words

_WIDTHS = (62, 414, 20)
_LONGEST_ROW = 1500
"""In characters. A longer entry goes on in another row, so that a page may break within it."""


class _SetChapter(NamedTuple):
    number: str
    title: str
    gist: str
    anchor: str
    body: TableBody


def _portions(statements: list[Statement]) -> Iterator[list[Statement]]:
    """The statements of each row. The first, which has the title, may have none."""
    portion: list[Statement] = []
    length = 0
    for statement in statements:
        own_length = len(statement.text.words.ru)
        if statement.begins_row or (portion and length + own_length > _LONGEST_ROW):
            yield portion
            portion = []
            length = 0
        portion.append(statement)
        length += own_length
    yield portion


def _title_spans(entry: Entry, book: Book) -> list[Span]:
    wording = book.wording
    spans = [Span(wording.say(entry.title), "b"), formula_span(book.head_of(entry).say(wording.language))]
    if entry.kind != "edition":
        spans.append(Span(f" — {wording(f'book.kind.{entry.kind}')}", "i"))
    if entry.certainty not in ("", "read"):
        spans.append(Span(f"; {wording(f'certainty.{entry.certainty}')}", "b", "caution"))
    return spans


def entry_rows(entry: Entry, book: Book) -> Iterator[RuledRow]:
    wording = book.wording
    language = wording.language
    rows = []
    for position, portion in enumerate(_portions(entry.statements)):
        spans = [] if position else _title_spans(entry, book)
        notes = []
        numbers = [] if position else [Span(wording.say(entry.number), "b")]
        for statement in portion:
            marks = statement.text.say(language)
            if statement.style == "rule":
                spans += [Span("", "br"), formula_span(marks)] if spans else [formula_span(marks)]
            else:
                notes.append(formula_span(marks, "caution" if statement.style == "caution" else "", "small"))
            if statement.clause:
                numbers += [Span("", "br")] if numbers else []
                numbers.append(Span(wording.say(clause_words(statement.clause))))
        is_ticked = position == 0 or portion[0].begins_row
        rows.append([RuledCell(numbers), RuledCell(spans, notes=notes), plain_cell("", "tick" if is_ticked else "")])
    for position, grid in enumerate(entry.grids):
        cells = [[cell.say(language) for cell in row] for row in grid.rows]
        table = SmallTable([head.say(language) for head in grid.heads], cells, is_main=True)
        if position:
            notes = list(rows[-1][1].notes)
            rows[-1][1] = rows[-1][1]._replace(notes=())
            rows.append([plain_cell(""), RuledCell((), notes=notes), plain_cell("", "tick")])
        rows[-1][1] = rows[-1][1]._replace(table=table)
    if legend := book.legend(entry):
        last = rows[-1][1]
        rows[-1][1] = last._replace(notes=[*last.notes, formula_span(legend.say(language), tag="small")])
    for cells_of_row in rows[:-1]:
        yield RuledRow(cells_of_row, "continued")
    yield RuledRow(rows[-1])


def _set_chapter(chapter: Chapter, anchor: str, book: Book) -> _SetChapter:
    say = book.wording.say
    rows = [row for entry in chapter.entries for row in entry_rows(book.written(entry), book)]
    return _SetChapter(say(chapter.number), say(chapter.title), say(chapter.gist), anchor, TableBody(_WIDTHS, rows))


def book_html(edition: Edition, language: str, set_rows: RowSetter | None = None) -> str:
    """One page that needs no other file; or with `set_rows`, the pages of the PDF."""
    wording = Wording(language, "book")
    book = Book(edition, wording)
    chapters = [_set_chapter(chapter, f"chapter-{number}", book) for number, chapter in enumerate(book.chapters, 1)]
    preamble = list(entry_rows(book.preamble, book)) if book.preamble.statements else []
    kinds = Counter(entry.kind for entry in book.entries)
    certainties = Counter(entry.certainty for entry in book.entries if entry.certainty and entry.clause)
    tally = [(wording(f"book.kinds.{kind}"), count) for kind, count in kinds.most_common()]
    return render(
        "rule-book.html",
        wording,
        on_paper=set_rows is not None,
        set_rows=set_rows or rows_as_html,
        edition=edition,
        chapters=chapters,
        preamble=TableBody(_WIDTHS, preamble),
        tally=tally,
        certainties=[f"{wording(f'certainty.{kind}')}: {count}" for kind, count in certainties.most_common()],
    )


def book_pdf(edition: Edition, language: str, date: datetime) -> bytes:
    """`date`, with its time zone, goes into the file's metadata alone."""
    # Imported here to spare `--html` the loading of fontTools, Pillow and pikepdf.
    from checker.documents.pdf.direct.placeholders import Blocks
    from checker.documents.pdf.html_to_pdf import render_pdf

    blocks = Blocks()
    return render_pdf(book_html(edition, language, blocks.set_rows), date, blocks)
