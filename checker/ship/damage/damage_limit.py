"""The limiting KG of damage, for a load that is given by its waterline alone.

Such a load does not say what its tanks hold, and either may be worse: an empty tank takes in most water, and a full
one heels her away as it runs out, or takes weight from low down. So each damage is tried with its tanks empty, with
all of them full, with those on one side of the centreline full, and with the fillings whose loss takes most from the
righting moment: upright, where each tank is filled to the waterline, and at a heel to either side. A tank has the
densest liquid that the file gives it. No credit is taken for the free surface that a tank loses.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.engine.unknown import Unknown
from checker.naval.damage.equilibrium import Load
from checker.naval.damage.limiting_kg import STEP, Demands, Trial, greatest_kg, reserve
from checker.naval.damage.loaded import Damage, Liquid, Stage, Staging, stages_of
from checker.naval.damage.rooms import TOUCH
from checker.naval.kernel import water_axes
from checker.naval.mesh import Floats
from checker.ship.damage.loaded_curves import LoadedCurves
from checker.ship.damage.loaded_damages import Breach, Survey
from checker.ship.damage.stages import UNSOLVED

_GOVERNS = Words(
    "above it the ship fails with these flooded: {rooms}", "выше него требования нарушены при затоплении: {rooms}"
)
_NEVER = Words(
    "at any KG the ship fails with these flooded: {rooms}",
    "при любой аппликате требования нарушены при затоплении: {rooms}",
)
_NONE_FAILS = Words(
    "no damage sets a limit below the metacentre", "ни одно повреждение не даёт предела ниже метацентра"
)
_HEELS = (-15, 15)
"""Degrees: about where the heel at rest and the lever are judged."""
_NEARLY = 1e-3
"""Of a tank's volume."""
_MOST_LOST = 0.8
"""Of her displacement, where the file has no lightship to say how much of it can be liquid."""


class _UnsolvedError(Exception):
    """The solver failed in one of the trials."""


