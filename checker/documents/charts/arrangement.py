"""The ship in profile with plans beneath it: a condition's fillings, and whatever a pack draws on the ship.

All the views are one diagram. The profile lies at its true heights, and each plan is moved down below it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.base.words import Words, format_number
from checker.documents.charts.plane_geometry import Axis, area_of, part_below
from checker.documents.common.load_groups import line_numbers
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram, Draw, Layer, Point
from checker.jobs.result import ConditionResult
from checker.jobs.space_outlines import Outline, Polygon, arrangement_of, rooms_of
from checker.ship.model import Ship
from checker.ship.record.loading import Filling

_PLANS_OF_A_LOAD = 2
_PLANS_OF_ROOMS = 4
_GAP_BY_LENGTH = 0.028
_GAP_BY_HEIGHT = 0.085
"""The gap between views, which holds a title, is the greater of these shares of the drawing's length and height."""
_RIM = 0.05
_SCALE_STEPS = 12
_CONTENTS = {"hold": "cargo", "cargo": "cargo", "consumable": "stores", "ballast": "ballast"}
"""The tone of each kind of compartment."""
_NO_LABEL = Words("")

Names = tuple[str, ...]


class _Plan(NamedTuple):
    height: float
    """Above the baseline, in metres."""
    spaces: list[str]
    centreline: float = 0.0
    """Where it lies in the diagram."""


def _core(outline: Outline) -> Axis:
    rim = _RIM * (outline.top - outline.bottom)
    return Axis(outline.bottom + rim, outline.top - rim)


def _is_cut(outline: Outline, height: float) -> bool:
    return not outline.is_sketch and outline.bottom < height < outline.top


def storeys(spaces: Mapping[str, Outline], most: int) -> list[_Plan]:
    """From the top down, the fewest heights that cut every space; but no more than `most`, which cut the most."""
    # The very top and bottom of a space do not count, since a sketched box may reach a little into its neighbour.
    cores = {name: _core(outline) for name, outline in spaces.items()}
    uncut = dict(cores)
    plans = []
    while uncut:
        ceiling = min(core.high for core in uncut.values())
        floor = max(core.low for core in uncut.values() if core.low <= ceiling)
        height = (floor + ceiling) / 2
        cut = [name for name, core in cores.items() if core.low <= height <= core.high or _is_cut(spaces[name], height)]
        plans.append(_Plan(height, cut))
        uncut = {name: core for name, core in uncut.items() if name not in cut}
    chosen: list[_Plan] = []
    while plans and len(chosen) < most:
        shown = {name for plan in chosen for name in plan.spaces}
        chosen.append(max(plans, key=lambda plan: len(set(plan.spaces) - shown)))
        plans.remove(chosen[-1])
    # A space that none of them cuts is drawn on the nearest, so that every space is on some plan.
    for name, outline in spaces.items():
        if not any(name in plan.spaces for plan in chosen):
            middle = (outline.bottom + outline.top) / 2
            _, nearest = min((abs(plan.height - middle), index) for index, plan in enumerate(chosen))
            chosen[nearest].spaces.append(name)
    return sorted(chosen, key=lambda plan: -plan.height)


def _moved(polygons: Iterable[Polygon], up: float) -> list[Polygon]:
    return [[(x, y + up) for x, y in polygon] for polygon in polygons]


def _layer(draw: Draw, tone: str, shapes: Iterable[Polygon], label: Words = _NO_LABEL) -> Layer:
    return Layer(draw, label, tuple(map(tuple, shapes)), tone=tone)


def _is_at_the_side(outline: Outline) -> bool:
    """Whether it keeps clear of the centreline, so that in profile it stands before other spaces."""
    # It is cut high up, where a tank that runs on under the double bottom is only a wing.
    upper_part = outline.plan_at(outline.bottom + 0.7 * (outline.top - outline.bottom))
    offsets = [y for polygon in upper_part for _, y in polygon]
    return bool(offsets) and max(min(offsets), -max(offsets)) > (max(offsets) - min(offsets)) / 2


