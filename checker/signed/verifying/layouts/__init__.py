"""Holds what a reader sees on the cover and in the summary against the attachments, whichever build set the pages.

Each released layout has a reader of its own here, with its own copy of the wording, and a document's index names its
layout. To redesign those pages: raise `bundle.LAYOUT`, add a reader for it, and leave the older readers as they are.
"""

from __future__ import annotations

from collections.abc import Callable

from checker.base.words import Words
from checker.signed.verifying.layouts import first, second
from checker.signed.verifying.layouts.carried import Carried
from checker.signed.verifying.layouts.page_reader import Mismatch
from checker.signed.verifying.seeing.seen_page import Viewer, viewing
from checker.signed.verifying.verification import Check, page_list

READERS: dict[int, Callable[[Viewer, Carried], set[int]]] = {1: first.read, 2: second.read}
"""Each returns the numbers of the pages that it has read, or raises `Mismatch`."""


def check_summary(data: bytes, carried: Carried) -> Check:
    if carried.index.layout not in READERS:
        return Check.of(
            [
                Words(
                    "this release cannot read the layout that the document names; install a later Keelmark",
                    "эта версия не читает оформление, указанное в документе; установите более новую версию Keelmark",
                )
            ]
        )
    with viewing(data) as viewer:
        try:
            pages = READERS[carried.index.layout](viewer, carried)
        except Mismatch as mismatch:
            return Check.of([mismatch.words])
    note = Words(
        "the cover and the summary ({pages}) show what the attachments give",
        "обложка и сводка ({pages}) отвечают вложениям",
    )
    return Check.of([], [note.fill(pages=page_list(sorted(pages)))])
