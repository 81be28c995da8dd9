"""What verifying found, and how that is put to the user.

Each of the seven `CHECKS` holds, fails, or was not made. A document is verified if none fails. The checks are gathered
under three `QUESTIONS`, so that a forged document is told from one whose signer is only unknown here, and from one
that a correction to Keelmark has overtaken.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal

from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.signed.signing.decision import Decision, Ruling

Status = Literal["holds", "fails", "not-checked"]
Answer = Literal["yes", "no", "unproven"]

CHECKS = ("intact", "trusted", "unchanged", "attachments", "rules", "result", "pages")
QUESTIONS = {
    "genuine": ("intact", "trusted", "unchanged", "attachments", "pages"),
    "released": ("rules",),
    "right": ("result",),
}
"""The checks under each. `templates/wording/verify.yaml` has the titles of both."""
UNALTERED = ("intact", "unchanged", "attachments", "pages")
"""The checks that no genuine document fails, whoever verifies it and whenever."""
_ANSWERS: dict[str, Answer] = {"holds": "yes", "fails": "no", "not-checked": "unproven"}
_MARKS = {"holds": "answer.yes", "fails": "answer.no", "not-checked": "answer.not-checked"}
_MOST_FAULTS = 12
"""That one check lists."""


@dataclass(frozen=True, slots=True)
class Check:
    status: Status
    remarks: Sequence[Words] = ()
    """The faults, and then the notes."""

    @classmethod
    def of(cls, faults: Sequence[Words], notes: Sequence[Words] = ()) -> Check:
        """A check that was made. It fails if there is any fault."""
        remarks = list(faults[:_MOST_FAULTS])
        if len(faults) > _MOST_FAULTS:
            remarks.append(Words("and {n} more", "и ещё {n}").fill(n=len(faults) - _MOST_FAULTS))
        return cls("fails" if faults else "holds", (*remarks, *notes))

    @property
    def details(self) -> tuple[str, ...]:
        """The remarks in English, as the JSON has them."""
        return tuple(remark.en for remark in self.remarks)

    @property
    def holds(self) -> bool:
        return self.status == "holds"

    @property
    def fails(self) -> bool:
        """A check that was not made neither holds nor fails."""
        return self.status == "fails"

    def to_dict(self) -> dict[str, Any]:
        return {"status": self.status, "details": self.details}


@dataclass(frozen=True, slots=True)
class About:
    """What the document is. None stands for what could not be read, or what its kind does not have."""

    kind: str | None = None
    ship: str | None = None
    verdict: str | None = None
    """The ship and her verdict are the recomputed ones."""
    issued: str | None = None
    version: str | None = None
    draft: bool | None = None
    imo_number: str | None = None
    number: str | None = None
    """The document's own."""
    revision: str | None = None
    issued_by: str | None = None
    """As its author states it."""


@dataclass(frozen=True, slots=True)
class Signature:
    field: str
    signer: str
    self_signed: bool
    fingerprint: str
    """The SHA-256 of the signer's certificate."""
    intact: bool
    trusted: bool
    unchanged: bool
    signed: str | None
    """By the signer's own clock."""
    timestamp: str | None
    """By a timestamp service."""
    certificate: str = "unknown"
    """As of the time that is proven: `good`, `expired`, `revoked`, `early`, or `unknown` if it leads to no trust."""
    proven: str | None = None
    """The earliest time at which trusted timestamps prove that it existed."""
    stated_name: str | None = None
    """What the signer calls themself, which no certificate vouches for."""
    decision: Decision | None = None


@dataclass(frozen=True, slots=True)
class Timestamp:
    """An archive timestamp, which covers the whole document."""

    service: str
    time: str
    intact: bool
    trusted: bool
    expires: str
    """When the service's certificate does."""


@dataclass(frozen=True, slots=True)
class Rejudged:
    """What the rules give that have been corrected since the document was issued."""

    changes: Sequence[Words]
    """Each verdict that is not the same."""


