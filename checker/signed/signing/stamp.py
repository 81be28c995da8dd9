"""The mark in a signature's box: who signed and when, and a countersigner's decision."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from pyhanko.pdf_utils.content import ResourceType
from pyhanko.pdf_utils.font.opentype import GlyphAccumulator, GlyphAccumulatorFactory
from pyhanko.pdf_utils.generic import pdf_name
from pyhanko.pdf_utils.layout import BoxConstraints
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.stamp.base import BaseStamp, BaseStampStyle

from checker.base.words import Words
from checker.documents.common import house_style
from checker.documents.common.wording import Wording
from checker.documents.pdf.direct.canvas import TextStyle, break_into_lines
from checker.documents.pdf.direct.font_embedding import drop_layout_tables
from checker.documents.pdf.direct.fonts import NotPlain
from checker.documents.pdf.direct.repertoire import printable
from checker.documents.pdf.html_to_pdf import FONT_FILES
from checker.signed.signing.decision import Decision
from checker.signed.signing.keys import Signer

_SIGNED = Words("Signed digitally by", "Подписано электронной подписью")
_SELF_SIGNED = Words("self-signed certificate", "самоподписанный сертификат")
_KEY = Words("key: {holder}", "ключ: {holder}")
_LETTER = Words("Letter {number}", "Письмо {number}")
_CUT_SHORT = Words(
    "… The whole text is in the signature's properties; “keelmark verify” prints it.",
    "… Полный текст — в свойствах подписи; его выводит «keelmark verify».",
)
_COLOURS = {"approved": house_style.PASS, "approved-with-remarks": house_style.CAUTION, "returned": house_style.FAIL}
_DECISION_SCALE = 1.5
"""The decision is so much larger than the other lines."""
_SIZES = (7.5, 7.0, 6.5, 6.0)
"""Of the other lines. The first at which they all fit is taken."""
_PADDING = 4.0
"""The sizes and the padding are in points."""
_LEADING = 1.2
_WIDEST_LETTER = 0.7
"""In ems, for a text that cannot be measured."""
_LONGEST_NAME = 100


class StampLine(NamedTuple):
    text: str
    size: float
    colour: str = house_style.TEXT


@dataclass(frozen=True)
class StampText:
    signer: Signer
    language: str
    time: datetime
    decision: Decision | None = None
    caution: Words | None = None
    """What an approval must not hide, such as that the ship fails."""

    def fitted(self, width: float, height: float) -> tuple[list[StampLine], bool]:
        """The lines for a box of this size, and whether they are the whole text."""
        room = width - 2 * _PADDING
        lines: list[StampLine] = []
        for size in _SIZES:
            lines = [part for line in self._paragraphs(size) for part in _wrapped(line, room)]
            if _height(lines) <= height - _PADDING:
                return lines, True
        ending = _wrapped(StampLine(_CUT_SHORT.say(self.language), _SIZES[-1], house_style.FAIL), room)
        while lines and _height([*lines, *ending]) > height - _PADDING:
            lines.pop()
        return [*lines, *ending], False

    def _paragraphs(self, size: float) -> list[StampLine]:
        wording = Wording(self.language)
        signer = self.signer
        name = (signer.stated_name or signer.name)[:_LONGEST_NAME]
        details = [wording.date(self.time)]
        if signer.stated_name not in ("", signer.name):
            details.append(_KEY.fill(holder=signer.name[:_LONGEST_NAME]).say(self.language))
        if signer.self_signed:
            details.append(_SELF_SIGNED.say(self.language))
        decision = self.decision
        if decision is None:
            texts = [*wording.say(_SIGNED).splitlines(), name, ", ".join(details)]
            return [StampLine(text, size) for text in texts]
        titles = wording.say(decision.title).upper().splitlines()
        lines = [StampLine(title, _DECISION_SCALE * size, _COLOURS[decision.ruling]) for title in titles]
        lines.append(StampLine(", ".join([name, *details]), size))
        if self.caution:
            lines.append(StampLine(self.caution.say(self.language), size, house_style.FAIL))
        if decision.letter:
            lines.append(StampLine(_LETTER.fill(number=decision.letter).say(self.language), size))
        if decision.remarks:
            lines.append(StampLine(" ".join(decision.remarks.splitlines()), size))
        return lines


def _height(lines: list[StampLine]) -> float:
    return sum(_LEADING * line.size for line in lines)


def _wrapped(line: StampLine, room: float) -> list[StampLine]:
    text = printable(line.text, fallback=False)
    try:
        broken = break_into_lines(((text, TextStyle(line.size, line.colour)),), room)
        texts = ["".join(run[0] for run in part.runs) for part in broken]
    except NotPlain:  # It has a character that cannot be measured by itself.
        length = int(room / (_WIDEST_LETTER * line.size))
        texts = [text[start : start + length] for start in range(0, len(text), length)]
    return [line._replace(text=text) for text in texts]


@dataclass(frozen=True)
class StampStyle(BaseStampStyle):
    text: StampText = field(kw_only=True)

    def create_stamp(self, writer: BasePdfFileWriter, box: BoxConstraints, text_params: dict[str, Any]) -> BaseStamp:
        return _Stamp(writer, self, box)


class _Stamp(BaseStamp):
    def _render_inner_content(self) -> list[bytes]:
        assert self.writer is not None
        font = GlyphAccumulatorFactory(str(FONT_FILES["regular"])).create_font_engine(self.writer)
        assert isinstance(font, GlyphAccumulator)
        # This makes it quick to embed. The text is still kerned, since HarfBuzz shapes it from its own copy.
        drop_layout_tables(font.tt)
        self.set_resource(ResourceType.FONT, pdf_name("/F1"), font.as_resource())
        lines, _ = self.style.text.fitted(self.box.width, self.box.height)
        top = (self.box.height + _height(lines)) / 2
        operations = []
        for line in lines:
            colour = [int(line.colour[start : start + 2], 16) / 255 for start in (1, 3, 5)]
            baseline = top - 0.95 * line.size
            operations.append(b"BT %.3f %.3f %.3f rg /F1 %g Tf %g %.2f Td" % (*colour, line.size, _PADDING, baseline))
            operations += [font.shape(line.text).graphics_ops, b"ET"]
            top -= _LEADING * line.size
        return operations
