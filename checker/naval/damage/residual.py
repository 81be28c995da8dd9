"""Residual righting levers: many floodings heeled together, each as far as its one positive range runs.

1. Each flooding is floated upright. Her lever there says which way she lists, and she is heeled that way.
2. She is marched through `_HEELS` until her range ends: the lever has been positive and is no longer, or a point that
   ends the range is under water, or she sinks. If the lever has not been positive by `CAPSIZED`, she has capsized.
3. More samples are taken at her rest, at the flooding angle, and wherever the curve is rough or may hide a hump.
4. Her rest, her GM and the flooding angle are read between the samples.

Heels and levers are counted toward the side to which she is heeled. So every curve starts at nil or below, and she
rests where it first turns positive. Each step solves all the floodings that need it in one call.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from checker.naval.damage.equilibrium import AFLOAT, UNSOLVED, Flooded
from checker.naval.damage.samples import Pieces, Samples
from checker.naval.kernel import water_axes
from checker.naval.levers import HeelCurve
from checker.naval.mesh import Flags, Floats, Indices

CAPSIZED = 45.0
"""Degrees. A ship that has found no rest by this heel has capsized."""
NEAR_UPRIGHT = 1.0
"""Degrees. A ship that is in balance within this heel, stable or not, may be heeled either way."""
_SLIGHT_LEVER = 1e-3
"""Metres. So may a ship with a lesser lever upright, however small her GM."""
_NO_LEVER = 1e-6
"""Metres: a lesser lever upright is none."""

_HEELS = (2.5, 5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 37.5, CAPSIZED, 55.0, 65.0, 77.5, 90.0)
_FIRST_ORDER_TURN = 0.03
_SECOND_ORDER_TURN = 0.01
"""Radians: the most that each term may add to the guess of the pitch at the next heel."""

_REFINEMENTS = 6
_ROUGH = 1.5e-3
_ROUGH_SHARE = 0.01
"""A piece is halved if it departs from a parabola by this many metres and this share of the lever. The error of a
cubic is about a tenth of that departure."""
_HUMP_TRIALS = np.linspace(0.125, 0.875, 7)
"""The shares of a piece at which its cubic is searched for a positive lever."""
_VANISHING_TRIALS = 33
_NEAREST = 0.02
"""Degrees: no two samples are nearer."""
_WIDEST_WET_REST = 0.2
"""Degrees: a wider piece is halved if she both comes to rest in it and has a point under water at its end."""

Fate = Literal["floats", "sinks", "capsizes", "unsolved"]


class Track(NamedTuple):
    """Her waterplanes at rising heels. Angles are in degrees."""

    heels: Floats
    pitches: Floats
    levels: Floats


@dataclass(frozen=True)
class Residual:
    """What becomes of her in one flooding. Heels, in degrees, and levers are counted toward `side`."""

    fate: Fate
    """`unsolved` is a failure of the solver, and says nothing of the ship."""
    side: int = 1
    """1 for starboard, -1 for port."""
    upright: bool = False
    """Whether she is so near upright that she may as well be heeled the other way."""
    curve: HeelCurve | None = None
    """From upright, or from her rest if that lies to the other side, to just past the end of the range."""
    heel: float = math.nan
    pitch: float = math.nan
    """At rest, in degrees, bow down."""
    level: float = math.nan
    flooding_angle: float = math.inf
    """Where, from her rest on, the first of the points that end the range goes under."""
    gm: float = math.nan
    """At rest: the slope of the lever by a radian of heel."""
    track: Track | None = None
    """From her rest to the end of `curve`."""

    @cached_property
    def axes(self) -> Floats:
        """(1, 3, 3): the water's directions at rest."""
        return water_axes(np.radians([self.side * self.heel]), np.radians([self.pitch]))

    @property
    def vanishing_angle(self) -> float:
        """Where the lever comes down to nil beyond her rest; or the end of `curve`, if it has not by then."""
        assert self.curve is not None
        heels = self.curve.heels
        if self.curve.values[-1] > 0:
            return float(heels[-1])
        # Only the last sample lies past the range.
        trials = np.linspace(max(heels[-2], self.heel), heels[-1], _VANISHING_TRIALS)
        levers = np.nan_to_num(self.curve.at(trials))
        positive = np.flatnonzero(levers[:-1] > 0)
        if not len(positive):
            return float(trials[0])
        # The lever that is not positive comes first, since `interp` needs them to rise.
        around = [positive[-1] + 1, positive[-1]]
        return float(np.interp(0.0, levers[around], trials[around]))

    def heights(self, points: Floats) -> Floats:
        """(p,): metres above the water of `points` (p, 3), at rest."""
        return np.asarray(points @ self.axes[0, 2] - self.level)

    def immersion_angles(self, points: Floats) -> Floats:
        """The heel at which each point goes under: her rest if it is under already, infinity if not within `curve`."""
        assert self.track is not None
        heels, pitches, levels = self.track
        up = water_axes(np.radians(self.side * heels), np.radians(pitches))[:, 2]
        heights = points @ up.T - levels
        angles = np.full(len(points), np.inf)
        for point in np.flatnonzero((heights <= 0).any(axis=1)):
            first_wet = int((heights[point] <= 0).argmax())
            # The wet sample comes first, since `interp` needs its heights to rise.
            around = [first_wet, max(first_wet - 1, 0)]
            angles[point] = np.interp(0.0, heights[point, around], heels[around])
        return angles


