"""The findings of one check, in the order in which a surveyor reads them, each with a key that outlasts the check."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.common.grouping import FEW, badness, grouped
from checker.documents.common.number_format import title_of
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram
from checker.engine.findings import SEVERITY, Finding
from checker.engine.working import Step
from checker.jobs.result import Result
from checker.jobs.submitted import Deviation, is_deviation
from checker.workbench.open_ship import OpenShip
from checker.workbench.results import Checked

THE_SHIP = "-"
"""In place of a condition's position: the findings that belong to no condition."""

GONE = Words("the result has changed, and no longer has this", "результат изменился, и этого в нём больше нет")
RELOAD = Words("reload the page", "обновите страницу")


class Row(NamedTuple):
    finding: Finding
    others: int = 0
    """How many further entries of a long list have this outcome under this criterion. The row has the worst."""


def _rank(finding: Finding) -> tuple[int, bool, bool, float, float]:
    """Within an outcome the rules come before the comparison of two calculations, and then the least reserve."""
    gravity, reserve, margin = badness(finding)
    return gravity, is_deviation(finding), finding.auxiliary and finding.outcome == "pass", reserve, margin


def criterion_of(finding: Finding) -> str:
    return f"{finding.pack}/{finding.id}/{finding.case or ''}"


class Listing:
    def __init__(self, checked: Checked, result: Result) -> None:
        self.checked = checked
        self.result = result
        self.ordered = sorted(result.findings, key=_rank)
        self._keys: dict[int, str] = {}
        self._by_key: dict[str, Finding] = {}
        repeats: Counter[str] = Counter()
        for finding in result.findings:
            name = f"{criterion_of(finding)}/{finding.subject}"
            repeats[name] += 1  # One figure may be doubted for two reasons.
            key = hashlib.sha256(f"{name}/{repeats[name]}".encode(errors="replace")).hexdigest()[:16]
            self._keys[id(finding)] = key
            self._by_key[key] = finding
        self.steps = lru_cache(maxsize=8)(self._steps)

    def key(self, finding: Finding) -> str:
        return self._keys[id(finding)]

    def has(self, key: str) -> bool:
        return key in self._by_key

    def finding(self, key: str) -> Finding:
        if key not in self._by_key:
            raise InputError(GONE, mend=RELOAD)
        return self._by_key[key]

    def _steps(self, key: str) -> list[Step]:
        """Of a finding's working, with its requirement last."""
        evidence = self.finding(key).evidence
        return list(evidence.working().in_order()) if evidence else []

    @cached_property
    def deviations(self) -> list[Deviation]:
        return self.result.deviations

    @cached_property
    def diagrams(self) -> tuple[Diagram, ...]:
        return self.result.diagrams()

    def subject(self, finding: Finding, wording: Wording) -> str:
        """Empty for the ship as a whole."""
        if finding.subject == finding.condition:
            return finding.subject
        return "" if finding.subject == self.result.ship.name else wording.entry(finding.subject, finding.pack)

    def condition_named(self, position: str) -> str | None:
        """The name of the condition at a position of the list, from 0. None for any other text."""
        conditions = self.result.conditions
        return conditions[int(position)].name if position.isdecimal() and int(position) < len(conditions) else None

    def filtered(self, query: Mapping[str, str], wording: Wording) -> list[Finding]:
        """By the `condition`, `rules`, `criterion` and `search` of the query."""
        findings = self.ordered
        if query.get("condition"):
            condition = self.condition_named(query["condition"])
            findings = [finding for finding in findings if finding.condition == condition]
        if query.get("rules"):
            findings = [finding for finding in findings if finding.pack == query["rules"]]
        if query.get("criterion"):
            findings = [finding for finding in findings if criterion_of(finding) == query["criterion"]]
        words = query.get("search", "").casefold().split()

        def matches(finding: Finding) -> bool:
            parts = (title_of(finding, wording), wording.clause(finding.clause), self.subject(finding, wording))
            text = " ".join(parts).casefold()
            return all(word in text for word in words)

        return list(filter(matches, findings)) if words else findings


def counts_of(findings: Sequence[Finding]) -> dict[str, int]:
    """By outcome, the gravest first."""
    counts = Counter(finding.outcome for finding in findings)
    return {outcome: counts[outcome] for outcome in sorted(counts, key=lambda outcome: -SEVERITY[outcome])}


def folded(findings: Sequence[Finding]) -> list[Row]:
    """So that 2,000 members which fail one criterion do not bury the one that fails another."""
    groups = grouped(findings, lambda finding: (finding.outcome, criterion_of(finding), finding.condition))
    rows = []
    for finding in findings:
        alike = groups[finding.outcome, criterion_of(finding), finding.condition]
        if len(alike) <= FEW:
            rows.append(Row(finding))
        elif finding is alike[0]:
            rows.append(Row(finding, len(alike) - 1))
    return rows


_latest: WeakKeyDictionary[OpenShip, Listing] = WeakKeyDictionary()


def listing_of(ship: OpenShip) -> Listing | None:
    """Of the files as they are. None if the ship cannot be checked."""
    checked = ship.results.checked()
    if checked.result is None:
        _latest.pop(ship, None)
    elif ship not in _latest or _latest[ship].checked is not checked:
        _latest[ship] = Listing(checked, checked.result)
    return _latest.get(ship)


def last_listing(ship: OpenShip) -> Listing | None:
    """The last that a page was given. It may be out of date: it says what was asked, not how the ship stands."""
    return _latest.get(ship)
