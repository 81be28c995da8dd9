"""What identifies the ship, and the documents that are issued for her. No rule reads it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.ship.readers.mappings import says_none
from checker.ship.readers.placeholders import is_placeholder

KEYS = ("imo_number", "register_number", "flag", "document.number", "document.revision")
"""They stand under `ship`, or at the top of the file."""

_IMO_NUMBER = re.compile(r"(?:IMO|ИМО)?[\s:№#]*(?:No\.?)?\s*(\d{7})", re.IGNORECASE)
_REGISTER_NUMBER = re.compile(r"\d{5,}")
"""In a line that also gives the class. Fewer digits may be a year."""

_NOT_TEXT = Words(
    "{place}: '{key}' is not a text, so no document prints it",
    "{place}: '{key}' не является текстом и в документах не печатается",
)
_NOT_SEVEN_DIGITS = Words(
    "{place}: the IMO number '{number}' is not seven digits; correct it, or write 'none'",
    "{place}: номер ИМО '{number}' не состоит из семи цифр; исправьте его или напишите 'none'",
)
_CHECK_DIGIT = Words(
    "{place}: the IMO number {number} has a wrong check digit, so one of its digits is mistyped",
    "{place}: у номера ИМО {number} неверна контрольная цифра; в одной из цифр опечатка",
)
_DISAGREE = Words(
    "{place}: 'ship.{key}' is '{own}', but 'booklet.{other_key}' says '{other}'; the covers print the first",
    "{place}: в 'ship.{key}' указано '{own}', а в 'booklet.{other_key}' — '{other}'; на обложках печатается первое",
)


@dataclass(frozen=True, slots=True)
class Identity:
    """None is what her file does not give."""

    imo_number: Words | None = None
    register_number: Words | None = None
    flag: Words | None = None
    has_no_imo_number: bool = False
    """Whether her file says so."""
    classed: Words | None = None
    """The booklet's line on her class, which holds the register number where that has no key of its own."""
    booklet_number: Words | None = None
    document_number: Words | None = None
    revision: Words | None = None


def read_identity(particulars: Mapping[str, Any]) -> Identity:
    """Where a key of `ship` is not given, that of `booklet` serves."""
    booklet = _block(particulars, "booklet")
    document = _block(particulars, "document")
    imo_holder = particulars if _is_answered(particulars.get("imo_number")) else booklet
    register_number = given_text(particulars.get("register_number"))
    return Identity(
        imo_number=_imo_number(imo_holder.get("imo_number")),
        register_number=register_number,
        flag=given_text(particulars.get("flag")) or given_text(booklet.get("flag")),
        has_no_imo_number=says_none(imo_holder.get("imo_number")),
        classed=None if register_number else given_text(booklet.get("class")),
        booklet_number=given_text(booklet.get("number")),
        document_number=given_text(document.get("number")),
        revision=given_text(document.get("revision")),
    )


def identity_warnings(particulars: Mapping[str, Any]) -> Iterator[Words]:
    booklet = _block(particulars, "booklet")
    document = _block(particulars, "document")
    for key in KEYS:
        holder = document if "." in key else particulars
        word = key.rpartition(".")[2]
        if isinstance(holder.get(word), list | Mapping) and _words(holder[word]) is None:
            yield _NOT_TEXT.fill(place=_place(holder, word), key=key)
    for holder in (particulars, booklet):
        number = _imo_number(holder.get("imo_number"))
        if number is None:
            continue
        if not _IMO_NUMBER.fullmatch(number.en):
            # The booklet's key has always taken any text, such as "Not assigned".
            if holder is particulars or any(map(str.isdigit, number.en)):
                yield _NOT_SEVEN_DIGITS.fill(place=_place(holder, "imo_number"), number=number)
        elif not has_right_check_digit(number.en):
            yield _CHECK_DIGIT.fill(place=_place(holder, "imo_number"), number=number)
    for key, other_key in (("imo_number", "imo_number"), ("register_number", "class"), ("flag", "flag")):
        own = particulars.get(key)
        other = booklet.get(other_key)
        if _is_answered(own) and _is_answered(other) and not _agree(key, own, other):
            place = _place(particulars, key)
            yield _DISAGREE.fill(place=place, key=key, own=_words(own), other_key=other_key, other=_words(other))


def has_right_check_digit(number: str) -> bool:
    """The last of the seven digits is the last of the sum of the other six, weighted from 7 down to 2.

    >>> has_right_check_digit("9074729"), has_right_check_digit("9074728")
    (True, False)
    """
    *digits, check = map(int, number)
    return sum(digit * weight for digit, weight in zip(digits, range(7, 1, -1), strict=True)) % 10 == check


def _agree(key: str, own: Any, other: Any) -> bool:
    if key == "imo_number":
        return _digits(own) == _digits(other)
    own_texts = _texts(own)
    other_texts = _texts(other)
    if key == "register_number" and not any(map(_REGISTER_NUMBER.search, other_texts)):
        return True  # The line on her class names no number.
    return any(one in another or another in one for one in own_texts for another in other_texts)


def _digits(raw: Any) -> str:
    return "".join(filter(str.isdigit, str(_words(raw))))


def _texts(raw: Any) -> set[str]:
    words = _words(raw)
    return {words.say(language).casefold() for language in ("en", "ru")} if words else set()


def _block(particulars: Mapping[str, Any], key: str) -> Mapping[str, Any]:
    block = particulars.get(key)
    return block if isinstance(block, Mapping) else {}


def _place(holder: Mapping[str, Any], key: str) -> Words | str:
    place = place_of(holder, [key])
    return Words(place.say("en"), place.say("ru")) if place else key


def _words(raw: Any) -> Words | None:
    """A text as it is typed, or by language, on one line."""
    texts = [raw, ""]
    if isinstance(raw, Mapping) and raw.keys() <= {"en", "ru"}:
        texts = [raw.get("en") or raw.get("ru"), raw.get("ru") or ""]
    if not all(isinstance(text, str) for text in texts):
        return None
    return Words(*(" ".join(text.split()) for text in texts)) or None


def _is_answered(raw: Any) -> bool:
    return says_none(raw) or given_text(raw) is not None


def given_text(raw: Any) -> Words | None:
    """None also for `none`, and for what only keeps the place of a text."""
    words = _words(raw)
    if words is None or says_none(raw) or is_placeholder(words):
        return None
    return words


def _imo_number(raw: Any) -> Words | None:
    """Its digits alone, if it is written `IMO 9074729`."""
    words = given_text(raw)
    found = _IMO_NUMBER.fullmatch(words.en) if words else None
    return Words(found[1]) if found else words
