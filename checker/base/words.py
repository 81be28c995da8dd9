"""Text and numbers in the two languages of the documents."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Literal

Language = Literal["en", "ru"]

_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)  # Enough digits for the largest float.


@dataclass(frozen=True, slots=True)
class Words:
    """One text in English and Russian. Without the Russian, the English serves for both."""

    en: str
    ru: str = ""

    def say(self, language: str) -> str:
        return self.ru if language == "ru" and self.ru else self.en

    def fill(self, **values: object) -> Words:
        """Put values into the `{name}` gaps: words and floats in the language of the text, the rest as they print."""

        def filled(language: str) -> str:
            return self.say(language).format_map({name: _said(value, language) for name, value in values.items()})

        return Words(filled("en"), filled("ru"))

    def fill_late(self, **values: object) -> Words:
        """As `fill`, for a text that is seldom read: the work is done only if it is."""
        return LateWords(lambda: self.fill(**values))

    def __str__(self) -> str:
        return self.en

    def __bool__(self) -> bool:
        return bool(self.en)


class LateWords(Words):
    """Words that are put together only if somebody reads them."""

    __slots__ = ("_make",)
    _make: Callable[[], Words]

    def __init__(self, make: Callable[[], Words]) -> None:
        object.__setattr__(self, "_make", make)

    def __getattr__(self, name: str) -> str:
        if name not in ("en", "ru"):
            raise AttributeError(name)
        made = self._make()
        object.__setattr__(self, "en", made.en)
        object.__setattr__(self, "ru", made.ru)
        return made.en if name == "en" else made.ru

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Words) and (self.en, self.ru) == (other.en, other.ru)

    def __hash__(self) -> int:
        return hash((self.en, self.ru))

    def __reduce__(self) -> tuple[type[Words], tuple[str, str]]:
        return Words, (self.en, self.ru)


def joined(parts: list[Words] | tuple[Words, ...], separator: str = "; ") -> Words:
    return Words(separator.join(part.en for part in parts), separator.join(part.say("ru") for part in parts))


def _said(value: object, language: str) -> str:
    if isinstance(value, Words):
        return value.say(language)
    return format_number(value, language) if isinstance(value, float) else str(value)


@lru_cache(maxsize=8192)
def format_number(value: float, language: str = "en", decimals: int | None = None) -> str:
    """A number for reading: halves round up, never minus zero, a decimal comma in Russian.

    Without `decimals` it keeps five significant figures and drops trailing zeros.

    >>> format_number(0.125, "ru", 2), format_number(14194.52), format_number(-0.0001, decimals=2)
    ('0,13', '14195', '0.00')
    """
    if math.isnan(value):
        return "?"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if decimals is not None:
        places = decimals
    elif abs(value) > 1e-12:
        places = max(0, 4 - math.floor(math.log10(abs(value))))
    else:
        places = 0
    # Cut to 13 figures first, so that 2.675, which a float holds as 2.67499..., rounds up as it does on paper.
    exact = Decimal(f"{value:.13g}")
    text = f"{_ROUNDING.quantize(exact, Decimal(1).scaleb(-places)):f}"
    if decimals is None and "." in text:
        text = text.rstrip("0").rstrip(".")
    if not text.strip("-0."):
        text = text.lstrip("-")
    return text.replace(".", ",") if language == "ru" else text
