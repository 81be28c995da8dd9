"""A result's findings, sorted into the groups in which people read them."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from checker.documents.common.number_format import title_of
from checker.documents.common.wording import Wording
from checker.engine.findings import SEVERITY, Finding
from checker.jobs.result import ConditionResult, Result, precedence

FEW = 8
"""A criterion that judges more entries of a list than this is summed up."""

_Item = TypeVar("_Item")
_Key = TypeVar("_Key", bound=Hashable)


def grouped(items: Iterable[_Item], key: Callable[[_Item], _Key]) -> dict[_Key, list[_Item]]:
    """The groups come in the order of their first items, and each keeps the order of its own."""
    groups: dict[_Key, list[_Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def by_pack(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    return grouped(findings, lambda finding: finding.pack)


def alike(findings: Sequence[Finding]) -> list[list[Finding]]:
    """Findings that say the same of different subjects, together."""

    def statement(finding: Finding) -> Hashable:
        return finding.pack, finding.id, finding.case, finding.outcome, finding.remarks, finding.missing

    return list(grouped(findings, statement).values())


def _or_infinity(value: float | None) -> float:
    return math.inf if value is None else value


def badness(finding: Finding) -> tuple[int, float, float]:
    """A sort key: the worst outcome first, and within an outcome the least reserve, and then the least margin."""
    return -SEVERITY[finding.outcome], _or_infinity(finding.reserve), _or_infinity(finding.margin)


def governing(findings: Iterable[Finding]) -> Finding | None:
    """The worst failure, or else the finding with the least margin for its required value. Rules come first."""

    def failures_first(finding: Finding) -> tuple[tuple[bool, bool], float, float]:
        return precedence(finding), _or_infinity(finding.reserve), _or_infinity(finding.margin)

    return min(filter(_may_govern, findings), key=failures_first, default=None)


def _may_govern(finding: Finding) -> bool:
    if finding.outcome == "fail":
        return True
    if finding.auxiliary and finding.outcome == "pass":
        return False
    # A count, or a factor that is 1 at best, is met exactly by a sound ship. That says nothing of the reserve.
    if finding.outcome == "pass" and finding.margin == 0 and not finding.unit:
        return False
    return finding.reserve is not None


@dataclass(slots=True, eq=False)
class Part:
    """What was judged of the ship as a whole, or of one condition."""

    name: str
    condition: ConditionResult | None
    findings: list[Finding] = field(default_factory=list)
    """Those that are listed one by one."""
    series: list[list[Finding]] = field(default_factory=list)
    """For each criterion that judged a long list, its findings from the worst to the best."""

    def within(self, subject: str) -> str:
        """A subject without the part's own name; empty where it is the part itself."""
        if subject == self.name:
            return ""
        return subject.removeprefix(f"{self.name} / ")

    def entry(self, finding: Finding) -> str:
        """The entry of a list that a finding is about; empty where it is about the part itself."""
        return self.within(finding.subject)

    def title(self, finding: Finding, wording: Wording) -> str:
        """With the entry of a list before it, if the finding is about one."""
        entry = self.entry(finding)
        if entry:
            return f"{entry}: {title_of(finding, wording)}"
        return title_of(finding, wording)


class Digest:
    """Each finding is in just one of `not_applicable`, `open`, `attested` and `judged`. The parts hold the last."""

    def __init__(self, result: Result) -> None:
        self.result = result
        self.governing = governing(result.findings)
        self.not_applicable: list[Finding] = []
        self.open: list[Finding] = []
        self.attested: list[Finding] = []
        self.judged: list[Finding] = []
        for finding in result.findings:
            if finding.outcome == "not-applicable":
                self.not_applicable.append(finding)
            elif finding.outcome == "open":
                self.open.append(finding)
            elif finding.kind == "attestation" and finding.outcome == "pass":
                self.attested.append(finding)
            else:
                self.judged.append(finding)

        self.ship = Part(result.ship.name, None)
        self.conditions = [Part(condition.name, condition) for condition in result.conditions]
        self._parts: dict[str | None, Part] = {part.name: part for part in self.conditions}
        by_criterion = grouped(self.judged, lambda finding: (finding.condition, finding.pack, finding.case, finding.id))
        for findings in by_criterion.values():
            part = self._parts.get(findings[0].condition, self.ship)
            if len(findings) > FEW:
                part.series.append(sorted(findings, key=badness))
            else:
                part.findings += findings

    def part_of(self, subject: str) -> Part:
        """The part to which a report or a diagram belongs."""
        while subject not in self._parts and " / " in subject:
            subject = subject.rpartition(" / ")[0]
        return self._parts.get(subject, self.ship)

    @property
    def missing(self) -> dict[str, list[Finding]]:
        """For each input that is not given, the findings that wait for it."""
        waiting: dict[str, list[Finding]] = {}
        for finding in self.result.findings:
            if finding.outcome != "not-applicable":
                for key in finding.missing:
                    waiting.setdefault(key, []).append(finding)
        return waiting
