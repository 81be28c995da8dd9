"""Import by pointing: the designer's sheets, what each is taken for, and the questions that they leave."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from starlette.responses import Response

from checker.base.errors import InputError
from checker.base.folders import is_yaml
from checker.documents.common.deviation_table import deviation_cells, deviation_heads
from checker.workbench.importing import dropping, memory, panel, pointing
from checker.workbench.importing.curves import plots_of
from checker.workbench.importing.notes import NOTES_FILE
from checker.workbench.importing.papers import Papers, SheetId, Use, beside
from checker.workbench.importing.questions import answer_edits, open_questions, shown, title_of
from checker.workbench.importing.reading import read
from checker.workbench.importing.roles import ROLES
from checker.workbench.long_jobs import Job
from checker.workbench.open_ship import value_at
from checker.workbench.screen import Screen, Visit
from checker.workbench.shown_sheets import sheet_json
from checker.workbench.store.edits import Edit

screen = Screen("common")

_QUICK_BYTES = 60_000
"""Files of less than this in all are drafted sooner than a job could start."""
_REPLACED = "replaced"
"""The folder that keeps a file when a new one of its name is dropped."""
_NO_CELLS = (".stl", ".obj", ".gz", ".pdf", ".png", ".jpg", ".dwg")
_DIRECTIONS = ("frame", "units", "values", "range", "trim", "allowance_included", "tables")


class _Drop(NamedTuple):
    dropped: dict[str, bytes]
    designer: str


_drops: WeakKeyDictionary[Job, _Drop] = WeakKeyDictionary()


def _sheet(visit: Visit, papers: Papers) -> SheetId | None:
    sheet = SheetId(visit.query.get("file", ""), visit.query.get("sheet"))
    return sheet if sheet.file and sheet in papers.sheets() else None


def _use(visit: Visit, uses: list[Use]) -> Use | None:
    """Of the open sheet's uses, the one that the address picks."""
    wanted = visit.query.get("use", "0")
    return uses[min(int(wanted) if wanted.isdecimal() else 0, len(uses) - 1)] if uses else None


def _pointed(visit: Visit) -> tuple[Papers, SheetId, Use | None]:
    papers = Papers.of(visit.ship)
    sheet = _sheet(visit, papers)
    if sheet is None:
        raise InputError(visit.wording.words("no-sheet"))
    return papers, sheet, _use(visit, [use for use in papers.uses() if use.sheet == sheet])


def _mapped(visit: Visit) -> tuple[Papers, Use]:
    papers, _, use = _pointed(visit)
    if use is None:
        raise InputError(visit.wording.words("no-sheet"))
    return papers, use


def _text(visit: Visit, key: str) -> str:
    return str(visit.body.get(key) or "").strip()


@screen.get()
def page(visit: Visit) -> Response:
    papers = Papers.of(visit.ship)
    sheet = _sheet(visit, papers)
    cells = None
    if sheet and not sheet.file.lower().endswith(_NO_CELLS):
        try:
            cells = sheet_json(papers.grid(sheet), visit.language)
        except InputError:  # Its view says why.
            cells = None
    return visit.page("importing.html", {"cells": cells, "view": _view(visit, papers)}, sheet=sheet, cells=cells)


@screen.get("view")
def view(visit: Visit) -> dict[str, Any]:
    return _view(visit, Papers.of(visit.ship))


def _view(visit: Visit, papers: Papers) -> dict[str, Any]:
    """The fragments of the page by their ids, and what its script draws."""
    uses = papers.uses()
    questions = open_questions(papers, visit.ship.text(), uses)
    sheets = panel.listed(papers, uses, questions)
    sheet = _sheet(visit, papers)
    asked = [question for question in questions if sheet is None or sheet in question.sheets]
    context = {"sheets": sheets, "questions": [shown(each, papers, uses, visit.wording) for each in asked]}
    contents = visit.fragment("importing-contents.html", sheets=sheets, current=sheet, open_count=len(questions))
    if sheet is not None:
        return _sheet_view(visit, papers, sheets[sheet], contents, context)
    try:
        designers, memory_error = sorted(memory.Memory.of(visit.bench).designers), ""
    except InputError as error:
        designers, memory_error = [], error.say(visit.language)
    known = {"designers": designers, "designer": papers.notes.designer, "memory_error": memory_error}
    overview = visit.fragment("importing-overview.html", conditions=_conditions(papers, uses), **known, **context)
    return {"parts": {"contents": contents, "overview": overview}}


