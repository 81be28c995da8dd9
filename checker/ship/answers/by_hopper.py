"""Answers a pack's questions about a hopper of known shape: what it holds, and the levers as that spills."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from checker.base.errors import InputError
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.curves import Curve
from checker.engine.facts import Fact
from checker.engine.inputs import Input
from checker.engine.unknown import INF, Unknown, merged
from checker.naval.geometry_error import GeometryError
from checker.naval.hopper import Heeled, Hopper, Load
from checker.naval.mesh import Floats
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ship_of
from checker.ship.facts.subject import Source, Subject
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.from_geometry.solid_space import SolidSpace
from checker.ship.readers.hulls.solids import refusal
from checker.ship.readers.mappings import values_of
from checker.ship.record.compartments import Space
from checker.ship.record.ship_record import ShipRecord

_SETTINGS = (Input("hopper", "flag"), Input("overflow", "numbers", "m", position="first"), Input("clip", "flag"))
_TILT = 0.02
"""The heel in degrees, to either side, between which GM is measured."""
_HEELS = np.concatenate([[0.0, _TILT], np.arange(1.0, 91.0)])
_SMOOTH = 0.01
"""In metres a degree: where the curve's slope changes by more from one degree to the next, it has a corner."""
_CENTRES = {"hopper_load_lcg": 0, "hopper_load_vcg": 2}
_FILLED = {"spoil.vcg": "vcg", "hopper_lcg": "lcg", "hopper_tcg": "tcg", "hopper_vcg": "vcg"}
_HEELING = ("hopper_gz", "hopper_gm", "hopper_flooding_angle", "hopper_deck_edge_angle")

_FROM_HOPPER = Words("from the hopper's shape and filling", "по форме и заполнению грунтового трюма")
_SPILLING = Words(
    "from the hull's geometry, with spoil spilling and the sea entering the hopper, over the upright displacement",
    "по геометрии корпуса с учётом выливания грунта и поступления воды в трюм, к водоизмещению без крена",
)
_SINKS = Words(
    "the ship sinks upright once the sea is in the hopper", "с забортной водой в трюме судно тонет без крена"
)


def hopper_source(record: ShipRecord, geometry: Geometry | None, holds: Sequence[Any]) -> Source | None:
    """None where no hold says `hopper: yes`."""
    marked = []
    for hold in holds:
        settings = values_of(hold, _SETTINGS, f"'{hold.get('name')}'")
        if settings.get("hopper"):
            marked.append((hold, settings))
        elif "overflow" in settings:
            cause = Words("only a hopper has an 'overflow'", "'overflow' бывает только у грунтового трюма")
            mend = Words("add 'hopper: yes'", "добавьте 'hopper: yes'")
            raise InputError(cause, place_of(hold, ["overflow"]), mend)
    if not marked:
        return None
    hold, settings = marked[-1]
    place = place_of(hold, ["hopper"])
    if len(marked) > 1:
        cause = Words("only one hold can be the hopper", "грунтовым может быть только один трюм")
        mend = Words(
            "give its parts as one hold, with a list of boxes",
            "задайте его части как один трюм со списком параллелепипедов",
        )
        raise InputError(cause, place, mend)
    if geometry is None or not ("box" in hold or "geometry" in hold):
        mend = Words(
            "give the hull's 'geometry' and the hold's 'box' or 'geometry', or remove 'hopper'",
            "задайте 'geometry' корпуса и 'box' или 'geometry' трюма либо уберите 'hopper'",
        )
        cause = Words(
            "spilling is worked out from the shapes of the hull and the hopper",
            "переливание грунта рассчитывается по форме корпуса и грунтового трюма",
        )
        raise InputError(cause, place, mend)
    if len(settings.get("overflow", (0, 0, 0))) != 3:
        cause = Words("'overflow' must be one point", "'overflow' должен быть одной точкой")
        mend = Words("write it as [x, y, z]", "запишите её как [x, y, z]")
        raise InputError(cause, place_of(hold, ["overflow"]), mend)
    return HopperSource(record, geometry, hold, settings)


