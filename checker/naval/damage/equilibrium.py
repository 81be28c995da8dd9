"""Sinkage and trim of a loaded hull under many floodings at once, by lost buoyancy.

Flooding takes away buoyancy and adds no weight, so she keeps her intact volume and centre of gravity. At a fixed heel
the level and the pitch are found as in `naval.floating`, which gives the formulas: by Newton's method from a guess, and
by brackets where that fails. The difference is that every plane may belong to another flooding, and that she may sink.

A position is `SUNK` only on evidence: no reserve of buoyancy, or a moment that still trims her at `STEEPEST_TRIM`.
Whatever else does not converge is `UNSOLVED`, which says nothing of the ship.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.base.progress import pause_point
from checker.naval.damage.buoyancy import DamagedHull, Flooding, Integrals
from checker.naval.damage.rooms import Room
from checker.naval.hull import Hull
from checker.naval.kernel import FIRST_FACTOR, SECOND_FACTOR, water_axes
from checker.naval.mesh import Flags, Floats, Indices

AFLOAT = 0
SUNK = 1
UNSOLVED = 2
STEEPEST_TRIM = 30.0
"""Degrees. A ship whose trimming moment has not turned by then goes down by the head or the stern."""

_NEWTON_STEPS = 7
_BRACKET_STEPS = 80
_PITCH_STEP = 0.08
"""Radians: the most that one step may turn her."""
_LAST_STEP = 8e-5
"""A step that moves the water by less than this share of the hull's length is taken without cutting again."""
_WILD_STEP = 0.2
"""After a step of more than this share of the hull's length, Newton's method is given up."""
_NO_AREA = 1e-9
"""A share of the hull's length squared."""
_PITCH_TOLERANCE = 1e-9
_VOLUME_TOLERANCE = 1e-10
"""A share of her volume."""


class Load(NamedTuple):
    """The intact ship. Lost buoyancy keeps her volume and her centre of gravity."""

    volume: float
    cg: tuple[float, float, float]
    pitch: float
    """Radians, bow down."""
    pivot: tuple[float, float, float]
    """A point of her waterplane."""
    free_surface: float = 0.0
    """Metres: the virtual rise of G by the free surfaces of her tanks. It takes from her levers, and not her trim."""

    @classmethod
    def at(cls, hull: Hull, draught: float, slope: float, gm: float) -> Load:
        """Upright at the waterline z = draught + slope x, with G on the vertical through B and `gm` below M."""
        pitch = math.atan(slope)
        axes = water_axes(np.zeros(1), np.array([pitch]))
        level = draught * math.cos(pitch)
        cut = hull.kernel.below(axes, np.array([level]))
        volume = float(cut.volume[0])
        bm = cut.inertia[0, 1] / volume if volume > 0 else 0.0
        cg = (cut.centre[0] + (0, 0, bm - gm)) @ axes[0]
        pivot = np.append(cut.flotation[0], level) @ axes[0]
        return cls(volume, tuple(cg.tolist()), pitch, tuple(pivot.tolist()))


class Equilibria(NamedTuple):
    """At rest in sinkage and trim at each of k heels. The figures are NaN where the status is not `AFLOAT`."""

    status: Indices
    """`AFLOAT`, `SUNK` or `UNSOLVED`."""
    pitch: Floats
    """Radians, bow down."""
    level: Floats
    """Metres. The waterplane is `up . point = level`."""
    gz: Floats
    """Metres, positive where it turns the ship to port."""
    slope: Floats
    """Of `gz`, in metres a radian, with the trim free to follow."""
    pitch_rate: Floats
    """The radians of pitch that a radian of heel brings."""
    pivot: Floats
    """(k, 3): the centre of flotation, in the ship's coordinates. A nearby waterplane passes close to it."""

    @classmethod
    def unsolved(cls, count: int) -> Equilibria:
        pitch, level, gz, slope, pitch_rate = np.full((5, count), np.nan)
        return cls(np.full(count, UNSOLVED), pitch, level, gz, slope, pitch_rate, np.full((count, 3), np.nan))

    def put(self, places: Indices, solved: Equilibria, chosen: Flags | slice = slice(None)) -> None:
        """Write the `chosen` of `solved` over the entries at `places`."""
        for field, new in zip(self, solved, strict=True):
            field[places] = new[chosen]


