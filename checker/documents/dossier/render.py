"""A result as a dossier to sign, or as one page for a browser."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from checker.documents.charts.figure import chart
from checker.documents.charts.ship_drawings import hull_diagrams
from checker.documents.common.cover import Cover
from checker.documents.common.grouping import Digest, Part, grouped
from checker.documents.common.issue import Issue
from checker.documents.common.number_format import tally
from checker.documents.common.ruled_rows import RowSetter, TableBody, rows_as_html
from checker.documents.common.standard_tables import particulars, status_of
from checker.documents.common.templates import render
from checker.documents.common.text_table import Table
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Line
from checker.documents.dossier import exhibits
from checker.documents.dossier.annex import Annex
from checker.documents.dossier.chapters import Chapter
from checker.documents.dossier.exhibits import Exhibit, Figures
from checker.documents.dossier.overview import Overview
from checker.documents.dossier.sheet import Sheet
from checker.documents.dossier.working_table import step_row, working_body
from checker.engine.edition import Edition
from checker.engine.findings import Finding
from checker.jobs.permissible.own_load import KgLimit, kg_limits
from checker.jobs.result import Result

_HULL_HEIGHT = 135
_HULL_WIDTHS = (316, 170)
"""Of the profile and the body plan, in points."""


class Dossier:
    """Everything that the templates lay out. `limits` are those of KG, by condition."""

    def __init__(self, result: Result, wording: Wording, limits: Mapping[str, KgLimit]) -> None:
        wording.name_rules(result.editions)
        self.result = result
        self.wording = wording
        self.limits = limits
        self.digest = Digest(result)
        reports = grouped(result.reports, lambda report: self.digest.part_of(report.subject))
        diagrams = grouped(result.diagrams(), lambda diagram: self.digest.part_of(diagram.subject))

        def chapter(part: Part, anchor: str) -> Chapter:
            return Chapter(part, anchor, result.ship, wording, reports.get(part, ()), diagrams.get(part, ()))

        self.ship = chapter(self.digest.ship, "ship-criteria")
        self.conditions = [
            chapter(part, f"condition-{number}") for number, part in enumerate(self.digest.conditions, 1)
        ]
        self.sheets = {
            condition.name: Sheet(result.ship, condition, limits.get(condition.name), wording)
            for condition in result.conditions
        }
        self._chapters: dict[str | None, Chapter] = {chapter.part.name: chapter for chapter in self.conditions}
        self.overview = Overview(self.digest, wording, self.link)
        self.particulars = particulars(result.ship, wording)
        self.tally = tally(self.digest.judged, wording) if self.digest.judged else ""

    def link(self, finding: Finding) -> str:
        """The id of a finding's working, or else of the chapter that lists it."""
        return self._chapters.get(finding.condition, self.ship).link(finding)

    def status(self, edition: Edition) -> str:
        return status_of(edition, self.result, self.wording)

    def warnings(self) -> list[str]:
        """With the rules' titles in place of the ids by which the result cites their clauses."""
        packs = "|".join(re.escape(edition.pack) for edition in self.result.editions)
        # An id that the user is to write, as in `pack@edition`, stays.
        cited = re.compile(rf"(?:^|(?<=: ))({packs})(?: ([^:]+):|([ :]))")

        def by_title(found: re.Match[str]) -> str:
            pack, clause, following = found.groups("")
            return self.wording.rule(pack, clause) + (", " if following == " " else ":")

        return [cited.sub(by_title, self.wording.say(warning)) for warning in self.result.warnings]

    def annex(self) -> Annex:
        return Annex(self.ship, self.conditions, self.overview.short_names, self.wording)

    def without_working(self) -> None:
        """Every link then leads to a chapter."""
        for chapter in (self.ship, *self.conditions):
            chapter.anchors.clear()

    def ship_exhibits(self, of_criteria: bool = True) -> list[Exhibit]:
        """The sections of the chapter on the ship as a whole. A browser has the criteria and their plots elsewhere."""
        wording = self.wording
        ship = self.ship
        found = []
        for alike in exhibits.by_kind(ship.diagrams):
            diagrams = exhibits.captioned(alike, wording, ship.within, titled=False)
            found.append(Exhibit(wording.say(alike[0].title), exhibits.figures_of(diagrams, ship.ship, wording)))
        # The hull follows the packs' drawings on the ship, which are tall and would leave a gap beneath it.
        found.insert(sum(alike[0].on_ship for alike in exhibits.by_kind(ship.diagrams)), self._hull())
        if of_criteria:
            plots = exhibits.figures_of(ship.criterion_diagrams(), ship.ship, wording)
            found.append(Exhibit(wording("by-subject"), tables=_present(ship.results())))
            found.append(Exhibit(wording("criterion-plots"), plots))
        found.append(Exhibit(wording("submitted.caption"), tables=_uncaptioned(_present(ship.submitted()))))
        for reports in exhibits.by_report(self.result.reports):
            if reports[0].across:
                found.append(exhibits.matrix_exhibit(reports, wording, self.overview.short_names))
            elif not reports[0].listed and reports[0].subject in self.overview.short_names:
                found.append(exhibits.side_by_side(reports, wording, self.overview.short_names))
        for reports in exhibits.by_report(ship.reports):
            if not (exhibits.is_long(reports) or reports[0].across):
                found.append(exhibits.report_exhibit(reports, wording, ship.within))
        return [exhibit for exhibit in found if exhibit.tables or any(exhibit.figures)]

    def _hull(self) -> Exhibit:
        diagrams = hull_diagrams(self.result.ship, self.wording, self.result.conditions)
        charts = [
            chart(diagram, self.wording, width, _HULL_HEIGHT)
            for diagram, width in zip(diagrams, _HULL_WIDTHS, strict=False)
        ]
        return Exhibit(self.wording("hull"), Figures(narrow=charts))

    @cached_property
    def long_tables(self) -> list[Exhibit]:
        """The annex of tables: long reports, the rest of those that gave a matrix, and the entries of long lists."""
        wording = self.wording
        annexed = []
        entries = []
        for chapter in (self.ship, *self.conditions):
            for alike in exhibits.by_report(chapter.reports):
                has_more = len(alike[0].columns) > 2 if alike[0].across else exhibits.is_long(alike)
                if has_more:
                    annexed += alike
            for table in chapter.entries():
                caption = f"{chapter.part.name}. {table.caption}" if chapter.part.condition else table.caption
                entries.append(replace(table, caption=caption))
        found = [exhibits.report_exhibit(alike, wording, self._subject) for alike in exhibits.by_report(annexed)]
        if entries:
            found.append(Exhibit(wording("entries"), tables=entries))
        return found

    def _subject(self, subject: str, pack: str) -> str:
        return "" if subject == self.result.ship.name else self.wording.subject(subject, pack)

    def steps(self, lines: Iterable[Line]) -> TableBody:
        return working_body(step_row(line, self.wording) for line in lines)

    def omissions(self) -> list[tuple[str, str]]:
        """For each edition, its title and a paragraph: the clauses that it leaves out, each with its reason."""
        wording = self.wording
        paragraphs = []
        for edition in self.result.editions:
            texts = []
            for omission in edition.program.omissions:
                reason = wording.say(omission.reason.words).removesuffix(".")
                texts.append(f"{wording.clause(omission.clause)} {wording.say(omission.title.words)} ({reason})")
            if texts:
                paragraphs.append((wording.rule(edition.pack, ""), ". ".join(texts)))
        return paragraphs


