"""Whether the signers and the timestamp services of one document are trusted, and as of when.

A certificate is judged as of the earliest time by which its signature is proven to have existed. That is today, until
a timestamp proves an earlier time. A timestamp proves it of all that it covers, provided that its service's own
certificate held at the time that is proven for the timestamp.

So `TrustJudge` must be shown a document's signatures and timestamps from the last to the first. Its proven time only
ever moves back.
"""

from __future__ import annotations

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from asn1crypto import x509
from pyhanko.sign.validation.status import TimestampSignatureStatus

from checker.base.words import Words, joined
from checker.signed.signing.certificates import holder, is_self_signed, may_sign, may_stamp
from checker.signed.signing.embedded import Embedded
from checker.signed.signing.trust import Standing, State, Trust, chains_by_name, is_among, standing

_NO_FAULT = Words("")


class TimeProof(NamedTuple):
    state: State
    """Of the service's certificate. One that is unfit for this timestamp is `unknown`."""
    fault: Words = _NO_FAULT
    """Why the timestamp proves nothing. Empty if it proves its time."""


class SignerTrust(NamedTuple):
    state: State
    """Of the signer's certificate, as of the proven time."""
    fault: Words = _NO_FAULT
    """Why the signature is not trusted. Empty if it is."""
    notes: Sequence[Words] = ()


