"""Units and dimensions.

Every number inside the program is in the base units: metre, tonne, second, degree of angle, degree Celsius.
So a force is in kN, a pressure in kPa, a speed in m/s, an area under a lever curve in m deg, and 98 % is 0.98.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from checker.base.errors import InputError, nearest
from checker.base.words import Words

Dimension = tuple[int | Fraction, ...]
"""Exponents of length, mass, time, angle and temperature. Few are fractions, which are slow to work with."""

_BASE_NAMES = ("m", "t", "s", "deg", "degC")


def _dimension(m: int = 0, t: int = 0, s: int = 0, deg: int = 0, celsius: int = 0) -> Dimension:
    return (m, t, s, deg, celsius)


NONE = _dimension()
ANGLE = _dimension(deg=1)
TIME = _dimension(s=1)
_LENGTH = _dimension(m=1)
_MASS = _dimension(t=1)
_FORCE = _dimension(m=1, t=1, s=-2)
_PRESSURE = _dimension(m=-1, t=1, s=-2)
_POWER = _dimension(m=2, t=1, s=-3)


class _Definition(NamedTuple):
    size: float
    """In the base units."""
    dimension: Dimension
    russian: str


_UNITS = {
    "%": _Definition(0.01, NONE, "%"),
    "m": _Definition(1.0, _LENGTH, "м"),
    "cm": _Definition(0.01, _LENGTH, "см"),
    "mm": _Definition(0.001, _LENGTH, "мм"),
    "km": _Definition(1000.0, _LENGTH, "км"),
    "ft": _Definition(0.3048, _LENGTH, "фут"),
    "inch": _Definition(0.0254, _LENGTH, "дюйм"),
    "nmi": _Definition(1852.0, _LENGTH, "миль"),
    "l": _Definition(0.001, _dimension(m=3), "л"),
    "t": _Definition(1.0, _MASS, "т"),
    "kg": _Definition(0.001, _MASS, "кг"),
    "g": _Definition(1e-6, _MASS, "г"),
    "LT": _Definition(1.0160469088, _MASS, "LT"),
    "s": _Definition(1.0, TIME, "с"),
    "min": _Definition(60.0, TIME, "мин"),
    "h": _Definition(3600.0, TIME, "ч"),
    "day": _Definition(86400.0, TIME, "сут"),
    "year": _Definition(365.25 * 86400.0, TIME, "год"),
    "Hz": _Definition(1.0, _dimension(s=-1), "Гц"),
    "rpm": _Definition(1 / 60, _dimension(s=-1), "об/мин"),
    "kn": _Definition(1852 / 3600, _dimension(m=1, s=-1), "уз"),
    "deg": _Definition(1.0, ANGLE, "град"),
    "rad": _Definition(180 / math.pi, ANGLE, "рад"),
    "degC": _Definition(1.0, _dimension(celsius=1), "°C"),
    "N": _Definition(0.001, _FORCE, "Н"),
    "kN": _Definition(1.0, _FORCE, "кН"),
    "MN": _Definition(1000.0, _FORCE, "МН"),
    "tf": _Definition(9.80665, _FORCE, "тс"),
    "Pa": _Definition(0.001, _PRESSURE, "Па"),
    "kPa": _Definition(1.0, _PRESSURE, "кПа"),
    "MPa": _Definition(1000.0, _PRESSURE, "МПа"),
    "GPa": _Definition(1e6, _PRESSURE, "ГПа"),
    "W": _Definition(0.001, _POWER, "Вт"),
    "kW": _Definition(1.0, _POWER, "кВт"),
    "MW": _Definition(1000.0, _POWER, "МВт"),
}
_OTHER_SPELLINGS = {
    **{unit.russian: name for name, unit in _UNITS.items() if "/" not in unit.russian},
    **dict.fromkeys(("°", "degree", "degrees"), "deg"),
    **dict.fromkeys(("knot", "knots", "kt", "kts"), "kn"),
    **dict.fromkeys(("tonne", "tonnes"), "t"),
    **dict.fromkeys(("metre", "metres", "meter", "meters"), "m"),
    "days": "day",
    "years": "year",
    "feet": "ft",
}
_PRODUCTS = {"tm": "t m", "тм": "t m", "kNm": "kN m", "кНм": "kN m", "Nm": "N m", "об/мин": "rpm"}
_LONGEST = 40
_WRITE_A_UNIT = Words(
    "write a unit such as m, t, deg, m/s or t m", "укажите единицу измерения, например м, т, град, м/с или т·м"
)
_FACTOR = re.compile(r"([^\W\d]+|%|°C?)(?:\^?(-?\d))?")
_SUPERSCRIPTS = str.maketrans("²³⁴·∙•*", "234    ")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit as written, with its size in the base units."""

    text: str
    size: float
    dimension: Dimension

    def to_base(self, number: float) -> float:
        return number if self.size == 1.0 else _tidy(number * self.size)

    def from_base(self, number: float) -> float:
        return number if self.size == 1.0 else _tidy(number / self.size)


