"""What a booklet's parts are made of, before its tables and figures are numbered."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.base.words import Words
from checker.documents.common.ruled_rows import TableBody
from checker.documents.common.text_table import Row, Table
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram


@dataclass(frozen=True, slots=True)
class Text:
    """`⟦key⟧` in it stands for the number of the table or figure with that key."""

    words: Words
    style: str = ""


@dataclass(frozen=True, slots=True)
class Title:
    text: str


@dataclass(frozen=True, slots=True)
class Listing:
    table: Table
    key: str = ""
    """By which a Text cites it."""
    whole: bool = False
    """Whether it is kept on one page. Among many alike, a part without its caption could be taken for another's."""
    repeats: bool = False
    """Whether its last column says the same for many rows on end."""
    dense: bool = False
    """Whether its rows stand close, as suits a long table of figures."""
    wide: bool = False
    """Whether it is to be split if it is too wide for the page."""
    language: str = ""
    """In a booklet of both languages, for a table that is in one alone."""
    body: TableBody | None = None
    """Rows with typeset formulas, in place of the table's own."""


@dataclass(frozen=True, slots=True)
class Figure:
    diagram: Diagram
    caption: str = ""
    height: float = 230
    key: str = ""
    language: str = ""
    """As for a table."""


@dataclass(frozen=True, slots=True)
class Picture:
    data: bytes
    media: str
    caption: str


@dataclass(frozen=True, slots=True)
class Annex:
    data: bytes
    pages: int
    caption: str


@dataclass(frozen=True, slots=True)
class Pairs:
    items: Sequence[tuple[str, str]]


Block = Text | Title | Listing | Figure | Picture | Annex | Pairs


class Column(NamedTuple):
    title: str
    unit: str
    decimals: int


def number_tables(
    wording: Wording, caption: str, columns: Sequence[Column], rows: Iterable[Sequence[float | None]], key: str = ""
) -> list[Listing]:
    """A table of figures, if there are any rows."""
    cells: list[Row] = []
    for row in rows:
        cells.append([wording.number(value, column.decimals) for value, column in zip(row, columns, strict=True)])
    if not cells:
        return []
    heads = [wording.heading(column.title, column.unit) for column in columns]
    return [Listing(Table(heads, cells, numeric=range(len(heads)), caption=caption), key, dense=True, wide=True)]
