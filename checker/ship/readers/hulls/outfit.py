"""What a ship file sets on the hull: openings, the deck edge and the windage profile."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from checker.base.errors import InputError, Place, Problems
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.inputs import Input
from checker.naval.geometry_error import GeometryError
from checker.naval.mesh import Floats, Mesh
from checker.naval.silhouette import Silhouette
from checker.ship.readers.hulls import size_limits
from checker.ship.readers.hulls.shape_spec import WRITE_WITH_POINTS, point_of
from checker.ship.readers.mappings import entries_of, named, refuse_unknown, values_of

_OPENING = (Input("kind", "choice", choices=("unprotected", "weathertight", "watertight")), Input("mirrored", "flag"))
_ON_THE_BASELINE = 0.1
"""In metres."""
_SHORT = 0.6
"""Of the hull's length. A longer part may be her side, drawn again."""
_SUNKEN = Words(
    "{place}: this part of the windage profile runs from the baseline to {top} m, within the hull's side; "
    "its heights are measured from the baseline, not from the deck",
    "{place}: эта часть боковой проекции лежит от основной плоскости до {top} м, в пределах борта; "
    "аппликаты отсчитываются от основной плоскости, а не от палубы",
)


class _Part(NamedTuple):
    """A polygon of the windage profile, as the ship file has it."""

    raw: Any
    place: Place | None


class Opening(NamedTuple):
    name: str
    at: tuple[float, ...]
    """Its x, y and z, in metres."""
    kind: str
    connects: tuple[str, ...]
    data: YamlMap

    @property
    def leads_in_from_the_sea(self) -> bool:
        """One between two rooms does not."""
        return len(self.connects) < 2


def read_openings(top: YamlMap, hull: Mesh | None) -> tuple[Opening, ...] | None:
    """None where the file does not say. An opening of no stated kind is unprotected, which is the worst."""
    if top.get("openings") is None:
        return None
    entries = entries_of(top, "openings")
    size_limits.check_count(
        len(entries), size_limits.OUTLINE_POINTS, Words("openings", "отверстий"), place_of(top, ["openings"])
    )
    openings = []
    problems = Problems()
    for name, entry in named(entries, "an opening", needed=False).items():
        with problems.noted():
            openings += _openings_of(name, entry, hull)
    problems.raise_any()
    return tuple(openings)


def _openings_of(name: str, entry: YamlMap, hull: Mesh | None) -> list[Opening]:
    """The opening, and its mirror image if it has one."""
    values = values_of(entry, _OPENING, name)
    what = Words("'at' of the opening '{name}'", "'at' отверстия '{name}'").fill(name=name)
    x, y, z = _point_near(entry.get("at"), "xyz", hull, place_of(entry, ["at"]), what)
    kind = values.get("kind", "unprotected")
    rooms = entry.get("connects") or ()
    connects = tuple(map(str, rooms)) if isinstance(rooms, list | tuple) else (str(rooms),)
    sides = (y, -y) if values.get("mirrored") and y != 0 else (y,)
    return [Opening(name, (x, side, z), kind, connects, entry) for side in sides]


def read_deck_edge(data: Mapping[str, Any], hull: Mesh) -> Floats:
    """(p, 3): the stated points and their mirror images."""
    points = np.array(_points(data["deck_edge"], "xyz", hull, place_of(data, ["deck_edge"]), "deck_edge"))
    return np.vstack([points, points * (1, -1, 1)])


def read_profile(windage: YamlMap, hull: Mesh | None) -> Silhouette:
    """The union of the hull's side view and the polygons: one, a list of them, or a mapping of them by name."""
    refuse_unknown(windage, ("profile", "allowance_included"), "windage")
    raw = windage["profile"]
    place = place_of(windage, ["profile"])
    if raw == "hull" and hull is not None:
        return Silhouette.of_mesh(hull)
    polygons = [_polygon(part.raw, hull, part.place) for part in _parts(raw, place)]
    size_limits.check_count(
        sum(map(len, polygons)), size_limits.OUTLINE_POINTS, Words("points in the profile", "точек проекции"), place
    )
    try:
        return Silhouette.of_polygons(polygons, hull)
    except GeometryError as error:
        mend = Words("list its corners in order, round the outline", "перечислите вершины по порядку обхода контура")
        raise InputError(error.words, place, mend).at(place, "profile") from None