class _Views:
    """Lays out the profile and the plans of some spaces, and gives the layers that every such drawing has."""

    def __init__(self, hull: Outline | None, spaces: Mapping[str, Outline], plans: Sequence[_Plan]) -> None:
        self.hull = hull
        self.spaces = spaces
        outlines = [*spaces.values(), *([hull] if hull else [])]
        xs = [x for outline in outlines for polygon in outline.profile for x, _ in polygon]
        self.aft, self.fore = min(xs), max(xs)
        self.top = max(outline.top for outline in outlines)
        self.half_breadth = max(
            (abs(y) for outline in outlines for polygon in outline.plan for _, y in polygon), default=0.0
        )
        height = self.top + 2 * self.half_breadth * len(plans)
        self.gap = max(_GAP_BY_LENGTH * (self.fore - self.aft), _GAP_BY_HEIGHT * height)
        self.bottom = min(outline.bottom for outline in outlines)
        self.plans = []
        for plan in plans:
            self.plans.append(plan._replace(centreline=self.bottom - self.gap - self.half_breadth))
            self.bottom -= self.gap + 2 * self.half_breadth

    def _by_plan(self, name: str) -> list[list[Polygon]]:
        plans = [plan for plan in self.plans if name in plan.spaces]
        return [_moved(self.spaces[name].plan_at(plan.height), plan.centreline) for plan in plans]

    def in_plans(self, name: str) -> list[Polygon]:
        return [shape for shapes in self._by_plan(name) for shape in shapes]

    def everywhere(self, names: Iterable[str]) -> list[Polygon]:
        return [shape for name in names for shape in (*self.spaces[name].profile, *self.in_plans(name))]

    def structure(self, wording: Wording) -> list[Layer]:
        """The edges of the spaces and of the hull, the titles of the plans, and a scale."""
        layers = [_layer("line", "structure", self.everywhere(self.spaces))]
        if self.hull:
            shapes = list(self.hull.profile)
            for plan in self.plans:
                shapes += _moved(self.hull.plan, plan.centreline)
            if self.hull.is_sketch:
                layers.append(_layer("line", "sketch", shapes, wording.words("hull-sketch")))
            else:
                layers.append(_layer("line", "hull", shapes))
        for plan in self.plans:
            title = wording.words("plan-at", z=_figure(plan.height, 1))
            corner = (self.aft, plan.centreline + self.half_breadth + 0.4 * self.gap)
            layers.append(_layer("text", "view-title", [[corner]], title))
        return layers + self._scale(wording)

    def _scale(self, wording: Wording) -> list[Layer]:
        xs, decimals = Axis(self.aft, self.fore).ticks(_SCALE_STEPS)
        level = self.bottom - 0.3 * self.gap
        strokes: list[Polygon] = [[(self.aft, level), (self.fore, level)]]
        strokes += [[(x, level), (x, level - 0.2 * self.gap)] for x in xs]
        figures = [wording.number(x, decimals) for x in xs]
        figures[-1] = wording.with_unit(figures[-1], "m")
        places = _layer("text", "", [[(x, level - 0.55 * self.gap)] for x in xs])
        return [_layer("line", "structure", strokes), replace(places, names=tuple((text,) for text in figures))]

    def lettered(self, names: Mapping[str, Names]) -> Layer:
        """Once in each view. In profile, only the spaces that no other hides."""
        shapes: list[Polygon] = []
        texts: list[Names] = []
        for name, choices in names.items():
            outline = self.spaces[name]
            own = [max(parts, key=area_of) for parts in self._by_plan(name) if parts]
            if not _is_at_the_side(outline) and not self._has_twin(name):
                own.append(max(outline.profile, key=area_of))
            shapes += own
            texts += [choices] * len(own)
        return replace(_layer("boxes", "unseen", shapes), names=tuple(texts))

    def _has_twin(self, name: str) -> bool:
        """Whether another space has the same side view, as those to port and to starboard have."""
        extent = _extent(self.spaces[name])
        return any(_extent(outline) == extent for other, outline in self.spaces.items() if other != name)

    def diagram(self, name: str, title: Words, layers: Iterable[Layer], subject: str) -> Diagram:
        drawn = tuple(layer for layer in layers if layer.shapes)
        spans = ((self.aft, self.bottom - 1.1 * self.gap),)
        return Diagram(name, title, _NO_LABEL, "m", _NO_LABEL, "m", drawn, subject, True, spans=spans, bare=True)


def _extent(outline: Outline) -> list[float]:
    xs = [x for polygon in outline.profile for x, _ in polygon]
    return [round(end, 1) for end in (min(xs), max(xs), outline.bottom, outline.top)]


def _figure(value: float, decimals: int) -> Words:
    return Words(format_number(value, "en", decimals), format_number(value, "ru", decimals))


def loading_diagram(ship: Ship, condition: ConditionResult, wording: Wording) -> Diagram | None:
    """Tanks and holds with their contents, solid weights, the waterline and the centre of gravity.

    Spaces and weights carry their numbers in `weights_table`. None where the file places none of them.
    """
    hull, spaces = arrangement_of(ship)
    facts = ship.conditions[condition.name]
    loading = facts.loading
    if not (facts.complete or any(filling.listed for filling in loading.fillings.values())):
        spaces = {}  # The condition states its figures, and says nothing of what the tanks hold.
    numbers = line_numbers(loading)
    solids = [weight for weight in loading.weights if weight.kind == "weight" and weight.lcg is not None]
    if not spaces and not (hull and solids):
        return None
    views = _Views(hull, spaces, storeys(spaces, _PLANS_OF_A_LOAD))
    fillings = [loading.fillings[name] for name in spaces]
    layers = _contents(views, [filling for filling in fillings if filling.volume], wording)
    layers += views.structure(wording)
    layers += _afloat(ship, condition, wording)
    places = [[(weight.lcg or 0.0, weight.vcg)] for weight in solids]
    texts = tuple((str(numbers[id(weight)]),) for weight in solids)
    layers.append(replace(_layer("points", "weight", places, wording.words("solid-weights")), names=texts))
    by_space = {weight.name.en: numbers[id(weight)] for weight in loading.weights if weight.kind in ("tank", "hold")}
    layers.append(views.lettered({name: _names(loading.fillings[name], by_space.get(name)) for name in spaces}))
    is_sketch = any(outline.is_sketch for outline in spaces.values())
    title = wording.words("loading-sketch" if is_sketch else "loading-drawing")
    unplaced = [name for name in by_space if name not in spaces]
    if unplaced:
        title = wording.words("not-drawn", title=title, numbers=", ".join(str(by_space[name]) for name in unplaced))
    return views.diagram("loading", title, layers, condition.name)


