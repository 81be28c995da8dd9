"""The reports and diagrams that the packs declare, as tables and figures with their places in a dossier."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from checker.base.words import Words
from checker.documents.charts.arrangement import on_the_ship
from checker.documents.charts.figure import chart
from checker.documents.common.grouping import grouped
from checker.documents.common.house_style import HALF_WIDTH, PAGE_WIDTH, THIRD_WIDTH
from checker.documents.common.number_format import numeric_columns, report_rows
from checker.documents.common.standard_tables import report_tables
from checker.documents.common.text_table import Row, Table
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram, Report
from checker.ship.model import Ship

_LONG = 60
"""The tables of one report go to the annex if together they have more rows than this."""
_MOST_DIAGRAMS_ALIKE = 24
_MANY_CURVES = 5
"""So many stand three abreast."""

# In points.
_CURVE_HEIGHT = 125
_SMALL_CURVE_HEIGHT = 102
_WIDE_CURVE_HEIGHT = 165
_DRAWING_HEIGHT = 380
_UNNAMED_DRAWING_HEIGHT = 250


class Figures(NamedTuple):
    """Narrow ones stand side by side, and come first."""

    narrow: Sequence[Markup] = ()
    wide: Sequence[Markup] = ()


class Exhibit(NamedTuple):
    """One report or diagram of a pack, for all the subjects that it has in a chapter."""

    title: str
    figures: Figures = Figures()
    tables: Sequence[Table] = ()


def figures_of(captioned: Iterable[tuple[Diagram, str]], ship: Ship, wording: Wording) -> Figures:
    """Curves are narrow where there are several. Drawings to scale, and shaded diagrams, take the whole width."""
    drawn = [(on_the_ship(diagram, ship, wording), caption) for diagram, caption in captioned]
    curves = []
    wide = []
    for diagram, caption in drawn:
        if diagram is None:
            continue
        if diagram.equal_scales:
            has_names = any(layer.names and layer.draw == "boxes" for layer in diagram.layers)
            height = _DRAWING_HEIGHT if has_names else _UNNAMED_DRAWING_HEIGHT
            wide.append(chart(diagram, wording, PAGE_WIDTH, height, caption))
        elif any(layer.shades for layer in diagram.layers):
            wide.append(chart(diagram, wording, PAGE_WIDTH, _WIDE_CURVE_HEIGHT, caption))
        else:
            curves.append((diagram, caption))
    if len(curves) >= _MANY_CURVES:
        narrow = [chart(curve, wording, THIRD_WIDTH, _SMALL_CURVE_HEIGHT, caption) for curve, caption in curves]
        return Figures(narrow, wide)
    if len(curves) % 2:
        last, caption = curves.pop()
        wide.insert(0, chart(last, wording, PAGE_WIDTH, _CURVE_HEIGHT if curves else _WIDE_CURVE_HEIGHT, caption))
    narrow = [chart(curve, wording, HALF_WIDTH, _CURVE_HEIGHT, caption) for curve, caption in curves]
    return Figures(narrow, wide)


def captioned(
    diagrams: Sequence[Diagram], wording: Wording, within: Callable[[str, str], str], titled: bool
) -> list[tuple[Diagram, str]]:
    """No more than a few of one kind, each with its subject as `within` gives it, and its title if `titled`."""
    found = []
    for alike in by_kind(diagrams):
        drawn = alike[:_MOST_DIAGRAMS_ALIKE]
        for number, diagram in enumerate(drawn, 1):
            title = wording.say(diagram.title) if titled else ""
            caption = ", ".join(filter(None, [title, within(diagram.subject, diagram.pack)]))
            if number == len(drawn) < len(alike):
                caption += f" ({wording('undrawn', n=len(alike) - len(drawn))})"
            found.append((diagram, caption or wording.rules_title(diagram.pack)))
    return found


def by_kind(diagrams: Sequence[Diagram]) -> list[list[Diagram]]:
    """Drawings on the ship and others to scale come first, since curves are read against them."""
    kinds = grouped(diagrams, lambda diagram: (diagram.pack, diagram.id)).values()
    return sorted(kinds, key=lambda alike: (not alike[0].on_ship, not alike[0].equal_scales))


def by_report(reports: Iterable[Report]) -> list[list[Report]]:
    return list(grouped(reports, lambda report: (report.pack, report.id)).values())


def is_long(alike: Sequence[Report]) -> bool:
    return sum(len(report.rows) for report in alike) > _LONG


def report_exhibit(alike: Sequence[Report], wording: Wording, name: Callable[[str, str], str]) -> Exhibit:
    """Its title heads the exhibit, so each table's caption has only its subject, as `name` gives it, and the clause."""
    tables = []
    for report in alike:
        tables += report_tables(
            replace(report, title=Words("")), wording, name(report.subject, report.pack), dense=True
        )
    return Exhibit(wording.say(alike[0].title), tables=tables)


def matrix_exhibit(alike: Sequence[Report], wording: Wording, short_names: Mapping[str, str]) -> Exhibit:
    """Of a report with `across`: its entries down, and its subjects across."""
    first = alike[0]
    column = [column.name for column in first.columns].index(first.across or "")
    # The cells of all subjects are printed as one column, so that they have the same decimals.
    joined = replace(first, rows=tuple(row for report in alike for row in report.rows))
    places = [position for position, report in enumerate(alike) for _ in report.rows]
    cells: dict[str, list[str]] = {}
    for position, texts in zip(places, report_rows(joined, wording), strict=True):
        cells.setdefault(texts[0], ["·"] * len(alike))[position] = texts[column]
    rows: list[Row] = [[name, *texts] for name, texts in cells.items()]
    subjects = [short_names.get(report.subject) or wording.subject(report.subject, report.pack) for report in alike]
    heads = [wording.say(first.columns[0].title), *subjects]
    shown = first.columns[column]
    caption = f"{wording.heading(shown.title, shown.unit)} ({wording.rule(first.pack, first.clause)})"
    numeric = range(1, len(heads)) if column in numeric_columns(joined) else ()
    return Exhibit(wording.say(first.title), tables=Table(heads, rows, numeric, caption).split())


def side_by_side(alike: Sequence[Report], wording: Wording, short_names: Mapping[str, str]) -> Exhibit:
    """Of a report that has one row for each condition: its figures down, and the conditions across."""
    first = alike[0]
    by_condition = report_rows(replace(first, rows=tuple(report.rows[0] for report in alike)), wording)
    rows: list[Row] = []
    for column, texts in zip(first.columns, zip(*by_condition, strict=True), strict=True):
        rows.append([wording.heading(column.title, column.unit), *texts])
    heads = [wording("quantity"), *(short_names[report.subject] for report in alike)]
    table = Table(heads, rows, range(1, len(heads)), wording.rule(first.pack, first.clause))
    return Exhibit(wording.say(first.title), tables=table.split())
