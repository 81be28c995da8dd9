"""The facts that the hull's tables give for the ship and for each condition."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from checker.base.words import LateWords, Words
from checker.engine.facts import Fact
from checker.engine.unknown import INF, Unknown, close, merged
from checker.ship.facts.condition import Condition
from checker.ship.facts.subject import Subject
from checker.ship.from_tables.hull_tables import HullTables
from checker.ship.from_tables.kn_consistency import kn_excess
from checker.ship.from_tables.kn_levers import CrossCurves, Levers, heel_sine, solid_levers
from checker.ship.from_tables.lookup import Lookup
from checker.ship.from_tables.waterline import Load, TableFloater, Waterline, beyond_its_trim
from checker.ship.record.core_keys import FIGURES
from checker.ship.record.ship_record import ShipRecord

_HYDROSTATIC = ("displacement", "km", "kml", "kb", "lcb", "lcf", "mct", "lwl", "waterplane_area", "waterplane_breadth")
_KN_EXCESSES: WeakKeyDictionary[HullTables, float | None] = WeakKeyDictionary()
"""Kept with the tables, which outlast a ship whose load is being edited."""


class Column(NamedTuple):
    table: str
    """Its key in the ship file."""
    name: str


_BY_DRAUGHT = {
    "flooding_angle": Column("flooding_angle", "angle"),
    "deck_edge_angle": Column("deck_edge_angle", "angle"),
    "tabulated_flooding_angle": Column("flooding_angle", "angle"),
    "tabulated_deck_edge_angle": Column("deck_edge_angle", "angle"),
    "minimum_gm": Column("minimum_gm", "gm"),
    "bare_windage_area": Column("windage", "area"),
    **{key: Column("windage", key) for key in ("underwater_centre_height", "underwater_lateral_area", "lwl")},
}
_AFLOAT = frozenset(("draught", "trim", "lcg", *_HYDROSTATIC))
_REMEMBERED = 4096
"""So many waterlines and rows of KN are kept, since a search for a limit floats one load again and again."""

_EVEN_KEEL = Words(
    "A condition with neither 'lcg' nor 'trim' floats on an even keel.",
    "Случай загрузки без 'lcg' и 'trim' принят на ровный киль.",
)
_LEAST = Words(
    "Without 'least_draught', the least draught is that of the windage table's first row.",
    "Без 'least_draught' за наименьшую осадку принята наименьшая осадка таблицы парусности.",
)
_BARE = Words(
    "A windage table without 'allowance_included' is bare, and the rules' allowance is added.",
    "Таблица парусности без 'allowance_included' не включает несплошные поверхности; надбавка по правилам добавлена.",
)
_READ = Words(
    "from the table, linearly, at a draught of {draught} m and a trim of {trim} m",
    "по таблице, линейной интерполяцией, при осадке {draught} м и дифференте {trim} м",
)
_READ_AT_LAST = Words(
    "from the table, linearly, at a draught of {draught} m and its outermost trim of {made} m, "
    "which holds for a trim of {trim} m",
    "по таблице, линейной интерполяцией, при осадке {draught} м и крайнем дифференте {made} м, "
    "действительном и для {trim} м",
)
_FOUND = {
    "given": Words(
        "from the hydrostatic table, at the given trim", "по гидростатической таблице при заданном дифференте"
    ),
    "moment": Words(
        "from the table of one trim: trim = Δ (LCG - LCB) / MCT, about the centre of flotation",
        "по таблице для одного дифферента: дифферент = Δ (LCG - LCB) / MCT, относительно центра тяжести ватерлинии",
    ),
    "beyond": Words(
        "from the table's outermost trim: the change of trim = Δ (LCG - LCB) / MCT, about the centre of flotation",
        "от крайнего дифферента таблицы: изменение дифферента = Δ (LCG - LCB) / MCT, "
        "относительно центра тяжести ватерлинии",
    ),
    "balance": Words(
        "from the hydrostatic table, linearly in draught and trim, with G on the vertical through B",
        "по гидростатической таблице, линейно по осадке и дифференту; центры тяжести и величины на одной вертикали",
    ),
}
_BALANCED = Words("where it must lie for the ship to float at this trim", "из условия равновесия при этом дифференте")
_LEVERS = Words(
    "KN - KG sin θ + TCG cos θ at the heels of the cross curves, {joined}",
    "KN - KG sin θ + TCG cos θ при углах крена из таблицы плеч формы; {joined}",
)
_JOINED = {
    "linear": Words("joined by straight lines", "точки соединены прямыми"),
    "smooth": Words("joined by a cubic spline", "точки соединены кубическим сплайном"),
}
_FROM_GM = Words(
    "joined by a cubic spline whose slope upright is GM", "точки соединены кубическим сплайном с начальным наклоном GM"
)


class Placing(NamedTuple):
    """What a condition gives to place her by, and where that puts her."""

    load: Load
    waterline: Waterline


class Trim(NamedTuple):
    value: Any
    """In metres, by the bow; or `Unknown`."""
    defaults: tuple[Words, ...] = ()


def _is_beyond(lookup: Lookup, trim: float) -> bool:
    """Whether she is past the outermost of several trims."""
    return not lookup.one_trim and not close(lookup.nearest_trim(trim), trim)


def _how(lookup: Lookup, draught: float, trim: float) -> Words:
    if _is_beyond(lookup, trim):
        return _READ_AT_LAST.fill(draught=draught, made=lookup.nearest_trim(trim), trim=trim)
    return LateWords(lambda: _READ.fill(draught=draught, trim=trim))


def _gives(condition: Condition, key: str) -> bool:
    """Whether the figure is known without the tables: stated, or summed from her weights."""
    if key in ("draught", "trim"):
        return condition.states(key) or condition.states_end_draughts
    return condition.complete or condition.states(key)


def _load_of(condition: Condition) -> Load | Unknown:
    """Her displacement or else her draught, with her trim or else her LCG. With neither she is on an even keel."""
    given: dict[str, Any] = {}
    if _gives(condition, "displacement"):
        given["displacement"] = condition.value("displacement")
    elif _gives(condition, "draught"):
        given["draught"] = condition.value("draught")
    else:
        given["displacement"] = Unknown(("displacement",))

    if _gives(condition, "trim"):
        given["trim"] = condition.value("trim")
    elif _gives(condition, "lcg"):
        given["lcg"] = condition.value("lcg")
    else:
        given["trim"] = 0.0

    if any(isinstance(value, Unknown) for value in given.values()):
        return merged(given.values())
    kg = condition.value("kg") if "lcg" in given else None
    return Load(given.get("displacement"), given.get("draught"), given.get("trim"), given.get("lcg"), kg)


def _trim_of(condition: Condition) -> Trim:
    trim = condition.fact(FIGURES["trim"])
    if trim is not None:
        return Trim(trim.value, trim.defaults)
    if _gives(condition, "lcg"):  # She has a trim, and no hydrostatics to find it by.
        return Trim(Unknown(("trim",)))
    return Trim(0.0, (_EVEN_KEEL,))


def _windage_moment(area: Fact | None, height: Fact | None) -> Fact | None:
    """About the baseline, in m3."""
    if area is None or height is None:
        return None
    return area._replace(value=area.value * height.value, places=(*area.places, *height.places))


class HullFacts:
    """Every table is read linearly, and never outside its rows: what lies there is `Unknown`, with the reason."""

    def __init__(self, record: ShipRecord, hull_tables: HullTables) -> None:
        self._hull_tables = hull_tables
        tables = hull_tables.tables
        self._lookups = {key: Lookup(table) for key, table in tables.items() if key != "cross_curves"}
        self._placings: WeakKeyDictionary[Condition, Placing | Unknown] = WeakKeyDictionary()

        lpp: Any = record.stated_figure("lpp") or Unknown(("lpp",))
        lengths = [record.stated_figure("lpp"), record.stated_figure("length")]
        # The shorter gives a table of one trim the lesser reach.
        self._length = min((length for length in lengths if length is not None), default=lpp)

        self._floater = None
        if "hydrostatics" in tables:
            self._floater = TableFloater(self._lookups["hydrostatics"], lpp, self._length)
            self._waterline = lru_cache(_REMEMBERED)(self._floater.waterline)
        self._curves = None
        if "cross_curves" in tables:
            self._curves = CrossCurves(tables["cross_curves"])
            self._kn = lru_cache(_REMEMBERED)(self._curves.at)

    def of_ship(self, ship: Subject, key: str) -> Fact | None:
        if key == "kn_excess":
            return self._kn_excess()
        windage = self._lookups.get("windage")
        if windage is None:
            return None
        if key == "windage_allowance_included":
            included = self._hull_tables.allowance_included
            return Fact(False, defaults=(_BARE,)) if included is None else Fact(included, stated=True)
        if key == "least_draught":
            return _least_draught(windage)
        if key in ("least_windage_area", "least_windage_moment"):
            return _least_windage(windage, ship, key)
        return None

    def _kn_excess(self) -> Fact | None:
        hydrostatics = self._lookups.get("hydrostatics")
        if self._curves is None or hydrostatics is None:
            return None
        tables = self._hull_tables
        if tables not in _KN_EXCESSES:
            _KN_EXCESSES[tables] = kn_excess(
                tables.tables["cross_curves"], self._curves.axis, hydrostatics, tables.size
            )
        excess = _KN_EXCESSES[tables]
        return None if excess is None else Fact(excess)

    def of_condition(self, condition: Condition, key: str) -> Fact | None:
        if self._floater and key in _AFLOAT:
            found = self._afloat(self._floater, condition, key)
            if found is not None:
                return found
        if key in _BY_DRAUGHT:
            return self._by_draught(condition, _BY_DRAUGHT[key])
        if key == "bare_windage_moment" and "windage" in self._lookups:
            area = self._by_draught(condition, Column("windage", "area"))
            return _windage_moment(area, self._by_draught(condition, Column("windage", "height")))
        if self._curves is None:
            return None
        if key in ("gz_solid", "heel_sine"):
            return self._curve(self._curves, condition, key)
        if key == "interpolation":
            return Fact(condition.method or "smooth")
        if key == "symmetric":
            return Fact(self._curves.symmetric)
        return None

    def _placing(self, condition: Condition) -> Placing | Unknown:
        placing = self._placings.get(condition)
        if placing is None:
            placing = self._placings[condition] = self._place(condition)
        return placing

    def _place(self, condition: Condition) -> Placing | Unknown:
        load = _load_of(condition)
        if isinstance(load, Unknown):
            return load
        waterline = self._waterline(load)
        return waterline if isinstance(waterline, Unknown) else Placing(load, waterline)

    def _afloat(self, floater: TableFloater, condition: Condition, key: str) -> Fact | None:
        lookup = floater.hydrostatics
        if key in _HYDROSTATIC and key not in lookup.table:
            return None
        placing = self._placing(condition)
        if isinstance(placing, Unknown):
            return Fact(placing)
        line = placing.waterline
        rows = floater.rows(line.entry, line.trim)
        is_beyond = _is_beyond(lookup, line.trim)
        defaults = () if _gives(condition, "trim") or _gives(condition, "lcg") else (_EVEN_KEEL,)

        if key == "lcg":
            lcg = floater.lcg(line, condition.value("kg"))
            return Fact(lcg, how=_BALANCED, places=lookup.read("lcb", rows).places, defaults=defaults)
        if key in ("draught", "trim"):
            how = _FOUND["given"]
            if placing.load.lcg is not None and is_beyond:
                how = _FOUND["beyond"]
            elif placing.load.lcg is not None:
                how = _FOUND["moment" if lookup.one_trim else "balance"]
            columns = ["displacement"]
            if key == "trim":
                columns = ["lcb", "mct" if lookup.one_trim or is_beyond else "kb"]
            places = tuple(place for column in columns for place in lookup.read(column, rows).places)
            return Fact(getattr(line, key), how=how, places=places, defaults=defaults)

        value, places = lookup.read(key, rows)
        if key == "lcb" and (is_beyond or (lookup.one_trim and line.trim != lookup.trims[0])):
            value = floater.lcb(line, condition.value("kg"))  # The table's is that before she trims.
        return Fact(value, how=_how(lookup, line.entry, line.trim), places=places, defaults=defaults)

    def _by_draught(self, condition: Condition, column: Column) -> Fact | None:
        lookup = self._lookups.get(column.table)
        if lookup is None or column.name not in lookup.table:
            if column.table == "flooding_angle" and self._hull_tables.never_floods:
                return Fact(INF, stated=True)
            return None
        draught = condition.value("draught")
        # Windage and an approved limit that name no trim are for every trim. An angle is not.
        depends_on_trim = column.name == "angle" or "trim" in lookup.table
        trim = _trim_of(condition) if depends_on_trim else Trim(0.0)
        if isinstance(draught, Unknown) or isinstance(trim.value, Unknown):
            return Fact(merged([draught, trim.value]))
        doubt = beyond_its_trim(lookup, trim.value, self._length)
        rows = lookup.rows(draught, lookup.nearest_trim(trim.value)) if doubt is None else doubt
        value, places = lookup.read(column.name, rows)
        return Fact(value, how=_how(lookup, draught, trim.value), places=places, defaults=trim.defaults)

    def _kn_of(self, curves: CrossCurves, condition: Condition) -> Levers | Unknown:
        trim = _trim_of(condition).value
        entry = condition.value(curves.axis)  # Her draught or her displacement.
        if curves.axis == "draught" and self._floater:
            placing = self._placing(condition)
            if isinstance(placing, Unknown):
                return placing
            entry = _draught_for_curves(self._floater, placing.waterline, curves)
        if isinstance(entry, Unknown) or isinstance(trim, Unknown):
            return merged([entry, trim])
        doubt = beyond_its_trim(curves.lookup, trim, self._length)
        return self._kn(entry, trim) if doubt is None else doubt

    def _curve(self, curves: CrossCurves, condition: Condition, key: str) -> Fact:
        """Her levers before the correction for free surfaces; or sin θ, joined in the same way, to correct them by."""
        levers = self._kn_of(curves, condition)
        method = condition.method or "smooth"
        km = condition.value("km")
        kg = condition.value("kg")
        tcg = condition.value("tcg")
        # A spline starts with the slope GM. It does without a KM that is absent, but not with one that is in doubt.
        if method == "smooth" and isinstance(km, Unknown) and km.reasons:
            return Fact(merged([levers, km]))
        from_gm = method == "smooth" and type(km) is float

        if key == "heel_sine":
            if isinstance(levers, Unknown):
                return Fact(levers)
            return Fact(heel_sine(levers, method, curves.symmetric, from_gm))
        if isinstance(levers, Unknown) or isinstance(kg, Unknown) or isinstance(tcg, Unknown):
            return Fact(merged([levers, kg, tcg]))
        curve = solid_levers(levers, method, curves.symmetric, kg, tcg, km - kg if from_gm else None)
        how = LateWords(lambda: _LEVERS.fill(joined=_FROM_GM if from_gm else _JOINED[method]))
        centre = condition.fact(FIGURES["tcg"])
        defaults = (*_trim_of(condition).defaults, *(centre.defaults if centre else ()))
        return Fact(curve, how=how, places=levers.places, defaults=defaults)


def _least_draught(windage: Lookup) -> Fact:
    """The least that is above nil."""
    draughts = windage.table["draught"]
    row = min(range(len(draughts)), key=lambda row: (draughts[row] <= 0, draughts[row]))
    return Fact(draughts[row], places=(windage.table.place("draught", row),), defaults=(_LEAST,))


def _least_windage(windage: Lookup, ship: Subject, key: str) -> Fact | None:
    least = ship.fact(FIGURES["least_draught"])
    if least is None:
        return None

    def read(column: str) -> Fact:
        value, places = windage.read(column, windage.rows(least.value, 0.0))
        return Fact(value, how=_how(windage, least.value, 0.0), places=places, defaults=least.defaults)

    if key == "least_windage_area":
        return read("area")
    return _windage_moment(read("area"), read("height"))


def _draught_for_curves(floater: TableFloater, line: Waterline, curves: CrossCurves) -> Any:
    """Her own draught; or, beyond the trims of the cross curves, that of the same displacement at their nearest."""
    if not curves.lookup.one_trim and not _is_beyond(curves.lookup, line.trim):
        return line.draught
    mass = floater.at("displacement", line.entry, line.trim)
    if floater.hydrostatics.one_trim or isinstance(mass, Unknown):
        return line.entry
    return floater.hydrostatics.where("displacement", mass, curves.lookup.nearest_trim(line.trim))
