"""Compares all of a document's pages with those that its attachments give when the same build sets them again.

Other libraries may write the same page with other bytes, and may break its lines elsewhere. So the bytes are compared
first, then the pictures of the pages whose bytes differ, and then the words of those whose pictures differ.
"""

from __future__ import annotations

from collections.abc import Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple

import numpy as np
from PIL import Image

from checker.base.words import Words
from checker.signed.verifying.digests import page_digests
from checker.signed.verifying.seeing.page_pictures import Picture, grey_difference
from checker.signed.verifying.seeing.seen_page import Line, Page, Viewer, viewing
from checker.signed.verifying.seeing.seen_rows import Row, rows_of
from checker.signed.verifying.verification import Check, page_list

_SAME_GREY = 8
"""Of 255: how far a pixel may differ between two pictures of the same page."""
_BLUR = 6
"""Pixels. Drawings are compared in squares of this side, so that a line may lie a fraction of a point aside."""
_SAME_BLURRED = 48
"""Of 255: how far the mean of such a square may differ."""
_BODY_TOP = 50
_BODY_BOTTOM = 796
"""In points from the top of the sheet. The running head and foot lie beyond."""
_RIGHT_MARGIN = 552.5
"""In points. Only the page numbers in a list of contents reach it."""
_SAME_BASELINE = 0.5
"""In points."""

_WRONG = Words("not what the attachments give: {pages}", "не отвечают вложениям: {pages}")
_WRONG_COUNT = Words(
    "{fault} (it has {theirs} pages and should have {ours})", "{fault} (страниц {theirs}, а должно быть {ours})"
)
_RIGHT = Words("all {n} pages show what the attachments give", "все страницы ({n}) отвечают вложениям")
_OTHER_BREAKS = Words("lines are broken elsewhere", "строки перенесены иначе")
_OTHER_LIBRARIES = Words("other libraries broke the lines elsewhere", "другие библиотеки перенесли строки иначе")
_REFLOWED = Words(
    "{cause} on {pages}, so there the words were compared and the drawings were not",
    "{cause} на {pages}, поэтому там сверен текст, но не рисунки",
)


class _TextRow(NamedTuple):
    """A row of a page's body, as it is seen."""

    page: int
    text: str
    baseline: float
    opens_page: bool


class _WordComparison(NamedTuple):
    """The numbers of pages, in rising order."""

    wrong: list[int]
    reflowed: list[int]
    """Their rows stand in other places, so their drawings were not compared."""


def check_pages(document: bytes, again: bytes, same_typesetter: bool) -> Check:
    """`again` is the document as this build sets it. `same_typesetter` only words the note on reflowed pages."""
    their_digests = page_digests(document)
    our_digests = page_digests(again)
    their_count = len(their_digests)
    our_count = len(our_digests)
    pairs = zip_longest(their_digests, our_digests)
    differing = [number for number, (theirs, ours) in enumerate(pairs, 1) if theirs != ours]
    with viewing(document) as their_view, viewing(again) as our_view:
        if their_count == our_count:
            differing = [number for number in differing if not _look_alike(their_view, our_view, number)]
        words = _compare_words(their_view, our_view, differing)
    if words.wrong:
        fault = _WRONG.fill(pages=page_list(words.wrong))
        if their_count != our_count:
            fault = _WRONG_COUNT.fill(fault=fault, theirs=their_count, ours=our_count)
        return Check.of([fault])
    notes = [_RIGHT.fill(n=their_count)]
    if words.reflowed:
        cause = _OTHER_BREAKS if same_typesetter else _OTHER_LIBRARIES
        notes.append(_REFLOWED.fill(cause=cause, pages=page_list(words.reflowed)))
    return Check.of([], notes)


def _look_alike(theirs: Viewer, ours: Viewer, number: int) -> bool:
    their_picture = theirs.picture(number)
    our_picture = ours.picture(number)
    if their_picture.shape != our_picture.shape:
        return False
    return int(grey_difference(their_picture, our_picture).max()) <= _SAME_GREY


