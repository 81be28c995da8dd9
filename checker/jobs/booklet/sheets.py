"""The hull's and the compartments' tables of a booklet, at the steps that its rules ask, rounded as printed."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property, partial
from itertools import chain
from typing import Any, NamedTuple, TypeVar

from checker.base.errors import InputError
from checker.base.words import Words
from checker.base.workers import Lasting, in_batches, in_parts
from checker.engine.curves import Curve
from checker.engine.evaluation.run import Run
from checker.jobs.permissible.loads import own_displacements, round_figures_inside
from checker.jobs.permissible.trim_bands import Band
from checker.naval.geometry_error import GeometryError
from checker.ship.facts.condition import Condition
from checker.ship.from_geometry.booklet_tables import Tabler, round_step
from checker.ship.model import Ship
from checker.ship.record.compartments import Contents

HYDROSTATICS = {"displacement": 1, "lcb": 3, "kb": 3, "lcf": 3, "km": 3, "mct": 2}
"""Each column with its decimals. MCT is for a centimetre of trim."""
LIMIT_ROWS = 10
"""About how many displacements a table of limits begins with."""
_BATCH = 20

Row = tuple[Any, ...]
"""Numbers; None where one is not known."""
R = TypeVar("R", bound=Row)


class Sounding(NamedTuple):
    level: float
    volume: float
    contents: Contents


class Upright(NamedTuple):
    """A row of the hydrostatics: the moulded draught, and then `HYDROSTATICS`."""

    draught: float
    displacement: float
    lcb: float | None
    kb: float | None
    lcf: float | None
    km: float | None
    mct: float | None


class Steps(NamedTuple):
    """The names under which a pack of contents gives them."""

    booklet_top: float
    """The greatest displacement, as a share of that at the load line."""
    booklet_draught_step: float
    booklet_curve_step: float
    """As a share of the range."""
    booklet_level_step: float
    booklet_trim_step: float
    """As a share of the length. A table serves for half a step either way."""
    booklet_heels: list[float]

    @classmethod
    def of(cls, run: Run) -> Steps:
        values = [run.value(name) for name in cls._fields]
        if not all(isinstance(value, float | list) and value for value in values):
            cause = Words(
                "{edition} does not give the steps of a booklet's tables",
                "{edition} не задаёт шаг таблиц Информации об остойчивости",
            ).fill(edition=run.edition)
            raise InputError(cause, mend=", ".join(cls._fields))
        return cls(*values)


def known(value: object, decimals: int) -> float | None:
    """A figure rounded as it is printed, and never as -0.0. None for anything that is not a number."""
    if type(value) is not float or math.isnan(value):
        return None
    return round(value, decimals) + 0.0


def _rows_of(row_at: Callable[[float, float], R | None], batch: Sequence[tuple[float, float]]) -> list[R | None]:
    return [row_at(trim, key) for trim, key in batch]


class Sheets(Lasting):
    def __init__(self, ship: Ship, steps: Steps, trims: Sequence[float]) -> None:
        """`trims` are those of her conditions."""
        self.ship = ship
        self.steps = steps
        self._own_trims = trims
        geometry = ship.forms.geometry
        self._tabler = Tabler(geometry, ship.record.water_density, ship.facts.known_figures) if geometry else None
        lengths = (ship.facts.value("lpp"), ship.facts.value("length"))
        self.lpp: float = next(length for length in lengths if type(length) is float)
        # In whole decimetres, unless she is so short that it would be nil.
        self.trim_step = math.floor(10 * steps.booklet_trim_step * self.lpp) / 10 or steps.booklet_trim_step * self.lpp
        counts = [0, *(round(trim / self.trim_step) for trim in trims)]
        self.trims = [round(count * self.trim_step, 6) + 0.0 for count in range(max(counts), min(counts) - 1, -1)]
        """Those of the tables, from the most by the bow. They take in the even keel and each of her conditions."""
        self.deepest = self._displacement_at(ship.facts.value("summer_draught"))
        """The displacement at the load line."""
        own = own_displacements(ship)
        self.low = ship.lightship.mass if ship.lightship else min(own, default=self.deepest or 0.0)
        self.high = steps.booklet_top * (self.deepest or max(own, default=self.low))
        """The tables must span the displacements from `low` to this."""

    def __reduce__(self) -> tuple[type[Sheets], tuple[Ship, Steps, Sequence[float]]]:
        return Sheets, (self.ship, self.steps, self._own_trims)

    def _displacement_at(self, draught: object) -> float | None:
        if type(draught) is not float:
            return None
        return known(self.ship.condition_at("", draught=draught, trim=0).value("displacement"), 1)

    def at(self, trim: float, **load: Any) -> Condition:
        """Upright at a `draught` or a `displacement`. KG is nil, so that her levers are KN."""
        return self.ship.condition_at("", trim=trim, kg=0, tcg=0, **load)

    @property
    def bands(self) -> list[Band]:
        """The trims for which each table of the hull serves."""
        return [Band(round(trim - self.trim_step / 2, 6), round(trim + self.trim_step / 2, 6)) for trim in self.trims]

    def reckoned_trim(self, displacement: float, trim: float, kg: float) -> float | None:
        """The trim that the even-keel LCB and MCT give for a load that truly floats her at `trim`."""
        level = self.at(0.0, displacement=displacement)
        lcg = self.ship.condition_at("", displacement=displacement, trim=trim, kg=kg, tcg=0).value("lcg")
        return known(displacement * (lcg - level.value("lcb")) / level.value("mct"), 3)

    def _draughts(self, trim: float) -> list[float]:
        """From below the lightship to above the top, as far as the hull or her tables go."""
        step = self.steps.booklet_draught_step
        lightest = self.at(trim, displacement=self.low).value("draught")
        deepest = self.at(trim, displacement=self.high).value("draught")
        if type(deepest) is not float:
            deepest = self.ship.facts.value("depth")
        first = math.floor(lightest / step) if type(lightest) is float else 1
        last = math.ceil(deepest / step) if type(deepest) is float else 0
        return [round(count * step, 6) for count in range(first, last + 1)]

    def _by_trim(
        self, keys: Callable[[float], list[float]], row_at: Callable[[float, float], R | None]
    ) -> dict[float, list[R]]:
        """A table for each trim, with a row for each of its keys that gives one."""
        wanted = [(trim, key) for trim in self.trims for key in keys(trim)]
        rows = chain.from_iterable(in_batches(partial(_rows_of, row_at), wanted, _BATCH))
        tables: dict[float, list[R]] = {trim: [] for trim in self.trims}
        for (trim, _), row in zip(wanted, rows, strict=True):
            if row is not None:
                tables[trim].append(row)
        return tables

    def _upright_row(self, trim: float, draught: float) -> Upright | None:
        condition = self.at(trim, draught=draught)
        values = {key: condition.value(key) for key in HYDROSTATICS}
        values["mct"] = values["mct"] / 100  # From a metre of trim to a centimetre.
        printed = {key: known(values[key], decimals) for key, decimals in HYDROSTATICS.items()}
        displacement = printed.pop("displacement")
        return None if displacement is None else Upright(draught, displacement, **printed)

    @cached_property
    def hydrostatics(self) -> dict[float, list[Upright]]:
        """By trim."""
        return self._by_trim(self._draughts, self._upright_row)

    @cached_property
    def displacements(self) -> list[float]:
        """Of the cross curves: round figures, no further apart than the rules ask."""
        step = round_step(self.steps.booklet_curve_step * (self.high - self.low) / 2 or 1)
        inner = range(math.floor(self.low / step) + 1, math.ceil(self.high / step))
        return [float(math.floor(self.low)), *(step * count for count in inner), float(math.ceil(self.high))]

    @cached_property
    def limit_displacements(self) -> list[float]:
        """Round figures from the lightship to the load line, with both ends."""
        top = float(math.floor(self.deepest or self.high / self.steps.booklet_top))
        step = round_step((top - self.low) / (1.3 * LIMIT_ROWS) or 1)
        return sorted({float(math.ceil(self.low)), *round_figures_inside(self.low, top, step), top})

    @property
    def first_rows(self) -> list[float]:
        """The displacements with which a survey of limits begins. It adds more where they are needed."""
        rows = self.limit_displacements
        return rows if len(rows) <= LIMIT_ROWS else [*rows[:-2:2], rows[-1]]

    def _kn(self, mass: float, trim: float) -> list[Any]:
        heels = self.steps.booklet_heels
        if self._tabler is None:
            curve = self.at(trim, displacement=mass).value("gz_solid")
            return [curve.at(heel) if isinstance(curve, Curve) else None for heel in heels]
        try:
            return list(self._tabler.kn(self._tabler.at_displacement(mass, trim), heels))
        except GeometryError:
            return [None] * len(heels)

    def _kn_row(self, trim: float, mass: float) -> Row | None:
        levers = [known(kn, 3) for kn in self._kn(mass, trim)]
        return (mass, *levers) if any(kn is not None for kn in levers) else None

    @cached_property
    def cross_curves(self) -> dict[float, list[Row]]:
        """By trim: the displacement, and then KN at each heel."""
        return self._by_trim(lambda trim: self.displacements, self._kn_row)

    def spans(self, rows: Sequence[Row], column: int) -> bool:
        """Whether a table is whole, and its `column` of displacements runs from the lightship to the top."""
        whole = bool(rows) and all(value is not None for row in rows for value in row)
        return whole and rows[0][column] <= self.low + 0.1 and rows[-1][column] >= self.high - 0.1

    @cached_property
    def soundings(self) -> dict[str, list[Sounding]]:
        """By the name of the tank or hold."""
        names = list(self.ship.compartments)
        return dict(zip(names, in_parts(self._soundings, names), strict=True))

    def _soundings(self, name: str) -> list[Sounding]:
        """At the rules' step of level, and at the top. A slip in the table leaves its rows out."""
        space = self.ship.compartments[name].space
        step = self.steps.booklet_level_step
        try:
            full = space.contents(space.capacity)
        except InputError:
            return []
        if full.level is None:
            return []
        rows = []
        for count in range(1, math.ceil(full.level / step - 1e-6)):
            level = count * step
            with suppress(InputError):
                volume = space.volume_at(level)
                rows.append(Sounding(level, volume, space.contents(volume)))
        return [*rows, Sounding(full.level, space.capacity, full)]
