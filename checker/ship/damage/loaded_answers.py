"""Answers a pack that damages each loading condition as it is loaded: its list `damages`, and its limiting KG."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from checker.base.words import Words
from checker.engine.facts import Fact
from checker.engine.unknown import Unknown
from checker.naval.clipping import section
from checker.naval.damage.equilibrium import Load
from checker.naval.damage.loaded import Damage, Liquid, Stage, Staging, stages_of
from checker.naval.damage.rooms import TOUCH
from checker.naval.mesh import Floats
from checker.ship.damage.arrangement import Layout
from checker.ship.damage.box_damages import BoxDamages
from checker.ship.damage.damage_facts import Entry, facts_of
from checker.ship.damage.damage_limit import DamageLimit
from checker.ship.damage.loaded_curves import LoadedCurves
from checker.ship.damage.loaded_damages import Breach, Survey
from checker.ship.damage.loaded_facts import LoadedStage, stage_name
from checker.ship.damage.room_contents import RoomContents
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ShipFacts
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.record.loading import Filling

_NO_ROOM = Words(
    "a damage may reach the tank '{name}', which holds liquid and is not among the rooms; add a room of that name",
    "повреждение может затронуть цистерну «{name}» с жидкостью, а среди помещений её нет; добавьте помещение с этим"
    " названием",
)
_TOO_LIGHT = Words(
    "the liquids in the tanks weigh as much as the whole displacement",
    "масса жидкостей в цистернах не меньше всего водоизмещения",
)
_KEPT = " *"
"""Ends the name of a damage in which the tanks keep their liquid."""


class SharedArguments(Entry):
    """The one entry of a pack's list `damage_request`. It keeps what that list is given, for others to be given it."""

    def __init__(self, arguments: Mapping[str, Any]) -> None:
        super().__init__("", {})
        self.arguments = arguments


def _with_request(arguments: Mapping[str, Any]) -> dict[str, Any]:
    (request,) = arguments["request"]
    return {**request.arguments, **{name: value for name, value in arguments.items() if name != "request"}}


