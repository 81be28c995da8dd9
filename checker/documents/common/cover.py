"""What a cover says: which ship and which document it is, by which rules it was worked out, and who issued it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.base.words import Words
from checker.documents.common.headlines import headlines
from checker.documents.common.issue import Issue
from checker.documents.common.number_format import standing, title_of
from checker.documents.common.wording import Wording
from checker.engine.edition import NOTICE, Edition
from checker.engine.findings import Finding
from checker.jobs.result import Result
from checker.jobs.submitted import is_deviation
from checker.ship.record.identity import Identity

LONGEST_MARK = 160
"""Characters of one number or name. The rest of a longer one is left to her file."""
_NOT_GIVEN = Words("—")


class Mark(NamedTuple):
    """One of the numbers and names by which a document is filed."""

    label: str
    value: str


class NamedRules(NamedTuple):
    number: int
    edition: Edition
    status: Words


class Standing(NamedTuple):
    """A finding on the cover."""

    outcome: str
    rule: str
    """The criterion and its clause."""
    figures: str
    """With its subject."""


@dataclass(frozen=True)
class Cover:
    wording: Wording
    editions: Sequence[Edition]
    issue: Issue | None = None
    """None for a page that is not signed."""
    identity: Identity | None = None
    """None for a document that is about no one ship."""
    selection: Mapping[str, Any] = field(default_factory=dict)
    """As a result has it."""
    own_number: Words | None = None
    """The document's number by the ship file. One that is given at its issue comes first."""

    @classmethod
    def of(cls, result: Result, wording: Wording, issue: Issue | None = None) -> Cover:
        identity = result.ship.record.identity
        return cls(wording, result.editions, issue, identity, result.selection, identity.document_number)

    @property
    def number(self) -> Words | None:
        if self.issue and self.issue.number:
            return Words(self.issue.number)
        return self.own_number

    @property
    def revision(self) -> Words | None:
        if self.issue and self.issue.revision:
            return Words(self.issue.revision)
        return self.identity.revision if self.identity else None

    @property
    def foot(self) -> str:
        """What the foot of each page says of the document. It has room for one language."""
        wording = self.wording.sides[0]
        parts = [wording.say(self.number)] if self.number else []
        if self.revision:
            parts.append(wording("cover.short-revision", revision=self.revision))
        return ", ".join(parts)

    def marks(self) -> list[Mark]:
        values: dict[str, Words | None] = {}
        identity = self.identity
        if identity:
            values["imo-number"] = self.wording.words("none") if identity.has_no_imo_number else identity.imo_number
            values["register-number"] = identity.register_number
            values["flag"] = identity.flag
        values["number"] = self.number
        values["revision"] = self.revision
        return [self._mark(key, value) for key, value in values.items()]

    def further_marks(self) -> list[Mark]:
        """What only the keys of `booklet` say."""
        if self.identity is None:
            return []
        values = {"class": self.identity.classed}
        if self.identity.booklet_number != self.number:
            values["booklet"] = self.identity.booklet_number
        return [self._mark(key, value) for key, value in values.items() if value]

    def _mark(self, key: str, value: Words | None) -> Mark:
        value = value or _NOT_GIVEN
        shortened = Words(_cut(value.en), _cut(value.ru))
        return Mark(self.wording(f"cover.{key}"), self.wording.say(shortened))

    def rules(self) -> list[NamedRules]:
        named = []
        for number, edition in enumerate(self.editions, 1):
            status = f"status.{edition.status}"
            if edition.status == "superseded" and self.selection.get(edition.pack, {}).get("how") == "dates":
                status = "status.by-dates"
            named.append(NamedRules(number, edition, self.wording.words(status)))
        return named

    def notices(self) -> list[str]:
        """The packs' own, each after the numbers of the rules that have it, and then that of them all."""
        numbers: dict[Words, list[str]] = {}
        for number, edition in enumerate(self.editions, 1):
            if edition.about.notice:
                numbers.setdefault(edition.about.notice.words, []).append(str(number))
        notices = [Words("{n}: {text}").fill(n=", ".join(of_notice), text=text) for text, of_notice in numbers.items()]
        notices.append(NOTICE if len(self.editions) == 1 else self.wording.words("cover.notice"))
        return [self.wording.say(notice) for notice in notices]

    def standing(self, finding: Finding, ship_name: str = "") -> Standing:
        """Its subject is left out where that is the ship."""
        wording = self.wording
        subject = "" if finding.subject == ship_name else wording.subject(finding.subject, finding.pack)
        rule = f"{title_of(finding, wording)} ({wording.rule(finding.pack, finding.clause)})"
        return Standing(finding.outcome, rule, ": ".join(filter(None, [subject, standing(finding, wording)])))

    def headlines(self, result: Result) -> list[Standing]:
        return [self.standing(finding, result.ship.name) for finding in headlines(result)]

    def meaning(self, result: Result) -> str:
        """Of the verdict, in a sentence."""
        failures = [finding for finding in result.findings if finding.outcome == "fail"]
        if failures and all(map(is_deviation, failures)):
            return self.wording("cover.only-deviations")
        return self.wording(f"means.{result.verdict}")


def _cut(text: str) -> str:
    return text if len(text) <= LONGEST_MARK else text[:LONGEST_MARK] + "…"
