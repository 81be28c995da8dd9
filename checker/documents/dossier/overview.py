"""The front of a dossier: the conditions, the matrix of criteria, and what a surveyor must look at."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from checker.documents.common.grouping import Digest, alike, badness, by_pack, governing, grouped
from checker.documents.common.headlines import headlines
from checker.documents.common.number_format import figures_of, remarks_of, title_of
from checker.documents.common.standard_tables import findings_table, outcome_cell, worst_table
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.engine.evaluation.trace import conditions_by_note
from checker.engine.findings import Finding
from checker.jobs.permissible.own_load import KgLimit
from checker.jobs.result import FACT_UNITS, ConditionResult

_MOST_LISTED = 30
"""Of the findings of one outcome, the worst. The chapters have them all."""
_MOST_TITLES = 3
_MOST_NAMED = 6
_MOST_SHORT_NAMES = 24
_DECIMALS_OF_MAIN_FACTS = {"displacement": 1, "draught": 3, "trim": 3, "gm": 3, "kg_corrected": 3}
_MATRIX_COLUMNS = 6


class _Exemption(NamedTuple):
    """A criterion that does not apply, as it is printed."""

    pack: str
    clause: str
    title: str
    reason: str


class Overview:
    """`link` gives the id of a finding's working, or of the chapter that lists it."""

    def __init__(self, digest: Digest, wording: Wording, link: Callable[[Finding], str]) -> None:
        self.digest = digest
        self.result = digest.result
        self.wording = wording
        self.link = link
        self.short_names = {
            part.name: wording("short-condition", n=str(number)) for number, part in enumerate(digest.conditions, 1)
        }
        """By the name of each condition."""

    def conditions(self, limits: Mapping[str, KgLimit]) -> Table | None:
        """With a column for the greatest KG, if any condition has one."""
        if not self.result.conditions:
            return None
        wording = self.wording
        heads = ["", wording("condition")]
        heads += [wording.heading(wording(f"short.{fact}"), FACT_UNITS[fact]) for fact in _DECIMALS_OF_MAIN_FACTS]
        heads += [wording.heading(wording("short.kg-limit"), "m"), wording("verdict")]
        rows: list[Row] = []
        for number, condition in enumerate(self.result.conditions, 1):
            limit = limits.get(condition.name)
            greatest = wording.number(limit.greatest if limit else None, 3) if limits else ""
            rows.append([*self._condition_cells(number, condition), greatest, outcome_cell(condition.verdict, wording)])
        return Table(heads, rows, range(2, len(heads) - 1), wording("conditions")).without_empty_columns()

    def _condition_cells(self, number: int, condition: ConditionResult) -> Row:
        wording = self.wording
        note = ""
        finding = governing(condition.findings)
        if finding:
            note = f"{wording('governing')}: {title_of(finding, wording)}, {wording.rule(finding.pack, finding.clause)}"
        figures = []
        for fact, decimals in _DECIMALS_OF_MAIN_FACTS.items():
            value = condition.figures.values[fact]
            figures.append("" if value is None else wording.number(value, decimals))
        return [self.short_names[condition.name], Cell(condition.name, link=f"condition-{number}", note=note), *figures]

    def ship_criteria(self) -> Table | None:
        """Each criterion of the ship as a whole by its worst finding. Those that a pack puts on the cover lead."""
        findings = [finding for finding in self.digest.judged if finding.condition is None]
        if not findings:
            return None
        leading = {(finding.pack, finding.id) for finding in headlines(self.result)}
        by_criterion = grouped(findings, lambda finding: (finding.pack, finding.id, finding.case))
        criteria = [sorted(alike, key=badness) for alike in by_criterion.values()]
        criteria.sort(key=lambda alike: (alike[0].pack, alike[0].id) not in leading)

        def entry(finding: Finding) -> str:
            return self.wording.entry(self.digest.ship.entry(finding), finding.pack)

        return worst_table(criteria, self.wording, entry, self.link, self.wording("ship-criteria"), certainty=False)

    def matrix(self) -> list[Table]:
        """Criteria down, conditions across, in tables of about equal width."""
        conditions = list(self.short_names)
        if not conditions:
            return []
        table_count = math.ceil(len(conditions) / _MATRIX_COLUMNS)
        abreast = math.ceil(len(conditions) / table_count)
        tables = [self._matrix(conditions[start : start + abreast]) for start in range(0, len(conditions), abreast)]
        return [table for table in tables if table]

    def _matrix(self, conditions: Sequence[str]) -> Table | None:
        findings = [finding for finding in self.digest.judged if finding.condition in conditions]
        if not findings:
            return None
        leading = [governing(group) for group in grouped(findings, lambda finding: finding.condition).values()]
        rows: list[Row] = []
        for pack, of_pack in by_pack(findings).items():
            rows.append([self.wording.rules_title(pack)])
            by_case = grouped(of_pack, lambda finding: finding.case)
            # The ship as she is loaded comes before any what-if.
            for case in sorted(by_case, key=lambda case: case is not None):
                for of_criterion in grouped(by_case[case], lambda finding: finding.id).values():
                    rows.append(self._matrix_row(of_criterion, conditions, leading))
        heads = self.wording.phrase_list("clause", "criterion", "required")
        heads += [self.short_names[condition] for condition in conditions]
        return Table(heads, rows, numeric=range(2, len(heads)), caption=self.wording("matrix"))

    def _matrix_row(
        self, findings: Sequence[Finding], conditions: Sequence[str], leading: Sequence[Finding | None]
    ) -> Row:
        """One criterion. Where it judges a list, each cell has the worst entry."""
        wording = self.wording
        by_condition = grouped(findings, lambda finding: finding.condition)
        worst = {condition: min(group, key=badness) for condition, group in by_condition.items()}
        limits = {figures_of(finding, wording).required for finding in worst.values()}
        limit_varies = len(limits) > 1
        limit = wording("varies") if limit_varies else limits.pop()
        cells = [self._matrix_cell(worst.get(condition), limit_varies, leading) for condition in conditions]
        first = findings[0]
        title = wording.heading(title_of(first, wording), first.unit if first.comparison else "")
        return [wording.clause(first.clause), title, limit, *cells]

    def _matrix_cell(self, finding: Finding | None, with_limit: bool, leading: Sequence[Finding | None]) -> Cell:
        if finding is None:
            return Cell("·")
        figures = figures_of(finding, self.wording)
        passes = finding.outcome == "pass"
        mark = "" if passes and figures.actual else self.wording(f"mark.{finding.outcome}")
        # A pass whose actual value is printed as a dash is one that has no bound.
        text = "\u00a0".join(filter(None, [figures.actual.strip("—"), mark])) or "∞"
        style = "" if passes else f"{finding.outcome} tinted"
        if any(finding is leader for leader in leading):
            style += " leading"
        return Cell(text, style, self.link(finding), note=figures.required if with_limit else "")

    def _subject(self, finding: Finding) -> str:
        if finding.condition is None and finding.subject != self.result.ship.name:
            return self.wording.entry(finding.subject, finding.pack)
        return self.wording.subject(finding.subject, finding.pack)

    def _short(self, finding: Finding) -> str:
        return self.short_names.get(finding.subject) or self._subject(finding)

    def _keyed(self, finding: Finding) -> str:
        """Its title, with its id where the ship file needs that: to attest an open item, or to settle a doubt."""
        title = title_of(finding, self.wording)
        edition = next(edition for edition in self.result.editions if edition.pack == finding.pack)
        is_criterion = "title" in edition.items["criteria"].get(finding.id, ())
        if finding.outcome == "open" or (finding.outcome == "undetermined" and not is_criterion):
            return f"{title} [{finding.id}]"
        return title

    def _subjects(self, findings: Sequence[Finding]) -> str:
        names = [self._short(finding) for finding in findings if finding.subject != self.result.ship.name]
        most = _MOST_SHORT_NAMES if self.short_names else _MOST_NAMED
        return self.wording.some(names, most, ", ")

    def brief(self, findings: Sequence[Finding], caption_key: str, heading_key: str) -> list[Table]:
        """Findings without their figures; those that differ only in their subject share a row."""
        if not findings:
            return []
        wording = self.wording
        rows: list[Row] = []
        for pack, of_pack in by_pack(findings).items():
            rows.append([self.wording.rules_title(pack)])
            for group in alike(of_pack):
                first = group[0]
                title = Cell(self._keyed(first), note="; ".join(remarks_of(first, wording)))
                rows.append([wording.clause(first.clause), title, self._subjects(group)])
        heads = wording.phrase_list("clause", heading_key, "subject")
        return [Table(heads, rows, caption=f"{wording(caption_key)}: {len(findings)}").without_empty_columns()]

    def not_applicable(self) -> list[Table]:
        """Each criterion once, with its first reason. What reads the same under several packs has one row."""
        criteria = [finding for finding in self.digest.not_applicable if finding.kind != "section"]
        if not criteria:
            return []
        wording = self.wording
        by_criterion = grouped(criteria, lambda finding: (finding.pack, finding.id, finding.case)).values()
        exemptions = [self._exemption(findings) for findings in by_criterion]
        shared = grouped(exemptions, lambda exemption: (exemption.title, exemption.reason)).values()
        rows: list[Row] = []
        for packs, of_packs in grouped(shared, lambda same: tuple(dict.fromkeys(one.pack for one in same))).items():
            rows.append([wording.rules_titles(packs)])
            titles: dict[tuple[str, str], list[str]] = {}
            for same in of_packs:
                clauses = "; ".join(dict.fromkeys(exemption.clause for exemption in same))
                titles.setdefault((clauses, same[0].reason), []).append(same[0].title)
            rows += [[clauses, ". ".join(named), reason] for (clauses, reason), named in titles.items()]
        heads = wording.phrase_list("clause", "criterion", "reason")
        return [Table(heads, rows, caption=wording("not-applicable"))]

    def _exemption(self, findings: Sequence[Finding]) -> _Exemption:
        """Of one criterion. Its subjects are named, unless they are all the conditions."""
        wording = self.wording
        first = findings[0]
        reason = "; ".join(remarks_of(first, wording))
        subjects = self._subjects(findings)
        if subjects and any(finding.remarks != first.remarks for finding in findings):
            reason = f"{self._short(first)}: {reason}"
        title = title_of(first, wording)
        if subjects and {finding.subject for finding in findings} != self.short_names.keys():
            title += f" ({subjects})"
        return _Exemption(first.pack, wording.clause(first.clause), title, reason)

    def idle_chapters(self) -> list[tuple[str, str]]:
        """For each pack, its title and a paragraph: the whole chapters that do not apply, each with its reason."""
        wording = self.wording
        chapters = [finding for finding in self.digest.not_applicable if finding.kind == "section"]
        paragraphs = []
        for pack, of_pack in by_pack(chapters).items():
            texts = []
            for chapter in of_pack:
                reason = "; ".join(remarks_of(chapter, wording))
                texts.append(f"{wording.clause(chapter.clause)} {title_of(chapter, wording)} ({reason})")
            paragraphs.append((wording.rule(pack, ""), ". ".join(dict.fromkeys(texts))))
        return paragraphs

    def attention(self) -> list[Table]:
        """Whatever was judged and is not a plain pass, the gravest first; then the missing inputs."""
        tables = []
        for outcome in ("fail", "undetermined", "waived", "restricted"):
            tables += self._unmet(outcome)
        tables += self._missing()
        return tables

    def open_items(self) -> list[Table]:
        return self.brief(self.digest.open, "open-items", "to-attest")

    def _unmet(self, outcome: str) -> list[Table]:
        findings = sorted((finding for finding in self.digest.judged if finding.outcome == outcome), key=badness)
        if not findings:
            return []
        if outcome == "undetermined":
            return self.brief(findings, "list.undetermined", "criterion-and-reason")
        caption = self.wording(f"list.{outcome}") + f": {len(findings)}"
        listed = findings if outcome == "waived" else findings[:_MOST_LISTED]
        if len(listed) < len(findings):
            caption += f" ({self.wording('worst-listed', n=len(listed))})"
        return [findings_table(listed, self.wording, self._subject, self.link, caption)]

    def _missing(self) -> list[Table]:
        wording = self.wording
        rows: list[Row] = []
        for key, findings in self.digest.missing.items():
            criteria = wording.some((wording.say(finding.title) for finding in findings), _MOST_TITLES)
            rows.append([Cell(key, "strong"), criteria, self._subjects(findings)])
        if not rows:
            return []
        heads = wording.phrase_list("key", "needed-for", "subject")
        return [Table(heads, rows, caption=f"{wording('missing-inputs')}: {len(rows)}").without_empty_columns()]

    def reliances(self) -> list[Table]:
        """The weakly certain clauses, assumptions and defaults on the path of any finding that was judged."""
        wording = self.wording
        cited: dict[str, dict[str, list[tuple[str, str]]]] = {"certainty": {}, "assumption": {}, "default": {}}
        relying: dict[str, set[str]] = {}
        for pack, findings in by_pack(self.digest.judged).items():
            for note, conditions in conditions_by_note(finding.evidence for finding in findings).items():
                if note.kind in cited:
                    text = wording.say(note.text)
                    cited[note.kind].setdefault(text, []).append((pack, note.clause))
                    relying.setdefault(text, set()).update(conditions)
        cited["default"] = {self._with_conditions(text, relying[text]): at for text, at in cited["default"].items()}
        tables = []
        for kind, by_text in cited.items():
            if by_text:
                caption = wording(f"list.{kind}") + f": {len(by_text)}"
                head = wording("default-head" if kind == "default" else f"note.{kind}")
                tables.append(self._reliance_table(by_text, head, caption))
        return tables

    def _with_conditions(self, default: str, relying: set[str]) -> str:
        """A default that only some conditions take, such as no ice, would be false of the others."""
        names = [short for name, short in self.short_names.items() if name in relying]
        if len(names) in (0, len(self.short_names)):
            return default
        return f"{default.removesuffix('.')} ({', '.join(names)})"

    def _reliance_table(self, cited: Mapping[str, Sequence[tuple[str, str]]], head: str, caption: str) -> Table:
        """Each text once, under the rules that rely on it. `cited` has the packs and clauses of each."""
        wording = self.wording
        rows: list[Row] = []
        by_packs = grouped(cited, lambda text: tuple(dict.fromkeys(pack for pack, _ in cited[text])))
        for packs, texts in by_packs.items():
            rows.append([wording.rules_titles(packs)])
            for text in texts:
                clauses = dict.fromkeys(wording.clause(clause) for _, clause in cited[text] if clause)
                rows.append([text, "; ".join(clauses)])
        return Table([head, wording("clause")], rows, caption=caption)