class TrustJudge:
    def __init__(self, embedded: Embedded, trust: Trust) -> None:
        self._embedded = embedded
        self._trust = trust
        self._revocation_lists = [*trust.lists, *embedded.lists]
        self._time_roots = [*trust.services, *_independent_of_signers(trust.signers, embedded)]
        self._now = datetime.now(UTC)
        self._proven = self._now
        """The earliest time by which the part of the file in hand existed."""
        self._timestamp_lapsed = False
        """Whether a timestamp would prove an earlier time, had its service's certificate not expired."""
        self._in_use: list[x509.Certificate] = []
        """The links of every chain that has been relied on."""

    @property
    def proven_time(self) -> datetime | None:
        """None until a timestamp has proven a time before now."""
        return self._proven if self._proven < self._now else None

    def judge_timestamp(self, stamp: TimestampSignatureStatus) -> TimeProof:
        """Move the proven time back to that of an intact timestamp, if its service can be relied on."""
        certificate = stamp.signing_cert
        service = Words("the timestamp service ({name})", "службы меток времени ({name})").fill(
            name=holder(certificate)
        )
        found = self._standing(certificate, self._time_roots, self._proven)
        if not may_stamp(certificate):
            return TimeProof(
                "unknown",
                Words(
                    "the certificate of {service} is not meant for timestamps",
                    "сертификат {service} не предназначен для меток времени",
                ).fill(service=service),
            )
        if found.state == "unknown":
            return TimeProof(
                "unknown",
                Words(
                    "{service} is not trusted; give its certificate with --trust-timestamps",
                    "сертификату {service} нет доверия; укажите его в --trust-timestamps",
                ).fill(service=service),
            )
        if found.state == "revoked":
            return TimeProof(
                "revoked",
                Words("the certificate of {service} was revoked on {day}", "сертификат {service} отозван {day}").fill(
                    service=service, day=_day(found.date)
                ),
            )
        held_then = certificate.not_valid_before <= stamp.timestamp <= certificate.not_valid_after
        if not held_then or found.state == "early":
            return TimeProof(
                "unknown",
                Words(
                    "the certificate of {service} did not hold at the time it states",
                    "сертификат {service} не действовал в указанное ею время",
                ).fill(service=service),
            )
        if found.state == "expired":
            self._timestamp_lapsed = True
            return TimeProof(
                "expired",
                Words(
                    "the certificate of {service} has expired since, on {day}", "сертификат {service} истёк {day}"
                ).fill(service=service, day=_day(found.date)),
            )
        self._proven = min(self._proven, stamp.timestamp)
        return TimeProof("good")

    def judge_signer(self, certificate: x509.Certificate, stamp: TimestampSignatureStatus | None) -> SignerTrust:
        """Of an intact signature. `stamp` is its own timestamp, which is judged first since it covers the signature."""
        proof = self.judge_timestamp(stamp) if stamp else None
        found = self._standing(certificate, self._trust.signers, self._proven)
        if not may_sign(certificate):
            return SignerTrust(
                "unknown", Words("the certificate is not meant for signing", "сертификат не предназначен для подписи")
            )
        if found.state != "good":
            fault = self._why_distrusted(found)
            # No time would help a signer who leads to no trusted certificate.
            if proof and proof.fault and found.state != "unknown":
                fault = joined([fault, proof.fault])
            return SignerTrust(found.state, fault)
        if proof and proof.state == "unknown":
            return SignerTrust("good", proof.fault)
        notes = self._changes_since_signing(certificate)
        if proof and proof.fault:
            notes.append(
                Words("{fault}; the signature holds without it", "{fault}; подпись действительна и без метки").fill(
                    fault=proof.fault
                )
            )
        return SignerTrust("good", notes=notes)

    def revocation_notes(self) -> list[Words]:
        """Which lists spoke of the certificates that have been judged, and which of the user's did not."""
        issuers = [*self._trust.signers, *self._trust.services, *self._embedded.certificates]
        notes = []
        for revocations in self._revocation_lists:
            name = revocations.source or Words("a revocation list in the document", "список отзыва в документе")
            if any(revocations.speaks_of(certificate, issuers) for certificate in self._in_use):
                issued = revocations.content.last_update_utc
                notes.append(
                    Words(
                        "revocation was checked against {name}, of {day}", "отзыв проверен; источник: {name}, от {day}"
                    ).fill(name=name, day=_day(issued))
                )
            elif revocations.source:
                notes.append(
                    Words(
                        "{name} was not used: no issuer of a certificate here has signed it",
                        "{name} не использован: он не подписан издателем ни одного из сертификатов",
                    ).fill(name=name)
                )
        return notes

    def _standing(self, certificate: x509.Certificate, roots: Sequence[x509.Certificate], moment: datetime) -> Standing:
        intermediates = [*self._embedded.certificates, *self._trust.signers]
        found = standing(certificate, roots, intermediates, self._revocation_lists, moment)
        self._in_use += found.chain
        return found

    def _changes_since_signing(self, certificate: x509.Certificate) -> list[Words]:
        """A note, if a certificate that was good at the proven time has been revoked or has expired by today."""
        today = self._standing(certificate, self._trust.signers, self._now)
        if today.state == "revoked":
            return [
                Words(
                    "{whose} was revoked on {day}, after the time that is proven",
                    "{whose} отозван {day}, позже доказанного времени подписания",
                ).fill(whose=_whose(today), day=_day(today.date))
            ]
        expiry = certificate.not_valid_after
        if expiry < self._now:
            reason = (
                Words("it held on {day}", "на {day} он действовал").fill(day=_day(self._proven))
                if self.proven_time
                else Words("you trust it by name", "вы доверяете именно ему")
            )
            return [
                Words(
                    "the certificate has expired since, on {day}, but {reason}", "сертификат истёк {day}, но {reason}"
                ).fill(day=_day(expiry), reason=reason)
            ]
        return []

    def _why_distrusted(self, found: Standing) -> Words:
        if found.state == "revoked":
            return Words(
                "{whose} was revoked on {day}, and no trusted timestamp is earlier",
                "{whose} отозван {day}, а более ранней доверенной метки времени нет",
            ).fill(whose=_whose(found), day=_day(found.date))
        if found.state == "early":
            return Words("{whose} holds only from {day}", "{whose} действует лишь с {day}").fill(
                whose=_whose(found), day=_day(found.date)
            )
        if found.state == "expired":
            expired = Words("{whose} has expired since, on {day}", "{whose} истёк {day}").fill(
                whose=_whose(found), day=_day(found.date)
            )
            if self._timestamp_lapsed:
                mend = Words(
                    "if you still rely on that service, give its own certificate with --trust-timestamps",
                    "если вы по-прежнему доверяете этой службе, укажите её сертификат в --trust-timestamps",
                )
                return Words(
                    "{expired}, and its timestamp was not renewed in time ({mend})",
                    "{expired}, а метка времени не была вовремя продлена ({mend})",
                ).fill(expired=expired, mend=mend)
            return Words(
                "{expired}, and no trusted timestamp is earlier",
                "{expired}, а более ранней доверенной метки времени нет",
            ).fill(expired=expired)
        return self._why_unknown(found.certificate)

    def _why_unknown(self, certificate: x509.Certificate) -> Words:
        if is_self_signed(certificate):
            needed = Words("the signer's certificate", "его сертификат")
        else:
            needed = Words("the certificate of its issuer", "сертификат издателя")
            issuers = [trusted for trusted in self._trust.signers if trusted.subject == certificate.issuer]
            if issuers and not any(issuer.ca for issuer in issuers):
                return Words(
                    "{name} issued its certificate, but is no authority and vouches for no one else",
                    "издатель сертификата ({name}) не является удостоверяющим центром и за других не ручается",
                ).fill(name=holder(issuers[0]))
        return Words(
            "the signer is not trusted here; get {needed} from its owner, and give it with --trust",
            "подписавшему здесь нет доверия; получите {needed} у владельца и укажите в --trust",
        ).fill(needed=needed)


def _independent_of_signers(trusted: Sequence[x509.Certificate], embedded: Embedded) -> list[x509.Certificate]:
    """Those of `trusted` that no signer leads to. Whoever stands behind a signer must not also say when he signed."""
    behind_signers = list(embedded.signers)
    for signer in embedded.signers:
        for chain in chains_by_name(signer, trusted, embedded.certificates):
            behind_signers += chain
    keys = {certificate.public_key.sha256 for certificate in behind_signers}
    names = {signer.issuer.hashable for signer in embedded.signers}
    return [root for root in trusted if root.public_key.sha256 not in keys and root.subject.hashable not in names]


def _day(moment: datetime | None) -> str:
    return f"{moment:%Y-%m-%d}"


def _whose(found: Standing) -> Words:
    if is_among(found.certificate, found.chain[-1:]):
        return Words("the certificate", "сертификат")
    return Words("the certificate of its issuer ({name})", "сертификат издателя ({name})").fill(
        name=holder(found.certificate)
    )
