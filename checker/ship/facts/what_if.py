"""A condition after a what-if. Each stated figure is carried over, transformed, worked out anew, or unknown.

A what-if either sinks her or does not. If it does, what was stated for the old waterline is stale. If it only moves her
centre of gravity up or sideways, GM and the levers follow exactly. No stale figure is ever judged.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.facts import AddedWeight, Fact
from checker.engine.inputs import Input
from checker.engine.unknown import INF, Unknown
from checker.ship.facts.condition_facts import ConditionFacts
from checker.ship.record.core_keys import FIGURES
from checker.ship.record.loading import Loading, Weight

AnyCondition = TypeVar("AnyCondition", bound=ConditionFacts)
Figure = float | Unknown
Fixed = dict[str, Fact | None]
"""Figures to stand in place of the stated ones. None hides one, so that it is derived."""

LOAD = ("displacement", "lcg", "tcg", "kg")
_BY_THE_HULL = (
    *("draught", "draught_fore", "draught_aft", "trim", "heel", "km", "kb", "lcb", "lcf", "mct"),
    *("gm", "gm_solid", "kg_corrected", "gz"),
)
"""A hull gives these anew."""
BY_THE_WATERLINE = (
    *("lwl", "block_coefficient", "flooding_angle", "deck_edge_angle", "minimum_gm"),
    *("windage_area", "windage_lever", "underwater_centre_height"),
)
"""Stated, these may say more than the hull knows, so nothing replaces them."""
FREEBOARDS = {"freeboard": "draught", "stern_freeboard": "draught_aft"}
"""Stated, each loses what the draught beside it gains."""
FOLLOWS_THE_LOAD = frozenset(
    (*LOAD, *_BY_THE_HULL, *BY_THE_WATERLINE, *FREEBOARDS, "free_surface_correction", "free_surface_moment")
) | {"name", "weights", "tanks", "holds", "submitted"}
"""The keys of a condition that say nothing about another displacement."""

_STALE = Words(
    "'{key}' is stated for the condition as given, and this case changes the weights; it must come from the hull",
    "'{key}' задано для исходного случая загрузки, а здесь нагрузка меняется; величина должна следовать из корпуса",
)
_MOVED = Words("the stated figure, with the centre of gravity moved", "заданная величина при смещённом центре тяжести")
_SUNK = Words("the stated figure, less the sinkage in this case", "заданная величина за вычетом приращения осадки")
_RESUMMED = Words("with the weights of this case", "с учётом грузов этого расчётного случая")
_WEIGHTLESS = Words("the case takes off more than the ship weighs", "снимаемый груз тяжелее судна")


def reloaded(old: AnyCondition, values: Mapping[str, Any], weights: Sequence[AddedWeight]) -> AnyCondition:
    """`values` are the inputs that the what-if sets, by key. `old` itself comes back if none of them moves her."""
    lightship = {key.removeprefix("lightship."): value for key, value in values.items() if key.startswith("lightship.")}
    load = {key: Fact(value) for key, value in values.items() if key in LOAD}
    if not (lightship or load or weights):
        return old

    new = _with_lightship(old, lightship) if lightship else old
    new = new.copy(**load)
    if weights:
        new = _with_weights(new, weights)
    change = {key: new.value(key) - old.value(key) for key in LOAD}

    # Placed by her trim, she keeps it when only KG changes: the LCG follows, and that is no new waterline.
    may_trim = bool(lightship) or "lcg" in load
    moved_afloat = may_trim and any(type(change[key]) is float and change[key] for key in ("displacement", "lcg"))
    if weights or "displacement" in load or moved_afloat:
        added_moment = sum(weight.free_surface_moment for weight in weights)
        return with_freeboards(old, new.copy(**_refloated(old, new, added_moment)))

    rise = change["kg"] if lightship or "kg" in load else 0.0
    return new.copy(**_transformed(old, rise, to_port=change["tcg"]))


def _stale(key: str) -> Fact:
    return Fact(Unknown.because(_STALE.fill(key=key)))


def _with_lightship(old: AnyCondition, changes: Mapping[str, Any]) -> AnyCondition:
    """A condition that lists her weights is summed again. One that states her load cannot be."""
    new = old.copy(**{key: None if old.complete else _stale(key) for key in LOAD})
    lines = [replace(line, **changes) if line.kind == "lightship" else line for line in old.loading.weights]
    new.loading = Loading(tuple(lines), old.loading.fillings)
    return new


def _with_weights(old: AnyCondition, weights: Sequence[AddedWeight]) -> AnyCondition:
    total = old.value("displacement") + sum(weight.mass for weight in weights)
    if type(total) is float and total <= 0:
        total = Unknown.because(_WEIGHTLESS)

    fixed = {"displacement": Fact(total, how=_RESUMMED)}
    for key, axis in (("lcg", "lcg"), ("tcg", "tcg"), ("kg", "vcg")):
        centre = old.value(key)
        arms = [(weight.mass, getattr(weight, axis)) for weight in weights]
        # Taken about the old centre, so that a weight with no LCG leaves hers as it is.
        moment = sum((mass * (arm - centre) for mass, arm in arms if arm is not None), 0.0)
        fixed[key] = Fact(centre + moment / total, how=_RESUMMED)

    lcg = old.value("lcg")
    lines = [_as_line(weight, lcg if type(lcg) is float else None) for weight in weights]
    new = old.copy(**fixed)
    new.loading = Loading((*old.loading.weights, *lines), old.loading.fillings)
    return new


def _as_line(weight: AddedWeight, ships_lcg: float | None) -> Weight:
    lcg = ships_lcg if weight.lcg is None else weight.lcg
    return Weight(weight.name, "added", weight.mass, lcg, weight.tcg, weight.vcg, weight.free_surface_moment)


def _refloated(old: ConditionFacts, new: ConditionFacts, added_moment: float) -> Fixed:
    """What becomes of the stated figures at a new waterline. `added_moment` is of new free surfaces, in t m."""
    fixed: Fixed = {}
    for key in filter(old.states, _BY_THE_HULL):
        fixed[key] = None if old.basis.record.floats else _stale(key)
    for key in filter(old.states, BY_THE_WATERLINE):
        never_floods = key == "flooding_angle" and old.value(key) == INF
        if not never_floods:
            fixed[key] = _stale(key)

    # The free surfaces keep their moment, which is now spread over another displacement.
    correction = old.fact(FIGURES["free_surface_correction"])
    if correction is not None:
        moment = correction.value * old.value("displacement") + added_moment
        fixed["free_surface_correction"] = Fact(moment / new.value("displacement"), how=_RESUMMED)
    return fixed


def with_freeboards(old: ConditionFacts, new: AnyCondition) -> AnyCondition:
    """The new condition, with the freeboards that the old one states."""
    return new.copy(**{key: _freeboard(old, new, key) for key in filter(old.states, FREEBOARDS)})


def _freeboard(old: ConditionFacts, new: ConditionFacts, key: str) -> Fact:
    sinkage = _draught(new, FREEBOARDS[key]) - _draught(old, FREEBOARDS[key])
    stated = old.stated(Input(key, unit="m"))
    if stated is None or isinstance(sinkage, Unknown):
        return _stale(key)
    return Fact(stated.value - sinkage, how=_SUNK)


def _draught(condition: ConditionFacts, key: str) -> Any:
    mean = condition.value("draught")
    if key == "draught_aft":
        return mean - condition.value("trim") / 2
    return mean


def _transformed(old: ConditionFacts, rise: Figure, to_port: Figure) -> Fixed:
    """The stated figures when G rises and moves to port, in metres, at the same waterline."""
    fixed: Fixed = {"heel": None}
    for key, sign in (("gm", -1), ("gm_solid", -1), ("kg_corrected", 1)):
        if old.states(key):
            fixed[key] = Fact(old.value(key) + sign * rise, how=_MOVED)
    if old.states("gz"):
        fixed["gz"] = _moved_levers(old.value("gz"), rise, to_port)
    return fixed


def _moved_levers(gz: Curve | Unknown, rise: Figure, to_port: Figure) -> Fact:
    """GZ - rise sin θ + to_port cos θ, at each stated heel θ to starboard."""
    if not isinstance(gz, Curve):
        return Fact(gz)
    if isinstance(rise, Unknown) or isinstance(to_port, Unknown):
        return Fact(rise + to_port)
    levers = []
    for heel, lever in gz.points:
        angle = math.radians(heel)
        levers.append(lever - rise * math.sin(angle) + to_port * math.cos(angle))
    return Fact(Curve.linear(gz.knots, levers), how=_MOVED)
