"""A booklet's completeness, for the terminal and for other programs. `pages` are by the id of each item."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

from checker.base.words import Words, joined
from checker.documents.common.wording import Wording
from checker.documents.terminal.screen import Row, Screen
from checker.jobs.booklet.contents import Contents, Entry

_MISSING_NAMED = 6


def report_dict(contents: Contents, pages: Mapping[str, int]) -> dict[str, Any]:
    result = contents.booklet.result
    return {
        "format": 1,
        "ship": result.ship.name,
        "verdict": result.verdict,
        "contents": str(contents.booklet.choice.edition),
        "draft": contents.draft,
        "items": [entry.to_dict() | {"page": pages.get(entry.content.name)} for entry in contents.entries],
    }


def write_report(contents: Contents, pages: Mapping[str, int], language: str, screen: Screen, everything: bool) -> None:
    """Unless `everything`, only what is missing is listed."""
    wording = Wording(language, "booklet")
    edition = contents.booklet.choice.edition
    listed = [entry for entry in contents.entries if everything or entry.status == "missing"]
    screen.heading(f"{contents.booklet.ship.name}: {wording('completeness')} ({wording.say(edition.title)}, {edition})")
    screen.table((), [_row(entry, pages, wording) for entry in listed], wordy=1)
    counts = Counter(entry.status for entry in contents.entries)
    screen.heading("; ".join(wording(f"item.{status}") + f": {count}" for status, count in counts.items()))
    screen.text(wording("is-draft") if contents.draft else wording("is-complete"))
    if any(key.startswith("booklet.") for entry in listed for key in entry.missing):
        screen.text(wording("see-skeleton"))
    screen.text(f"{wording('verdict')}: {wording.outcome(contents.booklet.result.verdict)}")


def detail_of(entry: Entry, wording: Wording) -> Words:
    """What an item lacks and why, or why it does not apply. Empty for one that is present."""
    parts = []
    if entry.lacks:
        named = list(entry.lacks[:_MISSING_NAMED])
        if len(entry.lacks) > _MISSING_NAMED:
            named.append(wording.words("more", n=len(entry.lacks) - _MISSING_NAMED))
        parts.append(joined(named, ", "))
    if entry.reason:
        parts.append(entry.reason)
    return joined(parts, ": ")


def lacking_text(entry: Entry, wording: Wording) -> Words:
    return wording.words("lacking", keys=detail_of(entry, wording))


def _row(entry: Entry, pages: Mapping[str, int], wording: Wording) -> Row:
    content = entry.content
    page = f"{wording('page')} {pages[content.name]}" if content.name in pages else ""
    detail = wording.say(detail_of(entry, wording)) or page
    cells = (wording.clause(content.clause), wording.say(content.title), detail, wording(f"item.{entry.status}"))
    return Row(cells, "fail" if entry.status == "missing" else "")
