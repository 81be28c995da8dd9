"""Joins the English and the Russian blocks of one item, so that no line of a booklet has both languages.

The Russian stands beneath the English. A figure is printed once, with the decimal point and the international unit.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.base.words import Words
from checker.documents.booklet.blocks import Annex, Block, Figure, Listing, Pairs, Picture, Text, Title
from checker.documents.common.text_table import Cell, Table

_WORD = re.compile(r"\b(?!rad\b|sin\b|cm\b)[A-Za-z]?[a-z]{2,}")
"""A word of prose, and not a unit or a symbol."""


def two_lines(english: str, russian: str) -> str:
    """The spaces round the break let a table measure each word by itself."""
    return english if english == russian else f"{english} \n {russian}"


def joined_blocks(english: Sequence[Block], russian: Sequence[Block]) -> list[Block]:
    """Blocks that do not match one for one are printed in each language in turn."""
    if len(english) == len(russian) and all(map(_match, english, russian)):
        return list(map(_joined, english, russian))
    return in_turn(english, russian)


def in_turn(english: Sequence[Block], russian: Sequence[Block]) -> list[Block]:
    return [*(_only(block, "en") for block in english), *(_only(block, "ru") for block in russian)]


def _only(block: Block, language: str) -> Block:
    if isinstance(block, Text):
        return replace(block, words=Words(block.words.say(language)))
    if isinstance(block, Listing | Figure):
        return replace(block, language=language)
    return block


def _match(english: Block, russian: Block) -> bool:
    if isinstance(english, Listing) and isinstance(russian, Listing):
        return _shape(english.table) == _shape(russian.table)
    return type(english) is type(russian) and isinstance(english, Text | Title | Figure | Picture | Annex | Pairs)


def _shape(table: Table) -> list[int]:
    return [len(table.heads), *map(len, table.rows)]


def _joined(english: Block, russian: Block) -> Block:
    match english, russian:
        case Text(), Text():
            return replace(english, words=Words(english.words.en, russian.words.say("ru")))
        case Title(), Title():
            return replace(english, text=two_lines(english.text, russian.text))
        case Listing(), Listing():
            return replace(english, table=_joined_table(english.table, russian.table, english.repeats))
        case Pairs(), Pairs():
            pairs = zip(english.items, russian.items, strict=True)
            return Pairs([(two_lines(one[0], other[0]), _joined_text(one[1], other[1])) for one, other in pairs])
        case Figure(), Figure():
            captions = english.caption or english.diagram.title.en, russian.caption or russian.diagram.title.say("ru")
            return replace(english, caption=two_lines(*captions))
        case (Picture() | Annex(), Picture() | Annex()):
            return replace(english, caption=two_lines(english.caption, russian.caption))
    return english


def _joined_table(english: Table, russian: Table, repeats: bool) -> Table:
    """With `repeats`, the Russian of the last column is printed only where that column changes."""
    heads = [_joined_head(one, other) for one, other in zip(english.heads, russian.heads, strict=True)]
    rows = []
    above: Sequence[Cell] = ()
    for ours, theirs in zip(english.cells, russian.cells, strict=True):
        row = list(map(_joined_cell, ours, theirs))
        if repeats and above and ours[-1] == above[-1]:
            row[-1] = ours[-1]
        rows.append(row)
        above = ours
    return replace(english, heads=heads, rows=rows, caption=two_lines(english.caption, russian.caption))


def _joined_head(english: str, russian: str) -> str:
    """A head that differs in its symbol has both, and one that differs only in its unit or its decimals has one."""
    symbols = (head.partition(",\u00a0")[0].replace(",", ".") for head in (english, russian))
    return english if len(set(symbols)) == 1 else two_lines(english, russian)


def _joined_text(english: str, russian: str) -> str:
    return two_lines(english, russian) if _WORD.search(english) else english


def _joined_cell(english: Cell, russian: Cell) -> Cell:
    notes = [english.note]
    if _WORD.search(english.text) and russian.text != english.text:
        notes.append(russian.text)
    if _WORD.search(english.note) and russian.note != english.note:
        notes.append(russian.note)
    return english._replace(note="\n".join(filter(None, notes)))
