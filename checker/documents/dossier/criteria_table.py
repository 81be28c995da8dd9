"""The criteria of one chapter as a table, in which findings that read the same share a row."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence

from checker.documents.common.grouping import grouped
from checker.documents.common.number_format import figures_of, remarks_of, title_of
from checker.documents.common.standard_tables import outcome_cell
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.engine.findings import Finding


def criteria_table(
    findings: Sequence[Finding],
    wording: Wording,
    entry: Callable[[Finding], str],
    link: Callable[[Finding], str],
    caption: str,
) -> Table:
    """A row that several packs share stands under all their titles, with a clause for each in the same order."""

    def note(finding: Finding) -> str:
        remarks = remarks_of(finding, wording)
        if finding.certainty != "read":
            remarks.append(wording(f"certainty.{finding.certainty}"))
        return "; ".join(remarks)

    def within_a_pack(finding: Finding) -> Hashable:
        """Entries share a row only where it has no figures."""
        figures = figures_of(finding, wording)
        subject = entry(finding) if figures.required else ""
        return finding.pack, finding.id, finding.case, subject, finding.outcome, note(finding)

    def texts(alike: Sequence[Finding]) -> tuple[str, ...]:
        first = alike[0]
        return title_of(first, wording), note(first), "; ".join(map(entry, alike)), *figures_of(first, wording)

    shared = grouped(grouped(findings, within_a_pack).values(), lambda alike: (texts(alike), alike[0].outcome))
    rows_by_packs: dict[tuple[str, ...], list[Row]] = {}
    for ((title, remarks, *cells), outcome), of_packs in shared.items():
        firsts = [alike[0] for alike in of_packs]
        clauses = "; ".join(dict.fromkeys(wording.clause(finding.clause) for finding in firsts))
        row: Row = [clauses, Cell(title, link=link(firsts[0]), note=remarks), *cells, outcome_cell(outcome, wording)]
        rows_by_packs.setdefault(tuple(dict.fromkeys(finding.pack for finding in firsts)), []).append(row)
    rows: list[Row] = []
    for packs in sorted(rows_by_packs, key=len, reverse=True):
        rows += [[wording.rules_titles(packs)], *rows_by_packs[packs]]
    heads = wording.phrase_list("clause", "criterion", "subject", "actual", "required", "margin", "unit", "outcome")
    return Table(heads, rows, numeric=(3, 4, 5), caption=caption).without_empty_columns()
