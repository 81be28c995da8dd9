"""Limits of KG as text, JSON, CSV and a plot."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, NamedTuple

from checker.base.words import Words
from checker.documents.common.text_table import Table
from checker.documents.common.wording import Wording
from checker.documents.terminal.screen import Row, Screen
from checker.engine.exhibits import Diagram, Layer, Point
from checker.jobs.permissible.kg import Limit, Limits
from checker.jobs.result_json import FORMAT, tidy

_PLOT_DEPTH = 0.5
"""A criterion is plotted if it comes within this many metres of the limit somewhere."""
_MOST_PLOTTED = 6
"""Of the criteria. There are no more kinds of line that can be told apart."""
_PLOT_HEIGHT = 300
_UNITS = {"displacement": "t", "draught": "m", "kg-max": "m", "gm-min": "m", "kg-min": "m"}


def limit_dict(row: Limit) -> dict[str, Any]:
    figures = ("displacement", "trim", "draught", "lcg", "km", "kg_corrected_max", "gm_min", "kg_solid_min")
    return {
        **{name: tidy(getattr(row, name)) for name in figures},
        "case": row.case,
        "outcome": row.outcome,
        "governing": row.governing.id if row.governing else None,
        "governing_pack": row.governing.pack if row.governing else None,
        "governing_min": row.governing_low.id if row.governing_low else None,
        "criteria": dict(row.criteria),
        "missing": list(row.missing),
        "remarks": [remark.en for remark in row.remarks],
    }


def limits_dict(limits: Limits) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "ship": limits.ship.name,
        "rules": [
            {"pack": edition.pack, "edition": edition.edition, "sha256": edition.sha256} for edition in limits.editions
        ],
        "readable_between_rows": limits.readable_between,
        "limits": [limit_dict(row) for row in limits.rows],
        "warnings": [warning.en for warning in limits.warnings],
    }


def limits_csv(limits: Limits) -> bytes:
    rows = [limit_dict(row) for row in limits.rows]
    names = [name for name, value in rows[0].items() if not isinstance(value, dict | list)]
    criteria = list(dict.fromkeys(name for row in rows for name in row["criteria"]))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_inert, names + criteria))
    for row in rows:
        cells = [row[name] for name in names] + [row["criteria"].get(name) for name in criteria]
        writer.writerow(map(_inert, cells))
    return text.getvalue().encode("utf-8-sig")


def _inert(cell: object) -> object:
    """An id from a user's pack must not become a formula in a spreadsheet."""
    if isinstance(cell, str) and cell[:1] in "=+-@":
        return f"'{cell}"
    return cell


@dataclass(frozen=True)
class Series:
    """The limits of one case at one trim. `wording` needs the phrases of `limits`."""

    rows: Sequence[Limit]
    wording: Wording
    readable_between: bool = False
    """Whether a straight line between two rows is safe, so that the area beneath it may be shaded."""

    @property
    def heading(self) -> str:
        wording = self.wording
        first = self.rows[0]
        heading = wording.words("under-case", case=first.case_title or "") if first.case else wording.words("as-loaded")
        if first.trim and all(row.trim == first.trim for row in self.rows):
            return wording("at-trim", heading=heading, trim=wording.quantity(first.trim, "m", 2))
        return wording.say(heading)

    def _reason(self, row: Limit) -> str:
        """What sets the limit, or why there is none."""
        reasons = []
        if row.governing:
            reasons.append(self.wording.say(row.governing.title))
        if row.missing:
            reasons.append(self.wording("needs", keys=", ".join(row.missing)))
        reasons += [self.wording.say(remark) for remark in row.remarks]
        return "; ".join(reasons)

    def overall(self, keel: float = 0.0) -> Table:
        """`keel` is added to each draught."""
        wording = self.wording
        rows = []
        for row in self.rows:
            draught = None if row.draught is None else row.draught + keel
            lengths = [
                wording.number(length, 3) for length in (draught, row.kg_corrected_max, row.gm_min, row.kg_solid_min)
            ]
            rows.append([wording.number(row.displacement, 1), *lengths, self._reason(row)])
        heads = [wording.heading(wording.words(key), unit) for key, unit in _UNITS.items()]
        return Table([*heads, wording("governing")], rows, numeric=range(len(heads)))

    def by_criterion(self, titled: bool = True) -> Table:
        """Each criterion's own limit. Unless `titled`, its column is headed by its id."""
        wording = self.wording
        criteria = _criteria(self.rows)
        heads = [wording.heading(wording.words("displacement"), "t")]
        heads += [wording.say(title) if titled else name for name, title in criteria.items()]
        rows = []
        for row in self.rows:
            rows.append([wording.number(row.displacement, 1), *(self._own_limit(row, name) for name in criteria)])
        return Table(heads, rows, numeric=range(len(heads)), caption=wording("by-criterion"))

    def _own_limit(self, row: Limit, criterion: str) -> str:
        """A dash is kept for a criterion that sets no greatest KG at this load."""
        limit = row.criteria.get(criterion)
        if limit is not None:
            return self.wording.number(limit, 3)
        if criterion in row.criteria:
            return self.wording("never-met" if row.outcome == "fail" else "not-determined")
        if not row.criteria and row.outcome == "undetermined":  # The load was not solved at all.
            return self.wording("not-determined")
        return self.wording.number(None, 3)

    def diagram(self, detailed: Sequence[Limit] = ()) -> Diagram | None:
        """`detailed` are the rows that give each criterion's own limit, if its own do not."""
        wording = self.wording
        greatest = [(row.displacement, row.kg_corrected_max) for row in self.rows]
        line = _line(wording.words("kg-max"), greatest)
        least = _line(wording.words("kg-min"), [(row.displacement, row.kg_solid_min) for row in self.rows])
        layers = [line, replace(least, tone="limit")]
        if not (detailed and line.shapes):
            points = tuple(((displacement, kg),) for displacement, kg in greatest if kg is not None)
            # The legend names the points only where there is no line through them.
            layers.append(Layer("points", Words("") if line.shapes else line.label, points))
        rows = detailed or self.rows
        titles = _criteria(rows)
        nearest = sorted(titles, key=lambda name: _least_gap(name, rows))[:_MOST_PLOTTED]
        for name, title in titles.items():
            if name in nearest and _least_gap(name, rows) < _PLOT_DEPTH:
                layers.append(_line(title, [(row.displacement, row.criteria.get(name)) for row in rows]))
        if self.readable_between:
            kgs = [kg for layer in layers for shape in layer.shapes for _, kg in shape]
            floor = max(0.0, min(kgs, default=0.0) - _PLOT_DEPTH)
            layers.insert(0, Layer("area", wording.words("permitted"), _permitted(self.rows, floor), tone="permitted"))
        drawn = tuple(layer for layer in layers if layer.shapes)
        if not drawn:
            return None
        return Diagram(
            "limits", wording.words("title"), wording.words("displacement"), "t", wording.words("kg-axis"), "m", drawn
        )


