"""Runs every check on one document. A check that cannot be made fails; it does not stop the others.

Each check ties one more thing to those before it:

1. The signatures tie the file to its signers (`signatures`).
2. The record of issue ties each attachment to a hash, and the author to the first signature.
3. The attached rules are held against the released editions (`released_rules`).
4. The result is recomputed from the attached ships and rules, and held against the attached one (`recomputed`).
5. The pages are held against the attachments. If this build wrote them, all are set again and compared
   (`same_pages`). The cover and the summary of any other are drawn and read (`layouts`).

A forger can sign afresh and name any build. So naming another build spares a document neither the recomputing nor
the reading of its cover.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from checker.base.errors import InputError, Place
from checker.base.words import Words, joined
from checker.documents.common.issue import Issue
from checker.documents.common.wording import Wording
from checker.documents.pdf.html_to_pdf import require_pango
from checker.engine.edition import Edition
from checker.engine.findings import Finding
from checker.engine.library import Library
from checker.jobs.result_json import to_json
from checker.resources import VERSION, build
from checker.ship.model import Ship
from checker.signed.attachments import ASK_AGAIN, ISSUE, RESULT, read_attachments
from checker.signed.bundle import Bundle, Index, Sources, sha256
from checker.signed.comparing.comparison import differences
from checker.signed.kinds import kind_named
from checker.signed.kinds.kind import Kind, verdicts_in
from checker.signed.signing.trust import Trust
from checker.signed.typesetter import typesetter
from checker.signed.verifying.digests import page_digests
from checker.signed.verifying.overlays import overlays
from checker.signed.verifying.recomputed import check_result
from checker.signed.verifying.released_rules import check_rules
from checker.signed.verifying.signatures import check_signatures
from checker.signed.verifying.verification import About, Check, Rejudged, Signature, Verification

_MALFORMED = (LookupError, TypeError, ValueError, AttributeError, ArithmeticError, RecursionError, StopIteration)
"""What code that expects our JSON raises on other JSON."""
_HEADER_WITHIN = 1024
"""Viewers take a file for a PDF if its header lies within so many bytes of its start."""
_NOT_ATTACHED = Words("{name} is listed, and not attached", "{name} указан в описи, но не вложен")
_OTHER_VERDICT = Words(
    "{name}: {now}, where the rules that it carries give {then}", "{name}: {now}, а по вложенным правилам — {then}"
)


class Document:
    """A PDF that claims to be one of ours."""

    def __init__(self, data: bytes, name: str) -> None:
        if b"%PDF-" not in data[:_HEADER_WITHIN]:
            cause = Words("this is not a PDF", "это не PDF")
            mend = Words("name a document that Keelmark issued", "укажите документ, выпущенный Keelmark")
            raise InputError(cause, Place(name), mend)
        self.data = data
        self.name = name
        # The checks fill in the rest as they go, for the checks that follow.
        self._about = About()
        self._content: Any = None
        """What the document's kind has recomputed. None if it could not."""
        self._figures: dict[str, Any] = {}
        """That content as JSON."""
        self._corrected_rules: list[Edition] | None = None
        self._corrected_engine = False
        self._result_holds = False

    @cached_property
    def bundle(self) -> Bundle:
        return Bundle(read_attachments(self.data, self.name))

    @cached_property
    def _index(self) -> Index:
        return self.bundle.index()

    @cached_property
    def _issue(self) -> Issue:
        return Issue.from_json(self.bundle.file(ISSUE))

    @cached_property
    def _sources(self) -> Sources:
        return Sources(self._load_ships(), self._editions, self._index.options)

    @cached_property
    def _editions(self) -> list[Edition]:
        return self.bundle.editions()

    @property
    def _kind(self) -> Kind[Any]:
        return kind_named(self._index.kind)

    @property
    def _same_build(self) -> bool:
        return self._issue.version == VERSION and self._index.build == build()

    def _load_ships(self) -> list[Ship]:
        return [self.bundle.ship(entry) for entry in self._index.ships]

    def verify(self, trust: Trust, library: Library, *, pages: bool = True, current: bool = False) -> Verification:
        """Without `pages`, they are not set again. With `current`, the corrected rules must give the same verdict."""
        signed = check_signatures(self.data, trust)
        checks = dict(signed.checks)
        checks["attachments"] = _attempt(lambda: self._check_attachments(signed.signatures))
        try:
            self.bundle.index()
        except InputError as error:
            checks["attachments"] = Check.of([_one_line(error)])
            checks |= dict.fromkeys(("rules", "result", "pages"), Check("not-checked"))
            return Verification(self._about, signed.signatures, signed.timestamps, checks)
        checks["rules"] = _attempt(lambda: self._check_rules(library))
        checks["result"] = _attempt(self._check_result)
        if pages:
            checks["pages"] = _attempt(self._check_pages)
        else:
            checks["pages"] = self._skip_pages(checks)
        return Verification(
            self._about,
            signed.signatures,
            signed.timestamps,
            checks,
            corrected_engine=self._corrected_engine,
            current=self._rejudge(),
            must_be_current=current,
        )

    def under_trust(self, verification: Verification, trust: Trust) -> Verification:
        """What `verify` gave, with its pages, as it is under another trust. Nothing is recomputed."""
        signed = check_signatures(self.data, trust)
        checks = {**verification.checks, **signed.checks}
        return replace(verification, signatures=signed.signatures, timestamps=signed.timestamps, checks=checks)

    def _check_attachments(self, signatures: Sequence[Signature]) -> Check:
        issue = self._issue
        files = self.bundle.files
        self._about = replace(
            self._about,
            kind=self._index.kind,
            issued=issue.stamp,
            version=issue.version,
            number=issue.number or None,
            revision=issue.revision or None,
            issued_by=issue.issuer or None,
        )
        faults = [_NOT_ATTACHED.fill(name=repr(name)) for name in issue.hashes if name not in files]
        for name, data in files.items():
            if name == ISSUE:  # It is the list, and cannot hold its own hash.
                continue
            if name not in issue.hashes:
                faults.append(Words("{name} is not listed", "{name} нет в описи").fill(name=repr(name)))
            elif issue.hashes[name] != sha256(data):
                faults.append(
                    Words("{name} is not the file that is listed", "{name} — не тот файл, что указан в описи").fill(
                        name=repr(name)
                    )
                )
        if signatures:
            author = signatures[0]
            if author.signer != issue.signer or author.self_signed != issue.self_signed:
                faults.append(
                    Words(
                        "the document names {name} as its author, and another certificate signed it",
                        "составителем документа назван {name}, а подписан он другим сертификатом",
                    ).fill(name=issue.signer)
                )
        return Check.of(faults)

    def _check_rules(self, library: Library) -> Check:
        released = check_rules(self._editions, library)
        self._corrected_rules = released.corrected
        return released.check

    def _check_result(self) -> Check:
        kind = self._kind
        content = kind.compute(self._sources)
        self._figures = _as_stored(kind.figures(content))
        self._content = content
        self._about = replace(
            self._about,
            ship=self._figures.get("ship"),
            verdict=self._figures.get("verdict"),
            draft=self._figures.get("draft"),
        )
        if "ship" in self._figures:
            imo_number = self._sources.ships[0].record.identity.imo_number
            self._about = replace(self._about, imo_number=imo_number.en if imo_number else None)
        carried = self.bundle.json(RESULT)
        ours = self._figures
        if kind.figures_for:
            ours = _as_stored(kind.figures_for(content, carried))
        recomputed = check_result(carried, ours, self._index, self._same_build)
        self._corrected_engine = recomputed.corrected
        self._result_holds = recomputed.check.holds
        return recomputed.check

    def _rejudge(self) -> Rejudged | None:
        """What the corrected rules make of the same ships, where there are such rules."""
        if self._corrected_rules is None or self._content is None:
            return None
        kind = self._kind
        try:
            now = kind.verdicts(replace(self._sources, ships=self._load_ships(), editions=self._corrected_rules))
        except InputError as error:
            return Rejudged(
                [
                    Words(
                        "the corrected rules cannot judge the files that it carries ({error})",
                        "исправленные правила неприменимы к вложенным файлам ({error})",
                    ).fill(error=_one_line(error))
                ]
            )
        changes = [
            _OTHER_VERDICT.fill(name=name, now=_verdict_words(now[name]), then=_verdict_words(verdict))
            for name, verdict in verdicts_in(self._figures).items()
            if now[name] != verdict
        ]
        return Rejudged(changes)

    def _check_pages(self) -> Check:
        overlaid = overlays(self.data)
        if overlaid:
            return Check.of(overlaid)
        obstacle = self._why_not_set_again()
        if obstacle:
            summary = self._read_summary()
            if summary.fails:
                return summary
            return Check.of(
                [],
                [
                    *summary.remarks,
                    Words(
                        "the other pages rest on the signatures alone: {obstacle}",
                        "остальные страницы заверены только подписями: {obstacle}",
                    ).fill(obstacle=obstacle),
                ],
            )
        again = self._kind.render(self._content, self._issue, self._index.language)
        their_digests = page_digests(self.data)
        if their_digests == page_digests(again):
            return Check.of(
                [],
                [
                    Words(
                        "all {n} pages are drawn exactly as the attachments give them",
                        "все страницы ({n}) в точности отвечают вложениям",
                    ).fill(n=len(their_digests))
                ],
            )
        return self._compare_as_seen(again)

    def _why_not_set_again(self) -> Words | None:
        """Why this build cannot be expected to give the same pages. None if it can."""
        if not self._same_build:
            return Words(
                "another build, Keelmark {version} ({build}), set them",
                "их набрала другая сборка, Keelmark {version} ({build})",
            ).fill(version=self._issue.version, build=self._index.build)
        if self._content is None or any(differences(self.bundle.json(RESULT), self._figures, exactly=True)):
            return Words(
                "recomputing does not give the very figures that they were set from",
                "повторный расчёт не даёт в точности тех чисел, по которым они набраны",
            )
        try:
            require_pango()
        except InputError as error:
            return error.cause_words
        return None

    def _compare_as_seen(self, again: bytes) -> Check:
        """For pages whose bytes are not ours. Their drawings may go uncompared, so the summary is read as well."""
        # This import and those of `_read_summary` spare PDFium, some 0.1 s, to a document whose bytes are ours.
        from checker.signed.verifying.same_pages import check_pages

        all_pages = check_pages(self.data, again, same_typesetter=self._index.typesetter == typesetter())
        summary = self._read_summary()
        if summary.holds:
            return all_pages
        faults = list(summary.remarks)
        if all_pages.fails:
            faults += all_pages.remarks
        return Check.of(faults)

    def _read_summary(self) -> Check:
        from checker.signed.verifying.layouts import check_summary
        from checker.signed.verifying.layouts.carried import Carried

        findings: Sequence[Finding] = ()
        if self._content is not None:
            findings = self._kind.findings(self._content)
        carried = Carried(self.bundle, self._index, self._issue, self._editions, findings, self._greatest_kgs)
        return check_summary(self.data, carried)

    def _greatest_kgs(self) -> Mapping[str, float | None]:
        """None are given for a result that an erratum has changed, or its honest pages would be called false."""
        if self._kind.greatest_kgs is None or not self._result_holds:
            return {}
        return self._kind.greatest_kgs(self._content)

    def _skip_pages(self, checks: dict[str, Check]) -> Check:
        """A false cover is never let through. It is not looked at where the attachments have failed already."""
        result_is_explained = checks["result"].holds or self._corrected_engine
        if not (result_is_explained and checks["intact"].holds and checks["attachments"].holds):
            return Check("not-checked", [Words("skipped on request", "пропущено по запросу")])
        summary = _attempt(self._check_summary_alone)
        if summary.fails:
            return summary
        return Check(
            "not-checked",
            [
                Words(
                    "skipped on request, but for the cover and the summary",
                    "пропущено по запросу, кроме обложки и сводки",
                )
            ],
        )

    def _check_summary_alone(self) -> Check:
        overlaid = overlays(self.data)
        if overlaid:
            return Check.of(overlaid)
        return self._read_summary()


def _as_stored(figures: dict[str, Any]) -> dict[str, Any]:
    """The figures as they are read back from `result.json`: with lists for tuples, and with text for keys."""
    stored: dict[str, Any] = json.loads(to_json(figures))
    return stored


def _one_line(error: InputError) -> Words:
    line = error.cause_words
    if error.place:
        line = joined([Words(error.place.say("en"), error.place.say("ru")), line], ": ")
    if error.mend:
        line = joined([line, error.mend_words])
    return line


def _verdict_words(verdicts: str) -> Words:
    """One verdict, or an audit's two with an arrow between them."""
    wording = Wording("ru")
    return Words(verdicts, " → ".join(map(wording.verdict, verdicts.split(" → "))))


def _attempt(check: Callable[[], Check]) -> Check:
    """The check, or its failure if the attachments do not let it be made."""
    try:
        return check()
    except InputError as error:
        return Check.of([_one_line(error)])
    except _MALFORMED as error:
        return Check.of(
            [
                Words(
                    "the attachments are not as Keelmark writes them ({error}); {mend}",
                    "вложения записаны не так, как их пишет Keelmark ({error}); {mend}",
                ).fill(error=type(error).__name__, mend=ASK_AGAIN)
            ]
        )