def _conditions(papers: Papers, uses: list[Use]) -> list[tuple[int, str, list[SheetId]]]:
    """Those that take anything from a sheet: the position, the name and the sheets of each."""
    found = []
    for position, name in papers.conditions().items():
        if sheets := [use.sheet for use in uses if use.path[:2] == ("conditions", position)]:
            found.append((position, name, list(dict.fromkeys(sheets))))
    return found


def _sheet_view(
    visit: Visit, papers: Papers, listed: panel.Listed, contents: str, context: Mapping[str, Any]
) -> dict[str, Any]:
    wording = visit.wording
    use = _use(visit, listed.uses)
    reading = read(papers, use) if use else None
    checked = visit.ship.results.if_ready()
    faults = panel.faults(listed.sheet, reading, checked.problems if checked else (), wording)
    drawn: dict[str, Any] = {"faults": faults, "columns": {}, "meanings": [], "plots": [], "extent": None}
    shown_of: dict[str, Any] = {"controls": [], "pairs": [], "figures": [], "rows": None, "matches": None, "range": ""}
    shown_of |= {"condition": "", "sharing": 0}
    if use and reading:
        entry = papers.directions(use.path)
        drawn["columns"] = panel.columns_json(papers, use, reading, wording)
        drawn["meanings"] = [(column.key, title_of(column.key, wording)) for column in reading.role.columns]
        drawn["plots"] = plots_of(reading, papers.cache.datum.lpp, wording)
        drawn["extent"] = panel.extent_json(reading)
        figures = dict.fromkeys([*(figure.key for figure in use.role.figures), *reading.figures])
        shown_of |= {
            "controls": panel.controls(papers, use, wording),
            "pairs": panel.pair_rows(reading, wording),
            "figures": [(key, title_of(key, wording)) for key in figures],
            "rows": panel.read_rows(reading, wording) if reading.rows else None,
            "range": entry.get("range", ""),
            "sharing": len({each.sheet for each in papers.uses(use.path) if each.path == use.path}),
        }
        if use.role.is_of_a_condition and isinstance(use.path[1], int):
            shown_of["condition"] = papers.conditions().get(use.path[1], "")
        if use.role.where in ("tanks", "holds"):
            book = papers.directions((*use.path, "tables"))["file"] if "tables" in entry else ""
            books = [file for file in papers.files() if len(papers.sheets_of(file)) > 1 or file == book]
            choices = papers.book_sheets((*use.path, "tables")) if book else []
            shown_of |= {"matches": papers.matches(use.path), "book": book, "books": books, "book_sheets": choices}
    copied = [
        (title_of(key, wording), label, _field_of(visit, papers, key)) for key, label in listed.note.copied.items()
    ]
    shown_of |= {"listed": listed, "use": use, "faults": faults, "copied": copied, "roles": ROLES.values(), **context}
    shown_of["conditions"] = papers.conditions().values()
    parts = {name: visit.fragment(f"importing-{name}.html", **shown_of) for name in ("role", "panel", "read")}
    return drawn | {"parts": parts | {"contents": contents}}


def _field_of(visit: Visit, papers: Papers, key: str) -> str:
    return visit.field_url(("ship" if value_at(papers.data, ("ship", key)) else "lightship", key))