def _names(filling: Filling, number: int | None) -> Names:
    name = filling.compartment.name
    if number is None:
        return (name,)
    percent = f"{100 * filling.share:.0f}\u00a0%"
    return f"{number}.\u00a0{name}, {percent}", str(number)


def _contents(views: _Views, fillings: Sequence[Filling], wording: Wording) -> list[Layer]:
    """In profile, up to the level. In plan, the share of the breadth that is coloured is the filling."""
    tinted: dict[str, list[Polygon]] = {}
    hatched: dict[str, list[Polygon]] = {}
    for filling in fillings:
        name = filling.compartment.name
        outline = views.spaces[name]
        tone = _CONTENTS[filling.compartment.kind]
        depth = filling.share * (outline.top - outline.bottom)
        if not outline.is_sketch and filling.contents and filling.contents.level is not None:
            depth = filling.contents.level
        # A wing tank is only hatched in profile, so that the hold behind it shows through.
        in_profile = hatched if _is_at_the_side(outline) else tinted
        in_profile.setdefault(tone, []).extend(part_below(shape, outline.bottom + depth) for shape in outline.profile)
        for shape in views.in_plans(name):
            low, high = min(y for _, y in shape), max(y for _, y in shape)
            tinted.setdefault(tone, []).append(part_below(shape, low + filling.share * (high - low)))
    layers = []
    for tone, shapes in tinted.items():
        layers.append(_layer("boxes", tone, filter(None, shapes), wording.words(f"group.{tone}")))
    return layers + [_layer("area", f"{tone}-behind", filter(None, shapes)) for tone, shapes in hatched.items()]


def _afloat(ship: Ship, condition: ConditionResult, wording: Wording) -> list[Layer]:
    values = condition.figures.values
    length = ship.record.stated_figure("lpp", "length")
    layers = []
    aft, fore = values["draught_aft"], values["draught_fore"]
    if aft is None or fore is None:
        aft = fore = values["draught"]
    if length and aft is not None and fore is not None:
        layers.append(_layer("line", "water", [[(0.0, aft), (length, fore)]], wording.words("waterline")))
    if values["lcg"] is not None and values["kg"] is not None:
        centre: Point = (values["lcg"], values["kg"])
        layers.append(_layer("points", "centre", [[centre]], wording.words("centre-of-gravity")))
    return layers


def _coloured(views: _Views, names: Sequence[str], layer: Layer) -> list[Layer]:
    """A wing tank is only hatched in profile, lest the hold or cargo tank behind it look flooded."""
    tone = layer.tone or "flooded"
    wings = [name for name in names if _is_at_the_side(views.spaces[name])]
    tinted = views.everywhere(name for name in names if name not in wings)
    tinted += [shape for name in wings for shape in views.in_plans(name)]
    hatched = [shape for name in wings for shape in views.spaces[name].profile]
    return [_layer("boxes", tone, tinted, layer.label), _layer("area", f"{tone}-behind", hatched)]


def on_the_ship(diagram: Diagram, ship: Ship, wording: Wording) -> Diagram | None:
    """A pack's diagram with the ship beneath it, if it is `on_ship`. None if it is, and the file gives no shape.

    One that colours rooms gets only the plans that cut them.
    """
    if not diagram.on_ship:
        return diagram
    hull, compartments = arrangement_of(ship)
    coloured = [name for layer in diagram.layers if layer.draw == "rooms" for name, *_ in layer.names]
    spaces = dict(rooms_of(ship) or compartments)
    spaces |= {name: compartments[name] for name in coloured if name in compartments and name not in spaces}
    if not spaces and (hull is None or hull.is_sketch):
        return None
    plans = storeys(spaces, _PLANS_OF_ROOMS)
    if coloured:
        plans = [plan for plan in plans if set(plan.spaces) & set(coloured)]
    views = _Views(hull, spaces, plans)
    beneath = []
    above = []
    for layer in diagram.layers:
        if layer.draw == "rooms":
            beneath += _coloured(views, [name for name, *_ in layer.names if name in spaces], layer)
        else:
            above.append(layer)
    names = views.lettered({name: (name,) for name in spaces})
    drawing = views.diagram(diagram.id, diagram.title, [*beneath, *views.structure(wording), *above, names], "")
    spans = drawing.spans
    if any(layer.draw == "zones" for layer in above):
        spans += ((views.aft, views.top + views.gap),)  # Room for their numbers.
    return replace(drawing, subject=diagram.subject, pack=diagram.pack, spans=spans, shade_labels=diagram.shade_labels)
