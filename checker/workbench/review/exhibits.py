"""The packs' reports and diagrams, and each condition's curve, by kind."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from checker.documents.charts.arrangement import on_the_ship
from checker.documents.charts.ship_drawings import gz_diagram
from checker.documents.charts.standalone import chart_svg
from checker.documents.common.wording import Wording
from checker.documents.dossier.exhibits import by_kind, by_report
from checker.engine.exhibits import Diagram, Report
from checker.jobs.result import ConditionResult
from checker.ship.model import Ship
from checker.workbench.review.listing import Listing

SMALL_CURVE = (290, 215)
_CURVE_SIZE = (380, 180)
_DRAWING_SIZE = (560, 380)
"""All in points."""


class Exhibit(NamedTuple):
    """One report or diagram, for all its subjects."""

    key: str
    pack: str
    title: str
    parts: Sequence[Report | Diagram | ConditionResult]
    """A condition stands for its curve, which is drawn only if it is shown."""


class Figure(NamedTuple):
    svg: Markup
    title: str
    is_drawing: bool


def exhibits_of(listing: Listing, wording: Wording) -> list[Exhibit]:
    result = listing.result
    exhibits = []
    kinds: list[Sequence[Report] | Sequence[Diagram]] = [*by_kind(listing.diagrams), *by_report(result.reports)]
    for alike in kinds:
        first = alike[0]
        key = f"{first.pack}/{'report' if isinstance(first, Report) else 'diagram'}/{first.id}"
        exhibits.append(Exhibit(key, first.pack, wording.say(first.title), alike))
    packs = [edition.pack for edition in result.editions]
    exhibits.sort(key=lambda exhibit: packs.index(exhibit.pack) if exhibit.pack in packs else len(packs))
    with_curves = [condition for condition in result.conditions if condition.figures.gz]
    if with_curves:
        exhibits.insert(0, Exhibit("levers", "", wording("lever-curves"), with_curves))
    return exhibits


def subject_of(part: Report | Diagram | ConditionResult, ship: Ship, wording: Wording) -> str:
    if isinstance(part, ConditionResult):
        return part.name
    return "" if part.subject == ship.name else wording.subject(part.subject, part.pack)


def figure_of(
    part: Diagram | ConditionResult | None, ship: Ship, wording: Wording, curve_size: tuple[int, int] = _CURVE_SIZE
) -> Figure | None:
    """As the dossier draws it."""
    diagram = gz_diagram(part, wording) if isinstance(part, ConditionResult) else part
    drawn = on_the_ship(diagram, ship, wording) if diagram else None
    if drawn is None:
        return None
    size = _DRAWING_SIZE if drawn.equal_scales else curve_size
    return Figure(chart_svg(drawn, wording, *size), wording.say(drawn.title), drawn.equal_scales)
