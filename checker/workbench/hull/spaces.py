"""The grids of tanks, holds and rooms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from checker.base.errors import InputError
from checker.base.yamlfile import YamlMap
from checker.engine.inputs import Input
from checker.ship.damage.arrangement import plain_name
from checker.workbench.forms.fields import Field
from checker.workbench.forms.outline import holder_of
from checker.workbench.hull.lines import rounded
from checker.workbench.hull.listing import UNTYPED, Entry, Listing, Placed, copied, unmarked
from checker.workbench.hull.sketch import SpaceSketch
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Insert, Remove, Rename, Set
from checker.workbench.store.tree import KeyPath

RANGES = ("x0", "x1", "y0", "y1", "z0", "z1")

_SIDES = (("P", "S"), ("PS", "SB"), ("port", "starboard"), ("port", "stbd"), ("Port", "Starboard"), ("Port", "Stbd"))
_RUSSIAN_SIDES = (("ЛБ", "ПрБ"), ("ЛБ", "ПБ"), ("левый", "правый"), ("левая", "правая"), ("левого", "правого"))
_OTHER_SIDE: dict[str, str] = {
    word: pair[1 - at] for pair in reversed(_SIDES + _RUSSIAN_SIDES) for at, word in enumerate(pair)
}
_SIDE = re.compile(rf"(?<![^\W\d_])(?:{'|'.join(_OTHER_SIDE)})(?![^\W\d_])")


def other_side(name: str) -> str | None:
    """None if it names no side.

    >>> other_side("DB 3P"), other_side("Балласт 1 ПрБ"), other_side("Peak")
    ('DB 3S', 'Балласт 1 ЛБ', None)
    """
    sides = list(_SIDE.finditer(name))
    if not sides:
        return None
    return name[: sides[-1].start()] + _OTHER_SIDE[sides[-1][0]] + name[sides[-1].end() :]


def _boxes(entry: Mapping[str, Any]) -> list[Any]:
    typed = entry.get("box")
    if typed is None:
        return []
    return typed if isinstance(typed, list) else [typed]


def _negated(figure: str) -> str:
    figure = figure.strip()
    if figure.startswith(("-", "−")):
        return figure[1:]
    return figure if not figure.strip("0.") else f"-{figure.removeprefix('+')}"


def _ends(entry: Mapping[str, Any], key: str) -> list[Any]:
    """One end of one range, for each of its boxes."""
    return [unmarked(value_at(box, (key[0], int(key[1])))) for box in _boxes(entry)]


class Spaces(Listing):
    """A space of several boxes has a figure for each in a cell, or one for all."""

    worked_out = (("capacity", "m3"), ("lcg", "m"), ("tcg", "m"), ("vcg", "m"))
    widths: Mapping[str, int] = {
        **dict.fromkeys(RANGES, 72),
        **dict.fromkeys(("lcg", "tcg", "vcg"), 62),
        "capacity": 86,
        "name": 140,
        "kind": 96,
        "type": 140,
        "density": 80,
        "permeability": 112,
        "shape": 150,
        "extent": 140,
    }
    first: tuple[str, ...] = ()
    """The keys that stand before the box."""
    needed: tuple[str, ...] = ("name",)

    def fields(self) -> tuple[list[Field], list[Field]]:
        level = self.outline.lists.get(self.name)
        known = dict(level.fields) if level else {"name": self.own(Input("name", "text"))}
        known.setdefault("permeability", self.own(Input("permeability", limits=((">=", 0.1), ("<=", 1.0)))))
        known["clip"] = self.own(Input("clip", "flag"), default="yes")
        ranges = [replace(each, input=replace(each.input, kind="numbers")) for each in map(self.length, RANGES)]
        before = [known.pop(key) for key in ("name", *self.first) if key in known]
        if any(self.locked(entry) for entry in self.entries()):
            known = {"shape": self.own(Input("shape", "text"))} | known
        return [*before, *ranges], list(known.values())

    def locked(self, entry: Entry) -> Sequence[str]:
        is_sized = any(value_at(box, ("length",)) for box in _boxes(entry))
        has_other_shape = "geometry" in entry or ("table" in entry and "box" not in entry)
        return (*RANGES, "shape") if is_sized or has_other_shape else ()

    def read(self, entry: Entry, key: str) -> Any:
        if key == "shape":
            shape = entry.get("geometry") or entry.get("table")
            return shape if isinstance(shape, str) else value_at(shape, ("file",))
        if key not in RANGES:
            return super().read(entry, key)
        ends = _ends(entry, key)
        if len(set(map(str, ends))) > 1:
            return [end or UNTYPED for end in ends]
        return ends[0] if ends else None

    def write(self, entry: Entry, key: str, value: Any) -> None:
        if key == "shape":
            raise InputError(self.wording.words("cell-locked"))
        if key not in RANGES:
            super().write(entry, key, value)
            return
        cells = {each: self.read(entry, each) for each in RANGES} | {key: value}
        lists = {each: ends if isinstance(ends, list) else [ends] for each, ends in cells.items()}
        boxes = []
        for position in range(max(map(len, lists.values()))):
            ends = [each[0] if len(each) == 1 else unmarked(value_at(each, (position,))) for each in lists.values()]
            ranges = zip("xyz", ends[::2], ends[1::2], strict=True)
            boxes.append({axis: [low or UNTYPED, high or UNTYPED] for axis, low, high in ranges if low or high})
        super().write(entry, "box", boxes if len(boxes) > 1 else boxes[0] or None)

    def shaped(self, entry: YamlMap) -> YamlMap:
        """The entry that gives its shape."""
        return entry

    def sketches(self) -> list[SpaceSketch]:
        return [self.sketch.space(self.shaped(entry)) for entry in self.sketch.entries(self.path)]

    def placed(self) -> list[Placed]:
        return [self._placed(*pair) for pair in zip(self.sketch.entries(self.path), self.sketches(), strict=True)]

    def _placed(self, entry: YamlMap, space: SpaceSketch) -> Placed:
        has_shape = self.shaped(entry).keys() & {"box", "geometry", "table"}
        begun = [key for key in RANGES if any(value_at(box, (key[0],)) for box in _boxes(entry))]
        placed = self.lacking(entry, [*self.needed, *begun, *(() if has_shape else RANGES)]) or Placed()
        if not placed.kind and space.error:
            placed = self.refused(space.error, "name" if self.locked(entry) else "x0")
        elif not placed.kind and space.notes:
            placed = Placed(kind="warning", text="; ".join(map(self.wording.say, space.notes)), key="capacity")
        if space.full is not None:
            figures = {"capacity": space.capacity, "lcg": space.full.lcg, "tcg": space.full.tcg, "vcg": space.full.vcg}
            placed.figures = {key: self.wording.number(figure, 2) for key, figure in figures.items()}
        if space.outline is not None:
            placed.drawn = {
                "profile": rounded(space.outline.profile),
                "plan": rounded(space.outline.plan),
                "isSketch": space.outline.is_sketch,
                "tone": entry.get("kind") if self.name == "tanks" else self.name,
                "x": space.full.lcg if space.full else None,
            }
        return placed

    def names_taken(self, entries: Sequence[Entry]) -> list[str]:
        others = {"tanks": "holds", "holds": "tanks"}.get(self.name)
        return super().names_taken([*entries, *(self.sketch.entries((others,)) if others else ())])

    def fillings_of(self, name: Any) -> Iterator[KeyPath]:
        """Where her conditions fill it."""
        conditions = self.sketch.typed.get("conditions")
        for position, condition in enumerate(conditions if isinstance(conditions, list) else ()):
            fillings = value_at(condition, (self.name,))
            if isinstance(fillings, Mapping) and isinstance(name, str) and name in fillings:
                yield "conditions", position, self.name, name

    def renamed(self, old: str, new: str) -> list[Edit]:
        return [Rename(path, new) for path in self.fillings_of(old)]

    def changes(self, before: Sequence[Entry], after: Sequence[Entry]) -> list[Edit]:
        edits = super().changes(before, after)
        for old, new in zip(before, after, strict=False):
            if old.get("name") == new.get("name") or not old.get("name"):
                continue
            if new.get("name"):
                edits += self.renamed(old["name"], new["name"])
            elif any(self.fillings_of(old["name"])):
                raise InputError(self.wording.words("name-in-use", name=old["name"]))
        return edits

    def removed(self, rows: Sequence[int]) -> list[Edit]:
        entries = self.entries()
        fillings = [path for row in rows for path in self.fillings_of(entries[row].get("name"))]
        return [*map(Remove, fillings), *super().removed(rows)]

    def mirrored(self, row: int) -> list[Edit]:
        """Its twin on the other side, in the row beneath."""
        self._refuse_sheet()
        entries = self.entries()
        mesh = self.sketches()[row].mesh if row < len(entries) else None
        if mesh is None or self.locked(entries[row]) or not _boxes(entries[row]):
            raise InputError(self.wording.words("mirror.needs-a-box"))
        starboard, port = mesh.bounds[:, 1].tolist()
        if min(port, -starboard) > 1e-6 * mesh.size:
            raise InputError(self.wording.words("mirror.on-the-centreline"))
        twin = copied(entries[row])
        twin.pop("table", None)
        for box in _boxes(twin):
            if "y" in box:
                box["y"] = [_negated(end) for end in reversed(box["y"])]
        name = str(twin.get("name", ""))
        side = self.wording("side.starboard" if port + starboard > 0 else "side.port")
        twin["name"] = other_side(name) or f"{name} {side}".strip()
        if twin["name"] in self.names_taken(entries):
            raise InputError(self.wording.words("mirror.exists", name=twin["name"]))
        self.write(twin, "code", other_side(str(twin.get("code", ""))))
        return [Insert(self.path, twin, row + 1)]


class Tanks(Spaces):
    name = "tanks"
    first = ("kind", "density")
    needed = ("name", "kind")
    may_be_none = True


class Holds(Spaces):
    name = "holds"
    may_be_none = True


class Rooms(Spaces):
    """A room without a shape takes that of the tank or the hold of its name."""

    name = "rooms"
    first = ("type",)

    @property
    def path(self) -> KeyPath:
        return (*holder_of(self.name, self.sketch.typed, is_list=True), self.name)

    def shaped(self, entry: YamlMap) -> YamlMap:
        if "box" in entry or "geometry" in entry:
            return entry
        name = plain_name(str(entry.get("name")))
        spaces = [*self.sketch.entries(("tanks",)), *self.sketch.entries(("holds",))]
        return next((space for space in spaces if plain_name(str(space.get("name"))) == name), entry)

    def sketches(self) -> list[SpaceSketch]:
        """A room's volume is moulded: its permeability is for the damage calculation to apply."""
        sketches = []
        for entry in map(self.shaped, self.sketch.entries(self.path)):
            moulded = YamlMap(entry.source, entry.line)
            moulded.update(entry, permeability="1")
            sketches.append(self.sketch.space(moulded))
        return sketches

    def fields(self) -> tuple[list[Field], list[Field]]:
        before, after = super().fields()
        return before, [each for each in after if each.key != "clip"]

    def renamed(self, old: str, new: str) -> list[Edit]:
        """The openings and the ducts that name it."""
        edits: list[Edit] = []
        for path, keys in ((("openings",), ["connects"]), (("subdivision", "cross_flooding"), ["from", "to"])):
            listed = value_at(self.sketch.typed, path)
            for position, entry in enumerate(listed if isinstance(listed, list) else ()):
                for key in keys:
                    names = value_at(entry, (key,))
                    if names == old:
                        edits.append(Set((*path, position, key), new))
                    elif isinstance(names, list) and old in names:
                        edits.append(Set((*path, position, key, names.index(old)), new))
        return edits
