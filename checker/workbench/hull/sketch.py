"""The ship's shapes, read one by one, so that each can be drawn while others are half typed or refused.

The readers are those of a check. No verdict rests on what is read here.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from checker.base.errors import InputError, Problems
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, read_yaml
from checker.jobs.importing.hull_shape import placed_triangles
from checker.jobs.space_outlines import Outline, arrangement_of
from checker.naval.mesh import Floats, Mesh
from checker.ship.from_geometry.lines_plan import plan_view, side_view
from checker.ship.from_geometry.outfitted_hull import Geometry
from checker.ship.from_geometry.solid_space import SolidSpace, cut_away_notes, solid_of
from checker.ship.model import Ship
from checker.ship.readers.frame_table import is_frame_table, read_frames
from checker.ship.readers.hulls.reading import Reading
from checker.ship.readers.hulls.shape_spec import Shape, shapes_of
from checker.ship.readers.hulls.solids import solid_from
from checker.ship.record.compartments import Contents
from checker.ship.record.questions import MARK
from checker.ship.record.ship_record import ShipRecord, read_record
from checker.workbench.open_ship import OpenShip, value_at
from checker.workbench.store.edits import Edit, Remove, Set, edited
from checker.workbench.store.tree import KeyPath
from checker.workbench.watched_files import WatchedFiles

DIMENSIONS = ("lpp", "breadth", "depth", "summer_draught")

_SHAPE_KEYS = ("name", "box", "geometry", "clip", "permeability")
_MOST_KEPT = 5000


@dataclass
class HullSketch:
    """It has a `geometry` if a check takes it, else a `mesh` if it is a solid, else whatever `triangles` were read."""

    geometry: Geometry | None = None
    mesh: Mesh | None = None
    triangles: Floats | None = None
    error: InputError | None = None
    notes: list[Words] = field(default_factory=list)
    drawn: dict[str, Any] | None = None
    """Its lines, once they have been worked out."""

    @property
    def bounds(self) -> Floats | None:
        """(2, 3): the least and the greatest x, y and z."""
        if self.mesh is not None:
            return self.mesh.bounds
        if self.triangles is None:
            return None
        return np.array([self.triangles.min(axis=(0, 1)), self.triangles.max(axis=(0, 1))])


@dataclass
class SpaceSketch:
    """A tank, a hold or a room. One that is given as a table has no `mesh`."""

    outline: Outline | None = None
    mesh: Mesh | None = None
    capacity: float | None = None
    full: Contents | None = None
    error: InputError | None = None
    notes: list[Words] = field(default_factory=list)


@dataclass
class _Kept:
    """What lasts from one edit to the next, while the files that were read stay as they are."""

    files: WatchedFiles
    record: ShipRecord | None = None
    hull_key: str = ""
    hull: HullSketch | None = None
    spaces: dict[str, SpaceSketch] = field(default_factory=dict)


_kept: WeakKeyDictionary[OpenShip, _Kept] = WeakKeyDictionary()


def likely_answers(typed: Any, path: KeyPath = ()) -> list[Edit]:
    """The edits that give each open question its likely answer, or take it out if it has none."""
    if isinstance(typed, Mapping | list):
        inner = typed.items() if isinstance(typed, Mapping) else enumerate(typed)
        return [edit for step, value in inner for edit in likely_answers(value, (*path, step))]
    if not (isinstance(typed, str) and typed.startswith(MARK)):
        return []
    answer = read_yaml(f"answer: {typed.removeprefix(MARK)}".encode(), "")["answer"]
    if answer:
        return [Set(path, answer)]
    return [Remove(path) if isinstance(path[-1], str) else Set(path, "")]


class Sketch:
    def __init__(self, ship: OpenShip) -> None:
        self._ship = ship
        if ship not in _kept or not _kept[ship].files.are_current():
            _kept[ship] = _Kept(WatchedFiles(ship.folder, ship.path.parent))
        self._kept = _kept[ship]
        self.typed = ship.typed()
        self.frames_error: InputError | None = None
        self.record = self._kept.record = self._read()

    def _read(self) -> ShipRecord:
        """With the likely answers to an importer's questions, and without a table of frames that does not read."""
        edits = likely_answers(self.typed)
        if not is_frame_table(self.typed.get("frames")):
            try:
                read_frames(self.typed, None)
            except InputError as error:
                self.frames_error = error
                edits = [*edits, Remove(("frames",))]
        name = self._ship.path.name
        text = edited(self._ship.text(), name, edits) if edits else self._ship.text()
        last = self._kept.record
        if last is not None and last.text == text:
            return last
        under_hull = self.typed.get("hull")
        hull_keys = list(under_hull) if isinstance(under_hull, Mapping) else []
        parsed = last.table_cache if last else None
        return read_record(name, text, self._kept.files, Problems(), top_keys=(), hull_keys=hull_keys, parsed=parsed)

    @cached_property
    def stated(self) -> dict[str, float | None]:
        """Her main dimensions in metres. None is not stated, or does not read."""
        stated: dict[str, float | None] = dict.fromkeys(DIMENSIONS)
        for key in DIMENSIONS:
            with suppress(InputError):
                stated[key] = self.record.stated_figure(*([key, "length"] if key == "lpp" else [key]))
        return stated

    @property
    def bodies(self) -> list[Any]:
        """Those of `hull.geometry`, as they are typed."""
        typed = self.record.hull.get("geometry")
        if typed is None:
            return []
        return typed if isinstance(typed, list) else [typed]

    def shape(self, body: int) -> Shape | None:
        with suppress(InputError):
            return shapes_of(self.bodies[body], None, self.stated["lpp"])[0]
        return None

    @cached_property
    def _frames_key(self) -> str:
        return repr(self.record.frames.positions if self.record.frames else None)

    @cached_property
    def hull(self) -> HullSketch | None:
        """None for a ship without geometry."""
        kept = self._kept
        key = repr([self.bodies, self.stated["lpp"], self.stated["breadth"], self.stated["depth"]])
        if any(isinstance(body, Mapping) and ("box" in body or "offset" in body) for body in self.bodies):
            key += self._frames_key
        if key != kept.hull_key:
            kept.hull = self._read_hull() if self.bodies else None
            kept.hull_key = key
            kept.spaces.clear()
        return kept.hull

    def _read_hull(self) -> HullSketch:
        record = self.record
        nothing_on_it = YamlMap(record.data.source, record.data.line)
        bare = replace(record, data=nothing_on_it, hull={"geometry": record.hull["geometry"]}, warnings=[])
        try:
            geometry = Geometry(bare)
        except InputError as error:
            hull = HullSketch(error=error)
        else:
            return HullSketch(geometry, geometry.hull.mesh, notes=geometry.notes)
        with suppress(InputError):
            shapes = shapes_of(record.hull["geometry"], None, self.stated["lpp"])
            try:
                hull.mesh = solid_from(shapes, record.files.read, Reading())
            except InputError:
                surfaces = [placed_triangles(shape, record.files.read(shape.file)) for shape in shapes if shape.file]
                if surfaces and all(len(surface) and np.isfinite(surface).all() for surface in surfaces):
                    hull.triangles = np.concatenate(surfaces)
        return hull

    @property
    def geometry(self) -> Geometry | None:
        return self.hull.geometry if self.hull else None

    @property
    def is_hull_refused(self) -> bool:
        return self.hull is not None and self.hull.geometry is None

    @cached_property
    def whole_ship(self) -> Ship | None:
        """None while she does not read."""
        with suppress(InputError):
            return self._ship.results.ship()
        return None

    def entries(self, path: KeyPath) -> list[YamlMap]:
        """Of a list, with its sheets read into it."""
        listed = value_at(self.record.data, path)
        if not isinstance(listed, list):
            return []
        nothing = YamlMap(self.record.data.source, self.record.data.line)
        return [entry if isinstance(entry, YamlMap) else nothing for entry in listed]

    def space(self, entry: YamlMap) -> SpaceSketch:
        if "box" not in entry and "geometry" not in entry:
            return self._tabulated(entry) if "table" in entry else SpaceSketch()
        geometry = self.geometry
        spaces = self._kept.spaces
        key = f"{[entry.get(key) for key in _SHAPE_KEYS]!r}{hash(self._frames_key)}"
        if key not in spaces:
            if len(spaces) > _MOST_KEPT:
                spaces.clear()
            spaces[key] = self._solid(entry, geometry)
        return spaces[key]

    def _solid(self, entry: YamlMap, geometry: Geometry | None) -> SpaceSketch:
        notes: list[Words] = []
        reading = Reading(notes, is_space=True)
        try:
            mesh = solid_of(replace(self.record, warnings=notes), geometry, entry, reading)
            assert mesh is not None
            space = SolidSpace(mesh, entry, None, reading.permeability or 1.0)
            full = space.contents(space.capacity)
        except InputError as error:
            return SpaceSketch() if self.is_hull_refused else SpaceSketch(error=error)
        outline = Outline(side_view(mesh), plan_view(mesh), is_sketch=self.is_hull_refused)
        if self.is_hull_refused:  # Nothing has clipped it, so its figures would be those of the whole box.
            return SpaceSketch(outline, mesh)
        return SpaceSketch(outline, mesh, space.capacity, full, notes=notes + cut_away_notes(entry, mesh))

    def _tabulated(self, entry: YamlMap) -> SpaceSketch:
        ship = self.whole_ship
        name = str(entry.get("name"))
        if ship is None or name not in ship.compartments:
            return SpaceSketch()
        space = ship.compartments[name].space
        try:
            return SpaceSketch(
                arrangement_of(ship).spaces.get(name), None, space.capacity, space.contents(space.capacity)
            )
        except InputError as error:
            return SpaceSketch(error=error)
