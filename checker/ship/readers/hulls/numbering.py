"""The headings of a grid of offsets may be the numbers of its waterlines and stations, and not their places."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.base.errors import InputError
from checker.base.words import Words
from checker.ship.readers.hulls.reading import Reading
from checker.ship.readers.hulls.shape_spec import Shape

_NAMES_A_WATERLINE = re.compile(r"(?<![a-zа-я])(?:w\.?l|вл)(?![a-zа-я])|water\s?line|ватерлин", re.IGNORECASE)
_NEAR = 0.03
"""The share of her depth by which the top of the table may miss it."""
_FEWEST = 2
"""The least number that the last of a run of waterlines or stations can have."""
_MAY_BE_NUMBERS = Words(
    "{file}: the waterlines are headed {first} to {last}, which may be their numbers and not their heights. "
    "As heights they put the side at {top} m, {depth}. Give 'waterline_spacing' or 'waterline_heights' in the geometry",
    "{file}: ватерлинии обозначены от {first} до {last}; возможно, это номера, а не аппликаты. "
    "Если это аппликаты, борт доходит до {top} м, {depth}. Задайте в geometry 'waterline_spacing' "
    "(шаг ватерлиний) или 'waterline_heights'",
)
_AGAINST_DEPTH = Words("but the depth is {depth} m", "а высота борта равна {depth} м")
_NO_DEPTH = Words("and no depth confirms that", "и высота борта этого не подтверждает")
_NOT_TURNED = Words(
    "{doubt}, and remove 'axes': the hyphen in a heading is no minus",
    "{doubt} и уберите 'axes': дефис в заголовке — не минус",
)
_STATIONS = Words(
    "{file}: the stations are headed 0 to {last}, which may be their numbers: the lpp is {lpp} m. "
    "If so, add 'station_spacing: {spacing}' to the geometry; if they are distances, 'station_spacing: {unit}'",
    "{file}: шпангоуты обозначены от 0 до {last}; возможно, это номера: длина lpp равна {lpp} м. "
    "Если так, добавьте в geometry 'station_spacing: {spacing}'; если это абсциссы — 'station_spacing: {unit}'",
)
_USUAL_LAST_STATIONS = (10, 20)


class Headings(NamedTuple):
    """One side of a grid."""

    figures: list[float]
    texts: list[str]
    """The headings as they are written, and the captions beside them."""
    are_lengths: bool
    """They are called x or z."""

    @property
    def are_waterlines(self) -> bool:
        """Whether each heading says so itself. A caption may speak of either side."""
        return all(_NAMES_A_WATERLINE.search(text) for text in self.texts[: len(self.figures)])


def heights_of(waterlines: Headings, shape: Shape, metres: float) -> list[float]:
    """The height of each waterline in the file's unit, which is `metres` long on the ship."""
    figures = waterlines.figures
    if shape.waterline_spacing is not None:
        return [figure * shape.waterline_spacing / metres for figure in figures]
    if shape.waterline_heights is None:
        return figures
    if len(shape.waterline_heights) != len(figures):
        cause = Words(
            "'waterline_heights' has {given} heights, but {file} has {count} waterlines",
            "в 'waterline_heights' задано аппликат: {given}, а ватерлиний в {file}: {count}",
        ).fill(given=len(shape.waterline_heights), file=shape.file, count=len(figures))
        raise InputError(cause, shape.place, Words("give one for each", "задайте по одной для каждой"))
    height_of = dict(zip(sorted(figures), shape.waterline_heights, strict=True))
    return [height_of[figure] / metres for figure in figures]


def stations_of(stations: Headings, shape: Shape, metres: float, reading: Reading) -> list[float]:
    """The x of each station in the file's unit. Ten or twenty numbered stations that do not span her are doubted."""
    figures = stations.figures
    if shape.station_spacing is not None:
        return [figure * shape.station_spacing / metres for figure in figures]
    lpp = shape.ship.lpp
    last = int(max(figures))
    may_be_numbers = not stations.are_lengths and last in _USUAL_LAST_STATIONS and _count_up(figures)
    if lpp and may_be_numbers and abs(last * metres / lpp - 1) > _NEAR:
        spacing = f"{lpp / last:.6g}"
        reading.doubts.append(_STATIONS.fill(file=shape.file, last=last, lpp=lpp, spacing=spacing, unit=f"{metres:g}"))
    return figures


def hold_against_depth(waterlines: Headings, side: float, shape: Shape, metres: float, reading: Reading) -> None:
    """Doubts headings that count 0, 1, 2, unless as heights they reach her depth.

    `side` is the heading of the highest waterline that the middle station reaches.
    """
    is_settled = shape.waterline_spacing is not None or shape.waterline_heights is not None
    numbers = [abs(figure) for figure in waterlines.figures]
    are_heights = waterlines.are_lengths and not waterlines.are_waterlines
    if is_settled or are_heights or not _count_up(numbers):
        return
    top = abs(side) * metres + shape.offset[2]
    depth = shape.ship.depth
    if depth is not None and abs(top - depth) <= _NEAR * depth:
        return
    is_labelled = any(_NAMES_A_WATERLINE.search(text) for text in waterlines.texts)
    if depth is None and not is_labelled:
        return
    against = _NO_DEPTH if depth is None else _AGAINST_DEPTH.fill(depth=depth)
    doubt = _MAY_BE_NUMBERS.fill(file=shape.file, first=min(numbers), last=max(numbers), top=top, depth=against)
    if is_labelled and max(waterlines.figures) <= 0:
        doubt = _NOT_TURNED.fill(doubt=doubt)
    # Bare figures are heights by the manual, and a table of heights is often cut off by a deck below its top.
    is_cut = shape.close_at is not None and shape.close_at <= top
    if is_cut and not is_labelled:
        reading.notes.append(doubt)
    else:
        reading.doubts.append(doubt)


def _count_up(figures: Sequence[float]) -> bool:
    """Whether they hold every whole number from 1 to their greatest, with only halves and quarters between."""
    last = max(figures)
    if not _FEWEST <= last <= len(figures) or any(4 * figure % 1 for figure in figures):
        return False
    return set(range(1, int(last) + 1)) <= set(figures)
