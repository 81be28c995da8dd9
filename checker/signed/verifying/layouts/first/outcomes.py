"""The findings of layout 1: how each is named, which one governs, and the matrix of criteria by condition."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from checker.engine.findings import Finding
from checker.signed.verifying.layouts.first.page_frame import CAPTION, Pages
from checker.signed.verifying.layouts.first.phrases import ANY
from checker.signed.verifying.layouts.patterns import FIGURE, literal, shows
from checker.signed.verifying.seeing.page_pictures import Box
from checker.signed.verifying.seeing.seen_page import Line
from checker.signed.verifying.seeing.seen_rows import Cell, Row

GRAVEST_FIRST = ("fail", "undetermined", "waived", "restricted", "pass")
UNIT = r"(?:[^\d,.+-][^,]{0,19}?|1/[^,]{1,12}?)?"
"""Any unit after a figure, or none. Only one such as `1/s` may begin with a digit."""

_SIGNS = {"<=": "≤", ">=": "≥"}
_MATRIX_COLUMNS = 6
"""The most conditions in one table."""
_UNIT_AFTER_TITLE = r"(?:,[^<>≤≥]{1,20}?)?"
_NOT_JUDGED = "·"
_UNDERLINE_DEPTH = 3.5
_UNDERLINE_OVERHANG = 1
"""Both in points."""
_CELL_TYPE = 7.7
"""A cell's note is smaller than this."""
_TIE = 1e-9
"""The JSON is rounded, so it cannot tell which of two findings so close was the worse."""

_Key = TypeVar("_Key", bound=Hashable)