def residuals(
    ship: Flooded, sides: Sequence[int], points: Floats, ending: Flags, reach: Floats | float = math.inf
) -> list[Residual]:
    """The curve of each flooding. Where its entry of `sides` is 0, she is heeled the way she lists, or to starboard.

    An entry of 1 or -1 heels her to that side against her list, and is only for a flooding that leaves her `upright`.
    `ending` (floodings, p) says which of `points` (p, 3) end each range by going under.
    A curve may stop once it has run `reach` degrees beyond her rest.
    """
    survey = _Survey(ship, np.array(sides, dtype=float), points, ending)
    for heel in _HEELS:
        survey.march(heel, np.broadcast_to(reach, len(sides)))
    for _ in range(_REFINEMENTS):
        if not survey.refine():
            break
    return survey.results()


class _Ranges(NamedTuple):
    """Where each flooding's positive range lies among its samples. Every array is (floodings,)."""

    exists: Flags
    first: Indices
    """The place of the first positive lever, or 0. She rests in the piece that ends there."""
    last: Indices
    """The place of the last sample of any use: the first that is past the range or not afloat, if there is one."""


class _Survey:
    """The samples taken so far of every flooding. `rows` always name floodings, and `places` their samples."""

    def __init__(self, ship: Flooded, forced_sides: Floats, points: Floats, ending: Flags) -> None:
        count = len(forced_sides)
        self._ship = ship
        self._points = points
        self._ending = ending
        self._all_rows = np.arange(count)

        # Until her list is known, levers are counted as for a heel to starboard.
        self._sides: Floats = np.ones(count)
        start = self._solve(self._all_rows, np.zeros(count), ship.intact_pitch, ship.intact_pivot)
        listing_lever = np.where(np.abs(start.gz) < _NO_LEVER, 0.0, np.abs(start.gz))
        balanced = listing_lever <= np.abs(start.slope) * math.radians(NEAR_UPRIGHT)
        self._upright = balanced | (listing_lever < _SLIGHT_LEVER)
        forced = forced_sides != 0
        listing_sides = np.where(start.gz >= _NO_LEVER, -1.0, 1.0)
        self._sides = np.where(forced, forced_sides, listing_sides)

        # Against her list, the range begins at her rest on the other side; or upright, if she is unstable there.
        behind = np.flatnonzero(forced & balanced & (listing_lever > 0) & (start.slope > 0))
        if len(behind):
            rest = -np.degrees(listing_lever[behind] / start.slope[behind])
            start.put(behind, self._solve(behind, rest, start.pitch[behind], start.pivot[behind]))
        start.gz[:] = np.where(forced, 0.0, -listing_lever)

        self._table = start.as_table()
        self._marching = start.status == AFLOAT
        self._righted_at = np.full(count, np.inf)
        """The first heel of the march that has a positive lever."""

    def _solve(self, rows: Indices, heels: Floats, pitch: Floats, pivot: Floats) -> Samples:
        """A sample at each of `heels`, in degrees toward her side, from a guessed pitch and pivot."""
        sides = self._sides[rows]
        starboard_heels = np.radians(heels) * sides
        found = self._ship.settle(rows, starboard_heels, pitch, pivot)
        heights = water_axes(starboard_heels, found.pitch)[:, 2] @ self._points.T - found.level[:, None]
        return Samples(
            heel=heels,
            gz=found.gz * sides,
            clearance=np.where(self._ending[rows], heights, np.inf).min(axis=1, initial=np.inf),
            status=found.status,
            pitch=found.pitch,
            level=found.level,
            slope=found.slope,
            pitch_rate=found.pitch_rate,
            pivot=found.pivot,
        )

    def march(self, heel: float, reach: Floats) -> None:
        """Sample at the next heel each flooding whose range has not ended."""
        rows = np.flatnonzero(self._marching)
        if not len(rows):
            return
        pitch, pivot = self._guess_at(heel, rows)
        found = self._solve(rows, np.full(len(rows), heel), pitch, pivot)
        self._table = self._table.inserted(rows, found)
        righted_at = np.minimum(self._righted_at[rows], np.where(found.gz > 0, heel, np.inf))
        self._righted_at[rows] = righted_at
        within_range = (found.gz > 0) & (found.clearance > 0) & (heel - righted_at < reach[rows])
        goes_on = np.where(np.isfinite(righted_at), within_range, heel < CAPSIZED)
        self._marching[rows] = (found.status == AFLOAT) & goes_on

    def _guess_at(self, heel: float, rows: Indices) -> tuple[Floats, Floats]:
        """The pitch and the pivot to expect at the next heel. A flooding still on the march fills its row."""
        sides = self._sides[rows]
        last = self._table.take(rows, -1)
        step = np.radians(heel - last.heel) * sides
        pitch = last.pitch + np.clip(last.pitch_rate * step, -_FIRST_ORDER_TURN, _FIRST_ORDER_TURN)
        if self._table.heel.shape[1] == 1:
            return pitch, last.pivot

        # The guess is taken to the second order: the trim goes on bending, and the centre of flotation moving, as
        # they did over the last step. That often saves the second cut.
        before = self._table.take(rows, -2)
        step_ratio = (heel - last.heel) / (last.heel - before.heel)
        bending = (last.pitch_rate - before.pitch_rate) * step_ratio * step / 2
        pitch += np.clip(bending, -_SECOND_ORDER_TURN, _SECOND_ORDER_TURN)
        up = water_axes(np.radians(last.heel) * sides, last.pitch)[:, 2]
        move = last.pivot - before.pivot
        move_along_water = move - up * np.einsum("kj,kj->k", up, move)[:, None]
        return pitch, last.pivot + move_along_water * step_ratio[:, None] / 2

    def _ranges(self) -> _Ranges:
        table = self._table
        afloat_so_far = np.logical_and.accumulate(table.status == AFLOAT, axis=1)
        positive = afloat_so_far & (table.gz > 0)
        exists = np.asarray(positive.any(axis=1))
        first = positive.argmax(axis=1)
        from_first = exists[:, None] & (np.arange(table.heel.shape[1]) >= first[:, None])
        past = (from_first & ((table.gz <= 0) | (table.clearance <= 0))) | ~afloat_so_far
        last_taken = np.isfinite(table.heel).sum(axis=1) - 1
        last = np.where(past.any(axis=1), past.argmax(axis=1), last_taken)
        return _Ranges(exists, first, np.minimum(last, last_taken))

    def _pieces(self, rows: Indices, places: Indices) -> Pieces:
        """The pieces that begin at `places`."""
        return Pieces(self._table.take(rows, places), self._table.take(rows, places + 1))

    def refine(self) -> bool:
        """Take one more sample in each piece that needs it. False if none did."""
        ranges = self._ranges()
        rows, places = np.nonzero(np.arange(self._table.heel.shape[1] - 1) < ranges.last[:, None])
        if not len(rows):
            return False
        pieces = self._pieces(rows, places)
        in_range = ranges.exists[rows] & (places + 1 >= ranges.first[rows])
        resting = np.flatnonzero(in_range & (places + 1 == ranges.first[rows]))
        rest_shares = self._pieces(rows[resting], places[resting]).rising_zero()
        shares = _shares_to_sample(pieces, in_range, resting, rest_shares)
        chosen = np.flatnonzero(_clear_of_ends(shares, pieces))
        if not len(chosen):
            return False

        # A right end at which she is not afloat has no figures, and then the guess is the left end.
        left, right = pieces.left, pieces.right
        heels = left.heel + shares * pieces.width
        pitch = left.pitch + shares * np.nan_to_num(right.pitch - left.pitch)
        pivot = left.pivot + shares[:, None] * np.nan_to_num(right.pivot - left.pivot)
        found = self._solve(rows[chosen], heels[chosen], pitch[chosen], pivot[chosen])
        self._table = self._table.inserted(rows[chosen], found)
        return True

    def results(self) -> list[Residual]:
        table = self._table
        ranges = self._ranges()
        left = table.take(self._all_rows, np.maximum(ranges.first - 1, 0))
        right = table.take(self._all_rows, ranges.first)
        resting = Pieces(left, right)
        shares = resting.rising_zero()
        heels = (left.heel + shares * resting.width).tolist()
        pitches = np.degrees(left.pitch + shares * (right.pitch - left.pitch)).tolist()
        levels = (left.level + shares * (right.level - left.level)).tolist()
        gms = resting.slope(shares).tolist()

        found = []
        for row, (exists, first, last) in enumerate(zip(ranges.exists, ranges.first, ranges.last, strict=True)):
            status = table.status[row, last]
            if status == UNSOLVED:
                found.append(Residual("unsolved"))
                continue
            if status != AFLOAT and not exists:
                found.append(Residual("sinks"))
                continue
            side = int(self._sides[row])
            upright = bool(self._upright[row])
            # If she sinks when heeled beyond her rest, the curve stops at the sample before.
            end = last + 1 if status == AFLOAT else last
            slopes = np.radians(table.slope[row, :end])
            curve = HeelCurve(table.heel[row, :end].copy(), table.gz[row, :end].copy(), slopes)
            if not exists:
                found.append(Residual("capsizes", side, upright, curve))
                continue
            heel = heels[row]
            pitch = pitches[row]
            level = levels[row]
            track = Track(
                np.concatenate([[heel], table.heel[row, first:end]]),
                np.concatenate([[pitch], np.degrees(table.pitch[row, first:end])]),
                np.concatenate([[level], table.level[row, first:end]]),
            )
            onward = slice(first - 1, end)
            angle = _flooding_angle(table.heel[row, onward], table.clearance[row, onward], float(shares[row]), heel)
            found.append(Residual("floats", side, upright, curve, heel, pitch, level, angle, gms[row], track))
        return found


