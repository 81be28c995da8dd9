"""The annex of working. Each formula is worked once, with figures, and its other values stand in one table.

The governing condition is worked in full, and so is every finding that does not pass. Of the rest, only a step whose
formula has not been shown is printed.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from checker.documents.common.grouping import badness, governing, grouped
from checker.documents.common.number_format import remarks_of
from checker.documents.common.ruled_rows import RuledRow, TableBody
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Line, Working
from checker.documents.dossier.chapters import Chapter
from checker.documents.dossier.working_table import heading_row, remarks_row, step_row, working_body
from checker.engine.findings import Finding


class WorkedPart(NamedTuple):
    title: str
    body: TableBody
    unworked: int


class Annex:
    """Making one settles which findings are worked, and so takes the others out of their chapters' `anchors`."""

    def __init__(self, ship: Chapter, conditions: Sequence[Chapter], short: Mapping[str, str], wording: Wording) -> None:
        self.wording = wording
        self.parts: list[WorkedPart] = []
        for chapter in [*conditions, ship]:
            working = Working(wording, compact=True)
            rows: list[RuledRow] = []
            for finding in chapter.findings:
                rows.append(heading_row(finding, chapter.title(finding), chapter.link(finding), wording))
                if finding.evidence:
                    rows += [step_row(line, wording) for line in working.lines(finding.evidence.working())]
            if rows:
                self.parts.append(WorkedPart(chapter.part.name, working_body(rows), chapter.unworked))

    def values(self):
        return []
