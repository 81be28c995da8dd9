"""The hull as it lies, and what is placed in it and on it. `part` in an address is the tab, and `body` one of several.

An edit is saved by a post. The page then asks for `state`, which reads each shape by itself and judges nothing.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from starlette.responses import Response

from checker.base.errors import InputError
from checker.workbench.dropped_files import name_for
from checker.workbench.forms.leads import Leads
from checker.workbench.forms.outline import outline
from checker.workbench.hull.lines import cut, hull_json
from checker.workbench.hull.listing import Listing, Placed
from checker.workbench.hull.outfit import DeckEdge, Openings, Windage
from checker.workbench.hull.placing import GEOMETRY, Placing, guessed
from checker.workbench.hull.sketch import Sketch
from checker.workbench.hull.spaces import Holds, Rooms, Spaces, Tanks
from checker.workbench.hull.stations import ZONES, FramePositions, Spacings, Zones, is_by_spacings
from checker.workbench.open_ship import value_at
from checker.workbench.results import editions_named, library_of
from checker.workbench.screen import Screen, Visit
from checker.workbench.store.edits import Remove, Set

screen = Screen("workbench/particulars")

Answer = dict[str, Any]

_HULL = "hull"
_OF_SUBDIVISION = ("rooms", "zones")


class _Parts:
    """The ship's lists under her packs, and the one that the address names."""

    def __init__(self, visit: Visit) -> None:
        self.visit = visit
        self.sketch = sketch = Sketch(visit.ship)
        named = tuple(editions_named(sketch.typed, library_of(visit.bench.folder)))
        self.outline = outline(visit.ship.results.editions_like(named))
        frames = Spacings if is_by_spacings(sketch.typed.get("frames")) else FramePositions
        kinds = (frames, Tanks, Holds, Openings, Windage, DeckEdge, Rooms, Zones)
        self.listings: dict[str, Listing] = {kind.name: kind(sketch, self.outline, visit.wording) for kind in kinds}
        self.listing = self.listings.get(visit.query.get("part", ""))
        self.name = self.listing.name if self.listing else _HULL

    @cached_property
    def placing(self) -> Placing:
        body = self.visit.query.get("body", "")
        return Placing(self.sketch, int(body) if body.isdecimal() else 0, self.visit.wording)

    def chosen(self) -> Listing:
        if self.listing is None:
            raise InputError(self.visit.wording.words("no-page"))
        return self.listing

    def is_read(self, name: str) -> bool:
        """Whether anything would read the list."""
        asked = {"rooms": "rooms" in self.outline.lists, "zones": ZONES in self.outline.fields}
        asked["deck-edge"] = bool(self.sketch.bodies)
        return asked.get(name, True) or self.listings[name].typed is not None

    def drawn(self) -> list[Listing]:
        """Rooms take the place of tanks and holds, which lie within them."""
        if self.listing is None:
            return []
        spaces = ["rooms"] if self.name in _OF_SUBDIVISION else ["tanks", "holds"]
        return [self.listings[name] for name in dict.fromkeys(["windage", *spaces, "openings", self.name])]


@screen.get()
def page(visit: Visit) -> Response:
    parts = _Parts(visit)
    sketch = parts.sketch
    listing = parts.listing
    tabs = [(_HULL, 0), *((name, len(each.entries())) for name, each in parts.listings.items())]
    data: Answer = {"part": parts.name}
    if listing is not None and parts.is_read(listing.name):
        data |= {"columns": listing.columns(), "rows": listing.rows(), "isEditable": not listing.sheet}
    return visit.page(
        "hull.html",
        data,
        part=parts.name,
        tabs=tabs,
        listing=listing,
        placing=parts.placing,
        sketch=sketch,
        has_grid="columns" in data,
        has_tables=not sketch.bodies and sketch.record.floats,
        may_mirror=isinstance(listing, Spaces) and not listing.sheet,
        origin=listing.origin_fields() if isinstance(listing, Spacings) else [],
        value_at=value_at,
    )


@screen.get("state")
def state(visit: Visit) -> Answer:
    """All that is drawn, and what the readers make of the tab's form or rows."""
    parts = _Parts(visit)
    sketch = parts.sketch
    frames = sketch.record.frames
    zones = parts.listings["zones"]
    answer: Answer = {
        "hull": hull_json(sketch),
        "stated": sketch.stated,
        "frames": list(frames.positions.items()) if frames else [],
        "zones": zones.boundaries() if isinstance(zones, Zones) and parts.name in _OF_SUBDIVISION else [],
        "shapes": [],
    }
    for listing in parts.drawn():
        entries = listing.entries()
        placed = listing.placed()
        for row, (entry, each) in enumerate(zip(entries, placed, strict=False)):
            if each.drawn:
                answer["shapes"].append(each.drawn | {"part": listing.name, "row": row, "name": entry.get("name", "")})
        if listing is parts.listing:
            answer["rows"] = [texts | each.figures for texts, each in zip(listing.rows(), placed, strict=False)]
            answer["locked"] = [listing.locked(entry) for entry in entries]
            answer["marks"] = [_mark(row, each) for row, each in enumerate(placed) if each.kind]
            answer["summary"] = _summary(visit, listing)
    if parts.listing is None:
        answer["texts"] = parts.placing.texts()
        answer["html"] = visit.fragment("hull-standing.html", placing=parts.placing)
    return answer


def _mark(row: int, placed: Placed) -> Answer:
    return {"row": row, "key": placed.key, "kind": placed.kind, "text": placed.text}


