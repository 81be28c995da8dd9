"""A condition's weights, spread along the ship. Nothing is taken as a point load unless its extent says so."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from checker.base.errors import InputError, Place, Problems, place_words
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.facts import Vocabulary, stated_fact
from checker.engine.inputs import Input
from checker.engine.unknown import Unknown, merged
from checker.naval.mesh import Floats
from checker.naval.section_areas import Line, areas_under, bulkheads_of
from checker.naval.spreading import Spread, fitted, over_extents
from checker.ship.facts.condition import Condition
from checker.ship.facts.subject import Subject
from checker.ship.from_geometry.solid_space import SolidSpace
from checker.ship.readers.mappings import values_of
from checker.ship.record.loading import Filling, Weight

DISTRIBUTION = "lightship.distribution"
_EXTENT = Input("extent", "numbers", "m", position="x")
_ROW = (
    *(Input(key, unit="m", position="x") for key in ("from", "to", "lcg")),
    Input("mass", unit="t", limits=((">=", 0.0),)),
)
_HOPPER = Input("hopper", "flag")
_ROUNDING = 1e-6
"""In metres: an extent that is no longer is a point."""
_MOST_NAMED = 5
_SECTIONS: WeakKeyDictionary[SolidSpace, dict[float, tuple[Spread, Floats]]] = WeakKeyDictionary()
"""By level, since most tanks are filled alike in several conditions."""

_A_ROW = Words("a row of the lightship's distribution", "строка распределения массы судна порожнём")
_NOT_AN_EXTENT = Words(
    "the extent of '{name}' must be its aft end and then its fore end",
    "протяжённость '{name}' задаётся кормовой, а затем носовой границей",
)
_WRITE_AN_EXTENT = Words(
    "write two figures from the aft perpendicular, the lesser first, as in [30, 70]",
    "напишите две абсциссы от кормового перпендикуляра, начиная с меньшей, например [30, 70]",
)
_CENTRE_OUTSIDE = Words(
    "the centre of '{name}', at {lcg} m, does not lie inside its extent, from {aft} to {fore} m",
    "центр тяжести '{name}' ({lcg} м) не лежит внутри его протяжённости, от {aft} до {fore} м",
)
_ONE_ORIGIN = Words(
    "measure both from the aft perpendicular; for a point load, give its centre as both ends",
    "отсчитывайте обе величины от кормового перпендикуляра; для сосредоточенного груза обе границы равны его абсциссе",
)
_NO_MASS = Words("the lightship's distribution has no mass", "в распределении массы судна порожнём нет масс")
_GIVE_ROWS = Words("give rows with 'from', 'to' and 'mass'", "задайте строки с 'from', 'to' и 'mass'")
_ROWS_DISAGREE = Words(
    "the lightship is {mass} t at {lcg} m, but the rows of its distribution give {rows_mass} t at {rows_lcg} m",
    "масса судна порожнём {mass} т при абсциссе {lcg} м, а строки её распределения дают {rows_mass} т при {rows_lcg} м",
)
_CORRECT_THE_ROWS = Words(
    "correct one of the two; a row's mass is in tonnes for the whole row, and x is from the aft perpendicular",
    "исправьте одно из двух; масса строки задаётся в тоннах на всю строку, а x — от кормового перпендикуляра",
)
_LACKS = Words("'{key}' is not given for {names}", "не задано '{key}' для {names}")
_ITEM = Words("'{name}' ({place})")
_AND_MORE = Words("{names} and {count} more", "{names} и ещё {count}")
_NOT_BY_WEIGHTS = Words(
    "the condition is given by its displacement, which does not tell how the weight is spread",
    "случай загрузки задан водоизмещением, по которому нельзя судить о распределении масс",
)
_CHANGED = Words(
    "this case changes the load, and does not say how the change is spread along the ship",
    "в этом расчётном случае нагрузка меняется, а её распределение по длине не задано",
)
_OPEN_HOPPER = Words(
    "the hopper '{name}' is empty, so the sea stands in it; fill it with sea water up to the waterline",
    "грунтовой трюм '{name}' пуст и сообщается с морем; задайте в нём забортную воду до ватерлинии",
)
_SHAPE_SERVES = Words(
    "'{name}' is spread by its shape, from {aft} to {fore} m, so its 'extent' is not used",
    "'{name}' распределяется по своей форме, от {aft} до {fore} м, поэтому 'extent' не используется",
)


class Item(NamedTuple):
    name: Words
    aft: float
    fore: float


class Spreading(NamedTuple):
    """A whole condition, in t/m."""

    spread: Spread
    breaks: Floats
    """The abscissas at which it may jump or kink."""
    items: list[Item]
    warnings: tuple[Words, ...]


class LightshipRows(NamedTuple):
    """`lightship.distribution` as it is given."""

    spread: Spread
    mass: float
    lcg: float
    place: Place | None

    @classmethod
    def of(cls, ship: Subject) -> LightshipRows | Unknown:
        entries = ship.listed(DISTRIBUTION, Vocabulary({wanted.key: wanted for wanted in _ROW}))
        if not entries:
            return Unknown((DISTRIBUTION,))
        problems = Problems()
        rows = []
        for entry in entries:
            with problems.noted():
                values = values_of(entry.data, _ROW, _A_ROW, needed=("from", "to", "mass"))
                ends = [values["from"], values["to"]]
                lcg = values.get("lcg", sum(ends) / 2)
                if values["mass"]:
                    rows.append(_row(f"{DISTRIBUTION} {entry.name}", ends, values["mass"], lcg, place_of(entry.data)))
        problems.raise_any()
        place = place_of(ship.data, DISTRIBUTION.split("."))
        if not rows:
            raise InputError(_NO_MASS, place, _GIVE_ROWS)
        spread = over_extents(rows)
        return cls(spread, spread.total, spread.moment() / spread.total, place)

    def fitted_to(self, mass: float, lcg: float, tolerances: Mapping[str, Any]) -> Spread:
        """Refused unless the rows are within `mass_tolerance`, a share, and `centre_tolerance`, in metres."""
        is_near = (
            abs(self.mass - mass) <= tolerances["mass_tolerance"] * mass * (1 + 1e-9)
            and abs(self.lcg - lcg) <= tolerances["centre_tolerance"] + 1e-9
        )
        spread = fitted(self.spread, mass, lcg) if is_near else None
        if spread is None:
            figures = {"rows_mass": round(self.mass, 2), "rows_lcg": round(self.lcg, 3)}
            raise InputError(_ROWS_DISAGREE.fill(mass=mass, lcg=lcg, **figures), self.place, _CORRECT_THE_ROWS)
        return spread


def _row(name: str, ends: list[float], mass: float, lcg: float, place: Place | None) -> tuple[float, ...]:
    """As `over_extents` takes it."""
    if len(ends) != 2 or ends[1] < ends[0]:
        raise InputError(_NOT_AN_EXTENT.fill(name=name), place, _WRITE_AN_EXTENT)
    aft, fore = ends
    if max(abs(lcg - aft), abs(fore - lcg)) <= _ROUNDING:
        return lcg, lcg, mass, lcg
    if not aft + _ROUNDING < lcg < fore - _ROUNDING:
        raise InputError(_CENTRE_OUTSIDE.fill(name=name, lcg=round(lcg, 3), aft=aft, fore=fore), place, _ONE_ORIGIN)
    return aft, fore, mass, lcg


def spread_of(condition: Condition, lightship: Spread | Unknown) -> Spreading | Unknown:
    """`lightship` is her distribution, fitted to her mass and centre. An extent that cannot be right is refused."""
    unknown = _unspreadable(condition)
    if unknown is not None:
        return unknown
    gathered = _Gathered()
    problems = Problems()
    for weight in condition.loading.weights:
        if not weight.mass:
            continue
        with problems.noted():
            if weight.kind == "lightship":
                gathered.add_lightship(weight, lightship)
            elif weight.kind == "weight":
                gathered.add_by_extent(weight, weight.data, "weights")
            else:
                gathered.add_filling(weight, condition.loading.fillings[weight.name.en])
    problems.raise_any()
    return gathered.whole()


def _unspreadable(condition: Condition) -> Unknown | None:
    """Why the lines of the loading table are not her whole load, if they are not."""
    if not condition.complete:
        return Unknown(("weights",), (_NOT_BY_WEIGHTS,))
    summed = condition.derived("displacement")
    if summed is not None and isinstance(summed.value, Unknown):
        return summed.value
    loading = condition.loading
    is_set = any(condition.fixed.get(key) is not None for key in ("displacement", "lcg"))
    is_moved = any(
        weight.kind == "added" or (weight.kind == "lightship" and not _is_as_built(weight, condition))
        for weight in loading.weights
    )
    if is_set or is_moved:
        return Unknown.because(_CHANGED)
    for name, filling in loading.fillings.items():
        if not filling.mass and values_of(filling.compartment.data, [_HOPPER], name).get("hopper"):
            return Unknown.because(_OPEN_HOPPER.fill(name=name))
    return None


def _is_as_built(lightship: Weight, condition: Condition) -> bool:
    stated = condition.basis.record.lightship
    return stated is not None and (lightship.mass, lightship.lcg) == (stated.mass, stated.lcg)


class _Gathered:
    def __init__(self) -> None:
        self._parts: list[Spread] = []
        self._rows: list[tuple[float, ...]] = []
        self._breaks: list[Floats] = []
        self._items: list[Item] = []
        self._warnings: list[Words] = []
        self._unknowns: list[Unknown] = []
        self._lacking: dict[tuple[str, str], list[Words]] = {}
        """By a list and a key: the entries that do not have it."""

    def add_lightship(self, weight: Weight, spread: Spread | Unknown) -> None:
        if isinstance(spread, Unknown):
            self._unknowns.append(spread)
            return
        ends = spread.ends
        self._parts.append(spread)
        self._breaks.append(ends)
        self._items.append(Item(weight.name, float(ends.min()), float(ends.max())))

    def add_by_extent(self, weight: Weight, data: Mapping[str, Any], list_key: str) -> None:
        extent = stated_fact(data, _EXTENT)
        if extent is None or weight.lcg is None:
            place = place_of(data)
            named = _ITEM.fill(name=weight.name, place=place_words(place)) if place else weight.name
            self._lacking.setdefault((list_key, "lcg" if extent else "extent"), []).append(named)
            return
        row = _row(weight.name.en, extent.value, weight.mass, weight.lcg, next(iter(extent.places), None))
        self._rows.append(row)
        self._items.append(Item(weight.name, *extent.value))

    def add_filling(self, weight: Weight, filling: Filling) -> None:
        compartment = filling.compartment
        space = compartment.space
        if not isinstance(space, SolidSpace):
            self.add_by_extent(weight, compartment.data, compartment.list_key)
            return
        assert filling.contents is not None and filling.contents.level is not None
        areas, bulkheads = _sections_of(space, filling.contents.level)
        item = Item(weight.name, float(bulkheads[0]), float(bulkheads[-1]))
        self._parts.append(areas.scaled(weight.mass / areas.total))
        self._breaks.append(bulkheads)
        self._items.append(item)
        extent = stated_fact(compartment.data, _EXTENT)
        if extent and [round(end, 1) for end in extent.value] != [round(item.aft, 1), round(item.fore, 1)]:
            self._warnings.append(_SHAPE_SERVES.fill(name=item.name, aft=round(item.aft, 2), fore=round(item.fore, 2)))

    def whole(self) -> Spreading | Unknown:
        for (list_key, key), names in self._lacking.items():
            reason = _LACKS.fill(key=key, names=_listed(names))
            self._unknowns.append(Unknown((f"{list_key}.{key}",), (reason,)))
        if self._unknowns:
            return merged(self._unknowns)
        trapezoids = over_extents(self._rows)
        breaks = np.concatenate([trapezoids.ends, *self._breaks])
        return Spreading(Spread.joined([trapezoids, *self._parts]), breaks, self._items, tuple(self._warnings))


def _listed(names: list[Words]) -> Words:
    shown = names[:_MOST_NAMED]
    text = Words(", ".join(name.en for name in shown), ", ".join(name.ru for name in shown))
    return text if shown == names else _AND_MORE.fill(names=text, count=len(names) - len(shown))


def _sections_of(space: SolidSpace, level: float) -> tuple[Spread, Floats]:
    """The areas of its contents, and its bulkheads."""
    known = _SECTIONS.setdefault(space, {})
    if level not in known:
        tank = space.tank
        known[level] = areas_under(tank.mesh, Line(tank.bottom + max(level, _ROUNDING))), bulkheads_of(tank.mesh)
    return known[level]
