"""The audit of layout 1: its cover, and its tables of the verdicts and outcomes that change."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from checker.signed.verifying.layouts.carried import Carried
from checker.signed.verifying.layouts.first.page_frame import Pages
from checker.signed.verifying.layouts.first.phrases import ANY
from checker.signed.verifying.layouts.page_reader import TypeSize
from checker.signed.verifying.layouts.patterns import either, literal
from checker.signed.verifying.seeing.seen_page import Viewer
from checker.signed.verifying.seeing.seen_rows import Row

Entry = Mapping[str, Any]

_CHAPTERS = (
    "verdicts",
    "flips",
    "probes",
    "missing",
    "starts",
    "ends",
    "margins",
    "unjudged",
    "warnings",
    "unreadable",
    "skipped",
    "changes",
    "method",
)
_CONCLUSION_TYPE = TypeSize(10.5, 11.5)
_MOST_ROWS = 400


def read_audit(viewer: Viewer, carried: Carried, layout: type[Pages] = Pages) -> set[int]:
    pages = layout(viewer, carried)
    say = pages.say
    result = carried.result
    old, new = carried.editions[0], carried.editions[-1]
    tables = {
        "verdicts": [ship for ship in result["ships"] if ship["old"] != ship["new"]],
        "flips": result["flips"],
        "probes": result["probes"],
        "missing": result["newly_missing"],
        "starts": result["newly_applicable"],
        "ends": result["no_longer_applicable"],
    }
    pages.read_cover_head(say("audit.about"), say("audit.title", capitals=True), f"{old} → {new}")
    _read_conclusion(pages)
    only_counted = {key: result[key] for key in ("ships", "margins", "unreadable")}
    _read_counts(pages, tables | only_counted)
    _read_changes(pages, across_packs=old.pack != new.pack)
    _read_extent(pages)
    pages.read_rules([old, new])
    pages.read_issue()
    pages.read_contents([say("attached"), *(say(f"audit.part.{key}") for key in _CHAPTERS)])
    for key, entries in tables.items():
        if entries:
            _read_table(pages, key, entries)
    # The chapter that follows must not be one more table of outcomes.
    pages.read_heading(either(say(f"audit.part.{key}") for key in _CHAPTERS if key not in tables), "no further outcome")
    return pages.finish()


def _read_conclusion(pages: Pages) -> None:
    say = pages.say
    result = pages.carried.result
    probed = bool(pages.carried.index.options["probe"])
    flipped = len({flip["file"] for flip in result["flips"]})
    pattern = say("audit.flipped", n=flipped, all=len(result["ships"])) if flipped else say("audit.none-flipped")
    if result["tendency"] != "none" or probed:
        scope = say("audit.where-probed" if probed else "audit.for-fleet")
        pattern += say(f"audit.tendency.{result['tendency']}", scope=scope)
    if result["unreadable"]:
        pattern += say("audit.incomplete", n=len(result["unreadable"]))
    what = f"that an outcome flips on {flipped} of {len(result['ships'])} ships, with the tendency {result['tendency']}"
    pages.take(what, pattern if result["ships"] else say("audit.no-ships"), _CONCLUSION_TYPE)


def _read_counts(pages: Pages, lists: Mapping[str, Sequence[Entry]]) -> None:
    """They stand in two columns, which are read across."""
    for key in ("ships", "starts", "verdicts", "ends", "flips", "missing", "margins", "unreadable"):
        label = f"audit.part.{key}"
        pages.take(f"'{pages.say.plain(label)}: {len(lists[key])}'", f"{pages.say(label)}{len(lists[key])}")


def _read_changes(pages: Pages, across_packs: bool) -> None:
    say = pages.say
    kinds = [change["change"] for change in pages.carried.result["changes"]]
    if across_packs:
        kinds = [kind for kind in kinds if kind not in ("added", "removed")]
    counts = Counter(kinds)
    parts = ",".join(f"{say(f'audit.change.{kind}')}{count}" for kind, count in counts.most_common())
    tally = say("audit.changes-tally", n=counts.total(), parts=parts) if counts else say("audit.no-changes")
    pages.take(f"that the rules have {counts.total()} changes", tally)


def _read_extent(pages: Pages) -> None:
    """How much of the fleet was judged. An audit whose result has no list of unjudged ships does not say."""
    result = pages.carried.result
    if "unjudged" in result and (result["unjudged"] or result["skipped"]):
        keys = ["ships", *(key for key in ("unjudged", "skipped") if result[key])]
        pattern = "".join(rf"{pages.say(f'audit.part.{key}')}:{len(result[key])}\." for key in keys)
        pages.take("how many ships were not judged in full, and how many files were passed over", pattern)


def _read_table(pages: Pages, key: str, entries: Sequence[Entry]) -> None:
    say = pages.say
    what = f"the table '{say.plain(f'audit.part.{key}')}'"
    pages.read_heading(say(f"audit.part.{key}"), what)
    if key == "probes":
        pages.row("what was varied")
    table = pages.table(what)
    for entry in entries[:_MOST_ROWS]:
        row = table.next_row()
        if not _row_shows(pages, row, key, entry):
            pages.refuse(f"'{entry['old']}' becoming '{entry['new']}' for {entry['ship']}", row)
    if len(entries) > _MOST_ROWS:
        pages.take("how many rows are left out", say("audit.left-out", n=len(entries) - _MOST_ROWS))


def _row_shows(pages: Pages, row: Row, key: str, entry: Entry) -> bool:
    name = _row_name(pages, key, entry)
    last_cells = _last_cells(pages, key, entry)
    texts = [cell.text for cell in row.cells]
    name_texts = texts[: -len(last_cells)]
    last_texts = texts[-len(last_cells) :]
    return bool(re.fullmatch(name, "".join(name_texts))) and all(map(re.fullmatch, last_cells, last_texts))


def _row_name(pages: Pages, key: str, entry: Entry) -> str:
    """The pattern of the cells that say whose row it is."""
    ship = literal(entry["ship"])
    if key == "verdicts":
        return ship + literal(entry["file"])
    subject = pages.audited_subject(entry["subject"])
    clause = pages.audited_clause(entry["clause"])
    if key == "probes":
        return f"(?:{ship}:)?{subject}{ANY}{clause}{ANY}"
    if entry["subject"] == entry["ship"]:
        return ship + clause + ANY
    return ship + subject + clause + ANY


def _last_cells(pages: Pages, key: str, entry: Entry) -> list[str]:
    """A pattern for each cell that says what has changed."""
    if key == "verdicts":
        return [pages.say.verdict(entry["old"]), pages.say.verdict(entry["new"])]
    if key == "missing":
        return [literal(", ".join(entry["missing"]))]
    if key == "starts":
        outcomes = [entry["new"]]
    elif key == "ends":
        outcomes = [entry["old"]]
    else:
        outcomes = [entry["old"], entry["new"]]
    return [pages.say(f"outcome.{outcome}") for outcome in outcomes]