@screen.get("beside")
def beside_ours(visit: Visit) -> dict[str, Any]:
    """The designer's figures and ours, once the ship is checked."""
    checked = visit.ship.results.if_ready()
    result = checked.result if checked else None
    rows: dict[str, list[tuple[list[str], str]]] = {}
    for deviation in result.deviations if result else ():
        cells = deviation_cells(deviation, visit.wording)
        rows.setdefault(deviation.finding.condition or "", []).append((cells, deviation.finding.outcome))
    problems = [problem for problem in checked.problems if problem.kind != "warning"] if checked else []
    heads = deviation_heads(visit.wording)
    return {"html": visit.fragment("importing-beside.html", rows=rows, heads=heads, problems=problems)}


@screen.post("drop")
def drop(visit: Visit) -> dict[str, Any]:
    """Gives a job, whose draft is then taken; or nothing, if the files were few enough to take at once."""
    ship = visit.ship
    uploads = [visit.bench.uploads.take(str(token)) for token in visit.body.get("tokens", ())]
    dropped = {upload.name: upload.data for upload in uploads if not upload.name.startswith("~$")}
    for name in dropped:
        path = ship.folder.inside(name, ship.path.parent)
        if is_yaml(path) or name.casefold() in (NOTES_FILE, memory.MEMORY_FILE):
            raise InputError(visit.wording.words("not-a-table", name=name))
    if len({name.casefold() for name in dropped}) < sum(not upload.name.startswith("~$") for upload in uploads):
        raise InputError(visit.wording.words("namesakes"))
    held = _Drop(dropped, _text(visit, "designer"))
    files = _own_files(visit) | dropped
    if sum(map(len, files.values())) < _QUICK_BYTES:
        _take(visit, held, dropping.drafted(files, visit.language))
        return {}
    job = visit.bench.jobs.start(dropping.drafted, files, visit.language)
    _drops[job] = held
    return {"job": job.id}


def _own_files(visit: Visit) -> dict[str, bytes]:
    """Those of her tables that are there."""
    files = {}
    for name in Papers.of(visit.ship).files():
        if "{" not in name and (data := beside(visit.ship, name)) is not None:
            files[name] = data
    return files


@screen.post("take")
def take(visit: Visit) -> dict[str, Any]:
    job = visit.bench.jobs.by_id.get(_text(visit, "job"))
    if job is None or job.state != "done" or job not in _drops:
        raise InputError(visit.wording.words("no-job"))
    _take(visit, _drops.pop(job), job.value)
    return {}


def _take(visit: Visit, held: _Drop, draft: dropping.Drafted) -> None:
    ship = visit.ship
    before = Papers.of(ship)
    own = _own_files(visit)
    files = own | held.dropped
    written = dict(held.dropped)
    replaced = [name for name, data in held.dropped.items() if beside(ship, name) not in (None, data)]
    written |= {_kept_name(visit, name): beside(ship, name) or b"" for name in replaced}
    new = [name for name in held.dropped if name not in own]

    is_blank = dropping.is_blank(before.data) and not before.notes.sheets
    papers = Papers.held(draft.data if is_blank else before.data, before.notes.model_copy(deep=True), files)
    dropping.take_notes(papers, draft, list(held.dropped))
    if is_blank:
        dropping.take_whole(papers, before.data)
        written[ship.path.name] = draft.text
    else:
        memory.reopen_changed(before, papers, replaced)
        dropping.take_lacking(
            papers, Papers.held(draft.data, papers.notes.model_copy(deep=True), files), [*new, *replaced]
        )

    if held.designer != "-":
        known = memory.Memory.of(visit.bench)
        sheets = [sheet for name in new for sheet in papers.sheets_of(name)]
        designer = held.designer or papers.notes.designer or memory.likely_designer(known, papers, sheets)
        if designer in known.designers:
            papers.notes.designer = designer
            memory.recall(papers, designer, known.designers[designer], sheets)
    papers.save(visit, written)


def _kept_name(visit: Visit, name: str) -> str:
    path = PurePosixPath(name)
    number = 1
    while beside(visit.ship, kept := f"{_REPLACED}/{path.stem} ({number}){path.suffix}") is not None:
        number += 1
    return kept


