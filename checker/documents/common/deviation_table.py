"""The designer's figures beside ours, as a table."""

from __future__ import annotations

from collections.abc import Sequence

from checker.documents.common.number_format import decimals_of
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.jobs.submitted import Deviation

NUMERIC = (1, 2, 3, 4)


def deviation_heads(wording: Wording) -> list[str]:
    return wording.phrase_list(
        "quantity", "submitted", "submitted.computed", "submitted.difference", "submitted.tolerance", "unit", "outcome"
    )


def deviation_cells(deviation: Deviation, wording: Wording, name: str = "") -> list[str]:
    """Under `deviation_heads`. `name` stands in place of the quantity's own."""
    finding = deviation.finding
    decimals = decimals_of(finding)
    name = name or wording.say(deviation.quantity)
    if deviation.heel is not None:
        name += f", θ\u00a0=\u00a0{wording.quantity(deviation.heel, 'deg')}"
    difference = wording.number(deviation.difference, decimals)
    if round(deviation.difference or 0.0, decimals) > 0:
        difference = f"+{difference}"
    tolerance = wording.number(deviation.tolerance, decimals)
    if deviation.tolerance is not None:
        tolerance = f"±{tolerance}"
    figures = [wording.number(figure, decimals) for figure in (deviation.submitted, deviation.computed)]
    return [name, *figures, difference, tolerance, wording.unit(finding.unit), wording.outcome(finding.outcome)]


def deviation_table(deviations: Sequence[Deviation], wording: Wording, subject: str = "") -> Table | None:
    """Of one condition, or of the ship's tables. A row about anything but `subject` is named by what it is about."""
    rows: list[Row] = []
    for deviation in deviations:
        finding = deviation.finding
        name = "" if finding.subject == (subject or finding.condition) else finding.subject
        *cells, outcome = deviation_cells(deviation, wording, name)
        rows.append([*cells, Cell(outcome, finding.outcome)])
    if not rows:
        return None
    return Table(deviation_heads(wording), rows, numeric=NUMERIC, caption=wording("submitted.caption"))
