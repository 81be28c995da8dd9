"""What a draft changes, clause by clause, in mathematics and words."""

from __future__ import annotations

from typing import NamedTuple

from checker.documents.audit.change_details import clauses_of, detail_in_words
from checker.documents.common.grouping import grouped
from checker.documents.common.wording import Wording
from checker.engine.changes.diff import Change
from checker.engine.changes.revision import Revision
from checker.engine.changes.table_cells import columns_of
from checker.workbench.amending.drafts import Rule
from checker.workbench.amending.formulas import formulas_of, label_of, typeset
from checker.workbench.amending.tables import cell_text, column_title, row_title

_MOST_CLAUSES = 6


class Line(NamedTuple):
    """`old` and `new` are empty where there is nothing on that side."""

    label: str
    old: str = ""
    new: str = ""


class ShownChange(NamedTuple):
    key: str
    what: str
    lines: list[Line]


class ChangedRule(NamedTuple):
    rule: Rule
    clause: str
    title: str
    is_removed: bool
    changes: list[ShownChange]
    reaches: str
    """The clauses whose outcome may depend on it."""


def changed_rules(revision: Revision, wording: Wording) -> list[ChangedRule]:
    rules = []
    for (kind, name), changes in grouped(revision.changes, lambda change: change.ref).items():
        # A reason or words that went with their formula are no change to revert by themselves.
        own = [change for change in changes if not _only_drops_words(change)] or changes
        shown = [ShownChange(change.key, change.what, _lines(change, revision, wording)) for change in own]
        reached = sorted({other for change in changes for other in change.reaches} - {name})
        reaches = wording.some(clauses_of(reached, revision, wording), _MOST_CLAUSES)
        first = own[0]
        title = wording.say(first.title)
        is_removed = name not in revision.new.items[kind]
        rules.append(ChangedRule(Rule(kind, name), wording.clause(first.clause), title, is_removed, shown, reaches))
    return rules


def _only_drops_words(change: Change) -> bool:
    dropped = (detail.field in ("reason", "in_words") and detail.new is None for detail in change.details)
    return change.what == "reworded" and all(dropped)


def cause_of(change: Change, revision: Revision, wording: Wording) -> str:
    """A change in a phrase."""
    said = f"{wording.clause(change.clause)} {wording.say(change.title)}".strip()
    if change.row is None:
        return said
    return f"{said} ({row_title(revision.new.program.tables[change.id], change.row, wording)})"


def _lines(change: Change, revision: Revision, wording: Wording) -> list[Line]:
    if change.row is not None:
        return [_cell_line(change, revision, wording)]
    rule = Rule(change.kind, change.id)
    fields = {detail.field for detail in change.details}
    old, new = (formulas_of(rule.kind, each.items[rule.kind].get(rule.name)) for each in (revision.old, revision.new))
    lines = []
    for path in {**old, **new}:
        if path[0] in fields and old.get(path, "").split() != new.get(path, "").split():
            was = typeset(revision.old, rule, old[path], wording) if path in old else ""
            now = typeset(revision.new, rule, new[path], wording) if path in new else ""
            lines.append((path[0], Line(label_of(path, wording), was, now)))
    told = {field for field, _ in lines}
    others = [detail_in_words(change, each, revision, wording) for each in change.details if each.field not in told]
    return [line for _, line in lines] + [Line(text) for text in dict.fromkeys(others) if text]


def _cell_line(change: Change, revision: Revision, wording: Wording) -> Line:
    table = revision.new.program.tables[change.id]
    label = row_title(table, change.row or "", wording)
    units = {column.heading: column.unit for column in columns_of(table.item).values()}
    if change.column is not None:
        label += f", {column_title(table, change.column, wording)}"
    unit = units.get(change.column, "")

    def shown(text: str | None) -> str:
        if text is None:
            return "" if change.column is None else cell_text(None, unit, wording)
        is_row = change.column not in units
        figures = cell_text(text.strip("[]").replace(", ", "; ") if is_row else text, unit, wording)
        return wording.with_unit(figures, unit) if unit != "text" and text[-1:].isdigit() else figures

    return Line(label, shown(change.details[0].old), shown(change.details[0].new))
