"""From what the ship file has for an item of the booklet to the pieces of its form, and back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.base.words import Words
from checker.ship.readers.mappings import says_none

Typed = dict[str, str]
"""One piece on the screen: its `kind`, and its text or title as `en` and `ru`.

A file has its `file`. A table has `en_rows` and `ru_rows`, with a tab or a bar between the cells of a line.
"""

_LANGUAGES = ("en", "ru")
_UNLIKE_TABLES = Words(
    "the English and the Russian table differ in their rows or columns",
    "английская и русская таблицы различаются числом строк или столбцов",
)
_MAKE_ALIKE = Words("make them alike, or leave one empty", "приведите их к одному виду или оставьте одну пустой")


def _by_language(raw: Any) -> dict[str, str]:
    """A text that names no language is shown as Russian if it has Russian letters."""
    if isinstance(raw, Mapping):
        return {language: str(raw.get(language) or "") for language in _LANGUAGES}
    text = str(raw or "")
    is_russian = any("а" <= letter <= "я" for letter in text.lower())
    return {"en": "", "ru": text} if is_russian else {"en": text, "ru": ""}


def _table_texts(raw: Any) -> dict[str, str]:
    rows = [row if isinstance(row, list) else [row] for row in (raw if isinstance(raw, list) else [])]
    texts = {}
    for language, other in (("en", "ru"), ("ru", "en")):
        lines = []
        for row in rows:
            cells = [cell.get(language) or cell.get(other) if isinstance(cell, Mapping) else cell for cell in row]
            lines.append(" | ".join(str(cell or "") for cell in cells))
        texts[language] = "\n".join(lines)
    if texts["en"] == texts["ru"]:
        texts = _by_language(texts["en"])
    return {f"{language}_rows": text for language, text in texts.items()}


def pieces_of(raw: Any) -> list[Typed]:
    if raw is None:
        return []
    if isinstance(raw, list):
        return [piece for part in raw for piece in pieces_of(part)]
    if says_none(raw):
        return [{"kind": "none"}]
    if isinstance(raw, Mapping) and "elsewhere" in raw:
        return [{"kind": "elsewhere", **_by_language(raw["elsewhere"])}]
    if isinstance(raw, Mapping) and "table" in raw:
        return [{"kind": "table", **_by_language(raw.get("title")), **_table_texts(raw["table"])}]
    if isinstance(raw, Mapping) and "file" in raw:
        return [{"kind": "file", "file": str(raw["file"]), **_by_language(raw.get("title"))}]
    return [{"kind": "text", **_by_language(raw)}]


def _words(english: str, russian: str) -> Any:
    """One text serves for both languages. Empty where there is none."""
    english, russian = english.strip(), russian.strip()
    return {"en": english, "ru": russian} if english and russian and english != russian else english or russian


def _cells(text: str) -> list[list[str]]:
    """Tabs part the cells that are pasted from a spreadsheet, and bars those that are typed."""
    lines = [line for line in text.splitlines() if line.strip()]
    return [[cell.strip() for cell in line.replace("\t", "|").split("|")] for line in lines]


def _table(piece: Typed) -> list[list[Any]]:
    english, russian = (_cells(piece.get(f"{language}_rows", "")) for language in _LANGUAGES)
    if not (english and russian):
        return english or russian
    if list(map(len, english)) != list(map(len, russian)):
        raise InputError(_UNLIKE_TABLES, mend=_MAKE_ALIKE)
    return [list(map(_words, ours, theirs)) for ours, theirs in zip(english, russian, strict=True)]


def _stored(piece: Typed) -> Any:
    words = _words(piece.get("en", ""), piece.get("ru", ""))
    title = {"title": words} if words else {}
    match piece["kind"]:
        case "none":
            return "none"
        case "elsewhere":
            return {"elsewhere": words} if words else None
        case "file":
            return {"file": piece["file"], **title}
        case "table":
            rows = _table(piece)
            return {**title, "table": rows} if rows else None
    return words


def stored(pieces: Sequence[Typed]) -> Any:
    """What the file is to hold; None for nothing. A piece with nothing typed in it is left out."""
    values = list(filter(None, map(_stored, pieces)))
    return values if len(values) > 1 else next(iter(values), None)
