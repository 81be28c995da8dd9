"""The amendment editor: a draft's rules as the book has them, with its difference and the fleet's flips beside."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from starlette.responses import Response

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.audit.audit_tables import AuditTables
from checker.documents.common.ruled_rows import TableBody, rows_as_html
from checker.documents.common.wording import Wording
from checker.documents.rule_book.book import Book
from checker.documents.rule_book.entry import Entry
from checker.documents.rule_book.render import entry_rows
from checker.documents.terminal.item_search import matching
from checker.engine.edition import Edition
from checker.workbench.amending import difference, fleet, formulas
from checker.workbench.amending.auditing import Auditing, audit_to_sign, auditing_of, begin_auditing, cancel_auditing
from checker.workbench.amending.change_list import changed_rules
from checker.workbench.amending.drafts import Draft, Rule, draft_files, start_draft
from checker.workbench.amending.effect_list import RELAXING, groups_of
from checker.workbench.amending.new_criterion import OUTCOMES, NewCriterion, design_cases
from checker.workbench.amending.tables import RuleTable
from checker.workbench.results import library_of
from checker.workbench.screen import Screen, Visit
from checker.workbench.screens.start import EXAMPLE_NAMES
from checker.workbench.signing.issuing import start_issue
from checker.workbench.store.edits import Edit

screen = Screen("book", "audit", "workbench/start", "workbench/signing")

_EXAMPLES = (fleet.FLEET_FOLDER, *EXAMPLE_NAMES)
_MOST_FOUND = 200
_REMOVABLE = ("criteria", "exceptions", "attestations")


@lru_cache(maxsize=4)
def _book(edition: Edition, language: str) -> Book:
    return Book(edition, Wording(language, "book"))


def _draft(visit: Visit) -> Draft:
    return Draft(visit.bench, visit.query.get("draft", ""))


def _rule(text: object) -> Rule:
    kind, _, name = str(text).partition("/")
    return Rule(kind, name)


@screen.get()
def page(visit: Visit) -> Response:
    if visit.query.get("draft") not in draft_files(visit.bench.folder):
        return _drafts_page(visit)
    draft = _draft(visit)
    data = {"draft": draft.id, "version": draft.version}
    if draft.fault is None:
        return visit.page("amend.html", data, draft=draft, cases=design_cases(draft.edition, visit.wording))
    rules = []
    with suppress(InputError):  # The fault is that the file cannot be read.
        rules = difference.rules_named(draft)
    return visit.page("amend-fault.html", data, draft=draft, rules=rules)


def _drafts_page(visit: Visit) -> Response:
    drafts = [Draft(visit.bench, name) for name in draft_files(visit.bench.folder)]
    packs: list[list[Edition]] = []
    faults: list[InputError] = []
    try:
        library = library_of(visit.bench.folder)
        for pack in library.packs():
            try:
                editions = library.editions(pack)[::-1]
                packs.append(sorted(editions, key=lambda each: (each.status == "draft", not each.about.default)))
            except InputError as error:
                faults.append(error)
    except InputError as error:
        faults.append(error)
    packs.sort(key=lambda editions: (editions[0].status != "in-force", visit.wording.say(editions[0].title)))
    return visit.page("amend-drafts.html", {}, drafts=drafts, packs=packs, faults=faults)


@screen.post("start")
def start(visit: Visit) -> dict[str, Any]:
    base, name, source = (" ".join(str(visit.body.get(key, "")).split()) for key in ("base", "name", "source"))
    return {"url": visit.url("amend", draft=start_draft(visit.bench, base, name, source))}


@screen.post("delete")
def delete(visit: Visit) -> dict[str, Any]:
    _draft(visit).delete(visit.body["version"])
    cancel_auditing(visit.bench)
    return {}


@screen.get("find")
def find(visit: Visit) -> dict[str, Any]:
    """As `rules show` finds them. With nothing to find, the chapters of the book."""
    draft = _draft(visit)
    book = _book(draft.edition, visit.language)
    query = visit.query.get("words", "").strip()
    entries: list[Entry] = []
    if query:
        entries = matching(book.entries, query)
    elif "chapter" in visit.query:
        entries = [
            entry for each in book.chapters if each.number.en == visit.query["chapter"] for entry in each.entries
        ]
    html = visit.fragment(
        "amend-found.html",
        query=query,
        entries=entries[:_MOST_FOUND] if query else entries,
        more=max(0, len(entries) - _MOST_FOUND) if query else 0,
        chapters=[] if query or entries else book.chapters,
        changed=set(difference.rules_named(draft)),
    )
    return {"html": html}


@screen.get("rule")
def rule_view(visit: Visit) -> dict[str, Any]:
    draft = _draft(visit)
    wording = visit.wording
    rule = _rule(visit.query.get("rule"))
    book = _book(draft.edition, visit.language)
    entry = next((entry for entry in book.entries if (entry.kind, entry.name) == rule), None)
    if entry is None:
        return {"html": None}
    program = draft.edition.program
    has_exceptions = rule.kind in ("criteria", "quantities")
    names = program.exceptions_to(rule.name, rule.kind == "quantities") if has_exceptions else ()
    exceptions = [(program.exceptions[name], Rule("exceptions", name)) for name in names]
    table = RuleTable(draft, rule.name, wording) if rule.kind == "tables" else None
    grid = table.grid_json() if table else None
    kinds = {each.item: each.kind for each in book.entries if each.item}
    # A field of a table has no entry of its own.
    used = [program.tables.get(item.name.partition(".")[0], item) for item in book.written(entry).used]
    html = visit.fragment(
        "amend-rule.html",
        rule=rule,
        printed=rows_as_html(TableBody((), list(entry_rows(entry, book)))),
        slots=formulas.slots_of(draft, rule, wording),
        exceptions=[(exception, formulas.slots_of(draft, own, wording)) for exception, own in exceptions],
        table=table,
        grid=grid,
        used=[(Rule(kinds[item], item.name), item) for item in dict.fromkeys(used) if item in kinds],
        is_removable=rule.kind in _REMOVABLE,
    )
    return {"html": html, "grid": grid}


@screen.get("names")
def names(visit: Visit) -> dict[str, Any]:
    return formulas.completions(_draft(visit).edition, visit.wording)


def _saved(visit: Visit, draft: Draft, edits: Sequence[Edit], name: str = "") -> dict[str, Any]:
    """What a change is answered with. A refusal is worded for a field of the item `name`."""
    try:
        draft.save(edits, visit.body["version"])
    except InputError as error:
        if type(error) is not InputError:
            raise
        raise InputError(Words(formulas.refusal(error, visit.wording, name))) from None
    version = _draft(visit).version
    if version != draft.version:
        cancel_auditing(visit.bench)
    return {"version": version}


@screen.post("formula")
def formula(visit: Visit) -> dict[str, Any]:
    """Tries a formula as it is typed, and with `save` saves it if it is sound."""
    draft = _draft(visit)
    rule = _rule(visit.body["rule"])
    path = tuple(visit.body["path"])
    try:
        text = formulas.stored_formula(draft, rule, path, str(visit.body["text"]), visit.language)
        if not visit.body.get("save"):
            return {"html": formulas.tried_formula(draft, rule, path, text, visit.wording)}
    except InputError as error:
        raise InputError(Words(formulas.refusal(error, visit.wording, rule.name))) from None
    saved = _saved(visit, draft, difference.formula_edits(draft, rule, path, text), rule.name)
    return saved | {"html": formulas.typeset(_draft(visit).edition, rule, text or "", visit.wording)}


@screen.post("cells")
def cells(visit: Visit) -> dict[str, Any]:
    draft = _draft(visit)
    table = RuleTable(draft, visit.body["table"], visit.wording)
    edits, answers = table.cell_edits(visit.body["cells"])
    return {"cells": answers} | _saved(visit, draft, edits, table.name)


@screen.post("row")
def row(visit: Visit) -> dict[str, Any]:
    """Adds one, or without `cells` takes it out."""
    draft = _draft(visit)
    table = RuleTable(draft, visit.body["table"], visit.wording)
    heading = visit.body["heading"]
    edits = (
        table.addition_edits(heading, visit.body["cells"]) if "cells" in visit.body else table.removal_edits(heading)
    )
    return _saved(visit, draft, edits, table.name)


@screen.post("remove")
def remove(visit: Visit) -> dict[str, Any]:
    draft = _draft(visit)
    return _saved(visit, draft, difference.removal_edits(draft, _rule(visit.body["rule"])))


@screen.post("revert")
def revert(visit: Visit) -> dict[str, Any]:
    """One `change`, or all that the draft says of a `rule`."""
    draft = _draft(visit)
    if "rule" in visit.body:
        return _saved(visit, draft, difference.restoring_edits(draft, _rule(visit.body["rule"])))
    changes = [change for change in draft.revision.changes if change.key == visit.body["change"]]
    return _saved(visit, draft, difference.reverting_edits(draft, changes[0]) if changes else [])


@screen.post("criterion")
def criterion(visit: Visit) -> dict[str, Any]:
    """Tries the form as it is filled, and with `save` adds the criterion."""
    draft = _draft(visit)
    new = NewCriterion(draft, visit.body, visit.wording)
    if visit.body.get("save"):
        return {"rule": str(new.rule)} | _saved(visit, draft, new.edits(), new.rule.name)
    fields, runs = new.trial
    return {
        "typeset": new.typeset(),
        "errors": new.errors,
        "values": {field.key: visit.fragment("amend-value.html", field=field, outcomes=OUTCOMES) for field in fields},
        "runs": {outcome: run._asdict() for outcome, run in runs.items()},
    }


@screen.get("changes")
def changes(visit: Visit) -> dict[str, Any]:
    draft = _draft(visit)
    rules = changed_rules(draft.revision, visit.wording)
    count = sum(len(rule.changes) for rule in rules)
    return {"html": visit.fragment("amend-changes.html", rules=rules), "count": count, "version": draft.version}


@screen.get("fleet", engine=False)
def fleet_view(visit: Visit) -> dict[str, Any]:
    bench = visit.bench
    files = fleet.members(bench.folder)
    ships = [(file, "" if file.lower().endswith(".pdf") else bench.ship(file).name()) for file in files]
    examples = [(name, fleet.has_example(bench.folder, name)) for name in _EXAMPLES]
    return {"html": visit.fragment("amend-fleet.html", ships=ships, examples=examples)}


@screen.post("ships")
def add_ships(visit: Visit) -> dict[str, Any]:
    bench = visit.bench
    if visit.body.get("example") in _EXAMPLES:
        fleet.add_example(bench, visit.body["example"])
    else:
        fleet.add_dropped(bench, [bench.uploads.take(token) for token in visit.body.get("tokens", ())])
    return {}


@screen.post("audit")
def begin_audit(visit: Visit) -> dict[str, Any]:
    """Gives the job; or, for a draft that changes nothing, what to show in place of its result."""
    draft = _draft(visit)
    if not draft.revision.changes:
        return {"html": visit.fragment("amend-unchanged.html", ships=len(fleet.members(visit.bench.folder)))}
    left_out = frozenset(map(str, visit.body.get("without", ())))
    return {"job": begin_auditing(draft, left_out, bool(visit.body.get("afresh"))).job.id}


def _auditing(visit: Visit, job: object) -> Auditing | None:
    return auditing_of(visit.bench, visit.query.get("draft", ""), str(job))


@screen.get("current", engine=False)
def current(visit: Visit) -> dict[str, Any]:
    """Whether what the page shows is still that of the files."""
    auditing = _auditing(visit, visit.query.get("job"))
    return {"version": _draft(visit).version, "current": auditing is not None and auditing.is_current()}


@screen.get("effects")
def effects(visit: Visit) -> dict[str, Any]:
    """Nothing, unless the job is done and its files are unchanged."""
    auditing = _auditing(visit, visit.query.get("job"))
    found = auditing.effects if auditing else None
    if found is None:
        return {"html": None}
    audit = found.audit(_draft(visit).revision)
    html = visit.fragment(
        "amend-effects.html",
        audit=audit,
        tables=AuditTables(audit, visit.wording, 0),
        groups=groups_of(audit, visit.wording),
        relaxing=RELAXING,
        broken=found.broken,
    )
    return {"html": html}


@screen.post("sign")
def sign(visit: Visit) -> dict[str, Any]:
    auditing = _auditing(visit, visit.body.get("job"))
    if auditing is None or auditing.effects is None:
        raise InputError(visit.wording.words("audit.not-current"))
    order = auditing.order
    stem = visit.wording("audit.file", draft=order.new)
    return start_issue(visit, "audit", audit_to_sign, order, stem=stem, is_current=auditing.is_current)