class DamageLimit:
    """At one waterline. `liquids` are by room: each is tried full and empty, unless they are `known` to be aboard."""

    def __init__(
        self,
        survey: Survey,
        deck_edge: Floats,
        arguments: Mapping[str, Any],
        liquids: Mapping[int, Liquid],
        known: bool,
    ) -> None:
        self._survey = survey
        self._arguments = arguments
        self._liquids = liquids
        self._known = known
        self._curves = LoadedCurves(survey.layout, deck_edge, None)
        self._cases: list[tuple[Breach, Damage]] = []

    def fact(self, at_metacentre: Load, lightship: float | None) -> Fact:
        """`at_metacentre` has G at M. `lightship` is in cubic metres of sea water."""
        survey = self._survey
        deadweight = at_metacentre.volume - lightship if lightship else _MOST_LOST * at_metacentre.volume
        symmetric = survey.is_symmetric(self._liquids, at_metacentre.cg[1])
        for breach in survey.breaches(symmetric):
            whole = survey.damage(breach, at_metacentre, self._liquids, symmetric)
            for liquids in self._fillings(whole.liquids):
                heeling = sum(liquid.mass * liquid.centre[1] for liquid in liquids)
                is_symmetric = whole.is_symmetric and abs(heeling) <= TOUCH * sum(liquid.mass for liquid in liquids)
                damage = whole._replace(liquids=_within(liquids, max(deadweight, 0.0)), is_symmetric=is_symmetric)
                self._cases.append((breach, damage))
        try:
            found = greatest_kg(len(self._cases), self._likely(), self._reserves, at_metacentre.cg[2])
        except _UnsolvedError:
            return Fact(Unknown.because(UNSOLVED))
        if found.damage is None:
            return Fact(found.kg, how=_NONE_FAILS)
        rooms = survey.name(self._cases[found.damage][0])
        if found.kg is None:
            return Fact(-STEP, how=_NEVER.fill(rooms=rooms))
        return Fact(found.kg, how=_GOVERNS.fill(rooms=rooms))

    def _likely(self) -> list[int]:
        """The damages that would take in most, and heel and trim her most, if their rooms filled to the top."""
        layout = self._survey.layout
        middle = layout.hull.mesh.centroid
        effects = np.zeros((len(self._cases), 3))
        for row, (_, damage) in enumerate(self._cases):
            rooms = [(layout.rooms[room], permeability) for room, permeability in damage.breached]
            masses = [(room.volume * permeability, room.centroid) for room, permeability in rooms]
            masses += [(-liquid.mass, np.array(liquid.centre)) for liquid in damage.liquids]
            for mass, centre in masses:
                effects[row] += (mass, mass * (centre[0] - middle[0]), mass * centre[1])
        return sorted(set(np.abs(effects).argmax(axis=0).tolist())) if self._cases else []

    def _fillings(self, liquids: Sequence[Liquid]) -> Iterable[tuple[Liquid, ...]]:
        if self._known:
            return [tuple(liquids)]
        to_port = tuple(liquid for liquid in liquids if liquid.centre[1] > TOUCH)
        to_starboard = tuple(liquid for liquid in liquids if liquid.centre[1] < -TOUCH)
        slack = [self._up_to_the_waterline(liquid) for liquid in liquids]
        upright = tuple(liquid for liquid in slack if liquid.mass)
        heeled = [self._most_missed(liquids, slack, math.radians(heel)) for heel in _HEELS]
        return dict.fromkeys([(), tuple(liquids), to_port, to_starboard, upright, *heeled])

    def _most_missed(self, full: Sequence[Liquid], slack: Sequence[Liquid], heel: float) -> tuple[Liquid, ...]:
        """Each tank full, slack or empty, whichever rights her most at this heel to starboard before it runs out."""

        def righting(liquid: Liquid) -> float:
            """Its weight is borne by a layer of buoyancy at the waterline."""
            _, to_port, height = liquid.centre
            arm = to_port * math.cos(heel) + (self._arguments["draught"] - height) * math.sin(heel)
            return float(liquid.mass * arm * math.copysign(1, heel))

        best = (max(pair, key=righting) for pair in zip(full, slack, strict=True))
        return tuple(liquid for liquid in best if righting(liquid) > 0)

    def _up_to_the_waterline(self, liquid: Liquid) -> Liquid:
        room = self._survey.layout.rooms[liquid.room]
        part = room.kernel.below(water_axes(0.0, 0.0), np.array([self._arguments["draught"]]))
        share = float(part.volume[0]) / room.volume
        if share > 1 - _NEARLY:
            return liquid
        if share < _NEARLY:
            return liquid._replace(mass=0.0, fill=0.0)
        x, y, z = part.centre[0].tolist()
        return liquid._replace(mass=share * liquid.mass, centre=(x, y, z), fill=share * liquid.fill)

    def _reserves(self, trials: Sequence[Trial], with_stages: bool) -> list[float]:
        """The least of each trial. Its height is a corrected KG.

        No stage may stand for another: a wide flat under a narrow well has a great free surface in only one.
        """
        arguments = self._arguments
        correction = arguments["correction"]
        damages = [_with_kg(self._cases[trial.damage][1], trial.kg - correction) for trial in trials]
        is_staged = with_stages and any(arguments["staged"][kind] for kind in self._survey.kinds)
        staging = Staging(arguments["shares"] if is_staged else (), arguments["span"], arguments["span"])
        solved = stages_of(damages, self._survey.layout.rooms, staging, self._curves.solve)
        kinds = [self._cases[trial.damage][0].kind for trial in trials]
        return [min(self._reserve(stage, kind) for stage in stages) for kind, stages in zip(kinds, solved, strict=True)]

    def _reserve(self, stage: Stage, kind: int) -> float:
        if not stage.is_final and not self._arguments["staged"][kind]:
            return math.inf
        if stage.residual.fate == "unsolved":
            raise _UnsolvedError
        demands = self._demands(stage, kind)
        if stage.residual.fate != "floats":
            return reserve(stage, demands, 0.0, 0.0)
        clearance, _ = self._curves.lowest_opening(stage)
        return reserve(stage, demands, clearance, self._curves.deck_height(stage))

    def _demands(self, stage: Stage, kind: int) -> Demands:
        def figure(name: str) -> float:
            """A pack gives one for all kinds of damage, or one for each."""
            given = self._arguments[name]
            return float(given[kind] if isinstance(given, list) else given)

        span = self._arguments["span"]
        clearance = figure("least_clearance")
        if not stage.is_final:
            stage_range, lever, area = map(figure, ("least_stage_range", "least_stage_lever", "least_stage_area"))
            heel = figure("greatest_stage_heel")
            return Demands(heel, heel, -math.inf, stage_range, span, lever, area, clearance)
        heel, dry_deck_heel = figure("greatest_heel"), figure("greatest_dry_heel")
        if stage.is_last:
            heel = min(heel, figure("greatest_last_heel"))
            dry_deck_heel = min(dry_deck_heel, figure("greatest_last_heel"))
        gm, least_range, lever, area = map(figure, ("least_gm", "least_range", "least_lever", "least_area"))
        return Demands(heel, dry_deck_heel, gm, least_range, span, lever, area, clearance)


def _within(liquids: Sequence[Liquid], deadweight: float) -> tuple[Liquid, ...]:
    """Made lighter, if together they would weigh more than she carries."""
    mass = sum(liquid.mass for liquid in liquids)
    share = min(deadweight / mass, 1.0) if mass else 1.0
    return tuple(liquid._replace(mass=share * liquid.mass) for liquid in liquids)


def _with_kg(damage: Damage, kg: float) -> Damage:
    """G is moved along the vertical through B, so that she keeps her waterline."""
    x, y, z = damage.load.cg
    return damage._replace(load=damage.load._replace(cg=(x - (kg - z) * math.tan(damage.load.pitch), y, kg)))
