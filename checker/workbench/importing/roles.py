"""What a sheet may be to a ship: where her file names it, and which columns and axes its reader knows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from checker.ship.from_tables import columns as tables
from checker.ship.from_tables.bonjean import STATION
from checker.ship.readers.lists import columns as lists
from checker.ship.readers.lists.extents import ENDS
from checker.ship.readers.tables.headings import Column
from checker.workbench.store.tree import KeyPath

Reader = Literal["pages", "cross_curves", "soundings", "bonjean", "frames", "plain", "list", "levers", "pairs", "none"]


@dataclass(frozen=True)
class Role:
    key: str
    where: str
    """Its keys in the ship file, without the positions in lists."""
    reader: Reader
    columns: Sequence[Column] = ()
    axes: tuple[str, ...] = ()
    """The keys of `frame` that bear on it."""
    figures: Sequence[Column] = ()
    """Of a sheet with a row for each figure: what a row may be."""
    is_many: bool = False
    """Whether several sheets may have it at once."""
    is_offered: bool = True

    @property
    def is_of_a_condition(self) -> bool:
        return self.where.startswith("conditions.")


def _optional(*columns: Column) -> tuple[Column, ...]:
    return tuple(replace(column, needed=False) for column in columns)


def _figures(unit: str, keys: str) -> list[Column]:
    return [Column(key, unit, needed=False, role=lists.ROLES.get(key)) for key in keys.split()]


_ALONG = ("x_origin", "x_positive")
_PLACED = (*_ALONG, "y_positive", "heights_from")
_BY_DRAUGHT = ("trim_positive", "draught_from")
_AFLOAT = (*_PLACED, *_BY_DRAUGHT, "heel_positive")
_OF_HYDROSTATICS = (*_ALONG, *_BY_DRAUGHT, "heights_from", "density")
_OF_SOUNDINGS = (*_PLACED, "level", "ullage_height", "liquid_density")

_HYDROSTATICS = (tables.DRAUGHT, *_optional(*tables.HYDROSTATICS[1:]))
_CROSS_CURVES = _optional(tables.DRAUGHT, tables.DISPLACEMENT, tables.TRIM, tables.HEEL, tables.KN)
_WEIGHTS = (*lists.WEIGHTS, *ENDS)
_SPACES = (*lists.COMPARTMENTS, *ENDS)
_FRAMES = (Column("frame", names=("fr", "frame no", "шп", "шпангоут")), STATION)
_DISTRIBUTION = (Column("from", "m", role="x"), Column("to", "m", role="x"), Column("mass", "t"), *_figures("m", "lcg"))
_LIMITS = (STATION, *_figures("kN m", "sagging hogging"), *_figures("kN", "shear_min shear_max"))
_PARTICULARS = _figures("m", "lpp length length_overall breadth depth summer_draught least_draught")
_RESULTS = (
    *lists.FIGURES,
    *_figures("m", "lcb lcf kb"),
    *_figures("deg", "heel gz_max_angle"),
    *_figures("m rad", "area_30 area_40 area_30_40"),
    *_figures("", "weather"),
)

_ALL = (
    Role("hydrostatics", "hull.hydrostatics", "pages", _HYDROSTATICS, _OF_HYDROSTATICS, is_many=True),
    Role(
        "cross_curves",
        "hull.cross_curves",
        "cross_curves",
        _CROSS_CURVES,
        (*_BY_DRAUGHT, "pole", "density"),
        is_many=True,
    ),
    Role("flooding_angle", "hull.flooding_angle", "pages", tables.FLOODING_ANGLE, _BY_DRAUGHT, is_many=True),
    Role("deck_edge_angle", "hull.deck_edge_angle", "pages", tables.DECK_EDGE_ANGLE, _BY_DRAUGHT, is_many=True),
    Role("minimum_gm", "hull.minimum_gm", "pages", tables.MINIMUM_GM, _BY_DRAUGHT, is_many=True),
    Role("windage", "windage", "pages", tables.WINDAGE, (*_BY_DRAUGHT, "heights_from"), is_many=True),
    Role("particulars", "ship.from", "pairs", lists.PAIRS, figures=_PARTICULARS, is_many=True),
    Role("lightship", "lightship.from", "pairs", lists.PAIRS, _PLACED, lists.LIGHTSHIP, is_many=True),
    Role("frames", "frames", "frames", _FRAMES, _ALONG),
    Role("tank_list", "tanks", "list", _SPACES, _ALONG, is_many=True),
    Role("hold_list", "holds", "list", _SPACES, _ALONG, is_many=True),
    Role("tank_book", "tanks.tables", "soundings", tables.SPACE, _OF_SOUNDINGS),
    Role("hold_book", "holds.tables", "soundings", tables.SPACE, _OF_SOUNDINGS),
    Role("tank_table", "tanks.table", "soundings", tables.SPACE, _OF_SOUNDINGS),
    Role("hold_table", "holds.table", "soundings", tables.SPACE, _OF_SOUNDINGS),
    Role("bonjean", "hull.bonjean", "bonjean", (STATION,), (*_ALONG, "draught_from")),
    Role("distribution", "lightship.distribution", "plain", _DISTRIBUTION, _ALONG),
    Role("sea", "strength.sea", "plain", _LIMITS, _ALONG),
    Role("harbour", "strength.harbour", "plain", _LIMITS, _ALONG),
    Role("conditions", "conditions", "list", lists.CONDITIONS, _AFLOAT, is_many=True),
    Role("weights", "conditions.weights", "list", _WEIGHTS, _PLACED, is_many=True),
    Role("tank_fillings", "conditions.tanks", "list", lists.FILLINGS, is_many=True),
    Role("hold_fillings", "conditions.holds", "list", lists.HOLD_FILLINGS, ("heights_from",), is_many=True),
    Role("submitted", "conditions.submitted.from", "pairs", lists.PAIRS, _AFLOAT, _RESULTS, is_many=True),
    Role("submitted_gz", "conditions.submitted.gz", "levers", lists.LEVERS, ("heel_positive",)),
    Role("stated", "conditions.from", "pairs", lists.PAIRS, _AFLOAT, lists.FIGURES, is_many=True),
    Role("stated_gz", "conditions.gz", "levers", lists.LEVERS, ("heel_positive",)),
    Role("joined", "conditions.weights.join", "list", _WEIGHTS, _PLACED, is_offered=False),
    Role("geometry", "hull.geometry", "none", is_offered=False),
    Role("other", "", "none", is_offered=False),
)
ROLES = {role.key: role for role in _ALL}

_SHORT_FORMS = {"lightship": ROLES["lightship"], "conditions.submitted": ROLES["submitted"]}
_BY_PLACE = {role.where: role for role in _ALL} | _SHORT_FORMS

UNITS = {
    "m": ("m", "cm", "mm", "ft", "in"),
    "m2": ("m2", "ft2"),
    "m3": ("m3", "l", "ft3"),
    "m4": ("m4", "ft4"),
    "t": ("t", "kg", "LT"),
    "t m": ("t m", "LT ft"),
    "t m/cm": ("t m/cm", "t m/m"),
    "t/m3": ("t/m3", "kg/m3"),
    "kN": ("kN", "MN", "tf"),
    "kN m": ("kN m", "MN m", "tf m"),
    "deg": ("deg", "rad"),
    "m rad": ("m rad", "m deg"),
}
"""Those that are offered for a column, by its own unit."""

AXES = {
    "x_origin": ("ap", "midships", "fp"),
    "x_positive": ("forward", "aft"),
    "y_positive": ("port", "starboard"),
    "trim_positive": ("bow", "stern"),
    "heel_positive": ("starboard", "port"),
    "draught_from": ("baseline", "keel"),
    "heights_from": ("baseline", "keel"),
    "level": ("sounding", "ullage"),
}
"""The keys of `frame` that are chosen, each with the reader's own way first. The rest are figures."""

CODES = {"kind": ("ballast", "consumable", "cargo", "skip"), "free_surface": ("actual", "max")}
"""What a designer's words may stand for, by column."""


def role_at(path: KeyPath) -> Role:
    keys = [step for step in path if isinstance(step, str) and step != "each"]
    where = ".".join(keys)
    return _BY_PLACE.get(where) or _BY_PLACE.get(where.removeprefix("ship.")) or ROLES["other"]


def units_for(column: Column) -> tuple[str, ...]:
    return (*UNITS.get(column.unit, (column.unit,)), *column.other_units) if column.unit else ()
