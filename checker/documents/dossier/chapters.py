"""What a dossier says of one condition, or of the ship as a whole: its criteria, their plots, and its reports."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from checker.documents.charts.arrangement import on_the_ship
from checker.documents.charts.figure import chart
from checker.documents.common.deviation_table import deviation_table
from checker.documents.common.grouping import Part, badness, grouped
from checker.documents.common.number_format import PrintedFigures, bounds_of, figures_of, remarks_of, title_of
from checker.documents.common.standard_tables import entries_tables, report_tables, worst_table
from checker.documents.common.text_table import Table
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Line, Working
from checker.documents.dossier import exhibits
from checker.documents.dossier.criteria_table import criteria_table
from checker.engine.exhibits import Diagram, Report
from checker.engine.findings import Finding
from checker.jobs.submitted import Deviation, deviations_in
from checker.ship.model import Ship

WORKED_FAILURES = 20
"""Of the entries of long lists in one chapter that are not met, the worst so many have their working printed."""


class WorkedFinding(NamedTuple):
    """A finding with its whole working, as the page for a browser shows it."""

    finding: Finding
    anchor: str
    title: str
    figures: PrintedFigures
    remarks: list[str]
    lines: list[Line]
    chart: Markup | None


class Chapter:
    def __init__(
        self,
        part: Part,
        anchor: str,
        ship: Ship,
        wording: Wording,
        reports: Sequence[Report],
        diagrams: Sequence[Diagram],
    ) -> None:
        self.part = part
        self.anchor = anchor
        self.ship = ship
        self.wording = wording
        self.reports = reports
        self.diagrams = diagrams
        worst_entries = []
        other_unmet = []
        for worst, *others in part.series:
            worst_entries.append(worst)
            other_unmet += [finding for finding in others if finding.outcome != "pass"]
        other_unmet.sort(key=badness)
        self.findings = [*part.findings, *worst_entries, *other_unmet[:WORKED_FAILURES]]
        """Those whose working may be printed."""
        self.unworked = len(other_unmet[WORKED_FAILURES:])
        self.anchors = {id(finding): f"{anchor}-{number}" for number, finding in enumerate(self.findings, 1)}
        """By the `id` of each finding whose working is printed."""

    def __bool__(self) -> bool:
        return bool(self.part.condition or self.findings or self.reports or self.diagrams)

    def link(self, finding: Finding) -> str:
        """The id of a finding's working, or else of the chapter."""
        return self.anchors.get(id(finding), self.anchor)

    def within(self, subject: str, pack: str) -> str:
        """A subject without the chapter's own name, in the reader's words."""
        return self.wording.entry(self.part.within(subject), pack)

    def entry(self, finding: Finding) -> str:
        return self.within(finding.subject, finding.pack)

    def title(self, finding: Finding) -> str:
        """With the entry of a list before it, if the finding is about one."""
        return ": ".join(filter(None, [self.entry(finding), title_of(finding, self.wording)]))

    @cached_property
    def deviations(self) -> list[Deviation]:
        return deviations_in(self.part.findings)

    def submitted(self) -> Table | None:
        """The designer's figures beside ours."""
        return deviation_table(self.deviations, self.wording, self.part.name)

    def results(self) -> Table | None:
        """Of the ship as a whole, only the criteria with several subjects: the summary has all of the others."""
        compared = {id(deviation.finding) for deviation in self.deviations}
        findings = [finding for finding in self.part.findings if id(finding) not in compared]
        caption = self.wording("criteria")
        if self.part.condition is None:
            by_criterion = grouped(findings, lambda finding: (finding.pack, finding.id, finding.case))
            findings = [finding for alike in by_criterion.values() if len(alike) > 1 for finding in alike]
            caption = ""
        return criteria_table(findings, self.wording, self.entry, self.link, caption) if findings else None

    def series(self) -> Table | None:
        """A row for each criterion that judged a long list."""
        if not self.part.series:
            return None
        return worst_table(self.part.series, self.wording, self.entry, self.link, self.wording("series"))

    def entries(self) -> list[Table]:
        return entries_tables(self.part.series, self.wording, self.entry)

    def short_reports(self) -> list[Table]:
        """Those of a condition that stand on its sheet. One of a single row is joined with the other conditions'."""
        tables = []
        for alike in exhibits.by_report(self.reports):
            if alike[0].listed and not (exhibits.is_long(alike) or alike[0].across):
                for report in alike:
                    tables += report_tables(report, self.wording, self.within(report.subject, report.pack), dense=True)
        return tables

    def criterion_diagrams(self) -> list[tuple[Diagram, str]]:
        """With their captions. One that several findings share, even of two packs, is drawn once."""
        found: dict[object, tuple[Diagram, str]] = {}
        for finding in self.findings:
            diagram = finding.evidence.diagram() if finding.evidence else None
            if diagram:
                found.setdefault((diagram.title, diagram.layers), (diagram, self._caption(diagram, finding)))
        return list(found.values())

    def plots(self, curves: Diagram | None, of_criteria: bool = True) -> exhibits.Figures:
        """Of a condition: its `curves`, the designer's beside ours, its criteria's, and the packs' other diagrams."""
        own = dict.fromkeys([curves, *(deviation.curves for deviation in self.deviations)])
        diagrams = [(diagram, "") for diagram in own if diagram]
        if of_criteria:
            diagrams += self.criterion_diagrams()
        diagrams += exhibits.captioned(self.diagrams, self.wording, self.within, titled=True)
        return exhibits.figures_of(diagrams, self.ship, self.wording)

    def _caption(self, diagram: Diagram, finding: Finding) -> str:
        names = [self.wording.say(diagram.title), self.entry(finding), self.wording.say(finding.case_title or "")]
        return f"{', '.join(filter(None, names))} ({self.wording.rule(finding.pack, finding.clause)})"

    def worked(self) -> list[WorkedFinding]:
        """For a browser: each finding stands alone."""
        working = Working(self.wording, compact=True)
        return [self._worked(finding, working) for finding in self.findings]

    def _worked(self, finding: Finding, working: Working) -> WorkedFinding:
        lines = []
        figure = None
        if finding.evidence:
            working.forget()
            lines = working.lines(finding.evidence.working())
            diagram = finding.evidence.diagram()
            drawn = on_the_ship(diagram, self.ship, self.wording) if diagram else None
            if drawn:
                figure = chart(drawn, self.wording, caption=self._caption(drawn, finding))
        return WorkedFinding(
            finding=finding,
            anchor=self.link(finding),
            title=self.title(finding),
            figures=figures_of(finding, self.wording),
            remarks=[*bounds_of(finding, self.wording), *remarks_of(finding, self.wording)],
            lines=lines,
            chart=figure,
        )
