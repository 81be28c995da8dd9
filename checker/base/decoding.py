"""From the bytes of a user's text file to its text, however it was saved."""

from __future__ import annotations

import codecs
import re

from checker.base.errors import InputError, Place
from checker.base.words import Words

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # Before UTF-16, whose mark it begins with.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNATURES = {
    b"PK\x03\x04": Words("a workbook or a zip archive", "книга Excel или архив zip"),
    b"\xd0\xcf\x11\xe0": Words("an Office file", "файл Office"),
    b"%PDF-": Words("a PDF", "файл PDF"),
}
_SAMPLE = 200_000
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")
# Bytes that are letters both in Windows-1251 and in Windows-1252 (where D7 and F7 are the signs × and ÷).
_WORD = re.compile(rb"[A-Za-z\xc0-\xff]+")
_LATIN = re.compile(rb"[A-Za-z]")
_WESTERN_ALONE = b"\xd7\xd8\xe0\xe9\xf7\xf8"  # × Ø à é ÷ ø
_NUMERO = b"\xb9"  # № in Windows-1251, and the rare ¹ in Windows-1252.
_SAVE_AS_UTF8 = Words("save the file as UTF-8", "сохраните файл в кодировке UTF-8")


def decode_text(data: bytes, name: str, encoding: str | None = None) -> str:
    """The text of the file `name`, without a byte-order mark and with every line ending in a line feed.

    UTF-8, UTF-16, Windows-1251 and Windows-1252 are recognised; any other `encoding` must be named.

    >>> decode_text("Осадка, м\\r\\n".encode("cp1251"), "table.csv")
    'Осадка, м\\n'
    """
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            cause = Words("this is {kind}, not a text file", "это {kind}, а не текстовый файл").fill(kind=kind)
            mend = Words("name the right file", "укажите нужный файл")
            raise InputError(cause, Place(name), mend)
    marked = next((codec for mark, codec in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    codec = marked or encoding or _recognise(data)
    try:
        text = data.decode(codec)
    except LookupError:
        mend = Words(
            "use a name such as utf-8, utf-16, windows-1251, windows-1252 or cp866",
            "укажите, например, utf-8, utf-16, windows-1251, windows-1252 или cp866",
        )
        cause = Words("unknown encoding '{codec}'", "неизвестная кодировка '{codec}'").fill(codec=codec)
        raise InputError(cause, Place(name), mend) from None
    except ValueError as error:
        line = data.count(b"\n", 0, error.start) + 1 if isinstance(error, UnicodeDecodeError) else None
        cause = Words(
            "the file is not text in the encoding {codec}", "файл не является текстом в кодировке {codec}"
        ).fill(codec=codec)
        raise InputError(cause, Place(name, line), _SAVE_AS_UTF8) from None
    # Old DOS programs end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if control := _CONTROL.search(text):
        place = Place(name, text.count("\n", 0, control.start()) + 1)
        cause = Words(
            "this is not a text file: it holds the control character {control}",
            "это не текстовый файл: в нём есть управляющий символ {control}",
        ).fill(control=f"{ord(control[0]):#04x}")
        mend = Words("name the right file, or {save_as_utf8}", "укажите нужный файл или {save_as_utf8}").fill(
            save_as_utf8=_SAVE_AS_UTF8
        )
        raise InputError(cause, place, mend)
    return text


def encoding_of(data: bytes) -> str:
    """The codec that gives the same bytes back: it reads a byte-order mark as a character, and adds none."""
    for codec in ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be"):
        if data.startswith("\ufeff".encode(codec)):
            return codec
    return _recognise(data)


def _recognise(data: bytes) -> str:
    """The encoding of a file that has no byte-order mark."""
    sample = data[:_SAMPLE]
    # The digits, spaces and Latin letters of UTF-16 have a zero in every other byte.
    even_zeros = sample[0::2].count(0)
    odd_zeros = sample[1::2].count(0)
    fewer, more = sorted((even_zeros, odd_zeros))
    if more > len(sample) // 40 and more > 8 * fewer:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _is_damaged_utf8(sample) else _windows_page(data)
    return "utf-8"


def _is_damaged_utf8(sample: bytes) -> bool:
    """Whether nearly all is sound UTF-8, so that reading it as a Windows page would garble it."""
    text = sample.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    sound = beyond_ascii - broken
    return sound > 3 * broken + 1


def _windows_page(data: bytes) -> str:
    """The code page in which Excel on Windows saves a plain CSV: that of a Russian or of a Western system.

    Russian words are whole runs of high bytes; Western words have a few of them among Latin letters.
    """
    lines = [line for line in data.split(b"\n", _SAMPLE)[:_SAMPLE] if not line.isascii()]
    russian = 0
    western = 0
    for word in _WORD.findall(b"\n".join(lines)[:_SAMPLE]):
        latin = len(_LATIN.findall(word))
        high = len(word) - latin
        if high > latin and not (high == 1 and word in _WESTERN_ALONE):
            russian += high
        else:
            western += high
    if russian > western or (russian == western and _NUMERO in data):
        return "windows-1251"
    return "windows-1252"
