"""One loading condition: its tanks, holds and weights beside the ship, and how the ship stands with them.

An edit is saved by a post, which judges nothing. The page then asks for `state`, and after that for the slower
`limit` and `details`. Each answer has the version of the file that it is of.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import wraps
from typing import Any

from starlette.responses import Response

from checker.base.errors import InputError
from checker.documents.charts.arrangement import on_the_ship
from checker.documents.charts.ship_drawings import gz_diagram
from checker.documents.charts.standalone import chart_svg
from checker.documents.common.number_format import title_of
from checker.documents.common.standard_tables import figure_pairs, report_tables
from checker.engine.exhibits import Diagram
from checker.jobs.permissible.own_load import kg_limit
from checker.workbench.forms.leads import Leads
from checker.workbench.loading import conditions, inputs, sheets, standing
from checker.workbench.loading.chosen import Chosen
from checker.workbench.loading.drawing import afloat_json, outlines_json
from checker.workbench.loading.fillings import Fillings
from checker.workbench.loading.weights import Weights
from checker.workbench.open_ship import value_at
from checker.workbench.plots import diagram_json
from checker.workbench.results import Checked, Glance
from checker.workbench.screen import Screen, Visit
from checker.workbench.turns import GaveWay, letting_by

screen = Screen()

Answer = dict[str, Any]

_DRAWN_SIZE = (400, 150)
"""In points, of a diagram that is a drawing and not a plot."""


def _chosen(visit: Visit) -> Chosen:
    chosen = Chosen(visit)
    visit.wording.name_rules(chosen.editions)
    return chosen


def _of_one_version(handler: Callable[[Visit], Answer]) -> Callable[[Visit], Answer]:
    """The work lets edits by. If one comes, it is given up, and the answer has no version."""

    @wraps(handler)
    def answer(visit: Visit) -> Answer:
        version = visit.ship.version()
        try:
            with letting_by(lambda: visit.ship.version() == version):
                answered = handler(visit)
        except GaveWay:
            return {"version": None}
        return answered | {"version": version if visit.ship.version() == version else None}

    return answer


def _layout(chosen: Chosen) -> str:
    """What a page is made for, and cannot change without being loaded again."""
    return json.dumps([chosen.names, sheets.sheets_of(chosen), list(chosen.compartments), chosen.typed.get("rules")])


@screen.get()
def page(visit: Visit) -> Response:
    chosen = _chosen(visit)
    if not chosen.entries:
        is_unread = chosen.is_list_in_sheet and chosen.ship is None
        return visit.page("loading-empty.html", {"isEmpty": True}, is_unread=is_unread)
    chosen.position = min(chosen.position, len(chosen.entries) - 1)
    fillings = Fillings(chosen)
    is_by_figures = not chosen.condition.complete if chosen.condition else False
    data = {
        "position": chosen.position,
        "layout": _layout(chosen),
        "spaces": {"columns": fillings.columns(), "rows": fillings.rows({})},
        "weights": Weights(chosen).grid(),
        "outlines": outlines_json(chosen.unloaded),
        "isByFigures": is_by_figures,
    }
    stores = [(tank, fillings.filling(tank)) for tank in fillings.compartments if tank.kind == "consumable"]
    return visit.page(
        "loading.html",
        data,
        chosen=chosen,
        sheets=sheets.sheets_of(chosen),
        has_spaces=bool(fillings.compartments),
        is_by_figures=is_by_figures,
        stores={tank.name: bool(filling and filling.density) for tank, filling in stores},
        labels=chosen.level.fields.get(conditions.LABELS),
        figures=standing.main_figures(None, visit.wording),
    )


@screen.get("state")
@_of_one_version
def state(visit: Visit) -> Answer:
    """All that is always in view. With `weights` it has their rows too, which otherwise the page keeps."""
    chosen = _chosen(visit)
    wording = visit.wording
    glance = error = None
    name = chosen.name
    try:
        chosen.sound_ship()
        glance = visit.ship.results.glance(name)
    except InputError as refusal:
        error = refusal
    checked = visit.ship.results.if_ready()
    figures = glance.condition.figures if glance else None
    governs = standing.what_governs(glance) if glance else None
    curve = gz_diagram(glance.condition, wording) if glance else None
    parts = {
        "glance": glance,
        "errors": error.problems if error else (),
        "unfinished": Weights(chosen).unfinished() if error else "",
        "governs": standing.line_of(governs, glance, chosen.outline, wording) if glance and governs else None,
        "figures": standing.main_figures(glance, wording),
        "totals": standing.totals(chosen.condition, wording),
    }
    answer = {
        "html": visit.fragment("loading-standing.html", **parts),
        "verdict": glance.verdict if glance else "error",
        "isWhole": bool(glance and glance.is_whole),
        "isJudged": bool(glance and glance.is_judged),
        "layout": _layout(chosen),
        "spaces": Fillings(chosen).rows(figures.tank_moments if figures else {}),
        "afloat": afloat_json(chosen, figures.values if figures else {}),
        "curve": diagram_json(curve, wording) if curve else None,
    }
    if "weights" in visit.query:
        answer["weights"] = Weights(chosen).grid()["rows"]
    return answer | (_of_whole_check(chosen, checked) if checked else {})


def _of_whole_check(chosen: Chosen, checked: Checked) -> Answer:
    wording = chosen.wording
    leads = Leads(chosen.visit.ship, checked)
    marks = []
    for problem in checked.problems:
        said = [wording.say(part) for part in (problem.text, problem.fix) if part]
        text = wording("needed") if problem.key else "; ".join(said)
        marks += [{"path": lead.path, "kind": problem.kind, "text": text} for lead in leads.of(problem)]
    if checked.result is None:
        return {"marks": marks}
    verdicts = [(each.verdict, wording.verdict(each.verdict)) for each in checked.result.conditions]
    required = [each._asdict() for each in standing.required_conditions(checked.result, wording)]
    return {"marks": marks, "verdicts": verdicts, "required": required}


@screen.get("limit")
@_of_one_version
def limit(visit: Visit) -> Answer:
    """The greatest corrected KG at which this load meets every criterion."""
    wording = visit.wording
    glance = visit.ship.results.glance(_chosen(visit).name)
    found = kg_limit(glance.result, glance.condition.name) if glance.is_judged else None
    kg = glance.condition.figures.values["kg_corrected"]
    if found is None or kg is None:
        return {"text": wording("limit.unknown"), "about": wording("limit.why-unknown")}
    about = ""
    if found.governing:
        rule = wording.rule(found.governing.pack, found.governing.clause)
        about = wording("limit.set-by", criterion=title_of(found.governing, wording), rule=rule)
    if found.greatest is None:
        return {"text": wording("limit.none"), "about": about, "isOver": True}
    text = wording("limit.at-most", limit=wording.number(found.greatest, 3))
    return {"text": text, "about": about, "kg": kg, "greatest": found.greatest, "isOver": kg > found.greatest}


@screen.get("details")
@_of_one_version
def details(visit: Visit) -> Answer:
    """Its criteria and reports, the titles of its diagrams, and the diagram that is named or else the first."""
    chosen = _chosen(visit)
    wording = visit.wording
    glance = visit.ship.results.glance(chosen.name)
    diagrams = standing.diagrams_of(glance, wording)
    shown = visit.query.get("diagram", "")
    shown = shown if shown in diagrams else next(iter(diagrams), "")
    reports = [report for report in glance.result.reports if standing.is_about(report.subject, glance)]
    html = visit.fragment(
        "loading-criteria.html",
        lines=[standing.line_of(each, glance, chosen.outline, wording) for each in standing.worst_findings(glance)],
        pairs=figure_pairs(glance.condition.figures, wording),
        tables=[table for report in reports for table in report_tables(report, wording)],
    )
    titles = [(key, title) for key, (title, _) in diagrams.items()]
    drawn = _drawn(visit, glance, diagrams[shown][1]) if shown else {}
    return {"html": html, "titles": titles, "shown": shown, **drawn}


def _drawn(visit: Visit, glance: Glance, diagram: Diagram) -> Answer:
    if not (diagram.bare or diagram.on_ship):
        return {"plot": diagram_json(diagram, visit.wording)}
    drawing = on_the_ship(diagram, glance.result.ship, visit.wording)
    return {"svg": chart_svg(drawing, visit.wording, *_DRAWN_SIZE)} if drawing else {}


@screen.get("forms")
def forms(visit: Visit) -> Answer:
    """The fields are saved by the screen of particulars."""
    chosen = _chosen(visit)
    wanted = inputs.wanted_keys(chosen)

    def lists(level: Any, holder: tuple[Any, ...], prefix: str) -> list[tuple[str, str, Any]]:
        found = []
        for key, inner in level.lists.items():
            path = (*holder, *key.split("."))
            typed = value_at(chosen.typed, path)
            if key != "weights" and key.startswith(prefix) and (prefix or typed is not None or key in wanted):
                address = visit.url("particulars", at=json.dumps(path))
                found.append((visit.wording.say(inner.title), address, len(typed) if isinstance(typed, list) else ""))
        return found

    html = visit.fragment(
        "loading-forms.html",
        groups=inputs.condition_groups(chosen),
        wanted=wanted,
        lists=lists(chosen.level, chosen.path, ""),
        is_locked=chosen.is_list_in_sheet,
        lightship=inputs.lightship_rows(chosen),
        lightship_lists=lists(chosen.outline, (), "lightship."),
        lightship_sheets=sheets.sheets_of_lightship(chosen),
    )
    return {"html": html}


@screen.post("fillings")
def set_fillings(visit: Visit) -> Answer:
    edits, answers = Fillings(Chosen(visit)).cell_edits(visit.body["cells"])
    visit.save(edits)
    return {"cells": answers}


@screen.post("weights")
def set_weights(visit: Visit) -> Answer:
    weights = Weights(Chosen(visit))
    edits, answers = weights.cell_edits(visit.body["cells"])
    visit.save(edits)
    return {"cells": answers, "count": len(value_at(visit.ship.typed(), weights.path) or ())}


@screen.post("rows")
def change_rows(visit: Visit) -> Answer:
    visit.save(Weights(Chosen(visit)).row_edits(visit.body))
    return {}


@screen.post("take-in")
def take_in(visit: Visit) -> Answer:
    chosen = Chosen(visit)
    visit.save(sheets.lightship_taken_in(chosen) if visit.body.get("lightship") else sheets.load_taken_in(chosen))
    return {}


@screen.post("conditions")
def change_conditions(visit: Visit) -> Answer:
    """Gives the position of the condition to show next."""
    chosen = Chosen(visit)
    body = visit.body
    if chosen.is_list_in_sheet:
        raise InputError(visit.wording.words("take-in-first"))
    if "add" in body:
        edits, position = conditions.added(chosen, body["add"]), len(chosen.entries)
    elif "rename" in body:
        edits, position = conditions.renamed(chosen, body["rename"]), chosen.position
    elif "copy" in body:
        stores, tanks, label = body.get("stores", ""), body.get("tanks", ()), body.get("label", "")
        edits, position = conditions.copied(chosen, body["copy"], stores, tanks, label), chosen.position + 1
    elif "move" in body:
        edits, position = conditions.moved(chosen, int(body["move"])), max(0, int(body["move"]))
    else:
        edits, position = conditions.removed(chosen), chosen.position
    visit.save(edits)
    return {"position": position}
