"""Whether each signature is intact, whether its signer is trusted, and whether anything changed after it.

A PDF grows by revisions (ISO 32000-1, 7.5.6), and a signature covers the bytes of all revisions up to its own
(12.8.1). pyHanko says whether those bytes are the signed ones, and what kind of change the later revisions make.
Trust is judged by `signer_trust`, which needs the signatures and timestamps from the last to the first.
"""

from __future__ import annotations

import io
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import NamedTuple

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.validation import (
    EmbeddedPdfSignature,
    SignatureCoverageLevel,
    validate_pdf_signature,
    validate_pdf_timestamp,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import PdfSignatureStatus
from pyhanko_certvalidator import ValidationContext

from checker.base.process_settings import ignored_warning, quiet_loggers
from checker.base.words import Words, joined
from checker.signed.signing import DSA_WARNING
from checker.signed.signing.certificates import holder, is_self_signed
from checker.signed.signing.decision import Decision
from checker.signed.signing.embedded import embedded_in, is_archive_timestamp
from checker.signed.signing.own_loop import with_own_loop
from checker.signed.signing.trust import State, Trust
from checker.signed.verifying.signer_trust import TrustJudge
from checker.signed.verifying.verification import Check, Signature, Timestamp, field_title

_ANY_USAGE = KeyUsageConstraints(key_usage=set())
"""What a key may be used for is judged with the rest of trust."""
_END_OF_REVISION = re.compile(rb"startxref\s+\d+\s+%%EOF\s*\Z")
"""ISO 32000-1, 7.5.5."""
_TAIL = 100
"""The bytes at the end of a file in which that is looked for."""


class SignatureChecks(NamedTuple):
    signatures: list[Signature]
    timestamps: list[Timestamp]
    """Both in the order in which they were made."""
    checks: dict[str, Check]
    """`intact`, `trusted` and `unchanged`."""


@dataclass
class _Remarks:
    """What is said under one check, in the order of the document."""

    faults: list[Words] = field(default_factory=list)
    notes: list[Words] = field(default_factory=list)

    def as_check(self) -> Check:
        return Check.of(self.faults, self.notes)


def check_signatures(data: bytes, trust: Trust) -> SignatureChecks:
    """A file that is unsigned or damaged fails `intact`, and raises nothing."""
    try:
        # pyHanko logs a traceback for each signer that it does not trust.
        with quiet_loggers("pyhanko", "pyhanko_certvalidator"), ignored_warning(DSA_WARNING):
            reader = PdfFileReader(io.BytesIO(data))
            if not reader.embedded_regular_signatures:
                return _unusable(Words("the document is not signed", "документ не подписан"))
            return _SignatureReview(reader, trust).run(data)
    except Exception as error:  # pyHanko meets a damaged file with errors of every kind.
        return _unusable(
            Words(
                "the file is damaged, and its signatures cannot be read ({error})",
                "файл повреждён, и подписи не читаются ({error})",
            ).fill(error=type(error).__name__)
        )


def _unusable(fault: Words) -> SignatureChecks:
    skipped = Check("not-checked")
    return SignatureChecks([], [], {"intact": Check.of([fault]), "trusted": skipped, "unchanged": skipped})


class _SignatureReview:
    """Goes from the last signature to the first, and so puts each remark before those that it has."""

    def __init__(self, reader: PdfFileReader, trust: Trust) -> None:
        self._reader = reader
        self._judge = TrustJudge(embedded_in(reader), trust)
        self._intact = _Remarks()
        self._trusted = _Remarks()
        self._unchanged = _Remarks()

    def run(self, data: bytes) -> SignatureChecks:
        signatures: list[Signature] = []
        timestamps: list[Timestamp] = []
        for embedded in reversed(self._reader.embedded_signatures):
            if is_archive_timestamp(embedded):
                timestamps.insert(0, self._archive_timestamp(embedded))
            else:
                signatures.insert(0, self._signature(embedded))
        if not _has_rightful_end(self._reader.embedded_signatures[-1], data):
            self._unchanged.faults.append(
                Words(
                    "something was added to the file after its last signature",
                    "после последней подписи в файл что-то добавлено",
                )
            )
        self._trusted.notes += self._judge.revocation_notes()
        checks = {
            "intact": self._intact.as_check(),
            "trusted": self._trusted.as_check(),
            "unchanged": self._unchanged.as_check(),
        }
        return SignatureChecks(signatures, timestamps, checks)

    def _archive_timestamp(self, embedded: EmbeddedPdfSignature) -> Timestamp:
        stamp = with_own_loop(validate_pdf_timestamp, embedded, _trusting_nobody())
        name = Words("archive timestamp of {time}", "архивная метка времени от {time}").fill(time=_iso(stamp.timestamp))
        intact = stamp.intact and stamp.valid and _covers_its_revision(embedded)
        trusted = False
        if intact:
            proof = self._judge.judge_timestamp(stamp)
            trusted = not proof.fault
            if proof.fault:
                # Anybody may add one, so one that proves nothing takes nothing away.
                self._trusted.notes.insert(
                    0,
                    Words("{name} is not relied on: {fault}", "{name} не принимается: {fault}").fill(
                        name=name, fault=proof.fault
                    ),
                )
        else:
            self._intact.faults.insert(
                0,
                Words(
                    "{name}: the bytes that it covers have been altered", "{name}: заверенное ею содержимое изменено"
                ).fill(name=name),
            )
        return Timestamp(
            service=holder(stamp.signing_cert),
            time=_iso(stamp.timestamp),
            intact=intact,
            trusted=trusted,
            expires=_iso(stamp.signing_cert.not_valid_after),
        )

    def _signature(self, embedded: EmbeddedPdfSignature) -> Signature:
        status = with_own_loop(validate_pdf_signature, embedded, _trusting_nobody(), key_usage_settings=_ANY_USAGE)
        certificate = embedded.signer_cert
        stamp = status.timestamp_validity
        name = joined([field_title(str(embedded.field_name)), Words(f"({holder(certificate)})")], " ")

        state: State = "unknown"
        damage = Words("")
        distrust = Words("")
        # To pyHanko, `intact` says that the digest is that of the bytes, and `valid` that the key signed the digest.
        if not (status.intact and status.valid):
            damage = Words("the signed bytes have been altered", "подписанное содержимое изменено")
            distrust = Words(
                "a broken signature shows nothing about its signer",
                "повреждённая подпись ничего не говорит о подписавшем",
            )
        elif stamp and not (stamp.intact and stamp.valid):
            damage = Words("the timestamp has been altered", "метка времени изменена")
            distrust = Words(
                "a signature with a broken timestamp is not relied on",
                "подпись с повреждённой меткой времени не принимается",
            )
        else:
            signer = self._judge.judge_signer(certificate, stamp)
            state = signer.state
            distrust = signer.fault
            self._trusted.notes[:0] = [joined([name, note], ": ") for note in signer.notes]
        unchanged = _is_only_countersigned(status)

        if damage:
            self._intact.faults.insert(0, joined([name, damage], ": "))
        if distrust:
            self._trusted.faults.insert(0, joined([name, distrust], ": "))
        if not unchanged:
            change = Words(
                "the document was changed after this signature, by more than a countersignature",
                "после этой подписи документ изменён, и не только добавлением подписи",
            )
            self._unchanged.faults.insert(0, joined([name, change], ": "))
        proven = self._judge.proven_time
        return Signature(
            field=str(embedded.field_name),
            signer=holder(certificate),
            self_signed=is_self_signed(certificate),
            fingerprint=certificate.sha256.hex(),
            intact=not damage,
            trusted=not distrust,
            unchanged=unchanged,
            signed=_iso(status.signer_reported_dt) if status.signer_reported_dt else None,
            timestamp=_iso(stamp.timestamp) if stamp else None,
            certificate=state,
            proven=_iso(proven) if proven else None,
            stated_name=_stated(embedded, "/Name") or None,
            decision=Decision.from_reason(_stated(embedded, "/Reason")),
        )


def _stated(embedded: EmbeddedPdfSignature, key: str) -> str:
    """A text of the signature's dictionary, which lies within the bytes that it signs."""
    value = embedded.sig_object.get(key)
    return str(value) if isinstance(value, str) else ""


def _trusting_nobody() -> ValidationContext:
    """pyHanko is asked only about the bytes. It would take any trusted certificate for an authority."""
    return ValidationContext(trust_roots=[], allow_fetching=False)


def _covers_its_revision(embedded: EmbeddedPdfSignature) -> bool:
    """pyHanko works out `coverage` when it validates, so this is asked after that."""
    return embedded.coverage is not None and embedded.coverage >= SignatureCoverageLevel.ENTIRE_REVISION


def _is_only_countersigned(status: PdfSignatureStatus) -> bool:
    """Whether later revisions do no more than fill in fields, and no more than the author's signature allows.

    To sign is to fill in a field. The author's permission is the DocMDP of ISO 32000-1, 12.8.2.2.
    """
    level = status.modification_level
    if not status.intact or level is None:
        return False
    return level <= ModificationLevel.FORM_FILLING and bool(status.docmdp_ok)


def _has_rightful_end(last: EmbeddedPdfSignature, data: bytes) -> bool:
    """Only validation data may follow the last signature (ETSI EN 319 142-1, 5.4)."""
    if last.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return True
    changes = last.diff_result
    if not isinstance(changes, DiffResult) or changes.modification_level != ModificationLevel.LTA_UPDATES:
        return False
    # Bytes after the last revision belong to none, so pyHanko's comparison of revisions does not see them.
    return _END_OF_REVISION.search(data[-_TAIL:]) is not None


def _iso(moment: datetime) -> str:
    return moment.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