class _Step(NamedTuple):
    """One step of Newton's method from each of k cuts."""

    rise: Floats
    """Of the water, in metres. NaN where there is no waterplane."""
    turn: Floats
    """Radians, bow down. NaN where she has no longitudinal stability."""
    trimming_arm: Floats
    """Metres by which B lies ahead of G before the turn: positive lifts the bow."""
    reached: Equilibria
    """Where the step leads, taking a rise or a turn that is NaN as nil."""


class Flooded:
    """A hull with many floodings. In every method, `rows` (k,) say which flooding each entry is of."""

    def __init__(
        self, hull: Hull, rooms: Sequence[Room], load: Load | Sequence[Load], floodings: Sequence[Flooding]
    ) -> None:
        """`load` serves for all the floodings, or there is one for own."""
        self.hull = hull
        loads = [load] * len(floodings) if isinstance(load, Load) else load
        self.intact_pitch: Floats = np.array([own.pitch for own in loads])
        self.intact_pivot: Floats = np.array([own.pivot for own in loads])
        self._volume = np.array([own.volume for own in loads])
        self._cg = np.array([own.cg for own in loads])
        self._free_surface = np.array([own.free_surface for own in loads])
        self._damaged = DamagedHull(hull, rooms, floodings)
        self.reserve: Floats = self._damaged.submerged_volume - self._volume
        """Cubic metres of buoyancy to spare, wholly submerged."""

    def settle(self, rows: Indices, heel: Floats, pitch: Floats, pivot: Floats) -> Equilibria:
        """Float her at each heel, from a guessed pitch and a point (k, 3) of a guessed waterplane. In radians."""
        pause_point()
        found = Equilibria.unsolved(len(rows))
        buoyant = self.reserve[rows] > 0
        found.status[~buoyant] = SUNK
        level = _level_through(pivot, heel, pitch)

        active = np.flatnonzero(buoyant)
        trial_pitch = pitch[active]
        trial_level = level[active]
        for _ in range(_NEWTON_STEPS):
            if not len(active):
                break
            axes = water_axes(heel[active], trial_pitch)
            buoyancy = self._damaged.below(rows[active], axes, trial_level)
            step = self._newton_step(rows[active], buoyancy, axes, trial_pitch, trial_level)
            error = np.abs(step.rise) / self.hull.kernel.size + np.abs(step.turn) / 2
            sound = (error < _WILD_STEP) & (np.abs(step.reached.pitch) < math.radians(STEEPEST_TRIM))
            done = sound & (error < _LAST_STEP)
            found.put(active[done], step.reached, done)
            going = sound & ~done
            active = active[going]
            trial_pitch = step.reached.pitch[going]
            trial_level = step.reached.level[going]

        unsolved = np.flatnonzero(found.status == UNSOLVED)
        if len(unsolved):
            found.put(unsolved, self._by_brackets(rows[unsolved], heel[unsolved], pitch[unsolved], level[unsolved]))
        found.gz[:] -= self._free_surface[rows] * np.sin(heel)
        found.slope[:] -= self._free_surface[rows] * np.cos(heel)
        return found

    def _newton_step(self, rows: Indices, buoyancy: Integrals, axes: Floats, pitch: Floats, level: Floats) -> _Step:
        """Add the missing volume as a thin layer on the waterplane, and turn that plane about its own centre."""
        volume = self._volume[rows]
        area = np.where(buoyancy.area > _NO_AREA * self.hull.kernel.size**2, buoyancy.area, np.nan)
        flotation = np.nan_to_num(buoyancy.area_moments / area[:, None])
        inertia = buoyancy.second_moments - flotation[:, FIRST_FACTOR] * buoyancy.area_moments[:, SECOND_FACTOR]
        bml, bm, coupling = inertia.T / volume

        missing = volume - buoyancy.volume
        rise = missing / area
        rise_taken = np.nan_to_num(rise)
        layer_centre = np.column_stack([flotation, level + rise_taken / 2])
        buoyancy_centre = (buoyancy.volume_moments + layer_centre * missing[:, None]) / volume[:, None]
        arm_ahead, arm_port, arm_up = (buoyancy_centre - np.einsum("kij,kj->ki", axes, self._cg[rows])).T

        gml = bml + arm_up
        gml = np.where(gml > 0, gml, np.nan)
        turn = np.clip(-arm_ahead / gml, -_PITCH_STEP, _PITCH_STEP)
        turn_taken = np.nan_to_num(turn)
        risen_level = level + rise_taken
        pitch_rate = np.nan_to_num((coupling * np.cos(pitch) - arm_port * np.sin(pitch)) / gml)
        reached = Equilibria(
            status=np.full(len(level), AFLOAT),
            pitch=pitch + turn_taken,
            level=risen_level * np.cos(turn_taken) - flotation[:, 0] * np.sin(turn_taken),
            gz=-arm_port - coupling * turn_taken,
            slope=np.cos(pitch) * (bm + arm_up) - coupling * pitch_rate,
            pitch_rate=pitch_rate,
            pivot=np.einsum("kij,ki->kj", axes, np.column_stack([flotation, risen_level])),
        )
        return _Step(rise, turn, arm_ahead, reached)

    def _by_brackets(self, rows: Indices, heel: Floats, pitch: Floats, level: Floats) -> Equilibria:
        """Slow and sure: float her at a fixed pitch, follow the trimming moment until it changes sign, and close in.

        The moment puts her bow down at `low`, and lifts it at `high`.
        """
        found = Equilibria.unsolved(len(rows))
        active = np.arange(len(rows))
        steepest = math.radians(STEEPEST_TRIM)
        low = np.full(len(rows), -np.inf)
        high = np.full(len(rows), np.inf)
        for attempt in range(_BRACKET_STEPS):
            axes = water_axes(heel[active], pitch)
            level, buoyancy = self._at_fixed_attitude(rows[active], axes, level)
            step = self._newton_step(rows[active], buoyancy, axes, pitch, level)
            done = (np.abs(step.turn) < _LAST_STEP / 10) | (high - low < _PITCH_TOLERANCE)
            plunges = ~done & (np.abs(pitch) >= steepest) & (step.trimming_arm * pitch < 0)
            found.put(active[done], step.reached, done)
            found.status[active[plunges]] = SUNK

            low = np.where(step.trimming_arm < 0, pitch, low)
            high = np.where(step.trimming_arm >= 0, pitch, high)
            # With no longitudinal stability, she takes a whole step the way that the moment turns her.
            turn = np.where(np.isnan(step.turn), np.copysign(_PITCH_STEP, -step.trimming_arm), step.turn)
            pitch = np.clip(pitch + turn, -steepest, steepest)
            # Every third step halves the bracket in any case, so that Newton's steps cannot crawl.
            halve = np.isfinite(high - low) & ((pitch <= low) | (pitch >= high) | (attempt % 3 == 2))
            pitch[halve] = (low[halve] + high[halve]) / 2

            going = ~done & ~plunges & np.isfinite(level)
            if not going.any():
                break
            active = active[going]
            pitch = pitch[going]
            low = low[going]
            high = high[going]
            level = _level_through(step.reached.pivot[going], heel[active], pitch)
        return found

    def _at_fixed_attitude(self, rows: Indices, axes: Floats, guess: Floats) -> tuple[Floats, Integrals]:
        """The levels that give her volume, NaN where none was found, and the buoyancy there. As `floating.fill`."""
        mesh = self.hull.mesh
        up = axes[:, 2]
        reach = np.abs(up) @ (mesh.bounds[1] - mesh.middle)
        low = up @ mesh.middle - reach
        high = up @ mesh.middle + reach
        level = np.clip(guess, low, high)
        buoyancy = Integrals(np.zeros((len(rows), Integrals.WIDTH)))
        active = np.arange(len(rows))
        for attempt in range(_BRACKET_STEPS):
            trial = level[active]
            cut = self._damaged.below(rows[active], axes[active], trial)
            buoyancy.array[active] = cut.array
            volume = self._volume[rows[active]]
            excess = cut.volume - volume
            low[active] = np.where(excess < 0, trial, low[active])
            high[active] = np.where(excess > 0, trial, high[active])

            # The caller's own step adds a layer as thin as `_LAST_STEP`, so that much may be missing.
            tolerance = _LAST_STEP * mesh.size * np.maximum(cut.area, 0) + _VOLUME_TOLERANCE * volume
            going = np.abs(excess) > tolerance
            newton = (trial - excess / np.where(cut.area > 0, cut.area, np.nan))[going]
            active = active[going]
            if not len(active):
                break
            trusted = (newton > low[active]) & (newton < high[active]) & (attempt < _NEWTON_STEPS or attempt % 2 == 0)
            level[active] = np.where(trusted, newton, (low[active] + high[active]) / 2)
        level[active] = np.nan
        return level, buoyancy


def _level_through(points: Floats, heel: Floats, pitch: Floats) -> Floats:
    """(k,): the level of the waterplane through each of `points` (k, 3)."""
    return np.asarray(np.einsum("kj,kj->k", water_axes(heel, pitch)[:, 2], points))
