"""The changes between two editions, in words. Each function's `wording` needs the phrases of `audit`."""

from __future__ import annotations

from collections import Counter

from checker.documents.audit.cell_changes import cell_in_words
from checker.documents.common.grouping import grouped
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.documents.terminal.screen import Screen
from checker.engine.changes.diff import Change, Detail
from checker.engine.changes.revision import Revision
from checker.jobs.audit.revision_json import criteria_only_in, shown_changes

_LONGEST = 220
_NAMED = 6


def _short(text: str | None) -> str:
    if text is None:
        return "—"
    if len(text) > _LONGEST:
        return text[: _LONGEST - 1] + "…"
    return text


def _detail(change: Change, detail: Detail) -> str:
    if change.what in ("added", "removed"):
        return f"{detail.field}: {_short(detail.new or detail.old)}"
    return f"{change.cell or detail.field}: {_short(detail.old)} → {_short(detail.new)}"


def _title(change: Change, wording: Wording) -> str:
    """An item without a title, such as a group of criteria, goes by its kind."""
    return wording(f"kind.{change.kind}") if change.title.en == change.id else wording.say(change.title)


def cause_of(change: Change, pack: str, wording: Wording) -> str:
    """A change in a phrase: `2.2.4 Angle of down-flooding: removed`."""
    item = f"{wording.clause(change.clause)} {_title(change, wording)}".strip()
    if change.what == "cell":
        return f"{item}, {cell_in_words(change, change.details[0], pack, wording)}"
    return f"{item}: {wording(f'change.{change.what}')}"


def tally(revision: Revision, wording: Wording) -> str:
    counts = Counter(change.what for change in shown_changes(revision))
    parts = ", ".join(f"{wording(f'change.{what}')} {count}" for what, count in counts.most_common())
    return wording("changes-tally", n=counts.total(), parts=parts) if counts else wording("no-changes")


def unshared(revision: Revision, wording: Wording) -> list[str]:
    """Of two packs: the criteria that were not compared."""
    if not revision.across_packs:
        return []
    sentences = []
    for edition, counterpart in ((revision.old, revision.new), (revision.new, revision.old)):
        ids = criteria_only_in(edition, counterpart)
        if ids:
            sentences.append(wording("only-in", edition=str(edition), ids=", ".join(ids)))
    return sentences


def _by_item(revision: Revision) -> list[list[Change]]:
    return list(grouped(shown_changes(revision), lambda change: change.ref).values())


def _amendments(changes: list[Change]) -> str:
    return ", ".join(dict.fromkeys(name for change in changes for name in change.amendments))


def _reached(changes: list[Change]) -> list[str]:
    """The criteria that an item's changes reach, unless that is only the item itself."""
    reached = sorted({name for change in changes for name in change.reaches})
    return [] if reached == [changes[0].id] else reached


def write_changes(revision: Revision, language: str, screen: Screen) -> None:
    wording = Wording(language, "audit")
    screen.heading(f"{revision.old} → {revision.new}")
    screen.text(tally(revision, wording))
    for changes in _by_item(revision):
        first = changes[0]
        screen.heading(
            f"{first.clause}  {wording(f'kind.{first.kind}')} {first.id}: {wording.say(first.title)}".strip()
        )
        for change in changes:
            _write_change(change, wording, screen)
        reached = _reached(changes)
        if reached:
            screen.text(wording("reaches", ids=", ".join(reached)), indent=2, style="dim")
    for sentence in unshared(revision, wording):
        screen.heading(sentence, style="")


def _write_change(change: Change, wording: Wording, screen: Screen) -> None:
    what = wording(f"change.{change.what}")
    origin = ""
    if change.amendments:
        origin = f" ({wording('by-amendment', names=', '.join(change.amendments))})"
    if change.what in ("cell", "renumbered"):
        screen.text(f"{what}  {_detail(change, change.details[0])}{origin}", indent=2)
        return
    screen.text(what + origin, indent=2)
    for detail in change.details:
        if detail.old is not None:
            screen.text(f"- {detail.field}: {detail.old}", indent=4, style="fail", hanging=4)
        if detail.new is not None:
            screen.text(f"+ {detail.field}: {detail.new}", indent=4, style="pass", hanging=4)


def change_tables(revision: Revision, wording: Wording) -> list[Table]:
    """Those that can change an outcome, and then the rest."""
    rows_by_caption: dict[str, list[Row]] = {"weighty-changes": [], "light-changes": []}
    for changes in _by_item(revision):
        caption = "weighty-changes" if any(change.substantive for change in changes) else "light-changes"
        rows_by_caption[caption].append(_item_row(changes, revision, wording))
    heads = wording.phrase_list("clause", "rule-item", "change", "amendment", "reached")
    tables = [Table(heads, rows, caption=wording(caption)) for caption, rows in rows_by_caption.items() if rows]
    return [table.without_empty_columns() for table in tables]


def _item_row(changes: list[Change], revision: Revision, wording: Wording) -> Row:
    # Imported here to spare an audit in the terminal the printer of formulas.
    from checker.documents.audit.change_details import clauses_of, detail_in_words

    first = changes[0]
    title = _title(first, wording)
    kind = wording(f"kind.{first.kind}")
    item = Cell(title, note="" if kind == title else kind)
    kinds = dict.fromkeys(wording(f"change.{change.what}") for change in changes)
    details = []
    for change in changes:
        if change.what != "reworded":
            details += [detail_in_words(change, detail, revision, wording) for detail in change.details]
    summary = Cell(", ".join(kinds), note="; ".join(dict.fromkeys(filter(None, details))))
    reached = wording.some(clauses_of(_reached(changes), revision, wording), _NAMED, "; ")
    return [wording.clause(first.clause), item, summary, _amendments(changes), reached]
