"""The diagrams that no pack declares: the static and dynamic curves, the body plan and the profile."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from checker.base.words import Words
from checker.documents.common.standard_tables import dynamic_levers
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram, Layer, Point
from checker.jobs.result import ConditionResult, Figures
from checker.jobs.space_outlines import rooms_of
from checker.ship.model import Ship

_FURTHEST_HEEL = 90.0
_LOWEST_SHARE = 0.35
"""The curve is drawn past its vanishing angle until it is this share of its greatest lever below zero."""
_LEAST_PEAK = 0.05
"""In metres. A curve that rises no higher is drawn whole."""

_Draw = Literal["line", "mark", "level", "points", "boxes"]


def _layer(draw: _Draw, label: Words, shapes: Sequence[Sequence[Point]], tone: str = "") -> list[Layer]:
    """One layer, or none if there are no shapes."""
    return [Layer(draw, label, tuple(map(tuple, shapes)), tone=tone)] if shapes else []


def _levers(figures: Figures) -> list[Point]:
    if figures.gz is None:
        return []
    points = figures.gz.sampled(0.0 if figures.symmetric else -_FURTHEST_HEEL, _FURTHEST_HEEL, 1.0)
    for side in (1, -1):
        points = _without_tail(points, side)
    return points


def _without_tail(points: list[Point], side: int) -> list[Point]:
    """Cut the curve where it has fallen well below zero, at positive heels (1) or at negative ones (-1)."""
    mirrored = [(side * heel, side * lever) for heel, lever in points if side * heel > 0]
    greatest, peak_heel = max(((lever, heel) for heel, lever in mirrored), default=(0.0, 0.0))
    fallen = [heel for heel, lever in mirrored if heel > peak_heel and lever < -_LOWEST_SHARE * greatest]
    if greatest <= _LEAST_PEAK or not fallen:
        return points
    last_heel = min(fallen)
    return [(heel, lever) for heel, lever in points if side * heel <= last_heel]


def gz_diagram(condition: ConditionResult, wording: Wording) -> Diagram | None:
    """Its first layer is the curve itself."""
    points = _levers(condition.figures)
    if len(points) < 2:
        return None
    values = condition.figures.values
    levers = [lever for _, lever in points]
    last_heel, _ = points[-1]
    layers = _layer("line", wording.words("gz"), [points])
    gm = values["gm"]
    if gm and gm > 0 and max(levers) > 0 and condition.figures.symmetric:
        # The tangent at the origin reaches GM at one radian. It stops sooner where it would leave the curve's frame.
        end = min(math.degrees(1), math.degrees(max(levers) / gm), last_heel)
        layers += _layer("line", wording.words("gm-tangent"), [[(0.0, 0.0), (end, gm * math.radians(end))]])
    for name in ("deck_edge_angle", "flooding_angle"):
        angle = values[name]
        if angle is not None and angle <= last_heel:
            layers += _layer("mark", wording.words(f"fact.{name}"), [[(angle, min(levers))]])
    return lever_diagram(wording, layers, condition.name)


def dynamic_diagram(condition: ConditionResult, wording: Wording) -> Diagram | None:
    """The area under the righting levers from upright, in m·rad, over the heels of `gz_diagram`."""
    gz = condition.figures.gz
    heels = [heel for heel, _ in _levers(condition.figures)]
    areas = dynamic_levers(gz, heels) if gz is not None else []
    points = [(heel, area) for heel, area in zip(heels, areas, strict=True) if area is not None]
    if len(points) < 2:
        return None
    layers = _layer("line", wording.words("dynamic-lever"), [points])
    flooding = condition.figures.values["flooding_angle"]
    if flooding is not None and flooding <= points[-1][0]:
        layers += _layer("mark", wording.words("fact.flooding_angle"), [[(flooding, 0.0)]])
    title = wording.words("dynamic-curve")
    lever = wording.words("dynamic-lever")
    return Diagram("dynamic", title, wording.words("heel"), "deg", lever, "m rad", tuple(layers), condition.name)


def lever_diagram(wording: Wording, layers: Sequence[Layer], subject: str = "") -> Diagram:
    """These layers on axes of heel and righting lever."""
    title = wording.words("gz-curve")
    return Diagram("gz", title, wording.words("heel"), "deg", wording.words("gz"), "m", tuple(layers), subject)


def _half(outline: Sequence[Point], side: int) -> list[list[Point]]:
    """The starboard half of a section, laid to the right (1) or to the left (-1) of the centreline."""
    runs: list[list[Point]] = []
    for (y0, z0), (y1, z1) in pairwise(outline):
        if min(y0, y1) >= 0:
            continue
        crossing = (0.0, z0 + (z1 - z0) * y0 / (y0 - y1)) if y0 != y1 else (0.0, z0)
        start = (-side * y0, z0) if y0 <= 0 else crossing
        end = (-side * y1, z1) if y1 <= 0 else crossing
        if runs and runs[-1][-1] == start:
            runs[-1].append(end)
        else:
            runs.append([start, end])
    return runs


def _waterline(ship: Ship, conditions: Sequence[ConditionResult], wording: Wording) -> list[Layer]:
    summer = ship.facts.value("summer_draught")
    if isinstance(summer, float):
        return _layer("level", wording.words("summer-waterline"), [[(0.0, summer)]])
    draughts = [condition.figures.values["draught"] for condition in conditions]
    known = [draught for draught in draughts if draught is not None]
    if known:
        return _layer("level", wording.words("deepest-waterline"), [[(0.0, max(known))]])
    return []


def hull_diagrams(ship: Ship, wording: Wording, conditions: Sequence[ConditionResult] = ()) -> list[Diagram]:
    """The profile and the body plan, with the summer waterline or else the deepest of `conditions`."""
    geometry = ship.forms.geometry
    if geometry is None:
        return []
    # Imported here to spare a ship of tables the loading of numpy.
    from checker.ship.from_geometry.lines_plan import lines_of

    lines = lines_of(geometry, ship.compartments.values(), ship.record.stated_figure("summer_draught"))
    waterline = _waterline(ship, conditions, wording)
    spaces = [outline for _, _, outlines in lines.spaces for outline in outlines]
    rooms = [polygon for room in rooms_of(ship).values() for polygon in room.profile]
    profile = [
        *_layer("boxes", wording.words("windage"), lines.windage),
        *_layer("line", wording.words("hull"), lines.profile),
        *_layer("boxes", wording.words("spaces"), spaces),
        *_layer("line", wording.words("rooms"), rooms, tone="structure"),
        *waterline,
    ]
    # A body plan has the fore body on the right, and the aft body on the left.
    stations = [x for x, _ in lines.sections]
    middle = (stations[0] + stations[-1]) / 2
    halves = []
    for x, outlines in lines.sections:
        for outline in outlines:
            halves += _half(outline, 1 if x > middle else -1)
    body_plan = _layer("line", wording.words("sections"), halves) + waterline
    places_by_kind: dict[str, list[tuple[float, ...]]] = {}
    for _, kind, place in lines.openings:
        places_by_kind.setdefault(kind, []).append(place)
    for kind, places in places_by_kind.items():
        label = wording.words(f"openings.{kind}")
        profile += _layer("points", label, [[(x, z)] for x, _, z in places])
        body_plan += _layer("points", label, [[(abs(y) if x > middle else -abs(y), z)] for x, y, z in places])

    def drawing(name: str, across: str, layers: list[Layer]) -> Diagram:
        return Diagram(
            name,
            wording.words(name),
            wording.words(across),
            "m",
            wording.words("axis.z"),
            "m",
            tuple(layers),
            ship.name,
            equal_scales=True,
        )

    return [drawing("profile", "axis.x", profile), drawing("body-plan", "axis.y", body_plan)]
