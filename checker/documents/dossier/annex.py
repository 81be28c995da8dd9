"""The annex of working. Each formula is worked once with its figures, and its other values stand in one table.

The governing condition is worked in full as it is loaded. So are its governing finding, and every finding that does
not pass. Of any other finding, only the steps whose formulas have not yet been shown are printed.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from checker.base.words import Words
from checker.documents.common.grouping import badness, governing, grouped
from checker.documents.common.number_format import remarks_of
from checker.documents.common.ruled_rows import RuledRow, TableBody
from checker.documents.common.text_table import Table
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Line, Working
from checker.documents.common.working_rows import step_row, working_body
from checker.documents.dossier.chapters import Chapter
from checker.documents.dossier.value_tables import value_tables
from checker.documents.dossier.working_table import heading_row, remarks_row
from checker.engine.findings import Finding
from checker.engine.working import Step
from checker.jobs.submitted import is_deviation

_FIGURE = re.compile(r"[-−]?\d[\d.]*")


class WorkedPart(NamedTuple):
    title: str
    body: TableBody
    unworked: int
    """How many entries of long lists do not pass, and are not worked."""


def _form(step: Step) -> Hashable:
    """What a step reads like without its figures."""
    # A formula in words has its figures among them.
    formula = step.formula if step.substituted else _FIGURE.sub("", step.formula.words.en)
    return step.name, step.title, step.symbol, step.origin, formula


def _reading(step: Step) -> Hashable:
    """What a step reads like with its figures. Two packs that share it differ only in their clauses."""
    return _form(step), step.condition, step.subject, step.case, step.substituted, step.value, step.breakdowns


def _is_formality(finding: Finding) -> bool:
    return finding.auxiliary and not finding.comparison


def _candidates(chapter: Chapter) -> list[Finding]:
    """All that do not pass, and of those that do, each criterion's worst entry.

    A comparison with the designer's figure has its own table, and a formality that is met has no figures to show.
    """
    by_criterion = grouped(chapter.findings, lambda finding: (finding.pack, finding.id, finding.case))
    worst = {id(min(findings, key=badness)) for findings in by_criterion.values()}
    return [
        finding
        for finding in chapter.findings
        if finding.outcome != "pass"
        or (id(finding) in worst and not is_deviation(finding) and not _is_formality(finding))
    ]


class Annex:
    """Making one settles which findings are worked, and takes the others out of their chapters' `anchors`."""

    def __init__(
        self, ship: Chapter, conditions: Sequence[Chapter], short_names: Mapping[str, str], wording: Wording
    ) -> None:
        self._wording = wording
        self._working = Working(wording, compact=True)
        self._shown: set[Hashable] = set()
        """The forms of the steps that have been printed, and the criteria."""
        self._readings: set[Hashable] = set()
        self._notes: set[Words] = set()
        """Those that have been printed."""
        self._governing = governing(finding for chapter in conditions for finding in chapter.findings)
        lead = self._governing.condition if self._governing else None
        ordered = sorted(conditions, key=lambda chapter: chapter.part.name != lead)
        self.parts: list[WorkedPart] = []
        for position, chapter in enumerate(ordered):
            self._add(chapter, chapter.part.name, leads=position == 0)
        self._add(ship, wording("the-ship"), leads=False)
        findings = [finding for chapter in conditions for finding in chapter.findings if not is_deviation(finding)]
        self.values: list[Table] = value_tables(findings, short_names, wording)

    def _add(self, chapter: Chapter, title: str, leads: bool) -> None:
        wording = self._wording
        rows: list[RuledRow] = []
        anchors = {}
        for finding in _candidates(chapter):
            in_full = finding.outcome != "pass" or finding is self._governing or (leads and finding.case is None)
            steps = self._steps(finding, in_full)
            if steps is None:
                continue
            anchors[id(finding)] = chapter.link(finding)
            rows.append(heading_row(finding, chapter.title(finding), chapter.link(finding), wording))
            if steps:
                rows += [self._row(line, finding) for line in self._working.lines_of(steps, steps[-1])]
            remarks = remarks_of(finding, wording)
            if remarks:
                rows.append(remarks_row(remarks))
        chapter.anchors = anchors
        if rows:
            self.parts.append(WorkedPart(title, working_body(rows), chapter.unworked))

    def _row(self, line: Line, finding: Finding) -> RuledRow:
        """An assumption is told where it is first made. A warning is told wherever it holds."""
        notes = tuple(note for note in line.notes if note.kind == "warning" or note.text not in self._notes)
        self._notes.update(note.text for note in notes)
        if line.is_requirement and line.step.clause == finding.clause:
            line = line._replace(reference="")  # The heading has it.
        return step_row(line._replace(notes=notes), self._wording)

    def _steps(self, finding: Finding, in_full: bool) -> list[Step] | None:
        """Those to print, with the requirement last. None if the finding would show nothing new."""
        criterion = (finding.pack, finding.id)
        steps = list(finding.evidence.working().in_order()) if finding.evidence else []
        new = [step for step in steps if _form(step) not in self._shown]
        if not (in_full or new) and criterion in self._shown:
            return None
        if not in_full:
            # What belongs to no condition is in no table of values, so it is never left out.
            steps = [step for step in steps if step is steps[-1] or not step.condition or step in new]
        steps = [step for step in steps if step is steps[-1] or _reading(step) not in self._readings]
        self._readings.update(map(_reading, steps))
        self._shown.update([criterion, *map(_form, steps)])
        return steps
