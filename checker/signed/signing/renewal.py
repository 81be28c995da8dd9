"""Keeps a signed PDF provable: adds its validation data, and a timestamp over all of it (PAdES B-LTA)."""

from __future__ import annotations

import io

from asn1crypto import crl, x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import signers, timestamps
from pyhanko.sign.validation import DocumentSecurityStore

from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.signed.signing.embedded import Embedded, embedded_in
from checker.signed.signing.own_loop import with_own_loop
from checker.signed.signing.pades import TIMEOUT
from checker.signed.signing.trust import Trust, chains_by_name


def renewed(pdf: bytes, address: str, trust: Trust) -> bytes:
    """The PDF with its validation data (ETSI EN 319 142-1, 5.4.2), and a timestamp by the service at `address`."""
    embedded = embedded_in(PdfFileReader(io.BytesIO(pdf)))
    certificates = _certificates_to_store(embedded, trust)
    lists = _lists_to_store(embedded, trust, certificates)
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    DocumentSecurityStore.supply_dss_in_writer(writer, None, certs=certificates, crls=lists)
    stamper = signers.PdfTimeStamper(timestamps.HTTPTimeStamper(address, timeout=TIMEOUT))
    try:
        return bytes(with_own_loop(stamper.timestamp_pdf, writer, "sha256").getvalue())
    except Exception as error:  # A service can fail in any of its library's ways.
        cause = Words("the timestamp service failed: {error}", "сбой службы меток времени: {error}").fill(
            error=str(error) or type(error).__name__
        )
        mend = Words("check the service's address and the network", "проверьте адрес службы и сеть")
        raise InputError(cause, Place(address), mend) from None


def _certificates_to_store(embedded: Embedded, trust: Trust) -> list[x509.Certificate]:
    """Those that it carries, and the chains of its signers and of its earlier services, each once."""
    trusted = [*trust.signers, *trust.services]
    by_hash = {certificate.sha256: certificate for certificate in embedded.certificates}
    for certificate in (*embedded.signers, *embedded.services):
        for chain in chains_by_name(certificate, trusted, embedded.certificates):
            by_hash |= {link.sha256: link for link in chain}
    return list(by_hash.values())


def _lists_to_store(
    embedded: Embedded, trust: Trust, certificates: list[x509.Certificate]
) -> list[crl.CertificateList]:
    """The user's revocation lists that speak of one of the certificates, and that it does not carry yet."""
    lists = []
    for given in trust.lists:
        is_relevant = any(given.speaks_of(certificate, certificates) for certificate in certificates)
        is_carried = any(given.content == carried.content for carried in embedded.lists)
        if is_relevant and not is_carried:
            lists.append(crl.CertificateList.load(given.content.public_bytes(Encoding.DER)))
    return lists
