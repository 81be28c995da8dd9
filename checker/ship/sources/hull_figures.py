"""Figures of the hull's form that hold for the ship as a whole: its ends, its deck at side, and areas at its bow."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.facts import Fact
from checker.engine.unknown import Unknown
from checker.ship.facts.subject import Source, Subject
from checker.ship.forms import Forms
from checker.ship.record.ship_record import ShipRecord

if TYPE_CHECKING:
    from checker.ship.from_geometry.outfitted_hull import Geometry

_KEYS = frozenset(
    (
        *("form.aft_end", "form.fore_end", "form.stem", "form.deck", "form.deck_steps"),
        *("form.side_area", "form.waterplane_forward", "form.profile_top"),
    )
)
_BY_GEOMETRY = Words("from the hull's geometry", "по геометрии корпуса")
_NO_WATERLINE = Words(
    "the hull has no waterline at a draught of {draught} m", "у корпуса нет ватерлинии при осадке {draught} м"
)


class HullFigures(Source):
    """Answers in metres and m2, with the ship upright and on even keel.

    `form.stem` takes the argument `draught`; `form.waterplane_forward` takes `from` too; `form.side_area`, also `to`.
    `form.deck_steps` lists where the deck at side jumps by more than `height`. `form.profile_top` takes `x`.
    """

    def __init__(self, geometry: Geometry) -> None:
        self._geometry = geometry

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        if key not in _KEYS:
            return None
        value = self._value(key.removeprefix("form."), arguments)
        return None if value is None else Fact(value, how=_BY_GEOMETRY, places=self._geometry.places)

    def _value(self, name: str, arguments: Mapping[str, Any]) -> Any:
        from checker.naval import deck_line

        hull = self._geometry.hull
        match name:
            case "aft_end":
                return float(hull.mesh.bounds[0, 0])
            case "fore_end":
                return float(hull.mesh.bounds[1, 0])
            case "deck":
                return Curve.linear(*zip(*self._deck, strict=True))
            case "deck_steps":
                least = arguments["height"]
                return [(x0 + x1) / 2 for (x0, z0), (x1, z1) in pairwise(self._deck) if abs(z1 - z0) > least]
            case "profile_top":
                profile = self._geometry.profile
                return None if profile is None else max(profile.top_at(arguments["x"]), 0.0)
            case "side_area":
                return deck_line.side_area(hull, arguments["draught"], arguments["from"], arguments["to"])
        stem = deck_line.stem_at(hull, arguments["draught"])
        if stem is None:
            return Unknown.because(_NO_WATERLINE.fill(draught=arguments["draught"]))
        if name == "stem":
            return stem
        return deck_line.waterplane_forward(hull, arguments["draught"], arguments["from"])

    @cached_property
    def _deck(self) -> list[tuple[float, float]]:
        from checker.naval.deck_line import deck_line

        x, z = deck_line(self._geometry.hull)
        return list(zip(x.tolist(), z.tolist(), strict=True))


def load(record: ShipRecord, forms: Forms) -> Source | None:
    return HullFigures(forms.geometry) if forms.geometry else None
