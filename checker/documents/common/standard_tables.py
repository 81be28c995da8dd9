"""The tables that documents have in common: particulars, weights, levers, findings and a pack's reports."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import zip_longest

from checker.base.errors import InputError
from checker.base.scalars import parse_date
from checker.documents.common.grouping import badness, grouped
from checker.documents.common.load_groups import Subtotal, line_numbers, load_groups, subtotal_of
from checker.documents.common.number_format import (
    fact_text,
    figures_of,
    numeric_columns,
    remarks_of,
    report_rows,
    tally,
    title_of,
)
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.engine.curves import Curve
from checker.engine.edition import Edition
from checker.engine.exhibits import Report
from checker.engine.findings import Finding
from checker.engine.inputs import Input
from checker.jobs.result import Figures, Result
from checker.ship.facts.condition import Condition
from checker.ship.model import Ship
from checker.ship.record.loading import Weight

Pairs = list[tuple[str, str]]
"""Names and their values."""

_LENGTHS = ("length", "scantling_length", "lpp", "breadth", "depth", "summer_draught")
_PARTICULARS = ("types", "area", *_LENGTHS, "ice_class", "passengers", "contract_date", "keel_date", "delivery_date")
_WEIGHT_COLUMNS = {
    "line-number": "",
    "item": "",
    "filling": "%",
    "mass": "t",
    "lcg": "m",
    "tcg": "m",
    "vcg": "m",
    "vertical-moment": "t m",
    "free-surface-moment": "t m",
}
_FINE_HEEL_STEP = 5
_COARSE_HEEL_STEP = 10
_LAST_FINE_HEEL = 30


def particulars(ship: Ship, wording: Wording) -> Pairs:
    """Those that her file gives."""
    pairs = []
    for key in _PARTICULARS:
        text = _particular(ship, key, wording)
        if text is not None:
            pairs.append((wording(f"particular.{key}"), text))
    return pairs


def _particular(ship: Ship, key: str, wording: Wording) -> str | None:
    given = ship.facts.data.get(key)
    if key in _LENGTHS and given is not None:
        fact = ship.facts.stated(Input(key, unit="m"))
        if fact and isinstance(fact.value, float):
            return wording.quantity(fact.value, "m")
    if given and isinstance(given, str):
        with suppress(InputError):
            return wording.day(parse_date(given))
        return wording.choice(given)
    if given and isinstance(given, list):
        return ", ".join(wording.choice(str(name)) for name in given)
    return None


def status_of(edition: Edition, result: Result, wording: Wording) -> str:
    """An edition that the ship's dates chose is the one that binds it, however many have followed."""
    if edition.status == "superseded" and result.selection.get(edition.pack, {}).get("how") == "dates":
        return wording("status.by-dates")
    return wording(f"status.{edition.status}")


def figure_pairs(figures: Figures, wording: Wording) -> Pairs:
    known = {name: value for name, value in figures.values.items() if value is not None}
    return [(wording(f"fact.{name}"), fact_text(name, value, wording)) for name, value in known.items()]


