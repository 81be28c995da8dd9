"""Tanks, holds and rooms given as boxes or meshes, and clipped by the hull."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from itertools import combinations
from typing import TYPE_CHECKING, Any

from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.curves import Curve
from checker.engine.facts import Fact
from checker.engine.inputs import Input
from checker.naval.booleans import inside, united
from checker.naval.clipping import within_box
from checker.naval.geometry_error import GeometryError
from checker.naval.levers import HeelCurve
from checker.naval.mesh import Floats, Mesh, box, joined
from checker.naval.tanks import Sounding, Tank
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.from_geometry.size_check import IN_MILLIMETRES
from checker.ship.readers.hulls import size_limits
from checker.ship.readers.hulls.reading import Reading
from checker.ship.readers.hulls.shape_spec import box_of, shapes_of
from checker.ship.readers.hulls.solids import refusal, solid_from
from checker.ship.readers.mappings import values_of
from checker.ship.record.compartments import Contents
from checker.ship.record.ship_record import ShipRecord

if TYPE_CHECKING:
    from checker.ship.from_geometry.voids import HoldShape

SHIFT = Input("shift", "choice", choices=("real", "inertia"))
_LONGEST_SHIP = 600.0
"""In metres, where her length is not stated."""
_PERMEABILITY = Input("permeability", limits=((">=", 0.1), ("<=", 1.0)))
_CLIPPED = Words(
    "{name}: {share} % of its mesh lies outside the hull, and is left out",
    "{name}: {share} % объёма сетки лежит вне корпуса и не учитывается",
)
_LEAST_LEFT = 0.25
"""Of a box. That of a peak tank, drawn to her full breadth, keeps about a third."""
_CUT_AWAY = Words(
    "{name}: the hull cuts away {share} % of its box, and leaves {volume} m3. If that is meant, add 'clip: yes'",
    "{name}: корпус отсекает {share} % объёма box, остаётся {volume} м³. Если так и задумано, добавьте 'clip: yes'",
)
_GREATEST = Words("the greatest at any level, from its shape", "наибольший по всем уровням, по форме отсека")
_INCLINED = Words(
    "from its shape, filled to {fill} % and heeled by {heel}°",
    "по форме отсека при заполнении {fill} % и крене {heel}°",
)
_SHIFTED = Words("by the real shift of the liquid", "по фактическому переливанию жидкости")
_SLOPING = Words(
    "by clipping its shape, with the surface sloping at {slope}°",
    "по форме отсека при наклоне поверхности {slope}°",
)
_WORST_SHIFT = Words(
    "at each heel, the greatest real shift at fillings in steps of 5 %",
    "для каждого угла — наибольший момент переливания при заполнениях с шагом 5 %",
)


def solid_of(
    record: ShipRecord, geometry: Geometry | None, entry: YamlMap, reading: Reading | None = None
) -> Mesh | None:
    """The part of an entry's `box` or `geometry` that lies within the hull. None if it has neither."""
    if "box" not in entry and "geometry" not in entry:
        return None
    name = f"'{entry.get('name')}'"
    place = place_of(entry)
    if "box" in entry and "geometry" in entry:
        cause = Words("{name} has both a 'box' and a 'geometry'", "для {name} заданы и 'box', и 'geometry'")
        raise InputError(cause.fill(name=name), place, Words("keep one of the two", "оставьте одно из двух"))
    reading = reading or Reading(record.warnings, is_space=True)
    clip = values_of(entry, [Input("clip", "flag")], name).get("clip", True)
    hull = geometry.hull.mesh if geometry and clip else None
    try:
        mesh = _of_boxes(entry, hull) if "box" in entry else _of_files(record, entry, hull, reading)
    except GeometryError as error:
        raise refusal(error, place, name) from None
    if mesh.volume <= 1e-9 * max(mesh.size, 1.0) ** 3:
        mend = Words(
            "check its coordinates and unit; for a tank on deck, add 'clip: no'",
            "проверьте координаты и единицы; для цистерны на палубе добавьте 'clip: no'",
        )
        if geometry and geometry.doubts:
            mend = geometry.doubts[0]
        raise InputError(Words("{name} lies outside the hull", "{name} лежит вне корпуса").fill(name=name), place, mend)
    return mesh


