"""A condition's weights in the groups by which a load sheet is subtotalled."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from checker.ship.record.loading import Loading, Weight

Kind = Literal["lightship", "cargo", "stores", "ballast", "other"]

_ORDER: tuple[Kind, ...] = ("lightship", "cargo", "stores", "ballast", "other")
_KINDS: dict[str, Kind] = {"hold": "cargo", "cargo": "cargo", "consumable": "stores", "ballast": "ballast"}
"""By the kind of compartment."""


class Subtotal(NamedTuple):
    """In tonnes and metres. An arm is None where a weight lacks it, or the masses add up to nothing."""

    mass: float
    lcg: float | None
    tcg: float | None
    vcg: float | None
    vertical_moment: float


class LoadGroup(NamedTuple):
    kind: Kind
    heading: str
    """The designer's own, for weights that have a `group`; otherwise empty."""
    weights: list[Weight]


def subtotal_of(weights: Sequence[Weight]) -> Subtotal:
    mass = math.fsum(weight.mass for weight in weights)

    def centre(axis: str) -> float | None:
        arms = [(weight.mass, getattr(weight, axis)) for weight in weights if weight.mass]
        if abs(mass) < 1e-9 or any(arm is None for _, arm in arms):
            return None
        return math.fsum(part * arm for part, arm in arms) / mass

    vertical_moment = math.fsum(weight.mass * weight.vcg for weight in weights)
    return Subtotal(mass, centre("lcg"), centre("tcg"), centre("vcg"), vertical_moment)


def load_groups(loading: Loading) -> list[LoadGroup]:
    """Every weight is in just one. The lightship comes first, and solid weights last."""
    groups: dict[tuple[Kind, str], list[Weight]] = {}
    for weight in loading.weights:
        kind: Kind = "other"
        if weight.kind == "lightship":
            kind = "lightship"
        elif weight.kind in ("tank", "hold"):
            kind = _KINDS[loading.fillings[weight.name.en].compartment.kind]
        groups.setdefault((kind, weight.group), []).append(weight)
    found = [LoadGroup(kind, heading, weights) for (kind, heading), weights in groups.items()]
    return sorted(found, key=lambda group: _ORDER.index(group.kind))


def line_numbers(loading: Loading) -> dict[int, int]:
    """By the `id` of each weight, its number in the table and on the drawing, from 1."""
    weights = [weight for group in load_groups(loading) for weight in group.weights]
    return {id(weight): number for number, weight in enumerate(weights, 1)}
