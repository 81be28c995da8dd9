"""The edits of a draft's file that give an item a new value, and leave in the file only what differs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.base.words import Words
from checker.engine.changes.diff import Change
from checker.engine.changes.meaning import cell_meaning, meaning, spec_of
from checker.engine.changes.table_cells import cells_of, columns_of, rows_of
from checker.engine.pack_schema import TableSpec
from checker.engine.packs.amendments import CHANGES, names_under
from checker.engine.packs.row_amendments import ROWS
from checker.workbench.amending.drafts import Draft, Rule
from checker.workbench.store.edits import Edit, Remove, Set
from checker.workbench.store.tree import KeyPath

Cells = list[str | None]

_FOLLOWS = Words("this change follows from another", "это изменение следует из другого")
_REVERT_THAT = Words("revert that one", "отмените исходное изменение")
_STANDS_FOR = {"applies": "reason", "formula": "in_words", "require": "in_words", "otherwise": "in_words"}
"""A text that words a formula, and would be untrue of another."""


def without(draft: Draft, paths: Sequence[KeyPath]) -> list[Edit]:
    """Take out these keys, and the headings that they leave empty."""
    gone = [path for path in paths if draft.has(path)]
    for path in gone:  # It grows.
        above = path[:-1]
        if above and above not in gone and all((*above, key) in gone for key in draft.at(*above)):
            gone.append(above)
    return [Remove(path) for path in gone if path[:-1] not in gone]


def changed_at(value: Any, path: KeyPath, text: str | None) -> Any:
    """A copy with a new formula at the path. A case that was put into words loses them."""
    if not path:
        return text
    step, *rest = path
    if isinstance(step, int):
        return [changed_at(entry, tuple(rest), text) if at == step else entry for at, entry in enumerate(value)]
    outdated = None if rest else _STANDS_FOR.get(step)
    kept = {key: inner for key, inner in value.items() if key != outdated}
    return kept | {step: changed_at(value.get(step), tuple(rest), text)}


def formula_edits(draft: Draft, rule: Rule, path: KeyPath, text: str | None) -> list[Edit]:
    """An amendment restates a whole field, so one changed case brings the other cases of its quantity with it."""
    field = str(path[0])
    value = changed_at(draft.item(rule).get(field), path[1:], text)
    wording = _STANDS_FOR.get(field, "")
    replaced = ("replace", *rule)
    inherited = draft.inherited(rule)
    if draft.has(("add", *rule)) and not draft.has((*replaced, field)):
        own = ("add", *rule)
        return [Remove((*own, field)) if value is None else Set((*own, field), value), Remove((*own, wording))]
    if inherited is not None and _is_inherited(rule, inherited, field, value):
        return _fields_reverted(draft, rule, [field])
    edits: list[Edit] = [Set((*replaced, field), value)]
    if field == "applies" and inherited and "reason" in inherited and not draft.has((*replaced, "reason")):
        edits.append(Set((*replaced, "reason"), None))
    return edits


def _is_inherited(rule: Rule, inherited: Mapping[str, Any], field: str, value: Any) -> bool:
    if value is None or inherited.get(field) is None:
        return value is inherited.get(field)
    old, new = (spec_of(*rule, raw) for raw in (inherited, {**inherited, field: value}))
    return bool(meaning(field, getattr(old, field), old, False) == meaning(field, getattr(new, field), new, False))


def _fields_reverted(draft: Draft, rule: Rule, fields: Sequence[str]) -> list[Edit]:
    paths: list[KeyPath] = [("replace", *rule, field) for field in fields]
    if "applies" in fields and draft.at("replace", *rule, "reason") is None:
        paths.append(("replace", *rule, "reason"))
    if "clause" in fields:
        paths.append(("renumber", *rule))
    return without(draft, paths)


def _paths_of(rule: Rule) -> list[KeyPath]:
    """All that a draft may say of an item, but for its removal."""
    paths: list[KeyPath] = [(change, *rule) for change in CHANGES if change != "remove"]
    return paths + [(change, ROWS, rule.name) for change in CHANGES if rule.kind == "tables"]


def _listed(draft: Draft, path: KeyPath) -> list[str]:
    return names_under(draft.at(*path[:-1]) or {}, str(path[-1]))


def removal_edits(draft: Draft, rule: Rule) -> list[Edit]:
    listed = ("remove", rule.kind)
    edits = without(draft, _paths_of(rule))
    return edits if draft.inherited(rule) is None else [*edits, Set(listed, [*_listed(draft, listed), rule.name])]


def restoring_edits(draft: Draft, rule: Rule) -> list[Edit]:
    """Take back all that the draft says of an item. It needs no rules, and so serves a draft with a fault."""
    listed = ("remove", rule.kind)
    removed = _listed(draft, listed)
    if rule.name not in removed:
        return without(draft, _paths_of(rule))
    if others := [name for name in removed if name != rule.name]:
        return [Set(listed, others), *without(draft, _paths_of(rule))]
    return without(draft, [listed, *_paths_of(rule)])


def rules_named(draft: Draft) -> list[Rule]:
    """The items that the file speaks of, as far as it can be read."""
    rules = []
    for change in CHANGES:
        group = draft.at(change)
        for kind, names in group.items() if isinstance(group, Mapping) else ():
            listed = list(names) if isinstance(names, Mapping) else names_under(group, kind)
            rules += [Rule("tables" if kind == ROWS else kind, name) for name in listed]
    return list(dict.fromkeys(rules))


def table_of(item: Mapping[str, Any], name: str) -> TableSpec:
    table: TableSpec = spec_of("tables", name, item)
    return table


def heading_among(headings: Any, heading: str, table: TableSpec) -> str | None:
    """As they spell it: 0.5 and 0.50 head the same row."""

    def meant(text: str) -> object:
        return cell_meaning(text, table.row_unit) if table.between else text

    return next((str(known) for known in headings or () if meant(known) == meant(heading)), None)


def _inherited_row(draft: Draft, name: str, heading: str) -> Cells | None:
    """None if there is none, or if the draft restates the whole table."""
    item = draft.inherited(Rule("tables", name))
    if item is None or draft.has(("replace", "tables", name, ROWS)):
        return None
    table = table_of(item, name)
    known = heading_among(table.rows, heading, table)
    return None if known is None else cells_of(table, known)


def row_edits(draft: Draft, name: str, rows: Mapping[str, Cells | None]) -> list[Edit]:
    """Give rows of a table these cells, by heading. None takes the row out."""
    table = table_of(draft.item(Rule("tables", name)), name)
    units = [column.unit for column in columns_of(table).values()]
    holders: list[KeyPath] = [
        ("replace", ROWS, name),
        ("replace", "tables", name, ROWS),
        ("add", ROWS, name),
        ("add", "tables", name, ROWS),
    ]
    removal = ("remove", ROWS, name)
    removed = _listed(draft, removal)
    sets: list[Set] = []
    gone: list[KeyPath] = []
    for heading, cells in rows.items():
        spellings = [(holder, heading_among(draft.at(*holder), heading, table)) for holder in holders]
        written = [(*holder, spelt) for holder, spelt in spellings if spelt is not None]
        inherited = _inherited_row(draft, name, heading)
        removed = [other for other in removed if heading_among([other], heading, table) is None]
        if cells is None:
            gone += written
            removed += [] if inherited is None else [heading]
        elif inherited and list(map(cell_meaning, cells, units)) == list(map(cell_meaning, inherited, units)):
            gone += written
        else:
            path = written[0] if written else ("add" if inherited is None else "replace", ROWS, name, heading)
            sets.append(Set(path, cells if len(cells) > 1 else cells[0]))
            gone += written[1:]
    if removed:
        sets.append(Set(removal, removed))
    else:
        gone.append(removal)
    # Removals come first, since one of them may take out a heading under which a row is then written.
    return [*without(draft, gone), *sets]


def reverting_edits(draft: Draft, change: Change) -> list[Edit]:
    rule = Rule(change.kind, change.id)
    if change.what in ("added", "removed"):
        edits = restoring_edits(draft, rule)
    elif change.row is not None:
        edits = row_edits(draft, change.id, {change.row: _reverted_row(draft, change)})
    else:
        fields = [detail.field for detail in change.details]
        edits = _fields_reverted(draft, rule, ["clause"] if change.what == "renumbered" else fields)
    if not edits:
        raise InputError(_FOLLOWS, mend=_REVERT_THAT)
    return edits


def _reverted_row(draft: Draft, change: Change) -> Cells | None:
    """With the one cell as it was, and the others as they are."""
    old, new = (table_of(edition.items["tables"][change.id], change.id) for edition in (draft.parent, draft.edition))
    was, now = (heading_among(rows_of(table).values(), change.row or "", table) for table in (old, new))
    if was is None:
        return None
    if now is None or change.column is None:
        return cells_of(old, was)
    columns = [column.heading for column in columns_of(new).values()]
    cells = zip(columns, cells_of(new, now), strict=True)
    return [change.details[0].old if column == change.column else cell for column, cell in cells]
