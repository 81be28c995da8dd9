"""Lays a booklet's items out in chapters, and numbers its tables, figures and annexes."""

from __future__ import annotations

import base64
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from checker.base.words import Words
from checker.documents.booklet import compartment_tables, conditions, general, manual, technical
from checker.documents.booklet.blocks import Annex, Block, Figure, Listing, Pairs, Picture, Text
from checker.documents.booklet.both_languages import in_turn, joined_blocks
from checker.documents.booklet.completeness import lacking_text
from checker.documents.booklet.item_places import anchor_of, item_anchors
from checker.documents.charts.figure import chart
from checker.documents.common.text_table import Table
from checker.documents.common.wording import Wording
from checker.engine.compiled.provisions import Content
from checker.engine.exhibits import Diagram
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.contents import Contents, Entry
from checker.jobs.booklet.lacks import HULL_PARTS
from checker.jobs.booklet.material import Booklet

Part = Callable[[Booklet, ContentSpec, Wording], Iterable[Block]]

_PARTS: dict[str, Part] = {
    "sign-off": general.sign_off,
    "rules": general.rules,
    "criteria": general.criteria,
    "symbols": general.symbols,
    "conventions": general.conventions,
    "load-line": general.load_line,
    "openings": general.openings,
    "results": general.results,
    "reports": general.reports,
    "exhibits": general.exhibits,
    "fillings": conditions.fillings,
    "summary": conditions.summary,
    "conditions": conditions.forms,
    "working": conditions.working,
    "method": manual.method,
    "example": manual.example,
    "moment-example": manual.moment_example,
    "blanks": manual.blanks,
    "hydrostatics": technical.hydrostatics,
    "cross-curves": technical.cross_curves,
    "tanks": compartment_tables.tanks,
    "holds": compartment_tables.holds,
    "free-surfaces": compartment_tables.free_surfaces,
    "flooding": technical.flooding,
    "weather": technical.weather,
    "draughts": technical.draughts,
    "marks": technical.marks,
    "limits": technical.limits,
    "limit-diagram": technical.limit_diagram,
    "permissible": technical.permissible,
}
_FOR_EACH_ITEM = ("exhibits", "results", "working")
"""Any other part is printed once, at the first item that names it."""
_IN_EACH_LANGUAGE = ("summary", "working")
"""In a booklet of both languages these stand twice, since their figures and words are too close to share a table."""
_REFERENCE = re.compile(r"⟦([\w-]+)⟧")
_BRIEF = 60
"""A designer's text up to this long stands beside its title."""


@dataclass(frozen=True, slots=True)
class NumberedBlock:
    block: Block
    """The caption of a table, a picture or an annex has its number in it."""
    chart: Markup | None = None
    note: str = ""
    """Both of a figure."""
    source: str = ""
    """Of a picture, as a `data:` address."""
    number: int = 0
    """Of an annex."""

    @property
    def kind(self) -> str:
        return type(self.block).__name__.lower()


class PrintedItem(NamedTuple):
    anchor: str
    title: str
    brief: bool
    """Whether it is one short text, which stands beside its title."""
    blocks: list[NumberedBlock]


class BookletChapter(NamedTuple):
    heading: Content
    items: list[PrintedItem]