def _present(table: Table | None) -> list[Table]:
    return [table] if table else []


def _uncaptioned(tables: Sequence[Table]) -> list[Table]:
    return [replace(table, caption="") for table in tables]


def dossier_html(
    result: Result, issue: Issue, language: str, set_rows: RowSetter = rows_as_html, brief: bool = False
) -> str:
    """The same arguments always give the same text. If `brief`, the annexes are left out."""
    wording = Wording(language, "dossier")
    dossier = Dossier(result, wording, kg_limits(result))
    if brief:
        dossier.without_working()
    return render(
        "dossier.html",
        wording,
        dossier=dossier,
        annex=None if brief else dossier.annex(),
        issue=issue,
        cover=Cover.of(result, wording, issue),
        title=wording("dossier"),
        subject=result.ship.name,
        set_rows=set_rows,
    )


def dossier_pdf(result: Result, issue: Issue, language: str, brief: bool = False) -> bytes:
    """The pages, without attachments or signature."""
    # Imported here to spare `check --html` the loading of fontTools, Pillow and pikepdf.
    from checker.documents.pdf.direct.placeholders import Blocks
    from checker.documents.pdf.html_to_pdf import render_pdf

    blocks = Blocks()
    return render_pdf(dossier_html(result, issue, language, blocks.set_rows, brief), issue.date, blocks)


def result_page(result: Result, language: str) -> str:
    """One page that needs no other file, in which each finding opens to its working."""
    wording = Wording(language, "dossier")
    dossier = Dossier(result, wording, kg_limits(result))
    return render(
        "page.html",
        wording,
        dossier=dossier,
        cover=Cover.of(result, wording),
        title=wording("check"),
        subject=result.ship.name,
    )
