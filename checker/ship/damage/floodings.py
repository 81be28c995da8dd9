"""From the rooms that a breach opens to its floodings: by permeability, by cross-flooding, and stage by stage.

A tank is any room with two permeabilities: it may be empty and take much water, or full and take little. A damage is
as bad as its worst flooding, and each extent of it with n tanks has 2^n. They are tried in rounds, the cheap first:

1. the greatest extent, with every tank empty;
2. the lesser extents, likewise;
3. the tanks to one side of a plane full, and the rest empty;
4. every combination, for the damages that can be afforded.

Once a flooding sinks or capsizes her, no more of that damage are tried. Whatever else is left out is reported as
`untried`, since no search short of all combinations is sure of the worst. Each round solves all damages together.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import chain, combinations
from typing import NamedTuple

from checker.naval.damage.buoyancy import Flooding, HeldWater, OpenRoom
from checker.naval.damage.residual import Residual
from checker.naval.damage.rooms import Rooms
from checker.ship.damage.arrangement import Link
from checker.ship.damage.damage_facts import Entry, facts_of
from checker.ship.damage.request import Request
from checker.ship.damage.solved_curves import Case, Curves, leads_to_dry_room
from checker.ship.damage.stages import OPENINGS, Stage

# For a pack that gives no `combined_tanks`.
_COMBINED_TANKS = 8
_SPARE_COMBINATIONS = 4096

_NO_WATER = 1e-6
"""Cubic metres."""

_TankChoices = Sequence[Sequence[int]]
"""Several ways to choose which tanks are full."""


class Tried(NamedTuple):
    """What was calculated of one damage."""

    floodings: list[Entry]
    tanks: int
    """The most that one of its floodings has."""
    untried: bool
    """Whether some combinations of full and empty tanks were left out, though none that was tried lost her."""


class _Plan(NamedTuple):
    """One extent of a damage, with one choice of full tanks."""

    rooms: Rooms
    """All that the water reaches."""
    first: Rooms
    """Those that fill before a slow duct does."""
    full: Rooms = Rooms()
    """The tanks that take their least permeability."""


class _Search(NamedTuple):
    """The search for the worst flooding of one damage."""

    extents: list[_Plan]
    """With every tank empty, and the greatest first."""
    tried: list[_Plan]
    """Those solved so far."""


def spread(rooms: Rooms, links: Sequence[Link]) -> Rooms:
    """These rooms, and all that water reaches from them through any chain of `links`."""
    while True:
        reached = {room for link in links if link.rooms & rooms for room in link.rooms}
        if reached <= rooms:
            return rooms
        rooms |= reached - rooms


def _every_combination(tanks: list[int]) -> _TankChoices:
    return [full for count in range(1, len(tanks) + 1) for full in combinations(tanks, count)]


class Flooder:
    """Finds and solves the floodings of damages, for one loading."""

    def __init__(self, curves: Curves, links: Sequence[Link], request: Request, symmetric: bool) -> None:
        layout = curves.layout
        self._curves = curves
        self._links = links
        self._instant_links = [link for link in links if link.instant]
        self._request = request
        self._images = layout.images if symmetric else None
        self._permeability = layout.of_rooms(request.permeabilities)
        self._least_permeability = layout.of_rooms(request.least_permeabilities)
        self._ro_ro = layout.of_rooms(request.ro_ro)
        self._rooms_with_openings = {room for point in curves.points for room in point.rooms}
        self._combined_tanks = request.combined_tanks or _COMBINED_TANKS
        self._spare_combinations = request.spare_combinations or 0
        if request.combined_tanks is None:
            self._spare_combinations = _SPARE_COMBINATIONS
        self._label = f"Damage cases, {request.state}"
        self._finals: dict[_Plan, Case] = {}

    def floodings(self, damages: Sequence[Sequence[Rooms]]) -> list[Tried]:
        """For each damage, given as its extents with the greatest first, the floodings that it can cause."""
        searches = [_Search(list(dict.fromkeys(map(self._plan, extents))), []) for extents in damages]
        self._try(searches, lambda search: search.extents[:1])
        self._try(searches, lambda search: search.extents)
        self._try(self._unsettled(searches), lambda search: self._with_full_tanks(search, self._lopsided))
        affordable = self._affordable(self._unsettled(searches))
        self._try(affordable, lambda search: self._with_full_tanks(search, _every_combination))

        stages = self._stages(dict.fromkeys(plan for search in searches for plan in search.tried))
        entries = {plan: self._entry(plan, cases) for plan, cases in stages.items()}
        found = []
        for search in searches:
            # Plans that differ only in rooms which take no water are one flooding to a pack.
            distinct = {(*stages[plan], self._is_ro_ro(plan)): plan for plan in search.tried}
            tank_counts = self._tank_counts(search)
            possible = sum(2**count for count in tank_counts)
            untried = len(search.tried) < possible and not self._loses_her(search)
            found.append(Tried([entries[plan] for plan in distinct.values()], max(tank_counts, default=0), untried))
        return found

    def _plan(self, opened: Rooms) -> _Plan:
        return _Plan(rooms=spread(opened, self._links), first=spread(opened, self._instant_links))

    def _tanks(self, plan: _Plan) -> list[int]:
        return sorted(room for room in plan.rooms if self._permeability[room] != self._least_permeability[room])

    def _tank_counts(self, search: _Search) -> list[int]:
        return [len(self._tanks(extent)) for extent in search.extents]

    def _final(self, plan: _Plan) -> Case:
        """The last stage of a flooding.

        A room that takes no water is left out, so that like floodings are solved once, unless it has an opening.
        """
        if plan not in self._finals:
            opened = []
            for room in sorted(plan.rooms):
                permeability = self._least_permeability[room] if room in plan.full else self._permeability[room]
                if permeability or room in self._rooms_with_openings:
                    opened.append(OpenRoom(room, permeability))
            self._finals[plan] = Case(Flooding(tuple(opened)))
        return self._finals[plan]

    def _final_residual(self, plan: _Plan) -> Residual:
        return self._curves.solved[self._final(plan)]

    def _try(self, searches: Iterable[_Search], plans_of: Callable[[_Search], Sequence[_Plan]]) -> None:
        """One round: add and solve the further plans of each damage that has not yet lost her."""
        to_solve = []
        for search in searches:
            known = set(search.tried)
            new = [plan for plan in dict.fromkeys(plans_of(search)) if plan not in known]
            if new and not self._loses_her(search):
                search.tried.extend(new)
                to_solve += new
        self._solve(map(self._final, to_solve))

    def _solve(self, cases: Iterable[Case]) -> None:
        self._curves.solve(cases, self._label)

    def _loses_her(self, search: _Search) -> bool:
        return any(self._final_residual(plan).fate in ("sinks", "capsizes") for plan in search.tried)

    def _unsettled(self, searches: Sequence[_Search]) -> list[_Search]:
        """Those that do not score nil already, so that another choice of tanks may yet be worse."""
        afloat = [search for search in searches if not self._loses_her(search)]
        return [search for search in afloat if not any(map(self._scores_nil, search.tried))]

    def _scores_nil(self, plan: _Plan) -> bool:
        """Whether she rests at the pack's `nil_heel` or beyond, or with an opening under water. It only saves work."""
        residual = self._final_residual(plan)
        if self._request.nil_heel is None or residual.fate != "floats":
            return False
        if residual.heel >= self._request.nil_heel:
            return True
        flooding = self._final(plan).flooding
        heights = residual.heights(self._curves.positions).tolist()
        immersed = (point for point, height in zip(self._curves.points, heights, strict=True) if height <= 0)
        return any(point.kind in OPENINGS and leads_to_dry_room(point, flooding) for point in immersed)

    def _affordable(self, searches: Sequence[_Search]) -> list[_Search]:
        """Those to try in every combination.

        An extent with up to `combined_tanks` is free. The spare combinations go to the cheapest damages first.
        """
        costs = [self._spare_combinations_needed(search) for search in searches]
        affordable = []
        spent = 0
        for index in sorted(range(len(costs)), key=costs.__getitem__):
            spent += costs[index]
            if spent <= self._spare_combinations:
                affordable.append(searches[index])
        return affordable

    def _spare_combinations_needed(self, search: _Search) -> int:
        return sum(2**count for count in self._tank_counts(search) if count > self._combined_tanks)

    def _with_full_tanks(self, search: _Search, choose: Callable[[list[int]], _TankChoices]) -> list[_Plan]:
        """Each extent of a damage, with each choice that `choose` makes among its tanks."""
        return [extent._replace(full=Rooms(full)) for extent in search.extents for full in choose(self._tanks(extent))]

    def _lopsided(self, tanks: list[int]) -> _TankChoices:
        """The tanks on one side of a plane, along each axis. These few choices often settle a damage.

        There are none where every combination will be tried anyway, at no greater cost.
        """
        centres = {tank: self._curves.layout.rooms[tank].centroid for tank in tanks}
        choices: list[list[int]] = []
        for axis in range(3):
            ordered = [tank for _, tank in sorted((centres[tank][axis], tank) for tank in tanks)]
            for count in range(len(tanks)):
                choices += [ordered[:count], ordered[count:]]
        if len(tanks) <= self._combined_tanks and 2 ** len(tanks) <= len(choices):
            return []
        return choices

    def _stages(self, plans: Collection[_Plan]) -> dict[_Plan, list[Case]]:
        """The final stage of each and then the earlier ones, each heeled both ways where she is near upright."""
        if self._request.gradual:
            self._solve(map(self._unequalized, plans))
        stages = {plan: [self._final(plan), *self._earlier(plan)] for plan in plans}
        self._solve(chain.from_iterable(stages.values()))
        stages = {plan: self._heeled_both_ways(cases) for plan, cases in stages.items()}
        self._solve(chain.from_iterable(stages.values()))
        return stages

    def _unequalized(self, plan: _Plan) -> Case:
        """The breached rooms are full, and no slow duct has begun to flow."""
        final = self._final(plan).flooding
        return Case(Flooding(tuple(opened for opened in final.open if opened.room in plan.first)))

    def _earlier(self, plan: _Plan) -> list[Case]:
        """The stages before equalization and on the way from it. If she floods gradually, on the way to it too."""
        if self._final_residual(plan).fate != "floats":
            return []
        final = self._final(plan)
        unequalized = self._unequalized(plan)
        stages = []
        if unequalized != final:
            stages.append(unequalized)
            stages += self._filling(final, unequalized.flooding.open)
        if self._request.gradual:
            # The ducts may lag behind the breach, or keep pace with it.
            stages += self._filling(unequalized, ())
            stages += self._filling(final, ())
        return list(dict.fromkeys(stages))

    def _filling(self, end: Case, already_open: tuple[OpenRoom, ...]) -> list[Case]:
        """The stages on the way to `end`: its other rooms hold each of the pack's shares of their water there."""
        filling = [opened for opened in end.flooding.open if opened not in already_open]
        if not filling or self._curves.solved[end].fate != "floats":
            return []
        final_water = []
        for room, permeability in filling:
            volume = self._curves.flooded_volume(end, room)
            if volume > _NO_WATER:
                final_water.append(HeldWater(room, permeability, volume))
        stages = []
        for share in self._request.shares:
            held = tuple(HeldWater(room, permeability, share * volume) for room, permeability, volume in final_water)
            stages.append(Case(Flooding(already_open, held)))
        return stages

    def _heeled_both_ways(self, cases: Sequence[Case]) -> list[Case]:
        """Each case, and after it the same heeled against her list, if she is near upright and the sides differ."""
        both_ways = []
        for case in cases:
            both_ways.append(case)
            residual = self._curves.solved[case]
            if residual.upright and not self._is_own_image(case.flooding):
                both_ways.append(Case(case.flooding, -residual.side))
        return both_ways

    def _is_own_image(self, flooding: Flooding) -> bool:
        """Whether the ship is symmetric, and this flooding too. Held water is compared to the litre."""
        images = self._images
        if images is None:
            return False
        mirrored_open = {(images[room], permeability) for room, permeability in flooding.open}
        held = {(water.room, round(water.volume, 3)) for water in flooding.held}
        mirrored_held = {(images[room], volume) for room, volume in held}
        return mirrored_open == set(flooding.open) and mirrored_held == held

    def _is_ro_ro(self, plan: _Plan) -> bool:
        return any(self._ro_ro[room] for room in plan.rooms)

    def _entry(self, plan: _Plan, cases: Sequence[Case]) -> Entry:
        """What a pack is told of a flooding. It is named for the rooms that take water."""
        final = self._final(plan).flooding
        names = [self._curves.layout.rooms[room].name for room, permeability in final.open if permeability]
        stages = [
            Stage(str(number), self._curves, case, final=case.flooding == final) for number, case in enumerate(cases, 1)
        ]
        return Entry(", ".join(names) or "—", facts_of(ro_ro=self._is_ro_ro(plan)), stages=stages)