def _parts(raw: Any, place: Place | None) -> list[_Part]:
    if not isinstance(raw, list | Mapping) or not raw:
        mend = Words(
            "list the corners of each polygon, as in 'profile: {Deckhouse: [[2, 9], [14, 9], [14, 16], [2, 16]]}'",
            "перечислите вершины многоугольников, например 'profile: {Рубка: [[2, 9], [14, 9], [14, 16], [2, 16]]}'",
        )
        cause = Words(
            "the profile needs polygons of [x, z] points", "для проекции нужны многоугольники из точек [x, z]"
        )
        raise InputError(cause, place, mend)
    if isinstance(raw, Mapping):
        return [_Part(raw[key], place_of(raw, [key])) for key in raw]
    first = raw[0]
    starts_with_a_point = isinstance(first, list) and first and isinstance(first[0], str)
    if starts_with_a_point:
        return [_Part(raw, place)]
    return [_Part(polygon, place_of(raw, [index])) for index, polygon in enumerate(raw)]


def sunken_parts(windage: YamlMap, hull: Mesh) -> list[Words]:
    """A warning for each short part of the profile that stands on the baseline and ends within the hull's height.

    It adds no windage, and is most likely a deckhouse whose heights were measured from the deck.
    """
    if windage["profile"] == "hull":
        return []
    aft, fore = hull.bounds[:, 0]
    keel, top = hull.bounds[:, 2]
    warnings = []
    for part, place in _parts(windage["profile"], place_of(windage, ["profile"])):
        xs, zs = zip(*_polygon(part, hull, place), strict=True)
        stands_on_baseline = min(zs) <= keel + _ON_THE_BASELINE
        is_short = max(xs) - min(xs) < _SHORT * (fore - aft)
        if stands_on_baseline and is_short and max(zs) <= top:
            warnings.append(_SUNKEN.fill(place=Words(str(place), place.say("ru") if place else ""), top=max(zs)))
    return warnings


def _polygon(raw: Any, hull: Mesh | None, place: Place | None) -> list[tuple[float, ...]]:
    """The corners as (x, z) in metres, from a list of points or from the ranges of a rectangle."""
    if not isinstance(raw, Mapping):
        return _points(raw, "xz", hull, place, "profile")
    refuse_unknown(raw, ("name", "points", "x", "z"), "a part of the profile")
    if "points" in raw:
        return _points(raw["points"], "xz", hull, place, "profile")
    try:
        aft, fore = point_of(raw.get("x"), "xx")
        low, high = point_of(raw.get("z"), "zz")
    except InputError as error:
        mend = WRITE_WITH_POINTS.fill(form=Words("{x: [from, to], z: [from, to]}", "{x: [от, до], z: [от, до]}"))
        raise InputError(error.cause_words, place, mend).at(place, "profile") from None
    return _points([[aft, low], [fore, low], [fore, high], [aft, high]], "xz", hull, place, "profile")


def _points(raw: Any, names: str, hull: Mesh | None, place: Place | None, what: str) -> list[tuple[float, ...]]:
    if not isinstance(raw, list) or not raw:
        cause = Words("{what} needs a list of points", "для {what} нужен список точек").fill(what=what)
        mend = Words("write [[{names}], ...]", "запишите [[{names}], ...]").fill(names=", ".join(names))
        raise InputError(cause, place, mend)
    size_limits.check_count(len(raw), size_limits.OUTLINE_POINTS, size_limits.POINTS, place)
    return [_point_near(point, names, hull, place_of(raw, [index]) or place, what) for index, point in enumerate(raw)]


def _point_near(raw: Any, names: str, hull: Mesh | None, place: Place | None, what: Words | str) -> tuple[float, ...]:
    """A point that can belong to this hull."""
    try:
        point = point_of(raw, names)
    except InputError as error:
        raise error.at(place, what) from None
    if hull is None:
        return point
    for name, value in zip(names, point, strict=True):
        low, high = hull.bounds[:, "xyz".index(name)]
        # How far outside the hull it may lie. A mast stands far above her, but little reaches far over her side.
        reach = {"x": hull.size, "y": (high - low) / 2, "z": 3 * hull.size}[name]
        if not low - reach <= value <= high + reach:
            cause = Words(
                "{what}: {name} = {value} m is far from the hull, which runs from {low} to {high} m",
                "{what}: {name} = {value} м — далеко от корпуса, который лежит от {low} до {high} м",
            ).fill(what=what, name=name, value=value, low=float(low), high=float(high))
            mend = Words("give {names} in this order, in metres", "задайте {names} в этом порядке, в метрах")
            raise InputError(cause, place, mend.fill(names=", ".join(names)))
    return point
