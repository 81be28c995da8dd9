"""A PDF's pages as pictures, so that a screen needs no viewer and a preview cannot be taken for a document."""

from __future__ import annotations

import io
import threading
from dataclasses import dataclass

from checker.base.errors import InputError
from checker.base.words import Words

_WIDTH = 1300
_TALLEST = 2600
"""Both in pixels."""
_NO_PAGE = Words("the document has no such page", "в документе нет такой страницы")

_drawing = threading.Lock()
"""PDFium serves one thread at a time."""


@dataclass
class Pdf:
    """The value of a job whose pages may be shown."""

    data: bytes
    pages: int

    def picture(self, number: int) -> bytes:
        """A PNG of the page, which is counted from 1."""
        import pypdfium2 as pdfium

        if not 1 <= number <= self.pages:
            raise InputError(_NO_PAGE)
        png = io.BytesIO()
        with _drawing:
            document = pdfium.PdfDocument(self.data)
            try:
                document.init_forms()  # The signers' stamps are the looks of form fields.
                page = document[number - 1]
                width, height = page.get_size()
                page.render(scale=min(_WIDTH / width, _TALLEST / height)).to_pil().save(png, "PNG", compress_level=1)
            finally:
                document.close()
        return png.getvalue()


def page_count(data: bytes) -> int:
    """Nil for a file that cannot be drawn. It is called in a job."""
    import pypdfium2 as pdfium

    try:
        return len(pdfium.PdfDocument(data))
    except pdfium.PdfiumError:
        return 0
