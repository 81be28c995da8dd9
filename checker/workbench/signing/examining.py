"""A document that has been verified. The server keeps its bytes with the answers, and countersigns nothing else."""

from __future__ import annotations

import io
from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.base.errors import InputError
from checker.base.words import Words
from checker.base.workers import sharing_work
from checker.workbench.folder import Folder
from checker.workbench.signing.issuing import Signed
from checker.workbench.signing.key_choice import KeyChoice, in_form_terms
from checker.workbench.signing.pages import Pdf, page_count

if TYPE_CHECKING:
    from asn1crypto import x509

    from checker.signed.signing.decision import Decision
    from checker.signed.signing.trust import Trust
    from checker.signed.verifying.checks import Document
    from checker.signed.verifying.verification import Verification

_NOT_A_SIGNER = Words("the document has no intact signature by this key", "в документе нет целой подписи этим ключом")


@dataclass
class Examined(Pdf):
    name: str
    source: str | None
    """Its name in the workbench's folder. None if it was dropped."""
    verification: Verification
    """Under the trust of its moment. `current` gives it under today's."""

    @property
    def document(self) -> Document:
        from checker.signed.verifying.checks import Document

        return Document(self.data, self.name)

    @property
    def is_unaltered(self) -> bool:
        return self.verification.answers["genuine"] != "no"

    def current(self, warnings: list[Words] | None = None) -> Verification:
        return self.document.under_trust(self.verification, kept_trust([] if warnings is None else warnings))

    def certificates(self) -> dict[str, x509.Certificate]:
        """Of those whose signatures are intact, by fingerprint."""
        from pyhanko.pdf_utils.reader import PdfFileReader

        intact = {signature.fingerprint for signature in self.verification.signatures if signature.intact}
        if not intact:
            return {}
        signatures = PdfFileReader(io.BytesIO(self.data)).embedded_regular_signatures
        found = {signature.signer_cert.sha256.hex(): signature.signer_cert for signature in signatures}
        return {fingerprint: found[fingerprint] for fingerprint in intact}

    def certificate(self, fingerprint: str) -> x509.Certificate:
        certificate = self.certificates().get(fingerprint)
        if certificate is None:
            raise InputError(_NOT_A_SIGNER)
        return certificate

    def refuse_unfit(self, verification: Verification, decision: Decision | None = None) -> None:
        from checker.signed.countersigning import refuse_unfit

        try:
            refuse_unfit(self.document, verification, decision)
        except InputError as error:
            raise in_form_terms(error) from None


def kept_trust(warnings: list[Words]) -> Trust:
    """That of the commands, when they are given no option."""
    from checker.signed.signing import identity
    from checker.signed.signing.trust import Trust

    return Trust(identity.trusted_certificates(warnings.append), identity.trusted_services(warnings.append))


def examine(folder: Folder, data: bytes, name: str, source: str | None) -> Examined:
    """As `keelmark verify`, in a job."""
    from checker.engine.library import Library
    from checker.signed.verifying.checks import Document

    with sharing_work():
        verification = Document(data, name).verify(kept_trust([]), Library(folder.rules_dirs()))
    # The pages of a forgery are not shown, lest they be read as a document.
    pages = 0 if verification.answers["genuine"] == "no" else page_count(data)
    return Examined(data, pages, name, source, verification)


def countersigned(examined: Examined, verification: Verification, key: KeyChoice, decision: Decision) -> Signed:
    """As `keelmark sign`, in a job."""
    from checker.signed.countersigning import countersign_document

    signer = key.signer()
    data, warnings = countersign_document(examined.document, verification, signer, decision)
    return Signed(data, examined.pages, signer.name, list(warnings))
