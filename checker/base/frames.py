"""Positions along the ship that are given as frame numbers: `fr 28`, `шп. 114А`, `frame 56 + 300 mm`.

A frame's x is only ever looked up. Yards skip numbers, insert lettered frames and change the spacing, so nothing is
computed for a frame that the ship's table lacks.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Any

from checker.base.errors import InputError
from checker.base.scalars import plain_text, split_quantity
from checker.base.units import parse_unit
from checker.base.words import Words

FRAME_WORD = r"(?:frames?|frm|fr|шпангоуты?|шпанг|шп)\.?(?: ?(?:no|nr|№|#)\.?)?"
"""A pattern for the word, in English or Russian, that goes with a frame's number."""

WIDEST_SPACING = 6.0
"""In metres: the web frames of the largest ships, where only those are numbered."""

_LONGEST = 60
_NAME = r"(?P<name>-?[0-9]{1,4}(?:[.,][0-9]{1,3}|[^\W\d_])?|(?<![^\W\d_])[^\W\d_]{1,2})"
_OFFSET = r"(?: ?(?P<sign>[-+]) ?(?P<offset>[0-9.,].*))?"
_WORD_FIRST = re.compile(rf"(?i)(?:{FRAME_WORD}|#) ?{_NAME}{_OFFSET}")
_WORD_LAST = re.compile(rf"(?i){_NAME} {FRAME_WORD}{_OFFSET}")
_WHOLE_NUMBER = re.compile(r"-?[0-9]+(?:\.0*)?")
_FRACTION = re.compile(r"-?[0-9]+\.[0-9]+")
# Only these look alike and stand at the same place in both alphabets: the Cyrillic В is the third frame, not B.
_LOOK_ALIKES = str.maketrans("А", "A")
_SAME_PLACE = 0.0005
"""In metres."""

_NO_TABLE = Words(
    "'{text}' is a frame, but the ship has no table of frames", "'{text}' — шпангоут, а таблицы шпангоутов нет"
)
_ADD_TABLE = Words(
    "add 'frames' to the ship file, or give the position in metres",
    "добавьте 'frames' в файл судна или задайте положение в метрах",
)
_NOT_LISTED = Words(
    "the table of frames has no frame {name}; it runs from {first} to {last}",
    "в таблице шпангоутов нет шп. {name}; она охватывает шп. от {first} до {last}",
)
_LIST_IT = Words(
    "add it to 'frames', or give the position in metres", "добавьте его в 'frames' или задайте положение в метрах"
)
_NO_HALF = Words(
    "frame {name} needs frames {aft} and {fore} next to each other in the table of frames",
    "для шп. {name} в таблице шпангоутов нужны соседние шп. {aft} и {fore}",
)
_USE_OFFSET = Words(
    "give a distance from a frame, as in 'fr {aft} + 0.3 m'", "задайте отстояние от шпангоута: 'шп. {aft} + 0.3 м'"
)
_NOT_A_LENGTH = Words("the distance from the frame in '{text}' is not a length", "отстояние в '{text}' — не длина")
_BARE_OFFSET = Words(
    "the distance in '{text}' has no unit, and in metres it is more than the frame spacing",
    "отстояние в '{text}' задано без единицы, а в метрах оно больше шпации",
)
_WRITE_UNIT = Words("write its unit: m or mm", "укажите единицу: м или мм")
_NOT_A_POSITION = Words(
    "'{text}' is a frame, but this is not a position along the ship",
    "'{text}' — шпангоут, а здесь задаётся не положение по длине судна",
)
_GIVE_A_NUMBER = Words("give it as a number", "задайте значение числом")
_SHOWN = Words("frame {name}{offset} is at x = {x} m", "шп. {name}{offset}: x = {x} м")