def cut_away_notes(entry: YamlMap, mesh: Mesh) -> list[Words]:
    """A warning if little is left of a tank's boxes. A box that leaves out a range, or says `clip`, is meant so."""
    if "box" not in entry or "clip" in entry:
        return []
    listed = entry["box"] if isinstance(entry["box"], list) else [entry["box"]]
    if any(len(typed) < 3 for typed in listed):
        return []
    drawn = sum(box(*box_of(typed).T.tolist()).volume for typed in listed)
    if mesh.volume >= _LEAST_LEFT * drawn:
        return []
    share = round(100 * (1 - mesh.volume / drawn))
    return [_CUT_AWAY.fill(name=str(entry.get("name")), share=share, volume=round(mesh.volume, 2))]


def _of_boxes(entry: YamlMap, hull: Mesh | None) -> Mesh:
    listed = entry["box"] if isinstance(entry["box"], list) else [entry["box"]]
    place = place_of(entry, ["box"])
    size_limits.check_count(len(listed), size_limits.BODIES, Words("boxes", "тел box"), place)
    try:
        # An empty list is refused as a box that is not there.
        boxes = [box_of(typed, bounded=hull is None) for typed in listed or [None]]
    except InputError as error:
        raise error.at(place) from None
    if hull is not None and not any(_overlap(*pair) for pair in combinations(boxes, 2)):
        # Clipping by planes is quicker than a boolean operation, and needs no import of its library.
        return joined([within_box(hull, bounds) for bounds in boxes])
    whole = united([box(*bounds.T.tolist()) for bounds in boxes])
    return whole if hull is None else inside(whole, hull)


def _overlap(one: Floats, other: Floats) -> bool:
    return bool((one[0] < other[1]).all() and (other[0] < one[1]).all())


def _of_files(record: ShipRecord, entry: YamlMap, hull: Mesh | None, reading: Reading) -> Mesh:
    place = place_of(entry, ["geometry"])
    lpp = record.stated_figure("lpp", "length")
    whole = solid_from(shapes_of(entry["geometry"], place, lpp), record.files.read, reading)
    record.warnings.extend(reading.doubts)
    if whole.size > 1.5 * (lpp or _LONGEST_SHIP):
        cause = Words("'{name}' is {size} m long, more than the ship", "длина '{name}' — {size} м, больше длины судна")
        raise InputError(cause.fill(name=str(entry.get("name")), size=whole.size), place, IN_MILLIMETRES)
    if hull is None:
        return whole
    mesh = inside(whole, hull)
    if 0 < mesh.volume < 0.98 * whole.volume:
        share = round(100 * (1 - mesh.volume / whole.volume), 1)
        record.warnings.append(_CLIPPED.fill(name=str(entry.get("name")), share=share))
    return mesh


def curve_of(curve: HeelCurve, factor: float = 1.0) -> Curve:
    """A curve against heel as the engine takes it, multiplied by `factor`."""
    return Curve.hermite(curve.heels.tolist(), (curve.values * factor).tolist(), (curve.slopes * factor).tolist())