@dataclass(frozen=True, slots=True)
class Verification:
    about: About
    signatures: Sequence[Signature]
    timestamps: Sequence[Timestamp]
    checks: dict[str, Check]
    corrected_engine: bool = False
    """Whether the result differs only where errata to the engine reach."""
    current: Rejudged | None = None
    """None unless the rules have been corrected."""
    must_be_current: bool = False
    """Whether another verdict by the corrected rules fails the document."""

    def faults(self, names: Sequence[str]) -> list[Words]:
        """The first fault of each of these checks that fails."""
        return [self.checks[name].remarks[0] for name in names if self.checks[name].fails]

    @property
    def overtaken(self) -> bool:
        """Whether the corrected rules give another verdict."""
        return bool(self.current and self.current.changes)

    @property
    def verified(self) -> bool:
        if self.must_be_current and self.overtaken:
            return False
        return not self.faults(list(CHECKS))

    @property
    def decision(self) -> Ruling | None:
        """The gravest of the countersigners'. A return always counts, and an approval only if all is verified."""
        decisions = [signature.decision for signature in self.signatures[1:] if signature.decision]
        gravest = max(decisions, key=lambda decision: decision.gravity, default=None)
        if gravest is None or (gravest.ruling != "returned" and not self.verified):
            return None
        return gravest.ruling

    @property
    def answers(self) -> dict[str, Answer]:
        """By the keys of `QUESTIONS`."""
        return {
            "genuine": self._is_genuine(),
            "released": _ANSWERS[self.checks["rules"].status],
            "right": self._is_right(),
        }

    @property
    def _result_is_explained(self) -> bool:
        """Whether it recomputes, or differs only where errata reach."""
        return self.checks["result"].holds or self.corrected_engine

    def _is_genuine(self) -> Answer:
        if self.faults(UNALTERED):
            return "no"
        # A signer who is not trusted here, or whose certificate has expired, leaves a document unproven, not false.
        if self.checks["trusted"].fails:
            return "unproven"
        # With the pages skipped, not even the cover is read unless the result is explained.
        if self.checks["pages"].status == "not-checked" and not self._result_is_explained:
            return "unproven"
        return "yes"

    def _is_right(self) -> Answer:
        if self.must_be_current and self.overtaken:
            return "no"
        return _ANSWERS[self.checks["result"].status]

    def to_dict(self) -> dict[str, Any]:
        current = None
        if self.current:
            current = {"same": not self.overtaken, "changes": [change.en for change in self.current.changes]}
        return {
            "format": 1,
            "verified": self.verified,
            **asdict(self.about),
            "answers": self.answers,
            "decision": self.decision,
            "explained_by_errata": self.corrected_engine,
            "current": current,
            "signatures": [asdict(signature) for signature in self.signatures],
            "timestamps": [asdict(timestamp) for timestamp in self.timestamps],
            "checks": {name: self.checks[name].to_dict() for name in CHECKS},
        }

    def to_text(self, language: str = "en") -> str:
        wording = Wording(language, "verify")
        answers = [self._answer(key, wording) for key in QUESTIONS]
        paragraphs = [self._warning(wording), self._heading(wording), *answers, [self.conclusion(language)]]
        # Names come from the document, and must not send a line break or a control code to the terminal.
        return "\n\n".join("\n".join(map(_printable, lines)) for lines in paragraphs if lines)

    def _warning(self, wording: Wording) -> list[str]:
        if not self.current or not self.current.changes:
            return []
        return [wording("overtaken"), *(f"    {wording.say(change)}" for change in self.current.changes)]

    def _heading(self, wording: Wording) -> list[str]:
        about = self.about
        lines = []
        if about.kind and about.issued:
            what = wording.say(wording.phrases.get(f"kind.{about.kind}", about.kind.capitalize()))
            if about.ship:
                what = wording("of-ship", kind=what, ship=about.ship)
            lines.append(wording("issued-on", what=what, date=about.issued, version=str(about.version)))
        marks = {
            "cover.imo-number": about.imo_number,
            "cover.number": about.number,
            "cover.revision": about.revision,
            "issued-by": about.issued_by,
        }
        lines += [f"{wording(key)}: {mark}" for key, mark in marks.items() if mark]
        if about.verdict:
            lines.append(wording("recomputed", verdict=wording.outcome(about.verdict)))
        if about.draft:
            lines.append(wording("is-draft"))
        for signature in self.signatures:
            lines.append(_signature_line(signature, wording))
            if signature is not self.signatures[0]:
                lines += [f"    {line}" for line in self._decision_lines(signature, wording)]
        for stamp in self.timestamps:
            last_day = stamp.expires.partition("T")[0]
            lines.append(wording("archive", service=stamp.service, time=stamp.time, day=last_day))
        return lines

    def _decision_lines(self, signature: Signature, wording: Wording) -> list[str]:
        lines = []
        if signature.stated_name:
            lines.append(wording("stated-name", name=signature.stated_name))
        decision = signature.decision
        if decision is None:
            return [*lines, wording("no-decision")]
        is_proven = signature.trusted and not self.faults(UNALTERED)
        lines.append(wording("decision" if is_proven else "decision-unproven", decision=decision.title))
        if signature.fingerprint == self.signatures[0].fingerprint:
            lines.append(wording("own-key"))
        if decision.letter:
            lines.append(wording("letter", number=decision.letter))
        if decision.remarks:
            # The bar keeps a remark from passing for a line of this report.
            lines += [wording("remarks"), *(f"| {line}" for line in decision.remarks.splitlines())]
        return lines

    def _answer(self, key: str, wording: Wording) -> list[str]:
        lines = [f"{wording(f'question.{key}'):<36}{wording(f'answer.{self.answers[key]}')}"]
        for name in QUESTIONS[key]:
            check = self.checks[name]
            lines.append(f"  {wording(f'check.{name}'):<34}{wording(_MARKS[check.status])}")
            lines += [f"      {wording.say(remark)}" for remark in check.remarks]
        if key == "right" and self.current:
            lines.append(f"  {wording('check.current'):<34}{wording('answer.no' if self.overtaken else 'answer.yes')}")
        return lines

    def conclusion(self, language: str = "en") -> str:
        """The last line of the report."""
        wording = Wording(language, "verify")
        skipped = [wording(f"skipped.{name}") for name in CHECKS if self.checks[name].status == "not-checked"]
        if not self.verified:
            sentences = wording.phrase_list("not-verified", f"reason.{self._gravest_reason()}")
        elif skipped:
            sentences = [wording("verified-but", names=", ".join(skipped))]
        else:
            sentences = [wording("verified")]
        if self.decision:
            sentences.append(wording(f"standing.{self.decision}"))
        if self.verified and self.overtaken:
            sentences.append(wording("check-again"))
        return " ".join(sentences)

    def _gravest_reason(self) -> str:
        answers = self.answers
        if answers["genuine"] == "no" or answers["released"] != "yes" or not self._result_is_explained:
            return "false"
        if answers["right"] != "yes":
            return "corrected"
        states = {signature.certificate for signature in self.signatures if not signature.trusted}
        if "revoked" in states:
            return "revoked"
        return "expired" if states == {"expired"} else "untrusted"


def field_title(field: str) -> Words:
    """Of a signature's field, whose name in the PDF is English."""
    wording = Wording("en", "verify")
    if field.startswith("Countersignature "):
        return wording.words("field.further", n=field.partition(" ")[2])
    return wording.phrases.get(f"field.{field}", Words(field))


def _signature_line(signature: Signature, wording: Wording) -> str:
    field = field_title(signature.field)
    signer = wording("signer-self-signed", signer=signature.signer) if signature.self_signed else signature.signer
    if signature.timestamp:
        return wording("by-timestamp", field=field, signer=signer, time=signature.timestamp)
    return wording("by-clock", field=field, signer=signer, time=str(signature.signed))


def _printable(line: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in line)


def page_list(pages: Sequence[int]) -> Words:
    """`page 3`, or `pages 1-3, 8`, of numbers in rising order."""
    runs: list[list[int]] = []
    for page in pages:
        if runs and page == runs[-1][-1] + 1:
            runs[-1].append(page)
        else:
            runs.append([page])
    spans = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    form = Words("pages {spans}" if len(pages) > 1 else "page {spans}", "стр. {spans}")
    return form.fill(spans=", ".join(spans))