def _match(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    plain = " ".join(plain_text(text).split())
    return _WORD_FIRST.fullmatch(plain) or _WORD_LAST.fullmatch(plain)


def names_frame(text: object) -> bool:
    """Whether it has the form of a position by frame, whatever frames the ship has.

    >>> names_frame("Шп. 28 + 0,3"), names_frame("28"), names_frame("free")
    (True, False, False)
    """
    return isinstance(text, str) and _match(text) is not None


def frame_name(text: str) -> str:
    """The one spelling of a frame's own name, with or without the word: `28` for `Fr. 28.0`, `114A` for `114а`."""
    match = _match(text)
    name = match["name"] if match and not match["sign"] else plain_text(text)
    name = name.replace(",", ".").replace(" ", "").upper().translate(_LOOK_ALIKES)
    return str(int(float(name))) if len(name) < _LONGEST and _WHOLE_NUMBER.fullmatch(name) else name


class Frames:
    """A ship's frames. `positions` has the x of each in metres from the aft perpendicular, from aft to forward."""

    def __init__(self, positions: Mapping[str, float]) -> None:
        self.positions = dict(sorted(positions.items(), key=lambda frame: frame[1]))
        self._names = list(self.positions)

    def x_of(self, text: str) -> float:
        """The x of a position such as `fr 28 + 0.3`.

        >>> frames = Frames({"28": 18.6, "29": 19.34})
        >>> frames.x_of("fr 28 + 300 mm"), frames.x_of("28,5 шп.")
        (18.9, 18.97)
        """
        match = _match(text)
        if match is None:
            raise self._not_listed(text.strip()[:_LONGEST])
        x = self._x_of_name(frame_name(match["name"]))
        if match["sign"]:
            x += self._offset(match, x)
        return round(x, 10) + 0.0

    def name_at(self, x: float) -> str | None:
        """The frame that lies at this x, if one does."""
        return next((name for name, at in self.positions.items() if abs(at - x) < _SAME_PLACE), None)

    def _x_of_name(self, name: str) -> float:
        if name in self.positions:
            return self.positions[name]
        if not _FRACTION.fullmatch(name):
            raise self._not_listed(name)
        whole = math.floor(float(name))
        aft, fore = str(whole), str(whole + 1)
        listed = aft in self.positions and fore in self.positions
        if not listed or abs(self._names.index(fore) - self._names.index(aft)) != 1:
            raise InputError(_NO_HALF.fill(name=name, aft=aft, fore=fore), mend=_USE_OFFSET.fill(aft=aft))
        return self.positions[aft] + (float(name) - whole) * (self.positions[fore] - self.positions[aft])

    def _not_listed(self, name: str) -> InputError:
        return InputError(_NOT_LISTED.fill(name=name, first=self._names[0], last=self._names[-1]), mend=_LIST_IT)

    def _offset(self, match: re.Match[str], x: float) -> float:
        """In metres, positive forward. Drawings write `fr 28 + 300` for millimetres, which must not pass as metres."""
        distance, unit = split_quantity(match["offset"])
        if unit is None:
            if distance > min(self._spacing_at(x), WIDEST_SPACING):
                raise InputError(_BARE_OFFSET.fill(text=match[0]), mend=_WRITE_UNIT)
        elif unit.dimension == parse_unit("m").dimension:
            distance = unit.to_base(distance)
        else:
            raise InputError(_NOT_A_LENGTH.fill(text=match[0]), mend=_WRITE_UNIT)
        return distance if match["sign"] == "+" else -distance

    def _spacing_at(self, x: float) -> float:
        """The greater of the distances to the next frame aft and the next forward."""
        aft = max((at for at in self.positions.values() if at < x), default=x)
        fore = min((at for at in self.positions.values() if at > x), default=x)
        return max(x - aft, fore - x) + _SAME_PLACE


class FrameText(str):
    """A text of the ship file that has the form of a frame, with the table in which to look it up.

    It is still the text that was typed, since it may as well be the name of a weight.
    """

    frames: Frames

    def __new__(cls, text: str, frames: Frames) -> FrameText:
        made = super().__new__(cls, text)
        made.frames = frames
        return made

    def __reduce__(self) -> tuple[Any, ...]:
        return FrameText, (str(self), self.frames)


def with_frames(text: str, frames: Frames | None) -> str:
    """The text, which knows these frames if it names one."""
    return FrameText(text, frames) if frames is not None and names_frame(text) else text


def x_of_frame(text: str) -> float:
    """The x in metres of a text that `names_frame`."""
    if not isinstance(text, FrameText):
        raise InputError(_NO_TABLE.fill(text=text), mend=_ADD_TABLE)
    return text.frames.x_of(text)


def not_a_position(text: str) -> InputError:
    """The error for a frame where a height, a breadth or a distance is asked."""
    return InputError(_NOT_A_POSITION.fill(text=text), mend=_GIVE_A_NUMBER)


def frame_in_words(text: FrameText) -> Words:
    """For the working: the frame, and its x."""
    match = _match(text)
    assert match is not None
    offset = f" {match['sign']} {match['offset']}" if match["sign"] else ""
    return _SHOWN.fill(name=frame_name(match["name"]), offset=offset, x=x_of_frame(text))