def _shares_to_sample(pieces: Pieces, in_range: Flags, resting: Indices, rest_shares: Floats) -> Floats:
    """(k,): where in each piece to take a sample; NaN for nowhere.

    `in_range` marks the pieces from her rest on. She rests in those of `resting`, at `rest_shares`.
    """
    left, right = pieces.left, pieces.right
    shares = np.full(len(in_range), np.nan)

    # Her rest and the flooding angle, unless there is a sample there already.
    shares[resting] = rest_shares
    wetting = np.flatnonzero(in_range & (left.gz > 0) & (left.clearance > 0) & (right.clearance <= 0))
    shares[wetting] = left.clearance[wetting] / (left.clearance[wetting] - right.clearance[wetting])
    shares[~_clear_of_ends(shares, pieces)] = np.nan

    # Her whole range may lie within the piece in which she rests.
    ends_wet = (right.clearance[resting] <= 0) & (pieces.width[resting] > _WIDEST_WET_REST)
    shares[resting[np.isnan(shares[resting]) & ends_wet]] = 0.5

    # A rough piece, if it is in her range or might reach above nil; and a piece at whose end she is not afloat.
    departure = pieces.departure()
    rough = departure > _ROUGH + _ROUGH_SHARE * np.minimum(np.abs(left.gz), np.abs(right.gz))
    trial_levers = pieces.gz(_HUMP_TRIALS[:, None])
    highest = trial_levers.max(axis=0)
    matters = in_range | (highest + departure / 4 > 0)
    halved = (rough & matters) | (right.status != AFLOAT)
    shares[np.isnan(shares) & halved] = 0.5

    # A hump between two levers that are not positive would be an earlier range, and so her true rest.
    hump = ~in_range & (highest > 0)
    shares[hump] = _HUMP_TRIALS[trial_levers.argmax(axis=0)[hump]]
    return shares


def _clear_of_ends(shares: Floats, pieces: Pieces) -> Flags:
    """Whether each share lies more than `_NEAREST` from both ends of its piece. NaN does not."""
    return np.asarray(np.minimum(shares, 1 - shares) * pieces.width > _NEAREST)


def _flooding_angle(heels: Floats, clearances: Floats, rest_share: float, rest_heel: float) -> float:
    """The heel at which the clearance, taken as straight between samples, comes down to nil; or infinity.

    The samples begin with the piece in which she rests, at `rest_share` of it. The range ends at the first that is wet,
    so beyond her rest only the last can be.
    """
    if clearances[0] == np.inf:
        return math.inf
    if clearances[0] + rest_share * (clearances[1] - clearances[0]) <= 0:
        return rest_heel
    if clearances[-1] > 0:
        return math.inf
    before, after = heels[-2:]
    return float(before + (after - before) * clearances[-2] / (clearances[-2] - clearances[-1]))
