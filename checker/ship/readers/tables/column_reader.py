"""The one reader of a column's cells and of its heading, for tables of numbers and for lists kept as sheets."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from checker.base.errors import InputError
from checker.base.frames import names_frame, not_a_position, with_frames, x_of_frame
from checker.base.scalars import parse_quantity, split_quantity
from checker.base.words import Words
from checker.ship.readers.tables.cells import plain_digits
from checker.ship.readers.tables.frame import Datum, Frame
from checker.ship.readers.tables.header import Found, Header
from checker.ship.readers.tables.headings import Role

# A mark of direction stands before its number (groups 1 and 2) or after it (groups 4 and 3): F1.25, 1.25 aft, 0.4 (S).
_FORE_OR_AFT = re.compile(r"(?i)([FA]) ?([-+.,0-9].*)|(.*[0-9.]) ?(F|A|fwd|aft|нос|корма)")
_PORT_OR_STARBOARD = re.compile(r"(?i)([PS]) ?([-+.,0-9].*)|(.*[0-9.]) ?\(?(P|S|PS|SB|port|stbd|ЛБ|ПрБ)\)?")
_DIRECTION_MARKS: dict[Role | None, re.Pattern[str]] = {
    "x": _FORE_OR_AFT,
    "trim": _FORE_OR_AFT,
    "y": _PORT_OR_STARBOARD,
}
_FORWARD_OR_PORT = ("f", "fwd", "нос", "p", "ps", "port", "лб")
_OUR_DIRECTIONS = {"x_positive": "forward", "y_positive": "port", "trim_positive": "bow"}
_LONGEST_MARKED = 100


class _DatumHint(NamedTuple):
    """Words of a heading that hint at another frame, with the key and the value of `frame` that declare it."""

    words: re.Pattern[str]
    key: str
    value: str


_DATUM_HINTS: dict[Role | None, _DatumHint] = {
    "x": _DatumHint(re.compile(r"(?i)midship|мидел|⊗|\bF\.?P\b|\+ ?aft"), "x_origin", "midships"),
    "y": _DatumHint(re.compile(r"(?i)stbd|starboard|\+ ?SB?\b|\bSB? ?\+|ПрБ|прав"), "y_positive", "starboard"),
    "draught": _DatumHint(
        re.compile(r"(?i)extreme|\bext\b|keel\b(?<!even keel)|\bBOK\b|габарит"), "draught_from", "keel"
    ),
    "mass": _DatumHint(re.compile(r"(?i)\bF\.?W\b|fresh|пресн"), "density", "1.0"),
    "trim": _DatumHint(re.compile(r"(?i)stern|aft|корм"), "trim_positive", "stern"),
}
_NOT_FROM_BASELINE = re.compile(r"(?i)tank ?(?:bottom|top)|bottom of|water ?line|\bWL\b|\bдна\b|ватерлин|\bВЛ\b")

_OTHER_DATUM = Words(
    "the heading '{heading}' suggests another datum, and the table declares none",
    "заголовок '{heading}' указывает на другую систему отсчёта, а для таблицы она не задана",
)
_DECLARE_IT = Words(
    "say how it is measured, as in 'frame: {{{key}: {value}}}'",
    "укажите, как ведётся отсчёт, например 'frame: {{{key}: {value}}}'",
)
_OTHER_HEIGHTS = Words(
    "the heading '{heading}' suggests heights that are not from the baseline",
    "заголовок '{heading}' указывает, что высоты отсчитаны не от основной плоскости",
)
_FROM_THE_BASELINE = Words(
    "give them above the baseline, and head them so", "дайте их от основной плоскости и исправьте заголовок"
)
_TOO_LARGE = Words("{value} is too large a number", "{value} — слишком большое число")
_CHECK_EXPONENT = Words("check its exponent", "проверьте его порядок")
_NO_ORIGIN = Words(
    "'{text}' is forward or aft of an origin that the table does not declare",
    "'{text}' отсчитано в нос или в корму от начала, которое для таблицы не задано",
)
_ADD_ORIGIN = Words(
    "add 'frame: {x_origin: midships}' to the table in the ship file",
    "добавьте к таблице в файле судна 'frame: {x_origin: midships}'",
)
_SIGN_AND_MARK = Words(
    "'{text}' has both a sign and a mark of direction", "у '{text}' есть и знак, и буква направления"
)
_NO_FRAME = Words("'{text}' is not the number of a frame", "'{text}' не является номером шпангоута")
_WRITE_A_FRAME = Words("write it as 28, 114A or 28 + 0.3 m", "запишите его как 28, 114А или 28 + 0,3 м")
_KEEP_ONE = Words("keep one of the two", "оставьте что-то одно")


class ColumnReader:
    """Reads one column of a table. The error of a cell has no place: the caller adds it."""

    def __init__(self, header: Header, found: Found, datum: Datum, has_points: bool = True) -> None:
        """Unless the column `has_points`, its `1,234` is read as thousands where the table has decimal points."""
        self.found = found
        self._header = header
        self._grid = header.grid
        self._frame = header.source.frame
        self._datum = datum
        self._has_points = has_points

    def undeclared_datum(self) -> InputError | None:
        """The objection to a heading that hints at a datum which the table's `frame` does not declare."""
        heading = self.found.heading
        role = self.found.column.role
        hint = _DATUM_HINTS.get(role)
        if self.found.in_frames:
            return None
        if hint and hint.words.search(heading) and not self._declares(hint.key):
            cause = _OTHER_DATUM.fill(heading=heading[:60])
            mend = _DECLARE_IT.fill(key=hint.key, value=hint.value)
        elif role == "z" and _NOT_FROM_BASELINE.search(heading):
            cause = _OTHER_HEIGHTS.fill(heading=heading[:60])
            mend = _FROM_THE_BASELINE
        else:
            return None
        return InputError(cause, self._header.place(self.found.index), mend)

    def _declares(self, key: str) -> bool:
        return key in self._frame.model_fields_set and getattr(self._frame, key) is not None

    def number(self, row: int, largest: float | None = None) -> float:
        """The value of a filled cell, in the base units and our frame. One as large as `largest` is refused."""
        cell = self._grid.rows[row][self.found.index]
        role = self.found.column.role
        frame = self._frame
        if position := self.frame_text(row):
            return x_of_frame(position)  # The table of frames is in our axes already.
        if not isinstance(cell, str):
            value = self.found.unit.to_base(cell)
        elif marked := self._marked(cell):
            value = self._signed(marked)
            # The mark gives the direction, whichever way the table counts its bare numbers.
            frame = frame.model_copy(update=_OUR_DIRECTIONS)
        elif names_frame(cell):
            raise not_a_position(cell)
        else:
            value = self._quantity(_unquoted(cell))
        if not abs(value) < (largest or math.inf):
            raise InputError(_TOO_LARGE.fill(value=f"{value:g}"), mend=_CHECK_EXPONENT)
        if role is None:
            return value
        return _in_our_frame(value, role, frame, self._datum)

    def frame_text(self, row: int) -> str | None:
        """The cell as the ship file would have it, if it gives a position along the ship by a frame."""
        if self.found.column.role != "x":
            return None
        if not self.found.in_frames and not isinstance(self._grid.rows[row][self.found.index], str):
            return None
        text = _unquoted(self._grid.text(row, self.found.index))
        if self.found.in_frames and not names_frame(text):
            text = f"fr {text}"
            if not names_frame(text):
                raise InputError(_NO_FRAME.fill(text=text[3:43]), mend=_WRITE_A_FRAME)
        return with_frames(text, self._grid.frames) if names_frame(text) else None

    def is_as_written(self, row: int) -> bool:
        """Whether neither a frame nor a mark of direction bears on the cell."""
        if self.found.column.role is None:
            return True
        if self.found.in_frames:
            return False
        return not self._frame.model_fields_set and not self._marked(self._grid.text(row, self.found.index))

    def with_unit(self, text: str) -> str:
        """A cell's text as a ship file would have it: a decimal point, and its own unit or else the column's."""
        text = _unquoted(text)
        number, unit = split_quantity(text, self._decimal_mark(text))
        return f"{number:.15g} {(unit or self.found.unit).text}".strip()

    def _decimal_mark(self, text: str) -> str | None:
        return self._grid.marks.mark_for(text, self._has_points)

    def _quantity(self, text: str) -> float:
        return parse_quantity(text, self.found.unit.text, self._decimal_mark(text))

    def _marked(self, text: str) -> re.Match[str] | None:
        marks = _DIRECTION_MARKS.get(self.found.column.role)
        return marks.fullmatch(text[:_LONGEST_MARKED]) if marks else None

    def _signed(self, marked: re.Match[str]) -> float:
        """A distance marked F or A, or P or S, in metres. Forward and to port are positive."""
        if self.found.column.role == "x" and self._frame.x_origin is None:
            raise InputError(_NO_ORIGIN.fill(text=marked[0]), mend=_ADD_ORIGIN)
        distance = self._quantity(marked[2] or marked[3])
        if distance < 0:
            raise InputError(_SIGN_AND_MARK.fill(text=marked[0]), mend=_KEEP_ONE)
        mark = (marked[1] or marked[4]).lower()
        if mark in _FORWARD_OR_PORT:
            return distance
        return 0.0 - distance  # Unlike -distance, never -0.0.


def _unquoted(text: str) -> str:
    """Without the leading apostrophe that makes Excel keep a number as text, and in plain digits."""
    return plain_digits(text.lstrip("'"))


def _in_our_frame(value: float, role: Role, frame: Frame, datum: Datum) -> float:
    match role:
        case "x":
            return frame.x(value, datum.lpp)
        case "y":
            return frame.y(value)
        case "z":
            return frame.z(value)
        case "draught":
            return frame.draught(value)
        case "trim":
            return frame.trim(value)
        case "mass":
            return frame.mass(value, datum.density)
