"""A hull, and a hull with a load: the way in to hydrostatics and stability."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from checker.base.words import Words
from checker.base.workers import Lasting
from checker.naval.floating import fill, settle
from checker.naval.geometry_error import Fault, GeometryError
from checker.naval.hull_form import HullForm
from checker.naval.hydrostatics import Hydrostatics, upright
from checker.naval.kernel import water_axes
from checker.naval.levers import HeelCurve, converged, first_zero
from checker.naval.mesh import Floats
from checker.naval.positions import Positions
from checker.naval.water import SEA_WATER

_LEVER_TOLERANCE = 5e-5
"""Metres: how near GZ is kept between the heels of a sweep."""
_DECIMALS = 10
"""Of a draught or a trim that was solved for. Beyond them is only the solver's noise."""
_SMALL_TURN = math.degrees(5e-4)
"""A change of pitch that one step of Newton's method takes with an error well within `_LEVER_TOLERANCE`."""


class Hull(HullForm, Lasting):
    """A hull form that can be floated. Lengths are in metres, masses in tonnes, and densities in t/m3."""

    def hydrostatics(self, draught: float, trim: float = 0.0, density: float = SEA_WATER) -> Hydrostatics:
        """Upright at a draught amidships and a trim, which is positive by the head."""
        return upright(self, draught, trim, density)

    def at_displacement(self, displacement: float, trim: float = 0.0, density: float = SEA_WATER) -> Hydrostatics:
        """Upright at a given trim, and at the draught that gives this displacement."""
        pitch = math.atan2(trim, self.lpp)
        # `afloat` refuses a mass that she cannot carry. Its centre does not matter here.
        volume = self.afloat(displacement, (0, 0, 0), density).volume
        levels, _ = fill(self.kernel, water_axes(0.0, pitch), volume)
        return self.hydrostatics(_midship_draught(self, float(levels[0]), pitch), trim, density)

    def afloat(self, displacement: float, cg: Sequence[float], density: float = SEA_WATER) -> Afloat:
        """The hull with a mass in tonnes at `cg` = (x, y, z). A load that it cannot float is refused."""
        return Afloat(self, displacement, cg, density)

    def gz(
        self, displacement: float, cg: Sequence[float], heels: Sequence[float], density: float = SEA_WATER
    ) -> list[float]:
        """Righting levers in metres at heels in degrees, with free trim; positive where they turn her to port.

        >>> from checker.naval.mesh import box
        >>> barge = Hull(box((0, 50), (-5, 5), (0, 8)))
        >>> [round(lever, 4) for lever in barge.gz(2050, (25, 0, 3), [10, 90])]
        [0.1937, 1.0]
        """
        levers = self.afloat(displacement, cg, density).at(heels).gz
        # Adding nil turns -0.0 into 0.0.
        return [lever + 0.0 for lever in levers.tolist()]

    def kn(self, draught: float, heels: Sequence[float], trim: float = 0.0, vcg: float = 0.0) -> list[float]:
        """Cross curves in metres, KN = GZ + KG sin(heel), with free trim, from an upright draught and trim.

        The trim at each heel depends a little on the height of the centre of gravity, which is taken as `vcg`.
        """
        still = self.hydrostatics(draught, trim)
        levers = self.afloat(still.displacement, (still.lcg(vcg), 0.0, vcg)).at(heels).gz
        return [float(lever) + vcg * math.sin(math.radians(heel)) for lever, heel in zip(levers, heels, strict=True)]