def grouped(findings: Iterable[Finding], key: Callable[[Finding], _Key]) -> dict[_Key, list[Finding]]:
    groups: dict[_Key, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(key(finding), []).append(finding)
    return groups


def counted(findings: Iterable[Finding]) -> list[Finding]:
    """Those that the summary counts: all that were judged, but for the attestations that pass."""
    return [
        finding
        for finding in findings
        if finding.outcome in GRAVEST_FIRST and (finding.kind, finding.outcome) != ("attestation", "pass")
    ]


def _reserve(finding: Finding) -> float:
    return math.inf if finding.reserve is None else finding.reserve


def tightest(findings: Sequence[Finding], among: Sequence[Finding]) -> list[Finding]:
    """Those with no more reserve than any of `among`. One without a figure may be endlessly bad, so it is kept."""
    least = min(map(_reserve, among), default=math.inf)
    return [finding for finding in findings if finding.margin is None or _reserve(finding) <= least + _TIE]


def worst_of(findings: Sequence[Finding]) -> list[Finding]:
    """Those with the gravest outcome and, among them, the least reserve."""
    outcome = min((finding.outcome for finding in findings), key=GRAVEST_FIRST.index, default=None)
    gravest = [finding for finding in findings if finding.outcome == outcome]
    return tightest(gravest, gravest)


def may_govern(findings: Sequence[Finding]) -> list[Finding]:
    """The worst failures, or else the findings with the least reserve."""
    failures = [finding for finding in findings if finding.outcome == "fail"]
    if failures:
        return tightest(failures, failures)
    measured = [finding for finding in findings if finding.comparison]
    return tightest(measured, [finding for finding in measured if not finding.auxiliary])


def title_of(pages: Pages, finding: Finding) -> str:
    """The title of a finding that the engine raises, and of a case, is in no attachment in Russian."""
    carried = pages.carried
    item = carried.item(finding.pack, "criteria", finding.id) or carried.item(finding.pack, "attestations", finding.id)
    title = pages.say.text(item["title"]) if item and "title" in item else ANY
    return f"{title}—{ANY}" if finding.case else title


def limit_of(finding: Finding) -> str:
    """The pattern of its sign and its required figure, which is the one group."""
    return literal(_SIGNS.get(finding.comparison, finding.comparison)) + FIGURE


def short_name(pages: Pages, number: int) -> str:
    return pages.say("short-condition", n=number)


def read_matrix(pages: Pages, numbered: str = "") -> bool:
    """Read every table of the matrix. `numbered` stands before each caption. Returns whether there is any."""
    names = [condition["name"] for condition in pages.carried.result["conditions"]]
    findings = [finding for finding in counted(pages.carried.findings) if finding.condition is not None]
    if not names:
        return bool(findings)
    # The conditions are shared evenly among the fewest tables that hold them.
    table_count = math.ceil(len(names) / _MATRIX_COLUMNS)
    width = math.ceil(len(names) / table_count)
    for start in range(0, len(names), width):
        columns = names[start : start + width]
        of_table = [finding for finding in findings if finding.condition in columns]
        if of_table:
            pages.take("the criteria by condition", numbered + pages.say("matrix"), CAPTION)
            _read_table(pages, of_table, columns, start + 1)
    return bool(findings)


def _read_table(pages: Pages, findings: Sequence[Finding], columns: Sequence[str], first_number: int) -> None:
    say = pages.say
    table = pages.table("the criteria by condition")
    numbers = "".join(short_name(pages, first_number + offset) for offset in range(len(columns)))
    if not re.fullmatch(say("clause") + say("criterion") + say("required") + numbers, table.heads.text):
        pages.refuse("the conditions in their order", table.heads)
    for pack, of_pack in grouped(findings, lambda finding: finding.pack).items():
        row = table.next_row()
        if not re.fullmatch(pages.rules_title(pack), row.text):
            pages.refuse(f"the criteria of {pack}", row)
        cases = grouped(of_pack, lambda finding: finding.case)
        # The findings of no case come first.
        for case in sorted(cases, key=lambda case: case is not None):
            for of_criterion in grouped(cases[case], lambda finding: finding.id).values():
                _read_row(pages, table.next_row(), of_criterion, columns)


def _read_row(pages: Pages, row: Row, findings: Sequence[Finding], columns: Sequence[str]) -> None:
    """The row of one criterion: its name, its limit if that is the same throughout, and a cell for each condition."""
    first = findings[0]
    name_cells = row.cells[: -len(columns)]
    condition_cells = row.cells[-len(columns) :]
    name = pages.say.clause(first.clause) + title_of(pages, first) + _UNIT_AFTER_TITLE
    limit = rf"(?P<limit>[<>≤≥]{FIGURE}|(?:—))?(?:{pages.say('varies')})?"
    named = re.fullmatch(name + limit, "".join(cell.text for cell in name_cells))
    if not named:
        pages.refuse(f"the criterion {first.id} of {first.pack}", row)
    by_condition = grouped(findings, lambda finding: finding.condition)
    for condition, cell in zip(columns, condition_cells, strict=True):
        of_condition = by_condition.get(condition, [])
        if not of_condition and cell.text == _NOT_JUDGED:
            continue
        worst = worst_of(of_condition)
        if not any(_cell_shows(pages, cell, named["limit"], finding) for finding in worst):
            outcome = worst[0].outcome if worst else "not judged"
            pages.refuse(f"'{outcome}' with its figures for {first.id} in '{condition}'", row)
        _allow_underline(pages, row.page, cell.lines[0])


def _allow_underline(pages: Pages, page: int, line: Line) -> None:
    left = line.box.left - _UNDERLINE_OVERHANG
    right = line.box.right + _UNDERLINE_OVERHANG
    pages.allow(page, Box(left, line.baseline, right, line.baseline + _UNDERLINE_DEPTH))


def _cell_shows(pages: Pages, cell: Cell, common_limit: str | None, finding: Finding) -> bool:
    """A cell has the actual figure, and a note with its limit where that is not the row's `common_limit`."""
    text = "".join(line.text for line in cell.lines if line.size > _CELL_TYPE)
    note = "".join(line.text for line in cell.lines if line.size <= _CELL_TYPE)
    return _shows_actual(pages, text, finding) and _shows_limit(note or common_limit, finding)


def _shows_actual(pages: Pages, text: str, finding: Finding) -> bool:
    """The mark of the outcome follows the figure. A pass has its mark only where there is no figure."""
    mark = pages.say(f"mark.{finding.outcome}")
    passes = finding.outcome == "pass"
    if finding.actual is None:
        pattern = f"-?∞|{mark}" if passes else f"(?:-?∞)?{mark}"
        return re.fullmatch(pattern, text) is not None
    found = re.fullmatch(FIGURE if passes else FIGURE + mark, text)
    return found is not None and shows(found[1], finding.actual)


def _shows_limit(text: str | None, finding: Finding) -> bool:
    if not text:
        return finding.required is None
    found = re.fullmatch(limit_of(finding), text)
    return found is not None and shows(found[1], finding.required)
