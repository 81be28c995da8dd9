"""What follows the cover in a dossier of layout 2: its contents, its summary, and its lists of what does not pass."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from checker.engine.findings import Finding
from checker.signed.comparing.tolerances import BOOKLET_TABLES
from checker.signed.verifying.layouts.first.dossier_layout import (
    check_heads,
    figures_are_shown,
    governing_note,
    read_attention,
)
from checker.signed.verifying.layouts.first.outcomes import (
    GRAVEST_FIRST,
    counted,
    grouped,
    read_matrix,
    short_name,
    title_of,
    worst_of,
)
from checker.signed.verifying.layouts.first.page_frame import CAPTION
from checker.signed.verifying.layouts.first.phrases import ANY
from checker.signed.verifying.layouts.patterns import literal, shows
from checker.signed.verifying.layouts.second.page_frame import Pages
from checker.signed.verifying.seeing.seen_rows import Row

_CHAPTERS = ("summary", "attention", "the-ship", "conditions", "scope", "annex-working", "annex-tables", "attached")
_SECTIONS = ("hull", "by-subject", "criterion-plots", "submitted.caption", "entries", "values")
_FACTS = ("displacement", "draught", "trim", "gm", "kg_corrected")
_SHIP_HEADS = (
    *("clause", "criterion", "head.subject", "head.actual"),
    *("required", "head.margin", "head.unit", "head.outcome"),
)
_KG = re.compile(r"-?\d+[.,]\d{3}")
"""A limit has all its decimals, since 4.6 m would be rounded to 5 m without them."""
_NO_LIMIT = "—"


def read_dossier_summary(pages: Pages) -> None:
    say = pages.say
    conditions = pages.carried.result["conditions"]
    of_the_ship = [finding for finding in counted(pages.carried.findings) if finding.condition is None]
    pages.read_contents(_titles(pages))
    if conditions or of_the_ship:
        pages.read_heading(say("summary"), "the summary of results")
    if conditions:
        _read_conditions(pages, conditions)
    if of_the_ship:
        _read_ship_criteria(pages, of_the_ship)
    if conditions and read_matrix(pages):
        pages.take("the key to the table", say("matrix-key"))
    if pages.carried.index.options.get("brief"):
        pages.take("that the working is left to the attachments", say("brief-about"))
    pages.read_heading(say("attention"), "the chapter for the surveyor's attention")
    read_attention(pages)


def _titles(pages: Pages) -> list[str]:
    """Whatever the contents may name: a chapter, a condition, or a report or a diagram of the rules."""
    titles = [pages.say(key) for key in (*_CHAPTERS, *_SECTIONS)]
    titles += [literal(condition["name"]) for condition in pages.carried.result["conditions"]]
    for edition in pages.carried.editions:
        for kind in ("reports", "diagrams"):
            titles += [pages.say.text(item["title"]) for item in edition.items[kind].values()]
    return titles


def _read_conditions(pages: Pages, conditions: Sequence[Mapping[str, Any]]) -> None:
    say = pages.say
    pages.take("the table of loading conditions", say("conditions"), CAPTION)
    table = pages.table("the table of loading conditions")
    heads = "".join(f"(?:{say(f'short.{fact}')},[mмtт])?" for fact in _FACTS)
    found = re.fullmatch(f"{say('condition')}{heads}({say('short.kg-limit')},[mм])?{say('verdict')}", table.heads.text)
    if found is None:
        pages.refuse("the usual heads of a table", table.heads)
    has_limits = bool(found[1])
    for number, condition in enumerate(conditions, 1):
        _check_condition(pages, table.next_row(), number, condition, has_limits)
    if has_limits:
        pages.take("what the greatest KG is", say("kg-limit-about"))


def _check_condition(pages: Pages, row: Row, number: int, condition: Mapping[str, Any], has_limit: bool) -> None:
    """Its cells: the short name, the name with the governing criterion, the figures, the limit, and the verdict."""
    name = condition["name"]
    verdict = condition["verdict"]
    short, named, *figures, verdict_text = [cell.text for cell in row.cells] if len(row.cells) > 2 else ["", "", ""]
    is_named = re.fullmatch(short_name(pages, number) + literal(name) + governing_note(pages, name), short + named)
    if not (is_named and re.fullmatch(pages.say.verdict(verdict), verdict_text)):
        pages.refuse(f"the verdict '{verdict}' for '{name}'", row)
    if has_limit:
        _check_limit(pages, row, name, figures.pop() if figures else "")
    # An unknown figure leaves its cell empty, and an endless one is null in the JSON as well.
    printed = [text for text in figures if "∞" not in text]
    values = [condition["facts"][fact] for fact in _FACTS if condition["facts"][fact] is not None]
    if len(printed) != len(values) or not all(map(shows, printed, values)):
        pages.refuse(f"the figures of '{name}'", row)


def _check_limit(pages: Pages, row: Row, name: str, text: str) -> None:
    """No attachment holds it, so it is solved again. A lower figure is safe, and so is none."""
    if text == _NO_LIMIT:
        return
    if not _KG.fullmatch(text):
        pages.refuse(f"a greatest KG for '{name}'", row)
    limits = pages.carried.greatest_kgs
    if name not in limits:
        return  # The result has failed its own check, which is reported by itself.
    limit = limits[name]
    if limit is None:
        pages.refuse(f"no greatest KG for '{name}'", row)
    if float(text.replace(",", ".")) > limit + BOOKLET_TABLES["limits"].at(limit):
        pages.refuse(f"a greatest KG of no more than {limit:.3f} m for '{name}'", row)


def _read_ship_criteria(pages: Pages, findings: Sequence[Finding]) -> None:
    """Under each pack, a row for each criterion in any order, with its worst finding."""
    what = "the criteria of the ship as a whole"
    pages.take(what, pages.say("ship-criteria"), CAPTION)
    table = pages.table(what)
    check_heads(pages, table.heads, _SHIP_HEADS)
    unread = grouped(findings, lambda finding: finding.pack)
    while unread:
        row = table.next_row()
        pack = next((pack for pack in unread if re.fullmatch(pages.rules_title(pack), row.text)), None)
        if pack is None:
            pages.refuse(f"the criteria of {next(iter(unread))}", row)
        unlisted = list(grouped(unread.pop(pack), lambda finding: (finding.id, finding.case)).values())
        while unlisted:
            row = table.next_row()
            listed = next((alike for alike in unlisted if _row_sums_up(pages, row, alike)), None)
            if listed is None:
                pages.refuse(f"a criterion of {pack} with its outcome and figures", row)
            unlisted.remove(listed)


def _row_sums_up(pages: Pages, row: Row, findings: Sequence[Finding]) -> bool:
    """A criterion with several findings has the count of each outcome beneath its title."""
    say = pages.say
    tally = ""
    if len(findings) > 1:
        counts = Counter[str](finding.outcome for finding in findings)
        outcomes = ",".join(f"{say.verdict(name)}{counts[name]}" for name in GRAVEST_FIRST if counts[name])
        tally = say("tally", n=len(findings), outcomes=outcomes)
    for finding in worst_of(findings):
        subject = "" if finding.subject == pages.carried.result["ship"] else pages.subject(finding)
        named = say.clause(finding.clause) + title_of(pages, finding) + tally + ANY + subject
        if re.match(named, row.text) and figures_are_shown(pages, row, finding):
            return True
    return False
