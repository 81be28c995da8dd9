"""Tells a text from what only keeps its place, such as "TBD"."""

from __future__ import annotations

import re

from checker.base.words import Words

_TO_COME = (
    r"to be (?:advised|added|agreed|announced|completed|confirmed|decided|defined|determined|done|filled(?: in)?"
    r"|provided|specified|supplied|written)(?: later)?|to follow|to come|to do|later|pending|unknown|not known"
    r"|not (?:yet )?(?:available|ready|defined|determined)(?: yet)?|placeholder|dummy|fill in|text|text here|test"
    r"|n a|na|x+|х+|t b [acd]"
    r"|уточн(?:яется|яются|ить)|(?:будет|будут) \w+(?:ен|ан|ят)[аоы]?(?: позже| позднее| дополнительно)?"
    r"|(?:требует|подлежит) уточнени[яю]|позже|позднее|в разработке|в работе|разрабатывается|заполнить|дописать"
    r"|нет данных|данных нет|н д|неизвестн[оаы]|не определен[оаы]?|не задан[оаы]?|заглушка|текст|тест"
)
_WHOLE = re.compile(_TO_COME)
"""These are ordinary words too, so they count only where they are the whole text."""
_ANYWHERE = re.compile(r"\b(?:tbd|tba|tbc|todo|fixme|lorem ipsum)\b|\?{3}")


def is_placeholder(text: Words) -> bool:
    """Whether either language of it is still to be written.

    >>> [is_placeholder(Words(text)) for text in ("T.B.D.", "Уточняется", "—", "At most TBD t", "Test the valves")]
    [True, True, True, True, False]
    """
    return any(_is_placeholder(text.say(language)) for language in ("en", "ru"))


def has_placeholder(cell: Words) -> bool:
    """For a table's cell, in which a dash or nothing is an answer."""
    return any(re.search(r"[^\W_]|\?", text) and _is_placeholder(text) for text in (cell.en, cell.ru))


def _is_placeholder(text: str) -> bool:
    text = text.casefold().replace("ё", "е")
    words = " ".join(re.findall(r"[^\W_]+", text))
    return not words or bool(_WHOLE.fullmatch(words) or _ANYWHERE.search(text))
