"""The surveyor's review: findings with their working, the designer's figures, answers, and the packs' reports."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Mapping
from typing import Any

from starlette.responses import Response

from checker.base.errors import InputError
from checker.documents.common import number_format
from checker.documents.common.deviation_table import deviation_cells, deviation_heads
from checker.documents.common.formula_html import formula_html
from checker.documents.common.grouping import grouped
from checker.documents.common.working_lines import Working
from checker.documents.common.working_rows import left_of_value
from checker.engine.evaluation.guard_findings import how_to_settle
from checker.engine.exhibits import Report
from checker.engine.findings import SEVERITY, Finding
from checker.engine.printed import flattened
from checker.engine.working import Step
from checker.workbench.review import exhibits, statements
from checker.workbench.review.listing import (
    GONE,
    RELOAD,
    THE_SHIP,
    Listing,
    Row,
    counts_of,
    criterion_of,
    folded,
    last_listing,
    listing_of,
)
from checker.workbench.review.sources import Sources, excerpt_of, sheets_of
from checker.workbench.review.statements import Item
from checker.workbench.screen import Screen, Visit

screen = Screen("dossier")

_ROWS = 150
_STEPS = 60
_SUBJECTS = 12
_REPORT_ROWS = 300
"""So many of each are sent at a time."""


@screen.get(engine=False)
def page(visit: Visit) -> Response:
    return visit.page("review.html", ship=visit.ship, tab=_tab(visit))


def _tab(visit: Visit) -> str:
    tab = visit.query.get("tab", "")
    return tab if tab in _VIEWS else "findings"


def _number(visit: Visit, key: str) -> int:
    text = visit.query.get(key, "")
    return int(text) if text.isdecimal() else 0


def _fragment(visit: Visit, template: str, listing: Listing | None, **context: object) -> str:
    def remarks(finding: Finding) -> list[str]:
        """Without that which names the key to type, since the screen has a form for it."""
        told = finding._replace(remarks=tuple(each for each in finding.remarks if each != how_to_settle(finding.id)))
        wording = visit.wording
        return [*number_format.bounds_of(told, wording), *number_format.remarks_of(told, wording, missing=False)]

    if listing is not None:
        visit.wording.name_rules(listing.result.editions)
    return visit.fragment(template, listing=listing, printed=number_format, remarks=remarks, **context)


def _current(visit: Visit) -> Listing:
    """For a request that goes on from what a page shows. It is refused if that is of another check."""
    listing = listing_of(visit.ship)
    if listing is None or visit.query.get("stamp", listing.checked.stamp) != listing.checked.stamp:
        raise InputError(GONE, mend=RELOAD)
    visit.wording.name_rules(listing.result.editions)
    return listing


def _items(visit: Visit, listing: Listing | None) -> list[Item]:
    typed: Mapping[str, Any]
    try:
        typed = visit.ship.typed()
    except InputError:  # The screen says that the ship cannot be checked.
        typed = {}
    return statements.items_of(typed, listing)


@screen.get("view")
def view(visit: Visit) -> dict[str, Any]:
    """The tab, and the counts beside all tabs."""
    listing = listing_of(visit.ship)
    if listing is None:
        # A statement that names what is gone is such an error, and must be possible to withdraw.
        html = _answers(visit, None) if _tab(visit) == "answers" else visit.fragment("review-unchecked.html")
        return {"html": html, "counts": {}, "stamp": None}
    visit.wording.name_rules(listing.result.editions)
    findings = listing.result.findings
    unmet = [finding for finding in findings if finding.outcome in ("fail", "undetermined")]
    doubts = sum(item.left for item in _items(visit, listing) if item.kind == "doubt")
    counts = {
        "findings": len(unmet),
        "figures": sum(deviation.finding.outcome != "pass" for deviation in listing.deviations),
        "answers": listing.result.open_items + doubts,
    }
    return {"html": _VIEWS[_tab(visit)](visit, listing), "counts": counts, "stamp": listing.checked.stamp}


def _findings(visit: Visit, listing: Listing) -> str:
    return _fragment(visit, "review-findings.html", listing, the_ship=THE_SHIP)


@screen.get("rows")
def rows(visit: Visit) -> dict[str, Any]:
    """The findings that pass the filters, from the position `start`."""
    listing = _current(visit)
    query = visit.query
    findings = listing.filtered(query, visit.wording)
    counts = counts_of(findings)
    if query.get("outcome"):
        findings = [finding for finding in findings if finding.outcome == query["outcome"]]
    listed = [Row(finding) for finding in findings] if query.get("criterion") else folded(findings)
    start = _number(visit, "start")
    html = _fragment(
        visit,
        "review-rows.html",
        listing,
        rows=listed[start : start + _ROWS],
        start=start,
        total=len(listed),
        criterion_of=criterion_of,
    )
    chips = _fragment(visit, "review-outcomes.html", listing, counts=counts)
    return {"html": html, "chips": chips, "has_chosen": listing.has(query.get("finding", ""))}


def _working_context(visit: Visit, listing: Listing) -> dict[str, Any]:
    key = visit.query.get("finding", "")
    steps = listing.steps(key)
    return {
        "finding": listing.finding(key),
        "steps": steps,
        "numbers": {step: number for number, step in enumerate(steps)},
        "lines_of": lambda step: Working(visit.wording).lines_of([step], steps[-1]),
        "sources": Sources(visit, listing),
        "formula": formula_html,
        "flattened": flattened,
        "left_of_value": left_of_value,
        "most": _STEPS,
    }


@screen.get("finding")
def finding_in_full(visit: Visit) -> dict[str, Any]:
    listing = _current(visit)
    context = _working_context(visit, listing)
    finding: Finding = context["finding"]
    deviation = next((each for each in listing.deviations if each.finding is finding), None)
    diagram = deviation.curves if deviation else finding.evidence.diagram() if finding.evidence else None
    in_order = None
    if visit.query.get("working") == "in-order" and context["steps"]:
        in_order = Working(visit.wording, compact=True).lines(context["steps"][-1])
    html = _fragment(
        visit,
        "review-finding.html",
        listing,
        figure=exhibits.figure_of(diagram, listing.result.ship, visit.wording),
        compared=deviation_cells(deviation, visit.wording) if deviation else None,
        items=[item for item in _items(visit, listing) if any(each is finding for each in item.findings)],
        in_order=in_order,
        **context,
    )
    return {"html": html}


def _step(visit: Visit, listing: Listing) -> Step:
    steps = listing.steps(visit.query.get("finding", ""))
    if _number(visit, "step") >= len(steps):
        raise InputError(GONE, mend=RELOAD)
    return steps[_number(visit, "step")]


@screen.get("steps")
def steps_beneath(visit: Visit) -> dict[str, Any]:
    listing = _current(visit)
    context = _working_context(visit, listing)
    step = _step(visit, listing)
    return {"html": _fragment(visit, "review-steps.html", listing, step=step, start=_number(visit, "start"), **context)}


@screen.get("cells")
def cells(visit: Visit) -> dict[str, Any]:
    """Those of one sheet that a step has read, among their neighbours."""
    sheets = sheets_of(_step(visit, _current(visit)))
    if _number(visit, "sheet") >= len(sheets):
        raise InputError(GONE, mend=RELOAD)
    places = sheets[_number(visit, "sheet")]
    return {"html": visit.fragment("review-cells.html", excerpt=excerpt_of(visit, places), place=places[0])}


def _figures(visit: Visit, listing: Listing) -> str:
    by_condition = grouped(listing.deviations, lambda deviation: deviation.finding.condition)
    parts = sorted(by_condition.items(), key=lambda part: -max(SEVERITY[each.finding.outcome] for each in part[1]))
    start = _number(visit, "start")
    return _fragment(
        visit,
        "review-figures.html",
        listing,
        parts=parts,
        start=start if start < len(parts) else 0,
        most=_SUBJECTS,
        heads=deviation_heads(visit.wording),
        cells_of=deviation_cells,
        figure_of=lambda diagram: exhibits.figure_of(diagram, listing.result.ship, visit.wording, exhibits.SMALL_CURVE),
    )


def _answers(visit: Visit, listing: Listing | None) -> str:
    items = _items(visit, listing)
    sources = (
        Sources(visit, listing) if listing and any(item.waiting or item.kind == "doubt" for item in items) else None
    )
    return _fragment(visit, "review-answers.html", listing, items=items, sources=sources, today=datetime.date.today())


def _changed(visit: Visit, is_withdrawn: bool) -> dict[str, Any]:
    """It does not wait for the check of the last answer, so that a list is gone through at the pace of reading."""
    listing = last_listing(visit.ship)
    typed = visit.ship.typed()
    item = statements.item_keyed(statements.items_of(typed, listing), visit.body.get("item"))
    if is_withdrawn:
        visit.save(statements.withdrawal(item, typed))
    else:
        ship_name = listing.result.ship.name if listing else ""
        visit.save(statements.recording(item, visit.body, ship_name, visit.wording))
    return {"html": _answers(visit, listing)}


@screen.post("record")
def record(visit: Visit) -> dict[str, Any]:
    return _changed(visit, is_withdrawn=False)


@screen.post("withdraw")
def withdraw(visit: Visit) -> dict[str, Any]:
    return _changed(visit, is_withdrawn=True)


@screen.get("waiver")
def waiver_form(visit: Visit) -> dict[str, Any]:
    listing = _current(visit)
    item = statements.item_keyed(_items(visit, listing), visit.query.get("item"))
    key = visit.query.get("finding", "")
    ticked = item.covered | ({listing.finding(key).subject} if listing.has(key) else set())
    if not item.findings:
        raise InputError(GONE, mend=RELOAD)
    return {
        "html": _fragment(visit, "review-waiver.html", listing, item=item, ticked=ticked, today=datetime.date.today())
    }


def _reports(visit: Visit, listing: Listing) -> str:
    ship = listing.result.ship
    listed = exhibits.exhibits_of(listing, visit.wording)
    chosen = next((each for each in listed if each.key == visit.query.get("exhibit")), listed[0] if listed else None)
    parts = chosen.parts if chosen else ()
    is_report = bool(parts) and isinstance(parts[0], Report)
    # A long report is turned over by its rows, and so its subjects one at a time.
    is_long = any(isinstance(part, Report) and len(part.rows) > _REPORT_ROWS for part in parts)
    start = _number(visit, "start")
    return _fragment(
        visit,
        "review-reports.html",
        listing,
        exhibits=listed,
        chosen=chosen,
        is_report=is_report,
        start=start if start < len(parts) else 0,
        most=1 if is_long else _SUBJECTS,
        first_row=_number(visit, "row") if is_long else 0,
        most_rows=_REPORT_ROWS,
        subject_of=lambda part: exhibits.subject_of(part, ship, visit.wording),
        figure_of=lambda part: exhibits.figure_of(part, ship, visit.wording),
    )


_VIEWS: dict[str, Callable[[Visit, Listing], str]] = {
    "findings": _findings,
    "figures": _figures,
    "answers": _answers,
    "reports": _reports,
}