def weights_table(condition: Condition, figures: Figures, wording: Wording) -> Table | None:
    """Each group's subtotal stands above its lines, which are numbered as on `loading_diagram`.

    A tank has the free-surface moment that the rules count, even one that is empty.
    """
    loading = condition.loading
    if not loading.weights or not condition.has_weights:
        return None
    numbers = line_numbers(loading)
    filled = {weight.name.en for weight in loading.weights if weight.kind == "tank"}
    empty_tanks = {tank: moment for tank, moment in figures.tank_moments.items() if tank not in filled and moment != 0}

    def moment_of(weight: Weight) -> float | None:
        return figures.tank_moments.get(weight.name.en) if weight.kind == "tank" else weight.free_surface_moment

    def line(weight: Weight, name: str, style: str = "") -> Row:
        filling = loading.fillings.get(weight.name.en) if weight.kind in ("tank", "hold") else None
        percent = wording.number(100 * filling.share, 1) if filling else ""
        own = Subtotal(weight.mass, weight.lcg, weight.tcg, weight.vcg, weight.mass * weight.vcg)
        texts = [str(numbers[id(weight)]), name, percent, *_weight_figures(own, [moment_of(weight)], wording)]
        return [Cell(text, style) for text in texts]

    def summed(name: str, weights: Sequence[Weight], further_moments: Iterable[float | None] = ()) -> Row:
        moments = [*map(moment_of, weights), *further_moments]
        return [
            Cell(text, "strong") for text in ("", name, "", *_weight_figures(subtotal_of(weights), moments, wording))
        ]

    rows: list[Row] = []
    for group in load_groups(loading):
        heading = group.heading or wording(f"group.{group.kind}")
        if len(group.weights) > 1:
            rows.append(summed(heading, group.weights))
            rows += [line(weight, wording.say(weight.name)) for weight in group.weights]
            continue
        (weight,) = group.weights
        name = wording.say(weight.name)
        speaks_for_itself = group.kind in ("lightship", "other") and not group.heading
        rows.append(line(weight, name if speaks_for_itself else f"{heading}: {name}", "strong"))
    for tank, moment in empty_tanks.items():
        rows.append(
            ["", tank, wording.number(0.0, 1), wording.number(0.0, 2), "", "", "", "", wording.number(moment, 1)]
        )
    if condition.complete:
        deadweight = [weight for weight in loading.weights if weight.kind != "lightship"]
        if 1 < len(deadweight) < len(loading.weights):
            rows.append(summed(wording("deadweight"), deadweight, empty_tanks.values()))
        rows.append(summed(wording("total"), loading.weights, empty_tanks.values()))
    heads = [wording.heading(wording(key), unit) for key, unit in _WEIGHT_COLUMNS.items()]
    numeric = (0, *range(2, len(heads)))
    return Table(heads, rows, numeric, wording("weights"), total=condition.complete).without_empty_columns()


def _weight_figures(load: Subtotal, free_surface_moments: Sequence[float | None], wording: Wording) -> list[str]:
    """The free-surface moments have no sum if any of them is unknown."""
    known = [moment for moment in free_surface_moments if moment is not None]
    free_surface = math.fsum(known) if len(known) == len(free_surface_moments) else None
    return [
        wording.number(load.mass, 2),
        *(wording.number(arm, 3) for arm in (load.lcg, load.tcg, load.vcg)),
        wording.number(load.vertical_moment, 1),
        "" if free_surface == 0 else wording.number(free_surface, 1),
    ]


def dynamic_levers(gz: Curve, heels: Sequence[float]) -> list[float | None]:
    """For each heel in degrees, the area under the curve from upright, in m·rad. None where that is not known."""
    areas = gz.integral(0.0)
    if not isinstance(areas, Curve):
        return [None] * len(heels)
    found = [areas.at(heel) for heel in heels]
    return [math.radians(area) if isinstance(area, float) else None for area in found]


def gz_tables(figures: Figures, interpolation: str | None, wording: Wording, dynamic: bool = False) -> list[Table]:
    """The curve at its tabulated heels; one from geometry at every 5° up to 30°, and at every 10° beyond."""
    if not figures.gz:
        return []
    heels = []
    levers = []
    for heel, lever in figures.gz.points:
        if figures.symmetric and heel < 0:
            continue
        step = _FINE_HEEL_STEP if abs(heel) <= _LAST_FINE_HEEL else _COARSE_HEEL_STEP
        if interpolation != "geometry" or heel % step == 0:
            heels.append(heel)
            levers.append(wording.number(lever, 3))
    if not heels:
        return []
    heads = [wording.heading(wording("heel"), "deg"), *map(wording.number, heels)]
    rows = [[wording.heading(wording("gz"), "m"), *levers]]
    if dynamic:
        areas = [wording.number(area, 3) for area in dynamic_levers(figures.gz, heels)]
        rows.append([wording.heading(wording("dynamic-lever"), "m rad"), *areas])
    return Table(heads, rows, numeric=range(1, len(heads))).split()


def outcome_cell(outcome: str, wording: Wording) -> Cell:
    return Cell(wording.verdict(outcome), outcome)