def _summary(visit: Visit, listing: Listing) -> str:
    wording = visit.wording
    sketch = listing.sketch
    if sketch.is_hull_refused:
        return wording("hull-refused")
    if isinstance(listing, Windage):
        profile = listing.united()
        draught = sketch.stated["summer_draught"]
        if profile is None or draught is None or not (above := profile.above(draught)).area:
            return ""
        return wording("windage-total", area=wording.number(above.area, 1), height=wording.number(above.z, 2))
    if not isinstance(listing, Spaces):
        return ""
    volumes = [space.capacity for space in listing.sketches() if space.capacity]
    if isinstance(listing, Rooms) and sketch.geometry and volumes:
        whole = wording.number(sketch.geometry.hull.mesh.volume, 1)
        return wording("rooms-total", volume=wording.number(sum(volumes), 1), whole=whole)
    return wording("spaces-total", volume=wording.number(sum(volumes), 1)) if volumes else ""


@screen.get("section")
def section(visit: Visit) -> Answer:
    """The hull and the spaces as (y, z), at `x`."""
    parts = _Parts(visit)
    x = float(visit.query["x"])
    hull = parts.sketch.hull
    shapes = []
    for listing in parts.drawn():
        for row, space in enumerate(listing.sketches() if isinstance(listing, Spaces) else ()):
            if space.mesh is not None and space.mesh.bounds[0, 0] <= x < space.mesh.bounds[1, 0]:
                shapes.append({"part": listing.name, "row": row, "section": cut(space.mesh, 0, x)})
    return {"x": x, "hull": cut(hull.mesh, 0, x) if hull and hull.mesh else [], "shapes": shapes}


@screen.get("checked")
def checked(visit: Visit) -> Answer:
    """What only the whole check knows: the problems between rows, and the zones that it took."""
    check = visit.ship.results.checked()
    parts = _Parts(visit)
    path = parts.chosen().path
    leads = Leads(visit.ship, check)
    marks = []
    for problem in check.problems:
        said = "; ".join(visit.wording.say(part) for part in (problem.text, problem.fix) if part)
        for lead in leads.of(problem):
            row, *steps = lead.path[len(path) :] or [None]
            if lead.path[: len(path)] == path and isinstance(row, int):
                text = visit.wording("needed") if problem.key else said
                marks.append(_mark(row, Placed(kind=problem.kind, text=text, key=".".join(map(str, steps)))))
    zones: list[float] = []
    for diagram in check.result.diagrams() if check.result and parts.name in _OF_SUBDIVISION else ():
        for layer in diagram.layers if diagram.on_ship else ():
            if layer.draw == "zones" and not zones:
                zones = sorted({x for shape in layer.shapes for x, _ in shape})
    return {"marks": marks, "zones": zones}


@screen.post("drop")
def drop(visit: Visit) -> Answer:
    parts = _Parts(visit)
    upload = visit.bench.uploads.take(visit.body["token"])
    name = name_for(visit.ship, upload)
    body = guessed(name, upload.data, parts.sketch.stated["lpp"])
    visit.save(parts.placing.with_body(body, bool(visit.body.get("added"))), {name: upload.data})
    return {}


@screen.post("field")
def set_field(visit: Visit) -> Answer:
    parts = _Parts(visit)
    key, text = visit.body["key"], visit.body["text"]
    try:
        if isinstance(parts.listing, Spacings):
            edits = parts.listing.origin_edits(key, text)
        else:
            edits = parts.placing.edits(key, text)
    except InputError as error:
        return {"error": visit.wording.say(error.cause_words)}
    visit.save(edits)
    return {"text": text if parts.listing else _Parts(visit).placing.texts()[key]}


@screen.post("place")
def place(visit: Visit) -> Answer:
    """What the buttons of the hull's tab do."""
    placing = _Parts(visit).placing
    stated = placing.sketch.stated
    body = visit.body
    if "move" in body:
        visit.save(placing.moved(body["move"]))
    elif "fix" in body:
        visit.save(placing.advised(body["fix"], body["value"]))
    elif "accept" in body:
        visit.save(placing.answers)
    elif "box" in body:
        sizes = {"length": stated["lpp"], "breadth": stated["breadth"], "depth": stated["depth"]}
        if None in sizes.values():
            raise InputError(visit.wording.words("dimensions-first"))
        visit.save([Set(placing.path, {"box": sizes})])
    elif len(placing.sketch.bodies) > 1:
        visit.save([Remove(placing.path)])
    else:
        visit.save([Remove(GEOMETRY if len(placing.sketch.record.hull) > 1 else GEOMETRY[:1])])
    return {}


@screen.post("cells")
def set_cells(visit: Visit) -> Answer:
    edits, answers, count = _Parts(visit).chosen().cell_edits(visit.body["cells"])
    visit.save(edits)
    return {"cells": answers, "count": count}


@screen.post("rows")
def change_rows(visit: Visit) -> Answer:
    listing = _Parts(visit).chosen()
    note = ""
    if isinstance(listing, Spaces) and "mirror" in visit.body:
        edits = listing.mirrored(int(visit.body["mirror"]))
    else:
        edits = listing.row_edits(visit.body)
        if any(edit.path[0] == "conditions" for edit in edits):
            note = visit.wording("fillings-removed")
    visit.save(edits)
    return {"note": note}


@screen.post("windage")
def set_windage(visit: Visit) -> Answer:
    """That the hull alone is her profile, or that the profile has the allowance for rails and rigging."""
    if "alone" in visit.body:
        visit.save([Set(("windage", "profile"), "hull") if visit.body["alone"] else Remove(("windage",))])
    elif value_at(visit.ship.typed(), ("windage", "profile")) is None:
        raise InputError(visit.wording.words("profile-first"))
    else:
        path = ("windage", "allowance_included")
        visit.save([Set(path, True) if visit.body["allowance"] else Remove(path)])
    return {}
