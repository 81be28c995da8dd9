"""How a ship file names a shape, and the way from the file's axes to the ship's."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from checker.base.errors import InputError, Place, Problems
from checker.base.scalars import parse_choice, plain_text
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.inputs import Input
from checker.naval.mesh import Floats
from checker.ship.readers.hulls import size_limits
from checker.ship.readers.mappings import as_mapping, refuse_unknown, values_of

_METRES = {"m": 1.0, "mm": 0.001, "cm": 0.01, "dm": 0.1, "ft": 0.3048, "in": 0.0254}
_OTHER_NAMES = {"м": "m", "мм": "mm", "см": "cm", "дм": "dm", "feet": "ft", "foot": "ft", "inch": "in", "inches": "in"}
_FLAGS = ("half", "upright", "deduct")
_TEXTS = ("file", "sheet", "part", "encoding")
_SIMPLE = (
    *(Input(key, "flag") for key in _FLAGS),
    *(Input(key, "text") for key in _TEXTS),
    Input("skin", "choice", choices=("outer",)),
    Input("decimal", "choice", choices=("comma", "point")),
    Input("stations", "choice", choices=("rows", "columns")),
)
NUMBERING_KEYS = ("waterline_spacing", "waterline_heights", "station_spacing")
KEYS = (
    *(simple.key for simple in _SIMPLE),
    *("box", "unit", "scale", "axes", "frame", "offset", "close_at"),
    *NUMBERING_KEYS,
    "effectiveness",
)
_UNBOUNDED = 1e4
"""In metres: farther than any part of a ship."""
_LENGTH = Input("", unit="m", limits=((">=", -_UNBOUNDED), ("<=", _UNBOUNDED)))
_ALONG = replace(_LENGTH, position="x")
_SPACING = Input("", unit="m", limits=((">=", 1e-4), ("<=", _UNBOUNDED)))
_SCALE = Input("", limits=((">=", 1e-6), ("<=", 1e6)))
WRITE_WITH_POINTS = Words(
    "write {form}, with a point as the decimal mark", "запишите {form}, отделяя дробную часть точкой"
)
_FRAME_KEYS = ("x_origin", "x_positive", "y_positive", "heights_from", "keel_thickness")


class Particulars(NamedTuple):
    """In metres. None is not stated."""

    lpp: float | None = None
    breadth: float | None = None
    depth: float | None = None


@dataclass(frozen=True)
class Shape:
    """One body. A point of the file is turned by `axes`, multiplied by `unit` and `scale`, and moved by `offset`."""

    file: str = ""
    box: Floats | None = None
    """(2, 3): the least and the greatest x, y and z."""
    unit: float = 1.0
    scale: float = 1.0
    axes: Floats = field(default_factory=lambda: np.eye(3))
    offset: tuple[float, ...] = (0.0, 0.0, 0.0)
    half: bool = False
    close_at: float | None = None
    """Infinite for a deck from rim to rim."""
    upright: bool = False
    deduct: bool = False
    skin: str | None = None
    sheet: str | None = None
    part: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    stations: str | None = None
    waterline_spacing: float | None = None
    waterline_heights: tuple[float, ...] | None = None
    station_spacing: float | None = None
    """With the two above: in metres on the ship, for a grid whose headings are numbers."""
    effectiveness: Mapping[str, float] = field(default_factory=dict)
    """By the name of a GHS component: 1, 0 or -1."""
    states_origin: bool = False
    """It has a `frame` or an `offset`."""
    ship: Particulars = field(default_factory=Particulars)
    """What the body is held against, where it is a ship's main hull."""
    place: Place | None = None

    def refuse_unused(self, *keys: str) -> None:
        """`keys` are those that mean nothing for this kind of file."""
        for key in keys:
            if getattr(self, key):
                cause = Words("'{key}' does not apply to this kind of body", "'{key}' не относится к телу такого вида")
                raise InputError(cause.fill(key=key), self.place, Words("remove it", "уберите этот ключ"))

    def placed(self, corners: Floats, unit: float | None = None) -> Floats:
        """(m, 3, 3): triangles in metres and the ship's axes. `unit`, in metres, is one that the file itself fixes."""
        points = corners.reshape(-1, 3) @ (self.axes.T * ((unit or self.unit) * self.scale))
        points += self.offset
        triangles = points.reshape(-1, 3, 3)
        if np.linalg.det(self.axes) > 0:
            return triangles
        return triangles[:, ::-1]  # These axes mirror the body, which would turn its triangles inside out.


