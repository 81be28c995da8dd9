"""All that leans on the insides of WeasyPrint 70 and of the pydyf document that it builds.

Read this module against WeasyPrint's source before raising the upper bound of either in pyproject.toml. Importing it
loads Pango, so `pango.require_pango` is the first to do so.
"""

from __future__ import annotations

import ctypes.util
import re
import sys
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib.resources import files
from types import SimpleNamespace
from typing import Any

from pydyf import PDF, Array, Dictionary, Stream

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.pdf.direct.canvas import Canvas, Faces, TextStyle, width_of
from checker.documents.pdf.direct.font_embedding import embed_face

_NOT_OF_LINUX = re.compile(r"lib.*|.*-[0-9]|.*-0\.0")
"""Of the names by which WeasyPrint seeks its libraries, those that `find_library` cannot find on Linux."""


@contextmanager
def _short_search() -> Iterator[None]:
    """WeasyPrint tries the names of Windows first, and on Linux each miss runs ldconfig, gcc and ld: 0.3 s in all."""
    find = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None if _NOT_OF_LINUX.fullmatch(name) else find(name)
    try:
        yield
    finally:
        ctypes.util.find_library = find


with _short_search():
    from weasyprint import CSS, Document, Page
    from weasyprint.text.ffi import ffi, fontconfig, gobject, harfbuzz_subset, pango, pangoft2
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher

_FACES = """
@font-face { font-family: "Keelmark Sans"; font-weight: 400; src: url(font:regular) }
@font-face { font-family: "Keelmark Sans"; font-weight: 600; src: url(font:bold) }
@font-face { font-family: "Keelmark Fallback"; font-weight: 400; src: url(font:fallback) }
"""
_REGULAR_WEIGHT = 400
_POINTS_IN_PIXEL = 0.75
"""WeasyPrint measures its pages in CSS pixels."""

# WeasyPrint does not declare this function of Fontconfig. cffi cannot take a declaration back, but one more changes
# nothing for another user of WeasyPrint in this process.
ffi.cdef("FcConfig * FcConfigCreate (void);", override=True)


class _OwnFonts(FontConfiguration):  # type: ignore[misc]
    def __init__(self) -> None:
        # The base class would load the machine's configuration, so its fields are made here.
        self._config = ffi.gc(fontconfig.FcConfigCreate(), fontconfig.FcConfigDestroy)
        self.font_map = ffi.gc(pangoft2.pango_ft2_font_map_new(), gobject.g_object_unref)
        pangoft2.pango_fc_font_map_set_config(ffi.cast("PangoFcFontMap *", self.font_map), self._config)
        self.strut_layouts: dict[object, object] = {}
        self.font_features: dict[object, object] = {}


def font_configuration(fetcher: URLFetcher) -> FontConfiguration:
    """One with our fonts alone, which `fetcher` gives.

    Pango still reads the machine's rules to choose among them, so every text must name both families.
    """
    fonts = _OwnFonts()
    CSS(string=_FACES, font_config=fonts, url_fetcher=fetcher)
    # WeasyPrint only logs a font that it cannot load, and Pango crashes without any.
    loaded = fontconfig.FcConfigGetFonts(fonts._config, fontconfig.FcSetApplication)
    if loaded == ffi.NULL or loaded.nfont < _FACES.count("@font-face"):
        mend = Words(
            "install Keelmark again; if that does not help, set TMPDIR to a folder with a plain Latin name",
            "установите Keelmark заново; если не поможет, укажите в TMPDIR папку с простым латинским именем",
        )
        cause = Words("the fonts of the documents cannot be loaded", "не удаётся загрузить шрифты документов")
        raise InputError(cause, mend=mend)
    return fonts


def characters_without_glyphs(document: Document) -> list[str]:
    """Those for which a written document shows an empty box."""
    return sorted({chr(code) for font in document.fonts.values() for code in font.missing})


