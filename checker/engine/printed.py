"""A printed formula: mathematics and words as structure, for a document to typeset or a terminal to show in a line."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from string import Formatter
from typing import Literal, NamedTuple

from checker.base.words import Words

MarkKind = Literal["text", "symbol", "sign", "sub", "sup", "fraction", "root", "brackets"]

PRODUCT_SIGNS = ("·", "×")
_ONE_TERM = re.compile(r"[\w.,′'*∞°]+")
_RAISED = {"2": "²", "3": "³"}


class Mark(NamedTuple):
    """One element of a formula in one language.

    | `kind` | `text` | `parts` |
    |---|---|---|
    | text | words or figures, which may break at a space | |
    | symbol | the letter of a sign | |
    | sign | an operator or a relation with its spaces, such as ` + `. A line breaks best here | |
    | sub, sup | | the index or the exponent of what precedes it |
    | fraction | | the numerator and the denominator |
    | root | | what is under a square root |
    | brackets | the opening and the closing one, such as `()` | what they enclose |
    """

    kind: MarkKind
    text: str = ""
    parts: tuple[tuple[Mark, ...], ...] = ()


Marks = tuple[Mark, ...]


@dataclass(frozen=True, slots=True)
class Printed:
    """A formula or a sentence in English and Russian. `Printed()` is empty and false, and `+` joins two.

    >>> half = fraction(symbol("l_w1") + sign("+") + plain("1"), plain("2"))
    >>> phrase(Words("at most {limit}", "не более {limit}"), limit=half).words.ru
    'не более (l_w1 + 1) / 2'
    """

    en: Marks = ()
    ru: Marks = ()

    def say(self, language: str) -> Marks:
        return self.ru if language == "ru" else self.en

    @property
    def words(self) -> Words:
        """In one line of plain text."""
        return Words(one_line(self.en), one_line(self.ru))

    def __add__(self, other: Printed) -> Printed:
        return Printed(self.en + other.en, self.ru + other.ru)

    def __bool__(self) -> bool:
        return bool(self.en)


def _in_both(*marks: Mark) -> Printed:
    return Printed(marks, marks)


def _around(kind: MarkKind, text: str, *parts: Printed) -> Printed:
    english = Mark(kind, text, tuple([part.en for part in parts]))
    russian = Mark(kind, text, tuple([part.ru for part in parts]))
    return Printed((english,), (russian,))


def plain(text: Words | str) -> Printed:
    """Words or figures."""
    if not text:
        return Printed()
    if isinstance(text, str):
        return _in_both(Mark("text", text))
    return Printed((Mark("text", text.en),), (Mark("text", text.say("ru")),))


@lru_cache(maxsize=4096)
def symbol(written: Words | str) -> Printed:
    """A sign as a pack writes it: `l_w1` is a letter with an index."""
    if not written:
        return Printed()
    if isinstance(written, Words):
        return Printed(symbol(written.en).en, symbol(written.say("ru")).ru)
    letter, _, index = written.partition("_")
    printed = _in_both(Mark("symbol", letter))
    return printed + subscript(plain(index.replace("_", ","))) if index else printed


def sign(operator: str) -> Printed:
    """An operator or a relation, with a space on each side. The dot of a product stands close up."""
    return _in_both(Mark("sign", operator if operator == "·" else f" {operator} "))


def subscript(index: Printed) -> Printed:
    return _around("sub", "", index)


def superscript(exponent: Printed) -> Printed:
    return _around("sup", "", exponent)


def fraction(numerator: Printed, denominator: Printed) -> Printed:
    return _around("fraction", "", numerator, denominator)


def root(radicand: Printed) -> Printed:
    return _around("root", "", radicand)


def bracketed(inner: Printed, pair: str = "()") -> Printed:
    return _around("brackets", pair, inner)


def series(parts: Iterable[Printed], between: Printed) -> Printed:
    whole = Printed()
    for part in filter(None, parts):
        whole = whole + between + part if whole else part
    return whole


@lru_cache(maxsize=1024)
def _gaps(template: str) -> list[tuple[str, str | None]]:
    return [(text, gap) for text, gap, _, _ in Formatter().parse(template)]


def phrase(template: Words, **parts: Printed | Words | str) -> Printed:
    """Words with formulas put into their `{name}` gaps, in the order that each language has them."""
    printed = {name: part if isinstance(part, Printed) else plain(part) for name, part in parts.items()}

    def filled(language: str) -> Marks:
        marks: list[Mark] = []
        for text, gap in _gaps(template.say(language)):
            if text:
                marks.append(Mark("text", text))
            if gap:
                marks += printed[gap].say(language)
        return tuple(marks)

    return Printed(filled("en"), filled("ru"))


def one_line(marks: Marks) -> str:
    """As plain text: `l_w1`, `x^(1 / 3)`, `√(a + b)`, `a / (b·c)`."""
    return "".join([_mark_in_line(mark) for mark in flattened(marks)])


def is_tall(marks: Marks) -> bool:
    """Whether a stacked fraction stands in it."""
    enclosing = [mark.parts[0] for mark in marks if mark.kind in ("brackets", "root")]
    return any(mark.kind == "fraction" for mark in marks) or any(is_tall(inner) for inner in enclosing)


def flattened(marks: Marks, deeply: bool = False) -> Marks:
    """With a stroke in place of each fraction's bar; if `deeply`, within brackets and roots too."""
    flat: list[Mark] = []
    for position, mark in enumerate(marks):
        if mark.kind == "fraction":
            flat += flattened(with_stroke(marks, position), deeply)
        elif deeply and mark.parts:
            flat.append(mark._replace(parts=(flattened(mark.parts[0], deeply),)))
        else:
            flat.append(mark)
    return tuple(flat)


def with_stroke(marks: Marks, position: int) -> Marks:
    """The fraction at a position as `a / b`, in brackets if a factor follows it. Fractions within it stay."""
    numerator, denominator = marks[position].parts
    numerator_needs, denominator_needs = stroke_brackets(marks[position])
    if numerator_needs:
        numerator = (Mark("brackets", "()", (numerator,)),)
    if denominator_needs:
        denominator = (Mark("brackets", "()", (denominator,)),)
    quotient = (*numerator, Mark("sign", " / "), *denominator)
    if any(mark.text.strip() in PRODUCT_SIGNS for mark in marks[position + 1 : position + 2]):
        return (Mark("brackets", "()", (quotient,)),)
    return quotient


def stroke_brackets(quotient: Mark) -> tuple[bool, bool]:
    """Whether a fraction's numerator, and its denominator, need brackets beside a stroke."""
    numerator, denominator = quotient.parts
    is_a_sum = any(_is_loose(mark) and mark.text.strip() not in PRODUCT_SIGNS for mark in numerator)
    return is_a_sum, any(_is_loose(mark) for mark in denominator)


def _is_loose(mark: Mark) -> bool:
    """Whether it parts what holds it into several terms."""
    return mark.kind in ("sign", "fraction") or (mark.kind == "text" and " " in mark.text)


def _mark_in_line(mark: Mark) -> str:
    if not mark.parts:
        return mark.text
    inner = one_line(mark.parts[0])
    if mark.kind == "brackets":
        return mark.text[0] + inner + mark.text[1]
    if mark.kind == "sup" and inner in _RAISED:
        return _RAISED[inner]
    prefix = {"sub": "_", "sup": "^", "root": "√"}[mark.kind]
    return prefix + (inner if _ONE_TERM.fullmatch(inner) else f"({inner})")
