"""Signs a PDF. The author certifies it, and after that it may only be countersigned."""

from __future__ import annotations

import io
from datetime import UTC, datetime
from itertools import chain, count
from typing import NamedTuple
from urllib.parse import urlsplit

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers, timestamps

from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.documents.common.issue import SIGNATURE_BOXES
from checker.signed.signing.decision import Decision
from checker.signed.signing.keys import Signer
from checker.signed.signing.own_loop import with_own_loop
from checker.signed.signing.stamp import StampStyle, StampText

TIMEOUT = 20
"""Seconds that a timestamp service may take."""


class Countersignature(NamedTuple):
    data: bytes
    """The whole PDF."""
    is_on_page: bool
    is_whole: bool
    """Whether its box shows all that it says."""


def certify(pdf: bytes, signer: Signer, language: str) -> bytes:
    """Every visible field is made now: one added later would break this signature."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    for name, box in SIGNATURE_BOXES.items():
        fields.append_signature_field(writer, fields.SigFieldSpec(name, box=box, readable_field_name=name))
    authors_field = next(iter(SIGNATURE_BOXES))
    return _sign(writer, authors_field, StampText(signer, language, datetime.now(UTC)), certifies=True)


def countersign(
    pdf: bytes, signer: Signer, language: str, decision: Decision | None = None, caution: Words | None = None
) -> Countersignature:
    """In the next free box of the cover. When none is left, the signature has no mark on the page."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    taken = {name for name, _, _ in fields.enumerate_sig_fields(writer, filled_status=True)}
    spare = (f"Countersignature {number}" for number in count(2))
    field = next(name for name in chain(SIGNATURE_BOXES, spare) if name not in taken)
    text = StampText(signer, language, datetime.now(UTC), decision, caution)
    is_on_page = False
    is_whole = False
    for _, _, reference in fields.enumerate_sig_fields(writer, with_name=field):
        # The box is that of the document's own layout, which may not be today's.
        left, bottom, right, top = map(float, reference.get_object()["/Rect"])
        is_on_page = True
        _, is_whole = text.fitted(right - left, top - bottom)
    return Countersignature(_sign(writer, field, text), is_on_page, is_whole)


def refuse_bad_address(address: str) -> None:
    try:
        parts = urlsplit(address)
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return
    except ValueError:
        pass
    cause = Words(
        "'{address}' is not the address of a timestamp service",
        "'{address}' не является адресом службы меток времени",
    ).fill(address=address)
    mend = Words("begin it with http:// or https://", "начните его с http:// или https://")
    raise InputError(cause, mend=mend)


def _sign(writer: IncrementalPdfFileWriter, field: str, text: StampText, certifies: bool = False) -> bytes:
    signer = text.signer
    metadata = signers.PdfSignatureMetadata(
        field_name=field,
        name=signer.stated_name or None,
        reason=text.decision.to_reason() if text.decision else None,
        md_algorithm="sha256",
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=certifies,
        # The strictest permission that still allows a further signature (ISO 32000-1, 12.8.2.2).
        docmdp_permissions=fields.MDPPerm.FILL_FORMS,
    )
    timestamper = timestamps.HTTPTimeStamper(signer.timestamp, timeout=TIMEOUT) if signer.timestamp else None
    pdf_signer = signers.PdfSigner(
        metadata, signer.engine, timestamper=timestamper, stamp_style=StampStyle(border_width=0, text=text)
    )
    try:
        signed = with_own_loop(pdf_signer.sign_pdf, writer)
    except Exception as error:  # A token or a service can fail in any of its library's ways.
        reason = str(error) or type(error).__name__
        if signer.timestamp:
            mend = Words(
                "check the service's address and the network, or leave out --timestamp",
                "проверьте адрес службы и сеть или уберите --timestamp",
            )
            cause = Words(
                "signing with a timestamp failed: {reason}", "не удалось подписать с меткой времени: {reason}"
            ).fill(reason=reason)
            raise InputError(cause, Place(signer.timestamp), mend) from None
        cause = Words("signing failed: {reason}", "не удалось подписать: {reason}").fill(reason=reason)
        mend = Words("check the key or the token", "проверьте ключ или токен")
        raise InputError(cause, mend=mend) from None
    return bytes(signed.getvalue())