def shapes_of(raw: Any, place: Place | None, lpp: float | None) -> list[Shape]:
    """The bodies that a `geometry` names, as a path, a mapping, or a list of them."""
    if not isinstance(raw, list):
        return [_shape(raw, place, lpp)]
    if not raw:
        raise InputError(
            Words("the list of bodies is empty", "список тел пуст"),
            place,
            Words("name a file or a box", "укажите файл или box"),
        )
    size_limits.check_count(len(raw), size_limits.BODIES, Words("bodies", "тел"), place)
    shapes = []
    problems = Problems()
    for index, body in enumerate(raw):
        with problems.noted():
            shapes.append(_shape(body, place_of(raw, [index]) or place, lpp))
    problems.raise_any()
    return shapes


def _shape(raw: Any, place: Place | None, lpp: float | None) -> Shape:
    if isinstance(raw, str) and raw.strip():
        return Shape(raw, place=place)
    if isinstance(raw, Mapping):
        refuse_unknown(raw, KEYS, "geometry")
    if not isinstance(raw, Mapping) or ("file" in raw) == ("box" in raw):
        mend = Words(
            "write it as {file: hull.stl} or {box: {length: 50, breadth: 10, depth: 6}}",
            "запишите как {file: hull.stl} или {box: {length: 50, breadth: 10, depth: 6}}",
        )
        cause = Words("a geometry needs either 'file' or 'box'", "в geometry нужен либо 'file', либо 'box'")
        raise InputError(cause, place, mend)
    values = values_of(raw, _SIMPLE, "geometry")
    readers: dict[str, Callable[[Any], Any]] = {
        "box": box_of,
        "unit": _unit,
        "scale": _scale,
        "axes": _axes,
        "offset": point_of,
        "close_at": _height,
        "waterline_spacing": _SPACING.parse,
        "waterline_heights": _rising_heights,
        "station_spacing": _SPACING.parse,
        "effectiveness": _effectiveness,
    }
    problems = Problems()
    for key, read in readers.items():
        try:
            if key in raw:
                values[key] = read(raw[key])
        except InputError as error:
            problems.add(error.at(place_of(raw, [key]) or place, key))
    if "waterline_spacing" in raw and "waterline_heights" in raw:
        cause = Words("the waterlines have both a spacing and heights", "для ватерлиний заданы и шаг, и аппликаты")
        problems.add(InputError(cause, place, Words("keep one of the two", "оставьте одно из двух")))
    problems.raise_any()
    if "frame" in raw:
        values |= _framed(raw, values.get("offset", (0.0, 0.0, 0.0)), lpp)
    return Shape(**values, states_origin="frame" in raw or "offset" in raw, place=place)


def _unit(raw: Any) -> float:
    word = plain_text(str(raw)).lower()
    return _METRES[parse_choice(_OTHER_NAMES.get(word, word), _METRES)]


def _scale(raw: Any) -> float:
    """A factor, or a model's scale as drawings write it: `1:50` multiplies by 50."""
    if isinstance(raw, str) and raw.replace(" ", "").startswith("1:"):
        raw = raw.partition(":")[2]
    return float(_SCALE.parse(raw))


def _height(raw: Any) -> float:
    return math.inf if str(raw).strip().lower() == "rim" else _length(raw)


def _rising_heights(raw: Any) -> tuple[float, ...]:
    heights = [_length(height) for height in raw] if isinstance(raw, list | tuple) else []
    if not heights or heights != sorted(set(heights)):
        cause = Words("a list of rising heights is needed", "нужен список возрастающих аппликат")
        raise InputError(cause, mend=Words("write it as [0, 0.5, 1.5]", "запишите его как [0, 0.5, 1.5]"))
    return tuple(heights)


def _effectiveness(raw: Any) -> dict[str, float]:
    if not isinstance(raw, Mapping) or any(str(share) not in ("1", "0", "-1") for share in raw.values()):
        cause = Words("each component needs 1, 0 or -1", "для каждого компонента нужно 1, 0 или -1")
        raise InputError(cause, mend=Words("write it as {SKEG.C: 1}", "запишите как {SKEG.C: 1}"))
    return {str(name): float(share) for name, share in raw.items()}


def _length(raw: Any) -> float:
    return float(_LENGTH.parse(raw))


def _axes(raw: Any) -> Floats:
    """(3, 3): its rows are the file's axes that point forward, to port and up."""
    words: Sequence[object] = ()
    if isinstance(raw, str):
        words = raw.replace(",", " ").split()
    elif isinstance(raw, list | tuple):
        words = raw
    names = [_axis_name(word) for word in words]
    if sorted(name.removeprefix("-") for name in names) != ["x", "y", "z"]:
        mend = Words(
            "list the file's axes that point forward, to port and up, such as [x, -y, -z]",
            "перечислите оси файла, направленные в нос, на левый борт и вверх, например [x, -y, -z]",
        )
        raise InputError(
            Words("x, y and z must be named once each", "x, y и z должны быть названы по одному разу"), mend=mend
        )
    rows = []
    for name in names:
        sign = -1 if name.startswith("-") else 1
        rows.append(np.eye(3)["xyz".index(name[-1])] * sign)
    return np.array(rows)


