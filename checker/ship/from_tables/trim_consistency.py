"""Holds the trims of the hull's tables against each other, with doubts as in `consistency`.

At one displacement, trimming by the bow moves the centre of buoyancy forward, by BML / Lpp for each metre. That holds
for any hull, so LCB shows which way a table counts its trim, and which of its rows belong to another.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from statistics import median
from typing import NamedTuple

from checker.base.words import Words
from checker.ship.from_tables.consistency import Doubt, trims_of
from checker.ship.from_tables.lookup import shares
from checker.ship.readers.tables.table import Table, note_at

_LCB_NOISE = 0.03
"""In metres: how far rounding and straight lines between rows may move LCB the wrong way."""
_DISTINCT_TRIMS = 0.2
"""In metres. The rows of trims that lie closer may be alike by rounding."""
_DISTINCT_KM = 0.03
"""In metres: a difference of KM between two trims that must show in KN."""
_NEIGHBOURS = 2
"""A row is held against so many trims to either side."""
_MOST_COMPARED = 40
"""Cross curves of more trims are compared only from each to the next."""
_SCALE_OF_TRIM = 1.4
"""How many times more, or less, LCB may move between trims than MCT says."""
_KEYS = ("trim", "draught", "heel")

_BACKWARD = Words(
    "LCB moves aft as the trim goes to the bow, which cannot be, so only the rows for an even keel are used; if the "
    "table counts trim by the stern, add 'frame: {trim_positive: stern}' to each table that does; if it counts LCB "
    "aft, add 'frame: {x_positive: aft}'",
    "с ростом дифферента на нос LCB смещается в корму, чего быть не может, поэтому используются только строки для "
    "ровного киля; если в таблице положителен дифферент на корму, добавьте 'frame: {trim_positive: stern}' каждой "
    "такой таблице; если LCB положительна в корму, добавьте 'frame: {x_positive: aft}'",
)
_DECLARED_BACKWARD = Words(
    "with its 'frame', LCB moves aft as the trim goes to the bow, which cannot be, so only the rows for an even keel "
    "are used; check 'trim_positive' and 'x_positive'",
    "при заданном 'frame' с ростом дифферента на нос LCB смещается в корму, чего быть не может, поэтому используются "
    "только строки для ровного киля; проверьте 'trim_positive' и 'x_positive'",
)
_OUT_OF_ORDER = Words(
    "LCB at {trim} is out of step with the trims beside it: at one displacement it must move forward with trim by "
    "the bow; these rows may be those of another trim",
    "LCB при посадке «{trim}» не согласуется с соседними дифферентами: при одном водоизмещении она должна смещаться "
    "в нос с дифферентом на нос; возможно, это строки другого дифферента",
)
_OUT_OF_SCALE = Words(
    "from trim to trim LCB moves {times} times as far as MCT says; if the trims are not in metres over the lpp, "
    "give their unit, and check that of MCT",
    "отношение смещения LCB между дифферентами к смещению по MCT равно {times}; если дифференты даны не в метрах "
    "на длине lpp, укажите их единицу, а также проверьте единицу MCT",
)
_COPIED = Words(
    "KN at {trim} is the same throughout as at {other}; one may be a copy of the other",
    "плечи формы при посадках «{trim}» и «{other}» совпадают полностью; возможно, одни скопированы с других",
)
_WHICH_WAY = Words(
    "this table does not say how its trim counts, and {why}, so only its rows for an even keel are used; "
    "add 'frame: {{trim_positive: stern}}' to it, or 'bow' if it counts so",
    "для этой таблицы не указано правило знаков дифферента, а {why}, поэтому используются только её строки для ровного "
    "киля; добавьте ей 'frame: {{trim_positive: stern}}' или 'bow', если положителен дифферент на нос",
)
_BY_THE_STERN = Words("the hydrostatics count by the stern", "в гидростатике положителен дифферент на корму")
_MIRRORED = Words(
    "its trims are those of the hydrostatics with the other sign",
    "её дифференты противоположны по знаку дифферентам гидростатики",
)
_TO_BOW = Words("a trim of {metres} m by the bow", "дифферент {metres} м на нос")
_TO_STERN = Words("a trim of {metres} m by the stern", "дифферент {metres} м на корму")
_LEVEL = Words("an even keel", "ровный киль")


class _Layer(NamedTuple):
    """The rows of one trim that have a displacement and an LCB."""

    trim: float
    rows: list[int]
    displacements: list[float]
    lcbs: list[float]

    def lcb_at(self, displacement: float) -> float | None:
        around = shares(self.displacements, displacement)
        return None if around is None else sum(self.lcbs[position] * share for position, share in around)


class _Centre(NamedTuple):
    trim: float
    lcb: float


def _named(trim: float) -> Words:
    if not trim:
        return _LEVEL
    return (_TO_BOW if trim > 0 else _TO_STERN).fill(metres=abs(trim))


def _layers(table: Table) -> list[_Layer]:
    if "lcb" not in table or "trim" not in table:
        return []
    mass = table["displacement"]
    lcb = table["lcb"]
    layers = []
    for trim, all_rows in table.groups("trim").items():
        rows = [row for row in all_rows if mass[row] > 0 and math.isfinite(lcb[row])]
        layers.append(_Layer(trim, rows, [mass[row] for row in rows], [lcb[row] for row in rows]))
    return layers


def counts_backward(hydrostatics: Table) -> bool:
    """Whether LCB moves aft from each trim to the next, as it does where the sign of trim is mistaken."""
    moves = []
    for lower, higher in pairwise(_layers(hydrostatics)):
        pairs = zip(lower.lcbs, map(higher.lcb_at, lower.displacements), strict=True)
        shifts = [shifted - lcb for lcb, shifted in pairs if shifted is not None]
        if shifts:
            moves.append(median(shifts))
    return sum(moves) < -_LCB_NOISE and max(moves) < _LCB_NOISE


def doubts_across_trims(hydrostatics: Table, direction_is_declared: bool) -> list[Doubt]:
    if counts_backward(hydrostatics):
        return _of_trimmed_rows(hydrostatics, _DECLARED_BACKWARD if direction_is_declared else _BACKWARD)
    layers = _layers(hydrostatics)
    doubts: list[Doubt] = []
    for position, layer in enumerate(layers):
        around = layers[max(position - _NEIGHBOURS, 0) : position + _NEIGHBOURS + 1]
        cause = _OUT_OF_ORDER.fill(trim=_named(layer.trim))
        for row, displacement in zip(layer.rows, layer.displacements, strict=True):
            lcbs = [(other.trim, other.lcb_at(displacement)) for other in around]
            if layer.trim in _to_blame([_Centre(trim, lcb) for trim, lcb in lcbs if lcb is not None]):
                doubts += _of_row(hydrostatics, row, cause)
    return doubts


def scale_warnings(hydrostatics: Table) -> list[Words]:
    """One, if LCB does not move by trim MCT / displacement, as where trims in degrees or feet are taken for metres."""
    if "mct" not in hydrostatics:
        return []
    ratios = []
    for lower, higher in pairwise(_layers(hydrostatics)):
        if higher.trim - lower.trim < _DISTINCT_TRIMS:
            continue
        for row, displacement, lcb in zip(lower.rows, lower.displacements, lower.lcbs, strict=True):
            shifted = higher.lcb_at(displacement)
            by_mct = (higher.trim - lower.trim) * hydrostatics["mct"][row] / displacement
            if shifted is not None and by_mct > 0:
                ratios.append((shifted - lcb) / by_mct)
    if not ratios or 1 / _SCALE_OF_TRIM < median(ratios) < _SCALE_OF_TRIM:
        return []
    return [note_at(hydrostatics.place("lcb", 0), _OUT_OF_SCALE.fill(times=round(median(ratios), 2)))]


def _disorders(centres: Sequence[_Centre]) -> list[tuple[_Centre, _Centre]]:
    """The neighbours between which LCB moves aft, or does not move at all."""
    return [
        (lower, higher)
        for lower, higher in pairwise(centres)
        if higher.lcb < lower.lcb - _LCB_NOISE
        or (higher.lcb == lower.lcb and higher.trim - lower.trim >= _DISTINCT_TRIMS)
    ]


def _to_blame(centres: Sequence[_Centre]) -> set[float]:
    """The trims without any one of which the rest are in order; or else all that are next to a disorder."""
    suspects = {centre.trim for pair in _disorders(centres) for centre in pair}
    enough = {trim for trim in suspects if not _disorders([centre for centre in centres if centre.trim != trim])}
    return enough or suspects


def _of_row(table: Table, row: int, cause: Words) -> Iterator[Doubt]:
    """A doubt of each figure of the row, but for those by which it is found."""
    keys = (*_KEYS, "displacement") if "kn" in table else _KEYS
    first_lcb = sorted(table.columns, key=lambda column: column != "lcb")  # The warning points at the first.
    return (Doubt(column, row, cause) for column in first_lcb if column not in keys)


def _of_trimmed_rows(table: Table, cause: Words) -> list[Doubt]:
    return [doubt for row, trim in enumerate(trims_of(table)) if trim for doubt in _of_row(table, row, cause)]


def doubts_of_sign(table: Table, hydrostatics: Table, by_the_stern: bool) -> list[Doubt]:
    """For a table that does not say how its trim counts. `by_the_stern` is how the hydrostatics do, as written."""
    trims = set(trims_of(table))
    known = set(trims_of(hydrostatics))
    fits = trims <= known
    fits_mirrored = {-trim for trim in trims} <= known
    if by_the_stern and (fits_mirrored or not fits):
        return _of_trimmed_rows(table, _WHICH_WAY.fill(why=_BY_THE_STERN))
    if fits_mirrored and not fits:
        return _of_trimmed_rows(table, _WHICH_WAY.fill(why=_MIRRORED))
    return []


def copied_cross_curves(table: Table, hydrostatics: Table | None) -> list[Doubt]:
    """The trims whose every KN is that of another trim.

    A hull that is alike at both ends has the same KN by the bow as by the stern, and a deep box may have it at any
    small trim. So two trims are doubted only where her KM differs between them.
    """
    if hydrostatics is None or "km" not in hydrostatics:
        return []
    layers = table.groups("trim")
    pairs = combinations(layers, 2) if len(layers) <= _MOST_COMPARED else pairwise(layers)
    doubts = []
    for trim, other in pairs:
        rows = layers[trim]
        others = layers[other]
        is_copy = len(rows) == len(others) and all(
            table["kn"][row] == table["kn"][twin] or math.isnan(table["kn"][row])
            for row, twin in zip(rows, others, strict=True)
        )
        if is_copy and _km_differs(hydrostatics, trim, other):
            cause = _COPIED.fill(trim=_named(trim), other=_named(other))
            doubts += [Doubt("kn", row, cause) for row in (*rows, *others)]
    return doubts


def _km_differs(hydrostatics: Table, trim: float, other: float) -> bool:
    layers = hydrostatics.groups("trim")
    if trim not in layers or other not in layers:
        return False
    draught = hydrostatics["draught"]
    km = hydrostatics["km"]
    other_km = {draught[row]: km[row] for row in layers[other]}
    gaps = [abs(km[row] - other_km[draught[row]]) for row in layers[trim] if draught[row] in other_km]
    return sum(gap > _DISTINCT_KM for gap in gaps) > len(gaps) / 2
