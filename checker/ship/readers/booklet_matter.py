"""Reads what a designer supplies under `booklet`: texts, tables, drawings and PDF annexes."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal
from xml.etree import ElementTree

from checker.base.decoding import decode_text
from checker.base.errors import InputError, Place, each_of
from checker.base.files import Files
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.ship.readers.mappings import refuse_unknown, says_none

MAX_BYTES = 50_000_000
MAX_PIXELS = 50_000_000
MAX_PAGES = 500
MAX_ROWS = 2000
MAX_COLUMNS = 12
_PNG_SIGNATURE = b"\x89PNG"
_JPEG_SIGNATURE = b"\xff\xd8"
_UNTITLED = Words("")
# CSS fetches other files by url(...) and @import. A fragment (#) or a data: URL stays within the drawing.
_OUTSIDE = re.compile(r"url\(\s*['\"]?(?!#|data:)|@import")


@dataclass(frozen=True, slots=True)
class Piece:
    kind: Literal["text", "table", "drawing", "annex", "elsewhere", "none"]
    words: Words = _UNTITLED
    """The text, or the title of a file or a table, or the document that holds the item."""
    data: bytes = b""
    media: str = ""
    pages: int = 0
    rows: tuple[tuple[Words, ...], ...] = ()
    """Of a table, with its headings first."""


def read_booklet_matter(raw: Any, files: Files, place: Place | None) -> list[Piece]:
    """The pieces of one item of the booklet: a text, a table, a file, a reference, `none`, or a list of these."""
    if isinstance(raw, list):
        parts = each_of(range(len(raw)), lambda index: read_booklet_matter(raw[index], files, place_of(raw, [index])))
        return [piece for part in parts for piece in part]
    if says_none(raw):
        return [Piece("none")]
    if not isinstance(raw, Mapping) or raw.keys() <= {"en", "ru"}:
        return [Piece("text", _words(raw, place))]
    refuse_unknown(
        raw,
        ("file", "table", "title", "elsewhere"),
        Words("an item of the booklet", "пункт Информации об остойчивости"),
    )
    if "elsewhere" in raw:
        return [Piece("elsewhere", _words(raw["elsewhere"], place))]
    title = _words(raw["title"], place) if "title" in raw else _UNTITLED
    if "table" in raw:
        refuse_unknown(raw, ("table", "title"), Words("a table of the booklet", "таблица Информации об остойчивости"))
        return [Piece("table", title, rows=_rows(raw["table"], place))]
    if not isinstance(raw.get("file"), str):
        cause = Words("the item names no file", "в этом пункте не указан файл")
        mend = Words("write {file: plan.svg, title: ...}", "напишите {file: plan.svg, title: ...}")
        raise InputError(cause, place, mend)
    return [_file(raw["file"], files, title, place)]


def _rows(raw: Any, place: Place | None) -> tuple[tuple[Words, ...], ...]:
    """A cell may be empty, but not absent: a short row would put its figures under the wrong headings."""
    is_rows = isinstance(raw, list) and all(isinstance(row, list) and row for row in raw)
    if not is_rows or not 2 <= len(raw) <= MAX_ROWS or len(raw[0]) > MAX_COLUMNS:
        cause = Words(
            "a table needs its headings and at least one row, and has at most {rows} rows and {columns} columns",
            "в таблице нужны заголовки и хотя бы одна строка; строк не больше {rows}, столбцов не больше {columns}",
        ).fill(rows=MAX_ROWS, columns=MAX_COLUMNS)
        raise InputError(cause, place, Words("list its rows, the headings first", "перечислите строки с заголовков"))
    for number, row in enumerate(raw, 1):
        if len(row) != len(raw[0]):
            cause = Words(
                "the table has {columns} columns, but its row {number} has {cells}",
                "столбцов в таблице {columns}, а ячеек в строке {number} — {cells}",
            ).fill(columns=len(raw[0]), number=number, cells=len(row))
            raise InputError(cause, place, Words("give a cell for each column", "задайте ячейку для каждого столбца"))
    return tuple(tuple(_words(cell, place) if cell else _UNTITLED for cell in row) for row in raw)


def _words(raw: Any, place: Place | None) -> Words:
    """A text given only in Russian serves for both languages."""
    if isinstance(raw, Mapping):
        english = raw.get("en") or raw.get("ru")
        russian = raw.get("ru") or ""
    else:
        english = raw
        russian = ""
    if not isinstance(english, str) or not isinstance(russian, str) or not english.strip():
        cause = Words("a text is needed here", "здесь нужен текст")
        mend = Words(
            "write it, or {en: ..., ru: ...}; or remove the line",
            "напишите его или {en: ..., ru: ...}; либо уберите строку",
        )
        raise InputError(cause, place, mend)
    return Words(english, russian)


def _file(name: str, files: Files, title: Words, place: Place | None) -> Piece:
    data = files.read(name, place)
    if len(data) > MAX_BYTES:
        cause = Words(
            "'{name}' is over the limit of {max_bytes} MB", "'{name}' превышает предел в {max_bytes} МБ"
        ).fill(name=name, max_bytes=MAX_BYTES // 10**6)
        mend = Words("save it smaller", "сохраните его в меньшем размере")
        raise InputError(cause, place, mend)
    if data.startswith(b"%PDF"):
        return Piece("annex", title, data, "application/pdf", _page_count(data, name, place))
    if data.startswith((_PNG_SIGNATURE, _JPEG_SIGNATURE)):
        return Piece("drawing", title, data, _picture_media_type(data, name, place))
    if name.lower().endswith(".svg"):
        _check_svg(data, name, place)
        return Piece("drawing", title, data, "image/svg+xml")
    if name.lower().endswith((".txt", ".md")):
        return Piece("text", Words(decode_text(data, name)))
    cause = Words(
        "'{name}' is not a kind of file that a booklet takes",
        "файл такого вида, как '{name}', нельзя включить в Информацию об остойчивости",
    ).fill(name=name)
    mend = Words("save it as SVG, PNG, PDF or text", "сохраните его как SVG, PNG, PDF или текст")
    raise InputError(cause, place, mend)


def _page_count(data: bytes, name: str, place: Place | None) -> int:
    # pikepdf and Pillow are imported where needed, to spare their start-up where no annex or picture is supplied.
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(data)) as pdf:
            count = len(pdf.pages)
    except (pikepdf.PdfError, pikepdf.PasswordError):
        cause = Words("'{name}' is damaged or locked", "'{name}' повреждён или защищён паролем").fill(name=name)
        mend = Words("save it again, without a password", "сохраните его заново, без пароля")
        raise InputError(cause, place, mend) from None
    if not 0 < count <= MAX_PAGES:
        cause = Words(
            "'{name}' must have from 1 to {max_pages} pages", "в '{name}' должно быть от 1 до {max_pages} страниц"
        ).fill(name=name, max_pages=MAX_PAGES)
        mend = Words("split it", "разделите его на части")
        raise InputError(cause, place, mend)
    return count


def _picture_media_type(data: bytes, name: str, place: Place | None) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(data)) as image:
            if image.width * image.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            image.load()
            return f"image/{str(image.format).lower()}"
    except Image.DecompressionBombError:
        cause = Words("'{name}' has over {max_pixels} pixels", "в '{name}' больше {max_pixels} пикселей").fill(
            name=name, max_pixels=f"{MAX_PIXELS:,}"
        )
        mend = Words("save it smaller", "сохраните его в меньшем размере")
        raise InputError(cause, place, mend) from None
    except (OSError, SyntaxError, ValueError):
        cause = Words("the picture '{name}' is damaged", "рисунок '{name}' повреждён").fill(name=name)
        mend = Words("save it again", "сохраните его заново")
        raise InputError(cause, place, mend) from None


def _check_svg(data: bytes, name: str, place: Place | None) -> None:
    try:
        root = ElementTree.fromstring(data)
    except ElementTree.ParseError as error:
        cause = Words("the drawing '{name}' is damaged: {error}", "чертёж '{name}' повреждён: {error}").fill(
            name=name, error=error
        )
        mend = Words("save it again as plain SVG", "сохраните его заново как простой SVG")
        raise InputError(cause, place, mend) from None
    for element in root.iter():
        links = [value for key, value in element.attrib.items() if key.endswith("href")]
        styles = list(element.attrib.values())
        if element.tag.endswith("style"):  # ElementTree puts the namespace before the name.
            styles.append(element.text or "")
        links_outside = any(not link.startswith(("#", "data:")) for link in links)
        if links_outside or any(map(_OUTSIDE.search, styles)):
            cause = Words(
                "the drawing '{name}' refers to another file", "чертёж '{name}' ссылается на другой файл"
            ).fill(name=name)
            mend = Words("embed its pictures and fonts", "встройте в него рисунки и шрифты")
            raise InputError(cause, place, mend)
