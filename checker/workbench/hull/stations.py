"""The grids of positions along the ship: her frames, and the boundaries of her zones."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from checker.base.errors import InputError
from checker.base.frames import WIDEST_SPACING, frame_name
from checker.engine.inputs import Input
from checker.ship.readers.frame_table import is_frame_table
from checker.workbench.forms.fields import Field, sheet_named
from checker.workbench.forms.outline import holder_of
from checker.workbench.hull.listing import UNTYPED, Entry, Listing, NamedListing, Placed
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Remove, Set
from checker.workbench.store.tree import KeyPath

ORIGIN = ("frames", "origin")
ZONES = "subdivision.zones"

_RANGE = ("from", "to", "spacing")


def is_by_spacings(typed: Any) -> bool:
    return not typed or (isinstance(typed, Mapping) and bool(typed.keys() & {"origin", "spacings"}))


def _with_table_error(listing: Listing, placed: list[Placed]) -> list[Placed]:
    """The table is read as a whole. Its fault is marked in the row that has its line, or else in the last."""
    error = listing.sketch.frames_error
    if error is not None and placed and not any(row.kind for row in placed):
        lines = [listing.typed.lines.get(listing.step_to(row)) for row in range(len(placed))]
        line = error.place.line if error.place else None
        placed[lines.index(line) if lines.count(line) == 1 else -1] = listing.refused(error)
    return placed


class Spacings(Listing):
    name = "frames"
    worked_out = (("from-x", "m"), ("to-x", "m"))
    widths: Mapping[str, int] = {"between": 240, **dict.fromkeys(("from", "to", "spacing", "from-x", "to-x"), 124)}

    @property
    def path(self) -> KeyPath:
        return ("frames", "spacings")

    def fields(self) -> tuple[list[Field], list[Field]]:
        spacing = Input("spacing", unit="m", limits=((">", 0.0), ("<=", WIDEST_SPACING)))
        inputs = (Input("from", "integer"), Input("to", "integer"), spacing)
        return list(map(self.own, inputs)), [self.own(Input("between", "text"))]

    def origin_fields(self) -> list[Field]:
        return [self.own(Input("origin.frame", "text"), "0"), self.own(Input("origin.x", unit="m"), "0")]

    def origin_edits(self, key: str, text: str) -> list[Edit]:
        field = next(field for field in self.origin_fields() if field.key == key)
        value = field.value_of(text, self.wording) or field.default
        return [*self._first_origin(), Set(("frames", *field.steps), value)]

    def _first_origin(self) -> list[Edit]:
        """That which its fields show until they are typed in."""
        return [] if value_at(self.sketch.typed, ORIGIN) else [Set(ORIGIN, {"frame": "0", "x": "0"})]

    def write(self, entry: Entry, key: str, value: Any) -> None:
        if key == "between" and value:
            value = value.replace(";", " ").replace(",", " ").split()
        super().write(entry, key, value)

    def changes(self, before: Sequence[Entry], after: Sequence[Entry]) -> list[Edit]:
        return [*self._first_origin(), *super().changes(before, after)]

    def emptied(self) -> list[Edit]:
        return [Remove(("frames",))]

    def placed(self) -> list[Placed]:
        placed = [self.lacking(entry, _RANGE) or self._placed(entry) for entry in self.entries()]
        return _with_table_error(self, placed)

    def _placed(self, entry: Entry) -> Placed:
        frames = self.sketch.record.frames
        ends = [frames.positions.get(frame_name(entry[key])) for key in ("from", "to")] if frames else []
        if not ends or None in ends:
            return Placed()
        figures = {key: self.wording.number(x, 3) for (key, _), x in zip(self.worked_out, ends, strict=True)}
        return Placed(figures, {"span": ends})


class FramePositions(NamedListing):
    """Each frame with its x, as they are typed or as a sheet has them."""

    name = "frames"

    @property
    def sheet(self) -> str | None:
        if not is_frame_table(self.typed):
            return None
        return super().sheet or sheet_named(self.typed) or self.sketch.record.file_name

    def by_name(self) -> Mapping[str, Any]:
        frames = self.sketch.record.frames
        if self.sheet:
            return {name: f"{x:g}" for name, x in frames.positions.items()} if frames else {}
        return super().by_name()

    def fields(self) -> tuple[list[Field], list[Field]]:
        name = Field(Input("name", "text", title=self.wording.words("column.frame")))
        return [name, self.own(Input("x", unit="m"))], []

    def entry_of(self, stored: Any) -> Entry:
        return {"x": stored}

    def stored(self, entry: Entry) -> Any:
        return entry.get("x") or UNTYPED

    def placed(self) -> list[Placed]:
        frames = self.sketch.record.frames
        placed = []
        for entry in self.entries():
            x = frames.positions.get(frame_name(entry["name"])) if frames else None
            placed.append(self.lacking(entry, ["x"]) or Placed(drawn=None if x is None else {"span": [x, x], "x": x}))
        return _with_table_error(self, placed)


class Zones(Listing):
    """A row is a boundary, with the zone that begins at it."""

    name = "zones"
    worked_out = (("at", "m"), ("zone", ""), ("zone-length", "m"))
    widths: Mapping[str, int] = dict.fromkeys(("x", "at", "zone", "zone-length"), 140)

    @property
    def path(self) -> KeyPath:
        return (*holder_of(ZONES, self.sketch.typed), *ZONES.split("."))

    def fields(self) -> tuple[list[Field], list[Field]]:
        return [Field(Input("x", unit="m", title=self.wording.words("column.boundary"), position="x"))], []

    def entry_of(self, stored: Any) -> Entry:
        return {"x": stored}

    def stored(self, entry: Entry) -> Any:
        return entry.get("x") or UNTYPED

    def _typed_boundaries(self) -> list[Any]:
        listed = value_at(self.sketch.record.data, self.path)
        return listed if isinstance(listed, list) else []

    def boundaries(self) -> list[float]:
        """Those that read, from aft to forward."""
        found = set()
        for typed in self._typed_boundaries():
            with suppress(InputError):
                found.add(self.length("x").input.parse(typed))
        return sorted(found)

    def placed(self) -> list[Placed]:
        boundaries = self.boundaries()
        return [self.lacking({"x": x}, ["x"]) or self._placed(x, boundaries) for x in self._typed_boundaries()]

    def _placed(self, typed: Any, boundaries: list[float]) -> Placed:
        try:
            x = self.length("x").input.parse(typed)
        except InputError as error:
            return self.refused(error, "x")
        zone = boundaries.index(x) + 1
        end = boundaries[min(zone, len(boundaries) - 1)]
        figures = {"at": self.wording.number(x, 3)}
        if end > x:
            figures |= {"zone": str(zone), "zone-length": self.wording.number(end - x, 3)}
        return Placed(figures, {"span": [x, end], "x": (x + end) / 2})