def _tidy(number: float) -> float:
    """Drop the last-digit noise of a conversion, so that 1800 mm is exactly 1.8 m."""
    return float(f"{number:.15g}")


def is_unit_name(word: str) -> bool:
    """Whether a word such as `m2` or `kN` is a unit in its standard spelling."""
    match = _FACTOR.fullmatch(word)
    return match is not None and match[1] in _UNITS


def standard_spelling(word: str) -> str:
    """Of a unit such as `кН` or `°`. Any other word is given back."""
    return _OTHER_SPELLINGS.get(word, word)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `t m`, `m/s2` or `kg/m²`. Everything after a slash divides.

    >>> parse_unit("kN m").size, parse_unit("mm").size
    (1.0, 0.001)
    """
    written = text.strip()
    plain = written.translate(_SUPERSCRIPTS)
    if len(plain) > _LONGEST:
        cause = Words("'{written}...' is not a unit", "'{written}...' не является единицей измерения").fill(
            written=written[:_LONGEST]
        )
        raise InputError(cause, mend=_WRITE_A_UNIT)
    size = 1.0
    dimension = NONE
    for position, part in enumerate(_PRODUCTS.get(plain, plain).split("/")):
        divides = position > 0
        words = _factors(part)
        if not words and "/" in plain:
            cause = Words("'{written}' is not a unit", "'{written}' не является единицей измерения").fill(
                written=written
            )
            mend = Words("write a unit on both sides of the slash", "укажите единицы по обе стороны от косой черты")
            raise InputError(cause, mend=mend)
        for word in words:
            if word == "1" and not divides:  # As in 1/s.
                continue
            definition, power = _read_factor(word)
            if divides:
                power = -power
            size *= definition.size**power
            dimension = times(dimension, raised(definition.dimension, power))
    if not 1e-30 < size < 1e30:
        cause = Words("'{written}' is not a unit", "'{written}' не является единицей измерения").fill(written=written)
        raise InputError(cause, mend=_WRITE_A_UNIT)
    return Unit(written, size, dimension)


def _factors(product: str) -> list[str]:
    """The words of a product, with those that are written together, such as `kNm`, parted."""
    words = []
    for token in product.strip("() ").split():
        words += _PRODUCTS.get(token, token).split()
    return words


def _read_factor(word: str) -> tuple[_Definition, int]:
    """The unit and the power of a word such as `m2`."""
    match = _FACTOR.fullmatch(word)
    name = _OTHER_SPELLINGS.get(match[1], match[1]) if match else word
    if match is None or name not in _UNITS:
        cause = Words("unknown unit '{word}'", "неизвестная единица измерения '{word}'").fill(word=word)
        raise InputError(cause, mend=nearest(name, _UNITS))
    return _UNITS[name], int(match[2] or 1)


def times(left: Dimension, right: Dimension) -> Dimension:
    return tuple(left_power + right_power for left_power, right_power in zip(left, right, strict=True))


def raised(dimension: Dimension, power: int | Fraction) -> Dimension:
    return tuple(exponent * power for exponent in dimension)


def base_unit(dimension: Dimension) -> str:
    """The base unit of a dimension, as text: `m2`, `t/m3`; empty for a pure number."""
    above = []
    below = []
    for name, power in zip(_BASE_NAMES, dimension, strict=True):
        if power > 0:
            above.append(_with_power(name, power))
        elif power < 0:
            below.append(_with_power(name, -power))
    numerator = " ".join(above)
    if not below:
        return numerator
    return f"{numerator or '1'}/{' '.join(below)}"


def _with_power(name: str, power: int | Fraction) -> str:
    if power == 1:
        return name
    if power.denominator == 1:
        return f"{name}{power}"
    return f"{name}^({power})"


def print_unit(text: str, language: str = "en") -> str:
    """A unit as documents print it: `m2` as m², `deg` as °, and with Russian symbols in Russian."""
    if text == "deg":
        return "°"

    def printed(match: re.Match[str]) -> str:
        name, power = match.groups(default="")
        if name in _UNITS and (language == "ru" or name == "degC"):  # °C serves in both languages.
            name = _UNITS[name].russian
        return name + power.translate(_RAISED)

    return _FACTOR.sub(printed, text).replace(" ", "·")