class SolidSpace:
    """A `Space` of known shape. Structure takes the same share of it at every level."""

    def __init__(self, mesh: Mesh, entry: YamlMap, shift: str | None, permeability: float = 1.0) -> None:
        """`permeability` is that of the shape's file. The entry's own overrules it."""
        values = values_of(entry, [SHIFT, _PERMEABILITY], "")
        self.tank = Tank(mesh)
        self.permeability: float = values.get("permeability", permeability)
        self.capacity = self.tank.capacity * self.permeability
        self._name = entry.get("name")
        self._real_shift = values.get("shift", shift) == "real"
        place = place_of(entry, ["box" if "box" in entry else "geometry"])
        self._places: tuple[Place, ...] = (place,) if place else ()
        self._contents: dict[float, Contents] = {}
        self._facts: dict[tuple[str, float, float], Fact] = {}
        """By key, fill and heel."""

    @cached_property
    def hold(self) -> HoldShape:
        # Imported here to spare a ship without bulk cargo the start-up of `naval.bulk`.
        from checker.ship.from_geometry.voids import HoldShape

        return HoldShape(self.tank)

    def volume_at(self, level: float) -> float:
        try:
            return self.tank.at_level(level).volume * self.permeability
        except GeometryError as error:
            raise refusal(error, None, f"'{self._name}'") from None

    def contents(self, volume: float) -> Contents:
        if volume not in self._contents:
            try:
                row = self.tank.at_volume(volume / self.permeability)
            except GeometryError as error:
                raise refusal(error, None, f"'{self._name}'") from None
            # Rounding lets a pair of tanks balance to the last digit.
            level, _, lcg, tcg, vcg, inertia = (round(value, 9) + 0.0 for value in self.row(row))
            self._contents[volume] = Contents(level, lcg, tcg, vcg, inertia, self._places)
        return self._contents[volume]

    def row(self, sounding: Sounding) -> tuple[float, ...]:
        """Level, volume, LCG, TCG, VCG and inertia, net of structure."""
        volume = sounding.volume * self.permeability
        inertia = sounding.inertia * self.permeability
        return sounding.level, volume, sounding.lcg, sounding.tcg, sounding.vcg, inertia

    def fact(self, key: str, volume: float, arguments: Mapping[str, Any]) -> Fact | None:
        if key == "shift_by_geometry":
            return Fact(self._real_shift)
        if key == "greatest_inertia":
            return Fact(self.tank.greatest_inertia * self.permeability, how=_GREATEST, places=self._places)
        if key == "greatest_shifting_moment":
            return Fact(self._greatest_shift, how=_WORST_SHIFT, places=self._places)
        if key == "sloping_moment":
            return self._sloping_moment(volume, arguments)
        if key not in ("inertia_at", "shifting_moment"):
            return self.hold.fact(key, volume / self.permeability, arguments)
        fill = arguments.get("fill", volume / self.capacity)
        heel = arguments.get("heel", 0.0)
        if (key, fill, heel) not in self._facts:
            self._facts[key, fill, heel] = self._heeled(key, fill, heel)
        return self._facts[key, fill, heel]

    def _sloping_moment(self, volume: float, arguments: Mapping[str, Any]) -> Fact:
        """In m4, with the surface at `slope` degrees. With a `void`, it is filled to that depth below its top."""
        held = volume / self.permeability
        if "void" in arguments:
            top = self.tank.at_volume(self.tank.capacity).level
            held = self.tank.at_level(max(top - arguments["void"], 0.0)).volume
        moment = self.tank.transverse_moment(held, arguments["slope"])
        return Fact(moment, how=_SLOPING.fill(slope=arguments["slope"]), places=self._places)

    def _heeled(self, key: str, fill: float, heel: float) -> Fact:
        """The surface's inertia at a heel to the worse side, or the moment of the shift against heel. Both in m4."""
        held = min(max(fill, 0.0), 1.0) * self.tank.capacity
        if key == "shifting_moment":
            return Fact(curve_of(self.tank.shift_curve(held), self.permeability), how=_SHIFTED, places=self._places)
        inertia = max(self.tank.inertia(held, side * heel) for side in (1, -1)) * self.permeability
        return Fact(inertia, how=_INCLINED.fill(fill=100 * fill, heel=heel), places=self._places)

    @cached_property
    def _greatest_shift(self) -> Curve:
        return curve_of(self.tank.greatest_shift_curve(), self.permeability)