def _compare_words(theirs: Viewer, ours: Viewer, numbers: Sequence[int]) -> _WordComparison:
    """The words of these pages are compared as one run, since a row may have moved to another page."""
    their_run: list[_TextRow] = []
    our_run: list[_TextRow] = []
    wrong: set[int] = set()
    reflowed: list[int] = []
    for number in numbers:
        their_page = theirs.page(number) if number <= len(theirs) else None
        our_page = ours.page(number) if number <= len(ours) else None
        their_rows = _body_rows(their_page)
        our_rows = _body_rows(our_page)
        their_run += their_rows
        our_run += our_rows
        if their_page is None:
            continue
        if our_page is None or not _in_same_places(their_rows, our_rows):
            reflowed.append(number)
            continue
        if not _same_drawing(their_page, our_page):
            wrong.add(number)
        # The head names the chapter and the foot counts the pages, so both move when a page breaks elsewhere.
        breaks_alike = len(theirs) == len(ours) and _texts(their_rows) == _texts(our_rows)
        if breaks_alike and _head_and_foot(their_page) != _head_and_foot(our_page):
            wrong.add(number)
    wrong |= _pages_with_other_words(their_run, our_run)
    return _WordComparison(sorted(wrong), reflowed)


def _pages_with_other_words(theirs: Sequence[_TextRow], ours: Sequence[_TextRow]) -> set[int]:
    """Equal rows are matched first. Each stretch between them must hold the same words, however it is cut into rows."""
    pages: set[int] = set()
    matcher = SequenceMatcher(None, _texts(theirs), _texts(ours), autojunk=False)
    for change, their_start, their_end, our_start, our_end in matcher.get_opcodes():
        if change != "equal" and _words(theirs, their_start, their_end) != _words(ours, our_start, our_end):
            pages.update(row.page for row in theirs[their_start:their_end])
            pages.update(row.page for row in ours[our_start:our_end])
    return pages


def _texts(rows: Sequence[_TextRow]) -> list[str]:
    return [row.text for row in rows]


def _is_in_body(row: Row) -> bool:
    return _BODY_TOP < row.baseline < _BODY_BOTTOM


def _body_rows(page: Page | None) -> list[_TextRow]:
    if page is None:
        return []
    rows = [row for row in rows_of(page) if _is_in_body(row)]
    return [
        _TextRow(page.number, "".join(map(_compared_text, row.lines)), row.baseline, opens_page=row is rows[0])
        for row in rows
    ]


def _head_and_foot(page: Page) -> str:
    return "".join(row.text for row in rows_of(page) if not _is_in_body(row))


def _compared_text(line: Line) -> str:
    if not line.seen:
        return f"<hidden: {line.text}>"
    if line.text.isdigit() and line.box.right > _RIGHT_MARGIN:
        return ""  # A page number in the contents, which moves with the breaks.
    return line.text


def _words(rows: Sequence[_TextRow], start: int, end: int) -> str:
    """The text of `rows[start:end]`, without the heads that a table repeats at the top of a page."""
    words = ""
    for index in range(start, end):
        row = rows[index]
        is_repeated_head = row.opens_page and row.text in _texts(rows[:index])
        if not is_repeated_head:
            words += row.text
    return words


def _in_same_places(theirs: Sequence[_TextRow], ours: Sequence[_TextRow]) -> bool:
    if len(theirs) != len(ours):
        return False
    pairs = zip(theirs, ours, strict=True)
    return all(abs(their_row.baseline - our_row.baseline) < _SAME_BASELINE for their_row, our_row in pairs)


def _same_drawing(theirs: Page, ours: Page) -> bool:
    if theirs.ground.shape != ours.ground.shape:
        return False
    if theirs.unexplained.any() and not ours.unexplained.any():
        return False
    return int(grey_difference(_blurred(theirs.ground), _blurred(ours.ground)).max()) <= _SAME_BLURRED


def _blurred(picture: Picture) -> Picture:
    return np.asarray(Image.fromarray(picture).reduce(_BLUR))