def _criteria(rows: Sequence[Limit]) -> dict[str, Words]:
    """The title of each criterion that has a limit of its own in any row, by its id."""
    return {name: row.titles[name] for row in rows for name in row.criteria}


def _least_gap(criterion: str, rows: Sequence[Limit]) -> float:
    """How near, in metres, a criterion's own limit comes to the overall one."""
    gaps = []
    for row in rows:
        own_limit = row.criteria.get(criterion)
        if own_limit and row.kg_corrected_max:
            gaps.append(own_limit - row.kg_corrected_max)
    return min(gaps, default=math.inf)


def _permitted(rows: Sequence[Limit], floor: float) -> tuple[tuple[Point, ...], ...]:
    """A polygon for each run of rows that permit a KG without any restriction. With no least KG it ends at `floor`."""
    polygons = []
    for is_free, neighbours in groupby(rows, lambda row: row.outcome == "pass" and row.kg_corrected_max is not None):
        run = list(neighbours)
        if is_free and len(run) > 1:
            top = [(row.displacement, row.kg_corrected_max or floor) for row in run]
            bottom = [(row.displacement, row.kg_solid_min or floor) for row in reversed(run)]
            polygons.append((*top, *bottom))
    return tuple(polygons)


def _line(label: Words, limits: Sequence[tuple[float, float | None]]) -> Layer:
    """Through KGs by displacement. It is broken where there is no limit."""
    stretches: list[list[Point]] = [[]]
    for displacement, kg in limits:
        if kg is None:
            stretches.append([])
        else:
            stretches[-1].append((displacement, kg))
    return Layer("line", label, tuple(tuple(stretch) for stretch in stretches if len(stretch) > 1))


def series_of(limits: Limits, wording: Wording) -> list[Series]:
    groups = groupby(limits.rows, lambda row: (row.case, row.trim if limits.ship.floats else None))
    return [Series(list(rows), wording, limits.readable_between) for _, rows in groups]


def write_limits(limits: Limits, language: str, screen: Screen) -> None:
    wording = Wording(language, "limits")
    screen.heading(f"{wording('title')}: {limits.ship.name}")
    for edition in limits.editions:
        screen.text(f"{edition}  {wording.say(edition.title)} ({wording(f'status.{edition.status}')})", 2)
    for notice in dict.fromkeys(edition.notice for edition in limits.editions):
        screen.text(wording.say(notice), 4, "dim", 0)
    for series in series_of(limits, wording):
        _write_table(series.heading, series.overall(), screen)
        _write_table(wording("by-criterion"), series.by_criterion(titled=False), screen)
    screen.heading(wording("method"), "dim")
    screen.text(wording("dash"), style="dim", hanging=0)
    screen.text(wording("between-rows" if limits.readable_between else "at-rows"), style="dim", hanging=0)


def _write_table(heading: str, table: Table, screen: Screen) -> None:
    screen.heading(heading)
    rows = [Row([cell.text for cell in cells]) for cells in table.cells]
    screen.table(table.heads, rows, table.numeric)


class _Section(NamedTuple):
    heading: str
    plot: str
    tables: list[Table]


def limits_page(limits: Limits, language: str) -> str:
    # Imported here to spare `limits` in the terminal the loading of Jinja.
    from checker.documents.charts.figure import chart
    from checker.documents.common.templates import render

    wording = Wording(language, "limits")
    sections = []
    for series in series_of(limits, wording):
        diagram = series.diagram()
        plot = chart(diagram, wording, height=_PLOT_HEIGHT) if diagram else ""
        sections.append(_Section(series.heading, plot, [series.overall(), *series.by_criterion().split()]))
    return render(
        "limits.html", wording, limits=limits, series=sections, title=wording("title"), subject=limits.ship.name
    )
