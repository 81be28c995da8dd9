"""Draws a page of anybody's PDF, and tells the text that is seen from the text that is only claimed.

The page is drawn whole, and then without its text. On that ground, the letters that the file claims are drawn in our
own typeface. A line is seen where the two pictures agree and its colour stands out from the ground. So it makes no
difference how a line was hidden: painted over, clipped, invisible, or drawn with the shapes of other letters.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from checker.base.errors import InputError
from checker.base.words import Words
from checker.signed.attachments import ASK_AGAIN
from checker.signed.verifying.seeing.claimed_letters import FOREIGN, LEFTWARDS, MIRRORED, claimed_letters
from checker.signed.verifying.seeing.page_pictures import GREY_SHARES, SCALE, Box, Mask, Picture, draw, grey_difference
from checker.signed.verifying.seeing.specimen import Letter, Variant, specimen, typeface

# In points.
_LARGEST_PAGE = 1200
_SMALLEST_TYPE = 4.5
_NUDGE = 0.004

# In shades of grey, of 255.
_SAME_GREY = 72
"""A glyph that falls a third of a pixel aside differs by less, and another glyph by more."""
_LEAST_CONTRAST = 90

# In ems.
_ASCENT = 0.8
_DESCENT = 0.2
_LETTER_MIDDLE = 0.3
"""Above the baseline."""
_FOREIGN_OVERHANG = 0.3
"""How far beyond its box a glyph of another typeface may reach."""
_PHRASE_GAP = 0.55
"""Wider than a space, and narrower than the gap between two cells of a table."""
_SPACE = 0.15
_SUBSCRIPT_DROP = 0.3

_TIGHTEST = 0.55
"""The share of a letter's width that kerning leaves it."""

_USUAL = (Variant(tabular=True), Variant(tabular=False))
# PDFium puts each glyph on a whole pixel, so one that lies on the edge between two may fall either way.
_NUDGED = (
    Variant(tabular=True, right=_NUDGE, down=_NUDGE),
    Variant(tabular=True, right=-_NUDGE, down=-_NUDGE),
    Variant(tabular=False, right=_NUDGE, down=_NUDGE),
    Variant(tabular=False, right=-_NUDGE, down=-_NUDGE),
)


class Line(NamedTuple):
    """Letters of one size that stand side by side."""

    text: str
    """Without its spaces."""
    words: str
    """With them, for a message."""
    box: Box
    baseline: float
    size: float
    seen: bool
    """Whether a reader sees these very letters there."""


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    width: float
    height: float
    """Both in points."""
    lines: Sequence[Line]
    ground: Picture
    """All that the page draws but its text, in shades of grey."""
    unexplained: Mask
    """Where the page does not look as its ground and its claimed text would."""


class Viewer:
    """An open PDF. Pages are numbered from 1."""

    def __init__(self, document: pdfium.PdfDocument) -> None:
        self._document = document

    def __len__(self) -> int:
        return len(self._document)

    def claimed_text(self, number: int) -> str:
        """What a search would find, seen or not, without spaces. It serves only to choose the pages to look at."""
        with closing(self._opened(number)) as page:
            text = page.get_textpage().get_text_range()
        return "".join(unicodedata.normalize("NFKC", text).split())

    def picture(self, number: int) -> Picture:
        with closing(self._opened(number)) as page:
            return draw(page)

    def page(self, number: int) -> Page:
        with closing(self._opened(number)) as page:
            width, height = page.get_size()
            whole = draw(page)
            letters = claimed_letters(page)
            for text in list(page.get_objects([raw.FPDF_PAGEOBJ_TEXT])):
                raw.FPDFPageObj_SetIsActive(text, False)
            ground = draw(page)
        unexplained = _unexplained(whole, ground, letters, width, height)
        if unexplained.any() and any(unicodedata.bidirectional(letter.text[0]) in LEFTWARDS for letter in letters):
            # PDFium turns further brackets round on such a page, so the picture must say which way each one faces.
            turned = [letter._replace(text=letter.text.translate(MIRRORED)) for letter in letters]
            if_turned = _unexplained(whole, ground, turned, width, height)
            for index, turned_letter in enumerate(turned):
                pixels = _box(turned_letter).pixels
                if if_turned[pixels].sum() < unexplained[pixels].sum():
                    letters[index] = turned_letter
            unexplained = _unexplained(whole, ground, letters, width, height)
        lines = [_line(phrase, ground, unexplained) for phrase in _phrases(letters)]
        return Page(number, width, height, lines, ground, unexplained)

    def _opened(self, number: int) -> pdfium.PdfPage:
        page = self._document[number - 1]
        if max(page.get_size()) > _LARGEST_PAGE:
            cause = Words(
                "page {number} is larger than any that Keelmark sets",
                "страница {number} больше, чем бывает в документах Keelmark",
            ).fill(number=number)
            raise InputError(cause, mend=ASK_AGAIN)
        return page


