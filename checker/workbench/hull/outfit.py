"""The grids of what is set on the hull: openings, the deck edge and the windage profile."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.base.yamlfile import YamlList, YamlMap
from checker.engine.inputs import Input
from checker.naval.mesh import Mesh
from checker.naval.silhouette import Silhouette
from checker.ship.readers.hulls.outfit import read_deck_edge, read_openings, read_profile, sunken_parts
from checker.workbench.forms.fields import Field, sheet_named
from checker.workbench.hull.lines import rounded
from checker.workbench.hull.listing import UNTYPED, Entry, Listing, NamedListing, Placed, unmarked
from checker.workbench.hull.sketch import Sketch
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Set
from checker.workbench.store.tree import KeyPath

_POINT = ("x", "y", "z")
_RECTANGLE = ("x0", "x1", "z0", "z1")


def _mesh(sketch: Sketch) -> Mesh | None:
    return sketch.geometry.hull.mesh if sketch.geometry else None


def _alone(sketch: Sketch, key: str, entry: Any) -> YamlMap:
    """A mapping whose list under `key` has only this entry, so that a fault in another does not hide it."""
    top = sketch.record.data
    listed = YamlList(top.source, top.line)
    listed.append(entry)
    listed.lines[0] = top.line
    holder = YamlMap(top.source, top.line)
    holder[key] = listed
    holder.lines[key] = top.line
    return holder


def _coordinates(point: Any, names: Sequence[str]) -> list[Any]:
    """Of a point that is written as a list, or by name."""
    return [unmarked(value_at(point, (name if isinstance(point, Mapping) else at,))) for at, name in enumerate(names)]


class Openings(Listing):
    name = "openings"
    widths: Mapping[str, int] = {"name": 220, "kind": 250, "mirrored": 120, "connects": 260}
    may_be_none = True

    def fields(self) -> tuple[list[Field], list[Field]]:
        known = self.outline.lists[self.name].fields
        kind = Field(known["kind"].input, default="unprotected")
        mirrored = Field(known["mirrored"].input, default="no")
        has_rooms = "rooms" in self.outline.lists or any("connects" in entry for entry in self.entries())
        after = [self.own(Input("connects", "text"))] if has_rooms else []
        return [known["name"], *map(self.length, _POINT), kind, mirrored], after

    def read(self, entry: Entry, key: str) -> Any:
        return _coordinates(entry.get("at"), _POINT)[_POINT.index(key)] if key in _POINT else super().read(entry, key)

    def write(self, entry: Entry, key: str, value: Any) -> None:
        if key in _POINT:
            point = _coordinates(entry.get("at"), _POINT)
            point[_POINT.index(key)] = value
            key, value = "at", [each or UNTYPED for each in point] if any(point) else None
        elif key == "connects" and value:
            value = [name.strip() for name in value.split(";") if name.strip()]
        super().write(entry, key, value)

    def placed(self) -> list[Placed]:
        return [self.lacking(entry, _POINT) or self._placed(entry) for entry in self.sketch.entries(self.path)]

    def _placed(self, entry: YamlMap) -> Placed:
        try:
            openings = read_openings(_alone(self.sketch, self.name, entry), _mesh(self.sketch)) or ()
        except InputError as error:
            return self.refused(error, "x")
        points = [opening.at for opening in openings]
        return Placed(drawn={"points": points, "tone": openings[0].kind, "x": points[0][0]})


class DeckEdge(Listing):
    name = "deck-edge"

    @property
    def path(self) -> KeyPath:
        return ("hull", "deck_edge")

    def fields(self) -> tuple[list[Field], list[Field]]:
        return list(map(self.length, _POINT)), []

    def entry_of(self, stored: Any) -> Entry:
        return dict(zip(_POINT, _coordinates(stored, _POINT), strict=True))

    def stored(self, entry: Entry) -> Any:
        return [entry.get(key) or UNTYPED for key in _POINT]

    def placed(self) -> list[Placed]:
        points = value_at(self.sketch.record.data, self.path)
        return [self._placed(point) for point in points] if isinstance(points, list) else []

    def _placed(self, point: Any) -> Placed:
        mesh = _mesh(self.sketch)
        if (lacking := self.lacking(self.entry_of(point), _POINT)) or mesh is None:
            return lacking or Placed()
        try:
            points = read_deck_edge(_alone(self.sketch, "deck_edge", point), mesh).tolist()
        except InputError as error:
            return self.refused(error, "x")
        return Placed(drawn={"points": points, "tone": "deck-edge", "x": points[0][0]})


class Windage(NamedListing):
    """A part of the profile is a rectangle, or a polygon of corners."""

    name = "windage"
    worked_out = (("area", "m2"), ("height", "m"))
    widths: Mapping[str, int] = {"points": 420, **dict.fromkeys(_RECTANGLE, 72)}

    @property
    def path(self) -> KeyPath:
        return ("windage", "profile")

    @property
    def sheet(self) -> str | None:
        typed = self.sketch.typed.get("windage")
        if not typed or self.typed is not None:
            return None
        return sheet_named(typed) or self.sketch.record.file_name

    def fields(self) -> tuple[list[Field], list[Field]]:
        corners = self.own(Input("points", "text", "m"))
        return [self.own(Input("name", "text")), *map(self.length, _RECTANGLE)], [corners]

    def _parts(self, profile: Any) -> Mapping[str, Any]:
        if isinstance(profile, Mapping):
            return profile
        if not isinstance(profile, list):
            return {}
        is_one_polygon = isinstance(value_at(profile, (0, 0)), str)
        parts: dict[str, Any] = {}
        for part in [profile] if is_one_polygon else profile:
            name = value_at(part, ("name",))
            parts[name if isinstance(name, str) and name not in parts else self.free_name(list(parts))] = part
        return parts

    def by_name(self) -> Mapping[str, Any]:
        return self._parts(self.typed)

    def entry_of(self, stored: Any) -> Entry:
        if not isinstance(stored, Mapping):
            return {"points": stored}
        ends = {key: unmarked(value_at(stored, (key[0], int(key[1])))) for key in _RECTANGLE}
        return {"points": stored["points"]} if "points" in stored else ends

    def stored(self, entry: Entry) -> Any:
        ranges = {axis: [entry.get(f"{axis}{end}") or UNTYPED for end in (0, 1)] for axis in "xz"}
        return entry.get("points") or ranges

    def locked(self, entry: Entry) -> Sequence[str]:
        return _RECTANGLE if entry.get("points") else ()

    def text(self, entry: Entry, key: str) -> str:
        points = entry.get(key)
        if key != "points" or not isinstance(points, list):
            return super().text(entry, key)
        corners = [" ".join(map(str, _coordinates(point, "xz"))) for point in points]
        return self.length("x").label(corners, self.wording)

    def write(self, entry: Entry, key: str, value: Any) -> None:
        if key == "points" and value:
            value = [self._corner(corner) for corner in value.split(";") if corner.strip()]
            for end in _RECTANGLE:
                entry.pop(end, None)
        super().write(entry, key, value)

    def _corner(self, text: str) -> list[str]:
        figures = text.strip().rsplit(maxsplit=1)
        if len(figures) != 2:
            raise InputError(self.wording.words("not-a-corner", text=text.strip()))
        return [self.length(axis).value_of(figure, self.wording) for axis, figure in zip("xz", figures, strict=True)]

    def emptied(self) -> list[Edit]:
        return [Set(self.path, "hull")] if self.sketch.bodies else super().emptied()

    def placed(self) -> list[Placed]:
        return [self._placed(part) for part in self._parts(value_at(self.sketch.record.data, self.path)).values()]

    def _placed(self, part: Any) -> Placed:
        entry = self.entry_of(part)
        if "points" not in entry and (lacking := self.lacking(entry, _RECTANGLE)):
            return lacking
        alone = _alone(self.sketch, "profile", part)
        mesh = _mesh(self.sketch)
        key = "points" if "points" in entry else "z0"
        try:
            silhouette = read_profile(alone, None)
            notes = sunken_parts(alone, mesh) if mesh else []
        except InputError as error:
            return self.refused(error, key)
        whole = silhouette.above(float(silhouette.z.min()))
        placed = Placed(kind="warning", text=self.wording("sunken"), key=key) if notes else Placed()
        placed.figures = {"area": self.wording.number(whole.area, 2), "height": self.wording.number(whole.z, 2)}
        placed.drawn = {"profile": rounded(silhouette.outline()), "tone": "windage", "x": whole.x}
        return placed

    def united(self) -> Silhouette | None:
        """With the hull's own side view. None while a part does not read."""
        try:
            is_known = self.sketch.record.has_profile and not self.sketch.is_hull_refused
            return read_profile(self.sketch.record.data["windage"], _mesh(self.sketch)) if is_known else None
        except InputError:
            return None
