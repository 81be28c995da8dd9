"""A result in the terminal. The verdict comes last, where the eye is when the text stops."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from checker.documents.common.deviation_table import NUMERIC, deviation_cells, deviation_heads
from checker.documents.common.grouping import Digest, Part, alike, grouped
from checker.documents.common.number_format import (
    bounds_of,
    fact_text,
    figures_of,
    numeric_columns,
    remarks_of,
    report_rows,
    standing,
    tally,
    title_of,
)
from checker.documents.common.wording import Wording
from checker.documents.terminal.screen import Row, Screen
from checker.engine.exhibits import Report
from checker.engine.findings import Finding
from checker.jobs.result import Result
from checker.jobs.submitted import Deviation, deviations_in

_MAIN_FACTS = ("displacement", "draught", "trim", "heel", "kg", "gm")
_MOST_LISTED = 10
"""Of the failing entries of a list, the rows of a report, and the open items."""
_FEWEST_FOLDED = 3
"""A note on fewer would save no room."""
_MOST_NAMED = 4
_REPORT_COLUMN_WIDTH = 13

_Item = TypeVar("_Item")


class Summary:
    """With `everything`, nothing is folded away."""

    def __init__(self, result: Result, language: str, screen: Screen, everything: bool = False) -> None:
        self.result = result
        self.digest = Digest(result)
        self.screen = screen
        self.everything = everything
        self.wording = Wording(language, "terminal")
        self.wording.name_rules(result.editions)
        self.editions = {edition.pack: str(edition) for edition in result.editions}

    def write(self) -> None:
        self._write_rules()
        reports = grouped(self.result.reports, lambda report: self.digest.part_of(report.subject))
        for part in (*self.digest.conditions, self.digest.ship):
            if part.condition or part.findings or part.series or part in reports:
                self._write_heading(part)
                self._write_findings(part)
                for report in reports.get(part, ()):
                    self._write_report(report, part)
        self._write_attestations()
        self._write_missing()
        self._write_footnotes()
        self._write_verdict()

    def _folded(self, items: Sequence[_Item]) -> tuple[Sequence[_Item], str]:
        """The items to list, and a note on the rest if there are any."""
        rest = len(items) - _MOST_LISTED
        if self.everything or rest < _FEWEST_FOLDED:
            return items, ""
        return items[:_MOST_LISTED], self.wording("rest", n=rest)

    def _write_rules(self) -> None:
        self.screen.heading(self.result.ship.name)
        for notice, editions in grouped(self.result.editions, lambda edition: edition.notice).items():
            for edition in editions:
                status = self.wording(f"status.{edition.status}")
                self.screen.text(f"{edition}  {self.wording.say(edition.title)} ({status})", indent=2)
            self.screen.text(self.wording.say(notice), indent=4, style="dim", hanging=0)

    def _write_heading(self, part: Part) -> None:
        wording = self.wording
        if part.condition is None:
            self.screen.heading(wording("the-ship"))
            return
        self.screen.heading(f"{part.name}: {wording.verdict(part.condition.verdict)}")
        facts = []
        for name in _MAIN_FACTS:
            value = part.condition.figures.values[name]
            if value is None or (name == "heel" and value == 0):
                continue
            label = wording(f"brief.{name}")
            facts.append(f"{label}\u00a0{fact_text(name, value, wording)}")
        if facts:
            self.screen.text("; ".join(facts), indent=2, hanging=0)

    def _write_findings(self, part: Part) -> None:
        deviations = deviations_in(part.findings)
        compared = {id(deviation.finding) for deviation in deviations}
        rows = []
        for pack, edition in self.editions.items():
            of_pack = []
            for finding in part.findings:
                if finding.pack == pack and id(finding) not in compared:
                    of_pack.append(self._row(finding, self._name(finding, part)))
            for series in part.series:
                if series[0].pack == pack:
                    of_pack += self._series_rows(series, part)
            if of_pack and len(self.editions) > 1:
                rows.append(Row((), notes=[edition]))
            rows += of_pack
        heads = self.wording.phrase_list("clause", "criterion", "actual", "required", "margin", "unit", "outcome")
        self.screen.table(heads, rows, numeric=(2, 3, 4), wordy=1)
        if deviations:
            self._write_deviations(deviations, part)

    def _write_deviations(self, deviations: Sequence[Deviation], part: Part) -> None:
        wording = self.wording
        edition = self.editions[deviations[0].finding.pack]
        rows = []
        for deviation in deviations:
            finding = deviation.finding
            name, *cells, _ = deviation_cells(deviation, wording, part.entry(finding))
            row = self._row(finding, name)
            rows.append(row._replace(cells=(f"{name} [{finding.id}]", *cells, row.cells[-1])))
        self.screen.text(f"{wording('submitted.caption')} ({edition})", indent=2, style="bold")
        self.screen.table(deviation_heads(wording), rows, numeric=NUMERIC, wordy=0)

    def _name(self, finding: Finding, part: Part) -> str:
        return f"{part.title(finding, self.wording)} [{finding.id}]"

    def _row(self, finding: Finding, name: str) -> Row:
        wording = self.wording
        outcome = wording.outcome(finding.outcome)
        if finding.certainty != "read":
            outcome += "*"
        cells = (wording.clause(finding.clause), name, *figures_of(finding, wording), outcome)
        notes = [*bounds_of(finding, wording), *remarks_of(finding, wording, missing=False)]
        return Row(cells, finding.outcome, notes)

    def _series_rows(self, series: Sequence[Finding], part: Part) -> list[Row]:
        """The entries that do not pass, or else the one with the least reserve."""
        worst = series[0]
        wanted = series
        if not self.everything:
            wanted = [finding for finding in series if finding.outcome != "pass"] or [worst]
        listed, rest = self._folded(wanted)
        rows = [Row((), notes=[f"{title_of(worst, self.wording)} [{worst.id}], {tally(series, self.wording)}"])]
        for finding in listed:
            rows.append(self._row(finding, part.entry(finding) or self._name(finding, part)))
        if rest:
            rows[-1] = rows[-1]._replace(notes=[*rows[-1].notes, rest])
        return rows

    def _write_report(self, report: Report, part: Part) -> None:
        wording = self.wording
        title = wording.say(report.title)
        if report.subject != part.name:
            title += f", {report.subject}"
        self.screen.lines.append("")
        self.screen.text(f"{title} ({wording.rule(report.pack, report.clause)})", indent=2, style="bold")
        heads = [wording.heading(column.title, column.unit).replace("\u00a0", " ") for column in report.columns]
        rows, rest = self._folded(report_rows(report, wording))
        if report.listed:
            self._write_wide_table(heads, rows, numeric_columns(report))
        else:
            self.screen.table((), [Row(pair) for pair in zip(heads, rows[0], strict=True)], numeric=(1,), indent=4)
        if rest:
            self.screen.text(rest, indent=4)

    def _write_wide_table(self, heads: Sequence[str], rows: Sequence[Sequence[str]], numeric: Sequence[int]) -> None:
        """As several tables if need be, each beginning with the first column."""
        abreast = max(1, self.screen.width // _REPORT_COLUMN_WIDTH - 2)
        for start in range(1, max(2, len(heads)), abreast):
            columns = [0, *range(start, min(len(heads), start + abreast))]
            self.screen.table(
                [heads[column] for column in columns],
                [Row([row[column] for column in columns]) for row in rows],
                numeric=[position for position, column in enumerate(columns) if column in numeric],
                indent=4,
            )

    def _brief_row(self, findings: Sequence[Finding]) -> Row:
        """For findings that differ only in their subject."""
        wording = self.wording
        first = findings[0]
        subjects = [finding.subject for finding in findings if finding.subject != self.result.ship.name]
        notes = [
            wording.some((wording.entry(subject, first.pack) for subject in subjects), _MOST_NAMED),
            *remarks_of(first, wording),
        ]
        # The pack goes by its id here, since that is what an attestation in the ship file names.
        cells = (first.pack, wording.clause(first.clause), f"{title_of(first, wording)} [{first.id}]")
        return Row(cells, notes=[note for note in notes if note])

    def _write_list(self, heading_key: str, findings: Sequence[Finding]) -> None:
        if not findings:
            return
        groups, rest = self._folded(alike(findings))
        self.screen.heading(f"{self.wording(heading_key)}: {len(findings)}")
        self.screen.table((), [self._brief_row(group) for group in groups], wordy=2)
        if rest:
            self.screen.text(rest, indent=2)

    def _write_attestations(self) -> None:
        self._write_list("attested", self.digest.attested)
        self._write_list("open-items", self.digest.open)
        if any(finding.kind == "attestation" for finding in self.digest.open):
            self.screen.text(self.wording("to-attest"), indent=2, style="dim")

    def _write_missing(self) -> None:
        wording = self.wording
        missing = self.digest.missing
        if missing:
            self.screen.heading(f"{wording('missing-inputs')}: {len(missing)}")
        for key, findings in missing.items():
            ids = wording.some((finding.id for finding in findings), _MOST_NAMED, ", ")
            subjects = wording.some((finding.subject for finding in findings), _MOST_NAMED)
            unbroken_key = key.replace(" ", "\u00a0")
            self.screen.text(f"{unbroken_key}: {wording('asked-by', ids=ids, subjects=subjects)}", indent=2, hanging=4)

    def _write_footnotes(self) -> None:
        if self.everything:
            self._write_list("not-applicable", self.digest.not_applicable)
        elif self.digest.not_applicable:
            self.screen.heading(self.wording("folded", n=len(self.digest.not_applicable)), "dim")
        if any(finding.certainty != "read" for finding in self.digest.judged):
            self.screen.text(self.wording("weak"), style="dim")

    def _write_verdict(self) -> None:
        wording = self.wording
        verdict = self.result.verdict
        beside = wording("open-count", n=self.result.open_items)
        if self.result.strict:
            beside += f"; {wording('strict')}"
        self.screen.heading(f"{wording('verdict')}: {wording.outcome(verdict).upper()} ({beside})", verdict)
        if self.digest.judged:
            self.screen.text(tally(self.digest.judged, wording), indent=2)
        finding = self.digest.governing
        if finding is not None:
            rule = wording.rule(finding.pack, finding.clause)
            named = f"{wording('governing')}: {title_of(finding, wording)} [{finding.id}], {rule}; {finding.subject}"
            self.screen.text(": ".join(filter(None, [named, standing(finding, wording)])), indent=2)