def _axis_name(word: object) -> str:
    """In Latin letters, where a Russian keyboard gave their Cyrillic look-alikes."""
    return plain_text(str(word)).lower().replace("х", "x").replace("у", "y").removeprefix("+")


def point_of(raw: Any, names: str = "xyz") -> tuple[float, ...]:
    """A list of coordinates in metres, or a mapping of them by name."""
    if isinstance(raw, Mapping) and set(raw) == set(names):
        raw = [raw[name] for name in names]
    if not isinstance(raw, list | tuple) or len(raw) != len(names):
        cause = Words("{count} numbers are needed", "нужно {count} числа").fill(count=len(names))
        raise InputError(cause, mend=WRITE_WITH_POINTS.fill(form=f"[{', '.join(names)}]"))
    return tuple(_coordinate(coordinate, name) for coordinate, name in zip(raw, names, strict=True))


def _coordinate(raw: Any, axis: str) -> float:
    """In metres. Only x may be given as a frame."""
    return float((_ALONG if axis == "x" else _LENGTH).parse(raw))


def box_of(raw: Any, bounded: bool = True) -> Floats:
    """(2, 3), from length, breadth and depth or from ranges of x, y and z. Unless `bounded`, one may be left out."""
    data = as_mapping(raw, "a box", None)
    sizes = ("length", "breadth", "depth")
    if any(key in data for key in sizes):
        refuse_unknown(data, sizes, "a box")
        wanted = [Input(key, unit="m", limits=((">=", 1e-3), ("<=", _UNBOUNDED))) for key in sizes]
        length, breadth, depth = values_of(data, wanted, "the box", sizes).values()
        return np.array([[0, -breadth / 2, 0], [length, breadth / 2, depth]])
    refuse_unknown(data, ("x", "y", "z", *sizes), "a box")
    ranges = []
    for key in "xyz":
        if key not in data and (bounded or not data):
            cause = Words("the box has no '{key}'", "в box нет '{key}'").fill(key=key)
            mend = Words("add '{key}: [from, to]'", "добавьте '{key}: [от, до]'").fill(key=key)
            raise InputError(cause, place_of(data), mend)
        ends = data.get(key, [-_UNBOUNDED, _UNBOUNDED])
        if not isinstance(ends, list) or len(ends) != 2:
            cause = Words("'{key}' needs two numbers", "для '{key}' нужны два числа").fill(key=key)
            form = Words("'{key}: [from, to]'", "'{key}: [от, до]'").fill(key=key)
            raise InputError(cause, place_of(data, [key]), WRITE_WITH_POINTS.fill(form=form))
        low, high = sorted(_coordinate(end, key) for end in ends)
        if high - low < 1e-6:
            cause = Words("the box has no extent in {key}", "у box нулевой размер по {key}").fill(key=key)
            mend = Words("give two different values", "задайте два разных значения")
            raise InputError(cause, place_of(data, [key]), mend)
        ranges.append((low, high))
    return np.array(ranges).T


def _framed(raw: Mapping[str, Any], offset: tuple[float, ...], lpp: float | None) -> dict[str, Any]:
    """The `offset` and the `axes` that a shape's `frame` amounts to."""
    # Imported here to spare the start-up of pydantic where no shape has a frame.
    from checker.base.typed_yaml import validated
    from checker.ship.readers.tables.frame import Frame

    place = place_of(raw, ["frame"])
    data = as_mapping(raw["frame"], "'frame'", place)
    refuse_unknown(data, _FRAME_KEYS, "a shape's frame")
    frame = validated(Frame, data, "frame", place)
    if "axes" in raw and ("x_positive" in data or "y_positive" in data):
        cause = Words("both 'axes' and 'frame' give the directions", "направления осей заданы и в 'axes', и в 'frame'")
        raise InputError(cause, place, Words("keep them in one of the two", "оставьте их в одном месте"))
    try:
        origin = (frame.x(0.0, lpp), 0.0, frame.z(0.0))
    except InputError as error:
        raise error.at(place) from None
    values: dict[str, Any] = {"offset": tuple(start + shift for start, shift in zip(origin, offset, strict=True))}
    if "axes" not in raw:
        x_sign = -1.0 if frame.x_positive == "aft" else 1.0
        values["axes"] = np.diag([x_sign, frame.y(1.0), 1.0])
    return values
