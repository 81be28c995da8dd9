"""Layout 2. What it has in common with layout 1 is read by the code of `first`, in the words of `second`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from checker.signed.verifying.layouts.carried import Carried
from checker.signed.verifying.layouts.first.audit_layout import read_audit
from checker.signed.verifying.layouts.page_reader import Mismatch
from checker.signed.verifying.layouts.second.booklet_layout import read_booklet
from checker.signed.verifying.layouts.second.dossier_cover import read_dossier_cover
from checker.signed.verifying.layouts.second.dossier_summary import read_dossier_summary
from checker.signed.verifying.layouts.second.page_frame import Pages
from checker.signed.verifying.seeing.seen_page import Viewer


def _read_dossier(viewer: Viewer, carried: Carried) -> set[int]:
    pages = Pages(viewer, carried)
    read_dossier_cover(pages)
    read_dossier_summary(pages)
    return pages.finish()


_KINDS: dict[str, Callable[[Viewer, Carried], set[int]]] = {
    "dossier": _read_dossier,
    "booklet": read_booklet,
    "audit": partial(read_audit, layout=Pages),
}


def read(viewer: Viewer, carried: Carried) -> set[int]:
    if carried.index.kind not in _KINDS:
        raise Mismatch(f"no {carried.index.kind} was ever set in the layout that the document names")
    return _KINDS[carried.index.kind](viewer, carried)
