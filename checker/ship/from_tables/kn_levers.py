"""Righting levers from cross curves.

KN is read at each tabulated heel, linearly in displacement or draught and in trim. The centre of gravity turns those
points into GZ, and only then are they joined into a curve. Heels are in degrees, positive to starboard, and levers in
metres.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from checker.base.errors import Place
from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.unknown import Unknown, close
from checker.ship.from_tables.cross_curves import axis_of
from checker.ship.from_tables.lookup import Lookup
from checker.ship.readers.tables.table import Table

_PER_DEGREE = math.radians(1)
"""Turns a slope per radian, such as GM, into one per degree."""
_FEWEST_HEELS = 2
_TOO_FEW_HEELS = Words(
    "the cross curves have too few heels at a trim of {trim} m",
    "в таблице плеч формы слишком мало углов крена при дифференте {trim} м",
)


class Levers(NamedTuple):
    """KN at one waterline, to both sides."""

    heels: list[float]
    kn: list[float]
    places: tuple[Place, ...]
    """The cells that were read."""


class CrossCurves:
    """A table of KN, as a `Lookup` for each heel. One that has no heel to port is of a symmetrical hull."""

    def __init__(self, table: Table) -> None:
        self.axis = axis_of(table)
        rows_by_heel: dict[float, list[int]] = {}
        for row, heel in enumerate(table["heel"]):
            rows_by_heel.setdefault(heel, []).append(row)
        self._by_heel = {heel: Lookup(table.take(rows_by_heel[heel]), self.axis) for heel in sorted(rows_by_heel)}
        self.symmetric = min(rows_by_heel) >= 0
        heeled = sorted((heel for heel in rows_by_heel if heel != 0), key=abs)
        self.lookup = max((self._by_heel[heel] for heel in heeled), key=lambda lookup: len(lookup.trims))
        """That of the least heel which has the most trims. It stands for all in the matter of trim."""
        self._sides = self._heels_outward()

    def _heels_outward(self) -> list[list[float]]:
        """For each tabulated side, its heels from upright outward. A symmetrical hull's KN upright is 0, unread."""
        heels = list(self._by_heel)
        if self.symmetric:
            return [[heel for heel in heels if heel > 0]]
        starboard = [heel for heel in heels if heel >= 0]
        port = [heel for heel in reversed(heels) if heel <= 0]
        return [starboard, port]

    def at(self, x: float, trim: float) -> Levers | Unknown:
        """KN at this displacement or draught, whichever is the table's `axis`.

        The curve ends at the last heel that the table reaches at this waterline. A slip in it spoils the whole.
        """
        kn_by_heel = {0.0: 0.0}
        places: list[Place] = []
        trim = self.lookup.nearest_trim(trim)
        for side in self._sides:
            # The pages of two trims may have different heels.
            tabulated = [heel for heel in side if close(self._by_heel[heel].nearest_trim(trim), trim)]
            if len(tabulated) < min(len(side), _FEWEST_HEELS):
                return Unknown.because(_TOO_FEW_HEELS.fill(trim=trim))
            for heels_read, heel in enumerate(tabulated):
                lookup = self._by_heel[heel]
                kn, cells = lookup.read("kn", lookup.rows(x, trim))
                if isinstance(kn, Unknown):
                    is_slip = any(fault.place in cells for fault in lookup.table.faults)
                    if is_slip or heels_read < _FEWEST_HEELS:
                        return kn
                    break
                kn_by_heel[heel] = kn
                places += cells
        if self.symmetric:
            kn_by_heel |= {-heel: -kn for heel, kn in kn_by_heel.items() if heel != 0}
        heels = sorted(kn_by_heel)
        return Levers(heels, [kn_by_heel[heel] for heel in heels], tuple(dict.fromkeys(places)))


def _joined(heels: Sequence[float], values: Sequence[float], method: str, slope: float | None, odd: bool) -> Curve:
    """The curve through the points. `slope`, per degree, is that at upright, which a smooth curve then keeps.

    An `odd` curve is fitted to starboard alone and turned about the origin, so that its two sides agree exactly.
    """
    start = heels.index(0) if odd else 0
    if method == "linear":
        curve = Curve.linear(heels[start:], values[start:])
    else:
        curve = Curve.smooth(heels[start:], values[start:], slope)
    return curve.odd() if odd else curve


def heel_sine(levers: Levers, method: str, symmetric: bool, from_gm: bool) -> Curve:
    """The sine of the heel, joined as the levers are: a correction by it is then exactly that of a higher KG."""
    sines = [math.sin(math.radians(heel)) for heel in levers.heels]
    slope = _PER_DEGREE if from_gm else None
    return _joined(levers.heels, sines, method, slope, symmetric)


def solid_levers(levers: Levers, method: str, symmetric: bool, kg: float, tcg: float, gm: float | None) -> Curve:
    """GZ = KN - KG sin(heel) + TCG cos(heel), with no free surfaces. `tcg` is positive to port.

    `gm`, where it is given, sets the slope of a smooth curve at upright.
    """
    heels = levers.heels
    angles = [math.radians(heel) for heel in heels]
    centred_gz = [kn - kg * math.sin(angle) for kn, angle in zip(levers.kn, angles, strict=True)]
    slope = None if gm is None else gm * _PER_DEGREE
    centred = _joined(heels, centred_gz, method, slope, symmetric)
    if not tcg:
        return centred
    # The term in TCG is even, so it is joined apart from the rest, and its slopes are known exactly.
    arms = [tcg * math.cos(angle) for angle in angles]
    if method == "linear":
        listing = Curve.linear(heels, arms)
    else:
        listing = Curve.hermite(heels, arms, [-tcg * math.sin(angle) * _PER_DEGREE for angle in angles])
    listed = centred + listing
    assert isinstance(listed, Curve)  # Both span the same heels.
    return listed
