"""An audit as terminal text, CSV, a page for a browser, and the pages of a PDF.

The modules for pages are imported where they are used, to spare an audit in the terminal Jinja and fontTools.
"""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator
from typing import Any

from checker.documents.audit.audit_tables import AuditTables
from checker.documents.audit.changes import change_tables, tally, unshared
from checker.documents.common.cover import Cover
from checker.documents.common.issue import Issue
from checker.documents.common.ruled_rows import RowSetter, rows_as_html
from checker.documents.common.wording import Wording
from checker.documents.terminal.screen import Row, Screen
from checker.jobs.audit.audit_result import Audit

_MOST_ROWS = {"terminal": 40, "pdf": 400, "html": 5000}
_LISTS = {
    "flips": "flip",
    "margins": "margin",
    "newly_applicable": "newly-applicable",
    "no_longer_applicable": "no-longer-applicable",
    "newly_missing": "newly-missing",
    "probes": "probe",
    "ships": "verdict",
    "unreadable": "unreadable",
    "skipped": "skipped",
    "unjudged": "unjudged",
    "warnings": "warning",
}
"""For each list of the JSON, what its rows are called in the CSV."""
_COLUMNS = (
    *("record", "ship", "file", "subject", "case", "id", "clause", "old", "new", "old_margin", "new_margin", "unit"),
    *("old_actual", "new_actual", "old_required", "new_required", "direction", "causes", "combination", "missing"),
    *("input", "from", "to", "input_unit", "example", "text"),
)


def write_audit(audit: Audit, language: str, screen: Screen) -> None:
    wording = Wording(language, "audit")
    revision = audit.revision
    wording.name_rules([revision.old, revision.new])
    tables = AuditTables(audit, wording, _MOST_ROWS["terminal"])
    screen.heading(f"{wording('title')}: {revision.old} → {revision.new}")
    screen.text(tally(revision, wording) + (f" {wording('see-diff')}" if revision.changes else ""))
    for notice in dict.fromkeys(edition.notice for edition in (revision.old, revision.new)):
        screen.text(wording.say(notice), style="dim", hanging=0)
    for chapter in tables.chapters():
        screen.heading(f"{wording(f'part.{chapter.key}')}: {len(chapter.table.rows) + chapter.left_out}")
        rows = [
            Row([cell.text for cell in cells], cells[-1].style, [cell.note for cell in cells if cell.note])
            for cells in chapter.table.cells
        ]
        screen.table(chapter.table.heads, rows, chapter.table.numeric)
        if chapter.left_out:
            screen.text(wording("left-out", n=chapter.left_out), 2, "dim")
        if chapter.key == "probes":
            screen.text(wording("probe-note"), 2, "dim", 0)
    if audit.probed and audit.ships:
        screen.heading(_varied(audit, wording), "")
    screen.heading(tables.conclusion())
    screen.text(tables.extent(), hanging=0)


def _varied(audit: Audit, wording: Wording) -> str:
    return wording(
        "varied", names=", ".join(dict.fromkeys(name for ship in audit.ships for name in ship.varied)) or "—"
    )


def _records(audit: Audit) -> Iterator[dict[str, Any]]:
    whole = audit.to_dict()
    for key, record in _LISTS.items():
        for entry in whole[key]:
            settings = entry["example"]["set"].items() if "example" in entry else ()
            example = [f"{name} = {value}" for name, value in settings]
            yield {"id": entry.get("ids"), **entry, "record": record, "example": example}


def _cell(column: str, value: object) -> object:
    """An apostrophe keeps a text from being read as a formula, a number or a date."""
    if isinstance(value, bool):
        value = "yes" if value else "no"
    elif isinstance(value, list):
        value = "; ".join(value)
    if isinstance(value, str) and value and (column == "clause" or not value[0].isalpha()):
        return f"'{value}"
    return value


def audit_csv(audit: Audit) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_COLUMNS)
    writer.writerows([_cell(column, record.get(column)) for column in _COLUMNS] for record in _records(audit))
    return text.getvalue().encode("utf-8-sig", "replace")


def audit_pdf(audit: Audit, issue: Issue, language: str) -> bytes:
    from checker.documents.pdf.direct.placeholders import Blocks
    from checker.documents.pdf.html_to_pdf import render_pdf

    blocks = Blocks()
    return render_pdf(audit_html(audit, language, issue, blocks.set_rows), issue.date, blocks)


def audit_html(audit: Audit, language: str, issue: Issue | None = None, set_rows: RowSetter = rows_as_html) -> str:
    """With an `issue`, the pages of the signed document."""
    from checker.documents.charts.figure import chart
    from checker.documents.common.templates import render

    wording = Wording(language, "audit")
    revision = audit.revision
    wording.name_rules([revision.old, revision.new])
    tables = AuditTables(audit, wording, _MOST_ROWS["pdf" if issue else "html"])
    plot = tables.plot()
    return render(
        "audit.html" if issue else "audit-page.html",
        wording,
        issue=issue,
        set_rows=set_rows,
        title=wording("title"),
        subject=f"{revision.old} → {revision.new}",
        cover=Cover(wording, [revision.old, revision.new], issue),
        tables=tables,
        chapters=tables.chapters(),
        flipped=bool(audit.flips),
        incomplete=bool(audit.unreadable or audit.unjudged),
        varied=_varied(audit, wording) if audit.probed else "",
        plot=chart(plot, wording, height=300) if plot else "",
        tally=tally(revision, wording),
        changes=change_tables(revision, wording),
        unshared=unshared(revision, wording),
    )
