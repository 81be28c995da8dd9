"""The phrases of layout 2 as patterns, in a document's language."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from checker.base.words import Words
from checker.signed.verifying.layouts.first import phrases as first

_SHORT_NAME = re.compile(r"\b(USSR Register|IACS UR|[A-Z]{2,}|(?<![a-z] )part)\b")
"""What layout 1 left in English."""


class Phrases(first.Phrases):
    """In both languages, the Russian stands on the lines beneath the English."""

    FILES = (*first.Phrases.FILES, Path(__file__).with_name("words.yaml"))

    def clause(self, clause: str) -> str:
        """In Russian, a range of clauses has a dash, and the short name of a regulation is translated too."""
        if self.language != "ru":
            return super().clause(clause)
        pattern = ""
        for part in _SHORT_NAME.split(clause.replace(" to ", "–")):
            pattern += self(f"cited.{part}") if f"cited.{part}" in self.words else super().clause(part)
        return pattern

    @property
    def sides(self) -> list[Phrases]:
        """One for each language."""
        if self.language != "both":
            return [self]
        russian = Phrases("ru")
        # A condition has its English short name in both.
        russian.words = russian.words | {"short-condition": {"en": self.words["short-condition"]["en"]}}
        return [Phrases("en"), russian]

    def each(self, pattern_in: Callable[[Phrases], str]) -> str:
        """A pattern in each language in turn. What reads the same in both is printed once."""
        return "".join(dict.fromkeys(map(pattern_in, self.sides)))

    def text(self, text: str | Mapping[str, str], /, capitals: bool = False, **gaps: str | int) -> str:
        return self.each(lambda side: first.Phrases.text(side, text, capitals, **gaps))

    def given(self, words: Words) -> str:
        return self.text({"en": words.en, "ru": words.ru})