class HopperSource(Source):
    """The pack says what lies in the hopper, as the arguments `spoil`, `density`, `liquid` and `water`."""

    def __init__(self, record: ShipRecord, geometry: Geometry, hold: Any, settings: Mapping[str, Any]) -> None:
        self._record = record
        self._geometry = geometry
        self._hold = hold
        self._settings = settings
        self._name = str(hold.get("name"))
        self._made: Hopper | None = None
        self._heeled: WeakKeyDictionary[Condition, dict[Load, Heeled]] = WeakKeyDictionary()

    def _hopper(self, subject: Subject) -> Hopper:
        """Made at the first question, since the holds' shapes are read after the sources."""
        if self._made is None:
            self._made = self._checked_hopper(ship_of(subject).compartments[self._name].space)
        return self._made

    def _checked_hopper(self, space: Space) -> Hopper:
        assert isinstance(space, SolidSpace)
        place = place_of(self._hold, ["hopper"])
        if space.permeability != 1:
            cause = Words("a hopper has no 'permeability'", "у грунтового трюма не бывает 'permeability'")
            mend = Words(
                "give its inner shape, and remove that key", "задайте его внутреннюю форму и уберите этот ключ"
            )
            raise InputError(cause, place, mend)
        overflows = []
        if "overflow" in self._settings:
            x, y, z = self._settings["overflow"]
            low, high = space.tank.mesh.bounds
            if not ((low <= (x, y, z)).all() and ((x, y, z) <= high).all() and z > low[2]):
                mend = Words(
                    "give the lip's x, y and z in the ship's axes, with z from the baseline",
                    "задайте x, y и z кромки перелива в осях судна, z — от основной плоскости",
                )
                cause = Words("the overflow lies outside the hopper", "перелив лежит вне грунтового трюма")
                raise InputError(cause, place_of(self._hold, ["overflow"]), mend)
            overflows = [(x, y, z), (x, -y, z)]
        hopper = Hopper(self._geometry.hull.mesh, space.tank, overflows, not self._settings.get("clip", True))
        if not hopper.has_level_top:
            mend = Words(
                "end it at the top of its coaming, and add 'clip: no' if that stands above the deck",
                "ограничьте его верхом комингса и добавьте 'clip: no', если комингс выше палубы",
            )
            cause = Words(
                "the hopper '{name}' has no level top", "у грунтового трюма '{name}' нет горизонтального верха"
            ).fill(name=self._name)
            raise InputError(cause, place, mend)
        return hopper

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        if not key.startswith(("hopper_", "spoil.")):
            return None
        try:
            if key == "hopper_capacity":
                return self._found(self._hopper(subject).capacity)
            # A condition that is placed by her displacement does not say what is in the hopper.
            if not isinstance(subject, Condition) or not subject.complete:
                return None
            if key in _CENTRES:
                mass, moments = self._hopper(subject).weight(self._load(arguments))
                return self._found(float(moments[_CENTRES[key]]) / mass if mass else 0.0)
            if key in _HEELING:
                return self._heeling(subject, key, arguments)
            return self._filled(subject, key)
        except GeometryError as error:
            raise refusal(error, place_of(self._hold), f"'{self._name}'") from None

    def _found(self, value: Any, how: Words = _FROM_HOPPER) -> Fact:
        place = place_of(self._hold)
        return Fact(value, how=how, places=(place,) if place else ())

    def _filled(self, condition: Condition, key: str) -> Fact | None:
        filling = condition.loading.fillings[self._name]
        if key == "hopper_volume":
            return self._found(filling.volume)
        if key in ("hopper_mass", "spoil.mass"):
            return self._found(filling.mass)
        if filling.contents is None:
            return None
        if key in ("hopper_density", "spoil.density"):
            return self._found(filling.density)
        if key == "spoil.offset":
            return self._found(self._hopper(condition).side_offset(filling.volume))
        return self._found(getattr(filling.contents, _FILLED[key])) if key in _FILLED else None

    def _load(self, arguments: Mapping[str, Any]) -> Load:
        sea = self._record.water_density
        return Load(arguments["spoil"], arguments["density"], arguments.get("liquid", False), arguments["water"], sea)

    def _heeling(self, condition: Condition, key: str, arguments: Mapping[str, Any]) -> Fact:
        figures = [condition.value(name) for name in ("displacement", "lcg", "tcg", "kg")]
        if any(isinstance(figure, Unknown) for figure in figures):
            return Fact(merged(figures))
        displacement, *cg = figures
        load = self._load(arguments)
        by_load = self._heeled.setdefault(condition, {})
        if load not in by_load:
            heels = np.concatenate([-_HEELS[:0:-1], _HEELS])
            by_load[load] = self._hopper(condition).heeled(displacement, cg, load, heels)
        heeled = by_load[load]
        upright = len(_HEELS) - 1
        if not heeled.afloat[upright - 1 : upright + 2].all():
            return Fact(Unknown.because(_SINKS))
        levers = np.round(np.where(heeled.afloat, heeled.moment, 0.0) / displacement, 9) + 0.0
        if key == "hopper_gm":
            return self._found(float(levers[upright + 1] - levers[upright - 1]) / math.radians(2 * _TILT), _SPILLING)
        if key == "hopper_gz":
            return self._found(_joined(heeled.heels, levers), _SPILLING)
        if key == "hopper_deck_edge_angle":
            edge = self._geometry.deck_edge
            if edge is None:
                return Fact(Unknown(("hull.deck_edge",)))
            return self._found(min(90.0, *(_immersion(heeled, edge, side) for side in (1, -1))), _SPILLING)
        openings = np.reshape([opening.at for opening in self._geometry.unprotected], (-1, 3))
        return self._found(_immersion(heeled, openings, -1 if arguments["side"] == "port" else 1), _SPILLING)


def _joined(heels: Floats, levers: Floats) -> Curve:
    """A smooth curve through the levers that does not overshoot at a corner, or where the sea comes in."""
    chords = np.diff(levers) / np.diff(heels)
    before, after = np.append(chords[0], chords), np.append(chords, chords[-1])
    gentler = np.where(np.abs(before) < np.abs(after), before, after)
    slopes = np.where(np.abs(after - before) < _SMOOTH, np.gradient(levers, heels), gentler)
    return Curve.hermite(heels.tolist(), levers.tolist(), slopes.tolist())


def _immersion(heeled: Heeled, points: Floats, side: int) -> float:
    """The heel to one side at which the first point reaches the sea, or at which she was last afloat."""
    onward = slice(len(_HEELS) - 1, None, side)
    heights = heeled.freeboards(points)[onward].min(axis=1, initial=INF)
    afloat = heeled.afloat[onward]
    lost = np.flatnonzero(~afloat | (heights <= 0))
    if not len(lost):
        return INF
    after = lost[0]
    if after == 0 or not afloat[after]:
        return float(_HEELS[max(after - 1, 0)])
    share = heights[after - 1] / (heights[after - 1] - heights[after])
    return float(_HEELS[after - 1] + share * (_HEELS[after] - _HEELS[after - 1]))
