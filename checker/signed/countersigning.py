"""Countersigns a document that has been verified, with or without a decision on it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from checker.base.errors import InputError, Place
from checker.base.words import Words, joined
from checker.documents.common.wording import Wording
from checker.signed.signing import pades
from checker.signed.signing.decision import Decision
from checker.signed.signing.keys import Signer
from checker.signed.verifying.checks import Document
from checker.signed.verifying.verification import UNALTERED, Verification

_UNFIT = Words("this document is not fit to sign: {fault}", "этот документ нельзя подписать: {fault}")
_SEE_VERIFY = Words("see what 'keelmark verify' says of it", "посмотрите, что о нём сообщает 'keelmark verify'")
_OVERTAKEN = Words(
    "the corrected rules give another verdict. {changes}", "исправленные правила дают другое заключение. {changes}"
)
_WAS_RETURNED = Words(
    "{signer} has returned this document, so it cannot be approved",
    "документ возвращён на доработку ({signer}), поэтому одобрить его нельзя",
)
_ASK_FOR_REVISION = Words("ask its author for a new revision", "запросите у составителя новую редакцию")
_NOT_PLAINLY = Words(
    "this document cannot be approved without remarks. {caution}", "документ нельзя одобрить без замечаний. {caution}"
)
_SAY_WHY = Words(
    "return it, or choose approved-with-remarks and say on what terms",
    "верните его на доработку или выберите approved-with-remarks и укажите условия",
)
_BOX_TAKEN = Words(
    "the cover already bears the countersignature of {signer}, and would not show this graver decision",
    "на обложке уже стоит подпись ({signer}), и это более строгое решение на ней не будет видно",
)
_SIGN_THE_ORIGINAL = Words(
    "record it on the document as its author issued it", "поставьте его на экземпляре, который выпустил составитель"
)
_NOT_ON_PAGE = Words(
    "the cover has no free box, so this signature is seen only among the PDF's signatures and by 'keelmark verify'",
    "на обложке нет свободного поля, поэтому эта подпись видна только в списке подписей PDF и в 'keelmark verify'",
)
_CUT_SHORT = Words(
    "the box on the cover holds only the beginning of the remarks; the signature holds them whole",
    "в поле на обложке поместилось только начало замечаний; в подписи они сохранены полностью",
)
_OWN_KEY = Words(
    "this is the key of the document's author, so the decision is not an independent one",
    "это ключ составителя документа, поэтому решение не является независимым",
)
_VERDICT = Words("The verdict of the calculation is: {verdict}.", "Заключение по расчёту: {verdict}.")
_DRAFT = Words("The document is a draft.", "Документ является проектом.")
_CORRECTED = Words("The corrected rules give another verdict.", "Исправленные правила дают другое заключение.")


class Countersigned(NamedTuple):
    data: bytes
    """The whole PDF."""
    warnings: Sequence[Words]


def refuse_unfit(
    document: Document, verification: Verification, decision: Decision | None = None, *, must_trust: bool = False
) -> list[Words]:
    """Raise `InputError` unless the document may be signed so. Returns what its signer should know beforehand.

    A register often does not know a designer's personal key, so an unknown signer is refused only with `must_trust`.
    """
    place = Place(document.name)
    faults = verification.faults([*UNALTERED, "rules", "result"])
    if must_trust or any(signature.certificate == "revoked" for signature in verification.signatures):
        faults += verification.faults(["trusted"])
    if faults:
        raise InputError(_UNFIT.fill(fault=faults[0]), place, _SEE_VERIFY)
    if decision is not None:
        _refuse_misleading(decision.checked(), verification, place)
    warnings = verification.faults(["trusted"])
    if verification.current and verification.current.changes:
        warnings.append(_OVERTAKEN.fill(changes=joined(list(verification.current.changes))))
    return warnings


def countersign_document(
    document: Document,
    verification: Verification,
    signer: Signer,
    decision: Decision | None = None,
    *,
    must_trust: bool = False,
) -> Countersigned:
    """`verification` is what `document.verify` gave. Whatever `refuse_unfit` refuses is refused."""
    warnings = refuse_unfit(document, verification, decision, must_trust=must_trust)
    caution = None
    if decision is not None:
        decision = decision.checked()
        if decision.ruling != "returned":
            caution = _caution(verification)
        if signer.certificate.sha256.hex() == verification.signatures[0].fingerprint:
            warnings.append(_OWN_KEY)
    signed = pades.countersign(document.data, signer, document.bundle.index().language, decision, caution)
    if caution:
        warnings.append(caution)
    if not signed.is_on_page:
        warnings.append(_NOT_ON_PAGE)
    elif not signed.is_whole:
        warnings.append(_CUT_SHORT)
    return Countersigned(signed.data, warnings)


def _refuse_misleading(decision: Decision, verification: Verification, place: Place) -> None:
    """No page may look more approved than the document is."""
    countersignatures = verification.signatures[1:]
    for signature in countersignatures:
        if signature.decision and signature.decision.ruling == "returned" and decision.ruling != "returned":
            raise InputError(_WAS_RETURNED.fill(signer=signature.signer), place, _ASK_FOR_REVISION)
    caution = _caution(verification)
    if caution and decision.ruling == "approved":
        raise InputError(_NOT_PLAINLY.fill(caution=caution), place, _SAY_WHY)
    if countersignatures:
        shown = countersignatures[0]
        # A register's bare signature is taken for an approval by whoever looks at the cover.
        shown_gravity = (shown.decision or Decision("approved")).gravity
        if decision.gravity > shown_gravity:
            raise InputError(_BOX_TAKEN.fill(signer=shown.signer), place, _SIGN_THE_ORIGINAL)


def _caution(verification: Verification) -> Words | None:
    """What stands against approving the document."""
    about = verification.about
    cautions = []
    if about.verdict in ("fail", "undetermined"):
        cautions.append(_VERDICT.fill(verdict=Wording("en").words(f"outcome.{about.verdict}")))
    if about.draft:
        cautions.append(_DRAFT)
    if verification.overtaken:
        cautions.append(_CORRECTED)
    return joined(cautions, " ") or None
