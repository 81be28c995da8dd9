"""The booklet as a checklist, with its pages beside it. `kind` in an address is which booklet."""

from __future__ import annotations

from typing import Any
from weakref import WeakKeyDictionary

from starlette.responses import HTMLResponse, Response

from checker.base.errors import InputError
from checker.base.files import Files
from checker.documents.booklet.item_places import anchor_of
from checker.jobs.booklet.checklist import Wanted
from checker.ship.readers.booklet_matter import Piece, read_booklet_matter
from checker.workbench.booklet import draft
from checker.workbench.booklet.draft import BOOKLET, KINDS, Draft
from checker.workbench.booklet.pieces import pieces_of, stored
from checker.workbench.booklet.whole import Preview, booklet_of, preview_of
from checker.workbench.dropped_files import name_for
from checker.workbench.long_jobs import Job
from checker.workbench.open_ship import value_at
from checker.workbench.results import Checked
from checker.workbench.screen import Screen, Visit
from checker.workbench.signing.issuing import start_issue
from checker.workbench.signing.pages import Pdf
from checker.workbench.store.edits import Edit, Remove, Set
from checker.workbench.watched_files import WatchedFiles

screen = Screen("workbench/particulars", "workbench/signing")

Answer = dict[str, Any]

_LANGUAGES = ("en", "ru", "both")
_LONGEST_WAIT = 2.0
"""In seconds. While a longer check runs, the page says so and the bar shows its progress."""
_NO_SCRIPTS = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'; sandbox"
"""For a document and a designer's drawing, which have styles of their own and may run or fetch nothing."""

_previewed: WeakKeyDictionary[Job, Checked] = WeakKeyDictionary()


def _kind(visit: Visit) -> str:
    kind = visit.query.get("kind")
    return kind if kind is not None and kind in KINDS else KINDS[0]


def _draft(visit: Visit) -> Draft:
    return Draft(visit.ship, _kind(visit))


def _language(visit: Visit) -> str:
    language = visit.query.get("language", "")
    return language if language in _LANGUAGES else visit.language


def _said(visit: Visit, error: InputError) -> str:
    return "; ".join(visit.wording.say(part) for part in (error.cause_words, error.mend_words) if part)


@screen.get()
def page(visit: Visit) -> Response:
    shared = {"kinds": KINDS, "kind": _kind(visit)}
    if not draft.is_ready(visit.ship) and visit.ship.results.checked_within(_LONGEST_WAIT) is None:
        return visit.page("booklet-empty.html", {"isWaiting": True}, errors=(), **shared)
    try:
        made = _draft(visit)
        chapters = made.chapters()
    except InputError as error:
        return visit.page("booklet-empty.html", {}, errors=error.problems, **shared)
    pieces = {key: pieces_of(made.given.get(key)) for key in made.wanted}
    fields = [(field, value_at(made.typed, made.path_of(key))) for key, field in made.particulars().items()]
    data = {"pieces": pieces, "standing": _standing(visit, made)}
    return visit.page("booklet.html", data, chapters=chapters, fields=fields, strays=made.strays, **shared)


def _item(visit: Visit, made: Draft, wanted: Wanted) -> Answer:
    wording = visit.wording
    entry = made.entry_of(wanted.key)
    if wanted.key in made.errors:
        return {"status": "lacking", "fault": _said(visit, made.errors[wanted.key])}
    if wanted.lacking:
        return {"status": "lacking", "fault": wording.say(wanted.fault or "")}
    if wanted.given and wanted.key not in made.given:
        value = wording.say(entry.pieces[0].words) if entry and entry.pieces else wording("none")
        return {"status": "done", "note": wording("from-particulars", value=value)}
    return {"status": "done" if wanted.given else "optional"}


def _standing(visit: Visit, made: Draft) -> Answer:
    """How much is left, of the items that must be there."""
    wording = visit.wording
    fields = made.particulars()
    lacks = made.other_lacks
    left = sum(wanted.lacking for wanted in made.wanted.values()) + len(lacks)
    needed = sum(wanted.lacking or not wanted.optional for wanted in made.wanted.values())
    needed += len(fields.keys() | {lack.en for lack in lacks})
    others = [wording.say(lack) for lack in lacks if lack.en not in fields]
    return {
        "items": {key: _item(visit, made, wanted) for key, wanted in made.wanted.items()},
        "lackingFields": [lack.en for lack in lacks],
        "otherLacks": wording("other-lacks", keys="; ".join(others)) if others else "",
        "conditionsLacking": wording("conditions-lacking", n=made.conditions_lacking)
        if made.conditions_lacking
        else "",
        "left": left,
        "needed": needed,
        "summary": wording("left", left=left, needed=needed) if left else wording("nothing-left"),
    }


@screen.get("standing")
def standing(visit: Visit) -> Answer:
    return _standing(visit, _draft(visit))


@screen.get("section")
def section(visit: Visit) -> Answer:
    """The section of the booklet in which the item `key` stands, without its calculated tables."""
    made = _draft(visit)
    key = visit.query.get("key", "")
    layout = made.section(key, _language(visit))
    entries = {anchor_of(entry): entry for entry in layout.contents.entries}
    return {"html": visit.fragment("booklet-section.html", layout=layout, entries=entries, key=key)}