class LoadedAnswers:
    def __init__(self, layout: Layout, geometry: Geometry, ship: ShipFacts) -> None:
        self._layout = layout
        self._geometry = geometry
        self._ship = ship
        self.contents = RoomContents(layout, ship.compartments)
        self._finder = BoxDamages(layout)
        self._curves: dict[tuple[str, float], LoadedCurves] = {}
        self._limits: dict[Hashable, Fact] = {}

    def damages(self, condition: Condition, arguments: Mapping[str, Any]) -> list[Entry] | Unknown:
        arguments = _with_request(arguments)
        fillings = list(condition.loading.fillings.values())
        survey = Survey(self._layout, self._finder, arguments, self.contents.laden_holds(fillings))
        density = arguments["density"]
        names = [tank.name for tank in arguments["tanks"]]
        liquids = self._liquids(survey, fillings, dict(zip(names, arguments["tank_moments"], strict=True)), arguments)
        if isinstance(liquids, Unknown):
            return liquids
        mass = arguments["displacement"]
        if sum(liquid.mass for liquid in liquids.values()) * density >= mass:
            return Unknown.because(_TOO_LIGHT)
        cg = (arguments["lcg"], arguments["tcg"], arguments["kg"])
        rise = arguments["free_surface_moment"] / mass
        load = self._at_metacentre(arguments)._replace(volume=mass / density, cg=cg, free_surface=rise)

        symmetric = survey.is_symmetric(liquids, arguments["tcg"])
        cases: list[tuple[Breach, Damage, bool]] = []
        for breach in survey.breaches(symmetric):
            damage = survey.damage(breach, load, liquids, symmetric)
            cases.append((breach, damage, False))
            if arguments["may_keep_liquids"][breach.kind] and any(liquid.mass for liquid in damage.liquids):
                kept = tuple(liquid._replace(mass=0.0, fill=0.0) for liquid in damage.liquids)
                cases.append((breach, damage._replace(liquids=kept), True))

        key = (condition.name, arguments["deck"])
        if key not in self._curves:
            label = f"Damage cases, {condition.name}"
            self._curves[key] = LoadedCurves(self._layout, self._deck_edge(arguments["deck"]), label)
        curves = self._curves[key]
        entries = []
        for is_staged in (True, False):
            chosen = [case for case in cases if arguments["staged"][case[0].kind] == is_staged]
            staging = Staging(arguments["shares"] if is_staged else (), arguments["stage_reach"])
            solved = stages_of([damage for _, damage, _ in chosen], self._layout.rooms, staging, curves.solve)
            for (breach, _, keeps), stages in zip(chosen, solved, strict=True):
                entries.append(_entry(survey, breach, keeps, stages, curves, arguments))
        return entries

    def limiting_kg(self, condition: Condition, arguments: Mapping[str, Any]) -> Fact:
        """For the tanks as they are in the condition that this one is `like`; otherwise for any filling of them."""
        like = condition.fixed.get("like")
        model = None if like is None else self._ship.conditions[like.value]
        arguments = _with_request(arguments)
        if model is not None and condition.data is model.data:
            # It is the model itself with another KG, which alters the trim a little. One waterline serves for all.
            arguments |= {"draught": model.value("draught"), "trim": model.value("trim")}
        arguments["tanks"] = [tank.name for tank in arguments["tanks"]]
        # A search asks again at every KG, which is not among the arguments.
        key = (None if model is None else model.name, repr(arguments))
        if key not in self._limits:
            self._limits[key] = self._limiting_kg(model, arguments)
        return self._limits[key]

    def _limiting_kg(self, model: Condition | None, arguments: Mapping[str, Any]) -> Fact:
        known = model is not None and model.has_weights
        fillings = list(model.loading.fillings.values()) if model and known else self._densest_fillings()
        survey = Survey(self._layout, self._finder, arguments, self.contents.laden_holds(fillings))
        moments = dict(zip(arguments["tanks"], arguments["tank_moments"], strict=True))
        liquids = self._liquids(survey, fillings, moments, arguments)
        if isinstance(liquids, Unknown):
            return Fact(liquids)
        upright = self._at_metacentre(arguments)
        x, _, z = upright.cg
        density = arguments["density"]
        rise = arguments["free_surface_moment"] / (upright.volume * density)
        load = upright._replace(cg=(x, arguments["tcg"], z), free_surface=rise)
        lightship = self._ship.basis.record.lightship
        limit = DamageLimit(survey, self._deck_edge(arguments["deck"]), arguments, liquids, known)
        return limit.fact(load, lightship.mass / density if lightship else None)

    def _densest_fillings(self) -> list[Filling]:
        """Every tank full. A cargo tank has the densest cargo that any has, since cargoes change tanks."""
        tanks = [tank for tank in self._ship.compartments.values() if tank.kind != "hold"]
        densities = {tank.name: tank.density or 0.0 for tank in tanks}
        for condition in self._ship.conditions.values():
            for name in densities:
                densities[name] = max(densities[name], condition.loading.fillings[name].density or 0.0)
        densest_cargo = max((densities[tank.name] for tank in tanks if tank.kind == "cargo"), default=0.0)
        fillings = []
        for tank in tanks:
            density = densest_cargo if tank.kind == "cargo" else densities[tank.name]
            density = density or self._ship.basis.record.water_density
            volume = tank.space.capacity
            fillings.append(Filling(tank, volume, volume * density, density, tank.space.contents(volume)))
        return fillings

    def _liquids(
        self, survey: Survey, fillings: Sequence[Filling], moments: Mapping[str, float], arguments: Mapping[str, Any]
    ) -> dict[int, Liquid] | Unknown:
        if self._layout.openings is None:
            return Unknown(("openings",))
        filled = {filling.compartment.name for filling in fillings if filling.mass}
        boxes = [survey.boxes[kind] for kind in survey.kinds if survey.boxes[kind].face in ("side", "bottom", "end")]
        for name, body in self.contents.strays:
            if name not in filled:
                continue
            if any(body is None or self._finder.reaches(box, arguments["waterline"], body) for box in boxes):
                return Unknown.because(_NO_ROOM.fill(name=name))
        return self.contents.liquids(fillings, moments, arguments["density"])

    def _at_metacentre(self, arguments: Mapping[str, Any]) -> Load:
        hull = self._layout.hull
        slope = arguments["trim"] / hull.lpp
        return Load.at(hull, arguments["draught"] - slope * hull.midships, slope, gm=0.0)

    def _deck_edge(self, height: float) -> Floats:
        """(p, 3): as it is stated; or else the hull's outline at the height of the deck, which gives away any sheer."""
        if self._geometry.stated_deck_edge is not None:
            return self._geometry.stated_deck_edge
        mesh = self._layout.hull.mesh
        height = min(height, float(mesh.bounds[1, 2]))
        outline = section(mesh, 2, height - TOUCH / 5).reshape(-1, 3) + np.array([0, 0, TOUCH / 5])
        knuckle = self._layout.hull.deck_edge()
        return outline if knuckle is None else np.vstack([outline, knuckle])


def _entry(
    survey: Survey,
    breach: Breach,
    keeps_liquids: bool,
    stages: Sequence[Stage],
    curves: LoadedCurves,
    arguments: Mapping[str, Any],
) -> Entry:
    rooms = [Entry(survey.layout.rooms[room].name, {}) for room in breach.rooms]
    facts = facts_of(kind=arguments["names"][breach.kind], group=arguments["groups"][breach.kind])
    count = len(arguments["shares"]) + 1
    entries = [LoadedStage(stage_name(stage, count), stage, curves, arguments["density"]) for stage in stages]
    name = survey.name(breach) + (_KEPT if keeps_liquids else "")
    return Entry(name, facts, rooms=rooms, stages=entries)
