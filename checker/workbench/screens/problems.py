"""One list of all problems, each leading to its field or its cell."""

from __future__ import annotations

from typing import Any, NamedTuple

from starlette.responses import Response

from checker.ship.record.questions import MARK
from checker.workbench import navigation
from checker.workbench.forms.leads import Leads
from checker.workbench.problem_list import KINDS, Problem
from checker.workbench.screen import Screen, Visit

screen = Screen()

_MOST_LINKS = 6


class _Row(NamedTuple):
    text: str
    fix: str
    links: list[tuple[str, str]]
    """The label and the address of each."""
    more_links: int
    findings: int


@screen.get(engine=False)
def page(visit: Visit) -> Response:
    return visit.page("problems.html", ship=visit.ship)


@screen.get("list")
def listing(visit: Visit) -> dict[str, Any]:
    checked = visit.ship.results.checked()
    leads = Leads(visit.ship, checked)
    others = [each for each in checked.problems if not (each.place and MARK in each.place.excerpt)]
    rows = {kind: [_row(visit, leads, each) for each in others if each.kind == kind] for kind in KINDS}
    if asked := len(checked.problems) - len(others):
        link = (visit.wording("screen.importing"), visit.url("importing"))
        rows["error"].insert(0, _Row(visit.wording("open-questions", count=asked), "", [link], 0, 0))
    return {"html": visit.fragment("problem-list.html", rows=rows, result=checked.result)}


def _row(visit: Visit, leads: Leads, problem: Problem) -> _Row:
    wording = visit.wording
    found = leads.of(problem)
    text = wording.say(problem.text)
    fix = wording.say(problem.fix) if problem.fix else ""
    links = [(lead.subject or wording("to-field"), visit.field_url(lead.path)) for lead in found]
    field = found[0].field if found else None
    if field is not None:
        text = wording.heading(field.title(wording), field.input.unit)
        fix = " ".join(filter(None, (wording.say(field.source or ""), wording.clause(field.clause))))
    if problem.place is not None:
        links.append((wording.place(problem.place), visit.place_url(problem.place)))
    elif not links:
        # What has no field is a shape or a table, such as her windage.
        route = "hull" if problem.key else "review"
        route = route if navigation.is_screen(route) else "particulars"
        links.append((wording(f"screen.{route}"), visit.url(route)))
    more = max(0, len(links) - _MOST_LINKS)
    return _Row(text, fix, links[:_MOST_LINKS], more, len(problem.findings))
