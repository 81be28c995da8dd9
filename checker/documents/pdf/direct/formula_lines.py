"""Breaks a paragraph that holds formulas into lines, and sets the small table of a sum."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from checker.documents.common import house_style as house
from checker.documents.common.ruled_rows import SmallTable
from checker.documents.pdf.direct.canvas import TextStyle
from checker.documents.pdf.direct.fonts import NotPlain
from checker.documents.pdf.direct.formula_boxes import (
    Box,
    Stroke,
    Text,
    bracket_box,
    exponent_on,
    in_a_row,
    mark_box,
    row_box,
    text_box,
)
from checker.engine.printed import Mark, Marks, with_stroke

Passage = tuple[Marks, TextStyle]

# What it costs to break a line before a piece. Each pair of brackets around the place adds one.
_AT_EQUALS = 0
_AT_SEMICOLON = 1
_AT_SUM = 2
_AT_SPACE = 3
_AT_PRODUCT = 4
_NEVER = 100
_COSTS = {"=": _AT_EQUALS, "+": _AT_SUM, "−": _AT_SUM}

_LEAST_FILL = 0.55
"""A line is broken early for a better place only if it is this full. Before an `=` it may be however short."""
_DEEPEST_INDENT = 0.25
"""Further lines of an equation stand under its first `=`, if that is within this share of the room."""
_WORDS = re.compile(r"[ \t\r\n]+|[^ \t\r\n]+")
_CELL_PADDING = 0.6


class _Piece(NamedTuple):
    box: Box
    cost: int = _NEVER
    is_space: bool = False


def _text_pieces(text: str, style: TextStyle, room: float, depth: int) -> Iterator[_Piece]:
    words = _WORDS.findall(text)
    for before, word in zip(["", *words], words, strict=False):
        if word[0] in " \t\r\n":
            cost = _AT_SEMICOLON if before.endswith(";") else _AT_SPACE
            yield _Piece(text_box(" ", style), cost + depth, is_space=True)
        elif text_box(word, style).width <= room:
            yield _Piece(text_box(word, style))
        else:
            yield from (_Piece(text_box(letter, style), _NEVER - 1) for letter in word)


def _pieces(marks: Marks, style: TextStyle, room: float, depth: int = 0) -> Iterator[_Piece]:
    """A fraction or a root that is wider than the room is written in the line, so that it can be broken."""
    for position, mark in enumerate(marks):
        if mark.kind == "text":
            yield from _text_pieces(mark.text, style, room, depth)
        elif mark.kind == "sign":
            cost = _COSTS.get(mark.text.strip(), _AT_PRODUCT) + depth
            if mark.text.startswith(" "):
                yield _Piece(text_box(" ", style), cost, is_space=True)
                cost = _NEVER
            yield _Piece(text_box(mark.text.lstrip(), style), cost)
        elif mark.kind == "brackets":
            inner = list(_pieces(mark.parts[0], style, room, depth + 1))
            tallest = max((piece.box for piece in inner), key=lambda box: box.height, default=text_box("", style))
            yield _Piece(bracket_box(mark.text[0], tallest, style))
            yield from inner
            yield _Piece(bracket_box(mark.text[1], tallest, style))
        elif mark.kind == "fraction" and mark_box(mark, style).width > room:
            yield from _pieces(with_stroke(marks, position), style, room, depth)
        elif mark.kind == "root" and mark_box(mark, style).width > room:
            yield from _pieces((Mark("text", "√"), Mark("brackets", "()", mark.parts)), style, room, depth)
        elif mark.kind == "sup" and position and marks[position - 1].kind == "brackets":
            yield _Piece(exponent_on(mark_box(marks[position - 1], style), mark_box(mark, style)))
        else:
            yield _Piece(mark_box(mark, style))


def _end_of_line(pieces: Sequence[_Piece], start: int, room: float, first_equals: int) -> int:
    """The position of the first piece that goes to the next line."""
    width = 0.0
    best: tuple[int, int] | None = None
    last_chance = None
    for position in range(start, len(pieces)):
        piece = pieces[position]
        if position > start and piece.cost < _NEVER and position != first_equals:
            last_chance = position
            is_full = width >= _LEAST_FILL * room or (piece.cost == _AT_EQUALS and first_equals >= 0)
            if is_full and (best is None or piece.cost <= best[0]):
                best = piece.cost, position
        width += piece.box.width
        if width > room and position > start and not piece.is_space:
            return best[1] if best else last_chance or position
    return len(pieces)


@lru_cache(maxsize=5_000)
def formula_lines(passages: tuple[Passage, ...], room: float) -> list[Box]:
    """One box for each line. A line breaks before a sign, at the loosest that will do."""
    widest = (1 - _DEEPEST_INDENT / 2) * room
    pieces = [piece for marks, style in passages for piece in _pieces(marks, style, widest)]
    first_equals = next((position for position, piece in enumerate(pieces) if piece.cost == _AT_EQUALS), -1)
    hanging = sum(piece.box.width for piece in pieces[: first_equals + 1])
    if hanging > _DEEPEST_INDENT * room:
        first_equals = -1
        hanging = 0.0
    hanging = min(hanging, room - max((piece.box.width for piece in pieces), default=0.0))
    lines: list[Box] = []
    start = 0
    while start < len(pieces):
        if pieces[start].is_space:
            start += 1
            continue
        indent = hanging if lines else 0.0
        end = _end_of_line(pieces, start, room - indent, first_equals)
        line = in_a_row([piece.box for piece in pieces[start:end]])
        lines.append(line._replace(width=line.width + indent, items=line.moved(indent, 0.0)) if indent else line)
        start = end
    return lines


def _column_widths(rows: Sequence[tuple[Sequence[Marks], TextStyle]], room: float) -> list[float]:
    """As wide as their contents. Where that is too much, the widest give way alike."""
    count = max(len(cells) for cells, _ in rows)
    widths = [0.0] * count
    for cells, style in rows:
        for column, cell in enumerate(cells):
            widths[column] = max(widths[column], row_box(cell, style).width + 0.01)
    spare = room - 2 * house.SIDE_PADDING * count
    for left, width in zip(range(count, 0, -1), sorted(widths), strict=True):
        if width * left > spare:
            if spare / left < 2 * house.NOTE_SIZE:
                raise NotPlain("a table of many columns")
            return [min(width, spare / left) for width in widths]
        spare -= width
    return widths


def table_lines(table: SmallTable, cell_style: TextStyle, room: float) -> list[Box]:
    """One box for each row. The first column is set to the left, and the others to the right."""
    plain = TextStyle(cell_style.size if table.is_main else house.NOTE_SIZE, cell_style.colour)
    head = TextStyle(plain.size, house.INK, "bold") if table.is_main else plain._replace(colour=house.MUTED)
    rows = [(row, plain) for row in table.rows]
    if table.heads:
        rows.insert(0, (table.heads, head))
    if table.total:
        rows.append((table.total, plain._replace(weight="bold")))
    if not rows:
        return []
    widths = _column_widths(rows, room)
    edges = [0.0, *accumulate(width + 2 * house.SIDE_PADDING for width in widths)]
    lines = []
    for number, (cells, style) in enumerate(rows):
        items: list[Text | Stroke] = []
        height = house.LEADING * style.size
        for column, cell in enumerate(cells):
            whole = row_box(cell, style)
            top = 0.0
            for line in [whole] if whole.width <= widths[column] else formula_lines(((cell, style),), widths[column]):
                x = edges[column] + house.SIDE_PADDING + (widths[column] - line.width if column else 0.0)
                items += line.moved(x, _CELL_PADDING + top + line.above)
                top += line.height
            height = max(height, top)
        height += 2 * _CELL_PADDING
        if (table.heads and number == 0) or (table.total and number == len(rows) - 2):
            items.append(Stroke(0.0, height, ((0.0, 0.0), (edges[-1], 0.0)), house.RULE))
        lines.append(Box(edges[-1], 0.0, height, tuple(items)))
    return lines
