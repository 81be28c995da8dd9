"""Answers a pack's list `damages`, from the rooms or from the table of cases."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import chain, pairwise, product
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.facts import Fact, Facts, Vocabulary
from checker.engine.unknown import Unknown, merged
from checker.naval.damage.breaches import Barriers, Reading, Side
from checker.naval.damage.equilibrium import Load
from checker.naval.damage.rooms import TOUCH, zone_boundaries
from checker.ship.damage import room_witnesses, uses
from checker.ship.damage.arrangement import Layout, Point
from checker.ship.damage.damage_facts import DamageLimits, Entry, facts_of, zone_damage
from checker.ship.damage.damages import SIDE_NAMES, damages_of
from checker.ship.damage.floodings import Flooder
from checker.ship.damage.loaded_answers import LoadedAnswers, SharedArguments
from checker.ship.damage.request import Request
from checker.ship.damage.solved_curves import Curves
from checker.ship.damage.stated_cases import tabulated_damages
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ship_of
from checker.ship.facts.subject import Source, Subject
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.record.ship_record import ShipRecord

_AT_BULKHEADS = Words("at every transverse bulkhead and step", "по всем поперечным переборкам и уступам")
_BY_BULKHEAD = Words(
    "from the side to the outermost bulkhead of that room", "от борта до ближайшей к нему переборки этого помещения"
)
_TOO_MANY_TANKS = Words(
    "one damage floods {tanks} tanks, which are too many to try full and empty in every combination",
    "одно повреждение затапливает цистерн: {tanks}; перебрать все сочетания полных и пустых невозможно",
)
_NO_WITNESS = Words(
    "the rooms give no index to hold the table of cases against: {why}",
    "по помещениям не получен индекс для сверки с таблицей случаев: {why}",
)
_OPENING_COUNTS: dict[str, Callable[[Point], bool]] = {
    "opening_count": lambda _: True,
    "port_opening_count": lambda opening: opening.at[1] > 0,
    "starboard_opening_count": lambda opening: opening.at[1] < 0,
    "unprotected_opening_count": lambda opening: opening.kind == "unprotected",
}
"""Which of those that are not watertight each counts."""
_LOADED_KEYS = (
    *_OPENING_COUNTS,
    "densest_in_holds",
    "tank_volume_ratio",
    "tank_offset",
    "is_trial_load",
    "lists_its_tanks",
    "damage_kg",
)


class _Loading(NamedTuple):
    """All that the residual curves depend on. Requests that agree in it share them."""

    draught: float
    """At x = 0."""
    slope: float
    gm: float
    points: tuple[Point, ...]


class _RoomTraits(NamedTuple):
    """All but its shape in which a room must be like its image, if one side is to stand for both."""

    permeability: float
    least_permeability: float
    ro_ro: bool
    barriers: list[tuple[int, float]]
    """The zone and the distance of each stated barrier that it lies behind."""


_layouts: WeakKeyDictionary[Geometry, Layout] = WeakKeyDictionary()
"""A ship that is read again shares her geometry only if nothing but her conditions has changed."""


def _layout_of(record: ShipRecord, geometry: Geometry | None) -> Layout:
    if geometry is None:
        return Layout(record, geometry)  # It says why rooms cannot do without.
    if geometry not in _layouts:
        _layouts[geometry] = Layout(record, geometry)
    return _layouts[geometry]


class DamageSource(Source):
    def __init__(self, record: ShipRecord, geometry: Geometry | None) -> None:
        self._record = record
        self._geometry = geometry
        self.layout = _layout_of(record, geometry) if "rooms" in record.particulars else None
        self._sides: dict[tuple[tuple[float, ...], float, int], Side] = {}
        self._curves: dict[_Loading, Curves] = {}
        self._loaded: LoadedAnswers | None = None

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        if subject.level == "ship" and key in room_witnesses.HULL_KEYS:
            if self._geometry is None:
                return None
            return room_witnesses.of_hull(self._geometry.hull.mesh, key, arguments)
        layout = self.layout
        if layout is None:
            return None
        if key in _LOADED_KEYS:
            return self._of_loaded(layout, subject, key, arguments)
        if key == "barrier_distance":
            return self._barrier_distance(layout, subject, arguments)
        if subject.level == "rooms":
            return uses.of_room(ship_of(subject).compartments.values(), layout, subject.name, key)
        if subject.level != "ship":
            return None
        if key == "subdivision.zones" and arguments:  # There are none while the terminals are not known.
            return Fact(zone_boundaries(layout.rooms, arguments["aft"], arguments["fore"]), how=_AT_BULKHEADS)
        if key in room_witnesses.ROOM_KEYS:
            unknown = _unknown_among(arguments)
            if unknown is not None:
                return Fact(unknown)
        return room_witnesses.of_rooms(layout, key, arguments)

    def items(
        self, subject: Subject, key: str, fields: Vocabulary, arguments: Mapping[str, Any]
    ) -> Sequence[Facts] | Unknown | None:
        if key == "damage_request":
            return [SharedArguments(arguments)]
        if key == "loaded_damages" and isinstance(subject, Condition):
            if self.layout is None:
                return Unknown(("rooms",))
            return self._loaded_answers(self.layout, subject).damages(subject, arguments)
        if key != "damages" or subject.level != "ship":
            return None
        unknown = _unknown_among(arguments)
        if unknown is not None:
            return unknown
        request = Request.of(arguments)
        self._check_zones(request.zones, request.aft, request.fore)
        if request.as_witness and self.layout is not None:
            return self._as_witness(self.layout, request)
        if request.cases and request.shape == "zones":
            return tabulated_damages(request)
        if self.layout is None:
            return Unknown(("rooms",))
        if self.layout.openings is None:
            return Unknown(("openings",))
        return self._from_rooms(self.layout, request)

    def _loaded_answers(self, layout: Layout, subject: Subject) -> LoadedAnswers:
        if self._loaded is None:
            assert self._geometry is not None
            self._loaded = LoadedAnswers(layout, self._geometry, ship_of(subject))
        return self._loaded

    def _of_loaded(self, layout: Layout, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        """The figure for one of `_LOADED_KEYS`."""
        if key in _OPENING_COUNTS:
            if layout.openings is None:
                return Fact(Unknown(("openings",)))
            return Fact(float(sum(map(_OPENING_COUNTS[key], layout.openings))))
        if key == "densest_in_holds":
            loadings = [condition.loading for condition in ship_of(subject).conditions.values()]
            fillings = [filling for loading in loadings for filling in loading.fillings.values() if filling.mass]
            holds = [filling for filling in fillings if filling.compartment.kind == "hold"]
            return Fact(max((hold.density or 0.0 for hold in holds), default=0.0))
        answers = self._loaded_answers(layout, subject)
        if not isinstance(subject, Condition):
            return answers.contents.against_its_tank(subject.name, key) if subject.level == "rooms" else None
        if key == "is_trial_load":
            is_of_the_file = any(subject.data is own.data for own in ship_of(subject).conditions.values())
            return Fact("like" in subject.fixed or not is_of_the_file)
        if key == "lists_its_tanks":
            like = subject.fixed.get("like")
            return Fact((subject if like is None else ship_of(subject).conditions[like.value]).has_weights)
        return answers.limiting_kg(subject, arguments)

    def _as_witness(self, layout: Layout, request: Request) -> list[Entry] | Unknown:
        """Openings can only lower the index, so rooms with none listed still give a figure that no table may pass."""
        try:
            return self._from_rooms(layout, request)
        except InputError as error:
            return Unknown.because(_NO_WITNESS.fill(why=error.cause))

    def _refusal(self, cause: Words, key: str, mend: Words) -> InputError:
        return InputError(cause, place_of(self._record.particulars, ["subdivision", key]), mend)

    def _check_zones(self, zones: Sequence[float], aft: float, fore: float) -> None:
        off_terminals = abs(zones[0] - aft) + abs(zones[-1] - fore) if zones else math.inf
        if off_terminals > TOUCH or any(end - start <= TOUCH for start, end in pairwise(zones)):
            mend = Words(
                "list their boundaries from aft, from {aft} to {fore} m",
                "перечислите их границы с кормы, от {aft} до {fore} м",
            ).fill(aft=f"{aft:g}", fore=f"{fore:g}")
            raise self._refusal(
                Words(
                    "the zones do not run from terminal to terminal",
                    "зоны не покрывают длину от кормовой до носовой конечной точки",
                ),
                "zones",
                mend,
            )

    def _barrier_distance(self, layout: Layout, barrier: Subject, arguments: Mapping[str, Any]) -> Fact | None:
        """The b that the rooms give for a stated barrier. None if it names no room of its zone, and so shields none."""
        zones = arguments["zones"]
        self._check_zones(zones, arguments["aft"], arguments["fore"])
        reading = Reading(arguments["barrier_ratio"], arguments["by_ends"])
        found = []
        for zone, stated in layout.barriers([barrier], len(zones) - 1).items():
            for room, sign in product(chain.from_iterable(stated.values()), SIDE_NAMES):
                distance = self._side(layout, zones, arguments["waterline"], sign).barrier_of(room, zone, reading)
                if distance is not None:
                    found.append(distance)
        return Fact(min(found), how=_BY_BULKHEAD) if found else None

    def _curves_for(self, layout: Layout, request: Request) -> Curves:
        points = (*(layout.openings or ()), *layout.points(request.points))
        # Rounded, so that editions which reach one waterline by different arithmetic share its curves.
        draught = round(request.midship_draught - request.slope * layout.hull.midships, 9)
        slope = round(request.slope, 12)
        key = _Loading(draught, slope, request.gm, points)
        if key not in self._curves:
            load = Load.at(layout.hull, draught, slope, request.gm)
            if not 0 < load.volume < layout.hull.volume * (1 - 1e-9):
                cause = Words(
                    "the hull does not float at the {state} draught", "корпус не плавает при осадке '{state}'"
                ).fill(state=request.state)
                raise self._refusal(
                    cause, request.state, Words("give it in metres, below the deck", "задайте её в метрах, ниже палубы")
                )
            self._curves[key] = Curves(layout, load, points)
        return self._curves[key]

    def _side(self, layout: Layout, zones: Sequence[float], waterline: float, sign: int) -> Side:
        key = (tuple(zones), waterline, sign)
        if key not in self._sides:
            self._sides[key] = Side(layout.hull.mesh, layout.rooms, zones, waterline, sign)
        return self._sides[key]

    def _from_rooms(self, layout: Layout, request: Request) -> list[Entry] | Unknown:
        zones = request.zones
        curves = self._curves_for(layout, request)
        links = layout.links(request.links, request.instant)
        barriers = layout.barriers(request.barriers, len(zones) - 1)
        symmetric = layout.is_symmetric(curves.points, links, _room_traits(layout, request, barriers))
        signs = (1,) if symmetric else (1, -1)
        sides = {sign: self._side(layout, zones, request.waterline, sign) for sign in signs}
        damages = list(damages_of(layout.rooms, sides, barriers, request))
        found = Flooder(curves, links, request, symmetric).floodings([damage.extents for damage in damages])
        if request.combined_tanks is None and any(tried.untried for tried in found):
            # Such a pack would take the worst that was tried for the worst of all.
            return Unknown.because(_TOO_MANY_TANKS.fill(tanks=max(tried.tanks for tried in found if tried.untried)))
        entries = []
        for damage, tried in zip(damages, found, strict=True):
            facts = facts_of(tanks=float(tried.tanks), untried=tried.untried)
            breach = damage.breach
            if breach is None:
                entries.append(Entry(damage.name, facts, floodings=tried.floodings))
            else:
                limits = DamageLimits(
                    SIDE_NAMES[damage.side], (breach.first, breach.last), breach.depths, breach.heights
                )
                entries.append(zone_damage(zones, limits, len(sides), tried.floodings, facts))
        return entries


def _unknown_among(arguments: Mapping[str, Any]) -> Unknown | None:
    """The engine hands over a list even where one of its figures is missing or in doubt."""
    lists = [value for value in arguments.values() if isinstance(value, list)]
    unknowns = [figure for figures in lists for figure in figures if isinstance(figure, Unknown)]
    return merged(unknowns) if unknowns else None


def _room_traits(layout: Layout, request: Request, barriers: Mapping[int, Barriers]) -> list[_RoomTraits]:
    stated = zip(request.permeabilities, request.least_permeabilities, request.ro_ro, strict=True)
    traits = layout.of_rooms([_RoomTraits(most, least, ro_ro, []) for most, least, ro_ro in stated])
    for zone, rooms_by_distance in barriers.items():
        for distance, rooms in rooms_by_distance.items():
            for room in rooms:
                traits[room].barriers.append((zone, distance))
    return traits
