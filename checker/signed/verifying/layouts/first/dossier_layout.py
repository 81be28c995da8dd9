"""The dossier of layout 1: its cover, its summary of results, and its lists of what does not pass."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from checker.engine.findings import Finding
from checker.engine.inputs import Input
from checker.signed.verifying.layouts.carried import Carried
from checker.signed.verifying.layouts.first.outcomes import (
    GRAVEST_FIRST,
    UNIT,
    counted,
    limit_of,
    may_govern,
    read_matrix,
    short_name,
    title_of,
)
from checker.signed.verifying.layouts.first.page_frame import CAPTION, Pages
from checker.signed.verifying.layouts.first.phrases import ANY
from checker.signed.verifying.layouts.page_reader import TypeSize
from checker.signed.verifying.layouts.patterns import FIGURE, either, ends_leftwards, literal, shows
from checker.signed.verifying.seeing.seen_page import Viewer
from checker.signed.verifying.seeing.seen_rows import Row

_LENGTHS = ("length", "scantling_length", "lpp", "breadth", "depth", "summer_draught")
_OTHER_PARTICULARS = ("types", "area", "ice_class", "passengers", "contract_date", "keel_date", "delivery_date")
_FACTS = ("displacement", "draught", "trim", "kg", "gm")
_CHAPTERS = ("summary", "attention", "hull", "the-ship", "shared", "conditions", "scope", "reading", "attached")
_LIST_HEADS = (
    "clause",
    "criterion",
    "head.subject",
    "head.actual",
    "required",
    "head.margin",
    "head.unit",
    "head.outcome",
)
VERDICT_TYPE = TypeSize(20.0, 22.0)
OPEN_COUNT_TYPE = TypeSize(9.5, 10.5)
_MOST_LISTED = 30
"""Of the findings of one outcome. Those that are waived are all listed."""


def read_dossier(viewer: Viewer, carried: Carried) -> set[int]:
    pages = Pages(viewer, carried)
    say = pages.say
    conditions = carried.result["conditions"]
    pages.read_cover_head(say("dossier-about"), say("dossier", capitals=True), carried.result["ship"])
    read_particulars(pages)
    read_verdict(pages)
    pages.read_rules(carried.editions)
    pages.read_issue()
    pages.read_contents([*map(say, _CHAPTERS), *(literal(condition["name"]) for condition in conditions)])
    if conditions:
        pages.read_heading(say("summary"), "the summary of results")
        read_conditions(pages, conditions)
        if read_matrix(pages):
            pages.take("the key to the table", say("matrix-key"))
    pages.read_heading(say("attention"), "the chapter for the surveyor's attention")
    read_attention(pages)
    return pages.finish()


def read_particulars(pages: Pages) -> None:
    what = "her particulars, as her ship file gives them"
    while not pages.comes(pages.say("verdict", capitals=True)):
        row = pages.row(what)
        texts = [cell.text for cell in row.cells]
        # Labels and values take turns along a row.
        labels = texts[::2]
        values = texts[1::2]
        if len(labels) != len(values):
            pages.refuse(what, row)
        for label, value in zip(labels, values, strict=True):
            if not _is_particular(pages, label, value):
                pages.refuse(what, row)


def _particular_key(pages: Pages, label: str) -> str | None:
    for key in (*_LENGTHS, *_OTHER_PARTICULARS):
        if re.fullmatch(pages.say(f"particular.{key}"), label):
            return key
    return None


def _is_particular(pages: Pages, label: str, value: str) -> bool:
    """Whether her ship file gives this value for what the label names."""
    key = _particular_key(pages, label)
    facts = pages.carried.ship.facts
    if key is None:
        return False
    given = facts.data.get(key)
    if given is None:
        return False
    if key in _LENGTHS:
        fact = facts.stated(Input(key, unit="m"))
        figure, unit = value[:-1], value[-1:]
        return fact is not None and unit in ("m", "м") and shows(figure, fact.value)
    names = given if isinstance(given, list) else [given]
    return re.fullmatch(",".join(pages.particular(str(name)) for name in names), value) is not None


def read_verdict(pages: Pages) -> None:
    say = pages.say
    result = pages.carried.result
    verdict = result["verdict"]
    pages.take("the verdict", say("verdict", capitals=True))
    pages.take(f"the verdict '{verdict}'", say.verdict(verdict, capitals=True), VERDICT_TYPE)
    pages.take(f"{result['open_items']} open items", say("open-count", n=result["open_items"]), OPEN_COUNT_TYPE)
    pages.take(f"what the verdict '{verdict}' means", say(f"means.{verdict}"))
    if result["strict"]:
        pages.take("that the check was strict", rf"\({say('strict')}\)")
    elif result["open_items"]:
        pages.take("that the verdict does not cover the open items", say("open-remain"))
    counts = Counter[str](finding.outcome for finding in counted(pages.carried.findings))
    if counts:
        outcomes = ",".join(f"{say.verdict(name)}{counts[name]}" for name in GRAVEST_FIRST if counts[name])
        pages.take("the count of each outcome", say("findings") + say("tally", n=counts.total(), outcomes=outcomes))
    if pages.comes(say("governing")):
        row = pages.row("the governing criterion")
        if not any(
            row_shows_governing(pages, row, finding) for finding in may_govern(pages.contenders(pages.carried.findings))
        ):
            pages.refuse("the governing criterion with its figures", row)


def row_shows_governing(pages: Pages, row: Row, finding: Finding) -> bool:
    required = limit_of(finding) + UNIT
    margin = FIGURE + UNIT
    standing = pages.say("standing", actual=FIGURE + UNIT, required=required, margin=margin)
    rule = rf"{title_of(pages, finding)}\({pages.citation(finding)}\)"
    found = re.fullmatch(f"{pages.say('governing')}{rule}{literal(finding.subject)}(?::{standing})?", row.text)
    figures = [finding.actual, finding.required, finding.margin]
    if found is None and ends_leftwards(finding.subject):
        # The actual figure is drawn among the words of the subject, so it is read in the summary alone.
        standing = pages.say("standing", actual=ANY, required=required, margin=margin)
        found = re.fullmatch(pages.say("governing") + rule + standing, row.text)
        figures = figures[1:]
    if found is None:
        return False
    return all(shows(printed or "—", figure) for printed, figure in zip(found.groups(), figures, strict=True))


def check_heads(pages: Pages, heads: Row, keys: Sequence[str]) -> None:
    """A column that would be empty is left out."""
    if not re.fullmatch("".join(f"(?:{pages.say(key)})?" for key in keys), heads.text):
        pages.refuse("the usual heads of a table", heads)


def read_conditions(pages: Pages, conditions: Sequence[Mapping[str, Any]]) -> None:
    say = pages.say
    pages.take("the table of loading conditions", say("conditions"), CAPTION)
    table = pages.table("the table of loading conditions")
    check_heads(pages, table.heads, ["condition", *(f"head.{fact}" for fact in _FACTS), "verdict"])
    for number, condition in enumerate(conditions, 1):
        check_condition(pages, table.next_row(), number, condition)


def governing_note(pages: Pages, condition: str) -> str:
    """The pattern of what may stand beneath a condition's name."""
    findings = [finding for finding in pages.carried.findings if finding.condition == condition]
    governing = may_govern(pages.contenders(findings))
    named = either(f"{title_of(pages, finding)},{pages.citation(finding)}" for finding in governing)
    return f"(?:{pages.say('governing')}:{named})?"


