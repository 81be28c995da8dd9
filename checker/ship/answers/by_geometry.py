"""Answers a pack's questions from the ship's shapes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary, proxy

from checker.base.words import LateWords, Words
from checker.base.yamlfile import place_of
from checker.engine.facts import Fact, Facts, Vocabulary
from checker.engine.unknown import Unknown, least, merged
from checker.naval.silhouette import Silhouette
from checker.ship.answers import afloat
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ShipFacts
from checker.ship.facts.subject import Source, Subject
from checker.ship.forms import Forms
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.from_geometry.ship_shapes import Shapes
from checker.ship.record.ship_record import ShipRecord

_ABOVE = Words(
    "the profile above the waterline at a draught of {draught} m and a trim of {trim} m",
    "часть боковой проекции выше ватерлинии при осадке {draught} м и дифференте {trim} м",
)
_BULWARK = 1.0
"""In metres: a load whose centre is no higher above the profile, such as a catch on deck, is sheltered."""
_GAP_UNDER_PROFILE = 0.5
"""In metres: a profile drawn down to one waterline still serves at a slightly lighter one."""
_NO_SIDE = Words(
    "the windage profile begins {lowest} m above the baseline, and the draught is {draught} m: "
    "without 'hull.geometry', the profile must include the hull's side",
    "боковая проекция начинается в {lowest} м над основной плоскостью, а осадка равна {draught} м: "
    "без 'hull.geometry' проекция должна включать надводный борт",
)
_LEAST = Words(
    "Without 'least_draught', the least service draught is the least of the conditions.",
    "Без 'least_draught' наименьшей эксплуатационной осадкой принята наименьшая по случаям загрузки.",
)


class GeometrySource(Source):
    def __init__(self, record: ShipRecord, forms: Forms, shapes: Shapes) -> None:
        self._record = record
        self._forms = forms
        self._geometry = shapes.geometry
        self._profile = shapes.profile
        self._allowance_included = shapes.allowance_included
        self._floating: WeakKeyDictionary[Condition, afloat.Floating] = WeakKeyDictionary()
        self._least_draught: Fact | None = None
        self._table_checks: Sequence[Facts] | None = None

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        if isinstance(subject, Condition):
            return self._of_condition(subject, key)
        if isinstance(subject, ShipFacts):
            return self._of_ship(subject, key)
        return None

    def items(
        self, subject: Subject, key: str, fields: Vocabulary, arguments: Mapping[str, Any]
    ) -> Sequence[Facts] | None:
        if key != "table_checks" or not isinstance(subject, ShipFacts):
            return None
        if self._table_checks is None:
            # It brings the readers of tables, which a ship of shapes otherwise starts without.
            from checker.ship.answers.table_checks import table_checks

            self._table_checks = table_checks(subject, self._forms)
        return self._table_checks or None

    def _of_ship(self, ship: ShipFacts, key: str) -> Fact | None:
        if key == "least_draught" and self._geometry:
            return self._least_of_conditions(ship)
        if self._profile is None:
            return None
        if key == "windage_allowance_included":
            return Fact(self._allowance_included)
        if key in ("least_windage_area", "least_windage_moment"):
            found = self._windage(self._profile, key, ship.value("least_draught"), trim=0.0)
            if "least_draught" in ship.data:
                return found
            return found._replace(defaults=self._least_of_conditions(ship).defaults)
        return None

    def _least_of_conditions(self, ship: ShipFacts) -> Fact:
        if self._least_draught is None:
            draughts = [condition.value("draught") for condition in ship.conditions.values()]
            draught = least(draughts) if draughts else Unknown(("least_draught",))
            self._least_draught = Fact(draught, defaults=(_LEAST,))
        return self._least_draught

    def _of_condition(self, condition: Condition, key: str) -> Fact | None:
        if key in ("bare_windage_area", "bare_windage_moment") and self._profile:
            return self._windage(self._profile, key, condition.value("draught"), condition.value("trim"))
        if key == "unsheltered_mass" and self._profile:
            return Fact(_unsheltered_mass(self._profile, condition))
        if self._geometry is None:
            return None
        return self._afloat(self._geometry, condition, key)

    def _afloat(self, geometry: Geometry, condition: Condition, key: str) -> Fact | None:
        if key == "interpolation":
            return Fact("geometry")
        if key == "symmetric":
            return Fact(geometry.symmetric)
        if key not in afloat.KEYS:
            return None
        # Where the shapes lack what an angle needs, a table of that angle answers in their place.
        if key.startswith("flooding") and geometry.openings is None:
            if key == "flooding_angle" and key not in self._record.hull:
                return Fact(Unknown(("openings",)))
            return None
        if key == "deck_edge_angle" and geometry.stated_deck_edge is None and key in self._record.hull:
            return None

        floating = self._floating.get(condition)
        if floating is None:
            # A search tries thousands of conditions. Held by a proxy, each is freed with its work when dropped.
            floating = self._floating[condition] = afloat.Floating(proxy(condition), geometry, self._loads)
        return floating.fact(key)

    @cached_property
    def _loads(self) -> afloat.LoadCache:
        assert self._geometry is not None
        return afloat.LoadCache(self._geometry.hull, self._record.water_density)

    def _windage(self, profile: Silhouette, key: str, draught: Any, trim: Any) -> Fact:
        """The area above a waterline in m2, or its moment about the baseline in m3."""
        hull = self._geometry.hull if self._geometry else None
        lpp: Any = hull.lpp if hull else self._record.stated_figure("lpp", "length") or Unknown(("lpp",))
        if any(isinstance(figure, Unknown) for figure in (draught, trim, lpp)):
            return Fact(merged([draught, trim, lpp]))
        lowest = float(profile.z.min())
        if lowest > draught + abs(trim) / 2 + _GAP_UNDER_PROFILE:
            return Fact(Unknown.because(_NO_SIDE.fill(lowest=lowest, draught=round(draught, 3))))

        midships = hull.midships if hull else lpp / 2
        above = profile.above(draught, trim / lpp, midships)
        value = above.area if key.endswith("area") else above.area * above.z
        how = LateWords(lambda: _ABOVE.fill(draught=round(draught, 3), trim=round(trim, 3)))
        place = place_of(self._record.data, ["windage"])
        return Fact(value, how=how, places=(place,) if place else ())


def _unsheltered_mass(profile: Silhouette, condition: Condition) -> float:
    """Of the weights that stand above the windage profile, and are neither on a hook nor given a windage."""
    mass = 0.0
    for weight in condition.loading.weights:
        is_bare = weight.kind == "weight" and weight.windage is None and "on_hook" not in weight.data
        if is_bare and weight.lcg is not None and weight.vcg > profile.top_at(weight.lcg) + _BULWARK:
            mass += weight.mass
    return mass
