"""A ship damaged as she is loaded: liquids run out, the sea comes in by stages, and ducts equalize her.

A room that is open to the sea has lost its liquid and that liquid's free surface. On the way there it holds a mixture
with one level surface: at the share s, it has 1 - s of its liquid and s of the sea water that it ends with.
The free surfaces of the other tanks raise her centre of gravity virtually, by their moment over the mass that is left.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from checker.naval.damage.buoyancy import Flooding, HeldWater, OpenRoom
from checker.naval.damage.equilibrium import Load
from checker.naval.damage.residual import Residual
from checker.naval.damage.rooms import Room

_NO_WATER = 1e-6
"""Cubic metres."""

Phase = Literal["flooding", "flooded", "equalizing", "equalized"]


class Liquid(NamedTuple):
    """What a room loses when it is opened. Masses are in cubic metres of sea water, as in `Load`."""

    room: int
    mass: float
    centre: tuple[float, float, float]
    fill: float
    """The share of the room that it takes."""
    surface_moment: float
    """Of its free surface: a mass times metres."""


class Damage(NamedTuple):
    """One set of opened rooms, in one loading."""

    load: Load
    breached: tuple[OpenRoom, ...]
    cross_flooded: tuple[OpenRoom, ...] = ()
    """The further rooms that fill through ducts."""
    liquids: tuple[Liquid, ...] = ()
    """In any of those rooms."""
    is_symmetric: bool = False
    """Whether the ship, her load and the damage are all their own mirror images, so that one way of heeling serves."""


class Case(NamedTuple):
    """All that one residual curve depends on."""

    flooding: Flooding
    load: Load
    reach: float
    """Degrees beyond her rest to which the curve is wanted."""
    side: int = 0
    """0 heels her the way she lists. 1 or -1 heels her to starboard or to port, against a slight list."""


class Stage(NamedTuple):
    phase: Phase
    share: float
    """Of the phase that is done."""
    is_last: bool
    """Whether no more water comes."""
    case: Case
    residual: Residual
    upright_gm: float
    """The slope of the lever at no heel, in metres a radian. NaN if she has sunk."""

    @property
    def is_final(self) -> bool:
        """Whether all her wet rooms stand level with the sea, before equalization or after it."""
        return self.phase in ("flooded", "equalized")


class Staging(NamedTuple):
    shares: Sequence[float]
    """At which the intermediate stages are taken."""
    reach: float
    """Degrees beyond her rest to which their curves are followed."""
    final_reach: float = math.inf


Solve = Callable[[Iterable[Case]], Sequence[Residual]]
"""Gives the residual of each case, solving together those that it has not met."""


class _Plan(NamedTuple):
    damage: int
    phase: Phase
    share: float
    case: Case


def without(load: Load, liquids: Iterable[Liquid]) -> Load:
    """The load that is left when these have run out."""
    mass = load.volume
    moments = [load.volume * arm for arm in load.cg]
    surface_moment = load.volume * load.free_surface
    for liquid in liquids:
        mass -= liquid.mass
        moments = [moment - liquid.mass * arm for moment, arm in zip(moments, liquid.centre, strict=True)]
        surface_moment -= liquid.surface_moment
    x, y, z = (moment / mass for moment in moments)
    return load._replace(volume=mass, cg=(x, y, z), free_surface=max(surface_moment, 0.0) / mass)


def stages_of(damages: Sequence[Damage], rooms: Sequence[Room], staging: Staging, solve: Solve) -> list[list[Stage]]:
    """For each damage its final stages, and then the intermediate ones on the way to each that she survives.

    A stage in which she is near upright comes twice, heeled each way.
    """
    finals = [plan for index, damage in enumerate(damages) for plan in _finals(index, damage, staging.final_reach)]
    plans = list(finals)
    for plan, residual in zip(finals, solve(plan.case for plan in finals), strict=True):
        if residual.fate == "floats" and staging.shares:
            plans += _on_the_way(plan, residual, damages[plan.damage], rooms, staging)

    found: list[list[Stage]] = [[] for _ in damages]
    other_ways = []
    for plan, residual in zip(plans, solve(plan.case for plan in plans), strict=True):
        damage = damages[plan.damage]
        is_last = plan.phase == ("equalized" if damage.cross_flooded else "flooded")
        gm = math.nan if residual.curve is None else math.degrees(residual.curve.slopes[0])
        stage = Stage(plan.phase, plan.share, is_last, plan.case, residual, gm)
        found[plan.damage].append(stage)
        if residual.upright and not damage.is_symmetric:
            other_ways.append((plan.damage, stage._replace(case=plan.case._replace(side=-residual.side))))
    for (index, stage), residual in zip(other_ways, solve(stage.case for _, stage in other_ways), strict=True):
        found[index].append(stage._replace(residual=residual))
    return found


def _finals(index: int, damage: Damage, reach: float) -> list[_Plan]:
    def plan(phase: Phase, opened: Sequence[OpenRoom]) -> _Plan:
        wet = {room for room, _ in opened}
        load = without(damage.load, (liquid for liquid in damage.liquids if liquid.room in wet))
        return _Plan(index, phase, 1.0, Case(Flooding(tuple(sorted(opened))), load, reach))

    plans = [plan("flooded", damage.breached)]
    if damage.cross_flooded:
        plans.append(plan("equalized", damage.breached + damage.cross_flooded))
    return plans


def _on_the_way(end: _Plan, residual: Residual, damage: Damage, rooms: Sequence[Room], staging: Staging) -> list[_Plan]:
    phase: Phase = "flooding" if end.phase == "flooded" else "equalizing"
    already_open = () if phase == "flooding" else damage.breached
    filling = damage.breached if phase == "flooding" else damage.cross_flooded
    level = np.array([residual.level])
    final_volumes = [float(rooms[room].kernel.below(residual.axes, level).volume[0]) for room, _ in filling]
    liquids = {liquid.room: liquid for liquid in damage.liquids}

    plans = []
    for share in staging.shares:
        held = []
        for (room, permeability), final_volume in zip(filling, final_volumes, strict=True):
            volume = share * final_volume
            mass = permeability * volume
            if room in liquids:
                volume += (1 - share) * liquids[room].fill * rooms[room].volume
                mass += (1 - share) * liquids[room].mass
            # Held water weighs its volume times its permeability, so that stands for the mixture's density too.
            has_water = volume > _NO_WATER
            held.append(HeldWater(room, mass / volume if has_water else 0.0, volume))
        case = Case(Flooding(already_open, tuple(held)), end.case.load, staging.reach)
        plans.append(_Plan(end.damage, phase, share, case))
    return plans