def check_condition(pages: Pages, row: Row, number: int, condition: Mapping[str, Any]) -> None:
    """Its cells: the short name, the name with the governing criterion, the figures, and the verdict."""
    say = pages.say
    name = condition["name"]
    verdict = condition["verdict"]
    named = short_name(pages, number) + literal(name) + governing_note(pages, name)
    texts = [cell.text for cell in row.cells]
    name_text = "".join(texts[:2])
    verdict_text = texts[-1]
    # An unknown figure leaves its cell empty, and an endless one is null in the JSON as well.
    printed = [text for text in texts[2:-1] if "∞" not in text]
    figures = [condition["facts"][fact] for fact in _FACTS if condition["facts"][fact] is not None]
    if not (re.fullmatch(named, name_text) and re.fullmatch(say.verdict(verdict), verdict_text)):
        pages.refuse(f"the verdict '{verdict}' for '{name}'", row)
    if len(printed) != len(figures) or not all(map(shows, printed, figures)):
        pages.refuse(f"the figures of '{name}'", row)


def read_attention(pages: Pages) -> None:
    """The lists of what does not pass, the missing inputs, and the count of open items."""
    say = pages.say
    findings = pages.carried.findings
    unmet = [finding for finding in counted(findings) if finding.outcome != "pass"]
    for outcome in GRAVEST_FIRST:
        of_outcome = [finding for finding in unmet if finding.outcome == outcome]
        if not of_outcome:
            continue
        if outcome == "undetermined":
            read_undetermined(pages, of_outcome)
        else:
            read_list(pages, of_outcome, outcome)
    missing: set[str] = set()
    for finding in findings:
        if finding.outcome != "not-applicable":
            missing.update(finding.missing)
    if missing:
        read_missing(pages, missing)
    open_count = sum(finding.outcome == "open" for finding in findings)
    if open_count:
        pages.take(f"{open_count} open items", f"{say('open-items')}:{open_count}", CAPTION)
    if not (unmet or missing or open_count):
        pages.take("that nothing is unmet", say("all-clear"))


