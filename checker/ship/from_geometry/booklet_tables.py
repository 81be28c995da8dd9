"""Booklet tables worked out from a ship's shapes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.naval.geometry_error import GeometryError
from checker.naval.hull import Afloat
from checker.naval.hydrostatics import Hydrostatics
from checker.naval.mesh import Floats
from checker.naval.section_areas import MeshSections
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.from_geometry.solid_space import SolidSpace

HEELS = tuple(range(0, 91, 5))
DRAUGHTS = 30
"""About how many are taken from the keel to the deck."""
SOUNDINGS = 40
STATIONS = 100
"""About how many a Bonjean table has."""

_BESIDE = 0.001
"""In metres."""
_HYDROSTATICS = ("displacement", "lcb", "kb", "lcf", "km", "kml", "mct", "lwl", "waterplane_area")


class Sheet(NamedTuple):
    columns: tuple[str, ...]
    rows: list[tuple[float, ...]]


class _Recipe(NamedTuple):
    columns: Sequence[str]
    figures: Callable[[Hydrostatics], Iterable[float]]
    """Gives a figure for each column, at one waterline."""


def round_step(rough: float) -> float:
    """The least of 1, 2, 2.5 and 5 times a power of ten that is no less."""
    power = 10.0 ** math.floor(math.log10(rough))
    return next(digit * power for digit in (1, 2, 2.5, 5, 10) if digit * power >= rough)


def sounding_sheet(space: SolidSpace, steps: int = SOUNDINGS) -> Sheet:
    rows = [space.row(sounding) for sounding in space.tank.table(steps)]
    return Sheet(("level", "volume", "lcg", "tcg", "vcg", "inertia"), rows)


def bonjean_sheet(geometry: Geometry) -> Sheet:
    """From end to end, and up to her highest point, so that it serves at any trim.

    Where her sections jump, as at a transom or a step, there is a station just to either side.
    """
    sections = MeshSections(geometry.hull)
    aft, *steps, fore = sections.stations.tolist()
    spacing = round_step((fore - aft) / (1.4 * STATIONS))
    even = spacing * np.arange(math.ceil(aft / spacing), math.floor(fore / spacing) + 1)
    beside = [x + side for x in steps[:STATIONS] for side in (-_BESIDE, _BESIDE)]
    stations = np.unique(np.clip([aft, *even, *beside, fore], aft, fore).round(3))
    bottom, top = sections.heights
    step = round_step((top - bottom) / (1.4 * DRAUGHTS))
    counts = range(math.floor(bottom / step + 1e-6), math.ceil(top / step - 1e-6) + 1)
    draughts = np.array([step * count for count in counts])
    areas = np.maximum(sections.table(stations, draughts), 0.0)
    rows = np.column_stack([stations, areas]).tolist()
    return Sheet(("x", *(f"{draught:g}" for draught in draughts)), list(map(tuple, rows)))


class Tabler:
    """Tabulates one hull in water of `density` t/m3.

    `of_conditions` gives a figure, by its key, for each of her conditions. The tables are made to suit those.
    """

    def __init__(self, geometry: Geometry, density: float, of_conditions: Callable[[str], list[float]]) -> None:
        self._geometry = geometry
        self._hull = geometry.hull
        self.density = density
        self._of_conditions = of_conditions
        self._loads: dict[tuple[float, float], Afloat] = {}

    @cached_property
    def height(self) -> float:
        """Of the centre of gravity with which she is heeled. It enters only through the trim that she then takes."""
        known = self._of_conditions("kg")
        return sum(known) / len(known) if known else float(self._hull.mesh.centroid[2])

    def draughts(self) -> list[float]:
        """Round steps from a tenth of her depth to just under the deck."""
        depth = self._geometry.stated.depth or float(self._hull.mesh.bounds[1, 2])
        step = round_step(depth / (1.4 * DRAUGHTS))
        first = math.ceil(0.1 * depth / step)
        last = math.floor(0.95 * depth / step)
        return [round(step * count, 6) for count in range(first, last + 1)]

    def trims(self) -> list[float]:
        """Round steps that span even keel and her conditions, with a step to spare."""
        step = round_step(self._hull.lpp / 200)
        known = [0.0, *self._of_conditions("trim")]
        first = math.floor(min(known) / step) - 1
        last = math.ceil(max(known) / step) + 1
        return [round(step * count, 6) for count in range(first, last + 1)]

    def upright(self, draught: float, trim: float) -> Hydrostatics:
        return self._hull.hydrostatics(draught, trim, self.density)

    def at_displacement(self, displacement: float, trim: float) -> Hydrostatics:
        return self._hull.at_displacement(displacement, trim, self.density)

    def kn(self, upright: Hydrostatics, heels: Sequence[float]) -> list[float]:
        return self._hull.kn(upright.draught, heels, upright.trim, self.height)

    def _immersion(self, upright: Hydrostatics, points: Floats) -> float:
        """To the worse side; 90 where the points stay dry that far."""
        waterline = (upright.draught, upright.trim)
        if waterline not in self._loads:
            centre = (upright.lcg(self.height), 0, self.height)
            self._loads[waterline] = self._hull.afloat(upright.displacement, centre, self.density)
        sides = (1,) if self._geometry.symmetric else (1, -1)
        immersions = [self._loads[waterline].immersion(points, side) for side in sides]
        return min((angle for angle, _ in filter(None, immersions)), default=90.0)

    def flooding_angle(self, upright: Hydrostatics) -> float:
        return self._immersion(upright, np.array([opening.at for opening in self._geometry.unprotected]))

    def _windage(self, upright: Hydrostatics) -> Iterable[float]:
        assert self._geometry.profile is not None
        above = self._geometry.profile.above(upright.draught, upright.trim / self._hull.lpp, self._hull.midships)
        return above.area, above.z, upright.lateral.z, upright.lateral.area

    def _hydrostatics(self, upright: Hydrostatics) -> Iterable[float]:
        return [getattr(upright, key) for key in (*_HYDROSTATICS, "bwl")]

    def _recipes(self) -> dict[str, _Recipe]:
        """Of the tables that her shapes can give, by their keys in the ship file."""
        heels = HEELS
        if not self._hull.symmetric:
            heels = tuple(sorted({*HEELS, *(-heel for heel in HEELS)}))
        recipes = {
            "hydrostatics": _Recipe((*_HYDROSTATICS, "waterplane_breadth"), self._hydrostatics),
            "cross_curves": _Recipe([str(heel) for heel in heels], lambda upright: self.kn(upright, heels)),
        }
        if self._geometry.unprotected:
            recipes["flooding_angle"] = _Recipe(["angle"], lambda upright: [self.flooding_angle(upright)])
        deck_edge = self._geometry.deck_edge
        if deck_edge is not None:
            recipes["deck_edge_angle"] = _Recipe(["angle"], lambda upright: [self._immersion(upright, deck_edge)])
        if self._geometry.profile is not None:
            columns = ["area", "height", "underwater_centre_height", "underwater_lateral_area"]
            recipes["windage"] = _Recipe(columns, self._windage)
        return recipes

    def sheets(self, draughts: Sequence[float], trims: Sequence[float]) -> dict[str, Sheet]:
        """By their keys in the ship file. A waterline at which she cannot float at every heel is left out of all."""
        recipes = self._recipes()
        sheets = {key: Sheet(("draught", "trim", *recipe.columns), []) for key, recipe in recipes.items()}
        for trim in trims:
            for draught in draughts:
                try:
                    upright = self.upright(draught, trim)
                    rows = {key: (draught, trim, *recipe.figures(upright)) for key, recipe in recipes.items()}
                except GeometryError:
                    continue
                for key, row in rows.items():
                    sheets[key].rows.append(row)
        return sheets
