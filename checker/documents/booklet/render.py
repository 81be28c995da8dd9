"""A booklet as one page for a browser, or as the pages of a PDF.

The modules for a PDF are imported where they are used, to spare `booklet --html` fontTools, Pillow and pikepdf.
"""

from __future__ import annotations

from checker.base.words import Words
from checker.documents.booklet.completeness import detail_of
from checker.documents.booklet.item_places import item_anchors
from checker.documents.booklet.layout import Layout
from checker.documents.common.cover import Cover
from checker.documents.common.issue import Issue
from checker.documents.common.ruled_rows import RowSetter, rows_as_html
from checker.documents.common.templates import render
from checker.documents.common.wording import Wording
from checker.jobs.booklet.contents import Contents, is_document_number
from checker.ship.record.identity import given_text


def booklet_page(contents: Contents, issue: Issue, language: str) -> str:
    return _html(_layout(contents, language), issue, rows_as_html, screen=True)


def booklet_pdf(contents: Contents, issue: Issue, language: str) -> bytes:
    """The pages, without attachments or signature."""
    from checker.documents.booklet.annexes import with_annexes
    from checker.documents.pdf.direct.placeholders import Blocks
    from checker.documents.pdf.html_to_pdf import render_pdf

    layout = _layout(contents, language)
    blocks = Blocks()
    html = _html(layout, issue, blocks.set_rows, screen=False)
    return with_annexes(render_pdf(html, issue.date, blocks), layout.annexes)


def item_pages(pdf: bytes, contents: Contents) -> dict[str, int]:
    """For each item that applies, by its id: the page that the booklet's own list of items gives for it."""
    from checker.documents.booklet.annexes import anchored_pages

    pages = anchored_pages(pdf)
    return {item: pages[anchor] for item, anchor in item_anchors(contents, pages).items()}


def _layout(contents: Contents, language: str) -> Layout:
    wording = Wording(language, "dossier", "limits", "booklet")
    wording.name_rules(contents.booklet.result.editions)
    if language == "both":
        # A condition has one short name, since a table's figures stand once under it.
        wording.phrases["short-condition"] = Words(wording.words("short-condition").en)
    return Layout(contents, wording)


def _html(layout: Layout, issue: Issue, set_rows: RowSetter, screen: bool) -> str:
    wording = layout.wording
    contents = layout.contents
    booklet = contents.booklet
    editions = list(booklet.result.editions)
    if booklet.choice.edition not in editions:
        editions.append(booklet.choice.edition)
    identity = booklet.ship.record.identity
    given = booklet.ship.data.get("booklet") or {}
    number = given_text(given.get(_number_key(contents))) or identity.document_number
    cover = Cover(wording, editions, issue, identity, booklet.result.selection, number)
    return render(
        "booklet.html",
        wording,
        issue=issue,
        title=wording.say(contents.headings[0].title),
        subject=booklet.ship.name,
        cover=cover,
        layout=layout,
        detail_of=detail_of,
        contents=contents,
        screen=screen,
        set_rows=set_rows,
    )


def _number_key(contents: Contents) -> str:
    """The key under which the designer gives the document's own number."""
    items = (entry.content.item for entry in contents.entries)
    return next((item.supplied or "" for item in items if is_document_number(item)), "")