def read_missing(pages: Pages, keys: set[str]) -> None:
    pages.take(f"{len(keys)} missing inputs", f"{pages.say('missing-inputs')}:{len(keys)}", CAPTION)
    table = pages.table("the missing inputs")
    any_key = either(map(literal, keys))
    for _ in keys:
        row = table.next_row()
        if not re.fullmatch(any_key, row.cells[0].text):
            pages.refuse("a missing input", row)


def read_undetermined(pages: Pages, findings: Sequence[Finding]) -> None:
    """A list without figures, in which findings that differ only in their subject share a row."""
    what = f"{len(findings)} findings that are undetermined"
    pages.take(what, f"{pages.say('list.undetermined')}:{len(findings)}", CAPTION)
    text = "".join(row.text for row in pages.rows_to_next_caption(what))
    for finding in {(finding.pack, finding.id): finding for finding in findings}.values():
        if not re.search(pages.undetermined(finding), text):
            pages.refuse(f"that {finding.id} is undetermined")


def read_list(pages: Pages, findings: Sequence[Finding], outcome: str) -> None:
    """A list with a row for each of the worst findings of one outcome."""
    say = pages.say
    what = f"{len(findings)} findings with the outcome '{outcome}'"
    count = len(findings) if outcome == "waived" else min(len(findings), _MOST_LISTED)
    cut = rf"\({say('worst-listed', n=count)}\)" if count < len(findings) else ""
    pages.take(what, f"{say(f'list.{outcome}')}:{len(findings)}{cut}", CAPTION)
    table = pages.table(what)
    check_heads(pages, table.heads, _LIST_HEADS)
    packs = either(map(pages.rules_title, {finding.pack for finding in findings}))
    unlisted = list(findings)
    for _ in range(count):
        row = table.next_row()
        if re.fullmatch(packs, row.text):  # It heads the rows of one pack.
            row = table.next_row()
        finding = next((finding for finding in unlisted if row_lists(pages, row, finding)), None)
        if finding is None:
            pages.refuse(f"one of the {what}", row)
        unlisted.remove(finding)


def row_lists(pages: Pages, row: Row, finding: Finding) -> bool:
    subject = pages.subject(finding)
    if not re.search(subject, row.text):  # A quick test, before the long pattern is built.
        return False
    named = pages.say.clause(finding.clause) + title_of(pages, finding) + ANY + subject
    return re.match(named, row.text) is not None and figures_are_shown(pages, row, finding)


def figures_are_shown(pages: Pages, row: Row, finding: Finding) -> bool:
    """Whether a row has a finding's actual and required figures and its margin, and ends with its outcome."""
    if not re.fullmatch(pages.say.verdict(finding.outcome), row.cells[-1].text):
        return False
    tabbed = "\t".join(cell.text for cell in row.cells)
    found = re.search(f"\t{FIGURE}\t{limit_of(finding)}\t{FIGURE}\t", tabbed)
    printed = found.groups() if found else ("—",) * 3
    return all(map(shows, printed, (finding.actual, finding.required, finding.margin)))
