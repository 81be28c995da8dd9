"""What all documents of layout 2 share, where it is not as in layout 1: most of the cover, and the foot of a page."""

from __future__ import annotations

from collections.abc import Sequence

from checker.base.errors import InputError
from checker.base.scalars import parse_date
from checker.base.words import Words
from checker.engine.edition import Edition
from checker.engine.findings import Finding
from checker.ship.record.identity import Identity
from checker.signed.verifying.layouts.first import page_frame as first
from checker.signed.verifying.layouts.page_reader import Mismatch
from checker.signed.verifying.layouts.patterns import either, literal
from checker.signed.verifying.layouts.second.names import short_title, subject_of
from checker.signed.verifying.layouts.second.phrases import Phrases
from checker.signed.verifying.seeing.page_pictures import Box

TOLERANCES = "software-tolerances"
_LONGEST_MARK = 160


class Pages(first.Pages):
    PHRASES = Phrases
    SIGNATURE_FRAMES = (Box(56, 709, 228, 781), Box(236, 709, 554, 781))
    say: Phrases

    def _edition(self, pack: str) -> Edition:
        for edition in self.carried.editions:
            if edition.pack == pack:
                return edition
        raise Mismatch(f"the result names {pack}, whose rules the document does not carry")

    def rules_title(self, pack: str) -> str:
        return either([self.say.text(self._edition(pack).heading["title"]), super().rules_title(pack)])

    def citation(self, finding: Finding) -> str:
        clause = f",{self.say.clause(finding.clause)}" if finding.clause else ""
        return either([short_title(self.say, self._edition(finding.pack)) + clause, super().citation(finding)])

    def subject(self, finding: Finding) -> str:
        return subject_of(self.say, self._edition(finding.pack), finding.subject)

    def audited_subject(self, subject: str) -> str:
        return either(subject_of(self.say, edition, subject) for edition in self.carried.editions)

    def audited_clause(self, clause: str) -> str:
        return either([super().audited_clause(clause), self.say.clause(clause)])

    def undetermined(self, finding: Finding) -> str:
        """A criterion goes by its clause and title. What the engine raises has no title in the attachments."""
        criterion = self.carried.item(finding.pack, "criteria", finding.id)
        if criterion is None or "title" not in criterion:
            return super().undetermined(finding)
        return self.say.clause(finding.clause) + self.say.text(criterion["title"])

    def contenders(self, findings: Sequence[Finding]) -> Sequence[Finding]:
        """A deviation from the designer's figure governs only where it fails and no rule does, or no rule can.

        A count or a factor that is met exactly does not govern.
        """
        findings = [finding for finding in findings if finding.outcome != "pass" or finding.margin != 0 or finding.unit]
        rules = [finding for finding in findings if finding.pack != TOLERANCES or finding.kind != "criterion"]
        if any(finding.outcome == "fail" for finding in rules):
            return rules
        if any(finding.outcome == "fail" for finding in findings):
            return findings
        if any(finding.reserve is not None and not finding.auxiliary for finding in rules):
            return rules
        return findings

    def particular(self, name: str) -> str:
        try:
            day = parse_date(name)
        except InputError:
            return super().particular(name)
        return literal(day.strftime("%d.%m.%Y" if self.say.language == "ru" else "%Y-%m-%d"))

    def foot(self, page: int) -> str:
        """It begins with the document's number and revision, which the cover has in full."""
        say = self.say
        numbered = f"{say('page')}{page}{say('page-of')}" if say.language != "both" else f"{page}/"
        return f"(?:.{{1,60}}·)?{self._program}·{self._date}{numbered}{self._page_count}"

    def read_cover_head(self, about: str, title: str, subject: str) -> None:
        super().read_cover_head(about, title, subject)
        carried = self.carried
        identity = None if carried.index.kind == "audit" else carried.ship.record.identity
        number = Words(carried.issue.number) or self.own_number(identity)
        marks: dict[str, Words | None] = {}
        further: dict[str, Words | None] = {}
        if identity:
            marks["imo-number"] = Words(**self.say.words["none"]) if identity.has_no_imo_number else identity.imo_number
            marks["register-number"] = identity.register_number
            marks["flag"] = identity.flag
            further["class"] = identity.classed
            further["booklet"] = identity.booklet_number if identity.booklet_number != number else None
        marks["number"] = number
        marks["revision"] = Words(carried.issue.revision) or (identity.revision if identity else None)
        for key, value in (*marks.items(), *((key, value) for key, value in further.items() if value)):
            value = value or Words("—")
            pattern = self.say(f"cover.{key}") + self.say.given(Words(_cut(value.en), _cut(value.ru)))
            self.take(f"'{self.say.plain(f'cover.{key}')}: {value}'", pattern)

    def own_number(self, identity: Identity | None) -> Words | None:
        """The document's number by the ship file."""
        return identity.document_number if identity else None

    def read_rules(self, editions: Sequence[Edition]) -> None:
        say = self.say
        self.take("the list of rules", say("rules"))
        numbers_by_notice: dict[Words, list[str]] = {}
        for number, edition in enumerate(editions, 1):
            status = self._status(edition)
            titles = "".join(rf"{side.given(edition.title)}\({side(status)}\)" for side in say.sides)
            self.take(f"{edition} with its hash", f"{number}{titles}{literal(str(edition))}·SHA-256{edition.sha256}")
            if edition.about.notice:
                numbers_by_notice.setdefault(edition.about.notice.words, []).append(str(number))
        for notice, numbers in numbers_by_notice.items():
            numbered = Words("{n}: {text}").fill(n=", ".join(numbers), text=notice)
            self.take("the notice on the rules", say.given(numbered))
        self.take("the notice on the rules", say("notice" if len(editions) == 1 else "cover.notice"))

    def _status(self, edition: Edition) -> str:
        chosen = self.carried.index.options.get("selection", {}).get(edition.pack, {})
        if edition.status == "superseded" and chosen.get("how") == "dates":
            return "status.by-dates"
        return f"status.{edition.status}"

    def read_author(self) -> None:
        say = self.say
        issue = self.carried.issue
        issuer = literal(issue.issuer) if issue.issuer else say("cover.no-issuer")
        self.take(f"the author {issue.issuer or issue.signer}", say("issued-by") + issuer)
        if issue.self_signed or issue.issuer != issue.signer:
            self_signed = say("self-signed") if issue.self_signed else ""
            self.take(f"the key of {issue.signer}", say("cover.key") + literal(issue.signer) + self_signed)


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_MARK else text[:_LONGEST_MARK] + "…"
