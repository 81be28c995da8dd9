"""The phrases of layout 1 as patterns, in a document's language."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import ClassVar

import yaml

from checker.signed.verifying.layouts.patterns import either, literal

_PackText = str | Mapping[str, str]

ANY = ".*?"
"""For small print that the attachments do not hold. Use it only on one cell, or before a text that is known."""

_CITED = re.compile(r"([A-Z][a-z]+(?: [a-z]+)?)")
"""The words of a citation, such as `Part`, between its numbers."""
_RUSSIAN = "[А-яЁё.-]{1,40}?"
"""Stands for a translation that the words here do not have."""


@cache
def read_words(*files: Path) -> dict[str, dict[str, str]]:
    """The wording as it was released, by key and language. It is a copy, so that the templates may change."""
    words: dict[str, dict[str, str]] = {}
    for file in files:
        words |= yaml.load(file.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return words


class Phrases:
    """`language` is `en`, `ru` or `both`."""

    FILES: ClassVar[tuple[Path, ...]] = (Path(__file__).with_name("words.yaml"),)
    """A later layout adds a file of the phrases that it has changed."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.words = read_words(*self.FILES)

    def __call__(self, key: str, /, capitals: bool = False, **gaps: str | int) -> str:
        """The pattern of a phrase of `words.yaml`. Its gaps are filled with patterns."""
        return self.text(self.words[key], capitals, **gaps)

    def text(self, text: _PackText, /, capitals: bool = False, **gaps: str | int) -> str:
        """The pattern of a text as a pack writes it: in English alone, or by language."""
        english, russian = self._english_and_russian(text)
        if self.language == "both" and english != russian:
            return f"{_filled(english, capitals, gaps)}/{_filled(russian, capitals, gaps)}"
        return _filled(russian if self.language == "ru" else english, capitals, gaps)

    def prose(self, key: str, /, **gaps: str | int) -> str:
        """The pattern of a paragraph. In both languages the Russian follows the English, with no stroke between."""
        languages = ("en", "ru") if self.language == "both" else (self.language,)
        return "".join(type(self)(language)(key, False, **gaps) for language in languages)

    def plain(self, key: str) -> str:
        """The phrase itself, for a message."""
        return self.words[key]["ru" if self.language == "ru" else "en"]

    def notice(self, own: _PackText | None) -> str:
        """An edition's own notice, if it has one, and then that of every pack."""
        english, russian = self._english_and_russian(own or "")
        common = self.words["notice"]
        return self.text({"en": english + common["en"], "ru": russian + common["ru"]})

    @staticmethod
    def _english_and_russian(text: _PackText) -> tuple[str, str]:
        if isinstance(text, Mapping):
            return str(text["en"]), str(text.get("ru") or text["en"])
        return str(text), str(text)

    def verdict(self, verdict: str, capitals: bool = False) -> str:
        return self("not-judged" if verdict == "not-applicable" else f"outcome.{verdict}", capitals)

    def value(self, name: str) -> str:
        """A choice in a ship file. Later packs bring choices that the words here do not have."""
        if f"value.{name}" in self.words:
            return self(f"value.{name}")
        return either([literal(name), _RUSSIAN]) if self.language == "ru" else literal(name)

    def clause(self, clause: str) -> str:
        """In Russian, the words of a citation are translated."""
        if self.language != "ru":
            return literal(clause)
        pattern = ""
        for part in _CITED.split(clause):
            if f"cited.{part}" in self.words:
                pattern += self(f"cited.{part}")
            elif _CITED.fullmatch(part):
                pattern += either([literal(part), _RUSSIAN])
            else:
                pattern += literal(part)
        return pattern


def _filled(text: str, capitals: bool, gaps: Mapping[str, str | int]) -> str:
    if not gaps:
        return literal(text.upper() if capitals else text)
    pattern = ""
    for fixed, gap, _, _ in Formatter().parse(text):
        pattern += literal(fixed)
        if gap:
            pattern += str(gaps[gap])
    return pattern