@contextmanager
def viewing(data: bytes) -> Iterator[Viewer]:
    try:
        with closing(pdfium.PdfDocument(data)) as document:
            yield Viewer(document)
    except pdfium.PdfiumError:
        raise InputError(Words("the pages cannot be drawn", "страницы не удаётся отобразить"), mend=ASK_AGAIN) from None


def _is_ours(letter: Letter) -> bool:
    return letter.text != FOREIGN and typeface(letter.weight).has(letter.text)


def _box(letter: Letter) -> Box:
    """The room that a letter takes. One that our typeface lacks is taken to be as wide as its base, or else an em."""
    face = typeface(letter.weight)
    shape = letter.text if face.has(letter.text) else letter.text[0]
    ems = face.greatest_width(shape) if shape != FOREIGN and face.has(shape) else 1.0
    top = letter.baseline - _ASCENT * letter.size
    bottom = letter.baseline + _DESCENT * letter.size
    return Box(letter.x, top, letter.x + ems * letter.size, bottom)


def _unexplained(whole: Picture, ground: Picture, letters: Sequence[Letter], width: float, height: float) -> Mask:
    """The pixels of `whole` that no variant of the letters, drawn over `ground`, accounts for.

    The shape of a letter that our typeface lacks is not known, so whatever stands in its place is let through.
    """
    unexplained = np.ones(whole.shape, np.bool_)
    ours = []
    for letter in letters:
        if _is_ours(letter):
            ours.append(letter)
        else:
            unexplained[_box(letter).widened(_FOREIGN_OVERHANG * letter.size).pixels] = False
    for variants in (_USUAL, _NUDGED):
        with closing(pdfium.PdfDocument(specimen(ours, width, height, variants))) as document:
            for page in document:
                unexplained &= grey_difference(whole, draw(page, ground)) > _SAME_GREY
                if not unexplained.any():
                    return unexplained
    return unexplained


def _bases_of_subscripts(letters: Sequence[Letter]) -> dict[int, Letter]:
    """By the `id` of each subscript, the letter that it is read with, as in zg. A figure is never read so."""
    bases = {}
    for base, letter in pairwise(letters):
        if (
            letter.size < base.size
            and base.text.isalpha()
            and letter.text.isalpha()
            and 0 < letter.baseline - base.baseline < _SUBSCRIPT_DROP * base.size
            and abs(letter.x - _box(base).right) < _SPACE * base.size
        ):
            bases[id(letter)] = base
    return bases


def _phrases(letters: Sequence[Letter]) -> Iterator[list[Letter]]:
    """Runs of letters side by side. The order in which the file draws them means nothing to a reader."""

    bases = _bases_of_subscripts(letters)

    def level(letter: Letter) -> tuple[float, float]:
        letter = bases.get(id(letter), letter)
        return round(letter.baseline, 2), round(letter.size, 1)

    for _, on_level in groupby(sorted(letters, key=lambda letter: (level(letter), letter.x)), level):
        phrase: list[Letter] = []
        for letter in on_level:
            if phrase and letter.x - _box(phrase[-1]).right > _PHRASE_GAP * letter.size:
                yield phrase
                phrase = []
            phrase.append(letter)
        yield phrase


def _line(letters: Sequence[Letter], ground: Picture, unexplained: Mask) -> Line:
    first = letters[0]
    box = _box(first)._replace(right=_box(letters[-1]).right)
    height, width = ground.shape
    is_on_sheet = min(box) >= 0 and SCALE * box.right < width and SCALE * box.bottom < height
    seen = (
        first.size >= _SMALLEST_TYPE
        and is_on_sheet
        and not unexplained[box.pixels].any()
        and all(_stands_out(letter, ground) for letter in letters)
        and not any(_overlaps(letter, following) for letter, following in pairwise(letters))
    )
    text = "".join(letter.text if _is_ours(letter) else FOREIGN for letter in letters)
    # This spells out ligatures. It may also bring in a space, as before an accent that stands alone.
    text = unicodedata.normalize("NFKC", text).replace(" ", "")
    return Line(text, _with_spaces(letters), box, first.baseline, first.size, seen)


def _with_spaces(letters: Sequence[Letter]) -> str:
    words = letters[0].text
    for letter, following in pairwise(letters):
        if following.x - _box(letter).right > _SPACE * letter.size:
            words += " "
        words += following.text
    return words


def _stands_out(letter: Letter, ground: Picture) -> bool:
    """Whether its colour is far enough from that of the ground, at one pixel behind it."""
    grey = sum(share * part for share, part in zip(GREY_SHARES, letter.colour, strict=True))
    row = int(SCALE * (letter.baseline - _LETTER_MIDDLE * letter.size))
    column = int(SCALE * letter.x) + 1
    return abs(grey - int(ground[row, column])) >= _LEAST_CONTRAST


def _overlaps(letter: Letter, following: Letter) -> bool:
    if not _is_ours(letter):
        return False
    return following.x - letter.x < _TIGHTEST * letter.size * typeface(letter.weight).least_width(letter.text)
