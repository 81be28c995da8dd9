"""How many decimals a figure gets, and a finding's figures and remarks as text."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.documents.common.wording import Wording
from checker.engine.exhibits import Report
from checker.engine.findings import SEVERITY, Finding
from checker.jobs.result import FACT_UNITS

_USUAL_DECIMALS = {"m": 3, "deg": 1, "m rad": 4}
_FACT_DECIMALS = _USUAL_DECIMALS | {"t": 1, "m2": 1}
_SIGNIFICANT_FIGURES = 4
_MOST_DECIMALS = 10
_NOISE = 1e-9
"""A figure this small is an error of rounding."""
_SIGNS = {"<=": "≤", ">=": "≥"}

ReportCell = float | str | bool | None


class PrintedFigures(NamedTuple):
    """All are empty where the finding has no figures, and a single figure that it lacks is a dash."""

    actual: str
    required: str
    """With its sign of comparison."""
    margin: str
    unit: str


def decimals_for(values: Iterable[float | None], unit: str = "") -> int:
    """What is usual for the unit, or else four significant figures in the greatest value.

    The usual decimals are passed over where they would leave the greatest value fewer than two significant figures.
    """
    sizes = [abs(value) for value in values if value is not None and math.isfinite(value)]
    greatest = max(sizes, default=0.0)
    usual = _USUAL_DECIMALS.get(unit)
    if usual is not None and (greatest == 0 or greatest >= 10 ** (1 - usual)):
        return usual
    if greatest <= _NOISE:
        return 0
    decimals = _SIGNIFICANT_FIGURES - 1 - math.floor(math.log10(greatest))
    return min(_MOST_DECIMALS, max(0, decimals))


def decimals_of(finding: Finding) -> int:
    """Those that suit the limit, and more until the margin is at least one unit of the last place."""
    figures = [finding.actual, finding.required]
    decimals = decimals_for([finding.required or finding.actual], finding.unit)
    if finding.unit not in _USUAL_DECIMALS:
        if all(value is None or value == round(value) for value in figures):
            decimals = 0
        else:
            decimals = min(decimals, decimals_for(figures) + 1)
    margin = abs(finding.margin or 0.0)
    if margin > _NOISE:
        while decimals < _MOST_DECIMALS and margin < 10**-decimals * (1 - _NOISE):
            decimals += 1
    return decimals


def figures_of(finding: Finding, wording: Wording) -> PrintedFigures:
    """Rounded for reading, but never so far that a miss, or a narrow pass, looks like equality."""
    if finding.actual is None and finding.required is None:
        return PrintedFigures("", "", "", "")
    decimals = decimals_of(finding)
    sign = _SIGNS.get(finding.comparison, finding.comparison)
    margin = wording.number(finding.margin, decimals)
    if finding.margin is not None and finding.margin > _NOISE:
        margin = f"+{margin}"
    return PrintedFigures(
        actual=wording.number(finding.actual, decimals),
        required=f"{sign}\u00a0{wording.number(finding.required, decimals)}",
        margin=margin,
        unit=wording.unit(finding.unit),
    )


def standing(finding: Finding, wording: Wording) -> str:
    """The figures in a phrase: `0.280 m, required ≥ 0.218 m, margin +0.062 m`."""
    figures = figures_of(finding, wording)
    if not figures.required:
        return ""

    def with_unit(figure: str) -> str:
        return figure if "—" in figure else wording.with_unit(figure, finding.unit)

    return wording(
        "standing",
        actual=with_unit(figures.actual),
        required=with_unit(figures.required),
        margin=with_unit(figures.margin),
    )


def title_of(finding: Finding, wording: Wording) -> str:
    """With its what-if, if it was judged in one."""
    title = wording.say(finding.title)
    if finding.case:
        title += f" — {wording.say(finding.case_title or finding.case)}"
    return title


def remarks_of(finding: Finding, wording: Wording, missing: bool = True) -> list[str]:
    """With `missing`, the last names the inputs that it waits for."""
    remarks = [wording.say(remark) for remark in finding.remarks]
    if finding.governing and finding.governing != finding.clause:
        remarks.append(wording("limit-from", clause=wording.clause(finding.governing)))
    if finding.missing and missing:
        remarks.append(wording("needs", keys=", ".join(finding.missing)))
    return remarks


def bounds_of(finding: Finding, wording: Wording) -> list[str]:
    """Why a finding is settled though a figure of it is a dash: `the required value is not known, but is at least`."""
    if finding.evidence is None or (finding.actual is not None and finding.required is not None):
        return []
    remarks = []
    for bound in finding.evidence.deciding_bounds():
        decimals = decimals_for([bound.value], finding.unit)
        value = wording.with_unit(wording.number(bound.value, decimals), finding.unit)
        remarks.append(wording(f"{bound.figure}-{'at-least' if bound.is_least else 'at-most'}", value=value))
    return remarks


def tally(findings: Sequence[Finding], wording: Wording) -> str:
    """How many there are of each outcome, the gravest first."""
    counts = Counter(finding.outcome for finding in findings)
    outcomes = sorted(counts, key=lambda outcome: -SEVERITY[outcome])
    parts = [f"{wording.outcome(outcome)} {counts[outcome]}" for outcome in outcomes]
    return wording("tally", n=len(findings), outcomes=", ".join(parts))


def fact_text(name: str, value: float | None, wording: Wording) -> str:
    """One of a condition's main figures, with its unit. An angle that is never reached is `none`."""
    if value is None:
        return "—"
    if math.isinf(value):
        return wording("none")
    unit = FACT_UNITS[name]
    return wording.quantity(value, unit, _FACT_DECIMALS[unit])


def report_rows(report: Report, wording: Wording) -> list[list[str]]:
    """The cells as text. The numbers of one column have the same decimals."""
    columns = []
    for column, cells in zip(report.columns, zip(*report.rows, strict=True), strict=True):
        decimals = _column_decimals(cells, column.unit)
        texts = [_cell_text(cell, decimals, wording) for cell in cells]
        for row, cell in enumerate(cells):
            if isinstance(cell, str):
                texts[row] = wording.label(cell, report.pack, column.name)
        columns.append(texts)
    return [list(row) for row in zip(*columns, strict=True)]


def numeric_columns(report: Report) -> list[int]:
    """Those that hold any number."""
    columns = range(len(report.columns))
    return [column for column in columns if any(isinstance(row[column], float) for row in report.rows)]


def _column_decimals(cells: Iterable[ReportCell], unit: str) -> int:
    numbers = [cell for cell in cells if isinstance(cell, float)]
    all_whole = all(math.isfinite(number) and number == round(number) for number in numbers)
    if all_whole and unit != "m":
        return 0
    if unit == "deg":
        return decimals_for(numbers, unit) + 1
    return decimals_for(numbers, unit)


def _cell_text(cell: ReportCell, decimals: int, wording: Wording) -> str:
    if isinstance(cell, bool):
        return wording("yes" if cell else "no")
    if isinstance(cell, str):
        return cell
    return wording.number(cell, decimals)
