"""How layout 2 names the rules and the subjects of findings, as patterns."""

from __future__ import annotations

import re
from collections.abc import Iterator

from checker.engine.edition import Edition
from checker.signed.verifying.layouts.first.phrases import Phrases
from checker.signed.verifying.layouts.patterns import either, literal

_SUBTITLE = re.compile(": | «")
_MEASURED = re.compile(r"([a-z]+) (-?\d+(?:\.\d+)?)\sm")
"""The name of an entry such as `trim -0.5 m`."""
_DAMAGE = re.compile(r"\d[^,]*, b [\d.]+(?:, H [\d.]+)?|x > [\d.]+")
"""That of a case of damage, which has decimal commas in Russian."""


def short_title(say: Phrases, edition: Edition) -> str:
    """Its title, whole or up to its colon."""
    title = edition.title
    shortened = {language: _SUBTITLE.split(title.say(language))[0] for language in ("en", "ru")}
    return either([say.text(edition.heading["title"]), say.text(shortened)])


def subject_of(say: Phrases, edition: Edition, subject: str) -> str:
    """Each part of `condition / entry` as it is written, or by a label that the rules or the wording give it."""
    return "/".join(either(_names(say, edition, part)) for part in subject.split(" / "))


def _names(say: Phrases, edition: Edition, token: str) -> Iterator[str]:
    yield literal(token)
    if _DAMAGE.fullmatch(token):
        yield literal(token.replace(",", ";").replace(".", ","))
    if f"value.{token}" in say.words:
        yield say(f"value.{token}")
    for items in edition.items.values():
        for item in items.values():
            if token in item.get("labels", ()):
                yield say.text(item["labels"][token])
    measured = _MEASURED.fullmatch(token)
    if measured:
        word, figure = measured.groups()
        yield either(_names(say, edition, word)) + re.escape(figure).replace(r"\.", "[.,]") + "[mм]"
