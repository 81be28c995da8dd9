"""A formula as its author types it, and as the pack has it. Russian has a decimal comma, and so `;` between values.

>>> as_stored("max(0,15 м; 0,04·breadth) ≥ gz(30°)", "ru")
'max(0.15 m, 0.04*breadth) >= gz(30 deg)'
>>> as_typed("area in ['R2-RSN(4,5)', 'R1'] and gm > 0.15 m", "ru")
"area in ['R2-RSN(4,5)'; 'R1'] and gm > 0,15 m"
"""

from __future__ import annotations

import re
from collections.abc import Callable

from checker.base.units import standard_spelling

_QUOTED = re.compile(r"""('[^']*'|"[^"]*")""")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])(\d+),(?=\d)")
_RUSSIAN_WORD = re.compile(r"[А-Яа-яЁё]+")
_SIGNS = str.maketrans(
    {"≥": ">=", "≤": "<=", "≠": "!=", "·": "*", "×": "*", "−": "-", "–": "-", ";": ",", "²": "2", "³": "3"}
)
_DEGREES = re.compile(r" ?°(?!C)")
_POWER = re.compile(r"(?P<unit>\d ?[\w/]*[a-z])?(?P<power>[²³])")


def _outside_quotes(text: str, change: Callable[[str], str]) -> str:
    return "".join(part if position % 2 else change(part) for position, part in enumerate(_QUOTED.split(text)))


def as_typed(stored: str, language: str) -> str:
    text = " ".join(stored.split())
    if language != "ru":
        return text
    return _outside_quotes(text, lambda part: _DECIMAL_POINT.sub(",", part.replace(",", ";")))


def as_stored(typed: str, language: str) -> str:
    """The signs of print, and Russian names of units, are taken in either language."""

    def stored(part: str) -> str:
        if language == "ru":
            part = _DECIMAL_COMMA.sub(r"\1.", part)
        part = _RUSSIAN_WORD.sub(lambda word: standard_spelling(word[0]), part)
        part = _POWER.sub(lambda found: found[0] if found["unit"] else "^" + found["power"], part)
        return _DEGREES.sub(" deg", part).translate(_SIGNS)

    return _outside_quotes(" ".join(typed.split()), stored)