def _pieces(visit: Visit, raw: Any, files: Files | None = None) -> list[Piece]:
    return read_booklet_matter(raw, files or WatchedFiles(visit.bench.folder, visit.ship.path.parent), None)


@screen.get("picture")
def picture(visit: Visit) -> Response:
    """A drawing of the item `key`, or the first page of an annex. `number` counts its files from 0."""
    raw = value_at(visit.ship.typed(), (BOOKLET, visit.query.get("key", "")))
    files = [piece for piece in (_pieces(visit, raw) if raw else ()) if piece.data]
    piece = value_at(files, (int(visit.query.get("number", "0")),))
    if piece is None:
        raise InputError(visit.wording.words("no-page"))
    if piece.kind == "annex":
        return Response(Pdf(piece.data, piece.pages).picture(1), media_type="image/png")
    return Response(piece.data, media_type=piece.media, headers={"Content-Security-Policy": _NO_SCRIPTS})


@screen.post("item")
def set_item(visit: Visit) -> Answer:
    """Its `pieces` take the place of what it had. A piece with a `token` is a file that has just been dropped."""
    made = _draft(visit)
    key = visit.body["key"]
    if key not in made.wanted and key not in made.given:
        raise InputError(visit.wording.words("no-field"))
    pieces = [dict(piece) for piece in visit.body["pieces"]]
    dropped = {}
    try:
        for piece in pieces:
            if "token" in piece:
                upload = visit.bench.uploads.take(piece.pop("token"))
                piece["file"] = name_for(visit.ship, upload)
                dropped[piece["file"]] = upload.data
        value = stored(pieces)
        if value is not None:
            files = WatchedFiles(visit.bench.folder, visit.ship.path.parent)
            files.used.update(dropped)
            _refuse_unallowed(visit, made.wanted.get(key), _pieces(visit, value, files))
    except InputError as error:
        return {"error": _said(visit, error)}
    edit: Edit = Set((BOOKLET, key), value)
    if value is None:
        edit = Remove((BOOKLET,) if made.given.keys() <= {key} else (BOOKLET, key))
    visit.save([edit], dropped)
    return {"pieces": pieces}


def _refuse_unallowed(visit: Visit, wanted: Wanted | None, pieces: list[Piece]) -> None:
    kinds = {piece.kind for piece in pieces}
    if wanted is None:
        raise InputError(visit.wording.words("no-field"))
    if ("none" in kinds and not wanted.may_be_none) or ("elsewhere" in kinds and not wanted.may_be_elsewhere):
        raise InputError(visit.wording.words("must-be-given"))
    if "none" in kinds and len(pieces) > 1:
        raise InputError(visit.wording.words("none-and-more"))


@screen.post("field")
def set_field(visit: Visit) -> Answer:
    made = _draft(visit)
    field = made.fields.get(visit.body["key"])
    if field is None:
        raise InputError(visit.wording.words("no-field"))
    path = made.path_of(field.key)
    try:
        edit = field.edit(path[: -len(field.steps)], visit.body["text"], visit.wording)
    except InputError as error:
        return {"error": field.refusal(error, visit.wording)}
    is_last_key = len(field.steps) > 1 and list(value_at(made.typed, path[:-1]) or ()) == [path[-1]]
    visit.save([Remove(path[:-1]) if isinstance(edit, Remove) and is_last_key else edit])
    return {"text": field.label(value_at(visit.ship.typed(), path), visit.wording)}


@screen.post("preview")
def begin_preview(visit: Visit) -> Answer:
    checked = visit.ship.results.checked()
    if checked.error is not None:
        raise checked.error
    job = visit.bench.jobs.start(preview_of, visit.bench.folder, visit.ship.path, _kind(visit), _language(visit))
    _previewed[job] = checked
    return {"job": job.id}


def _preview(visit: Visit) -> Preview:
    job = visit.bench.jobs.by_id.get(visit.query.get("job", ""))
    if job is None or job not in _previewed or job.state != "done":
        raise InputError(visit.wording.words("no-job"))
    if visit.ship.results.if_ready() is not _previewed[job]:
        raise InputError(visit.wording.words("js.preview-stale"))
    preview: Preview = job.value
    return preview


@screen.get("lacks")
def lacks(visit: Visit) -> Answer:
    """What the calculation of the whole booklet has found wanting."""
    return {"html": visit.fragment("booklet-lacks.html", preview=_preview(visit))}


@screen.get("whole")
def whole(visit: Visit) -> Response:
    return HTMLResponse(_preview(visit).html, headers={"Content-Security-Policy": _NO_SCRIPTS})


@screen.post("sign")
def sign(visit: Visit) -> Answer:
    kind = _kind(visit)
    stem = visit.wording(f"file.{kind}", ship=visit.ship.name())
    return start_issue(visit, "booklet", booklet_of, visit.bench.folder, visit.ship.path, kind, stem=stem)
