"""An input that a pack declares, and the reading of its value from what a user typed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from checker.base.errors import InputError, Place, each_of
from checker.base.frames import FrameText, frame_in_words, names_frame, not_a_position, x_of_frame
from checker.base.scalars import parse_choice, parse_date, parse_flag, parse_quantity, split_quantity
from checker.base.units import parse_unit
from checker.base.words import Words, format_number, joined
from checker.engine.curves import Curve
from checker.engine.unknown import COMPARISONS, INF

InputKind = Literal["number", "integer", "flag", "choice", "choices", "text", "date", "curve", "numbers"]
Position = Literal["x", "first"]


@dataclass(frozen=True, slots=True)
class Input:
    """What may be written under one key."""

    key: str
    kind: InputKind = "number"
    unit: str = ""
    """Of a bare number; of a curve's ordinates."""
    title: Words = Words("")  # noqa: RUF009 (it is frozen)
    choices: tuple[str, ...] = ()
    limits: tuple[tuple[str, float], ...] = ()
    """Comparisons that a value must meet, such as `(">", 0)`, in base units."""
    none_allowed: bool = False
    """Whether `none` may be written, for a limit that is never reached. It reads as infinity."""
    along: str = "deg"
    """The unit of a curve's abscissas."""
    stated: bool = True
    """False for a fact that is only ever derived."""
    position: Position | None = None
    """Which of its figures lie along the ship, and so may be frames: `x` for all, `first` for that of a point.

    Of a curve, they are the abscissas.
    """
    also_in: tuple[tuple[str, float], ...] = ()
    """Units of other dimensions that may be written with a value, and what one of each is worth in base units."""

    def parse(self, raw: Any, place: Place | None = None) -> Any:
        """The value in base units, from YAML text or a table's cell."""
        try:
            return self._parse(raw)
        except InputError as error:
            raise error.at(place, self.key) from None

    def frames_in_words(self, raw: Any) -> Words | None:
        """For the working: each frame in a value that has parsed, with its x."""
        if self.position is None:
            return None
        parts = list(raw) if isinstance(raw, Mapping) else _as_list(raw)
        frames = [frame_in_words(part) for part in parts if isinstance(part, FrameText)]
        return joined(frames) if frames else None

    def _parse(self, raw: Any) -> Any:
        match self.kind:
            case "number" | "integer":
                return self._number(raw, may_be_frame=self.position is not None)
            case "numbers":
                return each_of(list(enumerate(_as_list(raw))), self._listed_number)
            case "choice":
                return self._choice(raw)
            case "choices":
                return each_of(_as_list(raw), self._choice)
            case "curve":
                return self._curve(raw)
            case "flag":
                return parse_flag(_single(raw))
            case "date":
                return parse_date(_single(raw))
            case "text":
                return _single(raw)

    def _choice(self, raw: Any) -> str:
        text = _single(raw)
        return text if text in self.choices else parse_choice(text, self.choices)

    def _listed_number(self, listed: tuple[int, Any]) -> float:
        index, raw = listed
        return self._number(raw, may_be_frame=self.position == "x" or (self.position == "first" and index == 0))

    def _number(self, raw: Any, may_be_frame: bool) -> float:
        text = raw if isinstance(raw, str) else _single(raw)
        if self.none_allowed and text.strip().lower() in ("none", "нет"):
            return INF
        value = self._value(text, may_be_frame)
        if self.kind == "integer" and value != round(value):
            cause = Words("{text} is not a whole number", "{text} не является целым числом").fill(text=text)
            mend = Words("write a whole number", "напишите целое число")
            raise InputError(cause, mend=mend)
        for sign, limit in self.limits:
            if not COMPARISONS[sign](value, limit):
                bound = f"{sign} {format_number(parse_unit(self.unit).from_base(limit))} {self.unit}".rstrip()
                cause = Words(
                    "{text} is out of range: it must be {bound}",
                    "{text} вне допустимых пределов: должно быть {bound}",
                ).fill(text=text, bound=bound)
                mend = Words("check the value and its unit", "проверьте значение и единицу измерения")
                raise InputError(cause, mend=mend)
        return value

    def _value(self, text: str, may_be_frame: bool) -> float:
        """In base units, whether it is written in its own dimension or in one of `also_in`."""
        if self.also_in:
            _, written = split_quantity(text)
            for unit, worth in self.also_in:
                if written is not None and written.dimension == parse_unit(unit).dimension:
                    return parse_unit(unit).from_base(_quantity(text, unit)) * worth
        return _figure(text, self.unit, may_be_frame)

    def _point(self, pair: Sequence[Any]) -> tuple[float, float]:
        x, y = pair
        abscissa = _figure(x if isinstance(x, str) else _single(x), self.along, may_be_frame=self.position is not None)
        return abscissa, self._value(_single(y), may_be_frame=False)

    def _curve(self, raw: Any) -> Curve:
        """Straight lines through the points. A curve over angles that starts at the origin gains its mirror."""
        pairs = list(raw.items()) if isinstance(raw, Mapping) else raw
        fewest = 1 if self.position else 2  # A figure may be given at a single place along the ship.
        if not isinstance(pairs, list) or len(pairs) < fewest or any(not _is_pair(pair) for pair in pairs):
            cause = Words("a curve needs two or more points", "для кривой нужны хотя бы две точки")
            mend = Words("write it as {0: 0, 10: 0.16, 20: 0.26}", "запишите её так: {0: 0, 10: 0.16, 20: 0.26}")
            raise InputError(cause, mend=mend)
        points = dict(each_of(pairs, self._point))
        if len(points) < len(pairs):
            cause = Words("the curve has two points at one abscissa", "у кривой две точки с одной абсциссой")
            mend = Words("keep one of them", "оставьте одну из них")
            raise InputError(cause, mend=mend)
        xs = sorted(points)
        if len(xs) == 1:
            return Curve([(xs[0], xs[0], points[xs[0]], points[xs[0]], 0.0, 0.0, 0.0)], xs)
        curve = Curve.linear(xs, [points[x] for x in xs])
        starts_at_origin = xs[0] == 0 and points[0] == 0
        if self.along == "deg" and starts_at_origin:
            return curve.odd()
        return curve


_quantity = lru_cache(maxsize=4096)(parse_quantity)


def _figure(text: str, unit: str, may_be_frame: bool) -> float:
    """In base units. A text is tried as a frame only once it has failed as a number, which keeps numbers quick."""
    try:
        return _quantity(text, unit)
    except InputError:
        if not names_frame(text):
            raise
    if not may_be_frame:
        raise not_a_position(text)
    return x_of_frame(text)


def _as_list(raw: Any) -> list[Any]:
    """A list of one may be written without its brackets."""
    return raw if isinstance(raw, list) else [raw]


def _is_pair(pair: object) -> bool:
    return isinstance(pair, (list, tuple)) and len(pair) == 2


def _single(raw: object) -> str:
    """The text of one value. A sheet hands over 3 as 3.0, which must read as `3`."""
    if type(raw) is str:
        return raw
    if raw is None or isinstance(raw, list | Mapping):
        cause = Words("one value is needed here", "здесь нужно одно значение")
        mend = Words("write a single value, without brackets", "напишите одно значение, без скобок")
        raise InputError(cause, mend=mend)
    if isinstance(raw, float) and raw.is_integer():
        return str(int(raw))
    return str(raw)
