"""A curve of righting levers as it is printed, made whole to both sides."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.facts import Fact
from checker.engine.unknown import Unknown

NIL_LEVER = 0.0005
"""In metres: half the last digit of a printed lever."""
SAME_LEVER = 0.005
"""In metres: how far the two sides of a symmetrical ship's printed curve may differ, as rounding."""
_SAME_BETWEEN_POINTS = 0.015
"""In metres: the same, where one side has to be read between its points."""
_FEWEST_FOR_A_SPLINE = 4
_SMALL_LIST = 10.0
"""In degrees. Up to it, the list and GM give the lever upright to about a centimetre."""
_SAME_LIST_SHARE = 0.25
"""How far the lever upright by GM or TCG may be from that to which the curve's first stretch points."""

_FROM_REST = Words(
    "'gz' begins with no lever at {heel}°, so the ship lists or lolls, and the levers nearer upright are not known; "
    "give the lever at 0° too, which is negative under a list to starboard; or 'tcg', or up to {small}° 'gm', "
    "if it agrees with the curve",
    "'gz' начинается с нулевого плеча при {heel}°, то есть судно имеет начальный крен, и плечи при меньших углах "
    "неизвестны; задайте также плечо при 0° (при крене на правый борт оно отрицательно) либо согласующуюся с "
    "диаграммой величину: 'tcg' или, при крене до {small}°, 'gm'",
)
_BY_TCG = Words(
    "A curve that begins at the angle of rest has the TCG for its lever upright.",
    "У диаграммы, начатой от угла равновесия, плечо без крена принято равным ординате центра тяжести.",
)
_BY_GM = Words(
    "A curve that begins at the angle of rest θ₀ has the lever upright of that list: GZ(0) = -GM tan θ₀.",
    "У диаграммы, начатой от угла равновесия θ₀, плечо без крена найдено по этому крену: GZ(0) = -GM tg θ₀.",
)
_OTHER_SIDE = Words(
    "The hull is symmetrical, so the levers not given follow from the list: GZ(-θ) = 2 GZ(0) cos θ - GZ(θ).",
    "Корпус симметричен, поэтому незаданные плечи следуют из начального крена: GZ(-θ) = 2 GZ(0) cos θ - GZ(θ).",
)

Point = tuple[float, float]
"""A heel in degrees and a lever in metres."""


class _Upright(NamedTuple):
    lever: float
    how: Words


def whole_curve(stated: Curve, method: str, gm: float | None, tcg: float | None, hull_is_symmetric: bool) -> Fact:
    """The stated points joined by `method`, with what follows for the other side.

    `gm` and `tcg` are those that she states. `gm` is also a spline's slope upright.
    """
    points = stated.points
    if stated.start > 0 or stated.end < 0:
        side = 1 if stated.start > 0 else -1
        outward = sorted((side * heel, side * lever) for heel, lever in points)
        if not _begins_at_rest(outward[0], gm):
            return Fact(_joined([(0.0, 0.0), *outward], method, gm).odd())
        upright = _upright(outward, gm, tcg)
        if upright is None:
            return Fact(Unknown.because(_FROM_REST.fill(heel=side * outward[0][0], small=_SMALL_LIST)))
        from_upright = _joined(sorted([(0.0, side * upright.lever), *points]), "linear", gm)
        whole = whole_curve(from_upright, method, gm, tcg, hull_is_symmetric)
        return whole._replace(defaults=(upright.how, *whole.defaults))
    if is_odd(stated):
        starboard = [point for point in points if point[0] >= 0]
        return Fact(stated if method == "linear" else _joined(starboard, method, gm).odd())
    other_side = _other_side(stated) if hull_is_symmetric else []
    if not other_side and method == "linear":
        return Fact(stated)
    return Fact(_joined(sorted([*points, *other_side]), method, gm), defaults=(_OTHER_SIDE,) if other_side else ())


def _begins_at_rest(first: Point, gm: float | None) -> bool:
    """Whether the first lever is nil or less, where an upright ship's would not be."""
    heel, lever = first
    if gm is None:
        return lever <= NIL_LEVER
    if gm * math.sin(math.radians(heel)) > 4 * SAME_LEVER:
        return lever <= SAME_LEVER  # A program finds the angle of rest only so closely.
    return abs(lever) <= NIL_LEVER


def _upright(outward: list[Point], gm: float | None, tcg: float | None) -> _Upright | None:
    """The lever at 0° of a curve that begins at rest to starboard. None where nothing stated fits the curve.

    Near upright GZ = GM sin θ + GZ(0) cos θ. The first two points give GZ(0) by that too, but only roughly, so they
    serve to refuse a figure: a ship that lolls has a curve that rises from rest far more steeply than her GM.
    """
    (heel, lever), (next_heel, next_lever) = outward[:2]
    if next_heel >= 90:
        return None
    first = math.radians(heel)
    second = math.radians(next_heel)
    by_curve = (lever * math.sin(second) - next_lever * math.sin(first)) / math.sin(second - first)
    if tcg:
        upright = _Upright(-abs(tcg), _BY_TCG)
    elif tcg is None and gm is not None and gm > 0 and heel <= _SMALL_LIST:
        upright = _Upright((lever - gm * math.sin(first)) / math.cos(first), _BY_GM)
    else:
        return None
    agrees = abs(upright.lever - by_curve) <= max(SAME_LEVER, _SAME_LIST_SHARE * abs(upright.lever))
    return upright if agrees and upright.lever < 0 else None


def _joined(points: list[Point], method: str, gm: float | None) -> Curve:
    heels = [heel for heel, _ in points]
    levers = [lever for _, lever in points]
    if method == "linear":
        return Curve.linear(heels, levers)
    return Curve.smooth(heels, levers, None if gm is None else math.radians(gm))


def _other_side(stated: Curve) -> list[Point]:
    """The points beyond the shorter side, if the two sides are those of one symmetrical hull as far as both go."""
    levers = dict(stated.points)
    if 0 not in levers and len(levers) < _FEWEST_FOR_A_SPLINE:
        return []
    spline = _joined(stated.points, "smooth", None)

    def lever_at(heel: float) -> Any:
        return levers[heel] if heel in levers else spline.at(heel)

    upright = lever_at(0.0)
    mirrored = {-heel: 2 * upright * math.cos(math.radians(heel)) - lever for heel, lever in levers.items() if heel}
    # The shorter side is held against the longer, which is the better known between its points.
    is_longer_to_starboard = stated.end >= -stated.start
    for heel, lever in mirrored.items():
        if (heel > 0) == is_longer_to_starboard and stated.start <= heel <= stated.end:
            allowed = SAME_LEVER if heel in levers and 0 in levers else _SAME_BETWEEN_POINTS
            if abs(lever - lever_at(heel)) > allowed:
                return []
    return [(heel, lever) for heel, lever in mirrored.items() if not stated.start <= heel <= stated.end]


def is_odd(curve: Curve) -> bool:
    pieces = curve.pieces
    return all(
        one[0] == -other[1] and abs(one[2] + other[3]) < 1e-12
        for one, other in zip(pieces, reversed(pieces), strict=True)
    )