@screen.post("answer")
def answer(visit: Visit) -> dict[str, Any]:
    """Saves the answers that can be read, and gives the reason for each of the others."""
    papers = Papers.of(visit.ship)
    answers = visit.body.get("answers", {})
    edits: list[Edit] = []
    errors = {}
    for question in open_questions(papers, visit.ship.text(), papers.uses()):
        if question.id in answers:
            try:
                edits += answer_edits(question, str(answers[question.id]), papers)
            except InputError as error:
                errors[question.id] = visit.wording.say(error.cause_words)
    if edits:
        visit.save(edits)
    return {"errors": errors}


@screen.post("role")
def role(visit: Visit) -> dict[str, Any]:
    """With no role, the sheet is set aside. With `also`, it keeps the one that it has."""
    papers, sheet, use = _pointed(visit)
    new_role = pointing.offered_role(visit.body.get("role"))
    condition = _text(visit, "condition")
    kept = None
    if use and not visit.body.get("also"):
        kept = value_at(papers.data, use.path) if use.role is new_role else None
        pointing.set_aside(papers, use)
    papers.note(sheet).is_set_aside = new_role is None
    papers.note(sheet).recalled = ""
    if new_role:
        pointing.give_role(papers, sheet, new_role, condition, kept)
    papers.save(visit)
    return {}


@screen.post("column")
def column(visit: Visit) -> dict[str, Any]:
    papers, use = _mapped(visit)
    if not re.fullmatch("[A-Z]{1,3}", _text(visit, "letter")):
        raise InputError(visit.wording.words("no-sheet"))
    pointing.point_column(papers, use, _text(visit, "letter"), _text(visit, "key"))
    papers.save(visit)
    return {}


@screen.post("row")
def row(visit: Visit) -> dict[str, Any]:
    papers, use = _mapped(visit)
    pointing.point_row(papers, use, _text(visit, "label"), _text(visit, "key"))
    papers.save(visit)
    return {}


@screen.post("direct")
def direct(visit: Visit) -> dict[str, Any]:
    papers, use = _mapped(visit)
    keys = tuple(map(str, json.loads(_text(visit, "keys") or "[]")))
    if not keys or keys[0] not in _DIRECTIONS:
        raise InputError(visit.wording.words("no-sheet"))
    text = str(visit.body.get("text") or "")
    is_a_figure = keys[0] in ("frame", "trim")
    pointing.direct(papers, use, keys, re.sub("(?<=[0-9]),(?=[0-9])", ".", text.strip()) if is_a_figure else text)
    papers.save(visit)
    return {}


@screen.post("book")
def book(visit: Visit) -> dict[str, Any]:
    papers, use = _mapped(visit)
    if _text(visit, "book") not in papers.files():
        raise InputError(visit.wording.words("no-sheet"))
    pointing.match_book(papers, use, _text(visit, "book"))
    papers.save(visit)
    return {}


@screen.post("rename")
def rename(visit: Visit) -> dict[str, Any]:
    papers = Papers.of(visit.ship)
    names = papers.conditions()
    position = visit.body.get("position")
    name = _text(visit, "name")
    if position not in names or not name or (name in names.values() and name != names[position]):
        raise InputError(visit.wording.words("bad-name"))
    papers.data["conditions"][position]["name"] = name
    papers.save(visit)
    return {}


@screen.post("remember")
def remember(visit: Visit) -> dict[str, Any]:
    papers = Papers.of(visit.ship)
    designer = " ".join(_text(visit, "designer").split())
    if not designer.strip("-"):
        raise InputError(visit.wording.words("designer-needed"))
    known = memory.Memory.of(visit.bench)
    habits = memory.merged([], memory.habits(papers))
    known.designers[designer] = memory.merged(known.designers.get(designer, []), habits)
    papers.notes.designer = designer
    papers.save(visit)
    known.save(visit.bench)
    return {"said": visit.wording("remembered", designer=designer, count=len(habits), file=memory.MEMORY_FILE)}
