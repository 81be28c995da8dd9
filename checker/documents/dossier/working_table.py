"""The rows that a dossier puts around the steps of a working: each finding's heading, and its remarks."""

from __future__ import annotations

from collections.abc import Iterable

from checker.documents.common.ruled_rows import RuledCell, RuledRow, Span, plain_cell
from checker.documents.common.wording import Wording
from checker.documents.common.working_rows import WIDTHS, step_row, working_body
from checker.engine.findings import Finding

__all__ = ["heading_row", "remarks_row", "step_row", "working_body"]


def heading_row(finding: Finding, title: str, anchor: str, wording: Wording) -> RuledRow:
    spans = [
        Span(f"{title} "),
        Span(f"· {wording.rule(finding.pack, finding.clause)} ·", "i"),
        Span(" "),
        Span(wording.outcome(finding.outcome), "b", finding.outcome),
    ]
    return RuledRow([RuledCell(spans, columns=len(WIDTHS))], "group", anchor)


def remarks_row(remarks: Iterable[str]) -> RuledRow:
    return RuledRow([plain_cell(""), RuledCell([Span("; ".join(remarks))], columns=len(WIDTHS) - 1)])
