"""What could change the look of a page from outside its own drawing: scripts, layers and annotations.

The other checks of the pages see only a page's own content. So all these are refused, but for links that show nothing
and the signatures in their boxes.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from pikepdf import Name

from checker.base.words import Words
from checker.documents.common.issue import SIGNATURE_BOXES
from checker.signed.attachments import opened

_ACTIVE = ("/OpenAction", "/AA", "/OCProperties", "/Collection", "/NeedsRendering")
"""Keys of the catalog for actions, layers, a portfolio and an XFA form (ISO 32000-1, 7.7.2)."""
_BOXES = (*SIGNATURE_BOXES.values(), (57, 62, 298, 132), (312, 62, 553, 132))
"""Today's, and those of layout 1. All lie in one band at the foot of the cover, where no text stands."""
_UNSCALED = 8 | 16
"""The flags NoZoom and NoRotate, with which an annotation leaves its box (ISO 32000-1, 12.5.3)."""


def overlays(data: bytes) -> list[Words]:
    """A fault for each kind of overlay and each page that has one. Empty for a document as Keelmark writes it."""
    with opened(data, "the document") as pdf:
        return list(dict.fromkeys(_faults(pdf)))


def _faults(pdf: Any) -> Iterator[Words]:
    if _has_scripts_or_layers(pdf):
        yield Words(
            "the document has scripts or layers, which Keelmark never writes",
            "в документе есть сценарии или слои, которых Keelmark не создаёт",
        )
    for number, page in enumerate(pdf.pages, 1):
        for annotation in page.obj.get("/Annots", ()):
            if not _is_harmless(annotation, number):
                yield Words("page {n} has an annotation over it", "поверх стр. {n} наложена аннотация").fill(n=number)


def _has_scripts_or_layers(pdf: Any) -> bool:
    catalog = pdf.Root
    return (
        "/JavaScript" in catalog.get("/Names", {})
        or "/XFA" in catalog.get("/AcroForm", {})
        or any(key in catalog for key in _ACTIVE)
        or any("/AA" in page.obj for page in pdf.pages)
    )


def _is_harmless(annotation: Any, page: int) -> bool:
    if "/AA" in annotation:  # Actions that an event sets off (ISO 32000-1, 12.6.3).
        return False
    return _is_bare_link(annotation) or _is_signature(annotation, page)


def _is_bare_link(annotation: Any) -> bool:
    """One with no appearance (/AP), and a border (/BS) of no width. The default width is 1 (ISO 32000-1, 12.5.4)."""
    if annotation.Subtype != Name.Link or "/AP" in annotation:
        return False
    return bool(annotation.get("/BS", {}).get("/W") == 0)


def _is_signature(annotation: Any, page: int) -> bool:
    """One that shows nothing, or that lies in its box on the cover and is blank until it is signed."""
    if annotation.Subtype != Name.Widget or annotation.get("/FT") != Name.Sig:
        return False
    left, bottom, right, top = (float(edge) for edge in annotation.Rect)
    if left == right or bottom == top:
        return True
    in_box = page == 1 and (left, bottom, right, top) in _BOXES
    is_signed = "/V" in annotation
    is_blank = _is_blank(annotation)
    return in_box and not annotation.get("/F", 0) & _UNSCALED and (is_signed or is_blank)


def _is_blank(widget: Any) -> bool:
    """From /MK a viewer may make up an appearance of its own (ISO 32000-1, 12.5.6.19)."""
    if "/MK" in widget:
        return False
    return not any(appearance.read_bytes().strip() for _, appearance in widget.get("/AP", {}).items())
