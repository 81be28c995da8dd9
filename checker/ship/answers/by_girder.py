"""Answers a pack's questions about the hull girder in still water. It holds no limit and no tolerance.

The ship is floated anew, upright, on the same areas that give her buoyancy, until its centre is at her LCG in her own
axes. The waterline of her stability would leave a moment at the bow.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

import numpy as np

from checker.base.errors import Place
from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.facts import Fact
from checker.engine.splines import Piece, monotone_pieces
from checker.engine.unknown import Unknown, merged
from checker.naval.girder import Girder, girder
from checker.naval.mesh import Floats
from checker.naval.section_areas import Bonjean, Line, MeshSections, Sections, balanced
from checker.naval.spreading import Spread
from checker.ship.answers.spread_weights import LightshipRows, Spreading, spread_of
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ShipFacts, ship_of
from checker.ship.facts.subject import Subject
from checker.ship.record.ship_record import ShipRecord

if TYPE_CHECKING:
    from checker.ship.from_geometry.outfitted_hull import Geometry
    from checker.ship.from_tables.bonjean import BonjeanTable

_CURVES = ("weight", "buoyancy", "shear", "moment")
_OF_THE_LOAD = ("displacement", "lcg", "overhang", "overhanging_item")
_OF_THE_ROWS = ("rows_mass", "rows_lcg", "rows_aft", "rows_fore")
_NO_FRAME = "–"

_NO_AREAS = Words(
    "the areas of the sections are needed: give the hull's geometry, or its Bonjean table",
    "нужны площади шпангоутов: задайте геометрию корпуса или масштаб Бонжана",
)
_NO_WATERLINE = Words(
    "the hull's sections give no waterline for {mass} t with its centre at {lcg} m",
    "по площадям шпангоутов нет посадки для массы {mass} т с абсциссой центра тяжести {lcg} м",
)
_ABOVE_THE_TABLE = Words(
    "at x = {x} m the draught is above the Bonjean table, which ends there at {top} m",
    "при x = {x} м осадка выходит за масштаб Бонжана, который там заканчивается на {top} м",
)
_TABLE_UNUSED = Words(
    "{table}: the hull's geometry gives the areas of the sections, so the Bonjean table is not used",
    "{table}: площади шпангоутов определены по геометрии корпуса, поэтому масштаб Бонжана не используется",
)
_BY_GEOMETRY = Words("upright, on the hull's geometry", "без крена, по геометрии корпуса")
_BY_TABLE = Words("upright, on the Bonjean table", "без крена, по масштабу Бонжана")
_SUMMED = Words("the sum of the {n} items that are spread", "сумма {n} распределённых статей нагрузки")
_METHODS = {
    "shear": Words(
        "weight less buoyancy, summed forward from the stern",
        "разность сил веса и поддержания, проинтегрированная от кормы",
    ),
    "moment": Words(
        "weight less buoyancy, summed twice forward from the stern",
        "разность сил веса и поддержания, дважды проинтегрированная от кормы",
    ),
}


class GirderFacts:
    def __init__(self, record: ShipRecord, geometry: Geometry | None, table: BonjeanTable | None) -> None:
        self.record = record
        self.sections: Sections | None = None
        self.places: tuple[Place, ...] = ()
        self.warnings: tuple[Words, ...] = ()
        if geometry is not None:
            self.sections = MeshSections(geometry.hull)
            self.places = geometry.places
            self.warnings = (_TABLE_UNUSED.fill(table=table.where),) if table else ()
        elif table is not None:
            self.sections = Bonjean(np.array(table.stations), np.array(table.draughts), np.array(table.areas))
            self.places = (table.origin,)
        self.method = _BY_GEOMETRY if geometry else _BY_TABLE
        self._rows: LightshipRows | Unknown | None = None
        self._loaded: WeakKeyDictionary[Condition, dict[tuple[Any, ...], _Loaded | Unknown]] = WeakKeyDictionary()

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        """A condition's figures take the tolerances of `LightshipRows.fitted_to` as their arguments."""
        ship = ship_of(subject)
        if key in _OF_THE_ROWS:
            return self._of_rows(ship, key)
        if key in ("level_volume", "level_lcb"):
            return self._on_even_keel(key, arguments["draught"])
        if key in ("table_volume", "table_lcb"):
            return self._by_hydrostatics(ship, key, arguments["draught"])
        if key == "frame":
            frames = self.record.frames
            return Fact((frames.name_at(arguments["x"]) if frames else None) or _NO_FRAME)
        if not isinstance(subject, Condition):
            return self._of_sections(key, arguments)
        known = self._loaded.setdefault(subject, {})
        tolerances = tuple(arguments.values())
        if tolerances not in known:
            known[tolerances] = self._load(subject, arguments)
        loaded = known[tolerances]
        return Fact(loaded) if isinstance(loaded, Unknown) else loaded.fact(key)

    def _lightship_rows(self, ship: Subject) -> LightshipRows | Unknown:
        if self._rows is None:
            self._rows = LightshipRows.of(ship)
        return self._rows

    def _of_rows(self, ship: ShipFacts, key: str) -> Fact:
        rows = self._lightship_rows(ship)
        if isinstance(rows, Unknown):
            return Fact(rows)
        ends = rows.spread.ends
        figures = dict(zip(_OF_THE_ROWS, (rows.mass, rows.lcg, float(ends.min()), float(ends.max())), strict=True))
        return Fact(figures[key], places=(rows.place,) if rows.place else ())

    def _lightship(self, ship: Subject, tolerances: Mapping[str, Any]) -> Spread | Unknown:
        lightship = self.record.lightship
        if lightship is None:
            return Unknown(("lightship",))
        rows = self._lightship_rows(ship)
        if isinstance(rows, Unknown):
            return rows
        if lightship.lcg is None:
            return Unknown(("lightship.lcg",))
        return rows.fitted_to(lightship.mass, lightship.lcg, tolerances)

    def _load(self, condition: Condition, tolerances: Mapping[str, Any]) -> _Loaded | Unknown:
        spreading = spread_of(condition, self._lightship(condition.ship, tolerances))
        lpp = self.record.stated_figure("lpp", "length")
        if isinstance(spreading, Unknown) or self.sections is None or lpp is None:
            no_areas = Unknown(("hull.bonjean",), (_NO_AREAS,)) if self.sections is None else None
            return merged([spreading, no_areas, Unknown(("lpp",)) if lpp is None else None])
        return _Loaded(self, self.sections, spreading, lpp)

    def _of_sections(self, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        """What the guards hold a Bonjean table by. Its fullest section and its notch are taken at a `draught`."""
        sections = self.sections
        if key == "by_table":
            return Fact(isinstance(sections, Bonjean))
        if key == "has_distribution":
            return Fact(self.record.lightship is not None and "distribution" in self.record.lightship.data)
        if not isinstance(sections, Bonjean):
            return None
        figures = {
            "stations": len(sections.stations),
            "first_station": sections.stations[0],
            "last_station": sections.stations[-1],
            "last_draught": sections.heights[1],
        }
        figures["fall"], figures["fall_station"] = sections.greatest_fall()
        if "draught" in arguments:
            figures["fullest_section"] = sections.areas(Line(arguments["draught"])).strips[:, 2:].max()
            figures["notch"], figures["notch_station"] = sections.greatest_notch(arguments["draught"])
        return Fact(float(figures[key]), places=self.places) if key in figures else None

    def _on_even_keel(self, key: str, draught: float) -> Fact | None:
        sections = self.sections
        if sections is None or draught > sections.heights[1]:
            return None
        displaced = sections.displaced(Line(draught))
        if displaced.volume <= 0:
            return None
        value = displaced.volume if key == "level_volume" else displaced.moment / displaced.volume
        return Fact(value, how=self.method, places=self.places)

    def _by_hydrostatics(self, ship: ShipFacts, key: str, draught: float) -> Fact | None:
        """On even keel, by a table that stands beside a Bonjean table. None where it does not reach."""
        if not isinstance(self.sections, Bonjean) or "hydrostatics" not in self.record.hull:
            return None
        afloat = ship.condition_at("", draught=draught, trim=0.0)
        found = afloat.derived("displacement" if key == "table_volume" else "lcb")
        if found is None or isinstance(found.value, Unknown):
            return None
        value = found.value / self.record.water_density if key == "table_volume" else found.value
        return Fact(value, how=found.how, places=found.places)


class _Loaded:
    """One condition whose every weight is spread."""

    def __init__(self, ship: GirderFacts, sections: Sections, spreading: Spreading, lpp: float) -> None:
        self._ship = ship
        self._sections = sections
        self._spreading = spreading
        self._lpp = lpp
        self._density = ship.record.water_density
        self._mass = spreading.spread.total
        self._lcg = spreading.spread.moment() / self._mass
        self._ends = (min(0.0, float(sections.stations[0])), max(lpp, float(sections.stations[-1])))

    def fact(self, key: str) -> Fact | None:
        if key in _OF_THE_LOAD:
            return self._of_the_load(key)
        ship = self._ship
        line = self._line
        if isinstance(line, Unknown):
            return Fact(line)
        if key in ("draught_aft", "draught_fore"):
            return Fact(line.at(0.0 if key == "draught_aft" else self._lpp), how=ship.method, places=ship.places)
        solved = self._girder
        if key in _CURVES:
            warnings = (*ship.warnings, *self._spreading.warnings)
            return Fact(_curve(getattr(solved, key)), how=_METHODS.get(key), warnings=warnings)
        figures = {
            "residual_shear": round(solved.residual_shear, 4) + 0.0,  # Beyond that is only the solver's noise.
            "residual_moment": round(solved.residual_moment, 3) + 0.0,
            "aft_end": solved.shear[0, 0],
            "fore_end": solved.shear[-1, 1],
        }
        return Fact(float(figures[key])) if key in figures else None

    def _of_the_load(self, key: str) -> Fact:
        items = self._spreading.items
        if key in ("displacement", "lcg"):
            return Fact(self._mass if key == "displacement" else self._lcg, how=_SUMMED.fill(n=len(items)))
        aft, fore = self._ends
        overhang, name = max((max(aft - item.aft, item.fore - fore), item.name.en) for item in items)
        return Fact(max(overhang, 0.0) if key == "overhang" else name)

    @cached_property
    def _line(self) -> Line | Unknown:
        sections = self._sections
        line = balanced(sections, self._mass / self._density, self._lcg)
        if line is None:
            return Unknown.because(_NO_WATERLINE.fill(mass=round(self._mass, 1), lcg=round(self._lcg, 3)))
        if isinstance(sections, Bonjean) and (exceeded := sections.exceeded_at(line)):
            x, top = exceeded
            return Unknown.because(_ABOVE_THE_TABLE.fill(x=x, top=top))
        return line

    @cached_property
    def _girder(self) -> Girder:
        assert isinstance(self._line, Line)
        buoyancy = self._sections.areas(self._line).scaled(self._density)
        breaks = np.concatenate([self._spreading.breaks, self._sections.stations, self._ends])
        return girder(self._spreading.spread, buoyancy, breaks)


def _curve(cells: Floats) -> Curve:
    """A curve's pieces only rise or only fall, so the few cells in which it may turn are split."""
    x0, x1, _, _, b, c, d = cells.T
    width = x1 - x0
    may_turn = np.abs(b) < width * (2 * np.abs(c) + 3 * np.abs(d) * width)
    pieces: list[Piece] = list(zip(*cells.T.tolist(), strict=True))
    for index in np.flatnonzero(may_turn)[::-1].tolist():
        pieces[index : index + 1] = monotone_pieces(pieces[index])
    return Curve(pieces, [*cells[:, 0].tolist(), float(cells[-1, 1])])