class Afloat:
    """A hull with a fixed mass and centre of gravity, free to sink and trim."""

    def __init__(self, hull: Hull, displacement: float, cg: Sequence[float], density: float) -> None:
        self.hull = hull
        self.cg = np.asarray(cg, dtype=float)
        self.density = density
        if not (0 < displacement < math.inf and 0 < density < math.inf):
            raise GeometryError(
                Fault.OUT_OF_RANGE,
                Words(
                    "the displacement and the density must be above zero",
                    "водоизмещение и плотность должны быть больше нуля",
                ),
            )
        if self.cg.shape != (3,) or not np.isfinite(self.cg).all():
            raise GeometryError(
                Fault.OUT_OF_RANGE,
                Words(
                    "the centre of gravity must be three numbers: x, y and z",
                    "центр тяжести задаётся тремя числами: x, y и z",
                ),
            )
        if displacement > hull.volume * density * (1 + 1e-9):
            most = hull.volume * density
            cause = Words(
                "the hull cannot float {mass} t: wholly submerged it displaces {most} t",
                "корпус не удержит на плаву {mass} т: при полном погружении он вытесняет {most} т",
            ).fill(mass=displacement, most=most)
            raise GeometryError(Fault.OVERLOAD, cause)
        self.volume = min(displacement / density, hull.volume)
        self._known: Positions | None = None
        """Her sweep, where `with_cg` could work it out from that of another centre of gravity."""
        self._near: Positions | None = None
        """Close to her sweep, from another centre of gravity. It is settled only when the sweep is wanted."""

    def at(self, heels: ArrayLike) -> Positions:
        """The equilibrium in sinkage and trim at each heel, in degrees."""
        wanted = np.asarray(heels, dtype=float).ravel()
        if not np.isfinite(wanted).all():
            raise GeometryError(
                Fault.OUT_OF_RANGE,
                Words("every heel must be a finite number", "каждый угол крена должен быть конечным числом"),
            )
        return self._settled(wanted, None)

    @cached_property
    def upright(self) -> Hydrostatics:
        """The hydrostatics, with draught and trim, at which she floats when held upright."""
        rest = self._known
        if rest is None:
            no_heel = np.zeros(1)
            guess = None if self._near is None else self._near.between(no_heel)
            rest = self._settled(no_heel, guess)
        index = int(np.searchsorted(rest.heels, 0.0))
        pitch = math.radians(rest.pitch[index])
        draught = _midship_draught(self.hull, float(rest.level[index]), pitch)
        trim = round(self.hull.lpp * math.tan(pitch), _DECIMALS) + 0.0
        return self.hull.hydrostatics(draught, trim, self.density)

    @property
    def symmetric(self) -> bool:
        """Whether she behaves alike to both sides."""
        return bool(abs(self.cg[1]) < 1e-12) and self.hull.symmetric

    @cached_property
    def sweep(self) -> Positions:
        """From -90 to 90 degrees: at every 5, and wherever else it takes to have GZ within 0.05 mm between."""
        if self._known is not None:
            return self._known
        if self._near is not None:
            with suppress(GeometryError):
                return self._settled_from(self._near)
        sampled = Positions.unfound(np.empty(0))

        def sample(heels: Floats) -> tuple[Floats, Floats]:
            nonlocal sampled
            guess = sampled.between(heels) if len(sampled.heels) else None
            found = self._settled(heels, guess)
            sampled = sampled.followed_by(found)
            sampled = sampled.take(np.argsort(sampled.heels))
            return found.gz, found.slope

        # It is called for the heels that it chooses: `sample` keeps the whole position at each.
        converged(sample, _LEVER_TOLERANCE, odd=self.symmetric)
        return _to_both_sides(sampled) if self.symmetric else sampled

    def _settled_from(self, near: Positions) -> Positions:
        """Her positions at the heels of `near`, which is the first guess."""
        if not (self.symmetric and np.array_equal(near.heels, -near.heels[::-1])):
            return self._settled(near.heels, (near.pitch, near.level))
        starboard = near.heels >= 0
        found = self._settled(near.heels[starboard], (near.pitch[starboard], near.level[starboard]))
        return _to_both_sides(found)

    def with_cg(self, cg: Sequence[float]) -> Afloat:
        """The same mass with its centre elsewhere. While that hardly changes the trim, the hull is not cut again."""
        shifted = Afloat(self.hull, self.volume * self.density, cg, self.density)
        near = self.sweep.moved(shifted.cg - self.cg)
        if near.found.all():
            if np.abs(near.pitch - self.sweep.pitch).max() < _SMALL_TURN:
                shifted._known = near
            else:
                shifted._near = near
        return shifted

    def curve(self) -> HeelCurve:
        """GZ in metres, to both sides. That of a symmetric ship is exactly odd."""
        levers = self.sweep.gz
        if self.symmetric:
            levers = (levers - levers[::-1]) / 2
        return HeelCurve(self.sweep.heels, levers, self.sweep.slope)

    def immersion(self, points: ArrayLike, side: int = 1) -> tuple[float, int] | None:
        """The heel from upright at which the first of `points` (p, 3) reaches the water, and that point's index.

        `side` is 1 for starboard and -1 for port; the angle is positive for both. It is 0 if a point is under water
        upright, and None if all stay dry up to 90 degrees.
        """
        if not np.size(points):
            return None
        sweep = self.sweep
        onward = slice(int(np.searchsorted(sweep.heels, 0.0)), None, side)
        heights = sweep.freeboards(points)[onward]
        slopes = side * sweep.freeboard_slopes(points)[onward]
        return first_zero(side * sweep.heels[onward], heights, slopes)

    def _settled(self, heels: Floats, start: tuple[Floats, Floats] | None) -> Positions:
        positions = settle(self.hull.kernel, self.volume, self.cg, heels, start)
        if not positions.found.all():
            heel = heels[~positions.found][0]
            cause = Words(
                "with this load the hull finds no trim at which to float, at a heel of {heel} degrees",
                "при такой нагрузке и крене {heel}° у корпуса нет равновесного дифферента",
            ).fill(heel=float(heel))
            raise GeometryError(Fault.NO_EQUILIBRIUM, cause, self.cg.tolist())
        return positions


def _midship_draught(hull: HullForm, level: float, pitch: float) -> float:
    """Of an upright hull whose waterplane has this level, and this pitch in radians."""
    return round((level + math.sin(pitch) * hull.midships) / math.cos(pitch), _DECIMALS)


def _to_both_sides(starboard: Positions) -> Positions:
    """Of a symmetric ship, from her positions at upright and to starboard. Her lever upright is set to nil."""
    starboard.gz[0] = 0.0
    port = starboard.take(slice(1, None)).mirrored()
    return port.followed_by(starboard)
