"""Figures that the rest of a file gives for a condition, against which packs hold what the condition states."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any
from weakref import WeakKeyDictionary

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.engine.unknown import INF, Unknown
from checker.ship.answers import by_weights
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ship_of
from checker.ship.facts.subject import Source, Subject
from checker.ship.forms import Forms
from checker.ship.readers.mappings import entries_of, says_none
from checker.ship.record.loading import Axis
from checker.ship.record.ship_record import ShipRecord

_WATERLINE = ("draught", "draught_fore", "draught_aft", "trim")
_NO_GEOMETRY = Words(
    "'openings' give no angle of down-flooding without 'hull.geometry': the stated or tabulated angle is used",
    "Без 'hull.geometry' угол заливания по 'openings' не рассчитывается: используется заданный или табличный угол",
)

_OF_WEIGHTS: dict[str, Callable[[Condition], float | bool]] = {
    "from_weights": by_weights.is_listed_in_full,
    "partly_listed": lambda condition: bool(condition.loading.weights) and not by_weights.is_listed_in_full(condition),
    "surfaces_listed": lambda condition: condition.has_weights or condition.states("free_surface_moment"),
    "lowest_weight": by_weights.lowest_weight,
    "listed_cargo": by_weights.listed_cargo,
    "cargo_windage_least_height": by_weights.cargo_windage_least_height,
    "cargo_windage_least_vcg": by_weights.cargo_windage_least_vcg,
    "cargo_windage_drop": by_weights.cargo_windage_drop,
    "hold_centre_drop": by_weights.hold_centre_drop,
    "uniform_centre_drop": by_weights.uniform_centre_drop,
}
_BY_THE_DECK: dict[str, Callable[[Condition, float], float]] = {
    "loose_mass": by_weights.loose_mass,
    "loose_moment": by_weights.loose_moment,
    "mass_on_deck": by_weights.mass_on_deck,
}
"""These take the height of the deck, as the argument `deck`."""
_TOTALS: dict[str, Axis | None] = {
    "listed_mass": None,
    "listed_vertical_moment": "vcg",
    "listed_transverse_moment": "tcg",
}


class Witnesses(Source):
    def __init__(self, record: ShipRecord) -> None:
        self._record = record
        self._without_waterline: WeakKeyDictionary[Condition, Condition] = WeakKeyDictionary()
        self._floors: dict[tuple[str, float], float] = {}
        """By a hold's name and the argument `bottom`."""
        self._sharing: dict[str, list[Condition]] | None = None
        self._twin_gms: dict[str, float | None] = {}

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        if not isinstance(subject, Condition):
            return self._of_ship(subject, key)
        if key in _OF_WEIGHTS:
            return Fact(_OF_WEIGHTS[key](subject))
        if key in _BY_THE_DECK:
            return Fact(_BY_THE_DECK[key](subject, arguments["deck"]))
        if key in _TOTALS:
            return by_weights.listed_total(subject, _TOTALS[key])
        if key in ("floated_draught", "floated_trim"):
            return self._floated(subject, key.removeprefix("floated_"))
        if key == "loose_moment_above":
            return Fact(by_weights.loose_moment_above(subject, arguments["deck"], arguments["level"]))
        if key == "hold_floor_over_tank":
            return Fact(self._lowest_floor_over_tank(subject, arguments["bottom"]))
        if key == "says_none":  # An optional list is empty too where it is only left out.
            return Fact(says_none(subject.data.get(arguments["key"])))
        if key == "twin_gm":
            return self._twin_gm(subject)
        if key in ("covered_opening_depth", "opening_angle"):
            return self._of_openings(subject, key)
        return None

    def _of_ship(self, subject: Subject, key: str) -> Fact | None:
        record = self._record
        if key == "has_hull":
            return Fact(bool(record.hull) or "windage" in record.data)
        if key == "has_cross_curves":
            return Fact("cross_curves" in record.hull)
        if key == "has_deck_edge":
            return Fact("geometry" in record.hull or "deck_edge_angle" in record.hull)
        if key == "has_holds":
            return Fact("holds" in record.data)
        if key == "shares_curves":
            return Fact(any(len(sharing) > 1 for sharing in self._by_curve(subject).values()))
        if key == "has_openings":
            return Fact(bool(entries_of(record.data, "openings")))
        if key == "has_covered_openings":
            kinds = (str(entry.get("kind", "")).strip().lower() for entry in entries_of(record.data, "openings"))
            return Fact("weathertight" in kinds)
        lightship = record.lightship
        if key not in ("light_displacement", "light_vcg") or lightship is None:
            return None
        figure = lightship.mass if key == "light_displacement" else lightship.vcg
        return Fact(figure, places=(lightship.place,) if lightship.place else ())

    def _floated(self, condition: Condition, key: str) -> Fact | None:
        """Her draught or trim by her mass and its centre, whatever waterline she states."""
        weighed = condition.complete or condition.states("displacement")
        balanced = condition.complete or condition.states("lcg")
        if not (self._record.floats and weighed) or (key == "trim" and not balanced):
            return None
        floated = self._without_waterline.get(condition)
        if floated is None:
            hidden: dict[str, Fact | None] = dict.fromkeys(_WATERLINE)
            # A weight with no LCG leaves her placed by the trim that she states.
            placed_by_trim = not balanced or isinstance(condition.value("lcg"), Unknown)
            if placed_by_trim and (condition.states("trim") or condition.states_end_draughts):
                hidden["trim"] = Fact(condition.value("trim"))
            floated = self._without_waterline[condition] = condition.copy(**hidden)
        return None if floated.states(key) else floated.derived(key)

    def _lowest_floor_over_tank(self, condition: Condition, bottom: float) -> float:
        """Among the loaded holds that have a tank under them with its centre below `bottom`, in metres."""
        lowest = INF
        for filling in by_weights.loaded_holds(condition):
            hold = filling.compartment
            if (hold.name, bottom) not in self._floors:
                compartments = ship_of(condition).compartments.values()
                breadth = self._record.stated_figure("breadth")
                self._floors[hold.name, bottom] = by_weights.floor_over_tank(hold.space, compartments, breadth, bottom)
            lowest = min(lowest, self._floors[hold.name, bottom])
        return lowest

    def _by_curve(self, subject: Subject) -> dict[str, list[Condition]]:
        """The conditions that state a curve of levers, grouped by that curve as it is typed."""
        if self._sharing is None:
            self._sharing = {}
            for condition in ship_of(subject).conditions.values():
                if "gz" in condition.data:
                    self._sharing.setdefault(repr(condition.data["gz"]), []).append(condition)
        return self._sharing

    def _twin_gm(self, condition: Condition) -> Fact | None:
        """The greatest GM that any condition states beside the same curve."""
        curve = repr(condition.data.get("gz"))
        if curve not in self._twin_gms:
            twins = self._by_curve(condition).get(curve, ())
            stated = [twin.value("gm") for twin in twins if twin.states("gm")]
            self._twin_gms[curve] = max((gm for gm in stated if type(gm) is float), default=None)
        greatest = self._twin_gms[curve]
        return None if greatest is None else Fact(greatest)

    def _of_openings(self, condition: Condition, key: str) -> Fact | None:
        if not entries_of(self._record.data, "openings"):
            return None
        from checker.ship.answers import by_openings

        if key == "covered_opening_depth":
            return by_openings.covered_opening_depth(condition)
        if "geometry" in self._record.hull:  # It gives the true angle.
            return None
        return by_openings.opening_angle(condition)


def load(record: ShipRecord, forms: Forms) -> Source:
    if "geometry" not in record.hull and "rooms" not in record.data and entries_of(record.data, "openings"):
        record.warnings.append(_NO_GEOMETRY)
    return Witnesses(record)