def place_blocks(page: Page, canvases: Mapping[str, Canvas]) -> list[str]:
    """Give a page the anchors and links of the blank blocks that fell on it. Gives the operations that paint them."""
    operations = []
    for name in [name for name in page.anchors if name in canvases]:
        canvas = canvases[name]
        x, y, *_ = page.anchors.pop(name)
        # A PDF's y axis points up from the foot of the page, and a canvas's down from its own top.
        origin = f"q 1 0 0 -1 {x * _POINTS_IN_PIXEL:.2f} {(page.height - y) * _POINTS_IN_PIXEL:.2f} cm"
        operations += [origin, *canvas.operations, "Q"]
        for anchor in canvas.anchors:
            top = y + anchor.top / _POINTS_IN_PIXEL
            page.anchors[anchor.name] = (x, top, x, top)
        for link in canvas.links:
            area = (
                x + link.left / _POINTS_IN_PIXEL,
                y + link.top / _POINTS_IN_PIXEL,
                x + link.right / _POINTS_IN_PIXEL,
                y + link.bottom / _POINTS_IN_PIXEL,
            )
            # The last member stands for the link's box, on which WeasyPrint notes the annotation that it makes.
            page.links.append(("internal", link.target, area, SimpleNamespace()))
    return operations


def number_links(document: Document, faces: Faces) -> list[list[str]]:
    """For each page, the operations that paint in each link's `::before` the number of the page that it leads to.

    With `target-counter`, WeasyPrint would lay out every page of contents three times.
    """
    numbers: dict[str, int] = {}
    for number, page in enumerate(document.pages, 1):
        for anchor in page.anchors:
            numbers.setdefault(anchor, number)
    operations_by_page = []
    for page in document.pages:
        canvas = Canvas(faces)
        for _, target, (_, top, right, bottom), box in page.links:
            if box.element_tag == "a::before" and target in numbers:
                style = _text_style(box.style)
                runs = [(str(numbers[target]), style)]
                middle = (top + bottom) / 2 * _POINTS_IN_PIXEL
                canvas.text(runs, right * _POINTS_IN_PIXEL - width_of(runs), middle, style.size)
        origin = f"q 1 0 0 -1 0 {page.height * _POINTS_IN_PIXEL:.2f} cm"
        operations_by_page.append([origin, *canvas.operations, "Q"] if canvas.operations else [])
    return operations_by_page


def _text_style(style: Mapping[str, Any]) -> TextStyle:
    channels = bytes(round(255 * share) for share in style["color"].to("srgb").coordinates)
    weight = "bold" if style["font_weight"] > _REGULAR_WEIGHT else "regular"
    return TextStyle(style["font_size"] * _POINTS_IN_PIXEL, f"#{channels.hex()}", weight)


def paint_blocks(pdf: PDF, operations_by_page: Sequence[Sequence[str]], faces: Faces) -> None:
    fonts = {face.name: embed_face(face, pdf) for face in faces.values() if face.codes}
    # WeasyPrint leaves its own transformation in force, so its drawing is put between `q` and `Q`.
    saving = Stream(["q"])
    pdf.add_object(saving)
    for reference, operations in zip(pdf.page_references, operations_by_page, strict=True):
        if not operations:
            continue
        # pydyf would compress it at level 9, which takes several times as long and saves next to nothing.
        painting = Stream([zlib.compress("\n".join(["Q", *operations]).encode())], {"Filter": "/FlateDecode"})
        pdf.add_object(painting)
        page = _resolved(pdf, reference)
        page["Contents"] = Array([saving.reference, page["Contents"], painting.reference])
        resources = _resolved(pdf, page["Resources"])
        _resolved(pdf, resources.setdefault("Font", Dictionary())).update(fonts)


def forbid_interpolation(pdf: PDF) -> None:
    """In every picture (ISO 19005-3, 6.2.8)."""
    for pdf_object in pdf.objects:
        getattr(pdf_object, "extra", {}).pop("Interpolate", None)


def fix_colour_profile(pdf: PDF) -> None:
    """Put in the ICC's sRGB profile byte for byte. Each Pillow writes it out in its own way."""
    (intent,) = pdf.catalog["OutputIntents"]
    profile = _resolved(pdf, intent["DestOutputProfile"])
    profile.stream = [(files("weasyprint.pdf") / "sRGB2014.icc").read_bytes()]


def _resolved(pdf: PDF, value: object) -> Any:
    """The object itself, where `value` is a reference such as `b"12 0 R"`."""
    if isinstance(value, bytes):
        return pdf.objects[int(value.split()[0])]
    return value


def text_libraries() -> list[str]:
    """Names what WeasyPrint found on this machine to shape text and to subset fonts."""
    subsetter = "HarfBuzz subsetter" if harfbuzz_subset else "fontTools subsetter"
    return [f"Pango {pango.pango_version()}", subsetter]
