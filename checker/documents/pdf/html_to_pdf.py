"""HTML to PDF/A-3b. The same input gives the same bytes, and no font is used but those that we ship.

WeasyPrint is imported only after `require_pango`, since the import fails on a machine without Pango.
"""

from __future__ import annotations

import base64
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import TYPE_CHECKING

from checker.base.errors import InputError
from checker.base.process_settings import environment_variable
from checker.base.words import Words
from checker.documents.pdf import remarks
from checker.documents.pdf.direct.fonts import FALLBACK_FILE, FONT_FILES
from checker.documents.pdf.direct.placeholders import Blocks
from checker.documents.pdf.direct.repertoire import lacking, printable
from checker.documents.pdf.pango import require_pango
from checker.documents.pdf.pdfa import without_claim
from checker.documents.pdf.pictures import fit_for_print

if TYPE_CHECKING:
    from pydyf import PDF
    from weasyprint import Document
    from weasyprint.urls import URLFetcher

__all__ = ["FONT_FILES", "as_printed", "render_pdf", "require_pango"]

_VARIANT = "pdf/a-3b"
_CHARACTERS_NAMED = 12
_NUMBERED = Words(
    "the document's fonts lack {characters}, so each is printed as its Unicode number, such as {example}; "
    "write names and texts in Latin or Cyrillic letters",
    "в шрифтах документа нет знаков {characters}, поэтому вместо каждого напечатан его номер в Юникоде, например "
    "{example}; пишите названия и тексты латиницей или кириллицей",
)
_BOXED = Words(
    "no font has {characters}, so a drawing shows empty boxes and the document is not marked as PDF/A; "
    "save the drawing with its text as outlines",
    "ни в одном шрифте нет знаков {characters}, поэтому на чертеже пустые рамки, а документ не помечен как PDF/A; "
    "сохраните чертёж с текстом в кривых",
)


def render_pdf(html: str, date: datetime, blocks: Blocks | None = None) -> bytes:
    """`date`, with its time zone, is the date of the document. What the fonts lack is told to `remarks`.

    `blocks` are those whose `set_rows` wrote the tables of `html`. Rows that are in the HTML are set by WeasyPrint.
    """
    require_pango()
    from weasyprint import HTML

    from checker.documents.pdf import weasyprint_insides as insides

    date = date.astimezone(UTC)
    blocks = blocks or Blocks()
    refused: list[str] = []
    # Without HarfBuzz's subsetter, fontTools stamps each embedded font with the time of day unless told another.
    with environment_variable("SOURCE_DATE_EPOCH", str(max(0, int(date.timestamp())))):
        fetcher = _fetcher(refused)
        source = HTML(string=blocks.take_out_charts(as_printed(html)), url_fetcher=fetcher)
        document = source.render(insides.font_configuration(fetcher), pdf_variant=_VARIANT)
        operations_by_page = insides.number_links(document, blocks.faces)
        for page, operations in zip(document.pages, operations_by_page, strict=True):
            operations += insides.place_blocks(page, blocks.canvases)
        document.metadata.created = date.strftime("%Y-%m-%dT%H:%M:%SZ")
        document.metadata.modified = document.metadata.created

        def finish(_: Document, pdf: PDF) -> None:
            insides.paint_blocks(pdf, operations_by_page, blocks.faces)
            insides.forbid_interpolation(pdf)
            insides.fix_colour_profile(pdf)

        written: bytes = document.write_pdf(pdf_variant=_VARIANT, finisher=finish)
    if refused:
        cause = Words("a document may not load {refused}", "документу нельзя загружать {refused}").fill(
            refused=refused[0][:80]
        )
        mend = Words("install Keelmark again", "установите Keelmark заново")
        raise InputError(cause, mend=mend)
    # Only a drawing that brings its own fonts can still ask for a glyph that is nowhere.
    boxed = insides.characters_without_glyphs(document)
    if boxed:
        remarks.warn(_BOXED.fill(characters=_listed(boxed)))
        return without_claim(written)
    return written


def as_printed(text: str, fallback: bool = True) -> str:
    """As `printable`, with a warning if the text had to be changed."""
    characters = lacking(text, fallback)
    if not characters:
        return text
    remarks.warn(_NUMBERED.fill(characters=_listed(characters), example=printable(characters[0], fallback)))
    return printable(text, fallback)


def _listed(characters: Sequence[str]) -> str:
    names = []
    for character in characters[:_CHARACTERS_NAMED]:
        number = f"U+{ord(character):04X}"
        names.append(f"{character} ({number})" if character.isprintable() else number)
    if len(characters) > _CHARACTERS_NAMED:
        names.append("...")
    return ", ".join(names)


def _fetcher(refused: list[str]) -> URLFetcher:
    """Gives our fonts and what the page itself holds. Any other address is added to `refused`."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    fonts = FONT_FILES | {"fallback": FALLBACK_FILE}

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
            scheme, _, name = url.partition(":")
            if scheme == "data" and ";base64," in name:
                media, _, encoded = name.partition(";base64,")
                data = fit_for_print(base64.b64decode(encoded), media, as_printed)
                return URLFetcherResponse(url, data, {"Content-Type": media})
            if scheme != "font" or name not in fonts:
                refused.append(url)
                raise ValueError(url)
            return URLFetcherResponse(url, fonts[name].read_bytes(), {"Content-Type": "font/ttf"})

    return Fetcher(allowed_protocols=())
