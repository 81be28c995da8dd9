"""Whom a certificate leads to, and whether it held at a given time.

Chains to the trusted authorities are found by name, and each is then validated by pyHanko (RFC 5280, 6.1). That is done
as of a time within the chain's own life, so that a chain that has only expired is told from one that never held.
Expiry and revocation are judged here. Of several chains, the best one counts.
"""

from __future__ import annotations

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from asn1crypto import x509
from pyhanko_certvalidator import CertificateValidator, ValidationContext
from pyhanko_certvalidator.errors import PathBuildingError, PathError, ValidationError
from pyhanko_certvalidator.registry import CertificateRegistry, PathBuilder, SimpleTrustManager

from checker.signed.signing.certificates import is_authority
from checker.signed.signing.own_loop import with_own_loop
from checker.signed.signing.revocation import RevocationList, revoked_on

Chain = list[x509.Certificate]
"""From the trusted certificate down to the one that signs."""
State = Literal["good", "unknown", "early", "expired", "revoked"]
"""A certificate is `unknown` if it leads to no trusted one, and `early` before it begins to hold."""

_BEST_FIRST = ("good", "revoked", "expired", "early")


@dataclass(frozen=True, slots=True)
class Trust:
    """What the user has given."""

    signers: Sequence[x509.Certificate] = ()
    services: Sequence[x509.Certificate] = ()
    """Trusted for timestamps, and for nothing else."""
    lists: Sequence[RevocationList] = ()


class Standing(NamedTuple):
    state: State
    chain: Chain
    certificate: x509.Certificate
    """The one of the chain that the state is about."""
    date: datetime | None = None
    """On which it began to hold, expired or was revoked."""


def is_among(certificate: x509.Certificate, certificates: Sequence[x509.Certificate]) -> bool:
    return any(certificate.sha256 == candidate.sha256 for candidate in certificates)


def chains_by_name(
    certificate: x509.Certificate, trusted: Sequence[x509.Certificate], intermediates: Sequence[x509.Certificate]
) -> list[Chain]:
    """Each way to a trusted authority, with no signature checked. A certificate that is no authority ends none."""
    roots = [root for root in trusted if is_authority(root)]
    builder = PathBuilder(SimpleTrustManager.build(trust_roots=roots), CertificateRegistry.build(intermediates))
    try:
        return [list(path) for path in with_own_loop(asyncio.run, builder.async_build_paths(certificate))]
    except PathBuildingError:
        return []


def standing(
    certificate: x509.Certificate,
    trusted: Sequence[x509.Certificate],
    intermediates: Sequence[x509.Certificate],
    lists: Sequence[RevocationList],
    moment: datetime,
) -> Standing:
    """The state of a certificate at a moment. `intermediates` may complete a chain, and are trusted for nothing.

    A certificate that the user trusts by name does not expire (RFC 5280, 6.1.1), but its issuer may revoke it.
    """
    if is_among(certificate, trusted):
        return _unless_revoked([certificate], [*trusted, *intermediates], lists, moment)
    standings = []
    for chain in chains_by_name(certificate, trusted, intermediates):
        found = _standing_by_chain(chain, lists, moment)
        if found is not None:
            standings.append(found)
    if not standings:
        return Standing("unknown", [], certificate)
    return min(standings, key=lambda found: _BEST_FIRST.index(found.state))


def _standing_by_chain(chain: Chain, lists: Sequence[RevocationList], moment: datetime) -> Standing | None:
    """None if the chain holds at no time."""
    dated_links = chain[1:] or chain  # The dates of the trusted certificate do not count.
    last_to_begin = max(dated_links, key=lambda link: link.not_valid_before)
    first_to_end = min(dated_links, key=lambda link: link.not_valid_after)
    begins = last_to_begin.not_valid_before
    ends = first_to_end.not_valid_after
    nearest_in_life = min(max(moment, begins), ends)
    if not _validates(chain, nearest_in_life):
        return None
    found = _unless_revoked(chain, chain, lists, moment)
    if found.state == "revoked":
        return found
    if moment > ends:
        return Standing("expired", chain, first_to_end, ends)
    if moment < begins:
        return Standing("early", chain, last_to_begin, begins)
    return found


def _validates(chain: Chain, moment: datetime) -> bool:
    context = ValidationContext(trust_roots=chain[:1], moment=moment, allow_fetching=False, revocation_mode="none")
    try:
        with_own_loop(asyncio.run, CertificateValidator(chain[-1], chain[1:-1], context).async_validate_path())
    except (PathError, ValidationError):
        return False
    return True


def _unless_revoked(
    chain: Chain, issuers: Sequence[x509.Certificate], lists: Sequence[RevocationList], moment: datetime
) -> Standing:
    """`revoked` if any link had been revoked by that moment, and otherwise `good`."""
    for link in chain:
        date = revoked_on(link, issuers, lists)
        if date is not None and date <= moment:
            return Standing("revoked", chain, link, date)
    return Standing("good", chain, chain[-1])