class Layout:
    def __init__(self, contents: Contents, wording: Wording, with_parts: bool = True) -> None:
        """Unless `with_parts`, what would have to be worked out is left out."""
        self._with_parts = with_parts
        self.contents = contents
        self.wording = wording
        self.annexes: list[Annex] = []
        self._printed_parts: set[str] = set()
        self._printed_supplied: set[str | None] = set()
        self._numbers: dict[str, int] = {}
        """Of the first table or figure with each key."""
        self._counts = Counter[str]()
        self.chapters = [BookletChapter(heading, self._items_under(heading)) for heading in contents.headings]
        printed = {item.anchor for chapter in self.chapters for item in chapter.items}
        self.anchors = item_anchors(contents, printed)

    def _items_under(self, heading: Content) -> list[PrintedItem]:
        items = []
        for entry in self.contents.entries:
            if entry.content.item.under != heading.item.heading or entry.status == "not-applicable":
                continue
            blocks = list(self._blocks(entry))
            if blocks:
                title = self.wording.say(entry.content.title)
                numbered = [self._numbered(part) for block in blocks for part in _split(block)]
                items.append(PrintedItem(anchor_of(entry), title, _is_brief(blocks), numbered))
        return items

    def _blocks(self, entry: Entry) -> Iterator[Block]:
        """What an item prints, but for what an earlier item has printed."""
        item = entry.content.item
        if entry.text:
            yield Text(entry.text)
        if entry.values:
            yield from self._in_its_languages(partial(self._values, entry))
        if entry.pieces and item.supplied not in self._printed_supplied:
            self._printed_supplied.add(item.supplied)
            yield from self._in_its_languages(partial(_supplied_blocks, entry))
        for part in item.part if self._with_parts else ():
            if part in HULL_PARTS and self.contents.booklet.hull_doubts:
                continue
            if part in _PARTS and (part in _FOR_EACH_ITEM or part not in self._printed_parts):
                make = partial(_PARTS[part], self.contents.booklet, item)
                yield from self._in_its_languages(make, apart=part in _IN_EACH_LANGUAGE)
        self._printed_parts.update(item.part)
        if entry.lacks:
            yield Text(lacking_text(entry, self.wording), "missing")

    def _in_its_languages(self, make: Callable[[Wording], Iterable[Block]], apart: bool = False) -> list[Block]:
        first, *others = (list(make(side)) for side in self.wording.sides)
        if not others:
            return first
        return in_turn(first, others[0]) if apart else joined_blocks(first, others[0])

    def _values(self, entry: Entry, wording: Wording) -> Iterator[Block]:
        yield Pairs([(wording.say(name), wording.say(self._translated(value))) for name, value in entry.values])

    def _translated(self, value: Words) -> Words:
        """A pack's choices by their names in the reader's language. Any other value stays as it is."""
        choices = [self.wording.phrases.get(f"value.{name}", Words(name)) for name in re.split(r"[;,] ", value.en)]
        if not any(choice.ru for choice in choices):
            return value
        english = ", ".join(choice.en for choice in choices)
        russian = ", ".join(choice.say("ru") for choice in choices)
        return Words(english, russian)

    def _sides(self, language: str) -> list[Wording]:
        """Those of the booklet, or the one of a block that has its own `language`."""
        return [side for side in self.wording.sides if language in ("", side.language)]

    def _next_caption(self, kind: str, caption: str, key: str = "", language: str = "") -> str:
        self._counts[kind] += 1
        number = self._counts[kind]
        self._numbers.setdefault(key, number)
        sides = self._sides(language)
        english, _, russian = caption.partition(" \n ")
        lines = zip(sides, (english, russian or english), strict=False)
        return "\n".join(f"{side(f'caption.{kind}')} {number}. {text}" for side, text in lines)

    def _figure(self, figure: Figure) -> NumberedBlock:
        """In both languages it is lettered in English, and has the Russian beneath it."""
        side, *others = self._sides(figure.language)
        title = figure.caption or side.say(figure.diagram.title)
        caption = self._next_caption("figure", title, figure.key, figure.language)
        drawn = chart(figure.diagram, side, height=figure.height, caption=caption)
        return NumberedBlock(figure, chart=drawn, note=_lettering(figure.diagram, others[0]) if others else "")

    def _numbered(self, block: Block) -> NumberedBlock:
        if isinstance(block, Listing):
            caption = self._next_caption("table", block.table.caption, block.key, block.language)
            return NumberedBlock(replace(block, table=replace(block.table, caption=caption)))
        if isinstance(block, Figure):
            return self._figure(block)
        if isinstance(block, Picture):
            caption = self._next_caption("figure", block.caption)
            source = f"data:{block.media};base64,{base64.b64encode(block.data).decode()}"
            return NumberedBlock(replace(block, caption=caption), source=source)
        if isinstance(block, Annex):
            self.annexes.append(block)
            caption = self._next_caption("annex", block.caption)
            return NumberedBlock(replace(block, caption=caption), number=len(self.annexes))
        return NumberedBlock(block)

    def paragraphs(self, words: Words) -> list[str]:
        """In each language in turn, with the numbers of the tables that it cites."""
        languages = ("en", "ru") if self.wording.language == "both" else (self.wording.language,)
        paragraphs = []
        for text in dict.fromkeys(words.say(language) for language in languages):
            cited = _REFERENCE.sub(lambda reference: str(self._numbers.get(reference[1], "—")), text)
            paragraphs += re.split(r"\n\s*\n", cited.strip())
        return paragraphs


def _supplied_blocks(entry: Entry, wording: Wording) -> Iterator[Block]:
    for piece in entry.pieces:
        caption = wording.say(piece.words or entry.content.title)
        if piece.kind == "text":
            yield Text(piece.words)
        elif piece.kind == "elsewhere":
            yield Text(wording.words("elsewhere", name=piece.words))
        elif piece.kind == "table":
            heads, *rows = ([wording.say(cell) for cell in row] for row in piece.rows)
            yield Listing(Table(heads, rows, caption=caption))
        elif piece.kind == "drawing":
            yield Picture(piece.data, piece.media, caption)
        else:
            yield Annex(piece.data, piece.pages, caption)


def _split(block: Block) -> list[Block]:
    """A table that is too wide for the page, as several."""
    if isinstance(block, Listing) and block.wide:
        return [replace(block, table=table) for table in block.table.split()]
    return [block]


def _lettering(diagram: Diagram, wording: Wording) -> str:
    """The titles of a diagram's axes and its legend, as a line of text."""
    across = wording.heading(diagram.x_label, diagram.x_unit)
    up = wording.heading(diagram.y_label, diagram.y_unit)
    sentences = [] if diagram.bare else [wording("figure-axes", across=across, up=up)]
    labels = dict.fromkeys(wording.say(layer.label) for layer in diagram.layers if layer.label and layer.shapes)
    if labels:
        sentences.append(wording("figure-legend", labels="; ".join(labels)))
    return " ".join(sentences)


def _is_brief(blocks: list[Block]) -> bool:
    first = blocks[0]
    return len(blocks) == 1 and isinstance(first, Text) and len(first.words.en) <= _BRIEF