def findings_table(
    findings: Sequence[Finding],
    wording: Wording,
    subject: Callable[[Finding], str] = lambda finding: "",
    link: Callable[[Finding], str] = lambda finding: "",
    caption: str = "",
) -> Table:
    """Under a heading for each pack. `subject` and `link` give a finding's subject, and the id of its working."""
    return worst_table([[finding] for finding in findings], wording, subject, link, caption)


def worst_table(
    criteria: Sequence[Sequence[Finding]],
    wording: Wording,
    subject: Callable[[Finding], str],
    link: Callable[[Finding], str],
    caption: str,
    certainty: bool = True,
) -> Table:
    """As `findings_table`, with a row for each criterion: the first of its findings, and their count if it has more."""
    rows: list[Row] = []
    for pack, of_pack in grouped(criteria, lambda findings: findings[0].pack).items():
        rows.append([wording.rules_title(pack)])
        for findings in of_pack:
            finding = findings[0]
            remarks = remarks_of(finding, wording)
            if len(findings) > 1:
                remarks.insert(0, tally(findings, wording))
            if certainty and finding.certainty != "read":
                remarks.append(wording(f"certainty.{finding.certainty}"))
            title = Cell(title_of(finding, wording), link=link(finding), note="; ".join(remarks))
            outcome = outcome_cell(finding.outcome, wording)
            rows.append(
                [wording.clause(finding.clause), title, subject(finding), *figures_of(finding, wording), outcome]
            )
    heads = wording.phrase_list("clause", "criterion", "subject", "actual", "required", "margin", "unit", "outcome")
    return Table(heads, rows, numeric=(3, 4, 5), caption=caption).without_empty_columns()


def entries_tables(
    series: Sequence[Sequence[Finding]], wording: Wording, entry: Callable[[Finding], str]
) -> list[Table]:
    """Every finding that is not met; then the other entries, two abreast, each by its governing criterion."""
    findings = [finding for of_criterion in series for finding in of_criterion]
    tables = []
    unmet = sorted((finding for finding in findings if finding.outcome != "pass"), key=badness)
    if unmet:
        tables.append(findings_table(unmet, wording, entry, caption=f"{wording('entries-unmet')}: {len(unmet)}"))
    by_entry = grouped(findings, lambda finding: finding.subject)
    worst = [min(of_entry, key=badness) for of_entry in by_entry.values()]
    met = [finding for finding in worst if finding.outcome == "pass"]
    if met:
        tables.append(_met_entries_table(met, wording, entry))
    return tables


def _met_entries_table(findings: Sequence[Finding], wording: Wording, entry: Callable[[Finding], str]) -> Table:
    halves = []
    for finding in sorted(findings, key=lambda finding: _natural_order(entry(finding))):
        figures = figures_of(finding, wording)
        required = wording.with_unit(figures.required, finding.unit) if figures.required else ""
        halves.append([entry(finding), wording.clause(finding.clause), figures.actual, required])
    heads = wording.phrase_list("subject", "clause", "actual", "required")
    blank = [""] * len(heads)
    rows: list[Row] = [[*left, *right] for left, right in zip_longest(halves[::2], halves[1::2], fillvalue=blank)]
    return Table(heads + heads, rows, numeric=(2, 3, 6, 7), caption=f"{wording('entries-met')}: {len(findings)}")


def _natural_order(name: str) -> list[str]:
    """A sort key by which `Frame 9` comes before `Frame 10`."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name)]


def report_tables(report: Report, wording: Wording, subject: str = "", dense: bool = False) -> list[Table]:
    """A report on a list has a row for each entry. Any other has one row, which is printed downwards."""
    about = ", ".join(filter(None, [wording.say(report.title), subject]))
    rule = wording.rule(report.pack, report.clause)
    caption = f"{about} ({rule})" if about else rule
    rows = report_rows(report, wording)
    if report.listed:
        heads = [wording.heading(column.title, column.unit) for column in report.columns]
        return Table(heads, rows, numeric_columns(report), caption).split(dense=dense)
    lines = []
    for column, text in zip(report.columns, rows[0], strict=True):
        lines.append([wording.say(column.title), text, wording.unit(column.unit)])
    heads = wording.phrase_list("quantity", "value", "unit")
    return [Table(heads, lines, numeric=(1,), caption=caption).without_empty_columns()]
