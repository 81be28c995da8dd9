"""A change to one cell of a rule's table, in words."""

from __future__ import annotations

import re

from checker.documents.common.wording import Wording
from checker.engine.changes.diff import Change, Detail

_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


def cell_in_words(change: Change, detail: Detail, pack: str, wording: Wording) -> str:
    """With its row and column as the table labels them: `R2, m: 0.5 → 0.52`."""
    heads = [wording.label(head, pack, change.id) for head in (change.row, change.column) if head is not None]
    old, new = detail.old or "—", detail.new or "—"
    if wording.language == "ru" and change.column is not None:
        old, new = (_DECIMAL_POINT.sub(",", text) for text in (old, new))
    return f"{', '.join(heads)}: {old} → {new}"
